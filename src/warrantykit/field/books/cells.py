"""Read the kinds of column that only sales and claims have: periods, names and amounts."""

from datetime import date
from typing import NamedTuple

import numpy as np
import polars as pl

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import first_days, months_of
from warrantykit.field.tables.dates import holds_dates, read_dates, spellings_of
from warrantykit.field.tables.numerals import CURRENCY_CODES, split_currency
from warrantykit.field.tables.periods import DATED, MONTHS_IN, Axis, coarsened, read_axis
from warrantykit.field.tables.table import Table
from warrantykit.field.tables.words import MISSING, visible

UNNAMED = "(blank)"
NO_PERIOD = "is neither a date nor a period with its year, such as 2025-03-14 or 2025-03"


class Periods(NamedTuple):
    first: Floats  # each row's first day and last; NaN for an empty cell
    last: Floats
    unit: str


class Names(NamedTuple):
    names: list[str]
    places: Indices  # each row's, among the names


def read_periods(table: Table, names: list[str], of_totals: bool = False) -> list[Periods]:
    """Columns of dates or of periods. Dates beside totals stand for the periods between them."""
    found = {}
    for name in names:
        if (of_totals or not holds_dates(table, name)) and (periods := _periods(table, name)):
            found[name] = periods
    if dated := [name for name in names if name not in found]:
        columns = zip(dated, read_dates(table, dated)[0], strict=True)
        found |= {name: Periods(days, days, "day") for name, days in columns}
    return [found[name] for name in names]


def _periods(table: Table, name: str) -> Periods | None:
    words, places = spellings_of(table, name)
    filled = [at for at, word in enumerate(words) if word]
    if not filled:
        return None
    axis = read_axis(table, [words[at] for at in filled])
    if axis is None or axis.kind != DATED:
        table.refuse(np.isin(places, filled), name, NO_PERIOD)
    assert axis
    if (unit := coarsened(axis).unit) == "day":
        return None
    ends = np.full((2, len(words)), np.nan)
    ends[:, np.array(filled)[axis.which]] = _ends(axis, str(unit))
    table.refuse(np.isin(places, filled) & np.isnan(ends[0])[places], name, NO_PERIOD)
    return Periods(ends[0][places], ends[1][places], str(unit))


def _ends(axis: Axis, unit: str) -> tuple[Indices, Indices]:
    """The first days and the last. A date opens its period, unless it is the end of a month."""
    places, is_dated = axis.places, axis.unit == "day"
    if unit == "week":
        first = places if is_dated else 7 * places + date.min.toordinal()
        return first, first + 6
    span = MONTHS_IN[unit]
    months = months_of(places) if is_dated else places * span
    if is_dated and (months_of(places + 3) > months).all():
        months = months + 1 - span
    return first_days(months), first_days(months + span) - 1


def read_names(table: Table, name: str) -> Names:
    """Case, spaces and a stray full stop do not tell two names apart. The first row spells each."""
    words, places = table.distinct(name)
    firsts = np.empty(len(words), np.intp)
    firsts[places[::-1]] = np.arange(len(places))[::-1]
    spelt = words if table.is_numeric(name) else table.columns[name][firsts].to_list()
    shown = [
        UNNAMED if word in MISSING else " ".join(visible(text).split())
        for word, text in zip(words, spelt, strict=True)
    ]
    folded = {text.casefold(): text for text in shown}
    shown = [folded.get(x.casefold().rstrip(".,;"), x) for x in shown]
    names = sorted(set(shown), key=str.casefold)
    index = {text: at for at, text in enumerate(names)}
    return Names(names, np.array([index[text] for text in shown])[places])


def read_amounts(table: Table, name: str) -> tuple[Floats, str]:
    """With NaN for an empty cell, and the currency if the cells name it."""
    currencies: set[str] = set()
    if not table.is_numeric(name):
        cells: pl.Series = table.columns[name]
        if cells.str.contains(r"\)|.-").any():  # as accountants write credits: (12.50) and 12.50-
            cells = cells.str.replace(r"^\s*([^\d(]*)\((.+)\)([^\d)]*)$", "-${1}${2}${3}")
            cells = cells.str.replace(r"^\s*(.*\d)\s*[-\u2212]\s*$", "-${1}")
        table.columns[name], currencies = split_currency(cells)
    if len({CURRENCY_CODES.get(x, x) for x in currencies}) > 1:
        named = " and ".join(sorted(currencies))
        raise table.error(f"{name!r:.60} has amounts in {named}; convert them to one")
    amounts = table.numbers(name)
    table.refuse(abs(amounts) > 1e15, name, "is too large for an amount; correct it")
    return amounts, min(currencies, default="")
