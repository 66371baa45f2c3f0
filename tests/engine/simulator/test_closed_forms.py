"""Each clause of the format, in a scenario that can be solved by hand."""

from math import exp, log, sqrt

import pytest
from scipy import stats


def scenario(product, length=1, warranty=None, **tables):
    return {"product": product, "warranty": {"length": length, **(warranty or {})}, **tables}


@pytest.mark.parametrize(
    ("lifetime", "reference"),
    [
        ({"family": "exponential", "mean": 2}, stats.expon(scale=2)),
        ({"family": "weibull", "shape": 0.6, "scale": 2}, stats.weibull_min(0.6, scale=2)),
        ({"family": "gamma", "shape": 2.5, "scale": 0.4}, stats.gamma(2.5, scale=0.4)),
        ({"family": "loglogistic", "shape": 3, "scale": 0.8}, stats.fisk(3, scale=0.8)),
        ({"family": "lognormal", "mu": -0.2, "sigma": 0.7}, stats.lognorm(0.7, scale=exp(-0.2))),
        ({"family": "normal", "mean": 0.5, "sd": 1}, stats.truncnorm(-0.5, 99, loc=0.5)),
        ({"family": "uniform", "low": 0.2, "high": 1.2}, stats.uniform(0.2, 1)),
    ],
)
def test_minimal_repairs_number_the_cumulative_hazard(lifetime, reference, simulate, agrees):
    result = simulate(scenario({"lifetime": lifetime, "repair_cost": 1}), units=50_000)
    agrees(result, repairs=-reference.logsf(1), expected_length=1)
    assert result.standard_errors["expected_length"] == 0


def test_standard_error_of_a_poisson_count(simulate):
    result = simulate(scenario({"rate": 3, "repair_cost": 10}))
    assert result.standard_errors["expected_cost"] == pytest.approx(10 * sqrt(3 / 200_000), 0.02)


def test_standard_error_of_a_ratio(simulate):
    """Cost less rate times length is a stopped martingale, whose variance is P(failure)."""
    result = simulate(scenario({"rate": 2, "price": 1}, warranty={"remedy": "refund"}))
    failing = 1 - exp(-2)
    expected = sqrt(failing / 200_000) / (failing / 2)
    assert result.standard_errors["cost_rate"] == pytest.approx(expected, rel=0.02)


def test_a_small_spread_around_a_large_mean_keeps_its_digits(simulate):
    product = {"states": ["a", "b"], "wear": [[0, 0], [0, 0]], "start": [0.5, 0.5], "rate": 100}
    result = simulate(scenario(product | {"price": [1e10, 1e10 + 2]}, 1, {"remedy": "refund"}))
    assert result.standard_errors["expected_cost"] == pytest.approx(sqrt(1 / 200_000), rel=1e-3)


def test_a_rate_with_a_gap_ratio(simulate, agrees):
    """The first gap has rate 1 and the second rate 2; a second mode goes on beside them."""
    failures = {
        "scaled": {"rate": 1, "after_repair": {"gap_ratio": 0.5}, "repair_cost": 0},
        "steady": {"rate": 3, "repair_cost": 1},
    }
    lemon = {"repairs_allowed": {"scaled": 1}, "remedy": "refund"}
    result = simulate(scenario({"failures": failures, "price": 0}, lemon=lemon))
    length = 2 * (1 - exp(-1)) - (1 - exp(-2)) / 2
    agrees(result, refunds=(1 - exp(-1)) ** 2, expected_length=length, repair_cost=3 * length)


def test_a_missing_mode_cannot_be_induced(simulate, agrees):
    rare = {"family": "exponential", "mean": 1, "fraction": 0.25}
    failures = {
        "cause": {"rate": 2, "repair_cost": 0, "induces": {"rare": 0.5}},
        "rare": {"lifetime": rare, "repair_cost": 1},
    }
    agrees(simulate(scenario({"failures": failures})), expected_cost=0.5, repairs=2.5)


