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
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 115 operations."""
    mean_1 = reals[0]
    t_1 = reals[2]
    inverse_of_sd_1 = reals[4]
    v_1 = twins.log_normal_tail(-mean_1 * inverse_of_sd_1)
    v_2 = twins.less(twins.splat(0.0), reals[3])
    v_3 = inverse_of_sd_1 * inverse_of_sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_3
    v_7 = v_6 * v_5
    v_8 = twins.log_normal_tail(inverse_of_sd_1 * v_4)
    v_9 = twins.sqrt(twins.splat(2.0))
    v_10 = twins.sqrt(twins.splat(3.141592653589793))
    v_11 = mean_1 * mean_1
    v_12 = 0.5 * inverse_of_sd_1 * v_9
    v_13 = 2.0 * mean_1 - 2.0 * t_1
    v_14 = 0.5 * mean_1 * v_9 * v_3
    v_15 = v_3 * inverse_of_sd_1
    v_16 = v_15 * v_5
    v_17 = 0.5 * v_9 * v_3
    v_18 = v_17 * v_4
    v_19 = twins.log(twins.splat(2.0))
    v_20 = twins.log(twins.splat(3.141592653589793))
    v_21 = twins.exp(-(v_1 + 0.5 * v_11 * v_3))
    v_22 = twins.exp(-(v_8 + v_7))
    v_23 = -(reals[5] + 0.5 * v_19 + 0.5 * v_20 + v_7)
    v_24 = v_12 * v_21 / v_10
    v_25 = v_12 * v_22 / v_10
    v_26 = v_14 * v_21 / v_10
    v_27 = v_18 * v_22 / v_10
    v_28 = -(mean_1 * v_3 + v_24)
    v_29 = -(v_6 * v_13 + v_25)
    v_30 = twins.choose(v_2, -v_3, v_12 * v_29 * v_22 / v_10) - v_12 * v_28 * v_21 / v_10
    v_31 = twins.choose(v_2, v_15 * v_13, v_18 * v_29 * v_22 / v_10 - v_17 * v_22 / v_10)
    v_32 = v_17 * v_21 / v_10 + v_14 * v_28 * v_21 / v_10 + v_31
    v_33 = v_18 * (v_16 - v_27) * v_22 / v_10 - v_9 * v_15 * v_4 * v_22 / v_10
    v_34 = v_14 * (v_11 * v_15 + v_26) * v_21 / v_10 + twins.choose(v_2, v_3 - 3.0 * (v_3 * v_3) * v_5, v_33)
    values[0] = twins.choose(v_2, v_23, v_8) - v_1
    values[1] = twins.choose(v_2, -0.5 * v_3 * v_13, v_25) - v_24
    values[2] = v_26 + twins.choose(v_2, v_16 - inverse_of_sd_1, v_27)
    values[3] = v_30
    values[4] = v_32
    values[5] = v_34 - mean_1 * v_9 * v_15 * v_21 / v_10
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
        'inverse_of_sd': (),
        'log_of_sd': (),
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 138 operations."""
    mean_1 = reals[0]
    t_1 = reals[2]
    inverse_of_sd_1 = reals[4]
    v_1 = twins.log_normal_tail(-mean_1 * inverse_of_sd_1)
    v_2 = twins.less(twins.splat(0.0), reals[3])
    v_3 = inverse_of_sd_1 * inverse_of_sd_1
    v_4 = t_1 - mean_1
    v_5 = v_4 * v_4
    v_6 = 0.5 * v_3
    v_7 = v_6 * v_5
    v_8 = twins.log_normal_tail(inverse_of_sd_1 * v_4)
    v_9 = twins.sqrt(twins.splat(2.0))
    v_10 = twins.sqrt(twins.splat(3.141592653589793))
    v_11 = mean_1 * mean_1
    v_12 = 0.5 * inverse_of_sd_1 * v_9
    v_13 = 2.0 * t_1
    v_14 = 2.0 * mean_1
    v_15 = v_14 - v_13
    v_16 = -0.5 * v_3
    v_17 = 0.5 * mean_1 * v_9 * v_3
    v_18 = v_3 * inverse_of_sd_1
    v_19 = v_18 * v_5
    v_20 = 0.5 * v_9 * v_3
    v_21 = v_20 * v_4
    v_22 = v_13 - v_14
    v_23 = -0.5 * inverse_of_sd_1 * v_9
    v_24 = -v_3
    v_25 = twins.log(twins.splat(2.0))
    v_26 = twins.log(twins.splat(3.141592653589793))
    v_27 = twins.exp(-(v_1 + 0.5 * v_11 * v_3))
    v_28 = twins.exp(-(v_8 + v_7))
    v_29 = -(reals[5] + 0.5 * v_25 + 0.5 * v_26 + v_7)
    v_30 = v_12 * v_27 / v_10
    v_31 = v_12 * v_28 / v_10
    v_32 = v_17 * v_27 / v_10
    v_33 = v_21 * v_28 / v_10
    v_34 = -(mean_1 * v_3 + v_30)
    v_35 = -(v_6 * v_15 + v_31)
    v_36 = twins.choose(v_2, v_24, v_12 * v_35 * v_28 / v_10) - v_12 * v_34 * v_27 / v_10
    v_37 = v_20 * v_28 / v_10
    v_38 = v_20 * v_27 / v_10 + v_17 * v_34 * v_27 / v_10 + twins.choose(v_2, v_18 * v_15, v_21 * v_35 * v_28 / v_10 - v_37)
    v_39 = v_19 - v_33
    v_40 = v_21 * v_39 * v_28 / v_10 - v_9 * v_18 * v_4 * v_28 / v_10
    v_41 = v_17 * (v_11 * v_18 + v_32) * v_27 / v_10 + twins.choose(v_2, v_3 - 3.0 * (v_3 * v_3) * v_5, v_40)
    values[0] = twins.choose(v_2, v_29, v_8) - v_1
    values[1] = twins.choose(v_2, v_16 * v_15, v_31) - v_30
    values[2] = v_32 + twins.choose(v_2, v_19 - inverse_of_sd_1, v_33)
    values[3] = twins.choose(v_2, v_16 * v_22, v_23 * v_28 / v_10)
    values[4] = v_36
    values[5] = v_38
    values[6] = v_41 - mean_1 * v_9 * v_18 * v_27 / v_10
    values[7] = twins.choose(v_2, v_3, v_23 * v_35 * v_28 / v_10)
    values[8] = twins.choose(v_2, v_18 * v_22, v_37 - v_12 * v_39 * v_28 / v_10)
    values[9] = twins.choose(v_2, v_24, v_23 * (v_31 - v_6 * v_22) * v_28 / v_10)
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
        'inverse_of_sd': (),
        'log_of_sd': (),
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
    """How the hazards change with the parameters, in a direction, and with the age. 72 operations."""
    mean_1 = reals[0]
    sd_1 = reals[1]
    d_mean_1 = reals[2]
    d_sd_1 = reals[3]
    v_1 = twins.sqrt(twins.splat(2.0))
    v_2 = twins.sqrt(twins.splat(3.141592653589793))
    v_3 = sd_1 * sd_1
    v_4 = twins.log_normal_tail(-mean_1 / sd_1) + 0.5 * (mean_1 * mean_1) / v_3
    v_5 = 0.5 * v_1
    v_6 = twins.splat(1.0) / sd_1
    v_7 = twins.splat(1.0) / v_3
    v_8 = 0.5 * v_7
    v_9 = twins.splat(1.0) / v_2
    v_10 = v_5 * v_9
    v_11 = v_10 * v_6
    v_12 = v_10 * v_7
    v_13 = twins.splat(1.0) / (v_3 * sd_1)
    v_14 = 2.0 * mean_1
    v_15 = 0.5 * d_mean_1 * v_1 * v_9 * v_6
    v_16 = twins.exp(-v_4)
    v_17 = v_5 * v_16 / v_2 / sd_1
    v_18 = 0.5 * mean_1 * v_1 * v_16 / v_2 / v_3

    def evaluate_1(x, out):
        t_1 = x[0]
        v_19 = t_1 - mean_1
        v_20 = v_19 * v_19
        v_21 = 2.0 * t_1
        v_22 = twins.exp(-(twins.log_normal_tail(v_6 * v_19) + v_8 * v_20))
        v_23 = v_11 * v_22
        v_24 = v_12 * v_19 * v_22
        v_25 = d_sd_1 * (v_11 * (v_13 * v_20 - v_24) * v_22 - v_12 * v_22)
        v_26 = v_25 + v_15 * -(v_8 * (v_14 - v_21) + v_23) * v_22
        out[0] = d_mean_1 * (v_17 - v_23) + d_sd_1 * -(v_18 + v_24)
        out[1] = v_26
        out[2] = twins.splat(0.0)
        out[3] = v_23
        out[4] = v_11 * (v_23 - v_8 * (v_21 - v_14)) * v_22
        out[5] = twins.splat(0.0)

    return evaluate_1


hazard_changes = runtime.Curve(
    module=__name__,
    name="hazard_changes",
    twin=_hazard_changes,
    scalars={
        'mean': (),
        'sd': (),
        'd_mean': (),
        'd_sd': (),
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
