"""Minimally repaired components under a limit on repairs, as cost integrals.

Under minimal repair each mode's failures form a Poisson process, and so do the visits of each
kind (Alifin et al. 2024, theorems 1 to 3). If no visit counts more than once against the limits,
the counts are independent. With no limit at all, this is the free-repair warranty.
The limits may add up to 100 repairs at most, so that the Poisson series stay finite.
"""

import sympy as sp

from ..codegen.declare import Cells, IndexArray, Kernel, Size, Table, indices, tabulate, tangent
from .accounts import KINDS, cost_keys, leaving
from .terms import (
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

# What a unit of its mode's hazard brings of each kind of visit: visits, repairs, and their cost.
VISITS, REPAIRS, COST = range(3)
each_visit = [(m, modes), visits_of(m)]
_chance = rate[m, 0] * visit_chance(m, v)
_brought = {
    (v, VISITS): _chance,
    (v, REPAIRS): _chance * over_failed(v, sp.Lambda(n, 1)),
    (v, COST): _chance * over_failed(v, sp.Lambda(n, repair_cost[n, 0])),
}
per_hazard = Table("per_hazard", (visits, 3), [Cells(each_visit, _brought)], dense=True)


def _series(mean: sp.Expr, last: sp.Expr) -> sp.Expr:
    """exp(mean) times the chance of at most `last` events."""
    return sp.Sum(mean**n / sp.factorial(n), (n, 0, last))


def rates_at(age: sp.Expr) -> dict[str, sp.Expr]:
    """The chance that a unit is no lemon yet, and its rates of lemons, repairs and cost."""
    CUMULATIVE, HAZARD = range(2)
    curves = tabulate(
        "curves", [(m, modes)], lifetimes.cumulative_hazard(m, age), lifetimes.hazard(m, age)
    )

    counted = {(limit_of[v],): per_hazard[v, VISITS] * curves[m, CUMULATIVE]}
    mean = sp.Min(Table("means", (limits + 1,), [Cells(each_visit, counted)])[c], LARGEST_MEAN)
    below = _series(mean, repairs_allowed[c] - 1)
    at_limit = mean ** repairs_allowed[c] / sp.factorial(repairs_allowed[c])
    within = below + at_limit

    # Given no lemon so far, the next visit against a limit finds it either FULL or with ROOM.
    MEAN, WITHIN, FULL, ROOM = range(4)
    limited = {
        (c, MEAN): mean,
        (c, WITHIN): within,
        (c, FULL): at_limit / within,
        (c, ROOM): below / within,
    }
    unlimited = {(limits, FULL): 0, (limits, ROOM): 1}
    counts = Table(
        "counts", (limits + 1, 4), [Cells([(c, limits)], limited), Cells([], unlimited)], dense=True
    )
    outcomes = {
        (what,): curves[m, HAZARD] * per_hazard[v, what] * counts[limit_of[v], finds]
        for what, finds in ((VISITS, FULL), (REPAIRS, ROOM), (COST, ROOM))
    }
    rates = Table("rates", (3,), [Cells(each_visit, outcomes)])
    each_limit = (c, 0, limits - 1)
    in_service = sp.exp(-sp.Sum(counts[c, MEAN], each_limit)) * sp.Product(
        counts[c, WITHIN], each_limit
    )
    return {
        "in_service": in_service,
        "lemons": in_service * rates[VISITS],
        "repairs": in_service * rates[REPAIRS],
        "repair_cost": in_service * rates[COST],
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
    return Kernel("components", doc, _cost_keys(sp.S.One))


def derivative_kernel() -> Kernel:
    cost = _cost_keys(length)["expected_cost"]  # the integrals then have fixed limits
    return Kernel(
        "components", "The derivative of that cost, in a direction.", {"derivative": tangent(cost)}
    )
