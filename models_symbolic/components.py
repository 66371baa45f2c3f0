"""Minimally repaired components under a limit on repairs, as cost integrals.

Under minimal repair each mode's failures form a Poisson process, and so do the visits of each
kind (Alifin et al. 2024, theorems 1 to 3). If no visit counts more than once against the limits,
the counts are independent. With no limit at all, this is the free-repair warranty.
"""

import sympy as sp

from ..codegen.declare import Cells, IndexArray, Kernel, Size, Table, indices, tabulate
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

# What each unit of a mode's hazard brings against a limit: visits, repairs, and their cost.
VISITS, REPAIRS, COST = range(3)
_chance = rate[m, 0] * visit_chance(m, v)
per_hazard = Table(
    "per_hazard",
    (limits + 1, modes, 3),
    [
        Cells(
            [(m, modes), visits_of(m)],
            {
                (limit_of[v], m, VISITS): _chance,
                (limit_of[v], m, REPAIRS): _chance * over_failed(v, sp.Lambda(n, 1)),
                (limit_of[v], m, COST): _chance * over_failed(v, sp.Lambda(n, repair_cost[n, 0])),
            },
        )
    ],
)


def _series(mean: sp.Expr, last: sp.Expr) -> sp.Expr:
    """exp(mean) times the chance of at most `last` events."""
    return sp.Sum(mean**n / sp.factorial(n), (n, 0, last))


def rates_at(age: sp.Expr) -> dict[str, sp.Expr]:
    """The chance that a unit is no lemon yet, and its rates of lemons, repairs and cost."""
    CUMULATIVE, HAZARD = range(2)
    curves = tabulate(
        "curves", [(m, modes)], lifetimes.cumulative_hazard(m, age), lifetimes.hazard(m, age)
    )

    def against(limit: sp.Expr, what: int, curve: int = HAZARD) -> sp.Expr:
        return sp.Sum(per_hazard[limit, m, what] * curves[m, curve], (m, 0, modes - 1))

    mean = sp.Min(against(c, VISITS, CUMULATIVE), LARGEST_MEAN)
    below = _series(mean, repairs_allowed[c] - 1)
    at_limit = mean ** repairs_allowed[c] / sp.factorial(repairs_allowed[c])
    within = below + at_limit
    MEAN, WITHIN, LEMONS, REPAIRED, SPENT = range(5)
    counts = tabulate(
        "counts",
        [(c, limits)],
        mean,
        within,
        against(c, VISITS) * at_limit / within,
        against(c, REPAIRS) * below / within,
        against(c, COST) * below / within,
    )

    def total(column: int) -> sp.Expr:
        return sp.Sum(counts[c, column], (c, 0, limits - 1))

    in_service = sp.exp(-total(MEAN)) * sp.Product(counts[c, WITHIN], (c, 0, limits - 1))
    return {
        "in_service": in_service,
        "lemons": in_service * total(LEMONS),
        "repairs": in_service * (total(REPAIRED) + against(limits, REPAIRS)),
        "repair_cost": in_service * (total(SPENT) + against(limits, COST)),
    }


def components_kernel() -> Kernel:
    x = sp.Symbol("x", positive=True)
    rates = rates_at(x)

    def integral(what: str, kind: str) -> sp.Expr:
        return sp.Integral(weights(x)[kind].at(x) * rates[what], (x, 0, length))

    amounts = leaving(0, 1 - refund_chance, refund_chance) | {"lemons": 1}
    rewards = {name: amount * integral("lemons", KINDS[name]) for name, amount in amounts.items()}
    rewards["customer_losses"] += repair_loss * integral("repairs", "money")
    rewards |= {
        "repairs": integral("repairs", "count"),
        "repair_cost": integral("repair_cost", "money"),
        "length": integral("in_service", "count"),
        "discounted_length": integral("in_service", "money"),
    }
    doc = "Minimal repairs, until one too many brings a refund or a new unit with a new warranty."
    return Kernel("components", doc, cost_keys(rewards, rates_at(length)["in_service"]))
