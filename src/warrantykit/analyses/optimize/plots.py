"""An optimum among its surroundings."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from warrantykit.analyses.sweep.grid_plots import Grid, Side, draw
from warrantykit.analyses.sweep.plots import titled, where
from warrantykit.analyses.sweep.result import column
from warrantykit.common.keys import FIGURES
from warrantykit.common.results import Plots

from .problem import Problem
from .result import Optimum

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def optimum_plots(problem: Problem) -> Plots:
    """By default the goal. If that is a path, what holds it back."""
    keys = [problem.goal, *(x.key for x in problem.constraints), *FIGURES]
    return {key: partial(around_optimum, problem, key) for key in keys if key in FIGURES}


def around_optimum(problem: Problem, key: str, result: Optimum, ax: Axes) -> Axes:
    lines, found, allowed = problem.survey(result.best)
    held = {path: value for path, value in result.best.items() if path not in lines}
    grid = Grid(
        labels=result.result._labels,
        key=key,
        sides=[Side(path, values) for path, values in lines.items()],
        values=column(found, key),
        allowed=allowed,
        marked=tuple(values.tolist().index(result.best[path]) for path, values in lines.items()),
        title=titled("The best terms", held),
        remark=f"best: {where({path: result.best[path] for path in lines})}",
        limits=tuple(x.limit for x in problem.constraints if x.key == key),
    )
    return draw(grid, ax)
