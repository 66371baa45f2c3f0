# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- claim_costs ----

cdef struct claim_costs_outputs:
    const lanes* in_full
    const lanes* shared


cdef inline void claim_costs_kernel(
    Work* work,
    whole claims,
    whole modes,
    whole states,
    whole visits,
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* long_repair_cost,  # modes * states
    const lanes* price,  # states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    claim_costs_outputs* values,
    claim_costs_outputs* errors,
) noexcept nogil:
    """What each claim costs, before any discount or share. 51 operations."""
    cdef lanes* in_full
    cdef lanes* paid_in_full
    cdef lanes* shared_pro_rata
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* extension_visit_cost
    cdef lanes* shared
    cdef lanes* in_full_errors
    cdef lanes* shared_errors
    cdef whole tmp1, v, tmp2, tmp3, i, tmp4, n, n_1, n_2, q, claim_outcome_here, tmp12, tmp14
    cdef whole replaced, tmp16, tmp18, refunded, claim_state_here, tmp19, tmp21, tmp23, q_1
    cdef whole q_2, q_3, q_4
    cdef lanes tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1
    cdef bint tmp11, tmp13, tmp15, tmp17, tmp20, tmp22

    in_full = buffer(work, claims)
    paid_in_full = buffer(work, claims)
    shared_pro_rata = buffer(work, claims)
    tmp1 = visits * states
    visit_cost = buffer(work, tmp1)
    long_visit_cost = buffer(work, tmp1)
    extension_visit_cost = buffer(work, tmp1)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(visits):
        tmp2 = v * states
        tmp3 = v * modes
        for i in range(states):
            tmp4 = tmp2 + i
            tmp5 = splat(0.0)
            for n in range(modes):
                tmp6 = repair_cost[n * states + i] * <double>fails[tmp3 + n]
                tmp5 += tmp6
            visit_cost[tmp4] = tmp5
            tmp7 = splat(0.0)
            for n_1 in range(modes):
                tmp8 = long_repair_cost[n_1 * states + i] * <double>fails[tmp3 + n_1]
                tmp7 += tmp8
            long_visit_cost[tmp4] = tmp7
            tmp9 = splat(0.0)
            for n_2 in range(modes):
                tmp10 = extension_repair_cost[n_2 * states + i] * <double>fails[tmp3 + n_2]
                tmp9 += tmp10
            extension_visit_cost[tmp4] = tmp9

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp11 = claim_outcome_here == 2
        tmp12 = 0
        if tmp11:
            tmp12 = 1
        else:
            tmp12 = 0
        tmp13 = claim_outcome_here == 4
        tmp14 = 0
        if tmp13:
            tmp14 = 1
        else:
            tmp14 = 0
        replaced = tmp12 + tmp14
        tmp15 = claim_outcome_here == 3
        tmp16 = 0
        if tmp15:
            tmp16 = 1
        else:
            tmp16 = 0
        tmp17 = claim_outcome_here == 5
        tmp18 = 0
        if tmp17:
            tmp18 = 1
        else:
            tmp18 = 0
        refunded = tmp16 + tmp18
        claim_state_here = claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp19 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = <double>(tmp14 + tmp18) * long_visit_cost[tmp19]
        tmp20 = claim_outcome_here == 1
        tmp21 = 0
        if tmp20:
            tmp21 = 1
        else:
            tmp21 = 0
        reward_extension_cost = extension_visit_cost[tmp19] * <double>tmp21
        tmp22 = claim_outcome_here == 0
        tmp23 = 0
        if tmp22:
            tmp23 = 1
        else:
            tmp23 = 0
        reward_repair_cost = <double>((1 - tmp21) * (tmp23 + tmp21)) * visit_cost[tmp19]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * <double>refunded
        reward_replacement_cost = replacement_cost[claim_state_here] * <double>replaced
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared_pro_rata[q] = expected_cost_1

    # Tabulate in_full.
    for q_1 in range(claims):
        in_full[q_1] = paid_in_full[q_1]

    shared = buffer(work, claims)

    # Tabulate shared.
    for q_2 in range(claims):
        shared[q_2] = shared_pro_rata[q_2]

    # Return the values.
    values.in_full = in_full
    values.shared = shared

    # Bounds on their errors.
    in_full_errors = buffer(work, claims)

    # Tabulate in_full_errors.
    for q_3 in range(claims):
        in_full_errors[q_3] = magnitude(paid_in_full[q_3]) * 1.4210854715202004e-14

    shared_errors = buffer(work, claims)

    # Tabulate shared_errors.
    for q_4 in range(claims):
        shared_errors[q_4] = magnitude(shared_pro_rata[q_4]) * 1.4210854715202004e-14

    # Return the errors.
    errors.in_full = in_full_errors
    errors.shared = shared_errors


cdef void claim_costs_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole claims = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef claim_costs_outputs values, errors
    claim_costs_kernel(
        work, claims, modes, states, visits, claim_outcome, claim_state, claim_visit, fails,
        extension_repair_cost, long_repair_cost, price, repair_cost, replacement_cost, salvage,
        &values, &errors
    )
    put_table(&to_values, &to_errors, values.in_full, errors.in_full, claims)
    put_table(&to_values, &to_errors, values.shared, errors.shared, claims)


cdef int claim_costs_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(claim_costs_packed, False, batch, start, stop)


# ---- constant_rates ----

cdef struct constant_rates_outputs:
    lanes claims
    lanes a
    lanes b
    lanes replaced_a
    lanes replaced_b
    lanes ends


cdef struct constant_rates_frame:  # what the callbacks share with the kernel
    whole claims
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
    const whole* claim_outcome
    const whole* claim_state
    const whole* claim_visit
    const whole* fails
    const whole* first_claim
    const whole* first_route
    const whole* has_mode
    const whole* kind_of
    const whole* next_tally
    const whole* route_to
    const whole* start_states
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes frequency
    lanes lemon_period
    lanes length
    lanes money
    lanes refund_chance
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* overruns
    const lanes* price
    const lanes* repair_cost
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    whole tmp1
    whole tmp2
    lanes* replaces
    double tmp3
    lanes tmp4
    whole tmp5
    bint tmp6
    bint tmp7
    lanes* paid_in_full
    lanes* shared_pro_rata
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp8
    lanes tmp9
    lanes tmp11
    lanes tmp12
    lanes* replaces_1
    whole tmp377
    whole tmp378
    whole tmp379
    whole tmp380
    whole tmp381
    whole tmp382
    whole tmp383
    whole tmp384
    whole tmp385
    whole tmp386
    whole tmp387
    whole tmp388


cdef void constant_rates_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    out[0] = splat(1.0)
    out[1] = splat(0.0)
    out[2] = splat(0.0)


