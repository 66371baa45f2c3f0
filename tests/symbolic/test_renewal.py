"""What follows a replacement: the renewal equation, or a geometric series of new warranties."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import arbitrary, equation_in, reduced, solved, start_and_slope, unit

from warrantykit.codegen.declare import RenewalEquation
from warrantykit.codegen.declare.symbols import Entry
from warrantykit.models_symbolic import classic, gaps, unit_solutions
from warrantykit.models_symbolic.accounts import KINDS, cost_keys
from warrantykit.models_symbolic.lifetimes import FAMILIES, gamma_density_transform, scale, shape, t
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import system
from warrantykit.models_symbolic.unit_solutions import renewal_kernel

s, x, delta, failing, q, refunded = sp.symbols("s x delta failing q refunded", positive=True)
H = arbitrary("H")

# The renewal functions of gamma lives, by their shape: exponential, and Erlang.
RENEWALS = {1: x / scale, 2: x / (2 * scale) - (1 - exp(-2 * x / scale)) / 4}


def gamma_life(whole):
    hazard = FAMILIES["gamma"].cumulative_hazard.rewrite(sp.uppergamma).subs(shape, whole)
    return sp.Lambda(t, hazard)


def transform(function, variable):
    return sp.laplace_transform(sp.expand(function), variable, s, noconds=True)


@pytest.mark.parametrize("whole", RENEWALS)
@pytest.mark.parametrize("kernel", [classic.replacement_kernel, gaps.as_new_kernel])
def test_closed_forms_satisfy_the_renewal_equation(kernel, whole):
    equation = equation_in(kernel().outputs["expected_cost"], RenewalEquation)
    model, age, renewals = unit(lifetimes=[gamma_life(whole)]), equation.age, RENEWALS[whole]
    (forcing,) = map(model, equation.forcing.values())
    density = -model(equation.survival).diff(age)
    convolution = transform(renewals, x) * transform(density, age)
    assert reduced(transform(renewals, x) - transform(forcing, age) - convolution) == 0


def test_the_renewal_transform_solves_the_renewal_equation():
    density, renewals = (
        gamma_density_transform(s, shape, scale),
        classic.renewal_density_transform(s),
    )
    assert reduced(renewals - density - renewals * density) == 0


@pytest.mark.parametrize("whole", RENEWALS)
def test_the_renewal_transform_is_that_of_the_closed_forms(whole):
    ours = classic.renewal_density_transform(s).subs(shape, whole)
    assert reduced(ours - transform(RENEWALS[whole].diff(x), x)) == 0


def lemon_life(**terms):
    """One state and any hazard. A visit makes a lemon with chance q, which may be refunded."""
    model = unit(lifetimes=[H], overruns=[q], in_time=[1 - q], refund_chance=refunded, **terms)
    return model.but([length - t])


def test_the_denominators_of_the_geometric_series_are_one_less_the_chance_of_renewing():
    model = lemon_life(renews=1, discount_rate=delta)
    life = model.explicit(system(ageing=True))
    rewards, survives = life.solve_one_state(length)
    outputs = cost_keys(rewards | {"repairs": 1, "repair_cost": 1}, survives)
    renewing = rewards["replacements"].function
    for output, weight in (("repairs", 1), ("repair_cost", exp(-delta * t))):
        renewed = sp.Integral(weight * renewing, (t, 0, length))
        assert start_and_slope(1 / model(outputs[output]) - (1 - renewed), length) == (0, 0)


def test_a_unit_life_renews_by_its_replacements_and_not_by_its_refunds(monkeypatch):
    monkeypatch.setattr(unit_solutions, "group_flows", lambda end: ())  # proved by themselves
    equation = equation_in(renewal_kernel().outputs["replacements"], RenewalEquation)
    (inner,) = {part.container for part in equation.forcing["replacements"].atoms(Entry)}
    model, age = lemon_life().but([equation.age - t]), equation.age
    rewards, survives = model.explicit(inner).solve_one_state(age)
    assert set(rewards) == set(KINDS)
    model = model.but(life=solved(rewards, [survives]))
    distribution = 1 - model(equation.survival)
    assert start_and_slope(distribution - model(equation.forcing["replacements"]), age) == (0, 0)
