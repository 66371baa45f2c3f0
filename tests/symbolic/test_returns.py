"""A unit's returns in each period, from its survival and the end of its cover."""

import pytest
import sympy as sp
from sympy import Rational, exp
from unrolling import Unroller, arbitrary, vanishes

from warrantykit.models_symbolic import returns

H = arbitrary("H")
EDGES = {0: [0, 3, 6, 9], 5: [5, 8, 10, 10]}  # by age, under a warranty of 10


def found(kernel, age, **terms):
    given = {"period_length": 3, "warranty": 10, "periods": 3, "edges": 4, "age": age}
    return Unroller(lifetime=[lambda x: H(x / 10)], **given, **terms).outputs(kernel)["returns"]


@pytest.mark.parametrize("fraction", [1, Rational(2, 7)])
@pytest.mark.parametrize("age", EDGES)
def test_a_first_return_is_conditional_on_survival_until_now(age, fraction):
    survival = [1 - fraction + fraction * exp(-H(Rational(x, 10))) for x in EDGES[age]]
    for k, chance in enumerate(found(returns.first_return_kernel(), age, fraction=fraction)):
        assert vanishes(chance - (survival[k] - survival[k + 1]) / survival[0])


@pytest.mark.parametrize("age", EDGES)
def test_minimal_repairs_are_the_integral_of_the_hazard(age):
    x, edges = sp.Symbol("x", positive=True), EDGES[age]
    for k, count in enumerate(found(returns.minimal_repairs_kernel(), age)):
        assert vanishes(count - sp.Integral(H(x / 10).diff(x), (x, edges[k], edges[k + 1])))
