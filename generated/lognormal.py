"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _lognormal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(work, reals):
    """The cumulative hazard and the hazard of the lognormal family. 21 operations."""
    mu_1 = reals[0]
    sigma_1 = reals[1]
    v_1 = twins.splat(1.0) / sigma_1
    v_2 = 0.5 * (twins.splat(1.0) / (sigma_1 * sigma_1))
    v_3 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    v_4 = v_3 * v_1

    def evaluate_1(x, out):
        v_5 = x[1] - mu_1
        v_6 = twins.log_normal_tail(v_1 * v_5)
        v_7 = twins.exp(-(v_6 + v_2 * (v_5 * v_5)))
        out[0] = -v_6
        out[1] = v_4 * v_7 / x[0]
        out[2] = twins.splat(0.0)

    return evaluate_1


hazards = runtime.Curve(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'mu': (),
        'sigma': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(work, reals):
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    mu_1 = reals[0]
    sigma_1 = reals[1]

    def evaluate_1(x, out):
        v_1 = twins.exp(mu_1 + sigma_1 * twins.normal_tail_at(-x[0]))
        out[0] = v_1

    return evaluate_1


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mu': (),
        'sigma': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, with derivatives in the parameters. 73 operations."""
    mu_1 = reals[0]
    inverse_of_sigma_1 = reals[4]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = inverse_of_sigma_1 * inverse_of_sigma_1
    v_3 = 0.5 * v_2
    v_4 = twins.sqrt(twins.splat(2.0))
    v_5 = twins.sqrt(twins.splat(3.141592653589793))
    v_6 = 0.5 * inverse_of_sigma_1 * v_4
    v_7 = v_2 * inverse_of_sigma_1
    v_8 = 0.5 * v_4 * v_2
    v_9 = twins.log(reals[2])
    v_10 = twins.log(twins.splat(2.0))
    v_11 = twins.log(twins.splat(3.141592653589793))
    v_12 = v_9 - mu_1
    v_13 = v_12 * v_12
    v_14 = v_3 * v_13
    v_15 = reals[5] + v_9 + 0.5 * v_10 + 0.5 * v_11 + v_14
    v_16 = twins.log_normal_tail(inverse_of_sigma_1 * v_12)
    v_17 = 2.0 * mu_1 - 2.0 * v_9
    v_18 = v_7 * v_13
    v_19 = v_8 * v_12
    v_20 = twins.exp(-(v_16 + v_14))
    v_21 = v_6 * v_20 / v_5
    v_22 = v_19 * v_20 / v_5
    v_23 = -(v_3 * v_17 + v_21)
    v_24 = twins.choose(v_1, v_7 * v_17, v_19 * v_23 * v_20 / v_5 - v_8 * v_20 / v_5)
    v_25 = v_19 * (v_18 - v_22) * v_20 / v_5 - v_4 * v_7 * v_12 * v_20 / v_5
    values[0] = twins.choose(v_1, -v_15, v_16)
    values[1] = twins.choose(v_1, -0.5 * v_2 * v_17, v_21)
    values[2] = twins.choose(v_1, v_18 - inverse_of_sigma_1, v_22)
    values[3] = twins.choose(v_1, -v_2, v_6 * v_23 * v_20 / v_5)
    values[4] = v_24
    values[5] = twins.choose(v_1, v_2 - 3.0 * (v_2 * v_2) * v_13, v_25)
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
        'mu': (),
        'sigma': (),
        't': (),
        'failed': (),
        'inverse_of_sigma': (),
        'log_of_sigma': (),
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
    """The log density of a failure or the log survival of a survivor, with derivatives in t too. 115 operations."""
    mu_1 = reals[0]
    t_1 = reals[2]
    inverse_of_sigma_1 = reals[4]
    v_1 = twins.less(twins.splat(0.0), reals[3])
    v_2 = inverse_of_sigma_1 * inverse_of_sigma_1
    v_3 = 0.5 * v_2
    v_4 = twins.sqrt(twins.splat(2.0))
    v_5 = twins.sqrt(twins.splat(3.141592653589793))
    v_6 = 0.5 * inverse_of_sigma_1 * v_4
    v_7 = v_2 * inverse_of_sigma_1
    v_8 = 0.5 * v_4 * v_2
    v_9 = -0.5 * inverse_of_sigma_1 * v_4
    v_10 = t_1 * t_1
    v_11 = twins.log(t_1)
    v_12 = twins.log(twins.splat(2.0))
    v_13 = twins.log(twins.splat(3.141592653589793))
    v_14 = v_11 - mu_1
    v_15 = v_14 * v_14
    v_16 = v_3 * v_15
    v_17 = reals[5] + v_11 + 0.5 * v_12 + 0.5 * v_13 + v_16
    v_18 = twins.log_normal_tail(inverse_of_sigma_1 * v_14)
    v_19 = 2.0 * mu_1 - 2.0 * v_11
    v_20 = v_7 * v_15
    v_21 = v_8 * v_14
    v_22 = v_2 * v_14
    v_23 = v_22 / t_1
    v_24 = twins.exp(-(v_18 + v_16))
    v_25 = v_6 * v_24 / v_5
    v_26 = v_21 * v_24 / v_5
    v_27 = twins.choose(v_1, -(twins.splat(1.0) / t_1 + v_23), v_9 * v_24 / v_5 / t_1)
    v_28 = -(v_3 * v_19 + v_25)
    v_29 = v_8 * v_24 / v_5
    v_30 = v_20 - v_26
    v_31 = v_21 * v_30 * v_24 / v_5 - v_4 * v_7 * v_14 * v_24 / v_5
    v_32 = twins.choose(v_1, 2.0 * v_7 * v_14 / t_1, v_29 / t_1 - v_6 * v_30 * v_24 / v_5 / t_1)
    v_33 = v_25 / v_10 - v_6 * (v_25 / t_1 - v_23) * v_24 / v_5 / t_1
    v_34 = twins.choose(v_1, twins.splat(1.0) / v_10 + v_22 / v_10 - v_2 / v_10, v_33)
    values[0] = twins.choose(v_1, -v_17, v_18)
    values[1] = twins.choose(v_1, -0.5 * v_2 * v_19, v_25)
    values[2] = twins.choose(v_1, v_20 - inverse_of_sigma_1, v_26)
    values[3] = v_27
    values[4] = twins.choose(v_1, -v_2, v_6 * v_28 * v_24 / v_5)
    values[5] = twins.choose(v_1, v_7 * v_19, v_21 * v_28 * v_24 / v_5 - v_29)
    values[6] = twins.choose(v_1, v_2 - 3.0 * (v_2 * v_2) * v_15, v_31)
    values[7] = twins.choose(v_1, v_2 / t_1, v_9 * v_28 * v_24 / v_5 / t_1)
    values[8] = v_32
    values[9] = v_34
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
        'mu': (),
        'sigma': (),
        't': (),
        'failed': (),
        'inverse_of_sigma': (),
        'log_of_sigma': (),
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
    """How the hazards change with the parameters, in a direction, and with the age. 66 operations."""
    mu_1 = reals[0]
    sigma_1 = reals[1]
    d_sigma_1 = reals[3]
    v_1 = twins.sqrt(twins.splat(2.0))
    v_2 = twins.splat(1.0) / sigma_1
    v_3 = sigma_1 * sigma_1
    v_4 = twins.splat(1.0) / v_3
    v_5 = 0.5 * v_4
    v_6 = twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793))
    v_7 = 0.5 * reals[2] * v_1 * v_6 * v_2
    v_8 = 0.5 * d_sigma_1 * v_1 * v_6 * v_4
    v_9 = 0.5 * v_1 * v_6
    v_10 = v_9 * v_4
    v_11 = twins.splat(1.0) / (v_3 * sigma_1)
    v_12 = v_9 * v_2
    v_13 = 2.0 * mu_1

    def evaluate_1(x, out):
        t_1 = x[0]
        log_t_1 = x[1]
        v_14 = log_t_1 - mu_1
        v_15 = v_14 * v_14
        v_16 = twins.exp(-(twins.log_normal_tail(v_2 * v_14) + v_5 * v_15))
        v_17 = v_12 * (v_11 * v_15 - v_10 * v_14 * v_16) * v_16 / t_1
        v_18 = v_12 * v_16
        v_19 = v_7 * -(v_5 * (v_13 - 2.0 * log_t_1) + v_18) * v_16
        v_20 = v_18 / t_1
        v_21 = v_12 * (v_20 - v_4 * v_14 / t_1) * v_16 / t_1 - v_18 / (t_1 * t_1)
        out[0] = -(v_7 * v_16 + v_8 * v_14 * v_16)
        out[1] = d_sigma_1 * (v_17 - v_10 * v_16 / t_1) + v_19 / t_1
        out[2] = twins.splat(0.0)
        out[3] = v_20
        out[4] = v_21
        out[5] = twins.splat(0.0)

    return evaluate_1


hazard_changes = runtime.Curve(
    module=__name__,
    name="hazard_changes",
    twin=_hazard_changes,
    scalars={
        'mu': (),
        'sigma': (),
        'd_mu': (),
        'd_sigma': (),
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
