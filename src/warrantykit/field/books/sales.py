"""The table of sales: a row for each unit, or totals by period."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.months import months_of
from warrantykit.field.tables.headers import BEFORE_SERVICE, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import Table
from warrantykit.field.tables.words import listed, option

from .cells import Names, Periods, read_names, read_periods
from .serials import later_repeats, read_keys

NO_BATCH = -1
MOST_YEARS = 50  # from the first sale to the closing date
MOST_GROUPS = 100
TELLING_PERIODS = 12


@dataclass(frozen=True)
class Sales:
    """Each array has an entry for each row."""

    sold: Periods
    units: Floats
    built: Indices | None  # the month, or NO_BATCH
    groups: Names
    serials: pl.Series | None
    repeated: Flags  # its serial was sold before


def read_sales(table: Table, roles: Roles, closing: int) -> Sales:
    serials = read_keys(table, roles["serial"]) if "serial" in roles else None
    are_totals = "count" in roles and serials is None
    names = [roles[role] for role in ("sold", "built") if role in roles]
    sold, *built = read_periods(table, names, are_totals)
    too_old = sold.first < closing - 365.25 * MOST_YEARS
    cure = "correct it, or empty the cell"
    table.refuse(too_old, roles["sold"], f"is over {MOST_YEARS} years before as_of; {cure}")
    if sold.unit != "day":
        table.notes["sold"] += f" (by {sold.unit}, spread evenly over its days)"
    if serials is None and not are_totals and len(np.unique(sold.first)) == len(table):
        raise table.error(
            f"has neither serial numbers nor numbers of units; set {option('serial')} or "
            f"{option('count')} to one of {listed([*table.columns])}"
        )
    units = table.counts(roles["count"]) if "count" in roles else np.ones(len(table))
    if are_totals and _only_rise(units[np.argsort(sold.first)]):
        table.cautions.append(
            f"{roles['count']!r:.60} rises in every period; if these are running totals, give the "
            "units sold within each period instead"
        )
    if mentions(roles["sold"], BEFORE_SERVICE):
        table.cautions.append(
            f"ages count from {roles['sold']!r:.60}, so time in stock makes units look older: "
            "their cover seems to end early, their last claims are set aside, and the liability "
            "comes out too low; use the date of sale to the customer, or lengthen the warranty by "
            "the usual time in stock"
        )
    return Sales(
        sold=sold,
        units=units,
        built=_batches(table, roles, built[0].first, closing) if built else None,
        groups=_groups(table, roles),
        serials=serials,
        repeated=np.zeros(len(table), bool)
        if serials is None
        else later_repeats(serials, sold.first),
    )


def _only_rise(units: Floats) -> bool:
    return len(units) >= TELLING_PERIODS and bool((np.diff(units) > 0).all())


def _batches(table: Table, roles: Roles, built: Floats, closing: int) -> Indices | None:
    if (unknown := np.isnan(built) | (built < closing - 365.25 * MOST_YEARS)).all():
        return None
    cure = "correct it, or empty the cell"
    too_late = built > closing + 365.25 * MOST_YEARS
    table.refuse(too_late, roles["built"], f"is over {MOST_YEARS} years after as_of; {cure}")
    return np.where(unknown, NO_BATCH, months_of(np.where(unknown, closing, built)))


def _groups(table: Table, roles: Roles) -> Names:
    if "group" not in roles:
        return Names([""], np.zeros(len(table), np.int8))
    if len((groups := read_names(table, roles["group"])).names) > MOST_GROUPS:
        raise table.error(
            f"{roles['group']!r:.60} has {len(groups.names):,} values, and {option('group')} "
            f"takes at most {MOST_GROUPS}; name a column of models or regions"
        )
    return groups
