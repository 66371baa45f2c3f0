"""Terms whose cost follows from that of simpler terms.

Units that differ are a mixture over their gamma factor, here by its normal score z:

    reward of one cycle = integral of density(z) * that reward at the factor for z

A renewing warranty is its first cycle, and then what follows each replacement. With r the chance
that a cycle ends in one, discounted where the reward is money:

    total = first + r later        replacements in all = r / (1 - r)

A share that falls in steps, to share[k] up to the time T[k] and to 0 after the last, is a sum of
full shares under covers that end early:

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
LEAST_FACTOR = sp.Rational(1, 10**100)  # times an infinite hazard, 0 would be NaN


def _with_error(value: sp.Expr) -> dict[str, sp.Expr]:
    """Each symbol NAME comes with its NAME_error."""
    errors = (
        abs(value.diff(x)) * sp.Symbol(f"{x}_error", nonnegative=True) for x in value.free_symbols
    )
    return {"value": value, "error": sp.Add(*errors)}


def frailty_factor_kernel() -> KernelSpec:
    factor = frailty * gamma_tail_at(1 / frailty, log_normal_tail(score))
    outputs = {"factor": greater(factor, LEAST_FACTOR), "density": density}
    doc = "The factor on the failure rates of the unit with a normal score."
    return KernelSpec("frailty_factor", doc, outputs, bounds_rounding=False)


def followed_kernel() -> KernelSpec:
    doc = "A reward of the first cycle, with that of all that follows a replacement."
    return KernelSpec("followed", doc, _with_error(first + replaced * later), bounds_rounding=False)


def renewals_kernel() -> KernelSpec:
    doc = "The replacements of all the cycles, from the chance that one ends in a replacement."
    outputs = _with_error(replaced / (1 - replaced))
    return KernelSpec("renewals", doc, outputs, bounds_rounding=False)


def stepped_kernel() -> KernelSpec:
    in_full = sum_over([(k, steps)], step_share[k] * cost_until[k])
    outputs = {"value": in_full - sum_over([(k, 1, steps)], step_share[k] * cost_until[k - 1])}
    doc = "The manufacturer's part of a cost, under a share that falls in steps."
    return KernelSpec("stepped", doc, outputs, bounds_rounding=False)


def kernels() -> list[KernelSpec]:
    return [frailty_factor_kernel(), followed_kernel(), renewals_kernel(), stepped_kernel()]
