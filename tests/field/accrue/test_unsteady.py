"""The liability of fleets that break the plain assumptions, against what they really cost."""

from datetime import date

import numpy as np
import polars as pl
import pytest
import unsteady
from exports import AS_OF, TERMS
from unsteady import DESIGNS, PARTS, YEAR, calibration, fleet

import warrantykit as wk
from warrantykit.common.canvas import new_axes

PER_UNIT = sum(claims * cost for _, claims, cost in PARTS.values())


@pytest.fixture
def close(accrue):
    """Returns a close whose liability must be near the real cost, with that cost in its bounds."""

    def run(sales, claims, later, **options):
        result, cost = accrue(sales, claims, **options), later["Cost"].sum()
        assert result.liability == pytest.approx(cost, rel=0.1)
        assert result.liability_lower < cost < result.liability_upper
        return result

    return run


def test_a_steady_fleet_has_no_findings_and_narrow_bounds(close):
    result = close(*fleet(0, 150_000))
    assert not any(result.findings.values())
    assert not result.alarms
    assert result.liability_upper < 1.35 * result.liability_lower
    assert result.cost_per_unit == pytest.approx(PER_UNIT, rel=0.06)
    assert "The fleet is steady" in str(result)


def test_a_season_is_found_with_its_peak_and_size(close):
    result = close(*fleet(1, rate=unsteady.season))
    assert result.findings["season"]["peak"] in (1, 2)
    assert result.findings["season"]["size"] == pytest.approx(0.5, abs=0.1)
    assert result.cost_per_unit == pytest.approx(PER_UNIT, rel=0.1)
    assert not result.alarms


def test_new_sales_continue_from_the_latest_builds(close):
    result = close(*fleet(2, 60_000, rate=unsteady.drift))
    assert result.findings["build_trend"] == pytest.approx(np.expm1(0.2), abs=0.05)
    assert result.cost_per_unit == pytest.approx(PER_UNIT * np.exp(0.3), rel=0.1)
    assert not result.alarms


def test_a_design_fix_is_a_jump_in_its_part_and_month(close):
    result = close(*fleet(3, rate=unsteady.fix))
    (jump,) = result.findings["jumps"]
    assert jump == {"part": "Board", "batch": "2024-01", "ratio": pytest.approx(0.4, abs=0.07)}
    assert result.by_part["Board"]["cost_per_unit"] == pytest.approx(0.4 * 0.08 * 200, rel=0.15)
    board = result.plot(new_axes(), kind="batches-1")
    assert board.get_title("left").startswith("Board")
    doublings = board.images[0].get_array()
    assert doublings[-12:].mean() - doublings[:12].mean() == pytest.approx(np.log2(0.4), abs=0.4)


def test_a_lasting_rise_in_all_parts_is_one_jump_and_no_bad_batch(close):
    result = close(*fleet(4, 90_000, rate=lambda x: 1 + (x["built"] > -365)))
    assert [(x["part"], x["batch"]) for x in result.findings["jumps"]] == [("all parts", "2024-07")]
    assert not result.alarms
    assert result.cost_per_unit == pytest.approx(2 * PER_UNIT, rel=0.12)


def test_a_run_of_bad_batches_has_an_alarm_for_each_month(close):
    def rate(x):
        return 1 + 3 * ((x["part"] == "Board") & (x["built"] > -487) & (x["built"] <= -395))

    result = close(*fleet(5, rate=rate))
    assert sorted(x["batch"] for x in result.alarms) == ["2024-03", "2024-04", "2024-05"]
    excess = 3 * 0.08 * 200 * 30_000 / 12
    assert sum(x["excess_cost"] for x in result.alarms) == pytest.approx(excess, rel=0.2)
    assert result.cost_per_unit == pytest.approx(PER_UNIT, rel=0.1)


def test_a_surge_across_all_builds_is_an_alarm_on_the_calendar(accrue):
    sales, claims, later = fleet(
        6, rate=lambda x: 1 + 2 * ((x["part"] == "Fan") & (x["day"] > -91))
    )
    result = accrue(sales, claims)
    assert [(x["part"], x["kind"], x["batch"]) for x in result.alarms] == [
        ("Fan", "calendar", "2025-04")
    ]
    assert "repairs since 2025-04" in str(result)
    assert result.liability_lower < later["Cost"].sum() < result.liability_upper


def test_part_numbers_keep_the_liability_and_the_alarm(close):
    sales, claims, later = fleet(7, rate=lambda x: 1 + 2 * (abs(x["built"] + 380) < 15))
    number = pl.Series(np.random.default_rng(0).integers(0, 1000, len(claims))).cast(pl.String)
    result = close(sales, claims.with_columns(pl.col("Part") + number), later)
    assert [(x["part"], x["batch"]) for x in result.alarms] == [("rare parts", "2024-06")]


