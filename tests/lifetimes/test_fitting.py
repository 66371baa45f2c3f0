"""A formula is fitted wherever a family is. One is Weibull's, and one has a negative parameter."""

import json
import tomllib

import numpy as np
import pytest
import sympy as sp
from scenarios import complete_data, simple
from scipy import optimize, stats
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app

WEIBULL = {"cumulative_hazard": "(t/scale)**shape", "start": {"scale": 1, "shape": 1}}
FADING = "a*(1 - exp(b*t))"
LIVES = 3 * np.random.default_rng(1).weibull(1.8, 200)
CLAIMS = {"time": np.minimum(LIVES, 4), "status": LIVES < 4}
GAPS = np.random.default_rng(2).weibull(2, (30, 4)) * 0.85 ** np.arange(4)
REPAIRS = {"unit": np.repeat(np.arange(30), 4), "time": GAPS.cumsum(axis=1).ravel()}


@pytest.fixture
def path(tmp_path):
    rows = (f"{age},{'failed' if age < 4 else 'running'}\n" for age in CLAIMS["time"])
    (path := tmp_path / "claims.csv").write_text("span,status\n" + "".join(rows))
    return path


def test_the_estimate_is_scipys_under_any_names():
    shape, _, scale = stats.weibull_min.fit(
        stats.CensoredData(LIVES[LIVES < 4], right=CLAIMS["time"][LIVES >= 4]), floc=0
    )
    t, mu, kept = sp.symbols("t mu age_kept")
    for text, names in [((t / mu) ** kept, ("mu", "age_kept")), ("(t/λ)\n^\tsd", ("λ", "sd"))]:
        fit = wk.fit(CLAIMS, cumulative_hazard=text, start=dict.fromkeys(names, 1))
        assert fit.family == "formula"
        assert fit.parameters == pytest.approx(dict(zip(names, (scale, shape), strict=True)), 1e-4)
        assert {*fit.intervals} == {*fit.draw(2)} == {*fit.ranking[0].parameters} == {*names}
        pasted = wk.cost(simple(tomllib.loads(fit.scenario_lines)["lifetime"]))
        assert pasted.repairs == pytest.approx((2 / scale) ** shape, rel=1e-4)


@pytest.mark.parametrize(
    ("data", "options"),
    [
        (CLAIMS, {}),
        (
            {"time": [*LIVES, 9], "status": [1] * 200 + [0], "count": [1] * 200 + [99]},
            {"defective": True},
        ),
        ({"after": np.floor(LIVES), "by": np.ceil(LIVES)}, {}),
        *((REPAIRS, {"after_repair": x}) for x in ("as-old", "as-new", "gap-ratio", "age-kept")),
    ],
)
@complete_data
def test_every_model_agrees_with_the_family(data, options):
    found, family = wk.fit(data, **WEIBULL, **options), wk.fit(data, family="weibull", **options)
    assert found.parameters == pytest.approx(family.parameters, rel=1e-7)
    assert found.standard_errors == pytest.approx(family.standard_errors, rel=1e-6)
    assert found.aic == pytest.approx(family.aic)
    drawn = found.draw(2000)
    for name, (low, high) in family.intervals.items():
        assert found.intervals[name] == pytest.approx((low, high), rel=1e-5)
        assert np.mean((low < drawn[name]) & (drawn[name] < high)) == pytest.approx(0.95, abs=0.04)


@pytest.mark.slow
def test_a_negative_parameter_keeps_its_sign():
    shares = np.random.default_rng(3).exponential(size=300) / 2
    ages = -np.log1p(-shares[shares < 1 - np.exp(-3)])
    data = {"time": np.append(ages, [3] * (300 - len(ages))), "status": np.arange(300) < len(ages)}

    def loss(b):
        a = len(ages) / -np.expm1(b * data["time"]).sum()
        return len(ages) - np.sum(np.log(-a * b) + b * ages)

    best = optimize.minimize_scalar(loss, bounds=(-5, -0.1), options={"xatol": 1e-9})
    fit = wk.fit(data, cumulative_hazard=FADING, start={"a": 1, "b": -0.3})
    assert (fit.parameters["b"], -fit.log_likelihood) == pytest.approx((best.x, best.fun))
    low, high = fit.intervals["b"]
    assert low < best.x < high
    assert [loss(low), loss(high)] == pytest.approx([best.fun + stats.chi2.ppf(0.95, 1) / 2] * 2)


def test_a_scenario_and_a_forecast_agree_with_the_family(path):
    source = {"data": path, "time": "span"}
    text = {"cumulative_hazard": "(t/count)**gap_ratio", "count": "9 months", "gap_ratio": 1}
    found, family = (wk.cost(simple(source | x)) for x in (text, {"family": "weibull"}))
    assert found.expected_cost == pytest.approx(family.expected_cost)
    assert found.interval == pytest.approx(family.interval, rel=0.03)
    found, family = (wk.forecast(CLAIMS, periods=2, **x) for x in (WEIBULL, {"family": "weibull"}))
    assert found.returns == pytest.approx(family.returns)
    assert "product.lifetime" not in str(
        wk.cost(simple(source | text), sensitivity=True).sensitivity
    )
    with pytest.raises(wk.InputError, match="only starts a fit"):
        wk.sweep(simple(source | text), {"product.lifetime.gap_ratio": np.array([1.0, 2.0])})
    with pytest.raises(wk.InputError, match="neither a start value nor an option"):
        wk.cost(simple(source | text | {"stauts": "state"}))


def test_the_command(path):
    words = ["--cumulative-hazard", "(t/scale)**shape", "--start", "scale=1", "--start", "shape=1"]
    done = CliRunner().invoke(app, ["fit", str(path), "--time", "span", "--json", *words])
    found = json.loads(done.stdout)
    assert (found["family"], found["cumulative_hazard"]) == ("formula", words[1])
    assert found["parameters"] == pytest.approx(wk.fit(CLAIMS, family="weibull").parameters)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"start": {"scale": 0, "shape": 1}}, "scale cannot be 0"),
        ({"start": {"scale": "x", "shape": 1}}, "must be a number"),
        ({"start": None}, "needs a start value"),
        ({"start": {"scale": 1}}, "'shape', which has no value"),
        ({"start": {"scale": 1, "shape": -1}}, "must be 0 at t = 0"),
        ({"cumulative_hazard": FADING, "start": {"a": 1, "b": 1}}, "decreases"),
        ({"cumulative_hazard": None}, "belong to a formula"),
        ({"cumulative_hazard": "t*fraction", "start": {"fraction": 1}}, "rename"),
        (
            {"cumulative_hazard": "t*age_kept", "start": {"age_kept": 1}, "after_repair": "rank"},
            "rename",
        ),
        ({"family": "gamma"}, "either a family"),
        ({"shape": 2}, "no shape to fix"),
        ({"method": "regression"}, "regression fits"),
    ],
)
def test_refusals(options, words):
    with pytest.raises(wk.InputError, match=words):
        wk.fit(REPAIRS, **WEIBULL | options)


def test_it_says_when_there_is_no_maximum():
    with pytest.raises(wk.NoAnswerError, match=r"no maximum.*other start values"):
        wk.fit(CLAIMS, cumulative_hazard=FADING, start={"a": 1, "b": -1})  # these wear out


@pytest.mark.slow
def test_an_estimate_that_is_no_cumulative_hazard_is_refused():
    with pytest.raises(wk.NoAnswerError, match="fitted cumulative_hazard must be 0 at t = 0"):
        wk.fit(CLAIMS, cumulative_hazard="0.1 + t/a", start={"a": 1})