cdef void constant_rates_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t, tmp15, tmp16, tmp17, tmp20, tmp22, tmp23, tmp24, tmp25, tmp34, tmp37, tmp40
    cdef lanes tmp43, too_many, tmp48, exchanged, bought_back, attempted, overrun, lemon
    cdef lanes refunded, replaced, repaired, tmp49, claim_coefficient, tmp51, tmp61, tmp70
    cdef lanes tmp73, tmp74, tmp75, too_many_1, tmp80, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp81, tmp82, tmp83
    cdef lanes repair_coefficient, tmp91, tmp98, tmp99, tmp102, tmp105, too_many_2, tmp109
    cdef lanes exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2
    cdef lanes replaced_2, repaired_2, tmp110, tmp111, tmp112, kind_chance, tmp116, tmp117
    cdef lanes new_unit_coefficient, tmp122, tmp123, tmp124, tmp125, tmp126, tmp127
    cdef lanes reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, tmp141, tmp150, tmp153, tmp156, tmp159, sine, angle, tmp160
    cdef lanes tmp161, too_many_3, tmp165, exchanged_3, bought_back_3, attempted_3, overrun_3
    cdef lanes lemon_3, refunded_4, replaced_4, repaired_3, tmp166, tmp167, tmp168, tmp170
    cdef lanes tmp172, tilt_coefficient, tmp180, tmp189, tmp192, tmp193, tmp194, sine_1
    cdef lanes angle_1, tmp195, tmp196, tmp197, too_many_4, tmp201, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_5, replaced_5, repaired_4, tmp202
    cdef lanes tmp203, tmp204, tmp206, tmp209, tmp210, repair_coefficient_1, tmp220, tmp227
    cdef lanes tmp228, tmp231, tmp234, sine_2, angle_2, tmp235, tmp236, tmp237, too_many_5
    cdef lanes tmp240, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp241, tmp242, tmp243, tmp245, tmp248, tmp249
    cdef lanes kind_chance_1, tmp256, tmp257, new_unit_coefficient_1, tmp259, tmp268, tmp271
    cdef lanes tmp274, tmp277, versine, tmp278, tmp279, angle_3, tmp280, tmp281, too_many_6
    cdef lanes tmp285, exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_7
    cdef lanes replaced_7, repaired_6, tmp286, tmp287, tmp288, tmp290, tilt_coefficient_1
    cdef lanes tmp298, tmp307, tmp310, tmp311, tmp312, versine_1, tmp313, tmp314, angle_4
    cdef lanes tmp315, tmp316, tmp317, too_many_7, tmp321, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp322
    cdef lanes tmp323, tmp324, tmp326, tmp328, repair_coefficient_2, tmp338, tmp345, tmp346
    cdef lanes tmp349, tmp352, versine_2, tmp353, tmp354, angle_5, tmp355, tmp356, tmp357
    cdef lanes too_many_8, tmp360, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_9, replaced_9, repaired_8, tmp361, tmp362, tmp363, tmp365, tmp367
    cdef lanes kind_chance_2, tmp374, tmp375, new_unit_coefficient_2
    cdef whole layer, tmp13, c, tmp14, e, source, target, v, tmp18, i, tmp19, tmp21, n, m, q
    cdef whole claim_visit_here, claim_state_here, claim_outcome_here, tmp27, tmp30, tmp33
    cdef whole tmp36, tmp39, tmp42, tmp44, tmp45, c_1, tmp46, visit_number_here, over_limit
    cdef whole layer_1, source_1, claims_1, tmp53, replaced_a, tmp55, replaced_b, refunds, m_1
    cdef whole tmp56, first_route_here, first_route_here_1, q_1, claim_visit_here_1
    cdef whole claim_state_here_1, claim_outcome_here_1, tmp58, tmp60, tmp63, tmp66, tmp69
    cdef whole tmp72, c_2, tmp77, visit_number_here_1, over_limit_1, counts_after, layer_2
    cdef whole tmp84, source_2, tmp85, r, state_after, target_1, m_2, q_2, claim_visit_here_2
    cdef whole claim_state_here_2, claim_outcome_here_2, tmp88, tmp90, tmp93, tmp97, tmp101
    cdef whole tmp104, c_3, tmp107, visit_number_here_2, over_limit_2, layer_3, tmp113
    cdef whole source_3, k, tmp114, n_1, tmp118, e_1, start_states_here, target_2, v_1, tmp119
    cdef whole tmp120, i_1, tmp121, n_2, n_3, n_4, q_3, claim_outcome_here_3, tmp129, tmp131
    cdef whole replaced_3, tmp133, tmp135, refunded_3, claim_state_here_3, tmp136, tmp138
    cdef whole tmp140, m_3, q_4, claim_visit_here_3, claim_state_here_4, claim_outcome_here_4
    cdef whole tmp143, tmp146, tmp149, tmp152, tmp155, tmp158, tmp162, c_4, tmp163
    cdef whole visit_number_here_3, over_limit_3, layer_4, source_4, a, replaced_a_1, b
    cdef whole replaced_b_1, m_4, tmp175, first_route_here_2, first_route_here_3, q_5
    cdef whole claim_visit_here_4, claim_state_here_5, claim_outcome_here_5, tmp177, tmp179
    cdef whole tmp182, tmp185, tmp188, tmp191, c_5, tmp198, visit_number_here_4, over_limit_4
    cdef whole counts_after_1, layer_5, source_5, tmp211, tmp213, tmp214, r_1, state_after_1
    cdef whole target_3, m_5, q_6, claim_visit_here_5, claim_state_here_6
    cdef whole claim_outcome_here_6, tmp217, tmp219, tmp222, tmp226, tmp230, tmp233, c_6
    cdef whole tmp238, visit_number_here_5, over_limit_5, layer_6, source_6, tmp250, tmp252
    cdef whole tmp253, k_1, tmp254, n_5, tmp258, e_2, start_states_here_1, target_4, m_6, q_7
    cdef whole claim_visit_here_6, claim_state_here_7, claim_outcome_here_7, tmp261, tmp264
    cdef whole tmp267, tmp270, tmp273, tmp276, tmp282, c_7, tmp283, visit_number_here_6
    cdef whole over_limit_6, layer_7, source_7, a_1, replaced_a_2, b_1, replaced_b_2, m_7
    cdef whole tmp293, first_route_here_4, first_route_here_5, q_8, claim_visit_here_7
    cdef whole claim_state_here_8, claim_outcome_here_8, tmp295, tmp297, tmp300, tmp303
    cdef whole tmp306, tmp309, c_8, tmp318, visit_number_here_7, over_limit_7, counts_after_2
    cdef whole layer_8, source_8, tmp329, tmp331, tmp332, r_2, state_after_2, target_5, m_8
    cdef whole q_9, claim_visit_here_8, claim_state_here_9, claim_outcome_here_9, tmp335
    cdef whole tmp337, tmp340, tmp344, tmp348, tmp351, c_9, tmp358, visit_number_here_8
    cdef whole over_limit_8, layer_9, source_9, tmp368, tmp370, tmp371, k_2, tmp372, n_6
    cdef whole tmp376, e_3, start_states_here_2, target_6
    cdef bint tmp26, tmp29, tmp32, tmp35, tmp38, tmp41, tmp47, tmp50, tmp52, tmp54, tmp57
    cdef bint tmp59, tmp62, tmp65, tmp68, tmp71, tmp78, tmp79, tmp86, tmp87, tmp89, tmp92
    cdef bint tmp96, tmp100, tmp103, tmp108, tmp115, tmp128, tmp130, tmp132, tmp134, tmp137
    cdef bint tmp139, tmp142, tmp145, tmp148, tmp151, tmp154, tmp157, tmp164, tmp169, tmp171
    cdef bint tmp173, tmp174, tmp176, tmp178, tmp181, tmp184, tmp187, tmp190, tmp199, tmp200
    cdef bint tmp205, tmp207, tmp208, tmp212, tmp215, tmp216, tmp218, tmp221, tmp225, tmp229
    cdef bint tmp232, tmp239, tmp244, tmp246, tmp247, tmp251, tmp255, tmp260, tmp263, tmp266
    cdef bint tmp269, tmp272, tmp275, tmp284, tmp289, tmp291, tmp292, tmp294, tmp296, tmp299
    cdef bint tmp302, tmp305, tmp308, tmp319, tmp320, tmp325, tmp327, tmp330, tmp333, tmp334
    cdef bint tmp336, tmp339, tmp343, tmp347, tmp350, tmp359, tmp364, tmp366, tmp369, tmp373
    cdef double tmp28, tmp31, tmp64, tmp67, tmp76, tmp94, tmp95, tmp106, tmp144, tmp147, tmp183
    cdef double tmp186, tmp223, tmp224, tmp262, tmp265, tmp301, tmp304, tmp341, tmp342

    t = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp13 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp14 = (tmp13 + c) * frame.states
            for e in range(frame.wear_steps):
                source = tmp14 + frame.wear_from[e]
                target = tmp14 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, 1 + e, splat(1.0))

    tmp15 = choose(less(t, frame.length), splat(1.0), splat(0.0))
    tmp16 = choose(less(t, frame.lemon_period), splat(1.0), splat(0.0)) * tmp15
    tmp17 = frame.length - t

    # Tabulate replaces.
    for v in range(frame.visits):
        tmp18 = v * frame.states
        for i in range(frame.states):
            tmp19 = tmp18 + i
            tmp20 = splat(1.0)
            tmp21 = tmp19 * frame.switch_count
            for n in range(frame.switch_count):
                tmp20 *= choose(at_most(frame.switches[tmp21 + n], tmp17), splat(-1.0), splat(1.0))
            frame.replaces[tmp19] = 0.5 - 0.5 * tmp20

    tmp22 = frame.tmp3 * tmp15
    tmp23 = 1.0 - tmp15
    tmp24 = 1.0 - tmp16

    # Flows: claim, tilt.
    for m in range(frame.modes):
        for q in range(frame.first_claim[m], frame.first_claim[1 + m]):
            claim_visit_here = frame.claim_visit[q]
            claim_state_here = frame.claim_state[q]
            tmp25 = tmp15 * frame.replaces[claim_visit_here * frame.states + claim_state_here]
            claim_outcome_here = frame.claim_outcome[q]
            tmp26 = claim_outcome_here == 3
            tmp27 = 0
            if tmp26:
                tmp27 = 1
            else:
                tmp27 = 0
            tmp28 = <double>tmp27
            tmp29 = claim_outcome_here == 2
            tmp30 = 0
            if tmp29:
                tmp30 = 1
            else:
                tmp30 = 0
            tmp31 = <double>tmp30
            tmp32 = claim_outcome_here == 5
            tmp33 = 0
            if tmp32:
                tmp33 = 1
            else:
                tmp33 = 0
            tmp34 = frame.refund_chance * <double>tmp33
            tmp35 = claim_outcome_here == 4
            tmp36 = 0
            if tmp35:
                tmp36 = 1
            else:
                tmp36 = 0
            tmp37 = frame.tmp4 * <double>tmp36
            tmp38 = claim_outcome_here == 1
            tmp39 = 0
            if tmp38:
                tmp39 = 1
            else:
                tmp39 = 0
            tmp40 = tmp23 * <double>tmp39
            tmp41 = claim_outcome_here == 0
            tmp42 = 0
            if tmp41:
                tmp42 = 1
            else:
                tmp42 = 0
            tmp43 = tmp15 * <double>tmp42
            tmp44 = tmp30 + tmp36
            tmp45 = tmp27 + tmp33
            for c_1 in range(frame.tallies):
                tmp46 = frame.tmp1 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
                visit_number_here = frame.visit_number[c_1]
                tmp47 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
                over_limit = 0
                if tmp47:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp16 * <double>over_limit
                tmp48 = 1.0 - too_many
                exchanged = tmp25 * tmp48
                bought_back = tmp22 * tmp48
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp16 * frame.overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded = frame.refund_chance * lemon + bought_back
                replaced = frame.tmp4 * lemon + exchanged
                repaired = (tmp24 + tmp16 * frame.in_time[visit_number_here]) * attempted
                tmp49 = tmp28 * (refunded - frame.refund_chance * overrun) + tmp31 * (replaced - frame.tmp4 * overrun)
                claim_coefficient = tmp49 + tmp34 * overrun + tmp37 * overrun + tmp40 * repaired + tmp43 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                    add_flow(out, source_1, -1, False, 0, tmp46, claim_coefficient)
                    tmp50 = layer_1 == 0
                    claims_1 = 0
                    if tmp50:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp51 = claim_coefficient * <double>claims_1
                    add_earning(out, source_1, 0, 0, tmp46, tmp51)
                    add_earning(out, source_1, 1, 0, tmp46, tmp51)
                    add_earning(out, source_1, 2, 0, tmp46, tmp51)
                    tmp52 = layer_1 == 1
                    tmp53 = 0
                    if tmp52:
                        tmp53 = 1
                    else:
                        tmp53 = 0
                    replaced_a = tmp44 * tmp53 + claims_1
                    add_earning(out, source_1, 3, 0, tmp46, claim_coefficient * <double>replaced_a)
                    tmp54 = layer_1 == 2
                    tmp55 = 0
                    if tmp54:
                        tmp55 = 1
                    else:
                        tmp55 = 0
                    replaced_b = tmp44 * tmp55 + claims_1
                    add_earning(out, source_1, 4, 0, tmp46, claim_coefficient * <double>replaced_b)
                    refunds = tmp45 * claims_1
                    add_earning(out, source_1, 5, 0, tmp46, claim_coefficient * <double>refunds)

    # Flows: repair.
    for m_1 in range(frame.modes):
        tmp56 = 1 + m_1
        first_route_here = frame.first_route[m_1]
        first_route_here_1 = frame.first_route[tmp56]
        for q_1 in range(frame.first_claim[m_1], frame.first_claim[tmp56]):
            claim_visit_here_1 = frame.claim_visit[q_1]
            claim_state_here_1 = frame.claim_state[q_1]
            claim_outcome_here_1 = frame.claim_outcome[q_1]
            tmp57 = claim_outcome_here_1 == 0
            tmp58 = 0
            if tmp57:
                tmp58 = 1
            else:
                tmp58 = 0
            tmp59 = claim_outcome_here_1 == 1
            tmp60 = 0
            if tmp59:
                tmp60 = 1
            else:
                tmp60 = 0
            tmp61 = tmp15 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
            tmp62 = claim_outcome_here_1 == 3
            tmp63 = 0
            if tmp62:
                tmp63 = 1
            else:
                tmp63 = 0
            tmp64 = <double>tmp63
            tmp65 = claim_outcome_here_1 == 2
            tmp66 = 0
            if tmp65:
                tmp66 = 1
            else:
                tmp66 = 0
            tmp67 = <double>tmp66
            tmp68 = claim_outcome_here_1 == 5
            tmp69 = 0
            if tmp68:
                tmp69 = 1
            else:
                tmp69 = 0
            tmp70 = frame.refund_chance * <double>tmp69
            tmp71 = claim_outcome_here_1 == 4
            tmp72 = 0
            if tmp71:
                tmp72 = 1
            else:
                tmp72 = 0
            tmp73 = frame.tmp4 * <double>tmp72
            tmp74 = tmp23 * <double>tmp60
            tmp75 = tmp15 * <double>tmp58
            tmp76 = <double>(tmp58 + tmp60)
            for c_2 in range(frame.tallies):
                tmp77 = frame.tmp1 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
                visit_number_here_1 = frame.visit_number[c_2]
                tmp78 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp78:
                    over_limit_1 = 1
                tmp79 = not tmp78
                if tmp79:
                    over_limit_1 = 0
                too_many_1 = tmp16 * <double>over_limit_1
                tmp80 = 1.0 - too_many_1
                exchanged_1 = tmp61 * tmp80
                bought_back_1 = tmp22 * tmp80
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp16 * frame.overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_1 = frame.tmp4 * lemon_1 + exchanged_1
                repaired_1 = (tmp24 + tmp16 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp81 = tmp64 * (refunded_1 - frame.refund_chance * overrun_1) + tmp67 * (replaced_1 - frame.tmp4 * overrun_1)
                tmp82 = tmp81 + tmp70 * overrun_1 + tmp73 * overrun_1 + tmp74 * repaired_1 + tmp75 * repaired_1
                tmp83 = tmp76 * tmp82
                counts_after = 0
                if tmp78:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_1]]
                for layer_2 in range(3):
                    tmp84 = layer_2 * frame.tallies
                    source_2 = (tmp84 + c_2) * frame.states + claim_state_here_1
                    tmp85 = (tmp84 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp83 * frame.route_chance[r]
                        tmp86 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp86:
                            state_after = claim_state_here_1
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp85 + state_after
                        add_flow(out, source_2, target_1, True, 0, tmp77, repair_coefficient)

    # Flows: new unit.
    for m_2 in range(frame.modes):
        for q_2 in range(frame.first_claim[m_2], frame.first_claim[1 + m_2]):
            claim_visit_here_2 = frame.claim_visit[q_2]
            claim_state_here_2 = frame.claim_state[q_2]
            claim_outcome_here_2 = frame.claim_outcome[q_2]
            tmp87 = claim_outcome_here_2 == 2
            tmp88 = 0
            if tmp87:
                tmp88 = 1
            else:
                tmp88 = 0
            tmp89 = claim_outcome_here_2 == 4
            tmp90 = 0
            if tmp89:
                tmp90 = 1
            else:
                tmp90 = 0
            tmp91 = tmp15 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
            tmp92 = claim_outcome_here_2 == 3
            tmp93 = 0
            if tmp92:
                tmp93 = 1
            else:
                tmp93 = 0
            tmp94 = <double>tmp93
            tmp95 = <double>tmp88
            tmp96 = claim_outcome_here_2 == 5
            tmp97 = 0
            if tmp96:
                tmp97 = 1
            else:
                tmp97 = 0
            tmp98 = frame.refund_chance * <double>tmp97
            tmp99 = frame.tmp4 * <double>tmp90
            tmp100 = claim_outcome_here_2 == 1
            tmp101 = 0
            if tmp100:
                tmp101 = 1
            else:
                tmp101 = 0
            tmp102 = tmp23 * <double>tmp101
            tmp103 = claim_outcome_here_2 == 0
            tmp104 = 0
            if tmp103:
                tmp104 = 1
            else:
                tmp104 = 0
            tmp105 = tmp15 * <double>tmp104
            tmp106 = <double>(tmp88 + tmp90)
            for c_3 in range(frame.tallies):
                tmp107 = frame.tmp1 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
                visit_number_here_2 = frame.visit_number[c_3]
                tmp108 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp108:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp16 * <double>over_limit_2
                tmp109 = 1.0 - too_many_2
                exchanged_2 = tmp91 * tmp109
                bought_back_2 = tmp22 * tmp109
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp16 * frame.overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_2 = frame.tmp4 * lemon_2 + exchanged_2
                repaired_2 = (tmp24 + tmp16 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp110 = tmp94 * (refunded_2 - frame.refund_chance * overrun_2) + tmp95 * (replaced_2 - frame.tmp4 * overrun_2)
                tmp111 = tmp110 + tmp98 * overrun_2 + tmp99 * overrun_2 + tmp102 * repaired_2 + tmp105 * repaired_2
                tmp112 = tmp106 * tmp111
                for layer_3 in range(3):
                    tmp113 = layer_3 * frame.tallies
                    source_3 = (tmp113 + c_3) * frame.states + claim_state_here_2
                    for k in range(frame.tmp5):
                        kind_chance = splat(1.0)
                        tmp114 = k * frame.modes
                        for n_1 in range(frame.modes):
                            tmp115 = 0 < frame.has_mode[tmp114 + n_1]
                            tmp116 = splat(0.0)
                            if tmp115:
                                tmp116 = frame.fraction[n_1]
                            else:
                                tmp116 = 1.0 - frame.fraction[n_1]
                            kind_chance *= tmp116
                        tmp117 = tmp112 * kind_chance
                        tmp118 = (tmp113 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp117 * frame.start[start_states_here]
                            target_2 = tmp118 + start_states_here
                            add_flow(out, source_3, target_2, True, 0, tmp107, new_unit_coefficient)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp119 = v_1 * frame.states
        tmp120 = v_1 * frame.modes
        for i_1 in range(frame.states):
            tmp121 = tmp119 + i_1
            tmp122 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp123 = frame.repair_cost[n_2 * frame.states + i_1] * <double>frame.fails[tmp120 + n_2]
                tmp122 += tmp123
            frame.visit_cost[tmp121] = tmp122
            tmp124 = splat(0.0)
            for n_3 in range(frame.modes):
                tmp125 = frame.long_repair_cost[n_3 * frame.states + i_1] * <double>frame.fails[tmp120 + n_3]
                tmp124 += tmp125
            frame.long_visit_cost[tmp121] = tmp124
            tmp126 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp127 = frame.extension_repair_cost[n_4 * frame.states + i_1] * <double>frame.fails[tmp120 + n_4]
                tmp126 += tmp127
            frame.extension_visit_cost[tmp121] = tmp126

    # Tabulate paid_in_full, shared_pro_rata.
    for q_3 in range(frame.claims):
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp128 = claim_outcome_here_3 == 2
        tmp129 = 0
        if tmp128:
            tmp129 = 1
        else:
            tmp129 = 0
        tmp130 = claim_outcome_here_3 == 4
        tmp131 = 0
        if tmp130:
            tmp131 = 1
        else:
            tmp131 = 0
        replaced_3 = tmp129 + tmp131
        tmp132 = claim_outcome_here_3 == 3
        tmp133 = 0
        if tmp132:
            tmp133 = 1
        else:
            tmp133 = 0
        tmp134 = claim_outcome_here_3 == 5
        tmp135 = 0
        if tmp134:
            tmp135 = 1
        else:
            tmp135 = 0
        refunded_3 = tmp133 + tmp135
        claim_state_here_3 = frame.claim_state[q_3]
        reward_salvage = <double>(replaced_3 + refunded_3) * frame.salvage[claim_state_here_3]
        tmp136 = frame.claim_visit[q_3] * frame.states + claim_state_here_3
        reward_long_repair_cost = <double>(tmp131 + tmp135) * frame.long_visit_cost[tmp136]
        tmp137 = claim_outcome_here_3 == 1
        tmp138 = 0
        if tmp137:
            tmp138 = 1
        else:
            tmp138 = 0
        reward_extension_cost = frame.extension_visit_cost[tmp136] * <double>tmp138
        tmp139 = claim_outcome_here_3 == 0
        tmp140 = 0
        if tmp139:
            tmp140 = 1
        else:
            tmp140 = 0
        reward_repair_cost = <double>((1 - tmp138) * (tmp140 + tmp138)) * frame.visit_cost[tmp136]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q_3] = expected_cost
        reward_refund_cost = frame.price[claim_state_here_3] * <double>refunded_3
        reward_replacement_cost = frame.replacement_cost[claim_state_here_3] * <double>replaced_3
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q_3] = expected_cost_1

    # Flows: tilt.
    for m_3 in range(frame.modes):
        for q_4 in range(frame.first_claim[m_3], frame.first_claim[1 + m_3]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_4 = frame.claim_state[q_4]
            tmp141 = tmp15 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp142 = claim_outcome_here_4 == 3
            tmp143 = 0
            if tmp142:
                tmp143 = 1
            else:
                tmp143 = 0
            tmp144 = <double>tmp143
            tmp145 = claim_outcome_here_4 == 2
            tmp146 = 0
            if tmp145:
                tmp146 = 1
            else:
                tmp146 = 0
            tmp147 = <double>tmp146
            tmp148 = claim_outcome_here_4 == 5
            tmp149 = 0
            if tmp148:
                tmp149 = 1
            else:
                tmp149 = 0
            tmp150 = frame.refund_chance * <double>tmp149
            tmp151 = claim_outcome_here_4 == 4
            tmp152 = 0
            if tmp151:
                tmp152 = 1
            else:
                tmp152 = 0
            tmp153 = frame.tmp4 * <double>tmp152
            tmp154 = claim_outcome_here_4 == 1
            tmp155 = 0
            if tmp154:
                tmp155 = 1
            else:
                tmp155 = 0
            tmp156 = tmp23 * <double>tmp155
            tmp157 = claim_outcome_here_4 == 0
            tmp158 = 0
            if tmp157:
                tmp158 = 1
            else:
                tmp158 = 0
            tmp159 = tmp15 * <double>tmp158
            sine = splat(0.0)
            if frame.tmp6:
                sine = splat(0.0)
            angle = frame.tmp8 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp160 = sin(angle)
            tmp161 = frame.tmp9 * tmp160
            if frame.tmp7:
                sine = tmp161
            tmp162 = tmp146 + tmp152
            for c_4 in range(frame.tallies):
                tmp163 = frame.tmp1 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
                visit_number_here_3 = frame.visit_number[c_4]
                tmp164 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp164:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp16 * <double>over_limit_3
                tmp165 = 1.0 - too_many_3
                exchanged_3 = tmp141 * tmp165
                bought_back_3 = tmp22 * tmp165
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp16 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp4 * lemon_3 + exchanged_3
                repaired_3 = (tmp24 + tmp16 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp166 = tmp144 * (refunded_4 - frame.refund_chance * overrun_3) + tmp147 * (replaced_4 - frame.tmp4 * overrun_3)
                tmp167 = tmp166 + tmp150 * overrun_3 + tmp153 * overrun_3 + tmp156 * repaired_3 + tmp159 * repaired_3
                tmp168 = sine * tmp167
                for layer_4 in range(3):
                    tmp169 = layer_4 == 0
                    tmp170 = splat(0.0)
                    if tmp169:
                        tmp170 = splat(1.0)
                    else:
                        tmp171 = layer_4 == 1
                        tmp172 = splat(0.0)
                        if tmp171:
                            tmp172 = splat(1.0)
                        else:
                            tmp172 = frame.tmp11
                        tmp170 = tmp172
                    tilt_coefficient = tmp168 * tmp170
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    tmp173 = tmp169 or layer_4 != 1
                    a = 0
                    if tmp173:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp162 * a
                    add_earning(out, source_4, 3, 0, tmp163, tilt_coefficient * <double>replaced_a_1)
                    tmp174 = layer_4 != 0 and (tmp169 or layer_4 == 1)
                    b = 0
                    if tmp174:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp162 * b
                    add_earning(out, source_4, 4, 0, tmp163, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, 0, tmp163, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, 0, tmp163, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_4 in range(frame.modes):
        tmp175 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp175]
        for q_5 in range(frame.first_claim[m_4], frame.first_claim[tmp175]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            claim_outcome_here_5 = frame.claim_outcome[q_5]
            tmp176 = claim_outcome_here_5 == 0
            tmp177 = 0
            if tmp176:
                tmp177 = 1
            else:
                tmp177 = 0
            tmp178 = claim_outcome_here_5 == 1
            tmp179 = 0
            if tmp178:
                tmp179 = 1
            else:
                tmp179 = 0
            tmp180 = tmp15 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
            tmp181 = claim_outcome_here_5 == 3
            tmp182 = 0
            if tmp181:
                tmp182 = 1
            else:
                tmp182 = 0
            tmp183 = <double>tmp182
            tmp184 = claim_outcome_here_5 == 2
            tmp185 = 0
            if tmp184:
                tmp185 = 1
            else:
                tmp185 = 0
            tmp186 = <double>tmp185
            tmp187 = claim_outcome_here_5 == 5
            tmp188 = 0
            if tmp187:
                tmp188 = 1
            else:
                tmp188 = 0
            tmp189 = frame.refund_chance * <double>tmp188
            tmp190 = claim_outcome_here_5 == 4
            tmp191 = 0
            if tmp190:
                tmp191 = 1
            else:
                tmp191 = 0
            tmp192 = frame.tmp4 * <double>tmp191
            tmp193 = tmp23 * <double>tmp179
            tmp194 = tmp15 * <double>tmp177
            sine_1 = splat(0.0)
            if frame.tmp6:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp8 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp195 = sin(angle_1)
            tmp196 = frame.tmp9 * tmp195
            if frame.tmp7:
                sine_1 = tmp196
            tmp197 = <double>(tmp177 + tmp179) * sine_1
            for c_5 in range(frame.tallies):
                tmp198 = frame.tmp1 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp199 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp199:
                    over_limit_4 = 1
                tmp200 = not tmp199
                if tmp200:
                    over_limit_4 = 0
                too_many_4 = tmp16 * <double>over_limit_4
                tmp201 = 1.0 - too_many_4
                exchanged_4 = tmp180 * tmp201
                bought_back_4 = tmp22 * tmp201
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp16 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp4 * lemon_4 + exchanged_4
                repaired_4 = (tmp24 + tmp16 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp202 = tmp183 * (refunded_5 - frame.refund_chance * overrun_4) + tmp186 * (replaced_5 - frame.tmp4 * overrun_4)
                tmp203 = tmp202 + tmp189 * overrun_4 + tmp192 * overrun_4 + tmp193 * repaired_4 + tmp194 * repaired_4
                tmp204 = tmp197 * tmp203
                counts_after_1 = 0
                if tmp199:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp205 = layer_5 == 0
                    tmp206 = splat(0.0)
                    if tmp205:
                        tmp206 = splat(1.0)
                    tmp207 = not tmp205
                    if tmp207:
                        tmp208 = layer_5 == 1
                        tmp209 = splat(0.0)
                        if tmp208:
                            tmp209 = splat(1.0)
                        else:
                            tmp209 = frame.tmp11
                        tmp206 = tmp209
                    tmp210 = tmp204 * tmp206
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp211 = 0
                    if tmp205:
                        tmp211 = 1
                    else:
                        tmp212 = layer_5 == 1
                        tmp213 = 0
                        if tmp212:
                            tmp213 = 2
                        else:
                            tmp213 = 1
                        tmp211 = tmp213
                    tmp214 = (tmp211 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp210 * frame.route_chance[r_1]
                        tmp215 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp215:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp214 + state_after_1
                        add_flow(out, source_5, target_3, True, 0, tmp198, repair_coefficient_1)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for q_6 in range(frame.first_claim[m_5], frame.first_claim[1 + m_5]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp216 = claim_outcome_here_6 == 2
            tmp217 = 0
            if tmp216:
                tmp217 = 1
            else:
                tmp217 = 0
            tmp218 = claim_outcome_here_6 == 4
            tmp219 = 0
            if tmp218:
                tmp219 = 1
            else:
                tmp219 = 0
            tmp220 = tmp15 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp221 = claim_outcome_here_6 == 3
            tmp222 = 0
            if tmp221:
                tmp222 = 1
            else:
                tmp222 = 0
            tmp223 = <double>tmp222
            tmp224 = <double>tmp217
            tmp225 = claim_outcome_here_6 == 5
            tmp226 = 0
            if tmp225:
                tmp226 = 1
            else:
                tmp226 = 0
            tmp227 = frame.refund_chance * <double>tmp226
            tmp228 = frame.tmp4 * <double>tmp219
            tmp229 = claim_outcome_here_6 == 1
            tmp230 = 0
            if tmp229:
                tmp230 = 1
            else:
                tmp230 = 0
            tmp231 = tmp23 * <double>tmp230
            tmp232 = claim_outcome_here_6 == 0
            tmp233 = 0
            if tmp232:
                tmp233 = 1
            else:
                tmp233 = 0
            tmp234 = tmp15 * <double>tmp233
            sine_2 = splat(0.0)
            if frame.tmp6:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp8 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp235 = sin(angle_2)
            tmp236 = frame.tmp9 * tmp235
            if frame.tmp7:
                sine_2 = tmp236
            tmp237 = <double>(tmp217 + tmp219) * sine_2
            for c_6 in range(frame.tallies):
                tmp238 = frame.tmp1 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
                visit_number_here_5 = frame.visit_number[c_6]
                tmp239 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp239:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp16 * <double>over_limit_5
                tmp240 = 1.0 - too_many_5
                exchanged_5 = tmp220 * tmp240
                bought_back_5 = tmp22 * tmp240
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp16 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp4 * lemon_5 + exchanged_5
                repaired_5 = (tmp24 + tmp16 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp241 = tmp223 * (refunded_6 - frame.refund_chance * overrun_5) + tmp224 * (replaced_6 - frame.tmp4 * overrun_5)
                tmp242 = tmp241 + tmp227 * overrun_5 + tmp228 * overrun_5 + tmp231 * repaired_5 + tmp234 * repaired_5
                tmp243 = tmp237 * tmp242
                for layer_6 in range(3):
                    tmp244 = layer_6 == 0
                    tmp245 = splat(0.0)
                    if tmp244:
                        tmp245 = splat(1.0)
                    tmp246 = not tmp244
                    if tmp246:
                        tmp247 = layer_6 == 1
                        tmp248 = splat(0.0)
                        if tmp247:
                            tmp248 = splat(1.0)
                        else:
                            tmp248 = frame.tmp11
                        tmp245 = tmp248
                    tmp249 = tmp243 * tmp245
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp250 = 0
                    if tmp244:
                        tmp250 = 1
                    else:
                        tmp251 = layer_6 == 1
                        tmp252 = 0
                        if tmp251:
                            tmp252 = 2
                        else:
                            tmp252 = 1
                        tmp250 = tmp252
                    tmp253 = tmp250 * frame.tallies
                    for k_1 in range(frame.tmp5):
                        kind_chance_1 = splat(1.0)
                        tmp254 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp255 = 0 < frame.has_mode[tmp254 + n_5]
                            tmp256 = splat(0.0)
                            if tmp255:
                                tmp256 = frame.fraction[n_5]
                            else:
                                tmp256 = 1.0 - frame.fraction[n_5]
                            kind_chance_1 *= tmp256
                        tmp257 = tmp249 * kind_chance_1
                        tmp258 = (tmp253 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp257 * frame.start[start_states_here_1]
                            target_4 = tmp258 + start_states_here_1
                            add_flow(out, source_6, target_4, True, 0, tmp238, new_unit_coefficient_1)

    # Flows: tilt.
    for m_6 in range(frame.modes):
        for q_7 in range(frame.first_claim[m_6], frame.first_claim[1 + m_6]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp259 = tmp15 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp260 = claim_outcome_here_7 == 3
            tmp261 = 0
            if tmp260:
                tmp261 = 1
            else:
                tmp261 = 0
            tmp262 = <double>tmp261
            tmp263 = claim_outcome_here_7 == 2
            tmp264 = 0
            if tmp263:
                tmp264 = 1
            else:
                tmp264 = 0
            tmp265 = <double>tmp264
            tmp266 = claim_outcome_here_7 == 5
            tmp267 = 0
            if tmp266:
                tmp267 = 1
            else:
                tmp267 = 0
            tmp268 = frame.refund_chance * <double>tmp267
            tmp269 = claim_outcome_here_7 == 4
            tmp270 = 0
            if tmp269:
                tmp270 = 1
            else:
                tmp270 = 0
            tmp271 = frame.tmp4 * <double>tmp270
            tmp272 = claim_outcome_here_7 == 1
            tmp273 = 0
            if tmp272:
                tmp273 = 1
            else:
                tmp273 = 0
            tmp274 = tmp23 * <double>tmp273
            tmp275 = claim_outcome_here_7 == 0
            tmp276 = 0
            if tmp275:
                tmp276 = 1
            else:
                tmp276 = 0
            tmp277 = tmp15 * <double>tmp276
            versine = splat(0.0)
            tmp278 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp279 = choose(less(splat(0.0), magnitude(tmp278)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine = tmp279
            angle_3 = frame.tmp8 * tmp278
            tmp280 = sin(0.5 * angle_3)
            tmp281 = frame.tmp12 * (tmp280 * tmp280)
            if frame.tmp7:
                versine = tmp281
            tmp282 = tmp264 + tmp270
            for c_7 in range(frame.tallies):
                tmp283 = frame.tmp1 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
                visit_number_here_6 = frame.visit_number[c_7]
                tmp284 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp284:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp16 * <double>over_limit_6
                tmp285 = 1.0 - too_many_6
                exchanged_6 = tmp259 * tmp285
                bought_back_6 = tmp22 * tmp285
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp16 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp4 * lemon_6 + exchanged_6
                repaired_6 = (tmp24 + tmp16 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp286 = tmp262 * (refunded_7 - frame.refund_chance * overrun_6) + tmp265 * (replaced_7 - frame.tmp4 * overrun_6)
                tmp287 = tmp286 + tmp268 * overrun_6 + tmp271 * overrun_6 + tmp274 * repaired_6 + tmp277 * repaired_6
                tmp288 = versine * tmp287
                for layer_7 in range(3):
                    tmp289 = layer_7 == 0
                    tmp290 = splat(0.0)
                    if tmp289:
                        tmp290 = splat(1.0)
                    else:
                        tmp290 = frame.tmp11
                    tilt_coefficient_1 = tmp288 * tmp290
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    tmp291 = layer_7 != 0 and (tmp289 or layer_7 == 1)
                    a_1 = 0
                    if tmp291:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp282 * a_1
                    add_earning(out, source_7, 3, 0, tmp283, tilt_coefficient_1 * <double>replaced_a_2)
                    tmp292 = tmp289 or layer_7 != 1
                    b_1 = 0
                    if tmp292:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp282 * b_1
                    add_earning(out, source_7, 4, 0, tmp283, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, 0, tmp283, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, 0, tmp283, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp293 = 1 + m_7
        first_route_here_4 = frame.first_route[m_7]
        first_route_here_5 = frame.first_route[tmp293]
        for q_8 in range(frame.first_claim[m_7], frame.first_claim[tmp293]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp294 = claim_outcome_here_8 == 0
            tmp295 = 0
            if tmp294:
                tmp295 = 1
            else:
                tmp295 = 0
            tmp296 = claim_outcome_here_8 == 1
            tmp297 = 0
            if tmp296:
                tmp297 = 1
            else:
                tmp297 = 0
            tmp298 = tmp15 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp299 = claim_outcome_here_8 == 3
            tmp300 = 0
            if tmp299:
                tmp300 = 1
            else:
                tmp300 = 0
            tmp301 = <double>tmp300
            tmp302 = claim_outcome_here_8 == 2
            tmp303 = 0
            if tmp302:
                tmp303 = 1
            else:
                tmp303 = 0
            tmp304 = <double>tmp303
            tmp305 = claim_outcome_here_8 == 5
            tmp306 = 0
            if tmp305:
                tmp306 = 1
            else:
                tmp306 = 0
            tmp307 = frame.refund_chance * <double>tmp306
            tmp308 = claim_outcome_here_8 == 4
            tmp309 = 0
            if tmp308:
                tmp309 = 1
            else:
                tmp309 = 0
            tmp310 = frame.tmp4 * <double>tmp309
            tmp311 = tmp23 * <double>tmp297
            tmp312 = tmp15 * <double>tmp295
            versine_1 = splat(0.0)
            tmp313 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp314 = choose(less(splat(0.0), magnitude(tmp313)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine_1 = tmp314
            angle_4 = frame.tmp8 * tmp313
            tmp315 = sin(0.5 * angle_4)
            tmp316 = frame.tmp12 * (tmp315 * tmp315)
            if frame.tmp7:
                versine_1 = tmp316
            tmp317 = <double>(tmp295 + tmp297) * versine_1
            for c_8 in range(frame.tallies):
                tmp318 = frame.tmp1 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp319 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp319:
                    over_limit_7 = 1
                tmp320 = not tmp319
                if tmp320:
                    over_limit_7 = 0
                too_many_7 = tmp16 * <double>over_limit_7
                tmp321 = 1.0 - too_many_7
                exchanged_7 = tmp298 * tmp321
                bought_back_7 = tmp22 * tmp321
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp16 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp4 * lemon_7 + exchanged_7
                repaired_7 = (tmp24 + tmp16 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp322 = tmp301 * (refunded_8 - frame.refund_chance * overrun_7) + tmp304 * (replaced_8 - frame.tmp4 * overrun_7)
                tmp323 = tmp322 + tmp307 * overrun_7 + tmp310 * overrun_7 + tmp311 * repaired_7 + tmp312 * repaired_7
                tmp324 = tmp317 * tmp323
                counts_after_2 = 0
                if tmp319:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp325 = layer_8 == 0
                    tmp326 = splat(0.0)
                    if tmp325:
                        tmp326 = splat(1.0)
                    tmp327 = not tmp325
                    if tmp327:
                        tmp326 = frame.tmp11
                    tmp328 = tmp324 * tmp326
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp329 = 0
                    if tmp325:
                        tmp329 = 2
                    else:
                        tmp330 = layer_8 == 1
                        tmp331 = 0
                        if tmp330:
                            tmp331 = 1
                        else:
                            tmp331 = 2
                        tmp329 = tmp331
                    tmp332 = (tmp329 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp328 * frame.route_chance[r_2]
                        tmp333 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp333:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp332 + state_after_2
                        add_flow(out, source_8, target_5, True, 0, tmp318, repair_coefficient_2)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        for q_9 in range(frame.first_claim[m_8], frame.first_claim[1 + m_8]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp334 = claim_outcome_here_9 == 2
            tmp335 = 0
            if tmp334:
                tmp335 = 1
            else:
                tmp335 = 0
            tmp336 = claim_outcome_here_9 == 4
            tmp337 = 0
            if tmp336:
                tmp337 = 1
            else:
                tmp337 = 0
            tmp338 = tmp15 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp339 = claim_outcome_here_9 == 3
            tmp340 = 0
            if tmp339:
                tmp340 = 1
            else:
                tmp340 = 0
            tmp341 = <double>tmp340
            tmp342 = <double>tmp335
            tmp343 = claim_outcome_here_9 == 5
            tmp344 = 0
            if tmp343:
                tmp344 = 1
            else:
                tmp344 = 0
            tmp345 = frame.refund_chance * <double>tmp344
            tmp346 = frame.tmp4 * <double>tmp337
            tmp347 = claim_outcome_here_9 == 1
            tmp348 = 0
            if tmp347:
                tmp348 = 1
            else:
                tmp348 = 0
            tmp349 = tmp23 * <double>tmp348
            tmp350 = claim_outcome_here_9 == 0
            tmp351 = 0
            if tmp350:
                tmp351 = 1
            else:
                tmp351 = 0
            tmp352 = tmp15 * <double>tmp351
            versine_2 = splat(0.0)
            tmp353 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp354 = choose(less(splat(0.0), magnitude(tmp353)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine_2 = tmp354
            angle_5 = frame.tmp8 * tmp353
            tmp355 = sin(0.5 * angle_5)
            tmp356 = frame.tmp12 * (tmp355 * tmp355)
            if frame.tmp7:
                versine_2 = tmp356
            tmp357 = <double>(tmp335 + tmp337) * versine_2
            for c_9 in range(frame.tallies):
                tmp358 = frame.tmp1 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
                visit_number_here_8 = frame.visit_number[c_9]
                tmp359 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp359:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp16 * <double>over_limit_8
                tmp360 = 1.0 - too_many_8
                exchanged_8 = tmp338 * tmp360
                bought_back_8 = tmp22 * tmp360
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp16 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp4 * lemon_8 + exchanged_8
                repaired_8 = (tmp24 + tmp16 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp361 = tmp341 * (refunded_9 - frame.refund_chance * overrun_8) + tmp342 * (replaced_9 - frame.tmp4 * overrun_8)
                tmp362 = tmp361 + tmp345 * overrun_8 + tmp346 * overrun_8 + tmp349 * repaired_8 + tmp352 * repaired_8
                tmp363 = tmp357 * tmp362
                for layer_9 in range(3):
                    tmp364 = layer_9 == 0
                    tmp365 = splat(0.0)
                    if tmp364:
                        tmp365 = splat(1.0)
                    tmp366 = not tmp364
                    if tmp366:
                        tmp365 = frame.tmp11
                    tmp367 = tmp363 * tmp365
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp368 = 0
                    if tmp364:
                        tmp368 = 2
                    else:
                        tmp369 = layer_9 == 1
                        tmp370 = 0
                        if tmp369:
                            tmp370 = 1
                        else:
                            tmp370 = 2
                        tmp368 = tmp370
                    tmp371 = tmp368 * frame.tallies
                    for k_2 in range(frame.tmp5):
                        kind_chance_2 = splat(1.0)
                        tmp372 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp373 = 0 < frame.has_mode[tmp372 + n_6]
                            tmp374 = splat(0.0)
                            if tmp373:
                                tmp374 = frame.fraction[n_6]
                            else:
                                tmp374 = 1.0 - frame.fraction[n_6]
                            kind_chance_2 *= tmp374
                        tmp375 = tmp367 * kind_chance_2
                        tmp376 = (tmp371 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp375 * frame.start[start_states_here_2]
                            target_6 = tmp376 + start_states_here_2
                            add_flow(out, source_9, target_6, True, 0, tmp358, new_unit_coefficient_2)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, tmp389, tmp390, tmp391, tmp394
    cdef whole v_2, tmp392, i_2, tmp393, tmp395, n_7, i_3, i_4, i_5, i_6, i_7, i_8, i_9, i_10
    cdef whole i_11, i_12, i_13, i_14

    t_1 = x[0]
    tmp389 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp390 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp391 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp392 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp393 = tmp392 + i_2
            tmp394 = splat(1.0)
            tmp395 = tmp393 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp394 *= choose(at_most(frame.switches[tmp395 + n_7], tmp391), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp393] = 0.5 - 0.5 * tmp394

    out[0] = frame.refund_chance
    out[1] = tmp389
    out[2] = tmp390
    out[3] = 1.0 - tmp390
    out[4] = -tmp389 * tmp390
    out[5] = frame.frequency
    out[6] = frame.money
    for i_3 in range(frame.visit_numbers):
        out[7 + i_3] = frame.overruns[i_3]

    for i_4 in range(frame.tmp2):
        out[frame.tmp377 + i_4] = frame.replaces_1[i_4]

    for i_5 in range(frame.visit_numbers):
        out[frame.tmp378 + i_5] = frame.in_time[i_5]

    for i_6 in range(frame.routes):
        out[frame.tmp379 + i_6] = frame.route_chance[i_6]

    for i_7 in range(frame.states):
        out[frame.tmp380 + i_7] = frame.start[i_7]

    for i_8 in range(frame.modes):
        out[frame.tmp381 + i_8] = frame.fraction[i_8]

    for i_9 in range(frame.tmp383):
        out[frame.tmp382 + i_9] = frame.extension_repair_cost[i_9]

    for i_10 in range(frame.tmp383):
        out[frame.tmp384 + i_10] = frame.long_repair_cost[i_10]

    for i_11 in range(frame.states):
        out[frame.tmp385 + i_11] = frame.price[i_11]

    for i_12 in range(frame.tmp383):
        out[frame.tmp386 + i_12] = frame.repair_cost[i_12]

    for i_13 in range(frame.states):
        out[frame.tmp387 + i_13] = frame.replacement_cost[i_13]

    for i_14 in range(frame.states):
        out[frame.tmp388 + i_14] = frame.salvage[i_14]


cdef inline void constant_rates_kernel(
    Work* work,
    whole any_cost,
    whole carries_on,
    whole claims,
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
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * modes
    const whole* first_claim,  # modes_and_one
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes extension,
    lanes frequency,
    lanes lemon_period,
    lanes length,
    lanes money,
    lanes refund_chance,
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * modes
    const lanes* long_repair_cost,  # modes * states
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    constant_rates_outputs* values,
    constant_rates_outputs* errors,
) noexcept nogil:
    """The transform of one unit's cost. 970 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef lanes tmp10, visit_chance, tmp405, tmp406, kind_chance_3, tmp412, claims_2, a_2, b_2
    cdef lanes replaced_a_3, replaced_b_3, ends, tmp420, tmp421, tmp423, claims_error, a_error
    cdef lanes b_error, replaced_a_error, replaced_b_error, ends_error, tmp425, tmp426, tmp428
    cdef whole tmp396, tmp397, k_3, tmp398, tmp399, m_9, tmp400, tmp401, v_3, tmp402, tmp403
    cdef whole n_8, i_15, i_16, i_17, tmp407, tmp408, k_4, tmp409, tmp410, n_9, i_18, tmp413
    cdef whole tmp414, v_4, tmp415, i_19, tmp416, n_10, tmp417, i_20, tmp418, c_10, tmp422
    cdef whole i_21, c_11, tmp427, i_22
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* tilted
    cdef bint tmp404, tmp411, tmp419, tmp424

    # Arguments that the callbacks read.
    frame.claims = claims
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
    frame.claim_outcome = claim_outcome
    frame.claim_state = claim_state
    frame.claim_visit = claim_visit
    frame.fails = fails
    frame.first_claim = first_claim
    frame.first_route = first_route
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.frequency = frequency
    frame.lemon_period = lemon_period
    frame.length = length
    frame.money = money
    frame.refund_chance = refund_chance
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.overruns = overruns
    frame.price = price
    frame.repair_cost = repair_cost
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches

    weights = closure(constant_rates_weights, frame)
    frame.tmp1 = 1 + frame.wear_steps
    frame.tmp2 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp2)
    frame.tmp3 = <double>refunds_all
    frame.tmp4 = 1.0 - frame.refund_chance
    frame.tmp5 = carries_on * kinds
    frame.tmp6 = 0 < any_cost
    frame.tmp7 = not frame.tmp6
    frame.paid_in_full = buffer(work, frame.claims)
    frame.shared_pro_rata = buffer(work, frame.claims)
    frame.visit_cost = buffer(work, frame.tmp2)
    frame.long_visit_cost = buffer(work, frame.tmp2)
    frame.extension_visit_cost = buffer(work, frame.tmp2)
    frame.tmp8 = frame.frequency * (splat(1.0) / frame.money)
    frame.tmp9 = splat(1.0) / frame.frequency
    tmp10 = frame.frequency * frame.frequency
    frame.tmp11 = -tmp10
    frame.tmp12 = 2.0 * (splat(1.0) / tmp10)
    list_flows = closure(constant_rates_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp2)
    frame.tmp377 = 7 + frame.visit_numbers
    frame.tmp378 = frame.tmp377 + frame.tmp2
    frame.tmp379 = frame.tmp378 + frame.visit_numbers
    frame.tmp380 = frame.tmp379 + frame.routes
    frame.tmp381 = frame.tmp380 + frame.states
    frame.tmp382 = frame.tmp381 + frame.modes
    frame.tmp383 = frame.modes * frame.states
    frame.tmp384 = frame.tmp382 + frame.tmp383
    frame.tmp385 = frame.tmp384 + frame.tmp383
    frame.tmp386 = frame.tmp385 + frame.states
    frame.tmp387 = frame.tmp386 + frame.tmp383
    frame.tmp388 = frame.tmp387 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp396 = kinds * frame.visits * frame.states
    tmp397 = frame.tmp1 + tmp396
    scales = buffer(work, tmp397)
    visit_rate = buffer(work, tmp396)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp398 = k_3 * frame.visits
        tmp399 = k_3 * frame.modes
        for m_9 in range(frame.modes):
            tmp400 = m_9 * frame.states
            tmp401 = m_9 * frame.modes
            for v_3 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp402 = (tmp398 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp403 = v_3 * frame.modes
                for n_8 in range(frame.modes):
                    tmp404 = 0 < frame.fails[tmp403 + n_8]
                    tmp405 = splat(0.0)
                    if tmp404:
                        tmp405 = induces[tmp401 + n_8] * <double>frame.has_mode[tmp399 + n_8]
                    else:
                        tmp406 = 1.0 - induces[tmp401 + n_8] * <double>frame.has_mode[tmp399 + n_8]
                        tmp405 = tmp406
                    visit_chance *= tmp405
                for i_15 in range(frame.states):
                    visit_rate[tmp402 + i_15] = visit_chance * rate[tmp400 + i_15]

    scales[0] = splat(1.0)
    for i_16 in range(frame.wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp396):
        scales[frame.tmp1 + i_17] = visit_rate[i_17]

    tmp407 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp407)
    fill(new_unit, tmp407, 0.0)
    tmp408 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp409 = (tmp408 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp410 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp411 = 0 < frame.has_mode[tmp410 + n_9]
            tmp412 = splat(0.0)
            if tmp411:
                tmp412 = frame.fraction[n_9]
            else:
                tmp412 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp412
        for i_18 in range(frame.states):
            new_unit[tmp409 + i_18] += kind_chance_3 * frame.start[i_18]

    tmp413 = frame.tmp2 * frame.switch_count
    tmp414 = 2 + tmp413
    changes = buffer(work, tmp414)
    switch_times = buffer(work, tmp413)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp415 = v_4 * frame.states
        for i_19 in range(frame.states):
            tmp416 = (tmp415 + i_19) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp417 = tmp416 + n_10
                switch_times[tmp417] = frame.length - frame.switches[tmp417]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_20 in range(tmp413):
        changes[2 + i_20] = switch_times[i_20]

    tmp418 = tmp407 + 6
    tilted = buffer(work, 2 * tmp418)

    # Solve for tilted: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp388 + frame.states, True, scales, tmp397, frame.states), tmp407, 1, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp414, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp419 = 0 < renews
    ends = splat(0.0)
    tmp420 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp421 = splat(0.0)
        tmp422 = (tmp408 + c_10) * frame.states
        for i_21 in range(frame.states):
            tmp421 += tilted[6 + (tmp422 + i_21)]
        tmp420 += tmp421

    tmp423 = tilted[5] + tmp420
    if tmp419:
        ends = tmp423
    tmp424 = not tmp419
    if tmp424:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp418]
    a_error = tilted[tmp418 + 1]
    b_error = tilted[tmp418 + 2]
    replaced_a_error = tilted[tmp418 + 3]
    replaced_b_error = tilted[tmp418 + 4]
    ends_error = splat(0.0)
    tmp425 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp426 = splat(0.0)
        tmp427 = (tmp408 + c_11) * frame.states
        for i_22 in range(frame.states):
            tmp426 += tilted[tmp418 + (6 + (tmp427 + i_22))]
        tmp425 += tmp426

    tmp428 = tilted[tmp418 + 5] + tmp425
    if tmp419:
        ends_error = tmp428
    else:
        ends_error = splat(0.0)

    # Return the errors.
    errors.claims = claims_error
    errors.a = a_error
    errors.b = b_error
    errors.replaced_a = replaced_a_error
    errors.replaced_b = replaced_b_error
    errors.ends = ends_error


cdef void constant_rates_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole any_cost = next_integer(&integers)
    cdef whole carries_on = next_integer(&integers)
    cdef whole claims = next_integer(&integers)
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
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_claim = next_integers(&integers, modes_and_one)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes extension = next_real(&reals)
    cdef lanes frequency = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes money = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef constant_rates_outputs values, errors
    constant_rates_kernel(
        work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
        renews, routes, start_count, states, switch_count, tallies, visit_numbers, visits,
        wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
        first_visit, has_mode, kind_of, next_tally, route_to, start_states, visit_number,
        wear_from, wear_to, extension, frequency, lemon_period, length, money, refund_chance,
        extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price,
        rate, repair_cost, replacement_cost, route_chance, salvage, start, switches, wear_rate,
        &values, &errors
    )
    put(&to_values, &to_errors, values.claims, errors.claims)
    put(&to_values, &to_errors, values.a, errors.a)
    put(&to_values, &to_errors, values.b, errors.b)
    put(&to_values, &to_errors, values.replaced_a, errors.replaced_a)
    put(&to_values, &to_errors, values.replaced_b, errors.replaced_b)
    put(&to_values, &to_errors, values.ends, errors.ends)


cdef int constant_rates_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(constant_rates_packed, False, batch, start, stop)


# ---- ageing ----

cdef struct ageing_outputs:
    lanes claims
    lanes a
    lanes b
    lanes replaced_a
    lanes replaced_b
    lanes ends


cdef struct ageing_frame:  # what the callbacks share with the kernel
    whole claims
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
    const whole* claim_outcome
    const whole* claim_state
    const whole* claim_visit
    const whole* fails
    const whole* first_claim
    const whole* first_route
    const whole* has_mode
    const whole* kind_of
    const whole* next_tally
    const whole* route_to
    const whole* start_states
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes frequency
    lanes lemon_period
    lanes length
    lanes money
    lanes refund_chance
    const lanes* extension_repair_cost
    const lanes* fraction
    const lanes* in_time
    const lanes* long_repair_cost
    const lanes* overruns
    const lanes* price
    const lanes* repair_cost
    const lanes* replacement_cost
    const lanes* route_chance
    const lanes* salvage
    const lanes* start
    const lanes* switches
    const Closure* lifetimes
    lanes* time_factors
    lanes* lifetimes_out
    whole tmp1
    whole tmp3
    whole tmp4
    lanes* replaces
    double tmp5
    lanes tmp6
    whole tmp7
    bint tmp8
    bint tmp9
    lanes* paid_in_full
    lanes* shared_pro_rata
    lanes* visit_cost
    lanes* long_visit_cost
    lanes* extension_visit_cost
    lanes tmp10
    lanes tmp11
    lanes tmp13
    lanes tmp14
    lanes* replaces_1
    whole tmp385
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


cdef void ageing_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef whole m, node, i, tmp2
    cdef lanes hazard

    # Tabulate time_factors.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[m * nodes + node] = hazard

    for node in range(nodes):
        out[node] = splat(1.0)

    for i in range(frame.modes):
        tmp2 = 1 + i
        for node in range(nodes):
            out[tmp2 * nodes + node] = frame.time_factors[i * nodes + node]

    for node in range(nodes):
        out[frame.tmp1 * nodes + node] = splat(1.0)


cdef void ageing_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t, tmp17, tmp18, tmp19, tmp22, tmp24, tmp25, tmp26, tmp28, tmp37, tmp40, tmp43
    cdef lanes tmp46, too_many, tmp51, exchanged, bought_back, attempted, overrun, lemon
    cdef lanes refunded, replaced, repaired, tmp52, claim_coefficient, tmp54, tmp64, tmp73
    cdef lanes tmp76, tmp77, tmp78, too_many_1, tmp83, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp84, tmp85, tmp86
    cdef lanes repair_coefficient, tmp95, tmp102, tmp103, tmp106, tmp109, too_many_2, tmp113
    cdef lanes exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2
    cdef lanes replaced_2, repaired_2, tmp114, tmp115, tmp116, kind_chance, tmp120, tmp121
    cdef lanes new_unit_coefficient, tmp126, tmp127, tmp128, tmp129, tmp130, tmp131
    cdef lanes reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, tmp146, tmp155, tmp158, tmp161, tmp164, sine, angle, tmp165
    cdef lanes tmp166, too_many_3, tmp170, exchanged_3, bought_back_3, attempted_3, overrun_3
    cdef lanes lemon_3, refunded_4, replaced_4, repaired_3, tmp171, tmp172, tmp173, tmp175
    cdef lanes tmp177, tilt_coefficient, tmp185, tmp194, tmp197, tmp198, tmp199, sine_1
    cdef lanes angle_1, tmp200, tmp201, tmp202, too_many_4, tmp206, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_5, replaced_5, repaired_4, tmp207
    cdef lanes tmp208, tmp209, tmp211, tmp214, tmp215, repair_coefficient_1, tmp226, tmp233
    cdef lanes tmp234, tmp237, tmp240, sine_2, angle_2, tmp241, tmp242, tmp243, too_many_5
    cdef lanes tmp246, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp247, tmp248, tmp249, tmp251, tmp254, tmp255
    cdef lanes kind_chance_1, tmp262, tmp263, new_unit_coefficient_1, tmp266, tmp275, tmp278
    cdef lanes tmp281, tmp284, versine, tmp285, tmp286, angle_3, tmp287, tmp288, too_many_6
    cdef lanes tmp292, exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_7
    cdef lanes replaced_7, repaired_6, tmp293, tmp294, tmp295, tmp297, tilt_coefficient_1
    cdef lanes tmp305, tmp314, tmp317, tmp318, tmp319, versine_1, tmp320, tmp321, angle_4
    cdef lanes tmp322, tmp323, tmp324, too_many_7, tmp328, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp329
    cdef lanes tmp330, tmp331, tmp333, tmp335, repair_coefficient_2, tmp346, tmp353, tmp354
    cdef lanes tmp357, tmp360, versine_2, tmp361, tmp362, angle_5, tmp363, tmp364, tmp365
    cdef lanes too_many_8, tmp368, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_9, replaced_9, repaired_8, tmp369, tmp370, tmp371, tmp373, tmp375
    cdef lanes kind_chance_2, tmp382, tmp383, new_unit_coefficient_2
    cdef whole layer, tmp15, c, tmp16, e, source, target, v, tmp20, i_1, tmp21, tmp23, n, m_1
    cdef whole tmp27, q, claim_visit_here, claim_state_here, claim_outcome_here, tmp30, tmp33
    cdef whole tmp36, tmp39, tmp42, tmp45, tmp47, tmp48, c_1, tmp49, visit_number_here
    cdef whole over_limit, layer_1, source_1, claims_1, tmp56, replaced_a, tmp58, replaced_b
    cdef whole refunds, m_2, tmp59, first_route_here, first_route_here_1, q_1
    cdef whole claim_visit_here_1, claim_state_here_1, claim_outcome_here_1, tmp61, tmp63
    cdef whole tmp66, tmp69, tmp72, tmp75, c_2, tmp80, visit_number_here_1, over_limit_1
    cdef whole counts_after, layer_2, tmp87, source_2, tmp88, r, state_after, target_1, m_3
    cdef whole tmp90, q_2, claim_visit_here_2, claim_state_here_2, claim_outcome_here_2, tmp92
    cdef whole tmp94, tmp97, tmp101, tmp105, tmp108, c_3, tmp111, visit_number_here_2
    cdef whole over_limit_2, layer_3, tmp117, source_3, k, tmp118, n_1, tmp122, e_1
    cdef whole start_states_here, target_2, v_1, tmp123, tmp124, i_2, tmp125, n_2, n_3, n_4
    cdef whole q_3, claim_outcome_here_3, tmp133, tmp135, replaced_3, tmp137, tmp139
    cdef whole refunded_3, claim_state_here_3, tmp140, tmp142, tmp144, m_4, tmp145, q_4
    cdef whole claim_visit_here_3, claim_state_here_4, claim_outcome_here_4, tmp148, tmp151
    cdef whole tmp154, tmp157, tmp160, tmp163, tmp167, c_4, tmp168, visit_number_here_3
    cdef whole over_limit_3, layer_4, source_4, a, replaced_a_1, b, replaced_b_1, m_5, tmp180
    cdef whole first_route_here_2, first_route_here_3, q_5, claim_visit_here_4
    cdef whole claim_state_here_5, claim_outcome_here_5, tmp182, tmp184, tmp187, tmp190
    cdef whole tmp193, tmp196, c_5, tmp203, visit_number_here_4, over_limit_4, counts_after_1
    cdef whole layer_5, source_5, tmp216, tmp218, tmp219, r_1, state_after_1, target_3, m_6
    cdef whole tmp221, q_6, claim_visit_here_5, claim_state_here_6, claim_outcome_here_6
    cdef whole tmp223, tmp225, tmp228, tmp232, tmp236, tmp239, c_6, tmp244
    cdef whole visit_number_here_5, over_limit_5, layer_6, source_6, tmp256, tmp258, tmp259
    cdef whole k_1, tmp260, n_5, tmp264, e_2, start_states_here_1, target_4, m_7, tmp265, q_7
    cdef whole claim_visit_here_6, claim_state_here_7, claim_outcome_here_7, tmp268, tmp271
    cdef whole tmp274, tmp277, tmp280, tmp283, tmp289, c_7, tmp290, visit_number_here_6
    cdef whole over_limit_6, layer_7, source_7, a_1, replaced_a_2, b_1, replaced_b_2, m_8
    cdef whole tmp300, first_route_here_4, first_route_here_5, q_8, claim_visit_here_7
    cdef whole claim_state_here_8, claim_outcome_here_8, tmp302, tmp304, tmp307, tmp310
    cdef whole tmp313, tmp316, c_8, tmp325, visit_number_here_7, over_limit_7, counts_after_2
    cdef whole layer_8, source_8, tmp336, tmp338, tmp339, r_2, state_after_2, target_5, m_9
    cdef whole tmp341, q_9, claim_visit_here_8, claim_state_here_9, claim_outcome_here_9
    cdef whole tmp343, tmp345, tmp348, tmp352, tmp356, tmp359, c_9, tmp366
    cdef whole visit_number_here_8, over_limit_8, layer_9, source_9, tmp376, tmp378, tmp379
    cdef whole k_2, tmp380, n_6, tmp384, e_3, start_states_here_2, target_6
    cdef bint tmp29, tmp32, tmp35, tmp38, tmp41, tmp44, tmp50, tmp53, tmp55, tmp57, tmp60
    cdef bint tmp62, tmp65, tmp68, tmp71, tmp74, tmp81, tmp82, tmp89, tmp91, tmp93, tmp96
    cdef bint tmp100, tmp104, tmp107, tmp112, tmp119, tmp132, tmp134, tmp136, tmp138, tmp141
    cdef bint tmp143, tmp147, tmp150, tmp153, tmp156, tmp159, tmp162, tmp169, tmp174, tmp176
    cdef bint tmp178, tmp179, tmp181, tmp183, tmp186, tmp189, tmp192, tmp195, tmp204, tmp205
    cdef bint tmp210, tmp212, tmp213, tmp217, tmp220, tmp222, tmp224, tmp227, tmp231, tmp235
    cdef bint tmp238, tmp245, tmp250, tmp252, tmp253, tmp257, tmp261, tmp267, tmp270, tmp273
    cdef bint tmp276, tmp279, tmp282, tmp291, tmp296, tmp298, tmp299, tmp301, tmp303, tmp306
    cdef bint tmp309, tmp312, tmp315, tmp326, tmp327, tmp332, tmp334, tmp337, tmp340, tmp342
    cdef bint tmp344, tmp347, tmp351, tmp355, tmp358, tmp367, tmp372, tmp374, tmp377, tmp381
    cdef double tmp31, tmp34, tmp67, tmp70, tmp79, tmp98, tmp99, tmp110, tmp149, tmp152, tmp188
    cdef double tmp191, tmp229, tmp230, tmp269, tmp272, tmp308, tmp311, tmp349, tmp350

    t = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp15 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp16 = (tmp15 + c) * frame.states
            for e in range(frame.wear_steps):
                source = tmp16 + frame.wear_from[e]
                target = tmp16 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, 1 + e, splat(1.0))

    tmp17 = choose(less(t, frame.length), splat(1.0), splat(0.0))
    tmp18 = choose(less(t, frame.lemon_period), splat(1.0), splat(0.0)) * tmp17
    tmp19 = frame.length - t

    # Tabulate replaces.
    for v in range(frame.visits):
        tmp20 = v * frame.states
        for i_1 in range(frame.states):
            tmp21 = tmp20 + i_1
            tmp22 = splat(1.0)
            tmp23 = tmp21 * frame.switch_count
            for n in range(frame.switch_count):
                tmp22 *= choose(at_most(frame.switches[tmp23 + n], tmp19), splat(-1.0), splat(1.0))
            frame.replaces[tmp21] = 0.5 - 0.5 * tmp22

    tmp24 = frame.tmp5 * tmp17
    tmp25 = 1.0 - tmp17
    tmp26 = 1.0 - tmp18

    # Flows: claim, tilt.
    for m_1 in range(frame.modes):
        tmp27 = 1 + m_1
        for q in range(frame.first_claim[m_1], frame.first_claim[tmp27]):
            claim_visit_here = frame.claim_visit[q]
            claim_state_here = frame.claim_state[q]
            tmp28 = tmp17 * frame.replaces[claim_visit_here * frame.states + claim_state_here]
            claim_outcome_here = frame.claim_outcome[q]
            tmp29 = claim_outcome_here == 3
            tmp30 = 0
            if tmp29:
                tmp30 = 1
            else:
                tmp30 = 0
            tmp31 = <double>tmp30
            tmp32 = claim_outcome_here == 2
            tmp33 = 0
            if tmp32:
                tmp33 = 1
            else:
                tmp33 = 0
            tmp34 = <double>tmp33
            tmp35 = claim_outcome_here == 5
            tmp36 = 0
            if tmp35:
                tmp36 = 1
            else:
                tmp36 = 0
            tmp37 = frame.refund_chance * <double>tmp36
            tmp38 = claim_outcome_here == 4
            tmp39 = 0
            if tmp38:
                tmp39 = 1
            else:
                tmp39 = 0
            tmp40 = frame.tmp6 * <double>tmp39
            tmp41 = claim_outcome_here == 1
            tmp42 = 0
            if tmp41:
                tmp42 = 1
            else:
                tmp42 = 0
            tmp43 = tmp25 * <double>tmp42
            tmp44 = claim_outcome_here == 0
            tmp45 = 0
            if tmp44:
                tmp45 = 1
            else:
                tmp45 = 0
            tmp46 = tmp17 * <double>tmp45
            tmp47 = tmp33 + tmp39
            tmp48 = tmp30 + tmp36
            for c_1 in range(frame.tallies):
                tmp49 = frame.tmp3 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
                visit_number_here = frame.visit_number[c_1]
                tmp50 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
                over_limit = 0
                if tmp50:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp18 * <double>over_limit
                tmp51 = 1.0 - too_many
                exchanged = tmp28 * tmp51
                bought_back = tmp24 * tmp51
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp18 * frame.overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded = frame.refund_chance * lemon + bought_back
                replaced = frame.tmp6 * lemon + exchanged
                repaired = (tmp26 + tmp18 * frame.in_time[visit_number_here]) * attempted
                tmp52 = tmp31 * (refunded - frame.refund_chance * overrun) + tmp34 * (replaced - frame.tmp6 * overrun)
                claim_coefficient = tmp52 + tmp37 * overrun + tmp40 * overrun + tmp43 * repaired + tmp46 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                    add_flow(out, source_1, -1, False, tmp27, tmp49, claim_coefficient)
                    tmp53 = layer_1 == 0
                    claims_1 = 0
                    if tmp53:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp54 = claim_coefficient * <double>claims_1
                    add_earning(out, source_1, 0, tmp27, tmp49, tmp54)
                    add_earning(out, source_1, 1, tmp27, tmp49, tmp54)
                    add_earning(out, source_1, 2, tmp27, tmp49, tmp54)
                    tmp55 = layer_1 == 1
                    tmp56 = 0
                    if tmp55:
                        tmp56 = 1
                    else:
                        tmp56 = 0
                    replaced_a = tmp47 * tmp56 + claims_1
                    add_earning(out, source_1, 3, tmp27, tmp49, claim_coefficient * <double>replaced_a)
                    tmp57 = layer_1 == 2
                    tmp58 = 0
                    if tmp57:
                        tmp58 = 1
                    else:
                        tmp58 = 0
                    replaced_b = tmp47 * tmp58 + claims_1
                    add_earning(out, source_1, 4, tmp27, tmp49, claim_coefficient * <double>replaced_b)
                    refunds = tmp48 * claims_1
                    add_earning(out, source_1, 5, tmp27, tmp49, claim_coefficient * <double>refunds)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp59 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp59]
        for q_1 in range(frame.first_claim[m_2], frame.first_claim[tmp59]):
            claim_visit_here_1 = frame.claim_visit[q_1]
            claim_state_here_1 = frame.claim_state[q_1]
            claim_outcome_here_1 = frame.claim_outcome[q_1]
            tmp60 = claim_outcome_here_1 == 0
            tmp61 = 0
            if tmp60:
                tmp61 = 1
            else:
                tmp61 = 0
            tmp62 = claim_outcome_here_1 == 1
            tmp63 = 0
            if tmp62:
                tmp63 = 1
            else:
                tmp63 = 0
            tmp64 = tmp17 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
            tmp65 = claim_outcome_here_1 == 3
            tmp66 = 0
            if tmp65:
                tmp66 = 1
            else:
                tmp66 = 0
            tmp67 = <double>tmp66
            tmp68 = claim_outcome_here_1 == 2
            tmp69 = 0
            if tmp68:
                tmp69 = 1
            else:
                tmp69 = 0
            tmp70 = <double>tmp69
            tmp71 = claim_outcome_here_1 == 5
            tmp72 = 0
            if tmp71:
                tmp72 = 1
            else:
                tmp72 = 0
            tmp73 = frame.refund_chance * <double>tmp72
            tmp74 = claim_outcome_here_1 == 4
            tmp75 = 0
            if tmp74:
                tmp75 = 1
            else:
                tmp75 = 0
            tmp76 = frame.tmp6 * <double>tmp75
            tmp77 = tmp25 * <double>tmp63
            tmp78 = tmp17 * <double>tmp61
            tmp79 = <double>(tmp61 + tmp63)
            for c_2 in range(frame.tallies):
                tmp80 = frame.tmp3 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
                visit_number_here_1 = frame.visit_number[c_2]
                tmp81 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp81:
                    over_limit_1 = 1
                tmp82 = not tmp81
                if tmp82:
                    over_limit_1 = 0
                too_many_1 = tmp18 * <double>over_limit_1
                tmp83 = 1.0 - too_many_1
                exchanged_1 = tmp64 * tmp83
                bought_back_1 = tmp24 * tmp83
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp18 * frame.overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_1 = frame.tmp6 * lemon_1 + exchanged_1
                repaired_1 = (tmp26 + tmp18 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp84 = tmp67 * (refunded_1 - frame.refund_chance * overrun_1) + tmp70 * (replaced_1 - frame.tmp6 * overrun_1)
                tmp85 = tmp84 + tmp73 * overrun_1 + tmp76 * overrun_1 + tmp77 * repaired_1 + tmp78 * repaired_1
                tmp86 = tmp79 * tmp85
                counts_after = 0
                if tmp81:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_1]]
                for layer_2 in range(3):
                    tmp87 = layer_2 * frame.tallies
                    source_2 = (tmp87 + c_2) * frame.states + claim_state_here_1
                    tmp88 = (tmp87 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp86 * frame.route_chance[r]
                        tmp89 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp89:
                            state_after = claim_state_here_1
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp88 + state_after
                        add_flow(out, source_2, target_1, True, tmp59, tmp80, repair_coefficient)

    # Flows: new unit.
    for m_3 in range(frame.modes):
        tmp90 = 1 + m_3
        for q_2 in range(frame.first_claim[m_3], frame.first_claim[tmp90]):
            claim_visit_here_2 = frame.claim_visit[q_2]
            claim_state_here_2 = frame.claim_state[q_2]
            claim_outcome_here_2 = frame.claim_outcome[q_2]
            tmp91 = claim_outcome_here_2 == 2
            tmp92 = 0
            if tmp91:
                tmp92 = 1
            else:
                tmp92 = 0
            tmp93 = claim_outcome_here_2 == 4
            tmp94 = 0
            if tmp93:
                tmp94 = 1
            else:
                tmp94 = 0
            tmp95 = tmp17 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
            tmp96 = claim_outcome_here_2 == 3
            tmp97 = 0
            if tmp96:
                tmp97 = 1
            else:
                tmp97 = 0
            tmp98 = <double>tmp97
            tmp99 = <double>tmp92
            tmp100 = claim_outcome_here_2 == 5
            tmp101 = 0
            if tmp100:
                tmp101 = 1
            else:
                tmp101 = 0
            tmp102 = frame.refund_chance * <double>tmp101
            tmp103 = frame.tmp6 * <double>tmp94
            tmp104 = claim_outcome_here_2 == 1
            tmp105 = 0
            if tmp104:
                tmp105 = 1
            else:
                tmp105 = 0
            tmp106 = tmp25 * <double>tmp105
            tmp107 = claim_outcome_here_2 == 0
            tmp108 = 0
            if tmp107:
                tmp108 = 1
            else:
                tmp108 = 0
            tmp109 = tmp17 * <double>tmp108
            tmp110 = <double>(tmp92 + tmp94)
            for c_3 in range(frame.tallies):
                tmp111 = frame.tmp3 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
                visit_number_here_2 = frame.visit_number[c_3]
                tmp112 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp112:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp18 * <double>over_limit_2
                tmp113 = 1.0 - too_many_2
                exchanged_2 = tmp95 * tmp113
                bought_back_2 = tmp24 * tmp113
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp18 * frame.overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_2 = frame.tmp6 * lemon_2 + exchanged_2
                repaired_2 = (tmp26 + tmp18 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp114 = tmp98 * (refunded_2 - frame.refund_chance * overrun_2) + tmp99 * (replaced_2 - frame.tmp6 * overrun_2)
                tmp115 = tmp114 + tmp102 * overrun_2 + tmp103 * overrun_2 + tmp106 * repaired_2 + tmp109 * repaired_2
                tmp116 = tmp110 * tmp115
                for layer_3 in range(3):
                    tmp117 = layer_3 * frame.tallies
                    source_3 = (tmp117 + c_3) * frame.states + claim_state_here_2
                    for k in range(frame.tmp7):
                        kind_chance = splat(1.0)
                        tmp118 = k * frame.modes
                        for n_1 in range(frame.modes):
                            tmp119 = 0 < frame.has_mode[tmp118 + n_1]
                            tmp120 = splat(0.0)
                            if tmp119:
                                tmp120 = frame.fraction[n_1]
                            else:
                                tmp120 = 1.0 - frame.fraction[n_1]
                            kind_chance *= tmp120
                        tmp121 = tmp116 * kind_chance
                        tmp122 = (tmp117 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp121 * frame.start[start_states_here]
                            target_2 = tmp122 + start_states_here
                            add_flow(out, source_3, target_2, True, tmp90, tmp111, new_unit_coefficient)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp123 = v_1 * frame.states
        tmp124 = v_1 * frame.modes
        for i_2 in range(frame.states):
            tmp125 = tmp123 + i_2
            tmp126 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp127 = frame.repair_cost[n_2 * frame.states + i_2] * <double>frame.fails[tmp124 + n_2]
                tmp126 += tmp127
            frame.visit_cost[tmp125] = tmp126
            tmp128 = splat(0.0)
            for n_3 in range(frame.modes):
                tmp129 = frame.long_repair_cost[n_3 * frame.states + i_2] * <double>frame.fails[tmp124 + n_3]
                tmp128 += tmp129
            frame.long_visit_cost[tmp125] = tmp128
            tmp130 = splat(0.0)
            for n_4 in range(frame.modes):
                tmp131 = frame.extension_repair_cost[n_4 * frame.states + i_2] * <double>frame.fails[tmp124 + n_4]
                tmp130 += tmp131
            frame.extension_visit_cost[tmp125] = tmp130

    # Tabulate paid_in_full, shared_pro_rata.
    for q_3 in range(frame.claims):
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp132 = claim_outcome_here_3 == 2
        tmp133 = 0
        if tmp132:
            tmp133 = 1
        else:
            tmp133 = 0
        tmp134 = claim_outcome_here_3 == 4
        tmp135 = 0
        if tmp134:
            tmp135 = 1
        else:
            tmp135 = 0
        replaced_3 = tmp133 + tmp135
        tmp136 = claim_outcome_here_3 == 3
        tmp137 = 0
        if tmp136:
            tmp137 = 1
        else:
            tmp137 = 0
        tmp138 = claim_outcome_here_3 == 5
        tmp139 = 0
        if tmp138:
            tmp139 = 1
        else:
            tmp139 = 0
        refunded_3 = tmp137 + tmp139
        claim_state_here_3 = frame.claim_state[q_3]
        reward_salvage = <double>(replaced_3 + refunded_3) * frame.salvage[claim_state_here_3]
        tmp140 = frame.claim_visit[q_3] * frame.states + claim_state_here_3
        reward_long_repair_cost = <double>(tmp135 + tmp139) * frame.long_visit_cost[tmp140]
        tmp141 = claim_outcome_here_3 == 1
        tmp142 = 0
        if tmp141:
            tmp142 = 1
        else:
            tmp142 = 0
        reward_extension_cost = frame.extension_visit_cost[tmp140] * <double>tmp142
        tmp143 = claim_outcome_here_3 == 0
        tmp144 = 0
        if tmp143:
            tmp144 = 1
        else:
            tmp144 = 0
        reward_repair_cost = <double>((1 - tmp142) * (tmp144 + tmp142)) * frame.visit_cost[tmp140]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q_3] = expected_cost
        reward_refund_cost = frame.price[claim_state_here_3] * <double>refunded_3
        reward_replacement_cost = frame.replacement_cost[claim_state_here_3] * <double>replaced_3
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q_3] = expected_cost_1

    # Flows: tilt.
    for m_4 in range(frame.modes):
        tmp145 = 1 + m_4
        for q_4 in range(frame.first_claim[m_4], frame.first_claim[tmp145]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_4 = frame.claim_state[q_4]
            tmp146 = tmp17 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp147 = claim_outcome_here_4 == 3
            tmp148 = 0
            if tmp147:
                tmp148 = 1
            else:
                tmp148 = 0
            tmp149 = <double>tmp148
            tmp150 = claim_outcome_here_4 == 2
            tmp151 = 0
            if tmp150:
                tmp151 = 1
            else:
                tmp151 = 0
            tmp152 = <double>tmp151
            tmp153 = claim_outcome_here_4 == 5
            tmp154 = 0
            if tmp153:
                tmp154 = 1
            else:
                tmp154 = 0
            tmp155 = frame.refund_chance * <double>tmp154
            tmp156 = claim_outcome_here_4 == 4
            tmp157 = 0
            if tmp156:
                tmp157 = 1
            else:
                tmp157 = 0
            tmp158 = frame.tmp6 * <double>tmp157
            tmp159 = claim_outcome_here_4 == 1
            tmp160 = 0
            if tmp159:
                tmp160 = 1
            else:
                tmp160 = 0
            tmp161 = tmp25 * <double>tmp160
            tmp162 = claim_outcome_here_4 == 0
            tmp163 = 0
            if tmp162:
                tmp163 = 1
            else:
                tmp163 = 0
            tmp164 = tmp17 * <double>tmp163
            sine = splat(0.0)
            if frame.tmp8:
                sine = splat(0.0)
            angle = frame.tmp10 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp165 = sin(angle)
            tmp166 = frame.tmp11 * tmp165
            if frame.tmp9:
                sine = tmp166
            tmp167 = tmp151 + tmp157
            for c_4 in range(frame.tallies):
                tmp168 = frame.tmp3 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
                visit_number_here_3 = frame.visit_number[c_4]
                tmp169 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp169:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp18 * <double>over_limit_3
                tmp170 = 1.0 - too_many_3
                exchanged_3 = tmp146 * tmp170
                bought_back_3 = tmp24 * tmp170
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp18 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp6 * lemon_3 + exchanged_3
                repaired_3 = (tmp26 + tmp18 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp171 = tmp149 * (refunded_4 - frame.refund_chance * overrun_3) + tmp152 * (replaced_4 - frame.tmp6 * overrun_3)
                tmp172 = tmp171 + tmp155 * overrun_3 + tmp158 * overrun_3 + tmp161 * repaired_3 + tmp164 * repaired_3
                tmp173 = sine * tmp172
                for layer_4 in range(3):
                    tmp174 = layer_4 == 0
                    tmp175 = splat(0.0)
                    if tmp174:
                        tmp175 = splat(1.0)
                    else:
                        tmp176 = layer_4 == 1
                        tmp177 = splat(0.0)
                        if tmp176:
                            tmp177 = splat(1.0)
                        else:
                            tmp177 = frame.tmp13
                        tmp175 = tmp177
                    tilt_coefficient = tmp173 * tmp175
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    tmp178 = tmp174 or layer_4 != 1
                    a = 0
                    if tmp178:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp167 * a
                    add_earning(out, source_4, 3, tmp145, tmp168, tilt_coefficient * <double>replaced_a_1)
                    tmp179 = layer_4 != 0 and (tmp174 or layer_4 == 1)
                    b = 0
                    if tmp179:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp167 * b
                    add_earning(out, source_4, 4, tmp145, tmp168, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, tmp145, tmp168, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, tmp145, tmp168, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp180 = 1 + m_5
        first_route_here_2 = frame.first_route[m_5]
        first_route_here_3 = frame.first_route[tmp180]
        for q_5 in range(frame.first_claim[m_5], frame.first_claim[tmp180]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            claim_outcome_here_5 = frame.claim_outcome[q_5]
            tmp181 = claim_outcome_here_5 == 0
            tmp182 = 0
            if tmp181:
                tmp182 = 1
            else:
                tmp182 = 0
            tmp183 = claim_outcome_here_5 == 1
            tmp184 = 0
            if tmp183:
                tmp184 = 1
            else:
                tmp184 = 0
            tmp185 = tmp17 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
            tmp186 = claim_outcome_here_5 == 3
            tmp187 = 0
            if tmp186:
                tmp187 = 1
            else:
                tmp187 = 0
            tmp188 = <double>tmp187
            tmp189 = claim_outcome_here_5 == 2
            tmp190 = 0
            if tmp189:
                tmp190 = 1
            else:
                tmp190 = 0
            tmp191 = <double>tmp190
            tmp192 = claim_outcome_here_5 == 5
            tmp193 = 0
            if tmp192:
                tmp193 = 1
            else:
                tmp193 = 0
            tmp194 = frame.refund_chance * <double>tmp193
            tmp195 = claim_outcome_here_5 == 4
            tmp196 = 0
            if tmp195:
                tmp196 = 1
            else:
                tmp196 = 0
            tmp197 = frame.tmp6 * <double>tmp196
            tmp198 = tmp25 * <double>tmp184
            tmp199 = tmp17 * <double>tmp182
            sine_1 = splat(0.0)
            if frame.tmp8:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp10 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp200 = sin(angle_1)
            tmp201 = frame.tmp11 * tmp200
            if frame.tmp9:
                sine_1 = tmp201
            tmp202 = <double>(tmp182 + tmp184) * sine_1
            for c_5 in range(frame.tallies):
                tmp203 = frame.tmp3 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp204 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp204:
                    over_limit_4 = 1
                tmp205 = not tmp204
                if tmp205:
                    over_limit_4 = 0
                too_many_4 = tmp18 * <double>over_limit_4
                tmp206 = 1.0 - too_many_4
                exchanged_4 = tmp185 * tmp206
                bought_back_4 = tmp24 * tmp206
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp18 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp6 * lemon_4 + exchanged_4
                repaired_4 = (tmp26 + tmp18 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp207 = tmp188 * (refunded_5 - frame.refund_chance * overrun_4) + tmp191 * (replaced_5 - frame.tmp6 * overrun_4)
                tmp208 = tmp207 + tmp194 * overrun_4 + tmp197 * overrun_4 + tmp198 * repaired_4 + tmp199 * repaired_4
                tmp209 = tmp202 * tmp208
                counts_after_1 = 0
                if tmp204:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp210 = layer_5 == 0
                    tmp211 = splat(0.0)
                    if tmp210:
                        tmp211 = splat(1.0)
                    tmp212 = not tmp210
                    if tmp212:
                        tmp213 = layer_5 == 1
                        tmp214 = splat(0.0)
                        if tmp213:
                            tmp214 = splat(1.0)
                        else:
                            tmp214 = frame.tmp13
                        tmp211 = tmp214
                    tmp215 = tmp209 * tmp211
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp216 = 0
                    if tmp210:
                        tmp216 = 1
                    else:
                        tmp217 = layer_5 == 1
                        tmp218 = 0
                        if tmp217:
                            tmp218 = 2
                        else:
                            tmp218 = 1
                        tmp216 = tmp218
                    tmp219 = (tmp216 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp215 * frame.route_chance[r_1]
                        tmp220 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp220:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp219 + state_after_1
                        add_flow(out, source_5, target_3, True, tmp180, tmp203, repair_coefficient_1)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp221 = 1 + m_6
        for q_6 in range(frame.first_claim[m_6], frame.first_claim[tmp221]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp222 = claim_outcome_here_6 == 2
            tmp223 = 0
            if tmp222:
                tmp223 = 1
            else:
                tmp223 = 0
            tmp224 = claim_outcome_here_6 == 4
            tmp225 = 0
            if tmp224:
                tmp225 = 1
            else:
                tmp225 = 0
            tmp226 = tmp17 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp227 = claim_outcome_here_6 == 3
            tmp228 = 0
            if tmp227:
                tmp228 = 1
            else:
                tmp228 = 0
            tmp229 = <double>tmp228
            tmp230 = <double>tmp223
            tmp231 = claim_outcome_here_6 == 5
            tmp232 = 0
            if tmp231:
                tmp232 = 1
            else:
                tmp232 = 0
            tmp233 = frame.refund_chance * <double>tmp232
            tmp234 = frame.tmp6 * <double>tmp225
            tmp235 = claim_outcome_here_6 == 1
            tmp236 = 0
            if tmp235:
                tmp236 = 1
            else:
                tmp236 = 0
            tmp237 = tmp25 * <double>tmp236
            tmp238 = claim_outcome_here_6 == 0
            tmp239 = 0
            if tmp238:
                tmp239 = 1
            else:
                tmp239 = 0
            tmp240 = tmp17 * <double>tmp239
            sine_2 = splat(0.0)
            if frame.tmp8:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp10 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp241 = sin(angle_2)
            tmp242 = frame.tmp11 * tmp241
            if frame.tmp9:
                sine_2 = tmp242
            tmp243 = <double>(tmp223 + tmp225) * sine_2
            for c_6 in range(frame.tallies):
                tmp244 = frame.tmp3 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
                visit_number_here_5 = frame.visit_number[c_6]
                tmp245 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp245:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp18 * <double>over_limit_5
                tmp246 = 1.0 - too_many_5
                exchanged_5 = tmp226 * tmp246
                bought_back_5 = tmp24 * tmp246
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp18 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp6 * lemon_5 + exchanged_5
                repaired_5 = (tmp26 + tmp18 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp247 = tmp229 * (refunded_6 - frame.refund_chance * overrun_5) + tmp230 * (replaced_6 - frame.tmp6 * overrun_5)
                tmp248 = tmp247 + tmp233 * overrun_5 + tmp234 * overrun_5 + tmp237 * repaired_5 + tmp240 * repaired_5
                tmp249 = tmp243 * tmp248
                for layer_6 in range(3):
                    tmp250 = layer_6 == 0
                    tmp251 = splat(0.0)
                    if tmp250:
                        tmp251 = splat(1.0)
                    tmp252 = not tmp250
                    if tmp252:
                        tmp253 = layer_6 == 1
                        tmp254 = splat(0.0)
                        if tmp253:
                            tmp254 = splat(1.0)
                        else:
                            tmp254 = frame.tmp13
                        tmp251 = tmp254
                    tmp255 = tmp249 * tmp251
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp256 = 0
                    if tmp250:
                        tmp256 = 1
                    else:
                        tmp257 = layer_6 == 1
                        tmp258 = 0
                        if tmp257:
                            tmp258 = 2
                        else:
                            tmp258 = 1
                        tmp256 = tmp258
                    tmp259 = tmp256 * frame.tallies
                    for k_1 in range(frame.tmp7):
                        kind_chance_1 = splat(1.0)
                        tmp260 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp261 = 0 < frame.has_mode[tmp260 + n_5]
                            tmp262 = splat(0.0)
                            if tmp261:
                                tmp262 = frame.fraction[n_5]
                            else:
                                tmp262 = 1.0 - frame.fraction[n_5]
                            kind_chance_1 *= tmp262
                        tmp263 = tmp255 * kind_chance_1
                        tmp264 = (tmp259 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp263 * frame.start[start_states_here_1]
                            target_4 = tmp264 + start_states_here_1
                            add_flow(out, source_6, target_4, True, tmp221, tmp244, new_unit_coefficient_1)

    # Flows: tilt.
    for m_7 in range(frame.modes):
        tmp265 = 1 + m_7
        for q_7 in range(frame.first_claim[m_7], frame.first_claim[tmp265]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp266 = tmp17 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp267 = claim_outcome_here_7 == 3
            tmp268 = 0
            if tmp267:
                tmp268 = 1
            else:
                tmp268 = 0
            tmp269 = <double>tmp268
            tmp270 = claim_outcome_here_7 == 2
            tmp271 = 0
            if tmp270:
                tmp271 = 1
            else:
                tmp271 = 0
            tmp272 = <double>tmp271
            tmp273 = claim_outcome_here_7 == 5
            tmp274 = 0
            if tmp273:
                tmp274 = 1
            else:
                tmp274 = 0
            tmp275 = frame.refund_chance * <double>tmp274
            tmp276 = claim_outcome_here_7 == 4
            tmp277 = 0
            if tmp276:
                tmp277 = 1
            else:
                tmp277 = 0
            tmp278 = frame.tmp6 * <double>tmp277
            tmp279 = claim_outcome_here_7 == 1
            tmp280 = 0
            if tmp279:
                tmp280 = 1
            else:
                tmp280 = 0
            tmp281 = tmp25 * <double>tmp280
            tmp282 = claim_outcome_here_7 == 0
            tmp283 = 0
            if tmp282:
                tmp283 = 1
            else:
                tmp283 = 0
            tmp284 = tmp17 * <double>tmp283
            versine = splat(0.0)
            tmp285 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp286 = choose(less(splat(0.0), magnitude(tmp285)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine = tmp286
            angle_3 = frame.tmp10 * tmp285
            tmp287 = sin(0.5 * angle_3)
            tmp288 = frame.tmp14 * (tmp287 * tmp287)
            if frame.tmp9:
                versine = tmp288
            tmp289 = tmp271 + tmp277
            for c_7 in range(frame.tallies):
                tmp290 = frame.tmp3 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
                visit_number_here_6 = frame.visit_number[c_7]
                tmp291 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp291:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp18 * <double>over_limit_6
                tmp292 = 1.0 - too_many_6
                exchanged_6 = tmp266 * tmp292
                bought_back_6 = tmp24 * tmp292
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp18 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp6 * lemon_6 + exchanged_6
                repaired_6 = (tmp26 + tmp18 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp293 = tmp269 * (refunded_7 - frame.refund_chance * overrun_6) + tmp272 * (replaced_7 - frame.tmp6 * overrun_6)
                tmp294 = tmp293 + tmp275 * overrun_6 + tmp278 * overrun_6 + tmp281 * repaired_6 + tmp284 * repaired_6
                tmp295 = versine * tmp294
                for layer_7 in range(3):
                    tmp296 = layer_7 == 0
                    tmp297 = splat(0.0)
                    if tmp296:
                        tmp297 = splat(1.0)
                    else:
                        tmp297 = frame.tmp13
                    tilt_coefficient_1 = tmp295 * tmp297
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    tmp298 = layer_7 != 0 and (tmp296 or layer_7 == 1)
                    a_1 = 0
                    if tmp298:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp289 * a_1
                    add_earning(out, source_7, 3, tmp265, tmp290, tilt_coefficient_1 * <double>replaced_a_2)
                    tmp299 = tmp296 or layer_7 != 1
                    b_1 = 0
                    if tmp299:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp289 * b_1
                    add_earning(out, source_7, 4, tmp265, tmp290, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, tmp265, tmp290, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, tmp265, tmp290, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_8 in range(frame.modes):
        tmp300 = 1 + m_8
        first_route_here_4 = frame.first_route[m_8]
        first_route_here_5 = frame.first_route[tmp300]
        for q_8 in range(frame.first_claim[m_8], frame.first_claim[tmp300]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp301 = claim_outcome_here_8 == 0
            tmp302 = 0
            if tmp301:
                tmp302 = 1
            else:
                tmp302 = 0
            tmp303 = claim_outcome_here_8 == 1
            tmp304 = 0
            if tmp303:
                tmp304 = 1
            else:
                tmp304 = 0
            tmp305 = tmp17 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp306 = claim_outcome_here_8 == 3
            tmp307 = 0
            if tmp306:
                tmp307 = 1
            else:
                tmp307 = 0
            tmp308 = <double>tmp307
            tmp309 = claim_outcome_here_8 == 2
            tmp310 = 0
            if tmp309:
                tmp310 = 1
            else:
                tmp310 = 0
            tmp311 = <double>tmp310
            tmp312 = claim_outcome_here_8 == 5
            tmp313 = 0
            if tmp312:
                tmp313 = 1
            else:
                tmp313 = 0
            tmp314 = frame.refund_chance * <double>tmp313
            tmp315 = claim_outcome_here_8 == 4
            tmp316 = 0
            if tmp315:
                tmp316 = 1
            else:
                tmp316 = 0
            tmp317 = frame.tmp6 * <double>tmp316
            tmp318 = tmp25 * <double>tmp304
            tmp319 = tmp17 * <double>tmp302
            versine_1 = splat(0.0)
            tmp320 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp321 = choose(less(splat(0.0), magnitude(tmp320)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine_1 = tmp321
            angle_4 = frame.tmp10 * tmp320
            tmp322 = sin(0.5 * angle_4)
            tmp323 = frame.tmp14 * (tmp322 * tmp322)
            if frame.tmp9:
                versine_1 = tmp323
            tmp324 = <double>(tmp302 + tmp304) * versine_1
            for c_8 in range(frame.tallies):
                tmp325 = frame.tmp3 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp326 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp326:
                    over_limit_7 = 1
                tmp327 = not tmp326
                if tmp327:
                    over_limit_7 = 0
                too_many_7 = tmp18 * <double>over_limit_7
                tmp328 = 1.0 - too_many_7
                exchanged_7 = tmp305 * tmp328
                bought_back_7 = tmp24 * tmp328
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp18 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp6 * lemon_7 + exchanged_7
                repaired_7 = (tmp26 + tmp18 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp329 = tmp308 * (refunded_8 - frame.refund_chance * overrun_7) + tmp311 * (replaced_8 - frame.tmp6 * overrun_7)
                tmp330 = tmp329 + tmp314 * overrun_7 + tmp317 * overrun_7 + tmp318 * repaired_7 + tmp319 * repaired_7
                tmp331 = tmp324 * tmp330
                counts_after_2 = 0
                if tmp326:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp332 = layer_8 == 0
                    tmp333 = splat(0.0)
                    if tmp332:
                        tmp333 = splat(1.0)
                    tmp334 = not tmp332
                    if tmp334:
                        tmp333 = frame.tmp13
                    tmp335 = tmp331 * tmp333
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp336 = 0
                    if tmp332:
                        tmp336 = 2
                    else:
                        tmp337 = layer_8 == 1
                        tmp338 = 0
                        if tmp337:
                            tmp338 = 1
                        else:
                            tmp338 = 2
                        tmp336 = tmp338
                    tmp339 = (tmp336 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp335 * frame.route_chance[r_2]
                        tmp340 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp340:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp339 + state_after_2
                        add_flow(out, source_8, target_5, True, tmp300, tmp325, repair_coefficient_2)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        tmp341 = 1 + m_9
        for q_9 in range(frame.first_claim[m_9], frame.first_claim[tmp341]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp342 = claim_outcome_here_9 == 2
            tmp343 = 0
            if tmp342:
                tmp343 = 1
            else:
                tmp343 = 0
            tmp344 = claim_outcome_here_9 == 4
            tmp345 = 0
            if tmp344:
                tmp345 = 1
            else:
                tmp345 = 0
            tmp346 = tmp17 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp347 = claim_outcome_here_9 == 3
            tmp348 = 0
            if tmp347:
                tmp348 = 1
            else:
                tmp348 = 0
            tmp349 = <double>tmp348
            tmp350 = <double>tmp343
            tmp351 = claim_outcome_here_9 == 5
            tmp352 = 0
            if tmp351:
                tmp352 = 1
            else:
                tmp352 = 0
            tmp353 = frame.refund_chance * <double>tmp352
            tmp354 = frame.tmp6 * <double>tmp345
            tmp355 = claim_outcome_here_9 == 1
            tmp356 = 0
            if tmp355:
                tmp356 = 1
            else:
                tmp356 = 0
            tmp357 = tmp25 * <double>tmp356
            tmp358 = claim_outcome_here_9 == 0
            tmp359 = 0
            if tmp358:
                tmp359 = 1
            else:
                tmp359 = 0
            tmp360 = tmp17 * <double>tmp359
            versine_2 = splat(0.0)
            tmp361 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp362 = choose(less(splat(0.0), magnitude(tmp361)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine_2 = tmp362
            angle_5 = frame.tmp10 * tmp361
            tmp363 = sin(0.5 * angle_5)
            tmp364 = frame.tmp14 * (tmp363 * tmp363)
            if frame.tmp9:
                versine_2 = tmp364
            tmp365 = <double>(tmp343 + tmp345) * versine_2
            for c_9 in range(frame.tallies):
                tmp366 = frame.tmp3 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
                visit_number_here_8 = frame.visit_number[c_9]
                tmp367 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp367:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp18 * <double>over_limit_8
                tmp368 = 1.0 - too_many_8
                exchanged_8 = tmp346 * tmp368
                bought_back_8 = tmp24 * tmp368
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp18 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp6 * lemon_8 + exchanged_8
                repaired_8 = (tmp26 + tmp18 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp369 = tmp349 * (refunded_9 - frame.refund_chance * overrun_8) + tmp350 * (replaced_9 - frame.tmp6 * overrun_8)
                tmp370 = tmp369 + tmp353 * overrun_8 + tmp354 * overrun_8 + tmp357 * repaired_8 + tmp360 * repaired_8
                tmp371 = tmp365 * tmp370
                for layer_9 in range(3):
                    tmp372 = layer_9 == 0
                    tmp373 = splat(0.0)
                    if tmp372:
                        tmp373 = splat(1.0)
                    tmp374 = not tmp372
                    if tmp374:
                        tmp373 = frame.tmp13
                    tmp375 = tmp371 * tmp373
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp376 = 0
                    if tmp372:
                        tmp376 = 2
                    else:
                        tmp377 = layer_9 == 1
                        tmp378 = 0
                        if tmp377:
                            tmp378 = 1
                        else:
                            tmp378 = 2
                        tmp376 = tmp378
                    tmp379 = tmp376 * frame.tallies
                    for k_2 in range(frame.tmp7):
                        kind_chance_2 = splat(1.0)
                        tmp380 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp381 = 0 < frame.has_mode[tmp380 + n_6]
                            tmp382 = splat(0.0)
                            if tmp381:
                                tmp382 = frame.fraction[n_6]
                            else:
                                tmp382 = 1.0 - frame.fraction[n_6]
                            kind_chance_2 *= tmp382
                        tmp383 = tmp375 * kind_chance_2
                        tmp384 = (tmp379 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp383 * frame.start[start_states_here_2]
                            target_6 = tmp384 + start_states_here_2
                            add_flow(out, source_9, target_6, True, tmp341, tmp366, new_unit_coefficient_2)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp397, tmp398, tmp399, tmp402
    cdef whole v_2, tmp400, i_3, tmp401, tmp403, n_7, i_4, i_5, i_6, i_7, i_8, i_9, i_10, i_11
    cdef whole i_12, i_13, i_14, i_15

    t_1 = x[0]
    tmp397 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp398 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp399 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp400 = v_2 * frame.states
        for i_3 in range(frame.states):
            tmp401 = tmp400 + i_3
            tmp402 = splat(1.0)
            tmp403 = tmp401 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp402 *= choose(at_most(frame.switches[tmp403 + n_7], tmp399), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp401] = 0.5 - 0.5 * tmp402

    out[0] = frame.refund_chance
    out[1] = tmp397
    out[2] = tmp398
    out[3] = 1.0 - tmp398
    out[4] = -tmp397 * tmp398
    out[5] = frame.frequency
    out[6] = frame.money
    for i_4 in range(frame.visit_numbers):
        out[7 + i_4] = frame.overruns[i_4]

    for i_5 in range(frame.tmp4):
        out[frame.tmp385 + i_5] = frame.replaces_1[i_5]

    for i_6 in range(frame.visit_numbers):
        out[frame.tmp386 + i_6] = frame.in_time[i_6]

    for i_7 in range(frame.routes):
        out[frame.tmp387 + i_7] = frame.route_chance[i_7]

    for i_8 in range(frame.states):
        out[frame.tmp388 + i_8] = frame.start[i_8]

    for i_9 in range(frame.modes):
        out[frame.tmp389 + i_9] = frame.fraction[i_9]

    for i_10 in range(frame.tmp391):
        out[frame.tmp390 + i_10] = frame.extension_repair_cost[i_10]

    for i_11 in range(frame.tmp391):
        out[frame.tmp392 + i_11] = frame.long_repair_cost[i_11]

    for i_12 in range(frame.states):
        out[frame.tmp393 + i_12] = frame.price[i_12]

    for i_13 in range(frame.tmp391):
        out[frame.tmp394 + i_13] = frame.repair_cost[i_13]

    for i_14 in range(frame.states):
        out[frame.tmp395 + i_14] = frame.replacement_cost[i_14]

    for i_15 in range(frame.states):
        out[frame.tmp396 + i_15] = frame.salvage[i_15]


cdef inline void ageing_kernel(
    Work* work,
    whole any_cost,
    whole carries_on,
    whole claims,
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
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * modes
    const whole* first_claim,  # modes_and_one
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes extension,
    lanes frequency,
    lanes lemon_period,
    lanes length,
    lanes money,
    lanes refund_chance,
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * modes
    const lanes* long_repair_cost,  # modes * states
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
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
    """The transform of one unit's cost. 974 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef lanes tmp12, visit_chance, tmp413, tmp414, kind_chance_3, tmp420, claims_2, a_2, b_2
    cdef lanes replaced_a_3, replaced_b_3, ends, tmp429, tmp430, tmp432, claims_error, a_error
    cdef lanes b_error, replaced_a_error, replaced_b_error, ends_error, tmp434, tmp435, tmp437
    cdef whole tmp404, tmp405, k_3, tmp406, tmp407, m_10, tmp408, tmp409, v_3, tmp410, tmp411
    cdef whole n_8, i_16, i_17, i_18, tmp415, tmp416, k_4, tmp417, tmp418, n_9, i_19, tmp421
    cdef whole tmp422, tmp423, v_4, tmp424, i_20, tmp425, n_10, tmp426, m_11, i_21, i_22
    cdef whole tmp427, c_10, tmp431, i_23, c_11, tmp436, i_24
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* tilted
    cdef bint tmp412, tmp419, tmp428, tmp433

    # Arguments that the callbacks read.
    frame.claims = claims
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
    frame.claim_outcome = claim_outcome
    frame.claim_state = claim_state
    frame.claim_visit = claim_visit
    frame.fails = fails
    frame.first_claim = first_claim
    frame.first_route = first_route
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.frequency = frequency
    frame.lemon_period = lemon_period
    frame.length = length
    frame.money = money
    frame.refund_chance = refund_chance
    frame.extension_repair_cost = extension_repair_cost
    frame.fraction = fraction
    frame.in_time = in_time
    frame.long_repair_cost = long_repair_cost
    frame.overruns = overruns
    frame.price = price
    frame.repair_cost = repair_cost
    frame.replacement_cost = replacement_cost
    frame.route_chance = route_chance
    frame.salvage = salvage
    frame.start = start
    frame.switches = switches
    frame.lifetimes = lifetimes

    frame.time_factors = buffer(work, frame.modes * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.tmp1 = 1 + frame.modes
    weights = closure(ageing_weights, frame)
    frame.tmp3 = 1 + frame.wear_steps
    frame.tmp4 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp4)
    frame.tmp5 = <double>refunds_all
    frame.tmp6 = 1.0 - frame.refund_chance
    frame.tmp7 = carries_on * kinds
    frame.tmp8 = 0 < any_cost
    frame.tmp9 = not frame.tmp8
    frame.paid_in_full = buffer(work, frame.claims)
    frame.shared_pro_rata = buffer(work, frame.claims)
    frame.visit_cost = buffer(work, frame.tmp4)
    frame.long_visit_cost = buffer(work, frame.tmp4)
    frame.extension_visit_cost = buffer(work, frame.tmp4)
    frame.tmp10 = frame.frequency * (splat(1.0) / frame.money)
    frame.tmp11 = splat(1.0) / frame.frequency
    tmp12 = frame.frequency * frame.frequency
    frame.tmp13 = -tmp12
    frame.tmp14 = 2.0 * (splat(1.0) / tmp12)
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp4)
    frame.tmp385 = 7 + frame.visit_numbers
    frame.tmp386 = frame.tmp385 + frame.tmp4
    frame.tmp387 = frame.tmp386 + frame.visit_numbers
    frame.tmp388 = frame.tmp387 + frame.routes
    frame.tmp389 = frame.tmp388 + frame.states
    frame.tmp390 = frame.tmp389 + frame.modes
    frame.tmp391 = frame.modes * frame.states
    frame.tmp392 = frame.tmp390 + frame.tmp391
    frame.tmp393 = frame.tmp392 + frame.tmp391
    frame.tmp394 = frame.tmp393 + frame.states
    frame.tmp395 = frame.tmp394 + frame.tmp391
    frame.tmp396 = frame.tmp395 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp404 = kinds * frame.visits * frame.states
    tmp405 = frame.tmp3 + tmp404
    scales = buffer(work, tmp405)
    visit_rate = buffer(work, tmp404)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp406 = k_3 * frame.visits
        tmp407 = k_3 * frame.modes
        for m_10 in range(frame.modes):
            tmp408 = m_10 * frame.states
            tmp409 = m_10 * frame.modes
            for v_3 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp410 = (tmp406 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp411 = v_3 * frame.modes
                for n_8 in range(frame.modes):
                    tmp412 = 0 < frame.fails[tmp411 + n_8]
                    tmp413 = splat(0.0)
                    if tmp412:
                        tmp413 = induces[tmp409 + n_8] * <double>frame.has_mode[tmp407 + n_8]
                    else:
                        tmp414 = 1.0 - induces[tmp409 + n_8] * <double>frame.has_mode[tmp407 + n_8]
                        tmp413 = tmp414
                    visit_chance *= tmp413
                for i_16 in range(frame.states):
                    visit_rate[tmp410 + i_16] = visit_chance * rate[tmp408 + i_16]

    scales[0] = splat(1.0)
    for i_17 in range(frame.wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp404):
        scales[frame.tmp3 + i_18] = visit_rate[i_18]

    tmp415 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp415)
    fill(new_unit, tmp415, 0.0)
    tmp416 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp417 = (tmp416 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp418 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp419 = 0 < frame.has_mode[tmp418 + n_9]
            tmp420 = splat(0.0)
            if tmp419:
                tmp420 = frame.fraction[n_9]
            else:
                tmp420 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp420
        for i_19 in range(frame.states):
            new_unit[tmp417 + i_19] += kind_chance_3 * frame.start[i_19]

    tmp421 = frame.tmp4 * frame.switch_count
    tmp422 = 2 + tmp421
    tmp423 = tmp422 + frame.modes
    changes = buffer(work, tmp423)
    switch_times = buffer(work, tmp421)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp424 = v_4 * frame.states
        for i_20 in range(frame.states):
            tmp425 = (tmp424 + i_20) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp426 = tmp425 + n_10
                switch_times[tmp426] = frame.length - frame.switches[tmp426]

    onsets = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_11 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_11], at, lifetimes_out_1)
        onsets[m_11] = lifetimes_out_1[2]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_21 in range(tmp421):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(frame.modes):
        changes[tmp422 + i_22] = onsets[i_22]

    tmp427 = tmp415 + 6
    tilted = buffer(work, 2 * tmp427)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp396 + frame.states, True, scales, tmp405, frame.states), tmp415, frame.tmp1, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp423, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp428 = 0 < renews
    ends = splat(0.0)
    tmp429 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp430 = splat(0.0)
        tmp431 = (tmp416 + c_10) * frame.states
        for i_23 in range(frame.states):
            tmp430 += tilted[6 + (tmp431 + i_23)]
        tmp429 += tmp430

    tmp432 = tilted[5] + tmp429
    if tmp428:
        ends = tmp432
    tmp433 = not tmp428
    if tmp433:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp427]
    a_error = tilted[tmp427 + 1]
    b_error = tilted[tmp427 + 2]
    replaced_a_error = tilted[tmp427 + 3]
    replaced_b_error = tilted[tmp427 + 4]
    ends_error = splat(0.0)
    tmp434 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp435 = splat(0.0)
        tmp436 = (tmp416 + c_11) * frame.states
        for i_24 in range(frame.states):
            tmp435 += tilted[tmp427 + (6 + (tmp436 + i_24))]
        tmp434 += tmp435

    tmp437 = tilted[tmp427 + 5] + tmp434
    if tmp428:
        ends_error = tmp437
    else:
        ends_error = splat(0.0)

    # Return the errors.
    errors.claims = claims_error
    errors.a = a_error
    errors.b = b_error
    errors.replaced_a = replaced_a_error
    errors.replaced_b = replaced_b_error
    errors.ends = ends_error


cdef void ageing_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole any_cost = next_integer(&integers)
    cdef whole carries_on = next_integer(&integers)
    cdef whole claims = next_integer(&integers)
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
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_claim = next_integers(&integers, modes_and_one)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes extension = next_real(&reals)
    cdef lanes frequency = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes money = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef ageing_outputs values, errors
    ageing_kernel(
        work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
        renews, routes, start_count, states, switch_count, tallies, visit_numbers, visits,
        wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
        first_visit, has_mode, kind_of, next_tally, route_to, start_states, visit_number,
        wear_from, wear_to, extension, frequency, lemon_period, length, money, refund_chance,
        extension_repair_cost, fraction, in_time, induces, long_repair_cost, overruns, price,
        rate, repair_cost, replacement_cost, route_chance, salvage, start, switches, wear_rate,
        lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.claims, errors.claims)
    put(&to_values, &to_errors, values.a, errors.a)
    put(&to_values, &to_errors, values.b, errors.b)
    put(&to_values, &to_errors, values.replaced_a, errors.replaced_a)
    put(&to_values, &to_errors, values.replaced_b, errors.replaced_b)
    put(&to_values, &to_errors, values.ends, errors.ends)


cdef int ageing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(ageing_packed, False, batch, start, stop)


# ---- timed ----

cdef struct timed_outputs:
    lanes claims
    lanes a
    lanes b
    lanes replaced_a
    lanes replaced_b
    lanes ends


cdef struct timed_frame:  # what the callbacks share with the kernel
    whole claims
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
    const whole* claim_mode
    const whole* claim_outcome
    const whole* claim_state
    const whole* claim_visit
    const whole* first_route
    const whole* has_mode
    const whole* kind_of
    const whole* next_tally
    const whole* route_to
    const whole* start_states
    const whole* visit_number
    const whole* wear_from
    const whole* wear_to
    lanes free_period
    lanes frequency
    lanes lemon_period
    lanes length
    lanes refund_chance
    const lanes* fraction
    const lanes* in_time
    const lanes* overruns
    const lanes* route_chance
    const lanes* start
    const lanes* switches
    const Closure* lifetimes
    lanes* time_factors
    lanes* lifetimes_out
    lanes* time_factors_1
    lanes* lifetimes_out_1
    bint tmp1
    bint tmp2
    lanes* paid_in_full
    lanes* shared_pro_rata
    whole tmp3
    lanes tmp26
    lanes share_slope
    lanes tmp27
    lanes tmp28
    lanes* time_factors_2
    lanes* lifetimes_out_2
    lanes tmp30
    whole tmp31
    whole tmp32
    whole tmp33
    whole tmp41
    lanes* replaces
    double tmp42
    lanes tmp43
    whole tmp44
    lanes tmp45
    lanes* replaces_1
    whole tmp374
    whole tmp375
    whole tmp376
    whole tmp377
    whole tmp378


cdef void timed_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, sine_by_node, value_by_node_3
    cdef lanes[MOST_NODES] versine_by_node
    cdef whole q_1, node, q_2, q_3, i_1, tmp38, i_2, tmp39, i_3, tmp40
    cdef lanes hazard, t, share, tmp34, paid_in_full_here, shared_pro_rata_here, angle, tmp35
    cdef lanes hazard_1, sine, paid_in_full_here_1, shared_pro_rata_here_1, tmp36, angle_1
    cdef lanes tmp37, hazard_2, versine

    # Tabulate time_factors.
    for q_1 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_1]], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[q_1 * nodes + node] = hazard

    for node in range(nodes):
        t = x[node]
        share = choose(less(frame.free_period, x[2 * nodes + node]), frame.share_slope * (frame.length - t), splat(1.0))
        tmp34 = exp(frame.tmp26 * t)
        value_by_node_1[node] = tmp34
        value_by_node[node] = share * tmp34

    # Tabulate time_factors.
    for q_2 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_2]], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            sine_by_node[node] = splat(0.0)
        if frame.tmp1:
            for node in range(nodes):
                sine_by_node[node] = splat(0.0)
        paid_in_full_here = frame.paid_in_full[q_2]
        shared_pro_rata_here = frame.shared_pro_rata[q_2]
        for node in range(nodes):
            angle = frame.tmp27 * (value_by_node_1[node] * paid_in_full_here + value_by_node[node] * shared_pro_rata_here)
            tmp35 = sin(angle)
            value_by_node_2[node] = frame.tmp28 * tmp35
        if frame.tmp2:
            for node in range(nodes):
                sine_by_node[node] = value_by_node_2[node]
        for node in range(nodes):
            hazard_1 = frame.lifetimes_out_1[1 * nodes + node]
            sine = sine_by_node[node]
            frame.time_factors_1[q_2 * nodes + node] = hazard_1 * sine

    # Tabulate time_factors.
    for q_3 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_3]], x, frame.lifetimes_out_2, nodes)
        paid_in_full_here_1 = frame.paid_in_full[q_3]
        shared_pro_rata_here_1 = frame.shared_pro_rata[q_3]
        tmp36 = choose(less(splat(0.0), magnitude(paid_in_full_here_1) + magnitude(shared_pro_rata_here_1)), splat(1.0), splat(0.0))
        for node in range(nodes):
            versine_by_node[node] = splat(0.0)
        if frame.tmp1:
            for node in range(nodes):
                versine_by_node[node] = tmp36
        for node in range(nodes):
            angle_1 = frame.tmp27 * (value_by_node_1[node] * paid_in_full_here_1 + value_by_node[node] * shared_pro_rata_here_1)
            tmp37 = sin(0.5 * angle_1)
            value_by_node_3[node] = frame.tmp30 * (tmp37 * tmp37)
        if frame.tmp2:
            for node in range(nodes):
                versine_by_node[node] = value_by_node_3[node]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_2[1 * nodes + node]
            versine = versine_by_node[node]
            frame.time_factors_2[q_3 * nodes + node] = hazard_2 * versine

    for node in range(nodes):
        out[node] = splat(1.0)

    for i_1 in range(frame.claims):
        tmp38 = 1 + i_1
        for node in range(nodes):
            out[tmp38 * nodes + node] = frame.time_factors[i_1 * nodes + node]

    for i_2 in range(frame.claims):
        tmp39 = frame.tmp31 + i_2
        for node in range(nodes):
            out[tmp39 * nodes + node] = frame.time_factors_1[i_2 * nodes + node]

    for i_3 in range(frame.claims):
        tmp40 = frame.tmp32 + i_3
        for node in range(nodes):
            out[tmp40 * nodes + node] = frame.time_factors_2[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp33 * nodes + node] = splat(1.0)


cdef void timed_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_1, tmp48, tmp49, tmp50, tmp53, tmp55, tmp56, tmp57, tmp59, tmp68, tmp71
    cdef lanes tmp74, tmp77, too_many, tmp82, exchanged, bought_back, attempted, overrun
    cdef lanes lemon, refunded_1, replaced_1, repaired, tmp83, claim_coefficient, tmp85, tmp95
    cdef lanes tmp104, tmp107, tmp108, tmp109, too_many_1, tmp114, exchanged_1, bought_back_1
    cdef lanes attempted_1, overrun_1, lemon_1, refunded_2, replaced_2, repaired_1, tmp115
    cdef lanes tmp116, tmp117, repair_coefficient, tmp126, tmp133, tmp134, tmp137, tmp140
    cdef lanes too_many_2, tmp144, exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2
    cdef lanes refunded_3, replaced_3, repaired_2, tmp145, tmp146, tmp147, kind_chance, tmp151
    cdef lanes tmp152, new_unit_coefficient, tmp155, tmp164, tmp167, tmp170, tmp173
    cdef lanes too_many_3, tmp177, exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3
    cdef lanes refunded_4, replaced_4, repaired_3, tmp178, tmp179, tmp181, tmp183
    cdef lanes tilt_coefficient, tmp191, tmp200, tmp203, tmp204, tmp205, too_many_4, tmp210
    cdef lanes exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4, refunded_5
    cdef lanes replaced_5, repaired_4, tmp211, tmp212, tmp213, tmp215, tmp218, tmp219
    cdef lanes repair_coefficient_1, tmp230, tmp237, tmp238, tmp241, tmp244, too_many_5
    cdef lanes tmp248, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp249, tmp250, tmp251, tmp253, tmp256, tmp257
    cdef lanes kind_chance_1, tmp264, tmp265, new_unit_coefficient_1, tmp268, tmp277, tmp280
    cdef lanes tmp283, tmp286, too_many_6, tmp290, exchanged_6, bought_back_6, attempted_6
    cdef lanes overrun_6, lemon_6, refunded_7, replaced_7, repaired_6, tmp291, tmp292, tmp294
    cdef lanes tilt_coefficient_1, tmp302, tmp311, tmp314, tmp315, tmp316, too_many_7, tmp321
    cdef lanes exchanged_7, bought_back_7, attempted_7, overrun_7, lemon_7, refunded_8
    cdef lanes replaced_8, repaired_7, tmp322, tmp323, tmp324, tmp326, tmp328
    cdef lanes repair_coefficient_2, tmp339, tmp346, tmp347, tmp350, tmp353, too_many_8
    cdef lanes tmp357, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8, refunded_9
    cdef lanes replaced_9, repaired_8, tmp358, tmp359, tmp360, tmp362, tmp364, kind_chance_2
    cdef lanes tmp371, tmp372, new_unit_coefficient_2
    cdef whole layer, tmp46, c, tmp47, e, source, target, v_1, tmp51, i_4, tmp52, tmp54, n_3
    cdef whole q_4, tmp58, claim_visit_here, claim_state_here_1, claim_outcome_here_1, tmp61
    cdef whole tmp64, tmp67, tmp70, tmp73, tmp76, tmp78, tmp79, c_1, tmp80, visit_number_here
    cdef whole over_limit, layer_1, source_1, claims_1, tmp87, replaced_a, tmp89, replaced_b
    cdef whole refunds, q_5, claim_mode_here, first_route_here, first_route_here_1, tmp90
    cdef whole claim_visit_here_1, claim_state_here_2, claim_outcome_here_2, tmp92, tmp94
    cdef whole tmp97, tmp100, tmp103, tmp106, c_2, tmp111, visit_number_here_1, over_limit_1
    cdef whole counts_after, layer_2, tmp118, source_2, tmp119, r, state_after, target_1, q_6
    cdef whole tmp121, claim_visit_here_2, claim_state_here_3, claim_outcome_here_3, tmp123
    cdef whole tmp125, tmp128, tmp132, tmp136, tmp139, c_3, tmp142, visit_number_here_2
    cdef whole over_limit_2, layer_3, tmp148, source_3, k, tmp149, n_4, tmp153, e_1
    cdef whole start_states_here, target_2, q_7, tmp154, claim_visit_here_3
    cdef whole claim_state_here_4, claim_outcome_here_4, tmp157, tmp160, tmp163, tmp166
    cdef whole tmp169, tmp172, tmp174, c_4, tmp175, visit_number_here_3, over_limit_3, layer_4
    cdef whole source_4, a, replaced_a_1, b, replaced_b_1, q_8, claim_mode_here_1
    cdef whole first_route_here_2, first_route_here_3, tmp186, claim_visit_here_4
    cdef whole claim_state_here_5, claim_outcome_here_5, tmp188, tmp190, tmp193, tmp196
    cdef whole tmp199, tmp202, c_5, tmp207, visit_number_here_4, over_limit_4, counts_after_1
    cdef whole layer_5, source_5, tmp220, tmp222, tmp223, r_1, state_after_1, target_3, q_9
    cdef whole tmp225, claim_visit_here_5, claim_state_here_6, claim_outcome_here_6, tmp227
    cdef whole tmp229, tmp232, tmp236, tmp240, tmp243, c_6, tmp246, visit_number_here_5
    cdef whole over_limit_5, layer_6, source_6, tmp258, tmp260, tmp261, k_1, tmp262, n_5
    cdef whole tmp266, e_2, start_states_here_1, target_4, q_10, tmp267, claim_visit_here_6
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp270, tmp273, tmp276, tmp279
    cdef whole tmp282, tmp285, tmp287, c_7, tmp288, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, q_11, claim_mode_here_2
    cdef whole first_route_here_4, first_route_here_5, tmp297, claim_visit_here_7
    cdef whole claim_state_here_8, claim_outcome_here_8, tmp299, tmp301, tmp304, tmp307
    cdef whole tmp310, tmp313, c_8, tmp318, visit_number_here_7, over_limit_7, counts_after_2
    cdef whole layer_8, source_8, tmp329, tmp331, tmp332, r_2, state_after_2, target_5, q_12
    cdef whole tmp334, claim_visit_here_8, claim_state_here_9, claim_outcome_here_9, tmp336
    cdef whole tmp338, tmp341, tmp345, tmp349, tmp352, c_9, tmp355, visit_number_here_8
    cdef whole over_limit_8, layer_9, source_9, tmp365, tmp367, tmp368, k_2, tmp369, n_6
    cdef whole tmp373, e_3, start_states_here_2, target_6
    cdef bint tmp60, tmp63, tmp66, tmp69, tmp72, tmp75, tmp81, tmp84, tmp86, tmp88, tmp91
    cdef bint tmp93, tmp96, tmp99, tmp102, tmp105, tmp112, tmp113, tmp120, tmp122, tmp124
    cdef bint tmp127, tmp131, tmp135, tmp138, tmp143, tmp150, tmp156, tmp159, tmp162, tmp165
    cdef bint tmp168, tmp171, tmp176, tmp180, tmp182, tmp184, tmp185, tmp187, tmp189, tmp192
    cdef bint tmp195, tmp198, tmp201, tmp208, tmp209, tmp214, tmp216, tmp217, tmp221, tmp224
    cdef bint tmp226, tmp228, tmp231, tmp235, tmp239, tmp242, tmp247, tmp252, tmp254, tmp255
    cdef bint tmp259, tmp263, tmp269, tmp272, tmp275, tmp278, tmp281, tmp284, tmp289, tmp293
    cdef bint tmp295, tmp296, tmp298, tmp300, tmp303, tmp306, tmp309, tmp312, tmp319, tmp320
    cdef bint tmp325, tmp327, tmp330, tmp333, tmp335, tmp337, tmp340, tmp344, tmp348, tmp351
    cdef bint tmp356, tmp361, tmp363, tmp366, tmp370
    cdef double tmp62, tmp65, tmp98, tmp101, tmp110, tmp129, tmp130, tmp141, tmp158, tmp161
    cdef double tmp194, tmp197, tmp206, tmp233, tmp234, tmp245, tmp271, tmp274, tmp305, tmp308
    cdef double tmp317, tmp342, tmp343, tmp354

    t_1 = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp46 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp47 = (tmp46 + c) * frame.states
            for e in range(frame.wear_steps):
                source = tmp47 + frame.wear_from[e]
                target = tmp47 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, 1 + e, splat(1.0))

    tmp48 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp49 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0)) * tmp48
    tmp50 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp51 = v_1 * frame.states
        for i_4 in range(frame.states):
            tmp52 = tmp51 + i_4
            tmp53 = splat(1.0)
            tmp54 = tmp52 * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp53 *= choose(at_most(frame.switches[tmp54 + n_3], tmp50), splat(-1.0), splat(1.0))
            frame.replaces[tmp52] = 0.5 - 0.5 * tmp53

    tmp55 = frame.tmp42 * tmp48
    tmp56 = 1.0 - tmp48
    tmp57 = 1.0 - tmp49

    # Flows: claim, tilt.
    for q_4 in range(frame.claims):
        tmp58 = 1 + q_4
        claim_visit_here = frame.claim_visit[q_4]
        claim_state_here_1 = frame.claim_state[q_4]
        tmp59 = tmp48 * frame.replaces[claim_visit_here * frame.states + claim_state_here_1]
        claim_outcome_here_1 = frame.claim_outcome[q_4]
        tmp60 = claim_outcome_here_1 == 3
        tmp61 = 0
        if tmp60:
            tmp61 = 1
        else:
            tmp61 = 0
        tmp62 = <double>tmp61
        tmp63 = claim_outcome_here_1 == 2
        tmp64 = 0
        if tmp63:
            tmp64 = 1
        else:
            tmp64 = 0
        tmp65 = <double>tmp64
        tmp66 = claim_outcome_here_1 == 5
        tmp67 = 0
        if tmp66:
            tmp67 = 1
        else:
            tmp67 = 0
        tmp68 = frame.refund_chance * <double>tmp67
        tmp69 = claim_outcome_here_1 == 4
        tmp70 = 0
        if tmp69:
            tmp70 = 1
        else:
            tmp70 = 0
        tmp71 = frame.tmp43 * <double>tmp70
        tmp72 = claim_outcome_here_1 == 1
        tmp73 = 0
        if tmp72:
            tmp73 = 1
        else:
            tmp73 = 0
        tmp74 = tmp56 * <double>tmp73
        tmp75 = claim_outcome_here_1 == 0
        tmp76 = 0
        if tmp75:
            tmp76 = 1
        else:
            tmp76 = 0
        tmp77 = tmp48 * <double>tmp76
        tmp78 = tmp64 + tmp70
        tmp79 = tmp61 + tmp67
        for c_1 in range(frame.tallies):
            tmp80 = frame.tmp41 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here_1)
            visit_number_here = frame.visit_number[c_1]
            tmp81 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
            over_limit = 0
            if tmp81:
                over_limit = 1
            else:
                over_limit = 0
            too_many = tmp49 * <double>over_limit
            tmp82 = 1.0 - too_many
            exchanged = tmp59 * tmp82
            bought_back = tmp55 * tmp82
            attempted = 1.0 - exchanged - bought_back - too_many
            overrun = tmp49 * frame.overruns[visit_number_here] * attempted
            lemon = too_many + overrun
            refunded_1 = frame.refund_chance * lemon + bought_back
            replaced_1 = frame.tmp43 * lemon + exchanged
            repaired = (tmp57 + tmp49 * frame.in_time[visit_number_here]) * attempted
            tmp83 = tmp62 * (refunded_1 - frame.refund_chance * overrun) + tmp65 * (replaced_1 - frame.tmp43 * overrun)
            claim_coefficient = tmp83 + tmp68 * overrun + tmp71 * overrun + tmp74 * repaired + tmp77 * repaired
            for layer_1 in range(3):
                source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here_1
                add_flow(out, source_1, -1, False, tmp58, tmp80, claim_coefficient)
                tmp84 = layer_1 == 0
                claims_1 = 0
                if tmp84:
                    claims_1 = 1
                else:
                    claims_1 = 0
                tmp85 = claim_coefficient * <double>claims_1
                add_earning(out, source_1, 0, tmp58, tmp80, tmp85)
                add_earning(out, source_1, 1, tmp58, tmp80, tmp85)
                add_earning(out, source_1, 2, tmp58, tmp80, tmp85)
                tmp86 = layer_1 == 1
                tmp87 = 0
                if tmp86:
                    tmp87 = 1
                else:
                    tmp87 = 0
                replaced_a = tmp78 * tmp87 + claims_1
                add_earning(out, source_1, 3, tmp58, tmp80, claim_coefficient * <double>replaced_a)
                tmp88 = layer_1 == 2
                tmp89 = 0
                if tmp88:
                    tmp89 = 1
                else:
                    tmp89 = 0
                replaced_b = tmp78 * tmp89 + claims_1
                add_earning(out, source_1, 4, tmp58, tmp80, claim_coefficient * <double>replaced_b)
                refunds = tmp79 * claims_1
                add_earning(out, source_1, 5, tmp58, tmp80, claim_coefficient * <double>refunds)

    # Flows: repair.
    for q_5 in range(frame.claims):
        claim_mode_here = frame.claim_mode[q_5]
        first_route_here = frame.first_route[claim_mode_here]
        first_route_here_1 = frame.first_route[1 + claim_mode_here]
        tmp90 = 1 + q_5
        claim_visit_here_1 = frame.claim_visit[q_5]
        claim_state_here_2 = frame.claim_state[q_5]
        claim_outcome_here_2 = frame.claim_outcome[q_5]
        tmp91 = claim_outcome_here_2 == 0
        tmp92 = 0
        if tmp91:
            tmp92 = 1
        else:
            tmp92 = 0
        tmp93 = claim_outcome_here_2 == 1
        tmp94 = 0
        if tmp93:
            tmp94 = 1
        else:
            tmp94 = 0
        tmp95 = tmp48 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_2]
        tmp96 = claim_outcome_here_2 == 3
        tmp97 = 0
        if tmp96:
            tmp97 = 1
        else:
            tmp97 = 0
        tmp98 = <double>tmp97
        tmp99 = claim_outcome_here_2 == 2
        tmp100 = 0
        if tmp99:
            tmp100 = 1
        else:
            tmp100 = 0
        tmp101 = <double>tmp100
        tmp102 = claim_outcome_here_2 == 5
        tmp103 = 0
        if tmp102:
            tmp103 = 1
        else:
            tmp103 = 0
        tmp104 = frame.refund_chance * <double>tmp103
        tmp105 = claim_outcome_here_2 == 4
        tmp106 = 0
        if tmp105:
            tmp106 = 1
        else:
            tmp106 = 0
        tmp107 = frame.tmp43 * <double>tmp106
        tmp108 = tmp56 * <double>tmp94
        tmp109 = tmp48 * <double>tmp92
        tmp110 = <double>(tmp92 + tmp94)
        for c_2 in range(frame.tallies):
            tmp111 = frame.tmp41 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_2)
            visit_number_here_1 = frame.visit_number[c_2]
            tmp112 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
            over_limit_1 = 0
            if tmp112:
                over_limit_1 = 1
            tmp113 = not tmp112
            if tmp113:
                over_limit_1 = 0
            too_many_1 = tmp49 * <double>over_limit_1
            tmp114 = 1.0 - too_many_1
            exchanged_1 = tmp95 * tmp114
            bought_back_1 = tmp55 * tmp114
            attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
            overrun_1 = tmp49 * frame.overruns[visit_number_here_1] * attempted_1
            lemon_1 = too_many_1 + overrun_1
            refunded_2 = frame.refund_chance * lemon_1 + bought_back_1
            replaced_2 = frame.tmp43 * lemon_1 + exchanged_1
            repaired_1 = (tmp57 + tmp49 * frame.in_time[visit_number_here_1]) * attempted_1
            tmp115 = tmp98 * (refunded_2 - frame.refund_chance * overrun_1) + tmp101 * (replaced_2 - frame.tmp43 * overrun_1)
            tmp116 = tmp115 + tmp104 * overrun_1 + tmp107 * overrun_1 + tmp108 * repaired_1 + tmp109 * repaired_1
            tmp117 = tmp110 * tmp116
            counts_after = 0
            if tmp112:
                counts_after = c_2
            else:
                counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_5]]
            for layer_2 in range(3):
                tmp118 = layer_2 * frame.tallies
                source_2 = (tmp118 + c_2) * frame.states + claim_state_here_2
                tmp119 = (tmp118 + counts_after) * frame.states
                for r in range(first_route_here, first_route_here_1):
                    repair_coefficient = tmp117 * frame.route_chance[r]
                    tmp120 = frame.route_to[r] < 0
                    state_after = 0
                    if tmp120:
                        state_after = claim_state_here_2
                    else:
                        state_after = frame.route_to[r]
                    target_1 = tmp119 + state_after
                    add_flow(out, source_2, target_1, True, tmp90, tmp111, repair_coefficient)

    # Flows: new unit.
    for q_6 in range(frame.claims):
        tmp121 = 1 + q_6
        claim_visit_here_2 = frame.claim_visit[q_6]
        claim_state_here_3 = frame.claim_state[q_6]
        claim_outcome_here_3 = frame.claim_outcome[q_6]
        tmp122 = claim_outcome_here_3 == 2
        tmp123 = 0
        if tmp122:
            tmp123 = 1
        else:
            tmp123 = 0
        tmp124 = claim_outcome_here_3 == 4
        tmp125 = 0
        if tmp124:
            tmp125 = 1
        else:
            tmp125 = 0
        tmp126 = tmp48 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_3]
        tmp127 = claim_outcome_here_3 == 3
        tmp128 = 0
        if tmp127:
            tmp128 = 1
        else:
            tmp128 = 0
        tmp129 = <double>tmp128
        tmp130 = <double>tmp123
        tmp131 = claim_outcome_here_3 == 5
        tmp132 = 0
        if tmp131:
            tmp132 = 1
        else:
            tmp132 = 0
        tmp133 = frame.refund_chance * <double>tmp132
        tmp134 = frame.tmp43 * <double>tmp125
        tmp135 = claim_outcome_here_3 == 1
        tmp136 = 0
        if tmp135:
            tmp136 = 1
        else:
            tmp136 = 0
        tmp137 = tmp56 * <double>tmp136
        tmp138 = claim_outcome_here_3 == 0
        tmp139 = 0
        if tmp138:
            tmp139 = 1
        else:
            tmp139 = 0
        tmp140 = tmp48 * <double>tmp139
        tmp141 = <double>(tmp123 + tmp125)
        for c_3 in range(frame.tallies):
            tmp142 = frame.tmp41 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_3)
            visit_number_here_2 = frame.visit_number[c_3]
            tmp143 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
            over_limit_2 = 0
            if tmp143:
                over_limit_2 = 1
            else:
                over_limit_2 = 0
            too_many_2 = tmp49 * <double>over_limit_2
            tmp144 = 1.0 - too_many_2
            exchanged_2 = tmp126 * tmp144
            bought_back_2 = tmp55 * tmp144
            attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
            overrun_2 = tmp49 * frame.overruns[visit_number_here_2] * attempted_2
            lemon_2 = too_many_2 + overrun_2
            refunded_3 = frame.refund_chance * lemon_2 + bought_back_2
            replaced_3 = frame.tmp43 * lemon_2 + exchanged_2
            repaired_2 = (tmp57 + tmp49 * frame.in_time[visit_number_here_2]) * attempted_2
            tmp145 = tmp129 * (refunded_3 - frame.refund_chance * overrun_2) + tmp130 * (replaced_3 - frame.tmp43 * overrun_2)
            tmp146 = tmp145 + tmp133 * overrun_2 + tmp134 * overrun_2 + tmp137 * repaired_2 + tmp140 * repaired_2
            tmp147 = tmp141 * tmp146
            for layer_3 in range(3):
                tmp148 = layer_3 * frame.tallies
                source_3 = (tmp148 + c_3) * frame.states + claim_state_here_3
                for k in range(frame.tmp44):
                    kind_chance = splat(1.0)
                    tmp149 = k * frame.modes
                    for n_4 in range(frame.modes):
                        tmp150 = 0 < frame.has_mode[tmp149 + n_4]
                        tmp151 = splat(0.0)
                        if tmp150:
                            tmp151 = frame.fraction[n_4]
                        else:
                            tmp151 = 1.0 - frame.fraction[n_4]
                        kind_chance *= tmp151
                    tmp152 = tmp147 * kind_chance
                    tmp153 = (tmp148 + k) * frame.states
                    for e_1 in range(frame.start_count):
                        start_states_here = frame.start_states[e_1]
                        new_unit_coefficient = tmp152 * frame.start[start_states_here]
                        target_2 = tmp153 + start_states_here
                        add_flow(out, source_3, target_2, True, tmp121, tmp142, new_unit_coefficient)

    # Flows: tilt.
    for q_7 in range(frame.claims):
        tmp154 = frame.tmp31 + q_7
        claim_visit_here_3 = frame.claim_visit[q_7]
        claim_state_here_4 = frame.claim_state[q_7]
        tmp155 = tmp48 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
        claim_outcome_here_4 = frame.claim_outcome[q_7]
        tmp156 = claim_outcome_here_4 == 3
        tmp157 = 0
        if tmp156:
            tmp157 = 1
        else:
            tmp157 = 0
        tmp158 = <double>tmp157
        tmp159 = claim_outcome_here_4 == 2
        tmp160 = 0
        if tmp159:
            tmp160 = 1
        else:
            tmp160 = 0
        tmp161 = <double>tmp160
        tmp162 = claim_outcome_here_4 == 5
        tmp163 = 0
        if tmp162:
            tmp163 = 1
        else:
            tmp163 = 0
        tmp164 = frame.refund_chance * <double>tmp163
        tmp165 = claim_outcome_here_4 == 4
        tmp166 = 0
        if tmp165:
            tmp166 = 1
        else:
            tmp166 = 0
        tmp167 = frame.tmp43 * <double>tmp166
        tmp168 = claim_outcome_here_4 == 1
        tmp169 = 0
        if tmp168:
            tmp169 = 1
        else:
            tmp169 = 0
        tmp170 = tmp56 * <double>tmp169
        tmp171 = claim_outcome_here_4 == 0
        tmp172 = 0
        if tmp171:
            tmp172 = 1
        else:
            tmp172 = 0
        tmp173 = tmp48 * <double>tmp172
        tmp174 = tmp160 + tmp166
        for c_4 in range(frame.tallies):
            tmp175 = frame.tmp41 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
            visit_number_here_3 = frame.visit_number[c_4]
            tmp176 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
            over_limit_3 = 0
            if tmp176:
                over_limit_3 = 1
            else:
                over_limit_3 = 0
            too_many_3 = tmp49 * <double>over_limit_3
            tmp177 = 1.0 - too_many_3
            exchanged_3 = tmp155 * tmp177
            bought_back_3 = tmp55 * tmp177
            attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
            overrun_3 = tmp49 * frame.overruns[visit_number_here_3] * attempted_3
            lemon_3 = too_many_3 + overrun_3
            refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
            replaced_4 = frame.tmp43 * lemon_3 + exchanged_3
            repaired_3 = (tmp57 + tmp49 * frame.in_time[visit_number_here_3]) * attempted_3
            tmp178 = tmp158 * (refunded_4 - frame.refund_chance * overrun_3) + tmp161 * (replaced_4 - frame.tmp43 * overrun_3)
            tmp179 = tmp178 + tmp164 * overrun_3 + tmp167 * overrun_3 + tmp170 * repaired_3 + tmp173 * repaired_3
            for layer_4 in range(3):
                tmp180 = layer_4 == 0
                tmp181 = splat(0.0)
                if tmp180:
                    tmp181 = splat(1.0)
                else:
                    tmp182 = layer_4 == 1
                    tmp183 = splat(0.0)
                    if tmp182:
                        tmp183 = splat(1.0)
                    else:
                        tmp183 = frame.tmp45
                    tmp181 = tmp183
                tilt_coefficient = tmp179 * tmp181
                source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                tmp184 = tmp180 or layer_4 != 1
                a = 0
                if tmp184:
                    a = 1
                else:
                    a = 0
                replaced_a_1 = tmp174 * a
                add_earning(out, source_4, 3, tmp154, tmp175, tilt_coefficient * <double>replaced_a_1)
                tmp185 = layer_4 != 0 and (tmp180 or layer_4 == 1)
                b = 0
                if tmp185:
                    b = 1
                else:
                    b = 0
                replaced_b_1 = tmp174 * b
                add_earning(out, source_4, 4, tmp154, tmp175, tilt_coefficient * <double>replaced_b_1)
                add_earning(out, source_4, 1, tmp154, tmp175, tilt_coefficient * <double>a)
                add_earning(out, source_4, 2, tmp154, tmp175, tilt_coefficient * <double>b)

    # Flows: repair.
    for q_8 in range(frame.claims):
        claim_mode_here_1 = frame.claim_mode[q_8]
        first_route_here_2 = frame.first_route[claim_mode_here_1]
        first_route_here_3 = frame.first_route[1 + claim_mode_here_1]
        tmp186 = frame.tmp31 + q_8
        claim_visit_here_4 = frame.claim_visit[q_8]
        claim_state_here_5 = frame.claim_state[q_8]
        claim_outcome_here_5 = frame.claim_outcome[q_8]
        tmp187 = claim_outcome_here_5 == 0
        tmp188 = 0
        if tmp187:
            tmp188 = 1
        else:
            tmp188 = 0
        tmp189 = claim_outcome_here_5 == 1
        tmp190 = 0
        if tmp189:
            tmp190 = 1
        else:
            tmp190 = 0
        tmp191 = tmp48 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
        tmp192 = claim_outcome_here_5 == 3
        tmp193 = 0
        if tmp192:
            tmp193 = 1
        else:
            tmp193 = 0
        tmp194 = <double>tmp193
        tmp195 = claim_outcome_here_5 == 2
        tmp196 = 0
        if tmp195:
            tmp196 = 1
        else:
            tmp196 = 0
        tmp197 = <double>tmp196
        tmp198 = claim_outcome_here_5 == 5
        tmp199 = 0
        if tmp198:
            tmp199 = 1
        else:
            tmp199 = 0
        tmp200 = frame.refund_chance * <double>tmp199
        tmp201 = claim_outcome_here_5 == 4
        tmp202 = 0
        if tmp201:
            tmp202 = 1
        else:
            tmp202 = 0
        tmp203 = frame.tmp43 * <double>tmp202
        tmp204 = tmp56 * <double>tmp190
        tmp205 = tmp48 * <double>tmp188
        tmp206 = <double>(tmp188 + tmp190)
        for c_5 in range(frame.tallies):
            tmp207 = frame.tmp41 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
            visit_number_here_4 = frame.visit_number[c_5]
            tmp208 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
            over_limit_4 = 0
            if tmp208:
                over_limit_4 = 1
            tmp209 = not tmp208
            if tmp209:
                over_limit_4 = 0
            too_many_4 = tmp49 * <double>over_limit_4
            tmp210 = 1.0 - too_many_4
            exchanged_4 = tmp191 * tmp210
            bought_back_4 = tmp55 * tmp210
            attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
            overrun_4 = tmp49 * frame.overruns[visit_number_here_4] * attempted_4
            lemon_4 = too_many_4 + overrun_4
            refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
            replaced_5 = frame.tmp43 * lemon_4 + exchanged_4
            repaired_4 = (tmp57 + tmp49 * frame.in_time[visit_number_here_4]) * attempted_4
            tmp211 = tmp194 * (refunded_5 - frame.refund_chance * overrun_4) + tmp197 * (replaced_5 - frame.tmp43 * overrun_4)
            tmp212 = tmp211 + tmp200 * overrun_4 + tmp203 * overrun_4 + tmp204 * repaired_4 + tmp205 * repaired_4
            tmp213 = tmp206 * tmp212
            counts_after_1 = 0
            if tmp208:
                counts_after_1 = c_5
            else:
                counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_8]]
            for layer_5 in range(3):
                tmp214 = layer_5 == 0
                tmp215 = splat(0.0)
                if tmp214:
                    tmp215 = splat(1.0)
                tmp216 = not tmp214
                if tmp216:
                    tmp217 = layer_5 == 1
                    tmp218 = splat(0.0)
                    if tmp217:
                        tmp218 = splat(1.0)
                    else:
                        tmp218 = frame.tmp45
                    tmp215 = tmp218
                tmp219 = tmp213 * tmp215
                source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                tmp220 = 0
                if tmp214:
                    tmp220 = 1
                else:
                    tmp221 = layer_5 == 1
                    tmp222 = 0
                    if tmp221:
                        tmp222 = 2
                    else:
                        tmp222 = 1
                    tmp220 = tmp222
                tmp223 = (tmp220 * frame.tallies + counts_after_1) * frame.states
                for r_1 in range(first_route_here_2, first_route_here_3):
                    repair_coefficient_1 = tmp219 * frame.route_chance[r_1]
                    tmp224 = frame.route_to[r_1] < 0
                    state_after_1 = 0
                    if tmp224:
                        state_after_1 = claim_state_here_5
                    else:
                        state_after_1 = frame.route_to[r_1]
                    target_3 = tmp223 + state_after_1
                    add_flow(out, source_5, target_3, True, tmp186, tmp207, repair_coefficient_1)

    # Flows: new unit.
    for q_9 in range(frame.claims):
        tmp225 = frame.tmp31 + q_9
        claim_visit_here_5 = frame.claim_visit[q_9]
        claim_state_here_6 = frame.claim_state[q_9]
        claim_outcome_here_6 = frame.claim_outcome[q_9]
        tmp226 = claim_outcome_here_6 == 2
        tmp227 = 0
        if tmp226:
            tmp227 = 1
        else:
            tmp227 = 0
        tmp228 = claim_outcome_here_6 == 4
        tmp229 = 0
        if tmp228:
            tmp229 = 1
        else:
            tmp229 = 0
        tmp230 = tmp48 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
        tmp231 = claim_outcome_here_6 == 3
        tmp232 = 0
        if tmp231:
            tmp232 = 1
        else:
            tmp232 = 0
        tmp233 = <double>tmp232
        tmp234 = <double>tmp227
        tmp235 = claim_outcome_here_6 == 5
        tmp236 = 0
        if tmp235:
            tmp236 = 1
        else:
            tmp236 = 0
        tmp237 = frame.refund_chance * <double>tmp236
        tmp238 = frame.tmp43 * <double>tmp229
        tmp239 = claim_outcome_here_6 == 1
        tmp240 = 0
        if tmp239:
            tmp240 = 1
        else:
            tmp240 = 0
        tmp241 = tmp56 * <double>tmp240
        tmp242 = claim_outcome_here_6 == 0
        tmp243 = 0
        if tmp242:
            tmp243 = 1
        else:
            tmp243 = 0
        tmp244 = tmp48 * <double>tmp243
        tmp245 = <double>(tmp227 + tmp229)
        for c_6 in range(frame.tallies):
            tmp246 = frame.tmp41 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
            visit_number_here_5 = frame.visit_number[c_6]
            tmp247 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
            over_limit_5 = 0
            if tmp247:
                over_limit_5 = 1
            else:
                over_limit_5 = 0
            too_many_5 = tmp49 * <double>over_limit_5
            tmp248 = 1.0 - too_many_5
            exchanged_5 = tmp230 * tmp248
            bought_back_5 = tmp55 * tmp248
            attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
            overrun_5 = tmp49 * frame.overruns[visit_number_here_5] * attempted_5
            lemon_5 = too_many_5 + overrun_5
            refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
            replaced_6 = frame.tmp43 * lemon_5 + exchanged_5
            repaired_5 = (tmp57 + tmp49 * frame.in_time[visit_number_here_5]) * attempted_5
            tmp249 = tmp233 * (refunded_6 - frame.refund_chance * overrun_5) + tmp234 * (replaced_6 - frame.tmp43 * overrun_5)
            tmp250 = tmp249 + tmp237 * overrun_5 + tmp238 * overrun_5 + tmp241 * repaired_5 + tmp244 * repaired_5
            tmp251 = tmp245 * tmp250
            for layer_6 in range(3):
                tmp252 = layer_6 == 0
                tmp253 = splat(0.0)
                if tmp252:
                    tmp253 = splat(1.0)
                tmp254 = not tmp252
                if tmp254:
                    tmp255 = layer_6 == 1
                    tmp256 = splat(0.0)
                    if tmp255:
                        tmp256 = splat(1.0)
                    else:
                        tmp256 = frame.tmp45
                    tmp253 = tmp256
                tmp257 = tmp251 * tmp253
                source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                tmp258 = 0
                if tmp252:
                    tmp258 = 1
                else:
                    tmp259 = layer_6 == 1
                    tmp260 = 0
                    if tmp259:
                        tmp260 = 2
                    else:
                        tmp260 = 1
                    tmp258 = tmp260
                tmp261 = tmp258 * frame.tallies
                for k_1 in range(frame.tmp44):
                    kind_chance_1 = splat(1.0)
                    tmp262 = k_1 * frame.modes
                    for n_5 in range(frame.modes):
                        tmp263 = 0 < frame.has_mode[tmp262 + n_5]
                        tmp264 = splat(0.0)
                        if tmp263:
                            tmp264 = frame.fraction[n_5]
                        else:
                            tmp264 = 1.0 - frame.fraction[n_5]
                        kind_chance_1 *= tmp264
                    tmp265 = tmp257 * kind_chance_1
                    tmp266 = (tmp261 + k_1) * frame.states
                    for e_2 in range(frame.start_count):
                        start_states_here_1 = frame.start_states[e_2]
                        new_unit_coefficient_1 = tmp265 * frame.start[start_states_here_1]
                        target_4 = tmp266 + start_states_here_1
                        add_flow(out, source_6, target_4, True, tmp225, tmp246, new_unit_coefficient_1)

    # Flows: tilt.
    for q_10 in range(frame.claims):
        tmp267 = frame.tmp32 + q_10
        claim_visit_here_6 = frame.claim_visit[q_10]
        claim_state_here_7 = frame.claim_state[q_10]
        tmp268 = tmp48 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
        claim_outcome_here_7 = frame.claim_outcome[q_10]
        tmp269 = claim_outcome_here_7 == 3
        tmp270 = 0
        if tmp269:
            tmp270 = 1
        else:
            tmp270 = 0
        tmp271 = <double>tmp270
        tmp272 = claim_outcome_here_7 == 2
        tmp273 = 0
        if tmp272:
            tmp273 = 1
        else:
            tmp273 = 0
        tmp274 = <double>tmp273
        tmp275 = claim_outcome_here_7 == 5
        tmp276 = 0
        if tmp275:
            tmp276 = 1
        else:
            tmp276 = 0
        tmp277 = frame.refund_chance * <double>tmp276
        tmp278 = claim_outcome_here_7 == 4
        tmp279 = 0
        if tmp278:
            tmp279 = 1
        else:
            tmp279 = 0
        tmp280 = frame.tmp43 * <double>tmp279
        tmp281 = claim_outcome_here_7 == 1
        tmp282 = 0
        if tmp281:
            tmp282 = 1
        else:
            tmp282 = 0
        tmp283 = tmp56 * <double>tmp282
        tmp284 = claim_outcome_here_7 == 0
        tmp285 = 0
        if tmp284:
            tmp285 = 1
        else:
            tmp285 = 0
        tmp286 = tmp48 * <double>tmp285
        tmp287 = tmp273 + tmp279
        for c_7 in range(frame.tallies):
            tmp288 = frame.tmp41 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
            visit_number_here_6 = frame.visit_number[c_7]
            tmp289 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
            over_limit_6 = 0
            if tmp289:
                over_limit_6 = 1
            else:
                over_limit_6 = 0
            too_many_6 = tmp49 * <double>over_limit_6
            tmp290 = 1.0 - too_many_6
            exchanged_6 = tmp268 * tmp290
            bought_back_6 = tmp55 * tmp290
            attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
            overrun_6 = tmp49 * frame.overruns[visit_number_here_6] * attempted_6
            lemon_6 = too_many_6 + overrun_6
            refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
            replaced_7 = frame.tmp43 * lemon_6 + exchanged_6
            repaired_6 = (tmp57 + tmp49 * frame.in_time[visit_number_here_6]) * attempted_6
            tmp291 = tmp271 * (refunded_7 - frame.refund_chance * overrun_6) + tmp274 * (replaced_7 - frame.tmp43 * overrun_6)
            tmp292 = tmp291 + tmp277 * overrun_6 + tmp280 * overrun_6 + tmp283 * repaired_6 + tmp286 * repaired_6
            for layer_7 in range(3):
                tmp293 = layer_7 == 0
                tmp294 = splat(0.0)
                if tmp293:
                    tmp294 = splat(1.0)
                else:
                    tmp294 = frame.tmp45
                tilt_coefficient_1 = tmp292 * tmp294
                source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                tmp295 = layer_7 != 0 and (tmp293 or layer_7 == 1)
                a_1 = 0
                if tmp295:
                    a_1 = 1
                else:
                    a_1 = 0
                replaced_a_2 = tmp287 * a_1
                add_earning(out, source_7, 3, tmp267, tmp288, tilt_coefficient_1 * <double>replaced_a_2)
                tmp296 = tmp293 or layer_7 != 1
                b_1 = 0
                if tmp296:
                    b_1 = 1
                else:
                    b_1 = 0
                replaced_b_2 = tmp287 * b_1
                add_earning(out, source_7, 4, tmp267, tmp288, tilt_coefficient_1 * <double>replaced_b_2)
                add_earning(out, source_7, 1, tmp267, tmp288, tilt_coefficient_1 * <double>a_1)
                add_earning(out, source_7, 2, tmp267, tmp288, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for q_11 in range(frame.claims):
        claim_mode_here_2 = frame.claim_mode[q_11]
        first_route_here_4 = frame.first_route[claim_mode_here_2]
        first_route_here_5 = frame.first_route[1 + claim_mode_here_2]
        tmp297 = frame.tmp32 + q_11
        claim_visit_here_7 = frame.claim_visit[q_11]
        claim_state_here_8 = frame.claim_state[q_11]
        claim_outcome_here_8 = frame.claim_outcome[q_11]
        tmp298 = claim_outcome_here_8 == 0
        tmp299 = 0
        if tmp298:
            tmp299 = 1
        else:
            tmp299 = 0
        tmp300 = claim_outcome_here_8 == 1
        tmp301 = 0
        if tmp300:
            tmp301 = 1
        else:
            tmp301 = 0
        tmp302 = tmp48 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
        tmp303 = claim_outcome_here_8 == 3
        tmp304 = 0
        if tmp303:
            tmp304 = 1
        else:
            tmp304 = 0
        tmp305 = <double>tmp304
        tmp306 = claim_outcome_here_8 == 2
        tmp307 = 0
        if tmp306:
            tmp307 = 1
        else:
            tmp307 = 0
        tmp308 = <double>tmp307
        tmp309 = claim_outcome_here_8 == 5
        tmp310 = 0
        if tmp309:
            tmp310 = 1
        else:
            tmp310 = 0
        tmp311 = frame.refund_chance * <double>tmp310
        tmp312 = claim_outcome_here_8 == 4
        tmp313 = 0
        if tmp312:
            tmp313 = 1
        else:
            tmp313 = 0
        tmp314 = frame.tmp43 * <double>tmp313
        tmp315 = tmp56 * <double>tmp301
        tmp316 = tmp48 * <double>tmp299
        tmp317 = <double>(tmp299 + tmp301)
        for c_8 in range(frame.tallies):
            tmp318 = frame.tmp41 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
            visit_number_here_7 = frame.visit_number[c_8]
            tmp319 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
            over_limit_7 = 0
            if tmp319:
                over_limit_7 = 1
            tmp320 = not tmp319
            if tmp320:
                over_limit_7 = 0
            too_many_7 = tmp49 * <double>over_limit_7
            tmp321 = 1.0 - too_many_7
            exchanged_7 = tmp302 * tmp321
            bought_back_7 = tmp55 * tmp321
            attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
            overrun_7 = tmp49 * frame.overruns[visit_number_here_7] * attempted_7
            lemon_7 = too_many_7 + overrun_7
            refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
            replaced_8 = frame.tmp43 * lemon_7 + exchanged_7
            repaired_7 = (tmp57 + tmp49 * frame.in_time[visit_number_here_7]) * attempted_7
            tmp322 = tmp305 * (refunded_8 - frame.refund_chance * overrun_7) + tmp308 * (replaced_8 - frame.tmp43 * overrun_7)
            tmp323 = tmp322 + tmp311 * overrun_7 + tmp314 * overrun_7 + tmp315 * repaired_7 + tmp316 * repaired_7
            tmp324 = tmp317 * tmp323
            counts_after_2 = 0
            if tmp319:
                counts_after_2 = c_8
            else:
                counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_11]]
            for layer_8 in range(3):
                tmp325 = layer_8 == 0
                tmp326 = splat(0.0)
                if tmp325:
                    tmp326 = splat(1.0)
                tmp327 = not tmp325
                if tmp327:
                    tmp326 = frame.tmp45
                tmp328 = tmp324 * tmp326
                source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                tmp329 = 0
                if tmp325:
                    tmp329 = 2
                else:
                    tmp330 = layer_8 == 1
                    tmp331 = 0
                    if tmp330:
                        tmp331 = 1
                    else:
                        tmp331 = 2
                    tmp329 = tmp331
                tmp332 = (tmp329 * frame.tallies + counts_after_2) * frame.states
                for r_2 in range(first_route_here_4, first_route_here_5):
                    repair_coefficient_2 = tmp328 * frame.route_chance[r_2]
                    tmp333 = frame.route_to[r_2] < 0
                    state_after_2 = 0
                    if tmp333:
                        state_after_2 = claim_state_here_8
                    else:
                        state_after_2 = frame.route_to[r_2]
                    target_5 = tmp332 + state_after_2
                    add_flow(out, source_8, target_5, True, tmp297, tmp318, repair_coefficient_2)

    # Flows: new unit.
    for q_12 in range(frame.claims):
        tmp334 = frame.tmp32 + q_12
        claim_visit_here_8 = frame.claim_visit[q_12]
        claim_state_here_9 = frame.claim_state[q_12]
        claim_outcome_here_9 = frame.claim_outcome[q_12]
        tmp335 = claim_outcome_here_9 == 2
        tmp336 = 0
        if tmp335:
            tmp336 = 1
        else:
            tmp336 = 0
        tmp337 = claim_outcome_here_9 == 4
        tmp338 = 0
        if tmp337:
            tmp338 = 1
        else:
            tmp338 = 0
        tmp339 = tmp48 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
        tmp340 = claim_outcome_here_9 == 3
        tmp341 = 0
        if tmp340:
            tmp341 = 1
        else:
            tmp341 = 0
        tmp342 = <double>tmp341
        tmp343 = <double>tmp336
        tmp344 = claim_outcome_here_9 == 5
        tmp345 = 0
        if tmp344:
            tmp345 = 1
        else:
            tmp345 = 0
        tmp346 = frame.refund_chance * <double>tmp345
        tmp347 = frame.tmp43 * <double>tmp338
        tmp348 = claim_outcome_here_9 == 1
        tmp349 = 0
        if tmp348:
            tmp349 = 1
        else:
            tmp349 = 0
        tmp350 = tmp56 * <double>tmp349
        tmp351 = claim_outcome_here_9 == 0
        tmp352 = 0
        if tmp351:
            tmp352 = 1
        else:
            tmp352 = 0
        tmp353 = tmp48 * <double>tmp352
        tmp354 = <double>(tmp336 + tmp338)
        for c_9 in range(frame.tallies):
            tmp355 = frame.tmp41 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
            visit_number_here_8 = frame.visit_number[c_9]
            tmp356 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
            over_limit_8 = 0
            if tmp356:
                over_limit_8 = 1
            else:
                over_limit_8 = 0
            too_many_8 = tmp49 * <double>over_limit_8
            tmp357 = 1.0 - too_many_8
            exchanged_8 = tmp339 * tmp357
            bought_back_8 = tmp55 * tmp357
            attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
            overrun_8 = tmp49 * frame.overruns[visit_number_here_8] * attempted_8
            lemon_8 = too_many_8 + overrun_8
            refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
            replaced_9 = frame.tmp43 * lemon_8 + exchanged_8
            repaired_8 = (tmp57 + tmp49 * frame.in_time[visit_number_here_8]) * attempted_8
            tmp358 = tmp342 * (refunded_9 - frame.refund_chance * overrun_8) + tmp343 * (replaced_9 - frame.tmp43 * overrun_8)
            tmp359 = tmp358 + tmp346 * overrun_8 + tmp347 * overrun_8 + tmp350 * repaired_8 + tmp353 * repaired_8
            tmp360 = tmp354 * tmp359
            for layer_9 in range(3):
                tmp361 = layer_9 == 0
                tmp362 = splat(0.0)
                if tmp361:
                    tmp362 = splat(1.0)
                tmp363 = not tmp361
                if tmp363:
                    tmp362 = frame.tmp45
                tmp364 = tmp360 * tmp362
                source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                tmp365 = 0
                if tmp361:
                    tmp365 = 2
                else:
                    tmp366 = layer_9 == 1
                    tmp367 = 0
                    if tmp366:
                        tmp367 = 1
                    else:
                        tmp367 = 2
                    tmp365 = tmp367
                tmp368 = tmp365 * frame.tallies
                for k_2 in range(frame.tmp44):
                    kind_chance_2 = splat(1.0)
                    tmp369 = k_2 * frame.modes
                    for n_6 in range(frame.modes):
                        tmp370 = 0 < frame.has_mode[tmp369 + n_6]
                        tmp371 = splat(0.0)
                        if tmp370:
                            tmp371 = frame.fraction[n_6]
                        else:
                            tmp371 = 1.0 - frame.fraction[n_6]
                        kind_chance_2 *= tmp371
                    tmp372 = tmp364 * kind_chance_2
                    tmp373 = (tmp368 + k_2) * frame.states
                    for e_3 in range(frame.start_count):
                        start_states_here_2 = frame.start_states[e_3]
                        new_unit_coefficient_2 = tmp372 * frame.start[start_states_here_2]
                        target_6 = tmp373 + start_states_here_2
                        add_flow(out, source_9, target_6, True, tmp334, tmp355, new_unit_coefficient_2)


