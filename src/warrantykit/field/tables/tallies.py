"""Lifetimes from tables with no status: counts of those failed, or two lists of ages."""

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


def read_tallies(table: DataTable, given: Roles) -> LifetimeRecords | None:
    """None if the table has another shape."""
    if given.keys() - {"time", "status", "count"} or len(table.columns) < 2:
        return None
    return _two_lists(table, given) or _counted_by_age(table, given)


def _headed(table: DataTable, pattern: str, *others: str | None) -> str | None:
    return next((x for x in table.columns if is_headed(x, pattern) and x not in others), None)


def _are_flags(values: Floats) -> bool:
    return bool(np.isin(values[~np.isnan(values)], (0, 1)).all())


def _two_lists(table: DataTable, given: Roles) -> LifetimeRecords | None:
    failures, survivors = _headed(table, FAILURE_LIST), _headed(table, SURVIVOR_LIST)
    if failures is None or survivors is None or given.get("time", failures) != failures:
        return None
    others = [name for name in table.columns if name not in (failures, survivors)]
    if any("time" in (usual_role(name), *further_roles(name)) for name in others):
        return None
    found = [table.as_numbers(name) for name in (failures, survivors)]
    if any(ages is None or (_are_flags(ages) and not np.isnan(ages).all()) for ages in found):
        return None
    ages = np.array([table.amounts(x, "an age", empty=np.nan) for x in (failures, survivors)])
    kind, row = np.nonzero(~np.isnan(ages))
    table.notes |= {"time": failures, "survivors' ages": survivors}
    counts, read = np.ones(len(table)), [failures, survivors]
    if count := given.get("count") or next((x for x in others if usual_role(x) == "count"), None):
        two = ~np.isnan(ages).any(axis=0)
        table.refuse(two, count, "is beside two ages; give the failure and the survivor a row each")
        counts, table.notes["count"] = table.counts(count), count
        read.append(count)
    name_unread(table, read)
    after = ages[kind, row]
    return _lifetimes(table, after, np.where(kind == 0, after, np.inf), counts[row])


def _counted_by_age(table: DataTable, given: Roles) -> LifetimeRecords | None:
    """A row for each age, with the number failed, and the number inspected or still running."""
    times = [x for x in table.columns if "time" in (usual_role(x), *further_roles(x))]
    time = given.get("time") or (times[0] if len(times) == 1 else None)
    failed = _headed(table, RETURNS, time)
    running, inspected = _headed(table, SURVIVORS, time), _headed(table, INSPECTED, time)
    if time is None or failed is None or given.get("status", failed) != failed:
        return None
    other = running or inspected or given.get("count") or _headed(table, f"{SHIPPED}|n", failed)
    if other is None or other == failed or table.as_counts(other) is None:
        return None
    if (failures := table.as_counts(failed)) is None:
        return None
    others = table.counts(other, empty=0)
    if (
        _are_flags(failures)
        and (not inspected or _are_flags(others))
        and (not running or _are_flags(others))
    ):
        return None  # a status, beside a count or its own opposite
    if not (running or inspected) and any(
        usual_role(x) == "status" and x != failed for x in table.columns
    ):
        return None
    ages, failures = table.amounts(time, "an age"), table.counts(failed, empty=0)
    table.notes |= {"time": time, "failed": failed, "running" if running else "inspected": other}
    name_unread(table, [time, failed, other])
    if running:
        after, survivors = ages, others
    else:
        table.refuse(failures > others, failed, f"is more than the number in {other!r:.60}")
        after, survivors = _inspections(table, other, ages, others, failures)
    return _lifetimes(
        table,
        np.concatenate([after, ages]),
        np.concatenate([ages, np.full(len(ages), np.inf)]),
        np.concatenate([failures, survivors]),
    )


def _inspections(
    table: DataTable, name: str, ages: Floats, inspected: Floats, failures: Floats
) -> tuple[Floats, Floats]:
    """The age at which each row's failures last worked, and the units last seen at its own."""
    sound = inspected - failures
    order = np.argsort(ages)
    withdrawn = sound[order] - np.append(inspected[order][1:], 0)
    could_follow = len(ages) > 1 and (withdrawn >= 0).all() and (np.diff(ages[order]) > 0).all()
    if could_follow and (not withdrawn[:-1].any() or mentions(name, "atrisk")):
        table.notes["layout"] = "the same units at each inspection, less those failed or withdrawn"
        row_of = np.argsort(order)
        return np.append(0, ages[order][:-1])[row_of], withdrawn[row_of]
    table.notes["layout"] = "other units in each row, whose failures came at any earlier age"
    if could_follow:
        table.cautions.append(
            f"each row is read as other units, inspected once. If {name!r:.60} counts the same "
            "units again, less those failed or withdrawn, call the column At risk"
        )
    return np.zeros(len(ages)), sound


def _lifetimes(table: DataTable, after: Floats, by: Floats, counts: Floats) -> LifetimeRecords:
    if not (kept := counts > 0).any():
        raise table.error(f"has no units; check the counts, and {option('time')}")
    return LifetimeRecords(after=after[kept], by=by[kept], counts=counts[kept], **table.findings())
