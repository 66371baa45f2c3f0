"""Data that have broken other tools: each gives its true maximum, or a reason why there is none."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import optimize, stats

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

INF = np.inf
FEW_FAILURES = [2, 3, 5, 8, 9, 10], [1, 1, 1, 1, 1, 0], [1, 1, 1, 1, 1, 140]
RIGHT_CENSORED = {
    "5 failures among 145 units": FEW_FAILURES,
    "many ties": (np.repeat([1, 2, 3, 3], 500), np.repeat([1, 1, 1, 0], 500), 1),
    "a flat ridge": ([2, 30, 150, 400, 4e4], [1, 1, 1, 1, 0], [2, 3, 3, 2, 2500]),
    "ages that barely differ": (1000 + np.arange(8) / 100, [1, 1, 0, 1, 1, 1, 0, 1], 1),
    "ages over 24 decades": (10.0 ** np.arange(-12, 13, 3), np.arange(9) < 7, 1),
    "one failure before a survivor": ([5, 6], [1, 0], 1),
    "a billion survivors": ([3, 7, 9, 10], [1, 1, 1, 0], [1, 1, 1, 1e9]),
}


@pytest.mark.parametrize("kind", RIGHT_CENSORED)
def test_the_weibull_maximum_and_the_shapes_interval(kind):
    fit = fit_records(censored(*RIGHT_CENSORED[kind]), family="weibull")
    expected, profile = weibull_profile(*RIGHT_CENSORED[kind])
    assert fit.parameters == pytest.approx(expected, rel=1e-7)
    for end in fit.intervals["shape"]:
        assert 2 * (fit.log_likelihood - profile(end)) == pytest.approx(
            stats.chi2.isf(0.05, 1), 1e-5
        )
    if kind == "a flat ridge":
        assert 1e15 < expected["scale"] < 1e25


@pytest.mark.parametrize("unit", [1e-7, 1e7])
def test_the_unit_of_time_changes_nothing(unit):
    data = censored(*FEW_FAILURES)
    usual = fit_records(data)
    scaled = fit_records(replace(data, after=data.after * unit, by=data.by * unit))
    assert len(usual.ranking) == len(DISTRIBUTIONS)
    for before, after in zip(usual.ranking, scaled.ranking, strict=True):
        assert after.log_likelihood == pytest.approx(
            before.log_likelihood - 5 * np.log(unit), 1e-10
        )
        for name, value in before.parameters.items():
            moved = {"shape": value, "sigma": value, "mu": value + np.log(unit)}
            assert after.parameters[name] == pytest.approx(moved.get(name, value * unit), 1e-7, 0)


def test_a_defective_share_under_one_percent():
    times = 30 * np.random.default_rng(1).weibull(0.8, 25)
    data = censored([*times, 1e5], np.arange(26) < 25, [1] * 25 + [4975])
    fit = fit_records(data, family="weibull", defective=True)
    # Every defective unit has long since failed, so the share is binomial.
    assert fit.parameters == pytest.approx(weibull_profile(times, 1, 1)[0] | {"fraction": 0.005})
    assert fit.standard_errors["fraction"] == pytest.approx(np.sqrt(0.005 * 0.995 / 5000))
    for end in fit.intervals["fraction"]:
        loss = stats.binom.logpmf(25, 5000, 0.005) - stats.binom.logpmf(25, 5000, end)
        assert 2 * loss == pytest.approx(stats.chi2.isf(0.05, 1), rel=1e-5)


def test_a_fraction_of_one_is_an_answer():
    fit = fit_records(censored([1, 2, 4, 7], 1), family="weibull", defective=True)
    assert fit.parameters == pytest.approx(weibull_profile([1, 2, 4, 7], 1, 1)[0] | {"fraction": 1})
    assert fit.standard_errors["fraction"] is None
    assert fit.intervals["fraction"] == pytest.approx((np.exp(-stats.chi2.isf(0.05, 1) / 8), 1))
    assert "end of its range" in fit.notes[-1]


@pytest.mark.parametrize("family", ["weibull", "gamma", "loglogistic", "lognormal"])
def test_intervals_that_span_decades(family):
    data = lifetimes([0, 1e-3, 1, 10, 1e3], [1e-2, 1e2, 1e4, 1e9, INF], [3, 5, 6, 4, 2])
    assert_is_maximum(fit_records(data, family=family), lifetime_likelihood(family, data))


def test_an_interval_so_long_that_its_hazard_overflows():
    times = [98, 99, 100, 101, 102, 99.5]
    fit = fit_records(lifetimes(times, [*times[:5], 1e12]), family="weibull")
    assert fit.parameters == pytest.approx(weibull_profile(times, np.arange(6) < 5, 1)[0])


def test_left_censoring_with_late_entry():
    data = lifetimes([0, 5], [5, INF], [30, 70], entry=[2, 2])
    fit = fit_records(data, family="exponential")
    assert fit.parameters["mean"] == pytest.approx(-3 / np.log(0.7), rel=1e-9)


def test_a_failure_at_time_zero():
    data = censored([0, 1, 2, 4, 5], [1, 1, 1, 1, 0])
    with pytest.raises(wk.NoAnswerError, match=r"time 0.*Left"):
        fit_records(data, family="weibull")
    ranked = fit_records(data)
    assert ranked.parameters == pytest.approx({"mean": 3})
    assert "weibull, gamma, loglogistic, lognormal not ranked" in ranked.notes[0]


def test_survivors_at_time_zero_count_only_as_units():
    fit = fit_records(censored([0, 1, 2, 4], [0, 1, 1, 1]), family="weibull")
    assert fit.parameters == pytest.approx(weibull_profile([1, 2, 4], 1, 1)[0])
    assert (fit.units, fit.failures, fit.oldest) == (4, 3, 4)


@pytest.mark.parametrize("family", [None, *DISTRIBUTIONS])
def test_no_failures_are_refused_with_the_way_out(family):
    with pytest.raises(wk.NoAnswerError, match=r"no failure.*--shape.*bound"):
        fit_records(censored([10], 0, 140), family=family)


def test_no_failures_and_a_fixed_shape_bound_the_scale():
    fit = fit_records(censored([10, 20], 0, [140, 5]), shape=2, level=0.9)
    bound = np.sqrt((140 * 10**2 + 5 * 20**2) / np.log(10))
    assert fit.parameters == pytest.approx({"shape": 2, "scale": bound})
    assert fit.intervals == {"scale": (pytest.approx(bound), None)}
    assert np.quantile(fit.draw(20_000, 1)["scale"], 0.1) == pytest.approx(bound, rel=0.02)
    mu = fit_records(censored([10], 0, 140), family="lognormal", shape=0.5).parameters["mu"]
    assert stats.norm.sf(np.log(10), mu, 0.5) ** 140 == pytest.approx(0.05)


def test_one_failure_after_every_survivor_needs_a_fixed_shape():
    times = np.array([9100, 4000, 5200, 8800])
    data = censored(times, [1, 0, 0, 0])
    with pytest.raises(wk.NoAnswerError, match=r"after every survivor.*--shape"):
        fit_records(data, family="weibull")
    for shape in (0.2, 2, 60):
        fit = fit_records(data, shape=shape)
        scale = 9100 * ((times / 9100) ** shape).sum() ** (1 / shape)
        assert fit.parameters["scale"] == pytest.approx(scale)
        assert fit.aic == pytest.approx(2 - 2 * fit.log_likelihood)


@pytest.mark.parametrize("family", ["weibull", "gamma", "loglogistic", "lognormal"])
@pytest.mark.parametrize(
    "data",
    [
        lifetimes([0, 5], [5, INF], [3, 7]),
        lifetimes([0, 0], [5, 9]),
        lifetimes([1, 2], [4, 6]),
        lifetimes([0, 1, 0, 9], [1, INF, 9, INF], [6, 4, 3, 7]),
    ],
    ids=["one inspection", "all left-censored", "overlapping", "fewer failed by the later age"],
)
def test_inspections_that_settle_no_maximum(family, data):
    with pytest.raises(wk.NoAnswerError, match="shape"):
        fit_records(data, family=family)


def test_a_family_with_no_maximum_leaves_the_ranking():
    fit = fit_records(censored(np.geomspace(0.01, 100, 12), 1))
    assert "normal" not in [model.family for model in fit.ranking]
    assert "normal likelihood has no maximum" in fit.notes[-1]


def test_an_end_that_the_data_leave_open_is_none():
    data = lifetimes([0, 1, 0, 2], [1, INF, 2, INF], [3, 7, 4, 6])
    fit = fit_records(data, family="weibull")
    assert fit.intervals["shape"][0] is None  # a level 35% at both ages is credible
    assert fit.intervals["scale"][1] is None
    likelihood, scale = lifetime_likelihood("weibull", data), fit.intervals["scale"][0]
    best = optimize.minimize_scalar(lambda k: -likelihood(shape=k, scale=scale), bounds=(0.01, 5))
    assert 2 * (fit.log_likelihood + best.fun) == pytest.approx(stats.chi2.isf(0.05, 1), rel=1e-5)
