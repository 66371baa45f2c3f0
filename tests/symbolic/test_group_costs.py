"""The cost keys of one part with one repair allowed, whose chances have a short closed form."""

import pytest
import sympy as sp
from parts import one_part
from sympy import Rational as R
from sympy import exp
from unrolling import differences, equation_in, vanishes

from warrantykit.codegen.declare import RenewalEquation
from warrantykit.codegen.declare.symbols import Kinked
from warrantykit.models_symbolic import group_costs
from warrantykit.models_symbolic.group_costs import x
from warrantykit.models_symbolic.terms import lemon_period

PERIOD, LENGTH, EXTRA, OFFSET, REFUNDED = 2, 3, R(1, 2), 7, R(1, 4)
TERMS = {"lemon_period": PERIOD, "length": LENGTH, "extension": EXTRA, "offset_age": OFFSET}
TERMS |= {"refund_chance": REFUNDED, "free_period": 0, "renews": 1, "extension_price": 5}
TERMS |= {"repair_loss": 2, "extension_repair_loss": 3, "replacement_loss": 0, "salvage": [0]}
TERMS |= {"price": [100], "replacement_cost": [60], "repair_cost": [[10]], "repair_cost_step": [4]}
TERMS |= {"extension_repair_cost": [[20]], "extension_cost_step": [6], "long_repair_cost": [[0]]}

# Failures come at the rate 1. These are the chances of no repair and of one.
NONE, ONE = exp(-x), x * exp(-x)
ALIVE, REPAIRED = (NONE + ONE).subs(x, PERIOD), ONE.subs(x, PERIOD)


def integral(integrand, lower, upper):
    return sp.Integral(integrand, (x, lower, upper))


def later(cost, step, period=PERIOD):
    """The rate of spending after the period."""
    alive, repaired = (NONE + ONE).subs(x, period), ONE.subs(x, period)
    return alive * cost + step * (repaired + alive * (x - period))


def part(delta, positive=(), **given):
    facts = [OFFSET - x, 10**100 - x, *positive]
    lifetime = {"lifetimes": [sp.Lambda(x, x)], "discount_rate": delta}
    model = one_part(positive=facts, **TERMS | lifetime | given)

    def running(equation, k, time):
        rate = sp.expand(model([*equation.integrands.values()][k]))
        primitive = sum(sp.integrate(term, x) for term in sp.Add.make_args(rate))
        return primitive.subs(x, time) - primitive.subs(x, 0)

    return model.but(rewards=running)


@pytest.mark.parametrize("delta", [R(1, 10), 0])
@pytest.mark.parametrize("way", ["by rates", "by curves"])
def test_a_cycle(way, delta):
    fade, share, end = exp(-delta * x), 1 - x / LENGTH, LENGTH + EXTRA
    cycles, faded = (1 / (1 - (1 - REFUNDED) * integral(f * ONE, 0, PERIOD)) for f in (1, fade))
    refund = REFUNDED * 100 * (1 - x / OFFSET)
    spending = integral(
        fade * (10 * NONE + share * ONE * (refund + (1 - REFUNDED) * 60)), 0, PERIOD
    )
    spending += integral(fade * later(10, 4), PERIOD, LENGTH)
    spending += integral(fade * later(20, 6), LENGTH, end)
    losing = integral(fade * (2 * NONE + (1 - share) * ONE * (1 - REFUNDED) * 60), 0, PERIOD)
    losing += ALIVE * (2 * integral(fade, PERIOD, LENGTH) + 3 * integral(fade, LENGTH, end))
    stated = {
        "expected_cost": faded * spending,
        "customer_cost": faded * (losing + 5 * exp(-delta * LENGTH) * ALIVE),
        "expected_length": cycles * (integral(NONE + ONE, 0, PERIOD) + ALIVE * (end - PERIOD)),
        "repairs": cycles * (integral(NONE, 0, PERIOD) + ALIVE * (end - PERIOD)),
        "lemon_probability": integral(ONE, 0, PERIOD),
    }
    by_curves = group_costs._cycle_by_curves(lemon_period, lemon_period)
    outputs, model = (
        (group_costs.cycle_kernel() if way == "by rates" else by_curves).outputs,
        part(delta),
    )
    assert differences({key: model(outputs[key]) for key in stated}, stated) == []


