# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate
ctypedef void (*invert_type)(Work*, Closure, whole, lanes, lanes, lanes, double, lanes*) noexcept nogil
cdef invert_type invert
ctypedef Curve* (*solve_renewal_type)(Work*, Closure, whole, lanes, const lanes*, whole) noexcept nogil
cdef solve_renewal_type solve_renewal
ctypedef lanes (*curve_value_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_value_type curve_value
ctypedef lanes (*curve_error_type)(const Curve*, whole, lanes) noexcept nogil
cdef curve_error_type curve_error


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]
    global invert
    invert = <invert_type><size_t>library.addresses["invert"]
    global solve_renewal
    solve_renewal = <solve_renewal_type><size_t>library.addresses["solve_renewal"]
    global curve_value
    curve_value = <curve_value_type><size_t>library.addresses["curve_value"]
    global curve_error
    curve_error = <curve_error_type><size_t>library.addresses["curve_error"]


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
    Closure tmp3
    lanes* lifetimes_out_1
    lanes tmp5
    Closure tmp14
    lanes tmp15
    lanes* lifetimes_out_3
    lanes share_slope_1
    lanes tmp18


cdef void refund_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef refund_frame* frame = <refund_frame*>captured
    cdef whole node
    cdef lanes cumulative_hazard_1, tmp7, tmp8, survival, failure_1

    call_for_block(frame.tmp3, x, frame.lifetimes_out_1, nodes)
    for node in range(nodes):
        cumulative_hazard_1 = frame.lifetimes_out_1[node]
        tmp7 = -cumulative_hazard_1
        tmp8 = expm1(tmp7)
        survival = exp(tmp7)
        failure_1 = -tmp8
        out[node] = failure_1 * choose(less(frame.free_period, x[node]), frame.tmp5, splat(0.0))
        out[1 * nodes + node] = survival


