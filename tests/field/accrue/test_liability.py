"""The liability against closed forms, SciPy's fits, and what synthetic fleets really cost."""

from datetime import date, timedelta

import numpy as np
import polars as pl
import pytest
from exports import (
    AS_OF,
    BAD,
    COVER,
    DESIGNS,
    MEDIAN_USAGE,
    PARTS,
    SIGMA,
    calibration,
    fleet,
)
from scipy import integrate, stats

import warrantykit as wk


def ago(days):
    return [AS_OF - timedelta(int(x)) for x in days]


def steady(delay=0, cost=50.0):
    """1,000 units sold 400 days ago, with a claim on every day, reported after a fixed delay."""
    days = np.arange(399, delay - 1, -1)
    claims = {"Sale date": ago([400] * len(days)), "Repair date": ago(days), "Cost": cost}
    sales = pl.DataFrame({"Sale date": ago([400]), "Units": [1000]})
    return sales, pl.DataFrame(claims | {"Report date": ago(days - delay)})


def test_a_steady_rate_runs_on_until_the_cover_ends(accrue):
    found = accrue(*steady(delay=20), warranty="600 days")
    assert (found.unreported, found.to_come) == pytest.approx((20 * 50, 200 * 50), rel=3e-3)
    assert found.cost_per_unit == pytest.approx(600 * 50 / 1000, rel=3e-3)
    assert found.by_part["all"]["parameters"] == pytest.approx(
        {"shape": 1, "scale": 1000}, rel=3e-3
    )
    months = {x["month"]: x for x in found.by_month}
    assert (months["2025-05"]["paid"], months["2025-05"]["expected"]) == (31 * 50, 0)
    assert months["2025-09"]["expected"] == pytest.approx(30 * 50, rel=3e-3)


def test_future_payments_are_inflated_and_discounted_from_the_closing_date(accrue):
    found = accrue(*steady(delay=20), warranty="600 days", discount_rate=0.3, inflation=0.1)
    days = np.arange(1, 221) / 365.25
    assert found.liability == pytest.approx(50 * np.exp(-0.2 * days).sum(), rel=3e-3)
    assert sum(x["expected"] for x in found.by_month) == pytest.approx(
        50 * np.exp(0.1 * days).sum(), 3e-3
    )
    assert sum(x["present_value"] for x in found.by_month) == pytest.approx(found.liability)
    of_new = np.exp(-0.2 * np.arange(21, 621) / 365.25).sum() * 50 / 1000
    assert found.cost_per_unit == pytest.approx(of_new, rel=3e-3)


def test_the_bounds_on_a_few_days_are_those_of_a_poisson_count():
    sales, claims = steady()
    found = wk.accrue(sales, claims, warranty="410 days", as_of=AS_OF, level=0.9, history=False)
    bounds = found.liability_lower / 50, found.liability_upper / 50
    assert bounds == pytest.approx(stats.poisson.interval(0.9, 10), abs=1.5)


def test_the_closest_weibull_is_the_true_one_and_has_the_curve_s_total(accrue):
    sales, claims, later = fleet(2, 300_000)
    claims = pl.concat([claims, later]).filter(pl.col("Repair date") <= AS_OF).drop("Report date")
    with pytest.warns(wk.DataWarning, match="no dates of report.*30 days would add"):
        found = accrue(sales, claims.drop("Cost"), cost=1)
    assert found.unreported == 0
    for name, (true_shape, true_total, _) in PARTS.items():
        shape, scale = found.by_part[name]["parameters"].values()
        total = found.by_part[name]["cost_per_unit"]
        assert (shape, total) == pytest.approx((true_shape, true_total), rel=0.04)
        assert (COVER / scale) ** shape == pytest.approx(total)


