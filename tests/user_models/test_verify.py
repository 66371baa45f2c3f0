"""`verify` calls an identity proved only if it is, and catches a wrong kernel or solver."""

import dataclasses
import math

import mpmath
import pytest
import sympy as sp
from battery import RIGHT
from scenarios import simple

import warrantykit as wk
from warrantykit.codegen import kolmogorov, renewal
from warrantykit.codegen.reference import Reference
from warrantykit.engine import means
from warrantykit.user_models import identities

s, t, length, rate, service = sp.symbols("s t length rate service", positive=True)
POINT = {length: 2, rate: 0.7, service: 1.5}


def verdict_on(identity, **options):
    (finding,) = wk.verify(
        wk.Model({"expected_cost": length}, POINT), identity, **options
    ).identities
    return finding


def test_the_example_agrees_and_its_identity_holds_only_near_the_defaults(example, pump):
    result = wk.verify(pump, example["identities"])
    assert result.agrees is True
    assert [x.points for x in result.comparisons] == [10, 10, 10]
    assert result.identities[0].verdict.startswith("holds at 10 points")
    assert "proved" not in str(result.to_dict())
    late = wk.verify(wk.load(pump, {"parameters.service": 2}), example["identities"])
    assert not late
    assert late.identities[0].fails_at["service"] > late.identities[0].fails_at["length"]


def test_a_proof_is_sympys():
    survival = sp.Integral(sp.exp(-rate * t), (t, 0, length))
    assert verdict_on(sp.Eq(survival, (1 - sp.exp(-rate * length)) / rate)).verdict == "proved"
    assert (
        verdict_on(sp.Eq((t**2).diff(t) / 2 + sp.sin(t) ** 2, t + 1 - sp.cos(t) ** 2)).verdict
        == "proved"
    )
    chain = kolmogorov([[-rate]], [1], t, length).probabilities[0]
    assert verdict_on(sp.Eq(chain, sp.exp(-rate * length))).verdict.startswith("holds at 10")


def test_a_slip_in_sympys_own_algebra_is_no_proof():
    failures = sp.Integral(sp.Piecewise((t**t, t < service), (0, True)), (t, 0, length))
    assert not verdict_on(sp.Eq(sp.Derivative(failures, service), 0, evaluate=False)).agrees


def test_a_slightly_false_identity_fails_and_says_where():
    finding = verdict_on(
        sp.Eq(sp.Integral(t, (t, 0, length)), length**2 / 2 + 1e-6 * rate), points=4
    )
    assert (finding.agrees, finding.fails_at) == (False, {"length": 2, "rate": 0.7, "service": 1.5})
    assert verdict_on(sp.Eq(length, -length)).agrees is False


def test_a_proof_that_would_not_end_is_given_up(monkeypatch):
    monkeypatch.setattr(identities, "MOST_CALLS", 1000)
    area = sp.Integral(t * sp.exp(-rate * t**2), (t, 0, length))
    finding = verdict_on(sp.Eq(area, (1 - sp.exp(-rate * length**2)) / (2 * rate)))
    assert finding.verdict.startswith("holds at 10 points")


@pytest.mark.parametrize(
    ("identity", "message"), [(True, r"sp\.Eq"), (sp.Eq(length, s), "uses s; give it a value")]
)
def test_a_bad_identity_is_named(identity, message):
    with pytest.raises(wk.InputError, match=message):
        verdict_on([identity])


def test_a_kernel_that_differs_from_its_expression_is_caught():
    model = wk.Model({"expected_cost": sp.Integral(sp.exp(-rate * t), (t, 0, length))}, POINT)
    model._program.kernel  # noqa: B018
    model._program.symbolic.expressions[0] *= 1 + 1e-6
    result = wk.verify(model)
    assert [x.agrees for x in result.comparisons] == [True, False]
    with pytest.warns(wk.AccuracyWarning, match="against mpmath DISAGREES"):
        assert wk.report(model, sensitivity=False).checks[0].agrees is False


def test_every_kind_of_expression_is_checked():
    ageing = sp.Piecewise((rate / sp.sqrt(t), t < service), (t, True))
    gap = 1 - sp.exp(-((rate * t) ** 1.5))
    outputs = {
        "expected_cost": kolmogorov([[-ageing]], [1], t, length, rewards=[[ageing]]).rewards[0],
        "chances": kolmogorov([[-rate, rate], [2, -2]], [1, 0], t, length).probabilities,
        "renewals": renewal(gap, gap, t, length),
        "inverse": sp.InverseLaplaceTransform(1 / (s * sp.sqrt(s + rate)), s, length, None),
        "nested": sp.Integral(sp.Min(s, t) * sp.exp(-t), (s, 0, service), (t, 0, length)),
    }
    result = wk.verify(wk.Model(outputs, POINT), points=2)
    assert [x.agrees for x in result.comparisons] == [True] * 7


def test_a_check_that_cannot_be_made_says_so(monkeypatch):
    monkeypatch.setattr("warrantykit.codegen.reference.evaluating.MOST_OPERATIONS", 10)
    model = wk.Model({"expected_cost": sp.Integral(t**rate, (t, 0, length))}, POINT)
    with pytest.warns(wk.AccuracyWarning, match="could not be checked"):
        assert "1 check could not be made" in str(wk.verify(model))


@pytest.mark.parametrize(
    "name", ["peak box 0", "peak gompertz 0", "peak on ground 0", "life pair 0"]
)
def test_the_reference_finds_peaks_and_windows(name):
    arguments, expr, point, truth = RIGHT[name]
    digits = mpmath.mp.dps
    assert Reference(expr)(dict(zip(arguments, point, strict=True)), 1) == pytest.approx(
        truth, rel=1e-9
    )
    assert mpmath.mp.dps == digits
    assert math.isnan(Reference(sp.sqrt(-length))({length: 1}, 0))


def test_a_scenario_is_checked_by_every_solver_and_the_simulator():
    result = wk.verify(wk.example("alifin-2024"))
    assert result.agrees
    assert {"kolmogorov", "simulator"} <= {
        x for y in result.comparisons for x in y.subject.replace("(", " ").replace(")", " ").split()
    }
    with pytest.raises(wk.InputError, match="a scenario has none"):
        wk.verify(simple(), [sp.Eq(t, length)])


def test_a_wrong_solver_is_caught(monkeypatch):
    follow = type(means.UNAIDED).follow

    def spoilt(question, *arguments, **options):
        outcome = follow(question, *arguments, **options)
        if question is not means.UNAIDED:
            return outcome
        return dataclasses.replace(outcome, values=outcome.values | {"repairs": 1.0})

    monkeypatch.setattr(type(means.UNAIDED), "follow", spoilt)
    assert "DISAGREES on repairs" in str(wk.verify(wk.example("alifin-2024")))
