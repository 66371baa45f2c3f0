"""The cost over customers who use the product at different rates: a two-dimensional warranty.

Each customer keeps to one usage rate, such as miles a year. For that customer the warranty is an
ordinary one with a shorter cover, measured on the *product's clock*, which runs at the speed at
which the product ages:

    cover = min(length, usage_limit / rate)
    speed = (rate / nominal_rate)^acceleration
    a time on the product's clock = speed * that time on the calendar

The cost over all the customers is an outer integral. Its variable is the *normal score* z of the
customer's rate: the standard normal value with the same quantile.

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
# The distribution of the usage rates, and the inverse of its cumulative hazard.
rates, rate_at = Lifetimes("rates", 1), Plugins("rate_at", 1, outputs=1)
density = named("density", sp.exp(-(score**2) / 2) / sp.sqrt(2 * sp.pi))
# The number of thresholds of the servicing rule, or of further kinks in `any_model_kernel`.
rules = Size("rules")
min_remaining = Array("min_remaining", rules)

# A pro-rata period that is shorter than this share of the cover is closed.
SHORTEST_SHARE = sp.Rational(1, 10**10)

# The cost keys that are integrated over the customers. The cost rates are ratios of these.
TOTALS = [
    name
    for name in cost_keys(dict.fromkeys([*KINDS, "extensions"], score))
    if name not in cost_rates(score, score, score)
]


def _quantile(score: sp.Expr) -> sp.Expr:
    """Returns the usage rate that has a given normal score."""
    return rate_at[0, 0, -log_normal_tail(score)]


def _rate(score: sp.Expr) -> sp.Expr:
    """Returns the usage rate at a normal score, kept above 0 in spite of rounding."""
    quantile, least = _quantile(score), sp.Rational(1, 10**100)
    return named("rate", greater(quantile, least))


def _score_of(rate: sp.Expr) -> sp.Expr:
    """Returns the normal score of a usage rate."""
    return normal_tail_at(-rates.cumulative_hazard(0, rate))


def _speed(rate: sp.Expr) -> sp.Expr:
    """Returns how many times faster than the calendar the product ages, at a usage rate."""
    return named("speed", sp.exp(acceleration * sp.log(rate / nominal_rate)))


def customer_terms(rate: sp.Expr) -> dict[sp.Symbol, sp.Expr]:
    """Returns the terms for a customer with a given usage rate, on the product's clock.

    The result maps each symbol that changes, such as `length`, to its value for that customer.
    """
    speed, cover = _speed(rate), named("cover", lesser(length, usage_limit / rate))
    # A pro-rata period that exists only through rounding would give pure noise, so the shortest
    # periods are closed.
    free = greater(free_period, 2 * free_period - (1 - SHORTEST_SHARE) * cover)
    values = {
        length: speed * cover,
        free_period: speed * lesser(free, cover),
        discount_rate: discount_rate / speed,
        extension: speed * extension,
        lemon_period: speed * lesser(lemon_period, lemon_usage_limit / rate, cover),
        offset_age: speed * usage_offset / rate,
    }
    return {symbol: named(f"customers_{symbol.name}", value) for symbol, value in values.items()}


def customer_periods() -> tuple[sp.Expr, sp.Expr]:
    """Returns the longest lemon period of any customer, and the median customer's period.

    Both are on the product's clock. The longest belongs to the lightest user, the heaviest user, or
    the user who reaches the limits on time and on usage together.
    """
    lowest, highest = _rate(lowest_score), _rate(highest_score)
    turning = lesser(usage_limit, lemon_usage_limit) / lesser(lemon_period, length)
    within = greater(lowest, lesser(turning, highest))
    periods = (customer_terms(rate)[lemon_period] for rate in (lowest, within, highest))
    return named("longest_period", greater(*periods)), customer_terms(_rate(sp.S.Zero))[
        lemon_period
    ]


def _averaged(for_one: Mapping[str, sp.Expr], *kinks: Table) -> dict[str, sp.Expr]:
    """Returns each total averaged over the customers, as an integral over the normal score.

    `for_one` holds the totals of the customer who has the score `score`. `kinks` are tables of
    further scores at which to cut the integral.
    """
    # The integrand has a kink at each rate at which a limit on usage overtakes a limit on time.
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


def over_customers(kernel: KernelSpec) -> KernelSpec:
    """Returns a cost kernel averaged over the customers' usage rates.

    The kernel's equations must hold for every customer, with only `customer_terms` substituted.
    """
    for_one = substituted(sp.Tuple(*kernel.outputs.values()), customer_terms(_rate(score)))
    outputs = _averaged(dict(zip(kernel.outputs, for_one, strict=True)))
    return KernelSpec(
        kernel.name, f"Over all customers: {kernel.doc}", outputs, bounds_rounding=False
    )


def rate_change() -> dict[sp.Expr, sp.Expr]:
    """Returns the change of a usage rate with its distribution's parameters, for `tangent`.

    The customer keeps the same normal score, and so the same cumulative hazard of the rate. The
    ends of the integral are held fixed.
    """
    rate = _quantile(score)
    change = rates.plugins.partner[0, 0, rate, sp.log(rate)]
    return {
        rate: -change / rates.hazard(0, rate),
        lowest_score: sp.S.Zero,
        highest_score: sp.S.Zero,
    }


def any_model_kernel() -> KernelSpec:
    """Returns the kernel that averages any model over the customers, by calling back for each one.

    The plug-in `cost_for` gives the `TOTALS` and their errors, for the customer with a normal
    score.
    """
    cost_for = Plugins("cost_for", 1, outputs=2 * len(TOTALS), gives_errors=True)
    kinks = tabulate("kinks", [(i, rules)], _score_of(Array("kink_rates", rules)[i]))
    outputs = _averaged({name: cost_for[0, k, score] for k, name in enumerate(TOTALS)}, kinks)
    doc = "Over all customers, for a model that is solved separately for each customer."
    return KernelSpec("any_model", doc, outputs, bounds_rounding=False)


def customer_kernel() -> KernelSpec:
    """Returns the kernel for one customer's terms on the product's clock, from a normal score."""
    rate = _rate(score)
    outputs = {term.name: term for term in customer_terms(rate).values()}
    thresholds = tabulate("customers_min_remaining", [(i, rules)], _speed(rate) * min_remaining[i])
    doc = "The warranty's terms for one customer, measured in the product's age."
    return KernelSpec(
        "customer", doc, outputs | {thresholds.name: thresholds}, bounds_rounding=False
    )


def customer_cover_kernel() -> KernelSpec:
    """Returns the kernel for the length of a part's cover or a service contract, for one customer.

    The length is on the product's clock. A service contract starts when the warranty ends, but its
    limit on usage counts from the sale.
    """
    rate, is_contract = _rate(score), sp.Symbol("is_contract", nonnegative=True)
    start = when(is_contract > 0, lesser(length, usage_limit / rate))
    lasts = greater(lesser(cover_length, cover_usage_limit / rate - start), 0)
    doc = "The length of a part's cover or a contract for one customer, on the product's clock."
    return KernelSpec(
        "customer_cover", doc, {"length": _speed(rate) * lasts}, bounds_rounding=False
    )


def mean_cover_kernel() -> KernelSpec:
    """Returns the kernel for a cover's mean length on the calendar, over all the customers."""
    weight = kinked(density, score, [_score_of(cover_usage_limit / cover_length)])
    lasts = lesser(cover_length, cover_usage_limit / _rate(score))
    outputs = {"length": integral_over(score, lowest_score, highest_score, weight * lasts)}
    return KernelSpec(
        "mean_cover", "A cover's mean length over all customers.", outputs, bounds_rounding=False
    )


def longest_period_kernel() -> KernelSpec:
    """Returns the kernel for the longest lemon period of any customer, on the product's clock."""
    doc = "The longest lemon period of any customer, on the product's clock."
    return KernelSpec(
        "longest_period", doc, {"period": customer_periods()[0]}, bounds_rounding=False
    )


def rates_kernel() -> KernelSpec:
    """Returns the kernel that divides the mean costs by the cover's expected length."""
    totals = sp.symbols("expected_cost customer_cost expected_length", real=True)
    doc = "The cost rates, from the totals over all customers."
    return KernelSpec("rates", doc, cost_rates(*totals), bounds_rounding=False)


def heavier_kernel() -> KernelSpec:
    """Returns the kernel for the share of customers whose usage rate is above `usage_rate`."""
    outputs = {"share": sp.exp(-rates.cumulative_hazard(0, usage_rate))}
    return KernelSpec("heavier", "The share of customers who use more than a given rate.", outputs)
