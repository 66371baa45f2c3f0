"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _returns.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _first_return(work, reals, integers, plugins, values, errors):
    """The chance that a survivor first fails in each period. 21 operations."""
    edges_1 = integers[0]
    periods_1 = integers[1]
    age_1 = reals[0]
    fraction_1 = reals[1]
    period_length_1 = reals[2]
    warranty_1 = reals[3]
    returns_1 = twins.buffer(work, periods_1)
    so_far_1 = twins.buffer(work, edges_1)
    lifetime_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = plugins[0:][0]
    for k_1 in range(edges_1):
        v_2 = twins.minimum(warranty_1, age_1 + period_length_1 * float(k_1))
        v_3 = twins.log(v_2)
        at_1[0] = v_2
        at_1[1] = v_3
        twins.call(v_1, at_1, lifetime_1)
        so_far_1[k_1] = twins.choose(twins.less(twins.splat(0.0), v_2), lifetime_1[0], twins.splat(0.0))
    so_far_2 = so_far_1[0]
    v_4 = twins.exp(so_far_2)
    v_5 = twins.choose(twins.less(fraction_1, twins.splat(1.0)), fraction_1 / (fraction_1 + (1.0 - fraction_1) * v_4), twins.splat(1.0))
    v_6 = -v_5
    for k_2 in range(periods_1):
        so_far_3 = so_far_1[k_2]
        v_7 = twins.exp(so_far_2 - so_far_3)
        v_8 = twins.expm1(so_far_3 - so_far_1[1 + k_2])
        returns_1[k_2] = v_6 * v_7 * v_8
    for i_1 in range(periods_1):
        values[i_1] = returns_1[i_1]
    errors_1 = twins.buffer(work, periods_1)
    for k_3 in range(periods_1):
        errors_1[k_3] = twins.splat(0.0)
    for i_2 in range(periods_1):
        errors[i_2] = errors_1[i_2]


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


def _minimal_repairs(work, reals, integers, plugins, values, errors):
    """The expected repairs in each period, where a repair leaves the unit as old as it was. 8 operations."""
    edges_1 = integers[0]
    periods_1 = integers[1]
    age_1 = reals[0]
    period_length_1 = reals[1]
    warranty_1 = reals[2]
    returns_1 = twins.buffer(work, periods_1)
    so_far_1 = twins.buffer(work, edges_1)
    lifetime_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = plugins[0:][0]
    for k_1 in range(edges_1):
        v_2 = twins.minimum(warranty_1, age_1 + period_length_1 * float(k_1))
        v_3 = twins.log(v_2)
        at_1[0] = v_2
        at_1[1] = v_3
        twins.call(v_1, at_1, lifetime_1)
        so_far_1[k_1] = twins.choose(twins.less(twins.splat(0.0), v_2), lifetime_1[0], twins.splat(0.0))
    for k_2 in range(periods_1):
        returns_1[k_2] = so_far_1[1 + k_2] - so_far_1[k_2]
    for i_1 in range(periods_1):
        values[i_1] = returns_1[i_1]
    errors_1 = twins.buffer(work, periods_1)
    for k_3 in range(periods_1):
        errors_1[k_3] = twins.splat(0.0)
    for i_2 in range(periods_1):
        errors[i_2] = errors_1[i_2]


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
