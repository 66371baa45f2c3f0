"""Files as people save them give the same records as a clean one. All the data is synthetic."""

from datetime import date
from pathlib import Path

import numpy as np
import polars as pl
import pytest

from warrantykit.common.errors import InputError
from warrantykit.field.tables import batches
from warrantykit.field.tables.reading import read_data
from warrantykit.field.tables.records import Reading

CLEAN = "part,hours,status,count\nPompe é,1250.5,failed,1\nb,30.25,running,1200\n"
ROWS = [(1250.5, 1250.5, 1), (30.25, np.inf, 1200)]
PUBLIC = Path(__file__).parents[4] / "shared" / "data"


def rows(data):
    return list(zip(data.after, data.by, data.counts, strict=True))


@pytest.mark.parametrize(
    "content",
    [
        *(CLEAN.encode(x) for x in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        *(CLEAN.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", ",\n", "\n,,,\n\n")),
        *(CLEAN.replace(",", separator) for separator in ("\t", ";", "|", " , ")),
        CLEAN.upper(),
        CLEAN.replace(",", ";").replace(".", ",").replace("1200", "1.200"),
        CLEAN.replace("1250.5", '"1,250.5"').replace("1200", '"1,200"'),
        CLEAN.replace("1250.5", "1'250.5").replace("1200", "1\u202f200"),
        CLEAN.replace(",", ";").replace("1250.5", "1.250,5"),
        CLEAN.replace("30", "\uff13\uff10"),
        CLEAN.replace("Pompe é", '5" pump').replace("b,", '7" pump,'),
        CLEAN.replace("Pompe é", '"two\nlines"'),
        CLEAN.replace("hours,status,count", "Age (hours),Event_Type,QTY"),
        CLEAN.replace("status", "condition"),
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Claims, 2025,,\nExported,2025-01-31\nUnit,pump\n\n" + CLEAN,
        CLEAN + "Total,1280.75,,1201\n",
        CLEAN.replace("\nb", "\nSubtotal,1250.5,1,1\nb"),
        "hours,censored,n\n1250.5,no,1\n30.25,yes,1200\n",
        "hours,failed,n\n1250.5,T,1\n30.25,F,1200\n",
    ],
)
def test_messy_forms_match_the_clean_file(read, content):
    assert rows(read(content)) == ROWS


@pytest.mark.parametrize(
    ("content", "message", "options", "expected"),
    [
        ("time;status\n1.250;1\n", "row 2.*--decimal", {"decimal": "comma"}, (1250, 1250, 1)),
        ("time\tstatus\n1,250\t1\n", "row 2.*--decimal", {"decimal": "comma"}, (1.25, 1.25, 1)),
        ("time,censored\n5,1\n", "--failed", {"failed": "0"}, (5, np.inf, 1)),
        ("time,censored,failed\n5,1,0\n", "--status", {"status": "Failed"}, (5, np.inf, 1)),
        ("time,kind\n5,C\n6,F\n", "'kind' may", {"status": "kind"}, (5, np.inf, 1)),
        ("time,d\n5,0\n6,1\n", "'d' may", {"status": "none"}, (5, 5, 1)),
        ("time,cause\n5,\n6,leak\n", "'cause' may", {"status": "none"}, (5, 5, 1)),
        ("time,status\n5,leak\n", "row 2.*--failed", {"failed": "crack, Leak"}, (5, 5, 1)),
        ("days,km\n5,90\n", "--time", {"time": "km"}, (90, 90, 1)),
        ("id,time,status\n1,5,1\n1,6,1\n", "--unit", {"unit": "none"}, (5, 5, 1)),
        ("sold,returned\n2025-01-01,\n", "--as-of", {"as_of": date(2025, 1, 9)}, (8, np.inf, 1)),
        (
            "sold,returned\n03/04/2025,04/04/2025\n",
            "--date-order",
            {"date_order": "mdy"},
            (31, 31, 1),
        ),
    ],
)
def test_doubt_names_the_option_that_settles_it(read, content, message, options, expected):
    with pytest.raises(InputError, match=message):
        read(content)
    assert rows(read(content, **options))[0] == expected


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Title\n\ntime,status\n5,1\n\n-2,0\n", "row 6: '-2' in 'time' is negative"),
        ("time,status\n5,1\n,0\n", "row 3: the empty cell"),
        ("time,status\n5,1\nabc,0\n", "row 3: 'abc' in 'time' must be a number"),
        ("time,status\n5,1\n6,0,7\n", "row 3 has a cell in a column without a header"),
        ("time,count\n5,1.5\n", "row 2.*whole number"),
        ("time;n\n1,5;1\n2.5;1\n1.250;1\n", "row 4.*--decimal"),
        ("time;model\n1.250;2.1\n", "row 2.*--decimal"),
        ("time,time\n5,1\n", "2 columns named"),
        ("time\n1\n2\n4\n5\n12\n", "row 6: this row holds the sum"),
        ("after,by\n5,4\n", "row 2.*is before"),
        ("time,entry\n5,6\n", "row 2.*later than"),
        ("sold,returned\n2025-02-01,2025-01-01\n", "row 2.*before its sale"),
        ("sold,returned\n2025-02-01,2025-02-30\n", "row 2.*not a date"),
        ("sold,returned\n13/01/2025,01/14/2025\n", "row 2.*not a date with the"),
        ("sold,returned,status\n2025-02-01,,failed\n", "row 2.*disagrees"),
        ("Month,Shipped,Jul,Aug\nJun,9,3,3\nJul,2,,4\n", r"row 3: this lot has more returns \(4\)"),
        ("Lot,Shipped,Jul,Aug\na,9,3,3\nb,9,0,4\n", "row 3.*leave the cells before"),
        ("Month,Shipped,Jul,Aug,Sep\nJun,9,3,3,1\nAug,9,1,,4\n", "row 3.*before its sale"),
        ("time,status\n", "no rows"),
        ("", "no rows"),
    ],
)
def test_errors_name_the_row(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


@pytest.mark.parametrize(
    "cells",
    [
        "2025-03-04,2025-03-14",
        "2025-03-04T08:00:00Z,2025/3/14 17:30",
        "04/03/2025,14/03/2025",
        "3/4/25,3/14/25 5:30 PM",
        "04.03.2025,14.03.2025",
        '4-Mar-25,"Friday, March 14th, 2025"',
        "4. März 2025,14 mars 2025",
        "20250304,20250314",
        "45720,45730.5",
    ],
)
def test_spellings_of_dates(read, cells):
    data = read(f"Date of sale,ReturnDate\n{cells}\n2025-03-01,\n", as_of="2025-03-31")
    assert (rows(data), data.time_unit) == ([(10, 10, 1), (30, np.inf, 1)], "day")


@pytest.mark.parametrize(
    "chart",
    [
        "Month,Shipments,Jul,Aug\nJun,100,3,5\nJul,140,,2\n",
        "Returns by month\n,Sold,1,2,Total\nJun,100,3,5,8\nJul,140,-,2,2\nTotal,240,3,7,10\n",
        "Monat,Menge,2025-07,2025-08\nJul,140,,2\nJun,100,3,5\n",
        "Month,Shipments,Jul,Aug\nJun,100,3,5\nJul,140,,2\n,240,3,7\n",
        "Lot,Shipped,1,2\na,100,3,5\nb,140,2,\n",
    ],
)
def test_nevada_charts(read, chart):
    survivors = {(1, np.inf, 138), (2, np.inf, 92)}
    assert set(rows(read(chart))) == {(0, 1, 3), (1, 2, 5), (0, 1, 2)} | survivors
    assert set(rows(read(chart, ages="exact"))) == {(1, 1, 3), (2, 2, 5), (1, 1, 2)} | survivors


def test_whatever_is_left_out_or_guessed_is_noted(read):
    notes = read(f"Claims\n{CLEAN}Total,,,1201\n".encode("cp1252")).read_as
    assert notes["totals"].endswith("row 5")
    assert notes["header"].startswith("row 2")
    assert notes["encoding"].startswith("cp1252")


def test_a_customer_may_be_named_total(read):
    content = "customer,sold,returned\nTotal,2025-01-01,\n"
    assert rows(read(content, as_of="2025-01-03")) == [(2, np.inf, 1)]


def test_a_bare_list_keeps_its_first_number(read):
    assert read("5\n7.5\n").after.tolist() == [5, 7.5]


def test_rows_keep_their_numbers_across_blocks(read, monkeypatch):
    monkeypatch.setattr(batches, "BLOCK_BYTES", 50)
    monkeypatch.setattr(batches, "SAMPLE_BYTES", 50)
    content = "note,time,status\n" + '"é\nb",5,1\n\n' * 20
    assert len(read(content.encode("utf-16")).after) == 20
    with pytest.raises(InputError, match="row 42: '-1'"):
        read(content + "c,-1,1\n")


def test_parquet(tmp_path):
    pl.read_csv(CLEAN.encode()).write_parquet(tmp_path / "synthetic.parquet")
    assert rows(read_data(tmp_path / "synthetic.parquet", Reading())) == ROWS


def test_workbooks(tmp_path):
    path = tmp_path / "synthetic.xlsx"
    with pytest.importorskip("xlsxwriter").Workbook(path) as book:
        book.add_worksheet("Notes").write(0, 0, "Synthetic")
        sheets = {"Fine": [1 / 3, 1e-12], "Mixed": [1.234, "2,5"], "Bad": [1, -2], "Formula": [1]}
        for name, ages in sheets.items():
            sheet = book.add_worksheet(name)
            sheet.write_column(2, 1, ["by", *ages])
            sheet.write_column(2, 2, ["after", 0, 0])
        sheet.write_formula(4, 1, "=1/0", None, "#DIV/0!")
    assert read_data(path, Reading(sheet="fine")).by.tolist() == [1 / 3, 1e-12]
    assert read_data(path, Reading(sheet="mixed", decimal="comma")).by.tolist() == [1.234, 2.5]
    for name, message in {None: "--sheet", "Bad": "row 5: '-2'", "Formula": "row 5: '#ERR"}.items():
        with pytest.raises(InputError, match=message):
            read_data(path, Reading(sheet=name))


@pytest.mark.skipif(not PUBLIC.is_dir(), reason="needs the public field data")
def test_public_data():
    for name, units in {"bearingcage": 1703, "lfp1370": 4156, "nevada_reliasoft": 390}.items():
        assert read_data(PUBLIC / f"{name}.csv", Reading()).counts.sum() == units
    for name, repairs in {"valveSeat": 48, "halfbeak": 71, "machineh": 550}.items():
        assert len(read_data(PUBLIC / f"{name}.csv", Reading()).age) == repairs
