"""Finds where an expression changes its form, so that a driver can put a breakpoint there.

An expression changes its form where a condition flips, or where a Min, Max or Abs has a kink. A
spare breakpoint does no harm, and drivers ignore one that is NaN or out of range.
"""

from collections.abc import Iterable
from itertools import combinations

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p
from sympy.core.relational import Relational

from .polynomials import coefficients
from .symbols import Kinked, free_symbols, when


class _Unsolved(Exception):
    """Raised when no rule can solve for the places at which an expression passes a value."""


def find_changes(
    expressions: Iterable[sp.Basic],
    variable: sp.Symbol,
    known: set[sp.Symbol],
    only_linear: bool = False,
) -> list[sp.Expr]:
    """Returns the values of `variable` at which the expressions may jump or have a kink.

    These are the places listed by `Kinked` factors, and the places that `locate` can write in terms
    of the `known` symbols. With `only_linear`, only conditions that are linear in the variable are
    solved.
    """
    places: set[sp.Expr] = set()
    for expr in expressions:
        places.update(
            x for node in expr.atoms(Kinked) if variable == node.args[2] for x in node.places
        )
        for node in expr.atoms(Relational, sp.Min, sp.Max, sp.Abs):
            sides = (*node.args, sp.S.Zero) if isinstance(node, sp.Abs) else node.args
            for left, right in combinations(sides, 2):
                if not only_linear or coefficients(left - right, variable, 1):
                    places.update(locate(left - right, variable, known) or ())
    return sorted(places, key=sp.default_sort_key)


def locate(gap: sp.Expr, variable: sp.Symbol, known: set[sp.Symbol]) -> list[sp.Expr] | None:
    """Returns every value of `variable` at which `gap` may change its sign.

    Returns None if those values have no closed form in terms of the `known` symbols.
    """
    if variable not in free_symbols(gap):
        return []
    if not free_symbols(gap) <= known | {variable}:
        return None
    try:
        places = _passes(gap, sp.S.Zero, variable)
    except _Unsolved:
        return None
    return [place for place in places if not place.has(sp.I, sp.zoo, sp.nan)]


def _passes(expr: sp.Expr, value: sp.Expr, x: sp.Symbol) -> list[sp.Expr]:
    """Returns the values of x at which `expr` may equal `value`, or jump over it.

    A jump can come at a pole or at the edge of the domain. The expression is inverted from the
    outside in, and `_Unsolved` is raised where no rule applies.
    """

    def inner(part: sp.Expr, *values: sp.Expr | int) -> list[sp.Expr]:
        return [place for level in values for place in _passes(part, sp.S(level), x)]

    if x not in free_symbols(expr) or value is sp.zoo:
        return []
    terms = coefficients(expr - value, x, 2) or []
    if len(terms) == 2:
        return [] if expr.is_positive and value.is_nonpositive else [-terms[0] / terms[1]]
    moving = [part for part in expr.args if x in free_symbols(part)]
    fixed = [part for part in expr.args if x not in free_symbols(part)]
    if len(moving) == 1:
        (part,) = moving
        if expr.is_Add:
            return inner(part, value - sp.Add(*fixed))
        if expr.is_Mul:
            return inner(part, value / sp.Mul(*fixed))
        if expr.is_Pow and part is expr.base:
            root = abs(value) ** (1 / expr.exp)
            return inner(part, 0, root, -root)
        if expr.is_Pow:
            return inner(part, sp.log(value) / sp.log(expr.base))
        if isinstance(expr, sp.exp | expm1):
            return inner(part, sp.log(value) if isinstance(expr, sp.exp) else log1p(value))
        if isinstance(expr, sp.log):
            return inner(part, 0, sp.exp(value))
        if isinstance(expr, log1p):
            return inner(part, -1, expm1(value))
        if isinstance(expr, sp.Abs):
            return inner(part, value, -value)
    if isinstance(expr, sp.Min | sp.Max) or (expr.is_Mul and value == 0):
        return [place for part in moving for place in inner(part, value)]
    if len(terms) == 3:
        return _quadratic_roots(*terms)
    numerator, denominator = (expr - value).as_numer_denom()
    if x not in free_symbols(denominator):
        raise _Unsolved
    return inner(numerator, 0) + inner(denominator, 0)


def _quadratic_roots(c: sp.Expr, b: sp.Expr, a: sp.Expr) -> list[sp.Expr]:
    """Returns the roots of a x**2 + b x + c, in the form that does not suffer cancellation.

    The second root is still right if `a` is 0. A negative discriminant is taken as 0.
    """
    spread = sp.sqrt(sp.Max(b**2 - 4 * a * c, 0))
    q = -(b + when(b < 0, -1, 1) * spread) / 2
    return [q / a, c / q]
