"""A model is called as its kernel is, and a mistake in it gets a message that names it."""

import math
import pickle

import numpy as np
import pytest
import sympy as sp

import warrantykit as wk
from warrantykit import families
from warrantykit.codegen import kolmogorov

t, length, rate, shape, scale = sp.symbols("t length rate shape scale", positive=True)


def test_a_call_takes_arrays_and_times_in_place_of_the_defaults(pump):
    assert pump(length=[2, 3]).expected_cost == pytest.approx([75, 107.5], rel=1e-8)
    grid = pump(length=np.array([[2], [3]]), service=["12 months", "18 months"])
    assert grid["repairs"] == pytest.approx(np.array([[2, 3.5], [9, 6.75]]), rel=1e-8)
    assert pump.parameters == {"length": 2, "service": 1.5, "repair": 10}
    assert vars(pickle.loads(pickle.dumps(pump))()) == pytest.approx(
        {"expected_cost": 75, "repairs": 3.5}
    )


def test_load_gives_other_defaults_and_leaves_the_model_alone(pump):
    monthly = wk.load(pump, {"time_unit": "month", "parameters.service": sp.Rational(49, 2)})
    assert monthly.parameters["length"] == 24
    assert monthly().repairs == pytest.approx(24**3)
    assert pump().repairs == pytest.approx(3.5)


def test_outputs_may_be_lists_and_matrices():
    chain = kolmogorov([[-rate, rate], [0, 0]], [1, 0], t, length)
    table = sp.Matrix([[length, rate], [1, 2]])
    outputs = {"chances": chain.probabilities, "table": table, "expected_cost": 3}
    model = wk.Model(outputs, {"length": 2, rate: 0.5})
    result, swept = wk.cost(model), wk.sweep(model, {"parameters.rate": [0.5, 1, 2]})
    assert result.outputs["chances"] == pytest.approx([math.exp(-1), 1 - math.exp(-1)])
    assert result.to_dict()["outputs"]["table"] == [[2, 0.5], [1, 2]]
    assert swept.outputs["table"][0, 1].tolist() == [0.5, 1, 2]
    assert swept.to_frame()["outputs.chances.0"].to_list() == pytest.approx(np.exp([-1, -2, -4]))
    assert model.outputs["table"] == table


@pytest.mark.parametrize(
    ("outputs", "parameters", "message"),
    [
        ({"expected_cost": rate * length}, {length: 2}, "expected_cost uses rate; give it a value"),
        ({"cost": length}, {length: 2}, "no output expected_cost, among cost"),
        ({"expected_cost": length}, {"lenght": 2}, "no output has a symbol 'lenght'; did you mean"),
        ({"expected_cost": length}, {sp.Symbol("length"): 2}, "length whose assumptions"),
        ({"expected_cost": length}, {length: 2, "length": 3}, "two parameters are named length"),
        ({"expected_cost": "2 * length"}, {length: 2}, "is text, which is never parsed"),
        ({"expected_cost": [length]}, {length: 2}, "must be one expression"),
        ({"expected_cost": length > 1}, {length: 2}, "must be a SymPy expression"),
        ({"expected_cost": length}, {length: -2}, "parameters.length must be a number, 0 or more"),
        ({"expected_cost": length}, {length: "2 yaers"}, "parameters.length has the unknown unit"),
        ({"expected_cost": length}, {length: [1, 2]}, "must be one number"),
        ({"expected_cost": length}, {length: math.nan}, "not nan"),
        ({"expected_cost": sp.Function("f")(length)}, {length: 1}, "cannot be compiled"),
        (length, {length: 2}, "outputs are a dict"),
    ],
)
def test_a_mistake_is_named(outputs, parameters, message):
    with pytest.raises(wk.InputError, match=message):
        wk.cost(wk.Model(outputs, parameters))


