"""Decides which column plays which role, from the user's options and the headers.

An option always wins. Otherwise a header that clearly has a role (`USUAL_HEADERS`) is preferred to
one that may have it (`FURTHER_HEADERS`).
"""

from collections.abc import Callable
from itertools import product

import numpy as np

from warrantykit.common.errors import suggest

from .headers import USUAL_HEADERS, further_roles, usual_role
from .statuses import find_status, holds_statuses
from .table import SAMPLE, DataTable
from .words import header_key, listed, option, tidy

# The ways to give ages, of which a table uses one.
FORMS = (("time",), ("gap",), ("after", "by"), ("sold", "returned"))
ALWAYS_FILLED = ("time", "gap", "sold")  # the roles whose columns may have no empty cell
NONE = "none"  # the value of an option which says that there is no such column
TELLING_ROWS = 10  # in fewer rows, a pattern such as rising by 1 may be chance

Roles = dict[str, str]  # the header for each role
Candidates = dict[str, list[str]]  # the headers that could have each role


def find_roles(table: DataTable) -> Roles:
    """Returns the header of the column for each role that the table has.

    The role "unit" is included only if an option names it. `with_unit` looks for it later, since
    that depends on the rows too.
    """
    roles = given_roles(table)
    usual, further = _candidates(table, roles)
    roles |= _ages(table, roles, usual, further)
    if status := _status(table, roles, usual.get("status") or further.get("status", [])):
        roles["status"] = status
    further_counts = [name for name in further.get("count", []) if _could_be_counts(table, name)]
    usual_counts = [name for name in usual.get("count", []) if not numbers_the_rows(table, name)]
    for role, names in {"count": usual_counts, "entry": usual.get("entry")}.items():
        if names:
            roles[role] = _only(table, role, names)
        elif role == "count" and len(further_counts) == 1:
            roles[role] = further_counts[0]
    return roles


def given_roles(table: DataTable) -> Roles:
    """Returns the header for each role whose option names a column.

    Raises an `InputError` if a named column is missing, or if 2 options name the same column.
    """
    options = {role: getattr(table.reading, role) for role in USUAL_HEADERS}
    named_columns = {
        role: named_column(table, role, str(x)) for role, x in options.items() if x is not None
    }
    roles = {role: name for role, name in named_columns.items() if name is not None}
    for role, name in roles.items():
        if (first := next(r for r in roles if roles[r] == name)) != role:
            raise table.error(
                f"{option(first)} and {option(role)} both name {name!r:.60}, but a column can "
                "serve only one of them; change one option"
            )
    return roles


def named_column(table: DataTable, role: str, wanted: str) -> str | None:
    """Returns the header that matches `wanted`, the value of the option `role`, or None for "none".

    An exact match comes first, and then one that ignores case, spaces and punctuation. Raises an
    `InputError` unless exactly one header matches.
    """
    for simplify in (str, tidy, header_key):
        if len(names := [x for x in table.columns if simplify(x) == simplify(wanted)]) == 1:
            return names[0]
    if tidy(wanted) == NONE:
        return None
    raise table.error(
        f"has no column {wanted!r:.60} for {option(role)}; {suggest(wanted, table.columns)}"
    )


def _candidates(table: DataTable, roles: Roles) -> tuple[Candidates, Candidates]:
    """Returns the columns that could have each role: by the usual headers, and by the further ones.

    Roles and columns that an option settles are left out. A table's only column holds the ages,
    unless its header has a usual role or suggests gaps.
    """
    usual: Candidates = {}
    further: Candidates = {}
    for name in table.columns:
        role = usual_role(name)
        for candidates, candidate_role in (
            [(usual, role)] if role else [(further, x) for x in further_roles(name)]
        ):
            if name not in roles.values() and getattr(table.reading, candidate_role) is None:
                candidates.setdefault(candidate_role, []).append(name)
    if len(table.columns) == 1 and not usual and not roles and "gap" not in further:
        return {"time": list(table.columns)}, {}
    return usual, further


def _only(table: DataTable, role: str, names: list[str]) -> str:
    """Returns the one header in `names`, or raises an `InputError` that asks the user to choose."""
    if len(names) > 1:
        raise table.error(
            f"each of the columns {listed(names)} could be the {role}; "
            f"set {option(role)} to one of them"
        )
    return names[0]


