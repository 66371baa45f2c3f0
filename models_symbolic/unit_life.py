"""One unit's life as a Kolmogorov system, over its state of wear i and its tally c.

A *tally* holds what the terms need to remember: the count against each limit on repairs, the number
of visits if total downtime is limited, and which defective modes the unit has (its *kind*). The
caller lists the tallies, and says which tally follows each visit.

p[c, i](t) is the chance that the unit is in service at the time t, with that tally and wear. It
follows the forward equations p' = p Q(t), where Q is made of the flows below. Each visit v is
caused by a mode m, whose hazard is h[m]. The chances repaired, lemon, exchanged and bought_back are
the fields of the visit's `Verdict`.

    wear        (c, i) -> (c, j)        at wear[i, j]
    repair      (c, i) -> (c + v, j)    at visit_rate[v, i] h[m](t) repaired P(repair leaves j)
    lemon       (c, i) -> out           at visit_rate[v, i] h[m](t) lemon
    take back   (c, i) -> out           at visit_rate[v, i] h[m](t) (exchanged + bought_back)
    new unit    (c, i) -> (0, j)        in place of "out", if a replacement inherits the warranty

    reward = integral of weight(t) * sum over c, i, v of p[c, i] visit_rate[v, i] h[m] payment

With no counts this is the multi-state product of Zuo, Liu and Murthy 2000 (equations 3, 4, 7 and
8). With counts it is the block system of Wang et al. 2023 (propositions 1 and 2). With one state
and a limit on a visit's length it is the model of Wang et al. 2018 (equations 5 and 6).

A mode whose cost rises with each repair needs the mean number of its earlier repairs. Each such
mode adds a *layer* of states, which holds that number times the probability of the state. Layer 0
holds the probabilities themselves.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial

import sympy as sp

from ..codegen.declare import (
    Array,
    Cells,
    Flow,
    IndexArray,
    KolmogorovSystem,
    Place,
    Scalar,
    Size,
    Table,
    Weight,
    indices,
    named,
    sum_over,
    tabulate,
    tabulate_together,
    when,
)
from .accounts import IN_SERVICE, extension, leaving, reward_weights
from .terms import (
    extension_cost_step,
    extension_repair_cost,
    extension_repair_loss,
    fraction,
    i,
    in_time,
    lemon_period,
    length,
    lifetimes,
    long_repair_cost,
    m,
    mark,
    marked_lemons,
    mode_in_time,
    mode_overruns,
    modes,
    modes_and_one,
    over_failed,
    over_marked,
    overruns,
    rate,
    refund_chance,
    repair_cost,
    repair_cost_step,
    repair_loss,
    states,
    tied,
    v,
    visit_chance,
    visits,
    visits_of,
)

t = sp.Symbol("t", positive=True)
c, e, k, layer, n, r = indices("c e k layer n r")

# The chance of each state of wear for a new unit, and for the unit that is sold, which may be a
# used one.
start = Array("start", states)
first_start = Array("first_start", states)
start_count = Size("start_count")
start_states = IndexArray("start_states", start_count)  # the states whose `start` is not zero
wear_steps = Size("wear_steps")
wear_from, wear_to = IndexArray("wear_from", wear_steps), IndexArray("wear_to", wear_steps)
wear_rate = Array("wear_rate", wear_steps)

# A *route* is one state in which a repair may leave the product, with its chance. The routes are
# listed by the mode that caused the visit. A state of -1 leaves the product as it was.
routes = Size("routes")
first_route = IndexArray("first_route", modes_and_one)
route_to, route_chance = IndexArray("route_to", routes), Array("route_chance", routes)

kinds, tallies, layers = Size("kinds"), Size("tallies"), Size("layers")
has_mode = IndexArray("has_mode", kinds, modes)  # tally number k is a new unit of kind k
kind_of = IndexArray("kind_of", tallies)
next_tally = IndexArray("next_tally", tallies, visits)  # -1 if it passes a limit on repairs
visit_number = IndexArray("visit_number", tallies)
layer_mode = IndexArray("layer_mode", layers)

# The servicing rule. As the remaining time grows past each of a visit's `switches`, the action
# changes: from repair to replacement, then back to repair, and so on.
switch_count = Size("switch_count")
switches = Array("switches", visits, states, switch_count)
refunds_all = Size("refunds_all")  # 1 if the warranty's remedy is a refund
# 1 if a new unit carries on in this system, for the time that is left. The reward "lemons" then
# counts the lemons among all the units, and is not a probability.
carries_on = Size("carries_on")

# The chance that a new unit has exactly the modes of the kind k.
kind_chance = named(
    "kind_chance",
    sp.Product(when(has_mode[k, n] > 0, fraction[n], 1 - fraction[n]), (n, 0, modes - 1)),
)
# The factor on its cause's hazard that gives a visit's rate, by kind, visit and state of wear.
visit_rate = Table(
    "visit_rate",
    (kinds, visits, states),
    [
        Cells(
            [(k, kinds), (m, modes), visits_of(m), (i, states)],
            {(k, v, i): rate[m, i] * visit_chance(m, v, sp.Lambda(n, has_mode[k, tied[v, n]]))},
        )
    ],
    dense=True,
)
over_limit = named("over_limit", when(next_tally[c, v] < 0))
# The tally after a visit. Past the lemon period nothing reads the tally, so a tally that is full
# may stay as it is.
counts_after = named("counts_after", when(next_tally[c, v] < 0, c, next_tally[c, v]))
repairs_in = tabulate("repairs_in", [(v, visits)], over_marked(v, sp.Lambda(n, 1)))
visit_cost, long_visit_cost, extension_visit_cost = tabulate_together(
    [(v, visits), (i, states)],
    visit_cost=over_marked(v, sp.Lambda(n, repair_cost[n, i])),
    long_visit_cost=over_marked(v, sp.Lambda(n, long_repair_cost[n, i])),
    extension_visit_cost=over_marked(v, sp.Lambda(n, extension_repair_cost[n, i])),
)


def state(tally: Scalar, wear: Scalar, layer: Scalar = 0) -> sp.Expr:
    """Returns the flat index in the system of a tally, a state of wear and a layer."""
    return Place((layers, tallies, states), layer, tally, wear)


def after_repair(wear: sp.Expr) -> sp.Expr:
    """Returns the state of wear after a repair that takes the route r, from the state `wear`."""
    return named("state_after", when(route_to[r] < 0, wear, route_to[r]))


def routes_of(mode: sp.Expr) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    """Returns the range of the index r over the routes of a mode's repairs."""
    return r, first_route[mode], first_route[mode + 1]


