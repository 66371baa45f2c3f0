"""Examines the best point of a search: whether it belongs on a bound, and which paths are flat."""

import numpy as np

from warrantykit.common.checks import Json

from .problem import SearchProblem
from .search import FULL, Candidate

FLAT = 1e-7  # a relative change in the goal so small that numerical error could explain it


def prefer_bounds(problem: SearchProblem, chosen: Json, best: Candidate) -> Candidate:
    """Returns the best point moved onto any bounds that it nearly touches, if it is no worse there.

    Rounding can leave the best point just inside the bound on which it belongs. The point is moved
    only if the constraints hold there.
    """
    is_near_bound = np.minimum(best.point, 1 - best.point) < 1e-4
    point = np.where(is_near_bound, best.point.round(), best.point)
    if (point == best.point).all():
        return best
    value, excess = problem.evaluate(chosen, point[None])
    as_good = value[0] <= best.value + 1e-10 * abs(best.value) and (excess <= 0).all()
    return Candidate(point, 0.0, value[0]) if as_good else best


def flat_paths(
    problem: SearchProblem,
    results: list[tuple[Json, Candidate]],
    chosen: Json,
    best: Candidate,
) -> list[str]:
    """Returns the varied paths whose value makes no difference to the goal at the best point.

    Each path is moved alone, over its range or its choices. It is flat if the goal stays the same
    and the constraints hold throughout. `results` has the best candidate for each combination of
    choices, and `chosen` is the winning combination.
    """
    lines = {}  # by path: the goal along that path, with NaN where a constraint is broken
    for k, path in enumerate(problem.ranges):
        points = np.tile(best.point, (33 if problem.effort is FULL else 3, 1))
        points[:, k] = np.linspace(0, 1, len(points))
        values, excess = problem.evaluate(chosen, points)
        lines[path] = np.where((excess <= 0).all(axis=1), values, np.nan)
    for path in problem.choices:
        line = [candidate for other, candidate in results if other | {path: chosen[path]} == chosen]
        lines[path] = np.array(
            [np.nan if candidate.violation else candidate.value for candidate in line]
        )
    return [
        path
        for path, line in lines.items()
        if len(line) > 1 and (abs(line - best.value) <= FLAT * abs(best.value)).all()
    ]
