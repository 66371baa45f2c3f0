# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef Curve* (*accumulate_type)(Work*, Closure, whole, lanes, lanes) noexcept nogil
cdef accumulate_type accumulate
ctypedef lanes (*curve_value_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_value_type curve_value
ctypedef lanes (*curve_error_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_error_type curve_error


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global accumulate
    accumulate = <accumulate_type><size_t>library.addresses["accumulate"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


# ---- free_repair ----

cdef struct free_repair_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes expected_length
    lanes customer_cost
    lanes repairs


cdef struct free_repair_frame:  # what the callbacks share with the kernel
    whole modes
    lanes acceleration
    lanes discount_rate
    lanes length
    lanes repair_loss
    lanes usage_limit
    const Closure* lifetimes
    lanes* repairs_per_hazard
    lanes* cost_per_hazard
    lanes* lifetimes_out
    lanes* at
    lanes* rate_at_out
    lanes* at_1
    Closure tmp9
    lanes tmp10
    lanes tmp11
    lanes* lifetimes_out_1
    lanes* cuts
    lanes* integrals
    lanes customers_discount_rate
    lanes tmp15
    Work* work


cdef void free_repair_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef free_repair_frame* frame = <free_repair_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole node, m_2
    cdef lanes cost_per_hazard_here, repairs_per_hazard_here, cumulative_hazard_1, tmp18

    for node in range(nodes):
        value_by_node_1[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    for m_2 in range(frame.modes):
        cost_per_hazard_here = frame.cost_per_hazard[m_2]
        call_for_block(frame.lifetimes[m_2], x, frame.lifetimes_out_1, nodes)
        repairs_per_hazard_here = frame.repairs_per_hazard[m_2]
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            value_by_node_1[node] += cost_per_hazard_here * cumulative_hazard_1
            value_by_node[node] += repairs_per_hazard_here * cumulative_hazard_1

    for node in range(nodes):
        tmp18 = exp(frame.tmp15 * x[node])
        out[node] = frame.customers_discount_rate * value_by_node_1[node] * tmp18
        out[1 * nodes + node] = frame.customers_discount_rate * value_by_node[node] * tmp18


cdef void free_repair_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef free_repair_frame* frame = <free_repair_frame*>captured
    cdef whole node, m_1
    cdef lanes score, reward_repairs, tmp12, rate_1, cover, tmp13, speed, customers_length
    cdef lanes tmp14, cumulative_hazard, tmp16, tmp17, density, reward_repair_cost
    cdef lanes expected_cost_integrand, expected_length_integrand, reward_customer_losses
    cdef lanes customer_cost_integrand, repairs_integrand, reward_repair_cost_error
    cdef lanes expected_cost_integrand_error, reward_customer_losses_error
    cdef lanes customer_cost_integrand_error
    cdef Closure integrands_1

    for node in range(nodes):
        score = x[node]
        reward_repairs = splat(0.0)
        tmp12 = splat(0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp9, frame.at_1, frame.rate_at_out)
        rate_1 = maximum(splat(1e-100), frame.rate_at_out[0])
        cover = minimum(frame.length, frame.usage_limit / rate_1)
        tmp13 = log(frame.tmp10 * rate_1)
        speed = exp(frame.acceleration * tmp13)
        customers_length = speed * cover
        tmp14 = log(customers_length)
        for m_1 in range(frame.modes):
            frame.at[0] = customers_length
            frame.at[1] = tmp14
            call(frame.lifetimes[m_1], frame.at, frame.lifetimes_out)
            cumulative_hazard = frame.lifetimes_out[0]
            reward_repairs += frame.repairs_per_hazard[m_1] * cumulative_hazard
            tmp12 += frame.cost_per_hazard[m_1] * cumulative_hazard
        frame.customers_discount_rate = frame.discount_rate / speed
        frame.tmp15 = -frame.customers_discount_rate
        tmp16 = exp(-0.5 * (score * score))
        tmp17 = exp(frame.tmp15 * customers_length)
        density = frame.tmp11 * tmp16
        integrands_1 = closure(free_repair_integrands_1, frame)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 2, 2, False, splat(0.0), customers_length, frame.cuts, 0, frame.integrals)
        reward_repair_cost = tmp12 * tmp17 + frame.integrals[0]
        expected_cost_integrand = density * reward_repair_cost
        expected_length_integrand = density * customers_length / speed
        reward_customer_losses = frame.repair_loss * (reward_repairs * tmp17 + frame.integrals[1])
        customer_cost_integrand = density * reward_customer_losses
        repairs_integrand = density * reward_repairs
        reward_repair_cost_error = frame.integrals[2]
        expected_cost_integrand_error = carry(density, reward_repair_cost_error)
        reward_customer_losses_error = carry(frame.repair_loss, frame.integrals[3])
        customer_cost_integrand_error = carry(density, reward_customer_losses_error)
        out[node] = expected_cost_integrand
        out[1 * nodes + node] = expected_cost_integrand
        out[2 * nodes + node] = expected_length_integrand
        out[3 * nodes + node] = customer_cost_integrand
        out[4 * nodes + node] = repairs_integrand
        out[5 * nodes + node] = expected_cost_integrand_error
        out[6 * nodes + node] = expected_cost_integrand_error
        out[7 * nodes + node] = splat(0.0)
        out[8 * nodes + node] = customer_cost_integrand_error
        out[9 * nodes + node] = splat(0.0)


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
    lanes acceleration,
    lanes discount_rate,
    lanes free_period,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes repair_loss,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* induces,  # modes * ties
    const lanes* rate,  # modes * states
    const lanes* repair_cost,  # modes * states
    const Closure* lifetimes,  # modes
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    free_repair_outputs* values,
    free_repair_outputs* errors,
) noexcept nogil:
    """Over all customers: Minimal repairs, with no limit on their number. 90 operations."""
    cdef free_repair_frame* frame = <free_repair_frame*>take(work, sizeof(free_repair_frame))
    cdef whole m, tmp1, v, tmp2, n, n_1, n_2, tmp8
    cdef lanes rate_here, visit_chance, tmp4, tmp5, tmp6, tmp7, tmp19, tmp20
    cdef lanes cumulative_hazard_2, tmp22, tmp23, cumulative_hazard_3, tmp24, tmp25
    cdef lanes cumulative_hazard_4, tmp26, tmp27, cumulative_hazard_5, tmp28, tmp29
    cdef lanes cumulative_hazard_6, expected_cost, repair_cost_1, expected_length
    cdef lanes customer_cost, repairs, expected_cost_error, repair_cost_error
    cdef lanes expected_length_error, customer_cost_error, repairs_error
    cdef bint tmp3
    cdef Closure integrands, tmp21
    cdef lanes* cuts_1
    cdef lanes* rates_out
    cdef lanes* at_2
    cdef lanes* rates_out_1
    cdef lanes* at_3
    cdef lanes* rates_out_2
    cdef lanes* at_4
    cdef lanes* rates_out_3
    cdef lanes* at_5
    cdef lanes* rates_out_4
    cdef lanes* at_6
    cdef lanes* integrals_1

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.acceleration = acceleration
    frame.discount_rate = discount_rate
    frame.length = length
    frame.repair_loss = repair_loss
    frame.usage_limit = usage_limit
    frame.lifetimes = lifetimes
    frame.work = work

    frame.repairs_per_hazard = buffer(frame.work, frame.modes)
    frame.cost_per_hazard = buffer(frame.work, frame.modes)
    fill(frame.repairs_per_hazard, frame.modes, 0.0)
    fill(frame.cost_per_hazard, frame.modes, 0.0)

    # Tabulate per_hazard.
    for m in range(frame.modes):
        rate_here = rate[m * states]
        tmp1 = m * ties
        for v in range(first_visit[m], first_visit[1 + m]):
            visit_chance = splat(1.0)
            tmp2 = v * ties
            for n in range(ties):
                tmp3 = 0 < fails[tmp2 + n]
                tmp4 = splat(0.0)
                if tmp3:
                    tmp4 = induces[tmp1 + n]
                else:
                    tmp4 = 1.0 - induces[tmp1 + n]
                visit_chance *= tmp4
            tmp5 = rate_here * visit_chance
            tmp6 = splat(0.0)
            for n_1 in range(ties):
                tmp6 += splat(<double>fails[tmp2 + n_1])
            frame.repairs_per_hazard[m] += tmp5 * tmp6
            tmp7 = splat(0.0)
            for n_2 in range(ties):
                tmp8 = tmp2 + n_2
                tmp7 += repair_cost[tied[tmp8] * states] * <double>fails[tmp8]
            frame.cost_per_hazard[m] += tmp5 * tmp7

    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.rate_at_out = buffer(frame.work, 1)
    frame.at_1 = buffer(frame.work, 1)
    frame.tmp9 = rate_at[0]
    frame.tmp10 = splat(1.0) / nominal_rate
    frame.tmp11 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.lifetimes_out_1 = buffer(frame.work, 3 * MOST_NODES)
    frame.cuts = buffer(frame.work, 0)
    frame.integrals = buffer(frame.work, 4)
    integrands = closure(free_repair_integrands, frame)
    cuts_1 = buffer(frame.work, 5)
    rates_out = buffer(frame.work, 3)
    at_2 = buffer(frame.work, 2)
    tmp19 = frame.usage_limit / free_period
    tmp20 = log(tmp19)
    at_2[0] = tmp19
    at_2[1] = tmp20
    tmp21 = rates[0]
    call(tmp21, at_2, rates_out)
    cumulative_hazard_2 = rates_out[0]
    rates_out_1 = buffer(frame.work, 3)
    at_3 = buffer(frame.work, 2)
    tmp22 = lemon_usage_limit / lemon_period
    tmp23 = log(tmp22)
    at_3[0] = tmp22
    at_3[1] = tmp23
    call(tmp21, at_3, rates_out_1)
    cumulative_hazard_3 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_4 = buffer(frame.work, 2)
    tmp24 = frame.usage_limit / lemon_period
    tmp25 = log(tmp24)
    at_4[0] = tmp24
    at_4[1] = tmp25
    call(tmp21, at_4, rates_out_2)
    cumulative_hazard_4 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_5 = buffer(frame.work, 2)
    tmp26 = usage_offset / lemon_period
    tmp27 = log(tmp26)
    at_5[0] = tmp26
    at_5[1] = tmp27
    call(tmp21, at_5, rates_out_3)
    cumulative_hazard_5 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_6 = buffer(frame.work, 2)
    tmp28 = frame.usage_limit / frame.length
    tmp29 = log(tmp28)
    at_6[0] = tmp28
    at_6[1] = tmp29
    call(tmp21, at_6, rates_out_4)
    cumulative_hazard_6 = rates_out_4[0]
    cuts_1[0] = normal_tail_at(-cumulative_hazard_2)
    cuts_1[1] = normal_tail_at(-cumulative_hazard_3)
    cuts_1[2] = normal_tail_at(-cumulative_hazard_4)
    cuts_1[3] = normal_tail_at(-cumulative_hazard_5)
    cuts_1[4] = normal_tail_at(-cumulative_hazard_6)
    integrals_1 = buffer(frame.work, 20)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 10, 5, True, lowest_score, highest_score, cuts_1, 5, integrals_1)
    integrals_1[10] += magnitude(integrals_1[5])
    integrals_1[11] += magnitude(integrals_1[6])
    integrals_1[12] += magnitude(integrals_1[7])
    integrals_1[13] += magnitude(integrals_1[8])
    integrals_1[14] += magnitude(integrals_1[9])
    expected_cost = integrals_1[0]
    repair_cost_1 = integrals_1[1]
    expected_length = integrals_1[2]
    customer_cost = integrals_1[3]
    repairs = integrals_1[4]

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost_1
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.repairs = repairs

    # Bounds on their errors.
    expected_cost_error = integrals_1[10]
    repair_cost_error = integrals_1[11]
    expected_length_error = integrals_1[12]
    customer_cost_error = integrals_1[13]
    repairs_error = integrals_1[14]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = repair_cost_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.repairs = repairs_error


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
    cdef lanes acceleration = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* induces = next_reals(&reals, modes * ties)
    cdef const lanes* rate = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef free_repair_outputs values, errors
    free_repair_kernel(
        work, modes, modes_and_one, states, ties, visits, fails, first_visit, tied,
        acceleration, discount_rate, free_period, highest_score, lemon_period,
        lemon_usage_limit, length, lowest_score, nominal_rate, repair_loss, usage_limit,
        usage_offset, induces, rate, repair_cost, lifetimes, rate_at, rates, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.repairs, errors.repairs)


cdef int free_repair_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(free_repair_packed, False, batch, start, stop)


# ---- refund_mixed ----

cdef struct refund_mixed_outputs:
    lanes expected_cost
    lanes refund_cost
    lanes salvage
    lanes expected_length
    lanes refunds


cdef struct refund_mixed_frame:  # what the callbacks share with the kernel
    whole modes
    lanes acceleration
    lanes discount_rate
    lanes free_period
    lanes length
    lanes usage_limit
    const lanes* fraction
    const Closure* lifetimes
    lanes* lifetimes_out
    lanes* at
    lanes* rate_at_out
    lanes* at_1
    Closure tmp1
    lanes tmp2
    lanes tmp3
    lanes* lifetimes_out_1
    lanes tmp4
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes price_here
    lanes customers_length
    lanes customers_discount_rate
    lanes tmp10
    lanes customers_free_period
    lanes share_slope
    lanes tmp12
    Work* work


cdef void refund_mixed_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, survival_by_node, value_by_node_5, value_by_node_6
    cdef whole node, m_1
    cdef lanes fraction_here, cumulative_hazard_1, tmp16, tmp17, tmp18, x_1, share, tmp20
    cdef lanes tmp21, failure_1, survival
    cdef mask tmp19

    for node in range(nodes):
        survival_by_node[node] = splat(1.0)
        value_by_node_4[node] = splat(0.0)

    for m_1 in range(frame.modes):
        fraction_here = frame.fraction[m_1]
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            tmp16 = expm1(-cumulative_hazard_1)
            tmp17 = fraction_here * tmp16
            value_by_node_6[node] = tmp17
            value_by_node_5[node] = 1.0 + tmp17
        for node in range(nodes):
            tmp18 = log1p(value_by_node_6[node])
            survival_by_node[node] *= value_by_node_5[node]
            value_by_node_4[node] += tmp18

    for node in range(nodes):
        x_1 = x[node]
        tmp19 = less(frame.customers_free_period, x_1)
        share = choose(tmp19, frame.share_slope * (frame.customers_length - x_1), splat(1.0))
        tmp20 = expm1(value_by_node_4[node])
        value_by_node_3[node] = frame.tmp10 * x_1
        value_by_node_2[node] = tmp20
        value_by_node_1[node] = choose(tmp19, frame.tmp12, splat(0.0))
        value_by_node[node] = frame.customers_discount_rate * share

    for node in range(nodes):
        tmp21 = exp(value_by_node_3[node])
        failure_1 = -value_by_node_2[node]
        out[node] = frame.customers_discount_rate * failure_1 * tmp21
        out[1 * nodes + node] = (value_by_node[node] * tmp21 - value_by_node_1[node] * tmp21) * failure_1
        survival = survival_by_node[node]
        out[2 * nodes + node] = survival


cdef void refund_mixed_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef whole node, m
    cdef lanes score, tmp5, rate, cover, tmp6, speed, tmp7, cumulative_hazard, tmp8, tmp9
    cdef lanes tmp13, tmp14, tmp15, density, failure, reward_salvage, share_1
    cdef lanes reward_refund_cost, expected_cost, expected_cost_integrand
    cdef lanes refund_cost_integrand, tmp22, salvage_integrand, reward_length
    cdef lanes expected_length_integrand, refunds_integrand, reward_refund_cost_error
    cdef lanes reward_salvage_error, expected_cost_error, expected_cost_integrand_error
    cdef lanes refund_cost_integrand_error, salvage_integrand_error, reward_length_error
    cdef lanes expected_length_integrand_error
    cdef mask tmp11
    cdef Closure integrands_1

    for node in range(nodes):
        score = x[node]
        tmp5 = splat(0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp1, frame.at_1, frame.rate_at_out)
        rate = maximum(splat(1e-100), frame.rate_at_out[0])
        cover = minimum(frame.length, frame.usage_limit / rate)
        tmp6 = log(frame.tmp2 * rate)
        speed = exp(frame.acceleration * tmp6)
        frame.customers_length = speed * cover
        tmp7 = log(frame.customers_length)
        for m in range(frame.modes):
            frame.at[0] = frame.customers_length
            frame.at[1] = tmp7
            call(frame.lifetimes[m], frame.at, frame.lifetimes_out)
            cumulative_hazard = frame.lifetimes_out[0]
            tmp8 = expm1(-cumulative_hazard)
            tmp9 = log1p(frame.fraction[m] * tmp8)
            tmp5 += tmp9
        frame.customers_discount_rate = frame.discount_rate / speed
        frame.tmp10 = -frame.customers_discount_rate
        frame.customers_free_period = speed * minimum(cover, maximum(frame.free_period, frame.tmp4 - 0.9999999999 * cover))
        tmp11 = less(frame.customers_free_period, frame.customers_length)
        frame.share_slope = choose(tmp11, splat(1.0) / (frame.customers_length - frame.customers_free_period), splat(0.0))
        frame.tmp12 = -frame.share_slope
        tmp13 = exp(-0.5 * (score * score))
        tmp14 = expm1(tmp5)
        tmp15 = exp(frame.tmp10 * frame.customers_length)
        density = frame.tmp3 * tmp13
        failure = -tmp14
        integrands_1 = closure(refund_mixed_integrands_1, frame)
        frame.cuts[0] = frame.customers_free_period

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 3, 3, False, splat(0.0), frame.customers_length, frame.cuts, 1, frame.integrals)
        reward_salvage = frame.salvage_here * (failure * tmp15 + frame.integrals[0])
        share_1 = choose(tmp11, splat(0.0), splat(1.0))
        reward_refund_cost = frame.price_here * (failure * share_1 * tmp15 + frame.integrals[1])
        expected_cost = reward_refund_cost - reward_salvage
        expected_cost_integrand = density * expected_cost
        refund_cost_integrand = density * reward_refund_cost
        tmp22 = -density
        salvage_integrand = tmp22 * reward_salvage
        reward_length = frame.integrals[2]
        expected_length_integrand = density * reward_length / speed
        refunds_integrand = density * failure
        reward_refund_cost_error = carry(frame.price_here, frame.integrals[4])
        reward_salvage_error = carry(frame.salvage_here, frame.integrals[3])
        expected_cost_error = reward_refund_cost_error + reward_salvage_error
        expected_cost_integrand_error = carry(density, expected_cost_error)
        refund_cost_integrand_error = carry(density, reward_refund_cost_error)
        salvage_integrand_error = carry(tmp22, reward_salvage_error)
        reward_length_error = frame.integrals[5]
        expected_length_integrand_error = carry(density / speed, reward_length_error)
        out[node] = expected_cost_integrand
        out[1 * nodes + node] = refund_cost_integrand
        out[2 * nodes + node] = salvage_integrand
        out[3 * nodes + node] = expected_length_integrand
        out[4 * nodes + node] = refunds_integrand
        out[5 * nodes + node] = expected_cost_integrand_error
        out[6 * nodes + node] = refund_cost_integrand_error
        out[7 * nodes + node] = salvage_integrand_error
        out[8 * nodes + node] = expected_length_integrand_error
        out[9 * nodes + node] = splat(0.0)


