"""Renewal equations and chains of convolutions against series and closed forms."""

from functools import cache

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import assert_exact, assert_honest, exactly, grid

from warrantykit.codegen.declare import (
    ConvolutionChain,
    KernelSpec,
    RenewalEquation,
    Size,
    indices,
    log_gamma_tail,
    tabulate,
)
from warrantykit.codegen.runtime import Status

t, x, a, b, w, number = sp.symbols("t x a b w number", positive=True)
i, most = indices("i"), Size("most")


def renewals(name, survival):
    solved = RenewalEquation("renewal", t, w, survival, {"count": 1 - survival})
    return KernelSpec(name, "", {"f": solved.solution("count", w)})


def sums(name, gap):
    chain = ConvolutionChain("sums", t, w, number, gap, most, 1e-30)
    chance = sp.Piecewise((chain.chance(i + 1, w), i < chain.length), (0, True))
    return KernelSpec(name, "", {"f": tabulate("f", [(i, most)], chance), "length": chain.length})


# With exponential lives of rate a, g = h + a * (the integral of h).
forced = RenewalEquation(
    "forced", t, w, sp.exp(-a * t), {"one": 1, "inner": sp.Integral(sp.exp(-b * x), (x, 0, t))}
)
KERNELS = [
    renewals("gamma_renewals", sp.exp(log_gamma_tail(a, t))),
    renewals("weibull_renewals", sp.exp(-(t**a))),
    renewals("uniform_renewals", sp.Max(0, sp.Min(1, (b - t) / (b - a)))),
    KernelSpec(
        "forced",
        "",
        {
            "area": sp.Integral(forced.solution("one", x), (x, 0, w)),
            "inner": forced.solution("inner", w / 2),
        },
    ),
    sums("gamma_sums", 1 - sp.exp(log_gamma_tail(a, t))),
    sums("scaled_sums", 1 - sp.exp(-t / b ** (number - 1))),
    sums("uniform_sums", sp.Min(t, 1)),
]


def gamma_chance(shape, time):
    return mp.gammainc(shape, 0, time, regularized=True)


def uniform_chance(count, time):
    """The Irwin-Hall distribution."""
    terms = range(min(count, int(mp.floor(time))) + 1)
    total = mp.fsum((-1) ** k * mp.binomial(count, k) * (time - k) ** count for k in terms)
    return total / mp.factorial(count)


@cache
def gamma_renewals(a, w):
    return mp.fsum(gamma_chance(k * a, w) for k in range(1, int((w + 12 * w**0.5 + 40) / a) + 2))


@pytest.mark.parametrize("shape", [0.3, 0.7, 1, 2.5, 20])
def test_gamma_renewals(run, shape):
    sets = grid(a=[shape], w=shape * np.array([0.01, 1, 12.3]))
    assert_exact(run("gamma_renewals", **sets), f=exactly(gamma_renewals, sets))


@pytest.mark.parametrize(
    ("shape", "horizon"), [(0.5, 1e4), (1, 1e6), (3, 1000), (10, 333), (20, 500)]
)
def test_long_horizons_reach_the_asymptote(run, shape, horizon):
    mean, square = (mp.gamma(1 + mp.mpf(k) / shape) for k in (1, 2))
    truth = horizon / mean + square / (2 * mean**2) - 1
    assert_exact(run("weibull_renewals", a=shape, w=horizon), f=truth)


@pytest.mark.parametrize(("low", "high"), [(0, 1), (0.7, 1.3)])
def test_uniform_renewals(run, low, high):
    def count(a, b, w):
        return mp.fsum(uniform_chance(k, (w - k * a) / (b - a)) for k in range(1, 60))

    sets = grid(a=[low], b=[high], w=[0.5, 1, 4.4])
    assert_exact(run("uniform_renewals", **sets), f=exactly(count, sets))


def test_forcing_with_an_integral_and_solution_inside_one(run):
    def truth(a, b, w):
        h = -mp.expm1(-b * w / 2) / b
        return w + a * w**2 / 2, h + a * (w / 2 - h) / b

    sets = grid(a=[0.1, 4], b=[2], w=[3])
    area, inner = exactly(truth, sets)
    assert_exact(run("forced", **sets), area=area, inner=inner)


@pytest.mark.parametrize("shape", [0.3, 1, 2.5, 20])
def test_sums_of_gamma_gaps(run, shape):
    sets = grid(a=[shape], w=[4 * shape])
    truth = exactly(lambda a, w: [gamma_chance(k * a, w) for k in range(1, 6)], sets)
    assert_exact(run("gamma_sums", most=5, **sets), f=truth, length=5)


def test_chance_of_many_gaps_keeps_its_digits(run):
    truth = [gamma_chance(k, 0.5) for k in range(1, 17)]
    assert_exact(run("gamma_sums", most=16, a=1, w=0.5), f=truth)


def test_far_tail_of_peaked_gaps_is_owned_up_to(run):
    truth = [gamma_chance(20 * k, 25) for k in range(1, 5)]
    assert_honest(run("gamma_sums", most=4, a=20, w=25), f=truth)


def test_chain_ends_where_the_chance_is_negligible(run):
    length = next(k for k in range(1, 40) if gamma_chance(k, 0.01) < 1e-30 * gamma_chance(1, 0.01))
    assert run("gamma_sums", most=40, a=1, w=0.01).values["length"] == length


def test_gaps_that_scale(run):
    def chance(count, ratio, time):
        rates = [ratio**-k for k in range(count)]
        shares = [mp.fprod(q / (q - p) for q in rates if q != p) for p in rates]
        return 1 - mp.fdot(shares, [mp.exp(-p * time) for p in rates])

    sets = grid(b=[0.5, 1.3], w=[3])
    truth = exactly(lambda b, w: [chance(k, b, w) for k in range(1, 9)], sets)
    assert_exact(run("scaled_sums", most=8, **sets), f=truth)


def test_sums_of_uniform_gaps(run):
    truth = [uniform_chance(k, mp.mpf(2.3)) for k in range(1, 6)]
    assert_exact(run("uniform_sums", most=5, w=2.3), f=truth)


@pytest.mark.parametrize("name", ["gamma_renewals", "gamma_sums"])
def test_empty_horizon_and_bad_input(run, name):
    sizes = {"most": 2} if name == "gamma_sums" else {}
    result = run(name, **sizes, a=[np.nan, 2, 2, 2], w=[1, np.nan, np.inf, 0])
    assert result.status.tolist() == 3 * [Status.NOT_FINITE] + [Status.OK]
    assert np.all(result.values["f"][..., -1] == 0)
