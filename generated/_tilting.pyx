# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*solve_uniformised_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_uniformised_type solve_uniformised
ctypedef void (*solve_ageing_type)(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef solve_ageing_type solve_ageing
ctypedef Curve* (*convolve_gaps_type)(Work*, Closure, whole, lanes, lanes) noexcept nogil
cdef convolve_gaps_type convolve_gaps
ctypedef whole (*sum_count_type)(const Curve*) noexcept nogil
cdef sum_count_type sum_count
ctypedef lanes (*curve_value_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_value_type curve_value
ctypedef lanes (*curve_error_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_error_type curve_error


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global solve_uniformised
    solve_uniformised = <solve_uniformised_type><size_t>library.addresses["solve_uniformised"]
    global solve_ageing
    solve_ageing = <solve_ageing_type><size_t>library.addresses["solve_ageing"]
    global convolve_gaps
    convolve_gaps = <convolve_gaps_type><size_t>library.addresses["convolve_gaps"]
    global sum_count
    sum_count = <sum_count_type><size_t>library.addresses["sum_count"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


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
    const lanes* mark,  # modes
    const lanes* price,  # states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    claim_costs_outputs* values,
    claim_costs_outputs* errors,
) noexcept nogil:
    """What each claim costs, before any discount or share. 137 operations."""
    cdef lanes* in_full
    cdef lanes* visit_cost
    cdef lanes* long_visit_cost
    cdef lanes* extension_visit_cost
    cdef lanes* shared
    cdef lanes* in_full_errors
    cdef lanes* shared_errors
    cdef whole tmp1, v, tmp2, tmp3, i, tmp4, n, tmp6, tied_here, n_1, tmp9, tied_here_1, n_2
    cdef whole tmp12, tied_here_2, q, claim_outcome_here, tmp14, replaced, tmp15, refunded
    cdef whole claim_state_here, tmp16, tmp17, q_1, claim_state_here_1, claim_outcome_here_1
    cdef whole refunded_1, replaced_1, q_2, claim_outcome_here_2, tmp18, claim_state_here_2
    cdef whole tmp19, tmp22, tmp23, replaced_2, refunded_2, q_3, claim_state_here_3
    cdef whole claim_outcome_here_3, refunded_3, replaced_3
    cdef lanes tmp5, tmp7, tmp8, tmp10, tmp11, tmp13, reward_salvage, reward_long_repair_cost
    cdef lanes reward_extension_cost, reward_repair_cost, expected_cost, reward_refund_cost
    cdef lanes reward_replacement_cost, expected_cost_1, visit_cost_here, reward_repair_cost_1
    cdef lanes tmp21, reward_repair_cost_error, long_visit_cost_here
    cdef lanes reward_long_repair_cost_1, tmp25, reward_long_repair_cost_error
    cdef lanes extension_visit_cost_here, reward_extension_cost_1, tmp27
    cdef lanes reward_extension_cost_error, reward_salvage_1, reward_salvage_error, tmp28
    cdef lanes expected_cost_error, reward_refund_cost_1, reward_refund_cost_error
    cdef lanes reward_replacement_cost_1, reward_replacement_cost_error, expected_cost_error_1
    cdef double tmp20, tmp24, tmp26

    in_full = buffer(work, claims)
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
                tied_here = tied[tmp6]
                tmp7 = mark[tied_here] * repair_cost[tied_here * states + i] * <double>fails[tmp6]
                tmp5 += tmp7
            visit_cost[tmp4] = tmp5
            tmp8 = splat(0.0)
            for n_1 in range(ties):
                tmp9 = tmp3 + n_1
                tied_here_1 = tied[tmp9]
                tmp10 = mark[tied_here_1] * long_repair_cost[tied_here_1 * states + i] * <double>fails[tmp9]
                tmp8 += tmp10
            long_visit_cost[tmp4] = tmp8
            tmp11 = splat(0.0)
            for n_2 in range(ties):
                tmp12 = tmp3 + n_2
                tied_here_2 = tied[tmp12]
                tmp13 = mark[tied_here_2] * extension_repair_cost[tied_here_2 * states + i] * <double>fails[tmp12]
                tmp11 += tmp13
            extension_visit_cost[tmp4] = tmp11

    # Tabulate in_full.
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
        in_full[q] = expected_cost

    shared = buffer(work, claims)

    # Tabulate shared.
    for q_1 in range(claims):
        claim_state_here_1 = claim_state[q_1]
        claim_outcome_here_1 = claim_outcome[q_1]
        refunded_1 = <whole>(claim_outcome_here_1 == 3) + <whole>(claim_outcome_here_1 == 5)
        reward_refund_cost = price[claim_state_here_1] * <double>refunded_1
        replaced_1 = <whole>(claim_outcome_here_1 == 2) + <whole>(claim_outcome_here_1 == 4)
        reward_replacement_cost = replacement_cost[claim_state_here_1] * <double>replaced_1
        expected_cost_1 = reward_refund_cost + reward_replacement_cost
        shared[q_1] = expected_cost_1

    # Return the values.
    values.in_full = in_full
    values.shared = shared

    # Bounds on their errors.
    in_full_errors = buffer(work, claims)

    # Tabulate in_full_errors.
    for q_2 in range(claims):
        claim_outcome_here_2 = claim_outcome[q_2]
        tmp18 = <whole>(claim_outcome_here_2 == 1)
        claim_state_here_2 = claim_state[q_2]
        tmp19 = claim_visit[q_2] * states + claim_state_here_2
        visit_cost_here = visit_cost[tmp19]
        tmp20 = <double>((1 - tmp18) * (<whole>(claim_outcome_here_2 == 0) + tmp18))
        reward_repair_cost_1 = tmp20 * visit_cost_here
        tmp21 = magnitude(reward_repair_cost_1)
        reward_repair_cost_error = carry(splat(tmp20), magnitude(visit_cost_here) * 1.4210854715202004e-14) + tmp21 * 4.440892098500626e-16
        tmp22 = <whole>(claim_outcome_here_2 == 4)
        tmp23 = <whole>(claim_outcome_here_2 == 5)
        long_visit_cost_here = long_visit_cost[tmp19]
        tmp24 = <double>(tmp22 + tmp23)
        reward_long_repair_cost_1 = tmp24 * long_visit_cost_here
        tmp25 = magnitude(reward_long_repair_cost_1) * 2.220446049250313e-16
        reward_long_repair_cost_error = tmp25 + carry(splat(tmp24), magnitude(long_visit_cost_here) * 1.4210854715202004e-14)
        extension_visit_cost_here = extension_visit_cost[tmp19]
        tmp26 = <double>tmp18
        reward_extension_cost_1 = extension_visit_cost_here * tmp26
        tmp27 = magnitude(reward_extension_cost_1) * 2.220446049250313e-16
        reward_extension_cost_error = tmp27 + carry(splat(tmp26), magnitude(extension_visit_cost_here) * 1.4210854715202004e-14)
        replaced_2 = <whole>(claim_outcome_here_2 == 2) + tmp22
        refunded_2 = <whole>(claim_outcome_here_2 == 3) + tmp23
        reward_salvage_1 = <double>(replaced_2 + refunded_2) * salvage[claim_state_here_2]
        reward_salvage_error = magnitude(reward_salvage_1) * 2.220446049250313e-16
        tmp28 = reward_repair_cost_error + reward_long_repair_cost_error + reward_extension_cost_error + reward_salvage_error + magnitude(-reward_salvage_1) * 2.220446049250313e-16
        expected_cost_error = tmp28 + tmp25 + tmp27 + tmp21 * 2.220446049250313e-16
        in_full_errors[q_2] = expected_cost_error

    shared_errors = buffer(work, claims)

    # Tabulate shared_errors.
    for q_3 in range(claims):
        claim_state_here_3 = claim_state[q_3]
        claim_outcome_here_3 = claim_outcome[q_3]
        refunded_3 = <whole>(claim_outcome_here_3 == 3) + <whole>(claim_outcome_here_3 == 5)
        reward_refund_cost_1 = price[claim_state_here_3] * <double>refunded_3
        reward_refund_cost_error = magnitude(reward_refund_cost_1) * 2.220446049250313e-16
        replaced_3 = <whole>(claim_outcome_here_3 == 2) + <whole>(claim_outcome_here_3 == 4)
        reward_replacement_cost_1 = replacement_cost[claim_state_here_3] * <double>replaced_3
        reward_replacement_cost_error = magnitude(reward_replacement_cost_1) * 2.220446049250313e-16
        expected_cost_error_1 = reward_refund_cost_error + reward_replacement_cost_error + magnitude(reward_refund_cost_1 + reward_replacement_cost_1) * 2.220446049250313e-16
        shared_errors[q_3] = expected_cost_error_1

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
    cdef const lanes* mark = next_reals(&reals, modes)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef claim_costs_outputs values, errors
    claim_costs_kernel(
        work, claims, modes, states, ties, visits, claim_outcome, claim_state, claim_visit,
        fails, tied, extension_repair_cost, long_repair_cost, mark, price, repair_cost,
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
    whole visit_numbers
    whole visits
    whole wear_steps
    const whole* claim_mode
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
    lanes frequency
    lanes lemon_period
    lanes length
    lanes money
    lanes refund_chance
    const lanes* claim_after
    const lanes* claim_until
    const lanes* fraction
    const lanes* in_full
    const lanes* in_time
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* route_chance
    const lanes* shared
    const lanes* spread_sine
    const lanes* spread_versine
    const lanes* start
    const lanes* switches
    whole tmp1
    whole tmp2
    lanes* replaces
    double tmp3
    lanes tmp4
    lanes* in_span
    whole tmp5
    lanes tmp6
    bint tmp7
    bint tmp8
    lanes tmp9
    lanes tmp10
    lanes tmp11
    lanes tmp12
    lanes* replaces_1
    lanes* in_span_1
    whole tmp278
    whole tmp279
    whole tmp280
    whole tmp281
    whole tmp282
    whole tmp283
    whole tmp284
    whole tmp285
    whole tmp286
    whole tmp287
    whole tmp288
    whole tmp289


cdef void constant_rates_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    out[0] = splat(1.0)
    out[1] = splat(0.0)
    out[2] = splat(0.0)


cdef void constant_rates_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t, in_warranty, in_lemon_period, tmp15, tmp18, tmp20, tmp21, tmp22, tmp23
    cdef lanes mode_in_time_here, mode_overruns_here, tmp24, tmp30, tmp32, tmp33, tmp34, tmp35
    cdef lanes in_span_here, too_many, tmp39, exchanged, bought_back, attempted, overrun
    cdef lanes lemon, refunded, replaced, repaired, tmp40, tmp41, claim_coefficient, tmp42
    cdef lanes mode_in_time_here_1, mode_overruns_here_1, tmp46, tmp49, tmp50, tmp51, tmp52
    cdef lanes tmp53, tmp54, too_many_1, tmp57, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp58, tmp59, tmp60
    cdef lanes repair_coefficient, mode_in_time_here_2, mode_overruns_here_2, tmp66, tmp69
    cdef lanes tmp70, tmp71, tmp72, tmp73, tmp74, too_many_2, tmp76, exchanged_2
    cdef lanes bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2, replaced_2
    cdef lanes repaired_2, tmp77, tmp78, tmp79, kind_chance, tmp83, tmp84
    cdef lanes new_unit_coefficient, mode_in_time_here_3, mode_overruns_here_3, tmp86, tmp90
    cdef lanes tmp92, tmp93, tmp94, tmp95, spread_sine_here, versine, tmp96, tmp97, angle
    cdef lanes tmp98, tmp99, sine, tmp100, tmp101, whole_sine, tmp102, too_many_3, tmp105
    cdef lanes exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3, refunded_3
    cdef lanes replaced_3, repaired_3, tmp106, tmp107, tmp108, tmp110, tmp112
    cdef lanes tilt_coefficient, mode_in_time_here_4, mode_overruns_here_4, tmp116, tmp119
    cdef lanes tmp120, tmp121, tmp122, tmp123, spread_sine_here_1, versine_1, tmp124, tmp125
    cdef lanes angle_1, tmp126, tmp127, sine_1, tmp128, tmp129, whole_sine_1, tmp130
    cdef lanes too_many_4, tmp133, exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4
    cdef lanes refunded_4, replaced_4, repaired_4, tmp134, tmp135, tmp136, tmp138, tmp141
    cdef lanes tmp142, repair_coefficient_1, mode_in_time_here_5, mode_overruns_here_5, tmp150
    cdef lanes tmp153, tmp154, tmp155, tmp156, tmp157, spread_sine_here_2, versine_2, tmp158
    cdef lanes tmp159, angle_2, tmp160, tmp161, sine_2, tmp162, tmp163, whole_sine_2, tmp164
    cdef lanes too_many_5, tmp166, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5
    cdef lanes refunded_5, replaced_5, repaired_5, tmp167, tmp168, tmp169, tmp171, tmp174
    cdef lanes tmp175, kind_chance_1, tmp182, tmp183, new_unit_coefficient_1
    cdef lanes mode_in_time_here_6, mode_overruns_here_6, tmp185, tmp189, tmp191, tmp192
    cdef lanes tmp193, tmp194, sine_3, tmp195, angle_3, tmp196, tmp197, spread_versine_here
    cdef lanes versine_3, tmp198, tmp199, tmp200, whole_versine, tmp201, too_many_6, tmp204
    cdef lanes exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_6
    cdef lanes replaced_6, repaired_6, tmp205, tmp206, tmp207, tmp209, tilt_coefficient_1
    cdef lanes mode_in_time_here_7, mode_overruns_here_7, tmp213, tmp216, tmp217, tmp218
    cdef lanes tmp219, tmp220, sine_4, tmp221, angle_4, tmp222, tmp223, spread_versine_here_1
    cdef lanes versine_4, tmp224, tmp225, tmp226, whole_versine_1, tmp227, too_many_7, tmp230
    cdef lanes exchanged_7, bought_back_7, attempted_7, overrun_7, lemon_7, refunded_7
    cdef lanes replaced_7, repaired_7, tmp231, tmp232, tmp233, tmp235, tmp237
    cdef lanes repair_coefficient_2, mode_in_time_here_8, mode_overruns_here_8, tmp245, tmp248
    cdef lanes tmp249, tmp250, tmp251, tmp252, sine_5, tmp253, angle_5, tmp254, tmp255
    cdef lanes spread_versine_here_2, versine_5, tmp256, tmp257, tmp258, whole_versine_2
    cdef lanes tmp259, too_many_8, tmp261, exchanged_8, bought_back_8, attempted_8, overrun_8
    cdef lanes lemon_8, refunded_8, replaced_8, repaired_8, tmp262, tmp263, tmp264, tmp266
    cdef lanes tmp268, kind_chance_2, tmp275, tmp276, new_unit_coefficient_2
    cdef whole layer, tmp13, c, tmp14, e, source, target, v, tmp16, i, tmp17, tmp19, n, q, m
    cdef whole q_1, claim_visit_here, claim_state_here, claim_mode_here, claim_outcome_here
    cdef whole tmp25, tmp27, tmp29, tmp31, tmp36, tmp37, c_1, tmp38, visit_number_here
    cdef whole over_limit, layer_1, source_1, claims_1, replaced_a, replaced_b, refunds, m_1
    cdef whole tmp43, first_route_here, first_route_here_1, q_2, claim_visit_here_1
    cdef whole claim_state_here_1, claim_outcome_here_1, tmp44, tmp45, claim_mode_here_1, c_2
    cdef whole tmp55, visit_number_here_1, over_limit_1, counts_after, layer_2, tmp61
    cdef whole source_2, tmp62, r, state_after, target_1, m_2, q_3, claim_visit_here_2
    cdef whole claim_state_here_2, claim_outcome_here_2, tmp64, tmp65, claim_mode_here_2, c_3
    cdef whole tmp75, visit_number_here_2, over_limit_2, layer_3, tmp80, source_3, k, tmp81
    cdef whole n_1, tmp85, e_1, start_states_here, target_2, m_3, q_4, claim_visit_here_3
    cdef whole claim_state_here_3, claim_mode_here_3, claim_outcome_here_3, tmp88, tmp91
    cdef whole tmp103, c_4, tmp104, visit_number_here_3, over_limit_3, layer_4, source_4, a
    cdef whole replaced_a_1, b, replaced_b_1, m_4, tmp113, first_route_here_2
    cdef whole first_route_here_3, q_5, claim_visit_here_4, claim_state_here_4
    cdef whole claim_outcome_here_4, tmp114, tmp115, claim_mode_here_4, c_5, tmp131
    cdef whole visit_number_here_4, over_limit_4, counts_after_1, layer_5, source_5, tmp143
    cdef whole tmp145, tmp146, r_1, state_after_1, target_3, m_5, q_6, claim_visit_here_5
    cdef whole claim_state_here_5, claim_outcome_here_5, tmp148, tmp149, claim_mode_here_5
    cdef whole c_6, tmp165, visit_number_here_5, over_limit_5, layer_6, source_6, tmp176
    cdef whole tmp178, tmp179, k_1, tmp180, n_2, tmp184, e_2, start_states_here_1, target_4
    cdef whole m_6, q_7, claim_visit_here_6, claim_state_here_6, claim_mode_here_6
    cdef whole claim_outcome_here_6, tmp187, tmp190, tmp202, c_7, tmp203, visit_number_here_6
    cdef whole over_limit_6, layer_7, source_7, a_1, replaced_a_2, b_1, replaced_b_2, m_7
    cdef whole tmp210, first_route_here_4, first_route_here_5, q_8, claim_visit_here_7
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp211, tmp212, claim_mode_here_7
    cdef whole c_8, tmp228, visit_number_here_7, over_limit_7, counts_after_2, layer_8
    cdef whole source_8, tmp238, tmp240, tmp241, r_2, state_after_2, target_5, m_8, q_9
    cdef whole claim_visit_here_8, claim_state_here_8, claim_outcome_here_8, tmp243, tmp244
    cdef whole claim_mode_here_8, c_9, tmp260, visit_number_here_8, over_limit_8, layer_9
    cdef whole source_9, tmp269, tmp271, tmp272, k_2, tmp273, n_3, tmp277, e_3
    cdef whole start_states_here_2, target_6
    cdef double tmp26, tmp28, tmp47, tmp48, tmp67, tmp68, tmp87, tmp89, tmp117, tmp118, tmp151
    cdef double tmp152, tmp186, tmp188, tmp214, tmp215, tmp246, tmp247
    cdef bint tmp56, tmp63, tmp82, tmp109, tmp111, tmp132, tmp137, tmp139, tmp140, tmp144
    cdef bint tmp147, tmp170, tmp172, tmp173, tmp177, tmp181, tmp208, tmp229, tmp234, tmp236
    cdef bint tmp239, tmp242, tmp265, tmp267, tmp270, tmp274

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

    in_warranty = choose(at_most(t, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t, frame.lemon_period), splat(1.0), splat(0.0))
    tmp15 = frame.length - t

    # Tabulate replaces.
    for v in range(frame.visits):
        tmp16 = v * frame.states
        for i in range(frame.states):
            tmp17 = tmp16 + i
            tmp18 = splat(1.0)
            tmp19 = tmp17 * frame.switch_count
            for n in range(frame.switch_count):
                tmp18 *= choose(at_most(frame.switches[tmp19 + n], tmp15), splat(-1.0), splat(1.0))
            frame.replaces[tmp17] = 0.5 - 0.5 * tmp18

    tmp20 = frame.tmp3 * in_warranty
    tmp21 = 1.0 - in_warranty
    tmp22 = 1.0 - in_lemon_period

    # Tabulate in_span.
    for q in range(frame.claims):
        tmp23 = choose(at_most(t, frame.claim_until[q]) & less(frame.claim_after[q], t), splat(1.0), splat(0.0))
        frame.in_span[q] = tmp23

    # Flows: claim, tilt.
    for m in range(frame.modes):
        for q_1 in range(frame.first_claim[m], frame.first_claim[1 + m]):
            claim_visit_here = frame.claim_visit[q_1]
            claim_state_here = frame.claim_state[q_1]
            claim_mode_here = frame.claim_mode[q_1]
            mode_in_time_here = frame.mode_in_time[claim_mode_here]
            mode_overruns_here = frame.mode_overruns[claim_mode_here]
            tmp24 = in_warranty * frame.replaces[claim_visit_here * frame.states + claim_state_here]
            claim_outcome_here = frame.claim_outcome[q_1]
            tmp25 = <whole>(claim_outcome_here == 3)
            tmp26 = <double>tmp25
            tmp27 = <whole>(claim_outcome_here == 2)
            tmp28 = <double>tmp27
            tmp29 = <whole>(claim_outcome_here == 5)
            tmp30 = frame.refund_chance * <double>tmp29
            tmp31 = <whole>(claim_outcome_here == 4)
            tmp32 = frame.tmp4 * <double>tmp31
            tmp33 = in_lemon_period * mode_in_time_here
            tmp34 = tmp21 * <double>(<whole>(claim_outcome_here == 1))
            tmp35 = in_warranty * <double>(<whole>(claim_outcome_here == 0))
            in_span_here = frame.in_span[q_1]
            tmp36 = tmp27 + tmp31
            tmp37 = tmp25 + tmp29
            for c_1 in range(frame.tallies):
                tmp38 = frame.tmp1 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
                visit_number_here = frame.visit_number[c_1]
                over_limit = <whole>(frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp39 = 1.0 - too_many
                exchanged = tmp24 * tmp39
                bought_back = tmp20 * tmp39
                attempted = tmp39 - exchanged - bought_back
                overrun = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here]) * attempted
                lemon = too_many + overrun
                refunded = frame.refund_chance * lemon + bought_back
                replaced = frame.tmp4 * lemon + exchanged
                repaired = (tmp22 + tmp33 * frame.in_time[visit_number_here]) * attempted
                tmp40 = tmp26 * (refunded - frame.refund_chance * overrun) + tmp28 * (replaced - frame.tmp4 * overrun)
                tmp41 = tmp40 + tmp30 * overrun + tmp32 * overrun + tmp34 * repaired + tmp35 * repaired
                claim_coefficient = in_span_here * tmp41
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                    add_flow(out, source_1, -1, False, 0, tmp38, claim_coefficient)
                    claims_1 = <whole>(layer_1 == 0)
                    tmp42 = claim_coefficient * <double>claims_1
                    add_earning(out, source_1, 0, 0, tmp38, tmp42)
                    add_earning(out, source_1, 1, 0, tmp38, tmp42)
                    add_earning(out, source_1, 2, 0, tmp38, tmp42)
                    replaced_a = tmp36 * <whole>(layer_1 == 1) + claims_1
                    add_earning(out, source_1, 3, 0, tmp38, claim_coefficient * <double>replaced_a)
                    replaced_b = tmp36 * <whole>(layer_1 == 2) + claims_1
                    add_earning(out, source_1, 4, 0, tmp38, claim_coefficient * <double>replaced_b)
                    refunds = tmp37 * claims_1
                    add_earning(out, source_1, 5, 0, tmp38, claim_coefficient * <double>refunds)

    # Flows: repair.
    for m_1 in range(frame.modes):
        tmp43 = 1 + m_1
        first_route_here = frame.first_route[m_1]
        first_route_here_1 = frame.first_route[tmp43]
        for q_2 in range(frame.first_claim[m_1], frame.first_claim[tmp43]):
            claim_visit_here_1 = frame.claim_visit[q_2]
            claim_state_here_1 = frame.claim_state[q_2]
            claim_outcome_here_1 = frame.claim_outcome[q_2]
            tmp44 = <whole>(claim_outcome_here_1 == 0)
            tmp45 = <whole>(claim_outcome_here_1 == 1)
            claim_mode_here_1 = frame.claim_mode[q_2]
            mode_in_time_here_1 = frame.mode_in_time[claim_mode_here_1]
            mode_overruns_here_1 = frame.mode_overruns[claim_mode_here_1]
            tmp46 = in_warranty * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
            tmp47 = <double>(<whole>(claim_outcome_here_1 == 3))
            tmp48 = <double>(<whole>(claim_outcome_here_1 == 2))
            tmp49 = frame.refund_chance * <double>(<whole>(claim_outcome_here_1 == 5))
            tmp50 = frame.tmp4 * <double>(<whole>(claim_outcome_here_1 == 4))
            tmp51 = in_lemon_period * mode_in_time_here_1
            tmp52 = tmp21 * <double>tmp45
            tmp53 = in_warranty * <double>tmp44
            tmp54 = <double>(tmp44 + tmp45) * frame.in_span[q_2]
            for c_2 in range(frame.tallies):
                tmp55 = frame.tmp1 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
                visit_number_here_1 = frame.visit_number[c_2]
                tmp56 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = <whole>tmp56
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp57 = 1.0 - too_many_1
                exchanged_1 = tmp46 * tmp57
                bought_back_1 = tmp20 * tmp57
                attempted_1 = tmp57 - exchanged_1 - bought_back_1
                overrun_1 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[visit_number_here_1]) * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_1 = frame.tmp4 * lemon_1 + exchanged_1
                repaired_1 = (tmp22 + tmp51 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp58 = tmp47 * (refunded_1 - frame.refund_chance * overrun_1) + tmp48 * (replaced_1 - frame.tmp4 * overrun_1)
                tmp59 = tmp58 + tmp49 * overrun_1 + tmp50 * overrun_1 + tmp52 * repaired_1 + tmp53 * repaired_1
                tmp60 = tmp54 * tmp59
                counts_after = 0
                if tmp56:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_2]]
                for layer_2 in range(3):
                    tmp61 = layer_2 * frame.tallies
                    source_2 = (tmp61 + c_2) * frame.states + claim_state_here_1
                    tmp62 = (tmp61 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp60 * frame.route_chance[r]
                        tmp63 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp63:
                            state_after = claim_state_here_1
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp62 + state_after
                        add_flow(out, source_2, target_1, True, 0, tmp55, repair_coefficient)

    # Flows: new unit.
    for m_2 in range(frame.modes):
        for q_3 in range(frame.first_claim[m_2], frame.first_claim[1 + m_2]):
            claim_visit_here_2 = frame.claim_visit[q_3]
            claim_state_here_2 = frame.claim_state[q_3]
            claim_outcome_here_2 = frame.claim_outcome[q_3]
            tmp64 = <whole>(claim_outcome_here_2 == 2)
            tmp65 = <whole>(claim_outcome_here_2 == 4)
            claim_mode_here_2 = frame.claim_mode[q_3]
            mode_in_time_here_2 = frame.mode_in_time[claim_mode_here_2]
            mode_overruns_here_2 = frame.mode_overruns[claim_mode_here_2]
            tmp66 = in_warranty * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
            tmp67 = <double>(<whole>(claim_outcome_here_2 == 3))
            tmp68 = <double>tmp64
            tmp69 = frame.refund_chance * <double>(<whole>(claim_outcome_here_2 == 5))
            tmp70 = frame.tmp4 * <double>tmp65
            tmp71 = in_lemon_period * mode_in_time_here_2
            tmp72 = tmp21 * <double>(<whole>(claim_outcome_here_2 == 1))
            tmp73 = in_warranty * <double>(<whole>(claim_outcome_here_2 == 0))
            tmp74 = <double>(tmp64 + tmp65) * frame.in_span[q_3]
            for c_3 in range(frame.tallies):
                tmp75 = frame.tmp1 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
                visit_number_here_2 = frame.visit_number[c_3]
                over_limit_2 = <whole>(frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp76 = 1.0 - too_many_2
                exchanged_2 = tmp66 * tmp76
                bought_back_2 = tmp20 * tmp76
                attempted_2 = tmp76 - exchanged_2 - bought_back_2
                overrun_2 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[visit_number_here_2]) * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_2 = frame.tmp4 * lemon_2 + exchanged_2
                repaired_2 = (tmp22 + tmp71 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp77 = tmp67 * (refunded_2 - frame.refund_chance * overrun_2) + tmp68 * (replaced_2 - frame.tmp4 * overrun_2)
                tmp78 = tmp77 + tmp69 * overrun_2 + tmp70 * overrun_2 + tmp72 * repaired_2 + tmp73 * repaired_2
                tmp79 = tmp74 * tmp78
                for layer_3 in range(3):
                    tmp80 = layer_3 * frame.tallies
                    source_3 = (tmp80 + c_3) * frame.states + claim_state_here_2
                    for k in range(frame.tmp5):
                        kind_chance = splat(1.0)
                        tmp81 = k * frame.modes
                        for n_1 in range(frame.modes):
                            tmp82 = 0 < frame.has_mode[tmp81 + n_1]
                            tmp83 = splat(0.0)
                            if tmp82:
                                tmp83 = frame.fraction[n_1]
                            else:
                                tmp83 = 1.0 - frame.fraction[n_1]
                            kind_chance *= tmp83
                        tmp84 = tmp79 * kind_chance
                        tmp85 = (tmp80 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp84 * frame.start[start_states_here]
                            target_2 = tmp85 + start_states_here
                            add_flow(out, source_3, target_2, True, 0, tmp75, new_unit_coefficient)

    # Flows: tilt.
    for m_3 in range(frame.modes):
        for q_4 in range(frame.first_claim[m_3], frame.first_claim[1 + m_3]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_3 = frame.claim_state[q_4]
            claim_mode_here_3 = frame.claim_mode[q_4]
            mode_in_time_here_3 = frame.mode_in_time[claim_mode_here_3]
            mode_overruns_here_3 = frame.mode_overruns[claim_mode_here_3]
            tmp86 = in_warranty * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_3]
            claim_outcome_here_3 = frame.claim_outcome[q_4]
            tmp87 = <double>(<whole>(claim_outcome_here_3 == 3))
            tmp88 = <whole>(claim_outcome_here_3 == 2)
            tmp89 = <double>tmp88
            tmp90 = frame.refund_chance * <double>(<whole>(claim_outcome_here_3 == 5))
            tmp91 = <whole>(claim_outcome_here_3 == 4)
            tmp92 = frame.tmp4 * <double>tmp91
            tmp93 = in_lemon_period * mode_in_time_here_3
            tmp94 = tmp21 * <double>(<whole>(claim_outcome_here_3 == 1))
            tmp95 = in_warranty * <double>(<whole>(claim_outcome_here_3 == 0))
            spread_sine_here = frame.spread_sine[q_4]
            versine = splat(0.0)
            tmp96 = frame.in_full[q_4] + frame.shared[q_4]
            tmp97 = choose(less(splat(0.0), magnitude(tmp96)), splat(1.0), splat(0.0))
            if frame.tmp7:
                versine = tmp97
            angle = frame.tmp9 * tmp96
            tmp98 = sin(0.5 * angle)
            tmp99 = frame.tmp10 * (tmp98 * tmp98)
            if frame.tmp8:
                versine = tmp99
            sine = splat(0.0)
            if frame.tmp7:
                sine = splat(0.0)
            tmp100 = sin(angle)
            tmp101 = frame.tmp11 * tmp100
            if frame.tmp8:
                sine = tmp101
            whole_sine = spread_sine_here + sine - frame.tmp6 * (spread_sine_here * versine + frame.spread_versine[q_4] * sine)
            tmp102 = frame.in_span[q_4] * whole_sine
            tmp103 = tmp88 + tmp91
            for c_4 in range(frame.tallies):
                tmp104 = frame.tmp1 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_3)
                visit_number_here_3 = frame.visit_number[c_4]
                over_limit_3 = <whole>(frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0)
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp105 = 1.0 - too_many_3
                exchanged_3 = tmp86 * tmp105
                bought_back_3 = tmp20 * tmp105
                attempted_3 = tmp105 - exchanged_3 - bought_back_3
                overrun_3 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here_3 * frame.overruns[visit_number_here_3]) * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_3 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_3 = frame.tmp4 * lemon_3 + exchanged_3
                repaired_3 = (tmp22 + tmp93 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp106 = tmp87 * (refunded_3 - frame.refund_chance * overrun_3) + tmp89 * (replaced_3 - frame.tmp4 * overrun_3)
                tmp107 = tmp106 + tmp90 * overrun_3 + tmp92 * overrun_3 + tmp94 * repaired_3 + tmp95 * repaired_3
                tmp108 = tmp102 * tmp107
                for layer_4 in range(3):
                    tmp109 = layer_4 == 0
                    tmp110 = splat(0.0)
                    if tmp109:
                        tmp110 = splat(1.0)
                    else:
                        tmp111 = layer_4 == 1
                        tmp112 = splat(0.0)
                        if tmp111:
                            tmp112 = splat(1.0)
                        else:
                            tmp112 = frame.tmp12
                        tmp110 = tmp112
                    tilt_coefficient = tmp108 * tmp110
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_3
                    a = <whole>(tmp109 or layer_4 != 1)
                    replaced_a_1 = tmp103 * a
                    add_earning(out, source_4, 3, 0, tmp104, tilt_coefficient * <double>replaced_a_1)
                    b = <whole>(layer_4 != 0 and (tmp109 or layer_4 == 1))
                    replaced_b_1 = tmp103 * b
                    add_earning(out, source_4, 4, 0, tmp104, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, 0, tmp104, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, 0, tmp104, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_4 in range(frame.modes):
        tmp113 = 1 + m_4
        first_route_here_2 = frame.first_route[m_4]
        first_route_here_3 = frame.first_route[tmp113]
        for q_5 in range(frame.first_claim[m_4], frame.first_claim[tmp113]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_4 = frame.claim_state[q_5]
            claim_outcome_here_4 = frame.claim_outcome[q_5]
            tmp114 = <whole>(claim_outcome_here_4 == 0)
            tmp115 = <whole>(claim_outcome_here_4 == 1)
            claim_mode_here_4 = frame.claim_mode[q_5]
            mode_in_time_here_4 = frame.mode_in_time[claim_mode_here_4]
            mode_overruns_here_4 = frame.mode_overruns[claim_mode_here_4]
            tmp116 = in_warranty * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_4]
            tmp117 = <double>(<whole>(claim_outcome_here_4 == 3))
            tmp118 = <double>(<whole>(claim_outcome_here_4 == 2))
            tmp119 = frame.refund_chance * <double>(<whole>(claim_outcome_here_4 == 5))
            tmp120 = frame.tmp4 * <double>(<whole>(claim_outcome_here_4 == 4))
            tmp121 = in_lemon_period * mode_in_time_here_4
            tmp122 = tmp21 * <double>tmp115
            tmp123 = in_warranty * <double>tmp114
            spread_sine_here_1 = frame.spread_sine[q_5]
            versine_1 = splat(0.0)
            tmp124 = frame.in_full[q_5] + frame.shared[q_5]
            tmp125 = choose(less(splat(0.0), magnitude(tmp124)), splat(1.0), splat(0.0))
            if frame.tmp7:
                versine_1 = tmp125
            angle_1 = frame.tmp9 * tmp124
            tmp126 = sin(0.5 * angle_1)
            tmp127 = frame.tmp10 * (tmp126 * tmp126)
            if frame.tmp8:
                versine_1 = tmp127
            sine_1 = splat(0.0)
            if frame.tmp7:
                sine_1 = splat(0.0)
            tmp128 = sin(angle_1)
            tmp129 = frame.tmp11 * tmp128
            if frame.tmp8:
                sine_1 = tmp129
            whole_sine_1 = spread_sine_here_1 + sine_1 - frame.tmp6 * (spread_sine_here_1 * versine_1 + frame.spread_versine[q_5] * sine_1)
            tmp130 = <double>(tmp114 + tmp115) * frame.in_span[q_5] * whole_sine_1
            for c_5 in range(frame.tallies):
                tmp131 = frame.tmp1 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_4)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp132 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = <whole>tmp132
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp133 = 1.0 - too_many_4
                exchanged_4 = tmp116 * tmp133
                bought_back_4 = tmp20 * tmp133
                attempted_4 = tmp133 - exchanged_4 - bought_back_4
                overrun_4 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_4 * frame.overruns[visit_number_here_4]) * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_4 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_4 = frame.tmp4 * lemon_4 + exchanged_4
                repaired_4 = (tmp22 + tmp121 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp134 = tmp117 * (refunded_4 - frame.refund_chance * overrun_4) + tmp118 * (replaced_4 - frame.tmp4 * overrun_4)
                tmp135 = tmp134 + tmp119 * overrun_4 + tmp120 * overrun_4 + tmp122 * repaired_4 + tmp123 * repaired_4
                tmp136 = tmp130 * tmp135
                counts_after_1 = 0
                if tmp132:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp137 = layer_5 == 0
                    tmp138 = splat(0.0)
                    if tmp137:
                        tmp138 = splat(1.0)
                    tmp139 = not tmp137
                    if tmp139:
                        tmp140 = layer_5 == 1
                        tmp141 = splat(0.0)
                        if tmp140:
                            tmp141 = splat(1.0)
                        else:
                            tmp141 = frame.tmp12
                        tmp138 = tmp141
                    tmp142 = tmp136 * tmp138
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_4
                    tmp143 = 0
                    if tmp137:
                        tmp143 = 1
                    else:
                        tmp144 = layer_5 == 1
                        tmp145 = 0
                        if tmp144:
                            tmp145 = 2
                        else:
                            tmp145 = 1
                        tmp143 = tmp145
                    tmp146 = (tmp143 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp142 * frame.route_chance[r_1]
                        tmp147 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp147:
                            state_after_1 = claim_state_here_4
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp146 + state_after_1
                        add_flow(out, source_5, target_3, True, 0, tmp131, repair_coefficient_1)

    # Flows: new unit.
    for m_5 in range(frame.modes):
        for q_6 in range(frame.first_claim[m_5], frame.first_claim[1 + m_5]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_5 = frame.claim_state[q_6]
            claim_outcome_here_5 = frame.claim_outcome[q_6]
            tmp148 = <whole>(claim_outcome_here_5 == 2)
            tmp149 = <whole>(claim_outcome_here_5 == 4)
            claim_mode_here_5 = frame.claim_mode[q_6]
            mode_in_time_here_5 = frame.mode_in_time[claim_mode_here_5]
            mode_overruns_here_5 = frame.mode_overruns[claim_mode_here_5]
            tmp150 = in_warranty * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_5]
            tmp151 = <double>(<whole>(claim_outcome_here_5 == 3))
            tmp152 = <double>tmp148
            tmp153 = frame.refund_chance * <double>(<whole>(claim_outcome_here_5 == 5))
            tmp154 = frame.tmp4 * <double>tmp149
            tmp155 = in_lemon_period * mode_in_time_here_5
            tmp156 = tmp21 * <double>(<whole>(claim_outcome_here_5 == 1))
            tmp157 = in_warranty * <double>(<whole>(claim_outcome_here_5 == 0))
            spread_sine_here_2 = frame.spread_sine[q_6]
            versine_2 = splat(0.0)
            tmp158 = frame.in_full[q_6] + frame.shared[q_6]
            tmp159 = choose(less(splat(0.0), magnitude(tmp158)), splat(1.0), splat(0.0))
            if frame.tmp7:
                versine_2 = tmp159
            angle_2 = frame.tmp9 * tmp158
            tmp160 = sin(0.5 * angle_2)
            tmp161 = frame.tmp10 * (tmp160 * tmp160)
            if frame.tmp8:
                versine_2 = tmp161
            sine_2 = splat(0.0)
            if frame.tmp7:
                sine_2 = splat(0.0)
            tmp162 = sin(angle_2)
            tmp163 = frame.tmp11 * tmp162
            if frame.tmp8:
                sine_2 = tmp163
            whole_sine_2 = spread_sine_here_2 + sine_2 - frame.tmp6 * (spread_sine_here_2 * versine_2 + frame.spread_versine[q_6] * sine_2)
            tmp164 = <double>(tmp148 + tmp149) * frame.in_span[q_6] * whole_sine_2
            for c_6 in range(frame.tallies):
                tmp165 = frame.tmp1 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_5)
                visit_number_here_5 = frame.visit_number[c_6]
                over_limit_5 = <whole>(frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp166 = 1.0 - too_many_5
                exchanged_5 = tmp150 * tmp166
                bought_back_5 = tmp20 * tmp166
                attempted_5 = tmp166 - exchanged_5 - bought_back_5
                overrun_5 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_5 * frame.overruns[visit_number_here_5]) * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_5 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_5 = frame.tmp4 * lemon_5 + exchanged_5
                repaired_5 = (tmp22 + tmp155 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp167 = tmp151 * (refunded_5 - frame.refund_chance * overrun_5) + tmp152 * (replaced_5 - frame.tmp4 * overrun_5)
                tmp168 = tmp167 + tmp153 * overrun_5 + tmp154 * overrun_5 + tmp156 * repaired_5 + tmp157 * repaired_5
                tmp169 = tmp164 * tmp168
                for layer_6 in range(3):
                    tmp170 = layer_6 == 0
                    tmp171 = splat(0.0)
                    if tmp170:
                        tmp171 = splat(1.0)
                    tmp172 = not tmp170
                    if tmp172:
                        tmp173 = layer_6 == 1
                        tmp174 = splat(0.0)
                        if tmp173:
                            tmp174 = splat(1.0)
                        else:
                            tmp174 = frame.tmp12
                        tmp171 = tmp174
                    tmp175 = tmp169 * tmp171
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_5
                    tmp176 = 0
                    if tmp170:
                        tmp176 = 1
                    else:
                        tmp177 = layer_6 == 1
                        tmp178 = 0
                        if tmp177:
                            tmp178 = 2
                        else:
                            tmp178 = 1
                        tmp176 = tmp178
                    tmp179 = tmp176 * frame.tallies
                    for k_1 in range(frame.tmp5):
                        kind_chance_1 = splat(1.0)
                        tmp180 = k_1 * frame.modes
                        for n_2 in range(frame.modes):
                            tmp181 = 0 < frame.has_mode[tmp180 + n_2]
                            tmp182 = splat(0.0)
                            if tmp181:
                                tmp182 = frame.fraction[n_2]
                            else:
                                tmp182 = 1.0 - frame.fraction[n_2]
                            kind_chance_1 *= tmp182
                        tmp183 = tmp175 * kind_chance_1
                        tmp184 = (tmp179 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp183 * frame.start[start_states_here_1]
                            target_4 = tmp184 + start_states_here_1
                            add_flow(out, source_6, target_4, True, 0, tmp165, new_unit_coefficient_1)

    # Flows: tilt.
    for m_6 in range(frame.modes):
        for q_7 in range(frame.first_claim[m_6], frame.first_claim[1 + m_6]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_6 = frame.claim_state[q_7]
            claim_mode_here_6 = frame.claim_mode[q_7]
            mode_in_time_here_6 = frame.mode_in_time[claim_mode_here_6]
            mode_overruns_here_6 = frame.mode_overruns[claim_mode_here_6]
            tmp185 = in_warranty * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_6]
            claim_outcome_here_6 = frame.claim_outcome[q_7]
            tmp186 = <double>(<whole>(claim_outcome_here_6 == 3))
            tmp187 = <whole>(claim_outcome_here_6 == 2)
            tmp188 = <double>tmp187
            tmp189 = frame.refund_chance * <double>(<whole>(claim_outcome_here_6 == 5))
            tmp190 = <whole>(claim_outcome_here_6 == 4)
            tmp191 = frame.tmp4 * <double>tmp190
            tmp192 = in_lemon_period * mode_in_time_here_6
            tmp193 = tmp21 * <double>(<whole>(claim_outcome_here_6 == 1))
            tmp194 = in_warranty * <double>(<whole>(claim_outcome_here_6 == 0))
            sine_3 = splat(0.0)
            if frame.tmp7:
                sine_3 = splat(0.0)
            tmp195 = frame.in_full[q_7] + frame.shared[q_7]
            angle_3 = frame.tmp9 * tmp195
            tmp196 = sin(angle_3)
            tmp197 = frame.tmp11 * tmp196
            if frame.tmp8:
                sine_3 = tmp197
            spread_versine_here = frame.spread_versine[q_7]
            versine_3 = splat(0.0)
            tmp198 = choose(less(splat(0.0), magnitude(tmp195)), splat(1.0), splat(0.0))
            if frame.tmp7:
                versine_3 = tmp198
            tmp199 = sin(0.5 * angle_3)
            tmp200 = frame.tmp10 * (tmp199 * tmp199)
            if frame.tmp8:
                versine_3 = tmp200
            whole_versine = frame.spread_sine[q_7] * sine_3 + spread_versine_here + versine_3 - frame.tmp6 * spread_versine_here * versine_3
            tmp201 = frame.in_span[q_7] * whole_versine
            tmp202 = tmp187 + tmp190
            for c_7 in range(frame.tallies):
                tmp203 = frame.tmp1 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_6)
                visit_number_here_6 = frame.visit_number[c_7]
                over_limit_6 = <whole>(frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_6
                tmp204 = 1.0 - too_many_6
                exchanged_6 = tmp185 * tmp204
                bought_back_6 = tmp20 * tmp204
                attempted_6 = tmp204 - exchanged_6 - bought_back_6
                overrun_6 = in_lemon_period * (mode_overruns_here_6 + mode_in_time_here_6 * frame.overruns[visit_number_here_6]) * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_6 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_6 = frame.tmp4 * lemon_6 + exchanged_6
                repaired_6 = (tmp22 + tmp192 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp205 = tmp186 * (refunded_6 - frame.refund_chance * overrun_6) + tmp188 * (replaced_6 - frame.tmp4 * overrun_6)
                tmp206 = tmp205 + tmp189 * overrun_6 + tmp191 * overrun_6 + tmp193 * repaired_6 + tmp194 * repaired_6
                tmp207 = tmp201 * tmp206
                for layer_7 in range(3):
                    tmp208 = layer_7 == 0
                    tmp209 = splat(0.0)
                    if tmp208:
                        tmp209 = splat(1.0)
                    else:
                        tmp209 = frame.tmp12
                    tilt_coefficient_1 = tmp207 * tmp209
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_6
                    a_1 = <whole>(layer_7 != 0 and (tmp208 or layer_7 == 1))
                    replaced_a_2 = tmp202 * a_1
                    add_earning(out, source_7, 3, 0, tmp203, tilt_coefficient_1 * <double>replaced_a_2)
                    b_1 = <whole>(tmp208 or layer_7 != 1)
                    replaced_b_2 = tmp202 * b_1
                    add_earning(out, source_7, 4, 0, tmp203, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, 0, tmp203, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, 0, tmp203, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_7 in range(frame.modes):
        tmp210 = 1 + m_7
        first_route_here_4 = frame.first_route[m_7]
        first_route_here_5 = frame.first_route[tmp210]
        for q_8 in range(frame.first_claim[m_7], frame.first_claim[tmp210]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_7 = frame.claim_state[q_8]
            claim_outcome_here_7 = frame.claim_outcome[q_8]
            tmp211 = <whole>(claim_outcome_here_7 == 0)
            tmp212 = <whole>(claim_outcome_here_7 == 1)
            claim_mode_here_7 = frame.claim_mode[q_8]
            mode_in_time_here_7 = frame.mode_in_time[claim_mode_here_7]
            mode_overruns_here_7 = frame.mode_overruns[claim_mode_here_7]
            tmp213 = in_warranty * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_7]
            tmp214 = <double>(<whole>(claim_outcome_here_7 == 3))
            tmp215 = <double>(<whole>(claim_outcome_here_7 == 2))
            tmp216 = frame.refund_chance * <double>(<whole>(claim_outcome_here_7 == 5))
            tmp217 = frame.tmp4 * <double>(<whole>(claim_outcome_here_7 == 4))
            tmp218 = in_lemon_period * mode_in_time_here_7
            tmp219 = tmp21 * <double>tmp212
            tmp220 = in_warranty * <double>tmp211
            sine_4 = splat(0.0)
            if frame.tmp7:
                sine_4 = splat(0.0)
            tmp221 = frame.in_full[q_8] + frame.shared[q_8]
            angle_4 = frame.tmp9 * tmp221
            tmp222 = sin(angle_4)
            tmp223 = frame.tmp11 * tmp222
            if frame.tmp8:
                sine_4 = tmp223
            spread_versine_here_1 = frame.spread_versine[q_8]
            versine_4 = splat(0.0)
            tmp224 = choose(less(splat(0.0), magnitude(tmp221)), splat(1.0), splat(0.0))
            if frame.tmp7:
                versine_4 = tmp224
            tmp225 = sin(0.5 * angle_4)
            tmp226 = frame.tmp10 * (tmp225 * tmp225)
            if frame.tmp8:
                versine_4 = tmp226
            whole_versine_1 = frame.spread_sine[q_8] * sine_4 + spread_versine_here_1 + versine_4 - frame.tmp6 * spread_versine_here_1 * versine_4
            tmp227 = <double>(tmp211 + tmp212) * frame.in_span[q_8] * whole_versine_1
            for c_8 in range(frame.tallies):
                tmp228 = frame.tmp1 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_7)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp229 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = <whole>tmp229
                too_many_7 = in_lemon_period * <double>over_limit_7
                tmp230 = 1.0 - too_many_7
                exchanged_7 = tmp213 * tmp230
                bought_back_7 = tmp20 * tmp230
                attempted_7 = tmp230 - exchanged_7 - bought_back_7
                overrun_7 = in_lemon_period * (mode_overruns_here_7 + mode_in_time_here_7 * frame.overruns[visit_number_here_7]) * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_7 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_7 = frame.tmp4 * lemon_7 + exchanged_7
                repaired_7 = (tmp22 + tmp218 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp231 = tmp214 * (refunded_7 - frame.refund_chance * overrun_7) + tmp215 * (replaced_7 - frame.tmp4 * overrun_7)
                tmp232 = tmp231 + tmp216 * overrun_7 + tmp217 * overrun_7 + tmp219 * repaired_7 + tmp220 * repaired_7
                tmp233 = tmp227 * tmp232
                counts_after_2 = 0
                if tmp229:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp234 = layer_8 == 0
                    tmp235 = splat(0.0)
                    if tmp234:
                        tmp235 = splat(1.0)
                    tmp236 = not tmp234
                    if tmp236:
                        tmp235 = frame.tmp12
                    tmp237 = tmp233 * tmp235
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_7
                    tmp238 = 0
                    if tmp234:
                        tmp238 = 2
                    else:
                        tmp239 = layer_8 == 1
                        tmp240 = 0
                        if tmp239:
                            tmp240 = 1
                        else:
                            tmp240 = 2
                        tmp238 = tmp240
                    tmp241 = (tmp238 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp237 * frame.route_chance[r_2]
                        tmp242 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp242:
                            state_after_2 = claim_state_here_7
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp241 + state_after_2
                        add_flow(out, source_8, target_5, True, 0, tmp228, repair_coefficient_2)

    # Flows: new unit.
    for m_8 in range(frame.modes):
        for q_9 in range(frame.first_claim[m_8], frame.first_claim[1 + m_8]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_8 = frame.claim_state[q_9]
            claim_outcome_here_8 = frame.claim_outcome[q_9]
            tmp243 = <whole>(claim_outcome_here_8 == 2)
            tmp244 = <whole>(claim_outcome_here_8 == 4)
            claim_mode_here_8 = frame.claim_mode[q_9]
            mode_in_time_here_8 = frame.mode_in_time[claim_mode_here_8]
            mode_overruns_here_8 = frame.mode_overruns[claim_mode_here_8]
            tmp245 = in_warranty * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_8]
            tmp246 = <double>(<whole>(claim_outcome_here_8 == 3))
            tmp247 = <double>tmp243
            tmp248 = frame.refund_chance * <double>(<whole>(claim_outcome_here_8 == 5))
            tmp249 = frame.tmp4 * <double>tmp244
            tmp250 = in_lemon_period * mode_in_time_here_8
            tmp251 = tmp21 * <double>(<whole>(claim_outcome_here_8 == 1))
            tmp252 = in_warranty * <double>(<whole>(claim_outcome_here_8 == 0))
            sine_5 = splat(0.0)
            if frame.tmp7:
                sine_5 = splat(0.0)
            tmp253 = frame.in_full[q_9] + frame.shared[q_9]
            angle_5 = frame.tmp9 * tmp253
            tmp254 = sin(angle_5)
            tmp255 = frame.tmp11 * tmp254
            if frame.tmp8:
                sine_5 = tmp255
            spread_versine_here_2 = frame.spread_versine[q_9]
            versine_5 = splat(0.0)
            tmp256 = choose(less(splat(0.0), magnitude(tmp253)), splat(1.0), splat(0.0))
            if frame.tmp7:
                versine_5 = tmp256
            tmp257 = sin(0.5 * angle_5)
            tmp258 = frame.tmp10 * (tmp257 * tmp257)
            if frame.tmp8:
                versine_5 = tmp258
            whole_versine_2 = frame.spread_sine[q_9] * sine_5 + spread_versine_here_2 + versine_5 - frame.tmp6 * spread_versine_here_2 * versine_5
            tmp259 = <double>(tmp243 + tmp244) * frame.in_span[q_9] * whole_versine_2
            for c_9 in range(frame.tallies):
                tmp260 = frame.tmp1 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_8)
                visit_number_here_8 = frame.visit_number[c_9]
                over_limit_8 = <whole>(frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0)
                too_many_8 = in_lemon_period * <double>over_limit_8
                tmp261 = 1.0 - too_many_8
                exchanged_8 = tmp245 * tmp261
                bought_back_8 = tmp20 * tmp261
                attempted_8 = tmp261 - exchanged_8 - bought_back_8
                overrun_8 = in_lemon_period * (mode_overruns_here_8 + mode_in_time_here_8 * frame.overruns[visit_number_here_8]) * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_8 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_8 = frame.tmp4 * lemon_8 + exchanged_8
                repaired_8 = (tmp22 + tmp250 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp262 = tmp246 * (refunded_8 - frame.refund_chance * overrun_8) + tmp247 * (replaced_8 - frame.tmp4 * overrun_8)
                tmp263 = tmp262 + tmp248 * overrun_8 + tmp249 * overrun_8 + tmp251 * repaired_8 + tmp252 * repaired_8
                tmp264 = tmp259 * tmp263
                for layer_9 in range(3):
                    tmp265 = layer_9 == 0
                    tmp266 = splat(0.0)
                    if tmp265:
                        tmp266 = splat(1.0)
                    tmp267 = not tmp265
                    if tmp267:
                        tmp266 = frame.tmp12
                    tmp268 = tmp264 * tmp266
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_8
                    tmp269 = 0
                    if tmp265:
                        tmp269 = 2
                    else:
                        tmp270 = layer_9 == 1
                        tmp271 = 0
                        if tmp270:
                            tmp271 = 1
                        else:
                            tmp271 = 2
                        tmp269 = tmp271
                    tmp272 = tmp269 * frame.tallies
                    for k_2 in range(frame.tmp5):
                        kind_chance_2 = splat(1.0)
                        tmp273 = k_2 * frame.modes
                        for n_3 in range(frame.modes):
                            tmp274 = 0 < frame.has_mode[tmp273 + n_3]
                            tmp275 = splat(0.0)
                            if tmp274:
                                tmp275 = frame.fraction[n_3]
                            else:
                                tmp275 = 1.0 - frame.fraction[n_3]
                            kind_chance_2 *= tmp275
                        tmp276 = tmp268 * kind_chance_2
                        tmp277 = (tmp272 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp276 * frame.start[start_states_here_2]
                            target_6 = tmp277 + start_states_here_2
                            add_flow(out, source_9, target_6, True, 0, tmp260, new_unit_coefficient_2)


cdef void constant_rates_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef constant_rates_frame* frame = <constant_rates_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp290, tmp293, tmp295
    cdef whole v_1, tmp291, i_1, tmp292, tmp294, n_4, q_10, i_2, i_3, i_4, i_5, i_6, i_7, i_8
    cdef whole i_9, i_10, i_11, i_12, i_13, i_14

    t_1 = x[0]
    in_warranty_1 = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp290 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp291 = v_1 * frame.states
        for i_1 in range(frame.states):
            tmp292 = tmp291 + i_1
            tmp293 = splat(1.0)
            tmp294 = tmp292 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp293 *= choose(at_most(frame.switches[tmp294 + n_4], tmp290), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp292] = 0.5 - 0.5 * tmp293

    # Tabulate in_span.
    for q_10 in range(frame.claims):
        tmp295 = choose(at_most(t_1, frame.claim_until[q_10]) & less(frame.claim_after[q_10], t_1), splat(1.0), splat(0.0))
        frame.in_span_1[q_10] = tmp295

    out[0] = frame.refund_chance
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = -in_lemon_period_1
    out[5] = frame.frequency
    out[6] = frame.money
    for i_2 in range(frame.modes):
        out[7 + i_2] = frame.mode_in_time[i_2]

    for i_3 in range(frame.modes):
        out[frame.tmp278 + i_3] = frame.mode_overruns[i_3]

    for i_4 in range(frame.visit_numbers):
        out[frame.tmp279 + i_4] = frame.overruns[i_4]

    for i_5 in range(frame.tmp2):
        out[frame.tmp280 + i_5] = frame.replaces_1[i_5]

    for i_6 in range(frame.visit_numbers):
        out[frame.tmp281 + i_6] = frame.in_time[i_6]

    for i_7 in range(frame.claims):
        out[frame.tmp282 + i_7] = frame.in_span_1[i_7]

    for i_8 in range(frame.routes):
        out[frame.tmp283 + i_8] = frame.route_chance[i_8]

    for i_9 in range(frame.states):
        out[frame.tmp284 + i_9] = frame.start[i_9]

    for i_10 in range(frame.modes):
        out[frame.tmp285 + i_10] = frame.fraction[i_10]

    for i_11 in range(frame.claims):
        out[frame.tmp286 + i_11] = frame.in_full[i_11]

    for i_12 in range(frame.claims):
        out[frame.tmp287 + i_12] = frame.shared[i_12]

    for i_13 in range(frame.claims):
        out[frame.tmp288 + i_13] = frame.spread_sine[i_13]

    for i_14 in range(frame.claims):
        out[frame.tmp289 + i_14] = frame.spread_versine[i_14]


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
    const whole* claim_mode,  # claims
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
    const lanes* claim_after,  # claims
    const lanes* claim_until,  # claims
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
    const lanes* in_full,  # claims
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* rate,  # modes * states
    const lanes* route_chance,  # routes
    const lanes* shared,  # claims
    const lanes* spread_sine,  # claims
    const lanes* spread_versine,  # claims
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    constant_rates_outputs* values,
    constant_rates_outputs* errors,
) noexcept nogil:
    """The characteristic function of one cycle's cost. 1032 operations."""
    cdef constant_rates_frame* frame = <constant_rates_frame*>take(work, sizeof(constant_rates_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp296, tmp297, k_3, tmp298, tmp299, m_9, tmp300, tmp301, v_2, tmp302, tmp303
    cdef whole n_5, i_15, i_16, i_17, tmp308, tmp309, k_4, tmp310, tmp311, n_6, i_18, tmp314
    cdef whole tmp315, tmp316, v_3, tmp317, i_19, tmp318, n_7, tmp319, q_11, i_20, i_21
    cdef whole tmp320, c_10, tmp324, i_22, c_11, tmp329, i_23
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* span_ends
    cdef lanes* tilted
    cdef lanes visit_chance, tmp305, tmp306, tmp307, kind_chance_3, tmp313, claims_2, a_2, b_2
    cdef lanes replaced_a_3, replaced_b_3, ends, tmp322, tmp323, tmp325, claims_error, a_error
    cdef lanes b_error, replaced_a_error, replaced_b_error, ends_error, tmp327, tmp328, tmp330
    cdef bint tmp304, tmp312, tmp321, tmp326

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
    frame.claim_after = claim_after
    frame.claim_until = claim_until
    frame.fraction = fraction
    frame.in_full = in_full
    frame.in_time = in_time
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.shared = shared
    frame.spread_sine = spread_sine
    frame.spread_versine = spread_versine
    frame.start = start
    frame.switches = switches

    weights = closure(constant_rates_weights, frame)
    frame.tmp1 = 1 + frame.wear_steps
    frame.tmp2 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp2)
    frame.tmp3 = <double>refunds_all
    frame.tmp4 = 1.0 - frame.refund_chance
    frame.in_span = buffer(work, frame.claims)
    frame.tmp5 = carries_on * kinds
    frame.tmp6 = frame.frequency * frame.frequency
    frame.tmp7 = 0 < any_cost
    frame.tmp8 = not frame.tmp7
    frame.tmp9 = frame.frequency * (splat(1.0) / frame.money)
    frame.tmp10 = 2.0 * (splat(1.0) / frame.tmp6)
    frame.tmp11 = splat(1.0) / frame.frequency
    frame.tmp12 = -frame.tmp6
    list_flows = closure(constant_rates_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp2)
    frame.in_span_1 = buffer(work, frame.claims)
    frame.tmp278 = 7 + frame.modes
    frame.tmp279 = frame.tmp278 + frame.modes
    frame.tmp280 = frame.tmp279 + frame.visit_numbers
    frame.tmp281 = frame.tmp280 + frame.tmp2
    frame.tmp282 = frame.tmp281 + frame.visit_numbers
    frame.tmp283 = frame.tmp282 + frame.claims
    frame.tmp284 = frame.tmp283 + frame.routes
    frame.tmp285 = frame.tmp284 + frame.states
    frame.tmp286 = frame.tmp285 + frame.modes
    frame.tmp287 = frame.tmp286 + frame.claims
    frame.tmp288 = frame.tmp287 + frame.claims
    frame.tmp289 = frame.tmp288 + frame.claims
    flow_inputs = closure(constant_rates_flow_inputs, frame)
    tmp296 = kinds * frame.visits * frame.states
    tmp297 = frame.tmp1 + tmp296
    scales = buffer(work, tmp297)
    visit_rate = buffer(work, tmp296)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp298 = k_3 * frame.visits
        tmp299 = k_3 * frame.modes
        for m_9 in range(frame.modes):
            tmp300 = m_9 * frame.states
            tmp301 = m_9 * ties
            for v_2 in range(first_visit[m_9], first_visit[1 + m_9]):
                tmp302 = (tmp298 + v_2) * frame.states
                visit_chance = splat(1.0)
                tmp303 = v_2 * ties
                for n_5 in range(ties):
                    tmp304 = 0 < fails[tmp303 + n_5]
                    tmp305 = splat(0.0)
                    if tmp304:
                        tmp306 = induces[tmp301 + n_5] * <double>frame.has_mode[tmp299 + tied[v_2 * ties + n_5]]
                        tmp305 = tmp306
                    else:
                        tmp307 = induces[tmp301 + n_5] * <double>frame.has_mode[tmp299 + tied[v_2 * ties + n_5]]
                        tmp305 = 1.0 - tmp307
                    visit_chance *= tmp305
                for i_15 in range(frame.states):
                    visit_rate[tmp302 + i_15] = visit_chance * rate[tmp300 + i_15]

    scales[0] = splat(1.0)
    for i_16 in range(frame.wear_steps):
        scales[1 + i_16] = wear_rate[i_16]

    for i_17 in range(tmp296):
        scales[frame.tmp1 + i_17] = visit_rate[i_17]

    tmp308 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    first_unit = buffer(work, tmp308)
    fill(first_unit, tmp308, 0.0)
    tmp309 = 0 * frame.tallies

    # Tabulate first_unit.
    for k_4 in range(kinds):
        tmp310 = (tmp309 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp311 = k_4 * frame.modes
        for n_6 in range(frame.modes):
            tmp312 = 0 < frame.has_mode[tmp311 + n_6]
            tmp313 = splat(0.0)
            if tmp312:
                tmp313 = frame.fraction[n_6]
            else:
                tmp313 = 1.0 - frame.fraction[n_6]
            kind_chance_3 *= tmp313
        for i_18 in range(frame.states):
            first_unit[tmp310 + i_18] += kind_chance_3 * first_start[i_18]

    tmp314 = frame.tmp2 * frame.switch_count
    tmp315 = 2 + tmp314
    tmp316 = tmp315 + frame.claims
    changes = buffer(work, tmp316)
    switch_times = buffer(work, tmp314)

    # Tabulate switch_times.
    for v_3 in range(frame.visits):
        tmp317 = v_3 * frame.states
        for i_19 in range(frame.states):
            tmp318 = (tmp317 + i_19) * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp319 = tmp318 + n_7
                switch_times[tmp319] = frame.length - frame.switches[tmp319]

    span_ends = buffer(work, frame.claims)

    # Tabulate span_ends.
    for q_11 in range(frame.claims):
        span_ends[q_11] = frame.claim_until[q_11]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_20 in range(tmp314):
        changes[2 + i_20] = switch_times[i_20]

    for i_21 in range(frame.claims):
        changes[tmp315 + i_21] = span_ends[i_21]

    tmp320 = tmp308 + 6
    tilted = buffer(work, 2 * tmp320)

    # Solve for tilted: the values, and then their errors.
    solve_uniformised(work, flows(list_flows, flow_inputs, frame.tmp289 + frame.claims, True, scales, tmp297, frame.states), tmp308, 1, 6, weights, 1, kind_of_weight, first_unit, extension + frame.length, changes, tmp316, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp321 = 0 < renews
    ends = splat(0.0)
    tmp322 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp323 = splat(0.0)
        tmp324 = (tmp309 + c_10) * frame.states
        for i_22 in range(frame.states):
            tmp323 += tilted[6 + (tmp324 + i_22)]
        tmp322 += tmp323

    tmp325 = tilted[5] + tmp322
    if tmp321:
        ends = tmp325
    tmp326 = not tmp321
    if tmp326:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp320]
    a_error = tilted[tmp320 + 1]
    b_error = tilted[tmp320 + 2]
    replaced_a_error = tilted[tmp320 + 3]
    replaced_b_error = tilted[tmp320 + 4]
    ends_error = splat(0.0)
    tmp327 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp328 = splat(0.0)
        tmp329 = (tmp309 + c_11) * frame.states
        for i_23 in range(frame.states):
            tmp328 += tilted[tmp320 + (6 + (tmp329 + i_23))]
        tmp327 += tmp328

    tmp330 = tilted[tmp320 + 5] + tmp327
    if tmp321:
        ends_error = tmp330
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
    cdef const whole* claim_mode = next_integers(&integers, claims)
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
    cdef const lanes* claim_after = next_reals(&reals, claims)
    cdef const lanes* claim_until = next_reals(&reals, claims)
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_full = next_reals(&reals, claims)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* shared = next_reals(&reals, claims)
    cdef const lanes* spread_sine = next_reals(&reals, claims)
    cdef const lanes* spread_versine = next_reals(&reals, claims)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef constant_rates_outputs values, errors
    constant_rates_kernel(
        work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
        renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
        wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_claim,
        first_route, first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied,
        visit_number, wear_from, wear_to, extension, frequency, lemon_period, length, money,
        refund_chance, claim_after, claim_until, first_start, fraction, in_full, in_time,
        induces, mode_in_time, mode_overruns, overruns, rate, route_chance, shared, spread_sine,
        spread_versine, start, switches, wear_rate, &values, &errors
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
    const whole* claim_mode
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
    lanes frequency
    lanes lemon_period
    lanes length
    lanes money
    lanes refund_chance
    const lanes* claim_after
    const lanes* claim_until
    const lanes* fraction
    const lanes* in_full
    const lanes* in_time
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* route_chance
    const lanes* shared
    const lanes* spread_sine
    const lanes* spread_versine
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
    lanes* in_span
    whole tmp7
    lanes tmp8
    bint tmp9
    bint tmp10
    lanes tmp11
    lanes tmp12
    lanes tmp13
    lanes tmp14
    lanes* replaces_1
    lanes* in_span_1
    whole tmp286
    whole tmp287
    whole tmp288
    whole tmp289
    whole tmp290
    whole tmp291
    whole tmp292
    whole tmp293
    whole tmp294
    whole tmp295
    whole tmp296
    whole tmp297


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
    cdef lanes t, in_warranty, in_lemon_period, tmp17, tmp20, tmp22, tmp23, tmp24, tmp25
    cdef lanes mode_in_time_here, mode_overruns_here, tmp27, tmp33, tmp35, tmp36, tmp37, tmp38
    cdef lanes in_span_here, too_many, tmp42, exchanged, bought_back, attempted, overrun
    cdef lanes lemon, refunded, replaced, repaired, tmp43, tmp44, claim_coefficient, tmp45
    cdef lanes mode_in_time_here_1, mode_overruns_here_1, tmp49, tmp52, tmp53, tmp54, tmp55
    cdef lanes tmp56, tmp57, too_many_1, tmp60, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp61, tmp62, tmp63
    cdef lanes repair_coefficient, mode_in_time_here_2, mode_overruns_here_2, tmp70, tmp73
    cdef lanes tmp74, tmp75, tmp76, tmp77, tmp78, too_many_2, tmp80, exchanged_2
    cdef lanes bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2, replaced_2
    cdef lanes repaired_2, tmp81, tmp82, tmp83, kind_chance, tmp87, tmp88
    cdef lanes new_unit_coefficient, mode_in_time_here_3, mode_overruns_here_3, tmp91, tmp95
    cdef lanes tmp97, tmp98, tmp99, tmp100, spread_sine_here, versine, tmp101, tmp102, angle
    cdef lanes tmp103, tmp104, sine, tmp105, tmp106, whole_sine, tmp107, too_many_3, tmp110
    cdef lanes exchanged_3, bought_back_3, attempted_3, overrun_3, lemon_3, refunded_3
    cdef lanes replaced_3, repaired_3, tmp111, tmp112, tmp113, tmp115, tmp117
    cdef lanes tilt_coefficient, mode_in_time_here_4, mode_overruns_here_4, tmp121, tmp124
    cdef lanes tmp125, tmp126, tmp127, tmp128, spread_sine_here_1, versine_1, tmp129, tmp130
    cdef lanes angle_1, tmp131, tmp132, sine_1, tmp133, tmp134, whole_sine_1, tmp135
    cdef lanes too_many_4, tmp138, exchanged_4, bought_back_4, attempted_4, overrun_4, lemon_4
    cdef lanes refunded_4, replaced_4, repaired_4, tmp139, tmp140, tmp141, tmp143, tmp146
    cdef lanes tmp147, repair_coefficient_1, mode_in_time_here_5, mode_overruns_here_5, tmp156
    cdef lanes tmp159, tmp160, tmp161, tmp162, tmp163, spread_sine_here_2, versine_2, tmp164
    cdef lanes tmp165, angle_2, tmp166, tmp167, sine_2, tmp168, tmp169, whole_sine_2, tmp170
    cdef lanes too_many_5, tmp172, exchanged_5, bought_back_5, attempted_5, overrun_5, lemon_5
    cdef lanes refunded_5, replaced_5, repaired_5, tmp173, tmp174, tmp175, tmp177, tmp180
    cdef lanes tmp181, kind_chance_1, tmp188, tmp189, new_unit_coefficient_1
    cdef lanes mode_in_time_here_6, mode_overruns_here_6, tmp192, tmp196, tmp198, tmp199
    cdef lanes tmp200, tmp201, sine_3, tmp202, angle_3, tmp203, tmp204, spread_versine_here
    cdef lanes versine_3, tmp205, tmp206, tmp207, whole_versine, tmp208, too_many_6, tmp211
    cdef lanes exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_6
    cdef lanes replaced_6, repaired_6, tmp212, tmp213, tmp214, tmp216, tilt_coefficient_1
    cdef lanes mode_in_time_here_7, mode_overruns_here_7, tmp220, tmp223, tmp224, tmp225
    cdef lanes tmp226, tmp227, sine_4, tmp228, angle_4, tmp229, tmp230, spread_versine_here_1
    cdef lanes versine_4, tmp231, tmp232, tmp233, whole_versine_1, tmp234, too_many_7, tmp237
    cdef lanes exchanged_7, bought_back_7, attempted_7, overrun_7, lemon_7, refunded_7
    cdef lanes replaced_7, repaired_7, tmp238, tmp239, tmp240, tmp242, tmp244
    cdef lanes repair_coefficient_2, mode_in_time_here_8, mode_overruns_here_8, tmp253, tmp256
    cdef lanes tmp257, tmp258, tmp259, tmp260, sine_5, tmp261, angle_5, tmp262, tmp263
    cdef lanes spread_versine_here_2, versine_5, tmp264, tmp265, tmp266, whole_versine_2
    cdef lanes tmp267, too_many_8, tmp269, exchanged_8, bought_back_8, attempted_8, overrun_8
    cdef lanes lemon_8, refunded_8, replaced_8, repaired_8, tmp270, tmp271, tmp272, tmp274
    cdef lanes tmp276, kind_chance_2, tmp283, tmp284, new_unit_coefficient_2
    cdef whole layer, tmp15, c, tmp16, e, source, target, v, tmp18, i_1, tmp19, tmp21, n, q
    cdef whole m_1, tmp26, q_1, claim_visit_here, claim_state_here, claim_mode_here
    cdef whole claim_outcome_here, tmp28, tmp30, tmp32, tmp34, tmp39, tmp40, c_1, tmp41
    cdef whole visit_number_here, over_limit, layer_1, source_1, claims_1, replaced_a
    cdef whole replaced_b, refunds, m_2, tmp46, first_route_here, first_route_here_1, q_2
    cdef whole claim_visit_here_1, claim_state_here_1, claim_outcome_here_1, tmp47, tmp48
    cdef whole claim_mode_here_1, c_2, tmp58, visit_number_here_1, over_limit_1, counts_after
    cdef whole layer_2, tmp64, source_2, tmp65, r, state_after, target_1, m_3, tmp67, q_3
    cdef whole claim_visit_here_2, claim_state_here_2, claim_outcome_here_2, tmp68, tmp69
    cdef whole claim_mode_here_2, c_3, tmp79, visit_number_here_2, over_limit_2, layer_3
    cdef whole tmp84, source_3, k, tmp85, n_1, tmp89, e_1, start_states_here, target_2, m_4
    cdef whole tmp90, q_4, claim_visit_here_3, claim_state_here_3, claim_mode_here_3
    cdef whole claim_outcome_here_3, tmp93, tmp96, tmp108, c_4, tmp109, visit_number_here_3
    cdef whole over_limit_3, layer_4, source_4, a, replaced_a_1, b, replaced_b_1, m_5, tmp118
    cdef whole first_route_here_2, first_route_here_3, q_5, claim_visit_here_4
    cdef whole claim_state_here_4, claim_outcome_here_4, tmp119, tmp120, claim_mode_here_4
    cdef whole c_5, tmp136, visit_number_here_4, over_limit_4, counts_after_1, layer_5
    cdef whole source_5, tmp148, tmp150, tmp151, r_1, state_after_1, target_3, m_6, tmp153
    cdef whole q_6, claim_visit_here_5, claim_state_here_5, claim_outcome_here_5, tmp154
    cdef whole tmp155, claim_mode_here_5, c_6, tmp171, visit_number_here_5, over_limit_5
    cdef whole layer_6, source_6, tmp182, tmp184, tmp185, k_1, tmp186, n_2, tmp190, e_2
    cdef whole start_states_here_1, target_4, m_7, tmp191, q_7, claim_visit_here_6
    cdef whole claim_state_here_6, claim_mode_here_6, claim_outcome_here_6, tmp194, tmp197
    cdef whole tmp209, c_7, tmp210, visit_number_here_6, over_limit_6, layer_7, source_7, a_1
    cdef whole replaced_a_2, b_1, replaced_b_2, m_8, tmp217, first_route_here_4
    cdef whole first_route_here_5, q_8, claim_visit_here_7, claim_state_here_7
    cdef whole claim_outcome_here_7, tmp218, tmp219, claim_mode_here_7, c_8, tmp235
    cdef whole visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8, tmp245
    cdef whole tmp247, tmp248, r_2, state_after_2, target_5, m_9, tmp250, q_9
    cdef whole claim_visit_here_8, claim_state_here_8, claim_outcome_here_8, tmp251, tmp252
    cdef whole claim_mode_here_8, c_9, tmp268, visit_number_here_8, over_limit_8, layer_9
    cdef whole source_9, tmp277, tmp279, tmp280, k_2, tmp281, n_3, tmp285, e_3
    cdef whole start_states_here_2, target_6
    cdef double tmp29, tmp31, tmp50, tmp51, tmp71, tmp72, tmp92, tmp94, tmp122, tmp123, tmp157
    cdef double tmp158, tmp193, tmp195, tmp221, tmp222, tmp254, tmp255
    cdef bint tmp59, tmp66, tmp86, tmp114, tmp116, tmp137, tmp142, tmp144, tmp145, tmp149
    cdef bint tmp152, tmp176, tmp178, tmp179, tmp183, tmp187, tmp215, tmp236, tmp241, tmp243
    cdef bint tmp246, tmp249, tmp273, tmp275, tmp278, tmp282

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

    in_warranty = choose(at_most(t, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t, frame.lemon_period), splat(1.0), splat(0.0))
    tmp17 = frame.length - t

    # Tabulate replaces.
    for v in range(frame.visits):
        tmp18 = v * frame.states
        for i_1 in range(frame.states):
            tmp19 = tmp18 + i_1
            tmp20 = splat(1.0)
            tmp21 = tmp19 * frame.switch_count
            for n in range(frame.switch_count):
                tmp20 *= choose(at_most(frame.switches[tmp21 + n], tmp17), splat(-1.0), splat(1.0))
            frame.replaces[tmp19] = 0.5 - 0.5 * tmp20

    tmp22 = frame.tmp5 * in_warranty
    tmp23 = 1.0 - in_warranty
    tmp24 = 1.0 - in_lemon_period

    # Tabulate in_span.
    for q in range(frame.claims):
        tmp25 = choose(at_most(t, frame.claim_until[q]) & less(frame.claim_after[q], t), splat(1.0), splat(0.0))
        frame.in_span[q] = tmp25

    # Flows: claim, tilt.
    for m_1 in range(frame.modes):
        tmp26 = 1 + m_1
        for q_1 in range(frame.first_claim[m_1], frame.first_claim[tmp26]):
            claim_visit_here = frame.claim_visit[q_1]
            claim_state_here = frame.claim_state[q_1]
            claim_mode_here = frame.claim_mode[q_1]
            mode_in_time_here = frame.mode_in_time[claim_mode_here]
            mode_overruns_here = frame.mode_overruns[claim_mode_here]
            tmp27 = in_warranty * frame.replaces[claim_visit_here * frame.states + claim_state_here]
            claim_outcome_here = frame.claim_outcome[q_1]
            tmp28 = <whole>(claim_outcome_here == 3)
            tmp29 = <double>tmp28
            tmp30 = <whole>(claim_outcome_here == 2)
            tmp31 = <double>tmp30
            tmp32 = <whole>(claim_outcome_here == 5)
            tmp33 = frame.refund_chance * <double>tmp32
            tmp34 = <whole>(claim_outcome_here == 4)
            tmp35 = frame.tmp6 * <double>tmp34
            tmp36 = in_lemon_period * mode_in_time_here
            tmp37 = tmp23 * <double>(<whole>(claim_outcome_here == 1))
            tmp38 = in_warranty * <double>(<whole>(claim_outcome_here == 0))
            in_span_here = frame.in_span[q_1]
            tmp39 = tmp30 + tmp34
            tmp40 = tmp28 + tmp32
            for c_1 in range(frame.tallies):
                tmp41 = frame.tmp3 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
                visit_number_here = frame.visit_number[c_1]
                over_limit = <whole>(frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0)
                too_many = in_lemon_period * <double>over_limit
                tmp42 = 1.0 - too_many
                exchanged = tmp27 * tmp42
                bought_back = tmp22 * tmp42
                attempted = tmp42 - exchanged - bought_back
                overrun = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here]) * attempted
                lemon = too_many + overrun
                refunded = frame.refund_chance * lemon + bought_back
                replaced = frame.tmp6 * lemon + exchanged
                repaired = (tmp24 + tmp36 * frame.in_time[visit_number_here]) * attempted
                tmp43 = tmp29 * (refunded - frame.refund_chance * overrun) + tmp31 * (replaced - frame.tmp6 * overrun)
                tmp44 = tmp43 + tmp33 * overrun + tmp35 * overrun + tmp37 * repaired + tmp38 * repaired
                claim_coefficient = in_span_here * tmp44
                for layer_1 in range(3):
                    source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                    add_flow(out, source_1, -1, False, tmp26, tmp41, claim_coefficient)
                    claims_1 = <whole>(layer_1 == 0)
                    tmp45 = claim_coefficient * <double>claims_1
                    add_earning(out, source_1, 0, tmp26, tmp41, tmp45)
                    add_earning(out, source_1, 1, tmp26, tmp41, tmp45)
                    add_earning(out, source_1, 2, tmp26, tmp41, tmp45)
                    replaced_a = tmp39 * <whole>(layer_1 == 1) + claims_1
                    add_earning(out, source_1, 3, tmp26, tmp41, claim_coefficient * <double>replaced_a)
                    replaced_b = tmp39 * <whole>(layer_1 == 2) + claims_1
                    add_earning(out, source_1, 4, tmp26, tmp41, claim_coefficient * <double>replaced_b)
                    refunds = tmp40 * claims_1
                    add_earning(out, source_1, 5, tmp26, tmp41, claim_coefficient * <double>refunds)

    # Flows: repair.
    for m_2 in range(frame.modes):
        tmp46 = 1 + m_2
        first_route_here = frame.first_route[m_2]
        first_route_here_1 = frame.first_route[tmp46]
        for q_2 in range(frame.first_claim[m_2], frame.first_claim[tmp46]):
            claim_visit_here_1 = frame.claim_visit[q_2]
            claim_state_here_1 = frame.claim_state[q_2]
            claim_outcome_here_1 = frame.claim_outcome[q_2]
            tmp47 = <whole>(claim_outcome_here_1 == 0)
            tmp48 = <whole>(claim_outcome_here_1 == 1)
            claim_mode_here_1 = frame.claim_mode[q_2]
            mode_in_time_here_1 = frame.mode_in_time[claim_mode_here_1]
            mode_overruns_here_1 = frame.mode_overruns[claim_mode_here_1]
            tmp49 = in_warranty * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
            tmp50 = <double>(<whole>(claim_outcome_here_1 == 3))
            tmp51 = <double>(<whole>(claim_outcome_here_1 == 2))
            tmp52 = frame.refund_chance * <double>(<whole>(claim_outcome_here_1 == 5))
            tmp53 = frame.tmp6 * <double>(<whole>(claim_outcome_here_1 == 4))
            tmp54 = in_lemon_period * mode_in_time_here_1
            tmp55 = tmp23 * <double>tmp48
            tmp56 = in_warranty * <double>tmp47
            tmp57 = <double>(tmp47 + tmp48) * frame.in_span[q_2]
            for c_2 in range(frame.tallies):
                tmp58 = frame.tmp3 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
                visit_number_here_1 = frame.visit_number[c_2]
                tmp59 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
                over_limit_1 = <whole>tmp59
                too_many_1 = in_lemon_period * <double>over_limit_1
                tmp60 = 1.0 - too_many_1
                exchanged_1 = tmp49 * tmp60
                bought_back_1 = tmp22 * tmp60
                attempted_1 = tmp60 - exchanged_1 - bought_back_1
                overrun_1 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[visit_number_here_1]) * attempted_1
                lemon_1 = too_many_1 + overrun_1
                refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
                replaced_1 = frame.tmp6 * lemon_1 + exchanged_1
                repaired_1 = (tmp24 + tmp54 * frame.in_time[visit_number_here_1]) * attempted_1
                tmp61 = tmp50 * (refunded_1 - frame.refund_chance * overrun_1) + tmp51 * (replaced_1 - frame.tmp6 * overrun_1)
                tmp62 = tmp61 + tmp52 * overrun_1 + tmp53 * overrun_1 + tmp55 * repaired_1 + tmp56 * repaired_1
                tmp63 = tmp57 * tmp62
                counts_after = 0
                if tmp59:
                    counts_after = c_2
                else:
                    counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_2]]
                for layer_2 in range(3):
                    tmp64 = layer_2 * frame.tallies
                    source_2 = (tmp64 + c_2) * frame.states + claim_state_here_1
                    tmp65 = (tmp64 + counts_after) * frame.states
                    for r in range(first_route_here, first_route_here_1):
                        repair_coefficient = tmp63 * frame.route_chance[r]
                        tmp66 = frame.route_to[r] < 0
                        state_after = 0
                        if tmp66:
                            state_after = claim_state_here_1
                        else:
                            state_after = frame.route_to[r]
                        target_1 = tmp65 + state_after
                        add_flow(out, source_2, target_1, True, tmp46, tmp58, repair_coefficient)

    # Flows: new unit.
    for m_3 in range(frame.modes):
        tmp67 = 1 + m_3
        for q_3 in range(frame.first_claim[m_3], frame.first_claim[tmp67]):
            claim_visit_here_2 = frame.claim_visit[q_3]
            claim_state_here_2 = frame.claim_state[q_3]
            claim_outcome_here_2 = frame.claim_outcome[q_3]
            tmp68 = <whole>(claim_outcome_here_2 == 2)
            tmp69 = <whole>(claim_outcome_here_2 == 4)
            claim_mode_here_2 = frame.claim_mode[q_3]
            mode_in_time_here_2 = frame.mode_in_time[claim_mode_here_2]
            mode_overruns_here_2 = frame.mode_overruns[claim_mode_here_2]
            tmp70 = in_warranty * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
            tmp71 = <double>(<whole>(claim_outcome_here_2 == 3))
            tmp72 = <double>tmp68
            tmp73 = frame.refund_chance * <double>(<whole>(claim_outcome_here_2 == 5))
            tmp74 = frame.tmp6 * <double>tmp69
            tmp75 = in_lemon_period * mode_in_time_here_2
            tmp76 = tmp23 * <double>(<whole>(claim_outcome_here_2 == 1))
            tmp77 = in_warranty * <double>(<whole>(claim_outcome_here_2 == 0))
            tmp78 = <double>(tmp68 + tmp69) * frame.in_span[q_3]
            for c_3 in range(frame.tallies):
                tmp79 = frame.tmp3 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
                visit_number_here_2 = frame.visit_number[c_3]
                over_limit_2 = <whole>(frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0)
                too_many_2 = in_lemon_period * <double>over_limit_2
                tmp80 = 1.0 - too_many_2
                exchanged_2 = tmp70 * tmp80
                bought_back_2 = tmp22 * tmp80
                attempted_2 = tmp80 - exchanged_2 - bought_back_2
                overrun_2 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[visit_number_here_2]) * attempted_2
                lemon_2 = too_many_2 + overrun_2
                refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
                replaced_2 = frame.tmp6 * lemon_2 + exchanged_2
                repaired_2 = (tmp24 + tmp75 * frame.in_time[visit_number_here_2]) * attempted_2
                tmp81 = tmp71 * (refunded_2 - frame.refund_chance * overrun_2) + tmp72 * (replaced_2 - frame.tmp6 * overrun_2)
                tmp82 = tmp81 + tmp73 * overrun_2 + tmp74 * overrun_2 + tmp76 * repaired_2 + tmp77 * repaired_2
                tmp83 = tmp78 * tmp82
                for layer_3 in range(3):
                    tmp84 = layer_3 * frame.tallies
                    source_3 = (tmp84 + c_3) * frame.states + claim_state_here_2
                    for k in range(frame.tmp7):
                        kind_chance = splat(1.0)
                        tmp85 = k * frame.modes
                        for n_1 in range(frame.modes):
                            tmp86 = 0 < frame.has_mode[tmp85 + n_1]
                            tmp87 = splat(0.0)
                            if tmp86:
                                tmp87 = frame.fraction[n_1]
                            else:
                                tmp87 = 1.0 - frame.fraction[n_1]
                            kind_chance *= tmp87
                        tmp88 = tmp83 * kind_chance
                        tmp89 = (tmp84 + k) * frame.states
                        for e_1 in range(frame.start_count):
                            start_states_here = frame.start_states[e_1]
                            new_unit_coefficient = tmp88 * frame.start[start_states_here]
                            target_2 = tmp89 + start_states_here
                            add_flow(out, source_3, target_2, True, tmp67, tmp79, new_unit_coefficient)

    # Flows: tilt.
    for m_4 in range(frame.modes):
        tmp90 = 1 + m_4
        for q_4 in range(frame.first_claim[m_4], frame.first_claim[tmp90]):
            claim_visit_here_3 = frame.claim_visit[q_4]
            claim_state_here_3 = frame.claim_state[q_4]
            claim_mode_here_3 = frame.claim_mode[q_4]
            mode_in_time_here_3 = frame.mode_in_time[claim_mode_here_3]
            mode_overruns_here_3 = frame.mode_overruns[claim_mode_here_3]
            tmp91 = in_warranty * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_3]
            claim_outcome_here_3 = frame.claim_outcome[q_4]
            tmp92 = <double>(<whole>(claim_outcome_here_3 == 3))
            tmp93 = <whole>(claim_outcome_here_3 == 2)
            tmp94 = <double>tmp93
            tmp95 = frame.refund_chance * <double>(<whole>(claim_outcome_here_3 == 5))
            tmp96 = <whole>(claim_outcome_here_3 == 4)
            tmp97 = frame.tmp6 * <double>tmp96
            tmp98 = in_lemon_period * mode_in_time_here_3
            tmp99 = tmp23 * <double>(<whole>(claim_outcome_here_3 == 1))
            tmp100 = in_warranty * <double>(<whole>(claim_outcome_here_3 == 0))
            spread_sine_here = frame.spread_sine[q_4]
            versine = splat(0.0)
            tmp101 = frame.in_full[q_4] + frame.shared[q_4]
            tmp102 = choose(less(splat(0.0), magnitude(tmp101)), splat(1.0), splat(0.0))
            if frame.tmp9:
                versine = tmp102
            angle = frame.tmp11 * tmp101
            tmp103 = sin(0.5 * angle)
            tmp104 = frame.tmp12 * (tmp103 * tmp103)
            if frame.tmp10:
                versine = tmp104
            sine = splat(0.0)
            if frame.tmp9:
                sine = splat(0.0)
            tmp105 = sin(angle)
            tmp106 = frame.tmp13 * tmp105
            if frame.tmp10:
                sine = tmp106
            whole_sine = spread_sine_here + sine - frame.tmp8 * (spread_sine_here * versine + frame.spread_versine[q_4] * sine)
            tmp107 = frame.in_span[q_4] * whole_sine
            tmp108 = tmp93 + tmp96
            for c_4 in range(frame.tallies):
                tmp109 = frame.tmp3 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_3)
                visit_number_here_3 = frame.visit_number[c_4]
                over_limit_3 = <whole>(frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0)
                too_many_3 = in_lemon_period * <double>over_limit_3
                tmp110 = 1.0 - too_many_3
                exchanged_3 = tmp91 * tmp110
                bought_back_3 = tmp22 * tmp110
                attempted_3 = tmp110 - exchanged_3 - bought_back_3
                overrun_3 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here_3 * frame.overruns[visit_number_here_3]) * attempted_3
                lemon_3 = too_many_3 + overrun_3
                refunded_3 = frame.refund_chance * lemon_3 + bought_back_3
                replaced_3 = frame.tmp6 * lemon_3 + exchanged_3
                repaired_3 = (tmp24 + tmp98 * frame.in_time[visit_number_here_3]) * attempted_3
                tmp111 = tmp92 * (refunded_3 - frame.refund_chance * overrun_3) + tmp94 * (replaced_3 - frame.tmp6 * overrun_3)
                tmp112 = tmp111 + tmp95 * overrun_3 + tmp97 * overrun_3 + tmp99 * repaired_3 + tmp100 * repaired_3
                tmp113 = tmp107 * tmp112
                for layer_4 in range(3):
                    tmp114 = layer_4 == 0
                    tmp115 = splat(0.0)
                    if tmp114:
                        tmp115 = splat(1.0)
                    else:
                        tmp116 = layer_4 == 1
                        tmp117 = splat(0.0)
                        if tmp116:
                            tmp117 = splat(1.0)
                        else:
                            tmp117 = frame.tmp14
                        tmp115 = tmp117
                    tilt_coefficient = tmp113 * tmp115
                    source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_3
                    a = <whole>(tmp114 or layer_4 != 1)
                    replaced_a_1 = tmp108 * a
                    add_earning(out, source_4, 3, tmp90, tmp109, tilt_coefficient * <double>replaced_a_1)
                    b = <whole>(layer_4 != 0 and (tmp114 or layer_4 == 1))
                    replaced_b_1 = tmp108 * b
                    add_earning(out, source_4, 4, tmp90, tmp109, tilt_coefficient * <double>replaced_b_1)
                    add_earning(out, source_4, 1, tmp90, tmp109, tilt_coefficient * <double>a)
                    add_earning(out, source_4, 2, tmp90, tmp109, tilt_coefficient * <double>b)

    # Flows: repair.
    for m_5 in range(frame.modes):
        tmp118 = 1 + m_5
        first_route_here_2 = frame.first_route[m_5]
        first_route_here_3 = frame.first_route[tmp118]
        for q_5 in range(frame.first_claim[m_5], frame.first_claim[tmp118]):
            claim_visit_here_4 = frame.claim_visit[q_5]
            claim_state_here_4 = frame.claim_state[q_5]
            claim_outcome_here_4 = frame.claim_outcome[q_5]
            tmp119 = <whole>(claim_outcome_here_4 == 0)
            tmp120 = <whole>(claim_outcome_here_4 == 1)
            claim_mode_here_4 = frame.claim_mode[q_5]
            mode_in_time_here_4 = frame.mode_in_time[claim_mode_here_4]
            mode_overruns_here_4 = frame.mode_overruns[claim_mode_here_4]
            tmp121 = in_warranty * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_4]
            tmp122 = <double>(<whole>(claim_outcome_here_4 == 3))
            tmp123 = <double>(<whole>(claim_outcome_here_4 == 2))
            tmp124 = frame.refund_chance * <double>(<whole>(claim_outcome_here_4 == 5))
            tmp125 = frame.tmp6 * <double>(<whole>(claim_outcome_here_4 == 4))
            tmp126 = in_lemon_period * mode_in_time_here_4
            tmp127 = tmp23 * <double>tmp120
            tmp128 = in_warranty * <double>tmp119
            spread_sine_here_1 = frame.spread_sine[q_5]
            versine_1 = splat(0.0)
            tmp129 = frame.in_full[q_5] + frame.shared[q_5]
            tmp130 = choose(less(splat(0.0), magnitude(tmp129)), splat(1.0), splat(0.0))
            if frame.tmp9:
                versine_1 = tmp130
            angle_1 = frame.tmp11 * tmp129
            tmp131 = sin(0.5 * angle_1)
            tmp132 = frame.tmp12 * (tmp131 * tmp131)
            if frame.tmp10:
                versine_1 = tmp132
            sine_1 = splat(0.0)
            if frame.tmp9:
                sine_1 = splat(0.0)
            tmp133 = sin(angle_1)
            tmp134 = frame.tmp13 * tmp133
            if frame.tmp10:
                sine_1 = tmp134
            whole_sine_1 = spread_sine_here_1 + sine_1 - frame.tmp8 * (spread_sine_here_1 * versine_1 + frame.spread_versine[q_5] * sine_1)
            tmp135 = <double>(tmp119 + tmp120) * frame.in_span[q_5] * whole_sine_1
            for c_5 in range(frame.tallies):
                tmp136 = frame.tmp3 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_4)
                visit_number_here_4 = frame.visit_number[c_5]
                tmp137 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
                over_limit_4 = <whole>tmp137
                too_many_4 = in_lemon_period * <double>over_limit_4
                tmp138 = 1.0 - too_many_4
                exchanged_4 = tmp121 * tmp138
                bought_back_4 = tmp22 * tmp138
                attempted_4 = tmp138 - exchanged_4 - bought_back_4
                overrun_4 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_4 * frame.overruns[visit_number_here_4]) * attempted_4
                lemon_4 = too_many_4 + overrun_4
                refunded_4 = frame.refund_chance * lemon_4 + bought_back_4
                replaced_4 = frame.tmp6 * lemon_4 + exchanged_4
                repaired_4 = (tmp24 + tmp126 * frame.in_time[visit_number_here_4]) * attempted_4
                tmp139 = tmp122 * (refunded_4 - frame.refund_chance * overrun_4) + tmp123 * (replaced_4 - frame.tmp6 * overrun_4)
                tmp140 = tmp139 + tmp124 * overrun_4 + tmp125 * overrun_4 + tmp127 * repaired_4 + tmp128 * repaired_4
                tmp141 = tmp135 * tmp140
                counts_after_1 = 0
                if tmp137:
                    counts_after_1 = c_5
                else:
                    counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_5]]
                for layer_5 in range(3):
                    tmp142 = layer_5 == 0
                    tmp143 = splat(0.0)
                    if tmp142:
                        tmp143 = splat(1.0)
                    tmp144 = not tmp142
                    if tmp144:
                        tmp145 = layer_5 == 1
                        tmp146 = splat(0.0)
                        if tmp145:
                            tmp146 = splat(1.0)
                        else:
                            tmp146 = frame.tmp14
                        tmp143 = tmp146
                    tmp147 = tmp141 * tmp143
                    source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_4
                    tmp148 = 0
                    if tmp142:
                        tmp148 = 1
                    else:
                        tmp149 = layer_5 == 1
                        tmp150 = 0
                        if tmp149:
                            tmp150 = 2
                        else:
                            tmp150 = 1
                        tmp148 = tmp150
                    tmp151 = (tmp148 * frame.tallies + counts_after_1) * frame.states
                    for r_1 in range(first_route_here_2, first_route_here_3):
                        repair_coefficient_1 = tmp147 * frame.route_chance[r_1]
                        tmp152 = frame.route_to[r_1] < 0
                        state_after_1 = 0
                        if tmp152:
                            state_after_1 = claim_state_here_4
                        else:
                            state_after_1 = frame.route_to[r_1]
                        target_3 = tmp151 + state_after_1
                        add_flow(out, source_5, target_3, True, tmp118, tmp136, repair_coefficient_1)

    # Flows: new unit.
    for m_6 in range(frame.modes):
        tmp153 = 1 + m_6
        for q_6 in range(frame.first_claim[m_6], frame.first_claim[tmp153]):
            claim_visit_here_5 = frame.claim_visit[q_6]
            claim_state_here_5 = frame.claim_state[q_6]
            claim_outcome_here_5 = frame.claim_outcome[q_6]
            tmp154 = <whole>(claim_outcome_here_5 == 2)
            tmp155 = <whole>(claim_outcome_here_5 == 4)
            claim_mode_here_5 = frame.claim_mode[q_6]
            mode_in_time_here_5 = frame.mode_in_time[claim_mode_here_5]
            mode_overruns_here_5 = frame.mode_overruns[claim_mode_here_5]
            tmp156 = in_warranty * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_5]
            tmp157 = <double>(<whole>(claim_outcome_here_5 == 3))
            tmp158 = <double>tmp154
            tmp159 = frame.refund_chance * <double>(<whole>(claim_outcome_here_5 == 5))
            tmp160 = frame.tmp6 * <double>tmp155
            tmp161 = in_lemon_period * mode_in_time_here_5
            tmp162 = tmp23 * <double>(<whole>(claim_outcome_here_5 == 1))
            tmp163 = in_warranty * <double>(<whole>(claim_outcome_here_5 == 0))
            spread_sine_here_2 = frame.spread_sine[q_6]
            versine_2 = splat(0.0)
            tmp164 = frame.in_full[q_6] + frame.shared[q_6]
            tmp165 = choose(less(splat(0.0), magnitude(tmp164)), splat(1.0), splat(0.0))
            if frame.tmp9:
                versine_2 = tmp165
            angle_2 = frame.tmp11 * tmp164
            tmp166 = sin(0.5 * angle_2)
            tmp167 = frame.tmp12 * (tmp166 * tmp166)
            if frame.tmp10:
                versine_2 = tmp167
            sine_2 = splat(0.0)
            if frame.tmp9:
                sine_2 = splat(0.0)
            tmp168 = sin(angle_2)
            tmp169 = frame.tmp13 * tmp168
            if frame.tmp10:
                sine_2 = tmp169
            whole_sine_2 = spread_sine_here_2 + sine_2 - frame.tmp8 * (spread_sine_here_2 * versine_2 + frame.spread_versine[q_6] * sine_2)
            tmp170 = <double>(tmp154 + tmp155) * frame.in_span[q_6] * whole_sine_2
            for c_6 in range(frame.tallies):
                tmp171 = frame.tmp3 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_5)
                visit_number_here_5 = frame.visit_number[c_6]
                over_limit_5 = <whole>(frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0)
                too_many_5 = in_lemon_period * <double>over_limit_5
                tmp172 = 1.0 - too_many_5
                exchanged_5 = tmp156 * tmp172
                bought_back_5 = tmp22 * tmp172
                attempted_5 = tmp172 - exchanged_5 - bought_back_5
                overrun_5 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_5 * frame.overruns[visit_number_here_5]) * attempted_5
                lemon_5 = too_many_5 + overrun_5
                refunded_5 = frame.refund_chance * lemon_5 + bought_back_5
                replaced_5 = frame.tmp6 * lemon_5 + exchanged_5
                repaired_5 = (tmp24 + tmp161 * frame.in_time[visit_number_here_5]) * attempted_5
                tmp173 = tmp157 * (refunded_5 - frame.refund_chance * overrun_5) + tmp158 * (replaced_5 - frame.tmp6 * overrun_5)
                tmp174 = tmp173 + tmp159 * overrun_5 + tmp160 * overrun_5 + tmp162 * repaired_5 + tmp163 * repaired_5
                tmp175 = tmp170 * tmp174
                for layer_6 in range(3):
                    tmp176 = layer_6 == 0
                    tmp177 = splat(0.0)
                    if tmp176:
                        tmp177 = splat(1.0)
                    tmp178 = not tmp176
                    if tmp178:
                        tmp179 = layer_6 == 1
                        tmp180 = splat(0.0)
                        if tmp179:
                            tmp180 = splat(1.0)
                        else:
                            tmp180 = frame.tmp14
                        tmp177 = tmp180
                    tmp181 = tmp175 * tmp177
                    source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_5
                    tmp182 = 0
                    if tmp176:
                        tmp182 = 1
                    else:
                        tmp183 = layer_6 == 1
                        tmp184 = 0
                        if tmp183:
                            tmp184 = 2
                        else:
                            tmp184 = 1
                        tmp182 = tmp184
                    tmp185 = tmp182 * frame.tallies
                    for k_1 in range(frame.tmp7):
                        kind_chance_1 = splat(1.0)
                        tmp186 = k_1 * frame.modes
                        for n_2 in range(frame.modes):
                            tmp187 = 0 < frame.has_mode[tmp186 + n_2]
                            tmp188 = splat(0.0)
                            if tmp187:
                                tmp188 = frame.fraction[n_2]
                            else:
                                tmp188 = 1.0 - frame.fraction[n_2]
                            kind_chance_1 *= tmp188
                        tmp189 = tmp181 * kind_chance_1
                        tmp190 = (tmp185 + k_1) * frame.states
                        for e_2 in range(frame.start_count):
                            start_states_here_1 = frame.start_states[e_2]
                            new_unit_coefficient_1 = tmp189 * frame.start[start_states_here_1]
                            target_4 = tmp190 + start_states_here_1
                            add_flow(out, source_6, target_4, True, tmp153, tmp171, new_unit_coefficient_1)

    # Flows: tilt.
    for m_7 in range(frame.modes):
        tmp191 = 1 + m_7
        for q_7 in range(frame.first_claim[m_7], frame.first_claim[tmp191]):
            claim_visit_here_6 = frame.claim_visit[q_7]
            claim_state_here_6 = frame.claim_state[q_7]
            claim_mode_here_6 = frame.claim_mode[q_7]
            mode_in_time_here_6 = frame.mode_in_time[claim_mode_here_6]
            mode_overruns_here_6 = frame.mode_overruns[claim_mode_here_6]
            tmp192 = in_warranty * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_6]
            claim_outcome_here_6 = frame.claim_outcome[q_7]
            tmp193 = <double>(<whole>(claim_outcome_here_6 == 3))
            tmp194 = <whole>(claim_outcome_here_6 == 2)
            tmp195 = <double>tmp194
            tmp196 = frame.refund_chance * <double>(<whole>(claim_outcome_here_6 == 5))
            tmp197 = <whole>(claim_outcome_here_6 == 4)
            tmp198 = frame.tmp6 * <double>tmp197
            tmp199 = in_lemon_period * mode_in_time_here_6
            tmp200 = tmp23 * <double>(<whole>(claim_outcome_here_6 == 1))
            tmp201 = in_warranty * <double>(<whole>(claim_outcome_here_6 == 0))
            sine_3 = splat(0.0)
            if frame.tmp9:
                sine_3 = splat(0.0)
            tmp202 = frame.in_full[q_7] + frame.shared[q_7]
            angle_3 = frame.tmp11 * tmp202
            tmp203 = sin(angle_3)
            tmp204 = frame.tmp13 * tmp203
            if frame.tmp10:
                sine_3 = tmp204
            spread_versine_here = frame.spread_versine[q_7]
            versine_3 = splat(0.0)
            tmp205 = choose(less(splat(0.0), magnitude(tmp202)), splat(1.0), splat(0.0))
            if frame.tmp9:
                versine_3 = tmp205
            tmp206 = sin(0.5 * angle_3)
            tmp207 = frame.tmp12 * (tmp206 * tmp206)
            if frame.tmp10:
                versine_3 = tmp207
            whole_versine = frame.spread_sine[q_7] * sine_3 + spread_versine_here + versine_3 - frame.tmp8 * spread_versine_here * versine_3
            tmp208 = frame.in_span[q_7] * whole_versine
            tmp209 = tmp194 + tmp197
            for c_7 in range(frame.tallies):
                tmp210 = frame.tmp3 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_6)
                visit_number_here_6 = frame.visit_number[c_7]
                over_limit_6 = <whole>(frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0)
                too_many_6 = in_lemon_period * <double>over_limit_6
                tmp211 = 1.0 - too_many_6
                exchanged_6 = tmp192 * tmp211
                bought_back_6 = tmp22 * tmp211
                attempted_6 = tmp211 - exchanged_6 - bought_back_6
                overrun_6 = in_lemon_period * (mode_overruns_here_6 + mode_in_time_here_6 * frame.overruns[visit_number_here_6]) * attempted_6
                lemon_6 = too_many_6 + overrun_6
                refunded_6 = frame.refund_chance * lemon_6 + bought_back_6
                replaced_6 = frame.tmp6 * lemon_6 + exchanged_6
                repaired_6 = (tmp24 + tmp199 * frame.in_time[visit_number_here_6]) * attempted_6
                tmp212 = tmp193 * (refunded_6 - frame.refund_chance * overrun_6) + tmp195 * (replaced_6 - frame.tmp6 * overrun_6)
                tmp213 = tmp212 + tmp196 * overrun_6 + tmp198 * overrun_6 + tmp200 * repaired_6 + tmp201 * repaired_6
                tmp214 = tmp208 * tmp213
                for layer_7 in range(3):
                    tmp215 = layer_7 == 0
                    tmp216 = splat(0.0)
                    if tmp215:
                        tmp216 = splat(1.0)
                    else:
                        tmp216 = frame.tmp14
                    tilt_coefficient_1 = tmp214 * tmp216
                    source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_6
                    a_1 = <whole>(layer_7 != 0 and (tmp215 or layer_7 == 1))
                    replaced_a_2 = tmp209 * a_1
                    add_earning(out, source_7, 3, tmp191, tmp210, tilt_coefficient_1 * <double>replaced_a_2)
                    b_1 = <whole>(tmp215 or layer_7 != 1)
                    replaced_b_2 = tmp209 * b_1
                    add_earning(out, source_7, 4, tmp191, tmp210, tilt_coefficient_1 * <double>replaced_b_2)
                    add_earning(out, source_7, 1, tmp191, tmp210, tilt_coefficient_1 * <double>a_1)
                    add_earning(out, source_7, 2, tmp191, tmp210, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for m_8 in range(frame.modes):
        tmp217 = 1 + m_8
        first_route_here_4 = frame.first_route[m_8]
        first_route_here_5 = frame.first_route[tmp217]
        for q_8 in range(frame.first_claim[m_8], frame.first_claim[tmp217]):
            claim_visit_here_7 = frame.claim_visit[q_8]
            claim_state_here_7 = frame.claim_state[q_8]
            claim_outcome_here_7 = frame.claim_outcome[q_8]
            tmp218 = <whole>(claim_outcome_here_7 == 0)
            tmp219 = <whole>(claim_outcome_here_7 == 1)
            claim_mode_here_7 = frame.claim_mode[q_8]
            mode_in_time_here_7 = frame.mode_in_time[claim_mode_here_7]
            mode_overruns_here_7 = frame.mode_overruns[claim_mode_here_7]
            tmp220 = in_warranty * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_7]
            tmp221 = <double>(<whole>(claim_outcome_here_7 == 3))
            tmp222 = <double>(<whole>(claim_outcome_here_7 == 2))
            tmp223 = frame.refund_chance * <double>(<whole>(claim_outcome_here_7 == 5))
            tmp224 = frame.tmp6 * <double>(<whole>(claim_outcome_here_7 == 4))
            tmp225 = in_lemon_period * mode_in_time_here_7
            tmp226 = tmp23 * <double>tmp219
            tmp227 = in_warranty * <double>tmp218
            sine_4 = splat(0.0)
            if frame.tmp9:
                sine_4 = splat(0.0)
            tmp228 = frame.in_full[q_8] + frame.shared[q_8]
            angle_4 = frame.tmp11 * tmp228
            tmp229 = sin(angle_4)
            tmp230 = frame.tmp13 * tmp229
            if frame.tmp10:
                sine_4 = tmp230
            spread_versine_here_1 = frame.spread_versine[q_8]
            versine_4 = splat(0.0)
            tmp231 = choose(less(splat(0.0), magnitude(tmp228)), splat(1.0), splat(0.0))
            if frame.tmp9:
                versine_4 = tmp231
            tmp232 = sin(0.5 * angle_4)
            tmp233 = frame.tmp12 * (tmp232 * tmp232)
            if frame.tmp10:
                versine_4 = tmp233
            whole_versine_1 = frame.spread_sine[q_8] * sine_4 + spread_versine_here_1 + versine_4 - frame.tmp8 * spread_versine_here_1 * versine_4
            tmp234 = <double>(tmp218 + tmp219) * frame.in_span[q_8] * whole_versine_1
            for c_8 in range(frame.tallies):
                tmp235 = frame.tmp3 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_7)
                visit_number_here_7 = frame.visit_number[c_8]
                tmp236 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
                over_limit_7 = <whole>tmp236
                too_many_7 = in_lemon_period * <double>over_limit_7
                tmp237 = 1.0 - too_many_7
                exchanged_7 = tmp220 * tmp237
                bought_back_7 = tmp22 * tmp237
                attempted_7 = tmp237 - exchanged_7 - bought_back_7
                overrun_7 = in_lemon_period * (mode_overruns_here_7 + mode_in_time_here_7 * frame.overruns[visit_number_here_7]) * attempted_7
                lemon_7 = too_many_7 + overrun_7
                refunded_7 = frame.refund_chance * lemon_7 + bought_back_7
                replaced_7 = frame.tmp6 * lemon_7 + exchanged_7
                repaired_7 = (tmp24 + tmp225 * frame.in_time[visit_number_here_7]) * attempted_7
                tmp238 = tmp221 * (refunded_7 - frame.refund_chance * overrun_7) + tmp222 * (replaced_7 - frame.tmp6 * overrun_7)
                tmp239 = tmp238 + tmp223 * overrun_7 + tmp224 * overrun_7 + tmp226 * repaired_7 + tmp227 * repaired_7
                tmp240 = tmp234 * tmp239
                counts_after_2 = 0
                if tmp236:
                    counts_after_2 = c_8
                else:
                    counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_8]]
                for layer_8 in range(3):
                    tmp241 = layer_8 == 0
                    tmp242 = splat(0.0)
                    if tmp241:
                        tmp242 = splat(1.0)
                    tmp243 = not tmp241
                    if tmp243:
                        tmp242 = frame.tmp14
                    tmp244 = tmp240 * tmp242
                    source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_7
                    tmp245 = 0
                    if tmp241:
                        tmp245 = 2
                    else:
                        tmp246 = layer_8 == 1
                        tmp247 = 0
                        if tmp246:
                            tmp247 = 1
                        else:
                            tmp247 = 2
                        tmp245 = tmp247
                    tmp248 = (tmp245 * frame.tallies + counts_after_2) * frame.states
                    for r_2 in range(first_route_here_4, first_route_here_5):
                        repair_coefficient_2 = tmp244 * frame.route_chance[r_2]
                        tmp249 = frame.route_to[r_2] < 0
                        state_after_2 = 0
                        if tmp249:
                            state_after_2 = claim_state_here_7
                        else:
                            state_after_2 = frame.route_to[r_2]
                        target_5 = tmp248 + state_after_2
                        add_flow(out, source_8, target_5, True, tmp217, tmp235, repair_coefficient_2)

    # Flows: new unit.
    for m_9 in range(frame.modes):
        tmp250 = 1 + m_9
        for q_9 in range(frame.first_claim[m_9], frame.first_claim[tmp250]):
            claim_visit_here_8 = frame.claim_visit[q_9]
            claim_state_here_8 = frame.claim_state[q_9]
            claim_outcome_here_8 = frame.claim_outcome[q_9]
            tmp251 = <whole>(claim_outcome_here_8 == 2)
            tmp252 = <whole>(claim_outcome_here_8 == 4)
            claim_mode_here_8 = frame.claim_mode[q_9]
            mode_in_time_here_8 = frame.mode_in_time[claim_mode_here_8]
            mode_overruns_here_8 = frame.mode_overruns[claim_mode_here_8]
            tmp253 = in_warranty * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_8]
            tmp254 = <double>(<whole>(claim_outcome_here_8 == 3))
            tmp255 = <double>tmp251
            tmp256 = frame.refund_chance * <double>(<whole>(claim_outcome_here_8 == 5))
            tmp257 = frame.tmp6 * <double>tmp252
            tmp258 = in_lemon_period * mode_in_time_here_8
            tmp259 = tmp23 * <double>(<whole>(claim_outcome_here_8 == 1))
            tmp260 = in_warranty * <double>(<whole>(claim_outcome_here_8 == 0))
            sine_5 = splat(0.0)
            if frame.tmp9:
                sine_5 = splat(0.0)
            tmp261 = frame.in_full[q_9] + frame.shared[q_9]
            angle_5 = frame.tmp11 * tmp261
            tmp262 = sin(angle_5)
            tmp263 = frame.tmp13 * tmp262
            if frame.tmp10:
                sine_5 = tmp263
            spread_versine_here_2 = frame.spread_versine[q_9]
            versine_5 = splat(0.0)
            tmp264 = choose(less(splat(0.0), magnitude(tmp261)), splat(1.0), splat(0.0))
            if frame.tmp9:
                versine_5 = tmp264
            tmp265 = sin(0.5 * angle_5)
            tmp266 = frame.tmp12 * (tmp265 * tmp265)
            if frame.tmp10:
                versine_5 = tmp266
            whole_versine_2 = frame.spread_sine[q_9] * sine_5 + spread_versine_here_2 + versine_5 - frame.tmp8 * spread_versine_here_2 * versine_5
            tmp267 = <double>(tmp251 + tmp252) * frame.in_span[q_9] * whole_versine_2
            for c_9 in range(frame.tallies):
                tmp268 = frame.tmp3 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_8)
                visit_number_here_8 = frame.visit_number[c_9]
                over_limit_8 = <whole>(frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0)
                too_many_8 = in_lemon_period * <double>over_limit_8
                tmp269 = 1.0 - too_many_8
                exchanged_8 = tmp253 * tmp269
                bought_back_8 = tmp22 * tmp269
                attempted_8 = tmp269 - exchanged_8 - bought_back_8
                overrun_8 = in_lemon_period * (mode_overruns_here_8 + mode_in_time_here_8 * frame.overruns[visit_number_here_8]) * attempted_8
                lemon_8 = too_many_8 + overrun_8
                refunded_8 = frame.refund_chance * lemon_8 + bought_back_8
                replaced_8 = frame.tmp6 * lemon_8 + exchanged_8
                repaired_8 = (tmp24 + tmp258 * frame.in_time[visit_number_here_8]) * attempted_8
                tmp270 = tmp254 * (refunded_8 - frame.refund_chance * overrun_8) + tmp255 * (replaced_8 - frame.tmp6 * overrun_8)
                tmp271 = tmp270 + tmp256 * overrun_8 + tmp257 * overrun_8 + tmp259 * repaired_8 + tmp260 * repaired_8
                tmp272 = tmp267 * tmp271
                for layer_9 in range(3):
                    tmp273 = layer_9 == 0
                    tmp274 = splat(0.0)
                    if tmp273:
                        tmp274 = splat(1.0)
                    tmp275 = not tmp273
                    if tmp275:
                        tmp274 = frame.tmp14
                    tmp276 = tmp272 * tmp274
                    source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_8
                    tmp277 = 0
                    if tmp273:
                        tmp277 = 2
                    else:
                        tmp278 = layer_9 == 1
                        tmp279 = 0
                        if tmp278:
                            tmp279 = 1
                        else:
                            tmp279 = 2
                        tmp277 = tmp279
                    tmp280 = tmp277 * frame.tallies
                    for k_2 in range(frame.tmp7):
                        kind_chance_2 = splat(1.0)
                        tmp281 = k_2 * frame.modes
                        for n_3 in range(frame.modes):
                            tmp282 = 0 < frame.has_mode[tmp281 + n_3]
                            tmp283 = splat(0.0)
                            if tmp282:
                                tmp283 = frame.fraction[n_3]
                            else:
                                tmp283 = 1.0 - frame.fraction[n_3]
                            kind_chance_2 *= tmp283
                        tmp284 = tmp276 * kind_chance_2
                        tmp285 = (tmp280 + k_2) * frame.states
                        for e_3 in range(frame.start_count):
                            start_states_here_2 = frame.start_states[e_3]
                            new_unit_coefficient_2 = tmp284 * frame.start[start_states_here_2]
                            target_6 = tmp285 + start_states_here_2
                            add_flow(out, source_9, target_6, True, tmp250, tmp268, new_unit_coefficient_2)


