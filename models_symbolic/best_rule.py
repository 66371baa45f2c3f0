"""The best choice between repair and replacement, by a backward (Bellman) equation.

V[i](r) is the least expected cost to come, for a unit in the state of wear i with a time r of the
warranty left. At each failure the manufacturer takes the cheaper of a repair and a replacement,
counting the cost that follows each. V' is the derivative in r, and the other symbols are defined in
terms.py and unit_life.py.

    V'[i] = -discount_rate V[i] + sum over j of wear[i, j] (V[j] - V[i])
            + sum over visits v of visit_rate[v, i] (min(repair, replace) - V[i])
    repair = visit_cost[v, i] + V[the state that the repair leaves]
    replace = share(length - r) replacement_cost[i] - salvage[i] + V[a new unit]

This kernel finds the times at which the choice switches. The forward model of unit_life.py then
prices that rule. With two states, the first switch is the one in Zuo, Liu and Murthy 2000, equation
24.
"""

import sympy as sp

from ..codegen.declare import (
    Array,
    BackwardEquation,
    Cells,
    KernelSpec,
    Scalar,
    Table,
    named,
    sum_over,
    tabulate,
    when,
)
from .accounts import extension, renews, replacement_bill
from .terms import (
    discount_rate,
    i,
    j,
    length,
    m,
    modes,
    share,
    states,
    v,
    visits,
    visits_of,
)
from .unit_life import (
    after_repair,
    e,
    extension_visit_cost,
    first_start,
    n,
    r,
    route_chance,
    routes_of,
    start,
    switch_count,
    visit_cost,
    visit_rate,
    wear_from,
    wear_rate,
    wear_steps,
    wear_to,
)

remaining = sp.Symbol("remaining", nonnegative=True)
value = Array("value", states)
renewed_value = sp.Symbol("renewed_value", real=True)  # the cost of a new unit with a new warranty
# The ranges of every mode, every visit that the mode causes, and every state of wear.
failures = [(m, modes), visits_of(m), (i, states)]

# Costs within this relative difference are a tie. A tie goes to the repair, so that rounding cannot
# make the choice flicker.
TIE = sp.Rational(1, 10**12)


def repairing(cost: sp.Expr) -> sp.Expr:
    """Returns the cost of a repair, plus the cost to come from the state that the repair leaves."""
    return named(
        "repair", cost + sum_over([routes_of(m)], route_chance[r] * value[after_repair(i)])
    )


def replacing() -> sp.Expr:
    """Returns the cost of a replacement, plus the cost to come for the new unit."""
    inherited = sum_over([(j, states)], start[j] * value[j])
    paid = replacement_bill(i, share(length - remaining))
    return named("replace", paid + when(renews > 0, renewed_value, inherited))


def slopes(after_failure: sp.Expr) -> Table:
    """Returns the table of the derivatives V'[i] in the remaining time.

    `after_failure` is the cost of the action taken at a failure, including the cost to come.
    """
    worn = wear_rate[e] * (value[wear_to[e]] - value[wear_from[e]])
    return Table(
        "slopes",
        (states,),
        [
            Cells([(i, states)], {(i,): -discount_rate * value[i]}),
            Cells([(e, wear_steps)], {(wear_from[e],): worn}),
            Cells(failures, {(i,): visit_rate[0, v, i] * (after_failure - value[i])}),
        ],
    )


def _solve(
    name: str, horizon: Scalar, initial: Scalar, cost: sp.Expr, saving: Table
) -> BackwardEquation:
    """Returns the backward equation for V over a remaining time from 0 to `horizon`.

    `initial` is V with no time left, and `cost` is the cost from a failure onwards. The solver
    records the times at which each entry of `saving` changes its sign.
    """
    at_start = tabulate("initial", [(i, states)], initial)
    return BackwardEquation(
        name, remaining, horizon, value, at_start, slopes(cost), saving, switch_count
    )


def best_rule_kernel() -> KernelSpec:
    """Returns the kernel for the least expected cost, and the switching times that achieve it.

    The extension, in which every failure is repaired, is solved first. It gives V at the end of the
    warranty.
    """
    extended = _solve(
        "extended", extension, 0, repairing(extension_visit_cost[v, i]), Table("none", (0,), [])
    )
    repair, replace = repairing(visit_cost[v, i]), replacing()
    saving = repair - replace - TIE * (abs(repair) + abs(replace))
    savings = Table("savings", (visits, states), [Cells(failures, {(v, i): saving})], dense=True)
    rule = _solve("rule", length, extended.final_value(i), sp.Min(repair, replace), savings)
    times = rule.switch_time(v * states + i, n)
    outputs = {
        "expected_cost": sum_over([(j, states)], first_start[j] * rule.final_value(j)),
        "switches": tabulate("switches", [(v, visits), (i, states), (n, switch_count)], times),
    }
    return KernelSpec(
        "best_rule",
        "The remaining times at which the cheaper of repair and replacement changes.",
        outputs,
    )
