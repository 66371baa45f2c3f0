"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _likelihood_parts.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _value_of_row(work, reals, integers, plugins, values, errors):
    """The log density of a failure or the log survival of a survivor, for any family. 5 operations."""
    t_1 = reals[1]
    life_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = twins.log(t_1)
    at_1[0] = t_1
    at_1[1] = v_1
    twins.call(plugins[0:][0], at_1, life_1)
    v_2 = twins.log(life_1[1])
    v_3 = twins.choose(twins.less(twins.splat(0.0), reals[0]), v_2, twins.splat(0.0)) - life_1[0]
    values[0] = v_3
    errors[0] = twins.splat(0.0)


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


def _failure_within(work, reals, integers, plugins, values, errors):
    """The log of the chance of a failure within an interval. 13 operations."""
    hazard_within_1 = reals[0]
    v_1 = -hazard_within_1
    v_2 = twins.expm1(v_1)
    v_3 = twins.exp(v_1)
    v_4 = twins.exp(-2.0 * hazard_within_1)
    v_5 = twins.log(-v_2)
    values[0] = v_5
    values[1] = -v_3 / v_2
    values[2] = v_3 / v_2 - v_4 / (v_2 * v_2)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)


failure_within = runtime.Kernel(
    module=__name__,
    name="failure_within",
    twin=_failure_within,
    scalars={
        'hazard_within': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)


def _defective(work, reals, integers, plugins, values, errors):
    """A row's log-likelihood where only a fraction of the units can fail. 34 operations."""
    log_chance_1 = reals[0]
    fraction_1 = reals[1]
    v_1 = twins.less(twins.splat(0.0), reals[2])
    v_2 = fraction_1 * fraction_1
    v_3 = twins.log(fraction_1)
    v_4 = twins.expm1(log_chance_1)
    v_5 = twins.exp(log_chance_1)
    v_6 = twins.exp(2.0 * log_chance_1)
    v_7 = fraction_1 * v_4
    v_8 = 1.0 + v_7
    v_9 = fraction_1 * v_5
    v_10 = v_9 / v_8
    v_11 = v_8 * v_8
    v_12 = twins.choose(v_1, -(twins.splat(1.0) / v_2), -(v_4 * v_4) / v_11)
    v_13 = twins.log1p(v_7)
    values[0] = twins.choose(v_1, log_chance_1 + v_3, v_13)
    values[1] = twins.choose(v_1, twins.splat(1.0), v_10)
    values[2] = twins.choose(v_1, twins.splat(1.0) / fraction_1, v_4 / v_8)
    values[3] = twins.choose(v_1, twins.splat(0.0), v_10 - v_2 * v_6 / v_11)
    values[4] = twins.choose(v_1, twins.splat(0.0), v_5 / v_8 - v_9 * v_4 / v_11)
    values[5] = v_12
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.splat(0.0)
    errors[4] = twins.splat(0.0)
    errors[5] = twins.splat(0.0)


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


def _scaled_age(work, reals, integers, plugins, values, errors):
    """An age times a power of a factor. 16 operations."""
    age_1 = reals[0]
    factor_1 = reals[1]
    power_1 = reals[2]
    v_1 = factor_1 * factor_1
    v_2 = twins.log(factor_1)
    v_3 = twins.exp(power_1 * v_2)
    v_4 = power_1 * age_1 * v_3
    values[0] = age_1 * v_3
    values[1] = v_3
    values[2] = v_4 / factor_1
    values[3] = twins.splat(0.0)
    values[4] = power_1 * v_3 / factor_1
    values[5] = age_1 * (power_1 * power_1) * v_3 / v_1 - v_4 / v_1
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)
    errors[3] = twins.splat(0.0)
    errors[4] = twins.splat(0.0)
    errors[5] = twins.splat(0.0)


scaled_age = runtime.Kernel(
    module=__name__,
    name="scaled_age",
    twin=_scaled_age,
    scalars={
        'age': (),
        'factor': (),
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


def _log_stretch(work, reals, integers, plugins, values, errors):
    """The log of a power of a factor. 6 operations."""
    factor_1 = reals[0]
    power_1 = reals[1]
    v_1 = twins.log(factor_1)
    values[0] = power_1 * v_1
    values[1] = power_1 / factor_1
    values[2] = -power_1 / (factor_1 * factor_1)
    errors[0] = twins.splat(0.0)
    errors[1] = twins.splat(0.0)
    errors[2] = twins.splat(0.0)


log_stretch = runtime.Kernel(
    module=__name__,
    name="log_stretch",
    twin=_log_stretch,
    scalars={
        'factor': (),
        'power': (),
    },
    outputs={
        'value': (),
        'gradient_0': (),
        'hessian_0_0': (),
    },
    driver_depth=0,
)
