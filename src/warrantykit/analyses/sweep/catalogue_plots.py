"""The plot of a catalogue: its highest rows, which are collected as its batches stream past."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
import polars as pl

from warrantykit.common.labels import Labels

from .grid_plots import FEW, Grid, Side, draw

if TYPE_CHECKING:
    from matplotlib.axes import Axes


class HighestRows:
    """Keeps the `FEW` rows of a catalogue with the highest values of the figure `key`."""

    def __init__(self, key: str, labels: Labels) -> None:
        self._key, self._labels, self._count = key, labels, 0
        self._rows = pl.DataFrame(schema={"name": pl.String, "value": pl.Float64})

    def add(self, frame: pl.DataFrame, label: str | None) -> None:
        """Adds the next priced rows, named by the column `label`, or else by their numbers."""
        numbers = pl.int_range(self._count + 1, self._count + len(frame) + 1, eager=True)
        names = "row " + numbers.cast(pl.String)
        names = names if label is None else frame.get_column(label).fill_null(names)
        rows = pl.DataFrame({"name": names, "value": frame.get_column(self._key)}).drop_nulls()
        self._rows = (
            pl.concat([self._rows, rows])
            .sort("value", descending=True, maintain_order=True)
            .head(FEW)
        )
        self._count += len(frame)

    def plot(self, ax: Axes | None = None, *, kind: str | None = None) -> Axes:
        """Draws a bar for each of the highest rows. `kind` is ignored, since `key` is fixed."""
        names, values = (column.to_numpy() for column in self._rows)
        title = f"The highest {len(names)} of {self._count:,} rows"
        allowed = np.ones(len(names), bool)
        return draw(
            Grid(self._labels, self._key, [Side("", names)], values, allowed, None, title), ax
        )
