"""Reads lifetimes from tables that have no statuses, but keep failures and survivors apart.

Such a table has either 2 lists of ages, or a row for each age with the number of units that failed.
"""

import numpy as np

from warrantykit.common.arrays import Floats

from .headers import (
    FAILURE_LIST,
    INSPECTED,
    RETURNS,
    SHIPPED,
    SURVIVOR_LIST,
    SURVIVORS,
    further_roles,
    is_headed,
    mentions,
    usual_role,
)
from .records import LifetimeRecords
from .roles import Roles
from .table import DataTable
from .unread import name_unread
from .words import option


def read_tallies(table: DataTable, named_roles: Roles) -> LifetimeRecords | None:
    """Returns the lifetimes in 2 lists of ages or in counts by age, or None for any other layout.

    `named_roles` holds the columns that the user's options name.
    """
    if named_roles.keys() - {"time", "status", "count"} or len(table.columns) < 2:
        return None
    return _two_lists(table, named_roles) or _counted_by_age(table, named_roles)


def _headed(table: DataTable, pattern: str, *excluded: str | None) -> str | None:
    """Returns the first header that matches a pattern and is not among `excluded`, or None."""
    return next((x for x in table.columns if is_headed(x, pattern) and x not in excluded), None)


def _are_flags(values: Floats) -> bool:
    """Returns whether every value other than NaN is 0 or 1."""
    return bool(np.isin(values[~np.isnan(values)], (0, 1)).all())


def _two_lists(table: DataTable, named_roles: Roles) -> LifetimeRecords | None:
    """Returns the lifetimes in a column of failures' ages and one of survivors' ages, or
    else None.
    """
    failures, survivors = _headed(table, FAILURE_LIST), _headed(table, SURVIVOR_LIST)
    if failures is None or survivors is None or named_roles.get("time", failures) != failures:
        return None
    other_columns = [name for name in table.columns if name not in (failures, survivors)]
    if any("time" in (usual_role(name), *further_roles(name)) for name in other_columns):
        return None
    lists = [table.as_numbers(name) for name in (failures, survivors)]
    if any(ages is None or (_are_flags(ages) and not np.isnan(ages).all()) for ages in lists):
        return None
    ages = np.array([table.amounts(x, "an age", empty=np.nan) for x in (failures, survivors)])
    kind, row = np.nonzero(~np.isnan(ages))
    table.notes |= {"time": failures, "survivors' ages": survivors}
    counts, read_columns = np.ones(len(table)), [failures, survivors]
    if count := named_roles.get("count") or next(
        (x for x in other_columns if usual_role(x) == "count"), None
    ):
        has_both_ages = ~np.isnan(ages).any(axis=0)
        table.refuse(
            has_both_ages,
            count,
            "is beside two ages, so it could count either; give the failure and the survivor a "
            "row each",
        )
        counts, table.notes["count"] = table.counts(count), count
        read_columns.append(count)
    name_unread(table, read_columns)
    after = ages[kind, row]
    return _lifetimes(table, after, np.where(kind == 0, after, np.inf), counts[row])


def _counted_by_age(table: DataTable, named_roles: Roles) -> LifetimeRecords | None:
    """Returns the lifetimes in a table with a row for each age, or None for any other layout.

    Each row has the number of units that failed, and the number that were inspected or still
    running.
    """
    times = [x for x in table.columns if "time" in (usual_role(x), *further_roles(x))]
    time = named_roles.get("time") or (times[0] if len(times) == 1 else None)
    failed = _headed(table, RETURNS, time)
    running, inspected = _headed(table, SURVIVORS, time), _headed(table, INSPECTED, time)
    if time is None or failed is None or named_roles.get("status", failed) != failed:
        return None
    units_column = (
        running or inspected or named_roles.get("count") or _headed(table, f"{SHIPPED}|n", failed)
    )
    if units_column is None or units_column == failed or table.as_counts(units_column) is None:
        return None
    if (failures := table.as_counts(failed)) is None:
        return None
    unit_counts = table.counts(units_column, empty=0)
    if (
        _are_flags(failures)
        and (not inspected or _are_flags(unit_counts))
        and (not running or _are_flags(unit_counts))
    ):
        return None  # "failed" is a status of 0 or 1, beside a count or the opposite status
    if not (running or inspected) and any(
        usual_role(x) == "status" and x != failed for x in table.columns
    ):
        return None
    ages, failures = table.amounts(time, "an age"), table.counts(failed, empty=0)
    table.notes |= {
        "time": time,
        "failed": failed,
        "running" if running else "inspected": units_column,
    }
    name_unread(table, [time, failed, units_column])
    if running:
        after, survivors = ages, unit_counts
    else:
        table.refuse(
            failures > unit_counts,
            failed,
            f"is more than the number of units in {units_column!r:.60}; correct one of the two",
        )
        after, survivors = _inspections(table, units_column, ages, unit_counts, failures)
    return _lifetimes(
        table,
        np.concatenate([after, ages]),
        np.concatenate([ages, np.full(len(ages), np.inf)]),
        np.concatenate([failures, survivors]),
    )


def _inspections(
    table: DataTable, name: str, ages: Floats, inspected: Floats, failures: Floats
) -> tuple[Floats, Floats]:
    """Returns the age when each row's failures last worked, and the row's number of survivors.

    The rows follow the same units if the numbers allow it, and either no unit was withdrawn before
    the last inspection or the header `name` says "at risk". A failure then lies between 2
    inspections. Otherwise each row is a separate sample, whose failures are left-censored
    (current-status data).
    """
    unfailed = inspected - failures
    order = np.argsort(ages)
    withdrawn = unfailed[order] - np.append(inspected[order][1:], 0)
    could_follow = len(ages) > 1 and (withdrawn >= 0).all() and (np.diff(ages[order]) > 0).all()
    if could_follow and (not withdrawn[:-1].any() or mentions(name, "atrisk")):
        table.notes["layout"] = "the same units at each inspection, less those failed or withdrawn"
        row_of = np.argsort(order)
        return np.append(0, ages[order][:-1])[row_of], withdrawn[row_of]
    table.notes["layout"] = "different units in each row, whose failures came at any earlier age"
    if could_follow:
        table.cautions.append(
            f"each row is read as a different set of units, inspected once. If {name!r:.60} counts "
            "the same units at each age, less those that failed or were withdrawn, call the column "
            "At risk"
        )
    return np.zeros(len(ages)), unfailed


def _lifetimes(table: DataTable, after: Floats, by: Floats, counts: Floats) -> LifetimeRecords:
    """Returns the records of the rows with a positive count, and refuses a table that has none."""
    if not (has_units := counts > 0).any():
        raise table.error(f"the table has no units; check the counts, and {option('time')}")
    return LifetimeRecords(
        after=after[has_units], by=by[has_units], counts=counts[has_units], **table.findings()
    )
