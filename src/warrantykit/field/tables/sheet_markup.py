"""Reads from an .xlsx file's XML what fastexcel does not pass on.

That is the merged cells, the formulas with no stored value, and whether dates count from 1904.
"""

import io
import re
from typing import NamedTuple
from xml.etree import ElementTree
from zipfile import ZipFile

BOOK, LINKS = "xl/workbook.xml", "xl/_rels/workbook.xml.rels"
TAG = rb"(?:\w+:)?"  # some programs put a prefix on every tag
FORMULA = re.compile(
    rb"<%bc\b([^>]*)>\s*<%bf\b(?:[^>]*/>|[^>]*>[^<]*</%bf>)\s*(?:<%bv\b[^>]*>([^<]*)|<%bis>(.))?"
    % ((TAG,) * 5)
)
MERGED = re.compile(rb'<%bmergeCell\s+ref="([A-Z]+)(\d+):[A-Z]+(\d+)"' % TAG)
FILLED = re.compile(rb'<%bc\b[^>]*\br="([A-Z]+)\d+"[^>]*(?<!/)>(?!\s*</)' % TAG)
PLACE = re.compile(rb'\br="([A-Z]+)(\d+)"')


class Span(NamedTuple):
    """A merged cell that spans the rows from `first` to `last`, inclusive.

    Rows count from 0. Columns count from 0 at the first column that holds a value.
    """

    column: int
    first: int
    last: int


class Markup(NamedTuple):
    """What a sheet's XML says besides its values. Rows and columns count as in `Span`."""

    uncomputed: dict[int, list[int]]  # by column, the rows of formulas with no stored value
    merged: list[Span]
    counts_from_1904: bool


def read_markup(content: bytes, sheet: str) -> Markup | None:
    """Returns the markup of the named sheet, from a workbook's bytes, or None if it is no .xlsx
    file.
    """
    if not content.startswith(b"PK"):
        return None
    with ZipFile(io.BytesIO(content)) as archive:
        if not {BOOK, LINKS} <= {*archive.namelist()}:
            return None
        book = ElementTree.fromstring(archive.read(BOOK))
        cells = archive.read(_sheet_path(book, ElementTree.fromstring(archive.read(LINKS)), sheet))
    skipped = _empty_columns(cells)
    merged = [
        Span(_column(letters) - skipped, int(first) - 1, int(last) - 1)
        for letters, first, last in (MERGED.findall(cells) if b"mergeCell" in cells else ())
        if first != last and _column(letters) >= skipped
    ]
    uncomputed = _uncomputed(cells, _is_set(book, "calcPr", "fullCalcOnLoad"))
    uncomputed = {
        column - skipped: rows for column, rows in uncomputed.items() if column >= skipped
    }
    return Markup(uncomputed, merged, _is_set(book, "workbookPr", "date1904"))


def _empty_columns(cells: bytes) -> int:
    """Returns the number of columns to the left of a sheet's first value, which fastexcel leaves
    out.
    """
    first = None
    for place in FILLED.finditer(cells):
        first = _column(place[1]) if first is None else min(first, _column(place[1]))
        if first == 0:
            break
    return first or 0


def _sheet_path(book: ElementTree.Element, links: ElementTree.Element, sheet: str) -> str:
    """Returns the path, within the workbook's zip archive, of the XML for the named sheet."""
    entry = next(x for x in book.iterfind(".//{*}sheet") if x.get("name") == sheet)
    link = next(value for key, value in entry.items() if key.endswith("}id"))
    target = next(x.attrib["Target"] for x in links if x.get("Id") == link)
    return target[1:] if target.startswith("/") else f"xl/{target}"


def _is_set(book: ElementTree.Element, tag: str, key: str) -> bool:
    """Returns whether the workbook's element `tag` has its Boolean attribute `key` set."""
    return any(x.get(key) in ("1", "true") for x in book.iterfind(f"{{*}}{tag}"))


def _uncomputed(cells: bytes, never_calculated: bool) -> dict[int, list[int]]:
    """Returns the rows of the formulas that have no stored value, by column, all counted from 0.

    A library that writes workbooks but cannot calculate stores nothing for a formula, or else a 0.
    So a 0 counts as no value if the workbook is marked as `never_calculated`.
    """
    rows_by_column: dict[int, list[int]] = {}
    has_formulas = re.search(rb"[<:]f[ >/]", cells)
    for attributes, value, inline in FORMULA.findall(cells) if has_formulas else ():
        is_empty_text = not value and b't="str"' in attributes
        is_stored = inline or is_empty_text or (value and not (never_calculated and value == b"0"))
        if not is_stored and (place := PLACE.search(attributes)):
            rows_by_column.setdefault(_column(place[1]), []).append(int(place[2]) - 1)
    return rows_by_column


def _column(letters: bytes) -> int:
    """Returns the index of a column from its letters: 0 for A, and 26 for AA."""
    return sum((x - ord("A") + 1) * 26**k for k, x in enumerate(reversed(letters))) - 1
