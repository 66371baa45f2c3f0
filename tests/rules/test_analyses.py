"""Every analysis takes rules."""

import json
import math
import multiprocessing
import os
import signal
import sys
import threading
import tomllib
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor

import jsonschema
import numpy as np
import pytest
import sympy as sp
from scenarios import CASES, case, complete_data
from scipy import stats
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app
from warrantykit.codegen import cache
from warrantykit.codegen.runtime import targets
from warrantykit.scenario.writing import as_toml

FILES = sorted((CASES / "rules").glob("*.toml"))
ABOVE = stats.gamma(2, scale=50).sf


def test_a_sweep_compiles_nothing_even_where_the_phases_change():
    wk.cost(scenario := wk.load(case("rules/maintenance")))
    loaded, every = set(sys.modules), np.array([3, 1, 0.75, 0.1, 0.03])
    swept = wk.sweep(scenario, {"parameters.every": every})
    assert {x for x in sys.modules if x.startswith(cache.PREFIX)} <= loaded
    count = np.round(3 / every)
    repairs = count * every**2 * (1 + 0.4 * (count - 1)) / 4
    assert swept.expected_cost == pytest.approx(100 * repairs + 10 * (count - 1), rel=1e-8)


def test_any_number_or_entry_can_be_swept(rules):
    scenario = rules({"rate": "rates[1]", "pay": 3}, {"rates": [1, 2]})
    vary = {"parameters.rates.1": [1, 4], "rules.until": [1, 5], "rules.events.failure.pay": [2, 1]}
    assert wk.sweep(scenario, vary).expected_cost == pytest.approx([2, 20])
    with pytest.raises(wk.InputError, match="must be 0 or more"):
        wk.sweep(scenario, {"parameters.rates.1": [1, -4]})


def test_sensitivities_leave_out_counts(rules):
    slopes = wk.cost(case("rules/deductible"), sensitivity=True).sensitivity
    expected = {"parameters.limit": ABOVE(175), "parameters.deductible": ABOVE(175) - ABOVE(25)}
    assert slopes == pytest.approx({k: 2.25 * x for k, x in expected.items()}, rel=1e-6)
    cases = [{"if": "n == most", "then": "stop"}, {"pay": "price - 2 * n", "set": {"n": "n + 1"}}]
    scenario = rules({"rate": 4, "cases": cases}, {"most": 2, "price": 7}, variables={"n": 0})
    assert list(wk.cost(scenario, sensitivity=True).sensitivity) == ["parameters.price"]
    best = wk.optimize(scenario, {"parameters.most": (0, 9)}, maximize="expected_cost")
    assert best.best == {"parameters.most": 4}


def test_the_best_repair_limit_and_a_comparison_with_terms():
    best = wk.optimize(case("rules/repair-limit"), {"parameters.limit": (10, 400)})
    assert best.result.expected_cost == pytest.approx(190.50914867, rel=1e-7)
    both = wk.cost([case("rules/deductible"), case("terms/repair-limit")])
    assert both.cheapest == "deductible"
    assert both.plot().patches
    assert both.plot(kind="length").lines


def test_the_reserve_and_the_spend(rules):
    risk = wk.risk(rules({"rate": 1.5, "pay": 10}), sales=[30, 10], level=0.9)
    assert (risk.mean, risk.std) == pytest.approx((1200, 10 * 120**0.5), rel=0.005)
    assert risk.reserve == pytest.approx(10 * stats.poisson(120).ppf(0.9))
    assert risk.spend.amounts == pytest.approx([450, 600, 150], rel=0.01)
    ending = rules({"rate": 1, "then": "stop"})
    assert wk.risk(ending, of="length", level=0.5).reserve == pytest.approx(math.log(2), rel=0.01)
    with pytest.raises(wk.InputError, match="cost or the length"):
        wk.risk(ending, of="repairs")


@complete_data
@pytest.mark.parametrize("pay", ["10", "10 + 0 * paid"])
def test_a_fitted_lifetime_gives_an_interval_and_a_wider_reserve(rules, tmp_path, pay):
    (data := tmp_path / "lives.csv").write_text("time\n" + "0.25\n1\n2\n4.75\n" * 10)
    scenario = rules({"lifetime": {"family": "exponential", "data": str(data)}, "pay": pay})
    result = wk.cost(scenario)
    assert result.expected_cost == pytest.approx(10, rel=0.005)
    assert result.interval == pytest.approx(
        20 * stats.gamma(40, scale=1 / 80).ppf([0.025, 0.975]), rel=0.06
    )
    assert result.fitted["rules.events.failure.lifetime"]["failures"] == 40
    assert wk.risk(scenario, units=1000).std_from_fit == pytest.approx(1e4 / 40**0.5, rel=0.25)
    assert "The fit to field data" in wk.report(scenario).html