def test_one_rare_part_with_a_bad_batch_leaves_the_pool(accrue):
    sales, claims, _ = fleet(8)
    in_batch = sales.filter(pl.col("Build date").dt.truncate("1mo") == date(2024, 2, 1))
    clips = claims.join(in_batch, on="Serial", how="semi").head(7).with_columns(Part=pl.lit("Clip"))
    others = claims[::200].with_columns(Part="Other " + pl.int_range(pl.len()).cast(pl.String))
    result = accrue(sales, pl.concat([claims, clips, others]))
    assert [(x["part"], x["batch"]) for x in result.alarms] == [("Clip", "2024-02")]


def test_amounts_follow_age_and_the_calendar_up_to_today(close):
    def price(x):
        return np.exp(0.1 * x["day"] / YEAR) * (1 + 0.5 * x["age"] / YEAR)

    result = close(*fleet(9, 90_000, price=price), inflation=0.1)
    assert result.findings["price_trend"] == pytest.approx(np.expm1(0.1), abs=0.03)


@pytest.mark.parametrize("dated", ["claims", "units that claimed", "units sold"])
def test_units_in_stock_are_in_the_liability(close, dated):
    sales, claims, later = fleet(10, wait=240)
    if dated != "claims":
        known = claims.select("Serial", "Sale date").unique()
        if dated == "units sold":  # those without a claim get a wait from the same distribution
            waits = np.random.default_rng(0).integers(0, 241, len(sales)).astype("m8[D]")
            others = sales.select(
                "Serial",
                (pl.col("Ship date") + pl.Series(waits.astype("m8[ms]"))).alias("Sale date"),
            )
            others = others.join(known, on="Serial", how="anti").filter(
                pl.col("Sale date") <= AS_OF
            )
            known = pl.concat([known, others])
        sales, claims = sales.join(known, on="Serial", how="left"), claims.drop("Sale date")
    result = close(sales, claims, later, since="2025-03-31")
    stock = result.findings["stock"]
    assert stock["mean_days"] == pytest.approx(120, rel=0.04)
    assert stock["units"] == pytest.approx(30_000 * 120 / (3 * YEAR), rel=0.1)
    assert result.units == 30_000
    assert sum(x["units"] for x in result.by_cohort) == pytest.approx(30_000)
    shipped = (sales["Ship date"] > date(2025, 3, 31)).sum()
    assert result.roll_forward["issued"] == pytest.approx(shipped * result.cost_per_unit, rel=0.05)
    assert result.plot(new_axes(), kind="stock").get_xlim()[1] == pytest.approx(241, abs=1)


def test_a_backlog_of_reports_is_found_and_is_no_improvement(close):
    sales, claims, later = fleet(11, 60_000, delay=unsteady.backlog)
    result = close(sales, claims, later)
    assert result.findings["reporting"] == {
        "since": "2025-03",
        "mean_days_before": pytest.approx(30, rel=0.05),
        "mean_days": pytest.approx(75, rel=0.15),
    }
    unreported = later.filter(pl.col("Repair date") <= AS_OF)["Cost"].sum()
    assert result.unreported == pytest.approx(unreported, rel=0.2)


def test_claims_that_are_booked_once_a_month_raise_no_alarm(close):
    sales, *tables = fleet(12, 60_000, delay=lambda x: 0.2)
    claims, later = (x.with_columns(pl.col("Report date").dt.month_end()) for x in tables)
    result = close(sales, claims, later)
    assert not result.alarms
    # At the end of a month, only the mean delay of 6 days is still unreported.
    assert result.unreported == pytest.approx(6 * PER_UNIT * 60_000 / (3 * YEAR), rel=0.2)


def test_a_young_model_leans_on_its_predecessor(close):
    def rate(x):
        return unsteady.late_wear(x) * (1 + 0.4 * (x["built"] > -181))

    sales, claims, later = fleet(13, 100_000, rate=rate)
    is_new = pl.col("Build date") >= date(2025, 1, 1)
    sales = sales.with_columns(Model=pl.when(is_new).then(pl.lit("New")).otherwise(pl.lit("Old")))
    groups = close(sales, claims, later, group="Model").by_group
    assert groups["New"]["cost_per_unit"] / groups["Old"]["cost_per_unit"] == pytest.approx(
        1.4, rel=0.2
    )
    assert (groups["Old"]["unseen_share"], groups["New"]["unseen_share"] > 0.7) == (0, True)


def test_ages_not_yet_seen_are_counted_and_widen_the_bounds(accrue):
    sales, claims, later = fleet(14, months=8, rate=unsteady.late_wear)
    with pytest.warns(wk.ExtrapolationWarning, match="no unit is older than 8 months.*prior"):
        result = accrue(sales, claims)
    assert result.liability_lower < later["Cost"].sum() < result.liability_upper
    # Under the plain Weibulls, of units whose ages are even over the first third of the cover.
    left = [(n * x * (1 - 3**-k), n * x * (1 - 3**-k / (k + 1))) for k, n, x in PARTS.values()]
    unseen, in_all = np.sum(left, axis=0)
    assert result.findings["unseen_share"] == pytest.approx(unseen / in_all, abs=0.06)