cdef void timed_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_2, tmp379, tmp380, tmp381, tmp384
    cdef whole v_2, tmp382, i_5, tmp383, tmp385, n_7, i_6, i_7, i_8, i_9, i_10, i_11

    t_2 = x[0]
    tmp379 = choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp380 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    tmp381 = frame.length - t_2

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp382 = v_2 * frame.states
        for i_5 in range(frame.states):
            tmp383 = tmp382 + i_5
            tmp384 = splat(1.0)
            tmp385 = tmp383 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp384 *= choose(at_most(frame.switches[tmp385 + n_7], tmp381), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp383] = 0.5 - 0.5 * tmp384

    out[0] = frame.refund_chance
    out[1] = tmp379
    out[2] = tmp380
    out[3] = 1.0 - tmp380
    out[4] = -tmp379 * tmp380
    out[5] = frame.frequency
    for i_6 in range(frame.visit_numbers):
        out[6 + i_6] = frame.overruns[i_6]

    for i_7 in range(frame.tmp3):
        out[frame.tmp374 + i_7] = frame.replaces_1[i_7]

    for i_8 in range(frame.visit_numbers):
        out[frame.tmp375 + i_8] = frame.in_time[i_8]

    for i_9 in range(frame.routes):
        out[frame.tmp376 + i_9] = frame.route_chance[i_9]

    for i_10 in range(frame.states):
        out[frame.tmp377 + i_10] = frame.start[i_10]

    for i_11 in range(frame.modes):
        out[frame.tmp378 + i_11] = frame.fraction[i_11]


