"""Drawn scenarios: each model against every other that applies, and against the simulator."""

import pytest
from drawing import draw_scenario, draw_usage_scenario
from scenarios import assert_same_keys

import warrantykit as wk
from warrantykit.common.keys import COST_KEYS
from warrantykit.engine.choice import methods_for
from warrantykit.scenario.resolve import resolve

UNITS = 60_000


def deterministic_methods(scenario):
    return methods_for(resolve(scenario))[:-1]


SEEDS = [seed for seed in range(150) if deterministic_methods(wk.load(draw_scenario(seed)))]


def test_the_draws_reach_every_method():
    methods = {m for seed in SEEDS for m in deterministic_methods(wk.load(draw_scenario(seed)))}
    assert methods == {"integral", "laplace", "kolmogorov", "renewal", "convolution"}
    assert len(SEEDS) > 120


def check_agreement(scenario, seed):
    chosen = wk.cost(scenario)
    assert sum(chosen.breakdown.values()) == pytest.approx(chosen.expected_cost, rel=1e-12)
    for method in deterministic_methods(scenario):
        assert_same_keys(chosen, wk.cost(scenario, method=method))
    sample = wk.simulate(scenario, units=UNITS, seed=seed, threads=1)
    for key in COST_KEYS:
        # An event too rare to be drawn leaves no standard error: allow ten such units.
        unseen = 10 / UNITS * (200 if "cost" in key else 1)
        allowed = 5 * sample.standard_errors[key] + unseen
        assert getattr(chosen, key) == pytest.approx(getattr(sample, key), abs=allowed), key


@pytest.mark.parametrize("seed", SEEDS)
def test_models_agree_with_each_other_and_the_simulator(seed):
    check_agreement(wk.load(draw_scenario(seed)), seed)


def is_quick(scenario):
    """An outer integral over a Kolmogorov system inside a renewal equation takes many seconds."""
    methods = deterministic_methods(scenario)
    return methods and not (scenario.lemon and "renewal" in methods)


@pytest.mark.parametrize(
    "seed", [s for s in range(50) if is_quick(wk.load(draw_usage_scenario(s)))]
)
def test_they_agree_under_usage_too(seed):
    check_agreement(wk.load(draw_usage_scenario(seed)), seed)
