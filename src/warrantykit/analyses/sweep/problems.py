"""Records what is wrong with each row of a catalogue, with no Python loop over the rows."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Indices

LONGEST_QUOTE = 60  # the most characters of a bad cell that a message quotes


class Problems:
    """The problem, if any, of each of `count` rows. A row keeps only its first problem."""

    def __init__(self, count: int) -> None:
        self._reasons = {"": 0}
        self._codes = np.zeros(count, np.int64)
        self._quotes = pl.repeat("", count, eager=True)

    @property
    def sound(self) -> Flags:
        """A mask of the rows that have no problem."""
        return self._codes == 0

    def add(self, rows: Indices, reason: str, cells: pl.Series | None = None) -> None:
        """Records `reason` as the problem of those `rows` that have none yet.

        `rows` is a mask or an array of indices. If the column's `cells` are given, each row's
        message quotes its cell.
        """
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        if not len(rows := rows[self._codes[rows] == 0]):
            return
        self._codes[rows] = self._reasons.setdefault(reason, len(self._reasons))
        if cells is not None:
            quoted = cells.gather(rows).cast(pl.String).str.slice(0, LONGEST_QUOTE)
            self._quotes = self._quotes.scatter(rows, ", not '" + quoted + "'")

    def as_column(self, first_row: int) -> pl.Series:
        """Returns each row's message, such as "row 3: ...", or null if it has no problem.

        The rows are numbered from `first_row`.
        """
        reasons = pl.Series([None, *list(self._reasons)[1:]], dtype=pl.String)
        if len(reasons) == 1:
            return pl.repeat(None, len(self._codes), dtype=pl.String, eager=True)
        numbers = pl.int_range(first_row, first_row + len(self._codes), eager=True)
        return "row " + numbers.cast(pl.String) + ": " + reasons.gather(self._codes) + self._quotes

    def kinds(self) -> Iterator[tuple[str, int, int]]:
        """Yields each reason, the index of its first row and its number of rows, earliest first."""
        reasons, bad = list(self._reasons), np.flatnonzero(self._codes)
        codes, firsts, counts = np.unique(self._codes[bad], return_index=True, return_counts=True)
        for k in np.argsort(firsts):
            yield reasons[codes[k]], int(bad[firsts[k]]), int(counts[k])
