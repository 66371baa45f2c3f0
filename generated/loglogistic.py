"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _loglogistic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, shape, scale
):
    """The cumulative hazard and the hazard of the loglogistic family. 9 operations."""
    tmp1 = twins.log(scale)

    def evaluate(x, out):
        tmp2 = twins.exp(shape * (x[1] - tmp1))
        hazard = shape * tmp2 / x[0] / (1.0 + tmp2)
        cumulative_hazard = twins.log1p(tmp2)
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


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


def _age_at(
    work, shape, scale
):
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    tmp1 = twins.splat(1.0) / shape

    def evaluate(x, out):
        tmp2 = twins.expm1(x[0])
        tmp3 = twins.log(tmp2)
        tmp4 = twins.exp(tmp1 * tmp3)
        age = scale * tmp4
        out[0] = age

    return evaluate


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


def _used_hazards(
    work, shape, scale, used_age, factor
):
    """The hazards of a used unit of the loglogistic family, times a factor. 21 operations."""
    tmp1 = factor * shape
    tmp2 = twins.log(scale)
    tmp3 = twins.log(used_age)
    tmp4 = twins.exp(shape * (tmp3 - tmp2))
    tmp5 = twins.log1p(tmp4)
    before = twins.choose(twins.less(twins.splat(0.0), used_age), tmp5, twins.splat(0.0))

    def evaluate(x, out):
        tmp6 = used_age + x[0]
        tmp7 = twins.log(tmp6)
        tmp8 = twins.exp(shape * (tmp7 - tmp2))
        hazard = tmp1 * tmp8 / (1.0 + tmp8) / tmp6
        tmp9 = twins.log1p(tmp8)
        cumulative_hazard = factor * (tmp9 - before)
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


