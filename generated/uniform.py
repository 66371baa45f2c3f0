"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _uniform.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the uniform family. 17 operations."""
    low_1 = reals[0]
    high_1 = reals[1]
    v_1 = twins.splat(1.0) / (high_1 - low_1)
    v_2 = -v_1
    v_3 = twins.minimum(high_1, low_1)

    def evaluate_1(x, out):
        t_1 = x[0]
        v_4 = twins.at_most(t_1, low_1)
        v_5 = twins.less(t_1, high_1)
        v_6 = t_1 - low_1
        v_7 = twins.choose(v_4, twins.splat(0.0), twins.choose(v_5, v_1 / (1.0 - v_1 * v_6), twins.splat(0.0)))
        v_8 = twins.log1p(v_2 * v_6)
        out[0] = twins.choose(v_4, twins.splat(0.0), twins.choose(v_5, -v_8, twins.splat(twins.INFINITY)))
        out[1] = v_7
        out[2] = v_3

    return evaluate_1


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


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    low_1 = reals[0]
    v_1 = low_1 - reals[1]

    def evaluate_1(x, out):
        v_2 = twins.expm1(-x[0])
        out[0] = low_1 + v_1 * v_2

    return evaluate_1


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