cdef inline void refund_mixed_kernel(
    Work* work,
    whole modes,
    whole states,
    lanes acceleration,
    lanes discount_rate,
    lanes free_period,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* fraction,  # modes
    const lanes* price,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    refund_mixed_outputs* values,
    refund_mixed_outputs* errors,
) noexcept nogil:
    """Over all customers: A refund at the first failure. 112 operations."""
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>take(work, sizeof(refund_mixed_frame))
    cdef Closure integrands, tmp25
    cdef lanes* cuts_1
    cdef lanes* rates_out
    cdef lanes* at_2
    cdef lanes* rates_out_1
    cdef lanes* at_3
    cdef lanes* rates_out_2
    cdef lanes* at_4
    cdef lanes* rates_out_3
    cdef lanes* at_5
    cdef lanes* rates_out_4
    cdef lanes* at_6
    cdef lanes* integrals_1
    cdef lanes tmp23, tmp24, cumulative_hazard_2, tmp26, tmp27, cumulative_hazard_3, tmp28
    cdef lanes tmp29, cumulative_hazard_4, tmp30, tmp31, cumulative_hazard_5, tmp32, tmp33
    cdef lanes cumulative_hazard_6, expected_cost_1, refund_cost, salvage_1, expected_length
    cdef lanes refunds, expected_cost_error_1, refund_cost_error, salvage_error
    cdef lanes expected_length_error, refunds_error

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.acceleration = acceleration
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.usage_limit = usage_limit
    frame.fraction = fraction
    frame.lifetimes = lifetimes
    frame.work = work

    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.rate_at_out = buffer(frame.work, 1)
    frame.at_1 = buffer(frame.work, 1)
    frame.tmp1 = rate_at[0]
    frame.tmp2 = splat(1.0) / nominal_rate
    frame.tmp3 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.lifetimes_out_1 = buffer(frame.work, 3 * MOST_NODES)
    frame.tmp4 = 2.0 * frame.free_period
    frame.cuts = buffer(frame.work, 1)
    frame.integrals = buffer(frame.work, 6)
    frame.salvage_here = salvage[0]
    frame.price_here = price[0]
    integrands = closure(refund_mixed_integrands, frame)
    cuts_1 = buffer(frame.work, 5)
    rates_out = buffer(frame.work, 3)
    at_2 = buffer(frame.work, 2)
    tmp23 = frame.usage_limit / frame.free_period
    tmp24 = log(tmp23)
    at_2[0] = tmp23
    at_2[1] = tmp24
    tmp25 = rates[0]
    call(tmp25, at_2, rates_out)
    cumulative_hazard_2 = rates_out[0]
    rates_out_1 = buffer(frame.work, 3)
    at_3 = buffer(frame.work, 2)
    tmp26 = lemon_usage_limit / lemon_period
    tmp27 = log(tmp26)
    at_3[0] = tmp26
    at_3[1] = tmp27
    call(tmp25, at_3, rates_out_1)
    cumulative_hazard_3 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_4 = buffer(frame.work, 2)
    tmp28 = frame.usage_limit / lemon_period
    tmp29 = log(tmp28)
    at_4[0] = tmp28
    at_4[1] = tmp29
    call(tmp25, at_4, rates_out_2)
    cumulative_hazard_4 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_5 = buffer(frame.work, 2)
    tmp30 = usage_offset / lemon_period
    tmp31 = log(tmp30)
    at_5[0] = tmp30
    at_5[1] = tmp31
    call(tmp25, at_5, rates_out_3)
    cumulative_hazard_5 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_6 = buffer(frame.work, 2)
    tmp32 = frame.usage_limit / frame.length
    tmp33 = log(tmp32)
    at_6[0] = tmp32
    at_6[1] = tmp33
    call(tmp25, at_6, rates_out_4)
    cumulative_hazard_6 = rates_out_4[0]
    cuts_1[0] = normal_tail_at(-cumulative_hazard_2)
    cuts_1[1] = normal_tail_at(-cumulative_hazard_3)
    cuts_1[2] = normal_tail_at(-cumulative_hazard_4)
    cuts_1[3] = normal_tail_at(-cumulative_hazard_5)
    cuts_1[4] = normal_tail_at(-cumulative_hazard_6)
    integrals_1 = buffer(frame.work, 20)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 10, 5, True, lowest_score, highest_score, cuts_1, 5, integrals_1)
    integrals_1[10] += magnitude(integrals_1[5])
    integrals_1[11] += magnitude(integrals_1[6])
    integrals_1[12] += magnitude(integrals_1[7])
    integrals_1[13] += magnitude(integrals_1[8])
    integrals_1[14] += magnitude(integrals_1[9])
    expected_cost_1 = integrals_1[0]
    refund_cost = integrals_1[1]
    salvage_1 = integrals_1[2]
    expected_length = integrals_1[3]
    refunds = integrals_1[4]

    # Return the values.
    values.expected_cost = expected_cost_1
    values.refund_cost = refund_cost
    values.salvage = salvage_1
    values.expected_length = expected_length
    values.refunds = refunds

    # Bounds on their errors.
    expected_cost_error_1 = integrals_1[10]
    refund_cost_error = integrals_1[11]
    salvage_error = integrals_1[12]
    expected_length_error = integrals_1[13]
    refunds_error = integrals_1[14]

    # Return the errors.
    errors.expected_cost = expected_cost_error_1
    errors.refund_cost = refund_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.refunds = refunds_error


cdef void refund_mixed_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes acceleration = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef refund_mixed_outputs values, errors
    refund_mixed_kernel(
        work, modes, states, acceleration, discount_rate, free_period, highest_score,
        lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate, usage_limit,
        usage_offset, fraction, price, salvage, lifetimes, rate_at, rates, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.refunds, errors.refunds)


cdef int refund_mixed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(refund_mixed_packed, False, batch, start, stop)


# ---- renewing_mixed ----

cdef struct renewing_mixed_outputs:
    lanes expected_cost
    lanes replacement_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes replacements


cdef struct renewing_mixed_frame:  # what the callbacks share with the kernel
    whole modes
    lanes acceleration
    lanes discount_rate
    lanes free_period
    lanes length
    lanes replacement_loss
    lanes usage_limit
    const lanes* fraction
    const Closure* lifetimes
    lanes* lifetimes_out
    lanes* at
    lanes* rate_at_out
    lanes* at_1
    Closure tmp1
    lanes tmp2
    lanes tmp3
    lanes* lifetimes_out_1
    lanes tmp4
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes replacement_cost_here
    bint tmp5
    mask tmp6
    bint tmp7
    lanes customers_length
    lanes customers_discount_rate
    lanes tmp14
    lanes customers_free_period
    lanes share_slope
    lanes tmp17
    Work* work


cdef void renewing_mixed_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, survival_by_node
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8
    cdef whole node, m_1
    cdef lanes fraction_here, cumulative_hazard_1, tmp21, tmp22, tmp23, x_1, share
    cdef lanes customer_share, tmp25, tmp26, failure_1, survival_1
    cdef lanes reward_discounted_length_integrand
    cdef mask tmp24

    for node in range(nodes):
        survival_by_node[node] = splat(1.0)
        value_by_node_6[node] = splat(0.0)

    for m_1 in range(frame.modes):
        fraction_here = frame.fraction[m_1]
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            tmp21 = expm1(-cumulative_hazard_1)
            tmp22 = fraction_here * tmp21
            value_by_node_8[node] = tmp22
            value_by_node_7[node] = 1.0 + tmp22
        for node in range(nodes):
            tmp23 = log1p(value_by_node_8[node])
            survival_by_node[node] *= value_by_node_7[node]
            value_by_node_6[node] += tmp23

    for node in range(nodes):
        x_1 = x[node]
        tmp24 = less(frame.customers_free_period, x_1)
        share = choose(tmp24, frame.share_slope * (frame.customers_length - x_1), splat(1.0))
        customer_share = choose(tmp24, frame.share_slope * (x_1 - frame.customers_free_period), splat(0.0))
        tmp25 = expm1(value_by_node_6[node])
        value_by_node_5[node] = frame.tmp14 * x_1
        value_by_node_4[node] = tmp25
        value_by_node_3[node] = choose(tmp24, frame.tmp17, splat(0.0))
        value_by_node_2[node] = frame.customers_discount_rate * share
        value_by_node_1[node] = choose(tmp24, frame.share_slope, splat(0.0))
        value_by_node[node] = frame.customers_discount_rate * customer_share

    for node in range(nodes):
        tmp26 = exp(value_by_node_5[node])
        failure_1 = -value_by_node_4[node]
        survival_1 = survival_by_node[node]
        reward_discounted_length_integrand = survival_1 * tmp26
        out[node] = frame.customers_discount_rate * failure_1 * tmp26
        out[1 * nodes + node] = (value_by_node_2[node] * tmp26 - value_by_node_3[node] * tmp26) * failure_1
        out[2 * nodes + node] = reward_discounted_length_integrand
        out[3 * nodes + node] = survival_1
        out[4 * nodes + node] = (value_by_node[node] * tmp26 - value_by_node_1[node] * tmp26) * failure_1


cdef void renewing_mixed_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef whole node, m
    cdef lanes score, tmp8, survival, rate, cover, tmp9, speed, tmp10, cumulative_hazard
    cdef lanes tmp11, tmp12, tmp13, tmp16, tmp18, tmp19, tmp20, density, failure, tmp27
    cdef lanes reward_salvage, share_1, reward_replacement_cost, tmp28
    cdef lanes reward_discounted_length, tmp30, tmp31, cycles, tmp32, discounted_cycles
    cdef lanes expected_cost, expected_cost_integrand, tmp33, replacement_cost_integrand
    cdef lanes tmp34, tmp35, salvage_integrand, reward_length, expected_length
    cdef lanes expected_length_integrand, reward_customer_losses, customer_share_1
    cdef lanes reward_customer_share, tmp36, customer_cost, customer_cost_integrand
    cdef lanes replacements_integrand, reward_discounted_length_error, discounted_cycles_error
    cdef lanes reward_replacement_cost_error, tmp37, reward_salvage_error, expected_cost_error
    cdef lanes expected_cost_integrand_error, replacement_cost_integrand_error
    cdef lanes salvage_integrand_error, reward_length_error, expected_length_error
    cdef lanes expected_length_integrand_error, reward_customer_losses_error
    cdef lanes reward_customer_share_error, customer_cost_error, customer_cost_integrand_error
    cdef mask tmp15, tmp29
    cdef Closure integrands_1

    for node in range(nodes):
        score = x[node]
        tmp8 = splat(0.0)
        survival = splat(1.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp1, frame.at_1, frame.rate_at_out)
        rate = maximum(splat(1e-100), frame.rate_at_out[0])
        cover = minimum(frame.length, frame.usage_limit / rate)
        tmp9 = log(frame.tmp2 * rate)
        speed = exp(frame.acceleration * tmp9)
        frame.customers_length = speed * cover
        tmp10 = log(frame.customers_length)
        for m in range(frame.modes):
            frame.at[0] = frame.customers_length
            frame.at[1] = tmp10
            call(frame.lifetimes[m], frame.at, frame.lifetimes_out)
            cumulative_hazard = frame.lifetimes_out[0]
            tmp11 = expm1(-cumulative_hazard)
            tmp12 = frame.fraction[m] * tmp11
            tmp13 = log1p(tmp12)
            tmp8 += tmp13
            survival *= 1.0 + tmp12
        frame.customers_discount_rate = frame.discount_rate / speed
        frame.tmp14 = -frame.customers_discount_rate
        frame.customers_free_period = speed * minimum(cover, maximum(frame.free_period, frame.tmp4 - 0.9999999999 * cover))
        tmp15 = less(frame.customers_free_period, frame.customers_length)
        tmp16 = frame.customers_length - frame.customers_free_period
        frame.share_slope = choose(tmp15, splat(1.0) / tmp16, splat(0.0))
        frame.tmp17 = -frame.share_slope
        tmp18 = exp(-0.5 * (score * score))
        tmp19 = expm1(tmp8)
        tmp20 = exp(frame.tmp14 * frame.customers_length)
        density = frame.tmp3 * tmp18
        failure = -tmp19
        integrands_1 = closure(renewing_mixed_integrands_1, frame)
        frame.cuts[0] = frame.customers_free_period

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 5, 5, False, splat(0.0), frame.customers_length, frame.cuts, 1, frame.integrals)
        tmp27 = failure * tmp20 + frame.integrals[0]
        reward_salvage = frame.salvage_here * tmp27
        share_1 = choose(tmp15, splat(0.0), splat(1.0))
        reward_replacement_cost = frame.replacement_cost_here * (failure * share_1 * tmp20 + frame.integrals[1])
        tmp28 = reward_replacement_cost - reward_salvage
        tmp29 = frame.tmp6 & less(splat(0.0), frame.customers_discount_rate)
        reward_discounted_length = frame.integrals[2]
        tmp30 = frame.customers_discount_rate * reward_discounted_length + survival * tmp20
        tmp31 = splat(1.0) / tmp30
        cycles = splat(0.0)
        tmp32 = splat(1.0) / survival
        if frame.tmp5:
            cycles = tmp32
        else:
            cycles = splat(1.0)
        discounted_cycles = choose(tmp29, tmp31, cycles)
        expected_cost = tmp28 * discounted_cycles
        expected_cost_integrand = density * expected_cost
        tmp33 = density * reward_replacement_cost
        replacement_cost_integrand = tmp33 * discounted_cycles
        tmp34 = -density
        tmp35 = tmp34 * reward_salvage
        salvage_integrand = tmp35 * discounted_cycles
        reward_length = frame.integrals[3]
        expected_length = reward_length * cycles
        expected_length_integrand = density * expected_length / speed
        reward_customer_losses = frame.replacement_loss * tmp27
        customer_share_1 = choose(tmp15, tmp16 * frame.share_slope, splat(0.0))
        reward_customer_share = frame.replacement_cost_here * (failure * customer_share_1 * tmp20 + frame.integrals[4])
        tmp36 = reward_customer_losses + reward_customer_share
        customer_cost = tmp36 * discounted_cycles
        customer_cost_integrand = density * customer_cost
        replacements_integrand = density * failure * cycles
        reward_discounted_length_error = frame.integrals[7]
        discounted_cycles_error = choose(tmp29, carry(-tmp31 / tmp30, carry(frame.customers_discount_rate, reward_discounted_length_error)), splat(0.0))
        reward_replacement_cost_error = carry(frame.replacement_cost_here, frame.integrals[6])
        tmp37 = frame.integrals[5]
        reward_salvage_error = carry(frame.salvage_here, tmp37)
        expected_cost_error = carry(tmp28, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error + reward_salvage_error)
        expected_cost_integrand_error = carry(density, expected_cost_error)
        replacement_cost_integrand_error = carry(tmp33, discounted_cycles_error) + carry(density * discounted_cycles, reward_replacement_cost_error)
        salvage_integrand_error = carry(tmp35, discounted_cycles_error) + carry(tmp34 * discounted_cycles, reward_salvage_error)
        reward_length_error = frame.integrals[8]
        expected_length_error = carry(cycles, reward_length_error)
        expected_length_integrand_error = carry(density / speed, expected_length_error)
        reward_customer_losses_error = carry(frame.replacement_loss, tmp37)
        reward_customer_share_error = carry(frame.replacement_cost_here, frame.integrals[9])
        customer_cost_error = carry(tmp36, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_customer_share_error)
        customer_cost_integrand_error = carry(density, customer_cost_error)
        out[node] = expected_cost_integrand
        out[1 * nodes + node] = replacement_cost_integrand
        out[2 * nodes + node] = salvage_integrand
        out[3 * nodes + node] = expected_length_integrand
        out[4 * nodes + node] = customer_cost_integrand
        out[5 * nodes + node] = replacements_integrand
        out[6 * nodes + node] = expected_cost_integrand_error
        out[7 * nodes + node] = replacement_cost_integrand_error
        out[8 * nodes + node] = salvage_integrand_error
        out[9 * nodes + node] = expected_length_integrand_error
        out[10 * nodes + node] = customer_cost_integrand_error
        out[11 * nodes + node] = splat(0.0)


cdef inline void renewing_mixed_kernel(
    Work* work,
    whole modes,
    whole renews,
    whole states,
    lanes acceleration,
    lanes discount_rate,
    lanes free_period,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes replacement_loss,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* fraction,  # modes
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    renewing_mixed_outputs* values,
    renewing_mixed_outputs* errors,
) noexcept nogil:
    """Over all customers: A new unit with a new warranty at each failure. 172 operations."""
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>take(work, sizeof(renewing_mixed_frame))
    cdef Closure integrands, tmp40
    cdef lanes* cuts_1
    cdef lanes* rates_out
    cdef lanes* at_2
    cdef lanes* rates_out_1
    cdef lanes* at_3
    cdef lanes* rates_out_2
    cdef lanes* at_4
    cdef lanes* rates_out_3
    cdef lanes* at_5
    cdef lanes* rates_out_4
    cdef lanes* at_6
    cdef lanes* integrals_1
    cdef lanes tmp38, tmp39, cumulative_hazard_2, tmp41, tmp42, cumulative_hazard_3, tmp43
    cdef lanes tmp44, cumulative_hazard_4, tmp45, tmp46, cumulative_hazard_5, tmp47, tmp48
    cdef lanes cumulative_hazard_6, expected_cost_1, replacement_cost_1, salvage_1
    cdef lanes expected_length_1, customer_cost_1, replacements, expected_cost_error_1
    cdef lanes replacement_cost_error, salvage_error, expected_length_error_1
    cdef lanes customer_cost_error_1, replacements_error

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.acceleration = acceleration
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.replacement_loss = replacement_loss
    frame.usage_limit = usage_limit
    frame.fraction = fraction
    frame.lifetimes = lifetimes
    frame.work = work

    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.rate_at_out = buffer(frame.work, 1)
    frame.at_1 = buffer(frame.work, 1)
    frame.tmp1 = rate_at[0]
    frame.tmp2 = splat(1.0) / nominal_rate
    frame.tmp3 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.lifetimes_out_1 = buffer(frame.work, 3 * MOST_NODES)
    frame.tmp4 = 2.0 * frame.free_period
    frame.cuts = buffer(frame.work, 1)
    frame.integrals = buffer(frame.work, 10)
    frame.salvage_here = salvage[0]
    frame.replacement_cost_here = replacement_cost[0]
    frame.tmp5 = 0 < renews
    frame.tmp6 = mask_of(frame.tmp5)
    frame.tmp7 = not frame.tmp5
    integrands = closure(renewing_mixed_integrands, frame)
    cuts_1 = buffer(frame.work, 5)
    rates_out = buffer(frame.work, 3)
    at_2 = buffer(frame.work, 2)
    tmp38 = frame.usage_limit / frame.free_period
    tmp39 = log(tmp38)
    at_2[0] = tmp38
    at_2[1] = tmp39
    tmp40 = rates[0]
    call(tmp40, at_2, rates_out)
    cumulative_hazard_2 = rates_out[0]
    rates_out_1 = buffer(frame.work, 3)
    at_3 = buffer(frame.work, 2)
    tmp41 = lemon_usage_limit / lemon_period
    tmp42 = log(tmp41)
    at_3[0] = tmp41
    at_3[1] = tmp42
    call(tmp40, at_3, rates_out_1)
    cumulative_hazard_3 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_4 = buffer(frame.work, 2)
    tmp43 = frame.usage_limit / lemon_period
    tmp44 = log(tmp43)
    at_4[0] = tmp43
    at_4[1] = tmp44
    call(tmp40, at_4, rates_out_2)
    cumulative_hazard_4 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_5 = buffer(frame.work, 2)
    tmp45 = usage_offset / lemon_period
    tmp46 = log(tmp45)
    at_5[0] = tmp45
    at_5[1] = tmp46
    call(tmp40, at_5, rates_out_3)
    cumulative_hazard_5 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_6 = buffer(frame.work, 2)
    tmp47 = frame.usage_limit / frame.length
    tmp48 = log(tmp47)
    at_6[0] = tmp47
    at_6[1] = tmp48
    call(tmp40, at_6, rates_out_4)
    cumulative_hazard_6 = rates_out_4[0]
    cuts_1[0] = normal_tail_at(-cumulative_hazard_2)
    cuts_1[1] = normal_tail_at(-cumulative_hazard_3)
    cuts_1[2] = normal_tail_at(-cumulative_hazard_4)
    cuts_1[3] = normal_tail_at(-cumulative_hazard_5)
    cuts_1[4] = normal_tail_at(-cumulative_hazard_6)
    integrals_1 = buffer(frame.work, 24)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 12, 6, True, lowest_score, highest_score, cuts_1, 5, integrals_1)
    integrals_1[12] += magnitude(integrals_1[6])
    integrals_1[13] += magnitude(integrals_1[7])
    integrals_1[14] += magnitude(integrals_1[8])
    integrals_1[15] += magnitude(integrals_1[9])
    integrals_1[16] += magnitude(integrals_1[10])
    integrals_1[17] += magnitude(integrals_1[11])
    expected_cost_1 = integrals_1[0]
    replacement_cost_1 = integrals_1[1]
    salvage_1 = integrals_1[2]
    expected_length_1 = integrals_1[3]
    customer_cost_1 = integrals_1[4]
    replacements = integrals_1[5]

    # Return the values.
    values.expected_cost = expected_cost_1
    values.replacement_cost = replacement_cost_1
    values.salvage = salvage_1
    values.expected_length = expected_length_1
    values.customer_cost = customer_cost_1
    values.replacements = replacements

    # Bounds on their errors.
    expected_cost_error_1 = integrals_1[12]
    replacement_cost_error = integrals_1[13]
    salvage_error = integrals_1[14]
    expected_length_error_1 = integrals_1[15]
    customer_cost_error_1 = integrals_1[16]
    replacements_error = integrals_1[17]

    # Return the errors.
    errors.expected_cost = expected_cost_error_1
    errors.replacement_cost = replacement_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error_1
    errors.customer_cost = customer_cost_error_1
    errors.replacements = replacements_error


