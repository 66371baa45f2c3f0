"""Opens the sales and the claims: two files, two frames, or two sheets of one workbook."""

import os
from functools import partial
from pathlib import Path

from warrantykit.common.errors import InputError
from warrantykit.field.tables.batches import is_workbook
from warrantykit.field.tables.headers import is_headed, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.sources import TableKind, open_table
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import listed, option

from .columns import (
    CLAIMS,
    SALES,
    ColumnOptions,
    Headers,
    check_named,
    find_columns,
    is_known,
    require,
)
from .options import Exports

MOST_SALES, MOST_CLAIMS = 30_000_000, 5_000_000  # the most rows that each table may have
SHEET_NAMES = {"sales": "sale|sold|ship|units|verk", "claims": "claim|repair|return|rma|reklam"}
Columns = tuple[DataTable, Roles]  # a table, and the header of the column for each role


def open_tables(
    sales: object, claims: object, exports: Exports, group: str | None
) -> tuple[Columns, Columns]:
    """Returns the sales table and the claims table, each with the roles of its columns.

    If `claims` is None, both tables are sheets of the workbook `sales`. `group` is the option that
    names the columns of the groups.
    """
    options = vars(exports) | {"group": group}
    column_options = {
        x: str(options[x]) for x in (*SALES, *CLAIMS, "amount", "group") if options[x] is not None
    }
    if claims is None and not _is_workbook(sales):
        raise InputError("give the claims too; only a workbook can hold both tables")
    claims = sales if claims is None else claims
    sold = _open(sales, "sales", SALES, MOST_SALES, exports, column_options)
    claimed = _open(claims, "claims", CLAIMS, MOST_CLAIMS, exports, column_options)
    check_named(column_options, sold, claimed)
    of_sales, of_claims = (
        find_columns(sold, SALES, column_options),
        find_columns(claimed, CLAIMS, column_options),
    )
    require(claimed, of_claims, "repaired")
    require(sold, of_sales, "sold")
    return (sold, of_sales), (claimed, of_claims)


def _is_workbook(source: object) -> bool:
    """Returns whether a source is the path of a workbook."""
    return isinstance(source, str | os.PathLike) and is_workbook(Path(source))


def _open(
    source: object,
    name: str,
    headers: Headers,
    most_rows: int,
    exports: Exports,
    column_options: ColumnOptions,
) -> DataTable:
    """Returns the table in a source, choosing its sheet if the source is a workbook.

    `name` is "sales" or "claims", and `headers` holds that table's usual headers.
    """
    wanted = TableKind(
        f"the {name}", partial(is_known, headers=headers, column_options=column_options), most_rows
    )
    sheet = getattr(exports, f"{name}_sheet")
    if _is_workbook(source):
        sheet = _sheet(Path(str(source)), name, wanted, sheet)
    table = open_table(source, exports.reading(sheet), wanted)
    if "sheet" in table.notes:
        table.origin += f", sheet {table.notes['sheet']!r:.40}"
    return table


def _sheet(path: Path, name: str, wanted: TableKind, sheet_option: object) -> str:
    """Returns the name of the workbook's sheet that holds the table `name`: "sales" or "claims".

    The user's option decides if it is given. Otherwise the headers on each sheet decide, and then
    the names of the sheets. Raises an `InputError` unless exactly one sheet fits.
    """
    from warrantykit.field.tables.workbooks import headers_by_sheet

    headers = headers_by_sheet(path, wanted.knows)

    def holds_claims(sheet: str) -> bool:
        patterns = *CLAIMS["repaired"][:3], *CLAIMS["claim"], *CLAIMS["reported"]
        return any(is_headed(cell, x) for cell in headers[sheet] for x in patterns)

    if sheet_option is not None:
        candidates = [
            x for x in headers if x.strip().casefold() == str(sheet_option).strip().casefold()
        ]
    else:
        known = [x for x, cells in headers.items() if any(map(wanted.knows, cells))] or [*headers]
        candidates = [x for x in known if holds_claims(x) == (name == "claims")] or known
        if len(candidates) > 1:
            candidates = [x for x in candidates if mentions(x, SHEET_NAMES[name])]
    if len(candidates) != 1:
        raise InputError(
            f"{path}: cannot tell which sheet holds the {name}; "
            f"set {option(f'{name}_sheet')} to one of {listed([*headers])}"
        )
    return candidates[0]
