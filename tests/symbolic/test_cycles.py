"""A cycle costs x and renews, or else costs y and is the last. The total is then geometric."""

import pytest
import sympy as sp
from sympy import I, exp
from unrolling import Unroller, vanishes

from warrantykit.models_symbolic import cycles
from warrantykit.models_symbolic.tilting import frequency as w
from warrantykit.models_symbolic.tilting import money

q, x, y, claims, other = sp.symbols("q x y claims other", positive=True)


def given(renews, whole, renewed):
    """From the pairs (a, b) of a cycle, and of the part of it that ends in a replacement."""
    parts = dict(zip(("a", "b", "replaced_a", "replaced_b"), (*whole, *renewed), strict=True))
    counted = {name: part + claims for name, part in parts.items()}
    return Unroller(renews=renews, ends=1 - q if renews else 1, claims=claims, **counted)


def characteristic(renews):
    """The sum over the number of renewals."""
    if not renews:
        return q * exp(I * w * x) + (1 - q) * exp(I * w * y)
    return (1 - q) * exp(I * w * y) / (1 - q * exp(I * w * x))


@pytest.mark.parametrize("renews", [0, 1])
def test_the_characteristic_function(renews):
    def parts(chance, cost):
        return sp.Matrix([sp.sin(w * cost) / w, (1 - sp.cos(w * cost)) / w**2]) * chance

    model = given(renews, parts(q, x) + parts(1 - q, y), parts(q, x))
    found = model.outputs(cycles.characteristic_kernel())
    assert vanishes(1 + found["real"] + I * found["imaginary"] - characteristic(renews))


def test_a_divisor_whose_two_parts_are_equal():
    model = given(1, (x, 0), (-(1 - q) / w, 0))
    found = model.outputs(cycles.characteristic_kernel())
    assert vanishes(found["real"] + I * found["imaginary"] - I * w * x / ((1 - q) * (1 + I)))


@pytest.mark.parametrize("renews", [0, 1])
def test_the_moments_are_its_derivatives(renews):
    mean, square = (characteristic(renews).diff(w, n).subs(w, 0) / I**n for n in (1, 2))
    whole = q * x + (1 - q) * y, (q * x**2 + (1 - q) * y**2) / 2
    found = given(renews, whole, (q * x, q * x**2 / 2)).outputs(cycles.moments_kernel())
    assert vanishes(found["mean"] - money * mean)
    assert vanishes(found["variance"] - money**2 * (square - mean**2))
    assert vanishes(found["cycle_square"] - money**2 * (q * x**2 + (1 - q) * y**2))


def test_the_chance_of_any_cost():
    """Here a cycle that renews has a cost with the chance x, and the last with the chance y."""
    found = given(1, (other, q * x + (1 - q) * y), (other, q * x)).outputs(cycles.any_cost_kernel())
    assert vanishes(found["free_end"] - (1 - q) * (1 - y))
    assert vanishes(1 - found["chance"] - (1 - q) * (1 - y) / (1 - q * (1 - x)))
