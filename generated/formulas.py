"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _formulas.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _hazards(
    work, age, life, values, errors
):
    """A lifetime's cumulative hazard and hazard at an age. 1 operations."""
    life_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp1 = twins.log(age)
    at[0] = age
    at[1] = tmp1
    twins.call(life[0], at, life_out)
    cumulative_hazard = life_out[0]
    hazard = life_out[1]

    # Return the values.
    values.cumulative_hazard = cumulative_hazard
    values.hazard = hazard

    # Bounds on their errors.
    # Return the errors.
    errors.cumulative_hazard = twins.splat(0.0)
    errors.hazard = twins.splat(0.0)


hazards = runtime.Kernel(
    module=__name__,
    name="hazards",
    twin=_hazards,
    scalars={
        'age': (),
    },
    plugins={
        'life': (1,),
    },
    outputs={
        'cumulative_hazard': (),
        'hazard': (),
    },
    driver_depth=0,
)


def _frailty_factor(
    work, frailty, score, values, errors
):
    """The gamma factor on a unit's failure rates, from the unit's normal score. 13 operations."""
    factor = twins.maximum(twins.splat(1e-100), frailty * twins.gamma_tail_at(twins.splat(1.0) / frailty, twins.log_normal_tail(score)))
    tmp1 = twins.exp(-0.5 * (score * score))
    density = 0.5 * twins.sqrt(twins.splat(2.0)) * tmp1 / twins.sqrt(twins.splat(3.141592653589793))

    # Return the values.
    values.factor = factor
    values.density = density

    # Bounds on their errors.
    # Return the errors.
    errors.factor = twins.splat(0.0)
    errors.density = twins.splat(0.0)


frailty_factor = runtime.Kernel(
    module=__name__,
    name="frailty_factor",
    twin=_frailty_factor,
    scalars={
        'frailty': (),
        'score': (),
    },
    outputs={
        'factor': (),
        'density': (),
    },
    driver_depth=0,
)


def _followed(
    work, first, first_error, later, later_error, replaced, replaced_error, values, errors
):
    """A reward of the first cycle, plus the same reward after each replacement. 8 operations."""
    value = first + later * replaced
    error = first_error + later_error * twins.magnitude(replaced) + replaced_error * twins.magnitude(later)

    # Return the values.
    values.value = value
    values.error = error

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.error = twins.splat(0.0)


followed = runtime.Kernel(
    module=__name__,
    name="followed",
    twin=_followed,
    scalars={
        'first': (),
        'first_error': (),
        'later': (),
        'later_error': (),
        'replaced': (),
        'replaced_error': (),
    },
    outputs={
        'value': (),
        'error': (),
    },
    driver_depth=0,
)


def _renewals(
    work, replaced, replaced_error, values, errors
):
    """The replacements of all the cycles, from the chance that one ends in a replacement. 8 operations."""
    tmp1 = 1.0 - replaced
    value = replaced / tmp1
    error = replaced_error * twins.magnitude(twins.splat(1.0) / tmp1 + replaced / (tmp1 * tmp1))

    # Return the values.
    values.value = value
    values.error = error

    # Bounds on their errors.
    # Return the errors.
    errors.value = twins.splat(0.0)
    errors.error = twins.splat(0.0)


renewals = runtime.Kernel(
    module=__name__,
    name="renewals",
    twin=_renewals,
    scalars={
        'replaced': (),
        'replaced_error': (),
    },
    outputs={
        'value': (),
        'error': (),
    },
    driver_depth=0,
)


def _stepped(
    work, steps, cost_until, step_share, values, errors
):
    """The manufacturer's part of a cost, under a share that falls in steps. 4 operations."""
    tmp1 = twins.splat(0.0)
    for k in range(steps):
        tmp1 = tmp1 + cost_until[k] * step_share[k]

    tmp2 = twins.splat(0.0)
    for k_1 in range(1, steps):
        tmp2 = tmp2 + cost_until[k_1 - 1] * step_share[k_1]

    value = tmp1 - tmp2

    # Return the values.
    values.value = value

    # Return the errors.
    errors.value = twins.splat(0.0)


stepped = runtime.Kernel(
    module=__name__,
    name="stepped",
    twin=_stepped,
    sizes={
        'steps': (),
    },
    arrays={
        'cost_until': ('steps',),
        'step_share': ('steps',),
    },
    outputs={
        'value': (),
    },
    driver_depth=0,
)
