"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _customers.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _free_repair(
    work, modes, modes_and_one, states, ties, visits, fails, first_visit, tied, acceleration,
    discount_rate, free_period, highest_score, lemon_period, lemon_usage_limit, length,
    lowest_score, nominal_rate, repair_loss, usage_limit, usage_offset, induces, rate,
    repair_cost, lifetimes, rate_at, rates, values, errors
):
    """Over all customers: Minimal repairs, with no limit on their number. 90 operations."""
    repairs_per_hazard = twins.buffer(work, modes)
    cost_per_hazard = twins.buffer(work, modes)
    twins.fill(repairs_per_hazard, modes, 0.0)
    twins.fill(cost_per_hazard, modes, 0.0)

    # Tabulate per_hazard.
    for m in range(modes):
        rate_here = rate[m * states]
        tmp1 = m * ties
        for v in range(first_visit[m], first_visit[1 + m]):
            visit_chance = twins.splat(1.0)
            tmp2 = v * ties
            for n in range(ties):
                tmp3 = 0 < fails[tmp2 + n]
                tmp4 = twins.splat(0.0)
                if tmp3:
                    tmp4 = induces[tmp1 + n]
                else:
                    tmp4 = 1.0 - induces[tmp1 + n]
                visit_chance = visit_chance * tmp4
            tmp5 = rate_here * visit_chance
            tmp6 = twins.splat(0.0)
            for n_1 in range(ties):
                tmp6 = tmp6 + twins.splat(float(fails[tmp2 + n_1]))
            repairs_per_hazard[m] = repairs_per_hazard[m] + tmp5 * tmp6
            tmp7 = twins.splat(0.0)
            for n_2 in range(ties):
                tmp8 = tmp2 + n_2
                tmp7 = tmp7 + repair_cost[tied[tmp8] * states] * float(fails[tmp8])
            cost_per_hazard[m] = cost_per_hazard[m] + tmp5 * tmp7

    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp9 = rate_at[0]
    tmp10 = twins.splat(1.0) / nominal_rate
    tmp11 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 4)

    def integrands(x, out):
        score = x[0]
        reward_repairs = twins.splat(0.0)
        tmp12 = twins.splat(0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp9, at_1, rate_at_out)
        rate_1 = twins.maximum(twins.splat(1e-100), rate_at_out[0])
        cover = twins.minimum(length, usage_limit / rate_1)
        tmp13 = twins.log(tmp10 * rate_1)
        speed = twins.exp(acceleration * tmp13)
        customers_length = speed * cover
        tmp14 = twins.log(customers_length)
        for m_1 in range(modes):
            at[0] = customers_length
            at[1] = tmp14
            twins.call(lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            reward_repairs = reward_repairs + repairs_per_hazard[m_1] * cumulative_hazard
            tmp12 = tmp12 + cost_per_hazard[m_1] * cumulative_hazard

        customers_discount_rate = discount_rate / speed
        tmp15 = -customers_discount_rate
        tmp16 = twins.exp(-0.5 * (score * score))
        tmp17 = twins.exp(tmp15 * customers_length)
        density = tmp11 * tmp16

        def integrands_1(x, out):
            x_1 = x[0]
            log_x = x[1]
            tmp18 = twins.splat(0.0)
            tmp19 = twins.splat(0.0)
            for m_2 in range(modes):
                at_2[0] = x_1
                at_2[1] = log_x
                twins.call(lifetimes[m_2], at_2, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                tmp18 = tmp18 + cost_per_hazard[m_2] * cumulative_hazard_1
                tmp19 = tmp19 + repairs_per_hazard[m_2] * cumulative_hazard_1

            tmp20 = twins.exp(tmp15 * x_1)
            out[0] = customers_discount_rate * tmp18 * tmp20
            out[1] = customers_discount_rate * tmp19 * tmp20


        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 2, 2, False, twins.splat(0.0), customers_length, cuts, 0, integrals)
        reward_repair_cost = tmp12 * tmp17 + integrals[0]
        expected_cost_integrand = density * reward_repair_cost
        expected_length_integrand = density * customers_length / speed
        reward_customer_losses = repair_loss * (reward_repairs * tmp17 + integrals[1])
        customer_cost_integrand = density * reward_customer_losses
        repairs_integrand = density * reward_repairs
        reward_repair_cost_error = integrals[2]
        expected_cost_integrand_error = twins.carry(density, reward_repair_cost_error)
        reward_customer_losses_error = twins.carry(repair_loss, integrals[3])
        customer_cost_integrand_error = twins.carry(density, reward_customer_losses_error)
        out[0] = expected_cost_integrand
        out[1] = expected_cost_integrand
        out[2] = expected_length_integrand
        out[3] = customer_cost_integrand
        out[4] = repairs_integrand
        out[5] = expected_cost_integrand_error
        out[6] = expected_cost_integrand_error
        out[7] = twins.splat(0.0)
        out[8] = customer_cost_integrand_error
        out[9] = twins.splat(0.0)

    cuts_1 = twins.buffer(work, 5)
    rates_out = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp21 = usage_limit / free_period
    tmp22 = twins.log(tmp21)
    at_3[0] = tmp21
    at_3[1] = tmp22
    tmp23 = rates[0]
    twins.call(tmp23, at_3, rates_out)
    cumulative_hazard_2 = rates_out[0]
    rates_out_1 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    tmp24 = lemon_usage_limit / lemon_period
    tmp25 = twins.log(tmp24)
    at_4[0] = tmp24
    at_4[1] = tmp25
    twins.call(tmp23, at_4, rates_out_1)
    cumulative_hazard_3 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp26 = usage_limit / lemon_period
    tmp27 = twins.log(tmp26)
    at_5[0] = tmp26
    at_5[1] = tmp27
    twins.call(tmp23, at_5, rates_out_2)
    cumulative_hazard_4 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp28 = usage_offset / lemon_period
    tmp29 = twins.log(tmp28)
    at_6[0] = tmp28
    at_6[1] = tmp29
    twins.call(tmp23, at_6, rates_out_3)
    cumulative_hazard_5 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp30 = usage_limit / length
    tmp31 = twins.log(tmp30)
    at_7[0] = tmp30
    at_7[1] = tmp31
    twins.call(tmp23, at_7, rates_out_4)
    cumulative_hazard_6 = rates_out_4[0]
    cuts_1[0] = twins.normal_tail_at(-cumulative_hazard_2)
    cuts_1[1] = twins.normal_tail_at(-cumulative_hazard_3)
    cuts_1[2] = twins.normal_tail_at(-cumulative_hazard_4)
    cuts_1[3] = twins.normal_tail_at(-cumulative_hazard_5)
    cuts_1[4] = twins.normal_tail_at(-cumulative_hazard_6)
    integrals_1 = twins.buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 10, 5, True, lowest_score, highest_score, cuts_1, 5, integrals_1)
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[5])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[6])
    integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[7])
    integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[8])
    integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[9])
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


free_repair = runtime.Kernel(
    module=__name__,
    name="free_repair",
    twin=_free_repair,
    sizes={
        'modes': (),
        'modes_and_one': (),
        'states': (),
        'ties': (),
        'visits': (),
    },
    index_arrays={
        'fails': ('visits', 'ties'),
        'first_visit': ('modes_and_one',),
        'tied': ('visits', 'ties'),
    },
    scalars={
        'acceleration': (),
        'discount_rate': (),
        'free_period': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'repair_loss': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'induces': ('modes', 'ties'),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
    },
    plugins={
        'lifetimes': ('modes',),
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'expected_length': (),
        'customer_cost': (),
        'repairs': (),
    },
    driver_depth=2,
)


