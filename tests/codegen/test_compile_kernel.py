import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from scipy import special

from warrantykit.codegen import CannotCompile, ToleranceWarning, compile_kernel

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
        integral(1, 1)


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


@pytest.mark.parametrize(
    ("expr", "words"), [(sp.zeta(t), "zeta"), (t + a, "add a"), ("t + 1", "not a scalar SymPy")]
)
def test_what_cannot_be_compiled_is_named(expr, words):
    with pytest.raises(CannotCompile, match=words):
        compile_kernel([t], expr)
