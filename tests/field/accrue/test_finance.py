"""The budget, the fixes, the groups and the cross-check, against fleets whose truth is known."""

from datetime import date

import numpy as np
import polars as pl
import pytest
from exports import AS_OF, fleet

import warrantykit as wk
from warrantykit.common.months import day_name, months_later
from warrantykit.field.liability.triangle import cross_check

FIXED = date(2024, 5, 1)


@pytest.fixture(scope="module")
def large():
    return fleet(1, 60_000)


def with_fix(made, ratio, seed=0):
    """Returns the tables in which the later Motors fail less, and the cost that this prevents."""
    later = pl.col("Serial").is_in(
        made.sales.filter(pl.col("Build date") >= FIXED)["Serial"].implode()
    )
    random, kept, saved = np.random.default_rng(seed), [], 0
    for claims in made[1:]:
        prevented = (
            later & (pl.col("Part") == "Motor") & pl.Series(random.random(len(claims)) > ratio)
        )
        kept.append(claims.filter(~prevented))
        saved += claims.filter(prevented)["Cost"].sum()
    return made.sales, kept[0], saved


def test_the_budgets_sums_hold(accrue, small):
    result = accrue(*small[:2], inflation=0.1, discount_rate=0.06, planned_sales=range(100, 112))
    budget, year = (
        result.budget,
        [x for x in result.by_month if "2025-07" <= x["month"] <= "2026-06"],
    )
    assert result.current == pytest.approx(sum(x["present_value"] for x in year))
    assert result.current + result.non_current == pytest.approx(result.liability)
    assert budget["on_units_sold"] == pytest.approx(sum(x["expected"] for x in year))
    assert budget["on_units_sold"] + budget["on_planned_sales"] == pytest.approx(budget["cost"])
    assert [x["month"] for x in budget["by_month"]] == [x["month"] for x in year]
    for k, month in enumerate(budget["by_month"]):
        assert sum(x["by_month"][k]["cost"] for x in budget["by_part"].values()) == pytest.approx(
            month["cost"]
        )
    for part in budget["by_part"].values():
        for key in ("claims", "cost"):
            assert sum(x[key] for x in part["by_month"]) == pytest.approx(part[key])
            assert all(
                x[f"{key}_lower"] <= x[key] <= x[f"{key}_upper"] for x in (part, *part["by_month"])
            )


def test_the_budget_foresees_the_claims_on_units_that_were_still_to_be_sold(accrue, large):
    then, sold = date(2024, 6, 30), pl.col("Sale date")
    months = (
        large.sales.filter(sold > then).group_by(sold.dt.truncate("1mo")).len().sort("Sale date")
    )
    old = large.sales.filter(sold <= then), large.claims.filter(pl.col("Report date") <= then)
    budget = accrue(*old, as_of=then, planned_sales=months["len"]).budget
    came = large.claims.filter(pl.col("Report date") > then)
    on_new = came.join(old[0], on="Serial", how="anti")
    assert budget["on_planned_sales"] == pytest.approx(on_new["Cost"].sum(), rel=0.08)
    assert budget["lower"] < came["Cost"].sum() < budget["upper"] < 1.6 * budget["lower"]
    for name, part in budget["by_part"].items():
        assert part["claims_lower"] <= (came["Part"] == name).sum() <= part["claims_upper"]


def test_planned_units_cost_in_all_what_a_new_sale_does(accrue, large):
    claims = large.claims.join(large.sales, on="Serial")
    claims = claims.filter((pl.col("Repair date") - pl.col("Sale date")).dt.total_days() <= 90)
    claims = claims.select("Serial", "Repair date", "Report date", "Part", "Cost")
    with pytest.warns(wk.DataWarning, match="planned_sales covers 1 month"):
        result = accrue(large.sales, claims, warranty="90 days", planned_sales=[1000])
    assert result.budget["on_planned_sales"] == pytest.approx(1000 * result.cost_per_unit, rel=0.04)
    assert result.non_current < 0.01 * result.current


