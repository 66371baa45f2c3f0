"""Reads one sheet of a workbook as text, so that it can be parsed in the same way as a CSV file."""

from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile

import fastexcel
import numpy as np
import polars as pl

from warrantykit.common.errors import InputError, naming

from .layout import NO_ROWS, SAMPLE_ROWS, Header, HeaderTest, find_header
from .records import Reading
from .sheet_markup import Span, read_markup
from .words import FAILED_LOOKUP, UNCOMPUTED, listed, option, tidy

DAMAGED = "is not a whole workbook, or has a password; save it again"


class InputSheet(NamedTuple):
    """One sheet of a workbook, with its cells as text, its header, and notes on how it was read."""

    header: Header
    cells: pl.DataFrame  # all the rows, from the first
    merged: set[int]  # the columns in which a cell spans several rows of data
    counts_from_1904: bool
    notes: dict[str, str]


def read_sheet(path: Path, reading: Reading, knows: HeaderTest) -> InputSheet:
    """Returns the sheet that the option `sheet` names, or else the one sheet that holds a table.

    `knows` tells whether a cell is a header that the caller looks for.
    """
    content = path.read_bytes()
    try:
        book = fastexcel.read_excel(content)
        name, header = _choose(book, reading.sheet, knows)
        cells, markup = _cells(book, name, reading), read_markup(content, name)
    except (fastexcel.FastExcelError, BadZipFile):
        raise InputError(DAMAGED) from None
    notes = {"sheet": name}
    if markup is None:
        notes["merged cells"] = "if any, they fill only their first row; save as .xlsx to fill all"
        return InputSheet(header, cells, set(), False, notes)
    spans = [span for span in markup.merged if span.first >= header.row]
    if spans:
        notes["merged cells"] = f"{len(spans):,}, each read in all the rows that it spans"
    cells = _completed(cells, markup.uncomputed, spans)
    return InputSheet(header, cells, {x.column for x in spans}, markup.counts_from_1904, notes)


def _completed(
    cells: pl.DataFrame, uncomputed: dict[int, list[int]], spans: list[Span]
) -> pl.DataFrame:
    """Returns the cells with merged cells copied down, and valueless formulas marked `UNCOMPUTED`.

    Both would otherwise pass for empty cells. `uncomputed` holds the formulas' rows, by column.
    """
    columns = list(cells)
    for column, rows in uncomputed.items():
        if column < cells.width and (within := [row for row in rows if row < len(cells)]):
            columns[column] = columns[column].scatter(within, UNCOMPUTED)
    sources = {span.column: np.arange(len(cells)) for span in spans if span.column < cells.width}
    for span in spans:
        if span.column in sources:
            sources[span.column][span.first : span.last + 1] = span.first
    for column, source in sources.items():
        columns[column] = columns[column].gather(source)
    return pl.DataFrame(columns)


def _load(
    book: fastexcel.ExcelReader, name: str, kind: fastexcel.DType, rows: int | None = None
) -> pl.DataFrame:
    """Returns a sheet's first `rows` rows, or all of them, with every cell read as the type
    `kind`.
    """
    sheet = book.load_sheet(name, header_row=None, skip_rows=0, n_rows=rows, dtypes=kind)
    return sheet.to_polars() if sheet.width else pl.DataFrame()


def headers_by_sheet(path: Path, knows: HeaderTest) -> dict[str, list[str]]:
    """Returns the headers of each sheet of a workbook that holds any text, by the sheet's name."""
    with naming(path):
        try:
            book = fastexcel.read_excel(path.read_bytes())
            headers = _headers(book, book.sheet_names, knows)
        except fastexcel.FastExcelError:
            raise InputError(DAMAGED) from None
    return {sheet: [*filter(None, header.names)] for sheet, header in headers.items()}


def _headers(book: fastexcel.ExcelReader, names: list[str], knows: HeaderTest) -> dict[str, Header]:
    """Returns the header of each named sheet that holds text, and refuses a workbook with none."""
    headers = {}
    for name in names:
        rows = _load(book, name, "string", SAMPLE_ROWS).fill_null("").rows()
        if header := find_header(list(map(list, rows)), knows):
            headers[name] = header
    if not headers:
        raise InputError(NO_ROWS)
    return headers


def _choose(
    book: fastexcel.ExcelReader, wanted: str | None, knows: HeaderTest
) -> tuple[str, Header]:
    """Returns the name and header of the sheet `wanted` or, if that is None, of the likeliest
    sheet.

    Sheets with a header that the caller knows are preferred. Raises an `InputError` if several
    remain.
    """
    names = [x for x in book.sheet_names if wanted is None or tidy(x) == tidy(str(wanted))]
    if not names:
        raise InputError(
            f"has no sheet {wanted!r:.40}; set {option('sheet')} to one of "
            f"{listed(book.sheet_names)}"
        )
    headers = _headers(book, names, knows)
    likely = [name for name, header in headers.items() if header.merit[0]] or list(headers)
    if len(likely) > 1:
        raise InputError(f"has several sheets; set {option('sheet')} to one of {listed(likely)}")
    return likely[0], headers[likely[0]]


def _with_errors(book: fastexcel.ExcelReader, name: str) -> pl.DataFrame:
    """Returns a sheet's cells as text, with #N/A or #ERROR where a formula failed.

    Such a cell must not pass for an empty one, which marks a survivor.
    """
    sheet = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    batch, errors = sheet.to_arrow_with_errors()
    columns = list(pl.DataFrame(batch))
    faults: dict[tuple[int, str], list[int]] = {}
    for error in errors.errors if errors else ():
        row, column = error.offset_position
        text = FAILED_LOOKUP if "Error(NA)" in error.detail else "#ERROR"
        faults.setdefault((column, text), []).append(row)
    for (column, text), rows in faults.items():
        columns[column] = columns[column].scatter(rows, text)
    return pl.DataFrame(columns)


def _cells(book: fastexcel.ExcelReader, name: str, reading: Reading) -> pl.DataFrame:
    """Returns a sheet's cells as text, in which stored numbers keep all their digits.

    Where decimal commas may occur, a stored number with 3 decimals gets a 4th, so that its point
    cannot be read as a separator of thousands.
    """
    texts = _with_errors(book, name)
    columns = []
    for text, number in zip(texts, _load(book, name, "float"), strict=True):
        rounded = (text.cast(pl.Float64, strict=False) != number).fill_null(False)
        if rounded.any():  # as text, a number keeps only nine decimals
            text = number.cast(pl.String).zip_with(rounded, text).alias(text.name)
        columns.append(text)
    if reading.decimal is None and not any(x.str.contains(r"\d,\d").any() for x in columns):
        return pl.DataFrame(columns)
    # Beside text with decimal commas, the number 1.234 must not be read as 1234.
    stored = _load(book, name, "boolean")  # null where a cell is text
    return pl.DataFrame(
        text.zip_with(number.is_null(), text.str.replace(r"^(-?\d+\.\d{3})$", "${1}0"))
        for text, number in zip(columns, stored, strict=True)
    )
