import numpy as np
import pytest
from scenarios import case, simple

import warrantykit as wk
from warrantykit.analyses.optimize.search import FULL, search


def test_zuos_best_threshold_over_names_and_a_range():
    vary = {"servicing.replace_from": ["used", "worn", "spent"], "servicing.min_remaining": (0, 3)}
    found = wk.optimize(case("states-zuo-2000"), vary)
    assert found.best["servicing.replace_from"] == "worn"
    assert found.best["servicing.min_remaining"] == pytest.approx(0.3342159, rel=1e-4)
    assert found.result.expected_cost == pytest.approx(418.9145353, rel=1e-8)
    assert found.at_bound == found.flat == []


@pytest.mark.parametrize(
    ("goal", "periods", "at_bound"),
    [("cost_rate", 8, []), ("customer_cost_rate", 12, ["extended.periods"])],
)
def test_whole_numbers(goal, periods, at_bound):
    found = wk.optimize(
        case("lemon-wang-2018-extended"), {"extended.periods": (0, 12)}, minimize=goal
    )
    assert (found.best, found.at_bound) == ({"extended.periods": periods}, at_bound)


def test_the_longest_warranty_within_a_budget():
    vary, budget = {"warranty.length": ("1 month", 10)}, "expected_cost<=50"
    found = wk.optimize(simple(), vary, maximize="warranty.length", subject_to=budget)
    assert found.best["warranty.length"] == pytest.approx(1.5 * np.sqrt(5), rel=1e-8)
    assert found.result.expected_cost <= 50 * (1 + 1e-12)


def test_a_curved_constraint_in_two_dimensions():
    # With x = length / scale = 4 at the limit, the cost 10 * x**shape meets the budget.
    vary = {"warranty.length": (1, 6), "product.lifetime.shape": (0.5, 3)}
    limits = ["expected_cost<=80", "warranty.length>=3"]
    found = wk.optimize(simple(), vary, maximize="product.lifetime.shape", subject_to=limits)
    assert found.best == pytest.approx(
        {"warranty.length": 3, "product.lifetime.shape": 3}, rel=1e-6
    )


def test_a_bound_a_flat_goal_and_an_infeasible_one_are_said():
    found = wk.optimize(simple(), {"warranty.length": (0.5, 2), "product.price": (1, 9)})
    assert found.best["warranty.length"] == 0.5
    assert "warranty.length" in found.at_bound
    assert found.flat == ["product.price"]
    assert any("within a budget" in note for note in found.notes)
    with pytest.raises(wk.NoAnswerError, match="nothing is feasible"):
        wk.optimize(simple(), {"warranty.length": (1, 2)}, subject_to="expected_cost<=1")


@pytest.mark.parametrize("dimensions", [1, 2, 4])
def test_a_wide_shallow_valley_does_not_hide_a_deeper_one(dimensions):
    def valleys(points):
        shallow, deep = (((points - centre) ** 2).sum(axis=1) for centre in (0.3, 0.81))
        return np.minimum(shallow, 8 * deep - 0.05), np.empty((len(points), 0))

    assert search(valleys, dimensions, FULL).point == pytest.approx(0.81, abs=1e-5)


def test_a_search_follows_a_circle():
    def towards_corner(points):
        return -points @ [1, 2], (points**2).sum(axis=1, keepdims=True) - 0.5

    assert search(towards_corner, 2, FULL).value == pytest.approx(-np.sqrt(2.5), rel=1e-8)


@pytest.mark.parametrize(
    ("vary", "options", "words"),
    [
        ({"warranty.length": (2, 1)}, {}, "low end first"),
        ({"extended.periods": (0, 1.5)}, {}, "whole numbers"),
        ({"warranty.length": (1, 2)}, {"minimize": "cost_rat"}, "did you mean 'cost_rate'"),
        ({"warranty.length": (1, 2)}, {"subject_to": "cost is low"}, "must read like"),
        ({}, {}, "at least one"),
    ],
)
def test_bad_goals_are_named(vary, options, words):
    with pytest.raises(wk.InputError, match=words):
        wk.optimize(simple(), vary, **options)