@pytest.mark.slow
@pytest.mark.parametrize("frailty", [0, 1.5])
def test_the_bounds_of_parts_fixes_and_groups_hold_as_often_as_they_say(accrue, frailty):
    months, years, fixes, groups = [], [], [], []
    for seed in range(30):
        made = fleet(seed, 5000, frailty=frailty)
        result = accrue(*made[:2], group="Model", level=0.8)
        groups.append((line := result.by_group["Pro"])["lower"] < 1.25 < line["upper"])
        for name, part in result.budget["by_part"].items():
            came = made.later.filter(pl.col("Part") == name)["Report date"].dt.strftime("%Y-%m")
            counts = [(came == x["month"]).sum() for x in part["by_month"]]
            months += [
                x["claims_lower"] <= n <= x["claims_upper"]
                for x, n in zip(part["by_month"], counts, strict=True)
            ]
            years.append(part["claims_lower"] <= sum(counts) <= part["claims_upper"])
        fix = [{"part": "Motor", "built_from": FIXED}]
        (line,) = accrue(*with_fix(made, 0.5, seed)[:2], fixes=fix, level=0.8).fixes
        fixes.append(line["lower"] < 0.5 < line["upper"])
    assert min(map(np.mean, (months, years))) > 0.75
    assert min(map(np.mean, (fixes, groups))) > 0.6  # 2.7 standard errors below 0.8


@pytest.mark.parametrize("ratio", [0, 0.4, 1])
def test_a_fix_is_measured_at_equal_ages(accrue, large, ratio):
    *tables, saved = with_fix(large, ratio)
    (line,) = accrue(*tables, fixes=[{"part": "Motor", "built_from": FIXED}], level=0.99).fixes
    assert line["lower"] <= ratio <= line["upper"] < line["lower"] + 0.5
    assert line["saved"] == pytest.approx(saved, abs=0.1 * 0.06 * 310 * 35_000)


def test_a_fix_without_units_is_not_measured(accrue, small):
    with pytest.warns(wk.DataWarning, match="cannot be measured yet"):
        (line,) = accrue(*small[:2], fixes=[{"part": "Seal", "built_from": "2026-01-01"}]).fixes
    assert (line["ratio"], line["saved"], line["claims_after"]) == (None, None, 0)


def test_groups_are_compared_at_equal_ages(accrue, large):
    """Only the youngest Pro units are kept, so their claims per unit are far below the fleet's."""
    sales = large.sales.filter(
        (pl.col("Model") == "Basic") | (pl.col("Sale date") > date(2024, 7, 1))
    )
    result = accrue(
        sales, large.claims.join(sales, on="Serial", how="semi"), group="Model", level=0.99
    )
    share = (sales["Model"] == "Pro").mean()
    pro = result.by_group["Pro"]
    assert pro["claims"] / pro["units"] < 0.7 * result.claims / result.units
    assert 1 < pro["lower"] < 1.25 / (1.25 * share + 5 / 6 * (1 - share)) < pro["upper"]


def test_a_column_of_the_claims_splits_the_costs_and_follows_a_new_supplier(accrue, large):
    supplier = pl.when(pl.col("Build date") >= FIXED).then(pl.lit("New")).otherwise(pl.lit("Old"))
    claims, later = (
        x.join(large.sales.select("Serial", Supplier=supplier), on="Serial") for x in large[1:]
    )
    result = accrue(large.sales, claims, group="Supplier")
    assert result.liability == pytest.approx(accrue(*large[:2]).liability, rel=1e-12)
    for key in ("liability", "paid", "claims", "cost_per_unit"):
        assert sum(x[key] for x in result.by_group.values()) == pytest.approx(getattr(result, key))
    share = later.filter(pl.col("Supplier") == "New")["Cost"].sum() / later["Cost"].sum()
    assert result.by_group["New"]["liability"] / result.liability == pytest.approx(share, abs=0.02)
    assert "New" in str(result)
    for line in accrue(large.sales, claims, group="Model,Supplier").by_group.values():
        assert sum(x["liability"] for x in line["split"].values()) == pytest.approx(
            line["liability"]
        )


