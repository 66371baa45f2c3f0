"""Reads labels such as Feb, 2025-02, Q1 2024 or Month 3 as places on a chart's axes of time.

A place is a whole number that rises by 1 from each period to the next. A label is of one of 3
kinds: `DATED` if it has a year, `YEARLESS` if it is a month's name alone, and `NUMBERED` if it is a
number such as Month 3, which may be an age or a calendar period.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats

from .dates import CLOCK, MONTHS, date_orders, day_number
from .table import DataTable
from .words import tidy

# A month's name is a beginning from MONTHS and one of these endings, so "Market" is no month.
ENDINGS = (
    "|uary?|v|vier|uari|ro|eiro|naio|ruary?|r|rier|ruari|rero|ereiro|braio|ch|s|z|zo|ço|rt|il|ile|o"
    "|gio|e|i|io|ho|gno|y|l|let|lio|ust|ustus|t|sto|tember|tembre|tiembre|embro|tembro|ober|obre"
    "|ubre|ubro|ember|embre|iembre"
)
UNITS = {
    "day": "days?",
    "week": "w|wks?|weeks?|[ck]w",
    "month": "m|mo|mths?|months?|monate?|mois|mes|mis|mop",
    "quarter": "q|qtrs?|quarters?",
    "year": "y|yrs?|fy|years?|jahr",
}
MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}
YEARS = range(1950, 2120)  # the 4-digit numbers that are read as years
DATED, YEARLESS, NUMBERED = "dated", "yearless", "numbered"

Indices = NDArray[np.int64]


class Period(NamedTuple):
    """The meaning of one label: its kind, its unit of time if it shows one, and its place."""

    kind: str
    unit: str | None
    words: str  # what else the label says, as in "Returns Feb"
    place: int


class ChartAxis(NamedTuple):
    """The periods of a set of labels that agree in their kind, their unit and their other words.

    `places` count in `unit`. The places of yearless months may all be off by whole years.
    """

    kind: str
    unit: str | None
    words: str
    places: Indices
    which: list[int]  # the indices of the labels that lie on the axis, one for each place


@dataclass(frozen=True)
class Chart:
    """A Nevada chart, with a row for each lot sold, and a column for each period of return."""

    shipped: Floats  # the number of units in each lot
    returns: Floats  # NaN where a cell is empty
    sales: ChartAxis | None  # None where the rows have no labels that give their periods
    periods: ChartAxis | None  # likewise for the columns
    lots: list[str]  # the label of each row, for messages
    names: list[str]  # the label of each column, for messages
    in_table_order: bool = False  # whether the chart's rows are the table's rows
    by_age: bool | None = None  # whether the columns are ages, if a header says so


def whole_axis(table: DataTable, labels: list[str]) -> ChartAxis | None:
    """Returns the axis of the labels if every label lies on it, and otherwise None."""
    axis = read_axis(table, labels)
    return axis if axis and len(axis.which) == len(labels) else None


def read_axis(table: DataTable, labels: Sequence[str]) -> ChartAxis | None:
    """Returns the axis of the largest set of labels that are periods of one kind, or None.

    Where the order of day and month is open, an order that gives longer periods wins, so 01/02/2025
    and 01/03/2025 are successive months.
    """
    axes = [axis for order in date_orders(table) if (axis := _axis(table, labels, order))]
    best = max(axes, key=lambda x: (len(x.which), coarsened(x).unit != "day"), default=None)
    if best is None or best.kind != NUMBERED:
        return best
    for slot in (0, 1):  # which number is a 2-digit year, as in 02/24, FY24-P02 and 2402
        axis = _axis(table, [_with_whole_year(label, slot) for label in labels], "dmy")
        if axis and axis.kind == DATED and 1 in np.diff(np.unique(axis.places)):
            return axis
    return best if _are_ranges([labels[at] for at in best.which]) else None


def _with_whole_year(label: str, slot: int) -> str:
    """Returns a label such as 02/24 with its year in 4 digits, or '' if it has no such year.

    `slot` says whether the year is the first (0) or the second (1) of the label's 2 numbers. A year
    must be above 12, so that it cannot be a month.
    """
    numbers = [*re.finditer(r"\d\d?", label)]
    if len(numbers) != 2 or int((year := numbers[slot])[0]) <= 12:
        return ""
    return f"{label[: year.start()]} 20{year[0]} {label[year.end() :]}"


def _are_ranges(labels: list[str]) -> bool:
    """Returns whether the labels with 2 whole numbers, if any, follow one another as 1-3,
    4-6 do.
    """
    matches = (re.fullmatch(r"\D*(\d+)\D+(\d*[1-9]\d*)\D*", label) for label in labels)
    pairs = {(int(x[1]), int(x[2])) for x in matches if x and "(column" not in x[0]}
    ends = [end for pair in sorted(pairs) for end in pair]
    return ends == sorted(ends)


def _axis(table: DataTable, labels: Sequence[str], order: str) -> ChartAxis | None:
    """Returns the axis of the commonest sort of period among the labels, or None if none is a
    period.

    `order` is the order of day, month and year in which dates are read.
    """
    period_of = {label: _period(label, order, table.counts_from_1904) for label in set(labels)}
    periods = [period_of[label] for label in labels]
    if not (kinds := Counter(period[:3] for period in periods if period)):
        return None
    kind, unit, words = max(kinds, key=kinds.__getitem__)
    alike = {at: x.place for at, x in enumerate(periods) if x and x[:3] == (kind, unit, words)}
    places = np.array([*alike.values()])
    return ChartAxis(
        kind, unit, words, _in_sequence(places) if kind == YEARLESS else places, [*alike]
    )


def _period(label: str, order: str, from_1904: bool) -> Period | None:
    """Returns the period that one label stands for, or None if the label is no period."""
    text = tidy(re.sub(CLOCK, "", re.sub(r"\s*\(column \d+\)$", "", label)))
    text = re.sub(r"(?<=\d)(st|nd|rd|th|\.0)\b|[年月]$", "", text)
    tokens = re.findall(r"\d+|[^\W\d_]+|%", text)
    month = next(filter(None, map(_month, tokens)), None)
    other_words = [x for x in tokens if not x.isdecimal() and not _month(x)]
    unit = next(
        (name for x in other_words for name, y in UNITS.items() if re.fullmatch(y, x)), None
    )
    words = " ".join(word.removesuffix("s") for word in other_words)
    if day := day_number(" ".join(x for x in tokens if x not in other_words), order, from_1904):
        return Period(DATED, "day", words, int(day))
    numbers = [x for x in tokens if x.isdecimal()]
    if len(numbers) == 1 and len(numbers[0]) == 6:
        numbers = [numbers[0][:4], numbers[0][4:]]
    if month and len(numbers) == 1 and len(numbers[0]) == 2:
        numbers = [f"20{numbers[0]}"]
    year = next((int(x) for x in numbers if len(x) == 4 and int(x) in YEARS), None)
    other_numbers = [int(x) for x in numbers if len(x) < 8 and int(x) != year]
    if month:
        kind = YEARLESS if year is None else DATED
        return None if other_numbers else Period(kind, "month", words, 12 * (year or 0) + month - 1)
    if year is None:  # a range such as 4-6 is placed at its end
        return (
            Period(NUMBERED, unit, words, other_numbers[-1])
            if 0 < len(other_numbers) <= 2
            else None
        )
    return _within_year(year, other_numbers, unit, words)


def _within_year(year: int, numbers: list[int], unit: str | None, words: str) -> Period | None:
    """Returns the period of a label with a year, or None if its other `numbers` make no period.

    One other number is a week, a quarter or a month, as `unit` says. With none, the period is the
    year.
    """
    match unit, numbers:
        case _, []:
            return Period(DATED, "year", words, year)
        case "week", [week] if 1 <= week <= date(year, 12, 28).isocalendar().week:
            return Period(DATED, unit, words, date.fromisocalendar(year, week, 1).toordinal() // 7)
        case "quarter", [quarter] if 1 <= quarter <= 4:
            return Period(DATED, unit, words, 4 * year + quarter - 1)
        case "month" | "year" | None, [month] if 1 <= month <= 12:
            return Period(DATED, "month", words, 12 * year + month - 1)
    return None


def _month(word: str) -> int | None:
    """Returns the number, from 1 to 12, of a month's name or abbreviation, or else None."""
    names = (f"({name})({ENDINGS})" for name in MONTHS)
    return next((at + 1 for at, name in enumerate(names) if re.fullmatch(name, word)), None)


