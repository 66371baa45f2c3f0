"""Integrates with mpmath, between the places at which a scan finds jumps, kinks and peaks.

The scan watches indicators, which are expressions with few values, such as conditions, that change
at those places.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import Any

import mpmath as mp
import sympy as sp
from sympy.core.relational import Relational

from .effort import EvaluationBudget, Function, GivenUp, Values

Compiler = Callable[[sp.Basic], Function]  # turns an expression into a function that evaluates it
SCANNED = 16  # the number of intervals into which the scan divides a range
MOST_HALVINGS = 12  # the most times in one integral that an inaccurate piece is halved


def integral(expr: sp.Integral, compiled: Compiler, effort: EvaluationBudget) -> Function:
    """Returns a function that evaluates an integral from the values of its free symbols."""
    *inner, (x, *limits) = expr.limits
    body = expr.func(expr.function, *inner) if inner else expr.function
    integrand, (lower, upper) = compiled(body), map(compiled, limits)
    find_cuts = cut_finder(body, x, compiled)

    def value(values: Values) -> Any:
        def at(place: Any) -> Any:
            effort.spend(4)
            try:
                return integrand(values | {x: place})
            except ZeroDivisionError:  # a node has been rounded onto a singular end
                return mp.mpf(0)

        start, end = lower(values), upper(values)
        cuts = find_cuts(values, min(start, end), max(start, end))
        total = _adaptive(at, cuts, effort.level)
        return total if start <= end else -total

    return value


def _adaptive(function: Callable[[Any], Any], cuts: list[Any], level: int) -> Any:
    """Returns the integral of a function from the first cut to the last, by adaptive bisection.

    The piece with the largest error is halved until that error is negligible, or up to
    `MOST_HALVINGS` times.
    """
    tolerance = mp.mpf(10) ** (-0.6 * mp.mp.dps)
    pieces = {ends: _piece(function, *ends, tolerance, level) for ends in pairwise(cuts)}
    for _ in range(MOST_HALVINGS if pieces else 0):
        a, b = max(pieces, key=lambda ends: pieces[ends][1])
        if not pieces[a, b][1] > tolerance * sum(abs(value) for value, _ in pieces.values()):
            break
        del pieces[a, b]
        halves = pairwise((a, (a + b) / 2 if mp.isfinite(b - a) else _outwards(a, b), b))
        pieces |= {ends: _piece(function, *ends, tolerance, level) for ends in halves}
    return mp.fsum(value for value, _ in pieces.values())


def _piece(
    function: Callable[[Any], Any], a: Any, b: Any, tolerance: Any, level: int
) -> tuple[Any, Any]:
    """Returns the integral of a function from a to b, and an estimate of its error.

    At level 0, Gauss-Legendre quadrature is used if the range is finite and the result meets the
    relative `tolerance`. Otherwise tanh-sinh quadrature is used.
    """

    def rule(method: str, degree: int, size: Any) -> tuple[Any, Any]:
        size = size or 1  # mpmath's tolerance is absolute, so the integral is brought near to 1
        value, error = mp.quad(
            lambda x: function(x) / size, [a, b], method=method, maxdegree=degree, error=True
        )
        return value * size, error * max(size, abs(value * size))

    if mp.isfinite(b - a) and not level:  # Level 1 avoids Gauss, which may miss a peak at an end.
        value, error = rule("gauss-legendre", 4, abs(rule("gauss-legendre", 1, 1)[0]))
        if error <= tolerance * abs(value):
            return value, error
    return rule("tanh-sinh", 6 + level, abs(rule("tanh-sinh", 2, 1)[0]))


def _outwards(a: Any, b: Any) -> Any:
    """Returns the place at which to split an infinite range: far from its finite end, or else 0."""
    if mp.isinf(a) and mp.isinf(b):
        return mp.mpf(0)
    return a + 30 * (abs(a) + 1) if mp.isinf(b) else b - 30 * (abs(b) + 1)


def _between(a: Any, b: Any, share: Any) -> Any:
    """Returns the place at a fraction `share` of the way from a to b.

    An infinite range is covered on an exponential scale.
    """
    if mp.isfinite(b - a):
        return a + (b - a) * share
    if mp.isinf(a) and mp.isinf(b):
        return mp.sinh(60 * (share - 0.5))
    return a + mp.exp(60 * (share - 0.5)) if mp.isinf(b) else b - mp.exp(60 * (0.5 - share))


def cut_finder(
    expr: sp.Basic, x: sp.Symbol, compiled: Compiler
) -> Callable[[Values, Any, Any], list[Any]]:
    """Returns a function that lists the places at which to split a range of x for `expr`.

    The function takes the symbols' values and the range's two ends. It returns, in order, the ends
    and each jump, kink or peak that the scan finds between them.
    """
    indicators = [
        (indicator, compiled(indicator)) for indicator in dict.fromkeys(_indicators(expr, x))
    ]

    def cuts(values: Values, a: Any, b: Any) -> list[Any]:
        places = {a, b}
        shares = [1e-12, *(k / SCANNED + 1e-3 for k in range(1, SCANNED)), 1 - 1e-12]
        scanned = [_between(a, b, mp.mpf(share)) for share in shares] if a < b else []
        computable = [
            function for indicator, function in indicators if indicator.free_symbols <= {x, *values}
        ]
        for _ in range(2):  # a narrow window shows once its middle has been found
            probes = sorted({*scanned, *places} - {a, b})
            for function in computable:
                # An indicator is skipped if it cannot be evaluated, as when it is complex.
                with suppress(GivenUp, ArithmeticError, ValueError, TypeError):
                    places.update(_changes(partial(_at, function, values, x), probes))
            if len(places) == 2:
                break
        return sorted(places)

    return cuts


def _at(function: Function, values: Values, x: sp.Symbol, place: Any) -> Any:
    """Returns the value of a function when x is at `place`, and its other symbols have `values`."""
    return function(values | {x: place})


def _indicators(expr: sp.Basic, x: sp.Symbol) -> Iterator[sp.Basic]:
    """Yields expressions in x with few values, which change where `expr` jumps, kinks or peaks."""
    for node in sp.preorder_traversal(expr):
        if not (isinstance(node, sp.Basic) and node.has(x)):
            continue
        if isinstance(node, Relational):
            yield from (node, *_rising(node.lhs - node.rhs, x))
        elif isinstance(node, sp.Min | sp.Max):
            yield from (sp.Eq(node, part, evaluate=False) for part in node.args)
        elif isinstance(node, sp.Abs | sp.sign | sp.Heaviside | sp.tanh | sp.erf | sp.erfc):
            yield sp.Gt(node.args[0], 0, evaluate=False)
        elif isinstance(node, sp.floor | sp.ceiling | sp.frac | sp.Mod):
            yield sp.floor(node.args[0] / node.args[1] if node.args[1:] else node.args[0])
        elif isinstance(node, sp.exp):
            yield from _rising(node.exp, x)
        elif isinstance(node, sp.Integral):  # a jump of its integrand may pass one of its limits
            y, *ends = node.limits[-1]
            for state in _indicators(node.function, y):
                yield from (z for end in ends if end.is_finite and (z := state.subs(y, end)).has(x))


def _rising(expr: sp.Expr, x: sp.Symbol) -> Iterator[sp.Basic]:
    """Yields the condition that an expression rises in x, unless it is known to be monotone.

    Nothing is yielded if the slope has no formula, or if the expression holds an integral or a sum.
    """
    with suppress(TypeError):
        if not expr.has(sp.Integral, sp.Sum) and (slope := expr.diff(x)).has(x):
            is_monotone = slope.is_positive or slope.is_negative or slope.has(sp.Derivative)
            yield from () if is_monotone else [sp.Gt(slope, 0, evaluate=False)]


def _changes(indicator: Callable[[Any], Any], places: list[Any]) -> Iterator[Any]:
    """Yields each place where an indicator changes between neighbouring `places`, by bisection."""
    for (low, before), (end, last) in pairwise([(place, indicator(place)) for place in places]):
        while before != last:
            high = end
            for _ in range(mp.mp.prec + 10):
                middle = (low + high) / 2
                low, high = (middle, high) if indicator(middle) == before else (low, middle)
            yield high
            low, before = high, indicator(high)