cdef void refund_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef refund_frame* frame = <refund_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5
    cdef whole node
    cdef lanes cumulative_hazard_3, tmp22, x_1, share_1, tmp24, tmp25, survival_1, failure_3
    cdef lanes tmp26
    cdef mask tmp23

    call_for_block(frame.tmp14, x, frame.lifetimes_out_3, nodes)
    for node in range(nodes):
        cumulative_hazard_3 = frame.lifetimes_out_3[node]
        tmp22 = -cumulative_hazard_3
        x_1 = x[node]
        tmp23 = less(frame.free_period, x_1)
        share_1 = choose(tmp23, frame.share_slope_1 * (frame.length - x_1), splat(1.0))
        tmp24 = expm1(tmp22)
        value_by_node_5[node] = frame.tmp15 * x_1
        value_by_node_4[node] = tmp22
        value_by_node_3[node] = tmp24
        value_by_node_1[node] = choose(tmp23, frame.tmp18, splat(0.0))
        value_by_node[node] = frame.discount_rate * share_1

    for node in range(nodes):
        tmp25 = exp(value_by_node_5[node])
        value_by_node_2[node] = tmp25

    for node in range(nodes):
        survival_1 = exp(value_by_node_4[node])
        failure_3 = -value_by_node_3[node]
        tmp26 = value_by_node_2[node]
        out[node] = frame.discount_rate * failure_3 * tmp26
        out[1 * nodes + node] = (value_by_node[node] * tmp26 - value_by_node_1[node] * tmp26) * failure_3
        out[2 * nodes + node] = survival_1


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
    """A refund at the first failure. 145 operations."""
    cdef refund_frame* frame = <refund_frame*>take(work, sizeof(refund_frame))
    cdef bint tmp1
    cdef lanes salvage_here, tmp2, cumulative_hazard, share_slope, tmp6, failure
    cdef lanes reward_salvage, share, tmp9, tmp10, price_here, reward_refund_cost
    cdef lanes expected_cost, salvage_1, reward_length, cost_rate, cumulative_hazard_error
    cdef lanes failure_error, tmp11, reward_refund_cost_error, reward_salvage_error
    cdef lanes expected_cost_error, reward_length_error, tmp12, cost_rate_error, tmp13
    cdef lanes cumulative_hazard_2, tmp16, tmp19, tmp20, failure_2, tmp21, tmp27
    cdef lanes salvage_here_1, reward_salvage_1, share_2, tmp28, tmp29, price_here_1
    cdef lanes reward_refund_cost_1, expected_cost_1, salvage_2, reward_length_1, cost_rate_1
    cdef lanes tmp30, cumulative_hazard_error_1, failure_error_1, tmp31
    cdef lanes reward_salvage_error_1, tmp32, reward_refund_cost_error_1
    cdef lanes expected_cost_error_1, reward_length_error_1, tmp33, cost_rate_error_1
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_2
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef mask tmp4, tmp17
    cdef Closure integrands, integrands_1

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length

    tmp1 = in_every_lane(equal(frame.discount_rate, splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        salvage_here = salvage[0]
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp2 = log(frame.length)
        at[0] = frame.length
        at[1] = tmp2
        frame.tmp3 = lifetimes[0]
        call(frame.tmp3, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
        tmp4 = less(frame.free_period, frame.length)
        share_slope = choose(tmp4, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
        frame.tmp5 = -share_slope
        tmp6 = expm1(-cumulative_hazard)
        failure = -tmp6
        reward_salvage = salvage_here * failure
        integrands = closure(refund_integrands, frame)
        cuts = buffer(work, 1)
        cuts[0] = frame.free_period
        integrals = buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 2, 2, True, splat(0.0), frame.length, cuts, 1, integrals)
        share = choose(tmp4, splat(0.0), splat(1.0))
        tmp9 = failure * share
        tmp10 = tmp9 - integrals[0]
        price_here = price[0]
        reward_refund_cost = tmp10 * price_here
        expected_cost = reward_refund_cost - reward_salvage
        salvage_1 = -reward_salvage
        reward_length = integrals[1]
        cost_rate = expected_cost / reward_length

        # Return the values.
        values.expected_cost = expected_cost
        values.refund_cost = reward_refund_cost
        values.salvage = salvage_1
        values.expected_length = reward_length
        values.cost_rate = cost_rate
        values.refunds = failure

        # Bounds on their errors.
        cumulative_hazard_error = magnitude(cumulative_hazard) * 1.4210854715202004e-14
        failure_error = carry(1.0 + tmp6, cumulative_hazard_error) + magnitude(tmp6) * 8.881784197001252e-16
        tmp11 = integrals[2] + magnitude(tmp9) * 2.220446049250313e-16 + magnitude(tmp10) * 2.220446049250313e-16
        reward_refund_cost_error = magnitude(reward_refund_cost) * 2.220446049250313e-16 + carry(price_here, tmp11 + carry(share, failure_error))
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, failure_error)
        expected_cost_error = reward_refund_cost_error + reward_salvage_error + magnitude(expected_cost) * 2.220446049250313e-16
        reward_length_error = integrals[3]
        tmp12 = splat(1.0) / reward_length
        cost_rate_error = carry(tmp12, expected_cost_error) + carry(cost_rate, 1.1102230246251565e-15 + carry(tmp12, reward_length_error))

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.refund_cost = reward_refund_cost_error
        errors.salvage = reward_salvage_error
        errors.expected_length = reward_length_error
        errors.cost_rate = cost_rate_error
        errors.refunds = failure_error
    else:
        lifetimes_out_2 = buffer(work, 3)
        at_1 = buffer(work, 2)
        tmp13 = log(frame.length)
        at_1[0] = frame.length
        at_1[1] = tmp13
        frame.tmp14 = lifetimes[0]
        call(frame.tmp14, at_1, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        frame.tmp15 = -frame.discount_rate
        tmp16 = frame.tmp15 * frame.length
        frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
        tmp17 = less(frame.free_period, frame.length)
        frame.share_slope_1 = choose(tmp17, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
        frame.tmp18 = -frame.share_slope_1
        tmp19 = expm1(-cumulative_hazard_2)
        tmp20 = exp(tmp16)
        failure_2 = -tmp19
        tmp21 = failure_2 * tmp20
        integrands_1 = closure(refund_integrands_1, frame)
        cuts_1 = buffer(work, 1)
        cuts_1[0] = frame.free_period
        integrals_1 = buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_1, 3, 3, True, splat(0.0), frame.length, cuts_1, 1, integrals_1)
        tmp27 = tmp21 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp27 * salvage_here_1
        share_2 = choose(tmp17, splat(0.0), splat(1.0))
        tmp28 = failure_2 * share_2 * tmp20
        tmp29 = tmp28 + integrals_1[1]
        price_here_1 = price[0]
        reward_refund_cost_1 = tmp29 * price_here_1
        expected_cost_1 = reward_refund_cost_1 - reward_salvage_1
        salvage_2 = -reward_salvage_1
        reward_length_1 = integrals_1[2]
        cost_rate_1 = expected_cost_1 / reward_length_1

        # Return the values.
        values.expected_cost = expected_cost_1
        values.refund_cost = reward_refund_cost_1
        values.salvage = salvage_2
        values.expected_length = reward_length_1
        values.cost_rate = cost_rate_1
        values.refunds = failure_2

        # Bounds on their errors.
        tmp30 = magnitude(tmp16) * 2.220446049250313e-16
        cumulative_hazard_error_1 = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
        failure_error_1 = carry(1.0 + tmp19, cumulative_hazard_error_1) + magnitude(tmp19) * 8.881784197001252e-16
        tmp31 = integrals_1[3] + carry(tmp21, 1.1102230246251565e-15 + tmp30) + magnitude(tmp27) * 2.220446049250313e-16
        reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, tmp31 + carry(tmp20, failure_error_1))
        tmp32 = integrals_1[4] + carry(share_2 * tmp20, failure_error_1) + carry(tmp28, 1.3322676295501878e-15 + tmp30)
        reward_refund_cost_error_1 = magnitude(reward_refund_cost_1) * 2.220446049250313e-16 + carry(price_here_1, tmp32 + magnitude(tmp29) * 2.220446049250313e-16)
        expected_cost_error_1 = reward_salvage_error_1 + reward_refund_cost_error_1 + magnitude(expected_cost_1) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[5]
        tmp33 = splat(1.0) / reward_length_1
        cost_rate_error_1 = carry(tmp33, expected_cost_error_1) + carry(cost_rate_1, 1.1102230246251565e-15 + carry(tmp33, reward_length_error_1))

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.refund_cost = reward_refund_cost_error_1
        errors.salvage = reward_salvage_error_1
        errors.expected_length = reward_length_error_1
        errors.cost_rate = cost_rate_error_1
        errors.refunds = failure_error_1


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
    Closure tmp3
    lanes* lifetimes_out_1
    lanes share_slope
    lanes tmp8
    Closure tmp30
    lanes tmp32
    lanes* lifetimes_out_3
    lanes share_slope_1
    lanes tmp37


cdef void renewing_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewing_frame* frame = <renewing_frame*>captured
    cdef whole node
    cdef lanes cumulative_hazard_1, tmp10, tmp12, survival, failure_1
    cdef mask tmp11

    call_for_block(frame.tmp3, x, frame.lifetimes_out_1, nodes)
    for node in range(nodes):
        cumulative_hazard_1 = frame.lifetimes_out_1[node]
        tmp10 = -cumulative_hazard_1
        tmp11 = less(frame.free_period, x[node])
        tmp12 = expm1(tmp10)
        survival = exp(tmp10)
        failure_1 = -tmp12
        out[node] = failure_1 * choose(tmp11, frame.tmp8, splat(0.0))
        out[1 * nodes + node] = survival
        out[2 * nodes + node] = failure_1 * choose(tmp11, frame.share_slope, splat(0.0))


cdef void renewing_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewing_frame* frame = <renewing_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, value_by_node_7
    cdef whole node
    cdef lanes cumulative_hazard_3, tmp41, x_1, share_1, customer_share_1, tmp43, tmp44
    cdef lanes survival_2, failure_3, tmp45, reward_discounted_length_integrand
    cdef mask tmp42

    call_for_block(frame.tmp30, x, frame.lifetimes_out_3, nodes)
    for node in range(nodes):
        cumulative_hazard_3 = frame.lifetimes_out_3[node]
        tmp41 = -cumulative_hazard_3
        x_1 = x[node]
        tmp42 = less(frame.free_period, x_1)
        share_1 = choose(tmp42, frame.share_slope_1 * (frame.length - x_1), splat(1.0))
        customer_share_1 = choose(tmp42, frame.share_slope_1 * (x_1 - frame.free_period), splat(0.0))
        tmp43 = expm1(tmp41)
        value_by_node_7[node] = frame.tmp32 * x_1
        value_by_node_6[node] = tmp41
        value_by_node_5[node] = tmp43
        value_by_node_3[node] = choose(tmp42, frame.tmp37, splat(0.0))
        value_by_node_2[node] = frame.discount_rate * share_1
        value_by_node_1[node] = choose(tmp42, frame.share_slope_1, splat(0.0))
        value_by_node[node] = frame.discount_rate * customer_share_1

    for node in range(nodes):
        tmp44 = exp(value_by_node_7[node])
        value_by_node_4[node] = tmp44

    for node in range(nodes):
        survival_2 = exp(value_by_node_6[node])
        failure_3 = -value_by_node_5[node]
        tmp45 = value_by_node_4[node]
        reward_discounted_length_integrand = survival_2 * tmp45
        out[node] = frame.discount_rate * failure_3 * tmp45
        out[1 * nodes + node] = (value_by_node_2[node] * tmp45 - value_by_node_3[node] * tmp45) * failure_3
        out[2 * nodes + node] = reward_discounted_length_integrand
        out[3 * nodes + node] = survival_2
        out[4 * nodes + node] = (value_by_node[node] * tmp45 - value_by_node_1[node] * tmp45) * failure_3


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
    """A new unit with a new warranty at each failure. 361 operations."""
    cdef renewing_frame* frame = <renewing_frame*>take(work, sizeof(renewing_frame))
    cdef bint tmp1, tmp16, tmp18, tmp50, tmp57
    cdef lanes salvage_here, tmp2, cumulative_hazard, tmp4, tmp6, tmp7, tmp9, failure
    cdef lanes reward_salvage, share, tmp13, tmp14, replacement_cost_here
    cdef lanes reward_replacement_cost, tmp15, cycles, survival_1, tmp17, expected_cost
    cdef lanes replacement_cost_1, tmp19, salvage_1, reward_length, expected_length
    cdef lanes reward_customer_losses, tmp20, customer_share, tmp21, tmp22
    cdef lanes reward_customer_share, tmp23, customer_cost, cost_rate, customer_cost_rate
    cdef lanes replacements, cycles_error, cumulative_hazard_error, tmp24, failure_error
    cdef lanes tmp25, reward_replacement_cost_error, reward_salvage_error, expected_cost_error
    cdef lanes replacement_cost_error, salvage_error, reward_length_error
    cdef lanes expected_length_error, reward_customer_losses_error, share_slope_error
    cdef lanes customer_share_error, tmp26, reward_customer_share_error, customer_cost_error
    cdef lanes tmp27, tmp28, cost_rate_error, customer_cost_rate_error, replacements_error
    cdef lanes tmp29, cumulative_hazard_2, tmp31, tmp33, tmp35, tmp36, tmp38, tmp39, failure_2
    cdef lanes tmp40, tmp46, salvage_here_1, reward_salvage_1, share_2, tmp47, tmp48
    cdef lanes replacement_cost_here_1, reward_replacement_cost_1, tmp49
    cdef lanes reward_discounted_length, tmp52, cycles_1, survival_3, tmp53, tmp54, tmp55
    cdef lanes tmp56, discounted_cycles, expected_cost_1, replacement_cost_2, tmp58, salvage_2
    cdef lanes reward_length_1, expected_length_1, reward_customer_losses_1, tmp59
    cdef lanes customer_share_2, tmp60, tmp61, reward_customer_share_1, tmp62, customer_cost_1
    cdef lanes cost_rate_1, customer_cost_rate_1, replacements_1
    cdef lanes reward_discounted_length_error, cumulative_hazard_error_1, tmp63, tmp64
    cdef lanes cycles_error_1, tmp65, discounted_cycles_error, failure_error_1, tmp66, tmp67
    cdef lanes reward_salvage_error_1, tmp68, tmp69, reward_replacement_cost_error_1
    cdef lanes expected_cost_error_1, replacement_cost_error_1, salvage_error_1
    cdef lanes reward_length_error_1, expected_length_error_1, reward_customer_losses_error_1
    cdef lanes share_slope_error_1, customer_share_error_1, tmp70
    cdef lanes reward_customer_share_error_1, customer_cost_error_1, tmp71, tmp72
    cdef lanes cost_rate_error_1, customer_cost_rate_error_1, replacements_error_1
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_2
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef mask tmp5, tmp34, tmp51
    cdef Closure integrands, integrands_1

    # Arguments that the callbacks read.
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length

    tmp1 = in_every_lane(equal(frame.discount_rate, splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        salvage_here = salvage[0]
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp2 = log(frame.length)
        at[0] = frame.length
        at[1] = tmp2
        frame.tmp3 = lifetimes[0]
        call(frame.tmp3, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp4 = -cumulative_hazard
        frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
        tmp5 = less(frame.free_period, frame.length)
        tmp6 = frame.length - frame.free_period
        tmp7 = splat(1.0) / tmp6
        frame.share_slope = choose(tmp5, tmp7, splat(0.0))
        frame.tmp8 = -frame.share_slope
        tmp9 = expm1(tmp4)
        failure = -tmp9
        reward_salvage = salvage_here * failure
        integrands = closure(renewing_integrands, frame)
        cuts = buffer(work, 1)
        cuts[0] = frame.free_period
        integrals = buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 3, 3, True, splat(0.0), frame.length, cuts, 1, integrals)
        share = choose(tmp5, splat(0.0), splat(1.0))
        tmp13 = failure * share
        tmp14 = tmp13 - integrals[0]
        replacement_cost_here = replacement_cost[0]
        reward_replacement_cost = tmp14 * replacement_cost_here
        tmp15 = reward_replacement_cost - reward_salvage
        tmp16 = 0 < renews
        cycles = splat(0.0)
        survival_1 = exp(tmp4)
        tmp17 = splat(1.0) / survival_1
        if tmp16:
            cycles = tmp17
        tmp18 = not tmp16
        if tmp18:
            cycles = splat(1.0)
        expected_cost = tmp15 * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        tmp19 = -reward_salvage
        salvage_1 = tmp19 * cycles
        reward_length = integrals[1]
        expected_length = reward_length * cycles
        reward_customer_losses = replacement_loss * failure
        tmp20 = tmp6 * frame.share_slope
        customer_share = choose(tmp5, tmp20, splat(0.0))
        tmp21 = failure * customer_share
        tmp22 = tmp21 - integrals[2]
        reward_customer_share = tmp22 * replacement_cost_here
        tmp23 = reward_customer_losses + reward_customer_share
        customer_cost = tmp23 * cycles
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
        cycles_error = splat(0.0)
        cumulative_hazard_error = magnitude(cumulative_hazard) * 1.4210854715202004e-14
        tmp24 = carry(tmp17, 1.7763568394002505e-15 + cumulative_hazard_error)
        if tmp16:
            cycles_error = tmp24
        else:
            cycles_error = splat(0.0)
        failure_error = carry(1.0 + tmp9, cumulative_hazard_error) + magnitude(tmp9) * 8.881784197001252e-16
        tmp25 = integrals[3] + magnitude(tmp13) * 2.220446049250313e-16 + magnitude(tmp14) * 2.220446049250313e-16
        reward_replacement_cost_error = magnitude(reward_replacement_cost) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp25 + carry(share, failure_error))
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, failure_error)
        expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp15, cycles_error) + carry(cycles, reward_replacement_cost_error + reward_salvage_error + magnitude(tmp15) * 2.220446049250313e-16)
        replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, cycles_error) + carry(cycles, reward_replacement_cost_error)
        salvage_error = carry(tmp19, cycles_error) + carry(-cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[4]
        expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
        reward_customer_losses_error = carry(replacement_loss, failure_error) + magnitude(reward_customer_losses) * 2.220446049250313e-16
        share_slope_error = choose(tmp5, magnitude(tmp7) * 1.1102230246251565e-15, splat(0.0))
        customer_share_error = choose(tmp5, magnitude(tmp20) * 4.440892098500626e-16 + carry(tmp6, share_slope_error), splat(0.0))
        tmp26 = integrals[5] + magnitude(tmp21) * 2.220446049250313e-16 + magnitude(tmp22) * 2.220446049250313e-16
        reward_customer_share_error = magnitude(reward_customer_share) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp26 + carry(failure, customer_share_error) + carry(customer_share, failure_error))
        customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp23, cycles_error) + carry(cycles, reward_customer_losses_error + reward_customer_share_error + magnitude(tmp23) * 2.220446049250313e-16)
        tmp27 = splat(1.0) / expected_length
        tmp28 = 1.1102230246251565e-15 + carry(tmp27, expected_length_error)
        cost_rate_error = carry(tmp27, expected_cost_error) + carry(cost_rate, tmp28)
        customer_cost_rate_error = carry(tmp27, customer_cost_error) + carry(customer_cost_rate, tmp28)
        replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(failure, cycles_error) + carry(cycles, failure_error)

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.replacement_cost = replacement_cost_error
        errors.salvage = salvage_error
        errors.expected_length = expected_length_error
        errors.customer_cost = customer_cost_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.replacements = replacements_error
    else:
        lifetimes_out_2 = buffer(work, 3)
        at_1 = buffer(work, 2)
        tmp29 = log(frame.length)
        at_1[0] = frame.length
        at_1[1] = tmp29
        frame.tmp30 = lifetimes[0]
        call(frame.tmp30, at_1, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp31 = -cumulative_hazard_2
        frame.tmp32 = -frame.discount_rate
        tmp33 = frame.tmp32 * frame.length
        frame.lifetimes_out_3 = buffer(work, 3 * MOST_NODES)
        tmp34 = less(frame.free_period, frame.length)
        tmp35 = frame.length - frame.free_period
        tmp36 = splat(1.0) / tmp35
        frame.share_slope_1 = choose(tmp34, tmp36, splat(0.0))
        frame.tmp37 = -frame.share_slope_1
        tmp38 = expm1(tmp31)
        tmp39 = exp(tmp33)
        failure_2 = -tmp38
        tmp40 = failure_2 * tmp39
        integrands_1 = closure(renewing_integrands_1, frame)
        cuts_1 = buffer(work, 1)
        cuts_1[0] = frame.free_period
        integrals_1 = buffer(work, 10)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_1, 5, 5, True, splat(0.0), frame.length, cuts_1, 1, integrals_1)
        tmp46 = tmp40 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp46 * salvage_here_1
        share_2 = choose(tmp34, splat(0.0), splat(1.0))
        tmp47 = failure_2 * share_2 * tmp39
        tmp48 = tmp47 + integrals_1[1]
        replacement_cost_here_1 = replacement_cost[0]
        reward_replacement_cost_1 = tmp48 * replacement_cost_here_1
        tmp49 = reward_replacement_cost_1 - reward_salvage_1
        tmp50 = 0 < renews
        tmp51 = mask_of(tmp50) & less(splat(0.0), frame.discount_rate)
        reward_discounted_length = integrals_1[2]
        tmp52 = frame.discount_rate * reward_discounted_length
        cycles_1 = splat(0.0)
        survival_3 = exp(tmp31)
        tmp53 = survival_3 * tmp39
        tmp54 = tmp52 + tmp53
        tmp55 = splat(1.0) / tmp54
        tmp56 = splat(1.0) / survival_3
        if tmp50:
            cycles_1 = tmp56
        tmp57 = not tmp50
        if tmp57:
            cycles_1 = splat(1.0)
        discounted_cycles = choose(tmp51, tmp55, cycles_1)
        expected_cost_1 = tmp49 * discounted_cycles
        replacement_cost_2 = reward_replacement_cost_1 * discounted_cycles
        tmp58 = -reward_salvage_1
        salvage_2 = tmp58 * discounted_cycles
        reward_length_1 = integrals_1[3]
        expected_length_1 = reward_length_1 * cycles_1
        reward_customer_losses_1 = replacement_loss * tmp46
        tmp59 = tmp35 * frame.share_slope_1
        customer_share_2 = choose(tmp34, tmp59, splat(0.0))
        tmp60 = failure_2 * customer_share_2 * tmp39
        tmp61 = tmp60 + integrals_1[4]
        reward_customer_share_1 = tmp61 * replacement_cost_here_1
        tmp62 = reward_customer_losses_1 + reward_customer_share_1
        customer_cost_1 = tmp62 * discounted_cycles
        cost_rate_1 = expected_cost_1 / expected_length_1
        customer_cost_rate_1 = customer_cost_1 / expected_length_1
        replacements_1 = failure_2 * cycles_1

        # Return the values.
        values.expected_cost = expected_cost_1
        values.replacement_cost = replacement_cost_2
        values.salvage = salvage_2
        values.expected_length = expected_length_1
        values.customer_cost = customer_cost_1
        values.cost_rate = cost_rate_1
        values.customer_cost_rate = customer_cost_rate_1
        values.replacements = replacements_1

        # Bounds on their errors.
        reward_discounted_length_error = integrals_1[7]
        cumulative_hazard_error_1 = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
        tmp63 = magnitude(tmp33) * 2.220446049250313e-16
        tmp64 = carry(frame.discount_rate, reward_discounted_length_error) + magnitude(tmp52) * 2.220446049250313e-16 + carry(tmp53, 1.9984014443252818e-15 + cumulative_hazard_error_1 + tmp63)
        cycles_error_1 = splat(0.0)
        tmp65 = carry(tmp56, 1.7763568394002505e-15 + cumulative_hazard_error_1)
        if tmp50:
            cycles_error_1 = tmp65
        else:
            cycles_error_1 = splat(0.0)
        discounted_cycles_error = choose(tmp51, carry(tmp55, 8.881784197001252e-16 + carry(tmp55, tmp64 + magnitude(tmp54) * 2.220446049250313e-16)), cycles_error_1)
        failure_error_1 = carry(1.0 + tmp38, cumulative_hazard_error_1) + magnitude(tmp38) * 8.881784197001252e-16
        tmp66 = integrals_1[5] + carry(tmp40, 1.1102230246251565e-15 + tmp63) + magnitude(tmp46) * 2.220446049250313e-16
        tmp67 = tmp66 + carry(tmp39, failure_error_1)
        reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, tmp67)
        tmp68 = 1.3322676295501878e-15 + tmp63
        tmp69 = integrals_1[6] + carry(share_2 * tmp39, failure_error_1) + carry(tmp47, tmp68) + magnitude(tmp48) * 2.220446049250313e-16
        reward_replacement_cost_error_1 = magnitude(reward_replacement_cost_1) * 2.220446049250313e-16 + carry(replacement_cost_here_1, tmp69)
        expected_cost_error_1 = magnitude(expected_cost_1) * 2.220446049250313e-16 + carry(tmp49, discounted_cycles_error) + carry(discounted_cycles, reward_salvage_error_1 + reward_replacement_cost_error_1 + magnitude(tmp49) * 2.220446049250313e-16)
        replacement_cost_error_1 = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost_1, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error_1)
        salvage_error_1 = carry(tmp58, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error_1) + magnitude(salvage_2) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[8]
        expected_length_error_1 = magnitude(expected_length_1) * 2.220446049250313e-16 + carry(reward_length_1, cycles_error_1) + carry(cycles_1, reward_length_error_1)
        reward_customer_losses_error_1 = carry(replacement_loss, tmp67) + magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        share_slope_error_1 = choose(tmp34, magnitude(tmp36) * 1.1102230246251565e-15, splat(0.0))
        customer_share_error_1 = choose(tmp34, magnitude(tmp59) * 4.440892098500626e-16 + carry(tmp35, share_slope_error_1), splat(0.0))
        tmp70 = integrals_1[9] + carry(tmp40, customer_share_error_1) + carry(customer_share_2 * tmp39, failure_error_1) + carry(tmp60, tmp68)
        reward_customer_share_error_1 = magnitude(reward_customer_share_1) * 2.220446049250313e-16 + carry(replacement_cost_here_1, tmp70 + magnitude(tmp61) * 2.220446049250313e-16)
        customer_cost_error_1 = magnitude(customer_cost_1) * 2.220446049250313e-16 + carry(tmp62, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error_1 + reward_customer_share_error_1 + magnitude(tmp62) * 2.220446049250313e-16)
        tmp71 = splat(1.0) / expected_length_1
        tmp72 = 1.1102230246251565e-15 + carry(tmp71, expected_length_error_1)
        cost_rate_error_1 = carry(tmp71, expected_cost_error_1) + carry(cost_rate_1, tmp72)
        customer_cost_rate_error_1 = carry(tmp71, customer_cost_error_1) + carry(customer_cost_rate_1, tmp72)
        replacements_error_1 = magnitude(replacements_1) * 2.220446049250313e-16 + carry(failure_2, cycles_error_1) + carry(cycles_1, failure_error_1)

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.replacement_cost = replacement_cost_error_1
        errors.salvage = salvage_error_1
        errors.expected_length = expected_length_error_1
        errors.customer_cost = customer_cost_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.replacements = replacements_error_1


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
    lanes* lifetimes_out_1
    lanes tmp7
    lanes tmp27
    lanes* lifetimes_out_4
    lanes share_slope_1
    lanes tmp30


