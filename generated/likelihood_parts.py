"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _likelihood_parts.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _value_of_row(
    work, failed, t, life, values, errors
):
    """The log density of a failure or the log survival of a survivor, for any family. 5 operations."""
    life_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(t)
    at[0] = t
    at[1] = tmp1
    twins.call(life[0], at, life_out)
    cumulative_hazard = life_out[0]
    hazard = life_out[1]
    tmp2 = twins.log(hazard)
    value = twins.choose(twins.less(twins.splat(0.0), failed), tmp2, twins.splat(0.0)) - cumulative_hazard

    # Return the values.
    values.value = value

    # Return the errors.
    errors.value = twins.splat(0.0)


value_of_row = runtime.Kernel(
    module=__name__,
    name="value_of_row",
    twin=_value_of_row,
    scalars={
        'failed': (),
        't': (),
    },
    plugins={
        'life': (1,),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)


def _given_survival(
    work, log_chance, log_survival, values, errors
):
    """Returns a row's log-likelihood, given survival to an earlier age (left truncation). 1 operations."""
    value = log_chance - log_survival

    # Return the values.
    values.value = value
    values.gradient_0 = twins.splat(1.0)
    values.gradient_1 = twins.splat(-1.0)
    values.hessian_0_0 = twins.splat(0.0)
    values.hessian_1_0 = twins.splat(0.0)
    values.hessian_1_1 = twins.splat(0.0)

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)


