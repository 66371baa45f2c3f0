# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- refund ----

cdef struct refund_outputs:
    lanes expected_cost
    lanes refund_cost
    lanes salvage
    lanes expected_length
    lanes cost_rate
    lanes refunds


cdef struct refund_frame:  # what the callbacks share with the kernel
    lanes discount_rate
    lanes free_period
    lanes length
    Closure tmp2
    lanes tmp3
    lanes* lifetimes_out_1
    lanes* at_1
    lanes tmp6


cdef void refund_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef refund_frame* frame = <refund_frame*>captured
    cdef lanes x_1, cumulative_hazard_1, tmp10, share, tmp11, tmp12, survival, failure_1
    cdef lanes tmp13, tmp14

    x_1 = x[0]
    frame.at_1[0] = x_1
    frame.at_1[1] = x[1]
    call(frame.tmp2, frame.at_1, frame.lifetimes_out_1)
    cumulative_hazard_1 = frame.lifetimes_out_1[0]
    tmp10 = -cumulative_hazard_1
    share = frame.tmp6 * (frame.length - x_1)
    tmp11 = expm1(tmp10)
    tmp12 = exp(frame.tmp3 * x_1)
    survival = exp(tmp10)
    failure_1 = -tmp11
    tmp13 = frame.discount_rate * failure_1 * tmp12
    tmp14 = choose(less(frame.free_period, x_1), (frame.tmp6 * tmp12 + frame.discount_rate * share * tmp12) * failure_1, tmp13)
    out[0] = tmp13
    out[1] = tmp14
    out[2] = survival


cdef inline void refund_kernel(
    Work* work,
    whole modes,
    whole states,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    const lanes* price,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    refund_outputs* values,
    refund_outputs* errors,
) noexcept nogil:
    """A refund at the first failure. 75 operations."""
    cdef refund_frame* frame = <refund_frame*>take(work, sizeof(refund_frame))
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes tmp1, cumulative_hazard, tmp4, tmp7, tmp8, failure, tmp9, tmp15, salvage_here
    cdef lanes reward_salvage, share_1, tmp16, tmp17, price_here, reward_refund_cost
    cdef lanes expected_cost, salvage_1, reward_length, cost_rate, tmp18
    cdef lanes cumulative_hazard_error, failure_error, tmp19, reward_salvage_error, tmp20
    cdef lanes reward_refund_cost_error, expected_cost_error, reward_length_error, tmp21
    cdef lanes cost_rate_error
    cdef mask tmp5
    cdef Closure integrands

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length

    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(frame.length)
    at[0] = frame.length
    at[1] = tmp1
    frame.tmp2 = lifetimes[0]
    call(frame.tmp2, at, lifetimes_out)
    cumulative_hazard = lifetimes_out[0]
    frame.tmp3 = -frame.discount_rate
    tmp4 = frame.tmp3 * frame.length
    frame.lifetimes_out_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    tmp5 = less(frame.free_period, frame.length)
    frame.tmp6 = choose(tmp5, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    tmp7 = expm1(-cumulative_hazard)
    tmp8 = exp(tmp4)
    failure = -tmp7
    tmp9 = failure * tmp8
    integrands = closure(refund_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 3, 3, splat(0.0), frame.length, cuts, 1, integrals)
    tmp15 = tmp9 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp15 * salvage_here
    share_1 = choose(tmp5, splat(0.0), splat(1.0))
    tmp16 = failure * share_1 * tmp8
    tmp17 = tmp16 + integrals[1]
    price_here = price[0]
    reward_refund_cost = tmp17 * price_here
    expected_cost = reward_refund_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_length = integrals[2]
    cost_rate = expected_cost / reward_length

    # Return the values.
    values.expected_cost = expected_cost
    values.refund_cost = reward_refund_cost
    values.salvage = salvage_1
    values.expected_length = reward_length
    values.cost_rate = cost_rate
    values.refunds = failure

    # Bounds on their errors.
    tmp18 = carry(tmp4, splat(2.220446049250313e-16))
    cumulative_hazard_error = carry(cumulative_hazard, splat(1.4210854715202004e-14))
    failure_error = carry(1.0 + tmp7, cumulative_hazard_error) + carry(tmp7, splat(8.881784197001252e-16))
    tmp19 = integrals[3] + carry(tmp9, 1.1102230246251565e-15 + tmp18) + carry(tmp15, splat(2.220446049250313e-16))
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp19 + carry(tmp8, failure_error))
    tmp20 = integrals[4] + carry(share_1 * tmp8, failure_error) + carry(tmp16, 1.3322676295501878e-15 + tmp18)
    reward_refund_cost_error = carry(reward_refund_cost, splat(2.220446049250313e-16)) + carry(price_here, tmp20 + carry(tmp17, splat(2.220446049250313e-16)))
    expected_cost_error = reward_salvage_error + reward_refund_cost_error + carry(expected_cost, splat(2.220446049250313e-16))
    reward_length_error = integrals[5]
    tmp21 = splat(1.0) / reward_length
    cost_rate_error = carry(tmp21, expected_cost_error) + carry(cost_rate, 1.1102230246251565e-15 + carry(tmp21, reward_length_error))

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.refund_cost = reward_refund_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = reward_length_error
    errors.cost_rate = cost_rate_error
    errors.refunds = failure_error


cdef void refund_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef refund_outputs values, errors
    refund_kernel(
        work, modes, states, discount_rate, free_period, length, price, salvage, lifetimes,
        &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.refunds, errors.refunds)


cdef int refund_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(refund_packed, False, batch, start, stop)


# ---- renewing ----

cdef struct renewing_outputs:
    lanes expected_cost
    lanes replacement_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes replacements


cdef struct renewing_frame:  # what the callbacks share with the kernel
    lanes discount_rate
    lanes free_period
    lanes length
    Closure tmp2
    lanes tmp4
    lanes* lifetimes_out_1
    lanes* at_1
    lanes share_slope


cdef void renewing_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewing_frame* frame = <renewing_frame*>captured
    cdef lanes x_1, cumulative_hazard_1, tmp12, share, customer_share, tmp14, tmp15, survival
    cdef lanes failure_1, tmp16, tmp17, reward_discounted_length_integrand
    cdef mask tmp13

    x_1 = x[0]
    frame.at_1[0] = x_1
    frame.at_1[1] = x[1]
    call(frame.tmp2, frame.at_1, frame.lifetimes_out_1)
    cumulative_hazard_1 = frame.lifetimes_out_1[0]
    tmp12 = -cumulative_hazard_1
    tmp13 = less(frame.free_period, x_1)
    share = frame.share_slope * (frame.length - x_1)
    customer_share = frame.share_slope * (x_1 - frame.free_period)
    tmp14 = expm1(tmp12)
    tmp15 = exp(frame.tmp4 * x_1)
    survival = exp(tmp12)
    failure_1 = -tmp14
    tmp16 = frame.discount_rate * failure_1 * tmp15
    tmp17 = frame.share_slope * tmp15
    reward_discounted_length_integrand = survival * tmp15
    out[0] = tmp16
    out[1] = choose(tmp13, (tmp17 + frame.discount_rate * share * tmp15) * failure_1, tmp16)
    out[2] = reward_discounted_length_integrand
    out[3] = survival
    out[4] = choose(tmp13, (frame.discount_rate * customer_share * tmp15 - tmp17) * failure_1, splat(0.0))


