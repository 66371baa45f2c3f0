"""Finds the column that names the units, in a table whose rows are their histories of repairs.

A unit here is one item of the product, and not a unit of measurement. A spell is a row that gives
the 2 ages between which a unit was watched.
"""

import numpy as np
from numpy.typing import NDArray

from .headers import usual_role
from .roles import Roles
from .statuses import RUNNING, read_statuses
from .table import ROWS_AT_ONCE, DataTable
from .words import listed, option


def with_unit(table: DataTable, roles: Roles) -> Roles:
    """Returns the roles with the column of units added, if the rows are histories of repairs.

    In such a table, the columns "after" and "by" must be spells, and get the roles "entry" and
    "time". Raises an `InputError` if they are not spells.
    """
    unit = roles.get("unit") or _find_unit(table, roles)
    if unit is None:
        return roles
    if "by" not in roles:
        return roles | {"unit": unit}
    if not _are_spells(table, roles, unit):
        raise table.error(
            "repeated repairs need their exact ages. If each row is watched from its first age to "
            f"its second, set {option('entry')} and {option('time')} to those columns; if each "
            f"row is a unit's first failure, set {option('unit')} to none"
        )
    renamed = {"after": "entry", "by": "time"}
    return {renamed.get(role, role): name for role, name in roles.items()} | {"unit": unit}


def _find_unit(table: DataTable, roles: Roles) -> str | None:
    """Returns the header of the column that groups the rows into histories, or None.

    Raises an `InputError` if a column of units has repeats, but the rows are not clearly histories.
    """
    if table.reading.unit is not None:
        return None
    names = [x for x in table.columns if usual_role(x) == "unit" and x not in roles.values()]
    # If any column of units has no repeats, each row is a separate unit.
    if not names or not ("gap" in roles or all(_repeats(table, name) for name in names)):
        return None
    if "by" in roles:
        return next((name for name in names if _are_spells(table, roles, name)), None)
    if len(names) == 1 and ("gap" in roles or _are_histories(table, roles, names[0])):
        return names[0]
    raise table.error(
        f"rows share a value of {listed(names)}; set {option('unit')} to that column if they are "
        "repeated repairs of one unit, or to none if each row is a unit of its own"
    )


def _repeats(table: DataTable, name: str) -> bool:
    """Returns whether any value occurs twice in a column, ignoring case and surrounding spaces."""
    cells = table.columns[name]
    if not table.is_numeric(name):
        # Hashes take far less memory than the names. They collide in about 1 in 1e6 large files.
        starts = range(0, len(cells), ROWS_AT_ONCE)
        parts = (cells.slice(at, ROWS_AT_ONCE).drop_nulls() for at in starts)
        cells = np.concatenate([x.str.strip_chars().str.to_lowercase().hash() for x in parts])
    if (cells[1:] > cells[:-1]).all():
        return False
    cells = np.sort(cells)
    return bool((cells[1:] == cells[:-1]).any())


def _are_histories(table: DataTable, roles: Roles, name: str) -> bool:
    """Returns whether the rows that share a value of the column `name` are clearly one unit's
    history.

    With statuses, each unit must have exactly one row that ends its observation, or its rows must
    be spells. Without statuses, the units must average at least 1.5 rows each.
    """
    if "time" not in roles:
        return False
    words, unit = table.distinct(name)
    if "status" not in roles:  # a few repeats may be mistakes, and one value may be "hours"
        return "count" not in roles and 1 < len(words) <= len(table) * 2 / 3
    ends = unit[read_statuses(table, roles["status"]) == RUNNING]
    ends_once = bool((np.bincount(ends, minlength=len(words)) == 1).all())
    return ends_once or ("entry" in roles and _are_spells(table, roles, name))


def _are_spells(table: DataTable, roles: Roles, name: str) -> bool:
    """Returns whether the rows of each unit in the column `name` are successive spells.

    No rows of a unit may overlap, and some row must start at the age at which the previous row
    ends.
    """
    start, end = (roles["after"], roles["by"]) if "by" in roles else (roles["entry"], roles["time"])
    starts, ends = table.as_numbers(start), table.as_numbers(end)
    if "status" not in roles or starts is None or ends is None or not (starts <= ends).all():
        return False
    unit = table.distinct(name)[1]
    order = np.lexsort((ends, starts, unit))
    pauses = (starts[order][1:] - ends[order][:-1])[np.diff(unit[order]) == 0]
    return bool((pauses >= 0).all() and (pauses == 0).any())


def unit_numbers(table: DataTable, name: str, may_lack: NDArray[np.bool_]) -> NDArray[np.intp]:
    """Returns each row's unit as a number from 0, in the order in which the units first appear.

    A row without a name is a separate unit if `may_lack` marks that row, and is refused otherwise.
    """
    words, places = table.distinct(name)
    unnamed = np.isin(words, ("", "-", "--", "\u2013"))[places]
    table.refuse(unnamed & ~may_lack, name, "must name a unit; fill it in, or remove the row")
    places = np.where(unnamed, len(words) + np.cumsum(unnamed), places)
    _, firsts, places = np.unique(places, return_index=True, return_inverse=True)
    return firsts.argsort().argsort()[places]
