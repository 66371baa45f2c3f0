"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _normal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the normal family. 23 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    v_1 = twins.splat(1.0) / sd_1
    v_2 = twins.log_normal_tail(-mean_1 / sd_1)
    v_3 = 0.5 * (twins.splat(1.0) / (sd_1 * sd_1))
    v_4 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    v_5 = v_4 * v_1

    def evaluate_1(x, out):
        v_6 = x[0] - mean_1
        v_7 = twins.log_normal_tail(v_1 * v_6)
        v_8 = twins.exp(-(v_7 + v_3 * (v_6 * v_6)))
        out[0] = v_2 - v_7
        out[1] = v_5 * v_8
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 7 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    v_1 = twins.log_normal_tail(-mean_1 / sd_1)

    def evaluate_1(x, out):
        out[0] = mean_1 + sd_1 * twins.normal_tail_at(v_1 - x[0])

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mean': (),
        'sd': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 130 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    t_1 = reals[2]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = twins.log_normal_tail(-mean_1 / sd_1)
    v_3 = sd_1 * sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_5 / v_3
    v_7 = twins.log_normal_tail(v_4 / sd_1)
    v_8 = 2.0 * mean_1 - 2.0 * t_1
    v_9 = 0.5 * v_8 / v_3
    v_10 = twins.sqrt(twins.splat(2.0))
    v_11 = twins.sqrt(twins.splat(3.141592653589793))
    v_12 = mean_1 * mean_1
    v_13 = 0.5 * v_10
    v_14 = v_3 * sd_1
    v_15 = v_5 / v_14
    v_16 = 0.5 * mean_1 * v_10
    v_17 = v_13 * v_4
    v_18 = twins.splat(1.0) / v_3
    v_19 = twins.log(sd_1)
    v_20 = twins.log(twins.splat(2.0))
    v_21 = twins.log(twins.splat(3.141592653589793))
    v_22 = twins.exp(-(v_2 + 0.5 * v_12 / v_3))
    v_23 = twins.exp(-(v_7 + v_6))
    v_24 = -(v_19 + v_2 + 0.5 * v_20 + 0.5 * v_21 + v_6)
    v_25 = v_13 * v_22 / v_11
    v_26 = v_25 / sd_1
    v_27 = v_13 * v_23 / v_11
    v_28 = v_27 / sd_1
    v_29 = v_16 * v_22 / v_11 / v_3
    v_30 = v_17 * v_23 / v_11 / v_3
    v_31 = -(mean_1 / v_3 + v_26)
    v_32 = v_13 * v_31 * v_22 / v_11 / sd_1
    v_33 = -(v_9 + v_28)
    v_34 = twins.choose(v_1, -(v_18 + v_32), v_13 * v_33 * v_23 / v_11 / sd_1 - v_32)
    v_35 = v_25 / v_3
    v_36 = v_16 * v_31 * v_22 / v_11 / v_3
    v_37 = v_35 + v_36 + v_17 * v_33 * v_23 / v_11 / v_3 - v_27 / v_3
    v_38 = mean_1 * v_10 * v_22 / v_11 / v_14
    v_39 = v_16 * (v_12 / v_14 + v_29) * v_22 / v_11 / v_3
    v_40 = v_39 + v_17 * (v_15 - v_30) * v_23 / v_11 / v_3 - v_38
    v_41 = twins.choose(v_1, v_18 + v_39 - 3.0 * v_5 / (v_3 * v_3) - v_38, v_40 - v_10 * v_4 * v_23 / v_11 / v_14)
    values[0] = twins.choose(v_1, v_24, v_7 - v_2)
    values[1] = twins.choose(v_1, -(v_9 + v_26), v_28 - v_26)
    values[2] = twins.choose(v_1, v_15 + v_29 - twins.splat(1.0) / sd_1, v_29 + v_30)
    values[3] = v_34
    values[4] = twins.choose(v_1, v_8 / v_14 + v_35 + v_36, v_37)
    values[5] = v_41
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
        'mean': (),
        'sd': (),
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 159 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    t_1 = reals[2]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = twins.log_normal_tail(-mean_1 / sd_1)
    v_3 = sd_1 * sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_5 / v_3
    v_7 = twins.log_normal_tail(v_4 / sd_1)
    v_8 = 2.0 * t_1
    v_9 = 2.0 * mean_1
    v_10 = v_9 - v_8
    v_11 = 0.5 * v_10 / v_3
    v_12 = twins.sqrt(twins.splat(2.0))
    v_13 = twins.sqrt(twins.splat(3.141592653589793))
    v_14 = mean_1 * mean_1
    v_15 = 0.5 * v_12
    v_16 = v_3 * sd_1
    v_17 = v_5 / v_16
    v_18 = 0.5 * mean_1 * v_12
    v_19 = v_15 * v_4
    v_20 = v_8 - v_9
    v_21 = -0.5 * v_12
    v_22 = twins.splat(1.0) / v_3
    v_23 = twins.log(sd_1)
    v_24 = twins.log(twins.splat(2.0))
    v_25 = twins.log(twins.splat(3.141592653589793))
    v_26 = twins.exp(-(v_2 + 0.5 * v_14 / v_3))
    v_27 = twins.exp(-(v_7 + v_6))
    v_28 = -(v_23 + v_2 + 0.5 * v_24 + 0.5 * v_25 + v_6)
    v_29 = v_15 * v_26 / v_13
    v_30 = v_29 / sd_1
    v_31 = v_15 * v_27 / v_13
    v_32 = v_31 / sd_1
    v_33 = v_18 * v_26 / v_13 / v_3
    v_34 = v_19 * v_27 / v_13 / v_3
    v_35 = -(mean_1 / v_3 + v_30)
    v_36 = v_15 * v_35 * v_26 / v_13 / sd_1
    v_37 = -(v_11 + v_32)
    v_38 = twins.choose(v_1, -(v_22 + v_36), v_15 * v_37 * v_27 / v_13 / sd_1 - v_36)
    v_39 = v_29 / v_3
    v_40 = v_18 * v_35 * v_26 / v_13 / v_3
    v_41 = v_31 / v_3
    v_42 = v_39 + v_40 + v_19 * v_37 * v_27 / v_13 / v_3 - v_41
    v_43 = mean_1 * v_12 * v_26 / v_13 / v_16
    v_44 = v_18 * (v_14 / v_16 + v_33) * v_26 / v_13 / v_3
    v_45 = v_17 - v_34
    v_46 = v_44 + v_19 * v_45 * v_27 / v_13 / v_3 - v_43 - v_12 * v_4 * v_27 / v_13 / v_16
    v_47 = twins.choose(v_1, v_22 + v_44 - 3.0 * v_5 / (v_3 * v_3) - v_43, v_46)
    v_48 = twins.choose(v_1, v_20 / v_16, v_41 - v_15 * v_45 * v_27 / v_13 / sd_1)
    v_49 = v_21 * (v_32 - 0.5 * v_20 / v_3) * v_27 / v_13 / sd_1
    values[0] = twins.choose(v_1, v_28, v_7 - v_2)
    values[1] = twins.choose(v_1, -(v_11 + v_30), v_32 - v_30)
    values[2] = twins.choose(v_1, v_17 + v_33 - twins.splat(1.0) / sd_1, v_33 + v_34)
    values[3] = twins.choose(v_1, -0.5 * v_20 / v_3, v_21 * v_27 / v_13 / sd_1)
    values[4] = v_38
    values[5] = twins.choose(v_1, v_10 / v_16 + v_39 + v_40, v_42)
    values[6] = v_47
    values[7] = twins.choose(v_1, v_22, v_21 * v_37 * v_27 / v_13 / sd_1)
    values[8] = v_48
    values[9] = twins.choose(v_1, -v_22, v_49)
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
        'mean': (),
        'sd': (),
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
