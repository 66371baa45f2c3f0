"""What one independent part, with one repair allowed, adds to every state of a joint system."""

import pytest
import sympy as sp
from parts import one_part
from sympy import Rational as R
from unrolling import differences, vanishes

from warrantykit.codegen.declare import Cells, KolmogorovSystem, Table, Weight
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import t
from warrantykit.models_symbolic.wear_and_groups import group_flows

PERIOD, LENGTH, REFUNDED = 2, 3, R(1, 4)
TERMS = {"lemon_period": PERIOD, "length": LENGTH, "refund_chance": REFUNDED, "salvage": [0]}
TERMS |= {"repair_loss": 2, "extension_repair_loss": 3, "replacement_loss": 0}
TERMS |= {"price": [100], "replacement_cost": [60], "repair_cost": [[10]], "repair_cost_step": [4]}
TERMS |= {"extension_repair_cost": [[20]], "extension_cost_step": [6], "long_repair_cost": [[0]]}
TERMS |= {"tallies": 1, "layers": 1, "lifetimes": [sp.Lambda(t, t)]}
# At the rate 1, a unit in service at the age t has had its repair with the chance t / (1 + t).
STATED = {
    R(3, 2): {"lemons": R(3, 5), "repairs": R(2, 5), "repair_cost": 4, "customer_losses": R(4, 5)},
    R(5, 2): {"repairs": 1, "repair_cost": 10 + 4 * (R(2, 3) + R(1, 2)), "customer_losses": 2},
    R(4): {"repairs": 1, "extension_cost": 20 + 6 * (R(2, 3) + 2), "extension_losses": 3},
}


@pytest.mark.parametrize("age", STATED)
def test_the_rates_are_those_given_no_lemon_so_far(age):
    flows = [*group_flows(length)]
    rewards = {name: Weight() for flow in flows for name in flow.earns}
    start = Table("start", (1,), [Cells([], {(0,): 1})])
    system, model = (
        KolmogorovSystem("life", t, length, start, flows, rewards),
        one_part(**TERMS, t=age),
    )
    earned = dict(zip(rewards, model.matrix(system.earnings()), strict=True))
    stated, lemons = STATED[age], STATED[age].get("lemons", 0)
    assert vanishes(model.matrix(system.generator())[0] + lemons)
    assert vanishes(earned["refund_cost"] - 100 * REFUNDED * lemons)
    assert vanishes(earned["replacement_cost"] - 60 * (1 - REFUNDED) * lemons)
    assert vanishes(earned["watched"] - ((1 + age) * sp.exp(-age) if age < PERIOD else 0))
    names = {name for own in STATED.values() for name in own}
    assert differences({name: earned[name] for name in names}, stated) == []
