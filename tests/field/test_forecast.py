import tracemalloc

import numpy as np
import pytest
from fleets import coverage
from scenarios import ROOT
from scipy import stats

import warrantykit as wk
from warrantykit.common.canvas import new_axes

COMPRESSORS = ROOT.parent / "shared" / "data" / "nevada_minitab_compressor.csv"
AGES, COUNTS = np.array([3.0, 6, 9, 12]), np.array([200, 150, 100, 50])
FAILURES = np.array([0.5, 1, 1.5, 2, 2, 2.5, 3, 3, 4, 4, 4.5, 5, 6, 7.5])
DATA = {
    "time": np.r_[FAILURES, AGES],
    "status": np.r_[np.ones(len(FAILURES), int), np.zeros(len(AGES), int)],
    "count": np.r_[np.ones(len(FAILURES), int), COUNTS],
}
REPAIRS = {
    "unit": [1, 1, 1, 1, 2, 2, 2, 3, 3],
    "time": [2.0, 7, 9, 10, 4, 6.5, 8, 5, 12],
    "status": [1, 1, 1, 0, 1, 1, 0, 1, 0],
}
SCIPY = {
    "exponential": lambda mean: stats.expon(scale=mean),
    "weibull": lambda shape, scale: stats.weibull_min(shape, scale=scale),
    "gamma": lambda shape, scale: stats.gamma(shape, scale=scale),
    "loglogistic": lambda shape, scale: stats.fisk(shape, scale=scale),
    "lognormal": lambda mu, sigma: stats.lognorm(sigma, scale=np.exp(mu)),
    "normal": lambda mean, sd: stats.truncnorm(-mean / sd, np.inf, mean, sd),
}


@pytest.mark.parametrize(
    ("family", "defective"),
    [*((name, False) for name in SCIPY if name != "normal"), ("weibull", True), ("normal", True)],
)
def test_returns_come_from_survivors_and_sales_while_they_are_covered(family, defective):
    sales, edges = [10, 0, 30, 5], 2.5 * np.arange(5)
    options = {"periods": 4, "period_length": 2.5, "new_units": sales, "warranty": 10}
    found = wk.forecast(DATA, family=family, defective=defective, cost=7, **options)
    parameters = dict(found.fit.parameters)
    fraction, life = parameters.pop("fraction", 1), SCIPY[family](**parameters)

    def returns(age):
        failed = fraction * life.cdf(np.clip(age + edges, 0, 10))
        return np.diff(failed) / (1 - failed[0])

    expected = sum(
        n * returns(age) for age, n in zip([*AGES, *-edges[:4]], [*COUNTS, *sales], strict=True)
    )
    assert found.returns == pytest.approx(expected, rel=1e-9)
    assert found.cumulative_costs == pytest.approx(7 * expected.cumsum(), rel=1e-9)
    assert (found.costs_upper == 7 * found.returns_upper).all()
    assert found.at_risk == 450


@pytest.mark.skipif(not COMPRESSORS.exists(), reason="the data are not ours to bundle")
def test_minitabs_compressors():
    found = wk.forecast(COMPRESSORS, family="weibull", periods=5, new_units=1000)
    published = [13.1073, 27.4930, 43.1798, 60.1892, 78.5416]
    assert found.cumulative_returns == pytest.approx(published, rel=1e-5)


def test_with_a_rate_known_well_the_bounds_are_binomial():
    data = {"time": [1.0, 1.0], "status": [1, 0], "count": [10**8, 10**8]}
    with pytest.warns(wk.ExtrapolationWarning):
        found = wk.forecast(data, family="exponential", periods=3, new_units=[0, 0, 0], level=0.9)
    assert found.cumulative_returns == pytest.approx(1e8 * stats.expon.cdf([1, 2, 3], scale=2))
    found = wk.forecast(data, family="exponential", periods=1, new_units=60, warranty=1)
    bounds = found.returns_lower[0], found.returns_upper[0]
    assert bounds == stats.binom.interval(0.95, 60, stats.expon.cdf(1, scale=2))


def test_repairs_at_a_constant_rate_have_negative_binomial_bounds():
    found = wk.forecast(REPAIRS, family="exponential", periods=2, period_length=5)
    assert found.returns == pytest.approx([6 / 30 * 15] * 2)
    exact = stats.nbinom.interval(0.95, 6, 30 / (30 + 30))  # 6 repairs in 30, and 30 to come
    bounds = found.cumulative_returns_lower[1], found.cumulative_returns_upper[1]
    assert bounds == pytest.approx(exact, abs=1)


