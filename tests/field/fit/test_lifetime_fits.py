"""Every family with every kind of row, large data, draws, and the result as users handle it."""

import json
import pickle
import subprocess
import sys
import tomllib
from pathlib import Path

import numpy as np
import pytest
from scipy import stats

import warrantykit as wk
from warrantykit.field.fit.ranking import fit_records

from .reference import (
    DISTRIBUTIONS,
    assert_is_maximum,
    censored,
    lifetime_likelihood,
    lifetimes,
    weibull_profile,
)

SHARED = Path(__file__).parents[4] / "shared" / "data"
TIMES = np.array([3.0, 5, 8, 13, 21, 30])
FAILED = np.array([1, 1, 0, 1, 1, 0])


def mixed(size, fraction=1.0):
    """Exact, left-, right- and interval-censored rows, with counts and late entry."""
    generator = np.random.default_rng(2)
    life = np.where(generator.random(size) < fraction, 10 * generator.weibull(2.5, size), np.inf)
    watched, kind = generator.uniform(5, 30, size), generator.integers(4, size=size)
    after = np.choose(kind, [life, life, np.floor(life), np.where(life < 6, 0, life)])
    by = np.choose(kind, [life, life, np.ceil(life), np.where(life < 6, 6, life)])
    after, by = np.where(life > watched, [watched, watched + np.inf], [after, by])
    entry = np.where(kind == 0, np.minimum(after / 2, 2), 0)
    return lifetimes(after, by, generator.integers(1, 4, size), entry)


@pytest.mark.parametrize("defective", [False, True])
@pytest.mark.parametrize("family", DISTRIBUTIONS)
def test_every_kind_of_row(family, defective):
    data = mixed(80, 0.4 if defective else 1)
    fit = fit_records(data, family=family, defective=defective)
    assert_is_maximum(fit, lifetime_likelihood(family, data))
    assert fit.aic == pytest.approx(2 * len(fit.parameters) - 2 * fit.log_likelihood)


def test_a_large_fit_is_exact_on_any_number_of_threads():
    generator = np.random.default_rng(3)
    life, watched = generator.weibull(1.7, 300_000), generator.random(300_000)
    times, failed = np.minimum(life, watched), life < watched
    one, two = (wk.fit((times, failed), family="weibull", threads=n) for n in (1, 2))
    assert one == two
    assert one.parameters == pytest.approx(weibull_profile(times, failed, 1)[0], rel=1e-9)
    for name, drawn in one.draw(4000, 1).items():
        error = one.standard_errors[name]
        assert drawn.mean() == pytest.approx(one.parameters[name], abs=0.1 * error)
        assert drawn.std() == pytest.approx(error, rel=0.06)


def test_a_large_fit_with_every_kind_of_row():
    data = mixed(120_000, 0.5)
    fit = fit_records(data, family="weibull", defective=True)
    expected = lifetime_likelihood("weibull", data)
    assert fit.log_likelihood == pytest.approx(expected(**fit.parameters), rel=1e-10)
    for name, error in fit.standard_errors.items():
        moved = [{name: fit.parameters[name] + side * error / 100} for side in (-1, 1)]
        assert max(expected(**fit.parameters | move) for move in moved) < fit.log_likelihood


@pytest.mark.parametrize(("family", "shape"), [("exponential", None), ("gamma", 1)])
@pytest.mark.parametrize("survivors", [1, 5000])
def test_draws_of_a_rate_have_its_gamma_distribution(family, shape, survivors):
    times = np.array([1, 2, 4, *np.linspace(5, 9, survivors)])
    fit = fit_records(censored(times, times < 5), family=family, shape=shape)
    rates = 1 / fit.draw(2000, 5)["scale" if shape else "mean"]
    assert stats.kstest(rates * times.sum(), stats.gamma(3).cdf).statistic < 0.03


def test_draws_keep_the_skew_of_heavy_censoring():
    # With few failures, log(end / t) is exponential at the rate `shape`, given their number.
    times = np.array([2, 3, 5, 8, 10])
    fit = fit_records(censored(times, times < 10, [1, 1, 1, 1, 1e5]), family="weibull")
    shape, scale = fit.draw(8000, 1).values()
    for pivot in (shape * np.log(10 / times).sum(), 1e5 * (10 / scale) ** shape):
        assert stats.kstest(pivot, stats.gamma(4).cdf).statistic < 0.025


def test_draws_of_a_fraction_on_its_edge_spread_inside():
    fit = fit_records(censored(TIMES, 1), family="lognormal", defective=True)
    assert stats.kstest(fit.draw(4000, 1)["fraction"], stats.beta(7, 1).cdf).statistic < 0.04


def test_the_result_is_frozen_picklable_and_fit_for_json():
    times = TIMES.copy()
    fit = wk.fit({"time": times, "status": FAILED})
    copy = pickle.loads(pickle.dumps(fit))
    times *= 2
    assert json.loads(json.dumps(fit.to_dict(), allow_nan=False)) == copy.to_dict()
    assert all(hasattr(fit, key) for key in fit.to_dict())
    np.testing.assert_equal(fit.draw(10, 4), copy.draw(10, 4))
    assert [model.aic for model in fit.ranking] == sorted(model.aic for model in fit.ranking)
    with pytest.raises(AttributeError):
        fit.family = "gamma"


def test_the_scenario_lines_load():
    fit = wk.fit((TIMES, FAILED), family="exponential")
    product = tomllib.loads(fit.scenario_lines) | {"repair_cost": 1}
    cost = wk.cost(wk.load({"product": product, "warranty": {"length": 2}}))
    assert cost.expected_cost == pytest.approx(2 * FAILED.sum() / TIMES.sum())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"family": "weibul"}, "did you mean 'weibull'"),
        ({"family": "uniform"}, "low and high"),
        ({"family": "normal", "shape": 2}, "no shape to fix"),
        ({"shape": 0}, "greater than 0"),
        ({"level": 95}, "between 0 and 1"),
        ({"threads": 0}, "1 or more"),
        ({"method": "regression"}, "--unit"),
        ({"after_repair": "as-new"}, "--unit"),
        ({"famly": "gamma"}, "did you mean 'family'"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(wk.InputError, match=message):
        wk.fit((TIMES, FAILED), **options)


def test_importing_the_package_does_not_load_scipy():
    code = "import sys, warrantykit; sys.exit('scipy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.skipif(not SHARED.exists(), reason="the public data are not part of the project")
@pytest.mark.parametrize(
    ("name", "defective", "expected"),
    [
        ("bearingcage", False, {"shape": 2.03531861, "scale": 11792.17817}),
        (
            "lfp1370",
            True,
            {"shape": 0.4959762214, "scale": 28.36719793, "fraction": 0.006744450949},
        ),
    ],
)
def test_public_data(name, defective, expected):
    fit = wk.fit(SHARED / f"{name}.csv", family="weibull", defective=defective)
    assert fit.parameters == pytest.approx(expected)
