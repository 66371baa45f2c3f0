# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- free_repair ----

cdef struct free_repair_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes repairs


cdef struct free_repair_frame:  # what the callbacks share with the kernel
    whole modes
    const whole* first_visit
    lanes discount_rate
    const Closure* lifetimes
    lanes* cost_per_hazard_1
    lanes tmp30
    lanes* lifetimes_out_5
    lanes* repairs_per_hazard_1
    lanes* lifetimes_out_6


cdef void free_repair_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef free_repair_frame* frame = <free_repair_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5
    cdef whole node, m_9, v_9, m_10, v_10
    cdef lanes cost_per_hazard_here_1, cumulative_hazard_5, tmp39, repairs_per_hazard_here_1
    cdef lanes cumulative_hazard_6

    for node in range(nodes):
        value_by_node_3[node] = splat(0.0)

    for m_9 in range(frame.modes):
        call_for_block(frame.lifetimes[m_9], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for v_9 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
            cost_per_hazard_here_1 = frame.cost_per_hazard_1[v_9]
            for node in range(nodes):
                cumulative_hazard_5 = frame.lifetimes_out_5[node]
                value_by_node_4[node] += cumulative_hazard_5 * cost_per_hazard_here_1
        for node in range(nodes):
            value_by_node_3[node] += value_by_node_4[node]

    for node in range(nodes):
        value_by_node_2[node] = splat(0.0)
        tmp39 = exp(frame.tmp30 * x[node])
        value_by_node_1[node] = tmp39
        value_by_node[node] = frame.discount_rate * value_by_node_3[node] * tmp39

    for m_10 in range(frame.modes):
        call_for_block(frame.lifetimes[m_10], x, frame.lifetimes_out_6, nodes)
        for node in range(nodes):
            value_by_node_5[node] = splat(0.0)
        for v_10 in range(frame.first_visit[m_10], frame.first_visit[1 + m_10]):
            repairs_per_hazard_here_1 = frame.repairs_per_hazard_1[v_10]
            for node in range(nodes):
                cumulative_hazard_6 = frame.lifetimes_out_6[node]
                value_by_node_5[node] += cumulative_hazard_6 * repairs_per_hazard_here_1
        for node in range(nodes):
            value_by_node_2[node] += value_by_node_5[node]

    for node in range(nodes):
        out[node] = value_by_node[node]
        out[1 * nodes + node] = frame.discount_rate * value_by_node_2[node] * value_by_node_1[node]


cdef inline void free_repair_kernel(
    Work* work,
    whole modes,
    whole modes_and_one,
    whole states,
    whole visits,
    const whole* fails,  # visits * modes
    const whole* first_visit,  # modes_and_one
    lanes discount_rate,
    lanes length,
    lanes repair_loss,
    const lanes* induces,  # modes * modes
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const Closure* lifetimes,  # modes
    free_repair_outputs* values,
    free_repair_outputs* errors,
) noexcept nogil:
    """Minimal repairs, with no limit. 191 operations."""
    cdef free_repair_frame* frame = <free_repair_frame*>take(work, sizeof(free_repair_frame))
    cdef bint tmp1, tmp4, tmp11, tmp25, tmp36
    cdef lanes reward_repair_cost, rate_here, visit_chance, tmp5, tmp6, tmp7, tmp8
    cdef lanes cumulative_hazard, reward_repairs, rate_here_1, visit_chance_1, tmp12, tmp13
    cdef lanes tmp14, cumulative_hazard_1, reward_customer_losses, cost_rate
    cdef lanes customer_cost_rate, reward_repair_cost_error, tmp15, cumulative_hazard_2
    cdef lanes cumulative_hazard_error, cost_per_hazard_here, tmp16, tmp17
    cdef lanes reward_repairs_error, tmp18, cumulative_hazard_3, cumulative_hazard_error_1
    cdef lanes repairs_per_hazard_here, tmp19, tmp20, reward_customer_losses_error, tmp21
    cdef lanes cost_rate_error, customer_cost_rate_error, tmp22, rate_here_2, visit_chance_2
    cdef lanes tmp26, tmp27, tmp28, tmp29, cumulative_hazard_4, tmp31, tmp32, tmp33
    cdef lanes rate_here_3, visit_chance_3, tmp37, tmp38, reward_repair_cost_1
    cdef lanes reward_repairs_1, tmp40, cumulative_hazard_7, tmp41, tmp42
    cdef lanes reward_customer_losses_1, cost_rate_1, customer_cost_rate_1, tmp43, tmp44
    cdef lanes tmp45, cumulative_hazard_8, cumulative_hazard_error_2, cost_per_hazard_here_2
    cdef lanes tmp46, tmp47, reward_repair_cost_error_1, reward_repairs_error_1, tmp48
    cdef lanes cumulative_hazard_9, cumulative_hazard_error_3, repairs_per_hazard_here_2
    cdef lanes tmp49, tmp50, tmp51, reward_customer_losses_error_1, tmp52, cost_rate_error_1
    cdef lanes customer_cost_rate_error_1
    cdef lanes* cost_per_hazard
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* repairs_per_hazard
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef lanes* lifetimes_out_4
    cdef lanes* at_4
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_7
    cdef lanes* at_5
    cdef lanes* lifetimes_out_8
    cdef lanes* at_6
    cdef lanes* lifetimes_out_9
    cdef lanes* at_7
    cdef whole m, tmp2, v, tmp3, n, n_1, m_1, v_1, m_2, tmp9, v_2, tmp10, n_2, n_3, m_3, v_3
    cdef whole m_4, v_4, m_5, v_5, m_6, tmp23, v_6, tmp24, n_4, n_5, m_7, v_7, m_8, tmp34, v_8
    cdef whole tmp35, n_6, n_7, m_11, v_11, m_12, v_12, m_13, v_13
    cdef Closure integrands

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.first_visit = first_visit
    frame.discount_rate = discount_rate
    frame.lifetimes = lifetimes

    tmp1 = in_every_lane(equal(frame.discount_rate, splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        reward_repair_cost = splat(0.0)
        cost_per_hazard = buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m in range(frame.modes):
            rate_here = rate[m * states]
            tmp2 = m * frame.modes
            for v in range(frame.first_visit[m], frame.first_visit[1 + m]):
                visit_chance = splat(1.0)
                tmp3 = v * frame.modes
                for n in range(frame.modes):
                    tmp4 = 0 < fails[tmp3 + n]
                    tmp5 = splat(0.0)
                    if tmp4:
                        tmp5 = induces[tmp2 + n]
                    else:
                        tmp5 = 1.0 - induces[tmp2 + n]
                    visit_chance *= tmp5
                tmp6 = splat(0.0)
                for n_1 in range(frame.modes):
                    tmp6 += repair_cost[n_1 * states] * <double>fails[tmp3 + n_1]
                cost_per_hazard[v] = rate_here * visit_chance * tmp6
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp7 = log(length)
        for m_1 in range(frame.modes):
            tmp8 = splat(0.0)
            at[0] = length
            at[1] = tmp7
            call(frame.lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            for v_1 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
                tmp8 += cumulative_hazard * cost_per_hazard[v_1]
            reward_repair_cost += tmp8
        reward_repairs = splat(0.0)
        repairs_per_hazard = buffer(work, visits)

        # Tabulate repairs_per_hazard.
        for m_2 in range(frame.modes):
            rate_here_1 = rate[m_2 * states]
            tmp9 = m_2 * frame.modes
            for v_2 in range(frame.first_visit[m_2], frame.first_visit[1 + m_2]):
                visit_chance_1 = splat(1.0)
                tmp10 = v_2 * frame.modes
                for n_2 in range(frame.modes):
                    tmp11 = 0 < fails[tmp10 + n_2]
                    tmp12 = splat(0.0)
                    if tmp11:
                        tmp12 = induces[tmp9 + n_2]
                    else:
                        tmp12 = 1.0 - induces[tmp9 + n_2]
                    visit_chance_1 *= tmp12
                tmp13 = splat(0.0)
                for n_3 in range(frame.modes):
                    tmp13 += splat(<double>fails[tmp10 + n_3])
                repairs_per_hazard[v_2] = rate_here_1 * visit_chance_1 * tmp13
        lifetimes_out_1 = buffer(work, 3)
        at_1 = buffer(work, 2)
        for m_3 in range(frame.modes):
            tmp14 = splat(0.0)
            at_1[0] = length
            at_1[1] = tmp7
            call(frame.lifetimes[m_3], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            for v_3 in range(frame.first_visit[m_3], frame.first_visit[1 + m_3]):
                tmp14 += cumulative_hazard_1 * repairs_per_hazard[v_3]
            reward_repairs += tmp14
        reward_customer_losses = repair_loss * reward_repairs
        cost_rate = reward_repair_cost / length
        customer_cost_rate = reward_customer_losses / length

        # Return the values.
        values.expected_cost = reward_repair_cost
        values.repair_cost = reward_repair_cost
        values.expected_length = length
        values.customer_cost = reward_customer_losses
        values.cost_rate = cost_rate
        values.customer_cost_rate = customer_cost_rate
        values.repairs = reward_repairs

        # Bounds on their errors.
        reward_repair_cost_error = splat(0.0)
        lifetimes_out_2 = buffer(work, 3)
        at_2 = buffer(work, 2)
        for m_4 in range(frame.modes):
            tmp15 = splat(0.0)
            at_2[0] = length
            at_2[1] = tmp7
            call(frame.lifetimes[m_4], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            cumulative_hazard_error = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            for v_4 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
                cost_per_hazard_here = cost_per_hazard[v_4]
                tmp16 = magnitude(cumulative_hazard_2 * cost_per_hazard_here)
                tmp17 = tmp16 * 8.881784197001252e-16 + tmp16 * 2.220446049250313e-16 + carry(cost_per_hazard_here, cumulative_hazard_error) + carry(cumulative_hazard_2, magnitude(cost_per_hazard_here) * 1.4210854715202004e-14)
                tmp15 += tmp17
            reward_repair_cost_error += tmp15
        reward_repairs_error = splat(0.0)
        lifetimes_out_3 = buffer(work, 3)
        at_3 = buffer(work, 2)
        for m_5 in range(frame.modes):
            tmp18 = splat(0.0)
            at_3[0] = length
            at_3[1] = tmp7
            call(frame.lifetimes[m_5], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            for v_5 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
                repairs_per_hazard_here = repairs_per_hazard[v_5]
                tmp19 = magnitude(cumulative_hazard_3 * repairs_per_hazard_here)
                tmp20 = tmp19 * 8.881784197001252e-16 + tmp19 * 2.220446049250313e-16 + carry(repairs_per_hazard_here, cumulative_hazard_error_1) + carry(cumulative_hazard_3, magnitude(repairs_per_hazard_here) * 1.4210854715202004e-14)
                tmp18 += tmp20
            reward_repairs_error += tmp18
        reward_customer_losses_error = carry(repair_loss, reward_repairs_error) + magnitude(reward_customer_losses) * 2.220446049250313e-16
        tmp21 = splat(1.0) / length
        cost_rate_error = carry(tmp21, reward_repair_cost_error) + magnitude(cost_rate) * 1.1102230246251565e-15
        customer_cost_rate_error = carry(tmp21, reward_customer_losses_error) + magnitude(customer_cost_rate) * 1.1102230246251565e-15

        # Return the errors.
        errors.expected_cost = reward_repair_cost_error
        errors.repair_cost = reward_repair_cost_error
        errors.expected_length = splat(0.0)
        errors.customer_cost = reward_customer_losses_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.repairs = reward_repairs_error
    else:
        tmp22 = splat(0.0)
        frame.cost_per_hazard_1 = buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m_6 in range(frame.modes):
            rate_here_2 = rate[m_6 * states]
            tmp23 = m_6 * frame.modes
            for v_6 in range(frame.first_visit[m_6], frame.first_visit[1 + m_6]):
                visit_chance_2 = splat(1.0)
                tmp24 = v_6 * frame.modes
                for n_4 in range(frame.modes):
                    tmp25 = 0 < fails[tmp24 + n_4]
                    tmp26 = splat(0.0)
                    if tmp25:
                        tmp26 = induces[tmp23 + n_4]
                    else:
                        tmp26 = 1.0 - induces[tmp23 + n_4]
                    visit_chance_2 *= tmp26
                tmp27 = splat(0.0)
                for n_5 in range(frame.modes):
                    tmp27 += repair_cost[n_5 * states] * <double>fails[tmp24 + n_5]
                frame.cost_per_hazard_1[v_6] = rate_here_2 * visit_chance_2 * tmp27
        lifetimes_out_4 = buffer(work, 3)
        at_4 = buffer(work, 2)
        tmp28 = log(length)
        for m_7 in range(frame.modes):
            tmp29 = splat(0.0)
            at_4[0] = length
            at_4[1] = tmp28
            call(frame.lifetimes[m_7], at_4, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            for v_7 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
                tmp29 += cumulative_hazard_4 * frame.cost_per_hazard_1[v_7]
            tmp22 += tmp29
        frame.tmp30 = -frame.discount_rate
        tmp31 = frame.tmp30 * length
        frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
        frame.repairs_per_hazard_1 = buffer(work, visits)
        tmp32 = exp(tmp31)
        tmp33 = tmp22 * tmp32

        # Tabulate repairs_per_hazard.
        for m_8 in range(frame.modes):
            rate_here_3 = rate[m_8 * states]
            tmp34 = m_8 * frame.modes
            for v_8 in range(frame.first_visit[m_8], frame.first_visit[1 + m_8]):
                visit_chance_3 = splat(1.0)
                tmp35 = v_8 * frame.modes
                for n_6 in range(frame.modes):
                    tmp36 = 0 < fails[tmp35 + n_6]
                    tmp37 = splat(0.0)
                    if tmp36:
                        tmp37 = induces[tmp34 + n_6]
                    else:
                        tmp37 = 1.0 - induces[tmp34 + n_6]
                    visit_chance_3 *= tmp37
                tmp38 = splat(0.0)
                for n_7 in range(frame.modes):
                    tmp38 += splat(<double>fails[tmp35 + n_7])
                frame.repairs_per_hazard_1[v_8] = rate_here_3 * visit_chance_3 * tmp38
        frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
        integrands = closure(free_repair_integrands, frame)
        cuts = buffer(work, 0)
        integrals = buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 2, 2, splat(0.0), length, cuts, 0, integrals)
        reward_repair_cost_1 = tmp33 + integrals[0]
        reward_repairs_1 = splat(0.0)
        lifetimes_out_7 = buffer(work, 3)
        at_5 = buffer(work, 2)
        for m_11 in range(frame.modes):
            tmp40 = splat(0.0)
            at_5[0] = length
            at_5[1] = tmp28
            call(frame.lifetimes[m_11], at_5, lifetimes_out_7)
            cumulative_hazard_7 = lifetimes_out_7[0]
            for v_11 in range(frame.first_visit[m_11], frame.first_visit[1 + m_11]):
                tmp40 += cumulative_hazard_7 * frame.repairs_per_hazard_1[v_11]
            reward_repairs_1 += tmp40
        tmp41 = reward_repairs_1 * tmp32
        tmp42 = tmp41 + integrals[1]
        reward_customer_losses_1 = repair_loss * tmp42
        cost_rate_1 = reward_repair_cost_1 / length
        customer_cost_rate_1 = reward_customer_losses_1 / length

        # Return the values.
        values.expected_cost = reward_repair_cost_1
        values.repair_cost = reward_repair_cost_1
        values.expected_length = length
        values.customer_cost = reward_customer_losses_1
        values.cost_rate = cost_rate_1
        values.customer_cost_rate = customer_cost_rate_1
        values.repairs = reward_repairs_1

        # Bounds on their errors.
        tmp43 = 1.1102230246251565e-15 + magnitude(tmp31) * 2.220446049250313e-16
        tmp44 = splat(0.0)
        lifetimes_out_8 = buffer(work, 3)
        at_6 = buffer(work, 2)
        for m_12 in range(frame.modes):
            tmp45 = splat(0.0)
            at_6[0] = length
            at_6[1] = tmp28
            call(frame.lifetimes[m_12], at_6, lifetimes_out_8)
            cumulative_hazard_8 = lifetimes_out_8[0]
            cumulative_hazard_error_2 = magnitude(cumulative_hazard_8) * 1.4210854715202004e-14
            for v_12 in range(frame.first_visit[m_12], frame.first_visit[1 + m_12]):
                cost_per_hazard_here_2 = frame.cost_per_hazard_1[v_12]
                tmp46 = magnitude(cumulative_hazard_8 * cost_per_hazard_here_2)
                tmp47 = tmp46 * 8.881784197001252e-16 + tmp46 * 2.220446049250313e-16 + carry(cost_per_hazard_here_2, cumulative_hazard_error_2) + carry(cumulative_hazard_8, magnitude(cost_per_hazard_here_2) * 1.4210854715202004e-14)
                tmp45 += tmp47
            tmp44 += tmp45
        reward_repair_cost_error_1 = integrals[2] + carry(tmp33, tmp43) + magnitude(reward_repair_cost_1) * 2.220446049250313e-16 + carry(tmp32, tmp44)
        reward_repairs_error_1 = splat(0.0)
        lifetimes_out_9 = buffer(work, 3)
        at_7 = buffer(work, 2)
        for m_13 in range(frame.modes):
            tmp48 = splat(0.0)
            at_7[0] = length
            at_7[1] = tmp28
            call(frame.lifetimes[m_13], at_7, lifetimes_out_9)
            cumulative_hazard_9 = lifetimes_out_9[0]
            cumulative_hazard_error_3 = magnitude(cumulative_hazard_9) * 1.4210854715202004e-14
            for v_13 in range(frame.first_visit[m_13], frame.first_visit[1 + m_13]):
                repairs_per_hazard_here_2 = frame.repairs_per_hazard_1[v_13]
                tmp49 = magnitude(cumulative_hazard_9 * repairs_per_hazard_here_2)
                tmp50 = tmp49 * 8.881784197001252e-16 + tmp49 * 2.220446049250313e-16 + carry(repairs_per_hazard_here_2, cumulative_hazard_error_3) + carry(cumulative_hazard_9, magnitude(repairs_per_hazard_here_2) * 1.4210854715202004e-14)
                tmp48 += tmp50
            reward_repairs_error_1 += tmp48
        tmp51 = integrals[3] + carry(tmp41, tmp43) + magnitude(tmp42) * 2.220446049250313e-16 + carry(tmp32, reward_repairs_error_1)
        reward_customer_losses_error_1 = carry(repair_loss, tmp51) + magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        tmp52 = splat(1.0) / length
        cost_rate_error_1 = carry(tmp52, reward_repair_cost_error_1) + magnitude(cost_rate_1) * 1.1102230246251565e-15
        customer_cost_rate_error_1 = carry(tmp52, reward_customer_losses_error_1) + magnitude(customer_cost_rate_1) * 1.1102230246251565e-15

        # Return the errors.
        errors.expected_cost = reward_repair_cost_error_1
        errors.repair_cost = reward_repair_cost_error_1
        errors.expected_length = splat(0.0)
        errors.customer_cost = reward_customer_losses_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.repairs = reward_repairs_error_1


cdef void free_repair_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef free_repair_outputs values, errors
    free_repair_kernel(
        work, modes, modes_and_one, states, visits, fails, first_visit, discount_rate, length,
        repair_loss, induces, rate, repair_cost, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.repairs, errors.repairs)


cdef int free_repair_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(free_repair_packed, False, batch, start, stop)


# ---- components ----

cdef struct components_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct components_frame:  # what the callbacks share with the kernel
    whole limits
    whole modes
    const whole* first_visit
    const whole* limit_of
    const whole* repairs_allowed
    lanes free_period
    lanes length
    const Closure* lifetimes
    lanes* rates_per_unit
    lanes* visits_per_hazard
    lanes* cumulative_hazards
    lanes* hazards
    lanes* lifetimes_out
    whole tmp6
    lanes* full
    lanes* room
    lanes* withins
    lanes* means
    lanes* repairs_per_hazard
    lanes* cost_per_hazard
    lanes* rates_per_unit_1
    lanes* visits_per_hazard_1
    lanes* cumulative_hazards_2
    lanes* hazards_1
    lanes* lifetimes_out_2
    whole tmp50
    lanes* full_1
    lanes* room_1
    lanes* withins_2
    lanes* means_2
    lanes* repairs_per_hazard_1
    lanes* cost_per_hazard_1
    lanes tmp61
    lanes tmp62


cdef void components_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole m_3, node, m_4, v_3, limit_of_here, c, repairs_allowed_here, tmp18, m_5, v_4
    cdef whole limit_of_here_1, c_1, c_2
    cdef lanes cumulative_hazard, hazard, visits_per_hazard_here, tmp17, mean_count, at_limit
    cdef lanes below_limit, within, visits_per_hazard_here_1, repairs_per_hazard_here
    cdef lanes cost_per_hazard_here, hazards_here, room_here, tmp19, in_service, lemon_rate
    cdef lanes spending_rate, repair_rate

    fill(frame.rates_per_unit, 3 * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_3 in range(frame.modes):
        call_for_block(frame.lifetimes[m_3], x, frame.lifetimes_out, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out[node]
            frame.cumulative_hazards[m_3 * nodes + node] = cumulative_hazard
            hazard = frame.lifetimes_out[1 * nodes + node]
            frame.hazards[m_3 * nodes + node] = hazard

    fill(frame.means, frame.tmp6 * nodes, 0.0)

    # Tabulate means.
    for m_4 in range(frame.modes):
        for v_3 in range(frame.first_visit[m_4], frame.first_visit[1 + m_4]):
            limit_of_here = frame.limit_of[v_3]
            visits_per_hazard_here = frame.visits_per_hazard[v_3]
            for node in range(nodes):
                frame.means[limit_of_here * nodes + node] += frame.cumulative_hazards[m_4 * nodes + node] * visits_per_hazard_here

    # Tabulate limit.
    for c in range(frame.limits):
        repairs_allowed_here = frame.repairs_allowed[c]
        tmp17 = splat(1.0) / factorial(repairs_allowed_here)
        tmp18 = repairs_allowed_here - 1
        for node in range(nodes):
            mean_count = minimum(splat(800.0), frame.means[c * nodes + node])
            at_limit = whole_power(mean_count, repairs_allowed_here) * tmp17
            below_limit = exp_series(mean_count, tmp18)
            within = at_limit + below_limit
            frame.full[c * nodes + node] = at_limit / within
            frame.room[c * nodes + node] = below_limit / within
            frame.withins[c * nodes + node] = within

    # Tabulate limit.
    for node in range(nodes):
        frame.full[frame.limits * nodes + node] = splat(0.0)
        frame.room[frame.limits * nodes + node] = splat(1.0)

    # Tabulate rates_per_unit.
    for m_5 in range(frame.modes):
        for v_4 in range(frame.first_visit[m_5], frame.first_visit[1 + m_5]):
            visits_per_hazard_here_1 = frame.visits_per_hazard[v_4]
            limit_of_here_1 = frame.limit_of[v_4]
            repairs_per_hazard_here = frame.repairs_per_hazard[v_4]
            cost_per_hazard_here = frame.cost_per_hazard[v_4]
            for node in range(nodes):
                hazards_here = frame.hazards[m_5 * nodes + node]
                frame.rates_per_unit[node] += hazards_here * visits_per_hazard_here_1 * frame.full[limit_of_here_1 * nodes + node]
                room_here = frame.room[limit_of_here_1 * nodes + node]
                frame.rates_per_unit[1 * nodes + node] += hazards_here * repairs_per_hazard_here * room_here
                frame.rates_per_unit[2 * nodes + node] += hazards_here * cost_per_hazard_here * room_here

    for node in range(nodes):
        value_by_node_1[node] = splat(1.0)

    for c_1 in range(frame.limits):
        for node in range(nodes):
            value_by_node_1[node] *= frame.withins[c_1 * nodes + node]

    for node in range(nodes):
        value_by_node[node] = splat(0.0)

    for c_2 in range(frame.limits):
        for node in range(nodes):
            value_by_node[node] += frame.means[c_2 * nodes + node]

    for node in range(nodes):
        tmp19 = exp(-value_by_node[node])
        in_service = value_by_node_1[node] * tmp19
        lemon_rate = frame.rates_per_unit[node] * in_service
        spending_rate = frame.rates_per_unit[2 * nodes + node] * in_service
        repair_rate = frame.rates_per_unit[1 * nodes + node] * in_service
        out[node] = lemon_rate
        out[1 * nodes + node] = spending_rate
        out[2 * nodes + node] = in_service
        out[3 * nodes + node] = repair_rate


cdef void components_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] customer_share_by_node, share_by_node, value_by_node_3, value_by_node_4
    cdef lanes[MOST_NODES] value_by_node_5, value_by_node_6
    cdef mask[MOST_NODES] value_by_node_2
    cdef whole m_11, node, m_12, v_9, limit_of_here_2, c_8, repairs_allowed_here_2, tmp64
    cdef whole m_13, v_10, limit_of_here_3, c_9, c_10
    cdef lanes cumulative_hazard_2, hazard_1, visits_per_hazard_here_2, tmp63, mean_count_2
    cdef lanes at_limit_2, below_limit_2, within_2, visits_per_hazard_here_3
    cdef lanes repairs_per_hazard_here_1, cost_per_hazard_here_1, hazards_here_1, room_here_1
    cdef lanes x_1, share, customer_share, tmp65, tmp66, in_service_2, lemon_rate_1, tmp67
    cdef lanes share_1, spending_rate_1, reward_repair_cost_integrand
    cdef lanes reward_discounted_length_integrand, customer_share_1, repair_rate_1
    cdef mask tmp68

    fill(frame.rates_per_unit_1, 3 * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m_11 in range(frame.modes):
        call_for_block(frame.lifetimes[m_11], x, frame.lifetimes_out_2, nodes)
        for node in range(nodes):
            cumulative_hazard_2 = frame.lifetimes_out_2[node]
            frame.cumulative_hazards_2[m_11 * nodes + node] = cumulative_hazard_2
            hazard_1 = frame.lifetimes_out_2[1 * nodes + node]
            frame.hazards_1[m_11 * nodes + node] = hazard_1

    fill(frame.means_2, frame.tmp50 * nodes, 0.0)

    # Tabulate means.
    for m_12 in range(frame.modes):
        for v_9 in range(frame.first_visit[m_12], frame.first_visit[1 + m_12]):
            limit_of_here_2 = frame.limit_of[v_9]
            visits_per_hazard_here_2 = frame.visits_per_hazard_1[v_9]
            for node in range(nodes):
                frame.means_2[limit_of_here_2 * nodes + node] += frame.cumulative_hazards_2[m_12 * nodes + node] * visits_per_hazard_here_2

    # Tabulate limit.
    for c_8 in range(frame.limits):
        repairs_allowed_here_2 = frame.repairs_allowed[c_8]
        tmp63 = splat(1.0) / factorial(repairs_allowed_here_2)
        tmp64 = repairs_allowed_here_2 - 1
        for node in range(nodes):
            mean_count_2 = minimum(splat(800.0), frame.means_2[c_8 * nodes + node])
            at_limit_2 = whole_power(mean_count_2, repairs_allowed_here_2) * tmp63
            below_limit_2 = exp_series(mean_count_2, tmp64)
            within_2 = at_limit_2 + below_limit_2
            frame.full_1[c_8 * nodes + node] = at_limit_2 / within_2
            frame.room_1[c_8 * nodes + node] = below_limit_2 / within_2
            frame.withins_2[c_8 * nodes + node] = within_2

    # Tabulate limit.
    for node in range(nodes):
        frame.full_1[frame.limits * nodes + node] = splat(0.0)
        frame.room_1[frame.limits * nodes + node] = splat(1.0)

    # Tabulate rates_per_unit.
    for m_13 in range(frame.modes):
        for v_10 in range(frame.first_visit[m_13], frame.first_visit[1 + m_13]):
            visits_per_hazard_here_3 = frame.visits_per_hazard_1[v_10]
            limit_of_here_3 = frame.limit_of[v_10]
            repairs_per_hazard_here_1 = frame.repairs_per_hazard_1[v_10]
            cost_per_hazard_here_1 = frame.cost_per_hazard_1[v_10]
            for node in range(nodes):
                hazards_here_1 = frame.hazards_1[m_13 * nodes + node]
                frame.rates_per_unit_1[node] += hazards_here_1 * visits_per_hazard_here_3 * frame.full_1[limit_of_here_3 * nodes + node]
                room_here_1 = frame.room_1[limit_of_here_3 * nodes + node]
                frame.rates_per_unit_1[1 * nodes + node] += hazards_here_1 * repairs_per_hazard_here_1 * room_here_1
                frame.rates_per_unit_1[2 * nodes + node] += hazards_here_1 * cost_per_hazard_here_1 * room_here_1

    for node in range(nodes):
        value_by_node_6[node] = splat(1.0)

    for c_9 in range(frame.limits):
        for node in range(nodes):
            value_by_node_6[node] *= frame.withins_2[c_9 * nodes + node]

    for node in range(nodes):
        value_by_node_5[node] = splat(0.0)

    for c_10 in range(frame.limits):
        for node in range(nodes):
            value_by_node_5[node] += frame.means_2[c_10 * nodes + node]

    for node in range(nodes):
        x_1 = x[node]
        share = frame.tmp62 * (frame.length - x_1)
        customer_share = frame.tmp62 * (x_1 - frame.free_period)
        tmp65 = exp(-value_by_node_5[node])
        value_by_node_4[node] = frame.tmp61 * x_1
        value_by_node_3[node] = tmp65
        share_by_node[node] = share
        value_by_node_2[node] = less(frame.free_period, x_1)
        customer_share_by_node[node] = customer_share

    for node in range(nodes):
        tmp66 = exp(value_by_node_4[node])
        in_service_2 = value_by_node_6[node] * value_by_node_3[node]
        lemon_rate_1 = frame.rates_per_unit_1[node] * in_service_2
        tmp67 = lemon_rate_1 * tmp66
        share_1 = share_by_node[node]
        tmp68 = value_by_node_2[node]
        spending_rate_1 = frame.rates_per_unit_1[2 * nodes + node] * in_service_2
        reward_repair_cost_integrand = spending_rate_1 * tmp66
        reward_discounted_length_integrand = in_service_2 * tmp66
        customer_share_1 = customer_share_by_node[node]
        repair_rate_1 = frame.rates_per_unit_1[1 * nodes + node] * in_service_2
        out[node] = tmp67
        out[1 * nodes + node] = choose(tmp68, share_1 * lemon_rate_1 * tmp66, tmp67)
        out[2 * nodes + node] = reward_repair_cost_integrand
        out[3 * nodes + node] = reward_discounted_length_integrand
        out[4 * nodes + node] = lemon_rate_1
        out[5 * nodes + node] = in_service_2
        out[6 * nodes + node] = choose(tmp68, customer_share_1 * lemon_rate_1 * tmp66, splat(0.0))
        out[7 * nodes + node] = repair_rate_1 * tmp66
        out[8 * nodes + node] = repair_rate_1


cdef inline void components_kernel(
    Work* work,
    whole limits,
    whole modes,
    whole modes_and_one,
    whole renews,
    whole states,
    whole visits,
    const whole* fails,  # visits * modes
    const whole* first_visit,  # modes_and_one
    const whole* limit_of,  # visits
    const whole* repairs_allowed,  # limits
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* induces,  # modes * modes
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    components_outputs* values,
    components_outputs* errors,
) noexcept nogil:
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 561 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef bint tmp1, tmp4, tmp9, tmp14, tmp24, tmp31, tmp48, tmp53, tmp58, tmp75, tmp88
    cdef lanes salvage_here, rate_here, visit_chance, tmp5, rate_here_1, visit_chance_1, tmp10
    cdef lanes tmp11, rate_here_2, visit_chance_2, tmp15, tmp16, reward_lemons, reward_salvage
    cdef lanes tmp20, reward_refund_cost, tmp21, tmp22, reward_replacement_cost
    cdef lanes reward_repair_cost, tmp23, cycles, reward_refunds, tmp25, tmp26
    cdef lanes cumulative_hazard_1, cumulative_hazards_here, mean_count_1, at_limit_1
    cdef lanes below_limit_1, within_1, tmp27, tmp28, in_service_1, tmp29, tmp30
    cdef lanes expected_cost, repair_cost_1, replacement_cost_1, refund_cost, tmp32, salvage_1
    cdef lanes reward_length, expected_length, reward_repairs, tmp33, tmp34, tmp35
    cdef lanes reward_customer_losses, customer_cost, cost_rate, customer_cost_rate, repairs
    cdef lanes reward_replacements, replacements, refunds, cycles_error, reward_lemons_error
    cdef lanes reward_refunds_error, tmp36, tmp37, tmp38, withins_here, in_service_error
    cdef lanes tmp39, tmp40, reward_refund_cost_error, tmp41, reward_replacement_cost_error
    cdef lanes reward_salvage_error, reward_repair_cost_error, tmp42, expected_cost_error
    cdef lanes repair_cost_error, replacement_cost_error, refund_cost_error, salvage_error
    cdef lanes reward_length_error, expected_length_error, reward_repairs_error, tmp43
    cdef lanes reward_customer_losses_error, customer_cost_error, tmp44, tmp45
    cdef lanes cost_rate_error, customer_cost_rate_error, repairs_error
    cdef lanes reward_replacements_error, replacements_error, refunds_error, salvage_here_1
    cdef lanes rate_here_3, visit_chance_3, tmp49, rate_here_4, visit_chance_4, tmp54, tmp55
    cdef lanes rate_here_5, visit_chance_5, tmp59, tmp60, tmp69, reward_salvage_1, tmp70
    cdef lanes tmp71, reward_refund_cost_1, tmp72, tmp73, reward_replacement_cost_1
    cdef lanes reward_repair_cost_1, tmp74, reward_discounted_length, tmp77, tmp78, tmp79
    cdef lanes cumulative_hazard_3, cumulative_hazards_here_1, mean_count_3, at_limit_3
    cdef lanes below_limit_3, within_3, tmp80, tmp81, reward_discounted_refunds, cycles_1
    cdef lanes reward_lemons_1, reward_refunds_1, tmp82, tmp83, in_service_3, tmp84, tmp85
    cdef lanes tmp86, tmp87, discounted_cycles, expected_cost_1, repair_cost_2
    cdef lanes replacement_cost_2, refund_cost_1, tmp89, salvage_2, reward_length_1
    cdef lanes expected_length_1, reward_customer_share, tmp90, tmp91, tmp92
    cdef lanes reward_customer_losses_1, tmp93, customer_cost_1, cost_rate_1
    cdef lanes customer_cost_rate_1, reward_repairs_1, repairs_1, reward_replacements_1
    cdef lanes replacements_1, refunds_1, tmp94, tmp95, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, tmp96, tmp97, tmp98, withins_here_1
    cdef lanes in_service_error_1, tmp99, cycles_error_1, reward_lemons_error_1
    cdef lanes reward_refunds_error_1, tmp100, discounted_cycles_error, tmp101, tmp102
    cdef lanes reward_refund_cost_error_1, tmp103, reward_replacement_cost_error_1
    cdef lanes reward_salvage_error_1, reward_repair_cost_error_1, tmp104
    cdef lanes expected_cost_error_1, repair_cost_error_1, replacement_cost_error_1
    cdef lanes refund_cost_error_1, salvage_error_1, reward_length_error_1
    cdef lanes expected_length_error_1, reward_customer_share_error, tmp105
    cdef lanes reward_customer_losses_error_1, customer_cost_error_1, tmp106, tmp107
    cdef lanes cost_rate_error_1, customer_cost_rate_error_1, reward_repairs_error_1
    cdef lanes repairs_error_1, reward_replacements_error_1, replacements_error_1
    cdef lanes refunds_error_1
    cdef whole m, tmp2, v, tmp3, n, m_1, tmp7, v_1, tmp8, n_1, n_2, m_2, tmp12, v_2, tmp13
    cdef whole n_3, n_4, m_6, m_7, v_5, c_3, repairs_allowed_here_1, c_4, c_5, c_6, c_7, m_8
    cdef whole tmp46, v_6, tmp47, n_5, m_9, tmp51, v_7, tmp52, n_6, n_7, m_10, tmp56, v_8
    cdef whole tmp57, n_8, n_9, m_14, m_15, v_11, c_11, repairs_allowed_here_3, c_12, c_13
    cdef whole c_14, c_15
    cdef Closure integrands, integrands_1
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* withins_1
    cdef lanes* means_1
    cdef lanes* cumulative_hazards_1
    cdef lanes* lifetimes_out_1
    cdef lanes* at
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* withins_3
    cdef lanes* means_3
    cdef lanes* cumulative_hazards_3
    cdef lanes* lifetimes_out_3
    cdef lanes* at_1
    cdef mask tmp76

    # Arguments that the callbacks read.
    frame.limits = limits
    frame.modes = modes
    frame.first_visit = first_visit
    frame.limit_of = limit_of
    frame.repairs_allowed = repairs_allowed
    frame.free_period = free_period
    frame.length = length
    frame.lifetimes = lifetimes

    tmp1 = in_every_lane(equal(discount_rate, splat(0.0)) & equal(frame.free_period, frame.length))
    if tmp1:
        # Where discount_rate is 0 and free_period is length.
        salvage_here = salvage[0]
        frame.rates_per_unit = buffer(work, 3 * MOST_NODES)
        frame.visits_per_hazard = buffer(work, visits)

        # Tabulate visits_per_hazard.
        for m in range(frame.modes):
            rate_here = rate[m * states]
            tmp2 = m * frame.modes
            for v in range(frame.first_visit[m], frame.first_visit[1 + m]):
                visit_chance = splat(1.0)
                tmp3 = v * frame.modes
                for n in range(frame.modes):
                    tmp4 = 0 < fails[tmp3 + n]
                    tmp5 = splat(0.0)
                    if tmp4:
                        tmp5 = induces[tmp2 + n]
                    else:
                        tmp5 = 1.0 - induces[tmp2 + n]
                    visit_chance *= tmp5
                frame.visits_per_hazard[v] = rate_here * visit_chance
        frame.cumulative_hazards = buffer(work, frame.modes * MOST_NODES)
        frame.hazards = buffer(work, frame.modes * MOST_NODES)
        frame.lifetimes_out = buffer(work, 3 * MOST_NODES)
        frame.tmp6 = 1 + frame.limits
        frame.full = buffer(work, frame.tmp6 * MOST_NODES)
        frame.room = buffer(work, frame.tmp6 * MOST_NODES)
        frame.withins = buffer(work, frame.tmp6 * MOST_NODES)
        frame.means = buffer(work, frame.tmp6 * MOST_NODES)
        frame.repairs_per_hazard = buffer(work, visits)

        # Tabulate repairs_per_hazard.
        for m_1 in range(frame.modes):
            rate_here_1 = rate[m_1 * states]
            tmp7 = m_1 * frame.modes
            for v_1 in range(frame.first_visit[m_1], frame.first_visit[1 + m_1]):
                visit_chance_1 = splat(1.0)
                tmp8 = v_1 * frame.modes
                for n_1 in range(frame.modes):
                    tmp9 = 0 < fails[tmp8 + n_1]
                    tmp10 = splat(0.0)
                    if tmp9:
                        tmp10 = induces[tmp7 + n_1]
                    else:
                        tmp10 = 1.0 - induces[tmp7 + n_1]
                    visit_chance_1 *= tmp10
                tmp11 = splat(0.0)
                for n_2 in range(frame.modes):
                    tmp11 += splat(<double>fails[tmp8 + n_2])
                frame.repairs_per_hazard[v_1] = rate_here_1 * visit_chance_1 * tmp11
        frame.cost_per_hazard = buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m_2 in range(frame.modes):
            rate_here_2 = rate[m_2 * states]
            tmp12 = m_2 * frame.modes
            for v_2 in range(frame.first_visit[m_2], frame.first_visit[1 + m_2]):
                visit_chance_2 = splat(1.0)
                tmp13 = v_2 * frame.modes
                for n_3 in range(frame.modes):
                    tmp14 = 0 < fails[tmp13 + n_3]
                    tmp15 = splat(0.0)
                    if tmp14:
                        tmp15 = induces[tmp12 + n_3]
                    else:
                        tmp15 = 1.0 - induces[tmp12 + n_3]
                    visit_chance_2 *= tmp15
                tmp16 = splat(0.0)
                for n_4 in range(frame.modes):
                    tmp16 += repair_cost[n_4 * states] * <double>fails[tmp13 + n_4]
                frame.cost_per_hazard[v_2] = rate_here_2 * visit_chance_2 * tmp16
        integrands = closure(components_integrands, frame)
        cuts = buffer(work, 0)
        integrals = buffer(work, 8)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 4, 4, splat(0.0), frame.length, cuts, 0, integrals)
        reward_lemons = integrals[0]
        reward_salvage = salvage_here * reward_lemons
        tmp20 = refund_chance * price[0]
        reward_refund_cost = tmp20 * reward_lemons
        tmp21 = 1.0 - refund_chance
        tmp22 = tmp21 * replacement_cost[0]
        reward_replacement_cost = tmp22 * reward_lemons
        reward_repair_cost = integrals[1]
        tmp23 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
        tmp24 = 0 < renews
        cycles = splat(0.0)
        reward_refunds = refund_chance * reward_lemons
        tmp25 = splat(1.0)
        withins_1 = buffer(work, frame.tmp6)
        means_1 = buffer(work, frame.tmp6)
        fill(means_1, frame.tmp6, 0.0)
        cumulative_hazards_1 = buffer(work, frame.modes)
        lifetimes_out_1 = buffer(work, 3)
        at = buffer(work, 2)
        tmp26 = log(frame.length)

        # Tabulate cumulative_hazards, hazards.
        for m_6 in range(frame.modes):
            at[0] = frame.length
            at[1] = tmp26
            call(frame.lifetimes[m_6], at, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            cumulative_hazards_1[m_6] = cumulative_hazard_1

        # Tabulate means.
        for m_7 in range(frame.modes):
            cumulative_hazards_here = cumulative_hazards_1[m_7]
            for v_5 in range(frame.first_visit[m_7], frame.first_visit[1 + m_7]):
                means_1[frame.limit_of[v_5]] += cumulative_hazards_here * frame.visits_per_hazard[v_5]

        # Tabulate limit.
        for c_3 in range(frame.limits):
            repairs_allowed_here_1 = frame.repairs_allowed[c_3]
            mean_count_1 = minimum(splat(800.0), means_1[c_3])
            at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) / factorial(repairs_allowed_here_1)
            below_limit_1 = exp_series(mean_count_1, repairs_allowed_here_1 - 1)
            within_1 = at_limit_1 + below_limit_1
            withins_1[c_3] = within_1

        # Tabulate limit.
        for c_4 in range(frame.limits):
            tmp25 *= withins_1[c_4]
        tmp27 = splat(0.0)
        for c_5 in range(frame.limits):
            tmp27 += means_1[c_5]
        tmp28 = exp(-tmp27)
        in_service_1 = tmp25 * tmp28
        tmp29 = reward_refunds + in_service_1
        tmp30 = splat(1.0) / tmp29
        if tmp24:
            cycles = tmp30
        tmp31 = not tmp24
        if tmp31:
            cycles = splat(1.0)
        expected_cost = tmp23 * cycles
        repair_cost_1 = reward_repair_cost * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        refund_cost = reward_refund_cost * cycles
        tmp32 = -reward_salvage
        salvage_1 = tmp32 * cycles
        reward_length = integrals[2]
        expected_length = reward_length * cycles
        reward_repairs = integrals[3]
        tmp33 = repair_loss * reward_repairs
        tmp34 = replacement_loss * tmp21
        tmp35 = tmp34 * reward_lemons
        reward_customer_losses = tmp33 + tmp35
        customer_cost = reward_customer_losses * cycles
        cost_rate = expected_cost / expected_length
        customer_cost_rate = customer_cost / expected_length
        repairs = reward_repairs * cycles
        reward_replacements = tmp21 * reward_lemons
        replacements = reward_replacements * cycles
        refunds = reward_refunds * cycles

        # Return the values.
        values.expected_cost = expected_cost
        values.repair_cost = repair_cost_1
        values.replacement_cost = replacement_cost_1
        values.refund_cost = refund_cost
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
        cycles_error = splat(0.0)
        reward_lemons_error = integrals[4]
        reward_refunds_error = carry(refund_chance, reward_lemons_error) + magnitude(reward_refunds) * 2.220446049250313e-16
        tmp36 = splat(0.0)
        for c_6 in range(frame.limits):
            tmp37 = magnitude(means_1[c_6])
            tmp36 += tmp37 * 1.4210854715202004e-14 + tmp37 * 8.881784197001252e-16
        tmp38 = splat(0.0)
        for c_7 in range(frame.limits):
            withins_here = withins_1[c_7]
            tmp38 += 2.220446049250313e-16 + carry(splat(1.0) / withins_here, magnitude(withins_here) * 1.4210854715202004e-14)
        in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp36) + carry(tmp28, carry(tmp25, tmp38))
        tmp39 = carry(tmp30, 8.881784197001252e-16 + carry(tmp30, reward_refunds_error + in_service_error + magnitude(tmp29) * 2.220446049250313e-16))
        if tmp24:
            cycles_error = tmp39
        else:
            cycles_error = splat(0.0)
        tmp40 = magnitude(reward_refund_cost)
        reward_refund_cost_error = carry(tmp20, reward_lemons_error) + tmp40 * 4.440892098500626e-16
        tmp41 = magnitude(reward_replacement_cost)
        reward_replacement_cost_error = carry(tmp22, reward_lemons_error) + tmp41 * 6.661338147750939e-16
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, reward_lemons_error)
        reward_repair_cost_error = integrals[5]
        tmp42 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + magnitude(tmp32) * 2.220446049250313e-16 + tmp40 * 2.220446049250313e-16
        expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp23, cycles_error) + carry(cycles, tmp42 + tmp41 * 2.220446049250313e-16 + magnitude(reward_repair_cost) * 2.220446049250313e-16)
        repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, cycles_error) + carry(cycles, reward_repair_cost_error)
        replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, cycles_error) + carry(cycles, reward_replacement_cost_error)
        refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, cycles_error) + carry(cycles, reward_refund_cost_error)
        salvage_error = carry(tmp32, cycles_error) + carry(-cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[6]
        expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
        reward_repairs_error = integrals[7]
        tmp43 = carry(repair_loss, reward_repairs_error) + magnitude(tmp33) * 2.220446049250313e-16 + carry(tmp34, reward_lemons_error) + magnitude(tmp35) * 6.661338147750939e-16
        reward_customer_losses_error = tmp43 + magnitude(reward_customer_losses) * 2.220446049250313e-16
        customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(reward_customer_losses, cycles_error) + carry(cycles, reward_customer_losses_error)
        tmp44 = splat(1.0) / expected_length
        tmp45 = 1.1102230246251565e-15 + carry(tmp44, expected_length_error)
        cost_rate_error = carry(tmp44, expected_cost_error) + carry(cost_rate, tmp45)
        customer_cost_rate_error = carry(tmp44, customer_cost_error) + carry(customer_cost_rate, tmp45)
        repairs_error = magnitude(repairs) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
        reward_replacements_error = magnitude(reward_replacements) * 4.440892098500626e-16 + carry(tmp21, reward_lemons_error)
        replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(reward_replacements, cycles_error) + carry(cycles, reward_replacements_error)
        refunds_error = magnitude(refunds) * 2.220446049250313e-16 + carry(reward_refunds, cycles_error) + carry(cycles, reward_refunds_error)

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.repair_cost = repair_cost_error
        errors.replacement_cost = replacement_cost_error
        errors.refund_cost = refund_cost_error
        errors.salvage = salvage_error
        errors.expected_length = expected_length_error
        errors.customer_cost = customer_cost_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.repairs = repairs_error
        errors.replacements = replacements_error
        errors.refunds = refunds_error
        errors.lemon_probability = reward_lemons_error
    else:
        salvage_here_1 = salvage[0]
        frame.rates_per_unit_1 = buffer(work, 3 * MOST_NODES)
        frame.visits_per_hazard_1 = buffer(work, visits)

        # Tabulate visits_per_hazard.
        for m_8 in range(frame.modes):
            rate_here_3 = rate[m_8 * states]
            tmp46 = m_8 * frame.modes
            for v_6 in range(frame.first_visit[m_8], frame.first_visit[1 + m_8]):
                visit_chance_3 = splat(1.0)
                tmp47 = v_6 * frame.modes
                for n_5 in range(frame.modes):
                    tmp48 = 0 < fails[tmp47 + n_5]
                    tmp49 = splat(0.0)
                    if tmp48:
                        tmp49 = induces[tmp46 + n_5]
                    else:
                        tmp49 = 1.0 - induces[tmp46 + n_5]
                    visit_chance_3 *= tmp49
                frame.visits_per_hazard_1[v_6] = rate_here_3 * visit_chance_3
        frame.cumulative_hazards_2 = buffer(work, frame.modes * MOST_NODES)
        frame.hazards_1 = buffer(work, frame.modes * MOST_NODES)
        frame.lifetimes_out_2 = buffer(work, 3 * MOST_NODES)
        frame.tmp50 = 1 + frame.limits
        frame.full_1 = buffer(work, frame.tmp50 * MOST_NODES)
        frame.room_1 = buffer(work, frame.tmp50 * MOST_NODES)
        frame.withins_2 = buffer(work, frame.tmp50 * MOST_NODES)
        frame.means_2 = buffer(work, frame.tmp50 * MOST_NODES)
        frame.repairs_per_hazard_1 = buffer(work, visits)

        # Tabulate repairs_per_hazard.
        for m_9 in range(frame.modes):
            rate_here_4 = rate[m_9 * states]
            tmp51 = m_9 * frame.modes
            for v_7 in range(frame.first_visit[m_9], frame.first_visit[1 + m_9]):
                visit_chance_4 = splat(1.0)
                tmp52 = v_7 * frame.modes
                for n_6 in range(frame.modes):
                    tmp53 = 0 < fails[tmp52 + n_6]
                    tmp54 = splat(0.0)
                    if tmp53:
                        tmp54 = induces[tmp51 + n_6]
                    else:
                        tmp54 = 1.0 - induces[tmp51 + n_6]
                    visit_chance_4 *= tmp54
                tmp55 = splat(0.0)
                for n_7 in range(frame.modes):
                    tmp55 += splat(<double>fails[tmp52 + n_7])
                frame.repairs_per_hazard_1[v_7] = rate_here_4 * visit_chance_4 * tmp55
        frame.cost_per_hazard_1 = buffer(work, visits)

        # Tabulate cost_per_hazard.
        for m_10 in range(frame.modes):
            rate_here_5 = rate[m_10 * states]
            tmp56 = m_10 * frame.modes
            for v_8 in range(frame.first_visit[m_10], frame.first_visit[1 + m_10]):
                visit_chance_5 = splat(1.0)
                tmp57 = v_8 * frame.modes
                for n_8 in range(frame.modes):
                    tmp58 = 0 < fails[tmp57 + n_8]
                    tmp59 = splat(0.0)
                    if tmp58:
                        tmp59 = induces[tmp56 + n_8]
                    else:
                        tmp59 = 1.0 - induces[tmp56 + n_8]
                    visit_chance_5 *= tmp59
                tmp60 = splat(0.0)
                for n_9 in range(frame.modes):
                    tmp60 += repair_cost[n_9 * states] * <double>fails[tmp57 + n_9]
                frame.cost_per_hazard_1[v_8] = rate_here_5 * visit_chance_5 * tmp60
        frame.tmp61 = -discount_rate
        frame.tmp62 = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
        integrands_1 = closure(components_integrands_1, frame)
        cuts_1 = buffer(work, 1)
        cuts_1[0] = frame.free_period
        integrals_1 = buffer(work, 18)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_1, 9, 9, splat(0.0), frame.length, cuts_1, 1, integrals_1)
        tmp69 = integrals_1[0]
        reward_salvage_1 = salvage_here_1 * tmp69
        tmp70 = integrals_1[1]
        tmp71 = refund_chance * price[0]
        reward_refund_cost_1 = tmp71 * tmp70
        tmp72 = 1.0 - refund_chance
        tmp73 = tmp72 * replacement_cost[0]
        reward_replacement_cost_1 = tmp73 * tmp70
        reward_repair_cost_1 = integrals_1[2]
        tmp74 = reward_refund_cost_1 + reward_replacement_cost_1 + reward_repair_cost_1 - reward_salvage_1
        tmp75 = 0 < renews
        tmp76 = mask_of(tmp75) & less(splat(0.0), discount_rate)
        reward_discounted_length = integrals_1[3]
        tmp77 = discount_rate * reward_discounted_length
        tmp78 = splat(1.0)
        withins_3 = buffer(work, frame.tmp50)
        means_3 = buffer(work, frame.tmp50)
        fill(means_3, frame.tmp50, 0.0)
        cumulative_hazards_3 = buffer(work, frame.modes)
        lifetimes_out_3 = buffer(work, 3)
        at_1 = buffer(work, 2)
        tmp79 = log(frame.length)

        # Tabulate cumulative_hazards, hazards.
        for m_14 in range(frame.modes):
            at_1[0] = frame.length
            at_1[1] = tmp79
            call(frame.lifetimes[m_14], at_1, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazards_3[m_14] = cumulative_hazard_3

        # Tabulate means.
        for m_15 in range(frame.modes):
            cumulative_hazards_here_1 = cumulative_hazards_3[m_15]
            for v_11 in range(frame.first_visit[m_15], frame.first_visit[1 + m_15]):
                means_3[frame.limit_of[v_11]] += cumulative_hazards_here_1 * frame.visits_per_hazard_1[v_11]

        # Tabulate limit.
        for c_11 in range(frame.limits):
            repairs_allowed_here_3 = frame.repairs_allowed[c_11]
            mean_count_3 = minimum(splat(800.0), means_3[c_11])
            at_limit_3 = whole_power(mean_count_3, repairs_allowed_here_3) / factorial(repairs_allowed_here_3)
            below_limit_3 = exp_series(mean_count_3, repairs_allowed_here_3 - 1)
            within_3 = at_limit_3 + below_limit_3
            withins_3[c_11] = within_3

        # Tabulate limit.
        for c_12 in range(frame.limits):
            tmp78 *= withins_3[c_12]
        tmp80 = splat(0.0)
        for c_13 in range(frame.limits):
            tmp80 += means_3[c_13]
        tmp81 = frame.tmp61 * frame.length
        reward_discounted_refunds = refund_chance * tmp69
        cycles_1 = splat(0.0)
        reward_lemons_1 = integrals_1[4]
        reward_refunds_1 = refund_chance * reward_lemons_1
        tmp82 = exp(-tmp80)
        tmp83 = exp(tmp81)
        in_service_3 = tmp78 * tmp82
        tmp84 = in_service_3 * tmp83
        tmp85 = splat(1.0) / (tmp77 + tmp84 + reward_discounted_refunds)
        tmp86 = reward_refunds_1 + in_service_3
        tmp87 = splat(1.0) / tmp86
        if tmp75:
            cycles_1 = tmp87
        tmp88 = not tmp75
        if tmp88:
            cycles_1 = splat(1.0)
        discounted_cycles = choose(tmp76, tmp85, cycles_1)
        expected_cost_1 = tmp74 * discounted_cycles
        repair_cost_2 = reward_repair_cost_1 * discounted_cycles
        replacement_cost_2 = reward_replacement_cost_1 * discounted_cycles
        refund_cost_1 = reward_refund_cost_1 * discounted_cycles
        tmp89 = -reward_salvage_1
        salvage_2 = tmp89 * discounted_cycles
        reward_length_1 = integrals_1[5]
        expected_length_1 = reward_length_1 * cycles_1
        reward_customer_share = tmp73 * integrals_1[6]
        tmp90 = repair_loss * integrals_1[7]
        tmp91 = replacement_loss * tmp72
        tmp92 = tmp91 * tmp69
        reward_customer_losses_1 = tmp90 + tmp92
        tmp93 = reward_customer_share + reward_customer_losses_1
        customer_cost_1 = tmp93 * discounted_cycles
        cost_rate_1 = expected_cost_1 / expected_length_1
        customer_cost_rate_1 = customer_cost_1 / expected_length_1
        reward_repairs_1 = integrals_1[8]
        repairs_1 = reward_repairs_1 * cycles_1
        reward_replacements_1 = tmp72 * reward_lemons_1
        replacements_1 = reward_replacements_1 * cycles_1
        refunds_1 = reward_refunds_1 * cycles_1

        # Return the values.
        values.expected_cost = expected_cost_1
        values.repair_cost = repair_cost_2
        values.replacement_cost = replacement_cost_2
        values.refund_cost = refund_cost_1
        values.salvage = salvage_2
        values.expected_length = expected_length_1
        values.customer_cost = customer_cost_1
        values.cost_rate = cost_rate_1
        values.customer_cost_rate = customer_cost_rate_1
        values.repairs = repairs_1
        values.replacements = replacements_1
        values.refunds = refunds_1
        values.lemon_probability = reward_lemons_1

        # Bounds on their errors.
        tmp94 = integrals_1[9]
        tmp95 = magnitude(reward_discounted_refunds) * 2.220446049250313e-16
        reward_discounted_refunds_error = carry(refund_chance, tmp94) + tmp95
        reward_discounted_length_error = integrals_1[12]
        tmp96 = splat(0.0)
        for c_14 in range(frame.limits):
            tmp97 = magnitude(means_3[c_14])
            tmp96 += tmp97 * 1.4210854715202004e-14 + tmp97 * 8.881784197001252e-16
        tmp98 = splat(0.0)
        for c_15 in range(frame.limits):
            withins_here_1 = withins_3[c_15]
            tmp98 += 2.220446049250313e-16 + carry(splat(1.0) / withins_here_1, magnitude(withins_here_1) * 1.4210854715202004e-14)
        in_service_error_1 = carry(in_service_3, 1.1102230246251565e-15 + tmp96) + carry(tmp82, carry(tmp78, tmp98))
        tmp99 = 2.0 * (magnitude(tmp77) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp84, 1.3322676295501878e-15 + magnitude(tmp81) * 2.220446049250313e-16)
        cycles_error_1 = splat(0.0)
        reward_lemons_error_1 = integrals_1[13]
        reward_refunds_error_1 = carry(refund_chance, reward_lemons_error_1) + magnitude(reward_refunds_1) * 2.220446049250313e-16
        tmp100 = carry(tmp87, 8.881784197001252e-16 + carry(tmp87, reward_refunds_error_1 + in_service_error_1 + magnitude(tmp86) * 2.220446049250313e-16))
        if tmp75:
            cycles_error_1 = tmp100
        else:
            cycles_error_1 = splat(0.0)
        discounted_cycles_error = choose(tmp76, carry(tmp85, 8.881784197001252e-16 + carry(tmp85, tmp99 + tmp95 + carry(tmp83, in_service_error_1))), cycles_error_1)
        tmp101 = integrals_1[10]
        tmp102 = magnitude(reward_refund_cost_1)
        reward_refund_cost_error_1 = carry(tmp71, tmp101) + tmp102 * 4.440892098500626e-16
        tmp103 = magnitude(reward_replacement_cost_1)
        reward_replacement_cost_error_1 = carry(tmp73, tmp101) + tmp103 * 6.661338147750939e-16
        reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, tmp94)
        reward_repair_cost_error_1 = integrals_1[11]
        tmp104 = reward_refund_cost_error_1 + reward_replacement_cost_error_1 + reward_salvage_error_1 + reward_repair_cost_error_1 + magnitude(tmp89) * 2.220446049250313e-16 + tmp102 * 2.220446049250313e-16
        expected_cost_error_1 = magnitude(expected_cost_1) * 2.220446049250313e-16 + carry(tmp74, discounted_cycles_error) + carry(discounted_cycles, tmp104 + tmp103 * 2.220446049250313e-16 + magnitude(reward_repair_cost_1) * 2.220446049250313e-16)
        repair_cost_error_1 = magnitude(repair_cost_2) * 2.220446049250313e-16 + carry(reward_repair_cost_1, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error_1)
        replacement_cost_error_1 = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost_1, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error_1)
        refund_cost_error_1 = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost_1, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error_1)
        salvage_error_1 = carry(tmp89, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error_1) + magnitude(salvage_2) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[14]
        expected_length_error_1 = magnitude(expected_length_1) * 2.220446049250313e-16 + carry(reward_length_1, cycles_error_1) + carry(cycles_1, reward_length_error_1)
        reward_customer_share_error = carry(tmp73, integrals_1[15]) + magnitude(reward_customer_share) * 6.661338147750939e-16
        tmp105 = carry(repair_loss, integrals_1[16]) + magnitude(tmp90) * 2.220446049250313e-16 + carry(tmp91, tmp94)
        reward_customer_losses_error_1 = tmp105 + magnitude(tmp92) * 6.661338147750939e-16 + magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        customer_cost_error_1 = magnitude(customer_cost_1) * 2.220446049250313e-16 + carry(tmp93, discounted_cycles_error) + carry(discounted_cycles, reward_customer_share_error + reward_customer_losses_error_1 + magnitude(tmp93) * 2.220446049250313e-16)
        tmp106 = splat(1.0) / expected_length_1
        tmp107 = 1.1102230246251565e-15 + carry(tmp106, expected_length_error_1)
        cost_rate_error_1 = carry(tmp106, expected_cost_error_1) + carry(cost_rate_1, tmp107)
        customer_cost_rate_error_1 = carry(tmp106, customer_cost_error_1) + carry(customer_cost_rate_1, tmp107)
        reward_repairs_error_1 = integrals_1[17]
        repairs_error_1 = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs_1, cycles_error_1) + carry(cycles_1, reward_repairs_error_1)
        reward_replacements_error_1 = magnitude(reward_replacements_1) * 4.440892098500626e-16 + carry(tmp72, reward_lemons_error_1)
        replacements_error_1 = magnitude(replacements_1) * 2.220446049250313e-16 + carry(reward_replacements_1, cycles_error_1) + carry(cycles_1, reward_replacements_error_1)
        refunds_error_1 = magnitude(refunds_1) * 2.220446049250313e-16 + carry(reward_refunds_1, cycles_error_1) + carry(cycles_1, reward_refunds_error_1)

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.repair_cost = repair_cost_error_1
        errors.replacement_cost = replacement_cost_error_1
        errors.refund_cost = refund_cost_error_1
        errors.salvage = salvage_error_1
        errors.expected_length = expected_length_error_1
        errors.customer_cost = customer_cost_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.repairs = repairs_error_1
        errors.replacements = replacements_error_1
        errors.refunds = refunds_error_1
        errors.lemon_probability = reward_lemons_error_1


cdef void components_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole limits = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * modes)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* limit_of = next_integers(&integers, visits)
    cdef const whole* repairs_allowed = next_integers(&integers, limits)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * modes)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef components_outputs values, errors
    components_kernel(
        work, limits, modes, modes_and_one, renews, states, visits, fails, first_visit,
        limit_of, repairs_allowed, discount_rate, free_period, length, refund_chance,
        repair_loss, replacement_loss, induces, price, rate, repair_cost, replacement_cost,
        salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int components_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(components_packed, False, batch, start, stop)


addresses = {
    "free_repair": <size_t><void*>free_repair_batch,
    "components": <size_t><void*>components_batch,
}