@pytest.mark.parametrize(
    ("ask", "message"),
    [
        (lambda x: x(lenght=2), "no parameter 'lenght'; did you mean 'length'"),
        (lambda x: x(length=[1, -1]), "parameters.length must be a number, 0 or more.*not -1"),
        (lambda x: x(length=[1, 2], repair=[1, 2, 3]), "do not broadcast"),
        (lambda x: wk.sweep(x, {"parameters.servise": [1]}), "did you mean 'service'"),
        (lambda x: wk.sweep(x, {"warranty.length": [1]}), "did you mean 'parameters.length'"),
        (lambda x: wk.sweep(x, {}, keys="refunds"), "cannot be 'refunds'"),
        (lambda x: wk.sweep(x, {}, by_mode=True), "stated as terms"),
        (lambda x: wk.optimize(x, {"service": (1, 2)}), "did you mean 'parameters.service'"),
        (lambda x: wk.cost(x, method="laplace"), "use integral"),
        (wk.risk, "risk needs a warranty that is stated as terms or rules"),
        (wk.simulate, "simulate needs a warranty that is stated as terms or rules"),
        (lambda x: wk.report(x, units=5), "terms or rules"),
        (lambda x: wk.cost("models.py:pump"), "only the commands run a Python file"),
    ],
)
def test_a_wrong_question_is_named(pump, ask, message):
    with pytest.raises(wk.InputError, match=message):
        ask(pump)


def test_a_value_without_reliable_digits_is_never_quiet():
    tail = sp.Integral(t**-rate, (t, 1, sp.oo))
    model = wk.Model({"expected_cost": tail}, {rate: 3})
    with pytest.warns(wk.AccuracyWarning, match="expected_cost at rate=0.5"):
        assert model(rate=[3, 0.5]).expected_cost == pytest.approx([0.5, math.nan], nan_ok=True)
    with pytest.warns(wk.AccuracyWarning, match="1 have no finite cost"):
        assert wk.sweep(model, {"parameters.rate": [3, 0.5]}).converged.tolist() == [True, False]
    with pytest.raises(wk.NoAnswerError, match=r"expected_cost at rate=0\.5"):
        wk.cost(wk.load(model, {"parameters.rate": 0.5}))
    with pytest.warns(wk.AccuracyWarning, match="the output tail"):
        result = wk.cost(wk.Model({"expected_cost": rate, "tail": tail}, {rate: 0.5}))
    assert (result.expected_cost, result.to_dict()["outputs"]["tail"]) == (0.5, None)


@pytest.mark.parametrize(
    ("family", "values", "peer"),
    [
        ("exponential", [2], lambda s: s.expon(scale=2)),
        ("weibull", [1.7, 2], lambda s: s.weibull_min(1.7, scale=2)),
        ("gamma", [2.5, 0.7], lambda s: s.gamma(2.5, scale=0.7)),
        ("loglogistic", [2.5, 2], lambda s: s.fisk(2.5, scale=2)),
        ("lognormal", [0.3, 0.6], lambda s: s.lognorm(0.6, scale=math.exp(0.3))),
        ("normal", [2, 0.9], lambda s: s.truncnorm(-2 / 0.9, np.inf, 2, 0.9)),
        ("uniform", [0.5, 6], lambda s: s.uniform(0.5, 5.5)),
    ],
)
def test_each_family_is_scipys_distribution(family, values, peer):
    from scipy import stats

    symbols, ages = (
        sp.symbols(f"p:{len(values)}", positive=True),
        np.array([0.01, 0.3, 1, 2.5, 5.5]),
    )
    life, known = getattr(families, family)(*symbols), peer(stats)
    outputs = {
        "expected_cost": sp.Integral(life.hazard(t), (t, 0, length)),
        **{
            x: getattr(life, x)(length)
            for x in ("cumulative_hazard", "hazard", "survival", "density")
        },
    }
    ours = wk.Model(outputs, {length: 1, **dict(zip(symbols, values, strict=True))})(length=ages)
    assert ours.expected_cost == pytest.approx(-known.logsf(ages), rel=1e-8)
    assert ours.cumulative_hazard == pytest.approx(-known.logsf(ages), rel=1e-8)
    assert ours.hazard == pytest.approx(known.pdf(ages) / known.sf(ages), rel=1e-8)
    assert ours.survival == pytest.approx(known.sf(ages), rel=1e-8)
    assert ours.density == pytest.approx(known.pdf(ages), rel=1e-8)


def test_a_family_takes_its_own_symbols_in_any_order_but_never_text():
    assert families.weibull(scale, shape).cumulative_hazard(t) == (t / shape) ** scale
    with pytest.raises(wk.InputError, match="shape must be a number or a SymPy expression"):
        families.weibull("2 * k", 1).hazard(t)
