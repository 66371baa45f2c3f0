"""Landmarks without a closed form: the places where some tame functions change their signs."""

import heapq
from itertools import pairwise

import numpy as np

from .lanes import INFINITY
from .work import EPSILON, Buffer, Closure, Floats, Work, buffer, piece_ends

MOST_FOUND, MOST_FOUND_IF_ENDLESS = 5000, 1000
LADDER = np.exp(np.sinh(np.linspace(-7.2, 7.2, 101)))  # from 1e-290 to 1e290, and dense near 1
PARTS = 64  # into which a bracket is cut at once


def survey(
    work: Work,
    signs: Closure,
    count: int,
    narrow: int,
    start: float,
    end: float,
    known: Buffer,
    known_count: int,
    results: Buffer,
) -> None:
    """`results`: the number of landmarks, how far from zero they are complete, and each one."""
    work.require_scalars()
    places = list(known[:known_count])
    ends = piece_ends(min(start, end), max(start, end), [0, *places])
    waiting = [(a, a, b) if b > 0 else (-b, b, a) for a, b in pairwise(ends) if a < b]
    heapq.heapify(waiting)
    has_narrow, reached = False, 0.0
    most = MOST_FOUND_IF_ENDLESS if np.isinf(end - start) else MOST_FOUND
    while waiting and len(places) < known_count + most:
        reached, inner, outer = heapq.heappop(waiting)
        if change := _first_change(work, signs, count, _nodes(inner, outer)):
            which, root = change[0], _narrowed(work, signs, count, *change)
            places.append(root)
            has_narrow |= which < narrow
            heapq.heappush(waiting, (reached, inner, root))
            heapq.heappush(waiting, (abs(root), root, outer))
    reach = reached if waiting and has_narrow else INFINITY
    results[: len(places) + 2] = np.array([len(places), reach, *places])


def announce(
    work: Work, signs: Closure, count: int, narrow: int, known: Buffer, known_count: int
) -> None:
    """A model cannot see into a plug-in, so a user's curve announces its own landmarks."""
    work.landmarks.append((signs, count, narrow, known[:known_count]))


def with_landmarks(work: Work, start: float, end: float, cuts: Buffer) -> Buffer:
    for signs, count, narrow, known in work.landmarks:
        cuts, found = [*cuts, *known], buffer(work, 0)
        if count:
            survey(work, signs, count, narrow, start, end, cuts, len(cuts), found)
            cuts = found[2:]
    return cuts


def _nodes(inner: float, outer: float) -> Floats:
    length = outer - inner
    if np.isinf(length):
        x = inner + np.copysign(max(abs(inner), 1) * LADDER, length)
    else:
        near, far = inner + length * (LADDER / (1 + LADDER)), outer - length / (1 + LADDER)
        x = np.where(LADDER < 1, near, far)
    return x[np.minimum(abs(x - inner), abs(x - outer)) > 64 * EPSILON * abs(x)]


def _first_change(
    work: Work, signs: Closure, count: int, x: Floats
) -> tuple[int, float, float, float] | None:
    """Which function, its sign before, and the bracket. Within its error a sample has no sign."""
    values, errors = work.sample(signs, 2 * count, x).reshape(2, count, len(x))
    changes = []
    for k in range(count):
        clear = (abs(values[k]) > errors[k]) | np.isinf(values[k])
        sign, at = np.sign(values[k][clear]), x[clear]
        changes += [(k, sign[j], at[j], at[j + 1]) for j in np.flatnonzero(np.diff(sign))[:1]]
    return min(changes, key=lambda change: abs(change[3]), default=None)


def _narrowed(
    work: Work, signs: Closure, count: int, which: int, sign: float, inner: float, outer: float
) -> float:
    """In the order of the doubles, so that any range takes a few rounds."""
    low, high = (int(np.float64(abs(x)).view(np.int64)) for x in (inner, outer))
    while high - low > 1:
        bits = sorted({low + (high - low) * k // PARTS for k in range(PARTS + 1)})
        x = np.copysign(np.array(bits[1:-1], np.int64).view(np.float64), outer)
        passed = np.argmin([*(work.sample(signs, 2 * count, x)[which] * sign > 0), False])
        low, high = bits[passed], bits[passed + 1]
    return float(np.copysign(np.int64(high).view(np.float64), outer))