def test_a_seed_gives_the_same_sample_on_any_workers():
    def sample(**options):
        return wk.simulate(case("rules/wang-2023"), units=100_003, **options).to_dict()

    spawning = multiprocessing.get_context("spawn")
    with ThreadPoolExecutor(3) as threads, ProcessPoolExecutor(1, spawning) as process:
        others = sample(threads=2), sample(executor=threads), sample(executor=process)
    assert others == (sample(threads=1),) * 3
    assert sample(seed=1) != others[0]


@pytest.mark.parametrize("name", ["wang-2023", "part-cover"])
def test_the_narrowest_instruction_set_follows_the_same_sales(monkeypatch, name):
    wide = wk.simulate(case(f"rules/{name}"), units=5001)
    monkeypatch.setenv(targets.OVERRIDE, "baseline")
    targets.default_target.cache_clear()
    try:
        assert wk.simulate(case(f"rules/{name}"), units=5001).expected_cost == pytest.approx(
            wide.expected_cost, rel=1e-9
        )
    finally:
        targets.default_target.cache_clear()


def test_ctrl_c_stops_a_simulation():
    wk.simulate(case("rules/wang-2023"), units=10)
    threading.Timer(0.2, os.kill, (os.getpid(), signal.SIGINT)).start()
    with pytest.raises(KeyboardInterrupt):
        wk.simulate(case("rules/wang-2023"), units=10**9)


def test_explain_says_the_rules_and_draws_the_states():
    explanation = wk.explain(case("rules/zuo-2000"))
    assert any(
        "Otherwise the manufacturer pays repair_cost[state]" in x for x in explanation.assumptions
    )
    assert explanation.states[:2] == ["[ state = 0 ]", "  +-- wear -------------> [ state = 1 ]"]
    assert sum(line.startswith("p'[") for line in explanation.equations[0].lines) == 4


@pytest.mark.parametrize(
    ("name", "reason"),
    [
        ("total-limit", "rules.events.failure.pay reads paid"),
        ("repair-guarantee", "rules.until reads end"),
        ("replace-once", "rules.events.failure.cases.0 sets a clock"),
    ],
)
def test_explain_names_the_rule_that_forces_a_simulation(name, reason):
    assert reason in wk.explain(case(f"rules/{name}")).why
    with pytest.raises(wk.InputError, match=reason):
        wk.load(case(f"rules/{name}")).to_model()


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_example_is_verified_and_written_back(path):
    jsonschema.validate(tomllib.loads(path.read_text()), wk.schema())
    scenario = wk.load(path)
    assert wk.load(tomllib.loads(as_toml(scenario, ""))) == scenario
    if (method := wk.explain(scenario, latex=True).method) != "simulation":
        assert [x.agrees for x in wk.verify(scenario).comparisons] == [True, True]
    printed = CliRunner().invoke(app, ["cost", str(path), "--json"]).stdout
    assert json.loads(printed)["method"] == method


def test_the_model_can_be_changed_and_generated_and_knows_its_range(tmp_path):
    model = wk.load(case("rules/maintenance")).to_model()
    assert model(every=0.55).expected_cost == pytest.approx(
        wk.cost(wk.load(case("rules/maintenance"), {"parameters.every": 0.55})).expected_cost
    )
    with pytest.warns(wk.AccuracyWarning):
        assert np.isnan(model(every=0.3).expected_cost)  # that needs more services than it has
    model = wk.load(case("rules/deductible")).to_model()
    doubled = wk.Model({"expected_cost": 2 * model.outputs["expected_cost"]}, model.parameters)
    assert doubled().expected_cost == pytest.approx(2 * 151.90211705)
    wk.generate({"bills": doubled}, tmp_path / "kernels")
    assert (tmp_path / "kernels" / "bills.py").exists()


def test_sympy_expressions_stand_for_text(rules):
    t, n, price = sp.symbols("t n price")
    pay = sp.Piecewise((sp.Min(price, 3), t < 1), (sp.IndexedBase("c")[n], True))
    failure = {
        "rate": sp.Rational(1, 2),
        "if": sp.Eq(n, 0) & ((t > 0.5) | ~sp.Eq(price, 4)),
        "pay": pay,
    }
    result = wk.cost(rules(failure, {"price": 4, "c": [10]}, variables={"n": 0}))
    assert result.expected_cost == pytest.approx(0.25 * 3 + 0.5 * 10)
