"""The derived equations against the generated simulator, the terms, and reference values."""

import json
import warnings
from itertools import combinations

import numpy as np
import pytest
from drawing_rules import STRUCTURES, draw_rules
from scenarios import CASES, case

import warrantykit as wk

UNITS = 200_000
EXPECTED = json.loads((CASES / "rules" / "expected.json").read_text())
KINDS = (*STRUCTURES, "times")
MIXES = [
    x for n in (1, 2, 3, 4, 5) for x in combinations(KINDS, n) if not {"times", "restart"} <= {*x}
]
TWINS = {
    name: f"terms/{name}" for name in ("deductible", "maintenance", "part-cover", "repair-limit")
}
TWINS |= {
    "alifin-2024": "lemon-alifin-2024-model-1",
    "wang-2023": "lemon-wang-2023-count",
    "zuo-2000": "states-zuo-2000",
}


def drawn_cases():
    for mix in MIXES:
        is_quick = len(mix) == 1 or (len(mix) == 2 and "sale" not in mix)
        is_slow = "sale" in mix and len(mix) > 2
        if {"states", "sale"} <= {*mix} and ("restart" in mix or {"draws", "times"} <= {*mix}):
            continue  # these take minutes, so a smaller one stands for them below
        for seed in range(1 if is_slow else 3):
            marks = [] if is_quick and seed < 3 - len(mix) else [pytest.mark.slow]
            yield pytest.param(seed, mix, marks=marks, id=f"{'-'.join(mix)}-{seed}")


def assert_simulator_agrees(scenario, result, seed=0):
    with warnings.catch_warnings(action="ignore", category=wk.AccuracyWarning):
        sample = wk.simulate(scenario, units=UNITS, seed=seed, threads=1)
    for key in ("expected_cost", "expected_length"):
        allowed = 4.5 * sample.standard_errors[key] + 1e-5 * getattr(result, key)
        assert getattr(result, key) == pytest.approx(getattr(sample, key), abs=allowed), key
    for name, event in result.by_event.items():
        for exact, seen in zip(event["cases"], sample.by_event[name]["cases"], strict=True):
            count = exact["count"]
            assert seen["count"] == pytest.approx(
                count, abs=12 * ((count + count**2) / UNITS) ** 0.5 + 1e-9
            )
    assert sum(x["cost"] for x in result.by_event.values()) == pytest.approx(
        result.expected_cost, rel=3e-8
    )


@pytest.mark.parametrize(("seed", "mix"), list(drawn_cases()))
def test_drawn_rules_agree_with_their_simulator(seed, mix):
    result = wk.cost(scenario := wk.load(draw_rules(seed, mix)))
    assert (result.method, result.converged) == (
        "renewal" if "restart" in mix else "kolmogorov",
        True,
    )
    assert_simulator_agrees(scenario, result, seed)


@pytest.mark.slow
def test_states_inside_a_renewal_equation_inside_a_sales_draw(rules):
    cases = [
        {"if": "n == 1", "pay": 5, "set": {"n": 0, "age": 0}},
        {"pay": 1, "set": {"n": 1}},
    ]
    life = {"family": "weibull", "shape": 2, "scale": 1}
    scenario = rules(
        {"lifetime": life, "clock": "age", "cases": cases},
        variables={"n": 0},
        clocks={"age": "use"},
        draws={"use": {"family": "uniform", "low": 0.5, "high": 1.5}},
    )
    result = wk.cost(scenario)
    assert result.method == "renewal"
    assert_simulator_agrees(scenario, result)


@pytest.mark.parametrize(
    "mix", [x for x in MIXES if len(x) == 1 or x == ("states", "renew", "times")], ids="-".join
)
def test_a_sweep_and_the_written_out_model_give_the_same_costs(mix):
    scenario, prices, lengths = wk.load(draw_rules(0, mix)), [40, 70, 95], [0.9, 1.7, 1.2]
    swept = wk.sweep(scenario, {"parameters.price": prices, "parameters.length": lengths})
    singles = [
        wk.load(scenario, {"parameters.price": x, "parameters.length": y})
        for x, y in zip(prices, lengths, strict=True)
    ]
    assert swept.expected_cost == pytest.approx(
        [wk.cost(x).expected_cost for x in singles], rel=2e-8
    )
    written = singles[0].to_model()(price=np.array([40, 41])).expected_cost
    assert written[0] == pytest.approx(swept.expected_cost[0], rel=2e-8)
    assert written[1] != written[0] or "price" not in str(scenario.rules)


@pytest.mark.parametrize("name", EXPECTED)
def test_the_reference_cases(name):
    result, expected = wk.cost(case(f"rules/{name}")), EXPECTED[name]
    assert result.expected_cost == pytest.approx(expected["expected_cost"], rel=expected["rtol"])
    assert (result.method == "simulation", result.converged) == (expected["rtol"] > 1e-7, True)
    sample = wk.simulate(case(f"rules/{name}"), units=10**6)
    assert sample.expected_cost == pytest.approx(expected["expected_cost"], abs=4.5 * sample.error)


@pytest.mark.parametrize("name", TWINS)
def test_terms_and_rules_of_one_contract_agree(name):
    rules, terms = wk.cost(case(f"rules/{name}")), wk.cost(case(TWINS[name]))
    for key in ("expected_cost", "expected_length", "cost_rate"):
        assert getattr(rules, key) == pytest.approx(getattr(terms, key), rel=2e-8)