def test_a_messy_fleet_s_delay_usage_frailty_and_bad_batch_are_found(accrue):
    ratios = []
    for seed in (6, 5):
        sales, claims, later = fleet(seed, 150_000, frailty=2, limit=24_000, bad=5)
        found = accrue(sales, claims, usage_limit=24_000, group="Model")
        unreported = later.filter(pl.col("Repair date") <= AS_OF)["Cost"].sum()
        assert found.liability_lower < later["Cost"].sum() < found.liability_upper
        ratios.append([found.liability / later["Cost"].sum(), found.unreported / unreported])
    assert (abs(np.mean(ratios, axis=0) - 1) < [0.05, 0.12]).all()
    assert found.delay["mean_days"] == pytest.approx(np.exp(3.2 + 0.8**2 / 2), rel=0.03)
    assert found.usage["median_per_year"] == pytest.approx(MEDIAN_USAGE, rel=0.03)
    assert found.usage["sigma"] == pytest.approx(SIGMA, rel=0.03)
    assert found.frailty == pytest.approx(2, rel=0.2)
    (alarm,) = found.alarms
    assert (alarm["part"], alarm["batch"]) == BAD
    assert alarm["observed"] / alarm["expected"] == pytest.approx(5, rel=0.15)
    groups = found.by_group
    assert groups["Pro"]["cost_per_unit"] / groups["Basic"]["cost_per_unit"] == pytest.approx(
        1.5, rel=0.08
    )
    for table in (found.by_part.values(), groups.values(), found.by_cohort):
        assert sum(x["liability"] for x in table) == pytest.approx(found.liability)
    with pytest.warns(wk.DataWarning, match="mileage stops abruptly at about 2[34],"):
        accrue(sales, claims)


def test_a_bathtub_is_followed_age_by_age(accrue):
    parts = {"early": (0.3, 0.1, 100), "late": (5, 0.15, 100)}
    sales, claims, later = fleet(1, 60_000, parts)
    found = accrue(sales, claims.drop("Part"))
    assert found.liability == pytest.approx(later["Cost"].sum(), rel=0.05)


def test_totals_by_month_give_nearly_the_same_as_single_units(accrue):
    sales, claims, _ = fleet(4, 40_000)
    month = pl.col("Sale date").dt.strftime("%b %Y").alias("Month")
    totals = sales.group_by(month).agg(pl.len().alias("Units sold"))
    dated = claims.join(sales.select("Serial", "Sale date"), on="Serial").drop("Serial")
    found = accrue(totals, dated)
    assert found.units == 40_000
    assert found.liability == pytest.approx(accrue(sales, claims).liability, rel=5e-3)
    assert any("no serial numbers" in note for note in found.notes)


def test_rare_parts_share_a_shape_and_keep_their_names(accrue):
    rare = {f"Clip {k}": (1.5, 0.0003, 10 + k) for k in range(60)}
    sales, claims, _ = fleet(1, 8000, PARTS | rare)
    found = accrue(sales, claims)
    clips = [x for name, x in found.by_part.items() if name in rare]
    assert all(x["pooled"] for x in clips)
    as_one = accrue(sales, claims.with_columns(pl.col("Part").str.replace(r" \d+", "")))
    clip = as_one.by_part["Clip"]
    assert sum(x["liability"] for x in clips) == pytest.approx(clip["liability"])
    assert [x["parameters"]["shape"] for x in clips] == pytest.approx(
        [clip["parameters"]["shape"]] * len(clips)
    )


def test_one_unit_with_many_claims_is_no_bad_batch(accrue, small):
    sales, claims, _ = small
    lemon = pl.concat([claims[200:201]] * 25).with_columns(Cost=np.arange(25.0))
    assert accrue(sales, pl.concat([claims, lemon]).drop("Claim no")).alarms == []


def test_the_roll_forward_opens_with_what_was_known_then(accrue, small):
    sales, claims, _ = small
    since = date(2024, 12, 31)
    found = accrue(sales, claims, since=since)
    old, known = sales.filter(pl.col("Sale date") <= since), pl.col("Report date") <= since
    then, rolled = accrue(old, claims.filter(known), as_of=since), found.roll_forward
    assert rolled["opening"] == pytest.approx(then.liability, rel=1e-12)
    assert rolled["paid"] == pytest.approx(claims.filter(~known)["Cost"].sum())
    assert rolled["issued"] == pytest.approx(
        (len(sales) - len(old)) * found.cost_per_unit, rel=0.05
    )
    change = rolled["issued"] + rolled["adjusted"] - rolled["paid"]
    assert rolled["opening"] + change == pytest.approx(rolled["closing"]) == found.liability
    half_year = [x["expected"] for x in then.by_month if "2025-01" <= x["month"] <= "2025-06"]
    assert found.backtest["predicted"] == pytest.approx(sum(half_year))
    came = claims.filter(~known).join(old, on="Serial")["Cost"].sum()
    assert found.backtest["actual"] == pytest.approx(came)
    assert accrue(sales, claims, since="2020-01-01").roll_forward["opening"] == 0


