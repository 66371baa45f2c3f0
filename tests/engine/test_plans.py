"""The planner's choices, and the checks that each answer makes on itself."""

import math
from dataclasses import replace

import numpy as np
import pytest
from planning import shape_of
from scenarios import case, simple, weibull
from scipy import integrate, stats

import warrantykit as wk
from warrantykit.engine import causes, means
from warrantykit.engine.plan import Question
from warrantykit.engine.steps import shares
from warrantykit.scenario.fitting import fit_data
from warrantykit.scenario.loading import parse, warranty_of
from warrantykit.scenario.resolve import resolve

USAGE = {"rate": {"family": "gamma", "shape": 3, "scale": 4}, "nominal_rate": 10, "acceleration": 1}
STEPS = {"steps": [[1, 1], [2.5, 0.4]]}


def parts(warranty=None, product=None, **failures):
    product = {"failures": failures, "price": 400, "replacement_cost": 250, **(product or {})}
    return {"product": product, "warranty": {"length": 3, **(warranty or {})}}


def part(life=None, cost=20, **more):
    return {"lifetime": life or weibull(1.6, 3), "repair_cost": cost, **more}


def assert_near_the_simulator(scenario, exact):
    sample = wk.simulate(scenario, units=200_000, seed=1, threads=1)
    for key in ("expected_cost", "repairs", "replacements", "customer_cost"):
        allowed = 4.5 * sample.standard_errors[key]
        assert getattr(exact, key) == pytest.approx(getattr(sample, key), abs=allowed), key
    return sample


def test_steps_under_usage_and_renewal_are_a_tree_of_three_steps():
    warranty = {"renewing": True, "usage_limit": 30, "pro_rata": STEPS}
    scenario = parts(warranty, a=part(), b=part(cost=45))
    scenario |= {"usage": USAGE, "lemon": {"repairs_allowed": 1, "usage_limit": 22}}
    customers, (cycles, (stepped, _)) = shape_of(warranty_of(wk.load(scenario)).plan())
    assert (customers, cycles, stepped) == ("customers", "cycles", "shares")
    assert_near_the_simulator(scenario, wk.cost(scenario))
    assert [len(x) - len(x.lstrip()) for x in wk.explain(scenario).plan] == [0, 2, 4, 6]


@pytest.mark.parametrize("unlike", [{"frailty": 0.8}, {"first_unit": {"age": 1.2}}])
@pytest.mark.parametrize("allowed", [0, 2])
def test_units_that_differ_are_exact_where_a_replacement_inherits(unlike, allowed):
    scenario = parts(product=unlike, a=part(), b=part(weibull(0.8, 5), 60))
    scenario["lemon"] = {"repairs_allowed": allowed, "remedy": {"refund": 0.3}}
    exact = wk.cost(scenario)
    assert (exact.method, exact.converged) == ("renewal", True)
    sample = assert_near_the_simulator(scenario, exact)
    for name, share in exact.by_mode.items():
        assert share["cost"] == pytest.approx(sample.by_mode[name]["cost"], rel=0.02)


def test_a_large_sweep_is_planned_for_its_own_size():
    scenario = wk.load(case("lemon-alifin-2024-model-1"), {"extended.period": 0.5})
    swept = wk.sweep(scenario, {"warranty.length": np.linspace(1, 3, 2000)})
    assert set(np.ravel(swept.method)) == {"integral"}


def test_two_like_modes_share_the_cost_equally_under_usage_renewal_and_refunds():
    scenario = parts({"renewing": True, "usage_limit": 30}, a=part(), b=part())
    result = wk.cost(
        scenario | {"usage": USAGE, "lemon": {"repairs_allowed": 1, "remedy": {"refund": 0.4}}}
    )
    for share in result.by_mode.values():
        assert share["cost"] == pytest.approx(result.expected_cost / 2, rel=1e-7)


@pytest.mark.parametrize("usage", [{}, {"usage": USAGE}])
def test_all_the_modes_in_one_pass_agree_with_one_marked_run_for_each(usage, monkeypatch):
    failures = {
        "a": part(induces={"b": 0.3}, repair_cost_step=4),
        "b": part(weibull(0.9, 6) | {"fraction": 0.6}, 70),
        "c": part(weibull(2.5, 4), 35),
    }
    scenario = parts({"renewing": True, "discount_rate": 0.1}, **failures) | usage
    scenario["lemon"] = {
        "repairs_allowed": {"a": 1, "c": 2},
        "period": 2,
        "remedy": {"refund": 0.5},
    }
    if usage:
        scenario["warranty"]["usage_limit"] = 30
    at_once = wk.cost(scenario).by_mode
    monkeypatch.setattr(causes, "IN_ONE_PASS", Question(()))
    for name, share in wk.cost(scenario).by_mode.items():
        assert share == pytest.approx(at_once[name], rel=1e-7)


