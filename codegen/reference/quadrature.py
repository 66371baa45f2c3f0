"""Integrate with mpmath, between the places at which a scan finds jumps, kinks and peaks."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import Any

import mpmath as mp
import sympy as sp
from sympy.core.relational import Relational

from .effort import EvaluationBudget, Function, GivenUp, Values

Compiler = Callable[[sp.Basic], Function]
SCANNED = 16  # intervals, in which a change of a condition is sought
MOST_HALVINGS = 12  # of the pieces that the rules cannot integrate whole


def integral(expr: sp.Integral, compiled: Compiler, effort: EvaluationBudget) -> Function:
    """Returns the function that evaluates an integral."""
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
    """Returns the integral over all the pieces, after halving the worst while its error counts."""
    wanted = mp.mpf(10) ** (-0.6 * mp.mp.dps)
    pieces = {ends: _piece(function, *ends, wanted, level) for ends in pairwise(cuts)}
    for _ in range(MOST_HALVINGS if pieces else 0):
        a, b = max(pieces, key=lambda ends: pieces[ends][1])
        if not pieces[a, b][1] > wanted * sum(abs(value) for value, _ in pieces.values()):
            break
        del pieces[a, b]
        halves = pairwise((a, (a + b) / 2 if mp.isfinite(b - a) else _outwards(a, b), b))
        pieces |= {ends: _piece(function, *ends, wanted, level) for ends in halves}
    return mp.fsum(value for value, _ in pieces.values())


def _piece(
    function: Callable[[Any], Any], a: Any, b: Any, wanted: Any, level: int
) -> tuple[Any, Any]:
    """Returns an integral and its error: by Gauss's rule where that will do, else by tanh-sinh."""

    def rule(method: str, degree: int, size: Any) -> tuple[Any, Any]:
        size = size or 1  # mpmath's tolerance is absolute, so the integral is brought near to 1
        value, error = mp.quad(
            lambda x: function(x) / size, [a, b], method=method, maxdegree=degree, error=True
        )
        return value * size, error * max(size, abs(value * size))

    if mp.isfinite(b - a) and not level:  # Gauss may miss a peak at an end
        value, error = rule("gauss-legendre", 4, abs(rule("gauss-legendre", 1, 1)[0]))
        if error <= wanted * abs(value):
            return value, error
    return rule("tanh-sinh", 6 + level, abs(rule("tanh-sinh", 2, 1)[0]))


def _outwards(a: Any, b: Any) -> Any:
    """Returns a place far out in an infinite range."""
    if mp.isinf(a) and mp.isinf(b):
        return mp.mpf(0)
    return a + 30 * (abs(a) + 1) if mp.isinf(b) else b - 30 * (abs(b) + 1)


def _between(a: Any, b: Any, share: Any) -> Any:
    """Returns the place at a share of the way through a range, which may be infinite."""
    if mp.isfinite(b - a):
        return a + (b - a) * share
    if mp.isinf(a) and mp.isinf(b):
        return mp.sinh(60 * (share - 0.5))
    return a + mp.exp(60 * (share - 0.5)) if mp.isinf(b) else b - mp.exp(60 * (0.5 - share))


def cut_finder(
    expr: sp.Basic, x: sp.Symbol, compiled: Compiler
) -> Callable[[Values, Any, Any], list[Any]]:
    """Returns a function that lists a range's ends, and each place where a state changes."""
    states = [(state, compiled(state)) for state in dict.fromkeys(_states(expr, x))]

    def cuts(values: Values, a: Any, b: Any) -> list[Any]:
        places = {a, b}
        shares = [1e-12, *(k / SCANNED + 1e-3 for k in range(1, SCANNED)), 1 - 1e-12]
        scanned = [_between(a, b, mp.mpf(share)) for share in shares] if a < b else []
        known = [function for state, function in states if state.free_symbols <= {x, *values}]
        for _ in range(2):  # a narrow window shows once its middle has been found
            looked_at = sorted({*scanned, *places} - {a, b})
            for function in known:
                with suppress(GivenUp, ArithmeticError, ValueError, TypeError):  # such as complex
                    places.update(_changes(partial(_at, function, values, x), looked_at))
            if len(places) == 2:
                break
        return sorted(places)

    return cuts


def _at(function: Function, values: Values, x: sp.Symbol, place: Any) -> Any:
    return function(values | {x: place})


def _states(expr: sp.Basic, x: sp.Symbol) -> Iterator[sp.Basic]:
    """Yields expressions in x that take few values, and change where `expr` jumps or peaks."""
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
            for state in _states(node.function, y):
                yield from (z for end in ends if end.is_finite and (z := state.subs(y, end)).has(x))


def _rising(expr: sp.Expr, x: sp.Symbol) -> Iterator[sp.Basic]:
    """Yields the condition that an expression rises in x, if it may turn."""
    with suppress(TypeError):
        if not expr.has(sp.Integral, sp.Sum) and (slope := expr.diff(x)).has(x):
            is_monotone = slope.is_positive or slope.is_negative or slope.has(sp.Derivative)
            yield from () if is_monotone else [sp.Gt(slope, 0, evaluate=False)]


def _changes(state: Callable[[Any], Any], places: list[Any]) -> Iterator[Any]:
    """Yields each place at which the state changes between two of the places, by bisection."""
    for (low, before), (end, last) in pairwise([(place, state(place)) for place in places]):
        while before != last:
            high = end
            for _ in range(mp.mp.prec + 10):
                middle = (low + high) / 2
                low, high = (middle, high) if state(middle) == before else (low, middle)
            yield high
            low, before = high, state(high)
