"""What other programs write, and the columns that go unread. All the data is synthetic."""

import re
from datetime import date

import numpy as np
import pytest
import xlsxwriter

from warrantykit.common.errors import InputError
from warrantykit.field.tables.reading import read_data
from warrantykit.field.tables.records import Reading

INF = np.inf
DATED = "Sale Date,Claim Date,Qty\n2025-01-01,2025-01-11,2\n2025-01-21,,1200\n"
DATED_ROWS = [(10, 10, 2), (10, INF, 1200)]
AS_OF = "2025-01-31"


def rows(data):
    return sorted(zip(data.after, data.by, data.counts, strict=True))


@pytest.mark.parametrize(
    "content",
    [
        *(DATED.replace("Qty", x) for x in ("Units", "Qty Sold", "No. of units", "Pcs", "Anzahl")),
        *(DATED.replace("Claim Date", x) for x in ("RMA Date", "Service date", "Date of failure")),
        *(
            DATED.replace("Sale Date", x)
            for x in ("Ship Date", "Invoice date", "registration_date")
        ),
        *(
            DATED.replace(",,", f",{x},")
            for x in (
                *("00.00.0000", "0000-00-00 00:00:00", "00000000", "0", "9999-12-31", "99991231"),
                *("12/31/9999", "1900-01-00", "1/0/1900", "1899-12-30", "1970-01-01", "*"),
            )
        ),
        *(DATED.replace(",", x).replace("1200", "1.200") for x in ",;\t"),
        DATED.replace(",", ";").replace("1200", "1,200"),
        DATED.replace("1200", "1200.000").replace(",2\n", ",2.000\n"),
        "State,sold,returned,n\nTX,2025-01-01,2025-01-11,2\nOK,2025-01-21,,1200\n",
        "State,Status,sold,returned,n\nOH,Closed,2025-01-01,2025-01-11,2\nOK,,2025-01-21,,1200\n",
        "censored,sold,returned,n\n0,2025-01-01,2025-01-11,2\n1,2025-01-21,,1200\n",
        "Mileage,sold,returned,n\n3400,2025-01-01,2025-01-11,2\n,2025-01-21,,1200\n",
    ],
)
def test_dated_exports(read, content):
    data = read(content, as_of=AS_OF)
    assert (rows(data), data.cautions) == (DATED_ROWS, ())


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("t,event,n\n2,Left,3\n2,Right,9\n3,Exact,1\n", [(0, 2, 3), (2, INF, 9), (3, 3, 1)]),
        ("t,censoring\n2,L\n4,R\n", [(0, 2, 1), (4, INF, 1)]),
        (
            "lower,upper,event\n2,2,Left\n3,,Left\n1,4,Interval\n5,5,Right\n",
            [(0, 2, 1), (0, 3, 1), (1, 4, 1), (5, INF, 1)],
        ),
        *((f"left,right\n1,2\n3,{x}\n", [(1, 2, 1), (3, INF, 1)]) for x in ("*", "-1", "Inf")),
        (
            "Number in State,State F or S,State End Time\n2,F,100\n30,S,200\n",
            [(100, 100, 2), (200, INF, 30)],
        ),
        (
            "Number in State,Last Inspected,State F or S,State End Time\n2,50,F,100\n30,0,S,200\n",
            [(50, 100, 2), (200, INF, 30)],
        ),
        (
            "months,inspected,failed\n2,90,1\n4,95,0\n",
            [(0, 2, 1), (2, INF, 89), (4, INF, 95)],
        ),
        ("months,inspected,failed\n2,90,3\n4,87,5\n", [(0, 2, 3), (2, 4, 5), (4, INF, 82)]),
        (
            "months,at risk,failed\n2,90,3\n4,80,5\n",
            [(0, 2, 3), (2, 4, 5), (2, INF, 7), (4, INF, 75)],
        ),
        ("age,shipped,returns\n2,90,3\n", [(0, 2, 3), (2, INF, 87)]),
        ("hours,failures,suspensions\n2,3,0\n4,1,8\n", [(2, 2, 3), (4, 4, 1), (4, INF, 8)]),
        ("failures,right_censored\n5,7\n,9\n", [(5, 5, 1), (7, INF, 1), (9, INF, 1)]),
        ("Failure time,Suspension time,Qty\n5,,2\n,9,30\n", [(5, 5, 2), (9, INF, 30)]),
        (
            "Start date,Service date,Result\n"
            "2025-01-01,2025-01-06,Failed\n2025-01-01,2025-01-08,OK\n",
            [(5, 5, 1), (7, INF, 1)],
        ),
        ("days,km,status\n5,90,1\n7,,0\n", [(5, 5, 1), (7, INF, 1)]),
        ("hours,State,Status\n5,TX,F\n7,OH,S\n", [(5, 5, 1), (7, INF, 1)]),
        ("time,status,units\n5,1,hours\n7,0,hours\n", [(5, 5, 1), (7, INF, 1)]),
        ("time,failed,n\n5,1,2\n7,0,30\n", [(5, 5, 2), (7, INF, 30)]),
    ],
)
def test_other_programs(read, content, expected):
    data = read(content)
    assert (rows(data), data.cautions) == (expected, ())