def first_unit() -> Table:
    """Returns the starting probabilities of the Kolmogorov system, for the unit that is sold.

    Each entry is the chance of a kind (a set of defective modes) times the chance of a state of
    wear. The unit may be a used one. States that record earlier visits start at 0.
    """
    cells = Cells([(k, kinds), (i, states)], {(state(k, i),): kind_chance * first_start[i]})
    return Table("first_unit", (layers * tallies * states,), [cells])


@dataclass(frozen=True, kw_only=True)
class Verdict:
    """The chances of a visit's outcomes. All but `overrun`, a part of `lemon`, add up to 1."""

    repaired: sp.Expr
    lemon: sp.Expr
    overrun: sp.Expr  # a lemon by a time limit, after a repair was attempted
    exchanged: sp.Expr  # replaced, by the warranty's remedy or by the manufacturer's choice
    bought_back: sp.Expr  # refunded, by the warranty's remedy

    @property
    def replaced(self) -> sp.Expr:
        """The chance of a replacement, for any reason."""
        return named("replaced", self.exchanged + self.lemon * (1 - refund_chance))

    @property
    def refunded(self) -> sp.Expr:
        """The chance of a refund, for any reason."""
        return named("refunded", self.bought_back + self.lemon * refund_chance)


def judge(in_warranty: sp.Expr, in_period: sp.Expr, remaining: sp.Expr) -> Verdict:
    """Returns the chances of the outcomes of the visit v, for a unit with the tally c and wear i.

    The terms apply in order: the limits on repairs, then the remedy and the servicing rule, then
    the limits on time. `in_warranty` and `in_period` are 1 within the warranty and the lemon
    period, and 0 after them. `remaining` is the time left in the warranty.
    """
    sign = sp.Product(when(remaining >= switches[v, i, n], -1, 1), (n, 0, switch_count - 1))
    replaces = tabulate("replaces", [(v, visits), (i, states)], (1 - sign) / 2)
    too_many = named("too_many", in_period * over_limit)
    exchanged = named("exchanged", (1 - too_many) * in_warranty * replaces[v, i])
    bought_back = named("bought_back", (1 - too_many) * in_warranty * refunds_all)
    attempted = named("attempted", 1 - too_many - exchanged - bought_back)
    too_long = mode_overruns[m] + mode_in_time[m] * overruns[visit_number[c]]
    overrun = named("overrun", attempted * in_period * too_long)
    is_quick = in_period * mode_in_time[m] * in_time[visit_number[c]] + (1 - in_period)
    return Verdict(
        repaired=named("repaired", attempted * is_quick),
        lemon=named("lemon", too_many + overrun),
        overrun=overrun,
        exchanged=exchanged,
        bought_back=bought_back,
    )