def test_parts_that_miss_their_total_bring_a_warning(monkeypatch):
    def spoilt(terms, solve):
        outcome = shares.SHARES.combine(terms, solve)
        outcome.values["expected_cost"] *= 1.001
        return outcome

    ways = [replace(x, combine=spoilt) if x is shares.SHARES else x for x in means.MEAN.ways]
    monkeypatch.setattr(means, "MEAN", replace(means.MEAN, ways=ways))
    with pytest.warns(wk.AccuracyWarning, match="do not add up"):
        assert not wk.cost(parts({"remedy": "refund", "pro_rata": STEPS}, a=part())).converged


def test_small_claims_beside_a_large_one_keep_their_reserve():
    failures = {"a": {"rate": 0.04, "repair_cost": 15}, "b": {"rate": 0.004, "repair_cost": 50_000}}
    result = wk.risk(parts({"discount_rate": 0.08}, **failures), level=0.93)
    # With one small claim, the cost is at most the reserve if that claim comes late enough.
    late_enough = 3 - (0.93 / math.exp(-0.044 * 3) - 1) / 0.04
    exact = 15 * math.exp(-0.08 * late_enough)
    assert result.reserve == pytest.approx(exact, rel=0.005)
    assert abs(result.reserve - exact) <= 4 * result.errors["reserve"]


def test_discounted_amounts_with_a_heavy_tail_have_an_exact_spread():
    amount = {"family": "lognormal", "mu": 3, "sigma": 2.4}
    result = wk.risk(parts({"discount_rate": 0.1}, a=part(cost=amount)), units=50_000)
    hazard = integrate.quad(lambda t: 1.6 / 3 * (t / 3) ** 0.6 * math.exp(-0.2 * t), 0, 3)[0]
    variance = 50_000 * hazard * stats.lognorm(2.4, scale=math.exp(3)).moment(2)
    assert (result.simulated_units, result.std) == (0, pytest.approx(variance**0.5, rel=1e-6))


def test_a_simulated_heavy_tail_brings_a_warning():
    amount = {"family": "lognormal", "mu": 3, "sigma": 2.4}
    with pytest.warns(wk.AccuracyWarning, match="heavy a tail"):
        wk.risk(parts(a=part(cost=amount, after_repair={"age_kept": 0.5})), units=1000)


def test_risk_simulates_only_the_part_that_needs_it():
    kept, fire = part(after_repair={"age_kept": 0.5}), {"rate": 1e-8, "repair_cost": 1e7}
    alone, both = (wk.risk(parts(**x), units=100) for x in ({"a": kept}, {"a": kept, "b": fire}))
    assert both.std**2 - alone.std**2 == pytest.approx(100 * 3e-8 * 1e14, rel=1e-5)
    assert both.converged


def test_a_rare_induced_failure_is_counted_or_warned_of():
    failures = {
        "a": part(after_repair={"age_kept": 0.5}, induces={"fire": 1e-8}),
        "fire": {"rate": 0, "repair_cost": 1e9},
    }
    with pytest.warns(wk.AccuracyWarning, match="fire"):
        assert not wk.cost(parts(**failures)).converged


def test_a_frailty_leaves_a_life_that_ends_within_the_cover_sure_to_fail():
    life = {"family": "uniform", "low": 0.2, "high": 1.5}
    result = wk.cost(parts({"remedy": "refund"}, {"frailty": 3}, a=part(life)))
    assert result.expected_cost == pytest.approx(400, rel=1e-8)


def test_resolving_opens_no_data_and_takes_the_fits_as_given(tmp_path):
    data = tmp_path / "lives.csv"
    scenario = parse(simple({"family": "exponential", "data": str(data)}))
    assert resolve(scenario).length == 2
    data.write_text("time\n1\n2\n3\n6\n")
    fits = fit_data(scenario)
    data.unlink()
    assert resolve(scenario, fits).modes[0].life.parameters == pytest.approx({"mean": 3})


def test_explain_prints_the_equations_of_groups_and_none_of_their_tables():
    lines = [x for block in wk.explain(wk.example("car-lemon-law")).equations for x in block.lines]
    assert "joint[k, c + d] += kind_tally[k, c]*other_clusters[k, d]" in lines
    assert not any(name in x for x in lines for name in ("kind_at", "step_to", "first_step"))
