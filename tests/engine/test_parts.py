"""Products with many parts: closed forms, and each model against the joint system."""

import math
from dataclasses import replace

import mpmath as mp
import pytest
from drawing import draw_parts_scenario, draw_usage_scenario
from planning import assert_plans_agree
from scenarios import simple, weibull
from scipy import stats

import warrantykit as wk
from warrantykit.common.keys import COST_KEYS
from warrantykit.engine import means
from warrantykit.engine.solvers import unit_life


def product(count, life=None, **more):
    life = life or weibull(2, 8)
    failures = {f"p{k}": {"lifetime": life, "repair_cost": 10, **more} for k in range(count)}
    return {"product": {"failures": failures, "price": 1000}, "warranty": {"length": 2}}


def with_own_limits(scenario, allowed, **lemon):
    limits = dict.fromkeys(scenario["product"]["failures"], allowed)
    return scenario | {"lemon": {"repairs_allowed": limits, "remedy": "refund", **lemon}}


@pytest.mark.parametrize("fraction", [1, 0.3])
def test_500_parts_with_their_own_limits(fraction):
    result = wk.cost(with_own_limits(product(500, weibull(2, 8, fraction=fraction)), 1))
    spared = 1 - fraction * stats.poisson.sf(1, 1 / 16)
    assert result.method == "integral"
    assert result.lemon_probability == pytest.approx(1 - spared**500, rel=1e-8)


def test_more_than_500_are_refused():
    with pytest.raises(wk.InputError, match="at most 500 modes"):
        wk.load(product(501))


def test_40_defective_parts_under_one_limit():
    scenario = product(40, weibull(2, 4, fraction=0.2))
    result = wk.cost(scenario | {"lemon": {"repairs_allowed": 3, "remedy": "refund"}})
    lemons = sum(stats.binom.pmf(k, 40, 0.2) * stats.poisson.sf(3, k / 4) for k in range(41))
    assert result.lemon_probability == pytest.approx(lemons, rel=1e-8)


def test_downtime_adds_up_over_the_groups():
    scenario = with_own_limits(product(30), 10, total_downtime=0.05)
    scenario["product"]["repair_time"] = {"family": "exponential", "mean": 0.01}
    lemons = sum(stats.poisson.pmf(n, 30 / 16) * stats.gamma.sf(5, n) for n in range(1, 60))
    assert wk.cost(scenario).lemon_probability == pytest.approx(lemons, rel=1e-8)


def test_a_visit_that_surely_runs_over_is_still_billed():
    visits = {"repair_time": {"family": "uniform", "low": 0.8, "high": 1.1}}
    scenario = simple(weibull(1, 1, fraction=0.9), product=visits)
    result = wk.cost(scenario | {"lemon": {"total_downtime": 2.3, "remedy": "refund"}})
    assert result.breakdown["long_repairs"] == pytest.approx(9 * stats.poisson.sf(2, 2), rel=1e-8)


def test_a_defective_unit_that_fails_at_once_costs_just_its_three_claims():
    scenario = simple(weibull(4, 1, fraction=0.02), length=25)
    result = wk.cost(scenario | {"lemon": {"repairs_allowed": 2, "remedy": "refund"}})
    assert result.expected_cost == pytest.approx(0.02 * (2 * 10 + 100), rel=1e-8)


@pytest.mark.parametrize("mean", [0.7, 1.37, 1.9])
def test_a_narrow_burst_of_lemons_with_wear_is_not_missed(mean):
    life = {"family": "normal", "mean": mean, "sd": 0.001, "fraction": 0.05}
    failures = {
        "worn": {"rate": [0.1, 1], "repair_cost": 1},
        "a": {"lifetime": life, "repair_cost": 1},
    }
    wear = {"states": ["new", "old"], "wear": [[0, 1], [0.5, 0]], "price": 100}
    scenario = {"product": {"failures": failures, **wear}, "warranty": {"length": 2}}
    scenario = wk.load(scenario | {"lemon": {"repairs_allowed": {"a": 0}, "remedy": "refund"}})
    assert_plans_agree(scenario, result := wk.cost(scenario))
    assert result.lemon_probability == pytest.approx(0.05, rel=1e-8)


@pytest.mark.parametrize("seed", range(40))
def test_the_groups_agree_with_the_joint_system_and_the_simulator(seed):
    source = draw_parts_scenario(seed)
    if seed % 4:  # a joint system inside a renewal equation is slow
        source["warranty"]["renewing"] = True
    found = wk.cost(source)
    assert found.method != "simulation"
    assert_plans_agree(wk.load(source), found)
    sample = wk.simulate(source, units=30_000, seed=seed, threads=1)
    for key in COST_KEYS:
        allowed = 5 * sample.standard_errors[key] + 10 / 30_000 * (200 if "cost" in key else 1)
        assert getattr(found, key) == pytest.approx(getattr(sample, key), abs=allowed), key


