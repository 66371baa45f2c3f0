# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef Curve* (*solve_renewal_type)(Work*, Closure, whole, lanes, const lanes*, whole) noexcept nogil
cdef solve_renewal_type solve_renewal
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
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global solve_renewal
    solve_renewal = <solve_renewal_type><size_t>library.addresses["solve_renewal"]
    global convolve_gaps
    convolve_gaps = <convolve_gaps_type><size_t>library.addresses["convolve_gaps"]
    global sum_count
    sum_count = <sum_count_type><size_t>library.addresses["sum_count"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


# ---- scaled_gaps ----

cdef struct scaled_gaps_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes extension_cost
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes revenue
    lanes repairs
    lanes unfinished


cdef struct scaled_gaps_frame:  # what the callbacks share with the kernel
    lanes discount_rate
    lanes length
    lanes* lifetimes_out
    lanes* at
    Closure tmp2
    lanes tmp3
    Curve* sums
    lanes mean_pairs
    whole tmp9
    lanes tmp11
    lanes mean_repairs
    lanes mean_pairs_error
    lanes mean_repairs_error


cdef void scaled_gaps_gap(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>captured
    cdef lanes tmp4, tmp5, tmp6, cumulative_hazard, tmp7, failure

    tmp4 = exp((1.0 - x[1]) * frame.tmp3)
    tmp5 = x[0] * tmp4
    tmp6 = log(tmp5)
    frame.at[0] = tmp5
    frame.at[1] = tmp6
    call(frame.tmp2, frame.at, frame.lifetimes_out)
    cumulative_hazard = frame.lifetimes_out[0]
    tmp7 = expm1(-cumulative_hazard)
    failure = -tmp7
    out[0] = failure


cdef void scaled_gaps_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, mean_repairs_error_by_node
    cdef lanes[MOST_NODES] value_by_node_3, mean_pairs_error_by_node, value_by_node_4
    cdef lanes[MOST_NODES] mean_repairs_by_node, value_by_node_5, mean_pairs_by_node
    cdef whole node, n_5, n_6, n_7, n_8
    cdef double tmp15
    cdef lanes mean_pairs_2, tmp16, mean_repairs_1, tmp17, tmp18, mean_pairs_error_1
    cdef lanes mean_repairs_error_1

    for node in range(nodes):
        mean_pairs_by_node[node] = splat(0.0)
        value_by_node_5[node] = frame.length + x[node]

    for n_5 in range(1, frame.tmp9):
        tmp15 = <double>(n_5 - 1)
        for node in range(nodes):
            mean_pairs_by_node[node] += tmp15 * curve_value(frame.sums, n_5, value_by_node_5[node])

    for node in range(nodes):
        mean_pairs_2 = mean_pairs_by_node[node]
        mean_repairs_by_node[node] = splat(0.0)
        tmp16 = exp(frame.tmp11 * value_by_node_5[node])
        value_by_node_4[node] = tmp16
        value_by_node_2[node] = frame.discount_rate * (mean_pairs_2 - frame.mean_pairs) * tmp16

    for n_6 in range(1, frame.tmp9):
        for node in range(nodes):
            mean_repairs_by_node[node] += curve_value(frame.sums, n_6, value_by_node_5[node])

    for node in range(nodes):
        mean_repairs_1 = mean_repairs_by_node[node]
        tmp17 = value_by_node_4[node]
        mean_pairs_error_by_node[node] = splat(0.0)
        value_by_node_3[node] = frame.discount_rate * tmp17
        value_by_node_1[node] = frame.discount_rate * (mean_repairs_1 - frame.mean_repairs) * tmp17

    for n_7 in range(1, frame.tmp9):
        tmp18 = splat(<double>(n_7 - 1))
        for node in range(nodes):
            mean_pairs_error_by_node[node] += carry(tmp18, curve_error(frame.sums, n_7, value_by_node_5[node]))

    for node in range(nodes):
        mean_pairs_error_1 = mean_pairs_error_by_node[node]
        mean_repairs_error_by_node[node] = splat(0.0)
        value_by_node[node] = carry(value_by_node_3[node], frame.mean_pairs_error + mean_pairs_error_1)

    for n_8 in range(1, frame.tmp9):
        for node in range(nodes):
            mean_repairs_error_by_node[node] += curve_error(frame.sums, n_8, value_by_node_5[node])

    for node in range(nodes):
        mean_repairs_error_1 = mean_repairs_error_by_node[node]
        out[node] = value_by_node_2[node]
        out[1 * nodes + node] = value_by_node_1[node]
        out[2 * nodes + node] = value_by_node[node]
        out[3 * nodes + node] = carry(value_by_node_3[node], frame.mean_repairs_error + mean_repairs_error_1)


cdef void scaled_gaps_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_6, value_by_node_7, value_by_node_8, mean_repairs_error_by_node_1
    cdef lanes[MOST_NODES] value_by_node_9, mean_pairs_error_by_node_1, value_by_node_10
    cdef lanes[MOST_NODES] mean_repairs_by_node_1, mean_pairs_by_node_1
    cdef whole node, n_10, n_11, n_12, n_13
    cdef double tmp32
    cdef lanes mean_pairs_3, tmp33, mean_repairs_3, tmp34, tmp35, mean_pairs_error_2
    cdef lanes mean_repairs_error_2

    for node in range(nodes):
        mean_pairs_by_node_1[node] = splat(0.0)

    for n_10 in range(1, frame.tmp9):
        tmp32 = <double>(n_10 - 1)
        for node in range(nodes):
            mean_pairs_by_node_1[node] += tmp32 * curve_value(frame.sums, n_10, x[node])

    for node in range(nodes):
        mean_pairs_3 = mean_pairs_by_node_1[node]
        mean_repairs_by_node_1[node] = splat(0.0)
        tmp33 = exp(frame.tmp11 * x[node])
        value_by_node_10[node] = tmp33
        value_by_node_8[node] = frame.discount_rate * mean_pairs_3 * tmp33

    for n_11 in range(1, frame.tmp9):
        for node in range(nodes):
            mean_repairs_by_node_1[node] += curve_value(frame.sums, n_11, x[node])

    for node in range(nodes):
        mean_repairs_3 = mean_repairs_by_node_1[node]
        tmp34 = value_by_node_10[node]
        mean_pairs_error_by_node_1[node] = splat(0.0)
        value_by_node_9[node] = frame.discount_rate * tmp34
        value_by_node_7[node] = frame.discount_rate * mean_repairs_3 * tmp34

    for n_12 in range(1, frame.tmp9):
        tmp35 = splat(<double>(n_12 - 1))
        for node in range(nodes):
            mean_pairs_error_by_node_1[node] += carry(tmp35, curve_error(frame.sums, n_12, x[node]))

    for node in range(nodes):
        mean_pairs_error_2 = mean_pairs_error_by_node_1[node]
        mean_repairs_error_by_node_1[node] = splat(0.0)
        value_by_node_6[node] = carry(value_by_node_9[node], mean_pairs_error_2)

    for n_13 in range(1, frame.tmp9):
        for node in range(nodes):
            mean_repairs_error_by_node_1[node] += curve_error(frame.sums, n_13, x[node])

    for node in range(nodes):
        mean_repairs_error_2 = mean_repairs_error_by_node_1[node]
        out[node] = value_by_node_8[node]
        out[1 * nodes + node] = value_by_node_7[node]
        out[2 * nodes + node] = value_by_node_6[node]
        out[3 * nodes + node] = carry(value_by_node_9[node], mean_repairs_error_2)


cdef inline void scaled_gaps_kernel(
    Work* work,
    whole modes,
    whole most_gaps,
    whole states,
    lanes discount_rate,
    lanes extension,
    lanes extension_price,
    lanes extension_repair_loss,
    lanes gap_ratio,
    lanes length,
    lanes repair_loss,
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    const Closure* lifetimes,  # modes
    scaled_gaps_outputs* values,
    scaled_gaps_outputs* errors,
) noexcept nogil:
    """Repairs whose gaps scale by a ratio: a quasi-renewal process. 254 operations."""
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>take(work, sizeof(scaled_gaps_frame))
    cdef lanes extension_cost_step_here, reward_length, mean_pairs_1, tmp10, tmp12, tmp13
    cdef lanes tmp14, tmp19, fraction_here, tmp20, tmp21, extension_repair_cost_here
    cdef lanes mean_repairs_2, tmp23, tmp24, tmp25, tmp26, tmp27, tmp28, reward_extension_cost
    cdef lanes tmp29, tmp30, tmp31, tmp36, repair_cost_step_here, tmp37, tmp38, tmp39
    cdef lanes repair_cost_here, tmp40, reward_repair_cost, expected_cost, revenue
    cdef lanes reward_extension_losses, reward_customer_losses, customer_cost, cost_rate
    cdef lanes customer_cost_rate, reward_repairs, unfinished, tmp41, mean_pairs_error_3
    cdef lanes tmp43, tmp44, mean_pairs_error_4, tmp46, tmp47, tmp48, tmp49
    cdef lanes mean_repairs_error_3, mean_repairs_error_4, tmp50, tmp51, tmp52
    cdef lanes reward_extension_cost_error, tmp53, tmp54, tmp55, tmp56, tmp57
    cdef lanes reward_repair_cost_error, expected_cost_error, reward_length_error, tmp58
    cdef lanes reward_extension_losses_error, tmp59, reward_customer_losses_error
    cdef lanes customer_cost_error, tmp60, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error
    cdef mask tmp1
    cdef Closure gap, integrands, integrands_1
    cdef whole tmp8, n, n_1, n_2, n_3, n_4, tmp22, n_9, n_14, n_15, n_16, n_17
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef double tmp42, tmp45

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.length = length

    extension_cost_step_here = extension_cost_step[0]
    tmp1 = less(splat(0.0), extension)
    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.tmp2 = lifetimes[0]
    frame.tmp3 = log(gap_ratio)
    gap = closure(scaled_gaps_gap, frame)
    reward_length = extension + frame.length
    frame.sums = convolve_gaps(work, gap, most_gaps, splat(1e-12), reward_length)
    tmp8 = sum_count(frame.sums)
    frame.mean_pairs = splat(0.0)
    frame.tmp9 = 1 + tmp8
    for n in range(1, frame.tmp9):
        frame.mean_pairs += <double>(n - 1) * curve_value(frame.sums, n, frame.length)

    mean_pairs_1 = splat(0.0)
    for n_1 in range(1, frame.tmp9):
        mean_pairs_1 += <double>(n_1 - 1) * curve_value(frame.sums, n_1, reward_length)

    tmp10 = mean_pairs_1 - frame.mean_pairs
    frame.tmp11 = -frame.discount_rate
    tmp12 = frame.tmp11 * reward_length
    frame.mean_repairs = splat(0.0)
    tmp13 = exp(tmp12)
    tmp14 = tmp10 * tmp13
    for n_2 in range(1, frame.tmp9):
        frame.mean_repairs += curve_value(frame.sums, n_2, frame.length)

    frame.mean_pairs_error = splat(0.0)
    for n_3 in range(1, frame.tmp9):
        frame.mean_pairs_error += carry(splat(<double>(n_3 - 1)), curve_error(frame.sums, n_3, frame.length))

    frame.mean_repairs_error = splat(0.0)
    for n_4 in range(1, frame.tmp9):
        frame.mean_repairs_error += curve_error(frame.sums, n_4, frame.length)

    integrands = closure(scaled_gaps_integrands, frame)
    cuts = buffer(work, 0)
    integrals = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 4, 2, True, splat(0.0), extension, cuts, 0, integrals)
    integrals[4] += magnitude(integrals[2])
    integrals[5] += magnitude(integrals[3])
    tmp19 = tmp14 + integrals[0]
    fraction_here = fraction[0]
    tmp20 = tmp19 * fraction_here
    tmp21 = extension_cost_step_here * choose(tmp1, tmp20, splat(0.0))
    tmp22 = 0 * states
    extension_repair_cost_here = extension_repair_cost[tmp22]
    mean_repairs_2 = splat(0.0)
    for n_9 in range(1, frame.tmp9):
        mean_repairs_2 += curve_value(frame.sums, n_9, reward_length)

    tmp23 = mean_repairs_2 - frame.mean_repairs
    tmp24 = tmp23 * tmp13
    tmp25 = tmp24 + integrals[1]
    tmp26 = tmp25 * fraction_here
    tmp27 = choose(tmp1, tmp26, splat(0.0))
    tmp28 = extension_repair_cost_here * tmp27
    reward_extension_cost = tmp21 + tmp28
    tmp29 = frame.tmp11 * frame.length
    tmp30 = exp(tmp29)
    tmp31 = frame.mean_pairs * tmp30
    integrands_1 = closure(scaled_gaps_integrands_1, frame)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 4, 2, True, splat(0.0), frame.length, cuts_1, 0, integrals_1)
    integrals_1[4] += magnitude(integrals_1[2])
    integrals_1[5] += magnitude(integrals_1[3])
    tmp36 = tmp31 + integrals_1[0]
    repair_cost_step_here = repair_cost_step[0]
    tmp37 = tmp36 * fraction_here * repair_cost_step_here
    tmp38 = frame.mean_repairs * tmp30
    tmp39 = tmp38 + integrals_1[1]
    repair_cost_here = repair_cost[tmp22]
    tmp40 = tmp39 * fraction_here * repair_cost_here
    reward_repair_cost = tmp37 + tmp40
    expected_cost = reward_extension_cost + reward_repair_cost
    revenue = extension_price * tmp30
    reward_extension_losses = extension_repair_loss * tmp27
    reward_customer_losses = repair_loss * tmp39 * fraction_here
    customer_cost = revenue + reward_extension_losses + reward_customer_losses
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = fraction_here * mean_repairs_2
    unfinished = choose(less(splat(1e-12), curve_value(frame.sums, tmp8, reward_length)), splat(1.0), splat(0.0))

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = reward_repair_cost
    values.extension_cost = reward_extension_cost
    values.expected_length = reward_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = reward_repairs
    values.unfinished = unfinished

    # Bounds on their errors.
    tmp41 = 1.1102230246251565e-15 + magnitude(tmp12) * 4.440892098500626e-16
    mean_pairs_error_3 = splat(0.0)
    for n_14 in range(1, frame.tmp9):
        tmp42 = <double>(n_14 - 1)
        tmp43 = magnitude(tmp42 * curve_value(frame.sums, n_14, frame.length))
        tmp44 = tmp43 * 8.881784197001252e-16 + tmp43 * 2.220446049250313e-16 + carry(splat(tmp42), curve_error(frame.sums, n_14, frame.length))
        mean_pairs_error_3 += tmp44

    mean_pairs_error_4 = splat(0.0)
    for n_15 in range(1, frame.tmp9):
        tmp45 = <double>(n_15 - 1)
        tmp46 = magnitude(tmp45 * curve_value(frame.sums, n_15, reward_length))
        tmp47 = tmp46 * 8.881784197001252e-16 + tmp46 * 2.220446049250313e-16 + carry(splat(tmp45), curve_error(frame.sums, n_15, reward_length))
        mean_pairs_error_4 += tmp47

    tmp48 = integrals[4] + carry(tmp14, tmp41) + magnitude(tmp19) * 2.220446049250313e-16 + carry(tmp13, mean_pairs_error_3 + mean_pairs_error_4 + magnitude(tmp10) * 2.220446049250313e-16)
    tmp49 = carry(extension_cost_step_here, choose(tmp1, magnitude(tmp20) * 2.220446049250313e-16 + carry(fraction_here, tmp48), splat(0.0)))
    mean_repairs_error_3 = splat(0.0)
    for n_16 in range(1, frame.tmp9):
        mean_repairs_error_3 += curve_error(frame.sums, n_16, frame.length) + magnitude(curve_value(frame.sums, n_16, frame.length)) * 8.881784197001252e-16

    mean_repairs_error_4 = splat(0.0)
    for n_17 in range(1, frame.tmp9):
        mean_repairs_error_4 += curve_error(frame.sums, n_17, reward_length) + magnitude(curve_value(frame.sums, n_17, reward_length)) * 8.881784197001252e-16

    tmp50 = integrals[5] + carry(tmp24, tmp41) + magnitude(tmp25) * 2.220446049250313e-16 + carry(tmp13, mean_repairs_error_3 + mean_repairs_error_4 + magnitude(tmp23) * 2.220446049250313e-16)
    tmp51 = choose(tmp1, magnitude(tmp26) * 2.220446049250313e-16 + carry(fraction_here, tmp50), splat(0.0))
    tmp52 = magnitude(tmp21) * 2.220446049250313e-16 + magnitude(tmp28) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    reward_extension_cost_error = tmp52 + tmp49 + carry(extension_repair_cost_here, tmp51)
    tmp53 = magnitude(tmp29) * 2.220446049250313e-16
    tmp54 = 1.1102230246251565e-15 + tmp53
    tmp55 = integrals_1[4] + carry(tmp31, tmp54) + magnitude(tmp36) * 2.220446049250313e-16 + carry(tmp30, mean_pairs_error_3)
    tmp56 = integrals_1[5] + carry(tmp38, tmp54) + magnitude(tmp39) * 2.220446049250313e-16 + carry(tmp30, mean_repairs_error_3)
    tmp57 = carry(fraction_here * repair_cost_step_here, tmp55) + carry(fraction_here * repair_cost_here, tmp56) + magnitude(tmp37) * 4.440892098500626e-16
    reward_repair_cost_error = tmp57 + magnitude(tmp40) * 4.440892098500626e-16 + magnitude(reward_repair_cost) * 2.220446049250313e-16
    expected_cost_error = reward_extension_cost_error + reward_repair_cost_error + magnitude(expected_cost) * 2.220446049250313e-16
    reward_length_error = magnitude(reward_length) * 2.220446049250313e-16
    tmp58 = magnitude(reward_extension_losses) * 2.220446049250313e-16
    reward_extension_losses_error = carry(extension_repair_loss, tmp51) + tmp58
    tmp59 = magnitude(reward_customer_losses)
    reward_customer_losses_error = carry(repair_loss * fraction_here, tmp56) + tmp59 * 4.440892098500626e-16
    customer_cost_error = reward_extension_losses_error + reward_customer_losses_error + carry(revenue, 1.3322676295501878e-15 + tmp53) + tmp58 + tmp59 * 2.220446049250313e-16
    tmp60 = splat(1.0) / reward_length
    cost_rate_error = carry(tmp60, expected_cost_error) + magnitude(cost_rate) * 1.3322676295501878e-15
    customer_cost_rate_error = carry(tmp60, customer_cost_error) + magnitude(customer_cost_rate) * 1.3322676295501878e-15
    revenue_error = carry(revenue, tmp54)
    reward_repairs_error = magnitude(reward_repairs) * 2.220446049250313e-16 + carry(fraction_here, mean_repairs_error_4)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = reward_repair_cost_error
    errors.extension_cost = reward_extension_cost_error
    errors.expected_length = reward_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.revenue = revenue_error
    errors.repairs = reward_repairs_error
    errors.unfinished = splat(0.0)


