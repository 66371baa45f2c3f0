"""One unit's life as a Kolmogorov system, over its wear and its tally of failures.

A tally holds what the terms need to remember: the counts against each limit on repairs, the
number of visits where downtime adds up, and which defective modes the unit has. The caller lists
the tallies, and says which one follows each visit. With a single tally this is the multi-state
product of Zuo et al. 2000; with counts it is that of Wang et al. 2023.

Repairs that grow dearer need the mean number of earlier repairs. Each such mode adds a layer of
states, which holds that number times the probability of the state.
"""

from dataclasses import dataclass
from typing import Any

import sympy as sp

from ..codegen.declare import (
    Array,
    Cells,
    Flow,
    IndexArray,
    KolmogorovSystem,
    Size,
    Table,
    Weight,
    indices,
    tabulate,
    when,
)
from .accounts import IN_SERVICE, extension, leaving, reward_weights
from .terms import (
    extension_cost_step,
    extension_repair_cost,
    extension_repair_loss,
    fails,
    fraction,
    i,
    j,
    lemon_period,
    length,
    lifetimes,
    long_repair_cost,
    m,
    modes,
    modes_and_one,
    over_failed,
    rate,
    refund_chance,
    repair_cost,
    repair_cost_step,
    repair_loss,
    states,
    v,
    visit_chance,
    visits,
    visits_of,
)

t = sp.Symbol("t", positive=True)
c, e, k, layer, n, r = indices("c e k layer n r")

start = Array("start", states)
start_count = Size("start_count")
start_states = IndexArray("start_states", start_count)  # those whose chance is not zero
wear_steps = Size("wear_steps")
wear_from, wear_to = IndexArray("wear_from", wear_steps), IndexArray("wear_to", wear_steps)
wear_rate = Array("wear_rate", wear_steps)

# Where a repair leaves the product, by the mode that caused it. A state of -1 leaves it as it was.
routes = Size("routes")
first_route = IndexArray("first_route", modes_and_one)
route_to, route_chance = IndexArray("route_to", routes), Array("route_chance", routes)

kinds, tallies, layers = Size("kinds"), Size("tallies"), Size("layers")
has_mode = IndexArray("has_mode", kinds, modes)  # tally number k is a new unit of kind k
kind_of = IndexArray("kind_of", tallies)
next_tally = IndexArray("next_tally", tallies, visits)  # -1 past a limit on repairs
layer_mode = IndexArray("layer_mode", layers)

# The chances that the next visit runs over a time limit, or does not, by the visits so far.
visit_numbers = Size("visit_numbers")
visit_number = IndexArray("visit_number", tallies)
overruns, in_time = Array("overruns", visit_numbers), Array("in_time", visit_numbers)

# Replacing starts, stops, starts ... as the remaining time grows past each of these.
switch_count = Size("switch_count")
switches = Array("switches", visits, states, switch_count)
refunds_all = Size("refunds_all")  # 1 if the warranty's remedy is a refund
# 1 if a new unit carries on in this system, for the time that is left. The reward "lemons" then
# counts those of all the units, and is no probability.
carries_on = Size("carries_on")

kind_chance = sp.Product(
    has_mode[k, n] * fraction[n] + (1 - has_mode[k, n]) * (1 - fraction[n]), (n, 0, modes - 1)
)
visit_rate = Table(
    "visit_rate",
    (kinds, visits, states),
    [
        Cells(
            [(k, kinds), (m, modes), visits_of(m), (i, states)],
            {(k, v, i): rate[m, i] * visit_chance(m, v, sp.Lambda(n, has_mode[k, n]))},
        )
    ],
    dense=True,
)
# Past the lemon period nothing reads the tally, so one that is full may stay as it is.
tally_after_repair = when(next_tally[c, v] < 0, c, next_tally[c, v])
REPAIRS, COST, LONG_COST, EXTENSION_COST = range(4)
bill = tabulate(
    "bill",
    [(v, visits), (i, states)],
    over_failed(v, sp.Lambda(n, 1)),
    *(
        over_failed(v, sp.Lambda(n, cost[n, i]))
        for cost in (repair_cost, long_repair_cost, extension_repair_cost)
    ),
)


def state(tally: Any, wear: Any, layer: Any = 0) -> sp.Expr:
    return (layer * tallies + tally) * states + wear


def after_repair(wear: sp.Expr) -> sp.Expr:
    return when(route_to[r] < 0, wear, route_to[r])


def routes_of(mode: sp.Expr) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    return r, first_route[mode], first_route[mode + 1]


def new_unit() -> Table:
    cells = Cells([(k, kinds), (i, states)], {(state(k, i),): kind_chance * start[i]})
    return Table("new_unit", (layers * tallies * states,), [cells])


@dataclass(frozen=True)
class Verdict:
    """The chances of what a visit comes to, judged in the order that the terms give."""

    repaired: sp.Expr
    overrun: sp.Expr
    lemon: sp.Expr
    replaced: sp.Expr
    refunded: sp.Expr


