"""One customer's terms, from what they mean on the calendar."""

import pytest
import sympy as sp
from sympy import Rational
from unrolling import Unroller, arbitrary, differences, vanishes

from warrantykit.codegen.declare import log_normal_tail, normal_tail_at
from warrantykit.models_symbolic import usage

TERMS = {"length": 30, "free_period": 11, "lemon_period": 18, "extension": 7}
TERMS |= {"usage_limit": 130, "lemon_usage_limit": 110, "usage_offset": 500, "nominal_rate": 2}
TERMS |= {"discount_rate": Rational(1, 20), "acceleration": 3, "rules": 1, "min_remaining": [5]}


@pytest.mark.parametrize(
    ("rate", "cover", "lemon_limit", "period"),
    [(3, 30, 110, 18), (10, 13, 110, 11), (26, 5, 900, 5)],
    ids=["light", "heavy", "heavy, with a wide lemon limit"],
)
def test_a_customer_ages_the_product_by_a_power_of_the_usage(rate, cover, lemon_limit, period):
    model = Unroller(rate_at=[lambda _: sp.S(rate)], **TERMS | {"lemon_usage_limit": lemon_limit})
    found, speed = model.outputs(usage.customer_kernel()), Rational(rate, 2) ** 3
    density = sp.diff((1 + sp.erf(usage.score / sp.sqrt(2))) / 2, usage.score)
    stated = {"density": density, "length_density": density / speed}
    calendar = {"length": cover, "free_period": min(11, cover), "lemon_period": period}
    calendar |= {"extension": 7, "offset_age": Rational(500, rate), "min_remaining": 5}
    stated |= {f"own_{name}": speed * time for name, time in calendar.items()}
    # Money must fade as much over the cover, on either clock.
    stated["own_discount_rate"] = Rational(1, 20) * cover / stated["own_length"]
    (found["own_min_remaining"],) = found["own_min_remaining"]
    assert differences(found, stated) == []


@pytest.mark.parametrize(("rate", "kept"), [(Rational(1, 10**30), True), (0, False)])
def test_only_a_rate_of_zero_is_raised(rate, kept):
    model = Unroller(rate_at=[lambda _: sp.S(rate)], **TERMS | {"acceleration": 1})
    extension = model.outputs(usage.customer_kernel())["own_extension"]
    assert extension > 0
    assert (extension == 7 * rate / 2) == kept


def test_a_score_is_the_usage_rate_with_the_same_share_of_heavier_users():
    H, rate = arbitrary("H"), usage.usage_rate
    heavier = Unroller(rates=[H]).outputs(usage.heavier_kernel())
    assert heavier == {"share": sp.exp(-H(rate)), "score": normal_tail_at(-H(rate))}
    model = Unroller(rate_at=[H], **TERMS)
    (asked,) = model.outputs(usage.customer_kernel())["own_extension"].atoms(H)
    assert asked == H(-log_normal_tail(usage.score))


def test_the_rates_are_over_the_mean_length():
    model = Unroller(expected_cost=6, customer_cost=10, expected_length=2)
    found = model.outputs(usage.rates_kernel())
    assert vanishes(sp.Matrix([found["cost_rate"] - 3, found["customer_cost_rate"] - 5]))
