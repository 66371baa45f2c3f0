"""Realistic products that mix the format's features, each held to the simulator."""

import numpy as np
import pytest
from scenarios import ROOT
from scipy import stats

import warrantykit as wk

MIXED = ROOT / "tests" / "mixed"
BATCHES = 40  # the breakdown comes without standard errors, so the batches' spread gives them
PRODUCTS = {  # the method, and the units in a batch
    "cordless-drill": ("laplace", 4_000),
    "e-bike-battery": ("integral", 12_000),
    "espresso-machine": ("convolution", 2_000),
    "forklift": ("kolmogorov", 5_000),
    "hearing-aid": ("integral", 4_000),
    "heat-pump": ("renewal", 5_000),
    "laptop": ("integral", 5_000),
    "led-street-light": ("renewal", 10_000),
    "marine-outboard": ("kolmogorov", 5_000),
    "motorcycle": ("integral", 5_000),
    "office-printer": ("laplace", 2_000),
    "solar-inverter": ("renewal", 4_000),
    "truck-tyre": ("integral", 10_000),
}
KEYS = (
    "expected_cost",
    "expected_length",
    "cost_rate",
    "customer_cost",
    "customer_cost_rate",
    "revenue",
    "repairs",
    "replacements",
    "refunds",
    "lemon_probability",
)
# `simulate` does not draw this share, so it is held to the chance of a rate above limit / length.
ENDED_BY_USAGE = {
    "cordless-drill": stats.lognorm(0.9, scale=np.exp(4.6)).sf(600 / (156 * 7 / 365.25)),
    "e-bike-battery": stats.gamma(3, scale=110).sf(15_000 / 36),
    "motorcycle": (16_000 - 30_000 / 3) / (16_000 - 2_000),
}


def figures(result):
    parts = {f"breakdown.{part}": amount for part, amount in result.breakdown.items()}
    return {key: getattr(result, key) for key in KEYS} | parts


def test_every_file_is_listed():
    assert {path.stem for path in MIXED.glob("*.toml")} == set(PRODUCTS)


@pytest.mark.parametrize("name", PRODUCTS)
def test_every_cost_key_agrees_with_the_simulator(name):
    method, units = PRODUCTS[name]
    scenario = wk.load(MIXED / f"{name}.toml")
    exact = wk.cost(scenario, threads=1)
    assert exact.method == method
    assert exact.converged
    assert exact.share_ended_by_usage == pytest.approx(ENDED_BY_USAGE.get(name, 0), rel=1e-8)

    batches = [
        figures(wk.simulate(scenario, units=units, seed=seed, threads=1)) for seed in range(BATCHES)
    ]
    assert stats.sem([batch["expected_cost"] for batch in batches]) < 0.005 * exact.expected_cost
    for key, value in figures(exact).items():
        sample = np.array([batch[key] for batch in batches])
        # A figure that is the same for every unit has no error, and is held to the models' 1e-8.
        allowed = max(4.5 * sample.std(ddof=1) / BATCHES**0.5, 1e-8 * abs(sample.mean()))
        assert value == pytest.approx(sample.mean(), abs=allowed), key
