"""Gives a second form to a sum whose constants cancel, as in 1 - (1 - exp(-x))**3.

That example is the survival function of three parallel units. For a large x its computed value is
only rounding error, which an integral over an infinite range would magnify without end. The second
form has the constants taken out, and the kernel uses whichever form is more exact.
"""

from functools import lru_cache, reduce

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.equations import Better
from ..declare.symbols import Entry

Near = tuple[sp.Expr, sp.Expr]  # a constant, and the remainder that is added to it


@lru_cache(maxsize=1 << 14)
def with_second_forms(expr: sp.Basic) -> sp.Basic:
    """Returns the expression with each sum whose constants cancel turned into a `Better` of forms.

    Conditions and entries of containers are left as they are.
    """
    if not expr.args or isinstance(expr, Entry | sp.core.relational.Relational):
        return expr
    parts = list(map(with_second_forms, expr.args))
    if parts != list(expr.args):
        keeps_order = {"evaluate": False} if isinstance(expr, sp.Piecewise | sp.Abs) else {}
        expr = expr.func(*parts, **keeps_order)
    if not expr.is_Add:
        return expr
    forms = [expr]
    for side in (1, -1):
        constants, remainders = zip(*(_near(term, side) for term in expr.args), strict=True)
        if any(constants) and sp.Add(*constants) == 0:
            forms.append(sp.Add(*remainders))
    return reduce(Better, dict.fromkeys(forms))


def _near(expr: sp.Expr, side: int) -> Near:
    """Returns (constant, remainder), where `expr` is their sum and levels off at the constant.

    The remainder is written without cancellation. `side` is 1 or -1, the sign of the infinity at
    which a sigmoid's limit is taken. If no rule applies, the constant is 0.
    """
    if expr.is_Number:
        return expr, sp.S.Zero
    if isinstance(expr, Better) and (near := _near(expr.args[0], side))[0]:
        return near
    if isinstance(expr, expm1):
        return sp.S.NegativeOne, sp.exp(*expr.args)
    if isinstance(expr, sp.erf | sp.tanh | sp.atan):
        z = side * expr.args[0]
        if isinstance(expr, sp.atan):
            return side * sp.pi / 2, -side * sp.atan2(1, z, evaluate=False)
        remainder = (
            sp.erfc(z, evaluate=False) if isinstance(expr, sp.erf) else 2 / (1 + sp.exp(2 * z))
        )
        return sp.Integer(side), -side * remainder
    if expr.is_Add:
        terms = [_near(x, side) if _is_levelling(x) else (sp.S.Zero, x) for x in expr.args]
        return sp.Add(*(x for x, _ in terms)), sp.Add(*(x for _, x in terms))
    if expr.is_Mul:
        factors = [_near(x, side) for x in expr.args]
        if all(constant for constant, _ in factors):
            return reduce(_product, factors)
    if expr.is_Pow:
        (base, remainder), power = _near(expr.base, side), expr.exp
        if base == 1 or (base and power.is_Integer):
            return base**power, base**power * expm1(power * log1p(remainder / base))
    return sp.S.Zero, expr


def _is_levelling(term: sp.Expr) -> bool:
    """Returns whether a term is a number, or a number times `expm1`, `erf` or `tanh`."""
    return isinstance(term.as_coeff_Mul()[1], sp.Number | expm1 | sp.erf | sp.tanh)


def _product(x: Near, y: Near) -> Near:
    """Returns the product of two (constant, remainder) pairs, as such a pair."""
    return x[0] * y[0], x[0] * y[1] + x[1] * y[0] + x[1] * y[1]
