"""One customer's terms, from what they mean on the calendar."""

import pytest
import sympy as sp
from sympy import Rational
from unrolling import Unroller, arbitrary, differences, vanishes

from warrantykit.codegen.declare import KernelSpec, log_normal_tail, normal_tail_at
from warrantykit.codegen.declare.symbols import Kinked
from warrantykit.models_symbolic import usage
from warrantykit.models_symbolic.terms import length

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
    calendar = {"length": cover, "free_period": min(11, cover), "lemon_period": period}
    calendar |= {"extension": 7, "offset_age": Rational(500, rate), "min_remaining": 5}
    stated = {f"customers_{name}": speed * time for name, time in calendar.items()}
    # Money must fade as much over the cover, on either clock.
    stated["customers_discount_rate"] = Rational(1, 20) * cover / stated["customers_length"]
    (found["customers_min_remaining"],) = found["customers_min_remaining"]
    assert differences(found, stated) == []


@pytest.mark.parametrize(
    ("short_by", "closes"), [(Rational(1, 10**12), True), (Rational(1, 10**8), False)]
)
def test_only_a_pro_rata_period_within_rounding_closes(short_by, closes):
    model = Unroller(rate_at=[lambda _: sp.S(2)], **TERMS | {"free_period": 30 - short_by})
    found = model.outputs(usage.customer_kernel())["customers_free_period"]
    assert found == (30 if closes else 30 - short_by)


@pytest.mark.parametrize(("rate", "kept"), [(Rational(1, 10**30), True), (0, False)])
def test_only_a_rate_of_zero_is_raised(rate, kept):
    model = Unroller(rate_at=[lambda _: sp.S(rate)], **TERMS | {"acceleration": 1})
    extension = model.outputs(usage.customer_kernel())["customers_extension"]
    assert extension > 0
    assert (extension == 7 * rate / 2) == kept


def test_a_score_is_the_usage_rate_with_the_same_share_of_heavier_users():
    H, rate = arbitrary("H"), usage.usage_rate
    heavier = Unroller(rates=[H]).outputs(usage.heavier_kernel())
    assert heavier == {"share": sp.exp(-H(rate))}
    assert Unroller(rates=[H])(usage._score_of(rate)) == normal_tail_at(-H(rate))
    model = Unroller(rate_at=[H], **TERMS)
    (asked,) = model.outputs(usage.customer_kernel())["customers_extension"].atoms(H)
    assert asked == H(-log_normal_tail(usage.score))


def test_the_rates_are_over_the_mean_length():
    model = Unroller(expected_cost=6, customer_cost=10, expected_length=2)
    found = model.outputs(usage.rates_kernel())
    assert vanishes(sp.Matrix([found["cost_rate"] - 3, found["customer_cost_rate"] - 5]))


def test_the_integral_weighs_each_customer_and_puts_lengths_back_on_the_calendar():
    kernel = usage.over_customers(
        KernelSpec("one", "", {"repairs": length, "expected_length": length})
    )
    scores = {"lowest_score": -1, "highest_score": 2}
    found = Unroller(rate_at=[lambda _: sp.S(10)], **TERMS | scores).outputs(kernel)
    share = (sp.erf(2 / sp.sqrt(2)) + sp.erf(1 / sp.sqrt(2))) / 2
    assert differences(found, {"repairs": 5**3 * 13 * share, "expected_length": 13 * share}) == []
    (density,) = kernel.outputs["repairs"].atoms(Kinked)
    places = {Unroller(rates=[lambda rate: rate], **TERMS)(place) for place in density.places}
    rates = [(130, 30), (130, 11), (130, 18), (110, 18), (500, 18)]
    assert places == {normal_tail_at(-Rational(*rate)) for rate in rates}


@pytest.mark.parametrize(
    ("acceleration", "longest"),
    [(0, 18), (Rational(1, 2), 18 * sp.sqrt(Rational(55, 18))), (2, 550)],
)
def test_the_longest_period_may_be_that_of_a_middling_customer(acceleration, longest):
    ends = {-log_normal_tail(-1): sp.S(1), -log_normal_tail(1): sp.S(20)}
    scores = {"lowest_score": -1, "highest_score": 1, "acceleration": acceleration}
    model = Unroller(rate_at=[ends.get], **TERMS | scores)
    assert vanishes(model.outputs(usage.longest_period_kernel())["period"] - longest)


def test_a_customer_keeps_the_cumulative_hazard_of_the_rate():
    (change, *held) = usage.rate_change().values()
    given = {
        "rate_at": [lambda _: sp.S(3)],
        "rates": [lambda x: x**2],
        "d_rates": [lambda x: 5 * x],
    }
    assert (Unroller(**given)(change), held) == (Rational(-15, 6), [0, 0])