cdef void scaled_gaps_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole most_gaps = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes extension_price = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes gap_ratio = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef scaled_gaps_outputs values, errors
    scaled_gaps_kernel(
        work, modes, most_gaps, states, discount_rate, extension, extension_price,
        extension_repair_loss, gap_ratio, length, repair_loss, extension_cost_step,
        extension_repair_cost, fraction, repair_cost, repair_cost_step, lifetimes, &values,
        &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)
    put(&to_values, &to_errors, values.unfinished, errors.unfinished)


cdef int scaled_gaps_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(scaled_gaps_packed, True, batch, start, stop)


# ---- as_new ----

cdef struct as_new_outputs:
    lanes expected_cost
    lanes repair_cost
    lanes extension_cost
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes revenue
    lanes repairs


cdef struct as_new_frame:  # what the callbacks share with the kernel
    lanes discount_rate
    lanes length
    lanes* lifetimes_out
    lanes* at
    Closure tmp1
    Curve* renewals
    lanes tmp5
    lanes tmp6
    lanes tmp14


cdef void as_new_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef as_new_frame* frame = <as_new_frame*>captured
    cdef lanes age, tmp2, cumulative_hazard, tmp3, survival, tmp4, failure

    age = x[0]
    tmp2 = log(age)
    frame.at[0] = age
    frame.at[1] = tmp2
    call(frame.tmp1, frame.at, frame.lifetimes_out)
    cumulative_hazard = frame.lifetimes_out[0]
    tmp3 = -cumulative_hazard
    survival = exp(tmp3)
    tmp4 = expm1(tmp3)
    failure = -tmp4
    out[0] = survival
    out[1] = failure
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void as_new_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef as_new_frame* frame = <as_new_frame*>captured
    cdef whole node
    cdef lanes x_1, tmp10

    for node in range(nodes):
        x_1 = x[node]
        tmp10 = exp(frame.tmp6 * x_1)
        out[node] = frame.discount_rate * curve_value(frame.renewals, 0, x_1) * tmp10
        out[1 * nodes + node] = carry(frame.discount_rate * tmp10, curve_error(frame.renewals, 0, x_1))


