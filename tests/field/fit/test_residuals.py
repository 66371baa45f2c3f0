"""The guard that compares failures seen and expected, and the landmarks of a fit."""

import math

import numpy as np
import pytest
from false_alarms import DESIGNS, alarms, censored, monthly, repairs
from scipy import integrate, stats

import warrantykit as wk
from warrantykit.generated.residuals import interval_residual


@pytest.mark.slow
def test_a_right_model_is_doubted_in_at_most_one_fit_in_a_hundred():
    doubted, fits = np.sum([alarms(x, 60) for x in DESIGNS if "every family" not in x], axis=0)
    assert doubted <= fits / 100


@pytest.mark.parametrize(
    "data",
    [
        censored(np.random.default_rng(1), 2000, 100, shape=2.5),
        censored(np.random.default_rng(1), 200_000, 100, shape=1.2),
        monthly(np.random.default_rng(1), 20_000, 100),
        repairs(np.random.default_rng(1), 600),
    ],
)
def test_a_wrong_model_is_doubted(data):
    with pytest.warns(wk.DataWarning, match="disagrees with the data beyond chance"):
        assert "beyond chance" in wk.fit(data, family="exponential").notes[0]


def test_the_band_has_the_counts_of_a_constant_rate():
    ages = np.append(np.arange(1, 11) / 100, np.arange(1, 16) * 10)
    with pytest.warns(wk.DataWarning) as caught:
        wk.fit((np.append(ages, 200), np.arange(26) < 25), family="exponential")
    expected = np.minimum(np.append(ages, 200), 0.055).sum() * 25 / (ages.sum() + 200)
    assert f"age of 0.055, it expects {expected:.3g} failures, and there are 5" in str(
        caught[0].message
    )


@pytest.mark.parametrize("age", [0.1, 0.9, 3])
def test_an_intervals_counts_are_means_over_where_the_failure_lies(age):
    start, end = 0.4, 1.7
    found = interval_residual({"at_start": start, "at_end": end, "at_age": age}).values
    within = stats.truncexpon(end - start, loc=start)
    mean = integrate.quad(lambda x: min(x, age) * within.pdf(x), start, end, points=[0.9])[0]
    assert (found["seen"], found["expected"]) == pytest.approx((within.cdf(age), mean))


def test_the_landmarks_of_a_constant_rate():
    """With a flat prior on its logarithm, the rate is a gamma variable."""
    fit = wk.fit(
        (np.append(np.linspace(1, 99, 30), [100] * 400), np.arange(430) < 30), family="exponential"
    )
    rates = np.array([30, *stats.gamma.ppf([0.025, 0.975], 30)]) / 41500
    assert fit.failed_by.age == (10, 20, 50, 100)
    shares = fit.failed_by.share[2], fit.failed_by.lower[2], fit.failed_by.upper[2]
    assert shares == pytest.approx(-np.expm1(-50 * rates), rel=0.02)
    assert (fit.b10.age, fit.b10.upper, fit.b10.lower) == pytest.approx(
        -math.log(0.9) / rates, rel=0.02
    )
    assert fit.b10.age == pytest.approx(-math.log(0.9) / rates[0], rel=1e-8)
    assert "B10 life" in str(fit)


def test_no_b10_life_where_few_can_fail():
    data = censored(np.random.default_rng(1), 3000, 10, fraction=0.03)
    assert wk.fit(data, family="weibull", defective=True).to_dict()["b10"]["age"] is None
