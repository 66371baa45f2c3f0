"""Put a special case's values into an expression, and drop what then falls away."""

from collections.abc import Mapping
from functools import cache

import sympy as sp


def in_special_case(expr: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """Tables and equations stay as they are, which is right in any case."""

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
    """A sum of one term, or of none, needs no loop."""
    ((index, first, last),) = total.limits
    return {0: total.function.xreplace({index: first}), -1: sp.S.Zero}.get(last - first, total)


def _reduced(integral: sp.Integral) -> sp.Expr:
    """Takes constant factors out, so that integrals which differ only by them become one."""
    ((x, lower, upper),) = integral.limits
    within = {x > upper: sp.false, x <= upper: sp.true}
    integrand = integral.function.xreplace(
        {test.canonical: truth for test, truth in within.items()}
    )
    if integrand == 0:
        return sp.S.Zero
    constant, varying = integrand.as_independent(x, as_Add=False)
    return constant * integral.func(varying, (x, lower, upper))
