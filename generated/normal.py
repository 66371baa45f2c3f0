"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _normal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, mean, sd
):
    """The cumulative hazard and the hazard of the normal family. 23 operations."""
    tmp1 = twins.splat(1.0) / sd
    tmp2 = twins.log_normal_tail(-mean / sd)
    tmp3 = 0.5 * (twins.splat(1.0) / (sd * sd))
    tmp4 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    tmp5 = tmp4 * tmp1

    def evaluate(x, out):
        tmp6 = x[0] - mean
        tmp7 = twins.log_normal_tail(tmp1 * tmp6)
        cumulative_hazard = tmp2 - tmp7
        tmp8 = twins.exp(-(tmp7 + tmp3 * (tmp6 * tmp6)))
        hazard = tmp5 * tmp8
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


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


def _age_at(
    work, mean, sd
):
    """The age at which the cumulative hazard reaches a value. 7 operations."""
    tmp1 = twins.log_normal_tail(-mean / sd)

    def evaluate(x, out):
        age = mean + sd * twins.normal_tail_at(tmp1 - x[0])
        out[0] = age

    return evaluate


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


def _used_hazards(
    work, mean, sd, used_age, factor
):
    """The hazards of a used unit of the normal family, times a factor. 32 operations."""
    tmp1 = used_age - mean
    tmp2 = twins.log_normal_tail(-mean / sd)
    before = twins.choose(twins.less(twins.splat(0.0), used_age), tmp2 - twins.log_normal_tail(tmp1 / sd), twins.splat(0.0))
    tmp3 = twins.splat(1.0) / sd
    tmp4 = tmp2 - before
    tmp5 = 0.5 * (twins.splat(1.0) / (sd * sd))
    tmp6 = 0.5 * factor * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    tmp7 = tmp6 * tmp3

    def evaluate(x, out):
        tmp8 = tmp1 + x[0]
        tmp9 = twins.log_normal_tail(tmp3 * tmp8)
        cumulative_hazard = factor * (tmp4 - tmp9)
        tmp10 = twins.exp(-(tmp9 + tmp5 * (tmp8 * tmp8)))
        hazard = tmp7 * tmp10
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


