# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]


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
    lanes discount_rate
    const Closure* lifetimes
    lanes* repairs_per_hazard_1
    lanes* cost_per_hazard_1
    lanes tmp26
    lanes* lifetimes_out_4


cdef void free_repair_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef free_repair_frame* frame = <free_repair_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole node, m_6
    cdef lanes cost_per_hazard_here_1, repairs_per_hazard_here_1, cumulative_hazard_4, tmp30

    for node in range(nodes):
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    for m_6 in range(frame.modes):
        cost_per_hazard_here_1 = frame.cost_per_hazard_1[m_6]
        call_for_block(frame.lifetimes[m_6], x, frame.lifetimes_out_4, nodes)
        repairs_per_hazard_here_1 = frame.repairs_per_hazard_1[m_6]
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            value_by_node_1[node] += cost_per_hazard_here_1 * cumulative_hazard_4
            value_by_node[node] += repairs_per_hazard_here_1 * cumulative_hazard_4

    for node in range(nodes):
        tmp30 = exp(frame.tmp26 * x[node])
        out[node] = frame.discount_rate * value_by_node_1[node] * tmp30
        out[1 * nodes + node] = frame.discount_rate * value_by_node[node] * tmp30


cdef inline void free_repair_kernel(
    Work* work,
    whole modes,
    whole modes_and_one,
    whole states,
    whole ties,
    whole visits,
    const whole* fails,  # visits * ties
    const whole* first_visit,  # modes_and_one
    const whole* tied,  # visits * ties
    lanes discount_rate,
    lanes length,
    lanes repair_loss,
    const lanes* induces,  # modes * ties
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const Closure* lifetimes,  # modes
    free_repair_outputs* values,
    free_repair_outputs* errors,
) noexcept nogil:
    """Minimal repairs, with no limit on their number. 159 operations."""
    cdef free_repair_frame* frame = <free_repair_frame*>take(work, sizeof(free_repair_frame))
    cdef bint tmp1, tmp4, tmp19
    cdef lanes reward_repair_cost, reward_repairs, rate_here, visit_chance, tmp5, tmp6, tmp7
    cdef lanes tmp8, tmp10, cumulative_hazard, reward_customer_losses, cost_rate
    cdef lanes customer_cost_rate, reward_repair_cost_error, cost_per_hazard_here
    cdef lanes cumulative_hazard_1, tmp11, cumulative_hazard_error, tmp12
    cdef lanes reward_repairs_error, repairs_per_hazard_here, cumulative_hazard_2, tmp13
    cdef lanes cumulative_hazard_error_1, tmp14, reward_customer_losses_error, tmp15
    cdef lanes cost_rate_error, customer_cost_rate_error, reward_repairs_1, tmp16, rate_here_1
    cdef lanes visit_chance_1, tmp20, tmp21, tmp22, tmp23, tmp25, cumulative_hazard_3, tmp27
    cdef lanes tmp28, tmp29, reward_repair_cost_1, tmp31, tmp32, reward_customer_losses_1
    cdef lanes cost_rate_1, customer_cost_rate_1, tmp33, tmp34, cost_per_hazard_here_2
    cdef lanes cumulative_hazard_5, tmp35, cumulative_hazard_error_2, tmp36
    cdef lanes reward_repair_cost_error_1, reward_repairs_error_1, repairs_per_hazard_here_2
    cdef lanes cumulative_hazard_6, tmp37, cumulative_hazard_error_3, tmp38, tmp39
    cdef lanes reward_customer_losses_error_1, tmp40, cost_rate_error_1
    cdef lanes customer_cost_rate_error_1
    cdef lanes* repairs_per_hazard
    cdef lanes* cost_per_hazard
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* lifetimes_out_1
    cdef lanes* at_1
    cdef lanes* lifetimes_out_2
    cdef lanes* at_2
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_5
    cdef lanes* at_4
    cdef lanes* lifetimes_out_6
    cdef lanes* at_5
    cdef whole m, tmp2, v, tmp3, n, n_1, n_2, tmp9, m_1, m_2, m_3, m_4, tmp17, v_1, tmp18, n_3
    cdef whole n_4, n_5, tmp24, m_5, m_7, m_8
    cdef Closure integrands

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.lifetimes = lifetimes

    tmp1 = in_every_lane(equal(frame.discount_rate, splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        reward_repair_cost = splat(0.0)
        reward_repairs = splat(0.0)
        repairs_per_hazard = buffer(work, frame.modes)
        cost_per_hazard = buffer(work, frame.modes)
        fill(repairs_per_hazard, frame.modes, 0.0)
        fill(cost_per_hazard, frame.modes, 0.0)

        # Tabulate per_hazard.
        for m in range(frame.modes):
            rate_here = rate[m * states]
            tmp2 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                visit_chance = splat(1.0)
                tmp3 = v * ties
                for n in range(ties):
                    tmp4 = 0 < fails[tmp3 + n]
                    tmp5 = splat(0.0)
                    if tmp4:
                        tmp5 = induces[tmp2 + n]
                    else:
                        tmp5 = 1.0 - induces[tmp2 + n]
                    visit_chance *= tmp5
                tmp6 = rate_here * visit_chance
                tmp7 = splat(0.0)
                for n_1 in range(ties):
                    tmp7 += splat(<double>fails[tmp3 + n_1])
                repairs_per_hazard[m] += tmp6 * tmp7
                tmp8 = splat(0.0)
                for n_2 in range(ties):
                    tmp9 = tmp3 + n_2
                    tmp8 += repair_cost[tied[tmp9] * states] * <double>fails[tmp9]
                cost_per_hazard[m] += tmp6 * tmp8
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp10 = log(length)
        for m_1 in range(frame.modes):
            at[0] = length
            at[1] = tmp10
            call(frame.lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            reward_repair_cost += cost_per_hazard[m_1] * cumulative_hazard
            reward_repairs += repairs_per_hazard[m_1] * cumulative_hazard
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
        lifetimes_out_1 = buffer(work, 3)
        at_1 = buffer(work, 2)
        for m_2 in range(frame.modes):
            cost_per_hazard_here = cost_per_hazard[m_2]
            at_1[0] = length
            at_1[1] = tmp10
            call(frame.lifetimes[m_2], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp11 = magnitude(cost_per_hazard_here * cumulative_hazard_1)
            cumulative_hazard_error = magnitude(cumulative_hazard_1) * 1.4210854715202004e-14
            tmp12 = tmp11 * 8.881784197001252e-16 + tmp11 * 2.220446049250313e-16 + carry(cost_per_hazard_here, cumulative_hazard_error) + carry(cumulative_hazard_1, magnitude(cost_per_hazard_here) * 1.4210854715202004e-14)
            reward_repair_cost_error += tmp12
        reward_repairs_error = splat(0.0)
        lifetimes_out_2 = buffer(work, 3)
        at_2 = buffer(work, 2)
        for m_3 in range(frame.modes):
            repairs_per_hazard_here = repairs_per_hazard[m_3]
            at_2[0] = length
            at_2[1] = tmp10
            call(frame.lifetimes[m_3], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp13 = magnitude(repairs_per_hazard_here * cumulative_hazard_2)
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            tmp14 = tmp13 * 8.881784197001252e-16 + tmp13 * 2.220446049250313e-16 + carry(repairs_per_hazard_here, cumulative_hazard_error_1) + carry(cumulative_hazard_2, magnitude(repairs_per_hazard_here) * 1.4210854715202004e-14)
            reward_repairs_error += tmp14
        reward_customer_losses_error = carry(repair_loss, reward_repairs_error) + magnitude(reward_customer_losses) * 2.220446049250313e-16
        tmp15 = splat(1.0) / length
        cost_rate_error = carry(tmp15, reward_repair_cost_error) + magnitude(cost_rate) * 1.1102230246251565e-15
        customer_cost_rate_error = carry(tmp15, reward_customer_losses_error) + magnitude(customer_cost_rate) * 1.1102230246251565e-15

        # Return the errors.
        errors.expected_cost = reward_repair_cost_error
        errors.repair_cost = reward_repair_cost_error
        errors.expected_length = splat(0.0)
        errors.customer_cost = reward_customer_losses_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.repairs = reward_repairs_error
    else:
        reward_repairs_1 = splat(0.0)
        tmp16 = splat(0.0)
        frame.repairs_per_hazard_1 = buffer(work, frame.modes)
        frame.cost_per_hazard_1 = buffer(work, frame.modes)
        fill(frame.repairs_per_hazard_1, frame.modes, 0.0)
        fill(frame.cost_per_hazard_1, frame.modes, 0.0)

        # Tabulate per_hazard.
        for m_4 in range(frame.modes):
            rate_here_1 = rate[m_4 * states]
            tmp17 = m_4 * ties
            for v_1 in range(first_visit[m_4], first_visit[1 + m_4]):
                visit_chance_1 = splat(1.0)
                tmp18 = v_1 * ties
                for n_3 in range(ties):
                    tmp19 = 0 < fails[tmp18 + n_3]
                    tmp20 = splat(0.0)
                    if tmp19:
                        tmp20 = induces[tmp17 + n_3]
                    else:
                        tmp20 = 1.0 - induces[tmp17 + n_3]
                    visit_chance_1 *= tmp20
                tmp21 = rate_here_1 * visit_chance_1
                tmp22 = splat(0.0)
                for n_4 in range(ties):
                    tmp22 += splat(<double>fails[tmp18 + n_4])
                frame.repairs_per_hazard_1[m_4] += tmp21 * tmp22
                tmp23 = splat(0.0)
                for n_5 in range(ties):
                    tmp24 = tmp18 + n_5
                    tmp23 += repair_cost[tied[tmp24] * states] * <double>fails[tmp24]
                frame.cost_per_hazard_1[m_4] += tmp21 * tmp23
        lifetimes_out_3 = buffer(work, 3)
        at_3 = buffer(work, 2)
        tmp25 = log(length)
        for m_5 in range(frame.modes):
            at_3[0] = length
            at_3[1] = tmp25
            call(frame.lifetimes[m_5], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            reward_repairs_1 += frame.repairs_per_hazard_1[m_5] * cumulative_hazard_3
            tmp16 += frame.cost_per_hazard_1[m_5] * cumulative_hazard_3
        frame.tmp26 = -frame.discount_rate
        tmp27 = frame.tmp26 * length
        frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
        tmp28 = exp(tmp27)
        tmp29 = tmp16 * tmp28
        integrands = closure(free_repair_integrands, frame)
        cuts = buffer(work, 0)
        integrals = buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 2, 2, True, splat(0.0), length, cuts, 0, integrals)
        reward_repair_cost_1 = tmp29 + integrals[0]
        tmp31 = reward_repairs_1 * tmp28
        tmp32 = tmp31 + integrals[1]
        reward_customer_losses_1 = repair_loss * tmp32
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
        tmp33 = 1.1102230246251565e-15 + magnitude(tmp27) * 2.220446049250313e-16
        tmp34 = splat(0.0)
        lifetimes_out_5 = buffer(work, 3)
        at_4 = buffer(work, 2)
        for m_7 in range(frame.modes):
            cost_per_hazard_here_2 = frame.cost_per_hazard_1[m_7]
            at_4[0] = length
            at_4[1] = tmp25
            call(frame.lifetimes[m_7], at_4, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            tmp35 = magnitude(cost_per_hazard_here_2 * cumulative_hazard_5)
            cumulative_hazard_error_2 = magnitude(cumulative_hazard_5) * 1.4210854715202004e-14
            tmp36 = tmp35 * 8.881784197001252e-16 + tmp35 * 2.220446049250313e-16 + carry(cost_per_hazard_here_2, cumulative_hazard_error_2) + carry(cumulative_hazard_5, magnitude(cost_per_hazard_here_2) * 1.4210854715202004e-14)
            tmp34 += tmp36
        reward_repair_cost_error_1 = integrals[2] + carry(tmp29, tmp33) + magnitude(reward_repair_cost_1) * 2.220446049250313e-16 + carry(tmp28, tmp34)
        reward_repairs_error_1 = splat(0.0)
        lifetimes_out_6 = buffer(work, 3)
        at_5 = buffer(work, 2)
        for m_8 in range(frame.modes):
            repairs_per_hazard_here_2 = frame.repairs_per_hazard_1[m_8]
            at_5[0] = length
            at_5[1] = tmp25
            call(frame.lifetimes[m_8], at_5, lifetimes_out_6)
            cumulative_hazard_6 = lifetimes_out_6[0]
            tmp37 = magnitude(repairs_per_hazard_here_2 * cumulative_hazard_6)
            cumulative_hazard_error_3 = magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
            tmp38 = tmp37 * 8.881784197001252e-16 + tmp37 * 2.220446049250313e-16 + carry(repairs_per_hazard_here_2, cumulative_hazard_error_3) + carry(cumulative_hazard_6, magnitude(repairs_per_hazard_here_2) * 1.4210854715202004e-14)
            reward_repairs_error_1 += tmp38
        tmp39 = integrals[3] + carry(tmp31, tmp33) + magnitude(tmp32) * 2.220446049250313e-16 + carry(tmp28, reward_repairs_error_1)
        reward_customer_losses_error_1 = carry(repair_loss, tmp39) + magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        tmp40 = splat(1.0) / length
        cost_rate_error_1 = carry(tmp40, reward_repair_cost_error_1) + magnitude(cost_rate_1) * 1.1102230246251565e-15
        customer_cost_rate_error_1 = carry(tmp40, reward_customer_losses_error_1) + magnitude(customer_cost_rate_1) * 1.1102230246251565e-15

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
    cdef whole ties = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef free_repair_outputs values, errors
    free_repair_kernel(
        work, modes, modes_and_one, states, ties, visits, fails, first_visit, tied,
        discount_rate, length, repair_loss, induces, rate, repair_cost, lifetimes, &values,
        &errors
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
    const whole* first_source
    const whole* repairs_allowed
    const whole* source_mode
    lanes free_period
    lanes length
    const Closure* lifetimes
    lanes* visits_per_hazard
    lanes* repairs_per_hazard
    lanes* cost_per_hazard
    lanes* lifetimes_out_1
    bint tmp50
    bint tmp51
    lanes* visits_per_hazard_1
    lanes* repairs_per_hazard_1
    lanes* cost_per_hazard_1
    lanes* lifetimes_out_5
    whole tmp65
    whole tmp66
    lanes* lifetimes_out_6
    bint tmp115
    bint tmp116
    lanes* visits_per_hazard_2
    lanes* repairs_per_hazard_2
    lanes* cost_per_hazard_2
    lanes* lifetimes_out_12
    whole tmp130
    whole tmp131
    lanes* lifetimes_out_13
    lanes tmp132
    lanes share_slope


cdef void components_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4
    cdef whole node, c_1, repairs_allowed_here_1, tmp16
    cdef lanes visits_per_hazard_here, tmp15, repairs_per_hazard_here, cost_per_hazard_here
    cdef lanes cumulative_hazard_1, mean_count_1, at_limit_1, below_limit_1, within_1, per_way
    cdef lanes hazard, tmp17, in_service, lemon_rate, spending_rate, repair_rate

    for node in range(nodes):
        value_by_node_4[node] = splat(0.0)
        value_by_node_3[node] = splat(0.0)
        value_by_node_2[node] = splat(0.0)
        value_by_node_1[node] = splat(1.0)
        value_by_node[node] = splat(0.0)

    for c_1 in range(frame.limits):
        visits_per_hazard_here = frame.visits_per_hazard[c_1]
        call_for_block(frame.lifetimes[frame.source_mode[c_1]], x, frame.lifetimes_out_1, nodes)
        repairs_allowed_here_1 = frame.repairs_allowed[c_1]
        tmp15 = splat(1.0) / factorial(repairs_allowed_here_1)
        tmp16 = repairs_allowed_here_1 - 1
        repairs_per_hazard_here = frame.repairs_per_hazard[c_1]
        cost_per_hazard_here = frame.cost_per_hazard[c_1]
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            mean_count_1 = minimum(splat(800.0), visits_per_hazard_here * cumulative_hazard_1)
            at_limit_1 = whole_power(mean_count_1, repairs_allowed_here_1) * tmp15
            below_limit_1 = exp_series(mean_count_1, tmp16)
            within_1 = at_limit_1 + below_limit_1
            per_way = splat(1.0) / within_1
            hazard = frame.lifetimes_out_1[1 * nodes + node]
            value_by_node_4[node] += visits_per_hazard_here * hazard * per_way * at_limit_1
            value_by_node_3[node] += repairs_per_hazard_here * hazard * per_way * below_limit_1
            value_by_node_2[node] += cost_per_hazard_here * hazard * per_way * below_limit_1
            value_by_node_1[node] *= within_1
            value_by_node[node] += mean_count_1

    for node in range(nodes):
        tmp17 = exp(-value_by_node[node])
        in_service = value_by_node_1[node] * tmp17
        lemon_rate = in_service * value_by_node_4[node]
        spending_rate = in_service * value_by_node_2[node]
        repair_rate = in_service * value_by_node_3[node]
        out[node] = lemon_rate
        out[1 * nodes + node] = spending_rate
        out[2 * nodes + node] = in_service
        out[3 * nodes + node] = repair_rate


cdef void components_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_5, value_by_node_6, value_by_node_7, value_by_node_8
    cdef lanes[MOST_NODES] value_by_node_9, value_by_node_10, value_by_node_11, value_by_node_12
    cdef lanes[MOST_NODES] value_by_node_13, value_by_node_14, value_by_node_15
    cdef whole node, c_5, tmp67, first_source_here_3, tmp68, tmp69, first_source_here_4, s_1
    cdef whole repairs_allowed_here_4, tmp71, s_2
    cdef lanes visits_per_hazard_here_3, repairs_per_hazard_here_1, cost_per_hazard_here_1
    cdef lanes hazard_1, cumulative_hazard_5, tmp70, mean_count_5, at_limit_4, below_limit_4
    cdef lanes within_4, per_way_1, tmp72, repairs_per_hazard_here_2, cost_per_hazard_here_2
    cdef lanes hazard_2, tmp73, in_service_2, lemon_rate_1, spending_rate_1, repair_rate_1

    for node in range(nodes):
        value_by_node_11[node] = splat(0.0)
        value_by_node_10[node] = splat(1.0)
        value_by_node_9[node] = splat(0.0)
        value_by_node_8[node] = splat(0.0)
        value_by_node_7[node] = splat(0.0)

    for c_5 in range(frame.limits):
        tmp67 = 0
        first_source_here_3 = frame.first_source[c_5]
        if frame.tmp50:
            tmp67 = first_source_here_3
        else:
            tmp67 = c_5
        tmp68 = 0
        tmp69 = 1 + c_5
        first_source_here_4 = frame.first_source[tmp69]
        if frame.tmp50:
            tmp68 = first_source_here_4
        else:
            tmp68 = tmp69
        for node in range(nodes):
            value_by_node_15[node] = splat(0.0)
            value_by_node_14[node] = splat(0.0)
            value_by_node_13[node] = splat(0.0)
            value_by_node_12[node] = splat(0.0)
        for s_1 in range(tmp67, tmp68):
            visits_per_hazard_here_3 = frame.visits_per_hazard_1[s_1]
            call_for_block(frame.lifetimes[frame.source_mode[s_1]], x, frame.lifetimes_out_5, nodes)
            repairs_per_hazard_here_1 = frame.repairs_per_hazard_1[s_1]
            cost_per_hazard_here_1 = frame.cost_per_hazard_1[s_1]
            for node in range(nodes):
                hazard_1 = frame.lifetimes_out_5[1 * nodes + node]
                cumulative_hazard_5 = frame.lifetimes_out_5[node]
                value_by_node_15[node] += visits_per_hazard_here_3 * hazard_1
                value_by_node_14[node] += repairs_per_hazard_here_1 * hazard_1
                value_by_node_13[node] += cost_per_hazard_here_1 * hazard_1
                value_by_node_12[node] += visits_per_hazard_here_3 * cumulative_hazard_5
        repairs_allowed_here_4 = frame.repairs_allowed[c_5]
        tmp70 = splat(1.0) / factorial(repairs_allowed_here_4)
        tmp71 = repairs_allowed_here_4 - 1
        for node in range(nodes):
            mean_count_5 = minimum(splat(800.0), value_by_node_12[node])
            at_limit_4 = whole_power(mean_count_5, repairs_allowed_here_4) * tmp70
            below_limit_4 = exp_series(mean_count_5, tmp71)
            within_4 = at_limit_4 + below_limit_4
            per_way_1 = splat(1.0) / within_4
            tmp72 = per_way_1 * below_limit_4
            value_by_node_11[node] += per_way_1 * at_limit_4 * value_by_node_15[node]
            value_by_node_10[node] *= within_4
            value_by_node_9[node] += tmp72 * value_by_node_14[node]
            value_by_node_8[node] += tmp72 * value_by_node_13[node]
            value_by_node_7[node] += mean_count_5

    for node in range(nodes):
        value_by_node_6[node] = splat(0.0)
        value_by_node_5[node] = splat(0.0)

    for s_2 in range(frame.tmp65, frame.tmp66):
        repairs_per_hazard_here_2 = frame.repairs_per_hazard_1[s_2]
        call_for_block(frame.lifetimes[frame.source_mode[s_2]], x, frame.lifetimes_out_6, nodes)
        cost_per_hazard_here_2 = frame.cost_per_hazard_1[s_2]
        for node in range(nodes):
            hazard_2 = frame.lifetimes_out_6[1 * nodes + node]
            value_by_node_6[node] += repairs_per_hazard_here_2 * hazard_2
            value_by_node_5[node] += cost_per_hazard_here_2 * hazard_2

    for node in range(nodes):
        tmp73 = exp(-value_by_node_7[node])
        in_service_2 = value_by_node_10[node] * tmp73
        lemon_rate_1 = in_service_2 * value_by_node_11[node]
        spending_rate_1 = (value_by_node_5[node] + value_by_node_8[node]) * in_service_2
        repair_rate_1 = (value_by_node_6[node] + value_by_node_9[node]) * in_service_2
        out[node] = lemon_rate_1
        out[1 * nodes + node] = spending_rate_1
        out[2 * nodes + node] = in_service_2
        out[3 * nodes + node] = repair_rate_1


cdef void components_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef components_frame* frame = <components_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_16, customer_share_by_node, value_by_node_17, share_by_node
    cdef lanes[MOST_NODES] value_by_node_18, value_by_node_19, value_by_node_20, value_by_node_21
    cdef lanes[MOST_NODES] value_by_node_22, value_by_node_23, value_by_node_24, value_by_node_25
    cdef lanes[MOST_NODES] value_by_node_26, value_by_node_27, value_by_node_28, value_by_node_29
    cdef lanes[MOST_NODES] value_by_node_30
    cdef whole node, c_9, tmp133, first_source_here_12, tmp134, tmp135, first_source_here_13
    cdef whole s_8, repairs_allowed_here_7, tmp137, s_9
    cdef lanes visits_per_hazard_here_6, repairs_per_hazard_here_3, cost_per_hazard_here_3
    cdef lanes hazard_3, cumulative_hazard_11, tmp136, mean_count_9, at_limit_7, below_limit_7
    cdef lanes within_7, per_way_2, tmp138, repairs_per_hazard_here_4, cost_per_hazard_here_4
    cdef lanes hazard_4, x_1, share, customer_share, tmp140, tmp141, in_service_4
    cdef lanes lemon_rate_2, share_1, spending_rate_2, reward_repair_cost_integrand
    cdef lanes reward_discounted_length_integrand, customer_share_1, repair_rate_2
    cdef mask tmp139

    for node in range(nodes):
        value_by_node_26[node] = splat(0.0)
        value_by_node_25[node] = splat(1.0)
        value_by_node_24[node] = splat(0.0)
        value_by_node_23[node] = splat(0.0)
        value_by_node_22[node] = splat(0.0)

    for c_9 in range(frame.limits):
        tmp133 = 0
        first_source_here_12 = frame.first_source[c_9]
        if frame.tmp115:
            tmp133 = first_source_here_12
        else:
            tmp133 = c_9
        tmp134 = 0
        tmp135 = 1 + c_9
        first_source_here_13 = frame.first_source[tmp135]
        if frame.tmp115:
            tmp134 = first_source_here_13
        else:
            tmp134 = tmp135
        for node in range(nodes):
            value_by_node_30[node] = splat(0.0)
            value_by_node_29[node] = splat(0.0)
            value_by_node_28[node] = splat(0.0)
            value_by_node_27[node] = splat(0.0)
        for s_8 in range(tmp133, tmp134):
            visits_per_hazard_here_6 = frame.visits_per_hazard_2[s_8]
            call_for_block(frame.lifetimes[frame.source_mode[s_8]], x, frame.lifetimes_out_12, nodes)
            repairs_per_hazard_here_3 = frame.repairs_per_hazard_2[s_8]
            cost_per_hazard_here_3 = frame.cost_per_hazard_2[s_8]
            for node in range(nodes):
                hazard_3 = frame.lifetimes_out_12[1 * nodes + node]
                cumulative_hazard_11 = frame.lifetimes_out_12[node]
                value_by_node_30[node] += visits_per_hazard_here_6 * hazard_3
                value_by_node_29[node] += repairs_per_hazard_here_3 * hazard_3
                value_by_node_28[node] += cost_per_hazard_here_3 * hazard_3
                value_by_node_27[node] += visits_per_hazard_here_6 * cumulative_hazard_11
        repairs_allowed_here_7 = frame.repairs_allowed[c_9]
        tmp136 = splat(1.0) / factorial(repairs_allowed_here_7)
        tmp137 = repairs_allowed_here_7 - 1
        for node in range(nodes):
            mean_count_9 = minimum(splat(800.0), value_by_node_27[node])
            at_limit_7 = whole_power(mean_count_9, repairs_allowed_here_7) * tmp136
            below_limit_7 = exp_series(mean_count_9, tmp137)
            within_7 = at_limit_7 + below_limit_7
            per_way_2 = splat(1.0) / within_7
            tmp138 = per_way_2 * below_limit_7
            value_by_node_26[node] += per_way_2 * at_limit_7 * value_by_node_30[node]
            value_by_node_25[node] *= within_7
            value_by_node_24[node] += tmp138 * value_by_node_29[node]
            value_by_node_23[node] += tmp138 * value_by_node_28[node]
            value_by_node_22[node] += mean_count_9

    for node in range(nodes):
        value_by_node_21[node] = splat(0.0)
        value_by_node_20[node] = splat(0.0)

    for s_9 in range(frame.tmp130, frame.tmp131):
        repairs_per_hazard_here_4 = frame.repairs_per_hazard_2[s_9]
        call_for_block(frame.lifetimes[frame.source_mode[s_9]], x, frame.lifetimes_out_13, nodes)
        cost_per_hazard_here_4 = frame.cost_per_hazard_2[s_9]
        for node in range(nodes):
            hazard_4 = frame.lifetimes_out_13[1 * nodes + node]
            value_by_node_21[node] += repairs_per_hazard_here_4 * hazard_4
            value_by_node_20[node] += cost_per_hazard_here_4 * hazard_4

    for node in range(nodes):
        x_1 = x[node]
        tmp139 = less(frame.free_period, x_1)
        share = choose(tmp139, frame.share_slope * (frame.length - x_1), splat(1.0))
        customer_share = choose(tmp139, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp140 = exp(-value_by_node_22[node])
        value_by_node_19[node] = frame.tmp132 * x_1
        value_by_node_18[node] = tmp140
        share_by_node[node] = share
        value_by_node_17[node] = value_by_node_20[node] + value_by_node_23[node]
        customer_share_by_node[node] = customer_share
        value_by_node_16[node] = value_by_node_21[node] + value_by_node_24[node]

    for node in range(nodes):
        tmp141 = exp(value_by_node_19[node])
        in_service_4 = value_by_node_25[node] * value_by_node_18[node]
        lemon_rate_2 = in_service_4 * value_by_node_26[node]
        share_1 = share_by_node[node]
        spending_rate_2 = value_by_node_17[node] * in_service_4
        reward_repair_cost_integrand = spending_rate_2 * tmp141
        reward_discounted_length_integrand = in_service_4 * tmp141
        customer_share_1 = customer_share_by_node[node]
        repair_rate_2 = value_by_node_16[node] * in_service_4
        out[node] = lemon_rate_2 * tmp141
        out[1 * nodes + node] = lemon_rate_2 * share_1 * tmp141
        out[2 * nodes + node] = reward_repair_cost_integrand
        out[3 * nodes + node] = reward_discounted_length_integrand
        out[4 * nodes + node] = lemon_rate_2
        out[5 * nodes + node] = in_service_4
        out[6 * nodes + node] = lemon_rate_2 * customer_share_1 * tmp141
        out[7 * nodes + node] = repair_rate_2 * tmp141
        out[8 * nodes + node] = repair_rate_2


cdef inline void components_kernel(
    Work* work,
    whole limits,
    whole limits_and_one,
    whole modes,
    whole modes_and_one,
    whole renews,
    whole shares_limits,
    whole sources,
    whole states,
    whole ties,
    whole visits,
    const whole* fails,  # visits * ties
    const whole* first_source,  # limits_and_one
    const whole* first_visit,  # modes_and_one
    const whole* repairs_allowed,  # limits
    const whole* source_mode,  # sources
    const whole* source_of,  # visits
    const whole* tied,  # visits * ties
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    const lanes* induces,  # modes * ties
    const lanes* price,  # states
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    components_outputs* values,
    components_outputs* errors,
) noexcept nogil:
    """Minimal repairs, until one too many brings a refund or a new unit with a new warranty. 917 operations."""
    cdef components_frame* frame = <components_frame*>take(work, sizeof(components_frame))
    cdef mask tmp1, tmp2, tmp149
    cdef bint tmp3, tmp8, tmp22, tmp26, tmp47, tmp54, tmp78, tmp82, tmp119, tmp148, tmp158
    cdef lanes tmp4, tmp5, rate_here, visit_chance, tmp9, tmp10, tmp11, tmp12, tmp14
    cdef lanes cumulative_hazard, mean_count, at_limit, below_limit, within, salvage_here
    cdef lanes reward_lemons, reward_salvage, tmp18, reward_refund_cost, tmp19, tmp20
    cdef lanes reward_replacement_cost, reward_repair_cost, tmp21, cycles, reward_refunds
    cdef lanes tmp23, in_service_1, tmp24, tmp25, expected_cost, repair_cost_1
    cdef lanes replacement_cost_1, refund_cost, tmp27, salvage_1, reward_length
    cdef lanes expected_length, reward_repairs, tmp28, tmp29, tmp30, reward_customer_losses
    cdef lanes customer_cost, cost_rate, customer_cost_rate, repairs, reward_replacements
    cdef lanes replacements, refunds, cycles_error, reward_lemons_error, reward_refunds_error
    cdef lanes tmp31, visits_per_hazard_here_1, cumulative_hazard_2, tmp32
    cdef lanes cumulative_hazard_error, mean_count_error, mean_count_2, tmp33, tmp34
    cdef lanes visits_per_hazard_here_2, cumulative_hazard_3, tmp35, mean_count_3, at_limit_2
    cdef lanes below_limit_2, within_2, cumulative_hazard_error_1, mean_count_error_1, tmp37
    cdef lanes at_limit_error, tmp38, tmp39, below_limit_error, within_error, in_service_error
    cdef lanes tmp40, tmp41, reward_refund_cost_error, tmp42, reward_replacement_cost_error
    cdef lanes reward_salvage_error, reward_repair_cost_error, tmp43, expected_cost_error
    cdef lanes repair_cost_error, replacement_cost_error, refund_cost_error, salvage_error
    cdef lanes reward_length_error, expected_length_error, reward_repairs_error, tmp44
    cdef lanes reward_customer_losses_error, customer_cost_error, tmp45, tmp46
    cdef lanes cost_rate_error, customer_cost_rate_error, repairs_error
    cdef lanes reward_replacements_error, replacements_error, refunds_error, tmp48, tmp49
    cdef lanes rate_here_1, visit_chance_1, tmp55, tmp56, tmp57, tmp58, tmp60, tmp61
    cdef lanes cumulative_hazard_4, mean_count_4, at_limit_3, below_limit_3, within_3
    cdef lanes salvage_here_1, reward_lemons_1, reward_salvage_1, tmp74, reward_refund_cost_1
    cdef lanes tmp75, tmp76, reward_replacement_cost_1, reward_repair_cost_1, tmp77, cycles_1
    cdef lanes reward_refunds_1, tmp79, in_service_3, tmp80, tmp81, expected_cost_1
    cdef lanes repair_cost_2, replacement_cost_2, refund_cost_1, tmp83, salvage_2
    cdef lanes reward_length_1, expected_length_1, reward_repairs_1, tmp84, tmp85, tmp86
    cdef lanes reward_customer_losses_1, customer_cost_1, cost_rate_1, customer_cost_rate_1
    cdef lanes repairs_1, reward_replacements_1, replacements_1, refunds_1, cycles_error_1
    cdef lanes reward_lemons_error_1, reward_refunds_error_1, tmp87, mean_count_error_2
    cdef lanes visits_per_hazard_here_4, cumulative_hazard_6, tmp91, cumulative_hazard_error_2
    cdef lanes tmp92, tmp93, cumulative_hazard_7, mean_count_6, tmp94, tmp95, tmp99
    cdef lanes cumulative_hazard_8, mean_count_7, at_limit_5, below_limit_5, within_5
    cdef lanes mean_count_error_3, visits_per_hazard_here_5, cumulative_hazard_9, tmp101
    cdef lanes cumulative_hazard_error_3, tmp102, tmp103, at_limit_error_1, tmp104, tmp105
    cdef lanes below_limit_error_1, within_error_1, in_service_error_1, tmp106, tmp107
    cdef lanes reward_refund_cost_error_1, tmp108, reward_replacement_cost_error_1
    cdef lanes reward_salvage_error_1, reward_repair_cost_error_1, tmp109
    cdef lanes expected_cost_error_1, repair_cost_error_1, replacement_cost_error_1
    cdef lanes refund_cost_error_1, salvage_error_1, reward_length_error_1
    cdef lanes expected_length_error_1, reward_repairs_error_1, tmp110
    cdef lanes reward_customer_losses_error_1, customer_cost_error_1, tmp111, tmp112
    cdef lanes cost_rate_error_1, customer_cost_rate_error_1, repairs_error_1
    cdef lanes reward_replacements_error_1, replacements_error_1, refunds_error_1, tmp113
    cdef lanes tmp114, rate_here_2, visit_chance_2, tmp120, tmp121, tmp122, tmp123, tmp125
    cdef lanes tmp126, cumulative_hazard_10, mean_count_8, at_limit_6, below_limit_6, within_6
    cdef lanes salvage_here_2, tmp142, reward_salvage_2, tmp143, tmp144, reward_refund_cost_2
    cdef lanes tmp145, tmp146, reward_replacement_cost_2, reward_repair_cost_2, tmp147
    cdef lanes reward_discounted_length, tmp150, tmp151, reward_discounted_refunds, cycles_2
    cdef lanes reward_lemons_2, reward_refunds_2, tmp152, tmp153, in_service_5, tmp154, tmp155
    cdef lanes tmp156, tmp157, discounted_cycles, expected_cost_2, repair_cost_3
    cdef lanes replacement_cost_3, refund_cost_2, tmp159, salvage_3, reward_length_2
    cdef lanes expected_length_2, reward_customer_share, tmp160, tmp161, tmp162
    cdef lanes reward_customer_losses_2, tmp163, customer_cost_2, cost_rate_2
    cdef lanes customer_cost_rate_2, reward_repairs_2, repairs_2, reward_replacements_2
    cdef lanes replacements_2, refunds_2, tmp164, tmp165, reward_discounted_refunds_error
    cdef lanes reward_discounted_length_error, tmp166, mean_count_error_4
    cdef lanes visits_per_hazard_here_7, cumulative_hazard_12, tmp170
    cdef lanes cumulative_hazard_error_4, tmp171, tmp172, cumulative_hazard_13, mean_count_10
    cdef lanes tmp173, tmp174, tmp178, cumulative_hazard_14, mean_count_11, at_limit_8
    cdef lanes below_limit_8, within_8, mean_count_error_5, visits_per_hazard_here_8
    cdef lanes cumulative_hazard_15, tmp180, cumulative_hazard_error_5, tmp181, tmp182
    cdef lanes at_limit_error_2, tmp183, tmp184, below_limit_error_2, within_error_2
    cdef lanes in_service_error_2, tmp185, cycles_error_2, reward_lemons_error_2
    cdef lanes reward_refunds_error_2, tmp186, discounted_cycles_error, tmp187, tmp188
    cdef lanes reward_refund_cost_error_2, tmp189, reward_replacement_cost_error_2
    cdef lanes reward_salvage_error_2, reward_repair_cost_error_2, tmp190
    cdef lanes expected_cost_error_2, repair_cost_error_2, replacement_cost_error_2
    cdef lanes refund_cost_error_2, salvage_error_2, reward_length_error_2
    cdef lanes expected_length_error_2, reward_customer_share_error, tmp191
    cdef lanes reward_customer_losses_error_2, customer_cost_error_2, tmp192, tmp193
    cdef lanes cost_rate_error_2, customer_cost_rate_error_2, reward_repairs_error_2
    cdef lanes repairs_error_2, reward_replacements_error_2, replacements_error_2
    cdef lanes refunds_error_2
    cdef whole m, tmp6, v, source_of_here, tmp7, n, n_1, n_2, tmp13, c, repairs_allowed_here
    cdef whole c_2, c_3, repairs_allowed_here_2, tmp36, m_1, tmp52, v_1, source_of_here_1
    cdef whole tmp53, n_3, n_4, n_5, tmp59, c_4, tmp62, first_source_here, tmp63, tmp64
    cdef whole first_source_here_1, s, repairs_allowed_here_3, first_source_here_2, c_6, tmp88
    cdef whole first_source_here_5, tmp89, tmp90, first_source_here_6, s_3, s_4, c_7
    cdef whole repairs_allowed_here_5, tmp96, first_source_here_7, tmp97, tmp98
    cdef whole first_source_here_8, s_5, tmp100, s_6, m_2, tmp117, v_2, source_of_here_2
    cdef whole tmp118, n_6, n_7, n_8, tmp124, c_8, tmp127, first_source_here_9, tmp128, tmp129
    cdef whole first_source_here_10, s_7, repairs_allowed_here_6, first_source_here_11, c_10
    cdef whole tmp167, first_source_here_14, tmp168, tmp169, first_source_here_15, s_10, s_11
    cdef whole c_11, repairs_allowed_here_8, tmp175, first_source_here_16, tmp176, tmp177
    cdef whole first_source_here_17, s_12, tmp179, s_13
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_2
    cdef lanes* at_1
    cdef lanes* lifetimes_out_3
    cdef lanes* at_2
    cdef lanes* lifetimes_out_4
    cdef lanes* at_3
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* lifetimes_out_7
    cdef lanes* at_4
    cdef lanes* lifetimes_out_8
    cdef lanes* at_5
    cdef lanes* lifetimes_out_9
    cdef lanes* at_6
    cdef lanes* lifetimes_out_10
    cdef lanes* at_7
    cdef lanes* lifetimes_out_11
    cdef lanes* at_8
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef lanes* lifetimes_out_14
    cdef lanes* at_9
    cdef lanes* lifetimes_out_15
    cdef lanes* at_10
    cdef lanes* lifetimes_out_16
    cdef lanes* at_11
    cdef lanes* lifetimes_out_17
    cdef lanes* at_12
    cdef Closure integrands, integrands_1, integrands_2

    # Arguments that the callbacks read.
    frame.limits = limits
    frame.first_source = first_source
    frame.repairs_allowed = repairs_allowed
    frame.source_mode = source_mode
    frame.free_period = free_period
    frame.length = length
    frame.lifetimes = lifetimes

    tmp1 = equal(discount_rate, splat(0.0))
    tmp2 = equal(frame.free_period, frame.length)
    tmp3 = in_every_lane(mask_of(shares_limits == 0) & tmp1 & tmp2)
    if tmp3:
        # Where discount_rate is 0 and free_period is length and shares_limits is 0.
        tmp4 = splat(1.0)
        tmp5 = splat(0.0)
        frame.visits_per_hazard = buffer(work, sources)
        frame.repairs_per_hazard = buffer(work, sources)
        frame.cost_per_hazard = buffer(work, sources)
        fill(frame.visits_per_hazard, sources, 0.0)
        fill(frame.repairs_per_hazard, sources, 0.0)
        fill(frame.cost_per_hazard, sources, 0.0)

        # Tabulate per_hazard.
        for m in range(modes):
            rate_here = rate[m * states]
            tmp6 = m * ties
            for v in range(first_visit[m], first_visit[1 + m]):
                source_of_here = source_of[v]
                visit_chance = splat(1.0)
                tmp7 = v * ties
                for n in range(ties):
                    tmp8 = 0 < fails[tmp7 + n]
                    tmp9 = splat(0.0)
                    if tmp8:
                        tmp9 = induces[tmp6 + n]
                    else:
                        tmp9 = 1.0 - induces[tmp6 + n]
                    visit_chance *= tmp9
                tmp10 = rate_here * visit_chance
                frame.visits_per_hazard[source_of_here] += tmp10
                tmp11 = splat(0.0)
                for n_1 in range(ties):
                    tmp11 += splat(<double>fails[tmp7 + n_1])
                frame.repairs_per_hazard[source_of_here] += tmp10 * tmp11
                tmp12 = splat(0.0)
                for n_2 in range(ties):
                    tmp13 = tmp7 + n_2
                    tmp12 += repair_cost[tied[tmp13] * states] * <double>fails[tmp13]
                frame.cost_per_hazard[source_of_here] += tmp10 * tmp12
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp14 = log(frame.length)
        for c in range(frame.limits):
            repairs_allowed_here = frame.repairs_allowed[c]
            at[0] = frame.length
            at[1] = tmp14
            call(frame.lifetimes[frame.source_mode[c]], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            mean_count = minimum(splat(800.0), frame.visits_per_hazard[c] * cumulative_hazard)
            at_limit = whole_power(mean_count, repairs_allowed_here) / factorial(repairs_allowed_here)
            below_limit = exp_series(mean_count, repairs_allowed_here - 1)
            within = at_limit + below_limit
            tmp4 *= within
            tmp5 += mean_count
        salvage_here = salvage[0]
        frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
        integrands = closure(components_integrands, frame)
        cuts = buffer(work, 0)
        integrals = buffer(work, 8)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 4, 4, True, splat(0.0), frame.length, cuts, 0, integrals)
        reward_lemons = integrals[0]
        reward_salvage = salvage_here * reward_lemons
        tmp18 = refund_chance * price[0]
        reward_refund_cost = tmp18 * reward_lemons
        tmp19 = 1.0 - refund_chance
        tmp20 = tmp19 * replacement_cost[0]
        reward_replacement_cost = tmp20 * reward_lemons
        reward_repair_cost = integrals[1]
        tmp21 = reward_refund_cost + reward_replacement_cost + reward_repair_cost - reward_salvage
        tmp22 = 0 < renews
        cycles = splat(0.0)
        reward_refunds = refund_chance * reward_lemons
        tmp23 = exp(-tmp5)
        in_service_1 = tmp4 * tmp23
        tmp24 = reward_refunds + in_service_1
        tmp25 = splat(1.0) / tmp24
        if tmp22:
            cycles = tmp25
        tmp26 = not tmp22
        if tmp26:
            cycles = splat(1.0)
        expected_cost = tmp21 * cycles
        repair_cost_1 = reward_repair_cost * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        refund_cost = reward_refund_cost * cycles
        tmp27 = -reward_salvage
        salvage_1 = tmp27 * cycles
        reward_length = integrals[2]
        expected_length = reward_length * cycles
        reward_repairs = integrals[3]
        tmp28 = repair_loss * reward_repairs
        tmp29 = replacement_loss * tmp19
        tmp30 = tmp29 * reward_lemons
        reward_customer_losses = tmp28 + tmp30
        customer_cost = reward_customer_losses * cycles
        cost_rate = expected_cost / expected_length
        customer_cost_rate = customer_cost / expected_length
        repairs = reward_repairs * cycles
        reward_replacements = tmp19 * reward_lemons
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
        tmp31 = splat(0.0)
        lifetimes_out_2 = buffer(work, 3)
        at_1 = buffer(work, 2)
        for c_2 in range(frame.limits):
            visits_per_hazard_here_1 = frame.visits_per_hazard[c_2]
            at_1[0] = frame.length
            at_1[1] = tmp14
            call(frame.lifetimes[frame.source_mode[c_2]], at_1, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp32 = visits_per_hazard_here_1 * cumulative_hazard_2
            cumulative_hazard_error = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            mean_count_error = magnitude(tmp32) * 2.220446049250313e-16 + carry(visits_per_hazard_here_1, cumulative_hazard_error) + carry(cumulative_hazard_2, magnitude(visits_per_hazard_here_1) * 1.4210854715202004e-14)
            mean_count_2 = minimum(splat(800.0), tmp32)
            tmp31 += mean_count_error + magnitude(mean_count_2) * 8.881784197001252e-16
        tmp33 = splat(0.0)
        lifetimes_out_3 = buffer(work, 3)
        at_2 = buffer(work, 2)
        for c_3 in range(frame.limits):
            repairs_allowed_here_2 = frame.repairs_allowed[c_3]
            tmp34 = factorial(repairs_allowed_here_2)
            visits_per_hazard_here_2 = frame.visits_per_hazard[c_3]
            at_2[0] = frame.length
            at_2[1] = tmp14
            call(frame.lifetimes[frame.source_mode[c_3]], at_2, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp35 = visits_per_hazard_here_2 * cumulative_hazard_3
            mean_count_3 = minimum(splat(800.0), tmp35)
            at_limit_2 = whole_power(mean_count_3, repairs_allowed_here_2) / tmp34
            tmp36 = repairs_allowed_here_2 - 1
            below_limit_2 = exp_series(mean_count_3, tmp36)
            within_2 = at_limit_2 + below_limit_2
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            mean_count_error_1 = magnitude(tmp35) * 2.220446049250313e-16 + carry(visits_per_hazard_here_2, cumulative_hazard_error_1) + carry(cumulative_hazard_3, magnitude(visits_per_hazard_here_2) * 1.4210854715202004e-14)
            tmp37 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp34, magnitude(tmp34) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_2), carry(splat(1.0) / mean_count_3, mean_count_error_1))
            at_limit_error = carry(at_limit_2, tmp37)
            tmp38 = magnitude(mean_count_3)
            tmp39 = mean_count_error_1 + magnitude(1.0 + minimum(splat(<double>tmp36), tmp38)) * 4.440892098500626e-16
            below_limit_error = carry(exp_series(tmp38, tmp36), tmp39)
            within_error = at_limit_error + below_limit_error + magnitude(within_2) * 2.220446049250313e-16
            tmp33 += 2.220446049250313e-16 + carry(splat(1.0) / within_2, within_error)
        in_service_error = carry(in_service_1, 1.1102230246251565e-15 + tmp31) + carry(tmp23, carry(tmp4, tmp33))
        tmp40 = carry(tmp25, 8.881784197001252e-16 + carry(tmp25, reward_refunds_error + in_service_error + magnitude(tmp24) * 2.220446049250313e-16))
        if tmp22:
            cycles_error = tmp40
        else:
            cycles_error = splat(0.0)
        tmp41 = magnitude(reward_refund_cost)
        reward_refund_cost_error = carry(tmp18, reward_lemons_error) + tmp41 * 4.440892098500626e-16
        tmp42 = magnitude(reward_replacement_cost)
        reward_replacement_cost_error = carry(tmp20, reward_lemons_error) + tmp42 * 6.661338147750939e-16
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, reward_lemons_error)
        reward_repair_cost_error = integrals[5]
        tmp43 = reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error + reward_repair_cost_error + magnitude(tmp27) * 2.220446049250313e-16 + tmp41 * 2.220446049250313e-16
        expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp21, cycles_error) + carry(cycles, tmp43 + tmp42 * 2.220446049250313e-16 + magnitude(reward_repair_cost) * 2.220446049250313e-16)
        repair_cost_error = magnitude(repair_cost_1) * 2.220446049250313e-16 + carry(reward_repair_cost, cycles_error) + carry(cycles, reward_repair_cost_error)
        replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, cycles_error) + carry(cycles, reward_replacement_cost_error)
        refund_cost_error = magnitude(refund_cost) * 2.220446049250313e-16 + carry(reward_refund_cost, cycles_error) + carry(cycles, reward_refund_cost_error)
        salvage_error = carry(tmp27, cycles_error) + carry(-cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[6]
        expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
        reward_repairs_error = integrals[7]
        tmp44 = carry(repair_loss, reward_repairs_error) + magnitude(tmp28) * 2.220446049250313e-16 + carry(tmp29, reward_lemons_error) + magnitude(tmp30) * 6.661338147750939e-16
        reward_customer_losses_error = tmp44 + magnitude(reward_customer_losses) * 2.220446049250313e-16
        customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(reward_customer_losses, cycles_error) + carry(cycles, reward_customer_losses_error)
        tmp45 = splat(1.0) / expected_length
        tmp46 = 1.1102230246251565e-15 + carry(tmp45, expected_length_error)
        cost_rate_error = carry(tmp45, expected_cost_error) + carry(cost_rate, tmp46)
        customer_cost_rate_error = carry(tmp45, customer_cost_error) + carry(customer_cost_rate, tmp46)
        repairs_error = magnitude(repairs) * 2.220446049250313e-16 + carry(reward_repairs, cycles_error) + carry(cycles, reward_repairs_error)
        reward_replacements_error = magnitude(reward_replacements) * 4.440892098500626e-16 + carry(tmp19, reward_lemons_error)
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
        tmp47 = in_every_lane(tmp1 & tmp2)
        if tmp47:
            # Where discount_rate is 0 and free_period is length.
            tmp48 = splat(1.0)
            tmp49 = splat(0.0)
            frame.tmp50 = 0 < shares_limits
            frame.tmp51 = not frame.tmp50
            frame.visits_per_hazard_1 = buffer(work, sources)
            frame.repairs_per_hazard_1 = buffer(work, sources)
            frame.cost_per_hazard_1 = buffer(work, sources)
            fill(frame.visits_per_hazard_1, sources, 0.0)
            fill(frame.repairs_per_hazard_1, sources, 0.0)
            fill(frame.cost_per_hazard_1, sources, 0.0)

            # Tabulate per_hazard.
            for m_1 in range(modes):
                rate_here_1 = rate[m_1 * states]
                tmp52 = m_1 * ties
                for v_1 in range(first_visit[m_1], first_visit[1 + m_1]):
                    source_of_here_1 = source_of[v_1]
                    visit_chance_1 = splat(1.0)
                    tmp53 = v_1 * ties
                    for n_3 in range(ties):
                        tmp54 = 0 < fails[tmp53 + n_3]
                        tmp55 = splat(0.0)
                        if tmp54:
                            tmp55 = induces[tmp52 + n_3]
                        else:
                            tmp55 = 1.0 - induces[tmp52 + n_3]
                        visit_chance_1 *= tmp55
                    tmp56 = rate_here_1 * visit_chance_1
                    frame.visits_per_hazard_1[source_of_here_1] += tmp56
                    tmp57 = splat(0.0)
                    for n_4 in range(ties):
                        tmp57 += splat(<double>fails[tmp53 + n_4])
                    frame.repairs_per_hazard_1[source_of_here_1] += tmp56 * tmp57
                    tmp58 = splat(0.0)
                    for n_5 in range(ties):
                        tmp59 = tmp53 + n_5
                        tmp58 += repair_cost[tied[tmp59] * states] * <double>fails[tmp59]
                    frame.cost_per_hazard_1[source_of_here_1] += tmp56 * tmp58
            lifetimes_out_4 = buffer(work, 3)
            at_3 = buffer(work, 2)
            tmp60 = log(frame.length)
            for c_4 in range(frame.limits):
                tmp61 = splat(0.0)
                tmp62 = 0
                first_source_here = frame.first_source[c_4]
                if frame.tmp50:
                    tmp62 = first_source_here
                else:
                    tmp62 = c_4
                tmp63 = 0
                tmp64 = 1 + c_4
                first_source_here_1 = frame.first_source[tmp64]
                if frame.tmp50:
                    tmp63 = first_source_here_1
                else:
                    tmp63 = tmp64
                for s in range(tmp62, tmp63):
                    at_3[0] = frame.length
                    at_3[1] = tmp60
                    call(frame.lifetimes[frame.source_mode[s]], at_3, lifetimes_out_4)
                    cumulative_hazard_4 = lifetimes_out_4[0]
                    tmp61 += frame.visits_per_hazard_1[s] * cumulative_hazard_4
                repairs_allowed_here_3 = frame.repairs_allowed[c_4]
                mean_count_4 = minimum(splat(800.0), tmp61)
                at_limit_3 = whole_power(mean_count_4, repairs_allowed_here_3) / factorial(repairs_allowed_here_3)
                below_limit_3 = exp_series(mean_count_4, repairs_allowed_here_3 - 1)
                within_3 = at_limit_3 + below_limit_3
                tmp48 *= within_3
                tmp49 += mean_count_4
            salvage_here_1 = salvage[0]
            frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
            frame.tmp65 = 0
            first_source_here_2 = frame.first_source[frame.limits]
            if frame.tmp50:
                frame.tmp65 = first_source_here_2
            else:
                frame.tmp65 = frame.limits
            frame.tmp66 = 0
            if frame.tmp50:
                frame.tmp66 = sources
            else:
                frame.tmp66 = frame.limits
            frame.lifetimes_out_6 = buffer(work, 3 * MOST_NODES)
            integrands_1 = closure(components_integrands_1, frame)
            cuts_1 = buffer(work, 0)
            integrals_1 = buffer(work, 8)

            # Solve for integrals: the values, and then their errors.
            integrate(work, integrands_1, 4, 4, True, splat(0.0), frame.length, cuts_1, 0, integrals_1)
            reward_lemons_1 = integrals_1[0]
            reward_salvage_1 = salvage_here_1 * reward_lemons_1
            tmp74 = refund_chance * price[0]
            reward_refund_cost_1 = tmp74 * reward_lemons_1
            tmp75 = 1.0 - refund_chance
            tmp76 = tmp75 * replacement_cost[0]
            reward_replacement_cost_1 = tmp76 * reward_lemons_1
            reward_repair_cost_1 = integrals_1[1]
            tmp77 = reward_refund_cost_1 + reward_replacement_cost_1 + reward_repair_cost_1 - reward_salvage_1
            tmp78 = 0 < renews
            cycles_1 = splat(0.0)
            reward_refunds_1 = refund_chance * reward_lemons_1
            tmp79 = exp(-tmp49)
            in_service_3 = tmp48 * tmp79
            tmp80 = reward_refunds_1 + in_service_3
            tmp81 = splat(1.0) / tmp80
            if tmp78:
                cycles_1 = tmp81
            tmp82 = not tmp78
            if tmp82:
                cycles_1 = splat(1.0)
            expected_cost_1 = tmp77 * cycles_1
            repair_cost_2 = reward_repair_cost_1 * cycles_1
            replacement_cost_2 = reward_replacement_cost_1 * cycles_1
            refund_cost_1 = reward_refund_cost_1 * cycles_1
            tmp83 = -reward_salvage_1
            salvage_2 = tmp83 * cycles_1
            reward_length_1 = integrals_1[2]
            expected_length_1 = reward_length_1 * cycles_1
            reward_repairs_1 = integrals_1[3]
            tmp84 = repair_loss * reward_repairs_1
            tmp85 = replacement_loss * tmp75
            tmp86 = tmp85 * reward_lemons_1
            reward_customer_losses_1 = tmp84 + tmp86
            customer_cost_1 = reward_customer_losses_1 * cycles_1
            cost_rate_1 = expected_cost_1 / expected_length_1
            customer_cost_rate_1 = customer_cost_1 / expected_length_1
            repairs_1 = reward_repairs_1 * cycles_1
            reward_replacements_1 = tmp75 * reward_lemons_1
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
            cycles_error_1 = splat(0.0)
            reward_lemons_error_1 = integrals_1[4]
            reward_refunds_error_1 = carry(refund_chance, reward_lemons_error_1) + magnitude(reward_refunds_1) * 2.220446049250313e-16
            tmp87 = splat(0.0)
            lifetimes_out_7 = buffer(work, 3)
            at_4 = buffer(work, 2)
            lifetimes_out_8 = buffer(work, 3)
            at_5 = buffer(work, 2)
            for c_6 in range(frame.limits):
                tmp88 = 0
                first_source_here_5 = frame.first_source[c_6]
                if frame.tmp50:
                    tmp88 = first_source_here_5
                else:
                    tmp88 = c_6
                tmp89 = 0
                tmp90 = 1 + c_6
                first_source_here_6 = frame.first_source[tmp90]
                if frame.tmp50:
                    tmp89 = first_source_here_6
                else:
                    tmp89 = tmp90
                mean_count_error_2 = splat(0.0)
                for s_3 in range(tmp88, tmp89):
                    visits_per_hazard_here_4 = frame.visits_per_hazard_1[s_3]
                    at_4[0] = frame.length
                    at_4[1] = tmp60
                    call(frame.lifetimes[frame.source_mode[s_3]], at_4, lifetimes_out_7)
                    cumulative_hazard_6 = lifetimes_out_7[0]
                    tmp91 = magnitude(visits_per_hazard_here_4 * cumulative_hazard_6)
                    cumulative_hazard_error_2 = magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
                    tmp92 = tmp91 * 8.881784197001252e-16 + tmp91 * 2.220446049250313e-16 + carry(visits_per_hazard_here_4, cumulative_hazard_error_2) + carry(cumulative_hazard_6, magnitude(visits_per_hazard_here_4) * 1.4210854715202004e-14)
                    mean_count_error_2 += tmp92
                tmp93 = splat(0.0)
                for s_4 in range(tmp88, tmp89):
                    at_5[0] = frame.length
                    at_5[1] = tmp60
                    call(frame.lifetimes[frame.source_mode[s_4]], at_5, lifetimes_out_8)
                    cumulative_hazard_7 = lifetimes_out_8[0]
                    tmp93 += frame.visits_per_hazard_1[s_4] * cumulative_hazard_7
                mean_count_6 = minimum(splat(800.0), tmp93)
                tmp87 += mean_count_error_2 + magnitude(mean_count_6) * 8.881784197001252e-16
            tmp94 = splat(0.0)
            lifetimes_out_9 = buffer(work, 3)
            at_6 = buffer(work, 2)
            lifetimes_out_10 = buffer(work, 3)
            at_7 = buffer(work, 2)
            for c_7 in range(frame.limits):
                repairs_allowed_here_5 = frame.repairs_allowed[c_7]
                tmp95 = factorial(repairs_allowed_here_5)
                tmp96 = 0
                first_source_here_7 = frame.first_source[c_7]
                if frame.tmp50:
                    tmp96 = first_source_here_7
                else:
                    tmp96 = c_7
                tmp97 = 0
                tmp98 = 1 + c_7
                first_source_here_8 = frame.first_source[tmp98]
                if frame.tmp50:
                    tmp97 = first_source_here_8
                else:
                    tmp97 = tmp98
                tmp99 = splat(0.0)
                for s_5 in range(tmp96, tmp97):
                    at_6[0] = frame.length
                    at_6[1] = tmp60
                    call(frame.lifetimes[frame.source_mode[s_5]], at_6, lifetimes_out_9)
                    cumulative_hazard_8 = lifetimes_out_9[0]
                    tmp99 += frame.visits_per_hazard_1[s_5] * cumulative_hazard_8
                mean_count_7 = minimum(splat(800.0), tmp99)
                at_limit_5 = whole_power(mean_count_7, repairs_allowed_here_5) / tmp95
                tmp100 = repairs_allowed_here_5 - 1
                below_limit_5 = exp_series(mean_count_7, tmp100)
                within_5 = at_limit_5 + below_limit_5
                mean_count_error_3 = splat(0.0)
                for s_6 in range(tmp96, tmp97):
                    visits_per_hazard_here_5 = frame.visits_per_hazard_1[s_6]
                    at_7[0] = frame.length
                    at_7[1] = tmp60
                    call(frame.lifetimes[frame.source_mode[s_6]], at_7, lifetimes_out_10)
                    cumulative_hazard_9 = lifetimes_out_10[0]
                    tmp101 = magnitude(visits_per_hazard_here_5 * cumulative_hazard_9)
                    cumulative_hazard_error_3 = magnitude(cumulative_hazard_9) * 1.4210854715202004e-14
                    tmp102 = tmp101 * 8.881784197001252e-16 + tmp101 * 2.220446049250313e-16 + carry(visits_per_hazard_here_5, cumulative_hazard_error_3) + carry(cumulative_hazard_9, magnitude(visits_per_hazard_here_5) * 1.4210854715202004e-14)
                    mean_count_error_3 += tmp102
                tmp103 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp95, magnitude(tmp95) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_5), carry(splat(1.0) / mean_count_7, mean_count_error_3))
                at_limit_error_1 = carry(at_limit_5, tmp103)
                tmp104 = magnitude(mean_count_7)
                tmp105 = mean_count_error_3 + magnitude(1.0 + minimum(splat(<double>tmp100), tmp104)) * 4.440892098500626e-16
                below_limit_error_1 = carry(exp_series(tmp104, tmp100), tmp105)
                within_error_1 = at_limit_error_1 + below_limit_error_1 + magnitude(within_5) * 2.220446049250313e-16
                tmp94 += 2.220446049250313e-16 + carry(splat(1.0) / within_5, within_error_1)
            in_service_error_1 = carry(in_service_3, 1.1102230246251565e-15 + tmp87) + carry(tmp79, carry(tmp48, tmp94))
            tmp106 = carry(tmp81, 8.881784197001252e-16 + carry(tmp81, reward_refunds_error_1 + in_service_error_1 + magnitude(tmp80) * 2.220446049250313e-16))
            if tmp78:
                cycles_error_1 = tmp106
            else:
                cycles_error_1 = splat(0.0)
            tmp107 = magnitude(reward_refund_cost_1)
            reward_refund_cost_error_1 = carry(tmp74, reward_lemons_error_1) + tmp107 * 4.440892098500626e-16
            tmp108 = magnitude(reward_replacement_cost_1)
            reward_replacement_cost_error_1 = carry(tmp76, reward_lemons_error_1) + tmp108 * 6.661338147750939e-16
            reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, reward_lemons_error_1)
            reward_repair_cost_error_1 = integrals_1[5]
            tmp109 = reward_refund_cost_error_1 + reward_replacement_cost_error_1 + reward_salvage_error_1 + reward_repair_cost_error_1 + magnitude(tmp83) * 2.220446049250313e-16 + tmp107 * 2.220446049250313e-16
            expected_cost_error_1 = magnitude(expected_cost_1) * 2.220446049250313e-16 + carry(tmp77, cycles_error_1) + carry(cycles_1, tmp109 + tmp108 * 2.220446049250313e-16 + magnitude(reward_repair_cost_1) * 2.220446049250313e-16)
            repair_cost_error_1 = magnitude(repair_cost_2) * 2.220446049250313e-16 + carry(reward_repair_cost_1, cycles_error_1) + carry(cycles_1, reward_repair_cost_error_1)
            replacement_cost_error_1 = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost_1, cycles_error_1) + carry(cycles_1, reward_replacement_cost_error_1)
            refund_cost_error_1 = magnitude(refund_cost_1) * 2.220446049250313e-16 + carry(reward_refund_cost_1, cycles_error_1) + carry(cycles_1, reward_refund_cost_error_1)
            salvage_error_1 = carry(tmp83, cycles_error_1) + carry(-cycles_1, reward_salvage_error_1) + magnitude(salvage_2) * 2.220446049250313e-16
            reward_length_error_1 = integrals_1[6]
            expected_length_error_1 = magnitude(expected_length_1) * 2.220446049250313e-16 + carry(reward_length_1, cycles_error_1) + carry(cycles_1, reward_length_error_1)
            reward_repairs_error_1 = integrals_1[7]
            tmp110 = carry(repair_loss, reward_repairs_error_1) + magnitude(tmp84) * 2.220446049250313e-16 + carry(tmp85, reward_lemons_error_1) + magnitude(tmp86) * 6.661338147750939e-16
            reward_customer_losses_error_1 = tmp110 + magnitude(reward_customer_losses_1) * 2.220446049250313e-16
            customer_cost_error_1 = magnitude(customer_cost_1) * 2.220446049250313e-16 + carry(reward_customer_losses_1, cycles_error_1) + carry(cycles_1, reward_customer_losses_error_1)
            tmp111 = splat(1.0) / expected_length_1
            tmp112 = 1.1102230246251565e-15 + carry(tmp111, expected_length_error_1)
            cost_rate_error_1 = carry(tmp111, expected_cost_error_1) + carry(cost_rate_1, tmp112)
            customer_cost_rate_error_1 = carry(tmp111, customer_cost_error_1) + carry(customer_cost_rate_1, tmp112)
            repairs_error_1 = magnitude(repairs_1) * 2.220446049250313e-16 + carry(reward_repairs_1, cycles_error_1) + carry(cycles_1, reward_repairs_error_1)
            reward_replacements_error_1 = magnitude(reward_replacements_1) * 4.440892098500626e-16 + carry(tmp75, reward_lemons_error_1)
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
        else:
            tmp113 = splat(1.0)
            tmp114 = splat(0.0)
            frame.tmp115 = 0 < shares_limits
            frame.tmp116 = not frame.tmp115
            frame.visits_per_hazard_2 = buffer(work, sources)
            frame.repairs_per_hazard_2 = buffer(work, sources)
            frame.cost_per_hazard_2 = buffer(work, sources)
            fill(frame.visits_per_hazard_2, sources, 0.0)
            fill(frame.repairs_per_hazard_2, sources, 0.0)
            fill(frame.cost_per_hazard_2, sources, 0.0)

            # Tabulate per_hazard.
            for m_2 in range(modes):
                rate_here_2 = rate[m_2 * states]
                tmp117 = m_2 * ties
                for v_2 in range(first_visit[m_2], first_visit[1 + m_2]):
                    source_of_here_2 = source_of[v_2]
                    visit_chance_2 = splat(1.0)
                    tmp118 = v_2 * ties
                    for n_6 in range(ties):
                        tmp119 = 0 < fails[tmp118 + n_6]
                        tmp120 = splat(0.0)
                        if tmp119:
                            tmp120 = induces[tmp117 + n_6]
                        else:
                            tmp120 = 1.0 - induces[tmp117 + n_6]
                        visit_chance_2 *= tmp120
                    tmp121 = rate_here_2 * visit_chance_2
                    frame.visits_per_hazard_2[source_of_here_2] += tmp121
                    tmp122 = splat(0.0)
                    for n_7 in range(ties):
                        tmp122 += splat(<double>fails[tmp118 + n_7])
                    frame.repairs_per_hazard_2[source_of_here_2] += tmp121 * tmp122
                    tmp123 = splat(0.0)
                    for n_8 in range(ties):
                        tmp124 = tmp118 + n_8
                        tmp123 += repair_cost[tied[tmp124] * states] * <double>fails[tmp124]
                    frame.cost_per_hazard_2[source_of_here_2] += tmp121 * tmp123
            lifetimes_out_11 = buffer(work, 3)
            at_8 = buffer(work, 2)
            tmp125 = log(frame.length)
            for c_8 in range(frame.limits):
                tmp126 = splat(0.0)
                tmp127 = 0
                first_source_here_9 = frame.first_source[c_8]
                if frame.tmp115:
                    tmp127 = first_source_here_9
                else:
                    tmp127 = c_8
                tmp128 = 0
                tmp129 = 1 + c_8
                first_source_here_10 = frame.first_source[tmp129]
                if frame.tmp115:
                    tmp128 = first_source_here_10
                else:
                    tmp128 = tmp129
                for s_7 in range(tmp127, tmp128):
                    at_8[0] = frame.length
                    at_8[1] = tmp125
                    call(frame.lifetimes[frame.source_mode[s_7]], at_8, lifetimes_out_11)
                    cumulative_hazard_10 = lifetimes_out_11[0]
                    tmp126 += frame.visits_per_hazard_2[s_7] * cumulative_hazard_10
                repairs_allowed_here_6 = frame.repairs_allowed[c_8]
                mean_count_8 = minimum(splat(800.0), tmp126)
                at_limit_6 = whole_power(mean_count_8, repairs_allowed_here_6) / factorial(repairs_allowed_here_6)
                below_limit_6 = exp_series(mean_count_8, repairs_allowed_here_6 - 1)
                within_6 = at_limit_6 + below_limit_6
                tmp113 *= within_6
                tmp114 += mean_count_8
            salvage_here_2 = salvage[0]
            frame.lifetimes_out_12 = buffer(work, 3 * MOST_NODES)
            frame.tmp130 = 0
            first_source_here_11 = frame.first_source[frame.limits]
            if frame.tmp115:
                frame.tmp130 = first_source_here_11
            else:
                frame.tmp130 = frame.limits
            frame.tmp131 = 0
            if frame.tmp115:
                frame.tmp131 = sources
            else:
                frame.tmp131 = frame.limits
            frame.lifetimes_out_13 = buffer(work, 3 * MOST_NODES)
            frame.tmp132 = -discount_rate
            frame.share_slope = choose(less(frame.free_period, frame.length), splat(1.0) / (frame.length - frame.free_period), splat(0.0))
            integrands_2 = closure(components_integrands_2, frame)
            cuts_2 = buffer(work, 1)
            cuts_2[0] = frame.free_period
            integrals_2 = buffer(work, 18)

            # Solve for integrals: the values, and then their errors.
            integrate(work, integrands_2, 9, 9, True, splat(0.0), frame.length, cuts_2, 1, integrals_2)
            tmp142 = integrals_2[0]
            reward_salvage_2 = salvage_here_2 * tmp142
            tmp143 = integrals_2[1]
            tmp144 = refund_chance * price[0]
            reward_refund_cost_2 = tmp144 * tmp143
            tmp145 = 1.0 - refund_chance
            tmp146 = tmp145 * replacement_cost[0]
            reward_replacement_cost_2 = tmp146 * tmp143
            reward_repair_cost_2 = integrals_2[2]
            tmp147 = reward_refund_cost_2 + reward_replacement_cost_2 + reward_repair_cost_2 - reward_salvage_2
            tmp148 = 0 < renews
            tmp149 = mask_of(tmp148) & less(splat(0.0), discount_rate)
            reward_discounted_length = integrals_2[3]
            tmp150 = discount_rate * reward_discounted_length
            tmp151 = frame.tmp132 * frame.length
            reward_discounted_refunds = refund_chance * tmp142
            cycles_2 = splat(0.0)
            reward_lemons_2 = integrals_2[4]
            reward_refunds_2 = refund_chance * reward_lemons_2
            tmp152 = exp(-tmp114)
            tmp153 = exp(tmp151)
            in_service_5 = tmp113 * tmp152
            tmp154 = in_service_5 * tmp153
            tmp155 = splat(1.0) / (tmp150 + tmp154 + reward_discounted_refunds)
            tmp156 = reward_refunds_2 + in_service_5
            tmp157 = splat(1.0) / tmp156
            if tmp148:
                cycles_2 = tmp157
            tmp158 = not tmp148
            if tmp158:
                cycles_2 = splat(1.0)
            discounted_cycles = choose(tmp149, tmp155, cycles_2)
            expected_cost_2 = tmp147 * discounted_cycles
            repair_cost_3 = reward_repair_cost_2 * discounted_cycles
            replacement_cost_3 = reward_replacement_cost_2 * discounted_cycles
            refund_cost_2 = reward_refund_cost_2 * discounted_cycles
            tmp159 = -reward_salvage_2
            salvage_3 = tmp159 * discounted_cycles
            reward_length_2 = integrals_2[5]
            expected_length_2 = reward_length_2 * cycles_2
            reward_customer_share = tmp146 * integrals_2[6]
            tmp160 = repair_loss * integrals_2[7]
            tmp161 = replacement_loss * tmp145
            tmp162 = tmp161 * tmp142
            reward_customer_losses_2 = tmp160 + tmp162
            tmp163 = reward_customer_share + reward_customer_losses_2
            customer_cost_2 = tmp163 * discounted_cycles
            cost_rate_2 = expected_cost_2 / expected_length_2
            customer_cost_rate_2 = customer_cost_2 / expected_length_2
            reward_repairs_2 = integrals_2[8]
            repairs_2 = reward_repairs_2 * cycles_2
            reward_replacements_2 = tmp145 * reward_lemons_2
            replacements_2 = reward_replacements_2 * cycles_2
            refunds_2 = reward_refunds_2 * cycles_2

            # Return the values.
            values.expected_cost = expected_cost_2
            values.repair_cost = repair_cost_3
            values.replacement_cost = replacement_cost_3
            values.refund_cost = refund_cost_2
            values.salvage = salvage_3
            values.expected_length = expected_length_2
            values.customer_cost = customer_cost_2
            values.cost_rate = cost_rate_2
            values.customer_cost_rate = customer_cost_rate_2
            values.repairs = repairs_2
            values.replacements = replacements_2
            values.refunds = refunds_2
            values.lemon_probability = reward_lemons_2

            # Bounds on their errors.
            tmp164 = integrals_2[9]
            tmp165 = magnitude(reward_discounted_refunds) * 2.220446049250313e-16
            reward_discounted_refunds_error = carry(refund_chance, tmp164) + tmp165
            reward_discounted_length_error = integrals_2[12]
            tmp166 = splat(0.0)
            lifetimes_out_14 = buffer(work, 3)
            at_9 = buffer(work, 2)
            lifetimes_out_15 = buffer(work, 3)
            at_10 = buffer(work, 2)
            for c_10 in range(frame.limits):
                tmp167 = 0
                first_source_here_14 = frame.first_source[c_10]
                if frame.tmp115:
                    tmp167 = first_source_here_14
                else:
                    tmp167 = c_10
                tmp168 = 0
                tmp169 = 1 + c_10
                first_source_here_15 = frame.first_source[tmp169]
                if frame.tmp115:
                    tmp168 = first_source_here_15
                else:
                    tmp168 = tmp169
                mean_count_error_4 = splat(0.0)
                for s_10 in range(tmp167, tmp168):
                    visits_per_hazard_here_7 = frame.visits_per_hazard_2[s_10]
                    at_9[0] = frame.length
                    at_9[1] = tmp125
                    call(frame.lifetimes[frame.source_mode[s_10]], at_9, lifetimes_out_14)
                    cumulative_hazard_12 = lifetimes_out_14[0]
                    tmp170 = magnitude(visits_per_hazard_here_7 * cumulative_hazard_12)
                    cumulative_hazard_error_4 = magnitude(cumulative_hazard_12) * 1.4210854715202004e-14
                    tmp171 = tmp170 * 8.881784197001252e-16 + tmp170 * 2.220446049250313e-16 + carry(visits_per_hazard_here_7, cumulative_hazard_error_4) + carry(cumulative_hazard_12, magnitude(visits_per_hazard_here_7) * 1.4210854715202004e-14)
                    mean_count_error_4 += tmp171
                tmp172 = splat(0.0)
                for s_11 in range(tmp167, tmp168):
                    at_10[0] = frame.length
                    at_10[1] = tmp125
                    call(frame.lifetimes[frame.source_mode[s_11]], at_10, lifetimes_out_15)
                    cumulative_hazard_13 = lifetimes_out_15[0]
                    tmp172 += frame.visits_per_hazard_2[s_11] * cumulative_hazard_13
                mean_count_10 = minimum(splat(800.0), tmp172)
                tmp166 += mean_count_error_4 + magnitude(mean_count_10) * 8.881784197001252e-16
            tmp173 = splat(0.0)
            lifetimes_out_16 = buffer(work, 3)
            at_11 = buffer(work, 2)
            lifetimes_out_17 = buffer(work, 3)
            at_12 = buffer(work, 2)
            for c_11 in range(frame.limits):
                repairs_allowed_here_8 = frame.repairs_allowed[c_11]
                tmp174 = factorial(repairs_allowed_here_8)
                tmp175 = 0
                first_source_here_16 = frame.first_source[c_11]
                if frame.tmp115:
                    tmp175 = first_source_here_16
                else:
                    tmp175 = c_11
                tmp176 = 0
                tmp177 = 1 + c_11
                first_source_here_17 = frame.first_source[tmp177]
                if frame.tmp115:
                    tmp176 = first_source_here_17
                else:
                    tmp176 = tmp177
                tmp178 = splat(0.0)
                for s_12 in range(tmp175, tmp176):
                    at_11[0] = frame.length
                    at_11[1] = tmp125
                    call(frame.lifetimes[frame.source_mode[s_12]], at_11, lifetimes_out_16)
                    cumulative_hazard_14 = lifetimes_out_16[0]
                    tmp178 += frame.visits_per_hazard_2[s_12] * cumulative_hazard_14
                mean_count_11 = minimum(splat(800.0), tmp178)
                at_limit_8 = whole_power(mean_count_11, repairs_allowed_here_8) / tmp174
                tmp179 = repairs_allowed_here_8 - 1
                below_limit_8 = exp_series(mean_count_11, tmp179)
                within_8 = at_limit_8 + below_limit_8
                mean_count_error_5 = splat(0.0)
                for s_13 in range(tmp175, tmp176):
                    visits_per_hazard_here_8 = frame.visits_per_hazard_2[s_13]
                    at_12[0] = frame.length
                    at_12[1] = tmp125
                    call(frame.lifetimes[frame.source_mode[s_13]], at_12, lifetimes_out_17)
                    cumulative_hazard_15 = lifetimes_out_17[0]
                    tmp180 = magnitude(visits_per_hazard_here_8 * cumulative_hazard_15)
                    cumulative_hazard_error_5 = magnitude(cumulative_hazard_15) * 1.4210854715202004e-14
                    tmp181 = tmp180 * 8.881784197001252e-16 + tmp180 * 2.220446049250313e-16 + carry(visits_per_hazard_here_8, cumulative_hazard_error_5) + carry(cumulative_hazard_15, magnitude(visits_per_hazard_here_8) * 1.4210854715202004e-14)
                    mean_count_error_5 += tmp181
                tmp182 = 1.9984014443252818e-15 + carry(splat(1.0) / tmp174, magnitude(tmp174) * 8.881784197001252e-16) + carry(splat(<double>repairs_allowed_here_8), carry(splat(1.0) / mean_count_11, mean_count_error_5))
                at_limit_error_2 = carry(at_limit_8, tmp182)
                tmp183 = magnitude(mean_count_11)
                tmp184 = mean_count_error_5 + magnitude(1.0 + minimum(splat(<double>tmp179), tmp183)) * 4.440892098500626e-16
                below_limit_error_2 = carry(exp_series(tmp183, tmp179), tmp184)
                within_error_2 = at_limit_error_2 + below_limit_error_2 + magnitude(within_8) * 2.220446049250313e-16
                tmp173 += 2.220446049250313e-16 + carry(splat(1.0) / within_8, within_error_2)
            in_service_error_2 = carry(in_service_5, 1.1102230246251565e-15 + tmp166) + carry(tmp152, carry(tmp113, tmp173))
            tmp185 = 2.0 * (magnitude(tmp150) * 2.220446049250313e-16) + reward_discounted_refunds_error + carry(discount_rate, reward_discounted_length_error) + carry(tmp154, 1.3322676295501878e-15 + magnitude(tmp151) * 2.220446049250313e-16)
            cycles_error_2 = splat(0.0)
            reward_lemons_error_2 = integrals_2[13]
            reward_refunds_error_2 = carry(refund_chance, reward_lemons_error_2) + magnitude(reward_refunds_2) * 2.220446049250313e-16
            tmp186 = carry(tmp157, 8.881784197001252e-16 + carry(tmp157, reward_refunds_error_2 + in_service_error_2 + magnitude(tmp156) * 2.220446049250313e-16))
            if tmp148:
                cycles_error_2 = tmp186
            else:
                cycles_error_2 = splat(0.0)
            discounted_cycles_error = choose(tmp149, carry(tmp155, 8.881784197001252e-16 + carry(tmp155, tmp185 + tmp165 + carry(tmp153, in_service_error_2))), cycles_error_2)
            tmp187 = integrals_2[10]
            tmp188 = magnitude(reward_refund_cost_2)
            reward_refund_cost_error_2 = carry(tmp144, tmp187) + tmp188 * 4.440892098500626e-16
            tmp189 = magnitude(reward_replacement_cost_2)
            reward_replacement_cost_error_2 = carry(tmp146, tmp187) + tmp189 * 6.661338147750939e-16
            reward_salvage_error_2 = magnitude(reward_salvage_2) * 2.220446049250313e-16 + carry(salvage_here_2, tmp164)
            reward_repair_cost_error_2 = integrals_2[11]
            tmp190 = reward_refund_cost_error_2 + reward_replacement_cost_error_2 + reward_salvage_error_2 + reward_repair_cost_error_2 + magnitude(tmp159) * 2.220446049250313e-16 + tmp188 * 2.220446049250313e-16
            expected_cost_error_2 = magnitude(expected_cost_2) * 2.220446049250313e-16 + carry(tmp147, discounted_cycles_error) + carry(discounted_cycles, tmp190 + tmp189 * 2.220446049250313e-16 + magnitude(reward_repair_cost_2) * 2.220446049250313e-16)
            repair_cost_error_2 = magnitude(repair_cost_3) * 2.220446049250313e-16 + carry(reward_repair_cost_2, discounted_cycles_error) + carry(discounted_cycles, reward_repair_cost_error_2)
            replacement_cost_error_2 = magnitude(replacement_cost_3) * 2.220446049250313e-16 + carry(reward_replacement_cost_2, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error_2)
            refund_cost_error_2 = magnitude(refund_cost_2) * 2.220446049250313e-16 + carry(reward_refund_cost_2, discounted_cycles_error) + carry(discounted_cycles, reward_refund_cost_error_2)
            salvage_error_2 = carry(tmp159, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error_2) + magnitude(salvage_3) * 2.220446049250313e-16
            reward_length_error_2 = integrals_2[14]
            expected_length_error_2 = magnitude(expected_length_2) * 2.220446049250313e-16 + carry(reward_length_2, cycles_error_2) + carry(cycles_2, reward_length_error_2)
            reward_customer_share_error = carry(tmp146, integrals_2[15]) + magnitude(reward_customer_share) * 6.661338147750939e-16
            tmp191 = carry(repair_loss, integrals_2[16]) + magnitude(tmp160) * 2.220446049250313e-16 + carry(tmp161, tmp164)
            reward_customer_losses_error_2 = tmp191 + magnitude(tmp162) * 6.661338147750939e-16 + magnitude(reward_customer_losses_2) * 2.220446049250313e-16
            customer_cost_error_2 = magnitude(customer_cost_2) * 2.220446049250313e-16 + carry(tmp163, discounted_cycles_error) + carry(discounted_cycles, reward_customer_share_error + reward_customer_losses_error_2 + magnitude(tmp163) * 2.220446049250313e-16)
            tmp192 = splat(1.0) / expected_length_2
            tmp193 = 1.1102230246251565e-15 + carry(tmp192, expected_length_error_2)
            cost_rate_error_2 = carry(tmp192, expected_cost_error_2) + carry(cost_rate_2, tmp193)
            customer_cost_rate_error_2 = carry(tmp192, customer_cost_error_2) + carry(customer_cost_rate_2, tmp193)
            reward_repairs_error_2 = integrals_2[17]
            repairs_error_2 = magnitude(repairs_2) * 2.220446049250313e-16 + carry(reward_repairs_2, cycles_error_2) + carry(cycles_2, reward_repairs_error_2)
            reward_replacements_error_2 = magnitude(reward_replacements_2) * 4.440892098500626e-16 + carry(tmp145, reward_lemons_error_2)
            replacements_error_2 = magnitude(replacements_2) * 2.220446049250313e-16 + carry(reward_replacements_2, cycles_error_2) + carry(cycles_2, reward_replacements_error_2)
            refunds_error_2 = magnitude(refunds_2) * 2.220446049250313e-16 + carry(reward_refunds_2, cycles_error_2) + carry(cycles_2, reward_refunds_error_2)

            # Return the errors.
            errors.expected_cost = expected_cost_error_2
            errors.repair_cost = repair_cost_error_2
            errors.replacement_cost = replacement_cost_error_2
            errors.refund_cost = refund_cost_error_2
            errors.salvage = salvage_error_2
            errors.expected_length = expected_length_error_2
            errors.customer_cost = customer_cost_error_2
            errors.cost_rate = cost_rate_error_2
            errors.customer_cost_rate = customer_cost_rate_error_2
            errors.repairs = repairs_error_2
            errors.replacements = replacements_error_2
            errors.refunds = refunds_error_2
            errors.lemon_probability = reward_lemons_error_2


cdef void components_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole limits = next_integer(&integers)
    cdef whole limits_and_one = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole modes_and_one = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole shares_limits = next_integer(&integers)
    cdef whole sources = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_source = next_integers(&integers, limits_and_one)
    cdef const whole* first_visit = next_integers(&integers, modes_and_one)
    cdef const whole* repairs_allowed = next_integers(&integers, limits)
    cdef const whole* source_mode = next_integers(&integers, sources)
    cdef const whole* source_of = next_integers(&integers, visits)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef components_outputs values, errors
    components_kernel(
        work, limits, limits_and_one, modes, modes_and_one, renews, shares_limits, sources,
        states, ties, visits, fails, first_source, first_visit, repairs_allowed, source_mode,
        source_of, tied, discount_rate, free_period, length, refund_chance, repair_loss,
        replacement_loss, induces, price, rate, repair_cost, replacement_cost, salvage,
        lifetimes, &values, &errors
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