def test_a_new_sale_costs_the_integral_of_the_claims_within_the_usage_limit(accrue):
    sales, claims, _ = fleet(6, 20_000, limit=20_000)
    amounts = pl.col("Part").replace_strict({name: x[2] for name, x in PARTS.items()})
    found = accrue(sales, claims.with_columns(Cost=amounts), usage_limit=20_000)
    rates = stats.lognorm(found.usage["sigma"], scale=found.usage["median_per_year"] / 365.25)

    def cost(part):
        shape, scale = part["parameters"].values()
        # Over the cumulative hazard, in which the integrand is smooth.
        covered = integrate.quad(
            lambda h: rates.cdf(20_000 / (scale * h ** (1 / shape))), 0, (COVER / scale) ** shape
        )
        return part["mean_cost"] * covered[0]

    assert found.cost_per_unit == pytest.approx(sum(map(cost, found.by_part.values())), rel=1e-4)


@pytest.mark.parametrize(
    ("change", "options", "warning"),
    [
        (lambda x: x.filter(pl.col("Report date") < date(2025, 3, 1)), {}, "last claim is from"),
        (lambda x: x.filter(pl.col("Report date") > date(2024, 6, 30)), {}, "first claim is from"),
        (
            lambda x: x.filter(pl.col("Report date").dt.truncate("2mo") != date(2025, 3, 1)),
            {},
            "no claim from 2025-03 to 2025-04",
        ),
        (lambda x: pl.concat([x, x[-40:]]).drop("Claim no"), {}, "recur in 40 rows"),
        (lambda x: x.with_columns(x["Cost"].scatter(5, 99_999)), {}, "one amount, 99,999.00"),
        (lambda x: x.drop("Cost"), {}, "no amounts"),
        (lambda x: x.drop("Mileage"), {"usage_limit": 9000}, "no mileage"),
        (lambda x: x, {"warranty": "12 months"}, "set aside for the reason 'past the cover'"),
        (lambda x: x, {"warranty": "10 years"}, "of the liability is extrapolated"),
        (lambda x: x, {"as_of": "2023-06-30"}, "the bounds are rough"),
    ],
)
def test_what_may_mislead_is_said_at_run_time(accrue, small, change, options, warning):
    with pytest.warns((wk.DataWarning, wk.ExtrapolationWarning)) as caught:
        found = accrue(small.sales, change(small.claims), **options)
    assert any(warning in str(x.message) for x in caught)
    assert any(warning in note for note in found.notes)


def test_a_cover_that_outlasts_the_claims_and_sales_that_stop_bring_warnings(accrue):
    sales, claims, _ = fleet(1, 8000, months=40)
    with pytest.warns(wk.DataWarning, match="no claim comes after an age of 7[23]"):
        accrue(sales, claims, warranty="3 years")
    with pytest.warns(wk.DataWarning, match="the sales stop abruptly on 2025-04-30"):
        accrue(sales.filter(pl.col("Sale date") < date(2025, 5, 1)), claims)
    basic = claims.join(sales.filter(Model="Basic").select("Serial"), on="Serial")
    with pytest.warns(wk.DataWarning, match="'Pro' has 0 claims"):
        accrue(sales, basic, group="Model")


def test_one_very_late_report_hardly_moves_the_liability(accrue, small):
    sales, claims, _ = small
    late = claims.with_columns(claims["Report date"].scatter(0, AS_OF))
    assert accrue(sales, late).liability == pytest.approx(accrue(sales, claims).liability, rel=0.03)


def test_open_claims_are_left_to_the_liability(accrue, small):
    sales, claims, later = small
    repaired = later.filter(pl.col("Repair date") <= AS_OF)
    pending = pl.concat([claims, repaired.with_columns(pl.lit(None, pl.Date).alias("Report date"))])
    assert accrue(sales, pending).liability == pytest.approx(accrue(sales, claims).liability, 0.01)


def test_dates_of_shipment_bring_a_warning(accrue, small):
    with pytest.warns(wk.DataWarning, match="makes units look older"):
        accrue(small.sales.rename({"Sale date": "Ship date"}), small.claims)


def test_the_order_of_the_rows_changes_nothing(accrue, small):
    sales, claims, _ = small
    first, second = (accrue(x, y) for x, y in [(sales, claims), (sales[::-1], claims[::-1])])
    assert first.liability_upper == pytest.approx(second.liability_upper, rel=1e-9)


@pytest.mark.slow
@pytest.mark.parametrize("design", DESIGNS.values(), ids=DESIGNS)
def test_the_bounds_hold_and_healthy_fleets_raise_few_alarms(design):
    held, alarmed, error = calibration(100, **design)
    assert held >= 0.91
    assert alarmed == 1 if "bad" in design else alarmed <= 0.1
    assert abs(error) < 0.02
