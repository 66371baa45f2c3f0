import pickle
import random

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from scipy import special

from warrantykit import codegen
from warrantykit.codegen import CannotCompile, ToleranceWarning, compile_kernel, kolmogorov, renewal

t, x, s, a = sp.symbols("t x s a", positive=True)
BACKENDS = pytest.mark.parametrize("backend", ["compiled", "numpy"])


@BACKENDS
def test_integrals_broadcast_and_a_divergent_one_is_reported(backend):
    integral = compile_kernel(
        [t, a], sp.Integral(x ** (a - 2) * sp.exp(-x), (x, 0, t)), backend=backend
    )
    times = np.linspace(0, 2, 5)[:, None]
    expected = special.gammainc([0.5, 2], times) * special.gamma([0.5, 2])
    np.testing.assert_allclose(integral(times, [1.5, 3], threads=1), expected, rtol=1e-8)
    with pytest.warns(ToleranceWarning, match="1 of 1 points"):
        assert np.isnan(integral(1, 1))


@BACKENDS
def test_inversion_finds_the_poles_of_a_peaked_life_unaided(backend):
    transform = sp.InverseLaplaceTransform(1 / (s * ((1 + s) ** a - 1)), s, t, None)
    renewals = compile_kernel([t, a], transform, backend=backend)
    for shape in (0.7, 20, 50, 200, 2000):
        times = shape * np.array([0.97, 3.3, 10.3, 25.3, 50.3, 120.3])
        expected = special.gammainc(shape * np.arange(1, 400)[:, None], times).sum(axis=0)
        np.testing.assert_allclose(renewals(times, shape), expected, rtol=1e-8)


def test_the_inline_exponentials_are_within_two_units_in_the_last_place():
    y = sp.Symbol("y", real=True)
    kernel = compile_kernel([y, t], [sp.exp(y), sp.exp(y) - 1, sp.log(t)])
    draw = np.random.default_rng(0).uniform
    powers = np.concatenate([draw(-700, 700, 600), draw(-1, 1, 600), draw(-1e-9, 1e-9, 100)])
    with mp.workdps(40):
        for function, points, found in zip(
            (mp.exp, mp.expm1, mp.log),
            (powers, powers, np.exp(powers)),
            kernel(powers, np.exp(powers)),
            strict=True,
        ):
            worst = max(
                abs(value / function(mp.mpf(p)) - 1) for p, value in zip(points, found, strict=True)
            )
            assert worst < 2 * np.finfo(float).eps


def test_the_inline_angles_are_within_three_units_in_the_last_place():
    y, z = sp.symbols("y z", real=True)
    kernel = compile_kernel([y, z], [sp.sin(y), sp.cos(y), sp.atan2(y, z)])
    draw = np.random.default_rng(0).uniform
    zeros = np.pi / 2 * np.arange(1, 60_000, 149)
    ys = np.concatenate([draw(-7, 7, 800), draw(-2e5, 2e5, 400), draw(-1e-9, 1e-9, 100), zeros])
    zs = np.concatenate([draw(-7, 7, len(ys) - 3), [0, 1e300, -1e-300]])
    functions = (lambda y, z: mp.sin(y)), (lambda y, z: mp.cos(y)), mp.atan2
    with mp.workdps(40):
        for function, found in zip(functions, kernel(ys, zs), strict=True):
            misses = (abs(x / function(*at) - 1) for x, *at in zip(found, ys, zs, strict=True))
            assert max(misses) < 3 * np.finfo(float).eps


def test_a_call_on_scalars_is_judged_as_any_other():
    y = sp.Symbol("y", real=True)
    kernel = compile_kernel([y, t], [sp.sqrt(y + t) - sp.sqrt(y), t])
    assert kernel(9, 7.0) == kernel(np.float32(9), np.int8(7)) == [1, 7]
    assert all(isinstance(value, np.float64) for value in kernel(9.0, 7.0))
    with pytest.warns(ToleranceWarning):
        kernel(1e17, 1.0)
    with pytest.raises(TypeError, match="takes 2 arguments"):
        kernel(1.0)
    with pytest.raises(TypeError, match="real numbers"):
        kernel("1", 1.0)


def test_a_logarithm_near_one_keeps_its_digits():
    small = np.geomspace(1e-30, 1e6, 400)
    exact = [float(mp.log1p(mp.mpf(value))) for value in small]
    np.testing.assert_allclose(compile_kernel([t], sp.log(1 + t))(small), exact, rtol=7e-16)


@pytest.mark.parametrize(
    ("expr", "words"),
    [
        (sp.mathieuc(1, 2, t), "mathieuc is not among"),
        (sp.Integral(sp.DiracDelta(x - 1), (x, 0, t)), "DiracDelta is not among"),
        (sp.IndexedBase("A")[0] * t, "is an array"),
        (sp.Function("f")(t), "f is not defined"),
        (sp.exp(sp.I * t), "cannot hold I"),
        (t + a, "add a"),
        ("t + 1", "not a scalar SymPy"),
    ],
)
def test_what_cannot_be_compiled_is_named(expr, words):
    with pytest.raises(CannotCompile, match=words):
        compile_kernel([t], expr)