def _in_sequence(months: Indices) -> Indices:
    """Returns places for months without a year (0 to 11), which run on across the ends of years.

    Months that follow one another, forwards or backwards, keep that sequence. Otherwise they are
    taken to lie within 12 months, which start after the longest gap between them.
    """
    for direction in (1, -1):
        steps = direction * np.diff(months) % 12
        if (steps < 6).all() and (
            steps.sum() < 12 or (steps <= 1).mean() > 0.8 or (steps == 3).all()
        ):
            return months[0] + direction * np.append(0, np.cumsum(steps))
    distinct = np.unique(months)  # in any order, as a pivot table sorts them by name
    first = distinct[np.diff(distinct, prepend=distinct[-1] - 12).argmax()]
    return first + (months - first) % 12


def in_periods(days: Indices, unit: str) -> Indices:
    """Returns the place of the day, week, month, quarter or year (`unit`) that holds each day
    number.
    """
    if unit not in MONTHS_IN:
        return (days - 1) // 7 if unit == "week" else days
    dates = map(date.fromordinal, days.tolist())
    return np.array([(12 * day.year + day.month - 1) // MONTHS_IN[unit] for day in dates])


def coarsened(axis: ChartAxis) -> ChartAxis:
    """Returns an axis of dates as weeks, months, quarters or years, if they are whole periods
    apart.

    Any other axis keeps its unit and its places.
    """
    if (axis.kind, axis.unit) != (DATED, "day") or len(days := np.unique(axis.places)) < 2:
        return axis
    dates = [date.fromordinal(day) for day in days.tolist()]
    if len({day.day for day in dates}) == 1 or all(day.day > 27 for day in dates):
        steps = np.diff(in_periods(days, "month"))
        fitting = (x for x in ("year", "quarter", "month") if not (steps % MONTHS_IN[x]).any())
        unit = next(fitting) if steps.all() else "day"
    else:
        unit = "day" if (np.diff(days) % 7).any() else "week"
    return axis._replace(unit=unit, places=in_periods(axis.places, unit))
