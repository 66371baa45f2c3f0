"""Lifetimes from ages, from intervals, or from dates of sale and return."""

from datetime import date

import numpy as np
from numpy.typing import NDArray

from .dates import read_dates
from .records import Lifetimes, Vector
from .statuses import FAILED, START, check_all_failed, read_statuses
from .table import Table
from .words import TOTAL, option

FEW_ROWS = 4  # among so few, one age may be the sum of the others by chance


def read_lifetimes(table: Table, roles: dict[str, str]) -> Lifetimes:
    read = _from_ages if "time" in roles else _from_dates if "sold" in roles else _from_intervals
    after, by = read(table, roles)
    ones = np.broadcast_to(1.0, len(table))  # filling an array would nearly double the time
    counts = table.counts(roles["count"]) if "count" in roles else ones
    entry = None
    if "entry" in roles:
        entry = table.amounts(roles["entry"], "an age", empty=0)
        # A failure known only to be before `by` came after the unit was first seen.
        after = np.where((after == 0) & (entry < by) & (by < np.inf), entry, after)
        table.refuse(entry > after, roles["entry"], "is later than the unit's age; correct either")
    if "count" in roles and not counts.all():
        if not (kept := counts > 0).any():
            raise table.error(f"every count in {roles['count']!r:.60} is 0, so it has no units")
        table.notes["count"] += f" (rows with no units: {np.count_nonzero(~kept):,})"
        after, by, counts = after[kept], by[kept], counts[kept]
        entry = None if entry is None else entry[kept]
    unit = "day" if "sold" in roles else None
    return Lifetimes(
        after=after, by=by, counts=counts, entry=entry, time_unit=unit, read_as=table.notes
    )


def _failures(table: Table, name: str) -> NDArray[np.bool_]:
    statuses = read_statuses(table, name)
    table.refuse(statuses == START, name, f"opens a unit's history; set {option('unit')}")
    return statuses == FAILED


def _from_ages(table: Table, roles: dict[str, str]) -> tuple[Vector, Vector]:
    cure = f"fill it in, also for a unit still running, or set {option('time')} to another column"
    ages = table.amounts(roles["time"], "an age", cure=cure)
    if "status" not in roles:
        check_all_failed(table, roles)
        _check_no_totals(table, roles, ages)
        return ages, ages
    # Dividing by the flags is several times as fast as choosing by them.
    with np.errstate(divide="ignore", invalid="ignore"):
        by = ages / _failures(table, roles["status"]).view(np.uint8)
    if ages.min() == 0:
        by[~(by < np.inf)] = np.inf
    return ages, by


def _check_no_totals(table: Table, roles: dict[str, str], ages: Vector) -> None:
    """Elsewhere, a row of totals gives itself away by its status."""
    label = next(iter(table.columns))
    if not table.is_numeric(label):
        named = table.columns[label].str.contains(TOTAL).fill_null(False).to_numpy()
        table.refuse(named, label, "seems to mark a row of totals; remove the row, or rename it")
    if table.rows is not None and len(ages) > FEW_ROWS:
        counts = [table.numbers(roles["count"])] if "count" in roles else []
        if all(x[0] > 0 and np.isclose(x[-1], x[:-1].sum(), 1e-9, 0) for x in (ages, *counts)):
            message = "holds the sum of the rows above; remove it, or move it up if it is a unit"
            raise table.error(message, len(ages) - 1)


def _from_intervals(table: Table, roles: dict[str, str]) -> tuple[Vector, Vector]:
    by = table.amounts(roles["by"], "an age", empty=np.inf)
    after = table.amounts(roles["after"], "an age", empty=np.nan)
    table.refuse(np.isnan(after) & np.isinf(by), roles["after"], "must hold an age")
    table.refuse(by < after, roles["by"], f"is before {roles['after']!r:.60}; correct either")
    if "status" in roles:
        failed = _failures(table, roles["status"])
        # Some programs give a survivor's age in both columns, or only in the second.
        aged = ~failed & ((after == by) | np.isnan(after))
        after, by = np.where(aged, by, after), np.where(aged, np.inf, by)
        _check_agreement(table, roles["status"], failed != (by < np.inf), roles["by"])
    elif by.max() < np.inf:
        check_all_failed(table, roles)
    return np.nan_to_num(after), by


def _from_dates(table: Table, roles: dict[str, str]) -> tuple[Vector, Vector]:
    at_return, at_present = ages_from_dates(table, roles)
    failed = ~np.isnan(at_return)
    after, by = np.where(failed, at_return, at_present), np.where(failed, at_return, np.inf)
    if (same_day := by == 0).any():  # no lifetime has a likelihood at an age of exactly zero
        by[same_day] = 1
        table.notes["returned"] += " (a return on the day of sale is within the first day)"
    return after, by


def ages_from_dates(table: Table, roles: dict[str, str]) -> tuple[Vector, Vector]:
    """Days from each sale to its return, and to `as_of`; NaN where there is no such date."""
    (sold, returned), as_of = read_dates(table, [roles["sold"], roles["returned"]])
    failed = ~np.isnan(returned)
    table.refuse(np.isnan(sold), roles["sold"], "must hold a date; fill it in, or remove the row")
    table.refuse(returned < sold, roles["returned"], "is a return before its sale; correct a date")
    if "status" in roles:
        differs = _failures(table, roles["status"]) != failed
        _check_agreement(table, roles["status"], differs, roles["returned"])
    elif failed.all():
        check_all_failed(table, roles)
    if as_of is None:
        if not failed.all():
            raise table.error(
                "units without a return are still running, but their ages depend on when the data "
                f"were taken; set {option('as_of')} to that date"
            )
        return returned - sold, np.full(len(table), np.nan)
    table.notes["as_of"] = str(date.fromordinal(int(as_of)))
    for name, days in ((roles["sold"], sold), (roles["returned"], returned)):
        late = f"is after {table.notes['as_of']}; correct it, or {option('as_of')}"
        table.refuse(days > as_of, name, late)
    return returned - sold, as_of - sold


def _check_agreement(table: Table, name: str, differs: NDArray[np.bool_], end: str) -> None:
    table.refuse(
        differs,
        name,
        f"disagrees with {end!r:.60}, which is empty only for a unit still running; correct the "
        f"row, or set {option('status')} to none",
    )
