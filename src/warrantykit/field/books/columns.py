"""Decide which column of the sales, or of the claims, plays which role."""

from collections.abc import Iterable

from warrantykit.common.errors import InputError, suggest
from warrantykit.field.tables.headers import FURTHER_HEADERS, SHIPPED, USUAL_HEADERS, is_headed
from warrantykit.field.tables.roles import NONE, Roles
from warrantykit.field.tables.table import Table
from warrantykit.field.tables.words import header_key, listed, option, tidy

Headers = dict[str, tuple[str, ...]]  # by role: patterns, of which the first that fits is used
Given = dict[str, str]  # by role: what its option says

_NUMBER = "(id|no|nr|num|number|nummer|ref|reference)"
_MONEY = "(cost|costs|amount|amt|paid|value|kosten|betrag)"
_CURRENCY = "(usd|eur|gbp|chf|cad|aud|inr|jpy|cny|pln|sek)?"


def _dated(events: str) -> str:
    return f"({events})(date|dt|on|at|datum|month|week|period)|(date|month)(of)?({events})"


_SERIAL = (
    f"(unit|product|machine)?serial{_NUMBER}?|vin|s/?n|imei|seriennummer",
    f"(unit|system|vehicle|machine|engine|asset|equipment|device|chassis){_NUMBER}",
)
_SOLD = (
    _dated("warrantystart|inservice") + "|warrantystart",
    _dated("sales?|sold|purchased?|retail|verkaufs?|kauf"),
    _dated("install(ed|ation)?|registration|registered|activation|commissioning|delivery|start"),
    _dated("ship|shipped|shipment|shipping|dispatch|invoice|order"),
)
SALES: Headers = {
    "serial": (*_SERIAL, "id|unit"),
    "built": (
        _dated("build|built|production|prod|manufactured?|manufacturing|mfg|assembly|produktions")
        + "|built",
    ),
    "sold": (
        *_SOLD,
        "month|monat|mois|period|week|quarter|date|datum",
        "year",
        "sold|sale|purchased",
    ),
    "count": (f"{SHIPPED}|{USUAL_HEADERS['count']}|{FURTHER_HEADERS['count']}",),
}
CLAIMS: Headers = {
    "serial": (*_SERIAL, "unit"),
    "claim": (f"(warranty)?claim{_NUMBER}?", f"(rma|case|ticket|workorder|ro){_NUMBER}?"),
    "sold": (*_SOLD[:2], f"{_dated('install(ed|ation)?|registration|ship(ped|ment)?')}|sold"),
    "repaired": (
        _dated("repair(ed)?|reparatur") + "|repaired",
        _dated("fail(ure|ed)?|ausfall"),
        _dated("service|incident|breakdown|replacement|workorder|ro|fault|defect|return(ed)?"),
        _dated("claim(ed)?|rma|complaint|reklamations") + "|date|datum|returned",
    ),
    "reported": (
        _dated("(claim)?report(ed|ing)?|melde") + "|reported",
        _dated("(claim)?(received|receipt|entered|entry|submitted|submission|filed)"),
        _dated("paid|payment|posted|posting|processed|approved"),
        _dated("claim(ed)?"),
    ),
    "part": (
        "(causal|failed)?(part|component)|bauteil|teil",
        "(causal|failed)?(part|component)name",
        f"(causal|failed)?(part|component)({_NUMBER}|code)",
        "(failure|fault|defect)(mode|code|type)|subsystem|(part|component)description",
    ),
    "amount": (
        f"((claim)?total(claim)?{_MONEY}?|{_MONEY}total){_CURRENCY}",
        f"((claim|warranty|paid|net|approved)?{_MONEY}|amountpaid){_CURRENCY}",
        f"repair{_MONEY}{_CURRENCY}",
    ),
    "mileage": (
        "(mileage|odometer|odo|miles|km|kilomet(er|re)s|usage)(reading)?(at(repair|failure))?"
        "|kilometerstand|laufleistung",
        "(operating|engine|run(ning)?)hours|hourmeter|cycles",
    ),
}
NEEDS = {"sold": "the dates or periods of sale", "repaired": "the dates of repair"}


def is_known(header: str, headers: Headers, given: Given) -> bool:
    named = {header_key(x) for text in given.values() for x in (text, *text.split(","))}
    patterns = (pattern for tiers in headers.values() for pattern in tiers)
    return header_key(header) in named or any(is_headed(header, x) for x in patterns)


def find_columns(table: Table, headers: Headers, given: Given) -> Roles:
    """An option that names no column of this table leaves the choice to the headers."""
    named = {role: _named(table, given[role]) for role in (*headers, "group") if role in given}
    roles = {role: name for role, name in named.items() if name is not None}
    for role, patterns in headers.items():
        if role in roles or (role in given and tidy(given[role]) == NONE):
            continue
        free = [name for name in table.columns if name not in roles.values()]
        fitting = ([name for name in free if is_headed(name, x)] for x in patterns)
        if len(names := next(filter(None, fitting), [])) > 1:
            raise table.error(
                f"each of the columns {listed(names)} could be meant; "
                f"set {option(role)} to one of them"
            )
        roles |= dict.fromkeys([role], names[0]) if names else {}
    return roles


def require(table: Table, roles: Roles, role: str) -> None:
    if role not in roles:
        raise table.error(
            f"no header names {NEEDS[role]}; set {option(role)} to one of "
            f"{listed([*table.columns])}. The sales come first, and then the claims"
        )


def check_named(given: Given, sales: Table, claims: Table) -> None:
    """Each option must name a column of a table that has its role."""
    for role, text in given.items():
        pairs = (sales, SALES), (claims, CLAIMS)
        tables = [table for table, headers in pairs if role in headers or role == "group"]
        if tidy(text) != NONE and all(_named(table, text) is None for table in tables):
            columns = dict.fromkeys(name for table in tables for name in table.columns)
            raise InputError(
                f"{tables[0].origin}: has no column {text!r:.60} for {option(role)}; "
                f"{suggest(text, columns)}"
            )


def _named(table: Table, text: str) -> str | None:
    def matches() -> Iterable[list[str]]:
        for wanted in (text, *text.split(",")):
            for simplify in (str, tidy, header_key):
                yield [name for name in table.columns if simplify(name) == simplify(wanted)]

    return next((names[0] for names in matches() if len(names) == 1), None)
