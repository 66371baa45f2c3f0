"""Fits of a gamma or a Wiener process to synthetic readings."""

import math
import warnings

import numpy as np
import pytest
from scipy import stats

import warrantykit as wk

TRUTH = {
    "gamma-process": {"shape": 6.0, "power": 0.8, "scale": 0.007},
    "wiener-process": {"drift": 0.03, "sd": 0.012},
}


def readings(family, seed=0, units=20, ages=8, spread=0.0, noise=0.0):
    draw, times = np.random.default_rng(seed), 0.5 * np.arange(ages + 1)
    if family == "gamma-process":
        gains = draw.gamma(6 * np.diff(times**0.8), 0.007, (units, ages))
    else:
        gains = draw.normal(0.015, 0.012 * 0.5**0.5, (units, ages))
    loss = gains.cumsum(axis=1) * draw.lognormal(0, spread, (units, 1))
    loss += draw.normal(0, noise, loss.shape)
    return {
        "unit": np.repeat(np.arange(units), ages),
        "age": np.tile(times[1:], units),
        "loss": loss.ravel(),
    }


def gains_of(data):
    return np.diff(data["loss"].reshape(-1, 8), prepend=0).ravel()


def test_a_wiener_process_has_a_closed_form():
    gains = gains_of(data := readings("wiener-process"))
    fit = wk.fit(data, family="wiener-process")
    assert fit.parameters == pytest.approx({"drift": 2 * gains.mean(), "sd": gains.std() * 2**0.5})
    assert fit.standard_errors["drift"] == pytest.approx(2 * gains.std() / 160**0.5, rel=1e-4)
    assert (fit.units, fit.readings, fit.b10.age) == (20, 160, None)
    assert "Add threshold" in fit.scenario_lines


def test_a_steady_gamma_process_is_a_fit_to_its_increments():
    shape, _, scale = stats.gamma.fit(gains := gains_of(data := readings("gamma-process")), floc=0)
    with pytest.warns(wk.DataWarning, match="slows down with age"):
        fit = wk.fit(data, family="gamma-process", power=1)
    assert fit.parameters == pytest.approx({"shape": 2 * shape, "power": 1, "scale": scale})
    assert fit.log_likelihood == pytest.approx(stats.gamma.logpdf(gains, shape, scale=scale).sum())


@pytest.mark.parametrize("family", TRUTH)
def test_the_intervals_hold_and_false_alarms_are_rare(family):
    held, doubted = [], 0
    for seed in range(200):
        with warnings.catch_warnings(action="ignore"):
            fit = wk.fit(readings(family, seed, units=8, ages=5), family=family)
        drawn = fit.draw(2000)
        held.append([0.025 < (drawn[name] < x).mean() < 0.975 for name, x in TRUTH[family].items()])
        doubted += bool(fit.notes)
    assert np.mean(held, axis=0).min() > 0.9
    assert doubted <= 4


@pytest.mark.parametrize(
    ("family", "fault", "message"),
    [
        ("gamma-process", {"spread": 0.5}, "some units always degrade faster"),
        ("wiener-process", {"spread": 0.5}, "some units always degrade faster"),
        ("wiener-process", {"noise": 0.02}, "errors of measurement"),
    ],
)
def test_broken_assumptions_bring_a_warning(family, fault, message):
    with pytest.warns(wk.DataWarning, match=message):
        wk.fit(readings(family, units=40, **fault), family=family)


def test_rounded_readings_in_any_order_fit_much_the_same():
    data = readings("gamma-process", units=100)
    order = np.random.default_rng(1).permutation(800)
    rough = {name: x[order].round(3) for name, x in data.items()}
    exact, rounded = (wk.fit(x, family="gamma-process").parameters for x in (data, rough))
    assert rounded == pytest.approx(exact, rel=0.04)


def test_a_scenario_takes_readings_and_its_cost_has_an_interval():
    life = {"family": "gamma-process", "data": str(wk.example("readings")), "threshold": 0.3}
    scenario = {
        "product": {"lifetime": life, "price": 100},
        "warranty": {"length": 8, "remedy": "refund"},
    }
    result = wk.cost(scenario)
    fitted = result.fitted["product.lifetime"]["parameters"]
    loss = stats.gamma(fitted["shape"] * 8 ** fitted["power"], scale=fitted["scale"])
    assert result.expected_cost == pytest.approx(100 * loss.sf(0.3), rel=1e-8)
    assert (
        result.interval[0] < 100 * stats.gamma(5 * 8**0.8, scale=0.008).sf(0.3) < result.interval[1]
    )
    swept = wk.sweep(scenario, {"product.lifetime.threshold": [0.2, 0.25]})
    assert swept.expected_cost == pytest.approx(100 * loss.sf([0.2, 0.25]), rel=1e-8)
    fit = wk.fit(life["data"], family="gamma-process", threshold=0.3)
    assert stats.gamma(fitted["shape"] * fit.b10.age ** fitted["power"], scale=fitted["scale"]).sf(
        0.3
    ) == pytest.approx(0.1)
    assert "the threshold" in [x.get_text() for x in fit.plot().get_legend().get_texts()]


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (lambda x: 1 - x, {}, "does not grow with age"),
        (lambda x: np.where(np.arange(160) == 11, 0, x), {}, "row 12: .* only rises"),
        (lambda x: np.where(np.arange(160) == 3, math.inf, x), {}, "row 4: .* finite"),
        (lambda x: x, {"defective": True}, "no meaning for a gamma-process"),
        (lambda x: x, {"cover": 3}, "no meaning for readings"),
        (lambda x: x, {"loss": "los"}, "did you mean 'loss'"),
    ],
)
def test_bad_readings_are_refused(change, options, message):
    data = readings("gamma-process")
    with pytest.raises(wk.InputError, match=message):
        wk.fit(data | {"loss": change(data["loss"])}, family="gamma-process", **options)


def test_readings_without_noise_have_no_fit():
    data = readings("wiener-process")
    with pytest.raises(wk.NoAnswerError, match="one smooth curve"):
        wk.fit(data | {"loss": 0.02 * data["age"]}, family="wiener-process")


def test_readings_are_not_quietly_taken_for_repairs():
    with pytest.warns(wk.DataWarning) as caught:
        wk.fit(readings("gamma-process"), family="weibull")
    assert any("set the family to gamma-process" in str(x.message) for x in caught)
