"""Formulas that give the cost of some warranty terms from the costs of simpler terms.

Units that differ are a mixture over their gamma factor on the failure rates. The factor is indexed
by its normal score z, the standard normal value with the same quantile:

    reward of one cycle = integral of density(z) * that reward at the factor for z

A renewing warranty is its first cycle, and then whatever follows a replacement. Let `first` and
`later` be a reward's totals in those two parts. Let r be the chance that a cycle ends in a
replacement, discounted if the reward is money:

    total = first + r later        replacements in all = r / (1 - r)

A pro-rata share may fall in steps: it is share[k] up to the time T[k], and 0 after the last step.
Its cost is a weighted sum of the full costs of covers that end early:

    shared cost = sum over k of (share[k] - share[k + 1]) * (that cost in full, up to T[k])
"""

import sympy as sp

from ..codegen.declare import (
    Array,
    KernelSpec,
    Size,
    gamma_tail_at,
    greater,
    indices,
    log_normal_tail,
    sum_over,
)
from .usage import density, score

frailty = sp.Symbol("frailty", positive=True)
first, later, replaced = sp.symbols("first later replaced", real=True)
k, steps = indices("k"), Size("steps")
step_share, cost_until = Array("step_share", steps), Array("cost_until", steps)
# The floor on a unit's factor, since 0 times an infinite hazard would be NaN.
LEAST_FACTOR = sp.Rational(1, 10**100)


def _with_error(value: sp.Expr) -> dict[str, sp.Expr]:
    """Returns the outputs "value" and "error", with the error propagated to first order.

    Each symbol NAME in the value gets a further argument NAME_error, for its absolute error.
    """
    errors = (
        abs(value.diff(x)) * sp.Symbol(f"{x}_error", nonnegative=True) for x in value.free_symbols
    )
    return {"value": value, "error": sp.Add(*errors)}


def frailty_factor_kernel() -> KernelSpec:
    """Returns the kernel for the gamma factor at a normal score, and for that score's density."""
    factor = frailty * gamma_tail_at(1 / frailty, log_normal_tail(score))
    outputs = {"factor": greater(factor, LEAST_FACTOR), "density": density}
    doc = "The gamma factor on a unit's failure rates, from the unit's normal score."
    return KernelSpec("frailty_factor", doc, outputs, bounds_rounding=False)


def followed_kernel() -> KernelSpec:
    """Returns the kernel for total = first + replaced * later, with its error."""
    doc = "A reward of the first cycle, plus the same reward after each replacement."
    return KernelSpec("followed", doc, _with_error(first + replaced * later), bounds_rounding=False)


def renewals_kernel() -> KernelSpec:
    """Returns the kernel for the mean replacements in all cycles, r / (1 - r), with its error."""
    doc = "The replacements of all the cycles, from the chance that one ends in a replacement."
    outputs = _with_error(replaced / (1 - replaced))
    return KernelSpec("renewals", doc, outputs, bounds_rounding=False)


def stepped_kernel() -> KernelSpec:
    """Returns the kernel for the manufacturer's cost under a pro-rata share that falls in steps."""
    in_full = sum_over([(k, steps)], step_share[k] * cost_until[k])
    outputs = {"value": in_full - sum_over([(k, 1, steps)], step_share[k] * cost_until[k - 1])}
    doc = "The manufacturer's part of a cost, under a share that falls in steps."
    return KernelSpec("stepped", doc, outputs, bounds_rounding=False)


def kernels() -> list[KernelSpec]:
    """Returns all the kernels of this module."""
    return [frailty_factor_kernel(), followed_kernel(), renewals_kernel(), stepped_kernel()]
