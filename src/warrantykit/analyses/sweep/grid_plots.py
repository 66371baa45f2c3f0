"""Draws a figure over one or two varied paths as bars, curves or a heat map, and marks one case."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats
from warrantykit.common.canvas import (
    BLUE,
    COLOURS,
    GREY,
    RED,
    Entry,
    Style,
    canvas,
    legend,
    literal,
    logarithmic,
    mark,
    name_of,
    name_ticks,
    plain_numbers,
    rows,
    wrapped,
)
from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure
from warrantykit.scenario.keys import label

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.axis import Axis

MOST_CURVES = len(COLOURS)
MOST_POINTS = 2000  # the most points drawn on a curve
MOST_CELLS = 120  # the most cells along a side of a heat map, and the most bars
VEIL = "#c4c8cde0"  # the translucent grey over the cells that break a constraint
FEW = 15  # up to this many points get markers, and up to this many bars get their values


class Side(NamedTuple):
    """One axis of a grid: a varied path, and its values, which are numbers or names."""

    path: str
    values: Floats

    @property
    def is_numeric(self) -> bool:
        """Whether the values are numbers."""
        return bool(self.values.dtype.kind in "iuf")

    @property
    def names(self) -> list[str]:
        """The values as text, for labels."""
        return [figure(value, 6) for value in self.values.tolist()]


@dataclass(frozen=True)
class Grid:
    """The values of one figure over one or two varied paths, with all that their plot shows."""

    labels: Labels
    key: str  # the name of the figure that is drawn
    sides: list[Side]  # one for each axis of `values`
    values: Floats
    allowed: Flags  # whether each case meets the constraints
    marked: tuple[int, ...] | None  # the index of the case to highlight
    title: str
    remark: str = ""  # the legend's text for the marked case
    limits: tuple[float, ...] = ()  # the constraints' limits on the figure, drawn as lines

    def turned(self) -> Grid:
        """Returns the grid with its axes swapped."""
        marked = self.marked and self.marked[::-1]
        return replace(
            self,
            sides=self.sides[::-1],
            marked=marked,
            values=self.values.T,
            allowed=self.allowed.T,
        )

    def tidied(self, axis: int, most: int) -> Grid:
        """Returns the grid with one axis sorted, if it is numeric, and thinned to `most` values.

        The marked case is always kept, in addition if need be.
        """
        side, marked = self.sides[axis], list(self.marked or ())
        order = (
            np.argsort(side.values, kind="stable")
            if side.is_numeric
            else np.arange(len(side.values))
        )
        is_drawn = np.zeros(len(order), bool)
        is_drawn[np.linspace(0, len(order) - 1, min(most, len(order))).round().astype(int)] = True
        if marked:
            is_drawn |= order == marked[axis]
            marked[axis] = int(np.flatnonzero(order[is_drawn] == marked[axis])[0])
        sides = [*self.sides]
        sides[axis] = Side(side.path, side.values[order[is_drawn]])
        values, allowed = (x.take(order[is_drawn], axis) for x in (self.values, self.allowed))
        return replace(
            self, sides=sides, marked=tuple(marked) or None, values=values, allowed=allowed
        )


def draw(grid: Grid, ax: Axes | None) -> Axes:
    """Draws a grid in the form that suits its axes.

    A single axis of names gives bars. A numeric axis gives curves, one for each value of any short
    second axis. Anything else gives a heat map.
    """
    ranks = [(side.is_numeric, len(side.values)) for side in grid.sides]
    grid = grid.turned() if ranks[0] < ranks[-1] else grid
    first, *others = grid.sides
    if not (first.is_numeric or others):
        return _bars(grid.tidied(0, MOST_CELLS), ax)
    if first.is_numeric and all(len(side.values) <= MOST_CURVES for side in others):
        return _curves(grid.tidied(0, MOST_POINTS), ax)
    return _map(grid.tidied(0, MOST_CELLS).tidied(1, MOST_CELLS), ax)


def _is_steep(values: Floats) -> bool:
    """Returns whether the values are positive, and too skewed to show on a linear axis."""
    values = values[np.isfinite(values)]
    return bool(len(values) > 2 and values.min() > 0 and values.max() > 9 * np.median(values))


def _scale(axis: Axis, values: Floats) -> None:
    """Gives an axis a logarithmic scale for very skewed values, or whole ticks for integers."""
    from matplotlib.ticker import MaxNLocator

    if _is_steep(values) and np.nanmax(values) > 100 * np.nanmin(values):
        logarithmic(axis, np.nanmin(values), np.nanmax(values))
    elif (values == values.round()).all():
        axis.set_major_locator(MaxNLocator(6, integer=True, steps=[1, 2, 5, 10]))


def _bars(grid: Grid, ax: Axes | None) -> Axes:
    """Draws a horizontal bar for each case of a grid with one axis."""
    (side,), labels = grid.sides, grid.labels
    with canvas(ax, grid.title, label(grid.key, labels), side.path) as ax:
        colours = np.where(grid.allowed, BLUE, GREY)
        bars = ax.barh(range(len(side.values)), np.nan_to_num(grid.values), 0.7, color=colours)
        if len(side.values) <= FEW:
            texts = [
                "no finite cost" if np.isnan(x) else figure(x, 5) for x in grid.values.tolist()
            ]
            ax.bar_label(bars, texts, padding=3, fontsize=9)
        ax.margins(x=0.2)
        rows(ax, side.names)
        if grid.marked:
            bars[grid.marked[0]].set_color(RED)
            entries = [(bars[grid.marked[0]], grid.remark)]
            entries += [(bars[k], "breaks a constraint") for k in np.flatnonzero(~grid.allowed)[:1]]
            legend(ax, entries)
    return ax


def _curves(grid: Grid, ax: Axes | None) -> Axes:
    """Draws the figure against the grid's first axis, with a curve for each value of any second.

    A curve is dotted where it breaks a constraint.
    """
    side, *others = grid.sides
    x, names = side.values, others[0].names if others else [""]
    values, allowed = (np.reshape(a, (len(x), -1)).T for a in (grid.values, grid.allowed))
    with canvas(ax, grid.title, label(side.path, grid.labels), label(grid.key, grid.labels)) as ax:
        entries: list[Entry] = []
        style: Style = {"marker": "o" if len(x) <= FEW else "", "markersize": 3.5}
        for name, colour, y, holds in zip(names, COLOURS, values, allowed, strict=False):
            (line,) = ax.plot(x, np.where(holds, y, np.nan), color=colour, **style)
            entries += [(line, f"{other.path.rpartition('.')[2]} = {name}") for other in others]
            if not holds.all():
                (broken,) = ax.plot(x, y, ":", color=colour, alpha=0.6, zorder=1)
        if not allowed.all():
            entries.append((broken, "breaks a constraint"))
        for limit in grid.limits:
            line = ax.axhline(limit, color=RED, linestyle="--", linewidth=1)
            entries.append((line, f"limit of {figure(limit, 6)}"))
        if grid.marked:
            entries.insert(0, (mark(ax, x[grid.marked[0]], grid.values[grid.marked]), grid.remark))
        _scale(ax.xaxis, x)
        if _is_steep(values):
            logarithmic(ax.yaxis, np.nanmin(values), np.nanmax(values))
        legend(ax, entries)
    return ax


def _places(side: Side) -> Floats:
    """Returns the positions of a side's cells: its values if they rise, or else their indices."""
    is_scale = side.is_numeric and (np.diff(side.values) > 0).all()
    return side.values if is_scale else np.arange(len(side.values))