used_hazards = runtime.Curve(
    module=__name__,
    name="used_hazards",
    twin=_used_hazards,
    scalars={
        'shape': (),
        'scale': (),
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
    work, shape, scale, t, failed, inverse_of_scale, inverse_of_shape, log_of_scale,
    log_of_shape, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 96 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = 2.0 * inverse_of_scale
    tmp4 = tmp3 * shape
    tmp5 = 2.0 * shape
    tmp6 = inverse_of_scale * inverse_of_scale
    tmp7 = shape * tmp6
    tmp8 = shape * shape
    tmp9 = 2.0 * tmp6 * tmp8
    tmp10 = tmp6 * tmp8
    tmp11 = twins.log(t)
    tmp12 = tmp11 - log_of_scale
    tmp13 = shape * tmp12
    tmp14 = tmp12 * tmp12
    tmp15 = 2.0 * tmp14
    tmp16 = tmp4 * tmp12
    tmp17 = tmp2 * tmp12
    tmp18 = twins.exp(tmp13)
    tmp19 = twins.exp(tmp5 * tmp12)
    tmp20 = 1.0 + tmp18
    gradient = twins.choose(tmp1, inverse_of_shape + tmp11 - log_of_scale - 2.0 * tmp12 * tmp18 / tmp20, -tmp12 * tmp18 / tmp20)
    gradient_1 = twins.choose(tmp1, tmp4 * tmp18 / tmp20 - tmp2, tmp2 * tmp18 / tmp20)
    tmp21 = tmp20 * tmp20
    tmp22 = tmp15 * tmp19 / tmp21 - inverse_of_shape * inverse_of_shape - tmp15 * tmp18 / tmp20
    hessian = twins.choose(tmp1, tmp22, tmp14 * tmp19 / tmp21 - tmp14 * tmp18 / tmp20)
    tmp23 = tmp3 * tmp18 / tmp20 + tmp16 * tmp18 / tmp20 - inverse_of_scale - tmp16 * tmp19 / tmp21
    tmp24 = inverse_of_scale * tmp18 / tmp20 + tmp17 * tmp18 / tmp20 - tmp17 * tmp19 / tmp21
    hessian_1 = twins.choose(tmp1, tmp23, tmp24)
    tmp25 = tmp7 + tmp9 * tmp19 / tmp21 - tmp5 * tmp6 * tmp18 / tmp20
    tmp26 = tmp10 * tmp19 / tmp21 - tmp7 * tmp18 / tmp20 - tmp10 * tmp18 / tmp20
    hessian_2 = twins.choose(tmp1, tmp25 - tmp9 * tmp18 / tmp20, tmp26)
    tmp27 = twins.log1p(tmp18)
    value = twins.choose(tmp1, log_of_shape + tmp13 - tmp11 - 2.0 * tmp27, -tmp27)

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


def _likelihood_in_age(
    work, shape, scale, t, failed, inverse_of_scale, inverse_of_shape, log_of_scale,
    log_of_shape, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 176 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = 2.0 * inverse_of_scale
    tmp4 = tmp3 * shape
    tmp5 = twins.splat(1.0) / t
    tmp6 = 2.0 * shape
    tmp7 = inverse_of_scale * inverse_of_scale
    tmp8 = shape * tmp7
    tmp9 = shape * shape
    tmp10 = 2.0 * tmp7 * tmp9
    tmp11 = tmp7 * tmp9
    tmp12 = tmp3 * tmp9
    tmp13 = inverse_of_scale * tmp9
    tmp14 = t * t
    tmp15 = 2.0 * tmp9
    tmp16 = twins.log(t)
    tmp17 = tmp16 - log_of_scale
    tmp18 = shape * tmp17
    tmp19 = tmp17 * tmp17
    tmp20 = 2.0 * tmp19
    tmp21 = tmp6 * tmp17
    tmp22 = tmp4 * tmp17
    tmp23 = tmp2 * tmp17
    tmp24 = twins.exp(tmp18)
    tmp25 = twins.exp(tmp21)
    tmp26 = 1.0 + tmp24
    gradient = twins.choose(tmp1, inverse_of_shape + tmp16 - log_of_scale - 2.0 * tmp17 * tmp24 / tmp26, -tmp17 * tmp24 / tmp26)
    gradient_1 = twins.choose(tmp1, tmp4 * tmp24 / tmp26 - tmp2, tmp2 * tmp24 / tmp26)
    tmp27 = tmp6 * tmp24
    gradient_2 = twins.choose(tmp1, shape / t - tmp5 - tmp27 / t / tmp26, -shape * tmp24 / t / tmp26)
    tmp28 = tmp26 * tmp26
    tmp29 = tmp20 * tmp25 / tmp28 - inverse_of_shape * inverse_of_shape - tmp20 * tmp24 / tmp26
    hessian = twins.choose(tmp1, tmp29, tmp19 * tmp25 / tmp28 - tmp19 * tmp24 / tmp26)
    tmp30 = tmp3 * tmp24 / tmp26 + tmp22 * tmp24 / tmp26 - inverse_of_scale - tmp22 * tmp25 / tmp28
    tmp31 = inverse_of_scale * tmp24 / tmp26 + tmp23 * tmp24 / tmp26 - tmp23 * tmp25 / tmp28
    hessian_1 = twins.choose(tmp1, tmp30, tmp31)
    tmp32 = tmp8 + tmp10 * tmp25 / tmp28 - tmp6 * tmp7 * tmp24 / tmp26
    tmp33 = tmp11 * tmp25 / tmp28 - tmp8 * tmp24 / tmp26 - tmp11 * tmp24 / tmp26
    hessian_2 = twins.choose(tmp1, tmp32 - tmp10 * tmp24 / tmp26, tmp33)
    tmp34 = tmp5 + tmp21 * tmp25 / t / tmp28 - 2.0 * tmp24 / t / tmp26
    tmp35 = tmp18 * tmp25 / t / tmp28 - tmp24 / t / tmp26 - tmp18 * tmp24 / t / tmp26
    hessian_3 = twins.choose(tmp1, tmp34 - tmp21 * tmp24 / t / tmp26, tmp35)
    tmp36 = tmp12 * tmp24 / t / tmp26 - tmp12 * tmp25 / t / tmp28
    tmp37 = tmp13 * tmp24 / t / tmp26 - tmp13 * tmp25 / t / tmp28
    hessian_4 = twins.choose(tmp1, tmp36, tmp37)
    tmp38 = twins.splat(1.0) / tmp14 + tmp27 / tmp14 / tmp26 + tmp15 * tmp25 / tmp14 / tmp28
    tmp39 = shape * tmp24 / tmp14 / tmp26 + tmp9 * tmp25 / tmp14 / tmp28
    hessian_5 = twins.choose(tmp1, tmp38 - shape / tmp14 - tmp15 * tmp24 / tmp14 / tmp26, tmp39 - tmp9 * tmp24 / tmp14 / tmp26)
    tmp40 = twins.log1p(tmp24)
    value = twins.choose(tmp1, log_of_shape + tmp18 - tmp16 - 2.0 * tmp40, -tmp40)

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


def _hazard_changes(
    work, shape, scale, d_shape, d_scale
):
    """How the hazards change with the parameters, in a direction, and with the age. 54 operations."""
    tmp1 = twins.splat(1.0) / scale
    tmp2 = d_scale * shape * tmp1
    tmp3 = shape * shape
    tmp4 = 2.0 * shape
    tmp5 = tmp3 * tmp1
    tmp6 = twins.log(scale)

    def evaluate(x, out):
        t = x[0]
        tmp7 = x[1] - tmp6
        tmp8 = shape * tmp7
        tmp9 = t * t
        tmp10 = twins.exp(tmp8)
        tmp11 = twins.exp(tmp4 * tmp7)
        tmp12 = 1.0 + tmp10
        cumulative_hazard_change = d_shape * tmp7 * tmp10 / tmp12 - tmp2 * tmp10 / tmp12
        tmp13 = tmp12 * tmp12
        tmp14 = tmp5 * tmp11 / t / tmp13 - tmp5 * tmp10 / t / tmp12
        tmp15 = tmp10 / t / tmp12 + tmp8 * tmp10 / t / tmp12 - tmp8 * tmp11 / t / tmp13
        hazard_change = d_scale * tmp14 + d_shape * tmp15
        tmp16 = shape * tmp10
        cumulative_hazard_slope = tmp16 / t / tmp12
        hazard_slope = tmp3 * tmp10 / tmp9 / tmp12 - tmp16 / tmp9 / tmp12 - tmp3 * tmp11 / tmp9 / tmp13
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