cdef void refund_mixed_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, survival_by_node, value_by_node_1, value_by_node_2
    cdef whole node, m_1
    cdef lanes fraction_here, cumulative_hazard_1, tmp9, tmp10, tmp11, tmp12, failure_1
    cdef lanes survival

    for node in range(nodes):
        survival_by_node[node] = splat(1.0)
        value_by_node[node] = splat(0.0)

    for m_1 in range(frame.modes):
        fraction_here = frame.fraction[m_1]
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            tmp9 = expm1(-cumulative_hazard_1)
            tmp10 = fraction_here * tmp9
            value_by_node_2[node] = tmp10
            value_by_node_1[node] = 1.0 + tmp10
        for node in range(nodes):
            tmp11 = log1p(value_by_node_2[node])
            survival_by_node[node] *= value_by_node_1[node]
            value_by_node[node] += tmp11

    for node in range(nodes):
        tmp12 = expm1(value_by_node[node])
        failure_1 = -tmp12
        out[node] = failure_1 * choose(less(frame.free_period, x[node]), frame.tmp7, splat(0.0))
        survival = survival_by_node[node]
        out[1 * nodes + node] = survival


cdef void refund_mixed_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, survival_by_node_1, value_by_node_8, value_by_node_9
    cdef whole node, m_4
    cdef lanes fraction_here_2, cumulative_hazard_4, tmp34, tmp35, tmp36, x_1, share_1, tmp38
    cdef lanes tmp39, failure_3, survival_1
    cdef mask tmp37

    for node in range(nodes):
        survival_by_node_1[node] = splat(1.0)
        value_by_node_7[node] = splat(0.0)

    for m_4 in range(frame.modes):
        fraction_here_2 = frame.fraction[m_4]
        call_for_block(frame.lifetimes[m_4], x, frame.lifetimes_out_4, nodes)
        for node in range(nodes):
            cumulative_hazard_4 = frame.lifetimes_out_4[node]
            tmp34 = expm1(-cumulative_hazard_4)
            tmp35 = fraction_here_2 * tmp34
            value_by_node_9[node] = tmp35
            value_by_node_8[node] = 1.0 + tmp35
        for node in range(nodes):
            tmp36 = log1p(value_by_node_9[node])
            survival_by_node_1[node] *= value_by_node_8[node]
            value_by_node_7[node] += tmp36

    for node in range(nodes):
        x_1 = x[node]
        tmp37 = less(frame.free_period, x_1)
        share_1 = choose(tmp37, frame.share_slope_1 * (frame.length - x_1), splat(1.0))
        tmp38 = expm1(value_by_node_7[node])
        value_by_node_6[node] = frame.tmp27 * x_1
        value_by_node_5[node] = tmp38
        value_by_node_4[node] = choose(tmp37, frame.tmp30, splat(0.0))
        value_by_node_3[node] = frame.discount_rate * share_1

    for node in range(nodes):
        tmp39 = exp(value_by_node_6[node])
        failure_3 = -value_by_node_5[node]
        out[node] = frame.discount_rate * failure_3 * tmp39
        out[1 * nodes + node] = (value_by_node_3[node] * tmp39 - value_by_node_4[node] * tmp39) * failure_3
        survival_1 = survival_by_node_1[node]
        out[2 * nodes + node] = survival_1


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
    """A refund at the first failure. 197 operations."""
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>take(work, sizeof(refund_mixed_frame))
    cdef bint tmp1
    cdef lanes tmp2, tmp3, cumulative_hazard, tmp4, tmp5, salvage_here, share_slope, tmp8
    cdef lanes failure, reward_salvage, share, tmp13, tmp14, price_here, reward_refund_cost
    cdef lanes expected_cost, salvage_1, reward_length, cost_rate, tmp15, fraction_here_1
    cdef lanes cumulative_hazard_2, cumulative_hazard_error, tmp16, tmp17, tmp18, tmp19, tmp20
    cdef lanes failure_error, tmp21, reward_refund_cost_error, reward_salvage_error
    cdef lanes expected_cost_error, reward_length_error, tmp22, cost_rate_error, tmp23, tmp24
    cdef lanes cumulative_hazard_3, tmp25, tmp26, tmp28, tmp31, tmp32, failure_2, tmp33, tmp40
    cdef lanes salvage_here_1, reward_salvage_1, share_2, tmp41, tmp42, price_here_1
    cdef lanes reward_refund_cost_1, expected_cost_1, salvage_2, reward_length_1, cost_rate_1
    cdef lanes tmp43, tmp44, fraction_here_3, cumulative_hazard_5, cumulative_hazard_error_1
    cdef lanes tmp45, tmp46, tmp47, tmp48, tmp49, failure_error_1, tmp50
    cdef lanes reward_salvage_error_1, tmp51, reward_refund_cost_error_1
    cdef lanes expected_cost_error_1, reward_length_error_1, tmp52, cost_rate_error_1
    cdef lanes* lifetimes_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes* lifetimes_out_2
    cdef lanes* at_1
    cdef lanes* lifetimes_out_3
    cdef lanes* at_2
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* lifetimes_out_5
    cdef lanes* at_3
    cdef whole m, m_2, m_3, m_5
    cdef mask tmp6, tmp29
    cdef Closure integrands, integrands_1

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.fraction = fraction
    frame.lifetimes = lifetimes

    tmp1 = in_every_lane(equal(frame.discount_rate, splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        tmp2 = splat(0.0)
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp3 = log(frame.length)
        for m in range(frame.modes):
            at[0] = frame.length
            at[1] = tmp3
            call(frame.lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp4 = expm1(-cumulative_hazard)
            tmp5 = log1p(frame.fraction[m] * tmp4)
            tmp2 += tmp5
        salvage_here = salvage[0]
        frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
        tmp6 = less(frame.free_period, frame.length)
        share_slope = choose(tmp6, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
        frame.tmp7 = -share_slope
        tmp8 = expm1(tmp2)
        failure = -tmp8
        reward_salvage = salvage_here * failure
        integrands = closure(refund_mixed_integrands, frame)
        cuts = buffer(work, 1)
        cuts[0] = frame.free_period
        integrals = buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 2, 2, True, splat(0.0), frame.length, cuts, 1, integrals)
        share = choose(tmp6, splat(0.0), splat(1.0))
        tmp13 = failure * share
        tmp14 = tmp13 - integrals[0]
        price_here = price[0]
        reward_refund_cost = tmp14 * price_here
        expected_cost = reward_refund_cost - reward_salvage
        salvage_1 = -reward_salvage
        reward_length = integrals[1]
        cost_rate = expected_cost / reward_length

        # Return the values.
        values.expected_cost = expected_cost
        values.refund_cost = reward_refund_cost
        values.salvage = salvage_1
        values.expected_length = reward_length
        values.cost_rate = cost_rate
        values.refunds = failure

        # Bounds on their errors.
        tmp15 = splat(0.0)
        lifetimes_out_2 = buffer(work, 3)
        at_1 = buffer(work, 2)
        for m_2 in range(frame.modes):
            fraction_here_1 = frame.fraction[m_2]
            at_1[0] = frame.length
            at_1[1] = tmp3
            call(frame.lifetimes[m_2], at_1, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            cumulative_hazard_error = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            tmp16 = expm1(-cumulative_hazard_2)
            tmp17 = fraction_here_1 * tmp16
            tmp18 = magnitude(tmp17) * 2.220446049250313e-16 + carry(fraction_here_1, carry(1.0 + tmp16, cumulative_hazard_error) + magnitude(tmp16) * 8.881784197001252e-16)
            tmp19 = log1p(tmp17)
            tmp20 = 2.0 * (magnitude(tmp19) * 8.881784197001252e-16) + carry(splat(1.0) / (1.0 + tmp17), tmp18)
            tmp15 += tmp20
        failure_error = carry(1.0 + tmp8, tmp15) + magnitude(tmp8) * 8.881784197001252e-16
        tmp21 = integrals[2] + magnitude(tmp13) * 2.220446049250313e-16 + magnitude(tmp14) * 2.220446049250313e-16
        reward_refund_cost_error = magnitude(reward_refund_cost) * 2.220446049250313e-16 + carry(price_here, tmp21 + carry(share, failure_error))
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, failure_error)
        expected_cost_error = reward_refund_cost_error + reward_salvage_error + magnitude(expected_cost) * 2.220446049250313e-16
        reward_length_error = integrals[3]
        tmp22 = splat(1.0) / reward_length
        cost_rate_error = carry(tmp22, expected_cost_error) + carry(cost_rate, 1.1102230246251565e-15 + carry(tmp22, reward_length_error))

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.refund_cost = reward_refund_cost_error
        errors.salvage = reward_salvage_error
        errors.expected_length = reward_length_error
        errors.cost_rate = cost_rate_error
        errors.refunds = failure_error
    else:
        tmp23 = splat(0.0)
        lifetimes_out_3 = buffer(work, 3)
        at_2 = buffer(work, 2)
        tmp24 = log(frame.length)
        for m_3 in range(frame.modes):
            at_2[0] = frame.length
            at_2[1] = tmp24
            call(frame.lifetimes[m_3], at_2, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp25 = expm1(-cumulative_hazard_3)
            tmp26 = log1p(frame.fraction[m_3] * tmp25)
            tmp23 += tmp26
        frame.tmp27 = -frame.discount_rate
        tmp28 = frame.tmp27 * frame.length
        frame.lifetimes_out_4 = buffer(work, 3 * MOST_NODES)
        tmp29 = less(frame.free_period, frame.length)
        frame.share_slope_1 = choose(tmp29, splat(1.0) / (frame.length - frame.free_period), splat(0.0))
        frame.tmp30 = -frame.share_slope_1
        tmp31 = expm1(tmp23)
        tmp32 = exp(tmp28)
        failure_2 = -tmp31
        tmp33 = failure_2 * tmp32
        integrands_1 = closure(refund_mixed_integrands_1, frame)
        cuts_1 = buffer(work, 1)
        cuts_1[0] = frame.free_period
        integrals_1 = buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_1, 3, 3, True, splat(0.0), frame.length, cuts_1, 1, integrals_1)
        tmp40 = tmp33 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp40 * salvage_here_1
        share_2 = choose(tmp29, splat(0.0), splat(1.0))
        tmp41 = failure_2 * share_2 * tmp32
        tmp42 = tmp41 + integrals_1[1]
        price_here_1 = price[0]
        reward_refund_cost_1 = tmp42 * price_here_1
        expected_cost_1 = reward_refund_cost_1 - reward_salvage_1
        salvage_2 = -reward_salvage_1
        reward_length_1 = integrals_1[2]
        cost_rate_1 = expected_cost_1 / reward_length_1

        # Return the values.
        values.expected_cost = expected_cost_1
        values.refund_cost = reward_refund_cost_1
        values.salvage = salvage_2
        values.expected_length = reward_length_1
        values.cost_rate = cost_rate_1
        values.refunds = failure_2

        # Bounds on their errors.
        tmp43 = magnitude(tmp28) * 2.220446049250313e-16
        tmp44 = splat(0.0)
        lifetimes_out_5 = buffer(work, 3)
        at_3 = buffer(work, 2)
        for m_5 in range(frame.modes):
            fraction_here_3 = frame.fraction[m_5]
            at_3[0] = frame.length
            at_3[1] = tmp24
            call(frame.lifetimes[m_5], at_3, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_5) * 1.4210854715202004e-14
            tmp45 = expm1(-cumulative_hazard_5)
            tmp46 = fraction_here_3 * tmp45
            tmp47 = magnitude(tmp46) * 2.220446049250313e-16 + carry(fraction_here_3, carry(1.0 + tmp45, cumulative_hazard_error_1) + magnitude(tmp45) * 8.881784197001252e-16)
            tmp48 = log1p(tmp46)
            tmp49 = 2.0 * (magnitude(tmp48) * 8.881784197001252e-16) + carry(splat(1.0) / (1.0 + tmp46), tmp47)
            tmp44 += tmp49
        failure_error_1 = carry(1.0 + tmp31, tmp44) + magnitude(tmp31) * 8.881784197001252e-16
        tmp50 = integrals_1[3] + carry(tmp33, 1.1102230246251565e-15 + tmp43) + magnitude(tmp40) * 2.220446049250313e-16
        reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, tmp50 + carry(tmp32, failure_error_1))
        tmp51 = integrals_1[4] + carry(share_2 * tmp32, failure_error_1) + carry(tmp41, 1.3322676295501878e-15 + tmp43)
        reward_refund_cost_error_1 = magnitude(reward_refund_cost_1) * 2.220446049250313e-16 + carry(price_here_1, tmp51 + magnitude(tmp42) * 2.220446049250313e-16)
        expected_cost_error_1 = reward_salvage_error_1 + reward_refund_cost_error_1 + magnitude(expected_cost_1) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[5]
        tmp52 = splat(1.0) / reward_length_1
        cost_rate_error_1 = carry(tmp52, expected_cost_error_1) + carry(cost_rate_1, 1.1102230246251565e-15 + carry(tmp52, reward_length_error_1))

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.refund_cost = reward_refund_cost_error_1
        errors.salvage = reward_salvage_error_1
        errors.expected_length = reward_length_error_1
        errors.cost_rate = cost_rate_error_1
        errors.refunds = failure_error_1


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
    lanes* lifetimes_out_1
    lanes share_slope
    lanes tmp10
    lanes tmp49
    lanes* lifetimes_out_5
    lanes share_slope_1
    lanes tmp54


cdef void renewing_mixed_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, survival_by_node, value_by_node_1, value_by_node_2
    cdef whole node, m_1
    cdef lanes fraction_here, cumulative_hazard_1, tmp12, tmp13, tmp14, tmp16, failure_1
    cdef lanes survival_1
    cdef mask tmp15

    for node in range(nodes):
        survival_by_node[node] = splat(1.0)
        value_by_node[node] = splat(0.0)

    for m_1 in range(frame.modes):
        fraction_here = frame.fraction[m_1]
        call_for_block(frame.lifetimes[m_1], x, frame.lifetimes_out_1, nodes)
        for node in range(nodes):
            cumulative_hazard_1 = frame.lifetimes_out_1[node]
            tmp12 = expm1(-cumulative_hazard_1)
            tmp13 = fraction_here * tmp12
            value_by_node_2[node] = tmp13
            value_by_node_1[node] = 1.0 + tmp13
        for node in range(nodes):
            tmp14 = log1p(value_by_node_2[node])
            survival_by_node[node] *= value_by_node_1[node]
            value_by_node[node] += tmp14

    for node in range(nodes):
        tmp15 = less(frame.free_period, x[node])
        tmp16 = expm1(value_by_node[node])
        failure_1 = -tmp16
        out[node] = failure_1 * choose(tmp15, frame.tmp10, splat(0.0))
        survival_1 = survival_by_node[node]
        out[1 * nodes + node] = survival_1
        out[2 * nodes + node] = failure_1 * choose(tmp15, frame.share_slope, splat(0.0))


cdef void renewing_mixed_integrands_1(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4, value_by_node_5, value_by_node_6
    cdef lanes[MOST_NODES] value_by_node_7, value_by_node_8, value_by_node_9, survival_by_node_1
    cdef lanes[MOST_NODES] value_by_node_10, value_by_node_11
    cdef whole node, m_5
    cdef lanes fraction_here_3, cumulative_hazard_5, tmp58, tmp59, tmp60, x_1, share_1
    cdef lanes customer_share_1, tmp62, tmp63, failure_3, survival_3
    cdef lanes reward_discounted_length_integrand
    cdef mask tmp61

    for node in range(nodes):
        survival_by_node_1[node] = splat(1.0)
        value_by_node_9[node] = splat(0.0)

    for m_5 in range(frame.modes):
        fraction_here_3 = frame.fraction[m_5]
        call_for_block(frame.lifetimes[m_5], x, frame.lifetimes_out_5, nodes)
        for node in range(nodes):
            cumulative_hazard_5 = frame.lifetimes_out_5[node]
            tmp58 = expm1(-cumulative_hazard_5)
            tmp59 = fraction_here_3 * tmp58
            value_by_node_11[node] = tmp59
            value_by_node_10[node] = 1.0 + tmp59
        for node in range(nodes):
            tmp60 = log1p(value_by_node_11[node])
            survival_by_node_1[node] *= value_by_node_10[node]
            value_by_node_9[node] += tmp60

    for node in range(nodes):
        x_1 = x[node]
        tmp61 = less(frame.free_period, x_1)
        share_1 = choose(tmp61, frame.share_slope_1 * (frame.length - x_1), splat(1.0))
        customer_share_1 = choose(tmp61, frame.share_slope_1 * (x_1 - frame.free_period), splat(0.0))
        tmp62 = expm1(value_by_node_9[node])
        value_by_node_8[node] = frame.tmp49 * x_1
        value_by_node_7[node] = tmp62
        value_by_node_6[node] = choose(tmp61, frame.tmp54, splat(0.0))
        value_by_node_5[node] = frame.discount_rate * share_1
        value_by_node_4[node] = choose(tmp61, frame.share_slope_1, splat(0.0))
        value_by_node_3[node] = frame.discount_rate * customer_share_1

    for node in range(nodes):
        tmp63 = exp(value_by_node_8[node])
        failure_3 = -value_by_node_7[node]
        survival_3 = survival_by_node_1[node]
        reward_discounted_length_integrand = survival_3 * tmp63
        out[node] = frame.discount_rate * failure_3 * tmp63
        out[1 * nodes + node] = (value_by_node_5[node] * tmp63 - value_by_node_6[node] * tmp63) * failure_3
        out[2 * nodes + node] = reward_discounted_length_integrand
        out[3 * nodes + node] = survival_3
        out[4 * nodes + node] = (value_by_node_3[node] * tmp63 - value_by_node_4[node] * tmp63) * failure_3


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
    """A new unit with a new warranty at each failure. 459 operations."""
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>take(work, sizeof(renewing_mixed_frame))
    cdef bint tmp1, tmp20, tmp22, tmp68, tmp75
    cdef lanes tmp2, survival, tmp3, cumulative_hazard, tmp4, tmp5, tmp6, salvage_here, tmp8
    cdef lanes tmp9, tmp11, failure, reward_salvage, share, tmp17, tmp18
    cdef lanes replacement_cost_here, reward_replacement_cost, tmp19, cycles, tmp21
    cdef lanes expected_cost, replacement_cost_1, tmp23, salvage_1, reward_length
    cdef lanes expected_length, reward_customer_losses, tmp24, customer_share, tmp25, tmp26
    cdef lanes reward_customer_share, tmp27, customer_cost, cost_rate, customer_cost_rate
    cdef lanes replacements, cycles_error, tmp28, fraction_here_1, cumulative_hazard_2
    cdef lanes cumulative_hazard_error, tmp29, tmp30, tmp31, tmp32, survival_error, tmp33
    cdef lanes tmp34, fraction_here_2, cumulative_hazard_3, cumulative_hazard_error_1, tmp35
    cdef lanes tmp36, tmp37, tmp38, tmp39, failure_error, tmp40, reward_replacement_cost_error
    cdef lanes reward_salvage_error, expected_cost_error, replacement_cost_error
    cdef lanes salvage_error, reward_length_error, expected_length_error
    cdef lanes reward_customer_losses_error, share_slope_error, customer_share_error, tmp41
    cdef lanes reward_customer_share_error, customer_cost_error, tmp42, tmp43, cost_rate_error
    cdef lanes customer_cost_rate_error, replacements_error, tmp44, survival_2, tmp45
    cdef lanes cumulative_hazard_4, tmp46, tmp47, tmp48, tmp50, tmp52, tmp53, tmp55, tmp56
    cdef lanes failure_2, tmp57, tmp64, salvage_here_1, reward_salvage_1, share_2, tmp65
    cdef lanes tmp66, replacement_cost_here_1, reward_replacement_cost_1, tmp67
    cdef lanes reward_discounted_length, tmp70, tmp71, tmp72, tmp73, cycles_1, tmp74
    cdef lanes discounted_cycles, expected_cost_1, replacement_cost_2, tmp76, salvage_2
    cdef lanes reward_length_1, expected_length_1, reward_customer_losses_1, tmp77
    cdef lanes customer_share_2, tmp78, tmp79, reward_customer_share_1, tmp80, customer_cost_1
    cdef lanes cost_rate_1, customer_cost_rate_1, replacements_1
    cdef lanes reward_discounted_length_error, tmp81, tmp82, tmp83, fraction_here_4
    cdef lanes cumulative_hazard_6, cumulative_hazard_error_2, tmp84, tmp85, tmp86, tmp87
    cdef lanes survival_error_1, tmp88, cycles_error_1, tmp89, discounted_cycles_error, tmp90
    cdef lanes fraction_here_5, cumulative_hazard_7, cumulative_hazard_error_3, tmp91, tmp92
    cdef lanes tmp93, tmp94, tmp95, failure_error_1, tmp96, reward_salvage_error_1, tmp97
    cdef lanes tmp98, reward_replacement_cost_error_1, expected_cost_error_1
    cdef lanes replacement_cost_error_1, salvage_error_1, reward_length_error_1
    cdef lanes expected_length_error_1, reward_customer_losses_error_1, share_slope_error_1
    cdef lanes customer_share_error_1, tmp99, reward_customer_share_error_1
    cdef lanes customer_cost_error_1, tmp100, tmp101, cost_rate_error_1
    cdef lanes customer_cost_rate_error_1, replacements_error_1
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
    cdef lanes* lifetimes_out_6
    cdef lanes* at_4
    cdef lanes* lifetimes_out_7
    cdef lanes* at_5
    cdef whole m, m_2, m_3, m_4, m_6, m_7
    cdef mask tmp7, tmp51, tmp69
    cdef Closure integrands, integrands_1

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.free_period = free_period
    frame.length = length
    frame.fraction = fraction
    frame.lifetimes = lifetimes

    tmp1 = in_every_lane(equal(frame.discount_rate, splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        tmp2 = splat(0.0)
        survival = splat(1.0)
        lifetimes_out = buffer(work, 3)
        at = buffer(work, 2)
        tmp3 = log(frame.length)
        for m in range(frame.modes):
            at[0] = frame.length
            at[1] = tmp3
            call(frame.lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp4 = expm1(-cumulative_hazard)
            tmp5 = frame.fraction[m] * tmp4
            tmp6 = log1p(tmp5)
            tmp2 += tmp6
            survival *= 1.0 + tmp5
        salvage_here = salvage[0]
        frame.lifetimes_out_1 = buffer(work, 3 * MOST_NODES)
        tmp7 = less(frame.free_period, frame.length)
        tmp8 = frame.length - frame.free_period
        tmp9 = splat(1.0) / tmp8
        frame.share_slope = choose(tmp7, tmp9, splat(0.0))
        frame.tmp10 = -frame.share_slope
        tmp11 = expm1(tmp2)
        failure = -tmp11
        reward_salvage = salvage_here * failure
        integrands = closure(renewing_mixed_integrands, frame)
        cuts = buffer(work, 1)
        cuts[0] = frame.free_period
        integrals = buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands, 3, 3, True, splat(0.0), frame.length, cuts, 1, integrals)
        share = choose(tmp7, splat(0.0), splat(1.0))
        tmp17 = failure * share
        tmp18 = tmp17 - integrals[0]
        replacement_cost_here = replacement_cost[0]
        reward_replacement_cost = tmp18 * replacement_cost_here
        tmp19 = reward_replacement_cost - reward_salvage
        tmp20 = 0 < renews
        cycles = splat(0.0)
        tmp21 = splat(1.0) / survival
        if tmp20:
            cycles = tmp21
        tmp22 = not tmp20
        if tmp22:
            cycles = splat(1.0)
        expected_cost = tmp19 * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        tmp23 = -reward_salvage
        salvage_1 = tmp23 * cycles
        reward_length = integrals[1]
        expected_length = reward_length * cycles
        reward_customer_losses = replacement_loss * failure
        tmp24 = tmp8 * frame.share_slope
        customer_share = choose(tmp7, tmp24, splat(0.0))
        tmp25 = failure * customer_share
        tmp26 = tmp25 - integrals[2]
        reward_customer_share = tmp26 * replacement_cost_here
        tmp27 = reward_customer_losses + reward_customer_share
        customer_cost = tmp27 * cycles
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
        cycles_error = splat(0.0)
        tmp28 = splat(0.0)
        lifetimes_out_2 = buffer(work, 3)
        at_1 = buffer(work, 2)
        for m_2 in range(frame.modes):
            fraction_here_1 = frame.fraction[m_2]
            at_1[0] = frame.length
            at_1[1] = tmp3
            call(frame.lifetimes[m_2], at_1, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            cumulative_hazard_error = magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            tmp29 = expm1(-cumulative_hazard_2)
            tmp30 = fraction_here_1 * tmp29
            tmp31 = 1.0 + tmp30
            tmp32 = magnitude(tmp30) * 2.220446049250313e-16 + magnitude(tmp31) * 2.220446049250313e-16 + carry(fraction_here_1, carry(1.0 + tmp29, cumulative_hazard_error) + magnitude(tmp29) * 8.881784197001252e-16)
            tmp28 += 2.220446049250313e-16 + carry(splat(1.0) / tmp31, tmp32)
        survival_error = carry(survival, tmp28)
        tmp33 = carry(tmp21, 8.881784197001252e-16 + carry(tmp21, survival_error))
        if tmp20:
            cycles_error = tmp33
        else:
            cycles_error = splat(0.0)
        tmp34 = splat(0.0)
        lifetimes_out_3 = buffer(work, 3)
        at_2 = buffer(work, 2)
        for m_3 in range(frame.modes):
            fraction_here_2 = frame.fraction[m_3]
            at_2[0] = frame.length
            at_2[1] = tmp3
            call(frame.lifetimes[m_3], at_2, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazard_error_1 = magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            tmp35 = expm1(-cumulative_hazard_3)
            tmp36 = fraction_here_2 * tmp35
            tmp37 = magnitude(tmp36) * 2.220446049250313e-16 + carry(fraction_here_2, carry(1.0 + tmp35, cumulative_hazard_error_1) + magnitude(tmp35) * 8.881784197001252e-16)
            tmp38 = log1p(tmp36)
            tmp39 = 2.0 * (magnitude(tmp38) * 8.881784197001252e-16) + carry(splat(1.0) / (1.0 + tmp36), tmp37)
            tmp34 += tmp39
        failure_error = carry(1.0 + tmp11, tmp34) + magnitude(tmp11) * 8.881784197001252e-16
        tmp40 = integrals[3] + magnitude(tmp17) * 2.220446049250313e-16 + magnitude(tmp18) * 2.220446049250313e-16
        reward_replacement_cost_error = magnitude(reward_replacement_cost) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp40 + carry(share, failure_error))
        reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, failure_error)
        expected_cost_error = magnitude(expected_cost) * 2.220446049250313e-16 + carry(tmp19, cycles_error) + carry(cycles, reward_replacement_cost_error + reward_salvage_error + magnitude(tmp19) * 2.220446049250313e-16)
        replacement_cost_error = magnitude(replacement_cost_1) * 2.220446049250313e-16 + carry(reward_replacement_cost, cycles_error) + carry(cycles, reward_replacement_cost_error)
        salvage_error = carry(tmp23, cycles_error) + carry(-cycles, reward_salvage_error) + magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[4]
        expected_length_error = magnitude(expected_length) * 2.220446049250313e-16 + carry(reward_length, cycles_error) + carry(cycles, reward_length_error)
        reward_customer_losses_error = carry(replacement_loss, failure_error) + magnitude(reward_customer_losses) * 2.220446049250313e-16
        share_slope_error = choose(tmp7, magnitude(tmp9) * 1.1102230246251565e-15, splat(0.0))
        customer_share_error = choose(tmp7, magnitude(tmp24) * 4.440892098500626e-16 + carry(tmp8, share_slope_error), splat(0.0))
        tmp41 = integrals[5] + magnitude(tmp25) * 2.220446049250313e-16 + magnitude(tmp26) * 2.220446049250313e-16
        reward_customer_share_error = magnitude(reward_customer_share) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp41 + carry(failure, customer_share_error) + carry(customer_share, failure_error))
        customer_cost_error = magnitude(customer_cost) * 2.220446049250313e-16 + carry(tmp27, cycles_error) + carry(cycles, reward_customer_losses_error + reward_customer_share_error + magnitude(tmp27) * 2.220446049250313e-16)
        tmp42 = splat(1.0) / expected_length
        tmp43 = 1.1102230246251565e-15 + carry(tmp42, expected_length_error)
        cost_rate_error = carry(tmp42, expected_cost_error) + carry(cost_rate, tmp43)
        customer_cost_rate_error = carry(tmp42, customer_cost_error) + carry(customer_cost_rate, tmp43)
        replacements_error = magnitude(replacements) * 2.220446049250313e-16 + carry(failure, cycles_error) + carry(cycles, failure_error)

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.replacement_cost = replacement_cost_error
        errors.salvage = salvage_error
        errors.expected_length = expected_length_error
        errors.customer_cost = customer_cost_error
        errors.cost_rate = cost_rate_error
        errors.customer_cost_rate = customer_cost_rate_error
        errors.replacements = replacements_error
    else:
        tmp44 = splat(0.0)
        survival_2 = splat(1.0)
        lifetimes_out_4 = buffer(work, 3)
        at_3 = buffer(work, 2)
        tmp45 = log(frame.length)
        for m_4 in range(frame.modes):
            at_3[0] = frame.length
            at_3[1] = tmp45
            call(frame.lifetimes[m_4], at_3, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            tmp46 = expm1(-cumulative_hazard_4)
            tmp47 = frame.fraction[m_4] * tmp46
            tmp48 = log1p(tmp47)
            tmp44 += tmp48
            survival_2 *= 1.0 + tmp47
        frame.tmp49 = -frame.discount_rate
        tmp50 = frame.tmp49 * frame.length
        frame.lifetimes_out_5 = buffer(work, 3 * MOST_NODES)
        tmp51 = less(frame.free_period, frame.length)
        tmp52 = frame.length - frame.free_period
        tmp53 = splat(1.0) / tmp52
        frame.share_slope_1 = choose(tmp51, tmp53, splat(0.0))
        frame.tmp54 = -frame.share_slope_1
        tmp55 = expm1(tmp44)
        tmp56 = exp(tmp50)
        failure_2 = -tmp55
        tmp57 = failure_2 * tmp56
        integrands_1 = closure(renewing_mixed_integrands_1, frame)
        cuts_1 = buffer(work, 1)
        cuts_1[0] = frame.free_period
        integrals_1 = buffer(work, 10)

        # Solve for integrals: the values, and then their errors.
        integrate(work, integrands_1, 5, 5, True, splat(0.0), frame.length, cuts_1, 1, integrals_1)
        tmp64 = tmp57 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp64 * salvage_here_1
        share_2 = choose(tmp51, splat(0.0), splat(1.0))
        tmp65 = failure_2 * share_2 * tmp56
        tmp66 = tmp65 + integrals_1[1]
        replacement_cost_here_1 = replacement_cost[0]
        reward_replacement_cost_1 = tmp66 * replacement_cost_here_1
        tmp67 = reward_replacement_cost_1 - reward_salvage_1
        tmp68 = 0 < renews
        tmp69 = mask_of(tmp68) & less(splat(0.0), frame.discount_rate)
        reward_discounted_length = integrals_1[2]
        tmp70 = frame.discount_rate * reward_discounted_length
        tmp71 = survival_2 * tmp56
        tmp72 = tmp70 + tmp71
        tmp73 = splat(1.0) / tmp72
        cycles_1 = splat(0.0)
        tmp74 = splat(1.0) / survival_2
        if tmp68:
            cycles_1 = tmp74
        tmp75 = not tmp68
        if tmp75:
            cycles_1 = splat(1.0)
        discounted_cycles = choose(tmp69, tmp73, cycles_1)
        expected_cost_1 = tmp67 * discounted_cycles
        replacement_cost_2 = reward_replacement_cost_1 * discounted_cycles
        tmp76 = -reward_salvage_1
        salvage_2 = tmp76 * discounted_cycles
        reward_length_1 = integrals_1[3]
        expected_length_1 = reward_length_1 * cycles_1
        reward_customer_losses_1 = replacement_loss * tmp64
        tmp77 = tmp52 * frame.share_slope_1
        customer_share_2 = choose(tmp51, tmp77, splat(0.0))
        tmp78 = failure_2 * customer_share_2 * tmp56
        tmp79 = tmp78 + integrals_1[4]
        reward_customer_share_1 = tmp79 * replacement_cost_here_1
        tmp80 = reward_customer_losses_1 + reward_customer_share_1
        customer_cost_1 = tmp80 * discounted_cycles
        cost_rate_1 = expected_cost_1 / expected_length_1
        customer_cost_rate_1 = customer_cost_1 / expected_length_1
        replacements_1 = failure_2 * cycles_1

        # Return the values.
        values.expected_cost = expected_cost_1
        values.replacement_cost = replacement_cost_2
        values.salvage = salvage_2
        values.expected_length = expected_length_1
        values.customer_cost = customer_cost_1
        values.cost_rate = cost_rate_1
        values.customer_cost_rate = customer_cost_rate_1
        values.replacements = replacements_1

        # Bounds on their errors.
        reward_discounted_length_error = integrals_1[7]
        tmp81 = magnitude(tmp50) * 2.220446049250313e-16
        tmp82 = 1.1102230246251565e-15 + tmp81
        tmp83 = splat(0.0)
        lifetimes_out_6 = buffer(work, 3)
        at_4 = buffer(work, 2)
        for m_6 in range(frame.modes):
            fraction_here_4 = frame.fraction[m_6]
            at_4[0] = frame.length
            at_4[1] = tmp45
            call(frame.lifetimes[m_6], at_4, lifetimes_out_6)
            cumulative_hazard_6 = lifetimes_out_6[0]
            cumulative_hazard_error_2 = magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
            tmp84 = expm1(-cumulative_hazard_6)
            tmp85 = fraction_here_4 * tmp84
            tmp86 = 1.0 + tmp85
            tmp87 = magnitude(tmp85) * 2.220446049250313e-16 + magnitude(tmp86) * 2.220446049250313e-16 + carry(fraction_here_4, carry(1.0 + tmp84, cumulative_hazard_error_2) + magnitude(tmp84) * 8.881784197001252e-16)
            tmp83 += 2.220446049250313e-16 + carry(splat(1.0) / tmp86, tmp87)
        survival_error_1 = carry(survival_2, tmp83)
        tmp88 = carry(frame.discount_rate, reward_discounted_length_error) + magnitude(tmp70) * 2.220446049250313e-16 + carry(tmp71, tmp82) + magnitude(tmp72) * 2.220446049250313e-16
        cycles_error_1 = splat(0.0)
        tmp89 = carry(tmp74, 8.881784197001252e-16 + carry(tmp74, survival_error_1))
        if tmp68:
            cycles_error_1 = tmp89
        else:
            cycles_error_1 = splat(0.0)
        discounted_cycles_error = choose(tmp69, carry(tmp73, 8.881784197001252e-16 + carry(tmp73, tmp88 + carry(tmp56, survival_error_1))), cycles_error_1)
        tmp90 = splat(0.0)
        lifetimes_out_7 = buffer(work, 3)
        at_5 = buffer(work, 2)
        for m_7 in range(frame.modes):
            fraction_here_5 = frame.fraction[m_7]
            at_5[0] = frame.length
            at_5[1] = tmp45
            call(frame.lifetimes[m_7], at_5, lifetimes_out_7)
            cumulative_hazard_7 = lifetimes_out_7[0]
            cumulative_hazard_error_3 = magnitude(cumulative_hazard_7) * 1.4210854715202004e-14
            tmp91 = expm1(-cumulative_hazard_7)
            tmp92 = fraction_here_5 * tmp91
            tmp93 = magnitude(tmp92) * 2.220446049250313e-16 + carry(fraction_here_5, carry(1.0 + tmp91, cumulative_hazard_error_3) + magnitude(tmp91) * 8.881784197001252e-16)
            tmp94 = log1p(tmp92)
            tmp95 = 2.0 * (magnitude(tmp94) * 8.881784197001252e-16) + carry(splat(1.0) / (1.0 + tmp92), tmp93)
            tmp90 += tmp95
        failure_error_1 = carry(1.0 + tmp55, tmp90) + magnitude(tmp55) * 8.881784197001252e-16
        tmp96 = integrals_1[5] + carry(tmp57, tmp82) + magnitude(tmp64) * 2.220446049250313e-16 + carry(tmp56, failure_error_1)
        reward_salvage_error_1 = magnitude(reward_salvage_1) * 2.220446049250313e-16 + carry(salvage_here_1, tmp96)
        tmp97 = 1.3322676295501878e-15 + tmp81
        tmp98 = integrals_1[6] + carry(share_2 * tmp56, failure_error_1) + carry(tmp65, tmp97) + magnitude(tmp66) * 2.220446049250313e-16
        reward_replacement_cost_error_1 = magnitude(reward_replacement_cost_1) * 2.220446049250313e-16 + carry(replacement_cost_here_1, tmp98)
        expected_cost_error_1 = magnitude(expected_cost_1) * 2.220446049250313e-16 + carry(tmp67, discounted_cycles_error) + carry(discounted_cycles, reward_salvage_error_1 + reward_replacement_cost_error_1 + magnitude(tmp67) * 2.220446049250313e-16)
        replacement_cost_error_1 = magnitude(replacement_cost_2) * 2.220446049250313e-16 + carry(reward_replacement_cost_1, discounted_cycles_error) + carry(discounted_cycles, reward_replacement_cost_error_1)
        salvage_error_1 = carry(tmp76, discounted_cycles_error) + carry(-discounted_cycles, reward_salvage_error_1) + magnitude(salvage_2) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[8]
        expected_length_error_1 = magnitude(expected_length_1) * 2.220446049250313e-16 + carry(reward_length_1, cycles_error_1) + carry(cycles_1, reward_length_error_1)
        reward_customer_losses_error_1 = carry(replacement_loss, tmp96) + magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        share_slope_error_1 = choose(tmp51, magnitude(tmp53) * 1.1102230246251565e-15, splat(0.0))
        customer_share_error_1 = choose(tmp51, magnitude(tmp77) * 4.440892098500626e-16 + carry(tmp52, share_slope_error_1), splat(0.0))
        tmp99 = integrals_1[9] + carry(tmp57, customer_share_error_1) + carry(customer_share_2 * tmp56, failure_error_1) + carry(tmp78, tmp97)
        reward_customer_share_error_1 = magnitude(reward_customer_share_1) * 2.220446049250313e-16 + carry(replacement_cost_here_1, tmp99 + magnitude(tmp79) * 2.220446049250313e-16)
        customer_cost_error_1 = magnitude(customer_cost_1) * 2.220446049250313e-16 + carry(tmp80, discounted_cycles_error) + carry(discounted_cycles, reward_customer_losses_error_1 + reward_customer_share_error_1 + magnitude(tmp80) * 2.220446049250313e-16)
        tmp100 = splat(1.0) / expected_length_1
        tmp101 = 1.1102230246251565e-15 + carry(tmp100, expected_length_error_1)
        cost_rate_error_1 = carry(tmp100, expected_cost_error_1) + carry(cost_rate_1, tmp101)
        customer_cost_rate_error_1 = carry(tmp100, customer_cost_error_1) + carry(customer_cost_rate_1, tmp101)
        replacements_error_1 = magnitude(replacements_1) * 2.220446049250313e-16 + carry(failure_2, cycles_error_1) + carry(cycles_1, failure_error_1)

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.replacement_cost = replacement_cost_error_1
        errors.salvage = salvage_error_1
        errors.expected_length = expected_length_error_1
        errors.customer_cost = customer_cost_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.replacements = replacements_error_1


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
    Curve* renewals
    lanes tmp7
    lanes share_slope
    lanes tmp12


cdef void replacement_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes age, survival, tmp1, tmp2, cumulative_hazard, tmp3, tmp4, tmp5, tmp6, failure
    cdef whole m

    age = x[0]
    survival = splat(1.0)
    tmp1 = splat(0.0)
    tmp2 = log(age)
    for m in range(frame.modes):
        frame.at[0] = age
        frame.at[1] = tmp2
        call(frame.lifetimes[m], frame.at, frame.lifetimes_out)
        cumulative_hazard = frame.lifetimes_out[0]
        tmp3 = expm1(-cumulative_hazard)
        tmp4 = frame.fraction[m] * tmp3
        tmp5 = log1p(tmp4)
        survival *= 1.0 + tmp4
        tmp1 += tmp5

    tmp6 = expm1(tmp1)
    failure = -tmp6
    out[0] = survival
    out[1] = failure
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void replacement_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef whole node
    cdef lanes x_1, tmp15, share, customer_share, tmp17, tmp18, tmp19, tmp20
    cdef mask tmp16

    for node in range(nodes):
        x_1 = x[node]
        tmp15 = curve_value(frame.renewals, 0, x_1)
        tmp16 = less(frame.free_period, x_1)
        share = choose(tmp16, frame.share_slope * (frame.length - x_1), splat(1.0))
        customer_share = choose(tmp16, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp17 = curve_error(frame.renewals, 0, x_1)
        tmp18 = exp(frame.tmp7 * x_1)
        tmp19 = frame.discount_rate * share * tmp18 - choose(tmp16, frame.tmp12, splat(0.0)) * tmp18
        tmp20 = frame.discount_rate * customer_share * tmp18 - choose(tmp16, frame.share_slope, splat(0.0)) * tmp18
        out[node] = frame.discount_rate * tmp15 * tmp18
        out[1 * nodes + node] = tmp19 * tmp15
        out[2 * nodes + node] = tmp20 * tmp15
        out[3 * nodes + node] = carry(frame.discount_rate * tmp18, tmp17)
        out[4 * nodes + node] = carry(tmp19, tmp17)
        out[5 * nodes + node] = carry(tmp20, tmp17)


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
    """Free replacement for the rest of the warranty, by the renewal equation. 141 operations."""
    cdef replacement_frame* frame = <replacement_frame*>take(work, sizeof(replacement_frame))
    cdef Closure terms, integrands
    cdef lanes* changes
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes reward_replacements, tmp8, tmp10, tmp11, tmp13, tmp14, tmp21, salvage_here
    cdef lanes reward_salvage, share_1, tmp22, tmp23, replacement_cost_here
    cdef lanes reward_replacement_cost, expected_cost, salvage_1, reward_customer_losses
    cdef lanes tmp24, customer_share_1, tmp25, tmp26, reward_customer_share, customer_cost
    cdef lanes cost_rate, customer_cost_rate, tmp27, reward_replacements_error, tmp28, tmp29
    cdef lanes reward_salvage_error, tmp30, tmp31, reward_replacement_cost_error
    cdef lanes expected_cost_error, reward_customer_losses_error, share_slope_error
    cdef lanes customer_share_error, tmp32, reward_customer_share_error, customer_cost_error
    cdef lanes tmp33, cost_rate_error, customer_cost_rate_error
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
    terms = closure(replacement_terms, frame)
    changes = buffer(work, 0)
    frame.renewals = solve_renewal(work, terms, 1, frame.length, changes, 0)
    reward_replacements = curve_value(frame.renewals, 0, frame.length)
    frame.tmp7 = -frame.discount_rate
    tmp8 = frame.tmp7 * frame.length
    tmp9 = less(frame.free_period, frame.length)
    tmp10 = frame.length - frame.free_period
    tmp11 = splat(1.0) / tmp10
    frame.share_slope = choose(tmp9, tmp11, splat(0.0))
    frame.tmp12 = -frame.share_slope
    tmp13 = exp(tmp8)
    tmp14 = reward_replacements * tmp13
    integrands = closure(replacement_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 6, 3, True, splat(0.0), frame.length, cuts, 1, integrals)
    integrals[6] += magnitude(integrals[3])
    integrals[7] += magnitude(integrals[4])
    integrals[8] += magnitude(integrals[5])
    tmp21 = tmp14 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp21 * salvage_here
    share_1 = choose(tmp9, splat(0.0), splat(1.0))
    tmp22 = reward_replacements * share_1 * tmp13
    tmp23 = tmp22 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp23 * replacement_cost_here
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp21
    tmp24 = tmp10 * frame.share_slope
    customer_share_1 = choose(tmp9, tmp24, splat(0.0))
    tmp25 = reward_replacements * customer_share_1 * tmp13
    tmp26 = tmp25 + integrals[2]
    reward_customer_share = tmp26 * replacement_cost_here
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
    tmp27 = magnitude(tmp8) * 2.220446049250313e-16
    reward_replacements_error = curve_error(frame.renewals, 0, frame.length)
    tmp28 = integrals[6] + carry(tmp14, 1.1102230246251565e-15 + tmp27) + magnitude(tmp21) * 2.220446049250313e-16
    tmp29 = tmp28 + carry(tmp13, reward_replacements_error)
    reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp29)
    tmp30 = 1.3322676295501878e-15 + tmp27
    tmp31 = integrals[7] + carry(share_1 * tmp13, reward_replacements_error) + carry(tmp22, tmp30) + magnitude(tmp23) * 2.220446049250313e-16
    reward_replacement_cost_error = magnitude(reward_replacement_cost) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp31)
    expected_cost_error = reward_salvage_error + reward_replacement_cost_error + magnitude(expected_cost) * 2.220446049250313e-16
    reward_customer_losses_error = carry(replacement_loss, tmp29) + magnitude(reward_customer_losses) * 2.220446049250313e-16
    share_slope_error = choose(tmp9, magnitude(tmp11) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp9, magnitude(tmp24) * 4.440892098500626e-16 + carry(tmp10, share_slope_error), splat(0.0))
    tmp32 = integrals[8] + carry(tmp14, customer_share_error) + carry(customer_share_1 * tmp13, reward_replacements_error) + carry(tmp25, tmp30)
    reward_customer_share_error = magnitude(reward_customer_share) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp32 + magnitude(tmp26) * 2.220446049250313e-16)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + magnitude(customer_cost) * 2.220446049250313e-16
    tmp33 = splat(1.0) / frame.length
    cost_rate_error = carry(tmp33, expected_cost_error) + magnitude(cost_rate) * 1.1102230246251565e-15
    customer_cost_rate_error = carry(tmp33, customer_cost_error) + magnitude(customer_cost_rate) * 1.1102230246251565e-15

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


# ---- unlike_units ----

cdef struct unlike_units_outputs:
    lanes expected_cost
    lanes replacement_cost
    lanes salvage
    lanes expected_length
    lanes customer_cost
    lanes cost_rate
    lanes customer_cost_rate
    lanes replacements


cdef struct unlike_units_frame:  # what the callbacks share with the kernel
    whole modes
    lanes discount_rate
    lanes frailty
    lanes free_period
    lanes length
    const Closure* first_lifetimes
    const Closure* lifetimes
    lanes* lifetimes_out
    lanes* at
    lanes* first_lifetimes_out
    lanes* at_1
    mask tmp1
    lanes tmp2
    Curve* renewals
    lanes tmp10
    lanes share_slope
    lanes tmp15


cdef void unlike_units_terms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef unlike_units_frame* frame = <unlike_units_frame*>captured
    cdef lanes age, tmp3, tmp4, tmp5, cumulative_hazard, cumulative_hazard_1, tmp6, tmp7
    cdef lanes mixed_hazard, mixed_hazard_1, tmp8, tmp9
    cdef whole m

    age = x[0]
    tmp3 = splat(0.0)
    tmp4 = splat(0.0)
    tmp5 = log(age)
    for m in range(frame.modes):
        frame.at[0] = age
        frame.at[1] = tmp5
        call(frame.lifetimes[m], frame.at, frame.lifetimes_out)
        cumulative_hazard = frame.lifetimes_out[0]
        frame.at_1[0] = age
        frame.at_1[1] = tmp5
        call(frame.first_lifetimes[m], frame.at_1, frame.first_lifetimes_out)
        cumulative_hazard_1 = frame.first_lifetimes_out[0]
        tmp3 += cumulative_hazard
        tmp4 += cumulative_hazard_1

    tmp6 = log1p(frame.frailty * tmp3)
    tmp7 = log1p(frame.frailty * tmp4)
    mixed_hazard = choose(frame.tmp1, frame.tmp2 * tmp6, tmp3)
    mixed_hazard_1 = choose(frame.tmp1, frame.tmp2 * tmp7, tmp4)
    tmp8 = exp(-mixed_hazard)
    tmp9 = expm1(-mixed_hazard_1)
    out[0] = tmp8
    out[1] = -tmp9
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void unlike_units_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef unlike_units_frame* frame = <unlike_units_frame*>captured
    cdef whole node
    cdef lanes x_1, tmp18, share, customer_share, tmp20, tmp21, tmp22, tmp23
    cdef mask tmp19

    for node in range(nodes):
        x_1 = x[node]
        tmp18 = curve_value(frame.renewals, 0, x_1)
        tmp19 = less(frame.free_period, x_1)
        share = choose(tmp19, frame.share_slope * (frame.length - x_1), splat(1.0))
        customer_share = choose(tmp19, frame.share_slope * (x_1 - frame.free_period), splat(0.0))
        tmp20 = curve_error(frame.renewals, 0, x_1)
        tmp21 = exp(frame.tmp10 * x_1)
        tmp22 = frame.discount_rate * share * tmp21 - choose(tmp19, frame.tmp15, splat(0.0)) * tmp21
        tmp23 = frame.discount_rate * customer_share * tmp21 - choose(tmp19, frame.share_slope, splat(0.0)) * tmp21
        out[node] = frame.discount_rate * tmp18 * tmp21
        out[1 * nodes + node] = tmp22 * tmp18
        out[2 * nodes + node] = tmp23 * tmp18
        out[3 * nodes + node] = carry(frame.discount_rate * tmp21, tmp20)
        out[4 * nodes + node] = carry(tmp22, tmp20)
        out[5 * nodes + node] = carry(tmp23, tmp20)


cdef inline void unlike_units_kernel(
    Work* work,
    whole modes,
    whole states,
    lanes discount_rate,
    lanes frailty,
    lanes free_period,
    lanes length,
    lanes replacement_loss,
    const lanes* replacement_cost,  # states
    const lanes* salvage,  # states
    const Closure* first_lifetimes,  # modes
    const Closure* lifetimes,  # modes
    unlike_units_outputs* values,
    unlike_units_outputs* errors,
) noexcept nogil:
    """Free replacement for the rest of the warranty, with a frailty or a used first unit. 149 operations."""
    cdef unlike_units_frame* frame = <unlike_units_frame*>take(work, sizeof(unlike_units_frame))
    cdef Closure terms, integrands
    cdef lanes* changes
    cdef lanes* cuts
    cdef lanes* integrals
    cdef lanes reward_replacements, tmp11, tmp13, tmp14, tmp16, tmp17, tmp24, salvage_here
    cdef lanes reward_salvage, share_1, tmp25, tmp26, replacement_cost_here
    cdef lanes reward_replacement_cost, expected_cost, salvage_1, reward_customer_losses
    cdef lanes tmp27, customer_share_1, tmp28, tmp29, reward_customer_share, customer_cost
    cdef lanes cost_rate, customer_cost_rate, tmp30, reward_replacements_error, tmp31, tmp32
    cdef lanes reward_salvage_error, tmp33, tmp34, reward_replacement_cost_error
    cdef lanes expected_cost_error, reward_customer_losses_error, share_slope_error
    cdef lanes customer_share_error, tmp35, reward_customer_share_error, customer_cost_error
    cdef lanes tmp36, cost_rate_error, customer_cost_rate_error
    cdef mask tmp12

    # Arguments that the callbacks read.
    frame.modes = modes
    frame.discount_rate = discount_rate
    frame.frailty = frailty
    frame.free_period = free_period
    frame.length = length
    frame.first_lifetimes = first_lifetimes
    frame.lifetimes = lifetimes

    frame.lifetimes_out = buffer(work, 3)
    frame.at = buffer(work, 2)
    frame.first_lifetimes_out = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.tmp1 = less(splat(0.0), frame.frailty)
    frame.tmp2 = splat(1.0) / frame.frailty
    terms = closure(unlike_units_terms, frame)
    changes = buffer(work, 0)
    frame.renewals = solve_renewal(work, terms, 1, frame.length, changes, 0)
    reward_replacements = curve_value(frame.renewals, 0, frame.length)
    frame.tmp10 = -frame.discount_rate
    tmp11 = frame.tmp10 * frame.length
    tmp12 = less(frame.free_period, frame.length)
    tmp13 = frame.length - frame.free_period
    tmp14 = splat(1.0) / tmp13
    frame.share_slope = choose(tmp12, tmp14, splat(0.0))
    frame.tmp15 = -frame.share_slope
    tmp16 = exp(tmp11)
    tmp17 = reward_replacements * tmp16
    integrands = closure(unlike_units_integrands, frame)
    cuts = buffer(work, 1)
    cuts[0] = frame.free_period
    integrals = buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 6, 3, True, splat(0.0), frame.length, cuts, 1, integrals)
    integrals[6] += magnitude(integrals[3])
    integrals[7] += magnitude(integrals[4])
    integrals[8] += magnitude(integrals[5])
    tmp24 = tmp17 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp24 * salvage_here
    share_1 = choose(tmp12, splat(0.0), splat(1.0))
    tmp25 = reward_replacements * share_1 * tmp16
    tmp26 = tmp25 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp26 * replacement_cost_here
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp24
    tmp27 = tmp13 * frame.share_slope
    customer_share_1 = choose(tmp12, tmp27, splat(0.0))
    tmp28 = reward_replacements * customer_share_1 * tmp16
    tmp29 = tmp28 + integrals[2]
    reward_customer_share = tmp29 * replacement_cost_here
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
    tmp30 = magnitude(tmp11) * 2.220446049250313e-16
    reward_replacements_error = curve_error(frame.renewals, 0, frame.length)
    tmp31 = integrals[6] + carry(tmp17, 1.1102230246251565e-15 + tmp30) + magnitude(tmp24) * 2.220446049250313e-16
    tmp32 = tmp31 + carry(tmp16, reward_replacements_error)
    reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp32)
    tmp33 = 1.3322676295501878e-15 + tmp30
    tmp34 = integrals[7] + carry(share_1 * tmp16, reward_replacements_error) + carry(tmp25, tmp33) + magnitude(tmp26) * 2.220446049250313e-16
    reward_replacement_cost_error = magnitude(reward_replacement_cost) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp34)
    expected_cost_error = reward_salvage_error + reward_replacement_cost_error + magnitude(expected_cost) * 2.220446049250313e-16
    reward_customer_losses_error = carry(replacement_loss, tmp32) + magnitude(reward_customer_losses) * 2.220446049250313e-16
    share_slope_error = choose(tmp12, magnitude(tmp14) * 1.1102230246251565e-15, splat(0.0))
    customer_share_error = choose(tmp12, magnitude(tmp27) * 4.440892098500626e-16 + carry(tmp13, share_slope_error), splat(0.0))
    tmp35 = integrals[8] + carry(tmp17, customer_share_error) + carry(customer_share_1 * tmp16, reward_replacements_error) + carry(tmp28, tmp33)
    reward_customer_share_error = magnitude(reward_customer_share) * 2.220446049250313e-16 + carry(replacement_cost_here, tmp35 + magnitude(tmp29) * 2.220446049250313e-16)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + magnitude(customer_cost) * 2.220446049250313e-16
    tmp36 = splat(1.0) / frame.length
    cost_rate_error = carry(tmp36, expected_cost_error) + magnitude(cost_rate) * 1.1102230246251565e-15
    customer_cost_rate_error = carry(tmp36, customer_cost_error) + magnitude(customer_cost_rate) * 1.1102230246251565e-15

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = splat(0.0)
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = reward_replacements_error


