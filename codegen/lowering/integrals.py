"""Defines the lowering rule for integrals, and the search for landmarks that equations also use.

A landmark is a place at which a function has a peak, a step or a singular point (see
stages/find_landmarks.py). A cut is a place at which a driver splits its range.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import sympy as sp

from ..declare.equations import Quadrature
from ..declare.find_changes import find_changes
from ..declare.kernels import Guard
from ..declare.symbols import named
from ..declare.tables import Table
from ..stages.anchor import anchored
from ..stages.cancel_constants import with_second_forms
from ..stages.find_landmarks import Landmarks, Sign, find_landmarks
from ..stages.prove_smooth import SMOOTH_ROUNDING, QuickForms, quick_forms
from .containers import Solution, packed, refuse_inexact, solve, total_size, write
from .control import share_loops
from .program import Type, Value
from .scope import Scope, lowers

MOST_LANDMARKS = 5000  # that one search can return; it must match the limit in drivers/survey.h


class Cuts(NamedTuple):
    """The places at which a driver splits its range, as an array and its length `total`."""

    places: Value
    total: Value
    reach: Value  # the distance from 0 within which the search missed no landmark


def surveyed(
    scope: Scope,
    expressions: Sequence[sp.Basic],
    x: sp.Symbol,
    limits: Sequence[Value],
    known: Sequence[sp.Expr] = (),
) -> Cuts:
    """Returns the cuts for a range of x: the `known` places, and the expressions' landmarks.

    Landmarks with no closed form are sought at run time between the `limits`, by the driver
    `survey`.
    """
    builder = scope.builder
    places, signs = find_landmarks(expressions, x, set(scope.values) - {x})
    # Each place is used in two forms: the plain one is more exact, but the guarded one stays in
    # the range of a double.
    if scope.guard is Guard.EXTREMES:
        places += map(scope.guarded, list(places))
    cuts = packed(scope, list(dict.fromkeys([*known, *places])), "cuts")
    if not signs:
        return Cuts(*cuts, builder.lanes(float("inf")))
    search = _search(scope, signs, x)
    survey_results = builder.buffer(builder.add(cuts[1], MOST_LANDMARKS + 2), "landmarks")
    builder.comment("Search for the other landmarks")
    builder.call(
        "survey", builder.work, *search, *limits, *cuts, survey_results, writes=survey_results
    )
    survey_results = builder.ready(survey_results)
    total = builder.operation("highest", Type.WHOLE, builder.load(survey_results, 0))
    return Cuts(
        builder.operation("offset", Type.REALS, survey_results, 2),
        total,
        builder.load(survey_results, 1),
    )


def announce(scope: Scope, landmarks: Landmarks, x: sp.Symbol) -> None:
    """Adds a call that passes a curve's landmarks to the drivers of the kernel that uses it."""
    operands = *_search(scope, landmarks.signs, x), *packed(scope, landmarks.places, "landmarks")
    scope.builder.call("announce", scope.builder.work, *operands, writes=scope.builder.work)


def _search(scope: Scope, signs: list[Sign], x: sp.Symbol) -> tuple[Value, int, int]:
    """Returns the operands that describe a run-time search for the roots of the `signs`.

    They are a callback for the functions and their errors, the number of functions, and the number
    of those functions that are not slopes.
    """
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
    """Returns an equation's horizon, the array of its cuts, and the number of cuts.

    The cuts are the `changes`, and under a guard also the expressions' landmarks. The horizon is
    NaN where the search for landmarks stopped short of it.
    """
    builder, end = scope.builder, scope.lanes(scope.guarded(horizon))
    if not scope.guard:
        return end, *packed(scope, changes, "changes")
    places, total, reach = surveyed(scope, expressions, time, [builder.lanes(0), end], changes)
    falls_short = builder.operation("less", Type.MASK, reach, end)
    return builder.choose(falls_short, float("nan"), end), places, total


def try_quick_forms(
    scope: Scope, expressions: Sequence[sp.Expr], x: sp.Symbol, lower: sp.Expr, upper: sp.Expr
) -> tuple[QuickForms, Value] | None:
    """Returns the quick forms of some functions of x, and the upper limit to use with them.

    That limit is NaN for the parameter sets that are too rough, so that the driver spends no time
    on those sets. The check of roughness is also added to `scope.verdicts`. Returns None if the
    kernel may not use quick forms here, or if the functions have none.
    """
    builder = scope.builder
    if scope.verdicts is None or builder.block is not builder.top:
        return None
    if not (quick := quick_forms(expressions, x, lower, upper)):
        return None
    builder.comment("Check that it is smooth enough to need no search for peaks")
    roughness = scope.lanes(named("roughness", quick.roughness))
    is_smooth = builder.operation("at_most", Type.MASK, roughness, builder.lanes(1))
    scope.verdicts.append(verdict := builder.choose(is_smooth, 0, float("nan")))
    return quick, builder.add(scope.lanes(upper), verdict)


