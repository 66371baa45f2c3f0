"""Kolmogorov systems, with constant and with ageing rates, against closed forms."""

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import TARGETS, assert_exact, assert_honest, exactly, grid

from warrantykit.codegen.declare import (
    Array,
    Flow,
    KernelSpec,
    KolmogorovSystem,
    Size,
    Weight,
    indices,
    tabulate,
    when,
)
from warrantykit.codegen.runtime import Status

t, a, b, w = sp.symbols("t a b w", positive=True)
r = sp.Symbol("r", real=True)
i, j = indices("i j")
n = Size("n")
rates = Array("rates", n, n)
start = tabulate("start", [(i, n)], when(sp.Eq(i, 0)))


def system(name, flows, **rewards):
    solved = KolmogorovSystem("system", t, w, start, flows, rewards)
    outputs = {"survival": sp.Sum(solved.probability(j), (j, 0, n - 1))}
    return KernelSpec(name, "", outputs | {key: solved.reward(key) for key in rewards})


def lemon(name, rate, factor):
    """Failures are counted, and the n-th ends the unit."""
    flows = [
        Flow("step", over=[(i, n - 1)], source=i, target=i + 1, rate=rate, time_factor=factor),
        Flow(
            "end",
            source=n - 1,
            target=None,
            rate=rate,
            time_factor=factor,
            earns={"ended": 1, "refund": 1},
        ),
    ]
    return system(name, flows, ended=Weight(), refund=Weight(1 - t / w, r))


counter = KolmogorovSystem(
    "counter", t, w, start, [Flow("step", over=[(i, n - 1)], source=i, target=i + 1, rate=a)], {}
)
KERNELS = [
    KernelSpec("last_state", "", {"f": counter.probability(n - 1)}),
    lemon("constant", a, 1),
    lemon("switched", when(t < b, a, 3 * a), 1),
    lemon("ageing", 1, a / b * (t / b) ** (a - 1)),
    lemon("uniform_life", 1, sp.Piecewise((0, t <= a), (1 / (b - t), t < b), (sp.oo, True))),
    system(
        "any_chain",
        [
            Flow("move", over=[(i, n), (j, n)], source=i, target=j, rate=rates[i, j]),
            Flow("stay", source=n - 1, target=n - 1, rate=1, earns={"time": 1}),
        ],
        time=Weight(decay=r),
    ),
    system(
        "ageing_chain",
        [
            Flow(
                "move",
                over=[(i, n), (j, n)],
                source=i,
                target=j,
                rate=rates[i, j],
                time_factor=a * t ** (a - 1),
                earns={"arrivals": when(sp.Eq(j, n - 1), b)},
            )
        ],
        arrivals=Weight(),
    ),
    system(
        "two_clocks",
        [
            Flow("wear", source=0, target=1, rate=1, time_factor=a * t ** (a - 1)),
            Flow("fail", source=1, target=None, rate=b, earns={"failures": 1}),
        ],
        failures=Weight(),
    ),
    # State 1 gathers the mean count, and state 2 the mean of N (N - 1) / 2.
    system(
        "moments", [Flow("step", over=[(i, n - 1)], source=i, target=i + 1, rate=a, copies=True)]
    ),
]


def poisson_split(count, mean):
    """The chances of fewer than `count` failures, and of at least so many."""
    return mp.gammainc(count, mean, regularized=True), mp.gammainc(count, 0, mean, regularized=True)


@pytest.mark.parametrize("count", [1, 3, 40, 200])
def test_equal_constant_rates(run, count):
    def refund(a, w, r):
        first, second = (poisson_split(count + k, (a + r) * w)[1] for k in (0, 1))
        return (a / (a + r)) ** count * (first - count * second / ((a + r) * w))

    sets = grid(a=[0.02, 1, 14, 150], w=[1e-3, 2], r=[0, 0.3, -0.01])
    survival, ended = exactly(lambda a, w, r: poisson_split(count, a * w), sets)
    result = run("constant", n=count, **sets)
    assert_exact(result, survival=survival, ended=ended, refund=exactly(refund, sets))


@pytest.mark.parametrize("count", [1, 6, 30])
def test_chance_of_a_single_state(run, count):
    sets = grid(a=[0.01, 1, 40], w=[1])
    truth = exactly(lambda a, w: poisson_split(count, a * w)[1], sets)
    assert_honest(run("last_state", n=count + 1, **sets), f=truth)


def test_rate_that_changes_at_a_time(run):
    sets = grid(a=[0.1, 5], b=[1e-9, 0.7, 2, 9], w=[2])
    survival, ended = exactly(lambda a, b, w: poisson_split(3, a * (w + 2 * max(w - b, 0))), sets)
    assert_exact(run("switched", n=3, r=0, **sets), survival=survival, ended=ended)


