"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _gaps.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _scaled_gaps(
    work, modes, most_gaps, states, discount_rate, extension, extension_price,
    extension_repair_loss, gap_ratio, length, repair_loss, extension_cost_step,
    extension_repair_cost, fraction, repair_cost, repair_cost_step, lifetimes, values, errors
):
    """Repairs whose gaps scale by a ratio: a quasi-renewal process. 254 operations."""
    extension_cost_step_here = extension_cost_step[0]
    tmp1 = twins.less(twins.splat(0.0), extension)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp2 = lifetimes[0]
    tmp3 = twins.log(gap_ratio)

    def gap(x, out):
        tmp4 = twins.exp((1.0 - x[1]) * tmp3)
        tmp5 = x[0] * tmp4
        tmp6 = twins.log(tmp5)
        at[0] = tmp5
        at[1] = tmp6
        twins.call(tmp2, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp7 = twins.expm1(-cumulative_hazard)
        failure = -tmp7
        out[0] = failure

    reward_length = extension + length
    sums = twins.convolve_gaps(work, gap, most_gaps, twins.splat(1e-12), reward_length)
    tmp8 = twins.sum_count(sums)
    mean_pairs = twins.splat(0.0)
    tmp9 = 1 + tmp8
    for n in range(1, tmp9):
        mean_pairs = mean_pairs + float(n - 1) * twins.curve_value(sums, n, length)

    mean_pairs_1 = twins.splat(0.0)
    for n_1 in range(1, tmp9):
        mean_pairs_1 = mean_pairs_1 + float(n_1 - 1) * twins.curve_value(sums, n_1, reward_length)

    tmp10 = mean_pairs_1 - mean_pairs
    tmp11 = -discount_rate
    tmp12 = tmp11 * reward_length
    mean_repairs = twins.splat(0.0)
    tmp13 = twins.exp(tmp12)
    tmp14 = tmp10 * tmp13
    for n_2 in range(1, tmp9):
        mean_repairs = mean_repairs + twins.curve_value(sums, n_2, length)

    mean_pairs_error = twins.splat(0.0)
    for n_3 in range(1, tmp9):
        mean_pairs_error = mean_pairs_error + twins.carry(twins.splat(float(n_3 - 1)), twins.curve_error(sums, n_3, length))

    mean_repairs_error = twins.splat(0.0)
    for n_4 in range(1, tmp9):
        mean_repairs_error = mean_repairs_error + twins.curve_error(sums, n_4, length)


    def integrands(x, out):
        mean_pairs_2 = twins.splat(0.0)
        tmp15 = length + x[0]
        for n_5 in range(1, tmp9):
            mean_pairs_2 = mean_pairs_2 + float(n_5 - 1) * twins.curve_value(sums, n_5, tmp15)

        mean_repairs_1 = twins.splat(0.0)
        tmp16 = twins.exp(tmp11 * tmp15)
        for n_6 in range(1, tmp9):
            mean_repairs_1 = mean_repairs_1 + twins.curve_value(sums, n_6, tmp15)

        tmp17 = discount_rate * tmp16
        mean_pairs_error_1 = twins.splat(0.0)
        for n_7 in range(1, tmp9):
            mean_pairs_error_1 = mean_pairs_error_1 + twins.carry(twins.splat(float(n_7 - 1)), twins.curve_error(sums, n_7, tmp15))

        mean_repairs_error_1 = twins.splat(0.0)
        for n_8 in range(1, tmp9):
            mean_repairs_error_1 = mean_repairs_error_1 + twins.curve_error(sums, n_8, tmp15)

        out[0] = discount_rate * (mean_pairs_2 - mean_pairs) * tmp16
        out[1] = discount_rate * (mean_repairs_1 - mean_repairs) * tmp16
        out[2] = twins.carry(tmp17, mean_pairs_error + mean_pairs_error_1)
        out[3] = twins.carry(tmp17, mean_repairs_error + mean_repairs_error_1)

    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 4, 2, True, twins.splat(0.0), extension, cuts, 0, integrals)
    integrals[4] = integrals[4] + twins.magnitude(integrals[2])
    integrals[5] = integrals[5] + twins.magnitude(integrals[3])
    tmp18 = tmp14 + integrals[0]
    fraction_here = fraction[0]
    tmp19 = tmp18 * fraction_here
    tmp20 = extension_cost_step_here * twins.choose(tmp1, tmp19, twins.splat(0.0))
    tmp21 = 0 * states
    extension_repair_cost_here = extension_repair_cost[tmp21]
    mean_repairs_2 = twins.splat(0.0)
    for n_9 in range(1, tmp9):
        mean_repairs_2 = mean_repairs_2 + twins.curve_value(sums, n_9, reward_length)

    tmp22 = mean_repairs_2 - mean_repairs
    tmp23 = tmp22 * tmp13
    tmp24 = tmp23 + integrals[1]
    tmp25 = tmp24 * fraction_here
    tmp26 = twins.choose(tmp1, tmp25, twins.splat(0.0))
    tmp27 = extension_repair_cost_here * tmp26
    reward_extension_cost = tmp20 + tmp27
    tmp28 = tmp11 * length
    tmp29 = twins.exp(tmp28)
    tmp30 = mean_pairs * tmp29

    def integrands_1(x, out):
        x_1 = x[0]
        mean_pairs_3 = twins.splat(0.0)
        for n_10 in range(1, tmp9):
            mean_pairs_3 = mean_pairs_3 + float(n_10 - 1) * twins.curve_value(sums, n_10, x_1)

        mean_repairs_3 = twins.splat(0.0)
        tmp31 = twins.exp(tmp11 * x_1)
        for n_11 in range(1, tmp9):
            mean_repairs_3 = mean_repairs_3 + twins.curve_value(sums, n_11, x_1)

        tmp32 = discount_rate * tmp31
        mean_pairs_error_2 = twins.splat(0.0)
        for n_12 in range(1, tmp9):
            mean_pairs_error_2 = mean_pairs_error_2 + twins.carry(twins.splat(float(n_12 - 1)), twins.curve_error(sums, n_12, x_1))

        mean_repairs_error_2 = twins.splat(0.0)
        for n_13 in range(1, tmp9):
            mean_repairs_error_2 = mean_repairs_error_2 + twins.curve_error(sums, n_13, x_1)

        out[0] = discount_rate * mean_pairs_3 * tmp31
        out[1] = discount_rate * mean_repairs_3 * tmp31
        out[2] = twins.carry(tmp32, mean_pairs_error_2)
        out[3] = twins.carry(tmp32, mean_repairs_error_2)

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 4, 2, True, twins.splat(0.0), length, cuts_1, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + twins.magnitude(integrals_1[2])
    integrals_1[5] = integrals_1[5] + twins.magnitude(integrals_1[3])
    tmp33 = tmp30 + integrals_1[0]
    repair_cost_step_here = repair_cost_step[0]
    tmp34 = tmp33 * fraction_here * repair_cost_step_here
    tmp35 = mean_repairs * tmp29
    tmp36 = tmp35 + integrals_1[1]
    repair_cost_here = repair_cost[tmp21]
    tmp37 = tmp36 * fraction_here * repair_cost_here
    reward_repair_cost = tmp34 + tmp37
    expected_cost = reward_extension_cost + reward_repair_cost
    revenue = extension_price * tmp29
    reward_extension_losses = extension_repair_loss * tmp26
    reward_customer_losses = repair_loss * tmp36 * fraction_here
    customer_cost = revenue + reward_extension_losses + reward_customer_losses
    cost_rate = expected_cost / reward_length
    customer_cost_rate = customer_cost / reward_length
    reward_repairs = fraction_here * mean_repairs_2
    unfinished = twins.choose(twins.less(twins.splat(1e-12), twins.curve_value(sums, tmp8, reward_length)), twins.splat(1.0), twins.splat(0.0))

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
    tmp38 = 1.1102230246251565e-15 + twins.magnitude(tmp12) * 4.440892098500626e-16
    mean_pairs_error_3 = twins.splat(0.0)
    for n_14 in range(1, tmp9):
        tmp39 = float(n_14 - 1)
        tmp40 = twins.magnitude(tmp39 * twins.curve_value(sums, n_14, length))
        tmp41 = tmp40 * 8.881784197001252e-16 + tmp40 * 2.220446049250313e-16 + twins.carry(twins.splat(tmp39), twins.curve_error(sums, n_14, length))
        mean_pairs_error_3 = mean_pairs_error_3 + tmp41

    mean_pairs_error_4 = twins.splat(0.0)
    for n_15 in range(1, tmp9):
        tmp42 = float(n_15 - 1)
        tmp43 = twins.magnitude(tmp42 * twins.curve_value(sums, n_15, reward_length))
        tmp44 = tmp43 * 8.881784197001252e-16 + tmp43 * 2.220446049250313e-16 + twins.carry(twins.splat(tmp42), twins.curve_error(sums, n_15, reward_length))
        mean_pairs_error_4 = mean_pairs_error_4 + tmp44

    tmp45 = integrals[4] + twins.carry(tmp14, tmp38) + twins.magnitude(tmp18) * 2.220446049250313e-16 + twins.carry(tmp13, mean_pairs_error_3 + mean_pairs_error_4 + twins.magnitude(tmp10) * 2.220446049250313e-16)
    tmp46 = twins.carry(extension_cost_step_here, twins.choose(tmp1, twins.magnitude(tmp19) * 2.220446049250313e-16 + twins.carry(fraction_here, tmp45), twins.splat(0.0)))
    mean_repairs_error_3 = twins.splat(0.0)
    for n_16 in range(1, tmp9):
        mean_repairs_error_3 = mean_repairs_error_3 + (twins.curve_error(sums, n_16, length) + twins.magnitude(twins.curve_value(sums, n_16, length)) * 8.881784197001252e-16)

    mean_repairs_error_4 = twins.splat(0.0)
    for n_17 in range(1, tmp9):
        mean_repairs_error_4 = mean_repairs_error_4 + (twins.curve_error(sums, n_17, reward_length) + twins.magnitude(twins.curve_value(sums, n_17, reward_length)) * 8.881784197001252e-16)

    tmp47 = integrals[5] + twins.carry(tmp23, tmp38) + twins.magnitude(tmp24) * 2.220446049250313e-16 + twins.carry(tmp13, mean_repairs_error_3 + mean_repairs_error_4 + twins.magnitude(tmp22) * 2.220446049250313e-16)
    tmp48 = twins.choose(tmp1, twins.magnitude(tmp25) * 2.220446049250313e-16 + twins.carry(fraction_here, tmp47), twins.splat(0.0))
    tmp49 = twins.magnitude(tmp20) * 2.220446049250313e-16 + twins.magnitude(tmp27) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    reward_extension_cost_error = tmp49 + tmp46 + twins.carry(extension_repair_cost_here, tmp48)
    tmp50 = twins.magnitude(tmp28) * 2.220446049250313e-16
    tmp51 = 1.1102230246251565e-15 + tmp50
    tmp52 = integrals_1[4] + twins.carry(tmp30, tmp51) + twins.magnitude(tmp33) * 2.220446049250313e-16 + twins.carry(tmp29, mean_pairs_error_3)
    tmp53 = integrals_1[5] + twins.carry(tmp35, tmp51) + twins.magnitude(tmp36) * 2.220446049250313e-16 + twins.carry(tmp29, mean_repairs_error_3)
    tmp54 = twins.carry(fraction_here * repair_cost_step_here, tmp52) + twins.carry(fraction_here * repair_cost_here, tmp53) + twins.magnitude(tmp34) * 4.440892098500626e-16
    reward_repair_cost_error = tmp54 + twins.magnitude(tmp37) * 4.440892098500626e-16 + twins.magnitude(reward_repair_cost) * 2.220446049250313e-16
    expected_cost_error = reward_extension_cost_error + reward_repair_cost_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
    reward_length_error = twins.magnitude(reward_length) * 2.220446049250313e-16
    tmp55 = twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    reward_extension_losses_error = twins.carry(extension_repair_loss, tmp48) + tmp55
    tmp56 = twins.magnitude(reward_customer_losses)
    reward_customer_losses_error = twins.carry(repair_loss * fraction_here, tmp53) + tmp56 * 4.440892098500626e-16
    customer_cost_error = reward_extension_losses_error + reward_customer_losses_error + twins.carry(revenue, 1.3322676295501878e-15 + tmp50) + tmp55 + tmp56 * 2.220446049250313e-16
    tmp57 = twins.splat(1.0) / reward_length
    cost_rate_error = twins.carry(tmp57, expected_cost_error) + twins.magnitude(cost_rate) * 1.3322676295501878e-15
    customer_cost_rate_error = twins.carry(tmp57, customer_cost_error) + twins.magnitude(customer_cost_rate) * 1.3322676295501878e-15
    revenue_error = twins.carry(revenue, tmp51)
    reward_repairs_error = twins.magnitude(reward_repairs) * 2.220446049250313e-16 + twins.carry(fraction_here, mean_repairs_error_4)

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
    errors.unfinished = twins.splat(0.0)


