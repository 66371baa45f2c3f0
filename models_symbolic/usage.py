"""Customers who use the product at different rates.

For one customer the warranty is an ordinary one, with a shorter cover, on the product's own clock:

    cover = min(length, usage_limit / rate)
    speed = (rate / nominal_rate)^acceleration
    a time on the product's clock = speed * that time on the calendar

The cost over all of them is an outer integral, over the normal score z of the customer's rate:

    expected_cost = integral of density(z) * cost for that customer, over all z
"""

import sympy as sp

from ..codegen.declare import (
    Array,
    Kernel,
    Plugins,
    Size,
    log_normal_tail,
    named,
    normal_tail_at,
    tabulate,
)
from .accounts import cost_rates, extension
from .lifetimes import Lifetimes
from .terms import discount_rate, free_period, i, lemon_period, length

score = sp.Symbol("score", real=True)
usage_limit, lemon_usage_limit, usage_offset, nominal_rate, usage_rate = sp.symbols(
    "usage_limit lemon_usage_limit usage_offset nominal_rate usage_rate", positive=True
)
acceleration = sp.Symbol("acceleration", real=True)
rules = Size("rules")
min_remaining = Array("min_remaining", rules)


def customer_kernel() -> Kernel:
    found = Plugins("rate_at", 1, outputs=1)[0, 0, -log_normal_tail(score)]
    rate = named("rate", sp.Max(found, sp.Rational(1, 10**100)))  # rounding must not make it zero
    speed = named("speed", sp.exp(acceleration * sp.log(rate / nominal_rate)))
    cover = named("cover", sp.Min(length, usage_limit / rate))
    density = named("density", sp.exp(-(score**2) / 2) / sp.sqrt(2 * sp.pi))
    outputs = {
        "density": density,
        "length_density": density / speed,  # a length of cover goes back onto the calendar
        "own_length": speed * cover,
        "own_free_period": speed * sp.Min(free_period, cover),
        "own_discount_rate": discount_rate / speed,
        "own_extension": speed * extension,
        "own_lemon_period": speed * sp.Min(lemon_period, lemon_usage_limit / rate, cover),
        "own_offset_age": speed * usage_offset / rate,
        "own_min_remaining": tabulate("own_min_remaining", [(i, rules)], speed * min_remaining[i]),
    }
    doc = "The terms for one customer, on the product's clock."
    return Kernel("customer", doc, outputs, bounds_rounding=False)


def rates_kernel() -> Kernel:
    totals = sp.symbols("expected_cost customer_cost expected_length", real=True)
    doc = "The cost rates, from the totals over all customers."
    return Kernel("rates", doc, cost_rates(*totals), bounds_rounding=False)


def heavier_kernel() -> Kernel:
    log_share = -Lifetimes("rates", 1).cumulative_hazard(0, usage_rate)
    outputs = {"share": sp.exp(log_share), "score": normal_tail_at(log_share)}
    return Kernel("heavier", "The customers who use more than a given rate.", outputs)
