"""The length of each unit's cover, and of each part's."""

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

MONTH = DAYS["month"]
MOST_COVERS = 40  # different lengths; each has an exposure of its own


def unit_covers(
    table: DataTable, roles: Roles, exports: Exports, sold: Floats, usual: float | None
) -> Floats | float:
    """Returns the days of cover of each row of the sales, or one number for them all."""
    if not (name := roles.get("warranty_column")):
        assert usual
        if exports.warranty_column is None:
            _warn_of_unread(table, roles, sold, usual)
        return usual
    days = np.where(np.isnan(sold), 0, _in_days(table, name, sold))
    if usual is None:
        table.refuse(
            np.isnan(days),
            name,
            f"gives no cover; fill it in, or set {option('warranty')} for such rows",
        )
    days = np.nan_to_num(days, nan=usual or 0)
    table.refuse(days < 0, name, "ends the cover before the sale; correct either")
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
    """Returns the covers in a column of end dates, of numbers, or of times such as "2 years"."""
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


def _warn_of_unread(table: DataTable, roles: Roles, sold: Floats, usual: float) -> None:
    """Warns of the unread columns that may give some units another cover."""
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
        except InputError:  # such as Standard and Extended
            return is_headed and len(words) > 1
        days = days[~np.isnan(days)]
        half_years = days / (6 * MONTH)
        are_usual = (
            (half_years >= 1) & (half_years <= 40) & np.isclose(half_years, half_years.round())
        ).all()
        return bool((is_headed or are_usual) and (abs(days - usual) > 4).any())

    if names := [name for name in unread_columns(table, roles) if may_differ(name)]:
        message = (
            f"every unit has the same cover, but {listed(names)} may give some another; set "
            f"{option('warranty_column')} to the column of months or end dates, or to none"
        )
        table.cautions.append(Doubt(message, warranty_column=names[0]))


def covers_of_parts(parts: list[str], exports: Exports) -> Floats:
    """Returns the days of cover of each part, or 0 for a part that has only its unit's."""
    places, covers = {tidy(name): k for k, name in enumerate(parts)}, np.zeros(len(parts))
    for name, days in part_covers(exports).items():
        if tidy(name) not in places:
            raise InputError(
                f"part_warranty: no claim is for the part {name!r:.60}; {suggest(name, parts)}"
            )
        covers[places[tidy(name)]] = days
    return covers
