"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _gamma.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, shape, scale
):
    """The cumulative hazard and the hazard of the gamma family. 13 operations."""
    tmp1 = twins.splat(1.0) / scale
    tmp2 = twins.loggamma(shape)
    tmp3 = shape - 1.0

    def evaluate(x, out):
        tmp4 = tmp1 * x[0]
        tmp5 = twins.log_gamma_tail(shape, tmp4)
        cumulative_hazard = -tmp5
        tmp6 = twins.log(tmp4)
        tmp7 = twins.exp(tmp3 * tmp6 - tmp2 - tmp5 - tmp4)
        hazard = tmp1 * tmp7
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
    """The age at which the cumulative hazard reaches a value. 3 operations."""
    
    def evaluate(x, out):
        age = scale * twins.gamma_tail_at(shape, -x[0])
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
    """The hazards of a used unit of the gamma family, times a factor. 22 operations."""
    before = twins.choose(twins.less(twins.splat(0.0), used_age), -twins.log_gamma_tail(shape, used_age / scale), twins.splat(0.0))
    tmp1 = twins.splat(1.0) / scale
    tmp2 = twins.loggamma(shape)
    tmp3 = shape - 1.0
    tmp4 = factor * tmp1

    def evaluate(x, out):
        tmp5 = tmp1 * (used_age + x[0])
        tmp6 = twins.log_gamma_tail(shape, tmp5)
        cumulative_hazard = factor * -(before + tmp6)
        tmp7 = twins.log(tmp5)
        tmp8 = twins.exp(tmp3 * tmp7 - tmp2 - tmp6 - tmp5)
        hazard = tmp4 * tmp8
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
    work, shape, scale, t, failed, inverse_of_scale, log_of_scale, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 94 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = twins.loggamma(shape)
    tmp3 = shape - 1.0
    tmp4 = inverse_of_scale * t
    tmp5 = twins.log_gamma_tail(shape, tmp4)
    tmp6 = twins.digamma(shape)
    tmp7 = tmp5 + tmp2
    tmp8 = twins.log(t)
    tmp9 = tmp8 - log_of_scale
    value = twins.choose(tmp1, tmp3 * tmp9 - log_of_scale - tmp2 - tmp4, tmp5)

    def integrands(x, out):
        log_x = x[0]
        tmp10 = log_x - tmp6
        tmp11 = twins.exp(log_x)
        tmp12 = twins.exp(shape * log_x - tmp7 - tmp11)
        out[0] = tmp10 * tmp12
        out[1] = tmp10 * tmp10 * tmp12

    tmp13 = twins.maximum(shape, tmp4)
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 4)
    tmp14 = twins.log(tmp4)
    tmp15 = twins.log(tmp13)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 2, 2, True, tmp14, tmp15, cuts, 0, integrals)
    tmp16 = integrals[0]

    def integrands_1(x, out):
        log_x_1 = x[0]
        tmp17 = log_x_1 - tmp6
        tmp18 = twins.exp(log_x_1)
        tmp19 = twins.exp(shape * log_x_1 - tmp7 - tmp18)
        out[0] = tmp17 * tmp19
        out[1] = tmp17 * tmp17 * tmp19

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 4)
    tmp20 = twins.log(60.0 + 12.0 * twins.sqrt(shape) + tmp13)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 2, 2, True, tmp15, tmp20, cuts_1, 0, integrals_1)
    tmp21 = integrals_1[0]
    tmp22 = tmp16 + tmp21
    gradient = twins.choose(tmp1, tmp9 - tmp6, tmp22)
    tmp23 = inverse_of_scale * inverse_of_scale
    tmp24 = t * tmp23
    tmp25 = inverse_of_scale * tmp3
    tmp26 = tmp3 * tmp14 - tmp5 - tmp2 - tmp4
    tmp27 = twins.trigamma(shape)
    tmp28 = tmp22 * tmp22
    hessian = twins.choose(tmp1, -tmp27, integrals[1] + integrals_1[1] - tmp28 - tmp27)
    tmp29 = 2.0 * t * (tmp23 * inverse_of_scale)
    tmp30 = twins.exp(tmp26)
    tmp31 = twins.expm1(tmp26)
    tmp32 = tmp24 * tmp30
    gradient_1 = twins.choose(tmp1, tmp24 - inverse_of_scale - tmp25, tmp32)
    hessian_1 = twins.choose(tmp1, -inverse_of_scale, tmp24 * (tmp14 - tmp16 - tmp21 - tmp6) * tmp30)
    tmp33 = tmp24 * -(tmp25 + tmp24 * tmp31) * tmp30 - tmp29 * tmp30
    hessian_2 = twins.choose(tmp1, tmp23 + tmp23 * tmp3 - tmp29, tmp33)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Bounds on their errors.
    tmp34 = integrals[2] + integrals_1[2]
    gradient_error = twins.choose(tmp1, twins.splat(0.0), tmp34)
    tmp35 = integrals[3] + integrals_1[3] + twins.carry(tmp28 * 2.0 / tmp22, tmp34)
    hessian_error = twins.choose(tmp1, twins.splat(0.0), tmp35)
    hessian_error_1 = twins.choose(tmp1, twins.splat(0.0), twins.carry(tmp32, tmp34))

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = gradient_error
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = hessian_error
    errors.hessian_1_0 = hessian_error_1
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
        'log_of_scale': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'gradient_1': (),
        'hessian_0_0': (),
        'hessian_1_0': (),
        'hessian_1_1': (),
    },
    driver_depth=1,
)


