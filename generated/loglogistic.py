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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 104 operations."""
    shape_1 = reals[0]
    scale_1 = reals[1]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = 2.0 * shape_1
    v_3 = shape_1 * shape_1
    v_4 = scale_1 * scale_1
    v_5 = 2.0 * v_3
    v_6 = twins.log(reals[2])
    v_7 = twins.log(scale_1)
    v_8 = twins.log(shape_1)
    v_9 = v_6 - v_7
    v_10 = shape_1 * v_9
    v_11 = v_9 * v_9
    v_12 = 2.0 * v_11
    v_13 = v_2 * v_9
    v_14 = twins.exp(v_10)
    v_15 = twins.exp(v_13)
    v_16 = 1.0 + v_14
    v_17 = twins.splat(1.0) / shape_1 + v_6 - v_7 - 2.0 * v_9 * v_14 / v_16
    v_18 = v_2 * v_14
    v_19 = shape_1 * v_14
    v_20 = twins.choose(v_1, v_18 / scale_1 / v_16 - shape_1 / scale_1, v_19 / scale_1 / v_16)
    v_21 = v_16 * v_16
    v_22 = v_12 * v_15 / v_21 - twins.splat(1.0) / v_3 - v_12 * v_14 / v_16
    v_23 = 2.0 * v_14 / scale_1 / v_16 + v_13 * v_14 / scale_1 / v_16
    v_24 = v_23 - twins.splat(1.0) / scale_1 - v_13 * v_15 / scale_1 / v_21
    v_25 = v_14 / scale_1 / v_16 + v_10 * v_14 / scale_1 / v_16 - v_10 * v_15 / scale_1 / v_21
    v_26 = shape_1 / v_4 + v_5 * v_15 / v_4 / v_21 - v_18 / v_4 / v_16
    v_27 = v_3 * v_15 / v_4 / v_21 - v_19 / v_4 / v_16 - v_3 * v_14 / v_4 / v_16
    v_28 = twins.log1p(v_14)
    values[0] = twins.choose(v_1, v_10 + v_8 - v_6 - 2.0 * v_28, -v_28)
    values[1] = twins.choose(v_1, v_17, -v_9 * v_14 / v_16)
    values[2] = v_20
    values[3] = twins.choose(v_1, v_22, v_11 * v_15 / v_21 - v_11 * v_14 / v_16)
    values[4] = twins.choose(v_1, v_24, v_25)
    values[5] = twins.choose(v_1, v_26 - v_5 * v_14 / v_4 / v_16, v_27)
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 170 operations."""
    shape_1 = reals[0]
    scale_1 = reals[1]
    t_1 = reals[2]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = 2.0 * shape_1
    v_3 = twins.splat(1.0) / t_1
    v_4 = shape_1 * shape_1
    v_5 = scale_1 * scale_1
    v_6 = 2.0 * v_4
    v_7 = t_1 * t_1
    v_8 = twins.log(t_1)
    v_9 = twins.log(scale_1)
    v_10 = twins.log(shape_1)
    v_11 = v_8 - v_9
    v_12 = shape_1 * v_11
    v_13 = v_11 * v_11
    v_14 = 2.0 * v_13
    v_15 = v_2 * v_11
    v_16 = twins.exp(v_12)
    v_17 = twins.exp(v_15)
    v_18 = 1.0 + v_16
    v_19 = twins.splat(1.0) / shape_1 + v_8 - v_9 - 2.0 * v_11 * v_16 / v_18
    v_20 = v_2 * v_16
    v_21 = shape_1 * v_16
    v_22 = twins.choose(v_1, v_20 / scale_1 / v_18 - shape_1 / scale_1, v_21 / scale_1 / v_18)
    v_23 = twins.choose(v_1, shape_1 / t_1 - v_3 - v_20 / t_1 / v_18, -shape_1 * v_16 / t_1 / v_18)
    v_24 = v_18 * v_18
    v_25 = v_14 * v_17 / v_24 - twins.splat(1.0) / v_4 - v_14 * v_16 / v_18
    v_26 = 2.0 * v_16
    v_27 = v_15 * v_17
    v_28 = v_15 * v_16
    v_29 = v_26 / scale_1 / v_18 + v_28 / scale_1 / v_18 - twins.splat(1.0) / scale_1
    v_30 = v_12 * v_16
    v_31 = v_12 * v_17
    v_32 = v_16 / scale_1 / v_18 + v_30 / scale_1 / v_18 - v_31 / scale_1 / v_24
    v_33 = v_6 * v_16
    v_34 = v_6 * v_17
    v_35 = shape_1 / v_5 + v_34 / v_5 / v_24 - v_20 / v_5 / v_18
    v_36 = v_4 * v_17
    v_37 = v_4 * v_16
    v_38 = v_36 / v_5 / v_24 - v_21 / v_5 / v_18 - v_37 / v_5 / v_18
    v_39 = v_3 + v_27 / t_1 / v_24 - v_26 / t_1 / v_18 - v_28 / t_1 / v_18
    v_40 = v_31 / t_1 / v_24 - v_16 / t_1 / v_18 - v_30 / t_1 / v_18
    v_41 = v_33 / scale_1 / t_1 / v_18 - v_34 / scale_1 / t_1 / v_24
    v_42 = v_37 / scale_1 / t_1 / v_18 - v_36 / scale_1 / t_1 / v_24
    v_43 = twins.splat(1.0) / v_7 + v_20 / v_7 / v_18 + v_34 / v_7 / v_24
    v_44 = v_21 / v_7 / v_18 + v_36 / v_7 / v_24 - v_37 / v_7 / v_18
    v_45 = twins.log1p(v_16)
    values[0] = twins.choose(v_1, v_12 + v_10 - v_8 - 2.0 * v_45, -v_45)
    values[1] = twins.choose(v_1, v_19, -v_11 * v_16 / v_18)
    values[2] = v_22
    values[3] = v_23
    values[4] = twins.choose(v_1, v_25, v_13 * v_17 / v_24 - v_13 * v_16 / v_18)
    values[5] = twins.choose(v_1, v_29 - v_27 / scale_1 / v_24, v_32)
    values[6] = twins.choose(v_1, v_35 - v_33 / v_5 / v_18, v_38)
    values[7] = twins.choose(v_1, v_39, v_40)
    values[8] = twins.choose(v_1, v_41, v_42)
    values[9] = twins.choose(v_1, v_43 - shape_1 / v_7 - v_33 / v_7 / v_18, v_44)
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
