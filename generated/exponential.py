"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _exponential.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, mean
):
    """The cumulative hazard and the hazard of the exponential family. 2 operations."""
    hazard = twins.splat(1.0) / mean

    def evaluate(x, out):
        cumulative_hazard = hazard * x[0]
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
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
        'onset': (),
    },
)


def _age_at(
    work, mean
):
    """The age at which the cumulative hazard reaches a value. 1 operations."""
    
    def evaluate(x, out):
        age = mean * x[0]
        out[0] = age

    return evaluate


age_at = runtime.Curve(
    module=__name__,
    name="age_at",
    twin=_age_at,
    scalars={
        'mean': (),
    },
    outputs={
        'age': (),
    },
)


def _likelihood(
    work, mean, t, failed, inverse_of_mean, log_of_mean, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 15 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    value = twins.choose(tmp1, -log_of_mean, twins.splat(0.0)) - inverse_of_mean * t
    tmp2 = inverse_of_mean * inverse_of_mean
    gradient = t * tmp2 + twins.choose(tmp1, -inverse_of_mean, twins.splat(0.0))
    hessian = twins.choose(tmp1, tmp2, twins.splat(0.0)) - 2.0 * t * (tmp2 * inverse_of_mean)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)


likelihood = runtime.Kernel(
    module=__name__,
    name="likelihood",
    twin=_likelihood,
    scalars={
        'mean': (),
        't': (),
        'failed': (),
        'inverse_of_mean': (),
        'log_of_mean': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _likelihood_in_age(
    work, mean, t, failed, inverse_of_mean, log_of_mean, values, errors
):
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 15 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    value = twins.choose(tmp1, -log_of_mean, twins.splat(0.0)) - inverse_of_mean * t
    hessian = inverse_of_mean * inverse_of_mean
    gradient = -inverse_of_mean
    gradient_1 = t * hessian + twins.choose(tmp1, gradient, twins.splat(0.0))
    hessian_1 = twins.choose(tmp1, hessian, twins.splat(0.0)) - 2.0 * t * (hessian * inverse_of_mean)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient_1
    values.gradient_1 = gradient
    values.hessian_0_0 = hessian_1
    values.hessian_1_0 = hessian
    values.hessian_1_1 = twins.splat(0.0)

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)


likelihood_in_age = runtime.Kernel(
    module=__name__,
    name="likelihood_in_age",
    twin=_likelihood_in_age,
    scalars={
        'mean': (),
        't': (),
        'failed': (),
        'inverse_of_mean': (),
        'log_of_mean': (),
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


def _hazard_changes(
    work, mean, d_mean
):
    """How the hazards change with the parameters, in a direction, and with the age. 7 operations."""
    tmp1 = mean * mean
    tmp2 = -d_mean
    tmp3 = tmp2 * (twins.splat(1.0) / tmp1)
    hazard_change = tmp2 / tmp1
    cumulative_hazard_slope = twins.splat(1.0) / mean

    def evaluate(x, out):
        cumulative_hazard_change = tmp3 * x[0]
        out[0] = cumulative_hazard_change
        out[1] = hazard_change
        out[2] = twins.splat(0.0)
        out[3] = cumulative_hazard_slope
        out[4] = twins.splat(0.0)
        out[5] = twins.splat(0.0)

    return evaluate


hazard_changes = runtime.Curve(
    module=__name__,
    name="hazard_changes",
    twin=_hazard_changes,
    scalars={
        'mean': (),
        'd_mean': (),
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
