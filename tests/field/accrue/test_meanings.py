"""What the rows of an export mean. Each form of a fleet must give its plain files' answer."""

import re
import warnings
from datetime import date, timedelta

import polars as pl
import pytest
from exports import AS_OF, fleet

import warrantykit as wk

COST, NUMBER = pl.col("Cost"), pl.col("Claim no")
ROW = pl.int_range(pl.len())
QUARTER = (COST / 4).round(2)


@pytest.fixture
def sales(small):
    return small.sales


@pytest.fixture
def claims(small):
    return small.claims.drop("Mileage")


@pytest.fixture
def close(accrue):
    """Returns a close that must warn with `words`, or else must not warn at all."""

    def run(*tables, words=None, **options):
        with warnings.catch_warnings(record=True, action="always") as caught:
            result = accrue(*tables, **options)
        said = [str(x.message) for x in caught]
        assert any(re.search(words, text) for text in said) if words else not said, said
        return result

    return run


@pytest.fixture
def check(close, sales, claims):
    """Asserts that a form gives the plain files' counts, sum and liability."""

    def run(*tables, **options):
        result = close(*tables, **options)
        assert (result.units, result.claims) == (len(sales), len(claims))
        assert result.paid == pytest.approx(claims["Cost"].sum())
        assert result.liability == pytest.approx(close(sales, claims).liability, rel=1e-6)
        return result

    return run


def others(claims):
    """Returns a fifth as many claims again, under other numbers."""
    return claims.gather_every(5).with_columns(NUMBER + 10**6, COST + 3)


def marked(frame, column, word):
    return frame.with_columns(pl.lit(word).alias(column))


def with_status(claims, more, column, good, bad):
    return pl.concat([marked(claims, column, good), marked(more, column, bad)])


def by_month(sales):
    month = pl.col("Sale date").dt.strftime("%Y%m").alias("Period")
    return sales.group_by(month, "Model").len("Qty").sort("Period", "Model").cast({"Qty": int})


def dated(claims, sales):
    return claims.join(sales.select("Serial", "Sale date"), "Serial", maintain_order="left")


@pytest.mark.parametrize(
    ("column", "good", "bad"),
    [
        ("Status", "Paid", "Denied"),
        ("Decision", "Accepted", "Not Approved"),
        ("Bearbeitungsstand", "Anerkannt", "Abgelehnt"),
        ("Stage", "Closed - Settled", "Closed - Void"),
    ],
)
def test_rejected_claims_are_set_aside(check, sales, claims, column, good, bad):
    result = check(sales, with_status(claims, others(claims), column, good, bad), words="rejected")
    aside = result.reconciliation["claims"]["set_aside"]["rejected"]
    assert aside["amount"] == pytest.approx(others(claims)["Cost"].sum())


def test_coded_statuses_bring_a_question(close, check, sales, claims):
    coded = with_status(claims, others(claims), "ZSTAT", "A", "X")
    assert 'status = "ZSTAT"' in close(sales, coded, words="'ZSTAT'.*--status").suggested_settings
    check(sales, coded, status="ZSTAT", rejected=["x"], words="rejected")
    assert close(sales, coded, status="none").claims == len(coded)


def test_pending_claims_are_held_at_the_rate_of_approval(close, sales, claims):
    rejected = others(claims)
    waiting = claims.tail(8).with_columns(NUMBER + 2 * 10**6, Cost=pl.when(ROW < 5).then(100.0))
    table = with_status(claims, rejected, "Status", "Approved", "Rejected")
    table = pl.concat([table, marked(waiting, "Status", "In Review")])
    result = close(sales, table, words="rejected")
    means = dict(claims.group_by("Part").agg(COST.mean()).rows())
    asked = 500 + sum(means[part] for part in waiting["Part"][5:])
    assert result.pending == pytest.approx(asked * len(claims) / (len(claims) + len(rejected)))
    assert (result.claims, result.paid) == (len(claims), pytest.approx(claims["Cost"].sum()))
    assert result.liability == pytest.approx(result.unreported + result.to_come + result.pending)
    assert sum(x["present_value"] for x in result.by_month) == pytest.approx(result.liability)


