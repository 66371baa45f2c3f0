"""Histories of repeated repairs, from ages, gaps or dates."""

import numpy as np
from numpy.typing import NDArray

from .ages import ages_from_dates
from .records import Repairs, Vector
from .roles import usual_role
from .statuses import FAILED, RUNNING, START, check_all_failed, read_statuses
from .table import Table
from .words import MISSING, listed, option

MOST_REPAIRS = 10**8


def find_unit(table: Table, roles: dict[str, str]) -> str | None:
    """The column of units, where no option names it but the rows are clearly histories."""
    if table.reading.unit is not None or "by" in roles:
        return None
    names = [x for x in table.columns if usual_role(x) == "unit" and x not in roles.values()]
    # One column without repeats shows that each row is a unit of its own.
    if not names or not ("gap" in roles or all(_repeats(table, name) for name in names)):
        return None
    if len(names) == 1 and ("gap" in roles or _are_histories(table, roles, names[0])):
        return names[0]
    raise table.error(
        f"rows share a value of {listed(names)}; set {option('unit')} to that column if they are "
        "repeated repairs of one unit, or to none if each row is a unit of its own"
    )


def _repeats(table: Table, name: str) -> bool:
    cells = table.columns[name]
    if not table.is_numeric(name):
        named = cells.drop_nulls().str.strip_chars().str.to_lowercase()
        return named.n_unique() < len(named)
    if (cells[1:] > cells[:-1]).all():
        return False
    cells = np.sort(cells)
    return bool((cells[1:] == cells[:-1]).any())


def _are_histories(table: Table, roles: dict[str, str], name: str) -> bool:
    if "time" not in roles:
        return False
    words, unit = table.distinct(name)
    if "status" not in roles:  # a few repeats may be mistakes, and one value may be "hours"
        return "count" not in roles and 1 < len(words) <= len(table) * 2 / 3
    ends = unit[read_statuses(table, roles["status"]) == RUNNING]
    return bool((np.bincount(ends, minlength=len(words)) == 1).all())


def read_repairs(table: Table, roles: dict[str, str]) -> Repairs:
    if "by" in roles:
        raise table.error(f"repeated repairs need exact ages, so leave out {option('unit')}")
    unit = _units(table, roles["unit"]) if "unit" in roles else np.zeros(len(table), np.intp)
    units, present = int(unit.max()) + 1, None
    name = roles.get("time") or roles.get("gap") or roles["returned"]
    if "sold" in roles:
        age, present = ages_from_dates(table, roles)
        statuses = np.where(np.isnan(age), RUNNING, FAILED).astype(np.int8)
        if table.reading.as_of is None:
            raise table.error(f"set {option('as_of')} to the date until which units were watched")
        differs = present != _largest(present, unit, units)[unit]
        table.refuse(differs, roles["sold"], "differs from the same unit's sale in another row")
    else:
        age = table.amounts(name, "a gap" if "gap" in roles else "an age")
        age = _running_totals(age, unit) if "gap" in roles else age
        statuses = _statuses(table, roles)
    failed = statuses == FAILED
    if present is None:
        stated = _only_row(table, roles, age, unit, statuses == RUNNING, "end")
    else:
        stated = _largest(present, unit, units)
    start = np.nan_to_num(_only_row(table, roles, age, unit, statuses == START, "start"))
    if "entry" in roles:
        entry = table.amounts(roles["entry"], "an age", empty=0)
        start = np.maximum(start, _largest(entry, unit, units))
    table.refuse(age > stated[unit], name, "is after the end of the unit's observation")
    table.refuse(age < start[unit], name, "is before the start of the unit's observation")
    rows = _repair_rows(table, roles, failed)
    rows = rows[np.lexsort((age[rows], unit[rows]))]
    return Repairs(
        unit=unit[rows],
        age=age[rows],
        start=start,
        end=np.where(np.isnan(stated), _largest(age, unit, units), stated),
        ends_with_repair=np.isnan(stated) & (np.bincount(unit[rows], minlength=units) > 0),
        time_unit="day" if "sold" in roles else None,
        read_as=table.notes,
    )


def _units(table: Table, name: str) -> NDArray[np.intp]:
    """Numbered in the order in which they appear, however their names would sort."""
    words, places = table.distinct(name)
    table.refuse(np.isin(words, MISSING[:4])[places], name, "must name a unit")
    firsts = np.unique(places, return_index=True)[1]
    return firsts.argsort().argsort()[places]


def _statuses(table: Table, roles: dict[str, str]) -> NDArray[np.int8]:
    if "status" in roles:
        return read_statuses(table, roles["status"])
    check_all_failed(table, roles)
    return np.full(len(table), FAILED, dtype=np.int8)


def _largest(values: Vector, unit: NDArray[np.intp], units: int) -> Vector:
    largest = np.full(units, np.nan)
    np.fmax.at(largest, unit, values)
    return largest


def _only_row(
    table: Table,
    roles: dict[str, str],
    age: Vector,
    unit: NDArray[np.intp],
    chosen: NDArray[np.bool_],
    what: str,
) -> Vector:
    """The age in each unit's chosen row, or NaN if it has none."""
    again = chosen.copy()
    again[np.flatnonzero(chosen)[np.unique(unit[chosen], return_index=True)[1]]] = False
    if again.any():
        table.refuse(again, roles["status"], f"is a second {what} of one unit's observation")
    return _largest(age[chosen], unit[chosen], int(unit.max()) + 1)


def _running_totals(gaps: Vector, unit: NDArray[np.intp]) -> Vector:
    """Sums within each unit by doubling, since one sum over all units would lose digits."""
    order = np.argsort(unit, kind="stable")
    totals, owner, reach = gaps[order], unit[order], 1
    while (same := owner[reach:] == owner[:-reach]).any():
        totals[reach:] += totals[:-reach] * same
        reach *= 2
    ages = np.empty_like(totals)
    # Sums taken in different orders may differ in the last digit, but a gap of zero is a tie.
    latest = np.where((gaps[order] > 0) | (np.diff(owner, prepend=-1) > 0), np.arange(len(gaps)), 0)
    ages[order] = totals[np.maximum.accumulate(latest)]
    return ages


def _repair_rows(
    table: Table, roles: dict[str, str], failed: NDArray[np.bool_]
) -> NDArray[np.intp]:
    """A count is a number of repairs at one age."""
    rows = np.flatnonzero(failed)
    if "count" not in roles:
        return rows
    counts = table.counts(roles["count"], empty=1)
    table.refuse(~failed & (counts > 1), roles["count"], "must be 1, since the row is of one unit")
    table.refuse(np.cumsum(counts) > MOST_REPAIRS, roles["count"], "makes too many repairs")
    return np.repeat(rows, counts[rows].astype(np.intp))
