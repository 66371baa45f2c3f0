"""Minimises a vectorised function over the unit cube, under constraints.

The search scans the whole cube, and then refines the best few local optima. A constraint's *excess*
is the amount by which a point breaks it, and is 0 or less where the constraint holds.
"""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]
# Takes points, one in each row. Returns the objective at each point, and the excesses: a row for
# each point and a column for each constraint.
Function = Callable[[Points], tuple[Points, Points]]


class SearchEffort(NamedTuple):
    """How much work a search may do. Efforts compare as tuples, so a smaller scan is less."""

    scanned: int  # roughly the number of points in the first scan
    starts: int  # the most local optima to refine
    zoomed: int  # roughly the points in a round of zooming, over the square of the dimensions
    rounds: int  # the most rounds of zooming
    finest: float  # the radius at which zooming ends


# The efforts for an ordinary model, a slow model and a simulated one.
FULL = SearchEffort(scanned=1024, starts=4, zoomed=16, rounds=80, finest=1e-11)
SLOW = SearchEffort(scanned=48, starts=2, zoomed=4, rounds=80, finest=1e-7)
NOISY = SearchEffort(scanned=16, starts=1, zoomed=4, rounds=2, finest=0)


@dataclass(frozen=True)
class Candidate:
    """A point of the unit cube, with its objective and how far it breaks the constraints."""

    point: Points
    violation: float  # the sum of the positive excesses; infinite where the objective is NaN
    value: float  # the objective

    @property
    def rank(self) -> tuple[float, float]:
        """The key by which candidates sort, best first: the violation, and then the objective."""
        return self.violation, self.value


def _ranked(function: Function, points: Points) -> tuple[NDArray[np.intp], Points, Points]:
    """Returns the indices of the points from best to worst, and their violations and objectives."""
    value, excess = function(points)
    violation = np.where(np.isnan(value), np.inf, np.maximum(excess, 0).sum(axis=1))
    return np.lexsort((value, violation)), violation, value


def _best(function: Function, points: Points) -> Candidate:
    """Evaluates the points, and returns the best of them."""
    order, violation, value = _ranked(function, points)
    return Candidate(points[order[0]], violation[order[0]], value[order[0]])


def _lattice(dimensions: int, count: int) -> tuple[Points, float]:
    """Returns about `count` points that cover the unit cube, and their spacing.

    In up to 3 dimensions they are a regular grid that includes the centre. In more, they are the
    centres of the faces and a Sobol' sequence, stretched to reach the faces, and the spacing is
    nominal.
    """
    if dimensions <= 3:
        side = 2 * max(1, round(count ** (1 / max(dimensions, 1)) / 2)) + 1
        points = list(product(np.linspace(0, 1, side), repeat=dimensions))
        return np.array(points).reshape(len(points), dimensions), 1 / (side - 1)
    from scipy.stats import qmc

    axes = 0.5 + np.vstack([np.eye(dimensions), -np.eye(dimensions)]) / 2
    spread = qmc.Sobol(dimensions, scramble=False).random_base2(int(np.log2(count)) + 1)
    return np.vstack([axes, np.clip(1.2 * spread - 0.1, 0, 1)]), 0.25


def search(function: Function, dimensions: int, effort: SearchEffort) -> Candidate:
    """Returns the best point that a scan of the unit cube and local refinement can find.

    Each of the best local optima of the scan is refined by zooming in. In several dimensions SLSQP
    follows, unless the function is noisy. If no point is feasible, the result is the point that
    breaks the constraints least.
    """
    points, spacing = _lattice(dimensions, effort.scanned)
    order, violation, value = _ranked(function, points)
    # Start only from points with no better neighbour, so that each start is in a different valley.
    ranked_points = points[order]
    starts = (
        Candidate(points[at], violation[at], value[at])
        for place, at in enumerate(order)
        if not (
            abs(ranked_points[:place] - points[at]).max(axis=1, initial=0) < 1.5 * spacing
        ).any()
    )
    results = []
    for start, _ in zip(starts, range(effort.starts), strict=False):
        if dimensions and np.isfinite(start.violation):
            start = _zoom(function, start, spacing, effort)
            if dimensions > 1 and effort is not NOISY:
                start = _follow_constraints(function, start, effort)
        results.append(start)
    return min(results, key=lambda candidate: candidate.rank)


def _zoom(function: Function, best: Candidate, radius: float, effort: SearchEffort) -> Candidate:
    """Refines a candidate by a pattern search, on ever finer lattices around the best point so far.

    `radius` is the half-width of the first lattice. The lattice shrinks unless the best point moved
    to its edge. No derivatives are used, so kinks and jumps do no harm.
    """
    lattice, spacing = _lattice(len(best.point), effort.zoomed * len(best.point) ** 2)
    for _ in range(effort.rounds):
        candidate = _best(function, np.clip(best.point + radius * (2 * lattice - 1), 0, 1))
        moved = 0.0
        if candidate.rank < best.rank:
            moved, best = abs(candidate.point - best.point).max(), candidate
        if moved < 0.99 * radius:
            radius *= 2 * spacing
        if radius < effort.finest:
            break
    return best


def _follow_constraints(function: Function, best: Candidate, effort: SearchEffort) -> Candidate:
    """Returns the candidate refined by sequential quadratic programming (SLSQP), if that is better.

    A lattice search stalls in a narrow valley or on a curved constraint, which SLSQP can follow.
    """
    from scipy.optimize import minimize

    size, scale = len(best.point), abs(best.value) or 1.0
    cache: dict[bytes, tuple[Points, Points]] = {}

    def linearised(x: Points) -> tuple[Points, Points]:
        """Returns the scaled objective and each constraint's slack at `x`, and their gradients.

        The gradients are central differences, which become one-sided at a face of the cube.
        """
        if x.tobytes() not in cache:
            steps = 1e-5 * np.eye(size)
            points = np.clip(np.vstack([x, x + steps, x - steps]), 0, 1)
            value, excess = function(points)
            table = np.column_stack([value / scale, -excess])
            widths = (points[1 : size + 1] - points[size + 1 :]).diagonal()
            cache[x.tobytes()] = table[0], (table[1 : size + 1] - table[size + 1 :]).T / widths
        return cache[x.tobytes()]

    slack = {"type": "ineq", "fun": lambda x: linearised(x)[0][1:] - 1e-10}
    slack["jac"] = lambda x: linearised(x)[1][1:]
    end = minimize(
        lambda x: (linearised(x)[0][0], linearised(x)[1][0].copy()),
        best.point,
        jac=True,
        method="SLSQP",
        bounds=[(0, 1)] * size,
        constraints=([slack] if len(linearised(best.point)[0]) > 1 else []),
        options={"ftol": 1e-13, "maxiter": 100},
    ).x
    if not np.isfinite(end).all():
        return best
    polished = _zoom(function, _best(function, np.clip(end, 0, 1)[None]), 1e-6, effort)
    return min(best, polished, key=lambda candidate: candidate.rank)
