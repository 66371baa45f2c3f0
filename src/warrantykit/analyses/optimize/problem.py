"""States an optimisation as a function on the unit cube, for each combination of choices."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

import numpy as np

from warrantykit.analyses.sweep.grids import as_choices, quiet_sweep
from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.arrays import Flags
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.statements import Statement

from .goals import GoalFormula, read_constraints
from .ranges import MOST_COMBINATIONS, MOST_RANGES, ContinuousRange, read_choices
from .search import FULL, NOISY, SLOW, Candidate, Points, search


class SearchProblem:
    """The goal, the constraints and the varied paths of one optimisation.

    The paths are divided into continuous `ranges` and discrete `choices`. In the methods, `chosen`
    gives a value to each discrete path, and a point of the unit cube has a coordinate for each
    range. The search minimises `sign` times the goal, so `sign` is -1 to maximise the goal.
    """

    def __init__(
        self,
        base: Statement,
        vary: Mapping[str, object],
        goal: str,
        sign: int,
        subject_to: Sequence[str],
        threads: int | None,
    ) -> None:
        self.base, self.sign, self.threads = base, sign, threads
        options = {
            path: read_choices(path, allowed_values, base) for path, allowed_values in vary.items()
        }
        self.ranges = {path: o for path, o in options.items() if isinstance(o, ContinuousRange)}
        self.choices = {
            path: o for path, o in options.items() if not isinstance(o, ContinuousRange)
        }
        names = {name: name for name in (*base.figures, *vary)}
        names = {k: x for k, x in base.other_names().items() if x in names} | names
        self.goal = GoalFormula.read(goal, names, "the goal")
        self.constraints = [x for text in subject_to for x in read_constraints(text, names)]
        if not self.goal.keys:
            raise InputError(f"the goal {goal!r} names no cost key or varied path; add one")
        self.effort = FULL  # the lowest effort used for any combination of choices
        if not 0 < len(vary) <= MOST_RANGES + len(self.choices):
            raise InputError(
                f"vary needs at least one path, and takes at most {MOST_RANGES} continuous ranges; "
                f"it has {len(self.ranges)} ranges and {len(self.choices)} lists of choices"
            )
        if math.prod(map(len, self.choices.values())) > MOST_COMBINATIONS:
            raise InputError(
                f"vary has more than {MOST_COMBINATIONS:,} combinations of choices; list fewer "
                "choices, or narrow a range of whole numbers"
            )

    def _settings(self, chosen: Json, points: Points) -> Json:
        """Returns the value of each varied path: its choice, or an array over the points."""
        spans = self.ranges.items()
        return chosen | {path: span.at(points[..., k]) for k, (path, span) in enumerate(spans)}

    def at(self, chosen: Json, point: Points) -> Json:
        """Returns the value of each varied path at a single point of the unit cube."""
        return {p: x if p in chosen else float(x) for p, x in self._settings(chosen, point).items()}

    def _excess(self, result: Sweep) -> Points:
        """Returns how far each case (a row) breaks each constraint (a column)."""
        excess = [constraint.excess(result) for constraint in self.constraints]
        return np.reshape(excess, (len(excess), result.error.size)).T

    def evaluate(self, chosen: Json, points: Points) -> tuple[Points, Points]:
        """Prices the points, and returns the signed goal and the constraints' excesses at each.

        The goal is NaN at a point where the cost or a constraint has no finite value.
        """
        values = self._settings({path: [x] for path, x in chosen.items()}, points)
        result = quiet_sweep(self.base, values, None, self.threads)
        goal, excess = self.sign * self.goal.values(result), self._excess(result)
        return np.where(np.isnan(result.error) | np.isnan(excess).any(axis=1), np.nan, goal), excess

    def solve(self, chosen: Json) -> Candidate:
        """Returns the best point of the ranges, for one combination of choices.

        The search is coarser if the model is slow or simulated at the middle of the ranges.
        """
        middle = self.base.changed(self.at(chosen, np.full(len(self.ranges), 0.5))).warranty()
        effort = NOISY if middle.is_simulated else SLOW if middle.is_slow else FULL
        self.effort = min(self.effort, effort)
        return search(partial(self.evaluate, chosen), len(self.ranges), effort)

    def survey(self, best: Json) -> tuple[Json, Sweep, Flags]:
        """Prices a grid through the best point, over one or two varied paths, for a plot.

        Returns the values along each axis by path, the sweep over the grid, and whether each case
        meets the constraints. The axes are ranges if there are any, and then the paths with the
        most choices.
        """
        count = 9 if self.effort < FULL else 41 if len(self.ranges) > 1 else 101
        steps = np.linspace(0, 1, count)
        axis_values = {
            path: np.union1d(span.at(steps), best[path]) for path, span in self.ranges.items()
        }
        for path, choices in sorted(self.choices.items(), key=lambda pair: -len(pair[1])):
            if len(choices) > 1 or not axis_values:
                axis_values[path] = as_choices(choices)
        axis_values = dict(list(axis_values.items())[:2])
        values = {path: as_choices([x]) for path, x in best.items()}
        values |= zip(
            axis_values, np.meshgrid(*axis_values.values(), indexing="ij", sparse=True), strict=True
        )
        result = quiet_sweep(self.base, values, None, self.threads)
        return (
            axis_values,
            result,
            np.reshape(~(self._excess(result) > 1e-7).any(axis=1), result.error.shape),
        )
