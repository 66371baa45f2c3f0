"""Give a second form to a sum whose constants cancel, as in 1 - (1 - exp(-x))**3.

Far out, that survival of three parallel units is only rounding, which an infinite range would
magnify without end. Its second form has the constants taken out. The more exact one is used.
"""

from functools import lru_cache, reduce

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.equations import Better
from ..declare.symbols import Entry

Near = tuple[sp.Expr, sp.Expr]  # a number, and what is added to it


@lru_cache(maxsize=1 << 14)
def with_second_forms(expr: sp.Basic) -> sp.Basic:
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
        constants, rests = zip(*(_near(term, side) for term in expr.args), strict=True)
        if any(constants) and sp.Add(*constants) == 0:
            forms.append(sp.Add(*rests))
    return reduce(Better, dict.fromkeys(forms))


def _near(expr: sp.Expr, side: int) -> Near:
    """The `side` is the sign of the infinity at which a sigmoid is taken."""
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
        rest = sp.erfc(z, evaluate=False) if isinstance(expr, sp.erf) else 2 / (1 + sp.exp(2 * z))
        return sp.Integer(side), -side * rest
    if expr.is_Add:
        terms = [_near(x, side) if _is_levelling(x) else (sp.S.Zero, x) for x in expr.args]
        return sp.Add(*(x for x, _ in terms)), sp.Add(*(x for _, x in terms))
    if expr.is_Mul:
        factors = [_near(x, side) for x in expr.args]
        if all(constant for constant, _ in factors):
            return reduce(_product, factors)
    if expr.is_Pow:
        (base, rest), power = _near(expr.base, side), expr.exp
        if base == 1 or (base and power.is_Integer):
            return base**power, base**power * expm1(power * log1p(rest / base))
    return sp.S.Zero, expr


def _is_levelling(term: sp.Expr) -> bool:
    return isinstance(term.as_coeff_Mul()[1], sp.Number | expm1 | sp.erf | sp.tanh)


def _product(x: Near, y: Near) -> Near:
    return x[0] * y[0], x[0] * y[1] + x[1] * y[0] + x[1] * y[1]
