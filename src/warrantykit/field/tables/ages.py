"""Reads one lifetime from each row of a table of ages, of intervals, or of dates.

Each layout is turned into the two arrays `after` and `by`: a row's units failed in the interval
(after, by]. The two are equal for an exact failure, and `by` is infinite for a survivor.
"""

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

FEW_ROWS = 4  # in up to this many rows, the last age may be the sum of the others by chance
NO_END = -1  # what some programs write as the end of a survivor's interval


def read_lifetimes(table: DataTable, roles: Roles) -> LifetimeRecords:
    """Returns the lifetimes in a table whose rows are separate units, or groups of like units.

    Rows with a count of 0 are dropped. An unread column that seems to matter brings a caution.
    """
    read_bounds = (
        _from_ages if "time" in roles else _from_dates if "sold" in roles else _from_intervals
    )
    after, by = read_bounds(table, roles)
    ones = np.broadcast_to(1.0, len(table))  # filling an array would nearly double the time
    counts = table.counts(roles["count"]) if "count" in roles else ones
    entry = None
    if "entry" in roles:
        entry = table.amounts(roles["entry"], "an age", empty=0)
        # A failure known only to be before `by` came after the unit was first seen.
        after = np.where((after == 0) & (entry < by) & (by < np.inf), entry, after)
        table.refuse(
            entry > after,
            roles["entry"],
            "is later than the unit's age in the same row, but a unit cannot enter "
            "observation after it failed or was last seen; correct one of the two ages",
        )
    if unread := name_unread(table, roles.values()):
        warn_of_unread_count(table, roles, unread, by < np.inf)
        warn_of_unread_entry(table, roles, unread, np.where(after > 0, after, by))
        warn_of_histories(table, roles, unread, after, by < np.inf, counts)
    if "count" in roles and not counts.all():
        if not (has_units := counts > 0).any():
            raise table.error(
                f"every count in {roles['count']!r:.60} is 0, so the table has no units; "
                "check the counts"
            )
        table.notes["count"] += f" (rows with no units: {np.count_nonzero(~has_units):,})"
        after, by, counts = after[has_units], by[has_units], counts[has_units]
        entry = None if entry is None else entry[has_units]
    time_unit = "day" if "sold" in roles else None
    return LifetimeRecords(
        after=after, by=by, counts=counts, entry=entry, time_unit=time_unit, **table.findings()
    )


def _statuses(table: DataTable, name: str) -> Statuses:
    """Returns each row's status, and refuses "start", which only a history of repairs can have."""
    statuses = read_statuses(table, name)
    table.refuse(
        statuses == START,
        name,
        "marks the start of a unit's history of repairs, but each row is read as a separate "
        f"unit; set {option('unit')} to the column that names the units",
    )
    return statuses


def _from_ages(table: DataTable, roles: Roles) -> tuple[Floats, Floats]:
    """Returns `after` and `by` for a table with one age in each row.

    If the table has no column of statuses, every row is a failure.
    """
    cure = f"fill it in, also for a unit still running, or set {option('time')} to another column"
    ages = table.amounts(roles["time"], "an age", cure=cure)
    if "status" not in roles:
        check_all_failed(table, roles)
        _check_no_totals(table, roles, ages)
        return ages, ages
    statuses = _statuses(table, roles["status"])
    if statuses.max() > FAILED:
        cure = f"give its ends in 2 columns, and set {option('after')} and {option('by')} to them"
        table.refuse(
            statuses == INTERVAL,
            roles["status"],
            f"marks a failure within an interval, but the row has only 1 age; {cure}",
        )
        return np.where(statuses == LEFT, 0, ages), np.where(statuses == RUNNING, np.inf, ages)
    # A survivor's status is 0, so dividing gives infinity, several times as fast as `np.where`.
    with np.errstate(divide="ignore", invalid="ignore"):
        by = ages / statuses
    if ages.min() == 0:
        by[~(by < np.inf)] = np.inf
    return ages, by


