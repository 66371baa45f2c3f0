"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _uniform.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, low, high
):
    """The cumulative hazard and the hazard of the uniform family. 17 operations."""
    tmp1 = twins.splat(1.0) / (high - low)
    tmp2 = -tmp1
    onset = twins.minimum(high, low)

    def evaluate(x, out):
        t = x[0]
        tmp3 = twins.at_most(t, low)
        tmp4 = twins.less(t, high)
        tmp5 = t - low
        hazard = twins.choose(tmp3, twins.splat(0.0), twins.choose(tmp4, tmp1 / (1.0 - tmp1 * tmp5), twins.splat(0.0)))
        tmp6 = twins.log1p(tmp2 * tmp5)
        cumulative_hazard = twins.choose(tmp3, twins.splat(0.0), twins.choose(tmp4, -tmp6, twins.splat(twins.INFINITY)))
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = onset

    return evaluate


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'low': (),
        'high': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(
    work, low, high
):
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    tmp1 = low - high

    def evaluate(x, out):
        tmp2 = twins.expm1(-x[0])
        age = low + tmp1 * tmp2
        out[0] = age

    return evaluate


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'low': (),
        'high': (),
    },
    outputs={
        'age': (),
    },
)


def _used_hazards(
    work, low, high, used_age, factor
):
    """The hazards of a used unit of the uniform family, times a factor. 34 operations."""
    tmp1 = high - low
    tmp2 = used_age - low
    tmp3 = twins.splat(1.0) / tmp1
    tmp4 = -tmp3
    onset = twins.maximum(twins.splat(0.0), twins.minimum(high, low) - used_age)
    tmp5 = twins.log1p(-tmp2 / tmp1)
    tmp6 = twins.choose(twins.at_most(used_age, low), twins.splat(0.0), twins.choose(twins.less(used_age, high), -tmp5, twins.splat(twins.INFINITY)))
    before = twins.choose(twins.less(twins.splat(0.0), used_age), tmp6, twins.splat(0.0))

    def evaluate(x, out):
        t = x[0]
        tmp7 = used_age + t
        tmp8 = twins.at_most(tmp7, low)
        tmp9 = twins.less(tmp7, high)
        tmp10 = tmp2 + t
        tmp11 = twins.choose(tmp8, twins.splat(0.0), twins.choose(tmp9, tmp3 / (1.0 - tmp3 * tmp10), twins.splat(0.0)))
        hazard = factor * tmp11
        tmp12 = twins.log1p(tmp4 * tmp10)
        cumulative_hazard = factor * (twins.choose(tmp8, twins.splat(0.0), twins.choose(tmp9, -tmp12, twins.splat(twins.INFINITY))) - before)
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = onset

    return evaluate


used_hazards = runtime.Curve(
    module=__name__,
    name="used_hazards",
    twin=_used_hazards,
    scalars={
        'low': (),
        'high': (),
        'used_age': (),
        'factor': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)