cdef inline void timed_kernel(
    Work* work,
    whole any_cost,
    whole carries_on,
    whole claims,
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
    const whole* claim_mode,  # claims
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * modes
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* visit_number,  # tallies
    const whole* wear_from,  # wear_steps
    const whole* wear_to,  # wear_steps
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes frequency,
    lanes lemon_period,
    lanes length,
    lanes money,
    lanes refund_chance,
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * modes
    const lanes* long_repair_cost,  # modes * states
    const lanes* overruns,  # visit_numbers
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* route_chance,  # routes
    const lanes* salvage,  # states
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    const Closure* lifetimes,  # modes
    timed_outputs* values,
    timed_outputs* errors,
) noexcept nogil:
    """The transform of one unit's cost. 956 operations."""
    cdef timed_frame* frame = <timed_frame*>take(work, sizeof(timed_frame))
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* extension_visit_cost
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_3
    cdef lanes* at
    cdef lanes* tilted
    cdef whole v, tmp4, tmp5, i, tmp6, n, n_1, n_2, q, claim_outcome_here, tmp14, tmp16
    cdef whole replaced, tmp18, tmp20, refunded, claim_state_here, tmp21, tmp23, tmp25, tmp386
    cdef whole tmp387, k_3, tmp388, tmp389, m, tmp390, tmp391, v_3, tmp392, tmp393, n_8, i_12
    cdef whole i_13, i_14, tmp397, tmp398, k_4, tmp399, tmp400, n_9, i_15, tmp403, tmp404
    cdef whole tmp405, v_4, tmp406, i_16, tmp407, n_10, tmp408, m_1, i_17, i_18, tmp409, c_10
    cdef whole tmp413, i_19, c_11, tmp418, i_20
    cdef lanes tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1, tmp29, visit_chance, tmp395, tmp396
    cdef lanes kind_chance_3, tmp402, claims_2, a_2, b_2, replaced_a_3, replaced_b_3, ends
    cdef lanes tmp411, tmp412, tmp414, claims_error, a_error, b_error, replaced_a_error
    cdef lanes replaced_b_error, ends_error, tmp416, tmp417, tmp419
    cdef bint tmp13, tmp15, tmp17, tmp19, tmp22, tmp24, tmp394, tmp401, tmp410, tmp415
    cdef Closure weights, list_flows, flow_inputs

    # Arguments that the callbacks read.
    frame.claims = claims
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
    frame.claim_mode = claim_mode
    frame.claim_outcome = claim_outcome
    frame.claim_state = claim_state
    frame.claim_visit = claim_visit
    frame.first_route = first_route
    frame.has_mode = has_mode
    frame.kind_of = kind_of
    frame.next_tally = next_tally
    frame.route_to = route_to
    frame.start_states = start_states
    frame.visit_number = visit_number
    frame.wear_from = wear_from
    frame.wear_to = wear_to
    frame.free_period = free_period
    frame.frequency = frequency
    frame.lemon_period = lemon_period
    frame.length = length
    frame.refund_chance = refund_chance
    frame.fraction = fraction
    frame.in_time = in_time
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.start = start
    frame.switches = switches
    frame.lifetimes = lifetimes

    frame.time_factors = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.time_factors_1 = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
    frame.tmp1 = 0 < any_cost
    frame.tmp2 = not frame.tmp1
    frame.paid_in_full = buffer(work, frame.claims)
    frame.shared_pro_rata = buffer(work, frame.claims)
    frame.tmp3 = frame.visits * frame.states
    visit_cost = buffer(work, frame.tmp3)
    long_visit_cost = buffer(work, frame.tmp3)
    extension_visit_cost = buffer(work, frame.tmp3)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v in range(frame.visits):
        tmp4 = v * frame.states
        tmp5 = v * frame.modes
        for i in range(frame.states):
            tmp6 = tmp4 + i
            tmp7 = splat(0.0)
            for n in range(frame.modes):
                tmp8 = repair_cost[n * frame.states + i] * <double>fails[tmp5 + n]
                tmp7 += tmp8
            visit_cost[tmp6] = tmp7
            tmp9 = splat(0.0)
            for n_1 in range(frame.modes):
                tmp10 = long_repair_cost[n_1 * frame.states + i] * <double>fails[tmp5 + n_1]
                tmp9 += tmp10
            long_visit_cost[tmp6] = tmp9
            tmp11 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp12 = extension_repair_cost[n_2 * frame.states + i] * <double>fails[tmp5 + n_2]
                tmp11 += tmp12
            extension_visit_cost[tmp6] = tmp11

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(frame.claims):
        claim_outcome_here = frame.claim_outcome[q]
        tmp13 = claim_outcome_here == 2
        tmp14 = 0
        if tmp13:
            tmp14 = 1
        else:
            tmp14 = 0
        tmp15 = claim_outcome_here == 4
        tmp16 = 0
        if tmp15:
            tmp16 = 1
        else:
            tmp16 = 0
        replaced = tmp14 + tmp16
        tmp17 = claim_outcome_here == 3
        tmp18 = 0
        if tmp17:
            tmp18 = 1
        else:
            tmp18 = 0
        tmp19 = claim_outcome_here == 5
        tmp20 = 0
        if tmp19:
            tmp20 = 1
        else:
            tmp20 = 0
        refunded = tmp18 + tmp20
        claim_state_here = frame.claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp21 = frame.claim_visit[q] * frame.states + claim_state_here
        reward_long_repair_cost = <double>(tmp16 + tmp20) * long_visit_cost[tmp21]
        tmp22 = claim_outcome_here == 1
        tmp23 = 0
        if tmp22:
            tmp23 = 1
        else:
            tmp23 = 0
        reward_extension_cost = extension_visit_cost[tmp21] * <double>tmp23
        tmp24 = claim_outcome_here == 0
        tmp25 = 0
        if tmp24:
            tmp25 = 1
        else:
            tmp25 = 0
        reward_repair_cost = <double>((1 - tmp23) * (tmp25 + tmp23)) * visit_cost[tmp21]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * <double>refunded
        reward_replacement_cost = replacement_cost[claim_state_here] * <double>replaced
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q] = expected_cost_1

    frame.tmp26 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp27 = frame.frequency * (splat(1.0) / money)
    frame.tmp28 = splat(1.0) / frame.frequency
    frame.time_factors_2 = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    tmp29 = frame.frequency * frame.frequency
    frame.tmp30 = 2.0 * (splat(1.0) / tmp29)
    frame.tmp31 = 1 + frame.claims
    frame.tmp32 = frame.tmp31 + frame.claims
    frame.tmp33 = frame.tmp32 + frame.claims
    weights = closure(timed_weights, frame)
    frame.tmp41 = 1 + frame.wear_steps
    frame.replaces = buffer(work, frame.tmp3)
    frame.tmp42 = <double>refunds_all
    frame.tmp43 = 1.0 - frame.refund_chance
    frame.tmp44 = carries_on * kinds
    frame.tmp45 = -tmp29
    list_flows = closure(timed_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp3)
    frame.tmp374 = 6 + frame.visit_numbers
    frame.tmp375 = frame.tmp374 + frame.tmp3
    frame.tmp376 = frame.tmp375 + frame.visit_numbers
    frame.tmp377 = frame.tmp376 + frame.routes
    frame.tmp378 = frame.tmp377 + frame.states
    flow_inputs = closure(timed_flow_inputs, frame)
    tmp386 = kinds * frame.visits * frame.states
    tmp387 = frame.tmp41 + tmp386
    scales = buffer(work, tmp387)
    visit_rate = buffer(work, tmp386)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp388 = k_3 * frame.visits
        tmp389 = k_3 * frame.modes
        for m in range(frame.modes):
            tmp390 = m * frame.states
            tmp391 = m * frame.modes
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                tmp392 = (tmp388 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp393 = v_3 * frame.modes
                for n_8 in range(frame.modes):
                    tmp394 = 0 < fails[tmp393 + n_8]
                    tmp395 = splat(0.0)
                    if tmp394:
                        tmp395 = induces[tmp391 + n_8] * <double>frame.has_mode[tmp389 + n_8]
                    else:
                        tmp396 = 1.0 - induces[tmp391 + n_8] * <double>frame.has_mode[tmp389 + n_8]
                        tmp395 = tmp396
                    visit_chance *= tmp395
                for i_12 in range(frame.states):
                    visit_rate[tmp392 + i_12] = visit_chance * rate[tmp390 + i_12]

    scales[0] = splat(1.0)
    for i_13 in range(frame.wear_steps):
        scales[1 + i_13] = wear_rate[i_13]

    for i_14 in range(tmp386):
        scales[frame.tmp41 + i_14] = visit_rate[i_14]

    tmp397 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp397)
    fill(new_unit, tmp397, 0.0)
    tmp398 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp399 = (tmp398 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp400 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp401 = 0 < frame.has_mode[tmp400 + n_9]
            tmp402 = splat(0.0)
            if tmp401:
                tmp402 = frame.fraction[n_9]
            else:
                tmp402 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp402
        for i_15 in range(frame.states):
            new_unit[tmp399 + i_15] += kind_chance_3 * frame.start[i_15]

    tmp403 = frame.tmp3 * frame.switch_count
    tmp404 = 3 + tmp403
    tmp405 = tmp404 + frame.modes
    changes = buffer(work, tmp405)
    switch_times = buffer(work, tmp403)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp406 = v_4 * frame.states
        for i_16 in range(frame.states):
            tmp407 = (tmp406 + i_16) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp408 = tmp407 + n_10
                switch_times[tmp408] = frame.length - frame.switches[tmp408]

    onsets = buffer(work, frame.modes)
    lifetimes_out_3 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_1], at, lifetimes_out_3)
        onsets[m_1] = lifetimes_out_3[2]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_17 in range(tmp403):
        changes[3 + i_17] = switch_times[i_17]

    for i_18 in range(frame.modes):
        changes[tmp404 + i_18] = onsets[i_18]

    tmp409 = tmp397 + 6
    tilted = buffer(work, 2 * tmp409)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp378 + frame.modes, True, scales, tmp387, frame.states), tmp397, frame.tmp33, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp405, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp410 = 0 < renews
    ends = splat(0.0)
    tmp411 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp412 = splat(0.0)
        tmp413 = (tmp398 + c_10) * frame.states
        for i_19 in range(frame.states):
            tmp412 += tilted[6 + (tmp413 + i_19)]
        tmp411 += tmp412

    tmp414 = tilted[5] + tmp411
    if tmp410:
        ends = tmp414
    tmp415 = not tmp410
    if tmp415:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp409]
    a_error = tilted[tmp409 + 1]
    b_error = tilted[tmp409 + 2]
    replaced_a_error = tilted[tmp409 + 3]
    replaced_b_error = tilted[tmp409 + 4]
    ends_error = splat(0.0)
    tmp416 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp417 = splat(0.0)
        tmp418 = (tmp398 + c_11) * frame.states
        for i_20 in range(frame.states):
            tmp417 += tilted[tmp409 + (6 + (tmp418 + i_20))]
        tmp416 += tmp417

    tmp419 = tilted[tmp409 + 5] + tmp416
    if tmp410:
        ends_error = tmp419
    else:
        ends_error = splat(0.0)

    # Return the errors.
    errors.claims = claims_error
    errors.a = a_error
    errors.b = b_error
    errors.replaced_a = replaced_a_error
    errors.replaced_b = replaced_b_error
    errors.ends = ends_error


