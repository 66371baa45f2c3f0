"""Random amounts, other quantities, rare modes and small fleets, against closed forms."""

import math
from itertools import pairwise

import numpy as np
import pytest
from scenarios import simple, weibull
from scipy import optimize, stats

import warrantykit as wk
from warrantykit.lifetimes import amounts

H, COUNTS = (2 / 1.5) ** 2, np.arange(1, 400)
GAMMA = {"family": "gamma", "shape": 2, "scale": 70}


@pytest.mark.parametrize("units", [1, 50])
@pytest.mark.parametrize("lemon", [{}, {"lemon": {"longest_repair": 1, "remedy": "refund"}}])
def test_gamma_amounts_add_up_to_a_gamma_for_each_count(units, lemon):
    """The lemon law changes the model, but makes a lemon with a chance below 1e-40."""
    product = {"repair_cost": GAMMA, "repair_time": {"family": "exponential", "mean": 0.01}}
    found = wk.risk(simple(product=product) | lemon, units=units, level=0.99)
    chances = stats.poisson(units * H).pmf(COUNTS)
    reserve = optimize.brentq(lambda x: chances @ stats.gamma.sf(x / 70, 2 * COUNTS) - 0.01, 1, 1e6)
    assert found.std == pytest.approx(math.sqrt(units * H * 6 * 70**2), rel=1e-7)
    assert abs(found.reserve - reserve) <= found.errors["reserve"] + 1e-9 * reserve < 2e-3 * reserve


@pytest.mark.parametrize(
    ("family", "parameters", "law"),
    [
        ("weibull", {"shape": 1.7, "scale": 3.0}, stats.weibull_min(1.7, scale=3)),
        ("lognormal", {"mu": 1.0, "sigma": 0.6}, stats.lognorm(0.6, scale=math.e)),
        ("loglogistic", {"shape": 9.0, "scale": 3.0}, stats.fisk(9, scale=3)),
        ("normal", {"mean": 3.0, "sd": 2.0}, stats.truncnorm(-1.5, np.inf, 3, 2)),
    ],
)
def test_a_transform_along_a_ray_is_that_along_the_real_line(family, parameters, law):
    frequencies = np.array([1e-6, 0.3, 4.0])
    nodes, weights = np.polynomial.legendre.leggauss(300)
    nodes, stated = (nodes + 1) / 2, 0
    for start, end in pairwise([0, 1, 10, 60, 400]):
        x = start + (end - start) * nodes**2
        stated += np.expm1(1j * np.outer(frequencies, x)) @ (
            law.pdf(x) * weights * (end - start) * nodes
        )
    assert amounts.cf_minus_one(family, parameters, frequencies) == pytest.approx(
        stated, rel=1e-7, abs=0
    )


@pytest.mark.parametrize("units", [1, 7])
def test_the_repairs_of_frail_units_are_negative_binomial(units):
    found = wk.risk(simple(product={"frailty": 1.5}), of="repairs", units=units)
    count = stats.nbinom(units / 1.5, 1 / (1 + 1.5 * H))
    assert (found.mean, found.std) == pytest.approx((count.mean(), count.std()), rel=1e-9)
    assert found.reserve == count.ppf(0.95)
    assert found.probabilities[:20] == pytest.approx(count.pmf(np.arange(20)), abs=1e-10)


def test_a_refund_cuts_the_length_short():
    found = wk.risk(simple(remedy="refund"), of="length", level=0.5)
    median = 1.5 * math.log(2) ** 0.5
    assert abs(found.reserve - median) <= found.errors["reserve"] < 0.01
    assert found.probabilities is None
    assert wk.risk(simple(remedy="refund"), of="length").expected_shortfall == 2


FIRE = {"wear": {"rate": 2, "repair_cost": 50}, "fire": {"rate": 2e-7, "repair_cost": 5e6}}


def test_a_fire_in_one_unit_of_millions_is_simulated():
    found = wk.simulate({"product": {"failures": FIRE}, "warranty": {"length": 1}})
    assert found.converged
    assert found.by_mode["fire"]["cost"] == pytest.approx(1, rel=0.02)
    assert abs(found.expected_cost - 101) < 4 * found.error


def test_and_is_in_the_reserve():
    usage = {"rate": {"family": "lognormal", "mu": 9, "sigma": 0.3}}
    terms = {"product": {"failures": FIRE}, "warranty": {"length": 1, "usage_limit": 1e9}}
    found = wk.risk(terms | {"usage": usage}, units=100_000, level=0.99)
    assert found.method == "simulation"
    assert found.reserve == pytest.approx(1.5e7, rel=0.005)  # a fire comes with the chance 2%


def test_a_sample_that_has_seen_too_little_names_the_mode():
    failures = FIRE | {"fire": {"rate": 2e-7, "repair_cost": 5e8}}
    with pytest.warns(wk.AccuracyWarning, match="'fire'"):
        found = wk.simulate(
            {"product": {"failures": failures}, "warranty": {"length": 1}}, units=20
        )
    assert not found.converged


def test_whole_amounts_give_the_reserve_exactly():
    failures = {"a": {"rate": 4, "repair_cost": 7}, "b": {"rate": 0.001, "repair_cost": 90_001}}
    found = wk.risk({"product": {"failures": failures}, "warranty": {"length": 1}})
    assert found.reserve == 7 * stats.poisson(4).ppf(0.95 * math.exp(0.001))


@pytest.mark.parametrize(("shape", "level"), [(0.3, 0.9), (0.3, 0.999), (2, 0.99), (2, 0.9999)])
def test_a_refund_stays_below_the_price_and_within_its_error(shape, level):
    found = wk.risk(simple(weibull(shape, 3), remedy="refund", pro_rata=True), level=level)
    age = 3 * (-math.log(level)) ** (1 / shape)
    assert found.reserve <= found.expected_shortfall <= 100 + 1e-9
    assert abs(found.reserve - 100 * (1 - age / 2)) <= found.errors["reserve"] < 0.5
