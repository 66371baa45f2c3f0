"""Seeds, threads, stopping and refusals."""

import signal
import time
import tracemalloc
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import warrantykit as wk
from warrantykit.common.errors import InputError, NoAnswerError, WarrantyError
from warrantykit.engine.simulator import blocks, sampling
from warrantykit.scenario.loading import parse
from warrantykit.scenario.resolve import resolve

LEMON = Path(__file__).parents[2] / "cases" / "lemon-wang-2023-count.toml"
WEIBULL = {"family": "weibull", "shape": 2, "scale": 1}
UNIFORM = {"family": "uniform", "low": 0, "high": 1}


def scenario(length=1, warranty=None, **product):
    return {
        "product": {"repair_cost": 1, "replacement_cost": 1, **product},
        "warranty": {"length": length, **(warranty or {})},
    }


@pytest.mark.parametrize(("source", "units"), [(LEMON, 100_003), (scenario(rate=3), None)])
def test_threads_do_not_change_a_bit(source, units, simulate):
    alone = simulate(source, units=units, threads=1)
    for threads in (2, None):
        np.testing.assert_equal(vars(alone), vars(simulate(source, units=units, threads=threads)))
    assert units in (None, alone.units)


def test_seeds_differ(simulate):
    assert simulate(LEMON, units=100).values != simulate(LEMON, units=100, seed=2**70).values


def test_it_stops_soon_after_a_tenth_of_a_percent(simulate, agrees):
    result = simulate(scenario(rate=1), units=None)
    agrees(result, expected_cost=1)
    assert not result.capped
    assert 0.9e-3 < result.standard_errors["expected_cost"] / result.values["expected_cost"] <= 1e-3


@pytest.mark.parametrize("rate", [1e-3, 1e-15])
def test_rare_costs_reach_the_cap(rate, simulate, monkeypatch):
    monkeypatch.setattr(sampling, "MOST_AUTOMATIC_STEPS", 3 * 10**6)
    result = simulate(scenario(rate=rate), units=None)
    assert result.capped
    assert result.standard_errors["expected_cost"] > 0


def test_seeing_no_cost_is_not_certainty(simulate):
    source = scenario(rate=0.02, repair_cost=0, price=50) | {
        "lemon": {"repairs_allowed": 5, "remedy": "refund"}
    }
    result = simulate(source, units=1000)
    assert result.values["expected_cost"] == 0
    assert result.standard_errors["expected_cost"] >= 50 / 1000


def test_a_rare_mode_is_sampled_deliberately(simulate, agrees):
    result = simulate(scenario(rate=1e-15, repair_cost=50), units=10_000)
    agrees(result, expected_cost=50e-15)
    assert result.standard_errors["expected_cost"] < 0.02 * 50e-15


def test_memory_does_not_grow_with_units(simulate, monkeypatch):
    monkeypatch.setattr(blocks, "MOST_BLOCKS_AT_ONCE", 16)
    simulate(scenario(rate=0.1), units=2)
    tracemalloc.start()
    result = simulate(scenario(rate=0.1), units=3_000_000)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert result.units == 3_000_000
    assert peak < 200_000


@pytest.mark.parametrize(
    ("source", "message"),
    [
        (scenario(50, {"remedy": "replace", "renewing": True}, rate=1), "almost never ends"),
        (scenario(1, {"remedy": "replace"}, rate=1e12), "too short a time"),
        (scenario(3, lifetime=WEIBULL, after_repair={"gap_ratio": 0.5}), "gap_ratio = 0.5"),
        (scenario(3, rate=1, after_repair={"gap_ratio": 0.5}), "gap_ratio = 0.5"),
        (scenario(2, lifetime=UNIFORM), "high = 1"),
        (scenario(1, lifetime=UNIFORM), "high = 1"),
        (scenario(rate=1e12), "fails too often"),
        (scenario(rate=1, states=["a", "b"], wear=[[0, 1e12], [1e12, 0]]), "product.wear"),
        (scenario(1e-99, rate=1e99, repair_cost=1e99), "too large"),
    ],
)
def test_what_never_ends_is_explained(source, message, simulate, monkeypatch):
    monkeypatch.setattr(blocks, "MOST_STEPS_PER_SALE", 10**6)
    with pytest.raises(NoAnswerError, match=message):
        simulate(source, threads=2)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"units": 1}, "units must"),
        ({"units": 10**11}, "units must"),
        ({"units": 10**9}, "units or fewer"),
        ({"seed": -1}, "seed must"),
        ({"threads": 0}, "threads must"),
    ],
)
def test_bad_options_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        wk.simulate(scenario(rate=1000), **options)


def test_without_a_compiler(simulate, monkeypatch):
    monkeypatch.setattr(blocks, "find_spec", lambda name: None)
    with pytest.raises(WarrantyError, match="without a C compiler"):
        simulate(LEMON)


@pytest.mark.skipif(not hasattr(signal, "setitimer"), reason="needs a timer signal")
def test_an_interrupt_is_heard(simulate):
    previous = signal.signal(signal.SIGALRM, signal.default_int_handler)
    began = time.perf_counter()
    signal.setitimer(signal.ITIMER_REAL, 0.2)
    try:
        with pytest.raises(KeyboardInterrupt):
            simulate(LEMON, units=10**8, threads=2)
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, previous)
    assert time.perf_counter() - began < 5


def test_the_draws_are_exponential_into_the_tail():
    terms = resolve(parse(scenario(100, {"remedy": "refund"}, rate=1, price=1)))
    lives = blocks.Blocks(terms, {}, 0, 1).follow(2_000_000, quantity="expected_length").values
    edges = np.r_[0, 1e-4, np.arange(0.01, 6, 0.01), np.arange(6, 11, 0.25), 100]
    expected = -np.diff(np.exp(-edges)) * len(lives)
    assert stats.chisquare(np.histogram(lives, edges)[0], expected).pvalue > 0.01