def test_pending_claims_are_found_under_any_header(close, sales, claims):
    result = close(sales, with_status(claims, others(claims)[-3:], "Q1", "Paid", "On Hold"))
    assert result.pending == pytest.approx(others(claims)["Cost"][-3:].sum())


def test_cancelled_and_returned_sales_are_no_units(check, sales, claims):
    undone = sales.head(40).with_columns(pl.col("Serial") + "B")
    check(with_status(sales, undone, "Order status", "Delivered", "Canceled"), claims)
    signed = [marked(x, "Quantity", sign) for x, sign in ((sales, 1), (undone[:20], 1))]
    check(pl.concat([*signed, marked(undone[:20], "Quantity", -1)]), claims)


@pytest.mark.parametrize("form", ["WAERS", "X7", "cells"])
def test_currencies_need_their_rates(accrue, check, sales, claims, form):
    amount = pl.when(ROW % 3 == 0).then(COST * 4).otherwise(COST)
    code = pl.when(ROW % 3 == 0).then(pl.lit("PLN")).otherwise(pl.lit("EUR"))
    columns = {"Cost": amount, form: code}
    if form == "cells":
        columns = {"Cost": pl.format("{} {}", amount, code)}
    mixed = claims.with_columns(**columns)
    with pytest.raises(wk.InputError, match=r"EUR and PLN.*--exchange"):
        accrue(sales, mixed)
    assert check(sales, mixed, currency="EUR", exchange="PLN=0.25").currency == "EUR"
    assert check(sales, mixed, exchange={"pln": 0.25}).currency == "EUR"


@pytest.mark.parametrize(
    ("columns", "options"),
    [
        ({"Material": COST - 2 * QUARTER, "Labor Amount": QUARTER, "Freight": QUARTER}, {}),
        ({"Parts Cost": COST - QUARTER, "Labour Cost": QUARTER, "Total": COST}, {}),
        ({"A": COST - QUARTER, "B": QUARTER}, {"amount": "A+B"}),
        ({"Gross": COST + 25, "Deductible": 25}, {"amount": "Gross-Deductible"}),
        ({"Booking": -COST}, {"amount": "-Booking"}),
        (
            {"Repair Cost": COST - QUARTER, "Transport Cost": QUARTER},
            {"amount": "Repair Cost + Transport Cost"},
        ),
        ({"Requested Amount": COST * 2, "Granted Amount": COST}, {"words": "Requested Amount"}),
        ({"Net Value": COST, "Tax": QUARTER, "Gross Value": COST + QUARTER}, {"words": "Gross"}),
    ],
)
def test_the_cost_is_found_among_several_amounts(check, sales, claims, columns, options):
    check(sales, claims.with_columns(**columns).drop("Cost"), **options)


@pytest.mark.parametrize("header", ["Logistics Cost", "ZZ_KBETR"])
def test_unread_money_brings_a_warning(close, sales, claims, header):
    more = claims.with_columns(QUARTER.alias(header))
    assert close(sales, more, words=f"{header}.*--amount").paid == close(sales, claims).paid
    close(sales, more, amount="Cost")


def test_a_faulty_cell_does_not_hide_a_column_of_money(accrue, close, sales, claims):
    faulty = pl.when(ROW == 3).then(pl.lit("#REF!")).otherwise(QUARTER.cast(pl.String))
    close(sales, claims.with_columns(Labour=faulty), words="'Labour' may hold money")
    with pytest.raises(wk.InputError, match="row 4: '#REF!' in 'Labour'"):
        accrue(sales, claims.with_columns(Labour=faulty).rename({"Cost": "Material"}))


def in_lines(claims):
    labour = claims.with_columns(Part=None, Line=QUARTER, Kind=pl.lit("Labour"))
    parts = claims.with_columns(Line=COST - QUARTER, Kind=pl.lit("Material"))
    return pl.concat([labour, parts], how="vertical_relaxed").sort("Claim no", maintain_order=True)


def test_lines_add_up_to_one_claim(check, sales, claims):
    lines = in_lines(claims)
    check(sales, lines.drop("Cost").rename({"Line": "Amount"}))
    check(sales, lines.rename({"Line": "Line Value", "Cost": "Total Cost"}))
    check(sales, lines.drop("Line"), words="repeat")  # each line shows the claim's total


