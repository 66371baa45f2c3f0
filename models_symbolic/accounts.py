"""Turns a model's rewards into the cost keys, and adds up the cycles of a renewing warranty.

A *cycle* is the time from the start of a warranty until it runs out, is refunded, or is renewed. A
*reward* is an expected total over one cycle, such as the number of repairs or their cost. Every
model computes the same few rewards, and `KINDS` says which weight of terms.py applies to each. The
*cost keys* are the figures that `cost` reports, such as `expected_cost`.

    reward = integral of weight(t) dN(t) over the cover, where N(t) is its mean amount by t

Under a renewing warranty the cycles form a geometric series (Wang et al. 2018, equations 10 and 15;
Wang et al. 2023, equations 6 and 7). Below, `cycles` is their expected number, and each term in the
brackets is an amount of money for one cycle.

    cycles = 1 / P(a cycle ends with no replacement)
    expected_cost = cycles * (repairs + replacements + refunds + extension + services - salvage)
"""

from collections import defaultdict
from collections.abc import Callable, Mapping

import sympy as sp

from ..codegen.declare import (
    KernelSpec,
    Scalar,
    Size,
    Weight,
    integral_over,
    inverse_laplace,
    named,
    tangent,
    when,
)
from ..codegen.declare.symbols import unnamed
from .terms import (
    discount_rate,
    length,
    price,
    replacement_cost,
    salvage,
    share_slope,
    weights,
)

# Each reward's kind of weight, which is a key of `terms.weights`.
KINDS = {
    "length": "count",
    "repairs": "count",
    "replacements": "count",
    "refunds": "count",
    "lemons": "count",
    "repair_cost": "money",
    "long_repair_cost": "money",
    "extension_cost": "money",
    "extension_losses": "money",
    "maintenance_cost": "money",
    "salvage": "money",
    "customer_losses": "money",
    "discounted_length": "money",
    "discounted_refunds": "money",
    "replacement_cost": "shared",
    "refund_cost": "shared",
    "customer_share": "customer",
}

Rewards = Mapping[str, Scalar]

renews = Size("renews")  # 1 if a replacement restarts the warranty
# The length of the service contract, and its price, each for all its periods together.
extension = sp.Symbol("extension", nonnegative=True)
extension_price = sp.Symbol("extension_price", nonnegative=True)
# What the customer loses at each replacement.
replacement_loss = sp.Symbol("replacement_loss", nonnegative=True)

# The rewards that a unit earns for each unit of time in service.
IN_SERVICE = {"length": sp.S.One, "discounted_length": sp.S.One}


def reward_weights(time: sp.Expr) -> dict[str, Weight]:
    """Returns the weight of each reward, at a time since the start of the cover."""
    return {name: weights(time)[kind] for name, kind in KINDS.items()}


def leaving(state: Scalar, replaced: Scalar, refunded: Scalar) -> dict[str, sp.Expr]:
    """Returns the rewards that arise when a unit is replaced or refunded.

    `state` is the unit's state of wear. `replaced` and `refunded` are the chances of the two.
    """
    return {
        "replacements": replaced,
        "replacement_cost": replaced * replacement_cost[state],
        "customer_share": replaced * replacement_cost[state],
        "customer_losses": replaced * replacement_loss,
        "refunds": refunded,
        "discounted_refunds": refunded,
        "refund_cost": refunded * price[state],
        "salvage": (replaced + refunded) * salvage[state],
    }


def weighted(kind: str, cumulative: Callable[[sp.Expr], sp.Expr]) -> sp.Expr:
    """Returns the integral over the cover of one kind of weight against d(cumulative).

    `cumulative` gives a reward's unweighted mean by a time. Integration by parts needs no density,
    so a density that is infinite at age 0 does no harm.
    """
    x = sp.Symbol("x", positive=True)
    weight = weights(x)[kind].at(x)
    if weight == 1:
        return cumulative(length)
    parts = integral_over(x, 0, length, -weight.diff(x) * cumulative(x))
    return weight.subs(x, length) * cumulative(length) + parts


