"""Both counts are means over the place of a failure within its interval."""

import pytest
import sympy as sp
from sympy import Rational, exp
from unrolling import Unroller, arbitrary, vanishes

from warrantykit.models_symbolic import residuals

H, u = arbitrary("H"), sp.Symbol("u", positive=True)
POPULATION, INTERVAL = residuals.kernels()


@pytest.mark.parametrize("fraction", [1, Rational(2, 7)])
@pytest.mark.parametrize("age", [0, 2])
def test_the_population_survives_as_a_mixture(age, fraction):
    found = Unroller(lifetime=[H], fraction=fraction, age=age).outputs(POPULATION)
    assert vanishes(exp(-found["cumulative_hazard"]) - (1 - fraction + fraction * exp(-H(age))))


@pytest.mark.parametrize("at", [1, 3, 7])
def test_a_failure_within_an_interval(at):
    """On the scale of the cumulative hazard, the failure at u has the density exp(-u)."""
    start, end, cut = 2, 5, min(max(at, 2), 5)

    def mean(before, after):
        parts = sp.integrate(before * exp(-u), (u, start, cut)) + sp.integrate(
            after * exp(-u), (u, cut, end)
        )
        return parts / (exp(-start) - exp(-end))

    found = Unroller(at_start=start, at_end=end, at_age=at).outputs(INTERVAL)
    assert vanishes(found["seen"] - mean(1, 0))
    assert vanishes(found["expected"] - mean(u, at))
