"""Closed forms, extremes, and changes that must change nothing."""

import math

import mpmath as mp
import pytest
from scenarios import assert_same_keys, case, simple, weibull
from scipy import stats

import warrantykit as wk

LIVES = [
    ({"family": "exponential", "mean": 3}, stats.expon(scale=3)),
    (weibull(0.1, 3), stats.weibull_min(0.1, scale=3)),
    (weibull(0.7, 3), stats.weibull_min(0.7, scale=3)),
    (weibull(40, 2.5), stats.weibull_min(40, scale=2.5)),
    ({"family": "gamma", "shape": 0.5, "scale": 2}, stats.gamma(0.5, scale=2)),
    ({"family": "loglogistic", "shape": 3, "scale": 2}, stats.fisk(3, scale=2)),
    ({"family": "lognormal", "mu": 1, "sigma": 0.4}, stats.lognorm(0.4, scale=math.e)),
    ({"family": "normal", "mean": 1, "sd": 2}, stats.truncnorm(-0.5, math.inf, 1, 2)),
    ({"family": "uniform", "low": 0.5, "high": 4}, stats.uniform(0.5, 3.5)),
]


@pytest.mark.parametrize("method", ["integral", "kolmogorov"])
@pytest.mark.parametrize(("lifetime", "reference"), LIVES)
def test_classic_policies_in_every_family(lifetime, reference, method):
    def cost(**terms):
        return wk.cost(simple(lifetime, **terms), method=method).expected_cost

    assert cost() == pytest.approx(-10 * reference.logsf(2), rel=1e-8)
    assert cost(remedy="refund") == pytest.approx(100 * reference.cdf(2), rel=1e-8)
    renewals = reference.cdf(2) / reference.sf(2)
    assert cost(remedy="replace", renewing=True) == pytest.approx(60 * renewals, rel=1e-8)
    shared = mp.quad(lambda t: reference.cdf(float(t)), [0, 0.5, 1.5, 1.9, 2]) / 2
    assert cost(remedy="refund", pro_rata=True) == pytest.approx(100 * float(shared), rel=1e-8)


@pytest.mark.parametrize("method", ["laplace", "renewal"])
@pytest.mark.parametrize("shape", [0.3, 0.7, 20, 200])
def test_free_replacement_of_a_gamma_life_is_a_series(shape, method):
    lifetime = {"family": "gamma", "shape": shape, "scale": 0.2 / shape}
    renewals = sum(stats.gamma.cdf(2, n * shape, scale=0.2 / shape) for n in range(1, 200))
    result = wk.cost(simple(lifetime, remedy="replace"), method=method)
    assert abs(result.replacements - renewals) <= min(result.error / 60, 1e-8 * renewals)


def test_a_stiff_product_is_inverted():
    wear = {"states": ["a", "b"], "wear": [[0, 3e6], [1e6, 0]], "rate": [1, 5], "lifetime": None}
    result = wk.cost(simple(product=wear))
    assert result.method == "laplace"
    assert result.repairs == pytest.approx(2 * 4 - 3 / 4e6, rel=1e-8)


@pytest.mark.parametrize("method", ["integral", "kolmogorov"])
@pytest.mark.parametrize("shape", [1, 2.5])
def test_a_renewal_chance_of_one_less_1e_12(shape, method):
    hazard = 37.0  # at most three failures then has a chance of 8e-13
    life = weibull(shape, 2 / hazard ** (1 / shape)) if shape != 1 else None
    life = life or {"family": "exponential", "mean": 2 / hazard}
    scenario = simple(life, renewing=True) | {"lemon": {"repairs_allowed": 3}}
    lasts = stats.poisson.cdf(3, hazard)
    repairs = sum(stats.poisson.sf(n, hazard) for n in range(3))
    assert lasts < 1e-12
    expected = (10 * repairs + 60 * (1 - lasts)) / lasts
    assert wk.cost(scenario, method=method).expected_cost == pytest.approx(expected, rel=1e-8)


def test_a_tiny_chance_of_a_lemon_keeps_its_digits():
    scenario = simple(weibull(2, 20), renewing=True) | {"lemon": {"repairs_allowed": 9}}
    for method in ("integral", "kolmogorov"):
        found = wk.cost(scenario, method=method).lemon_probability
        assert found == pytest.approx(stats.poisson.sf(9, 0.01), rel=1e-8)