@lowers(Quadrature)
def _quadrature(scope: Scope, quadrature: Quadrature) -> Solution:
    """Lowers integrals with the same limits to one call of a quadrature driver.

    Quick forms are used where possible. Otherwise a guarded integral is split at its landmarks and
    anchored to them, and an unguarded one only where it changes form. An infinite range is always
    guarded.
    """
    refuse_inexact([quadrature.lower, quadrature.upper], "the limit of an integral")
    if tables := [x for x in quadrature.integrands if isinstance(x, Table)]:
        return _quadrature_of_tables(scope, quadrature, tables)
    is_endless = quadrature.lower.is_infinite or quadrature.upper.is_infinite
    if is_endless and not scope.guard:
        scope = replace(scope, guard=Guard.LOGARITHMS)
    x, integrands = quadrature.variable, list(quadrature.integrands)
    if quick_and_limit := try_quick_forms(scope, integrands, x, quadrature.lower, quadrature.upper):
        return _quick_quadrature(scope, quadrature, *quick_and_limit)
    if scope.guard:
        forms = map(with_second_forms, integrands)
        integrands = [anchored(f, x, *_anchor_symbols(x), scope.guard) for f in forms]
    errors = list(map(scope.error, integrands))
    errors = errors if scope.guard or any(error != 0 for error in errors) else []
    closure = _integrands(scope, x, integrands, errors)
    limits = scope.lanes(quadrature.lower), scope.lanes(quadrature.upper)
    if scope.guard:
        cuts = surveyed(scope, quadrature.integrands, x, limits)
        return _integrate(scope, "integrate_anchored", closure, integrands, errors, *limits, *cuts)
    changes = packed(scope, find_changes(integrands, x, quadrature.free_symbols), "cuts")
    return _integrate(scope, "integrate", closure, integrands, errors, *limits, *changes)


def _quadrature_of_tables(scope: Scope, quadrature: Quadrature, tables: list[Table]) -> Solution:
    """Integrates every entry of some tables, whose sizes may be known only at run time.

    The entries' errors are integrated too, and added to the errors of the quadrature.
    """
    builder, x, count = scope.builder, quadrature.variable, total_size(scope, tables)
    errors = [table.mapped("{}_errors", scope.error) for table in tables]
    closure, double_count = _integrands(scope, x, [*tables], [*errors]), builder.multiply(2, count)
    values = [sp.S(f) for table in tables for cells in table.cells for f in cells.values.values()]
    changes = packed(scope, find_changes(values, x, quadrature.free_symbols), "cuts")
    span = scope.lanes(quadrature.lower), scope.lanes(quadrature.upper), *changes
    operands = closure, double_count, count, not builder.in_callback, *span
    solution = solve(scope, "integrate", double_count, *operands, label="integrals")
    with builder.loop("k", 0, count) as k:
        error = builder.function("magnitude", builder.load(solution.buffer, builder.add(count, k)))
        builder.store(solution.buffer, builder.add(double_count, k), error, "+")
    return solution


def _quick_quadrature(
    scope: Scope, quadrature: Quadrature, quick: QuickForms, upper: Value
) -> Solution:
    """Integrates the quick forms of the integrands up to `upper`, with no search for landmarks.

    If nothing in the integrands can cancel, their rounding errors are not computed, and a relative
    error of `SMOOTH_ROUNDING` is added instead.
    """
    builder, x = scope.builder, quadrature.variable
    integrands = [quick.forms[integrand] for integrand in quadrature.integrands]
    errors = list(map(scope.error, integrands)) if quick.may_cancel else []
    closure = _integrands(scope, x, integrands, errors)
    changes = find_changes(quadrature.integrands, x, quadrature.free_symbols)
    span = scope.lanes(quadrature.lower), upper, *packed(scope, changes, "cuts")
    solution = _integrate(scope, "integrate", closure, integrands, errors, *span)
    for k in range(0 if errors else len(integrands)):
        size = builder.function("magnitude", builder.load(solution.buffer, k))
        rounding = builder.multiply(size, SMOOTH_ROUNDING)
        builder.store(solution.buffer, builder.add(solution.size, k), rounding, "+")
    return solution


def _anchor_symbols(x: sp.Symbol) -> tuple[sp.Symbol, sp.Symbol]:
    """Returns the symbols for a node's anchor and offset, which `integrate_anchored` provides."""
    return sp.Symbol(f"{x.name} anchor", real=True), sp.Symbol(f"{x.name} offset", real=True)


def _integrands(
    scope: Scope, x: sp.Symbol, integrands: list[sp.Expr], errors: list[sp.Expr]
) -> Value:
    """Returns the callback that computes the integrands at a block of nodes, and their errors."""
    builder = scope.builder
    with builder.callback("integrands", takes_blocks=True) as (closure, node, out):
        values = {x: builder.with_logarithm(node, x.name)}
        values |= {y: builder.load(node, 2 + k, y.name) for k, y in enumerate(_anchor_symbols(x))}
        share_loops(inner := scope.binding(values), integrands)
        write(inner, out, [*integrands, *errors])
    return closure


def _integrate(
    scope: Scope,
    driver: str,
    closure: Value,
    integrands: list[sp.Expr],
    errors: list[sp.Expr],
    *span: Value,
) -> Solution:
    """Calls a quadrature driver on a callback, and returns the solution.

    The integrands' `errors` are integrated too, and added to the errors of the quadrature. `span`
    holds the limits and the cuts.
    """
    builder, count = scope.builder, len(integrands) + len(errors)
    operands = closure, count, len(integrands), not builder.in_callback
    solution = solve(scope, driver, builder.literal(count), *operands, *span, label="integrals")
    for k in range(len(errors)):
        error = builder.function("magnitude", builder.load(solution.buffer, len(integrands) + k))
        builder.store(solution.buffer, count + k, error, "+")
    return solution
