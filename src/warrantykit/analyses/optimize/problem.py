"""An optimisation's question, as a function on the unit cube for each combination of choices."""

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
from .search import FULL, NOISY, SLOW, Found, Points, search


class SearchProblem:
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
        options = {path: read_choices(path, given, base) for path, given in vary.items()}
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
        self.effort = FULL  # the least that any combination got
        if not 0 < len(vary) <= MOST_RANGES + len(self.choices):
            raise InputError(f"vary at least one path, and at most {MOST_RANGES} ranges")
        if math.prod(map(len, self.choices.values())) > MOST_COMBINATIONS:
            raise InputError(f"vary at most {MOST_COMBINATIONS:,} combinations of choices")

    def _settings(self, chosen: Json, points: Points) -> Json:
        spans = self.ranges.items()
        return chosen | {path: span.at(points[..., k]) for k, (path, span) in enumerate(spans)}

    def at(self, chosen: Json, point: Points) -> Json:
        return {p: x if p in chosen else float(x) for p, x in self._settings(chosen, point).items()}

    def _excess(self, result: Sweep) -> Points:
        """Returns a row of excesses for each case, with a column for each constraint."""
        excess = [constraint.excess(result) for constraint in self.constraints]
        return np.reshape(excess, (len(excess), result.error.size)).T

    def evaluate(self, chosen: Json, points: Points) -> tuple[Points, Points]:
        values = self._settings({path: [x] for path, x in chosen.items()}, points)
        result = quiet_sweep(self.base, values, None, self.threads)
        goal, excess = self.sign * self.goal.values(result), self._excess(result)
        return np.where(np.isnan(result.error) | np.isnan(excess).any(axis=1), np.nan, goal), excess

    def solve(self, chosen: Json) -> Found:
        middle = self.base.changed(self.at(chosen, np.full(len(self.ranges), 0.5))).warranty()
        effort = NOISY if middle.is_simulated else SLOW if middle.is_slow else FULL
        self.effort = min(self.effort, effort)
        return search(partial(self.evaluate, chosen), len(self.ranges), effort)

    def survey(self, best: Json) -> tuple[Json, Sweep, Flags]:
        """Up to two paths' values, the costs over them through `best`, and which are feasible."""
        count = 9 if self.effort < FULL else 41 if len(self.ranges) > 1 else 101
        steps = np.linspace(0, 1, count)
        lines = {path: np.union1d(span.at(steps), best[path]) for path, span in self.ranges.items()}
        for path, choices in sorted(self.choices.items(), key=lambda pair: -len(pair[1])):
            if len(choices) > 1 or not lines:
                lines[path] = as_choices(choices)
        lines = dict(list(lines.items())[:2])
        values = {path: as_choices([x]) for path, x in best.items()}
        values |= zip(lines, np.meshgrid(*lines.values(), indexing="ij", sparse=True), strict=True)
        result = quiet_sweep(self.base, values, None, self.threads)
        return (
            lines,
            result,
            np.reshape(~(self._excess(result) > 1e-7).any(axis=1), result.error.shape),
        )