@pytest.mark.parametrize("count", [1, 4])
@pytest.mark.parametrize("shape", [0.1, 0.3, 1, 2.5, 20])
def test_ageing_rates(run, shape, count):
    def truth(a, b, w):
        used = (w / b) ** a
        survival, ended = poisson_split(count, used)
        mean_age = b * mp.gammainc(count + 1 / a, 0, used) / mp.gamma(count)
        return survival, ended, ended - mean_age / w

    # With one failure allowed, a cumulative hazard of 27.6 leaves a survival of 1e-12.
    sets = grid(a=[shape], b=[3], w=3 * np.array([1e-4, 1, 27.6]) ** (1 / shape))
    survival, ended, refund = exactly(truth, sets)
    assert_exact(run("ageing", n=count, r=0, **sets), survival=survival, ended=ended, refund=refund)


def test_survival_that_underflows(run):
    assert_exact(run("ageing", n=2, a=8, b=1, w=10, r=0), survival=0, ended=1)
    assert_exact(run("constant", n=2, a=1000, w=10, r=0), survival=0, ended=1)


def test_hazard_with_a_pole(run):
    result = run("uniform_life", n=1, a=1, b=3, w=[0.5, 2, 3, 4], r=0)
    assert_exact(
        result, survival=[1, 0.5, 0, 0], ended=[0, 0.5, 1, 1], refund=[0, 1 / 8, 1 / 3, 0.5]
    )


@pytest.mark.parametrize("fast", [1, 3000])
def test_stiff_chain_with_a_discount(run, fast):
    flows = [[0, fast, 1e-6], [fast, 0, 0], [0.5, 0, 0]]
    extended = mp.zeros(4)
    extended[:3, :3], extended[2, 3] = mp.matrix(flows), 1
    for k in range(3):
        extended[k, k] = -mp.fsum(flows[k]) - 0.125
    result = run("any_chain", n=3, rates=np.ravel(flows), r=0.125, w=4)
    assert_exact(result, survival=1, time=mp.expm(4 * extended)[0, 3])


def test_flows_that_copy(run):
    sets = grid(a=[1e-3, 2, 1e4], w=[0.5, 30])
    truth = exactly(lambda a, w: 1 + a * w + (a * w) ** 2 / 2, sets)
    assert_exact(run("moments", n=3, **sets), survival=truth)


@pytest.mark.parametrize("name", ["constant", "ageing"])
def test_bad_input_is_not_finite(run, name):
    given = {"a": [np.nan, np.inf, 1, 1, 1], "w": [2, 2, np.nan, np.inf, 2]}
    result = run(name, n=2, r=0, **given, **({"b": 1} if name == "ageing" else {}))
    assert result.status.tolist() == 4 * [Status.NOT_FINITE] + [Status.OK]


def test_too_many_jumps_are_refused(run):
    assert run("constant", n=2, a=1e15, w=1, r=0).status == Status.NOT_FINITE


slow_as_twin = pytest.mark.parametrize(
    "target", [pytest.param(x, marks=[pytest.mark.slow] if x == "numpy" else []) for x in TARGETS]
)


@slow_as_twin
def test_a_batch_whose_flows_and_payments_come_and_go(run):
    """The structure is kept from one vector of sets to the next, and some of these have a cycle."""

    def arrivals(a, b, up, down):
        clock, both = 2**a, up + down
        at_start = down * clock / both - up * mp.expm1(-both * clock) / both**2
        return b * up * at_start

    kinds = grid(down=[0, 0.7, 0], b=[2, 0, 3], up=[1.5, 0.2])
    sets = {name: np.repeat(column, 8) for name, column in kinds.items()}
    sets["a"] = np.resize([0.4, 1, 1.7, 3], len(sets["b"]))
    flows = [0, sets["up"], sets["down"], 0]
    result = run("ageing_chain", n=2, rates=flows, a=sets["a"], b=sets["b"], w=2)
    assert_exact(result, survival=1, arrivals=exactly(arrivals, sets))


@slow_as_twin
def test_states_that_are_left_at_different_rates(run):
    def failures(a, b):
        def worn_at(u):
            return mp.exp(-u) * -mp.expm1(-b * (2 - u ** (1 / a)))

        return mp.quad(worn_at, [0, *mp.linspace(2**a / 100, 2**a * 0.999, 6), 2**a])

    sets = grid(a=[0.3, 1, 4], b=[1e-6, 1, 40, 900])
    with mp.workdps(25):
        truth = exactly(failures, sets)
    assert_exact(run("two_clocks", n=2, w=2, **sets), failures=truth)
