"""Read the kinds of column that only sales and claims have: periods, names and amounts."""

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

MOST_GROUPS = 100
UNNAMED = "(blank)"
NO_PERIOD = "is neither a date nor a period with its year, such as 2025-03-14 or 2025-03"


class Periods(NamedTuple):
    first: Floats  # each row's first day and last; NaN for an empty cell
    last: Floats
    unit: str


class Names(NamedTuple):
    names: list[str]
    places: Indices  # each row's, among the names


class ParsedAmounts(NamedTuple):
    values: Floats
    currencies: Names | None  # if the cells name them


def read_periods(table: DataTable, names: list[str], of_totals: bool = False) -> list[Periods]:
    """Columns of dates or of periods. Dates beside totals stand for the periods between them."""
    found = {}
    for name in names:
        if (of_totals or not holds_dates(table, name)) and (periods := _periods(table, name)):
            found[name] = periods
    if dated := [name for name in names if name not in found]:
        columns = zip(dated, read_dates(table, dated)[0], strict=True)
        found |= {name: Periods(days, days, "day") for name, days in columns}
    return [found[name] for name in names]


def _periods(table: DataTable, name: str) -> Periods | None:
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


def find_column(table: DataTable, text: str) -> str | None:
    """Returns the one header that a text names, despite case, spaces and punctuation."""
    for simplify in (str, tidy, header_key):
        if len(names := [x for x in table.columns if simplify(x) == simplify(text)]) == 1:
            return names[0]
    return None


def unread_columns(table: DataTable, roles: Roles) -> list[str]:
    return [name for name in table.columns if name not in roles.values() and name not in table.used]


def few_words(table: DataTable, name: str, most: int) -> list[str]:
    """Returns the distinct tidy cells of a column, or none if it has more than `most`."""
    cells = pl.Series(table.columns[name])
    if (
        cells[:: max(len(cells) // SAMPLE, 1)].n_unique() > most
        or len(cells := cells.unique()) > most
    ):
        return []
    column = cells.to_numpy() if table.is_numeric(name) else cells
    return sorted(DataTable(table.origin, {name: column}, table.reading).distinct(name)[0])


def read_groups(table: DataTable, roles: Roles) -> Names | None:
    """Returns each row's group, or None. A group of several columns is named as "Pro / Lyon"."""
    if not (columns := [name for role, name in roles.items() if role.startswith("group")]):
        return None
    each = [read_names(table, name) for name in columns]
    names, places = each[0]
    for other in each[1:]:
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
    """Returns the names in a column. Case, spaces and a stray full stop do not tell two apart."""
    words, places = table.distinct(name)
    firsts = np.empty(len(words), np.intp)
    firsts[places[::-1]] = np.arange(len(places))[::-1]
    spelt = words if table.is_numeric(name) else table.columns[name][firsts].to_list()
    shown = [  # NA is North America
        UNNAMED if word in MISSING and text != "NA" else " ".join(visible(text).split())
        for word, text in zip(words, spelt, strict=True)
    ]
    folded = {text.casefold(): text for text in shown}
    shown = [folded.get(x.casefold().rstrip(".,;"), x) for x in shown]
    names = sorted(set(shown), key=str.casefold)
    index = {text: at for at, text in enumerate(names)}
    return Names(names, np.array([index[text] for text in shown])[places])


def read_amounts(table: DataTable, name: str) -> ParsedAmounts:
    """Returns the amounts in a column, with NaN for an empty cell."""
    currencies = None
    if not table.is_numeric(name):
        cells: pl.Series = table.columns[name]
        if cells.str.contains(r"\)|.-").any():  # as accountants write credits: (12.50) and 12.50-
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