def _ages(table: DataTable, roles: Roles, usual: Candidates, further: Candidates) -> Roles:
    """Returns the roles and headers of the columns that give the ages, in one of the `FORMS`.

    If the headers offer several ways, those whose required columns have no empty cell are
    preferred, and then those with usual headers. Raises an `InputError` unless exactly one way is
    left.
    """
    if len(named_forms := [form for form in FORMS if roles.keys() & form]) > 1:
        first, second = (next(role for role in form if role in roles) for form in named_forms[:2])
        raise table.error(
            f"{option(first)} and {option(second)} do not go together, since they give the ages in "
            "different ways; keep one"
        )

    def ways(columns: Callable[[str], list[str]]) -> list[Roles]:
        """Returns every way to give the ages, from a function that lists each role's columns."""
        choices = [
            dict(zip(form, names, strict=True))
            for form in named_forms or FORMS
            for names in product(*([roles[x]] if x in roles else columns(x) for x in form))
        ]
        # "State End Time" is an age on its own, and an interval's end beside "Last Inspected".
        return [x for x in choices if not any({*x.values()} < {*y.values()} for y in choices)]

    def full(candidates: Candidates, role: str) -> list[str]:
        """Returns a role's candidates, without those that must be full but have an empty cell."""
        names = candidates.get(role, [])
        return [x for x in names if role not in ALWAYS_FILLED or not table.empty_cells(x).any()]

    possible_ways = ways(lambda role: usual.get(role, []) + further.get(role, []))
    if len(possible_ways) > 1:
        possible_ways = (
            ways(lambda role: full(usual, role))
            or ways(lambda role: full(usual, role) or full(further, role))
            or ways(lambda role: usual.get(role, []))
            or possible_ways
        )
    if len(possible_ways) == 1:
        return possible_ways[0]
    raise table.error(
        _ask_for_ages(table, possible_ways, [x for x in (*named_forms, ())[0] if x not in roles])
    )


def _ask_for_ages(table: DataTable, ways: list[Roles], lacking: list[str]) -> str:
    """Returns the message for a table that has no way to give the ages, or several `ways`.

    `lacking` holds the roles that are missing from a form which the options name in part. If the
    ways differ only in their columns, this function raises the `InputError` itself.
    """
    columns = listed([*table.columns])
    if not ways and lacking:
        return f"the ages need a second column; set {option(lacking[0])} too, to one of {columns}"
    if not ways:
        return (
            f"no header names the ages; set {option('time')} to one of {columns}. For dates, set "
            "sold and returned; for intervals, after and by; for times between repairs, gap"
        )
    if all(way.keys() == ways[0].keys() for way in ways):
        for role in ways[0]:
            _only(table, role, list(dict.fromkeys(way[role] for way in ways)))
    firsts = dict.fromkeys(next(iter(way.items())) for way in ways)
    choices = (f"{option(role)} to {name!r:.60}" for role, name in firsts)
    return f"the table gives ages in more than one way; set {', or '.join(choices)}"


def _status(table: DataTable, roles: Roles, names: list[str]) -> str | None:
    """Returns the header of the column of statuses, or None if there is none or an option settles
    it.

    `names` holds the candidates by header. A header such as State may stand over something else,
    and then gives way to a column whose cells are statuses.
    """
    if table.reading.status is not None:
        return None
    if not names:
        is_settled = "sold" in roles and table.empty_cells(roles["returned"]).any()
        return None if is_settled else find_status(table, roles)
    if len(names) == 1 and "sold" in roles:
        return names[0]
    if len(names) == 1 and (table.is_numeric(names[0]) or holds_statuses(table, names[0])):
        return names[0]
    status_columns = [name for name in names if holds_statuses(table, name)]
    if "sold" in roles:  # the dates settle it, so a status is only a check
        return next(iter(status_columns), None)
    return (
        _only(table, "status", status_columns)
        if status_columns
        else find_status(table, roles) or names[0]
    )


def _could_be_counts(table: DataTable, name: str) -> bool:
    """Returns whether a column holds a count in every row, and does not just number the rows.

    Under a header such as Units, the cells may also be words, or the units' serial numbers.
    """
    if (counts := table.as_counts(name)) is None or np.isnan(counts).any():
        return False
    return len(counts) < 4 or not (np.diff(counts) == 1).all()


def numbers_the_rows(table: DataTable, name: str) -> bool:
    """Returns whether a column just numbers the rows, rising by 1 in each of the first rows."""
    numbers = DataTable(
        table.origin, {name: table.columns[name][:SAMPLE]}, table.reading
    ).as_counts(name)
    return (
        numbers is not None and len(numbers) >= TELLING_ROWS and bool((np.diff(numbers) == 1).all())
    )
