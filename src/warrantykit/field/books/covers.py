"""Reads each unit's length of cover from the sales, and each part's from the options."""

import re

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.times import DAYS
from warrantykit.field.tables.dates import holds_dates, read_dates
from warrantykit.field.tables.headers import COVER, DESCRIPTIVE, PRICE, mentions, unit_in_header
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import MISSING, listed, option, tidy

from .cells import few_words, unread_columns
from .doubts import Doubt
from .options import MOST_YEARS_OF_COVER, Exports, cover_in_days, part_covers

MONTH = DAYS["month"]  # in days
MOST_COVERS = 40  # the most distinct lengths of cover, since each needs a separate exposure


def unit_covers(
    table: DataTable, roles: Roles, exports: Exports, sold: Floats, default_cover: float | None
) -> Floats | float:
    """Returns the days of cover of each row of the sales, or one number if no column gives covers.

    `sold` holds the days of sale. `default_cover` is the option `warranty` in days, which also
    fills the empty cells. If there are over `MOST_COVERS` distinct lengths, they are rounded to a
    multiple of as few months as will do.
    """
    if not (name := roles.get("warranty_column")):
        assert default_cover
        if exports.warranty_column is None:
            _warn_of_unread(table, roles, sold, default_cover)
        return default_cover
    days = np.where(np.isnan(sold), 0, _in_days(table, name, sold))
    if default_cover is None:
        table.refuse(
            np.isnan(days),
            name,
            f"gives no cover; fill it in, or set {option('warranty')} for such rows",
        )
    days = np.nan_to_num(days, nan=default_cover or 0)
    table.refuse(days < 0, name, "ends the cover before the sale; correct it, or the date of sale")
    table.refuse(
        days > MOST_YEARS_OF_COVER * DAYS["year"],
        name,
        f"is a cover of over {MOST_YEARS_OF_COVER} years; correct it",
    )
    if not days.any():
        raise table.error(
            f"{name!r:.60} gives no unit any cover; check {option('warranty_column')}"
        )
    step = 0.0
    while len(np.unique(rounded := np.round(days / step) * step if step else days)) > MOST_COVERS:
        step += MONTH
        table.notes["covers"] = f"rounded to the nearest {step:.0f} days"
    return rounded


def _in_days(table: DataTable, name: str, sold: Floats) -> Floats:
    """Returns the days of cover in a column of end dates, numbers, or times such as "2 years".

    A bare number counts months, unless the header names another unit. An end date within 3 days or
    so of a whole number of months gives that number of months. An empty cell gives NaN.
    """
    if holds_dates(table, name):
        days = read_dates(table, [name])[0][0] - sold
        months = np.round(days / MONTH) * MONTH  # calendar months differ in length
        return np.where(abs(days - months) < 4, months, days)
    words, places = table.distinct(name)
    unit = unit_in_header(name.replace("_", " ")) or "months"
    lengths = np.full(len(words), np.nan)
    for k, word in enumerate(words):
        if word not in MISSING:
            is_bare = bool(re.fullmatch(r"[\d.]+(e\+\d+)?", number := word.replace(",", ".")))
            try:
                is_zero = is_bare and not number.strip("0.")
                lengths[k] = (
                    0 if is_zero else cover_in_days(name, f"{number} {unit}" if is_bare else word)
                )
            except InputError:
                table.refuse(places == k, name, "must be a number of months, a time or an end date")
    return lengths[places]


def _warn_of_unread(table: DataTable, roles: Roles, sold: Floats, default_cover: float) -> None:
    """Warns of any unread column of the sales that may give some units a different cover."""
    rows = np.unique(np.linspace(0, len(table) - 1, SAMPLE).astype(np.intp))

    def may_differ(name: str) -> bool:
        is_headed = mentions(name, COVER) and not mentions(name, f"{PRICE}|start|begin")
        sample = DataTable(table.origin, {name: table.columns[name][rows]}, table.reading)
        words = [x for x in few_words(sample, name, MOST_COVERS) if x not in MISSING]
        if not (
            is_headed or holds_dates(sample, name) or (words and not mentions(name, DESCRIPTIVE))
        ):
            return False
        try:
            days = _in_days(sample, name, sold[rows])
        except InputError:  # the cells are words, such as Standard and Extended
            return is_headed and len(words) > 1
        days = days[~np.isnan(days)]
        half_years = days / (6 * MONTH)
        are_usual = (
            (half_years >= 1) & (half_years <= 40) & np.isclose(half_years, half_years.round())
        ).all()
        return bool((is_headed or are_usual) and (abs(days - default_cover) > 4).any())

    if names := [name for name in unread_columns(table, roles) if may_differ(name)]:
        message = (
            f"every unit has the same cover, but {listed(names)} may give some another; set "
            f"{option('warranty_column')} to the column of months or end dates, or to none"
        )
        table.cautions.append(Doubt(message, warranty_column=names[0]))


def covers_of_parts(parts: list[str], exports: Exports) -> Floats:
    """Returns the days of cover that `part_warranty` gives each part, or 0 for the other parts."""
    places, covers = {tidy(name): k for k, name in enumerate(parts)}, np.zeros(len(parts))
    for name, days in part_covers(exports).items():
        if tidy(name) not in places:
            raise InputError(
                f"part_warranty: no claim is for the part {name!r:.60}; {suggest(name, parts)}"
            )
        covers[places[tidy(name)]] = days
    return covers
