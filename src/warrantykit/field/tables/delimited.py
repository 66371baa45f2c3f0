"""Parses CSV text one block at a time, since Polars' own scan reads hundreds of megabytes ahead."""

import csv
import re
from collections.abc import Iterable, Iterator

import polars as pl

from warrantykit.common.errors import InputError

from .layout import split_rows

LONGEST_ROW = 2**23  # bytes
QUOTING_CURE = "put quotes, in pairs, around any cell that holds a separator or a quote"


def whole_rows(blocks: Iterable[bytes]) -> Iterator[bytes]:
    """Yields the bytes of `blocks`, cut anew so that each piece ends at the end of a row.

    A line end within a quoted cell does not end a row.
    """
    pending = b""
    for block in blocks:
        end = len(pending)
        # Looking for a quote is far quicker than counting the quotes.
        quotes = pending.count(b'"') if b'"' in pending else 0
        while block and (cut := pending.rfind(b"\n", 0, end)) >= 0:
            quotes, end = quotes - pending.count(b'"', cut, end), cut
            if quotes % 2 == 0:  # otherwise this line end is within a cell
                yield pending[: cut + 1]
                pending = pending[cut + 1 :]
                break
        if len(pending) > LONGEST_ROW:
            raise InputError(f"has a row or a quote that never ends; {QUOTING_CURE}")
        pending += block
    if pending:
        yield pending.removesuffix(b"\n") + b"\n"


def without_rows(text: str, separator: str, count: int) -> str:
    """Returns CSV text without its first `count` rows, which may hold line ends within quotes."""
    rows = split_rows(text, separator, strict=False)
    for _ in range(count):
        next(rows)
    return "".join(text.split("\n", rows.line_num)[rows.line_num :])  # type: ignore[attr-defined]


def parse_block(block: bytes, separator: str, width: int, rows_before: int) -> pl.DataFrame:
    """Returns a block of CSV text as a frame of `width` text columns, with its empty rows kept.

    `rows_before` is the number of the row before the block, so that an error can name its row.
    """
    cells = _parse(block, separator, width, rows_before)
    if b'"' in block and len(cells) < block.count(b"\n"):
        _refuse_swallowed_rows(cells, separator, rows_before)
    return cells


def _refuse_swallowed_rows(cells: pl.DataFrame, separator: str, rows_before: int) -> None:
    """Raises an `InputError` if a cell seems to contain whole rows of the table.

    That happens when 2 stray quotes make one cell of all the rows between them.
    """
    next_row = rf"\n([^\n{separator}]*[{separator}]){{{max(cells.width - 1, 2)}}}"
    for column in cells:
        is_row = column.str.contains(next_row) & column.str.contains(rf"\n[^\n]*\d[{separator}]\S")
        if is_row.any():
            row = rows_before + is_row.arg_true()[0] + 1
            raise InputError(
                f"row {row} has a stray quote, which runs on into the rows below; {QUOTING_CURE}"
            )


def _parse(block: bytes, separator: str, width: int, rows_before: int) -> pl.DataFrame:
    """Parses a block into text columns with Polars, or with Python's `csv` if it is irregular."""
    names = [f"c{k}" for k in range(width)]
    if b'"' not in block or _is_well_quoted(block, separator):
        # A plain header keeps Polars from renaming columns, or from taking a first row's width.
        plain = separator.join(names).encode() + b"\n"
        try:
            return pl.read_csv(plain + block, separator=separator, infer_schema=False)
        except pl.exceptions.PolarsError:
            pass
    # Python's parser is slower, but accepts a bare quote as in 5", and shows which row is at fault.
    rows: list[list[str | None]] = []
    text = re.sub(rf'" +(?=[{separator}\n])', '"', block.decode())
    try:
        for cells in split_rows(text, separator, strict=True):
            if any(cell.strip() for cell in cells[width:]):
                raise InputError(too_wide(rows_before + len(rows) + 1))
            rows.append([cell or None for cell in cells[:width]] + [None] * (width - len(cells)))
    except csv.Error:
        raise InputError(
            f"row {rows_before + len(rows) + 1} has a stray quote; {QUOTING_CURE}"
        ) from None
    return pl.DataFrame(rows, schema=dict.fromkeys(names, pl.String), orient="row")


def too_wide(row: int) -> str:
    """Returns the message for a row that has a filled cell in a column without a header."""
    return f"row {row} has a cell in a column without a header; name the column, or {QUOTING_CURE}"


def _is_well_quoted(block: bytes, separator: str) -> bool:
    """Returns whether every quote in a block opens or closes a cell, or is doubled within one."""
    cell = rf'("([^"]|"")*"|[^"\n{separator}]*)'
    return bool(pl.Series([block.decode()]).str.contains(rf"^({cell}[\n{separator}])*$")[0])
