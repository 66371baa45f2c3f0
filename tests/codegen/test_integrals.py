"""Integrals against closed forms."""

import mpmath as mp
import numpy as np
import sympy as sp
from compiling import assert_exact, assert_honest, exactly, grid

from warrantykit.codegen.declare import KernelSpec, when
from warrantykit.codegen.runtime import Status

x, y, a, b, w = sp.symbols("x y a b w", positive=True)
c, d, z = sp.symbols("c d z", real=True)


def integral(name, integrand, *limits):
    return KernelSpec(name, "", {"f": sp.Integral(integrand, *limits)})


KERNELS = [
    integral("singular", x ** (a - 1) * sp.exp(-b * x), (x, 0, w)),
    integral("singular_end", (w - x) ** (a - 1), (x, 0, w)),
    integral("kinked", sp.Max(0, 1 - x / b) + when(x > a, 2), (x, 0, w)),
    # No rule solves these conditions, so the driver is not told where they change.
    integral("hidden_kink", abs(x**4 + x**2 - a**2 - a) / (x**2 + a + 1), (x, 0, w)),
    integral("hidden_step", when(x**4 + x**2 < a**2 + a), (x, 0, w)),
    integral("peaked", a * x ** (a - 1) * sp.exp(-(x**a)), (x, 0, w)),
    integral("endless", x ** (a - 1) * sp.exp(-b * x), (x, 0, sp.oo)),
    integral("heavy_tail", (1 + x) ** -a, (x, 0, sp.oo)),
    integral("whole_line", sp.exp(-(((z - c) / b) ** 2)), (z, -sp.oo, sp.oo)),
    integral("nested", y ** (a - 1) * sp.exp(-b * x), (y, 0, x), (x, 0, w)),
    integral("wave", sp.cos(z), (z, c, d)),
    integral("pure_power", x ** (c - 1), (x, 0, w)),
    KernelSpec(
        "with_special_cases",
        "",
        {"f": sp.Integral(when(x > a, 3, 2) * sp.exp(-c * x), (x, 0, w)), "g": c * a},
        special_cases=[{c: sp.S.Zero, a: w}, {c: sp.S.Zero}],
    ),
    KernelSpec(
        "shared_pass",
        "",
        {"large": sp.Integral(x, (x, 0, w)), "tiny": sp.Integral(b * x ** (a - 1), (x, 0, w))},
    ),
]


def test_singularity_at_zero(run):
    sets = grid(a=[0.05, 0.1, 0.3, 0.5, 0.9, 1, 1.1, 2.5, 20], b=[1e-6, 1, 300], w=[1e-9, 1, 1e4])
    truth = exactly(lambda a, b, w: mp.gammainc(a, 0, b * w) / b**a, sets)
    assert_exact(run("singular", **sets), f=truth)


def test_singularity_beyond_double_precision_is_owned_up_to(run):
    sets = grid(c=[0.001, 0.01, 0.02, 0.03], w=[1, 50])
    assert_honest(run("pure_power", **sets), f=exactly(lambda c, w: w**c / c, sets))


def test_singularity_at_the_upper_limit(run):
    sets = grid(a=[0.1, 0.3, 0.5, 0.7, 0.9, 1.5], w=[1, 37])
    assert_honest(run("singular_end", **sets), f=exactly(lambda a, w: w**a / a, sets))


def test_kinks_and_steps(run):
    def area(a, b, w):
        return min(b, w) - min(b, w) ** 2 / (2 * b) + 2 * max(w - a, 0)

    sets = grid(a=[1e-9, 0.3, 1, 1 - 1e-6, 5], b=[1e-9, 0.3, 1, 5], w=[1, 1000])
    assert_exact(run("kinked", **sets), f=exactly(area, sets))


def test_kinks_and_steps_in_unknown_places(run):
    sets = grid(a=[1e-20, 1e-8, 0.25, 0.999999, *np.random.default_rng(0).random(25)], w=[1])
    assert_exact(run("hidden_step", **sets), f=exactly(lambda a, w: mp.sqrt(a), sets))
    truth = exactly(lambda a, w: w**3 / 3 - a * w + 4 * a**1.5 / 3, sets)
    assert_exact(run("hidden_kink", **sets), f=truth)


def test_peaked_density(run):
    sets = grid(a=[5, 20, 100], w=[0.5, 1, 3, 30])
    assert_exact(run("peaked", **sets), f=exactly(lambda a, w: -mp.expm1(-(w**a)), sets))


def test_infinite_ranges(run):
    sets = grid(a=[0.3, 1, 4.5], b=[1e-5, 1, 1e5])
    assert_exact(run("endless", **sets), f=exactly(lambda a, b: mp.gamma(a) / b**a, sets))
    sets = grid(a=[1.2, 2, 9])
    assert_exact(run("heavy_tail", **sets), f=exactly(lambda a: 1 / (a - 1), sets))
    sets = grid(b=[0.5, 1, 100], c=[-7, 0, 2])
    assert_exact(run("whole_line", **sets), f=exactly(lambda b, c: b * mp.sqrt(mp.pi), sets))


def test_nested(run):
    sets = grid(a=[0.4, 3], b=[0.1, 9], w=[2])
    truth = exactly(lambda a, b, w: mp.gammainc(a + 1, 0, b * w) / (a * b ** (a + 1)), sets)
    assert_exact(run("nested", **sets), f=truth)


def test_reversed_empty_and_oscillating_ranges(run):
    sets = grid(c=[-3, 1, 200], d=[-3, 1, 200])
    assert_exact(run("wave", **sets), f=exactly(lambda c, d: mp.sin(d) - mp.sin(c), sets))


def test_each_integral_of_a_pass_has_its_own_accuracy(run):
    assert_exact(run("shared_pass", a=0.25, b=1e-100, w=16), large=128, tiny=8e-100)


def test_special_cases_alone_and_beside_other_sets(run):
    def area(c, a):
        def fading(end):
            return -mp.expm1(-c * end) / c if c else end

        return 3 * fading(2) - fading(a)

    kinds = grid(c=[0, 0.5], a=[2, 0.5])
    for spread in (np.repeat, np.tile):
        sets = {name: spread(column, 8) for name, column in kinds.items()}
        result = run("with_special_cases", w=2, **sets)
        assert_exact(result, f=exactly(area, sets), g=sets["c"] * sets["a"])


def test_divergence_is_reported(run):
    assert Status.OK not in run("pure_power", c=[0, -0.01, -1, -5], w=1).status
    assert Status.OK not in run("heavy_tail", a=[1, 0.5]).status
    assert Status.OK not in run("singular_end", a=[0, -1], w=1).status


def test_bad_input_spoils_only_its_own_set(run):
    result = run(
        "singular", a=[np.nan, 1, 1, 1, 1], b=[1, np.nan, 1, 1, 0], w=[1, 1, np.nan, np.inf, 2]
    )
    assert result.status.tolist() == 4 * [Status.NOT_FINITE] + [Status.OK]
