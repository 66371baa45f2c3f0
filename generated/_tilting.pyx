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
    cdef whole claim_outcome_here, tmp14, replaced, tmp15, refunded, claim_state_here, tmp16
    cdef whole tmp17, q_1, q_2, q_3, q_4
    cdef lanes tmp5, tmp7, tmp8, tmp10, tmp11, tmp13, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1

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
        tmp14 = <whole>(claim_outcome_here == 4)
        replaced = <whole>(claim_outcome_here == 2) + tmp14
        tmp15 = <whole>(claim_outcome_here == 5)
        refunded = <whole>(claim_outcome_here == 3) + tmp15
        claim_state_here = claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp16 = claim_visit[q] * states + claim_state_here
        reward_long_repair_cost = <double>(tmp14 + tmp15) * long_visit_cost[tmp16]
        tmp17 = <whole>(claim_outcome_here == 1)
        reward_extension_cost = extension_visit_cost[tmp16] * <double>tmp17
        reward_repair_cost = <double>((1 - tmp17) * (<whole>(claim_outcome_here == 0) + tmp17)) * visit_cost[tmp16]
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
    whole tmp265
    whole tmp266
    whole tmp267
    whole tmp268
    whole tmp269
    whole tmp270
    whole tmp271
    whole tmp272
    whole tmp273
    whole tmp274
    whole tmp275
    whole tmp276


cdef void constant_rates_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    out[0] = splat(1.0)
    out[1] = splat(0.0)
    out[2] = splat(0.0)


