"""Decide which column plays which role, from the options and the usual headers."""

import re

from ..errors import suggest
from .table import Table
from .words import header_key, listed, option, tidy

_SPAN = "(hours|hrs|days|weeks|months|years|minutes|miles|km|kilomet(er|re)s|cycles)"
_AGE = "(times?|ages?|life|lifetimes?|duration|ttf|mileage|distance|odometer)"
_SALE = "(sales?|sold|purchased?|ship|shipped|shipment|inservice|install(ed|ation)?|delivery)"
_RETURN = "(return(ed)?|claim(ed)?|failure|fail(ed)?|repair(ed)?)"
CENSORING = "(is|right)?(censor(ed|ing)?|cens|suspended|suspension|survived|running)(flag)?"
# Matched against headers without their case, spaces and punctuation.
USUAL_HEADERS = {
    "time": f"(failure|operating|service|run)?({_AGE}((in)?{_SPAN})?|{_SPAN})"
    "(tofailure|atfailure|inservice)?|t",
    "status": f"status|event(type)?|state|outcome|(is|has)?failed|failure|fail|{CENSORING}",
    "count": "counts?|quantity|quantities|qty|frequency|frequencies|freq|n|numberofunits",
    "after": "after|starttime|intervalstart|lastinspect(ed|ion)|lower|left",
    "by": "by|endtime|intervalend|upper|right",
    "entry": "entry(time|age)?|ageatentry",
    "unit": "(unit|system|vehicle|machine|engine|asset)(id|no|number)?|id|vin|serial(no|number)?",
    "gap": "gaps?|timebetween(failures|repairs)",
    "sold": f"{_SALE}(date|on|at)|date(of)?{_SALE}|sold|sale|purchased",
    "returned": f"{_RETURN}(date|on|at)|date(of)?{_RETURN}|returned|return",
}
# The ways to give ages, of which a table uses one.
FORMS = (("time",), ("gap",), ("after", "by"), ("sold", "returned"))
NONE = "none"


def usual_role(header: str) -> str | None:
    key = header_key(header)
    return next((role for role, usual in USUAL_HEADERS.items() if re.fullmatch(usual, key)), None)


def find_roles(table: Table) -> dict[str, str]:
    """The header for each role that the table has."""
    options = {role: getattr(table.reading, role) for role in USUAL_HEADERS}
    given = {role: _named(table, role, str(x)) for role, x in options.items() if x is not None}
    roles = {role: name for role, name in given.items() if name is not None}
    for role, name in roles.items():
        if (first := next(r for r in roles if roles[r] == name)) != role:
            raise table.error(f"{option(first)} and {option(role)} both name {name!r:.60}")
    found: dict[str, list[str]] = {}
    for name in table.columns:
        if name not in roles.values() and (usual := usual_role(name)) and usual not in given:
            found.setdefault(usual, []).append(name)
    if len(table.columns) == 1 and not found and not given:
        found["time"] = list(table.columns)
    form = _form(table, roles, found)
    for role in (*form, "status", "count", "entry"):
        if len(names := found.get(role, [])) > 1:
            raise table.error(
                f"each of the columns {listed(names)} could be the {role}; "
                f"set {option(role)} to one of them"
            )
        if names:
            roles[role] = names[0]
        elif role in form and role not in roles:
            raise table.error(f"set {option(role)} too, to one of {listed([*table.columns])}")
    return roles


def _form(table: Table, roles: dict[str, str], found: dict[str, list[str]]) -> tuple[str, ...]:
    if len(named := [form for form in FORMS if roles.keys() & form]) > 1:
        first, second = (next(role for role in form if role in roles) for form in named[:2])
        raise table.error(f"{option(first)} and {option(second)} do not go together; keep one")
    forms = named or [form for form in FORMS if found.keys() >= set(form)]
    if len(forms) > 1:
        ways = [f"{option(form[0])} to {found[form[0]][0]!r:.60}" for form in forms]
        raise table.error(f"gives ages in more than one way; set {', or '.join(ways)}")
    if not forms:
        raise table.error(
            f"no header names the ages; set {option('time')} to one of {listed([*table.columns])}. "
            "For dates, set sold and returned; for intervals, after and by"
        )
    return forms[0]


def _named(table: Table, role: str, wanted: str) -> str | None:
    for simplify in (str, tidy, header_key):
        if len(names := [x for x in table.columns if simplify(x) == simplify(wanted)]) == 1:
            return names[0]
    if tidy(wanted) == NONE:
        return None
    raise table.error(
        f"has no column {wanted!r:.60} for {option(role)}; {suggest(wanted, table.columns)}"
    )


def ages_header(read_as: dict[str, str]) -> str:
    return read_as.get("time") or read_as.get("by") or read_as.get("gap") or ""


def unit_in_header(header: str) -> str | None:
    """As in "Age (hours)" or "days_in_service"."""
    found = re.search(f"(?<![a-z]){_SPAN}(?![a-z])", header.lower())
    return found and found[0].replace("hrs", "hours")
