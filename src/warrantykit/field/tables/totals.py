"""Tells empty rows and rows of totals from rows of data."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from .words import TOTAL

DATE = r"\d[-/.]\w+[-/.]\d+[^.\d]*$|\d{4}-\d\d-\d\d"
OPENS_NO_DATA = rf"^\s*$|{TOTAL}"  # the first cell of a row that may be empty or a total
CERTAIN = r"(?i)grand|sub|overall|:"  # within a label, these leave no doubt of a total


class Sieve:
    """Finds the rows of data in a table's successive batches, and remembers which rows were
    totals.
    """

    def __init__(self) -> None:
        self._totals: list[int] = []
        self._count = 0
        self._total_occurs_in_data = False

    def keep(
        self, cells: pl.DataFrame, rows: NDArray[np.int64], is_last: bool
    ) -> NDArray[np.bool_]:
        """Returns a mask of the batch's rows that are data, and so neither empty nor totals.

        A total has a label such as Total as its first text, and no date. It must also have an empty
        cell, a `CERTAIN` label, or be the table's last row where no row of data had such a label.
        `rows` holds the rows' numbers, and `is_last` marks the table's last batch.
        """
        first = cells.to_series().alias("")
        if first.dtype == pl.String and not first.str.contains(OPENS_NO_DATA).fill_null(True).any():
            return np.ones(len(cells), dtype=bool)
        # Polars takes a name such as "*" for a pattern.
        cells = pl.DataFrame(_blanked(x.alias(f"c{k}")) for k, x in enumerate(cells))
        has_cells = cells.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
        is_data = has_cells.to_numpy(writable=True)
        if not (texts := [x.name for x in cells if x.dtype == pl.String]):
            return is_data
        labels = cells.select(pl.coalesce(texts)).to_series()
        if not len(labelled := labels.str.contains(TOTAL).arg_true().to_numpy()):
            return is_data
        # "Total" may also name a customer or a kind of cover. Such a row is full, or has a date.
        gaps, dated = cells[labelled].select(
            gaps=pl.any_horizontal(pl.all().is_null()),
            dated=pl.any_horizontal(pl.col(texts).str.contains(DATE).fill_null(False)),
        )
        is_total = ((gaps | labels[labelled].str.contains(CERTAIN)) & ~dated).to_numpy(
            writable=True
        )
        self._total_occurs_in_data |= not is_total[:-1].all()
        if (
            is_last
            and labelled[-1] == np.flatnonzero(is_data)[-1]
            and not self._total_occurs_in_data
        ):
            is_total[-1] = not dated[-1]
        self._total_occurs_in_data |= not is_total[-1]
        is_data[labelled[is_total]] = False
        self._count += int(is_total.sum())
        self._totals = [*self._totals, *rows[labelled[is_total]].tolist()][:10]
        return is_data

    def notes(self) -> dict[str, str]:
        """Returns a note that lists the first 10 rows left out as totals, or {} if there
        were none.
        """
        rows = ", ".join(map(str, self._totals)) + (
            ", ..." if self._count > len(self._totals) else ""
        )
        return {"totals": f"left out: row{'s' if self._count > 1 else ''} {rows}"} if rows else {}


def _blanked(cells: pl.Series) -> pl.Series:
    """Returns a column with null in place of NaN, and of text that is only spaces."""
    if cells.dtype != pl.String:
        return cells.fill_nan(None) if cells.dtype.is_float() else cells
    blank = cells.str.strip_chars() == ""
    return cells.set(blank.fill_null(False), None) if blank.any() else cells