def weighted_by_inversion(
    kind: str, transform: Callable[[sp.Expr], sp.Expr], radius: Scalar
) -> sp.Expr:
    """Returns a weighted reward over the cover, by inverting the Laplace transform of its rate.

    Every pole of `transform` must lie within `radius` of the point -`radius`. Pro rata must either
    start at time 0 or not apply.
    """
    s = sp.Symbol("s")
    if kind == "count":
        return inverse_laplace(transform(s) / s, s, length, radius + discount_rate)
    factor = {
        "money": 1 / s,
        "shared": when(share_slope > 0, share_slope / s**2, 1 / s),
        "customer": when(share_slope > 0, 1 / s - share_slope / s**2),
    }[kind]
    return inverse_laplace(transform(s + discount_rate) * factor, s, length, radius + discount_rate)


def paid(rewards: Rewards, kind: str) -> sp.Expr:
    """Returns what the manufacturer pays, counting only the rewards with one kind of weight."""
    chosen = {name: amount for name, amount in rewards.items() if KINDS[name] == kind}
    return cost_keys(chosen | {"length": 1})["expected_cost"]


def replacement_bill(state: Scalar, share: Scalar) -> sp.Expr:
    """Returns the manufacturer's cost of replacing a unit in a state of wear, less salvage.

    `share` is the manufacturer's pro-rata share of the new unit's cost.
    """
    rewards = leaving(state, 1, 0)
    return unnamed(paid(rewards, "money")) + share * unnamed(paid(rewards, "shared"))


def cost_rates(cost: sp.Expr, customer_cost: sp.Expr, covered: sp.Expr) -> dict[str, sp.Expr]:
    """Returns the manufacturer's and the customer's costs for each unit of time under cover."""
    return {"cost_rate": cost / covered, "customer_cost_rate": customer_cost / covered}


def cost_keys(
    rewards: Rewards, survives: Scalar | None = None, extended: bool = False
) -> dict[str, sp.Expr]:
    """Returns the outputs of a cost kernel, from the rewards of one cycle.

    `survives` is the chance that a cycle's cover runs out; leave it out for a model that never
    renews. With `extended`, a cycle includes the service contract. Outputs that are identically 0
    are left out.

    The cycles form a geometric series, whose denominator is the chance of no replacement. That
    chance can be tiny, so it is added up from the ways in which it happens, and never computed as 1
    - p.
    """
    earned: dict[str, Scalar] = defaultdict(int)
    earned |= {name: named(f"reward[{name}]", total) for name, total in rewards.items()}
    cycles = discounted_cycles = sp.S.One
    if survives is not None:
        end = length + extension if extended else length
        survives = named("survives", survives)
        cycles = named("cycles", when(renews > 0, 1 / (survives + earned["refunds"]), 1))
        not_renewed = (
            survives * sp.exp(-discount_rate * end)
            + earned["discounted_refunds"]
            + discount_rate * earned["discounted_length"]
        )
        discounts = (renews > 0) & (discount_rate > 0)
        discounted_cycles = named("discounted_cycles", when(discounts, 1 / not_renewed, cycles))
    parts = {
        "repair_cost": earned["repair_cost"],
        "long_repair_cost": earned["long_repair_cost"],
        "replacement_cost": earned["replacement_cost"],
        "refund_cost": earned["refund_cost"],
        "extension_cost": earned["extension_cost"],
        "maintenance_cost": earned["maintenance_cost"],
        "salvage": -earned["salvage"],
    }
    revenue = extension_price * sp.exp(-discount_rate * length) * earned["extensions"]
    cost = named("expected_cost", discounted_cycles * sum(parts.values()))
    customer_outlay = (
        earned["customer_share"] + earned["customer_losses"] + earned["extension_losses"]
    )
    customer = named("customer_cost", discounted_cycles * (customer_outlay + revenue))
    covered = named("expected_length", cycles * earned["length"])
    outputs = {
        "expected_cost": cost,
        **{name: discounted_cycles * part for name, part in parts.items()},
        "expected_length": covered,
        "customer_cost": customer,
        **cost_rates(cost, customer, covered),
        "revenue": discounted_cycles * revenue,
        **{name: cycles * earned[name] for name in ("repairs", "replacements", "refunds")},
        "lemon_probability": earned["lemons"],
    }
    return {name: sp.S(value) for name, value in outputs.items() if value != 0}


def derivative_of(name: str, cost: sp.Expr, known: Mapping[sp.Expr, sp.Expr]) -> KernelSpec:
    """Returns the kernel for the directional derivative of an expected cost.

    `known` gives the changes of some parts of `cost`, such as 0 for an argument that is held fixed.
    """
    doc = f"The derivative of the expected cost of `{name}`, in a direction."
    return KernelSpec(name, doc, {"derivative": tangent(cost, known)}, bounds_rounding=False)
