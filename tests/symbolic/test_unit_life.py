"""The Kolmogorov flows conserve probability, and their layers carry the moments of the counts."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import arbitrary, entry, reduced, resolvent, unit

from warrantykit.models_symbolic.terms import lemon_period, length
from warrantykit.models_symbolic.unit_life import system, t

a, b, q, r, back, good, alpha, refunded = sp.symbols(
    "a b q r back good alpha refunded", positive=True
)
s, defective, induced = sp.symbols("s defective induced", positive=True)
H, G = arbitrary("H"), arbitrary("G")

# The order of the times: the lemon period ends, alpha is left, and the warranty ends.
STAGES = {
    "in the lemon period": [lemon_period - t, length - t - alpha, length - t],
    "while replacing": [t - lemon_period, length - t - alpha, length - t],
    "late in the warranty": [t - lemon_period, t + alpha - length, length - t],
    "in the extension": [t - lemon_period, t + alpha - length, t - length],
}


def everything(stage, **terms):
    """Two states and two modes. Only some units have the second, which can induce the first.

    One repair of the first mode is allowed. Tallies 0 and 1 are new units without and with the
    second mode, and 2 and 3 the same after that repair.
    """
    return unit(
        visits=[[[1, 0]], [[0, 1], [1, 1]]],
        states=2,
        wear={(0, 1): a, (1, 0): b},
        routes=[{-1: 1}, {0: back, 1: 1 - back}],
        rate=[[entry("rate", m, i) for i in range(2)] for m in range(2)],
        lifetimes=[H, G],
        start=[good, 1 - good],
        induces=[[1, 0], [induced, 1]],
        fraction=[1, defective],
        kinds=2,
        has_mode=[[1, 0], [1, 1]],
        kind_of=[0, 1, 0, 1],
        next_tally=[[2, 0, 2], [3, 1, 3], [-1, 2, -1], [-1, 3, -1]],
        visit_numbers=2,
        visit_number=[0, 0, 1, 1],
        overruns=[q, r],
        in_time=[1 - q, 1 - r],
        switch_count=1,
        switches=[[[sp.oo], [alpha]]] * 3,
        refund_chance=refunded,
        lemon_period=lemon_period,
        positive=STAGES[stage],
        **terms,
    )


@pytest.mark.parametrize("carries_on", [0, 1])
@pytest.mark.parametrize("stage", STAGES)
def test_what_leaves_the_system_is_replaced_or_refunded(stage, carries_on):
    life = everything(stage, carries_on=carries_on).explicit(system(ageing=True))
    leaves = -life.generator * sp.ones(8, 1)
    counted = life.earnings["refunds"] + (1 - carries_on) * life.earnings["replacements"]
    assert reduced(sum(life.start) - 1) == 0
    assert reduced(leaves - counted).is_zero_matrix
    replaces = any(reduced(life.earnings["replacements"]))
    assert replaces == (stage in ("in the lemon period", "while replacing"))


@pytest.mark.parametrize("stage", STAGES)
def test_each_replacement_comes_back_as_one_new_unit(stage):
    leaves, carries_on = (
        everything(stage, carries_on=n).explicit(system(ageing=True)) for n in (0, 1)
    )
    comes_back = leaves.earnings["replacements"] * leaves.start
    assert reduced(carries_on.generator - leaves.generator - comes_back).is_zero_matrix


def test_a_warranty_that_refunds_every_failure_repairs_and_replaces_nothing():
    model = everything("late in the warranty", refunds_all=1)
    life = model.explicit(system(ageing=True))
    assert reduced(life.generator * sp.ones(8, 1) + life.earnings["refunds"]).is_zero_matrix
    assert reduced(life.earnings["repairs"]).is_zero_matrix
    assert reduced(life.earnings["replacements"]).is_zero_matrix


def test_a_moment_layer_moves_as_one_unit_does_and_takes_no_probability():
    stage = "in the lemon period"
    layered = everything(stage, carries_on=1, stepped=[0]).explicit(system(ageing=True)).generator
    plain = {n: everything(stage, carries_on=n).explicit(system(ageing=True)) for n in (0, 1)}
    assert reduced(layered[:8, :8] - plain[1].generator).is_zero_matrix
    assert reduced(layered[8:, 8:] - plain[0].generator).is_zero_matrix  # a new unit counts from 0
    assert layered[8:, :8].is_zero_matrix


@pytest.mark.parametrize(
    ("facts", "reward", "first", "step"),
    [
        ([length - t], "repair_cost", "repair_cost", "repair_cost_step"),
        ([t - length], "extension_cost", "extension_repair_cost", "extension_cost_step"),
    ],
    ids=["warranty", "extension"],
)
def test_the_moment_layer_gives_the_factorial_moment_of_a_poisson_count(facts, reward, first, step):
    life = unit(stepped=[0], lifetimes=[H], positive=facts).explicit(system(ageing=True))
    row = sp.Matrix([[1, H(t)]])
    assert row.subs(t, 0) == life.start
    assert reduced(row.diff(t) - row * life.generator).is_zero_matrix

    n, mean = sp.Symbol("n", integer=True, nonnegative=True), sp.Symbol("mean", positive=True)
    term = (n + 2) * (n + 1) / 2 * exp(-mean) * mean ** (n + 2) / sp.factorial(n + 2)
    pairs = sp.summation(sp.combsimp(term), (n, 0, sp.oo))  # E[N (N - 1) / 2], from N = 2
    total = (entry(first, 0, 0) * mean + entry(step, 0) * pairs).subs(mean, H(t))
    assert reduced((row * life.earnings[reward])[0] - total.diff(t)) == 0


def test_induced_failures_count_in_the_moment_layer():
    model = unit(
        visits=[[[1, 0]], [[0, 1], [1, 1]]],
        rate=[[a], [b]],
        induces=[[1, 0], [induced, 1]],
        stepped=[0],
        positive=[length - t],
    )
    life = model.explicit(system(ageing=False))
    (cost,) = resolvent(life.start, life.generator, s) * life.earnings["repair_cost"] / s
    pairs = sp.laplace_transform(((a + induced * b) * t) ** 2 / 2, t, s, noconds=True)
    assert reduced(cost.diff(entry("repair_cost_step", 0)) - pairs) == 0
