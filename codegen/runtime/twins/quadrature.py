"""Integrals: adaptive Clenshaw-Curtis quadrature, many panels at a time.

SciPy's rules have no nodes at the ends of a panel, where a step could then hide, and they hold
several integrands to one norm instead of each to its own size.
"""

from collections.abc import Callable
from functools import cache
from itertools import pairwise

import numpy as np

from .lanes import NAN
from .survey import with_landmarks
from .work import EPSILON, Buffer, Closure, Floats, Work, piece_ends

DEGREE = 32
MOST_PANELS = 3000
SINGULAR_SAFETY = 40  # beside a strong singularity the coefficients understate the error

Sampler = Callable[[Floats, Floats], Floats]  # from the nodes and their panels to the integrands


@cache
def _rule() -> tuple[Floats, Floats, Floats]:
    """Nodes on [0, 1], their weights, and the weights that give the last Chebyshev terms."""
    nodes = np.sin(np.linspace(0, np.pi / 2, DEGREE + 1)) ** 2
    to_terms = np.linalg.inv(np.polynomial.chebyshev.chebvander(2 * nodes - 1, DEGREE))
    return nodes, 1 / (1 - np.arange(0, DEGREE + 1, 2) ** 2) @ to_terms[::2], to_terms[-4:].T


def sum_panels(sample: Sampler, lower: float, panels: Floats) -> Floats:
    """The integrals, their errors and their rounding: each by integrand, then by panel.

    A panel is a column: its two ends, and for an anchored one, what `sample` needs to know of that.
    """
    nodes, weights, last_terms = _rule()
    left, right = panels[:2, :, None]
    width, graded = right - left, left == lower  # u**3 smooths t**(shape - 1) at the lower limit
    x = left + width * np.where(graded, nodes**3, nodes)
    # The end nodes move just inside, to the panel's own side of a jump.
    inset = np.minimum(4 * EPSILON * abs(panels[:2].T) + 1e-30 * width, width)
    x[:, [0, -1]] = panels[:2].T + inset * [1, -1]
    samples = sample(x, panels)
    ends = samples[..., ::DEGREE]
    ends[~np.isfinite(ends)] = 0  # a singular end is left to the subdivision
    f = samples * (width * np.where(graded, 3 * nodes**2, 1))
    size = abs(f) @ weights
    # All of an integral may lie before the first inner node.
    error = np.where(size == 0, abs(ends[..., 0]) * width.T, abs(f @ last_terms).sum(axis=-1))
    found = np.array([f @ weights, error * np.where(graded.T, SINGULAR_SAFETY, 1)])
    if len(panels) > 2:
        judged = _judge_end(found[0], found[1], x.T, np.moveaxis(samples, -1, 0))
        found = np.where(graded.T, judged, found)
    return np.array([*found, 32 * EPSILON * size])


def _judge_end(integral: Floats, error: Floats, x: Floats, f: Floats) -> tuple[Floats, Floats]:
    """What an anchored panel's first nodes tell of its end, as in drivers/quadrature.h."""

    def power(j: int, k: int) -> Floats:
        return np.log(f[j] / f[k]) / (np.log(x[k]) - np.log(x[j]))

    inner, near, after, outer = power(0, 1), power(1, 2), power(2, 3), power(1, DEGREE)
    is_falling, is_integrable = abs(f[2]) > 1.01 * abs(f[3]), ~(near > 0.99998)
    is_peak = ~(is_falling & is_integrable) & (f[0] != 0)
    error = error + np.where(is_peak, abs(f[0] - f[1]) * x[1], 0)
    fall = abs(f[1]) - abs(f[2])
    is_pole = (~is_integrable & (abs(near - after) < 1e-3)) | (abs(f[0]) * x[0] > fall * x[1] / 2)
    error = np.where(is_falling & is_pole & (fall > 0), np.inf, error)
    area = f[-1] * x[-1] / (1 - inner)
    doubt = abs(area) * (20 * (abs(inner - outer) + abs(inner - near)) + 1e-15) / (1 - inner)
    is_power = (inner > 0.5) & (inner < 1) & (doubt < np.minimum(error, 1e-6 * abs(area)))
    return np.where(is_power, area, integral), np.where(is_power, doubt, error)


def _divide(panels: Floats, lower: float, length: float) -> Floats:
    """Halves each panel. One that keeps failing at the lower limit closes in on it faster."""
    parts: list[tuple[float, ...]] = []
    for a, b, *rest in panels.T:
        if a == lower:
            cuts = a + (b - a) * 0.125 ** np.arange(1, 2 if b - a > length / 10 else 7)
        else:
            cuts = [np.sqrt(a) * np.sqrt(b) if b > 16 * a > 0 else a + (b - a) / 2]
        parts += [(*ends, *rest) for ends in pairwise(piece_ends(a, b, cuts))]
    return np.transpose(parts)


def refine(
    work: Work, sums_of: Callable[[Floats], Floats], controlled: int, lower: float, panels: Floats
) -> tuple[Floats, Floats]:
    """Splits panels until the tolerance is met. Returns them, and their sums."""
    sums, most, length = sums_of(panels), panels.shape[1] + MOST_PANELS, panels[1].max() - lower
    while panels.shape[1] < most:
        integral, error, rounding = sums[:, :controlled].sum(axis=-1)
        allowed = np.maximum(work.tolerance * abs(integral), 4 * rounding) + 1e-300
        if len(sums[0]) > controlled:  # what an integrand inherits is noise that panels leave
            allowed = np.fmax(allowed, abs(sums[0, controlled:].sum(axis=-1)) / 2)
        if not np.isfinite(integral).all() or (error <= allowed).all():
            break
        excess = (sums[1, :controlled] / allowed[:, None]).max(axis=0)
        left, right = panels[:2]
        wide = right - left > 64 * EPSILON * abs(left) + 1e-290
        split = wide & (excess >= 0.1 * excess.max())
        if not split.any():
            break
        parts = _divide(panels[:, split], lower, length)
        panels = np.hstack([panels[:, ~split], parts])
        sums = np.concatenate([sums[..., ~split], sums_of(parts)], axis=-1)
    return panels, sums


def integrate(
    work: Work,
    integrand: Closure,
    count: int,
    controlled: int,
    is_outermost: bool,
    start: float,
    end: float,
    cuts: Buffer,
    cut_count: int,
    results: Buffer,
) -> None:
    """`results` gets the integrals, then their errors. Those past `controlled` are of errors."""
    work.require_scalars()
    if start == end or not np.isfinite(end - start):
        results[:] = np.full(2 * count, 0.0 if start == end else NAN)
        return

    def sample(x: Floats, _: Floats) -> Floats:
        return work.sample(integrand, count, x, np.log(x))

    lower = min(start, end)
    ends = piece_ends(lower, max(start, end), with_landmarks(work, start, end, cuts[:cut_count]))
    first = np.array([ends[:-1], ends[1:]])
    _, sums = refine(work, lambda x: sum_panels(sample, lower, x), controlled, lower, first)
    integral, error, rounding = sums.sum(axis=-1)
    results[:] = *(integral if start < end else -integral), *(error + rounding)
