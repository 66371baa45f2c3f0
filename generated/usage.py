"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _usage.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _customer(
    work, rules, acceleration, discount_rate, extension, free_period, lemon_period,
    lemon_usage_limit, length, nominal_rate, score, usage_limit, usage_offset, min_remaining,
    rate_at, values, errors
):
    """The warranty's terms for one customer, measured in the product's age. 25 operations."""
    rate_at_out = twins.buffer(work, 1)
    at = twins.buffer(work, 1)
    at[0] = -twins.log_normal_tail(score)
    twins.call(rate_at[0], at, rate_at_out)
    rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
    cover = twins.minimum(length, usage_limit / rate)
    customers_min_remaining = twins.buffer(work, rules)
    tmp1 = twins.log(rate / nominal_rate)
    speed = twins.exp(acceleration * tmp1)
    customers_length = speed * cover
    customers_free_period = speed * twins.minimum(cover, twins.maximum(free_period, 2.0 * free_period - 0.9999999999 * cover))
    customers_discount_rate = discount_rate / speed
    customers_extension = extension * speed
    customers_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate), cover)
    customers_offset_age = usage_offset * speed / rate

    # Tabulate customers_min_remaining.
    for i in range(rules):
        customers_min_remaining[i] = speed * min_remaining[i]

    # Return the values.
    values.customers_length = customers_length
    values.customers_free_period = customers_free_period
    values.customers_discount_rate = customers_discount_rate
    values.customers_extension = customers_extension
    values.customers_lemon_period = customers_lemon_period
    values.customers_offset_age = customers_offset_age
    values.customers_min_remaining = customers_min_remaining

    # Bounds on their errors.
    customers_min_remaining_errors = twins.buffer(work, rules)

    # Tabulate customers_min_remaining_errors.
    for i_1 in range(rules):
        customers_min_remaining_errors[i_1] = twins.splat(0.0)

    # Return the errors.
    errors.customers_length = twins.splat(0.0)
    errors.customers_free_period = twins.splat(0.0)
    errors.customers_discount_rate = twins.splat(0.0)
    errors.customers_extension = twins.splat(0.0)
    errors.customers_lemon_period = twins.splat(0.0)
    errors.customers_offset_age = twins.splat(0.0)
    errors.customers_min_remaining = customers_min_remaining_errors


customer = runtime.Kernel(
    module=__name__,
    name="customer",
    twin=_customer,
    sizes={
        'rules': (),
    },
    scalars={
        'acceleration': (),
        'discount_rate': (),
        'extension': (),
        'free_period': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'nominal_rate': (),
        'score': (),
        'usage_limit': (),
        'usage_offset': (),
    },
    arrays={
        'min_remaining': ('rules',),
    },
    plugins={
        'rate_at': (1,),
    },
    outputs={
        'customers_length': (),
        'customers_free_period': (),
        'customers_discount_rate': (),
        'customers_extension': (),
        'customers_lemon_period': (),
        'customers_offset_age': (),
        'customers_min_remaining': ('rules',),
    },
    driver_depth=0,
)


def _heavier(
    work, usage_rate, rates, values, errors
):
    """The share of customers who use more than a given rate. 7 operations."""
    rates_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(usage_rate)
    at[0] = usage_rate
    at[1] = tmp1
    twins.call(rates[0], at, rates_out)
    cumulative_hazard = rates_out[0]
    share = twins.exp(-cumulative_hazard)

    # Return the values.
    values.share = share

    # Bounds on their errors.
    cumulative_hazard_error = twins.magnitude(cumulative_hazard) * 1.4210854715202004e-14
    share_error = twins.carry(share, 8.881784197001252e-16 + cumulative_hazard_error)

    # Return the errors.
    errors.share = share_error


heavier = runtime.Kernel(
    module=__name__,
    name="heavier",
    twin=_heavier,
    scalars={
        'usage_rate': (),
    },
    plugins={
        'rates': (1,),
    },
    outputs={
        'share': (),
    },
    driver_depth=0,
)


def _customer_cover(
    work, acceleration, cover_length, cover_usage_limit, is_contract, length, nominal_rate,
    score, usage_limit, rate_at, values, errors
):
    """The length of a part's cover or a contract for one customer, on the product's clock. 16 operations."""
    rate_at_out = twins.buffer(work, 1)
    at = twins.buffer(work, 1)
    at[0] = -twins.log_normal_tail(score)
    twins.call(rate_at[0], at, rate_at_out)
    rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
    tmp1 = cover_usage_limit / rate - twins.choose(twins.less(twins.splat(0.0), is_contract), twins.minimum(length, usage_limit / rate), twins.splat(0.0))
    tmp2 = twins.log(rate / nominal_rate)
    speed = twins.exp(acceleration * tmp2)
    length_1 = speed * twins.maximum(twins.splat(0.0), twins.minimum(cover_length, tmp1))

    # Return the values.
    values.length = length_1

    # Return the errors.
    errors.length = twins.splat(0.0)


customer_cover = runtime.Kernel(
    module=__name__,
    name="customer_cover",
    twin=_customer_cover,
    scalars={
        'acceleration': (),
        'cover_length': (),
        'cover_usage_limit': (),
        'is_contract': (),
        'length': (),
        'nominal_rate': (),
        'score': (),
        'usage_limit': (),
    },
    plugins={
        'rate_at': (1,),
    },
    outputs={
        'length': (),
    },
    driver_depth=0,
)