@BACKENDS
def test_declared_equations_pickle_and_show_their_source(backend):
    life = kolmogorov(sp.Matrix([[-2 * a * x, 2 * a * x], [0, 0]]), [1, 0], x, t, rewards=[[1, 0]])
    erlang = 1 - sp.exp(-x) * (1 + x)
    outputs = [life.probabilities[0], life.rewards[0], renewal(erlang, erlang, x, t)]
    kernel = pickle.loads(pickle.dumps(compile_kernel([t, a], outputs, backend=backend)))
    values, errors = kernel.with_errors(1.5, 4)
    exact = [np.exp(-9), np.sqrt(np.pi) / 4 * special.erf(3), 0.5 + np.exp(-3) / 4]
    assert (abs(np.subtract(values, exact)) <= errors).all()
    np.testing.assert_allclose(values, exact, rtol=1e-8)
    assert "solve_renewal(" in kernel.source
    with pytest.raises(AttributeError):
        kernel.source = ""
    with pytest.raises(ValueError, match="threads must be"):
        kernel(1.5, 4, threads=0)


def test_a_matrix_comes_back_as_an_array_before_the_arguments_axes():
    kernel = compile_kernel([t], [sp.Matrix([[t, 1, t**2], [0, 2 * t, 3]]), t], backend="numpy")
    matrix, scalar = kernel(3)
    assert (matrix.tolist(), scalar) == ([[3, 1, 9], [0, 6, 3]], 3)
    assert kernel([3, 4])[0][..., 1].tolist() == [[4, 1, 16], [0, 8, 3]]


def test_the_questions_of_sympy_stats():
    from sympy import stats

    life, other = stats.Weibull("life", a, 2), stats.Exponential("other", t)
    asked = {
        stats.density(life)(t): 2 / 9 * np.exp(-1 / 9),
        stats.Expectation(sp.Min(life, t)): 1.5 * np.sqrt(np.pi) * special.erf(1 / 3),
        stats.Variance(life): 9 * (1 - np.pi / 4),
        stats.Probability(life > 2, life > t): np.exp(-3 / 9),
        stats.Probability(life > other): 1.5 * np.sqrt(np.pi) * special.erfcx(1.5),
        stats.Expectation(stats.Poisson("count", a) ** 2): 12,
    }
    found = compile_kernel([t, a], list(asked), backend="numpy")(1, 3)
    np.testing.assert_allclose(found, list(asked.values()), rtol=1e-8)
    with pytest.raises(CannotCompile, match="life is random"):
        compile_kernel([a], life + 1)


def test_the_source_is_the_twin_when_that_is_what_runs(monkeypatch):
    monkeypatch.setattr(codegen.runtime, "default_target", lambda: "numpy")
    assert "cdef" not in compile_kernel([t], 2 * t).source


def test_the_package_lists_only_its_public_names():
    assert dir(codegen) == codegen.__all__
    assert isinstance(compile_kernel([t], 2 * t, backend="numpy"), codegen.CompiledKernel)
    assert isinstance(kolmogorov([[-a]], [1], x, t), codegen.KolmogorovSolution)


def draw_expression(draw, depth):
    if not depth:
        return draw.choice([t, a, t * a, sp.Rational(draw.randint(1, 9), draw.randint(1, 7)) * t])
    u, v = draw_expression(draw, depth - 1), draw_expression(draw, draw.randrange(depth))
    n = sp.Dummy("n", integer=True)
    return draw.choice(
        [
            lambda: u + v,
            lambda: u - v,
            lambda: u * v,
            lambda: u / (1 + v**2),
            lambda: (1 + u**2) ** (a / 3),
            lambda: 1 - sp.exp(-(u**2)),
            lambda: sp.log(1 + u**2),
            lambda: draw.choice([sp.sin, sp.cos, sp.atan, sp.tanh, sp.erf])(u),
            lambda: sp.Piecewise((u, t < a), (v, True)),
            lambda: sp.Sum(sp.sin(n * u) / n, (n, 1, 3)),
        ]
    )()


@BACKENDS
def test_random_expressions_hold_to_mpmath_within_their_reported_error(backend):
    draw = random.Random(7)
    expressions = [draw_expression(draw, 3) for _ in range(40)]
    kernel = compile_kernel([t, a], expressions, backend=backend)
    points = [(10 ** draw.uniform(-2, 0.5), draw.uniform(0.2, 3)) for _ in range(12)]
    found = zip(expressions, *kernel.with_errors(*np.transpose(points)), strict=True)
    with mp.workdps(50):
        for expr, values, errors in found:
            exact = sp.lambdify([t, a], expr.doit(), "mpmath")
            for point, value, error in zip(points, values, errors, strict=True):
                assert abs(value - exact(*map(mp.mpf, point))) <= error + 1e-40, expr
