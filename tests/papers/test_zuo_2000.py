"""Zuo, Liu and Murthy 2000: repair or replace a multi-state product."""

import pytest

import warrantykit as wk

from .independent import zuo_best_alpha, zuo_best_rule, zuo_cost, zuo_rectangles
from .page import check, example, figures, number, quoted, shown

SCENARIO = example("zuo-2000")
PRINTED, OURS = figures("Zuo", "Printed"), figures("Zuo", "Ours")
K_OF = {"used": 1, "worn": 2, "spent": 3}


def test_cost_of_the_printed_policy():
    check(OURS["Cost at K = 2, alpha = 0.5"], wk.cost(SCENARIO).expected_cost, zuo_cost(2, 0.5))


def test_the_cost_from_a_later_state():
    found = wk.cost(wk.load(SCENARIO, {"product.first_unit.state": "worn"})).expected_cost
    check(
        OURS['The first row, with `product.first_unit.state = "worn"`'], found, zuo_cost(2, 0.5, 2)
    )


def test_best_policy():
    vary = {"servicing.replace_from": list(K_OF), "servicing.min_remaining": (0, 3)}
    found = wk.optimize(SCENARIO, vary)
    alphas = {k: zuo_best_alpha(k) for k in K_OF.values()}
    k = min(alphas, key=lambda k: zuo_cost(k, alphas[k]))
    check(OURS["Best K"], K_OF[found.best["servicing.replace_from"]], k)
    # The cost is flat at its minimum, so the place is known less closely than the value.
    check(OURS["Best alpha"], found.best["servicing.min_remaining"], alphas[k], rel=1e-6)
    check(OURS["Cost at the best K and alpha"], found.result.expected_cost, zuo_cost(k, alphas[k]))


def test_best_of_all_rules():
    result = wk.cost(wk.load(SCENARIO, {"servicing.rule": "best"}))
    cost, times = zuo_best_rule()
    check(OURS['Cost under `servicing.rule = "best"`'], result.expected_cost, cost)
    switches = [time for state in K_OF for time in result.switching_times[state]]
    assert switches == pytest.approx(times, rel=1e-7)


def test_a_coarse_rectangle_rule_gives_the_printed_figures():
    policies = [(k, step / 10) for k in K_OF.values() for step in range(1, 31)]
    cost, k, alpha = min((zuo_rectangles(*policy, steps=30), *policy) for policy in policies)
    assert (k, alpha) == (number(PRINTED["Best K"]), number(PRINTED["Best alpha"]))
    assert cost == shown(PRINTED["Cost at K = 2, alpha = 0.5"])
    assert cost == shown(PRINTED["Cost at the best K and alpha"])
    assert cost == shown(quoted("and alpha, and gives {}"))
    assert zuo_rectangles(k, alpha, steps=3000) == shown(quoted("the same policy costs {}"))
