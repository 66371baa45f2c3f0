import numpy as np
import pytest
from scenarios import case, simple

import warrantykit as wk


def test_values_broadcast():
    lengths, shapes = np.linspace(1, 5, 1000)[:, None], np.array([1.5, 2.0])
    grid = wk.sweep(simple(), {"warranty.length": lengths, "product.lifetime.shape": shapes})
    np.testing.assert_allclose(grid.expected_cost, 10 * (lengths / 1.5) ** shapes, rtol=1e-8)
    assert grid.refunds.shape == grid.method.shape == grid.breakdown["salvage"].shape == (1000, 2)


def test_names_times_and_whole_numbers_vary_too():
    values = {"warranty.remedy": [["repair"], ["refund"]], "warranty.length": ["18 months", 3]}
    hazards = np.array([1.0, 4.0])
    expected = [10 * hazards, 100 * (1 - np.exp(-hazards))]
    np.testing.assert_allclose(wk.sweep(simple(), values).expected_cost, expected, rtol=1e-8)
    extended = simple() | {"extended": {"period": 1}}
    found = wk.sweep(extended, {"extended.periods": np.arange(3)}).repairs
    np.testing.assert_allclose(found, (np.arange(2, 5) / 1.5) ** 2, rtol=1e-8)


def test_one_entry_of_a_list_varies():
    product = {"states": ["a", "b"], "wear": [[0, 1], [0, 0]], "rate": 2, "lifetime": None}
    rates, in_a = np.array([0.0, 3.0]), 1 - np.exp(-2)
    found = wk.sweep(simple(product=product), {"product.rate.1": rates}).repairs
    np.testing.assert_allclose(found, 2 * in_a + rates * (2 - in_a), rtol=1e-8)


@pytest.mark.parametrize(
    "name",
    [
        "lemon-total-downtime",
        "states-zuo-2000-best",
        "imperfect-shrinking-gaps",
        "lemon-non-renewing",
    ],
)
def test_a_sweep_matches_single_costs_on_any_threads(name):
    lengths = np.linspace(0.6, 1.6, 19)
    one, two = (wk.sweep(case(name), {"warranty.length": lengths}, threads=n) for n in (1, 2))
    assert (one.expected_cost == two.expected_cost).all()
    singles = [
        wk.cost(wk.load(case(name), {"warranty.length": x})).expected_cost for x in lengths[::6]
    ]
    np.testing.assert_allclose(one.expected_cost[::6], singles, rtol=2e-8)


def test_a_case_without_a_finite_cost_is_nan_and_the_rest_are_kept():
    scenario = simple({"family": "uniform", "low": 0, "high": 4})
    with pytest.warns(wk.AccuracyWarning, match="1 have no finite cost"):
        found = wk.sweep(scenario, {"warranty.length": [2, 5]})
    np.testing.assert_allclose(found.repairs, [np.log(2), np.nan], rtol=1e-8)
    assert found.converged.tolist() == [True, False]


def test_an_empty_sweep_is_empty():
    assert wk.sweep(simple(), {"warranty.length": []}).expected_cost.shape == (0,)


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"warranty.length": [1, -1]}, "warranty.length must be greater than 0"),
        ({"warranty.length": [1, np.nan]}, "warranty.length must be a finite"),
        ({"warranty.lenght": [1]}, "did you mean 'length'"),
        ({"lemon.repairs_allowed": [1.5]}, "whole number"),
        ({"warranty.length": [1, 2], "product.price": [1, 2, 3]}, "do not broadcast"),
        ({"warranty.length": np.ones((10**4, 1)), "product.price": np.ones(10**4)}, "at most"),
    ],
)
def test_bad_values_are_named(values, words):
    with pytest.raises(wk.InputError, match=words):
        wk.sweep(simple(), values)


def test_gap_ratios_on_both_sides_of_one():
    scenario = simple({"family": "exponential", "mean": 2}, product={"after_repair": "as-new"})
    with pytest.warns(wk.AccuracyWarning, match="no finite cost"):
        found = wk.sweep(scenario, {"product.after_repair.gap_ratio": np.linspace(0.2, 1, 41)})
    assert np.isnan(found.repairs[0])
    assert found.repairs[-1] == pytest.approx(1, rel=1e-8)


def test_simulated_cases():
    scenario = simple(product={"after_repair": {"age_kept": 0.5}}, remedy="repair")
    found = wk.sweep(scenario, {"product.after_repair.age_kept": [0.5, 1]})
    assert found.method.tolist() == ["simulation"] * 2
    assert found.expected_cost[1] == pytest.approx(160 / 9, abs=4.5 * found.error[1])
