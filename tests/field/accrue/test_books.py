"""Reading and reconciling the two tables."""

from datetime import date

import numpy as np
import polars as pl
import pytest
import xlsxwriter

import warrantykit as wk
from warrantykit.field.books import opening

pytestmark = pytest.mark.filterwarnings("ignore::warrantykit.DataWarning")

SALES = """Serial,Build date,Sale date
007,2022-12-01,2023-01-10
ab 12,2023-01-05,2023-03-01
AB13,2023-01-05,2024-03-01
AB13,2023-01-05,2024-09-01
AB14,2025-05-05,
AB15,2025-05-05,2025-07-02
"""
CLAIMS = """Claim,Serial,Repair date,Report date,Part,Cost
1,7,2023-05-01,2023-05-09,Pump,100
2,AB12 ,2023-06-01,2023-06-03, pump,200
2,AB12,2023-06-01,2023-06-03,Pump,200
2,AB12,2023-06-01,2023-06-03,Seal,8
3,ab13,2024-06-01,2024-06-20,Pump,400
3,,,2024-08-01,,(400.00)
3,AB13,2024-06-01,2024-08-02,Pump,350
4,ZZ1,2024-06-01,2024-06-20,Pump,1000
5,AB13,2024-02-01,2024-06-20,Pump,2000
6,007,2025-02-01,2025-02-20,Pump,4000
7,AB13,2025-06-20,2025-07-01,Pump,8000
8,AB13,,2025-01-01,Pump,16000
9,AB13,2025-01-01,2025-01-02,Seal,
"""


@pytest.fixture
def files(tmp_path):
    def write(sales=SALES, claims=CLAIMS):
        paths = tmp_path / "sales.csv", tmp_path / "claims.csv"
        for path, text in zip(paths, (sales, claims), strict=True):
            path.write_text(text, encoding="utf-8")
        return paths

    return write


def test_every_row_is_accounted_for(accrue, files):
    found = accrue(*files())
    sales, claims = found.reconciliation.values()
    aside = {why: (x["first_rows"], x["amount"]) for why, x in claims["set_aside"].items()}
    assert aside == {
        "after the closing date": ([12], 8000),
        "a repeated claim number": ([4], 200),
        "no date of repair": ([13], 16000),
        "no such serial": ([9], 1000),
        "before the sale": ([10], 2000),
        "past the cover": ([11], 4000),
    }
    assert claims["read"] == {"rows": 13, "amount": 31858}
    assert (claims["used"], claims["credits"]) == (
        {"rows": 7, "amount": 658},
        {"rows": 1, "amount": -400},
    )
    assert {why: x["first_rows"] for why, x in sales["set_aside"].items()} == {
        "no date of sale": [6],
        "a repeated serial": [5],
        "after the closing date": [7],
    }
    parts = {name: (x["claims"], x["mean_cost"]) for name, x in found.by_part.items()}
    assert parts == {"Pump": (3, pytest.approx(658 / 3)), "Seal": (1, None)}
    assert any("1 claim without an amount" in note for note in found.notes)


def test_a_credit_counts_only_from_its_own_date(accrue, files):
    assert accrue(*files(), as_of="2024-07-31").paid == 708
    assert accrue(*files(), as_of="2024-08-01").paid == 308


def test_serials_that_differ_only_in_zeros_are_different_units(accrue, files):
    found = accrue(*files(SALES + "7,2024-01-01,2024-02-01\n"))
    assert found.units == 4
    assert found.reconciliation["claims"]["set_aside"]["before the sale"]["first_rows"] == [2, 10]


def test_numbers_match_text_in_frames(accrue, small):
    sales, claims, _ = small
    digits = pl.col("Serial").str.slice(1)
    as_floats = {x.name: x.to_numpy() for x in claims.with_columns(digits.cast(pl.Float64))}
    found = accrue(sales.with_columns(digits), as_floats)
    assert found.liability == pytest.approx(accrue(sales, claims).liability)


def test_a_german_export_gives_the_same(accrue, small, files):
    sales, claims, _ = small
    style = {"separator": ";", "date_format": "%d.%m.%Y"}
    priced = claims.with_columns(pl.col("Cost").cast(pl.String).str.replace(r"\.", ",") + " €")
    paths = files(
        "Verkäufe\n\n"
        + sales.rename({"Serial": "Seriennummer", "Sale date": "Kaufdatum"}).write_csv(**style),
        priced.rename({"Serial": "Gerät", "Cost": "Kosten"}).write_csv(**style),
    )
    found = accrue(*paths, serial="Gerät")
    assert (found.liability, found.currency) == (
        pytest.approx(accrue(sales, claims).liability),
        "€",
    )


