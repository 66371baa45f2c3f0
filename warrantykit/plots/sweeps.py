"""A sweep over its own grid, and an optimum over its surroundings."""

from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from ..common.keys import FIGURES
from ..common.wording import figure
from ..errors import NoAnswerError
from ..optimizer.problem import Problem
from ..results.base import Plots
from ..results.optimum import Optimum
from ..results.sweep import Sweep, column
from .grids import Grid, Side, draw


def _where(values: Mapping[str, Any]) -> str:
    return ", ".join(f"{path.rpartition('.')[2]} = {figure(x)}" for path, x in values.items())


def _held(title: str, values: Mapping[str, Any]) -> str:
    return f"{title}, at {_where(values)}" if values else title


def _side(result: Sweep, axis: int) -> Side:
    """The path that changes along one axis alone, or else the cases' numbers."""
    line = tuple(slice(None) if k == axis else slice(1) for k in range(result.error.ndim))
    for path, values in result.varied.items():
        along = values[line]
        if along.size == 1 or ((along != along.flat[0]).any() and (values == along).all()):
            return Side(path, along.ravel())
    return Side("case", np.arange(1, result.error.shape[axis] + 1))


def over_grid(key: str, result: Sweep, ax: Any) -> Any:
    """With more than two axes: the two longest, through the lowest case."""
    values = np.atleast_1d(column(result, key))
    if not np.isfinite(values).any():
        raise NoAnswerError("no case has a finite cost, so there is nothing to draw")
    lowest = np.unravel_index(np.nanargmin(values), values.shape)
    longest = sorted(range(values.ndim), key=lambda axis: -values.shape[axis])
    shown = sorted(longest[:1] + [axis for axis in longest[1:2] if values.shape[axis] > 1])
    plane = tuple(slice(None) if k in shown else at for k, at in enumerate(lowest))
    if result.error.ndim:
        sides = {
            axis: _side(result, axis) for axis in longest if axis in shown or values.shape[axis] > 1
        }
    else:
        sides = {0: Side("case", np.array([1]))}
    best = {side.path: side.values.tolist()[lowest[axis]] for axis, side in sorted(sides.items())}
    held = {side.path: best.pop(side.path) for axis, side in sides.items() if axis not in shown}
    grid = Grid(
        labels=result._labels,
        key=key,
        sides=[sides[axis] for axis in shown],
        values=values[plane],
        allowed=np.ones(values[plane].shape, bool),
        marked=tuple(int(lowest[axis]) for axis in shown),
        title=_held(result._labels.key(key).partition(" (")[0], held),
        remark=f"lowest: {figure(float(values[lowest]), 5)}, at {_where(best)}",
    )
    return draw(grid, ax)


SWEEP_PLOTS: Plots = {key: partial(over_grid, key) for key in FIGURES}


def optimum_plots(problem: Problem) -> Plots:
    """By default the goal. If that is a path, what holds it back."""
    keys = [problem.goal, *(x.key for x in problem.constraints), *FIGURES]
    return {key: partial(around_optimum, problem, key) for key in keys if key in FIGURES}


def around_optimum(problem: Problem, key: str, result: Optimum, ax: Any) -> Any:
    lines, found, allowed = problem.survey(result.best)
    held = {path: value for path, value in result.best.items() if path not in lines}
    grid = Grid(
        labels=result.result._labels,
        key=key,
        sides=[Side(path, values) for path, values in lines.items()],
        values=column(found, key),
        allowed=allowed,
        marked=tuple(values.tolist().index(result.best[path]) for path, values in lines.items()),
        title=_held("The best terms", held),
        remark=f"best: {_where({path: result.best[path] for path in lines})}",
        limit=next((x.limit for x in problem.constraints if x.key == key), None),
    )
    return draw(grid, ax)
