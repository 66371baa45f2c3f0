"""Minimise a batched function over the unit cube, under constraints: scan, then refine."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Points = NDArray[np.float64]
# From points, one in each row, to the objective and a column for each constraint's excess.
Function = Callable[[Points], tuple[Points, Points]]


class SearchEffort(NamedTuple):
    scanned: int
    starts: int
    zoomed: int  # points in each round, for one dimension
    rounds: int
    finest: float  # the radius at which zooming ends


FULL = SearchEffort(scanned=1024, starts=4, zoomed=16, rounds=80, finest=1e-11)
SLOW = SearchEffort(scanned=48, starts=2, zoomed=4, rounds=80, finest=1e-7)
NOISY = SearchEffort(scanned=16, starts=1, zoomed=4, rounds=2, finest=0)  # for a simulated function


@dataclass(frozen=True)
class Found:
    point: Points
    violation: float  # 0 where every constraint holds, and infinite where there is no answer
    value: float

    @property
    def rank(self) -> tuple[float, float]:
        return self.violation, self.value


def _ranked(function: Function, points: Points) -> tuple[NDArray[np.intp], Points, Points]:
    value, excess = function(points)
    violation = np.where(np.isnan(value), np.inf, np.maximum(excess, 0).sum(axis=1))
    return np.lexsort((value, violation)), violation, value


def _best(function: Function, points: Points) -> Found:
    order, violation, value = _ranked(function, points)
    return Found(points[order[0]], violation[order[0]], value[order[0]])


def _lattice(dimensions: int, count: int) -> tuple[Points, float]:
    """About `count` points that cover the cube, and their spacing."""
    if dimensions <= 3:
        side = 2 * max(1, round(count ** (1 / max(dimensions, 1)) / 2)) + 1
        points = list(product(np.linspace(0, 1, side), repeat=dimensions))
        return np.array(points).reshape(len(points), dimensions), 1 / (side - 1)
    from scipy.stats import qmc

    axes = 0.5 + np.vstack([np.eye(dimensions), -np.eye(dimensions)]) / 2
    spread = qmc.Sobol(dimensions, scramble=False).random_base2(int(np.log2(count)) + 1)
    return np.vstack([axes, np.clip(1.2 * spread - 0.1, 0, 1)]), 0.25


def search(function: Function, dimensions: int, effort: SearchEffort) -> Found:
    points, spacing = _lattice(dimensions, effort.scanned)
    order, violation, value = _ranked(function, points)
    # A start is a point with no better neighbour, so that each valley gets its own.
    ranked = points[order]
    starts = (
        Found(points[at], violation[at], value[at])
        for place, at in enumerate(order)
        if not (abs(ranked[:place] - points[at]).max(axis=1, initial=0) < 1.5 * spacing).any()
    )
    results = []
    for start, _ in zip(starts, range(effort.starts), strict=False):
        if dimensions and np.isfinite(start.violation):
            start = _zoom(function, start, spacing, effort)
            if dimensions > 1 and effort is not NOISY:
                start = _follow_constraints(function, start, effort)
        results.append(start)
    return min(results, key=lambda found: found.rank)


def _zoom(function: Function, best: Found, radius: float, effort: SearchEffort) -> Found:
    """Ever finer lattices around the best point. Kinks and jumps do not upset this."""
    lattice, spacing = _lattice(len(best.point), effort.zoomed * len(best.point) ** 2)
    for _ in range(effort.rounds):
        found = _best(function, np.clip(best.point + radius * (2 * lattice - 1), 0, 1))
        moved = 0.0
        if found.rank < best.rank:
            moved, best = abs(found.point - best.point).max(), found
        if moved < 0.99 * radius:
            radius *= 2 * spacing
        if radius < effort.finest:
            break
    return best


def _follow_constraints(function: Function, best: Found, effort: SearchEffort) -> Found:
    """A lattice stalls in a narrow valley or on a curved constraint; SLSQP follows them."""
    from scipy.optimize import minimize

    size, scale = len(best.point), abs(best.value) or 1.0
    known: dict[bytes, tuple[Points, Points]] = {}

    def linearised(x: Points) -> tuple[Points, Points]:
        """The objective and then each constraint's slack, and their gradients."""
        if x.tobytes() not in known:
            steps = 1e-5 * np.eye(size)
            points = np.clip(np.vstack([x, x + steps, x - steps]), 0, 1)
            value, excess = function(points)
            table = np.column_stack([value / scale, -excess])
            widths = (points[1 : size + 1] - points[size + 1 :]).diagonal()
            known[x.tobytes()] = table[0], (table[1 : size + 1] - table[size + 1 :]).T / widths
        return known[x.tobytes()]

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
    found = _zoom(function, _best(function, np.clip(end, 0, 1)[None]), 1e-6, effort)
    return min(best, found, key=lambda candidate: candidate.rank)
