"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _classic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _refund(
    work, modes, states, discount_rate, free_period, length, price, salvage, lifetimes, values,
    errors
):
    """A refund at the first failure. 75 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(length)
    at[0] = length
    at[1] = tmp1
    tmp2 = lifetimes[0]
    twins.call(tmp2, at, lifetimes_out)
    cumulative_hazard = lifetimes_out[0]
    tmp3 = -discount_rate
    tmp4 = tmp3 * length
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp5 = twins.less(free_period, length)
    tmp6 = twins.choose(tmp5, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    tmp7 = twins.expm1(-cumulative_hazard)
    tmp8 = twins.exp(tmp4)
    failure = -tmp7
    tmp9 = failure * tmp8

    def integrands(x, out):
        x_1 = x[0]
        at_1[0] = x_1
        at_1[1] = x[1]
        twins.call(tmp2, at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp10 = -cumulative_hazard_1
        share = tmp6 * (length - x_1)
        tmp11 = twins.expm1(tmp10)
        tmp12 = twins.exp(tmp3 * x_1)
        survival = twins.exp(tmp10)
        failure_1 = -tmp11
        tmp13 = discount_rate * failure_1 * tmp12
        tmp14 = twins.choose(twins.less(free_period, x_1), (tmp6 * tmp12 + discount_rate * share * tmp12) * failure_1, tmp13)
        out[0] = tmp13
        out[1] = tmp14
        out[2] = survival

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 3, 3, twins.splat(0.0), length, cuts, 1, integrals)
    tmp15 = tmp9 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp15 * salvage_here
    share_1 = twins.choose(tmp5, twins.splat(0.0), twins.splat(1.0))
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
    tmp18 = twins.carry(tmp4, twins.splat(2.220446049250313e-16))
    cumulative_hazard_error = twins.carry(cumulative_hazard, twins.splat(1.4210854715202004e-14))
    failure_error = twins.carry(1.0 + tmp7, cumulative_hazard_error) + twins.carry(tmp7, twins.splat(8.881784197001252e-16))
    tmp19 = integrals[3] + twins.carry(tmp9, 1.1102230246251565e-15 + tmp18) + twins.carry(tmp15, twins.splat(2.220446049250313e-16))
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp19 + twins.carry(tmp8, failure_error))
    tmp20 = integrals[4] + twins.carry(share_1 * tmp8, failure_error) + twins.carry(tmp16, 1.3322676295501878e-15 + tmp18)
    reward_refund_cost_error = twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16)) + twins.carry(price_here, tmp20 + twins.carry(tmp17, twins.splat(2.220446049250313e-16)))
    expected_cost_error = reward_salvage_error + reward_refund_cost_error + twins.carry(expected_cost, twins.splat(2.220446049250313e-16))
    reward_length_error = integrals[5]
    tmp21 = twins.splat(1.0) / reward_length
    cost_rate_error = twins.carry(tmp21, expected_cost_error) + twins.carry(cost_rate, 1.1102230246251565e-15 + twins.carry(tmp21, reward_length_error))

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.refund_cost = reward_refund_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = reward_length_error
    errors.cost_rate = cost_rate_error
    errors.refunds = failure_error


refund = runtime.Kernel(
    module=__name__,
    name="refund",
    twin=_refund,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
    },
    arrays={
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'refunds': (),
    },
    driver_depth=1,
)


def _renewing(
    work, modes, renews, states, discount_rate, free_period, length, replacement_loss,
    replacement_cost, salvage, lifetimes, values, errors
):
    """A new unit with a new warranty. 183 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(length)
    at[0] = length
    at[1] = tmp1
    tmp2 = lifetimes[0]
    twins.call(tmp2, at, lifetimes_out)
    cumulative_hazard = lifetimes_out[0]
    tmp3 = -cumulative_hazard
    tmp4 = -discount_rate
    tmp5 = tmp4 * length
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp6 = twins.less(free_period, length)
    tmp7 = length - free_period
    tmp8 = twins.splat(1.0) / tmp7
    share_slope = twins.choose(tmp6, tmp8, twins.splat(0.0))
    tmp9 = twins.expm1(tmp3)
    tmp10 = twins.exp(tmp5)
    failure = -tmp9
    tmp11 = failure * tmp10

    def integrands(x, out):
        x_1 = x[0]
        at_1[0] = x_1
        at_1[1] = x[1]
        twins.call(tmp2, at_1, lifetimes_out_1)
        cumulative_hazard_1 = lifetimes_out_1[0]
        tmp12 = -cumulative_hazard_1
        tmp13 = twins.less(free_period, x_1)
        share = share_slope * (length - x_1)
        customer_share = share_slope * (x_1 - free_period)
        tmp14 = twins.expm1(tmp12)
        tmp15 = twins.exp(tmp4 * x_1)
        survival = twins.exp(tmp12)
        failure_1 = -tmp14
        tmp16 = discount_rate * failure_1 * tmp15
        tmp17 = share_slope * tmp15
        reward_discounted_length_integrand = survival * tmp15
        out[0] = tmp16
        out[1] = twins.choose(tmp13, (tmp17 + discount_rate * share * tmp15) * failure_1, tmp16)
        out[2] = reward_discounted_length_integrand
        out[3] = survival
        out[4] = twins.choose(tmp13, (discount_rate * customer_share * tmp15 - tmp17) * failure_1, twins.splat(0.0))

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 10)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 5, 5, twins.splat(0.0), length, cuts, 1, integrals)
    tmp18 = tmp11 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp18 * salvage_here
    share_1 = twins.choose(tmp6, twins.splat(0.0), twins.splat(1.0))
    tmp19 = failure * share_1 * tmp10
    tmp20 = tmp19 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp20 * replacement_cost_here
    tmp21 = reward_replacement_cost - reward_salvage
    tmp22 = 0 < renews
    tmp23 = twins.mask_of(tmp22) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = integrals[2]
    tmp24 = discount_rate * reward_discounted_length
    cycles = twins.splat(0.0)
    survival_1 = twins.exp(tmp3)
    tmp25 = survival_1 * tmp10
    tmp26 = tmp24 + tmp25
    tmp27 = twins.splat(1.0) / tmp26
    tmp28 = twins.splat(1.0) / survival_1
    if tmp22:
        cycles = tmp28
    tmp29 = not tmp22
    if tmp29:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp23, tmp27, cycles)
    expected_cost = tmp21 * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    tmp30 = -reward_salvage
    salvage_1 = tmp30 * discounted_cycles
    reward_length = integrals[3]
    expected_length = reward_length * cycles
    reward_customer_losses = replacement_loss * tmp18
    tmp31 = tmp7 * share_slope
    customer_share_1 = twins.choose(tmp6, tmp31, twins.splat(0.0))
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
    cumulative_hazard_error = twins.carry(cumulative_hazard, twins.splat(1.4210854715202004e-14))
    tmp35 = twins.carry(tmp5, twins.splat(2.220446049250313e-16))
    tmp36 = twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp24, twins.splat(2.220446049250313e-16)) + twins.carry(tmp25, 1.9984014443252818e-15 + cumulative_hazard_error + tmp35)
    cycles_error = twins.splat(0.0)
    tmp37 = twins.carry(tmp28, 1.7763568394002505e-15 + cumulative_hazard_error)
    if tmp22:
        cycles_error = tmp37
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp23, twins.carry(tmp27, 8.881784197001252e-16 + twins.carry(tmp27, tmp36 + twins.carry(tmp26, twins.splat(2.220446049250313e-16)))), cycles_error)
    failure_error = twins.carry(1.0 + tmp9, cumulative_hazard_error) + twins.carry(tmp9, twins.splat(8.881784197001252e-16))
    tmp38 = integrals[5] + twins.carry(tmp11, 1.1102230246251565e-15 + tmp35) + twins.carry(tmp18, twins.splat(2.220446049250313e-16))
    tmp39 = tmp38 + twins.carry(tmp10, failure_error)
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp39)
    tmp40 = 1.3322676295501878e-15 + tmp35
    tmp41 = integrals[6] + twins.carry(share_1 * tmp10, failure_error) + twins.carry(tmp19, tmp40) + twins.carry(tmp20, twins.splat(2.220446049250313e-16))
    reward_replacement_cost_error = twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, tmp41)
    expected_cost_error = twins.carry(expected_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp21, discounted_cycles_error) + twins.carry(discounted_cycles, reward_salvage_error + reward_replacement_cost_error + twins.carry(tmp21, twins.splat(2.220446049250313e-16)))
    replacement_cost_error = twins.carry(replacement_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    salvage_error = twins.carry(tmp30, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.carry(salvage_1, twins.splat(2.220446049250313e-16))
    reward_length_error = integrals[8]
    expected_length_error = twins.carry(expected_length, twins.splat(2.220446049250313e-16)) + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_customer_losses_error = twins.carry(replacement_loss, tmp39) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    share_slope_error = twins.choose(tmp6, twins.carry(tmp8, twins.splat(1.1102230246251565e-15)), twins.splat(0.0))
    customer_share_error = twins.choose(tmp6, twins.carry(tmp31, twins.splat(4.440892098500626e-16)) + twins.carry(tmp7, share_slope_error), twins.splat(0.0))
    tmp42 = integrals[9] + twins.carry(tmp11, customer_share_error) + twins.carry(customer_share_1 * tmp10, failure_error) + twins.carry(tmp32, tmp40)
    reward_customer_share_error = twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, tmp42 + twins.carry(tmp33, twins.splat(2.220446049250313e-16)))
    customer_cost_error = twins.carry(customer_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp34, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error + reward_customer_share_error + twins.carry(tmp34, twins.splat(2.220446049250313e-16)))
    tmp43 = twins.splat(1.0) / expected_length
    tmp44 = 1.1102230246251565e-15 + twins.carry(tmp43, expected_length_error)
    cost_rate_error = twins.carry(tmp43, expected_cost_error) + twins.carry(cost_rate, tmp44)
    customer_cost_rate_error = twins.carry(tmp43, customer_cost_error) + twins.carry(customer_cost_rate, tmp44)
    replacements_error = twins.carry(replacements, twins.splat(2.220446049250313e-16)) + twins.carry(failure, cycles_error) + twins.carry(cycles, failure_error)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = replacements_error


renewing = runtime.Kernel(
    module=__name__,
    name="renewing",
    twin=_renewing,
    sizes={
        'modes': (),
        'renews': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _refund_mixed(
    work, modes, states, discount_rate, free_period, length, fraction, price, salvage,
    lifetimes, values, errors
):
    """A refund at the first failure. 101 operations."""
    tmp1 = twins.splat(0.0)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp2 = twins.log(length)
    for m in range(modes):
        at[0] = length
        at[1] = tmp2
        twins.call(lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp3 = twins.expm1(-cumulative_hazard)
        tmp4 = twins.log1p(fraction[m] * tmp3)
        tmp1 = tmp1 + tmp4

    tmp5 = -discount_rate
    tmp6 = tmp5 * length
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp7 = twins.less(free_period, length)
    tmp8 = twins.choose(tmp7, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp9 = twins.expm1(tmp1)
    tmp10 = twins.exp(tmp6)
    failure = -tmp9
    tmp11 = failure * tmp10

    def integrands(x, out):
        x_1 = x[0]
        log_x = x[1]
        tmp12 = twins.splat(0.0)
        for m_1 in range(modes):
            at_1[0] = x_1
            at_1[1] = log_x
            twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp13 = twins.expm1(-cumulative_hazard_1)
            tmp14 = twins.log1p(fraction[m_1] * tmp13)
            tmp12 = tmp12 + tmp14

        share = tmp8 * (length - x_1)
        survival = twins.splat(1.0)
        tmp15 = twins.expm1(tmp12)
        tmp16 = twins.exp(tmp5 * x_1)
        failure_1 = -tmp15
        tmp17 = discount_rate * failure_1 * tmp16
        tmp18 = twins.choose(twins.less(free_period, x_1), (tmp8 * tmp16 + discount_rate * share * tmp16) * failure_1, tmp17)
        for m_2 in range(modes):
            at_2[0] = x_1
            at_2[1] = log_x
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp19 = twins.expm1(-cumulative_hazard_2)
            survival = survival * (1.0 + fraction[m_2] * tmp19)

        out[0] = tmp17
        out[1] = tmp18
        out[2] = survival

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 6)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 3, 3, twins.splat(0.0), length, cuts, 1, integrals)
    tmp20 = tmp11 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp20 * salvage_here
    share_1 = twins.choose(tmp7, twins.splat(0.0), twins.splat(1.0))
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
    tmp23 = twins.carry(tmp6, twins.splat(2.220446049250313e-16))
    tmp24 = twins.splat(0.0)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    for m_3 in range(modes):
        fraction_here = fraction[m_3]
        at_3[0] = length
        at_3[1] = tmp2
        twins.call(lifetimes[m_3], at_3, lifetimes_out_3)
        cumulative_hazard_3 = lifetimes_out_3[0]
        cumulative_hazard_error = twins.carry(cumulative_hazard_3, twins.splat(1.4210854715202004e-14))
        tmp25 = twins.expm1(-cumulative_hazard_3)
        tmp26 = fraction_here * tmp25
        tmp27 = twins.carry(tmp26, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_here, twins.carry(1.0 + tmp25, cumulative_hazard_error) + twins.carry(tmp25, twins.splat(8.881784197001252e-16)))
        tmp28 = twins.log1p(tmp26)
        tmp29 = 2.0 * twins.carry(tmp28, twins.splat(8.881784197001252e-16)) + twins.carry(twins.splat(1.0) / (1.0 + tmp26), tmp27)
        tmp24 = tmp24 + tmp29

    failure_error = twins.carry(1.0 + tmp9, tmp24) + twins.carry(tmp9, twins.splat(8.881784197001252e-16))
    tmp30 = integrals[3] + twins.carry(tmp11, 1.1102230246251565e-15 + tmp23) + twins.carry(tmp20, twins.splat(2.220446049250313e-16))
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp30 + twins.carry(tmp10, failure_error))
    tmp31 = integrals[4] + twins.carry(share_1 * tmp10, failure_error) + twins.carry(tmp21, 1.3322676295501878e-15 + tmp23)
    reward_refund_cost_error = twins.carry(reward_refund_cost, twins.splat(2.220446049250313e-16)) + twins.carry(price_here, tmp31 + twins.carry(tmp22, twins.splat(2.220446049250313e-16)))
    expected_cost_error = reward_salvage_error + reward_refund_cost_error + twins.carry(expected_cost, twins.splat(2.220446049250313e-16))
    reward_length_error = integrals[5]
    tmp32 = twins.splat(1.0) / reward_length
    cost_rate_error = twins.carry(tmp32, expected_cost_error) + twins.carry(cost_rate, 1.1102230246251565e-15 + twins.carry(tmp32, reward_length_error))

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.refund_cost = reward_refund_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = reward_length_error
    errors.cost_rate = cost_rate_error
    errors.refunds = failure_error


refund_mixed = runtime.Kernel(
    module=__name__,
    name="refund_mixed",
    twin=_refund_mixed,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
    },
    arrays={
        'fraction': ('modes',),
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'refunds': (),
    },
    driver_depth=1,
)


def _renewing_mixed(
    work, modes, renews, states, discount_rate, free_period, length, replacement_loss, fraction,
    replacement_cost, salvage, lifetimes, values, errors
):
    """A new unit with a new warranty. 231 operations."""
    tmp1 = twins.splat(0.0)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp2 = twins.log(length)
    for m in range(modes):
        at[0] = length
        at[1] = tmp2
        twins.call(lifetimes[m], at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp3 = twins.expm1(-cumulative_hazard)
        tmp4 = twins.log1p(fraction[m] * tmp3)
        tmp1 = tmp1 + tmp4

    tmp5 = -discount_rate
    tmp6 = tmp5 * length
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp7 = twins.less(free_period, length)
    tmp8 = length - free_period
    tmp9 = twins.splat(1.0) / tmp8
    share_slope = twins.choose(tmp7, tmp9, twins.splat(0.0))
    lifetimes_out_2 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp10 = twins.expm1(tmp1)
    tmp11 = twins.exp(tmp6)
    failure = -tmp10
    tmp12 = failure * tmp11

    def integrands(x, out):
        x_1 = x[0]
        log_x = x[1]
        tmp13 = twins.splat(0.0)
        for m_1 in range(modes):
            at_1[0] = x_1
            at_1[1] = log_x
            twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp14 = twins.expm1(-cumulative_hazard_1)
            tmp15 = twins.log1p(fraction[m_1] * tmp14)
            tmp13 = tmp13 + tmp15

        tmp16 = twins.less(free_period, x_1)
        share = share_slope * (length - x_1)
        survival = twins.splat(1.0)
        tmp17 = twins.expm1(tmp13)
        tmp18 = twins.exp(tmp5 * x_1)
        failure_1 = -tmp17
        tmp19 = discount_rate * failure_1 * tmp18
        tmp20 = share_slope * tmp18
        for m_2 in range(modes):
            at_2[0] = x_1
            at_2[1] = log_x
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            tmp21 = twins.expm1(-cumulative_hazard_2)
            survival = survival * (1.0 + fraction[m_2] * tmp21)

        reward_discounted_length_integrand = survival * tmp18
        customer_share = share_slope * (x_1 - free_period)
        out[0] = tmp19
        out[1] = twins.choose(tmp16, (tmp20 + discount_rate * share * tmp18) * failure_1, tmp19)
        out[2] = reward_discounted_length_integrand
        out[3] = survival
        out[4] = twins.choose(tmp16, (discount_rate * customer_share * tmp18 - tmp20) * failure_1, twins.splat(0.0))

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 10)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 5, 5, twins.splat(0.0), length, cuts, 1, integrals)
    tmp22 = tmp12 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp22 * salvage_here
    share_1 = twins.choose(tmp7, twins.splat(0.0), twins.splat(1.0))
    tmp23 = failure * share_1 * tmp11
    tmp24 = tmp23 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp24 * replacement_cost_here
    tmp25 = reward_replacement_cost - reward_salvage
    tmp26 = 0 < renews
    tmp27 = twins.mask_of(tmp26) & twins.less(twins.splat(0.0), discount_rate)
    reward_discounted_length = integrals[2]
    tmp28 = discount_rate * reward_discounted_length
    survival_1 = twins.splat(1.0)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    for m_3 in range(modes):
        at_3[0] = length
        at_3[1] = tmp2
        twins.call(lifetimes[m_3], at_3, lifetimes_out_3)
        cumulative_hazard_3 = lifetimes_out_3[0]
        tmp29 = twins.expm1(-cumulative_hazard_3)
        survival_1 = survival_1 * (1.0 + fraction[m_3] * tmp29)

    tmp30 = survival_1 * tmp11
    tmp31 = tmp28 + tmp30
    tmp32 = twins.splat(1.0) / tmp31
    cycles = twins.splat(0.0)
    tmp33 = twins.splat(1.0) / survival_1
    if tmp26:
        cycles = tmp33
    tmp34 = not tmp26
    if tmp34:
        cycles = twins.splat(1.0)
    discounted_cycles = twins.choose(tmp27, tmp32, cycles)
    expected_cost = tmp25 * discounted_cycles
    replacement_cost_1 = reward_replacement_cost * discounted_cycles
    tmp35 = -reward_salvage
    salvage_1 = tmp35 * discounted_cycles
    reward_length = integrals[3]
    expected_length = reward_length * cycles
    reward_customer_losses = replacement_loss * tmp22
    tmp36 = tmp8 * share_slope
    customer_share_1 = twins.choose(tmp7, tmp36, twins.splat(0.0))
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
    tmp40 = twins.carry(tmp6, twins.splat(2.220446049250313e-16))
    tmp41 = 1.1102230246251565e-15 + tmp40
    tmp42 = twins.splat(0.0)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    for m_4 in range(modes):
        fraction_here = fraction[m_4]
        at_4[0] = length
        at_4[1] = tmp2
        twins.call(lifetimes[m_4], at_4, lifetimes_out_4)
        cumulative_hazard_4 = lifetimes_out_4[0]
        cumulative_hazard_error = twins.carry(cumulative_hazard_4, twins.splat(1.4210854715202004e-14))
        tmp43 = twins.expm1(-cumulative_hazard_4)
        tmp44 = fraction_here * tmp43
        tmp45 = 1.0 + tmp44
        tmp46 = twins.carry(tmp44, twins.splat(2.220446049250313e-16)) + twins.carry(tmp45, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_here, twins.carry(1.0 + tmp43, cumulative_hazard_error) + twins.carry(tmp43, twins.splat(8.881784197001252e-16)))
        tmp42 = tmp42 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / tmp45, tmp46))

    survival_error = twins.carry(survival_1, tmp42)
    tmp47 = twins.carry(discount_rate, reward_discounted_length_error) + twins.carry(tmp28, twins.splat(2.220446049250313e-16)) + twins.carry(tmp30, tmp41) + twins.carry(tmp31, twins.splat(2.220446049250313e-16))
    cycles_error = twins.splat(0.0)
    tmp48 = twins.carry(tmp33, 8.881784197001252e-16 + twins.carry(tmp33, survival_error))
    if tmp26:
        cycles_error = tmp48
    else:
        cycles_error = twins.splat(0.0)
    discounted_cycles_error = twins.choose(tmp27, twins.carry(tmp32, 8.881784197001252e-16 + twins.carry(tmp32, tmp47 + twins.carry(tmp11, survival_error))), cycles_error)
    tmp49 = twins.splat(0.0)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    for m_5 in range(modes):
        fraction_here_1 = fraction[m_5]
        at_5[0] = length
        at_5[1] = tmp2
        twins.call(lifetimes[m_5], at_5, lifetimes_out_5)
        cumulative_hazard_5 = lifetimes_out_5[0]
        cumulative_hazard_error_1 = twins.carry(cumulative_hazard_5, twins.splat(1.4210854715202004e-14))
        tmp50 = twins.expm1(-cumulative_hazard_5)
        tmp51 = fraction_here_1 * tmp50
        tmp52 = twins.carry(tmp51, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_here_1, twins.carry(1.0 + tmp50, cumulative_hazard_error_1) + twins.carry(tmp50, twins.splat(8.881784197001252e-16)))
        tmp53 = twins.log1p(tmp51)
        tmp54 = 2.0 * twins.carry(tmp53, twins.splat(8.881784197001252e-16)) + twins.carry(twins.splat(1.0) / (1.0 + tmp51), tmp52)
        tmp49 = tmp49 + tmp54

    failure_error = twins.carry(1.0 + tmp10, tmp49) + twins.carry(tmp10, twins.splat(8.881784197001252e-16))
    tmp55 = integrals[5] + twins.carry(tmp12, tmp41) + twins.carry(tmp22, twins.splat(2.220446049250313e-16)) + twins.carry(tmp11, failure_error)
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp55)
    tmp56 = 1.3322676295501878e-15 + tmp40
    tmp57 = integrals[6] + twins.carry(share_1 * tmp11, failure_error) + twins.carry(tmp23, tmp56) + twins.carry(tmp24, twins.splat(2.220446049250313e-16))
    reward_replacement_cost_error = twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, tmp57)
    expected_cost_error = twins.carry(expected_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp25, discounted_cycles_error) + twins.carry(discounted_cycles, reward_salvage_error + reward_replacement_cost_error + twins.carry(tmp25, twins.splat(2.220446049250313e-16)))
    replacement_cost_error = twins.carry(replacement_cost_1, twins.splat(2.220446049250313e-16)) + twins.carry(reward_replacement_cost, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error)
    salvage_error = twins.carry(tmp35, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error) + twins.carry(salvage_1, twins.splat(2.220446049250313e-16))
    reward_length_error = integrals[8]
    expected_length_error = twins.carry(expected_length, twins.splat(2.220446049250313e-16)) + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
    reward_customer_losses_error = twins.carry(replacement_loss, tmp55) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    share_slope_error = twins.choose(tmp7, twins.carry(tmp9, twins.splat(1.1102230246251565e-15)), twins.splat(0.0))
    customer_share_error = twins.choose(tmp7, twins.carry(tmp36, twins.splat(4.440892098500626e-16)) + twins.carry(tmp8, share_slope_error), twins.splat(0.0))
    tmp58 = integrals[9] + twins.carry(tmp12, customer_share_error) + twins.carry(customer_share_1 * tmp11, failure_error) + twins.carry(tmp37, tmp56)
    reward_customer_share_error = twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, tmp58 + twins.carry(tmp38, twins.splat(2.220446049250313e-16)))
    customer_cost_error = twins.carry(customer_cost, twins.splat(2.220446049250313e-16)) + twins.carry(tmp39, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error + reward_customer_share_error + twins.carry(tmp39, twins.splat(2.220446049250313e-16)))
    tmp59 = twins.splat(1.0) / expected_length
    tmp60 = 1.1102230246251565e-15 + twins.carry(tmp59, expected_length_error)
    cost_rate_error = twins.carry(tmp59, expected_cost_error) + twins.carry(cost_rate, tmp60)
    customer_cost_rate_error = twins.carry(tmp59, customer_cost_error) + twins.carry(customer_cost_rate, tmp60)
    replacements_error = twins.carry(replacements, twins.splat(2.220446049250313e-16)) + twins.carry(failure, cycles_error) + twins.carry(cycles, failure_error)

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = replacement_cost_error
    errors.salvage = salvage_error
    errors.expected_length = expected_length_error
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = replacements_error