def payments(verdict: Verdict, in_warranty: sp.Expr) -> dict[str, sp.Expr]:
    """Returns the mean that the visit v adds to each reward, given the chances of its outcomes."""
    paid = {
        "repairs": verdict.repaired * repairs_in[v],
        "repair_cost": in_warranty * verdict.repaired * visit_cost[v, i],
        "long_repair_cost": verdict.overrun * long_visit_cost[v, i],
        "extension_cost": (1 - in_warranty) * extension_visit_cost[v, i],
        "extension_losses": (1 - in_warranty) * extension_repair_loss * repairs_in[v],
        "lemons": verdict.lemon,
        **leaving(i, verdict.replaced, verdict.refunded),
    }
    paid["customer_losses"] += in_warranty * repair_loss * paid["repairs"]
    return paid


def marked_payments(
    verdict: Verdict, in_warranty: sp.Expr, in_period: sp.Expr
) -> dict[str, sp.Expr]:
    """Returns `payments`, with the lemons and the costs of taking a unit back weighted by marks.

    The numbers of replacements and refunds are not weighted, since the number of cycles depends on
    them.
    """
    paid = payments(verdict, in_warranty)
    paid |= {name: mark[m] * paid[name] for name in ("replacement_cost", "refund_cost", "salvage")}
    verdicts = verdict.lemon - verdict.overrun, verdict.overrun, in_period * verdict.repaired
    return paid | {"lemons": marked_lemons(m, *verdicts)}


def wear_flow() -> Flow:
    """Returns the flow between the states of wear, in every tally and layer."""
    return Flow(
        "wear",
        over=[(layer, layers), (c, tallies), (e, wear_steps)],
        source=state(c, wear_from[e], layer),
        target=state(c, wear_to[e], layer),
        rate=wear_rate[e],
    )


