"""Gives a notation to each entry of an equation's solution, and the lines that define it.

`solution` has a rule for each kind of equation. Throughout, `case` is the `Specialiser` of the call
that is being shown.
"""

import math
from collections import defaultdict
from functools import singledispatch

import sympy as sp

from ..declare import (
    Array,
    BackwardEquation,
    ConvolutionChain,
    KolmogorovSystem,
    RenewalEquation,
    Resolvent,
    RunningIntegrals,
    Table,
    indices,
)
from .algebra import integrated
from .notation import Integrated, Line, Ref
from .specialise import Scope, Specialiser
from .tables import table_entry

MOST_STATES = 12  # the most states for which each state's equation is written out
MOST_FLOWS = 60  # the most transitions that are written out in those equations
# Stands for the unknowns of an equation. A scope maps it to their printed name and variable.
_UNKNOWNS = Array("unknowns")
i, j = indices("i j")


@singledispatch
def solution(
    equation: sp.Dummy, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation for the entry at `position` of an equation or a table.

    The lines that define the notation are registered with `case`, which prints them if it is used.
    """
    raise TypeError(f"there is no notation for {type(equation).__name__}")


solution.register(Table, table_entry)


@solution.register(KolmogorovSystem)
def _forward(
    system: KolmogorovSystem, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation for a Kolmogorov system's entry: a probability `p`, or a reward."""
    (k,), horizon = position, case.of(system.horizon, scope)
    time = case.values.variable(system.time.name, sp.S.Zero, horizon)
    inner = scope | {system.time: time, _UNKNOWNS: Ref("p", (), [time])}
    small = _is_small(system, case, inner)
    case.define("p", None, lambda: _equations(system, case, inner, small))
    if not (k.is_Integer and k < len(system.rewards)):
        return Ref("p", [k - len(system.rewards)], [horizon])
    name, weight = list(system.rewards.items())[k]
    earned = sp.S.Zero
    for flow in (flow for flow in system.flows if name in flow.earns):
        term = _UNKNOWNS[flow.source] * flow.rate * flow.time_factor * flow.earns[name]
        earned += case.total(term, flow.over, inner, MOST_FLOWS if small else 1)
    if small:
        earned = _collected(earned)
    if (earned := earned * case.of(weight.at(system.time), inner)) == 0:
        return earned
    total = integrated(earned, time, sp.S.Zero, horizon)
    return case.name(f"reward[{name}]", [], list(scope.values()), total)


def _is_small(system: KolmogorovSystem, case: Specialiser, scope: Scope) -> bool:
    """Returns whether a Kolmogorov system has few enough states and flows to be written out."""
    if case.of(system.states, scope) > MOST_STATES:
        return False
    scopes_by_flow = [case.written_out(flow.over, scope) for flow in system.flows]
    return (
        sum(math.inf if scopes is None else len(scopes) for scopes in scopes_by_flow) <= MOST_FLOWS
    )


def _collected(total: sp.Expr) -> sp.Expr:
    """Returns a sum with its terms collected, so that each state's probability `p` occurs once."""
    by_state = defaultdict(list)
    for term in sp.Add.make_args(total):
        probabilities = [x for x in sp.Mul.make_args(term) if isinstance(x, Ref) and x.name == "p"]
        by_state[sp.Mul(*probabilities)].append(term / sp.Mul(*probabilities))
    return sp.Add(*(chance * sp.Add(*terms) for chance, terms in by_state.items()))


def _equations(
    system: KolmogorovSystem, case: Specialiser, scope: Scope, small: bool
) -> list[Line]:
    """Returns the lines of a Kolmogorov system: its flows by name, and its starting probabilities.

    Flows that earn a reward are not listed. A `small` system also gets the forward equation of each
    state.
    """
    time, most = scope[system.time], MOST_STATES if small else 1
    lines = [
        Line(_chance(flow.source, case, inner), rate, spans, flow=flow.name, target=target)
        for flow in system.flows
        if not flow.earns
        for inner, spans in case.unroll(flow.over, scope, MOST_FLOWS if small else 1)
        if (rate := case.of(flow.rate * flow.time_factor, inner)) != 0
        for target in [None if flow.target is None else _chance(flow.target, case, inner)]
    ]
    if not small:
        starts = (
            Line(Ref("p", [case.of(state, inner)], [0]), chance, spans)
            for cells in system.start.cells
            for inner, spans in case.unroll(cells.over, scope, 1)
            for (state,), value in cells.values.items()
            if (chance := case.of(value, inner)) != 0
        )
        return [*lines, *starts]
    generator = system.generator()
    state_scopes = [inner for inner, _ in case.unroll([(j, system.states)], scope, most)]
    for inner in state_scopes:
        slope = case.total(_UNKNOWNS[i] * generator[i, j], [(i, system.states)], inner, most)
        lines.append(Line(Ref("p'", [inner[j]], [time]), slope))
    return lines + [Line(Ref("p", [x[j]], [0]), case.of(system.start[j], x)) for x in state_scopes]


def _chance(state: sp.Expr, case: Specialiser, scope: Scope) -> Ref:
    """Returns the notation `p[state]` for the probability of a state."""
    return Ref("p", [case.of(state, scope)])


@solution.register(Resolvent)
def _resolvent(
    resolvent: Resolvent, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation `P[j](s)` for a resolvent's entry, and defines its linear equations."""

    def lines() -> list[Line]:
        s, (count,) = case.values.variable("s"), resolvent.start.shape
        inner, term = {_UNKNOWNS: Ref("P", (), [s])}, _UNKNOWNS[i] * resolvent.matrix[i, j]
        return [
            Line(
                s * Ref("P", [state_scope[j]], [s]),
                case.of(resolvent.start[j], state_scope)
                + case.total(term, [(i, count)], state_scope, MOST_STATES),
                spans,
            )
            for state_scope, spans in case.unroll([(j, count)], inner, MOST_STATES)
        ]

    case.define("P", None, lines)
    return Ref("P", position, [case.of(resolvent.s, scope)])


@solution.register(BackwardEquation)
def _backward(
    equation: BackwardEquation, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation for a backward equation's entry: a value `V_NAME`, or a switch time."""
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
            Line(Ref(left, [state_scope[j]], [at]), case.of(right[j], state_scope), spans)
            for left, at, right in (
                (f"{name}'", time, equation.slopes),
                (name, 0, equation.initial),
            )
            for state_scope, spans in case.unroll([(j, count)], inner, MOST_STATES)
        ]

    case.define(name, None, lines)
    return Ref(name, [k], [horizon])


@solution.register(RenewalEquation)
def _renewal(
    equation: RenewalEquation, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation `g[name](time)` for a renewal equation's solution, and defines it."""
    age = case.values.variable(equation.age.name, sp.S.Zero, case.of(equation.horizon, scope))
    u, inner = case.values.variable("u"), scope | {equation.age: age}
    name, term = list(equation.forcing.items())[position[0]]
    if (forcing := case.of(term, inner)) == 0:
        return forcing
    label = sp.Symbol(name)
    convolution = Integrated(Ref("g", [label], [age - u]) * Ref("F'", (), [u]), u, sp.S.Zero, age)
    case.define("g", label, lambda: [Line(Ref("g", [label], [age]), forcing + convolution)])
    failed = 1 - equation.survival
    case.define("F", None, lambda: [Line(Ref("F", (), [age]), case.of(failed, inner))])
    return Ref("g", [label], position[1:])


@solution.register(RunningIntegrals)
def _running(
    equation: RunningIntegrals, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation `R[name](time)` for a running integral, or `R'` for its integrand."""
    u, age = case.values.variable("u"), case.values.variable(equation.age.name)
    k, time = position
    name, term = list(equation.integrands.items())[max(k, -1 - k)]
    if (
        case.of(equation.horizon, scope) == 0
        or (rate := case.of(term, scope | {equation.age: u})) == 0
    ):
        return sp.S.Zero
    label = sp.Symbol(name)
    line = Line(Ref("R", [label], [age]), Integrated(rate, u, sp.S.Zero, age))
    case.define("R", label, lambda: [line])
    return Ref("R" if k >= 0 else "R'", [label], [time])


@solution.register(ConvolutionChain)
def _chain(
    chain: ConvolutionChain, case: Specialiser, position: list[sp.Expr], scope: Scope
) -> sp.Expr:
    """Returns the notation `F[n](time)` for a convolution chain's entry, or the chain's length."""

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
