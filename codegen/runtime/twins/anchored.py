"""Integrates a user's expression between its landmarks, over a range that may be infinite.

Each piece between two landmarks is halved. Each half is measured from the landmark at its end, its
*anchor*, so that a tiny distance from a singular point is not rounded away. An infinite tail is
*folded* onto (0, 1], by putting the distance from the anchor at fold / u. This is the twin of
drivers/anchored.h.
"""

import sys
from collections.abc import Iterator

import numpy as np

from .lanes import INFINITY, NAN
from .quadrature import refine, sum_panels
from .work import EPSILON, Buffer, Closure, Floats, Work, piece_ends

# A half that is this many times as long as the scale near its anchor starts with a short panel.
SCALE_RATIO = 1e4

# A panel's left and right ends in u, its anchor, its direction from the anchor (1 or -1), and its
# fold. With a fold of 0, u is the distance from the anchor itself.
Panel = tuple[float, float, float, float, float]


def integrate_anchored(
    work: Work,
    integrand: Closure,
    count: int,
    controlled: int,
    is_outermost: bool,
    start: float,
    end: float,
    cuts: Buffer,
    cut_count: int,
    surveyed: float,
    results: Buffer,
) -> None:
    """Integrates `count` functions from `start` to `end`, either of which may be infinite.

    The parameters and `results` are as for `quadrature.integrate`, with the landmarks as `cuts`.
    The integrand takes x, log(x), the anchor, and the offset of x from the anchor. Landmarks may be
    missing farther from zero than `surveyed`. So the error includes twice the absolute integral
    over the panels whose anchors are at least half that far out.
    """
    work.require_scalars()
    if not (start < end or end < start):
        results[:] = np.full(2 * count, 0.0 if start == end else NAN)
        return

    def sample(u: Floats, panels: Floats) -> Floats:
        """Returns the integrands at the nodes u of each panel, times the Jacobian of any fold."""
        left, _, anchor, direction, fold = panels[:, :, None]
        # A landmark may be a peak of any width, so the first node is placed almost on it.
        nearest = np.minimum(u[:, :1], left * (1 + 4 * EPSILON) + 1e-305)
        u[:, :1] = np.where((left > 0) | (fold == 0), nearest, u[:, :1])
        distance = np.where(fold > 0, fold / u, u)
        x = anchor + direction * np.maximum(distance, EPSILON * abs(anchor))
        samples = work.sample(integrand, count, x, np.log(x), anchor + 0 * u, direction * distance)
        samples[controlled:] += sys.float_info.min * (fold > 0)
        return np.where(fold > 0, samples * distance / u, samples)

    middle = [0] if np.isinf(start) and np.isinf(end) else []
    ends = piece_ends(min(start, end), max(start, end), [*cuts[:cut_count], *middle])
    first_panels = np.transpose(list(_first_panels(*_merged(ends))))
    panels, sums = refine(work, lambda x: sum_panels(sample, 0, x), controlled, 0, first_panels)
    integral, error, rounding = sums.sum(axis=-1)
    unsurveyed_error = sums[2][:, abs(panels[2]) >= surveyed / 2].sum(axis=-1) / (16 * EPSILON)
    results[:] = *(integral if start < end else -integral), *(error + rounding + unsurveyed_error)


def _merged(ends: Floats) -> tuple[Floats, Floats]:
    """Returns the pieces' ends, with those that lie within rounding of each other merged into one.

    Also returns the width of each merged group, which is infinite for an end that stood alone.
    """
    is_distinct = np.diff(ends) >= 32 * EPSILON * np.minimum(abs(ends[1:]), abs(ends[:-1]))
    is_distinct[-1] |= not is_distinct.any()
    groups = np.split(ends, 1 + np.flatnonzero(is_distinct))
    middles = [ends[0], *(group[len(group) // 2] for group in groups[1:-1]), ends[-1]]
    return np.array(middles), np.array([np.ptp(x) if len(x) > 1 else INFINITY for x in groups])


def _first_panels(ends: Floats, spreads: Floats) -> Iterator[Panel]:
    """Yields the panels with which the quadrature starts, on both sides of each finite landmark.

    `ends` and `spreads` are the two results of `_merged`. A feature on the scale of the
    neighbouring piece, the spread or the anchor itself may reach into a much longer half. Such a
    half starts with a separate panel of that scale.
    """
    lengths = [INFINITY, *np.diff(ends), INFINITY]
    for k, anchor in enumerate(ends):
        for direction, neighbour in (1, lengths[k]), (-1, lengths[k + 1]):
            if np.isinf(anchor) or not 0 <= k + direction < len(ends):
                continue
            length = abs(ends[k + direction] / 2 - anchor / 2)
            if np.isinf(length):
                length = max(abs(anchor), neighbour if neighbour < INFINITY else 0) or 1
                yield 0, 1, anchor, direction, length
            scale = min(neighbour, spreads[k], abs(anchor) or INFINITY)
            if length > SCALE_RATIO * scale:
                yield scale, length, anchor, direction, 0
                length = scale
            yield 0, length, anchor, direction, 0