cdef void as_new_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef as_new_frame* frame = <as_new_frame*>captured
    cdef whole node
    cdef lanes tmp15, tmp16

    for node in range(nodes):
        tmp15 = frame.length + x[node]
        tmp16 = exp(frame.tmp6 * tmp15)
        out[node] = splat(0.0)
        out[1 * nodes + node] = frame.discount_rate * (curve_value(frame.renewals, 0, tmp15) - frame.tmp5) * tmp16
        out[2 * nodes + node] = splat(0.0)
        out[3 * nodes + node] = carry(frame.discount_rate * tmp16, frame.tmp14 + curve_error(frame.renewals, 0, tmp15))


cdef inline void as_new_kernel(
    Work* work,
    whole modes,
    whole states,
    lanes discount_rate,
    lanes extension,
    lanes extension_price,
    lanes extension_repair_loss,
    lanes length,
    lanes repair_loss,
    const lanes* extension_cost_step,  # modes
    const lanes* extension_repair_cost,  # modes * states
    const lanes* fraction,  # modes
    const lanes* repair_cost,  # modes * states
    const Closure* lifetimes,  # modes
    as_new_outputs* values,
    as_new_outputs* errors,
) noexcept nogil:
    """Repairs as good as new, by the renewal equation. 151 operations."""
    cdef as_new_frame* frame = <as_new_frame*>take(work, sizeof(as_new_frame))
    cdef Closure terms, integrands, integrands_1
    cdef lanes reward_length, tmp7, tmp8, tmp9, tmp11, fraction_here, repair_cost_here
    cdef lanes reward_repair_cost, extension_cost_step_here, tmp17, tmp18
    cdef lanes extension_repair_cost_here, tmp19, tmp20, tmp21, revenue
    cdef lanes reward_customer_losses, reward_repairs, tmp22, tmp23, tmp24, tmp25, tmp26
    cdef lanes tmp27, reward_extension_cost, expected_cost, reward_extension_losses
    cdef lanes customer_cost, cost_rate, customer_cost_rate, tmp28, tmp29, tmp30
    cdef lanes reward_repair_cost_error, tmp31, tmp32, tmp33, tmp34, tmp35, tmp36
    cdef lanes reward_extension_cost_error, expected_cost_error, reward_length_error, tmp37
    cdef lanes reward_extension_losses_error, tmp38, reward_customer_losses_error
    cdef lanes customer_cost_error, tmp39, cost_rate_error, customer_cost_rate_error
    cdef lanes revenue_error, reward_repairs_error
    cdef lanes* changes
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef whole tmp12
    cdef mask tmp13

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.length = length

    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.tmp1 = lifetimes[0]
    terms = closure(as_new_terms, frame)
    reward_length = extension + frame.length
    changes = buffer(work, 0)
    frame.renewals = solve_renewal(work, terms, 1, reward_length, changes, 0)
    frame.tmp5 = curve_value(frame.renewals, 0, frame.length)
    frame.tmp6 = -frame.discount_rate
    tmp7 = frame.tmp6 * frame.length
    tmp8 = exp(tmp7)
    tmp9 = frame.tmp5 * tmp8
    integrands = closure(as_new_integrands, frame)
    cuts = buffer(work, 0)
    integrals = buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 2, 1, True, splat(0.0), frame.length, cuts, 0, integrals)
    integrals[2] += magnitude(integrals[1])
    tmp11 = tmp9 + integrals[0]
    fraction_here = fraction[0]
    tmp12 = 0 * states
    repair_cost_here = repair_cost[tmp12]
    reward_repair_cost = tmp11 * fraction_here * repair_cost_here
    extension_cost_step_here = extension_cost_step[0]
    tmp13 = less(splat(0.0), extension)
    frame.tmp14 = curve_error(frame.renewals, 0, frame.length)
    integrands_1 = closure(as_new_integrands_1, frame)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands_1, 4, 2, True, splat(0.0), extension, cuts_1, 0, integrals_1)
    integrals_1[4] += magnitude(integrals_1[2])
    integrals_1[5] += magnitude(integrals_1[3])
    tmp17 = fraction_here * integrals_1[0]
    tmp18 = extension_cost_step_here * choose(tmp13, tmp17, splat(0.0))
    extension_repair_cost_here = extension_repair_cost[tmp12]
    tmp19 = curve_value(frame.renewals, 0, reward_length)
    tmp20 = tmp19 - frame.tmp5
    tmp21 = frame.tmp6 * reward_length
    revenue = extension_price * tmp8
    reward_customer_losses = repair_loss * tmp11 * fraction_here
    reward_repairs = fraction_here * tmp19
    tmp22 = exp(tmp21)
    tmp23 = tmp20 * tmp22
    tmp24 = tmp23 + integrals_1[1]
    tmp25 = tmp24 * fraction_here
    tmp26 = choose(tmp13, tmp25, splat(0.0))
    tmp27 = extension_repair_cost_here * tmp26
    reward_extension_cost = tmp18 + tmp27
    expected_cost = reward_repair_cost + reward_extension_cost
    reward_extension_losses = extension_repair_loss * tmp26
    customer_cost = revenue + reward_extension_losses + reward_customer_losses
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length

    # Return the values.
    values.expected_cost = expected_cost
    values.repair_cost = reward_repair_cost
    values.extension_cost = reward_extension_cost
    values.expected_length = reward_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.revenue = revenue
    values.repairs = reward_repairs

    # Bounds on their errors.
    tmp28 = magnitude(tmp7) * 2.220446049250313e-16
    tmp29 = 1.1102230246251565e-15 + tmp28
    tmp30 = integrals[2] + carry(tmp9, tmp29) + magnitude(tmp11) * 2.220446049250313e-16 + carry(tmp8, frame.tmp14)
    reward_repair_cost_error = carry(fraction_here * repair_cost_here, tmp30) + magnitude(reward_repair_cost) * 4.440892098500626e-16
    tmp31 = choose(tmp13, magnitude(tmp17) * 2.220446049250313e-16 + carry(fraction_here, integrals_1[4]), splat(0.0))
    tmp32 = curve_error(frame.renewals, 0, reward_length)
    tmp33 = integrals_1[5] + carry(tmp23, 1.1102230246251565e-15 + magnitude(tmp21) * 4.440892098500626e-16) + magnitude(tmp24) * 2.220446049250313e-16
    tmp34 = carry(fraction_here, tmp33 + carry(tmp22, frame.tmp14 + tmp32 + magnitude(tmp20) * 2.220446049250313e-16))
    tmp35 = choose(tmp13, magnitude(tmp25) * 2.220446049250313e-16 + tmp34, splat(0.0))
    tmp36 = magnitude(tmp18) * 2.220446049250313e-16 + magnitude(tmp27) * 2.220446049250313e-16 + magnitude(reward_extension_cost) * 2.220446049250313e-16
    reward_extension_cost_error = tmp36 + carry(extension_cost_step_here, tmp31) + carry(extension_repair_cost_here, tmp35)
    expected_cost_error = reward_repair_cost_error + reward_extension_cost_error + magnitude(expected_cost) * 2.220446049250313e-16
    reward_length_error = magnitude(reward_length) * 2.220446049250313e-16
    tmp37 = magnitude(reward_extension_losses) * 2.220446049250313e-16
    reward_extension_losses_error = carry(extension_repair_loss, tmp35) + tmp37
    tmp38 = magnitude(reward_customer_losses)
    reward_customer_losses_error = carry(repair_loss * fraction_here, tmp30) + tmp38 * 4.440892098500626e-16
    customer_cost_error = reward_extension_losses_error + reward_customer_losses_error + carry(revenue, 1.3322676295501878e-15 + tmp28) + tmp37 + tmp38 * 2.220446049250313e-16
    tmp39 = splat(1.0) / reward_length
    cost_rate_error = carry(tmp39, expected_cost_error) + magnitude(cost_rate) * 1.3322676295501878e-15
    customer_cost_rate_error = carry(tmp39, customer_cost_error) + magnitude(customer_cost_rate) * 1.3322676295501878e-15
    revenue_error = carry(revenue, tmp29)
    reward_repairs_error = magnitude(reward_repairs) * 2.220446049250313e-16 + carry(fraction_here, tmp32)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.repair_cost = reward_repair_cost_error
    errors.extension_cost = reward_extension_cost_error
    errors.expected_length = reward_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.revenue = revenue_error
    errors.repairs = reward_repairs_error