def test_two_lists_of_different_lengths():
    data = read_data({"failures": [5], "right_censored": [7, 9]}, Reading())
    assert rows(data) == [(5, 5, 1), (7, INF, 1), (9, INF, 1)]


def histories(data):
    repairs = [data.age[data.unit == k].tolist() for k in range(len(data.end))]
    return list(zip(data.start, repairs, data.end, strict=True))


TWO_UNITS = [(0, [3, 8], 9), (0, [], 6)]


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        ("id,entry,time,status\na,0,3,1\na,3,8,1\na,8,9,0\nb,0,6,0\n", TWO_UNITS),
        ("id,start,stop,event\na,8,9,0\na,0,3,1\na,3,5,0\nb,0,6,0\na,5,8,1\n", TWO_UNITS),
        ("id,entry,time,status\na,0,3,1\na,5,8,0\n", [(0, [3], 3), (5, [], 8)]),
        ("id,entry,time,status\na,2,3,1\na,2,8,0\n", [(2, [3], 8)]),
        (
            "id,time,event,n\na,3,Repair,2\na,9,End,1\ng,6,End,2\n",
            [(0, [3, 3], 9), *[(0, [], 6)] * 2],
        ),
    ],
)
def test_histories(read, content, expected):
    assert histories(read(content)) == expected


def test_repairs_of_a_group_are_marked_as_pooled(read):
    data = read("id,time,event,n\ng,3,Repair,1\ng,4,Repair,1\ng,6,End,3\n")
    assert (histories(data), data.pooled) == ([(0, [3], 6), (0, [4], 6), (0, [], 6)], True)


def test_an_earlier_as_of_sets_rows_aside(read):
    data = read(DATED, as_of="2025-01-08")
    assert rows(data) == [(7, INF, 2)]
    assert ["1 row sold after" in data.remarks[0], "returns after" in data.remarks[1]] == [True] * 2
    claims = "id,sold,returned,n\na,2025-01-01,2025-01-04,1\na,2025-01-01,2025-01-20,2\n"
    data = read(f"{claims},2025-01-02,,2\nc,2025-01-09,,1\n", as_of="2025-01-08", unit="id")
    assert histories(data) == [(0, [3], 7), (0, [], 6), (0, [], 6)]


PUMPS = "pump,days,event\na,3,Repair\na,8,Repair\na,9,End\nb,6,End\n"
REPEATS = "a,2025-01-01,2025-01-04\na,2025-01-01,2025-01-09\nb,2025-01-01,2025-01-05\n"


