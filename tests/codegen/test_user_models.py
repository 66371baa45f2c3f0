"""What a user may nest in `compile_kernel`: transforms that are integrals, counts and jumps."""

import math

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from sympy import stats

from warrantykit.codegen import CannotCompile, ToleranceWarning, compile_kernel, kolmogorov, renewal

t, a, b, x = sp.symbols("t a b x", positive=True)
s = sp.Symbol("s")
WEIBULL = a * x ** (a - 1) * sp.exp(-(x**a))
COUNT, WAIT, UNIT_WAIT = stats.Poisson("N", a), stats.Exponential("X", a), stats.Exponential("Y", 1)


def inverse(transform):
    return sp.InverseLaplaceTransform(transform, s, t, None)


def transform_of(density, end=sp.oo):
    return sp.Integral(sp.exp(-s * x) * density, (x, 0, end))


def weibull_renewals(time, shape):
    """By the power series of Smith and Leadbetter 1963."""
    moments, terms = [mp.gamma(k * shape + 1) / mp.factorial(k) for k in range(150)], [0]
    for k in range(1, 150):
        terms.append(moments[k] - sum(moments[j] * terms[k - j] for j in range(1, k)))
    powers = (mp.mpf(time) ** (k * shape) / mp.gamma(k * shape + 1) for k in range(150))
    return float(-sum((-1) ** k * terms[k] * power for k, power in enumerate(powers)))


@pytest.mark.parametrize("backend", ["compiled", "numpy"])
def test_the_weibull_renewal_function_by_its_transform(backend):
    density = transform_of(WEIBULL)
    kernel = compile_kernel([t, a], inverse(density / (s * (1 - density))), backend=backend)
    for point in [(3, 2), (1, 0.5), (0.01, 3)][: 1 if backend == "numpy" else None]:
        assert kernel(*point) == pytest.approx(weibull_renewals(*point), rel=1e-8)


def test_a_peaked_life_keeps_its_late_oscillation():
    density = transform_of(sp.exp((a - 1) * sp.log(x) - x - sp.loggamma(a)))
    kernel = compile_kernel([t, a], inverse(density / (s * (1 - density))))
    expected = sum(mp.gammainc(200 * n, 0, 8050, regularized=True) for n in range(1, 60))
    assert kernel(8050, 200) == pytest.approx(float(expected), rel=1e-8)


def derivative(integrand, lower, upper, order=1):
    return sp.Derivative(sp.Integral(integrand, (t, lower, upper)), b, order)


def survival(rate):
    return kolmogorov([[-rate]], [1], t, b).probabilities[0]


def step(value, condition):
    return sp.Piecewise((value, condition), (0, True))


# An expression in a and b, its values there, and its closed form.
CASES = {
    "capped count": (
        stats.Expectation(sp.Min(COUNT, 2)),
        1.4,
        1,
        lambda a, b: 2 - (2 + a) * mp.exp(-a),
    ),
    "far tail": (
        stats.Probability(b < COUNT),
        2,
        100.5,
        lambda a, b: mp.gammainc(101, 0, a, regularized=True),
    ),
    "large mean": (
        stats.Probability(b < COUNT),
        1e4,
        10100,
        lambda a, b: mp.gammainc(b + 1, 0, a, regularized=True),
    ),
    "fixed mean": (
        stats.Expectation(sp.Min(stats.Poisson("M", 2), a)),
        1,
        1,
        lambda a, b: 1 - mp.exp(-2),
    ),
    "given": (stats.Expectation(COUNT, COUNT > 0), 1.4, 1, lambda a, b: a / -mp.expm1(-a)),
    "geometric": (
        stats.Expectation(sp.Min(stats.Geometric("G", a), 2)),
        0.2,
        1,
        lambda a, b: 2 - a,
    ),
    "negative binomial": (
        stats.Probability(stats.NegativeBinomial("B", b, a) < 1),
        0.2,
        2.5,
        mp.power,
    ),
    "binomial": (
        stats.Probability(stats.Binomial("C", b, a) > 0),
        0.1,
        7,
        lambda a, b: 1 - (1 - a) ** b,
    ),
    "zeta": (
        stats.Expectation(sp.Min(stats.Zeta("Z", a), 2)),
        6,
        1,
        lambda a, b: 2 - 1 / mp.zeta(a),
    ),
    "count and wait": (
        stats.Probability(UNIT_WAIT > COUNT),
        1.4,
        1,
        lambda a, b: mp.exp(a * mp.expm1(-1)),
    ),
    "slope of a count": (
        sp.Derivative(stats.Expectation(sp.Min(COUNT, 1)), a),
        1.4,
        1,
        lambda a, b: mp.exp(-a),
    ),
    "chance in a rate": (
        survival(stats.Probability(t < WAIT)),
        1.4,
        2,
        lambda a, b: mp.exp(mp.expm1(-a * b) / a),
    ),
    "count in a rate": (
        survival(stats.Expectation(sp.Min(COUNT, 1))),
        1.4,
        2,
        lambda a, b: mp.exp(b * mp.expm1(-a)),
    ),
    "slope of a rate's chance": (
        survival(stats.Probability(a < UNIT_WAIT)).diff(a),
        1.4,
        2,
        lambda a, b: b * mp.exp(-a - b * mp.exp(-a)),
    ),
    "chance in a renewal": (
        renewal(*[stats.Probability(t > WAIT)] * 2, t, b),
        1.4,
        2,
        lambda a, b: a * b,
    ),
    "two slopes of a tail": (
        sp.Derivative(stats.Probability(b < WAIT), b, 2),
        1.4,
        2,
        lambda a, b: a * a * mp.exp(-a * b),
    ),
    "slope of a sum's tail": (
        sp.Derivative(stats.Probability(UNIT_WAIT + stats.Exponential("W", 1) > b), b),
        1,
        2,
        lambda a, b: -b * mp.exp(-b),
    ),
    "moving step": (derivative(t * sp.Heaviside(t - b**2), 0, 3), 1, 1.2, lambda a, b: -2 * b**3),
    "jump on the limit": (derivative(step(t, t < b), 0, b), 1, 1.2, lambda a, b: b),
    "two jumps in one place": (
        derivative(step(t, t < b) + step(1, t**2 < b**2), 3, 0),
        1,
        1.2,
        lambda a, b: -b - 1,
    ),
    "mixture": (
        inverse(sp.Integral(x / (s + x) * sp.exp(-x), (x, 0, sp.oo)) / s).subs(t, b),
        1,
        3,
        lambda a, b: b / (1 + b),
    ),
    "growing mixture": (
        inverse(sp.Integral(1 / (s - x), (x, 0, a))).subs(t, b),
        1,
        30,
        lambda a, b: mp.expm1(a * b) / b,
    ),
    "truncated life": (
        inverse(transform_of(WEIBULL, 1) / s).subs(t, b),
        2,
        3,
        lambda a, b: -mp.expm1(-1),
    ),
}