cdef void renewing_mixed_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes acceleration = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef renewing_mixed_outputs values, errors
    renewing_mixed_kernel(
        work, modes, renews, states, acceleration, discount_rate, free_period, highest_score,
        lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate, replacement_loss,
        usage_limit, usage_offset, fraction, replacement_cost, salvage, lifetimes, rate_at,
        rates, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.replacements, errors.replacements)


cdef int renewing_mixed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewing_mixed_packed, False, batch, start, stop)


# ---- groups ----

cdef struct groups_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes long_repair_cost
    lanes replacement_cost
    lanes refund_cost
    lanes extension_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes revenue
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct groups_frame:  # what the callbacks share with the kernel
    whole claim_types
    whole first_kinds
    whole group_kinds
    whole groups_1
    whole modes
    whole moves
    whole pairs
    whole places
    whole stepped_modes
    whole stepped_places
    whole stepped_repairs
    whole visit_numbers
    const whole* claim_type_kind
    const whole* claim_type_mode
    const whole* claim_type_move
    const whole* degree
    const whole* first_defect
    const whole* first_move
    const whole* first_step
    const whole* first_tally
    const whole* group_of
    const whole* has_defect
    const whole* is_counted
    const whole* is_lead
    const whole* joint_at
    const whole* kind_at
    const whole* last_defect
    const whole* last_move
    const whole* pair_left
    const whole* pair_right
    const whole* pair_to
    const whole* repaired_stepped_mode
    const whole* repairing_claim_type
    const whole* step_fits
    const whole* step_to
    const whole* stepped_at
    const whole* stepped_kind
    const whole* stepped_mode
    const whole* tally_count
    const whole* tally_size
    const whole* tally_visits
    lanes acceleration
    lanes discount_rate
    lanes extension
    lanes extension_price
    lanes extension_repair_loss
    lanes free_period
    lanes lemon_period
    lanes lemon_usage_limit
    lanes length
    lanes overrun_mark
    lanes passed_mark
    lanes refund_chance
    lanes repair_loss
    lanes too_many_mark
    lanes usage_limit
    lanes usage_offset
    const lanes* defect_fraction
    const lanes* extension_cost_step
    const lanes* in_time
    const lanes* mark
    const lanes* mode_in_time
    const lanes* mode_overruns
    const lanes* overruns
    const lanes* repair_cost_step
    const Closure* lifetimes
    lanes* chance
    lanes* mean_changes
    lanes* passing_per_hazard
    lanes* claims_per_hazard
    lanes* cumulative_hazards
    lanes* lifetimes_out
    lanes* at
    lanes* rate_at_out
    lanes* at_1
    Closure tmp7
    lanes tmp8
    lanes* mean_moves
    whole tmp9
    whole tmp10
    lanes* others
    whole tmp11
    lanes* earlier_groups
    whole tmp12
    lanes* group_visits
    whole tmp13
    lanes* later_groups
    lanes* passes
    whole tmp15
    lanes* alive
    lanes* claim_type_repairs
    lanes* new_claims
    lanes* lifetimes_out_1
    lanes* at_2
    lanes* claim_type_repair_cost
    lanes* new_claims_1
    lanes* lifetimes_out_2
    lanes* at_3
    lanes* claim_type_extension_cost
    lanes* new_repairs
    lanes* repairs_in_period
    lanes* earlier_repairs
    lanes* new_repairs_1
    lanes tmp27
    lanes* chance_1
    lanes* mean_changes_1
    lanes* cumulative_hazards_1
    lanes* hazards
    lanes* lifetimes_out_3
    lanes* mean_moves_1
    lanes* others_1
    lanes* earlier_groups_1
    lanes* group_visits_1
    lanes* later_groups_1
    lanes* too_many
    lanes* too_long
    lanes* repaired
    lanes* claim_type_long_repair_cost
    lanes* earlier_repairs_1
    Curve* rewards
    lanes tmp109
    lanes* cuts
    lanes* integrals
    lanes salvage_here
    lanes tmp110
    lanes tmp111
    lanes tmp112
    lanes* cuts_1
    lanes* integrals_1
    lanes* new_claims_2
    lanes* lifetimes_out_4
    lanes* new_repairs_2
    lanes* cuts_2
    lanes* integrals_2
    lanes* new_claims_3
    lanes* lifetimes_out_5
    lanes* new_repairs_3
    lanes* cuts_3
    lanes* integrals_3
    bint tmp113
    mask tmp114
    bint tmp115
    lanes tmp116
    lanes customers_lemon_period_4
    lanes tmp146
    lanes customers_length
    lanes customers_discount_rate
    lanes tmp171
    lanes customers_free_period
    lanes share_slope
    lanes customers_offset_age
    lanes tmp173
    lanes tmp174
    lanes tmp175
    lanes tmp196
    lanes tmp205
    Work* work


cdef void groups_rates_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] rising_cost_rate_by_node, value_by_node, long_repair_cost_rate_by_node
    cdef lanes[MOST_NODES] repairs_rate_by_node, lemons_rate_by_node, in_service_by_node, value_by_node_1
    cdef lanes[MOST_NODES] value_by_node_2, value_by_node_3, value_by_node_4
    cdef whole node, m, u_6, claim_type_move_here, claim_type_mode_here, k, kind_at_here, d, w
    cdef whole u_7, claim_type_move_here_1, claim_type_mode_here_1, k_1, first_move_here
    cdef whole last_move_here, kind_at_here_1, first_tally_here, c, tally_size_here, tmp36
    cdef whole w_1, step_to_here, tmp37, tally_size_here_1, e, pair_to_here, pair_left_here
    cdef whole pair_right_here, k_2, tmp42, first_tally_here_1, joint_at_here, c_1, tmp44
    cdef whole tmp45, g, tmp46, tmp47, n_6, tmp48, j_2, tmp49, tmp50, j_3, tmp52, tmp53, tmp55
    cdef whole r, tmp57, tmp58, tmp59, tmp60, n_7, tmp61, j_4, tmp62, tmp63, tmp64, tmp65
    cdef whole tmp66, tmp67, g_1, tmp68, tmp69, n_8, tmp70, tmp71, tmp72, j_5, tmp73, tmp74
    cdef whole tmp75, tmp76, k_3, joint_at_here_1, tmp77, first_tally_here_2, c_2, tmp78
    cdef whole tmp79, k_4, tally_count_here, joint_at_here_2, tmp81, first_tally_here_3, w_2
    cdef whole first_step_here, c_3, step_fits_here, tmp82, tmp83, tmp85, tmp87, u_8
    cdef whole claim_type_mode_here_2, claim_type_move_here_2, y, repaired_stepped_mode_here
    cdef whole stepped_kind_here, repairing_claim_type_here, first_step_here_1
    cdef whole stepped_at_here, joint_at_here_3, claim_type_mode_here_3, c_4, tmp94, tmp95
    cdef whole tmp96, y_1, repaired_stepped_mode_here_1, stepped_mode_here
    cdef whole repairing_claim_type_here_1, claim_type_mode_here_4, stepped_kind_here_1
    cdef whole first_step_here_2, stepped_at_here_1, tmp98, first_tally_here_4, c_5, tmp99
    cdef whole tmp100
    cdef lanes cumulative_hazard, hazard, tmp32, kind_chance, tmp34, tmp35
    cdef lanes passing_per_hazard_here, tmp39, tmp40, tmp41, tmp51, passes_here, tmp54, tmp56
    cdef lanes group_visits_here, earlier_groups_here, tmp80, chance_here, tmp88
    cdef lanes mode_overruns_here, mode_in_time_here, tmp89, mark_here, claims_per_hazard_here
    cdef lanes tmp90, claim_type_long_repair_cost_here, tmp91, repaired_here, tmp92, tmp93
    cdef lanes hazards_here, passing_per_hazard_here_1, tmp102, tmp103, rising_cost_rate
    cdef lanes repair_cost_rate, in_service, lemons_rate, repairs_rate, long_repair_cost_rate
    cdef bint tmp33
    cdef double tmp38, tmp43, tmp84, tmp86, tmp97, tmp101

    fill(frame.chance_1, frame.places * nodes, 0.0)
    for node in range(nodes):
        in_service_by_node[node] = splat(0.0)

    # Tabulate chance.
    for node in range(nodes):
        frame.chance_1[node] += splat(1.0)

    fill(frame.mean_changes_1, frame.moves * nodes, 0.0)

    # Tabulate cumulative_hazards, hazards.
    for m in range(frame.modes):
        call_for_block(frame.lifetimes[m], x, frame.lifetimes_out_3, nodes)
        for node in range(nodes):
            cumulative_hazard = frame.lifetimes_out_3[node]
            frame.cumulative_hazards_1[m * nodes + node] = minimum(splat(1e+100), cumulative_hazard)
            hazard = frame.lifetimes_out_3[1 * nodes + node]
            frame.hazards[m * nodes + node] = hazard

    # Tabulate mean_changes.
    for u_6 in range(frame.claim_types):
        claim_type_move_here = frame.claim_type_move[u_6]
        tmp32 = frame.claims_per_hazard[u_6] - <double>(1 - frame.is_counted[claim_type_move_here]) * frame.passing_per_hazard[u_6]
        claim_type_mode_here = frame.claim_type_mode[u_6]
        for node in range(nodes):
            frame.mean_changes_1[claim_type_move_here * nodes + node] += tmp32 * frame.cumulative_hazards_1[claim_type_mode_here * nodes + node]

    # Tabulate chance.
    for k in range(frame.group_kinds):
        kind_at_here = frame.kind_at[k]
        kind_chance = splat(1.0)
        for d in range(frame.first_defect[k], frame.last_defect[k]):
            tmp33 = 0 < frame.has_defect[d]
            tmp34 = splat(0.0)
            if tmp33:
                tmp34 = frame.defect_fraction[d]
            else:
                tmp34 = 1.0 - frame.defect_fraction[d]
            kind_chance *= tmp34
        for node in range(nodes):
            value_by_node_1[node] = splat(0.0)
        for w in range(frame.first_move[k], frame.last_move[k]):
            for node in range(nodes):
                value_by_node_1[node] += frame.mean_changes_1[w * nodes + node]
        for node in range(nodes):
            tmp35 = exp(-value_by_node_1[node])
            frame.chance_1[kind_at_here * nodes + node] += kind_chance * tmp35

    fill(frame.mean_moves_1, frame.moves * nodes, 0.0)

    # Tabulate mean_moves.
    for u_7 in range(frame.claim_types):
        claim_type_move_here_1 = frame.claim_type_move[u_7]
        passing_per_hazard_here = frame.passing_per_hazard[u_7]
        claim_type_mode_here_1 = frame.claim_type_mode[u_7]
        for node in range(nodes):
            frame.mean_moves_1[claim_type_move_here_1 * nodes + node] += passing_per_hazard_here * frame.cumulative_hazards_1[claim_type_mode_here_1 * nodes + node]

    # Tabulate chance.
    for k_1 in range(frame.group_kinds):
        first_move_here = frame.first_move[k_1]
        last_move_here = frame.last_move[k_1]
        kind_at_here_1 = frame.kind_at[k_1]
        first_tally_here = frame.first_tally[k_1]
        for c in range(frame.tally_count[k_1]):
            tally_size_here = frame.tally_size[first_tally_here + c]
            tmp36 = kind_at_here_1 + c
            for w_1 in range(first_move_here, last_move_here):
                step_to_here = frame.step_to[c + frame.first_step[w_1]]
                tmp37 = kind_at_here_1 + step_to_here
                tally_size_here_1 = frame.tally_size[first_tally_here + step_to_here]
                tmp38 = <double>(tally_size_here_1 - tally_size_here)
                tmp39 = splat(1.0) / maximum(splat(1.0), splat(<double>tally_size_here_1))
                for node in range(nodes):
                    tmp40 = tmp38 * frame.chance_1[tmp36 * nodes + node] * frame.mean_moves_1[w_1 * nodes + node]
                    frame.chance_1[tmp37 * nodes + node] += tmp40 * tmp39

    # Tabulate chance.
    for e in range(frame.pairs):
        pair_to_here = frame.pair_to[e]
        pair_left_here = frame.pair_left[e]
        pair_right_here = frame.pair_right[e]
        for node in range(nodes):
            tmp41 = frame.chance_1[pair_left_here * nodes + node] * frame.chance_1[pair_right_here * nodes + node]
            frame.chance_1[pair_to_here * nodes + node] += tmp41

    fill(frame.others_1, frame.tmp10 * nodes, 0.0)
    fill(frame.earlier_groups_1, frame.tmp11 * nodes, 0.0)

    # Tabulate earlier_groups.
    for node in range(nodes):
        frame.earlier_groups_1[frame.tmp12 * nodes + node] += splat(1.0)

    fill(frame.group_visits_1, frame.tmp9 * nodes, 0.0)

    # Tabulate group_visits.
    for k_2 in range(frame.group_kinds):
        tmp42 = frame.group_of[k_2] * frame.visit_numbers
        first_tally_here_1 = frame.first_tally[k_2]
        joint_at_here = frame.joint_at[k_2]
        tmp43 = <double>frame.is_lead[k_2]
        for c_1 in range(frame.tally_count[k_2]):
            tmp44 = tmp42 + frame.tally_visits[first_tally_here_1 + c_1]
            tmp45 = joint_at_here + c_1
            for node in range(nodes):
                frame.group_visits_1[tmp44 * nodes + node] += tmp43 * frame.chance_1[tmp45 * nodes + node]

    # Tabulate earlier_groups.
    for g in range(frame.groups_1):
        tmp46 = (1 + g) * frame.visit_numbers
        tmp47 = g * frame.visit_numbers
        for n_6 in range(frame.degree[g]):
            tmp48 = tmp47 + n_6
            for j_2 in range(frame.visit_numbers - n_6):
                tmp49 = tmp46 + (n_6 + j_2)
                tmp50 = tmp47 + j_2
                for node in range(nodes):
                    tmp51 = frame.group_visits_1[tmp48 * nodes + node] * frame.earlier_groups_1[tmp50 * nodes + node]
                    frame.earlier_groups_1[tmp49 * nodes + node] += tmp51

    fill(frame.later_groups_1, frame.tmp13 * nodes, 0.0)

    # Tabulate later_groups.
    for j_3 in range(frame.visit_numbers):
        tmp52 = (frame.tmp12 + j_3) * 3
        passes_here = frame.passes[j_3]
        tmp53 = tmp52 + 1
        tmp54 = frame.overruns[j_3] * passes_here
        tmp55 = tmp52 + 2
        tmp56 = frame.in_time[j_3] * passes_here
        for node in range(nodes):
            frame.later_groups_1[tmp52 * nodes + node] += passes_here
            frame.later_groups_1[tmp53 * nodes + node] += tmp54
            frame.later_groups_1[tmp55 * nodes + node] += tmp56

    # Tabulate later_groups.
    for r in range(frame.groups_1):
        tmp57 = frame.tmp15 - r
        tmp58 = (1 + r) * frame.visit_numbers
        tmp59 = tmp57 * frame.visit_numbers
        tmp60 = r * frame.visit_numbers
        for n_7 in range(frame.degree[tmp57]):
            tmp61 = tmp59 + n_7
            for j_4 in range(frame.visit_numbers - n_7):
                tmp62 = (tmp58 + j_4) * 3
                tmp63 = (tmp60 + (n_7 + j_4)) * 3
                tmp64 = tmp62 + 1
                tmp65 = tmp63 + 1
                tmp66 = tmp62 + 2
                tmp67 = tmp63 + 2
                for node in range(nodes):
                    group_visits_here = frame.group_visits_1[tmp61 * nodes + node]
                    frame.later_groups_1[tmp62 * nodes + node] += group_visits_here * frame.later_groups_1[tmp63 * nodes + node]
                    frame.later_groups_1[tmp64 * nodes + node] += group_visits_here * frame.later_groups_1[tmp65 * nodes + node]
                    frame.later_groups_1[tmp66 * nodes + node] += group_visits_here * frame.later_groups_1[tmp67 * nodes + node]

    # Tabulate others.
    for g_1 in range(frame.groups_1):
        tmp68 = g_1 * frame.visit_numbers
        tmp69 = (frame.tmp15 - g_1) * frame.visit_numbers
        for n_8 in range(frame.degree[g_1]):
            tmp70 = (tmp68 + n_8) * 3
            tmp71 = tmp70 + 1
            tmp72 = tmp70 + 2
            for j_5 in range(frame.visit_numbers - n_8):
                tmp73 = tmp68 + j_5
                tmp74 = (tmp69 + (n_8 + j_5)) * 3
                tmp75 = tmp74 + 1
                tmp76 = tmp74 + 2
                for node in range(nodes):
                    earlier_groups_here = frame.earlier_groups_1[tmp73 * nodes + node]
                    frame.others_1[tmp70 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp74 * nodes + node]
                    frame.others_1[tmp71 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp75 * nodes + node]
                    frame.others_1[tmp72 * nodes + node] += earlier_groups_here * frame.later_groups_1[tmp76 * nodes + node]

    for k_3 in range(frame.first_kinds):
        joint_at_here_1 = frame.joint_at[k_3]
        tmp77 = frame.group_of[k_3] * frame.visit_numbers
        first_tally_here_2 = frame.first_tally[k_3]
        for node in range(nodes):
            value_by_node_2[node] = splat(0.0)
        for c_2 in range(frame.tally_count[k_3]):
            tmp78 = joint_at_here_1 + c_2
            tmp79 = (tmp77 + frame.tally_visits[first_tally_here_2 + c_2]) * 3
            for node in range(nodes):
                tmp80 = frame.chance_1[tmp78 * nodes + node] * frame.others_1[tmp79 * nodes + node]
                value_by_node_2[node] += tmp80
        for node in range(nodes):
            in_service_by_node[node] += value_by_node_2[node]

    fill(frame.too_many, frame.moves * nodes, 0.0)
    fill(frame.too_long, frame.moves * nodes, 0.0)
    fill(frame.repaired, frame.moves * nodes, 0.0)
    for node in range(nodes):
        lemons_rate_by_node[node] = splat(0.0)
        repairs_rate_by_node[node] = splat(0.0)
        long_repair_cost_rate_by_node[node] = splat(0.0)
        value_by_node[node] = splat(0.0)

    # Tabulate verdicts.
    for k_4 in range(frame.group_kinds):
        tally_count_here = frame.tally_count[k_4]
        joint_at_here_2 = frame.joint_at[k_4]
        tmp81 = frame.group_of[k_4] * frame.visit_numbers
        first_tally_here_3 = frame.first_tally[k_4]
        for w_2 in range(frame.first_move[k_4], frame.last_move[k_4]):
            first_step_here = frame.first_step[w_2]
            for c_3 in range(tally_count_here):
                step_fits_here = frame.step_fits[first_step_here + c_3]
                tmp82 = joint_at_here_2 + c_3
                tmp83 = (tmp81 + frame.tally_visits[first_tally_here_3 + c_3]) * 3
                tmp84 = <double>(1 - step_fits_here)
                tmp85 = tmp83 + 1
                tmp86 = <double>step_fits_here
                tmp87 = tmp83 + 2
                for node in range(nodes):
                    chance_here = frame.chance_1[tmp82 * nodes + node]
                    frame.too_many[w_2 * nodes + node] += tmp84 * chance_here * frame.others_1[tmp83 * nodes + node]
                    tmp88 = tmp86 * chance_here
                    frame.too_long[w_2 * nodes + node] += tmp88 * frame.others_1[tmp85 * nodes + node]
                    frame.repaired[w_2 * nodes + node] += tmp88 * frame.others_1[tmp87 * nodes + node]

    for u_8 in range(frame.claim_types):
        claim_type_mode_here_2 = frame.claim_type_mode[u_8]
        mode_overruns_here = frame.mode_overruns[claim_type_mode_here_2]
        claim_type_move_here_2 = frame.claim_type_move[u_8]
        mode_in_time_here = frame.mode_in_time[claim_type_mode_here_2]
        tmp89 = frame.passed_mark * mode_in_time_here
        mark_here = frame.mark[claim_type_mode_here_2]
        claims_per_hazard_here = frame.claims_per_hazard[u_8]
        tmp90 = mode_in_time_here * frame.claim_type_repairs[u_8] * claims_per_hazard_here
        claim_type_long_repair_cost_here = frame.claim_type_long_repair_cost[u_8]
        tmp91 = mode_in_time_here * frame.claim_type_repair_cost[u_8] * claims_per_hazard_here
        for node in range(nodes):
            repaired_here = frame.repaired[claim_type_move_here_2 * nodes + node]
            tmp92 = mode_overruns_here * repaired_here + frame.too_long[claim_type_move_here_2 * nodes + node]
            tmp93 = frame.overrun_mark * tmp92 + frame.too_many_mark * frame.too_many[claim_type_move_here_2 * nodes + node] + tmp89 * repaired_here
            hazards_here = frame.hazards[claim_type_mode_here_2 * nodes + node]
            lemons_rate_by_node[node] += tmp93 * mark_here * claims_per_hazard_here * hazards_here
            repairs_rate_by_node[node] += tmp90 * hazards_here * repaired_here
            long_repair_cost_rate_by_node[node] += tmp92 * claim_type_long_repair_cost_here * claims_per_hazard_here * hazards_here
            value_by_node[node] += tmp91 * hazards_here * repaired_here

    fill(frame.earlier_repairs_1, frame.stepped_places * nodes, 0.0)
    for node in range(nodes):
        rising_cost_rate_by_node[node] = splat(0.0)

    # Tabulate earlier_repairs.
    for y in range(frame.stepped_repairs):
        repaired_stepped_mode_here = frame.repaired_stepped_mode[y]
        stepped_kind_here = frame.stepped_kind[repaired_stepped_mode_here]
        repairing_claim_type_here = frame.repairing_claim_type[y]
        first_step_here_1 = frame.first_step[frame.claim_type_move[repairing_claim_type_here]]
        stepped_at_here = frame.stepped_at[repaired_stepped_mode_here]
        joint_at_here_3 = frame.joint_at[stepped_kind_here]
        passing_per_hazard_here_1 = frame.passing_per_hazard[repairing_claim_type_here]
        claim_type_mode_here_3 = frame.claim_type_mode[repairing_claim_type_here]
        for node in range(nodes):
            value_by_node_3[node] = passing_per_hazard_here_1 * frame.cumulative_hazards_1[claim_type_mode_here_3 * nodes + node]
        for c_4 in range(frame.tally_count[stepped_kind_here]):
            tmp94 = first_step_here_1 + c_4
            tmp95 = stepped_at_here + frame.step_to[tmp94]
            tmp96 = joint_at_here_3 + c_4
            tmp97 = <double>frame.step_fits[tmp94]
            for node in range(nodes):
                frame.earlier_repairs_1[tmp95 * nodes + node] += value_by_node_3[node] * tmp97 * frame.chance_1[tmp96 * nodes + node]

    for y_1 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_1 = frame.repaired_stepped_mode[y_1]
        stepped_mode_here = frame.stepped_mode[repaired_stepped_mode_here_1]
        repairing_claim_type_here_1 = frame.repairing_claim_type[y_1]
        claim_type_mode_here_4 = frame.claim_type_mode[repairing_claim_type_here_1]
        stepped_kind_here_1 = frame.stepped_kind[repaired_stepped_mode_here_1]
        first_step_here_2 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_1]]
        stepped_at_here_1 = frame.stepped_at[repaired_stepped_mode_here_1]
        tmp98 = frame.group_of[stepped_kind_here_1] * frame.visit_numbers
        first_tally_here_4 = frame.first_tally[stepped_kind_here_1]
        for node in range(nodes):
            value_by_node_4[node] = splat(0.0)
        for c_5 in range(frame.tally_count[stepped_kind_here_1]):
            tmp99 = stepped_at_here_1 + c_5
            tmp100 = (tmp98 + frame.tally_visits[first_tally_here_4 + c_5]) * 3 + 2
            tmp101 = <double>frame.step_fits[first_step_here_2 + c_5]
            for node in range(nodes):
                tmp102 = tmp101 * frame.earlier_repairs_1[tmp99 * nodes + node] * frame.others_1[tmp100 * nodes + node]
                value_by_node_4[node] += tmp102
        tmp103 = frame.mark[stepped_mode_here] * frame.mode_in_time[claim_type_mode_here_4] * frame.repair_cost_step[stepped_mode_here] * frame.claims_per_hazard[repairing_claim_type_here_1]
        for node in range(nodes):
            rising_cost_rate_by_node[node] += tmp103 * frame.hazards[claim_type_mode_here_4 * nodes + node] * value_by_node_4[node]

    for node in range(nodes):
        rising_cost_rate = rising_cost_rate_by_node[node]
        repair_cost_rate = rising_cost_rate + value_by_node[node]
        in_service = in_service_by_node[node]
        out[node] = in_service
        lemons_rate = lemons_rate_by_node[node]
        out[1 * nodes + node] = lemons_rate
        repairs_rate = repairs_rate_by_node[node]
        out[2 * nodes + node] = repairs_rate
        out[3 * nodes + node] = repair_cost_rate
        long_repair_cost_rate = long_repair_cost_rate_by_node[node]
        out[4 * nodes + node] = long_repair_cost_rate


