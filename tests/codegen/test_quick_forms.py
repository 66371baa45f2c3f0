"""A user's kernel skips its guards only for the parameter sets in which nothing can hide."""

import math
import pickle

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from scipy import special

from warrantykit.codegen import compile_kernel, kolmogorov
from warrantykit.codegen.stages.intervals import Interval, Stretch

t, a, b = sp.symbols("t a b", positive=True)
H = (t / b) ** a
BACKENDS = pytest.mark.parametrize("backend", ["compiled", "numpy"])


def has_needed_the_careful_kernel(kernel):
    return "careful" in vars(kernel._guarded)


def weibull_pro_rata(shape, scale):
    hazard = scale**-shape
    return 1 - scale * special.gamma(1 + 1 / shape) * special.gammainc(1 / shape, hazard)


def lognormal_cdf(spread, median):
    return special.ndtr(-np.log(median) / spread)


SMOOTH = {
    "weibull": (H.diff(t) * sp.exp(-H) * (1 - t), weibull_pro_rata),
    "lognormal": (
        sp.exp(-(sp.log(t / b) ** 2) / (2 * a**2)) / (t * a * sp.sqrt(2 * sp.pi)),
        lognormal_cdf,
    ),
    "gamma": (
        t ** (a - 1) * sp.exp(-t / b) / (sp.gamma(a) * b**a),
        lambda a, b: special.gammainc(a, 1 / b),
    ),
    "log-logistic": (H.diff(t) / (1 + H) ** 2, lambda a, b: 1 / (1 + b**a)),
    "pieces": (
        H.diff(t) * sp.Piecewise((1, t < sp.S.Half), (2, True)),
        lambda a, b: (2 - 0.5**a) / b**a,
    ),
    "seasons": (sp.cos(a * t + b), lambda a, b: (np.sin(a + b) - np.sin(b)) / a),
}


@pytest.mark.parametrize("name", SMOOTH)
def test_common_integrands_need_no_search(name):
    integrand, exact = SMOOTH[name]
    kernel = compile_kernel([a, b], sp.Integral(integrand, (t, 0, 1)))
    sets = np.random.default_rng(1).uniform([0.5, 0.5], [1.5, 3], (50, 2)).T
    values, errors = kernel.with_errors(*sets)
    assert (abs(values - exact(*sets)) <= errors + 1e-14).all()
    assert (errors <= 1e-8 * abs(values)).all()
    assert not has_needed_the_careful_kernel(kernel)


def bell_area(place, width):
    return (special.erf((1 - place) / width) + special.erf(place / width)) * math.sqrt(math.pi) / 2


def window_area(place, width):
    def ramp(x):
        return float(mp.log(mp.cosh(mp.mpf(x) / width)))

    return (ramp(1 - place) - ramp(place) - ramp(1 - place - width) + ramp(place + width)) * width


# A feature at a place `a`, of width `b` and with an area of order 1, and its area from 0 to 1.
HIDDEN = {
    "bell": (sp.exp(-(((t - a) / b) ** 2)) / b, bell_area),
    "lorentzian": (
        b / (b**2 + (t - a) ** 2),
        lambda a, b: math.atan((1 - a) / b) + math.atan(a / b),
    ),
    "window": (
        (sp.tanh((t - a) / b) - sp.tanh((t - a - b) / b)) / b,
        lambda a, b: window_area(a, b) / b,
    ),
    "lognormal": (
        sp.exp(-((sp.log(t / a) / b) ** 2)) / (t * b),
        lambda a, b: math.sqrt(math.pi) / 2 * special.erfc(math.log(a) / b),
    ),
    "weibull": (
        ((t / a) ** (1 / b) * sp.exp(-((t / a) ** (1 / b)))) / (t * b),
        lambda a, b: -float(mp.expm1(-mp.exp(min(-math.log(a) / b, 9)))),
    ),
    "early": (sp.exp(-t / (a * b)) / (a * b), lambda a, b: -math.expm1(-1 / (a * b))),
    "near pole": (a * b / (t + a * b) ** 2, lambda a, b: 1 / (1 + a * b)),
}


