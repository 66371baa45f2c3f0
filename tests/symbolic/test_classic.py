"""The classic policies against direct integrals over the density of the first failure."""

from itertools import product

import pytest
import sympy as sp
from sympy import exp
from unrolling import arbitrary, differences, entry, equation_in, unit, vanishes

from warrantykit.codegen.declare import RenewalEquation
from warrantykit.codegen.declare.equations import BoundedInverseLaplace
from warrantykit.models_symbolic import classic
from warrantykit.models_symbolic.lifetimes import scale
from warrantykit.models_symbolic.terms import length

x, delta, first, second = sp.symbols("x delta first second", positive=True)
H, G, M = arbitrary("H"), arbitrary("G"), arbitrary("M")
KERNELS = {kernel.name: kernel for kernel in classic.first_failure_kernels()}
ONE = unit(lifetimes=[H], discount_rate=delta).but([length - x])
MIXED = unit(
    [[[1, 0]], [[0, 1]]], lifetimes=[H, G], fraction=[first, second], discount_rate=delta
).but([length - x])
# Over the units that have each set of the modes.
MIXED_SURVIVAL = sum(
    (first if a else 1 - first) * (second if b else 1 - second) * exp(-a * H(x) - b * G(x))
    for a, b in product((0, 1), repeat=2)
)


def over_cover(integrand):
    return sp.Integral(integrand, (x, 0, length))


def chosen(model, kernel, stated):
    return {key: model(kernel.outputs.get(key, 0)) for key in stated}


@pytest.mark.parametrize(
    ("suffix", "model", "survival"), [("", ONE, exp(-H(x))), ("_mixed", MIXED, MIXED_SURVIVAL)]
)
def test_the_first_failure(suffix, model, survival):
    density, lasts = -survival.diff(x), over_cover(survival)
    claims, worth = 1 - survival.subs(x, length), over_cover(exp(-delta * x) * density)
    stated = {"expected_cost": entry("price", 0) * worth, "refunds": claims, "replacements": 0}
    stated |= {"expected_length": lasts}
    assert differences(chosen(model, KERNELS[f"refund{suffix}"], stated), stated) == []
    stated = {"expected_cost": entry("replacement_cost", 0) * worth / (1 - worth), "refunds": 0}
    stated |= {"replacements": claims / (1 - claims), "expected_length": lasts / (1 - claims)}
    renewing = chosen(model.but(renews=1), KERNELS[f"renewing{suffix}"], stated)
    assert differences(renewing, stated) == []


def test_free_replacement_pays_for_each_renewal():
    kernel = classic.replacement_kernel()
    equation = equation_in(kernel.outputs["replacements"], RenewalEquation)
    survival = MIXED_SURVIVAL.subs(x, equation.age)
    assert vanishes(MIXED(equation.survival) - survival)
    assert vanishes(MIXED(equation.forcing["claims"]) - (1 - survival))
    cost = entry("replacement_cost", 0) * over_cover(exp(-delta * x) * M(x).diff(x))
    stated = {"expected_cost": cost, "replacements": M(length), "expected_length": length}
    model = ONE.but(renewals=lambda equation, which, time: M(time))
    assert differences(chosen(model, kernel, stated), stated) == []


@pytest.mark.parametrize("frailty", [0, sp.Rational(1, 2)])
def test_units_that_differ_survive_as_a_mixture_and_a_used_one_fails_first(frailty):
    kernel, z = classic.unlike_units_kernel(), sp.Symbol("z", positive=True)
    equation = equation_in(kernel.outputs["replacements"], RenewalEquation)
    model = ONE.but(frailty=frailty, first_lifetimes=[G])
    mixed = sp.integrate(4 * z * exp(-2 * z) * exp(-z * x), (z, 0, sp.oo)) if frailty else exp(-x)
    assert vanishes(model(equation.survival) - mixed.subs(x, H(equation.age)))
    assert vanishes(model(equation.forcing["claims"]) - 1 + mixed.subs(x, G(equation.age)))


@pytest.mark.parametrize("shape", [2, 3])
def test_the_poles_of_the_gamma_renewal_transform_lie_in_the_stated_disc(shape):
    (inverse,) = (
        classic.gamma_replacement_kernel().outputs["replacements"].atoms(BoundedInverseLaplace)
    )
    _, s, _, radius = ONE.but(discount_rate=0)(inverse).args
    poles = sp.solve((1 + scale * s) ** shape - 1, s)  # where the density's transform is 1
    assert all(vanishes(abs(pole + radius) - radius) for pole in poles)