def test_only_the_modes_that_need_it_are_simulated():
    failures = {
        "aged": {"rate": 2, "repair_cost": 10, "induces": {"kept": 0}},
        "kept": {"lifetime": weibull(2, 9), "repair_cost": 0, "after_repair": {"age_kept": 0.5}},
        "fire": {"rate": 1e-7, "repair_cost": 1e8},
    }
    scenario = {"product": {"failures": failures}, "warranty": {"length": 2}}
    result = wk.cost(scenario | {"extended": {"period": 1, "price": 49}})
    assert (result.method, result.revenue) == ("simulation", pytest.approx(49))
    assert result.expected_cost == pytest.approx(60 + 30, abs=5 * result.error)
    assert result.error < 1e-3 * result.expected_cost


def test_clusters_that_no_one_model_takes_are_added_up_exactly():
    failures = {
        "cause": {"rate": 2, "repair_cost": 1, "induces": {"effect": 0.5}},
        "effect": {"lifetime": weibull(2, 1), "repair_cost": 10},
        "renewed": {
            "lifetime": {"family": "gamma", "shape": 2, "scale": 1},
            "repair_cost": 100,
            "after_repair": "as-new",
        },
    }
    result = wk.cost({"product": {"failures": failures}, "warranty": {"length": 2}})
    assert result.method != "simulation"
    assert result.expected_cost == pytest.approx(4 + 60 + 100 * (0.75 + math.exp(-4) / 4), rel=1e-8)


def test_a_model_that_would_take_too_long_runs_only_if_it_is_asked_for(monkeypatch):
    slow = replace(unit_life.KOLMOGOROV, seconds=lambda terms: 1e4)
    monkeypatch.setattr(means, "MEAN", replace(means.MEAN, ways=(slow,)))
    assert wk.cost(simple()).method == "simulation"
    assert wk.cost(simple(), method="kolmogorov").repairs == pytest.approx(16 / 9, rel=1e-8)


@pytest.mark.parametrize("lemon", [{}, {"lemon": {"repairs_allowed": 9, "period": 0.1}}])
def test_endless_repairs_are_refused_under_usage_too(lemon):
    scenario = simple({"family": "uniform", "low": 0.5, "high": 3}, renewing=True) | lemon
    usage = {"rate": {"family": "lognormal", "mu": 0, "sigma": 0.5}}
    with pytest.raises(wk.NoAnswerError, match="ends at high"):
        wk.cost(scenario | {"extended": {"period": 2}, "usage": usage})


def test_a_tiny_share_of_the_customer_keeps_its_digits():
    scenario = simple(weibull(2, 0.4), remedy="replace", renewing=True, pro_rata={"after": 1.9})

    def density(t):
        return 2 * t / 0.16 * mp.exp(-((t / 0.4) ** 2))

    share = mp.quad(lambda t: (t - 1.9) / 0.1 * density(t), [1.9, 1.95, 2]) / mp.exp(-25)
    assert wk.cost(scenario).customer_cost == pytest.approx(60 * float(share), rel=1e-8)


def test_and_so_it_does_in_a_renewal_equation():
    life, free = {"family": "gamma", "shape": 2, "scale": 1}, 1.9999
    result = wk.cost(simple(life, remedy="replace", pro_rata={"after": free}), method="renewal")
    share = mp.quad(lambda t: (t - free) / (2 - free) * -mp.expm1(-2 * t) / 2, [free, 2])
    assert result.customer_cost == pytest.approx(60 * float(share), rel=1e-8)


@pytest.mark.parametrize("rate", [1e-4, 1e-6])
def test_and_where_only_a_second_unit_can_be_replaced_so_late(rate):
    scenario = simple({"family": "exponential", "mean": 1 / rate}, pro_rata={"after": 1.8})
    result = wk.cost(scenario | {"lemon": {"repairs_allowed": 0, "period": 1}})
    # The time of the n-th lemon is a sum of n ages below 1, so its density is Irwin and Hall's.
    second = mp.quad(lambda t: (t - 1.8) / 0.2 * rate**2 * mp.exp(-rate * t) * (2 - t), [1.8, 2])
    third = mp.quad(
        lambda t: (t - 1.8) / 0.2 * rate**3 * mp.exp(-rate * t) * (3 * t - t**2 - 1.5), [1.8, 2]
    )
    fourth = mp.quad(lambda t: (t - 1.8) / 0.2 * rate**4 * (t**3 - 4 * (t - 1) ** 3) / 6, [1.8, 2])
    assert result.customer_cost == pytest.approx(60 * float(second + third + fourth), rel=1e-8)


@pytest.mark.parametrize("seed", [145, 212, 96])
def test_rounding_at_a_kink_leaves_no_speck_of_an_extension(seed):
    result = wk.cost(draw_usage_scenario(seed))
    assert (result.converged, result.breakdown["extension"]) == (True, 0)
