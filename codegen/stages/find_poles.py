"""Find how far to the right a transform's contour must move, to pass its singularities."""

import sympy as sp
from sympy.codegen.cfunctions import log1p

from ..declare.polynomials import coefficients
from ..declare.symbols import free_symbols

HIGHEST_DEGREE = 40  # beyond it, rounding in the coefficients can move a root across the axis


class RootShift(sp.Expr):
    """`RootShift(time, *coefficients)`: what `root_shift` of drivers/laplace.h finds."""

    is_commutative = True
    is_number = False
    is_extended_real = True


def contour_shift(inverse: sp.InverseLaplaceTransform) -> sp.Expr:
    """The `plane` if one is given. Otherwise 0, or enough to pass the roots of polynomials."""
    transform, s, time, plane = inverse.args
    is_given = not (isinstance(plane, sp.Dummy) and plane.name == "None")  # SymPy's stand-in
    return plane if is_given and plane != -sp.oo else _shift(transform, s, time)


def _shift(expr: sp.Basic, s: sp.Symbol, time: sp.Expr) -> sp.Expr:
    if s not in free_symbols(expr):
        return sp.S.Zero
    if isinstance(expr, sp.Piecewise):
        return sp.Piecewise(*((_shift(value, s, time), holds) for value, holds in expr.args))
    if isinstance(expr, sp.Sum):  # no shift is negative, so their sum bounds the largest
        term = _shift(expr.function, s, time)
        return sp.Abs(sp.Sum(term, *expr.limits), evaluate=False) if term != 0 else term
    shifts = {_shift(part, s, time) for part in expr.args}
    if expr.is_Pow and not (expr.exp.is_integer and expr.exp.is_nonnegative):
        shifts |= _past_zeros(expr.base, s, time)
    elif isinstance(expr, sp.log | log1p):
        shifts |= _past_zeros(expr.args[0] + int(isinstance(expr, log1p)), s, time)
    shifts.discard(sp.S.Zero)
    return sp.Max(*shifts, evaluate=False) if shifts else sp.S.Zero


def _past_zeros(expr: sp.Expr, s: sp.Symbol, time: sp.Expr) -> set[sp.Expr]:
    shifts = set()
    for factor in sp.Mul.make_args(expr.as_numer_denom()[0]):
        base = factor.base if factor.is_Pow else factor
        if base.has(sp.I):  # the conjugate's roots have the same real parts
            base *= base.xreplace({sp.I: -sp.I})
        terms = coefficients(base, s, HIGHEST_DEGREE) or []
        is_stable = len(terms) <= 3 and all(term.is_Number and term >= 0 for term in terms)
        if terms[1:] and not is_stable:
            shifts.add(RootShift(time, *terms))
    return shifts
