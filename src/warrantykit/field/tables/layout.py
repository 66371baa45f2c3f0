"""Finds a table's header among titles and notes, and the separator between its cells."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice, takewhile, zip_longest
from typing import NamedTuple

from .words import visible

SEPARATORS = ",\t;|"
SAMPLE_ROWS = 200  # the header is sought among this many rows
NO_ROWS = "has no rows; give a header, and then the rows below it"
YEAR = re.compile(r"(19|20)\d\d(\.0)?")
VALUE = re.compile(r"[+-]?[.,]?\d[\d\s.,:/'-]*([eE][+-]?\d+)?")  # a number or a date

HeaderTest = Callable[[str], bool]  # whether a cell is a header that the caller looks for


class Header(NamedTuple):
    """A table's row of headers.

    `merit` ranks the headers that different separators or sheets give. In order, it holds the
    number of headers that the caller knows; whether there are several and the data fit under them;
    whether none is a number or a date; whether the data fit; and the number of headers.
    """

    row: int  # counted from 1; the rows of data follow it
    names: list[str | None]  # None for a column with neither a name nor cells
    titles: str  # the text above the header
    merit: tuple[int, bool, bool, bool, int]  # greater is better


def find_header(rows: list[list[str]], knows: HeaderTest) -> Header | None:
    """Returns the header among the first rows of a table, or None if the rows hold no text at all.

    A header in 2 rows is joined into one. A bare list of numbers gets a single empty header.
    """
    rows = [[visible(cell) for cell in row] for row in rows]
    filled = {at: cells for at, row in enumerate(rows) if (cells := [x for x in row if x])}
    if not filled:
        return None
    at = _known_header(filled, knows)
    at = _likely_header(filled) if at is None else at
    titles = " ".join(cell for row, cells in filled.items() if row < at for cell in cells)
    words = filled[at]
    if max(map(len, rows)) == 1 and _has_values(words):  # a bare list of numbers
        return Header(at, [""], titles, (0, False, False, True, 1))
    if at - 1 in filled and (joined := _joined(*rows[at - 1 : at + 2])):
        rows[at] = joined
    elif joined := _joined(*rows[at : at + 3]):
        at += 1
        rows[at] = joined
    header, below = rows[at], rows[at + 1 :]
    used = [any(cells) for cells in zip_longest(*below, fillvalue="")]
    unnamed = ["" if use else None for use in used] + [None] * len(header)
    names = [name or fallback for name, fallback in zip(header, unnamed, strict=False)]
    fits = not any(used[len(header) :])
    merit = (
        sum(map(knows, words)),
        fits and len(words) > 1,
        not _has_values(words),
        fits,
        len(words),
    )
    return Header(at + 1, names + [None] * (len(used) - len(names)), titles, merit)


def _joined(upper: list[str], *below: list[str]) -> list[str] | None:
    """Returns one row of headers made from 2 rows, or None if the rows are no such pair.

    They are a pair if a cell of `upper` spans several cells of the next row, as Returns may span
    Jan and Feb. `below` holds that next row, and then the first row of data.
    """
    if len(below) < 2:
        return None
    columns = list(zip_longest(upper, *below, fillvalue=""))
    years = [top for top in upper if top]
    if years[1:] and not upper[0] and below[0][:1] != [""] and all(map(YEAR.fullmatch, years)):
        columns = [(top or bottom, bottom, cell) for top, bottom, cell in columns]
    # The first columns must have one name across both rows, with a filled cell below. That shows
    # that the lower row is part of the header, and not data.
    single_count = len([*takewhile(lambda x: x[0] and x[1] in ("", x[0]) and x[2], columns)])
    spanned = [(top, bottom) for top, bottom, _ in columns[single_count:] if top or bottom]
    if not single_count or len(spanned) < 2 or not all(bottom for _, bottom in spanned[:2]):
        return None
    if spanned[1][0] not in ("", spanned[0][0]) and all(top for top, _ in spanned):
        return None
    names, spanning = [top for top, _, _ in columns[:single_count]], ""
    for top, bottom, _ in columns[single_count:]:
        spanning = top or spanning
        names.append(top if bottom in ("", top) else f"{spanning} {bottom}".strip())
    return names


def _has_values(cells: list[str]) -> bool:
    """Returns whether any cell is a number or a date."""
    return any(map(VALUE.fullmatch, cells))


def _known_header(filled: dict[int, list[str]], knows: HeaderTest) -> int | None:
    """Returns the index of the row with the most headers that the caller knows, or None.

    `filled` maps each row's index to its filled cells. A row with a number or a date is passed
    over, and a best row that is much narrower than the table gives None.
    """
    best, best_merit, passed_values = None, (0, 0), False
    for at, cells in filled.items():
        if _has_values(cells):
            passed_values = True
            continue
        merit = sum(map(knows, cells)), len(cells)
        if merit[0] and (merit > best_merit or (merit == best_merit and not passed_values)):
            best, best_merit, passed_values = at, merit, False
    # A note such as "Unit, pump" must not outdo a Nevada chart's header of dates.
    widest = max(map(len, filled.values()))
    return best if best is not None and (best_merit[1] > 2 or widest <= best_merit[1] + 1) else None


def _likely_header(filled: dict[int, list[str]]) -> int:
    """Returns the index of the row that looks most like a header, judging by shape alone.

    Among the rows that are too wide for a title, it is the last one above the first number or date.
    If there is no such row, or it is much narrower than the next, the first row with a value is
    taken, or else the first wide row.
    """
    widths = sorted(map(len, filled.values()))
    median_width = widths[len(widths) // 2]
    least_width = min(widths[-1] - 1, max(median_width, 3)) if widths[-1] > 3 else median_width
    wide = [at for at, cells in filled.items() if len(cells) >= least_width]
    first = next((k for k, at in enumerate(wide) if _has_values(filled[at])), 0)
    if first and len(filled[wide[first]]) > len(filled[wide[first - 1]]) + 1:
        return wide[first]
    return wide[max(first - 1, 0)]


def find_dialect(sample: str, knows: HeaderTest) -> tuple[str, Header | None]:
    """Returns the separator that gives the best header in a sample of CSV text, and that header.

    The header is None if the sample holds no text.
    """
    declared = re.match(r'"?sep=(.)', sample, re.IGNORECASE)  # a first line that Excel obeys
    separators = declared[1] if declared and declared[1] in SEPARATORS else SEPARATORS
    headers = {}
    for separator in separators:
        rows: list[list[str]] = []
        with suppress(csv.Error):  # parsing the whole file will report the row at fault
            rows.extend(islice(split_rows(sample, separator, strict=False), SAMPLE_ROWS))
        if header := find_header(rows, knows):
            headers[separator] = header
    best = max(headers, key=lambda separator: headers[separator].merit, default=",")
    return best, headers.get(best)


def split_rows(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    """Returns a `csv.reader` over the text. With `strict`, a misplaced quote raises `csv.Error`."""
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
