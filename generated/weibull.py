"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _weibull.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the weibull family. 6 operations."""
    shape_1 = reals[0]
    v_1 = twins.log(reals[1])

    def evaluate_1(x, out):
        v_2 = twins.exp(shape_1 * (x[1] - v_1))
        out[0] = v_2
        out[1] = shape_1 * v_2 / x[0]
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'shape': (),
        'scale': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    scale_1 = reals[1]
    v_1 = twins.splat(1.0) / reals[0]

    def evaluate_1(x, out):
        v_2 = twins.log(x[0])
        v_3 = twins.exp(v_1 * v_2)
        out[0] = scale_1 * v_3

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'shape': (),
        'scale': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 41 operations."""
    shape_1 = reals[0]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = -inverse_of_scale_1
    v_4 = inverse_of_scale_1 * inverse_of_scale_1
    v_5 = shape_1 * v_4
    v_6 = twins.log(reals[2])
    v_7 = v_6 - log_of_scale_1
    v_8 = shape_1 * v_7
    v_9 = twins.exp(v_8)
    v_10 = twins.choose(v_1, -(inverse_of_shape_1 * inverse_of_shape_1), twins.splat(0.0)) - v_7 * v_7 * v_9
    v_11 = inverse_of_scale_1 * v_9 + v_2 * v_7 * v_9 + twins.choose(v_1, v_3, twins.splat(0.0))
    v_12 = twins.choose(v_1, v_5, twins.splat(0.0)) - v_5 * v_9 - v_4 * (shape_1 * shape_1) * v_9
    values[0] = twins.choose(v_1, reals[7] + v_8 - v_6, twins.splat(0.0)) - v_9
    values[1] = twins.choose(v_1, inverse_of_shape_1 + v_6 - log_of_scale_1, twins.splat(0.0)) - v_7 * v_9
    values[2] = v_2 * v_9 + twins.choose(v_1, v_3 * shape_1, twins.splat(0.0))
    values[3] = v_10
    values[4] = v_11
    values[5] = v_12
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.splat(0.0)
    errors[4] = twins.splat(0.0)
    errors[5] = twins.splat(0.0)


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        'shape': (),
        'scale': (),
        't': (),
        'failed': (),
        'inverse_of_scale': (),
        'inverse_of_shape': (),
        'log_of_scale': (),
        'log_of_shape': (),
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


def _likelihood_in_age(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 67 operations."""
    shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = -inverse_of_scale_1
    v_4 = twins.splat(1.0) / t_1
    v_5 = inverse_of_scale_1 * inverse_of_scale_1
    v_6 = shape_1 * v_5
    v_7 = shape_1 * shape_1
    v_8 = t_1 * t_1
    v_9 = twins.log(t_1)
    v_10 = v_9 - log_of_scale_1
    v_11 = shape_1 * v_10
    v_12 = twins.exp(v_11)
    v_13 = shape_1 * v_12
    v_14 = twins.choose(v_1, -(inverse_of_shape_1 * inverse_of_shape_1), twins.splat(0.0)) - v_10 * v_10 * v_12
    v_15 = inverse_of_scale_1 * v_12 + v_2 * v_10 * v_12 + twins.choose(v_1, v_3, twins.splat(0.0))
    v_16 = twins.choose(v_1, v_6, twins.splat(0.0)) - v_6 * v_12 - v_5 * v_7 * v_12
    v_17 = twins.choose(v_1, v_4, twins.splat(0.0)) - v_12 / t_1 - v_11 * v_12 / t_1
    v_18 = v_13 / v_8 + twins.choose(v_1, twins.splat(1.0) / v_8 - shape_1 / v_8, twins.splat(0.0))
    values[0] = twins.choose(v_1, reals[7] + v_11 - v_9, twins.splat(0.0)) - v_12
    values[1] = twins.choose(v_1, inverse_of_shape_1 + v_9 - log_of_scale_1, twins.splat(0.0)) - v_10 * v_12
    values[2] = v_2 * v_12 + twins.choose(v_1, v_3 * shape_1, twins.splat(0.0))
    values[3] = twins.choose(v_1, shape_1 / t_1 - v_4, twins.splat(0.0)) - v_13 / t_1
    values[4] = v_14
    values[5] = v_15
    values[6] = v_16
    values[7] = v_17
    values[8] = inverse_of_scale_1 * v_7 * v_12 / t_1
    values[9] = v_18 - v_7 * v_12 / v_8
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.splat(0.0)
    errors[4] = twins.splat(0.0)
    errors[5] = twins.splat(0.0)
    errors[6] = twins.splat(0.0)
    errors[7] = twins.splat(0.0)
    errors[8] = twins.splat(0.0)
    errors[9] = twins.splat(0.0)


likelihood_in_age = runtime.Kernel(
    module=__name__,
    name="likelihood_in_age",
    twin=_likelihood_in_age,
    scalars={
        'shape': (),
        'scale': (),
        't': (),
        'failed': (),
        'inverse_of_scale': (),
        'inverse_of_shape': (),
        'log_of_scale': (),
        'log_of_shape': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'gradient_1': (),
        'gradient_2': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
        'hessian_2_0': (),
        'hessian_2_1': (),
        'hessian_2_2': (),
    },
    driver_depth=0,
)


def _hazard_changes(work, reals):
    """How the hazards change with the parameters, in a direction, and with the age. 29 operations."""
    shape_1 = reals[0]
    scale_1 = reals[1]
    d_shape_1 = reals[2]
    d_scale_1 = reals[3]
    v_1 = twins.splat(1.0) / scale_1
    v_2 = d_scale_1 * shape_1 * v_1
    v_3 = shape_1 * shape_1
    v_4 = d_scale_1 * v_3 * v_1
    v_5 = twins.log(scale_1)

    def evaluate_1(x, out):
        t_1 = x[0]
        v_6 = x[1] - v_5
        v_7 = shape_1 * v_6
        v_8 = t_1 * t_1
        v_9 = twins.exp(v_7)
        v_10 = d_shape_1 * (v_9 / t_1 + v_7 * v_9 / t_1) - v_4 * v_9 / t_1
        v_11 = shape_1 * v_9
        out[0] = d_shape_1 * v_6 * v_9 - v_2 * v_9
        out[1] = v_10
        out[2] = twins.splat(0.0)
        out[3] = v_11 / t_1
        out[4] = v_3 * v_9 / v_8 - v_11 / v_8
        out[5] = twins.splat(0.0)

    return evaluate_1


hazard_changes = runtime.Curve(
    module=__name__,
    name="hazard_changes",
    twin=_hazard_changes,
    scalars={
        'shape': (),
        'scale': (),
        'd_shape': (),
        'd_scale': (),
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
