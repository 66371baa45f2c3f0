"""Reads the sales table, which has a row for each unit, or totals by period."""

from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats
from warrantykit.common.errors import InputError
from warrantykit.common.wording import counted, percent
from warrantykit.field.tables.dates import holds_dates, read_dates
from warrantykit.field.tables.headers import BEFORE_SERVICE, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import listed, option

from . import quantities
from .cells import Names, Periods, read_groups, read_periods, unread_columns
from .covers import unit_covers
from .options import Exports, Request
from .reconciliation import TOLERATED
from .serials import later_repeats, read_keys, returned_units
from .statuses import read_statuses

MOST_YEARS = 50  # the longest time that is believed between a sale or a build and the closing date
IN_STOCK = (
    "so time in stock makes units look older: their cover seems to end early, their last claims "
    "are set aside, and the liability comes out too low; add the date of sale to the customer, to "
    "the sales or to the claims, or lengthen the warranty by the usual time in stock"
)


class Shipments(NamedTuple):
    """The dates of shipment, where they stand in for some or all of the dates of sale."""

    periods: Periods  # the shipment of each row
    is_undated: Flags  # the rows with no date of sale
    cautions: list[str]  # the warnings to give unless the claims show the time in stock


@dataclass(frozen=True)
class SalesTable:
    """The sales table once it has been read, as arrays with an item for each row."""

    sold: Periods  # the period of sale, or of shipment for a row with no date of sale
    shipments: Shipments | None
    units: Floats  # negative for a return
    built: Floats | None  # the day of build, or NaN for an empty cell
    cover: Floats | float  # in days
    groups: Names
    serials: pl.Series | None
    cancelled: Flags
    is_subtotal: Flags
    returned: Flags  # the row is the return of a serial number, or the sale that a return undoes
    repeated: Flags  # the row's serial number was sold before

    @property
    def stands(self) -> Flags:
        """Whether each row counts: it is not cancelled, a subtotal, returned or repeated."""
        return ~(self.cancelled | self.is_subtotal | self.returned | self.repeated)


def read_sales(table: DataTable, roles: Roles, exports: Exports, request: Request) -> SalesTable:
    """Returns the parsed sales table, with the rows that do not count marked.

    Columns that are recognised by their cells, such as statuses, are added to `roles`.
    """
    are_totals = "count" in roles and "serial" not in roles
    if are_totals:
        quantities.leave_out_labelled_totals(table, roles["sold"])
    serials = read_keys(table, roles["serial"]) if "serial" in roles else None
    if "shipped" not in roles and exports.shipped is None:
        _find_shipments(table, roles)
    sold, shipments, built = _dates(table, roles, request.closing, are_totals)
    if serials is None and not are_totals and len(np.unique(sold.first)) == len(table):
        raise table.error(
            f"has neither serial numbers nor numbers of units; set {option('serial')} or "
            f"{option('count')} to one of {listed([*table.columns])}"
        )
    cancelled = read_statuses(table, roles, exports, of_sales=True).rejected
    cover = unit_covers(table, roles, exports, sold.first, request.cover)
    units = quantities.units_in_each_row(table, roles, exports)
    is_subtotal = returned = repeated = np.zeros(len(table), bool)
    if are_totals:
        is_subtotal = quantities.find_subtotals(table, roles, sold, units)
        quantities.warn_of_odd_totals(table, roles, sold, units, ~(is_subtotal | cancelled))
    if serials is not None:
        returned = returned_units(serials, sold.first, units, ~cancelled)
        repeated = later_repeats(serials, sold.first, ~(cancelled | returned))
    groups = read_groups(table, roles) or Names([""], np.zeros(len(table), np.int8))
    return SalesTable(
        *(sold, shipments, units, built, cover, groups, serials),
        *(cancelled, is_subtotal, returned, repeated),
    )


def _find_shipments(table: DataTable, roles: Roles) -> None:
    """Looks for a column of shipping dates under an unknown header, and adds it to `roles`.

    That is needed only if some dates of sale are missing. The column must fill most of those gaps,
    nearly all its dates must be no later than the sales, and no other unread column may do the
    same.
    """
    if not (gaps := table.empty_cells(roles["sold"])).any() or not holds_dates(
        table, roles["sold"]
    ):
        return
    names = []
    for name in unread_columns(table, roles):
        if holds_dates(table, name) and table.empty_cells(name)[gaps].mean() < 0.5:
            columns = {x: table.columns[x][: 20 * SAMPLE] for x in (name, roles["sold"])}
            with suppress(InputError):
                earlier, sold = read_dates(
                    DataTable(table.origin, columns, table.reading), [*columns]
                )[0]
                names += [name] * bool((earlier > sold).sum() < 0.05 * (earlier <= sold).sum())
    if len(names) == 1:
        roles["shipped"] = names[0]


def _dates(
    table: DataTable, roles: Roles, closing: int, are_totals: bool
) -> tuple[Periods, Shipments | None, Floats | None]:
    """Returns the periods of sale, any shipments that stand in for them, and any days of build.

    A date of build over 50 years before the closing date counts as missing.
    """
    if "shipped" in roles and not table.empty_cells(roles["sold"]).any():
        del roles["shipped"]
    dated: list[str] = [role for role in ("sold", "shipped", "built") if role in roles]
    dates = dict(
        zip(dated, read_periods(table, [roles[x] for x in dated], are_totals), strict=True)
    )
    sold, cure = dates["sold"], "correct it, or empty the cell"
    for role in {"sold", "shipped"} & dates.keys():
        too_old = dates[role].first < closing - 365.25 * MOST_YEARS
        table.refuse(too_old, roles[role], f"is over {MOST_YEARS} years before as_of; {cure}")
    if sold.unit != "day":
        table.notes["sold"] = f"{roles['sold']} (by {sold.unit}, spread evenly over its days)"
    shipments = None
    if mentions(roles["sold"], BEFORE_SERVICE):
        caution = f"ages count from {roles['sold']!r:.60}, {IN_STOCK}"
        shipments = Shipments(sold, np.ones(len(table), bool), [caution])
    if shipped := dates.get("shipped"):
        is_missing = np.isnan(sold.first) & ~np.isnan(shipped.first)
        first, last = (np.where(is_missing, shipped[k], sold[k]) for k in (0, 1))
        sold, rows = sold._replace(first=first, last=last), counted(int(is_missing.sum()), "row")
        table.notes["shipped"] = f"{roles['shipped']} (in {rows} with no date of sale)"
        caution = (
            f"{rows} of the sales ({percent(is_missing.mean(), 2)}) have no date of sale. "
            f"Their ages count from {roles['shipped']!r:.60}, {IN_STOCK}"
        )
        cautions = [caution] * bool(is_missing.mean() > TOLERATED)
        if shipments:
            shipments = shipments._replace(periods=sold)
        else:
            shipments = Shipments(shipped, is_missing, cautions)
    if "built" not in dates:
        return sold, shipments, None
    built = np.where(
        dates["built"].first < closing - 365.25 * MOST_YEARS, np.nan, dates["built"].first
    )
    too_late = built > closing + 365.25 * MOST_YEARS
    table.refuse(too_late, roles["built"], f"is over {MOST_YEARS} years after as_of; {cure}")
    return sold, shipments, None if np.isnan(built).all() else built
