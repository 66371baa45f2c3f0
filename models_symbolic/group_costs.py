"""The cost of a unit whose modes fall into independent groups, from the rates of groups.py.

Within the lemon period T, each reward R is the integral of its rate. After that every failure is
repaired, so the survivors' totals have a closed form, through the warranty and its extension.

    reward = integral of weight(t) dR(t) over [0, T] + integral of weight(t) d total(t) after T

R depends on the unit's age alone. So it is found once, as a curve, which then serves every
customer, and every life within a renewal equation.
"""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple, Protocol

import sympy as sp

from ..codegen.declare import (
    KernelSpec,
    RenewalEquation,
    RunningIntegrals,
    Scalar,
    integral_over,
    kinked,
    named,
    when,
)
from . import usage
from .accounts import KINDS, cost_keys, derivative_of, extension, leaving
from .group_tables import rates_at, survivors_of
from .terms import (
    HELD,
    after_offset,
    discount_rate,
    extension_repair_loss,
    free_period,
    lemon_period,
    length,
    offset_age,
    refund_chance,
    repair_loss,
    weights,
)

x, AGE = sp.symbols("x age", positive=True)
Cumulative = Callable[[sp.Expr], sp.Expr]
RATES = {name: rate for name, rate in rates_at(x).items() if name != "all_lemons"}
ON_LEMONS = leaving(0, 1 - refund_chance, refund_chance) | {"lemons": sp.S.One}
NO_OFFSET = 10**50  # or more
IS_LATE = (lemon_period < free_period) & (free_period < length)
DOC = "Minimal repairs of independent groups of modes, under any lemon law."


class Survivors(Protocol):
    """The units that outlast the lemon period."""

    @property
    def share(self) -> sp.Expr: ...

    def total(self, name: str, age: sp.Expr) -> sp.Expr: ...


def _weight(kind: str) -> sp.Expr:
    return weights(x)[kind].at(x)


def _by_parts(
    weight: sp.Expr, cumulative: Cumulative, lower: Scalar, upper: sp.Expr, slides: bool = False
) -> sp.Expr:
    """The integral of a weight against a total that is 0 at `lower`.

    The weight is a discount, unless it `slides` by pro rata or an offset too. While it is level,
    the integral has an empty range, and takes no time.
    """
    varies = discount_rate > 0
    if slides:
        varies |= (free_period < length) | (offset_age < NO_OFFSET)
    end = named("weighted_until", when(varies, upper, lower))
    parts = integral_over(x, lower, end, -weight.diff(x) * cumulative(x))
    return weight.xreplace({x: upper}) * cumulative(upper) + parts


def _later(
    survivors: Survivors, name: str, weight: sp.Expr, lower: sp.Expr, upper: sp.Expr
) -> sp.Expr:
    """A reward of the time after the lemon period."""

    def since(time: sp.Expr) -> sp.Expr:
        if name == "in_service":
            return survivors.share * (time - lower)
        return survivors.total(name, time) - survivors.total(name, lower)

    return _by_parts(weight, since, lower, upper)


def _extended(survivors: Survivors, name: str, weight: sp.Expr, start: sp.Expr) -> sp.Expr:
    """With no extension it is exactly 0, and no difference that rounding might leave."""
    return when(extension > 0, _later(survivors, name, weight, start, start + extension))


def cycle_keys(
    in_period: Callable[[str, sp.Expr], sp.Expr], survivors: Survivors, refunded: str = "lemons"
) -> dict[str, sp.Expr]:
    """Returns the cost keys, where no unit inherits the warranty.

    `in_period` integrates one of `RATES`, times a weight, over the lemon period. The rate named
    `refunded` gives the number of refunds, each of which ends the cycles.
    """
    count, money = _weight("count"), _weight("money")

    def in_warranty(name: str, weight: sp.Expr) -> sp.Expr:
        return in_period(name, weight) + _later(survivors, name, weight, lemon_period, length)

    def in_extension(name: str, weight: sp.Expr) -> sp.Expr:
        return _extended(survivors, name, weight, length)

    offset = {"refund_cost": after_offset(x)}
    rates = dict.fromkeys(ON_LEMONS, "lemons") | {
        "refunds": refunded,
        "discounted_refunds": refunded,
    }
    rewards = {
        name: amount * in_period(rates[name], _weight(KINDS[name]) * offset.get(name, 1))
        for name, amount in ON_LEMONS.items()
    }
    rewards["customer_losses"] += repair_loss * in_warranty("repairs", money)
    rewards |= {
        "repairs": in_warranty("repairs", count) + in_extension("repairs", count),
        "repair_cost": in_warranty("repair_cost", money),
        "long_repair_cost": in_period("long_repair_cost", money),
        "extension_cost": in_extension("extension_cost", money),
        "extension_losses": extension_repair_loss * in_extension("repairs", money),
        "length": in_warranty("in_service", count) + in_extension("in_service", count),
        "discounted_length": in_warranty("in_service", money) + in_extension("in_service", money),
        "extensions": survivors.share,
    }
    return cost_keys(rewards, survivors.share, extended=True)


def cycle_kernel() -> KernelSpec:
    def in_period(name: str, weight: sp.Expr) -> sp.Expr:
        return integral_over(x, 0, lemon_period, weight * RATES[name])

    keys = cycle_keys(in_period, survivors_of(lemon_period))
    return KernelSpec("cycle", DOC, keys, bounds_rounding=False)


