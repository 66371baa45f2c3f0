"""`kolmogorov` and `renewal` as a user writes them, against closed forms."""

import math
import pickle

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import assert_exact, assert_honest, exactly, grid

import warrantykit as wk
from warrantykit.codegen import CannotCompile, compile_kernel, kolmogorov, renewal
from warrantykit.codegen.declare import KernelSpec, indices, when
from warrantykit.codegen.runtime import Status

t, x, a, b, w = sp.symbols("t x a b w", positive=True)
k = indices("k")


def lasts(rate, horizon=w):
    return kolmogorov([[-rate]], [1], t, horizon).probabilities[0]


def poisson_renewals(forcing, horizon=w):
    """With gaps of mean 1, this is the forcing plus its integral."""
    return renewal(forcing, 1 - sp.exp(-t), t, horizon)


# Each is 1 on an interval, which is given for a = 2.
SWITCHES = {
    "step": (sp.Heaviside(t - a), 2, mp.inf),
    "square": (sp.Piecewise((0, t**2 < a), (1, True)), mp.sqrt(2), mp.inf),
    "logarithm": (sp.Piecewise((0, sp.log(t) < 0), (1, True)), 1, mp.inf),
    "cube": (when((t - 1) ** 3 > a / 16), 1.5, mp.inf),
    "decay": (when(sp.exp(-a * t) > 0.25), 0, mp.log(2)),
    "ratio": (when(t / (a + t) < 0.5), 0, 2),
    "parabola": (when(t**2 + a < 3 * t), 1, 2),
    "window": (when((t - a) ** 2 < 2.0**-20), 2 - 2.0**-10, 2 + 2.0**-10),
}
switches = [switch for switch, _, _ in SWITCHES.values()]
earning = kolmogorov([[-1]], [1], t, w, rewards=sp.Matrix(switches))
power = sp.Integral(x ** (b - 1), (x, 0, 1))  # 1 / b, and divergent at b = 0
KERNELS = [
    KernelSpec(
        "switched_rates",
        "",
        {"f": lasts(sum(2**n * switch for n, switch in enumerate(switches)) / 64)}
        | {f"earned_{name}": reward for name, reward in zip(SWITCHES, earning.rewards, strict=True)}
        | {f"area_{name}": sp.Integral(h, (t, 0, w)) for name, (h, _, _) in SWITCHES.items()},
    ),
    KernelSpec("jumping", "", {"f": poisson_renewals(when((t**2 > a) & (t < b)))}),
    KernelSpec("stairs", "", {"f": poisson_renewals(sp.floor(t))}),
    KernelSpec("kinked_forcing", "", {"f": poisson_renewals(when(t**2 > a, t**2 - a))}),
    KernelSpec(
        "nested_drivers",
        "",
        {
            "rate": lasts(power / 1000),
            "pace": lasts(sp.Integral(x, (x, 0, t)) / 1000),
            "others": kolmogorov([[-1]], [power], t, power / 1000).probabilities[0],
        },
    ),
    KernelSpec(
        "substituted",
        "",
        {
            "doubled": pickle.loads(pickle.dumps(lasts(a))).subs(a, 2 * a),
            "by_time": lasts(a * t).subs(a, t),
            "renewed": poisson_renewals(a).subs({a: 3, w: sp.Heaviside(w - 1) + 1}),
            "horizon": lasts(a, sp.Heaviside(w - 1) + 1),
            "averaged": sp.Integral(lasts(when(t < x)), (x, 0, 1)),
        },
    ),
]


def test_conditions_that_are_not_linear(run):
    sets = grid(w=[1.2, 3])

    def spans(w):
        return {name: (min(low, w), min(high, w)) for name, (_, low, high) in SWITCHES.items()}

    def truth(w):
        areas = [high - low for low, high in spans(w).values()]
        earned = [mp.exp(-low) - mp.exp(-high) for low, high in spans(w).values()]
        return mp.exp(-mp.fsum(2**n * area for n, area in enumerate(areas)) / 64), *earned, *areas

    names = ["f", *(f"{kind}_{name}" for kind in ("earned", "area") for name in SWITCHES)]
    expected = dict(zip(names, exactly(truth, sets), strict=True))
    assert_exact(run("switched_rates", a=2, **sets), **expected)


def test_a_jump_in_a_renewal_equation_is_owned_up_to(run):
    result = run("jumping", a=1, b=[9, 1.001], w=3)
    assert_honest(result, f=[3, 0.001])
    assert Status.OK not in result.status
    assert_honest(run("stairs", w=1.5), f=1.5)
    assert_exact(run("kinked_forcing", a=1, w=2), f=3 + mp.mpf(4) / 3)


def test_errors_of_integrals_inside_a_system_are_carried(run):
    rate, pace, others = np.exp(-0.0015), np.exp(-0.0045), np.exp(-0.0005) / 2
    assert_exact(run("nested_drivers", b=2, w=3), rate=rate, pace=pace, others=others)
    divergent = run("nested_drivers", b=0, w=1)
    assert divergent.status != Status.OK
    assert not divergent.errors["rate"] < 1e-3 * divergent.values["rate"]


def test_results_can_be_substituted_and_pickled(run):
    assert pickle.loads(pickle.dumps(lasts(a))).free_symbols == {a, w}
    expected = {"doubled": mp.exp(-6), "by_time": mp.exp(-22.5), "renewed": 9}
    expected |= {"horizon": mp.exp(-2), "averaged": -mp.expm1(-1)}
    assert_exact(run("substituted", a=1, w=3, t=5), **expected)


def test_a_negative_horizon_is_not_finite(run):
    assert np.isnan(run("substituted", a=1, w=-1, t=1).values["doubled"])
    assert np.isnan(run("switched_rates", a=2, w=-1).values["f"])
    assert np.isnan(run("stairs", w=-1).values["f"])


@pytest.mark.parametrize(
    ("write", "words"),
    [
        (lambda: lasts(when(sp.sin(t) > 0)), "cannot find when sin"),
        (lambda: lasts(sp.Sum(when(t > k), (k, 1, 3))), "cannot find when"),
        (lambda: sp.Integral(lasts(a, x), (x, 0, sp.oo)), "limits must be finite"),
        (lambda: poisson_renewals(1, lasts(a)), "horizon of a renewal"),
        (lambda: kolmogorov([[-a]], [1], t, w, rewards=[a]), "a row of its own"),
        (lambda: kolmogorov([[-a]], [t], t, w), "start cannot depend"),
        (lambda: kolmogorov([[-a]], [["1"]], t, w), "not a scalar"),
        (lambda: kolmogorov([[-a]], [1], 2, w), "time must be"),
        (lambda: renewal(1, t, "t", w), "time must be"),
    ],
)
def test_what_is_refused_says_why(write, words):
    with pytest.raises(CannotCompile, match=words):
        compile_kernel([a, w], write())


@pytest.mark.parametrize("where", ["rate", "start", "horizon"])
def test_an_integral_finds_a_narrow_window_inside_an_equation(where):
    window = sp.Piecewise((2, (x > 0.31) & (x < 0.3101)), (1, True))
    rate, start, horizon = (window if where == y else 1 for y in ("rate", "start", "horizon"))
    result = kolmogorov([[-rate]], [start], t, horizon).probabilities[0]
    usual, within = math.exp(-1), 2 * math.exp(-1) if where == "start" else math.exp(-2)
    model = wk.Model({"expected_cost": a * sp.Integral(result, (x, 0, 1))}, {a: 1})
    assert model().expected_cost == pytest.approx(usual + 1e-4 * (within - usual), rel=1e-8)
