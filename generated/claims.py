"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _claims.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _cell_likelihood(
    work, log_rate, exposure, counts, values, errors
):
    """Returns the Poisson log-likelihood of a cell's claims, without its constant terms. 7 operations."""
    tmp1 = twins.exp(log_rate)
    tmp2 = exposure * tmp1
    value = counts * log_rate - tmp2
    gradient = counts - tmp2
    hessian = -exposure * tmp1

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)


cell_likelihood = runtime.Kernel(
    module=__name__,
    name="cell_likelihood",
    twin=_cell_likelihood,
    scalars={
        'log_rate': (),
        'exposure': (),
        'counts': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _usage_likelihood(
    work, mu, sigma, age, limit, claims, logs, squared_logs, values, errors
):
    """Returns the log-likelihood of the claims' rates of use at one age, up to a constant. 91 operations."""
    tmp1 = sigma * sigma
    tmp2 = 2.0 * logs
    tmp3 = tmp2 * mu - squared_logs - claims * (mu * mu)
    tmp4 = 2.0 * mu
    tmp5 = tmp2 - tmp4 * claims
    tmp6 = twins.sqrt(twins.splat(2.0))
    tmp7 = twins.sqrt(twins.splat(3.141592653589793))
    tmp8 = 0.5 * claims * tmp6
    tmp9 = 0.5 * tmp6
    tmp10 = tmp1 * sigma
    tmp11 = twins.log(sigma)
    tmp12 = twins.log(limit / age)
    tmp13 = mu - tmp12
    tmp14 = twins.log_normal_tail(tmp13 / sigma)
    value = 0.5 * tmp3 / tmp1 - claims * (tmp11 + tmp14)
    tmp15 = tmp13 * tmp13
    tmp16 = tmp9 * tmp13
    tmp17 = twins.exp(-(tmp14 + 0.5 * tmp15 / tmp1))
    gradient = 0.5 * tmp5 / tmp1 + tmp8 * tmp17 / tmp7 / sigma
    tmp18 = tmp16 * tmp17 / tmp7 / tmp1
    gradient_1 = -(claims * (twins.splat(1.0) / sigma + tmp18) + tmp3 / tmp10)
    tmp19 = tmp9 * tmp17 / tmp7
    tmp20 = tmp19 / sigma - 0.5 * (tmp4 - 2.0 * tmp12) / tmp1
    hessian = tmp8 * tmp20 * tmp17 / tmp7 / sigma - claims / tmp1
    tmp21 = claims * (tmp19 / tmp1 + tmp16 * tmp20 * tmp17 / tmp7 / tmp1)
    hessian_1 = -(tmp21 + tmp5 / tmp10)
    tmp22 = tmp16 * (tmp15 / tmp10 - tmp18) * tmp17 / tmp7 / tmp1 - twins.splat(1.0) / tmp1
    hessian_2 = 3.0 * tmp3 / (tmp1 * tmp1) - claims * (tmp22 - tmp6 * tmp13 * tmp17 / tmp7 / tmp10)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)


usage_likelihood = runtime.Kernel(
    module=__name__,
    name="usage_likelihood",
    twin=_usage_likelihood,
    scalars={
        'mu': (),
        'sigma': (),
        'age': (),
        'limit': (),
        'claims': (),
        'logs': (),
        'squared_logs': (),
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


def _claims_of_one_unit(
    work, end, log_level, log_shape, start, values, errors
):
    """A unit's mean claims in a band of ages. 12 operations."""
    tmp1 = twins.exp(log_shape)
    tmp2 = twins.log(start)
    tmp3 = twins.log(end)
    tmp4 = twins.exp(log_level)
    tmp5 = twins.exp(tmp1 * tmp2)
    tmp6 = twins.exp(tmp1 * tmp3)
    value = (tmp6 - twins.choose(twins.less(twins.splat(0.0), start), tmp5, twins.splat(0.0))) * tmp4

    # Return the values.
    values.value = value

    # Return the errors.
    errors.value = twins.splat(0.0)


claims_of_one_unit = runtime.Kernel(
    module=__name__,
    name="claims_of_one_unit",
    twin=_claims_of_one_unit,
    scalars={
        'end': (),
        'log_level': (),
        'log_shape': (),
        'start': (),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)


def _still_covered(
    work, age, limit, mu, sigma, values, errors
):
    """The share of customers within the usage limit at an age. 6 operations."""
    tmp1 = twins.log(limit / age)
    value = twins.exp(twins.log_normal_tail((mu - tmp1) / sigma))

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)


still_covered = runtime.Kernel(
    module=__name__,
    name="still_covered",
    twin=_still_covered,
    scalars={
        'age': (),
        'limit': (),
        'mu': (),
        'sigma': (),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)


def _weibull_scale(
    work, log_level, log_shape, values, errors
):
    """Returns the scale of the Weibull whose cumulative hazard is level * t**shape. 5 operations."""
    tmp1 = twins.exp(-log_shape)
    value = twins.exp(-log_level * tmp1)

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)


weibull_scale = runtime.Kernel(
    module=__name__,
    name="weibull_scale",
    twin=_weibull_scale,
    scalars={
        'log_level': (),
        'log_shape': (),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)


def _present_value(
    work, discount_rate, inflation, years, values, errors
):
    """Returns the present value of a payment `years` ahead that costs 1 at today's prices. 3 operations."""
    value = twins.exp(years * (inflation - discount_rate))

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)


present_value = runtime.Kernel(
    module=__name__,
    name="present_value",
    twin=_present_value,
    scalars={
        'discount_rate': (),
        'inflation': (),
        'years': (),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)


def _unit_variance(
    work, frailty, mean, squares, values, errors
):
    """Returns the variance of a unit's cost, from its mean and its claims' expected squares. 3 operations."""
    value = squares + frailty * (mean * mean)

    # Return the values.
    values.value = value

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)


unit_variance = runtime.Kernel(
    module=__name__,
    name="unit_variance",
    twin=_unit_variance,
    scalars={
        'frailty': (),
        'mean': (),
        'squares': (),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)