def judge(in_warranty: sp.Expr, in_period: sp.Expr, remaining: sp.Expr) -> Verdict:
    passed = sp.Product(when(remaining >= switches[v, i, n], -1, 1), (n, 0, switch_count - 1))
    replaces = tabulate("replaces", [(v, visits), (i, states)], (1 - passed) / 2)
    too_many = in_period * when(next_tally[c, v] < 0)
    swapped = (1 - too_many) * in_warranty * replaces[v, i]
    bought_back = (1 - too_many) * in_warranty * refunds_all
    attempted = 1 - too_many - swapped - bought_back
    overrun = attempted * in_period * overruns[visit_number[c]]
    lemon = too_many + overrun
    return Verdict(
        repaired=attempted * (in_period * in_time[visit_number[c]] + (1 - in_period)),
        overrun=overrun,
        lemon=lemon,
        replaced=swapped + lemon * (1 - refund_chance),
        refunded=bought_back + lemon * refund_chance,
    )


def payments(verdict: Verdict, in_warranty: sp.Expr) -> dict[str, sp.Expr]:
    paid = {
        "repairs": verdict.repaired * bill[v, i, REPAIRS],
        "repair_cost": in_warranty * verdict.repaired * bill[v, i, COST],
        "long_repair_cost": verdict.overrun * bill[v, i, LONG_COST],
        "extension_cost": (1 - in_warranty) * bill[v, i, EXTENSION_COST],
        "extension_losses": (1 - in_warranty) * extension_repair_loss * bill[v, i, REPAIRS],
        "lemons": verdict.lemon,
        **leaving(i, verdict.replaced, verdict.refunded),
    }
    paid["customer_losses"] += in_warranty * repair_loss * paid["repairs"]
    return paid


def flows(ageing: bool, warranty_end: Any = None) -> list[Flow]:
    """Without `warranty_end`, the terms are those of the start of the cover, throughout."""
    in_warranty = sp.S.One if warranty_end is None else when(t < warranty_end)
    in_period = sp.S.One if warranty_end is None else in_warranty * when(t < lemon_period)
    verdict = judge(in_warranty, in_period, length if warranty_end is None else length - t)
    pace = lifetimes.hazard(m, t) if ageing else sp.S.One
    strikes = visit_rate[kind_of[c], v, i]
    visit = [(m, modes), visits_of(m), (c, tallies), (i, states)]
    in_layers = [*visit, (layer, layers)]
    in_moments = [*visit, (layer, 1, layers)]

    paid = payments(verdict, in_warranty)
    stepped = verdict.repaired * fails[v, layer_mode[layer]]
    steps = {
        "repair_cost": in_warranty * stepped * repair_cost_step[layer_mode[layer]],
        "extension_cost": (1 - in_warranty) * stepped * extension_cost_step[layer_mode[layer]],
    }

    repaired_to = state(tally_after_repair, after_repair(i), layer)
    repairing = strikes * verdict.repaired * route_chance[r]
    comes_back = when((carries_on > 0) & sp.Eq(layer, 0))
    here, in_layer = state(c, i), state(c, i, layer)
    return [
        Flow([(c, tallies), (i, states)], here, here, 1, earns=IN_SERVICE),
        Flow(
            [(layer, layers), (c, tallies), (e, wear_steps)],
            state(c, wear_from[e], layer),
            state(c, wear_to[e], layer),
            wear_rate[e],
        ),
        Flow(visit, here, here, strikes, pace, earns=paid),
        Flow(in_moments, in_layer, in_layer, strikes, pace, earns=steps),
        Flow([*in_layers, routes_of(m)], in_layer, repaired_to, repairing, pace),
        Flow(
            [*in_moments, routes_of(m)],
            here,
            repaired_to,
            repairing * fails[v, layer_mode[layer]],
            pace,
            copies=True,
        ),
        Flow(
            in_layers,
            in_layer,
            None,
            strikes * (verdict.refunded + (1 - comes_back) * verdict.replaced),
            pace,
        ),
        Flow(
            [*visit, (k, kinds * carries_on), (e, start_count)],
            here,
            state(k, start_states[e]),
            strikes * verdict.replaced * kind_chance * start[start_states[e]],
            pace,
        ),
    ]


def system(
    ageing: bool, warranty_end: Any = length, rewards: dict[str, Weight] | None = None
) -> KolmogorovSystem:
    """The life of a unit to the end of its warranty, and on through the extension."""
    rewards = rewards or reward_weights(t)
    times = tabulate(
        "switch_times", [(v, visits), (i, states), (n, switch_count)], length - switches[v, i, n]
    )
    changes = [times, tabulate("onsets", [(m, modes)], lifetimes.onset(m))] if ageing else [times]
    horizon = warranty_end + extension
    return KolmogorovSystem(
        "life", t, horizon, new_unit(), flows(ageing, warranty_end), rewards, changes
    )


def in_service(probability: sp.Lambda) -> sp.Expr:
    return sp.Sum(probability(j), (j, 0, tallies * states - 1))
