"""Histories of repeated repairs, from ages, gaps, spells or dates."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats
from warrantykit.common.wording import counted

from .dated_rows import ages_from_dates
from .headers import mentions
from .records import Repairs
from .roles import Roles
from .statuses import FAILED, RUNNING, START, UNKNOWN, Statuses, check_all_failed, read_statuses
from .table import DataTable
from .units import unit_numbers
from .unread import GAPS, name_unread, warn_of_unread_count, warn_of_unread_ends
from .words import option

MOST_COUNTED = 10**8  # repairs and units
AS_GAPS = f"if it is the time since the unit's previous row, set {option('gap')} to that column"


class Histories(NamedTuple):
    unit: NDArray[np.intp]  # these three for each row
    age: Floats
    statuses: Statuses
    start: Floats  # these two for each unit
    end: Floats  # NaN where the file does not state it


def read_repairs(table: DataTable, roles: Roles) -> Repairs:
    unit, age, statuses, start, end = (_from_dates if "sold" in roles else _from_ages)(table, roles)
    counts = table.counts(roles["count"], empty=1) if "count" in roles else np.ones(len(table))
    if "count" in roles:
        table.refuse(np.cumsum(counts) > MOST_COUNTED, roles["count"], "makes over 1e8 in all")
    unread = name_unread(table, roles.values())
    warn_of_unread_count(table, roles, unread, statuses == FAILED)
    warn_of_unread_ends(table, roles, unread, statuses == RUNNING)
    rows = np.flatnonzero(statuses == FAILED)
    rows = np.repeat(rows, counts[rows].astype(np.intp))  # there, a count is of repairs
    rows = rows[np.lexsort((age[rows], unit[rows]))]
    repairs = Repairs(
        unit=unit[rows],
        age=age[rows],
        start=start,
        end=np.where(np.isnan(end), _largest(age, unit, len(end)), end),
        ends_with_repair=np.isnan(end) & (np.bincount(unit[rows], minlength=len(end)) > 0),
        time_unit="day" if "sold" in roles else None,
        **table.findings(),
    )
    ends = statuses == RUNNING  # there, it is of units
    sizes = np.fmax(_largest(counts[ends], unit[ends], len(end)), 1).astype(np.intp)
    return _ungrouped(repairs, sizes) if sizes.max() > 1 else repairs


def _from_dates(table: DataTable, roles: Roles) -> Histories:
    age, present, failed, running = ages_from_dates(table, roles)
    if table.reading.as_of is None and not running.any():
        raise table.error(
            f"set {option('as_of')} to the date until which units were watched; and since every "
            "unit in the file has a repair, add any others that were sold"
        )
    statuses = np.select([failed, running], [FAILED, RUNNING], UNKNOWN).astype(np.int8)
    unit = unit_numbers(table, roles["unit"], may_lack=running)
    end = _largest(present, unit, int(unit.max()) + 1)
    differs = "differs from the same unit's sale in another row"
    table.refuse(present < end[unit], roles["sold"], differs)
    end = np.fmin(end, _largest(age[running], unit[running], len(end)))
    table.refuse(failed & (age > end[unit]), roles["returned"], "is after the unit's last row")
    start = np.nan_to_num(_largest(_entries(table, roles), unit, len(end)))
    table.refuse(
        age < start[unit], roles["returned"], "is before the start of the unit's observation"
    )
    return Histories(unit, age, statuses, start, end)


def _from_ages(table: DataTable, roles: Roles) -> Histories:
    name, statuses = roles.get("time") or roles["gap"], _statuses(table, roles)
    age = table.amounts(name, "a gap" if "gap" in roles else "an age")
    unit = np.zeros(len(table), np.intp)
    if "unit" in roles:
        unit = unit_numbers(table, roles["unit"], may_lack=statuses == RUNNING)
    if "gap" in roles:
        age = _running_totals(age, unit)
    entry, units = _entries(table, roles), int(unit.max()) + 1
    latest_entry = _largest(entry, unit, units)
    if "time" in roles and _are_spells(unit, entry, age, latest_entry):
        return _from_spells(table, roles, Histories(unit, age, statuses, entry, age))
    end = _only_row(table, roles, age, unit, statuses == RUNNING, "end")
    start = np.fmax(_only_row(table, roles, age, unit, statuses == START, "start"), latest_entry)
    cure = f"; correct it, or, {AS_GAPS}" if "time" in roles else ""
    table.refuse(age > end[unit], name, f"is after the end of the unit's observation{cure}")
    table.refuse(age < start[unit], name, "is before the start of the unit's observation")
    if "time" in roles and (mentions(name, GAPS) or _rise_and_fall(age, unit, statuses)):
        table.cautions.append(
            f"{name!r:.60} is read as each unit's age, but does not look like one; {AS_GAPS}, "
            "and otherwise call it Age, and sort each unit's rows by it"
        )
    return Histories(unit, age, statuses, np.nan_to_num(start), end)


def _statuses(table: DataTable, roles: Roles) -> Statuses:
    if "status" not in roles:
        check_all_failed(table, roles)
        return np.full(len(table), FAILED, dtype=np.int8)
    statuses = read_statuses(table, roles["status"])
    table.refuse(statuses > START, roles["status"], "is no exact age, which repeated repairs need")
    return statuses


def _entries(table: DataTable, roles: Roles) -> Floats:
    if "entry" not in roles:
        return np.full(len(table), np.nan)
    return table.amounts(roles["entry"], "an age", empty=np.nan)


def _rise_and_fall(age: Floats, unit: NDArray[np.intp], statuses: Statuses) -> bool:
    """Ages go one way within each unit, whichever way the file is sorted. Gaps go both."""
    rows = np.flatnonzero(statuses == FAILED)
    rows = rows[np.argsort(unit[rows], kind="stable")]
    steps = np.diff(age[rows])[np.diff(unit[rows]) == 0]
    return bool(min((steps > 0).sum(), (steps < 0).sum()) > len(steps) / 10)


def _are_spells(unit: NDArray[np.intp], entry: Floats, age: Floats, latest_entry: Floats) -> bool:
    """Whether entries are each row's own: some unit's row ends no later than its last entry."""
    return bool(((entry < age) & (age <= latest_entry[unit])).any())


def _from_spells(table: DataTable, roles: Roles, spells: Histories) -> Histories:
    """Each row is watched from its entry to its age, and may end in a repair."""
    entry, age = np.nan_to_num(spells.start), spells.age
    table.refuse(entry > age, roles["entry"], "is later than the row's age; correct either")
    order = np.lexsort((age, entry, spells.unit))
    follows = np.append(False, np.diff(spells.unit[order]) == 0)
    pause = entry[order] - np.roll(age[order], 1)
    row_of = np.argsort(order)
    overlaps = (follows & (pause < 0))[row_of]
    table.refuse(overlaps, roles["entry"], "is within another spell of the same unit; correct it")
    opens = ~follows | (pause > 0)
    if resumed := int((opens & follows).sum()):
        table.remarks.append(
            f"a unit was watched again after a pause {counted(resumed, 'time')}; "
            "each such stretch counts as a unit that was first seen late"
        )
    closes = order[np.append(opens[1:], True)]
    end = np.where(spells.statuses[closes] == FAILED, np.nan, age[closes])
    return spells._replace(unit=(np.cumsum(opens) - 1)[row_of], start=entry[order][opens], end=end)


def _ungrouped(repairs: Repairs, sizes: NDArray[np.intp]) -> Repairs:
    """Each group as so many units. Its repairs, if it has any, are dealt out among them."""
    number = np.arange(len(repairs.unit)) - np.searchsorted(repairs.unit, repairs.unit)
    unit = (np.cumsum(sizes) - sizes)[repairs.unit] + number % sizes[repairs.unit]
    order = np.lexsort((repairs.age, unit))
    return replace(
        repairs,
        unit=unit[order],
        age=repairs.age[order],
        start=np.repeat(repairs.start, sizes),
        end=np.repeat(repairs.end, sizes),
        ends_with_repair=np.repeat(repairs.ends_with_repair, sizes),
        pooled=bool((sizes[repairs.unit] > 1).any()),
    )


def _largest(values: Floats, unit: NDArray[np.intp], units: int) -> Floats:
    largest = np.full(units, np.nan)
    np.fmax.at(largest, unit, values)
    return largest


def _only_row(
    table: DataTable,
    roles: Roles,
    age: Floats,
    unit: NDArray[np.intp],
    chosen: NDArray[np.bool_],
    what: str,
) -> Floats:
    """The age in each unit's chosen row, or NaN if it has none."""
    again = chosen.copy()
    again[np.flatnonzero(chosen)[np.unique(unit[chosen], return_index=True)[1]]] = False
    if again.any():
        table.refuse(again, roles["status"], f"is a second {what} of one unit's observation")
    return _largest(age[chosen], unit[chosen], int(unit.max()) + 1)


def _running_totals(gaps: Floats, unit: NDArray[np.intp]) -> Floats:
    """Sums within each unit by doubling, since one sum over all units would lose digits."""
    order = np.argsort(unit, kind="stable")
    totals, owner, span = gaps[order], unit[order], 1
    while (same := owner[span:] == owner[:-span]).any():
        totals[span:] += totals[:-span] * same
        span *= 2
    ages = np.empty_like(totals)
    # Sums taken in different orders may differ in the last digit, but a gap of zero is a tie.
    latest = np.where((gaps[order] > 0) | (np.diff(owner, prepend=-1) > 0), np.arange(len(gaps)), 0)
    ages[order] = totals[np.maximum.accumulate(latest)]
    return ages
