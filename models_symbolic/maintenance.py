"""Minimally repaired components that get services at equal intervals, under a limit on repairs.

A service makes every mode younger, by Kijima's virtual age of type II (`age_kept`) or of type I
(`new_age_kept`). The share that is not in use is 1. With a time `every` between services, the
virtual age just after the j-th service is

    age[j] = age_kept * (age[j - 1] + new_age_kept * every)

The failures of a mode m are still a Poisson process. With H[m] the mode's cumulative hazard, their
mean number by a time x after the j-th service is

    serviced[m] = before[m, j] + H[m](age[j] + x) - H[m](age[j])

where `before` adds up the earlier intervals. The rates of repairs and of lemons then follow from
components.py. The hazard jumps at each service, so each interval has an integral of its own.
"""

from collections.abc import Callable

import sympy as sp

from ..codegen.declare import (
    Array,
    Cells,
    KernelSpec,
    Recurrence,
    Size,
    greater,
    indices,
    integral_over,
    lesser,
    named,
    sum_over,
    tabulate,
    tabulate_together,
    when,
)
from .accounts import KINDS, cost_keys, extension, leaving
from .components import by_mode, each_visit, n, rates_at
from .terms import (
    after_offset,
    discount_rate,
    extension_repair_cost,
    extension_repair_loss,
    j,
    lemon_period,
    length,
    lifetimes,
    m,
    modes,
    over_failed,
    rate,
    refund_chance,
    repair_loss,
    v,
    visit_chance,
    weights,
)

every, x = sp.symbols("every x", positive=True)
most_services, age_kept, new_age_kept, first_age, maintenance_cost, maintenance_loss = sp.symbols(
    "most_services age_kept new_age_kept first_age maintenance_cost maintenance_loss",
    nonnegative=True,
)
# `intervals` is one more than the largest number of services in any parameter set.
intervals, k = Size("intervals"), indices("k")
# The length of the last interval, which has no end.
NEVER = sp.Float(1e200)
# A service that falls within this share of the cover from its end does not happen.
ROUNDING = sp.Rational(1, 10**9)

# The number of services within the warranty.
services = named("services", lesser(most_services, sp.ceiling(length / every * (1 - ROUNDING)) - 1))
_ages = Array("age", intervals)
_age_after_service = when(j > services, 0, age_kept * (_ages[j - 1] + new_age_kept * every))
age = Recurrence(
    _ages, [Cells([], {(0,): first_age}), Cells([(j, 1, intervals)], {(j,): _age_after_service})]
)
# Each mode's cumulative hazard at the virtual age at which each interval starts.
at_start = tabulate(
    "at_start",
    [(m, modes), (j, intervals)],
    when(age[j] > 0, lifetimes.cumulative_hazard(m, age[j])),
)


def span(interval: sp.Expr, time: sp.Expr) -> sp.Expr:
    """Returns how much of an interval has passed by a time. The last interval has no end."""
    passed = lesser(greater(time - interval * every, 0), when(interval < services, every, NEVER))
    return when(interval > services, 0, passed)


def gained(mode: sp.Expr, interval: sp.Expr, time: sp.Expr) -> sp.Expr:
    """Returns the cumulative hazard that a mode gains in the first `time` of an interval."""
    reached = lifetimes.cumulative_hazard(mode, age[interval] + time)
    return when(time > 0, reached - at_start[mode, interval])


_hazard_before = Array("before", modes, intervals)
_hazard_by_next_service = _hazard_before[m, j - 1] + gained(m, j - 1, when(j > services, 0, every))
before = Recurrence(
    _hazard_before, [Cells([(m, modes), (j, 1, intervals)], {(m, j): _hazard_by_next_service})]
)


def _in_service(serviced: Callable[[sp.Expr], sp.Expr], time: sp.Expr) -> sp.Expr:
    """Returns the chance of no lemon by a time, given each mode's cumulative hazard then."""
    return rates_at(time, lambda mode: (serviced(mode), sp.S.Zero))["in_service"]


