"""Integrals of a user's expression. drivers/anchored.h tells of their halves and anchors."""

import sys
from collections.abc import Iterator

import numpy as np

from .lanes import INFINITY, NAN
from .quadrature import refine, sum_panels
from .work import EPSILON, Buffer, Closure, Floats, Work, piece_ends

FAR_APART = 1e4

Panel = tuple[float, float, float, float, float]  # left, right, anchor, direction, fold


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
    """As `integrate`. Farther from zero than `surveyed`, landmarks are missing."""
    work.require_scalars()
    if not (start < end or end < start):
        results[:] = np.full(2 * count, 0.0 if start == end else NAN)
        return

    def sample(u: Floats, panels: Floats) -> Floats:
        left, _, anchor, direction, fold = panels[:, :, None]
        # A landmark may be a peak of any width, so the first node is all but on it.
        nearest = np.minimum(u[:, :1], left * (1 + 4 * EPSILON) + 1e-305)
        u[:, :1] = np.where((left > 0) | (fold == 0), nearest, u[:, :1])
        distance = np.where(fold > 0, fold / u, u)
        x = anchor + direction * np.maximum(distance, EPSILON * abs(anchor))
        samples = work.sample(integrand, count, x, np.log(x), anchor + 0 * u, direction * distance)
        samples[controlled:] += sys.float_info.min * (fold > 0)
        return np.where(fold > 0, samples * distance / u, samples)

    middle = [0] if np.isinf(start) and np.isinf(end) else []
    ends = piece_ends(min(start, end), max(start, end), [*cuts[:cut_count], *middle])
    first = np.transpose(list(_first_panels(*_merged(ends))))
    panels, sums = refine(work, lambda x: sum_panels(sample, 0, x), controlled, 0, first)
    integral, error, rounding = sums.sum(axis=-1)
    doubt = sums[2][:, abs(panels[2]) >= surveyed / 2].sum(axis=-1) / (16 * EPSILON)
    results[:] = *(integral if start < end else -integral), *(error + rounding + doubt)


def _merged(ends: Floats) -> tuple[Floats, Floats]:
    """Landmarks within rounding of each other become one. Also gives how far each had spread."""
    is_apart = np.diff(ends) >= 32 * EPSILON * np.minimum(abs(ends[1:]), abs(ends[:-1]))
    is_apart[-1] |= not is_apart.any()
    groups = np.split(ends, 1 + np.flatnonzero(is_apart))
    middles = [ends[0], *(group[len(group) // 2] for group in groups[1:-1]), ends[-1]]
    return np.array(middles), np.array([np.ptp(x) if len(x) > 1 else INFINITY for x in groups])


def _first_panels(ends: Floats, spreads: Floats) -> Iterator[Panel]:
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
            if length > FAR_APART * scale:
                yield scale, length, anchor, direction, 0
                length = scale
            yield 0, length, anchor, direction, 0