cdef void as_new_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes extension_price = next_real(&reals)
    cdef lanes extension_repair_loss = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes repair_loss = next_real(&reals)
    cdef const lanes* extension_cost_step = next_reals(&reals, modes)
    cdef const lanes* extension_repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef as_new_outputs values, errors
    as_new_kernel(
        work, modes, states, discount_rate, extension, extension_price, extension_repair_loss,
        length, repair_loss, extension_cost_step, extension_repair_cost, fraction, repair_cost,
        lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.repair_cost, errors.repair_cost)
    put(&to_values, &to_errors, values.extension_cost, errors.extension_cost)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.revenue, errors.revenue)
    put(&to_values, &to_errors, values.repairs, errors.repairs)


cdef int as_new_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(as_new_packed, True, batch, start, stop)


# ---- one_visit ----

cdef struct one_visit_outputs:
    lanes overruns
    lanes in_time


cdef inline void one_visit_kernel(
    Work* work,
    lanes longest_repair,
    const Closure* repair_time,  # 1
    one_visit_outputs* values,
    one_visit_outputs* errors,
) noexcept nogil:
    """The chance that a visit takes longer than the lemon law allows. 14 operations."""
    cdef lanes* repair_time_out
    cdef lanes* at
    cdef lanes tmp1, cumulative_hazard, tmp2, overruns, tmp3, in_time, cumulative_hazard_error
    cdef lanes overruns_error, in_time_error

    repair_time_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(longest_repair)
    at[0] = longest_repair
    at[1] = tmp1
    call(repair_time[0], at, repair_time_out)
    cumulative_hazard = repair_time_out[0]
    tmp2 = -cumulative_hazard
    overruns = exp(tmp2)
    tmp3 = expm1(tmp2)
    in_time = -tmp3

    # Return the values.
    values.overruns = overruns
    values.in_time = in_time

    # Bounds on their errors.
    cumulative_hazard_error = magnitude(cumulative_hazard) * 1.4210854715202004e-14
    overruns_error = carry(overruns, 8.881784197001252e-16 + cumulative_hazard_error)
    in_time_error = carry(1.0 + tmp3, cumulative_hazard_error) + magnitude(tmp3) * 8.881784197001252e-16

    # Return the errors.
    errors.overruns = overruns_error
    errors.in_time = in_time_error


