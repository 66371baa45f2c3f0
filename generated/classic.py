"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _classic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _refund(
    work, modes, states, discount_rate, free_period, length, price, salvage, lifetimes, values,
    errors
):
    """A refund at the first failure. 145 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        salvage_here = salvage[0]
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp2 = twins.log(length)
        at[0] = length
        at[1] = tmp2
        tmp3 = lifetimes[0]
        twins.call(tmp3, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        tmp4 = twins.less(free_period, length)
        share_slope = twins.choose(tmp4, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
        tmp5 = -share_slope
        tmp6 = twins.expm1(-cumulative_hazard)
        failure = -tmp6
        reward_salvage = salvage_here * failure

        def integrands(x, out):
            x_1 = x[0]
            at_1[0] = x_1
            at_1[1] = x[1]
            twins.call(tmp3, at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp7 = -cumulative_hazard_1
            tmp8 = twins.expm1(tmp7)
            survival = twins.exp(tmp7)
            failure_1 = -tmp8
            out[0] = failure_1 * twins.choose(twins.less(free_period, x_1), tmp5, twins.splat(0.0))
            out[1] = survival

        cuts = twins.buffer(work, 1)
        cuts[0] = free_period
        integrals = twins.buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, True, twins.splat(0.0), length, cuts, 1, integrals)
        share = twins.choose(tmp4, twins.splat(0.0), twins.splat(1.0))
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
        cumulative_hazard_error = twins.magnitude(cumulative_hazard) * 1.4210854715202004e-14
        failure_error = twins.carry(1.0 + tmp6, cumulative_hazard_error) + twins.magnitude(tmp6) * 8.881784197001252e-16
        tmp11 = integrals[2] + twins.magnitude(tmp9) * 2.220446049250313e-16 + twins.magnitude(tmp10) * 2.220446049250313e-16
        reward_refund_cost_error = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16 + twins.carry(price_here, tmp11 + twins.carry(share, failure_error))
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, failure_error)
        expected_cost_error = reward_refund_cost_error + reward_salvage_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
        reward_length_error = integrals[3]
        tmp12 = twins.splat(1.0) / reward_length
        cost_rate_error = twins.carry(tmp12, expected_cost_error) + twins.carry(cost_rate, 1.1102230246251565e-15 + twins.carry(tmp12, reward_length_error))

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.refund_cost = reward_refund_cost_error
        errors.salvage = reward_salvage_error
        errors.expected_length = reward_length_error
        errors.cost_rate = cost_rate_error
        errors.refunds = failure_error
    else:
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        tmp13 = twins.log(length)
        at_2[0] = length
        at_2[1] = tmp13
        tmp14 = lifetimes[0]
        twins.call(tmp14, at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp15 = -discount_rate
        tmp16 = tmp15 * length
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        tmp17 = twins.less(free_period, length)
        share_slope_1 = twins.choose(tmp17, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
        tmp18 = -share_slope_1
        tmp19 = twins.expm1(-cumulative_hazard_2)
        tmp20 = twins.exp(tmp16)
        failure_2 = -tmp19
        tmp21 = failure_2 * tmp20

        def integrands_1(x, out):
            x_2 = x[0]
            at_3[0] = x_2
            at_3[1] = x[1]
            twins.call(tmp14, at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp22 = -cumulative_hazard_3
            tmp23 = twins.less(free_period, x_2)
            share_1 = twins.choose(tmp23, share_slope_1 * (length - x_2), twins.splat(1.0))
            tmp24 = twins.expm1(tmp22)
            tmp25 = twins.exp(tmp15 * x_2)
            survival_1 = twins.exp(tmp22)
            failure_3 = -tmp24
            tmp26 = (discount_rate * share_1 * tmp25 - twins.choose(tmp23, tmp18, twins.splat(0.0)) * tmp25) * failure_3
            out[0] = discount_rate * failure_3 * tmp25
            out[1] = tmp26
            out[2] = survival_1

        cuts_1 = twins.buffer(work, 1)
        cuts_1[0] = free_period
        integrals_1 = twins.buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 3, 3, True, twins.splat(0.0), length, cuts_1, 1, integrals_1)
        tmp27 = tmp21 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp27 * salvage_here_1
        share_2 = twins.choose(tmp17, twins.splat(0.0), twins.splat(1.0))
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
        tmp30 = twins.magnitude(tmp16) * 2.220446049250313e-16
        cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
        failure_error_1 = twins.carry(1.0 + tmp19, cumulative_hazard_error_1) + twins.magnitude(tmp19) * 8.881784197001252e-16
        tmp31 = integrals_1[3] + twins.carry(tmp21, 1.1102230246251565e-15 + tmp30) + twins.magnitude(tmp27) * 2.220446049250313e-16
        reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, tmp31 + twins.carry(tmp20, failure_error_1))
        tmp32 = integrals_1[4] + twins.carry(share_2 * tmp20, failure_error_1) + twins.carry(tmp28, 1.3322676295501878e-15 + tmp30)
        reward_refund_cost_error_1 = twins.magnitude(reward_refund_cost_1) * 2.220446049250313e-16 + twins.carry(price_here_1, tmp32 + twins.magnitude(tmp29) * 2.220446049250313e-16)
        expected_cost_error_1 = reward_salvage_error_1 + reward_refund_cost_error_1 + twins.magnitude(expected_cost_1) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[5]
        tmp33 = twins.splat(1.0) / reward_length_1
        cost_rate_error_1 = twins.carry(tmp33, expected_cost_error_1) + twins.carry(cost_rate_1, 1.1102230246251565e-15 + twins.carry(tmp33, reward_length_error_1))

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.refund_cost = reward_refund_cost_error_1
        errors.salvage = reward_salvage_error_1
        errors.expected_length = reward_length_error_1
        errors.cost_rate = cost_rate_error_1
        errors.refunds = failure_error_1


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
    """A new unit with a new warranty at each failure. 361 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        salvage_here = salvage[0]
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp2 = twins.log(length)
        at[0] = length
        at[1] = tmp2
        tmp3 = lifetimes[0]
        twins.call(tmp3, at, lifetimes_out)
        cumulative_hazard = lifetimes_out[0]
        tmp4 = -cumulative_hazard
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        tmp5 = twins.less(free_period, length)
        tmp6 = length - free_period
        tmp7 = twins.splat(1.0) / tmp6
        share_slope = twins.choose(tmp5, tmp7, twins.splat(0.0))
        tmp8 = -share_slope
        tmp9 = twins.expm1(tmp4)
        failure = -tmp9
        reward_salvage = salvage_here * failure

        def integrands(x, out):
            x_1 = x[0]
            at_1[0] = x_1
            at_1[1] = x[1]
            twins.call(tmp3, at_1, lifetimes_out_1)
            cumulative_hazard_1 = lifetimes_out_1[0]
            tmp10 = -cumulative_hazard_1
            tmp11 = twins.less(free_period, x_1)
            tmp12 = twins.expm1(tmp10)
            survival = twins.exp(tmp10)
            failure_1 = -tmp12
            out[0] = failure_1 * twins.choose(tmp11, tmp8, twins.splat(0.0))
            out[1] = survival
            out[2] = failure_1 * twins.choose(tmp11, share_slope, twins.splat(0.0))

        cuts = twins.buffer(work, 1)
        cuts[0] = free_period
        integrals = twins.buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 3, 3, True, twins.splat(0.0), length, cuts, 1, integrals)
        share = twins.choose(tmp5, twins.splat(0.0), twins.splat(1.0))
        tmp13 = failure * share
        tmp14 = tmp13 - integrals[0]
        replacement_cost_here = replacement_cost[0]
        reward_replacement_cost = tmp14 * replacement_cost_here
        tmp15 = reward_replacement_cost - reward_salvage
        tmp16 = 0 < renews
        cycles = twins.splat(0.0)
        survival_1 = twins.exp(tmp4)
        tmp17 = twins.splat(1.0) / survival_1
        if tmp16:
            cycles = tmp17
        tmp18 = not tmp16
        if tmp18:
            cycles = twins.splat(1.0)
        expected_cost = tmp15 * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        tmp19 = -reward_salvage
        salvage_1 = tmp19 * cycles
        reward_length = integrals[1]
        expected_length = reward_length * cycles
        reward_customer_losses = replacement_loss * failure
        tmp20 = tmp6 * share_slope
        customer_share = twins.choose(tmp5, tmp20, twins.splat(0.0))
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
        cycles_error = twins.splat(0.0)
        cumulative_hazard_error = twins.magnitude(cumulative_hazard) * 1.4210854715202004e-14
        tmp24 = twins.carry(tmp17, 1.7763568394002505e-15 + cumulative_hazard_error)
        if tmp16:
            cycles_error = tmp24
        else:
            cycles_error = twins.splat(0.0)
        failure_error = twins.carry(1.0 + tmp9, cumulative_hazard_error) + twins.magnitude(tmp9) * 8.881784197001252e-16
        tmp25 = integrals[3] + twins.magnitude(tmp13) * 2.220446049250313e-16 + twins.magnitude(tmp14) * 2.220446049250313e-16
        reward_replacement_cost_error = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp25 + twins.carry(share, failure_error))
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, failure_error)
        expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp15, cycles_error) + twins.carry(cycles, reward_replacement_cost_error + reward_salvage_error + twins.magnitude(tmp15) * 2.220446049250313e-16)
        replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, cycles_error) + twins.carry(cycles, reward_replacement_cost_error)
        salvage_error = twins.carry(tmp19, cycles_error) + twins.carry(-cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[4]
        expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
        reward_customer_losses_error = twins.carry(replacement_loss, failure_error) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
        share_slope_error = twins.choose(tmp5, twins.magnitude(tmp7) * 1.1102230246251565e-15, twins.splat(0.0))
        customer_share_error = twins.choose(tmp5, twins.magnitude(tmp20) * 4.440892098500626e-16 + twins.carry(tmp6, share_slope_error), twins.splat(0.0))
        tmp26 = integrals[5] + twins.magnitude(tmp21) * 2.220446049250313e-16 + twins.magnitude(tmp22) * 2.220446049250313e-16
        reward_customer_share_error = twins.magnitude(reward_customer_share) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp26 + twins.carry(failure, customer_share_error) + twins.carry(customer_share, failure_error))
        customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp23, cycles_error) + twins.carry(cycles, reward_customer_losses_error + reward_customer_share_error + twins.magnitude(tmp23) * 2.220446049250313e-16)
        tmp27 = twins.splat(1.0) / expected_length
        tmp28 = 1.1102230246251565e-15 + twins.carry(tmp27, expected_length_error)
        cost_rate_error = twins.carry(tmp27, expected_cost_error) + twins.carry(cost_rate, tmp28)
        customer_cost_rate_error = twins.carry(tmp27, customer_cost_error) + twins.carry(customer_cost_rate, tmp28)
        replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(failure, cycles_error) + twins.carry(cycles, failure_error)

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
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        tmp29 = twins.log(length)
        at_2[0] = length
        at_2[1] = tmp29
        tmp30 = lifetimes[0]
        twins.call(tmp30, at_2, lifetimes_out_2)
        cumulative_hazard_2 = lifetimes_out_2[0]
        tmp31 = -cumulative_hazard_2
        tmp32 = -discount_rate
        tmp33 = tmp32 * length
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        tmp34 = twins.less(free_period, length)
        tmp35 = length - free_period
        tmp36 = twins.splat(1.0) / tmp35
        share_slope_1 = twins.choose(tmp34, tmp36, twins.splat(0.0))
        tmp37 = -share_slope_1
        tmp38 = twins.expm1(tmp31)
        tmp39 = twins.exp(tmp33)
        failure_2 = -tmp38
        tmp40 = failure_2 * tmp39

        def integrands_1(x, out):
            x_2 = x[0]
            at_3[0] = x_2
            at_3[1] = x[1]
            twins.call(tmp30, at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp41 = -cumulative_hazard_3
            tmp42 = twins.less(free_period, x_2)
            share_1 = twins.choose(tmp42, share_slope_1 * (length - x_2), twins.splat(1.0))
            customer_share_1 = twins.choose(tmp42, share_slope_1 * (x_2 - free_period), twins.splat(0.0))
            tmp43 = twins.expm1(tmp41)
            tmp44 = twins.exp(tmp32 * x_2)
            survival_2 = twins.exp(tmp41)
            failure_3 = -tmp43
            tmp45 = (discount_rate * share_1 * tmp44 - twins.choose(tmp42, tmp37, twins.splat(0.0)) * tmp44) * failure_3
            reward_discounted_length_integrand = survival_2 * tmp44
            tmp46 = (discount_rate * customer_share_1 * tmp44 - twins.choose(tmp42, share_slope_1, twins.splat(0.0)) * tmp44) * failure_3
            out[0] = discount_rate * failure_3 * tmp44
            out[1] = tmp45
            out[2] = reward_discounted_length_integrand
            out[3] = survival_2
            out[4] = tmp46

        cuts_1 = twins.buffer(work, 1)
        cuts_1[0] = free_period
        integrals_1 = twins.buffer(work, 10)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 5, 5, True, twins.splat(0.0), length, cuts_1, 1, integrals_1)
        tmp47 = tmp40 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp47 * salvage_here_1
        share_2 = twins.choose(tmp34, twins.splat(0.0), twins.splat(1.0))
        tmp48 = failure_2 * share_2 * tmp39
        tmp49 = tmp48 + integrals_1[1]
        replacement_cost_here_1 = replacement_cost[0]
        reward_replacement_cost_1 = tmp49 * replacement_cost_here_1
        tmp50 = reward_replacement_cost_1 - reward_salvage_1
        tmp51 = 0 < renews
        tmp52 = twins.mask_of(tmp51) & twins.less(twins.splat(0.0), discount_rate)
        reward_discounted_length = integrals_1[2]
        tmp53 = discount_rate * reward_discounted_length
        cycles_1 = twins.splat(0.0)
        survival_3 = twins.exp(tmp31)
        tmp54 = survival_3 * tmp39
        tmp55 = tmp53 + tmp54
        tmp56 = twins.splat(1.0) / tmp55
        tmp57 = twins.splat(1.0) / survival_3
        if tmp51:
            cycles_1 = tmp57
        tmp58 = not tmp51
        if tmp58:
            cycles_1 = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp52, tmp56, cycles_1)
        expected_cost_1 = tmp50 * discounted_cycles
        replacement_cost_2 = reward_replacement_cost_1 * discounted_cycles
        tmp59 = -reward_salvage_1
        salvage_2 = tmp59 * discounted_cycles
        reward_length_1 = integrals_1[3]
        expected_length_1 = reward_length_1 * cycles_1
        reward_customer_losses_1 = replacement_loss * tmp47
        tmp60 = tmp35 * share_slope_1
        customer_share_2 = twins.choose(tmp34, tmp60, twins.splat(0.0))
        tmp61 = failure_2 * customer_share_2 * tmp39
        tmp62 = tmp61 + integrals_1[4]
        reward_customer_share_1 = tmp62 * replacement_cost_here_1
        tmp63 = reward_customer_losses_1 + reward_customer_share_1
        customer_cost_1 = tmp63 * discounted_cycles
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
        cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
        tmp64 = twins.magnitude(tmp33) * 2.220446049250313e-16
        tmp65 = twins.carry(discount_rate, reward_discounted_length_error) + twins.magnitude(tmp53) * 2.220446049250313e-16 + twins.carry(tmp54, 1.9984014443252818e-15 + cumulative_hazard_error_1 + tmp64)
        cycles_error_1 = twins.splat(0.0)
        tmp66 = twins.carry(tmp57, 1.7763568394002505e-15 + cumulative_hazard_error_1)
        if tmp51:
            cycles_error_1 = tmp66
        else:
            cycles_error_1 = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp52, twins.carry(tmp56, 8.881784197001252e-16 + twins.carry(tmp56, tmp65 + twins.magnitude(tmp55) * 2.220446049250313e-16)), cycles_error_1)
        failure_error_1 = twins.carry(1.0 + tmp38, cumulative_hazard_error_1) + twins.magnitude(tmp38) * 8.881784197001252e-16
        tmp67 = integrals_1[5] + twins.carry(tmp40, 1.1102230246251565e-15 + tmp64) + twins.magnitude(tmp47) * 2.220446049250313e-16
        tmp68 = tmp67 + twins.carry(tmp39, failure_error_1)
        reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, tmp68)
        tmp69 = 1.3322676295501878e-15 + tmp64
        tmp70 = integrals_1[6] + twins.carry(share_2 * tmp39, failure_error_1) + twins.carry(tmp48, tmp69) + twins.magnitude(tmp49) * 2.220446049250313e-16
        reward_replacement_cost_error_1 = twins.magnitude(reward_replacement_cost_1) * 2.220446049250313e-16 + twins.carry(replacement_cost_here_1, tmp70)
        expected_cost_error_1 = twins.magnitude(expected_cost_1) * 2.220446049250313e-16 + twins.carry(tmp50, discounted_cycles_error) + twins.carry(discounted_cycles, reward_salvage_error_1 + reward_replacement_cost_error_1 + twins.magnitude(tmp50) * 2.220446049250313e-16)
        replacement_cost_error_1 = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost_1, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error_1)
        salvage_error_1 = twins.carry(tmp59, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error_1) + twins.magnitude(salvage_2) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[8]
        expected_length_error_1 = twins.magnitude(expected_length_1) * 2.220446049250313e-16 + twins.carry(reward_length_1, cycles_error_1) + twins.carry(cycles_1, reward_length_error_1)
        reward_customer_losses_error_1 = twins.carry(replacement_loss, tmp68) + twins.magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        share_slope_error_1 = twins.choose(tmp34, twins.magnitude(tmp36) * 1.1102230246251565e-15, twins.splat(0.0))
        customer_share_error_1 = twins.choose(tmp34, twins.magnitude(tmp60) * 4.440892098500626e-16 + twins.carry(tmp35, share_slope_error_1), twins.splat(0.0))
        tmp71 = integrals_1[9] + twins.carry(tmp40, customer_share_error_1) + twins.carry(customer_share_2 * tmp39, failure_error_1) + twins.carry(tmp61, tmp69)
        reward_customer_share_error_1 = twins.magnitude(reward_customer_share_1) * 2.220446049250313e-16 + twins.carry(replacement_cost_here_1, tmp71 + twins.magnitude(tmp62) * 2.220446049250313e-16)
        customer_cost_error_1 = twins.magnitude(customer_cost_1) * 2.220446049250313e-16 + twins.carry(tmp63, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error_1 + reward_customer_share_error_1 + twins.magnitude(tmp63) * 2.220446049250313e-16)
        tmp72 = twins.splat(1.0) / expected_length_1
        tmp73 = 1.1102230246251565e-15 + twins.carry(tmp72, expected_length_error_1)
        cost_rate_error_1 = twins.carry(tmp72, expected_cost_error_1) + twins.carry(cost_rate_1, tmp73)
        customer_cost_rate_error_1 = twins.carry(tmp72, customer_cost_error_1) + twins.carry(customer_cost_rate_1, tmp73)
        replacements_error_1 = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(failure_2, cycles_error_1) + twins.carry(cycles_1, failure_error_1)

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.replacement_cost = replacement_cost_error_1
        errors.salvage = salvage_error_1
        errors.expected_length = expected_length_error_1
        errors.customer_cost = customer_cost_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.replacements = replacements_error_1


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
    """A refund at the first failure. 197 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        tmp2 = twins.splat(0.0)
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp3 = twins.log(length)
        for m in range(modes):
            at[0] = length
            at[1] = tmp3
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp4 = twins.expm1(-cumulative_hazard)
            tmp5 = twins.log1p(fraction[m] * tmp4)
            tmp2 = tmp2 + tmp5
        salvage_here = salvage[0]
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        tmp6 = twins.less(free_period, length)
        share_slope = twins.choose(tmp6, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
        tmp7 = -share_slope
        tmp8 = twins.expm1(tmp2)
        failure = -tmp8
        reward_salvage = salvage_here * failure

        def integrands(x, out):
            x_1 = x[0]
            log_x = x[1]
            survival = twins.splat(1.0)
            tmp9 = twins.splat(0.0)
            for m_1 in range(modes):
                at_1[0] = x_1
                at_1[1] = log_x
                twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                tmp10 = twins.expm1(-cumulative_hazard_1)
                tmp11 = fraction[m_1] * tmp10
                tmp12 = twins.log1p(tmp11)
                survival = survival * (1.0 + tmp11)
                tmp9 = tmp9 + tmp12

            tmp13 = twins.expm1(tmp9)
            failure_1 = -tmp13
            out[0] = failure_1 * twins.choose(twins.less(free_period, x_1), tmp7, twins.splat(0.0))
            out[1] = survival

        cuts = twins.buffer(work, 1)
        cuts[0] = free_period
        integrals = twins.buffer(work, 4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 2, 2, True, twins.splat(0.0), length, cuts, 1, integrals)
        share = twins.choose(tmp6, twins.splat(0.0), twins.splat(1.0))
        tmp14 = failure * share
        tmp15 = tmp14 - integrals[0]
        price_here = price[0]
        reward_refund_cost = tmp15 * price_here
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
        tmp16 = twins.splat(0.0)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        for m_2 in range(modes):
            fraction_here = fraction[m_2]
            at_2[0] = length
            at_2[1] = tmp3
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            tmp17 = twins.expm1(-cumulative_hazard_2)
            tmp18 = fraction_here * tmp17
            tmp19 = twins.magnitude(tmp18) * 2.220446049250313e-16 + twins.carry(fraction_here, twins.carry(1.0 + tmp17, cumulative_hazard_error) + twins.magnitude(tmp17) * 8.881784197001252e-16)
            tmp20 = twins.log1p(tmp18)
            tmp21 = 2.0 * (twins.magnitude(tmp20) * 8.881784197001252e-16) + twins.carry(twins.splat(1.0) / (1.0 + tmp18), tmp19)
            tmp16 = tmp16 + tmp21
        failure_error = twins.carry(1.0 + tmp8, tmp16) + twins.magnitude(tmp8) * 8.881784197001252e-16
        tmp22 = integrals[2] + twins.magnitude(tmp14) * 2.220446049250313e-16 + twins.magnitude(tmp15) * 2.220446049250313e-16
        reward_refund_cost_error = twins.magnitude(reward_refund_cost) * 2.220446049250313e-16 + twins.carry(price_here, tmp22 + twins.carry(share, failure_error))
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, failure_error)
        expected_cost_error = reward_refund_cost_error + reward_salvage_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
        reward_length_error = integrals[3]
        tmp23 = twins.splat(1.0) / reward_length
        cost_rate_error = twins.carry(tmp23, expected_cost_error) + twins.carry(cost_rate, 1.1102230246251565e-15 + twins.carry(tmp23, reward_length_error))

        # Return the errors.
        errors.expected_cost = expected_cost_error
        errors.refund_cost = reward_refund_cost_error
        errors.salvage = reward_salvage_error
        errors.expected_length = reward_length_error
        errors.cost_rate = cost_rate_error
        errors.refunds = failure_error
    else:
        tmp24 = twins.splat(0.0)
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        tmp25 = twins.log(length)
        for m_3 in range(modes):
            at_3[0] = length
            at_3[1] = tmp25
            twins.call(lifetimes[m_3], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            tmp26 = twins.expm1(-cumulative_hazard_3)
            tmp27 = twins.log1p(fraction[m_3] * tmp26)
            tmp24 = tmp24 + tmp27
        tmp28 = -discount_rate
        tmp29 = tmp28 * length
        lifetimes_out_4 = twins.buffer(work, 3)
        at_4 = twins.buffer(work, 2)
        tmp30 = twins.less(free_period, length)
        share_slope_1 = twins.choose(tmp30, twins.splat(1.0) / (length - free_period), twins.splat(0.0))
        tmp31 = -share_slope_1
        tmp32 = twins.expm1(tmp24)
        tmp33 = twins.exp(tmp29)
        failure_2 = -tmp32
        tmp34 = failure_2 * tmp33

        def integrands_1(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            survival_1 = twins.splat(1.0)
            tmp35 = twins.splat(0.0)
            for m_4 in range(modes):
                at_4[0] = x_2
                at_4[1] = log_x_1
                twins.call(lifetimes[m_4], at_4, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp36 = twins.expm1(-cumulative_hazard_4)
                tmp37 = fraction[m_4] * tmp36
                tmp38 = twins.log1p(tmp37)
                survival_1 = survival_1 * (1.0 + tmp37)
                tmp35 = tmp35 + tmp38

            tmp39 = twins.less(free_period, x_2)
            share_1 = twins.choose(tmp39, share_slope_1 * (length - x_2), twins.splat(1.0))
            tmp40 = twins.expm1(tmp35)
            tmp41 = twins.exp(tmp28 * x_2)
            failure_3 = -tmp40
            tmp42 = (discount_rate * share_1 * tmp41 - twins.choose(tmp39, tmp31, twins.splat(0.0)) * tmp41) * failure_3
            out[0] = discount_rate * failure_3 * tmp41
            out[1] = tmp42
            out[2] = survival_1

        cuts_1 = twins.buffer(work, 1)
        cuts_1[0] = free_period
        integrals_1 = twins.buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 3, 3, True, twins.splat(0.0), length, cuts_1, 1, integrals_1)
        tmp43 = tmp34 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp43 * salvage_here_1
        share_2 = twins.choose(tmp30, twins.splat(0.0), twins.splat(1.0))
        tmp44 = failure_2 * share_2 * tmp33
        tmp45 = tmp44 + integrals_1[1]
        price_here_1 = price[0]
        reward_refund_cost_1 = tmp45 * price_here_1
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
        tmp46 = twins.magnitude(tmp29) * 2.220446049250313e-16
        tmp47 = twins.splat(0.0)
        lifetimes_out_5 = twins.buffer(work, 3)
        at_5 = twins.buffer(work, 2)
        for m_5 in range(modes):
            fraction_here_1 = fraction[m_5]
            at_5[0] = length
            at_5[1] = tmp25
            twins.call(lifetimes[m_5], at_5, lifetimes_out_5)
            cumulative_hazard_5 = lifetimes_out_5[0]
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_5) * 1.4210854715202004e-14
            tmp48 = twins.expm1(-cumulative_hazard_5)
            tmp49 = fraction_here_1 * tmp48
            tmp50 = twins.magnitude(tmp49) * 2.220446049250313e-16 + twins.carry(fraction_here_1, twins.carry(1.0 + tmp48, cumulative_hazard_error_1) + twins.magnitude(tmp48) * 8.881784197001252e-16)
            tmp51 = twins.log1p(tmp49)
            tmp52 = 2.0 * (twins.magnitude(tmp51) * 8.881784197001252e-16) + twins.carry(twins.splat(1.0) / (1.0 + tmp49), tmp50)
            tmp47 = tmp47 + tmp52
        failure_error_1 = twins.carry(1.0 + tmp32, tmp47) + twins.magnitude(tmp32) * 8.881784197001252e-16
        tmp53 = integrals_1[3] + twins.carry(tmp34, 1.1102230246251565e-15 + tmp46) + twins.magnitude(tmp43) * 2.220446049250313e-16
        reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, tmp53 + twins.carry(tmp33, failure_error_1))
        tmp54 = integrals_1[4] + twins.carry(share_2 * tmp33, failure_error_1) + twins.carry(tmp44, 1.3322676295501878e-15 + tmp46)
        reward_refund_cost_error_1 = twins.magnitude(reward_refund_cost_1) * 2.220446049250313e-16 + twins.carry(price_here_1, tmp54 + twins.magnitude(tmp45) * 2.220446049250313e-16)
        expected_cost_error_1 = reward_salvage_error_1 + reward_refund_cost_error_1 + twins.magnitude(expected_cost_1) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[5]
        tmp55 = twins.splat(1.0) / reward_length_1
        cost_rate_error_1 = twins.carry(tmp55, expected_cost_error_1) + twins.carry(cost_rate_1, 1.1102230246251565e-15 + twins.carry(tmp55, reward_length_error_1))

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.refund_cost = reward_refund_cost_error_1
        errors.salvage = reward_salvage_error_1
        errors.expected_length = reward_length_error_1
        errors.cost_rate = cost_rate_error_1
        errors.refunds = failure_error_1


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
    """A new unit with a new warranty at each failure. 459 operations."""
    tmp1 = twins.in_every_lane(twins.equal(discount_rate, twins.splat(0.0)))
    if tmp1:
        # Where discount_rate is 0.
        tmp2 = twins.splat(0.0)
        survival = twins.splat(1.0)
        lifetimes_out = twins.buffer(work, 3)
        at = twins.buffer(work, 2)
        tmp3 = twins.log(length)
        for m in range(modes):
            at[0] = length
            at[1] = tmp3
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp4 = twins.expm1(-cumulative_hazard)
            tmp5 = fraction[m] * tmp4
            tmp6 = twins.log1p(tmp5)
            tmp2 = tmp2 + tmp6
            survival = survival * (1.0 + tmp5)
        salvage_here = salvage[0]
        lifetimes_out_1 = twins.buffer(work, 3)
        at_1 = twins.buffer(work, 2)
        tmp7 = twins.less(free_period, length)
        tmp8 = length - free_period
        tmp9 = twins.splat(1.0) / tmp8
        share_slope = twins.choose(tmp7, tmp9, twins.splat(0.0))
        tmp10 = -share_slope
        tmp11 = twins.expm1(tmp2)
        failure = -tmp11
        reward_salvage = salvage_here * failure

        def integrands(x, out):
            x_1 = x[0]
            log_x = x[1]
            survival_1 = twins.splat(1.0)
            tmp12 = twins.splat(0.0)
            for m_1 in range(modes):
                at_1[0] = x_1
                at_1[1] = log_x
                twins.call(lifetimes[m_1], at_1, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                tmp13 = twins.expm1(-cumulative_hazard_1)
                tmp14 = fraction[m_1] * tmp13
                tmp15 = twins.log1p(tmp14)
                survival_1 = survival_1 * (1.0 + tmp14)
                tmp12 = tmp12 + tmp15

            tmp16 = twins.less(free_period, x_1)
            tmp17 = twins.expm1(tmp12)
            failure_1 = -tmp17
            out[0] = failure_1 * twins.choose(tmp16, tmp10, twins.splat(0.0))
            out[1] = survival_1
            out[2] = failure_1 * twins.choose(tmp16, share_slope, twins.splat(0.0))

        cuts = twins.buffer(work, 1)
        cuts[0] = free_period
        integrals = twins.buffer(work, 6)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 3, 3, True, twins.splat(0.0), length, cuts, 1, integrals)
        share = twins.choose(tmp7, twins.splat(0.0), twins.splat(1.0))
        tmp18 = failure * share
        tmp19 = tmp18 - integrals[0]
        replacement_cost_here = replacement_cost[0]
        reward_replacement_cost = tmp19 * replacement_cost_here
        tmp20 = reward_replacement_cost - reward_salvage
        tmp21 = 0 < renews
        cycles = twins.splat(0.0)
        tmp22 = twins.splat(1.0) / survival
        if tmp21:
            cycles = tmp22
        tmp23 = not tmp21
        if tmp23:
            cycles = twins.splat(1.0)
        expected_cost = tmp20 * cycles
        replacement_cost_1 = reward_replacement_cost * cycles
        tmp24 = -reward_salvage
        salvage_1 = tmp24 * cycles
        reward_length = integrals[1]
        expected_length = reward_length * cycles
        reward_customer_losses = replacement_loss * failure
        tmp25 = tmp8 * share_slope
        customer_share = twins.choose(tmp7, tmp25, twins.splat(0.0))
        tmp26 = failure * customer_share
        tmp27 = tmp26 - integrals[2]
        reward_customer_share = tmp27 * replacement_cost_here
        tmp28 = reward_customer_losses + reward_customer_share
        customer_cost = tmp28 * cycles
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
        cycles_error = twins.splat(0.0)
        tmp29 = twins.splat(0.0)
        lifetimes_out_2 = twins.buffer(work, 3)
        at_2 = twins.buffer(work, 2)
        for m_2 in range(modes):
            fraction_here = fraction[m_2]
            at_2[0] = length
            at_2[1] = tmp3
            twins.call(lifetimes[m_2], at_2, lifetimes_out_2)
            cumulative_hazard_2 = lifetimes_out_2[0]
            cumulative_hazard_error = twins.magnitude(cumulative_hazard_2) * 1.4210854715202004e-14
            tmp30 = twins.expm1(-cumulative_hazard_2)
            tmp31 = fraction_here * tmp30
            tmp32 = 1.0 + tmp31
            tmp33 = twins.magnitude(tmp31) * 2.220446049250313e-16 + twins.magnitude(tmp32) * 2.220446049250313e-16 + twins.carry(fraction_here, twins.carry(1.0 + tmp30, cumulative_hazard_error) + twins.magnitude(tmp30) * 8.881784197001252e-16)
            tmp29 = tmp29 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / tmp32, tmp33))
        survival_error = twins.carry(survival, tmp29)
        tmp34 = twins.carry(tmp22, 8.881784197001252e-16 + twins.carry(tmp22, survival_error))
        if tmp21:
            cycles_error = tmp34
        else:
            cycles_error = twins.splat(0.0)
        tmp35 = twins.splat(0.0)
        lifetimes_out_3 = twins.buffer(work, 3)
        at_3 = twins.buffer(work, 2)
        for m_3 in range(modes):
            fraction_here_1 = fraction[m_3]
            at_3[0] = length
            at_3[1] = tmp3
            twins.call(lifetimes[m_3], at_3, lifetimes_out_3)
            cumulative_hazard_3 = lifetimes_out_3[0]
            cumulative_hazard_error_1 = twins.magnitude(cumulative_hazard_3) * 1.4210854715202004e-14
            tmp36 = twins.expm1(-cumulative_hazard_3)
            tmp37 = fraction_here_1 * tmp36
            tmp38 = twins.magnitude(tmp37) * 2.220446049250313e-16 + twins.carry(fraction_here_1, twins.carry(1.0 + tmp36, cumulative_hazard_error_1) + twins.magnitude(tmp36) * 8.881784197001252e-16)
            tmp39 = twins.log1p(tmp37)
            tmp40 = 2.0 * (twins.magnitude(tmp39) * 8.881784197001252e-16) + twins.carry(twins.splat(1.0) / (1.0 + tmp37), tmp38)
            tmp35 = tmp35 + tmp40
        failure_error = twins.carry(1.0 + tmp11, tmp35) + twins.magnitude(tmp11) * 8.881784197001252e-16
        tmp41 = integrals[3] + twins.magnitude(tmp18) * 2.220446049250313e-16 + twins.magnitude(tmp19) * 2.220446049250313e-16
        reward_replacement_cost_error = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp41 + twins.carry(share, failure_error))
        reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, failure_error)
        expected_cost_error = twins.magnitude(expected_cost) * 2.220446049250313e-16 + twins.carry(tmp20, cycles_error) + twins.carry(cycles, reward_replacement_cost_error + reward_salvage_error + twins.magnitude(tmp20) * 2.220446049250313e-16)
        replacement_cost_error = twins.magnitude(replacement_cost_1) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost, cycles_error) + twins.carry(cycles, reward_replacement_cost_error)
        salvage_error = twins.carry(tmp24, cycles_error) + twins.carry(-cycles, reward_salvage_error) + twins.magnitude(salvage_1) * 2.220446049250313e-16
        reward_length_error = integrals[4]
        expected_length_error = twins.magnitude(expected_length) * 2.220446049250313e-16 + twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
        reward_customer_losses_error = twins.carry(replacement_loss, failure_error) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
        share_slope_error = twins.choose(tmp7, twins.magnitude(tmp9) * 1.1102230246251565e-15, twins.splat(0.0))
        customer_share_error = twins.choose(tmp7, twins.magnitude(tmp25) * 4.440892098500626e-16 + twins.carry(tmp8, share_slope_error), twins.splat(0.0))
        tmp42 = integrals[5] + twins.magnitude(tmp26) * 2.220446049250313e-16 + twins.magnitude(tmp27) * 2.220446049250313e-16
        reward_customer_share_error = twins.magnitude(reward_customer_share) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp42 + twins.carry(failure, customer_share_error) + twins.carry(customer_share, failure_error))
        customer_cost_error = twins.magnitude(customer_cost) * 2.220446049250313e-16 + twins.carry(tmp28, cycles_error) + twins.carry(cycles, reward_customer_losses_error + reward_customer_share_error + twins.magnitude(tmp28) * 2.220446049250313e-16)
        tmp43 = twins.splat(1.0) / expected_length
        tmp44 = 1.1102230246251565e-15 + twins.carry(tmp43, expected_length_error)
        cost_rate_error = twins.carry(tmp43, expected_cost_error) + twins.carry(cost_rate, tmp44)
        customer_cost_rate_error = twins.carry(tmp43, customer_cost_error) + twins.carry(customer_cost_rate, tmp44)
        replacements_error = twins.magnitude(replacements) * 2.220446049250313e-16 + twins.carry(failure, cycles_error) + twins.carry(cycles, failure_error)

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
        tmp45 = twins.splat(0.0)
        survival_2 = twins.splat(1.0)
        lifetimes_out_4 = twins.buffer(work, 3)
        at_4 = twins.buffer(work, 2)
        tmp46 = twins.log(length)
        for m_4 in range(modes):
            at_4[0] = length
            at_4[1] = tmp46
            twins.call(lifetimes[m_4], at_4, lifetimes_out_4)
            cumulative_hazard_4 = lifetimes_out_4[0]
            tmp47 = twins.expm1(-cumulative_hazard_4)
            tmp48 = fraction[m_4] * tmp47
            tmp49 = twins.log1p(tmp48)
            tmp45 = tmp45 + tmp49
            survival_2 = survival_2 * (1.0 + tmp48)
        tmp50 = -discount_rate
        tmp51 = tmp50 * length
        lifetimes_out_5 = twins.buffer(work, 3)
        at_5 = twins.buffer(work, 2)
        tmp52 = twins.less(free_period, length)
        tmp53 = length - free_period
        tmp54 = twins.splat(1.0) / tmp53
        share_slope_1 = twins.choose(tmp52, tmp54, twins.splat(0.0))
        tmp55 = -share_slope_1
        tmp56 = twins.expm1(tmp45)
        tmp57 = twins.exp(tmp51)
        failure_2 = -tmp56
        tmp58 = failure_2 * tmp57

        def integrands_1(x, out):
            x_2 = x[0]
            log_x_1 = x[1]
            survival_3 = twins.splat(1.0)
            tmp59 = twins.splat(0.0)
            for m_5 in range(modes):
                at_5[0] = x_2
                at_5[1] = log_x_1
                twins.call(lifetimes[m_5], at_5, lifetimes_out_5)
                cumulative_hazard_5 = lifetimes_out_5[0]
                tmp60 = twins.expm1(-cumulative_hazard_5)
                tmp61 = fraction[m_5] * tmp60
                tmp62 = twins.log1p(tmp61)
                survival_3 = survival_3 * (1.0 + tmp61)
                tmp59 = tmp59 + tmp62

            tmp63 = twins.less(free_period, x_2)
            share_1 = twins.choose(tmp63, share_slope_1 * (length - x_2), twins.splat(1.0))
            customer_share_1 = twins.choose(tmp63, share_slope_1 * (x_2 - free_period), twins.splat(0.0))
            tmp64 = twins.expm1(tmp59)
            tmp65 = twins.exp(tmp50 * x_2)
            failure_3 = -tmp64
            tmp66 = (discount_rate * share_1 * tmp65 - twins.choose(tmp63, tmp55, twins.splat(0.0)) * tmp65) * failure_3
            reward_discounted_length_integrand = survival_3 * tmp65
            tmp67 = (discount_rate * customer_share_1 * tmp65 - twins.choose(tmp63, share_slope_1, twins.splat(0.0)) * tmp65) * failure_3
            out[0] = discount_rate * failure_3 * tmp65
            out[1] = tmp66
            out[2] = reward_discounted_length_integrand
            out[3] = survival_3
            out[4] = tmp67

        cuts_1 = twins.buffer(work, 1)
        cuts_1[0] = free_period
        integrals_1 = twins.buffer(work, 10)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 5, 5, True, twins.splat(0.0), length, cuts_1, 1, integrals_1)
        tmp68 = tmp58 + integrals_1[0]
        salvage_here_1 = salvage[0]
        reward_salvage_1 = tmp68 * salvage_here_1
        share_2 = twins.choose(tmp52, twins.splat(0.0), twins.splat(1.0))
        tmp69 = failure_2 * share_2 * tmp57
        tmp70 = tmp69 + integrals_1[1]
        replacement_cost_here_1 = replacement_cost[0]
        reward_replacement_cost_1 = tmp70 * replacement_cost_here_1
        tmp71 = reward_replacement_cost_1 - reward_salvage_1
        tmp72 = 0 < renews
        tmp73 = twins.mask_of(tmp72) & twins.less(twins.splat(0.0), discount_rate)
        reward_discounted_length = integrals_1[2]
        tmp74 = discount_rate * reward_discounted_length
        tmp75 = survival_2 * tmp57
        tmp76 = tmp74 + tmp75
        tmp77 = twins.splat(1.0) / tmp76
        cycles_1 = twins.splat(0.0)
        tmp78 = twins.splat(1.0) / survival_2
        if tmp72:
            cycles_1 = tmp78
        tmp79 = not tmp72
        if tmp79:
            cycles_1 = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp73, tmp77, cycles_1)
        expected_cost_1 = tmp71 * discounted_cycles
        replacement_cost_2 = reward_replacement_cost_1 * discounted_cycles
        tmp80 = -reward_salvage_1
        salvage_2 = tmp80 * discounted_cycles
        reward_length_1 = integrals_1[3]
        expected_length_1 = reward_length_1 * cycles_1
        reward_customer_losses_1 = replacement_loss * tmp68
        tmp81 = tmp53 * share_slope_1
        customer_share_2 = twins.choose(tmp52, tmp81, twins.splat(0.0))
        tmp82 = failure_2 * customer_share_2 * tmp57
        tmp83 = tmp82 + integrals_1[4]
        reward_customer_share_1 = tmp83 * replacement_cost_here_1
        tmp84 = reward_customer_losses_1 + reward_customer_share_1
        customer_cost_1 = tmp84 * discounted_cycles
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
        tmp85 = twins.magnitude(tmp51) * 2.220446049250313e-16
        tmp86 = 1.1102230246251565e-15 + tmp85
        tmp87 = twins.splat(0.0)
        lifetimes_out_6 = twins.buffer(work, 3)
        at_6 = twins.buffer(work, 2)
        for m_6 in range(modes):
            fraction_here_2 = fraction[m_6]
            at_6[0] = length
            at_6[1] = tmp46
            twins.call(lifetimes[m_6], at_6, lifetimes_out_6)
            cumulative_hazard_6 = lifetimes_out_6[0]
            cumulative_hazard_error_2 = twins.magnitude(cumulative_hazard_6) * 1.4210854715202004e-14
            tmp88 = twins.expm1(-cumulative_hazard_6)
            tmp89 = fraction_here_2 * tmp88
            tmp90 = 1.0 + tmp89
            tmp91 = twins.magnitude(tmp89) * 2.220446049250313e-16 + twins.magnitude(tmp90) * 2.220446049250313e-16 + twins.carry(fraction_here_2, twins.carry(1.0 + tmp88, cumulative_hazard_error_2) + twins.magnitude(tmp88) * 8.881784197001252e-16)
            tmp87 = tmp87 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / tmp90, tmp91))
        survival_error_1 = twins.carry(survival_2, tmp87)
        tmp92 = twins.carry(discount_rate, reward_discounted_length_error) + twins.magnitude(tmp74) * 2.220446049250313e-16 + twins.carry(tmp75, tmp86) + twins.magnitude(tmp76) * 2.220446049250313e-16
        cycles_error_1 = twins.splat(0.0)
        tmp93 = twins.carry(tmp78, 8.881784197001252e-16 + twins.carry(tmp78, survival_error_1))
        if tmp72:
            cycles_error_1 = tmp93
        else:
            cycles_error_1 = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp73, twins.carry(tmp77, 8.881784197001252e-16 + twins.carry(tmp77, tmp92 + twins.carry(tmp57, survival_error_1))), cycles_error_1)
        tmp94 = twins.splat(0.0)
        lifetimes_out_7 = twins.buffer(work, 3)
        at_7 = twins.buffer(work, 2)
        for m_7 in range(modes):
            fraction_here_3 = fraction[m_7]
            at_7[0] = length
            at_7[1] = tmp46
            twins.call(lifetimes[m_7], at_7, lifetimes_out_7)
            cumulative_hazard_7 = lifetimes_out_7[0]
            cumulative_hazard_error_3 = twins.magnitude(cumulative_hazard_7) * 1.4210854715202004e-14
            tmp95 = twins.expm1(-cumulative_hazard_7)
            tmp96 = fraction_here_3 * tmp95
            tmp97 = twins.magnitude(tmp96) * 2.220446049250313e-16 + twins.carry(fraction_here_3, twins.carry(1.0 + tmp95, cumulative_hazard_error_3) + twins.magnitude(tmp95) * 8.881784197001252e-16)
            tmp98 = twins.log1p(tmp96)
            tmp99 = 2.0 * (twins.magnitude(tmp98) * 8.881784197001252e-16) + twins.carry(twins.splat(1.0) / (1.0 + tmp96), tmp97)
            tmp94 = tmp94 + tmp99
        failure_error_1 = twins.carry(1.0 + tmp56, tmp94) + twins.magnitude(tmp56) * 8.881784197001252e-16
        tmp100 = integrals_1[5] + twins.carry(tmp58, tmp86) + twins.magnitude(tmp68) * 2.220446049250313e-16 + twins.carry(tmp57, failure_error_1)
        reward_salvage_error_1 = twins.magnitude(reward_salvage_1) * 2.220446049250313e-16 + twins.carry(salvage_here_1, tmp100)
        tmp101 = 1.3322676295501878e-15 + tmp85
        tmp102 = integrals_1[6] + twins.carry(share_2 * tmp57, failure_error_1) + twins.carry(tmp69, tmp101) + twins.magnitude(tmp70) * 2.220446049250313e-16
        reward_replacement_cost_error_1 = twins.magnitude(reward_replacement_cost_1) * 2.220446049250313e-16 + twins.carry(replacement_cost_here_1, tmp102)
        expected_cost_error_1 = twins.magnitude(expected_cost_1) * 2.220446049250313e-16 + twins.carry(tmp71, discounted_cycles_error) + twins.carry(discounted_cycles, reward_salvage_error_1 + reward_replacement_cost_error_1 + twins.magnitude(tmp71) * 2.220446049250313e-16)
        replacement_cost_error_1 = twins.magnitude(replacement_cost_2) * 2.220446049250313e-16 + twins.carry(reward_replacement_cost_1, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error_1)
        salvage_error_1 = twins.carry(tmp80, discounted_cycles_error) + twins.carry(-discounted_cycles, reward_salvage_error_1) + twins.magnitude(salvage_2) * 2.220446049250313e-16
        reward_length_error_1 = integrals_1[8]
        expected_length_error_1 = twins.magnitude(expected_length_1) * 2.220446049250313e-16 + twins.carry(reward_length_1, cycles_error_1) + twins.carry(cycles_1, reward_length_error_1)
        reward_customer_losses_error_1 = twins.carry(replacement_loss, tmp100) + twins.magnitude(reward_customer_losses_1) * 2.220446049250313e-16
        share_slope_error_1 = twins.choose(tmp52, twins.magnitude(tmp54) * 1.1102230246251565e-15, twins.splat(0.0))
        customer_share_error_1 = twins.choose(tmp52, twins.magnitude(tmp81) * 4.440892098500626e-16 + twins.carry(tmp53, share_slope_error_1), twins.splat(0.0))
        tmp103 = integrals_1[9] + twins.carry(tmp58, customer_share_error_1) + twins.carry(customer_share_2 * tmp57, failure_error_1) + twins.carry(tmp82, tmp101)
        reward_customer_share_error_1 = twins.magnitude(reward_customer_share_1) * 2.220446049250313e-16 + twins.carry(replacement_cost_here_1, tmp103 + twins.magnitude(tmp83) * 2.220446049250313e-16)
        customer_cost_error_1 = twins.magnitude(customer_cost_1) * 2.220446049250313e-16 + twins.carry(tmp84, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error_1 + reward_customer_share_error_1 + twins.magnitude(tmp84) * 2.220446049250313e-16)
        tmp104 = twins.splat(1.0) / expected_length_1
        tmp105 = 1.1102230246251565e-15 + twins.carry(tmp104, expected_length_error_1)
        cost_rate_error_1 = twins.carry(tmp104, expected_cost_error_1) + twins.carry(cost_rate_1, tmp105)
        customer_cost_rate_error_1 = twins.carry(tmp104, customer_cost_error_1) + twins.carry(customer_cost_rate_1, tmp105)
        replacements_error_1 = twins.magnitude(replacements_1) * 2.220446049250313e-16 + twins.carry(failure_2, cycles_error_1) + twins.carry(cycles_1, failure_error_1)

        # Return the errors.
        errors.expected_cost = expected_cost_error_1
        errors.replacement_cost = replacement_cost_error_1
        errors.salvage = salvage_error_1
        errors.expected_length = expected_length_error_1
        errors.customer_cost = customer_cost_error_1
        errors.cost_rate = cost_rate_error_1
        errors.customer_cost_rate = customer_cost_rate_error_1
        errors.replacements = replacements_error_1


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
    """Free replacement for the rest of the warranty, by the renewal equation. 141 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)

    def terms(x, out):
        age = x[0]
        survival = twins.splat(1.0)
        tmp1 = twins.splat(0.0)
        tmp2 = twins.log(age)
        for m in range(modes):
            at[0] = age
            at[1] = tmp2
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp3 = twins.expm1(-cumulative_hazard)
            tmp4 = fraction[m] * tmp3
            tmp5 = twins.log1p(tmp4)
            survival = survival * (1.0 + tmp4)
            tmp1 = tmp1 + tmp5

        tmp6 = twins.expm1(tmp1)
        failure = -tmp6
        out[0] = survival
        out[1] = failure
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    changes = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 1, length, changes, 0)
    reward_replacements = twins.curve_value(renewals, 0, length)
    tmp7 = -discount_rate
    tmp8 = tmp7 * length
    tmp9 = twins.less(free_period, length)
    tmp10 = length - free_period
    tmp11 = twins.splat(1.0) / tmp10
    share_slope = twins.choose(tmp9, tmp11, twins.splat(0.0))
    tmp12 = -share_slope
    tmp13 = twins.exp(tmp8)
    tmp14 = reward_replacements * tmp13

    def integrands(x, out):
        x_1 = x[0]
        tmp15 = twins.curve_value(renewals, 0, x_1)
        tmp16 = twins.less(free_period, x_1)
        share = twins.choose(tmp16, share_slope * (length - x_1), twins.splat(1.0))
        customer_share = twins.choose(tmp16, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp17 = twins.curve_error(renewals, 0, x_1)
        tmp18 = twins.exp(tmp7 * x_1)
        tmp19 = discount_rate * share * tmp18 - twins.choose(tmp16, tmp12, twins.splat(0.0)) * tmp18
        tmp20 = discount_rate * customer_share * tmp18 - twins.choose(tmp16, share_slope, twins.splat(0.0)) * tmp18
        out[0] = discount_rate * tmp15 * tmp18
        out[1] = tmp19 * tmp15
        out[2] = tmp20 * tmp15
        out[3] = twins.carry(discount_rate * tmp18, tmp17)
        out[4] = twins.carry(tmp19, tmp17)
        out[5] = twins.carry(tmp20, tmp17)

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 6, 3, True, twins.splat(0.0), length, cuts, 1, integrals)
    integrals[6] = integrals[6] + twins.magnitude(integrals[3])
    integrals[7] = integrals[7] + twins.magnitude(integrals[4])
    integrals[8] = integrals[8] + twins.magnitude(integrals[5])
    tmp21 = tmp14 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp21 * salvage_here
    share_1 = twins.choose(tmp9, twins.splat(0.0), twins.splat(1.0))
    tmp22 = reward_replacements * share_1 * tmp13
    tmp23 = tmp22 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp23 * replacement_cost_here
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp21
    tmp24 = tmp10 * share_slope
    customer_share_1 = twins.choose(tmp9, tmp24, twins.splat(0.0))
    tmp25 = reward_replacements * customer_share_1 * tmp13
    tmp26 = tmp25 + integrals[2]
    reward_customer_share = tmp26 * replacement_cost_here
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
    tmp27 = twins.magnitude(tmp8) * 2.220446049250313e-16
    reward_replacements_error = twins.curve_error(renewals, 0, length)
    tmp28 = integrals[6] + twins.carry(tmp14, 1.1102230246251565e-15 + tmp27) + twins.magnitude(tmp21) * 2.220446049250313e-16
    tmp29 = tmp28 + twins.carry(tmp13, reward_replacements_error)
    reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp29)
    tmp30 = 1.3322676295501878e-15 + tmp27
    tmp31 = integrals[7] + twins.carry(share_1 * tmp13, reward_replacements_error) + twins.carry(tmp22, tmp30) + twins.magnitude(tmp23) * 2.220446049250313e-16
    reward_replacement_cost_error = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp31)
    expected_cost_error = reward_salvage_error + reward_replacement_cost_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
    reward_customer_losses_error = twins.carry(replacement_loss, tmp29) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    share_slope_error = twins.choose(tmp9, twins.magnitude(tmp11) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp9, twins.magnitude(tmp24) * 4.440892098500626e-16 + twins.carry(tmp10, share_slope_error), twins.splat(0.0))
    tmp32 = integrals[8] + twins.carry(tmp14, customer_share_error) + twins.carry(customer_share_1 * tmp13, reward_replacements_error) + twins.carry(tmp25, tmp30)
    reward_customer_share_error = twins.magnitude(reward_customer_share) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp32 + twins.magnitude(tmp26) * 2.220446049250313e-16)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + twins.magnitude(customer_cost) * 2.220446049250313e-16
    tmp33 = twins.splat(1.0) / length
    cost_rate_error = twins.carry(tmp33, expected_cost_error) + twins.magnitude(cost_rate) * 1.1102230246251565e-15
    customer_cost_rate_error = twins.carry(tmp33, customer_cost_error) + twins.magnitude(customer_cost_rate) * 1.1102230246251565e-15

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


