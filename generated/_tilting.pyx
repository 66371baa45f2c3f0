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
    """What each claim costs, before any discount or share. 49 operations."""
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
        in_full_errors[q_3] = carry(paid_in_full[q_3], splat(1.4210854715202004e-14))

    shared_errors = buffer(work, claims)

    # Tabulate shared_errors.
    for q_4 in range(claims):
        shared_errors[q_4] = carry(shared_pro_rata[q_4], splat(1.4210854715202004e-14))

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
    whole layers
    whole modes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole visits
    whole wear_steps
    const whole* claim_outcome
    const whole* claim_state
    const whole* claim_visit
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
    lanes lemon_period
    lanes length
    lanes refund_chance
    const lanes* fraction
    const lanes* in_time
    const lanes* overruns
    const lanes* route_chance
    const lanes* start
    const lanes* switches
    const lanes* wear_rate
    lanes* replaces
    double tmp2
    lanes tmp3
    lanes* visit_rate
    whole tmp13
    bint tmp14
    bint tmp15
    lanes* paid_in_full
    lanes* shared_pro_rata
    lanes tmp38
    lanes tmp39
    lanes tmp41
    lanes tmp42


cdef void constant_rates_flows(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t, wear_rate_1, tmp45, tmp46, tmp47, tmp50, tmp52, tmp53, tmp54, tmp55, tmp64
    cdef lanes tmp67, tmp70, tmp73, too_many, tmp77, exchanged, bought_back, attempted
    cdef lanes overrun, lemon, refunded_1, replaced_1, repaired, tmp78, tmp79, claim_rate
    cdef lanes tmp81, tmp91, tmp100, tmp103, tmp104, tmp105, too_many_1, tmp109, exchanged_1
    cdef lanes bought_back_1, attempted_1, overrun_1, lemon_1, refunded_2, replaced_2
    cdef lanes repaired_1, tmp110, tmp111, tmp112, repair_rate, tmp120, tmp127, tmp128, tmp131
    cdef lanes tmp134, too_many_2, tmp137, exchanged_2, bought_back_2, attempted_2, overrun_2
    cdef lanes lemon_2, refunded_3, replaced_3, repaired_2, tmp138, tmp139, tmp140
    cdef lanes kind_chance, tmp144, tmp145, new_unit_rate, tmp147, tmp156, tmp159, tmp162
    cdef lanes tmp165, sine, angle, tmp166, tmp167, too_many_3, tmp170, exchanged_3
    cdef lanes bought_back_3, attempted_3, overrun_3, lemon_3, refunded_4, replaced_4
    cdef lanes repaired_3, tmp171, tmp172, tmp173, tmp175, tmp177, tilt_rate, tmp185, tmp194
    cdef lanes tmp197, tmp198, tmp199, sine_1, angle_1, tmp200, tmp201, tmp202, too_many_4
    cdef lanes tmp205, exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4, refunded_5
    cdef lanes replaced_5, repaired_4, tmp206, tmp207, tmp208, tmp210, tmp213, tmp214
    cdef lanes repair_rate_1, tmp224, tmp231, tmp232, tmp235, tmp238, sine_2, angle_2, tmp239
    cdef lanes tmp240, tmp241, too_many_5, tmp243, exchanged_5, bought_back_5, attempted_5
    cdef lanes overrun_5, lemon_5, refunded_6, replaced_6, repaired_5, tmp244, tmp245, tmp246
    cdef lanes tmp248, tmp251, tmp252, kind_chance_1, tmp259, tmp260, new_unit_rate_1, tmp262
    cdef lanes tmp271, tmp274, tmp277, tmp280, versine, tmp281, tmp282, angle_3, tmp283
    cdef lanes tmp284, too_many_6, tmp287, exchanged_6, bought_back_6, attempted_6, overrun_6
    cdef lanes lemon_6, refunded_7, replaced_7, repaired_6, tmp288, tmp289, tmp290, tmp292
    cdef lanes tilt_rate_1, tmp300, tmp309, tmp312, tmp313, tmp314, versine_1, tmp315, tmp316
    cdef lanes angle_4, tmp317, tmp318, tmp319, too_many_7, tmp322, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp323
    cdef lanes tmp324, tmp325, tmp327, tmp329, repair_rate_2, tmp339, tmp346, tmp347, tmp350
    cdef lanes tmp353, versine_2, tmp354, tmp355, angle_5, tmp356, tmp357, tmp358, too_many_8
    cdef lanes tmp360, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8, refunded_9
    cdef lanes replaced_9, repaired_8, tmp361, tmp362, tmp363, tmp365, tmp367, kind_chance_2
    cdef lanes tmp374, tmp375, new_unit_rate_2
    cdef whole layer, tmp43, c, tmp44, e, source, target, v_2, tmp48, i_2, tmp49, tmp51, n_4
    cdef whole m_1, q_1, claim_visit_here, claim_state_here_1, claim_outcome_here_1, tmp57
    cdef whole tmp60, tmp63, tmp66, tmp69, tmp72, tmp74, tmp75, c_1, visit_number_here
    cdef whole over_limit, layer_1, source_1, claims_1, tmp83, replaced_a, tmp85, replaced_b
    cdef whole refunds, m_2, tmp86, first_route_here, first_route_here_1, q_2
    cdef whole claim_outcome_here_2, tmp88, tmp90, claim_visit_here_1, claim_state_here_2
    cdef whole tmp93, tmp96, tmp99, tmp102, c_2, visit_number_here_1, over_limit_1
    cdef whole counts_after, layer_2, tmp113, source_2, tmp114, r, state_after, target_1, m_3
    cdef whole q_3, claim_outcome_here_3, tmp117, tmp119, claim_visit_here_2
    cdef whole claim_state_here_3, tmp122, tmp126, tmp130, tmp133, c_3, visit_number_here_2
    cdef whole over_limit_2, layer_3, tmp141, source_3, k_1, tmp142, n_5, tmp146, e_1
    cdef whole start_states_here, target_2, m_4, q_4, claim_visit_here_3, claim_state_here_4
    cdef whole claim_outcome_here_4, tmp149, tmp152, tmp155, tmp158, tmp161, tmp164, tmp168
    cdef whole c_4, visit_number_here_3, over_limit_3, layer_4, source_4, a, replaced_a_1, b
    cdef whole replaced_b_1, m_5, tmp180, first_route_here_2, first_route_here_3, q_5
    cdef whole claim_outcome_here_5, tmp182, tmp184, claim_visit_here_4, claim_state_here_5
    cdef whole tmp187, tmp190, tmp193, tmp196, c_5, visit_number_here_4, over_limit_4
    cdef whole counts_after_1, layer_5, source_5, tmp215, tmp217, tmp218, r_1, state_after_1
    cdef whole target_3, m_6, q_6, claim_outcome_here_6, tmp221, tmp223, claim_visit_here_5
    cdef whole claim_state_here_6, tmp226, tmp230, tmp234, tmp237, c_6, visit_number_here_5
    cdef whole over_limit_5, layer_6, source_6, tmp253, tmp255, tmp256, k_2, tmp257, n_6
    cdef whole tmp261, e_2, start_states_here_1, target_4, m_7, q_7, claim_visit_here_6
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp264, tmp267, tmp270, tmp273
    cdef whole tmp276, tmp279, tmp285, c_7, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, m_8, tmp295, first_route_here_4
    cdef whole first_route_here_5, q_8, claim_outcome_here_8, tmp297, tmp299
    cdef whole claim_visit_here_7, claim_state_here_8, tmp302, tmp305, tmp308, tmp311, c_8
    cdef whole visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8, tmp330
    cdef whole tmp332, tmp333, r_2, state_after_2, target_5, m_9, q_9, claim_outcome_here_9
    cdef whole tmp336, tmp338, claim_visit_here_8, claim_state_here_9, tmp341, tmp345, tmp349
    cdef whole tmp352, c_9, visit_number_here_8, over_limit_8, layer_9, source_9, tmp368
    cdef whole tmp370, tmp371, k_3, tmp372, n_7, tmp376, e_3, start_states_here_2, target_6
    cdef bint tmp56, tmp59, tmp62, tmp65, tmp68, tmp71, tmp76, tmp80, tmp82, tmp84, tmp87
    cdef bint tmp89, tmp92, tmp95, tmp98, tmp101, tmp107, tmp108, tmp115, tmp116, tmp118
    cdef bint tmp121, tmp125, tmp129, tmp132, tmp136, tmp143, tmp148, tmp151, tmp154, tmp157
    cdef bint tmp160, tmp163, tmp169, tmp174, tmp176, tmp178, tmp179, tmp181, tmp183, tmp186
    cdef bint tmp189, tmp192, tmp195, tmp203, tmp204, tmp209, tmp211, tmp212, tmp216, tmp219
    cdef bint tmp220, tmp222, tmp225, tmp229, tmp233, tmp236, tmp242, tmp247, tmp249, tmp250
    cdef bint tmp254, tmp258, tmp263, tmp266, tmp269, tmp272, tmp275, tmp278, tmp286, tmp291
    cdef bint tmp293, tmp294, tmp296, tmp298, tmp301, tmp304, tmp307, tmp310, tmp320, tmp321
    cdef bint tmp326, tmp328, tmp331, tmp334, tmp335, tmp337, tmp340, tmp344, tmp348, tmp351
    cdef bint tmp359, tmp364, tmp366, tmp369, tmp373
    cdef double tmp58, tmp61, tmp94, tmp97, tmp106, tmp123, tmp124, tmp135, tmp150, tmp153
    cdef double tmp188, tmp191, tmp227, tmp228, tmp265, tmp268, tmp303, tmp306, tmp342, tmp343

    t = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp43 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp44 = (tmp43 + c) * frame.states
            for e in range(frame.wear_steps):
                wear_rate_1 = frame.wear_rate[e]
                source = tmp44 + frame.wear_from[e]
                target = tmp44 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, wear_rate_1)

    tmp45 = choose(less(t, frame.length), splat(1.0), splat(0.0))
    tmp46 = choose(less(t, frame.lemon_period), splat(1.0), splat(0.0)) * tmp45
    tmp47 = frame.length - t

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp48 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp49 = tmp48 + i_2
            tmp50 = splat(1.0)
            tmp51 = tmp49 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp50 *= choose(at_most(frame.switches[tmp51 + n_4], tmp47), splat(-1.0), splat(1.0))
            frame.replaces[tmp49] = 0.5 - 0.5 * tmp50

    tmp52 = frame.tmp2 * tmp45
    tmp53 = 1.0 - tmp45
    tmp54 = 1.0 - tmp46

    # Flows: claim, tilt.
    for m_1 in range(frame.modes):
        for q_1 in range(frame.first_claim[m_1], frame.first_claim[1 + m_1]):
            claim_visit_here = frame.claim_visit[q_1]
            claim_state_here_1 = frame.claim_state[q_1]
            tmp55 = tmp45 * frame.replaces[claim_visit_here * frame.states + claim_state_here_1]
            claim_outcome_here_1 = frame.claim_outcome[q_1]
            tmp56 = claim_outcome_here_1 == 3
            tmp57 = 0
            if tmp56:
                tmp57 = 1
            else:
                tmp57 = 0
            tmp58 = <double>tmp57
            tmp59 = claim_outcome_here_1 == 2
            tmp60 = 0
            if tmp59:
                tmp60 = 1
            else:
                tmp60 = 0
            tmp61 = <double>tmp60
            tmp62 = claim_outcome_here_1 == 5
            tmp63 = 0
            if tmp62:
                tmp63 = 1
            else:
                tmp63 = 0
            tmp64 = frame.refund_chance * <double>tmp63
            tmp65 = claim_outcome_here_1 == 4
            tmp66 = 0
            if tmp65:
                tmp66 = 1
            else:
                tmp66 = 0
            tmp67 = frame.tmp3 * <double>tmp66
            tmp68 = claim_outcome_here_1 == 1
            tmp69 = 0
            if tmp68:
                tmp69 = 1
            else:
                tmp69 = 0
            tmp70 = tmp53 * <double>tmp69
            tmp71 = claim_outcome_here_1 == 0
            tmp72 = 0
            if tmp71:
                tmp72 = 1
            else:
                tmp72 = 0
            tmp73 = tmp45 * <double>tmp72
            tmp74 = tmp60 + tmp66
            tmp75 = tmp57 + tmp63
            for c_1 in range(frame.tallies):
                visit_number_here = frame.visit_number[c_1]
                tmp76 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
                over_limit = 0
                if tmp76:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp46 * <double>over_limit
                tmp77 = 1.0 - too_many
                exchanged = tmp55 * tmp77
                bought_back = tmp52 * tmp77
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp46 * frame.overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded_1 = frame.refund_chance * lemon + bought_back
                replaced_1 = frame.tmp3 * lemon + exchanged
                repaired = (tmp54 + tmp46 * frame.in_time[visit_number_here]) * attempted
                tmp78 = tmp58 * (refunded_1 - frame.refund_chance * overrun) + tmp61 * (replaced_1 - frame.tmp3 * overrun)
                tmp79 = tmp78 + tmp64 * overrun + tmp67 * overrun + tmp70 * repaired + tmp73 * repaired
                claim_rate = tmp79 * frame.visit_rate[(frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here_1]
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here_1
                    add_flow(out, source_1, -1, False, 0, claim_rate)
                    tmp80 = layer_1 == 0
                    claims_1 = 0
                    if tmp80:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp81 = claim_rate * <double>claims_1
                    add_earning(out, source_1, 0, 0, tmp81)
                    add_earning(out, source_1, 1, 0, tmp81)
                    add_earning(out, source_1, 2, 0, tmp81)
                    tmp82 = layer_1 == 1
                    tmp83 = 0
                    if tmp82:
                        tmp83 = 1
                    else:
                        tmp83 = 0
                    replaced_a = tmp74 * tmp83 + claims_1
                    add_earning(out, source_1, 3, 0, claim_rate * <double>replaced_a)
                    tmp84 = layer_1 == 2
                    tmp85 = 0
                    if tmp84:
                        tmp85 = 1
                    else:
                        tmp85 = 0
                    replaced_b = tmp74 * tmp85 + claims_1
                    add_earning(out, source_1, 4, 0, claim_rate * <double>replaced_b)
                    refunds = tmp75 * claims_1
                    add_earning(out, source_1, 5, 0, claim_rate * <double>refunds)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp86 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp86]
        for q_2 in range(frame.first_claim[m_2], frame.first_claim[tmp86]):
            claim_outcome_here_2 = frame.claim_outcome[q_2]
            tmp87 = claim_outcome_here_2 == 0
            tmp88 = 0
            if tmp87:
                tmp88 = 1
            else:
                tmp88 = 0
            tmp89 = claim_outcome_here_2 == 1
            tmp90 = 0
            if tmp89:
                tmp90 = 1
            else:
                tmp90 = 0
            claim_visit_here_1 = frame.claim_visit[q_2]
            claim_state_here_2 = frame.claim_state[q_2]
            tmp91 = tmp45 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_2]
            tmp92 = claim_outcome_here_2 == 3
            tmp93 = 0
            if tmp92:
                tmp93 = 1
            else:
                tmp93 = 0
            tmp94 = <double>tmp93
            tmp95 = claim_outcome_here_2 == 2
            tmp96 = 0
            if tmp95:
                tmp96 = 1
            else:
                tmp96 = 0
            tmp97 = <double>tmp96
            tmp98 = claim_outcome_here_2 == 5
            tmp99 = 0
            if tmp98:
                tmp99 = 1
            else:
                tmp99 = 0
            tmp100 = frame.refund_chance * <double>tmp99
            tmp101 = claim_outcome_here_2 == 4
            tmp102 = 0
            if tmp101:
                tmp102 = 1
            else:
                tmp102 = 0
            tmp103 = frame.tmp3 * <double>tmp102
            tmp104 = tmp53 * <double>tmp90
            tmp105 = tmp45 * <double>tmp88
            tmp106 = <double>(tmp88 + tmp90)
            for c_2 in range(frame.tallies):
                visit_number_here_1 = frame.visit_number[c_2]
                tmp107 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp107:
                    over_limit_1 = 1
                tmp108 = not tmp107
                if tmp108:
                    over_limit_1 = 0
                too_many_1 = tmp46 * <double>over_limit_1
                tmp109 = 1.0 - too_many_1
                exchanged_1 = tmp91 * tmp109
                bought_back_1 = tmp52 * tmp109
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp46 * frame.overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_2 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_2 = frame.tmp3 * lemon_1 + exchanged_1
                repaired_1 = (tmp54 + tmp46 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp110 = tmp94 * (refunded_2 - frame.refund_chance * overrun_1) + tmp97 * (replaced_2 - frame.tmp3 * overrun_1)
                tmp111 = tmp110 + tmp100 * overrun_1 + tmp103 * overrun_1 + tmp104 * repaired_1 + tmp105 * repaired_1
                tmp112 = tmp106 * tmp111 * frame.visit_rate[(frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_2]
                counts_after = 0
                if tmp107:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_2]]
                for layer_2 in range(3):
                    tmp113 = layer_2 * frame.tallies
                    source_2 = (tmp113 + c_2) * frame.states + claim_state_here_2
                    tmp114 = (tmp113 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_rate = tmp112 * frame.route_chance[r]
                        tmp115 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp115:
                            state_after = claim_state_here_2
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp114 + state_after
                        add_flow(out, source_2, target_1, True, 0, repair_rate)

    # Flows: new unit.
    for m_3 in range(frame.modes):
        for q_3 in range(frame.first_claim[m_3], frame.first_claim[1 + m_3]):
            claim_outcome_here_3 = frame.claim_outcome[q_3]
            tmp116 = claim_outcome_here_3 == 2
            tmp117 = 0
            if tmp116:
                tmp117 = 1
            else:
                tmp117 = 0
            tmp118 = claim_outcome_here_3 == 4
            tmp119 = 0
            if tmp118:
                tmp119 = 1
            else:
                tmp119 = 0
            claim_visit_here_2 = frame.claim_visit[q_3]
            claim_state_here_3 = frame.claim_state[q_3]
            tmp120 = tmp45 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_3]
            tmp121 = claim_outcome_here_3 == 3
            tmp122 = 0
            if tmp121:
                tmp122 = 1
            else:
                tmp122 = 0
            tmp123 = <double>tmp122
            tmp124 = <double>tmp117
            tmp125 = claim_outcome_here_3 == 5
            tmp126 = 0
            if tmp125:
                tmp126 = 1
            else:
                tmp126 = 0
            tmp127 = frame.refund_chance * <double>tmp126
            tmp128 = frame.tmp3 * <double>tmp119
            tmp129 = claim_outcome_here_3 == 1
            tmp130 = 0
            if tmp129:
                tmp130 = 1
            else:
                tmp130 = 0
            tmp131 = tmp53 * <double>tmp130
            tmp132 = claim_outcome_here_3 == 0
            tmp133 = 0
            if tmp132:
                tmp133 = 1
            else:
                tmp133 = 0
            tmp134 = tmp45 * <double>tmp133
            tmp135 = <double>(tmp117 + tmp119)
            for c_3 in range(frame.tallies):
                visit_number_here_2 = frame.visit_number[c_3]
                tmp136 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp136:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp46 * <double>over_limit_2
                tmp137 = 1.0 - too_many_2
                exchanged_2 = tmp120 * tmp137
                bought_back_2 = tmp52 * tmp137
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp46 * frame.overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_3 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_3 = frame.tmp3 * lemon_2 + exchanged_2
                repaired_2 = (tmp54 + tmp46 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp138 = tmp123 * (refunded_3 - frame.refund_chance * overrun_2) + tmp124 * (replaced_3 - frame.tmp3 * overrun_2)
                tmp139 = tmp138 + tmp127 * overrun_2 + tmp128 * overrun_2 + tmp131 * repaired_2 + tmp134 * repaired_2
                tmp140 = tmp135 * tmp139 * frame.visit_rate[(frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_3]
                for layer_3 in range(3):
                    tmp141 = layer_3 * frame.tallies
                    source_3 = (tmp141 + c_3) * frame.states + claim_state_here_3
                    for k_1 in range(frame.tmp13):
                        kind_chance = splat(1.0)
                        tmp142 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp143 = 0 < frame.has_mode[tmp142 + n_5]
                            tmp144 = splat(0.0)
                            if tmp143:
                                tmp144 = frame.fraction[n_5]
                            else:
                                tmp144 = 1.0 - frame.fraction[n_5]
                            kind_chance *= tmp144
                        tmp145 = tmp140 * kind_chance
                        tmp146 = (tmp141 + k_1) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_rate = tmp145 * frame.start[start_states_here]
                            target_2 = tmp146 + start_states_here
                            add_flow(out, source_3, target_2, True, 0, new_unit_rate)

    # Flows: tilt.
    for m_4 in range(frame.modes):
        for q_4 in range(frame.first_claim[m_4], frame.first_claim[1 + m_4]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_4 = frame.claim_state[q_4]
            tmp147 = tmp45 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp148 = claim_outcome_here_4 == 3
            tmp149 = 0
            if tmp148:
                tmp149 = 1
            else:
                tmp149 = 0
            tmp150 = <double>tmp149
            tmp151 = claim_outcome_here_4 == 2
            tmp152 = 0
            if tmp151:
                tmp152 = 1
            else:
                tmp152 = 0
            tmp153 = <double>tmp152
            tmp154 = claim_outcome_here_4 == 5
            tmp155 = 0
            if tmp154:
                tmp155 = 1
            else:
                tmp155 = 0
            tmp156 = frame.refund_chance * <double>tmp155
            tmp157 = claim_outcome_here_4 == 4
            tmp158 = 0
            if tmp157:
                tmp158 = 1
            else:
                tmp158 = 0
            tmp159 = frame.tmp3 * <double>tmp158
            tmp160 = claim_outcome_here_4 == 1
            tmp161 = 0
            if tmp160:
                tmp161 = 1
            else:
                tmp161 = 0
            tmp162 = tmp53 * <double>tmp161
            tmp163 = claim_outcome_here_4 == 0
            tmp164 = 0
            if tmp163:
                tmp164 = 1
            else:
                tmp164 = 0
            tmp165 = tmp45 * <double>tmp164
            sine = splat(0.0)
            if frame.tmp14:
                sine = splat(0.0)
            angle = frame.tmp38 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp166 = sin(angle)
            tmp167 = frame.tmp39 * tmp166
            if frame.tmp15:
                sine = tmp167
            tmp168 = tmp152 + tmp158
            for c_4 in range(frame.tallies):
                visit_number_here_3 = frame.visit_number[c_4]
                tmp169 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp169:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp46 * <double>over_limit_3
                tmp170 = 1.0 - too_many_3
                exchanged_3 = tmp147 * tmp170
                bought_back_3 = tmp52 * tmp170
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp46 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp3 * lemon_3 + exchanged_3
                repaired_3 = (tmp54 + tmp46 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp171 = tmp150 * (refunded_4 - frame.refund_chance * overrun_3) + tmp153 * (replaced_4 - frame.tmp3 * overrun_3)
                tmp172 = tmp171 + tmp156 * overrun_3 + tmp159 * overrun_3 + tmp162 * repaired_3 + tmp165 * repaired_3
                tmp173 = sine * tmp172 * frame.visit_rate[(frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4]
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
                            tmp177 = frame.tmp41
                        tmp175 = tmp177
                    tilt_rate = tmp173 * tmp175
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    tmp178 = tmp174 or layer_4 != 1
                    a = 0
                    if tmp178:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp168 * a
                    add_earning(out, source_4, 3, 0, tilt_rate * <double>replaced_a_1)
                    tmp179 = layer_4 != 0 and (tmp174 or layer_4 == 1)
                    b = 0
                    if tmp179:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp168 * b
                    add_earning(out, source_4, 4, 0, tilt_rate * <double>replaced_b_1)
                    add_earning(out, source_4, 1, 0, tilt_rate * <double>a)
                    add_earning(out, source_4, 2, 0, tilt_rate * <double>b)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp180 = 1 + m_5
        first_route_here_2 = frame.first_route[m_5]
        first_route_here_3 = frame.first_route[tmp180]
        for q_5 in range(frame.first_claim[m_5], frame.first_claim[tmp180]):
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
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            tmp185 = tmp45 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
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
            tmp197 = frame.tmp3 * <double>tmp196
            tmp198 = tmp53 * <double>tmp184
            tmp199 = tmp45 * <double>tmp182
            sine_1 = splat(0.0)
            if frame.tmp14:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp38 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp200 = sin(angle_1)
            tmp201 = frame.tmp39 * tmp200
            if frame.tmp15:
                sine_1 = tmp201
            tmp202 = <double>(tmp182 + tmp184) * sine_1
            for c_5 in range(frame.tallies):
                visit_number_here_4 = frame.visit_number[c_5]
                tmp203 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp203:
                    over_limit_4 = 1
                tmp204 = not tmp203
                if tmp204:
                    over_limit_4 = 0
                too_many_4 = tmp46 * <double>over_limit_4
                tmp205 = 1.0 - too_many_4
                exchanged_4 = tmp185 * tmp205
                bought_back_4 = tmp52 * tmp205
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp46 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp3 * lemon_4 + exchanged_4
                repaired_4 = (tmp54 + tmp46 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp206 = tmp188 * (refunded_5 - frame.refund_chance * overrun_4) + tmp191 * (replaced_5 - frame.tmp3 * overrun_4)
                tmp207 = tmp206 + tmp194 * overrun_4 + tmp197 * overrun_4 + tmp198 * repaired_4 + tmp199 * repaired_4
                tmp208 = tmp202 * tmp207 * frame.visit_rate[(frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5]
                counts_after_1 = 0
                if tmp203:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp209 = layer_5 == 0
                    tmp210 = splat(0.0)
                    if tmp209:
                        tmp210 = splat(1.0)
                    tmp211 = not tmp209
                    if tmp211:
                        tmp212 = layer_5 == 1
                        tmp213 = splat(0.0)
                        if tmp212:
                            tmp213 = splat(1.0)
                        else:
                            tmp213 = frame.tmp41
                        tmp210 = tmp213
                    tmp214 = tmp208 * tmp210
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp215 = 0
                    if tmp209:
                        tmp215 = 1
                    else:
                        tmp216 = layer_5 == 1
                        tmp217 = 0
                        if tmp216:
                            tmp217 = 2
                        else:
                            tmp217 = 1
                        tmp215 = tmp217
                    tmp218 = (tmp215 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_rate_1 = tmp214 * frame.route_chance[r_1]
                        tmp219 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp219:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp218 + state_after_1
                        add_flow(out, source_5, target_3, True, 0, repair_rate_1)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        for q_6 in range(frame.first_claim[m_6], frame.first_claim[1 + m_6]):
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp220 = claim_outcome_here_6 == 2
            tmp221 = 0
            if tmp220:
                tmp221 = 1
            else:
                tmp221 = 0
            tmp222 = claim_outcome_here_6 == 4
            tmp223 = 0
            if tmp222:
                tmp223 = 1
            else:
                tmp223 = 0
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            tmp224 = tmp45 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp225 = claim_outcome_here_6 == 3
            tmp226 = 0
            if tmp225:
                tmp226 = 1
            else:
                tmp226 = 0
            tmp227 = <double>tmp226
            tmp228 = <double>tmp221
            tmp229 = claim_outcome_here_6 == 5
            tmp230 = 0
            if tmp229:
                tmp230 = 1
            else:
                tmp230 = 0
            tmp231 = frame.refund_chance * <double>tmp230
            tmp232 = frame.tmp3 * <double>tmp223
            tmp233 = claim_outcome_here_6 == 1
            tmp234 = 0
            if tmp233:
                tmp234 = 1
            else:
                tmp234 = 0
            tmp235 = tmp53 * <double>tmp234
            tmp236 = claim_outcome_here_6 == 0
            tmp237 = 0
            if tmp236:
                tmp237 = 1
            else:
                tmp237 = 0
            tmp238 = tmp45 * <double>tmp237
            sine_2 = splat(0.0)
            if frame.tmp14:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp38 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp239 = sin(angle_2)
            tmp240 = frame.tmp39 * tmp239
            if frame.tmp15:
                sine_2 = tmp240
            tmp241 = <double>(tmp221 + tmp223) * sine_2
            for c_6 in range(frame.tallies):
                visit_number_here_5 = frame.visit_number[c_6]
                tmp242 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp242:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp46 * <double>over_limit_5
                tmp243 = 1.0 - too_many_5
                exchanged_5 = tmp224 * tmp243
                bought_back_5 = tmp52 * tmp243
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp46 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp3 * lemon_5 + exchanged_5
                repaired_5 = (tmp54 + tmp46 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp244 = tmp227 * (refunded_6 - frame.refund_chance * overrun_5) + tmp228 * (replaced_6 - frame.tmp3 * overrun_5)
                tmp245 = tmp244 + tmp231 * overrun_5 + tmp232 * overrun_5 + tmp235 * repaired_5 + tmp238 * repaired_5
                tmp246 = tmp241 * tmp245 * frame.visit_rate[(frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6]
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
                            tmp251 = frame.tmp41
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
                    for k_2 in range(frame.tmp13):
                        kind_chance_1 = splat(1.0)
                        tmp257 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp258 = 0 < frame.has_mode[tmp257 + n_6]
                            tmp259 = splat(0.0)
                            if tmp258:
                                tmp259 = frame.fraction[n_6]
                            else:
                                tmp259 = 1.0 - frame.fraction[n_6]
                            kind_chance_1 *= tmp259
                        tmp260 = tmp252 * kind_chance_1
                        tmp261 = (tmp256 + k_2) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_rate_1 = tmp260 * frame.start[start_states_here_1]
                            target_4 = tmp261 + start_states_here_1
                            add_flow(out, source_6, target_4, True, 0, new_unit_rate_1)

    # Flows: tilt.
    for m_7 in range(frame.modes):
        for q_7 in range(frame.first_claim[m_7], frame.first_claim[1 + m_7]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp262 = tmp45 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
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
            tmp274 = frame.tmp3 * <double>tmp273
            tmp275 = claim_outcome_here_7 == 1
            tmp276 = 0
            if tmp275:
                tmp276 = 1
            else:
                tmp276 = 0
            tmp277 = tmp53 * <double>tmp276
            tmp278 = claim_outcome_here_7 == 0
            tmp279 = 0
            if tmp278:
                tmp279 = 1
            else:
                tmp279 = 0
            tmp280 = tmp45 * <double>tmp279
            versine = splat(0.0)
            tmp281 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp282 = choose(less(splat(0.0), magnitude(tmp281)), splat(1.0), splat(0.0))
            if frame.tmp14:
                versine = tmp282
            angle_3 = frame.tmp38 * tmp281
            tmp283 = sin(0.5 * angle_3)
            tmp284 = frame.tmp42 * (tmp283 * tmp283)
            if frame.tmp15:
                versine = tmp284
            tmp285 = tmp267 + tmp273
            for c_7 in range(frame.tallies):
                visit_number_here_6 = frame.visit_number[c_7]
                tmp286 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp286:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp46 * <double>over_limit_6
                tmp287 = 1.0 - too_many_6
                exchanged_6 = tmp262 * tmp287
                bought_back_6 = tmp52 * tmp287
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp46 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp3 * lemon_6 + exchanged_6
                repaired_6 = (tmp54 + tmp46 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp288 = tmp265 * (refunded_7 - frame.refund_chance * overrun_6) + tmp268 * (replaced_7 - frame.tmp3 * overrun_6)
                tmp289 = tmp288 + tmp271 * overrun_6 + tmp274 * overrun_6 + tmp277 * repaired_6 + tmp280 * repaired_6
                tmp290 = versine * tmp289 * frame.visit_rate[(frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7]
                for layer_7 in range(3):
                    tmp291 = layer_7 == 0
                    tmp292 = splat(0.0)
                    if tmp291:
                        tmp292 = splat(1.0)
                    else:
                        tmp292 = frame.tmp41
                    tilt_rate_1 = tmp290 * tmp292
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    tmp293 = layer_7 != 0 and (tmp291 or layer_7 == 1)
                    a_1 = 0
                    if tmp293:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp285 * a_1
                    add_earning(out, source_7, 3, 0, tilt_rate_1 * <double>replaced_a_2)
                    tmp294 = tmp291 or layer_7 != 1
                    b_1 = 0
                    if tmp294:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp285 * b_1
                    add_earning(out, source_7, 4, 0, tilt_rate_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, 0, tilt_rate_1 * <double>a_1)
                    add_earning(out, source_7, 2, 0, tilt_rate_1 * <double>b_1)

    # Flows: repair.
    for m_8 in range(frame.modes):
        tmp295 = 1 + m_8
        first_route_here_4 = frame.first_route[m_8]
        first_route_here_5 = frame.first_route[tmp295]
        for q_8 in range(frame.first_claim[m_8], frame.first_claim[tmp295]):
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp296 = claim_outcome_here_8 == 0
            tmp297 = 0
            if tmp296:
                tmp297 = 1
            else:
                tmp297 = 0
            tmp298 = claim_outcome_here_8 == 1
            tmp299 = 0
            if tmp298:
                tmp299 = 1
            else:
                tmp299 = 0
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            tmp300 = tmp45 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp301 = claim_outcome_here_8 == 3
            tmp302 = 0
            if tmp301:
                tmp302 = 1
            else:
                tmp302 = 0
            tmp303 = <double>tmp302
            tmp304 = claim_outcome_here_8 == 2
            tmp305 = 0
            if tmp304:
                tmp305 = 1
            else:
                tmp305 = 0
            tmp306 = <double>tmp305
            tmp307 = claim_outcome_here_8 == 5
            tmp308 = 0
            if tmp307:
                tmp308 = 1
            else:
                tmp308 = 0
            tmp309 = frame.refund_chance * <double>tmp308
            tmp310 = claim_outcome_here_8 == 4
            tmp311 = 0
            if tmp310:
                tmp311 = 1
            else:
                tmp311 = 0
            tmp312 = frame.tmp3 * <double>tmp311
            tmp313 = tmp53 * <double>tmp299
            tmp314 = tmp45 * <double>tmp297
            versine_1 = splat(0.0)
            tmp315 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp316 = choose(less(splat(0.0), magnitude(tmp315)), splat(1.0), splat(0.0))
            if frame.tmp14:
                versine_1 = tmp316
            angle_4 = frame.tmp38 * tmp315
            tmp317 = sin(0.5 * angle_4)
            tmp318 = frame.tmp42 * (tmp317 * tmp317)
            if frame.tmp15:
                versine_1 = tmp318
            tmp319 = <double>(tmp297 + tmp299) * versine_1
            for c_8 in range(frame.tallies):
                visit_number_here_7 = frame.visit_number[c_8]
                tmp320 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp320:
                    over_limit_7 = 1
                tmp321 = not tmp320
                if tmp321:
                    over_limit_7 = 0
                too_many_7 = tmp46 * <double>over_limit_7
                tmp322 = 1.0 - too_many_7
                exchanged_7 = tmp300 * tmp322
                bought_back_7 = tmp52 * tmp322
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp46 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp3 * lemon_7 + exchanged_7
                repaired_7 = (tmp54 + tmp46 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp323 = tmp303 * (refunded_8 - frame.refund_chance * overrun_7) + tmp306 * (replaced_8 - frame.tmp3 * overrun_7)
                tmp324 = tmp323 + tmp309 * overrun_7 + tmp312 * overrun_7 + tmp313 * repaired_7 + tmp314 * repaired_7
                tmp325 = tmp319 * tmp324 * frame.visit_rate[(frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8]
                counts_after_2 = 0
                if tmp320:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp326 = layer_8 == 0
                    tmp327 = splat(0.0)
                    if tmp326:
                        tmp327 = splat(1.0)
                    tmp328 = not tmp326
                    if tmp328:
                        tmp327 = frame.tmp41
                    tmp329 = tmp325 * tmp327
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp330 = 0
                    if tmp326:
                        tmp330 = 2
                    else:
                        tmp331 = layer_8 == 1
                        tmp332 = 0
                        if tmp331:
                            tmp332 = 1
                        else:
                            tmp332 = 2
                        tmp330 = tmp332
                    tmp333 = (tmp330 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_rate_2 = tmp329 * frame.route_chance[r_2]
                        tmp334 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp334:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp333 + state_after_2
                        add_flow(out, source_8, target_5, True, 0, repair_rate_2)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        for q_9 in range(frame.first_claim[m_9], frame.first_claim[1 + m_9]):
            claim_outcome_here_9 = frame.claim_outcome[q_9]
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
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            tmp339 = tmp45 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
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
            tmp347 = frame.tmp3 * <double>tmp338
            tmp348 = claim_outcome_here_9 == 1
            tmp349 = 0
            if tmp348:
                tmp349 = 1
            else:
                tmp349 = 0
            tmp350 = tmp53 * <double>tmp349
            tmp351 = claim_outcome_here_9 == 0
            tmp352 = 0
            if tmp351:
                tmp352 = 1
            else:
                tmp352 = 0
            tmp353 = tmp45 * <double>tmp352
            versine_2 = splat(0.0)
            tmp354 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp355 = choose(less(splat(0.0), magnitude(tmp354)), splat(1.0), splat(0.0))
            if frame.tmp14:
                versine_2 = tmp355
            angle_5 = frame.tmp38 * tmp354
            tmp356 = sin(0.5 * angle_5)
            tmp357 = frame.tmp42 * (tmp356 * tmp356)
            if frame.tmp15:
                versine_2 = tmp357
            tmp358 = <double>(tmp336 + tmp338) * versine_2
            for c_9 in range(frame.tallies):
                visit_number_here_8 = frame.visit_number[c_9]
                tmp359 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp359:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp46 * <double>over_limit_8
                tmp360 = 1.0 - too_many_8
                exchanged_8 = tmp339 * tmp360
                bought_back_8 = tmp52 * tmp360
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp46 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp3 * lemon_8 + exchanged_8
                repaired_8 = (tmp54 + tmp46 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp361 = tmp342 * (refunded_9 - frame.refund_chance * overrun_8) + tmp343 * (replaced_9 - frame.tmp3 * overrun_8)
                tmp362 = tmp361 + tmp346 * overrun_8 + tmp347 * overrun_8 + tmp350 * repaired_8 + tmp353 * repaired_8
                tmp363 = tmp358 * tmp362 * frame.visit_rate[(frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9]
                for layer_9 in range(3):
                    tmp364 = layer_9 == 0
                    tmp365 = splat(0.0)
                    if tmp364:
                        tmp365 = splat(1.0)
                    tmp366 = not tmp364
                    if tmp366:
                        tmp365 = frame.tmp41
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
                    for k_3 in range(frame.tmp13):
                        kind_chance_2 = splat(1.0)
                        tmp372 = k_3 * frame.modes
                        for n_7 in range(frame.modes):
                            tmp373 = 0 < frame.has_mode[tmp372 + n_7]
                            tmp374 = splat(0.0)
                            if tmp373:
                                tmp374 = frame.fraction[n_7]
                            else:
                                tmp374 = 1.0 - frame.fraction[n_7]
                            kind_chance_2 *= tmp374
                        tmp375 = tmp367 * kind_chance_2
                        tmp376 = (tmp371 + k_3) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_rate_2 = tmp375 * frame.start[start_states_here_2]
                            target_6 = tmp376 + start_states_here_2
                            add_flow(out, source_9, target_6, True, 0, new_unit_rate_2)


cdef void constant_rates_weights(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    out[0] = splat(1.0)
    out[1] = splat(1.0)
    out[2] = splat(1.0)
    out[3] = splat(1.0)
    out[4] = splat(1.0)
    out[5] = splat(1.0)
    out[6] = splat(0.0)
    out[7] = splat(0.0)
    out[8] = splat(0.0)
    out[9] = splat(0.0)
    out[10] = splat(0.0)
    out[11] = splat(0.0)
    out[12] = splat(0.0)
    out[13] = splat(0.0)
    out[14] = splat(0.0)
    out[15] = splat(0.0)
    out[16] = splat(0.0)
    out[17] = splat(0.0)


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
    """The transform of one unit's cost. 923 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef whole tmp1, k, tmp4, tmp5, m, tmp6, tmp7, v, tmp8, tmp9, n, i, v_1, tmp16, tmp17, i_1
    cdef whole tmp18, n_1, n_2, n_3, q, claim_outcome_here, tmp26, tmp28, replaced, tmp30
    cdef whole tmp32, refunded, claim_state_here, tmp33, tmp35, tmp37, tmp377, tmp378, k_4
    cdef whole tmp379, tmp380, n_8, i_3, tmp383, tmp384, v_3, tmp385, i_4, tmp386, n_9, tmp387
    cdef whole i_5, tmp388, c_10, tmp392, i_6, c_11, tmp397, i_7
    cdef lanes visit_chance, tmp11, tmp12, tmp19, tmp20, tmp21, tmp22, tmp23, tmp24
    cdef lanes reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, tmp40, kind_chance_3, tmp382, claims_2, a_2, b_2, replaced_a_3
    cdef lanes replaced_b_3, ends, tmp390, tmp391, tmp393, claims_error, a_error, b_error
    cdef lanes replaced_a_error, replaced_b_error, ends_error, tmp395, tmp396, tmp398
    cdef bint tmp10, tmp25, tmp27, tmp29, tmp31, tmp34, tmp36, tmp381, tmp389, tmp394
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* extension_visit_cost
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* tilted
    cdef Closure flows, weights

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.claim_outcome = claim_outcome
    frame.claim_state = claim_state
    frame.claim_visit = claim_visit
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
    frame.lemon_period = lemon_period
    frame.length = length
    frame.refund_chance = refund_chance
    frame.fraction = fraction
    frame.in_time = in_time
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.start = start
    frame.switches = switches
    frame.wear_rate = wear_rate

    tmp1 = frame.visits * frame.states
    frame.replaces = buffer(work, tmp1)
    frame.tmp2 = <double>refunds_all
    frame.tmp3 = 1.0 - frame.refund_chance
    frame.visit_rate = buffer(work, kinds * frame.visits * frame.states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp4 = k * frame.visits
        tmp5 = k * frame.modes
        for m in range(frame.modes):
            tmp6 = m * frame.states
            tmp7 = m * frame.modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp8 = (tmp4 + v) * frame.states
                visit_chance = splat(1.0)
                tmp9 = v * frame.modes
                for n in range(frame.modes):
                    tmp10 = 0 < fails[tmp9 + n]
                    tmp11 = splat(0.0)
                    if tmp10:
                        tmp11 = induces[tmp7 + n] * <double>frame.has_mode[tmp5 + n]
                    else:
                        tmp12 = 1.0 - induces[tmp7 + n] * <double>frame.has_mode[tmp5 + n]
                        tmp11 = tmp12
                    visit_chance *= tmp11
                for i in range(frame.states):
                    frame.visit_rate[tmp8 + i] = visit_chance * rate[tmp6 + i]

    frame.tmp13 = carries_on * kinds
    frame.tmp14 = 0 < any_cost
    frame.tmp15 = not frame.tmp14
    frame.paid_in_full = buffer(work, claims)
    frame.shared_pro_rata = buffer(work, claims)
    visit_cost = buffer(work, tmp1)
    long_visit_cost = buffer(work, tmp1)
    extension_visit_cost = buffer(work, tmp1)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp16 = v_1 * frame.states
        tmp17 = v_1 * frame.modes
        for i_1 in range(frame.states):
            tmp18 = tmp16 + i_1
            tmp19 = splat(0.0)
            for n_1 in range(frame.modes):
                tmp20 = repair_cost[n_1 * frame.states + i_1] * <double>fails[tmp17 + n_1]
                tmp19 += tmp20
            visit_cost[tmp18] = tmp19
            tmp21 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp22 = long_repair_cost[n_2 * frame.states + i_1] * <double>fails[tmp17 + n_2]
                tmp21 += tmp22
            long_visit_cost[tmp18] = tmp21
            tmp23 = splat(0.0)
            for n_3 in range(frame.modes):
                tmp24 = extension_repair_cost[n_3 * frame.states + i_1] * <double>fails[tmp17 + n_3]
                tmp23 += tmp24
            extension_visit_cost[tmp18] = tmp23

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = frame.claim_outcome[q]
        tmp25 = claim_outcome_here == 2
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        tmp27 = claim_outcome_here == 4
        tmp28 = 0
        if tmp27:
            tmp28 = 1
        else:
            tmp28 = 0
        replaced = tmp26 + tmp28
        tmp29 = claim_outcome_here == 3
        tmp30 = 0
        if tmp29:
            tmp30 = 1
        else:
            tmp30 = 0
        tmp31 = claim_outcome_here == 5
        tmp32 = 0
        if tmp31:
            tmp32 = 1
        else:
            tmp32 = 0
        refunded = tmp30 + tmp32
        claim_state_here = frame.claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp33 = frame.claim_visit[q] * frame.states + claim_state_here
        reward_long_repair_cost = <double>(tmp28 + tmp32) * long_visit_cost[tmp33]
        tmp34 = claim_outcome_here == 1
        tmp35 = 0
        if tmp34:
            tmp35 = 1
        else:
            tmp35 = 0
        reward_extension_cost = extension_visit_cost[tmp33] * <double>tmp35
        tmp36 = claim_outcome_here == 0
        tmp37 = 0
        if tmp36:
            tmp37 = 1
        else:
            tmp37 = 0
        reward_repair_cost = <double>((1 - tmp35) * (tmp37 + tmp35)) * visit_cost[tmp33]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * <double>refunded
        reward_replacement_cost = replacement_cost[claim_state_here] * <double>replaced
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q] = expected_cost_1

    frame.tmp38 = frequency * (splat(1.0) / money)
    frame.tmp39 = splat(1.0) / frequency
    tmp40 = frequency * frequency
    frame.tmp41 = -tmp40
    frame.tmp42 = 2.0 * (splat(1.0) / tmp40)
    flows = closure(constant_rates_flows, frame)
    weights = closure(constant_rates_weights, frame)
    tmp377 = frame.layers * frame.states * frame.tallies
    new_unit = buffer(work, tmp377)
    fill(new_unit, tmp377, 0.0)
    tmp378 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp379 = (tmp378 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp380 = k_4 * frame.modes
        for n_8 in range(frame.modes):
            tmp381 = 0 < frame.has_mode[tmp380 + n_8]
            tmp382 = splat(0.0)
            if tmp381:
                tmp382 = frame.fraction[n_8]
            else:
                tmp382 = 1.0 - frame.fraction[n_8]
            kind_chance_3 *= tmp382
        for i_3 in range(frame.states):
            new_unit[tmp379 + i_3] += kind_chance_3 * frame.start[i_3]

    tmp383 = tmp1 * frame.switch_count
    tmp384 = 2 + tmp383
    changes = buffer(work, tmp384)
    switch_times = buffer(work, tmp383)

    # Tabulate switch_times.
    for v_3 in range(frame.visits):
        tmp385 = v_3 * frame.states
        for i_4 in range(frame.states):
            tmp386 = (tmp385 + i_4) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp387 = tmp386 + n_9
                switch_times[tmp387] = frame.length - frame.switches[tmp387]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_5 in range(tmp383):
        changes[2 + i_5] = switch_times[i_5]

    tmp388 = tmp377 + 6
    tilted = buffer(work, 2 * tmp388)

    # Solve for tilted: the values, and then their errors.
    solve_uniformised(work, tmp377, 1, 6, flows, weights, new_unit, extension + frame.length, changes, tmp384, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp389 = 0 < renews
    ends = splat(0.0)
    tmp390 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp391 = splat(0.0)
        tmp392 = (tmp378 + c_10) * frame.states
        for i_6 in range(frame.states):
            tmp391 += tilted[6 + (tmp392 + i_6)]
        tmp390 += tmp391

    tmp393 = tilted[5] + tmp390
    if tmp389:
        ends = tmp393
    tmp394 = not tmp389
    if tmp394:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp388]
    a_error = tilted[tmp388 + 1]
    b_error = tilted[tmp388 + 2]
    replaced_a_error = tilted[tmp388 + 3]
    replaced_b_error = tilted[tmp388 + 4]
    ends_error = splat(0.0)
    tmp395 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp396 = splat(0.0)
        tmp397 = (tmp378 + c_11) * frame.states
        for i_7 in range(frame.states):
            tmp396 += tilted[tmp388 + (6 + (tmp397 + i_7))]
        tmp395 += tmp396

    tmp398 = tilted[tmp388 + 5] + tmp395
    if tmp389:
        ends_error = tmp398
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
    whole layers
    whole modes
    whole start_count
    whole states
    whole switch_count
    whole tallies
    whole visits
    whole wear_steps
    const whole* claim_outcome
    const whole* claim_state
    const whole* claim_visit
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
    lanes lemon_period
    lanes length
    lanes refund_chance
    const lanes* fraction
    const lanes* in_time
    const lanes* overruns
    const lanes* route_chance
    const lanes* start
    const lanes* switches
    const lanes* wear_rate
    const Closure* lifetimes
    lanes* replaces
    double tmp2
    lanes tmp3
    lanes* visit_rate
    whole tmp13
    bint tmp14
    bint tmp15
    lanes* paid_in_full
    lanes* shared_pro_rata
    lanes tmp38
    lanes tmp39
    lanes tmp41
    lanes tmp42
    lanes* time_factors
    lanes* lifetimes_out
    lanes* at
    whole tmp383
    whole tmp384
    whole tmp385
    whole tmp386
    whole tmp387
    whole tmp388


cdef void ageing_flows(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t, wear_rate_1, tmp45, tmp46, tmp47, tmp50, tmp52, tmp53, tmp54, tmp56, tmp65
    cdef lanes tmp68, tmp71, tmp74, too_many, tmp78, exchanged, bought_back, attempted
    cdef lanes overrun, lemon, refunded_1, replaced_1, repaired, tmp79, tmp80, claim_rate
    cdef lanes tmp82, tmp92, tmp101, tmp104, tmp105, tmp106, too_many_1, tmp110, exchanged_1
    cdef lanes bought_back_1, attempted_1, overrun_1, lemon_1, refunded_2, replaced_2
    cdef lanes repaired_1, tmp111, tmp112, tmp113, repair_rate, tmp122, tmp129, tmp130, tmp133
    cdef lanes tmp136, too_many_2, tmp139, exchanged_2, bought_back_2, attempted_2, overrun_2
    cdef lanes lemon_2, refunded_3, replaced_3, repaired_2, tmp140, tmp141, tmp142
    cdef lanes kind_chance, tmp146, tmp147, new_unit_rate, tmp150, tmp159, tmp162, tmp165
    cdef lanes tmp168, sine, angle, tmp169, tmp170, too_many_3, tmp173, exchanged_3
    cdef lanes bought_back_3, attempted_3, overrun_3, lemon_3, refunded_4, replaced_4
    cdef lanes repaired_3, tmp174, tmp175, tmp176, tmp178, tmp180, tilt_rate, tmp188, tmp197
    cdef lanes tmp200, tmp201, tmp202, sine_1, angle_1, tmp203, tmp204, tmp205, too_many_4
    cdef lanes tmp208, exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4, refunded_5
    cdef lanes replaced_5, repaired_4, tmp209, tmp210, tmp211, tmp213, tmp216, tmp217
    cdef lanes repair_rate_1, tmp228, tmp235, tmp236, tmp239, tmp242, sine_2, angle_2, tmp243
    cdef lanes tmp244, tmp245, too_many_5, tmp247, exchanged_5, bought_back_5, attempted_5
    cdef lanes overrun_5, lemon_5, refunded_6, replaced_6, repaired_5, tmp248, tmp249, tmp250
    cdef lanes tmp252, tmp255, tmp256, kind_chance_1, tmp263, tmp264, new_unit_rate_1, tmp267
    cdef lanes tmp276, tmp279, tmp282, tmp285, versine, tmp286, tmp287, angle_3, tmp288
    cdef lanes tmp289, too_many_6, tmp292, exchanged_6, bought_back_6, attempted_6, overrun_6
    cdef lanes lemon_6, refunded_7, replaced_7, repaired_6, tmp293, tmp294, tmp295, tmp297
    cdef lanes tilt_rate_1, tmp305, tmp314, tmp317, tmp318, tmp319, versine_1, tmp320, tmp321
    cdef lanes angle_4, tmp322, tmp323, tmp324, too_many_7, tmp327, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp328
    cdef lanes tmp329, tmp330, tmp332, tmp334, repair_rate_2, tmp345, tmp352, tmp353, tmp356
    cdef lanes tmp359, versine_2, tmp360, tmp361, angle_5, tmp362, tmp363, tmp364, too_many_8
    cdef lanes tmp366, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8, refunded_9
    cdef lanes replaced_9, repaired_8, tmp367, tmp368, tmp369, tmp371, tmp373, kind_chance_2
    cdef lanes tmp380, tmp381, new_unit_rate_2
    cdef whole layer, tmp43, c, tmp44, e, source, target, v_2, tmp48, i_2, tmp49, tmp51, n_4
    cdef whole m_1, tmp55, q_1, claim_visit_here, claim_state_here_1, claim_outcome_here_1
    cdef whole tmp58, tmp61, tmp64, tmp67, tmp70, tmp73, tmp75, tmp76, c_1, visit_number_here
    cdef whole over_limit, layer_1, source_1, claims_1, tmp84, replaced_a, tmp86, replaced_b
    cdef whole refunds, m_2, tmp87, first_route_here, first_route_here_1, q_2
    cdef whole claim_outcome_here_2, tmp89, tmp91, claim_visit_here_1, claim_state_here_2
    cdef whole tmp94, tmp97, tmp100, tmp103, c_2, visit_number_here_1, over_limit_1
    cdef whole counts_after, layer_2, tmp114, source_2, tmp115, r, state_after, target_1, m_3
    cdef whole tmp117, q_3, claim_outcome_here_3, tmp119, tmp121, claim_visit_here_2
    cdef whole claim_state_here_3, tmp124, tmp128, tmp132, tmp135, c_3, visit_number_here_2
    cdef whole over_limit_2, layer_3, tmp143, source_3, k_1, tmp144, n_5, tmp148, e_1
    cdef whole start_states_here, target_2, m_4, tmp149, q_4, claim_visit_here_3
    cdef whole claim_state_here_4, claim_outcome_here_4, tmp152, tmp155, tmp158, tmp161
    cdef whole tmp164, tmp167, tmp171, c_4, visit_number_here_3, over_limit_3, layer_4
    cdef whole source_4, a, replaced_a_1, b, replaced_b_1, m_5, tmp183, first_route_here_2
    cdef whole first_route_here_3, q_5, claim_outcome_here_5, tmp185, tmp187
    cdef whole claim_visit_here_4, claim_state_here_5, tmp190, tmp193, tmp196, tmp199, c_5
    cdef whole visit_number_here_4, over_limit_4, counts_after_1, layer_5, source_5, tmp218
    cdef whole tmp220, tmp221, r_1, state_after_1, target_3, m_6, tmp223, q_6
    cdef whole claim_outcome_here_6, tmp225, tmp227, claim_visit_here_5, claim_state_here_6
    cdef whole tmp230, tmp234, tmp238, tmp241, c_6, visit_number_here_5, over_limit_5, layer_6
    cdef whole source_6, tmp257, tmp259, tmp260, k_2, tmp261, n_6, tmp265, e_2
    cdef whole start_states_here_1, target_4, m_7, tmp266, q_7, claim_visit_here_6
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp269, tmp272, tmp275, tmp278
    cdef whole tmp281, tmp284, tmp290, c_7, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, m_8, tmp300, first_route_here_4
    cdef whole first_route_here_5, q_8, claim_outcome_here_8, tmp302, tmp304
    cdef whole claim_visit_here_7, claim_state_here_8, tmp307, tmp310, tmp313, tmp316, c_8
    cdef whole visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8, tmp335
    cdef whole tmp337, tmp338, r_2, state_after_2, target_5, m_9, tmp340, q_9
    cdef whole claim_outcome_here_9, tmp342, tmp344, claim_visit_here_8, claim_state_here_9
    cdef whole tmp347, tmp351, tmp355, tmp358, c_9, visit_number_here_8, over_limit_8, layer_9
    cdef whole source_9, tmp374, tmp376, tmp377, k_3, tmp378, n_7, tmp382, e_3
    cdef whole start_states_here_2, target_6
    cdef bint tmp57, tmp60, tmp63, tmp66, tmp69, tmp72, tmp77, tmp81, tmp83, tmp85, tmp88
    cdef bint tmp90, tmp93, tmp96, tmp99, tmp102, tmp108, tmp109, tmp116, tmp118, tmp120
    cdef bint tmp123, tmp127, tmp131, tmp134, tmp138, tmp145, tmp151, tmp154, tmp157, tmp160
    cdef bint tmp163, tmp166, tmp172, tmp177, tmp179, tmp181, tmp182, tmp184, tmp186, tmp189
    cdef bint tmp192, tmp195, tmp198, tmp206, tmp207, tmp212, tmp214, tmp215, tmp219, tmp222
    cdef bint tmp224, tmp226, tmp229, tmp233, tmp237, tmp240, tmp246, tmp251, tmp253, tmp254
    cdef bint tmp258, tmp262, tmp268, tmp271, tmp274, tmp277, tmp280, tmp283, tmp291, tmp296
    cdef bint tmp298, tmp299, tmp301, tmp303, tmp306, tmp309, tmp312, tmp315, tmp325, tmp326
    cdef bint tmp331, tmp333, tmp336, tmp339, tmp341, tmp343, tmp346, tmp350, tmp354, tmp357
    cdef bint tmp365, tmp370, tmp372, tmp375, tmp379
    cdef double tmp59, tmp62, tmp95, tmp98, tmp107, tmp125, tmp126, tmp137, tmp153, tmp156
    cdef double tmp191, tmp194, tmp231, tmp232, tmp270, tmp273, tmp308, tmp311, tmp348, tmp349

    t = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp43 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp44 = (tmp43 + c) * frame.states
            for e in range(frame.wear_steps):
                wear_rate_1 = frame.wear_rate[e]
                source = tmp44 + frame.wear_from[e]
                target = tmp44 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, wear_rate_1)

    tmp45 = choose(less(t, frame.length), splat(1.0), splat(0.0))
    tmp46 = choose(less(t, frame.lemon_period), splat(1.0), splat(0.0)) * tmp45
    tmp47 = frame.length - t

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp48 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp49 = tmp48 + i_2
            tmp50 = splat(1.0)
            tmp51 = tmp49 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp50 *= choose(at_most(frame.switches[tmp51 + n_4], tmp47), splat(-1.0), splat(1.0))
            frame.replaces[tmp49] = 0.5 - 0.5 * tmp50

    tmp52 = frame.tmp2 * tmp45
    tmp53 = 1.0 - tmp45
    tmp54 = 1.0 - tmp46

    # Flows: claim, tilt.
    for m_1 in range(frame.modes):
        tmp55 = 1 + m_1
        for q_1 in range(frame.first_claim[m_1], frame.first_claim[tmp55]):
            claim_visit_here = frame.claim_visit[q_1]
            claim_state_here_1 = frame.claim_state[q_1]
            tmp56 = tmp45 * frame.replaces[claim_visit_here * frame.states + claim_state_here_1]
            claim_outcome_here_1 = frame.claim_outcome[q_1]
            tmp57 = claim_outcome_here_1 == 3
            tmp58 = 0
            if tmp57:
                tmp58 = 1
            else:
                tmp58 = 0
            tmp59 = <double>tmp58
            tmp60 = claim_outcome_here_1 == 2
            tmp61 = 0
            if tmp60:
                tmp61 = 1
            else:
                tmp61 = 0
            tmp62 = <double>tmp61
            tmp63 = claim_outcome_here_1 == 5
            tmp64 = 0
            if tmp63:
                tmp64 = 1
            else:
                tmp64 = 0
            tmp65 = frame.refund_chance * <double>tmp64
            tmp66 = claim_outcome_here_1 == 4
            tmp67 = 0
            if tmp66:
                tmp67 = 1
            else:
                tmp67 = 0
            tmp68 = frame.tmp3 * <double>tmp67
            tmp69 = claim_outcome_here_1 == 1
            tmp70 = 0
            if tmp69:
                tmp70 = 1
            else:
                tmp70 = 0
            tmp71 = tmp53 * <double>tmp70
            tmp72 = claim_outcome_here_1 == 0
            tmp73 = 0
            if tmp72:
                tmp73 = 1
            else:
                tmp73 = 0
            tmp74 = tmp45 * <double>tmp73
            tmp75 = tmp61 + tmp67
            tmp76 = tmp58 + tmp64
            for c_1 in range(frame.tallies):
                visit_number_here = frame.visit_number[c_1]
                tmp77 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
                over_limit = 0
                if tmp77:
                    over_limit = 1
                else:
                    over_limit = 0
                too_many = tmp46 * <double>over_limit
                tmp78 = 1.0 - too_many
                exchanged = tmp56 * tmp78
                bought_back = tmp52 * tmp78
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp46 * frame.overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded_1 = frame.refund_chance * lemon + bought_back
                replaced_1 = frame.tmp3 * lemon + exchanged
                repaired = (tmp54 + tmp46 * frame.in_time[visit_number_here]) * attempted
                tmp79 = tmp59 * (refunded_1 - frame.refund_chance * overrun) + tmp62 * (replaced_1 - frame.tmp3 * overrun)
                tmp80 = tmp79 + tmp65 * overrun + tmp68 * overrun + tmp71 * repaired + tmp74 * repaired
                claim_rate = tmp80 * frame.visit_rate[(frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here_1]
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here_1
                    add_flow(out, source_1, -1, False, tmp55, claim_rate)
                    tmp81 = layer_1 == 0
                    claims_1 = 0
                    if tmp81:
                        claims_1 = 1
                    else:
                        claims_1 = 0
                    tmp82 = claim_rate * <double>claims_1
                    add_earning(out, source_1, 0, tmp55, tmp82)
                    add_earning(out, source_1, 1, tmp55, tmp82)
                    add_earning(out, source_1, 2, tmp55, tmp82)
                    tmp83 = layer_1 == 1
                    tmp84 = 0
                    if tmp83:
                        tmp84 = 1
                    else:
                        tmp84 = 0
                    replaced_a = tmp75 * tmp84 + claims_1
                    add_earning(out, source_1, 3, tmp55, claim_rate * <double>replaced_a)
                    tmp85 = layer_1 == 2
                    tmp86 = 0
                    if tmp85:
                        tmp86 = 1
                    else:
                        tmp86 = 0
                    replaced_b = tmp75 * tmp86 + claims_1
                    add_earning(out, source_1, 4, tmp55, claim_rate * <double>replaced_b)
                    refunds = tmp76 * claims_1
                    add_earning(out, source_1, 5, tmp55, claim_rate * <double>refunds)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp87 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp87]
        for q_2 in range(frame.first_claim[m_2], frame.first_claim[tmp87]):
            claim_outcome_here_2 = frame.claim_outcome[q_2]
            tmp88 = claim_outcome_here_2 == 0
            tmp89 = 0
            if tmp88:
                tmp89 = 1
            else:
                tmp89 = 0
            tmp90 = claim_outcome_here_2 == 1
            tmp91 = 0
            if tmp90:
                tmp91 = 1
            else:
                tmp91 = 0
            claim_visit_here_1 = frame.claim_visit[q_2]
            claim_state_here_2 = frame.claim_state[q_2]
            tmp92 = tmp45 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_2]
            tmp93 = claim_outcome_here_2 == 3
            tmp94 = 0
            if tmp93:
                tmp94 = 1
            else:
                tmp94 = 0
            tmp95 = <double>tmp94
            tmp96 = claim_outcome_here_2 == 2
            tmp97 = 0
            if tmp96:
                tmp97 = 1
            else:
                tmp97 = 0
            tmp98 = <double>tmp97
            tmp99 = claim_outcome_here_2 == 5
            tmp100 = 0
            if tmp99:
                tmp100 = 1
            else:
                tmp100 = 0
            tmp101 = frame.refund_chance * <double>tmp100
            tmp102 = claim_outcome_here_2 == 4
            tmp103 = 0
            if tmp102:
                tmp103 = 1
            else:
                tmp103 = 0
            tmp104 = frame.tmp3 * <double>tmp103
            tmp105 = tmp53 * <double>tmp91
            tmp106 = tmp45 * <double>tmp89
            tmp107 = <double>(tmp89 + tmp91)
            for c_2 in range(frame.tallies):
                visit_number_here_1 = frame.visit_number[c_2]
                tmp108 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = 0
                if tmp108:
                    over_limit_1 = 1
                tmp109 = not tmp108
                if tmp109:
                    over_limit_1 = 0
                too_many_1 = tmp46 * <double>over_limit_1
                tmp110 = 1.0 - too_many_1
                exchanged_1 = tmp92 * tmp110
                bought_back_1 = tmp52 * tmp110
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp46 * frame.overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_2 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_2 = frame.tmp3 * lemon_1 + exchanged_1
                repaired_1 = (tmp54 + tmp46 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp111 = tmp95 * (refunded_2 - frame.refund_chance * overrun_1) + tmp98 * (replaced_2 - frame.tmp3 * overrun_1)
                tmp112 = tmp111 + tmp101 * overrun_1 + tmp104 * overrun_1 + tmp105 * repaired_1 + tmp106 * repaired_1
                tmp113 = tmp107 * tmp112 * frame.visit_rate[(frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_2]
                counts_after = 0
                if tmp108:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_2]]
                for layer_2 in range(3):
                    tmp114 = layer_2 * frame.tallies
                    source_2 = (tmp114 + c_2) * frame.states + claim_state_here_2
                    tmp115 = (tmp114 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_rate = tmp113 * frame.route_chance[r]
                        tmp116 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp116:
                            state_after = claim_state_here_2
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp115 + state_after
                        add_flow(out, source_2, target_1, True, tmp87, repair_rate)

    # Flows: new unit.
    for m_3 in range(frame.modes):
        tmp117 = 1 + m_3
        for q_3 in range(frame.first_claim[m_3], frame.first_claim[tmp117]):
            claim_outcome_here_3 = frame.claim_outcome[q_3]
            tmp118 = claim_outcome_here_3 == 2
            tmp119 = 0
            if tmp118:
                tmp119 = 1
            else:
                tmp119 = 0
            tmp120 = claim_outcome_here_3 == 4
            tmp121 = 0
            if tmp120:
                tmp121 = 1
            else:
                tmp121 = 0
            claim_visit_here_2 = frame.claim_visit[q_3]
            claim_state_here_3 = frame.claim_state[q_3]
            tmp122 = tmp45 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_3]
            tmp123 = claim_outcome_here_3 == 3
            tmp124 = 0
            if tmp123:
                tmp124 = 1
            else:
                tmp124 = 0
            tmp125 = <double>tmp124
            tmp126 = <double>tmp119
            tmp127 = claim_outcome_here_3 == 5
            tmp128 = 0
            if tmp127:
                tmp128 = 1
            else:
                tmp128 = 0
            tmp129 = frame.refund_chance * <double>tmp128
            tmp130 = frame.tmp3 * <double>tmp121
            tmp131 = claim_outcome_here_3 == 1
            tmp132 = 0
            if tmp131:
                tmp132 = 1
            else:
                tmp132 = 0
            tmp133 = tmp53 * <double>tmp132
            tmp134 = claim_outcome_here_3 == 0
            tmp135 = 0
            if tmp134:
                tmp135 = 1
            else:
                tmp135 = 0
            tmp136 = tmp45 * <double>tmp135
            tmp137 = <double>(tmp119 + tmp121)
            for c_3 in range(frame.tallies):
                visit_number_here_2 = frame.visit_number[c_3]
                tmp138 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
                over_limit_2 = 0
                if tmp138:
                    over_limit_2 = 1
                else:
                    over_limit_2 = 0
                too_many_2 = tmp46 * <double>over_limit_2
                tmp139 = 1.0 - too_many_2
                exchanged_2 = tmp122 * tmp139
                bought_back_2 = tmp52 * tmp139
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp46 * frame.overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_3 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_3 = frame.tmp3 * lemon_2 + exchanged_2
                repaired_2 = (tmp54 + tmp46 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp140 = tmp125 * (refunded_3 - frame.refund_chance * overrun_2) + tmp126 * (replaced_3 - frame.tmp3 * overrun_2)
                tmp141 = tmp140 + tmp129 * overrun_2 + tmp130 * overrun_2 + tmp133 * repaired_2 + tmp136 * repaired_2
                tmp142 = tmp137 * tmp141 * frame.visit_rate[(frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_3]
                for layer_3 in range(3):
                    tmp143 = layer_3 * frame.tallies
                    source_3 = (tmp143 + c_3) * frame.states + claim_state_here_3
                    for k_1 in range(frame.tmp13):
                        kind_chance = splat(1.0)
                        tmp144 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp145 = 0 < frame.has_mode[tmp144 + n_5]
                            tmp146 = splat(0.0)
                            if tmp145:
                                tmp146 = frame.fraction[n_5]
                            else:
                                tmp146 = 1.0 - frame.fraction[n_5]
                            kind_chance *= tmp146
                        tmp147 = tmp142 * kind_chance
                        tmp148 = (tmp143 + k_1) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_rate = tmp147 * frame.start[start_states_here]
                            target_2 = tmp148 + start_states_here
                            add_flow(out, source_3, target_2, True, tmp117, new_unit_rate)

    # Flows: tilt.
    for m_4 in range(frame.modes):
        tmp149 = 1 + m_4
        for q_4 in range(frame.first_claim[m_4], frame.first_claim[tmp149]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_4 = frame.claim_state[q_4]
            tmp150 = tmp45 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp151 = claim_outcome_here_4 == 3
            tmp152 = 0
            if tmp151:
                tmp152 = 1
            else:
                tmp152 = 0
            tmp153 = <double>tmp152
            tmp154 = claim_outcome_here_4 == 2
            tmp155 = 0
            if tmp154:
                tmp155 = 1
            else:
                tmp155 = 0
            tmp156 = <double>tmp155
            tmp157 = claim_outcome_here_4 == 5
            tmp158 = 0
            if tmp157:
                tmp158 = 1
            else:
                tmp158 = 0
            tmp159 = frame.refund_chance * <double>tmp158
            tmp160 = claim_outcome_here_4 == 4
            tmp161 = 0
            if tmp160:
                tmp161 = 1
            else:
                tmp161 = 0
            tmp162 = frame.tmp3 * <double>tmp161
            tmp163 = claim_outcome_here_4 == 1
            tmp164 = 0
            if tmp163:
                tmp164 = 1
            else:
                tmp164 = 0
            tmp165 = tmp53 * <double>tmp164
            tmp166 = claim_outcome_here_4 == 0
            tmp167 = 0
            if tmp166:
                tmp167 = 1
            else:
                tmp167 = 0
            tmp168 = tmp45 * <double>tmp167
            sine = splat(0.0)
            if frame.tmp14:
                sine = splat(0.0)
            angle = frame.tmp38 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp169 = sin(angle)
            tmp170 = frame.tmp39 * tmp169
            if frame.tmp15:
                sine = tmp170
            tmp171 = tmp155 + tmp161
            for c_4 in range(frame.tallies):
                visit_number_here_3 = frame.visit_number[c_4]
                tmp172 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
                over_limit_3 = 0
                if tmp172:
                    over_limit_3 = 1
                else:
                    over_limit_3 = 0
                too_many_3 = tmp46 * <double>over_limit_3
                tmp173 = 1.0 - too_many_3
                exchanged_3 = tmp150 * tmp173
                bought_back_3 = tmp52 * tmp173
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp46 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp3 * lemon_3 + exchanged_3
                repaired_3 = (tmp54 + tmp46 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp174 = tmp153 * (refunded_4 - frame.refund_chance * overrun_3) + tmp156 * (replaced_4 - frame.tmp3 * overrun_3)
                tmp175 = tmp174 + tmp159 * overrun_3 + tmp162 * overrun_3 + tmp165 * repaired_3 + tmp168 * repaired_3
                tmp176 = sine * tmp175 * frame.visit_rate[(frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4]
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
                            tmp180 = frame.tmp41
                        tmp178 = tmp180
                    tilt_rate = tmp176 * tmp178
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    tmp181 = tmp177 or layer_4 != 1
                    a = 0
                    if tmp181:
                        a = 1
                    else:
                        a = 0
                    replaced_a_1 = tmp171 * a
                    add_earning(out, source_4, 3, tmp149, tilt_rate * <double>replaced_a_1)
                    tmp182 = layer_4 != 0 and (tmp177 or layer_4 == 1)
                    b = 0
                    if tmp182:
                        b = 1
                    else:
                        b = 0
                    replaced_b_1 = tmp171 * b
                    add_earning(out, source_4, 4, tmp149, tilt_rate * <double>replaced_b_1)
                    add_earning(out, source_4, 1, tmp149, tilt_rate * <double>a)
                    add_earning(out, source_4, 2, tmp149, tilt_rate * <double>b)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp183 = 1 + m_5
        first_route_here_2 = frame.first_route[m_5]
        first_route_here_3 = frame.first_route[tmp183]
        for q_5 in range(frame.first_claim[m_5], frame.first_claim[tmp183]):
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
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            tmp188 = tmp45 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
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
            tmp200 = frame.tmp3 * <double>tmp199
            tmp201 = tmp53 * <double>tmp187
            tmp202 = tmp45 * <double>tmp185
            sine_1 = splat(0.0)
            if frame.tmp14:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp38 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp203 = sin(angle_1)
            tmp204 = frame.tmp39 * tmp203
            if frame.tmp15:
                sine_1 = tmp204
            tmp205 = <double>(tmp185 + tmp187) * sine_1
            for c_5 in range(frame.tallies):
                visit_number_here_4 = frame.visit_number[c_5]
                tmp206 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = 0
                if tmp206:
                    over_limit_4 = 1
                tmp207 = not tmp206
                if tmp207:
                    over_limit_4 = 0
                too_many_4 = tmp46 * <double>over_limit_4
                tmp208 = 1.0 - too_many_4
                exchanged_4 = tmp188 * tmp208
                bought_back_4 = tmp52 * tmp208
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp46 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp3 * lemon_4 + exchanged_4
                repaired_4 = (tmp54 + tmp46 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp209 = tmp191 * (refunded_5 - frame.refund_chance * overrun_4) + tmp194 * (replaced_5 - frame.tmp3 * overrun_4)
                tmp210 = tmp209 + tmp197 * overrun_4 + tmp200 * overrun_4 + tmp201 * repaired_4 + tmp202 * repaired_4
                tmp211 = tmp205 * tmp210 * frame.visit_rate[(frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5]
                counts_after_1 = 0
                if tmp206:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp212 = layer_5 == 0
                    tmp213 = splat(0.0)
                    if tmp212:
                        tmp213 = splat(1.0)
                    tmp214 = not tmp212
                    if tmp214:
                        tmp215 = layer_5 == 1
                        tmp216 = splat(0.0)
                        if tmp215:
                            tmp216 = splat(1.0)
                        else:
                            tmp216 = frame.tmp41
                        tmp213 = tmp216
                    tmp217 = tmp211 * tmp213
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp218 = 0
                    if tmp212:
                        tmp218 = 1
                    else:
                        tmp219 = layer_5 == 1
                        tmp220 = 0
                        if tmp219:
                            tmp220 = 2
                        else:
                            tmp220 = 1
                        tmp218 = tmp220
                    tmp221 = (tmp218 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_rate_1 = tmp217 * frame.route_chance[r_1]
                        tmp222 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp222:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp221 + state_after_1
                        add_flow(out, source_5, target_3, True, tmp183, repair_rate_1)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp223 = 1 + m_6
        for q_6 in range(frame.first_claim[m_6], frame.first_claim[tmp223]):
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp224 = claim_outcome_here_6 == 2
            tmp225 = 0
            if tmp224:
                tmp225 = 1
            else:
                tmp225 = 0
            tmp226 = claim_outcome_here_6 == 4
            tmp227 = 0
            if tmp226:
                tmp227 = 1
            else:
                tmp227 = 0
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            tmp228 = tmp45 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp229 = claim_outcome_here_6 == 3
            tmp230 = 0
            if tmp229:
                tmp230 = 1
            else:
                tmp230 = 0
            tmp231 = <double>tmp230
            tmp232 = <double>tmp225
            tmp233 = claim_outcome_here_6 == 5
            tmp234 = 0
            if tmp233:
                tmp234 = 1
            else:
                tmp234 = 0
            tmp235 = frame.refund_chance * <double>tmp234
            tmp236 = frame.tmp3 * <double>tmp227
            tmp237 = claim_outcome_here_6 == 1
            tmp238 = 0
            if tmp237:
                tmp238 = 1
            else:
                tmp238 = 0
            tmp239 = tmp53 * <double>tmp238
            tmp240 = claim_outcome_here_6 == 0
            tmp241 = 0
            if tmp240:
                tmp241 = 1
            else:
                tmp241 = 0
            tmp242 = tmp45 * <double>tmp241
            sine_2 = splat(0.0)
            if frame.tmp14:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp38 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp243 = sin(angle_2)
            tmp244 = frame.tmp39 * tmp243
            if frame.tmp15:
                sine_2 = tmp244
            tmp245 = <double>(tmp225 + tmp227) * sine_2
            for c_6 in range(frame.tallies):
                visit_number_here_5 = frame.visit_number[c_6]
                tmp246 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
                over_limit_5 = 0
                if tmp246:
                    over_limit_5 = 1
                else:
                    over_limit_5 = 0
                too_many_5 = tmp46 * <double>over_limit_5
                tmp247 = 1.0 - too_many_5
                exchanged_5 = tmp228 * tmp247
                bought_back_5 = tmp52 * tmp247
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp46 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp3 * lemon_5 + exchanged_5
                repaired_5 = (tmp54 + tmp46 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp248 = tmp231 * (refunded_6 - frame.refund_chance * overrun_5) + tmp232 * (replaced_6 - frame.tmp3 * overrun_5)
                tmp249 = tmp248 + tmp235 * overrun_5 + tmp236 * overrun_5 + tmp239 * repaired_5 + tmp242 * repaired_5
                tmp250 = tmp245 * tmp249 * frame.visit_rate[(frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6]
                for layer_6 in range(3):
                    tmp251 = layer_6 == 0
                    tmp252 = splat(0.0)
                    if tmp251:
                        tmp252 = splat(1.0)
                    tmp253 = not tmp251
                    if tmp253:
                        tmp254 = layer_6 == 1
                        tmp255 = splat(0.0)
                        if tmp254:
                            tmp255 = splat(1.0)
                        else:
                            tmp255 = frame.tmp41
                        tmp252 = tmp255
                    tmp256 = tmp250 * tmp252
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp257 = 0
                    if tmp251:
                        tmp257 = 1
                    else:
                        tmp258 = layer_6 == 1
                        tmp259 = 0
                        if tmp258:
                            tmp259 = 2
                        else:
                            tmp259 = 1
                        tmp257 = tmp259
                    tmp260 = tmp257 * frame.tallies
                    for k_2 in range(frame.tmp13):
                        kind_chance_1 = splat(1.0)
                        tmp261 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp262 = 0 < frame.has_mode[tmp261 + n_6]
                            tmp263 = splat(0.0)
                            if tmp262:
                                tmp263 = frame.fraction[n_6]
                            else:
                                tmp263 = 1.0 - frame.fraction[n_6]
                            kind_chance_1 *= tmp263
                        tmp264 = tmp256 * kind_chance_1
                        tmp265 = (tmp260 + k_2) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_rate_1 = tmp264 * frame.start[start_states_here_1]
                            target_4 = tmp265 + start_states_here_1
                            add_flow(out, source_6, target_4, True, tmp223, new_unit_rate_1)

    # Flows: tilt.
    for m_7 in range(frame.modes):
        tmp266 = 1 + m_7
        for q_7 in range(frame.first_claim[m_7], frame.first_claim[tmp266]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp267 = tmp45 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp268 = claim_outcome_here_7 == 3
            tmp269 = 0
            if tmp268:
                tmp269 = 1
            else:
                tmp269 = 0
            tmp270 = <double>tmp269
            tmp271 = claim_outcome_here_7 == 2
            tmp272 = 0
            if tmp271:
                tmp272 = 1
            else:
                tmp272 = 0
            tmp273 = <double>tmp272
            tmp274 = claim_outcome_here_7 == 5
            tmp275 = 0
            if tmp274:
                tmp275 = 1
            else:
                tmp275 = 0
            tmp276 = frame.refund_chance * <double>tmp275
            tmp277 = claim_outcome_here_7 == 4
            tmp278 = 0
            if tmp277:
                tmp278 = 1
            else:
                tmp278 = 0
            tmp279 = frame.tmp3 * <double>tmp278
            tmp280 = claim_outcome_here_7 == 1
            tmp281 = 0
            if tmp280:
                tmp281 = 1
            else:
                tmp281 = 0
            tmp282 = tmp53 * <double>tmp281
            tmp283 = claim_outcome_here_7 == 0
            tmp284 = 0
            if tmp283:
                tmp284 = 1
            else:
                tmp284 = 0
            tmp285 = tmp45 * <double>tmp284
            versine = splat(0.0)
            tmp286 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp287 = choose(less(splat(0.0), magnitude(tmp286)), splat(1.0), splat(0.0))
            if frame.tmp14:
                versine = tmp287
            angle_3 = frame.tmp38 * tmp286
            tmp288 = sin(0.5 * angle_3)
            tmp289 = frame.tmp42 * (tmp288 * tmp288)
            if frame.tmp15:
                versine = tmp289
            tmp290 = tmp272 + tmp278
            for c_7 in range(frame.tallies):
                visit_number_here_6 = frame.visit_number[c_7]
                tmp291 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
                over_limit_6 = 0
                if tmp291:
                    over_limit_6 = 1
                else:
                    over_limit_6 = 0
                too_many_6 = tmp46 * <double>over_limit_6
                tmp292 = 1.0 - too_many_6
                exchanged_6 = tmp267 * tmp292
                bought_back_6 = tmp52 * tmp292
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp46 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp3 * lemon_6 + exchanged_6
                repaired_6 = (tmp54 + tmp46 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp293 = tmp270 * (refunded_7 - frame.refund_chance * overrun_6) + tmp273 * (replaced_7 - frame.tmp3 * overrun_6)
                tmp294 = tmp293 + tmp276 * overrun_6 + tmp279 * overrun_6 + tmp282 * repaired_6 + tmp285 * repaired_6
                tmp295 = versine * tmp294 * frame.visit_rate[(frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7]
                for layer_7 in range(3):
                    tmp296 = layer_7 == 0
                    tmp297 = splat(0.0)
                    if tmp296:
                        tmp297 = splat(1.0)
                    else:
                        tmp297 = frame.tmp41
                    tilt_rate_1 = tmp295 * tmp297
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    tmp298 = layer_7 != 0 and (tmp296 or layer_7 == 1)
                    a_1 = 0
                    if tmp298:
                        a_1 = 1
                    else:
                        a_1 = 0
                    replaced_a_2 = tmp290 * a_1
                    add_earning(out, source_7, 3, tmp266, tilt_rate_1 * <double>replaced_a_2)
                    tmp299 = tmp296 or layer_7 != 1
                    b_1 = 0
                    if tmp299:
                        b_1 = 1
                    else:
                        b_1 = 0
                    replaced_b_2 = tmp290 * b_1
                    add_earning(out, source_7, 4, tmp266, tilt_rate_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, tmp266, tilt_rate_1 * <double>a_1)
                    add_earning(out, source_7, 2, tmp266, tilt_rate_1 * <double>b_1)

    # Flows: repair.
    for m_8 in range(frame.modes):
        tmp300 = 1 + m_8
        first_route_here_4 = frame.first_route[m_8]
        first_route_here_5 = frame.first_route[tmp300]
        for q_8 in range(frame.first_claim[m_8], frame.first_claim[tmp300]):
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
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            tmp305 = tmp45 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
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
            tmp317 = frame.tmp3 * <double>tmp316
            tmp318 = tmp53 * <double>tmp304
            tmp319 = tmp45 * <double>tmp302
            versine_1 = splat(0.0)
            tmp320 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp321 = choose(less(splat(0.0), magnitude(tmp320)), splat(1.0), splat(0.0))
            if frame.tmp14:
                versine_1 = tmp321
            angle_4 = frame.tmp38 * tmp320
            tmp322 = sin(0.5 * angle_4)
            tmp323 = frame.tmp42 * (tmp322 * tmp322)
            if frame.tmp15:
                versine_1 = tmp323
            tmp324 = <double>(tmp302 + tmp304) * versine_1
            for c_8 in range(frame.tallies):
                visit_number_here_7 = frame.visit_number[c_8]
                tmp325 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = 0
                if tmp325:
                    over_limit_7 = 1
                tmp326 = not tmp325
                if tmp326:
                    over_limit_7 = 0
                too_many_7 = tmp46 * <double>over_limit_7
                tmp327 = 1.0 - too_many_7
                exchanged_7 = tmp305 * tmp327
                bought_back_7 = tmp52 * tmp327
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp46 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp3 * lemon_7 + exchanged_7
                repaired_7 = (tmp54 + tmp46 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp328 = tmp308 * (refunded_8 - frame.refund_chance * overrun_7) + tmp311 * (replaced_8 - frame.tmp3 * overrun_7)
                tmp329 = tmp328 + tmp314 * overrun_7 + tmp317 * overrun_7 + tmp318 * repaired_7 + tmp319 * repaired_7
                tmp330 = tmp324 * tmp329 * frame.visit_rate[(frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8]
                counts_after_2 = 0
                if tmp325:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp331 = layer_8 == 0
                    tmp332 = splat(0.0)
                    if tmp331:
                        tmp332 = splat(1.0)
                    tmp333 = not tmp331
                    if tmp333:
                        tmp332 = frame.tmp41
                    tmp334 = tmp330 * tmp332
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp335 = 0
                    if tmp331:
                        tmp335 = 2
                    else:
                        tmp336 = layer_8 == 1
                        tmp337 = 0
                        if tmp336:
                            tmp337 = 1
                        else:
                            tmp337 = 2
                        tmp335 = tmp337
                    tmp338 = (tmp335 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_rate_2 = tmp334 * frame.route_chance[r_2]
                        tmp339 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp339:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp338 + state_after_2
                        add_flow(out, source_8, target_5, True, tmp300, repair_rate_2)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        tmp340 = 1 + m_9
        for q_9 in range(frame.first_claim[m_9], frame.first_claim[tmp340]):
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp341 = claim_outcome_here_9 == 2
            tmp342 = 0
            if tmp341:
                tmp342 = 1
            else:
                tmp342 = 0
            tmp343 = claim_outcome_here_9 == 4
            tmp344 = 0
            if tmp343:
                tmp344 = 1
            else:
                tmp344 = 0
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            tmp345 = tmp45 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp346 = claim_outcome_here_9 == 3
            tmp347 = 0
            if tmp346:
                tmp347 = 1
            else:
                tmp347 = 0
            tmp348 = <double>tmp347
            tmp349 = <double>tmp342
            tmp350 = claim_outcome_here_9 == 5
            tmp351 = 0
            if tmp350:
                tmp351 = 1
            else:
                tmp351 = 0
            tmp352 = frame.refund_chance * <double>tmp351
            tmp353 = frame.tmp3 * <double>tmp344
            tmp354 = claim_outcome_here_9 == 1
            tmp355 = 0
            if tmp354:
                tmp355 = 1
            else:
                tmp355 = 0
            tmp356 = tmp53 * <double>tmp355
            tmp357 = claim_outcome_here_9 == 0
            tmp358 = 0
            if tmp357:
                tmp358 = 1
            else:
                tmp358 = 0
            tmp359 = tmp45 * <double>tmp358
            versine_2 = splat(0.0)
            tmp360 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp361 = choose(less(splat(0.0), magnitude(tmp360)), splat(1.0), splat(0.0))
            if frame.tmp14:
                versine_2 = tmp361
            angle_5 = frame.tmp38 * tmp360
            tmp362 = sin(0.5 * angle_5)
            tmp363 = frame.tmp42 * (tmp362 * tmp362)
            if frame.tmp15:
                versine_2 = tmp363
            tmp364 = <double>(tmp342 + tmp344) * versine_2
            for c_9 in range(frame.tallies):
                visit_number_here_8 = frame.visit_number[c_9]
                tmp365 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
                over_limit_8 = 0
                if tmp365:
                    over_limit_8 = 1
                else:
                    over_limit_8 = 0
                too_many_8 = tmp46 * <double>over_limit_8
                tmp366 = 1.0 - too_many_8
                exchanged_8 = tmp345 * tmp366
                bought_back_8 = tmp52 * tmp366
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp46 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp3 * lemon_8 + exchanged_8
                repaired_8 = (tmp54 + tmp46 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp367 = tmp348 * (refunded_9 - frame.refund_chance * overrun_8) + tmp349 * (replaced_9 - frame.tmp3 * overrun_8)
                tmp368 = tmp367 + tmp352 * overrun_8 + tmp353 * overrun_8 + tmp356 * repaired_8 + tmp359 * repaired_8
                tmp369 = tmp364 * tmp368 * frame.visit_rate[(frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9]
                for layer_9 in range(3):
                    tmp370 = layer_9 == 0
                    tmp371 = splat(0.0)
                    if tmp370:
                        tmp371 = splat(1.0)
                    tmp372 = not tmp370
                    if tmp372:
                        tmp371 = frame.tmp41
                    tmp373 = tmp369 * tmp371
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp374 = 0
                    if tmp370:
                        tmp374 = 2
                    else:
                        tmp375 = layer_9 == 1
                        tmp376 = 0
                        if tmp375:
                            tmp376 = 1
                        else:
                            tmp376 = 2
                        tmp374 = tmp376
                    tmp377 = tmp374 * frame.tallies
                    for k_3 in range(frame.tmp13):
                        kind_chance_2 = splat(1.0)
                        tmp378 = k_3 * frame.modes
                        for n_7 in range(frame.modes):
                            tmp379 = 0 < frame.has_mode[tmp378 + n_7]
                            tmp380 = splat(0.0)
                            if tmp379:
                                tmp380 = frame.fraction[n_7]
                            else:
                                tmp380 = 1.0 - frame.fraction[n_7]
                            kind_chance_2 *= tmp380
                        tmp381 = tmp373 * kind_chance_2
                        tmp382 = (tmp377 + k_3) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_rate_2 = tmp381 * frame.start[start_states_here_2]
                            target_6 = tmp382 + start_states_here_2
                            add_flow(out, source_9, target_6, True, tmp340, new_unit_rate_2)


cdef void ageing_weights(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp389, hazard
    cdef whole m_10, i_3

    t_1 = x[0]
    tmp389 = log(t_1)

    # Tabulate time_factors.
    for m_10 in range(frame.modes):
        frame.at[0] = t_1
        frame.at[1] = tmp389
        call(frame.lifetimes[m_10], frame.at, frame.lifetimes_out)
        hazard = frame.lifetimes_out[1]
        frame.time_factors[m_10] = hazard

    out[0] = splat(1.0)
    for i_3 in range(frame.modes):
        out[1 + i_3] = frame.time_factors[i_3]

    out[frame.tmp383] = splat(1.0)
    out[frame.tmp384] = splat(1.0)
    out[frame.tmp385] = splat(1.0)
    out[frame.tmp386] = splat(1.0)
    out[frame.tmp387] = splat(1.0)
    out[frame.tmp388] = splat(1.0)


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
    """The transform of one unit's cost. 933 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef whole tmp1, k, tmp4, tmp5, m, tmp6, tmp7, v, tmp8, tmp9, n, i, v_1, tmp16, tmp17, i_1
    cdef whole tmp18, n_1, n_2, n_3, q, claim_outcome_here, tmp26, tmp28, replaced, tmp30
    cdef whole tmp32, refunded, claim_state_here, tmp33, tmp35, tmp37, tmp390, tmp391, k_4
    cdef whole tmp392, tmp393, n_8, i_4, tmp396, tmp397, tmp398, v_3, tmp399, i_5, tmp400, n_9
    cdef whole tmp401, m_11, i_6, i_7, tmp402, c_10, tmp406, i_8, c_11, tmp411, i_9
    cdef lanes visit_chance, tmp11, tmp12, tmp19, tmp20, tmp21, tmp22, tmp23, tmp24
    cdef lanes reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, tmp40, kind_chance_3, tmp395, claims_2, a_2, b_2, replaced_a_3
    cdef lanes replaced_b_3, ends, tmp404, tmp405, tmp407, claims_error, a_error, b_error
    cdef lanes replaced_a_error, replaced_b_error, ends_error, tmp409, tmp410, tmp412
    cdef bint tmp10, tmp25, tmp27, tmp29, tmp31, tmp34, tmp36, tmp394, tmp403, tmp408
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* extension_visit_cost
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* tilted
    cdef Closure flows, weights

    # Arguments that the callbacks read.
    frame.layers = layers
    frame.modes = modes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
    frame.visits = visits
    frame.wear_steps = wear_steps
    frame.claim_outcome = claim_outcome
    frame.claim_state = claim_state
    frame.claim_visit = claim_visit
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
    frame.lemon_period = lemon_period
    frame.length = length
    frame.refund_chance = refund_chance
    frame.fraction = fraction
    frame.in_time = in_time
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.start = start
    frame.switches = switches
    frame.wear_rate = wear_rate
    frame.lifetimes = lifetimes

    tmp1 = frame.visits * frame.states
    frame.replaces = buffer(work, tmp1)
    frame.tmp2 = <double>refunds_all
    frame.tmp3 = 1.0 - frame.refund_chance
    frame.visit_rate = buffer(work, kinds * frame.visits * frame.states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp4 = k * frame.visits
        tmp5 = k * frame.modes
        for m in range(frame.modes):
            tmp6 = m * frame.states
            tmp7 = m * frame.modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp8 = (tmp4 + v) * frame.states
                visit_chance = splat(1.0)
                tmp9 = v * frame.modes
                for n in range(frame.modes):
                    tmp10 = 0 < fails[tmp9 + n]
                    tmp11 = splat(0.0)
                    if tmp10:
                        tmp11 = induces[tmp7 + n] * <double>frame.has_mode[tmp5 + n]
                    else:
                        tmp12 = 1.0 - induces[tmp7 + n] * <double>frame.has_mode[tmp5 + n]
                        tmp11 = tmp12
                    visit_chance *= tmp11
                for i in range(frame.states):
                    frame.visit_rate[tmp8 + i] = visit_chance * rate[tmp6 + i]

    frame.tmp13 = carries_on * kinds
    frame.tmp14 = 0 < any_cost
    frame.tmp15 = not frame.tmp14
    frame.paid_in_full = buffer(work, claims)
    frame.shared_pro_rata = buffer(work, claims)
    visit_cost = buffer(work, tmp1)
    long_visit_cost = buffer(work, tmp1)
    extension_visit_cost = buffer(work, tmp1)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp16 = v_1 * frame.states
        tmp17 = v_1 * frame.modes
        for i_1 in range(frame.states):
            tmp18 = tmp16 + i_1
            tmp19 = splat(0.0)
            for n_1 in range(frame.modes):
                tmp20 = repair_cost[n_1 * frame.states + i_1] * <double>fails[tmp17 + n_1]
                tmp19 += tmp20
            visit_cost[tmp18] = tmp19
            tmp21 = splat(0.0)
            for n_2 in range(frame.modes):
                tmp22 = long_repair_cost[n_2 * frame.states + i_1] * <double>fails[tmp17 + n_2]
                tmp21 += tmp22
            long_visit_cost[tmp18] = tmp21
            tmp23 = splat(0.0)
            for n_3 in range(frame.modes):
                tmp24 = extension_repair_cost[n_3 * frame.states + i_1] * <double>fails[tmp17 + n_3]
                tmp23 += tmp24
            extension_visit_cost[tmp18] = tmp23

    # Tabulate paid_in_full, shared_pro_rata.
    for q in range(claims):
        claim_outcome_here = frame.claim_outcome[q]
        tmp25 = claim_outcome_here == 2
        tmp26 = 0
        if tmp25:
            tmp26 = 1
        else:
            tmp26 = 0
        tmp27 = claim_outcome_here == 4
        tmp28 = 0
        if tmp27:
            tmp28 = 1
        else:
            tmp28 = 0
        replaced = tmp26 + tmp28
        tmp29 = claim_outcome_here == 3
        tmp30 = 0
        if tmp29:
            tmp30 = 1
        else:
            tmp30 = 0
        tmp31 = claim_outcome_here == 5
        tmp32 = 0
        if tmp31:
            tmp32 = 1
        else:
            tmp32 = 0
        refunded = tmp30 + tmp32
        claim_state_here = frame.claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp33 = frame.claim_visit[q] * frame.states + claim_state_here
        reward_long_repair_cost = <double>(tmp28 + tmp32) * long_visit_cost[tmp33]
        tmp34 = claim_outcome_here == 1
        tmp35 = 0
        if tmp34:
            tmp35 = 1
        else:
            tmp35 = 0
        reward_extension_cost = extension_visit_cost[tmp33] * <double>tmp35
        tmp36 = claim_outcome_here == 0
        tmp37 = 0
        if tmp36:
            tmp37 = 1
        else:
            tmp37 = 0
        reward_repair_cost = <double>((1 - tmp35) * (tmp37 + tmp35)) * visit_cost[tmp33]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * <double>refunded
        reward_replacement_cost = replacement_cost[claim_state_here] * <double>replaced
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q] = expected_cost_1

    frame.tmp38 = frequency * (splat(1.0) / money)
    frame.tmp39 = splat(1.0) / frequency
    tmp40 = frequency * frequency
    frame.tmp41 = -tmp40
    frame.tmp42 = 2.0 * (splat(1.0) / tmp40)
    flows = closure(ageing_flows, frame)
    frame.time_factors = buffer(work, frame.modes)
    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.tmp383 = 1 + frame.modes
    frame.tmp384 = frame.tmp383 + 1
    frame.tmp385 = frame.tmp384 + 1
    frame.tmp386 = frame.tmp385 + 1
    frame.tmp387 = frame.tmp386 + 1
    frame.tmp388 = frame.tmp387 + 1
    weights = closure(ageing_weights, frame)
    tmp390 = frame.layers * frame.states * frame.tallies
    new_unit = buffer(work, tmp390)
    fill(new_unit, tmp390, 0.0)
    tmp391 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp392 = (tmp391 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp393 = k_4 * frame.modes
        for n_8 in range(frame.modes):
            tmp394 = 0 < frame.has_mode[tmp393 + n_8]
            tmp395 = splat(0.0)
            if tmp394:
                tmp395 = frame.fraction[n_8]
            else:
                tmp395 = 1.0 - frame.fraction[n_8]
            kind_chance_3 *= tmp395
        for i_4 in range(frame.states):
            new_unit[tmp392 + i_4] += kind_chance_3 * frame.start[i_4]

    tmp396 = tmp1 * frame.switch_count
    tmp397 = 2 + tmp396
    tmp398 = tmp397 + frame.modes
    changes = buffer(work, tmp398)
    switch_times = buffer(work, tmp396)

    # Tabulate switch_times.
    for v_3 in range(frame.visits):
        tmp399 = v_3 * frame.states
        for i_5 in range(frame.states):
            tmp400 = (tmp399 + i_5) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp401 = tmp400 + n_9
                switch_times[tmp401] = frame.length - frame.switches[tmp401]

    onsets = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)

    # Tabulate onsets.
    for m_11 in range(frame.modes):
        at_1[0] = splat(1.0)
        at_1[1] = splat(0.0)
        call(frame.lifetimes[m_11], at_1, lifetimes_out_1)
        onsets[m_11] = lifetimes_out_1[2]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_6 in range(tmp396):
        changes[2 + i_6] = switch_times[i_6]

    for i_7 in range(frame.modes):
        changes[tmp397 + i_7] = onsets[i_7]

    tmp402 = tmp390 + 6
    tilted = buffer(work, 2 * tmp402)

    # Solve for tilted: the values, and then their errors.
    solve_stepped(work, tmp390, frame.tmp383, 6, flows, weights, new_unit, extension + frame.length, changes, tmp398, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp403 = 0 < renews
    ends = splat(0.0)
    tmp404 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp405 = splat(0.0)
        tmp406 = (tmp391 + c_10) * frame.states
        for i_8 in range(frame.states):
            tmp405 += tilted[6 + (tmp406 + i_8)]
        tmp404 += tmp405

    tmp407 = tilted[5] + tmp404
    if tmp403:
        ends = tmp407
    tmp408 = not tmp403
    if tmp408:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp402]
    a_error = tilted[tmp402 + 1]
    b_error = tilted[tmp402 + 2]
    replaced_a_error = tilted[tmp402 + 3]
    replaced_b_error = tilted[tmp402 + 4]
    ends_error = splat(0.0)
    tmp409 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp410 = splat(0.0)
        tmp411 = (tmp391 + c_11) * frame.states
        for i_9 in range(frame.states):
            tmp410 += tilted[tmp402 + (6 + (tmp411 + i_9))]
        tmp409 += tmp410

    tmp412 = tilted[tmp402 + 5] + tmp409
    if tmp403:
        ends_error = tmp412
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
    whole start_count
    whole states
    whole switch_count
    whole tallies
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
    lanes lemon_period
    lanes length
    lanes refund_chance
    const lanes* fraction
    const lanes* in_time
    const lanes* overruns
    const lanes* route_chance
    const lanes* start
    const lanes* switches
    const lanes* wear_rate
    const Closure* lifetimes
    whole tmp1
    whole tmp2
    lanes* replaces
    double tmp4
    lanes tmp5
    lanes* visit_rate
    whole tmp15
    lanes tmp17
    lanes* time_factors
    lanes* lifetimes_out
    lanes* at
    lanes* time_factors_1
    lanes* lifetimes_out_1
    lanes* at_1
    bint tmp340
    bint tmp341
    lanes* paid_in_full
    lanes* shared_pro_rata
    lanes tmp364
    lanes share_slope
    lanes tmp365
    lanes tmp366
    lanes* time_factors_2
    lanes* lifetimes_out_2
    lanes* at_2
    lanes tmp367
    whole tmp368
    whole tmp369
    whole tmp370
    whole tmp371
    whole tmp372
    whole tmp373


cdef void timed_flows(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t, wear_rate_1, tmp20, tmp21, tmp22, tmp25, tmp27, tmp28, tmp29, tmp31, tmp40
    cdef lanes tmp43, tmp46, tmp49, too_many, tmp53, exchanged, bought_back, attempted
    cdef lanes overrun, lemon, refunded, replaced, repaired, tmp54, tmp55, claim_rate, tmp57
    cdef lanes tmp67, tmp76, tmp79, tmp80, tmp81, too_many_1, tmp85, exchanged_1
    cdef lanes bought_back_1, attempted_1, overrun_1, lemon_1, refunded_1, replaced_1
    cdef lanes repaired_1, tmp86, tmp87, tmp88, repair_rate, tmp97, tmp104, tmp105, tmp108
    cdef lanes tmp111, too_many_2, tmp114, exchanged_2, bought_back_2, attempted_2, overrun_2
    cdef lanes lemon_2, refunded_2, replaced_2, repaired_2, tmp115, tmp116, tmp117
    cdef lanes kind_chance, tmp121, tmp122, new_unit_rate, tmp125, tmp134, tmp137, tmp140
    cdef lanes tmp143, too_many_3, tmp146, exchanged_3, bought_back_3, attempted_3, overrun_3
    cdef lanes lemon_3, refunded_3, replaced_3, repaired_3, tmp147, tmp148, tmp149, tmp151
    cdef lanes tmp153, tilt_rate, tmp161, tmp170, tmp173, tmp174, tmp175, too_many_4, tmp179
    cdef lanes exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4, refunded_4
    cdef lanes replaced_4, repaired_4, tmp180, tmp181, tmp182, tmp184, tmp187, tmp188
    cdef lanes repair_rate_1, tmp199, tmp206, tmp207, tmp210, tmp213, too_many_5, tmp216
    cdef lanes exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_5
    cdef lanes replaced_5, repaired_5, tmp217, tmp218, tmp219, tmp221, tmp224, tmp225
    cdef lanes kind_chance_1, tmp232, tmp233, new_unit_rate_1, tmp236, tmp245, tmp248, tmp251
    cdef lanes tmp254, too_many_6, tmp257, exchanged_6, bought_back_6, attempted_6, overrun_6
    cdef lanes lemon_6, refunded_6, replaced_6, repaired_6, tmp258, tmp259, tmp260, tmp262
    cdef lanes tilt_rate_1, tmp270, tmp279, tmp282, tmp283, tmp284, too_many_7, tmp288
    cdef lanes exchanged_7, bought_back_7, attempted_7, overrun_7, lemon_7, refunded_7
    cdef lanes replaced_7, repaired_7, tmp289, tmp290, tmp291, tmp293, tmp295, repair_rate_2
    cdef lanes tmp306, tmp313, tmp314, tmp317, tmp320, too_many_8, tmp323, exchanged_8
    cdef lanes bought_back_8, attempted_8, overrun_8, lemon_8, refunded_8, replaced_8
    cdef lanes repaired_8, tmp324, tmp325, tmp326, tmp328, tmp330, kind_chance_2, tmp337
    cdef lanes tmp338, new_unit_rate_2
    cdef whole layer, tmp18, c, tmp19, e, source, target, v_1, tmp23, i_1, tmp24, tmp26, n_1
    cdef whole q, tmp30, claim_visit_here, claim_state_here, claim_outcome_here, tmp33, tmp36
    cdef whole tmp39, tmp42, tmp45, tmp48, tmp50, tmp51, c_1, visit_number_here, over_limit
    cdef whole layer_1, source_1, claims_1, tmp59, replaced_a, tmp61, replaced_b, refunds, q_1
    cdef whole claim_mode_here, first_route_here, first_route_here_1, tmp62
    cdef whole claim_outcome_here_1, tmp64, tmp66, claim_visit_here_1, claim_state_here_1
    cdef whole tmp69, tmp72, tmp75, tmp78, c_2, visit_number_here_1, over_limit_1
    cdef whole counts_after, layer_2, tmp89, source_2, tmp90, r, state_after, target_1, q_2
    cdef whole tmp92, claim_outcome_here_2, tmp94, tmp96, claim_visit_here_2
    cdef whole claim_state_here_2, tmp99, tmp103, tmp107, tmp110, c_3, visit_number_here_2
    cdef whole over_limit_2, layer_3, tmp118, source_3, k_1, tmp119, n_2, tmp123, e_1
    cdef whole start_states_here, target_2, q_3, tmp124, claim_visit_here_3
    cdef whole claim_state_here_3, claim_outcome_here_3, tmp127, tmp130, tmp133, tmp136
    cdef whole tmp139, tmp142, tmp144, c_4, visit_number_here_3, over_limit_3, layer_4
    cdef whole source_4, a, replaced_a_1, b, replaced_b_1, q_4, claim_mode_here_1
    cdef whole first_route_here_2, first_route_here_3, tmp156, claim_outcome_here_4, tmp158
    cdef whole tmp160, claim_visit_here_4, claim_state_here_4, tmp163, tmp166, tmp169, tmp172
    cdef whole c_5, visit_number_here_4, over_limit_4, counts_after_1, layer_5, source_5
    cdef whole tmp189, tmp191, tmp192, r_1, state_after_1, target_3, q_5, tmp194
    cdef whole claim_outcome_here_5, tmp196, tmp198, claim_visit_here_5, claim_state_here_5
    cdef whole tmp201, tmp205, tmp209, tmp212, c_6, visit_number_here_5, over_limit_5, layer_6
    cdef whole source_6, tmp226, tmp228, tmp229, k_2, tmp230, n_3, tmp234, e_2
    cdef whole start_states_here_1, target_4, q_6, tmp235, claim_visit_here_6
    cdef whole claim_state_here_6, claim_outcome_here_6, tmp238, tmp241, tmp244, tmp247
    cdef whole tmp250, tmp253, tmp255, c_7, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, q_7, claim_mode_here_2
    cdef whole first_route_here_4, first_route_here_5, tmp265, claim_outcome_here_7, tmp267
    cdef whole tmp269, claim_visit_here_7, claim_state_here_7, tmp272, tmp275, tmp278, tmp281
    cdef whole c_8, visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8
    cdef whole tmp296, tmp298, tmp299, r_2, state_after_2, target_5, q_8, tmp301
    cdef whole claim_outcome_here_8, tmp303, tmp305, claim_visit_here_8, claim_state_here_8
    cdef whole tmp308, tmp312, tmp316, tmp319, c_9, visit_number_here_8, over_limit_8, layer_9
    cdef whole source_9, tmp331, tmp333, tmp334, k_3, tmp335, n_4, tmp339, e_3
    cdef whole start_states_here_2, target_6
    cdef bint tmp32, tmp35, tmp38, tmp41, tmp44, tmp47, tmp52, tmp56, tmp58, tmp60, tmp63
    cdef bint tmp65, tmp68, tmp71, tmp74, tmp77, tmp83, tmp84, tmp91, tmp93, tmp95, tmp98
    cdef bint tmp102, tmp106, tmp109, tmp113, tmp120, tmp126, tmp129, tmp132, tmp135, tmp138
    cdef bint tmp141, tmp145, tmp150, tmp152, tmp154, tmp155, tmp157, tmp159, tmp162, tmp165
    cdef bint tmp168, tmp171, tmp177, tmp178, tmp183, tmp185, tmp186, tmp190, tmp193, tmp195
    cdef bint tmp197, tmp200, tmp204, tmp208, tmp211, tmp215, tmp220, tmp222, tmp223, tmp227
    cdef bint tmp231, tmp237, tmp240, tmp243, tmp246, tmp249, tmp252, tmp256, tmp261, tmp263
    cdef bint tmp264, tmp266, tmp268, tmp271, tmp274, tmp277, tmp280, tmp286, tmp287, tmp292
    cdef bint tmp294, tmp297, tmp300, tmp302, tmp304, tmp307, tmp311, tmp315, tmp318, tmp322
    cdef bint tmp327, tmp329, tmp332, tmp336
    cdef double tmp34, tmp37, tmp70, tmp73, tmp82, tmp100, tmp101, tmp112, tmp128, tmp131
    cdef double tmp164, tmp167, tmp176, tmp202, tmp203, tmp214, tmp239, tmp242, tmp273, tmp276
    cdef double tmp285, tmp309, tmp310, tmp321

    t = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp18 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp19 = (tmp18 + c) * frame.states
            for e in range(frame.wear_steps):
                wear_rate_1 = frame.wear_rate[e]
                source = tmp19 + frame.wear_from[e]
                target = tmp19 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, wear_rate_1)

    tmp20 = choose(less(t, frame.length), splat(1.0), splat(0.0))
    tmp21 = choose(less(t, frame.lemon_period), splat(1.0), splat(0.0)) * tmp20
    tmp22 = frame.length - t

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp23 = v_1 * frame.states
        for i_1 in range(frame.states):
            tmp24 = tmp23 + i_1
            tmp25 = splat(1.0)
            tmp26 = tmp24 * frame.switch_count
            for n_1 in range(frame.switch_count):
                tmp25 *= choose(at_most(frame.switches[tmp26 + n_1], tmp22), splat(-1.0), splat(1.0))
            frame.replaces[tmp24] = 0.5 - 0.5 * tmp25

    tmp27 = frame.tmp4 * tmp20
    tmp28 = 1.0 - tmp20
    tmp29 = 1.0 - tmp21

    # Flows: claim, tilt.
    for q in range(frame.claims):
        tmp30 = 1 + q
        claim_visit_here = frame.claim_visit[q]
        claim_state_here = frame.claim_state[q]
        tmp31 = tmp20 * frame.replaces[claim_visit_here * frame.states + claim_state_here]
        claim_outcome_here = frame.claim_outcome[q]
        tmp32 = claim_outcome_here == 3
        tmp33 = 0
        if tmp32:
            tmp33 = 1
        else:
            tmp33 = 0
        tmp34 = <double>tmp33
        tmp35 = claim_outcome_here == 2
        tmp36 = 0
        if tmp35:
            tmp36 = 1
        else:
            tmp36 = 0
        tmp37 = <double>tmp36
        tmp38 = claim_outcome_here == 5
        tmp39 = 0
        if tmp38:
            tmp39 = 1
        else:
            tmp39 = 0
        tmp40 = frame.refund_chance * <double>tmp39
        tmp41 = claim_outcome_here == 4
        tmp42 = 0
        if tmp41:
            tmp42 = 1
        else:
            tmp42 = 0
        tmp43 = frame.tmp5 * <double>tmp42
        tmp44 = claim_outcome_here == 1
        tmp45 = 0
        if tmp44:
            tmp45 = 1
        else:
            tmp45 = 0
        tmp46 = tmp28 * <double>tmp45
        tmp47 = claim_outcome_here == 0
        tmp48 = 0
        if tmp47:
            tmp48 = 1
        else:
            tmp48 = 0
        tmp49 = tmp20 * <double>tmp48
        tmp50 = tmp36 + tmp42
        tmp51 = tmp33 + tmp39
        for c_1 in range(frame.tallies):
            visit_number_here = frame.visit_number[c_1]
            tmp52 = frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0
            over_limit = 0
            if tmp52:
                over_limit = 1
            else:
                over_limit = 0
            too_many = tmp21 * <double>over_limit
            tmp53 = 1.0 - too_many
            exchanged = tmp31 * tmp53
            bought_back = tmp27 * tmp53
            attempted = 1.0 - exchanged - bought_back - too_many
            overrun = tmp21 * frame.overruns[visit_number_here] * attempted
            lemon = too_many + overrun
            refunded = frame.refund_chance * lemon + bought_back
            replaced = frame.tmp5 * lemon + exchanged
            repaired = (tmp29 + tmp21 * frame.in_time[visit_number_here]) * attempted
            tmp54 = tmp34 * (refunded - frame.refund_chance * overrun) + tmp37 * (replaced - frame.tmp5 * overrun)
            tmp55 = tmp54 + tmp40 * overrun + tmp43 * overrun + tmp46 * repaired + tmp49 * repaired
            claim_rate = tmp55 * frame.visit_rate[(frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here]
            for layer_1 in range(3):
                source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                add_flow(out, source_1, -1, False, tmp30, claim_rate)
                tmp56 = layer_1 == 0
                claims_1 = 0
                if tmp56:
                    claims_1 = 1
                else:
                    claims_1 = 0
                tmp57 = claim_rate * <double>claims_1
                add_earning(out, source_1, 0, tmp30, tmp57)
                add_earning(out, source_1, 1, tmp30, tmp57)
                add_earning(out, source_1, 2, tmp30, tmp57)
                tmp58 = layer_1 == 1
                tmp59 = 0
                if tmp58:
                    tmp59 = 1
                else:
                    tmp59 = 0
                replaced_a = tmp50 * tmp59 + claims_1
                add_earning(out, source_1, 3, tmp30, claim_rate * <double>replaced_a)
                tmp60 = layer_1 == 2
                tmp61 = 0
                if tmp60:
                    tmp61 = 1
                else:
                    tmp61 = 0
                replaced_b = tmp50 * tmp61 + claims_1
                add_earning(out, source_1, 4, tmp30, claim_rate * <double>replaced_b)
                refunds = tmp51 * claims_1
                add_earning(out, source_1, 5, tmp30, claim_rate * <double>refunds)

    # Flows: repair.
    for q_1 in range(frame.claims):
        claim_mode_here = frame.claim_mode[q_1]
        first_route_here = frame.first_route[claim_mode_here]
        first_route_here_1 = frame.first_route[1 + claim_mode_here]
        tmp62 = 1 + q_1
        claim_outcome_here_1 = frame.claim_outcome[q_1]
        tmp63 = claim_outcome_here_1 == 0
        tmp64 = 0
        if tmp63:
            tmp64 = 1
        else:
            tmp64 = 0
        tmp65 = claim_outcome_here_1 == 1
        tmp66 = 0
        if tmp65:
            tmp66 = 1
        else:
            tmp66 = 0
        claim_visit_here_1 = frame.claim_visit[q_1]
        claim_state_here_1 = frame.claim_state[q_1]
        tmp67 = tmp20 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
        tmp68 = claim_outcome_here_1 == 3
        tmp69 = 0
        if tmp68:
            tmp69 = 1
        else:
            tmp69 = 0
        tmp70 = <double>tmp69
        tmp71 = claim_outcome_here_1 == 2
        tmp72 = 0
        if tmp71:
            tmp72 = 1
        else:
            tmp72 = 0
        tmp73 = <double>tmp72
        tmp74 = claim_outcome_here_1 == 5
        tmp75 = 0
        if tmp74:
            tmp75 = 1
        else:
            tmp75 = 0
        tmp76 = frame.refund_chance * <double>tmp75
        tmp77 = claim_outcome_here_1 == 4
        tmp78 = 0
        if tmp77:
            tmp78 = 1
        else:
            tmp78 = 0
        tmp79 = frame.tmp5 * <double>tmp78
        tmp80 = tmp28 * <double>tmp66
        tmp81 = tmp20 * <double>tmp64
        tmp82 = <double>(tmp64 + tmp66)
        for c_2 in range(frame.tallies):
            visit_number_here_1 = frame.visit_number[c_2]
            tmp83 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
            over_limit_1 = 0
            if tmp83:
                over_limit_1 = 1
            tmp84 = not tmp83
            if tmp84:
                over_limit_1 = 0
            too_many_1 = tmp21 * <double>over_limit_1
            tmp85 = 1.0 - too_many_1
            exchanged_1 = tmp67 * tmp85
            bought_back_1 = tmp27 * tmp85
            attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
            overrun_1 = tmp21 * frame.overruns[visit_number_here_1] * attempted_1
            lemon_1 = too_many_1 + overrun_1
            refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
            replaced_1 = frame.tmp5 * lemon_1 + exchanged_1
            repaired_1 = (tmp29 + tmp21 * frame.in_time[visit_number_here_1]) * attempted_1
            tmp86 = tmp70 * (refunded_1 - frame.refund_chance * overrun_1) + tmp73 * (replaced_1 - frame.tmp5 * overrun_1)
            tmp87 = tmp86 + tmp76 * overrun_1 + tmp79 * overrun_1 + tmp80 * repaired_1 + tmp81 * repaired_1
            tmp88 = tmp82 * tmp87 * frame.visit_rate[(frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1]
            counts_after = 0
            if tmp83:
                counts_after = c_2
            else:
                counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_1]]
            for layer_2 in range(3):
                tmp89 = layer_2 * frame.tallies
                source_2 = (tmp89 + c_2) * frame.states + claim_state_here_1
                tmp90 = (tmp89 + counts_after) * frame.states
                for r in range(first_route_here, first_route_here_1):
                    repair_rate = tmp88 * frame.route_chance[r]
                    tmp91 = frame.route_to[r] < 0
                    state_after = 0
                    if tmp91:
                        state_after = claim_state_here_1
                    else:
                        state_after = frame.route_to[r]
                    target_1 = tmp90 + state_after
                    add_flow(out, source_2, target_1, True, tmp62, repair_rate)

    # Flows: new unit.
    for q_2 in range(frame.claims):
        tmp92 = 1 + q_2
        claim_outcome_here_2 = frame.claim_outcome[q_2]
        tmp93 = claim_outcome_here_2 == 2
        tmp94 = 0
        if tmp93:
            tmp94 = 1
        else:
            tmp94 = 0
        tmp95 = claim_outcome_here_2 == 4
        tmp96 = 0
        if tmp95:
            tmp96 = 1
        else:
            tmp96 = 0
        claim_visit_here_2 = frame.claim_visit[q_2]
        claim_state_here_2 = frame.claim_state[q_2]
        tmp97 = tmp20 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
        tmp98 = claim_outcome_here_2 == 3
        tmp99 = 0
        if tmp98:
            tmp99 = 1
        else:
            tmp99 = 0
        tmp100 = <double>tmp99
        tmp101 = <double>tmp94
        tmp102 = claim_outcome_here_2 == 5
        tmp103 = 0
        if tmp102:
            tmp103 = 1
        else:
            tmp103 = 0
        tmp104 = frame.refund_chance * <double>tmp103
        tmp105 = frame.tmp5 * <double>tmp96
        tmp106 = claim_outcome_here_2 == 1
        tmp107 = 0
        if tmp106:
            tmp107 = 1
        else:
            tmp107 = 0
        tmp108 = tmp28 * <double>tmp107
        tmp109 = claim_outcome_here_2 == 0
        tmp110 = 0
        if tmp109:
            tmp110 = 1
        else:
            tmp110 = 0
        tmp111 = tmp20 * <double>tmp110
        tmp112 = <double>(tmp94 + tmp96)
        for c_3 in range(frame.tallies):
            visit_number_here_2 = frame.visit_number[c_3]
            tmp113 = frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0
            over_limit_2 = 0
            if tmp113:
                over_limit_2 = 1
            else:
                over_limit_2 = 0
            too_many_2 = tmp21 * <double>over_limit_2
            tmp114 = 1.0 - too_many_2
            exchanged_2 = tmp97 * tmp114
            bought_back_2 = tmp27 * tmp114
            attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
            overrun_2 = tmp21 * frame.overruns[visit_number_here_2] * attempted_2
            lemon_2 = too_many_2 + overrun_2
            refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
            replaced_2 = frame.tmp5 * lemon_2 + exchanged_2
            repaired_2 = (tmp29 + tmp21 * frame.in_time[visit_number_here_2]) * attempted_2
            tmp115 = tmp100 * (refunded_2 - frame.refund_chance * overrun_2) + tmp101 * (replaced_2 - frame.tmp5 * overrun_2)
            tmp116 = tmp115 + tmp104 * overrun_2 + tmp105 * overrun_2 + tmp108 * repaired_2 + tmp111 * repaired_2
            tmp117 = tmp112 * tmp116 * frame.visit_rate[(frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2]
            for layer_3 in range(3):
                tmp118 = layer_3 * frame.tallies
                source_3 = (tmp118 + c_3) * frame.states + claim_state_here_2
                for k_1 in range(frame.tmp15):
                    kind_chance = splat(1.0)
                    tmp119 = k_1 * frame.modes
                    for n_2 in range(frame.modes):
                        tmp120 = 0 < frame.has_mode[tmp119 + n_2]
                        tmp121 = splat(0.0)
                        if tmp120:
                            tmp121 = frame.fraction[n_2]
                        else:
                            tmp121 = 1.0 - frame.fraction[n_2]
                        kind_chance *= tmp121
                    tmp122 = tmp117 * kind_chance
                    tmp123 = (tmp118 + k_1) * frame.states
                    for e_1 in range(frame.start_count):
                        start_states_here = frame.start_states[e_1]
                        new_unit_rate = tmp122 * frame.start[start_states_here]
                        target_2 = tmp123 + start_states_here
                        add_flow(out, source_3, target_2, True, tmp92, new_unit_rate)

    # Flows: tilt.
    for q_3 in range(frame.claims):
        tmp124 = frame.tmp1 + q_3
        claim_visit_here_3 = frame.claim_visit[q_3]
        claim_state_here_3 = frame.claim_state[q_3]
        tmp125 = tmp20 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_3]
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp126 = claim_outcome_here_3 == 3
        tmp127 = 0
        if tmp126:
            tmp127 = 1
        else:
            tmp127 = 0
        tmp128 = <double>tmp127
        tmp129 = claim_outcome_here_3 == 2
        tmp130 = 0
        if tmp129:
            tmp130 = 1
        else:
            tmp130 = 0
        tmp131 = <double>tmp130
        tmp132 = claim_outcome_here_3 == 5
        tmp133 = 0
        if tmp132:
            tmp133 = 1
        else:
            tmp133 = 0
        tmp134 = frame.refund_chance * <double>tmp133
        tmp135 = claim_outcome_here_3 == 4
        tmp136 = 0
        if tmp135:
            tmp136 = 1
        else:
            tmp136 = 0
        tmp137 = frame.tmp5 * <double>tmp136
        tmp138 = claim_outcome_here_3 == 1
        tmp139 = 0
        if tmp138:
            tmp139 = 1
        else:
            tmp139 = 0
        tmp140 = tmp28 * <double>tmp139
        tmp141 = claim_outcome_here_3 == 0
        tmp142 = 0
        if tmp141:
            tmp142 = 1
        else:
            tmp142 = 0
        tmp143 = tmp20 * <double>tmp142
        tmp144 = tmp130 + tmp136
        for c_4 in range(frame.tallies):
            visit_number_here_3 = frame.visit_number[c_4]
            tmp145 = frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0
            over_limit_3 = 0
            if tmp145:
                over_limit_3 = 1
            else:
                over_limit_3 = 0
            too_many_3 = tmp21 * <double>over_limit_3
            tmp146 = 1.0 - too_many_3
            exchanged_3 = tmp125 * tmp146
            bought_back_3 = tmp27 * tmp146
            attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
            overrun_3 = tmp21 * frame.overruns[visit_number_here_3] * attempted_3
            lemon_3 = too_many_3 + overrun_3
            refunded_3 = frame.refund_chance * lemon_3 + bought_back_3
            replaced_3 = frame.tmp5 * lemon_3 + exchanged_3
            repaired_3 = (tmp29 + tmp21 * frame.in_time[visit_number_here_3]) * attempted_3
            tmp147 = tmp128 * (refunded_3 - frame.refund_chance * overrun_3) + tmp131 * (replaced_3 - frame.tmp5 * overrun_3)
            tmp148 = tmp147 + tmp134 * overrun_3 + tmp137 * overrun_3 + tmp140 * repaired_3 + tmp143 * repaired_3
            tmp149 = tmp148 * frame.visit_rate[(frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_3]
            for layer_4 in range(3):
                tmp150 = layer_4 == 0
                tmp151 = splat(0.0)
                if tmp150:
                    tmp151 = splat(1.0)
                else:
                    tmp152 = layer_4 == 1
                    tmp153 = splat(0.0)
                    if tmp152:
                        tmp153 = splat(1.0)
                    else:
                        tmp153 = frame.tmp17
                    tmp151 = tmp153
                tilt_rate = tmp149 * tmp151
                source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_3
                tmp154 = tmp150 or layer_4 != 1
                a = 0
                if tmp154:
                    a = 1
                else:
                    a = 0
                replaced_a_1 = tmp144 * a
                add_earning(out, source_4, 3, tmp124, tilt_rate * <double>replaced_a_1)
                tmp155 = layer_4 != 0 and (tmp150 or layer_4 == 1)
                b = 0
                if tmp155:
                    b = 1
                else:
                    b = 0
                replaced_b_1 = tmp144 * b
                add_earning(out, source_4, 4, tmp124, tilt_rate * <double>replaced_b_1)
                add_earning(out, source_4, 1, tmp124, tilt_rate * <double>a)
                add_earning(out, source_4, 2, tmp124, tilt_rate * <double>b)

    # Flows: repair.
    for q_4 in range(frame.claims):
        claim_mode_here_1 = frame.claim_mode[q_4]
        first_route_here_2 = frame.first_route[claim_mode_here_1]
        first_route_here_3 = frame.first_route[1 + claim_mode_here_1]
        tmp156 = frame.tmp1 + q_4
        claim_outcome_here_4 = frame.claim_outcome[q_4]
        tmp157 = claim_outcome_here_4 == 0
        tmp158 = 0
        if tmp157:
            tmp158 = 1
        else:
            tmp158 = 0
        tmp159 = claim_outcome_here_4 == 1
        tmp160 = 0
        if tmp159:
            tmp160 = 1
        else:
            tmp160 = 0
        claim_visit_here_4 = frame.claim_visit[q_4]
        claim_state_here_4 = frame.claim_state[q_4]
        tmp161 = tmp20 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_4]
        tmp162 = claim_outcome_here_4 == 3
        tmp163 = 0
        if tmp162:
            tmp163 = 1
        else:
            tmp163 = 0
        tmp164 = <double>tmp163
        tmp165 = claim_outcome_here_4 == 2
        tmp166 = 0
        if tmp165:
            tmp166 = 1
        else:
            tmp166 = 0
        tmp167 = <double>tmp166
        tmp168 = claim_outcome_here_4 == 5
        tmp169 = 0
        if tmp168:
            tmp169 = 1
        else:
            tmp169 = 0
        tmp170 = frame.refund_chance * <double>tmp169
        tmp171 = claim_outcome_here_4 == 4
        tmp172 = 0
        if tmp171:
            tmp172 = 1
        else:
            tmp172 = 0
        tmp173 = frame.tmp5 * <double>tmp172
        tmp174 = tmp28 * <double>tmp160
        tmp175 = tmp20 * <double>tmp158
        tmp176 = <double>(tmp158 + tmp160)
        for c_5 in range(frame.tallies):
            visit_number_here_4 = frame.visit_number[c_5]
            tmp177 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
            over_limit_4 = 0
            if tmp177:
                over_limit_4 = 1
            tmp178 = not tmp177
            if tmp178:
                over_limit_4 = 0
            too_many_4 = tmp21 * <double>over_limit_4
            tmp179 = 1.0 - too_many_4
            exchanged_4 = tmp161 * tmp179
            bought_back_4 = tmp27 * tmp179
            attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
            overrun_4 = tmp21 * frame.overruns[visit_number_here_4] * attempted_4
            lemon_4 = too_many_4 + overrun_4
            refunded_4 = frame.refund_chance * lemon_4 + bought_back_4
            replaced_4 = frame.tmp5 * lemon_4 + exchanged_4
            repaired_4 = (tmp29 + tmp21 * frame.in_time[visit_number_here_4]) * attempted_4
            tmp180 = tmp164 * (refunded_4 - frame.refund_chance * overrun_4) + tmp167 * (replaced_4 - frame.tmp5 * overrun_4)
            tmp181 = tmp180 + tmp170 * overrun_4 + tmp173 * overrun_4 + tmp174 * repaired_4 + tmp175 * repaired_4
            tmp182 = tmp176 * tmp181 * frame.visit_rate[(frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_4]
            counts_after_1 = 0
            if tmp177:
                counts_after_1 = c_5
            else:
                counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_4]]
            for layer_5 in range(3):
                tmp183 = layer_5 == 0
                tmp184 = splat(0.0)
                if tmp183:
                    tmp184 = splat(1.0)
                tmp185 = not tmp183
                if tmp185:
                    tmp186 = layer_5 == 1
                    tmp187 = splat(0.0)
                    if tmp186:
                        tmp187 = splat(1.0)
                    else:
                        tmp187 = frame.tmp17
                    tmp184 = tmp187
                tmp188 = tmp182 * tmp184
                source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_4
                tmp189 = 0
                if tmp183:
                    tmp189 = 1
                else:
                    tmp190 = layer_5 == 1
                    tmp191 = 0
                    if tmp190:
                        tmp191 = 2
                    else:
                        tmp191 = 1
                    tmp189 = tmp191
                tmp192 = (tmp189 * frame.tallies + counts_after_1) * frame.states
                for r_1 in range(first_route_here_2, first_route_here_3):
                    repair_rate_1 = tmp188 * frame.route_chance[r_1]
                    tmp193 = frame.route_to[r_1] < 0
                    state_after_1 = 0
                    if tmp193:
                        state_after_1 = claim_state_here_4
                    else:
                        state_after_1 = frame.route_to[r_1]
                    target_3 = tmp192 + state_after_1
                    add_flow(out, source_5, target_3, True, tmp156, repair_rate_1)

    # Flows: new unit.
    for q_5 in range(frame.claims):
        tmp194 = frame.tmp1 + q_5
        claim_outcome_here_5 = frame.claim_outcome[q_5]
        tmp195 = claim_outcome_here_5 == 2
        tmp196 = 0
        if tmp195:
            tmp196 = 1
        else:
            tmp196 = 0
        tmp197 = claim_outcome_here_5 == 4
        tmp198 = 0
        if tmp197:
            tmp198 = 1
        else:
            tmp198 = 0
        claim_visit_here_5 = frame.claim_visit[q_5]
        claim_state_here_5 = frame.claim_state[q_5]
        tmp199 = tmp20 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_5]
        tmp200 = claim_outcome_here_5 == 3
        tmp201 = 0
        if tmp200:
            tmp201 = 1
        else:
            tmp201 = 0
        tmp202 = <double>tmp201
        tmp203 = <double>tmp196
        tmp204 = claim_outcome_here_5 == 5
        tmp205 = 0
        if tmp204:
            tmp205 = 1
        else:
            tmp205 = 0
        tmp206 = frame.refund_chance * <double>tmp205
        tmp207 = frame.tmp5 * <double>tmp198
        tmp208 = claim_outcome_here_5 == 1
        tmp209 = 0
        if tmp208:
            tmp209 = 1
        else:
            tmp209 = 0
        tmp210 = tmp28 * <double>tmp209
        tmp211 = claim_outcome_here_5 == 0
        tmp212 = 0
        if tmp211:
            tmp212 = 1
        else:
            tmp212 = 0
        tmp213 = tmp20 * <double>tmp212
        tmp214 = <double>(tmp196 + tmp198)
        for c_6 in range(frame.tallies):
            visit_number_here_5 = frame.visit_number[c_6]
            tmp215 = frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0
            over_limit_5 = 0
            if tmp215:
                over_limit_5 = 1
            else:
                over_limit_5 = 0
            too_many_5 = tmp21 * <double>over_limit_5
            tmp216 = 1.0 - too_many_5
            exchanged_5 = tmp199 * tmp216
            bought_back_5 = tmp27 * tmp216
            attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
            overrun_5 = tmp21 * frame.overruns[visit_number_here_5] * attempted_5
            lemon_5 = too_many_5 + overrun_5
            refunded_5 = frame.refund_chance * lemon_5 + bought_back_5
            replaced_5 = frame.tmp5 * lemon_5 + exchanged_5
            repaired_5 = (tmp29 + tmp21 * frame.in_time[visit_number_here_5]) * attempted_5
            tmp217 = tmp202 * (refunded_5 - frame.refund_chance * overrun_5) + tmp203 * (replaced_5 - frame.tmp5 * overrun_5)
            tmp218 = tmp217 + tmp206 * overrun_5 + tmp207 * overrun_5 + tmp210 * repaired_5 + tmp213 * repaired_5
            tmp219 = tmp214 * tmp218 * frame.visit_rate[(frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_5]
            for layer_6 in range(3):
                tmp220 = layer_6 == 0
                tmp221 = splat(0.0)
                if tmp220:
                    tmp221 = splat(1.0)
                tmp222 = not tmp220
                if tmp222:
                    tmp223 = layer_6 == 1
                    tmp224 = splat(0.0)
                    if tmp223:
                        tmp224 = splat(1.0)
                    else:
                        tmp224 = frame.tmp17
                    tmp221 = tmp224
                tmp225 = tmp219 * tmp221
                source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_5
                tmp226 = 0
                if tmp220:
                    tmp226 = 1
                else:
                    tmp227 = layer_6 == 1
                    tmp228 = 0
                    if tmp227:
                        tmp228 = 2
                    else:
                        tmp228 = 1
                    tmp226 = tmp228
                tmp229 = tmp226 * frame.tallies
                for k_2 in range(frame.tmp15):
                    kind_chance_1 = splat(1.0)
                    tmp230 = k_2 * frame.modes
                    for n_3 in range(frame.modes):
                        tmp231 = 0 < frame.has_mode[tmp230 + n_3]
                        tmp232 = splat(0.0)
                        if tmp231:
                            tmp232 = frame.fraction[n_3]
                        else:
                            tmp232 = 1.0 - frame.fraction[n_3]
                        kind_chance_1 *= tmp232
                    tmp233 = tmp225 * kind_chance_1
                    tmp234 = (tmp229 + k_2) * frame.states
                    for e_2 in range(frame.start_count):
                        start_states_here_1 = frame.start_states[e_2]
                        new_unit_rate_1 = tmp233 * frame.start[start_states_here_1]
                        target_4 = tmp234 + start_states_here_1
                        add_flow(out, source_6, target_4, True, tmp194, new_unit_rate_1)

    # Flows: tilt.
    for q_6 in range(frame.claims):
        tmp235 = frame.tmp2 + q_6
        claim_visit_here_6 = frame.claim_visit[q_6]
        claim_state_here_6 = frame.claim_state[q_6]
        tmp236 = tmp20 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_6]
        claim_outcome_here_6 = frame.claim_outcome[q_6]
        tmp237 = claim_outcome_here_6 == 3
        tmp238 = 0
        if tmp237:
            tmp238 = 1
        else:
            tmp238 = 0
        tmp239 = <double>tmp238
        tmp240 = claim_outcome_here_6 == 2
        tmp241 = 0
        if tmp240:
            tmp241 = 1
        else:
            tmp241 = 0
        tmp242 = <double>tmp241
        tmp243 = claim_outcome_here_6 == 5
        tmp244 = 0
        if tmp243:
            tmp244 = 1
        else:
            tmp244 = 0
        tmp245 = frame.refund_chance * <double>tmp244
        tmp246 = claim_outcome_here_6 == 4
        tmp247 = 0
        if tmp246:
            tmp247 = 1
        else:
            tmp247 = 0
        tmp248 = frame.tmp5 * <double>tmp247
        tmp249 = claim_outcome_here_6 == 1
        tmp250 = 0
        if tmp249:
            tmp250 = 1
        else:
            tmp250 = 0
        tmp251 = tmp28 * <double>tmp250
        tmp252 = claim_outcome_here_6 == 0
        tmp253 = 0
        if tmp252:
            tmp253 = 1
        else:
            tmp253 = 0
        tmp254 = tmp20 * <double>tmp253
        tmp255 = tmp241 + tmp247
        for c_7 in range(frame.tallies):
            visit_number_here_6 = frame.visit_number[c_7]
            tmp256 = frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0
            over_limit_6 = 0
            if tmp256:
                over_limit_6 = 1
            else:
                over_limit_6 = 0
            too_many_6 = tmp21 * <double>over_limit_6
            tmp257 = 1.0 - too_many_6
            exchanged_6 = tmp236 * tmp257
            bought_back_6 = tmp27 * tmp257
            attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
            overrun_6 = tmp21 * frame.overruns[visit_number_here_6] * attempted_6
            lemon_6 = too_many_6 + overrun_6
            refunded_6 = frame.refund_chance * lemon_6 + bought_back_6
            replaced_6 = frame.tmp5 * lemon_6 + exchanged_6
            repaired_6 = (tmp29 + tmp21 * frame.in_time[visit_number_here_6]) * attempted_6
            tmp258 = tmp239 * (refunded_6 - frame.refund_chance * overrun_6) + tmp242 * (replaced_6 - frame.tmp5 * overrun_6)
            tmp259 = tmp258 + tmp245 * overrun_6 + tmp248 * overrun_6 + tmp251 * repaired_6 + tmp254 * repaired_6
            tmp260 = tmp259 * frame.visit_rate[(frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_6]
            for layer_7 in range(3):
                tmp261 = layer_7 == 0
                tmp262 = splat(0.0)
                if tmp261:
                    tmp262 = splat(1.0)
                else:
                    tmp262 = frame.tmp17
                tilt_rate_1 = tmp260 * tmp262
                source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_6
                tmp263 = layer_7 != 0 and (tmp261 or layer_7 == 1)
                a_1 = 0
                if tmp263:
                    a_1 = 1
                else:
                    a_1 = 0
                replaced_a_2 = tmp255 * a_1
                add_earning(out, source_7, 3, tmp235, tilt_rate_1 * <double>replaced_a_2)
                tmp264 = tmp261 or layer_7 != 1
                b_1 = 0
                if tmp264:
                    b_1 = 1
                else:
                    b_1 = 0
                replaced_b_2 = tmp255 * b_1
                add_earning(out, source_7, 4, tmp235, tilt_rate_1 * <double>replaced_b_2)
                add_earning(out, source_7, 1, tmp235, tilt_rate_1 * <double>a_1)
                add_earning(out, source_7, 2, tmp235, tilt_rate_1 * <double>b_1)

    # Flows: repair.
    for q_7 in range(frame.claims):
        claim_mode_here_2 = frame.claim_mode[q_7]
        first_route_here_4 = frame.first_route[claim_mode_here_2]
        first_route_here_5 = frame.first_route[1 + claim_mode_here_2]
        tmp265 = frame.tmp2 + q_7
        claim_outcome_here_7 = frame.claim_outcome[q_7]
        tmp266 = claim_outcome_here_7 == 0
        tmp267 = 0
        if tmp266:
            tmp267 = 1
        else:
            tmp267 = 0
        tmp268 = claim_outcome_here_7 == 1
        tmp269 = 0
        if tmp268:
            tmp269 = 1
        else:
            tmp269 = 0
        claim_visit_here_7 = frame.claim_visit[q_7]
        claim_state_here_7 = frame.claim_state[q_7]
        tmp270 = tmp20 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_7]
        tmp271 = claim_outcome_here_7 == 3
        tmp272 = 0
        if tmp271:
            tmp272 = 1
        else:
            tmp272 = 0
        tmp273 = <double>tmp272
        tmp274 = claim_outcome_here_7 == 2
        tmp275 = 0
        if tmp274:
            tmp275 = 1
        else:
            tmp275 = 0
        tmp276 = <double>tmp275
        tmp277 = claim_outcome_here_7 == 5
        tmp278 = 0
        if tmp277:
            tmp278 = 1
        else:
            tmp278 = 0
        tmp279 = frame.refund_chance * <double>tmp278
        tmp280 = claim_outcome_here_7 == 4
        tmp281 = 0
        if tmp280:
            tmp281 = 1
        else:
            tmp281 = 0
        tmp282 = frame.tmp5 * <double>tmp281
        tmp283 = tmp28 * <double>tmp269
        tmp284 = tmp20 * <double>tmp267
        tmp285 = <double>(tmp267 + tmp269)
        for c_8 in range(frame.tallies):
            visit_number_here_7 = frame.visit_number[c_8]
            tmp286 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
            over_limit_7 = 0
            if tmp286:
                over_limit_7 = 1
            tmp287 = not tmp286
            if tmp287:
                over_limit_7 = 0
            too_many_7 = tmp21 * <double>over_limit_7
            tmp288 = 1.0 - too_many_7
            exchanged_7 = tmp270 * tmp288
            bought_back_7 = tmp27 * tmp288
            attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
            overrun_7 = tmp21 * frame.overruns[visit_number_here_7] * attempted_7
            lemon_7 = too_many_7 + overrun_7
            refunded_7 = frame.refund_chance * lemon_7 + bought_back_7
            replaced_7 = frame.tmp5 * lemon_7 + exchanged_7
            repaired_7 = (tmp29 + tmp21 * frame.in_time[visit_number_here_7]) * attempted_7
            tmp289 = tmp273 * (refunded_7 - frame.refund_chance * overrun_7) + tmp276 * (replaced_7 - frame.tmp5 * overrun_7)
            tmp290 = tmp289 + tmp279 * overrun_7 + tmp282 * overrun_7 + tmp283 * repaired_7 + tmp284 * repaired_7
            tmp291 = tmp285 * tmp290 * frame.visit_rate[(frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_7]
            counts_after_2 = 0
            if tmp286:
                counts_after_2 = c_8
            else:
                counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_7]]
            for layer_8 in range(3):
                tmp292 = layer_8 == 0
                tmp293 = splat(0.0)
                if tmp292:
                    tmp293 = splat(1.0)
                tmp294 = not tmp292
                if tmp294:
                    tmp293 = frame.tmp17
                tmp295 = tmp291 * tmp293
                source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_7
                tmp296 = 0
                if tmp292:
                    tmp296 = 2
                else:
                    tmp297 = layer_8 == 1
                    tmp298 = 0
                    if tmp297:
                        tmp298 = 1
                    else:
                        tmp298 = 2
                    tmp296 = tmp298
                tmp299 = (tmp296 * frame.tallies + counts_after_2) * frame.states
                for r_2 in range(first_route_here_4, first_route_here_5):
                    repair_rate_2 = tmp295 * frame.route_chance[r_2]
                    tmp300 = frame.route_to[r_2] < 0
                    state_after_2 = 0
                    if tmp300:
                        state_after_2 = claim_state_here_7
                    else:
                        state_after_2 = frame.route_to[r_2]
                    target_5 = tmp299 + state_after_2
                    add_flow(out, source_8, target_5, True, tmp265, repair_rate_2)

    # Flows: new unit.
    for q_8 in range(frame.claims):
        tmp301 = frame.tmp2 + q_8
        claim_outcome_here_8 = frame.claim_outcome[q_8]
        tmp302 = claim_outcome_here_8 == 2
        tmp303 = 0
        if tmp302:
            tmp303 = 1
        else:
            tmp303 = 0
        tmp304 = claim_outcome_here_8 == 4
        tmp305 = 0
        if tmp304:
            tmp305 = 1
        else:
            tmp305 = 0
        claim_visit_here_8 = frame.claim_visit[q_8]
        claim_state_here_8 = frame.claim_state[q_8]
        tmp306 = tmp20 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_8]
        tmp307 = claim_outcome_here_8 == 3
        tmp308 = 0
        if tmp307:
            tmp308 = 1
        else:
            tmp308 = 0
        tmp309 = <double>tmp308
        tmp310 = <double>tmp303
        tmp311 = claim_outcome_here_8 == 5
        tmp312 = 0
        if tmp311:
            tmp312 = 1
        else:
            tmp312 = 0
        tmp313 = frame.refund_chance * <double>tmp312
        tmp314 = frame.tmp5 * <double>tmp305
        tmp315 = claim_outcome_here_8 == 1
        tmp316 = 0
        if tmp315:
            tmp316 = 1
        else:
            tmp316 = 0
        tmp317 = tmp28 * <double>tmp316
        tmp318 = claim_outcome_here_8 == 0
        tmp319 = 0
        if tmp318:
            tmp319 = 1
        else:
            tmp319 = 0
        tmp320 = tmp20 * <double>tmp319
        tmp321 = <double>(tmp303 + tmp305)
        for c_9 in range(frame.tallies):
            visit_number_here_8 = frame.visit_number[c_9]
            tmp322 = frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0
            over_limit_8 = 0
            if tmp322:
                over_limit_8 = 1
            else:
                over_limit_8 = 0
            too_many_8 = tmp21 * <double>over_limit_8
            tmp323 = 1.0 - too_many_8
            exchanged_8 = tmp306 * tmp323
            bought_back_8 = tmp27 * tmp323
            attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
            overrun_8 = tmp21 * frame.overruns[visit_number_here_8] * attempted_8
            lemon_8 = too_many_8 + overrun_8
            refunded_8 = frame.refund_chance * lemon_8 + bought_back_8
            replaced_8 = frame.tmp5 * lemon_8 + exchanged_8
            repaired_8 = (tmp29 + tmp21 * frame.in_time[visit_number_here_8]) * attempted_8
            tmp324 = tmp309 * (refunded_8 - frame.refund_chance * overrun_8) + tmp310 * (replaced_8 - frame.tmp5 * overrun_8)
            tmp325 = tmp324 + tmp313 * overrun_8 + tmp314 * overrun_8 + tmp317 * repaired_8 + tmp320 * repaired_8
            tmp326 = tmp321 * tmp325 * frame.visit_rate[(frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_8]
            for layer_9 in range(3):
                tmp327 = layer_9 == 0
                tmp328 = splat(0.0)
                if tmp327:
                    tmp328 = splat(1.0)
                tmp329 = not tmp327
                if tmp329:
                    tmp328 = frame.tmp17
                tmp330 = tmp326 * tmp328
                source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_8
                tmp331 = 0
                if tmp327:
                    tmp331 = 2
                else:
                    tmp332 = layer_9 == 1
                    tmp333 = 0
                    if tmp332:
                        tmp333 = 1
                    else:
                        tmp333 = 2
                    tmp331 = tmp333
                tmp334 = tmp331 * frame.tallies
                for k_3 in range(frame.tmp15):
                    kind_chance_2 = splat(1.0)
                    tmp335 = k_3 * frame.modes
                    for n_4 in range(frame.modes):
                        tmp336 = 0 < frame.has_mode[tmp335 + n_4]
                        tmp337 = splat(0.0)
                        if tmp336:
                            tmp337 = frame.fraction[n_4]
                        else:
                            tmp337 = 1.0 - frame.fraction[n_4]
                        kind_chance_2 *= tmp337
                    tmp338 = tmp330 * kind_chance_2
                    tmp339 = (tmp334 + k_3) * frame.states
                    for e_3 in range(frame.start_count):
                        start_states_here_2 = frame.start_states[e_3]
                        new_unit_rate_2 = tmp338 * frame.start[start_states_here_2]
                        target_6 = tmp339 + start_states_here_2
                        add_flow(out, source_9, target_6, True, tmp301, new_unit_rate_2)


cdef void timed_weights(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_1, tmp374, hazard, share, tmp375, tmp376, hazard_1, sine, angle, tmp377
    cdef lanes tmp378, hazard_2, versine, paid_in_full_here, shared_pro_rata_here, tmp379
    cdef lanes angle_1, tmp380, tmp381
    cdef whole q_10, q_11, q_12, i_3, i_4, i_5

    t_1 = x[0]
    tmp374 = log(t_1)

    # Tabulate time_factors.
    for q_10 in range(frame.claims):
        frame.at[0] = t_1
        frame.at[1] = tmp374
        call(frame.lifetimes[frame.claim_mode[q_10]], frame.at, frame.lifetimes_out)
        hazard = frame.lifetimes_out[1]
        frame.time_factors[q_10] = hazard

    share = choose(less(frame.free_period, x[1]), frame.share_slope * (frame.length - t_1), splat(1.0))
    tmp375 = exp(frame.tmp364 * t_1)
    tmp376 = share * tmp375

    # Tabulate time_factors.
    for q_11 in range(frame.claims):
        frame.at_1[0] = t_1
        frame.at_1[1] = tmp374
        call(frame.lifetimes[frame.claim_mode[q_11]], frame.at_1, frame.lifetimes_out_1)
        hazard_1 = frame.lifetimes_out_1[1]
        sine = splat(0.0)
        if frame.tmp340:
            sine = splat(0.0)
        angle = frame.tmp365 * (tmp375 * frame.paid_in_full[q_11] + tmp376 * frame.shared_pro_rata[q_11])
        tmp377 = sin(angle)
        tmp378 = frame.tmp366 * tmp377
        if frame.tmp341:
            sine = tmp378
        frame.time_factors_1[q_11] = hazard_1 * sine

    # Tabulate time_factors.
    for q_12 in range(frame.claims):
        frame.at_2[0] = t_1
        frame.at_2[1] = tmp374
        call(frame.lifetimes[frame.claim_mode[q_12]], frame.at_2, frame.lifetimes_out_2)
        hazard_2 = frame.lifetimes_out_2[1]
        versine = splat(0.0)
        paid_in_full_here = frame.paid_in_full[q_12]
        shared_pro_rata_here = frame.shared_pro_rata[q_12]
        tmp379 = choose(less(splat(0.0), magnitude(paid_in_full_here) + magnitude(shared_pro_rata_here)), splat(1.0), splat(0.0))
        if frame.tmp340:
            versine = tmp379
        angle_1 = frame.tmp365 * (tmp375 * paid_in_full_here + tmp376 * shared_pro_rata_here)
        tmp380 = sin(0.5 * angle_1)
        tmp381 = frame.tmp367 * (tmp380 * tmp380)
        if frame.tmp341:
            versine = tmp381
        frame.time_factors_2[q_12] = hazard_2 * versine

    out[0] = splat(1.0)
    for i_3 in range(frame.claims):
        out[1 + i_3] = frame.time_factors[i_3]

    for i_4 in range(frame.claims):
        out[frame.tmp1 + i_4] = frame.time_factors_1[i_4]

    for i_5 in range(frame.claims):
        out[frame.tmp2 + i_5] = frame.time_factors_2[i_5]

    out[frame.tmp368] = splat(1.0)
    out[frame.tmp369] = splat(1.0)
    out[frame.tmp370] = splat(1.0)
    out[frame.tmp371] = splat(1.0)
    out[frame.tmp372] = splat(1.0)
    out[frame.tmp373] = splat(1.0)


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
    """The transform of one unit's cost. 928 operations."""
    cdef timed_frame* frame = <timed_frame*>take(work, sizeof(timed_frame))
    cdef whole tmp3, k, tmp6, tmp7, m, tmp8, tmp9, v, tmp10, tmp11, n, i, v_2, tmp342, tmp343
    cdef whole i_2, tmp344, n_5, n_6, n_7, q_9, claim_outcome_here_9, tmp352, tmp354
    cdef whole replaced_9, tmp356, tmp358, refunded_9, claim_state_here_9, tmp359, tmp361
    cdef whole tmp363, tmp382, tmp383, k_4, tmp384, tmp385, n_8, i_6, tmp388, tmp389, tmp390
    cdef whole v_3, tmp391, i_7, tmp392, n_9, tmp393, m_1, i_8, i_9, tmp394, c_10, tmp398
    cdef whole i_10, c_11, tmp403, i_11
    cdef lanes visit_chance, tmp13, tmp14, tmp16, tmp345, tmp346, tmp347, tmp348, tmp349
    cdef lanes tmp350, reward_salvage, reward_long_repair_cost, reward_extension_cost
    cdef lanes reward_repair_cost, expected_cost, reward_refund_cost, reward_replacement_cost
    cdef lanes expected_cost_1, kind_chance_3, tmp387, claims_2, a_2, b_2, replaced_a_3
    cdef lanes replaced_b_3, ends, tmp396, tmp397, tmp399, claims_error, a_error, b_error
    cdef lanes replaced_a_error, replaced_b_error, ends_error, tmp401, tmp402, tmp404
    cdef bint tmp12, tmp351, tmp353, tmp355, tmp357, tmp360, tmp362, tmp386, tmp395, tmp400
    cdef Closure flows, weights
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* extension_visit_cost
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef lanes* tilted

    # Arguments that the callbacks read.
    frame.claims = claims
    frame.layers = layers
    frame.modes = modes
    frame.start_count = start_count
    frame.states = states
    frame.switch_count = switch_count
    frame.tallies = tallies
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
    frame.lemon_period = lemon_period
    frame.length = length
    frame.refund_chance = refund_chance
    frame.fraction = fraction
    frame.in_time = in_time
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.start = start
    frame.switches = switches
    frame.wear_rate = wear_rate
    frame.lifetimes = lifetimes

    frame.tmp1 = 1 + frame.claims
    frame.tmp2 = frame.tmp1 + frame.claims
    tmp3 = frame.visits * frame.states
    frame.replaces = buffer(work, tmp3)
    frame.tmp4 = <double>refunds_all
    frame.tmp5 = 1.0 - frame.refund_chance
    frame.visit_rate = buffer(work, kinds * frame.visits * frame.states)

    # Tabulate visit_rate.
    for k in range(kinds):
        tmp6 = k * frame.visits
        tmp7 = k * frame.modes
        for m in range(frame.modes):
            tmp8 = m * frame.states
            tmp9 = m * frame.modes
            for v in range(first_visit[m], first_visit[1 + m]):
                tmp10 = (tmp6 + v) * frame.states
                visit_chance = splat(1.0)
                tmp11 = v * frame.modes
                for n in range(frame.modes):
                    tmp12 = 0 < fails[tmp11 + n]
                    tmp13 = splat(0.0)
                    if tmp12:
                        tmp13 = induces[tmp9 + n] * <double>frame.has_mode[tmp7 + n]
                    else:
                        tmp14 = 1.0 - induces[tmp9 + n] * <double>frame.has_mode[tmp7 + n]
                        tmp13 = tmp14
                    visit_chance *= tmp13
                for i in range(frame.states):
                    frame.visit_rate[tmp10 + i] = visit_chance * rate[tmp8 + i]

    frame.tmp15 = carries_on * kinds
    tmp16 = frequency * frequency
    frame.tmp17 = -tmp16
    flows = closure(timed_flows, frame)
    frame.time_factors = buffer(work, frame.claims)
    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.time_factors_1 = buffer(work, frame.claims)
    frame.lifetimes_out_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.tmp340 = 0 < any_cost
    frame.tmp341 = not frame.tmp340
    frame.paid_in_full = buffer(work, frame.claims)
    frame.shared_pro_rata = buffer(work, frame.claims)
    visit_cost = buffer(work, tmp3)
    long_visit_cost = buffer(work, tmp3)
    extension_visit_cost = buffer(work, tmp3)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_2 in range(frame.visits):
        tmp342 = v_2 * frame.states
        tmp343 = v_2 * frame.modes
        for i_2 in range(frame.states):
            tmp344 = tmp342 + i_2
            tmp345 = splat(0.0)
            for n_5 in range(frame.modes):
                tmp346 = repair_cost[n_5 * frame.states + i_2] * <double>fails[tmp343 + n_5]
                tmp345 += tmp346
            visit_cost[tmp344] = tmp345
            tmp347 = splat(0.0)
            for n_6 in range(frame.modes):
                tmp348 = long_repair_cost[n_6 * frame.states + i_2] * <double>fails[tmp343 + n_6]
                tmp347 += tmp348
            long_visit_cost[tmp344] = tmp347
            tmp349 = splat(0.0)
            for n_7 in range(frame.modes):
                tmp350 = extension_repair_cost[n_7 * frame.states + i_2] * <double>fails[tmp343 + n_7]
                tmp349 += tmp350
            extension_visit_cost[tmp344] = tmp349

    # Tabulate paid_in_full, shared_pro_rata.
    for q_9 in range(frame.claims):
        claim_outcome_here_9 = frame.claim_outcome[q_9]
        tmp351 = claim_outcome_here_9 == 2
        tmp352 = 0
        if tmp351:
            tmp352 = 1
        else:
            tmp352 = 0
        tmp353 = claim_outcome_here_9 == 4
        tmp354 = 0
        if tmp353:
            tmp354 = 1
        else:
            tmp354 = 0
        replaced_9 = tmp352 + tmp354
        tmp355 = claim_outcome_here_9 == 3
        tmp356 = 0
        if tmp355:
            tmp356 = 1
        else:
            tmp356 = 0
        tmp357 = claim_outcome_here_9 == 5
        tmp358 = 0
        if tmp357:
            tmp358 = 1
        else:
            tmp358 = 0
        refunded_9 = tmp356 + tmp358
        claim_state_here_9 = frame.claim_state[q_9]
        reward_salvage = <double>(replaced_9 + refunded_9) * salvage[claim_state_here_9]
        tmp359 = frame.claim_visit[q_9] * frame.states + claim_state_here_9
        reward_long_repair_cost = <double>(tmp354 + tmp358) * long_visit_cost[tmp359]
        tmp360 = claim_outcome_here_9 == 1
        tmp361 = 0
        if tmp360:
            tmp361 = 1
        else:
            tmp361 = 0
        reward_extension_cost = extension_visit_cost[tmp359] * <double>tmp361
        tmp362 = claim_outcome_here_9 == 0
        tmp363 = 0
        if tmp362:
            tmp363 = 1
        else:
            tmp363 = 0
        reward_repair_cost = <double>((1 - tmp361) * (tmp363 + tmp361)) * visit_cost[tmp359]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q_9] = expected_cost
        reward_refund_cost = price[claim_state_here_9] * <double>refunded_9
        reward_replacement_cost = replacement_cost[claim_state_here_9] * <double>replaced_9
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q_9] = expected_cost_1

    frame.tmp364 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp365 = frequency * (splat(1.0) / money)
    frame.tmp366 = splat(1.0) / frequency
    frame.time_factors_2 = buffer(work, frame.claims)
    frame.lifetimes_out_2 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    frame.tmp367 = 2.0 * (splat(1.0) / tmp16)
    frame.tmp368 = frame.tmp2 + frame.claims
    frame.tmp369 = frame.tmp368 + 1
    frame.tmp370 = frame.tmp369 + 1
    frame.tmp371 = frame.tmp370 + 1
    frame.tmp372 = frame.tmp371 + 1
    frame.tmp373 = frame.tmp372 + 1
    weights = closure(timed_weights, frame)
    tmp382 = frame.layers * frame.states * frame.tallies
    new_unit = buffer(work, tmp382)
    fill(new_unit, tmp382, 0.0)
    tmp383 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp384 = (tmp383 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp385 = k_4 * frame.modes
        for n_8 in range(frame.modes):
            tmp386 = 0 < frame.has_mode[tmp385 + n_8]
            tmp387 = splat(0.0)
            if tmp386:
                tmp387 = frame.fraction[n_8]
            else:
                tmp387 = 1.0 - frame.fraction[n_8]
            kind_chance_3 *= tmp387
        for i_6 in range(frame.states):
            new_unit[tmp384 + i_6] += kind_chance_3 * frame.start[i_6]

    tmp388 = tmp3 * frame.switch_count
    tmp389 = 3 + tmp388
    tmp390 = tmp389 + frame.modes
    changes = buffer(work, tmp390)
    switch_times = buffer(work, tmp388)

    # Tabulate switch_times.
    for v_3 in range(frame.visits):
        tmp391 = v_3 * frame.states
        for i_7 in range(frame.states):
            tmp392 = (tmp391 + i_7) * frame.switch_count
            for n_9 in range(frame.switch_count):
                tmp393 = tmp392 + n_9
                switch_times[tmp393] = frame.length - frame.switches[tmp393]

    onsets = buffer(work, frame.modes)
    lifetimes_out_3 = buffer(work, 3)
    at_3 = buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at_3[0] = splat(1.0)
        at_3[1] = splat(0.0)
        call(frame.lifetimes[m_1], at_3, lifetimes_out_3)
        onsets[m_1] = lifetimes_out_3[2]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_8 in range(tmp388):
        changes[3 + i_8] = switch_times[i_8]

    for i_9 in range(frame.modes):
        changes[tmp389 + i_9] = onsets[i_9]

    tmp394 = tmp382 + 6
    tilted = buffer(work, 2 * tmp394)

    # Solve for tilted: the values, and then their errors.
    solve_stepped(work, tmp382, frame.tmp368, 6, flows, weights, new_unit, extension + frame.length, changes, tmp390, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp395 = 0 < renews
    ends = splat(0.0)
    tmp396 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp397 = splat(0.0)
        tmp398 = (tmp383 + c_10) * frame.states
        for i_10 in range(frame.states):
            tmp397 += tilted[6 + (tmp398 + i_10)]
        tmp396 += tmp397

    tmp399 = tilted[5] + tmp396
    if tmp395:
        ends = tmp399
    tmp400 = not tmp395
    if tmp400:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp394]
    a_error = tilted[tmp394 + 1]
    b_error = tilted[tmp394 + 2]
    replaced_a_error = tilted[tmp394 + 3]
    replaced_b_error = tilted[tmp394 + 4]
    ends_error = splat(0.0)
    tmp401 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp402 = splat(0.0)
        tmp403 = (tmp383 + c_11) * frame.states
        for i_11 in range(frame.states):
            tmp402 += tilted[tmp394 + (6 + (tmp403 + i_11))]
        tmp401 += tmp402

    tmp404 = tilted[tmp394 + 5] + tmp401
    if tmp395:
        ends_error = tmp404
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


cdef void counts_gap(void* captured, const lanes* x, lanes* out) noexcept nogil:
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
    """The distribution of the number of repairs. 43 operations."""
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
            tmp16 = carry(fraction_here * curve_value(sums, tmp15, tmp7), splat(2.220446049250313e-16)) + carry(fraction_here, curve_error(sums, tmp15, tmp7))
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
        tmp20 = carry(tmp18, splat(2.220446049250313e-16)) + carry(tmp19, splat(6.661338147750939e-16)) + carry(tmp18 + tmp19, splat(2.220446049250313e-16))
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


addresses = {
    "claim_costs": <size_t><void*>claim_costs_batch,
    "constant_rates": <size_t><void*>constant_rates_batch,
    "ageing": <size_t><void*>ageing_batch,
    "timed": <size_t><void*>timed_batch,
    "counts": <size_t><void*>counts_batch,
}
