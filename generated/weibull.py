"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _weibull.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, shape, scale
):
    """The cumulative hazard and the hazard of the weibull family. 6 operations."""
    tmp1 = twins.log(scale)

    def evaluate(x, out):
        cumulative_hazard = twins.exp(shape * (x[1] - tmp1))
        hazard = shape * cumulative_hazard / x[0]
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
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    tmp1 = twins.splat(1.0) / shape

    def evaluate(x, out):
        tmp2 = twins.log(x[0])
        tmp3 = twins.exp(tmp1 * tmp2)
        age = scale * tmp3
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
    """The hazards of a used unit of the weibull family, times a factor. 17 operations."""
    tmp1 = factor * shape
    tmp2 = twins.log(scale)
    tmp3 = twins.log(used_age)
    tmp4 = twins.exp(shape * (tmp3 - tmp2))
    before = twins.choose(twins.less(twins.splat(0.0), used_age), tmp4, twins.splat(0.0))

    def evaluate(x, out):
        tmp5 = used_age + x[0]
        tmp6 = twins.log(tmp5)
        tmp7 = twins.exp(shape * (tmp6 - tmp2))
        cumulative_hazard = factor * (tmp7 - before)
        hazard = tmp1 * tmp7 / tmp5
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
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 41 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = -inverse_of_scale
    tmp4 = inverse_of_scale * inverse_of_scale
    tmp5 = shape * tmp4
    tmp6 = twins.log(t)
    tmp7 = tmp6 - log_of_scale
    tmp8 = shape * tmp7
    tmp9 = twins.exp(tmp8)
    value = twins.choose(tmp1, log_of_shape + tmp8 - tmp6, twins.splat(0.0)) - tmp9
    gradient = twins.choose(tmp1, inverse_of_shape + tmp6 - log_of_scale, twins.splat(0.0)) - tmp7 * tmp9
    gradient_1 = tmp2 * tmp9 + twins.choose(tmp1, tmp3 * shape, twins.splat(0.0))
    hessian = twins.choose(tmp1, -(inverse_of_shape * inverse_of_shape), twins.splat(0.0)) - tmp7 * tmp7 * tmp9
    hessian_1 = inverse_of_scale * tmp9 + tmp2 * tmp7 * tmp9 + twins.choose(tmp1, tmp3, twins.splat(0.0))
    hessian_2 = twins.choose(tmp1, tmp5, twins.splat(0.0)) - tmp5 * tmp9 - tmp4 * (shape * shape) * tmp9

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
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 67 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = inverse_of_scale * shape
    tmp3 = -inverse_of_scale
    tmp4 = twins.splat(1.0) / t
    tmp5 = inverse_of_scale * inverse_of_scale
    tmp6 = shape * tmp5
    tmp7 = shape * shape
    tmp8 = t * t
    tmp9 = twins.log(t)
    tmp10 = tmp9 - log_of_scale
    tmp11 = shape * tmp10
    tmp12 = twins.exp(tmp11)
    value = twins.choose(tmp1, log_of_shape + tmp11 - tmp9, twins.splat(0.0)) - tmp12
    gradient = twins.choose(tmp1, inverse_of_shape + tmp9 - log_of_scale, twins.splat(0.0)) - tmp10 * tmp12
    gradient_1 = tmp2 * tmp12 + twins.choose(tmp1, tmp3 * shape, twins.splat(0.0))
    tmp13 = shape * tmp12
    gradient_2 = twins.choose(tmp1, shape / t - tmp4, twins.splat(0.0)) - tmp13 / t
    hessian = twins.choose(tmp1, -(inverse_of_shape * inverse_of_shape), twins.splat(0.0)) - tmp10 * tmp10 * tmp12
    hessian_1 = inverse_of_scale * tmp12 + tmp2 * tmp10 * tmp12 + twins.choose(tmp1, tmp3, twins.splat(0.0))
    hessian_2 = twins.choose(tmp1, tmp6, twins.splat(0.0)) - tmp6 * tmp12 - tmp5 * tmp7 * tmp12
    hessian_3 = twins.choose(tmp1, tmp4, twins.splat(0.0)) - tmp12 / t - tmp11 * tmp12 / t
    hessian_4 = inverse_of_scale * tmp7 * tmp12 / t
    tmp14 = tmp13 / tmp8 + twins.choose(tmp1, twins.splat(1.0) / tmp8 - shape / tmp8, twins.splat(0.0))
    hessian_5 = tmp14 - tmp7 * tmp12 / tmp8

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
    """How the hazards change with the parameters, in a direction, and with the age. 29 operations."""
    tmp1 = twins.splat(1.0) / scale
    tmp2 = d_scale * shape * tmp1
    tmp3 = shape * shape
    tmp4 = d_scale * tmp3 * tmp1
    tmp5 = twins.log(scale)

    def evaluate(x, out):
        t = x[0]
        tmp6 = x[1] - tmp5
        tmp7 = shape * tmp6
        tmp8 = t * t
        tmp9 = twins.exp(tmp7)
        cumulative_hazard_change = d_shape * tmp6 * tmp9 - tmp2 * tmp9
        hazard_change = d_shape * (tmp9 / t + tmp7 * tmp9 / t) - tmp4 * tmp9 / t
        tmp10 = shape * tmp9
        cumulative_hazard_slope = tmp10 / t
        hazard_slope = tmp3 * tmp9 / tmp8 - tmp10 / tmp8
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
