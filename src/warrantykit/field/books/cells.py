"""Reads the kinds of column that only sales and claims have: periods, names and amounts."""

from datetime import date
from typing import NamedTuple

import numpy as np
import polars as pl

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import first_days, months_of
from warrantykit.field.tables.dates import holds_dates, read_dates, spellings_of
from warrantykit.field.tables.numerals import split_currency
from warrantykit.field.tables.periods import DATED, MONTHS_IN, ChartAxis, coarsened, read_axis
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import MISSING, header_key, listed, option, tidy, visible

MOST_GROUPS = 100  # the most groups that the option `group` may make
UNNAMED = "(blank)"  # the name of the part or group in an empty cell
NO_PERIOD = "is neither a date nor a period with its year, such as 2025-03-14 or 2025-03"


class Periods(NamedTuple):
    """A column of dates or periods, as the first and the last day of each row's period."""

    first: Floats  # the first day of each row's period, or NaN for an empty cell
    last: Floats  # the last day, which is also the first for a plain date
    unit: str  # one of "day", "week", "month", "quarter" and "year"


class Names(NamedTuple):
    """A column of names, such as parts or groups: the distinct names, and an index for each row."""

    names: list[str]
    places: Indices  # for each row, the index of its name in `names`


class ParsedAmounts(NamedTuple):
    """A column of money: each row's amount, or NaN for an empty cell, and its currency."""

    values: Floats
    currencies: Names | None  # the currency sign or code in each cell, if any cell has one


def read_periods(table: DataTable, names: list[str], of_totals: bool = False) -> list[Periods]:
    """Returns the periods in each named column, which holds dates or labels such as 2025-03.

    `of_totals` says that each row holds a period's total. Dates that lie whole weeks, months,
    quarters or years apart then stand for those periods, and not for single days.
    """
    by_name = {}
    for name in names:
        if (of_totals or not holds_dates(table, name)) and (periods := _periods(table, name)):
            by_name[name] = periods
    if dated := [name for name in names if name not in by_name]:
        columns = zip(dated, read_dates(table, dated)[0], strict=True)
        by_name |= {name: Periods(days, days, "day") for name, days in columns}
    return [by_name[name] for name in names]


def _periods(table: DataTable, name: str) -> Periods | None:
    """Returns a column as weeks, months, quarters or years, or None if it holds days or is empty.

    Raises an `InputError` for a cell that is neither a date nor a period with its year.
    """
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


def _ends(axis: ChartAxis, unit: str) -> tuple[Indices, Indices]:
    """Returns the first and the last day of each period on an axis, whose periods are `unit` long.

    A date is taken as the start of its period. But if every date is among the last 3 days of a
    month, each marks the last month of its period, unless the periods are weeks.
    """
    places, is_dated = axis.places, axis.unit == "day"
    if unit == "week":
        first = places if is_dated else 7 * places + date.min.toordinal()
        return first, first + 6
    span = MONTHS_IN[unit]
    months = months_of(places) if is_dated else places * span
    if is_dated and (months_of(places + 3) > months).all():
        months = months + 1 - span
    return first_days(months), first_days(months + span) - 1


def find_column(table: DataTable, text: str) -> str | None:
    """Returns the header that a text names, ignoring case, spaces and punctuation if need be.

    Returns None unless exactly one header fits.
    """
    for simplify in (str, tidy, header_key):
        if len(names := [x for x in table.columns if simplify(x) == simplify(text)]) == 1:
            return names[0]
    return None


def unread_columns(table: DataTable, roles: Roles) -> list[str]:
    """Returns the headers of the columns that have no role and have not been used otherwise."""
    return [name for name in table.columns if name not in roles.values() and name not in table.used]


def few_words(table: DataTable, name: str, most: int) -> list[str]:
    """Returns a column's distinct cells as sorted, tidied text, or [] if there are over `most`."""
    cells = pl.Series(table.columns[name])
    if (
        cells[:: max(len(cells) // SAMPLE, 1)].n_unique() > most
        or len(cells := cells.unique()) > most
    ):
        return []
    column = cells.to_numpy() if table.is_numeric(name) else cells
    return sorted(DataTable(table.origin, {name: column}, table.reading).distinct(name)[0])


def read_groups(table: DataTable, roles: Roles) -> Names | None:
    """Returns the group of each row, or None if no column has a role that starts with "group".

    Several columns give a group for each combination of their values, named like "Pro / Lyon".
    """
    if not (columns := [name for role, name in roles.items() if role.startswith("group")]):
        return None
    by_column = [read_names(table, name) for name in columns]
    names, places = by_column[0]
    for other in by_column[1:]:
        pairs, places = np.unique(places * len(other.names) + other.places, return_inverse=True)
        names = [
            f"{names[k // len(other.names)]} / {other.names[k % len(other.names)]}" for k in pairs
        ]
    if len(names) > MOST_GROUPS:
        raise table.error(
            f"{listed(columns)} has {len(names):,} values, and {option('group')} "
            f"takes at most {MOST_GROUPS}; name a column of models or regions"
        )
    return Names(names, places)


def read_names(table: DataTable, name: str) -> Names:
    """Returns the distinct names in a column, and the name of each row.

    Cells that differ only in case, spaces or a stray full stop count as one name.
    """
    words, places = table.distinct(name)
    firsts = np.empty(len(words), np.intp)
    firsts[places[::-1]] = np.arange(len(places))[::-1]
    spelt = words if table.is_numeric(name) else table.columns[name][firsts].to_list()
    shown = [  # as a name, NA means North America and not a missing value
        UNNAMED if word in MISSING and text != "NA" else " ".join(visible(text).split())
        for word, text in zip(words, spelt, strict=True)
    ]
    folded = {text.casefold(): text for text in shown}
    shown = [folded.get(x.casefold().rstrip(".,;"), x) for x in shown]
    names = sorted(set(shown), key=str.casefold)
    index = {text: at for at, text in enumerate(names)}
    return Names(names, np.array([index[text] for text in shown])[places])


def read_amounts(table: DataTable, name: str) -> ParsedAmounts:
    """Returns the amounts in a column, with NaN for an empty cell, and the currencies in its cells.

    A column of text is replaced in the table by its bare numbers, without the currency signs.
    """
    currencies = None
    if not table.is_numeric(name):
        cells: pl.Series = table.columns[name]
        # Accountants write a credit as (12.50) or 12.50-.
        if cells.str.contains(r"\)|.-").any():
            cells = cells.str.replace(r"^\s*([^\d(]*)\((.+)\)([^\d)]*)$", "-${1}${2}${3}")
            cells = cells.str.replace(r"^\s*(.*\d)\s*[-\u2212]\s*$", "-${1}")
        table.columns[name], signs = split_currency(cells)
        if signs.count():
            names, places = np.unique(
                signs.fill_null("").to_numpy().astype(str), return_inverse=True
            )
            currencies = Names(names.tolist(), places)
    amounts = table.numbers(name)
    table.refuse(abs(amounts) > 1e15, name, "is too large for an amount; correct it")
    return ParsedAmounts(amounts, currencies)
