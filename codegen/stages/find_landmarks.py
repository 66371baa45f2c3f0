"""Finds landmarks: the peaks, steps, windows and singular points that a driver's nodes could miss.

However narrow a peak is, its logarithm varies gently. So each landmark is a root of a well-behaved
function, such as the slope of an exponent, which is here called a sign function. The roots are
found in closed form where possible, and otherwise at run time by drivers/survey.h.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p
from sympy.core.relational import Relational

from ..declare.equations import Better, Equation, Flow, Quadrature
from ..declare.find_changes import locate
from ..declare.scaled import provided_zero
from ..declare.symbols import Entry, Named, free_symbols
from ..declare.tables import Table
from .stabilise import stabilise

# The size of an argument at which an exponential has fallen to 4e-18, and a sigmoid is level.
SPENT = 40
MOST_WRITTEN_TERMS = 64  # the longest sum whose terms are all searched for landmarks
# The functions that change abruptly if their argument passes quickly between -SPENT and SPENT.
LEVELLING = sp.exp, expm1, sp.tanh, sp.erf, sp.erfc, sp.atan, sp.sinh, sp.cosh
PERIODIC = sp.sin, sp.cos, sp.tan
# The kinds of expression that may have a jump or a kink.
CHANGING = Relational, sp.Min, sp.Max, sp.Abs, sp.floor, sp.ceiling, sp.Mod, Entry


class Sign(NamedTuple):
    """A function whose sign changes at a landmark."""

    function: sp.Expr
    is_slope: bool = False  # if so, its roots are peaks, which matter only if they are narrow


class Landmarks(NamedTuple):
    """Some expressions' landmarks: places in closed form, and functions to search for roots."""

    places: list[sp.Expr]
    signs: list[Sign]  # the functions whose roots have no closed form, with the slopes last


def find_landmarks(
    expressions: Iterable[sp.Basic], x: sp.Symbol, known: set[sp.Symbol]
) -> Landmarks:
    """Returns the landmarks in x of the expressions, in terms of the `known` symbols.

    A sign function is skipped if it holds any other symbol, or an entry that depends on x.
    """
    places: set[sp.Expr] = set()
    unsolved: set[Sign] = set()
    signs = list({sign for expr in expressions for sign in _signs(expr, x)})
    for sign in signs:  # The list grows as the loop runs.
        if not free_symbols(sign.function) <= known | {x} or _is_opaque(sign.function, x):
            continue
        if (roots := locate(sign.function, x, known)) is not None:
            places.update(roots)
            continue
        if sign.function.is_positive or sign.function.is_negative:  # such as a monotone slope
            signs += [] if sign.is_slope else _turns(sign.function, x)
            continue
        unsolved.add(sign)
        # Two close roots have a turning point between them.
        if not (sign.is_slope or isinstance(sign.function, PERIODIC)):
            signs += _turns(sign.function, x)
    return Landmarks(
        sorted(map(stabilise, places), key=sp.default_sort_key),
        sorted(unsolved, key=lambda sign: (sign.is_slope, sp.default_sort_key(sign.function))),
    )


def _is_opaque(expr: sp.Expr, x: sp.Symbol) -> bool:
    """Returns whether an expression holds an entry that depends on x, such as an inner integral.

    Searching such an expression for roots could run a driver at every node.
    """
    return any(x in free_symbols(entry) for entry in expr.atoms(Entry))


@lru_cache(maxsize=1 << 14)
def slope_of(expr: sp.Expr, x: sp.Symbol) -> sp.Expr | None:
    """Returns the derivative of an expression in x, or None if it has no usable formula.

    `floor` and `ceiling` count as constants, so the result is the slope between their jumps.
    """
    if _is_opaque(expr, x):
        return None
    real = {s: sp.Dummy(s.name, real=True) for s in free_symbols(expr) if s.is_real is None}
    expr = expr.replace(Better, lambda first, _: first)
    expr = expr.replace(sp.Mod, lambda a, b: a - b * sp.floor(a / b))
    held = {step: sp.Dummy(real=True) for step in expr.atoms(Entry, sp.floor, sp.ceiling)} | real
    slope = expr.xreplace(held).diff(held.get(x, x))
    if slope.has(sp.Derivative, sp.Subs, sp.DiracDelta, sp.meijerg, sp.Integral):
        return None
    slope = stabilise(slope)
    return None if slope.has(sp.Integral) else slope.xreplace({b: a for a, b in held.items()})


