"""Decide which column plays which role, from the options and the headers."""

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
ALWAYS_FILLED = ("time", "gap", "sold")
NONE = "none"
TELLING_ROWS = 10  # fewer counts may rise by one by chance

Roles = dict[str, str]  # the header for each role
Candidates = dict[str, list[str]]


def find_roles(table: DataTable) -> Roles:
    """All but the unit, which depends on the rows too."""
    roles = given_roles(table)
    usual, further = _candidates(table, roles)
    roles |= _ages(table, roles, usual, further)
    if status := _status(table, roles, usual.get("status") or further.get("status", [])):
        roles["status"] = status
    counts = [name for name in further.get("count", []) if _could_be_counts(table, name)]
    headed = [name for name in usual.get("count", []) if not numbers_the_rows(table, name)]
    for role, names in {"count": headed, "entry": usual.get("entry")}.items():
        if names:
            roles[role] = _only(table, role, names)
        elif role == "count" and len(counts) == 1:
            roles[role] = counts[0]
    return roles


def given_roles(table: DataTable) -> Roles:
    """Those that options name."""
    options = {role: getattr(table.reading, role) for role in USUAL_HEADERS}
    given = {
        role: named_column(table, role, str(x)) for role, x in options.items() if x is not None
    }
    roles = {role: name for role, name in given.items() if name is not None}
    for role, name in roles.items():
        if (first := next(r for r in roles if roles[r] == name)) != role:
            raise table.error(f"{option(first)} and {option(role)} both name {name!r:.60}")
    return roles


def named_column(table: DataTable, role: str, wanted: str) -> str | None:
    """Returns the header that an option names, however it is spelt, or None for "none"."""
    for simplify in (str, tidy, header_key):
        if len(names := [x for x in table.columns if simplify(x) == simplify(wanted)]) == 1:
            return names[0]
    if tidy(wanted) == NONE:
        return None
    raise table.error(
        f"has no column {wanted!r:.60} for {option(role)}; {suggest(wanted, table.columns)}"
    )


def _candidates(table: DataTable, roles: Roles) -> tuple[Candidates, Candidates]:
    """By the usual headers, and by the further ones, for the roles that no option settles."""
    usual: Candidates = {}
    further: Candidates = {}
    for name in table.columns:
        role = usual_role(name)
        for found, each in [(usual, role)] if role else [(further, x) for x in further_roles(name)]:
            if name not in roles.values() and getattr(table.reading, each) is None:
                found.setdefault(each, []).append(name)
    if len(table.columns) == 1 and not usual and not roles and "gap" not in further:
        return {"time": list(table.columns)}, {}
    return usual, further


def _only(table: DataTable, role: str, names: list[str]) -> str:
    if len(names) > 1:
        raise table.error(
            f"each of the columns {listed(names)} could be the {role}; "
            f"set {option(role)} to one of them"
        )
    return names[0]


def _ages(table: DataTable, roles: Roles, usual: Candidates, further: Candidates) -> Roles:
    """The one way to give ages that can work: a column that must be full has no empty cell."""
    if len(named := [form for form in FORMS if roles.keys() & form]) > 1:
        first, second = (next(role for role in form if role in roles) for form in named[:2])
        raise table.error(f"{option(first)} and {option(second)} do not go together; keep one")

    def ways(columns: Callable[[str], list[str]]) -> list[Roles]:
        found = [
            dict(zip(form, names, strict=True))
            for form in named or FORMS
            for names in product(*([roles[x]] if x in roles else columns(x) for x in form))
        ]
        # "State End Time" is an age on its own, and an interval's end beside "Last Inspected".
        return [x for x in found if not any({*x.values()} < {*y.values()} for y in found)]

    def full(candidates: Candidates, role: str) -> list[str]:
        names = candidates.get(role, [])
        return [x for x in names if role not in ALWAYS_FILLED or not table.empty_cells(x).any()]

    found = ways(lambda role: usual.get(role, []) + further.get(role, []))
    if len(found) > 1:
        found = (
            ways(lambda role: full(usual, role))
            or ways(lambda role: full(usual, role) or full(further, role))
            or ways(lambda role: usual.get(role, []))
            or found
        )
    if len(found) == 1:
        return found[0]
    raise table.error(_ask_for_ages(table, found, [x for x in (*named, ())[0] if x not in roles]))


def _ask_for_ages(table: DataTable, ways: list[Roles], lacking: list[str]) -> str:
    columns = listed([*table.columns])
    if not ways and lacking:
        return f"set {option(lacking[0])} too, to one of {columns}"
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
    return f"gives ages in more than one way; set {', or '.join(choices)}"


def _status(table: DataTable, roles: Roles, names: list[str]) -> str | None:
    """A header such as State may be over something else, and then gives way to another."""
    if table.reading.status is not None:
        return None
    if not names:
        is_settled = "sold" in roles and table.empty_cells(roles["returned"]).any()
        return None if is_settled else find_status(table, roles)
    if len(names) == 1 and "sold" in roles:
        return names[0]
    if len(names) == 1 and (table.is_numeric(names[0]) or holds_statuses(table, names[0])):
        return names[0]
    telling = [name for name in names if holds_statuses(table, name)]
    if "sold" in roles:  # the dates settle it, so a status is only a check
        return next(iter(telling), None)
    return _only(table, "status", telling) if telling else find_status(table, roles) or names[0]


def _could_be_counts(table: DataTable, name: str) -> bool:
    """Under a header such as Units, the cells may be words, or the units' own numbers."""
    if (counts := table.as_counts(name)) is None or np.isnan(counts).any():
        return False
    return len(counts) < 4 or not (np.diff(counts) == 1).all()


def numbers_the_rows(table: DataTable, name: str) -> bool:
    first = DataTable(table.origin, {name: table.columns[name][:SAMPLE]}, table.reading).as_counts(
        name
    )
    return first is not None and len(first) >= TELLING_ROWS and bool((np.diff(first) == 1).all())
