"""Every analysis takes a model. The expected values are closed forms."""

import math
import re
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context

import numpy as np
import pytest
import sympy as sp
from scenarios import simple
from sympy import stats

import warrantykit as wk
from warrantykit import families
from warrantykit.codegen import kolmogorov, renewal
from warrantykit.common.canvas import new_axes

s, t, length, rate, shape, scale, switch = sp.symbols(
    "s t length rate shape scale switch", positive=True
)


def test_outputs_become_the_cost_keys_of_their_names_and_the_others_are_not_zero():
    outputs = {"expected_cost": 6 * length, "expected_length": length, "Downtime": length**2}
    result = wk.cost(wk.Model(outputs, {length: "24 months"}, currency="EUR"))
    assert result.outputs == {"expected_cost": 12, "expected_length": 2, "Downtime": 4}
    assert (result.cost_rate, result.repairs, result.breakdown, result.by_mode) == (6, None, {}, {})
    assert (result.method, result.converged) == ("formula", True)
    assert re.search(r"12.00 EUR.*Downtime +4", str(result), re.DOTALL)
    assert result.to_frame()["outputs.Downtime"].to_list() == [4]


def test_a_sensitivity_has_the_term_of_a_jump_that_moves(pump):
    result = wk.cost(pump, sensitivity=True)
    slopes = {"service": 30 * (1.5**2 - 0.5**2), "length": 30 * 0.5**2, "repair": 3.5}
    assert result.sensitivity == pytest.approx(
        {f"parameters.{k}": x for k, x in slopes.items()}, rel=1e-8
    )
    assert set(result.sensitivity_method.values()) == {"symbolic"}


STEP = sp.Piecewise((rate, t < switch), (3 * rate, True))
LIFE = stats.Exponential("life", rate)


@pytest.mark.parametrize(
    ("cost", "closed_form", "method"),
    [
        (
            sp.Integral(sp.Heaviside(t - switch) * rate * t, (t, 0, length)),
            rate * (length**2 - switch**2) / 2,
            "symbolic",
        ),
        (stats.Probability(switch > LIFE), 1 - sp.exp(-rate * switch), "symbolic"),
        (
            renewal(1 - sp.exp(-rate * t), 1 - sp.exp(-rate * t), t, length),
            rate * length,
            "symbolic",
        ),
        (
            sp.InverseLaplaceTransform(1 / (s + rate), s, length, None),
            sp.exp(-rate * length),
            "symbolic",
        ),
        (
            kolmogorov([[-STEP]], [1], t, length).probabilities[0],
            sp.exp(-rate * (3 * length - 2 * switch)),
            None,
        ),
        (sp.floor(length / switch) * rate + sp.Min(length, switch), 2 * rate + switch, None),
    ],
)
def test_sensitivities_of_each_kind_of_expression(cost, closed_form, method):
    point = {length: 2, rate: 0.4, switch: 0.7}
    result = wk.cost(wk.Model({"expected_cost": cost}, point), sensitivity=True)
    slopes = {f"parameters.{x}": float(closed_form.diff(x).subs(point)) for x in point}
    assert result.sensitivity == pytest.approx(slopes, rel=1e-6, abs=1e-9)
    assert method is None or set(result.sensitivity_method.values()) == {method}


def test_a_corner_shows_in_the_error_of_a_sensitivity():
    model = wk.Model(
        {"expected_cost": sp.Piecewise((length, length < 2), (3 * length - 4, True))}, {length: 2}
    )
    result = wk.cost(model, sensitivity=True)
    assert result.sensitivity["parameters.length"] == pytest.approx(2)
    assert result.sensitivity_error["parameters.length"] == pytest.approx(1, rel=1e-3)


def test_a_sweep_is_the_same_on_processes_and_keeps_the_keys_asked_for(pump):
    lengths = np.linspace(1.5, 5, 100)
    vary = {"parameters.length": lengths[:, None], "parameters.repair": [10, 20]}
    result = wk.sweep(pump, vary)
    assert result.repairs[:, 1] == pytest.approx(1.5**3 + (lengths - 1.5) ** 3, rel=1e-8)
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        shared = wk.sweep(pump, vary, keys="expected_cost", executor=pool)
    assert (shared.expected_cost == result.expected_cost).all()
    assert (shared.repairs, list(shared.outputs)) == (None, ["expected_cost"])
    mixed = wk.sweep(pump, {"parameters.length": ["24 months", 3]})
    assert mixed.expected_cost == pytest.approx([75, 107.5])


def test_the_best_service_is_halfway(pump):
    optimum = wk.optimize(pump, {"parameters.service": (0.1, 1.9)})
    assert optimum.best["parameters.service"] == pytest.approx(1, abs=1e-5)
    assert optimum.result.expected_cost == pytest.approx(60)


