"""Each family is defined by its cumulative hazard alone. What is derived from it is right."""

import pytest
import sympy as sp
from sympy import exp, log
from unrolling import Unroller, reduced, vanishes

from warrantykit.codegen.declare import (
    gamma_tail_at,
    log_gamma_tail,
    log_normal_tail,
    normal_tail_at,
    partner,
)
from warrantykit.models_symbolic import catalogue
from warrantykit.models_symbolic.lifetimes import (
    FAMILIES,
    Family,
    centre,
    change_curve,
    curves,
    gamma_density_transform,
    high,
    low,
    mean,
    mu,
    scale,
    sd,
    shape,
    sigma,
    t,
    used_curve,
)
from warrantykit.models_symbolic.likelihood import failed, log_likelihood


def bell(z):
    return exp(-(z**2) / 2) / sp.sqrt(2 * sp.pi)


POWER = (t / scale) ** shape
TEXTBOOK = {
    "exponential": exp(-t / mean) / mean,
    "weibull": shape / t * POWER * exp(-POWER),
    "gamma": POWER / t * exp(-t / scale) / sp.gamma(shape),
    "loglogistic": shape / t * POWER / (1 + POWER) ** 2,
    "lognormal": bell((log(t) - mu) / sigma) / (sigma * t),
    "normal": bell((t - centre) / sd) / sd / (sp.erfc(-centre / sd / sp.sqrt(2)) / 2),
}
smooth_families = pytest.mark.parametrize("name", TEXTBOOK)


def survival(family):
    return exp(-family.cumulative_hazard)


def density(family):
    return family.hazard * survival(family)


def classical(expr):
    """In SymPy's own special functions."""
    expr = expr.rewrite(log_normal_tail, sp.erfc).rewrite(log_gamma_tail, sp.uppergamma)
    return expr.replace(sp.loggamma, lambda a: log(sp.gamma(a)))


def ratio(ours, textbook):
    quotient = sp.powsimp(sp.expand(classical(ours) / textbook, mul=False, multinomial=False))
    return sp.simplify(quotient.replace(exp, lambda power: exp(sp.expand(power))))


def test_every_family_is_covered_here():
    assert set(FAMILIES) == {*TEXTBOOK, "uniform"}


@smooth_families
def test_the_cumulative_hazard_starts_at_zero(name):
    hazard = classical(FAMILIES[name].cumulative_hazard)
    assert sp.simplify(exp(sp.limit(hazard, t, 0, "+"))) == 1


@smooth_families
def test_the_density_integrates_to_one(name):
    family = FAMILIES[name]
    primitive = -classical(survival(family))
    assert ratio(density(family), primitive.diff(t)) == 1
    assert sp.simplify(primitive.subs(t, sp.oo) - sp.limit(primitive, t, 0, "+")) == 1


@smooth_families
def test_the_density_is_the_textbook_one(name):
    assert ratio(density(FAMILIES[name]), TEXTBOOK[name]) == 1


@smooth_families
def test_age_at_inverts_the_cumulative_hazard(name):
    family = FAMILIES[name]
    value = sp.Symbol("value", positive=True)
    age = family.age_at(value).subs(value, family.cumulative_hazard)
    z, a = sp.Wild("z"), sp.Wild("a")  # the two inverses are defined by these rules
    age = age.replace(normal_tail_at(log_normal_tail(z)), z)
    age = age.replace(gamma_tail_at(a, log_gamma_tail(a, z)), z)
    assert sp.simplify(age) == t


def test_the_uniform_family_piece_by_piece():
    family = FAMILIES["uniform"]
    before, after = sp.symbols("before after", positive=True)
    below = {low: t + after, high: t + after + before}
    inside = {t: low + before, high: low + before + after}
    above = {high: low + before, t: low + before + after}
    assert family.cumulative_hazard.subs(t, 0) == 0
    assert density(family).subs(below) == 0
    assert survival(family).subs(above) == 0
    assert density(family).subs(above) == 0
    # That density, over a width of high - low, integrates to one.
    assert sp.simplify((density(family) * (high - low)).subs(inside)) == 1
    assert vanishes(survival(family).subs(inside) - after / (before + after))
    age = family.age_at(family.cumulative_hazard.subs(inside))
    assert sp.simplify((age - t).subs(inside)) == 0


