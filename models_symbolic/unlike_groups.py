"""Independent groups in units that differ, where a new unit inherits what is left of the warranty.

Each unit draws its own factor on the failure rates, and the first one may be used. A life's rates
and totals are means over that factor, by a quadrature rule whose nodes the caller gives. The totals
g of the new units follow the renewal equation, and the first unit's life leads into them:

    total(t) = first unit's total(t) + integral of replaced(u) g(t - u), for u from 0 to t

Here replaced(u) is the rate at which the first unit is replaced at the age u.
"""

from dataclasses import dataclass

import sympy as sp

from ..codegen.declare import (
    Array,
    KernelSpec,
    RenewalEquation,
    Scalar,
    Size,
    indices,
    integral_over,
    kinked,
    lesser,
    named,
    sum_over,
    when,
)
from . import group_tables
from .accounts import cost_keys
from .group_costs import AGE, UnitLifeCosts, inherited_rewards, one_life, x
from .lifetimes import Lifetimes
from .terms import lemon_period, length, lifetimes, modes, refund_chance

node, nodes = indices("node"), Size("unit_nodes")
unit_factor, unit_weight = Array("unit_factor", nodes), Array("unit_weight", nodes)
first_lifetimes = Lifetimes("first_lifetimes", modes)
KINKS = 3  # multiples of the lemon period, past which the totals are smooth enough


class _AtNode(Lifetimes):
    """The lifetimes of the units whose factor is that of one node."""

    def __init__(self, lives: Lifetimes) -> None:
        self.plugins = lives.plugins

    def cumulative_hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return unit_factor[node] * super().cumulative_hazard(which, age)

    def hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return unit_factor[node] * super().hazard(which, age)


def _mean(of_one_unit: sp.Expr) -> sp.Expr:
    return sum_over([(node, nodes)], unit_weight[node] * of_one_unit)


@dataclass(frozen=True)
class _MeanSurvivors:
    at_node: group_tables.TabulatedSurvivors

    @property
    def share(self) -> sp.Expr:
        return _mean(self.at_node.share)

    def total(self, name: str, age: sp.Expr) -> sp.Expr:
        # At the end of the period it must be exactly 0, and not a difference of roundings.
        return when(age > self.at_node.period, _mean(self.at_node.total(name, age)))


def mean_life(lives: Lifetimes) -> UnitLifeCosts:
    """Returns one life, as a mean over the units."""
    at_node = _AtNode(lives)
    rates = group_tables.rates_at(x, at_node)
    return one_life(
        {name: _mean(rate) for name, rate in rates.items()},
        lambda period: _MeanSurvivors(group_tables.survivors_of(period, at_node)),
    )


def kernel() -> KernelSpec:
    first, new = mean_life(first_lifetimes), mean_life(lifetimes)
    later = RenewalEquation("renewals", AGE, length, new.not_replaced, new.totals)
    # With no replacement, the solutions are the first unit's totals, kept as curves.
    alone = RenewalEquation("first_unit", AGE, length, 1, first.totals)
    u = sp.Symbol("u", positive=True)
    replaced = named("first_replaced", (1 - refund_chance) * first.curves.rate("all_lemons", u))

    def until(name: str, time: sp.Expr) -> sp.Expr:
        rate = kinked(replaced, u, [time - k * lemon_period for k in range(1, KINKS + 1)])
        following = rate * later.solution(name, time - u)
        total = alone.solution(name, time) + integral_over(
            u, 0, lesser(time, lemon_period), following
        )
        kinks = [k * lemon_period for k in range(1, KINKS + 1)]
        return kinked(named(f"total_{name}", total), x, kinks) if time == x else total

    doc = "Independent groups of modes in units that differ, inside a renewal equation."
    return KernelSpec(
        "renewal", doc, cost_keys(inherited_rewards(until, first)), bounds_rounding=False
    )