@pytest.mark.parametrize(
    ("content", "reading", "words", "cure", "expected"),
    [
        (
            DATED.replace("Qty", "Wt"),
            {"as_of": AS_OF},
            "'Wt'.*--count",
            {"count": "Wt"},
            DATED_ROWS,
        ),
        (DATED.replace("Qty", "X"), {"as_of": AS_OF}, "'X'.*--count", {"count": "X"}, DATED_ROWS),
        (PUMPS, {}, "'pump'.*--unit", {"unit": "pump"}, TWO_UNITS),
        (
            f"Tag,sold,returned\n{REPEATS}c,2025-01-21,\n",
            {"as_of": AS_OF},
            "'Tag'.*--unit",
            {"unit": "Tag"},
            [(0, [3, 8], 30), (0, [4], 30), (0, [], 10)],
        ),
        (
            "id,time\na,3\na,5\na,1\nb,6\n",
            {},
            "'time'.*--gap",
            {"gap": "time"},
            [(0, [3, 8, 9], 9), (0, [6], 6)],
        ),
        (
            "x,c\n3,0\n5,1\n",
            {"time": "x", "status": "c"},
            "'c'.*--failed",
            {"failed": "0"},
            [(3, 3, 1), (5, INF, 1)],
        ),
        (
            "t,status\n3,2\n5,1\n",
            {"failed": "2"},
            "--running",
            {"running": "1"},
            [(3, 3, 1), (5, INF, 1)],
        ),
        (DATED.replace(",,", ",#N/A,"), {"as_of": AS_OF}, "#N/A in 1 cell", None, None),
        ("t,inspected,failed\n2,90,3\n4,80,5\n", {}, "At risk", None, None),
    ],
)
def test_a_guess_is_a_caution_whose_advice_reads_the_file_rightly(
    read, content, reading, words, cure, expected
):
    (caution,) = read(content, **reading).cautions
    assert re.search(words, caution)
    if cure:
        data = read(content, **reading | cure)
        assert (histories if hasattr(data, "unit") else rows)(data) == expected
        assert not data.cautions


@pytest.mark.parametrize(
    ("content", "message", "cure", "expected"),
    [
        (
            "t,status\n3,2\n5,1\n",
            "'1', '2'",
            {"failed": "2", "running": "1"},
            [(3, 3, 1), (5, INF, 1)],
        ),
        ("t,side\n3,Left\n5,Right\n", "'side' may", {"status": "side"}, [(0, 3, 1), (5, INF, 1)]),
        (
            "start,stop,event\n1,3,1\n2,5,0\n",
            "--entry.*'start'.*--time.*'stop'",
            {"entry": "start", "time": "stop"},
            [(3, 3, 1), (5, INF, 1)],
        ),
        ("id,time,status\na,5,1\na,3,0\n", "--gap", {"gap": "time"}, [(0, [5], 8)]),
        ("id,after,by\na,1,2\na,3,4\n", None, {}, [(1, 2, 1), (3, 4, 1)]),
    ],
)
def test_a_refusal_has_advice_that_reads_the_file_rightly(read, content, message, cure, expected):
    if message:
        with pytest.raises(InputError, match=message):
            read(content)
    data = read(content, **cure)
    assert (histories if hasattr(data, "unit") else rows)(data) == expected


def test_left_stays_an_earlier_failure_when_it_is_listed_as_one(read):
    data = read("t,event\n3,Left\n5,Right\n", failed="Left", running="Right")
    assert rows(data) == [(0, 3, 1), (5, INF, 1)]


def test_columns_that_are_not_read_are_named_and_raise_no_false_alarm(read):
    lines = [
        f"S{k},Depot {k % 3},{k % 4},{k * 37 % 900},{k % 2},2025-01-{k % 9 + 1:02},"
        + ("" if k % 5 else "2025-01-20")
        for k in range(200)
    ]
    data = read("\n".join(["Serial,Dealer,Lot,Price,Line,sold,returned", *lines]), as_of=AS_OF)
    assert (data.read_as["not read"], data.cautions) == ("Serial, Dealer, Lot, Price, Line", ())


