"""Customers who use the product at different rates.

For one customer the warranty is an ordinary one, with a shorter cover, on the product's own clock:

    cover = min(length, usage_limit / rate)
    speed = (rate / nominal_rate)^acceleration
    a time on the product's clock = speed * that time on the calendar

The cost over all of them is an outer integral, over the normal score z of the customer's rate:

    expected_cost = integral of density(z) * cost for that customer, over all z
"""

from collections.abc import Mapping

import sympy as sp

from ..codegen.declare import (
    Array,
    KernelSpec,
    Plugins,
    Size,
    Table,
    greater,
    integral_over,
    kinked,
    lesser,
    log_normal_tail,
    named,
    normal_tail_at,
    substituted,
    tabulate,
    when,
)
from .accounts import KINDS, cost_keys, cost_rates, extension
from .lifetimes import Lifetimes
from .terms import discount_rate, free_period, i, lemon_period, length, offset_age

score, lowest_score, highest_score = sp.symbols("score lowest_score highest_score", real=True)
usage_limit, lemon_usage_limit, usage_offset, nominal_rate, usage_rate = sp.symbols(
    "usage_limit lemon_usage_limit usage_offset nominal_rate usage_rate", positive=True
)
cover_length, cover_usage_limit = sp.symbols("cover_length cover_usage_limit", positive=True)
acceleration = sp.Symbol("acceleration", real=True)
rates, rate_at = Lifetimes("rates", 1), Plugins("rate_at", 1, outputs=1)
density = named("density", sp.exp(-(score**2) / 2) / sp.sqrt(2 * sp.pi))
rules = Size("rules")
min_remaining = Array("min_remaining", rules)

SHORTEST_SHARE = sp.Rational(1, 10**10)  # of the cover

# Each is an integral over the customers. The cost rates are ratios of such.
TOTALS = [
    name
    for name in cost_keys(dict.fromkeys([*KINDS, "extensions"], score))
    if name not in cost_rates(score, score, score)
]


def _quantile(score: sp.Expr) -> sp.Expr:
    return rate_at[0, 0, -log_normal_tail(score)]


def _rate(score: sp.Expr) -> sp.Expr:
    found, least = _quantile(score), sp.Rational(1, 10**100)  # rounding must not make it zero
    return named("rate", greater(found, least))


def _score_of(rate: sp.Expr) -> sp.Expr:
    return normal_tail_at(-rates.cumulative_hazard(0, rate))


def _speed(rate: sp.Expr) -> sp.Expr:
    return named("speed", sp.exp(acceleration * sp.log(rate / nominal_rate)))


def own_terms(rate: sp.Expr) -> dict[sp.Symbol, sp.Expr]:
    """Those of a customer with this usage rate, on the product's clock."""
    speed, cover = _speed(rate), named("cover", lesser(length, usage_limit / rate))
    # A pro-rata period that only rounding opens would be all noise, so the very shortest close.
    free = greater(free_period, 2 * free_period - (1 - SHORTEST_SHARE) * cover)
    own = {
        length: speed * cover,
        free_period: speed * lesser(free, cover),
        discount_rate: discount_rate / speed,
        extension: speed * extension,
        lemon_period: speed * lesser(lemon_period, lemon_usage_limit / rate, cover),
        offset_age: speed * usage_offset / rate,
    }
    return {symbol: named(f"customers_{symbol.name}", value) for symbol, value in own.items()}


def own_periods() -> tuple[sp.Expr, sp.Expr]:
    """The longest lemon period of any customer, and the median customer's."""
    lowest, highest = _rate(lowest_score), _rate(highest_score)
    turning = lesser(usage_limit, lemon_usage_limit) / lesser(lemon_period, length)
    within = greater(lowest, lesser(turning, highest))
    periods = (own_terms(rate)[lemon_period] for rate in (lowest, within, highest))
    return named("longest_period", greater(*periods)), own_terms(_rate(sp.S.Zero))[lemon_period]