def _check_no_totals(table: DataTable, roles: Roles, ages: Floats) -> None:
    """Raises an `InputError` if a table with no statuses seems to hold a row of totals.

    Such a row would pass for a failure. In other tables, its status gives it away.
    """
    first_column = next(iter(table.columns))
    if not table.is_numeric(first_column):
        is_labelled_total = (
            table.columns[first_column].str.contains(TOTAL).fill_null(False).to_numpy()
        )
        table.refuse(
            is_labelled_total,
            first_column,
            "seems to mark a row of totals; remove the row, or rename it",
        )
    if table.rows is not None and len(ages) > FEW_ROWS:
        counts = [table.numbers(roles["count"])] if "count" in roles else []
        if all(x[0] > 0 and np.isclose(x[-1], x[:-1].sum(), 1e-9, 0) for x in (ages, *counts)):
            message = (
                "this row holds the sum of the rows above, so it looks like a total; remove the "
                "row, or move it higher up if it is a real unit"
            )
            raise table.error(message, len(ages) - 1)


def _from_intervals(table: DataTable, roles: Roles) -> tuple[Floats, Floats]:
    """Returns `after` and `by` for a table with a column for each end of an interval.

    An empty start is the age 0, and an empty end or -1 marks a survivor.
    """
    after, by = table.amounts(roles["after"], "an age", empty=np.nan), table.numbers(roles["by"])
    by = np.where(np.isnan(by) | (by == NO_END), np.inf, by)
    table.refuse(by < 0, roles["by"], "is negative; an age must be zero or more")
    table.refuse(
        np.isnan(after) & np.isinf(by),
        roles["after"],
        "must hold an age, since the interval has no end either; fill it in, or remove the row",
    )
    table.refuse(
        by < after,
        roles["by"],
        f"is before the start of its interval, in {roles['after']!r:.60}; "
        "correct one of the two ages",
    )
    if "status" in roles:
        after, by = _by_status(table, roles, after, by)
    elif by.max() < np.inf:
        check_all_failed(table, roles)
    return np.nan_to_num(after), by


def _by_status(table: DataTable, roles: Roles, after: Floats, by: Floats) -> tuple[Floats, Floats]:
    """Returns the intervals `after` and `by`, adjusted to agree with the column of statuses.

    Programs put a survivor's age, or a left-censored age, in either column or in both.
    """
    name, start, end = roles["status"], roles["after"], roles["by"]
    statuses, has_end = _statuses(table, name), by < np.inf
    running, age = statuses == RUNNING, np.where(has_end, by, after)
    if not mentions(start, "inspect"):  # Weibull++'s Last Inspected applies only to failures
        table.refuse(
            running & has_end & (after < by),
            name,
            "marks a survivor, but the row has 2 different ages. If each unit was watched from the "
            f"first age to the second, set {option('entry')} to {start!r:.60} and "
            f"{option('time')} to {end!r:.60}. If failures lie between the two ages, leave "
            f"{end!r:.60} empty for survivors",
        )
    is_left_censored = (statuses == LEFT) & ~(has_end & (after < by))
    table.refuse(
        ~running & ~has_end & ~is_left_censored,
        name,
        f"marks a failure, which disagrees with {end!r:.60}: a row with no age there is a unit "
        "still running. Fill in the age by which the unit had failed; for an exact failure, "
        "repeat the age at the start of the interval",
    )
    return np.where(running, age, np.where(is_left_censored, 0, after)), np.where(
        running, np.inf, age
    )


def _from_dates(table: DataTable, roles: Roles) -> tuple[Floats, Floats]:
    """Returns `after` and `by`, in days, for a table with dates of sale and of return."""
    second_age, present, failed, _ = ages_from_dates(table, roles)
    after, by = np.fmin(second_age, present, out=present), np.where(failed, second_age, np.inf)
    if (same_day := by == 0).any():  # no lifetime has a likelihood at an age of exactly zero
        by[same_day] = 1
        table.notes["returned"] += " (a return on the day of sale is within the first day)"
    return after, by