def test_minimal_repairs_follow_the_cumulative_hazard():
    found = wk.forecast(REPAIRS, family="weibull", periods=3, warranty=11.5)
    shape, scale = found.fit.parameters.values()
    hazards = (np.minimum(np.array([[10], [8], [12]]) + np.arange(4), 11.5) / scale) ** shape
    assert found.returns == pytest.approx(np.diff(hazards).sum(axis=0), rel=1e-10)


def test_the_bounds_cover_what_really_comes():
    # At a level of 80%, a few fleets show bounds that are too wide as well as too narrow.
    _, first, total = coverage("few failures", 80, 0.8)
    least, most = np.array(stats.binom.interval(0.99, 80, 0.8)) / 80
    assert least <= first < 1
    assert least <= total <= most


def test_many_distinct_ages_take_little_memory_and_agree_with_rounded_ones():
    generator = np.random.default_rng(0)
    ages, lives = generator.uniform(0, 24, 10**6), 100 * generator.weibull(1.5, 10**6)
    failed, options = lives < ages, {"family": "weibull", "warranty": 24}
    tracemalloc.start()
    found = wk.forecast((np.minimum(ages, lives), failed), **options)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 150e6  # all the chances at once would take 200 MB, even without the draws
    rounded = wk.forecast(
        (np.where(failed, lives, np.floor(4 * ages) / 4 + 1 / 8), failed), **options
    )
    for key in ("cumulative_returns", "cumulative_returns_lower", "cumulative_returns_upper"):
        assert getattr(found, key) == pytest.approx(getattr(rounded, key), rel=2e-3)


def test_a_forecast_is_the_same_on_any_threads_and_read_only():
    one, two = (wk.forecast(DATA, family="weibull", threads=n) for n in (1, 2))
    assert one.to_dict() == two.to_dict()
    assert one.costs is None
    assert not one.returns.flags.writeable


def test_nothing_comes_back_once_all_cover_has_ended():
    found = wk.forecast(DATA, family="weibull", warranty=3)
    assert not found.cumulative_returns_upper.any()
    assert "no unit" in found.notes[0]


@pytest.mark.parametrize(
    ("data", "options", "words"),
    [
        (DATA, {"periods": 601}, "from 1 to 600"),
        (DATA, {"periods": 1.5}, "whole number"),
        (DATA, {"period_length": 0}, "period_length must be greater than 0"),
        (DATA, {"warranty": "2 years"}, "bare number"),
        (DATA, {"new_units": [1, 2]}, "2 entries for 12 periods"),
        (DATA, {"new_units": -1}, "new_units must be 0 or more"),
        (DATA, {"cost": float("nan")}, "cost must be a finite number"),
        (DATA, {"period": 3}, "did you mean 'periods'"),
        (REPAIRS, {"after_repair": "as-new"}, "use --after-repair as-old"),
        (REPAIRS, {"period_length": 1e90}, "check period_length"),
    ],
)
def test_refusals(data, options, words):
    with pytest.raises(wk.WarrantyError, match=words):
        wk.forecast(data, family="weibull", **options)


def test_dated_returns_get_calendar_months():
    sold = ["2024-01-01"] * 4
    data = {"sold": sold, "returned": ["2024-02-29", "2024-02-01", "2024-04-10", ""]}
    data["count"] = [1, 2, 4, 500]
    options = {"as_of": "2024-04-15", "family": "exponential", "new_units": [0, 100]}
    found = wk.forecast(data, periods=2, period_length=30, **options)
    assert found.period_end == ["2024-05-15", "2024-06-14"]
    assert [(x["month"], x["returned"]) for x in found.by_month] == [
        *(("2024-02", 3), ("2024-03", 0), ("2024-04", 4), ("2024-05", 0), ("2024-06", 0))
    ]
    days = np.array([0, 0, 0, 15, 46, 60])
    failed = -np.expm1(-np.array([days, np.maximum(days - 30, 0)]) / found.fit.parameters["mean"])
    expected = np.diff([500, 100] @ failed)
    assert [x["expected"] for x in found.by_month] == pytest.approx(expected)
    assert [bar.get_height() for bar in found.plot(new_axes()).containers[0]] == [2, 1, 4]