def _turns(expr: sp.Expr, x: sp.Symbol) -> list[Sign]:
    """Returns the slope of `expr` as a list of one sign function, or no function if it is
    unknown.
    """
    slope = slope_of(expr, x)
    return [] if slope is None else [Sign(slope, is_slope=True)]


@lru_cache(maxsize=1 << 14)
def _signs(expr: sp.Basic, x: sp.Symbol) -> frozenset[Sign]:
    """Returns functions of x whose roots mark an expression's peaks, steps and singular points.

    The functions for all the parts of the expression are included.
    """
    if x not in free_symbols(expr):
        return frozenset()
    if isinstance(expr, Entry):
        return frozenset((*_inside_integral(expr, x), *_inside_equation(expr, x)))
    if isinstance(expr, sp.Sum | sp.Product):
        return frozenset(_of_terms(expr, x))
    top_level = (sign for sign in _top_level_signs(expr, x) if x in free_symbols(sign.function))
    return frozenset(top_level).union(*(_signs(part, x) for part in expr.args))


def _top_level_signs(expr: sp.Basic, x: sp.Symbol) -> Iterator[Sign]:
    """Yields the sign functions that come from the outermost operation of an expression."""
    if isinstance(expr, Relational | sp.Min | sp.Max):
        yield from (Sign(left - right) for left, right in combinations(expr.args, 2))
    elif isinstance(expr, sp.Mul):
        yield from _peaks(expr, x)
    elif isinstance(expr, sp.Pow):
        if x in free_symbols(expr.exp):
            yield from _levels(expr.exp * sp.log(expr.base), x)
        if _is_steep(expr) or not (expr.exp.is_integer and expr.exp.is_positive):
            yield from _vanishing(expr.base, x)
        if _is_steep(expr) and expr.base.has(*PERIODIC):  # It peaks where its base does.
            yield from (*_turns(expr.base, x), Sign(expr.exp * sp.log(expr.base**2) + 2 * SPENT))
    elif isinstance(expr, LEVELLING):
        yield from _levels(expr.args[0], x)
    elif isinstance(expr, sp.log | log1p):
        yield from _vanishing(expr.args[0] + int(isinstance(expr, log1p)), x)
    elif isinstance(expr, sp.floor | sp.ceiling | sp.Mod):
        yield Sign(sp.sin(sp.pi * expr.args[0] / (*expr.args, 1)[1], evaluate=False))
    elif isinstance(expr, sp.tan):
        yield Sign(sp.cos(expr.args[0]))
    elif isinstance(expr, sp.Function) and not isinstance(
        expr, (*PERIODIC, sp.Piecewise, provided_zero)
    ):
        for argument in (part for part in expr.args if isinstance(part, sp.Expr)):
            yield from (Sign(argument), *_levels(argument, x))


def _levels(argument: sp.Expr, x: sp.Symbol) -> list[Sign]:
    """Returns sign functions for where an argument passes -SPENT or SPENT, and where it turns."""
    return [Sign(argument - SPENT), Sign(argument + SPENT), *_turns(argument, x)]


def _vanishing(base: sp.Expr, x: sp.Symbol) -> Iterator[Sign]:
    """Yields sign functions for where the base of a power, or a logarithm's argument, is 0.

    For a sum, it also yields those for the turning points, and for where the terms in x overtake
    the constant terms.
    """
    if isinstance(base, sp.Mul | sp.Abs | Named):
        parts = base.args if base.is_Mul else base.args[:1]
        yield from (sign for part in parts for sign in _vanishing(part, x))
    elif isinstance(base, sp.Expr) and x in free_symbols(base) and not isinstance(base, sp.exp):
        yield Sign(base)
        if base.is_Add:
            fixed, moving = base.as_independent(x, as_Add=True)
            yield from _turns(base, x)
            if fixed != 0 and not fixed.could_extract_minus_sign():
                yield from [] if moving.could_extract_minus_sign() else [Sign(moving - fixed)]