cdef void groups_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_1, tmp178, share, after_offset, tmp181, tmp182, customer_share, tmp183
    cdef lanes tmp184, tmp185, tmp186, tmp187, tmp188
    cdef mask tmp179, tmp180

    for node in range(nodes):
        x_1 = x[node]
        tmp178 = curve_value(frame.rewards, 1, x_1)
        tmp179 = less(frame.customers_free_period, x_1)
        share = choose(tmp179, frame.share_slope * (frame.customers_length - x_1), splat(1.0))
        tmp180 = less(x_1, frame.customers_offset_age)
        after_offset = choose(tmp180, 1.0 - frame.tmp173 * x_1, splat(0.0))
        tmp181 = choose(tmp179, frame.tmp175, splat(0.0))
        tmp182 = frame.customers_discount_rate * share
        customer_share = choose(tmp179, frame.share_slope * (x_1 - frame.customers_free_period), splat(0.0))
        tmp183 = curve_error(frame.rewards, 1, x_1)
        tmp184 = exp(frame.tmp171 * x_1)
        tmp185 = tmp182 * after_offset * tmp184 - share * choose(tmp180, frame.tmp174, splat(0.0)) * tmp184
        tmp186 = tmp185 - after_offset * tmp181 * tmp184
        tmp187 = tmp182 * tmp184 - tmp181 * tmp184
        tmp188 = frame.customers_discount_rate * customer_share * tmp184 - choose(tmp179, frame.share_slope, splat(0.0)) * tmp184
        out[node] = frame.customers_discount_rate * tmp178 * tmp184
        out[1 * nodes + node] = tmp186 * tmp178
        out[2 * nodes + node] = tmp187 * tmp178
        out[3 * nodes + node] = tmp188 * tmp178
        out[4 * nodes + node] = carry(frame.customers_discount_rate * tmp184, tmp183)
        out[5 * nodes + node] = carry(tmp186, tmp183)
        out[6 * nodes + node] = carry(tmp187, tmp183)
        out[7 * nodes + node] = carry(tmp188, tmp183)


