"""The cost of a unit whose modes fall into independent groups, from the rates of groups.py.

Within the lemon period T, each reward R is the integral of its rate. After that every failure is
repaired, so the survivors' totals have a closed form, through the warranty and its extension.

    reward = integral of weight(t) dR(t) over [0, T] + integral of weight(t) d total(t) after T

R depends on the unit's age alone. So it is found once, as a curve, which then serves every
customer, and every life within a renewal equation.
"""

from collections.abc import Callable
from functools import partial

import sympy as sp

from ..codegen.declare import (
    Kernel,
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
from .groups import Survivors, rates_at, survivors_of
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

x = sp.Symbol("x", positive=True)
Cumulative = Callable[[sp.Expr], sp.Expr]
RATES = {name: rate for name, rate in rates_at(x).items() if name != "all_lemons"}
ON_LEMONS = leaving(0, 1 - refund_chance, refund_chance) | {"lemons": sp.S.One}
NO_OFFSET = 10**50  # or more
IS_LATE = (lemon_period < free_period) & (free_period < length)
DOC = "Minimal repairs of independent groups of modes, under any lemon law."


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


def _cycle(in_period: Callable[[str, sp.Expr], sp.Expr]) -> dict[str, sp.Expr]:
    """`in_period` integrates one of `RATES`, times a weight, over the lemon period."""
    survivors = survivors_of(lemon_period)
    count, money = _weight("count"), _weight("money")

    def in_warranty(name: str, weight: sp.Expr) -> sp.Expr:
        return in_period(name, weight) + _later(survivors, name, weight, lemon_period, length)

    def in_extension(name: str, weight: sp.Expr) -> sp.Expr:
        return _extended(survivors, name, weight, length)

    offset = {"refund_cost": after_offset(x)}
    rewards = {
        name: amount * in_period("lemons", _weight(KINDS[name]) * offset.get(name, 1))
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


def cycle_kernel() -> Kernel:
    def in_period(name: str, weight: sp.Expr) -> sp.Expr:
        return integral_over(x, 0, lemon_period, weight * RATES[name])

    return Kernel("cycle", DOC, _cycle(in_period), bounds_rounding=False)


def _cycle_by_curves(horizon: sp.Expr, typical: sp.Expr) -> Kernel:
    curves = RunningIntegrals("rewards", x, horizon, typical, RATES)

    def in_period(name: str, weight: sp.Expr) -> sp.Expr:
        slides = name == "lemons"
        return _by_parts(weight, lambda time: curves.until(name, time), 0, lemon_period, slides)

    return Kernel("cycle", DOC, _cycle(in_period))


def customers_kernel() -> Kernel:
    found = usage.over_customers(_cycle_by_curves(*usage.own_periods()))
    return Kernel("groups", found.doc, found.outputs, bounds_rounding=False)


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


def renewal_kernel() -> Kernel:
    """A new unit inherits what is left of the warranty, with a lemon period of its own."""
    rates = RATES | {"offset_lemons": after_offset(x) * RATES["lemons"]}
    curves = RunningIntegrals("rewards", x, lemon_period, lemon_period, rates)
    time = sp.Symbol("age", positive=True)
    age = time + sp.Rational(1, 10**200)  # at 0, the change of a hazard is 0 times infinity
    within = named("within_period", when(age <= lemon_period, age, lemon_period), time)
    survivors, one = survivors_of(within), sp.S.One
    # The extension comes once, at the end, so its rewards are discounted to there.
    to_end = sp.exp(-discount_rate * (x - age))
    forcing = {name: curves.until(name, within) for name in rates}
    for name in ("in_service", "repairs", "repair_cost"):
        forcing[name] += _later(survivors, name, one, within, age)
    forcing |= {
        "extensions": survivors.share,
        "extension_repairs": _extended(survivors, "repairs", one, age),
        "extension_cost": _extended(survivors, "extension_cost", to_end, age),
        "extension_losses": extension_repair_loss * _extended(survivors, "repairs", to_end, age),
    }
    not_replaced = refund_chance + (1 - refund_chance) * survivors.share
    equation = RenewalEquation("renewals", time, length, not_replaced, forcing)
    at_end = {name: equation.solution(name, length) for name in forcing}

    def total(name: str, kind: str) -> sp.Expr:
        slides = kind in ("shared", "customer")
        return _by_parts(_weight(kind), lambda t: equation.solution(name, t), 0, length, slides)

    rewards = {
        name: amount * total("offset_lemons" if name == "refund_cost" else "lemons", KINDS[name])
        for name, amount in ON_LEMONS.items()
    }
    late = _late_share(partial(curves.rate, "lemons"), partial(equation.solution, "lemons"))
    shares = ON_LEMONS["customer_share"] * late, rewards["customer_share"]
    rewards["customer_share"] = when(IS_LATE, *shares)
    rewards["customer_losses"] += repair_loss * total("repairs", "money")
    rewards |= {name: total(name, "money") for name in ("repair_cost", "long_repair_cost")}
    rewards |= {
        name: sp.exp(-discount_rate * length) * at_end[name]
        for name in ("extension_cost", "extension_losses")
    }
    rewards |= {
        "lemons": curves.until("lemons", lemon_period),  # of the unit first sold
        "repairs": at_end["repairs"] + at_end["extension_repairs"],
        "length": at_end["in_service"] + extension * at_end["extensions"],
        "extensions": at_end["extensions"],
    }
    doc = "Independent groups of modes, inside a renewal equation."
    return Kernel("renewal", doc, cost_keys(rewards), bounds_rounding=False)


def derivative_kernels() -> list[Kernel]:
    return [
        derivative_of(kernel.name, kernel.outputs["expected_cost"], HELD | known)
        for kernel, known in (
            (_cycle_by_curves(lemon_period, lemon_period), {}),
            (customers_kernel(), usage.rate_change()),
            (renewal_kernel(), {}),
        )
    ]
