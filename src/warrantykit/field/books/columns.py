"""Decides which column of the sales or the claims has which role, by the options and the headers.

Amounts, statuses, currencies and kinds of claim are also recognised by their cells, in the modules
that read them.
"""

from warrantykit.common.errors import InputError, suggest
from warrantykit.field.tables import headers as words
from warrantykit.field.tables.headers import is_headed
from warrantykit.field.tables.roles import NONE, Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import header_key, listed, option, tidy

from .cells import find_column

# For each role, the patterns of its usual headers. The first pattern that fits a column is used.
Headers = dict[str, tuple[str, ...]]
ColumnOptions = dict[str, str]  # for each role, the text that the user gave in its option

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
REQUIRED_ROLES = {"sold": "the dates or periods of sale", "repaired": "the dates of repair"}


def is_known(header: str, headers: Headers, column_options: ColumnOptions) -> bool:
    """Returns whether a header is one of a table's usual headers, or is named by an option."""
    named = {
        header_key(x)
        for text in column_options.values()
        for x in (text, *text.replace("+", ",").split(","))
    }
    patterns = [pattern for tiers in headers.values() for pattern in tiers]
    patterns += words.USUAL_AMOUNTS if headers is CLAIMS else []
    return header_key(header) in named or any(is_headed(header, x) for x in patterns)


def find_columns(table: DataTable, headers: Headers, column_options: ColumnOptions) -> Roles:
    """Returns the header of the column for each role that a table has.

    The user's option comes first, and then the patterns in `headers`. An option that names no
    column of this table is passed over, since it may be meant for the other table. Further columns
    of `group` get the roles "group 2", "group 3" and so on.
    """
    named = {
        role: _named_columns(table, column_options[role])
        for role in (*headers, "group")
        if role in column_options
    }
    roles = {role: names[0] for role, names in named.items() if names}
    for k, name in enumerate(named.get("group", [])[1:], 2):
        roles[f"group {k}"] = name
    for role, patterns in headers.items():
        if role in roles or (role in column_options and tidy(column_options[role]) == NONE):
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
    """Raises an `InputError` if no column has the required role: "sold" or "repaired"."""
    if role not in roles:
        raise table.error(
            f"no header names {REQUIRED_ROLES[role]}; set {option(role)} to one of "
            f"{listed([*table.columns])}. The sales come first, and then the claims"
        )


def check_named(column_options: ColumnOptions, sales: DataTable, claims: DataTable) -> None:
    """Raises an `InputError` if an option names a column that neither table has.

    Only the tables in which the option's role can occur are searched.
    """
    for role, option_text in column_options.items():
        pairs = (sales, SALES), (claims, CLAIMS)
        tables = [table for table, headers in pairs if role in headers or role == "group"]
        is_one = role != "group" or any(option_text in table.columns for table in tables)
        for text in ([option_text] if is_one else option_text.split(",")) if tables else []:
            if tidy(text) != NONE and not any(_named_columns(table, text) for table in tables):
                columns = dict.fromkeys(name for table in tables for name in table.columns)
                raise InputError(
                    f"{tables[0].origin}: has no column {text!r:.60} for {option(role)}; "
                    f"{suggest(text, columns)}"
                )


def _named_columns(table: DataTable, text: str) -> list[str]:
    """Returns the header that a text names, or else the headers that it lists with commas."""
    if name := find_column(table, text):
        return [name]
    return [*dict.fromkeys(name for x in text.split(",") if (name := find_column(table, x)))]
