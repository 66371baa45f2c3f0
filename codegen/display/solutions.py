"""A name for each entry of an equation's solution, and the equations that define it."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import singledispatch
from typing import TYPE_CHECKING, Any

import sympy as sp

from ..declare import (
    Array,
    BackwardEquation,
    ConvolutionChain,
    KolmogorovSystem,
    RenewalEquation,
    Resolvent,
    indices,
)
from .algebra import integrated
from .notation import Integrated, Line, Ref

if TYPE_CHECKING:
    from .specialise import Scope, Specialiser

MOST_STATES = 12  # that get an equation each
MOST_FLOWS = 60  # that are written out in those equations
_UNKNOWNS = Array("unknowns")  # a scope gives them their name and their variable
i, j = indices("i j")


@singledispatch
def solution(equation: Any, case: Specialiser, position: list[Any], scope: Scope) -> sp.Expr:
    raise TypeError(f"there is no notation for {type(equation).__name__}")


@solution.register(KolmogorovSystem)
def _forward(system: Any, case: Specialiser, position: list[Any], scope: Scope) -> sp.Expr:
    (k,), horizon = position, case.of(system.horizon, scope)
    time = case.values.variable(system.time.name, sp.S.Zero, horizon)
    inner = scope | {system.time: time, _UNKNOWNS: Ref("p", (), [time])}
    small = _is_small(system, case, inner)
    case.define("p", None, lambda: (_by_state if small else _by_flow)(system, case, inner))
    if not (k.is_Integer and k < len(system.rewards)):
        return Ref("p", [k - len(system.rewards)], [horizon])
    name, weight = list(system.rewards.items())[k]
    earned = sp.S.Zero
    for flow in (flow for flow in system.flows if name in flow.earns):
        term = _UNKNOWNS[flow.source] * flow.rate * flow.pace * flow.earns[name]
        earned += case.total(term, flow.over, inner, MOST_FLOWS if small else 1)
    if small:
        earned = _collected(earned)
    if (earned := earned * case.of(weight.at(system.time), inner)) == 0:
        return earned
    reward = Ref("R", [label := sp.Symbol(name)], list(scope.values()))
    case.define("R", label, lambda: [Line(reward, integrated(earned, time, sp.S.Zero, horizon))])
    return reward


def _is_small(system: Any, case: Specialiser, scope: Scope) -> bool:
    if case.of(system.states, scope) > MOST_STATES:
        return False
    runs = [case.written_out(flow.over, scope) for flow in system.flows]
    return sum(math.inf if own is None else len(own) for own in runs) <= MOST_FLOWS


def _collected(total: sp.Expr) -> sp.Expr:
    """One term for each state's probability."""
    by_state = defaultdict(list)
    for term in sp.Add.make_args(total):
        own = [x for x in sp.Mul.make_args(term) if isinstance(x, Ref) and x.name == "p"]
        by_state[sp.Mul(*own)].append(term / sp.Mul(*own))
    return sp.Add(*(chance * sp.Add(*terms) for chance, terms in by_state.items()))


def _starts(system: Any, case: Specialiser, scope: Scope, most: int) -> list[Line]:
    return [
        Line(Ref("p", [own[j]], [0]), case.of(system.start[j], own), spans)
        for own, spans in case.each([(j, system.states)], scope, most)
    ]


def _by_state(system: Any, case: Specialiser, scope: Scope) -> list[Line]:
    generator, time = system.generator(), scope[system.time]
    lines = []
    for own, _ in case.each([(j, system.states)], scope, MOST_STATES):
        slope = case.total(_UNKNOWNS[i] * generator[i, j], [(i, system.states)], own, MOST_STATES)
        lines.append(Line(Ref("p'", [own[j]], [time]), slope))
    return lines + _starts(system, case, scope, MOST_STATES)