def test_a_claim_that_is_credited_in_full_is_none(check, sales, claims):
    check(sales, pl.concat([claims, others(claims), others(claims).with_columns(-COST)]))


def test_recoveries_leave_the_liability_gross(check, sales, claims):
    repaid = claims.gather_every(3).with_columns(Cost=-QUARTER)
    result = check(sales, with_status(claims, repaid, "Doc Type", "Claim", "Vendor Chargeback"))
    assert result.recoveries == pytest.approx(-repaid["Cost"].sum())


def test_a_quantity_counts_claims_only_without_their_numbers(close, check, sales, claims):
    check(sales, claims.with_columns(Qty=1 + ROW % 3))
    plain = dated(claims, sales).drop("Serial", "Claim no")
    doubled = close(by_month(sales), plain.with_columns(COST * 2, Returns=2))
    assert doubled.claims == 2 * len(claims)
    twice = close(by_month(sales), pl.concat([plain, plain]))
    assert doubled.liability == pytest.approx(twice.liability)


def test_totals_of_sales_lose_their_subtotals(close, sales, claims):
    totals, claims = by_month(sales), dated(claims, sales)
    sums = marked(totals.group_by("Period").agg(pl.sum("Qty")), "Model", "Result")
    both = pl.concat([totals, sums], how="diagonal")
    assert close(both, claims, words="subtotal").units == pytest.approx(len(sales))
    close(pl.concat([totals, totals.tail(6)]), claims, words="6 rows .* repeat")
    close(totals.rename({"Qty": "ZFKMG"}), claims, words="'ZFKMG'.*--count")


def test_a_quantity_or_a_price_beside_serials_adds_no_units(check, sales, claims):
    check(sales.with_columns(Sales=499 + ROW % 7), claims)
    check(sales.with_columns(Quantity=4), claims, words="'Quantity' is above 1")


@pytest.mark.parametrize("header", ["Dispatch Date", "Ex works"])
def test_a_unit_with_no_date_of_sale_counts_from_its_shipment(check, sales, claims, header):
    sold = pl.col("Sale date")
    known = pl.when(pl.col("Serial").is_in(claims["Serial"].implode())).then(sold)
    result = check(sales.with_columns(known, sold.alias(header)), claims)
    assert result.findings["stock"] == {"mean_days": 0, "days_for_95_percent": 0, "units": 0}


@pytest.mark.parametrize(
    "cover",
    [
        12 * (1 + ROW % 2),
        pl.format("{} years", 1 + ROW % 2),
        pl.col("Sale date").dt.offset_by(pl.format("{}y", 1 + ROW % 2)),
    ],
)
@pytest.mark.filterwarnings("ignore::warrantykit.DataWarning")
def test_each_unit_may_have_its_own_cover(accrue, close, cover):
    sales, claims, later = fleet(5, 60_000)
    sales = sales.with_columns(Z=cover, short=ROW % 2 == 0)
    covered = ~pl.col("short") | (pl.col("Repair date") - pl.col("Sale date") <= timedelta(365))
    claims, later = (
        x.join(sales, "Serial").filter(covered).select(x.columns) for x in (claims, later)
    )
    close(sales.drop("short"), claims, words="'Z'.*--warranty-column")
    result = accrue(sales.drop("short"), claims, warranty=None, warranty_column="Z")
    assert result.liability == pytest.approx(later["Cost"].sum(), rel=0.06)
    assert result.claims == len(claims)
    longer = accrue(
        sales.drop("short"), claims, warranty_column="Z", part_warranty={"Seal": "6 months"}
    )
    assert longer.liability == pytest.approx(result.liability)  # the longer cover counts


def test_a_part_may_have_a_longer_cover(close):
    sales, claims, later = fleet(6, 60_000)
    covered = pl.col("Repair date") - pl.col("Sale date") <= timedelta(365)
    claims, later = (
        dated(x, sales).filter(covered | (pl.col("Part") == "Motor")).select(x.columns)
        for x in (claims, later)
    )
    result = close(sales, claims, warranty="1 year", part_warranty="motor=24 months")
    assert result.liability == pytest.approx(later["Cost"].sum(), rel=0.06)
    close(sales, claims, warranty="1 year", words="past the cover.*--part-warranty")


