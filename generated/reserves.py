"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _reserves.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _characteristic(
    work, renews, a, b, claims, ends, frequency, replaced_a, replaced_b, values, errors
):
    """E[exp(i w C)] - 1, for the cost C of all cycles. 41 operations."""
    tmp1 = frequency * frequency
    tmp2 = 0 < renews
    tmp3 = twins.splat(0.0)
    net_replaced_b = replaced_b - claims
    if tmp2:
        tmp3 = net_replaced_b
    tmp4 = not tmp2
    if tmp4:
        tmp3 = twins.splat(0.0)
    tmp5 = ends + tmp1 * tmp3
    tmp6 = twins.splat(0.0)
    net_replaced_a = -(claims - replaced_a)
    if tmp2:
        tmp6 = net_replaced_a
    else:
        tmp6 = twins.splat(0.0)
    modulus = frequency * twins.magnitude(tmp6) + twins.magnitude(tmp5)
    tmp7 = modulus * modulus
    tmp8 = twins.splat(0.0)
    net_replaced_a_1 = replaced_a - claims
    tmp9 = net_replaced_a_1 * net_replaced_a_1
    if tmp2:
        tmp8 = tmp9
    else:
        tmp8 = twins.splat(0.0)
    divisor = (tmp5 * tmp5 / tmp7 + tmp1 * tmp8 / tmp7) * modulus
    net_b = b - claims
    net_a = a - claims
    tmp10 = twins.splat(0.0)
    if tmp2:
        tmp10 = net_replaced_a_1
    else:
        tmp10 = twins.splat(0.0)
    tmp11 = tmp1 * tmp5 * net_b / modulus + tmp1 * net_a * tmp10 / modulus
    real = -tmp11 / divisor
    tmp12 = frequency * tmp5 * net_a / modulus - tmp1 * frequency * net_b * tmp10 / modulus
    imaginary = tmp12 / divisor

    # Return the values.
    values.real = real
    values.imaginary = imaginary

    # Return the errors.
    errors.real = twins.splat(0.0)
    errors.imaginary = twins.splat(0.0)


characteristic = runtime.Kernel(
    module=__name__,
    name="characteristic",
    twin=_characteristic,
    sizes={
        'renews': (),
    },
    scalars={
        'a': (),
        'b': (),
        'claims': (),
        'ends': (),
        'frequency': (),
        'replaced_a': (),
        'replaced_b': (),
    },
    outputs={
        'real': (),
        'imaginary': (),
    },
    driver_depth=0,
)


def _moments(
    work, renews, a, b, claims, ends, money, replaced_a, values, errors
):
    """The mean and the variance of the cost, from the tilted rewards at a frequency near 0. 18 operations."""
    net_a = a - claims
    mean = net_a / ends
    mean_1 = money * mean
    tmp1 = money * money
    net_b = b - claims
    tmp2 = 0 < renews
    tmp3 = twins.splat(0.0)
    net_replaced_a = replaced_a - claims
    if tmp2:
        tmp3 = net_replaced_a
    else:
        tmp3 = twins.splat(0.0)
    square = (2.0 * net_b + 2.0 * mean * tmp3) / ends
    variance = tmp1 * (square - mean * mean)
    cycle_square = 2.0 * tmp1 * net_b

    # Return the values.
    values.mean = mean_1
    values.variance = variance
    values.cycle_square = cycle_square

    # Return the errors.
    errors.mean = twins.splat(0.0)
    errors.variance = twins.splat(0.0)
    errors.cycle_square = twins.splat(0.0)


moments = runtime.Kernel(
    module=__name__,
    name="moments",
    twin=_moments,
    sizes={
        'renews': (),
    },
    scalars={
        'a': (),
        'b': (),
        'claims': (),
        'ends': (),
        'money': (),
        'replaced_a': (),
    },
    outputs={
        'mean': (),
        'variance': (),
        'cycle_square': (),
    },
    driver_depth=0,
)


