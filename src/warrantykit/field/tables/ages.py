"""Lifetimes from ages, from intervals, or from dates of sale and return."""

import numpy as np

from warrantykit.common.arrays import Floats

from .dated_rows import ages_from_dates
from .headers import mentions
from .records import LifetimeRecords
from .roles import Roles
from .statuses import (
    FAILED,
    INTERVAL,
    LEFT,
    RUNNING,
    START,
    Statuses,
    check_all_failed,
    read_statuses,
)
from .table import DataTable
from .unread import name_unread, warn_of_histories, warn_of_unread_count, warn_of_unread_entry
from .words import TOTAL, option

FEW_ROWS = 4  # among so few, one age may be the sum of the others by chance
NO_END = -1  # what some programs write for a survivor's failure


def read_lifetimes(table: DataTable, roles: Roles) -> LifetimeRecords:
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
    if unread := name_unread(table, roles.values()):
        warn_of_unread_count(table, roles, unread, by < np.inf)
        warn_of_unread_entry(table, roles, unread, np.where(after > 0, after, by))
        warn_of_histories(table, roles, unread, after, by < np.inf, counts)
    if "count" in roles and not counts.all():
        if not (kept := counts > 0).any():
            raise table.error(f"every count in {roles['count']!r:.60} is 0, so it has no units")
        table.notes["count"] += f" (rows with no units: {np.count_nonzero(~kept):,})"
        after, by, counts = after[kept], by[kept], counts[kept]
        entry = None if entry is None else entry[kept]
    unit = "day" if "sold" in roles else None
    return LifetimeRecords(
        after=after, by=by, counts=counts, entry=entry, time_unit=unit, **table.findings()
    )


def _statuses(table: DataTable, name: str) -> Statuses:
    statuses = read_statuses(table, name)
    table.refuse(statuses == START, name, f"opens a unit's history; set {option('unit')}")
    return statuses


def _from_ages(table: DataTable, roles: Roles) -> tuple[Floats, Floats]:
    cure = f"fill it in, also for a unit still running, or set {option('time')} to another column"
    ages = table.amounts(roles["time"], "an age", cure=cure)
    if "status" not in roles:
        check_all_failed(table, roles)
        _check_no_totals(table, roles, ages)
        return ages, ages
    statuses = _statuses(table, roles["status"])
    if statuses.max() > FAILED:
        cure = f"give both its ends, in columns that {option('after')} and {option('by')} name"
        table.refuse(statuses == INTERVAL, roles["status"], f"is an interval; {cure}")
        return np.where(statuses == LEFT, 0, ages), np.where(statuses == RUNNING, np.inf, ages)
    # Dividing by the flags is several times as fast as choosing by them.
    with np.errstate(divide="ignore", invalid="ignore"):
        by = ages / statuses
    if ages.min() == 0:
        by[~(by < np.inf)] = np.inf
    return ages, by


def _check_no_totals(table: DataTable, roles: Roles, ages: Floats) -> None:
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


def _from_intervals(table: DataTable, roles: Roles) -> tuple[Floats, Floats]:
    after, by = table.amounts(roles["after"], "an age", empty=np.nan), table.numbers(roles["by"])
    by = np.where(np.isnan(by) | (by == NO_END), np.inf, by)
    table.refuse(by < 0, roles["by"], "is negative; an age must be zero or more")
    table.refuse(np.isnan(after) & np.isinf(by), roles["after"], "must hold an age")
    table.refuse(by < after, roles["by"], f"is before {roles['after']!r:.60}; correct either")
    if "status" in roles:
        after, by = _by_status(table, roles, after, by)
    elif by.max() < np.inf:
        check_all_failed(table, roles)
    return np.nan_to_num(after), by


def _by_status(table: DataTable, roles: Roles, after: Floats, by: Floats) -> tuple[Floats, Floats]:
    """Programs put a survivor's age, or a left-censored one, in either column or in both."""
    name, start, end = roles["status"], roles["after"], roles["by"]
    statuses, ended = _statuses(table, name), by < np.inf
    running, age = statuses == RUNNING, np.where(ended, by, after)
    if not mentions(start, "inspect"):  # as Weibull++ has it, that column is only for failures
        table.refuse(
            running & ended & (after < by),
            name,
            f"marks a survivor, but the row has two ages. If each row is watched from one to the "
            f"other, set {option('entry')} to {start!r:.60} and {option('time')} to {end!r:.60}; "
            f"if failures lie between them, leave {end!r:.60} empty for survivors",
        )
    earlier = (statuses == LEFT) & ~(ended & (after < by))
    table.refuse(
        ~running & ~ended & ~earlier,
        name,
        f"disagrees with {end!r:.60}, which is empty only for a unit still running; fill that in, "
        "with the same age as the start for an exact failure",
    )
    return np.where(running, age, np.where(earlier, 0, after)), np.where(running, np.inf, age)


def _from_dates(table: DataTable, roles: Roles) -> tuple[Floats, Floats]:
    dated, present, failed, _ = ages_from_dates(table, roles)
    after, by = np.fmin(dated, present, out=present), np.where(failed, dated, np.inf)
    if (same_day := by == 0).any():  # no lifetime has a likelihood at an age of exactly zero
        by[same_day] = 1
        table.notes["returned"] += " (a return on the day of sale is within the first day)"
    return after, by
