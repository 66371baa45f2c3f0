"""The cost of minimally repaired components under limits on the number of repairs, as integrals.

Under minimal repair each mode's failures form a Poisson process, and so do the visits of each kind.
If no visit counts more than once against the limits, the limits' counts are independent. H[m] and
h[m] are the cumulative hazard and the hazard of the mode m, and terms.py defines visit_chance. For
each limit c, which allows k repairs:

    mean_count[c](t) = sum over its visits v, caused by m, of visit_chance[m, v] H[m](t)
    within[c](t) = sum over n = 0..k of mean_count^n / n!

in_service is the chance that a unit is no lemon yet (Alifin et al. 2024, equation 6). full[c] is
the chance that the limit c has no repairs left, given that the unit is no lemon. The rate of lemons
is the density in their theorems 1 to 3:

    in_service(t) = product over c of exp(-mean_count[c]) within[c]
    full[c](t) = (mean_count^k / k!) / within[c]
    lemon_rate(t) = in_service(t) * sum over v of visit_chance[m, v] h[m](t) full[limit of v]

Each limit may allow 100 repairs at most, so that its Poisson series does not overflow.

With no limit at all, this is the free-repair warranty, in which the modes simply add up:

    repairs(t) = sum over v, caused by m, of visit_chance[m, v] (modes that fail at v) H[m](t)
"""

from collections.abc import Callable

import sympy as sp

from ..codegen.declare import (
    Cells,
    Column,
    IndexArray,
    KernelSpec,
    Range,
    Size,
    Table,
    indices,
    integral_over,
    lesser,
    named,
    product_over,
    sum_over,
    when,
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

# Gives a mode's cumulative hazard and hazard, from the mode's index.
Hazards = Callable[[sp.Expr], tuple[sp.Expr, sp.Expr]]

c, n, s = indices("c n s")
limits = Size("limits")
repairs_allowed = IndexArray("repairs_allowed", limits)

# A *source* pools the visits that one mode causes against one limit. The sources are sorted by
# limit, and the sources under no limit come last.
sources, limits_and_one = Size("sources"), Size("limits_and_one")
source_of, source_mode = IndexArray("source_of", visits), IndexArray("source_mode", sources)
first_source = IndexArray("first_source", limits_and_one)
shares_limits = Size("shares_limits")  # 0 if each source has a limit to itself

# Mean counts are capped here, so that the Poisson series does not overflow. Beyond this mean, no
# count within a limit has a chance above 1e-200.
LARGEST_MEAN = 800

each_visit = [(m, modes), visits_of(m)]
# What one visit v adds to the number of visits, to the number of repairs and to their cost.
PER_VISIT = {
    "visits": sp.S.One,
    "repairs": over_failed(v, sp.Lambda(n, 1)),
    "cost": over_failed(v, sp.Lambda(n, repair_cost[n, 0])),
}


def _per_hazard(count: sp.Expr, place: sp.Expr) -> dict[str, Column]:
    """Returns the mean visits, repairs and cost for each unit of a mode's cumulative hazard.

    Each column has `count` entries, one for each mode or source. A visit adds to the entry `place`.
    """
    visit_rate_here = rate[m, 0] * visit_chance(m, v)
    amounts = {(place, k): visit_rate_here * x for k, x in enumerate(PER_VISIT.values())}
    names = [f"{name}_per_hazard" for name in PER_VISIT]
    table = Table("per_hazard", (count, 3), [Cells(each_visit, amounts)], columns=names)
    return {name: Column(table, k) for k, name in enumerate(PER_VISIT)}


by_mode, by_source = _per_hazard(modes, m), _per_hazard(sources, source_of[v])


def _sources_of(limit: sp.Expr) -> Range:
    """Returns the range of the index s over the sources that count against a limit."""
    return s, *(when(shares_limits > 0, first_source[x], x) for x in (limit, limit + 1))


def rates_at(age: sp.Expr, hazards: Hazards | None = None) -> dict[str, sp.Expr]:
    """Returns the chance that a unit is no lemon yet, and its rates of lemons, repairs and cost.

    `hazards`, if given, supplies each mode's cumulative hazard and hazard at that age, in place of
    the values from the mode's lifetime.
    """
    mode = source_mode[s]
    H, h = (
        hazards(mode)
        if hazards
        else (lifetimes.cumulative_hazard(mode, age), lifetimes.hazard(mode, age))
    )
    counted = sum_over([_sources_of(c)], by_source["visits"][s] * H)
    mean = named("mean_count", lesser(counted, LARGEST_MEAN), age)
    allowed = repairs_allowed[c]
    below = named("below_limit", sum_over([(n, allowed)], mean**n / sp.factorial(n)), age)
    at_limit = named("at_limit", mean**allowed / sp.factorial(allowed), age)
    within = named("within", below + at_limit, age)
    no_lemon = sp.exp(-sum_over([(c, limits)], mean)) * product_over([(c, limits)], within)
    in_service = named("in_service", no_lemon, age)

    def limited(what: str, ways: sp.Expr) -> sp.Expr:
        """Returns the rate of `what` from the visits that count against limits, given no lemon.

        `ways` is the part of the limit's Poisson series that is meant: `below` for a limit that has
        repairs left, or `at_limit` for a limit that is full.
        """
        arriving = sum_over([_sources_of(c)], by_source[what][s] * h)
        return sum_over([(c, limits)], named("per_way", 1 / within, age) * ways * arriving)

    def repaired(what: str) -> sp.Expr:
        """Returns the rate of repairs or of their cost, given that the unit is no lemon yet."""
        unlimited = s, _sources_of(limits)[1], when(shares_limits > 0, sources, limits)
        return limited(what, below) + sum_over([unlimited], by_source[what][s] * h)

    return {
        "in_service": in_service,
        "lemons": named("lemon_rate", in_service * limited("visits", at_limit), age),
        "repairs": named("repair_rate", in_service * repaired("repairs"), age),
        "repair_cost": named("spending_rate", in_service * repaired("cost"), age),
    }


def _cost_keys() -> dict[str, sp.Expr]:
    """Returns the cost keys, from the weighted integrals of `rates_at` over the cover."""
    age = sp.Symbol("x", positive=True)
    rates = rates_at(age)

    def integral(what: str, kind: str) -> sp.Expr:
        return integral_over(age, 0, length, weights(age)[kind].at(age) * rates[what])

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


def components_kernel() -> KernelSpec:
    """Returns the kernel for minimal repair under limits on the number of repairs."""
    doc = "Minimal repairs, until one too many brings a refund or a new unit with a new warranty."
    cases = [PLAIN | {shares_limits: sp.S.Zero}, PLAIN]
    return KernelSpec("components", doc, _cost_keys(), special_cases=cases)


def free_repair_kernel() -> KernelSpec:
    """Returns the kernel for minimal repair with no limit: the free-repair warranty."""

    def total(kind: str, what: str) -> sp.Expr:
        H = lifetimes.cumulative_hazard
        return weighted(kind, lambda age: sum_over([(m, modes)], by_mode[what][m] * H(m, age)))

    rewards = {
        "repairs": total("count", "repairs"),
        "repair_cost": total("money", "cost"),
        "customer_losses": repair_loss * total("money", "repairs"),
        "length": length,
    }
    doc = "Minimal repairs, with no limit on their number."
    return KernelSpec("free_repair", doc, cost_keys(rewards), special_cases=[UNDISCOUNTED])
