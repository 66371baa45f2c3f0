"""Risk where something is drawn: scenarios, simulated units, or the parameters of a fit."""

import math
from functools import partial

import numpy as np
import pytest
from drawing import draw_outcome_scenario, draw_scenario
from scenarios import complete_data, simple, slow_from
from scipy import stats

import warrantykit as wk
from warrantykit.engine import COST, QUANTITIES, TermsWarranty
from warrantykit.engine.distribution import sampled
from warrantykit.engine.distribution.question import question_for
from warrantykit.engine.simplify import simplify
from warrantykit.scenario.resolve import resolve

UNITS = 40_000
OUTCOMES = 130
EXPONENTIAL = {"family": "exponential", "mean": 2.0}


def by_each_plan(terms, quantity=COST):
    """Yields a function for the distribution by each plan that does not simulate."""
    question, priced = question_for(terms, 0, 1.0, quantity), simplify(quantity.as_cost(terms))
    for plan in question.plans(priced):
        if plan.method != "simulation":
            yield partial(question.follow, plan, priced, 1, None)


def has_a_transform(seed):
    return any(by_each_plan(resolve(wk.load(draw_scenario(seed)))))


@pytest.mark.parametrize("seed", [seed for seed in range(150) if has_a_transform(seed)])
def test_transforms_agree_with_the_cost_and_the_simulator(seed):
    scenario = wk.load(draw_scenario(seed))
    terms = resolve(scenario)
    for solve in by_each_plan(terms):
        unit = solve()
        assert (unit.converged, unit.sampled) == (True, 0)
        assert unit.mean == pytest.approx(wk.cost(scenario).expected_cost, rel=1e-7)
        check_transform(unit, terms, seed, COST)


def check_transform(unit, terms, seed, quantity):
    costs, weights, _ = sampled.start(terms, seed).follow(UNITS, quantity=quantity.key)
    costs = (costs - quantity.offset(terms)).round(12)
    frequency = 1 / math.sqrt(unit.variance)
    (deviation,) = unit.cf_minus_one(np.array([frequency]))
    for exact, sample in (
        (unit.variance, (costs - unit.mean) ** 2),
        (unit.chance, costs != 0),
        (deviation.real, np.cos(frequency * costs) - 1),
        (deviation.imag, np.sin(frequency * costs)),
    ):
        sample = weights * sample
        assert exact == pytest.approx(sample.mean(), abs=5 * sample.std() / UNITS**0.5 + 5 / UNITS)


@pytest.mark.parametrize("seed", slow_from(65, (x for x in range(OUTCOMES) if x % 6 != 5)))
def test_so_do_those_of_random_amounts_counts_and_lengths(seed):
    scenario = wk.load(draw_outcome_scenario(seed))
    terms = resolve(scenario)
    for quantity in (COST, [*QUANTITIES.values()][1 + seed % 3]):
        solve = next(by_each_plan(terms, quantity), None)
        if solve and (unit := solve()).variance and not unit.sampled:
            assert unit.converged
            if not TermsWarranty(terms).is_simulated:
                mean = getattr(wk.cost(scenario), quantity.key)
                assert unit.mean + quantity.offset(terms) == pytest.approx(mean, rel=1e-7)
            check_transform(unit, resolve(scenario), seed, quantity)


def test_rising_costs_follow_from_the_count():
    found = wk.risk(simple(EXPONENTIAL, product={"repair_cost_step": 4}), level=0.99)
    count, n = stats.poisson(1.0), np.arange(40)
    costs = 10 * n + 2 * n * (n - 1)
    assert (found.method, found.mean) == ("integral", pytest.approx(12, rel=1e-8))
    std = math.sqrt(count.pmf(n) @ (costs - 12) ** 2)
    assert found.std == pytest.approx(std, rel=1e-8)
    assert found.reserve == costs[int(count.ppf(0.99))]


def test_a_simulated_mean_carries_its_error_into_a_large_fleet():
    scenario = simple(EXPONENTIAL, product={"after_repair": {"age_kept": 0.5}})
    found = wk.risk(scenario, units=10**9)
    reserve = 10 * stats.poisson(1e9).ppf(0.95)  # without ageing, the age kept changes nothing
    assert abs(found.reserve - reserve) < 4 * found.errors["reserve"] < 0.01 * reserve


@pytest.mark.parametrize("units", [5, 10**6])
@complete_data
def test_a_fitted_rate_makes_the_count_negative_binomial(units, tmp_path):
    (data := tmp_path / "lives.csv").write_text("time\n" + "0.25\n1\n2\n4.75\n" * 10)
    scenario = simple({"family": "exponential", "data": str(data)})
    found = wk.risk(scenario, units=units, level=0.99)
    # With a prior flat in its logarithm, the rate is gamma: 40 failures in 80 years.
    count = stats.nbinom(40, 80 / (80 + 2 * units))
    assert found.std_from_claims == pytest.approx(10 * units**0.5, rel=0.01)
    assert found.std_from_fit == pytest.approx(10 * units / 40**0.5, rel=0.03)
    exact = {"mean": count.mean(), "std": count.std(), "reserve": count.ppf(0.99)}
    for key, value in exact.items():
        assert abs(getattr(found, key) - 10 * value) < 4 * found.errors[key] < value
    alone = wk.risk(scenario, units=units, fit_uncertainty=False)
    assert (alone.std, alone.std_from_fit) == (pytest.approx(10 * units**0.5), 0)
