"""Laplace inversion and resolvents against closed forms."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import assert_exact, assert_honest, exactly, grid

from warrantykit.codegen import CannotCompile, compile_kernel
from warrantykit.codegen.declare import Array, KernelSpec, Resolvent, Size, indices, inverse_laplace
from warrantykit.codegen.runtime import Status

s = sp.Symbol("s")
t, a, b, radius = sp.symbols("t a b radius", positive=True)
i, n = indices("i"), Size("n")
start, matrix, earns = Array("start", n), Array("matrix", n, n), Array("earns", n)

gamma_life = sp.exp(-a * sp.log(1 + s * b))
earned = sp.Sum(Resolvent("x", start, matrix, s)[i] * earns[i], (i, 0, n - 1)) / s


def inverse(transform, plane=None):
    return sp.InverseLaplaceTransform(transform, s, t, plane)


GROWING = {
    "pole": (inverse(1 / (s - a) + 1 / s), lambda a, t: mp.exp(a * t) + 1),
    "square": (inverse(s / (s**2 - a**2)), lambda a, t: mp.cosh(a * t)),
    "cube": (
        inverse(3 * s**2 / (s**3 - a**3)),
        lambda a, t: mp.exp(a * t) + 2 * mp.exp(-a * t / 2) * mp.cos(mp.sqrt(0.75) * a * t),
    ),
    "summed": (
        inverse(sp.Sum(1 / (s - i * a), (i, 0, 1))),
        lambda a, t: mp.exp(a * t) + 1,
    ),
    # The poles of this denominator are not sought, so it needs its plane.
    "plane": (
        inverse(1 / (sp.sqrt(s) * (sp.sqrt(s) - sp.sqrt(a))), a),
        lambda a, t: mp.exp(a * t) * mp.erfc(-mp.sqrt(a * t)),
    ),
}
KERNELS = [
    KernelSpec("growing", "", {name: inverted for name, (inverted, _) in GROWING.items()}),
    KernelSpec("decay", "", {"f": sp.InverseLaplaceTransform(1 / (s + a), s, t, None)}),
    KernelSpec("branch_cut", "", {"f": sp.InverseLaplaceTransform(s**-a, s, t, None)}),
    KernelSpec("gamma_chance", "", {"f": inverse_laplace(gamma_life / s, s, t, 1 / b)}),
    KernelSpec(
        "gamma_count", "", {"f": inverse_laplace(gamma_life / (1 - gamma_life) / s, s, t, 1 / b)}
    ),
    KernelSpec("resolved", "", {"f": inverse_laplace(earned, s, t, radius)}),
]


def test_exponential_decay(run):
    sets = grid(a=[1e-9, 0.1, 1], t=[0, 1e-9, 1])
    assert_exact(run("decay", **sets), f=exactly(lambda a, t: mp.exp(-a * t), sets))


def test_value_lost_in_rounding_is_owned_up_to(run):
    sets = grid(a=[1], t=[3, 10, 30, 100, 1e4])
    assert_honest(run("decay", **sets), f=exactly(lambda a, t: mp.exp(-a * t), sets))


def test_poles_to_the_right_of_the_usual_contour(run):
    sets = grid(a=[0.01, 1, 5], t=[0.5, 14, 100])
    truth = {name: exactly(function, sets) for name, (_, function) in GROWING.items()}
    assert_exact(run("growing", **sets), **truth)
    assert run("growing", a=1e5, t=1).status == Status.NOT_FINITE


def test_branch_cut(run):
    sets = grid(a=[0.5, 1, 1.5, 2.5], t=[1e-6, 1, 1e6])
    truth = exactly(lambda a, t: t ** (a - 1) / mp.gamma(a), sets)
    assert_exact(run("branch_cut", **sets), f=truth)


@pytest.mark.parametrize("shape", [0.3, 1, 2, 20, 200])
def test_gamma_lives(run, shape):
    def chance(a, b, t):
        return mp.gammainc(a, 0, t / b, regularized=True)

    def count(a, b, t):
        # Beyond these terms, the chances are 0 or 1 to every digit.
        spread = 12 * mp.sqrt(t / b) + 40
        certain = max(0, int((t / b - spread) / a))
        uncertain = range(certain + 1, int((t / b + spread) / a) + 2)
        return certain + mp.fsum(chance(k * a, b, t) for k in uncertain)

    for times, judge in (
        ([1, 1.5, 2.1, 5.3, 10.5, 30.2], assert_exact),
        ([0.01, 0.5], assert_honest),
    ):
        sets = grid(a=[shape], b=[1 / shape], t=times)
        judge(run("gamma_chance", **sets), f=exactly(chance, sets))
        judge(run("gamma_count", **sets), f=exactly(count, sets))


def check_chain(run, generator, times):
    """The time spent in the last state, starting from the first."""
    size = len(generator)
    extended = np.zeros((size + 1, size + 1))
    extended[:size, :size], extended[size - 1, size] = generator, 1
    truth = [mp.expm(mp.matrix(extended.tolist()) * time)[0, size] for time in times]
    first, *_, last = np.eye(size)
    arguments = {"n": size, "start": first, "earns": last, "matrix": np.ravel(generator)}
    assert_exact(run("resolved", t=times, radius=-np.min(generator), **arguments), f=truth)


def test_resolvent_with_equal_rates(run):
    check_chain(run, 2 * (np.eye(4, k=1) - np.eye(4)), [1, 4, 100])


def test_resolvent_of_a_cycle(run):
    check_chain(run, 8 * (np.roll(np.eye(8), 1, axis=1) - np.eye(8)), [1, 3.3, 20])


@pytest.mark.parametrize("fast", [2.0**10, 2.0**20, 2.0**26])
def test_stiff_resolvent(run, fast):
    generator = [[-fast - 0.125, fast, 0.125], [fast, -fast, 0], [0, 0.5, -0.75]]
    check_chain(run, generator, [0.5, 10])


def test_bad_input_is_not_finite(run):
    result = run("gamma_chance", a=[np.nan, 2, 2, 2], b=[1, np.nan, 1, 1], t=[1, 1, np.nan, 1])
    assert result.status.tolist() == 3 * [Status.NOT_FINITE] + [Status.OK]


def test_a_time_that_is_no_symbol_is_refused():
    s, t = sp.symbols("s t", positive=True)
    with pytest.raises(CannotCompile, match="must be a symbol"):
        compile_kernel([t], sp.InverseLaplaceTransform(1 / (s + 1), s, 2 * t, None))