def _between(start: sp.Expr, end: sp.Expr, **rates: tuple[str, sp.Expr]) -> dict[str, sp.Expr]:
    """Returns the weighted integral of each rate between two times, summed over the intervals.

    Each keyword gives a kind of weight and a rate. The rate is written at a time x into the
    interval j.
    """
    time, limits = j * every + x, (span(j, start), span(j, end))
    integrals = {
        f"{name}_by_interval": integral_over(x, *limits, weights(time)[kind].at(time) * rate_then)
        for name, (kind, rate_then) in rates.items()
    }
    columns = zip(rates, tabulate_together([(j, intervals)], **integrals), strict=True)
    return {name: sum_over([(j, intervals)], column[j]) for name, column in columns}


def _protected_rewards() -> dict[str, sp.Expr]:
    """Returns the rewards within the lemon period."""

    def hazards(mode: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        reached = lifetimes.cumulative_hazard(mode, age[j] + x)
        return before[mode, j] + reached - at_start[mode, j], lifetimes.hazard(mode, age[j] + x)

    rates = rates_at(x, hazards)
    totals = _between(
        sp.S.Zero,
        lemon_period,
        **{f"{kind}_lemons": (kind, rates["lemons"]) for kind in weights(x)},
        offset_lemons=("shared", after_offset(j * every + x) * rates["lemons"]),
        repairs=("count", rates["repairs"]),
        discounted_repairs=("money", rates["repairs"]),
        repair_cost=("money", rates["repair_cost"]),
        length=("count", rates["in_service"]),
        discounted_length=("money", rates["in_service"]),
    )
    amounts = leaving(0, 1 - refund_chance, refund_chance) | {"lemons": 1}
    kinds = KINDS | {"refund_cost": "offset"}
    rewards = {name: amount * totals[f"{kinds[name]}_lemons"] for name, amount in amounts.items()}
    rewards["customer_losses"] += repair_loss * totals["discounted_repairs"]
    return rewards | {name: total for name, total in totals.items() if name in KINDS}


def _later_rewards() -> dict[str, sp.Expr]:
    """Returns the rewards after the lemon period, for a unit that has lasted through it."""
    hazard, end = lifetimes.hazard(m, age[j] + x), length + extension
    repairs, costs = (sum_over([(m, modes)], by_mode[y][m] * hazard) for y in ("repairs", "cost"))
    visit_cost = over_failed(v, sp.Lambda(n, extension_repair_cost[n, 0]))
    extension_costs = sum_over(each_visit, rate[m, 0] * visit_chance(m, v) * visit_cost * hazard)
    counts = {"count": ("count", repairs), "discounted": ("money", repairs)}
    covered = _between(lemon_period, length, cost=("money", costs), **counts)
    extended = _between(length, end, cost=("money", extension_costs), **counts)
    return {
        "repairs": covered["count"] + extended["count"],
        "repair_cost": covered["cost"],
        "customer_losses": repair_loss * covered["discounted"],
        "extension_cost": extended["cost"],
        "extension_losses": extension_repair_loss * extended["discounted"],
        "length": end - lemon_period,
        "discounted_length": integral_over(x, lemon_period, end, sp.exp(-discount_rate * x)),
        "extensions": sp.S.One,
    }


def serviced_kernel() -> KernelSpec:
    """Returns the cost kernel for minimal repair with regular services, under limits on repairs.

    A service is paid for only if the unit is still in service at its time.
    """
    by_period = tabulate(
        "by_period", [(m, modes)], sum_over([(k, intervals)], gained(m, k, span(k, lemon_period)))
    )
    outlasts_period = named("kept", _in_service(lambda mode: by_period[mode], lemon_period))
    rewards = _protected_rewards()
    for name, reward in _later_rewards().items():
        rewards[name] = rewards.get(name, 0) + outlasts_period * reward
    time = j * every
    still_in_service = when(
        time < lemon_period, _in_service(lambda mode: before[mode, j], time), outlasts_period
    )
    service_weight = when(j > services, 0, sp.exp(-discount_rate * time) * still_in_service)
    serviced = named("discounted_services", sum_over([(j, 1, intervals)], service_weight))
    rewards["maintenance_cost"] = maintenance_cost * serviced
    rewards["customer_losses"] += maintenance_loss * serviced
    doc = "Minimal repairs between regular services, until one too many makes a lemon."
    return KernelSpec("serviced", doc, cost_keys(rewards, outlasts_period, extended=True))
