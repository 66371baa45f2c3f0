"""Tell empty rows and rows of totals from rows of data."""

import numpy as np
import polars as pl
from numpy.typing import NDArray

from .words import TOTAL

DATE = r"\d[-/.]\w+[-/.]\d+[^.\d]*$|\d{4}-\d\d-\d\d"
OPENS_NO_DATA = rf"^\s*$|{TOTAL}"
CERTAIN = r"(?i)grand|sub|overall|:"


class Sieve:
    """Takes a table's batches in turn, and remembers which rows were totals."""

    def __init__(self) -> None:
        self._totals: list[int] = []
        self._count = 0
        self._is_a_label = False

    def keep(
        self, cells: pl.DataFrame, rows: NDArray[np.int64], is_last: bool
    ) -> NDArray[np.bool_]:
        first = cells.to_series().alias("")
        if first.dtype == pl.String and not first.str.contains(OPENS_NO_DATA).fill_null(True).any():
            return np.ones(len(cells), dtype=bool)
        # Polars takes a name such as "*" for a pattern.
        cells = pl.DataFrame(_blanked(x.alias(f"c{k}")) for k, x in enumerate(cells))
        keep = cells.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
        kept = keep.to_numpy(writable=True)
        if not (texts := [x.name for x in cells if x.dtype == pl.String]):
            return kept
        labels = cells.select(pl.coalesce(texts)).to_series()
        if not len(found := labels.str.contains(TOTAL).arg_true().to_numpy()):
            return kept
        # "Total" may also name a customer or a kind of cover. Such a row is full, or has a date.
        gaps, dated = cells[found].select(
            gaps=pl.any_horizontal(pl.all().is_null()),
            dated=pl.any_horizontal(pl.col(texts).str.contains(DATE).fill_null(False)),
        )
        is_total = ((gaps | labels[found].str.contains(CERTAIN)) & ~dated).to_numpy(writable=True)
        self._is_a_label |= not is_total[:-1].all()
        if is_last and found[-1] == np.flatnonzero(kept)[-1] and not self._is_a_label:
            is_total[-1] = not dated[-1]
        self._is_a_label |= not is_total[-1]
        kept[found[is_total]] = False
        self._count += int(is_total.sum())
        self._totals = [*self._totals, *rows[found[is_total]].tolist()][:10]
        return kept

    def notes(self) -> dict[str, str]:
        rows = ", ".join(map(str, self._totals)) + (
            ", ..." if self._count > len(self._totals) else ""
        )
        return {"totals": f"left out: row{'s' if self._count > 1 else ''} {rows}"} if rows else {}


def _blanked(cells: pl.Series) -> pl.Series:
    if cells.dtype != pl.String:
        return cells.fill_nan(None) if cells.dtype.is_float() else cells
    blank = cells.str.strip_chars() == ""
    return cells.set(blank.fill_null(False), None) if blank.any() else cells