def test_a_whole_number_is_tried_one_by_one_and_an_output_can_be_the_goal():
    count = sp.Symbol("count", integer=True, positive=True)
    cost = 100 * length**2 / count + 10 * count
    model = wk.Model({"expected_cost": cost, "profit": 500 - cost}, {length: 2, count: 1})
    optimum = wk.optimize(
        model, {"parameters.count": (1, 20)}, maximize="profit", subject_to="count <= 9"
    )
    assert (optimum.best, optimum.goal_value) == (
        {"parameters.count": 6},
        pytest.approx(440 - 400 / 6),
    )
    with pytest.raises(wk.InputError, match="count must be a whole number, 1 or more"):
        model(count=2.5)


def test_a_model_is_compared_with_a_scenario(pump):
    comparison = wk.cost([pump, simple()])
    cheaper = min(comparison.results, key=lambda x: x.expected_cost)
    assert comparison.cheapest == comparison.names[comparison.results.index(cheaper)]
    assert comparison.to_frame()["expected_cost"][0] == pytest.approx(75)
    assert "75.00" in str(comparison)


def test_every_plot_is_drawn(pump):
    ranges = {"parameters.service": (0.1, 1.9), "parameters.length": (2, 3)}
    results = [
        wk.cost(pump, sensitivity=True),
        wk.cost([pump, simple()]),
        wk.sweep(pump, {"parameters.length": [2, 3, 4]}),
        wk.optimize(pump, ranges, maximize="60 * length - expected_cost", subject_to="repairs<=4"),
    ]
    for result in results:
        for kind in result._plots:
            assert result.plot(new_axes(), kind=kind).has_data()
    (curve, *_) = results[0].plot(new_axes(), kind="length").lines
    x, y = curve.get_data()
    assert y == pytest.approx(40 + 10 * (np.minimum(x, 1.5) ** 3 + np.maximum(x - 1.5, 0) ** 3))
    assert results[2].plot(new_axes()).get_xlabel() == "parameters.length (years)"


def test_explain_prints_the_equations_as_they_were_written(pump):
    (block,) = wk.explain(pump).equations
    assert block.lines == [
        "expected_cost = repair*repairs + 40",
        "repairs = integral((3*t^2 if service > t else 3*(-service + t)^2), t = 0..length)",
    ]
    chain = kolmogorov([[-rate, rate], [0, 0]], [1, 0], t, length, rewards=[[5, 0]])
    explanation = wk.explain(wk.Model({"expected_cost": chain.rewards[0]}, {rate: 1, length: 2}))
    assert explanation.method == "kolmogorov"
    assert "p'[1](t) = rate*p[0](t)" in explanation.equations[0].lines


def test_a_users_text_stays_text_in_pages_and_in_latex():
    odd = sp.Symbol(r"<b>\input{x}", positive=True)
    model = wk.Model({"expected_cost": odd**2, "<i>$": odd}, {odd: 2}, title="<script>")
    page = wk.report(model)
    assert not re.search("<b>|<i>|<script>", page.html)
    assert page.checks[0].agrees
    assert r"\input" not in str(wk.explain(model, latex=True))


@pytest.mark.filterwarnings("ignore::warrantykit.ExtrapolationWarning")
@pytest.mark.parametrize(
    ("family", "names"), [("weibull", ("shape", "scale")), ("lognormal", ("mu", "sigma"))]
)
def test_a_fit_gives_the_cost_and_interval_that_it_gives_a_scenario(family, names):
    data = {"data": wk.example("claims"), "as_of": "2025-06-30", "family": family}
    fit, first, second = (
        wk.fit(**data),
        sp.Symbol(names[0], real=True),
        sp.Symbol("other", positive=True),
    )
    repairs = getattr(families, family)(first, second).cumulative_hazard(length)
    model = wk.Model(
        {"expected_cost": 7 * repairs}, {length: 2, first: fit, second: (fit, names[1])}
    )
    ours, theirs = (
        wk.cost(model),
        wk.cost({"product": {"lifetime": data, "repair_cost": 7}, "warranty": {"length": 2}}),
    )
    assert ours.expected_cost == pytest.approx(theirs.expected_cost, rel=1e-5)
    assert ours.interval == pytest.approx(theirs.interval, rel=0.02)
    assert "The fit to field data" in wk.report(model, sensitivity=False).html
    assert wk.cost(wk.load(model, {f"parameters.{x}": 1 for x in (first, second)})).interval is None


def test_a_fit_that_may_not_be_the_models_lifetime_brings_a_warning():
    fit = wk.fit(wk.example("claims"), as_of="2025-06-30", family="weibull")
    with pytest.warns(wk.DataWarning, match="does not take shape from the fit"):
        wk.cost(wk.Model({"expected_cost": 1 / scale}, {scale: fit}))
    with pytest.raises(wk.InputError, match="the weibull fit has no parameter 'rate'"):
        wk.Model({"expected_cost": rate}, {rate: fit})
    best = wk.fit(wk.example("claims"), as_of="2025-06-30")
    symbols = sp.symbols(list(best.parameters))
    with pytest.warns(wk.DataWarning, match="among several"):
        result = wk.cost(wk.Model({"expected_cost": sum(symbols)}, dict.fromkeys(symbols, best)))
    assert math.isfinite(result.interval[0])
