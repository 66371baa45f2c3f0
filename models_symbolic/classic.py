"""The classic policies, under which the first failure of a unit brings a refund or a new unit.

H[m] is the cumulative hazard of the failure mode m, and fraction[m] is the share of the units that
have that mode:

    survival(t) = product over m of (1 - fraction[m] + fraction[m] exp(-H[m](t)))
    failure(t) = 1 - survival(t)

If a claim ends or restarts the cover, the mean number of claims by the time t is failure(t). If the
cover carries on, that mean is the renewal function M = failure + M * d(failure), where * is a
convolution. The density of M has the Laplace transform f(s) / (1 - f(s)), where f is the transform
of the lifetime's density (Blischke and Murthy 1994).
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
    """Returns the chance that no mode has failed by an age."""
    intact = sp.exp(-lifetimes.cumulative_hazard(m, age))
    spared = fraction[m] * intact + (1 - fraction[m])
    return named("survival", product_over([(m, modes)], spared), age)


def failure(age: sp.Expr) -> sp.Expr:
    """Returns the chance of a failure by an age, in a form that keeps a small chance's digits."""
    mode_failed = fraction[m] * (1 - sp.exp(-lifetimes.cumulative_hazard(m, age)))
    return named("failure", 1 - sp.exp(sum_over([(m, modes)], sp.log(1 - mode_failed))), age)


def one_life(age: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Returns the chances of survival and failure by an age, for one mode that all units have."""
    intact = sp.exp(-lifetimes.cumulative_hazard(0, age))
    return named("survival", intact, age), named("failure", 1 - intact, age)


def claim_rewards(claims: Callable[[str], sp.Expr], refunded: int) -> dict[str, sp.Expr]:
    """Returns the rewards of claims that each bring a refund (`refunded` = 1) or a new unit (0).

    `claims(kind)` gives the expected number of claims, under one kind of weight.
    """
    amounts = leaving(0, 1 - refunded, refunded)
    return {name: amount * claims(KINDS[name]) for name, amount in amounts.items()}


def first_failure(
    name: str, life: Callable[[sp.Expr], tuple[sp.Expr, sp.Expr]], refunded: int
) -> KernelSpec:
    """Returns the kernel for a policy whose cycle ends at the first failure.

    The failure brings a refund if `refunded` is 1, and a new unit with a new warranty if it is 0.
    `life(age)` gives the chances of survival and of failure.
    """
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
        name,
        "A new unit with a new warranty at each failure.",
        outputs,
        special_cases=[UNDISCOUNTED],
    )


def first_failure_kernels() -> list[KernelSpec]:
    """Returns the kernels for a refund and for a renewing replacement at the first failure.

    The first two serve the commonest case, a single lifetime, with half as many exponentials. The
    last two serve any modes and defective fractions.
    """

    def any_life(age: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
        return survival(age), failure(age)

    return [
        first_failure("refund", one_life, refunded=1),
        first_failure("renewing", one_life, refunded=0),
        first_failure("refund_mixed", any_life, refunded=1),
        first_failure("renewing_mixed", any_life, refunded=0),
    ]


def _inherited(equation: RenewalEquation) -> dict[str, sp.Expr]:
    """Returns the cost keys of free replacement, from the renewal equation for the claims."""
    claims = partial(weighted, cumulative=partial(equation.solution, "claims"))
    return cost_keys(claim_rewards(claims, 0) | {"length": length})


def replacement_kernel() -> KernelSpec:
    """Returns the kernel for free replacement, in which a new unit gets the rest of the cover."""
    equation = RenewalEquation("renewals", age, length, survival(age), {"claims": failure(age)})
    doc = "Free replacement for the rest of the warranty, by the renewal equation."
    return KernelSpec("replacement", doc, _inherited(equation))


def unlike_units_kernel() -> KernelSpec:
    """Returns the kernel for free replacement, where units differ or the first unit is used.

    Each unit has a gamma factor on its hazards, whose variance is `frailty`. The forcing term of
    the renewal equation is the first unit's chance of failure, in place of a new unit's.
    """
    frailty = sp.Symbol("frailty", nonnegative=True)

    def mixed_hazard(lives: Lifetimes) -> sp.Expr:
        total = sum_over([(m, modes)], lives.cumulative_hazard(m, age))
        return named(
            "mixed_hazard", when(frailty > 0, sp.log(1 + frailty * total) / frailty, total), age
        )

    first = {"claims": 1 - sp.exp(-mixed_hazard(Lifetimes("first_lifetimes", modes)))}
    equation = RenewalEquation("renewals", age, length, sp.exp(-mixed_hazard(lifetimes)), first)
    doc = "Free replacement for the rest of the warranty, with a frailty or a used first unit."
    return KernelSpec("unlike_units", doc, _inherited(equation))


def renewal_density_transform(s: sp.Expr) -> sp.Expr:
    """Returns the Laplace transform of a gamma life's renewal density, f(s) / (1 - f(s))."""
    return 1 / (1 / gamma_density_transform(s, shape, scale) - 1)


def gamma_replacement_kernel() -> KernelSpec:
    """Returns the kernel for free replacement of a gamma life, by Laplace inversion."""

    def claims(kind: str) -> sp.Expr:
        # The poles lie on the circle of radius 1 / scale around -1 / scale.
        return weighted_by_inversion(kind, renewal_density_transform, 1 / scale)

    doc = "Free replacement for the rest of the warranty, by a gamma life's Laplace transform."
    return KernelSpec(
        "gamma_replacement", doc, cost_keys(claim_rewards(claims, 0) | {"length": length})
    )
