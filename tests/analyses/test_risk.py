"""The distribution of the cost, against closed forms."""

import math

import numpy as np
import pytest
from scenarios import case, simple, weibull
from scipy import stats

import warrantykit as wk

EXPONENTIAL = {"family": "exponential", "mean": 4.0}  # 0.5 failures in the cover
FAILS = -math.expm1(-0.5)


def assert_counts(found, count, amount):
    """The total is a SciPy distribution of whole numbers, times an amount."""
    assert found.mean == pytest.approx(amount * count.mean(), rel=1e-8)
    assert found.std == pytest.approx(amount * count.std(), rel=1e-8)
    assert found.probability_no_cost == pytest.approx(count.pmf(0), rel=1e-7, abs=1e-300)
    least = count.ppf(found.level)
    assert found.reserve == pytest.approx(amount * least, rel=1e-14)
    over = np.arange(100 + 40 * count.std())
    excess = over @ count.pmf(least + over)
    shortfall = amount * (least + excess / (1 - found.level))
    assert found.expected_shortfall == pytest.approx(shortfall, rel=1e-7)
    assert abs(found.expected_shortfall - shortfall) <= found.errors["expected_shortfall"] * 2
    assert found.method != "simulation"


@pytest.mark.parametrize("level", [0.3, 0.95, 0.9999])
@pytest.mark.parametrize(
    ("scale", "units"), [(1.5, 1), (1.5, 3), (1.5, 10**6), (0.1, 2), (1e5, 10**10), (1e5, 3)]
)
def test_minimal_repairs_are_poisson(scale, units, level):
    found = wk.risk(simple(weibull(2, scale)), units=units, level=level)
    assert_counts(found, stats.poisson(units * (2 / scale) ** 2), 10)


@pytest.mark.parametrize("units", [1, 3, 1000, 10**7])
@pytest.mark.parametrize("mean", [4.0, 1e8])
def test_refunds_are_binomial(mean, units):
    scenario = simple({"family": "exponential", "mean": mean}, remedy="refund")
    found = wk.risk(scenario, units=units, level=0.99)
    assert_counts(found, stats.binom(units, -math.expm1(-2 / mean)), 100)


@pytest.mark.parametrize("units", [1, 50, 10**5])
@pytest.mark.parametrize("scale", [3.0, 1.0])
def test_renewing_replacements_are_negative_binomial(scale, units):
    scenario = simple(weibull(2, scale), product={"salvage": 0.01}, remedy="replace", renewing=True)
    count = stats.nbinom(units, math.exp(-((2 / scale) ** 2)))
    assert_counts(wk.risk(scenario, units=units), count, 59.99)


@pytest.mark.parametrize("life", [EXPONENTIAL, weibull(1, 4.0)], ids=["tilted", "counted"])
def test_free_replacements_without_ageing_are_poisson(life):
    assert_counts(wk.risk(simple(life, remedy="replace"), units=7), stats.poisson(3.5), 60)


def test_a_unit_with_very_many_claims_has_no_atom_at_zero():
    found = wk.risk(simple({"family": "exponential", "mean": 1e-4}))
    assert found.probability_no_cost == 0
    assert abs(found.reserve - 10 * stats.poisson(2e4).ppf(0.95)) <= found.errors["reserve"] < 50


def test_salvage_above_the_cost_makes_a_gain():
    found = wk.risk(simple(EXPONENTIAL, product={"salvage": 130}, remedy="refund"), units=20)
    assert found.reserve == -30 * stats.binom(20, FAILS).ppf(0.05)


def two_modes(rates, costs):
    modes = {f"m{k}": {"rate": rates[k], "repair_cost": costs[k]} for k in range(2)}
    return {"product": {"failures": modes}, "warranty": {"length": 1}}


@pytest.mark.parametrize(
    ("rates", "costs", "units"),
    [
        ((1.0, 0.001), (100, 1001), 500),  # the transform dies away, and comes back
        ((1.0, 1e-4), (1, 3000), 1),
        ((1.0, 1e-7), (1, 10**7), 1),
        ((1.0, 0.5), (10, 10 * math.pi), 3),
        ((1.0, 0.5), (19.99, 1234.57), 100),
    ],
)
def test_two_amounts_match_the_sum_over_both_counts(rates, costs, units):
    counts = np.arange(900)
    chances = np.outer(*(stats.poisson(units * rate).pmf(counts) for rate in rates)).ravel()
    totals = np.add.outer(*(cost * counts for cost in costs)).ravel()
    order = np.argsort(totals)
    reserve = totals[order][np.searchsorted(np.cumsum(chances[order]), 0.99)]
    shortfall = reserve + chances @ np.maximum(totals - reserve, 0) / 0.01
    found = wk.risk(two_modes(rates, costs), units=units, level=0.99)
    assert abs(found.reserve - reserve) <= found.errors["reserve"] < 0.003 * reserve
    assert abs(found.expected_shortfall - shortfall) <= found.errors["expected_shortfall"]


def test_a_pro_rata_refund_of_a_uniform_life_is_uniform():
    life = {"family": "uniform", "low": 0, "high": 5}
    found = wk.risk(simple(life, remedy="refund", pro_rata=True), level=0.9)
    assert (found.mean, found.std**2) == pytest.approx((20, 4000 / 3 - 400), rel=1e-7)
    assert found.probability_no_cost == pytest.approx(0.6, rel=1e-7)
    assert abs(found.reserve - 75) <= found.errors["reserve"] < 0.1
    assert abs(found.expected_shortfall - 87.5) <= found.errors["expected_shortfall"] < 0.2


def test_discounted_repairs_follow_campbells_theorem():
    found = wk.risk(simple(EXPONENTIAL, discount_rate=0.3), units=10**8)
    first, second, third = (1e8 * 10**k / 4 * -math.expm1(-0.6 * k) / (0.3 * k) for k in (1, 2, 3))
    assert (found.mean, found.std**2) == pytest.approx((first, second), rel=1e-7)
    z = stats.norm.ppf(0.95)
    cornish_fisher = first + z * second**0.5 + (z * z - 1) * third / second / 6
    assert found.reserve == pytest.approx(cornish_fisher, abs=1e-4 * found.std)


def test_chukova_and_hayakawas_variance_of_the_count():
    scenario = wk.load(case("imperfect-chukova-2005"), {"product.repair_cost_step": 0})
    found = wk.risk(scenario)
    assert (found.method, round(found.std**2, 4)) == ("convolution", 0.2032)


def test_no_cost_needs_no_reserve():
    found = wk.risk(simple(product={"repair_cost": 0}), units=5)
    assert (found.mean, found.std, found.reserve, found.expected_shortfall) == (0, 0, 0, 0)
    assert found.probability_no_cost == 1


@pytest.mark.parametrize(
    "options",
    [
        *({"units": units} for units in (0, -1, 2.5, "3", True, math.nan, 10**400)),
        *({"level": level} for level in (0, 1, 95, math.nan, "high")),
        *({"sales": sales} for sales in ([], [0], [1, -1], "1,2", 5)),
        *({"period_length": time} for time in (0, math.inf, "soon", 1e-9, [1])),
        {"periods": 0},
        {"seed": -1},
        {"sales": [1, 2], "units": 4},
    ],
    ids=lambda options: str(options)[:30],
)
def test_bad_options_are_refused(options):
    with pytest.raises(wk.InputError, match=next(iter(options))):
        wk.risk(simple(), **options)


def test_an_infinite_cost_has_no_reserve():
    with pytest.raises(wk.NoAnswerError):
        wk.risk(simple({"family": "uniform", "low": 0, "high": 1}))
