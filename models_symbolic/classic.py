"""The classic policies, under which the first failure of a unit gets a refund or a new unit.

With H[m] the cumulative hazard of mode m, which a fraction[m] of the units has:

    survival(t) = product over m of (1 - fraction[m] + fraction[m] exp(-H[m](t)))
    failure(t) = 1 - survival(t)

The mean number of claims by t is failure(t) where the cover then ends or restarts. Where it
carries on, that is the renewal function, M = failure + M * d(failure), whose density has the
transform f(s) / (1 - f(s)) (Blischke and Murthy 1994).
"""

from collections.abc import Callable
from functools import partial

import sympy as sp

from ..codegen.declare import (
    KernelSpec,
    RenewalEquation,
    integral_over,
    named,
    product_over,
    sum_over,
    when,
)
from .accounts import KINDS, cost_keys, leaving, weighted, weighted_by_inversion
from .lifetimes import Lifetimes, gamma_density_transform, scale, shape
from .terms import UNDISCOUNTED, discount_rate, fraction, length, lifetimes, m, modes

age = sp.Symbol("age", positive=True)


def survival(age: sp.Expr) -> sp.Expr:
    """The chance that no mode has struck."""
    intact = sp.exp(-lifetimes.cumulative_hazard(m, age))
    spared = fraction[m] * intact + (1 - fraction[m])
    return named("survival", product_over([(m, modes)], spared), age)


def failure(age: sp.Expr) -> sp.Expr:
    """1 - survival, without the subtraction that would lose a small chance."""
    struck = fraction[m] * (1 - sp.exp(-lifetimes.cumulative_hazard(m, age)))
    return named("failure", 1 - sp.exp(sum_over([(m, modes)], sp.log(1 - struck))), age)


def one_life(age: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Survival and failure for a single mode that every unit has."""
    intact = sp.exp(-lifetimes.cumulative_hazard(0, age))
    return named("survival", intact, age), named("failure", 1 - intact, age)


def claim_rewards(claims: Callable[[str], sp.Expr], refunded: int) -> dict[str, sp.Expr]:
    """The rewards of the claims, given their number under each kind of weight."""
    amounts = leaving(0, 1 - refunded, refunded)
    return {name: amount * claims(KINDS[name]) for name, amount in amounts.items()}


def first_failure(
    name: str, life: Callable[[sp.Expr], tuple[sp.Expr, sp.Expr]], refunded: int
) -> KernelSpec:
    x = sp.Symbol("x", positive=True)
    rewards = claim_rewards(lambda kind: weighted(kind, lambda age: life(age)[1]), refunded)
    rewards["length"] = integral_over(x, 0, length, life(x)[0])
    if refunded:
        doc = "A refund at the first failure."
        return KernelSpec(name, doc, cost_keys(rewards), special_cases=[UNDISCOUNTED])
    rewards["discounted_length"] = integral_over(
        x, 0, length, sp.exp(-discount_rate * x) * life(x)[0]
    )
    outputs = cost_keys(rewards, life(length)[0])
    return KernelSpec(
        name, "A new unit with a new warranty.", outputs, special_cases=[UNDISCOUNTED]
    )


def first_failure_kernels() -> list[KernelSpec]:
    """The commonest case, one lifetime, has kernels of its own, with half the exponentials."""

    def any_life(age: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        return survival(age), failure(age)

    return [
        first_failure("refund", one_life, refunded=1),
        first_failure("renewing", one_life, refunded=0),
        first_failure("refund_mixed", any_life, refunded=1),
        first_failure("renewing_mixed", any_life, refunded=0),
    ]


def _inherited(equation: RenewalEquation) -> dict[str, sp.Expr]:
    claims = partial(weighted, cumulative=partial(equation.solution, "claims"))
    return cost_keys(claim_rewards(claims, 0) | {"length": length})


def replacement_kernel() -> KernelSpec:
    equation = RenewalEquation("renewals", age, length, survival(age), {"claims": failure(age)})
    doc = "A new unit for what is left of the warranty, by the renewal equation."
    return KernelSpec("replacement", doc, _inherited(equation))


def unlike_units_kernel() -> KernelSpec:
    """Free replacement, where each unit has a gamma factor on its hazards, or the first is used.

    The first unit's failure takes the place of a new one's as the equation's forcing.
    """
    frailty = sp.Symbol("frailty", nonnegative=True)

    def mixed_hazard(lives: Lifetimes) -> sp.Expr:
        total = sum_over([(m, modes)], lives.cumulative_hazard(m, age))
        return named(
            "mixed_hazard", when(frailty > 0, sp.log(1 + frailty * total) / frailty, total), age
        )

    first = {"claims": 1 - sp.exp(-mixed_hazard(Lifetimes("first_lifetimes", modes)))}
    equation = RenewalEquation("renewals", age, length, sp.exp(-mixed_hazard(lifetimes)), first)
    doc = "A new unit for what is left of the warranty, where units differ."
    return KernelSpec("unlike_units", doc, _inherited(equation))


def renewal_density_transform(s: sp.Expr) -> sp.Expr:
    """f / (1 - f), for a gamma life."""
    return 1 / (1 / gamma_density_transform(s, shape, scale) - 1)


def gamma_replacement_kernel() -> KernelSpec:
    def claims(kind: str) -> sp.Expr:
        # The poles lie on the circle of radius 1 / scale around -1 / scale.
        return weighted_by_inversion(kind, renewal_density_transform, 1 / scale)

    doc = "A new unit for what is left of the warranty, by the transform of a gamma life."
    return KernelSpec(
        "gamma_replacement", doc, cost_keys(claim_rewards(claims, 0) | {"length": length})
    )
