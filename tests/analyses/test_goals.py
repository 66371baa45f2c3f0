"""A goal or a constraint may be any formula of the cost keys and the varied paths."""

import pytest

import warrantykit as wk

LENGTH = "warranty.length"
SQUARE = {  # its cost is 10 length**2
    "product": {
        "failures": {
            "fan-belt 2": {
                "lifetime": {"family": "weibull", "shape": 2, "scale": 1},
                "repair_cost": 10,
            }
        }
    },
    "warranty": {"length": 1},
}


def test_a_profit_under_a_demand_curve():
    profit = "1000 * sqrt(warranty.length) * (200 - expected_cost)"
    optimum = wk.optimize(SQUARE, {LENGTH: (0.5, 4)}, maximize=profit)
    assert optimum.best[LENGTH] == pytest.approx(2, abs=1e-5)
    assert (optimum.goal, optimum.goal_value) == (profit, pytest.approx(160_000 * 2**0.5))
    assert optimum.plot().get_ylabel().startswith("1000")


@pytest.mark.parametrize(
    ("constraint", "best"),
    [
        ("expected_cost <= 25 * warranty.length", 2.5),
        ("90 >= breakdown.repairs", 3),
        ("10 <= expected_cost / repairs * 2 <= 80 / warranty.length^2", 2),
        ("log(3 - warranty.length) >= 0", 2),
    ],
)
def test_a_constraint_has_a_formula_on_each_side(constraint, best):
    optimum = wk.optimize(SQUARE, {LENGTH: (0.5, 4)}, maximize=LENGTH, subject_to=constraint)
    assert optimum.best[LENGTH] == pytest.approx(best, rel=1e-7)


def test_a_path_is_one_name_whatever_it_holds():
    scale = "product.failures.fan-belt 2.lifetime.scale"
    optimum = wk.optimize(SQUARE, {scale: (0.5, 4)}, minimize=f"expected_cost+2.5*{scale}-1")
    assert optimum.best[scale] == pytest.approx(2, abs=1e-5)


@pytest.mark.parametrize(
    ("goal", "message"),
    [
        ("revenu - expected_cost", "'revenu', which is no cost key or varied path; did you mean"),
        ("__import__('os').getcwd()", "unknown function"),
        ("expected_cost.real", "no cost key"),
        ("expected_cost +", "ends too early"),
        ("9**9**9 * repairs", "too large"),
        ("3", "names no cost key"),
        ("(" * 50 + "repairs" + ")" * 50, "nested"),
    ],
)
def test_a_bad_goal_is_named_and_never_run(goal, message):
    with pytest.raises(wk.InputError, match=message):
        wk.optimize(SQUARE, {LENGTH: (1, 2)}, minimize=goal)


def test_a_goal_without_a_value_says_so():
    with pytest.raises(wk.NoAnswerError, match="has no finite value"):
        wk.optimize(SQUARE, {LENGTH: (1, 2)}, minimize="repairs / refunds")
