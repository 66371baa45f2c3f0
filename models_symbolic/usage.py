"""Customers who use the product at different rates.

For one customer the warranty is an ordinary one, with a shorter cover and a faster clock. The
cost over all of them is an outer integral, over the normal score z of the customer's usage rate.
"""

import sympy as sp

from ..codegen.declare import Kernel, Plugins, log_normal_tail, normal_tail_at
from .lifetimes import Lifetimes
from .terms import lemon_period, length

score = sp.Symbol("score", real=True)
usage_limit, lemon_usage_limit, usage_offset, nominal_rate, usage_rate = sp.symbols(
    "usage_limit lemon_usage_limit usage_offset nominal_rate usage_rate", positive=True
)
acceleration = sp.Symbol("acceleration", real=True)


def customer_kernel() -> Kernel:
    """Times are on the customer's calendar. The product lives `speed` times as fast."""
    found = Plugins("rate_at", 1, outputs=1)[0, 0, -log_normal_tail(score)]
    rate = sp.Max(found, sp.Rational(1, 10**100))  # rounding must not make it zero
    cover = sp.Min(length, usage_limit / rate)
    outputs = {
        "density": sp.exp(-(score**2) / 2) / sp.sqrt(2 * sp.pi),
        "speed": sp.exp(acceleration * sp.log(rate / nominal_rate)),
        "cover": cover,
        "lemon_period": sp.Min(lemon_period, lemon_usage_limit / rate, cover),
        "offset_age": usage_offset / rate,
    }
    return Kernel("customer", "The terms as they are for one customer.", outputs)


def heavier_kernel() -> Kernel:
    log_share = -Lifetimes("rates", 1).cumulative_hazard(0, usage_rate)
    outputs = {"share": sp.exp(log_share), "score": normal_tail_at(log_share)}
    return Kernel("heavier", "The customers who use more than a given rate.", outputs)
