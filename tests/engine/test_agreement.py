"""Drawn scenarios: each solver against every other that applies, and against the simulator."""

import warnings

import pytest
from drawing import (
    draw_contract_scenario,
    draw_outcome_scenario,
    draw_parts_scenario,
    draw_scenario,
    draw_usage_scenario,
)
from planning import assert_plans_agree, exact_plans
from scenarios import slow_from

import warrantykit as wk
from warrantykit.common.keys import BY_MODE, COST_KEYS
from warrantykit.engine import TermsWarranty
from warrantykit.engine.means import MEAN, methods_for
from warrantykit.scenario.resolve import resolve

UNITS = 60_000
OUTCOMES, CONTRACTS = 130, 400
REPLACED = {"length": 2, "remedy": "replace"}
GAMMA = {"lifetime": {"family": "gamma", "shape": 2.5, "scale": 0.6}, "replacement_cost": 40}
RARELY_DRAWN = [
    {"product": GAMMA, "warranty": REPLACED},
    {"product": GAMMA | {"frailty": 0.4}, "warranty": REPLACED},
    {"product": GAMMA | {"first_unit": {"age": 0.7}}, "warranty": REPLACED},
    {
        "product": GAMMA | {"frailty": 0.4, "repair_cost": 5},
        "warranty": {"length": 2},
        "lemon": {"repairs_allowed": 2},
    },
]


def deterministic_methods(scenario):
    return methods_for(resolve(scenario))[:-1]


SEEDS = [seed for seed in range(150) if deterministic_methods(wk.load(draw_scenario(seed)))]


def test_the_draws_reach_every_method():
    methods = {m for seed in SEEDS for m in deterministic_methods(wk.load(draw_scenario(seed)))}
    assert methods == {"integral", "laplace", "kolmogorov", "renewal", "convolution"}
    assert len(SEEDS) > 120


def test_the_draws_reach_every_solver_and_step():
    drawn = [*map(draw_scenario, SEEDS), *map(draw_usage_scenario, range(50))]
    drawn += [*map(draw_outcome_scenario, range(OUTCOMES)), *map(draw_parts_scenario, range(40))]
    drawn += [*map(draw_contract_scenario, range(60)), *RARELY_DRAWN]
    waiting, reached = [plan for x in drawn for plan in exact_plans(wk.load(x))[1]], set()
    for plan in waiting:
        reached.add(plan.way.name)
        waiting += plan.branches
    # The best rule has no rival. test_best_rule.py compares it with its paper.
    assert {way.name for way in MEAN.ways} - reached <= {"best_rule"}


def check_agreement(scenario, seed):
    chosen = wk.cost(scenario)
    assert sum(chosen.breakdown.values()) == pytest.approx(chosen.expected_cost, rel=1e-12)
    assert_plans_agree(scenario, chosen)
    with warnings.catch_warnings():  # the allowance below is for just that
        warnings.filterwarnings("ignore", ".*too seldom to estimate what may be a large part")
        sample = wk.simulate(scenario, units=UNITS, seed=seed, threads=1)
    for key in COST_KEYS:
        # An event too rare to be drawn leaves no standard error: allow ten such units.
        unseen = 10 / UNITS * (200 if "cost" in key else 1)
        allowed = 5 * sample.standard_errors[key] + unseen
        assert getattr(chosen, key) == pytest.approx(getattr(sample, key), abs=allowed), key
    return chosen, sample


@pytest.mark.parametrize("seed", SEEDS)
def test_models_agree_with_each_other_and_the_simulator(seed):
    check_agreement(wk.load(draw_scenario(seed)), seed)


@pytest.mark.parametrize("scenario", RARELY_DRAWN)
def test_they_agree_on_terms_that_the_draws_miss(scenario):
    check_agreement(wk.load(scenario), 0)


def is_quick(scenario):
    """An outer integral over a Kolmogorov system inside a renewal equation takes many seconds."""
    methods = deterministic_methods(scenario)
    return methods and not (scenario.lemon and "renewal" in methods)


@pytest.mark.parametrize(
    "seed", [s for s in range(50) if is_quick(wk.load(draw_usage_scenario(s)))]
)
def test_they_agree_under_usage_too(seed):
    check_agreement(wk.load(draw_usage_scenario(seed)), seed)


def is_quick_with_outcomes(seed):
    terms = resolve(wk.load(draw_outcome_scenario(seed)))
    return (
        not TermsWarranty(terms).is_simulated
        and TermsWarranty(terms).seconds < 0.5
        and (not terms.usage or is_quick(wk.load(draw_outcome_scenario(seed))))
    )


@pytest.mark.parametrize("seed", slow_from(65, filter(is_quick_with_outcomes, range(OUTCOMES))))
def test_they_agree_where_units_differ_and_on_the_causes(seed):
    chosen, sample = check_agreement(wk.load(draw_outcome_scenario(seed)), seed)
    for key, total in BY_MODE.items():
        parts = {name: x[key] for name, x in chosen.by_mode.items()}
        assert sum(parts.values()) == pytest.approx(getattr(chosen, total), rel=3e-8, abs=1e-12)
        # A part may vary more than the whole, as where one failure ends the cover.
        allowed = 6 * sample.standard_errors[total] + 0.01 * abs(getattr(chosen, total)) + 1e-4
        assert parts == pytest.approx({k: x[key] for k, x in sample.by_mode.items()}, abs=allowed)
    assert sum(chosen.lemon_causes.values()) == pytest.approx(chosen.lemon_probability)
    assert chosen.lemon_causes == pytest.approx(sample.lemon_causes, abs=2.5 / UNITS**0.5)


def test_the_draws_hold_every_key_of_a_contract():
    def paths(table, lead=""):
        for key, value in table.items():
            yield lead + key
            yield from (
                paths(value, f"{lead}{key}.") if isinstance(value, dict) else [f"{key}={value}"]
            )

    drawn = {path for seed in range(CONTRACTS) for path in paths(draw_contract_scenario(seed))}
    for name in ("warranty", "extended", "maintenance"):
        keys = {f"{name}.{key}" for key in getattr(wk.scenario, name.title()).model_fields}
        assert keys - drawn == set()
    assert {
        f"servicing.{x}" for x in ("repair_limit", "max_remaining", "most_replacements")
    } < drawn
    assert {"family=gamma-process", "family=wiener-process", "lemon.usage_offset_at"} < drawn
    assert "product.failures.a.labour_cost" in drawn


@pytest.mark.parametrize("seed", slow_from(80, range(CONTRACTS)))
def test_they_agree_on_the_terms_of_a_contract(seed):
    scenario = wk.load(draw_contract_scenario(seed))
    warranty = TermsWarranty(resolve(scenario))
    if warranty.is_simulated or warranty.seconds > 0.5:
        with warnings.catch_warnings(action="ignore", category=wk.AccuracyWarning):
            whole = wk.simulate(scenario, units=2000, seed=seed)
        assert sum(whole.breakdown.values()) == pytest.approx(whole.expected_cost, rel=1e-9)
    else:
        whole, sample = check_agreement(scenario, seed)
        allowed = 6 * sample.standard_errors["expected_cost"] + 0.01 * abs(whole.expected_cost)
        costs = ({name: x["cost"] for name, x in y.by_mode.items()} for y in (whole, sample))
        assert next(costs) == pytest.approx(next(costs), abs=allowed)
    by_mode = sum(x["cost"] for x in whole.by_mode.values())
    assert by_mode == pytest.approx(whole.expected_cost, rel=3e-8, abs=1e-12)