def test_a_recall_stays_out_of_the_rates_and_gets_its_own_line(close, check, sales, claims):
    first, last = date(2024, 1, 1), date(2024, 6, 30)
    built = sales.filter(pl.col("Build date").is_between(first, last))
    day = AS_OF - timedelta(20)
    recalled = built.head(50).select(
        "Serial",
        **{"Repair date": day, "Report date": day, "Cost": 60.0, "Recall ID": pl.lit("R7")},
    )
    both = pl.concat([claims, recalled], how="diagonal")
    assert check(sales, both, words="'R7'.*--campaigns").by_campaign["R7"]["paid"] == 3000
    declared = {"R7": {"built": [first, last], "take_up": 0.8}}
    result = close(sales, both, campaigns=declared, since="2025-03-31")
    assert result.campaigns == pytest.approx((0.8 * len(built) - 50) * 60)
    assert result.liability - result.campaigns == pytest.approx(close(sales, claims).liability)
    lines = result.roll_forward
    moved = lines["opening"] - lines["paid"] + lines["issued"] + lines["adjusted"]
    assert moved == pytest.approx(result.liability)
    text = "R7={built=[2024-01-01,2024-06-30],take_up=0.8,cost=90}"
    assert close(sales, both, campaigns=text).campaigns == pytest.approx(1.5 * result.campaigns)


def test_groups_may_span_columns_and_be_called_na(close, sales, claims):
    sales = sales.with_columns(
        Region=pl.when(ROW % 2 == 0).then(pl.lit("NA")).otherwise(pl.lit("EU"))
    )
    units = {f"{x} / {y}": n for x, y, n in sales.group_by("Model", "Region").len().rows()}
    for group in ("Model,Region", ["Model", "Region"]):
        groups = close(sales, claims, group=group).by_group
        assert {name: x["units"] for name, x in groups.items()} == units


def test_a_missing_year_of_claims_is_named(close, sales, claims):
    close(sales, claims.filter(pl.col("Report date").dt.year() != 2024), words="no claim.* 2024")


def test_harmless_columns_bring_no_warning(check, sales, claims):
    check(
        sales.with_columns(Customer=ROW % 90, Zip=10_000 + ROW, Country=pl.lit("DE"), Price=799.99),
        claims.with_columns(Dealer=ROW % 12, Notes=pl.format("visit {}", ROW), Hours=ROW % 9 / 4),
    )


@pytest.mark.parametrize(
    ("change", "options", "message"),
    [
        (-COST, {}, 'negative.*"-Cost"'),
        (COST.alias("Fee"), {"amount": "Cost,Fee"}, r"Cost\+Fee"),
        (COST, {"amount": "Cost+Labor"}, "has no column 'Labor'"),
        (pl.lit("1.23457E+15").alias("Serial"), {}, "Excel"),
        (
            [pl.format("${}", COST).alias("Cost"), pl.lit("SEK").alias("Currency")],
            {},
            "not the currency",
        ),
        (COST, {"exchange": "SEK"}, "such as"),
        (COST, {"exchange": "SEK=-1"}, r"exchange\.SEK"),
        (COST, {"exchange": "SEK=0.1"}, "names no currency"),
        (COST, {"part_warranty": "Motr=3 years"}, "no claim is for the part 'Motr'"),
        (COST, {"part_warranty": {"Motor": 60}}, "with its unit"),
        (COST, {"campaigns": {"R": {"built": ["2024-01-01"], "take_up": 1}}}, "first and the last"),
        (COST, {"campaigns": "R={built=[2024-01-01,2024-02-01],take_up=70}"}, "70% is 0.7"),
        (COST, {"campaigns": "R={built=[2024-01-01,2024-02-01],take_up=1}"}, "give its cost"),
        (COST, {"warranty": None}, "--warranty-column"),
    ],
)
def test_bad_input_names_its_cure(accrue, sales, claims, change, options, message):
    with pytest.raises(wk.InputError, match=message):
        accrue(sales, claims.with_columns(change), **options)
