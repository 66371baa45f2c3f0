"""The backward equation is Bellman's, for a product with two states and induced failures."""

import pytest
import sympy as sp
from unrolling import entry, equation_in, vanishes
from wording import WEAR, back, everything, good, induced

from warrantykit.codegen.declare import BackwardEquation
from warrantykit.models_symbolic.accounts import extension
from warrantykit.models_symbolic.best_rule import TIE, best_rule_kernel, remaining, renewed_value
from warrantykit.models_symbolic.terms import length

delta = sp.Symbol("delta", positive=True)
V = [entry("value", i) for i in range(2)]
KERNEL = best_rule_kernel()
RULE = equation_in(KERNEL.outputs["expected_cost"], BackwardEquation)


def model(**terms):
    alike = {"kinds": 1, "has_mode": [[1, 1]], "fraction": [1, 1], "positive": [length - remaining]}
    return everything("while replacing", discount_rate=delta, free_period=0, **alike | terms)


def failures(i, costs):
    """For each kind of visit in state i: its rate, and the cost from there if it is repaired."""
    first, second = (entry(costs, m, i) for m in range(2))
    after, rate = back * V[0] + (1 - back) * V[1], entry("rate", 1, i)
    yield entry("rate", 0, i), first + V[i]
    yield rate * (1 - induced), second + after
    yield rate * induced, first + second + after


def replacing(i, renews):
    later = renewed_value if renews else good * V[0] + (1 - good) * V[1]
    return remaining / length * entry("replacement_cost", i) - entry("salvage", i) + later


def bellman(i, costs, best):
    failing = sum(rate * (best(repair) - V[i]) for rate, repair in failures(i, costs))
    return -delta * V[i] + WEAR[i, 1 - i] * (V[1 - i] - V[i]) + failing


@pytest.mark.parametrize("renews", [0, 1])
@pytest.mark.parametrize("i", [0, 1])
def test_each_failure_takes_the_cheaper_action(i, renews):
    ours, replace = model(renews=renews), replacing(i, renews)
    stated = bellman(i, "repair_cost", lambda repair: sp.Min(repair, replace, evaluate=False))
    assert vanishes(ours(RULE.slopes[i]) - stated)
    for v, (_, repair) in enumerate(failures(i, "repair_cost")):
        saving = repair - replace - TIE * (abs(repair) + abs(replace))
        assert vanishes(ours(RULE.advantages[v, i]) - saving)
    assert 0 < TIE < 1e-10


def test_it_starts_from_the_cost_of_repairing_throughout_the_extension():
    (cells,) = RULE.initial.cells
    extended = equation_in(*cells.values.values(), BackwardEquation)
    assert (extended.horizon, RULE.horizon) == (extension, length)
    for i in range(2):
        assert model()(extended.initial[i]) == 0
        assert vanishes(
            model()(extended.slopes[i]) - bellman(i, "extension_repair_cost", lambda x: x)
        )


def test_the_outputs_are_read_from_their_places():
    found = model(switch_count=3, rule=lambda _, at: entry("found", at)).outputs(KERNEL)
    assert vanishes(
        found["expected_cost"] - good * entry("found", 0) - (1 - good) * entry("found", 1)
    )
    assert found["switches"] == [entry("found", at) for at in range(2, 2 + 3 * 2 * 3)]