def _any_cost(
    work, renews, b, claims, ends, replaced_b, values, errors
):
    """The chance of any cost, and that the first cycle is the last and costs nothing. 7 operations."""
    tmp1 = 0 < renews
    tmp2 = twins.splat(0.0)
    net_replaced_b = replaced_b - claims
    if tmp1:
        tmp2 = net_replaced_b
    else:
        tmp2 = twins.splat(0.0)
    tmp3 = ends + tmp2
    net_b = b - claims
    chance = net_b / tmp3
    free_end = tmp3 - net_b

    # Return the values.
    values.chance = chance
    values.free_end = free_end

    # Return the errors.
    errors.chance = twins.splat(0.0)
    errors.free_end = twins.splat(0.0)


any_cost = runtime.Kernel(
    module=__name__,
    name="any_cost",
    twin=_any_cost,
    sizes={
        'renews': (),
    },
    scalars={
        'b': (),
        'claims': (),
        'ends': (),
        'replaced_b': (),
    },
    outputs={
        'chance': (),
        'free_end': (),
    },
    driver_depth=0,
)


def _repair_costs(
    work, modes, most_gaps, states, repair_cost, repair_cost_step, values, errors
):
    """What n + 1 repairs cost at the first one's price, and what the steps add to that. 16 operations."""
    plain = twins.buffer(work, most_gaps)
    repair_cost_here = repair_cost[0 * states]

    # Tabulate plain.
    for n in range(most_gaps):
        plain[n] = repair_cost_here * float(1 + n)

    rises = twins.buffer(work, most_gaps)
    tmp1 = 0.5 * repair_cost_step[0]

    # Tabulate rises.
    for n_1 in range(most_gaps):
        rises[n_1] = tmp1 * float(n_1) * float(1 + n_1)

    # Return the values.
    values.plain = plain
    values.rises = rises

    # Bounds on their errors.
    plain_errors = twins.buffer(work, most_gaps)

    # Tabulate plain_errors.
    for n_2 in range(most_gaps):
        plain_errors[n_2] = twins.magnitude(repair_cost_here * float(1 + n_2)) * 2.220446049250313e-16

    rises_errors = twins.buffer(work, most_gaps)

    # Tabulate rises_errors.
    for n_3 in range(most_gaps):
        tmp2 = twins.magnitude(tmp1 * float(n_3) * float(1 + n_3)) * 6.661338147750939e-16
        rises_errors[n_3] = tmp2

    # Return the errors.
    errors.plain = plain_errors
    errors.rises = rises_errors


repair_costs = runtime.Kernel(
    module=__name__,
    name="repair_costs",
    twin=_repair_costs,
    sizes={
        'modes': (),
        'most_gaps': (),
        'states': (),
    },
    arrays={
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
    },
    outputs={
        'plain': ('most_gaps',),
        'rises': ('most_gaps',),
    },
    driver_depth=0,
)


def _blend(
    work, free_period, length, time, with_pro_rata, without_pro_rata, values, errors
):
    """The spend under pro rata until a time. 15 operations."""
    tmp1 = twins.minimum(length, time)
    tmp2 = twins.less(free_period, tmp1)
    share_slope = twins.choose(twins.less(free_period, length), twins.splat(1.0) / (length - free_period), twins.splat(0.0))
    customer_share = twins.choose(tmp2, (tmp1 - free_period) * share_slope, twins.splat(0.0))
    share = twins.choose(tmp2, (length - tmp1) * share_slope, twins.splat(1.0))
    spend = with_pro_rata * customer_share + without_pro_rata * share

    # Return the values.
    values.spend = spend

    # Return the errors.
    errors.spend = twins.splat(0.0)


blend = runtime.Kernel(
    module=__name__,
    name="blend",
    twin=_blend,
    scalars={
        'free_period': (),
        'length': (),
        'time': (),
        'with_pro_rata': (),
        'without_pro_rata': (),
    },
    outputs={
        'spend': (),
    },
    driver_depth=0,
)