def _by_flow(system: Any, case: Specialiser, scope: Scope) -> list[Line]:
    """Each flow as what it adds to the slopes of the states at its two ends."""
    lines, time = [], scope[system.time]
    for flow in system.flows:
        if flow.source == flow.target and not flow.copies:
            continue
        moved = _UNKNOWNS[flow.source] * flow.rate * flow.pace
        ends = [(flow.target, 1)] * (flow.target is not None) + [(flow.source, -1)] * (
            not flow.copies
        )
        for own, spans in case.each(flow.over, scope, 1):
            if (flux := case.of(moved, own)) != 0:
                case.hints.setdefault(flux, "flow")
                lines += [
                    Line(Ref("p'", [case.of(end, own)], [time]), sign * flux, spans, adds=True)
                    for end, sign in ends
                ]
    return lines + _starts(system, case, scope, 1)


@solution.register(Resolvent)
def _resolvent(resolvent: Any, case: Specialiser, position: list[Any], scope: Scope) -> sp.Expr:
    def lines() -> list[Line]:
        s, (count,) = case.values.variable("s"), resolvent.start.shape
        inner, term = {_UNKNOWNS: Ref("P", (), [s])}, _UNKNOWNS[i] * resolvent.matrix[i, j]
        return [
            Line(
                s * Ref("P", [own[j]], [s]),
                case.of(resolvent.start[j], own) + case.total(term, [(i, count)], own, MOST_STATES),
                spans,
            )
            for own, spans in case.each([(j, count)], inner, MOST_STATES)
        ]

    case.define("P", None, lines)
    return Ref("P", position, [case.of(resolvent.s, scope)])


@solution.register(BackwardEquation)
def _backward(equation: Any, case: Specialiser, position: list[Any], scope: Scope) -> sp.Expr:
    (k,), (count,) = position, equation.values.shape
    horizon, name = case.of(equation.horizon, scope), f"V_{equation.name}"
    if (switch := k - case.of(count, scope)).is_Integer and switch >= 0:
        return Ref("switch_time", [switch])
    if horizon == 0:
        return case.of(equation.initial[j], scope | {j: k})

    def lines() -> list[Line]:
        time = case.values.variable(equation.time.name, sp.S.Zero, horizon)
        inner = scope | {equation.time: time, equation.values: Ref(name, (), [time])}
        return [
            Line(Ref(left, [own[j]], [at]), case.of(right[j], own), spans)
            for left, at, right in (
                (f"{name}'", time, equation.slopes),
                (name, 0, equation.initial),
            )
            for own, spans in case.each([(j, count)], inner, MOST_STATES)
        ]

    case.define(name, None, lines)
    return Ref(name, [k], [horizon])


@solution.register(RenewalEquation)
def _renewal(equation: Any, case: Specialiser, position: list[Any], scope: Scope) -> sp.Expr:
    age = case.values.variable(equation.age.name, sp.S.Zero, case.of(equation.horizon, scope))
    u, inner = case.values.variable("u"), scope | {equation.age: age}
    name, term = list(equation.forcing.items())[position[0]]
    if (forcing := case.of(term, inner)) == 0:
        return forcing
    label = sp.Symbol(name)
    again = Integrated(Ref("g", [label], [age - u]) * Ref("F'", (), [u]), u, sp.S.Zero, age)
    case.define("g", label, lambda: [Line(Ref("g", [label], [age]), forcing + again)])
    failed = 1 - equation.survival
    case.define("F", None, lambda: [Line(Ref("F", (), [age]), case.of(failed, inner))])
    return Ref("g", [label], position[1:])


@solution.register(ConvolutionChain)
def _chain(chain: Any, case: Specialiser, position: list[Any], scope: Scope) -> sp.Expr:
    def lines() -> list[Line]:
        time, n, u = map(case.values.variable, (chain.time.name, "n", "u"))
        gap = case.of(chain.gap, scope | {chain.time: time, chain.number: n})
        step = Ref("F", [n - 1], [time - u]) * Ref("G'", [n], [u])
        return [
            Line(Ref("F", [1], [time]), Ref("G", [1], [time])),
            Line(Ref("F", [n], [time]), Integrated(step, u, sp.S.Zero, time), [(n, sp.S(2), last)]),
            Line(Ref("G", [n], [time]), gap),
        ]

    last = Ref("chain_length")
    case.define("F", None, lines)
    return Ref("F", position[:1], position[1:]) if position else last