cdef void ageing_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef ageing_frame* frame = <ageing_frame*>captured
    cdef lanes t_1, in_warranty_1, in_lemon_period_1, tmp298, tmp301, tmp303
    cdef whole v_1, tmp299, i_2, tmp300, tmp302, n_4, q_10, i_3, i_4, i_5, i_6, i_7, i_8, i_9
    cdef whole i_10, i_11, i_12, i_13, i_14, i_15

    t_1 = x[0]
    in_warranty_1 = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp298 = frame.length - t_1

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp299 = v_1 * frame.states
        for i_2 in range(frame.states):
            tmp300 = tmp299 + i_2
            tmp301 = splat(1.0)
            tmp302 = tmp300 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp301 *= choose(at_most(frame.switches[tmp302 + n_4], tmp298), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp300] = 0.5 - 0.5 * tmp301

    # Tabulate in_span.
    for q_10 in range(frame.claims):
        tmp303 = choose(at_most(t_1, frame.claim_until[q_10]) & less(frame.claim_after[q_10], t_1), splat(1.0), splat(0.0))
        frame.in_span_1[q_10] = tmp303

    out[0] = frame.refund_chance
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = -in_lemon_period_1
    out[5] = frame.frequency
    out[6] = frame.money
    for i_3 in range(frame.modes):
        out[7 + i_3] = frame.mode_in_time[i_3]

    for i_4 in range(frame.modes):
        out[frame.tmp286 + i_4] = frame.mode_overruns[i_4]

    for i_5 in range(frame.visit_numbers):
        out[frame.tmp287 + i_5] = frame.overruns[i_5]

    for i_6 in range(frame.tmp4):
        out[frame.tmp288 + i_6] = frame.replaces_1[i_6]

    for i_7 in range(frame.visit_numbers):
        out[frame.tmp289 + i_7] = frame.in_time[i_7]

    for i_8 in range(frame.claims):
        out[frame.tmp290 + i_8] = frame.in_span_1[i_8]

    for i_9 in range(frame.routes):
        out[frame.tmp291 + i_9] = frame.route_chance[i_9]

    for i_10 in range(frame.states):
        out[frame.tmp292 + i_10] = frame.start[i_10]

    for i_11 in range(frame.modes):
        out[frame.tmp293 + i_11] = frame.fraction[i_11]

    for i_12 in range(frame.claims):
        out[frame.tmp294 + i_12] = frame.in_full[i_12]

    for i_13 in range(frame.claims):
        out[frame.tmp295 + i_13] = frame.shared[i_13]

    for i_14 in range(frame.claims):
        out[frame.tmp296 + i_14] = frame.spread_sine[i_14]

    for i_15 in range(frame.claims):
        out[frame.tmp297 + i_15] = frame.spread_versine[i_15]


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
    const whole* claim_mode,  # claims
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
    const lanes* claim_after,  # claims
    const lanes* claim_until,  # claims
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
    const lanes* in_full,  # claims
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* rate,  # modes * states
    const lanes* route_chance,  # routes
    const lanes* shared,  # claims
    const lanes* spread_sine,  # claims
    const lanes* spread_versine,  # claims
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    const Closure* lifetimes,  # modes
    ageing_outputs* values,
    ageing_outputs* errors,
) noexcept nogil:
    """The characteristic function of one cycle's cost. 1036 operations."""
    cdef ageing_frame* frame = <ageing_frame*>take(work, sizeof(ageing_frame))
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp304, tmp305, k_3, tmp306, tmp307, m_10, tmp308, tmp309, v_2, tmp310, tmp311
    cdef whole n_5, i_16, i_17, i_18, tmp316, tmp317, k_4, tmp318, tmp319, n_6, i_19, tmp322
    cdef whole tmp323, tmp324, tmp325, v_3, tmp326, i_20, tmp327, n_7, tmp328, m_11, q_11
    cdef whole i_21, i_22, i_23, tmp329, c_10, tmp333, i_24, c_11, tmp338, i_25
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* span_ends
    cdef lanes* tilted
    cdef lanes visit_chance, tmp313, tmp314, tmp315, kind_chance_3, tmp321, claims_2, a_2, b_2
    cdef lanes replaced_a_3, replaced_b_3, ends, tmp331, tmp332, tmp334, claims_error, a_error
    cdef lanes b_error, replaced_a_error, replaced_b_error, ends_error, tmp336, tmp337, tmp339
    cdef bint tmp312, tmp320, tmp330, tmp335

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
    frame.claim_after = claim_after
    frame.claim_until = claim_until
    frame.fraction = fraction
    frame.in_full = in_full
    frame.in_time = in_time
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.shared = shared
    frame.spread_sine = spread_sine
    frame.spread_versine = spread_versine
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
    frame.in_span = buffer(work, frame.claims)
    frame.tmp7 = carries_on * kinds
    frame.tmp8 = frame.frequency * frame.frequency
    frame.tmp9 = 0 < any_cost
    frame.tmp10 = not frame.tmp9
    frame.tmp11 = frame.frequency * (splat(1.0) / frame.money)
    frame.tmp12 = 2.0 * (splat(1.0) / frame.tmp8)
    frame.tmp13 = splat(1.0) / frame.frequency
    frame.tmp14 = -frame.tmp8
    list_flows = closure(ageing_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp4)
    frame.in_span_1 = buffer(work, frame.claims)
    frame.tmp286 = 7 + frame.modes
    frame.tmp287 = frame.tmp286 + frame.modes
    frame.tmp288 = frame.tmp287 + frame.visit_numbers
    frame.tmp289 = frame.tmp288 + frame.tmp4
    frame.tmp290 = frame.tmp289 + frame.visit_numbers
    frame.tmp291 = frame.tmp290 + frame.claims
    frame.tmp292 = frame.tmp291 + frame.routes
    frame.tmp293 = frame.tmp292 + frame.states
    frame.tmp294 = frame.tmp293 + frame.modes
    frame.tmp295 = frame.tmp294 + frame.claims
    frame.tmp296 = frame.tmp295 + frame.claims
    frame.tmp297 = frame.tmp296 + frame.claims
    flow_inputs = closure(ageing_flow_inputs, frame)
    tmp304 = kinds * frame.visits * frame.states
    tmp305 = frame.tmp3 + tmp304
    scales = buffer(work, tmp305)
    visit_rate = buffer(work, tmp304)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp306 = k_3 * frame.visits
        tmp307 = k_3 * frame.modes
        for m_10 in range(frame.modes):
            tmp308 = m_10 * frame.states
            tmp309 = m_10 * ties
            for v_2 in range(first_visit[m_10], first_visit[1 + m_10]):
                tmp310 = (tmp306 + v_2) * frame.states
                visit_chance = splat(1.0)
                tmp311 = v_2 * ties
                for n_5 in range(ties):
                    tmp312 = 0 < fails[tmp311 + n_5]
                    tmp313 = splat(0.0)
                    if tmp312:
                        tmp314 = induces[tmp309 + n_5] * <double>frame.has_mode[tmp307 + tied[v_2 * ties + n_5]]
                        tmp313 = tmp314
                    else:
                        tmp315 = induces[tmp309 + n_5] * <double>frame.has_mode[tmp307 + tied[v_2 * ties + n_5]]
                        tmp313 = 1.0 - tmp315
                    visit_chance *= tmp313
                for i_16 in range(frame.states):
                    visit_rate[tmp310 + i_16] = visit_chance * rate[tmp308 + i_16]

    scales[0] = splat(1.0)
    for i_17 in range(frame.wear_steps):
        scales[1 + i_17] = wear_rate[i_17]

    for i_18 in range(tmp304):
        scales[frame.tmp3 + i_18] = visit_rate[i_18]

    tmp316 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    first_unit = buffer(work, tmp316)
    fill(first_unit, tmp316, 0.0)
    tmp317 = 0 * frame.tallies

    # Tabulate first_unit.
    for k_4 in range(kinds):
        tmp318 = (tmp317 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp319 = k_4 * frame.modes
        for n_6 in range(frame.modes):
            tmp320 = 0 < frame.has_mode[tmp319 + n_6]
            tmp321 = splat(0.0)
            if tmp320:
                tmp321 = frame.fraction[n_6]
            else:
                tmp321 = 1.0 - frame.fraction[n_6]
            kind_chance_3 *= tmp321
        for i_19 in range(frame.states):
            first_unit[tmp318 + i_19] += kind_chance_3 * first_start[i_19]

    tmp322 = frame.tmp4 * frame.switch_count
    tmp323 = 2 + tmp322
    tmp324 = tmp323 + frame.modes
    tmp325 = tmp324 + frame.claims
    changes = buffer(work, tmp325)
    switch_times = buffer(work, tmp322)

    # Tabulate switch_times.
    for v_3 in range(frame.visits):
        tmp326 = v_3 * frame.states
        for i_20 in range(frame.states):
            tmp327 = (tmp326 + i_20) * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp328 = tmp327 + n_7
                switch_times[tmp328] = frame.length - frame.switches[tmp328]

    onsets = buffer(work, frame.modes)
    lifetimes_out_1 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_11 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_11], at, lifetimes_out_1)
        onsets[m_11] = lifetimes_out_1[2]

    span_ends = buffer(work, frame.claims)

    # Tabulate span_ends.
    for q_11 in range(frame.claims):
        span_ends[q_11] = frame.claim_until[q_11]

    changes[0] = frame.lemon_period
    changes[1] = frame.length
    for i_21 in range(tmp322):
        changes[2 + i_21] = switch_times[i_21]

    for i_22 in range(frame.modes):
        changes[tmp323 + i_22] = onsets[i_22]

    for i_23 in range(frame.claims):
        changes[tmp324 + i_23] = span_ends[i_23]

    tmp329 = tmp316 + 6
    tilted = buffer(work, 2 * tmp329)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp297 + frame.claims, True, scales, tmp305, frame.states), tmp316, frame.tmp1, 6, weights, 1, kind_of_weight, first_unit, extension + frame.length, changes, tmp325, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp330 = 0 < renews
    ends = splat(0.0)
    tmp331 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp332 = splat(0.0)
        tmp333 = (tmp317 + c_10) * frame.states
        for i_24 in range(frame.states):
            tmp332 += tilted[6 + (tmp333 + i_24)]
        tmp331 += tmp332

    tmp334 = tilted[5] + tmp331
    if tmp330:
        ends = tmp334
    tmp335 = not tmp330
    if tmp335:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp329]
    a_error = tilted[tmp329 + 1]
    b_error = tilted[tmp329 + 2]
    replaced_a_error = tilted[tmp329 + 3]
    replaced_b_error = tilted[tmp329 + 4]
    ends_error = splat(0.0)
    tmp336 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp337 = splat(0.0)
        tmp338 = (tmp317 + c_11) * frame.states
        for i_25 in range(frame.states):
            tmp337 += tilted[tmp329 + (6 + (tmp338 + i_25))]
        tmp336 += tmp337

    tmp339 = tilted[tmp329 + 5] + tmp336
    if tmp330:
        ends_error = tmp339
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
    cdef const whole* claim_mode = next_integers(&integers, claims)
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
    cdef const lanes* claim_after = next_reals(&reals, claims)
    cdef const lanes* claim_until = next_reals(&reals, claims)
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_full = next_reals(&reals, claims)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* shared = next_reals(&reals, claims)
    cdef const lanes* spread_sine = next_reals(&reals, claims)
    cdef const lanes* spread_versine = next_reals(&reals, claims)
    cdef const lanes* start = next_reals(&reals, states)
    cdef const lanes* switches = next_reals(&reals, visits * states * switch_count)
    cdef const lanes* wear_rate = next_reals(&reals, wear_steps)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef ageing_outputs values, errors
    ageing_kernel(
        work, any_cost, carries_on, claims, kinds, layers, modes, modes_and_one, refunds_all,
        renews, routes, start_count, states, switch_count, tallies, ties, visit_numbers, visits,
        wear_steps, claim_mode, claim_outcome, claim_state, claim_visit, fails, first_claim,
        first_route, first_visit, has_mode, kind_of, next_tally, route_to, start_states, tied,
        visit_number, wear_from, wear_to, extension, frequency, lemon_period, length, money,
        refund_chance, claim_after, claim_until, first_start, fraction, in_full, in_time,
        induces, mode_in_time, mode_overruns, overruns, rate, route_chance, shared, spread_sine,
        spread_versine, start, switches, wear_rate, lifetimes, &values, &errors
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
    const lanes* claim_after
    const lanes* claim_until
    const lanes* fraction
    const lanes* in_full
    const lanes* in_time
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* route_chance
    const lanes* shared
    const lanes* start
    const lanes* switches
    const Closure* lifetimes
    lanes* time_factors
    lanes* lifetimes_out
    lanes* time_factors_1
    lanes* lifetimes_out_1
    bint tmp1
    bint tmp2
    lanes tmp3
    lanes share_slope
    lanes tmp4
    lanes tmp5
    lanes* time_factors_2
    lanes* lifetimes_out_2
    lanes tmp7
    whole tmp8
    whole tmp9
    whole tmp10
    whole tmp18
    whole tmp19
    lanes* replaces
    double tmp20
    lanes tmp21
    lanes* in_span
    whole tmp22
    lanes tmp23
    lanes* replaces_1
    lanes* in_span_1
    whole tmp257
    whole tmp258
    whole tmp259
    whole tmp260
    whole tmp261
    whole tmp262
    whole tmp263
    whole tmp264


cdef void timed_weights(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, sine_by_node, value_by_node_3
    cdef lanes[MOST_NODES] versine_by_node
    cdef whole q, node, q_1, q_2, i, tmp15, i_1, tmp16, i_2, tmp17
    cdef lanes hazard, t, share, tmp11, in_full_here, shared_here, angle, tmp12, hazard_1
    cdef lanes sine, in_full_here_1, shared_here_1, tmp13, angle_1, tmp14, hazard_2, versine

    # Tabulate time_factors.
    for q in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q]], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.time_factors[q * nodes + node] = hazard

    for node in range(nodes):
        t = x[node]
        share = choose(less(frame.free_period, x[2 * nodes + node]), frame.share_slope * (frame.length - t), splat(1.0))
        tmp11 = exp(frame.tmp3 * t)
        value_by_node_1[node] = tmp11
        value_by_node[node] = share * tmp11

    # Tabulate time_factors.
    for q_1 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_1]], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            sine_by_node[node] = splat(0.0)
        if frame.tmp1:
            for node in range(nodes):
                sine_by_node[node] = splat(0.0)
        in_full_here = frame.in_full[q_1]
        shared_here = frame.shared[q_1]
        for node in range(nodes):
            angle = frame.tmp4 * (value_by_node_1[node] * in_full_here + value_by_node[node] * shared_here)
            tmp12 = sin(angle)
            value_by_node_2[node] = frame.tmp5 * tmp12
        if frame.tmp2:
            for node in range(nodes):
                sine_by_node[node] = value_by_node_2[node]
        for node in range(nodes):
            hazard_1 = frame.lifetimes_out_1[1 * nodes + node]
            sine = sine_by_node[node]
            frame.time_factors_1[q_1 * nodes + node] = hazard_1 * sine

    # Tabulate time_factors.
    for q_2 in range(frame.claims):
        call_for_block(frame.lifetimes[frame.claim_mode[q_2]], x, frame.lifetimes_out_2, nodes)
        in_full_here_1 = frame.in_full[q_2]
        shared_here_1 = frame.shared[q_2]
        tmp13 = choose(less(splat(0.0), magnitude(in_full_here_1) + magnitude(shared_here_1)), splat(1.0), splat(0.0))
        for node in range(nodes):
            versine_by_node[node] = splat(0.0)
        if frame.tmp1:
            for node in range(nodes):
                versine_by_node[node] = tmp13
        for node in range(nodes):
            angle_1 = frame.tmp4 * (value_by_node_1[node] * in_full_here_1 + value_by_node[node] * shared_here_1)
            tmp14 = sin(0.5 * angle_1)
            value_by_node_3[node] = frame.tmp7 * (tmp14 * tmp14)
        if frame.tmp2:
            for node in range(nodes):
                versine_by_node[node] = value_by_node_3[node]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_2[1 * nodes + node]
            versine = versine_by_node[node]
            frame.time_factors_2[q_2 * nodes + node] = hazard_2 * versine

    for node in range(nodes):
        out[node] = splat(1.0)

    for i in range(frame.claims):
        tmp15 = 1 + i
        for node in range(nodes):
            out[tmp15 * nodes + node] = frame.time_factors[i * nodes + node]

    for i_1 in range(frame.claims):
        tmp16 = frame.tmp8 + i_1
        for node in range(nodes):
            out[tmp16 * nodes + node] = frame.time_factors_1[i_1 * nodes + node]

    for i_2 in range(frame.claims):
        tmp17 = frame.tmp9 + i_2
        for node in range(nodes):
            out[tmp17 * nodes + node] = frame.time_factors_2[i_2 * nodes + node]

    for node in range(nodes):
        out[frame.tmp10 * nodes + node] = splat(1.0)


