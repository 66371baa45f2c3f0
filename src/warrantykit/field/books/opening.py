"""Open the sales and the claims: two files, two frames, or two sheets of one workbook."""

import os
from functools import partial
from pathlib import Path

from warrantykit.common.errors import InputError
from warrantykit.field.tables.batches import is_workbook
from warrantykit.field.tables.headers import is_headed, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.sources import Wanted, open_table
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import listed, option

from .columns import CLAIMS, SALES, Given, Headers, check_named, find_columns, is_known, require
from .options import Exports

MOST_SALES, MOST_CLAIMS = 30_000_000, 5_000_000  # rows
SHEET_NAMES = {"sales": "sale|sold|ship|units|verk", "claims": "claim|repair|return|rma|reklam"}
Columns = tuple[DataTable, Roles]


def open_tables(
    sales: object, claims: object, exports: Exports, group: str | None
) -> tuple[Columns, Columns]:
    """Without `claims`, both are in the workbook `sales`."""
    options = vars(exports) | {"group": group}
    given = {
        x: str(options[x]) for x in (*SALES, *CLAIMS, "amount", "group") if options[x] is not None
    }
    if claims is None and not _is_workbook(sales):
        raise InputError("give the claims too; only a workbook can hold both tables")
    claims = sales if claims is None else claims
    sold = _open(sales, "sales", SALES, MOST_SALES, exports, given)
    claimed = _open(claims, "claims", CLAIMS, MOST_CLAIMS, exports, given)
    check_named(given, sold, claimed)
    of_sales, of_claims = find_columns(sold, SALES, given), find_columns(claimed, CLAIMS, given)
    require(claimed, of_claims, "repaired")
    require(sold, of_sales, "sold")
    return (sold, of_sales), (claimed, of_claims)


def _is_workbook(source: object) -> bool:
    return isinstance(source, str | os.PathLike) and is_workbook(Path(source))


def _open(
    source: object, name: str, headers: Headers, most: int, exports: Exports, given: Given
) -> DataTable:
    wanted = Wanted(f"the {name}", partial(is_known, headers=headers, given=given), most)
    sheet = getattr(exports, f"{name}_sheet")
    if _is_workbook(source):
        sheet = _sheet(Path(str(source)), name, wanted, sheet)
    table = open_table(source, exports.reading(sheet), wanted)
    if "sheet" in table.notes:
        table.origin += f", sheet {table.notes['sheet']!r:.40}"
    return table


def _sheet(path: Path, name: str, wanted: Wanted, given: object) -> str:
    """By the option, or else by its headers, and then by its name."""
    from warrantykit.field.tables.workbooks import headers_by_sheet

    headers = headers_by_sheet(path, wanted.knows)

    def holds_claims(sheet: str) -> bool:
        patterns = *CLAIMS["repaired"][:3], *CLAIMS["claim"], *CLAIMS["reported"]
        return any(is_headed(cell, x) for cell in headers[sheet] for x in patterns)

    if given is not None:
        found = [x for x in headers if x.strip().casefold() == str(given).strip().casefold()]
    else:
        known = [x for x, cells in headers.items() if any(map(wanted.knows, cells))] or [*headers]
        found = [x for x in known if holds_claims(x) == (name == "claims")] or known
        if len(found) > 1:
            found = [x for x in found if mentions(x, SHEET_NAMES[name])]
    if len(found) != 1:
        raise InputError(f"{path}: set {option(f'{name}_sheet')} to one of {listed([*headers])}")
    return found[0]