@pytest.mark.parametrize("name", HIDDEN)
def test_no_feature_hides_beneath_a_smooth_term(name):
    feature, area = HIDDEN[name]
    kernel = compile_kernel([a, b], sp.Integral(1 + feature / 1000, (t, 0, 1)))
    draw = np.random.default_rng(2)
    places = np.concatenate([10 ** draw.uniform(-12, 0, 150), draw.uniform(0, 1, 150)])
    widths = 10 ** draw.uniform(-4, 0.5, 300)
    expected = [1 + area(*point) / 1000 for point in zip(places, widths, strict=True)]
    np.testing.assert_allclose(kernel(places, widths), expected, rtol=1e-8)
    assert has_needed_the_careful_kernel(kernel)


@BACKENDS
def test_a_weak_pole_is_not_passed_over(backend):
    kernel = compile_kernel([a], sp.Integral(1 + t ** (a - 1) / 10**12, (t, 0, 1)), backend=backend)
    shapes = np.array([2, 0.5, 1e-3, 1e-6])
    np.testing.assert_allclose(kernel(shapes), 1 + 1e-12 / shapes, rtol=1e-8)


@BACKENDS
def test_a_condition_does_not_hide_a_rough_integral(backend):
    mass = sp.Integral(sp.exp(-t / a) / a, (t, 0, 1))
    kernel = compile_kernel([a], sp.Piecewise((1, mass > 0.5), (0, True)), backend=backend)
    assert kernel(np.array([1e-9, 1, 10])).tolist() == [1, 1, 0]


@BACKENDS
def test_a_system_finds_a_burst_of_failures_only_where_there_is_one(backend):
    burst = sp.exp(-(((t - a) / b) ** 2)) / b
    kernel = compile_kernel(
        [a, b], kolmogorov([[-burst]], [1], t, 1).probabilities[0], backend=backend
    )
    assert kernel(0.3, 0.5) == pytest.approx(math.exp(-bell_area(0.3, 0.5)), rel=1e-8)
    assert not has_needed_the_careful_kernel(kernel)
    kernel = pickle.loads(pickle.dumps(kernel))
    assert kernel(0.3, 1e-5) == pytest.approx(math.exp(-math.sqrt(math.pi)), rel=1e-8)


def test_a_long_formula_keeps_its_negative_and_zero_bases():
    x, y = sp.symbols("x y")
    kernel = compile_kernel([x, y], x**y + (x + 1) ** y + 1 / (x + 3) + (x + 5) ** y)
    bases, powers = np.tile([[-2, 0, 0, 1.5, 1e-200], [3, 0, 2, 0.5, 2]], 7)
    expected = bases**powers + (bases + 1) ** powers + 1 / (bases + 3) + (bases + 5) ** powers
    np.testing.assert_allclose(kernel(bases, powers), expected, rtol=1e-14)


def test_a_short_formula_keeps_its_exact_results():
    x, y = sp.symbols("x y")
    assert compile_kernel([x, y], [x**y, x / y])(49, 49)[1] == 1
    assert compile_kernel([x, y], x**y)(2, 3) == 8


@pytest.mark.parametrize(
    "function",
    [
        (t - 1) ** 2 * sp.exp(-t),
        sp.log(1 + t**2) / (2 + sp.sin(3 * t)),
        sp.erfc(t - 1) * sp.tanh(2 - t) + sp.atan(t) / sp.sqrt(t),
        sp.Max(t, 1) / sp.erfc(sp.log(t)),
    ],
)
def test_intervals_hold_the_values_and_the_slopes(function):
    stretch = Stretch(t, sp.Rational(1, 4), Interval((sp.Rational(1, 10), sp.Integer(2))))
    slope = (t - stretch.start) * function.rewrite(sp.Piecewise).diff(t)
    for bounds, exact in ((stretch.values(function), function), (stretch.slopes(function), slope)):
        low, high = compile_kernel([], [bounds.low, bounds.high])()
        samples = [exact.subs(t, x).n() for x in np.linspace(0.351, 2.249, 20)]
        assert low <= min(samples)
        assert max(samples) <= high
