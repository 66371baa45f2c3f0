"""The cost of a unit whose modes fall into independent groups, from the rates of groups.py.

Within the lemon period T, each reward's running total R(t) is the integral of its rate. After T
every failure is repaired, so the totals of the *survivors*, the units that outlast T, have a closed
form through the rest of the warranty and its extension.

    reward = integral of weight(t) dR(t) over [0, T] + integral of weight(t) d total(t) after T

R depends only on the unit's age. So it is computed once and stored as a curve, which then serves
every customer, and every life within a renewal equation.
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
# The rewards that one lemon brings.
ON_LEMONS = leaving(0, 1 - refund_chance, refund_chance) | {"lemons": sp.S.One}
# An `offset_age` of this or more means that refunds have no offset for usage.
NO_OFFSET = 10**50
# Whether pro rata applies, but starts only after the lemon period.
IS_LATE = (lemon_period < free_period) & (free_period < length)
DOC = "Minimal repairs of independent groups of modes, under any lemon law."


class Survivors(Protocol):
    """The units that outlast the lemon period.

    `share` is the chance that a unit does so. `total` gives the mean repairs or cost from the end
    of the period to a later age, counting 0 for the other units.
    """

    @property
    def share(self) -> sp.Expr: ...

    def total(self, name: str, age: sp.Expr) -> sp.Expr: ...


def _weight(kind: str) -> sp.Expr:
    """Returns one kind of weight, as an expression in the time `x`."""
    return weights(x)[kind].at(x)


def _by_parts(
    weight: sp.Expr, cumulative: Cumulative, lower: Scalar, upper: sp.Expr, slides: bool = False
) -> sp.Expr:
    """Returns the integral of a weight against d(cumulative), by integration by parts.

    `cumulative` must be 0 at `lower`. The weight is at most a discount, unless `slides` says that
    it may also fall by pro rata or a usage offset. Where the terms make the weight constant, the
    remaining integral gets an empty range, and so takes no time.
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
    """Returns the survivors' weighted reward between two times after the lemon period."""

    def since(time: sp.Expr) -> sp.Expr:
        if name == "in_service":
            return survivors.share * (time - lower)
        return survivors.total(name, time) - survivors.total(name, lower)

    return _by_parts(weight, since, lower, upper)


def _extended(survivors: Survivors, name: str, weight: sp.Expr, start: sp.Expr) -> sp.Expr:
    """Returns the survivors' weighted reward in the extension that begins at `start`.

    With no extension the result is exactly 0, with no rounding error.
    """
    return when(extension > 0, _later(survivors, name, weight, start, start + extension))


def cycle_keys(
    in_period: Callable[[str, sp.Expr], sp.Expr], survivors: Survivors, refunded: str = "lemons"
) -> dict[str, sp.Expr]:
    """Returns the cost keys, where no replacement inherits the warranty.

    `in_period(name, weight)` integrates one of `RATES`, times a weight, over the lemon period.
    `refunded` names the rate that gives the number of refunds, each of which ends the cycles.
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
    """Returns the cost kernel that integrates the groups' rates directly over the lemon period."""

    def in_period(name: str, weight: sp.Expr) -> sp.Expr:
        return integral_over(x, 0, lemon_period, weight * RATES[name])

    keys = cycle_keys(in_period, survivors_of(lemon_period))
    return KernelSpec("cycle", DOC, keys, bounds_rounding=False)


def by_curves(until: Callable[[str, sp.Expr], sp.Expr], name: str, weight: sp.Expr) -> sp.Expr:
    """Returns a weighted reward of the lemon period, from its running total `until(name, age)`."""
    return _by_parts(weight, partial(until, name), 0, lemon_period, slides=name == "lemons")


def _cycle_by_curves(horizon: sp.Expr, typical: sp.Expr) -> KernelSpec:
    """Returns a kernel like `cycle_kernel`, which reads the rewards from stored curves.

    The curves reach to the age `horizon`, and meet the tolerance from the age `typical` on.
    """
    curves = RunningIntegrals("rewards", x, horizon, typical, RATES)
    keys = cycle_keys(partial(by_curves, curves.until), survivors_of(lemon_period))
    return KernelSpec("cycle", DOC, keys)