cdef inline void renewing_kernel(
    Work* work,
    whole modes,
    whole renews,
    whole states,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes replacement_loss,
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    renewing_outputs* values,
    renewing_outputs* errors,
) noexcept nogil:
    """A new unit with a new warranty. 183 operations."""
    cdef renewing_frame* frame = <renewing_frame*>take(work, sizeof(renewing_frame))
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes tmp1, cumulative_hazard, tmp3, tmp5, tmp7, tmp8, tmp9, tmp10, failure, tmp11
    cdef lanes tmp18, salvage_here, reward_salvage, share_1, tmp19, tmp20
    cdef lanes replacement_cost_here, reward_replacement_cost, tmp21, reward_discounted_length
    cdef lanes tmp24, cycles, survival_1, tmp25, tmp26, tmp27, tmp28, discounted_cycles
    cdef lanes expected_cost, replacement_cost_1, tmp30, salvage_1, reward_length
    cdef lanes expected_length, reward_customer_losses, tmp31, customer_share_1, tmp32, tmp33
    cdef lanes reward_customer_share, tmp34, customer_cost, cost_rate, customer_cost_rate
    cdef lanes replacements, reward_discounted_length_error, cumulative_hazard_error, tmp35
    cdef lanes tmp36, cycles_error, tmp37, discounted_cycles_error, failure_error, tmp38
    cdef lanes tmp39, reward_salvage_error, tmp40, tmp41, reward_replacement_cost_error
    cdef lanes expected_cost_error, replacement_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_customer_losses_error, share_slope_error
    cdef lanes customer_share_error, tmp42, reward_customer_share_error, customer_cost_error
    cdef lanes tmp43, tmp44, cost_rate_error, customer_cost_rate_error, replacements_error
    cdef mask tmp6, tmp23
    cdef Closure integrands
    cdef bint tmp22, tmp29

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length

    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(frame.length)
    at[0] = frame.length
    at[1] = tmp1
    frame.tmp2 = lifetimes[0]
    call(frame.tmp2, at, lifetimes_out)
    cumulative_hazard = lifetimes_out[0]
    tmp3 = -cumulative_hazard
    frame.tmp4 = -frame.discount_rate
    tmp5 = frame.tmp4 * frame.length
    frame.lifetimes_out_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    tmp6 = less(frame.free_period, frame.length)
    tmp7 = frame.length - frame.free_period
    tmp8 = splat(1.0) / tmp7
    frame.share_slope = choose(tmp6, tmp8, splat(0.0))
    tmp9 = expm1(tmp3)
    tmp10 = exp(tmp5)
    failure = -tmp9
    tmp11 = failure * tmp10
    integrands = closure(renewing_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 10)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 5, 5, splat(0.0), frame.length, cuts, 1, integrals)
    tmp18 = tmp11 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp18 * salvage_here
    share_1 = choose(tmp6, splat(0.0), splat(1.0))
    tmp19 = failure * share_1 * tmp10
    tmp20 = tmp19 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp20 * replacement_cost_here
    tmp21 = reward_replacement_cost - reward_salvage
    tmp22 = 0 < renews
    tmp23 = mask_of(tmp22) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = integrals[2]
    tmp24 = frame.discount_rate * reward_discounted_length
    cycles = splat(0.0)
    survival_1 = exp(tmp3)
    tmp25 = survival_1 * tmp10
    tmp26 = tmp24 + tmp25
    tmp27 = splat(1.0) / tmp26
    tmp28 = splat(1.0) / survival_1
    if tmp22:
        cycles = tmp28
    tmp29 = not tmp22
    if tmp29:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp23, tmp27, cycles)
    expected_cost = tmp21 * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    tmp30 = -reward_salvage
    salvage_1 = tmp30 * discounted_cycles
    reward_length = integrals[3]
    expected_length = reward_length * cycles
    reward_customer_losses = replacement_loss * tmp18
    tmp31 = tmp7 * frame.share_slope
    customer_share_1 = choose(tmp6, tmp31, splat(0.0))
    tmp32 = failure * customer_share_1 * tmp10
    tmp33 = tmp32 + integrals[4]
    reward_customer_share = tmp33 * replacement_cost_here
    tmp34 = reward_customer_losses + reward_customer_share
    customer_cost = tmp34 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    replacements = failure * cycles

    # Return the values.
    values.expected_cost = expected_cost
    values.replacement_cost = replacement_cost_1
    values.salvage = salvage_1
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.replacements = replacements

    # Bounds on their errors.
    reward_discounted_length_error = integrals[7]
    cumulative_hazard_error = carry(cumulative_hazard, splat(1.4210854715202004e-14))
    tmp35 = carry(tmp5, splat(2.220446049250313e-16))
    tmp36 = carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp24, splat(2.220446049250313e-16)) + carry(tmp25, 1.9984014443252818e-15 + cumulative_hazard_error + tmp35)
    cycles_error = splat(0.0)
    tmp37 = carry(tmp28, 1.7763568394002505e-15 + cumulative_hazard_error)
    if tmp22:
        cycles_error = tmp37
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp23, carry(tmp27, 8.881784197001252e-16 + carry(tmp27, tmp36 + carry(tmp26, splat(2.220446049250313e-16)))), cycles_error)
    failure_error = carry(1.0 + tmp9, cumulative_hazard_error) + carry(tmp9, splat(8.881784197001252e-16))
    tmp38 = integrals[5] + carry(tmp11, 1.1102230246251565e-15 + tmp35) + carry(tmp18, splat(2.220446049250313e-16))
    tmp39 = tmp38 + carry(tmp10, failure_error)
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp39)
    tmp40 = 1.3322676295501878e-15 + tmp35
    tmp41 = integrals[6] + carry(share_1 * tmp10, failure_error) + carry(tmp19, tmp40) + carry(tmp20, splat(2.220446049250313e-16))
    reward_replacement_cost_error = carry(reward_replacement_cost, splat(2.220446049250313e-16)) + carry(replacement_cost_here, tmp41)
    expected_cost_error = carry(expected_cost, splat(2.220446049250313e-16)) + carry(tmp21, discounted_cycles_error) + carry(discounted_cycles, reward_salvage_error + reward_replacement_cost_error + carry(tmp21, splat(2.220446049250313e-16)))
    replacement_cost_error = carry(replacement_cost_1, splat(2.220446049250313e-16)) + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    salvage_error = carry(tmp30, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + carry(salvage_1, splat(2.220446049250313e-16))
    reward_length_error = integrals[8]
    expected_length_error = carry(expected_length, splat(2.220446049250313e-16)) + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_customer_losses_error = carry(replacement_loss, tmp39) + carry(reward_customer_losses, splat(2.220446049250313e-16))
    share_slope_error = choose(tmp6, carry(tmp8, splat(1.1102230246251565e-15)), splat(0.0))
    customer_share_error = choose(tmp6, carry(tmp31, splat(4.440892098500626e-16)) + carry(tmp7, share_slope_error), splat(0.0))
    tmp42 = integrals[9] + carry(tmp11, customer_share_error) + carry(customer_share_1 * tmp10, failure_error) + carry(tmp32, tmp40)
    reward_customer_share_error = carry(reward_customer_share, splat(2.220446049250313e-16)) + carry(replacement_cost_here, tmp42 + carry(tmp33, splat(2.220446049250313e-16)))
    customer_cost_error = carry(customer_cost, splat(2.220446049250313e-16)) + carry(tmp34, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_customer_share_error + carry(tmp34, splat(2.220446049250313e-16)))
    tmp43 = splat(1.0) / expected_length
    tmp44 = 1.1102230246251565e-15 + carry(tmp43, expected_length_error)
    cost_rate_error = carry(tmp43, expected_cost_error) + carry(cost_rate, tmp44)
    customer_cost_rate_error = carry(tmp43, customer_cost_error) + carry(customer_cost_rate, tmp44)
    replacements_error = carry(replacements, splat(2.220446049250313e-16)) + carry(failure, cycles_error) + carry(cycles, failure_error)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = replacements_error


cdef void renewing_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef renewing_outputs values, errors
    renewing_kernel(
        work, modes, renews, states, discount_rate, free_period, length, replacement_loss,
        replacement_cost, salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.replacements, errors.replacements)


cdef int renewing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewing_packed, False, batch, start, stop)


