"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _lognormal.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, mu, sigma
):
    """The cumulative hazard and the hazard of the lognormal family. 21 operations."""
    tmp1 = twins.splat(1.0) / sigma
    tmp2 = 0.5 * (twins.splat(1.0) / (sigma * sigma))
    tmp3 = 0.5 * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    tmp4 = tmp3 * tmp1

    def evaluate(x, out):
        tmp5 = x[1] - mu
        tmp6 = twins.log_normal_tail(tmp1 * tmp5)
        cumulative_hazard = -tmp6
        tmp7 = twins.exp(-(tmp6 + tmp2 * (tmp5 * tmp5)))
        hazard = tmp4 * tmp7 / x[0]
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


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


def _age_at(
    work, mu, sigma
):
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    
    def evaluate(x, out):
        age = twins.exp(mu + sigma * twins.normal_tail_at(-x[0]))
        out[0] = age

    return evaluate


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


def _used_hazards(
    work, mu, sigma, used_age, factor
):
    """The hazards of a used unit of the lognormal family, times a factor. 33 operations."""
    tmp1 = twins.splat(1.0) / sigma
    tmp2 = 0.5 * (twins.splat(1.0) / (sigma * sigma))
    tmp3 = 0.5 * factor * twins.sqrt(twins.splat(2.0)) * (twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793)))
    tmp4 = tmp3 * tmp1
    tmp5 = twins.log(used_age)
    before = twins.choose(twins.less(twins.splat(0.0), used_age), -twins.log_normal_tail((tmp5 - mu) / sigma), twins.splat(0.0))

    def evaluate(x, out):
        tmp6 = used_age + x[0]
        tmp7 = twins.log(tmp6)
        tmp8 = tmp7 - mu
        tmp9 = twins.log_normal_tail(tmp1 * tmp8)
        cumulative_hazard = factor * -(before + tmp9)
        tmp10 = twins.exp(-(tmp9 + tmp2 * (tmp8 * tmp8)))
        hazard = tmp4 * tmp10 / tmp6
        out[0] = cumulative_hazard
        out[1] = hazard
        out[2] = twins.splat(0.0)

    return evaluate


