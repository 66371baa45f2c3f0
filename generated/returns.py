"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _returns.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _first_return(
    work, edges, periods, age, fraction, period_length, warranty, lifetime, values, errors
):
    """The chance that a survivor first fails in each period. 21 operations."""
    returns = twins.buffer(work, periods)
    so_far = twins.buffer(work, edges)
    lifetime_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = lifetime[0]

    # Tabulate so_far.
    for k in range(edges):
        tmp2 = twins.minimum(warranty, age + period_length * float(k))
        tmp3 = twins.log(tmp2)
        at[0] = tmp2
        at[1] = tmp3
        twins.call(tmp1, at, lifetime_out)
        cumulative_hazard = lifetime_out[0]
        so_far[k] = twins.choose(twins.less(twins.splat(0.0), tmp2), cumulative_hazard, twins.splat(0.0))

    so_far_here = so_far[0]
    tmp4 = twins.exp(so_far_here)
    can_fail = twins.choose(twins.less(fraction, twins.splat(1.0)), fraction / (fraction + (1.0 - fraction) * tmp4), twins.splat(1.0))
    tmp5 = -can_fail

    # Tabulate returns.
    for k_1 in range(periods):
        so_far_here_1 = so_far[k_1]
        tmp6 = twins.exp(so_far_here - so_far_here_1)
        tmp7 = twins.expm1(so_far_here_1 - so_far[1 + k_1])
        returns[k_1] = tmp5 * tmp6 * tmp7

    # Return the values.
    values.returns = returns

    # Bounds on their errors.
    returns_errors = twins.buffer(work, periods)

    # Tabulate returns_errors.
    for k_2 in range(periods):
        returns_errors[k_2] = twins.splat(0.0)

    # Return the errors.
    errors.returns = returns_errors


first_return = runtime.Kernel(
    module=__name__,
    name="first_return",
    twin=_first_return,
    sizes={
        'edges': (),
        'periods': (),
    },
    scalars={
        'age': (),
        'fraction': (),
        'period_length': (),
        'warranty': (),
    },
    plugins={
        'lifetime': (1,),
    },
    outputs={
        'returns': ('periods',),
    },
    driver_depth=0,
)


def _minimal_repairs(
    work, edges, periods, age, period_length, warranty, lifetime, values, errors
):
    """The expected repairs in each period, where a repair leaves the unit as old as it was. 8 operations."""
    returns = twins.buffer(work, periods)
    so_far = twins.buffer(work, edges)
    lifetime_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = lifetime[0]

    # Tabulate so_far.
    for k in range(edges):
        tmp2 = twins.minimum(warranty, age + period_length * float(k))
        tmp3 = twins.log(tmp2)
        at[0] = tmp2
        at[1] = tmp3
        twins.call(tmp1, at, lifetime_out)
        cumulative_hazard = lifetime_out[0]
        so_far[k] = twins.choose(twins.less(twins.splat(0.0), tmp2), cumulative_hazard, twins.splat(0.0))

    # Tabulate returns.
    for k_1 in range(periods):
        returns[k_1] = so_far[1 + k_1] - so_far[k_1]

    # Return the values.
    values.returns = returns

    # Bounds on their errors.
    returns_errors = twins.buffer(work, periods)

    # Tabulate returns_errors.
    for k_2 in range(periods):
        returns_errors[k_2] = twins.splat(0.0)

    # Return the errors.
    errors.returns = returns_errors


minimal_repairs = runtime.Kernel(
    module=__name__,
    name="minimal_repairs",
    twin=_minimal_repairs,
    sizes={
        'edges': (),
        'periods': (),
    },
    scalars={
        'age': (),
        'period_length': (),
        'warranty': (),
    },
    plugins={
        'lifetime': (1,),
    },
    outputs={
        'returns': ('periods',),
    },
    driver_depth=0,
)
