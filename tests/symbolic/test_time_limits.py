"""The chances of running over a time limit, for repair times whose sums have closed forms."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import Unroller, arbitrary, entry, equation_in, vanishes

from warrantykit.codegen.declare import ConvolutionChain
from warrantykit.models_symbolic import time_limits
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.time_limits import longest_repair, total_downtime

H, G = arbitrary("H"), arbitrary("G")


def test_one_visit():
    found = Unroller(repair_time=[H]).outputs(time_limits.one_visit_kernel())
    assert found == {"overruns": exp(-H(longest_repair)), "in_time": 1 - exp(-H(longest_repair))}


def test_the_chances_of_each_visit_multiply_to_that_of_their_sum():
    """With exponential times, n visits fit if a Poisson count over the downtime reaches n."""

    def fit(n, time):
        return 1 - sum(exp(-time) * time**k / sp.factorial(k) for k in range(n))

    model = Unroller(most_gaps=4, downtime=lambda _, *at: fit(*at) if at else 3)
    found = model.outputs(time_limits.downtime_kernel())
    for n in (1, 2, 3):
        assert vanishes(sp.Mul(*found["in_time"][:n]) - fit(n, total_downtime))
    assert found["in_time"][3] == 0
    assert all(vanishes(a + b - 1) for a, b in zip(*found.values(), strict=True))


@pytest.mark.parametrize("is_within", [True, False])
def test_only_a_visit_within_the_longest_repair_joins_the_sum(is_within):
    (cells,) = time_limits.downtime_kernel().outputs["in_time"].cells
    chain = equation_in(*cells.values.values(), ConvolutionChain)
    shorter, longer = (chain.time, longest_repair)[:: 1 if is_within else -1]
    assert Unroller([longer - shorter], repair_time=[H])(chain.gap) == 1 - exp(-H(shorter))
    assert chain.horizon == total_downtime


def test_the_bound_on_visits_adds_up_the_modes_at_their_worst():
    found = Unroller(modes=2, lifetimes=[H, G]).outputs(time_limits.most_visits_kernel())
    assert found["mean"] == entry("highest_rate", 0) * H(length) + entry("highest_rate", 1) * G(
        length
    )