@pytest.mark.parametrize(
    "lemon",
    [{"repairs_allowed": 10**9}, {"repairs_allowed": 1, "period": 0}, {"longest_repair": 0.2}],
)
@pytest.mark.parametrize("renewing", [True, False])
def test_a_lemon_law_that_cannot_trigger_changes_nothing(lemon, renewing):
    visits = {"repair_time": {"family": "uniform", "low": 0, "high": 0.1}}
    scenario = simple(product=visits, renewing=renewing, discount_rate=0.1)
    assert_same_keys(wk.cost(scenario | {"lemon": lemon}), wk.cost(scenario))


def test_days_and_years_cost_the_same():
    years = wk.cost(wk.load(case("lemon-total-downtime"), {"warranty.discount_rate": 0.1}))
    in_days = {
        "time_unit": "day",
        "product.lifetime.scale": 0.9 * 365.25,
        "warranty.length": "3 years",
        "warranty.discount_rate": 0.1 / 365.25,
    }
    days = wk.cost(wk.load(case("lemon-total-downtime"), in_days))
    assert days.expected_cost == pytest.approx(years.expected_cost, rel=1e-8)
    assert days.expected_length == pytest.approx(365.25 * years.expected_length, rel=1e-8)


def test_rising_costs_under_minimal_repair():
    hazard = (2 / 1.5) ** 2
    result = wk.cost(simple(product={"repair_cost_step": 4}))
    assert result.expected_cost == pytest.approx(10 * hazard + 4 * hazard**2 / 2, rel=1e-8)


@pytest.mark.parametrize(
    ("scenario", "cause"),
    [
        (simple({"family": "uniform", "low": 0, "high": 1.5}), "ends at high"),
        (simple(weibull(2, 1), product={"after_repair": {"gap_ratio": 0.5}}), "gap_ratio"),
        (simple(weibull(2, 0.01), remedy="replace", renewing=True), "renews for ever"),
    ],
)
def test_an_infinite_cost_is_refused(scenario, cause):
    with pytest.raises(wk.NoAnswerError, match=cause):
        wk.cost(scenario)


def test_a_system_past_the_size_limit_is_simulated():
    modes = {name: {"rate": 2.0, "repair_cost": 1, "group": "all"} for name in "abcdef"}
    scenario = {
        "product": {"failures": modes, "price": 0},
        "warranty": {"length": 1},
        "lemon": {"repairs_allowed": dict.fromkeys(modes, 25) | {"all": 60}, "remedy": "refund"},
    }
    result = wk.cost(scenario)
    assert result.method == "simulation"
    assert result.error <= 1e-3 * result.expected_cost
    assert result.expected_cost == pytest.approx(12, abs=5 * result.error)


def test_a_method_that_does_not_apply_names_those_that_do():
    with pytest.raises(wk.InputError, match="use integral, kolmogorov, simulation"):
        wk.cost(simple(), method="laplace")


def test_the_best_rule_is_refused_where_age_matters():
    with pytest.raises(wk.InputError, match=r"ageing product\.lifetime"):
        wk.cost(simple() | {"servicing": {"rule": "best"}})


@pytest.mark.parametrize("terms", [{}, {"warranty.renewing": True}, {"warranty.pro_rata": True}])
def test_no_threshold_beats_the_best_rule(terms):
    scenario = wk.load(case("states-zuo-2000"), terms)
    grid = {
        "servicing.replace_from": [["new"], ["used"], ["worn"], ["spent"]],
        "servicing.min_remaining": [k / 10 for k in range(31)],
    }
    best = wk.cost(wk.load(scenario, {"servicing.rule": "best"})).expected_cost
    assert best <= wk.sweep(scenario, grid).expected_cost.min() * (1 + 1e-8)


def test_a_part_that_is_nothing_raises_no_alarm():
    life = {"family": "uniform", "low": 4, "high": 16}
    terms = simple(life, product={"after_repair": "as-new"}, length=2.5)
    found = wk.cost(terms | {"extended": {"period": 5}})
    assert (found.converged, found.breakdown["repairs"]) == (True, 0)
    assert found.expected_cost == pytest.approx(10 * 3.5 / 12, rel=1e-8)
