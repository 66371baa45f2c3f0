"""Decide which column of the sales, or of the claims, plays which role, by options and headers.

The amounts, statuses, currencies and kinds of claim are found by their contents too, in the
modules that read them.
"""

from warrantykit.common.errors import InputError, suggest
from warrantykit.field.tables import headers as words
from warrantykit.field.tables.headers import is_headed
from warrantykit.field.tables.roles import NONE, Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import header_key, listed, option, tidy

from .cells import find_column

Headers = dict[str, tuple[str, ...]]  # by role: patterns, of which the first that fits is used
Given = dict[str, str]  # by role: what its option says

SALES: Headers = {
    "serial": (*words.SERIALS, "id|unit"),
    "built": (words.BUILD_DATES,),
    "sold": (
        *words.SALE_DATES,
        *words.SHIPPING_DATES,
        "month|monat|mois|period|week|quarter|date|datum|(fiscal|posting|calendar)?(year)?(month|period)",
        "year",
        "sold|sale|purchased",
    ),
    "shipped": words.SHIPPING_DATES,
    "count": (words.UNITS_SOLD, words.SHIPPED),
    "status": (),
    "warranty_column": (),
}
CLAIMS: Headers = {
    "serial": (*words.SERIALS, "unit"),
    "claim": words.CLAIM_NUMBERS,
    "sold": (
        *words.SALE_DATES[:2],
        f"{words.dated('install(ed|ation)?|registration|ship(ped|ment)?')}|sold",
    ),
    "repaired": (*words.REPAIR_DATES[:-1], f"{words.REPAIR_DATES[-1]}|date|datum|returned"),
    "reported": words.REPORT_DATES,
    "part": words.PARTS,
    "mileage": words.MILEAGES,
    "count": (words.CLAIMS_COUNTED,),
    "status": (),
    "currency_column": (),
    "line_type": (),
    "campaign": (),
}
NEEDS = {"sold": "the dates or periods of sale", "repaired": "the dates of repair"}


def is_known(header: str, headers: Headers, given: Given) -> bool:
    """Returns whether a header is one that is read, by its wording or by an option."""
    named = {
        header_key(x) for text in given.values() for x in (text, *text.replace("+", ",").split(","))
    }
    patterns = [pattern for tiers in headers.values() for pattern in tiers]
    patterns += words.USUAL_AMOUNTS if headers is CLAIMS else []
    return header_key(header) in named or any(is_headed(header, x) for x in patterns)


def find_columns(table: DataTable, headers: Headers, given: Given) -> Roles:
    """Returns the header for each role. An option that names no column here is passed over."""
    named = {role: _named(table, given[role]) for role in (*headers, "group") if role in given}
    roles = {role: names[0] for role, names in named.items() if names}
    for k, name in enumerate(named.get("group", [])[1:], 2):
        roles[f"group {k}"] = name
    for role, patterns in headers.items():
        if role in roles or (role in given and tidy(given[role]) == NONE):
            continue
        free = [name for name in table.columns if name not in roles.values()]
        fitting = ([name for name in free if is_headed(name, x)] for x in patterns)
        names = next(filter(None, fitting), [])
        is_spare = role == "shipped" or (role == "count" and roles.keys() & {"serial", "claim"})
        if len(names) > 1 and not is_spare:
            raise table.error(
                f"each of the columns {listed(names)} could be meant; "
                f"set {option(role)} to one of them"
            )
        roles |= dict.fromkeys([role], names[0]) if names else {}
    return roles


def require(table: DataTable, roles: Roles, role: str) -> None:
    if role not in roles:
        raise table.error(
            f"no header names {NEEDS[role]}; set {option(role)} to one of "
            f"{listed([*table.columns])}. The sales come first, and then the claims"
        )


def check_named(given: Given, sales: DataTable, claims: DataTable) -> None:
    """Raises an error unless each option names a column of a table that has its role."""
    for role, whole in given.items():
        pairs = (sales, SALES), (claims, CLAIMS)
        tables = [table for table, headers in pairs if role in headers or role == "group"]
        is_one = role != "group" or any(whole in table.columns for table in tables)
        for text in ([whole] if is_one else whole.split(",")) if tables else []:
            if tidy(text) != NONE and not any(_named(table, text) for table in tables):
                columns = dict.fromkeys(name for table in tables for name in table.columns)
                raise InputError(
                    f"{tables[0].origin}: has no column {text!r:.60} for {option(role)}; "
                    f"{suggest(text, columns)}"
                )


def _named(table: DataTable, text: str) -> list[str]:
    """Returns the column that a text names, or else those that it lists with commas."""
    if name := find_column(table, text):
        return [name]
    return [*dict.fromkeys(name for x in text.split(",") if (name := find_column(table, x)))]