renewing_mixed = runtime.Kernel(
    module=__name__,
    name="renewing_mixed",
    twin=_renewing_mixed,
    sizes={
        'modes': (),
        'renews': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _replacement(
    work, modes, states, discount_rate, free_period, length, replacement_loss, fraction,
    replacement_cost, salvage, lifetimes, values, errors
):
    """A new unit for what is left of the warranty, by the renewal equation. 128 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)

    def terms(x, out):
        age = x[0]
        survival = twins.splat(1.0)
        tmp1 = twins.log(age)
        for m in range(modes):
            at[0] = age
            at[1] = tmp1
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp2 = twins.expm1(-cumulative_hazard)
            survival = survival * (1.0 + fraction[m] * tmp2)

        tmp3 = twins.splat(0.0)
        for m_1 in range(modes):
            at_1[0] = age
            at_1[1] = tmp1
            twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp4 = twins.expm1(-cumulative_hazard_1)
            tmp5 = twins.log1p(fraction[m_1] * tmp4)
            tmp3 = tmp3 + tmp5

        tmp6 = twins.expm1(tmp3)
        failure = -tmp6
        out[0] = survival
        out[1] = failure
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    cuts = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 1, length, cuts, 0)
    reward_replacements = twins.curve_value(renewals, 0, length)
    tmp7 = -discount_rate
    tmp8 = tmp7 * length
    tmp9 = twins.less(free_period, length)
    tmp10 = length - free_period
    tmp11 = twins.splat(1.0) / tmp10
    share_slope = twins.choose(tmp9, tmp11, twins.splat(0.0))
    tmp12 = twins.exp(tmp8)
    tmp13 = reward_replacements * tmp12

    def integrands(x, out):
        x_1 = x[0]
        tmp14 = twins.curve_value(renewals, 0, x_1)
        tmp15 = twins.less(free_period, x_1)
        share = share_slope * (length - x_1)
        customer_share = share_slope * (x_1 - free_period)
        tmp16 = twins.curve_error(renewals, 0, x_1)
        tmp17 = twins.exp(tmp7 * x_1)
        tmp18 = discount_rate * tmp14 * tmp17
        tmp19 = share_slope * tmp17
        tmp20 = tmp19 + discount_rate * share * tmp17
        tmp21 = discount_rate * customer_share * tmp17 - tmp19
        tmp22 = twins.carry(discount_rate * tmp17, tmp16)
        out[0] = tmp18
        out[1] = twins.choose(tmp15, tmp20 * tmp14, tmp18)
        out[2] = twins.choose(tmp15, tmp21 * tmp14, twins.splat(0.0))
        out[3] = tmp22
        out[4] = twins.choose(tmp15, twins.carry(tmp20, tmp16), tmp22)
        out[5] = twins.choose(tmp15, twins.carry(tmp21, tmp16), twins.splat(0.0))

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period
    integrals = twins.buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 6, 3, twins.splat(0.0), length, cuts_1, 1, integrals)
    integrals[6] = integrals[6] + twins.magnitude(integrals[3])
    integrals[7] = integrals[7] + twins.magnitude(integrals[4])
    integrals[8] = integrals[8] + twins.magnitude(integrals[5])
    tmp23 = tmp13 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp23 * salvage_here
    share_1 = twins.choose(tmp9, twins.splat(0.0), twins.splat(1.0))
    tmp24 = reward_replacements * share_1 * tmp12
    tmp25 = tmp24 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp25 * replacement_cost_here
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp23
    tmp26 = tmp10 * share_slope
    customer_share_1 = twins.choose(tmp9, tmp26, twins.splat(0.0))
    tmp27 = reward_replacements * customer_share_1 * tmp12
    tmp28 = tmp27 + integrals[2]
    reward_customer_share = tmp28 * replacement_cost_here
    customer_cost = reward_customer_losses + reward_customer_share
    cost_rate = expected_cost / length
    customer_cost_rate = customer_cost / length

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
    tmp29 = twins.carry(tmp8, twins.splat(2.220446049250313e-16))
    reward_replacements_error = twins.curve_error(renewals, 0, length)
    tmp30 = integrals[6] + twins.carry(tmp13, 1.1102230246251565e-15 + tmp29) + twins.carry(tmp23, twins.splat(2.220446049250313e-16))
    tmp31 = tmp30 + twins.carry(tmp12, reward_replacements_error)
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp31)
    tmp32 = 1.3322676295501878e-15 + tmp29
    tmp33 = integrals[7] + twins.carry(share_1 * tmp12, reward_replacements_error) + twins.carry(tmp24, tmp32) + twins.carry(tmp25, twins.splat(2.220446049250313e-16))
    reward_replacement_cost_error = twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, tmp33)
    expected_cost_error = reward_salvage_error + reward_replacement_cost_error + twins.carry(expected_cost, twins.splat(2.220446049250313e-16))
    reward_customer_losses_error = twins.carry(replacement_loss, tmp31) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    share_slope_error = twins.choose(tmp9, twins.carry(tmp11, twins.splat(1.1102230246251565e-15)), twins.splat(0.0))
    customer_share_error = twins.choose(tmp9, twins.carry(tmp26, twins.splat(4.440892098500626e-16)) + twins.carry(tmp10, share_slope_error), twins.splat(0.0))
    tmp34 = integrals[8] + twins.carry(tmp13, customer_share_error) + twins.carry(customer_share_1 * tmp12, reward_replacements_error) + twins.carry(tmp27, tmp32)
    reward_customer_share_error = twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, tmp34 + twins.carry(tmp28, twins.splat(2.220446049250313e-16)))
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + twins.carry(customer_cost, twins.splat(2.220446049250313e-16))
    tmp35 = twins.splat(1.0) / length
    cost_rate_error = twins.carry(tmp35, expected_cost_error) + twins.carry(cost_rate, twins.splat(1.1102230246251565e-15))
    customer_cost_rate_error = twins.carry(tmp35, customer_cost_error) + twins.carry(customer_cost_rate, twins.splat(1.1102230246251565e-15))

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = twins.splat(0.0)
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = reward_replacements_error


replacement = runtime.Kernel(
    module=__name__,
    name="replacement",
    twin=_replacement,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _gamma_replacement(
    work, states, discount_rate, free_period, length, replacement_loss, scale, shape,
    replacement_cost, salvage, values, errors
):
    """A new unit for what is left of the warranty, by the transform of a gamma life. 190 operations."""
    salvage_here = salvage[0]
    tmp1 = twins.less(free_period, length)
    share_slope = twins.splat(1.0) / (length - free_period)
    tmp2 = tmp1 & (twins.at_most(length, free_period) | twins.less(twins.splat(0.0), share_slope))
    share_slope_1 = twins.choose(tmp1, share_slope, twins.splat(0.0))

    def transforms(x, out):
        s_re = x[0]
        s_im = x[1]
        tmp3 = scale * (discount_rate + s_re)
        tmp4 = scale * s_im
        tmp5 = tmp4 * tmp4
        tmp6 = twins.arctan2(tmp4, tmp3 + 1.0)
        tmp7 = twins.log1p(tmp3 * (tmp3 + 2.0) + tmp5)
        tmp8 = 0.5 * (shape * tmp6)
        tmp9 = twins.expm1(shape * (0.5 * tmp7))
        tmp10 = twins.sin(tmp8)
        tmp11 = twins.cos(tmp8)
        tmp12 = 2.0 * (tmp9 + 1.0) * tmp10
        tmp13 = tmp9 - tmp12 * tmp10
        tmp14 = tmp12 * tmp11
        tmp15 = s_re * tmp13 - s_im * tmp14
        tmp16 = s_re * tmp14 + s_im * tmp13
        tmp17 = twins.splat(1.0) / (twins.magnitude(tmp15) + twins.magnitude(tmp16))
        tmp18 = tmp15 * tmp17
        tmp19 = tmp16 * tmp17
        tmp20 = tmp17 / (tmp18 * tmp18 + tmp19 * tmp19)
        out[0] = tmp18 * tmp20
        out[4] = -(tmp19 * tmp20)
        tmp21 = s_re * s_re - s_im * s_im
        tmp22 = s_re * s_im + s_im * s_re
        tmp23 = twins.splat(1.0) / (twins.magnitude(tmp21) + twins.magnitude(tmp22))
        tmp24 = tmp21 * tmp23
        tmp25 = tmp22 * tmp23
        tmp26 = tmp23 / (tmp24 * tmp24 + tmp25 * tmp25)
        tmp27 = share_slope_1 * (tmp24 * tmp26)
        tmp28 = share_slope_1 * -(tmp25 * tmp26)
        tmp29 = twins.splat(1.0) / (twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp30 = s_re * tmp29
        tmp31 = s_im * tmp29
        tmp32 = tmp29 / (tmp30 * tmp30 + tmp31 * tmp31)
        tmp33 = tmp30 * tmp32
        tmp34 = -(tmp31 * tmp32)
        tmp35 = twins.choose(tmp2, tmp27, tmp33)
        tmp36 = twins.choose(tmp2, tmp28, tmp34)
        tmp37 = twins.splat(1.0) / (twins.magnitude(tmp13) + twins.magnitude(tmp14))
        tmp38 = tmp13 * tmp37
        tmp39 = tmp14 * tmp37
        tmp40 = tmp37 / (tmp38 * tmp38 + tmp39 * tmp39)
        tmp41 = tmp38 * tmp40
        tmp42 = -(tmp39 * tmp40)
        out[1] = tmp35 * tmp41 - tmp36 * tmp42
        out[5] = tmp35 * tmp42 + tmp36 * tmp41
        tmp43 = twins.choose(tmp2, tmp33 - tmp27, twins.splat(0.0))
        tmp44 = twins.choose(tmp2, tmp34 - tmp28, twins.splat(0.0))
        out[2] = tmp43 * tmp41 - tmp44 * tmp42
        out[6] = tmp43 * tmp42 + tmp44 * tmp41
        tmp45 = scale * s_re
        tmp46 = twins.arctan2(tmp4, tmp45 + 1.0)
        tmp47 = twins.log1p(tmp45 * (tmp45 + 2.0) + tmp5)
        tmp48 = 0.5 * (shape * tmp46)
        tmp49 = twins.expm1(shape * (0.5 * tmp47))
        tmp50 = twins.sin(tmp48)
        tmp51 = twins.cos(tmp48)
        tmp52 = 2.0 * (tmp49 + 1.0) * tmp50
        tmp53 = tmp49 - tmp52 * tmp50
        tmp54 = tmp52 * tmp51
        tmp55 = s_re * tmp53 - s_im * tmp54
        tmp56 = s_re * tmp54 + s_im * tmp53
        tmp57 = twins.splat(1.0) / (twins.magnitude(tmp55) + twins.magnitude(tmp56))
        tmp58 = tmp55 * tmp57
        tmp59 = tmp56 * tmp57
        tmp60 = tmp57 / (tmp58 * tmp58 + tmp59 * tmp59)
        reward_replacements_transform_re = tmp58 * tmp60
        reward_replacements_transform_im = -(tmp59 * tmp60)
        out[3] = reward_replacements_transform_re
        out[7] = reward_replacements_transform_im

    inverses = twins.buffer(work, 8)

    # Solve for inverses: the values, and then their errors.
    twins.invert(work, transforms, 4, length, discount_rate + twins.splat(1.0) / scale, inverses)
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
    reward_replacement_cost_error = twins.carry(reward_replacement_cost, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, inverses[5])
    tmp62 = inverses[4]
    reward_salvage_error = twins.carry(reward_salvage, twins.splat(2.220446049250313e-16)) + twins.carry(salvage_here, tmp62)
    expected_cost_error = reward_replacement_cost_error + reward_salvage_error + twins.carry(expected_cost, twins.splat(2.220446049250313e-16))
    reward_customer_losses_error = twins.carry(replacement_loss, tmp62) + twins.carry(reward_customer_losses, twins.splat(2.220446049250313e-16))
    reward_customer_share_error = twins.carry(reward_customer_share, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_here, inverses[6])
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + twins.carry(customer_cost, twins.splat(2.220446049250313e-16))
    tmp63 = twins.splat(1.0) / length
    cost_rate_error = twins.carry(tmp63, expected_cost_error) + twins.carry(cost_rate, twins.splat(1.1102230246251565e-15))
    customer_cost_rate_error = twins.carry(tmp63, customer_cost_error) + twins.carry(customer_cost_rate, twins.splat(1.1102230246251565e-15))
    reward_replacements_error = inverses[7]

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = twins.splat(0.0)
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = reward_replacements_error


gamma_replacement = runtime.Kernel(
    module=__name__,
    name="gamma_replacement",
    twin=_gamma_replacement,
    sizes={
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
        'scale': (),
        'shape': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'cost_rate': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)