scaled_gaps = runtime.Kernel(
    module=__name__,
    name="scaled_gaps",
    twin=_scaled_gaps,
    sizes={
        'modes': (),
        'most_gaps': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'gap_ratio': (),
        'length': (),
        'repair_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'extension_cost': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'unfinished': (),
    },
    driver_depth=1,
)


def _as_new(
    work, modes, states, discount_rate, extension, extension_price, extension_repair_loss,
    length, repair_loss, extension_cost_step, extension_repair_cost, fraction, repair_cost,
    lifetimes, values, errors
):
    """Repairs as good as new, by the renewal equation. 151 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = lifetimes[0]

    def terms(x, out):
        age = x[0]
        tmp2 = twins.log(age)
        at[0] = age
        at[1] = tmp2
        twins.call(tmp1, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp3 = -cumulative_hazard
        survival = twins.exp(tmp3)
        tmp4 = twins.expm1(tmp3)
        failure = -tmp4
        out[0] = survival
        out[1] = failure
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    reward_length = extension + length
    changes = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 1, reward_length, changes, 0)
    tmp5 = twins.curve_value(renewals, 0, length)
    tmp6 = -discount_rate
    tmp7 = tmp6 * length
    tmp8 = twins.exp(tmp7)
    tmp9 = tmp5 * tmp8

    def integrands(x, out):
        x_1 = x[0]
        tmp10 = twins.exp(tmp6 * x_1)
        out[0] = discount_rate * twins.curve_value(renewals, 0, x_1) * tmp10
        out[1] = twins.carry(discount_rate * tmp10, twins.curve_error(renewals, 0, x_1))

    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 2, 1, True, twins.splat(0.0), length, cuts, 0, integrals)
    integrals[2] = integrals[2] + twins.magnitude(integrals[1])
    tmp11 = tmp9 + integrals[0]
    fraction_here = fraction[0]
    tmp12 = 0 * states
    repair_cost_here = repair_cost[tmp12]
    reward_repair_cost = tmp11 * fraction_here * repair_cost_here
    extension_cost_step_here = extension_cost_step[0]
    tmp13 = twins.less(twins.splat(0.0), extension)
    tmp14 = twins.curve_error(renewals, 0, length)

    def integrands_1(x, out):
        tmp15 = length + x[0]
        tmp16 = twins.exp(tmp6 * tmp15)
        out[0] = twins.splat(0.0)
        out[1] = discount_rate * (twins.curve_value(renewals, 0, tmp15) - tmp5) * tmp16
        out[2] = twins.splat(0.0)
        out[3] = twins.carry(discount_rate * tmp16, tmp14 + twins.curve_error(renewals, 0, tmp15))

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 8)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 4, 2, True, twins.splat(0.0), extension, cuts_1, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + twins.magnitude(integrals_1[2])
    integrals_1[5] = integrals_1[5] + twins.magnitude(integrals_1[3])
    tmp17 = fraction_here * integrals_1[0]
    tmp18 = extension_cost_step_here * twins.choose(tmp13, tmp17, twins.splat(0.0))
    extension_repair_cost_here = extension_repair_cost[tmp12]
    tmp19 = twins.curve_value(renewals, 0, reward_length)
    tmp20 = tmp19 - tmp5
    tmp21 = tmp6 * reward_length
    revenue = extension_price * tmp8
    reward_customer_losses = repair_loss * tmp11 * fraction_here
    reward_repairs = fraction_here * tmp19
    tmp22 = twins.exp(tmp21)
    tmp23 = tmp20 * tmp22
    tmp24 = tmp23 + integrals_1[1]
    tmp25 = tmp24 * fraction_here
    tmp26 = twins.choose(tmp13, tmp25, twins.splat(0.0))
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
    tmp28 = twins.magnitude(tmp7) * 2.220446049250313e-16
    tmp29 = 1.1102230246251565e-15 + tmp28
    tmp30 = integrals[2] + twins.carry(tmp9, tmp29) + twins.magnitude(tmp11) * 2.220446049250313e-16 + twins.carry(tmp8, tmp14)
    reward_repair_cost_error = twins.carry(fraction_here * repair_cost_here, tmp30) + twins.magnitude(reward_repair_cost) * 4.440892098500626e-16
    tmp31 = twins.choose(tmp13, twins.magnitude(tmp17) * 2.220446049250313e-16 + twins.carry(fraction_here, integrals_1[4]), twins.splat(0.0))
    tmp32 = twins.curve_error(renewals, 0, reward_length)
    tmp33 = integrals_1[5] + twins.carry(tmp23, 1.1102230246251565e-15 + twins.magnitude(tmp21) * 4.440892098500626e-16) + twins.magnitude(tmp24) * 2.220446049250313e-16
    tmp34 = twins.carry(fraction_here, tmp33 + twins.carry(tmp22, tmp14 + tmp32 + twins.magnitude(tmp20) * 2.220446049250313e-16))
    tmp35 = twins.choose(tmp13, twins.magnitude(tmp25) * 2.220446049250313e-16 + tmp34, twins.splat(0.0))
    tmp36 = twins.magnitude(tmp18) * 2.220446049250313e-16 + twins.magnitude(tmp27) * 2.220446049250313e-16 + twins.magnitude(reward_extension_cost) * 2.220446049250313e-16
    reward_extension_cost_error = tmp36 + twins.carry(extension_cost_step_here, tmp31) + twins.carry(extension_repair_cost_here, tmp35)
    expected_cost_error = reward_repair_cost_error + reward_extension_cost_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
    reward_length_error = twins.magnitude(reward_length) * 2.220446049250313e-16
    tmp37 = twins.magnitude(reward_extension_losses) * 2.220446049250313e-16
    reward_extension_losses_error = twins.carry(extension_repair_loss, tmp35) + tmp37
    tmp38 = twins.magnitude(reward_customer_losses)
    reward_customer_losses_error = twins.carry(repair_loss * fraction_here, tmp30) + tmp38 * 4.440892098500626e-16
    customer_cost_error = reward_extension_losses_error + reward_customer_losses_error + twins.carry(revenue, 1.3322676295501878e-15 + tmp28) + tmp37 + tmp38 * 2.220446049250313e-16
    tmp39 = twins.splat(1.0) / reward_length
    cost_rate_error = twins.carry(tmp39, expected_cost_error) + twins.magnitude(cost_rate) * 1.3322676295501878e-15
    customer_cost_rate_error = twins.carry(tmp39, customer_cost_error) + twins.magnitude(customer_cost_rate) * 1.3322676295501878e-15
    revenue_error = twins.carry(revenue, tmp29)
    reward_repairs_error = twins.magnitude(reward_repairs) * 2.220446049250313e-16 + twins.carry(fraction_here, tmp32)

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


as_new = runtime.Kernel(
    module=__name__,
    name="as_new",
    twin=_as_new,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'length': (),
        'repair_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'repair_cost': ('modes', 'states'),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'extension_cost': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
    },
    driver_depth=1,
)


def _one_visit(
    work, longest_repair, repair_time, values, errors
):
    """The chance that a visit takes longer than the lemon law allows. 14 operations."""
    repair_time_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(longest_repair)
    at[0] = longest_repair
    at[1] = tmp1
    twins.call(repair_time[0], at, repair_time_out)
    cumulative_hazard = repair_time_out[0]
    tmp2 = -cumulative_hazard
    overruns = twins.exp(tmp2)
    tmp3 = twins.expm1(tmp2)
    in_time = -tmp3

    # Return the values.
    values.overruns = overruns
    values.in_time = in_time

    # Bounds on their errors.
    cumulative_hazard_error = twins.magnitude(cumulative_hazard) * 1.4210854715202004e-14
    overruns_error = twins.carry(overruns, 8.881784197001252e-16 + cumulative_hazard_error)
    in_time_error = twins.carry(1.0 + tmp3, cumulative_hazard_error) + twins.magnitude(tmp3) * 8.881784197001252e-16

    # Return the errors.
    errors.overruns = overruns_error
    errors.in_time = in_time_error


one_visit = runtime.Kernel(
    module=__name__,
    name="one_visit",
    twin=_one_visit,
    scalars={
        'longest_repair': (),
    },
    plugins={
        'repair_time': (1,),
    },
    outputs={
        'overruns': (),
        'in_time': (),
    },
    driver_depth=0,
)


def _downtime(
    work, most_gaps, longest_repair, total_downtime, repair_time, values, errors
):
    """The chance that each visit in turn runs over a time limit. 87 operations."""
    overruns = twins.buffer(work, most_gaps)
    repair_time_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = repair_time[0]

    def gap(x, out):
        tmp2 = twins.minimum(x[0], longest_repair)
        tmp3 = twins.log(tmp2)
        at[0] = tmp2
        at[1] = tmp3
        twins.call(tmp1, at, repair_time_out)
        cumulative_hazard = repair_time_out[0]
        tmp4 = twins.expm1(-cumulative_hazard)
        out[0] = -tmp4

    downtime_1 = twins.convolve_gaps(work, gap, most_gaps, twins.splat(1e-30), total_downtime)
    tmp5 = twins.sum_count(downtime_1)

    # Tabulate overruns.
    for n in range(most_gaps):
        tmp6 = n < tmp5
        tmp7 = twins.splat(0.0)
        if tmp6:
            tmp8 = 0 < n
            tmp9 = twins.splat(0.0)
            if tmp8:
                tmp9 = twins.splat(1.0) / twins.curve_value(downtime_1, n, total_downtime)
            else:
                tmp9 = twins.splat(1.0)
            tmp7 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n, total_downtime) * tmp9))
        else:
            tmp7 = twins.splat(0.0)
        overruns[n] = 1.0 - tmp7

    in_time = twins.buffer(work, most_gaps)

    # Tabulate in_time.
    for n_1 in range(most_gaps):
        tmp10 = n_1 < tmp5
        tmp11 = twins.splat(0.0)
        if tmp10:
            tmp12 = 0 < n_1
            tmp13 = twins.splat(0.0)
            if tmp12:
                tmp13 = twins.splat(1.0) / twins.curve_value(downtime_1, n_1, total_downtime)
            else:
                tmp13 = twins.splat(1.0)
            tmp11 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_1, total_downtime) * tmp13))
        else:
            tmp11 = twins.splat(0.0)
        in_time[n_1] = tmp11

    # Return the values.
    values.overruns = overruns
    values.in_time = in_time

    # Bounds on their errors.
    overruns_errors = twins.buffer(work, most_gaps)

    # Tabulate overruns_errors.
    for n_2 in range(most_gaps):
        tmp14 = n_2 < tmp5
        tmp15 = twins.splat(0.0)
        if tmp14:
            tmp16 = 1 + n_2
            tmp17 = twins.curve_value(downtime_1, tmp16, total_downtime)
            tmp18 = 0 < n_2
            tmp19 = twins.splat(0.0)
            if tmp18:
                tmp19 = twins.splat(1.0) / twins.curve_value(downtime_1, n_2, total_downtime)
            tmp20 = not tmp18
            if tmp20:
                tmp19 = twins.splat(1.0)
            tmp21 = twins.splat(0.0)
            if tmp18:
                tmp22 = twins.splat(1.0) / twins.curve_value(downtime_1, n_2, total_downtime)
                tmp21 = twins.carry(tmp22, 8.881784197001252e-16 + twins.carry(tmp22, twins.curve_error(downtime_1, n_2, total_downtime)))
            else:
                tmp21 = twins.splat(0.0)
            tmp23 = twins.magnitude(tmp17 * tmp19) * 2.220446049250313e-16 + twins.carry(tmp17, tmp21) + twins.carry(tmp19, twins.curve_error(downtime_1, tmp16, total_downtime))
            tmp15 = tmp23
        tmp24 = not tmp14
        if tmp24:
            tmp15 = twins.splat(0.0)
        tmp25 = twins.splat(0.0)
        if tmp14:
            tmp26 = 0 < n_2
            tmp27 = twins.splat(0.0)
            if tmp26:
                tmp27 = twins.splat(1.0) / twins.curve_value(downtime_1, n_2, total_downtime)
            else:
                tmp27 = twins.splat(1.0)
            tmp25 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_2, total_downtime) * tmp27))
        else:
            tmp25 = twins.splat(0.0)
        overruns_errors[n_2] = tmp15 + twins.magnitude(1.0 - tmp25) * 2.220446049250313e-16

    in_time_errors = twins.buffer(work, most_gaps)

    # Tabulate in_time_errors.
    for n_3 in range(most_gaps):
        tmp28 = n_3 < tmp5
        tmp29 = twins.splat(0.0)
        if tmp28:
            tmp30 = 1 + n_3
            tmp31 = twins.curve_value(downtime_1, tmp30, total_downtime)
            tmp32 = 0 < n_3
            tmp33 = twins.splat(0.0)
            if tmp32:
                tmp33 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime)
            tmp34 = not tmp32
            if tmp34:
                tmp33 = twins.splat(1.0)
            tmp35 = twins.splat(0.0)
            if tmp32:
                tmp36 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime)
                tmp35 = twins.carry(tmp36, 8.881784197001252e-16 + twins.carry(tmp36, twins.curve_error(downtime_1, n_3, total_downtime)))
            else:
                tmp35 = twins.splat(0.0)
            tmp37 = twins.magnitude(tmp31 * tmp33) * 2.220446049250313e-16 + twins.carry(tmp31, tmp35) + twins.carry(tmp33, twins.curve_error(downtime_1, tmp30, total_downtime))
            tmp29 = tmp37
        else:
            tmp29 = twins.splat(0.0)
        in_time_errors[n_3] = tmp29

    # Return the errors.
    errors.overruns = overruns_errors
    errors.in_time = in_time_errors


downtime = runtime.Kernel(
    module=__name__,
    name="downtime",
    twin=_downtime,
    sizes={
        'most_gaps': (),
    },
    scalars={
        'longest_repair': (),
        'total_downtime': (),
    },
    plugins={
        'repair_time': (1,),
    },
    outputs={
        'overruns': ('most_gaps',),
        'in_time': ('most_gaps',),
    },
    driver_depth=1,
)