def _map(grid: Grid, ax: Axes | None) -> Axes:
    """Draws a grid with two axes as a heat map, and greys out the cases that break a constraint."""
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    (x, y), values = map(_places, grid.sides), np.ma.masked_invalid(grid.values.T)
    with canvas(ax, grid.title, *(label(side.path, grid.labels) for side in grid.sides)) as ax:
        steep = _is_steep(grid.values)
        style: Style = {"cmap": "YlGnBu", "norm": "log" if steep else None, "rasterized": True}
        cells = ax.pcolormesh(x, y, values, shading="nearest", **style)
        scale = ax.figure.colorbar(cells, ax=ax).ax
        literal(scale.set_ylabel(wrapped(label(grid.key, grid.labels), 36)))
        logarithmic(scale.yaxis, values.min(), values.max()) if steep else plain_numbers(
            scale.yaxis
        )
        for axis, side, places in zip((ax.xaxis, ax.yaxis), grid.sides, (x, y), strict=True):
            if places is side.values:
                getattr(ax, f"set_{name_of(axis)}lim")(places[0], places[-1])
                _scale(axis, places)
            else:
                name_ticks(axis, side.names, 12)
        entries: list[Entry] = []
        if grid.marked:
            entries.append((mark(ax, x[grid.marked[0]], y[grid.marked[1]]), grid.remark))
        if not grid.allowed.all():
            veil = np.ma.masked_array(np.zeros(values.shape), grid.allowed.T)
            ax.pcolormesh(
                x, y, veil, shading="nearest", cmap=ListedColormap([VEIL]), rasterized=True
            )
            entries.append((Patch(color=VEIL), "breaks a constraint"))
        legend(ax, entries)
        ax.grid(False)
    return ax