cdef void constant_rates_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t, tmp15, tmp16, tmp17, tmp20, tmp22, tmp23, tmp24, tmp25, tmp31, tmp33, tmp34
    cdef lanes tmp35, too_many, tmp39, exchanged, bought_back, attempted, overrun, lemon
    cdef lanes refunded, replaced, repaired, tmp40, claim_coefficient, tmp41, tmp45, tmp48
    cdef lanes tmp49, tmp50, tmp51, too_many_1, tmp55, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp56, tmp57, tmp58
    cdef lanes repair_coefficient, tmp64, tmp67, tmp68, tmp69, tmp70, too_many_2, tmp73
    cdef lanes exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2
    cdef lanes replaced_2, repaired_2, tmp74, tmp75, tmp76, kind_chance, tmp80, tmp81
    cdef lanes new_unit_coefficient, tmp86, tmp88, tmp89, tmp91, tmp92, tmp94, reward_salvage
    cdef lanes reward_long_repair_cost, reward_extension_cost, reward_repair_cost
    cdef lanes expected_cost, reward_refund_cost, reward_replacement_cost, expected_cost_1
    cdef lanes tmp99, tmp103, tmp105, tmp106, tmp107, sine, angle, tmp108, tmp109, too_many_3
    cdef lanes tmp112, exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3, refunded_4
    cdef lanes replaced_4, repaired_3, tmp113, tmp114, tmp115, tmp117, tmp119
    cdef lanes tilt_coefficient, tmp123, tmp126, tmp127, tmp128, tmp129, sine_1, angle_1
    cdef lanes tmp130, tmp131, tmp132, too_many_4, tmp135, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_5, replaced_5, repaired_4, tmp136
    cdef lanes tmp137, tmp138, tmp140, tmp143, tmp144, repair_coefficient_1, tmp152, tmp155
    cdef lanes tmp156, tmp157, tmp158, sine_2, angle_2, tmp159, tmp160, tmp161, too_many_5
    cdef lanes tmp163, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp164, tmp165, tmp166, tmp168, tmp171, tmp172
    cdef lanes kind_chance_1, tmp179, tmp180, new_unit_coefficient_1, tmp182, tmp186, tmp188
    cdef lanes tmp189, tmp190, versine, tmp191, tmp192, angle_3, tmp193, tmp194, too_many_6
    cdef lanes tmp197, exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_7
    cdef lanes replaced_7, repaired_6, tmp198, tmp199, tmp200, tmp202, tilt_coefficient_1
    cdef lanes tmp206, tmp209, tmp210, tmp211, tmp212, versine_1, tmp213, tmp214, angle_4
    cdef lanes tmp215, tmp216, tmp217, too_many_7, tmp220, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp221
    cdef lanes tmp222, tmp223, tmp225, tmp227, repair_coefficient_2, tmp235, tmp238, tmp239
    cdef lanes tmp240, tmp241, versine_2, tmp242, tmp243, angle_5, tmp244, tmp245, tmp246
    cdef lanes too_many_8, tmp248, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_9, replaced_9, repaired_8, tmp249, tmp250, tmp251, tmp253, tmp255
    cdef lanes kind_chance_2, tmp262, tmp263, new_unit_coefficient_2
    cdef whole layer, tmp13, c, tmp14, e, source, target, v, tmp18, i, tmp19, tmp21, n, m, q
    cdef whole claim_visit_here, claim_state_here, claim_outcome_here, tmp26, tmp28, tmp30
    cdef whole tmp32, tmp36, tmp37, c_1, tmp38, visit_number_here, over_limit, layer_1
    cdef whole source_1, claims_1, replaced_a, replaced_b, refunds, m_1, tmp42
    cdef whole first_route_here, first_route_here_1, q_1, claim_visit_here_1
    cdef whole claim_state_here_1, claim_outcome_here_1, tmp43, tmp44, c_2, tmp53
    cdef whole visit_number_here_1, over_limit_1, counts_after, layer_2, tmp59, source_2
    cdef whole tmp60, r, state_after, target_1, m_2, q_2, claim_visit_here_2
    cdef whole claim_state_here_2, claim_outcome_here_2, tmp62, tmp63, c_3, tmp72
    cdef whole visit_number_here_2, over_limit_2, layer_3, tmp77, source_3, k, tmp78, n_1
    cdef whole tmp82, e_1, start_states_here, target_2, v_1, tmp83, tmp84, i_1, tmp85, n_2
    cdef whole tmp87, n_3, tmp90, n_4, tmp93, q_3, claim_outcome_here_3, tmp95, replaced_3
    cdef whole tmp96, refunded_3, claim_state_here_3, tmp97, tmp98, m_3, q_4
    cdef whole claim_visit_here_3, claim_state_here_4, claim_outcome_here_4, tmp101, tmp104
    cdef whole tmp110, c_4, tmp111, visit_number_here_3, over_limit_3, layer_4, source_4, a
    cdef whole replaced_a_1, b, replaced_b_1, m_4, tmp120, first_route_here_2
    cdef whole first_route_here_3, q_5, claim_visit_here_4, claim_state_here_5
    cdef whole claim_outcome_here_5, tmp121, tmp122, c_5, tmp133, visit_number_here_4
    cdef whole over_limit_4, counts_after_1, layer_5, source_5, tmp145, tmp147, tmp148, r_1
    cdef whole state_after_1, target_3, m_5, q_6, claim_visit_here_5, claim_state_here_6
    cdef whole claim_outcome_here_6, tmp150, tmp151, c_6, tmp162, visit_number_here_5
    cdef whole over_limit_5, layer_6, source_6, tmp173, tmp175, tmp176, k_1, tmp177, n_5
    cdef whole tmp181, e_2, start_states_here_1, target_4, m_6, q_7, claim_visit_here_6
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp184, tmp187, tmp195, c_7, tmp196
    cdef whole visit_number_here_6, over_limit_6, layer_7, source_7, a_1, replaced_a_2, b_1
    cdef whole replaced_b_2, m_7, tmp203, first_route_here_4, first_route_here_5, q_8
    cdef whole claim_visit_here_7, claim_state_here_8, claim_outcome_here_8, tmp204, tmp205
    cdef whole c_8, tmp218, visit_number_here_7, over_limit_7, counts_after_2, layer_8
    cdef whole source_8, tmp228, tmp230, tmp231, r_2, state_after_2, target_5, m_8, q_9
    cdef whole claim_visit_here_8, claim_state_here_9, claim_outcome_here_9, tmp233, tmp234
    cdef whole c_9, tmp247, visit_number_here_8, over_limit_8, layer_9, source_9, tmp256
    cdef whole tmp258, tmp259, k_2, tmp260, n_6, tmp264, e_3, start_states_here_2, target_6
    cdef double tmp27, tmp29, tmp46, tmp47, tmp52, tmp65, tmp66, tmp71, tmp100, tmp102, tmp124
    cdef double tmp125, tmp153, tmp154, tmp183, tmp185, tmp207, tmp208, tmp236, tmp237
    cdef bint tmp54, tmp61, tmp79, tmp116, tmp118, tmp134, tmp139, tmp141, tmp142, tmp146
    cdef bint tmp149, tmp167, tmp169, tmp170, tmp174, tmp178, tmp201, tmp219, tmp224, tmp226
    cdef bint tmp229, tmp232, tmp252, tmp254, tmp257, tmp261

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
            tmp26 = <whole>(claim_outcome_here == 3)
            tmp27 = <double>tmp26
            tmp28 = <whole>(claim_outcome_here == 2)
            tmp29 = <double>tmp28
            tmp30 = <whole>(claim_outcome_here == 5)
            tmp31 = frame.refund_chance * <double>tmp30
            tmp32 = <whole>(claim_outcome_here == 4)
            tmp33 = frame.tmp4 * <double>tmp32
            tmp34 = tmp23 * <double>(<whole>(claim_outcome_here == 1))
            tmp35 = tmp15 * <double>(<whole>(claim_outcome_here == 0))
            tmp36 = tmp28 + tmp32
            tmp37 = tmp26 + tmp30
            for c_1 in range(frame.tallies):
                tmp38 = frame.tmp1 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
                visit_number_here = frame.visit_number[c_1]
                over_limit = <whole>(frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0)
                too_many = tmp16 * <double>over_limit
                tmp39 = 1.0 - too_many
                exchanged = tmp25 * tmp39
                bought_back = tmp22 * tmp39
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp16 * frame.overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded = frame.refund_chance * lemon + bought_back
                replaced = frame.tmp4 * lemon + exchanged
                repaired = (tmp24 + tmp16 * frame.in_time[visit_number_here]) * attempted
                tmp40 = tmp27 * (refunded - frame.refund_chance * overrun) + tmp29 * (replaced - frame.tmp4 * overrun)
                claim_coefficient = tmp40 + tmp31 * overrun + tmp33 * overrun + tmp34 * repaired + tmp35 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                    add_flow(out, source_1, -1, False, 0, tmp38, claim_coefficient)
                    claims_1 = <whole>(layer_1 == 0)
                    tmp41 = claim_coefficient * <double>claims_1
                    add_earning(out, source_1, 0, 0, tmp38, tmp41)
                    add_earning(out, source_1, 1, 0, tmp38, tmp41)
                    add_earning(out, source_1, 2, 0, tmp38, tmp41)
                    replaced_a = tmp36 * <whole>(layer_1 == 1) + claims_1
                    add_earning(out, source_1, 3, 0, tmp38, claim_coefficient * <double>replaced_a)
                    replaced_b = tmp36 * <whole>(layer_1 == 2) + claims_1
                    add_earning(out, source_1, 4, 0, tmp38, claim_coefficient * <double>replaced_b)
                    refunds = tmp37 * claims_1
                    add_earning(out, source_1, 5, 0, tmp38, claim_coefficient * <double>refunds)

    # Flows: repair.
    for m_1 in range(frame.modes):
        tmp42 = 1 + m_1
        first_route_here = frame.first_route[m_1]
        first_route_here_1 = frame.first_route[tmp42]
        for q_1 in range(frame.first_claim[m_1], frame.first_claim[tmp42]):
            claim_visit_here_1 = frame.claim_visit[q_1]
            claim_state_here_1 = frame.claim_state[q_1]
            claim_outcome_here_1 = frame.claim_outcome[q_1]
            tmp43 = <whole>(claim_outcome_here_1 == 0)
            tmp44 = <whole>(claim_outcome_here_1 == 1)
            tmp45 = tmp15 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
            tmp46 = <double>(<whole>(claim_outcome_here_1 == 3))
            tmp47 = <double>(<whole>(claim_outcome_here_1 == 2))
            tmp48 = frame.refund_chance * <double>(<whole>(claim_outcome_here_1 == 5))
            tmp49 = frame.tmp4 * <double>(<whole>(claim_outcome_here_1 == 4))
            tmp50 = tmp23 * <double>tmp44
            tmp51 = tmp15 * <double>tmp43
            tmp52 = <double>(tmp43 + tmp44)
            for c_2 in range(frame.tallies):
                tmp53 = frame.tmp1 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
                visit_number_here_1 = frame.visit_number[c_2]
                tmp54 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = <whole>tmp54
                too_many_1 = tmp16 * <double>over_limit_1
                tmp55 = 1.0 - too_many_1
                exchanged_1 = tmp45 * tmp55
                bought_back_1 = tmp22 * tmp55
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp16 * frame.overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_1 = frame.tmp4 * lemon_1 + exchanged_1
                repaired_1 = (tmp24 + tmp16 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp56 = tmp46 * (refunded_1 - frame.refund_chance * overrun_1) + tmp47 * (replaced_1 - frame.tmp4 * overrun_1)
                tmp57 = tmp56 + tmp48 * overrun_1 + tmp49 * overrun_1 + tmp50 * repaired_1 + tmp51 * repaired_1
                tmp58 = tmp52 * tmp57
                counts_after = 0
                if tmp54:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_1]]
                for layer_2 in range(3):
                    tmp59 = layer_2 * frame.tallies
                    source_2 = (tmp59 + c_2) * frame.states + claim_state_here_1
                    tmp60 = (tmp59 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp58 * frame.route_chance[r]
                        tmp61 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp61:
                            state_after = claim_state_here_1
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp60 + state_after
                        add_flow(out, source_2, target_1, True, 0, tmp53, repair_coefficient)

    # Flows: new unit.
    for m_2 in range(frame.modes):
        for q_2 in range(frame.first_claim[m_2], frame.first_claim[1 + m_2]):
            claim_visit_here_2 = frame.claim_visit[q_2]
            claim_state_here_2 = frame.claim_state[q_2]
            claim_outcome_here_2 = frame.claim_outcome[q_2]
            tmp62 = <whole>(claim_outcome_here_2 == 2)
            tmp63 = <whole>(claim_outcome_here_2 == 4)
            tmp64 = tmp15 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
            tmp65 = <double>(<whole>(claim_outcome_here_2 == 3))
            tmp66 = <double>tmp62
            tmp67 = frame.refund_chance * <double>(<whole>(claim_outcome_here_2 == 5))
            tmp68 = frame.tmp4 * <double>tmp63
            tmp69 = tmp23 * <double>(<whole>(claim_outcome_here_2 == 1))
            tmp70 = tmp15 * <double>(<whole>(claim_outcome_here_2 == 0))
            tmp71 = <double>(tmp62 + tmp63)
            for c_3 in range(frame.tallies):
                tmp72 = frame.tmp1 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
                visit_number_here_2 = frame.visit_number[c_3]
                over_limit_2 = <whole>(frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0)
                too_many_2 = tmp16 * <double>over_limit_2
                tmp73 = 1.0 - too_many_2
                exchanged_2 = tmp64 * tmp73
                bought_back_2 = tmp22 * tmp73
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp16 * frame.overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_2 = frame.tmp4 * lemon_2 + exchanged_2
                repaired_2 = (tmp24 + tmp16 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp74 = tmp65 * (refunded_2 - frame.refund_chance * overrun_2) + tmp66 * (replaced_2 - frame.tmp4 * overrun_2)
                tmp75 = tmp74 + tmp67 * overrun_2 + tmp68 * overrun_2 + tmp69 * repaired_2 + tmp70 * repaired_2
                tmp76 = tmp71 * tmp75
                for layer_3 in range(3):
                    tmp77 = layer_3 * frame.tallies
                    source_3 = (tmp77 + c_3) * frame.states + claim_state_here_2
                    for k in range(frame.tmp5):
                        kind_chance = splat(1.0)
                        tmp78 = k * frame.modes
                        for n_1 in range(frame.modes):
                            tmp79 = 0 < frame.has_mode[tmp78 + n_1]
                            tmp80 = splat(0.0)
                            if tmp79:
                                tmp80 = frame.fraction[n_1]
                            else:
                                tmp80 = 1.0 - frame.fraction[n_1]
                            kind_chance *= tmp80
                        tmp81 = tmp76 * kind_chance
                        tmp82 = (tmp77 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp81 * frame.start[start_states_here]
                            target_2 = tmp82 + start_states_here
                            add_flow(out, source_3, target_2, True, 0, tmp72, new_unit_coefficient)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp83 = v_1 * frame.states
        tmp84 = v_1 * frame.ties
        for i_1 in range(frame.states):
            tmp85 = tmp83 + i_1
            tmp86 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp87 = tmp84 + n_2
                tmp88 = frame.repair_cost[frame.tied[tmp87] * frame.states + i_1] * <double>frame.fails[tmp87]
                tmp86 += tmp88
            frame.visit_cost[tmp85] = tmp86
            tmp89 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp90 = tmp84 + n_3
                tmp91 = frame.long_repair_cost[frame.tied[tmp90] * frame.states + i_1] * <double>frame.fails[tmp90]
                tmp89 += tmp91
            frame.long_visit_cost[tmp85] = tmp89
            tmp92 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp93 = tmp84 + n_4
                tmp94 = frame.extension_repair_cost[frame.tied[tmp93] * frame.states + i_1] * <double>frame.fails[tmp93]
                tmp92 += tmp94
            frame.extension_visit_cost[tmp85] = tmp92

    # Tabulate paid_in_full, shared_pro_rata.
    for q_3 in range(frame.claims):
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp95 = <whole>(claim_outcome_here_3 == 4)
        replaced_3 = <whole>(claim_outcome_here_3 == 2) + tmp95
        tmp96 = <whole>(claim_outcome_here_3 == 5)
        refunded_3 = <whole>(claim_outcome_here_3 == 3) + tmp96
        claim_state_here_3 = frame.claim_state[q_3]
        reward_salvage = <double>(replaced_3 + refunded_3) * frame.salvage[claim_state_here_3]
        tmp97 = frame.claim_visit[q_3] * frame.states + claim_state_here_3
        reward_long_repair_cost = <double>(tmp95 + tmp96) * frame.long_visit_cost[tmp97]
        tmp98 = <whole>(claim_outcome_here_3 == 1)
        reward_extension_cost = frame.extension_visit_cost[tmp97] * <double>tmp98
        reward_repair_cost = <double>((1 - tmp98) * (<whole>(claim_outcome_here_3 == 0) + tmp98)) * frame.visit_cost[tmp97]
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
            tmp99 = tmp15 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp100 = <double>(<whole>(claim_outcome_here_4 == 3))
            tmp101 = <whole>(claim_outcome_here_4 == 2)
            tmp102 = <double>tmp101
            tmp103 = frame.refund_chance * <double>(<whole>(claim_outcome_here_4 == 5))
            tmp104 = <whole>(claim_outcome_here_4 == 4)
            tmp105 = frame.tmp4 * <double>tmp104
            tmp106 = tmp23 * <double>(<whole>(claim_outcome_here_4 == 1))
            tmp107 = tmp15 * <double>(<whole>(claim_outcome_here_4 == 0))
            sine = splat(0.0)
            if frame.tmp6:
                sine = splat(0.0)
            angle = frame.tmp8 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp108 = sin(angle)
            tmp109 = frame.tmp9 * tmp108
            if frame.tmp7:
                sine = tmp109
            tmp110 = tmp101 + tmp104
            for c_4 in range(frame.tallies):
                tmp111 = frame.tmp1 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
                visit_number_here_3 = frame.visit_number[c_4]
                over_limit_3 = <whole>(frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0)
                too_many_3 = tmp16 * <double>over_limit_3
                tmp112 = 1.0 - too_many_3
                exchanged_3 = tmp99 * tmp112
                bought_back_3 = tmp22 * tmp112
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp16 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp4 * lemon_3 + exchanged_3
                repaired_3 = (tmp24 + tmp16 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp113 = tmp100 * (refunded_4 - frame.refund_chance * overrun_3) + tmp102 * (replaced_4 - frame.tmp4 * overrun_3)
                tmp114 = tmp113 + tmp103 * overrun_3 + tmp105 * overrun_3 + tmp106 * repaired_3 + tmp107 * repaired_3
                tmp115 = sine * tmp114
                for layer_4 in range(3):
                    tmp116 = layer_4 == 0
                    tmp117 = splat(0.0)
                    if tmp116:
                        tmp117 = splat(1.0)
                    else:
                        tmp118 = layer_4 == 1
                        tmp119 = splat(0.0)
                        if tmp118:
                            tmp119 = splat(1.0)
                        else:
                            tmp119 = frame.tmp11
                        tmp117 = tmp119
                    tilt_coefficient = tmp115 * tmp117
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    a = <whole>(tmp116 or layer_4 != 1)
                    replaced_a_1 = tmp110 * a
                    add_earning(out, source_4, 3, 0, tmp111, tilt_coefficient * <double>replaced_a_1)
                    b = <whole>(layer_4 != 0 and (tmp116 or layer_4 == 1))
                    replaced_b_1 = tmp110 * b
                    add_earning(out, source_4, 4, 0, tmp111, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, 0, tmp111, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, 0, tmp111, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_4 in range(frame.modes):
        tmp120 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp120]
        for q_5 in range(frame.first_claim[m_4], frame.first_claim[tmp120]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            claim_outcome_here_5 = frame.claim_outcome[q_5]
            tmp121 = <whole>(claim_outcome_here_5 == 0)
            tmp122 = <whole>(claim_outcome_here_5 == 1)
            tmp123 = tmp15 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
            tmp124 = <double>(<whole>(claim_outcome_here_5 == 3))
            tmp125 = <double>(<whole>(claim_outcome_here_5 == 2))
            tmp126 = frame.refund_chance * <double>(<whole>(claim_outcome_here_5 == 5))
            tmp127 = frame.tmp4 * <double>(<whole>(claim_outcome_here_5 == 4))
            tmp128 = tmp23 * <double>tmp122
            tmp129 = tmp15 * <double>tmp121
            sine_1 = splat(0.0)
            if frame.tmp6:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp8 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp130 = sin(angle_1)
            tmp131 = frame.tmp9 * tmp130
            if frame.tmp7:
                sine_1 = tmp131
            tmp132 = <double>(tmp121 + tmp122) * sine_1
            for c_5 in range(frame.tallies):
                tmp133 = frame.tmp1 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp134 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = <whole>tmp134
                too_many_4 = tmp16 * <double>over_limit_4
                tmp135 = 1.0 - too_many_4
                exchanged_4 = tmp123 * tmp135
                bought_back_4 = tmp22 * tmp135
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp16 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp4 * lemon_4 + exchanged_4
                repaired_4 = (tmp24 + tmp16 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp136 = tmp124 * (refunded_5 - frame.refund_chance * overrun_4) + tmp125 * (replaced_5 - frame.tmp4 * overrun_4)
                tmp137 = tmp136 + tmp126 * overrun_4 + tmp127 * overrun_4 + tmp128 * repaired_4 + tmp129 * repaired_4
                tmp138 = tmp132 * tmp137
                counts_after_1 = 0
                if tmp134:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp139 = layer_5 == 0
                    tmp140 = splat(0.0)
                    if tmp139:
                        tmp140 = splat(1.0)
                    tmp141 = not tmp139
                    if tmp141:
                        tmp142 = layer_5 == 1
                        tmp143 = splat(0.0)
                        if tmp142:
                            tmp143 = splat(1.0)
                        else:
                            tmp143 = frame.tmp11
                        tmp140 = tmp143
                    tmp144 = tmp138 * tmp140
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp145 = 0
                    if tmp139:
                        tmp145 = 1
                    else:
                        tmp146 = layer_5 == 1
                        tmp147 = 0
                        if tmp146:
                            tmp147 = 2
                        else:
                            tmp147 = 1
                        tmp145 = tmp147
                    tmp148 = (tmp145 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp144 * frame.route_chance[r_1]
                        tmp149 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp149:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp148 + state_after_1
                        add_flow(out, source_5, target_3, True, 0, tmp133, repair_coefficient_1)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for q_6 in range(frame.first_claim[m_5], frame.first_claim[1 + m_5]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp150 = <whole>(claim_outcome_here_6 == 2)
            tmp151 = <whole>(claim_outcome_here_6 == 4)
            tmp152 = tmp15 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp153 = <double>(<whole>(claim_outcome_here_6 == 3))
            tmp154 = <double>tmp150
            tmp155 = frame.refund_chance * <double>(<whole>(claim_outcome_here_6 == 5))
            tmp156 = frame.tmp4 * <double>tmp151
            tmp157 = tmp23 * <double>(<whole>(claim_outcome_here_6 == 1))
            tmp158 = tmp15 * <double>(<whole>(claim_outcome_here_6 == 0))
            sine_2 = splat(0.0)
            if frame.tmp6:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp8 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp159 = sin(angle_2)
            tmp160 = frame.tmp9 * tmp159
            if frame.tmp7:
                sine_2 = tmp160
            tmp161 = <double>(tmp150 + tmp151) * sine_2
            for c_6 in range(frame.tallies):
                tmp162 = frame.tmp1 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
                visit_number_here_5 = frame.visit_number[c_6]
                over_limit_5 = <whole>(frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0)
                too_many_5 = tmp16 * <double>over_limit_5
                tmp163 = 1.0 - too_many_5
                exchanged_5 = tmp152 * tmp163
                bought_back_5 = tmp22 * tmp163
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp16 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp4 * lemon_5 + exchanged_5
                repaired_5 = (tmp24 + tmp16 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp164 = tmp153 * (refunded_6 - frame.refund_chance * overrun_5) + tmp154 * (replaced_6 - frame.tmp4 * overrun_5)
                tmp165 = tmp164 + tmp155 * overrun_5 + tmp156 * overrun_5 + tmp157 * repaired_5 + tmp158 * repaired_5
                tmp166 = tmp161 * tmp165
                for layer_6 in range(3):
                    tmp167 = layer_6 == 0
                    tmp168 = splat(0.0)
                    if tmp167:
                        tmp168 = splat(1.0)
                    tmp169 = not tmp167
                    if tmp169:
                        tmp170 = layer_6 == 1
                        tmp171 = splat(0.0)
                        if tmp170:
                            tmp171 = splat(1.0)
                        else:
                            tmp171 = frame.tmp11
                        tmp168 = tmp171
                    tmp172 = tmp166 * tmp168
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp173 = 0
                    if tmp167:
                        tmp173 = 1
                    else:
                        tmp174 = layer_6 == 1
                        tmp175 = 0
                        if tmp174:
                            tmp175 = 2
                        else:
                            tmp175 = 1
                        tmp173 = tmp175
                    tmp176 = tmp173 * frame.tallies
                    for k_1 in range(frame.tmp5):
                        kind_chance_1 = splat(1.0)
                        tmp177 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp178 = 0 < frame.has_mode[tmp177 + n_5]
                            tmp179 = splat(0.0)
                            if tmp178:
                                tmp179 = frame.fraction[n_5]
                            else:
                                tmp179 = 1.0 - frame.fraction[n_5]
                            kind_chance_1 *= tmp179
                        tmp180 = tmp172 * kind_chance_1
                        tmp181 = (tmp176 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp180 * frame.start[start_states_here_1]
                            target_4 = tmp181 + start_states_here_1
                            add_flow(out, source_6, target_4, True, 0, tmp162, new_unit_coefficient_1)

    # Flows: tilt.
    for m_6 in range(frame.modes):
        for q_7 in range(frame.first_claim[m_6], frame.first_claim[1 + m_6]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp182 = tmp15 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp183 = <double>(<whole>(claim_outcome_here_7 == 3))
            tmp184 = <whole>(claim_outcome_here_7 == 2)
            tmp185 = <double>tmp184
            tmp186 = frame.refund_chance * <double>(<whole>(claim_outcome_here_7 == 5))
            tmp187 = <whole>(claim_outcome_here_7 == 4)
            tmp188 = frame.tmp4 * <double>tmp187
            tmp189 = tmp23 * <double>(<whole>(claim_outcome_here_7 == 1))
            tmp190 = tmp15 * <double>(<whole>(claim_outcome_here_7 == 0))
            versine = splat(0.0)
            tmp191 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp192 = choose(less(splat(0.0), magnitude(tmp191)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine = tmp192
            angle_3 = frame.tmp8 * tmp191
            tmp193 = sin(0.5 * angle_3)
            tmp194 = frame.tmp12 * (tmp193 * tmp193)
            if frame.tmp7:
                versine = tmp194
            tmp195 = tmp184 + tmp187
            for c_7 in range(frame.tallies):
                tmp196 = frame.tmp1 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
                visit_number_here_6 = frame.visit_number[c_7]
                over_limit_6 = <whole>(frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0)
                too_many_6 = tmp16 * <double>over_limit_6
                tmp197 = 1.0 - too_many_6
                exchanged_6 = tmp182 * tmp197
                bought_back_6 = tmp22 * tmp197
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp16 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp4 * lemon_6 + exchanged_6
                repaired_6 = (tmp24 + tmp16 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp198 = tmp183 * (refunded_7 - frame.refund_chance * overrun_6) + tmp185 * (replaced_7 - frame.tmp4 * overrun_6)
                tmp199 = tmp198 + tmp186 * overrun_6 + tmp188 * overrun_6 + tmp189 * repaired_6 + tmp190 * repaired_6
                tmp200 = versine * tmp199
                for layer_7 in range(3):
                    tmp201 = layer_7 == 0
                    tmp202 = splat(0.0)
                    if tmp201:
                        tmp202 = splat(1.0)
                    else:
                        tmp202 = frame.tmp11
                    tilt_coefficient_1 = tmp200 * tmp202
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    a_1 = <whole>(layer_7 != 0 and (tmp201 or layer_7 == 1))
                    replaced_a_2 = tmp195 * a_1
                    add_earning(out, source_7, 3, 0, tmp196, tilt_coefficient_1 * <double>replaced_a_2)
                    b_1 = <whole>(tmp201 or layer_7 != 1)
                    replaced_b_2 = tmp195 * b_1
                    add_earning(out, source_7, 4, 0, tmp196, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, 0, tmp196, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, 0, tmp196, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp203 = 1 + m_7
        first_route_here_4 = frame.first_route[m_7]
        first_route_here_5 = frame.first_route[tmp203]
        for q_8 in range(frame.first_claim[m_7], frame.first_claim[tmp203]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp204 = <whole>(claim_outcome_here_8 == 0)
            tmp205 = <whole>(claim_outcome_here_8 == 1)
            tmp206 = tmp15 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp207 = <double>(<whole>(claim_outcome_here_8 == 3))
            tmp208 = <double>(<whole>(claim_outcome_here_8 == 2))
            tmp209 = frame.refund_chance * <double>(<whole>(claim_outcome_here_8 == 5))
            tmp210 = frame.tmp4 * <double>(<whole>(claim_outcome_here_8 == 4))
            tmp211 = tmp23 * <double>tmp205
            tmp212 = tmp15 * <double>tmp204
            versine_1 = splat(0.0)
            tmp213 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp214 = choose(less(splat(0.0), magnitude(tmp213)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine_1 = tmp214
            angle_4 = frame.tmp8 * tmp213
            tmp215 = sin(0.5 * angle_4)
            tmp216 = frame.tmp12 * (tmp215 * tmp215)
            if frame.tmp7:
                versine_1 = tmp216
            tmp217 = <double>(tmp204 + tmp205) * versine_1
            for c_8 in range(frame.tallies):
                tmp218 = frame.tmp1 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp219 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = <whole>tmp219
                too_many_7 = tmp16 * <double>over_limit_7
                tmp220 = 1.0 - too_many_7
                exchanged_7 = tmp206 * tmp220
                bought_back_7 = tmp22 * tmp220
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp16 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp4 * lemon_7 + exchanged_7
                repaired_7 = (tmp24 + tmp16 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp221 = tmp207 * (refunded_8 - frame.refund_chance * overrun_7) + tmp208 * (replaced_8 - frame.tmp4 * overrun_7)
                tmp222 = tmp221 + tmp209 * overrun_7 + tmp210 * overrun_7 + tmp211 * repaired_7 + tmp212 * repaired_7
                tmp223 = tmp217 * tmp222
                counts_after_2 = 0
                if tmp219:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp224 = layer_8 == 0
                    tmp225 = splat(0.0)
                    if tmp224:
                        tmp225 = splat(1.0)
                    tmp226 = not tmp224
                    if tmp226:
                        tmp225 = frame.tmp11
                    tmp227 = tmp223 * tmp225
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp228 = 0
                    if tmp224:
                        tmp228 = 2
                    else:
                        tmp229 = layer_8 == 1
                        tmp230 = 0
                        if tmp229:
                            tmp230 = 1
                        else:
                            tmp230 = 2
                        tmp228 = tmp230
                    tmp231 = (tmp228 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp227 * frame.route_chance[r_2]
                        tmp232 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp232:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp231 + state_after_2
                        add_flow(out, source_8, target_5, True, 0, tmp218, repair_coefficient_2)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        for q_9 in range(frame.first_claim[m_8], frame.first_claim[1 + m_8]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp233 = <whole>(claim_outcome_here_9 == 2)
            tmp234 = <whole>(claim_outcome_here_9 == 4)
            tmp235 = tmp15 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp236 = <double>(<whole>(claim_outcome_here_9 == 3))
            tmp237 = <double>tmp233
            tmp238 = frame.refund_chance * <double>(<whole>(claim_outcome_here_9 == 5))
            tmp239 = frame.tmp4 * <double>tmp234
            tmp240 = tmp23 * <double>(<whole>(claim_outcome_here_9 == 1))
            tmp241 = tmp15 * <double>(<whole>(claim_outcome_here_9 == 0))
            versine_2 = splat(0.0)
            tmp242 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp243 = choose(less(splat(0.0), magnitude(tmp242)), splat(1.0), splat(0.0))
            if frame.tmp6:
                versine_2 = tmp243
            angle_5 = frame.tmp8 * tmp242
            tmp244 = sin(0.5 * angle_5)
            tmp245 = frame.tmp12 * (tmp244 * tmp244)
            if frame.tmp7:
                versine_2 = tmp245
            tmp246 = <double>(tmp233 + tmp234) * versine_2
            for c_9 in range(frame.tallies):
                tmp247 = frame.tmp1 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
                visit_number_here_8 = frame.visit_number[c_9]
                over_limit_8 = <whole>(frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0)
                too_many_8 = tmp16 * <double>over_limit_8
                tmp248 = 1.0 - too_many_8
                exchanged_8 = tmp235 * tmp248
                bought_back_8 = tmp22 * tmp248
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp16 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp4 * lemon_8 + exchanged_8
                repaired_8 = (tmp24 + tmp16 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp249 = tmp236 * (refunded_9 - frame.refund_chance * overrun_8) + tmp237 * (replaced_9 - frame.tmp4 * overrun_8)
                tmp250 = tmp249 + tmp238 * overrun_8 + tmp239 * overrun_8 + tmp240 * repaired_8 + tmp241 * repaired_8
                tmp251 = tmp246 * tmp250
                for layer_9 in range(3):
                    tmp252 = layer_9 == 0
                    tmp253 = splat(0.0)
                    if tmp252:
                        tmp253 = splat(1.0)
                    tmp254 = not tmp252
                    if tmp254:
                        tmp253 = frame.tmp11
                    tmp255 = tmp251 * tmp253
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp256 = 0
                    if tmp252:
                        tmp256 = 2
                    else:
                        tmp257 = layer_9 == 1
                        tmp258 = 0
                        if tmp257:
                            tmp258 = 1
                        else:
                            tmp258 = 2
                        tmp256 = tmp258
                    tmp259 = tmp256 * frame.tallies
                    for k_2 in range(frame.tmp5):
                        kind_chance_2 = splat(1.0)
                        tmp260 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp261 = 0 < frame.has_mode[tmp260 + n_6]
                            tmp262 = splat(0.0)
                            if tmp261:
                                tmp262 = frame.fraction[n_6]
                            else:
                                tmp262 = 1.0 - frame.fraction[n_6]
                            kind_chance_2 *= tmp262
                        tmp263 = tmp255 * kind_chance_2
                        tmp264 = (tmp259 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp263 * frame.start[start_states_here_2]
                            target_6 = tmp264 + start_states_here_2
                            add_flow(out, source_9, target_6, True, 0, tmp247, new_unit_coefficient_2)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, tmp277, tmp278, tmp279, tmp282
    cdef whole v_2, tmp280, i_2, tmp281, tmp283, n_7, i_3, i_4, i_5, i_6, i_7, i_8, i_9, i_10
    cdef whole i_11, i_12, i_13, i_14

    t_1 = x[0]
    tmp277 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp278 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp279 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp280 = v_2 * frame.states
        for i_2 in range(frame.states):
            tmp281 = tmp280 + i_2
            tmp282 = splat(1.0)
            tmp283 = tmp281 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp282 *= choose(at_most(frame.switches[tmp283 + n_7], tmp279), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp281] = 0.5 - 0.5 * tmp282

    out[0] = frame.refund_chance
    out[1] = tmp277
    out[2] = tmp278
    out[3] = 1.0 - tmp278
    out[4] = -tmp277 * tmp278
    out[5] = frame.frequency
    out[6] = frame.money
    for i_3 in range(frame.visit_numbers):
        out[7 + i_3] = frame.overruns[i_3]

    for i_4 in range(frame.tmp2):
        out[frame.tmp265 + i_4] = frame.replaces_1[i_4]

    for i_5 in range(frame.visit_numbers):
        out[frame.tmp266 + i_5] = frame.in_time[i_5]

    for i_6 in range(frame.routes):
        out[frame.tmp267 + i_6] = frame.route_chance[i_6]

    for i_7 in range(frame.states):
        out[frame.tmp268 + i_7] = frame.start[i_7]

    for i_8 in range(frame.modes):
        out[frame.tmp269 + i_8] = frame.fraction[i_8]

    for i_9 in range(frame.tmp271):
        out[frame.tmp270 + i_9] = frame.extension_repair_cost[i_9]

    for i_10 in range(frame.tmp271):
        out[frame.tmp272 + i_10] = frame.long_repair_cost[i_10]

    for i_11 in range(frame.states):
        out[frame.tmp273 + i_11] = frame.price[i_11]

    for i_12 in range(frame.tmp271):
        out[frame.tmp274 + i_12] = frame.repair_cost[i_12]

    for i_13 in range(frame.states):
        out[frame.tmp275 + i_13] = frame.replacement_cost[i_13]

    for i_14 in range(frame.states):
        out[frame.tmp276 + i_14] = frame.salvage[i_14]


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
    """The transform of one unit's cost. 977 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef lanes tmp10, visit_chance, tmp293, tmp294, tmp295, kind_chance_3, tmp301, claims_2
    cdef lanes a_2, b_2, replaced_a_3, replaced_b_3, ends, tmp309, tmp310, tmp312
    cdef lanes claims_error, a_error, b_error, replaced_a_error, replaced_b_error, ends_error
    cdef lanes tmp314, tmp315, tmp317
    cdef whole tmp284, tmp285, k_3, tmp286, tmp287, m_9, tmp288, tmp289, v_3, tmp290, tmp291
    cdef whole n_8, i_15, i_16, i_17, tmp296, tmp297, k_4, tmp298, tmp299, n_9, i_18, tmp302
    cdef whole tmp303, v_4, tmp304, i_19, tmp305, n_10, tmp306, i_20, tmp307, c_10, tmp311
    cdef whole i_21, c_11, tmp316, i_22
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* new_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* tilted
    cdef bint tmp292, tmp300, tmp308, tmp313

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
    frame.tmp265 = 7 + frame.visit_numbers
    frame.tmp266 = frame.tmp265 + frame.tmp2
    frame.tmp267 = frame.tmp266 + frame.visit_numbers
    frame.tmp268 = frame.tmp267 + frame.routes
    frame.tmp269 = frame.tmp268 + frame.states
    frame.tmp270 = frame.tmp269 + frame.modes
    frame.tmp271 = frame.modes * frame.states
    frame.tmp272 = frame.tmp270 + frame.tmp271
    frame.tmp273 = frame.tmp272 + frame.tmp271
    frame.tmp274 = frame.tmp273 + frame.states
    frame.tmp275 = frame.tmp274 + frame.tmp271
    frame.tmp276 = frame.tmp275 + frame.states
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp284 = kinds * frame.visits * frame.states
    tmp285 = frame.tmp1 + tmp284
    scales = buffer(work, tmp285)
    visit_rate = buffer(work, tmp284)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp286 = k_3 * frame.visits
        tmp287 = k_3 * frame.modes
        for m_9 in range(frame.modes):
            tmp288 = m_9 * frame.states
            tmp289 = m_9 * frame.ties
            for v_3 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp290 = (tmp286 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp291 = v_3 * frame.ties
                for n_8 in range(frame.ties):
                    tmp292 = 0 < frame.fails[tmp291 + n_8]
                    tmp293 = splat(0.0)
                    if tmp292:
                        tmp294 = induces[tmp289 + n_8] * <double>frame.has_mode[tmp287 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp293 = tmp294
                    else:
                        tmp295 = induces[tmp289 + n_8] * <double>frame.has_mode[tmp287 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp293 = 1.0 - tmp295
                    visit_chance *= tmp293
                for i_15 in range(frame.states):
                    visit_rate[tmp290 + i_15] = visit_chance * rate[tmp288 + i_15]

    scales[0] = splat(1.0)
    for i_16 in range(frame.wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp284):
        scales[frame.tmp1 + i_17] = visit_rate[i_17]

    tmp296 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp296)
    fill(new_unit, tmp296, 0.0)
    tmp297 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp298 = (tmp297 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp299 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp300 = 0 < frame.has_mode[tmp299 + n_9]
            tmp301 = splat(0.0)
            if tmp300:
                tmp301 = frame.fraction[n_9]
            else:
                tmp301 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp301
        for i_18 in range(frame.states):
            new_unit[tmp298 + i_18] += kind_chance_3 * frame.start[i_18]

    tmp302 = frame.tmp2 * frame.switch_count
    tmp303 = 2 + tmp302
    changes = buffer(work, tmp303)
    switch_times = buffer(work, tmp302)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp304 = v_4 * frame.states
        for i_19 in range(frame.states):
            tmp305 = (tmp304 + i_19) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp306 = tmp305 + n_10
                switch_times[tmp306] = frame.length - frame.switches[tmp306]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_20 in range(tmp302):
        changes[2 + i_20] = switch_times[i_20]

    tmp307 = tmp296 + 6
    tilted = buffer(work, 2 * tmp307)

    # Solve for tilted: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp276 + frame.states, True, scales, tmp285, frame.states), tmp296, 1, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp303, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp308 = 0 < renews
    ends = splat(0.0)
    tmp309 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp310 = splat(0.0)
        tmp311 = (tmp297 + c_10) * frame.states
        for i_21 in range(frame.states):
            tmp310 += tilted[6 + (tmp311 + i_21)]
        tmp309 += tmp310

    tmp312 = tilted[5] + tmp309
    if tmp308:
        ends = tmp312
    tmp313 = not tmp308
    if tmp313:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp307]
    a_error = tilted[tmp307 + 1]
    b_error = tilted[tmp307 + 2]
    replaced_a_error = tilted[tmp307 + 3]
    replaced_b_error = tilted[tmp307 + 4]
    ends_error = splat(0.0)
    tmp314 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp315 = splat(0.0)
        tmp316 = (tmp297 + c_11) * frame.states
        for i_22 in range(frame.states):
            tmp315 += tilted[tmp307 + (6 + (tmp316 + i_22))]
        tmp314 += tmp315

    tmp317 = tilted[tmp307 + 5] + tmp314
    if tmp308:
        ends_error = tmp317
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
    whole tmp273
    whole tmp274
    whole tmp275
    whole tmp276
    whole tmp277
    whole tmp278
    whole tmp279
    whole tmp280
    whole tmp281
    whole tmp282
    whole tmp283
    whole tmp284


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
    cdef lanes t, tmp17, tmp18, tmp19, tmp22, tmp24, tmp25, tmp26, tmp28, tmp34, tmp36, tmp37
    cdef lanes tmp38, too_many, tmp42, exchanged, bought_back, attempted, overrun, lemon
    cdef lanes refunded, replaced, repaired, tmp43, claim_coefficient, tmp44, tmp48, tmp51
    cdef lanes tmp52, tmp53, tmp54, too_many_1, tmp58, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp59, tmp60, tmp61
    cdef lanes repair_coefficient, tmp68, tmp71, tmp72, tmp73, tmp74, too_many_2, tmp77
    cdef lanes exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2
    cdef lanes replaced_2, repaired_2, tmp78, tmp79, tmp80, kind_chance, tmp84, tmp85
    cdef lanes new_unit_coefficient, tmp90, tmp92, tmp93, tmp95, tmp96, tmp98, reward_salvage
    cdef lanes reward_long_repair_cost, reward_extension_cost, reward_repair_cost
    cdef lanes expected_cost, reward_refund_cost, reward_replacement_cost, expected_cost_1
    cdef lanes tmp104, tmp108, tmp110, tmp111, tmp112, sine, angle, tmp113, tmp114, too_many_3
    cdef lanes tmp117, exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3, refunded_4
    cdef lanes replaced_4, repaired_3, tmp118, tmp119, tmp120, tmp122, tmp124
    cdef lanes tilt_coefficient, tmp128, tmp131, tmp132, tmp133, tmp134, sine_1, angle_1
    cdef lanes tmp135, tmp136, tmp137, too_many_4, tmp140, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_5, replaced_5, repaired_4, tmp141
    cdef lanes tmp142, tmp143, tmp145, tmp148, tmp149, repair_coefficient_1, tmp158, tmp161
    cdef lanes tmp162, tmp163, tmp164, sine_2, angle_2, tmp165, tmp166, tmp167, too_many_5
    cdef lanes tmp169, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp170, tmp171, tmp172, tmp174, tmp177, tmp178
    cdef lanes kind_chance_1, tmp185, tmp186, new_unit_coefficient_1, tmp189, tmp193, tmp195
    cdef lanes tmp196, tmp197, versine, tmp198, tmp199, angle_3, tmp200, tmp201, too_many_6
    cdef lanes tmp204, exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_7
    cdef lanes replaced_7, repaired_6, tmp205, tmp206, tmp207, tmp209, tilt_coefficient_1
    cdef lanes tmp213, tmp216, tmp217, tmp218, tmp219, versine_1, tmp220, tmp221, angle_4
    cdef lanes tmp222, tmp223, tmp224, too_many_7, tmp227, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_8, replaced_8, repaired_7, tmp228
    cdef lanes tmp229, tmp230, tmp232, tmp234, repair_coefficient_2, tmp243, tmp246, tmp247
    cdef lanes tmp248, tmp249, versine_2, tmp250, tmp251, angle_5, tmp252, tmp253, tmp254
    cdef lanes too_many_8, tmp256, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_9, replaced_9, repaired_8, tmp257, tmp258, tmp259, tmp261, tmp263
    cdef lanes kind_chance_2, tmp270, tmp271, new_unit_coefficient_2
    cdef whole layer, tmp15, c, tmp16, e, source, target, v, tmp20, i_1, tmp21, tmp23, n, m_1
    cdef whole tmp27, q, claim_visit_here, claim_state_here, claim_outcome_here, tmp29, tmp31
    cdef whole tmp33, tmp35, tmp39, tmp40, c_1, tmp41, visit_number_here, over_limit, layer_1
    cdef whole source_1, claims_1, replaced_a, replaced_b, refunds, m_2, tmp45
    cdef whole first_route_here, first_route_here_1, q_1, claim_visit_here_1
    cdef whole claim_state_here_1, claim_outcome_here_1, tmp46, tmp47, c_2, tmp56
    cdef whole visit_number_here_1, over_limit_1, counts_after, layer_2, tmp62, source_2
    cdef whole tmp63, r, state_after, target_1, m_3, tmp65, q_2, claim_visit_here_2
    cdef whole claim_state_here_2, claim_outcome_here_2, tmp66, tmp67, c_3, tmp76
    cdef whole visit_number_here_2, over_limit_2, layer_3, tmp81, source_3, k, tmp82, n_1
    cdef whole tmp86, e_1, start_states_here, target_2, v_1, tmp87, tmp88, i_2, tmp89, n_2
    cdef whole tmp91, n_3, tmp94, n_4, tmp97, q_3, claim_outcome_here_3, tmp99, replaced_3
    cdef whole tmp100, refunded_3, claim_state_here_3, tmp101, tmp102, m_4, tmp103, q_4
    cdef whole claim_visit_here_3, claim_state_here_4, claim_outcome_here_4, tmp106, tmp109
    cdef whole tmp115, c_4, tmp116, visit_number_here_3, over_limit_3, layer_4, source_4, a
    cdef whole replaced_a_1, b, replaced_b_1, m_5, tmp125, first_route_here_2
    cdef whole first_route_here_3, q_5, claim_visit_here_4, claim_state_here_5
    cdef whole claim_outcome_here_5, tmp126, tmp127, c_5, tmp138, visit_number_here_4
    cdef whole over_limit_4, counts_after_1, layer_5, source_5, tmp150, tmp152, tmp153, r_1
    cdef whole state_after_1, target_3, m_6, tmp155, q_6, claim_visit_here_5
    cdef whole claim_state_here_6, claim_outcome_here_6, tmp156, tmp157, c_6, tmp168
    cdef whole visit_number_here_5, over_limit_5, layer_6, source_6, tmp179, tmp181, tmp182
    cdef whole k_1, tmp183, n_5, tmp187, e_2, start_states_here_1, target_4, m_7, tmp188, q_7
    cdef whole claim_visit_here_6, claim_state_here_7, claim_outcome_here_7, tmp191, tmp194
    cdef whole tmp202, c_7, tmp203, visit_number_here_6, over_limit_6, layer_7, source_7, a_1
    cdef whole replaced_a_2, b_1, replaced_b_2, m_8, tmp210, first_route_here_4
    cdef whole first_route_here_5, q_8, claim_visit_here_7, claim_state_here_8
    cdef whole claim_outcome_here_8, tmp211, tmp212, c_8, tmp225, visit_number_here_7
    cdef whole over_limit_7, counts_after_2, layer_8, source_8, tmp235, tmp237, tmp238, r_2
    cdef whole state_after_2, target_5, m_9, tmp240, q_9, claim_visit_here_8
    cdef whole claim_state_here_9, claim_outcome_here_9, tmp241, tmp242, c_9, tmp255
    cdef whole visit_number_here_8, over_limit_8, layer_9, source_9, tmp264, tmp266, tmp267
    cdef whole k_2, tmp268, n_6, tmp272, e_3, start_states_here_2, target_6
    cdef double tmp30, tmp32, tmp49, tmp50, tmp55, tmp69, tmp70, tmp75, tmp105, tmp107, tmp129
    cdef double tmp130, tmp159, tmp160, tmp190, tmp192, tmp214, tmp215, tmp244, tmp245
    cdef bint tmp57, tmp64, tmp83, tmp121, tmp123, tmp139, tmp144, tmp146, tmp147, tmp151
    cdef bint tmp154, tmp173, tmp175, tmp176, tmp180, tmp184, tmp208, tmp226, tmp231, tmp233
    cdef bint tmp236, tmp239, tmp260, tmp262, tmp265, tmp269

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
            tmp29 = <whole>(claim_outcome_here == 3)
            tmp30 = <double>tmp29
            tmp31 = <whole>(claim_outcome_here == 2)
            tmp32 = <double>tmp31
            tmp33 = <whole>(claim_outcome_here == 5)
            tmp34 = frame.refund_chance * <double>tmp33
            tmp35 = <whole>(claim_outcome_here == 4)
            tmp36 = frame.tmp6 * <double>tmp35
            tmp37 = tmp25 * <double>(<whole>(claim_outcome_here == 1))
            tmp38 = tmp17 * <double>(<whole>(claim_outcome_here == 0))
            tmp39 = tmp31 + tmp35
            tmp40 = tmp29 + tmp33
            for c_1 in range(frame.tallies):
                tmp41 = frame.tmp3 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
                visit_number_here = frame.visit_number[c_1]
                over_limit = <whole>(frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0)
                too_many = tmp18 * <double>over_limit
                tmp42 = 1.0 - too_many
                exchanged = tmp28 * tmp42
                bought_back = tmp24 * tmp42
                attempted = 1.0 - exchanged - bought_back - too_many
                overrun = tmp18 * frame.overruns[visit_number_here] * attempted
                lemon = too_many + overrun
                refunded = frame.refund_chance * lemon + bought_back
                replaced = frame.tmp6 * lemon + exchanged
                repaired = (tmp26 + tmp18 * frame.in_time[visit_number_here]) * attempted
                tmp43 = tmp30 * (refunded - frame.refund_chance * overrun) + tmp32 * (replaced - frame.tmp6 * overrun)
                claim_coefficient = tmp43 + tmp34 * overrun + tmp36 * overrun + tmp37 * repaired + tmp38 * repaired
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                    add_flow(out, source_1, -1, False, tmp27, tmp41, claim_coefficient)
                    claims_1 = <whole>(layer_1 == 0)
                    tmp44 = claim_coefficient * <double>claims_1
                    add_earning(out, source_1, 0, tmp27, tmp41, tmp44)
                    add_earning(out, source_1, 1, tmp27, tmp41, tmp44)
                    add_earning(out, source_1, 2, tmp27, tmp41, tmp44)
                    replaced_a = tmp39 * <whole>(layer_1 == 1) + claims_1
                    add_earning(out, source_1, 3, tmp27, tmp41, claim_coefficient * <double>replaced_a)
                    replaced_b = tmp39 * <whole>(layer_1 == 2) + claims_1
                    add_earning(out, source_1, 4, tmp27, tmp41, claim_coefficient * <double>replaced_b)
                    refunds = tmp40 * claims_1
                    add_earning(out, source_1, 5, tmp27, tmp41, claim_coefficient * <double>refunds)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp45 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp45]
        for q_1 in range(frame.first_claim[m_2], frame.first_claim[tmp45]):
            claim_visit_here_1 = frame.claim_visit[q_1]
            claim_state_here_1 = frame.claim_state[q_1]
            claim_outcome_here_1 = frame.claim_outcome[q_1]
            tmp46 = <whole>(claim_outcome_here_1 == 0)
            tmp47 = <whole>(claim_outcome_here_1 == 1)
            tmp48 = tmp17 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
            tmp49 = <double>(<whole>(claim_outcome_here_1 == 3))
            tmp50 = <double>(<whole>(claim_outcome_here_1 == 2))
            tmp51 = frame.refund_chance * <double>(<whole>(claim_outcome_here_1 == 5))
            tmp52 = frame.tmp6 * <double>(<whole>(claim_outcome_here_1 == 4))
            tmp53 = tmp25 * <double>tmp47
            tmp54 = tmp17 * <double>tmp46
            tmp55 = <double>(tmp46 + tmp47)
            for c_2 in range(frame.tallies):
                tmp56 = frame.tmp3 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
                visit_number_here_1 = frame.visit_number[c_2]
                tmp57 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = <whole>tmp57
                too_many_1 = tmp18 * <double>over_limit_1
                tmp58 = 1.0 - too_many_1
                exchanged_1 = tmp48 * tmp58
                bought_back_1 = tmp24 * tmp58
                attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
                overrun_1 = tmp18 * frame.overruns[visit_number_here_1] * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_1 = frame.tmp6 * lemon_1 + exchanged_1
                repaired_1 = (tmp26 + tmp18 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp59 = tmp49 * (refunded_1 - frame.refund_chance * overrun_1) + tmp50 * (replaced_1 - frame.tmp6 * overrun_1)
                tmp60 = tmp59 + tmp51 * overrun_1 + tmp52 * overrun_1 + tmp53 * repaired_1 + tmp54 * repaired_1
                tmp61 = tmp55 * tmp60
                counts_after = 0
                if tmp57:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_1]]
                for layer_2 in range(3):
                    tmp62 = layer_2 * frame.tallies
                    source_2 = (tmp62 + c_2) * frame.states + claim_state_here_1
                    tmp63 = (tmp62 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp61 * frame.route_chance[r]
                        tmp64 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp64:
                            state_after = claim_state_here_1
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp63 + state_after
                        add_flow(out, source_2, target_1, True, tmp45, tmp56, repair_coefficient)

    # Flows: new unit.
    for m_3 in range(frame.modes):
        tmp65 = 1 + m_3
        for q_2 in range(frame.first_claim[m_3], frame.first_claim[tmp65]):
            claim_visit_here_2 = frame.claim_visit[q_2]
            claim_state_here_2 = frame.claim_state[q_2]
            claim_outcome_here_2 = frame.claim_outcome[q_2]
            tmp66 = <whole>(claim_outcome_here_2 == 2)
            tmp67 = <whole>(claim_outcome_here_2 == 4)
            tmp68 = tmp17 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
            tmp69 = <double>(<whole>(claim_outcome_here_2 == 3))
            tmp70 = <double>tmp66
            tmp71 = frame.refund_chance * <double>(<whole>(claim_outcome_here_2 == 5))
            tmp72 = frame.tmp6 * <double>tmp67
            tmp73 = tmp25 * <double>(<whole>(claim_outcome_here_2 == 1))
            tmp74 = tmp17 * <double>(<whole>(claim_outcome_here_2 == 0))
            tmp75 = <double>(tmp66 + tmp67)
            for c_3 in range(frame.tallies):
                tmp76 = frame.tmp3 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
                visit_number_here_2 = frame.visit_number[c_3]
                over_limit_2 = <whole>(frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0)
                too_many_2 = tmp18 * <double>over_limit_2
                tmp77 = 1.0 - too_many_2
                exchanged_2 = tmp68 * tmp77
                bought_back_2 = tmp24 * tmp77
                attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
                overrun_2 = tmp18 * frame.overruns[visit_number_here_2] * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_2 = frame.tmp6 * lemon_2 + exchanged_2
                repaired_2 = (tmp26 + tmp18 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp78 = tmp69 * (refunded_2 - frame.refund_chance * overrun_2) + tmp70 * (replaced_2 - frame.tmp6 * overrun_2)
                tmp79 = tmp78 + tmp71 * overrun_2 + tmp72 * overrun_2 + tmp73 * repaired_2 + tmp74 * repaired_2
                tmp80 = tmp75 * tmp79
                for layer_3 in range(3):
                    tmp81 = layer_3 * frame.tallies
                    source_3 = (tmp81 + c_3) * frame.states + claim_state_here_2
                    for k in range(frame.tmp7):
                        kind_chance = splat(1.0)
                        tmp82 = k * frame.modes
                        for n_1 in range(frame.modes):
                            tmp83 = 0 < frame.has_mode[tmp82 + n_1]
                            tmp84 = splat(0.0)
                            if tmp83:
                                tmp84 = frame.fraction[n_1]
                            else:
                                tmp84 = 1.0 - frame.fraction[n_1]
                            kind_chance *= tmp84
                        tmp85 = tmp80 * kind_chance
                        tmp86 = (tmp81 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp85 * frame.start[start_states_here]
                            target_2 = tmp86 + start_states_here
                            add_flow(out, source_3, target_2, True, tmp65, tmp76, new_unit_coefficient)

    # Tabulate visit_cost, long_visit_cost, extension_visit_cost.
    for v_1 in range(frame.visits):
        tmp87 = v_1 * frame.states
        tmp88 = v_1 * frame.ties
        for i_2 in range(frame.states):
            tmp89 = tmp87 + i_2
            tmp90 = splat(0.0)
            for n_2 in range(frame.ties):
                tmp91 = tmp88 + n_2
                tmp92 = frame.repair_cost[frame.tied[tmp91] * frame.states + i_2] * <double>frame.fails[tmp91]
                tmp90 += tmp92
            frame.visit_cost[tmp89] = tmp90
            tmp93 = splat(0.0)
            for n_3 in range(frame.ties):
                tmp94 = tmp88 + n_3
                tmp95 = frame.long_repair_cost[frame.tied[tmp94] * frame.states + i_2] * <double>frame.fails[tmp94]
                tmp93 += tmp95
            frame.long_visit_cost[tmp89] = tmp93
            tmp96 = splat(0.0)
            for n_4 in range(frame.ties):
                tmp97 = tmp88 + n_4
                tmp98 = frame.extension_repair_cost[frame.tied[tmp97] * frame.states + i_2] * <double>frame.fails[tmp97]
                tmp96 += tmp98
            frame.extension_visit_cost[tmp89] = tmp96

    # Tabulate paid_in_full, shared_pro_rata.
    for q_3 in range(frame.claims):
        claim_outcome_here_3 = frame.claim_outcome[q_3]
        tmp99 = <whole>(claim_outcome_here_3 == 4)
        replaced_3 = <whole>(claim_outcome_here_3 == 2) + tmp99
        tmp100 = <whole>(claim_outcome_here_3 == 5)
        refunded_3 = <whole>(claim_outcome_here_3 == 3) + tmp100
        claim_state_here_3 = frame.claim_state[q_3]
        reward_salvage = <double>(replaced_3 + refunded_3) * frame.salvage[claim_state_here_3]
        tmp101 = frame.claim_visit[q_3] * frame.states + claim_state_here_3
        reward_long_repair_cost = <double>(tmp99 + tmp100) * frame.long_visit_cost[tmp101]
        tmp102 = <whole>(claim_outcome_here_3 == 1)
        reward_extension_cost = frame.extension_visit_cost[tmp101] * <double>tmp102
        reward_repair_cost = <double>((1 - tmp102) * (<whole>(claim_outcome_here_3 == 0) + tmp102)) * frame.visit_cost[tmp101]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q_3] = expected_cost
        reward_refund_cost = frame.price[claim_state_here_3] * <double>refunded_3
        reward_replacement_cost = frame.replacement_cost[claim_state_here_3] * <double>replaced_3
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q_3] = expected_cost_1

    # Flows: tilt.
    for m_4 in range(frame.modes):
        tmp103 = 1 + m_4
        for q_4 in range(frame.first_claim[m_4], frame.first_claim[tmp103]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_4 = frame.claim_state[q_4]
            tmp104 = tmp17 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
            claim_outcome_here_4 = frame.claim_outcome[q_4]
            tmp105 = <double>(<whole>(claim_outcome_here_4 == 3))
            tmp106 = <whole>(claim_outcome_here_4 == 2)
            tmp107 = <double>tmp106
            tmp108 = frame.refund_chance * <double>(<whole>(claim_outcome_here_4 == 5))
            tmp109 = <whole>(claim_outcome_here_4 == 4)
            tmp110 = frame.tmp6 * <double>tmp109
            tmp111 = tmp25 * <double>(<whole>(claim_outcome_here_4 == 1))
            tmp112 = tmp17 * <double>(<whole>(claim_outcome_here_4 == 0))
            sine = splat(0.0)
            if frame.tmp8:
                sine = splat(0.0)
            angle = frame.tmp10 * (frame.paid_in_full[q_4] + frame.shared_pro_rata[q_4])
            tmp113 = sin(angle)
            tmp114 = frame.tmp11 * tmp113
            if frame.tmp9:
                sine = tmp114
            tmp115 = tmp106 + tmp109
            for c_4 in range(frame.tallies):
                tmp116 = frame.tmp3 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
                visit_number_here_3 = frame.visit_number[c_4]
                over_limit_3 = <whole>(frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0)
                too_many_3 = tmp18 * <double>over_limit_3
                tmp117 = 1.0 - too_many_3
                exchanged_3 = tmp104 * tmp117
                bought_back_3 = tmp24 * tmp117
                attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
                overrun_3 = tmp18 * frame.overruns[visit_number_here_3] * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_4 = frame.tmp6 * lemon_3 + exchanged_3
                repaired_3 = (tmp26 + tmp18 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp118 = tmp105 * (refunded_4 - frame.refund_chance * overrun_3) + tmp107 * (replaced_4 - frame.tmp6 * overrun_3)
                tmp119 = tmp118 + tmp108 * overrun_3 + tmp110 * overrun_3 + tmp111 * repaired_3 + tmp112 * repaired_3
                tmp120 = sine * tmp119
                for layer_4 in range(3):
                    tmp121 = layer_4 == 0
                    tmp122 = splat(0.0)
                    if tmp121:
                        tmp122 = splat(1.0)
                    else:
                        tmp123 = layer_4 == 1
                        tmp124 = splat(0.0)
                        if tmp123:
                            tmp124 = splat(1.0)
                        else:
                            tmp124 = frame.tmp13
                        tmp122 = tmp124
                    tilt_coefficient = tmp120 * tmp122
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                    a = <whole>(tmp121 or layer_4 != 1)
                    replaced_a_1 = tmp115 * a
                    add_earning(out, source_4, 3, tmp103, tmp116, tilt_coefficient * <double>replaced_a_1)
                    b = <whole>(layer_4 != 0 and (tmp121 or layer_4 == 1))
                    replaced_b_1 = tmp115 * b
                    add_earning(out, source_4, 4, tmp103, tmp116, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, tmp103, tmp116, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, tmp103, tmp116, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp125 = 1 + m_5
        first_route_here_2 = frame.first_route[m_5]
        first_route_here_3 = frame.first_route[tmp125]
        for q_5 in range(frame.first_claim[m_5], frame.first_claim[tmp125]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_5 = frame.claim_state[q_5]
            claim_outcome_here_5 = frame.claim_outcome[q_5]
            tmp126 = <whole>(claim_outcome_here_5 == 0)
            tmp127 = <whole>(claim_outcome_here_5 == 1)
            tmp128 = tmp17 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
            tmp129 = <double>(<whole>(claim_outcome_here_5 == 3))
            tmp130 = <double>(<whole>(claim_outcome_here_5 == 2))
            tmp131 = frame.refund_chance * <double>(<whole>(claim_outcome_here_5 == 5))
            tmp132 = frame.tmp6 * <double>(<whole>(claim_outcome_here_5 == 4))
            tmp133 = tmp25 * <double>tmp127
            tmp134 = tmp17 * <double>tmp126
            sine_1 = splat(0.0)
            if frame.tmp8:
                sine_1 = splat(0.0)
            angle_1 = frame.tmp10 * (frame.paid_in_full[q_5] + frame.shared_pro_rata[q_5])
            tmp135 = sin(angle_1)
            tmp136 = frame.tmp11 * tmp135
            if frame.tmp9:
                sine_1 = tmp136
            tmp137 = <double>(tmp126 + tmp127) * sine_1
            for c_5 in range(frame.tallies):
                tmp138 = frame.tmp3 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp139 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = <whole>tmp139
                too_many_4 = tmp18 * <double>over_limit_4
                tmp140 = 1.0 - too_many_4
                exchanged_4 = tmp128 * tmp140
                bought_back_4 = tmp24 * tmp140
                attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
                overrun_4 = tmp18 * frame.overruns[visit_number_here_4] * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_5 = frame.tmp6 * lemon_4 + exchanged_4
                repaired_4 = (tmp26 + tmp18 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp141 = tmp129 * (refunded_5 - frame.refund_chance * overrun_4) + tmp130 * (replaced_5 - frame.tmp6 * overrun_4)
                tmp142 = tmp141 + tmp131 * overrun_4 + tmp132 * overrun_4 + tmp133 * repaired_4 + tmp134 * repaired_4
                tmp143 = tmp137 * tmp142
                counts_after_1 = 0
                if tmp139:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp144 = layer_5 == 0
                    tmp145 = splat(0.0)
                    if tmp144:
                        tmp145 = splat(1.0)
                    tmp146 = not tmp144
                    if tmp146:
                        tmp147 = layer_5 == 1
                        tmp148 = splat(0.0)
                        if tmp147:
                            tmp148 = splat(1.0)
                        else:
                            tmp148 = frame.tmp13
                        tmp145 = tmp148
                    tmp149 = tmp143 * tmp145
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                    tmp150 = 0
                    if tmp144:
                        tmp150 = 1
                    else:
                        tmp151 = layer_5 == 1
                        tmp152 = 0
                        if tmp151:
                            tmp152 = 2
                        else:
                            tmp152 = 1
                        tmp150 = tmp152
                    tmp153 = (tmp150 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp149 * frame.route_chance[r_1]
                        tmp154 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp154:
                            state_after_1 = claim_state_here_5
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp153 + state_after_1
                        add_flow(out, source_5, target_3, True, tmp125, tmp138, repair_coefficient_1)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp155 = 1 + m_6
        for q_6 in range(frame.first_claim[m_6], frame.first_claim[tmp155]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_6 = frame.claim_state[q_6]
            claim_outcome_here_6 = frame.claim_outcome[q_6]
            tmp156 = <whole>(claim_outcome_here_6 == 2)
            tmp157 = <whole>(claim_outcome_here_6 == 4)
            tmp158 = tmp17 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
            tmp159 = <double>(<whole>(claim_outcome_here_6 == 3))
            tmp160 = <double>tmp156
            tmp161 = frame.refund_chance * <double>(<whole>(claim_outcome_here_6 == 5))
            tmp162 = frame.tmp6 * <double>tmp157
            tmp163 = tmp25 * <double>(<whole>(claim_outcome_here_6 == 1))
            tmp164 = tmp17 * <double>(<whole>(claim_outcome_here_6 == 0))
            sine_2 = splat(0.0)
            if frame.tmp8:
                sine_2 = splat(0.0)
            angle_2 = frame.tmp10 * (frame.paid_in_full[q_6] + frame.shared_pro_rata[q_6])
            tmp165 = sin(angle_2)
            tmp166 = frame.tmp11 * tmp165
            if frame.tmp9:
                sine_2 = tmp166
            tmp167 = <double>(tmp156 + tmp157) * sine_2
            for c_6 in range(frame.tallies):
                tmp168 = frame.tmp3 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
                visit_number_here_5 = frame.visit_number[c_6]
                over_limit_5 = <whole>(frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0)
                too_many_5 = tmp18 * <double>over_limit_5
                tmp169 = 1.0 - too_many_5
                exchanged_5 = tmp158 * tmp169
                bought_back_5 = tmp24 * tmp169
                attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
                overrun_5 = tmp18 * frame.overruns[visit_number_here_5] * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_6 = frame.tmp6 * lemon_5 + exchanged_5
                repaired_5 = (tmp26 + tmp18 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp170 = tmp159 * (refunded_6 - frame.refund_chance * overrun_5) + tmp160 * (replaced_6 - frame.tmp6 * overrun_5)
                tmp171 = tmp170 + tmp161 * overrun_5 + tmp162 * overrun_5 + tmp163 * repaired_5 + tmp164 * repaired_5
                tmp172 = tmp167 * tmp171
                for layer_6 in range(3):
                    tmp173 = layer_6 == 0
                    tmp174 = splat(0.0)
                    if tmp173:
                        tmp174 = splat(1.0)
                    tmp175 = not tmp173
                    if tmp175:
                        tmp176 = layer_6 == 1
                        tmp177 = splat(0.0)
                        if tmp176:
                            tmp177 = splat(1.0)
                        else:
                            tmp177 = frame.tmp13
                        tmp174 = tmp177
                    tmp178 = tmp172 * tmp174
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                    tmp179 = 0
                    if tmp173:
                        tmp179 = 1
                    else:
                        tmp180 = layer_6 == 1
                        tmp181 = 0
                        if tmp180:
                            tmp181 = 2
                        else:
                            tmp181 = 1
                        tmp179 = tmp181
                    tmp182 = tmp179 * frame.tallies
                    for k_1 in range(frame.tmp7):
                        kind_chance_1 = splat(1.0)
                        tmp183 = k_1 * frame.modes
                        for n_5 in range(frame.modes):
                            tmp184 = 0 < frame.has_mode[tmp183 + n_5]
                            tmp185 = splat(0.0)
                            if tmp184:
                                tmp185 = frame.fraction[n_5]
                            else:
                                tmp185 = 1.0 - frame.fraction[n_5]
                            kind_chance_1 *= tmp185
                        tmp186 = tmp178 * kind_chance_1
                        tmp187 = (tmp182 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp186 * frame.start[start_states_here_1]
                            target_4 = tmp187 + start_states_here_1
                            add_flow(out, source_6, target_4, True, tmp155, tmp168, new_unit_coefficient_1)

    # Flows: tilt.
    for m_7 in range(frame.modes):
        tmp188 = 1 + m_7
        for q_7 in range(frame.first_claim[m_7], frame.first_claim[tmp188]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_7 = frame.claim_state[q_7]
            tmp189 = tmp17 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
            claim_outcome_here_7 = frame.claim_outcome[q_7]
            tmp190 = <double>(<whole>(claim_outcome_here_7 == 3))
            tmp191 = <whole>(claim_outcome_here_7 == 2)
            tmp192 = <double>tmp191
            tmp193 = frame.refund_chance * <double>(<whole>(claim_outcome_here_7 == 5))
            tmp194 = <whole>(claim_outcome_here_7 == 4)
            tmp195 = frame.tmp6 * <double>tmp194
            tmp196 = tmp25 * <double>(<whole>(claim_outcome_here_7 == 1))
            tmp197 = tmp17 * <double>(<whole>(claim_outcome_here_7 == 0))
            versine = splat(0.0)
            tmp198 = frame.paid_in_full[q_7] + frame.shared_pro_rata[q_7]
            tmp199 = choose(less(splat(0.0), magnitude(tmp198)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine = tmp199
            angle_3 = frame.tmp10 * tmp198
            tmp200 = sin(0.5 * angle_3)
            tmp201 = frame.tmp14 * (tmp200 * tmp200)
            if frame.tmp9:
                versine = tmp201
            tmp202 = tmp191 + tmp194
            for c_7 in range(frame.tallies):
                tmp203 = frame.tmp3 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
                visit_number_here_6 = frame.visit_number[c_7]
                over_limit_6 = <whole>(frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0)
                too_many_6 = tmp18 * <double>over_limit_6
                tmp204 = 1.0 - too_many_6
                exchanged_6 = tmp189 * tmp204
                bought_back_6 = tmp24 * tmp204
                attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
                overrun_6 = tmp18 * frame.overruns[visit_number_here_6] * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_7 = frame.tmp6 * lemon_6 + exchanged_6
                repaired_6 = (tmp26 + tmp18 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp205 = tmp190 * (refunded_7 - frame.refund_chance * overrun_6) + tmp192 * (replaced_7 - frame.tmp6 * overrun_6)
                tmp206 = tmp205 + tmp193 * overrun_6 + tmp195 * overrun_6 + tmp196 * repaired_6 + tmp197 * repaired_6
                tmp207 = versine * tmp206
                for layer_7 in range(3):
                    tmp208 = layer_7 == 0
                    tmp209 = splat(0.0)
                    if tmp208:
                        tmp209 = splat(1.0)
                    else:
                        tmp209 = frame.tmp13
                    tilt_coefficient_1 = tmp207 * tmp209
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                    a_1 = <whole>(layer_7 != 0 and (tmp208 or layer_7 == 1))
                    replaced_a_2 = tmp202 * a_1
                    add_earning(out, source_7, 3, tmp188, tmp203, tilt_coefficient_1 * <double>replaced_a_2)
                    b_1 = <whole>(tmp208 or layer_7 != 1)
                    replaced_b_2 = tmp202 * b_1
                    add_earning(out, source_7, 4, tmp188, tmp203, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, tmp188, tmp203, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, tmp188, tmp203, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_8 in range(frame.modes):
        tmp210 = 1 + m_8
        first_route_here_4 = frame.first_route[m_8]
        first_route_here_5 = frame.first_route[tmp210]
        for q_8 in range(frame.first_claim[m_8], frame.first_claim[tmp210]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_8 = frame.claim_state[q_8]
            claim_outcome_here_8 = frame.claim_outcome[q_8]
            tmp211 = <whole>(claim_outcome_here_8 == 0)
            tmp212 = <whole>(claim_outcome_here_8 == 1)
            tmp213 = tmp17 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
            tmp214 = <double>(<whole>(claim_outcome_here_8 == 3))
            tmp215 = <double>(<whole>(claim_outcome_here_8 == 2))
            tmp216 = frame.refund_chance * <double>(<whole>(claim_outcome_here_8 == 5))
            tmp217 = frame.tmp6 * <double>(<whole>(claim_outcome_here_8 == 4))
            tmp218 = tmp25 * <double>tmp212
            tmp219 = tmp17 * <double>tmp211
            versine_1 = splat(0.0)
            tmp220 = frame.paid_in_full[q_8] + frame.shared_pro_rata[q_8]
            tmp221 = choose(less(splat(0.0), magnitude(tmp220)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine_1 = tmp221
            angle_4 = frame.tmp10 * tmp220
            tmp222 = sin(0.5 * angle_4)
            tmp223 = frame.tmp14 * (tmp222 * tmp222)
            if frame.tmp9:
                versine_1 = tmp223
            tmp224 = <double>(tmp211 + tmp212) * versine_1
            for c_8 in range(frame.tallies):
                tmp225 = frame.tmp3 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp226 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = <whole>tmp226
                too_many_7 = tmp18 * <double>over_limit_7
                tmp227 = 1.0 - too_many_7
                exchanged_7 = tmp213 * tmp227
                bought_back_7 = tmp24 * tmp227
                attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
                overrun_7 = tmp18 * frame.overruns[visit_number_here_7] * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_8 = frame.tmp6 * lemon_7 + exchanged_7
                repaired_7 = (tmp26 + tmp18 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp228 = tmp214 * (refunded_8 - frame.refund_chance * overrun_7) + tmp215 * (replaced_8 - frame.tmp6 * overrun_7)
                tmp229 = tmp228 + tmp216 * overrun_7 + tmp217 * overrun_7 + tmp218 * repaired_7 + tmp219 * repaired_7
                tmp230 = tmp224 * tmp229
                counts_after_2 = 0
                if tmp226:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp231 = layer_8 == 0
                    tmp232 = splat(0.0)
                    if tmp231:
                        tmp232 = splat(1.0)
                    tmp233 = not tmp231
                    if tmp233:
                        tmp232 = frame.tmp13
                    tmp234 = tmp230 * tmp232
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                    tmp235 = 0
                    if tmp231:
                        tmp235 = 2
                    else:
                        tmp236 = layer_8 == 1
                        tmp237 = 0
                        if tmp236:
                            tmp237 = 1
                        else:
                            tmp237 = 2
                        tmp235 = tmp237
                    tmp238 = (tmp235 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp234 * frame.route_chance[r_2]
                        tmp239 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp239:
                            state_after_2 = claim_state_here_8
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp238 + state_after_2
                        add_flow(out, source_8, target_5, True, tmp210, tmp225, repair_coefficient_2)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        tmp240 = 1 + m_9
        for q_9 in range(frame.first_claim[m_9], frame.first_claim[tmp240]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_9 = frame.claim_state[q_9]
            claim_outcome_here_9 = frame.claim_outcome[q_9]
            tmp241 = <whole>(claim_outcome_here_9 == 2)
            tmp242 = <whole>(claim_outcome_here_9 == 4)
            tmp243 = tmp17 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
            tmp244 = <double>(<whole>(claim_outcome_here_9 == 3))
            tmp245 = <double>tmp241
            tmp246 = frame.refund_chance * <double>(<whole>(claim_outcome_here_9 == 5))
            tmp247 = frame.tmp6 * <double>tmp242
            tmp248 = tmp25 * <double>(<whole>(claim_outcome_here_9 == 1))
            tmp249 = tmp17 * <double>(<whole>(claim_outcome_here_9 == 0))
            versine_2 = splat(0.0)
            tmp250 = frame.paid_in_full[q_9] + frame.shared_pro_rata[q_9]
            tmp251 = choose(less(splat(0.0), magnitude(tmp250)), splat(1.0), splat(0.0))
            if frame.tmp8:
                versine_2 = tmp251
            angle_5 = frame.tmp10 * tmp250
            tmp252 = sin(0.5 * angle_5)
            tmp253 = frame.tmp14 * (tmp252 * tmp252)
            if frame.tmp9:
                versine_2 = tmp253
            tmp254 = <double>(tmp241 + tmp242) * versine_2
            for c_9 in range(frame.tallies):
                tmp255 = frame.tmp3 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
                visit_number_here_8 = frame.visit_number[c_9]
                over_limit_8 = <whole>(frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0)
                too_many_8 = tmp18 * <double>over_limit_8
                tmp256 = 1.0 - too_many_8
                exchanged_8 = tmp243 * tmp256
                bought_back_8 = tmp24 * tmp256
                attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
                overrun_8 = tmp18 * frame.overruns[visit_number_here_8] * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_9 = frame.tmp6 * lemon_8 + exchanged_8
                repaired_8 = (tmp26 + tmp18 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp257 = tmp244 * (refunded_9 - frame.refund_chance * overrun_8) + tmp245 * (replaced_9 - frame.tmp6 * overrun_8)
                tmp258 = tmp257 + tmp246 * overrun_8 + tmp247 * overrun_8 + tmp248 * repaired_8 + tmp249 * repaired_8
                tmp259 = tmp254 * tmp258
                for layer_9 in range(3):
                    tmp260 = layer_9 == 0
                    tmp261 = splat(0.0)
                    if tmp260:
                        tmp261 = splat(1.0)
                    tmp262 = not tmp260
                    if tmp262:
                        tmp261 = frame.tmp13
                    tmp263 = tmp259 * tmp261
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                    tmp264 = 0
                    if tmp260:
                        tmp264 = 2
                    else:
                        tmp265 = layer_9 == 1
                        tmp266 = 0
                        if tmp265:
                            tmp266 = 1
                        else:
                            tmp266 = 2
                        tmp264 = tmp266
                    tmp267 = tmp264 * frame.tallies
                    for k_2 in range(frame.tmp7):
                        kind_chance_2 = splat(1.0)
                        tmp268 = k_2 * frame.modes
                        for n_6 in range(frame.modes):
                            tmp269 = 0 < frame.has_mode[tmp268 + n_6]
                            tmp270 = splat(0.0)
                            if tmp269:
                                tmp270 = frame.fraction[n_6]
                            else:
                                tmp270 = 1.0 - frame.fraction[n_6]
                            kind_chance_2 *= tmp270
                        tmp271 = tmp263 * kind_chance_2
                        tmp272 = (tmp267 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp271 * frame.start[start_states_here_2]
                            target_6 = tmp272 + start_states_here_2
                            add_flow(out, source_9, target_6, True, tmp240, tmp255, new_unit_coefficient_2)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, tmp285, tmp286, tmp287, tmp290
    cdef whole v_2, tmp288, i_3, tmp289, tmp291, n_7, i_4, i_5, i_6, i_7, i_8, i_9, i_10, i_11
    cdef whole i_12, i_13, i_14, i_15

    t_1 = x[0]
    tmp285 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp286 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp287 = frame.length - t_1

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp288 = v_2 * frame.states
        for i_3 in range(frame.states):
            tmp289 = tmp288 + i_3
            tmp290 = splat(1.0)
            tmp291 = tmp289 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp290 *= choose(at_most(frame.switches[tmp291 + n_7], tmp287), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp289] = 0.5 - 0.5 * tmp290

    out[0] = frame.refund_chance
    out[1] = tmp285
    out[2] = tmp286
    out[3] = 1.0 - tmp286
    out[4] = -tmp285 * tmp286
    out[5] = frame.frequency
    out[6] = frame.money
    for i_4 in range(frame.visit_numbers):
        out[7 + i_4] = frame.overruns[i_4]

    for i_5 in range(frame.tmp4):
        out[frame.tmp273 + i_5] = frame.replaces_1[i_5]

    for i_6 in range(frame.visit_numbers):
        out[frame.tmp274 + i_6] = frame.in_time[i_6]

    for i_7 in range(frame.routes):
        out[frame.tmp275 + i_7] = frame.route_chance[i_7]

    for i_8 in range(frame.states):
        out[frame.tmp276 + i_8] = frame.start[i_8]

    for i_9 in range(frame.modes):
        out[frame.tmp277 + i_9] = frame.fraction[i_9]

    for i_10 in range(frame.tmp279):
        out[frame.tmp278 + i_10] = frame.extension_repair_cost[i_10]

    for i_11 in range(frame.tmp279):
        out[frame.tmp280 + i_11] = frame.long_repair_cost[i_11]

    for i_12 in range(frame.states):
        out[frame.tmp281 + i_12] = frame.price[i_12]

    for i_13 in range(frame.tmp279):
        out[frame.tmp282 + i_13] = frame.repair_cost[i_13]

    for i_14 in range(frame.states):
        out[frame.tmp283 + i_14] = frame.replacement_cost[i_14]

    for i_15 in range(frame.states):
        out[frame.tmp284 + i_15] = frame.salvage[i_15]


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
    """The transform of one unit's cost. 981 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef lanes tmp12, visit_chance, tmp301, tmp302, tmp303, kind_chance_3, tmp309, claims_2
    cdef lanes a_2, b_2, replaced_a_3, replaced_b_3, ends, tmp318, tmp319, tmp321
    cdef lanes claims_error, a_error, b_error, replaced_a_error, replaced_b_error, ends_error
    cdef lanes tmp323, tmp324, tmp326
    cdef whole tmp292, tmp293, k_3, tmp294, tmp295, m_10, tmp296, tmp297, v_3, tmp298, tmp299
    cdef whole n_8, i_16, i_17, i_18, tmp304, tmp305, k_4, tmp306, tmp307, n_9, i_19, tmp310
    cdef whole tmp311, tmp312, v_4, tmp313, i_20, tmp314, n_10, tmp315, m_11, i_21, i_22
    cdef whole tmp316, c_10, tmp320, i_23, c_11, tmp325, i_24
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
    cdef bint tmp300, tmp308, tmp317, tmp322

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
    frame.tmp273 = 7 + frame.visit_numbers
    frame.tmp274 = frame.tmp273 + frame.tmp4
    frame.tmp275 = frame.tmp274 + frame.visit_numbers
    frame.tmp276 = frame.tmp275 + frame.routes
    frame.tmp277 = frame.tmp276 + frame.states
    frame.tmp278 = frame.tmp277 + frame.modes
    frame.tmp279 = frame.modes * frame.states
    frame.tmp280 = frame.tmp278 + frame.tmp279
    frame.tmp281 = frame.tmp280 + frame.tmp279
    frame.tmp282 = frame.tmp281 + frame.states
    frame.tmp283 = frame.tmp282 + frame.tmp279
    frame.tmp284 = frame.tmp283 + frame.states
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp292 = kinds * frame.visits * frame.states
    tmp293 = frame.tmp3 + tmp292
    scales = buffer(work, tmp293)
    visit_rate = buffer(work, tmp292)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp294 = k_3 * frame.visits
        tmp295 = k_3 * frame.modes
        for m_10 in range(frame.modes):
            tmp296 = m_10 * frame.states
            tmp297 = m_10 * frame.ties
            for v_3 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp298 = (tmp294 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp299 = v_3 * frame.ties
                for n_8 in range(frame.ties):
                    tmp300 = 0 < frame.fails[tmp299 + n_8]
                    tmp301 = splat(0.0)
                    if tmp300:
                        tmp302 = induces[tmp297 + n_8] * <double>frame.has_mode[tmp295 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp301 = tmp302
                    else:
                        tmp303 = induces[tmp297 + n_8] * <double>frame.has_mode[tmp295 + frame.tied[v_3 * frame.ties + n_8]]
                        tmp301 = 1.0 - tmp303
                    visit_chance *= tmp301
                for i_16 in range(frame.states):
                    visit_rate[tmp298 + i_16] = visit_chance * rate[tmp296 + i_16]

    scales[0] = splat(1.0)
    for i_17 in range(frame.wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp292):
        scales[frame.tmp3 + i_18] = visit_rate[i_18]

    tmp304 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp304)
    fill(new_unit, tmp304, 0.0)
    tmp305 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp306 = (tmp305 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp307 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp308 = 0 < frame.has_mode[tmp307 + n_9]
            tmp309 = splat(0.0)
            if tmp308:
                tmp309 = frame.fraction[n_9]
            else:
                tmp309 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp309
        for i_19 in range(frame.states):
            new_unit[tmp306 + i_19] += kind_chance_3 * frame.start[i_19]

    tmp310 = frame.tmp4 * frame.switch_count
    tmp311 = 2 + tmp310
    tmp312 = tmp311 + frame.modes
    changes = buffer(work, tmp312)
    switch_times = buffer(work, tmp310)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp313 = v_4 * frame.states
        for i_20 in range(frame.states):
            tmp314 = (tmp313 + i_20) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp315 = tmp314 + n_10
                switch_times[tmp315] = frame.length - frame.switches[tmp315]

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
    for i_21 in range(tmp310):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(frame.modes):
        changes[tmp311 + i_22] = onsets[i_22]

    tmp316 = tmp304 + 6
    tilted = buffer(work, 2 * tmp316)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp284 + frame.states, True, scales, tmp293, frame.states), tmp304, frame.tmp1, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp312, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp317 = 0 < renews
    ends = splat(0.0)
    tmp318 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp319 = splat(0.0)
        tmp320 = (tmp305 + c_10) * frame.states
        for i_23 in range(frame.states):
            tmp319 += tilted[6 + (tmp320 + i_23)]
        tmp318 += tmp319

    tmp321 = tilted[5] + tmp318
    if tmp317:
        ends = tmp321
    tmp322 = not tmp317
    if tmp322:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp316]
    a_error = tilted[tmp316 + 1]
    b_error = tilted[tmp316 + 2]
    replaced_a_error = tilted[tmp316 + 3]
    replaced_b_error = tilted[tmp316 + 4]
    ends_error = splat(0.0)
    tmp323 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp324 = splat(0.0)
        tmp325 = (tmp305 + c_11) * frame.states
        for i_24 in range(frame.states):
            tmp324 += tilted[tmp316 + (6 + (tmp325 + i_24))]
        tmp323 += tmp324

    tmp326 = tilted[tmp316 + 5] + tmp323
    if tmp317:
        ends_error = tmp326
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
    lanes tmp20
    lanes share_slope
    lanes tmp21
    lanes tmp22
    lanes* time_factors_2
    lanes* lifetimes_out_2
    lanes tmp24
    whole tmp25
    whole tmp26
    whole tmp27
    whole tmp35
    lanes* replaces
    double tmp36
    lanes tmp37
    whole tmp38
    lanes tmp39
    lanes* replaces_1
    whole tmp262
    whole tmp263
    whole tmp264
    whole tmp265
    whole tmp266


cdef void timed_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, sine_by_node, value_by_node_3
    cdef lanes[MOST_NODES] versine_by_node
    cdef whole q_1, node, q_2, q_3, i_1, tmp32, i_2, tmp33, i_3, tmp34
    cdef lanes hazard, t, share, tmp28, paid_in_full_here, shared_pro_rata_here, angle, tmp29
    cdef lanes hazard_1, sine, paid_in_full_here_1, shared_pro_rata_here_1, tmp30, angle_1
    cdef lanes tmp31, hazard_2, versine

    # Tabulate time_factors.
    for q_1 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_1]], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[q_1 * nodes + node] = hazard

    for node in range(nodes):
        t = x[node]
        share = choose(less(frame.free_period, x[2 * nodes + node]), frame.share_slope * (frame.length - t), splat(1.0))
        tmp28 = exp(frame.tmp20 * t)
        value_by_node_1[node] = tmp28
        value_by_node[node] = share * tmp28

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
            angle = frame.tmp21 * (value_by_node_1[node] * paid_in_full_here + value_by_node[node] * shared_pro_rata_here)
            tmp29 = sin(angle)
            value_by_node_2[node] = frame.tmp22 * tmp29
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
        tmp30 = choose(less(splat(0.0), magnitude(paid_in_full_here_1) + magnitude(shared_pro_rata_here_1)), splat(1.0), splat(0.0))
        for node in range(nodes):
            versine_by_node[node] = splat(0.0)
        if frame.tmp1:
            for node in range(nodes):
                versine_by_node[node] = tmp30
        for node in range(nodes):
            angle_1 = frame.tmp21 * (value_by_node_1[node] * paid_in_full_here_1 + value_by_node[node] * shared_pro_rata_here_1)
            tmp31 = sin(0.5 * angle_1)
            value_by_node_3[node] = frame.tmp24 * (tmp31 * tmp31)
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
        tmp32 = 1 + i_1
        for node in range(nodes):
            out[tmp32 * nodes + node] = frame.time_factors[i_1 * nodes + node]

    for i_2 in range(frame.claims):
        tmp33 = frame.tmp25 + i_2
        for node in range(nodes):
            out[tmp33 * nodes + node] = frame.time_factors_1[i_2 * nodes + node]

    for i_3 in range(frame.claims):
        tmp34 = frame.tmp26 + i_3
        for node in range(nodes):
            out[tmp34 * nodes + node] = frame.time_factors_2[i_3 * nodes + node]

    for node in range(nodes):
        out[frame.tmp27 * nodes + node] = splat(1.0)


cdef void timed_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_1, tmp42, tmp43, tmp44, tmp47, tmp49, tmp50, tmp51, tmp53, tmp59, tmp61
    cdef lanes tmp62, tmp63, too_many, tmp67, exchanged, bought_back, attempted, overrun
    cdef lanes lemon, refunded_1, replaced_1, repaired, tmp68, claim_coefficient, tmp69, tmp73
    cdef lanes tmp76, tmp77, tmp78, tmp79, too_many_1, tmp83, exchanged_1, bought_back_1
    cdef lanes attempted_1, overrun_1, lemon_1, refunded_2, replaced_2, repaired_1, tmp84
    cdef lanes tmp85, tmp86, repair_coefficient, tmp93, tmp96, tmp97, tmp98, tmp99, too_many_2
    cdef lanes tmp102, exchanged_2, bought_back_2, attempted_2, overrun_2, lemon_2, refunded_3
    cdef lanes replaced_3, repaired_2, tmp103, tmp104, tmp105, kind_chance, tmp109, tmp110
    cdef lanes new_unit_coefficient, tmp113, tmp117, tmp119, tmp120, tmp121, too_many_3
    cdef lanes tmp124, exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3, refunded_4
    cdef lanes replaced_4, repaired_3, tmp125, tmp126, tmp128, tmp130, tilt_coefficient
    cdef lanes tmp134, tmp137, tmp138, tmp139, tmp140, too_many_4, tmp144, exchanged_4
    cdef lanes bought_back_4, attempted_4, overrun_4, lemon_4, refunded_5, replaced_5
    cdef lanes repaired_4, tmp145, tmp146, tmp147, tmp149, tmp152, tmp153
    cdef lanes repair_coefficient_1, tmp162, tmp165, tmp166, tmp167, tmp168, too_many_5
    cdef lanes tmp171, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5, refunded_6
    cdef lanes replaced_6, repaired_5, tmp172, tmp173, tmp174, tmp176, tmp179, tmp180
    cdef lanes kind_chance_1, tmp187, tmp188, new_unit_coefficient_1, tmp191, tmp195, tmp197
    cdef lanes tmp198, tmp199, too_many_6, tmp202, exchanged_6, bought_back_6, attempted_6
    cdef lanes overrun_6, lemon_6, refunded_7, replaced_7, repaired_6, tmp203, tmp204, tmp206
    cdef lanes tilt_coefficient_1, tmp210, tmp213, tmp214, tmp215, tmp216, too_many_7, tmp220
    cdef lanes exchanged_7, bought_back_7, attempted_7, overrun_7, lemon_7, refunded_8
    cdef lanes replaced_8, repaired_7, tmp221, tmp222, tmp223, tmp225, tmp227
    cdef lanes repair_coefficient_2, tmp236, tmp239, tmp240, tmp241, tmp242, too_many_8
    cdef lanes tmp245, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8, refunded_9
    cdef lanes replaced_9, repaired_8, tmp246, tmp247, tmp248, tmp250, tmp252, kind_chance_2
    cdef lanes tmp259, tmp260, new_unit_coefficient_2
    cdef whole layer, tmp40, c, tmp41, e, source, target, v_1, tmp45, i_4, tmp46, tmp48, n_3
    cdef whole q_4, tmp52, claim_visit_here, claim_state_here_1, claim_outcome_here_1, tmp54
    cdef whole tmp56, tmp58, tmp60, tmp64, tmp65, c_1, tmp66, visit_number_here, over_limit
    cdef whole layer_1, source_1, claims_1, replaced_a, replaced_b, refunds, q_5
    cdef whole claim_mode_here, first_route_here, first_route_here_1, tmp70
    cdef whole claim_visit_here_1, claim_state_here_2, claim_outcome_here_2, tmp71, tmp72, c_2
    cdef whole tmp81, visit_number_here_1, over_limit_1, counts_after, layer_2, tmp87
    cdef whole source_2, tmp88, r, state_after, target_1, q_6, tmp90, claim_visit_here_2
    cdef whole claim_state_here_3, claim_outcome_here_3, tmp91, tmp92, c_3, tmp101
    cdef whole visit_number_here_2, over_limit_2, layer_3, tmp106, source_3, k, tmp107, n_4
    cdef whole tmp111, e_1, start_states_here, target_2, q_7, tmp112, claim_visit_here_3
    cdef whole claim_state_here_4, claim_outcome_here_4, tmp115, tmp118, tmp122, c_4, tmp123
    cdef whole visit_number_here_3, over_limit_3, layer_4, source_4, a, replaced_a_1, b
    cdef whole replaced_b_1, q_8, claim_mode_here_1, first_route_here_2, first_route_here_3
    cdef whole tmp131, claim_visit_here_4, claim_state_here_5, claim_outcome_here_5, tmp132
    cdef whole tmp133, c_5, tmp142, visit_number_here_4, over_limit_4, counts_after_1, layer_5
    cdef whole source_5, tmp154, tmp156, tmp157, r_1, state_after_1, target_3, q_9, tmp159
    cdef whole claim_visit_here_5, claim_state_here_6, claim_outcome_here_6, tmp160, tmp161
    cdef whole c_6, tmp170, visit_number_here_5, over_limit_5, layer_6, source_6, tmp181
    cdef whole tmp183, tmp184, k_1, tmp185, n_5, tmp189, e_2, start_states_here_1, target_4
    cdef whole q_10, tmp190, claim_visit_here_6, claim_state_here_7, claim_outcome_here_7
    cdef whole tmp193, tmp196, tmp200, c_7, tmp201, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, q_11, claim_mode_here_2
    cdef whole first_route_here_4, first_route_here_5, tmp207, claim_visit_here_7
    cdef whole claim_state_here_8, claim_outcome_here_8, tmp208, tmp209, c_8, tmp218
    cdef whole visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8, tmp228
    cdef whole tmp230, tmp231, r_2, state_after_2, target_5, q_12, tmp233, claim_visit_here_8
    cdef whole claim_state_here_9, claim_outcome_here_9, tmp234, tmp235, c_9, tmp244
    cdef whole visit_number_here_8, over_limit_8, layer_9, source_9, tmp253, tmp255, tmp256
    cdef whole k_2, tmp257, n_6, tmp261, e_3, start_states_here_2, target_6
    cdef double tmp55, tmp57, tmp74, tmp75, tmp80, tmp94, tmp95, tmp100, tmp114, tmp116, tmp135
    cdef double tmp136, tmp141, tmp163, tmp164, tmp169, tmp192, tmp194, tmp211, tmp212, tmp217
    cdef double tmp237, tmp238, tmp243
    cdef bint tmp82, tmp89, tmp108, tmp127, tmp129, tmp143, tmp148, tmp150, tmp151, tmp155
    cdef bint tmp158, tmp175, tmp177, tmp178, tmp182, tmp186, tmp205, tmp219, tmp224, tmp226
    cdef bint tmp229, tmp232, tmp249, tmp251, tmp254, tmp258

    t_1 = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp40 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp41 = (tmp40 + c) * frame.states
            for e in range(frame.wear_steps):
                source = tmp41 + frame.wear_from[e]
                target = tmp41 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, 1 + e, splat(1.0))

    tmp42 = choose(less(t_1, frame.length), splat(1.0), splat(0.0))
    tmp43 = choose(less(t_1, frame.lemon_period), splat(1.0), splat(0.0)) * tmp42
    tmp44 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp45 = v_1 * frame.states
        for i_4 in range(frame.states):
            tmp46 = tmp45 + i_4
            tmp47 = splat(1.0)
            tmp48 = tmp46 * frame.switch_count
            for n_3 in range(frame.switch_count):
                tmp47 *= choose(at_most(frame.switches[tmp48 + n_3], tmp44), splat(-1.0), splat(1.0))
            frame.replaces[tmp46] = 0.5 - 0.5 * tmp47

    tmp49 = frame.tmp36 * tmp42
    tmp50 = 1.0 - tmp42
    tmp51 = 1.0 - tmp43

    # Flows: claim, tilt.
    for q_4 in range(frame.claims):
        tmp52 = 1 + q_4
        claim_visit_here = frame.claim_visit[q_4]
        claim_state_here_1 = frame.claim_state[q_4]
        tmp53 = tmp42 * frame.replaces[claim_visit_here * frame.states + claim_state_here_1]
        claim_outcome_here_1 = frame.claim_outcome[q_4]
        tmp54 = <whole>(claim_outcome_here_1 == 3)
        tmp55 = <double>tmp54
        tmp56 = <whole>(claim_outcome_here_1 == 2)
        tmp57 = <double>tmp56
        tmp58 = <whole>(claim_outcome_here_1 == 5)
        tmp59 = frame.refund_chance * <double>tmp58
        tmp60 = <whole>(claim_outcome_here_1 == 4)
        tmp61 = frame.tmp37 * <double>tmp60
        tmp62 = tmp50 * <double>(<whole>(claim_outcome_here_1 == 1))
        tmp63 = tmp42 * <double>(<whole>(claim_outcome_here_1 == 0))
        tmp64 = tmp56 + tmp60
        tmp65 = tmp54 + tmp58
        for c_1 in range(frame.tallies):
            tmp66 = frame.tmp35 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here_1)
            visit_number_here = frame.visit_number[c_1]
            over_limit = <whole>(frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0)
            too_many = tmp43 * <double>over_limit
            tmp67 = 1.0 - too_many
            exchanged = tmp53 * tmp67
            bought_back = tmp49 * tmp67
            attempted = 1.0 - exchanged - bought_back - too_many
            overrun = tmp43 * frame.overruns[visit_number_here] * attempted
            lemon = too_many + overrun
            refunded_1 = frame.refund_chance * lemon + bought_back
            replaced_1 = frame.tmp37 * lemon + exchanged
            repaired = (tmp51 + tmp43 * frame.in_time[visit_number_here]) * attempted
            tmp68 = tmp55 * (refunded_1 - frame.refund_chance * overrun) + tmp57 * (replaced_1 - frame.tmp37 * overrun)
            claim_coefficient = tmp68 + tmp59 * overrun + tmp61 * overrun + tmp62 * repaired + tmp63 * repaired
            for layer_1 in range(3):
                source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here_1
                add_flow(out, source_1, -1, False, tmp52, tmp66, claim_coefficient)
                claims_1 = <whole>(layer_1 == 0)
                tmp69 = claim_coefficient * <double>claims_1
                add_earning(out, source_1, 0, tmp52, tmp66, tmp69)
                add_earning(out, source_1, 1, tmp52, tmp66, tmp69)
                add_earning(out, source_1, 2, tmp52, tmp66, tmp69)
                replaced_a = tmp64 * <whole>(layer_1 == 1) + claims_1
                add_earning(out, source_1, 3, tmp52, tmp66, claim_coefficient * <double>replaced_a)
                replaced_b = tmp64 * <whole>(layer_1 == 2) + claims_1
                add_earning(out, source_1, 4, tmp52, tmp66, claim_coefficient * <double>replaced_b)
                refunds = tmp65 * claims_1
                add_earning(out, source_1, 5, tmp52, tmp66, claim_coefficient * <double>refunds)

    # Flows: repair.
    for q_5 in range(frame.claims):
        claim_mode_here = frame.claim_mode[q_5]
        first_route_here = frame.first_route[claim_mode_here]
        first_route_here_1 = frame.first_route[1 + claim_mode_here]
        tmp70 = 1 + q_5
        claim_visit_here_1 = frame.claim_visit[q_5]
        claim_state_here_2 = frame.claim_state[q_5]
        claim_outcome_here_2 = frame.claim_outcome[q_5]
        tmp71 = <whole>(claim_outcome_here_2 == 0)
        tmp72 = <whole>(claim_outcome_here_2 == 1)
        tmp73 = tmp42 * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_2]
        tmp74 = <double>(<whole>(claim_outcome_here_2 == 3))
        tmp75 = <double>(<whole>(claim_outcome_here_2 == 2))
        tmp76 = frame.refund_chance * <double>(<whole>(claim_outcome_here_2 == 5))
        tmp77 = frame.tmp37 * <double>(<whole>(claim_outcome_here_2 == 4))
        tmp78 = tmp50 * <double>tmp72
        tmp79 = tmp42 * <double>tmp71
        tmp80 = <double>(tmp71 + tmp72)
        for c_2 in range(frame.tallies):
            tmp81 = frame.tmp35 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_2)
            visit_number_here_1 = frame.visit_number[c_2]
            tmp82 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
            over_limit_1 = <whole>tmp82
            too_many_1 = tmp43 * <double>over_limit_1
            tmp83 = 1.0 - too_many_1
            exchanged_1 = tmp73 * tmp83
            bought_back_1 = tmp49 * tmp83
            attempted_1 = 1.0 - exchanged_1 - bought_back_1 - too_many_1
            overrun_1 = tmp43 * frame.overruns[visit_number_here_1] * attempted_1
            lemon_1 = too_many_1 + overrun_1
            refunded_2 = frame.refund_chance * lemon_1 + bought_back_1
            replaced_2 = frame.tmp37 * lemon_1 + exchanged_1
            repaired_1 = (tmp51 + tmp43 * frame.in_time[visit_number_here_1]) * attempted_1
            tmp84 = tmp74 * (refunded_2 - frame.refund_chance * overrun_1) + tmp75 * (replaced_2 - frame.tmp37 * overrun_1)
            tmp85 = tmp84 + tmp76 * overrun_1 + tmp77 * overrun_1 + tmp78 * repaired_1 + tmp79 * repaired_1
            tmp86 = tmp80 * tmp85
            counts_after = 0
            if tmp82:
                counts_after = c_2
            else:
                counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_5]]
            for layer_2 in range(3):
                tmp87 = layer_2 * frame.tallies
                source_2 = (tmp87 + c_2) * frame.states + claim_state_here_2
                tmp88 = (tmp87 + counts_after) * frame.states
                for r in range(first_route_here, first_route_here_1):
                    repair_coefficient = tmp86 * frame.route_chance[r]
                    tmp89 = frame.route_to[r] < 0
                    state_after = 0
                    if tmp89:
                        state_after = claim_state_here_2
                    else:
                        state_after = frame.route_to[r]
                    target_1 = tmp88 + state_after
                    add_flow(out, source_2, target_1, True, tmp70, tmp81, repair_coefficient)

    # Flows: new unit.
    for q_6 in range(frame.claims):
        tmp90 = 1 + q_6
        claim_visit_here_2 = frame.claim_visit[q_6]
        claim_state_here_3 = frame.claim_state[q_6]
        claim_outcome_here_3 = frame.claim_outcome[q_6]
        tmp91 = <whole>(claim_outcome_here_3 == 2)
        tmp92 = <whole>(claim_outcome_here_3 == 4)
        tmp93 = tmp42 * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_3]
        tmp94 = <double>(<whole>(claim_outcome_here_3 == 3))
        tmp95 = <double>tmp91
        tmp96 = frame.refund_chance * <double>(<whole>(claim_outcome_here_3 == 5))
        tmp97 = frame.tmp37 * <double>tmp92
        tmp98 = tmp50 * <double>(<whole>(claim_outcome_here_3 == 1))
        tmp99 = tmp42 * <double>(<whole>(claim_outcome_here_3 == 0))
        tmp100 = <double>(tmp91 + tmp92)
        for c_3 in range(frame.tallies):
            tmp101 = frame.tmp35 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_3)
            visit_number_here_2 = frame.visit_number[c_3]
            over_limit_2 = <whole>(frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0)
            too_many_2 = tmp43 * <double>over_limit_2
            tmp102 = 1.0 - too_many_2
            exchanged_2 = tmp93 * tmp102
            bought_back_2 = tmp49 * tmp102
            attempted_2 = 1.0 - exchanged_2 - bought_back_2 - too_many_2
            overrun_2 = tmp43 * frame.overruns[visit_number_here_2] * attempted_2
            lemon_2 = too_many_2 + overrun_2
            refunded_3 = frame.refund_chance * lemon_2 + bought_back_2
            replaced_3 = frame.tmp37 * lemon_2 + exchanged_2
            repaired_2 = (tmp51 + tmp43 * frame.in_time[visit_number_here_2]) * attempted_2
            tmp103 = tmp94 * (refunded_3 - frame.refund_chance * overrun_2) + tmp95 * (replaced_3 - frame.tmp37 * overrun_2)
            tmp104 = tmp103 + tmp96 * overrun_2 + tmp97 * overrun_2 + tmp98 * repaired_2 + tmp99 * repaired_2
            tmp105 = tmp100 * tmp104
            for layer_3 in range(3):
                tmp106 = layer_3 * frame.tallies
                source_3 = (tmp106 + c_3) * frame.states + claim_state_here_3
                for k in range(frame.tmp38):
                    kind_chance = splat(1.0)
                    tmp107 = k * frame.modes
                    for n_4 in range(frame.modes):
                        tmp108 = 0 < frame.has_mode[tmp107 + n_4]
                        tmp109 = splat(0.0)
                        if tmp108:
                            tmp109 = frame.fraction[n_4]
                        else:
                            tmp109 = 1.0 - frame.fraction[n_4]
                        kind_chance *= tmp109
                    tmp110 = tmp105 * kind_chance
                    tmp111 = (tmp106 + k) * frame.states
                    for e_1 in range(frame.start_count):
                        start_states_here = frame.start_states[e_1]
                        new_unit_coefficient = tmp110 * frame.start[start_states_here]
                        target_2 = tmp111 + start_states_here
                        add_flow(out, source_3, target_2, True, tmp90, tmp101, new_unit_coefficient)

    # Flows: tilt.
    for q_7 in range(frame.claims):
        tmp112 = frame.tmp25 + q_7
        claim_visit_here_3 = frame.claim_visit[q_7]
        claim_state_here_4 = frame.claim_state[q_7]
        tmp113 = tmp42 * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_4]
        claim_outcome_here_4 = frame.claim_outcome[q_7]
        tmp114 = <double>(<whole>(claim_outcome_here_4 == 3))
        tmp115 = <whole>(claim_outcome_here_4 == 2)
        tmp116 = <double>tmp115
        tmp117 = frame.refund_chance * <double>(<whole>(claim_outcome_here_4 == 5))
        tmp118 = <whole>(claim_outcome_here_4 == 4)
        tmp119 = frame.tmp37 * <double>tmp118
        tmp120 = tmp50 * <double>(<whole>(claim_outcome_here_4 == 1))
        tmp121 = tmp42 * <double>(<whole>(claim_outcome_here_4 == 0))
        tmp122 = tmp115 + tmp118
        for c_4 in range(frame.tallies):
            tmp123 = frame.tmp35 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_4)
            visit_number_here_3 = frame.visit_number[c_4]
            over_limit_3 = <whole>(frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0)
            too_many_3 = tmp43 * <double>over_limit_3
            tmp124 = 1.0 - too_many_3
            exchanged_3 = tmp113 * tmp124
            bought_back_3 = tmp49 * tmp124
            attempted_3 = 1.0 - exchanged_3 - bought_back_3 - too_many_3
            overrun_3 = tmp43 * frame.overruns[visit_number_here_3] * attempted_3
            lemon_3 = too_many_3 + overrun_3
            refunded_4 = frame.refund_chance * lemon_3 + bought_back_3
            replaced_4 = frame.tmp37 * lemon_3 + exchanged_3
            repaired_3 = (tmp51 + tmp43 * frame.in_time[visit_number_here_3]) * attempted_3
            tmp125 = tmp114 * (refunded_4 - frame.refund_chance * overrun_3) + tmp116 * (replaced_4 - frame.tmp37 * overrun_3)
            tmp126 = tmp125 + tmp117 * overrun_3 + tmp119 * overrun_3 + tmp120 * repaired_3 + tmp121 * repaired_3
            for layer_4 in range(3):
                tmp127 = layer_4 == 0
                tmp128 = splat(0.0)
                if tmp127:
                    tmp128 = splat(1.0)
                else:
                    tmp129 = layer_4 == 1
                    tmp130 = splat(0.0)
                    if tmp129:
                        tmp130 = splat(1.0)
                    else:
                        tmp130 = frame.tmp39
                    tmp128 = tmp130
                tilt_coefficient = tmp126 * tmp128
                source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_4
                a = <whole>(tmp127 or layer_4 != 1)
                replaced_a_1 = tmp122 * a
                add_earning(out, source_4, 3, tmp112, tmp123, tilt_coefficient * <double>replaced_a_1)
                b = <whole>(layer_4 != 0 and (tmp127 or layer_4 == 1))
                replaced_b_1 = tmp122 * b
                add_earning(out, source_4, 4, tmp112, tmp123, tilt_coefficient * <double>replaced_b_1)
                add_earning(out, source_4, 1, tmp112, tmp123, tilt_coefficient * <double>a)
                add_earning(out, source_4, 2, tmp112, tmp123, tilt_coefficient * <double>b)

    # Flows: repair.
    for q_8 in range(frame.claims):
        claim_mode_here_1 = frame.claim_mode[q_8]
        first_route_here_2 = frame.first_route[claim_mode_here_1]
        first_route_here_3 = frame.first_route[1 + claim_mode_here_1]
        tmp131 = frame.tmp25 + q_8
        claim_visit_here_4 = frame.claim_visit[q_8]
        claim_state_here_5 = frame.claim_state[q_8]
        claim_outcome_here_5 = frame.claim_outcome[q_8]
        tmp132 = <whole>(claim_outcome_here_5 == 0)
        tmp133 = <whole>(claim_outcome_here_5 == 1)
        tmp134 = tmp42 * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_5]
        tmp135 = <double>(<whole>(claim_outcome_here_5 == 3))
        tmp136 = <double>(<whole>(claim_outcome_here_5 == 2))
        tmp137 = frame.refund_chance * <double>(<whole>(claim_outcome_here_5 == 5))
        tmp138 = frame.tmp37 * <double>(<whole>(claim_outcome_here_5 == 4))
        tmp139 = tmp50 * <double>tmp133
        tmp140 = tmp42 * <double>tmp132
        tmp141 = <double>(tmp132 + tmp133)
        for c_5 in range(frame.tallies):
            tmp142 = frame.tmp35 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_5)
            visit_number_here_4 = frame.visit_number[c_5]
            tmp143 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
            over_limit_4 = <whole>tmp143
            too_many_4 = tmp43 * <double>over_limit_4
            tmp144 = 1.0 - too_many_4
            exchanged_4 = tmp134 * tmp144
            bought_back_4 = tmp49 * tmp144
            attempted_4 = 1.0 - exchanged_4 - bought_back_4 - too_many_4
            overrun_4 = tmp43 * frame.overruns[visit_number_here_4] * attempted_4
            lemon_4 = too_many_4 + overrun_4
            refunded_5 = frame.refund_chance * lemon_4 + bought_back_4
            replaced_5 = frame.tmp37 * lemon_4 + exchanged_4
            repaired_4 = (tmp51 + tmp43 * frame.in_time[visit_number_here_4]) * attempted_4
            tmp145 = tmp135 * (refunded_5 - frame.refund_chance * overrun_4) + tmp136 * (replaced_5 - frame.tmp37 * overrun_4)
            tmp146 = tmp145 + tmp137 * overrun_4 + tmp138 * overrun_4 + tmp139 * repaired_4 + tmp140 * repaired_4
            tmp147 = tmp141 * tmp146
            counts_after_1 = 0
            if tmp143:
                counts_after_1 = c_5
            else:
                counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_8]]
            for layer_5 in range(3):
                tmp148 = layer_5 == 0
                tmp149 = splat(0.0)
                if tmp148:
                    tmp149 = splat(1.0)
                tmp150 = not tmp148
                if tmp150:
                    tmp151 = layer_5 == 1
                    tmp152 = splat(0.0)
                    if tmp151:
                        tmp152 = splat(1.0)
                    else:
                        tmp152 = frame.tmp39
                    tmp149 = tmp152
                tmp153 = tmp147 * tmp149
                source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_5
                tmp154 = 0
                if tmp148:
                    tmp154 = 1
                else:
                    tmp155 = layer_5 == 1
                    tmp156 = 0
                    if tmp155:
                        tmp156 = 2
                    else:
                        tmp156 = 1
                    tmp154 = tmp156
                tmp157 = (tmp154 * frame.tallies + counts_after_1) * frame.states
                for r_1 in range(first_route_here_2, first_route_here_3):
                    repair_coefficient_1 = tmp153 * frame.route_chance[r_1]
                    tmp158 = frame.route_to[r_1] < 0
                    state_after_1 = 0
                    if tmp158:
                        state_after_1 = claim_state_here_5
                    else:
                        state_after_1 = frame.route_to[r_1]
                    target_3 = tmp157 + state_after_1
                    add_flow(out, source_5, target_3, True, tmp131, tmp142, repair_coefficient_1)

    # Flows: new unit.
    for q_9 in range(frame.claims):
        tmp159 = frame.tmp25 + q_9
        claim_visit_here_5 = frame.claim_visit[q_9]
        claim_state_here_6 = frame.claim_state[q_9]
        claim_outcome_here_6 = frame.claim_outcome[q_9]
        tmp160 = <whole>(claim_outcome_here_6 == 2)
        tmp161 = <whole>(claim_outcome_here_6 == 4)
        tmp162 = tmp42 * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_6]
        tmp163 = <double>(<whole>(claim_outcome_here_6 == 3))
        tmp164 = <double>tmp160
        tmp165 = frame.refund_chance * <double>(<whole>(claim_outcome_here_6 == 5))
        tmp166 = frame.tmp37 * <double>tmp161
        tmp167 = tmp50 * <double>(<whole>(claim_outcome_here_6 == 1))
        tmp168 = tmp42 * <double>(<whole>(claim_outcome_here_6 == 0))
        tmp169 = <double>(tmp160 + tmp161)
        for c_6 in range(frame.tallies):
            tmp170 = frame.tmp35 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_6)
            visit_number_here_5 = frame.visit_number[c_6]
            over_limit_5 = <whole>(frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0)
            too_many_5 = tmp43 * <double>over_limit_5
            tmp171 = 1.0 - too_many_5
            exchanged_5 = tmp162 * tmp171
            bought_back_5 = tmp49 * tmp171
            attempted_5 = 1.0 - exchanged_5 - bought_back_5 - too_many_5
            overrun_5 = tmp43 * frame.overruns[visit_number_here_5] * attempted_5
            lemon_5 = too_many_5 + overrun_5
            refunded_6 = frame.refund_chance * lemon_5 + bought_back_5
            replaced_6 = frame.tmp37 * lemon_5 + exchanged_5
            repaired_5 = (tmp51 + tmp43 * frame.in_time[visit_number_here_5]) * attempted_5
            tmp172 = tmp163 * (refunded_6 - frame.refund_chance * overrun_5) + tmp164 * (replaced_6 - frame.tmp37 * overrun_5)
            tmp173 = tmp172 + tmp165 * overrun_5 + tmp166 * overrun_5 + tmp167 * repaired_5 + tmp168 * repaired_5
            tmp174 = tmp169 * tmp173
            for layer_6 in range(3):
                tmp175 = layer_6 == 0
                tmp176 = splat(0.0)
                if tmp175:
                    tmp176 = splat(1.0)
                tmp177 = not tmp175
                if tmp177:
                    tmp178 = layer_6 == 1
                    tmp179 = splat(0.0)
                    if tmp178:
                        tmp179 = splat(1.0)
                    else:
                        tmp179 = frame.tmp39
                    tmp176 = tmp179
                tmp180 = tmp174 * tmp176
                source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_6
                tmp181 = 0
                if tmp175:
                    tmp181 = 1
                else:
                    tmp182 = layer_6 == 1
                    tmp183 = 0
                    if tmp182:
                        tmp183 = 2
                    else:
                        tmp183 = 1
                    tmp181 = tmp183
                tmp184 = tmp181 * frame.tallies
                for k_1 in range(frame.tmp38):
                    kind_chance_1 = splat(1.0)
                    tmp185 = k_1 * frame.modes
                    for n_5 in range(frame.modes):
                        tmp186 = 0 < frame.has_mode[tmp185 + n_5]
                        tmp187 = splat(0.0)
                        if tmp186:
                            tmp187 = frame.fraction[n_5]
                        else:
                            tmp187 = 1.0 - frame.fraction[n_5]
                        kind_chance_1 *= tmp187
                    tmp188 = tmp180 * kind_chance_1
                    tmp189 = (tmp184 + k_1) * frame.states
                    for e_2 in range(frame.start_count):
                        start_states_here_1 = frame.start_states[e_2]
                        new_unit_coefficient_1 = tmp188 * frame.start[start_states_here_1]
                        target_4 = tmp189 + start_states_here_1
                        add_flow(out, source_6, target_4, True, tmp159, tmp170, new_unit_coefficient_1)

    # Flows: tilt.
    for q_10 in range(frame.claims):
        tmp190 = frame.tmp26 + q_10
        claim_visit_here_6 = frame.claim_visit[q_10]
        claim_state_here_7 = frame.claim_state[q_10]
        tmp191 = tmp42 * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_7]
        claim_outcome_here_7 = frame.claim_outcome[q_10]
        tmp192 = <double>(<whole>(claim_outcome_here_7 == 3))
        tmp193 = <whole>(claim_outcome_here_7 == 2)
        tmp194 = <double>tmp193
        tmp195 = frame.refund_chance * <double>(<whole>(claim_outcome_here_7 == 5))
        tmp196 = <whole>(claim_outcome_here_7 == 4)
        tmp197 = frame.tmp37 * <double>tmp196
        tmp198 = tmp50 * <double>(<whole>(claim_outcome_here_7 == 1))
        tmp199 = tmp42 * <double>(<whole>(claim_outcome_here_7 == 0))
        tmp200 = tmp193 + tmp196
        for c_7 in range(frame.tallies):
            tmp201 = frame.tmp35 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_7)
            visit_number_here_6 = frame.visit_number[c_7]
            over_limit_6 = <whole>(frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0)
            too_many_6 = tmp43 * <double>over_limit_6
            tmp202 = 1.0 - too_many_6
            exchanged_6 = tmp191 * tmp202
            bought_back_6 = tmp49 * tmp202
            attempted_6 = 1.0 - exchanged_6 - bought_back_6 - too_many_6
            overrun_6 = tmp43 * frame.overruns[visit_number_here_6] * attempted_6
            lemon_6 = too_many_6 + overrun_6
            refunded_7 = frame.refund_chance * lemon_6 + bought_back_6
            replaced_7 = frame.tmp37 * lemon_6 + exchanged_6
            repaired_6 = (tmp51 + tmp43 * frame.in_time[visit_number_here_6]) * attempted_6
            tmp203 = tmp192 * (refunded_7 - frame.refund_chance * overrun_6) + tmp194 * (replaced_7 - frame.tmp37 * overrun_6)
            tmp204 = tmp203 + tmp195 * overrun_6 + tmp197 * overrun_6 + tmp198 * repaired_6 + tmp199 * repaired_6
            for layer_7 in range(3):
                tmp205 = layer_7 == 0
                tmp206 = splat(0.0)
                if tmp205:
                    tmp206 = splat(1.0)
                else:
                    tmp206 = frame.tmp39
                tilt_coefficient_1 = tmp204 * tmp206
                source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_7
                a_1 = <whole>(layer_7 != 0 and (tmp205 or layer_7 == 1))
                replaced_a_2 = tmp200 * a_1
                add_earning(out, source_7, 3, tmp190, tmp201, tilt_coefficient_1 * <double>replaced_a_2)
                b_1 = <whole>(tmp205 or layer_7 != 1)
                replaced_b_2 = tmp200 * b_1
                add_earning(out, source_7, 4, tmp190, tmp201, tilt_coefficient_1 * <double>replaced_b_2)
                add_earning(out, source_7, 1, tmp190, tmp201, tilt_coefficient_1 * <double>a_1)
                add_earning(out, source_7, 2, tmp190, tmp201, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for q_11 in range(frame.claims):
        claim_mode_here_2 = frame.claim_mode[q_11]
        first_route_here_4 = frame.first_route[claim_mode_here_2]
        first_route_here_5 = frame.first_route[1 + claim_mode_here_2]
        tmp207 = frame.tmp26 + q_11
        claim_visit_here_7 = frame.claim_visit[q_11]
        claim_state_here_8 = frame.claim_state[q_11]
        claim_outcome_here_8 = frame.claim_outcome[q_11]
        tmp208 = <whole>(claim_outcome_here_8 == 0)
        tmp209 = <whole>(claim_outcome_here_8 == 1)
        tmp210 = tmp42 * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_8]
        tmp211 = <double>(<whole>(claim_outcome_here_8 == 3))
        tmp212 = <double>(<whole>(claim_outcome_here_8 == 2))
        tmp213 = frame.refund_chance * <double>(<whole>(claim_outcome_here_8 == 5))
        tmp214 = frame.tmp37 * <double>(<whole>(claim_outcome_here_8 == 4))
        tmp215 = tmp50 * <double>tmp209
        tmp216 = tmp42 * <double>tmp208
        tmp217 = <double>(tmp208 + tmp209)
        for c_8 in range(frame.tallies):
            tmp218 = frame.tmp35 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_8)
            visit_number_here_7 = frame.visit_number[c_8]
            tmp219 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
            over_limit_7 = <whole>tmp219
            too_many_7 = tmp43 * <double>over_limit_7
            tmp220 = 1.0 - too_many_7
            exchanged_7 = tmp210 * tmp220
            bought_back_7 = tmp49 * tmp220
            attempted_7 = 1.0 - exchanged_7 - bought_back_7 - too_many_7
            overrun_7 = tmp43 * frame.overruns[visit_number_here_7] * attempted_7
            lemon_7 = too_many_7 + overrun_7
            refunded_8 = frame.refund_chance * lemon_7 + bought_back_7
            replaced_8 = frame.tmp37 * lemon_7 + exchanged_7
            repaired_7 = (tmp51 + tmp43 * frame.in_time[visit_number_here_7]) * attempted_7
            tmp221 = tmp211 * (refunded_8 - frame.refund_chance * overrun_7) + tmp212 * (replaced_8 - frame.tmp37 * overrun_7)
            tmp222 = tmp221 + tmp213 * overrun_7 + tmp214 * overrun_7 + tmp215 * repaired_7 + tmp216 * repaired_7
            tmp223 = tmp217 * tmp222
            counts_after_2 = 0
            if tmp219:
                counts_after_2 = c_8
            else:
                counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_11]]
            for layer_8 in range(3):
                tmp224 = layer_8 == 0
                tmp225 = splat(0.0)
                if tmp224:
                    tmp225 = splat(1.0)
                tmp226 = not tmp224
                if tmp226:
                    tmp225 = frame.tmp39
                tmp227 = tmp223 * tmp225
                source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_8
                tmp228 = 0
                if tmp224:
                    tmp228 = 2
                else:
                    tmp229 = layer_8 == 1
                    tmp230 = 0
                    if tmp229:
                        tmp230 = 1
                    else:
                        tmp230 = 2
                    tmp228 = tmp230
                tmp231 = (tmp228 * frame.tallies + counts_after_2) * frame.states
                for r_2 in range(first_route_here_4, first_route_here_5):
                    repair_coefficient_2 = tmp227 * frame.route_chance[r_2]
                    tmp232 = frame.route_to[r_2] < 0
                    state_after_2 = 0
                    if tmp232:
                        state_after_2 = claim_state_here_8
                    else:
                        state_after_2 = frame.route_to[r_2]
                    target_5 = tmp231 + state_after_2
                    add_flow(out, source_8, target_5, True, tmp207, tmp218, repair_coefficient_2)

    # Flows: new unit.
    for q_12 in range(frame.claims):
        tmp233 = frame.tmp26 + q_12
        claim_visit_here_8 = frame.claim_visit[q_12]
        claim_state_here_9 = frame.claim_state[q_12]
        claim_outcome_here_9 = frame.claim_outcome[q_12]
        tmp234 = <whole>(claim_outcome_here_9 == 2)
        tmp235 = <whole>(claim_outcome_here_9 == 4)
        tmp236 = tmp42 * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_9]
        tmp237 = <double>(<whole>(claim_outcome_here_9 == 3))
        tmp238 = <double>tmp234
        tmp239 = frame.refund_chance * <double>(<whole>(claim_outcome_here_9 == 5))
        tmp240 = frame.tmp37 * <double>tmp235
        tmp241 = tmp50 * <double>(<whole>(claim_outcome_here_9 == 1))
        tmp242 = tmp42 * <double>(<whole>(claim_outcome_here_9 == 0))
        tmp243 = <double>(tmp234 + tmp235)
        for c_9 in range(frame.tallies):
            tmp244 = frame.tmp35 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_9)
            visit_number_here_8 = frame.visit_number[c_9]
            over_limit_8 = <whole>(frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0)
            too_many_8 = tmp43 * <double>over_limit_8
            tmp245 = 1.0 - too_many_8
            exchanged_8 = tmp236 * tmp245
            bought_back_8 = tmp49 * tmp245
            attempted_8 = 1.0 - exchanged_8 - bought_back_8 - too_many_8
            overrun_8 = tmp43 * frame.overruns[visit_number_here_8] * attempted_8
            lemon_8 = too_many_8 + overrun_8
            refunded_9 = frame.refund_chance * lemon_8 + bought_back_8
            replaced_9 = frame.tmp37 * lemon_8 + exchanged_8
            repaired_8 = (tmp51 + tmp43 * frame.in_time[visit_number_here_8]) * attempted_8
            tmp246 = tmp237 * (refunded_9 - frame.refund_chance * overrun_8) + tmp238 * (replaced_9 - frame.tmp37 * overrun_8)
            tmp247 = tmp246 + tmp239 * overrun_8 + tmp240 * overrun_8 + tmp241 * repaired_8 + tmp242 * repaired_8
            tmp248 = tmp243 * tmp247
            for layer_9 in range(3):
                tmp249 = layer_9 == 0
                tmp250 = splat(0.0)
                if tmp249:
                    tmp250 = splat(1.0)
                tmp251 = not tmp249
                if tmp251:
                    tmp250 = frame.tmp39
                tmp252 = tmp248 * tmp250
                source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_9
                tmp253 = 0
                if tmp249:
                    tmp253 = 2
                else:
                    tmp254 = layer_9 == 1
                    tmp255 = 0
                    if tmp254:
                        tmp255 = 1
                    else:
                        tmp255 = 2
                    tmp253 = tmp255
                tmp256 = tmp253 * frame.tallies
                for k_2 in range(frame.tmp38):
                    kind_chance_2 = splat(1.0)
                    tmp257 = k_2 * frame.modes
                    for n_6 in range(frame.modes):
                        tmp258 = 0 < frame.has_mode[tmp257 + n_6]
                        tmp259 = splat(0.0)
                        if tmp258:
                            tmp259 = frame.fraction[n_6]
                        else:
                            tmp259 = 1.0 - frame.fraction[n_6]
                        kind_chance_2 *= tmp259
                    tmp260 = tmp252 * kind_chance_2
                    tmp261 = (tmp256 + k_2) * frame.states
                    for e_3 in range(frame.start_count):
                        start_states_here_2 = frame.start_states[e_3]
                        new_unit_coefficient_2 = tmp260 * frame.start[start_states_here_2]
                        target_6 = tmp261 + start_states_here_2
                        add_flow(out, source_9, target_6, True, tmp233, tmp244, new_unit_coefficient_2)


