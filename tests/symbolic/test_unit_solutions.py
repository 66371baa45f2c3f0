"""Each way to solve a unit's life weighs its rewards as the contract does."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import arbitrary, differences, entry, equation_in, solved, unit, vanishes

from warrantykit.codegen.declare import KolmogorovSystem, RenewalEquation
from warrantykit.codegen.declare.equations import BoundedInverseLaplace
from warrantykit.models_symbolic import unit_solutions as ways
from warrantykit.models_symbolic.accounts import KINDS
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import t

delta, x, extra = sp.symbols("delta x extra", positive=True)
OFFSETS = {
    "before": ([ways.offset_age - t], 1 - t / ways.offset_age),
    "after": ([t - ways.offset_age], 0),
}


@pytest.mark.parametrize("when", OFFSETS)
def test_a_refund_is_discounted_shared_and_offset(when):
    facts, left = OFFSETS[when]
    life = equation_in(
        ways.kolmogorov_kernel("ageing", True).outputs["refund_cost"], KolmogorovSystem
    )
    model = unit(discount_rate=delta, free_period=0, positive=facts)
    stated = exp(-delta * t) * (1 - t / length) * left
    assert vanishes(model(life.rewards["refund_cost"].at(t)) - stated)


def test_the_transform_of_one_state_that_fails_at_a_constant_rate():
    rate, radius = sp.Symbol("rate", positive=True), sp.Symbol("fastest_rate", nonnegative=True)
    model = unit(rate=[[rate]], switch_count=1, switches=[[[0]]], renews=1, discount_rate=delta)
    inverses = model(ways.laplace_kernel().outputs["replacements"]).atoms(BoundedInverseLaplace)
    assert {inverse.args[2:] for inverse in inverses} == {(length, radius + delta)}
    s = sp.Symbol("s")
    found = {sp.factor(inverse.args[0]) for inverse in inverses} - {0}
    assert found == {1 / (s + rate), rate / (s * (s + rate))}


def test_the_renewal_equation_brings_the_extension_back_from_the_end_of_the_warranty():
    kernel = ways.renewal_kernel()
    equation = equation_in(kernel.outputs["repairs"], RenewalEquation)
    life, age = equation_in(equation.survival, KolmogorovSystem), equation.age
    model = unit(discount_rate=delta, extension=extra, positive=[ways.offset_age - t, length - x])
    assert model(life.horizon) == age + extra
    weights = {name: model(weight.at(t)) for name, weight in life.rewards.items()}
    at_end = dict.fromkeys(("extension_cost", "extension_losses"), exp(-delta * (t - age)))
    offset = {"refund_cost": 1 - t / ways.offset_age}
    assert differences(weights, dict.fromkeys([*KINDS, "watched"], 1) | at_end | offset) == []

    rewards = {name: entry(name) for name in life.rewards}
    one_life = model.but(life=solved(rewards, [x]))
    assert one_life(equation.survival) == x + rewards["refunds"]
    summed = KINDS.keys() - {"lemons", "discounted_length", "discounted_refunds"}
    forcing = {name: one_life(term) for name, term in equation.forcing.items()}
    assert forcing == {name: rewards[name] for name in summed} | {"extensions": x}

    totals = {name: arbitrary(f"total_{name}") for name in forcing}
    whole = model.but(renewals=lambda _, k, time: [*totals.values()][k](time))
    spending = exp(-delta * x) * totals["repair_cost"](x).diff(x)
    stated = {
        "extension_cost": exp(-delta * length) * totals["extension_cost"](length),
        "repair_cost": sp.Integral(spending, (x, 0, length)),
        "repairs": totals["repairs"](length),
    }
    assert differences({key: whole(kernel.outputs[key]) for key in stated}, stated) == []
