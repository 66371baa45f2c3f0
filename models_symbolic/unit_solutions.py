"""The ways to solve one unit's life, and to carry on after its replacement.

by its forward equations    p' = p Q(t)
by their transform          P(s) = p(0) (s I - Q)^-1, for constant rates
                            (Wang et al. 2023, equations 3 and 4)
inside a renewal equation   g = reward + g * dF, where F is the distribution of the age at
                            which a unit is replaced, and the new one inherits what is left
"""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from ..codegen.declare import (
    Flow,
    KernelSpec,
    KolmogorovSystem,
    RenewalEquation,
    Resolvent,
    Weight,
    inverse_laplace,
    kinked,
    named,
)
from .accounts import (
    KINDS,
    cost_keys,
    derivative_of,
    extension,
    reward_weights,
    weighted,
    weighted_by_inversion,
)
from .terms import (
    HELD,
    after_offset,
    discount_rate,
    free_period,
    i,
    lemon_period,
    length,
    offset_age,
    share,
)
from .unit_life import first_unit, flows, in_service, switches, system, t
from .wear_and_groups import group_flows


def kolmogorov_kernel(name: str, ageing: bool, more: Sequence[Flow] = ()) -> KernelSpec:
    weighting = reward_weights(t)
    if ageing:
        weighting["refund_cost"] = Weight(share(t) * after_offset(t), discount_rate)
    life = system(ageing, rewards=weighting, more=more)
    survives = in_service(life.probability)
    rewards = {reward: life.reward(reward) for reward in KINDS} | {"extensions": survives}
    doc = f"One unit's Kolmogorov system, with {'ageing' if ageing else 'constant'} rates."
    return KernelSpec(name, doc, cost_keys(rewards, survives, extended=True))


def wear_and_groups_kernel() -> KernelSpec:
    found = kolmogorov_kernel("ageing", ageing=True, more=[*group_flows(length)])
    return replace(found, doc="One unit's Kolmogorov system, beside independent groups of modes.")


def laplace_kernel() -> KernelSpec:
    """For constant rates, under terms that never change."""
    life = KolmogorovSystem(
        "life", t, length, first_unit(), flows(ageing=False), dict.fromkeys(KINDS, Weight())
    )
    generator, earnings = life.generator(), life.earnings()
    resolvents: dict[sp.Expr, Resolvent] = {}

    def occupancy(s: sp.Expr) -> Resolvent:
        return resolvents.setdefault(s, Resolvent("occupancy", life.start, generator, s))

    def reward(column: int, kind: str) -> sp.Expr:
        def transform(s: sp.Expr) -> sp.Expr:
            return sp.Sum(occupancy(s)[i] * earnings[i, column], (i, 0, life.states - 1))

        return weighted_by_inversion(kind, transform, radius)

    # By Gershgorin's theorem, the fastest rate of leaving a state bounds the poles.
    radius = sp.Symbol("fastest_rate", nonnegative=True)
    s = sp.Symbol("s")
    surviving = in_service(lambda state: occupancy(s)[state])
    survives = inverse_laplace(surviving, s, length, radius + discount_rate)
    rewards = {name: reward(column, kind) for column, (name, kind) in enumerate(KINDS.items())}
    return KernelSpec("laplace", "One unit's life, by its transform.", cost_keys(rewards, survives))


def renewal_kernel() -> KernelSpec:
    """Every unit must meet the same servicing rule, so that may not depend on the time left."""
    age = sp.Symbol("age", positive=True)
    # The extension comes once, at the end: its rewards are discounted to there within the system.
    to_end = Weight(sp.exp(discount_rate * age), discount_rate)
    at_end = {"extension_cost": to_end, "extension_losses": to_end}
    summed = [name for name in KINDS if name != "lemons" and not name.startswith("discounted")]
    weighting = dict.fromkeys(KINDS, Weight()) | at_end | {"refund_cost": Weight(after_offset(t))}
    life = system(True, age, weighting, [*group_flows(age)])
    survives = in_service(life.probability)
    forcing = {name: life.reward(name) for name in summed} | {"extensions": survives}
    kept = named("not_replaced", survives + life.reward("refunds"), age)
    equation = RenewalEquation("renewals", age, length, kinked(kept, age, [lemon_period]), forcing)

    def total(name: str) -> sp.Expr:
        if name in at_end:
            return sp.exp(-discount_rate * length) * equation.solution(name, length)
        return weighted(KINDS.get(name, "count"), lambda x: equation.solution(name, x))

    rewards = {name: total(name) for name in forcing}
    doc = "One unit's Kolmogorov system, inside a renewal equation."
    return KernelSpec("renewal", doc, cost_keys(rewards))


def derivative_kernel() -> KernelSpec:
    """In the product and the amounts. The times and the discount are held."""
    times = length, extension, free_period, lemon_period, offset_age, switches
    held = HELD | dict.fromkeys((*times, discount_rate), sp.S.Zero)
    cost = kolmogorov_kernel("ageing", ageing=True).outputs["expected_cost"]
    return derivative_of("ageing", cost, held)