# ---- refund_mixed ----

cdef struct refund_mixed_outputs:
    lanes expected_cost
    lanes refund_cost
    lanes salvage
    lanes expected_length
    lanes cost_rate
    lanes refunds


cdef struct refund_mixed_frame:  # what the callbacks share with the kernel
    whole modes
    lanes discount_rate
    lanes free_period
    lanes length
    const lanes* fraction
    const Closure* lifetimes
    lanes tmp5
    lanes* lifetimes_out_1
    lanes* at_1
    lanes tmp8
    lanes* lifetimes_out_2
    lanes* at_2


cdef void refund_mixed_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef lanes x_1, log_x, tmp12, cumulative_hazard_1, tmp13, tmp14, share, survival, tmp15
    cdef lanes tmp16, failure_1, tmp17, tmp18, cumulative_hazard_2, tmp19
    cdef whole m_1, m_2

    x_1 = x[0]
    log_x = x[1]
    tmp12 = splat(0.0)
    for m_1 in range(frame.modes):
        frame.at_1[0] = x_1
        frame.at_1[1] = log_x
        call(frame.lifetimes[m_1], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_1 = frame.lifetimes_out_1[0]
        tmp13 = expm1(-cumulative_hazard_1)
        tmp14 = log1p(frame.fraction[m_1] * tmp13)
        tmp12 += tmp14

    share = frame.tmp8 * (frame.length - x_1)
    survival = splat(1.0)
    tmp15 = expm1(tmp12)
    tmp16 = exp(frame.tmp5 * x_1)
    failure_1 = -tmp15
    tmp17 = frame.discount_rate * failure_1 * tmp16
    tmp18 = choose(less(frame.free_period, x_1), (frame.tmp8 * tmp16 + frame.discount_rate * share * tmp16) * failure_1, tmp17)
    for m_2 in range(frame.modes):
        frame.at_2[0] = x_1
        frame.at_2[1] = log_x
        call(frame.lifetimes[m_2], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_2 = frame.lifetimes_out_2[0]
        tmp19 = expm1(-cumulative_hazard_2)
        survival *= 1.0 + frame.fraction[m_2] * tmp19

    out[0] = tmp17
    out[1] = tmp18
    out[2] = survival


cdef inline void refund_mixed_kernel(
    Work* work,
    whole modes,
    whole states,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    const lanes* fraction,  # modes
    const lanes* price,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    refund_mixed_outputs* values,
    refund_mixed_outputs* errors,
) noexcept nogil:
    """A refund at the first failure. 101 operations."""
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>take(work, sizeof(refund_mixed_frame))
    cdef lanes tmp1, tmp2, cumulative_hazard, tmp3, tmp4, tmp6, tmp9, tmp10, failure, tmp11
    cdef lanes tmp20, salvage_here, reward_salvage, share_1, tmp21, tmp22, price_here
    cdef lanes reward_refund_cost, expected_cost, salvage_1, reward_length, cost_rate, tmp23
    cdef lanes tmp24, fraction_here, cumulative_hazard_3, cumulative_hazard_error, tmp25
    cdef lanes tmp26, tmp27, tmp28, tmp29, failure_error, tmp30, reward_salvage_error, tmp31
    cdef lanes reward_refund_cost_error, expected_cost_error, reward_length_error, tmp32
    cdef lanes cost_rate_error
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef whole m, m_3
    cdef mask tmp7
    cdef Closure integrands

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.fraction = fraction
    frame.lifetimes = lifetimes

    tmp1 = splat(0.0)
    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp2 = log(frame.length)
    for m in range(frame.modes):
        at[0] = frame.length
        at[1] = tmp2
        call(frame.lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp3 = expm1(-cumulative_hazard)
        tmp4 = log1p(frame.fraction[m] * tmp3)
        tmp1 += tmp4

    frame.tmp5 = -frame.discount_rate
    tmp6 = frame.tmp5 * frame.length
    frame.lifetimes_out_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    tmp7 = less(frame.free_period, frame.length)
    frame.tmp8 = choose(tmp7, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
    frame.lifetimes_out_2 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    tmp9 = expm1(tmp1)
    tmp10 = exp(tmp6)
    failure = -tmp9
    tmp11 = failure * tmp10
    integrands = closure(refund_mixed_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 3, 3, splat(0.0), frame.length, cuts, 1, integrals)
    tmp20 = tmp11 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp20 * salvage_here
    share_1 = choose(tmp7, splat(0.0), splat(1.0))
    tmp21 = failure * share_1 * tmp10
    tmp22 = tmp21 + integrals[1]
    price_here = price[0]
    reward_refund_cost = tmp22 * price_here
    expected_cost = reward_refund_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_length = integrals[2]
    cost_rate = expected_cost / reward_length

    # Return the values.
    values.expected_cost = expected_cost
    values.refund_cost = reward_refund_cost
    values.salvage = salvage_1
    values.expected_length = reward_length
    values.cost_rate = cost_rate
    values.refunds = failure

    # Bounds on their errors.
    tmp23 = carry(tmp6, splat(2.220446049250313e-16))
    tmp24 = splat(0.0)
    lifetimes_out_3 = buffer(work, 3)
    at_3 = buffer(work, 2)
    for m_3 in range(frame.modes):
        fraction_here = frame.fraction[m_3]
        at_3[0] = frame.length
        at_3[1] = tmp2
        call(frame.lifetimes[m_3], at_3, lifetimes_out_3)
        cumulative_hazard_3 = lifetimes_out_3[0]
        cumulative_hazard_error = carry(cumulative_hazard_3, splat(1.4210854715202004e-14))
        tmp25 = expm1(-cumulative_hazard_3)
        tmp26 = fraction_here * tmp25
        tmp27 = carry(tmp26, splat(2.220446049250313e-16)) + carry(fraction_here, carry(1.0 + tmp25, cumulative_hazard_error) + carry(tmp25, splat(8.881784197001252e-16)))
        tmp28 = log1p(tmp26)
        tmp29 = 2.0 * carry(tmp28, splat(8.881784197001252e-16)) + carry(splat(1.0) / (1.0 + tmp26), tmp27)
        tmp24 += tmp29

    failure_error = carry(1.0 + tmp9, tmp24) + carry(tmp9, splat(8.881784197001252e-16))
    tmp30 = integrals[3] + carry(tmp11, 1.1102230246251565e-15 + tmp23) + carry(tmp20, splat(2.220446049250313e-16))
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp30 + carry(tmp10, failure_error))
    tmp31 = integrals[4] + carry(share_1 * tmp10, failure_error) + carry(tmp21, 1.3322676295501878e-15 + tmp23)
    reward_refund_cost_error = carry(reward_refund_cost, splat(2.220446049250313e-16)) + carry(price_here, tmp31 + carry(tmp22, splat(2.220446049250313e-16)))
    expected_cost_error = reward_salvage_error + reward_refund_cost_error + carry(expected_cost, splat(2.220446049250313e-16))
    reward_length_error = integrals[5]
    tmp32 = splat(1.0) / reward_length
    cost_rate_error = carry(tmp32, expected_cost_error) + carry(cost_rate, 1.1102230246251565e-15 + carry(tmp32, reward_length_error))

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.refund_cost = reward_refund_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = reward_length_error
    errors.cost_rate = cost_rate_error
    errors.refunds = failure_error


cdef void refund_mixed_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* price = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef refund_mixed_outputs values, errors
    refund_mixed_kernel(
        work, modes, states, discount_rate, free_period, length, fraction, price, salvage,
        lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.refund_cost, errors.refund_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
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
    lanes cost_rate
    lanes customer_cost_rate
    lanes replacements


cdef struct renewing_mixed_frame:  # what the callbacks share with the kernel
    whole modes
    lanes discount_rate
    lanes free_period
    lanes length
    const lanes* fraction
    const Closure* lifetimes
    lanes tmp5
    lanes* lifetimes_out_1
    lanes* at_1
    lanes share_slope
    lanes* lifetimes_out_2
    lanes* at_2


cdef void renewing_mixed_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef lanes x_1, log_x, tmp13, cumulative_hazard_1, tmp14, tmp15, share, survival, tmp17
    cdef lanes tmp18, failure_1, tmp19, tmp20, cumulative_hazard_2, tmp21
    cdef lanes reward_discounted_length_integrand, customer_share
    cdef whole m_1, m_2
    cdef mask tmp16

    x_1 = x[0]
    log_x = x[1]
    tmp13 = splat(0.0)
    for m_1 in range(frame.modes):
        frame.at_1[0] = x_1
        frame.at_1[1] = log_x
        call(frame.lifetimes[m_1], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_1 = frame.lifetimes_out_1[0]
        tmp14 = expm1(-cumulative_hazard_1)
        tmp15 = log1p(frame.fraction[m_1] * tmp14)
        tmp13 += tmp15

    tmp16 = less(frame.free_period, x_1)
    share = frame.share_slope * (frame.length - x_1)
    survival = splat(1.0)
    tmp17 = expm1(tmp13)
    tmp18 = exp(frame.tmp5 * x_1)
    failure_1 = -tmp17
    tmp19 = frame.discount_rate * failure_1 * tmp18
    tmp20 = frame.share_slope * tmp18
    for m_2 in range(frame.modes):
        frame.at_2[0] = x_1
        frame.at_2[1] = log_x
        call(frame.lifetimes[m_2], frame.at_2, frame.lifetimes_out_2)
        cumulative_hazard_2 = frame.lifetimes_out_2[0]
        tmp21 = expm1(-cumulative_hazard_2)
        survival *= 1.0 + frame.fraction[m_2] * tmp21

    reward_discounted_length_integrand = survival * tmp18
    customer_share = frame.share_slope * (x_1 - frame.free_period)
    out[0] = tmp19
    out[1] = choose(tmp16, (tmp20 + frame.discount_rate * share * tmp18) * failure_1, tmp19)
    out[2] = reward_discounted_length_integrand
    out[3] = survival
    out[4] = choose(tmp16, (frame.discount_rate * customer_share * tmp18 - tmp20) * failure_1, splat(0.0))


cdef inline void renewing_mixed_kernel(
    Work* work,
    whole modes,
    whole renews,
    whole states,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes replacement_loss,
    const lanes* fraction,  # modes
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    renewing_mixed_outputs* values,
    renewing_mixed_outputs* errors,
) noexcept nogil:
    """A new unit with a new warranty. 231 operations."""
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>take(work, sizeof(renewing_mixed_frame))
    cdef lanes tmp1, tmp2, cumulative_hazard, tmp3, tmp4, tmp6, tmp8, tmp9, tmp10, tmp11
    cdef lanes failure, tmp12, tmp22, salvage_here, reward_salvage, share_1, tmp23, tmp24
    cdef lanes replacement_cost_here, reward_replacement_cost, tmp25, reward_discounted_length
    cdef lanes tmp28, survival_1, cumulative_hazard_3, tmp29, tmp30, tmp31, tmp32, cycles
    cdef lanes tmp33, discounted_cycles, expected_cost, replacement_cost_1, tmp35, salvage_1
    cdef lanes reward_length, expected_length, reward_customer_losses, tmp36, customer_share_1
    cdef lanes tmp37, tmp38, reward_customer_share, tmp39, customer_cost, cost_rate
    cdef lanes customer_cost_rate, replacements, reward_discounted_length_error, tmp40, tmp41
    cdef lanes tmp42, fraction_here, cumulative_hazard_4, cumulative_hazard_error, tmp43
    cdef lanes tmp44, tmp45, tmp46, survival_error, tmp47, cycles_error, tmp48
    cdef lanes discounted_cycles_error, tmp49, fraction_here_1, cumulative_hazard_5
    cdef lanes cumulative_hazard_error_1, tmp50, tmp51, tmp52, tmp53, tmp54, failure_error
    cdef lanes tmp55, reward_salvage_error, tmp56, tmp57, reward_replacement_cost_error
    cdef lanes expected_cost_error, replacement_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_customer_losses_error, share_slope_error
    cdef lanes customer_share_error, tmp58, reward_customer_share_error, customer_cost_error
    cdef lanes tmp59, tmp60, cost_rate_error, customer_cost_rate_error, replacements_error
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_3
    cdef lanes* at_3
    cdef lanes* lifetimes_out_4
    cdef lanes* at_4
    cdef lanes* lifetimes_out_5
    cdef lanes* at_5
    cdef whole m, m_3, m_4, m_5
    cdef mask tmp7, tmp27
    cdef Closure integrands
    cdef bint tmp26, tmp34

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.fraction = fraction
    frame.lifetimes = lifetimes

    tmp1 = splat(0.0)
    lifetimes_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp2 = log(frame.length)
    for m in range(frame.modes):
        at[0] = frame.length
        at[1] = tmp2
        call(frame.lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp3 = expm1(-cumulative_hazard)
        tmp4 = log1p(frame.fraction[m] * tmp3)
        tmp1 += tmp4

    frame.tmp5 = -frame.discount_rate
    tmp6 = frame.tmp5 * frame.length
    frame.lifetimes_out_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    tmp7 = less(frame.free_period, frame.length)
    tmp8 = frame.length - frame.free_period
    tmp9 = splat(1.0) / tmp8
    frame.share_slope = choose(tmp7, tmp9, splat(0.0))
    frame.lifetimes_out_2 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    tmp10 = expm1(tmp1)
    tmp11 = exp(tmp6)
    failure = -tmp10
    tmp12 = failure * tmp11
    integrands = closure(renewing_mixed_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 10)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 5, 5, splat(0.0), frame.length, cuts, 1, integrals)
    tmp22 = tmp12 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp22 * salvage_here
    share_1 = choose(tmp7, splat(0.0), splat(1.0))
    tmp23 = failure * share_1 * tmp11
    tmp24 = tmp23 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp24 * replacement_cost_here
    tmp25 = reward_replacement_cost - reward_salvage
    tmp26 = 0 < renews
    tmp27 = mask_of(tmp26) & less(splat(0.0), frame.discount_rate)
    reward_discounted_length = integrals[2]
    tmp28 = frame.discount_rate * reward_discounted_length
    survival_1 = splat(1.0)
    lifetimes_out_3 = buffer(work, 3)
    at_3 = buffer(work, 2)
    for m_3 in range(frame.modes):
        at_3[0] = frame.length
        at_3[1] = tmp2
        call(frame.lifetimes[m_3], at_3, lifetimes_out_3)
        cumulative_hazard_3 = lifetimes_out_3[0]
        tmp29 = expm1(-cumulative_hazard_3)
        survival_1 *= 1.0 + frame.fraction[m_3] * tmp29

    tmp30 = survival_1 * tmp11
    tmp31 = tmp28 + tmp30
    tmp32 = splat(1.0) / tmp31
    cycles = splat(0.0)
    tmp33 = splat(1.0) / survival_1
    if tmp26:
        cycles = tmp33
    tmp34 = not tmp26
    if tmp34:
        cycles = splat(1.0)
    discounted_cycles = choose(tmp27, tmp32, cycles)
    expected_cost = tmp25 * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    tmp35 = -reward_salvage
    salvage_1 = tmp35 * discounted_cycles
    reward_length = integrals[3]
    expected_length = reward_length * cycles
    reward_customer_losses = replacement_loss * tmp22
    tmp36 = tmp8 * frame.share_slope
    customer_share_1 = choose(tmp7, tmp36, splat(0.0))
    tmp37 = failure * customer_share_1 * tmp11
    tmp38 = tmp37 + integrals[4]
    reward_customer_share = tmp38 * replacement_cost_here
    tmp39 = reward_customer_losses + reward_customer_share
    customer_cost = tmp39 * discounted_cycles
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length
    replacements = failure * cycles

    # Return the values.
    values.expected_cost = expected_cost
    values.replacement_cost = replacement_cost_1
    values.salvage = salvage_1
    values.expected_length = expected_length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.replacements = replacements

    # Bounds on their errors.
    reward_discounted_length_error = integrals[7]
    tmp40 = carry(tmp6, splat(2.220446049250313e-16))
    tmp41 = 1.1102230246251565e-15 + tmp40
    tmp42 = splat(0.0)
    lifetimes_out_4 = buffer(work, 3)
    at_4 = buffer(work, 2)
    for m_4 in range(frame.modes):
        fraction_here = frame.fraction[m_4]
        at_4[0] = frame.length
        at_4[1] = tmp2
        call(frame.lifetimes[m_4], at_4, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        cumulative_hazard_error = carry(cumulative_hazard_4, splat(1.4210854715202004e-14))
        tmp43 = expm1(-cumulative_hazard_4)
        tmp44 = fraction_here * tmp43
        tmp45 = 1.0 + tmp44
        tmp46 = carry(tmp44, splat(2.220446049250313e-16)) + carry(tmp45, splat(2.220446049250313e-16)) + carry(fraction_here, carry(1.0 + tmp43, cumulative_hazard_error) + carry(tmp43, splat(8.881784197001252e-16)))
        tmp42 += 2.220446049250313e-16 + carry(splat(1.0) / tmp45, tmp46)

    survival_error = carry(survival_1, tmp42)
    tmp47 = carry(frame.discount_rate, reward_discounted_length_error) + carry(tmp28, splat(2.220446049250313e-16)) + carry(tmp30, tmp41) + carry(tmp31, splat(2.220446049250313e-16))
    cycles_error = splat(0.0)
    tmp48 = carry(tmp33, 8.881784197001252e-16 + carry(tmp33, survival_error))
    if tmp26:
        cycles_error = tmp48
    else:
        cycles_error = splat(0.0)
    discounted_cycles_error = choose(tmp27, carry(tmp32, 8.881784197001252e-16 + carry(tmp32, tmp47 + carry(tmp11, survival_error))), cycles_error)
    tmp49 = splat(0.0)
    lifetimes_out_5 = buffer(work, 3)
    at_5 = buffer(work, 2)
    for m_5 in range(frame.modes):
        fraction_here_1 = frame.fraction[m_5]
        at_5[0] = frame.length
        at_5[1] = tmp2
        call(frame.lifetimes[m_5], at_5, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        cumulative_hazard_error_1 = carry(cumulative_hazard_5, splat(1.4210854715202004e-14))
        tmp50 = expm1(-cumulative_hazard_5)
        tmp51 = fraction_here_1 * tmp50
        tmp52 = carry(tmp51, splat(2.220446049250313e-16)) + carry(fraction_here_1, carry(1.0 + tmp50, cumulative_hazard_error_1) + carry(tmp50, splat(8.881784197001252e-16)))
        tmp53 = log1p(tmp51)
        tmp54 = 2.0 * carry(tmp53, splat(8.881784197001252e-16)) + carry(splat(1.0) / (1.0 + tmp51), tmp52)
        tmp49 += tmp54

    failure_error = carry(1.0 + tmp10, tmp49) + carry(tmp10, splat(8.881784197001252e-16))
    tmp55 = integrals[5] + carry(tmp12, tmp41) + carry(tmp22, splat(2.220446049250313e-16)) + carry(tmp11, failure_error)
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp55)
    tmp56 = 1.3322676295501878e-15 + tmp40
    tmp57 = integrals[6] + carry(share_1 * tmp11, failure_error) + carry(tmp23, tmp56) + carry(tmp24, splat(2.220446049250313e-16))
    reward_replacement_cost_error = carry(reward_replacement_cost, splat(2.220446049250313e-16)) + carry(replacement_cost_here, tmp57)
    expected_cost_error = carry(expected_cost, splat(2.220446049250313e-16)) + carry(tmp25, discounted_cycles_error) + carry(discounted_cycles, reward_salvage_error + reward_replacement_cost_error + carry(tmp25, splat(2.220446049250313e-16)))
    replacement_cost_error = carry(replacement_cost_1, splat(2.220446049250313e-16)) + carry(reward_replacement_cost, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error)
    salvage_error = carry(tmp35, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error) + carry(salvage_1, splat(2.220446049250313e-16))
    reward_length_error = integrals[8]
    expected_length_error = carry(expected_length, splat(2.220446049250313e-16)) + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
    reward_customer_losses_error = carry(replacement_loss, tmp55) + carry(reward_customer_losses, splat(2.220446049250313e-16))
    share_slope_error = choose(tmp7, carry(tmp9, splat(1.1102230246251565e-15)), splat(0.0))
    customer_share_error = choose(tmp7, carry(tmp36, splat(4.440892098500626e-16)) + carry(tmp8, share_slope_error), splat(0.0))
    tmp58 = integrals[9] + carry(tmp12, customer_share_error) + carry(customer_share_1 * tmp11, failure_error) + carry(tmp37, tmp56)
    reward_customer_share_error = carry(reward_customer_share, splat(2.220446049250313e-16)) + carry(replacement_cost_here, tmp58 + carry(tmp38, splat(2.220446049250313e-16)))
    customer_cost_error = carry(customer_cost, splat(2.220446049250313e-16)) + carry(tmp39, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error + reward_customer_share_error + carry(tmp39, splat(2.220446049250313e-16)))
    tmp59 = splat(1.0) / expected_length
    tmp60 = 1.1102230246251565e-15 + carry(tmp59, expected_length_error)
    cost_rate_error = carry(tmp59, expected_cost_error) + carry(cost_rate, tmp60)
    customer_cost_rate_error = carry(tmp59, customer_cost_error) + carry(customer_cost_rate, tmp60)
    replacements_error = carry(replacements, splat(2.220446049250313e-16)) + carry(failure, cycles_error) + carry(cycles, failure_error)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = replacements_error


cdef void renewing_mixed_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole renews = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef renewing_mixed_outputs values, errors
    renewing_mixed_kernel(
        work, modes, renews, states, discount_rate, free_period, length, replacement_loss,
        fraction, replacement_cost, salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.replacements, errors.replacements)


cdef int renewing_mixed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewing_mixed_packed, False, batch, start, stop)


# ---- replacement ----

cdef struct replacement_outputs:
    lanes expected_cost
    lanes replacement_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes replacements


cdef struct replacement_frame:  # what the callbacks share with the kernel
    whole modes
    lanes discount_rate
    lanes free_period
    lanes length
    const lanes* fraction
    const Closure* lifetimes
    lanes* lifetimes_out
    lanes* at
    lanes* lifetimes_out_1
    lanes* at_1
    Curve* renewals
    lanes tmp7
    lanes share_slope


cdef void replacement_terms(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes age, survival, tmp1, cumulative_hazard, tmp2, tmp3, cumulative_hazard_1, tmp4
    cdef lanes tmp5, tmp6, failure
    cdef whole m, m_1

    age = x[0]
    survival = splat(1.0)
    tmp1 = log(age)
    for m in range(frame.modes):
        frame.at[0] = age
        frame.at[1] = tmp1
        call(frame.lifetimes[m], frame.at, frame.lifetimes_out)
        cumulative_hazard = frame.lifetimes_out[0]
        tmp2 = expm1(-cumulative_hazard)
        survival *= 1.0 + frame.fraction[m] * tmp2

    tmp3 = splat(0.0)
    for m_1 in range(frame.modes):
        frame.at_1[0] = age
        frame.at_1[1] = tmp1
        call(frame.lifetimes[m_1], frame.at_1, frame.lifetimes_out_1)
        cumulative_hazard_1 = frame.lifetimes_out_1[0]
        tmp4 = expm1(-cumulative_hazard_1)
        tmp5 = log1p(frame.fraction[m_1] * tmp4)
        tmp3 += tmp5

    tmp6 = expm1(tmp3)
    failure = -tmp6
    out[0] = survival
    out[1] = failure
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void replacement_integrands(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes x_1, tmp14, share, customer_share, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21
    cdef lanes tmp22
    cdef mask tmp15

    x_1 = x[0]
    tmp14 = curve_value(frame.renewals, 0, x_1)
    tmp15 = less(frame.free_period, x_1)
    share = frame.share_slope * (frame.length - x_1)
    customer_share = frame.share_slope * (x_1 - frame.free_period)
    tmp16 = curve_error(frame.renewals, 0, x_1)
    tmp17 = exp(frame.tmp7 * x_1)
    tmp18 = frame.discount_rate * tmp14 * tmp17
    tmp19 = frame.share_slope * tmp17
    tmp20 = tmp19 + frame.discount_rate * share * tmp17
    tmp21 = frame.discount_rate * customer_share * tmp17 - tmp19
    tmp22 = carry(frame.discount_rate * tmp17, tmp16)
    out[0] = tmp18
    out[1] = choose(tmp15, tmp20 * tmp14, tmp18)
    out[2] = choose(tmp15, tmp21 * tmp14, splat(0.0))
    out[3] = tmp22
    out[4] = choose(tmp15, carry(tmp20, tmp16), tmp22)
    out[5] = choose(tmp15, carry(tmp21, tmp16), splat(0.0))


cdef inline void replacement_kernel(
    Work* work,
    whole modes,
    whole states,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes replacement_loss,
    const lanes* fraction,  # modes
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* lifetimes,  # modes
    replacement_outputs* values,
    replacement_outputs* errors,
) noexcept nogil:
    """A new unit for what is left of the warranty, by the renewal equation. 128 operations."""
    cdef replacement_frame* frame = <replacement_frame*>take(work, sizeof(replacement_frame))
    cdef Closure terms, integrands
    cdef lanes* cuts
    cdef lanes* cuts_1
    cdef lanes* integrals
    cdef lanes reward_replacements, tmp8, tmp10, tmp11, tmp12, tmp13, tmp23, salvage_here
    cdef lanes reward_salvage, share_1, tmp24, tmp25, replacement_cost_here
    cdef lanes reward_replacement_cost, expected_cost, salvage_1, reward_customer_losses
    cdef lanes tmp26, customer_share_1, tmp27, tmp28, reward_customer_share, customer_cost
    cdef lanes cost_rate, customer_cost_rate, tmp29, reward_replacements_error, tmp30, tmp31
    cdef lanes reward_salvage_error, tmp32, tmp33, reward_replacement_cost_error
    cdef lanes expected_cost_error, reward_customer_losses_error, share_slope_error
    cdef lanes customer_share_error, tmp34, reward_customer_share_error, customer_cost_error
    cdef lanes tmp35, cost_rate_error, customer_cost_rate_error
    cdef mask tmp9

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.fraction = fraction
    frame.lifetimes = lifetimes

    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.lifetimes_out_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    terms = closure(replacement_terms, frame)
    cuts = buffer(work, 0)
    frame.renewals = solve_renewal(work, terms, 1, frame.length, cuts, 0)
    reward_replacements = curve_value(frame.renewals, 0, frame.length)
    frame.tmp7 = -frame.discount_rate
    tmp8 = frame.tmp7 * frame.length
    tmp9 = less(frame.free_period, frame.length)
    tmp10 = frame.length - frame.free_period
    tmp11 = splat(1.0) / tmp10
    frame.share_slope = choose(tmp9, tmp11, splat(0.0))
    tmp12 = exp(tmp8)
    tmp13 = reward_replacements * tmp12
    integrands = closure(replacement_integrands, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period
    integrals = buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 6, 3, splat(0.0), frame.length, cuts_1, 1, integrals)
    integrals[6] += magnitude(integrals[3])
    integrals[7] += magnitude(integrals[4])
    integrals[8] += magnitude(integrals[5])
    tmp23 = tmp13 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp23 * salvage_here
    share_1 = choose(tmp9, splat(0.0), splat(1.0))
    tmp24 = reward_replacements * share_1 * tmp12
    tmp25 = tmp24 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp25 * replacement_cost_here
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp23
    tmp26 = tmp10 * frame.share_slope
    customer_share_1 = choose(tmp9, tmp26, splat(0.0))
    tmp27 = reward_replacements * customer_share_1 * tmp12
    tmp28 = tmp27 + integrals[2]
    reward_customer_share = tmp28 * replacement_cost_here
    customer_cost = reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / frame.length
    customer_cost_rate = customer_cost / frame.length

    # Return the values.
    values.expected_cost = expected_cost
    values.replacement_cost = reward_replacement_cost
    values.salvage = salvage_1
    values.expected_length = frame.length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.replacements = reward_replacements

    # Bounds on their errors.
    tmp29 = carry(tmp8, splat(2.220446049250313e-16))
    reward_replacements_error = curve_error(frame.renewals, 0, frame.length)
    tmp30 = integrals[6] + carry(tmp13, 1.1102230246251565e-15 + tmp29) + carry(tmp23, splat(2.220446049250313e-16))
    tmp31 = tmp30 + carry(tmp12, reward_replacements_error)
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp31)
    tmp32 = 1.3322676295501878e-15 + tmp29
    tmp33 = integrals[7] + carry(share_1 * tmp12, reward_replacements_error) + carry(tmp24, tmp32) + carry(tmp25, splat(2.220446049250313e-16))
    reward_replacement_cost_error = carry(reward_replacement_cost, splat(2.220446049250313e-16)) + carry(replacement_cost_here, tmp33)
    expected_cost_error = reward_salvage_error + reward_replacement_cost_error + carry(expected_cost, splat(2.220446049250313e-16))
    reward_customer_losses_error = carry(replacement_loss, tmp31) + carry(reward_customer_losses, splat(2.220446049250313e-16))
    share_slope_error = choose(tmp9, carry(tmp11, splat(1.1102230246251565e-15)), splat(0.0))
    customer_share_error = choose(tmp9, carry(tmp26, splat(4.440892098500626e-16)) + carry(tmp10, share_slope_error), splat(0.0))
    tmp34 = integrals[8] + carry(tmp13, customer_share_error) + carry(customer_share_1 * tmp12, reward_replacements_error) + carry(tmp27, tmp32)
    reward_customer_share_error = carry(reward_customer_share, splat(2.220446049250313e-16)) + carry(replacement_cost_here, tmp34 + carry(tmp28, splat(2.220446049250313e-16)))
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + carry(customer_cost, splat(2.220446049250313e-16))
    tmp35 = splat(1.0) / frame.length
    cost_rate_error = carry(tmp35, expected_cost_error) + carry(cost_rate, splat(1.1102230246251565e-15))
    customer_cost_rate_error = carry(tmp35, customer_cost_error) + carry(customer_cost_rate, splat(1.1102230246251565e-15))

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = splat(0.0)
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = reward_replacements_error


cdef void replacement_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* fraction = next_reals(&reals, modes)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef replacement_outputs values, errors
    replacement_kernel(
        work, modes, states, discount_rate, free_period, length, replacement_loss, fraction,
        replacement_cost, salvage, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.replacements, errors.replacements)


cdef int replacement_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(replacement_packed, True, batch, start, stop)


# ---- gamma_replacement ----

cdef struct gamma_replacement_outputs:
    lanes expected_cost
    lanes replacement_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes replacements


cdef struct gamma_replacement_frame:  # what the callbacks share with the kernel
    lanes discount_rate
    lanes scale
    lanes shape
    mask tmp2
    lanes share_slope_1


cdef void gamma_replacement_transforms(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>captured
    cdef lanes s_re, s_im, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12
    cdef lanes tmp13, tmp14, tmp15, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21, tmp22, tmp23
    cdef lanes tmp24, tmp25, tmp26, tmp27, tmp28, tmp29, tmp30, tmp31, tmp32, tmp33, tmp34
    cdef lanes tmp35, tmp36, tmp37, tmp38, tmp39, tmp40, tmp41, tmp42, tmp43, tmp44, tmp45
    cdef lanes tmp46, tmp47, tmp48, tmp49, tmp50, tmp51, tmp52, tmp53, tmp54, tmp55, tmp56
    cdef lanes tmp57, tmp58, tmp59, tmp60, reward_replacements_transform_re
    cdef lanes reward_replacements_transform_im

    s_re = x[0]
    s_im = x[1]
    tmp3 = frame.scale * (frame.discount_rate + s_re)
    tmp4 = frame.scale * s_im
    tmp5 = tmp4 * tmp4
    tmp6 = arctan2(tmp4, tmp3 + 1.0)
    tmp7 = log1p(tmp3 * (tmp3 + 2.0) + tmp5)
    tmp8 = 0.5 * (frame.shape * tmp6)
    tmp9 = expm1(frame.shape * (0.5 * tmp7))
    tmp10 = sin(tmp8)
    tmp11 = cos(tmp8)
    tmp12 = 2.0 * (tmp9 + 1.0) * tmp10
    tmp13 = tmp9 - tmp12 * tmp10
    tmp14 = tmp12 * tmp11
    tmp15 = s_re * tmp13 - s_im * tmp14
    tmp16 = s_re * tmp14 + s_im * tmp13
    tmp17 = splat(1.0) / (magnitude(tmp15) + magnitude(tmp16))
    tmp18 = tmp15 * tmp17
    tmp19 = tmp16 * tmp17
    tmp20 = tmp17 / (tmp18 * tmp18 + tmp19 * tmp19)
    out[0] = tmp18 * tmp20
    out[4] = -(tmp19 * tmp20)
    tmp21 = s_re * s_re - s_im * s_im
    tmp22 = s_re * s_im + s_im * s_re
    tmp23 = splat(1.0) / (magnitude(tmp21) + magnitude(tmp22))
    tmp24 = tmp21 * tmp23
    tmp25 = tmp22 * tmp23
    tmp26 = tmp23 / (tmp24 * tmp24 + tmp25 * tmp25)
    tmp27 = frame.share_slope_1 * (tmp24 * tmp26)
    tmp28 = frame.share_slope_1 * -(tmp25 * tmp26)
    tmp29 = splat(1.0) / (magnitude(s_re) + magnitude(s_im))
    tmp30 = s_re * tmp29
    tmp31 = s_im * tmp29
    tmp32 = tmp29 / (tmp30 * tmp30 + tmp31 * tmp31)
    tmp33 = tmp30 * tmp32
    tmp34 = -(tmp31 * tmp32)
    tmp35 = choose(frame.tmp2, tmp27, tmp33)
    tmp36 = choose(frame.tmp2, tmp28, tmp34)
    tmp37 = splat(1.0) / (magnitude(tmp13) + magnitude(tmp14))
    tmp38 = tmp13 * tmp37
    tmp39 = tmp14 * tmp37
    tmp40 = tmp37 / (tmp38 * tmp38 + tmp39 * tmp39)
    tmp41 = tmp38 * tmp40
    tmp42 = -(tmp39 * tmp40)
    out[1] = tmp35 * tmp41 - tmp36 * tmp42
    out[5] = tmp35 * tmp42 + tmp36 * tmp41
    tmp43 = choose(frame.tmp2, tmp33 - tmp27, splat(0.0))
    tmp44 = choose(frame.tmp2, tmp34 - tmp28, splat(0.0))
    out[2] = tmp43 * tmp41 - tmp44 * tmp42
    out[6] = tmp43 * tmp42 + tmp44 * tmp41
    tmp45 = frame.scale * s_re
    tmp46 = arctan2(tmp4, tmp45 + 1.0)
    tmp47 = log1p(tmp45 * (tmp45 + 2.0) + tmp5)
    tmp48 = 0.5 * (frame.shape * tmp46)
    tmp49 = expm1(frame.shape * (0.5 * tmp47))
    tmp50 = sin(tmp48)
    tmp51 = cos(tmp48)
    tmp52 = 2.0 * (tmp49 + 1.0) * tmp50
    tmp53 = tmp49 - tmp52 * tmp50
    tmp54 = tmp52 * tmp51
    tmp55 = s_re * tmp53 - s_im * tmp54
    tmp56 = s_re * tmp54 + s_im * tmp53
    tmp57 = splat(1.0) / (magnitude(tmp55) + magnitude(tmp56))
    tmp58 = tmp55 * tmp57
    tmp59 = tmp56 * tmp57
    tmp60 = tmp57 / (tmp58 * tmp58 + tmp59 * tmp59)
    reward_replacements_transform_re = tmp58 * tmp60
    reward_replacements_transform_im = -(tmp59 * tmp60)
    out[3] = reward_replacements_transform_re
    out[7] = reward_replacements_transform_im


cdef inline void gamma_replacement_kernel(
    Work* work,
    whole states,
    lanes discount_rate,
    lanes free_period,
    lanes length,
    lanes replacement_loss,
    lanes scale,
    lanes shape,
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    gamma_replacement_outputs* values,
    gamma_replacement_outputs* errors,
) noexcept nogil:
    """A new unit for what is left of the warranty, by the transform of a gamma life. 190 operations."""
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>take(work, sizeof(gamma_replacement_frame))
    cdef lanes salvage_here, share_slope, tmp61, reward_salvage, replacement_cost_here
    cdef lanes reward_replacement_cost, expected_cost, salvage_1, reward_customer_losses
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_replacements, reward_replacement_cost_error, tmp62, reward_salvage_error
    cdef lanes expected_cost_error, reward_customer_losses_error, reward_customer_share_error
    cdef lanes customer_cost_error, tmp63, cost_rate_error, customer_cost_rate_error
    cdef lanes reward_replacements_error
    cdef mask tmp1
    cdef Closure transforms
    cdef lanes* inverses

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.scale = scale
    frame.shape = shape

    salvage_here = salvage[0]
    tmp1 = less(free_period, length)
    share_slope = splat(1.0) / (length - free_period)
    frame.tmp2 = tmp1 & (at_most(length, free_period) | less(splat(0.0), share_slope))
    frame.share_slope_1 = choose(tmp1, share_slope, splat(0.0))
    transforms = closure(gamma_replacement_transforms, frame)
    inverses = buffer(work, 8)

    # Solve for inverses: the values, and then their errors.
    invert(work, transforms, 4, length, frame.discount_rate + splat(1.0) / frame.scale, inverses)
    tmp61 = inverses[0]
    reward_salvage = salvage_here * tmp61
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = replacement_cost_here * inverses[1]
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp61
    reward_customer_share = replacement_cost_here * inverses[2]
    customer_cost = reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / length
    customer_cost_rate = customer_cost / length
    reward_replacements = inverses[3]

    # Return the values.
    values.expected_cost = expected_cost
    values.replacement_cost = reward_replacement_cost
    values.salvage = salvage_1
    values.expected_length = length
    values.customer_cost = customer_cost
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate
    values.replacements = reward_replacements

    # Bounds on their errors.
    reward_replacement_cost_error = carry(reward_replacement_cost, splat(2.220446049250313e-16)) + carry(replacement_cost_here, inverses[5])
    tmp62 = inverses[4]
    reward_salvage_error = carry(reward_salvage, splat(2.220446049250313e-16)) + carry(salvage_here, tmp62)
    expected_cost_error = reward_replacement_cost_error + reward_salvage_error + carry(expected_cost, splat(2.220446049250313e-16))
    reward_customer_losses_error = carry(replacement_loss, tmp62) + carry(reward_customer_losses, splat(2.220446049250313e-16))
    reward_customer_share_error = carry(reward_customer_share, splat(2.220446049250313e-16)) + carry(replacement_cost_here, inverses[6])
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + carry(customer_cost, splat(2.220446049250313e-16))
    tmp63 = splat(1.0) / length
    cost_rate_error = carry(tmp63, expected_cost_error) + carry(cost_rate, splat(1.1102230246251565e-15))
    customer_cost_rate_error = carry(tmp63, customer_cost_error) + carry(customer_cost_rate, splat(1.1102230246251565e-15))
    reward_replacements_error = inverses[7]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = splat(0.0)
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = reward_replacements_error


cdef void gamma_replacement_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes shape = next_real(&reals)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef gamma_replacement_outputs values, errors
    gamma_replacement_kernel(
        work, states, discount_rate, free_period, length, replacement_loss, scale, shape,
        replacement_cost, salvage, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.replacements, errors.replacements)


cdef int gamma_replacement_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(gamma_replacement_packed, False, batch, start, stop)


addresses = {
    "refund": <size_t><void*>refund_batch,
    "renewing": <size_t><void*>renewing_batch,
    "refund_mixed": <size_t><void*>refund_mixed_batch,
    "renewing_mixed": <size_t><void*>renewing_mixed_batch,
    "replacement": <size_t><void*>replacement_batch,
    "gamma_replacement": <size_t><void*>gamma_replacement_batch,
}