def test_one_workbook_holds_both_tables(accrue, small, tmp_path):
    sales, claims, _ = small
    with xlsxwriter.Workbook(path := tmp_path / "close.xlsx") as book:
        book.add_worksheet("About").write(0, 0, "Synthetic")
        claims.write_excel(book, "Sheet2")
        sales.write_excel(book, "Sheet3")
    assert accrue(path).liability == pytest.approx(accrue(sales, claims).liability)
    with pytest.raises(wk.InputError, match=r"claims_sheet .* one of 'About', 'Sheet2'"):
        accrue(path, claims_sheet="Claims")


def test_a_total_counts_only_up_to_the_closing_date(accrue):
    sales = {"Month": ["2024-12-01", "2025-01-01", "2025-02-01"], "Qty": [310, 620, 280]}
    claims = {"Sale date": ["2024-12-05"], "Repair date": ["2025-01-02"], "Cost": [5]}
    found = accrue(sales, claims, as_of="2025-01-10", warranty="1 month")
    assert found.units == 310 + 200
    assert found.reconciliation["sales"]["set_aside"]["after the closing date"]["units"] == 700
    assert accrue(sales, claims, as_of="2025-02-10", warranty="1 month").units == 1210
    options = {"as_of": "2025-02-28", "since": "2025-02-10", "warranty": "1 month"}
    found = accrue(sales, claims, **options)
    owed = found.roll_forward["issued"] / found.cost_per_unit
    assert 100 < owed < 180  # the 180 units sold since, less what they should have claimed


@pytest.mark.parametrize("dates", [("2024-08-01", "2024-11-01"), ("2024-10-31", "2025-01-31")])
def test_a_quarter_need_not_be_the_calendar_s(accrue, dates):
    claims = {"Sale date": ["2024-08-05"], "Repair date": ["2025-01-02"], "Cost": [5]}
    found = accrue({"Quarter": [*dates], "Qty": [92, 184]}, claims, warranty="1 year")
    assert [x["units"] for x in found.by_cohort] == [31, 30, 31, 60, 62, 62]


@pytest.mark.parametrize(
    ("sales", "claims", "options", "message"),
    [
        (SALES, CLAIMS, {"warranty": 24}, 'with its unit, such as "24 months"'),
        (SALES, CLAIMS, {"warranty": "40 years"}, "from 1 day to 30 years"),
        (SALES, CLAIMS, {"as_of": "03/04/2025"}, "day or the month first"),
        (SALES, CLAIMS, {"since": date(2025, 6, 30)}, "must be before as_of"),
        (SALES, CLAIMS, {"since": "2023-02-01"}, "the opening balance: no claim counts"),
        (SALES, CLAIMS, {"discount_rate": 5}, "5% is 0.05"),
        (SALES, CLAIMS, {"group": "Modell"}, "has no column 'Modell'"),
        (SALES, CLAIMS, {"serials": "x"}, "did you mean 'serial'"),
        (SALES, CLAIMS, {"out": "close.pdf"}, "must end in .html or .htm or .xlsx"),
        (SALES, CLAIMS, {"as_of": "2020-01-01"}, "no unit was sold before"),
        (CLAIMS, SALES, {}, "The sales come first"),
        (SALES.replace("2023-03-01", "soon"), CLAIMS, {}, "row 3: 'soon' in 'Sale date'"),
        (SALES.replace("2023-03-01", "1970-01-01"), CLAIMS, {}, "row 3: .* over 50 years"),
        (SALES, CLAIMS.replace(",100\n", ",lots\n"), {}, "row 2: 'lots' in 'Cost'"),
        (SALES, CLAIMS.replace(",100\n", ",$1\n").replace(",8\n", ",8 EUR\n"), {}, "convert them"),
        ("Month,Stk\n2024-01,5\n2024-02,6\n", CLAIMS, {}, "nor numbers of units"),
        ("Month,Qty\n2024-01,5\n2024-02,6\n", CLAIMS, {}, "needs its date of sale"),
        ("Month,Qty\nJan,5\nFeb,6\n", CLAIMS, {}, "nor a period with its year"),
    ],
    ids=lambda x: x if isinstance(x, str) and "\n" not in x else "",
)
def test_bad_input_names_its_cure(accrue, files, sales, claims, options, message):
    with pytest.raises(wk.WarrantyError, match=message):
        accrue(*files(sales, claims), **options)


def test_a_table_past_the_limit_is_refused(accrue, files, monkeypatch):
    monkeypatch.setattr(opening, "MOST_CLAIMS", 10)
    with pytest.raises(wk.InputError, match=r"claims\.csv: has over 10 rows"):
        accrue(*files())
    with pytest.raises(wk.InputError, match="the claims: has over 10 rows"):
        accrue(files()[0], {"Cost": np.ones(11)})
