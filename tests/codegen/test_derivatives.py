"""Derivatives of solutions, by `sympy.diff` and by `tangent`, and the curves that they use."""

import mpmath as mp
import pytest
import sympy as sp
from compiling import assert_exact, assert_honest, exactly, grid

from warrantykit.codegen import CannotCompile, kolmogorov, renewal
from warrantykit.codegen.declare import (
    KernelSpec,
    RunningIntegrals,
    integral_over,
    inverse_laplace,
    tangent,
    when,
)
from warrantykit.codegen.stages.mend_derivatives import mend_derivatives

t, a, b, w = sp.symbols("t a b w", positive=True)
s = sp.Symbol("s")
ageing = kolmogorov([[-a * t, a * t], [0, -b]], [1, 0], t, w, rewards=[[b * t, 0]])
repaired = kolmogorov([[-a, a], [b, -b]], [1, 0], t, w).probabilities[0]
stages = 1 - (1 + a * t) * sp.exp(-a * t)  # two, each at the rate a
renewals = renewal(b * stages, stages, t, w)
running = RunningIntegrals("running", t, 2 * w, w, {"f": t ** (a - 1) * sp.exp(-b * t)})
inverse = sp.InverseLaplaceTransform(1 / (s * (s + a) ** b), s, w, None)
DIRECTED = {
    "jumping": integral_over(t, 0, w, when(t < a, b * t, 1)),
    "curve": running.until("f", w),
    "inverted": inverse_laplace(1 / (s * (s + a)), s, w, a),
}
KERNELS = [
    KernelSpec(
        "of_systems",
        "",
        {
            "rate": ageing.probabilities[0].diff(a),
            "horizon": ageing.probabilities[0].subs(w, b**2).diff(b),
            "twice": ageing.probabilities[0].diff(a, w),
            "reward": ageing.rewards[0].diff(a),
            "cycle": repaired.diff(a),
        },
    ),
    KernelSpec("of_renewals", "", {x.name: renewals.diff(x) for x in (a, b, w)}),
    KernelSpec(
        "of_inversions", "", {x.name: mend_derivatives((2 * inverse).diff(x)) for x in (a, b, w)}
    ),
    KernelSpec("accumulated", "", {"f": running.until("f", w), "later": running.until("f", 2 * w)}),
    KernelSpec("directed", "", {name: tangent(x) for name, x in DIRECTED.items()}),
]
SETS = grid(a=[0.6, 2.5], b=[0.5, 1.5], w=[0.8, 2])


def slope(function, *orders):
    return exactly(lambda a, b, w: mp.diff(function, (a, b, w), orders), SETS)


def test_of_a_kolmogorov_system(run):
    def lasts(a, b, w):
        return mp.exp(-a * w**2 / 2)

    assert_exact(
        run("of_systems", **SETS),
        rate=slope(lasts, 1, 0, 0),
        horizon=slope(lambda a, b, w: lasts(a, b, b**2), 0, 1, 0),
        twice=slope(lasts, 1, 0, 1),
        reward=slope(lambda a, b, w: b * (1 - lasts(a, b, w)) / a, 1, 0, 0),
        cycle=slope(lambda a, b, w: (b + a * mp.exp(-(a + b) * w)) / (a + b), 1, 0, 0),
    )


def test_of_a_renewal_equation(run):
    def total(a, b, w):
        return b * (a * w / 2 + mp.expm1(-2 * a * w) / 4)

    found = run("of_renewals", **SETS)
    assert_exact(found, a=slope(total, 1, 0, 0), b=slope(total, 0, 1, 0), w=slope(total, 0, 0, 1))


def test_of_an_inverse_transform(run):
    def inverted(a, b, w):
        return 2 * mp.gammainc(b, 0, a * w, regularized=True) / a**b

    found = run("of_inversions", **SETS)
    assert_exact(
        found, a=slope(inverted, 1, 0, 0), b=slope(inverted, 0, 1, 0), w=slope(inverted, 0, 0, 1)
    )


def test_running_integrals(run):
    sets = grid(a=[0.1, 0.8, 1, 1.03, 6], b=[1e-3, 1, 500], w=[1e-6, 3])
    by_then, later = (
        exactly(lambda a, b, w, n=n: mp.gammainc(a, 0, b * w * n) / b**a, sets) for n in (1, 2)
    )
    assert_exact(run("accumulated", **sets), f=by_then, later=later)


def test_in_a_direction(run):
    def along(function):
        return (
            slope(function, 1, 0, 0) + 2 * slope(function, 0, 1, 0) + 3 * slope(function, 0, 0, 1)
        )

    found = run("directed", **SETS, d_a=1.0, d_b=2.0, d_w=3.0)
    stated = {
        "jumping": along(lambda a, b, w: b * min(a, w) ** 2 / 2 + max(w - a, 0)),
        "curve": along(lambda a, b, w: mp.gammainc(a, 0, b * w) / b**a),
        "inverted": along(lambda a, b, w: -mp.expm1(-a * w) / a),
    }
    assert_honest(found, **stated)
    assert all(found.values[name] == pytest.approx(x, rel=1e-7) for name, x in stated.items())


def test_what_cannot_be_differentiated_says_why():
    with pytest.raises(CannotCompile, match=r"moves the time .* take a finite difference in"):
        kolmogorov([[-when(t < a)]], [1], t, w).probabilities[0].diff(a)
    with pytest.raises(CannotCompile, match=r"moves the time .* take a finite difference in"):
        renewal(when(t < b), stages, t, w).diff(b)
    with pytest.raises(CannotCompile, match="only once"):
        renewals.diff(a, 2)
