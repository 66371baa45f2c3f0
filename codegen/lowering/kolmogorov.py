"""Defines the lowering rule for a Kolmogorov system: splits its time, and chooses its driver.

A piece is an interval of time within which no condition in the system changes.
"""

from functools import cache

import sympy as sp
from sympy.core.relational import Relational

from ..declare.equations import Equation, KolmogorovSystem
from ..declare.find_changes import find_changes, locate
from ..declare.symbols import Entry, free_symbols, when
from ..declare.tables import Table, tabulate
from ..errors import CannotCompile
from ..stages.bound_errors import error_bound
from .containers import Solution, packed, solve, total_size, write
from .equations import callback
from .flows import describe_flows, time_factor
from .integrals import surveyed_horizon, try_quick_forms
from .program import Type, Value
from .scope import Scope, lowers, prepare


@lowers(KolmogorovSystem)
def _system(scope: Scope, declared: KolmogorovSystem) -> Solution:
    """Lowers a Kolmogorov system, and returns its solution.

    The system's inputs may hold the results of other drivers, whose errors the Kolmogorov drivers
    cannot carry. So the system is solved again with each such result moved by its error, and the
    change in the solution is added to the solution's error.
    """
    builder = scope.builder
    inexact: dict[Entry, None] = {}

    @cache
    def prepared(expr: sp.Expr) -> sp.Expr:
        """Returns an input ready for lowering, and notes the drivers' results that it holds."""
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
        perturbed = _solve(
            scope.binding({turn: counter}), system.mapped(lambda x: x.xreplace(moved))
        )
        with builder.loop("i", 0, solution.size) as i:
            change = builder.subtract(
                *(builder.load(result.buffer, i) for result in (perturbed, solution))
            )
            at = builder.add(solution.size, i)
            builder.store(solution.buffer, at, builder.function("magnitude", change), "+")
    return solution


def _solve(scope: Scope, system: KolmogorovSystem) -> Solution:
    """Calls the driver that suits a prepared system, and returns the solution.

    A guarded system goes to `solve_any`, which also copes with stiffness. An unguarded one is
    solved by uniformisation if it has no time factors and its weights are linear in time but for
    their decay, and otherwise by `solve_ageing`.
    """
    builder, time = scope.builder, system.time
    middle = sp.Dummy("middle", positive=True)
    parts = _parts(system)
    varying = [x for x in dict.fromkeys(map(sp.S, parts)) if time in free_symbols(x)]
    quick_and_limit = (
        try_quick_forms(scope, varying, time, sp.S.Zero, system.horizon) if varying else None
    )
    quick = quick_and_limit[0].forms if quick_and_limit else {}

    def in_piece(expr: sp.Expr) -> sp.Expr:
        """Returns the quick or guarded form of `expr`, with its conditions tested at `middle`.

        In the middle of a piece, rounding cannot flip a condition.
        """
        tests = {c: c.xreplace({time: middle}) for c in expr.atoms(Relational)}
        return quick[expr].xreplace(tests) if expr in quick else scope.guarded(expr.xreplace(tests))

    changes = [*_changes(system, parts), *system.changes]
    for flow in system.flows:
        for expr in (flow.rate, *flow.earns.values()):
            _check_constant_in_piece(in_piece(expr), time)
    time_factors = list(dict.fromkeys([(sp.S.One, None), *map(time_factor, system.flows)]))
    tables = [
        tabulate("time_factors", [span], in_piece(factor)) if span else in_piece(factor)
        for factor, span in time_factors
    ]
    # Rewards share a few kinds of weight.
    kinds = list(dict.fromkeys(system.rewards.values()))
    levels, decays = [in_piece(kind.factor) for kind in kinds], [kind.decay for kind in kinds]
    if not scope.guard and len(time_factors) == 1 and all(x.diff(time, 2) == 0 for x in levels):
        faded = [
            level.diff(time, order) * sp.exp(-decay * time)
            for order in (0, 1)
            for level, decay in zip(levels, decays, strict=True)
        ]
        driver = "solve_uniformised"
        weigh = callback(scope, "weights", [time, middle], [*faded, *decays])
    else:
        driver = "solve_any" if scope.guard else "solve_ageing"
        with builder.callback("weights", takes_blocks=True) as (weigh, x, out):
            at = {time: builder.with_logarithm(x, time.name), middle: builder.load(x, 2, "middle")}
            discounts = {decay: sp.Dummy("discount") for decay in decays if decay != 0}
            at |= {name: _discount(scope, decay, at[time]) for decay, name in discounts.items()}
            weights = [f * discounts.get(d, 1) for f, d in zip(levels, decays, strict=True)]
            write(scope.binding(at), out, [*tables, *weights])

    factor_starts = {factor: total_size(scope, tables[:k]) for k, factor in enumerate(time_factors)}
    flows = describe_flows(scope, system, factor_starts)
    states, rewards = scope.whole(system.states), len(system.rewards)
    kind_of, _ = packed(scope, [*map(kinds.index, system.rewards.values())], "kind_of_weight")
    sizes = states, total_size(scope, tables), rewards
    operands = flows, *sizes, weigh, len(kinds), kind_of, scope.real(system.start)
    if quick_and_limit:
        span = quick_and_limit[1], *packed(scope, changes, "changes")
    else:
        span = surveyed_horizon(scope, parts, time, system.horizon, changes)
    return solve(scope, driver, builder.add(states, rewards), *operands, *span, label=system.name)


def _discount(scope: Scope, decay: sp.Expr, time: Value) -> Value:
    """Returns exp(-decay * time). The code skips the exponential if every lane's decay is 0.

    A decay of 0 is the usual case.
    """
    builder, rate = scope.builder, scope.lanes(-decay)
    is_zero = builder.operation("equal", Type.MASK, rate, builder.lanes(0))
    is_idle = builder.operation("in_every_lane", Type.TRUTH, is_zero)
    discount = builder.variable(builder.lanes(1), "discount")
    with builder.branch(builder.operation("not", Type.TRUTH, is_idle)):
        builder.assign(
            discount, builder.function("exp", builder.multiply(rate, builder.ready(time)))
        )
    return discount


def _parts(system: KolmogorovSystem) -> list[sp.Expr]:
    """Returns the rates, factors, amounts and weights of a system, which may depend on time."""
    flows = ((flow.rate, flow.time_factor, *flow.earns.values()) for flow in system.flows)
    weights = (weight.factor for weight in system.rewards.values())
    return [*(part for parts in flows for part in parts), *weights]


def _changes(system: KolmogorovSystem, parts: list[sp.Expr]) -> list[sp.Expr]:
    """Returns the times at which the `parts` of a system change form, and so the pieces end.

    Raises `CannotCompile` if the times at which a condition flips have no closed form. A condition
    is tested only once in each piece, so it must not change inside one.
    """
    time, known = system.time, system.free_symbols
    for test in sp.Tuple(*parts).atoms(Relational):
        if locate(test.lhs - test.rhs, time, known) is None:
            raise CannotCompile(f"cannot find when {test} changes; write it as bounds on {time}")
    return find_changes(parts, time, known)


def _check_constant_in_piece(expr: sp.Expr, time: sp.Symbol) -> None:
    """Raises `CannotCompile` if a rate or an amount varies with time within a piece.

    Entries of tables are not checked.
    """
    tables = [entry for entry in expr.atoms(Entry) if isinstance(entry.container, Table)]
    if time in expr.xreplace({entry: sp.Dummy() for entry in tables}).free_symbols:
        raise CannotCompile(
            f"{expr} varies with {time}: give that factor as the flow's time_factor"
        )
