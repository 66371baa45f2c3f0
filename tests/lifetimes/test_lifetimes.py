"""A formula works wherever a family does. The Weibull formula is held to the built-in family."""

import math
import pickle

import numpy as np
import pytest
import sympy as sp
from scenarios import assert_same_keys, simple, weibull

import warrantykit as wk
from warrantykit.codegen import cache

FORMULA = {"cumulative_hazard": "(t/scale)**shape", "shape": 0.8, "scale": "18 months"}


@pytest.mark.parametrize(
    "terms",
    [
        {"remedy": "replace"},
        {"remedy": "refund", "pro_rata": True},
        {"product": {"repair_cost_step": 2}},
        {"product": {"after_repair": {"gap_ratio": 1.2}}},
    ],
)
def test_every_kind_of_model_and_the_simulator(terms):
    built_in, scenario = wk.cost(simple(weibull(0.8, 1.5), **terms)), simple(FORMULA, **terms)
    assert_same_keys(wk.cost(pickle.loads(pickle.dumps(wk.load(scenario)))), built_in)
    sample = wk.simulate(scenario, units=200_000)
    assert sample.expected_cost == pytest.approx(built_in.expected_cost, abs=4.5 * sample.error)


def test_new_values_and_names_compile_nothing():
    wk.cost(simple(FORMULA))
    entries, shapes = cache.entries(), np.array([0.5, 1, 3])
    renamed = {"cumulative_hazard": "(t / lambda)^k", "lambda": 1.5, "k": 2}
    found = wk.sweep(simple(renamed), {"product.lifetime.k": shapes})
    np.testing.assert_allclose(found.repairs, (2 / 1.5) ** shapes, rtol=1e-8)
    best = wk.optimize(simple(renamed), {"product.lifetime.lambda": (1, 4)})
    assert best.result.expected_cost == pytest.approx(2.5, rel=1e-8)
    assert cache.entries() == entries


def test_a_sympy_expression_with_its_sensitivity_and_risk():
    t, scale, shape = sp.symbols("t scale shape")
    scenario = simple(FORMULA | {"cumulative_hazard": (t / scale) ** shape})
    result, hazard = wk.cost(scenario, sensitivity=True), (2 / 1.5) ** 0.8
    assert result.sensitivity_method["product.lifetime.shape"] == "symbolic"
    assert result.elasticity["product.lifetime.shape"] == pytest.approx(math.log(hazard), rel=1e-8)
    assert wk.risk(scenario, units=3).std == pytest.approx(10 * math.sqrt(3 * hazard), rel=1e-7)


def test_a_formula_is_checked_over_the_cover_alone():
    life = {"cumulative_hazard": "c + t - b * max(0, t - 1)**2", "c": 0, "b": 0.25}
    assert wk.cost(simple(life)).repairs == pytest.approx(1.75, rel=1e-8)
    with pytest.raises(wk.InputError, match=r"cumulative_hazard decreases .* near t = 3"):
        wk.load(simple(life, length=4))
    with pytest.raises(wk.InputError, match="decreases"):
        wk.sweep(simple(life), {"product.lifetime.b": [0.1, 0.6]})
    with pytest.raises(wk.InputError, match="must be 0 at t = 0"):
        wk.load(simple(life | {"c": 0.001}))
    with pytest.raises(wk.InputError, match="does not use the parameter 'd'"):
        wk.load(simple(life | {"d": 1}))