cdef void unlike_units_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes frailty = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes replacement_loss = next_real(&reals)
    cdef const lanes* replacement_cost = next_reals(&reals, states)
    cdef const lanes* salvage = next_reals(&reals, states)
    cdef const Closure* first_lifetimes = next_plugins(&plugins, modes)
    cdef const Closure* lifetimes = next_plugins(&plugins, modes)
    cdef unlike_units_outputs values, errors
    unlike_units_kernel(
        work, modes, states, discount_rate, frailty, free_period, length, replacement_loss,
        replacement_cost, salvage, first_lifetimes, lifetimes, &values, &errors
    )
    put(&to_values, &to_errors, values.expected_cost, errors.expected_cost)
    put(&to_values, &to_errors, values.replacement_cost, errors.replacement_cost)
    put(&to_values, &to_errors, values.salvage, errors.salvage)
    put(&to_values, &to_errors, values.expected_length, errors.expected_length)
    put(&to_values, &to_errors, values.customer_cost, errors.customer_cost)
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)
    put(&to_values, &to_errors, values.replacements, errors.replacements)


cdef int unlike_units_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(unlike_units_packed, True, batch, start, stop)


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


cdef void gamma_replacement_transforms(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1, value_by_node_2, value_by_node_3
    cdef lanes[MOST_NODES] value_by_node_4, value_by_node_5, value_by_node_6, value_by_node_7
    cdef lanes[MOST_NODES] value_by_node_8, value_by_node_9, value_by_node_10, value_by_node_11
    cdef lanes[MOST_NODES] value_by_node_12
    cdef whole node
    cdef lanes tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13, tmp14
    cdef lanes tmp15, s_re, s_im, tmp16, tmp17, tmp18, tmp19, tmp20, tmp21, tmp22, tmp23
    cdef lanes tmp24, tmp25, tmp26, tmp27, tmp28, tmp29, tmp30, tmp31, tmp32, tmp33, tmp34
    cdef lanes tmp35, tmp36, tmp37, tmp38, tmp39, tmp40, tmp41, tmp42, tmp43, tmp44, tmp45
    cdef lanes tmp46, tmp47, tmp48, tmp49, tmp50, tmp51, tmp52, tmp53, tmp54, tmp55, tmp56
    cdef lanes s_re_1, s_im_1, tmp57, tmp58, tmp59, tmp60, tmp61, tmp62
    cdef lanes reward_replacements_transform_re, reward_replacements_transform_im

    for node in range(nodes):
        tmp3 = frame.scale * (frame.discount_rate + x[node])
        tmp4 = frame.scale * x[1 * nodes + node]
        tmp5 = tmp4 * tmp4
        tmp6 = arctan2(tmp4, tmp3 + 1.0)
        value_by_node_12[node] = tmp3 * (tmp3 + 2.0) + tmp5
        value_by_node_11[node] = tmp6
        value_by_node_7[node] = tmp5
        value_by_node_6[node] = tmp4

    for node in range(nodes):
        tmp7 = log1p(value_by_node_12[node])
        value_by_node_10[node] = frame.shape * (0.5 * tmp7)
        value_by_node_9[node] = 0.5 * (frame.shape * value_by_node_11[node])

    for node in range(nodes):
        tmp8 = expm1(value_by_node_10[node])
        value_by_node_8[node] = tmp8

    for node in range(nodes):
        tmp9 = value_by_node_9[node]
        tmp10 = sin(tmp9)
        tmp11 = cos(tmp9)
        tmp12 = value_by_node_8[node]
        tmp13 = 2.0 * (tmp12 + 1.0) * tmp10
        tmp14 = tmp12 - tmp13 * tmp10
        tmp15 = tmp13 * tmp11
        s_re = x[node]
        s_im = x[1 * nodes + node]
        tmp16 = s_re * tmp14 - s_im * tmp15
        tmp17 = s_re * tmp15 + s_im * tmp14
        tmp18 = rough_inverse(magnitude(tmp16) + magnitude(tmp17))
        tmp19 = tmp16 * tmp18
        tmp20 = tmp17 * tmp18
        tmp21 = tmp18 / (tmp19 * tmp19 + tmp20 * tmp20)
        out[node] = tmp19 * tmp21
        out[4 * nodes + node] = -(tmp20 * tmp21)
        tmp22 = s_re * s_re - s_im * s_im
        tmp23 = s_re * s_im + s_im * s_re
        tmp24 = rough_inverse(magnitude(tmp22) + magnitude(tmp23))
        tmp25 = tmp22 * tmp24
        tmp26 = tmp23 * tmp24
        tmp27 = tmp24 / (tmp25 * tmp25 + tmp26 * tmp26)
        tmp28 = frame.share_slope_1 * (tmp25 * tmp27)
        tmp29 = frame.share_slope_1 * -(tmp26 * tmp27)
        tmp30 = rough_inverse(magnitude(s_re) + magnitude(s_im))
        tmp31 = s_re * tmp30
        tmp32 = s_im * tmp30
        tmp33 = tmp30 / (tmp31 * tmp31 + tmp32 * tmp32)
        tmp34 = tmp31 * tmp33
        tmp35 = -(tmp32 * tmp33)
        tmp36 = choose(frame.tmp2, tmp28, tmp34)
        tmp37 = choose(frame.tmp2, tmp29, tmp35)
        tmp38 = rough_inverse(magnitude(tmp14) + magnitude(tmp15))
        tmp39 = tmp14 * tmp38
        tmp40 = tmp15 * tmp38
        tmp41 = tmp38 / (tmp39 * tmp39 + tmp40 * tmp40)
        tmp42 = tmp39 * tmp41
        tmp43 = -(tmp40 * tmp41)
        out[1 * nodes + node] = tmp36 * tmp42 - tmp37 * tmp43
        out[5 * nodes + node] = tmp36 * tmp43 + tmp37 * tmp42
        tmp44 = choose(frame.tmp2, tmp34 - tmp28, splat(0.0))
        tmp45 = choose(frame.tmp2, tmp35 - tmp29, splat(0.0))
        out[2 * nodes + node] = tmp44 * tmp42 - tmp45 * tmp43
        out[6 * nodes + node] = tmp44 * tmp43 + tmp45 * tmp42
        tmp46 = frame.scale * s_re
        value_by_node_5[node] = tmp46 + 1.0
        value_by_node_4[node] = tmp46 * (tmp46 + 2.0) + value_by_node_7[node]

    for node in range(nodes):
        tmp47 = arctan2(value_by_node_6[node], value_by_node_5[node])
        value_by_node_3[node] = tmp47

    for node in range(nodes):
        tmp48 = log1p(value_by_node_4[node])
        value_by_node_2[node] = frame.shape * (0.5 * tmp48)
        value_by_node_1[node] = 0.5 * (frame.shape * value_by_node_3[node])

    for node in range(nodes):
        tmp49 = expm1(value_by_node_2[node])
        value_by_node[node] = tmp49

    for node in range(nodes):
        tmp50 = value_by_node_1[node]
        tmp51 = sin(tmp50)
        tmp52 = cos(tmp50)
        tmp53 = value_by_node[node]
        tmp54 = 2.0 * (tmp53 + 1.0) * tmp51
        tmp55 = tmp53 - tmp54 * tmp51
        tmp56 = tmp54 * tmp52
        s_re_1 = x[node]
        s_im_1 = x[1 * nodes + node]
        tmp57 = s_re_1 * tmp55 - s_im_1 * tmp56
        tmp58 = s_re_1 * tmp56 + s_im_1 * tmp55
        tmp59 = rough_inverse(magnitude(tmp57) + magnitude(tmp58))
        tmp60 = tmp57 * tmp59
        tmp61 = tmp58 * tmp59
        tmp62 = tmp59 / (tmp60 * tmp60 + tmp61 * tmp61)
        reward_replacements_transform_re = tmp60 * tmp62
        reward_replacements_transform_im = -(tmp61 * tmp62)
        out[3 * nodes + node] = reward_replacements_transform_re
        out[7 * nodes + node] = reward_replacements_transform_im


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
    """Free replacement for the rest of the warranty, by a gamma life's Laplace transform. 198 operations."""
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>take(work, sizeof(gamma_replacement_frame))
    cdef lanes salvage_here, share_slope, tmp63, reward_salvage, replacement_cost_here
    cdef lanes reward_replacement_cost, expected_cost, salvage_1, reward_customer_losses
    cdef lanes reward_customer_share, customer_cost, cost_rate, customer_cost_rate
    cdef lanes reward_replacements, reward_replacement_cost_error, tmp64, reward_salvage_error
    cdef lanes expected_cost_error, reward_customer_losses_error, reward_customer_share_error
    cdef lanes customer_cost_error, tmp65, cost_rate_error, customer_cost_rate_error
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
    invert(work, transforms, 4, length, frame.discount_rate + splat(1.0) / frame.scale, splat(0.0), 0.0, inverses)
    tmp63 = inverses[0]
    reward_salvage = salvage_here * tmp63
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = replacement_cost_here * inverses[1]
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp63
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
    reward_replacement_cost_error = magnitude(reward_replacement_cost) * 2.220446049250313e-16 + carry(replacement_cost_here, inverses[5])
    tmp64 = inverses[4]
    reward_salvage_error = magnitude(reward_salvage) * 2.220446049250313e-16 + carry(salvage_here, tmp64)
    expected_cost_error = reward_replacement_cost_error + reward_salvage_error + magnitude(expected_cost) * 2.220446049250313e-16
    reward_customer_losses_error = carry(replacement_loss, tmp64) + magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_share_error = magnitude(reward_customer_share) * 2.220446049250313e-16 + carry(replacement_cost_here, inverses[6])
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + magnitude(customer_cost) * 2.220446049250313e-16
    tmp65 = splat(1.0) / length
    cost_rate_error = carry(tmp65, expected_cost_error) + magnitude(cost_rate) * 1.1102230246251565e-15
    customer_cost_rate_error = carry(tmp65, customer_cost_error) + magnitude(customer_cost_rate) * 1.1102230246251565e-15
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
    "unlike_units": <size_t><void*>unlike_units_batch,
    "gamma_replacement": <size_t><void*>gamma_replacement_batch,
}
