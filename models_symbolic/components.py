"""Minimally repaired components under a limit on repairs, as cost integrals.

Under minimal repair each mode's failures form a Poisson process, and so do the visits of each
kind. If no visit counts more than once against the limits, the counts are independent. For each
limit c, which allows k repairs:

    mean_count[c](t) = sum over its visits v, caused by m, of visit_chance[m, v] H[m](t)
    within[c](t) = sum over n = 0..k of mean_count^n / n!

The chance that a unit is no lemon yet is that of Alifin et al. 2024, equation 6, and the rate of
lemons is the density of their theorems 1 to 3:

    in_service(t) = product over c of exp(-mean_count[c]) within[c]
    full[c](t) = (mean_count^k / k!) / within[c]
    lemon_rate(t) = in_service(t) * sum over v of visit_chance[m, v] h[m](t) full[limit of v]

The limits may add up to 100 repairs at most, so that the Poisson series stay finite.

With no limit at all, this is the free-repair warranty, in which the modes simply add up:

    repairs(t) = sum over v, caused by m, of visit_chance[m, v] (modes that fail at v) H[m](t)
"""

import sympy as sp

from ..codegen.declare import (
    Cells,
    IndexArray,
    Kernel,
    Size,
    Table,
    indices,
    named,
    sum_over,
    tabulate_together,
    tangent,
)
from .accounts import KINDS, cost_keys, leaving, weighted
from .terms import (
    PLAIN,
    UNDISCOUNTED,
    length,
    lifetimes,
    m,
    modes,
    over_failed,
    rate,
    refund_chance,
    repair_cost,
    repair_loss,
    v,
    visit_chance,
    visits,
    visits_of,
    weights,
)

c, n = indices("c n")
limits = Size("limits")
repairs_allowed = IndexArray("repairs_allowed", limits)
limit_of = IndexArray("limit_of", visits)  # the limit that a visit counts against; `limits` if none

# No count within a limit is likelier than 1e-200 beyond this mean, and the series stays finite.
LARGEST_MEAN = 800
FULL, ROOM, WITHIN = range(3)

each_visit = [(m, modes), visits_of(m)]


def _per_hazard(name: str, amount: sp.Expr) -> Table:
    """What one unit of its mode's hazard brings, through each kind of visit."""
    cells = Cells(each_visit, {(v,): rate[m, 0] * visit_chance(m, v) * amount})
    return Table(name, (visits,), [cells], dense=True)


visits_per_hazard = _per_hazard("visits_per_hazard", sp.S.One)
repairs_per_hazard = _per_hazard("repairs_per_hazard", over_failed(v, sp.Lambda(n, 1)))
cost_per_hazard = _per_hazard("cost_per_hazard", over_failed(v, sp.Lambda(n, repair_cost[n, 0])))


def rates_at(age: sp.Expr) -> dict[str, sp.Expr]:
    """The chance that a unit is no lemon yet, and its rates of lemons, repairs and cost."""
    H, h = tabulate_together(
        [(m, modes)],
        cumulative_hazards=lifetimes.cumulative_hazard(m, age),
        hazards=lifetimes.hazard(m, age),
    )
    counted = Cells(each_visit, {(limit_of[v],): visits_per_hazard[v] * H[m]})
    means = Table("means", (limits + 1,), [counted])
    mean = named("mean_count", sp.Min(means[c], LARGEST_MEAN), age)
    allowed = repairs_allowed[c]
    below = named("below_limit", sp.Sum(mean**n / sp.factorial(n), (n, 0, allowed - 1)), age)
    at_limit = named("at_limit", mean**allowed / sp.factorial(allowed), age)
    within = named("within", below + at_limit, age)

    # Given no lemon so far, the next visit against a limit finds it either full or with room.
    found = {(c, FULL): at_limit / within, (c, ROOM): below / within, (c, WITHIN): within}
    unlimited = {(limits, FULL): 0, (limits, ROOM): 1}
    cells = [Cells([(c, limits)], found), Cells([], unlimited)]
    chances = Table(
        "limit", (limits + 1, 3), cells, dense=True, columns=["full", "room", "withins"]
    )
    full, room = chances[limit_of[v], FULL], chances[limit_of[v], ROOM]
    terms = {
        (0,): h[m] * full * visits_per_hazard[v],
        (1,): h[m] * room * repairs_per_hazard[v],
        (2,): h[m] * room * cost_per_hazard[v],
    }
    per_unit = Table("rates_per_unit", (3,), [Cells(each_visit, terms)])
    decay = sp.exp(-sum_over([(c, limits)], means[c]))
    no_lemon = decay * sp.Product(chances[c, WITHIN], (c, 0, limits - 1))
    in_service = named("in_service", no_lemon, age)
    return {
        "in_service": in_service,
        "lemons": named("lemon_rate", in_service * per_unit[0], age),
        "repairs": named("repair_rate", in_service * per_unit[1], age),
        "repair_cost": named("spending_rate", in_service * per_unit[2], age),
    }


def _cost_keys(stretch: sp.Expr) -> dict[str, sp.Expr]:
    """By integrals over x, where the age is `stretch * x`."""
    x = sp.Symbol("x", positive=True)
    age = stretch * x
    rates = rates_at(age)

    def integral(what: str, kind: str) -> sp.Expr:
        return sp.Integral(
            stretch * weights(age)[kind].at(age) * rates[what], (x, 0, length / stretch)
        )

    amounts = leaving(0, 1 - refund_chance, refund_chance) | {"lemons": 1}
    rewards = {name: amount * integral("lemons", KINDS[name]) for name, amount in amounts.items()}
    rewards["customer_losses"] += repair_loss * integral("repairs", "money")
    rewards |= {
        "repairs": integral("repairs", "count"),
        "repair_cost": integral("repair_cost", "money"),
        "length": integral("in_service", "count"),
        "discounted_length": integral("in_service", "money"),
    }
    return cost_keys(rewards, rates_at(length)["in_service"])


def components_kernel() -> Kernel:
    doc = "Minimal repairs, until one too many brings a refund or a new unit with a new warranty."
    return Kernel("components", doc, _cost_keys(sp.S.One), special_cases=[PLAIN])


def free_repair_kernel() -> Kernel:
    def total(kind: str, per_hazard: Table) -> sp.Expr:
        return weighted(
            kind,
            lambda age: sum_over(each_visit, per_hazard[v] * lifetimes.cumulative_hazard(m, age)),
        )

    rewards = {
        "repairs": total("count", repairs_per_hazard),
        "repair_cost": total("money", cost_per_hazard),
        "customer_losses": repair_loss * total("money", repairs_per_hazard),
        "length": length,
    }
    doc = "Minimal repairs, with no limit."
    return Kernel("free_repair", doc, cost_keys(rewards), special_cases=[UNDISCOUNTED])


def derivative_kernel() -> Kernel:
    cost = _cost_keys(length)["expected_cost"]  # the integrals then have fixed limits
    return Kernel(
        "components", "The derivative of that cost, in a direction.", {"derivative": tangent(cost)}
    )