def test_an_induced_repair_renews_its_own_mode(simulate, agrees):
    """Renewed a hundred times a year, the second mode never gets old enough to fail alone."""
    late = {"family": "uniform", "low": 0.5, "high": 0.6}
    failures = {
        "cause": {"rate": 100, "repair_cost": 0, "induces": {"late": 1}},
        "late": {"lifetime": late, "repair_cost": 1, "after_repair": "as-new"},
    }
    result = simulate(scenario({"failures": failures}), units=2000)
    agrees(result, expected_cost=100)
    assert result.values["repairs"] == pytest.approx(2 * result.values["expected_cost"])


def test_only_the_cause_moves_the_product(simulate, agrees):
    failures = {
        "cause": {"rate": [2, 0], "repair_cost": 1, "induces": {"other": 1}},
        "other": {"rate": 0, "repair_cost": 0, "after_repair": {"state": "safe"}},
    }
    product = {"states": ["new", "safe"], "wear": [[0, 0], [0, 0]], "failures": failures}
    agrees(simulate(scenario(product)), expected_cost=2)


def test_a_choice_among_many_states(simulate, agrees):
    states = range(30)
    product = {
        "states": [f"s{state}" for state in states],
        "wear": [[0] * 30] * 30,
        "start": [state / 435 for state in states],
        "rate": 100,
        "price": list(states),
    }
    agrees(simulate(scenario(product, 1, {"remedy": "refund"})), expected_cost=59 / 3)


def test_extension_with_discount_and_customer_losses(simulate, agrees):
    result = simulate(
        scenario(
            {"rate": 2, "repair_cost": 10},
            warranty={"discount_rate": 0.3},
            extended={"period": 0.5, "periods": 2, "price": 4, "repair_cost": 7},
            customer={"repair_loss": 1, "extended_repair_loss": 3},
        )
    )
    base = 2 * (1 - exp(-0.3)) / 0.3
    later, revenue = base * exp(-0.3), 8 * exp(-0.3)
    agrees(result, repair_cost=10 * base, extension_cost=7 * later, revenue=revenue, repairs=4)
    agrees(result, customer_cost_rate=(revenue + base + 3 * later) / 2, expected_length=2)


def test_cost_steps_go_on_counting_in_the_extension(simulate, agrees):
    """The steps sum to N (N - 1) / 2, whose mean is half the square of a Poisson mean."""
    product = {"rate": 2, "repair_cost": 0, "repair_cost_step": 1}
    agrees(simulate(scenario(product, extended={"period": 1})), repair_cost=2, extension_cost=6)


def test_a_long_repair_is_no_repair(simulate, agrees):
    product = {
        "rate": 4,
        "repair_cost": 1,
        "long_repair_cost": 5,
        "replacement_cost": 20,
        "salvage": 3,
        "repair_time": {"family": "exponential", "mean": 1},
    }
    result = simulate(
        scenario(
            product,
            warranty={"pro_rata": True},
            lemon={"longest_repair": log(4)},
            customer={"repair_loss": 1, "replacement_loss": 2},
        )
    )
    agrees(result, repairs=3, long_repair_cost=5, replacement_cost=10, salvage=-3)
    agrees(result, customer_cost=3 + 2 + 10, lemon_probability=1 - exp(-1))


def test_the_best_rule_depends_on_the_cause_and_on_all_that_failed(simulate, agrees):
    failures = {
        "first": {"rate": 2, "repair_cost": 1, "induces": {"second": 0.25}},
        "second": {"rate": 1, "repair_cost": 1},
    }
    replacing = {
        (0, frozenset({0, 1})): [[0.2, 0.5, 0.9]],
        (0, frozenset({0})): [[]],
        (1, frozenset({1})): [[0.3]],
    }
    source = scenario({"failures": failures, "replacement_cost": 1}, servicing={"rule": "best"})
    result = simulate(source, replacing=replacing)
    agrees(result, replacements=0.5 * 0.4 + 0.7, repairs=1.5 + 2 * 0.5 * 0.6 + 0.3)