def _likelihood_in_age(
    work, shape, scale, t, failed, inverse_of_scale, log_of_scale, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 117 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = twins.loggamma(shape)
    tmp3 = shape - 1.0
    tmp4 = inverse_of_scale * t
    tmp5 = twins.log_gamma_tail(shape, tmp4)
    tmp6 = twins.digamma(shape)
    tmp7 = tmp5 + tmp2
    tmp8 = twins.log(t)
    tmp9 = tmp8 - log_of_scale
    value = twins.choose(tmp1, tmp3 * tmp9 - log_of_scale - tmp2 - tmp4, tmp5)

    def integrands(x, out):
        log_x = x[0]
        tmp10 = log_x - tmp6
        tmp11 = twins.exp(log_x)
        tmp12 = twins.exp(shape * log_x - tmp7 - tmp11)
        out[0] = tmp10 * tmp12
        out[1] = tmp10 * tmp10 * tmp12

    tmp13 = twins.maximum(shape, tmp4)
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 4)
    tmp14 = twins.log(tmp4)
    tmp15 = twins.log(tmp13)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 2, 2, True, tmp14, tmp15, cuts, 0, integrals)
    tmp16 = integrals[0]

    def integrands_1(x, out):
        log_x_1 = x[0]
        tmp17 = log_x_1 - tmp6
        tmp18 = twins.exp(log_x_1)
        tmp19 = twins.exp(shape * log_x_1 - tmp7 - tmp18)
        out[0] = tmp17 * tmp19
        out[1] = tmp17 * tmp17 * tmp19

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 4)
    tmp20 = twins.log(60.0 + 12.0 * twins.sqrt(shape) + tmp13)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands_1, 2, 2, True, tmp15, tmp20, cuts_1, 0, integrals_1)
    tmp21 = integrals_1[0]
    tmp22 = tmp16 + tmp21
    gradient = twins.choose(tmp1, tmp9 - tmp6, tmp22)
    tmp23 = inverse_of_scale * inverse_of_scale
    tmp24 = t * tmp23
    tmp25 = inverse_of_scale * tmp3
    tmp26 = tmp3 * tmp14 - tmp5 - tmp2 - tmp4
    tmp27 = tmp3 / t
    tmp28 = -inverse_of_scale
    tmp29 = twins.trigamma(shape)
    tmp30 = tmp22 * tmp22
    hessian = twins.choose(tmp1, -tmp29, integrals[1] + integrals_1[1] - tmp30 - tmp29)
    tmp31 = tmp14 - tmp16 - tmp21 - tmp6
    tmp32 = 2.0 * t * (tmp23 * inverse_of_scale)
    tmp33 = twins.exp(tmp26)
    tmp34 = twins.expm1(tmp26)
    tmp35 = tmp24 * tmp33
    gradient_1 = twins.choose(tmp1, tmp24 - inverse_of_scale - tmp25, tmp35)
    tmp36 = tmp28 * tmp33
    gradient_2 = twins.choose(tmp1, tmp27 - inverse_of_scale, tmp36)
    hessian_1 = twins.choose(tmp1, tmp28, tmp24 * tmp31 * tmp33)
    tmp37 = -(tmp25 + tmp24 * tmp34)
    hessian_2 = twins.choose(tmp1, tmp23 + tmp23 * tmp3 - tmp32, tmp24 * tmp37 * tmp33 - tmp32 * tmp33)
    hessian_3 = twins.choose(tmp1, twins.splat(1.0) / t, tmp28 * tmp31 * tmp33)
    hessian_4 = twins.choose(tmp1, tmp23, tmp23 * tmp33 - inverse_of_scale * tmp37 * tmp33)
    hessian_5 = twins.choose(tmp1, -tmp3 / (t * t), tmp28 * (inverse_of_scale * tmp34 + tmp27) * tmp33)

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

    # Bounds on their errors.
    tmp38 = integrals[2] + integrals_1[2]
    gradient_error = twins.choose(tmp1, twins.splat(0.0), tmp38)
    tmp39 = integrals[3] + integrals_1[3] + twins.carry(tmp30 * 2.0 / tmp22, tmp38)
    hessian_error = twins.choose(tmp1, twins.splat(0.0), tmp39)
    hessian_error_1 = twins.choose(tmp1, twins.splat(0.0), twins.carry(tmp35, tmp38))
    hessian_error_2 = twins.choose(tmp1, twins.splat(0.0), twins.carry(tmp36, tmp38))

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = gradient_error
    errors.gradient_1 = twins.splat(0.0)
    errors.gradient_2 = twins.splat(0.0)
    errors.hessian_0_0 = hessian_error
    errors.hessian_1_0 = hessian_error_1
    errors.hessian_1_1 = twins.splat(0.0)
    errors.hessian_2_0 = hessian_error_2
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
        'log_of_scale': (),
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
    driver_depth=1,
)