def customers_kernel() -> KernelSpec:
    """Returns the cost kernel of independent groups, averaged over the customers' usage rates."""
    averaged = usage.over_customers(_cycle_by_curves(*usage.customer_periods()))
    return KernelSpec("groups", averaged.doc, averaged.outputs, bounds_rounding=False)


def _late_share(lemon_rate: Cumulative, lemons: Cumulative) -> sp.Expr:
    """Returns the customer's pro-rata share of the lemons, if pro rata starts after the period.

    The first unit then adds nothing, and the share may be far smaller than the error in `lemons`,
    the expected number of lemons by a time. So the share is computed as an integral over the age u
    of the first replacement: its density, from `lemon_rate`, times the share of all later lemons.
    """
    u, weight = sp.Symbol("u", positive=True), _weight("customer")
    since = kinked(named("lemons_since", lemons(x - u)), x, [u + lemon_period])
    parts = integral_over(x, free_period, length, -weight.diff(x) * since)
    following = weight.xreplace({x: length}) * lemons(length - u) + parts
    ends = free_period - lemon_period, length - lemon_period
    first = kinked(named("first_replaced", (1 - refund_chance) * lemon_rate(u)), u, ends)
    return integral_over(u, 0, when(IS_LATE, lemon_period), first * following)


class UnitLifeCosts(NamedTuple):
    """The rewards of one unit's life, for a warranty whose remainder a new unit inherits."""

    curves: RunningIntegrals  # the integrals of the unit's rates, within the lemon period
    totals: dict[str, sp.Expr]  # the unit's rewards, if the cover ends at `AGE`
    not_replaced: sp.Expr  # the chance that the unit has not been replaced by `AGE`


def one_life(
    rates: dict[str, sp.Expr], survivors_of: Callable[[sp.Expr], Survivors]
) -> UnitLifeCosts:
    """Returns the rewards of one unit's life, whose lemon period starts at its delivery.

    `rates` has the keys of `RATES`. `survivors_of` gives the survivors of a period of any length.
    """
    rates = rates | {"offset_lemons": after_offset(x) * rates["lemons"]}
    curves = RunningIntegrals("rewards", x, lemon_period, lemon_period, rates)
    # The age is kept above 0, where a hazard's derivative would be 0 times infinity.
    age = AGE + sp.Rational(1, 10**200)
    within = named("within_period", when(age <= lemon_period, age, lemon_period), AGE)
    survivors, one = survivors_of(within), sp.S.One
    # The extension comes only once, after the last unit's warranty, so its rewards are discounted
    # to the end of the warranty here, and to the sale later.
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
    """Returns the rewards of the whole cover, where each replacement inherits the warranty.

    `until(name, time)` gives a reward's total over all the units by a time. The chance of a lemon
    is that of the first unit, whose life is `first`.
    """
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
    """Returns the cost kernel in which each replacement inherits the rest of the warranty."""
    life = one_life(RATES, survivors_of)
    equation = RenewalEquation("renewals", AGE, length, life.not_replaced, life.totals)
    rewards = inherited_rewards(equation.solution, life)
    late = _late_share(partial(life.curves.rate, "lemons"), partial(equation.solution, "lemons"))
    shares = ON_LEMONS["customer_share"] * late, rewards["customer_share"]
    rewards["customer_share"] = when(IS_LATE, *shares)
    doc = "Independent groups of modes, in a renewal equation for the units that inherit the cover."
    return KernelSpec("renewal", doc, cost_keys(rewards), bounds_rounding=False)


def derivative_kernels() -> list[KernelSpec]:
    """Returns the kernels of the expected cost's derivative: cycle, customers and renewal."""
    return [
        derivative_of(kernel.name, kernel.outputs["expected_cost"], HELD | known)
        for kernel, known in (
            (_cycle_by_curves(lemon_period, lemon_period), {}),
            (customers_kernel(), usage.rate_change()),
            (renewal_kernel(), {}),
        )
    ]