def _unlike_units(
    work, modes, states, discount_rate, frailty, free_period, length, replacement_loss,
    replacement_cost, salvage, first_lifetimes, lifetimes, values, errors
):
    """Free replacement for the rest of the warranty, with a frailty or a used first unit. 149 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    first_lifetimes_out = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp1 = twins.less(twins.splat(0.0), frailty)
    tmp2 = twins.splat(1.0) / frailty

    def terms(x, out):
        age = x[0]
        tmp3 = twins.splat(0.0)
        tmp4 = twins.splat(0.0)
        tmp5 = twins.log(age)
        for m in range(modes):
            at[0] = age
            at[1] = tmp5
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            at_1[0] = age
            at_1[1] = tmp5
            twins.call(first_lifetimes[m], at_1, first_lifetimes_out)
            cumulative_hazard_1 = first_lifetimes_out[0]
            tmp3 = tmp3 + cumulative_hazard
            tmp4 = tmp4 + cumulative_hazard_1

        tmp6 = twins.log1p(frailty * tmp3)
        tmp7 = twins.log1p(frailty * tmp4)
        mixed_hazard = twins.choose(tmp1, tmp2 * tmp6, tmp3)
        mixed_hazard_1 = twins.choose(tmp1, tmp2 * tmp7, tmp4)
        tmp8 = twins.exp(-mixed_hazard)
        tmp9 = twins.expm1(-mixed_hazard_1)
        out[0] = tmp8
        out[1] = -tmp9
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    changes = twins.buffer(work, 0)
    renewals = twins.solve_renewal(work, terms, 1, length, changes, 0)
    reward_replacements = twins.curve_value(renewals, 0, length)
    tmp10 = -discount_rate
    tmp11 = tmp10 * length
    tmp12 = twins.less(free_period, length)
    tmp13 = length - free_period
    tmp14 = twins.splat(1.0) / tmp13
    share_slope = twins.choose(tmp12, tmp14, twins.splat(0.0))
    tmp15 = -share_slope
    tmp16 = twins.exp(tmp11)
    tmp17 = reward_replacements * tmp16

    def integrands(x, out):
        x_1 = x[0]
        tmp18 = twins.curve_value(renewals, 0, x_1)
        tmp19 = twins.less(free_period, x_1)
        share = twins.choose(tmp19, share_slope * (length - x_1), twins.splat(1.0))
        customer_share = twins.choose(tmp19, share_slope * (x_1 - free_period), twins.splat(0.0))
        tmp20 = twins.curve_error(renewals, 0, x_1)
        tmp21 = twins.exp(tmp10 * x_1)
        tmp22 = discount_rate * share * tmp21 - twins.choose(tmp19, tmp15, twins.splat(0.0)) * tmp21
        tmp23 = discount_rate * customer_share * tmp21 - twins.choose(tmp19, share_slope, twins.splat(0.0)) * tmp21
        out[0] = discount_rate * tmp18 * tmp21
        out[1] = tmp22 * tmp18
        out[2] = tmp23 * tmp18
        out[3] = twins.carry(discount_rate * tmp21, tmp20)
        out[4] = twins.carry(tmp22, tmp20)
        out[5] = twins.carry(tmp23, tmp20)

    cuts = twins.buffer(work, 1)
    cuts[0] = free_period
    integrals = twins.buffer(work, 12)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 6, 3, True, twins.splat(0.0), length, cuts, 1, integrals)
    integrals[6] = integrals[6] + twins.magnitude(integrals[3])
    integrals[7] = integrals[7] + twins.magnitude(integrals[4])
    integrals[8] = integrals[8] + twins.magnitude(integrals[5])
    tmp24 = tmp17 + integrals[0]
    salvage_here = salvage[0]
    reward_salvage = tmp24 * salvage_here
    share_1 = twins.choose(tmp12, twins.splat(0.0), twins.splat(1.0))
    tmp25 = reward_replacements * share_1 * tmp16
    tmp26 = tmp25 + integrals[1]
    replacement_cost_here = replacement_cost[0]
    reward_replacement_cost = tmp26 * replacement_cost_here
    expected_cost = reward_replacement_cost - reward_salvage
    salvage_1 = -reward_salvage
    reward_customer_losses = replacement_loss * tmp24
    tmp27 = tmp13 * share_slope
    customer_share_1 = twins.choose(tmp12, tmp27, twins.splat(0.0))
    tmp28 = reward_replacements * customer_share_1 * tmp16
    tmp29 = tmp28 + integrals[2]
    reward_customer_share = tmp29 * replacement_cost_here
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
    tmp30 = twins.magnitude(tmp11) * 2.220446049250313e-16
    reward_replacements_error = twins.curve_error(renewals, 0, length)
    tmp31 = integrals[6] + twins.carry(tmp17, 1.1102230246251565e-15 + tmp30) + twins.magnitude(tmp24) * 2.220446049250313e-16
    tmp32 = tmp31 + twins.carry(tmp16, reward_replacements_error)
    reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp32)
    tmp33 = 1.3322676295501878e-15 + tmp30
    tmp34 = integrals[7] + twins.carry(share_1 * tmp16, reward_replacements_error) + twins.carry(tmp25, tmp33) + twins.magnitude(tmp26) * 2.220446049250313e-16
    reward_replacement_cost_error = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp34)
    expected_cost_error = reward_salvage_error + reward_replacement_cost_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
    reward_customer_losses_error = twins.carry(replacement_loss, tmp32) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    share_slope_error = twins.choose(tmp12, twins.magnitude(tmp14) * 1.1102230246251565e-15, twins.splat(0.0))
    customer_share_error = twins.choose(tmp12, twins.magnitude(tmp27) * 4.440892098500626e-16 + twins.carry(tmp13, share_slope_error), twins.splat(0.0))
    tmp35 = integrals[8] + twins.carry(tmp17, customer_share_error) + twins.carry(customer_share_1 * tmp16, reward_replacements_error) + twins.carry(tmp28, tmp33)
    reward_customer_share_error = twins.magnitude(reward_customer_share) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, tmp35 + twins.magnitude(tmp29) * 2.220446049250313e-16)
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + twins.magnitude(customer_cost) * 2.220446049250313e-16
    tmp36 = twins.splat(1.0) / length
    cost_rate_error = twins.carry(tmp36, expected_cost_error) + twins.magnitude(cost_rate) * 1.1102230246251565e-15
    customer_cost_rate_error = twins.carry(tmp36, customer_cost_error) + twins.magnitude(customer_cost_rate) * 1.1102230246251565e-15

    # Return the errors.
    errors.expected_cost = expected_cost_error
    errors.replacement_cost = reward_replacement_cost_error
    errors.salvage = reward_salvage_error
    errors.expected_length = twins.splat(0.0)
    errors.customer_cost = customer_cost_error
    errors.cost_rate = cost_rate_error
    errors.customer_cost_rate = customer_cost_rate_error
    errors.replacements = reward_replacements_error


unlike_units = runtime.Kernel(
    module=__name__,
    name="unlike_units",
    twin=_unlike_units,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'frailty': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'first_lifetimes': ('modes',),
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
    """Free replacement for the rest of the warranty, by a gamma life's Laplace transform. 198 operations."""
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
        tmp17 = twins.rough_inverse(twins.magnitude(tmp15) + twins.magnitude(tmp16))
        tmp18 = tmp15 * tmp17
        tmp19 = tmp16 * tmp17
        tmp20 = tmp17 / (tmp18 * tmp18 + tmp19 * tmp19)
        out[0] = tmp18 * tmp20
        out[4] = -(tmp19 * tmp20)
        tmp21 = s_re * s_re - s_im * s_im
        tmp22 = s_re * s_im + s_im * s_re
        tmp23 = twins.rough_inverse(twins.magnitude(tmp21) + twins.magnitude(tmp22))
        tmp24 = tmp21 * tmp23
        tmp25 = tmp22 * tmp23
        tmp26 = tmp23 / (tmp24 * tmp24 + tmp25 * tmp25)
        tmp27 = share_slope_1 * (tmp24 * tmp26)
        tmp28 = share_slope_1 * -(tmp25 * tmp26)
        tmp29 = twins.rough_inverse(twins.magnitude(s_re) + twins.magnitude(s_im))
        tmp30 = s_re * tmp29
        tmp31 = s_im * tmp29
        tmp32 = tmp29 / (tmp30 * tmp30 + tmp31 * tmp31)
        tmp33 = tmp30 * tmp32
        tmp34 = -(tmp31 * tmp32)
        tmp35 = twins.choose(tmp2, tmp27, tmp33)
        tmp36 = twins.choose(tmp2, tmp28, tmp34)
        tmp37 = twins.rough_inverse(twins.magnitude(tmp13) + twins.magnitude(tmp14))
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
        tmp57 = twins.rough_inverse(twins.magnitude(tmp55) + twins.magnitude(tmp56))
        tmp58 = tmp55 * tmp57
        tmp59 = tmp56 * tmp57
        tmp60 = tmp57 / (tmp58 * tmp58 + tmp59 * tmp59)
        reward_replacements_transform_re = tmp58 * tmp60
        reward_replacements_transform_im = -(tmp59 * tmp60)
        out[3] = reward_replacements_transform_re
        out[7] = reward_replacements_transform_im

    inverses = twins.buffer(work, 8)

    # Solve for inverses: the values, and then their errors.
    twins.invert(work, transforms, 4, length, discount_rate + twins.splat(1.0) / scale, twins.splat(0.0), 0.0, inverses)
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
    reward_replacement_cost_error = twins.magnitude(reward_replacement_cost) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, inverses[5])
    tmp62 = inverses[4]
    reward_salvage_error = twins.magnitude(reward_salvage) * 2.220446049250313e-16 + twins.carry(salvage_here, tmp62)
    expected_cost_error = reward_replacement_cost_error + reward_salvage_error + twins.magnitude(expected_cost) * 2.220446049250313e-16
    reward_customer_losses_error = twins.carry(replacement_loss, tmp62) + twins.magnitude(reward_customer_losses) * 2.220446049250313e-16
    reward_customer_share_error = twins.magnitude(reward_customer_share) * 2.220446049250313e-16 + twins.carry(replacement_cost_here, inverses[6])
    customer_cost_error = reward_customer_losses_error + reward_customer_share_error + twins.magnitude(customer_cost) * 2.220446049250313e-16
    tmp63 = twins.splat(1.0) / length
    cost_rate_error = twins.carry(tmp63, expected_cost_error) + twins.magnitude(cost_rate) * 1.1102230246251565e-15
    customer_cost_rate_error = twins.carry(tmp63, customer_cost_error) + twins.magnitude(customer_cost_rate) * 1.1102230246251565e-15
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