@pytest.mark.parametrize("age", [R(3, 2), R(5, 2)], ids=["in the period", "after it"])
def test_one_life_of_the_renewal_equation(age):
    equation = equation_in(group_costs.renewal_kernel().outputs["repairs"], RenewalEquation)
    model, period = part(delta := R(1, 10), age=age), min(age, PERIOD)
    alive, to_end = (NONE + ONE).subs(x, period), exp(-delta * (x - age))
    stated = {
        "in_service": integral(NONE + ONE, 0, period) + alive * (age - period),
        "lemons": integral(ONE, 0, period),
        "offset_lemons": integral((1 - x / OFFSET) * ONE, 0, period),
        "repairs": integral(NONE, 0, period) + alive * (age - period),
        "repair_cost": integral(10 * NONE, 0, period) + integral(later(10, 4, period), period, age),
        "extensions": alive,
        "extension_repairs": alive * EXTRA,
        "extension_cost": integral(to_end * later(20, 6, period), age, age + EXTRA),
        "extension_losses": 3 * alive * integral(to_end, age, age + EXTRA),
    }
    assert differences({name: model(term) for name, term in equation.forcing.items()}, stated) == []
    assert vanishes(1 - model(equation.survival) - (1 - REFUNDED) * stated["lemons"])


def test_the_totals_of_the_renewal_equation_are_weighted():
    outputs = group_costs.renewal_kernel().outputs
    names = [*equation_in(outputs["repairs"], RenewalEquation).forcing]
    total = {name: (k + 2) * x**2 for k, name in enumerate(names)}
    model = part(delta := R(1, 10), renewals=lambda _, k, time: total[names[k]].subs(x, time))
    at_end = {name: curve.subs(x, LENGTH) for name, curve in total.items()}

    def faded(name, weight=1):
        return integral(weight * exp(-delta * x) * total[name].diff(x), 0, LENGTH)

    losing = 2 * faded("repairs") + (1 - REFUNDED) * 60 * faded("lemons", x / LENGTH)
    losing += exp(-delta * LENGTH) * (at_end["extension_losses"] + 5 * at_end["extensions"])
    stated = {
        "refund_cost": REFUNDED * 100 * faded("offset_lemons", 1 - x / LENGTH),
        "repair_cost": faded("repair_cost"),
        "extension_cost": exp(-delta * LENGTH) * at_end["extension_cost"],
        "customer_cost": losing,
        "repairs": at_end["repairs"] + at_end["extension_repairs"],
        "expected_length": at_end["in_service"] + EXTRA * at_end["extensions"],
        "lemon_probability": integral(ONE, 0, PERIOD),
    }
    assert differences({key: model(outputs[key]) for key in stated}, stated) == []


def test_a_late_share_convolves_the_first_replacement_with_all_that_follow():
    u, delta, free = sp.Symbol("u", positive=True), R(1, 10), R(5, 2)
    model = part(delta, positive=[x - free], free_period=free)
    found = model(group_costs._late_share(lambda age: age**2, lambda time: time**3))
    slope = sp.integrate((1 - REFUNDED) * u**2 * 3 * (x - u) ** 2, (u, 0, PERIOD))
    share = (x - free) / (LENGTH - free) * exp(-delta * x)
    assert vanishes(found.doit() - integral(share * slope, free, LENGTH))


def test_a_late_share_is_of_the_replacements_and_is_cut_at_its_kinks(monkeypatch):
    u, model = sp.Symbol("u", positive=True), part(0, free_period=R(5, 2))
    late = group_costs._late_share(lambda age: age**2, lambda time: time**3)
    places = {model(place) for factor in late.atoms(Kinked) for place in factor.places}
    assert places == {u + PERIOD, R(1, 2), 1}
    monkeypatch.setattr(group_costs, "_late_share", lambda *curves: sp.S(7))
    cost = group_costs.renewal_kernel().outputs["customer_cost"]
    assert vanishes(model.but(renewals=lambda *_: 0)(cost) - (1 - REFUNDED) * 60 * 7)


@pytest.mark.parametrize(("free", "offset"), [(0, 10**60), (LENGTH, OFFSET), (LENGTH, 10**4)])
def test_either_pro_rata_or_an_offset_alone_makes_a_weight_slide(free, offset):
    found = group_costs._by_parts(1 - x / 5, lambda time: time**2, 0, lemon_period, slides=True)
    model = part(0, free_period=free, offset_age=offset)
    assert vanishes(model(found) - integral((1 - x / 5) * 2 * x, 0, PERIOD))