cdef void timed_list_flows(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_1, in_warranty, in_lemon_period, tmp26, tmp29, tmp31, tmp32, tmp33, tmp34
    cdef lanes mode_in_time_here, mode_overruns_here, tmp36, tmp42, tmp44, tmp45, tmp46, tmp47
    cdef lanes in_span_here, too_many, tmp51, exchanged, bought_back, attempted, overrun
    cdef lanes lemon, refunded, replaced, repaired, tmp52, tmp53, claim_coefficient, tmp54
    cdef lanes mode_in_time_here_1, mode_overruns_here_1, tmp58, tmp61, tmp62, tmp63, tmp64
    cdef lanes tmp65, tmp66, too_many_1, tmp69, exchanged_1, bought_back_1, attempted_1
    cdef lanes overrun_1, lemon_1, refunded_1, replaced_1, repaired_1, tmp70, tmp71, tmp72
    cdef lanes repair_coefficient, mode_in_time_here_2, mode_overruns_here_2, tmp79, tmp82
    cdef lanes tmp83, tmp84, tmp85, tmp86, tmp87, too_many_2, tmp89, exchanged_2
    cdef lanes bought_back_2, attempted_2, overrun_2, lemon_2, refunded_2, replaced_2
    cdef lanes repaired_2, tmp90, tmp91, tmp92, kind_chance, tmp96, tmp97
    cdef lanes new_unit_coefficient, mode_in_time_here_3, mode_overruns_here_3, tmp100, tmp104
    cdef lanes tmp106, tmp107, tmp108, tmp109, in_span_here_1, too_many_3, tmp112, exchanged_3
    cdef lanes bought_back_3, attempted_3, overrun_3, lemon_3, refunded_3, replaced_3
    cdef lanes repaired_3, tmp113, tmp114, tmp115, tmp117, tmp119, tilt_coefficient
    cdef lanes mode_in_time_here_4, mode_overruns_here_4, tmp123, tmp126, tmp127, tmp128
    cdef lanes tmp129, tmp130, tmp131, too_many_4, tmp134, exchanged_4, bought_back_4
    cdef lanes attempted_4, overrun_4, lemon_4, refunded_4, replaced_4, repaired_4, tmp135
    cdef lanes tmp136, tmp137, tmp139, tmp142, tmp143, repair_coefficient_1
    cdef lanes mode_in_time_here_5, mode_overruns_here_5, tmp152, tmp155, tmp156, tmp157
    cdef lanes tmp158, tmp159, tmp160, too_many_5, tmp162, exchanged_5, bought_back_5
    cdef lanes attempted_5, overrun_5, lemon_5, refunded_5, replaced_5, repaired_5, tmp163
    cdef lanes tmp164, tmp165, tmp167, tmp170, tmp171, kind_chance_1, tmp178, tmp179
    cdef lanes new_unit_coefficient_1, mode_in_time_here_6, mode_overruns_here_6, tmp182
    cdef lanes tmp186, tmp188, tmp189, tmp190, tmp191, in_span_here_2, too_many_6, tmp194
    cdef lanes exchanged_6, bought_back_6, attempted_6, overrun_6, lemon_6, refunded_6
    cdef lanes replaced_6, repaired_6, tmp195, tmp196, tmp197, tmp199, tilt_coefficient_1
    cdef lanes mode_in_time_here_7, mode_overruns_here_7, tmp203, tmp206, tmp207, tmp208
    cdef lanes tmp209, tmp210, tmp211, too_many_7, tmp214, exchanged_7, bought_back_7
    cdef lanes attempted_7, overrun_7, lemon_7, refunded_7, replaced_7, repaired_7, tmp215
    cdef lanes tmp216, tmp217, tmp219, tmp221, repair_coefficient_2, mode_in_time_here_8
    cdef lanes mode_overruns_here_8, tmp230, tmp233, tmp234, tmp235, tmp236, tmp237, tmp238
    cdef lanes too_many_8, tmp240, exchanged_8, bought_back_8, attempted_8, overrun_8, lemon_8
    cdef lanes refunded_8, replaced_8, repaired_8, tmp241, tmp242, tmp243, tmp245, tmp247
    cdef lanes kind_chance_2, tmp254, tmp255, new_unit_coefficient_2
    cdef whole layer, tmp24, c, tmp25, e, source, target, v, tmp27, i_3, tmp28, tmp30, n, q_3
    cdef whole q_4, tmp35, claim_visit_here, claim_state_here, claim_mode_here
    cdef whole claim_outcome_here, tmp37, tmp39, tmp41, tmp43, tmp48, tmp49, c_1, tmp50
    cdef whole visit_number_here, over_limit, layer_1, source_1, claims_1, replaced_a
    cdef whole replaced_b, refunds, q_5, claim_mode_here_1, first_route_here
    cdef whole first_route_here_1, tmp55, claim_visit_here_1, claim_state_here_1
    cdef whole claim_outcome_here_1, tmp56, tmp57, c_2, tmp67, visit_number_here_1
    cdef whole over_limit_1, counts_after, layer_2, tmp73, source_2, tmp74, r, state_after
    cdef whole target_1, q_6, tmp76, claim_visit_here_2, claim_state_here_2
    cdef whole claim_outcome_here_2, tmp77, tmp78, claim_mode_here_2, c_3, tmp88
    cdef whole visit_number_here_2, over_limit_2, layer_3, tmp93, source_3, k, tmp94, n_1
    cdef whole tmp98, e_1, start_states_here, target_2, q_7, tmp99, claim_visit_here_3
    cdef whole claim_state_here_3, claim_mode_here_3, claim_outcome_here_3, tmp102, tmp105
    cdef whole tmp110, c_4, tmp111, visit_number_here_3, over_limit_3, layer_4, source_4, a
    cdef whole replaced_a_1, b, replaced_b_1, q_8, claim_mode_here_4, first_route_here_2
    cdef whole first_route_here_3, tmp120, claim_visit_here_4, claim_state_here_4
    cdef whole claim_outcome_here_4, tmp121, tmp122, c_5, tmp132, visit_number_here_4
    cdef whole over_limit_4, counts_after_1, layer_5, source_5, tmp144, tmp146, tmp147, r_1
    cdef whole state_after_1, target_3, q_9, tmp149, claim_visit_here_5, claim_state_here_5
    cdef whole claim_outcome_here_5, tmp150, tmp151, claim_mode_here_5, c_6, tmp161
    cdef whole visit_number_here_5, over_limit_5, layer_6, source_6, tmp172, tmp174, tmp175
    cdef whole k_1, tmp176, n_2, tmp180, e_2, start_states_here_1, target_4, q_10, tmp181
    cdef whole claim_visit_here_6, claim_state_here_6, claim_mode_here_6, claim_outcome_here_6
    cdef whole tmp184, tmp187, tmp192, c_7, tmp193, visit_number_here_6, over_limit_6, layer_7
    cdef whole source_7, a_1, replaced_a_2, b_1, replaced_b_2, q_11, claim_mode_here_7
    cdef whole first_route_here_4, first_route_here_5, tmp200, claim_visit_here_7
    cdef whole claim_state_here_7, claim_outcome_here_7, tmp201, tmp202, c_8, tmp212
    cdef whole visit_number_here_7, over_limit_7, counts_after_2, layer_8, source_8, tmp222
    cdef whole tmp224, tmp225, r_2, state_after_2, target_5, q_12, tmp227, claim_visit_here_8
    cdef whole claim_state_here_8, claim_outcome_here_8, tmp228, tmp229, claim_mode_here_8
    cdef whole c_9, tmp239, visit_number_here_8, over_limit_8, layer_9, source_9, tmp248
    cdef whole tmp250, tmp251, k_2, tmp252, n_3, tmp256, e_3, start_states_here_2, target_6
    cdef double tmp38, tmp40, tmp59, tmp60, tmp80, tmp81, tmp101, tmp103, tmp124, tmp125
    cdef double tmp153, tmp154, tmp183, tmp185, tmp204, tmp205, tmp231, tmp232
    cdef bint tmp68, tmp75, tmp95, tmp116, tmp118, tmp133, tmp138, tmp140, tmp141, tmp145
    cdef bint tmp148, tmp166, tmp168, tmp169, tmp173, tmp177, tmp198, tmp213, tmp218, tmp220
    cdef bint tmp223, tmp226, tmp244, tmp246, tmp249, tmp253

    t_1 = x[0]

    # Flows: wear.
    for layer in range(frame.layers):
        tmp24 = layer * frame.tallies
        for c in range(frame.tallies):
            tmp25 = (tmp24 + c) * frame.states
            for e in range(frame.wear_steps):
                source = tmp25 + frame.wear_from[e]
                target = tmp25 + frame.wear_to[e]
                add_flow(out, source, target, False, 0, 1 + e, splat(1.0))

    in_warranty = choose(at_most(t_1, frame.length), splat(1.0), splat(0.0))
    in_lemon_period = in_warranty * choose(at_most(t_1, frame.lemon_period), splat(1.0), splat(0.0))
    tmp26 = frame.length - t_1

    # Tabulate replaces.
    for v in range(frame.visits):
        tmp27 = v * frame.states
        for i_3 in range(frame.states):
            tmp28 = tmp27 + i_3
            tmp29 = splat(1.0)
            tmp30 = tmp28 * frame.switch_count
            for n in range(frame.switch_count):
                tmp29 *= choose(at_most(frame.switches[tmp30 + n], tmp26), splat(-1.0), splat(1.0))
            frame.replaces[tmp28] = 0.5 - 0.5 * tmp29

    tmp31 = frame.tmp20 * in_warranty
    tmp32 = 1.0 - in_warranty
    tmp33 = 1.0 - in_lemon_period

    # Tabulate in_span.
    for q_3 in range(frame.claims):
        tmp34 = choose(at_most(t_1, frame.claim_until[q_3]) & less(frame.claim_after[q_3], t_1), splat(1.0), splat(0.0))
        frame.in_span[q_3] = tmp34

    # Flows: claim, tilt.
    for q_4 in range(frame.claims):
        tmp35 = 1 + q_4
        claim_visit_here = frame.claim_visit[q_4]
        claim_state_here = frame.claim_state[q_4]
        claim_mode_here = frame.claim_mode[q_4]
        mode_in_time_here = frame.mode_in_time[claim_mode_here]
        mode_overruns_here = frame.mode_overruns[claim_mode_here]
        tmp36 = in_warranty * frame.replaces[claim_visit_here * frame.states + claim_state_here]
        claim_outcome_here = frame.claim_outcome[q_4]
        tmp37 = <whole>(claim_outcome_here == 3)
        tmp38 = <double>tmp37
        tmp39 = <whole>(claim_outcome_here == 2)
        tmp40 = <double>tmp39
        tmp41 = <whole>(claim_outcome_here == 5)
        tmp42 = frame.refund_chance * <double>tmp41
        tmp43 = <whole>(claim_outcome_here == 4)
        tmp44 = frame.tmp21 * <double>tmp43
        tmp45 = in_lemon_period * mode_in_time_here
        tmp46 = tmp32 * <double>(<whole>(claim_outcome_here == 1))
        tmp47 = in_warranty * <double>(<whole>(claim_outcome_here == 0))
        in_span_here = frame.in_span[q_4]
        tmp48 = tmp39 + tmp43
        tmp49 = tmp37 + tmp41
        for c_1 in range(frame.tallies):
            tmp50 = frame.tmp18 + ((frame.kind_of[c_1] * frame.visits + claim_visit_here) * frame.states + claim_state_here)
            visit_number_here = frame.visit_number[c_1]
            over_limit = <whole>(frame.next_tally[c_1 * frame.visits + claim_visit_here] < 0)
            too_many = in_lemon_period * <double>over_limit
            tmp51 = 1.0 - too_many
            exchanged = tmp36 * tmp51
            bought_back = tmp31 * tmp51
            attempted = tmp51 - exchanged - bought_back
            overrun = in_lemon_period * (mode_overruns_here + mode_in_time_here * frame.overruns[visit_number_here]) * attempted
            lemon = too_many + overrun
            refunded = frame.refund_chance * lemon + bought_back
            replaced = frame.tmp21 * lemon + exchanged
            repaired = (tmp33 + tmp45 * frame.in_time[visit_number_here]) * attempted
            tmp52 = tmp38 * (refunded - frame.refund_chance * overrun) + tmp40 * (replaced - frame.tmp21 * overrun)
            tmp53 = tmp52 + tmp42 * overrun + tmp44 * overrun + tmp46 * repaired + tmp47 * repaired
            claim_coefficient = in_span_here * tmp53
            for layer_1 in range(3):
                source_1 = (layer_1 * frame.tallies + c_1) * frame.states + claim_state_here
                add_flow(out, source_1, -1, False, tmp35, tmp50, claim_coefficient)
                claims_1 = <whole>(layer_1 == 0)
                tmp54 = claim_coefficient * <double>claims_1
                add_earning(out, source_1, 0, tmp35, tmp50, tmp54)
                add_earning(out, source_1, 1, tmp35, tmp50, tmp54)
                add_earning(out, source_1, 2, tmp35, tmp50, tmp54)
                replaced_a = tmp48 * <whole>(layer_1 == 1) + claims_1
                add_earning(out, source_1, 3, tmp35, tmp50, claim_coefficient * <double>replaced_a)
                replaced_b = tmp48 * <whole>(layer_1 == 2) + claims_1
                add_earning(out, source_1, 4, tmp35, tmp50, claim_coefficient * <double>replaced_b)
                refunds = tmp49 * claims_1
                add_earning(out, source_1, 5, tmp35, tmp50, claim_coefficient * <double>refunds)

    # Flows: repair.
    for q_5 in range(frame.claims):
        claim_mode_here_1 = frame.claim_mode[q_5]
        first_route_here = frame.first_route[claim_mode_here_1]
        first_route_here_1 = frame.first_route[1 + claim_mode_here_1]
        tmp55 = 1 + q_5
        claim_visit_here_1 = frame.claim_visit[q_5]
        claim_state_here_1 = frame.claim_state[q_5]
        claim_outcome_here_1 = frame.claim_outcome[q_5]
        tmp56 = <whole>(claim_outcome_here_1 == 0)
        tmp57 = <whole>(claim_outcome_here_1 == 1)
        mode_in_time_here_1 = frame.mode_in_time[claim_mode_here_1]
        mode_overruns_here_1 = frame.mode_overruns[claim_mode_here_1]
        tmp58 = in_warranty * frame.replaces[claim_visit_here_1 * frame.states + claim_state_here_1]
        tmp59 = <double>(<whole>(claim_outcome_here_1 == 3))
        tmp60 = <double>(<whole>(claim_outcome_here_1 == 2))
        tmp61 = frame.refund_chance * <double>(<whole>(claim_outcome_here_1 == 5))
        tmp62 = frame.tmp21 * <double>(<whole>(claim_outcome_here_1 == 4))
        tmp63 = in_lemon_period * mode_in_time_here_1
        tmp64 = tmp32 * <double>tmp57
        tmp65 = in_warranty * <double>tmp56
        tmp66 = <double>(tmp56 + tmp57) * frame.in_span[q_5]
        for c_2 in range(frame.tallies):
            tmp67 = frame.tmp18 + ((frame.kind_of[c_2] * frame.visits + claim_visit_here_1) * frame.states + claim_state_here_1)
            visit_number_here_1 = frame.visit_number[c_2]
            tmp68 = frame.next_tally[c_2 * frame.visits + claim_visit_here_1] < 0
            over_limit_1 = <whole>tmp68
            too_many_1 = in_lemon_period * <double>over_limit_1
            tmp69 = 1.0 - too_many_1
            exchanged_1 = tmp58 * tmp69
            bought_back_1 = tmp31 * tmp69
            attempted_1 = tmp69 - exchanged_1 - bought_back_1
            overrun_1 = in_lemon_period * (mode_overruns_here_1 + mode_in_time_here_1 * frame.overruns[visit_number_here_1]) * attempted_1
            lemon_1 = too_many_1 + overrun_1
            refunded_1 = frame.refund_chance * lemon_1 + bought_back_1
            replaced_1 = frame.tmp21 * lemon_1 + exchanged_1
            repaired_1 = (tmp33 + tmp63 * frame.in_time[visit_number_here_1]) * attempted_1
            tmp70 = tmp59 * (refunded_1 - frame.refund_chance * overrun_1) + tmp60 * (replaced_1 - frame.tmp21 * overrun_1)
            tmp71 = tmp70 + tmp61 * overrun_1 + tmp62 * overrun_1 + tmp64 * repaired_1 + tmp65 * repaired_1
            tmp72 = tmp66 * tmp71
            counts_after = 0
            if tmp68:
                counts_after = c_2
            else:
                counts_after = frame.next_tally[c_2 * frame.visits + frame.claim_visit[q_5]]
            for layer_2 in range(3):
                tmp73 = layer_2 * frame.tallies
                source_2 = (tmp73 + c_2) * frame.states + claim_state_here_1
                tmp74 = (tmp73 + counts_after) * frame.states
                for r in range(first_route_here, first_route_here_1):
                    repair_coefficient = tmp72 * frame.route_chance[r]
                    tmp75 = frame.route_to[r] < 0
                    state_after = 0
                    if tmp75:
                        state_after = claim_state_here_1
                    else:
                        state_after = frame.route_to[r]
                    target_1 = tmp74 + state_after
                    add_flow(out, source_2, target_1, True, tmp55, tmp67, repair_coefficient)

    # Flows: new unit.
    for q_6 in range(frame.claims):
        tmp76 = 1 + q_6
        claim_visit_here_2 = frame.claim_visit[q_6]
        claim_state_here_2 = frame.claim_state[q_6]
        claim_outcome_here_2 = frame.claim_outcome[q_6]
        tmp77 = <whole>(claim_outcome_here_2 == 2)
        tmp78 = <whole>(claim_outcome_here_2 == 4)
        claim_mode_here_2 = frame.claim_mode[q_6]
        mode_in_time_here_2 = frame.mode_in_time[claim_mode_here_2]
        mode_overruns_here_2 = frame.mode_overruns[claim_mode_here_2]
        tmp79 = in_warranty * frame.replaces[claim_visit_here_2 * frame.states + claim_state_here_2]
        tmp80 = <double>(<whole>(claim_outcome_here_2 == 3))
        tmp81 = <double>tmp77
        tmp82 = frame.refund_chance * <double>(<whole>(claim_outcome_here_2 == 5))
        tmp83 = frame.tmp21 * <double>tmp78
        tmp84 = in_lemon_period * mode_in_time_here_2
        tmp85 = tmp32 * <double>(<whole>(claim_outcome_here_2 == 1))
        tmp86 = in_warranty * <double>(<whole>(claim_outcome_here_2 == 0))
        tmp87 = <double>(tmp77 + tmp78) * frame.in_span[q_6]
        for c_3 in range(frame.tallies):
            tmp88 = frame.tmp18 + ((frame.kind_of[c_3] * frame.visits + claim_visit_here_2) * frame.states + claim_state_here_2)
            visit_number_here_2 = frame.visit_number[c_3]
            over_limit_2 = <whole>(frame.next_tally[c_3 * frame.visits + claim_visit_here_2] < 0)
            too_many_2 = in_lemon_period * <double>over_limit_2
            tmp89 = 1.0 - too_many_2
            exchanged_2 = tmp79 * tmp89
            bought_back_2 = tmp31 * tmp89
            attempted_2 = tmp89 - exchanged_2 - bought_back_2
            overrun_2 = in_lemon_period * (mode_overruns_here_2 + mode_in_time_here_2 * frame.overruns[visit_number_here_2]) * attempted_2
            lemon_2 = too_many_2 + overrun_2
            refunded_2 = frame.refund_chance * lemon_2 + bought_back_2
            replaced_2 = frame.tmp21 * lemon_2 + exchanged_2
            repaired_2 = (tmp33 + tmp84 * frame.in_time[visit_number_here_2]) * attempted_2
            tmp90 = tmp80 * (refunded_2 - frame.refund_chance * overrun_2) + tmp81 * (replaced_2 - frame.tmp21 * overrun_2)
            tmp91 = tmp90 + tmp82 * overrun_2 + tmp83 * overrun_2 + tmp85 * repaired_2 + tmp86 * repaired_2
            tmp92 = tmp87 * tmp91
            for layer_3 in range(3):
                tmp93 = layer_3 * frame.tallies
                source_3 = (tmp93 + c_3) * frame.states + claim_state_here_2
                for k in range(frame.tmp22):
                    kind_chance = splat(1.0)
                    tmp94 = k * frame.modes
                    for n_1 in range(frame.modes):
                        tmp95 = 0 < frame.has_mode[tmp94 + n_1]
                        tmp96 = splat(0.0)
                        if tmp95:
                            tmp96 = frame.fraction[n_1]
                        else:
                            tmp96 = 1.0 - frame.fraction[n_1]
                        kind_chance *= tmp96
                    tmp97 = tmp92 * kind_chance
                    tmp98 = (tmp93 + k) * frame.states
                    for e_1 in range(frame.start_count):
                        start_states_here = frame.start_states[e_1]
                        new_unit_coefficient = tmp97 * frame.start[start_states_here]
                        target_2 = tmp98 + start_states_here
                        add_flow(out, source_3, target_2, True, tmp76, tmp88, new_unit_coefficient)

    # Flows: tilt.
    for q_7 in range(frame.claims):
        tmp99 = frame.tmp8 + q_7
        claim_visit_here_3 = frame.claim_visit[q_7]
        claim_state_here_3 = frame.claim_state[q_7]
        claim_mode_here_3 = frame.claim_mode[q_7]
        mode_in_time_here_3 = frame.mode_in_time[claim_mode_here_3]
        mode_overruns_here_3 = frame.mode_overruns[claim_mode_here_3]
        tmp100 = in_warranty * frame.replaces[claim_visit_here_3 * frame.states + claim_state_here_3]
        claim_outcome_here_3 = frame.claim_outcome[q_7]
        tmp101 = <double>(<whole>(claim_outcome_here_3 == 3))
        tmp102 = <whole>(claim_outcome_here_3 == 2)
        tmp103 = <double>tmp102
        tmp104 = frame.refund_chance * <double>(<whole>(claim_outcome_here_3 == 5))
        tmp105 = <whole>(claim_outcome_here_3 == 4)
        tmp106 = frame.tmp21 * <double>tmp105
        tmp107 = in_lemon_period * mode_in_time_here_3
        tmp108 = tmp32 * <double>(<whole>(claim_outcome_here_3 == 1))
        tmp109 = in_warranty * <double>(<whole>(claim_outcome_here_3 == 0))
        in_span_here_1 = frame.in_span[q_7]
        tmp110 = tmp102 + tmp105
        for c_4 in range(frame.tallies):
            tmp111 = frame.tmp18 + ((frame.kind_of[c_4] * frame.visits + claim_visit_here_3) * frame.states + claim_state_here_3)
            visit_number_here_3 = frame.visit_number[c_4]
            over_limit_3 = <whole>(frame.next_tally[c_4 * frame.visits + claim_visit_here_3] < 0)
            too_many_3 = in_lemon_period * <double>over_limit_3
            tmp112 = 1.0 - too_many_3
            exchanged_3 = tmp100 * tmp112
            bought_back_3 = tmp31 * tmp112
            attempted_3 = tmp112 - exchanged_3 - bought_back_3
            overrun_3 = in_lemon_period * (mode_overruns_here_3 + mode_in_time_here_3 * frame.overruns[visit_number_here_3]) * attempted_3
            lemon_3 = too_many_3 + overrun_3
            refunded_3 = frame.refund_chance * lemon_3 + bought_back_3
            replaced_3 = frame.tmp21 * lemon_3 + exchanged_3
            repaired_3 = (tmp33 + tmp107 * frame.in_time[visit_number_here_3]) * attempted_3
            tmp113 = tmp101 * (refunded_3 - frame.refund_chance * overrun_3) + tmp103 * (replaced_3 - frame.tmp21 * overrun_3)
            tmp114 = tmp113 + tmp104 * overrun_3 + tmp106 * overrun_3 + tmp108 * repaired_3 + tmp109 * repaired_3
            tmp115 = in_span_here_1 * tmp114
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
                        tmp119 = frame.tmp23
                    tmp117 = tmp119
                tilt_coefficient = tmp115 * tmp117
                source_4 = (layer_4 * frame.tallies + c_4) * frame.states + claim_state_here_3
                a = <whole>(tmp116 or layer_4 != 1)
                replaced_a_1 = tmp110 * a
                add_earning(out, source_4, 3, tmp99, tmp111, tilt_coefficient * <double>replaced_a_1)
                b = <whole>(layer_4 != 0 and (tmp116 or layer_4 == 1))
                replaced_b_1 = tmp110 * b
                add_earning(out, source_4, 4, tmp99, tmp111, tilt_coefficient * <double>replaced_b_1)
                add_earning(out, source_4, 1, tmp99, tmp111, tilt_coefficient * <double>a)
                add_earning(out, source_4, 2, tmp99, tmp111, tilt_coefficient * <double>b)

    # Flows: repair.
    for q_8 in range(frame.claims):
        claim_mode_here_4 = frame.claim_mode[q_8]
        first_route_here_2 = frame.first_route[claim_mode_here_4]
        first_route_here_3 = frame.first_route[1 + claim_mode_here_4]
        tmp120 = frame.tmp8 + q_8
        claim_visit_here_4 = frame.claim_visit[q_8]
        claim_state_here_4 = frame.claim_state[q_8]
        claim_outcome_here_4 = frame.claim_outcome[q_8]
        tmp121 = <whole>(claim_outcome_here_4 == 0)
        tmp122 = <whole>(claim_outcome_here_4 == 1)
        mode_in_time_here_4 = frame.mode_in_time[claim_mode_here_4]
        mode_overruns_here_4 = frame.mode_overruns[claim_mode_here_4]
        tmp123 = in_warranty * frame.replaces[claim_visit_here_4 * frame.states + claim_state_here_4]
        tmp124 = <double>(<whole>(claim_outcome_here_4 == 3))
        tmp125 = <double>(<whole>(claim_outcome_here_4 == 2))
        tmp126 = frame.refund_chance * <double>(<whole>(claim_outcome_here_4 == 5))
        tmp127 = frame.tmp21 * <double>(<whole>(claim_outcome_here_4 == 4))
        tmp128 = in_lemon_period * mode_in_time_here_4
        tmp129 = tmp32 * <double>tmp122
        tmp130 = in_warranty * <double>tmp121
        tmp131 = <double>(tmp121 + tmp122) * frame.in_span[q_8]
        for c_5 in range(frame.tallies):
            tmp132 = frame.tmp18 + ((frame.kind_of[c_5] * frame.visits + claim_visit_here_4) * frame.states + claim_state_here_4)
            visit_number_here_4 = frame.visit_number[c_5]
            tmp133 = frame.next_tally[c_5 * frame.visits + claim_visit_here_4] < 0
            over_limit_4 = <whole>tmp133
            too_many_4 = in_lemon_period * <double>over_limit_4
            tmp134 = 1.0 - too_many_4
            exchanged_4 = tmp123 * tmp134
            bought_back_4 = tmp31 * tmp134
            attempted_4 = tmp134 - exchanged_4 - bought_back_4
            overrun_4 = in_lemon_period * (mode_overruns_here_4 + mode_in_time_here_4 * frame.overruns[visit_number_here_4]) * attempted_4
            lemon_4 = too_many_4 + overrun_4
            refunded_4 = frame.refund_chance * lemon_4 + bought_back_4
            replaced_4 = frame.tmp21 * lemon_4 + exchanged_4
            repaired_4 = (tmp33 + tmp128 * frame.in_time[visit_number_here_4]) * attempted_4
            tmp135 = tmp124 * (refunded_4 - frame.refund_chance * overrun_4) + tmp125 * (replaced_4 - frame.tmp21 * overrun_4)
            tmp136 = tmp135 + tmp126 * overrun_4 + tmp127 * overrun_4 + tmp129 * repaired_4 + tmp130 * repaired_4
            tmp137 = tmp131 * tmp136
            counts_after_1 = 0
            if tmp133:
                counts_after_1 = c_5
            else:
                counts_after_1 = frame.next_tally[c_5 * frame.visits + frame.claim_visit[q_8]]
            for layer_5 in range(3):
                tmp138 = layer_5 == 0
                tmp139 = splat(0.0)
                if tmp138:
                    tmp139 = splat(1.0)
                tmp140 = not tmp138
                if tmp140:
                    tmp141 = layer_5 == 1
                    tmp142 = splat(0.0)
                    if tmp141:
                        tmp142 = splat(1.0)
                    else:
                        tmp142 = frame.tmp23
                    tmp139 = tmp142
                tmp143 = tmp137 * tmp139
                source_5 = (layer_5 * frame.tallies + c_5) * frame.states + claim_state_here_4
                tmp144 = 0
                if tmp138:
                    tmp144 = 1
                else:
                    tmp145 = layer_5 == 1
                    tmp146 = 0
                    if tmp145:
                        tmp146 = 2
                    else:
                        tmp146 = 1
                    tmp144 = tmp146
                tmp147 = (tmp144 * frame.tallies + counts_after_1) * frame.states
                for r_1 in range(first_route_here_2, first_route_here_3):
                    repair_coefficient_1 = tmp143 * frame.route_chance[r_1]
                    tmp148 = frame.route_to[r_1] < 0
                    state_after_1 = 0
                    if tmp148:
                        state_after_1 = claim_state_here_4
                    else:
                        state_after_1 = frame.route_to[r_1]
                    target_3 = tmp147 + state_after_1
                    add_flow(out, source_5, target_3, True, tmp120, tmp132, repair_coefficient_1)

    # Flows: new unit.
    for q_9 in range(frame.claims):
        tmp149 = frame.tmp8 + q_9
        claim_visit_here_5 = frame.claim_visit[q_9]
        claim_state_here_5 = frame.claim_state[q_9]
        claim_outcome_here_5 = frame.claim_outcome[q_9]
        tmp150 = <whole>(claim_outcome_here_5 == 2)
        tmp151 = <whole>(claim_outcome_here_5 == 4)
        claim_mode_here_5 = frame.claim_mode[q_9]
        mode_in_time_here_5 = frame.mode_in_time[claim_mode_here_5]
        mode_overruns_here_5 = frame.mode_overruns[claim_mode_here_5]
        tmp152 = in_warranty * frame.replaces[claim_visit_here_5 * frame.states + claim_state_here_5]
        tmp153 = <double>(<whole>(claim_outcome_here_5 == 3))
        tmp154 = <double>tmp150
        tmp155 = frame.refund_chance * <double>(<whole>(claim_outcome_here_5 == 5))
        tmp156 = frame.tmp21 * <double>tmp151
        tmp157 = in_lemon_period * mode_in_time_here_5
        tmp158 = tmp32 * <double>(<whole>(claim_outcome_here_5 == 1))
        tmp159 = in_warranty * <double>(<whole>(claim_outcome_here_5 == 0))
        tmp160 = <double>(tmp150 + tmp151) * frame.in_span[q_9]
        for c_6 in range(frame.tallies):
            tmp161 = frame.tmp18 + ((frame.kind_of[c_6] * frame.visits + claim_visit_here_5) * frame.states + claim_state_here_5)
            visit_number_here_5 = frame.visit_number[c_6]
            over_limit_5 = <whole>(frame.next_tally[c_6 * frame.visits + claim_visit_here_5] < 0)
            too_many_5 = in_lemon_period * <double>over_limit_5
            tmp162 = 1.0 - too_many_5
            exchanged_5 = tmp152 * tmp162
            bought_back_5 = tmp31 * tmp162
            attempted_5 = tmp162 - exchanged_5 - bought_back_5
            overrun_5 = in_lemon_period * (mode_overruns_here_5 + mode_in_time_here_5 * frame.overruns[visit_number_here_5]) * attempted_5
            lemon_5 = too_many_5 + overrun_5
            refunded_5 = frame.refund_chance * lemon_5 + bought_back_5
            replaced_5 = frame.tmp21 * lemon_5 + exchanged_5
            repaired_5 = (tmp33 + tmp157 * frame.in_time[visit_number_here_5]) * attempted_5
            tmp163 = tmp153 * (refunded_5 - frame.refund_chance * overrun_5) + tmp154 * (replaced_5 - frame.tmp21 * overrun_5)
            tmp164 = tmp163 + tmp155 * overrun_5 + tmp156 * overrun_5 + tmp158 * repaired_5 + tmp159 * repaired_5
            tmp165 = tmp160 * tmp164
            for layer_6 in range(3):
                tmp166 = layer_6 == 0
                tmp167 = splat(0.0)
                if tmp166:
                    tmp167 = splat(1.0)
                tmp168 = not tmp166
                if tmp168:
                    tmp169 = layer_6 == 1
                    tmp170 = splat(0.0)
                    if tmp169:
                        tmp170 = splat(1.0)
                    else:
                        tmp170 = frame.tmp23
                    tmp167 = tmp170
                tmp171 = tmp165 * tmp167
                source_6 = (layer_6 * frame.tallies + c_6) * frame.states + claim_state_here_5
                tmp172 = 0
                if tmp166:
                    tmp172 = 1
                else:
                    tmp173 = layer_6 == 1
                    tmp174 = 0
                    if tmp173:
                        tmp174 = 2
                    else:
                        tmp174 = 1
                    tmp172 = tmp174
                tmp175 = tmp172 * frame.tallies
                for k_1 in range(frame.tmp22):
                    kind_chance_1 = splat(1.0)
                    tmp176 = k_1 * frame.modes
                    for n_2 in range(frame.modes):
                        tmp177 = 0 < frame.has_mode[tmp176 + n_2]
                        tmp178 = splat(0.0)
                        if tmp177:
                            tmp178 = frame.fraction[n_2]
                        else:
                            tmp178 = 1.0 - frame.fraction[n_2]
                        kind_chance_1 *= tmp178
                    tmp179 = tmp171 * kind_chance_1
                    tmp180 = (tmp175 + k_1) * frame.states
                    for e_2 in range(frame.start_count):
                        start_states_here_1 = frame.start_states[e_2]
                        new_unit_coefficient_1 = tmp179 * frame.start[start_states_here_1]
                        target_4 = tmp180 + start_states_here_1
                        add_flow(out, source_6, target_4, True, tmp149, tmp161, new_unit_coefficient_1)

    # Flows: tilt.
    for q_10 in range(frame.claims):
        tmp181 = frame.tmp9 + q_10
        claim_visit_here_6 = frame.claim_visit[q_10]
        claim_state_here_6 = frame.claim_state[q_10]
        claim_mode_here_6 = frame.claim_mode[q_10]
        mode_in_time_here_6 = frame.mode_in_time[claim_mode_here_6]
        mode_overruns_here_6 = frame.mode_overruns[claim_mode_here_6]
        tmp182 = in_warranty * frame.replaces[claim_visit_here_6 * frame.states + claim_state_here_6]
        claim_outcome_here_6 = frame.claim_outcome[q_10]
        tmp183 = <double>(<whole>(claim_outcome_here_6 == 3))
        tmp184 = <whole>(claim_outcome_here_6 == 2)
        tmp185 = <double>tmp184
        tmp186 = frame.refund_chance * <double>(<whole>(claim_outcome_here_6 == 5))
        tmp187 = <whole>(claim_outcome_here_6 == 4)
        tmp188 = frame.tmp21 * <double>tmp187
        tmp189 = in_lemon_period * mode_in_time_here_6
        tmp190 = tmp32 * <double>(<whole>(claim_outcome_here_6 == 1))
        tmp191 = in_warranty * <double>(<whole>(claim_outcome_here_6 == 0))
        in_span_here_2 = frame.in_span[q_10]
        tmp192 = tmp184 + tmp187
        for c_7 in range(frame.tallies):
            tmp193 = frame.tmp18 + ((frame.kind_of[c_7] * frame.visits + claim_visit_here_6) * frame.states + claim_state_here_6)
            visit_number_here_6 = frame.visit_number[c_7]
            over_limit_6 = <whole>(frame.next_tally[c_7 * frame.visits + claim_visit_here_6] < 0)
            too_many_6 = in_lemon_period * <double>over_limit_6
            tmp194 = 1.0 - too_many_6
            exchanged_6 = tmp182 * tmp194
            bought_back_6 = tmp31 * tmp194
            attempted_6 = tmp194 - exchanged_6 - bought_back_6
            overrun_6 = in_lemon_period * (mode_overruns_here_6 + mode_in_time_here_6 * frame.overruns[visit_number_here_6]) * attempted_6
            lemon_6 = too_many_6 + overrun_6
            refunded_6 = frame.refund_chance * lemon_6 + bought_back_6
            replaced_6 = frame.tmp21 * lemon_6 + exchanged_6
            repaired_6 = (tmp33 + tmp189 * frame.in_time[visit_number_here_6]) * attempted_6
            tmp195 = tmp183 * (refunded_6 - frame.refund_chance * overrun_6) + tmp185 * (replaced_6 - frame.tmp21 * overrun_6)
            tmp196 = tmp195 + tmp186 * overrun_6 + tmp188 * overrun_6 + tmp190 * repaired_6 + tmp191 * repaired_6
            tmp197 = in_span_here_2 * tmp196
            for layer_7 in range(3):
                tmp198 = layer_7 == 0
                tmp199 = splat(0.0)
                if tmp198:
                    tmp199 = splat(1.0)
                else:
                    tmp199 = frame.tmp23
                tilt_coefficient_1 = tmp197 * tmp199
                source_7 = (layer_7 * frame.tallies + c_7) * frame.states + claim_state_here_6
                a_1 = <whole>(layer_7 != 0 and (tmp198 or layer_7 == 1))
                replaced_a_2 = tmp192 * a_1
                add_earning(out, source_7, 3, tmp181, tmp193, tilt_coefficient_1 * <double>replaced_a_2)
                b_1 = <whole>(tmp198 or layer_7 != 1)
                replaced_b_2 = tmp192 * b_1
                add_earning(out, source_7, 4, tmp181, tmp193, tilt_coefficient_1 * <double>replaced_b_2)
                add_earning(out, source_7, 1, tmp181, tmp193, tilt_coefficient_1 * <double>a_1)
                add_earning(out, source_7, 2, tmp181, tmp193, tilt_coefficient_1 * <double>b_1)

    # Flows: repair.
    for q_11 in range(frame.claims):
        claim_mode_here_7 = frame.claim_mode[q_11]
        first_route_here_4 = frame.first_route[claim_mode_here_7]
        first_route_here_5 = frame.first_route[1 + claim_mode_here_7]
        tmp200 = frame.tmp9 + q_11
        claim_visit_here_7 = frame.claim_visit[q_11]
        claim_state_here_7 = frame.claim_state[q_11]
        claim_outcome_here_7 = frame.claim_outcome[q_11]
        tmp201 = <whole>(claim_outcome_here_7 == 0)
        tmp202 = <whole>(claim_outcome_here_7 == 1)
        mode_in_time_here_7 = frame.mode_in_time[claim_mode_here_7]
        mode_overruns_here_7 = frame.mode_overruns[claim_mode_here_7]
        tmp203 = in_warranty * frame.replaces[claim_visit_here_7 * frame.states + claim_state_here_7]
        tmp204 = <double>(<whole>(claim_outcome_here_7 == 3))
        tmp205 = <double>(<whole>(claim_outcome_here_7 == 2))
        tmp206 = frame.refund_chance * <double>(<whole>(claim_outcome_here_7 == 5))
        tmp207 = frame.tmp21 * <double>(<whole>(claim_outcome_here_7 == 4))
        tmp208 = in_lemon_period * mode_in_time_here_7
        tmp209 = tmp32 * <double>tmp202
        tmp210 = in_warranty * <double>tmp201
        tmp211 = <double>(tmp201 + tmp202) * frame.in_span[q_11]
        for c_8 in range(frame.tallies):
            tmp212 = frame.tmp18 + ((frame.kind_of[c_8] * frame.visits + claim_visit_here_7) * frame.states + claim_state_here_7)
            visit_number_here_7 = frame.visit_number[c_8]
            tmp213 = frame.next_tally[c_8 * frame.visits + claim_visit_here_7] < 0
            over_limit_7 = <whole>tmp213
            too_many_7 = in_lemon_period * <double>over_limit_7
            tmp214 = 1.0 - too_many_7
            exchanged_7 = tmp203 * tmp214
            bought_back_7 = tmp31 * tmp214
            attempted_7 = tmp214 - exchanged_7 - bought_back_7
            overrun_7 = in_lemon_period * (mode_overruns_here_7 + mode_in_time_here_7 * frame.overruns[visit_number_here_7]) * attempted_7
            lemon_7 = too_many_7 + overrun_7
            refunded_7 = frame.refund_chance * lemon_7 + bought_back_7
            replaced_7 = frame.tmp21 * lemon_7 + exchanged_7
            repaired_7 = (tmp33 + tmp208 * frame.in_time[visit_number_here_7]) * attempted_7
            tmp215 = tmp204 * (refunded_7 - frame.refund_chance * overrun_7) + tmp205 * (replaced_7 - frame.tmp21 * overrun_7)
            tmp216 = tmp215 + tmp206 * overrun_7 + tmp207 * overrun_7 + tmp209 * repaired_7 + tmp210 * repaired_7
            tmp217 = tmp211 * tmp216
            counts_after_2 = 0
            if tmp213:
                counts_after_2 = c_8
            else:
                counts_after_2 = frame.next_tally[c_8 * frame.visits + frame.claim_visit[q_11]]
            for layer_8 in range(3):
                tmp218 = layer_8 == 0
                tmp219 = splat(0.0)
                if tmp218:
                    tmp219 = splat(1.0)
                tmp220 = not tmp218
                if tmp220:
                    tmp219 = frame.tmp23
                tmp221 = tmp217 * tmp219
                source_8 = (layer_8 * frame.tallies + c_8) * frame.states + claim_state_here_7
                tmp222 = 0
                if tmp218:
                    tmp222 = 2
                else:
                    tmp223 = layer_8 == 1
                    tmp224 = 0
                    if tmp223:
                        tmp224 = 1
                    else:
                        tmp224 = 2
                    tmp222 = tmp224
                tmp225 = (tmp222 * frame.tallies + counts_after_2) * frame.states
                for r_2 in range(first_route_here_4, first_route_here_5):
                    repair_coefficient_2 = tmp221 * frame.route_chance[r_2]
                    tmp226 = frame.route_to[r_2] < 0
                    state_after_2 = 0
                    if tmp226:
                        state_after_2 = claim_state_here_7
                    else:
                        state_after_2 = frame.route_to[r_2]
                    target_5 = tmp225 + state_after_2
                    add_flow(out, source_8, target_5, True, tmp200, tmp212, repair_coefficient_2)

    # Flows: new unit.
    for q_12 in range(frame.claims):
        tmp227 = frame.tmp9 + q_12
        claim_visit_here_8 = frame.claim_visit[q_12]
        claim_state_here_8 = frame.claim_state[q_12]
        claim_outcome_here_8 = frame.claim_outcome[q_12]
        tmp228 = <whole>(claim_outcome_here_8 == 2)
        tmp229 = <whole>(claim_outcome_here_8 == 4)
        claim_mode_here_8 = frame.claim_mode[q_12]
        mode_in_time_here_8 = frame.mode_in_time[claim_mode_here_8]
        mode_overruns_here_8 = frame.mode_overruns[claim_mode_here_8]
        tmp230 = in_warranty * frame.replaces[claim_visit_here_8 * frame.states + claim_state_here_8]
        tmp231 = <double>(<whole>(claim_outcome_here_8 == 3))
        tmp232 = <double>tmp228
        tmp233 = frame.refund_chance * <double>(<whole>(claim_outcome_here_8 == 5))
        tmp234 = frame.tmp21 * <double>tmp229
        tmp235 = in_lemon_period * mode_in_time_here_8
        tmp236 = tmp32 * <double>(<whole>(claim_outcome_here_8 == 1))
        tmp237 = in_warranty * <double>(<whole>(claim_outcome_here_8 == 0))
        tmp238 = <double>(tmp228 + tmp229) * frame.in_span[q_12]
        for c_9 in range(frame.tallies):
            tmp239 = frame.tmp18 + ((frame.kind_of[c_9] * frame.visits + claim_visit_here_8) * frame.states + claim_state_here_8)
            visit_number_here_8 = frame.visit_number[c_9]
            over_limit_8 = <whole>(frame.next_tally[c_9 * frame.visits + claim_visit_here_8] < 0)
            too_many_8 = in_lemon_period * <double>over_limit_8
            tmp240 = 1.0 - too_many_8
            exchanged_8 = tmp230 * tmp240
            bought_back_8 = tmp31 * tmp240
            attempted_8 = tmp240 - exchanged_8 - bought_back_8
            overrun_8 = in_lemon_period * (mode_overruns_here_8 + mode_in_time_here_8 * frame.overruns[visit_number_here_8]) * attempted_8
            lemon_8 = too_many_8 + overrun_8
            refunded_8 = frame.refund_chance * lemon_8 + bought_back_8
            replaced_8 = frame.tmp21 * lemon_8 + exchanged_8
            repaired_8 = (tmp33 + tmp235 * frame.in_time[visit_number_here_8]) * attempted_8
            tmp241 = tmp231 * (refunded_8 - frame.refund_chance * overrun_8) + tmp232 * (replaced_8 - frame.tmp21 * overrun_8)
            tmp242 = tmp241 + tmp233 * overrun_8 + tmp234 * overrun_8 + tmp236 * repaired_8 + tmp237 * repaired_8
            tmp243 = tmp238 * tmp242
            for layer_9 in range(3):
                tmp244 = layer_9 == 0
                tmp245 = splat(0.0)
                if tmp244:
                    tmp245 = splat(1.0)
                tmp246 = not tmp244
                if tmp246:
                    tmp245 = frame.tmp23
                tmp247 = tmp243 * tmp245
                source_9 = (layer_9 * frame.tallies + c_9) * frame.states + claim_state_here_8
                tmp248 = 0
                if tmp244:
                    tmp248 = 2
                else:
                    tmp249 = layer_9 == 1
                    tmp250 = 0
                    if tmp249:
                        tmp250 = 1
                    else:
                        tmp250 = 2
                    tmp248 = tmp250
                tmp251 = tmp248 * frame.tallies
                for k_2 in range(frame.tmp22):
                    kind_chance_2 = splat(1.0)
                    tmp252 = k_2 * frame.modes
                    for n_3 in range(frame.modes):
                        tmp253 = 0 < frame.has_mode[tmp252 + n_3]
                        tmp254 = splat(0.0)
                        if tmp253:
                            tmp254 = frame.fraction[n_3]
                        else:
                            tmp254 = 1.0 - frame.fraction[n_3]
                        kind_chance_2 *= tmp254
                    tmp255 = tmp247 * kind_chance_2
                    tmp256 = (tmp251 + k_2) * frame.states
                    for e_3 in range(frame.start_count):
                        start_states_here_2 = frame.start_states[e_3]
                        new_unit_coefficient_2 = tmp255 * frame.start[start_states_here_2]
                        target_6 = tmp256 + start_states_here_2
                        add_flow(out, source_9, target_6, True, tmp227, tmp239, new_unit_coefficient_2)


cdef void timed_flow_inputs(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef timed_frame* frame = <timed_frame*>captured
    cdef lanes t_2, in_warranty_1, in_lemon_period_1, tmp265, tmp268, tmp270
    cdef whole v_1, tmp266, i_4, tmp267, tmp269, n_4, q_13, i_5, i_6, i_7, i_8, i_9, i_10
    cdef whole i_11, i_12, i_13

    t_2 = x[0]
    in_warranty_1 = choose(at_most(t_2, frame.length), splat(1.0), splat(0.0))
    in_lemon_period_1 = in_warranty_1 * choose(at_most(t_2, frame.lemon_period), splat(1.0), splat(0.0))
    tmp265 = frame.length - t_2

    # Tabulate replaces.
    for v_1 in range(frame.visits):
        tmp266 = v_1 * frame.states
        for i_4 in range(frame.states):
            tmp267 = tmp266 + i_4
            tmp268 = splat(1.0)
            tmp269 = tmp267 * frame.switch_count
            for n_4 in range(frame.switch_count):
                tmp268 *= choose(at_most(frame.switches[tmp269 + n_4], tmp265), splat(-1.0), splat(1.0))
            frame.replaces_1[tmp267] = 0.5 - 0.5 * tmp268

    # Tabulate in_span.
    for q_13 in range(frame.claims):
        tmp270 = choose(at_most(t_2, frame.claim_until[q_13]) & less(frame.claim_after[q_13], t_2), splat(1.0), splat(0.0))
        frame.in_span_1[q_13] = tmp270

    out[0] = frame.refund_chance
    out[1] = in_lemon_period_1
    out[2] = in_warranty_1
    out[3] = 1.0 - in_warranty_1
    out[4] = -in_lemon_period_1
    out[5] = frame.frequency
    for i_5 in range(frame.modes):
        out[6 + i_5] = frame.mode_in_time[i_5]

    for i_6 in range(frame.modes):
        out[frame.tmp257 + i_6] = frame.mode_overruns[i_6]

    for i_7 in range(frame.visit_numbers):
        out[frame.tmp258 + i_7] = frame.overruns[i_7]

    for i_8 in range(frame.tmp19):
        out[frame.tmp259 + i_8] = frame.replaces_1[i_8]

    for i_9 in range(frame.visit_numbers):
        out[frame.tmp260 + i_9] = frame.in_time[i_9]

    for i_10 in range(frame.claims):
        out[frame.tmp261 + i_10] = frame.in_span_1[i_10]

    for i_11 in range(frame.routes):
        out[frame.tmp262 + i_11] = frame.route_chance[i_11]

    for i_12 in range(frame.states):
        out[frame.tmp263 + i_12] = frame.start[i_12]

    for i_13 in range(frame.modes):
        out[frame.tmp264 + i_13] = frame.fraction[i_13]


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
    const lanes* claim_after,  # claims
    const lanes* claim_until,  # claims
    const lanes* first_start,  # states
    const lanes* fraction,  # modes
    const lanes* in_full,  # claims
    const lanes* in_time,  # visit_numbers
    const lanes* induces,  # modes * ties
    const lanes* mode_in_time,  # modes
    const lanes* mode_overruns,  # modes
    const lanes* overruns,  # visit_numbers
    const lanes* rate,  # modes * states
    const lanes* route_chance,  # routes
    const lanes* shared,  # claims
    const lanes* start,  # states
    const lanes* switches,  # visits * states * switch_count
    const lanes* wear_rate,  # wear_steps
    const Closure* lifetimes,  # modes
    timed_outputs* values,
    timed_outputs* errors,
) noexcept nogil:
    """The characteristic function of one cycle's cost. 960 operations."""
    cdef timed_frame* frame = <timed_frame*>take(work, sizeof(timed_frame))
    cdef lanes tmp6, visit_chance, tmp280, tmp281, tmp282, kind_chance_3, tmp288, claims_2
    cdef lanes a_2, b_2, replaced_a_3, replaced_b_3, ends, tmp298, tmp299, tmp301
    cdef lanes claims_error, a_error, b_error, replaced_a_error, replaced_b_error, ends_error
    cdef lanes tmp303, tmp304, tmp306
    cdef Closure weights, list_flows, flow_inputs
    cdef whole tmp271, tmp272, k_3, tmp273, tmp274, m, tmp275, tmp276, v_2, tmp277, tmp278
    cdef whole n_5, i_14, i_15, i_16, tmp283, tmp284, k_4, tmp285, tmp286, n_6, i_17, tmp289
    cdef whole tmp290, tmp291, tmp292, v_3, tmp293, i_18, tmp294, n_7, tmp295, m_1, q_14, i_19
    cdef whole i_20, i_21, tmp296, c_10, tmp300, i_22, c_11, tmp305, i_23
    cdef lanes* scales
    cdef lanes* visit_rate
    cdef lanes* kind_of_weight
    cdef lanes* first_unit
    cdef lanes* changes
    cdef lanes* switch_times
    cdef lanes* onsets
    cdef lanes* lifetimes_out_3
    cdef lanes* at
    cdef lanes* span_ends
    cdef lanes* tilted
    cdef bint tmp279, tmp287, tmp297, tmp302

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
    frame.claim_after = claim_after
    frame.claim_until = claim_until
    frame.fraction = fraction
    frame.in_full = in_full
    frame.in_time = in_time
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.route_chance = route_chance
    frame.shared = shared
    frame.start = start
    frame.switches = switches
    frame.lifetimes = lifetimes

    frame.time_factors = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
    frame.time_factors_1 = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
    frame.tmp1 = 0 < any_cost
    frame.tmp2 = not frame.tmp1
    frame.tmp3 = -discount_rate
    frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.tmp4 = frame.frequency * (splat(1.0) / money)
    frame.tmp5 = splat(1.0) / frame.frequency
    frame.time_factors_2 = buffer(work, frame.claims * MOST_NODES)
    frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
    tmp6 = frame.frequency * frame.frequency
    frame.tmp7 = 2.0 * (splat(1.0) / tmp6)
    frame.tmp8 = 1 + frame.claims
    frame.tmp9 = frame.tmp8 + frame.claims
    frame.tmp10 = frame.tmp9 + frame.claims
    weights = closure(timed_weights, frame)
    frame.tmp18 = 1 + frame.wear_steps
    frame.tmp19 = frame.visits * frame.states
    frame.replaces = buffer(work, frame.tmp19)
    frame.tmp20 = <double>refunds_all
    frame.tmp21 = 1.0 - frame.refund_chance
    frame.in_span = buffer(work, frame.claims)
    frame.tmp22 = carries_on * kinds
    frame.tmp23 = -tmp6
    list_flows = closure(timed_list_flows, frame)
    frame.replaces_1 = buffer(work, frame.tmp19)
    frame.in_span_1 = buffer(work, frame.claims)
    frame.tmp257 = 6 + frame.modes
    frame.tmp258 = frame.tmp257 + frame.modes
    frame.tmp259 = frame.tmp258 + frame.visit_numbers
    frame.tmp260 = frame.tmp259 + frame.tmp19
    frame.tmp261 = frame.tmp260 + frame.visit_numbers
    frame.tmp262 = frame.tmp261 + frame.claims
    frame.tmp263 = frame.tmp262 + frame.routes
    frame.tmp264 = frame.tmp263 + frame.states
    flow_inputs = closure(timed_flow_inputs, frame)
    tmp271 = kinds * frame.visits * frame.states
    tmp272 = frame.tmp18 + tmp271
    scales = buffer(work, tmp272)
    visit_rate = buffer(work, tmp271)

    # Tabulate visit_rate.
    for k_3 in range(kinds):
        tmp273 = k_3 * frame.visits
        tmp274 = k_3 * frame.modes
        for m in range(frame.modes):
            tmp275 = m * frame.states
            tmp276 = m * ties
            for v_2 in range(first_visit[m], first_visit[1 + m]):
                tmp277 = (tmp273 + v_2) * frame.states
                visit_chance = splat(1.0)
                tmp278 = v_2 * ties
                for n_5 in range(ties):
                    tmp279 = 0 < fails[tmp278 + n_5]
                    tmp280 = splat(0.0)
                    if tmp279:
                        tmp281 = induces[tmp276 + n_5] * <double>frame.has_mode[tmp274 + tied[v_2 * ties + n_5]]
                        tmp280 = tmp281
                    else:
                        tmp282 = induces[tmp276 + n_5] * <double>frame.has_mode[tmp274 + tied[v_2 * ties + n_5]]
                        tmp280 = 1.0 - tmp282
                    visit_chance *= tmp280
                for i_14 in range(frame.states):
                    visit_rate[tmp277 + i_14] = visit_chance * rate[tmp275 + i_14]

    scales[0] = splat(1.0)
    for i_15 in range(frame.wear_steps):
        scales[1 + i_15] = wear_rate[i_15]

    for i_16 in range(tmp271):
        scales[frame.tmp18 + i_16] = visit_rate[i_16]

    tmp283 = frame.layers * frame.states * frame.tallies
    kind_of_weight = buffer(work, 6)
    kind_of_weight[0] = splat(0.0)
    kind_of_weight[1] = splat(0.0)
    kind_of_weight[2] = splat(0.0)
    kind_of_weight[3] = splat(0.0)
    kind_of_weight[4] = splat(0.0)
    kind_of_weight[5] = splat(0.0)
    first_unit = buffer(work, tmp283)
    fill(first_unit, tmp283, 0.0)
    tmp284 = 0 * frame.tallies

    # Tabulate first_unit.
    for k_4 in range(kinds):
        tmp285 = (tmp284 + k_4) * frame.states
        kind_chance_3 = splat(1.0)
        tmp286 = k_4 * frame.modes
        for n_6 in range(frame.modes):
            tmp287 = 0 < frame.has_mode[tmp286 + n_6]
            tmp288 = splat(0.0)
            if tmp287:
                tmp288 = frame.fraction[n_6]
            else:
                tmp288 = 1.0 - frame.fraction[n_6]
            kind_chance_3 *= tmp288
        for i_17 in range(frame.states):
            first_unit[tmp285 + i_17] += kind_chance_3 * first_start[i_17]

    tmp289 = frame.tmp19 * frame.switch_count
    tmp290 = 3 + tmp289
    tmp291 = tmp290 + frame.modes
    tmp292 = tmp291 + frame.claims
    changes = buffer(work, tmp292)
    switch_times = buffer(work, tmp289)

    # Tabulate switch_times.
    for v_3 in range(frame.visits):
        tmp293 = v_3 * frame.states
        for i_18 in range(frame.states):
            tmp294 = (tmp293 + i_18) * frame.switch_count
            for n_7 in range(frame.switch_count):
                tmp295 = tmp294 + n_7
                switch_times[tmp295] = frame.length - frame.switches[tmp295]

    onsets = buffer(work, frame.modes)
    lifetimes_out_3 = buffer(work, 3)
    at = buffer(work, 2)

    # Tabulate onsets.
    for m_1 in range(frame.modes):
        at[0] = splat(1.0)
        at[1] = splat(0.0)
        call(frame.lifetimes[m_1], at, lifetimes_out_3)
        onsets[m_1] = lifetimes_out_3[2]

    span_ends = buffer(work, frame.claims)

    # Tabulate span_ends.
    for q_14 in range(frame.claims):
        span_ends[q_14] = frame.claim_until[q_14]

    changes[0] = frame.free_period
    changes[1] = frame.lemon_period
    changes[2] = frame.length
    for i_19 in range(tmp289):
        changes[3 + i_19] = switch_times[i_19]

    for i_20 in range(frame.modes):
        changes[tmp290 + i_20] = onsets[i_20]

    for i_21 in range(frame.claims):
        changes[tmp291 + i_21] = span_ends[i_21]

    tmp296 = tmp283 + 6
    tilted = buffer(work, 2 * tmp296)

    # Solve for tilted: the values, and then their errors.
    solve_ageing(work, flows(list_flows, flow_inputs, frame.tmp264 + frame.modes, True, scales, tmp272, frame.states), tmp283, frame.tmp10, 6, weights, 1, kind_of_weight, first_unit, extension + frame.length, changes, tmp292, tilted)
    claims_2 = tilted[0]
    a_2 = tilted[1]
    b_2 = tilted[2]
    replaced_a_3 = tilted[3]
    replaced_b_3 = tilted[4]
    tmp297 = 0 < renews
    ends = splat(0.0)
    tmp298 = splat(0.0)
    for c_10 in range(frame.tallies):
        tmp299 = splat(0.0)
        tmp300 = (tmp284 + c_10) * frame.states
        for i_22 in range(frame.states):
            tmp299 += tilted[6 + (tmp300 + i_22)]
        tmp298 += tmp299

    tmp301 = tilted[5] + tmp298
    if tmp297:
        ends = tmp301
    tmp302 = not tmp297
    if tmp302:
        ends = splat(1.0)

    # Return the values.
    values.claims = claims_2
    values.a = a_2
    values.b = b_2
    values.replaced_a = replaced_a_3
    values.replaced_b = replaced_b_3
    values.ends = ends

    # Bounds on their errors.
    claims_error = tilted[tmp296]
    a_error = tilted[tmp296 + 1]
    b_error = tilted[tmp296 + 2]
    replaced_a_error = tilted[tmp296 + 3]
    replaced_b_error = tilted[tmp296 + 4]
    ends_error = splat(0.0)
    tmp303 = splat(0.0)
    for c_11 in range(frame.tallies):
        tmp304 = splat(0.0)
        tmp305 = (tmp284 + c_11) * frame.states
        for i_23 in range(frame.states):
            tmp304 += tilted[tmp296 + (6 + (tmp305 + i_23))]
        tmp303 += tmp304

    tmp306 = tilted[tmp296 + 5] + tmp303
    if tmp297:
        ends_error = tmp306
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
    cdef const lanes* claim_after = next_reals(&reals, claims)
    cdef const lanes* claim_until = next_reals(&reals, claims)
    cdef const lanes* first_start = next_reals(&reals, states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* in_full = next_reals(&reals, claims)
    cdef const lanes* in_time = next_reals(&reals, visit_numbers)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* mode_in_time = next_reals(&reals, modes)
    cdef const lanes* mode_overruns = next_reals(&reals, modes)
    cdef const lanes* overruns = next_reals(&reals, visit_numbers)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* route_chance = next_reals(&reals, routes)
    cdef const lanes* shared = next_reals(&reals, claims)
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
        length, money, refund_chance, claim_after, claim_until, first_start, fraction, in_full,
        in_time, induces, mode_in_time, mode_overruns, overruns, rate, route_chance, shared,
        start, switches, wear_rate, lifetimes, &values, &errors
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
    lanes extension,
    lanes gap_ratio,
    lanes length,
    const lanes* fraction,  # modes
    const Closure* lifetimes,  # modes
    counts_outputs* values,
    counts_outputs* errors,
) noexcept nogil:
    """The distribution of the number of repairs. 27 operations."""
    cdef counts_frame* frame = <counts_frame*>take(work, sizeof(counts_frame))
    cdef lanes* exceeded
    cdef lanes* exceeded_errors
    cdef Closure gap
    cdef lanes tmp7, fraction_here, tmp10, tmp12, tmp14
    cdef Curve* sums
    cdef whole tmp8, n, n_1, tmp13
    cdef bint tmp9, tmp11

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

    # Return the values.
    values.exceeded = exceeded

    # Bounds on their errors.
    exceeded_errors = buffer(work, most_gaps)

    # Tabulate exceeded_errors.
    for n_1 in range(most_gaps):
        tmp11 = n_1 < tmp8
        tmp12 = splat(0.0)
        if tmp11:
            tmp13 = 1 + n_1
            tmp14 = magnitude(fraction_here * curve_value(sums, tmp13, tmp7)) * 2.220446049250313e-16 + carry(fraction_here, curve_error(sums, tmp13, tmp7))
            tmp12 = tmp14
        else:
            tmp12 = splat(0.0)
        exceeded_errors[n_1] = tmp12

    # Return the errors.
    errors.exceeded = exceeded_errors


cdef void counts_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole most_gaps = next_integer(&integers)
    cdef lanes extension = next_real(&reals)
    cdef lanes gap_ratio = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef counts_outputs values, errors
    counts_kernel(
        work, modes, most_gaps, extension, gap_ratio, length, fraction, lifetimes, &values,
        &errors
    )
    put_table(&to_values, &to_errors, values.exceeded, errors.exceeded, most_gaps)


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