used_hazards = runtime.Curve(
    module=__name__,
    name="used_hazards",
    twin=_used_hazards,
    scalars={
        'mu': (),
        'sigma': (),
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
    work, mu, sigma, t, failed, inverse_of_sigma, log_of_sigma, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 73 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = inverse_of_sigma * inverse_of_sigma
    tmp3 = 0.5 * tmp2
    tmp4 = twins.sqrt(twins.splat(2.0))
    tmp5 = twins.sqrt(twins.splat(3.141592653589793))
    tmp6 = 0.5 * inverse_of_sigma * tmp4
    tmp7 = tmp2 * inverse_of_sigma
    tmp8 = 0.5 * tmp4 * tmp2
    tmp9 = twins.log(t)
    tmp10 = twins.log(twins.splat(2.0))
    tmp11 = twins.log(twins.splat(3.141592653589793))
    tmp12 = tmp9 - mu
    tmp13 = tmp12 * tmp12
    tmp14 = tmp3 * tmp13
    tmp15 = -(log_of_sigma + tmp9 + 0.5 * tmp10 + 0.5 * tmp11 + tmp14)
    tmp16 = twins.log_normal_tail(inverse_of_sigma * tmp12)
    value = twins.choose(tmp1, tmp15, tmp16)
    tmp17 = 2.0 * mu - 2.0 * tmp9
    tmp18 = tmp7 * tmp13
    tmp19 = tmp8 * tmp12
    tmp20 = twins.exp(-(tmp16 + tmp14))
    tmp21 = tmp6 * tmp20 / tmp5
    gradient = twins.choose(tmp1, -0.5 * tmp2 * tmp17, tmp21)
    tmp22 = tmp19 * tmp20 / tmp5
    gradient_1 = twins.choose(tmp1, tmp18 - inverse_of_sigma, tmp22)
    tmp23 = -(tmp3 * tmp17 + tmp21)
    hessian = twins.choose(tmp1, -tmp2, tmp6 * tmp23 * tmp20 / tmp5)
    hessian_1 = twins.choose(tmp1, tmp7 * tmp17, tmp19 * tmp23 * tmp20 / tmp5 - tmp8 * tmp20 / tmp5)
    tmp24 = tmp19 * (tmp18 - tmp22) * tmp20 / tmp5 - tmp4 * tmp7 * tmp12 * tmp20 / tmp5
    hessian_2 = twins.choose(tmp1, tmp2 - 3.0 * (tmp2 * tmp2) * tmp13, tmp24)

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


def _likelihood_in_age(
    work, mu, sigma, t, failed, inverse_of_sigma, log_of_sigma, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 115 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = inverse_of_sigma * inverse_of_sigma
    tmp3 = 0.5 * tmp2
    tmp4 = twins.sqrt(twins.splat(2.0))
    tmp5 = twins.sqrt(twins.splat(3.141592653589793))
    tmp6 = 0.5 * inverse_of_sigma * tmp4
    tmp7 = tmp2 * inverse_of_sigma
    tmp8 = 0.5 * tmp4 * tmp2
    tmp9 = -0.5 * inverse_of_sigma * tmp4
    tmp10 = t * t
    tmp11 = twins.log(t)
    tmp12 = twins.log(twins.splat(2.0))
    tmp13 = twins.log(twins.splat(3.141592653589793))
    tmp14 = tmp11 - mu
    tmp15 = tmp14 * tmp14
    tmp16 = tmp3 * tmp15
    tmp17 = -(log_of_sigma + tmp11 + 0.5 * tmp12 + 0.5 * tmp13 + tmp16)
    tmp18 = twins.log_normal_tail(inverse_of_sigma * tmp14)
    value = twins.choose(tmp1, tmp17, tmp18)
    tmp19 = 2.0 * mu - 2.0 * tmp11
    tmp20 = tmp7 * tmp15
    tmp21 = tmp8 * tmp14
    tmp22 = tmp2 * tmp14
    tmp23 = tmp22 / t
    tmp24 = twins.exp(-(tmp18 + tmp16))
    tmp25 = tmp6 * tmp24 / tmp5
    gradient = twins.choose(tmp1, -0.5 * tmp2 * tmp19, tmp25)
    tmp26 = tmp21 * tmp24 / tmp5
    gradient_1 = twins.choose(tmp1, tmp20 - inverse_of_sigma, tmp26)
    gradient_2 = twins.choose(tmp1, -(twins.splat(1.0) / t + tmp23), tmp9 * tmp24 / tmp5 / t)
    tmp27 = -(tmp3 * tmp19 + tmp25)
    hessian = twins.choose(tmp1, -tmp2, tmp6 * tmp27 * tmp24 / tmp5)
    tmp28 = tmp8 * tmp24 / tmp5
    hessian_1 = twins.choose(tmp1, tmp7 * tmp19, tmp21 * tmp27 * tmp24 / tmp5 - tmp28)
    tmp29 = tmp20 - tmp26
    tmp30 = tmp21 * tmp29 * tmp24 / tmp5 - tmp4 * tmp7 * tmp14 * tmp24 / tmp5
    hessian_2 = twins.choose(tmp1, tmp2 - 3.0 * (tmp2 * tmp2) * tmp15, tmp30)
    hessian_3 = twins.choose(tmp1, tmp2 / t, tmp9 * tmp27 * tmp24 / tmp5 / t)
    hessian_4 = twins.choose(tmp1, 2.0 * tmp7 * tmp14 / t, tmp28 / t - tmp6 * tmp29 * tmp24 / tmp5 / t)
    tmp31 = tmp25 / tmp10 - tmp6 * (tmp25 / t - tmp23) * tmp24 / tmp5 / t
    hessian_5 = twins.choose(tmp1, twins.splat(1.0) / tmp10 + tmp22 / tmp10 - tmp2 / tmp10, tmp31)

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


def _hazard_changes(
    work, mu, sigma, d_mu, d_sigma
):
    """How the hazards change with the parameters, in a direction, and with the age. 66 operations."""
    tmp1 = twins.sqrt(twins.splat(2.0))
    tmp2 = twins.splat(1.0) / sigma
    tmp3 = sigma * sigma
    tmp4 = twins.splat(1.0) / tmp3
    tmp5 = 0.5 * tmp4
    tmp6 = twins.splat(1.0) / twins.sqrt(twins.splat(3.141592653589793))
    tmp7 = 0.5 * d_mu * tmp1 * tmp6 * tmp2
    tmp8 = 0.5 * d_sigma * tmp1 * tmp6 * tmp4
    tmp9 = 0.5 * tmp1 * tmp6
    tmp10 = tmp9 * tmp4
    tmp11 = twins.splat(1.0) / (tmp3 * sigma)
    tmp12 = tmp9 * tmp2
    tmp13 = 2.0 * mu

    def evaluate(x, out):
        t = x[0]
        log_t = x[1]
        tmp14 = log_t - mu
        tmp15 = tmp14 * tmp14
        tmp16 = twins.exp(-(twins.log_normal_tail(tmp2 * tmp14) + tmp5 * tmp15))
        cumulative_hazard_change = -(tmp7 * tmp16 + tmp8 * tmp14 * tmp16)
        tmp17 = tmp12 * (tmp11 * tmp15 - tmp10 * tmp14 * tmp16) * tmp16 / t
        tmp18 = tmp12 * tmp16
        tmp19 = tmp7 * -(tmp5 * (tmp13 - 2.0 * log_t) + tmp18) * tmp16
        hazard_change = d_sigma * (tmp17 - tmp10 * tmp16 / t) + tmp19 / t
        cumulative_hazard_slope = tmp18 / t
        hazard_slope = tmp12 * (cumulative_hazard_slope - tmp4 * tmp14 / t) * tmp16 / t - tmp18 / (t * t)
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
