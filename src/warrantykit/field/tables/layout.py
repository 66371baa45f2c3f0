"""Find a table's header among titles and notes, and the separator between its cells."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice, takewhile, zip_longest
from typing import NamedTuple

from .words import visible

SEPARATORS = ",\t;|"
SAMPLE_ROWS = 200
NO_ROWS = "has no rows; give a header, and then the rows below it"
YEAR = re.compile(r"(19|20)\d\d(\.0)?")
VALUE = re.compile(r"[+-]?[.,]?\d[\d\s.,:/'-]*([eE][+-]?\d+)?")  # a number or a date

Knows = Callable[[str], bool]  # whether a cell is a header that the caller looks for


class Header(NamedTuple):
    row: int  # counted from 1; the rows of data follow it
    names: list[str | None]  # None for a column with neither a name nor cells
    titles: str  # the text above it
    merit: tuple[int, bool, bool, bool, int]  # to choose among separators, or among sheets


def find_header(rows: list[list[str]], knows: Knows) -> Header | None:
    """None if there is no text at all."""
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
    names = [name or other for name, other in zip(header, unnamed, strict=False)]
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
    """One header from two rows, where the upper has a cell that spans several of the lower."""
    if len(below) < 2:
        return None
    columns = list(zip_longest(upper, *below, fillvalue=""))
    years = [top for top in upper if top]
    if years[1:] and not upper[0] and below[0][:1] != [""] and all(map(YEAR.fullmatch, years)):
        columns = [(top or bottom, bottom, cell) for top, bottom, cell in columns]
    # The first columns have one name for both rows, and then cells, so the lower row is no data.
    alone = len([*takewhile(lambda x: x[0] and x[1] in ("", x[0]) and x[2], columns)])
    rest = [(top, bottom) for top, bottom, _ in columns[alone:] if top or bottom]
    if not alone or len(rest) < 2 or not all(bottom for _, bottom in rest[:2]):
        return None
    if rest[1][0] not in ("", rest[0][0]) and all(top for top, _ in rest):
        return None
    names, spanning = [top for top, _, _ in columns[:alone]], ""
    for top, bottom, _ in columns[alone:]:
        spanning = top or spanning
        names.append(top if bottom in ("", top) else f"{spanning} {bottom}".strip())
    return names


def _has_values(cells: list[str]) -> bool:
    return any(map(VALUE.fullmatch, cells))


def _known_header(filled: dict[int, list[str]], knows: Knows) -> int | None:
    best, most, passed_values = None, (0, 0), False
    for at, cells in filled.items():
        if _has_values(cells):
            passed_values = True
            continue
        merit = sum(map(knows, cells)), len(cells)
        if merit[0] and (merit > most or (merit == most and not passed_values)):
            best, most, passed_values = at, merit, False
    # A note such as "Unit, pump" must not outdo a Nevada chart's header of dates.
    widest = max(map(len, filled.values()))
    return best if best is not None and (most[1] > 2 or widest <= most[1] + 1) else None


def _likely_header(filled: dict[int, list[str]]) -> int:
    """Among rows too wide for a title: the last above the first value, or else the first."""
    widths = sorted(map(len, filled.values()))
    usual = widths[len(widths) // 2]
    enough = min(widths[-1] - 1, max(usual, 3)) if widths[-1] > 3 else usual
    wide = [at for at, cells in filled.items() if len(cells) >= enough]
    first = next((k for k, at in enumerate(wide) if _has_values(filled[at])), 0)
    if first and len(filled[wide[first]]) > len(filled[wide[first - 1]]) + 1:
        return wide[first]
    return wide[max(first - 1, 0)]


def find_dialect(sample: str, knows: Knows) -> tuple[str, Header | None]:
    declared = re.match(r'"?sep=(.)', sample, re.IGNORECASE)  # a first line that Excel obeys
    separators = declared[1] if declared and declared[1] in SEPARATORS else SEPARATORS
    headers = {}
    for separator in separators:
        rows: list[list[str]] = []
        with suppress(csv.Error):  # the whole file's reader names the row
            rows.extend(islice(split_rows(sample, separator, strict=False), SAMPLE_ROWS))
        if header := find_header(rows, knows):
            headers[separator] = header
    best = max(headers, key=lambda separator: headers[separator].merit, default=",")
    return best, headers.get(best)


def split_rows(text: str, separator: str, strict: bool) -> Iterator[list[str]]:
    lines = io.StringIO(text, newline="")
    return csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=strict)