def test_the_triangle_holds_each_payment_by_month_of_sale_and_age(accrue, small):
    result = accrue(*small[:2])
    sold, paid = (
        12 * pl.col(x).dt.year() + pl.col(x).dt.month() for x in ("Sale date", "Report date")
    )
    cells = small.claims.join(small.sales, on="Serial").group_by(
        month=pl.col("Sale date").dt.strftime("%Y-%m"), age=paid - sold
    )
    expected = {(month, age): x for month, age, x in cells.agg(pl.col("Cost").sum()).rows()}
    held = {(row["month"], k): x for row in result.triangle for k, x in enumerate(row["paid"]) if x}
    assert held == pytest.approx(expected)
    assert sum(row["units"] for row in result.triangle) == len(small.sales)
    assert len(result.triangle[-1]["paid"]) == 1


def test_the_cross_check_of_a_small_triangle_by_hand():
    rows = [(10, [100, 50, 30]), (20, [200, 160]), (10, [50])]
    check = cross_check([{"units": units, "paid": paid} for units, paid in rows])
    assert check["factors"] == pytest.approx([510 / 300, 1.2])
    assert check["chain_ladder"] == pytest.approx(360 * 0.2 + 50 * (1.7 * 1.2 - 1))
    used_up = 10 + 20 / 1.2 + 10 / 2.04
    assert check["bornhuetter_ferguson"] == pytest.approx(590 / used_up * (40 - used_up))


@pytest.mark.parametrize("as_of", [AS_OF, date(2025, 6, 10)])
def test_the_cross_check_is_near_the_truth_in_a_mature_fleet(accrue, large, as_of):
    sales = large.sales.filter(pl.col("Sale date") <= as_of)
    claims = pl.concat([large.claims, large.later], how="diagonal").join(
        sales, on="Serial", how="semi"
    )
    is_known = pl.col("Report date") <= as_of
    check = accrue(sales, claims.filter(is_known), as_of=as_of).cross_check
    truth = claims.filter(~is_known)["Cost"].sum()
    assert check["bornhuetter_ferguson"] == pytest.approx(truth, rel=0.05)
    assert check["chain_ladder"] == pytest.approx(truth, rel=0.15)


@pytest.mark.filterwarnings("ignore")
def test_the_cross_check_agrees_with_the_package_chainladder(accrue, small):
    peer = pytest.importorskip("chainladder")
    import pandas as pd

    result = accrue(*small[:2])
    cells = [
        (month.start_time, (month + age).start_time, paid, row["units"])
        for row in result.triangle
        for month in [pd.Period(row["month"])]
        for age, paid in enumerate(np.cumsum(row["paid"]))
    ]
    frame = pd.DataFrame(cells, columns=["sold", "valued", "paid", "units"])
    triangle = peer.Triangle(frame, "sold", "valued", ["paid", "units"], cumulative=True)
    paid, units, check = triangle["paid"], triangle["units"].latest_diagonal, result.cross_check
    assert peer.Chainladder().fit(paid).ibnr_.sum() == pytest.approx(
        check["chain_ladder"], rel=1e-9
    )
    method = peer.BornhuetterFerguson(apriori=check["cost_per_unit"]).fit(paid, sample_weight=units)
    assert method.ibnr_.sum() == pytest.approx(check["bornhuetter_ferguson"], rel=1e-9)


@pytest.mark.parametrize(
    ("day", "later"),
    [("2024-02-29", "2024-03-31"), ("2025-01-30", "2025-02-28"), ("2025-12-10", "2026-01-10")],
)
def test_a_month_later(day, later):
    assert day_name(months_later(date.fromisoformat(day).toordinal(), np.array(1))) == later
