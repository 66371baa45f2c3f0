"""Reads histories of repeated repairs from ages, gaps, spells or dates.

A gap is the time since the unit's previous row. A spell is a row that gives both the age from which
a unit was watched and the age until which it was watched, as in the counting-process form of
survival data.
"""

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

MOST_COUNTED = 10**8  # the limit on the sum of the counts, of repairs and of units
AS_GAPS = f"if it is the time since the unit's previous row, set {option('gap')} to that column"


class Histories(NamedTuple):
    """The rows of a table of repairs, and the ages between which each unit was watched."""

    unit: NDArray[np.intp]  # for each row
    age: Floats  # for each row
    statuses: Statuses  # for each row
    start: Floats  # for each unit
    end: Floats  # for each unit; NaN where the file does not state it


def read_repairs(table: DataTable, roles: Roles) -> Repairs:
    """Returns the histories of repairs in a table whose rows belong to units.

    A count is the number of repairs in a repair's row, and the number of units in a row that ends
    an observation. A unit whose end is not stated is watched until the age in its latest row.
    """
    unit, age, statuses, start, end = (_from_dates if "sold" in roles else _from_ages)(table, roles)
    counts = table.counts(roles["count"], empty=1) if "count" in roles else np.ones(len(table))
    if "count" in roles:
        table.refuse(
            np.cumsum(counts) > MOST_COUNTED,
            roles["count"],
            "brings the total to over 1e8 repairs and units, which is the limit; check the counts",
        )
    unread = name_unread(table, roles.values())
    warn_of_unread_count(table, roles, unread, statuses == FAILED)
    warn_of_unread_ends(table, roles, unread, statuses == RUNNING)
    rows = np.flatnonzero(statuses == FAILED)
    rows = np.repeat(rows, counts[rows].astype(np.intp))  # in these rows, a count is of repairs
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
    is_end = statuses == RUNNING  # in these rows, a count is of units
    group_sizes = np.fmax(_largest(counts[is_end], unit[is_end], len(end)), 1).astype(np.intp)
    return _ungrouped(repairs, group_sizes) if group_sizes.max() > 1 else repairs


def _from_dates(table: DataTable, roles: Roles) -> Histories:
    """Returns the histories in a table with dates of sale and of repair, with the ages in days.

    A unit is watched until `as_of`, or until an earlier date on which it was last seen working.
    """
    age, present, failed, running = ages_from_dates(table, roles)
    if table.reading.as_of is None and not running.any():
        raise table.error(
            f"the file does not show how long the units were watched; set {option('as_of')} to the "
            "date up to which repairs are known. Also, every unit in the file has a repair, so add "
            "any units that were sold and never repaired"
        )
    statuses = np.select([failed, running], [FAILED, RUNNING], UNKNOWN).astype(np.int8)
    unit = unit_numbers(table, roles["unit"], may_lack=running)
    end = _largest(present, unit, int(unit.max()) + 1)
    differs = "differs from the same unit's date of sale in another row; make the dates agree"
    table.refuse(present < end[unit], roles["sold"], differs)
    end = np.fmin(end, _largest(age[running], unit[running], len(end)))
    table.refuse(
        failed & (age > end[unit]),
        roles["returned"],
        "is a repair after the date on which the unit was last seen working, which ends its "
        "observation; correct one of the two dates",
    )
    start = np.nan_to_num(_largest(_entries(table, roles), unit, len(end)))
    table.refuse(
        age < start[unit],
        roles["returned"],
        "is before the start of the unit's observation; correct the date, or the age at entry",
    )
    return Histories(unit, age, statuses, start, end)


def _from_ages(table: DataTable, roles: Roles) -> Histories:
    """Returns the histories in a table of ages, of gaps or of spells.

    Without a column of units, all the rows belong to one unit.
    """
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
    cure = f"; correct it or, {AS_GAPS}" if "time" in roles else "; correct the unit's rows"
    table.refuse(age > end[unit], name, f"is after the end of the unit's observation{cure}")
    table.refuse(
        age < start[unit],
        name,
        "is before the start of the unit's observation; correct it, or the age at the start",
    )
    if "time" in roles and (mentions(name, GAPS) or _rise_and_fall(age, unit, statuses)):
        table.cautions.append(
            f"{name!r:.60} is read as each unit's age, but looks like a time between repairs; "
            f"{AS_GAPS}. If it is an age, call the column Age, and sort each unit's rows by it"
        )
    return Histories(unit, age, statuses, np.nan_to_num(start), end)


