"""The plots of an `Optimum`: the goal or another figure, around the best point."""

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
    """Returns the plots of an optimum, by kind.

    The first kind, which is the default, shows the goal. If the goal is only a varied path, the
    first shows a constrained quantity instead.
    """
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
    """Draws a quantity over one or two varied paths, with the others at their best values.

    The plot marks the best point, and the cases that break a constraint.
    """
    limits = (constraint.limit_on(quantity.tree) for constraint in problem.constraints)
    axis_values, survey, allowed = problem.survey(result.best)
    fixed_values = {path: value for path, value in result.best.items() if path not in axis_values}
    grid = Grid(
        labels=result.result._labels,
        key=quantity.tree if isinstance(quantity.tree, str) else OUTPUTS + quantity.text,
        sides=[Side(path, values) for path, values in axis_values.items()],
        values=quantity.values(survey),
        allowed=allowed,
        marked=tuple(
            values.tolist().index(result.best[path]) for path, values in axis_values.items()
        ),
        title=titled("The best terms", fixed_values),
        remark=f"best: {where({path: result.best[path] for path in axis_values})}",
        limits=tuple(limit for limit in limits if limit is not None),
    )
    return draw(grid, ax)
