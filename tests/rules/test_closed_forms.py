"""Each structure of rules, solved and simulated, against a closed form or SciPy."""

import math

import numpy as np
import pytest
from scenarios import EXPECTED, weibull
from scipy import integrate, stats

import warrantykit as wk

LAWS = [
    ({"family": "exponential", "mean": 30}, stats.expon(scale=30)),
    ({"family": "gamma", "shape": 0.6, "scale": 50}, stats.gamma(0.6, scale=50)),
    ({"family": "gamma", "shape": 4, "scale": 8}, stats.gamma(4, scale=8)),
    (weibull(1.4, 35), stats.weibull_min(1.4, scale=35)),
    ({"family": "lognormal", "median": 25, "sigma": 0.8}, stats.lognorm(0.8, scale=25)),
    ({"family": "loglogistic", "shape": 4.5, "scale": 25}, stats.fisk(4.5, scale=25)),
    ({"family": "normal", "mean": 20, "sd": 25}, stats.truncnorm(-0.8, np.inf, 20, 25)),
    ({"family": "uniform", "low": 5, "high": 60}, stats.uniform(5, 55)),
]
COUNTING = {"set": {"n": "n + 1"}}


def assert_cost(scenario, cost, length=2, method="kolmogorov"):
    result, sample = wk.cost(scenario), wk.simulate(scenario, units=400_000, seed=3)
    assert (result.method, result.converged) == (method, True)
    for key, value in {"expected_cost": cost, "expected_length": length}.items():
        allowed = 4.5 * sample.standard_errors[key] + 1e-9 * value
        assert getattr(sample, key) == pytest.approx(value, abs=allowed), key
        assert method == "simulation" or getattr(result, key) == pytest.approx(value, rel=1e-8), key
    return result


@pytest.mark.parametrize(("law", "frozen"), LAWS)
@pytest.mark.parametrize(
    "pay", ["min(max(bill - 10, 0), 30) + bill * (bill > 50)", "min(bill, 50)**2"]
)
def test_a_payment_is_a_partial_mean(rules, law, frozen, pay):
    def paid(x):
        return min(x, 50) ** 2 if "**" in pay else min(max(x - 10, 0), 30) + x * (x > 50)

    edges = 0, 5, 10, 40, 50, 60, np.inf
    mean = sum(
        integrate.quad(lambda x: paid(x) * frozen.pdf(x), *edges[k : k + 2], epsrel=1e-12)[0]
        for k in range(6)
    )
    assert_cost(rules({"rate": 0.75, "draws": {"bill": law}, "pay": pay}), 1.5 * mean)


@pytest.mark.parametrize(("law", "frozen"), LAWS)
def test_each_family_as_a_lifetime_and_as_a_sales_draw(rules, law, frozen):
    assert_cost(
        rules({"lifetime": law, "clock": "age", "pay": 1}, clocks={"age": 20}), -frozen.logsf(40)
    )
    covered = integrate.quad(frozen.sf, 0, 40, points=[5], epsrel=1e-12)[0]
    assert_cost(
        rules({"rate": 0.1, "pay": 1}, draws={"end": law}, until="min(end, 40)"),
        covered / 10,
        covered,
    )


@pytest.mark.parametrize("share", [2, 0, -2])
def test_a_condition_whose_slope_is_a_parameter(rules, share):
    failure = {"rate": 1, "draws": {"x": {"family": "exponential", "mean": 1}}, "pay": 1}
    scenario = rules(failure | {"if": "share * x + 1 > 2 * (share > 0)"}, {"share": share})
    assert_cost(scenario, 2 * {2: math.exp(-0.5), 0: 1, -2: -math.expm1(-0.5)}[share])


def test_two_draws_in_one_bill(rules):
    draws = {name: {"family": "exponential", "mean": 10} for name in ("parts", "labour")}
    scenario = rules({"rate": 0.5, "draws": draws, "pay": "max(parts + labour - 15, 0)"})
    assert_cost(scenario, 35 * math.exp(-1.5))


def test_a_count_that_nothing_limits_is_cut_off(rules):
    scenario = rules({"rate": 20, "pay": "n**2"} | COUNTING, variables={"n": 0})
    counts = np.arange(200)
    assert_cost(scenario, stats.poisson(40).sf(counts) @ counts**2)


def test_payments_that_double_are_not_cut_off_too_soon(rules):
    scenario = rules({"rate": 5, "pay": "2**n"} | COUNTING, variables={"n": 0})
    assert wk.cost(scenario).expected_cost == pytest.approx(math.expm1(10), rel=1e-8)


def test_twelve_parts_with_separate_limits_need_no_joint_states(rules):
    def part(k):
        cases = [{"if": f"n{k} == 3", "pay": 1, "then": "stop"}, {"set": {f"n{k}": f"n{k} + 1"}}]
        return {"rate": 0.5, "cases": cases}

    scenario = rules(
        part(0),
        others={f"p{k}": part(k) for k in range(1, 12)},
        variables={f"n{k}": 0 for k in range(12)},
    )
    length = integrate.quad(lambda t: stats.poisson(t / 2).cdf(3) ** 12, 0, 2, epsrel=1e-12)[0]
    assert_cost(scenario, 1 - stats.poisson(1).cdf(3) ** 12, length)


