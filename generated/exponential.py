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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 15 operations."""
    t_1 = reals[1]
    inverse_of_mean_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[2])
    v_2 = inverse_of_mean_1 * inverse_of_mean_1
    values[0] = twins.choose(v_1, -reals[4], twins.splat(0.0)) - inverse_of_mean_1 * t_1
    values[1] = t_1 * v_2 + twins.choose(v_1, -inverse_of_mean_1, twins.splat(0.0))
    values[2] = twins.choose(v_1, v_2, twins.splat(0.0)) - 2.0 * t_1 * (v_2 * inverse_of_mean_1)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        'mean': (),
        't': (),
        'failed': (),
        'inverse_of_mean': (),
        'log_of_mean': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _likelihood_in_age(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 15 operations."""
    t_1 = reals[1]
    inverse_of_mean_1 = reals[3]
    v_1 = twins.less(twins.splat(0.0), reals[2])
    v_2 = inverse_of_mean_1 * inverse_of_mean_1
    v_3 = -inverse_of_mean_1
    values[0] = twins.choose(v_1, -reals[4], twins.splat(0.0)) - inverse_of_mean_1 * t_1
    values[1] = t_1 * v_2 + twins.choose(v_1, v_3, twins.splat(0.0))
    values[2] = v_3
    values[3] = twins.choose(v_1, v_2, twins.splat(0.0)) - 2.0 * t_1 * (v_2 * inverse_of_mean_1)
    values[4] = v_2
    values[5] = twins.splat(0.0)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.splat(0.0)
    errors[4] = twins.splat(0.0)
    errors[5] = twins.splat(0.0)


likelihood_in_age = runtime.Kernel(
    module=__name__,
    name="likelihood_in_age",
    twin=_likelihood_in_age,
    scalars={
        'mean': (),
        't': (),
        'failed': (),
        'inverse_of_mean': (),
        'log_of_mean': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'gradient_1': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
    },
    driver_depth=0,
)


def _hazard_changes(work, reals):
    """How the hazards change with the parameters, in a direction, and with the age. 7 operations."""
    mean_1 = reals[0]
    v_1 = mean_1 * mean_1
    v_2 = -reals[1]
    v_3 = v_2 * (twins.splat(1.0) / v_1)
    v_4 = v_2 / v_1
    v_5 = twins.splat(1.0) / mean_1

    def evaluate_1(x, out):
        out[0] = v_3 * x[0]
        out[1] = v_4
        out[2] = twins.splat(0.0)
        out[3] = v_5
        out[4] = twins.splat(0.0)
        out[5] = twins.splat(0.0)

    return evaluate_1


hazard_changes = runtime.Curve(
    module=__name__,
    name="hazard_changes",
    twin=_hazard_changes,
    scalars={
        'mean': (),
        'd_mean': (),
    },
    outputs={
        'cumulative_hazard_change': (),
        'hazard_change': (),
        'onset_change': (),
        'cumulative_hazard_slope': (),
        'hazard_slope': (),
        'onset_slope': (),
    },
)
