"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _residuals.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _population_hazard(work, reals, integers, plugins, values, errors):
    """The cumulative hazard of all the units, of which only a fraction may fail. 10 operations."""
    age_1 = reals[0]
    fraction_1 = reals[1]
    lifetime_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = twins.log(age_1)
    at_1[0] = age_1
    at_1[1] = v_1
    twins.call(plugins[0:][0], at_1, lifetime_1)
    v_2 = twins.choose(twins.less(twins.splat(0.0), age_1), lifetime_1[0], twins.splat(0.0))
    v_3 = twins.expm1(-v_2)
    v_4 = twins.log1p(fraction_1 * v_3)
    values[0] = twins.choose(twins.less(fraction_1, twins.splat(1.0)), -v_4, v_2)
    errors[0] = twins.splat(0.0)


population_hazard = runtime.Kernel(
    module=__name__,
    name="population_hazard",
    twin=_population_hazard,
    scalars={
        'age': (),
        'fraction': (),
    },
    plugins={
        'lifetime': (1,),
    },
    outputs={
        'cumulative_hazard': (),
    },
    driver_depth=0,
)


def _interval_residual(work, reals, integers, plugins, values, errors):
    """The failures seen and expected by an age, from one failure within an interval. 15 operations."""
    at_age_1 = reals[0]
    at_end_1 = reals[1]
    at_start_1 = reals[2]
    v_1 = at_start_1 - at_end_1
    v_2 = twins.minimum(at_end_1 - at_start_1, twins.maximum(twins.splat(0.0), at_age_1 - at_start_1))
    v_3 = twins.expm1(v_1)
    v_4 = twins.expm1(-v_2)
    v_5 = twins.exp(v_1)
    v_6 = v_4 / v_3
    values[0] = v_6
    values[1] = v_6 + v_2 * v_5 / v_3 + twins.minimum(at_age_1, at_start_1)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)


interval_residual = runtime.Kernel(
    module=__name__,
    name="interval_residual",
    twin=_interval_residual,
    scalars={
        'at_age': (),
        'at_end': (),
        'at_start': (),
    },
    outputs={
        'seen': (),
        'expected': (),
    },
    driver_depth=0,
)