cdef void one_visit_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes longest_repair = next_real(&reals)
    cdef const Closure* repair_time = next_plugins(&plugins, 1)
    cdef one_visit_outputs values, errors
    one_visit_kernel(
        work, longest_repair, repair_time, &values, &errors
    )
    put(&to_values, &to_errors, values.overruns, errors.overruns)
    put(&to_values, &to_errors, values.in_time, errors.in_time)


cdef int one_visit_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(one_visit_packed, False, batch, start, stop)


# ---- downtime ----

cdef struct downtime_outputs:
    const lanes* overruns
    const lanes* in_time


cdef struct downtime_frame:  # what the callbacks share with the kernel
    lanes longest_repair
    lanes* repair_time_out
    lanes* at
    Closure tmp1


cdef void downtime_gap(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef downtime_frame* frame = <downtime_frame*>captured
    cdef lanes tmp2, tmp3, cumulative_hazard, tmp4

    tmp2 = minimum(x[0], frame.longest_repair)
    tmp3 = log(tmp2)
    frame.at[0] = tmp2
    frame.at[1] = tmp3
    call(frame.tmp1, frame.at, frame.repair_time_out)
    cumulative_hazard = frame.repair_time_out[0]
    tmp4 = expm1(-cumulative_hazard)
    out[0] = -tmp4


cdef inline void downtime_kernel(
    Work* work,
    whole most_gaps,
    lanes longest_repair,
    lanes total_downtime,
    const Closure* repair_time,  # 1
    downtime_outputs* values,
    downtime_outputs* errors,
) noexcept nogil:
    """The chance that each visit in turn runs over a time limit. 87 operations."""
    cdef downtime_frame* frame = <downtime_frame*>take(work, sizeof(downtime_frame))
    cdef lanes* overruns
    cdef lanes* in_time
    cdef lanes* overruns_errors
    cdef lanes* in_time_errors
    cdef Closure gap
    cdef Curve* downtime_1
    cdef whole tmp5, n, n_1, n_2, tmp16, n_3, tmp30
    cdef bint tmp6, tmp8, tmp10, tmp12, tmp14, tmp18, tmp20, tmp24, tmp26, tmp28, tmp32, tmp34
    cdef lanes tmp7, tmp9, tmp11, tmp13, tmp15, tmp17, tmp19, tmp21, tmp22, tmp23, tmp25
    cdef lanes tmp27, tmp29, tmp31, tmp33, tmp35, tmp36, tmp37

    # Arguments that the callbacks read.
    frame.longest_repair = longest_repair

    overruns = buffer(work, most_gaps)
    frame.repair_time_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.tmp1 = repair_time[0]
    gap = closure(downtime_gap, frame)
    downtime_1 = convolve_gaps(work, gap, most_gaps, splat(1e-30), total_downtime)
    tmp5 = sum_count(downtime_1)

    # Tabulate overruns.
    for n in range(most_gaps):
        tmp6 = n < tmp5
        tmp7 = splat(0.0)
        if tmp6:
            tmp8 = 0 < n
            tmp9 = splat(0.0)
            if tmp8:
                tmp9 = splat(1.0) / curve_value(downtime_1, n, total_downtime)
            else:
                tmp9 = splat(1.0)
            tmp7 = minimum(splat(1.0), magnitude(curve_value(downtime_1, 1 + n, total_downtime) * tmp9))
        else:
            tmp7 = splat(0.0)
        overruns[n] = 1.0 - tmp7

    in_time = buffer(work, most_gaps)

    # Tabulate in_time.
    for n_1 in range(most_gaps):
        tmp10 = n_1 < tmp5
        tmp11 = splat(0.0)
        if tmp10:
            tmp12 = 0 < n_1
            tmp13 = splat(0.0)
            if tmp12:
                tmp13 = splat(1.0) / curve_value(downtime_1, n_1, total_downtime)
            else:
                tmp13 = splat(1.0)
            tmp11 = minimum(splat(1.0), magnitude(curve_value(downtime_1, 1 + n_1, total_downtime) * tmp13))
        else:
            tmp11 = splat(0.0)
        in_time[n_1] = tmp11

    # Return the values.
    values.overruns = overruns
    values.in_time = in_time

    # Bounds on their errors.
    overruns_errors = buffer(work, most_gaps)

    # Tabulate overruns_errors.
    for n_2 in range(most_gaps):
        tmp14 = n_2 < tmp5
        tmp15 = splat(0.0)
        if tmp14:
            tmp16 = 1 + n_2
            tmp17 = curve_value(downtime_1, tmp16, total_downtime)
            tmp18 = 0 < n_2
            tmp19 = splat(0.0)
            if tmp18:
                tmp19 = splat(1.0) / curve_value(downtime_1, n_2, total_downtime)
            tmp20 = not tmp18
            if tmp20:
                tmp19 = splat(1.0)
            tmp21 = splat(0.0)
            if tmp18:
                tmp22 = splat(1.0) / curve_value(downtime_1, n_2, total_downtime)
                tmp21 = carry(tmp22, 8.881784197001252e-16 + carry(tmp22, curve_error(downtime_1, n_2, total_downtime)))
            else:
                tmp21 = splat(0.0)
            tmp23 = magnitude(tmp17 * tmp19) * 2.220446049250313e-16 + carry(tmp17, tmp21) + carry(tmp19, curve_error(downtime_1, tmp16, total_downtime))
            tmp15 = tmp23
        tmp24 = not tmp14
        if tmp24:
            tmp15 = splat(0.0)
        tmp25 = splat(0.0)
        if tmp14:
            tmp26 = 0 < n_2
            tmp27 = splat(0.0)
            if tmp26:
                tmp27 = splat(1.0) / curve_value(downtime_1, n_2, total_downtime)
            else:
                tmp27 = splat(1.0)
            tmp25 = minimum(splat(1.0), magnitude(curve_value(downtime_1, 1 + n_2, total_downtime) * tmp27))
        else:
            tmp25 = splat(0.0)
        overruns_errors[n_2] = tmp15 + magnitude(1.0 - tmp25) * 2.220446049250313e-16

    in_time_errors = buffer(work, most_gaps)

    # Tabulate in_time_errors.
    for n_3 in range(most_gaps):
        tmp28 = n_3 < tmp5
        tmp29 = splat(0.0)
        if tmp28:
            tmp30 = 1 + n_3
            tmp31 = curve_value(downtime_1, tmp30, total_downtime)
            tmp32 = 0 < n_3
            tmp33 = splat(0.0)
            if tmp32:
                tmp33 = splat(1.0) / curve_value(downtime_1, n_3, total_downtime)
            tmp34 = not tmp32
            if tmp34:
                tmp33 = splat(1.0)
            tmp35 = splat(0.0)
            if tmp32:
                tmp36 = splat(1.0) / curve_value(downtime_1, n_3, total_downtime)
                tmp35 = carry(tmp36, 8.881784197001252e-16 + carry(tmp36, curve_error(downtime_1, n_3, total_downtime)))
            else:
                tmp35 = splat(0.0)
            tmp37 = magnitude(tmp31 * tmp33) * 2.220446049250313e-16 + carry(tmp31, tmp35) + carry(tmp33, curve_error(downtime_1, tmp30, total_downtime))
            tmp29 = tmp37
        else:
            tmp29 = splat(0.0)
        in_time_errors[n_3] = tmp29

    # Return the errors.
    errors.overruns = overruns_errors
    errors.in_time = in_time_errors


cdef void downtime_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole most_gaps = next_integer(&integers)
    cdef lanes longest_repair = next_real(&reals)
    cdef lanes total_downtime = next_real(&reals)
    cdef const Closure* repair_time = next_plugins(&plugins, 1)
    cdef downtime_outputs values, errors
    downtime_kernel(
        work, most_gaps, longest_repair, total_downtime, repair_time, &values, &errors
    )
    put_table(&to_values, &to_errors, values.overruns, errors.overruns, most_gaps)
    put_table(&to_values, &to_errors, values.in_time, errors.in_time, most_gaps)


cdef int downtime_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(downtime_packed, True, batch, start, stop)


addresses = {
    "scaled_gaps": <size_t><void*>scaled_gaps_batch,
    "as_new": <size_t><void*>as_new_batch,
    "one_visit": <size_t><void*>one_visit_batch,
    "downtime": <size_t><void*>downtime_batch,
}
