"""Finds a polynomial's coefficients unexpanded, since `sympy.Poly` can take exponential time."""

from functools import reduce
from itertools import zip_longest

import sympy as sp

from .symbols import free_symbols


def coefficients(expr: sp.Expr, variable: sp.Symbol, highest: int) -> list[sp.Expr] | None:
    """Returns the coefficients of `expr` as a polynomial in `variable`, from the constant term up.

    Returns None unless `expr` is written as a polynomial of degree `highest` or less.
    """
    if variable not in free_symbols(expr):
        return [expr]
    if expr == variable:
        return [sp.S.Zero, sp.S.One]
    if expr.is_Pow and expr.exp.is_Integer and 0 < expr.exp <= highest:
        parts = [coefficients(expr.base, variable, highest)] * int(expr.exp)
    elif expr.is_Add or expr.is_Mul:
        parts = [coefficients(part, variable, highest) for part in expr.args]
    else:
        return None
    known = [part for part in parts if part is not None]
    if len(known) < len(parts):
        return None
    if expr.is_Add:
        return [sp.Add(*terms) for terms in zip_longest(*known, fillvalue=0)]
    return reduce(_product, known) if sum(len(part) - 1 for part in known) <= highest else None


def _product(p: list[sp.Expr], q: list[sp.Expr]) -> list[sp.Expr]:
    """Returns the coefficients of the product of two polynomials, given their coefficients."""
    return [
        sp.Add(*(a * q[power - k] for k, a in enumerate(p) if 0 <= power - k < len(q)))
        for power in range(len(p) + len(q) - 1)
    ]
