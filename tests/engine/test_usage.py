import math

import mpmath as mp
import numpy as np
import pytest
from scenarios import ROOT, simple, weibull
from scipy import stats

import warrantykit as wk

RATE = {"family": "lognormal", "mu": 9.3, "sigma": 0.5}


def used(scenario, **usage):
    return scenario | {"usage": {"rate": RATE, "nominal_rate": 12_000, **usage}}


def test_without_a_limit_the_cost_is_a_moment_of_the_usage():
    shapes = np.array([0.7, 2, 6])
    found = wk.sweep(used(simple(), acceleration=1), {"product.lifetime.shape": shapes})
    moments = np.exp(shapes * (9.3 - math.log(12_000)) + (0.5 * shapes) ** 2 / 2)
    np.testing.assert_allclose(found.repairs, moments * (2 / 1.5) ** shapes, rtol=1e-8)
    assert not found.share_ended_by_usage.any()


def test_the_share_whose_cover_ends_by_usage():
    result = wk.cost(used(simple(usage_limit=30_000)))
    expected = stats.lognorm.sf(15_000, 0.5, scale=math.exp(9.3))
    assert result.share_ended_by_usage == pytest.approx(expected, rel=1e-12)


def test_a_refund_with_a_mileage_offset_and_its_own_limit():
    lemon = {"repairs_allowed": 0, "remedy": "refund", "usage_limit": 18_000, "usage_offset": 1e5}
    scenario = simple({"family": "exponential", "mean": 2}) | {"lemon": lemon}
    result = wk.cost(used(scenario, rate={"family": "uniform", "low": 4e3, "high": 2e4}))

    def refund(rate):
        end = min(2, 18_000 / rate)
        return 100 * (1 - mp.exp(-end / 2) - rate / 1e5 * (2 - (2 + end) * mp.exp(-end / 2)))

    expected = mp.quad(refund, [4e3, 9e3, 2e4]) / 16e3
    assert result.breakdown["refunds"] == pytest.approx(float(expected), rel=1e-8)


def test_the_bundled_car_is_computed_and_agrees_with_the_simulator():
    car = ROOT / "examples" / "car-lemon-law.toml"
    exact, sample = wk.cost(car), wk.simulate(car, units=400_000)
    assert exact.method == "integral"
    assert exact.expected_cost == pytest.approx(sample.expected_cost, abs=4 * sample.error)


def test_heavy_users_who_never_outlast_a_renewing_warranty_are_refused():
    scenario = used(simple(weibull(2, 3), remedy="replace", renewing=True), acceleration=1)
    with pytest.raises(wk.NoAnswerError, match="heaviest users"):
        wk.cost(scenario)


def test_a_limit_needs_the_usage():
    with pytest.raises(wk.InputError, match=r"usage_limit needs .* \[usage\]"):
        wk.load(simple(usage_limit=1))


@pytest.mark.parametrize("method", ["integral", "kolmogorov"])
def test_each_case_of_a_sweep_has_its_own_customers(method):
    limits, scenario = np.linspace(1e4, 5e4, 7), used(simple({"family": "exponential", "mean": 1}))
    found = wk.sweep(scenario, {"warranty.usage_limit": limits}, method=method)
    rates, turning = stats.lognorm(0.5, scale=math.exp(9.3)), np.log(limits / 2)
    heavy = limits * math.exp(0.125 - 9.3) * stats.norm.sf((turning - 9.3) / 0.5 + 0.5)
    np.testing.assert_allclose(found.repairs, 2 * rates.cdf(limits / 2) + heavy, rtol=1e-8)