def test_a_discounted_renewing_warranty(rules):
    scenario = rules({"rate": 0.8, "pay": 10, "then": "renew"}, discount_rate=0.1)
    discounted_renewal = 0.8 / 0.9 * -math.expm1(-1.8)
    result = assert_cost(
        scenario, 10 * discounted_renewal / (1 - discounted_renewal), math.expm1(1.6) / 0.8
    )
    assert result.by_event["failure"]["count"] == pytest.approx(math.expm1(1.6), rel=1e-8)


def test_a_warranty_that_almost_always_renews(rules):
    result = wk.cost(rules({"rate": 15, "pay": 1, "then": "renew"}))
    assert (result.expected_cost, result.converged) == (
        pytest.approx(math.expm1(30), rel=1e-8),
        True,
    )


def test_a_discounted_renewal_equation(rules):
    failure = {"lifetime": {"family": "gamma", "shape": 2, "scale": 0.5}, "clock": "age", "pay": 1}
    scenario = rules(failure | {"set": {"age": 0}}, clocks={"age": 1}, discount_rate=0.2)
    assert_cost(scenario, -math.expm1(-0.4) / 0.2 + math.expm1(-8.4) / 4.2, method="renewal")


def test_events_at_one_time_happen_in_order_and_none_at_the_end(rules):
    tick = {"at": "(n + 1) * 0.1", "pay": 1} | COUNTING
    scenario = rules(
        tick, others={"bonus": {"at": 0.3, "pay": "100 * n"}}, variables={"n": 0}, until=0.6
    )
    result = assert_cost(scenario, 305, 0.6)
    five = {"count": pytest.approx(5, rel=1e-8), "cost": pytest.approx(5, rel=1e-8)}
    assert result.by_event["failure"] == five | {"cases": [five]}


def test_a_set_time_that_a_random_event_has_passed_does_not_come(rules):
    visit = {"at": "1.5 - n", "pay": 1}
    scenario = rules({"rate": 1, "set": {"n": 1}}, others={"visit": visit}, variables={"n": 0})
    assert_cost(scenario, -math.expm1(-0.5) + math.exp(-1.5))


def test_a_narrow_range_of_a_sales_draw_is_not_missed(rules):
    failure = {"rate": 1, "if": "0.7 < use < 0.7001", "pay": 1}
    result = wk.cost(rules(failure, draws={"use": {"family": "exponential", "mean": 1}}))
    assert result.expected_cost == pytest.approx(2 * (math.exp(-0.7) - math.exp(-0.7001)), rel=1e-8)


def test_two_draws_for_each_sale_and_a_heavy_one(rules):
    draws = {
        "use": {"family": "lognormal", "mu": 0, "sigma": 1},
        "frailty": {"family": "gamma", "shape": 2, "scale": 0.5},
    }
    result = wk.cost(rules({"rate": "frailty * use**3", "pay": 1}, draws=draws))
    assert result.expected_cost == pytest.approx(2 * math.exp(4.5), rel=1e-8)


def test_a_lifetime_that_changes_with_the_state(rules):
    life = {"cumulative_hazard": "(t / a)**2 * (1 + n)", "a": 2}
    cases = [{"if": "n == 0"} | COUNTING, {"pay": 1}]
    assert_cost(rules({"lifetime": life, "cases": cases}, variables={"n": 0}), 2 * math.exp(-1))


def test_a_gradual_loss_as_a_lifetime(rules):
    life = {"family": "gamma-process", "shape": 3, "scale": 0.05, "threshold": 0.3}
    assert_cost(rules({"lifetime": life, "pay": 1}), -stats.gamma(6, scale=0.05).logcdf(0.3))


def test_a_long_list_and_a_total_that_goes_on_after_a_renewal(rules):
    scenario = rules(
        {"rate": 1, "pay": "prices[min(n, 39)]"} | COUNTING,
        {"prices": list(range(40))},
        variables={"n": 0},
    )
    assert_cost(scenario, 2)
    limited = rules(
        {"rate": 0.5, "cases": [{"if": "paid < 2", "pay": 1, "then": "renew"}, {"then": "stop"}]}
    )
    chance = -math.expm1(-1)
    assert_cost(limited, chance + chance**2, 2 * (chance + chance**2 + chance**3), "simulation")


def test_wang_2018_and_its_limit_that_grows_with_age():
    expected = EXPECTED["lemon-wang-2018-base"]["values"]
    assert_cost(
        wk.example("wang-2018-rules"), expected["expected_cost"], expected["expected_length"]
    )
    life, repair = stats.weibull_min(1.097, scale=0.241), stats.weibull_min(0.787, scale=0.033)

    def slopes(t, y):
        hazard, overruns = life.pdf(t) / life.sf(t), repair.sf(1 / 12 + 0.02 * t)
        return -hazard * overruns * y[0], hazard * y[0] * (
            overruns * 5.5 * (1 - t / 6) + (1 - overruns) * 0.85
        )

    survival, paid = integrate.solve_ivp(
        slopes, (0, 6), (1, 0), "DOP853", rtol=1e-12, atol=1e-14
    ).y[:, -1]
    assert wk.cost(wk.example("wang-2018-ageing-limit")).expected_cost == pytest.approx(
        paid / survival, rel=1e-8
    )
