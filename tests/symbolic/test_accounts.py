"""A reward weighted in time is the same by parts, by inversion, and by its definition."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import Unroller, arbitrary, differences, entry, reduced, start_and_slope

from warrantykit.codegen.declare.equations import BoundedInverseLaplace
from warrantykit.models_symbolic.accounts import (
    cost_keys,
    extension,
    extension_price,
    leaving,
    replacement_bill,
    weighted,
    weighted_by_inversion,
)
from warrantykit.models_symbolic.terms import discount_rate, length, weights

x, free = sp.symbols("x free", positive=True)
N = arbitrary("N")  # the mean count by a time
FADE = exp(-discount_rate * x)
WEIGHT_KINDS = ["count", "money", "shared", "customer"]

# For each policy: its free period, and the manufacturer's share on each stretch of the cover.
POLICIES = {
    "free": (length, [(0, length, 1)]),
    "pro rata": (0, [(0, length, 1 - x / length)]),
    "free, then pro rata": (free, [(0, free, 1), (free, length, (length - x) / (length - free))]),
}


def contract_weight(kind, share):
    return {"count": 1, "money": FADE, "shared": share * FADE, "customer": (1 - share) * FADE}[kind]


def stretches(policy):
    """The model on each stretch, with that stretch's ends and share."""
    free_period, pieces = POLICIES[policy]
    model = Unroller([length - free], free_period=free_period)
    return [
        (model.but([x - lower, upper - x]), lower, upper, share) for lower, upper, share in pieces
    ]


@pytest.mark.parametrize("policy", POLICIES)
@pytest.mark.parametrize("kind", WEIGHT_KINDS)
def test_weighting_by_parts_is_the_direct_integral(kind, policy):
    ours = weighted(kind, N)
    integrals = ours.atoms(sp.Integral)
    assert all(part.limits == ((x, 0, length),) for part in integrals)
    integrand = sum(ours.coeff(part) * part.function for part in integrals)
    boundary = ours.xreplace(dict.fromkeys(integrals, sp.S.Zero))

    # On each stretch, the two integrands differ by the derivative of weight * N.
    missing = 0
    for model, lower, upper, share in stretches(policy):
        weight = contract_weight(kind, share)
        assert reduced(model(weights(x)[kind].at(x)) - weight) == 0
        primitive = weight * N(x)
        assert reduced(weight * N(x).diff(x) - model(integrand) - primitive.diff(x)) == 0
        missing += primitive.subs(x, upper) - primitive.subs(x, lower)
    assert reduced(model(boundary) - missing) == 0


def inverted(expr):
    """Each transform here is a polynomial in 1 / s, times the unknown transform of a rate."""

    def invert(transform, s, time, _):
        if transform == 0:
            return sp.S.Zero
        (unknown,) = transform.atoms(sp.Function("rate"))
        shift = unknown.args[0] - s  # which multiplies the rate by exp(-shift x)
        positive = sp.Symbol("later", positive=True)
        factor = sp.inverse_laplace_transform(sp.expand(transform / unknown), s, positive)
        convolved = factor.subs(positive, time - x) * exp(-shift * x) * N(x).diff(x)
        return sp.Integral(convolved, (x, 0, time))

    return expr.replace(BoundedInverseLaplace, invert)


@pytest.mark.parametrize("policy", ["free", "pro rata"])
@pytest.mark.parametrize("kind", WEIGHT_KINDS)
def test_weighting_by_inversion_agrees_with_weighting_by_parts(kind, policy):
    ((model, *_),) = stretches(policy)
    by_inversion = model(weighted_by_inversion(kind, sp.Function("rate"), 0))
    difference = inverted(by_inversion) - model(weighted(kind, N))
    # Pro rata divides by the length, and takes two derivatives to clear the integrals.
    factor, order = (
        (length, 2) if policy == "pro rata" and kind in ("shared", "customer") else (1, 1)
    )
    assert not any(start_and_slope(sp.expand(factor * difference), length, order))


@pytest.mark.parametrize("kind", ["count", "money"])
def test_the_contour_allows_for_the_shift_by_the_discount(kind):
    (inverse,) = weighted_by_inversion(kind, sp.Function("rate"), x).atoms(BoundedInverseLaplace)
    assert inverse.args[2:] == (length, x + discount_rate)


def test_a_unit_that_leaves_is_paid_for_and_salvaged():
    a, b, loss = sp.symbols("a b replacement_loss", nonnegative=True)
    ours = {key: Unroller(states=2)(value) for key, value in leaving(1, a, b).items()}
    cost = entry("replacement_cost", 1)
    stated = {"replacements": a, "replacement_cost": a * cost, "customer_share": a * cost}
    stated |= {"refunds": b, "discounted_refunds": b, "refund_cost": b * entry("price", 1)}
    stated |= {"customer_losses": a * loss, "salvage": (a + b) * entry("salvage", 1)}
    assert differences(ours, stated) == []


@pytest.mark.parametrize(("renews", "extended"), [(1, True), (1, False), (0, True)])
@pytest.mark.parametrize("rate", [sp.Symbol("delta", positive=True), 0])
def test_the_totals_solve_the_equation_of_a_cycle_that_may_start_again(rate, renews, extended):
    """It is replaced at one time, refunded at another, or else runs to the end."""
    replaced, refunded, first, second = sp.symbols("replaced refunded first second", positive=True)
    survives = 1 - replaced - refunded
    ends = {first: replaced, second: refunded, length + extension if extended else length: survives}
    spent = "repair_cost", "long_repair_cost", "replacement_cost", "refund_cost", "extension_cost"
    borne = "customer_share", "customer_losses", "extension_losses"
    cycle = {name: sp.Symbol(name) for name in (*spent, *borne, "salvage", "repairs", "lemons")}
    cycle |= {
        "length": sum(time * chance for time, chance in ends.items()),
        "discounted_length": sum(
            sp.integrate(exp(-rate * x), (x, 0, end)) * p for end, p in ends.items()
        ),
        "replacements": replaced,
        "refunds": refunded,
        "discounted_refunds": refunded * exp(-rate * second),
        "extensions": survives,
    }
    model = Unroller(renews=renews, discount_rate=rate)
    ours = {key: model(value) for key, value in cost_keys(cycle, survives, extended).items()}

    def total(once, fade=1):  # total = once + P(renewed) * fade * total
        return once / (1 - renews * replaced * fade)

    def money(once):
        return total(once, exp(-rate * first))

    stated = {name: money(cycle[name]) for name in spent} | {"salvage": money(-cycle["salvage"])}
    cost, covered = sum(stated.values()), total(cycle["length"])
    revenue = money(survives * extension_price * exp(-rate * length))
    customer = revenue + money(sum(cycle[name] for name in borne))
    stated |= {name: total(cycle[name]) for name in ("repairs", "replacements", "refunds")}
    stated |= {"expected_cost": cost, "expected_length": covered, "cost_rate": cost / covered}
    stated |= {
        "revenue": revenue,
        "customer_cost": customer,
        "customer_cost_rate": customer / covered,
    }
    assert differences(ours, stated | {"lemon_probability": cycle["lemons"]}) == []


def test_only_the_new_unit_is_shared_in_a_replacement_bill():
    stated = x * entry("replacement_cost", 1) - entry("salvage", 1)
    assert Unroller(states=2)(replacement_bill(1, x)) == stated
