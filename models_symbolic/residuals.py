"""The failures seen by some age, and those that a fitted lifetime expects by then.

A unit that is watched until the age T is expected to bring H(min(T, age)) failures by `age`. Seen
less expected is its martingale residual, whose mean is 0 if the lifetime is right.

For a failure somewhere within an interval, both counts are averaged over where it may lie. On the
scale of H, the life that is left at the interval's start is exponential with a mean of 1.
"""

import sympy as sp

from ..codegen.declare import KernelSpec, when
from .lifetimes import Lifetimes

age = sp.Symbol("age", nonnegative=True)
fraction = sp.Symbol("fraction", positive=True)
# The cumulative hazard at the two ends of an interval, and at the age in question.
at_start, at_end, at_age = sp.symbols("at_start at_end at_age", nonnegative=True)


def population_hazard(cumulative_hazard: sp.Expr) -> sp.Expr:
    """-log S, where only a fraction of the units can fail: S = 1 - fraction + fraction exp(-H)."""
    mixed = -sp.log(1 + fraction * (sp.exp(-cumulative_hazard) - 1))
    return when(fraction < 1, mixed, cumulative_hazard)


def interval_residual() -> dict[str, sp.Expr]:
    """For a failure somewhere within an interval: both counts, averaged over where it may lie."""
    width = at_end - at_start
    passed = sp.Min(sp.Max(at_age - at_start, 0), width)
    chance = 1 - sp.exp(-width)
    seen = (1 - sp.exp(-passed)) / chance
    expected = sp.Min(at_age, at_start) + seen - passed * sp.exp(-width) / chance
    return {"seen": seen, "expected": expected}


def kernels() -> list[KernelSpec]:
    own = when(age > 0, Lifetimes("lifetime", 1).cumulative_hazard(0, age))
    return [
        KernelSpec(
            "population_hazard",
            "The cumulative hazard of all the units, of which only a fraction may fail.",
            {"cumulative_hazard": population_hazard(own)},
            bounds_rounding=False,
        ),
        KernelSpec(
            "interval_residual",
            "The failures seen and expected by an age, from one failure within an interval.",
            interval_residual(),
            bounds_rounding=False,
        ),
    ]
