"""Repeated repairs: the four models, their ranking, the trend and the mean cumulative function."""

import json
import tomllib

import numpy as np
import pytest
from scipy import stats

import warrantykit as wk
from warrantykit.field.fit.ranking import fit_records

from .reference import DISTRIBUTIONS, assert_is_maximum, repair_likelihood, repairs


def fleet(units, gap_ratio=1.0, age_kept=0.0):
    """Weibull lifetimes of shape 3 and scale 1."""
    generator = np.random.default_rng(4)
    ends, histories = generator.uniform(2, 5, units), []
    for end in ends:
        times, age = [0.0], 0.0
        while times[-1] < end:
            life = (age**3 + generator.exponential()) ** (1 / 3) - age
            times.append(times[-1] + life * gap_ratio ** (len(times) - 1))
            age = age_kept * (age + life)
        histories.append(times[1:-1])
    return repairs(histories, ends)


TRUTHS = {
    "as-old": {"age_kept": 0.5},
    "as-new": {},
    "gap-ratio": {"gap_ratio": 1.3},
    "age-kept": {"age_kept": 0.5},
}


@pytest.mark.parametrize("family", DISTRIBUTIONS)
@pytest.mark.parametrize("after_repair", TRUTHS)
def test_each_model_and_family(after_repair, family):
    data = fleet(10, **TRUTHS[after_repair])
    if (family, after_repair) == ("exponential", "age-kept"):
        with pytest.raises(wk.NoAnswerError, match="constant hazard"):
            fit_records(data, family=family, after_repair=after_repair)
        return
    fit = fit_records(data, family=family, after_repair=after_repair)
    assert_is_maximum(fit, repair_likelihood(family, data, after_repair))


@pytest.mark.parametrize("after_repair", ["gap-ratio", "age-kept"])
def test_the_ranking_finds_the_true_model(after_repair):
    fit = fit_records(fleet(40, **TRUTHS[after_repair]), family="weibull", after_repair="rank")
    assert (fit.after_repair, len(fit.ranking)) == (after_repair, 4)
    ((name, truth),) = TRUTHS[after_repair].items()
    low, high = json.loads(json.dumps(fit.to_dict(), allow_nan=False))["intervals"][name]
    assert low < truth < high
    drawn = np.quantile(fit.draw(2000, 1)[name], [0.025, 0.975])
    assert drawn == pytest.approx([low, high], abs=0.1 * (high - low))
    repair = tomllib.loads(fit.scenario_lines)["after_repair"]
    assert repair == pytest.approx({name: fit.parameters[name]})


def test_the_power_law_process_has_its_closed_form():
    ages = np.array([3.0, 7, 12, 14, 19])
    fit = fit_records(repairs([ages[:2], ages[2:], []], [20, 20, 20]), family="weibull")
    shape = 5 / np.log(20 / ages).sum()
    assert fit.parameters == pytest.approx({"shape": shape, "scale": 20 * (3 / 5) ** (1 / shape)})
    assert fit.trend.laplace == pytest.approx((ages.sum() - 50) / np.sqrt(5 * 400 / 12))
    assert fit.trend.p_value == pytest.approx(2 * stats.norm.sf(fit.trend.laplace))
    assert (fit.after_repair, fit.units, fit.failures, fit.oldest) == ("as-old", 3, 5, 20)


def test_units_first_seen_later_allow_only_as_old():
    data = repairs([[3, 7, 9], [12, 14, 15], [6]], [10, 16, 8], starts=[0, 10, 2])
    fit = fit_records(data, family="weibull", after_repair="rank")
    assert_is_maximum(fit, repair_likelihood("weibull", data, "as-old"))
    assert len(fit.ranking) == 1
    assert all("first seen later" in note for note in fit.notes)


def test_two_repairs_at_one_time_leave_only_as_old_ranked():
    data = repairs([[3, 3, 9], [5, 8]], [10, 10])
    fit = fit_records(data, family="weibull", after_repair="rank")
    assert [model.after_repair for model in fit.ranking] == ["as-old"]
    assert ["two repairs at one time" in note for note in fit.notes] == [True] * 3


def test_age_kept_can_end_on_its_edge():
    data = fleet(15, gap_ratio=1.4)  # repairs that are better than new
    fit = fit_records(data, family="weibull", after_repair="age-kept")
    assert fit.parameters["age_kept"] == fit.intervals["age_kept"][0] == 0
    assert 0 < fit.intervals["age_kept"][1] < 0.5
    assert_is_maximum(fit, repair_likelihood("weibull", data, "as-new"))


def test_gaps_in_an_exact_ratio_have_no_maximum():
    data = repairs([[1, 3, 7, 15]], [15])
    for method in ("likelihood", "regression"):
        with pytest.raises(wk.NoAnswerError, match=r"no maximum|no estimate"):
            fit_records(data, family="lognormal", after_repair="gap-ratio", method=method)


def test_no_repairs_and_a_fixed_shape_bound_the_scale():
    fit = fit_records(repairs([[], []], [3, 4]), shape=2)
    assert fit.parameters["scale"] == pytest.approx(5 / np.sqrt(np.log(20)))


def test_the_mean_cumulative_function():
    curve = fit_records(
        repairs([[1, 3], [2], []], [4, 2.5, 4]), family="exponential"
    ).mean_cumulative
    assert curve.age == (1, 2, 3)
    assert curve.repairs == pytest.approx([1 / 3, 2 / 3, 7 / 6])
    # Each unit's share of the repairs, less the mean, summed over the ages at which it was watched.
    deviations = np.array([1 / 9 + 1 / 4, 1 / 9, -2 / 9 - 1 / 4])
    factor = np.exp(stats.norm.isf(0.025) * np.linalg.norm(deviations) / (7 / 6))
    assert (curve.lower[-1], curve.upper[-1]) == pytest.approx((7 / 6 / factor, 7 / 6 * factor))


def test_the_regression_pools_units_and_says_what_it_leaves_out():
    gaps = np.array([1, 2.5, 3.5, 1.2, 1.9])
    data = repairs([gaps[:3].cumsum(), gaps[3:].cumsum()], [7, 9])
    fit = fit_records(data, family="lognormal", method="regression")
    line = stats.linregress([0, 1, 2, 0, 1], np.log(gaps))
    assert fit.parameters["mu"] == pytest.approx(line.intercept)
    assert fit.ratio_test.p_value == pytest.approx(line.pvalue)
    ends = np.exp(stats.t.interval(0.95, 3, line.slope, line.stderr))
    assert fit.intervals["gap_ratio"] == pytest.approx(ends)
    assert "no repair has ended (1)" in fit.notes[0]