def phases(warranty_end: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Returns two indicators of the time t: within the warranty, and within the lemon period.

    Each includes its end point. The middle of a piece of time that is only a rounding error wide
    may fall exactly there.
    """
    in_warranty = named("in_warranty", when(t <= warranty_end))
    return in_warranty, named("in_lemon_period", in_warranty * when(t <= lemon_period))


def flows(ageing: bool, warranty_end: sp.Expr | None = None) -> list[Flow]:
    """Returns the flows of the system, with the rewards that they earn.

    Without `ageing`, the rates are constant. Without `warranty_end`, the terms at the start of the
    cover apply throughout.
    """
    in_warranty, in_period = (sp.S.One,) * 2 if warranty_end is None else phases(warranty_end)
    verdict = judge(in_warranty, in_period, length if warranty_end is None else length - t)
    at_visit = partial(Flow, time_factor=lifetimes.hazard(m, t) if ageing else sp.S.One)
    visit_rate_here = visit_rate[kind_of[c], v, i]
    visit = [(m, modes), visits_of(m), (c, tallies), (i, states)]
    in_layers, in_later_layers = [*visit, (layer, layers)], [*visit, (layer, 1, layers)]

    rises = over_failed(v, sp.Lambda(n, when(sp.Eq(n, layer_mode[layer]))))
    marked_rises = rises * mark[layer_mode[layer]]
    steps = {
        "repair_cost": in_warranty
        * verdict.repaired
        * marked_rises
        * repair_cost_step[layer_mode[layer]],
        "extension_cost": (1 - in_warranty) * marked_rises * extension_cost_step[layer_mode[layer]],
    }
    here, in_layer = state(c, i), state(c, i, layer)
    repaired_to = state(counts_after, after_repair(i), layer)
    repairing = visit_rate_here * verdict.repaired * route_chance[r]
    # Where a new unit carries on, the flow "new unit" moves the probability, so in layer 0 it does
    # not leave here. In the other layers it does leave, since a new unit has no earlier repairs.
    leaves = 1 - when((carries_on > 0) & sp.Eq(layer, 0))
    return [
        Flow(
            "service",
            over=[(c, tallies), (i, states)],
            source=here,
            target=here,
            rate=1,
            earns=IN_SERVICE,
        ),
        wear_flow(),
        at_visit(
            "visit",
            over=visit,
            source=here,
            target=here,
            rate=visit_rate_here,
            earns=marked_payments(verdict, in_warranty, in_period),
        ),
        at_visit(
            "dearer repair",
            over=in_later_layers,
            source=in_layer,
            target=in_layer,
            rate=visit_rate_here,
            earns=steps,
        ),
        at_visit(
            "repair",
            over=[*in_layers, routes_of(m)],
            source=in_layer,
            target=repaired_to,
            rate=repairing,
        ),
        at_visit(
            "count repair",
            over=[*in_later_layers, routes_of(m)],
            source=here,
            target=repaired_to,
            rate=repairing * rises,
            copies=True,
        ),
        at_visit(
            "lemon",
            over=in_layers,
            source=in_layer,
            target=None,
            rate=visit_rate_here * verdict.lemon * (refund_chance + leaves * (1 - refund_chance)),
        ),
        at_visit(
            "take back",
            over=in_layers,
            source=in_layer,
            target=None,
            rate=visit_rate_here * (verdict.bought_back + leaves * verdict.exchanged),
        ),
        at_visit(
            "new unit",
            over=[*visit, (k, kinds * carries_on), (e, start_count)],
            source=here,
            target=state(k, start_states[e]),
            rate=visit_rate_here * verdict.replaced * kind_chance * start[start_states[e]],
        ),
    ]


def system(
    ageing: bool,
    warranty_end: sp.Expr = length,
    rewards: dict[str, Weight] | None = None,
    extra_flows: Sequence[Flow] = (),
) -> KolmogorovSystem:
    """Returns the Kolmogorov system of a unit's life, through its warranty and the extension.

    `rewards` gives each reward's weight, by default `reward_weights`. Any other reward that the
    `extra_flows` earn is added with a weight of 1.
    """
    rewards = rewards or reward_weights(t)
    rewards = rewards | {
        x: Weight() for flow in extra_flows for x in flow.earns if x not in rewards
    }
    times = tabulate(
        "switch_times", [(v, visits), (i, states), (n, switch_count)], length - switches[v, i, n]
    )
    changes = [times, tabulate("onsets", [(m, modes)], lifetimes.onset(m))] if ageing else [times]
    horizon = warranty_end + extension
    return KolmogorovSystem(
        "life",
        t,
        horizon,
        first_unit(),
        [*flows(ageing, warranty_end), *extra_flows],
        rewards,
        changes,
    )


def in_service(probability: Callable[[sp.Expr], sp.Expr]) -> sp.Expr:
    """Returns the chance that the unit is in service, from the `probability` of each state."""
    return sum_over([(c, tallies), (i, states)], probability(state(c, i)))
