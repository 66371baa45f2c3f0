"""Searches numerically for the landmarks that have no closed form.

They are the places where some well-behaved functions, which the generator derives from the user's
expression, change their signs. The known landmarks cut the range into pieces. Each piece is sampled
ever more finely towards both its ends. A change of sign is narrowed down to the last bit, and cuts
the piece in two, and both parts are sampled again. The pieces nearest to zero come first. This is
the twin of drivers/survey.h.
"""

import heapq
from itertools import pairwise

import numpy as np

from .lanes import INFINITY
from .work import EPSILON, Buffer, Closure, Floats, Work, buffer, piece_ends

# The most landmarks that are sought on a finite range, and on an infinite one.
MOST_LANDMARKS, MOST_LANDMARKS_IF_ENDLESS = 5000, 1000
# The relative distances from a piece's end at which it is sampled.
LADDER = np.exp(np.sinh(np.linspace(-7.2, 7.2, 101)))  # from 1e-290 to 1e290, and dense near 1
PARTS = 64  # the number of parts into which each round of narrowing cuts a bracket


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
    """Finds the places between `start` and `end` where any of `count` functions changes its sign.

    `signs` gives the functions' values, and then their errors. Only the first `narrow` functions
    can reveal a narrow peak, so only their roots make an unfinished search count as incomplete.

    `results` gets the number of landmarks, the distance from zero up to which they are complete,
    and then the landmarks themselves, starting with the `known` ones.
    """
    work.require_scalars()
    places = list(known[:known_count])
    ends = piece_ends(min(start, end), max(start, end), [0, *places])
    waiting = [(a, a, b) if b > 0 else (-b, b, a) for a, b in pairwise(ends) if a < b]
    heapq.heapify(waiting)
    has_narrow, reached = False, 0.0
    most = MOST_LANDMARKS_IF_ENDLESS if np.isinf(end - start) else MOST_LANDMARKS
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
    """Records a plug-in's known landmarks, and the functions with which to `survey` for more.

    A model cannot see into a plug-in, such as a user's lifetime, so the plug-in must announce them.
    """
    work.landmarks.append((signs, count, narrow, known[:known_count]))


def with_landmarks(work: Work, start: float, end: float, cuts: Buffer) -> Buffer:
    """Returns the cuts plus the plug-ins' landmarks, which are sought from `start` to `end`."""
    for signs, count, narrow, known in work.landmarks:
        cuts, surveyed = [*cuts, *known], buffer(work, 0)
        if count:
            survey(work, signs, count, narrow, start, end, cuts, len(cuts), surveyed)
            cuts = surveyed[2:]
    return cuts


def _nodes(inner: float, outer: float) -> Floats:
    """Returns the places at which to sample a piece, from its end nearer zero to its outer end.

    They crowd towards both ends. Places within rounding of an end are left out.
    """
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
    """Returns the innermost change of sign among the functions at the nodes x, or None.

    The result holds the function's index, its sign before the change, and the two nodes that
    bracket the change. A sample that is no larger than its error counts as having no sign.
    """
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
    """Returns the first double after `inner` at which function number `which` no longer has `sign`.

    The bracket from `inner` to `outer` is divided evenly in the doubles' bit patterns, and not in
    their values, so that a bracket of any width takes only a few rounds.
    """
    low, high = (int(np.float64(abs(x)).view(np.int64)) for x in (inner, outer))
    while high - low > 1:
        bits = sorted({low + (high - low) * k // PARTS for k in range(PARTS + 1)})
        x = np.copysign(np.array(bits[1:-1], np.int64).view(np.float64), outer)
        passed = np.argmin([*(work.sample(signs, 2 * count, x)[which] * sign > 0), False])
        low, high = bits[passed], bits[passed + 1]
    return float(np.copysign(np.int64(high).view(np.float64), outer))