cdef void timed_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_2, tmp267, tmp268, tmp269, tmp272
    cdef whole v_2, tmp270, i_5, tmp271, tmp273, n_7, i_6, i_7, i_8, i_9, i_10, i_11

    t_2 = x[0]
    tmp267 = choose(less(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp268 = choose(less(t_2, frame.length), splat(1.0), splat(0.0))
    tmp269 = frame.length - t_2

    # Tabulate replaces.
    for v_2 in range(frame.visits):
        tmp270 = v_2 * frame.states
        for i_5 in range(frame.states):
            tmp271 = tmp270 + i_5
            tmp272 = splat(1.0)
            tmp273 = tmp271 * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp272 *= choose(at_most(frame.switches[tmp273 + n_7], tmp269), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp271] = 0.5 - 0.5 * tmp272

    out[0] = frame.refund_chance
    out[1] = tmp267
    out[2] = tmp268
    out[3] = 1.0 - tmp268
    out[4] = -tmp267 * tmp268
    out[5] = frame.frequency
    for i_6 in range(frame.visit_numbers):
        out[6 + i_6] = frame.overruns[i_6]

    for i_7 in range(frame.tmp3):
        out[frame.tmp262 + i_7] = frame.replaces_1[i_7]

    for i_8 in range(frame.visit_numbers):
        out[frame.tmp263 + i_8] = frame.in_time[i_8]

    for i_9 in range(frame.routes):
        out[frame.tmp264 + i_9] = frame.route_chance[i_9]

    for i_10 in range(frame.states):
        out[frame.tmp265 + i_10] = frame.start[i_10]

    for i_11 in range(frame.modes):
        out[frame.tmp266 + i_11] = frame.fraction[i_11]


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
    """The transform of one unit's cost. 963 operations."""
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
    cdef whole tmp16, replaced, tmp17, refunded, claim_state_here, tmp18, tmp19, tmp274
    cdef whole tmp275, k_3, tmp276, tmp277, m, tmp278, tmp279, v_3, tmp280, tmp281, n_8, i_12
    cdef whole i_13, i_14, tmp286, tmp287, k_4, tmp288, tmp289, n_9, i_15, tmp292, tmp293
    cdef whole tmp294, v_4, tmp295, i_16, tmp296, n_10, tmp297, m_1, i_17, i_18, tmp298, c_10
    cdef whole tmp302, i_19, c_11, tmp307, i_20
    cdef lanes tmp7, tmp9, tmp10, tmp12, tmp13, tmp15, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1, tmp23, visit_chance, tmp283, tmp284
    cdef lanes tmp285, kind_chance_3, tmp291, claims_2, a_2, b_2, replaced_a_3, replaced_b_3
    cdef lanes ends, tmp300, tmp301, tmp303, claims_error, a_error, b_error, replaced_a_error
    cdef lanes replaced_b_error, ends_error, tmp305, tmp306, tmp308
    cdef Closure weights, list_flows, flow_inputs
    cdef bint tmp282, tmp290, tmp299, tmp304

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
        tmp16 = <whole>(claim_outcome_here == 4)
        replaced = <whole>(claim_outcome_here == 2) + tmp16
        tmp17 = <whole>(claim_outcome_here == 5)
        refunded = <whole>(claim_outcome_here == 3) + tmp17
        claim_state_here = frame.claim_state[q]
        reward_salvage = <double>(replaced + refunded) * salvage[claim_state_here]
        tmp18 = frame.claim_visit[q] * frame.states + claim_state_here
        reward_long_repair_cost = <double>(tmp16 + tmp17) * long_visit_cost[tmp18]
        tmp19 = <whole>(claim_outcome_here == 1)
        reward_extension_cost = extension_visit_cost[tmp18] * <double>tmp19
        reward_repair_cost = <double>((1 - tmp19) * (<whole>(claim_outcome_here == 0) + tmp19)) * visit_cost[tmp18]
        expected_cost = reward_long_repair_cost + reward_extension_cost + reward_repair_cost - reward_salvage
        frame.paid_in_full[q] = expected_cost
        reward_refund_cost = price[claim_state_here] * <double>refunded
        reward_replacement_cost = replacement_cost[claim_state_here] * <double>replaced
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        frame.shared_pro_rata[q] = expected_cost_1

    frame.tmp20 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp21 = frame.frequency * (splat(1.0) / money)
    frame.tmp22 = splat(1.0) / frame.frequency
    frame.time_factors_2 = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    tmp23 = frame.frequency * frame.frequency
    frame.tmp24 = 2.0 * (splat(1.0) / tmp23)
    frame.tmp25 = 1 + frame.claims
    frame.tmp26 = frame.tmp25 + frame.claims
    frame.tmp27 = frame.tmp26 + frame.claims
    weights = closure(timed_weights, frame)
    frame.tmp35 = 1 + frame.wear_steps
    frame.replaces = buffer(work, frame.tmp3)
    frame.tmp36 = <double>refunds_all
    frame.tmp37 = 1.0 - frame.refund_chance
    frame.tmp38 = carries_on * kinds
    frame.tmp39 = -tmp23
    list_flows = closure(timed_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp3)
    frame.tmp262 = 6 + frame.visit_numbers
    frame.tmp263 = frame.tmp262 + frame.tmp3
    frame.tmp264 = frame.tmp263 + frame.visit_numbers
    frame.tmp265 = frame.tmp264 + frame.routes
    frame.tmp266 = frame.tmp265 + frame.states
    flow_inputs = closure(timed_flow_inputs, frame)
    tmp274 = kinds * frame.visits * frame.states
    tmp275 = frame.tmp35 + tmp274
    scales = buffer(work, tmp275)
    visit_rate = buffer(work, tmp274)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp276 = k_3 * frame.visits
        tmp277 = k_3 * frame.modes
        for m in range(frame.modes):
            tmp278 = m * frame.states
            tmp279 = m * ties
            for v_3 in range(first_visit[m], first_visit[1 + m]):
                tmp280 = (tmp276 + v_3) * frame.states
                visit_chance = splat(1.0)
                tmp281 = v_3 * ties
                for n_8 in range(ties):
                    tmp282 = 0 < fails[tmp281 + n_8]
                    tmp283 = splat(0.0)
                    if tmp282:
                        tmp284 = induces[tmp279 + n_8] * <double>frame.has_mode[tmp277 + tied[v_3 * ties + n_8]]
                        tmp283 = tmp284
                    else:
                        tmp285 = induces[tmp279 + n_8] * <double>frame.has_mode[tmp277 + tied[v_3 * ties + n_8]]
                        tmp283 = 1.0 - tmp285
                    visit_chance *= tmp283
                for i_12 in range(frame.states):
                    visit_rate[tmp280 + i_12] = visit_chance * rate[tmp278 + i_12]

    scales[0] = splat(1.0)
    for i_13 in range(frame.wear_steps):
        scales[1 + i_13] = wear_rate[i_13]

    for i_14 in range(tmp274):
        scales[frame.tmp35 + i_14] = visit_rate[i_14]

    tmp286 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    new_unit = buffer(work, tmp286)
    fill(new_unit, tmp286, 0.0)
    tmp287 = 0 * frame.tallies

    # Tabulate new_unit.
    for k_4 in range(kinds):
        tmp288 = (tmp287 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp289 = k_4 * frame.modes
        for n_9 in range(frame.modes):
            tmp290 = 0 < frame.has_mode[tmp289 + n_9]
            tmp291 = splat(0.0)
            if tmp290:
                tmp291 = frame.fraction[n_9]
            else:
                tmp291 = 1.0 - frame.fraction[n_9]
            kind_chance_3 *= tmp291
        for i_15 in range(frame.states):
            new_unit[tmp288 + i_15] += kind_chance_3 * frame.start[i_15]

    tmp292 = frame.tmp3 * frame.switch_count
    tmp293 = 3 + tmp292
    tmp294 = tmp293 + frame.modes
    changes = buffer(work, tmp294)
    switch_times = buffer(work, tmp292)

    # Tabulate switch_times.
    for v_4 in range(frame.visits):
        tmp295 = v_4 * frame.states
        for i_16 in range(frame.states):
            tmp296 = (tmp295 + i_16) * frame.switch_count
            for n_10 in range(frame.switch_count):
                tmp297 = tmp296 + n_10
                switch_times[tmp297] = frame.length - frame.switches[tmp297]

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
    for i_17 in range(tmp292):
        changes[3 + i_17] = switch_times[i_17]

    for i_18 in range(frame.modes):
        changes[tmp293 + i_18] = onsets[i_18]

    tmp298 = tmp286 + 6
    tilted = buffer(work, 2 * tmp298)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp266 + frame.modes, True, scales, tmp275, frame.states), tmp286, frame.tmp27, 6, weights, 1, kind_of_weight, new_unit, extension + frame.length, changes, tmp294, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp299 = 0 < renews
    ends = splat(0.0)
    tmp300 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp301 = splat(0.0)
        tmp302 = (tmp287 + c_10) * frame.states
        for i_19 in range(frame.states):
            tmp301 += tilted[6 + (tmp302 + i_19)]
        tmp300 += tmp301

    tmp303 = tilted[5] + tmp300
    if tmp299:
        ends = tmp303
    tmp304 = not tmp299
    if tmp304:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp298]
    a_error = tilted[tmp298 + 1]
    b_error = tilted[tmp298 + 2]
    replaced_a_error = tilted[tmp298 + 3]
    replaced_b_error = tilted[tmp298 + 4]
    ends_error = splat(0.0)
    tmp305 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp306 = splat(0.0)
        tmp307 = (tmp287 + c_11) * frame.states
        for i_20 in range(frame.states):
            tmp306 += tilted[tmp298 + (6 + (tmp307 + i_20))]
        tmp305 += tmp306

    tmp308 = tilted[tmp298 + 5] + tmp305
    if tmp299:
        ends_error = tmp308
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
