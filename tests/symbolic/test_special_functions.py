"""The derivative rules of the special functions follow from their definitions."""

import pytest
import sympy as sp
from sympy import exp, log
from unrolling import reduced, split_integrals

from warrantykit.codegen.declare.special import (
    gamma_tail_at,
    gamma_tail_log_moment,
    log_gamma_tail,
    log_normal_tail,
    normal_tail_at,
)

a, x, u = sp.symbols("a x u", positive=True)
z = sp.Symbol("z", real=True)
GAMMA_DENSITY = u ** (a - 1) * exp(-u) / sp.gamma(a)


def tail(k):
    return sp.Integral((log(u) - sp.digamma(a)) ** k * GAMMA_DENSITY, (u, x, sp.oo))


def by_definition(expr):
    expr = expr.replace(gamma_tail_log_moment, lambda k, *_: tail(k) / tail(0))
    expr = expr.replace(log_gamma_tail, lambda *_: log(tail(0)))
    expr = expr.replace(sp.loggamma, lambda shape: log(sp.gamma(shape)))
    return sp.expand(expr).subs({exp(a * log(base)): base**a for base in (x, u)})


def test_the_normal_tail_and_its_derivative():
    y = sp.Symbol("y", real=True)
    definition = log(sp.integrate(exp(-(y**2) / 2) / sp.sqrt(2 * sp.pi), (y, z, sp.oo)))
    ours = log_normal_tail(z)
    assert reduced((exp(ours.rewrite(sp.erfc)) - exp(definition)).rewrite(sp.erf)) == 0
    assert reduced((ours.diff(z).rewrite(sp.erfc) - definition.diff(z)).rewrite(sp.erf)) == 0


def test_the_gamma_tail_is_the_upper_incomplete_gamma_function():
    ours = exp(log_gamma_tail(a, x).rewrite(sp.uppergamma))
    assert reduced(ours.diff(x) - tail(0).diff(x)) == 0
    assert ours.subs(x, sp.oo) == 0


@pytest.mark.parametrize("variable", [a, x], ids=str)
@pytest.mark.parametrize(
    "function", [log_gamma_tail(a, x), *(gamma_tail_log_moment(k, a, x) for k in (1, 2))], ids=str
)
def test_the_derivatives_of_the_gamma_tail_and_its_log_moments(function, variable):
    difference = by_definition(function.diff(variable)) - by_definition(function).diff(variable)
    assert reduced(split_integrals(sp.expand(difference, mul=False, multinomial=False))) == 0


@pytest.mark.parametrize("k", [1, 2])
def test_a_log_moment_is_integrated_over_the_logarithm(k):
    parts = gamma_tail_log_moment(k, a, x).as_integral().args
    rising, falling = sorted(parts, key=lambda part: part.limits[0][1] != log(x))
    (v, lower, peak), (_, resumed, _) = rising.limits[0], falling.limits[0]
    assert (lower, peak, rising.function) == (log(x), resumed, falling.function)
    integrand = by_definition(rising.function.subs(v, log(u)) / u)
    assert reduced(integrand - tail(k).function / tail(0)) == 0


def test_a_tail_undoes_its_inverse_to_first_order():
    assert sp.simplify(log_normal_tail(normal_tail_at(z)).diff(z)) == 1
    there_and_back = log_gamma_tail(a, gamma_tail_at(a, z))
    assert sp.simplify(there_and_back.diff(z)) == 1
    assert sp.simplify(there_and_back.diff(a)) == 0