cdef void groups_integrands_2(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node
    cdef lanes x_2, tmp194, tmp195

    for node in range(nodes):
        x_2 = x[node]
        tmp194 = exp(frame.tmp171 * x_2)
        tmp195 = frame.customers_discount_rate * tmp194
        out[node] = frame.customers_discount_rate * curve_value(frame.rewards, 4, x_2) * tmp194
        out[1 * nodes + node] = frame.customers_discount_rate * curve_value(frame.rewards, 3, x_2) * tmp194
        out[2 * nodes + node] = frame.customers_discount_rate * curve_value(frame.rewards, 0, x_2) * tmp194
        out[3 * nodes + node] = frame.customers_discount_rate * curve_value(frame.rewards, 2, x_2) * tmp194
        out[4 * nodes + node] = carry(tmp195, curve_error(frame.rewards, 4, x_2))
        out[5 * nodes + node] = carry(tmp195, curve_error(frame.rewards, 3, x_2))
        out[6 * nodes + node] = carry(tmp195, curve_error(frame.rewards, 0, x_2))
        out[7 * nodes + node] = carry(tmp195, curve_error(frame.rewards, 2, x_2))


cdef void groups_integrands_3(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_5, value_by_node_6, value_by_node_7
    cdef whole node, u_14, claim_type_mode_here_7, u_15, y_5, repaired_stepped_mode_here_3
    cdef whole repairing_claim_type_here_3, r_4, stepped_mode_here_2
    cdef lanes claims_per_hazard_here_1, cumulative_hazards_here_2, cumulative_hazard_4
    cdef lanes alive_here_1, tmp199, tmp200, new_claims_here_2, tmp201
    cdef lanes repairs_in_period_here_1, mark_here_2, repair_cost_step_here
    cdef lanes new_repairs_here_2, x_3, tmp202
    cdef mask tmp198

    for node in range(nodes):
        value_by_node_7[node] = splat(0.0)
        value_by_node_6[node] = splat(0.0)

    # Tabulate new_claims.
    for u_14 in range(frame.claim_types):
        claims_per_hazard_here_1 = frame.claims_per_hazard[u_14]
        claim_type_mode_here_7 = frame.claim_type_mode[u_14]
        cumulative_hazards_here_2 = frame.cumulative_hazards[claim_type_mode_here_7]
        tmp198 = less(cumulative_hazards_here_2, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_7], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            frame.new_claims_2[u_14 * nodes + node] = claims_per_hazard_here_1 * choose(tmp198, cumulative_hazard_4 - cumulative_hazards_here_2, splat(0.0))

    for u_15 in range(frame.claim_types):
        alive_here_1 = frame.alive[frame.claim_type_kind[u_15]]
        tmp199 = alive_here_1 * frame.claim_type_repairs[u_15]
        tmp200 = alive_here_1 * frame.claim_type_repair_cost[u_15]
        for node in range(nodes):
            new_claims_here_2 = frame.new_claims_2[u_15 * nodes + node]
            value_by_node_7[node] += tmp199 * new_claims_here_2
            value_by_node_6[node] += tmp200 * new_claims_here_2

    fill(frame.new_repairs_2, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_5[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_5 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_3 = frame.repaired_stepped_mode[y_5]
        repairing_claim_type_here_3 = frame.repairing_claim_type[y_5]
        for node in range(nodes):
            frame.new_repairs_2[repaired_stepped_mode_here_3 * nodes + node] += frame.new_claims_2[repairing_claim_type_here_3 * nodes + node]

    for r_4 in range(frame.stepped_modes):
        tmp201 = 0.5 * frame.alive[frame.stepped_kind[r_4]]
        repairs_in_period_here_1 = frame.repairs_in_period[r_4]
        stepped_mode_here_2 = frame.stepped_mode[r_4]
        mark_here_2 = frame.mark[stepped_mode_here_2]
        repair_cost_step_here = frame.repair_cost_step[stepped_mode_here_2]
        for node in range(nodes):
            new_repairs_here_2 = frame.new_repairs_2[r_4 * nodes + node]
            value_by_node_5[node] += (tmp201 * new_repairs_here_2 + repairs_in_period_here_1) * mark_here_2 * repair_cost_step_here * new_repairs_here_2

    for node in range(nodes):
        x_3 = x[node]
        tmp202 = exp(frame.tmp171 * x_3)
        out[node] = frame.customers_discount_rate * (value_by_node_6[node] + value_by_node_5[node]) * tmp202
        out[1 * nodes + node] = frame.tmp196 * (x_3 - frame.customers_lemon_period_4) * tmp202
        out[2 * nodes + node] = frame.customers_discount_rate * value_by_node_7[node] * tmp202


cdef void groups_integrands_4(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10
    cdef whole node, u_16, claim_type_mode_here_8, u_17, y_6, repaired_stepped_mode_here_4
    cdef whole repairing_claim_type_here_4, r_5, stepped_mode_here_3
    cdef lanes claims_per_hazard_here_2, cumulative_hazards_here_3, cumulative_hazard_5
    cdef lanes alive_here_2, tmp208, tmp209, new_claims_here_3, tmp210
    cdef lanes repairs_in_period_here_2, extension_cost_step_here_1, mark_here_3
    cdef lanes new_repairs_here_3, x_4, tmp211
    cdef mask tmp207

    for node in range(nodes):
        value_by_node_10[node] = splat(0.0)
        value_by_node_9[node] = splat(0.0)

    # Tabulate new_claims.
    for u_16 in range(frame.claim_types):
        claims_per_hazard_here_2 = frame.claims_per_hazard[u_16]
        claim_type_mode_here_8 = frame.claim_type_mode[u_16]
        cumulative_hazards_here_3 = frame.cumulative_hazards[claim_type_mode_here_8]
        tmp207 = less(cumulative_hazards_here_3, splat(1e+100))
        call_for_block(frame.lifetimes[claim_type_mode_here_8], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            frame.new_claims_3[u_16 * nodes + node] = claims_per_hazard_here_2 * choose(tmp207, cumulative_hazard_5 - cumulative_hazards_here_3, splat(0.0))

    for u_17 in range(frame.claim_types):
        alive_here_2 = frame.alive[frame.claim_type_kind[u_17]]
        tmp208 = alive_here_2 * frame.claim_type_extension_cost[u_17]
        tmp209 = alive_here_2 * frame.claim_type_repairs[u_17]
        for node in range(nodes):
            new_claims_here_3 = frame.new_claims_3[u_17 * nodes + node]
            value_by_node_10[node] += tmp208 * new_claims_here_3
            value_by_node_9[node] += tmp209 * new_claims_here_3

    fill(frame.new_repairs_3, frame.stepped_modes * nodes, 0.0)
    for node in range(nodes):
        value_by_node_8[node] = splat(0.0)

    # Tabulate new_repairs.
    for y_6 in range(frame.stepped_repairs):
        repaired_stepped_mode_here_4 = frame.repaired_stepped_mode[y_6]
        repairing_claim_type_here_4 = frame.repairing_claim_type[y_6]
        for node in range(nodes):
            frame.new_repairs_3[repaired_stepped_mode_here_4 * nodes + node] += frame.new_claims_3[repairing_claim_type_here_4 * nodes + node]

    for r_5 in range(frame.stepped_modes):
        tmp210 = 0.5 * frame.alive[frame.stepped_kind[r_5]]
        repairs_in_period_here_2 = frame.repairs_in_period[r_5]
        stepped_mode_here_3 = frame.stepped_mode[r_5]
        extension_cost_step_here_1 = frame.extension_cost_step[stepped_mode_here_3]
        mark_here_3 = frame.mark[stepped_mode_here_3]
        for node in range(nodes):
            new_repairs_here_3 = frame.new_repairs_3[r_5 * nodes + node]
            value_by_node_8[node] += (tmp210 * new_repairs_here_3 + repairs_in_period_here_2) * extension_cost_step_here_1 * mark_here_3 * new_repairs_here_3

    for node in range(nodes):
        x_4 = x[node]
        tmp211 = exp(frame.tmp171 * x_4)
        out[node] = frame.customers_discount_rate * (value_by_node_10[node] - frame.tmp205 + value_by_node_8[node]) * tmp211
        out[1 * nodes + node] = frame.tmp196 * (x_4 - frame.customers_length) * tmp211
        out[2 * nodes + node] = frame.customers_discount_rate * (value_by_node_9[node] - frame.tmp146) * tmp211


cdef void groups_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef groups_frame* frame = <groups_frame*>captured
    cdef whole node, m_1, u_9, claim_type_move_here_3, k_5, d_1, w_3, u_10, k_6
    cdef whole first_move_here_1, last_move_here_1, kind_at_here_2, first_tally_here_5, c_6
    cdef whole tally_size_here_2, tmp124, w_4, step_to_here_1, tally_size_here_3, e_1, k_7
    cdef whole tmp126, first_tally_here_6, joint_at_here_4, c_7, g_2, tmp128, tmp129, n_9, j_6
    cdef whole j_7, tmp130, r_1, tmp131, tmp132, tmp133, tmp134, n_10, j_8, tmp135, tmp136
    cdef whole g_3, tmp137, tmp138, n_11, tmp139, tmp140, tmp141, j_9, tmp142, k_8
    cdef whole joint_at_here_5, tmp144, first_tally_here_7, c_8, k_9, joint_at_here_6, tmp152
    cdef whole first_tally_here_8, c_9, u_11, claim_type_mode_here_5, u_12
    cdef whole claim_type_mode_here_6, u_13, y_2, y_3, repaired_stepped_mode_here_2
    cdef whole stepped_kind_here_2, repairing_claim_type_here_2, first_step_here_3
    cdef whole stepped_at_here_2, joint_at_here_7, c_10, tmp165, r_2, stepped_kind_here_3
    cdef whole stepped_at_here_3, tmp167, first_tally_here_9, c_11, y_4, r_3
    cdef whole stepped_mode_here_1
    cdef lanes score, outlasts_period, rate_4, cover_4, tmp117, speed_4, tmp118
    cdef lanes cumulative_hazard_1, tmp119, kind_chance_1, tmp121, tmp122, tmp123, tmp125
    cdef lanes group_visits_here_1, passes_here_1, group_visits_here_2, earlier_groups_here_1
    cdef lanes tmp143, tmp145, tmp147, tmp148, tmp149, tmp150, tmp151, tmp153, tmp154
    cdef lanes cumulative_hazards_here, cumulative_hazard_2, tmp155, customers_extension
    cdef lanes tmp156, tmp157, cumulative_hazards_here_1, cumulative_hazard_3, tmp158
    cdef lanes alive_here, new_claims_here, tmp159, new_claims_here_1, tmp160, tmp161, tmp162
    cdef lanes tmp163, tmp164, tmp166, tmp168, new_repairs_here, tmp169
    cdef lanes repairs_in_period_here, tmp170, mark_here_1, new_repairs_here_1
    cdef lanes extension_cost_step_here, reward_lemons, tmp176, tmp177, density
    cdef lanes weighted_until, tmp190, reward_salvage, tmp192, share_1, after_offset_1, tmp193
    cdef lanes reward_refund_cost, reward_replacement_cost, weighted_until_1
    cdef lanes reward_long_repair_cost, tmp197, weighted_until_2, tmp203, reward_repair_cost
    cdef lanes tmp206, weighted_until_3, reward_extension_cost, tmp212, tmp214, tmp215, tmp216
    cdef lanes tmp217, reward_discounted_length, reward_discounted_refunds, tmp218, tmp219
    cdef lanes cycles, reward_refunds, tmp220, tmp221, discounted_cycles, expected_cost
    cdef lanes expected_cost_integrand, tmp222, repair_cost_integrand, tmp223
    cdef lanes long_repair_cost_integrand, tmp224, replacement_cost_integrand, tmp225
    cdef lanes refund_cost_integrand, tmp226, extension_cost_integrand, tmp227, tmp228
    cdef lanes salvage_integrand, reward_length, expected_length, expected_length_integrand
    cdef lanes tmp229, reward_extension_losses, customer_share_1, reward_customer_share
    cdef lanes tmp230, tmp231, reward_customer_losses, tmp232, customer_cost
    cdef lanes customer_cost_integrand, tmp233, revenue_integrand, reward_repairs, tmp234
    cdef lanes repairs_integrand, reward_replacements, tmp235, replacements_integrand, tmp236
    cdef lanes refunds_integrand, lemon_probability_integrand, reward_lemons_error, tmp237
    cdef lanes reward_discounted_refunds_error, reward_length_error, tmp238
    cdef lanes reward_discounted_length_error, cycles_error, reward_refunds_error, tmp239
    cdef lanes discounted_cycles_error, reward_long_repair_cost_error
    cdef lanes reward_repair_cost_error, reward_extension_cost_error, reward_refund_cost_error
    cdef lanes reward_replacement_cost_error, reward_salvage_error, expected_cost_error
    cdef lanes expected_cost_integrand_error, repair_cost_integrand_error
    cdef lanes long_repair_cost_integrand_error, replacement_cost_integrand_error
    cdef lanes refund_cost_integrand_error, extension_cost_integrand_error
    cdef lanes salvage_integrand_error, expected_length_error, expected_length_integrand_error
    cdef lanes reward_repairs_error, reward_customer_losses_error
    cdef lanes reward_extension_losses_error, reward_customer_share_error, customer_cost_error
    cdef lanes customer_cost_integrand_error, revenue_integrand_error, tmp240
    cdef lanes repairs_integrand_error, reward_replacements_error
    cdef lanes replacements_integrand_error, refunds_integrand_error
    cdef lanes lemon_probability_integrand_error
    cdef bint tmp120
    cdef double tmp127
    cdef mask tmp172, tmp189, tmp191, tmp204, tmp213
    cdef Closure integrands_1, integrands_2, integrands_3, integrands_4

    for node in range(nodes):
        score = x[node]
        outlasts_period = splat(0.0)
        fill(frame.chance, frame.places, 0.0)

        # Tabulate chance.
        frame.chance[0] += splat(1.0)
        fill(frame.mean_changes, frame.moves, 0.0)
        frame.at_1[0] = -log_normal_tail(score)
        call(frame.tmp7, frame.at_1, frame.rate_at_out)
        rate_4 = maximum(splat(1e-100), frame.rate_at_out[0])
        cover_4 = minimum(frame.length, frame.usage_limit / rate_4)
        tmp117 = log(frame.tmp8 * rate_4)
        speed_4 = exp(frame.acceleration * tmp117)
        frame.customers_lemon_period_4 = speed_4 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_4), cover_4)
        tmp118 = log(frame.customers_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(frame.modes):
            frame.at[0] = frame.customers_lemon_period_4
            frame.at[1] = tmp118
            call(frame.lifetimes[m_1], frame.at, frame.lifetimes_out)
            cumulative_hazard_1 = frame.lifetimes_out[0]
            frame.cumulative_hazards[m_1] = minimum(splat(1e+100), cumulative_hazard_1)

        # Tabulate mean_changes.
        for u_9 in range(frame.claim_types):
            claim_type_move_here_3 = frame.claim_type_move[u_9]
            tmp119 = frame.claims_per_hazard[u_9] - <double>(1 - frame.is_counted[claim_type_move_here_3]) * frame.passing_per_hazard[u_9]
            frame.mean_changes[claim_type_move_here_3] += tmp119 * frame.cumulative_hazards[frame.claim_type_mode[u_9]]

        # Tabulate chance.
        for k_5 in range(frame.group_kinds):
            kind_chance_1 = splat(1.0)
            for d_1 in range(frame.first_defect[k_5], frame.last_defect[k_5]):
                tmp120 = 0 < frame.has_defect[d_1]
                tmp121 = splat(0.0)
                if tmp120:
                    tmp121 = frame.defect_fraction[d_1]
                else:
                    tmp121 = 1.0 - frame.defect_fraction[d_1]
                kind_chance_1 *= tmp121
            tmp122 = splat(0.0)
            for w_3 in range(frame.first_move[k_5], frame.last_move[k_5]):
                tmp122 += frame.mean_changes[w_3]
            tmp123 = exp(-tmp122)
            frame.chance[frame.kind_at[k_5]] += kind_chance_1 * tmp123
        fill(frame.mean_moves, frame.moves, 0.0)

        # Tabulate mean_moves.
        for u_10 in range(frame.claim_types):
            frame.mean_moves[frame.claim_type_move[u_10]] += frame.passing_per_hazard[u_10] * frame.cumulative_hazards[frame.claim_type_mode[u_10]]

        # Tabulate chance.
        for k_6 in range(frame.group_kinds):
            first_move_here_1 = frame.first_move[k_6]
            last_move_here_1 = frame.last_move[k_6]
            kind_at_here_2 = frame.kind_at[k_6]
            first_tally_here_5 = frame.first_tally[k_6]
            for c_6 in range(frame.tally_count[k_6]):
                tally_size_here_2 = frame.tally_size[first_tally_here_5 + c_6]
                tmp124 = kind_at_here_2 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = frame.step_to[c_6 + frame.first_step[w_4]]
                    tally_size_here_3 = frame.tally_size[first_tally_here_5 + step_to_here_1]
                    tmp125 = <double>(tally_size_here_3 - tally_size_here_2) * frame.chance[tmp124] * frame.mean_moves[w_4] / maximum(splat(1.0), splat(<double>tally_size_here_3))
                    frame.chance[kind_at_here_2 + step_to_here_1] += tmp125

        # Tabulate chance.
        for e_1 in range(frame.pairs):
            frame.chance[frame.pair_to[e_1]] += frame.chance[frame.pair_left[e_1]] * frame.chance[frame.pair_right[e_1]]
        fill(frame.others, frame.tmp10, 0.0)
        fill(frame.earlier_groups, frame.tmp11, 0.0)

        # Tabulate earlier_groups.
        frame.earlier_groups[frame.tmp12] += splat(1.0)
        fill(frame.group_visits, frame.tmp9, 0.0)

        # Tabulate group_visits.
        for k_7 in range(frame.group_kinds):
            tmp126 = frame.group_of[k_7] * frame.visit_numbers
            first_tally_here_6 = frame.first_tally[k_7]
            joint_at_here_4 = frame.joint_at[k_7]
            tmp127 = <double>frame.is_lead[k_7]
            for c_7 in range(frame.tally_count[k_7]):
                frame.group_visits[tmp126 + frame.tally_visits[first_tally_here_6 + c_7]] += tmp127 * frame.chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(frame.groups_1):
            tmp128 = (1 + g_2) * frame.visit_numbers
            tmp129 = g_2 * frame.visit_numbers
            for n_9 in range(frame.degree[g_2]):
                group_visits_here_1 = frame.group_visits[tmp129 + n_9]
                for j_6 in range(frame.visit_numbers - n_9):
                    frame.earlier_groups[tmp128 + (n_9 + j_6)] += group_visits_here_1 * frame.earlier_groups[tmp129 + j_6]
        fill(frame.later_groups, frame.tmp13, 0.0)

        # Tabulate later_groups.
        for j_7 in range(frame.visit_numbers):
            tmp130 = (frame.tmp12 + j_7) * 3
            passes_here_1 = frame.passes[j_7]
            frame.later_groups[tmp130] += passes_here_1
            frame.later_groups[tmp130 + 1] += frame.overruns[j_7] * passes_here_1
            frame.later_groups[tmp130 + 2] += frame.in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(frame.groups_1):
            tmp131 = frame.tmp15 - r_1
            tmp132 = (1 + r_1) * frame.visit_numbers
            tmp133 = tmp131 * frame.visit_numbers
            tmp134 = r_1 * frame.visit_numbers
            for n_10 in range(frame.degree[tmp131]):
                group_visits_here_2 = frame.group_visits[tmp133 + n_10]
                for j_8 in range(frame.visit_numbers - n_10):
                    tmp135 = (tmp132 + j_8) * 3
                    tmp136 = (tmp134 + (n_10 + j_8)) * 3
                    frame.later_groups[tmp135] += group_visits_here_2 * frame.later_groups[tmp136]
                    frame.later_groups[tmp135 + 1] += group_visits_here_2 * frame.later_groups[tmp136 + 1]
                    frame.later_groups[tmp135 + 2] += group_visits_here_2 * frame.later_groups[tmp136 + 2]

        # Tabulate others.
        for g_3 in range(frame.groups_1):
            tmp137 = g_3 * frame.visit_numbers
            tmp138 = (frame.tmp15 - g_3) * frame.visit_numbers
            for n_11 in range(frame.degree[g_3]):
                tmp139 = (tmp137 + n_11) * 3
                tmp140 = tmp139 + 1
                tmp141 = tmp139 + 2
                for j_9 in range(frame.visit_numbers - n_11):
                    earlier_groups_here_1 = frame.earlier_groups[tmp137 + j_9]
                    tmp142 = (tmp138 + (n_11 + j_9)) * 3
                    frame.others[tmp139] += earlier_groups_here_1 * frame.later_groups[tmp142]
                    frame.others[tmp140] += earlier_groups_here_1 * frame.later_groups[tmp142 + 1]
                    frame.others[tmp141] += earlier_groups_here_1 * frame.later_groups[tmp142 + 2]
        for k_8 in range(frame.first_kinds):
            tmp143 = splat(0.0)
            joint_at_here_5 = frame.joint_at[k_8]
            tmp144 = frame.group_of[k_8] * frame.visit_numbers
            first_tally_here_7 = frame.first_tally[k_8]
            for c_8 in range(frame.tally_count[k_8]):
                tmp145 = frame.chance[joint_at_here_5 + c_8] * frame.others[(tmp144 + frame.tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp143 += tmp145
            outlasts_period += tmp143
        frame.tmp146 = splat(0.0)
        tmp147 = splat(0.0)
        tmp148 = splat(0.0)
        tmp149 = splat(0.0)
        tmp150 = splat(0.0)

        # Tabulate alive.
        for k_9 in range(frame.group_kinds):
            tmp151 = splat(0.0)
            joint_at_here_6 = frame.joint_at[k_9]
            tmp152 = frame.group_of[k_9] * frame.visit_numbers
            first_tally_here_8 = frame.first_tally[k_9]
            for c_9 in range(frame.tally_count[k_9]):
                tmp153 = frame.chance[joint_at_here_6 + c_9] * frame.others[(tmp152 + frame.tally_visits[first_tally_here_8 + c_9]) * 3]
                tmp151 += tmp153
            frame.alive[k_9] = tmp151
        frame.customers_length = speed_4 * cover_4
        tmp154 = log(frame.customers_length)

        # Tabulate new_claims.
        for u_11 in range(frame.claim_types):
            claim_type_mode_here_5 = frame.claim_type_mode[u_11]
            cumulative_hazards_here = frame.cumulative_hazards[claim_type_mode_here_5]
            frame.at_2[0] = frame.customers_length
            frame.at_2[1] = tmp154
            call(frame.lifetimes[claim_type_mode_here_5], frame.at_2, frame.lifetimes_out_1)
            cumulative_hazard_2 = frame.lifetimes_out_1[0]
            tmp155 = frame.claims_per_hazard[u_11] * choose(less(cumulative_hazards_here, splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, splat(0.0))
            frame.new_claims[u_11] = tmp155
        customers_extension = frame.extension * speed_4
        tmp156 = customers_extension + frame.customers_length
        tmp157 = log(tmp156)

        # Tabulate new_claims.
        for u_12 in range(frame.claim_types):
            claim_type_mode_here_6 = frame.claim_type_mode[u_12]
            cumulative_hazards_here_1 = frame.cumulative_hazards[claim_type_mode_here_6]
            frame.at_3[0] = tmp156
            frame.at_3[1] = tmp157
            call(frame.lifetimes[claim_type_mode_here_6], frame.at_3, frame.lifetimes_out_2)
            cumulative_hazard_3 = frame.lifetimes_out_2[0]
            tmp158 = frame.claims_per_hazard[u_12] * choose(less(cumulative_hazards_here_1, splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, splat(0.0))
            frame.new_claims_1[u_12] = tmp158
        for u_13 in range(frame.claim_types):
            alive_here = frame.alive[frame.claim_type_kind[u_13]]
            new_claims_here = frame.new_claims[u_13]
            tmp159 = alive_here * frame.claim_type_repairs[u_13]
            new_claims_here_1 = frame.new_claims_1[u_13]
            tmp160 = alive_here * frame.claim_type_extension_cost[u_13]
            frame.tmp146 += tmp159 * new_claims_here
            tmp147 += alive_here * frame.claim_type_repair_cost[u_13] * new_claims_here
            tmp148 += tmp159 * new_claims_here_1
            tmp149 += tmp160 * new_claims_here_1
            tmp150 += tmp160 * new_claims_here
        tmp161 = splat(0.0)
        tmp162 = splat(0.0)
        tmp163 = splat(0.0)
        fill(frame.new_repairs, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_2 in range(frame.stepped_repairs):
            frame.new_repairs[frame.repaired_stepped_mode[y_2]] += frame.new_claims[frame.repairing_claim_type[y_2]]
        fill(frame.earlier_repairs, frame.stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(frame.stepped_repairs):
            repaired_stepped_mode_here_2 = frame.repaired_stepped_mode[y_3]
            stepped_kind_here_2 = frame.stepped_kind[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = frame.repairing_claim_type[y_3]
            first_step_here_3 = frame.first_step[frame.claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = frame.stepped_at[repaired_stepped_mode_here_2]
            joint_at_here_7 = frame.joint_at[stepped_kind_here_2]
            tmp164 = frame.passing_per_hazard[repairing_claim_type_here_2] * frame.cumulative_hazards[frame.claim_type_mode[repairing_claim_type_here_2]]
            for c_10 in range(frame.tally_count[stepped_kind_here_2]):
                tmp165 = first_step_here_3 + c_10
                frame.earlier_repairs[stepped_at_here_2 + frame.step_to[tmp165]] += tmp164 * <double>frame.step_fits[tmp165] * frame.chance[joint_at_here_7 + c_10]

        # Tabulate repairs_in_period.
        for r_2 in range(frame.stepped_modes):
            stepped_kind_here_3 = frame.stepped_kind[r_2]
            tmp166 = splat(0.0)
            stepped_at_here_3 = frame.stepped_at[r_2]
            tmp167 = frame.group_of[stepped_kind_here_3] * frame.visit_numbers
            first_tally_here_9 = frame.first_tally[stepped_kind_here_3]
            for c_11 in range(frame.tally_count[stepped_kind_here_3]):
                tmp168 = frame.earlier_repairs[stepped_at_here_3 + c_11] * frame.others[(tmp167 + frame.tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp166 += tmp168
            frame.repairs_in_period[r_2] = tmp166
        fill(frame.new_repairs_1, frame.stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_4 in range(frame.stepped_repairs):
            frame.new_repairs_1[frame.repaired_stepped_mode[y_4]] += frame.new_claims_1[frame.repairing_claim_type[y_4]]
        for r_3 in range(frame.stepped_modes):
            new_repairs_here = frame.new_repairs[r_3]
            tmp169 = 0.5 * frame.alive[frame.stepped_kind[r_3]]
            repairs_in_period_here = frame.repairs_in_period[r_3]
            tmp170 = tmp169 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = frame.stepped_mode[r_3]
            mark_here_1 = frame.mark[stepped_mode_here_1]
            new_repairs_here_1 = frame.new_repairs_1[r_3]
            extension_cost_step_here = frame.extension_cost_step[stepped_mode_here_1]
            tmp161 += tmp170 * mark_here_1 * frame.repair_cost_step[stepped_mode_here_1] * new_repairs_here
            tmp162 += (tmp169 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here_1 * new_repairs_here_1
            tmp163 += tmp170 * extension_cost_step_here * mark_here_1 * new_repairs_here
        reward_lemons = curve_value(frame.rewards, 1, frame.customers_lemon_period_4)
        frame.customers_discount_rate = frame.discount_rate / speed_4
        frame.tmp171 = -frame.customers_discount_rate
        frame.customers_free_period = speed_4 * minimum(cover_4, maximum(frame.free_period, frame.tmp109 - 0.9999999999 * cover_4))
        tmp172 = less(frame.customers_free_period, frame.customers_length)
        frame.share_slope = choose(tmp172, splat(1.0) / (frame.customers_length - frame.customers_free_period), splat(0.0))
        frame.customers_offset_age = frame.usage_offset * speed_4 / rate_4
        frame.tmp173 = splat(1.0) / frame.customers_offset_age
        frame.tmp174 = -frame.tmp173
        frame.tmp175 = -frame.share_slope
        tmp176 = exp(-0.5 * (score * score))
        tmp177 = exp(frame.tmp171 * frame.customers_lemon_period_4)
        density = frame.tmp27 * tmp176
        integrands_1 = closure(groups_integrands_1, frame)
        tmp189 = less(splat(0.0), frame.customers_discount_rate)
        weighted_until = choose(tmp189 | less(frame.customers_offset_age, splat(1e+50)) | tmp172, frame.customers_lemon_period_4, splat(0.0))
        frame.cuts[0] = frame.customers_free_period
        frame.cuts[1] = frame.customers_offset_age

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_1, 8, 4, False, splat(0.0), weighted_until, frame.cuts, 2, frame.integrals)
        frame.integrals[8] += magnitude(frame.integrals[4])
        frame.integrals[9] += magnitude(frame.integrals[5])
        frame.integrals[10] += magnitude(frame.integrals[6])
        frame.integrals[11] += magnitude(frame.integrals[7])
        tmp190 = reward_lemons * tmp177 + frame.integrals[0]
        reward_salvage = frame.salvage_here * tmp190
        tmp191 = less(frame.customers_free_period, frame.customers_lemon_period_4)
        tmp192 = frame.customers_length - frame.customers_lemon_period_4
        share_1 = choose(tmp191, tmp192 * frame.share_slope, splat(1.0))
        after_offset_1 = choose(less(frame.customers_lemon_period_4, frame.customers_offset_age), 1.0 - frame.customers_lemon_period_4 / frame.customers_offset_age, splat(0.0))
        tmp193 = reward_lemons * share_1
        reward_refund_cost = frame.tmp110 * (tmp193 * after_offset_1 * tmp177 + frame.integrals[1])
        reward_replacement_cost = frame.tmp112 * (tmp193 * tmp177 + frame.integrals[2])
        integrands_2 = closure(groups_integrands_2, frame)
        weighted_until_1 = choose(tmp189, frame.customers_lemon_period_4, splat(0.0))

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_2, 8, 4, False, splat(0.0), weighted_until_1, frame.cuts_1, 0, frame.integrals_1)
        frame.integrals_1[8] += magnitude(frame.integrals_1[4])
        frame.integrals_1[9] += magnitude(frame.integrals_1[5])
        frame.integrals_1[10] += magnitude(frame.integrals_1[6])
        frame.integrals_1[11] += magnitude(frame.integrals_1[7])
        reward_long_repair_cost = curve_value(frame.rewards, 4, frame.customers_lemon_period_4) * tmp177 + frame.integrals_1[0]
        frame.tmp196 = frame.customers_discount_rate * outlasts_period
        tmp197 = exp(frame.tmp171 * frame.customers_length)
        integrands_3 = closure(groups_integrands_3, frame)
        weighted_until_2 = choose(tmp189, frame.customers_length, frame.customers_lemon_period_4)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_3, 3, 3, False, frame.customers_lemon_period_4, weighted_until_2, frame.cuts_2, 0, frame.integrals_2)
        tmp203 = (tmp147 + tmp161) * tmp197 + curve_value(frame.rewards, 3, frame.customers_lemon_period_4) * tmp177 + frame.integrals_1[1]
        reward_repair_cost = tmp203 + frame.integrals_2[0]
        tmp204 = less(splat(0.0), customers_extension)
        frame.tmp205 = tmp150 + tmp163
        tmp206 = exp(-tmp156 * frame.customers_discount_rate)
        integrands_4 = closure(groups_integrands_4, frame)
        weighted_until_3 = choose(tmp189, tmp156, frame.customers_length)

        # Solve for integrals: the values, and then their errors.
        integrate(frame.work, integrands_4, 3, 3, False, frame.customers_length, weighted_until_3, frame.cuts_3, 0, frame.integrals_3)
        reward_extension_cost = choose(tmp204, (tmp149 + tmp162 - tmp150 - tmp163) * tmp206 + frame.integrals_3[0], splat(0.0))
        tmp212 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp213 = frame.tmp114 & tmp189
        tmp214 = curve_value(frame.rewards, 0, frame.customers_lemon_period_4)
        tmp215 = tmp192 * outlasts_period
        tmp216 = customers_extension * outlasts_period
        tmp217 = tmp214 * tmp177 + tmp215 * tmp197 + frame.integrals_1[2] + frame.integrals_2[1]
        reward_discounted_length = tmp217 + choose(tmp204, tmp216 * tmp206 + frame.integrals_3[1], splat(0.0))
        reward_discounted_refunds = frame.refund_chance * tmp190
        tmp218 = frame.customers_discount_rate * reward_discounted_length + outlasts_period * tmp206 + reward_discounted_refunds
        tmp219 = splat(1.0) / tmp218
        cycles = splat(0.0)
        reward_refunds = frame.refund_chance * reward_lemons
        tmp220 = reward_refunds + outlasts_period
        tmp221 = splat(1.0) / tmp220
        if frame.tmp113:
            cycles = tmp221
        else:
            cycles = splat(1.0)
        discounted_cycles = choose(tmp213, tmp219, cycles)
        expected_cost = tmp212 * discounted_cycles
        expected_cost_integrand = density * expected_cost
        tmp222 = density * reward_repair_cost
        repair_cost_integrand = tmp222 * discounted_cycles
        tmp223 = density * reward_long_repair_cost
        long_repair_cost_integrand = tmp223 * discounted_cycles
        tmp224 = density * reward_replacement_cost
        replacement_cost_integrand = tmp224 * discounted_cycles
        tmp225 = density * reward_refund_cost
        refund_cost_integrand = tmp225 * discounted_cycles
        tmp226 = density * discounted_cycles
        extension_cost_integrand = tmp226 * reward_extension_cost
        tmp227 = -density
        tmp228 = tmp227 * reward_salvage
        salvage_integrand = tmp228 * discounted_cycles
        reward_length = tmp215 + tmp214 + choose(tmp204, tmp216, splat(0.0))
        expected_length = reward_length * cycles
        expected_length_integrand = density * expected_length / speed_4
        tmp229 = tmp148 - frame.tmp146
        reward_extension_losses = frame.extension_repair_loss * choose(tmp204, tmp229 * tmp206 + frame.integrals_3[2], splat(0.0))
        customer_share_1 = choose(tmp191, (frame.customers_lemon_period_4 - frame.customers_free_period) * frame.share_slope, splat(0.0))
        reward_customer_share = frame.tmp112 * (reward_lemons * customer_share_1 * tmp177 + frame.integrals[3])
        tmp230 = curve_value(frame.rewards, 2, frame.customers_lemon_period_4)
        tmp231 = tmp230 * tmp177 + frame.tmp146 * tmp197 + frame.integrals_1[3] + frame.integrals_2[2]
        reward_customer_losses = frame.repair_loss * tmp231 + frame.tmp116 * tmp190
        tmp232 = frame.extension_price * outlasts_period * tmp197 + reward_extension_losses + reward_customer_share + reward_customer_losses
        customer_cost = tmp232 * discounted_cycles
        customer_cost_integrand = density * customer_cost
        tmp233 = frame.extension_price * density * outlasts_period
        revenue_integrand = tmp233 * discounted_cycles * tmp197
        reward_repairs = tmp230 + choose(tmp204, tmp229, splat(0.0)) + frame.tmp146
        tmp234 = density * reward_repairs
        repairs_integrand = tmp234 * cycles
        reward_replacements = frame.tmp111 * reward_lemons
        tmp235 = density * reward_replacements
        replacements_integrand = tmp235 * cycles
        tmp236 = density * reward_refunds
        refunds_integrand = tmp236 * cycles
        lemon_probability_integrand = density * reward_lemons
        reward_lemons_error = curve_error(frame.rewards, 1, frame.customers_lemon_period_4)
        tmp237 = frame.integrals[8] + carry(tmp177, reward_lemons_error)
        reward_discounted_refunds_error = carry(frame.refund_chance, tmp237)
        reward_length_error = curve_error(frame.rewards, 0, frame.customers_lemon_period_4)
        tmp238 = frame.integrals_1[10] + frame.integrals_2[4] + choose(tmp204, frame.integrals_3[4], splat(0.0))
        reward_discounted_length_error = tmp238 + carry(tmp177, reward_length_error)
        cycles_error = splat(0.0)
        reward_refunds_error = carry(frame.refund_chance, reward_lemons_error)
        tmp239 = carry(-tmp221 / tmp220, reward_refunds_error)
        if frame.tmp113:
            cycles_error = tmp239
        else:
            cycles_error = splat(0.0)
        discounted_cycles_error = choose(tmp213, carry(-tmp219 / tmp218, reward_discounted_refunds_error + carry(frame.customers_discount_rate, reward_discounted_length_error)), cycles_error)
        reward_long_repair_cost_error = frame.integrals_1[8] + carry(tmp177, curve_error(frame.rewards, 4, frame.customers_lemon_period_4))
        reward_repair_cost_error = frame.integrals_1[9] + frame.integrals_2[3] + carry(tmp177, curve_error(frame.rewards, 3, frame.customers_lemon_period_4))
        reward_extension_cost_error = choose(tmp204, frame.integrals_3[3], splat(0.0))
        reward_refund_cost_error = carry(frame.tmp110, frame.integrals[9] + carry(share_1 * after_offset_1 * tmp177, reward_lemons_error))
        reward_replacement_cost_error = carry(frame.tmp112, frame.integrals[10] + carry(share_1 * tmp177, reward_lemons_error))
        reward_salvage_error = carry(frame.salvage_here, tmp237)
        expected_cost_error = carry(tmp212, discounted_cycles_error) + carry(discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        expected_cost_integrand_error = carry(density, expected_cost_error)
        repair_cost_integrand_error = carry(tmp222, discounted_cycles_error) + carry(tmp226, reward_repair_cost_error)
        long_repair_cost_integrand_error = carry(tmp223, discounted_cycles_error) + carry(tmp226, reward_long_repair_cost_error)
        replacement_cost_integrand_error = carry(tmp224, discounted_cycles_error) + carry(tmp226, reward_replacement_cost_error)
        refund_cost_integrand_error = carry(tmp225, discounted_cycles_error) + carry(tmp226, reward_refund_cost_error)
        extension_cost_integrand_error = carry(tmp226, reward_extension_cost_error) + carry(density * reward_extension_cost, discounted_cycles_error)
        salvage_integrand_error = carry(tmp228, discounted_cycles_error) + carry(tmp227 * discounted_cycles, reward_salvage_error)
        expected_length_error = carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
        expected_length_integrand_error = carry(density / speed_4, expected_length_error)
        reward_repairs_error = curve_error(frame.rewards, 2, frame.customers_lemon_period_4)
        reward_customer_losses_error = carry(frame.repair_loss, frame.integrals_1[11] + frame.integrals_2[5] + carry(tmp177, reward_repairs_error)) + carry(frame.tmp116, tmp237)
        reward_extension_losses_error = carry(frame.extension_repair_loss, choose(tmp204, frame.integrals_3[5], splat(0.0)))
        reward_customer_share_error = carry(frame.tmp112, frame.integrals[11] + carry(customer_share_1 * tmp177, reward_lemons_error))
        customer_cost_error = carry(tmp232, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
        customer_cost_integrand_error = carry(density, customer_cost_error)
        revenue_integrand_error = carry(tmp233 * tmp197, discounted_cycles_error)
        tmp240 = density * cycles
        repairs_integrand_error = carry(tmp234, cycles_error) + carry(tmp240, reward_repairs_error)
        reward_replacements_error = carry(frame.tmp111, reward_lemons_error)
        replacements_integrand_error = carry(tmp235, cycles_error) + carry(tmp240, reward_replacements_error)
        refunds_integrand_error = carry(tmp236, cycles_error) + carry(tmp240, reward_refunds_error)
        lemon_probability_integrand_error = carry(density, reward_lemons_error)
        out[node] = expected_cost_integrand
        out[1 * nodes + node] = repair_cost_integrand
        out[2 * nodes + node] = long_repair_cost_integrand
        out[3 * nodes + node] = replacement_cost_integrand
        out[4 * nodes + node] = refund_cost_integrand
        out[5 * nodes + node] = extension_cost_integrand
        out[6 * nodes + node] = salvage_integrand
        out[7 * nodes + node] = expected_length_integrand
        out[8 * nodes + node] = customer_cost_integrand
        out[9 * nodes + node] = revenue_integrand
        out[10 * nodes + node] = repairs_integrand
        out[11 * nodes + node] = replacements_integrand
        out[12 * nodes + node] = refunds_integrand
        out[13 * nodes + node] = lemon_probability_integrand
        out[14 * nodes + node] = expected_cost_integrand_error
        out[15 * nodes + node] = repair_cost_integrand_error
        out[16 * nodes + node] = long_repair_cost_integrand_error
        out[17 * nodes + node] = replacement_cost_integrand_error
        out[18 * nodes + node] = refund_cost_integrand_error
        out[19 * nodes + node] = extension_cost_integrand_error
        out[20 * nodes + node] = salvage_integrand_error
        out[21 * nodes + node] = expected_length_integrand_error
        out[22 * nodes + node] = customer_cost_integrand_error
        out[23 * nodes + node] = revenue_integrand_error
        out[24 * nodes + node] = repairs_integrand_error
        out[25 * nodes + node] = replacements_integrand_error
        out[26 * nodes + node] = refunds_integrand_error
        out[27 * nodes + node] = lemon_probability_integrand_error


cdef inline void groups_kernel(
    Work* work,
    whole claim_types,
    whole defects,
    whole first_kinds,
    whole group_kinds,
    whole group_tallies,
    whole groups_1,
    whole modes,
    whole moves,
    whole pairs,
    whole places,
    whole renews,
    whole states,
    whole stepped_modes,
    whole stepped_places,
    whole stepped_repairs,
    whole steps,
    whole ties,
    whole visit_numbers,
    whole visits,
    const whole* claim_type_kind,  # claim_types
    const whole* claim_type_mode,  # claim_types
    const whole* claim_type_move,  # claim_types
    const whole* claim_type_visit,  # claim_types
    const whole* degree,  # groups_1
    const whole* fails,  # visits * ties
    const whole* first_defect,  # group_kinds
    const whole* first_move,  # group_kinds
    const whole* first_step,  # moves
    const whole* first_tally,  # group_kinds
    const whole* group_of,  # group_kinds
    const whole* has_defect,  # defects
    const whole* is_counted,  # moves
    const whole* is_lead,  # group_kinds
    const whole* is_present,  # claim_types * ties
    const whole* joint_at,  # group_kinds
    const whole* kind_at,  # group_kinds
    const whole* last_defect,  # group_kinds
    const whole* last_move,  # group_kinds
    const whole* pair_left,  # pairs
    const whole* pair_right,  # pairs
    const whole* pair_to,  # pairs
    const whole* repaired_stepped_mode,  # stepped_repairs
    const whole* repairing_claim_type,  # stepped_repairs
    const whole* step_fits,  # steps
    const whole* step_to,  # steps
    const whole* stepped_at,  # stepped_modes
    const whole* stepped_kind,  # stepped_modes
    const whole* stepped_mode,  # stepped_modes
    const whole* tally_count,  # group_kinds
    const whole* tally_size,  # group_tallies
    const whole* tally_visits,  # group_tallies
    const whole* tied,  # visits * ties
    lanes acceleration,
    lanes discount_rate,
    lanes extension,
    lanes extension_price,
    lanes extension_repair_loss,
    lanes free_period,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes overrun_mark,
    lanes passed_mark,
    lanes refund_chance,
    lanes repair_loss,
    lanes replacement_loss,
    lanes too_many_mark,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* defect_fraction,  # defects
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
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
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    groups_outputs* values,
    groups_outputs* errors,
) noexcept nogil:
    """Over all customers: Minimal repairs of independent groups of modes, under any lemon law. 841 operations."""
    cdef groups_frame* frame = <groups_frame*>take(work, sizeof(groups_frame))
    cdef whole u, tmp1, n, u_1, n_1, j, j_1, u_2, tmp17, n_2, tmp18, u_3, tmp20, n_3, tmp21
    cdef whole tied_here, u_4, tmp24, n_4, tmp25, tied_here_1, u_5, tmp29, n_5, tmp30
    cdef whole tied_here_2
    cdef lanes visit_chance, tmp3, tmp4, tmp5, thinning, in_time_here, tmp14, tmp16, tmp19
    cdef lanes tmp22, tmp23, tmp26, tmp28, tmp31, rate_1, cover, tmp104, speed
    cdef lanes customers_lemon_period, rate_2, cover_1, tmp105, cover_2, tmp106, tmp107
    cdef lanes speed_1, speed_2, customers_lemon_period_1, customers_lemon_period_2
    cdef lanes longest_period, rate_3, cover_3, tmp108, speed_3, customers_lemon_period_3
    cdef lanes tmp241, tmp242, cumulative_hazard_6, tmp244, tmp245, cumulative_hazard_7
    cdef lanes tmp246, tmp247, cumulative_hazard_8, tmp248, tmp249, cumulative_hazard_9
    cdef lanes tmp250, tmp251, cumulative_hazard_10, expected_cost_1, repair_cost_1
    cdef lanes long_repair_cost_1, replacement_cost_1, refund_cost, extension_cost, salvage_1
    cdef lanes expected_length_1, customer_cost_1, revenue, repairs, replacements, refunds
    cdef lanes lemon_probability, expected_cost_error_1, repair_cost_error
    cdef lanes long_repair_cost_error, replacement_cost_error, refund_cost_error
    cdef lanes extension_cost_error, salvage_error, expected_length_error_1
    cdef lanes customer_cost_error_1, revenue_error, repairs_error, replacements_error
    cdef lanes refunds_error, lemon_probability_error
    cdef bint tmp2, tmp6
    cdef Closure rates_1, integrands, tmp243
    cdef lanes* rate_at_out_1
    cdef lanes* at_4
    cdef lanes* rate_at_out_2
    cdef lanes* at_5
    cdef lanes* rate_at_out_3
    cdef lanes* at_6
    cdef lanes* cuts_4
    cdef lanes* rates_out
    cdef lanes* at_7
    cdef lanes* rates_out_1
    cdef lanes* at_8
    cdef lanes* rates_out_2
    cdef lanes* at_9
    cdef lanes* rates_out_3
    cdef lanes* at_10
    cdef lanes* rates_out_4
    cdef lanes* at_11
    cdef lanes* integrals_4

    # Arguments that the callbacks read.
    frame.claim_types = claim_types
    frame.first_kinds = first_kinds
    frame.group_kinds = group_kinds
    frame.groups_1 = groups_1
    frame.modes = modes
    frame.moves = moves
    frame.pairs = pairs
    frame.places = places
    frame.stepped_modes = stepped_modes
    frame.stepped_places = stepped_places
    frame.stepped_repairs = stepped_repairs
    frame.visit_numbers = visit_numbers
    frame.claim_type_kind = claim_type_kind
    frame.claim_type_mode = claim_type_mode
    frame.claim_type_move = claim_type_move
    frame.degree = degree
    frame.first_defect = first_defect
    frame.first_move = first_move
    frame.first_step = first_step
    frame.first_tally = first_tally
    frame.group_of = group_of
    frame.has_defect = has_defect
    frame.is_counted = is_counted
    frame.is_lead = is_lead
    frame.joint_at = joint_at
    frame.kind_at = kind_at
    frame.last_defect = last_defect
    frame.last_move = last_move
    frame.pair_left = pair_left
    frame.pair_right = pair_right
    frame.pair_to = pair_to
    frame.repaired_stepped_mode = repaired_stepped_mode
    frame.repairing_claim_type = repairing_claim_type
    frame.step_fits = step_fits
    frame.step_to = step_to
    frame.stepped_at = stepped_at
    frame.stepped_kind = stepped_kind
    frame.stepped_mode = stepped_mode
    frame.tally_count = tally_count
    frame.tally_size = tally_size
    frame.tally_visits = tally_visits
    frame.acceleration = acceleration
    frame.discount_rate = discount_rate
    frame.extension = extension
    frame.extension_price = extension_price
    frame.extension_repair_loss = extension_repair_loss
    frame.free_period = free_period
    frame.lemon_period = lemon_period
    frame.lemon_usage_limit = lemon_usage_limit
    frame.length = length
    frame.overrun_mark = overrun_mark
    frame.passed_mark = passed_mark
    frame.refund_chance = refund_chance
    frame.repair_loss = repair_loss
    frame.too_many_mark = too_many_mark
    frame.usage_limit = usage_limit
    frame.usage_offset = usage_offset
    frame.defect_fraction = defect_fraction
    frame.extension_cost_step = extension_cost_step
    frame.in_time = in_time
    frame.mark = mark
    frame.mode_in_time = mode_in_time
    frame.mode_overruns = mode_overruns
    frame.overruns = overruns
    frame.repair_cost_step = repair_cost_step
    frame.lifetimes = lifetimes
    frame.work = work

    frame.chance = buffer(frame.work, frame.places)
    frame.mean_changes = buffer(frame.work, frame.moves)
    frame.passing_per_hazard = buffer(frame.work, frame.claim_types)
    frame.claims_per_hazard = buffer(frame.work, frame.claim_types)

    # Tabulate claims_per_hazard.
    for u in range(frame.claim_types):
        visit_chance = splat(1.0)
        tmp1 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = splat(0.0)
            if tmp2:
                tmp4 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = tmp4
            else:
                tmp5 = induces[frame.claim_type_mode[u] * ties + n] * <double>is_present[u * ties + n]
                tmp3 = 1.0 - tmp5
            visit_chance *= tmp3
        frame.claims_per_hazard[u] = rate[frame.claim_type_mode[u] * states] * visit_chance

    tmp6 = 1 < frame.visit_numbers
    thinning = splat(0.0)
    if tmp6:
        thinning = splat(1.0)
    in_time_here = frame.in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(frame.claim_types):
        frame.passing_per_hazard[u_1] = thinning * frame.mode_in_time[frame.claim_type_mode[u_1]] * frame.claims_per_hazard[u_1]

    frame.cumulative_hazards = buffer(frame.work, frame.modes)
    frame.lifetimes_out = buffer(frame.work, 3)
    frame.at = buffer(frame.work, 2)
    frame.rate_at_out = buffer(frame.work, 1)
    frame.at_1 = buffer(frame.work, 1)
    frame.tmp7 = rate_at[0]
    frame.tmp8 = splat(1.0) / nominal_rate
    frame.mean_moves = buffer(frame.work, frame.moves)
    frame.tmp9 = frame.groups_1 * frame.visit_numbers
    frame.tmp10 = frame.tmp9 * 3
    frame.others = buffer(frame.work, frame.tmp10)
    frame.tmp11 = (1 + frame.groups_1) * frame.visit_numbers
    frame.earlier_groups = buffer(frame.work, frame.tmp11)
    frame.tmp12 = 0 * frame.visit_numbers
    frame.group_visits = buffer(frame.work, frame.tmp9)
    frame.tmp13 = frame.tmp11 * 3
    frame.later_groups = buffer(frame.work, frame.tmp13)
    frame.passes = buffer(frame.work, frame.visit_numbers)

    # Tabulate passes.
    for n_1 in range(frame.visit_numbers):
        tmp14 = splat(1.0)
        for j in range(n_1):
            tmp14 *= frame.in_time[j]
        for j_1 in range(n_1, 0):
            tmp14 /= frame.in_time[j_1]
        frame.passes[n_1] = tmp14

    frame.tmp15 = frame.groups_1 - 1
    frame.alive = buffer(frame.work, frame.group_kinds)
    frame.claim_type_repairs = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(frame.claim_types):
        tmp16 = splat(0.0)
        tmp17 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tmp16 += frame.mark[tied[tmp18]] * <double>fails[tmp18]
        frame.claim_type_repairs[u_2] = tmp16

    frame.new_claims = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_1 = buffer(frame.work, 3)
    frame.at_2 = buffer(frame.work, 2)
    frame.claim_type_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(frame.claim_types):
        tmp19 = splat(0.0)
        tmp20 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp21 = tmp20 + n_3
            tied_here = tied[tmp21]
            tmp22 = frame.mark[tied_here] * repair_cost[tied_here * states] * <double>fails[tmp21]
            tmp19 += tmp22
        frame.claim_type_repair_cost[u_3] = tmp19

    frame.new_claims_1 = buffer(frame.work, frame.claim_types)
    frame.lifetimes_out_2 = buffer(frame.work, 3)
    frame.at_3 = buffer(frame.work, 2)
    frame.claim_type_extension_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_extension_cost.
    for u_4 in range(frame.claim_types):
        tmp23 = splat(0.0)
        tmp24 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = tied[tmp25]
            tmp26 = frame.mark[tied_here_1] * extension_repair_cost[tied_here_1 * states] * <double>fails[tmp25]
            tmp23 += tmp26
        frame.claim_type_extension_cost[u_4] = tmp23

    frame.new_repairs = buffer(frame.work, frame.stepped_modes)
    frame.repairs_in_period = buffer(frame.work, frame.stepped_modes)
    frame.earlier_repairs = buffer(frame.work, frame.stepped_places)
    frame.new_repairs_1 = buffer(frame.work, frame.stepped_modes)
    frame.tmp27 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.chance_1 = buffer(frame.work, frame.places * MOST_NODES)
    frame.mean_changes_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.cumulative_hazards_1 = buffer(frame.work, frame.modes * MOST_NODES)
    frame.hazards = buffer(frame.work, frame.modes * MOST_NODES)
    frame.lifetimes_out_3 = buffer(frame.work, 3 * MOST_NODES)
    frame.mean_moves_1 = buffer(frame.work, frame.moves * MOST_NODES)
    frame.others_1 = buffer(frame.work, frame.tmp10 * MOST_NODES)
    frame.earlier_groups_1 = buffer(frame.work, frame.tmp11 * MOST_NODES)
    frame.group_visits_1 = buffer(frame.work, frame.tmp9 * MOST_NODES)
    frame.later_groups_1 = buffer(frame.work, frame.tmp13 * MOST_NODES)
    frame.too_many = buffer(frame.work, frame.moves * MOST_NODES)
    frame.too_long = buffer(frame.work, frame.moves * MOST_NODES)
    frame.repaired = buffer(frame.work, frame.moves * MOST_NODES)
    frame.claim_type_long_repair_cost = buffer(frame.work, frame.claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_5 in range(frame.claim_types):
        tmp28 = splat(0.0)
        tmp29 = claim_type_visit[u_5] * ties
        for n_5 in range(ties):
            tmp30 = tmp29 + n_5
            tied_here_2 = tied[tmp30]
            tmp31 = frame.mark[tied_here_2] * long_repair_cost[tied_here_2 * states] * <double>fails[tmp30]
            tmp28 += tmp31
        frame.claim_type_long_repair_cost[u_5] = tmp28

    frame.earlier_repairs_1 = buffer(frame.work, frame.stepped_places * MOST_NODES)
    rates_1 = closure(groups_rates_1, frame)
    rate_at_out_1 = buffer(frame.work, 1)
    at_4 = buffer(frame.work, 1)
    at_4[0] = -log_normal_tail(highest_score)
    call(frame.tmp7, at_4, rate_at_out_1)
    rate_1 = maximum(splat(1e-100), rate_at_out_1[0])
    cover = minimum(frame.length, frame.usage_limit / rate_1)
    rate_at_out_2 = buffer(frame.work, 1)
    at_5 = buffer(frame.work, 1)
    tmp104 = log(rate_1 / nominal_rate)
    speed = exp(frame.acceleration * tmp104)
    customers_lemon_period = speed * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_1), cover)
    at_5[0] = -log_normal_tail(lowest_score)
    call(frame.tmp7, at_5, rate_at_out_2)
    rate_2 = maximum(splat(1e-100), rate_at_out_2[0])
    cover_1 = minimum(frame.length, frame.usage_limit / rate_2)
    tmp105 = maximum(rate_2, minimum(rate_1, minimum(frame.lemon_usage_limit, frame.usage_limit) / minimum(frame.lemon_period, frame.length)))
    cover_2 = minimum(frame.length, frame.usage_limit / tmp105)
    rate_at_out_3 = buffer(frame.work, 1)
    at_6 = buffer(frame.work, 1)
    tmp106 = log(rate_2 / nominal_rate)
    tmp107 = log(tmp105 / nominal_rate)
    speed_1 = exp(frame.acceleration * tmp106)
    speed_2 = exp(frame.acceleration * tmp107)
    customers_lemon_period_1 = speed_1 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_2), cover_1)
    customers_lemon_period_2 = speed_2 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / tmp105), cover_2)
    longest_period = maximum(maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)
    at_6[0] = -log_normal_tail(splat(0.0))
    call(frame.tmp7, at_6, rate_at_out_3)
    rate_3 = maximum(splat(1e-100), rate_at_out_3[0])
    cover_3 = minimum(frame.length, frame.usage_limit / rate_3)
    tmp108 = log(rate_3 / nominal_rate)
    speed_3 = exp(frame.acceleration * tmp108)
    customers_lemon_period_3 = speed_3 * minimum(minimum(frame.lemon_period, frame.lemon_usage_limit / rate_3), cover_3)
    frame.rewards = accumulate(frame.work, rates_1, 5, longest_period, customers_lemon_period_3)
    frame.tmp109 = 2.0 * frame.free_period
    frame.cuts = buffer(frame.work, 2)
    frame.integrals = buffer(frame.work, 16)
    frame.salvage_here = salvage[0]
    frame.tmp110 = frame.refund_chance * price[0]
    frame.tmp111 = 1.0 - frame.refund_chance
    frame.tmp112 = frame.tmp111 * replacement_cost[0]
    frame.cuts_1 = buffer(frame.work, 0)
    frame.integrals_1 = buffer(frame.work, 16)
    frame.new_claims_2 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_4 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_2 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.cuts_2 = buffer(frame.work, 0)
    frame.integrals_2 = buffer(frame.work, 6)
    frame.new_claims_3 = buffer(frame.work, frame.claim_types * MOST_NODES)
    frame.lifetimes_out_5 = buffer(frame.work, 3 * MOST_NODES)
    frame.new_repairs_3 = buffer(frame.work, frame.stepped_modes * MOST_NODES)
    frame.cuts_3 = buffer(frame.work, 0)
    frame.integrals_3 = buffer(frame.work, 6)
    frame.tmp113 = 0 < renews
    frame.tmp114 = mask_of(frame.tmp113)
    frame.tmp115 = not frame.tmp113
    frame.tmp116 = replacement_loss * frame.tmp111
    integrands = closure(groups_integrands, frame)
    cuts_4 = buffer(frame.work, 5)
    rates_out = buffer(frame.work, 3)
    at_7 = buffer(frame.work, 2)
    tmp241 = frame.usage_limit / frame.free_period
    tmp242 = log(tmp241)
    at_7[0] = tmp241
    at_7[1] = tmp242
    tmp243 = rates[0]
    call(tmp243, at_7, rates_out)
    cumulative_hazard_6 = rates_out[0]
    rates_out_1 = buffer(frame.work, 3)
    at_8 = buffer(frame.work, 2)
    tmp244 = frame.lemon_usage_limit / frame.lemon_period
    tmp245 = log(tmp244)
    at_8[0] = tmp244
    at_8[1] = tmp245
    call(tmp243, at_8, rates_out_1)
    cumulative_hazard_7 = rates_out_1[0]
    rates_out_2 = buffer(frame.work, 3)
    at_9 = buffer(frame.work, 2)
    tmp246 = frame.usage_limit / frame.lemon_period
    tmp247 = log(tmp246)
    at_9[0] = tmp246
    at_9[1] = tmp247
    call(tmp243, at_9, rates_out_2)
    cumulative_hazard_8 = rates_out_2[0]
    rates_out_3 = buffer(frame.work, 3)
    at_10 = buffer(frame.work, 2)
    tmp248 = frame.usage_offset / frame.lemon_period
    tmp249 = log(tmp248)
    at_10[0] = tmp248
    at_10[1] = tmp249
    call(tmp243, at_10, rates_out_3)
    cumulative_hazard_9 = rates_out_3[0]
    rates_out_4 = buffer(frame.work, 3)
    at_11 = buffer(frame.work, 2)
    tmp250 = frame.usage_limit / frame.length
    tmp251 = log(tmp250)
    at_11[0] = tmp250
    at_11[1] = tmp251
    call(tmp243, at_11, rates_out_4)
    cumulative_hazard_10 = rates_out_4[0]
    cuts_4[0] = normal_tail_at(-cumulative_hazard_6)
    cuts_4[1] = normal_tail_at(-cumulative_hazard_7)
    cuts_4[2] = normal_tail_at(-cumulative_hazard_8)
    cuts_4[3] = normal_tail_at(-cumulative_hazard_9)
    cuts_4[4] = normal_tail_at(-cumulative_hazard_10)
    integrals_4 = buffer(frame.work, 56)

    # Solve for integrals: the values, and then their errors.
    integrate(frame.work, integrands, 28, 14, True, lowest_score, highest_score, cuts_4, 5, integrals_4)
    integrals_4[28] += magnitude(integrals_4[14])
    integrals_4[29] += magnitude(integrals_4[15])
    integrals_4[30] += magnitude(integrals_4[16])
    integrals_4[31] += magnitude(integrals_4[17])
    integrals_4[32] += magnitude(integrals_4[18])
    integrals_4[33] += magnitude(integrals_4[19])
    integrals_4[34] += magnitude(integrals_4[20])
    integrals_4[35] += magnitude(integrals_4[21])
    integrals_4[36] += magnitude(integrals_4[22])
    integrals_4[37] += magnitude(integrals_4[23])
    integrals_4[38] += magnitude(integrals_4[24])
    integrals_4[39] += magnitude(integrals_4[25])
    integrals_4[40] += magnitude(integrals_4[26])
    integrals_4[41] += magnitude(integrals_4[27])
    expected_cost_1 = integrals_4[0]
    repair_cost_1 = integrals_4[1]
    long_repair_cost_1 = integrals_4[2]
    replacement_cost_1 = integrals_4[3]
    refund_cost = integrals_4[4]
    extension_cost = integrals_4[5]
    salvage_1 = integrals_4[6]
    expected_length_1 = integrals_4[7]
    customer_cost_1 = integrals_4[8]
    revenue = integrals_4[9]
    repairs = integrals_4[10]
    replacements = integrals_4[11]
    refunds = integrals_4[12]
    lemon_probability = integrals_4[13]

    # Return the values.
    values.expected_cost = expected_cost_1
    values.repair_cost = repair_cost_1
    values.long_repair_cost = long_repair_cost_1
    values.replacement_cost = replacement_cost_1
    values.refund_cost = refund_cost
    values.extension_cost = extension_cost
    values.salvage = salvage_1
    values.expected_length = expected_length_1
    values.customer_cost = customer_cost_1
    values.revenue = revenue
    values.repairs = repairs
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = lemon_probability

    # Bounds on their errors.
    expected_cost_error_1 = integrals_4[28]
    repair_cost_error = integrals_4[29]
    long_repair_cost_error = integrals_4[30]
    replacement_cost_error = integrals_4[31]
    refund_cost_error = integrals_4[32]
    extension_cost_error = integrals_4[33]
    salvage_error = integrals_4[34]
    expected_length_error_1 = integrals_4[35]
    customer_cost_error_1 = integrals_4[36]
    revenue_error = integrals_4[37]
    repairs_error = integrals_4[38]
    replacements_error = integrals_4[39]
    refunds_error = integrals_4[40]
    lemon_probability_error = integrals_4[41]

    # Return the errors.
    errors.expected_cost = expected_cost_error_1
    errors.repair_cost = repair_cost_error
    errors.long_repair_cost = long_repair_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.refund_cost = refund_cost_error
    errors.extension_cost = extension_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error_1
    errors.customer_cost = customer_cost_error_1
    errors.revenue = revenue_error
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = lemon_probability_error


cdef void groups_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole claim_types = next_integer(&integers)
    cdef whole defects = next_integer(&integers)
    cdef whole first_kinds = next_integer(&integers)
    cdef whole group_kinds = next_integer(&integers)
    cdef whole group_tallies = next_integer(&integers)
    cdef whole groups_1 = next_integer(&integers)
    cdef whole modes = next_integer(&integers)
    cdef whole moves = next_integer(&integers)
    cdef whole pairs = next_integer(&integers)
    cdef whole places = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef whole stepped_modes = next_integer(&integers)
    cdef whole stepped_places = next_integer(&integers)
    cdef whole stepped_repairs = next_integer(&integers)
    cdef whole steps = next_integer(&integers)
    cdef whole ties = next_integer(&integers)
    cdef whole visit_numbers = next_integer(&integers)
    cdef whole visits = next_integer(&integers)
    cdef const whole* claim_type_kind = next_integers(&integers, claim_types)
    cdef const whole* claim_type_mode = next_integers(&integers, claim_types)
    cdef const whole* claim_type_move = next_integers(&integers, claim_types)
    cdef const whole* claim_type_visit = next_integers(&integers, claim_types)
    cdef const whole* degree = next_integers(&integers, groups_1)
    cdef const whole* fails = next_integers(&integers, visits * ties)
    cdef const whole* first_defect = next_integers(&integers, group_kinds)
    cdef const whole* first_move = next_integers(&integers, group_kinds)
    cdef const whole* first_step = next_integers(&integers, moves)
    cdef const whole* first_tally = next_integers(&integers, group_kinds)
    cdef const whole* group_of = next_integers(&integers, group_kinds)
    cdef const whole* has_defect = next_integers(&integers, defects)
    cdef const whole* is_counted = next_integers(&integers, moves)
    cdef const whole* is_lead = next_integers(&integers, group_kinds)
    cdef const whole* is_present = next_integers(&integers, claim_types * ties)
    cdef const whole* joint_at = next_integers(&integers, group_kinds)
    cdef const whole* kind_at = next_integers(&integers, group_kinds)
    cdef const whole* last_defect = next_integers(&integers, group_kinds)
    cdef const whole* last_move = next_integers(&integers, group_kinds)
    cdef const whole* pair_left = next_integers(&integers, pairs)
    cdef const whole* pair_right = next_integers(&integers, pairs)
    cdef const whole* pair_to = next_integers(&integers, pairs)
    cdef const whole* repaired_stepped_mode = next_integers(&integers, stepped_repairs)
    cdef const whole* repairing_claim_type = next_integers(&integers, stepped_repairs)
    cdef const whole* step_fits = next_integers(&integers, steps)
    cdef const whole* step_to = next_integers(&integers, steps)
    cdef const whole* stepped_at = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_kind = next_integers(&integers, stepped_modes)
    cdef const whole* stepped_mode = next_integers(&integers, stepped_modes)
    cdef const whole* tally_count = next_integers(&integers, group_kinds)
    cdef const whole* tally_size = next_integers(&integers, group_tallies)
    cdef const whole* tally_visits = next_integers(&integers, group_tallies)
    cdef const whole* tied = next_integers(&integers, visits * ties)
    cdef lanes acceleration = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes extension_price = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes overrun_mark = next_real(&reals)
    cdef lanes passed_mark = next_real(&reals)
    cdef lanes refund_chance = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes too_many_mark = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* defect_fraction = next_reals(&reals, defects)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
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
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef groups_outputs values, errors
    groups_kernel(
        work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups_1, modes,
        moves, pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs,
        steps, ties, visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move,
        claim_type_visit, degree, fails, first_defect, first_move, first_step, first_tally,
        group_of, has_defect, is_counted, is_lead, is_present, joint_at, kind_at, last_defect,
        last_move, pair_left, pair_right, pair_to, repaired_stepped_mode, repairing_claim_type,
        step_fits, step_to, stepped_at, stepped_kind, stepped_mode, tally_count, tally_size,
        tally_visits, tied, acceleration, discount_rate, extension, extension_price,
        extension_repair_loss, free_period, highest_score, lemon_period, lemon_usage_limit,
        length, lowest_score, nominal_rate, overrun_mark, passed_mark, refund_chance,
        repair_loss, replacement_loss, too_many_mark, usage_limit, usage_offset,
        defect_fraction, extension_cost_step, extension_repair_cost, in_time, induces,
        long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price, rate, repair_cost,
        repair_cost_step, replacement_cost, salvage, lifetimes, rate_at, rates, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.long_repair_cost, errors.long_repair_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int groups_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(groups_packed, True, batch, start, stop)


# ---- any_model ----

cdef struct any_model_outputs:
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
    lanes revenue
    lanes repairs
    lanes replacements
    lanes refunds
    lanes lemon_probability


cdef struct any_model_frame:  # what the callbacks share with the kernel
    lanes acceleration
    lanes* cost_for_out
    Closure tmp1
    lanes tmp2
    lanes* rate_at_out
    lanes* at
    Closure tmp3
    lanes tmp4


cdef void any_model_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef any_model_frame* frame = <any_model_frame*>captured
    cdef lanes[MOST_NODES] lemon_probability_integrand_error_by_nod, refunds_integrand_error_by_node
    cdef lanes[MOST_NODES] replacements_integrand_error_by_node, repairs_integrand_error_by_node
    cdef lanes[MOST_NODES] revenue_integrand_error_by_node, customer_cost_integrand_error_by_node
    cdef lanes[MOST_NODES] salvage_integrand_error_by_node, maintenance_cost_integrand_error_by_node
    cdef lanes[MOST_NODES] extension_cost_integrand_error_by_node, refund_cost_integrand_error_by_node
    cdef lanes[MOST_NODES] replacement_cost_integrand_error_by_node
    cdef lanes[MOST_NODES] long_repair_cost_integrand_error_by_node, repair_cost_integrand_error_by_node
    cdef lanes[MOST_NODES] expected_cost_integrand_error_by_node, lemon_probability_integrand_by_node
    cdef lanes[MOST_NODES] refunds_integrand_by_node, replacements_integrand_by_node
    cdef lanes[MOST_NODES] repairs_integrand_by_node, revenue_integrand_by_node
    cdef lanes[MOST_NODES] customer_cost_integrand_by_node, salvage_integrand_by_node
    cdef lanes[MOST_NODES] maintenance_cost_integrand_by_node, extension_cost_integrand_by_node
    cdef lanes[MOST_NODES] refund_cost_integrand_by_node, replacement_cost_integrand_by_node
    cdef lanes[MOST_NODES] long_repair_cost_integrand_by_node, repair_cost_integrand_by_node
    cdef lanes[MOST_NODES] expected_cost_integrand_by_node, value_by_node, value_by_node_1, density_by_node
    cdef whole node
    cdef lanes score, tmp5, density, expected_cost_integrand, repair_cost_integrand
    cdef lanes long_repair_cost_integrand, replacement_cost_integrand, refund_cost_integrand
    cdef lanes extension_cost_integrand, maintenance_cost_integrand, salvage_integrand, rate
    cdef lanes density_1, customer_cost_integrand, revenue_integrand, repairs_integrand
    cdef lanes replacements_integrand, refunds_integrand, lemon_probability_integrand
    cdef lanes expected_cost_integrand_error, repair_cost_integrand_error
    cdef lanes long_repair_cost_integrand_error, replacement_cost_integrand_error
    cdef lanes refund_cost_integrand_error, extension_cost_integrand_error
    cdef lanes maintenance_cost_integrand_error, salvage_integrand_error
    cdef lanes customer_cost_integrand_error, revenue_integrand_error, repairs_integrand_error
    cdef lanes replacements_integrand_error, refunds_integrand_error
    cdef lanes lemon_probability_integrand_error, tmp6, speed, expected_length_integrand
    cdef lanes density_2, expected_length_integrand_error, expected_cost_integrand_1
    cdef lanes repair_cost_integrand_1, long_repair_cost_integrand_1
    cdef lanes replacement_cost_integrand_1, refund_cost_integrand_1
    cdef lanes extension_cost_integrand_1, maintenance_cost_integrand_1, salvage_integrand_1
    cdef lanes customer_cost_integrand_1, revenue_integrand_1, repairs_integrand_1
    cdef lanes replacements_integrand_1, refunds_integrand_1, lemon_probability_integrand_1
    cdef lanes expected_cost_integrand_error_1, repair_cost_integrand_error_1
    cdef lanes long_repair_cost_integrand_error_1, replacement_cost_integrand_error_1
    cdef lanes refund_cost_integrand_error_1, extension_cost_integrand_error_1
    cdef lanes maintenance_cost_integrand_error_1, salvage_integrand_error_1
    cdef lanes customer_cost_integrand_error_1, revenue_integrand_error_1
    cdef lanes repairs_integrand_error_1, replacements_integrand_error_1
    cdef lanes refunds_integrand_error_1, lemon_probability_integrand_error_1

    call_for_block(frame.tmp1, x, frame.cost_for_out, nodes)
    for node in range(nodes):
        score = x[node]
        tmp5 = exp(-0.5 * (score * score))
        density = frame.tmp2 * tmp5
        expected_cost_integrand = frame.cost_for_out[node] * density
        repair_cost_integrand = frame.cost_for_out[1 * nodes + node] * density
        long_repair_cost_integrand = frame.cost_for_out[2 * nodes + node] * density
        replacement_cost_integrand = frame.cost_for_out[3 * nodes + node] * density
        refund_cost_integrand = frame.cost_for_out[4 * nodes + node] * density
        extension_cost_integrand = frame.cost_for_out[5 * nodes + node] * density
        maintenance_cost_integrand = frame.cost_for_out[6 * nodes + node] * density
        salvage_integrand = frame.cost_for_out[7 * nodes + node] * density
        frame.at[node] = -log_normal_tail(score)
        density_by_node[node] = density
        expected_cost_integrand_by_node[node] = expected_cost_integrand
        repair_cost_integrand_by_node[node] = repair_cost_integrand
        long_repair_cost_integrand_by_node[node] = long_repair_cost_integrand
        replacement_cost_integrand_by_node[node] = replacement_cost_integrand
        refund_cost_integrand_by_node[node] = refund_cost_integrand
        extension_cost_integrand_by_node[node] = extension_cost_integrand
        maintenance_cost_integrand_by_node[node] = maintenance_cost_integrand
        salvage_integrand_by_node[node] = salvage_integrand

    call_for_block(frame.tmp3, frame.at, frame.rate_at_out, nodes)
    for node in range(nodes):
        rate = maximum(splat(1e-100), frame.rate_at_out[node])
        density_1 = density_by_node[node]
        customer_cost_integrand = frame.cost_for_out[9 * nodes + node] * density_1
        revenue_integrand = frame.cost_for_out[10 * nodes + node] * density_1
        repairs_integrand = frame.cost_for_out[11 * nodes + node] * density_1
        replacements_integrand = frame.cost_for_out[12 * nodes + node] * density_1
        refunds_integrand = frame.cost_for_out[13 * nodes + node] * density_1
        lemon_probability_integrand = frame.cost_for_out[14 * nodes + node] * density_1
        expected_cost_integrand_error = carry(density_1, frame.cost_for_out[15 * nodes + node])
        repair_cost_integrand_error = carry(density_1, frame.cost_for_out[16 * nodes + node])
        long_repair_cost_integrand_error = carry(density_1, frame.cost_for_out[17 * nodes + node])
        replacement_cost_integrand_error = carry(density_1, frame.cost_for_out[18 * nodes + node])
        refund_cost_integrand_error = carry(density_1, frame.cost_for_out[19 * nodes + node])
        extension_cost_integrand_error = carry(density_1, frame.cost_for_out[20 * nodes + node])
        maintenance_cost_integrand_error = carry(density_1, frame.cost_for_out[21 * nodes + node])
        salvage_integrand_error = carry(density_1, frame.cost_for_out[22 * nodes + node])
        customer_cost_integrand_error = carry(density_1, frame.cost_for_out[24 * nodes + node])
        revenue_integrand_error = carry(density_1, frame.cost_for_out[25 * nodes + node])
        repairs_integrand_error = carry(density_1, frame.cost_for_out[26 * nodes + node])
        replacements_integrand_error = carry(density_1, frame.cost_for_out[27 * nodes + node])
        refunds_integrand_error = carry(density_1, frame.cost_for_out[28 * nodes + node])
        lemon_probability_integrand_error = carry(density_1, frame.cost_for_out[29 * nodes + node])
        tmp6 = log(frame.tmp4 * rate)
        value_by_node_1[node] = frame.acceleration * tmp6
        value_by_node[node] = frame.cost_for_out[8 * nodes + node] * density_1
        customer_cost_integrand_by_node[node] = customer_cost_integrand
        revenue_integrand_by_node[node] = revenue_integrand
        repairs_integrand_by_node[node] = repairs_integrand
        replacements_integrand_by_node[node] = replacements_integrand
        refunds_integrand_by_node[node] = refunds_integrand
        lemon_probability_integrand_by_node[node] = lemon_probability_integrand
        expected_cost_integrand_error_by_node[node] = expected_cost_integrand_error
        repair_cost_integrand_error_by_node[node] = repair_cost_integrand_error
        long_repair_cost_integrand_error_by_node[node] = long_repair_cost_integrand_error
        replacement_cost_integrand_error_by_node[node] = replacement_cost_integrand_error
        refund_cost_integrand_error_by_node[node] = refund_cost_integrand_error
        extension_cost_integrand_error_by_node[node] = extension_cost_integrand_error
        maintenance_cost_integrand_error_by_node[node] = maintenance_cost_integrand_error
        salvage_integrand_error_by_node[node] = salvage_integrand_error
        customer_cost_integrand_error_by_node[node] = customer_cost_integrand_error
        revenue_integrand_error_by_node[node] = revenue_integrand_error
        repairs_integrand_error_by_node[node] = repairs_integrand_error
        replacements_integrand_error_by_node[node] = replacements_integrand_error
        refunds_integrand_error_by_node[node] = refunds_integrand_error
        lemon_probability_integrand_error_by_nod[node] = lemon_probability_integrand_error

    for node in range(nodes):
        speed = exp(value_by_node_1[node])
        expected_length_integrand = value_by_node[node] / speed
        density_2 = density_by_node[node]
        expected_length_integrand_error = carry(density_2 / speed, frame.cost_for_out[23 * nodes + node])
        expected_cost_integrand_1 = expected_cost_integrand_by_node[node]
        out[node] = expected_cost_integrand_1
        repair_cost_integrand_1 = repair_cost_integrand_by_node[node]
        out[1 * nodes + node] = repair_cost_integrand_1
        long_repair_cost_integrand_1 = long_repair_cost_integrand_by_node[node]
        out[2 * nodes + node] = long_repair_cost_integrand_1
        replacement_cost_integrand_1 = replacement_cost_integrand_by_node[node]
        out[3 * nodes + node] = replacement_cost_integrand_1
        refund_cost_integrand_1 = refund_cost_integrand_by_node[node]
        out[4 * nodes + node] = refund_cost_integrand_1
        extension_cost_integrand_1 = extension_cost_integrand_by_node[node]
        out[5 * nodes + node] = extension_cost_integrand_1
        maintenance_cost_integrand_1 = maintenance_cost_integrand_by_node[node]
        out[6 * nodes + node] = maintenance_cost_integrand_1
        salvage_integrand_1 = salvage_integrand_by_node[node]
        out[7 * nodes + node] = salvage_integrand_1
        out[8 * nodes + node] = expected_length_integrand
        customer_cost_integrand_1 = customer_cost_integrand_by_node[node]
        out[9 * nodes + node] = customer_cost_integrand_1
        revenue_integrand_1 = revenue_integrand_by_node[node]
        out[10 * nodes + node] = revenue_integrand_1
        repairs_integrand_1 = repairs_integrand_by_node[node]
        out[11 * nodes + node] = repairs_integrand_1
        replacements_integrand_1 = replacements_integrand_by_node[node]
        out[12 * nodes + node] = replacements_integrand_1
        refunds_integrand_1 = refunds_integrand_by_node[node]
        out[13 * nodes + node] = refunds_integrand_1
        lemon_probability_integrand_1 = lemon_probability_integrand_by_node[node]
        out[14 * nodes + node] = lemon_probability_integrand_1
        expected_cost_integrand_error_1 = expected_cost_integrand_error_by_node[node]
        out[15 * nodes + node] = expected_cost_integrand_error_1
        repair_cost_integrand_error_1 = repair_cost_integrand_error_by_node[node]
        out[16 * nodes + node] = repair_cost_integrand_error_1
        long_repair_cost_integrand_error_1 = long_repair_cost_integrand_error_by_node[node]
        out[17 * nodes + node] = long_repair_cost_integrand_error_1
        replacement_cost_integrand_error_1 = replacement_cost_integrand_error_by_node[node]
        out[18 * nodes + node] = replacement_cost_integrand_error_1
        refund_cost_integrand_error_1 = refund_cost_integrand_error_by_node[node]
        out[19 * nodes + node] = refund_cost_integrand_error_1
        extension_cost_integrand_error_1 = extension_cost_integrand_error_by_node[node]
        out[20 * nodes + node] = extension_cost_integrand_error_1
        maintenance_cost_integrand_error_1 = maintenance_cost_integrand_error_by_node[node]
        out[21 * nodes + node] = maintenance_cost_integrand_error_1
        salvage_integrand_error_1 = salvage_integrand_error_by_node[node]
        out[22 * nodes + node] = salvage_integrand_error_1
        out[23 * nodes + node] = expected_length_integrand_error
        customer_cost_integrand_error_1 = customer_cost_integrand_error_by_node[node]
        out[24 * nodes + node] = customer_cost_integrand_error_1
        revenue_integrand_error_1 = revenue_integrand_error_by_node[node]
        out[25 * nodes + node] = revenue_integrand_error_1
        repairs_integrand_error_1 = repairs_integrand_error_by_node[node]
        out[26 * nodes + node] = repairs_integrand_error_1
        replacements_integrand_error_1 = replacements_integrand_error_by_node[node]
        out[27 * nodes + node] = replacements_integrand_error_1
        refunds_integrand_error_1 = refunds_integrand_error_by_node[node]
        out[28 * nodes + node] = refunds_integrand_error_1
        lemon_probability_integrand_error_1 = lemon_probability_integrand_error_by_nod[node]
        out[29 * nodes + node] = lemon_probability_integrand_error_1


cdef inline void any_model_kernel(
    Work* work,
    whole rules,
    lanes acceleration,
    lanes free_period,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* kink_rates,  # rules
    const Closure* cost_for,  # 1
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    any_model_outputs* values,
    any_model_outputs* errors,
) noexcept nogil:
    """Over all customers, for a model that is solved separately for each customer. 92 operations."""
    cdef any_model_frame* frame = <any_model_frame*>take(work, sizeof(any_model_frame))
    cdef Closure integrands, tmp12
    cdef whole tmp7, tmp8, tmp9, tmp10, tmp11, i, i_1
    cdef lanes* cuts
    cdef lanes* kinks
    cdef lanes* rates_out
    cdef lanes* at_1
    cdef lanes* rates_out_1
    cdef lanes* at_2
    cdef lanes* rates_out_2
    cdef lanes* at_3
    cdef lanes* rates_out_3
    cdef lanes* at_4
    cdef lanes* rates_out_4
    cdef lanes* at_5
    cdef lanes* rates_out_5
    cdef lanes* at_6
    cdef lanes* integrals
    cdef lanes kink_rates_here, tmp13, cumulative_hazard, tmp14, tmp15, cumulative_hazard_1
    cdef lanes tmp16, tmp17, cumulative_hazard_2, tmp18, tmp19, cumulative_hazard_3, tmp20
    cdef lanes tmp21, cumulative_hazard_4, tmp22, tmp23, cumulative_hazard_5, expected_cost
    cdef lanes repair_cost, long_repair_cost, replacement_cost, refund_cost, extension_cost
    cdef lanes maintenance_cost, salvage, expected_length, customer_cost, revenue, repairs
    cdef lanes replacements, refunds, lemon_probability, expected_cost_error
    cdef lanes repair_cost_error, long_repair_cost_error, replacement_cost_error
    cdef lanes refund_cost_error, extension_cost_error, maintenance_cost_error, salvage_error
    cdef lanes expected_length_error, customer_cost_error, revenue_error, repairs_error
    cdef lanes replacements_error, refunds_error, lemon_probability_error

    # Arguments that the callbacks read.
    frame.acceleration = acceleration

    frame.cost_for_out = buffer(work, 30 * MOST_NODES)
    frame.tmp1 = cost_for[0]
    frame.tmp2 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.rate_at_out = buffer(work, 1 * MOST_NODES)
    frame.at = buffer(work, 1 * MOST_NODES)
    frame.tmp3 = rate_at[0]
    frame.tmp4 = splat(1.0) / nominal_rate
    integrands = closure(any_model_integrands, frame)
    tmp7 = rules + 1
    tmp8 = tmp7 + 1
    tmp9 = tmp8 + 1
    tmp10 = tmp9 + 1
    tmp11 = tmp10 + 1
    cuts = buffer(work, tmp11)
    kinks = buffer(work, rules)
    rates_out = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp12 = rates[0]

    # Tabulate kinks.
    for i in range(rules):
        kink_rates_here = kink_rates[i]
        tmp13 = log(kink_rates_here)
        at_1[0] = kink_rates_here
        at_1[1] = tmp13
        call(tmp12, at_1, rates_out)
        cumulative_hazard = rates_out[0]
        kinks[i] = normal_tail_at(-cumulative_hazard)

    rates_out_1 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp14 = usage_limit / free_period
    tmp15 = log(tmp14)
    at_2[0] = tmp14
    at_2[1] = tmp15
    call(tmp12, at_2, rates_out_1)
    cumulative_hazard_1 = rates_out_1[0]
    rates_out_2 = buffer(work, 3)
    at_3 = buffer(work, 2)
    tmp16 = lemon_usage_limit / lemon_period
    tmp17 = log(tmp16)
    at_3[0] = tmp16
    at_3[1] = tmp17
    call(tmp12, at_3, rates_out_2)
    cumulative_hazard_2 = rates_out_2[0]
    rates_out_3 = buffer(work, 3)
    at_4 = buffer(work, 2)
    tmp18 = usage_limit / lemon_period
    tmp19 = log(tmp18)
    at_4[0] = tmp18
    at_4[1] = tmp19
    call(tmp12, at_4, rates_out_3)
    cumulative_hazard_3 = rates_out_3[0]
    rates_out_4 = buffer(work, 3)
    at_5 = buffer(work, 2)
    tmp20 = usage_offset / lemon_period
    tmp21 = log(tmp20)
    at_5[0] = tmp20
    at_5[1] = tmp21
    call(tmp12, at_5, rates_out_4)
    cumulative_hazard_4 = rates_out_4[0]
    rates_out_5 = buffer(work, 3)
    at_6 = buffer(work, 2)
    tmp22 = usage_limit / length
    tmp23 = log(tmp22)
    at_6[0] = tmp22
    at_6[1] = tmp23
    call(tmp12, at_6, rates_out_5)
    cumulative_hazard_5 = rates_out_5[0]
    for i_1 in range(rules):
        cuts[i_1] = kinks[i_1]

    cuts[rules] = normal_tail_at(-cumulative_hazard_1)
    cuts[tmp7] = normal_tail_at(-cumulative_hazard_2)
    cuts[tmp8] = normal_tail_at(-cumulative_hazard_3)
    cuts[tmp9] = normal_tail_at(-cumulative_hazard_4)
    cuts[tmp10] = normal_tail_at(-cumulative_hazard_5)
    integrals = buffer(work, 60)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 30, 15, True, lowest_score, highest_score, cuts, tmp11, integrals)
    integrals[30] += magnitude(integrals[15])
    integrals[31] += magnitude(integrals[16])
    integrals[32] += magnitude(integrals[17])
    integrals[33] += magnitude(integrals[18])
    integrals[34] += magnitude(integrals[19])
    integrals[35] += magnitude(integrals[20])
    integrals[36] += magnitude(integrals[21])
    integrals[37] += magnitude(integrals[22])
    integrals[38] += magnitude(integrals[23])
    integrals[39] += magnitude(integrals[24])
    integrals[40] += magnitude(integrals[25])
    integrals[41] += magnitude(integrals[26])
    integrals[42] += magnitude(integrals[27])
    integrals[43] += magnitude(integrals[28])
    integrals[44] += magnitude(integrals[29])
    expected_cost = integrals[0]
    repair_cost = integrals[1]
    long_repair_cost = integrals[2]
    replacement_cost = integrals[3]
    refund_cost = integrals[4]
    extension_cost = integrals[5]
    maintenance_cost = integrals[6]
    salvage = integrals[7]
    expected_length = integrals[8]
    customer_cost = integrals[9]
    revenue = integrals[10]
    repairs = integrals[11]
    replacements = integrals[12]
    refunds = integrals[13]
    lemon_probability = integrals[14]

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = repair_cost
    values.long_repair_cost = long_repair_cost
    values.replacement_cost = replacement_cost
    values.refund_cost = refund_cost
    values.extension_cost = extension_cost
    values.maintenance_cost = maintenance_cost
    values.salvage = salvage
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.revenue = revenue
    values.repairs = repairs
    values.replacements = replacements
    values.refunds = refunds
    values.lemon_probability = lemon_probability

    # Bounds on their errors.
    expected_cost_error = integrals[30]
    repair_cost_error = integrals[31]
    long_repair_cost_error = integrals[32]
    replacement_cost_error = integrals[33]
    refund_cost_error = integrals[34]
    extension_cost_error = integrals[35]
    maintenance_cost_error = integrals[36]
    salvage_error = integrals[37]
    expected_length_error = integrals[38]
    customer_cost_error = integrals[39]
    revenue_error = integrals[40]
    repairs_error = integrals[41]
    replacements_error = integrals[42]
    refunds_error = integrals[43]
    lemon_probability_error = integrals[44]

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
    errors.revenue = revenue_error
    errors.repairs = repairs_error
    errors.replacements = replacements_error
    errors.refunds = refunds_error
    errors.lemon_probability = lemon_probability_error


cdef void any_model_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole rules = next_integer(&integers)
    cdef lanes acceleration = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* kink_rates = next_reals(&reals, rules)
    cdef const Closure* cost_for = next_plugins(&plugins, 1)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef any_model_outputs values, errors
    any_model_kernel(
        work, rules, acceleration, free_period, highest_score, lemon_period, lemon_usage_limit,
        length, lowest_score, nominal_rate, usage_limit, usage_offset, kink_rates, cost_for,
        rate_at, rates, &values, &errors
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
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.replacements, errors.replacements)
    put(&to_values, &to_errors, values.refunds, errors.refunds)
    put(&to_values, &to_errors, values.lemon_probability, errors.lemon_probability)


cdef int any_model_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(any_model_packed, False, batch, start, stop)


addresses = {
    "free_repair": <size_t><void*>free_repair_batch,
    "refund_mixed": <size_t><void*>refund_mixed_batch,
    "renewing_mixed": <size_t><void*>renewing_mixed_batch,
    "groups": <size_t><void*>groups_batch,
    "any_model": <size_t><void*>any_model_batch,
}