def _statuses(table: DataTable, roles: Roles) -> Statuses:
    """Returns each row's status: a repair, or the start or the end of an observation.

    Without a column of statuses, every row is a repair. Left-censored and interval-censored rows
    are refused.
    """
    if "status" not in roles:
        check_all_failed(table, roles)
        return np.full(len(table), FAILED, dtype=np.int8)
    statuses = read_statuses(table, roles["status"])
    table.refuse(
        statuses > START,
        roles["status"],
        "marks a failure whose exact age is unknown, but repeated repairs need exact ages; "
        "give the age of each repair",
    )
    return statuses


def _entries(table: DataTable, roles: Roles) -> Floats:
    """Returns each row's age at entry, or NaN where the table gives none."""
    if "entry" not in roles:
        return np.full(len(table), np.nan)
    return table.amounts(roles["entry"], "an age", empty=np.nan)


def _rise_and_fall(age: Floats, unit: NDArray[np.intp], statuses: Statuses) -> bool:
    """Returns whether the supposed ages both rise and fall within units, as gaps would.

    True ages go one way within each unit, whichever way the file is sorted. More than 10% of the
    steps between repairs must go each way.
    """
    rows = np.flatnonzero(statuses == FAILED)
    rows = rows[np.argsort(unit[rows], kind="stable")]
    steps = np.diff(age[rows])[np.diff(unit[rows]) == 0]
    return bool(min((steps > 0).sum(), (steps < 0).sum()) > len(steps) / 10)


def _are_spells(unit: NDArray[np.intp], entry: Floats, age: Floats, latest_entry: Floats) -> bool:
    """Returns whether the entries belong to single rows (spells), and not to whole units.

    That shows where a row ends no later than the latest entry of its unit.
    """
    return bool(((entry < age) & (age <= latest_entry[unit])).any())


def _from_spells(table: DataTable, roles: Roles, spells: Histories) -> Histories:
    """Returns the histories that result from joining each unit's successive spells.

    Each row is watched from its entry to its age, and may end in a repair. In `spells`, `start`
    holds the entry of each row. After a pause between spells, a unit counts as a new unit with late
    entry. Spells that overlap are refused.
    """
    entry, age = np.nan_to_num(spells.start), spells.age
    table.refuse(
        entry > age, roles["entry"], "is later than the row's age; correct one of the two ages"
    )
    order = np.lexsort((age, entry, spells.unit))
    follows = np.append(False, np.diff(spells.unit[order]) == 0)
    pause = entry[order] - np.roll(age[order], 1)
    row_of = np.argsort(order)
    overlaps = (follows & (pause < 0))[row_of]
    table.refuse(
        overlaps,
        roles["entry"],
        "lies within the span of ages that another row of the same unit covers; correct the "
        "ages, so that the rows do not overlap",
    )
    opens = ~follows | (pause > 0)
    if resumed := int((opens & follows).sum()):
        table.remarks.append(
            f"a unit was watched again after a pause {counted(resumed, 'time')}; "
            "each stretch after a pause counts as a separate unit, first seen at that age"
        )
    closes = order[np.append(opens[1:], True)]
    end = np.where(spells.statuses[closes] == FAILED, np.nan, age[closes])
    return spells._replace(unit=(np.cumsum(opens) - 1)[row_of], start=entry[order][opens], end=end)


def _ungrouped(repairs: Repairs, sizes: NDArray[np.intp]) -> Repairs:
    """Returns the repairs with each group expanded into its number of units, given in `sizes`.

    A group's repairs, if it has any, are dealt out to its units in turn.
    """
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
    """Returns the largest of each unit's values, or NaN for a unit that has none.

    `unit` holds the unit of each value, and `units` is the number of units.
    """
    largest = np.full(units, np.nan)
    np.fmax.at(largest, unit, values)
    return largest


def _only_row(
    table: DataTable,
    roles: Roles,
    age: Floats,
    unit: NDArray[np.intp],
    chosen: NDArray[np.bool_],
    boundary: str,
) -> Floats:
    """Returns the age in each unit's one row that `chosen` marks, or NaN if it has no such row.

    Raises an `InputError` if a unit has 2 such rows. `boundary` is "start" or "end", for the
    message.
    """
    is_second = chosen.copy()
    is_second[np.flatnonzero(chosen)[np.unique(unit[chosen], return_index=True)[1]]] = False
    if is_second.any():
        table.refuse(
            is_second,
            roles["status"],
            f"is a second {boundary} of one unit's observation; keep only one",
        )
    return _largest(age[chosen], unit[chosen], int(unit.max()) + 1)


def _running_totals(gaps: Floats, unit: NDArray[np.intp]) -> Floats:
    """Returns each row's age: the cumulative sum of its unit's gaps, in the order of the rows.

    The sums are formed by recursive doubling (a segmented Hillis-Steele scan), since one cumulative
    sum over all the units would lose digits.
    """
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
