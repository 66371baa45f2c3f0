"""The best terms, over any mix of continuous, whole-number and named keys."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass
from functools import partial
from itertools import product
from typing import Any

import numpy as np

from ..errors import InputError, NoAnswerError
from ..methods.choice import SIMULATION, methods_for
from ..scenario.loading import Source, naming, parse
from ..scenario.resolve import resolve
from ..scenario.units import Units
from .cost import cost
from .goals import (
    MOST_COMBINATIONS,
    MOST_RANGES,
    Constraint,
    Interval,
    check_key,
    column,
    read_choices,
)
from .results import Cost
from .search import Found, Points, search
from .sweep import quiet_sweep

FLAT = 1e-7  # a relative change that the models' own errors could explain


@dataclass(frozen=True, kw_only=True)
class Optimum:
    best: dict[str, Any]  # each varied path's value
    result: Cost
    at_bound: list[str]  # the paths that ended on an end of their range
    flat: list[str]  # the paths whose value makes no difference, at the best point
    notes: list[str]

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)


class _Problem:
    def __init__(
        self, scenario: Source, vary: Mapping[str, Any], goal: str, sign: int, threads: int | None
    ) -> None:
        self.base, self.sign, self.threads = parse(scenario), sign, threads
        self.units = Units(self.base.time_unit, ())
        options = {path: read_choices(path, given, self.units) for path, given in vary.items()}
        self.ranges = {path: o for path, o in options.items() if isinstance(o, Interval)}
        self.choices = {path: o for path, o in options.items() if not isinstance(o, Interval)}
        self.goal = check_key(goal, list(vary))
        self.constraints: list[Constraint] = []
        self.simulated = False
        if not 0 < len(vary) <= MOST_RANGES + len(self.choices):
            raise InputError(f"vary at least one path, and at most {MOST_RANGES} ranges")
        if math.prod(map(len, self.choices.values())) > MOST_COMBINATIONS:
            raise InputError(f"vary at most {MOST_COMBINATIONS:,} combinations of choices")

    def settings(self, chosen: dict[str, Any], points: Points) -> dict[str, Any]:
        spans = self.ranges.items()
        return chosen | {path: span.at(points[..., k]) for k, (path, span) in enumerate(spans)}

    def at(self, chosen: dict[str, Any], point: Points) -> dict[str, Any]:
        return {p: x if p in chosen else float(x) for p, x in self.settings(chosen, point).items()}

    def evaluate(self, chosen: dict[str, Any], points: Points) -> tuple[Points, Points]:
        values = self.settings({path: [x] for path, x in chosen.items()}, points)
        result = quiet_sweep(self.base, values, None, self.threads)
        goal = self.sign * column(result, self.goal, self.units)
        excess = [c.excess(column(result, c.key, self.units)) for c in self.constraints]
        table = np.reshape(excess, (len(excess), len(goal))).T
        return np.where(np.isnan(result.expected_cost), np.nan, goal), table

    def solve(self, chosen: dict[str, Any]) -> Found:
        middle = parse(self.base, self.at(chosen, np.full(len(self.ranges), 0.5)))
        noisy = methods_for(resolve(middle)) == [SIMULATION]
        self.simulated |= noisy
        return search(partial(self.evaluate, chosen), len(self.ranges), noisy)


def optimize(
    scenario: Source,
    vary: Mapping[str, tuple[Any, Any] | Sequence[Any]],
    *,
    minimize: str | None = None,
    maximize: str | None = None,
    subject_to: str | Sequence[str] = (),
    threads: int | None = None,
) -> Optimum:
    """Finds the values of some paths that minimise a cost key (`expected_cost` by default).

    In `vary`, a pair `(low, high)` is a range, and a list holds choices. The goal may be a
    varied path too. Each constraint reads like "expected_cost<=50".
    """
    if minimize and maximize:
        raise InputError("give either minimize or maximize, not both")
    goal = maximize or minimize or "expected_cost"
    problem = _Problem(scenario, vary, goal, -1 if maximize else 1, threads)
    texts = [subject_to] if isinstance(subject_to, str) else subject_to
    problem.constraints = [Constraint.read(text, list(vary)) for text in texts]
    with naming(scenario):
        combinations = product(*problem.choices.values())
        tried = [dict(zip(problem.choices, values, strict=True)) for values in combinations]
        results = [(chosen, problem.solve(chosen)) for chosen in tried]
        chosen, found = min(results, key=lambda pair: pair[1].rank)
        found = _prefer_bounds(problem, chosen, found)
        settings = problem.at(chosen, found.point)
        best = {path: settings[path] for path in vary}
        result = cost(parse(problem.base, best), threads=threads)
        if found.violation > 0:
            where = ", ".join(f"{path} = {value}" for path, value in best.items())
            raise NoAnswerError(
                f"nothing is feasible: no values in these ranges meet {' and '.join(texts)}. The "
                f"nearest is {where}, at a cost of {result.expected_cost:.6g}. Widen the ranges, "
                "or loosen a constraint"
            )
    flat = _flat_paths(problem, results, chosen, found)
    ends = {path: (span.low, span.high) for path, span in problem.ranges.items()}
    ends |= {p: (c[0], c[-1]) for p, c in problem.choices.items() if isinstance(vary[p], tuple)}
    at_bound = [path for path in vary if best[path] in ends.get(path, ())]
    notes = _notes(problem, [path for path in at_bound if path not in flat], flat, best)
    return Optimum(best=best, result=result, at_bound=at_bound, flat=flat, notes=notes)


def _prefer_bounds(problem: _Problem, chosen: dict[str, Any], found: Found) -> Found:
    """Rounding can leave the best point a hair inside the bound that it belongs on."""
    near = np.minimum(found.point, 1 - found.point) < 1e-4
    point = np.where(near, found.point.round(), found.point)
    if (point == found.point).all():
        return found
    value, excess = problem.evaluate(chosen, point[None])
    as_good = value[0] <= found.value + 1e-10 * abs(found.value) and (excess <= 0).all()
    return Found(point, 0.0, value[0]) if as_good else found


def _flat_paths(
    problem: _Problem,
    results: list[tuple[dict[str, Any], Found]],
    chosen: dict[str, Any],
    best: Found,
) -> list[str]:
    lines = {}  # the goal along each path, and where the constraints hold
    for k, path in enumerate(problem.ranges):
        points = np.tile(best.point, (3 if problem.simulated else 33, 1))
        points[:, k] = np.linspace(0, 1, len(points))
        values, excess = problem.evaluate(chosen, points)
        lines[path] = np.where((excess <= 0).all(axis=1), values, np.nan)
    for path in problem.choices:
        line = [found for other, found in results if other | {path: chosen[path]} == chosen]
        lines[path] = np.array([np.nan if found.violation else found.value for found in line])
    return [
        path
        for path, line in lines.items()
        if len(line) > 1 and (abs(line - best.value) <= FLAT * abs(best.value)).all()
    ]


def _notes(
    problem: _Problem, at_bound: list[str], flat: list[str], best: dict[str, Any]
) -> list[str]:
    notes = [
        f"{problem.goal} is flat in {path}: any value in its range does as well." for path in flat
    ]
    notes += [
        f"{path} is on a bound of its range; a wider range may do better." for path in at_bound
    ]
    length = problem.ranges.get("warranty.length")
    if length and "warranty.length" in at_bound and best["warranty.length"] == length.low:
        notes.append(
            "The shortest warranty is the cheapest. For the longest within a budget, maximize "
            "warranty.length subject to expected_cost<=BUDGET."
        )
    if problem.simulated:
        notes.append("The costs were simulated, so the best point is only approximate.")
    return notes