@pytest.fixture
def workbook(tmp_path):
    def run(fill, **settings):
        with xlsxwriter.Workbook(path := tmp_path / "synthetic.xlsx", settings) as book:
            sheet, dated = book.add_worksheet(), book.add_format({"num_format": "yyyy-mm-dd"})
            sheet.write_row(0, 0, ["sold", "returned", "note"])
            sheet.write_column(1, 0, [date(2025, 1, 1)] * 3, dated)
            fill(sheet, dated)
        return read_data(path, Reading(as_of=AS_OF))

    return run


@pytest.mark.parametrize("stored", [0, ""])
def test_a_formula_without_its_value_is_refused_only_where_it_is_read(workbook, stored):
    with pytest.raises(InputError, match=r"row 3: the cell in 'returned' is a formula"):
        workbook(lambda sheet, dated: sheet.write_formula(2, 1, "=A3+9", dated, stored))
    data = workbook(lambda sheet, dated: sheet.write_formula(2, 2, "=A3+9", dated, stored))
    assert rows(data) == [(30, INF, 1)] * 3


def test_a_formula_with_its_value(workbook):
    data = workbook(lambda sheet, dated: sheet.write_formula(2, 1, "=A3+9", dated, 45667))
    assert rows(data)[0] == (9, 9, 1)


def test_a_failed_lookup_is_a_caution(workbook):
    data = workbook(lambda sheet, dated: sheet.write_formula(2, 1, "=NA()", None, "#N/A"))
    assert "#N/A in 1 cell of 'returned'" in data.cautions[0]


def test_a_merged_cell_fills_its_rows(workbook):
    data = workbook(lambda sheet, dated: sheet.merge_range(1, 1, 2, 1, date(2025, 1, 10), dated))
    assert rows(data) == [(9, 9, 1), (9, 9, 1), (30, INF, 1)]


def test_the_1904_date_system(workbook):
    serial = (date(2025, 1, 10) - date(1904, 1, 1)).days
    data = workbook(lambda sheet, dated: sheet.write(1, 1, serial), date_1904=True)
    assert rows(data) == [(9, 9, 1), (30, INF, 1), (30, INF, 1)]


@pytest.mark.parametrize(
    "header", ['"Status (0 = failed, 1 = suspended)"', "Status (1=censored)", "Event [failed: 0]"]
)
def test_a_header_that_gives_its_own_key(read, header):
    data = read(f"Hours,{header}\n19,0\n500,1\n")
    assert (rows(data), data.cautions) == ([(19, 19, 1), (500, INF, 1)], ())


def test_a_survival_table_from_r(read):
    data = read("time,n.risk,n.event,n.censor\n19,9,2,0\n72,7,1,6\n")
    assert rows(data) == [(19, 19, 2), (72, 72, 1), (72, INF, 6)]


def test_start_failure_and_end(read):
    data = read("System ID,Event,Time\na,S,0\na,F,5\na,F,7\na,E,9\nb,S,2\nb,E,8\n")
    assert ([*data.age], [*data.start], [*data.end]) == ([5, 7], [0, 2], [9, 8])


@pytest.mark.parametrize("header", ["N°", "Number"])
def test_the_rows_own_numbers_are_no_counts(read, header):
    data = read(f"{header},time,status\n" + "".join(f"{k},{k + 5},{k % 2}\n" for k in range(1, 13)))
    assert (data.counts.sum(), data.cautions) == (12, ())


def test_a_later_start_of_service_is_pointed_out(read):
    content = "Ship Date,Commissioned,Claim Date\n2024-12-01,2025-01-01,2025-01-11\n"
    assert "'Commissioned' may be" in read(content).cautions[0]
    data = read(content, sold="Commissioned")
    assert (rows(data), data.cautions) == ([(10, 10, 1)], ())


def test_a_placeholder_is_no_date_of_sale(read):
    with pytest.raises(InputError, match=r"row 4.*stands for no date"):
        read(f"{DATED}1970-01-01,,3\n", as_of=AS_OF)
