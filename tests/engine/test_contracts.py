"""Covers by part, limits on bills, services and processes, against closed forms and SciPy."""

import json
import math
import re

import numpy as np
import pytest
from scenarios import CASES, simple, weibull
from scipy import integrate, stats

import warrantykit as wk

EXPECTED = json.loads((CASES / "terms" / "expected.json").read_text())
BILL = {"family": "gamma", "shape": 2, "scale": 50}
TWO_PARTS = {
    "pump": {"lifetime": weibull(2, 2), "repair_cost": 60, "labour_cost": 90},
    "drive": {"lifetime": weibull(3, 5), "repair_cost": 700, "group": "powertrain"},
}


def terms_case(name):
    return CASES / "terms" / f"{name}.toml"


def assert_simulated(scenario, **expected):
    sample = wk.simulate(scenario, units=300_000, seed=1)
    for key, value in expected.items():
        assert getattr(sample, key) == pytest.approx(
            value, abs=4.5 * sample.standard_errors[key] + 1e-9
        )


def assert_exact(scenario, **expected):
    result = wk.cost(scenario)
    assert (result.method != "simulation", result.converged) == (True, True)
    assert {key: getattr(result, key) for key in expected} == pytest.approx(expected, rel=1e-8)
    assert_simulated(scenario, **expected)
    return result


@pytest.mark.parametrize("name", EXPECTED)
def test_the_reference_cases(name):
    result, expected = wk.cost(terms_case(name)), EXPECTED[name]
    assert result.expected_cost == pytest.approx(expected["expected_cost"], rel=expected["rtol"])
    assert (result.method == "simulation") == (expected["rtol"] > 1e-7)


@pytest.mark.parametrize("name", EXPECTED)
def test_every_analysis_takes_them(name):
    explained = wk.explain(terms_case(name), latex=True)
    if explained.method == "simulation":
        assert re.search(r"(warranty|servicing|lemon)\.\w+", explained.why)
    else:
        assert explained.equations
        assert wk.verify(terms_case(name)).agrees
    lengths = [wk.load(terms_case(name)).warranty.length * x for x in (0.9, 1)]
    swept = wk.sweep(terms_case(name), {"warranty.length": lengths})
    expected = pytest.approx(EXPECTED[name]["expected_cost"], rel=EXPECTED[name]["rtol"])
    assert swept.expected_cost[1] == expected


def test_a_group_and_labour_have_covers_of_their_own():
    warranty = {"length": 2, "parts": {"powertrain": {"length": 5}}, "labour": {"length": 0.5}}
    scenario = {"product": {"failures": TWO_PARTS}, "warranty": warranty}
    result = assert_exact(scenario, expected_cost=60 + 90 / 16 + 700, repairs=2, expected_length=5)
    assert result.by_mode["drive"]["cost"] == pytest.approx(700)
    assert "powertrain is covered for 5 years" in " ".join(wk.explain(scenario).assumptions)


def test_two_covers_have_one_reserve():
    warranty = {"length": 2, "parts": {"drive": {"length": 5}}}
    risk = wk.risk({"product": {"failures": TWO_PARTS}, "warranty": warranty}, units=100)
    assert risk.mean == pytest.approx(85_000, rel=1e-6)
    assert risk.std == pytest.approx(10 * math.hypot(150, 700), rel=0.005)


def test_a_deductible_and_a_limit_split_the_whole_bill():
    product = {"repair_cost": BILL, "labour_cost": 20}
    scenario = simple(weibull(2, 2), product=product, deductible=45, claim_limit=150)
    paid = integrate.quad(stats.gamma(2, scale=50).sf, 25, 175, epsabs=1e-12)[0]
    assert_exact(scenario, expected_cost=paid, customer_cost=120 - paid)


def test_the_claim_that_crosses_the_total_limit_is_paid_in_part():
    counts = np.arange(60)
    paid = stats.poisson(16 / 9).pmf(counts) @ np.minimum(10 * counts, 25)
    assert_simulated(simple(total_limit=25), expected_cost=paid, customer_cost=160 / 9 - paid)


def test_a_service_contract_counts_by_its_take_up():
    contract = {"period": 1, "price": 30, "take_up": 0.25, "deductible": 4}
    scenario = simple(weibull(2, 2)) | {"extended": contract}
    assert_exact(scenario, expected_cost=10 + 0.25 * 6 * 1.25, revenue=7.5, expected_length=2.25)


@pytest.mark.parametrize("rule", ["age_kept", "new_age_kept"])
@pytest.mark.parametrize(
    "plan", [{"count": 2}, {"every": "8 months"}, {"every": "243.5 days"}, {"every": 0.6666}]
)
def test_services_make_a_unit_younger_and_none_is_on_the_last_day(rule, plan):
    every = 0.6666 if plan == {"every": 0.6666} else 2 / 3
    first = 0.4 * every
    second = 0.4 * (first + every) if rule == "age_kept" else 2 * first
    spans = (0, every), (first, every), (second, 2 - 2 * every)
    repairs = sum((age + span) ** 2 - age**2 for age, span in spans) / 1.5**2
    scenario = simple() | {"maintenance": plan | {"cost": 3, rule: 0.4}}
    result = assert_exact(scenario, repairs=repairs, expected_cost=10 * repairs + 6)
    assert result.breakdown["maintenance"] == pytest.approx(6)
    by_customer = wk.load(scenario, {"maintenance.paid_by": "customer"})
    assert_exact(by_customer, expected_cost=10 * repairs, customer_cost=6)


