"""An optimum among its surroundings."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from warrantykit.analyses.sweep.grid_plots import Grid, Side, draw
from warrantykit.analyses.sweep.plots import titled, where
from warrantykit.analyses.sweep.selection import figure_names
from warrantykit.common.keys import OUTPUTS
from warrantykit.common.results import Plots

from .goals import GoalFormula
from .problem import SearchProblem
from .result import Optimum

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def optimum_plots(problem: SearchProblem) -> Plots:
    """Returns the plots by kind. The first shows the goal or, if that is a path, what limits it."""
    sides = (side for x in problem.constraints for side in (x.lower, x.upper))
    plots = {}
    for quantity in (problem.goal, *sides):
        if isinstance(quantity.tree, tuple):
            plots["goal" if quantity is problem.goal else quantity.text] = quantity
        elif quantity.tree in problem.base.figures:
            plots[str(quantity.tree)] = quantity
    plots |= {name: GoalFormula(name, key) for name, key in figure_names(problem.base).items()}
    return {kind: partial(around_optimum, problem, quantity) for kind, quantity in plots.items()}


def around_optimum(
    problem: SearchProblem, quantity: GoalFormula, result: Optimum, ax: Axes
) -> Axes:
    limits = (constraint.limit_on(quantity.tree) for constraint in problem.constraints)
    lines, survey, allowed = problem.survey(result.best)
    held = {path: value for path, value in result.best.items() if path not in lines}
    grid = Grid(
        labels=result.result._labels,
        key=quantity.tree if isinstance(quantity.tree, str) else OUTPUTS + quantity.text,
        sides=[Side(path, values) for path, values in lines.items()],
        values=quantity.values(survey),
        allowed=allowed,
        marked=tuple(values.tolist().index(result.best[path]) for path, values in lines.items()),
        title=titled("The best terms", held),
        remark=f"best: {where({path: result.best[path] for path in lines})}",
        limits=tuple(limit for limit in limits if limit is not None),
    )
    return draw(grid, ax)