def _is_steep(factor: sp.Expr) -> bool:
    """Returns whether a factor can rise or fall faster than a fourth power does."""
    if isinstance(factor, sp.Pow):
        return not (factor.exp.is_Number and abs(factor.exp) <= 4) or _is_steep(factor.base)
    return isinstance(factor, sp.exp | sp.gamma | sp.factorial | sp.cosh | sp.erfc)


def _peaks(product: sp.Mul, x: sp.Symbol) -> Iterator[Sign]:
    """Yields the slope of a product's logarithm, if several factors vary and one of them is steep.

    A rising factor and a falling one make a peak that neither has alone.
    """
    moving = [factor for factor in product.args if x in free_symbols(factor)]
    slopes = [slope for factor in moving if (slope := _log_slope(factor, x)) is not None]
    if len(slopes) > 1 and any(map(_is_steep, moving)):
        yield Sign(sp.Add(*slopes), is_slope=True)


def _log_slope(factor: sp.Expr, x: sp.Symbol) -> sp.Expr | None:
    """Returns the derivative in x of a factor's logarithm, or None if it is not usable."""
    if isinstance(factor, sp.exp):
        return slope_of(factor.exp, x)
    if factor.has(*PERIODIC, sp.Piecewise, sp.Abs, sp.Sum):
        return None
    if isinstance(factor, sp.Pow):
        return slope_of(factor.exp * sp.log(factor.base, evaluate=False), x)
    slope = slope_of(factor, x)
    return None if slope is None else slope / factor


def _of_terms(reduction: sp.Sum | sp.Product, x: sp.Symbol) -> Iterator[Sign]:
    """Yields the sign functions of each term of a short sum or product.

    If the terms are many, or their number is not known, only the first and the last are used.
    """
    *inner, (index, first, last) = reduction.limits
    term = reduction.func(reduction.function, *inner) if inner else reduction.function
    count = last - first + 1
    is_short = count.is_Integer and count <= MOST_WRITTEN_TERMS
    values = [first + k for k in range(count)] if is_short else [first, last]
    return _with_each(_signs(term, x), index, values)


def _inside_integral(entry: Entry, x: sp.Symbol) -> Iterator[Sign]:
    """Yields the sign functions in x of an inner integral, if `entry` is one.

    They are the integrand's sign functions, with the inner variable set to each finite limit, and
    to each peak that does not move with x.
    """
    if not isinstance(inner := entry.container, Quadrature):
        return
    integrand, y = inner.integrands[int(entry.position[0])], inner.variable
    slopes = [sign.function for sign in _signs(integrand, y) if sign.is_slope]
    known = set(free_symbols(integrand)) - {x}
    peaks = [place for slope in slopes for place in locate(slope, y, known) or ()]
    values = [*peaks, *(limit for limit in (inner.lower, inner.upper) if not limit.is_infinite)]
    inner_signs = (sign for sign in _signs(integrand, y) if x not in free_symbols(sign.function))
    yield from _with_each([*_signs(integrand, x), *inner_signs], y, values)


def _inside_equation(entry: Entry, x: sp.Symbol) -> Iterator[Sign]:
    """Yields sign functions for the jumps and kinks in x that a solution gets from its equation."""
    if not isinstance(equation := entry.container, Equation):
        return
    for part in (*equation.inside, *equation.outside):
        if isinstance(part, Flow):
            part = sp.Tuple(part.rate, part.time_factor, *part.earns.values())
        elif isinstance(part, Table):
            part = sp.Tuple(*(value for cells in part.cells for value in cells.values.values()))
        for change in sp.S(part).atoms(*CHANGING):
            if free_symbols(change).isdisjoint(equation.variables):
                yield from _signs(change, x)


def _with_each(signs: Iterable[Sign], index: sp.Symbol, values: list[sp.Expr]) -> Iterator[Sign]:
    """Yields each sign function with each of the `values` in place of `index`.

    Functions that become infinite, undefined or complex are dropped.
    """
    for sign in signs:
        for function in {sign.function.xreplace({index: value}) for value in values}:
            if not function.has(sp.nan, sp.zoo, sp.oo, -sp.oo, sp.I):
                yield Sign(function, sign.is_slope)
        if index not in free_symbols(sign.function):
            yield sign
