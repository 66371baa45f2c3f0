"""The components of Alifin et al. 2024: their theorems, and our two models of them."""

from itertools import product

import pytest
import sympy as sp
from sympy import exp
from unrolling import arbitrary, counted, reduced, unit

from warrantykit.models_symbolic.components import LARGEST_MEAN, rates_at
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import system, t

p2, rate1, rate2 = sp.symbols("p2 rate1 rate2", positive=True)
L1, L2 = arbitrary("L1"), arbitrary("L2")
RATES = rates_at(t)

THEOREMS = {
    "theorem 1": (L1, L2),
    "theorem 2": (L1, sp.Lambda(t, rate2 * t)),
    "theorem 3": (sp.Lambda(t, rate1 * t), L2),
}


def interacting(lifetimes=(L1, L2)):
    """The second mode can induce the first, and only the first has a limit."""
    critical, other = lifetimes
    return unit(
        visits=[[[1, 0]], [[0, 1], [1, 1]]],
        induces=[[1, 0], [p2, 1]],
        lifetimes=lifetimes,
        **counted([0, 1, 3], limit_of=[0, 1, 0], limits=1),
        positive=[length - t, LARGEST_MEAN - critical(t) - p2 * other(t)],
    )


def independent():
    return unit(
        visits=[[[1, 0]], [[0, 1]]],
        lifetimes=[L1, L2],
        **counted([0, 1, 2], limit_of=[0, 1], limits=2),
        positive=[length - t, LARGEST_MEAN - L1(t), LARGEST_MEAN - L2(t)],
    )


@pytest.mark.parametrize("k", [1, 2, 4])
@pytest.mark.parametrize("theorem", THEOREMS)
def test_the_time_to_a_lemon_has_the_density_of_the_theorems(theorem, k):
    critical, other = THEOREMS[theorem]
    mean = critical(t) + p2 * other(t)
    printed = mean ** (k - 1) * mean.diff(t) * exp(-mean) / sp.factorial(k - 1)
    ours = interacting(THEOREMS[theorem]).but(repairs_allowed=[k - 1])(RATES["lemons"])
    assert reduced(ours - printed) == 0


def test_sources_with_a_limit_each_need_no_list():
    listed = independent().but(repairs_allowed=[2, 1])
    direct = listed.but(shares_limits=0, first_source=None)
    assert all(reduced(listed(rate) - direct(rate)) == 0 for rate in RATES.values())


@pytest.mark.parametrize("k", [1, 2, 4])
def test_equation_6_is_the_chance_of_a_lemon(k):
    model, mean = interacting().but(repairs_allowed=[k - 1]), L1(t) + p2 * L2(t)
    ours = 1 - model(RATES["in_service"])
    series = sum(exp(-mean) * mean**i / sp.factorial(i) for i in range(k))
    assert reduced(ours - (1 - series)) == 0
    assert reduced(ours - (1 - sp.uppergamma(k, mean) / sp.factorial(k - 1))) == 0
    assert reduced(ours.diff(t) - model(RATES["lemons"])) == 0


def chance_of(model, counts):
    """Of exactly these counts, by differencing the chance of staying within each limit."""
    return sum(
        (-1) ** sum(steps) * model.but(repairs_allowed=fewer)(RATES["in_service"])
        for steps in product((0, 1), repeat=len(counts))
        if min(fewer := [count - step for count, step in zip(counts, steps, strict=True)]) >= 0
    )


@pytest.mark.parametrize(
    ("build", "allowed"),
    [(interacting, [0]), (interacting, [3]), (independent, [2, 1])],
    ids=["no repair", "interacting", "independent"],
)
def test_the_closed_rates_solve_the_kolmogorov_system(build, allowed):
    model = build().but(repairs_allowed=allowed)
    tallies = list(product(*(range(most + 1) for most in allowed)))

    def after(counts, limit):
        following = tuple(count + (c == limit) for c, count in enumerate(counts))
        return tallies.index(following) if following in tallies else -1

    life = model.but(
        tallies=len(tallies),
        next_tally=[
            [after(counts, limit) for limit in model.given["limit_of"]] for counts in tallies
        ],
        kind_of=[0] * len(tallies),
        visit_number=[0] * len(tallies),
    ).explicit(system(ageing=True))
    row = sp.Matrix([[chance_of(model, counts) for counts in tallies]])
    assert row.subs(t, 0) == life.start
    assert reduced(row.diff(t) - row * life.generator).is_zero_matrix
    for name, rate in RATES.items():
        column = life.earnings["length" if name == "in_service" else name]
        assert reduced((row * column)[0] - model(rate)) == 0