@pytest.mark.parametrize("name", CASES)
def test_nested_models(name):
    expression, *point, exact = CASES[name]
    assert compile_kernel([a, b], expression)(*point) == pytest.approx(
        float(exact(*point)), rel=1e-8, abs=0
    )


WRONG_SUPPORT = stats.Expectation(stats.Frechet("F", a, 1, -1))  # SymPy starts it at 0, not at -1


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        (WRONG_SUPPORT, 3),
        (survival(WRONG_SUPPORT), 3),
        (stats.Expectation(sp.Max(2 ** stats.Geometric("G", a), 1)), 0.4),  # it diverges
        (stats.Expectation(sp.Min(stats.Zeta("Z", a), 2)), 1.5),  # its tail is too long to sum
    ],
)
def test_a_mean_that_misses_some_probability_is_nan(expression, value):
    with pytest.warns(ToleranceWarning, match="each density integrates to 1"):
        assert np.isnan(compile_kernel([a, b], expression)(value, 1))


@pytest.mark.parametrize("backend", ["compiled", "numpy"])
def test_the_error_on_a_kink_that_cannot_be_split_off(backend):
    """Jumps of size 1 come at rate 1, so the inverse is piecewise linear, with a kink at each."""
    kernel = compile_kernel([t], inverse(sp.exp(sp.exp(-s) - 1) / s**2), backend=backend)
    with pytest.warns(ToleranceWarning):
        value, error = kernel.with_errors(1)
    assert np.isnan(value) or abs(value - math.exp(-1)) <= error


@pytest.mark.parametrize(
    ("expression", "reason"),
    [
        (derivative(sp.floor(t / b), 0, 3), "moves the jump of floor"),
        (inverse(1 / (1 - transform_of(1 / a, a))), "jumps or kinks"),
        (inverse(transform_of(WEIBULL, 1)), "jumps or kinks"),
        (inverse(1 / (1 - sp.Integral(1 / (s - x), (x, 0, a)))), "give InverseLaplaceTransform a"),
    ],
)
def test_refusals_name_the_cause(expression, reason):
    with pytest.raises(CannotCompile, match=reason):
        compile_kernel([t, a, b], expression)


def test_an_error_inside_sympy_becomes_a_refusal():
    class awkward(sp.Function):
        def fdiff(self, argindex=1):
            return sp.Matrix([[0]]).inv()

    with pytest.raises(CannotCompile, match="SymPy could not work with this expression"):
        compile_kernel([b], derivative(awkward(b * t), 0, 1))


def test_the_warning_names_the_first_point_that_missed_and_its_error():
    kernel = compile_kernel([a, b], [a, sp.sqrt(a + b) - sp.sqrt(a)])
    message = r"Output 2 of 2 at a=1e\+11, b=1 has an estimated relative error of [\d.e-]+, above "
    with pytest.warns(ToleranceWarning, match=message + "the tolerance of 1e-8.* 2 of 3 points"):
        kernel(np.array([1, 1e11, 1e12]), 1)
    with pytest.warns(ToleranceWarning, match="The integral at a=2 is not finite"):
        compile_kernel([a], sp.Integral(t**-a, (t, 0, 1)))(np.array([0.5, 2]))
