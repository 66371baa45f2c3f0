"""What the best point shows: that it belongs on a bound, or that a path makes no difference."""

import numpy as np

from warrantykit.common.checks import Json

from .problem import SearchProblem
from .search import FULL, Found

FLAT = 1e-7  # a relative change that the models' own errors could explain


def prefer_bounds(problem: SearchProblem, chosen: Json, found: Found) -> Found:
    """Rounding can leave the best point a hair inside the bound that it belongs on."""
    near = np.minimum(found.point, 1 - found.point) < 1e-4
    point = np.where(near, found.point.round(), found.point)
    if (point == found.point).all():
        return found
    value, excess = problem.evaluate(chosen, point[None])
    as_good = value[0] <= found.value + 1e-10 * abs(found.value) and (excess <= 0).all()
    return Found(point, 0.0, value[0]) if as_good else found


def flat_paths(
    problem: SearchProblem,
    results: list[tuple[Json, Found]],
    chosen: Json,
    best: Found,
) -> list[str]:
    lines = {}  # the goal along each path, and where the constraints hold
    for k, path in enumerate(problem.ranges):
        points = np.tile(best.point, (33 if problem.effort is FULL else 3, 1))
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
