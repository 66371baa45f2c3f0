"""A reward weighted in time is the same by parts, by inversion, and by its definition."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import Unroller, arbitrary, reduced, start_and_slope

from warrantykit.codegen.declare.equations import BoundedInverseLaplace
from warrantykit.models_symbolic.accounts import weighted, weighted_by_inversion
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
