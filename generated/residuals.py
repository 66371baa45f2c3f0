"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _residuals.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _population_hazard(
    work, age, fraction, lifetime, values, errors
):
    """The cumulative hazard of all the units, of which only a fraction may fail. 10 operations."""
    lifetime_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(age)
    at[0] = age
    at[1] = tmp1
    twins.call(lifetime[0], at, lifetime_out)
    cumulative_hazard = lifetime_out[0]
    tmp2 = twins.choose(twins.less(twins.splat(0.0), age), cumulative_hazard, twins.splat(0.0))
    tmp3 = twins.expm1(-tmp2)
    tmp4 = twins.log1p(fraction * tmp3)
    cumulative_hazard_1 = twins.choose(twins.less(fraction, twins.splat(1.0)), -tmp4, tmp2)

    # Return the values.
    values.cumulative_hazard = cumulative_hazard_1

    # Return the errors.
    errors.cumulative_hazard = twins.splat(0.0)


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


def _interval_residual(
    work, at_age, at_end, at_start, values, errors
):
    """The failures seen and expected by an age, from one failure within an interval. 15 operations."""
    tmp1 = at_start - at_end
    tmp2 = twins.minimum(at_end - at_start, twins.maximum(twins.splat(0.0), at_age - at_start))
    tmp3 = twins.expm1(tmp1)
    tmp4 = twins.expm1(-tmp2)
    tmp5 = twins.exp(tmp1)
    seen = tmp4 / tmp3
    expected = seen + tmp2 * tmp5 / tmp3 + twins.minimum(at_age, at_start)

    # Return the values.
    values.seen = seen
    values.expected = expected

    # Return the errors.
    errors.seen = twins.splat(0.0)
    errors.expected = twins.splat(0.0)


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
