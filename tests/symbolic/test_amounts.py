"""Moments and transforms of amounts, against integrals over the textbooks' densities."""

import mpmath
import pytest
import sympy as sp
from sympy import I, exp, log
from sympy import Rational as R
from unrolling import Unroller, vanishes

from warrantykit.codegen.declare import log_normal_tail
from warrantykit.models_symbolic import amounts
from warrantykit.models_symbolic.lifetimes import FAMILIES

x, w = sp.symbols("x w", positive=True)


def bell(z):
    return exp(-(z**2) / 2) / sp.sqrt(2 * sp.pi)


def tail(z):
    return sp.erfc(z / sp.sqrt(2)) / 2


# By family: the parameters in their order, and the density.
STATED = {
    "exponential": ([3], exp(-x / 3) / 3),
    "gamma": ([3, 2], x**2 * exp(-x / 2) / 16),
    "weibull": ([3, 2], 3 * x**2 * exp(-(x**3) / 8) / 8),
    "lognormal": ([R(1, 3), R(1, 2)], 2 * bell(2 * (log(x) - R(1, 3))) / x),
    "loglogistic": ([5, 2], 5 * (x / 2) ** 4 / (2 * (1 + (x / 2) ** 5) ** 2)),
    "normal": ([1, 2], bell((x - 1) / 2) / (2 * tail(R(-1, 2)))),
    "uniform": ([1, 4], R(1, 3)),
}


def concrete(name, expr, **more):
    given = dict(zip(map(str, FAMILIES[name].parameters), STATED[name][0], strict=True))
    return Unroller(**given, **more)(expr).replace(log_normal_tail, lambda z: log(tail(z)))


def together(parts):
    return parts["real"] + I * parts["imaginary"]


@pytest.mark.parametrize("name", FAMILIES)
def test_the_mean_and_the_variance(name):
    density, ends = sp.lambdify(x, STATED[name][1], "mpmath"), [0, 2, 10, mpmath.inf]
    first, second = (
        mpmath.quad(lambda y, n=n: y**n * density(y), [1, 4] if name == "uniform" else ends)
        for n in (1, 2)
    )
    ours = [float(concrete(name, moment)) for moment in amounts.moments()[name]]
    assert ours == pytest.approx([float(first), float(second - first**2)], rel=1e-12)


@pytest.mark.parametrize(("shape", "are_finite"), [(1, [0, 0]), (2, [1, 0]), (R(5, 2), [1, 1])])
def test_a_heavy_tail_has_no_moments(shape, are_finite):
    model = Unroller(shape=shape, scale=1)
    assert [model(moment) != sp.oo for moment in amounts.moments()["loglogistic"]] == are_finite


def test_the_gamma_transform():
    stated = sp.laplace_transform(STATED["gamma"][1], x, w, noconds=True).subs(w, -I * w)
    assert vanishes(
        concrete("gamma", together(amounts.gamma_transform()), frequency=w) + 1 - stated
    )


@pytest.mark.parametrize("frequency", [R(7, 5), R(1, 10**3)], ids=["closed", "by its series"])
def test_the_uniform_transform(frequency):
    stated = sp.integrate(exp(I * frequency * x) / 3, (x, 1, 4))
    ours = concrete("uniform", together(amounts.uniform_transform()), frequency=frequency)
    assert vanishes(ours + 1 - stated)


@pytest.mark.parametrize("name", amounts.ALONG_A_RAY)
def test_the_density_is_continued_along_a_ray(name):
    ours = concrete(name, together(amounts.along_a_ray(name)), u=R(2, 3), angle=R(1, 7))
    stated = (x * STATED[name][1]).subs(x, exp(R(2, 3) + I / 7))
    assert vanishes(ours.evalf(40) - stated.evalf(40))


@pytest.mark.parametrize("frailty", [0, R(1, 3)])
def test_poisson_claims_are_averaged_over_the_units_factor(frailty):
    exponent, of_factor = R(-3, 5) + 2 * I, 27 * x**2 * exp(-3 * x) / 2
    mixed = sp.laplace_transform(of_factor, x, w, noconds=True).subs(w, -exponent)
    model = Unroller(frailty=frailty, real=sp.re(exponent), imaginary=sp.im(exponent))
    stated = mixed if frailty else exp(exponent)
    assert vanishes(model(together(amounts.compound_poisson())) + 1 - stated)
