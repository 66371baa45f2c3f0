"""Read one sheet of a workbook as text, so that it takes the same path as a CSV file."""

from pathlib import Path
from typing import NamedTuple
from zipfile import BadZipFile

import fastexcel
import numpy as np
import polars as pl

from warrantykit.common.errors import InputError, naming

from .layout import NO_ROWS, SAMPLE_ROWS, Header, Knows, find_header
from .records import Reading
from .sheet_markup import Span, read_markup
from .words import NOT_FOUND, UNCOMPUTED, listed, option, tidy

DAMAGED = "is not a whole workbook, or has a password; save it again"


class InputSheet(NamedTuple):
    header: Header
    cells: pl.DataFrame  # all the rows, from the first
    merged: set[int]  # the columns in which a cell spans several rows of data
    counts_from_1904: bool
    notes: dict[str, str]


def read_sheet(path: Path, reading: Reading, knows: Knows) -> InputSheet:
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
    """Neither a formula without its value nor a merged cell may pass for an empty one."""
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
    sheet = book.load_sheet(name, header_row=None, skip_rows=0, n_rows=rows, dtypes=kind)
    return sheet.to_polars() if sheet.width else pl.DataFrame()


def headers_by_sheet(path: Path, knows: Knows) -> dict[str, list[str]]:
    with naming(path):
        try:
            book = fastexcel.read_excel(path.read_bytes())
            headers = _headers(book, book.sheet_names, knows)
        except fastexcel.FastExcelError:
            raise InputError(DAMAGED) from None
    return {sheet: [*filter(None, header.names)] for sheet, header in headers.items()}


def _headers(book: fastexcel.ExcelReader, names: list[str], knows: Knows) -> dict[str, Header]:
    headers = {}
    for name in names:
        rows = _load(book, name, "string", SAMPLE_ROWS).fill_null("").rows()
        if header := find_header(list(map(list, rows)), knows):
            headers[name] = header
    if not headers:
        raise InputError(NO_ROWS)
    return headers


def _choose(book: fastexcel.ExcelReader, wanted: str | None, knows: Knows) -> tuple[str, Header]:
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
    """A formula that failed must not pass for an empty cell, which marks a survivor."""
    sheet = book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string")
    batch, errors = sheet.to_arrow_with_errors()
    columns = list(pl.DataFrame(batch))
    faults: dict[tuple[int, str], list[int]] = {}
    for error in errors.errors if errors else ():
        row, column = error.offset_position
        text = NOT_FOUND if "Error(NA)" in error.detail else "#ERROR"
        faults.setdefault((column, text), []).append(row)
    for (column, text), rows in faults.items():
        columns[column] = columns[column].scatter(rows, text)
    return pl.DataFrame(columns)


def _cells(book: fastexcel.ExcelReader, name: str, reading: Reading) -> pl.DataFrame:
    texts = _with_errors(book, name)
    columns = []
    for text, number in zip(texts, _load(book, name, "float"), strict=True):
        rounded = (text.cast(pl.Float64, strict=False) != number).fill_null(False)
        if rounded.any():  # as text, a number keeps only nine decimals
            text = number.cast(pl.String).zip_with(rounded, text).alias(text.name)
        columns.append(text)
    if reading.decimal is None and not any(x.str.contains(r"\d,\d").any() for x in columns):
        return pl.DataFrame(columns)
    # Beside text with decimal commas, the number 1.234 must not pass for a thousand and more.
    stored = _load(book, name, "boolean")  # null where a cell is text
    return pl.DataFrame(
        text.zip_with(number.is_null(), text.str.replace(r"^(-?\d+\.\d{3})$", "${1}0"))
        for text, number in zip(columns, stored, strict=True)
    )