cdef void timed_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole any_cost = next_integer(&integers)
    cdef whole carries_on = next_integer(&integers)
    cdef whole claims = next_integer(&integers)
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
    cdef const whole* claim_mode = next_integers(&integers, claims)
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* visit_number = next_integers(&integers, tallies)
    cdef const whole* wear_from = next_integers(&integers, wear_steps)
    cdef const whole* wear_to = next_integers(&integers, wear_steps)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes frequency = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes money = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef timed_outputs values, errors
    timed_kernel(
        work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
        renews, routes, start_count, states, switch_count, tallies, visit_numbers, visits,
        wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_route,
        first_visit, has_mode, kind_of, next_tally, route_to, start_states, visit_number,
        wear_from, wear_to, discount_rate, extension, free_period, frequency, lemon_period,
        length, money, refund_chance, extension_repair_cost, fraction, in_time, induces,
        long_repair_cost, overruns, price, rate, repair_cost, replacement_cost, route_chance,
        salvage, start, switches, wear_rate, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.claims, errors.claims)
    put(&to_values, &to_errors, values.a, errors.a)
    put(&to_values, &to_errors, values.b, errors.b)
    put(&to_values, &to_errors, values.replaced_a, errors.replaced_a)
    put(&to_values, &to_errors, values.replaced_b, errors.replaced_b)
    put(&to_values, &to_errors, values.ends, errors.ends)


