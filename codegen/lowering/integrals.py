"""The rule for integrals, and the search for landmarks that it shares with the equations."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from ..declare.equations import Quadrature
from ..declare.find_changes import find_changes
from ..declare.kernels import Guard
from ..stages.anchor import anchored
from ..stages.cancel_constants import with_second_forms
from ..stages.find_landmarks import Landmarks, Sign, find_landmarks
from .containers import Solution, packed, refuse_inexact, solve, write
from .control import share_loops
from .program import Type, Value
from .scope import Scope, lowers

MOST_FOUND = 5000  # as in drivers/survey.h


class Cuts(NamedTuple):
    places: Value
    total: Value
    reach: Value  # how far from zero the search was complete


def surveyed(
    scope: Scope,
    expressions: Sequence[sp.Basic],
    x: sp.Symbol,
    limits: Sequence[Value],
    known: Sequence[sp.Expr] = (),
) -> Cuts:
    """The `known` places, and the landmarks of the expressions between the limits."""
    builder = scope.builder
    places, signs = find_landmarks(expressions, x, set(scope.values) - {x})
    if scope.guard is Guard.EXTREMES:  # one form is the more exact, and the other stays in range
        places += map(scope.guarded, list(places))
    cuts = packed(scope, list(dict.fromkeys([*known, *places])), "cuts")
    if not signs:
        return Cuts(*cuts, builder.lanes(float("inf")))
    search = _search(scope, signs, x)
    found = builder.buffer(builder.add(cuts[1], MOST_FOUND + 2), "landmarks")
    builder.comment("Search for the other landmarks")
    builder.call("survey", builder.work, *search, *limits, *cuts, found, writes=found)
    found = builder.ready(found)
    total = builder.operation("highest", Type.WHOLE, builder.load(found, 0))
    return Cuts(builder.operation("offset", Type.REALS, found, 2), total, builder.load(found, 1))


def announce(scope: Scope, landmarks: Landmarks, x: sp.Symbol) -> None:
    """Tells the drivers of whatever kernel a curve is plugged into."""
    operands = *_search(scope, landmarks.signs, x), *packed(scope, landmarks.places, "landmarks")
    scope.builder.call("announce", scope.builder.work, *operands, writes=scope.builder.work)


def _search(scope: Scope, signs: list[Sign], x: sp.Symbol) -> tuple[Value, int, int]:
    functions = [scope.guarded(sign.function) for sign in signs]
    with scope.builder.callback("signs", takes_blocks=True) as (closure, node, out):
        inner = scope.binding({x: scope.builder.load(node, 0, x.name)})
        write(inner, out, [*functions, *map(scope.error, functions)])
    return closure, len(signs), sum(not sign.is_slope for sign in signs)


def surveyed_horizon(
    scope: Scope,
    expressions: Sequence[sp.Basic],
    time: sp.Symbol,
    horizon: sp.Expr,
    changes: Sequence[sp.Expr],
) -> tuple[Value, Value, Value]:
    """An equation's horizon and cuts. The horizon is NaN if the search fell short of it."""
    builder, end = scope.builder, scope.lanes(scope.guarded(horizon))
    if not scope.guard:
        return end, *packed(scope, changes, "changes")
    places, total, reach = surveyed(scope, expressions, time, [builder.lanes(0), end], changes)
    falls_short = builder.operation("less", Type.MASK, reach, end)
    return builder.choose(falls_short, float("nan"), end), places, total


@lowers(Quadrature)
def _quadrature(scope: Scope, quadrature: Quadrature) -> Solution:
    refuse_inexact([quadrature.lower, quadrature.upper], "the limit of an integral")
    is_endless = quadrature.lower.is_infinite or quadrature.upper.is_infinite
    if is_endless and not scope.guard:
        scope = replace(scope, guard=Guard.LOGARITHMS)
    builder, x, integrands = scope.builder, quadrature.variable, list(quadrature.integrands)
    beside = [sp.Symbol(f"{x.name} {name}", real=True) for name in ("anchor", "offset")]
    if scope.guard:
        forms = map(with_second_forms, integrands)
        integrands = [anchored(f, x, beside[0], beside[1], scope.guard) for f in forms]
    # The errors of what is computed inside an integrand are integrated beside it.
    inherited = list(map(scope.error, integrands))
    inherited = inherited if scope.guard or any(error != 0 for error in inherited) else []
    count = len(integrands) + len(inherited)
    with builder.callback("integrands", takes_blocks=True) as (closure, node, out):
        values = {x: builder.with_logarithm(node, x.name)}
        values |= {y: builder.load(node, 2 + k, y.name) for k, y in enumerate(beside)}
        share_loops(inner := scope.binding(values), integrands)
        write(inner, out, [*integrands, *inherited])
    limits = scope.lanes(quadrature.lower), scope.lanes(quadrature.upper)
    cuts: tuple[Value, ...]
    if scope.guard:
        driver, cuts = "integrate_anchored", surveyed(scope, quadrature.integrands, x, limits)
    else:
        changes = find_changes(integrands, x, quadrature.free_symbols)
        driver, cuts = "integrate", packed(scope, changes, "cuts")
    operands = closure, count, len(integrands), not builder.in_callback, *limits
    solution = solve(scope, driver, builder.literal(count), *operands, *cuts, label="integrals")
    for k in range(len(inherited)):
        error = builder.function("magnitude", builder.load(solution.buffer, len(integrands) + k))
        builder.store(solution.buffer, count + k, error, "+")
    return solution
