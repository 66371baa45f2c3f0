"""Frames and arrays, and histories of repairs. All the data is synthetic."""

import subprocess
import sys
from dataclasses import fields
from datetime import date

import numpy as np
import polars as pl
import pytest

from warrantykit.common.errors import InputError
from warrantykit.field.tables.reading import read_data
from warrantykit.field.tables.records import Reading

COLUMNS = {"time": [0.0, 2.5, 4.0], "status": [0, 1, 0]}


def read(source, **options):
    return read_data(source, Reading(**options))


@pytest.mark.parametrize(
    "source",
    [
        COLUMNS,
        pl.DataFrame(COLUMNS),
        pl.LazyFrame(COLUMNS),
        (np.array(COLUMNS["time"]), np.array([False, True, False])),
        (COLUMNS["time"], ["S", "F", "S"], [1, 1, 1]),
        {"Age": ["0", "2,5", None, "4", "Total"], "event": [0, 1, None, 0, 1]},
    ],
)
def test_every_source_gives_the_same(source):
    data = read(source)
    assert (data.after.tolist(), data.by.tolist()) == ([0, 2.5, 4], [np.inf, 2.5, np.inf])


def test_dates_in_frames():
    columns = {
        "sold": [date(2025, 1, 1)] * 3,
        "returned": [date(2025, 1, 4), None, date(2025, 1, 1)],
    }
    assert read(pl.DataFrame(columns), as_of="2025-01-09").by.tolist() == [3, np.inf, 1]
    frame = pytest.importorskip("pandas").DataFrame(columns)
    for form in (frame, frame.astype("datetime64[ns]"), frame.astype("string").set_index("sold")):
        assert read(form, as_of="2025-01-09").after.tolist() == [3, 8, 0]


def test_intervals_with_late_entry():
    data = read({"after": [None, 2, 3], "by": [2, 4, None], "entry": [1, None, 2]})
    assert (data.after.tolist(), data.by.tolist()) == ([1, 2, 3], [2, 4, np.inf])
    assert data.entry.tolist() == [1, 0, 2]


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ([1, np.nan], "row 2"),
        (([1, 2], [1, 2]), "row 2: 2 in 'status'"),
        (([1, 2], [1]), "one length"),
        (np.ones((2, 2)), "flat array"),
        ([], "no rows"),
        (None, "must be a path"),
        ({"gap": [1, 2], "status": ["end", "end"]}, "row 2.*second end"),
        ({"unit": [1, 1], "time": [5, 3], "status": [1, 0]}, "row 1.*after the end"),
    ],
)
def test_bad_sources(source, message):
    with pytest.raises(InputError, match=message):
        read(source)


def test_histories_are_sorted_by_unit_and_age():
    events = ["repair", "end", "repair", "start", "repair"]
    data = read({"car": [*"babbb"], "km": [9, 7, 4, 1, 4], "event": events}, unit="car")
    assert (data.unit.tolist(), data.age.tolist()) == ([0, 0, 0], [4, 4, 9])
    assert (data.start.tolist(), data.end.tolist()) == ([1, 0], [9, 7])
    assert data.ends_with_repair.tolist() == [True, False]


def test_gaps_add_up_within_each_unit():
    data = read({"unit": [1, 2, 1, 2, 1], "gap": [1, 10, 2, 20, 3], "status": [1, 1, 1, 0, 1]})
    assert (data.age.tolist(), data.end.tolist()) == ([1, 3, 6, 10], [6, 30])


def test_histories_from_dates():
    sold, returned = ["2025-01-01"] * 2 + ["2025-01-05"], ["2025-01-08", "2025-01-03", None]
    data = read(
        {"id": [1, 1, 2], "sold": sold, "returned": returned}, unit="id", as_of="2025-01-11"
    )
    assert (data.age.tolist(), data.end.tolist()) == ([2, 7], [10, 6])


def test_every_option_has_help():
    assert all(option.metadata["help"] for option in fields(Reading))


def test_arrays_need_no_table_library():
    code = (
        "import sys; from warrantykit.field.tables.reading import Reading, read_data;"
        "read_data(([1.0, 2.0], [1, 0]), Reading());"
        "assert not {'polars', 'pyarrow', 'fastexcel', 'charset_normalizer'} & {*sys.modules}"
    )
    subprocess.run([sys.executable, "-c", code], check=True, timeout=60)