@smooth_families
def test_the_likelihood_is_log_density_or_log_survival(name):
    family = FAMILIES[name]
    value = log_likelihood(family)
    assert not value.has(sp.I)  # so that equal exponentials mean equal logarithms
    assert ratio(exp(value.subs(failed, 1)), TEXTBOOK[name]) == 1
    assert ratio(exp(value.subs(failed, 0)), classical(survival(family))) == 1


def test_the_gamma_transform_is_that_of_the_gamma_density():
    s, u = sp.symbols("s u", positive=True)
    stretch = scale / (1 + scale * s)  # t = stretch * u turns the definition into Euler's integral
    integrand = (exp(-s * t) * classical(density(FAMILIES["gamma"]))).subs(t, stretch * u) * stretch
    euler = u ** (shape - 1) * exp(-u)
    constant = gamma_density_transform(s, shape, scale) / sp.integrate(euler, (u, 0, sp.oo))
    logarithm = sp.expand_log(log(integrand / (constant * euler)), force=True)  # all are positive
    assert reduced(logarithm) == 0


@pytest.mark.parametrize(
    "hazard", [(t / scale) ** 2, shape**t - 1, scale * (exp(t / scale) - 1), sp.sqrt(1 + t) - 1]
)
def test_a_new_family_gets_its_inverse(hazard):
    _, inverse = curves(Family("new", (shape, scale), hazard))
    assert vanishes(inverse.outputs["age"].subs(inverse.variable, hazard) - t)


@pytest.mark.parametrize("hazard", [t / scale + (t / scale) ** shape, sp.atan(t / scale)])
def test_a_new_family_needs_no_inverse(hazard):
    assert [x.name for x in curves(Family("new", (shape, scale), hazard))] == ["hazards"]


@pytest.mark.parametrize("name", ["exponential", "weibull", "loglogistic"])
def test_a_used_unit_has_the_survival_given_its_age_to_the_power_of_its_factor(name):
    family, (age, factor) = FAMILIES[name], sp.symbols("age factor", positive=True)
    curve = used_curve(family).outputs
    used = {key: Unroller(used_age=age, factor=factor)(x) for key, x in curve.items()}
    given = survival(family).subs(t, age + t) / survival(family).subs(t, age)
    assert vanishes(exp(-used["cumulative_hazard"]) - given**factor)
    assert vanishes(used["hazard"] - used["cumulative_hazard"].diff(t))


@pytest.mark.parametrize(("age", "onset"), [(1, 2), (4, 0)])
def test_a_used_unit_is_nearer_to_the_onset(age, onset):
    assert (
        Unroller(low=3, high=9, used_age=age)(used_curve(FAMILIES["uniform"]).outputs["onset"])
        == onset
    )


def test_only_the_uniform_hazard_sets_in_late():
    onsets = {name: family.onset.subs({low: 2, high: 5}) for name, family in FAMILIES.items()}
    assert onsets == dict.fromkeys(TEXTBOOK, 0) | {"uniform": 2}


def test_the_changes_are_derivatives_in_a_direction_and_in_age():
    step = sp.Symbol("step")
    moved = {x: x + step * partner(x) for x in (shape, scale)}
    ours = change_curve(FAMILIES["weibull"]).outputs
    for name, curve in (("cumulative_hazard", POWER), ("hazard", POWER.diff(t))):
        change = curve.subs(moved, simultaneous=True).diff(step).subs(step, 0)
        assert vanishes(ours[f"{name}_change"] - change)
        assert vanishes(ours[f"{name}_slope"] - curve.diff(t))


@pytest.mark.slow
def test_every_smooth_family_can_be_fitted():
    modules = catalogue.modules()
    fitted = {name for name in FAMILIES if any(x.name == "likelihood" for x in modules[name])}
    assert fitted == set(TEXTBOOK)
