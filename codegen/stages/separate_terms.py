"""Integrates a long sum term by term, if each term may have a separate peak.

Otherwise `find_landmarks` would look only at the first and the last term.
"""

import sympy as sp

from ..declare.symbols import IntegralOver, SumOver, free_symbols
from .find_landmarks import LEVELLING, MOST_WRITTEN_TERMS


def separate_terms(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each integral of a long, peaked sum as a sum of integrals."""
    return expr.replace(lambda x: isinstance(x, sp.Integral), _separated)


def _separated(integral: sp.Integral) -> sp.Expr:
    """Returns an integral with its integrand's long, peaked sums moved outside, if possible."""
    variables, limits = set(integral.variables), sp.Tuple(*integral.limits)
    if integral.function.is_Add and any(
        _needs_separating(x, variables) for x in integral.atoms(sp.Sum)
    ):
        parts = (IntegralOver(term, *limits) for term in integral.function.args)
        return sp.Add(*map(_separated, parts))
    factors = sp.Mul.make_args(integral.function)
    for k, total in enumerate(factors):
        cofactor = sp.Mul(*factors[:k], *factors[k + 1 :])
        if isinstance(total, sp.Sum) and _needs_separating(total, variables):
            is_free = variables.isdisjoint(free_symbols(sp.Tuple(*total.limits)))
            if is_free and free_symbols(sp.Tuple(cofactor, limits)).isdisjoint(total.variables):
                inner = _separated(IntegralOver(cofactor * total.function, *limits))
                return SumOver(inner, *total.limits)
    return integral


def _needs_separating(total: sp.Sum, variables: set[sp.Symbol]) -> bool:
    """Returns whether a sum may be too long to search, and has peaks that move with its index.

    `variables` are the variables of integration.
    """
    counts = (last - first for _, first, last in total.limits)
    if all(count.is_Integer and count < MOST_WRITTEN_TERMS for count in counts):
        return False
    parts = total.function.atoms(*LEVELLING, sp.Pow, sp.Piecewise, sp.Heaviside)
    moving = (free_symbols(x.base if x.is_Pow else x) for x in parts)
    return any(symbols & variables and symbols & set(total.variables) for symbols in moving)