def _averaged(for_one: Mapping[str, sp.Expr], *kinks: Table) -> dict[str, sp.Expr]:
    """The totals over all customers, from those of the one who has the `score`."""
    # The kinks lie where a limit on usage overtakes one on time.
    pairs = [(usage_limit, time) for time in (length, free_period, lemon_period)]
    pairs += [(usage, lemon_period) for usage in (lemon_usage_limit, usage_offset)]
    weight = kinked(density, score, [*(_score_of(usage / time) for usage, time in pairs), *kinks])
    to_calendar = {"expected_length": 1 / _speed(_rate(score))}
    return {
        name: integral_over(
            score, lowest_score, highest_score, weight * to_calendar.get(name, 1) * for_one[name]
        )
        for name in TOTALS
        if name in for_one
    }


def over_customers(one: KernelSpec) -> KernelSpec:
    """A cost kernel, inside the integral. Its equations must serve every customer as they are."""
    together = substituted(sp.Tuple(*one.outputs.values()), own_terms(_rate(score)))
    outputs = _averaged(dict(zip(one.outputs, together, strict=True)))
    return KernelSpec(one.name, f"Over all customers: {one.doc}", outputs, bounds_rounding=False)


def rate_change() -> dict[sp.Expr, sp.Expr]:
    """For `tangent`. A customer keeps a score, and so the cumulative hazard of the rate."""
    rate = _quantile(score)
    change = rates.plugins.partner[0, 0, rate, sp.log(rate)]
    return {
        rate: -change / rates.hazard(0, rate),
        lowest_score: sp.S.Zero,
        highest_score: sp.S.Zero,
    }


def any_model_kernel() -> KernelSpec:
    found = Plugins("cost_for", 1, outputs=2 * len(TOTALS), gives_errors=True)
    kinks = tabulate("kinks", [(i, rules)], _score_of(Array("kink_rates", rules)[i]))
    outputs = _averaged({name: found[0, k, score] for k, name in enumerate(TOTALS)}, kinks)
    doc = "Over all customers, for a model that is solved for each of them apart."
    return KernelSpec("any_model", doc, outputs, bounds_rounding=False)


def customer_kernel() -> KernelSpec:
    rate = _rate(score)
    outputs = {own.name: own for own in own_terms(rate).values()}
    least = tabulate("customers_min_remaining", [(i, rules)], _speed(rate) * min_remaining[i])
    doc = "The terms for one customer, on the product's clock."
    return KernelSpec("customer", doc, outputs | {least.name: least}, bounds_rounding=False)


def customer_cover_kernel() -> KernelSpec:
    """A service contract starts when the warranty ends, but its limit is on the whole usage."""
    rate, is_contract = _rate(score), sp.Symbol("is_contract", nonnegative=True)
    start = when(is_contract > 0, lesser(length, usage_limit / rate))
    lasts = greater(lesser(cover_length, cover_usage_limit / rate - start), 0)
    doc = "The length of a part's cover, or a contract's, on one customer's product's clock."
    return KernelSpec(
        "customer_cover", doc, {"length": _speed(rate) * lasts}, bounds_rounding=False
    )


def mean_cover_kernel() -> KernelSpec:
    weight = kinked(density, score, [_score_of(cover_usage_limit / cover_length)])
    lasts = lesser(cover_length, cover_usage_limit / _rate(score))
    outputs = {"length": integral_over(score, lowest_score, highest_score, weight * lasts)}
    return KernelSpec("mean_cover", "The mean length of a cover.", outputs, bounds_rounding=False)


def longest_period_kernel() -> KernelSpec:
    doc = "The longest lemon period of any customer, on the product's clock."
    return KernelSpec("longest_period", doc, {"period": own_periods()[0]}, bounds_rounding=False)


def rates_kernel() -> KernelSpec:
    totals = sp.symbols("expected_cost customer_cost expected_length", real=True)
    doc = "The cost rates, from the totals over all customers."
    return KernelSpec("rates", doc, cost_rates(*totals), bounds_rounding=False)


def heavier_kernel() -> KernelSpec:
    outputs = {"share": sp.exp(-rates.cumulative_hazard(0, usage_rate))}
    return KernelSpec("heavier", "The share of customers who use more than a given rate.", outputs)
