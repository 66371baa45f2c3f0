"""What is wrong with each row of a batch, kept without a step in Python for each row."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from warrantykit.common.arrays import Floats, Indices

LONGEST_QUOTE = 60


class Problems:
    """A row keeps the first problem that it is given."""

    def __init__(self, count: int) -> None:
        self._reasons = {"": 0}
        self._codes = np.zeros(count, np.int64)
        self._quotes = pl.repeat("", count, eager=True)

    @property
    def sound(self) -> Floats:
        return self._codes == 0

    def add(self, rows: Indices, reason: str, cells: pl.Series | None = None) -> None:
        """`rows` is a mask or indices. With the column's `cells`, each row quotes its own."""
        rows = np.flatnonzero(rows) if rows.dtype == bool else rows
        if not len(rows := rows[self._codes[rows] == 0]):
            return
        self._codes[rows] = self._reasons.setdefault(reason, len(self._reasons))
        if cells is not None:
            quoted = cells.gather(rows).cast(pl.String).str.slice(0, LONGEST_QUOTE)
            self._quotes = self._quotes.scatter(rows, ", not '" + quoted + "'")

    def as_column(self, first_row: int) -> pl.Series:
        reasons = pl.Series([None, *list(self._reasons)[1:]], dtype=pl.String)
        if len(reasons) == 1:
            return pl.repeat(None, len(self._codes), dtype=pl.String, eager=True)
        numbers = pl.int_range(first_row, first_row + len(self._codes), eager=True)
        return "row " + numbers.cast(pl.String) + ": " + reasons.gather(self._codes) + self._quotes

    def kinds(self) -> Iterator[tuple[str, int, int]]:
        """Each reason, the index of its first row, and its number of rows."""
        reasons, bad = list(self._reasons), np.flatnonzero(self._codes)
        codes, firsts, counts = np.unique(self._codes[bad], return_index=True, return_counts=True)
        for k in np.argsort(firsts):
            yield reasons[codes[k]], int(bad[firsts[k]]), int(counts[k])
