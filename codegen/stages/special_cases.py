"""Puts a special case's values into an expression, and drops the work that then falls away."""

from collections.abc import Mapping
from functools import cache

import sympy as sp


def in_special_case(expr: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """Returns the expression with `values` for its symbols, and its sums and integrals simplified.

    Tables and equations keep their general form, which is right in the special case too.
    """

    @cache
    def visit(part: sp.Basic) -> sp.Basic:
        if not part.args:
            return values.get(part, part)
        rebuilt = part.func(*map(visit, part.args))
        if isinstance(rebuilt, sp.Sum) and len(rebuilt.limits) == 1:
            return _written_out(rebuilt)
        return _reduced(rebuilt) if isinstance(rebuilt, sp.Integral) else rebuilt

    return visit(expr)


def _written_out(total: sp.Sum) -> sp.Expr:
    """Returns a sum of one term as that term, an empty sum as 0, and any other sum unchanged."""
    ((index, first, last),) = total.limits
    return {0: total.function.xreplace({index: first}), -1: sp.S.Zero}.get(last - first, total)


def _reduced(integral: sp.Integral) -> sp.Expr:
    """Returns an integral with its constant factors outside, and its tests of the upper limit gone.

    Integrals that differ only by such factors then become one.
    """
    ((x, lower, upper),) = integral.limits
    within = {x > upper: sp.false, x <= upper: sp.true}
    integrand = integral.function.xreplace(
        {test.canonical: truth for test, truth in within.items()}
    )
    if integrand == 0:
        return sp.S.Zero
    constant, varying = integrand.as_independent(x, as_Add=False)
    return constant * integral.func(varying, (x, lower, upper))