@pytest.mark.parametrize("prior", ["0.5,0.49,0.51", [0.49, 0.51], {"low": 0.49, "high": 0.51}])
def test_a_narrow_prior_sets_a_young_product_s_claims_per_unit(accrue, prior):
    sales, claims, _ = fleet(15, 3000, months=4)
    with pytest.warns((wk.ExtrapolationWarning, wk.DataWarning)):
        result = accrue(sales, claims.with_columns(Cost=1), prior=prior)
    assert result.cost_per_unit == pytest.approx(0.5, rel=0.01)
    # The calendar may still drift, but no longer can the unseen ages make the bounds vast.
    assert result.liability_upper < 3 * result.liability_lower


def test_an_old_fleet_outweighs_a_wide_prior(accrue):
    sales, claims, _ = fleet(15)
    result = accrue(sales, claims.with_columns(Cost=1), prior="0.5,0.1,2.5")
    assert result.cost_per_unit == pytest.approx(0.22, rel=0.08)


@pytest.mark.parametrize("prior", ["0.1", "0.3,0.1,0.2", [0.2, 0.1], {"mean": 1}, "a,b", [0, 1]])
def test_a_bad_prior_is_refused_with_an_example(accrue, small, prior):
    with pytest.raises(wk.InputError, match=r"prior must be.*0\.08,0\.04,0\.16"):
        accrue(*small[:2], prior=prior)


def test_the_history_is_the_backtest_of_each_earlier_quarter_end(accrue):
    sales, claims, _ = fleet(16, 10_000)
    result = wk.accrue(sales, claims, **TERMS)
    assert [x["as_of"][2:] for x in result.history] == [
        *("23-06-30", "23-09-30", "23-12-31", "24-03-31"),
        *("24-06-30", "24-09-30", "24-12-31", "25-03-31"),
    ]
    row, day = result.history[5], date(2024, 9, 30)
    old, is_known = sales.filter(pl.col("Sale date") <= day), pl.col("Report date") <= day
    then = accrue(old, claims.filter(is_known), as_of=day)
    months = [x["expected"] for x in then.by_month if x["month"] <= "2025-06"]
    assert row["predicted"] == pytest.approx(sum(months))
    came = claims.filter(~is_known).join(old, on="Serial")["Cost"].sum()
    assert row["actual"] == pytest.approx(came)
    assert then.history is None
    assert all(result.plot(new_axes(), kind=kind).has_data() for kind in result._plots)


def test_a_history_of_misses_is_said_beside_the_answer():
    sales, claims, _ = fleet(17, 10_000, rate=lambda x: 1 + 2 * (x["day"] > -270))
    with pytest.warns(wk.DataWarning, match=r"at \d of the 8 earlier quarter-ends.*too narrow"):
        result = wk.accrue(sales, claims, **TERMS)
    assert "earlier quarter-ends" in str(result).splitlines()[2]


def test_a_dated_forecast_follows_the_season():
    sales, *tables = fleet(18, 60_000, rate=lambda x: unsteady.season(x) / 3)
    first = pl.concat(tables).group_by("Serial").agg(pl.col("Repair date").min().alias("returned"))
    units = sales.join(first, on="Serial", how="left").select("returned", sold="Sale date")
    options = {"as_of": AS_OF, "warranty": "24 months", "period_length": "1 month"}
    result = wk.forecast(units, **options)
    assert result.model == "fleet"
    with pytest.warns(wk.DataWarning, match="Weibull fit disagrees"):
        assert wk.forecast(units, family="weibull", **options).model == "lifetime"
    days = (units["returned"].drop_nulls() - AS_OF).dt.total_days().to_numpy()
    came = np.histogram(days, 0.5 + np.arange(13) * YEAR / 12)[0]
    assert ((result.returns_lower <= came) & (came <= result.returns_upper)).sum() >= 11
    assert result.cumulative_returns_lower[-1] < came.sum() < result.cumulative_returns_upper[-1]
    assert result.returns[6] / result.returns[0] > 1.5  # January and July, as the fleet ages
    assert sum(x["expected"] for x in result.by_month) == pytest.approx(result.returns.sum())
    more = wk.forecast(units, new_units=[60_000] + [0] * 24, periods=25, **options)
    added = more.returns.sum() - wk.forecast(units, periods=25, **options).returns.sum()
    assert added == pytest.approx(len(first), rel=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("name", DESIGNS)
def test_the_bounds_hold_and_healthy_fleets_raise_few_alarms(name):
    held, _, _, alarmed = calibration(40, **DESIGNS[name])
    is_foreseeable = "months" not in DESIGNS[name]  # wear-out at unseen ages is not
    assert held >= (0.85 if is_foreseeable else 0.5)
    assert alarmed <= 0.1