given_survival = runtime.Kernel(
    module=__name__,
    name="given_survival",
    twin=_given_survival,
    scalars={
        'log_chance': (),
        'log_survival': (),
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


def _interval(
    work, log_survival, log_chance, values, errors
):
    """Returns the log-likelihood of a failure in (a, b), from log S(a) and log(S(b) / S(a)). 11 operations."""
    tmp1 = twins.expm1(log_chance)
    tmp2 = twins.exp(log_chance)
    tmp3 = twins.exp(2.0 * log_chance)
    gradient = tmp2 / tmp1
    hessian = gradient - tmp3 / (tmp1 * tmp1)
    tmp4 = twins.log(-tmp1)
    value = log_survival + tmp4

    # Return the values.
    values.value = value
    values.gradient_0 = twins.splat(1.0)
    values.gradient_1 = gradient
    values.hessian_0_0 = twins.splat(0.0)
    values.hessian_1_0 = twins.splat(0.0)
    values.hessian_1_1 = hessian

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)


interval = runtime.Kernel(
    module=__name__,
    name="interval",
    twin=_interval,
    scalars={
        'log_survival': (),
        'log_chance': (),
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


def _defective(
    work, log_chance, fraction, failed, values, errors
):
    """Returns a row's log-likelihood if only a fraction can fail, from its value if all can. 34 operations."""
    tmp1 = twins.less(twins.splat(0.0), failed)
    tmp2 = fraction * fraction
    tmp3 = twins.log(fraction)
    tmp4 = twins.expm1(log_chance)
    tmp5 = twins.exp(log_chance)
    tmp6 = twins.exp(2.0 * log_chance)
    tmp7 = fraction * tmp4
    tmp8 = 1.0 + tmp7
    tmp9 = fraction * tmp5
    tmp10 = tmp9 / tmp8
    gradient = twins.choose(tmp1, twins.splat(1.0), tmp10)
    gradient_1 = twins.choose(tmp1, twins.splat(1.0) / fraction, tmp4 / tmp8)
    tmp11 = tmp8 * tmp8
    hessian = twins.choose(tmp1, twins.splat(0.0), tmp10 - tmp2 * tmp6 / tmp11)
    hessian_1 = twins.choose(tmp1, twins.splat(0.0), tmp5 / tmp8 - tmp9 * tmp4 / tmp11)
    hessian_2 = twins.choose(tmp1, -(twins.splat(1.0) / tmp2), -(tmp4 * tmp4) / tmp11)
    tmp12 = twins.log1p(tmp7)
    value = twins.choose(tmp1, log_chance + tmp3, tmp12)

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


defective = runtime.Kernel(
    module=__name__,
    name="defective",
    twin=_defective,
    scalars={
        'log_chance': (),
        'fraction': (),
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


def _first_gap(
    work, factor, gap, power_1, values, errors
):
    """Returns a gap that follows `power` repairs, rescaled to the first gap of a new unit. 17 operations."""
    tmp1 = -power_1
    tmp2 = factor * factor
    tmp3 = twins.log(factor)
    tmp4 = twins.exp(tmp1 * tmp3)
    value = gap * tmp4
    gradient = tmp1 * gap * tmp4 / factor
    hessian = power_1 * gap * tmp4 / tmp2 + gap * (power_1 * power_1) * tmp4 / tmp2

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)


first_gap = runtime.Kernel(
    module=__name__,
    name="first_gap",
    twin=_first_gap,
    scalars={
        'factor': (),
        'gap': (),
        'power': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _scaled_gap(
    work, log_chance, factor, failed, power_1, values, errors
):
    """Returns a later gap's log-likelihood, from the log-likelihood of its `first_gap`. 9 operations."""
    tmp1 = failed * power_1
    gradient = -failed * power_1 / factor
    hessian = tmp1 / (factor * factor)
    tmp2 = twins.log(factor)
    value = log_chance - tmp1 * tmp2

    # Return the values.
    values.value = value
    values.gradient_0 = twins.splat(1.0)
    values.gradient_1 = gradient
    values.hessian_0_0 = twins.splat(0.0)
    values.hessian_1_0 = twins.splat(0.0)
    values.hessian_1_1 = hessian

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.gradient_1 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)
    errors.hessian_1_0 = twins.splat(0.0)
    errors.hessian_1_1 = twins.splat(0.0)


scaled_gap = runtime.Kernel(
    module=__name__,
    name="scaled_gap",
    twin=_scaled_gap,
    scalars={
        'log_chance': (),
        'factor': (),
        'failed': (),
        'power': (),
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


def _kept_age(
    work, age, earlier, factor, power_1, values, errors
):
    """Returns `age`, plus what is left of the age `earlier` after `power` repairs. 17 operations."""
    tmp1 = factor * factor
    tmp2 = twins.log(factor)
    gradient = twins.exp(power_1 * tmp2)
    value = age + earlier * gradient
    tmp3 = power_1 * earlier * gradient
    gradient_1 = tmp3 / factor
    hessian = power_1 * gradient / factor
    hessian_1 = earlier * (power_1 * power_1) * gradient / tmp1 - tmp3 / tmp1

    # Return the values.
    values.value = value
    values.gradient_0 = twins.splat(1.0)
    values.gradient_1 = gradient
    values.gradient_2 = gradient_1
    values.hessian_0_0 = twins.splat(0.0)
    values.hessian_1_0 = twins.splat(0.0)
    values.hessian_1_1 = twins.splat(0.0)
    values.hessian_2_0 = twins.splat(0.0)
    values.hessian_2_1 = hessian
    values.hessian_2_2 = hessian_1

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


kept_age = runtime.Kernel(
    module=__name__,
    name="kept_age",
    twin=_kept_age,
    scalars={
        'age': (),
        'earlier': (),
        'factor': (),
        'power': (),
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


def _age_at_end(
    work, age, gap, values, errors
):
    """Returns the age at the end of a gap that starts at `age`. 1 operations."""
    value = age + gap

    # Return the values.
    values.value = value
    values.gradient_0 = twins.splat(1.0)
    values.hessian_0_0 = twins.splat(0.0)

    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)


age_at_end = runtime.Kernel(
    module=__name__,
    name="age_at_end",
    twin=_age_at_end,
    scalars={
        'age': (),
        'gap': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _frail_unit(
    work, log_survival, frailty, power_1, values, errors
):
    """Returns what a gamma frailty adds to the log-likelihood of a unit with `power` repairs. 42 operations."""
    tmp1 = twins.splat(1.0) / frailty
    tmp2 = -(power_1 + tmp1)
    tmp3 = log_survival * frailty
    tmp4 = 1.0 - tmp3
    gradient = -(1.0 + frailty * tmp2 / tmp4)
    tmp5 = frailty * frailty
    tmp6 = tmp4 * tmp4
    hessian = -tmp5 * tmp2 / tmp6
    hessian_1 = -(tmp1 / tmp4 + tmp2 / tmp4 + tmp3 * tmp2 / tmp6)
    tmp7 = twins.log1p(-log_survival * frailty)
    value = tmp2 * tmp7 - log_survival
    gradient_1 = tmp7 / tmp5 - log_survival * tmp2 / tmp4
    tmp8 = 2.0 * tmp7 / (tmp5 * frailty) + log_survival * log_survival * tmp2 / tmp6
    hessian_2 = -(tmp8 + 2.0 * log_survival / tmp5 / tmp4)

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


frail_unit = runtime.Kernel(
    module=__name__,
    name="frail_unit",
    twin=_frail_unit,
    scalars={
        'log_survival': (),
        'frailty': (),
        'power': (),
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


def _frail_repair(
    work, frailty, power_1, values, errors
):
    """Returns what a gamma frailty adds to the log-likelihood for a repair after `power` others. 8 operations."""
    tmp1 = power_1 * frailty
    tmp2 = 1.0 + tmp1
    gradient = power_1 / tmp2
    hessian = -(power_1 * power_1) / (tmp2 * tmp2)
    value = twins.log1p(tmp1)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)


frail_repair = runtime.Kernel(
    module=__name__,
    name="frail_repair",
    twin=_frail_repair,
    scalars={
        'frailty': (),
        'power': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _uniform_prior(
    work, share, values, errors
):
    """Returns the log density of a share's log odds, if the share is uniform from 0 to 1. 14 operations."""
    tmp1 = 1.0 - share
    gradient = twins.splat(1.0) / share - twins.splat(1.0) / tmp1
    tmp2 = twins.splat(1.0) / (share * share) + twins.splat(1.0) / (tmp1 * tmp1)
    hessian = -tmp2
    tmp3 = twins.log(share)
    tmp4 = twins.log1p(-share)
    value = tmp3 + tmp4

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.gradient_0 = twins.splat(0.0)
    errors.hessian_0_0 = twins.splat(0.0)


uniform_prior = runtime.Kernel(
    module=__name__,
    name="uniform_prior",
    twin=_uniform_prior,
    scalars={
        'share': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)
