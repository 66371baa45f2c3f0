"""Independent groups of modes, where units differ and a new unit inherits the rest of the cover.

Each unit draws its own factor on the failure rates (a frailty), and the first unit may be a used
one. The rates and totals of one life are averaged over that factor, by a quadrature rule whose
nodes and weights the caller gives. The totals g of a new unit and all its successors follow the
renewal equation, and the first unit's life leads into them:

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
# Integrals are cut at this many multiples of the lemon period, where the totals have kinks. Past
# them the totals are smooth enough.
KINKS = 3


class _AtNode(Lifetimes):
    """The modes' lifetimes, with every hazard multiplied by the factor of one quadrature node."""

    def __init__(self, lives: Lifetimes) -> None:
        self.plugins = lives.plugins

    def cumulative_hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return unit_factor[node] * super().cumulative_hazard(which, age)

    def hazard(self, which: Scalar, age: sp.Expr) -> sp.Expr:
        return unit_factor[node] * super().hazard(which, age)


def _mean(of_one_unit: sp.Expr) -> sp.Expr:
    """Returns the mean of a quantity over the units' factor, as a weighted sum over the nodes."""
    return sum_over([(node, nodes)], unit_weight[node] * of_one_unit)


@dataclass(frozen=True)
class _MeanSurvivors:
    """The units that outlast the lemon period, averaged over their factor."""

    at_node: group_tables.TabulatedSurvivors

    @property
    def share(self) -> sp.Expr:
        return _mean(self.at_node.share)

    def total(self, name: str, age: sp.Expr) -> sp.Expr:
        # At the end of the period the total must be exactly 0, with no rounding error.
        return when(age > self.at_node.period, _mean(self.at_node.total(name, age)))


def mean_life(lives: Lifetimes) -> UnitLifeCosts:
    """Returns the rates and totals of one unit's life, averaged over the units' factor."""
    at_node = _AtNode(lives)
    rates = group_tables.rates_at(x, at_node)
    return one_life(
        {name: _mean(rate) for name, rate in rates.items()},
        lambda period: _MeanSurvivors(group_tables.survivors_of(period, at_node)),
    )


def kernel() -> KernelSpec:
    """Returns the cost kernel for a first unit, followed by a renewal process of new units."""
    first, new = mean_life(first_lifetimes), mean_life(lifetimes)
    later = RenewalEquation("renewals", AGE, length, new.not_replaced, new.totals)
    # This equation has a survival of 1, so it only stores the first unit's totals as curves.
    alone = RenewalEquation("first_unit", AGE, length, 1, first.totals)
    u = sp.Symbol("u", positive=True)
    replaced = named("first_replaced", (1 - refund_chance) * first.curves.rate("all_lemons", u))

    def until(name: str, time: sp.Expr) -> sp.Expr:
        """Returns a reward's total by a time, for the first unit and all its replacements."""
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
