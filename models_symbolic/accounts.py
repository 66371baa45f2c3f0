"""From a model's rewards to the cost keys, with what follows a replacement.

Every model finds the same few rewards of one cycle: the time from the start of a warranty until
it runs out, is refunded, or is renewed. `KINDS` says how each is weighted in time.

    reward = integral of weight(t) dN(t) over the cover, where N(t) is its mean amount by t

Under a renewing warranty the cycles form a geometric series (Wang et al. 2018, equations 10 and
15; Wang et al. 2023, equations 6 and 7).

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
extension = sp.Symbol("extension", nonnegative=True)  # its whole length
extension_price = sp.Symbol("extension_price", nonnegative=True)  # for all its periods
replacement_loss = sp.Symbol("replacement_loss", nonnegative=True)

IN_SERVICE = {"length": sp.S.One, "discounted_length": sp.S.One}


def reward_weights(time: sp.Expr) -> dict[str, Weight]:
    """How each reward counts, at a time since the start of the cover."""
    return {name: weights(time)[kind] for name, kind in KINDS.items()}


def leaving(state: Scalar, replaced: Scalar, refunded: Scalar) -> dict[str, sp.Expr]:
    """The rewards when a unit in `state` is replaced or refunded, with these chances."""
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
    """The integral of a weight against d(cumulative) over the cover.

    It is taken by parts, so it needs no density, and early failures make nothing infinite.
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
    """The same integral, from the transform of a rate. Pro rata must start at once, or never."""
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
    """What the manufacturer pays, out of those rewards that have one kind of weight."""
    chosen = {name: amount for name, amount in rewards.items() if KINDS[name] == kind}
    return cost_keys(chosen | {"length": 1})["expected_cost"]


def replacement_bill(state: Scalar, share: Scalar) -> sp.Expr:
    """What one replacement costs the manufacturer, who bears that share under pro rata."""
    rewards = leaving(state, 1, 0)
    return unnamed(paid(rewards, "money")) + share * unnamed(paid(rewards, "shared"))


def cost_rates(cost: sp.Expr, customer_cost: sp.Expr, covered: sp.Expr) -> dict[str, sp.Expr]:
    """Over the expected length of the cover."""
    return {"cost_rate": cost / covered, "customer_cost_rate": customer_cost / covered}


def cost_keys(
    rewards: Rewards, survives: Scalar | None = None, extended: bool = False
) -> dict[str, sp.Expr]:
    """The outputs of a cost kernel, from the rewards of one cycle.

    A cycle ends with the cover, or with a replacement that renews it. The cycles then form a
    geometric series, whose denominator is the chance of no replacement. That can be tiny, so it
    is added up from the ways in which it happens, and never taken as 1 - p. `survives` is the
    chance that the cover runs out; leave it out for a model that never renews.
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
    borne = earned["customer_share"] + earned["customer_losses"] + earned["extension_losses"]
    customer = named("customer_cost", discounted_cycles * (borne + revenue))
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
    """`known` is as in `tangent`."""
    doc = f"The derivative of the expected cost of `{name}`, in a direction."
    return KernelSpec(name, doc, {"derivative": tangent(cost, known)}, bounds_rounding=False)
