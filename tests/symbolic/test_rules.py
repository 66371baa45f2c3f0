"""The means over draws and the series of cycles, from which the equations of rules are made."""

import mpmath
import pytest
import sympy as sp
from sympy import Rational

from warrantykit.codegen.declare import log_gamma_tail, log_normal_tail
from warrantykit.models_symbolic import rule_equations, rule_kernels
from warrantykit.models_symbolic.lifetimes import FAMILIES, t
from warrantykit.models_symbolic.rule_draws import Draw, expectation, mean_above
from warrantykit.models_symbolic.rule_equations import SymbolicArrow

x, y, a, b, rate, length, delta = sp.symbols("x y a b rate length delta", positive=True)


@pytest.mark.parametrize("name", FAMILIES)
def test_the_mean_above_a_bound_is_an_integral_of_the_density(name):
    family = FAMILIES[name]
    values = dict(zip(family.parameters, (Rational(3, 2), 4), strict=False))
    density = sp.lambdify(t, family.textbook_forms["density"].xreplace(values), "mpmath")
    above = (
        mean_above(name).rewrite(log_normal_tail, sp.erfc).rewrite(log_gamma_tail, sp.uppergamma)
    )
    ends = [2, 4] if name == "uniform" else [2, 4, 40, 400]
    beyond = float(above.xreplace(values | {t: sp.S(ends[-1])}))
    expected = mpmath.quad(lambda z: z * density(z), ends)
    assert float(above.xreplace(values | {t: sp.S(2)})) - beyond == pytest.approx(
        float(expected), rel=1e-9
    )


def test_a_deductible_and_a_limit_on_an_exponential_bill_are_proved():
    draw = Draw(x, FAMILIES["exponential"], [sp.S.One])
    mean = sp.Add(*expectation(sp.Min(sp.Max(x - a, 0), b), sp.true, [draw]))
    assert sp.simplify(mean - (sp.exp(-a) - sp.exp(-a - b))) == 0


def test_the_chance_of_either_of_two_draws_is_proved():
    draws = [Draw(z, FAMILIES["exponential"], [sp.S.One]) for z in (x, y)]
    chance = sp.Add(*expectation(sp.S.One, (x > a) | (2 * y > b), draws))
    assert sp.expand(chance - 1 + (1 - sp.exp(-a)) * (1 - sp.exp(-b / 2))) == 0


def test_the_cycles_are_a_geometric_series():
    """A cycle ends at a constant rate, and a share `a` of those endings renew it."""
    waited = (1 - sp.exp(-(rate + delta) * length)) / (rate + delta)
    ended = 1 - sp.exp(-rate * length)
    totals = {"survives": 1 - ended, "stopped": (1 - a) * ended}
    totals["faded"] = (1 - a) * rate * waited + delta * waited
    factors = rule_kernels.cycles(totals, length, delta)
    assert sp.simplify(1 / factors["on_money"] - (1 - a * rate * waited)) == 0
    assert sp.simplify(1 / factors["on_counts"] - (1 - a * ended)) == 0


def test_a_phase_without_a_change_of_state_is_a_discounted_integral():
    arrows = [SymbolicArrow(0, 0, rate, b * rate, None)]
    _, totals = rule_equations.one_life(arrows, [sp.S.One], t, a, length, delta)
    expected = b * rate * sp.exp(-delta * a) * (1 - sp.exp(-delta * length)) / delta
    assert sp.simplify(totals["paid"].doit() - expected) == 0
    assert totals["length"] == length
