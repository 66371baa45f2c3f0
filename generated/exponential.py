"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _exponential.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the exponential family. 2 operations."""
    v_1 = twins.splat(1.0) / reals[0]

    def evaluate_1(x, out):
        out[0] = v_1 * x[0]
        out[1] = v_1
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'mean': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 1 operations."""
    mean_1 = reals[0]

    def evaluate_1(x, out):
        out[0] = mean_1 * x[0]

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mean': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 40 operations."""
    t_1 = reals[0]
    mean_1 = reals[2]
    v_1 = twins.less(twins.splat(0.0), reals[1])
    v_2 = -t_1 / mean_1
    v_3 = twins.splat(1.0) / mean_1
    v_4 = mean_1 * mean_1
    v_5 = t_1 / v_4
    v_6 = v_5 - v_3
    v_7 = twins.splat(1.0) / v_4
    v_8 = v_4 * mean_1
    v_9 = v_7 - 2.0 * t_1 / v_8
    v_10 = -2.0 * t_1 / v_8
    v_11 = twins.log(mean_1)
    v_12 = -(v_11 + t_1 / mean_1)
    values[0] = twins.choose(v_1, v_12, v_2)
    values[1] = twins.choose(v_1, v_6, v_5)
    values[2] = twins.choose(v_1, v_9, v_10)
    v_13 = twins.carry(v_2, twins.splat(1.1102230246251565e-15))
    v_14 = twins.choose(v_1, v_13 + twins.carry(v_12, twins.splat(2.220446049250313e-16)) + twins.carry(v_11, twins.splat(8.881784197001252e-16)), v_13)
    v_15 = twins.carry(v_5, twins.splat(1.1102230246251565e-15))
    v_16 = twins.carry(-v_3, twins.splat(8.881784197001252e-16)) + v_15 + twins.carry(v_6, twins.splat(2.220446049250313e-16))
    v_17 = twins.carry(v_10, twins.splat(1.3322676295501878e-15))
    v_18 = twins.choose(v_1, twins.carry(v_7, twins.splat(8.881784197001252e-16)) + v_17 + twins.carry(v_9, twins.splat(2.220446049250313e-16)), v_17)
    errors[0] = v_14
    errors[1] = twins.choose(v_1, v_16, v_15)
    errors[2] = v_18


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        't': (),
        'failed': (),
        'mean': (),
    },
    outputs={
        'log_likelihood': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)
