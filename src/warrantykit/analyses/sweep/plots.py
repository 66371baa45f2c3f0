"""The plots of a `Sweep`: any of its figures, over the paths that were varied."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from warrantykit.common.errors import NoAnswerError
from warrantykit.common.keys import Keys
from warrantykit.common.results import Plots
from warrantykit.common.wording import figure
from warrantykit.scenario.keys import label
from warrantykit.statements import Statement

from .grid_plots import Grid, Side, draw
from .result import Sweep, column
from .selection import figure_names

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def where(values: Mapping[str, Any]) -> str:
    """Returns the values of some paths as text, such as "length = 2, shape = 1.5".

    Each path is shortened to its last word, unless those words repeat or one of them is a number.
    """
    ends = [path.rpartition(".")[2] for path in values]
    if len(set(ends)) < len(ends) or any(map(str.isdecimal, ends)):
        ends = [path.removeprefix("product.").removeprefix("failures.") for path in values]
    return ", ".join(f"{end} = {figure(x)}" for end, x in zip(ends, values.values(), strict=True))


def titled(title: str, values: Mapping[str, Any]) -> str:
    """Returns the title, followed by the values of any paths, as in "Cost, at shape = 1.5"."""
    return f"{title}, at {where(values)}" if values else title


def _varying(result: Sweep, axis: int) -> list[str]:
    """Returns the paths whose values change along one axis of a sweep."""
    return [path for path, x in result.varied.items() if (x != x.take([0], axis)).any()]


def _side(result: Sweep, axis: int) -> Side:
    """Returns the name and the values with which to label one axis of a sweep.

    They are those of a path, if that path alone changes along the axis and changes along no other.
    Otherwise the cases are numbered from 1.
    """
    paths = _varying(result, axis)
    others = (_varying(result, k) for k in range(result.error.ndim) if k != axis)
    if len(paths) == 1 and not any(paths[0] in other_paths for other_paths in others):
        line = tuple(slice(None) if k == axis else 0 for k in range(result.error.ndim))
        return Side(paths[0], result.varied[paths[0]][line])
    name = "case" if result.error.ndim == 1 else f"place along axis {axis}"
    return Side(name, np.arange(1, result.error.shape[axis] + 1))


def over_grid(key: str, result: Sweep, ax: Axes) -> Axes:
    """Draws the figure `key` over the axes of a sweep, and marks its lowest case.

    Of more than two axes, the two longest are drawn, in the plane through the lowest case.
    """
    values = np.atleast_1d(column(result, key))
    if not np.isfinite(values).any():
        raise NoAnswerError("no case has a finite cost, so there is nothing to draw")
    lowest = np.unravel_index(np.nanargmin(values), values.shape)
    longest = sorted(range(values.ndim), key=lambda axis: -values.shape[axis])
    shown = sorted(longest[:1] + [axis for axis in longest[1:2] if values.shape[axis] > 1])
    plane = tuple(slice(None) if k in shown else at for k, at in enumerate(lowest))
    best = {path: np.atleast_1d(x).item(lowest) for path, x in result.varied.items()}
    hidden = [axis for axis in range(values.ndim) if axis not in shown]
    fixed_values = {
        path: best.pop(path) for axis in hidden for path in _varying(result, axis) if path in best
    }
    if values.size > 1:
        sides = [_side(result, axis) for axis in shown]
    else:
        sides = [Side("case", np.array([1]))]
    grid = Grid(
        labels=result._labels,
        key=key,
        sides=sides,
        values=values[plane],
        allowed=np.ones(values[plane].shape, bool),
        marked=tuple(int(lowest[axis]) for axis in shown),
        title=titled(label(key, result._labels).partition(" (")[0], fixed_values),
        remark=titled(f"lowest: {figure(float(values[lowest]), 5)}", best),
    )
    return draw(grid, ax)


def sweep_plots(statement: Statement, keys: Keys) -> Plots:
    """Returns the plots of a sweep by kind: one for each name of each figure in `keys`."""
    return {name: partial(over_grid, key) for name, key in figure_names(statement, keys).items()}