def test_the_best_number_of_services():
    scenario = simple(weibull(2, 0.5)) | {"maintenance": {"count": 1, "cost": 10, "age_kept": 0}}
    best = wk.optimize(scenario, {"maintenance.count": (0, 9)})  # it costs 160 / (n + 1) + 10 n
    assert (best.best["maintenance.count"], best.result.expected_cost) == (3, pytest.approx(70))


def test_a_guarantee_as_long_as_the_warranty_renews_it():
    life = {"family": "exponential", "mean": 2}
    scenario = simple(life, length=1, repair_guarantee=1, at_most=60)
    assert_simulated(scenario, repairs=math.expm1(0.5), expected_length=2 * math.expm1(0.5))


def test_a_window_for_one_replacement():
    servicing = {"min_remaining": 0.5, "max_remaining": 1.5, "most_replacements": 1}
    scenario = simple({"family": "exponential", "mean": 1}) | {"servicing": servicing}
    replaced = -math.expm1(-1)
    assert_simulated(scenario, replacements=replaced, repairs=2 - replaced)


def test_a_repair_limit_at_a_constant_rate():
    life, bill = {"family": "exponential", "mean": 1}, stats.gamma(2, scale=50)
    scenario = simple(life, product={"repair_cost": BILL}) | {"servicing": {"repair_limit": 150}}
    each = bill.expect(ub=150) + 60 * bill.sf(150)
    assert_exact(scenario, expected_cost=2 * each, replacements=2 * bill.sf(150))


@pytest.mark.parametrize(
    ("life", "failed"),
    [
        (
            {"family": "gamma-process", "shape": 3, "power": 0.7, "scale": 0.05},
            stats.gamma(3 * 2**0.7, scale=0.05).sf(0.3),
        ),
        (
            {"family": "wiener-process", "drift": 0.1, "sd": 0.08},
            stats.invgauss(3 / 3.75**2, scale=3.75**2).cdf(2),
        ),
    ],
)
def test_a_process_fails_when_its_loss_passes_the_threshold(life, failed):
    life = life | {"threshold": 0.3}
    assert_exact(simple(life, remedy="refund"), refunds=failed)
    assert_exact(simple(life), repairs=-math.log1p(-failed))


def test_sensitivities_of_the_new_keys():
    scenario = simple(weibull(2, 2), product={"repair_cost": BILL}, deductible=25, claim_limit=150)
    slopes, above = wk.cost(scenario, sensitivity=True).sensitivity, stats.gamma(2, scale=50).sf
    assert slopes["warranty.claim_limit"] == pytest.approx(above(175), rel=1e-6)
    assert slopes["warranty.deductible"] == pytest.approx(above(175) - above(25), rel=1e-6)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"warranty.repair_guarantee": 1}, "at_most is missing"),
        ({"warranty.repair_guarantee": 1, "warranty.at_most": 1}, "at least warranty.length"),
        ({"warranty.parts.pumpe.length": 3}, "did you mean 'pump'"),
        ({"warranty.parts.pump": {}}, "would never end"),
        ({"warranty.parts.pump.usage_limit": 5}, r"add \[usage\]"),
        ({"maintenance": {"cost": 1, "age_kept": 0.5}}, "either every or count"),
        ({"maintenance": {"cost": 1, "count": 2}}, "either age_kept or new_age_kept"),
        ({"maintenance": {"cost": 1, "every": 1e-5, "age_kept": 0}}, "at most 2,000 services"),
        ({"product.failures.pump.lifetime.threshold": 1}, "is for a process"),
        ({"servicing": {"min_remaining": 1, "max_remaining": 0.5}}, "swap them"),
    ],
)
def test_terms_without_a_clear_meaning_are_refused(changes, message):
    scenario = {
        "product": {"failures": TWO_PARTS, "replacement_cost": 9},
        "warranty": {"length": 2},
    }
    with pytest.raises(wk.InputError, match=message):
        wk.load(scenario, changes)


def test_a_simulated_cover_of_fixed_length_has_no_spread():
    risk = wk.risk(terms_case("replace-once"), of="length", units=10)
    assert (risk.mean, risk.std) == (40, 0)


@pytest.mark.parametrize("name", ["repair-limit", "replace-once", "labour", "maintenance-lemon"])
def test_a_report_says_the_terms(name):
    words = {
        "repair-limit": "would cost over 150.00 is replaced",
        "replace-once": "at most 1 replacement",
        "labour": "Labour is covered for 0.5 years",
        "maintenance-lemon": "a service every 1 year, up to 2 services",
    }
    assert words[name] in wk.report(terms_case(name)).html
