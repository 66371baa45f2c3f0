"""Integrate a long sum term by term, if each term has a peak of its own to be found."""

import sympy as sp

from ..declare.symbols import IntegralOver, SumOver, free_symbols
from .find_landmarks import LEVELLING, MOST_WRITTEN_TERMS


def separate_terms(expr: sp.Expr) -> sp.Expr:
    return expr.replace(lambda x: isinstance(x, sp.Integral), _separated)


def _separated(integral: sp.Integral) -> sp.Expr:
    variables, outside = set(integral.variables), sp.Tuple(*integral.limits)
    if integral.function.is_Add and any(_is_due(x, variables) for x in integral.atoms(sp.Sum)):
        parts = (IntegralOver(term, *outside) for term in integral.function.args)
        return sp.Add(*map(_separated, parts))
    factors = sp.Mul.make_args(integral.function)
    for k, total in enumerate(factors):
        rest = sp.Mul(*factors[:k], *factors[k + 1 :])
        if isinstance(total, sp.Sum) and _is_due(total, variables):
            is_free = variables.isdisjoint(free_symbols(sp.Tuple(*total.limits)))
            if is_free and free_symbols(sp.Tuple(rest, outside)).isdisjoint(total.variables):
                inner = _separated(IntegralOver(rest * total.function, *outside))
                return SumOver(inner, *total.limits)
    return integral


def _is_due(total: sp.Sum, variables: set[sp.Symbol]) -> bool:
    counts = (last - first for _, first, last in total.limits)
    if all(count.is_Integer and count < MOST_WRITTEN_TERMS for count in counts):
        return False
    parts = total.function.atoms(*LEVELLING, sp.Pow, sp.Piecewise, sp.Heaviside)
    moving = (free_symbols(x.base if x.is_Pow else x) for x in parts)
    return any(symbols & variables and symbols & set(total.variables) for symbols in moving)
