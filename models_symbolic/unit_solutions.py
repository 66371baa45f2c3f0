"""The kernels that solve the system of unit_life.py, and carry on after a replacement.

With p the chances of the states and Q their generator, one unit's life can be solved:

    by its forward equations    p' = p Q(t)
    by their Laplace transform  P(s) = p(0) (s I - Q)^-1, for constant rates
                                (Wang et al. 2023, equations 3 and 4)
    inside a renewal equation   g = reward + g * dF, where F is the distribution of the age at
                                which a unit is replaced, and the new one inherits what is left

Here `reward` is a total for one unit, g is that total over all the units, and * is a convolution.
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


def kolmogorov_kernel(name: str, ageing: bool, extra_flows: Sequence[Flow] = ()) -> KernelSpec:
    """Returns the cost kernel that solves one unit's forward equations.

    Without `ageing`, the rates are constant and refunds have no usage offset. `extra_flows` are
    added to the system.
    """
    weighting = reward_weights(t)
    if ageing:
        weighting["refund_cost"] = Weight(share(t) * after_offset(t), discount_rate)
    life = system(ageing, rewards=weighting, extra_flows=extra_flows)
    survives = in_service(life.probability)
    rewards = {reward: life.reward(reward) for reward in KINDS} | {"extensions": survives}
    doc = f"One unit's Kolmogorov system, with {'ageing' if ageing else 'constant'} rates."
    return KernelSpec(name, doc, cost_keys(rewards, survives, extended=True))


def wear_and_groups_kernel() -> KernelSpec:
    """Returns the cost kernel of the forward equations, with the flows of independent groups."""
    kernel = kolmogorov_kernel("ageing", ageing=True, extra_flows=[*group_flows(length)])
    return replace(kernel, doc="One unit's Kolmogorov system, beside independent groups of modes.")


def laplace_kernel() -> KernelSpec:
    """Returns the cost kernel that inverts the Laplace transform of the forward equations.

    The rates must be constant, and the terms must not change during the cover.
    """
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
    return KernelSpec(
        "laplace",
        "One unit's Kolmogorov system, by its Laplace transform.",
        cost_keys(rewards, survives),
    )


def renewal_kernel() -> KernelSpec:
    """Returns the cost kernel in which each replacement inherits the rest of the warranty.

    Every unit's life must follow the same system, so the servicing rule may not depend on the time
    that is left.
    """
    age = sp.Symbol("age", positive=True)
    # The extension comes only once, after the last unit's warranty. So the system discounts its
    # rewards to the end of the warranty, and `total` discounts them to the sale.
    to_end = Weight(sp.exp(discount_rate * age), discount_rate)
    at_end = {"extension_cost": to_end, "extension_losses": to_end}
    summed = [name for name in KINDS if name != "lemons" and not name.startswith("discounted")]
    weighting = dict.fromkeys(KINDS, Weight()) | at_end | {"refund_cost": Weight(after_offset(t))}
    life = system(True, age, weighting, [*group_flows(age)])
    survives = in_service(life.probability)
    forcing = {name: life.reward(name) for name in summed} | {"extensions": survives}
    not_replaced = named("not_replaced", survives + life.reward("refunds"), age)
    equation = RenewalEquation(
        "renewals", age, length, kinked(not_replaced, age, [lemon_period]), forcing
    )

    def total(name: str) -> sp.Expr:
        if name in at_end:
            return sp.exp(-discount_rate * length) * equation.solution(name, length)
        return weighted(KINDS.get(name, "count"), lambda x: equation.solution(name, x))

    rewards = {name: total(name) for name in forcing}
    doc = "One unit's Kolmogorov system, inside a renewal equation."
    return KernelSpec("renewal", doc, cost_keys(rewards))


def derivative_kernel() -> KernelSpec:
    """Returns the kernel for the derivative of the expected cost, by the forward equations.

    The derivative is in the product's parameters and the amounts. The times and the discount rate
    are held fixed.
    """
    times = length, extension, free_period, lemon_period, offset_age, switches
    held = HELD | dict.fromkeys((*times, discount_rate), sp.S.Zero)
    cost = kolmogorov_kernel("ageing", ageing=True).outputs["expected_cost"]
    return derivative_of("ageing", cost, held)