def _hazard_changes(
    work, shape, scale, d_shape, d_scale
):
    """How the hazards change with the parameters, in a direction, and with the age. 67 operations."""
    tmp1 = twins.digamma(shape)
    tmp2 = twins.splat(1.0) / scale
    tmp3 = twins.loggamma(shape)
    cuts = twins.buffer(work, 0)
    integrals = twins.buffer(work, 2)
    tmp4 = 60.0 + 12.0 * twins.sqrt(shape)
    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 2)
    tmp5 = shape - 1.0
    tmp6 = twins.splat(1.0) / (scale * scale)
    tmp7 = d_scale * tmp6
    tmp8 = tmp5 / scale
    tmp9 = d_shape * tmp2

    def evaluate(x, out):
        t = x[0]
        tmp10 = tmp2 * t
        tmp11 = twins.log_gamma_tail(shape, tmp10)
        tmp12 = tmp3 + tmp11

        def integrands(x, out):
            log_x = x[0]
            tmp13 = twins.exp(log_x)
            tmp14 = twins.exp(shape * log_x - tmp12 - tmp13)
            out[0] = (log_x - tmp1) * tmp14

        tmp15 = twins.maximum(shape, tmp10)
        tmp16 = twins.log(tmp10)
        tmp17 = twins.log(tmp15)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands, 1, 1, False, tmp16, tmp17, cuts, 0, integrals)
        tmp18 = integrals[0]

        def integrands_1(x, out):
            log_x_1 = x[0]
            tmp19 = twins.exp(log_x_1)
            tmp20 = twins.exp(shape * log_x_1 - tmp12 - tmp19)
            out[0] = (log_x_1 - tmp1) * tmp20

        tmp21 = twins.log(tmp4 + tmp15)

        # Solve for integrals: the values, and then their errors.
        twins.integrate(work, integrands_1, 1, 1, False, tmp17, tmp21, cuts_1, 0, integrals_1)
        tmp22 = integrals_1[0]
        tmp23 = tmp5 * tmp16 - tmp3 - tmp11 - tmp10
        tmp24 = twins.exp(tmp23)
        tmp25 = twins.expm1(tmp23)
        cumulative_hazard_change = -(d_shape * (tmp18 + tmp22) + tmp7 * t * tmp24)
        tmp26 = tmp2 * -(tmp8 + tmp6 * t * tmp25) * tmp24 - tmp6 * tmp24
        hazard_change = d_scale * tmp26 + tmp9 * (tmp16 - tmp1 - tmp18 - tmp22) * tmp24
        cumulative_hazard_slope = tmp2 * tmp24
        hazard_slope = tmp2 * (tmp2 * tmp25 + tmp5 / t) * tmp24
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
