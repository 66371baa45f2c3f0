"""Frailty, used units, steps of pro rata and repair times by mode, against closed forms."""

import math

import numpy as np
import pytest
from scenarios import simple, weibull
from scipy import integrate, stats

import warrantykit as wk

LIFE, H = weibull(2, 1.5), (2 / 1.5) ** 2  # and its cumulative hazard over the cover


def close(value):
    return pytest.approx(value, rel=2e-8)


def cumulative(age):
    return (age / 1.5) ** 2


@pytest.mark.parametrize("frailty", [1e-4, 1.5, 4.6])
def test_frailty_makes_the_failures_negative_binomial(frailty):
    lemon = {"repairs_allowed": 2, "remedy": "refund"}
    found = wk.cost(simple(product={"frailty": frailty}) | {"lemon": lemon})
    count = stats.nbinom(1 / frailty, 1 / (1 + frailty * H))
    assert found.method != "simulation"
    assert found.lemon_probability == close(count.sf(2))
    assert found.expected_cost == close(10 * count.sf([0, 1]).sum() + 100 * count.sf(2))


def test_each_replacement_draws_a_factor_of_its_own():
    found = wk.cost(simple(product={"frailty": 1.5}, remedy="replace", renewing=True))
    assert found.replacements == close((1 + 1.5 * H) ** (1 / 1.5) - 1)


def test_a_used_unit_is_followed_by_new_ones():
    used, hazard = {"first_unit": {"age": "12 months"}}, cumulative(3) - cumulative(1)
    assert wk.cost(simple(product=used)).repairs == close(hazard)
    found = wk.cost(simple(product=used, remedy="replace", renewing=True))
    assert found.expected_cost == close(60 * -math.expm1(-hazard) * math.exp(H))


def test_a_used_gamma_unit_may_be_past_its_first_stage():
    """Its life is two stages of the rate 1. At the age 3, it is in the second with chance 3/4."""
    life = {"family": "gamma", "shape": 2, "scale": 1}
    found = wk.cost(simple(life, product={"first_unit": {"age": 3}}, remedy="replace"))
    stages = np.arange(60)
    renewals = (stages // 2 + 3 * ((stages + 1) // 2)) / 4
    assert found.replacements == close(stats.poisson(2).pmf(stages) @ renewals)


def test_steps_pay_their_shares_and_nothing_after_the_last():
    steps = {"steps": [["6 months", 1], [1.5, 0.4]]}
    early, late = -np.diff(np.exp(-cumulative(np.array([0, 0.5, 1.5]))))
    paid = early + 0.4 * late
    assert wk.cost(simple(remedy="refund", pro_rata=steps)).expected_cost == close(100 * paid)
    found = wk.cost(simple(remedy="replace", renewing=True, pro_rata=steps))
    assert found.expected_cost == close(60 * paid * math.exp(H))
    assert found.customer_cost == close(60 * math.expm1(H) - found.expected_cost)


def two_modes():
    def taking(days):
        return {"repair_time": {"family": "exponential", "mean": f"{days} days"}}

    failures = {
        "motor": {"lifetime": LIFE, "repair_cost": 140, "long_repair_cost": 0, **taking(20)},
        "switch": {"rate": 0.4, "repair_cost": 15, "long_repair_cost": 0, **taking(5)},
    }
    return {
        "product": {"price": 900, "failures": failures},
        "warranty": {"length": 2},
        "lemon": {"longest_repair": "30 days", "remedy": "refund"},
    }


def test_a_visit_takes_the_time_of_its_cause_which_gets_the_blame():
    found, slow, quick = wk.cost(two_modes()), math.exp(-30 / 20), math.exp(-30 / 5)
    modes = {"motor": (lambda t: 2 * t / 1.5**2, slow, 140), "switch": (lambda t: 0.4, quick, 15)}
    for name, (hazard, too_long, cost) in modes.items():
        visits, _ = integrate.quad(
            lambda t, h=hazard: h(t) * math.exp(-slow * cumulative(t) - quick * 0.4 * t), 0, 2
        )
        repairs, lemons = (1 - too_long) * visits, too_long * visits
        stated = {"cost": cost * repairs + 900 * lemons, "repairs": repairs}
        assert found.by_mode[name] == close(stated | {"lemon_probability": lemons})
    causes = {"repairs_allowed": 0, "longest_repair": found.lemon_probability, "total_downtime": 0}
    assert found.lemon_causes == close(causes)
    assert str(found).index("motor") < str(found).index("switch")


def test_a_sweep_tells_the_causes_only_on_request():
    path, lengths = "warranty.length", [1.0, 2.0]
    assert not wk.sweep(two_modes(), {path: lengths}).by_mode
    swept = wk.sweep(two_modes(), {path: lengths}, by_mode=True)
    for at, length in enumerate(lengths):
        single, row = (
            wk.cost(wk.load(two_modes(), {path: length})),
            swept.to_frame().row(at, named=True),
        )
        assert swept.by_mode["motor"]["cost"][at] == close(single.by_mode["motor"]["cost"])
        assert row["by_mode.switch.repairs"] == close(single.by_mode["switch"]["repairs"])
        assert row["lemon_causes.longest_repair"] == close(single.lemon_probability)


def test_a_mix_without_a_model_is_simulated_and_explain_says_why():
    product = {"frailty": 1, "after_repair": {"age_kept": 0.5}}
    found = wk.explain(simple(product=product) | {"lemon": {"repairs_allowed": 1}})
    assert found.method == "simulation"
    assert "Without after_repair.age_kept, the renewal method would apply" in found.why


@pytest.mark.parametrize(
    ("product", "warranty", "words"),
    [
        ({"frailty": 1.5}, {"remedy": "refund"}, "variance of 1.5"),
        ({"first_unit": {"age": 3}}, {}, "age of 3 years"),
        ({"repair_cost": {"family": "gamma", "shape": 2, "scale": 70}}, {}, "at their means"),
        ({}, {"remedy": "refund", "pro_rata": {"steps": [[1, 0.5]]}}, "50%"),
    ],
)
def test_explain_states_them(product, warranty, words):
    assert words in " ".join(wk.explain(simple(product=product, **warranty)).assumptions)


@pytest.mark.parametrize(
    ("product", "warranty", "words"),
    [
        ({"frailty": -1}, {}, "product.frailty"),
        ({"first_unit": {"state": "worn"}}, {}, "product.first_unit.state"),
        ({"repair_cost": {"family": "gamma", "shape": 2}}, {}, "product.repair_cost.scale"),
        ({"price": {"family": "loglogistic", "shape": 1, "scale": 1}}, {}, "no finite mean"),
        ({}, {"remedy": "refund", "pro_rata": {"steps": [[2, 1], [1, 0.5]]}}, "pro_rata.steps"),
        ({}, {"remedy": "refund", "pro_rata": {"steps": [[1, 50]]}}, "pro_rata.steps"),
    ],
)
def test_refusals(product, warranty, words):
    with pytest.raises(wk.InputError, match=words):
        wk.cost(simple(product=product, **warranty))