def _mean_cover(
    work, cover_length, cover_usage_limit, highest_score, lowest_score, rate_at, rates, values,
    errors
):
    """A cover's mean length over all customers. 19 operations."""
    tmp1 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    rate_at_out = twins.buffer(work, 1)
    at = twins.buffer(work, 1)
    tmp2 = rate_at[0]

    def integrands(x, out):
        score = x[0]
        tmp3 = twins.exp(-0.5 * (score * score))
        density = tmp1 * tmp3
        at[0] = -twins.log_normal_tail(score)
        twins.call(tmp2, at, rate_at_out)
        rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
        length_integrand = density * twins.minimum(cover_length, cover_usage_limit / rate)
        out[0] = length_integrand

    cuts = twins.buffer(work, 1)
    rates_out = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    tmp4 = cover_usage_limit / cover_length
    tmp5 = twins.log(tmp4)
    at_1[0] = tmp4
    at_1[1] = tmp5
    twins.call(rates[0], at_1, rates_out)
    cumulative_hazard = rates_out[0]
    cuts[0] = twins.normal_tail_at(-cumulative_hazard)
    integrals = twins.buffer(work, 2)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 1, 1, True, lowest_score, highest_score, cuts, 1, integrals)
    length = integrals[0]

    # Return the values.
    values.length = length

    # Bounds on their errors.
    length_error = integrals[1]

    # Return the errors.
    errors.length = length_error


mean_cover = runtime.Kernel(
    module=__name__,
    name="mean_cover",
    twin=_mean_cover,
    scalars={
        'cover_length': (),
        'cover_usage_limit': (),
        'highest_score': (),
        'lowest_score': (),
    },
    plugins={
        'rate_at': (1,),
        'rates': (1,),
    },
    outputs={
        'length': (),
    },
    driver_depth=1,
)


def _longest_period(
    work, acceleration, highest_score, lemon_period, lemon_usage_limit, length, lowest_score,
    nominal_rate, usage_limit, rate_at, values, errors
):
    """The longest lemon period of any customer, on the product's clock. 43 operations."""
    rate_at_out = twins.buffer(work, 1)
    at = twins.buffer(work, 1)
    at[0] = -twins.log_normal_tail(highest_score)
    tmp1 = rate_at[0]
    twins.call(tmp1, at, rate_at_out)
    rate = twins.maximum(twins.splat(1e-100), rate_at_out[0])
    cover = twins.minimum(length, usage_limit / rate)
    rate_at_out_1 = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp2 = twins.log(rate / nominal_rate)
    speed = twins.exp(acceleration * tmp2)
    customers_lemon_period = speed * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate), cover)
    at_1[0] = -twins.log_normal_tail(lowest_score)
    twins.call(tmp1, at_1, rate_at_out_1)
    rate_1 = twins.maximum(twins.splat(1e-100), rate_at_out_1[0])
    cover_1 = twins.minimum(length, usage_limit / rate_1)
    tmp3 = twins.maximum(rate_1, twins.minimum(rate, twins.minimum(lemon_usage_limit, usage_limit) / twins.minimum(lemon_period, length)))
    cover_2 = twins.minimum(length, usage_limit / tmp3)
    tmp4 = twins.log(rate_1 / nominal_rate)
    tmp5 = twins.log(tmp3 / nominal_rate)
    speed_1 = twins.exp(acceleration * tmp4)
    speed_2 = twins.exp(acceleration * tmp5)
    customers_lemon_period_1 = speed_1 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / rate_1), cover_1)
    customers_lemon_period_2 = speed_2 * twins.minimum(twins.minimum(lemon_period, lemon_usage_limit / tmp3), cover_2)
    longest_period_1 = twins.maximum(twins.maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)

    # Return the values.
    values.period = longest_period_1

    # Bounds on their errors.
    # Return the errors.
    errors.period = twins.splat(0.0)


longest_period = runtime.Kernel(
    module=__name__,
    name="longest_period",
    twin=_longest_period,
    scalars={
        'acceleration': (),
        'highest_score': (),
        'lemon_period': (),
        'lemon_usage_limit': (),
        'length': (),
        'lowest_score': (),
        'nominal_rate': (),
        'usage_limit': (),
    },
    plugins={
        'rate_at': (1,),
    },
    outputs={
        'period': (),
    },
    driver_depth=0,
)


def _rates(
    work, customer_cost, expected_cost, expected_length, values, errors
):
    """The cost rates, from the totals over all customers. 2 operations."""
    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length

    # Return the values.
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate

    # Bounds on their errors.
    # Return the errors.
    errors.cost_rate = twins.splat(0.0)
    errors.customer_cost_rate = twins.splat(0.0)


rates = runtime.Kernel(
    module=__name__,
    name="rates",
    twin=_rates,
    scalars={
        'customer_cost': (),
        'expected_cost': (),
        'expected_length': (),
    },
    outputs={
        'cost_rate': (),
        'customer_cost_rate': (),
    },
    driver_depth=0,
)
