"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _loglogistic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the loglogistic family. 9 operations."""
    shape_1 = reals[0]
    v_1 = twins.log(reals[1])

    def evaluate_1(x, out):
        v_2 = twins.exp(shape_1 * (x[1] - v_1))
        v_3 = twins.log1p(v_2)
        out[0] = v_3
        out[1] = shape_1 * v_2 / x[0] / (1.0 + v_2)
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
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    scale_1 = reals[1]
    v_1 = twins.splat(1.0) / reals[0]

    def evaluate_1(x, out):
        v_2 = twins.expm1(x[0])
        v_3 = twins.log(v_2)
        v_4 = twins.exp(v_1 * v_3)
        out[0] = scale_1 * v_4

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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 96 operations."""
    shape_1 = reals[0]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = 2.0 * inverse_of_scale_1
    v_4 = v_3 * shape_1
    v_5 = 2.0 * shape_1
    v_6 = inverse_of_scale_1 * inverse_of_scale_1
    v_7 = shape_1 * v_6
    v_8 = shape_1 * shape_1
    v_9 = 2.0 * v_6 * v_8
    v_10 = v_6 * v_8
    v_11 = twins.log(reals[2])
    v_12 = v_11 - log_of_scale_1
    v_13 = shape_1 * v_12
    v_14 = v_12 * v_12
    v_15 = 2.0 * v_14
    v_16 = v_4 * v_12
    v_17 = v_2 * v_12
    v_18 = twins.exp(v_13)
    v_19 = twins.exp(v_5 * v_12)
    v_20 = 1.0 + v_18
    v_21 = twins.choose(v_1, inverse_of_shape_1 + v_11 - log_of_scale_1 - 2.0 * v_12 * v_18 / v_20, -v_12 * v_18 / v_20)
    v_22 = v_20 * v_20
    v_23 = v_15 * v_19 / v_22 - inverse_of_shape_1 * inverse_of_shape_1 - v_15 * v_18 / v_20
    v_24 = v_3 * v_18 / v_20 + v_16 * v_18 / v_20 - inverse_of_scale_1 - v_16 * v_19 / v_22
    v_25 = inverse_of_scale_1 * v_18 / v_20 + v_17 * v_18 / v_20 - v_17 * v_19 / v_22
    v_26 = v_7 + v_9 * v_19 / v_22 - v_5 * v_6 * v_18 / v_20
    v_27 = v_10 * v_19 / v_22 - v_7 * v_18 / v_20 - v_10 * v_18 / v_20
    v_28 = twins.log1p(v_18)
    v_29 = twins.choose(v_1, reals[7] + v_13 - v_11 - 2.0 * v_28, -v_28)
    values[0] = v_29
    values[1] = v_21
    values[2] = twins.choose(v_1, v_4 * v_18 / v_20 - v_2, v_2 * v_18 / v_20)
    values[3] = twins.choose(v_1, v_23, v_14 * v_19 / v_22 - v_14 * v_18 / v_20)
    values[4] = twins.choose(v_1, v_24, v_25)
    values[5] = twins.choose(v_1, v_26 - v_9 * v_18 / v_20, v_27)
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 176 operations."""
    shape_1 = reals[0]
    t_1 = reals[2]
    inverse_of_scale_1 = reals[4]
    inverse_of_shape_1 = reals[5]
    log_of_scale_1 = reals[6]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = inverse_of_scale_1 * shape_1
    v_3 = 2.0 * inverse_of_scale_1
    v_4 = v_3 * shape_1
    v_5 = twins.splat(1.0) / t_1
    v_6 = 2.0 * shape_1
    v_7 = inverse_of_scale_1 * inverse_of_scale_1
    v_8 = shape_1 * v_7
    v_9 = shape_1 * shape_1
    v_10 = 2.0 * v_7 * v_9
    v_11 = v_7 * v_9
    v_12 = v_3 * v_9
    v_13 = inverse_of_scale_1 * v_9
    v_14 = t_1 * t_1
    v_15 = 2.0 * v_9
    v_16 = twins.log(t_1)
    v_17 = v_16 - log_of_scale_1
    v_18 = shape_1 * v_17
    v_19 = v_17 * v_17
    v_20 = 2.0 * v_19
    v_21 = v_6 * v_17
    v_22 = v_4 * v_17
    v_23 = v_2 * v_17
    v_24 = twins.exp(v_18)
    v_25 = twins.exp(v_21)
    v_26 = 1.0 + v_24
    v_27 = twins.choose(v_1, inverse_of_shape_1 + v_16 - log_of_scale_1 - 2.0 * v_17 * v_24 / v_26, -v_17 * v_24 / v_26)
    v_28 = v_6 * v_24
    v_29 = twins.choose(v_1, shape_1 / t_1 - v_5 - v_28 / t_1 / v_26, -shape_1 * v_24 / t_1 / v_26)
    v_30 = v_26 * v_26
    v_31 = v_20 * v_25 / v_30 - inverse_of_shape_1 * inverse_of_shape_1 - v_20 * v_24 / v_26
    v_32 = v_3 * v_24 / v_26 + v_22 * v_24 / v_26 - inverse_of_scale_1 - v_22 * v_25 / v_30
    v_33 = inverse_of_scale_1 * v_24 / v_26 + v_23 * v_24 / v_26 - v_23 * v_25 / v_30
    v_34 = v_8 + v_10 * v_25 / v_30 - v_6 * v_7 * v_24 / v_26
    v_35 = v_11 * v_25 / v_30 - v_8 * v_24 / v_26 - v_11 * v_24 / v_26
    v_36 = v_5 + v_21 * v_25 / t_1 / v_30 - 2.0 * v_24 / t_1 / v_26
    v_37 = v_18 * v_25 / t_1 / v_30 - v_24 / t_1 / v_26 - v_18 * v_24 / t_1 / v_26
    v_38 = v_12 * v_24 / t_1 / v_26 - v_12 * v_25 / t_1 / v_30
    v_39 = v_13 * v_24 / t_1 / v_26 - v_13 * v_25 / t_1 / v_30
    v_40 = twins.splat(1.0) / v_14 + v_28 / v_14 / v_26 + v_15 * v_25 / v_14 / v_30
    v_41 = shape_1 * v_24 / v_14 / v_26 + v_9 * v_25 / v_14 / v_30
    v_42 = twins.choose(v_1, v_40 - shape_1 / v_14 - v_15 * v_24 / v_14 / v_26, v_41 - v_9 * v_24 / v_14 / v_26)
    v_43 = twins.log1p(v_24)
    v_44 = twins.choose(v_1, reals[7] + v_18 - v_16 - 2.0 * v_43, -v_43)
    values[0] = v_44
    values[1] = v_27
    values[2] = twins.choose(v_1, v_4 * v_24 / v_26 - v_2, v_2 * v_24 / v_26)
    values[3] = v_29
    values[4] = twins.choose(v_1, v_31, v_19 * v_25 / v_30 - v_19 * v_24 / v_26)
    values[5] = twins.choose(v_1, v_32, v_33)
    values[6] = twins.choose(v_1, v_34 - v_10 * v_24 / v_26, v_35)
    values[7] = twins.choose(v_1, v_36 - v_21 * v_24 / t_1 / v_26, v_37)
    values[8] = twins.choose(v_1, v_38, v_39)
    values[9] = v_42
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
    """How the hazards change with the parameters, in a direction, and with the age. 54 operations."""
    shape_1 = reals[0]
    scale_1 = reals[1]
    d_shape_1 = reals[2]
    d_scale_1 = reals[3]
    v_1 = twins.splat(1.0) / scale_1
    v_2 = d_scale_1 * shape_1 * v_1
    v_3 = shape_1 * shape_1
    v_4 = 2.0 * shape_1
    v_5 = v_3 * v_1
    v_6 = twins.log(scale_1)

    def evaluate_1(x, out):
        t_1 = x[0]
        v_7 = x[1] - v_6
        v_8 = shape_1 * v_7
        v_9 = t_1 * t_1
        v_10 = twins.exp(v_8)
        v_11 = twins.exp(v_4 * v_7)
        v_12 = 1.0 + v_10
        v_13 = v_12 * v_12
        v_14 = v_5 * v_11 / t_1 / v_13 - v_5 * v_10 / t_1 / v_12
        v_15 = v_10 / t_1 / v_12 + v_8 * v_10 / t_1 / v_12 - v_8 * v_11 / t_1 / v_13
        v_16 = shape_1 * v_10
        v_17 = v_3 * v_10 / v_9 / v_12 - v_16 / v_9 / v_12 - v_3 * v_11 / v_9 / v_13
        out[0] = d_shape_1 * v_7 * v_10 / v_12 - v_2 * v_10 / v_12
        out[1] = d_scale_1 * v_14 + d_shape_1 * v_15
        out[2] = twins.splat(0.0)
        out[3] = v_16 / t_1 / v_12
        out[4] = v_17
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