def by_curves(until: Callable[[str, sp.Expr], sp.Expr], name: str, weight: sp.Expr) -> sp.Expr:
    """Returns a weighted reward of the lemon period, from its total `until` each age."""
    return _by_parts(weight, partial(until, name), 0, lemon_period, slides=name == "lemons")


def _cycle_by_curves(horizon: sp.Expr, typical: sp.Expr) -> KernelSpec:
    curves = RunningIntegrals("rewards", x, horizon, typical, RATES)
    keys = cycle_keys(partial(by_curves, curves.until), survivors_of(lemon_period))
    return KernelSpec("cycle", DOC, keys)


def customers_kernel() -> KernelSpec:
    found = usage.over_customers(_cycle_by_curves(*usage.own_periods()))
    return KernelSpec("groups", found.doc, found.outputs, bounds_rounding=False)


def _late_share(lemon_rate: Cumulative, lemons: Cumulative) -> sp.Expr:
    """The customer's share of the lemons, where pro rata starts only after the lemon period.

    No first unit then counts, and the share may be far below the errors of the total `lemons`. So
    it is the chance of a first replacement at the age u, times the share of all that follow it.
    """
    u, weight = sp.Symbol("u", positive=True), _weight("customer")
    since = kinked(named("lemons_since", lemons(x - u)), x, [u + lemon_period])
    parts = integral_over(x, free_period, length, -weight.diff(x) * since)
    following = weight.xreplace({x: length}) * lemons(length - u) + parts
    ends = free_period - lemon_period, length - lemon_period
    first = kinked(named("first_replaced", (1 - refund_chance) * lemon_rate(u)), u, ends)
    return integral_over(u, 0, when(IS_LATE, lemon_period), first * following)


class UnitLifeCosts(NamedTuple):
    """One unit's life, where a new unit inherits what is left of the warranty."""

    curves: RunningIntegrals  # of its rates, within the lemon period
    totals: dict[str, sp.Expr]  # of its rewards, if the cover ends at `AGE`
    not_replaced: sp.Expr  # by then


def one_life(
    rates: dict[str, sp.Expr], survivors_of: Callable[[sp.Expr], Survivors]
) -> UnitLifeCosts:
    """Returns a life with a lemon period of its own, from its `RATES` and its survivors."""
    rates = rates | {"offset_lemons": after_offset(x) * rates["lemons"]}
    curves = RunningIntegrals("rewards", x, lemon_period, lemon_period, rates)
    age = AGE + sp.Rational(1, 10**200)  # at 0, the change of a hazard is 0 times infinity
    within = named("within_period", when(age <= lemon_period, age, lemon_period), AGE)
    survivors, one = survivors_of(within), sp.S.One
    # The extension comes once, at the end, so its rewards are discounted to there.
    to_end = sp.exp(-discount_rate * (x - age))
    totals = {name: curves.until(name, within) for name in rates}
    for name in ("in_service", "repairs", "repair_cost"):
        totals[name] += _later(survivors, name, one, within, age)
    totals |= {
        "extensions": survivors.share,
        "extension_repairs": _extended(survivors, "repairs", one, age),
        "extension_cost": _extended(survivors, "extension_cost", to_end, age),
        "extension_losses": extension_repair_loss * _extended(survivors, "repairs", to_end, age),
    }
    return UnitLifeCosts(curves, totals, refund_chance + (1 - refund_chance) * survivors.share)


def inherited_rewards(
    until: Callable[[str, sp.Expr], sp.Expr], first: UnitLifeCosts
) -> dict[str, sp.Expr]:
    """Returns the rewards of the whole cover, from the totals of all its units `until` a time."""
    at_end = {name: until(name, length) for name in first.totals}

    def total(name: str, kind: str) -> sp.Expr:
        slides = kind in ("shared", "customer")
        return _by_parts(_weight(kind), partial(until, name), 0, length, slides)

    rewards = {
        name: amount * total("offset_lemons" if name == "refund_cost" else "lemons", KINDS[name])
        for name, amount in ON_LEMONS.items()
    }
    rewards["customer_losses"] += repair_loss * total("repairs", "money")
    rewards |= {name: total(name, "money") for name in ("repair_cost", "long_repair_cost")}
    rewards |= {
        name: sp.exp(-discount_rate * length) * at_end[name]
        for name in ("extension_cost", "extension_losses")
    }
    return rewards | {
        "lemons": first.curves.until("lemons", lemon_period),
        "repairs": at_end["repairs"] + at_end["extension_repairs"],
        "length": at_end["in_service"] + extension * at_end["extensions"],
        "extensions": at_end["extensions"],
    }


def renewal_kernel() -> KernelSpec:
    """Returns the kernel in which a new unit, like the first, inherits what is left."""
    life = one_life(RATES, survivors_of)
    equation = RenewalEquation("renewals", AGE, length, life.not_replaced, life.totals)
    rewards = inherited_rewards(equation.solution, life)
    late = _late_share(partial(life.curves.rate, "lemons"), partial(equation.solution, "lemons"))
    shares = ON_LEMONS["customer_share"] * late, rewards["customer_share"]
    rewards["customer_share"] = when(IS_LATE, *shares)
    doc = "Independent groups of modes, inside a renewal equation."
    return KernelSpec("renewal", doc, cost_keys(rewards), bounds_rounding=False)


def derivative_kernels() -> list[KernelSpec]:
    return [
        derivative_of(kernel.name, kernel.outputs["expected_cost"], HELD | known)
        for kernel, known in (
            (_cycle_by_curves(lemon_period, lemon_period), {}),
            (customers_kernel(), usage.rate_change()),
            (renewal_kernel(), {}),
        )
    ]
