"""The rule for a Kolmogorov system: describe its flows, and choose its driver."""

from functools import cache
from itertools import groupby

import sympy as sp
from sympy.core.relational import Relational

from ..declare.equations import Equation, Flow, KolmogorovSystem
from ..declare.find_changes import find_changes, locate
from ..declare.symbols import Entry, Table, bounds, named, tabulate, when
from ..errors import CannotCompile
from ..stages.bound_errors import error_bound
from .containers import Solution, packed, total_size
from .equations import callback, solve
from .program import Value
from .scope import Scope, lowers, prepare

# With the first index of its flow and that index's count, if it depends on the index.
TimeFactor = tuple[sp.Expr, tuple[sp.Symbol, sp.Expr] | None]


@lowers(KolmogorovSystem)
def _system(scope: Scope, declared: KolmogorovSystem) -> Solution:
    """Its quantities may hold other drivers' results, whose errors these drivers do not take.

    So it is solved again with each such result moved by its error, and the change counts as error.
    """
    builder = scope.builder
    inexact: dict[Entry, None] = {}

    @cache
    def prepared(expr: sp.Expr) -> sp.Expr:
        (expr,) = prepare([expr])
        entries = (entry for entry in expr.atoms(Entry) if isinstance(entry.container, Equation))
        inexact.update(dict.fromkeys(sorted(entries, key=sp.default_sort_key)))
        return expr

    system = declared.mapped(prepared)
    solution = _solve(scope, system)
    if not inexact:
        return solution
    turn = sp.Dummy("turn", integer=True)
    moved = {
        entry: entry + when(sp.Eq(turn, k), error_bound(entry, rounding=False))
        for k, entry in enumerate(inexact)
    }
    with builder.loop(turn.name, 0, len(moved)) as counter:
        other = _solve(scope.binding({turn: counter}), system.mapped(lambda x: x.xreplace(moved)))
        with builder.loop("i", 0, solution.size) as i:
            change = builder.subtract(*(builder.load(each.buffer, i) for each in (other, solution)))
            at = builder.add(solution.size, i)
            builder.store(solution.buffer, at, builder.function("magnitude", change), "+")
    return solution


def _solve(scope: Scope, system: KolmogorovSystem) -> Solution:
    builder, time = scope.builder, system.time
    middle = sp.Dummy("middle", positive=True)

    def in_piece(expr: sp.Expr) -> sp.Expr:
        """Conditions are settled in the middle of a piece, where rounding cannot flip them."""
        return expr.xreplace({c: c.xreplace({time: middle}) for c in expr.atoms(Relational)})

    changes = _changes(system)
    for flow in system.flows:
        for expr in (flow.rate, *flow.earns.values()):
            _check_constant_in_piece(in_piece(expr), time)
    unique = list(dict.fromkeys([(sp.S.One, None), *map(_time_factor, system.flows)]))
    tables = [
        tabulate("time_factors", [span], in_piece(factor)) if span else in_piece(factor)
        for factor, span in unique
    ]
    levels = [in_piece(weight.factor) for weight in system.rewards.values()]
    decays = [weight.decay for weight in system.rewards.values()]
    fading = [sp.exp(-decay * time) for decay in decays]
    weights = [level * fade for level, fade in zip(levels, fading, strict=True)]
    if len(unique) == 1 and all(level.diff(time, 2) == 0 for level in levels):
        slopes = [level.diff(time) * fade for level, fade in zip(levels, fading, strict=True)]
        driver, varying = "solve_uniformised", [*weights, *slopes, *decays]
    else:
        driver, varying = "solve_stepped", [*tables, *weights]

    first = {factor: total_size(scope, tables[:k]) for k, factor in enumerate(unique)}
    closures = (
        _describe(scope, system, first),
        callback(scope, "weights", [time, middle], varying),
    )
    states, rewards = scope.whole(system.states), len(system.rewards)
    operands = states, total_size(scope, tables), rewards, *closures, scope.real(system.start)
    span = scope.lanes(system.horizon), *packed(scope, [*changes, *system.changes], "changes")
    return solve(scope, driver, builder.add(states, rewards), *operands, *span, label=system.name)


def _changes(system: KolmogorovSystem) -> list[sp.Expr]:
    """Where the pieces end. A condition is settled once in each, so none may change inside."""
    time, known = system.time, system.free_symbols
    parts = [
        part
        for flow in system.flows
        for part in (flow.rate, flow.time_factor, *flow.earns.values())
    ]
    parts += [weight.factor for weight in system.rewards.values()]
    for test in sp.Tuple(*parts).atoms(Relational):
        if locate(test.lhs - test.rhs, time, known) is None:
            raise CannotCompile(f"cannot find when {test} changes; write it as bounds on {time}")
    return find_changes(parts, time, known)


def _check_constant_in_piece(expr: sp.Expr, time: sp.Symbol) -> None:
    tables = [entry for entry in expr.atoms(Entry) if isinstance(entry.container, Table)]
    if time in expr.xreplace({entry: sp.Dummy() for entry in tables}).free_symbols:
        raise CannotCompile(
            f"{expr} varies with {time}: give that factor as the flow's time_factor"
        )


def _time_factor(flow: Flow) -> TimeFactor:
    factor = sp.S(flow.time_factor)
    used = [bounds(span) for span in flow.over if span[0] in factor.free_symbols]
    if not used:
        return factor, None
    index, start, count = used[0]
    if len(used) > 1 or index != flow.over[0][0] or start != 0:
        raise CannotCompile(f"the time factor {factor} may depend only on its flow's first index")
    return factor, (index, count)


def _describe(scope: Scope, system: KolmogorovSystem, first: dict[TimeFactor, Value]) -> Value:
    """The callback that lists the flows of the piece around a time."""
    builder, rewards = scope.builder, list(system.rewards)

    def add(flow: Flow, inner: Scope, out: Value) -> None:
        _, span = key = _time_factor(flow)
        factor = builder.add(first[key], inner.whole(span[0]) if span else 0)
        rate = inner.real(named(f"{flow.name}_rate", flow.rate))
        source = inner.whole(named("source", flow.source))
        if flow.copies or flow.target != flow.source:
            target = inner.whole(-1 if flow.target is None else named("target", flow.target))
            operands = source, target, flow.copies, factor, builder.lanes(rate)
            builder.call("add_flow", out, *operands, writes=out)
        for name, amount in flow.earns.items():
            earned = builder.lanes(builder.multiply(rate, inner.real(named(name, amount))))
            builder.call(
                "add_earning", out, source, rewards.index(name), factor, earned, writes=out
            )

    with builder.callback("flows") as (closure, x, out):
        at_time = scope.binding({system.time: builder.load(x, 0, system.time.name)})
        for over, group in groupby(system.flows, lambda flow: flow.over):
            flows = list(group)
            names = ", ".join(dict.fromkeys(flow.name for flow in flows))
            with at_time.looping(over, heading=f"Flows: {names}") as inner:
                for flow in flows:
                    add(flow, inner, out)
    return closure
