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
    whole ties,
    whole visits,
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * ties
    const whole* tied,  # visits * ties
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
    cdef whole tmp1, v, tmp2, tmp3, i, tmp4, n, tmp6, n_1, tmp9, n_2, tmp12, q
    cdef whole claim_outcome_here, tmp15, tmp17, replaced, tmp19, tmp21, refunded
    cdef whole claim_state_here, tmp22, tmp24, tmp26, q_1, q_2, q_3, q_4
    cdef lanes tmp5, tmp7, tmp8, tmp10, tmp11, tmp13, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1
    cdef bint tmp14, tmp16, tmp18, tmp20, tmp23, tmp25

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
        tmp3 = v * ties
        for i in range(states):
            tmp4 = tmp2 + i
            tmp5 = splat(0.0)
            for n in range(ties):
                tmp6 = tmp3 + n
                tmp7 = repair_cost[tied[tmp6] * states + i] * <double>fails[tmp6]
                tmp5 += tmp7
            visit_cost[tmp4] = tmp5
            tmp8 = splat(0.0)
            for n_1 in range(ties):
                tmp9 = tmp3 + n_1
                tmp10 = long_repair_cost[tied[tmp9] * states + i] * <double>fails[tmp9]
                tmp8 += tmp10
            long_visit_cost[tmp4] = tmp8
            tmp11 = splat(0.0)
            for n_2 in range(ties):
                tmp12 = tmp3 + n_2
                tmp13 = extension_repair_cost[tied[tmp12] * states + i] * <double>fails[tmp12]
                tmp11 += tmp13
            extension_visit_cost[tmp4] = tmp11

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = claim_outcome[q]
        tmp14 = claim_outcome_here == 2
        tmp15 = 0
        if tmp14:
            tmp15 = 1
        else:
            tmp15 = 0
        tmp16 = claim_outcome_here == 4
        tmp17 = 0
        if tmp16:
            tmp17 = 1
        else:
            tmp17 = 0
        replaced = tmp15 + tmp17
        tmp18 = claim_outcome_here == 3
        tmp19 = 0
        if tmp18:
            tmp19 = 1
        else:
            tmp19 = 0
        tmp20 = claim_outcome_here == 5
        tmp21 = 0
        if tmp20:
            tmp21 = 1
        else:
            tmp21 = 0
        refunded = tmp19 + tmp21
        claim_state_here = claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp22 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = <double>(tmp17 + tmp21) * long_visit_cost[tmp22]
        tmp23 = claim_outcome_here == 1
        tmp24 = 0
        if tmp23:
            tmp24 = 1
        else:
            tmp24 = 0
        reward_extension_cost = extension_visit_cost[tmp22] * <double>tmp24
        tmp25 = claim_outcome_here == 0
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        reward_repair_cost = <double>((1 - tmp24) * (tmp26 + tmp24)) * visit_cost[tmp22]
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
    cdef whole ties = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* long_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef claim_costs_outputs values, errors
    claim_costs_kernel(
        work, claims, modes, states, ties, visits, claim_outcome, claim_state, claim_visit,
        fails, tied, extension_repair_cost, long_repair_cost, price, repair_cost,
        replacement_cost, salvage, &values, &errors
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
    whole ties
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
    const whole* tied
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
    whole tmp380
    whole tmp381
    whole tmp382
    whole tmp383
    whole tmp384
    whole tmp385
    whole tmp386
    whole tmp387
    whole tmp388
    whole tmp389
    whole tmp390
    whole tmp391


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
    cdef lanes new_unit_coefficient, tmp122, tmp124, tmp125, tmp127, tmp128, tmp130
    cdef lanes reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, tmp144, tmp153, tmp156, tmp159, tmp162, sine, angle, tmp163
    cdef lanes tmp164, too_many_3, tmp168, exchanged_3, bought_back_3, attempted_3, overrun_3
    cdef lanes lemon_3, refunded_4, replaced_4, repaired_3, tmp169, tmp170, tmp171, tmp173
    cdef lanes tmp175, tilt_coefficient, tmp183, tmp192, tmp195, tmp196, tmp197, sine_1
    cdef lanes angle_1, tmp198, tmp199, tmp200, too_many_4, tmp204, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_5, replaced_5, repaired_4, tmp205
    cdef lanes tmp206, tmp207, tmp209, tmp212, tmp213, repair_coefficient_1, tmp223, tmp230
    cdef lanes tmp231, tmp234, tmp237, sine_2, angle_2, tmp238, tmp239, tmp240, too_many_5
    cdef lanes tmp243, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp244, tmp245, tmp246, tmp248, tmp251, tmp252
    cdef lanes kind_chance_1, tmp259, tmp260, new_unit_coefficient_1, tmp262, tmp271, tmp274
    cdef lanes tmp277, tmp280, versine, tmp281, tmp282, angle_3, tmp283, tmp284, too_many_6
    cdef lanes tmp288, exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_7
    cdef lanes replaced_7, repaired_6, tmp289, tmp290, tmp291, tmp293, tilt_coefficient_1
    cdef lanes tmp301, tmp310, tmp313, tmp314, tmp315, versine_1, tmp316, tmp317, angle_4
    cdef lanes tmp318, tmp319, tmp320, too_many_7, tmp324, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp325
    cdef lanes tmp326, tmp327, tmp329, tmp331, repair_coefficient_2, tmp341, tmp348, tmp349
    cdef lanes tmp352, tmp355, versine_2, tmp356, tmp357, angle_5, tmp358, tmp359, tmp360
    cdef lanes too_many_8, tmp363, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_9, replaced_9, repaired_8, tmp364, tmp365, tmp366, tmp368, tmp370
    cdef lanes kind_chance_2, tmp377, tmp378, new_unit_coefficient_2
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
    cdef whole tmp120, i_1, tmp121, n_2, tmp123, n_3, tmp126, n_4, tmp129, q_3
    cdef whole claim_outcome_here_3, tmp132, tmp134, replaced_3, tmp136, tmp138, refunded_3
    cdef whole claim_state_here_3, tmp139, tmp141, tmp143, m_3, q_4, claim_visit_here_3
    cdef whole claim_state_here_4, claim_outcome_here_4, tmp146, tmp149, tmp152, tmp155
    cdef whole tmp158, tmp161, tmp165, c_4, tmp166, visit_number_here_3, over_limit_3, layer_4
    cdef whole source_4, a, replaced_a_1, b, replaced_b_1, m_4, tmp178, first_route_here_2
    cdef whole first_route_here_3, q_5, claim_visit_here_4, claim_state_here_5
    cdef whole claim_outcome_here_5, tmp180, tmp182, tmp185, tmp188, tmp191, tmp194, c_5
    cdef whole tmp201, visit_number_here_4, over_limit_4, counts_after_1, layer_5, source_5
    cdef whole tmp214, tmp216, tmp217, r_1, state_after_1, target_3, m_5, q_6
    cdef whole claim_visit_here_5, claim_state_here_6, claim_outcome_here_6, tmp220, tmp222
    cdef whole tmp225, tmp229, tmp233, tmp236, c_6, tmp241, visit_number_here_5, over_limit_5
    cdef whole layer_6, source_6, tmp253, tmp255, tmp256, k_1, tmp257, n_5, tmp261, e_2
    cdef whole start_states_here_1, target_4, m_6, q_7, claim_visit_here_6, claim_state_here_7
    cdef whole claim_outcome_here_7, tmp264, tmp267, tmp270, tmp273, tmp276, tmp279, tmp285
    cdef whole c_7, tmp286, visit_number_here_6, over_limit_6, layer_7, source_7, a_1
    cdef whole replaced_a_2, b_1, replaced_b_2, m_7, tmp296, first_route_here_4
    cdef whole first_route_here_5, q_8, claim_visit_here_7, claim_state_here_8
    cdef whole claim_outcome_here_8, tmp298, tmp300, tmp303, tmp306, tmp309, tmp312, c_8
    cdef whole tmp321, visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8
    cdef whole tmp332, tmp334, tmp335, r_2, state_after_2, target_5, m_8, q_9
    cdef whole claim_visit_here_8, claim_state_here_9, claim_outcome_here_9, tmp338, tmp340
    cdef whole tmp343, tmp347, tmp351, tmp354, c_9, tmp361, visit_number_here_8, over_limit_8
    cdef whole layer_9, source_9, tmp371, tmp373, tmp374, k_2, tmp375, n_6, tmp379, e_3
    cdef whole start_states_here_2, target_6
    cdef bint tmp26, tmp29, tmp32, tmp35, tmp38, tmp41, tmp47, tmp50, tmp52, tmp54, tmp57
    cdef bint tmp59, tmp62, tmp65, tmp68, tmp71, tmp78, tmp79, tmp86, tmp87, tmp89, tmp92
    cdef bint tmp96, tmp100, tmp103, tmp108, tmp115, tmp131, tmp133, tmp135, tmp137, tmp140
    cdef bint tmp142, tmp145, tmp148, tmp151, tmp154, tmp157, tmp160, tmp167, tmp172, tmp174
    cdef bint tmp176, tmp177, tmp179, tmp181, tmp184, tmp187, tmp190, tmp193, tmp202, tmp203
    cdef bint tmp208, tmp210, tmp211, tmp215, tmp218, tmp219, tmp221, tmp224, tmp228, tmp232
    cdef bint tmp235, tmp242, tmp247, tmp249, tmp250, tmp254, tmp258, tmp263, tmp266, tmp269
    cdef bint tmp272, tmp275, tmp278, tmp287, tmp292, tmp294, tmp295, tmp297, tmp299, tmp302
    cdef bint tmp305, tmp308, tmp311, tmp322, tmp323, tmp328, tmp330, tmp333, tmp336, tmp337
    cdef bint tmp339, tmp342, tmp346, tmp350, tmp353, tmp362, tmp367, tmp369, tmp372, tmp376
    cdef double tmp28, tmp31, tmp64, tmp67, tmp76, tmp94, tmp95, tmp106, tmp147, tmp150, tmp186
    cdef double tmp189, tmp226, tmp227, tmp265, tmp268, tmp304, tmp307, tmp344, tmp345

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
        tmp120 = v_1 * frame.ties
        for i_1 in range(frame.states):
            tmp121 = tmp119 + i_1
            tmp122 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp123 = tmp120 + n_2
                tmp124 = frame.repair_cost[frame.tied[tmp123] * frame.states + i_1] * <double>frame.fails[tmp123]
                tmp122 += tmp124
            frame.visit_cost[tmp121] = tmp122
            tmp125 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp126 = tmp120 + n_3
                tmp127 = frame.long_repair_cost[frame.tied[tmp126] * frame.states + i_1] * <double>frame.fails[tmp126]
                tmp125 += tmp127
            frame.long_visit_cost[tmp121] = tmp125
            tmp128 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp129 = tmp120 + n_4
                tmp130 = frame.extension_repair_cost[frame.tied[tmp129] * frame.states + i_1] * <double>frame.fails[tmp129]
                tmp128 += tmp130
            frame.extension_visit_cost[tmp121] = tmp128

    # Tabulate paid_in_full, shared_pro_rata.
    for q_3 in range(frame.claims):
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp131 = claim_outcome_here_3 == 2
        tmp132 = 0
        if tmp131:
            tmp132 = 1
        else:
            tmp132 = 0
        tmp133 = claim_outcome_here_3 == 4
        tmp134 = 0
        if tmp133:
            tmp134 = 1
        else:
            tmp134 = 0
        replaced_3 = tmp132 + tmp134
        tmp135 = claim_outcome_here_3 == 3
        tmp136 = 0
        if tmp135:
            tmp136 = 1
        else:
            tmp136 = 0
        tmp137 = claim_outcome_here_3 == 5
        tmp138 = 0
        if tmp137:
            tmp138 = 1
        else:
            tmp138 = 0
        refunded_3 = tmp136 + tmp138
        claim_state_here_3 = frame.claim_state[q_3]
        reward_salvage = <double>(replaced_3 + refunded_3) * frame.salvage[claim_state_here_3]
        tmp139 = frame.claim_visit[q_3] * frame.states + claim_state_here_3
        reward_long_repair_cost = <double>(tmp134 + tmp138) * frame.long_visit_cost[tmp139]
        tmp140 = claim_outcome_here_3 == 1
        tmp141 = 0
        if tmp140:
            tmp141 = 1
        else:
            tmp141 = 0
        reward_extension_cost = frame.extension_visit_cost[tmp139] * <double>tmp141
        tmp142 = claim_outcome_here_3 == 0
        tmp143 = 0
        if tmp142:
            tmp143 = 1
        else:
            tmp143 = 0
        reward_repair_cost = <double>((1 - tmp141) * (tmp143 + tmp141)) * frame.visit_cost[tmp139]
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
            tmp144 = tmp15 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp145 = claim_outcome_here_4 == 3
            tmp146 = 0
            if tmp145:
                tmp146 = 1
            else:
                tmp146 = 0
            tmp147 = <double>tmp146
            tmp148 = claim_outcome_here_4 == 2
            tmp149 = 0
            if tmp148:
                tmp149 = 1
            else:
                tmp149 = 0
            tmp150 = <double>tmp149
            tmp151 = claim_outcome_here_4 == 5
            tmp152 = 0
            if tmp151:
                tmp152 = 1
            else:
                tmp152 = 0
            tmp153 = frame.refund_chance * <double>tmp152
            tmp154 = claim_outcome_here_4 == 4
            tmp155 = 0
            if tmp154:
                tmp155 = 1
            else:
                tmp155 = 0
            tmp156 = frame.tmp4 * <double>tmp155
            tmp157 = claim_outcome_here_4 == 1
            tmp158 = 0
            if tmp157:
                tmp158 = 1
            else:
                tmp158 = 0
            tmp159 = tmp23 * <double>tmp158
            tmp160 = claim_outcome_here_4 == 0
            tmp161 = 0
            if tmp160:
                tmp161 = 1
            else:
                tmp161 = 0
            tmp162 = tmp15 * <double>tmp161
            sine = splat(0.0)
            if frame.tmp6:
                sine = splat(0.0)
            angle = frame.tmp8 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp163 = sin(angle)
            tmp164 = frame.tmp9 * tmp163
            if frame.tmp7:
                sine = tmp164
            tmp165 = tmp149 + tmp155
            for c_4 in range(frame.tallies):
                tmp166 = frame.tmp1 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
                visit_number_here_3 = frame.visit_number[c_4]
                tmp167 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp167:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp16 * <double>over_limit_3
                tmp168 = 1.0 - too_many_3
                exchanged_3 = tmp144 * tmp168
                bought_back_3 = tmp22 * tmp168
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp16 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp4 * lemon_3 + exchanged_3
                repaired_3 = (tmp24 + tmp16 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp169 = tmp147 * (refunded_4 - frame.refund_chance * overrun_3) + tmp150 * (replaced_4 - frame.tmp4 * overrun_3)
                tmp170 = tmp169 + tmp153 * overrun_3 + tmp156 * overrun_3 + tmp159 * repaired_3 + tmp162 * repaired_3
                tmp171 = sine * tmp170
                for layer_4 in range(3):
                    tmp172 = layer_4 == 0
                    tmp173 = splat(0.0)
                    if tmp172:
                        tmp173 = splat(1.0)
                    else:
                        tmp174 = layer_4 == 1
                        tmp175 = splat(0.0)
                        if tmp174:
                            tmp175 = splat(1.0)
                        else:
                            tmp175 = frame.tmp11
                        tmp173 = tmp175
                    tilt_coefficient = tmp171 * tmp173
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    tmp176 = tmp172 or layer_4 != 1
                    a = 0
                    if tmp176:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp165 * a
                    add_earning(out, source_4, 3, 0, tmp166, tilt_coefficient * <double>replaced_a_1)
                    tmp177 = layer_4 != 0 and (tmp172 or layer_4 == 1)
                    b = 0
                    if tmp177:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp165 * b
                    add_earning(out, source_4, 4, 0, tmp166, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, 0, tmp166, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, 0, tmp166, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_4 in range(frame.modes):
        tmp178 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp178]
        for q_5 in range(frame.first_claim[m_4], frame.first_claim[tmp178]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            claim_outcome_here_5 = frame.claim_outcome[q_5]
            tmp179 = claim_outcome_here_5 == 0
            tmp180 = 0
            if tmp179:
                tmp180 = 1
            else:
                tmp180 = 0
            tmp181 = claim_outcome_here_5 == 1
            tmp182 = 0
            if tmp181:
                tmp182 = 1
            else:
                tmp182 = 0
            tmp183 = tmp15 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
            tmp184 = claim_outcome_here_5 == 3
            tmp185 = 0
            if tmp184:
                tmp185 = 1
            else:
                tmp185 = 0
            tmp186 = <double>tmp185
            tmp187 = claim_outcome_here_5 == 2
            tmp188 = 0
            if tmp187:
                tmp188 = 1
            else:
                tmp188 = 0
            tmp189 = <double>tmp188
            tmp190 = claim_outcome_here_5 == 5
            tmp191 = 0
            if tmp190:
                tmp191 = 1
            else:
                tmp191 = 0
            tmp192 = frame.refund_chance * <double>tmp191
            tmp193 = claim_outcome_here_5 == 4
            tmp194 = 0
            if tmp193:
                tmp194 = 1
            else:
                tmp194 = 0
            tmp195 = frame.tmp4 * <double>tmp194
            tmp196 = tmp23 * <double>tmp182
            tmp197 = tmp15 * <double>tmp180
            sine_1 = splat(0.0)
            if frame.tmp6:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp8 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp198 = sin(angle_1)
            tmp199 = frame.tmp9 * tmp198
            if frame.tmp7:
                sine_1 = tmp199
            tmp200 = <double>(tmp180 + tmp182) * sine_1
            for c_5 in range(frame.tallies):
                tmp201 = frame.tmp1 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp202 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp202:
                    over_limit_4 = 1
                tmp203 = not tmp202
                if tmp203:
                    over_limit_4 = 0
                too_many_4 = tmp16 * <double>over_limit_4
                tmp204 = 1.0 - too_many_4
                exchanged_4 = tmp183 * tmp204
                bought_back_4 = tmp22 * tmp204
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp16 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp4 * lemon_4 + exchanged_4
                repaired_4 = (tmp24 + tmp16 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp205 = tmp186 * (refunded_5 - frame.refund_chance * overrun_4) + tmp189 * (replaced_5 - frame.tmp4 * overrun_4)
                tmp206 = tmp205 + tmp192 * overrun_4 + tmp195 * overrun_4 + tmp196 * repaired_4 + tmp197 * repaired_4
                tmp207 = tmp200 * tmp206
                counts_after_1 = 0
                if tmp202:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp208 = layer_5 == 0
                    tmp209 = splat(0.0)
                    if tmp208:
                        tmp209 = splat(1.0)
                    tmp210 = not tmp208
                    if tmp210:
                        tmp211 = layer_5 == 1
                        tmp212 = splat(0.0)
                        if tmp211:
                            tmp212 = splat(1.0)
                        else:
                            tmp212 = frame.tmp11
                        tmp209 = tmp212
                    tmp213 = tmp207 * tmp209
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp214 = 0
                    if tmp208:
                        tmp214 = 1
                    else:
                        tmp215 = layer_5 == 1
                        tmp216 = 0
                        if tmp215:
                            tmp216 = 2
                        else:
                            tmp216 = 1
                        tmp214 = tmp216
                    tmp217 = (tmp214 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp213 * frame.route_chance[r_1]
                        tmp218 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp218:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp217 + state_after_1
                        add_flow(out, source_5, target_3, True, 0, tmp201, repair_coefficient_1)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for q_6 in range(frame.first_claim[m_5], frame.first_claim[1 + m_5]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp219 = claim_outcome_here_6 == 2
            tmp220 = 0
            if tmp219:
                tmp220 = 1
            else:
                tmp220 = 0
            tmp221 = claim_outcome_here_6 == 4
            tmp222 = 0
            if tmp221:
                tmp222 = 1
            else:
                tmp222 = 0
            tmp223 = tmp15 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp224 = claim_outcome_here_6 == 3
            tmp225 = 0
            if tmp224:
                tmp225 = 1
            else:
                tmp225 = 0
            tmp226 = <double>tmp225
            tmp227 = <double>tmp220
            tmp228 = claim_outcome_here_6 == 5
            tmp229 = 0
            if tmp228:
                tmp229 = 1
            else:
                tmp229 = 0
            tmp230 = frame.refund_chance * <double>tmp229
            tmp231 = frame.tmp4 * <double>tmp222
            tmp232 = claim_outcome_here_6 == 1
            tmp233 = 0
            if tmp232:
                tmp233 = 1
            else:
                tmp233 = 0
            tmp234 = tmp23 * <double>tmp233
            tmp235 = claim_outcome_here_6 == 0
            tmp236 = 0
            if tmp235:
                tmp236 = 1
            else:
                tmp236 = 0
            tmp237 = tmp15 * <double>tmp236
            sine_2 = splat(0.0)
            if frame.tmp6:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp8 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp238 = sin(angle_2)
            tmp239 = frame.tmp9 * tmp238
            if frame.tmp7:
                sine_2 = tmp239
            tmp240 = <double>(tmp220 + tmp222) * sine_2
            for c_6 in range(frame.tallies):
                tmp241 = frame.tmp1 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
                visit_number_here_5 = frame.visit_number[c_6]
                tmp242 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp242:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp16 * <double>over_limit_5
                tmp243 = 1.0 - too_many_5
                exchanged_5 = tmp223 * tmp243
                bought_back_5 = tmp22 * tmp243
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp16 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp4 * lemon_5 + exchanged_5
                repaired_5 = (tmp24 + tmp16 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp244 = tmp226 * (refunded_6 - frame.refund_chance * overrun_5) + tmp227 * (replaced_6 - frame.tmp4 * overrun_5)
                tmp245 = tmp244 + tmp230 * overrun_5 + tmp231 * overrun_5 + tmp234 * repaired_5 + tmp237 * repaired_5
                tmp246 = tmp240 * tmp245
                for layer_6 in range(3):
                    tmp247 = layer_6 == 0
                    tmp248 = splat(0.0)
                    if tmp247:
                        tmp248 = splat(1.0)
                    tmp249 = not tmp247
                    if tmp249:
                        tmp250 = layer_6 == 1
                        tmp251 = splat(0.0)
                        if tmp250:
                            tmp251 = splat(1.0)
                        else:
                            tmp251 = frame.tmp11
                        tmp248 = tmp251
                    tmp252 = tmp246 * tmp248
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp253 = 0
                    if tmp247:
                        tmp253 = 1
                    else:
                        tmp254 = layer_6 == 1
                        tmp255 = 0
                        if tmp254:
                            tmp255 = 2
                        else:
                            tmp255 = 1
                        tmp253 = tmp255
                    tmp256 = tmp253 * frame.tallies
                    for k_1 in range(frame.tmp5):
                        kind_chance_1 = splat(1.0)
                        tmp257 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp258 = 0 < frame.has_mode[tmp257 + n_5]
                            tmp259 = splat(0.0)
                            if tmp258:
                                tmp259 = frame.fraction[n_5]
                            else:
                                tmp259 = 1.0 - frame.fraction[n_5]
                            kind_chance_1 *= tmp259
                        tmp260 = tmp252 * kind_chance_1
                        tmp261 = (tmp256 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp260 * frame.start[start_states_here_1]
                            target_4 = tmp261 + start_states_here_1
                            add_flow(out, source_6, target_4, True, 0, tmp241, new_unit_coefficient_1)

    # Flows: tilt.
    for m_6 in range(frame.modes):
        for q_7 in range(frame.first_claim[m_6], frame.first_claim[1 + m_6]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp262 = tmp15 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp263 = claim_outcome_here_7 == 3
            tmp264 = 0
            if tmp263:
                tmp264 = 1
            else:
                tmp264 = 0
            tmp265 = <double>tmp264
            tmp266 = claim_outcome_here_7 == 2
            tmp267 = 0
            if tmp266:
                tmp267 = 1
            else:
                tmp267 = 0
            tmp268 = <double>tmp267
            tmp269 = claim_outcome_here_7 == 5
            tmp270 = 0
            if tmp269:
                tmp270 = 1
            else:
                tmp270 = 0
            tmp271 = frame.refund_chance * <double>tmp270
            tmp272 = claim_outcome_here_7 == 4
            tmp273 = 0
            if tmp272:
                tmp273 = 1
            else:
                tmp273 = 0
            tmp274 = frame.tmp4 * <double>tmp273
            tmp275 = claim_outcome_here_7 == 1
            tmp276 = 0
            if tmp275:
                tmp276 = 1
            else:
                tmp276 = 0
            tmp277 = tmp23 * <double>tmp276
            tmp278 = claim_outcome_here_7 == 0
            tmp279 = 0
            if tmp278:
                tmp279 = 1
            else:
                tmp279 = 0
            tmp280 = tmp15 * <double>tmp279
            versine = splat(0.0)
            tmp281 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp282 = choose(less(splat(0.0), magnitude(tmp281)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine = tmp282
            angle_3 = frame.tmp8 * tmp281
            tmp283 = sin(0.5 * angle_3)
            tmp284 = frame.tmp12 * (tmp283 * tmp283)
            if frame.tmp7:
                versine = tmp284
            tmp285 = tmp267 + tmp273
            for c_7 in range(frame.tallies):
                tmp286 = frame.tmp1 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
                visit_number_here_6 = frame.visit_number[c_7]
                tmp287 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp287:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp16 * <double>over_limit_6
                tmp288 = 1.0 - too_many_6
                exchanged_6 = tmp262 * tmp288
                bought_back_6 = tmp22 * tmp288
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp16 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp4 * lemon_6 + exchanged_6
                repaired_6 = (tmp24 + tmp16 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp289 = tmp265 * (refunded_7 - frame.refund_chance * overrun_6) + tmp268 * (replaced_7 - frame.tmp4 * overrun_6)
                tmp290 = tmp289 + tmp271 * overrun_6 + tmp274 * overrun_6 + tmp277 * repaired_6 + tmp280 * repaired_6
                tmp291 = versine * tmp290
                for layer_7 in range(3):
                    tmp292 = layer_7 == 0
                    tmp293 = splat(0.0)
                    if tmp292:
                        tmp293 = splat(1.0)
                    else:
                        tmp293 = frame.tmp11
                    tilt_coefficient_1 = tmp291 * tmp293
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    tmp294 = layer_7 != 0 and (tmp292 or layer_7 == 1)
                    a_1 = 0
                    if tmp294:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp285 * a_1
                    add_earning(out, source_7, 3, 0, tmp286, tilt_coefficient_1 * <double>replaced_a_2)
                    tmp295 = tmp292 or layer_7 != 1
                    b_1 = 0
                    if tmp295:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp285 * b_1
                    add_earning(out, source_7, 4, 0, tmp286, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, 0, tmp286, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, 0, tmp286, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp296 = 1 + m_7
        first_route_here_4 = frame.first_route[m_7]
        first_route_here_5 = frame.first_route[tmp296]
        for q_8 in range(frame.first_claim[m_7], frame.first_claim[tmp296]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp297 = claim_outcome_here_8 == 0
            tmp298 = 0
            if tmp297:
                tmp298 = 1
            else:
                tmp298 = 0
            tmp299 = claim_outcome_here_8 == 1
            tmp300 = 0
            if tmp299:
                tmp300 = 1
            else:
                tmp300 = 0
            tmp301 = tmp15 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp302 = claim_outcome_here_8 == 3
            tmp303 = 0
            if tmp302:
                tmp303 = 1
            else:
                tmp303 = 0
            tmp304 = <double>tmp303
            tmp305 = claim_outcome_here_8 == 2
            tmp306 = 0
            if tmp305:
                tmp306 = 1
            else:
                tmp306 = 0
            tmp307 = <double>tmp306
            tmp308 = claim_outcome_here_8 == 5
            tmp309 = 0
            if tmp308:
                tmp309 = 1
            else:
                tmp309 = 0
            tmp310 = frame.refund_chance * <double>tmp309
            tmp311 = claim_outcome_here_8 == 4
            tmp312 = 0
            if tmp311:
                tmp312 = 1
            else:
                tmp312 = 0
            tmp313 = frame.tmp4 * <double>tmp312
            tmp314 = tmp23 * <double>tmp300
            tmp315 = tmp15 * <double>tmp298
            versine_1 = splat(0.0)
            tmp316 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp317 = choose(less(splat(0.0), magnitude(tmp316)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine_1 = tmp317
            angle_4 = frame.tmp8 * tmp316
            tmp318 = sin(0.5 * angle_4)
            tmp319 = frame.tmp12 * (tmp318 * tmp318)
            if frame.tmp7:
                versine_1 = tmp319
            tmp320 = <double>(tmp298 + tmp300) * versine_1
            for c_8 in range(frame.tallies):
                tmp321 = frame.tmp1 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp322 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp322:
                    over_limit_7 = 1
                tmp323 = not tmp322
                if tmp323:
                    over_limit_7 = 0
                too_many_7 = tmp16 * <double>over_limit_7
                tmp324 = 1.0 - too_many_7
                exchanged_7 = tmp301 * tmp324
                bought_back_7 = tmp22 * tmp324
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp16 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp4 * lemon_7 + exchanged_7
                repaired_7 = (tmp24 + tmp16 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp325 = tmp304 * (refunded_8 - frame.refund_chance * overrun_7) + tmp307 * (replaced_8 - frame.tmp4 * overrun_7)
                tmp326 = tmp325 + tmp310 * overrun_7 + tmp313 * overrun_7 + tmp314 * repaired_7 + tmp315 * repaired_7
                tmp327 = tmp320 * tmp326
                counts_after_2 = 0
                if tmp322:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp328 = layer_8 == 0
                    tmp329 = splat(0.0)
                    if tmp328:
                        tmp329 = splat(1.0)
                    tmp330 = not tmp328
                    if tmp330:
                        tmp329 = frame.tmp11
                    tmp331 = tmp327 * tmp329
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp332 = 0
                    if tmp328:
                        tmp332 = 2
                    else:
                        tmp333 = layer_8 == 1
                        tmp334 = 0
                        if tmp333:
                            tmp334 = 1
                        else:
                            tmp334 = 2
                        tmp332 = tmp334
                    tmp335 = (tmp332 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp331 * frame.route_chance[r_2]
                        tmp336 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp336:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp335 + state_after_2
                        add_flow(out, source_8, target_5, True, 0, tmp321, repair_coefficient_2)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        for q_9 in range(frame.first_claim[m_8], frame.first_claim[1 + m_8]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp337 = claim_outcome_here_9 == 2
            tmp338 = 0
            if tmp337:
                tmp338 = 1
            else:
                tmp338 = 0
            tmp339 = claim_outcome_here_9 == 4
            tmp340 = 0
            if tmp339:
                tmp340 = 1
            else:
                tmp340 = 0
            tmp341 = tmp15 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp342 = claim_outcome_here_9 == 3
            tmp343 = 0
            if tmp342:
                tmp343 = 1
            else:
                tmp343 = 0
            tmp344 = <double>tmp343
            tmp345 = <double>tmp338
            tmp346 = claim_outcome_here_9 == 5
            tmp347 = 0
            if tmp346:
                tmp347 = 1
            else:
                tmp347 = 0
            tmp348 = frame.refund_chance * <double>tmp347
            tmp349 = frame.tmp4 * <double>tmp340
            tmp350 = claim_outcome_here_9 == 1
            tmp351 = 0
            if tmp350:
                tmp351 = 1
            else:
                tmp351 = 0
            tmp352 = tmp23 * <double>tmp351
            tmp353 = claim_outcome_here_9 == 0
            tmp354 = 0
            if tmp353:
                tmp354 = 1
            else:
                tmp354 = 0
            tmp355 = tmp15 * <double>tmp354
            versine_2 = splat(0.0)
            tmp356 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp357 = choose(less(splat(0.0), magnitude(tmp356)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine_2 = tmp357
            angle_5 = frame.tmp8 * tmp356
            tmp358 = sin(0.5 * angle_5)
            tmp359 = frame.tmp12 * (tmp358 * tmp358)
            if frame.tmp7:
                versine_2 = tmp359
            tmp360 = <double>(tmp338 + tmp340) * versine_2
            for c_9 in range(frame.tallies):
                tmp361 = frame.tmp1 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
                visit_number_here_8 = frame.visit_number[c_9]
                tmp362 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp362:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp16 * <double>over_limit_8
                tmp363 = 1.0 - too_many_8
                exchanged_8 = tmp341 * tmp363
                bought_back_8 = tmp22 * tmp363
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp16 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp4 * lemon_8 + exchanged_8
                repaired_8 = (tmp24 + tmp16 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp364 = tmp344 * (refunded_9 - frame.refund_chance * overrun_8) + tmp345 * (replaced_9 - frame.tmp4 * overrun_8)
                tmp365 = tmp364 + tmp348 * overrun_8 + tmp349 * overrun_8 + tmp352 * repaired_8 + tmp355 * repaired_8
                tmp366 = tmp360 * tmp365
                for layer_9 in range(3):
                    tmp367 = layer_9 == 0
                    tmp368 = splat(0.0)
                    if tmp367:
                        tmp368 = splat(1.0)
                    tmp369 = not tmp367
                    if tmp369:
                        tmp368 = frame.tmp11
                    tmp370 = tmp366 * tmp368
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp371 = 0
                    if tmp367:
                        tmp371 = 2
                    else:
                        tmp372 = layer_9 == 1
                        tmp373 = 0
                        if tmp372:
                            tmp373 = 1
                        else:
                            tmp373 = 2
                        tmp371 = tmp373
                    tmp374 = tmp371 * frame.tallies
                    for k_2 in range(frame.tmp5):
                        kind_chance_2 = splat(1.0)
                        tmp375 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp376 = 0 < frame.has_mode[tmp375 + n_6]
                            tmp377 = splat(0.0)
                            if tmp376:
                                tmp377 = frame.fraction[n_6]
                            else:
                                tmp377 = 1.0 - frame.fraction[n_6]
                            kind_chance_2 *= tmp377
                        tmp378 = tmp370 * kind_chance_2
                        tmp379 = (tmp374 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp378 * frame.start[start_states_here_2]
                            target_6 = tmp379 + start_states_here_2
                            add_flow(out, source_9, target_6, True, 0, tmp361, new_unit_coefficient_2)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, tmp392, tmp393, tmp394, tmp397
    cdef whole v_2, tmp395, i_2, tmp396, tmp398, n_7, i_3, i_4, i_5, i_6, i_7, i_8, i_9, i_10
    cdef whole i_11, i_12, i_13, i_14

    t_1 = x[0]
    tmp392 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp393 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp394 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp395 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp396 = tmp395 + i_2
            tmp397 = splat(1.0)
            tmp398 = tmp396 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp397 *= choose(at_most(frame.switches[tmp398 + n_7], tmp394), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp396] = 0.5 - 0.5 * tmp397

    out[0] = frame.refund_chance
    out[1] = tmp392
    out[2] = tmp393
    out[3] = 1.0 - tmp393
    out[4] = -tmp392 * tmp393
    out[5] = frame.frequency
    out[6] = frame.money
    for i_3 in range(frame.visit_numbers):
        out[7 + i_3] = frame.overruns[i_3]

    for i_4 in range(frame.tmp2):
        out[frame.tmp380 + i_4] = frame.replaces_1[i_4]

    for i_5 in range(frame.visit_numbers):
        out[frame.tmp381 + i_5] = frame.in_time[i_5]

    for i_6 in range(frame.routes):
        out[frame.tmp382 + i_6] = frame.route_chance[i_6]

    for i_7 in range(frame.states):
        out[frame.tmp383 + i_7] = frame.start[i_7]

    for i_8 in range(frame.modes):
        out[frame.tmp384 + i_8] = frame.fraction[i_8]

    for i_9 in range(frame.tmp386):
        out[frame.tmp385 + i_9] = frame.extension_repair_cost[i_9]

    for i_10 in range(frame.tmp386):
        out[frame.tmp387 + i_10] = frame.long_repair_cost[i_10]

    for i_11 in range(frame.states):
        out[frame.tmp388 + i_11] = frame.price[i_11]

    for i_12 in range(frame.tmp386):
        out[frame.tmp389 + i_12] = frame.repair_cost[i_12]

    for i_13 in range(frame.states):
        out[frame.tmp390 + i_13] = frame.replacement_cost[i_13]

    for i_14 in range(frame.states):
        out[frame.tmp391 + i_14] = frame.salvage[i_14]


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
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * ties
    const whole* first_claim,  # modes_and_one
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* tied,  # visits * ties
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
    const lanes* induces,  # modes * ties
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
    """The transform of one unit's cost. 974 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef lanes tmp10, visit_chance, tmp408, tmp409, tmp410, kind_chance_3, tmp416, claims_2
    cdef lanes a_2, b_2, replaced_a_3, replaced_b_3, ends, tmp424, tmp425, tmp427
    cdef lanes claims_error, a_error, b_error, replaced_a_error, replaced_b_error, ends_error
    cdef lanes tmp429, tmp430, tmp432
    cdef whole tmp399, tmp400, k_3, tmp401, tmp402, m_9, tmp403, tmp404, v_3, tmp405, tmp406
    cdef whole n_8, i_15, i_16, i_17, tmp411, tmp412, k_4, tmp413, tmp414, n_9, i_18, tmp417
    cdef whole tmp418, v_4, tmp419, i_19, tmp420, n_10, tmp421, i_20, tmp422, c_10, tmp426
    cdef whole i_21, c_11, tmp431, i_22
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* tilted
    cdef bint tmp407, tmp415, tmp423, tmp428

    # Arguments that the callbacks read.
    frame.claims = claims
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
    frame.tied = tied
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
    frame.tmp380 = 7 + frame.visit_numbers
    frame.tmp381 = frame.tmp380 + frame.tmp2
    frame.tmp382 = frame.tmp381 + frame.visit_numbers
    frame.tmp383 = frame.tmp382 + frame.routes
    frame.tmp384 = frame.tmp383 + frame.states
    frame.tmp385 = frame.tmp384 + frame.modes
    frame.tmp386 = frame.modes * frame.states
    frame.tmp387 = frame.tmp385 + frame.tmp386
    frame.tmp388 = frame.tmp387 + frame.tmp386
    frame.tmp389 = frame.tmp388 + frame.states
    frame.tmp390 = frame.tmp389 + frame.tmp386
    frame.tmp391 = frame.tmp390 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp399 = kinds * frame.visits * frame.states
    tmp400 = frame.tmp1 + tmp399
    scales = buffer(work, tmp400)
    visit_rate = buffer(work, tmp399)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp401 = k_3 * frame.visits
        tmp402 = k_3 * frame.modes
        for m_9 in range(frame.modes):
            tmp403 = m_9 * frame.states
            tmp404 = m_9 * frame.ties
            for v_3 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp405 = (tmp401 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp406 = v_3 * frame.ties
                for n_8 in range(frame.ties):
                    tmp407 = 0 < frame.fails[tmp406 + n_8]
                    tmp408 = splat(0.0)
                    if tmp407:
                        tmp409 = induces[tmp404 + n_8] * <double>frame.has_mode[tmp402 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp408 = tmp409
                    else:
                        tmp410 = induces[tmp404 + n_8] * <double>frame.has_mode[tmp402 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp408 = 1.0 - tmp410
                    visit_chance *= tmp408
                for i_15 in range(frame.states):
                    visit_rate[tmp405 + i_15] = visit_chance * rate[tmp403 + i_15]

    scales[0] = splat(1.0)
    for i_16 in range(frame.wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp399):
        scales[frame.tmp1 + i_17] = visit_rate[i_17]

    tmp411 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp411)
    fill(new_unit, tmp411, 0.0)
    tmp412 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp413 = (tmp412 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp414 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp415 = 0 < frame.has_mode[tmp414 + n_9]
            tmp416 = splat(0.0)
            if tmp415:
                tmp416 = frame.fraction[n_9]
            else:
                tmp416 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp416
        for i_18 in range(frame.states):
            new_unit[tmp413 + i_18] += kind_chance_3 * frame.start[i_18]

    tmp417 = frame.tmp2 * frame.switch_count
    tmp418 = 2 + tmp417
    changes = buffer(work, tmp418)
    switch_times = buffer(work, tmp417)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp419 = v_4 * frame.states
        for i_19 in range(frame.states):
            tmp420 = (tmp419 + i_19) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp421 = tmp420 + n_10
                switch_times[tmp421] = frame.length - frame.switches[tmp421]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_20 in range(tmp417):
        changes[2 + i_20] = switch_times[i_20]

    tmp422 = tmp411 + 6
    tilted = buffer(work, 2 * tmp422)

    # Solve for tilted: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp391 + frame.states, True, scales, tmp400, frame.states), tmp411, 1, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp418, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp423 = 0 < renews
    ends = splat(0.0)
    tmp424 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp425 = splat(0.0)
        tmp426 = (tmp412 + c_10) * frame.states
        for i_21 in range(frame.states):
            tmp425 += tilted[6 + (tmp426 + i_21)]
        tmp424 += tmp425

    tmp427 = tilted[5] + tmp424
    if tmp423:
        ends = tmp427
    tmp428 = not tmp423
    if tmp428:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp422]
    a_error = tilted[tmp422 + 1]
    b_error = tilted[tmp422 + 2]
    replaced_a_error = tilted[tmp422 + 3]
    replaced_b_error = tilted[tmp422 + 4]
    ends_error = splat(0.0)
    tmp429 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp430 = splat(0.0)
        tmp431 = (tmp412 + c_11) * frame.states
        for i_22 in range(frame.states):
            tmp430 += tilted[tmp422 + (6 + (tmp431 + i_22))]
        tmp429 += tmp430

    tmp432 = tilted[tmp422 + 5] + tmp429
    if tmp423:
        ends_error = tmp432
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
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_claim = next_integers(&integers, modes_and_one)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* tied = next_integers(&integers, visits * ties)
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
    cdef const lanes* induces = next_reals(&reals, modes * ties)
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
        renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
        wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
        first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied, visit_number,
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
    whole ties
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
    const whole* tied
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
    cdef lanes new_unit_coefficient, tmp126, tmp128, tmp129, tmp131, tmp132, tmp134
    cdef lanes reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, tmp149, tmp158, tmp161, tmp164, tmp167, sine, angle, tmp168
    cdef lanes tmp169, too_many_3, tmp173, exchanged_3, bought_back_3, attempted_3, overrun_3
    cdef lanes lemon_3, refunded_4, replaced_4, repaired_3, tmp174, tmp175, tmp176, tmp178
    cdef lanes tmp180, tilt_coefficient, tmp188, tmp197, tmp200, tmp201, tmp202, sine_1
    cdef lanes angle_1, tmp203, tmp204, tmp205, too_many_4, tmp209, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_5, replaced_5, repaired_4, tmp210
    cdef lanes tmp211, tmp212, tmp214, tmp217, tmp218, repair_coefficient_1, tmp229, tmp236
    cdef lanes tmp237, tmp240, tmp243, sine_2, angle_2, tmp244, tmp245, tmp246, too_many_5
    cdef lanes tmp249, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp250, tmp251, tmp252, tmp254, tmp257, tmp258
    cdef lanes kind_chance_1, tmp265, tmp266, new_unit_coefficient_1, tmp269, tmp278, tmp281
    cdef lanes tmp284, tmp287, versine, tmp288, tmp289, angle_3, tmp290, tmp291, too_many_6
    cdef lanes tmp295, exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_7
    cdef lanes replaced_7, repaired_6, tmp296, tmp297, tmp298, tmp300, tilt_coefficient_1
    cdef lanes tmp308, tmp317, tmp320, tmp321, tmp322, versine_1, tmp323, tmp324, angle_4
    cdef lanes tmp325, tmp326, tmp327, too_many_7, tmp331, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp332
    cdef lanes tmp333, tmp334, tmp336, tmp338, repair_coefficient_2, tmp349, tmp356, tmp357
    cdef lanes tmp360, tmp363, versine_2, tmp364, tmp365, angle_5, tmp366, tmp367, tmp368
    cdef lanes too_many_8, tmp371, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_9, replaced_9, repaired_8, tmp372, tmp373, tmp374, tmp376, tmp378
    cdef lanes kind_chance_2, tmp385, tmp386, new_unit_coefficient_2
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
    cdef whole start_states_here, target_2, v_1, tmp123, tmp124, i_2, tmp125, n_2, tmp127, n_3
    cdef whole tmp130, n_4, tmp133, q_3, claim_outcome_here_3, tmp136, tmp138, replaced_3
    cdef whole tmp140, tmp142, refunded_3, claim_state_here_3, tmp143, tmp145, tmp147, m_4
    cdef whole tmp148, q_4, claim_visit_here_3, claim_state_here_4, claim_outcome_here_4
    cdef whole tmp151, tmp154, tmp157, tmp160, tmp163, tmp166, tmp170, c_4, tmp171
    cdef whole visit_number_here_3, over_limit_3, layer_4, source_4, a, replaced_a_1, b
    cdef whole replaced_b_1, m_5, tmp183, first_route_here_2, first_route_here_3, q_5
    cdef whole claim_visit_here_4, claim_state_here_5, claim_outcome_here_5, tmp185, tmp187
    cdef whole tmp190, tmp193, tmp196, tmp199, c_5, tmp206, visit_number_here_4, over_limit_4
    cdef whole counts_after_1, layer_5, source_5, tmp219, tmp221, tmp222, r_1, state_after_1
    cdef whole target_3, m_6, tmp224, q_6, claim_visit_here_5, claim_state_here_6
    cdef whole claim_outcome_here_6, tmp226, tmp228, tmp231, tmp235, tmp239, tmp242, c_6
    cdef whole tmp247, visit_number_here_5, over_limit_5, layer_6, source_6, tmp259, tmp261
    cdef whole tmp262, k_1, tmp263, n_5, tmp267, e_2, start_states_here_1, target_4, m_7
    cdef whole tmp268, q_7, claim_visit_here_6, claim_state_here_7, claim_outcome_here_7
    cdef whole tmp271, tmp274, tmp277, tmp280, tmp283, tmp286, tmp292, c_7, tmp293
    cdef whole visit_number_here_6, over_limit_6, layer_7, source_7, a_1, replaced_a_2, b_1
    cdef whole replaced_b_2, m_8, tmp303, first_route_here_4, first_route_here_5, q_8
    cdef whole claim_visit_here_7, claim_state_here_8, claim_outcome_here_8, tmp305, tmp307
    cdef whole tmp310, tmp313, tmp316, tmp319, c_8, tmp328, visit_number_here_7, over_limit_7
    cdef whole counts_after_2, layer_8, source_8, tmp339, tmp341, tmp342, r_2, state_after_2
    cdef whole target_5, m_9, tmp344, q_9, claim_visit_here_8, claim_state_here_9
    cdef whole claim_outcome_here_9, tmp346, tmp348, tmp351, tmp355, tmp359, tmp362, c_9
    cdef whole tmp369, visit_number_here_8, over_limit_8, layer_9, source_9, tmp379, tmp381
    cdef whole tmp382, k_2, tmp383, n_6, tmp387, e_3, start_states_here_2, target_6
    cdef bint tmp29, tmp32, tmp35, tmp38, tmp41, tmp44, tmp50, tmp53, tmp55, tmp57, tmp60
    cdef bint tmp62, tmp65, tmp68, tmp71, tmp74, tmp81, tmp82, tmp89, tmp91, tmp93, tmp96
    cdef bint tmp100, tmp104, tmp107, tmp112, tmp119, tmp135, tmp137, tmp139, tmp141, tmp144
    cdef bint tmp146, tmp150, tmp153, tmp156, tmp159, tmp162, tmp165, tmp172, tmp177, tmp179
    cdef bint tmp181, tmp182, tmp184, tmp186, tmp189, tmp192, tmp195, tmp198, tmp207, tmp208
    cdef bint tmp213, tmp215, tmp216, tmp220, tmp223, tmp225, tmp227, tmp230, tmp234, tmp238
    cdef bint tmp241, tmp248, tmp253, tmp255, tmp256, tmp260, tmp264, tmp270, tmp273, tmp276
    cdef bint tmp279, tmp282, tmp285, tmp294, tmp299, tmp301, tmp302, tmp304, tmp306, tmp309
    cdef bint tmp312, tmp315, tmp318, tmp329, tmp330, tmp335, tmp337, tmp340, tmp343, tmp345
    cdef bint tmp347, tmp350, tmp354, tmp358, tmp361, tmp370, tmp375, tmp377, tmp380, tmp384
    cdef double tmp31, tmp34, tmp67, tmp70, tmp79, tmp98, tmp99, tmp110, tmp152, tmp155, tmp191
    cdef double tmp194, tmp232, tmp233, tmp272, tmp275, tmp311, tmp314, tmp352, tmp353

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
        tmp124 = v_1 * frame.ties
        for i_2 in range(frame.states):
            tmp125 = tmp123 + i_2
            tmp126 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp127 = tmp124 + n_2
                tmp128 = frame.repair_cost[frame.tied[tmp127] * frame.states + i_2] * <double>frame.fails[tmp127]
                tmp126 += tmp128
            frame.visit_cost[tmp125] = tmp126
            tmp129 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp130 = tmp124 + n_3
                tmp131 = frame.long_repair_cost[frame.tied[tmp130] * frame.states + i_2] * <double>frame.fails[tmp130]
                tmp129 += tmp131
            frame.long_visit_cost[tmp125] = tmp129
            tmp132 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp133 = tmp124 + n_4
                tmp134 = frame.extension_repair_cost[frame.tied[tmp133] * frame.states + i_2] * <double>frame.fails[tmp133]
                tmp132 += tmp134
            frame.extension_visit_cost[tmp125] = tmp132

    # Tabulate paid_in_full, shared_pro_rata.
    for q_3 in range(frame.claims):
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp135 = claim_outcome_here_3 == 2
        tmp136 = 0
        if tmp135:
            tmp136 = 1
        else:
            tmp136 = 0
        tmp137 = claim_outcome_here_3 == 4
        tmp138 = 0
        if tmp137:
            tmp138 = 1
        else:
            tmp138 = 0
        replaced_3 = tmp136 + tmp138
        tmp139 = claim_outcome_here_3 == 3
        tmp140 = 0
        if tmp139:
            tmp140 = 1
        else:
            tmp140 = 0
        tmp141 = claim_outcome_here_3 == 5
        tmp142 = 0
        if tmp141:
            tmp142 = 1
        else:
            tmp142 = 0
        refunded_3 = tmp140 + tmp142
        claim_state_here_3 = frame.claim_state[q_3]
        reward_salvage = <double>(replaced_3 + refunded_3) * frame.salvage[claim_state_here_3]
        tmp143 = frame.claim_visit[q_3] * frame.states + claim_state_here_3
        reward_long_repair_cost = <double>(tmp138 + tmp142) * frame.long_visit_cost[tmp143]
        tmp144 = claim_outcome_here_3 == 1
        tmp145 = 0
        if tmp144:
            tmp145 = 1
        else:
            tmp145 = 0
        reward_extension_cost = frame.extension_visit_cost[tmp143] * <double>tmp145
        tmp146 = claim_outcome_here_3 == 0
        tmp147 = 0
        if tmp146:
            tmp147 = 1
        else:
            tmp147 = 0
        reward_repair_cost = <double>((1 - tmp145) * (tmp147 + tmp145)) * frame.visit_cost[tmp143]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q_3] = expected_cost
        reward_refund_cost = frame.price[claim_state_here_3] * <double>refunded_3
        reward_replacement_cost = frame.replacement_cost[claim_state_here_3] * <double>replaced_3
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q_3] = expected_cost_1

    # Flows: tilt.
    for m_4 in range(frame.modes):
        tmp148 = 1 + m_4
        for q_4 in range(frame.first_claim[m_4], frame.first_claim[tmp148]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_4 = frame.claim_state[q_4]
            tmp149 = tmp17 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp150 = claim_outcome_here_4 == 3
            tmp151 = 0
            if tmp150:
                tmp151 = 1
            else:
                tmp151 = 0
            tmp152 = <double>tmp151
            tmp153 = claim_outcome_here_4 == 2
            tmp154 = 0
            if tmp153:
                tmp154 = 1
            else:
                tmp154 = 0
            tmp155 = <double>tmp154
            tmp156 = claim_outcome_here_4 == 5
            tmp157 = 0
            if tmp156:
                tmp157 = 1
            else:
                tmp157 = 0
            tmp158 = frame.refund_chance * <double>tmp157
            tmp159 = claim_outcome_here_4 == 4
            tmp160 = 0
            if tmp159:
                tmp160 = 1
            else:
                tmp160 = 0
            tmp161 = frame.tmp6 * <double>tmp160
            tmp162 = claim_outcome_here_4 == 1
            tmp163 = 0
            if tmp162:
                tmp163 = 1
            else:
                tmp163 = 0
            tmp164 = tmp25 * <double>tmp163
            tmp165 = claim_outcome_here_4 == 0
            tmp166 = 0
            if tmp165:
                tmp166 = 1
            else:
                tmp166 = 0
            tmp167 = tmp17 * <double>tmp166
            sine = splat(0.0)
            if frame.tmp8:
                sine = splat(0.0)
            angle = frame.tmp10 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp168 = sin(angle)
            tmp169 = frame.tmp11 * tmp168
            if frame.tmp9:
                sine = tmp169
            tmp170 = tmp154 + tmp160
            for c_4 in range(frame.tallies):
                tmp171 = frame.tmp3 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
                visit_number_here_3 = frame.visit_number[c_4]
                tmp172 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp172:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp18 * <double>over_limit_3
                tmp173 = 1.0 - too_many_3
                exchanged_3 = tmp149 * tmp173
                bought_back_3 = tmp24 * tmp173
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp18 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp6 * lemon_3 + exchanged_3
                repaired_3 = (tmp26 + tmp18 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp174 = tmp152 * (refunded_4 - frame.refund_chance * overrun_3) + tmp155 * (replaced_4 - frame.tmp6 * overrun_3)
                tmp175 = tmp174 + tmp158 * overrun_3 + tmp161 * overrun_3 + tmp164 * repaired_3 + tmp167 * repaired_3
                tmp176 = sine * tmp175
                for layer_4 in range(3):
                    tmp177 = layer_4 == 0
                    tmp178 = splat(0.0)
                    if tmp177:
                        tmp178 = splat(1.0)
                    else:
                        tmp179 = layer_4 == 1
                        tmp180 = splat(0.0)
                        if tmp179:
                            tmp180 = splat(1.0)
                        else:
                            tmp180 = frame.tmp13
                        tmp178 = tmp180
                    tilt_coefficient = tmp176 * tmp178
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    tmp181 = tmp177 or layer_4 != 1
                    a = 0
                    if tmp181:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp170 * a
                    add_earning(out, source_4, 3, tmp148, tmp171, tilt_coefficient * <double>replaced_a_1)
                    tmp182 = layer_4 != 0 and (tmp177 or layer_4 == 1)
                    b = 0
                    if tmp182:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp170 * b
                    add_earning(out, source_4, 4, tmp148, tmp171, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, tmp148, tmp171, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, tmp148, tmp171, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp183 = 1 + m_5
        first_route_here_2 = frame.first_route[m_5]
        first_route_here_3 = frame.first_route[tmp183]
        for q_5 in range(frame.first_claim[m_5], frame.first_claim[tmp183]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            claim_outcome_here_5 = frame.claim_outcome[q_5]
            tmp184 = claim_outcome_here_5 == 0
            tmp185 = 0
            if tmp184:
                tmp185 = 1
            else:
                tmp185 = 0
            tmp186 = claim_outcome_here_5 == 1
            tmp187 = 0
            if tmp186:
                tmp187 = 1
            else:
                tmp187 = 0
            tmp188 = tmp17 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
            tmp189 = claim_outcome_here_5 == 3
            tmp190 = 0
            if tmp189:
                tmp190 = 1
            else:
                tmp190 = 0
            tmp191 = <double>tmp190
            tmp192 = claim_outcome_here_5 == 2
            tmp193 = 0
            if tmp192:
                tmp193 = 1
            else:
                tmp193 = 0
            tmp194 = <double>tmp193
            tmp195 = claim_outcome_here_5 == 5
            tmp196 = 0
            if tmp195:
                tmp196 = 1
            else:
                tmp196 = 0
            tmp197 = frame.refund_chance * <double>tmp196
            tmp198 = claim_outcome_here_5 == 4
            tmp199 = 0
            if tmp198:
                tmp199 = 1
            else:
                tmp199 = 0
            tmp200 = frame.tmp6 * <double>tmp199
            tmp201 = tmp25 * <double>tmp187
            tmp202 = tmp17 * <double>tmp185
            sine_1 = splat(0.0)
            if frame.tmp8:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp10 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp203 = sin(angle_1)
            tmp204 = frame.tmp11 * tmp203
            if frame.tmp9:
                sine_1 = tmp204
            tmp205 = <double>(tmp185 + tmp187) * sine_1
            for c_5 in range(frame.tallies):
                tmp206 = frame.tmp3 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp207 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp207:
                    over_limit_4 = 1
                tmp208 = not tmp207
                if tmp208:
                    over_limit_4 = 0
                too_many_4 = tmp18 * <double>over_limit_4
                tmp209 = 1.0 - too_many_4
                exchanged_4 = tmp188 * tmp209
                bought_back_4 = tmp24 * tmp209
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp18 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp6 * lemon_4 + exchanged_4
                repaired_4 = (tmp26 + tmp18 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp210 = tmp191 * (refunded_5 - frame.refund_chance * overrun_4) + tmp194 * (replaced_5 - frame.tmp6 * overrun_4)
                tmp211 = tmp210 + tmp197 * overrun_4 + tmp200 * overrun_4 + tmp201 * repaired_4 + tmp202 * repaired_4
                tmp212 = tmp205 * tmp211
                counts_after_1 = 0
                if tmp207:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp213 = layer_5 == 0
                    tmp214 = splat(0.0)
                    if tmp213:
                        tmp214 = splat(1.0)
                    tmp215 = not tmp213
                    if tmp215:
                        tmp216 = layer_5 == 1
                        tmp217 = splat(0.0)
                        if tmp216:
                            tmp217 = splat(1.0)
                        else:
                            tmp217 = frame.tmp13
                        tmp214 = tmp217
                    tmp218 = tmp212 * tmp214
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp219 = 0
                    if tmp213:
                        tmp219 = 1
                    else:
                        tmp220 = layer_5 == 1
                        tmp221 = 0
                        if tmp220:
                            tmp221 = 2
                        else:
                            tmp221 = 1
                        tmp219 = tmp221
                    tmp222 = (tmp219 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp218 * frame.route_chance[r_1]
                        tmp223 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp223:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp222 + state_after_1
                        add_flow(out, source_5, target_3, True, tmp183, tmp206, repair_coefficient_1)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp224 = 1 + m_6
        for q_6 in range(frame.first_claim[m_6], frame.first_claim[tmp224]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp225 = claim_outcome_here_6 == 2
            tmp226 = 0
            if tmp225:
                tmp226 = 1
            else:
                tmp226 = 0
            tmp227 = claim_outcome_here_6 == 4
            tmp228 = 0
            if tmp227:
                tmp228 = 1
            else:
                tmp228 = 0
            tmp229 = tmp17 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp230 = claim_outcome_here_6 == 3
            tmp231 = 0
            if tmp230:
                tmp231 = 1
            else:
                tmp231 = 0
            tmp232 = <double>tmp231
            tmp233 = <double>tmp226
            tmp234 = claim_outcome_here_6 == 5
            tmp235 = 0
            if tmp234:
                tmp235 = 1
            else:
                tmp235 = 0
            tmp236 = frame.refund_chance * <double>tmp235
            tmp237 = frame.tmp6 * <double>tmp228
            tmp238 = claim_outcome_here_6 == 1
            tmp239 = 0
            if tmp238:
                tmp239 = 1
            else:
                tmp239 = 0
            tmp240 = tmp25 * <double>tmp239
            tmp241 = claim_outcome_here_6 == 0
            tmp242 = 0
            if tmp241:
                tmp242 = 1
            else:
                tmp242 = 0
            tmp243 = tmp17 * <double>tmp242
            sine_2 = splat(0.0)
            if frame.tmp8:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp10 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp244 = sin(angle_2)
            tmp245 = frame.tmp11 * tmp244
            if frame.tmp9:
                sine_2 = tmp245
            tmp246 = <double>(tmp226 + tmp228) * sine_2
            for c_6 in range(frame.tallies):
                tmp247 = frame.tmp3 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
                visit_number_here_5 = frame.visit_number[c_6]
                tmp248 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp248:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp18 * <double>over_limit_5
                tmp249 = 1.0 - too_many_5
                exchanged_5 = tmp229 * tmp249
                bought_back_5 = tmp24 * tmp249
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp18 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp6 * lemon_5 + exchanged_5
                repaired_5 = (tmp26 + tmp18 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp250 = tmp232 * (refunded_6 - frame.refund_chance * overrun_5) + tmp233 * (replaced_6 - frame.tmp6 * overrun_5)
                tmp251 = tmp250 + tmp236 * overrun_5 + tmp237 * overrun_5 + tmp240 * repaired_5 + tmp243 * repaired_5
                tmp252 = tmp246 * tmp251
                for layer_6 in range(3):
                    tmp253 = layer_6 == 0
                    tmp254 = splat(0.0)
                    if tmp253:
                        tmp254 = splat(1.0)
                    tmp255 = not tmp253
                    if tmp255:
                        tmp256 = layer_6 == 1
                        tmp257 = splat(0.0)
                        if tmp256:
                            tmp257 = splat(1.0)
                        else:
                            tmp257 = frame.tmp13
                        tmp254 = tmp257
                    tmp258 = tmp252 * tmp254
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp259 = 0
                    if tmp253:
                        tmp259 = 1
                    else:
                        tmp260 = layer_6 == 1
                        tmp261 = 0
                        if tmp260:
                            tmp261 = 2
                        else:
                            tmp261 = 1
                        tmp259 = tmp261
                    tmp262 = tmp259 * frame.tallies
                    for k_1 in range(frame.tmp7):
                        kind_chance_1 = splat(1.0)
                        tmp263 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp264 = 0 < frame.has_mode[tmp263 + n_5]
                            tmp265 = splat(0.0)
                            if tmp264:
                                tmp265 = frame.fraction[n_5]
                            else:
                                tmp265 = 1.0 - frame.fraction[n_5]
                            kind_chance_1 *= tmp265
                        tmp266 = tmp258 * kind_chance_1
                        tmp267 = (tmp262 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp266 * frame.start[start_states_here_1]
                            target_4 = tmp267 + start_states_here_1
                            add_flow(out, source_6, target_4, True, tmp224, tmp247, new_unit_coefficient_1)

    # Flows: tilt.
    for m_7 in range(frame.modes):
        tmp268 = 1 + m_7
        for q_7 in range(frame.first_claim[m_7], frame.first_claim[tmp268]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp269 = tmp17 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp270 = claim_outcome_here_7 == 3
            tmp271 = 0
            if tmp270:
                tmp271 = 1
            else:
                tmp271 = 0
            tmp272 = <double>tmp271
            tmp273 = claim_outcome_here_7 == 2
            tmp274 = 0
            if tmp273:
                tmp274 = 1
            else:
                tmp274 = 0
            tmp275 = <double>tmp274
            tmp276 = claim_outcome_here_7 == 5
            tmp277 = 0
            if tmp276:
                tmp277 = 1
            else:
                tmp277 = 0
            tmp278 = frame.refund_chance * <double>tmp277
            tmp279 = claim_outcome_here_7 == 4
            tmp280 = 0
            if tmp279:
                tmp280 = 1
            else:
                tmp280 = 0
            tmp281 = frame.tmp6 * <double>tmp280
            tmp282 = claim_outcome_here_7 == 1
            tmp283 = 0
            if tmp282:
                tmp283 = 1
            else:
                tmp283 = 0
            tmp284 = tmp25 * <double>tmp283
            tmp285 = claim_outcome_here_7 == 0
            tmp286 = 0
            if tmp285:
                tmp286 = 1
            else:
                tmp286 = 0
            tmp287 = tmp17 * <double>tmp286
            versine = splat(0.0)
            tmp288 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp289 = choose(less(splat(0.0), magnitude(tmp288)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine = tmp289
            angle_3 = frame.tmp10 * tmp288
            tmp290 = sin(0.5 * angle_3)
            tmp291 = frame.tmp14 * (tmp290 * tmp290)
            if frame.tmp9:
                versine = tmp291
            tmp292 = tmp274 + tmp280
            for c_7 in range(frame.tallies):
                tmp293 = frame.tmp3 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
                visit_number_here_6 = frame.visit_number[c_7]
                tmp294 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp294:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp18 * <double>over_limit_6
                tmp295 = 1.0 - too_many_6
                exchanged_6 = tmp269 * tmp295
                bought_back_6 = tmp24 * tmp295
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp18 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp6 * lemon_6 + exchanged_6
                repaired_6 = (tmp26 + tmp18 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp296 = tmp272 * (refunded_7 - frame.refund_chance * overrun_6) + tmp275 * (replaced_7 - frame.tmp6 * overrun_6)
                tmp297 = tmp296 + tmp278 * overrun_6 + tmp281 * overrun_6 + tmp284 * repaired_6 + tmp287 * repaired_6
                tmp298 = versine * tmp297
                for layer_7 in range(3):
                    tmp299 = layer_7 == 0
                    tmp300 = splat(0.0)
                    if tmp299:
                        tmp300 = splat(1.0)
                    else:
                        tmp300 = frame.tmp13
                    tilt_coefficient_1 = tmp298 * tmp300
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    tmp301 = layer_7 != 0 and (tmp299 or layer_7 == 1)
                    a_1 = 0
                    if tmp301:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp292 * a_1
                    add_earning(out, source_7, 3, tmp268, tmp293, tilt_coefficient_1 * <double>replaced_a_2)
                    tmp302 = tmp299 or layer_7 != 1
                    b_1 = 0
                    if tmp302:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp292 * b_1
                    add_earning(out, source_7, 4, tmp268, tmp293, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, tmp268, tmp293, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, tmp268, tmp293, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_8 in range(frame.modes):
        tmp303 = 1 + m_8
        first_route_here_4 = frame.first_route[m_8]
        first_route_here_5 = frame.first_route[tmp303]
        for q_8 in range(frame.first_claim[m_8], frame.first_claim[tmp303]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp304 = claim_outcome_here_8 == 0
            tmp305 = 0
            if tmp304:
                tmp305 = 1
            else:
                tmp305 = 0
            tmp306 = claim_outcome_here_8 == 1
            tmp307 = 0
            if tmp306:
                tmp307 = 1
            else:
                tmp307 = 0
            tmp308 = tmp17 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp309 = claim_outcome_here_8 == 3
            tmp310 = 0
            if tmp309:
                tmp310 = 1
            else:
                tmp310 = 0
            tmp311 = <double>tmp310
            tmp312 = claim_outcome_here_8 == 2
            tmp313 = 0
            if tmp312:
                tmp313 = 1
            else:
                tmp313 = 0
            tmp314 = <double>tmp313
            tmp315 = claim_outcome_here_8 == 5
            tmp316 = 0
            if tmp315:
                tmp316 = 1
            else:
                tmp316 = 0
            tmp317 = frame.refund_chance * <double>tmp316
            tmp318 = claim_outcome_here_8 == 4
            tmp319 = 0
            if tmp318:
                tmp319 = 1
            else:
                tmp319 = 0
            tmp320 = frame.tmp6 * <double>tmp319
            tmp321 = tmp25 * <double>tmp307
            tmp322 = tmp17 * <double>tmp305
            versine_1 = splat(0.0)
            tmp323 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp324 = choose(less(splat(0.0), magnitude(tmp323)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine_1 = tmp324
            angle_4 = frame.tmp10 * tmp323
            tmp325 = sin(0.5 * angle_4)
            tmp326 = frame.tmp14 * (tmp325 * tmp325)
            if frame.tmp9:
                versine_1 = tmp326
            tmp327 = <double>(tmp305 + tmp307) * versine_1
            for c_8 in range(frame.tallies):
                tmp328 = frame.tmp3 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp329 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp329:
                    over_limit_7 = 1
                tmp330 = not tmp329
                if tmp330:
                    over_limit_7 = 0
                too_many_7 = tmp18 * <double>over_limit_7
                tmp331 = 1.0 - too_many_7
                exchanged_7 = tmp308 * tmp331
                bought_back_7 = tmp24 * tmp331
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp18 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp6 * lemon_7 + exchanged_7
                repaired_7 = (tmp26 + tmp18 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp332 = tmp311 * (refunded_8 - frame.refund_chance * overrun_7) + tmp314 * (replaced_8 - frame.tmp6 * overrun_7)
                tmp333 = tmp332 + tmp317 * overrun_7 + tmp320 * overrun_7 + tmp321 * repaired_7 + tmp322 * repaired_7
                tmp334 = tmp327 * tmp333
                counts_after_2 = 0
                if tmp329:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp335 = layer_8 == 0
                    tmp336 = splat(0.0)
                    if tmp335:
                        tmp336 = splat(1.0)
                    tmp337 = not tmp335
                    if tmp337:
                        tmp336 = frame.tmp13
                    tmp338 = tmp334 * tmp336
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp339 = 0
                    if tmp335:
                        tmp339 = 2
                    else:
                        tmp340 = layer_8 == 1
                        tmp341 = 0
                        if tmp340:
                            tmp341 = 1
                        else:
                            tmp341 = 2
                        tmp339 = tmp341
                    tmp342 = (tmp339 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp338 * frame.route_chance[r_2]
                        tmp343 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp343:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp342 + state_after_2
                        add_flow(out, source_8, target_5, True, tmp303, tmp328, repair_coefficient_2)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        tmp344 = 1 + m_9
        for q_9 in range(frame.first_claim[m_9], frame.first_claim[tmp344]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp345 = claim_outcome_here_9 == 2
            tmp346 = 0
            if tmp345:
                tmp346 = 1
            else:
                tmp346 = 0
            tmp347 = claim_outcome_here_9 == 4
            tmp348 = 0
            if tmp347:
                tmp348 = 1
            else:
                tmp348 = 0
            tmp349 = tmp17 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp350 = claim_outcome_here_9 == 3
            tmp351 = 0
            if tmp350:
                tmp351 = 1
            else:
                tmp351 = 0
            tmp352 = <double>tmp351
            tmp353 = <double>tmp346
            tmp354 = claim_outcome_here_9 == 5
            tmp355 = 0
            if tmp354:
                tmp355 = 1
            else:
                tmp355 = 0
            tmp356 = frame.refund_chance * <double>tmp355
            tmp357 = frame.tmp6 * <double>tmp348
            tmp358 = claim_outcome_here_9 == 1
            tmp359 = 0
            if tmp358:
                tmp359 = 1
            else:
                tmp359 = 0
            tmp360 = tmp25 * <double>tmp359
            tmp361 = claim_outcome_here_9 == 0
            tmp362 = 0
            if tmp361:
                tmp362 = 1
            else:
                tmp362 = 0
            tmp363 = tmp17 * <double>tmp362
            versine_2 = splat(0.0)
            tmp364 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp365 = choose(less(splat(0.0), magnitude(tmp364)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine_2 = tmp365
            angle_5 = frame.tmp10 * tmp364
            tmp366 = sin(0.5 * angle_5)
            tmp367 = frame.tmp14 * (tmp366 * tmp366)
            if frame.tmp9:
                versine_2 = tmp367
            tmp368 = <double>(tmp346 + tmp348) * versine_2
            for c_9 in range(frame.tallies):
                tmp369 = frame.tmp3 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
                visit_number_here_8 = frame.visit_number[c_9]
                tmp370 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp370:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp18 * <double>over_limit_8
                tmp371 = 1.0 - too_many_8
                exchanged_8 = tmp349 * tmp371
                bought_back_8 = tmp24 * tmp371
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp18 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp6 * lemon_8 + exchanged_8
                repaired_8 = (tmp26 + tmp18 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp372 = tmp352 * (refunded_9 - frame.refund_chance * overrun_8) + tmp353 * (replaced_9 - frame.tmp6 * overrun_8)
                tmp373 = tmp372 + tmp356 * overrun_8 + tmp357 * overrun_8 + tmp360 * repaired_8 + tmp363 * repaired_8
                tmp374 = tmp368 * tmp373
                for layer_9 in range(3):
                    tmp375 = layer_9 == 0
                    tmp376 = splat(0.0)
                    if tmp375:
                        tmp376 = splat(1.0)
                    tmp377 = not tmp375
                    if tmp377:
                        tmp376 = frame.tmp13
                    tmp378 = tmp374 * tmp376
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp379 = 0
                    if tmp375:
                        tmp379 = 2
                    else:
                        tmp380 = layer_9 == 1
                        tmp381 = 0
                        if tmp380:
                            tmp381 = 1
                        else:
                            tmp381 = 2
                        tmp379 = tmp381
                    tmp382 = tmp379 * frame.tallies
                    for k_2 in range(frame.tmp7):
                        kind_chance_2 = splat(1.0)
                        tmp383 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp384 = 0 < frame.has_mode[tmp383 + n_6]
                            tmp385 = splat(0.0)
                            if tmp384:
                                tmp385 = frame.fraction[n_6]
                            else:
                                tmp385 = 1.0 - frame.fraction[n_6]
                            kind_chance_2 *= tmp385
                        tmp386 = tmp378 * kind_chance_2
                        tmp387 = (tmp382 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp386 * frame.start[start_states_here_2]
                            target_6 = tmp387 + start_states_here_2
                            add_flow(out, source_9, target_6, True, tmp344, tmp369, new_unit_coefficient_2)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp400, tmp401, tmp402, tmp405
    cdef whole v_2, tmp403, i_3, tmp404, tmp406, n_7, i_4, i_5, i_6, i_7, i_8, i_9, i_10, i_11
    cdef whole i_12, i_13, i_14, i_15

    t_1 = x[0]
    tmp400 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp401 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp402 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp403 = v_2 * frame.states
        for i_3 in range(frame.states):
            tmp404 = tmp403 + i_3
            tmp405 = splat(1.0)
            tmp406 = tmp404 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp405 *= choose(at_most(frame.switches[tmp406 + n_7], tmp402), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp404] = 0.5 - 0.5 * tmp405

    out[0] = frame.refund_chance
    out[1] = tmp400
    out[2] = tmp401
    out[3] = 1.0 - tmp401
    out[4] = -tmp400 * tmp401
    out[5] = frame.frequency
    out[6] = frame.money
    for i_4 in range(frame.visit_numbers):
        out[7 + i_4] = frame.overruns[i_4]

    for i_5 in range(frame.tmp4):
        out[frame.tmp388 + i_5] = frame.replaces_1[i_5]

    for i_6 in range(frame.visit_numbers):
        out[frame.tmp389 + i_6] = frame.in_time[i_6]

    for i_7 in range(frame.routes):
        out[frame.tmp390 + i_7] = frame.route_chance[i_7]

    for i_8 in range(frame.states):
        out[frame.tmp391 + i_8] = frame.start[i_8]

    for i_9 in range(frame.modes):
        out[frame.tmp392 + i_9] = frame.fraction[i_9]

    for i_10 in range(frame.tmp394):
        out[frame.tmp393 + i_10] = frame.extension_repair_cost[i_10]

    for i_11 in range(frame.tmp394):
        out[frame.tmp395 + i_11] = frame.long_repair_cost[i_11]

    for i_12 in range(frame.states):
        out[frame.tmp396 + i_12] = frame.price[i_12]

    for i_13 in range(frame.tmp394):
        out[frame.tmp397 + i_13] = frame.repair_cost[i_13]

    for i_14 in range(frame.states):
        out[frame.tmp398 + i_14] = frame.replacement_cost[i_14]

    for i_15 in range(frame.states):
        out[frame.tmp399 + i_15] = frame.salvage[i_15]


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
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * ties
    const whole* first_claim,  # modes_and_one
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* tied,  # visits * ties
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
    const lanes* induces,  # modes * ties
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
    """The transform of one unit's cost. 978 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef lanes tmp12, visit_chance, tmp416, tmp417, tmp418, kind_chance_3, tmp424, claims_2
    cdef lanes a_2, b_2, replaced_a_3, replaced_b_3, ends, tmp433, tmp434, tmp436
    cdef lanes claims_error, a_error, b_error, replaced_a_error, replaced_b_error, ends_error
    cdef lanes tmp438, tmp439, tmp441
    cdef whole tmp407, tmp408, k_3, tmp409, tmp410, m_10, tmp411, tmp412, v_3, tmp413, tmp414
    cdef whole n_8, i_16, i_17, i_18, tmp419, tmp420, k_4, tmp421, tmp422, n_9, i_19, tmp425
    cdef whole tmp426, tmp427, v_4, tmp428, i_20, tmp429, n_10, tmp430, m_11, i_21, i_22
    cdef whole tmp431, c_10, tmp435, i_23, c_11, tmp440, i_24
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
    cdef bint tmp415, tmp423, tmp432, tmp437

    # Arguments that the callbacks read.
    frame.claims = claims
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
    frame.tied = tied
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
    frame.tmp388 = 7 + frame.visit_numbers
    frame.tmp389 = frame.tmp388 + frame.tmp4
    frame.tmp390 = frame.tmp389 + frame.visit_numbers
    frame.tmp391 = frame.tmp390 + frame.routes
    frame.tmp392 = frame.tmp391 + frame.states
    frame.tmp393 = frame.tmp392 + frame.modes
    frame.tmp394 = frame.modes * frame.states
    frame.tmp395 = frame.tmp393 + frame.tmp394
    frame.tmp396 = frame.tmp395 + frame.tmp394
    frame.tmp397 = frame.tmp396 + frame.states
    frame.tmp398 = frame.tmp397 + frame.tmp394
    frame.tmp399 = frame.tmp398 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp407 = kinds * frame.visits * frame.states
    tmp408 = frame.tmp3 + tmp407
    scales = buffer(work, tmp408)
    visit_rate = buffer(work, tmp407)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp409 = k_3 * frame.visits
        tmp410 = k_3 * frame.modes
        for m_10 in range(frame.modes):
            tmp411 = m_10 * frame.states
            tmp412 = m_10 * frame.ties
            for v_3 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp413 = (tmp409 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp414 = v_3 * frame.ties
                for n_8 in range(frame.ties):
                    tmp415 = 0 < frame.fails[tmp414 + n_8]
                    tmp416 = splat(0.0)
                    if tmp415:
                        tmp417 = induces[tmp412 + n_8] * <double>frame.has_mode[tmp410 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp416 = tmp417
                    else:
                        tmp418 = induces[tmp412 + n_8] * <double>frame.has_mode[tmp410 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp416 = 1.0 - tmp418
                    visit_chance *= tmp416
                for i_16 in range(frame.states):
                    visit_rate[tmp413 + i_16] = visit_chance * rate[tmp411 + i_16]

    scales[0] = splat(1.0)
    for i_17 in range(frame.wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp407):
        scales[frame.tmp3 + i_18] = visit_rate[i_18]

    tmp419 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp419)
    fill(new_unit, tmp419, 0.0)
    tmp420 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp421 = (tmp420 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp422 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp423 = 0 < frame.has_mode[tmp422 + n_9]
            tmp424 = splat(0.0)
            if tmp423:
                tmp424 = frame.fraction[n_9]
            else:
                tmp424 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp424
        for i_19 in range(frame.states):
            new_unit[tmp421 + i_19] += kind_chance_3 * frame.start[i_19]

    tmp425 = frame.tmp4 * frame.switch_count
    tmp426 = 2 + tmp425
    tmp427 = tmp426 + frame.modes
    changes = buffer(work, tmp427)
    switch_times = buffer(work, tmp425)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp428 = v_4 * frame.states
        for i_20 in range(frame.states):
            tmp429 = (tmp428 + i_20) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp430 = tmp429 + n_10
                switch_times[tmp430] = frame.length - frame.switches[tmp430]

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
    for i_21 in range(tmp425):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(frame.modes):
        changes[tmp426 + i_22] = onsets[i_22]

    tmp431 = tmp419 + 6
    tilted = buffer(work, 2 * tmp431)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp399 + frame.states, True, scales, tmp408, frame.states), tmp419, frame.tmp1, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp427, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp432 = 0 < renews
    ends = splat(0.0)
    tmp433 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp434 = splat(0.0)
        tmp435 = (tmp420 + c_10) * frame.states
        for i_23 in range(frame.states):
            tmp434 += tilted[6 + (tmp435 + i_23)]
        tmp433 += tmp434

    tmp436 = tilted[5] + tmp433
    if tmp432:
        ends = tmp436
    tmp437 = not tmp432
    if tmp437:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp431]
    a_error = tilted[tmp431 + 1]
    b_error = tilted[tmp431 + 2]
    replaced_a_error = tilted[tmp431 + 3]
    replaced_b_error = tilted[tmp431 + 4]
    ends_error = splat(0.0)
    tmp438 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp439 = splat(0.0)
        tmp440 = (tmp420 + c_11) * frame.states
        for i_24 in range(frame.states):
            tmp439 += tilted[tmp431 + (6 + (tmp440 + i_24))]
        tmp438 += tmp439

    tmp441 = tilted[tmp431 + 5] + tmp438
    if tmp432:
        ends_error = tmp441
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
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_claim = next_integers(&integers, modes_and_one)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* tied = next_integers(&integers, visits * ties)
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
    cdef const lanes* induces = next_reals(&reals, modes * ties)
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
        renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
        wear_steps, claim_outcome, claim_state, claim_visit, fails, first_claim, first_route,
        first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied, visit_number,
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
    lanes tmp29
    lanes share_slope
    lanes tmp30
    lanes tmp31
    lanes* time_factors_2
    lanes* lifetimes_out_2
    lanes tmp33
    whole tmp34
    whole tmp35
    whole tmp36
    whole tmp44
    lanes* replaces
    double tmp45
    lanes tmp46
    whole tmp47
    lanes tmp48
    lanes* replaces_1
    whole tmp377
    whole tmp378
    whole tmp379
    whole tmp380
    whole tmp381


cdef void timed_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, sine_by_node, value_by_node_3
    cdef lanes[MOST_NODES] versine_by_node
    cdef whole q_1, node, q_2, q_3, i_1, tmp41, i_2, tmp42, i_3, tmp43
    cdef lanes hazard, t, share, tmp37, paid_in_full_here, shared_pro_rata_here, angle, tmp38
    cdef lanes hazard_1, sine, paid_in_full_here_1, shared_pro_rata_here_1, tmp39, angle_1
    cdef lanes tmp40, hazard_2, versine

    # Tabulate time_factors.
    for q_1 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_1]], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[q_1 * nodes + node] = hazard

    for node in range(nodes):
        t = x[node]
        share = choose(less(frame.free_period, x[2 * nodes + node]), frame.share_slope * (frame.length - t), splat(1.0))
        tmp37 = exp(frame.tmp29 * t)
        value_by_node_1[node] = tmp37
        value_by_node[node] = share * tmp37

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
            angle = frame.tmp30 * (value_by_node_1[node] * paid_in_full_here + value_by_node[node] * shared_pro_rata_here)
            tmp38 = sin(angle)
            value_by_node_2[node] = frame.tmp31 * tmp38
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
        tmp39 = choose(less(splat(0.0), magnitude(paid_in_full_here_1) + magnitude(shared_pro_rata_here_1)), splat(1.0), splat(0.0))
        for node in range(nodes):
            versine_by_node[node] = splat(0.0)
        if frame.tmp1:
            for node in range(nodes):
                versine_by_node[node] = tmp39
        for node in range(nodes):
            angle_1 = frame.tmp30 * (value_by_node_1[node] * paid_in_full_here_1 + value_by_node[node] * shared_pro_rata_here_1)
            tmp40 = sin(0.5 * angle_1)
            value_by_node_3[node] = frame.tmp33 * (tmp40 * tmp40)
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
        tmp41 = 1 + i_1
        for node in range(nodes):
            out[tmp41 * nodes + node] = frame.time_factors[i_1 * nodes + node]

    for i_2 in range(frame.claims):
        tmp42 = frame.tmp34 + i_2
        for node in range(nodes):
            out[tmp42 * nodes + node] = frame.time_factors_1[i_2 * nodes + node]

    for i_3 in range(frame.claims):
        tmp43 = frame.tmp35 + i_3
        for node in range(nodes):
            out[tmp43 * nodes + node] = frame.time_factors_2[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp36 * nodes + node] = splat(1.0)


cdef void timed_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_1, tmp51, tmp52, tmp53, tmp56, tmp58, tmp59, tmp60, tmp62, tmp71, tmp74
    cdef lanes tmp77, tmp80, too_many, tmp85, exchanged, bought_back, attempted, overrun
    cdef lanes lemon, refunded_1, replaced_1, repaired, tmp86, claim_coefficient, tmp88, tmp98
    cdef lanes tmp107, tmp110, tmp111, tmp112, too_many_1, tmp117, exchanged_1, bought_back_1
    cdef lanes attempted_1, overrun_1, lemon_1, refunded_2, replaced_2, repaired_1, tmp118
    cdef lanes tmp119, tmp120, repair_coefficient, tmp129, tmp136, tmp137, tmp140, tmp143
    cdef lanes too_many_2, tmp147, exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2
    cdef lanes refunded_3, replaced_3, repaired_2, tmp148, tmp149, tmp150, kind_chance, tmp154
    cdef lanes tmp155, new_unit_coefficient, tmp158, tmp167, tmp170, tmp173, tmp176
    cdef lanes too_many_3, tmp180, exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3
    cdef lanes refunded_4, replaced_4, repaired_3, tmp181, tmp182, tmp184, tmp186
    cdef lanes tilt_coefficient, tmp194, tmp203, tmp206, tmp207, tmp208, too_many_4, tmp213
    cdef lanes exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4, refunded_5
    cdef lanes replaced_5, repaired_4, tmp214, tmp215, tmp216, tmp218, tmp221, tmp222
    cdef lanes repair_coefficient_1, tmp233, tmp240, tmp241, tmp244, tmp247, too_many_5
    cdef lanes tmp251, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp252, tmp253, tmp254, tmp256, tmp259, tmp260
    cdef lanes kind_chance_1, tmp267, tmp268, new_unit_coefficient_1, tmp271, tmp280, tmp283
    cdef lanes tmp286, tmp289, too_many_6, tmp293, exchanged_6, bought_back_6, attempted_6
    cdef lanes overrun_6, lemon_6, refunded_7, replaced_7, repaired_6, tmp294, tmp295, tmp297
    cdef lanes tilt_coefficient_1, tmp305, tmp314, tmp317, tmp318, tmp319, too_many_7, tmp324
    cdef lanes exchanged_7, bought_back_7, attempted_7, overrun_7, lemon_7, refunded_8
    cdef lanes replaced_8, repaired_7, tmp325, tmp326, tmp327, tmp329, tmp331
    cdef lanes repair_coefficient_2, tmp342, tmp349, tmp350, tmp353, tmp356, too_many_8
    cdef lanes tmp360, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8, refunded_9
    cdef lanes replaced_9, repaired_8, tmp361, tmp362, tmp363, tmp365, tmp367, kind_chance_2
    cdef lanes tmp374, tmp375, new_unit_coefficient_2
    cdef whole layer, tmp49, c, tmp50, e, source, target, v_1, tmp54, i_4, tmp55, tmp57, n_3
    cdef whole q_4, tmp61, claim_visit_here, claim_state_here_1, claim_outcome_here_1, tmp64
    cdef whole tmp67, tmp70, tmp73, tmp76, tmp79, tmp81, tmp82, c_1, tmp83, visit_number_here
    cdef whole over_limit, layer_1, source_1, claims_1, tmp90, replaced_a, tmp92, replaced_b
    cdef whole refunds, q_5, claim_mode_here, first_route_here, first_route_here_1, tmp93
    cdef whole claim_visit_here_1, claim_state_here_2, claim_outcome_here_2, tmp95, tmp97
    cdef whole tmp100, tmp103, tmp106, tmp109, c_2, tmp114, visit_number_here_1, over_limit_1
    cdef whole counts_after, layer_2, tmp121, source_2, tmp122, r, state_after, target_1, q_6
    cdef whole tmp124, claim_visit_here_2, claim_state_here_3, claim_outcome_here_3, tmp126
    cdef whole tmp128, tmp131, tmp135, tmp139, tmp142, c_3, tmp145, visit_number_here_2
    cdef whole over_limit_2, layer_3, tmp151, source_3, k, tmp152, n_4, tmp156, e_1
    cdef whole start_states_here, target_2, q_7, tmp157, claim_visit_here_3
    cdef whole claim_state_here_4, claim_outcome_here_4, tmp160, tmp163, tmp166, tmp169
    cdef whole tmp172, tmp175, tmp177, c_4, tmp178, visit_number_here_3, over_limit_3, layer_4
    cdef whole source_4, a, replaced_a_1, b, replaced_b_1, q_8, claim_mode_here_1
    cdef whole first_route_here_2, first_route_here_3, tmp189, claim_visit_here_4
    cdef whole claim_state_here_5, claim_outcome_here_5, tmp191, tmp193, tmp196, tmp199
    cdef whole tmp202, tmp205, c_5, tmp210, visit_number_here_4, over_limit_4, counts_after_1
    cdef whole layer_5, source_5, tmp223, tmp225, tmp226, r_1, state_after_1, target_3, q_9
    cdef whole tmp228, claim_visit_here_5, claim_state_here_6, claim_outcome_here_6, tmp230
    cdef whole tmp232, tmp235, tmp239, tmp243, tmp246, c_6, tmp249, visit_number_here_5
    cdef whole over_limit_5, layer_6, source_6, tmp261, tmp263, tmp264, k_1, tmp265, n_5
    cdef whole tmp269, e_2, start_states_here_1, target_4, q_10, tmp270, claim_visit_here_6
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp273, tmp276, tmp279, tmp282
    cdef whole tmp285, tmp288, tmp290, c_7, tmp291, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, q_11, claim_mode_here_2
    cdef whole first_route_here_4, first_route_here_5, tmp300, claim_visit_here_7
    cdef whole claim_state_here_8, claim_outcome_here_8, tmp302, tmp304, tmp307, tmp310
    cdef whole tmp313, tmp316, c_8, tmp321, visit_number_here_7, over_limit_7, counts_after_2
    cdef whole layer_8, source_8, tmp332, tmp334, tmp335, r_2, state_after_2, target_5, q_12
    cdef whole tmp337, claim_visit_here_8, claim_state_here_9, claim_outcome_here_9, tmp339
    cdef whole tmp341, tmp344, tmp348, tmp352, tmp355, c_9, tmp358, visit_number_here_8
    cdef whole over_limit_8, layer_9, source_9, tmp368, tmp370, tmp371, k_2, tmp372, n_6
    cdef whole tmp376, e_3, start_states_here_2, target_6
    cdef bint tmp63, tmp66, tmp69, tmp72, tmp75, tmp78, tmp84, tmp87, tmp89, tmp91, tmp94
    cdef bint tmp96, tmp99, tmp102, tmp105, tmp108, tmp115, tmp116, tmp123, tmp125, tmp127
    cdef bint tmp130, tmp134, tmp138, tmp141, tmp146, tmp153, tmp159, tmp162, tmp165, tmp168
    cdef bint tmp171, tmp174, tmp179, tmp183, tmp185, tmp187, tmp188, tmp190, tmp192, tmp195
    cdef bint tmp198, tmp201, tmp204, tmp211, tmp212, tmp217, tmp219, tmp220, tmp224, tmp227
    cdef bint tmp229, tmp231, tmp234, tmp238, tmp242, tmp245, tmp250, tmp255, tmp257, tmp258
    cdef bint tmp262, tmp266, tmp272, tmp275, tmp278, tmp281, tmp284, tmp287, tmp292, tmp296
    cdef bint tmp298, tmp299, tmp301, tmp303, tmp306, tmp309, tmp312, tmp315, tmp322, tmp323
    cdef bint tmp328, tmp330, tmp333, tmp336, tmp338, tmp340, tmp343, tmp347, tmp351, tmp354
    cdef bint tmp359, tmp364, tmp366, tmp369, tmp373
    cdef double tmp65, tmp68, tmp101, tmp104, tmp113, tmp132, tmp133, tmp144, tmp161, tmp164
    cdef double tmp197, tmp200, tmp209, tmp236, tmp237, tmp248, tmp274, tmp277, tmp308, tmp311
    cdef double tmp320, tmp345, tmp346, tmp357

    t_1 = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp49 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp50 = (tmp49 + c) * frame.states
            for e in range(frame.wear_steps):
                source = tmp50 + frame.wear_from[e]
                target = tmp50 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, 1 + e, splat(1.0))

    tmp51 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp52 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0)) * tmp51
    tmp53 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp54 = v_1 * frame.states
        for i_4 in range(frame.states):
            tmp55 = tmp54 + i_4
            tmp56 = splat(1.0)
            tmp57 = tmp55 * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp56 *= choose(at_most(frame.switches[tmp57 + n_3], tmp53), splat(-1.0), splat(1.0))
            frame.replaces[tmp55] = 0.5 - 0.5 * tmp56

    tmp58 = frame.tmp45 * tmp51
    tmp59 = 1.0 - tmp51
    tmp60 = 1.0 - tmp52

    # Flows: claim, tilt.
    for q_4 in range(frame.claims):
        tmp61 = 1 + q_4
        claim_visit_here = frame.claim_visit[q_4]
        claim_state_here_1 = frame.claim_state[q_4]
        tmp62 = tmp51 * frame.replaces[claim_visit_here * frame.states + claim_state_here_1]
        claim_outcome_here_1 = frame.claim_outcome[q_4]
        tmp63 = claim_outcome_here_1 == 3
        tmp64 = 0
        if tmp63:
            tmp64 = 1
        else:
            tmp64 = 0
        tmp65 = <double>tmp64
        tmp66 = claim_outcome_here_1 == 2
        tmp67 = 0
        if tmp66:
            tmp67 = 1
        else:
            tmp67 = 0
        tmp68 = <double>tmp67
        tmp69 = claim_outcome_here_1 == 5
        tmp70 = 0
        if tmp69:
            tmp70 = 1
        else:
            tmp70 = 0
        tmp71 = frame.refund_chance * <double>tmp70
        tmp72 = claim_outcome_here_1 == 4
        tmp73 = 0
        if tmp72:
            tmp73 = 1
        else:
            tmp73 = 0
        tmp74 = frame.tmp46 * <double>tmp73
        tmp75 = claim_outcome_here_1 == 1
        tmp76 = 0
        if tmp75:
            tmp76 = 1
        else:
            tmp76 = 0
        tmp77 = tmp59 * <double>tmp76
        tmp78 = claim_outcome_here_1 == 0
        tmp79 = 0
        if tmp78:
            tmp79 = 1
        else:
            tmp79 = 0
        tmp80 = tmp51 * <double>tmp79
        tmp81 = tmp67 + tmp73
        tmp82 = tmp64 + tmp70
        for c_1 in range(frame.tallies):
            tmp83 = frame.tmp44 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here_1)
            visit_number_here = frame.visit_number[c_1]
            tmp84 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
            over_limit = 0
            if tmp84:
                over_limit = 1
            else:
                over_limit = 0
            too_many = tmp52 * <double>over_limit
            tmp85 = 1.0 - too_many
            exchanged = tmp62 * tmp85
            bought_back = tmp58 * tmp85
            attempted = 1.0 - exchanged - bought_back - too_many
            overrun = tmp52 * frame.overruns[visit_number_here] * attempted
            lemon = too_many + overrun
            refunded_1 = frame.refund_chance * lemon + bought_back
            replaced_1 = frame.tmp46 * lemon + exchanged
            repaired = (tmp60 + tmp52 * frame.in_time[visit_number_here]) * attempted
            tmp86 = tmp65 * (refunded_1 - frame.refund_chance * overrun) + tmp68 * (replaced_1 - frame.tmp46 * overrun)
            claim_coefficient = tmp86 + tmp71 * overrun + tmp74 * overrun + tmp77 * repaired + tmp80 * repaired
            for layer_1 in range(3):
                source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here_1
                add_flow(out, source_1, -1, False, tmp61, tmp83, claim_coefficient)
                tmp87 = layer_1 == 0
                claims_1 = 0
                if tmp87:
                    claims_1 = 1
                else:
                    claims_1 = 0
                tmp88 = claim_coefficient * <double>claims_1
                add_earning(out, source_1, 0, tmp61, tmp83, tmp88)
                add_earning(out, source_1, 1, tmp61, tmp83, tmp88)
                add_earning(out, source_1, 2, tmp61, tmp83, tmp88)
                tmp89 = layer_1 == 1
                tmp90 = 0
                if tmp89:
                    tmp90 = 1
                else:
                    tmp90 = 0
                replaced_a = tmp81 * tmp90 + claims_1
                add_earning(out, source_1, 3, tmp61, tmp83, claim_coefficient * <double>replaced_a)
                tmp91 = layer_1 == 2
                tmp92 = 0
                if tmp91:
                    tmp92 = 1
                else:
                    tmp92 = 0
                replaced_b = tmp81 * tmp92 + claims_1
                add_earning(out, source_1, 4, tmp61, tmp83, claim_coefficient * <double>replaced_b)
                refunds = tmp82 * claims_1
                add_earning(out, source_1, 5, tmp61, tmp83, claim_coefficient * <double>refunds)

    # Flows: repair.
    for q_5 in range(frame.claims):
        claim_mode_here = frame.claim_mode[q_5]
        first_route_here = frame.first_route[claim_mode_here]
        first_route_here_1 = frame.first_route[1 + claim_mode_here]
        tmp93 = 1 + q_5
        claim_visit_here_1 = frame.claim_visit[q_5]
        claim_state_here_2 = frame.claim_state[q_5]
        claim_outcome_here_2 = frame.claim_outcome[q_5]
        tmp94 = claim_outcome_here_2 == 0
        tmp95 = 0
        if tmp94:
            tmp95 = 1
        else:
            tmp95 = 0
        tmp96 = claim_outcome_here_2 == 1
        tmp97 = 0
        if tmp96:
            tmp97 = 1
        else:
            tmp97 = 0
        tmp98 = tmp51 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_2]
        tmp99 = claim_outcome_here_2 == 3
        tmp100 = 0
        if tmp99:
            tmp100 = 1
        else:
            tmp100 = 0
        tmp101 = <double>tmp100
        tmp102 = claim_outcome_here_2 == 2
        tmp103 = 0
        if tmp102:
            tmp103 = 1
        else:
            tmp103 = 0
        tmp104 = <double>tmp103
        tmp105 = claim_outcome_here_2 == 5
        tmp106 = 0
        if tmp105:
            tmp106 = 1
        else:
            tmp106 = 0
        tmp107 = frame.refund_chance * <double>tmp106
        tmp108 = claim_outcome_here_2 == 4
        tmp109 = 0
        if tmp108:
            tmp109 = 1
        else:
            tmp109 = 0
        tmp110 = frame.tmp46 * <double>tmp109
        tmp111 = tmp59 * <double>tmp97
        tmp112 = tmp51 * <double>tmp95
        tmp113 = <double>(tmp95 + tmp97)
        for c_2 in range(frame.tallies):
            tmp114 = frame.tmp44 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_2)
            visit_number_here_1 = frame.visit_number[c_2]
            tmp115 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
            over_limit_1 = 0
            if tmp115:
                over_limit_1 = 1
            tmp116 = not tmp115
            if tmp116:
                over_limit_1 = 0
            too_many_1 = tmp52 * <double>over_limit_1
            tmp117 = 1.0 - too_many_1
            exchanged_1 = tmp98 * tmp117
            bought_back_1 = tmp58 * tmp117
            attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
            overrun_1 = tmp52 * frame.overruns[visit_number_here_1] * attempted_1
            lemon_1 = too_many_1 + overrun_1
            refunded_2 = frame.refund_chance * lemon_1 + bought_back_1
            replaced_2 = frame.tmp46 * lemon_1 + exchanged_1
            repaired_1 = (tmp60 + tmp52 * frame.in_time[visit_number_here_1]) * attempted_1
            tmp118 = tmp101 * (refunded_2 - frame.refund_chance * overrun_1) + tmp104 * (replaced_2 - frame.tmp46 * overrun_1)
            tmp119 = tmp118 + tmp107 * overrun_1 + tmp110 * overrun_1 + tmp111 * repaired_1 + tmp112 * repaired_1
            tmp120 = tmp113 * tmp119
            counts_after = 0
            if tmp115:
                counts_after = c_2
            else:
                counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_5]]
            for layer_2 in range(3):
                tmp121 = layer_2 * frame.tallies
                source_2 = (tmp121 + c_2) * frame.states + claim_state_here_2
                tmp122 = (tmp121 + counts_after) * frame.states
                for r in range(first_route_here, first_route_here_1):
                    repair_coefficient = tmp120 * frame.route_chance[r]
                    tmp123 = frame.route_to[r] < 0
                    state_after = 0
                    if tmp123:
                        state_after = claim_state_here_2
                    else:
                        state_after = frame.route_to[r]
                    target_1 = tmp122 + state_after
                    add_flow(out, source_2, target_1, True, tmp93, tmp114, repair_coefficient)

    # Flows: new unit.
    for q_6 in range(frame.claims):
        tmp124 = 1 + q_6
        claim_visit_here_2 = frame.claim_visit[q_6]
        claim_state_here_3 = frame.claim_state[q_6]
        claim_outcome_here_3 = frame.claim_outcome[q_6]
        tmp125 = claim_outcome_here_3 == 2
        tmp126 = 0
        if tmp125:
            tmp126 = 1
        else:
            tmp126 = 0
        tmp127 = claim_outcome_here_3 == 4
        tmp128 = 0
        if tmp127:
            tmp128 = 1
        else:
            tmp128 = 0
        tmp129 = tmp51 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_3]
        tmp130 = claim_outcome_here_3 == 3
        tmp131 = 0
        if tmp130:
            tmp131 = 1
        else:
            tmp131 = 0
        tmp132 = <double>tmp131
        tmp133 = <double>tmp126
        tmp134 = claim_outcome_here_3 == 5
        tmp135 = 0
        if tmp134:
            tmp135 = 1
        else:
            tmp135 = 0
        tmp136 = frame.refund_chance * <double>tmp135
        tmp137 = frame.tmp46 * <double>tmp128
        tmp138 = claim_outcome_here_3 == 1
        tmp139 = 0
        if tmp138:
            tmp139 = 1
        else:
            tmp139 = 0
        tmp140 = tmp59 * <double>tmp139
        tmp141 = claim_outcome_here_3 == 0
        tmp142 = 0
        if tmp141:
            tmp142 = 1
        else:
            tmp142 = 0
        tmp143 = tmp51 * <double>tmp142
        tmp144 = <double>(tmp126 + tmp128)
        for c_3 in range(frame.tallies):
            tmp145 = frame.tmp44 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_3)
            visit_number_here_2 = frame.visit_number[c_3]
            tmp146 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
            over_limit_2 = 0
            if tmp146:
                over_limit_2 = 1
            else:
                over_limit_2 = 0
            too_many_2 = tmp52 * <double>over_limit_2
            tmp147 = 1.0 - too_many_2
            exchanged_2 = tmp129 * tmp147
            bought_back_2 = tmp58 * tmp147
            attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
            overrun_2 = tmp52 * frame.overruns[visit_number_here_2] * attempted_2
            lemon_2 = too_many_2 + overrun_2
            refunded_3 = frame.refund_chance * lemon_2 + bought_back_2
            replaced_3 = frame.tmp46 * lemon_2 + exchanged_2
            repaired_2 = (tmp60 + tmp52 * frame.in_time[visit_number_here_2]) * attempted_2
            tmp148 = tmp132 * (refunded_3 - frame.refund_chance * overrun_2) + tmp133 * (replaced_3 - frame.tmp46 * overrun_2)
            tmp149 = tmp148 + tmp136 * overrun_2 + tmp137 * overrun_2 + tmp140 * repaired_2 + tmp143 * repaired_2
            tmp150 = tmp144 * tmp149
            for layer_3 in range(3):
                tmp151 = layer_3 * frame.tallies
                source_3 = (tmp151 + c_3) * frame.states + claim_state_here_3
                for k in range(frame.tmp47):
                    kind_chance = splat(1.0)
                    tmp152 = k * frame.modes
                    for n_4 in range(frame.modes):
                        tmp153 = 0 < frame.has_mode[tmp152 + n_4]
                        tmp154 = splat(0.0)
                        if tmp153:
                            tmp154 = frame.fraction[n_4]
                        else:
                            tmp154 = 1.0 - frame.fraction[n_4]
                        kind_chance *= tmp154
                    tmp155 = tmp150 * kind_chance
                    tmp156 = (tmp151 + k) * frame.states
                    for e_1 in range(frame.start_count):
                        start_states_here = frame.start_states[e_1]
                        new_unit_coefficient = tmp155 * frame.start[start_states_here]
                        target_2 = tmp156 + start_states_here
                        add_flow(out, source_3, target_2, True, tmp124, tmp145, new_unit_coefficient)

    # Flows: tilt.
    for q_7 in range(frame.claims):
        tmp157 = frame.tmp34 + q_7
        claim_visit_here_3 = frame.claim_visit[q_7]
        claim_state_here_4 = frame.claim_state[q_7]
        tmp158 = tmp51 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
        claim_outcome_here_4 = frame.claim_outcome[q_7]
        tmp159 = claim_outcome_here_4 == 3
        tmp160 = 0
        if tmp159:
            tmp160 = 1
        else:
            tmp160 = 0
        tmp161 = <double>tmp160
        tmp162 = claim_outcome_here_4 == 2
        tmp163 = 0
        if tmp162:
            tmp163 = 1
        else:
            tmp163 = 0
        tmp164 = <double>tmp163
        tmp165 = claim_outcome_here_4 == 5
        tmp166 = 0
        if tmp165:
            tmp166 = 1
        else:
            tmp166 = 0
        tmp167 = frame.refund_chance * <double>tmp166
        tmp168 = claim_outcome_here_4 == 4
        tmp169 = 0
        if tmp168:
            tmp169 = 1
        else:
            tmp169 = 0
        tmp170 = frame.tmp46 * <double>tmp169
        tmp171 = claim_outcome_here_4 == 1
        tmp172 = 0
        if tmp171:
            tmp172 = 1
        else:
            tmp172 = 0
        tmp173 = tmp59 * <double>tmp172
        tmp174 = claim_outcome_here_4 == 0
        tmp175 = 0
        if tmp174:
            tmp175 = 1
        else:
            tmp175 = 0
        tmp176 = tmp51 * <double>tmp175
        tmp177 = tmp163 + tmp169
        for c_4 in range(frame.tallies):
            tmp178 = frame.tmp44 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
            visit_number_here_3 = frame.visit_number[c_4]
            tmp179 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
            over_limit_3 = 0
            if tmp179:
                over_limit_3 = 1
            else:
                over_limit_3 = 0
            too_many_3 = tmp52 * <double>over_limit_3
            tmp180 = 1.0 - too_many_3
            exchanged_3 = tmp158 * tmp180
            bought_back_3 = tmp58 * tmp180
            attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
            overrun_3 = tmp52 * frame.overruns[visit_number_here_3] * attempted_3
            lemon_3 = too_many_3 + overrun_3
            refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
            replaced_4 = frame.tmp46 * lemon_3 + exchanged_3
            repaired_3 = (tmp60 + tmp52 * frame.in_time[visit_number_here_3]) * attempted_3
            tmp181 = tmp161 * (refunded_4 - frame.refund_chance * overrun_3) + tmp164 * (replaced_4 - frame.tmp46 * overrun_3)
            tmp182 = tmp181 + tmp167 * overrun_3 + tmp170 * overrun_3 + tmp173 * repaired_3 + tmp176 * repaired_3
            for layer_4 in range(3):
                tmp183 = layer_4 == 0
                tmp184 = splat(0.0)
                if tmp183:
                    tmp184 = splat(1.0)
                else:
                    tmp185 = layer_4 == 1
                    tmp186 = splat(0.0)
                    if tmp185:
                        tmp186 = splat(1.0)
                    else:
                        tmp186 = frame.tmp48
                    tmp184 = tmp186
                tilt_coefficient = tmp182 * tmp184
                source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                tmp187 = tmp183 or layer_4 != 1
                a = 0
                if tmp187:
                    a = 1
                else:
                    a = 0
                replaced_a_1 = tmp177 * a
                add_earning(out, source_4, 3, tmp157, tmp178, tilt_coefficient * <double>replaced_a_1)
                tmp188 = layer_4 != 0 and (tmp183 or layer_4 == 1)
                b = 0
                if tmp188:
                    b = 1
                else:
                    b = 0
                replaced_b_1 = tmp177 * b
                add_earning(out, source_4, 4, tmp157, tmp178, tilt_coefficient * <double>replaced_b_1)
                add_earning(out, source_4, 1, tmp157, tmp178, tilt_coefficient * <double>a)
                add_earning(out, source_4, 2, tmp157, tmp178, tilt_coefficient * <double>b)

    # Flows: repair.
    for q_8 in range(frame.claims):
        claim_mode_here_1 = frame.claim_mode[q_8]
        first_route_here_2 = frame.first_route[claim_mode_here_1]
        first_route_here_3 = frame.first_route[1 + claim_mode_here_1]
        tmp189 = frame.tmp34 + q_8
        claim_visit_here_4 = frame.claim_visit[q_8]
        claim_state_here_5 = frame.claim_state[q_8]
        claim_outcome_here_5 = frame.claim_outcome[q_8]
        tmp190 = claim_outcome_here_5 == 0
        tmp191 = 0
        if tmp190:
            tmp191 = 1
        else:
            tmp191 = 0
        tmp192 = claim_outcome_here_5 == 1
        tmp193 = 0
        if tmp192:
            tmp193 = 1
        else:
            tmp193 = 0
        tmp194 = tmp51 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
        tmp195 = claim_outcome_here_5 == 3
        tmp196 = 0
        if tmp195:
            tmp196 = 1
        else:
            tmp196 = 0
        tmp197 = <double>tmp196
        tmp198 = claim_outcome_here_5 == 2
        tmp199 = 0
        if tmp198:
            tmp199 = 1
        else:
            tmp199 = 0
        tmp200 = <double>tmp199
        tmp201 = claim_outcome_here_5 == 5
        tmp202 = 0
        if tmp201:
            tmp202 = 1
        else:
            tmp202 = 0
        tmp203 = frame.refund_chance * <double>tmp202
        tmp204 = claim_outcome_here_5 == 4
        tmp205 = 0
        if tmp204:
            tmp205 = 1
        else:
            tmp205 = 0
        tmp206 = frame.tmp46 * <double>tmp205
        tmp207 = tmp59 * <double>tmp193
        tmp208 = tmp51 * <double>tmp191
        tmp209 = <double>(tmp191 + tmp193)
        for c_5 in range(frame.tallies):
            tmp210 = frame.tmp44 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
            visit_number_here_4 = frame.visit_number[c_5]
            tmp211 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
            over_limit_4 = 0
            if tmp211:
                over_limit_4 = 1
            tmp212 = not tmp211
            if tmp212:
                over_limit_4 = 0
            too_many_4 = tmp52 * <double>over_limit_4
            tmp213 = 1.0 - too_many_4
            exchanged_4 = tmp194 * tmp213
            bought_back_4 = tmp58 * tmp213
            attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
            overrun_4 = tmp52 * frame.overruns[visit_number_here_4] * attempted_4
            lemon_4 = too_many_4 + overrun_4
            refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
            replaced_5 = frame.tmp46 * lemon_4 + exchanged_4
            repaired_4 = (tmp60 + tmp52 * frame.in_time[visit_number_here_4]) * attempted_4
            tmp214 = tmp197 * (refunded_5 - frame.refund_chance * overrun_4) + tmp200 * (replaced_5 - frame.tmp46 * overrun_4)
            tmp215 = tmp214 + tmp203 * overrun_4 + tmp206 * overrun_4 + tmp207 * repaired_4 + tmp208 * repaired_4
            tmp216 = tmp209 * tmp215
            counts_after_1 = 0
            if tmp211:
                counts_after_1 = c_5
            else:
                counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_8]]
            for layer_5 in range(3):
                tmp217 = layer_5 == 0
                tmp218 = splat(0.0)
                if tmp217:
                    tmp218 = splat(1.0)
                tmp219 = not tmp217
                if tmp219:
                    tmp220 = layer_5 == 1
                    tmp221 = splat(0.0)
                    if tmp220:
                        tmp221 = splat(1.0)
                    else:
                        tmp221 = frame.tmp48
                    tmp218 = tmp221
                tmp222 = tmp216 * tmp218
                source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                tmp223 = 0
                if tmp217:
                    tmp223 = 1
                else:
                    tmp224 = layer_5 == 1
                    tmp225 = 0
                    if tmp224:
                        tmp225 = 2
                    else:
                        tmp225 = 1
                    tmp223 = tmp225
                tmp226 = (tmp223 * frame.tallies + counts_after_1) * frame.states
                for r_1 in range(first_route_here_2, first_route_here_3):
                    repair_coefficient_1 = tmp222 * frame.route_chance[r_1]
                    tmp227 = frame.route_to[r_1] < 0
                    state_after_1 = 0
                    if tmp227:
                        state_after_1 = claim_state_here_5
                    else:
                        state_after_1 = frame.route_to[r_1]
                    target_3 = tmp226 + state_after_1
                    add_flow(out, source_5, target_3, True, tmp189, tmp210, repair_coefficient_1)

    # Flows: new unit.
    for q_9 in range(frame.claims):
        tmp228 = frame.tmp34 + q_9
        claim_visit_here_5 = frame.claim_visit[q_9]
        claim_state_here_6 = frame.claim_state[q_9]
        claim_outcome_here_6 = frame.claim_outcome[q_9]
        tmp229 = claim_outcome_here_6 == 2
        tmp230 = 0
        if tmp229:
            tmp230 = 1
        else:
            tmp230 = 0
        tmp231 = claim_outcome_here_6 == 4
        tmp232 = 0
        if tmp231:
            tmp232 = 1
        else:
            tmp232 = 0
        tmp233 = tmp51 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
        tmp234 = claim_outcome_here_6 == 3
        tmp235 = 0
        if tmp234:
            tmp235 = 1
        else:
            tmp235 = 0
        tmp236 = <double>tmp235
        tmp237 = <double>tmp230
        tmp238 = claim_outcome_here_6 == 5
        tmp239 = 0
        if tmp238:
            tmp239 = 1
        else:
            tmp239 = 0
        tmp240 = frame.refund_chance * <double>tmp239
        tmp241 = frame.tmp46 * <double>tmp232
        tmp242 = claim_outcome_here_6 == 1
        tmp243 = 0
        if tmp242:
            tmp243 = 1
        else:
            tmp243 = 0
        tmp244 = tmp59 * <double>tmp243
        tmp245 = claim_outcome_here_6 == 0
        tmp246 = 0
        if tmp245:
            tmp246 = 1
        else:
            tmp246 = 0
        tmp247 = tmp51 * <double>tmp246
        tmp248 = <double>(tmp230 + tmp232)
        for c_6 in range(frame.tallies):
            tmp249 = frame.tmp44 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
            visit_number_here_5 = frame.visit_number[c_6]
            tmp250 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
            over_limit_5 = 0
            if tmp250:
                over_limit_5 = 1
            else:
                over_limit_5 = 0
            too_many_5 = tmp52 * <double>over_limit_5
            tmp251 = 1.0 - too_many_5
            exchanged_5 = tmp233 * tmp251
            bought_back_5 = tmp58 * tmp251
            attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
            overrun_5 = tmp52 * frame.overruns[visit_number_here_5] * attempted_5
            lemon_5 = too_many_5 + overrun_5
            refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
            replaced_6 = frame.tmp46 * lemon_5 + exchanged_5
            repaired_5 = (tmp60 + tmp52 * frame.in_time[visit_number_here_5]) * attempted_5
            tmp252 = tmp236 * (refunded_6 - frame.refund_chance * overrun_5) + tmp237 * (replaced_6 - frame.tmp46 * overrun_5)
            tmp253 = tmp252 + tmp240 * overrun_5 + tmp241 * overrun_5 + tmp244 * repaired_5 + tmp247 * repaired_5
            tmp254 = tmp248 * tmp253
            for layer_6 in range(3):
                tmp255 = layer_6 == 0
                tmp256 = splat(0.0)
                if tmp255:
                    tmp256 = splat(1.0)
                tmp257 = not tmp255
                if tmp257:
                    tmp258 = layer_6 == 1
                    tmp259 = splat(0.0)
                    if tmp258:
                        tmp259 = splat(1.0)
                    else:
                        tmp259 = frame.tmp48
                    tmp256 = tmp259
                tmp260 = tmp254 * tmp256
                source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                tmp261 = 0
                if tmp255:
                    tmp261 = 1
                else:
                    tmp262 = layer_6 == 1
                    tmp263 = 0
                    if tmp262:
                        tmp263 = 2
                    else:
                        tmp263 = 1
                    tmp261 = tmp263
                tmp264 = tmp261 * frame.tallies
                for k_1 in range(frame.tmp47):
                    kind_chance_1 = splat(1.0)
                    tmp265 = k_1 * frame.modes
                    for n_5 in range(frame.modes):
                        tmp266 = 0 < frame.has_mode[tmp265 + n_5]
                        tmp267 = splat(0.0)
                        if tmp266:
                            tmp267 = frame.fraction[n_5]
                        else:
                            tmp267 = 1.0 - frame.fraction[n_5]
                        kind_chance_1 *= tmp267
                    tmp268 = tmp260 * kind_chance_1
                    tmp269 = (tmp264 + k_1) * frame.states
                    for e_2 in range(frame.start_count):
                        start_states_here_1 = frame.start_states[e_2]
                        new_unit_coefficient_1 = tmp268 * frame.start[start_states_here_1]
                        target_4 = tmp269 + start_states_here_1
                        add_flow(out, source_6, target_4, True, tmp228, tmp249, new_unit_coefficient_1)

    # Flows: tilt.
    for q_10 in range(frame.claims):
        tmp270 = frame.tmp35 + q_10
        claim_visit_here_6 = frame.claim_visit[q_10]
        claim_state_here_7 = frame.claim_state[q_10]
        tmp271 = tmp51 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
        claim_outcome_here_7 = frame.claim_outcome[q_10]
        tmp272 = claim_outcome_here_7 == 3
        tmp273 = 0
        if tmp272:
            tmp273 = 1
        else:
            tmp273 = 0
        tmp274 = <double>tmp273
        tmp275 = claim_outcome_here_7 == 2
        tmp276 = 0
        if tmp275:
            tmp276 = 1
        else:
            tmp276 = 0
        tmp277 = <double>tmp276
        tmp278 = claim_outcome_here_7 == 5
        tmp279 = 0
        if tmp278:
            tmp279 = 1
        else:
            tmp279 = 0
        tmp280 = frame.refund_chance * <double>tmp279
        tmp281 = claim_outcome_here_7 == 4
        tmp282 = 0
        if tmp281:
            tmp282 = 1
        else:
            tmp282 = 0
        tmp283 = frame.tmp46 * <double>tmp282
        tmp284 = claim_outcome_here_7 == 1
        tmp285 = 0
        if tmp284:
            tmp285 = 1
        else:
            tmp285 = 0
        tmp286 = tmp59 * <double>tmp285
        tmp287 = claim_outcome_here_7 == 0
        tmp288 = 0
        if tmp287:
            tmp288 = 1
        else:
            tmp288 = 0
        tmp289 = tmp51 * <double>tmp288
        tmp290 = tmp276 + tmp282
        for c_7 in range(frame.tallies):
            tmp291 = frame.tmp44 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
            visit_number_here_6 = frame.visit_number[c_7]
            tmp292 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
            over_limit_6 = 0
            if tmp292:
                over_limit_6 = 1
            else:
                over_limit_6 = 0
            too_many_6 = tmp52 * <double>over_limit_6
            tmp293 = 1.0 - too_many_6
            exchanged_6 = tmp271 * tmp293
            bought_back_6 = tmp58 * tmp293
            attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
            overrun_6 = tmp52 * frame.overruns[visit_number_here_6] * attempted_6
            lemon_6 = too_many_6 + overrun_6
            refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
            replaced_7 = frame.tmp46 * lemon_6 + exchanged_6
            repaired_6 = (tmp60 + tmp52 * frame.in_time[visit_number_here_6]) * attempted_6
            tmp294 = tmp274 * (refunded_7 - frame.refund_chance * overrun_6) + tmp277 * (replaced_7 - frame.tmp46 * overrun_6)
            tmp295 = tmp294 + tmp280 * overrun_6 + tmp283 * overrun_6 + tmp286 * repaired_6 + tmp289 * repaired_6
            for layer_7 in range(3):
                tmp296 = layer_7 == 0
                tmp297 = splat(0.0)
                if tmp296:
                    tmp297 = splat(1.0)
                else:
                    tmp297 = frame.tmp48
                tilt_coefficient_1 = tmp295 * tmp297
                source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                tmp298 = layer_7 != 0 and (tmp296 or layer_7 == 1)
                a_1 = 0
                if tmp298:
                    a_1 = 1
                else:
                    a_1 = 0
                replaced_a_2 = tmp290 * a_1
                add_earning(out, source_7, 3, tmp270, tmp291, tilt_coefficient_1 * <double>replaced_a_2)
                tmp299 = tmp296 or layer_7 != 1
                b_1 = 0
                if tmp299:
                    b_1 = 1
                else:
                    b_1 = 0
                replaced_b_2 = tmp290 * b_1
                add_earning(out, source_7, 4, tmp270, tmp291, tilt_coefficient_1 * <double>replaced_b_2)
                add_earning(out, source_7, 1, tmp270, tmp291, tilt_coefficient_1 * <double>a_1)
                add_earning(out, source_7, 2, tmp270, tmp291, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for q_11 in range(frame.claims):
        claim_mode_here_2 = frame.claim_mode[q_11]
        first_route_here_4 = frame.first_route[claim_mode_here_2]
        first_route_here_5 = frame.first_route[1 + claim_mode_here_2]
        tmp300 = frame.tmp35 + q_11
        claim_visit_here_7 = frame.claim_visit[q_11]
        claim_state_here_8 = frame.claim_state[q_11]
        claim_outcome_here_8 = frame.claim_outcome[q_11]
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
        tmp305 = tmp51 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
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
        tmp317 = frame.tmp46 * <double>tmp316
        tmp318 = tmp59 * <double>tmp304
        tmp319 = tmp51 * <double>tmp302
        tmp320 = <double>(tmp302 + tmp304)
        for c_8 in range(frame.tallies):
            tmp321 = frame.tmp44 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
            visit_number_here_7 = frame.visit_number[c_8]
            tmp322 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
            over_limit_7 = 0
            if tmp322:
                over_limit_7 = 1
            tmp323 = not tmp322
            if tmp323:
                over_limit_7 = 0
            too_many_7 = tmp52 * <double>over_limit_7
            tmp324 = 1.0 - too_many_7
            exchanged_7 = tmp305 * tmp324
            bought_back_7 = tmp58 * tmp324
            attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
            overrun_7 = tmp52 * frame.overruns[visit_number_here_7] * attempted_7
            lemon_7 = too_many_7 + overrun_7
            refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
            replaced_8 = frame.tmp46 * lemon_7 + exchanged_7
            repaired_7 = (tmp60 + tmp52 * frame.in_time[visit_number_here_7]) * attempted_7
            tmp325 = tmp308 * (refunded_8 - frame.refund_chance * overrun_7) + tmp311 * (replaced_8 - frame.tmp46 * overrun_7)
            tmp326 = tmp325 + tmp314 * overrun_7 + tmp317 * overrun_7 + tmp318 * repaired_7 + tmp319 * repaired_7
            tmp327 = tmp320 * tmp326
            counts_after_2 = 0
            if tmp322:
                counts_after_2 = c_8
            else:
                counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_11]]
            for layer_8 in range(3):
                tmp328 = layer_8 == 0
                tmp329 = splat(0.0)
                if tmp328:
                    tmp329 = splat(1.0)
                tmp330 = not tmp328
                if tmp330:
                    tmp329 = frame.tmp48
                tmp331 = tmp327 * tmp329
                source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                tmp332 = 0
                if tmp328:
                    tmp332 = 2
                else:
                    tmp333 = layer_8 == 1
                    tmp334 = 0
                    if tmp333:
                        tmp334 = 1
                    else:
                        tmp334 = 2
                    tmp332 = tmp334
                tmp335 = (tmp332 * frame.tallies + counts_after_2) * frame.states
                for r_2 in range(first_route_here_4, first_route_here_5):
                    repair_coefficient_2 = tmp331 * frame.route_chance[r_2]
                    tmp336 = frame.route_to[r_2] < 0
                    state_after_2 = 0
                    if tmp336:
                        state_after_2 = claim_state_here_8
                    else:
                        state_after_2 = frame.route_to[r_2]
                    target_5 = tmp335 + state_after_2
                    add_flow(out, source_8, target_5, True, tmp300, tmp321, repair_coefficient_2)

    # Flows: new unit.
    for q_12 in range(frame.claims):
        tmp337 = frame.tmp35 + q_12
        claim_visit_here_8 = frame.claim_visit[q_12]
        claim_state_here_9 = frame.claim_state[q_12]
        claim_outcome_here_9 = frame.claim_outcome[q_12]
        tmp338 = claim_outcome_here_9 == 2
        tmp339 = 0
        if tmp338:
            tmp339 = 1
        else:
            tmp339 = 0
        tmp340 = claim_outcome_here_9 == 4
        tmp341 = 0
        if tmp340:
            tmp341 = 1
        else:
            tmp341 = 0
        tmp342 = tmp51 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
        tmp343 = claim_outcome_here_9 == 3
        tmp344 = 0
        if tmp343:
            tmp344 = 1
        else:
            tmp344 = 0
        tmp345 = <double>tmp344
        tmp346 = <double>tmp339
        tmp347 = claim_outcome_here_9 == 5
        tmp348 = 0
        if tmp347:
            tmp348 = 1
        else:
            tmp348 = 0
        tmp349 = frame.refund_chance * <double>tmp348
        tmp350 = frame.tmp46 * <double>tmp341
        tmp351 = claim_outcome_here_9 == 1
        tmp352 = 0
        if tmp351:
            tmp352 = 1
        else:
            tmp352 = 0
        tmp353 = tmp59 * <double>tmp352
        tmp354 = claim_outcome_here_9 == 0
        tmp355 = 0
        if tmp354:
            tmp355 = 1
        else:
            tmp355 = 0
        tmp356 = tmp51 * <double>tmp355
        tmp357 = <double>(tmp339 + tmp341)
        for c_9 in range(frame.tallies):
            tmp358 = frame.tmp44 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
            visit_number_here_8 = frame.visit_number[c_9]
            tmp359 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
            over_limit_8 = 0
            if tmp359:
                over_limit_8 = 1
            else:
                over_limit_8 = 0
            too_many_8 = tmp52 * <double>over_limit_8
            tmp360 = 1.0 - too_many_8
            exchanged_8 = tmp342 * tmp360
            bought_back_8 = tmp58 * tmp360
            attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
            overrun_8 = tmp52 * frame.overruns[visit_number_here_8] * attempted_8
            lemon_8 = too_many_8 + overrun_8
            refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
            replaced_9 = frame.tmp46 * lemon_8 + exchanged_8
            repaired_8 = (tmp60 + tmp52 * frame.in_time[visit_number_here_8]) * attempted_8
            tmp361 = tmp345 * (refunded_9 - frame.refund_chance * overrun_8) + tmp346 * (replaced_9 - frame.tmp46 * overrun_8)
            tmp362 = tmp361 + tmp349 * overrun_8 + tmp350 * overrun_8 + tmp353 * repaired_8 + tmp356 * repaired_8
            tmp363 = tmp357 * tmp362
            for layer_9 in range(3):
                tmp364 = layer_9 == 0
                tmp365 = splat(0.0)
                if tmp364:
                    tmp365 = splat(1.0)
                tmp366 = not tmp364
                if tmp366:
                    tmp365 = frame.tmp48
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
                for k_2 in range(frame.tmp47):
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
                        add_flow(out, source_9, target_6, True, tmp337, tmp358, new_unit_coefficient_2)


cdef void timed_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_2, tmp382, tmp383, tmp384, tmp387
    cdef whole v_2, tmp385, i_5, tmp386, tmp388, n_7, i_6, i_7, i_8, i_9, i_10, i_11

    t_2 = x[0]
    tmp382 = choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp383 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    tmp384 = frame.length - t_2

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp385 = v_2 * frame.states
        for i_5 in range(frame.states):
            tmp386 = tmp385 + i_5
            tmp387 = splat(1.0)
            tmp388 = tmp386 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp387 *= choose(at_most(frame.switches[tmp388 + n_7], tmp384), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp386] = 0.5 - 0.5 * tmp387

    out[0] = frame.refund_chance
    out[1] = tmp382
    out[2] = tmp383
    out[3] = 1.0 - tmp383
    out[4] = -tmp382 * tmp383
    out[5] = frame.frequency
    for i_6 in range(frame.visit_numbers):
        out[6 + i_6] = frame.overruns[i_6]

    for i_7 in range(frame.tmp3):
        out[frame.tmp377 + i_7] = frame.replaces_1[i_7]

    for i_8 in range(frame.visit_numbers):
        out[frame.tmp378 + i_8] = frame.in_time[i_8]

    for i_9 in range(frame.routes):
        out[frame.tmp379 + i_9] = frame.route_chance[i_9]

    for i_10 in range(frame.states):
        out[frame.tmp380 + i_10] = frame.start[i_10]

    for i_11 in range(frame.modes):
        out[frame.tmp381 + i_11] = frame.fraction[i_11]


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
    whole ties,
    whole visit_numbers,
    whole visits,
    whole wear_steps,
    const whole* claim_mode,  # claims
    const whole* claim_outcome,  # claims
    const whole* claim_state,  # claims
    const whole* claim_visit,  # claims
    const whole* fails,  # visits * ties
    const whole* first_route,  # modes_and_one
    const whole* first_visit,  # modes_and_one
    const whole* has_mode,  # kinds * modes
    const whole* kind_of,  # tallies
    const whole* next_tally,  # tallies * visits
    const whole* route_to,  # routes
    const whole* start_states,  # start_count
    const whole* tied,  # visits * ties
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
    const lanes* induces,  # modes * ties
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
    """The transform of one unit's cost. 960 operations."""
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
    cdef whole v, tmp4, tmp5, i, tmp6, n, tmp8, n_1, tmp11, n_2, tmp14, q, claim_outcome_here
    cdef whole tmp17, tmp19, replaced, tmp21, tmp23, refunded, claim_state_here, tmp24, tmp26
    cdef whole tmp28, tmp389, tmp390, k_3, tmp391, tmp392, m, tmp393, tmp394, v_3, tmp395
    cdef whole tmp396, n_8, i_12, i_13, i_14, tmp401, tmp402, k_4, tmp403, tmp404, n_9, i_15
    cdef whole tmp407, tmp408, tmp409, v_4, tmp410, i_16, tmp411, n_10, tmp412, m_1, i_17
    cdef whole i_18, tmp413, c_10, tmp417, i_19, c_11, tmp422, i_20
    cdef lanes tmp7, tmp9, tmp10, tmp12, tmp13, tmp15, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1, tmp32, visit_chance, tmp398, tmp399
    cdef lanes tmp400, kind_chance_3, tmp406, claims_2, a_2, b_2, replaced_a_3, replaced_b_3
    cdef lanes ends, tmp415, tmp416, tmp418, claims_error, a_error, b_error, replaced_a_error
    cdef lanes replaced_b_error, ends_error, tmp420, tmp421, tmp423
    cdef bint tmp16, tmp18, tmp20, tmp22, tmp25, tmp27, tmp397, tmp405, tmp414, tmp419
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
        tmp5 = v * ties
        for i in range(frame.states):
            tmp6 = tmp4 + i
            tmp7 = splat(0.0)
            for n in range(ties):
                tmp8 = tmp5 + n
                tmp9 = repair_cost[tied[tmp8] * frame.states + i] * <double>fails[tmp8]
                tmp7 += tmp9
            visit_cost[tmp6] = tmp7
            tmp10 = splat(0.0)
            for n_1 in range(ties):
                tmp11 = tmp5 + n_1
                tmp12 = long_repair_cost[tied[tmp11] * frame.states + i] * <double>fails[tmp11]
                tmp10 += tmp12
            long_visit_cost[tmp6] = tmp10
            tmp13 = splat(0.0)
            for n_2 in range(ties):
                tmp14 = tmp5 + n_2
                tmp15 = extension_repair_cost[tied[tmp14] * frame.states + i] * <double>fails[tmp14]
                tmp13 += tmp15
            extension_visit_cost[tmp6] = tmp13

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(frame.claims):
        claim_outcome_here = frame.claim_outcome[q]
        tmp16 = claim_outcome_here == 2
        tmp17 = 0
        if tmp16:
            tmp17 = 1
        else:
            tmp17 = 0
        tmp18 = claim_outcome_here == 4
        tmp19 = 0
        if tmp18:
            tmp19 = 1
        else:
            tmp19 = 0
        replaced = tmp17 + tmp19
        tmp20 = claim_outcome_here == 3
        tmp21 = 0
        if tmp20:
            tmp21 = 1
        else:
            tmp21 = 0
        tmp22 = claim_outcome_here == 5
        tmp23 = 0
        if tmp22:
            tmp23 = 1
        else:
            tmp23 = 0
        refunded = tmp21 + tmp23
        claim_state_here = frame.claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp24 = frame.claim_visit[q] * frame.states + claim_state_here
        reward_long_repair_cost = <double>(tmp19 + tmp23) * long_visit_cost[tmp24]
        tmp25 = claim_outcome_here == 1
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        reward_extension_cost = extension_visit_cost[tmp24] * <double>tmp26
        tmp27 = claim_outcome_here == 0
        tmp28 = 0
        if tmp27:
            tmp28 = 1
        else:
            tmp28 = 0
        reward_repair_cost = <double>((1 - tmp26) * (tmp28 + tmp26)) * visit_cost[tmp24]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * <double>refunded
        reward_replacement_cost = replacement_cost[claim_state_here] * <double>replaced
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q] = expected_cost_1

    frame.tmp29 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp30 = frame.frequency * (splat(1.0) / money)
    frame.tmp31 = splat(1.0) / frame.frequency
    frame.time_factors_2 = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    tmp32 = frame.frequency * frame.frequency
    frame.tmp33 = 2.0 * (splat(1.0) / tmp32)
    frame.tmp34 = 1 + frame.claims
    frame.tmp35 = frame.tmp34 + frame.claims
    frame.tmp36 = frame.tmp35 + frame.claims
    weights = closure(timed_weights, frame)
    frame.tmp44 = 1 + frame.wear_steps
    frame.replaces = buffer(work, frame.tmp3)
    frame.tmp45 = <double>refunds_all
    frame.tmp46 = 1.0 - frame.refund_chance
    frame.tmp47 = carries_on * kinds
    frame.tmp48 = -tmp32
    list_flows = closure(timed_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp3)
    frame.tmp377 = 6 + frame.visit_numbers
    frame.tmp378 = frame.tmp377 + frame.tmp3
    frame.tmp379 = frame.tmp378 + frame.visit_numbers
    frame.tmp380 = frame.tmp379 + frame.routes
    frame.tmp381 = frame.tmp380 + frame.states
    flow_inputs = closure(timed_flow_inputs, frame)
    tmp389 = kinds * frame.visits * frame.states
    tmp390 = frame.tmp44 + tmp389
    scales = buffer(work, tmp390)
    visit_rate = buffer(work, tmp389)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp391 = k_3 * frame.visits
        tmp392 = k_3 * frame.modes
        for m in range(frame.modes):
            tmp393 = m * frame.states
            tmp394 = m * ties
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                tmp395 = (tmp391 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp396 = v_3 * ties
                for n_8 in range(ties):
                    tmp397 = 0 < fails[tmp396 + n_8]
                    tmp398 = splat(0.0)
                    if tmp397:
                        tmp399 = induces[tmp394 + n_8] * <double>frame.has_mode[tmp392 + tied[v_3 * ties + n_8]]
                        tmp398 = tmp399
                    else:
                        tmp400 = induces[tmp394 + n_8] * <double>frame.has_mode[tmp392 + tied[v_3 * ties + n_8]]
                        tmp398 = 1.0 - tmp400
                    visit_chance *= tmp398
                for i_12 in range(frame.states):
                    visit_rate[tmp395 + i_12] = visit_chance * rate[tmp393 + i_12]

    scales[0] = splat(1.0)
    for i_13 in range(frame.wear_steps):
        scales[1 + i_13] = wear_rate[i_13]

    for i_14 in range(tmp389):
        scales[frame.tmp44 + i_14] = visit_rate[i_14]

    tmp401 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp401)
    fill(new_unit, tmp401, 0.0)
    tmp402 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp403 = (tmp402 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp404 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp405 = 0 < frame.has_mode[tmp404 + n_9]
            tmp406 = splat(0.0)
            if tmp405:
                tmp406 = frame.fraction[n_9]
            else:
                tmp406 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp406
        for i_15 in range(frame.states):
            new_unit[tmp403 + i_15] += kind_chance_3 * frame.start[i_15]

    tmp407 = frame.tmp3 * frame.switch_count
    tmp408 = 3 + tmp407
    tmp409 = tmp408 + frame.modes
    changes = buffer(work, tmp409)
    switch_times = buffer(work, tmp407)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp410 = v_4 * frame.states
        for i_16 in range(frame.states):
            tmp411 = (tmp410 + i_16) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp412 = tmp411 + n_10
                switch_times[tmp412] = frame.length - frame.switches[tmp412]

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
    for i_17 in range(tmp407):
        changes[3 + i_17] = switch_times[i_17]

    for i_18 in range(frame.modes):
        changes[tmp408 + i_18] = onsets[i_18]

    tmp413 = tmp401 + 6
    tilted = buffer(work, 2 * tmp413)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp381 + frame.modes, True, scales, tmp390, frame.states), tmp401, frame.tmp36, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp409, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp414 = 0 < renews
    ends = splat(0.0)
    tmp415 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp416 = splat(0.0)
        tmp417 = (tmp402 + c_10) * frame.states
        for i_19 in range(frame.states):
            tmp416 += tilted[6 + (tmp417 + i_19)]
        tmp415 += tmp416

    tmp418 = tilted[5] + tmp415
    if tmp414:
        ends = tmp418
    tmp419 = not tmp414
    if tmp419:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp413]
    a_error = tilted[tmp413 + 1]
    b_error = tilted[tmp413 + 2]
    replaced_a_error = tilted[tmp413 + 3]
    replaced_b_error = tilted[tmp413 + 4]
    ends_error = splat(0.0)
    tmp420 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp421 = splat(0.0)
        tmp422 = (tmp402 + c_11) * frame.states
        for i_20 in range(frame.states):
            tmp421 += tilted[tmp413 + (6 + (tmp422 + i_20))]
        tmp420 += tmp421

    tmp423 = tilted[tmp413 + 5] + tmp420
    if tmp414:
        ends_error = tmp423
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
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef whole wear_steps = next_integer(&integers)
    cdef const whole* claim_mode = next_integers(&integers, claims)
    cdef const whole* claim_outcome = next_integers(&integers, claims)
    cdef const whole* claim_state = next_integers(&integers, claims)
    cdef const whole* claim_visit = next_integers(&integers, claims)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_route = next_integers(&integers, modes_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* has_mode = next_integers(&integers, kinds * modes)
    cdef const whole* kind_of = next_integers(&integers, tallies)
    cdef const whole* next_tally = next_integers(&integers, tallies * visits)
    cdef const whole* route_to = next_integers(&integers, routes)
    cdef const whole* start_states = next_integers(&integers, start_count)
    cdef const whole* tied = next_integers(&integers, visits * ties)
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
    cdef const lanes* induces = next_reals(&reals, modes * ties)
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
        renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
        wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_route,
        first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied, visit_number,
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
