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