used_hazards = runtime.Curve(
    module=__name__,
    name="used_hazards",
    twin=_used_hazards,
    scalars={
        'mean': (),
        'sd': (),
        'used_age': (),
        'factor': (),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _likelihood(
    work, mean, sd, t, failed, inverse_of_sd, log_of_sd, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 115 operations."""
    tmp1 = twins.log_normal_tail(-mean * inverse_of_sd)
    tmp2 = twins.less(twins.splat(0.0), failed)
    tmp3 = inverse_of_sd * inverse_of_sd
    tmp4 = t - mean
    tmp5 = tmp4 * tmp4
    tmp6 = 0.5 * tmp3
    tmp7 = tmp6 * tmp5
    tmp8 = twins.log_normal_tail(inverse_of_sd * tmp4)
    tmp9 = twins.sqrt(twins.splat(2.0))
    tmp10 = twins.sqrt(twins.splat(3.141592653589793))
    tmp11 = mean * mean
    tmp12 = 0.5 * inverse_of_sd * tmp9
    tmp13 = 2.0 * mean - 2.0 * t
    tmp14 = 0.5 * mean * tmp9 * tmp3
    tmp15 = tmp3 * inverse_of_sd
    tmp16 = tmp15 * tmp5
    tmp17 = 0.5 * tmp9 * tmp3
    tmp18 = tmp17 * tmp4
    tmp19 = twins.log(twins.splat(2.0))
    tmp20 = twins.log(twins.splat(3.141592653589793))
    tmp21 = twins.exp(-(tmp1 + 0.5 * tmp11 * tmp3))
    tmp22 = twins.exp(-(tmp8 + tmp7))
    tmp23 = twins.choose(tmp2, -(log_of_sd + 0.5 * tmp19 + 0.5 * tmp20 + tmp7), tmp8)
    value = tmp23 - tmp1
    tmp24 = tmp12 * tmp21 / tmp10
    tmp25 = tmp12 * tmp22 / tmp10
    gradient = twins.choose(tmp2, -0.5 * tmp3 * tmp13, tmp25) - tmp24
    tmp26 = tmp14 * tmp21 / tmp10
    tmp27 = tmp18 * tmp22 / tmp10
    gradient_1 = tmp26 + twins.choose(tmp2, tmp16 - inverse_of_sd, tmp27)
    tmp28 = -(mean * tmp3 + tmp24)
    tmp29 = -(tmp6 * tmp13 + tmp25)
    hessian = twins.choose(tmp2, -tmp3, tmp12 * tmp29 * tmp22 / tmp10) - tmp12 * tmp28 * tmp21 / tmp10
    tmp30 = twins.choose(tmp2, tmp15 * tmp13, tmp18 * tmp29 * tmp22 / tmp10 - tmp17 * tmp22 / tmp10)
    hessian_1 = tmp17 * tmp21 / tmp10 + tmp14 * tmp28 * tmp21 / tmp10 + tmp30
    tmp31 = tmp18 * (tmp16 - tmp27) * tmp22 / tmp10 - tmp9 * tmp15 * tmp4 * tmp22 / tmp10
    tmp32 = tmp14 * (tmp11 * tmp15 + tmp26) * tmp21 / tmp10 + twins.choose(tmp2, tmp3 - 3.0 * (tmp3 * tmp3) * tmp5, tmp31)
    hessian_2 = tmp32 - mean * tmp9 * tmp15 * tmp21 / tmp10

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)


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


def _likelihood_in_age(
    work, mean, sd, t, failed, inverse_of_sd, log_of_sd, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 138 operations."""
    tmp1 = twins.log_normal_tail(-mean * inverse_of_sd)
    tmp2 = twins.less(twins.splat(0.0), failed)
    tmp3 = inverse_of_sd * inverse_of_sd
    tmp4 = t - mean
    tmp5 = tmp4 * tmp4
    tmp6 = 0.5 * tmp3
    tmp7 = tmp6 * tmp5
    tmp8 = twins.log_normal_tail(inverse_of_sd * tmp4)
    tmp9 = twins.sqrt(twins.splat(2.0))
    tmp10 = twins.sqrt(twins.splat(3.141592653589793))
    tmp11 = mean * mean
    tmp12 = 0.5 * inverse_of_sd * tmp9
    tmp13 = 2.0 * t
    tmp14 = 2.0 * mean
    tmp15 = tmp14 - tmp13
    tmp16 = -0.5 * tmp3
    tmp17 = 0.5 * mean * tmp9 * tmp3
    tmp18 = tmp3 * inverse_of_sd
    tmp19 = tmp18 * tmp5
    tmp20 = 0.5 * tmp9 * tmp3
    tmp21 = tmp20 * tmp4
    tmp22 = tmp13 - tmp14
    tmp23 = -0.5 * inverse_of_sd * tmp9
    tmp24 = -tmp3
    tmp25 = twins.log(twins.splat(2.0))
    tmp26 = twins.log(twins.splat(3.141592653589793))
    tmp27 = twins.exp(-(tmp1 + 0.5 * tmp11 * tmp3))
    tmp28 = twins.exp(-(tmp8 + tmp7))
    tmp29 = twins.choose(tmp2, -(log_of_sd + 0.5 * tmp25 + 0.5 * tmp26 + tmp7), tmp8)
    value = tmp29 - tmp1
    tmp30 = tmp12 * tmp27 / tmp10
    tmp31 = tmp12 * tmp28 / tmp10
    gradient = twins.choose(tmp2, tmp16 * tmp15, tmp31) - tmp30
    tmp32 = tmp17 * tmp27 / tmp10
    tmp33 = tmp21 * tmp28 / tmp10
    gradient_1 = tmp32 + twins.choose(tmp2, tmp19 - inverse_of_sd, tmp33)
    gradient_2 = twins.choose(tmp2, tmp16 * tmp22, tmp23 * tmp28 / tmp10)
    tmp34 = -(mean * tmp3 + tmp30)
    tmp35 = -(tmp6 * tmp15 + tmp31)
    hessian = twins.choose(tmp2, tmp24, tmp12 * tmp35 * tmp28 / tmp10) - tmp12 * tmp34 * tmp27 / tmp10
    tmp36 = tmp20 * tmp28 / tmp10
    hessian_1 = tmp20 * tmp27 / tmp10 + tmp17 * tmp34 * tmp27 / tmp10 + twins.choose(tmp2, tmp18 * tmp15, tmp21 * tmp35 * tmp28 / tmp10 - tmp36)
    tmp37 = tmp19 - tmp33
    tmp38 = tmp21 * tmp37 * tmp28 / tmp10 - tmp9 * tmp18 * tmp4 * tmp28 / tmp10
    tmp39 = tmp17 * (tmp11 * tmp18 + tmp32) * tmp27 / tmp10 + twins.choose(tmp2, tmp3 - 3.0 * (tmp3 * tmp3) * tmp5, tmp38)
    hessian_2 = tmp39 - mean * tmp9 * tmp18 * tmp27 / tmp10
    hessian_3 = twins.choose(tmp2, tmp3, tmp23 * tmp35 * tmp28 / tmp10)
    hessian_4 = twins.choose(tmp2, tmp18 * tmp22, tmp36 - tmp12 * tmp37 * tmp28 / tmp10)
    hessian_5 = twins.choose(tmp2, tmp24, tmp23 * (tmp31 - tmp6 * tmp22) * tmp28 / tmp10)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.gradient_2 = gradient_2
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2
    values.hessian_2_0 = hessian_3
    values.hessian_2_1 = hessian_4
    values.hessian_2_2 = hessian_5

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.gradient_2 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)
    errors.hessian_2_0 = twins.splat(0.0)
    errors.hessian_2_1 = twins.splat(0.0)
    errors.hessian_2_2 = twins.splat(0.0)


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


def _hazard_changes(
    work, mean, sd, d_mean, d_sd
):
    """How the hazards change with the parameters, in a direction, and with the age. 72 operations."""
    tmp1 = twins.sqrt(twins.splat(2.0))
    tmp2 = twins.sqrt(twins.splat(3.141592653589793))
    tmp3 = sd * sd
    tmp4 = twins.log_normal_tail(-mean / sd) + 0.5 * (mean * mean) / tmp3
    tmp5 = 0.5 * tmp1
    tmp6 = twins.splat(1.0) / sd
    tmp7 = twins.splat(1.0) / tmp3
    tmp8 = 0.5 * tmp7
    tmp9 = twins.splat(1.0) / tmp2
    tmp10 = tmp5 * tmp9
    tmp11 = tmp10 * tmp6
    tmp12 = tmp10 * tmp7
    tmp13 = twins.splat(1.0) / (tmp3 * sd)
    tmp14 = 2.0 * mean
    tmp15 = 0.5 * d_mean * tmp1 * tmp9 * tmp6
    tmp16 = twins.exp(-tmp4)
    tmp17 = tmp5 * tmp16 / tmp2 / sd
    tmp18 = 0.5 * mean * tmp1 * tmp16 / tmp2 / tmp3

    def evaluate(x, out):
        t = x[0]
        tmp19 = t - mean
        tmp20 = tmp19 * tmp19
        tmp21 = 2.0 * t
        tmp22 = twins.exp(-(twins.log_normal_tail(tmp6 * tmp19) + tmp8 * tmp20))
        cumulative_hazard_slope = tmp11 * tmp22
        tmp23 = tmp12 * tmp19 * tmp22
        cumulative_hazard_change = d_mean * (tmp17 - cumulative_hazard_slope) + d_sd * -(tmp18 + tmp23)
        tmp24 = d_sd * (tmp11 * (tmp13 * tmp20 - tmp23) * tmp22 - tmp12 * tmp22)
        hazard_change = tmp24 + tmp15 * -(tmp8 * (tmp14 - tmp21) + cumulative_hazard_slope) * tmp22
        hazard_slope = tmp11 * (cumulative_hazard_slope - tmp8 * (tmp21 - tmp14)) * tmp22
        out[0] = cumulative_hazard_change
        out[1] = hazard_change
        out[2] = twins.splat(0.0)
        out[3] = cumulative_hazard_slope
        out[4] = hazard_slope
        out[5] = twins.splat(0.0)

    return evaluate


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
