"""Formula kernels against mpmath."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import assert_exact, assert_honest, exactly, grid

from warrantykit.codegen.declare import (
    Array,
    CurveSpec,
    KernelSpec,
    Plugins,
    Size,
    gamma_tail_at,
    indices,
    log_gamma_tail,
    log_normal_tail,
    normal_tail_at,
    tabulate,
)
from warrantykit.codegen.runtime import Status

x, y = sp.symbols("x y", real=True)
t, a, b = sp.symbols("t a b", positive=True)
k, last = indices("k last")
n = Size("n")
weights, lives = Array("weights", n), Plugins("lives", n, outputs=1)

ELEMENTARY = "exp log sin cos tan asin acos atan sinh cosh tanh erf erfc gamma digamma"
log_density = sp.log(a / b) + (a - 1) * sp.log(t / b) - (t / b) ** a
rising = k * (k + 1) * (k + 2) * (k + 3)
KERNELS = [
    KernelSpec(
        "large_terms",
        "",
        {
            "plain": sp.Sum(rising, (k, 1, 100_000)),
            "chosen": sp.Sum(sp.Piecewise((rising, k > 0), (0, True)), (k, 1, 100_000)),
            "compared": sp.Sum(sp.Piecewise((1, rising > 0), (0, True)), (k, 1, 100_000)),
        },
    ),
    KernelSpec(
        "backwards",
        "",
        {
            "sum": sp.Sum(x * k, (k, 5, 2)),
            "product": sp.Product(x * k, (k, 5, 2)),
            "nested": sp.Sum(x * k, (k, 3, last), (last, 0, 5)),
        },
    ),
    KernelSpec("functions", "", {name: getattr(sp, name)(x) for name in ELEMENTARY.split()}),
    KernelSpec("gammas", "", {"log": sp.loggamma(t), "psi": sp.digamma(t), "tri": sp.trigamma(t)}),
    KernelSpec("scores", "", {"a": log_density.diff(a), "ab": log_density.diff(a, b)}),
    KernelSpec("normal_tail", "", {"f": log_normal_tail(x), "slope": log_normal_tail(x).diff(x)}),
    KernelSpec("normal_inverse", "", {"f": normal_tail_at(y)}),
    KernelSpec("gamma_tail", "", {"f": log_gamma_tail(a, t)}),
    KernelSpec("gamma_inverse", "", {"f": gamma_tail_at(a, y)}),
    KernelSpec("shape_slope", "", {"f": log_gamma_tail(a, t).diff(a)}),
    KernelSpec("pieces", "", {"f": sp.Piecewise((0, x < 0), (x**2, x <= 1), (sp.Max(x, y), True))}),
    KernelSpec("poisson", "", {"f": sp.exp(-t) * sp.Sum(t**k / sp.factorial(k), (k, 0, n))}),
    KernelSpec("powers", "", {"f": sp.Sum(t**k / k, (k, 1, last))}),
    KernelSpec("running", "", {"f": tabulate("f", [(last, n)], sp.Sum(weights[k], (k, 0, last)))}),
    KernelSpec("difference", "", {"f": sp.sqrt(t + 1) - sp.sqrt(t)}),
    CurveSpec("power_curve", "", {"f": (t / b) ** a}, [a, b], t),
    CurveSpec("integral_curve", "", {"f": sp.Integral(sp.exp(-a * x), (x, 0, t))}, [a], t),
    KernelSpec("plugged", "", {"f": sp.Sum(lives[k, 0, t], (k, 0, n - 1))}),
]


def normal_tail(x):
    return mp.log(mp.ncdf(-x)) if x > 0 else mp.log1p(-mp.ncdf(x))


def gamma_tail(a, t):
    if t < a:
        return mp.log1p(-mp.gammainc(a, 0, t, regularized=True))
    return mp.log(mp.gammainc(a, t, regularized=True))


def test_elementary_functions(run):
    sets = grid(x=[1e-200, 1e-9, 0.1, 0.5, 0.9, 1 - 1e-12])
    truth = {f: exactly(lambda x, f=f: getattr(mp, f)(x), sets) for f in ELEMENTARY.split()}
    assert_exact(run("functions", **sets), **truth)


def test_gamma_functions(run):
    sets = grid(t=[1e-100, 1e-3, 0.7, 1.4616, 2.001, 19.9, 20.1, 1e4, 1e100])
    log, psi, tri = exactly(lambda t: (mp.loggamma(t), mp.psi(0, t), mp.psi(1, t)), sets)
    assert_exact(run("gammas", **sets), log=log, psi=psi, tri=tri)


def test_log_gamma_near_its_roots(run):
    sets = grid(t=[0.9, 1 - 1e-12, 2 + 1e-9])
    assert_honest(run("gammas", **sets), log=exactly(lambda t: mp.loggamma(t), sets))


def test_symbolic_derivatives_match_numerical_ones(run):
    def scores(t, a, b):
        def f(a, b):
            return mp.log(a / b) + (a - 1) * mp.log(t / b) - (t / b) ** a

        return mp.diff(f, (a, b), (1, 0)), mp.diff(f, (a, b), (1, 1))

    sets = grid(t=[1e-8, 0.7, 30], a=[0.1, 1, 20], b=[0.01, 3, 1e6])
    first, second = exactly(scores, sets)
    assert_exact(run("scores", **sets), a=first, ab=second)


def test_normal_tail_past_underflow(run):
    sets = grid(x=[-40, -30, -8, -1, 0, 1, 8, 29.9, 30.1, 38, 500])
    f, slope = exactly(lambda x: (normal_tail(x), -mp.npdf(x) / mp.ncdf(-x)), sets)
    assert_exact(run("normal_tail", **sets), f=f, slope=slope)


def test_gamma_tail_past_underflow(run):
    sets = grid(a=[0.01, 0.5, 1, 20, 200], t=[1e-30, 1e-3, 1, 19, 210, 600, 900, 1e6])
    assert_exact(run("gamma_tail", **sets), f=exactly(gamma_tail, sets))


def test_inverse_tails(run):
    def root(tail, y, guess):
        return guess * mp.findroot(lambda ratio: mp.log(tail(guess * ratio) / y), (1, 1 + 1e-6))

    sets = grid(y=[-1e-30, -1e-3, -0.4, -3, -500, -700, -1e4])
    result = run("normal_inverse", **sets)
    sets["guess"] = result.values["f"]  # only where mpmath's own search starts
    assert_exact(result, f=exactly(lambda y, guess: root(normal_tail, y, guess), sets))

    sets = grid(a=[0.3, 2, 200], y=sets["y"])
    result = run("gamma_inverse", **sets)
    sets["guess"] = result.values["f"]
    truth = exactly(lambda a, y, guess: root(lambda v: gamma_tail(a, v), y, guess), sets)
    assert_exact(result, f=truth)


def test_gamma_tail_derivative_in_its_shape(run):
    def slope(a, t):
        return mp.diff(lambda a: gamma_tail(a, t), a)

    sets = grid(a=[0.3, 2.5, 20.5], t=[15, 40, 900])
    assert_exact(run("shape_slope", **sets), f=exactly(slope, sets))
    sets = grid(a=[0.3, 2.5, 20.5], t=[1e-6, 0.1, 3])
    assert_honest(run("shape_slope", **sets), f=exactly(slope, sets))


def test_piecewise_at_its_boundaries(run):
    result = run("pieces", x=[-1, 0, 0.5, 1, np.nextafter(1, 2), 9], y=5)
    assert result.values["f"].tolist() == [0, 0, 0.25, 1, 5, 9]


@pytest.mark.parametrize("count", [0, 1, 7, 300])
def test_sum_up_to_a_size(run, count):
    sets = grid(t=[1e-9, 1, 50, 600])
    truth = exactly(lambda t: mp.gammainc(count + 1, t, regularized=True), sets)
    assert_exact(run("poisson", n=count, **sets), f=truth)


def test_sum_whose_limit_differs_between_sets(run):
    sets = grid(t=[0.01, 0.9, 3], last=[0, 1, 5, 200])
    truth = exactly(lambda t, last: mp.fsum(t**k / k for k in range(1, int(last) + 1)), sets)
    assert_exact(run("powers", **sets), f=truth)


def test_sum_with_an_impossible_limit_is_not_finite(run):
    result = run("powers", t=0.5, last=[2, 2.5, -3, np.nan, np.inf, 1e12])
    assert result.status.tolist() == [Status.OK] + 5 * [Status.NOT_FINITE]


def test_whole_terms_do_not_overflow(run):
    total = float(mp.rf(100_000, 5) / 5)
    expected = {"plain": total, "chosen": total, "compared": 100_000}
    assert run("large_terms").values == pytest.approx(expected, rel=1e-13)


def test_limits_out_of_order_mean_what_they_do_in_sympy(run):
    assert_exact(run("backwards", x=2), sum=-14, product=mp.mpf(1) / 48, nested=34)


def test_table_of_an_array(run):
    result = run("running", n=3, weights=[1, np.array([2, 20]), 4])
    assert_exact(result, f=[[1, 1], [3, 21], [7, 25]])


def test_cancellation_is_reported(run):
    sets = grid(t=[1, 1e4, 1e12, 1e20])
    result = run("difference", **sets)
    assert_honest(result, f=exactly(lambda t: mp.sqrt(t + 1) - mp.sqrt(t), sets))
    assert result.status.tolist() == [Status.OK, Status.OK, Status.INEXACT, Status.INEXACT]


def test_status_judges_errors_that_are_not_kept(kernels, target):
    result = kernels.difference({"t": [1, 1e20]}, target=target, kept_errors=0)
    assert result.errors == {}
    assert result.status.tolist() == [Status.OK, Status.INEXACT]


def test_plugins_may_hold_integrals(run, kernels):
    sets = grid(t=[0.1, 2, 7], a=[0.5, 3])
    curves = [(kernels.power_curve, {"a": sets["a"], "b": 2}), (kernels.integral_curve, sets)]
    truth = exactly(lambda t, a: (t / 2) ** a - mp.expm1(-a * t) / a, sets)
    assert_exact(run("plugged", n=2, lives=curves, t=sets["t"]), f=truth)