cdef int timed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(timed_packed, False, batch, start, stop)


# ---- counts ----

cdef struct counts_outputs:
    const lanes* exceeded
    const lanes* cost


cdef struct counts_frame:  # what the callbacks share with the kernel
    lanes* lifetimes_out
    lanes* at
    Closure tmp1
    lanes tmp2


cdef void counts_gap(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef counts_frame* frame = <counts_frame*>captured
    cdef lanes tmp3, tmp4, tmp5, cumulative_hazard, tmp6, failure

    tmp3 = exp((1.0 - x[1]) * frame.tmp2)
    tmp4 = x[0] * tmp3
    tmp5 = log(tmp4)
    frame.at[0] = tmp4
    frame.at[1] = tmp5
    call(frame.tmp1, frame.at, frame.lifetimes_out)
    cumulative_hazard = frame.lifetimes_out[0]
    tmp6 = expm1(-cumulative_hazard)
    failure = -tmp6
    out[0] = failure


cdef inline void counts_kernel(
    Work* work,
    whole modes,
    whole most_gaps,
    whole states,
    lanes extension,
    lanes gap_ratio,
    lanes length,
    const lanes* fraction,  # modes
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    const Closure* lifetimes,  # modes
    counts_outputs* values,
    counts_outputs* errors,
) noexcept nogil:
    """The distribution of the number of repairs. 47 operations."""
    cdef counts_frame* frame = <counts_frame*>take(work, sizeof(counts_frame))
    cdef lanes* exceeded
    cdef lanes* cost
    cdef lanes* exceeded_errors
    cdef lanes* cost_errors
    cdef Closure gap
    cdef lanes tmp7, fraction_here, tmp10, repair_cost_here, tmp11, tmp14, tmp16, tmp18, tmp19
    cdef lanes tmp20
    cdef Curve* sums
    cdef whole tmp8, n, n_1, n_2, tmp15, n_3
    cdef bint tmp9, tmp13
    cdef double tmp12, tmp17

    exceeded = buffer(work, most_gaps)
    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.tmp1 = lifetimes[0]
    frame.tmp2 = log(gap_ratio)
    gap = closure(counts_gap, frame)
    tmp7 = extension + length
    sums = convolve_gaps(work, gap, most_gaps, splat(1e-12), tmp7)
    tmp8 = sum_count(sums)
    fraction_here = fraction[0]

    # Tabulate exceeded.
    for n in range(most_gaps):
        tmp9 = n < tmp8
        tmp10 = splat(0.0)
        if tmp9:
            tmp10 = fraction_here * curve_value(sums, 1 + n, tmp7)
        else:
            tmp10 = splat(0.0)
        exceeded[n] = tmp10

    cost = buffer(work, most_gaps)
    repair_cost_here = repair_cost[0 * states]
    tmp11 = 0.5 * repair_cost_step[0]

    # Tabulate cost.
    for n_1 in range(most_gaps):
        tmp12 = <double>(1 + n_1)
        cost[n_1] = repair_cost_here * tmp12 + tmp11 * <double>n_1 * tmp12

    # Return the values.
    values.exceeded = exceeded
    values.cost = cost

    # Bounds on their errors.
    exceeded_errors = buffer(work, most_gaps)

    # Tabulate exceeded_errors.
    for n_2 in range(most_gaps):
        tmp13 = n_2 < tmp8
        tmp14 = splat(0.0)
        if tmp13:
            tmp15 = 1 + n_2
            tmp16 = magnitude(fraction_here * curve_value(sums, tmp15, tmp7)) * 2.220446049250313e-16 + carry(fraction_here, curve_error(sums, tmp15, tmp7))
            tmp14 = tmp16
        else:
            tmp14 = splat(0.0)
        exceeded_errors[n_2] = tmp14

    cost_errors = buffer(work, most_gaps)

    # Tabulate cost_errors.
    for n_3 in range(most_gaps):
        tmp17 = <double>(1 + n_3)
        tmp18 = repair_cost_here * tmp17
        tmp19 = tmp11 * <double>n_3 * tmp17
        tmp20 = magnitude(tmp18) * 2.220446049250313e-16 + magnitude(tmp19) * 6.661338147750939e-16 + magnitude(tmp18 + tmp19) * 2.220446049250313e-16
        cost_errors[n_3] = tmp20

    # Return the errors.
    errors.exceeded = exceeded_errors
    errors.cost = cost_errors


cdef void counts_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole most_gaps = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes extension = next_real(&reals)
    cdef lanes gap_ratio = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef counts_outputs values, errors
    counts_kernel(
        work, modes, most_gaps, states, extension, gap_ratio, length, fraction, repair_cost,
        repair_cost_step, lifetimes, &values, &errors
    )
    put_table(&to_values, &to_errors, values.exceeded, errors.exceeded, most_gaps)
    put_table(&to_values, &to_errors, values.cost, errors.cost, most_gaps)


cdef int counts_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(counts_packed, True, batch, start, stop)


# ---- replacement ----

cdef struct replacement_outputs:
    lanes cost


cdef inline void replacement_kernel(
    Work* work,
    whole states,
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    replacement_outputs* values,
    replacement_outputs* errors,
) noexcept nogil:
    """What one free replacement costs. 3 operations."""
    cdef lanes cost, cost_error

    cost = replacement_cost[0] - salvage[0]

    # Return the values.
    values.cost = cost

    # Bounds on their errors.
    cost_error = magnitude(cost) * 2.220446049250313e-16

    # Return the errors.
    errors.cost = cost_error


cdef void replacement_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole states = next_integer(&integers)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef replacement_outputs values, errors
    replacement_kernel(
        work, states, replacement_cost, salvage, &values, &errors
    )
    put(&to_values, &to_errors, values.cost, errors.cost)


cdef int replacement_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(replacement_packed, False, batch, start, stop)


addresses = {
    "claim_costs": <size_t><void*>claim_costs_batch,
    "constant_rates": <size_t><void*>constant_rates_batch,
    "ageing": <size_t><void*>ageing_batch,
    "timed": <size_t><void*>timed_batch,
    "counts": <size_t><void*>counts_batch,
    "replacement": <size_t><void*>replacement_batch,
}