def _refund_mixed(
    work, modes, states, acceleration, discount_rate, free_period, highest_score, lemon_period,
    lemon_usage_limit, length, lowest_score, nominal_rate, usage_limit, usage_offset, fraction,
    price, salvage, lifetimes, rate_at, rates, values, errors
):
    """Over all customers: A refund at the first failure. 112 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp1 = rate_at[0]
    tmp2 = twins.splat(1.0) / nominal_rate
    tmp3 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp4 = 2.0 * free_period
    cuts = twins.buffer(work, 1)
    integrals = twins.buffer(work, 6)
    salvage_here = salvage[0]
    price_here = price[0]

    def integrands(x, out):
        score = x[0]
        tmp5 = twins.splat(0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp1, at_1, rate_at_out)
        rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
        cover = twins.minimum(length, usage_limit / rate)
        tmp6 = twins.log(tmp2 * rate)
        speed = twins.exp(acceleration * tmp6)
        customers_length = speed * cover
        tmp7 = twins.log(customers_length)
        for m in range(modes):
            at[0] = customers_length
            at[1] = tmp7
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp8 = twins.expm1(-cumulative_hazard)
            tmp9 = twins.log1p(fraction[m] * tmp8)
            tmp5 = tmp5 + tmp9

        customers_discount_rate = discount_rate / speed
        tmp10 = -customers_discount_rate
        customers_free_period = speed * twins.minimum(cover, twins.maximum(free_period, tmp4 - 0.9999999999 * cover))
        tmp11 = twins.less(customers_free_period, customers_length)
        share_slope = twins.choose(tmp11, twins.splat(1.0) / (customers_length - customers_free_period), twins.splat(0.0))
        tmp12 = -share_slope
        tmp13 = twins.exp(-0.5 * (score * score))
        tmp14 = twins.expm1(tmp5)
        tmp15 = twins.exp(tmp10 * customers_length)
        density = tmp3 * tmp13
        failure = -tmp14

        def integrands_1(x, out):
            x_1 = x[0]
            log_x = x[1]
            survival = twins.splat(1.0)
            tmp16 = twins.splat(0.0)
            for m_1 in range(modes):
                at_2[0] = x_1
                at_2[1] = log_x
                twins.call(lifetimes[m_1], at_2, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                tmp17 = twins.expm1(-cumulative_hazard_1)
                tmp18 = fraction[m_1] * tmp17
                tmp19 = twins.log1p(tmp18)
                survival = survival * (1.0 + tmp18)
                tmp16 = tmp16 + tmp19

            tmp20 = twins.less(customers_free_period, x_1)
            share = twins.choose(tmp20, share_slope * (customers_length - x_1), twins.splat(1.0))
            tmp21 = twins.expm1(tmp16)
            tmp22 = twins.exp(tmp10 * x_1)
            failure_1 = -tmp21
            tmp23 = (customers_discount_rate * share * tmp22 - twins.choose(tmp20, tmp12, twins.splat(0.0)) * tmp22) * failure_1
            out[0] = customers_discount_rate * failure_1 * tmp22
            out[1] = tmp23
            out[2] = survival

        cuts[0] = customers_free_period

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 3, 3, False, twins.splat(0.0), customers_length, cuts, 1, integrals)
        reward_salvage = salvage_here * (failure * tmp15 + integrals[0])
        share_1 = twins.choose(tmp11, twins.splat(0.0), twins.splat(1.0))
        reward_refund_cost = price_here * (failure * share_1 * tmp15 + integrals[1])
        expected_cost = reward_refund_cost - reward_salvage
        expected_cost_integrand = density * expected_cost
        refund_cost_integrand = density * reward_refund_cost
        tmp24 = -density
        salvage_integrand = tmp24 * reward_salvage
        reward_length = integrals[2]
        expected_length_integrand = density * reward_length / speed
        refunds_integrand = density * failure
        reward_refund_cost_error = twins.carry(price_here, integrals[4])
        reward_salvage_error = twins.carry(salvage_here, integrals[3])
        expected_cost_error = reward_refund_cost_error + reward_salvage_error
        expected_cost_integrand_error = twins.carry(density, expected_cost_error)
        refund_cost_integrand_error = twins.carry(density, reward_refund_cost_error)
        salvage_integrand_error = twins.carry(tmp24, reward_salvage_error)
        reward_length_error = integrals[5]
        expected_length_integrand_error = twins.carry(density / speed, reward_length_error)
        out[0] = expected_cost_integrand
        out[1] = refund_cost_integrand
        out[2] = salvage_integrand
        out[3] = expected_length_integrand
        out[4] = refunds_integrand
        out[5] = expected_cost_integrand_error
        out[6] = refund_cost_integrand_error
        out[7] = salvage_integrand_error
        out[8] = expected_length_integrand_error
        out[9] = twins.splat(0.0)

    cuts_1 = twins.buffer(work, 5)
    rates_out = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp25 = usage_limit / free_period
    tmp26 = twins.log(tmp25)
    at_3[0] = tmp25
    at_3[1] = tmp26
    tmp27 = rates[0]
    twins.call(tmp27, at_3, rates_out)
    cumulative_hazard_2 = rates_out[0]
    rates_out_1 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    tmp28 = lemon_usage_limit / lemon_period
    tmp29 = twins.log(tmp28)
    at_4[0] = tmp28
    at_4[1] = tmp29
    twins.call(tmp27, at_4, rates_out_1)
    cumulative_hazard_3 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp30 = usage_limit / lemon_period
    tmp31 = twins.log(tmp30)
    at_5[0] = tmp30
    at_5[1] = tmp31
    twins.call(tmp27, at_5, rates_out_2)
    cumulative_hazard_4 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp32 = usage_offset / lemon_period
    tmp33 = twins.log(tmp32)
    at_6[0] = tmp32
    at_6[1] = tmp33
    twins.call(tmp27, at_6, rates_out_3)
    cumulative_hazard_5 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp34 = usage_limit / length
    tmp35 = twins.log(tmp34)
    at_7[0] = tmp34
    at_7[1] = tmp35
    twins.call(tmp27, at_7, rates_out_4)
    cumulative_hazard_6 = rates_out_4[0]
    cuts_1[0] = twins.normal_tail_at(-cumulative_hazard_2)
    cuts_1[1] = twins.normal_tail_at(-cumulative_hazard_3)
    cuts_1[2] = twins.normal_tail_at(-cumulative_hazard_4)
    cuts_1[3] = twins.normal_tail_at(-cumulative_hazard_5)
    cuts_1[4] = twins.normal_tail_at(-cumulative_hazard_6)
    integrals_1 = twins.buffer(work, 20)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 10, 5, True, lowest_score, highest_score, cuts_1, 5, integrals_1)
    integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[5])
    integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[6])
    integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[7])
    integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[8])
    integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[9])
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


refund_mixed = runtime.Kernel(
    module=__name__,
    name="refund_mixed",
    twin=_refund_mixed,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'acceleration': (),
        'discount_rate': (),
        'free_period': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'fraction': ('modes',),
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'refunds': (),
    },
    driver_depth=2,
)


def _renewing_mixed(
    work, modes, renews, states, acceleration, discount_rate, free_period, highest_score,
    lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate, replacement_loss,
    usage_limit, usage_offset, fraction, replacement_cost, salvage, lifetimes, rate_at, rates,
    values, errors
):
    """Over all customers: A new unit with a new warranty at each failure. 172 operations."""
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp1 = rate_at[0]
    tmp2 = twins.splat(1.0) / nominal_rate
    tmp3 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp4 = 2.0 * free_period
    cuts = twins.buffer(work, 1)
    integrals = twins.buffer(work, 10)
    salvage_here = salvage[0]
    replacement_cost_here = replacement_cost[0]
    tmp5 = 0 < renews
    tmp6 = twins.mask_of(tmp5)
    tmp7 = not tmp5

    def integrands(x, out):
        score = x[0]
        tmp8 = twins.splat(0.0)
        survival = twins.splat(1.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp1, at_1, rate_at_out)
        rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
        cover = twins.minimum(length, usage_limit / rate)
        tmp9 = twins.log(tmp2 * rate)
        speed = twins.exp(acceleration * tmp9)
        customers_length = speed * cover
        tmp10 = twins.log(customers_length)
        for m in range(modes):
            at[0] = customers_length
            at[1] = tmp10
            twins.call(lifetimes[m], at, lifetimes_out)
            cumulative_hazard = lifetimes_out[0]
            tmp11 = twins.expm1(-cumulative_hazard)
            tmp12 = fraction[m] * tmp11
            tmp13 = twins.log1p(tmp12)
            tmp8 = tmp8 + tmp13
            survival = survival * (1.0 + tmp12)

        customers_discount_rate = discount_rate / speed
        tmp14 = -customers_discount_rate
        customers_free_period = speed * twins.minimum(cover, twins.maximum(free_period, tmp4 - 0.9999999999 * cover))
        tmp15 = twins.less(customers_free_period, customers_length)
        tmp16 = customers_length - customers_free_period
        share_slope = twins.choose(tmp15, twins.splat(1.0) / tmp16, twins.splat(0.0))
        tmp17 = -share_slope
        tmp18 = twins.exp(-0.5 * (score * score))
        tmp19 = twins.expm1(tmp8)
        tmp20 = twins.exp(tmp14 * customers_length)
        density = tmp3 * tmp18
        failure = -tmp19

        def integrands_1(x, out):
            x_1 = x[0]
            log_x = x[1]
            survival_1 = twins.splat(1.0)
            tmp21 = twins.splat(0.0)
            for m_1 in range(modes):
                at_2[0] = x_1
                at_2[1] = log_x
                twins.call(lifetimes[m_1], at_2, lifetimes_out_1)
                cumulative_hazard_1 = lifetimes_out_1[0]
                tmp22 = twins.expm1(-cumulative_hazard_1)
                tmp23 = fraction[m_1] * tmp22
                tmp24 = twins.log1p(tmp23)
                survival_1 = survival_1 * (1.0 + tmp23)
                tmp21 = tmp21 + tmp24

            tmp25 = twins.less(customers_free_period, x_1)
            share = twins.choose(tmp25, share_slope * (customers_length - x_1), twins.splat(1.0))
            customer_share = twins.choose(tmp25, share_slope * (x_1 - customers_free_period), twins.splat(0.0))
            tmp26 = twins.expm1(tmp21)
            tmp27 = twins.exp(tmp14 * x_1)
            failure_1 = -tmp26
            tmp28 = (customers_discount_rate * share * tmp27 - twins.choose(tmp25, tmp17, twins.splat(0.0)) * tmp27) * failure_1
            reward_discounted_length_integrand = survival_1 * tmp27
            tmp29 = (customers_discount_rate * customer_share * tmp27 - twins.choose(tmp25, share_slope, twins.splat(0.0)) * tmp27) * failure_1
            out[0] = customers_discount_rate * failure_1 * tmp27
            out[1] = tmp28
            out[2] = reward_discounted_length_integrand
            out[3] = survival_1
            out[4] = tmp29

        cuts[0] = customers_free_period

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 5, 5, False, twins.splat(0.0), customers_length, cuts, 1, integrals)
        tmp30 = failure * tmp20 + integrals[0]
        reward_salvage = salvage_here * tmp30
        share_1 = twins.choose(tmp15, twins.splat(0.0), twins.splat(1.0))
        reward_replacement_cost = replacement_cost_here * (failure * share_1 * tmp20 + integrals[1])
        tmp31 = reward_replacement_cost - reward_salvage
        tmp32 = tmp6 & twins.less(twins.splat(0.0), customers_discount_rate)
        reward_discounted_length = integrals[2]
        tmp33 = customers_discount_rate * reward_discounted_length + survival * tmp20
        tmp34 = twins.splat(1.0) / tmp33
        cycles = twins.splat(0.0)
        tmp35 = twins.splat(1.0) / survival
        if tmp5:
            cycles = tmp35
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp32, tmp34, cycles)
        expected_cost = tmp31 * discounted_cycles
        expected_cost_integrand = density * expected_cost
        tmp36 = density * reward_replacement_cost
        replacement_cost_integrand = tmp36 * discounted_cycles
        tmp37 = -density
        tmp38 = tmp37 * reward_salvage
        salvage_integrand = tmp38 * discounted_cycles
        reward_length = integrals[3]
        expected_length = reward_length * cycles
        expected_length_integrand = density * expected_length / speed
        reward_customer_losses = replacement_loss * tmp30
        customer_share_1 = twins.choose(tmp15, tmp16 * share_slope, twins.splat(0.0))
        reward_customer_share = replacement_cost_here * (failure * customer_share_1 * tmp20 + integrals[4])
        tmp39 = reward_customer_losses + reward_customer_share
        customer_cost = tmp39 * discounted_cycles
        customer_cost_integrand = density * customer_cost
        replacements_integrand = density * failure * cycles
        reward_discounted_length_error = integrals[7]
        discounted_cycles_error = twins.choose(tmp32, twins.carry(-tmp34 / tmp33, twins.carry(customers_discount_rate, reward_discounted_length_error)), twins.splat(0.0))
        reward_replacement_cost_error = twins.carry(replacement_cost_here, integrals[6])
        tmp40 = integrals[5]
        reward_salvage_error = twins.carry(salvage_here, tmp40)
        expected_cost_error = twins.carry(tmp31, discounted_cycles_error) + twins.carry(discounted_cycles, reward_replacement_cost_error + reward_salvage_error)
        expected_cost_integrand_error = twins.carry(density, expected_cost_error)
        replacement_cost_integrand_error = twins.carry(tmp36, discounted_cycles_error) + twins.carry(density * discounted_cycles, reward_replacement_cost_error)
        salvage_integrand_error = twins.carry(tmp38, discounted_cycles_error) + twins.carry(tmp37 * discounted_cycles, reward_salvage_error)
        reward_length_error = integrals[8]
        expected_length_error = twins.carry(cycles, reward_length_error)
        expected_length_integrand_error = twins.carry(density / speed, expected_length_error)
        reward_customer_losses_error = twins.carry(replacement_loss, tmp40)
        reward_customer_share_error = twins.carry(replacement_cost_here, integrals[9])
        customer_cost_error = twins.carry(tmp39, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error + reward_customer_share_error)
        customer_cost_integrand_error = twins.carry(density, customer_cost_error)
        out[0] = expected_cost_integrand
        out[1] = replacement_cost_integrand
        out[2] = salvage_integrand
        out[3] = expected_length_integrand
        out[4] = customer_cost_integrand
        out[5] = replacements_integrand
        out[6] = expected_cost_integrand_error
        out[7] = replacement_cost_integrand_error
        out[8] = salvage_integrand_error
        out[9] = expected_length_integrand_error
        out[10] = customer_cost_integrand_error
        out[11] = twins.splat(0.0)

    cuts_1 = twins.buffer(work, 5)
    rates_out = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp41 = usage_limit / free_period
    tmp42 = twins.log(tmp41)
    at_3[0] = tmp41
    at_3[1] = tmp42
    tmp43 = rates[0]
    twins.call(tmp43, at_3, rates_out)
    cumulative_hazard_2 = rates_out[0]
    rates_out_1 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    tmp44 = lemon_usage_limit / lemon_period
    tmp45 = twins.log(tmp44)
    at_4[0] = tmp44
    at_4[1] = tmp45
    twins.call(tmp43, at_4, rates_out_1)
    cumulative_hazard_3 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp46 = usage_limit / lemon_period
    tmp47 = twins.log(tmp46)
    at_5[0] = tmp46
    at_5[1] = tmp47
    twins.call(tmp43, at_5, rates_out_2)
    cumulative_hazard_4 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp48 = usage_offset / lemon_period
    tmp49 = twins.log(tmp48)
    at_6[0] = tmp48
    at_6[1] = tmp49
    twins.call(tmp43, at_6, rates_out_3)
    cumulative_hazard_5 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp50 = usage_limit / length
    tmp51 = twins.log(tmp50)
    at_7[0] = tmp50
    at_7[1] = tmp51
    twins.call(tmp43, at_7, rates_out_4)
    cumulative_hazard_6 = rates_out_4[0]
    cuts_1[0] = twins.normal_tail_at(-cumulative_hazard_2)
    cuts_1[1] = twins.normal_tail_at(-cumulative_hazard_3)
    cuts_1[2] = twins.normal_tail_at(-cumulative_hazard_4)
    cuts_1[3] = twins.normal_tail_at(-cumulative_hazard_5)
    cuts_1[4] = twins.normal_tail_at(-cumulative_hazard_6)
    integrals_1 = twins.buffer(work, 24)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 12, 6, True, lowest_score, highest_score, cuts_1, 5, integrals_1)
    integrals_1[12] = integrals_1[12] + twins.magnitude(integrals_1[6])
    integrals_1[13] = integrals_1[13] + twins.magnitude(integrals_1[7])
    integrals_1[14] = integrals_1[14] + twins.magnitude(integrals_1[8])
    integrals_1[15] = integrals_1[15] + twins.magnitude(integrals_1[9])
    integrals_1[16] = integrals_1[16] + twins.magnitude(integrals_1[10])
    integrals_1[17] = integrals_1[17] + twins.magnitude(integrals_1[11])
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
        'acceleration': (),
        'discount_rate': (),
        'free_period': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'replacement_loss': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'replacements': (),
    },
    driver_depth=2,
)


def _groups(
    work, claim_types, defects, first_kinds, group_kinds, group_tallies, groups_1, modes, moves,
    pairs, places, renews, states, stepped_modes, stepped_places, stepped_repairs, steps, ties,
    visit_numbers, visits, claim_type_kind, claim_type_mode, claim_type_move, claim_type_visit,
    degree, fails, first_defect, first_move, first_step, first_tally, group_of, has_defect,
    is_counted, is_lead, is_present, joint_at, kind_at, last_defect, last_move, pair_left,
    pair_right, pair_to, repaired_stepped_mode, repairing_claim_type, step_fits, step_to,
    stepped_at, stepped_kind, stepped_mode, tally_count, tally_size, tally_visits, tied,
    acceleration, discount_rate, extension, extension_price, extension_repair_loss, free_period,
    highest_score, lemon_period, lemon_usage_limit, length, lowest_score, nominal_rate,
    overrun_mark, passed_mark, refund_chance, repair_loss, replacement_loss, too_many_mark,
    usage_limit, usage_offset, defect_fraction, extension_cost_step, extension_repair_cost,
    in_time, induces, long_repair_cost, mark, mode_in_time, mode_overruns, overruns, price,
    rate, repair_cost, repair_cost_step, replacement_cost, salvage, lifetimes, rate_at, rates,
    values, errors
):
    """Over all customers: Minimal repairs of independent groups of modes, under any lemon law. 841 operations."""
    chance = twins.buffer(work, places)
    mean_changes = twins.buffer(work, moves)
    passing_per_hazard = twins.buffer(work, claim_types)
    claims_per_hazard = twins.buffer(work, claim_types)

    # Tabulate claims_per_hazard.
    for u in range(claim_types):
        visit_chance = twins.splat(1.0)
        tmp1 = claim_type_visit[u] * ties
        for n in range(ties):
            tmp2 = 0 < fails[tmp1 + n]
            tmp3 = twins.splat(0.0)
            if tmp2:
                tmp4 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = tmp4
            else:
                tmp5 = induces[claim_type_mode[u] * ties + n] * float(is_present[u * ties + n])
                tmp3 = 1.0 - tmp5
            visit_chance = visit_chance * tmp3
        claims_per_hazard[u] = rate[claim_type_mode[u] * states] * visit_chance

    tmp6 = 1 < visit_numbers
    thinning = twins.splat(0.0)
    if tmp6:
        thinning = twins.splat(1.0)
    in_time_here = in_time[0]
    if not tmp6:
        thinning = in_time_here

    # Tabulate passing_per_hazard.
    for u_1 in range(claim_types):
        passing_per_hazard[u_1] = thinning * mode_in_time[claim_type_mode[u_1]] * claims_per_hazard[u_1]

    cumulative_hazards = twins.buffer(work, modes)
    lifetimes_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp7 = rate_at[0]
    tmp8 = twins.splat(1.0) / nominal_rate
    mean_moves = twins.buffer(work, moves)
    tmp9 = groups_1 * visit_numbers
    tmp10 = tmp9 * 3
    others = twins.buffer(work, tmp10)
    tmp11 = (1 + groups_1) * visit_numbers
    earlier_groups = twins.buffer(work, tmp11)
    tmp12 = 0 * visit_numbers
    group_visits = twins.buffer(work, tmp9)
    tmp13 = tmp11 * 3
    later_groups = twins.buffer(work, tmp13)
    passes = twins.buffer(work, visit_numbers)

    # Tabulate passes.
    for n_1 in range(visit_numbers):
        tmp14 = twins.splat(1.0)
        for j in range(n_1):
            tmp14 = tmp14 * in_time[j]
        for j_1 in range(n_1, 0):
            tmp14 = tmp14 / in_time[j_1]
        passes[n_1] = tmp14

    tmp15 = groups_1 - 1
    alive = twins.buffer(work, group_kinds)
    claim_type_repairs = twins.buffer(work, claim_types)

    # Tabulate claim_type_repairs.
    for u_2 in range(claim_types):
        tmp16 = twins.splat(0.0)
        tmp17 = claim_type_visit[u_2] * ties
        for n_2 in range(ties):
            tmp18 = tmp17 + n_2
            tmp16 = tmp16 + mark[tied[tmp18]] * float(fails[tmp18])
        claim_type_repairs[u_2] = tmp16

    new_claims = twins.buffer(work, claim_types)
    lifetimes_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    claim_type_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_repair_cost.
    for u_3 in range(claim_types):
        tmp19 = twins.splat(0.0)
        tmp20 = claim_type_visit[u_3] * ties
        for n_3 in range(ties):
            tmp21 = tmp20 + n_3
            tied_here = tied[tmp21]
            tmp22 = mark[tied_here] * repair_cost[tied_here * states] * float(fails[tmp21])
            tmp19 = tmp19 + tmp22
        claim_type_repair_cost[u_3] = tmp19

    new_claims_1 = twins.buffer(work, claim_types)
    lifetimes_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    claim_type_extension_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_extension_cost.
    for u_4 in range(claim_types):
        tmp23 = twins.splat(0.0)
        tmp24 = claim_type_visit[u_4] * ties
        for n_4 in range(ties):
            tmp25 = tmp24 + n_4
            tied_here_1 = tied[tmp25]
            tmp26 = mark[tied_here_1] * extension_repair_cost[tied_here_1 * states] * float(fails[tmp25])
            tmp23 = tmp23 + tmp26
        claim_type_extension_cost[u_4] = tmp23

    new_repairs = twins.buffer(work, stepped_modes)
    repairs_in_period = twins.buffer(work, stepped_modes)
    earlier_repairs = twins.buffer(work, stepped_places)
    new_repairs_1 = twins.buffer(work, stepped_modes)
    tmp27 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    chance_1 = twins.buffer(work, places)
    mean_changes_1 = twins.buffer(work, moves)
    cumulative_hazards_1 = twins.buffer(work, modes)
    hazards = twins.buffer(work, modes)
    lifetimes_out_3 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    mean_moves_1 = twins.buffer(work, moves)
    others_1 = twins.buffer(work, tmp10)
    earlier_groups_1 = twins.buffer(work, tmp11)
    group_visits_1 = twins.buffer(work, tmp9)
    later_groups_1 = twins.buffer(work, tmp13)
    too_many = twins.buffer(work, moves)
    too_long = twins.buffer(work, moves)
    repaired = twins.buffer(work, moves)
    claim_type_long_repair_cost = twins.buffer(work, claim_types)

    # Tabulate claim_type_long_repair_cost.
    for u_5 in range(claim_types):
        tmp28 = twins.splat(0.0)
        tmp29 = claim_type_visit[u_5] * ties
        for n_5 in range(ties):
            tmp30 = tmp29 + n_5
            tied_here_2 = tied[tmp30]
            tmp31 = mark[tied_here_2] * long_repair_cost[tied_here_2 * states] * float(fails[tmp30])
            tmp28 = tmp28 + tmp31
        claim_type_long_repair_cost[u_5] = tmp28

    earlier_repairs_1 = twins.buffer(work, stepped_places)

    def rates_1(x, out):
        x_1 = x[0]
        log_x = x[1]
        in_service = twins.splat(0.0)
        twins.fill(chance_1, places, 0.0)

        # Tabulate chance.
        chance_1[0] = chance_1[0] + twins.splat(1.0)
        twins.fill(mean_changes_1, moves, 0.0)

        # Tabulate cumulative_hazards, hazards.
        for m in range(modes):
            at_4[0] = x_1
            at_4[1] = log_x
            twins.call(lifetimes[m], at_4, lifetimes_out_3)
            cumulative_hazard = lifetimes_out_3[0]
            cumulative_hazards_1[m] = twins.minimum(twins.splat(1e+100), cumulative_hazard)
            hazard = lifetimes_out_3[1]
            hazards[m] = hazard

        # Tabulate mean_changes.
        for u_6 in range(claim_types):
            claim_type_move_here = claim_type_move[u_6]
            tmp32 = claims_per_hazard[u_6] - float(1 - is_counted[claim_type_move_here]) * passing_per_hazard[u_6]
            mean_changes_1[claim_type_move_here] = mean_changes_1[claim_type_move_here] + tmp32 * cumulative_hazards_1[claim_type_mode[u_6]]

        # Tabulate chance.
        for k in range(group_kinds):
            kind_chance = twins.splat(1.0)
            for d in range(first_defect[k], last_defect[k]):
                tmp33 = 0 < has_defect[d]
                tmp34 = twins.splat(0.0)
                if tmp33:
                    tmp34 = defect_fraction[d]
                else:
                    tmp34 = 1.0 - defect_fraction[d]
                kind_chance = kind_chance * tmp34
            tmp35 = twins.splat(0.0)
            for w in range(first_move[k], last_move[k]):
                tmp35 = tmp35 + mean_changes_1[w]
            tmp36 = twins.exp(-tmp35)
            chance_1[kind_at[k]] = chance_1[kind_at[k]] + kind_chance * tmp36

        twins.fill(mean_moves_1, moves, 0.0)

        # Tabulate mean_moves.
        for u_7 in range(claim_types):
            mean_moves_1[claim_type_move[u_7]] = mean_moves_1[claim_type_move[u_7]] + passing_per_hazard[u_7] * cumulative_hazards_1[claim_type_mode[u_7]]

        # Tabulate chance.
        for k_1 in range(group_kinds):
            first_move_here = first_move[k_1]
            last_move_here = last_move[k_1]
            kind_at_here = kind_at[k_1]
            first_tally_here = first_tally[k_1]
            for c in range(tally_count[k_1]):
                tally_size_here = tally_size[first_tally_here + c]
                tmp37 = kind_at_here + c
                for w_1 in range(first_move_here, last_move_here):
                    step_to_here = step_to[c + first_step[w_1]]
                    tally_size_here_1 = tally_size[first_tally_here + step_to_here]
                    tmp38 = float(tally_size_here_1 - tally_size_here) * chance_1[tmp37] * mean_moves_1[w_1] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_1)))
                    chance_1[kind_at_here + step_to_here] = chance_1[kind_at_here + step_to_here] + tmp38

        # Tabulate chance.
        for e in range(pairs):
            chance_1[pair_to[e]] = chance_1[pair_to[e]] + chance_1[pair_left[e]] * chance_1[pair_right[e]]

        twins.fill(others_1, tmp10, 0.0)
        twins.fill(earlier_groups_1, tmp11, 0.0)

        # Tabulate earlier_groups.
        earlier_groups_1[tmp12] = earlier_groups_1[tmp12] + twins.splat(1.0)
        twins.fill(group_visits_1, tmp9, 0.0)

        # Tabulate group_visits.
        for k_2 in range(group_kinds):
            tmp39 = group_of[k_2] * visit_numbers
            first_tally_here_1 = first_tally[k_2]
            joint_at_here = joint_at[k_2]
            tmp40 = float(is_lead[k_2])
            for c_1 in range(tally_count[k_2]):
                group_visits_1[tmp39 + tally_visits[first_tally_here_1 + c_1]] = group_visits_1[tmp39 + tally_visits[first_tally_here_1 + c_1]] + tmp40 * chance_1[joint_at_here + c_1]

        # Tabulate earlier_groups.
        for g in range(groups_1):
            tmp41 = (1 + g) * visit_numbers
            tmp42 = g * visit_numbers
            for n_6 in range(degree[g]):
                group_visits_here = group_visits_1[tmp42 + n_6]
                for j_2 in range(visit_numbers - n_6):
                    earlier_groups_1[tmp41 + (n_6 + j_2)] = earlier_groups_1[tmp41 + (n_6 + j_2)] + group_visits_here * earlier_groups_1[tmp42 + j_2]

        twins.fill(later_groups_1, tmp13, 0.0)

        # Tabulate later_groups.
        for j_3 in range(visit_numbers):
            tmp43 = (tmp12 + j_3) * 3
            passes_here = passes[j_3]
            later_groups_1[tmp43] = later_groups_1[tmp43] + passes_here
            later_groups_1[tmp43 + 1] = later_groups_1[tmp43 + 1] + overruns[j_3] * passes_here
            later_groups_1[tmp43 + 2] = later_groups_1[tmp43 + 2] + in_time[j_3] * passes_here

        # Tabulate later_groups.
        for r in range(groups_1):
            tmp44 = tmp15 - r
            tmp45 = (1 + r) * visit_numbers
            tmp46 = tmp44 * visit_numbers
            tmp47 = r * visit_numbers
            for n_7 in range(degree[tmp44]):
                group_visits_here_1 = group_visits_1[tmp46 + n_7]
                for j_4 in range(visit_numbers - n_7):
                    tmp48 = (tmp45 + j_4) * 3
                    tmp49 = (tmp47 + (n_7 + j_4)) * 3
                    later_groups_1[tmp48] = later_groups_1[tmp48] + group_visits_here_1 * later_groups_1[tmp49]
                    later_groups_1[tmp48 + 1] = later_groups_1[tmp48 + 1] + group_visits_here_1 * later_groups_1[tmp49 + 1]
                    later_groups_1[tmp48 + 2] = later_groups_1[tmp48 + 2] + group_visits_here_1 * later_groups_1[tmp49 + 2]

        # Tabulate others.
        for g_1 in range(groups_1):
            tmp50 = g_1 * visit_numbers
            tmp51 = (tmp15 - g_1) * visit_numbers
            for n_8 in range(degree[g_1]):
                tmp52 = (tmp50 + n_8) * 3
                tmp53 = tmp52 + 1
                tmp54 = tmp52 + 2
                for j_5 in range(visit_numbers - n_8):
                    earlier_groups_here = earlier_groups_1[tmp50 + j_5]
                    tmp55 = (tmp51 + (n_8 + j_5)) * 3
                    others_1[tmp52] = others_1[tmp52] + earlier_groups_here * later_groups_1[tmp55]
                    others_1[tmp53] = others_1[tmp53] + earlier_groups_here * later_groups_1[tmp55 + 1]
                    others_1[tmp54] = others_1[tmp54] + earlier_groups_here * later_groups_1[tmp55 + 2]

        for k_3 in range(first_kinds):
            tmp56 = twins.splat(0.0)
            joint_at_here_1 = joint_at[k_3]
            tmp57 = group_of[k_3] * visit_numbers
            first_tally_here_2 = first_tally[k_3]
            for c_2 in range(tally_count[k_3]):
                tmp58 = chance_1[joint_at_here_1 + c_2] * others_1[(tmp57 + tally_visits[first_tally_here_2 + c_2]) * 3]
                tmp56 = tmp56 + tmp58
            in_service = in_service + tmp56

        lemons_rate = twins.splat(0.0)
        repairs_rate = twins.splat(0.0)
        long_repair_cost_rate = twins.splat(0.0)
        tmp59 = twins.splat(0.0)
        twins.fill(too_many, moves, 0.0)
        twins.fill(too_long, moves, 0.0)
        twins.fill(repaired, moves, 0.0)

        # Tabulate verdicts.
        for k_4 in range(group_kinds):
            tally_count_here = tally_count[k_4]
            joint_at_here_2 = joint_at[k_4]
            tmp60 = group_of[k_4] * visit_numbers
            first_tally_here_3 = first_tally[k_4]
            for w_2 in range(first_move[k_4], last_move[k_4]):
                first_step_here = first_step[w_2]
                for c_3 in range(tally_count_here):
                    step_fits_here = step_fits[first_step_here + c_3]
                    chance_here = chance_1[joint_at_here_2 + c_3]
                    tmp61 = (tmp60 + tally_visits[first_tally_here_3 + c_3]) * 3
                    too_many[w_2] = too_many[w_2] + float(1 - step_fits_here) * chance_here * others_1[tmp61]
                    tmp62 = float(step_fits_here) * chance_here
                    too_long[w_2] = too_long[w_2] + tmp62 * others_1[tmp61 + 1]
                    repaired[w_2] = repaired[w_2] + tmp62 * others_1[tmp61 + 2]

        for u_8 in range(claim_types):
            claim_type_mode_here = claim_type_mode[u_8]
            claim_type_move_here_1 = claim_type_move[u_8]
            repaired_here = repaired[claim_type_move_here_1]
            tmp63 = mode_overruns[claim_type_mode_here] * repaired_here + too_long[claim_type_move_here_1]
            mode_in_time_here = mode_in_time[claim_type_mode_here]
            tmp64 = overrun_mark * tmp63 + too_many_mark * too_many[claim_type_move_here_1] + passed_mark * mode_in_time_here * repaired_here
            claims_per_hazard_here = claims_per_hazard[u_8]
            hazards_here = hazards[claim_type_mode_here]
            lemons_rate = lemons_rate + tmp64 * mark[claim_type_mode_here] * claims_per_hazard_here * hazards_here
            repairs_rate = repairs_rate + mode_in_time_here * claim_type_repairs[u_8] * claims_per_hazard_here * hazards_here * repaired_here
            long_repair_cost_rate = long_repair_cost_rate + tmp63 * claim_type_long_repair_cost[u_8] * claims_per_hazard_here * hazards_here
            tmp59 = tmp59 + mode_in_time_here * claim_type_repair_cost[u_8] * claims_per_hazard_here * hazards_here * repaired_here

        rising_cost_rate = twins.splat(0.0)
        twins.fill(earlier_repairs_1, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y in range(stepped_repairs):
            repaired_stepped_mode_here = repaired_stepped_mode[y]
            stepped_kind_here = stepped_kind[repaired_stepped_mode_here]
            repairing_claim_type_here = repairing_claim_type[y]
            first_step_here_1 = first_step[claim_type_move[repairing_claim_type_here]]
            stepped_at_here = stepped_at[repaired_stepped_mode_here]
            joint_at_here_3 = joint_at[stepped_kind_here]
            tmp65 = passing_per_hazard[repairing_claim_type_here] * cumulative_hazards_1[claim_type_mode[repairing_claim_type_here]]
            for c_4 in range(tally_count[stepped_kind_here]):
                tmp66 = first_step_here_1 + c_4
                earlier_repairs_1[stepped_at_here + step_to[tmp66]] = earlier_repairs_1[stepped_at_here + step_to[tmp66]] + tmp65 * float(step_fits[tmp66]) * chance_1[joint_at_here_3 + c_4]

        for y_1 in range(stepped_repairs):
            repaired_stepped_mode_here_1 = repaired_stepped_mode[y_1]
            stepped_mode_here = stepped_mode[repaired_stepped_mode_here_1]
            repairing_claim_type_here_1 = repairing_claim_type[y_1]
            claim_type_mode_here_1 = claim_type_mode[repairing_claim_type_here_1]
            stepped_kind_here_1 = stepped_kind[repaired_stepped_mode_here_1]
            tmp67 = twins.splat(0.0)
            first_step_here_2 = first_step[claim_type_move[repairing_claim_type_here_1]]
            stepped_at_here_1 = stepped_at[repaired_stepped_mode_here_1]
            tmp68 = group_of[stepped_kind_here_1] * visit_numbers
            first_tally_here_4 = first_tally[stepped_kind_here_1]
            for c_5 in range(tally_count[stepped_kind_here_1]):
                tmp69 = float(step_fits[first_step_here_2 + c_5]) * earlier_repairs_1[stepped_at_here_1 + c_5] * others_1[(tmp68 + tally_visits[first_tally_here_4 + c_5]) * 3 + 2]
                tmp67 = tmp67 + tmp69
            tmp70 = mark[stepped_mode_here] * mode_in_time[claim_type_mode_here_1] * repair_cost_step[stepped_mode_here] * claims_per_hazard[repairing_claim_type_here_1]
            rising_cost_rate = rising_cost_rate + tmp70 * hazards[claim_type_mode_here_1] * tmp67

        repair_cost_rate = rising_cost_rate + tmp59
        out[0] = in_service
        out[1] = lemons_rate
        out[2] = repairs_rate
        out[3] = repair_cost_rate
        out[4] = long_repair_cost_rate

    rate_at_out_1 = twins.buffer(work, 1)
    at_5 = twins.buffer(work, 1)
    at_5[0] = -twins.log_normal_tail(highest_score)
    twins.call(tmp7, at_5, rate_at_out_1)
    rate_1 = twins.maximum(twins.splat(1e-100), rate_at_out_1[0])
    cover = twins.minimum(length, usage_limit / rate_1)
    rate_at_out_2 = twins.buffer(work, 1)
    at_6 = twins.buffer(work, 1)
    tmp71 = twins.log(rate_1 / nominal_rate)
    speed = twins.exp(acceleration * tmp71)
    customers_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover)
    at_6[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp7, at_6, rate_at_out_2)
    rate_2 = twins.maximum(twins.splat(1e-100), rate_at_out_2[0])
    cover_1 = twins.minimum(length, usage_limit / rate_2)
    tmp72 = twins.maximum(rate_2, twins.minimum(rate_1, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp72)
    rate_at_out_3 = twins.buffer(work, 1)
    at_7 = twins.buffer(work, 1)
    tmp73 = twins.log(rate_2 / nominal_rate)
    tmp74 = twins.log(tmp72 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp73)
    speed_2 = twins.exp(acceleration * tmp74)
    customers_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_2), cover_1)
    customers_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp72), cover_2)
    longest_period = twins.maximum(twins.maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)
    at_7[0] = -twins.log_normal_tail(twins.splat(0.0))
    twins.call(tmp7, at_7, rate_at_out_3)
    rate_3 = twins.maximum(twins.splat(1e-100), rate_at_out_3[0])
    cover_3 = twins.minimum(length, usage_limit / rate_3)
    tmp75 = twins.log(rate_3 / nominal_rate)
    speed_3 = twins.exp(acceleration * tmp75)
    customers_lemon_period_3 = speed_3 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_3), cover_3)
    rewards = twins.accumulate(work, rates_1, 5, longest_period, customers_lemon_period_3)
    tmp76 = 2.0 * free_period
    cuts = twins.buffer(work, 2)
    integrals = twins.buffer(work, 16)
    salvage_here = salvage[0]
    tmp77 = refund_chance * price[0]
    tmp78 = 1.0 - refund_chance
    tmp79 = tmp78 * replacement_cost[0]
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 16)
    new_claims_2 = twins.buffer(work, claim_types)
    lifetimes_out_4 = twins.buffer(work, 3)
    at_8 = twins.buffer(work, 2)
    new_repairs_2 = twins.buffer(work, stepped_modes)
    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 6)
    new_claims_3 = twins.buffer(work, claim_types)
    lifetimes_out_5 = twins.buffer(work, 3)
    at_9 = twins.buffer(work, 2)
    new_repairs_3 = twins.buffer(work, stepped_modes)
    cuts_3 = twins.buffer(work, 0)
    integrals_3 = twins.buffer(work, 6)
    tmp80 = 0 < renews
    tmp81 = twins.mask_of(tmp80)
    tmp82 = not tmp80
    tmp83 = replacement_loss * tmp78

    def integrands(x, out):
        score = x[0]
        outlasts_period = twins.splat(0.0)
        twins.fill(chance, places, 0.0)

        # Tabulate chance.
        chance[0] = chance[0] + twins.splat(1.0)
        twins.fill(mean_changes, moves, 0.0)
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp7, at_1, rate_at_out)
        rate_4 = twins.maximum(twins.splat(1e-100), rate_at_out[0])
        cover_4 = twins.minimum(length, usage_limit / rate_4)
        tmp84 = twins.log(tmp8 * rate_4)
        speed_4 = twins.exp(acceleration * tmp84)
        customers_lemon_period_4 = speed_4 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_4), cover_4)
        tmp85 = twins.log(customers_lemon_period_4)

        # Tabulate cumulative_hazards, hazards.
        for m_1 in range(modes):
            at[0] = customers_lemon_period_4
            at[1] = tmp85
            twins.call(lifetimes[m_1], at, lifetimes_out)
            cumulative_hazard_1 = lifetimes_out[0]
            cumulative_hazards[m_1] = twins.minimum(twins.splat(1e+100), cumulative_hazard_1)

        # Tabulate mean_changes.
        for u_9 in range(claim_types):
            claim_type_move_here_2 = claim_type_move[u_9]
            tmp86 = claims_per_hazard[u_9] - float(1 - is_counted[claim_type_move_here_2]) * passing_per_hazard[u_9]
            mean_changes[claim_type_move_here_2] = mean_changes[claim_type_move_here_2] + tmp86 * cumulative_hazards[claim_type_mode[u_9]]

        # Tabulate chance.
        for k_5 in range(group_kinds):
            kind_chance_1 = twins.splat(1.0)
            for d_1 in range(first_defect[k_5], last_defect[k_5]):
                tmp87 = 0 < has_defect[d_1]
                tmp88 = twins.splat(0.0)
                if tmp87:
                    tmp88 = defect_fraction[d_1]
                else:
                    tmp88 = 1.0 - defect_fraction[d_1]
                kind_chance_1 = kind_chance_1 * tmp88
            tmp89 = twins.splat(0.0)
            for w_3 in range(first_move[k_5], last_move[k_5]):
                tmp89 = tmp89 + mean_changes[w_3]
            tmp90 = twins.exp(-tmp89)
            chance[kind_at[k_5]] = chance[kind_at[k_5]] + kind_chance_1 * tmp90

        twins.fill(mean_moves, moves, 0.0)

        # Tabulate mean_moves.
        for u_10 in range(claim_types):
            mean_moves[claim_type_move[u_10]] = mean_moves[claim_type_move[u_10]] + passing_per_hazard[u_10] * cumulative_hazards[claim_type_mode[u_10]]

        # Tabulate chance.
        for k_6 in range(group_kinds):
            first_move_here_1 = first_move[k_6]
            last_move_here_1 = last_move[k_6]
            kind_at_here_1 = kind_at[k_6]
            first_tally_here_5 = first_tally[k_6]
            for c_6 in range(tally_count[k_6]):
                tally_size_here_2 = tally_size[first_tally_here_5 + c_6]
                tmp91 = kind_at_here_1 + c_6
                for w_4 in range(first_move_here_1, last_move_here_1):
                    step_to_here_1 = step_to[c_6 + first_step[w_4]]
                    tally_size_here_3 = tally_size[first_tally_here_5 + step_to_here_1]
                    tmp92 = float(tally_size_here_3 - tally_size_here_2) * chance[tmp91] * mean_moves[w_4] / twins.maximum(twins.splat(1.0), twins.splat(float(tally_size_here_3)))
                    chance[kind_at_here_1 + step_to_here_1] = chance[kind_at_here_1 + step_to_here_1] + tmp92

        # Tabulate chance.
        for e_1 in range(pairs):
            chance[pair_to[e_1]] = chance[pair_to[e_1]] + chance[pair_left[e_1]] * chance[pair_right[e_1]]

        twins.fill(others, tmp10, 0.0)
        twins.fill(earlier_groups, tmp11, 0.0)

        # Tabulate earlier_groups.
        earlier_groups[tmp12] = earlier_groups[tmp12] + twins.splat(1.0)
        twins.fill(group_visits, tmp9, 0.0)

        # Tabulate group_visits.
        for k_7 in range(group_kinds):
            tmp93 = group_of[k_7] * visit_numbers
            first_tally_here_6 = first_tally[k_7]
            joint_at_here_4 = joint_at[k_7]
            tmp94 = float(is_lead[k_7])
            for c_7 in range(tally_count[k_7]):
                group_visits[tmp93 + tally_visits[first_tally_here_6 + c_7]] = group_visits[tmp93 + tally_visits[first_tally_here_6 + c_7]] + tmp94 * chance[joint_at_here_4 + c_7]

        # Tabulate earlier_groups.
        for g_2 in range(groups_1):
            tmp95 = (1 + g_2) * visit_numbers
            tmp96 = g_2 * visit_numbers
            for n_9 in range(degree[g_2]):
                group_visits_here_2 = group_visits[tmp96 + n_9]
                for j_6 in range(visit_numbers - n_9):
                    earlier_groups[tmp95 + (n_9 + j_6)] = earlier_groups[tmp95 + (n_9 + j_6)] + group_visits_here_2 * earlier_groups[tmp96 + j_6]

        twins.fill(later_groups, tmp13, 0.0)

        # Tabulate later_groups.
        for j_7 in range(visit_numbers):
            tmp97 = (tmp12 + j_7) * 3
            passes_here_1 = passes[j_7]
            later_groups[tmp97] = later_groups[tmp97] + passes_here_1
            later_groups[tmp97 + 1] = later_groups[tmp97 + 1] + overruns[j_7] * passes_here_1
            later_groups[tmp97 + 2] = later_groups[tmp97 + 2] + in_time[j_7] * passes_here_1

        # Tabulate later_groups.
        for r_1 in range(groups_1):
            tmp98 = tmp15 - r_1
            tmp99 = (1 + r_1) * visit_numbers
            tmp100 = tmp98 * visit_numbers
            tmp101 = r_1 * visit_numbers
            for n_10 in range(degree[tmp98]):
                group_visits_here_3 = group_visits[tmp100 + n_10]
                for j_8 in range(visit_numbers - n_10):
                    tmp102 = (tmp99 + j_8) * 3
                    tmp103 = (tmp101 + (n_10 + j_8)) * 3
                    later_groups[tmp102] = later_groups[tmp102] + group_visits_here_3 * later_groups[tmp103]
                    later_groups[tmp102 + 1] = later_groups[tmp102 + 1] + group_visits_here_3 * later_groups[tmp103 + 1]
                    later_groups[tmp102 + 2] = later_groups[tmp102 + 2] + group_visits_here_3 * later_groups[tmp103 + 2]

        # Tabulate others.
        for g_3 in range(groups_1):
            tmp104 = g_3 * visit_numbers
            tmp105 = (tmp15 - g_3) * visit_numbers
            for n_11 in range(degree[g_3]):
                tmp106 = (tmp104 + n_11) * 3
                tmp107 = tmp106 + 1
                tmp108 = tmp106 + 2
                for j_9 in range(visit_numbers - n_11):
                    earlier_groups_here_1 = earlier_groups[tmp104 + j_9]
                    tmp109 = (tmp105 + (n_11 + j_9)) * 3
                    others[tmp106] = others[tmp106] + earlier_groups_here_1 * later_groups[tmp109]
                    others[tmp107] = others[tmp107] + earlier_groups_here_1 * later_groups[tmp109 + 1]
                    others[tmp108] = others[tmp108] + earlier_groups_here_1 * later_groups[tmp109 + 2]

        for k_8 in range(first_kinds):
            tmp110 = twins.splat(0.0)
            joint_at_here_5 = joint_at[k_8]
            tmp111 = group_of[k_8] * visit_numbers
            first_tally_here_7 = first_tally[k_8]
            for c_8 in range(tally_count[k_8]):
                tmp112 = chance[joint_at_here_5 + c_8] * others[(tmp111 + tally_visits[first_tally_here_7 + c_8]) * 3]
                tmp110 = tmp110 + tmp112
            outlasts_period = outlasts_period + tmp110

        tmp113 = twins.splat(0.0)
        tmp114 = twins.splat(0.0)
        tmp115 = twins.splat(0.0)
        tmp116 = twins.splat(0.0)
        tmp117 = twins.splat(0.0)

        # Tabulate alive.
        for k_9 in range(group_kinds):
            tmp118 = twins.splat(0.0)
            joint_at_here_6 = joint_at[k_9]
            tmp119 = group_of[k_9] * visit_numbers
            first_tally_here_8 = first_tally[k_9]
            for c_9 in range(tally_count[k_9]):
                tmp120 = chance[joint_at_here_6 + c_9] * others[(tmp119 + tally_visits[first_tally_here_8 + c_9]) * 3]
                tmp118 = tmp118 + tmp120
            alive[k_9] = tmp118

        customers_length = speed_4 * cover_4
        tmp121 = twins.log(customers_length)

        # Tabulate new_claims.
        for u_11 in range(claim_types):
            claim_type_mode_here_2 = claim_type_mode[u_11]
            cumulative_hazards_here = cumulative_hazards[claim_type_mode_here_2]
            at_2[0] = customers_length
            at_2[1] = tmp121
            twins.call(lifetimes[claim_type_mode_here_2], at_2, lifetimes_out_1)
            cumulative_hazard_2 = lifetimes_out_1[0]
            tmp122 = claims_per_hazard[u_11] * twins.choose(twins.less(cumulative_hazards_here, twins.splat(1e+100)), cumulative_hazard_2 - cumulative_hazards_here, twins.splat(0.0))
            new_claims[u_11] = tmp122

        customers_extension = extension * speed_4
        tmp123 = customers_extension + customers_length
        tmp124 = twins.log(tmp123)

        # Tabulate new_claims.
        for u_12 in range(claim_types):
            claim_type_mode_here_3 = claim_type_mode[u_12]
            cumulative_hazards_here_1 = cumulative_hazards[claim_type_mode_here_3]
            at_3[0] = tmp123
            at_3[1] = tmp124
            twins.call(lifetimes[claim_type_mode_here_3], at_3, lifetimes_out_2)
            cumulative_hazard_3 = lifetimes_out_2[0]
            tmp125 = claims_per_hazard[u_12] * twins.choose(twins.less(cumulative_hazards_here_1, twins.splat(1e+100)), cumulative_hazard_3 - cumulative_hazards_here_1, twins.splat(0.0))
            new_claims_1[u_12] = tmp125

        for u_13 in range(claim_types):
            alive_here = alive[claim_type_kind[u_13]]
            new_claims_here = new_claims[u_13]
            tmp126 = alive_here * claim_type_repairs[u_13]
            new_claims_here_1 = new_claims_1[u_13]
            tmp127 = alive_here * claim_type_extension_cost[u_13]
            tmp113 = tmp113 + tmp126 * new_claims_here
            tmp114 = tmp114 + alive_here * claim_type_repair_cost[u_13] * new_claims_here
            tmp115 = tmp115 + tmp126 * new_claims_here_1
            tmp116 = tmp116 + tmp127 * new_claims_here_1
            tmp117 = tmp117 + tmp127 * new_claims_here

        tmp128 = twins.splat(0.0)
        tmp129 = twins.splat(0.0)
        tmp130 = twins.splat(0.0)
        twins.fill(new_repairs, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_2 in range(stepped_repairs):
            new_repairs[repaired_stepped_mode[y_2]] = new_repairs[repaired_stepped_mode[y_2]] + new_claims[repairing_claim_type[y_2]]

        twins.fill(earlier_repairs, stepped_places, 0.0)

        # Tabulate earlier_repairs.
        for y_3 in range(stepped_repairs):
            repaired_stepped_mode_here_2 = repaired_stepped_mode[y_3]
            stepped_kind_here_2 = stepped_kind[repaired_stepped_mode_here_2]
            repairing_claim_type_here_2 = repairing_claim_type[y_3]
            first_step_here_3 = first_step[claim_type_move[repairing_claim_type_here_2]]
            stepped_at_here_2 = stepped_at[repaired_stepped_mode_here_2]
            joint_at_here_7 = joint_at[stepped_kind_here_2]
            tmp131 = passing_per_hazard[repairing_claim_type_here_2] * cumulative_hazards[claim_type_mode[repairing_claim_type_here_2]]
            for c_10 in range(tally_count[stepped_kind_here_2]):
                tmp132 = first_step_here_3 + c_10
                earlier_repairs[stepped_at_here_2 + step_to[tmp132]] = earlier_repairs[stepped_at_here_2 + step_to[tmp132]] + tmp131 * float(step_fits[tmp132]) * chance[joint_at_here_7 + c_10]

        # Tabulate repairs_in_period.
        for r_2 in range(stepped_modes):
            stepped_kind_here_3 = stepped_kind[r_2]
            tmp133 = twins.splat(0.0)
            stepped_at_here_3 = stepped_at[r_2]
            tmp134 = group_of[stepped_kind_here_3] * visit_numbers
            first_tally_here_9 = first_tally[stepped_kind_here_3]
            for c_11 in range(tally_count[stepped_kind_here_3]):
                tmp135 = earlier_repairs[stepped_at_here_3 + c_11] * others[(tmp134 + tally_visits[first_tally_here_9 + c_11]) * 3]
                tmp133 = tmp133 + tmp135
            repairs_in_period[r_2] = tmp133

        twins.fill(new_repairs_1, stepped_modes, 0.0)

        # Tabulate new_repairs.
        for y_4 in range(stepped_repairs):
            new_repairs_1[repaired_stepped_mode[y_4]] = new_repairs_1[repaired_stepped_mode[y_4]] + new_claims_1[repairing_claim_type[y_4]]

        for r_3 in range(stepped_modes):
            new_repairs_here = new_repairs[r_3]
            tmp136 = 0.5 * alive[stepped_kind[r_3]]
            repairs_in_period_here = repairs_in_period[r_3]
            tmp137 = tmp136 * new_repairs_here + repairs_in_period_here
            stepped_mode_here_1 = stepped_mode[r_3]
            mark_here = mark[stepped_mode_here_1]
            new_repairs_here_1 = new_repairs_1[r_3]
            extension_cost_step_here = extension_cost_step[stepped_mode_here_1]
            tmp128 = tmp128 + tmp137 * mark_here * repair_cost_step[stepped_mode_here_1] * new_repairs_here
            tmp129 = tmp129 + (tmp136 * new_repairs_here_1 + repairs_in_period_here) * extension_cost_step_here * mark_here * new_repairs_here_1
            tmp130 = tmp130 + tmp137 * extension_cost_step_here * mark_here * new_repairs_here

        reward_lemons = twins.curve_value(rewards, 1, customers_lemon_period_4)
        customers_discount_rate = discount_rate / speed_4
        tmp138 = -customers_discount_rate
        customers_free_period = speed_4 * twins.minimum(cover_4, twins.maximum(free_period, tmp76 - 0.9999999999 * cover_4))
        tmp139 = twins.less(customers_free_period, customers_length)
        share_slope = twins.choose(tmp139, twins.splat(1.0) / (customers_length - customers_free_period), twins.splat(0.0))
        customers_offset_age = usage_offset * speed_4 / rate_4
        tmp140 = twins.splat(1.0) / customers_offset_age
        tmp141 = -tmp140
        tmp142 = -share_slope
        tmp143 = twins.exp(-0.5 * (score * score))
        tmp144 = twins.exp(tmp138 * customers_lemon_period_4)
        density = tmp27 * tmp143

        def integrands_1(x, out):
            x_2 = x[0]
            tmp145 = twins.curve_value(rewards, 1, x_2)
            tmp146 = twins.less(customers_free_period, x_2)
            share = twins.choose(tmp146, share_slope * (customers_length - x_2), twins.splat(1.0))
            tmp147 = twins.less(x_2, customers_offset_age)
            after_offset = twins.choose(tmp147, 1.0 - tmp140 * x_2, twins.splat(0.0))
            tmp148 = twins.choose(tmp146, tmp142, twins.splat(0.0))
            tmp149 = customers_discount_rate * share
            customer_share = twins.choose(tmp146, share_slope * (x_2 - customers_free_period), twins.splat(0.0))
            tmp150 = twins.curve_error(rewards, 1, x_2)
            tmp151 = twins.exp(tmp138 * x_2)
            tmp152 = tmp149 * after_offset * tmp151 - share * twins.choose(tmp147, tmp141, twins.splat(0.0)) * tmp151
            tmp153 = tmp152 - after_offset * tmp148 * tmp151
            tmp154 = tmp149 * tmp151 - tmp148 * tmp151
            tmp155 = customers_discount_rate * customer_share * tmp151 - twins.choose(tmp146, share_slope, twins.splat(0.0)) * tmp151
            out[0] = customers_discount_rate * tmp145 * tmp151
            out[1] = tmp153 * tmp145
            out[2] = tmp154 * tmp145
            out[3] = tmp155 * tmp145
            out[4] = twins.carry(customers_discount_rate * tmp151, tmp150)
            out[5] = twins.carry(tmp153, tmp150)
            out[6] = twins.carry(tmp154, tmp150)
            out[7] = twins.carry(tmp155, tmp150)

        tmp156 = twins.less(twins.splat(0.0), customers_discount_rate)
        weighted_until = twins.choose(tmp156 | twins.less(customers_offset_age, twins.splat(1e+50)) | tmp139, customers_lemon_period_4, twins.splat(0.0))
        cuts[0] = customers_free_period
        cuts[1] = customers_offset_age

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 8, 4, False, twins.splat(0.0), weighted_until, cuts, 2, integrals)
        integrals[8] = integrals[8] + twins.magnitude(integrals[4])
        integrals[9] = integrals[9] + twins.magnitude(integrals[5])
        integrals[10] = integrals[10] + twins.magnitude(integrals[6])
        integrals[11] = integrals[11] + twins.magnitude(integrals[7])
        tmp157 = reward_lemons * tmp144 + integrals[0]
        reward_salvage = salvage_here * tmp157
        tmp158 = twins.less(customers_free_period, customers_lemon_period_4)
        tmp159 = customers_length - customers_lemon_period_4
        share_1 = twins.choose(tmp158, tmp159 * share_slope, twins.splat(1.0))
        after_offset_1 = twins.choose(twins.less(customers_lemon_period_4, customers_offset_age), 1.0 - customers_lemon_period_4 / customers_offset_age, twins.splat(0.0))
        tmp160 = reward_lemons * share_1
        reward_refund_cost = tmp77 * (tmp160 * after_offset_1 * tmp144 + integrals[1])
        reward_replacement_cost = tmp79 * (tmp160 * tmp144 + integrals[2])

        def integrands_2(x, out):
            x_3 = x[0]
            tmp161 = twins.exp(tmp138 * x_3)
            tmp162 = customers_discount_rate * tmp161
            out[0] = customers_discount_rate * twins.curve_value(rewards, 4, x_3) * tmp161
            out[1] = customers_discount_rate * twins.curve_value(rewards, 3, x_3) * tmp161
            out[2] = customers_discount_rate * twins.curve_value(rewards, 0, x_3) * tmp161
            out[3] = customers_discount_rate * twins.curve_value(rewards, 2, x_3) * tmp161
            out[4] = twins.carry(tmp162, twins.curve_error(rewards, 4, x_3))
            out[5] = twins.carry(tmp162, twins.curve_error(rewards, 3, x_3))
            out[6] = twins.carry(tmp162, twins.curve_error(rewards, 0, x_3))
            out[7] = twins.carry(tmp162, twins.curve_error(rewards, 2, x_3))

        weighted_until_1 = twins.choose(tmp156, customers_lemon_period_4, twins.splat(0.0))

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_2, 8, 4, False, twins.splat(0.0), weighted_until_1, cuts_1, 0, integrals_1)
        integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[4])
        integrals_1[9] = integrals_1[9] + twins.magnitude(integrals_1[5])
        integrals_1[10] = integrals_1[10] + twins.magnitude(integrals_1[6])
        integrals_1[11] = integrals_1[11] + twins.magnitude(integrals_1[7])
        reward_long_repair_cost = twins.curve_value(rewards, 4, customers_lemon_period_4) * tmp144 + integrals_1[0]
        tmp163 = customers_discount_rate * outlasts_period
        tmp164 = twins.exp(tmp138 * customers_length)

        def integrands_3(x, out):
            x_4 = x[0]
            log_x_1 = x[1]
            tmp165 = twins.splat(0.0)
            tmp166 = twins.splat(0.0)

            # Tabulate new_claims.
            for u_14 in range(claim_types):
                claim_type_mode_here_4 = claim_type_mode[u_14]
                cumulative_hazards_here_2 = cumulative_hazards[claim_type_mode_here_4]
                at_8[0] = x_4
                at_8[1] = log_x_1
                twins.call(lifetimes[claim_type_mode_here_4], at_8, lifetimes_out_4)
                cumulative_hazard_4 = lifetimes_out_4[0]
                tmp167 = claims_per_hazard[u_14] * twins.choose(twins.less(cumulative_hazards_here_2, twins.splat(1e+100)), cumulative_hazard_4 - cumulative_hazards_here_2, twins.splat(0.0))
                new_claims_2[u_14] = tmp167

            for u_15 in range(claim_types):
                alive_here_1 = alive[claim_type_kind[u_15]]
                new_claims_here_2 = new_claims_2[u_15]
                tmp165 = tmp165 + alive_here_1 * claim_type_repairs[u_15] * new_claims_here_2
                tmp166 = tmp166 + alive_here_1 * claim_type_repair_cost[u_15] * new_claims_here_2

            tmp168 = twins.splat(0.0)
            twins.fill(new_repairs_2, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_5 in range(stepped_repairs):
                new_repairs_2[repaired_stepped_mode[y_5]] = new_repairs_2[repaired_stepped_mode[y_5]] + new_claims_2[repairing_claim_type[y_5]]

            for r_4 in range(stepped_modes):
                new_repairs_here_2 = new_repairs_2[r_4]
                stepped_mode_here_2 = stepped_mode[r_4]
                tmp169 = (0.5 * alive[stepped_kind[r_4]] * new_repairs_here_2 + repairs_in_period[r_4]) * mark[stepped_mode_here_2]
                tmp168 = tmp168 + tmp169 * repair_cost_step[stepped_mode_here_2] * new_repairs_here_2

            tmp170 = twins.exp(tmp138 * x_4)
            out[0] = customers_discount_rate * (tmp166 + tmp168) * tmp170
            out[1] = tmp163 * (x_4 - customers_lemon_period_4) * tmp170
            out[2] = customers_discount_rate * tmp165 * tmp170

        weighted_until_2 = twins.choose(tmp156, customers_length, customers_lemon_period_4)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_3, 3, 3, False, customers_lemon_period_4, weighted_until_2, cuts_2, 0, integrals_2)
        tmp171 = (tmp114 + tmp128) * tmp164 + twins.curve_value(rewards, 3, customers_lemon_period_4) * tmp144 + integrals_1[1]
        reward_repair_cost = tmp171 + integrals_2[0]
        tmp172 = twins.less(twins.splat(0.0), customers_extension)
        tmp173 = tmp117 + tmp130
        tmp174 = twins.exp(-tmp123 * customers_discount_rate)

        def integrands_4(x, out):
            x_5 = x[0]
            log_x_2 = x[1]
            tmp175 = twins.splat(0.0)
            tmp176 = twins.splat(0.0)

            # Tabulate new_claims.
            for u_16 in range(claim_types):
                claim_type_mode_here_5 = claim_type_mode[u_16]
                cumulative_hazards_here_3 = cumulative_hazards[claim_type_mode_here_5]
                at_9[0] = x_5
                at_9[1] = log_x_2
                twins.call(lifetimes[claim_type_mode_here_5], at_9, lifetimes_out_5)
                cumulative_hazard_5 = lifetimes_out_5[0]
                tmp177 = claims_per_hazard[u_16] * twins.choose(twins.less(cumulative_hazards_here_3, twins.splat(1e+100)), cumulative_hazard_5 - cumulative_hazards_here_3, twins.splat(0.0))
                new_claims_3[u_16] = tmp177

            for u_17 in range(claim_types):
                alive_here_2 = alive[claim_type_kind[u_17]]
                new_claims_here_3 = new_claims_3[u_17]
                tmp175 = tmp175 + alive_here_2 * claim_type_extension_cost[u_17] * new_claims_here_3
                tmp176 = tmp176 + alive_here_2 * claim_type_repairs[u_17] * new_claims_here_3

            tmp178 = twins.splat(0.0)
            twins.fill(new_repairs_3, stepped_modes, 0.0)

            # Tabulate new_repairs.
            for y_6 in range(stepped_repairs):
                new_repairs_3[repaired_stepped_mode[y_6]] = new_repairs_3[repaired_stepped_mode[y_6]] + new_claims_3[repairing_claim_type[y_6]]

            for r_5 in range(stepped_modes):
                new_repairs_here_3 = new_repairs_3[r_5]
                stepped_mode_here_3 = stepped_mode[r_5]
                tmp179 = (0.5 * alive[stepped_kind[r_5]] * new_repairs_here_3 + repairs_in_period[r_5]) * extension_cost_step[stepped_mode_here_3]
                tmp178 = tmp178 + tmp179 * mark[stepped_mode_here_3] * new_repairs_here_3

            tmp180 = twins.exp(tmp138 * x_5)
            out[0] = customers_discount_rate * (tmp175 - tmp173 + tmp178) * tmp180
            out[1] = tmp163 * (x_5 - customers_length) * tmp180
            out[2] = customers_discount_rate * (tmp176 - tmp113) * tmp180

        weighted_until_3 = twins.choose(tmp156, tmp123, customers_length)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_4, 3, 3, False, customers_length, weighted_until_3, cuts_3, 0, integrals_3)
        reward_extension_cost = twins.choose(tmp172, (tmp116 + tmp129 - tmp117 - tmp130) * tmp174 + integrals_3[0], twins.splat(0.0))
        tmp181 = reward_refund_cost + reward_replacement_cost + reward_long_repair_cost + reward_repair_cost + reward_extension_cost - reward_salvage
        tmp182 = tmp81 & tmp156
        tmp183 = twins.curve_value(rewards, 0, customers_lemon_period_4)
        tmp184 = tmp159 * outlasts_period
        tmp185 = customers_extension * outlasts_period
        tmp186 = tmp183 * tmp144 + tmp184 * tmp164 + integrals_1[2] + integrals_2[1]
        reward_discounted_length = tmp186 + twins.choose(tmp172, tmp185 * tmp174 + integrals_3[1], twins.splat(0.0))
        reward_discounted_refunds = refund_chance * tmp157
        tmp187 = customers_discount_rate * reward_discounted_length + outlasts_period * tmp174 + reward_discounted_refunds
        tmp188 = twins.splat(1.0) / tmp187
        cycles = twins.splat(0.0)
        reward_refunds = refund_chance * reward_lemons
        tmp189 = reward_refunds + outlasts_period
        tmp190 = twins.splat(1.0) / tmp189
        if tmp80:
            cycles = tmp190
        else:
            cycles = twins.splat(1.0)
        discounted_cycles = twins.choose(tmp182, tmp188, cycles)
        expected_cost = tmp181 * discounted_cycles
        expected_cost_integrand = density * expected_cost
        tmp191 = density * reward_repair_cost
        repair_cost_integrand = tmp191 * discounted_cycles
        tmp192 = density * reward_long_repair_cost
        long_repair_cost_integrand = tmp192 * discounted_cycles
        tmp193 = density * reward_replacement_cost
        replacement_cost_integrand = tmp193 * discounted_cycles
        tmp194 = density * reward_refund_cost
        refund_cost_integrand = tmp194 * discounted_cycles
        tmp195 = density * discounted_cycles
        extension_cost_integrand = tmp195 * reward_extension_cost
        tmp196 = -density
        tmp197 = tmp196 * reward_salvage
        salvage_integrand = tmp197 * discounted_cycles
        reward_length = tmp184 + tmp183 + twins.choose(tmp172, tmp185, twins.splat(0.0))
        expected_length = reward_length * cycles
        expected_length_integrand = density * expected_length / speed_4
        tmp198 = tmp115 - tmp113
        reward_extension_losses = extension_repair_loss * twins.choose(tmp172, tmp198 * tmp174 + integrals_3[2], twins.splat(0.0))
        customer_share_1 = twins.choose(tmp158, (customers_lemon_period_4 - customers_free_period) * share_slope, twins.splat(0.0))
        reward_customer_share = tmp79 * (reward_lemons * customer_share_1 * tmp144 + integrals[3])
        tmp199 = twins.curve_value(rewards, 2, customers_lemon_period_4)
        tmp200 = tmp199 * tmp144 + tmp113 * tmp164 + integrals_1[3] + integrals_2[2]
        reward_customer_losses = repair_loss * tmp200 + tmp83 * tmp157
        tmp201 = extension_price * outlasts_period * tmp164 + reward_extension_losses + reward_customer_share + reward_customer_losses
        customer_cost = tmp201 * discounted_cycles
        customer_cost_integrand = density * customer_cost
        tmp202 = extension_price * density * outlasts_period
        revenue_integrand = tmp202 * discounted_cycles * tmp164
        reward_repairs = tmp199 + twins.choose(tmp172, tmp198, twins.splat(0.0)) + tmp113
        tmp203 = density * reward_repairs
        repairs_integrand = tmp203 * cycles
        reward_replacements = tmp78 * reward_lemons
        tmp204 = density * reward_replacements
        replacements_integrand = tmp204 * cycles
        tmp205 = density * reward_refunds
        refunds_integrand = tmp205 * cycles
        lemon_probability_integrand = density * reward_lemons
        reward_lemons_error = twins.curve_error(rewards, 1, customers_lemon_period_4)
        tmp206 = integrals[8] + twins.carry(tmp144, reward_lemons_error)
        reward_discounted_refunds_error = twins.carry(refund_chance, tmp206)
        reward_length_error = twins.curve_error(rewards, 0, customers_lemon_period_4)
        tmp207 = integrals_1[10] + integrals_2[4] + twins.choose(tmp172, integrals_3[4], twins.splat(0.0))
        reward_discounted_length_error = tmp207 + twins.carry(tmp144, reward_length_error)
        cycles_error = twins.splat(0.0)
        reward_refunds_error = twins.carry(refund_chance, reward_lemons_error)
        tmp208 = twins.carry(-tmp190 / tmp189, reward_refunds_error)
        if tmp80:
            cycles_error = tmp208
        else:
            cycles_error = twins.splat(0.0)
        discounted_cycles_error = twins.choose(tmp182, twins.carry(-tmp188 / tmp187, reward_discounted_refunds_error + twins.carry(customers_discount_rate, reward_discounted_length_error)), cycles_error)
        reward_long_repair_cost_error = integrals_1[8] + twins.carry(tmp144, twins.curve_error(rewards, 4, customers_lemon_period_4))
        reward_repair_cost_error = integrals_1[9] + integrals_2[3] + twins.carry(tmp144, twins.curve_error(rewards, 3, customers_lemon_period_4))
        reward_extension_cost_error = twins.choose(tmp172, integrals_3[3], twins.splat(0.0))
        reward_refund_cost_error = twins.carry(tmp77, integrals[9] + twins.carry(share_1 * after_offset_1 * tmp144, reward_lemons_error))
        reward_replacement_cost_error = twins.carry(tmp79, integrals[10] + twins.carry(share_1 * tmp144, reward_lemons_error))
        reward_salvage_error = twins.carry(salvage_here, tmp206)
        expected_cost_error = twins.carry(tmp181, discounted_cycles_error) + twins.carry(discounted_cycles, reward_long_repair_cost_error + reward_repair_cost_error + reward_extension_cost_error + reward_refund_cost_error + reward_replacement_cost_error + reward_salvage_error)
        expected_cost_integrand_error = twins.carry(density, expected_cost_error)
        repair_cost_integrand_error = twins.carry(tmp191, discounted_cycles_error) + twins.carry(tmp195, reward_repair_cost_error)
        long_repair_cost_integrand_error = twins.carry(tmp192, discounted_cycles_error) + twins.carry(tmp195, reward_long_repair_cost_error)
        replacement_cost_integrand_error = twins.carry(tmp193, discounted_cycles_error) + twins.carry(tmp195, reward_replacement_cost_error)
        refund_cost_integrand_error = twins.carry(tmp194, discounted_cycles_error) + twins.carry(tmp195, reward_refund_cost_error)
        extension_cost_integrand_error = twins.carry(tmp195, reward_extension_cost_error) + twins.carry(density * reward_extension_cost, discounted_cycles_error)
        salvage_integrand_error = twins.carry(tmp197, discounted_cycles_error) + twins.carry(tmp196 * discounted_cycles, reward_salvage_error)
        expected_length_error = twins.carry(reward_length, cycles_error) + twins.carry(cycles, reward_length_error)
        expected_length_integrand_error = twins.carry(density / speed_4, expected_length_error)
        reward_repairs_error = twins.curve_error(rewards, 2, customers_lemon_period_4)
        reward_customer_losses_error = twins.carry(repair_loss, integrals_1[11] + integrals_2[5] + twins.carry(tmp144, reward_repairs_error)) + twins.carry(tmp83, tmp206)
        reward_extension_losses_error = twins.carry(extension_repair_loss, twins.choose(tmp172, integrals_3[5], twins.splat(0.0)))
        reward_customer_share_error = twins.carry(tmp79, integrals[11] + twins.carry(customer_share_1 * tmp144, reward_lemons_error))
        customer_cost_error = twins.carry(tmp201, discounted_cycles_error) + twins.carry(discounted_cycles, reward_customer_losses_error + reward_extension_losses_error + reward_customer_share_error)
        customer_cost_integrand_error = twins.carry(density, customer_cost_error)
        revenue_integrand_error = twins.carry(tmp202 * tmp164, discounted_cycles_error)
        tmp209 = density * cycles
        repairs_integrand_error = twins.carry(tmp203, cycles_error) + twins.carry(tmp209, reward_repairs_error)
        reward_replacements_error = twins.carry(tmp78, reward_lemons_error)
        replacements_integrand_error = twins.carry(tmp204, cycles_error) + twins.carry(tmp209, reward_replacements_error)
        refunds_integrand_error = twins.carry(tmp205, cycles_error) + twins.carry(tmp209, reward_refunds_error)
        lemon_probability_integrand_error = twins.carry(density, reward_lemons_error)
        out[0] = expected_cost_integrand
        out[1] = repair_cost_integrand
        out[2] = long_repair_cost_integrand
        out[3] = replacement_cost_integrand
        out[4] = refund_cost_integrand
        out[5] = extension_cost_integrand
        out[6] = salvage_integrand
        out[7] = expected_length_integrand
        out[8] = customer_cost_integrand
        out[9] = revenue_integrand
        out[10] = repairs_integrand
        out[11] = replacements_integrand
        out[12] = refunds_integrand
        out[13] = lemon_probability_integrand
        out[14] = expected_cost_integrand_error
        out[15] = repair_cost_integrand_error
        out[16] = long_repair_cost_integrand_error
        out[17] = replacement_cost_integrand_error
        out[18] = refund_cost_integrand_error
        out[19] = extension_cost_integrand_error
        out[20] = salvage_integrand_error
        out[21] = expected_length_integrand_error
        out[22] = customer_cost_integrand_error
        out[23] = revenue_integrand_error
        out[24] = repairs_integrand_error
        out[25] = replacements_integrand_error
        out[26] = refunds_integrand_error
        out[27] = lemon_probability_integrand_error

    cuts_4 = twins.buffer(work, 5)
    rates_out = twins.buffer(work, 3)
    at_10 = twins.buffer(work, 2)
    tmp210 = usage_limit / free_period
    tmp211 = twins.log(tmp210)
    at_10[0] = tmp210
    at_10[1] = tmp211
    tmp212 = rates[0]
    twins.call(tmp212, at_10, rates_out)
    cumulative_hazard_6 = rates_out[0]
    rates_out_1 = twins.buffer(work, 3)
    at_11 = twins.buffer(work, 2)
    tmp213 = lemon_usage_limit / lemon_period
    tmp214 = twins.log(tmp213)
    at_11[0] = tmp213
    at_11[1] = tmp214
    twins.call(tmp212, at_11, rates_out_1)
    cumulative_hazard_7 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_12 = twins.buffer(work, 2)
    tmp215 = usage_limit / lemon_period
    tmp216 = twins.log(tmp215)
    at_12[0] = tmp215
    at_12[1] = tmp216
    twins.call(tmp212, at_12, rates_out_2)
    cumulative_hazard_8 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_13 = twins.buffer(work, 2)
    tmp217 = usage_offset / lemon_period
    tmp218 = twins.log(tmp217)
    at_13[0] = tmp217
    at_13[1] = tmp218
    twins.call(tmp212, at_13, rates_out_3)
    cumulative_hazard_9 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_14 = twins.buffer(work, 2)
    tmp219 = usage_limit / length
    tmp220 = twins.log(tmp219)
    at_14[0] = tmp219
    at_14[1] = tmp220
    twins.call(tmp212, at_14, rates_out_4)
    cumulative_hazard_10 = rates_out_4[0]
    cuts_4[0] = twins.normal_tail_at(-cumulative_hazard_6)
    cuts_4[1] = twins.normal_tail_at(-cumulative_hazard_7)
    cuts_4[2] = twins.normal_tail_at(-cumulative_hazard_8)
    cuts_4[3] = twins.normal_tail_at(-cumulative_hazard_9)
    cuts_4[4] = twins.normal_tail_at(-cumulative_hazard_10)
    integrals_4 = twins.buffer(work, 56)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 28, 14, True, lowest_score, highest_score, cuts_4, 5, integrals_4)
    integrals_4[28] = integrals_4[28] + twins.magnitude(integrals_4[14])
    integrals_4[29] = integrals_4[29] + twins.magnitude(integrals_4[15])
    integrals_4[30] = integrals_4[30] + twins.magnitude(integrals_4[16])
    integrals_4[31] = integrals_4[31] + twins.magnitude(integrals_4[17])
    integrals_4[32] = integrals_4[32] + twins.magnitude(integrals_4[18])
    integrals_4[33] = integrals_4[33] + twins.magnitude(integrals_4[19])
    integrals_4[34] = integrals_4[34] + twins.magnitude(integrals_4[20])
    integrals_4[35] = integrals_4[35] + twins.magnitude(integrals_4[21])
    integrals_4[36] = integrals_4[36] + twins.magnitude(integrals_4[22])
    integrals_4[37] = integrals_4[37] + twins.magnitude(integrals_4[23])
    integrals_4[38] = integrals_4[38] + twins.magnitude(integrals_4[24])
    integrals_4[39] = integrals_4[39] + twins.magnitude(integrals_4[25])
    integrals_4[40] = integrals_4[40] + twins.magnitude(integrals_4[26])
    integrals_4[41] = integrals_4[41] + twins.magnitude(integrals_4[27])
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


groups = runtime.Kernel(
    module=__name__,
    name="groups",
    twin=_groups,
    sizes={
        'claim_types': (),
        'defects': (),
        'first_kinds': (),
        'group_kinds': (),
        'group_tallies': (),
        'groups': (),
        'modes': (),
        'moves': (),
        'pairs': (),
        'places': (),
        'renews': (),
        'states': (),
        'stepped_modes': (),
        'stepped_places': (),
        'stepped_repairs': (),
        'steps': (),
        'ties': (),
        'visit_numbers': (),
        'visits': (),
    },
    index_arrays={
        'claim_type_kind': ('claim_types',),
        'claim_type_mode': ('claim_types',),
        'claim_type_move': ('claim_types',),
        'claim_type_visit': ('claim_types',),
        'degree': ('groups',),
        'fails': ('visits', 'ties'),
        'first_defect': ('group_kinds',),
        'first_move': ('group_kinds',),
        'first_step': ('moves',),
        'first_tally': ('group_kinds',),
        'group_of': ('group_kinds',),
        'has_defect': ('defects',),
        'is_counted': ('moves',),
        'is_lead': ('group_kinds',),
        'is_present': ('claim_types', 'ties'),
        'joint_at': ('group_kinds',),
        'kind_at': ('group_kinds',),
        'last_defect': ('group_kinds',),
        'last_move': ('group_kinds',),
        'pair_left': ('pairs',),
        'pair_right': ('pairs',),
        'pair_to': ('pairs',),
        'repaired_stepped_mode': ('stepped_repairs',),
        'repairing_claim_type': ('stepped_repairs',),
        'step_fits': ('steps',),
        'step_to': ('steps',),
        'stepped_at': ('stepped_modes',),
        'stepped_kind': ('stepped_modes',),
        'stepped_mode': ('stepped_modes',),
        'tally_count': ('group_kinds',),
        'tally_size': ('group_tallies',),
        'tally_visits': ('group_tallies',),
        'tied': ('visits', 'ties'),
    },
    scalars={
        'acceleration': (),
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'free_period': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'overrun_mark': (),
        'passed_mark': (),
        'refund_chance': (),
        'repair_loss': (),
        'replacement_loss': (),
        'too_many_mark': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'defect_fraction': ('defects',),
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'in_time': ('visit_numbers',),
        'induces': ('modes', 'ties'),
        'long_repair_cost': ('modes', 'states'),
        'mark': ('modes',),
        'mode_in_time': ('modes',),
        'mode_overruns': ('modes',),
        'overruns': ('visit_numbers',),
        'price': ('states',),
        'rate': ('modes', 'states'),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=2,
)


def _any_model(
    work, rules, acceleration, free_period, highest_score, lemon_period, lemon_usage_limit,
    length, lowest_score, nominal_rate, usage_limit, usage_offset, kink_rates, cost_for,
    rate_at, rates, values, errors
):
    """Over all customers, for a model that is solved separately for each customer. 92 operations."""
    cost_for_out = twins.buffer(work, 30)
    at = twins.buffer(work, 1)
    tmp1 = cost_for[0]
    tmp2 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    rate_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp3 = rate_at[0]
    tmp4 = twins.splat(1.0) / nominal_rate

    def integrands(x, out):
        score = x[0]
        at[0] = score
        twins.call(tmp1, at, cost_for_out)
        tmp5 = twins.exp(-0.5 * (score * score))
        density = tmp2 * tmp5
        expected_cost_integrand = cost_for_out[0] * density
        repair_cost_integrand = cost_for_out[1] * density
        long_repair_cost_integrand = cost_for_out[2] * density
        replacement_cost_integrand = cost_for_out[3] * density
        refund_cost_integrand = cost_for_out[4] * density
        extension_cost_integrand = cost_for_out[5] * density
        maintenance_cost_integrand = cost_for_out[6] * density
        salvage_integrand = cost_for_out[7] * density
        at_1[0] = -twins.log_normal_tail(score)
        twins.call(tmp3, at_1, rate_at_out)
        rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
        customer_cost_integrand = cost_for_out[9] * density
        revenue_integrand = cost_for_out[10] * density
        repairs_integrand = cost_for_out[11] * density
        replacements_integrand = cost_for_out[12] * density
        refunds_integrand = cost_for_out[13] * density
        lemon_probability_integrand = cost_for_out[14] * density
        expected_cost_integrand_error = twins.carry(density, cost_for_out[15])
        repair_cost_integrand_error = twins.carry(density, cost_for_out[16])
        long_repair_cost_integrand_error = twins.carry(density, cost_for_out[17])
        replacement_cost_integrand_error = twins.carry(density, cost_for_out[18])
        refund_cost_integrand_error = twins.carry(density, cost_for_out[19])
        extension_cost_integrand_error = twins.carry(density, cost_for_out[20])
        maintenance_cost_integrand_error = twins.carry(density, cost_for_out[21])
        salvage_integrand_error = twins.carry(density, cost_for_out[22])
        customer_cost_integrand_error = twins.carry(density, cost_for_out[24])
        revenue_integrand_error = twins.carry(density, cost_for_out[25])
        repairs_integrand_error = twins.carry(density, cost_for_out[26])
        replacements_integrand_error = twins.carry(density, cost_for_out[27])
        refunds_integrand_error = twins.carry(density, cost_for_out[28])
        lemon_probability_integrand_error = twins.carry(density, cost_for_out[29])
        tmp6 = twins.log(tmp4 * rate)
        speed = twins.exp(acceleration * tmp6)
        expected_length_integrand = cost_for_out[8] * density / speed
        expected_length_integrand_error = twins.carry(density / speed, cost_for_out[23])
        out[0] = expected_cost_integrand
        out[1] = repair_cost_integrand
        out[2] = long_repair_cost_integrand
        out[3] = replacement_cost_integrand
        out[4] = refund_cost_integrand
        out[5] = extension_cost_integrand
        out[6] = maintenance_cost_integrand
        out[7] = salvage_integrand
        out[8] = expected_length_integrand
        out[9] = customer_cost_integrand
        out[10] = revenue_integrand
        out[11] = repairs_integrand
        out[12] = replacements_integrand
        out[13] = refunds_integrand
        out[14] = lemon_probability_integrand
        out[15] = expected_cost_integrand_error
        out[16] = repair_cost_integrand_error
        out[17] = long_repair_cost_integrand_error
        out[18] = replacement_cost_integrand_error
        out[19] = refund_cost_integrand_error
        out[20] = extension_cost_integrand_error
        out[21] = maintenance_cost_integrand_error
        out[22] = salvage_integrand_error
        out[23] = expected_length_integrand_error
        out[24] = customer_cost_integrand_error
        out[25] = revenue_integrand_error
        out[26] = repairs_integrand_error
        out[27] = replacements_integrand_error
        out[28] = refunds_integrand_error
        out[29] = lemon_probability_integrand_error

    tmp7 = rules + 1
    tmp8 = tmp7 + 1
    tmp9 = tmp8 + 1
    tmp10 = tmp9 + 1
    tmp11 = tmp10 + 1
    cuts = twins.buffer(work, tmp11)
    kinks = twins.buffer(work, rules)
    rates_out = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp12 = rates[0]

    # Tabulate kinks.
    for i in range(rules):
        kink_rates_here = kink_rates[i]
        tmp13 = twins.log(kink_rates_here)
        at_2[0] = kink_rates_here
        at_2[1] = tmp13
        twins.call(tmp12, at_2, rates_out)
        cumulative_hazard = rates_out[0]
        kinks[i] = twins.normal_tail_at(-cumulative_hazard)

    rates_out_1 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp14 = usage_limit / free_period
    tmp15 = twins.log(tmp14)
    at_3[0] = tmp14
    at_3[1] = tmp15
    twins.call(tmp12, at_3, rates_out_1)
    cumulative_hazard_1 = rates_out_1[0]
    rates_out_2 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    tmp16 = lemon_usage_limit / lemon_period
    tmp17 = twins.log(tmp16)
    at_4[0] = tmp16
    at_4[1] = tmp17
    twins.call(tmp12, at_4, rates_out_2)
    cumulative_hazard_2 = rates_out_2[0]
    rates_out_3 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    tmp18 = usage_limit / lemon_period
    tmp19 = twins.log(tmp18)
    at_5[0] = tmp18
    at_5[1] = tmp19
    twins.call(tmp12, at_5, rates_out_3)
    cumulative_hazard_3 = rates_out_3[0]
    rates_out_4 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    tmp20 = usage_offset / lemon_period
    tmp21 = twins.log(tmp20)
    at_6[0] = tmp20
    at_6[1] = tmp21
    twins.call(tmp12, at_6, rates_out_4)
    cumulative_hazard_4 = rates_out_4[0]
    rates_out_5 = twins.buffer(work, 3)
    at_7 = twins.buffer(work, 2)
    tmp22 = usage_limit / length
    tmp23 = twins.log(tmp22)
    at_7[0] = tmp22
    at_7[1] = tmp23
    twins.call(tmp12, at_7, rates_out_5)
    cumulative_hazard_5 = rates_out_5[0]
    for i_1 in range(rules):
        cuts[i_1] = kinks[i_1]

    cuts[rules] = twins.normal_tail_at(-cumulative_hazard_1)
    cuts[tmp7] = twins.normal_tail_at(-cumulative_hazard_2)
    cuts[tmp8] = twins.normal_tail_at(-cumulative_hazard_3)
    cuts[tmp9] = twins.normal_tail_at(-cumulative_hazard_4)
    cuts[tmp10] = twins.normal_tail_at(-cumulative_hazard_5)
    integrals = twins.buffer(work, 60)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 30, 15, True, lowest_score, highest_score, cuts, tmp11, integrals)
    integrals[30] = integrals[30] + twins.magnitude(integrals[15])
    integrals[31] = integrals[31] + twins.magnitude(integrals[16])
    integrals[32] = integrals[32] + twins.magnitude(integrals[17])
    integrals[33] = integrals[33] + twins.magnitude(integrals[18])
    integrals[34] = integrals[34] + twins.magnitude(integrals[19])
    integrals[35] = integrals[35] + twins.magnitude(integrals[20])
    integrals[36] = integrals[36] + twins.magnitude(integrals[21])
    integrals[37] = integrals[37] + twins.magnitude(integrals[22])
    integrals[38] = integrals[38] + twins.magnitude(integrals[23])
    integrals[39] = integrals[39] + twins.magnitude(integrals[24])
    integrals[40] = integrals[40] + twins.magnitude(integrals[25])
    integrals[41] = integrals[41] + twins.magnitude(integrals[26])
    integrals[42] = integrals[42] + twins.magnitude(integrals[27])
    integrals[43] = integrals[43] + twins.magnitude(integrals[28])
    integrals[44] = integrals[44] + twins.magnitude(integrals[29])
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


any_model = runtime.Kernel(
    module=__name__,
    name="any_model",
    twin=_any_model,
    sizes={
        'rules': (),
    },
    scalars={
        'acceleration': (),
        'free_period': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'kink_rates': ('rules',),
    },
    plugins={
        'cost_for': (1,),
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'long_repair_cost': (),
        'replacement_cost': (),
        'refund_cost': (),
        'extension_cost': (),
        'maintenance_cost': (),
        'salvage': (),
        'expected_length': (),
        'customer_cost': (),
        'revenue': (),
        'repairs': (),
        'replacements': (),
        'refunds': (),
        'lemon_probability': (),
    },
    driver_depth=1,
)
