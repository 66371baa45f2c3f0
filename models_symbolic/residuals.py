"""Martingale residuals: the failures seen by some age, and the number that a fit expects by then.

With H the fitted cumulative hazard, a unit that is watched until the age T is expected to bring
H(min(T, age)) failures by `age`. The number seen minus the number expected is the unit's martingale
residual, whose mean is 0 if the fitted lifetime is right.

For a failure that is only known to lie within an interval, both counts are averaged over where it
may lie. On the scale of H, the life that is left at the interval's start is exponential with a mean
of 1.
"""

import sympy as sp

from ..codegen.declare import KernelSpec, when
from .lifetimes import Lifetimes

age = sp.Symbol("age", nonnegative=True)
fraction = sp.Symbol("fraction", positive=True)
# The cumulative hazard at the two ends of an interval, and at the age in question.
at_start, at_end, at_age = sp.symbols("at_start at_end at_age", nonnegative=True)


def population_hazard(cumulative_hazard: sp.Expr) -> sp.Expr:
    """Returns the cumulative hazard -log S of all the units, if only a fraction of them can fail.

    Here S = 1 - fraction + fraction exp(-H), where H belongs to the units that can fail.
    """
    mixed = -sp.log(1 + fraction * (sp.exp(-cumulative_hazard) - 1))
    return when(fraction < 1, mixed, cumulative_hazard)


def interval_residual() -> dict[str, sp.Expr]:
    """Returns the failures seen and expected by an age, for one failure within an interval.

    Both counts are averaged over where in the interval the failure may lie.
    """
    width = at_end - at_start
    passed = sp.Min(sp.Max(at_age - at_start, 0), width)
    chance = 1 - sp.exp(-width)
    seen = (1 - sp.exp(-passed)) / chance
    expected = sp.Min(at_age, at_start) + seen - passed * sp.exp(-width) / chance
    return {"seen": seen, "expected": expected}


def kernels() -> list[KernelSpec]:
    """Returns the kernels for a population's cumulative hazard and for an interval's residual."""
    cumulative_hazard = when(age > 0, Lifetimes("lifetime", 1).cumulative_hazard(0, age))
    return [
        KernelSpec(
            "population_hazard",
            "The cumulative hazard of all the units, of which only a fraction may fail.",
            {"cumulative_hazard": population_hazard(cumulative_hazard)},
            bounds_rounding=False,
        ),
        KernelSpec(
            "interval_residual",
            "The failures seen and expected by an age, from one failure within an interval.",
            interval_residual(),
            bounds_rounding=False,
        ),
    ]
