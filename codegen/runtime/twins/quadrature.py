"""Computes integrals by adaptive Clenshaw-Curtis quadrature, many panels at a time.

SciPy's rules do not serve, for two reasons. They have no nodes at the ends of a panel, where a step
could then hide. And they judge several integrands by one norm, and not each by its size. This is
the twin of drivers/quadrature.h.
"""

from collections.abc import Callable
from functools import cache
from itertools import pairwise

import numpy as np

from .lanes import NAN
from .survey import with_landmarks
from .work import EPSILON, Buffer, Closure, Floats, Work, piece_ends

DEGREE = 32  # of the polynomial that the rule fits on each panel
MOST_PANELS = 3000  # splitting stops once it has added this many panels
# Multiplies the error of the panel at the lower limit. Beside a strong singularity, the Chebyshev
# coefficients understate the error.
SINGULAR_SAFETY = 40

# Takes the nodes and their panels. Returns the integrands' values, by integrand, panel and node.
Sampler = Callable[[Floats, Floats], Floats]


@cache
def _rule() -> tuple[Floats, Floats, Floats]:
    """Returns the Clenshaw-Curtis nodes on [0, 1] and their weights.

    The third result is the matrix that turns values at the nodes into the last 4 Chebyshev terms.
    """
    nodes = np.sin(np.linspace(0, np.pi / 2, DEGREE + 1)) ** 2
    to_terms = np.linalg.inv(np.polynomial.chebyshev.chebvander(2 * nodes - 1, DEGREE))
    return nodes, 1 / (1 - np.arange(0, DEGREE + 1, 2) ** 2) @ to_terms[::2], to_terms[-4:].T


def sum_panels(sample: Sampler, lower: float, panels: Floats) -> Floats:
    """Returns the panels' integrals, truncation errors and rounding errors, stacked in that order.

    Each of the three is indexed by integrand, and then by panel. A panel is a column of `panels`.
    It holds the two ends, and in anchored.py also the anchor, direction and fold. A panel that
    starts at the lower limit `lower` is *graded*: its nodes crowd towards that limit as u**3.
    """
    nodes, weights, last_terms = _rule()
    left, right = panels[:2, :, None]
    width, graded = right - left, left == lower  # u**3 smooths t**(shape - 1) at the lower limit
    x = left + width * np.where(graded, nodes**3, nodes)
    # The end nodes move just inside the panel, to stay on its side of any jump.
    inset = np.minimum(4 * EPSILON * abs(panels[:2].T) + 1e-30 * width, width)
    x[:, [0, -1]] = panels[:2].T + inset * [1, -1]
    samples = sample(x, panels)
    ends = samples[..., ::DEGREE]
    ends[~np.isfinite(ends)] = 0  # a singular end is left to the subdivision
    f = samples * (width * np.where(graded, 3 * nodes**2, 1))
    size = abs(f) @ weights
    # All of an integral may lie before the first inner node.
    error = np.where(size == 0, abs(ends[..., 0]) * width.T, abs(f @ last_terms).sum(axis=-1))
    estimates = np.array([f @ weights, error * np.where(graded.T, SINGULAR_SAFETY, 1)])
    if len(panels) > 2:
        judged = _judge_end(estimates[0], estimates[1], x.T, np.moveaxis(samples, -1, 0))
        estimates = np.where(graded.T, judged, estimates)
    return np.array([*estimates, 32 * EPSILON * size])


def _judge_end(integral: Floats, error: Floats, x: Floats, f: Floats) -> tuple[Floats, Floats]:
    """Returns the integrals and errors of anchored panels, corrected for behaviour at the anchor.

    The rule itself is blind there, so the first values `f`, at the distances `x`, are compared with
    a power law. A peak on the anchor adds to the error, and a pole makes the error infinite. If one
    integrable power fits the whole panel, its integral is taken in closed form.
    """

    def power(j: int, k: int) -> Floats:
        """Returns the exponent p for which a multiple of x**-p passes through nodes j and k."""
        return np.log(f[j] / f[k]) / (np.log(x[k]) - np.log(x[j]))

    inner, near, after, outer = power(0, 1), power(1, 2), power(2, 3), power(1, DEGREE)
    is_falling, is_integrable = abs(f[2]) > 1.01 * abs(f[3]), ~(near > 0.99998)
    is_peak = ~(is_falling & is_integrable) & (f[0] != 0)
    error = error + np.where(is_peak, abs(f[0] - f[1]) * x[1], 0)
    fall = abs(f[1]) - abs(f[2])
    is_pole = (~is_integrable & (abs(near - after) < 1e-3)) | (abs(f[0]) * x[0] > fall * x[1] / 2)
    error = np.where(is_falling & is_pole & (fall > 0), np.inf, error)
    area = f[-1] * x[-1] / (1 - inner)
    area_error = abs(area) * (20 * (abs(inner - outer) + abs(inner - near)) + 1e-15) / (1 - inner)
    is_power = (inner > 0.5) & (inner < 1) & (area_error < np.minimum(error, 1e-6 * abs(area)))
    return np.where(is_power, area, integral), np.where(is_power, area_error, error)


def _divide(panels: Floats, lower: float, length: float) -> Floats:
    """Returns the smaller panels into which the given panels are split.

    A panel is halved, or cut at the geometric mean of its ends if their ratio is over 16. A panel
    at the lower limit is cut at an eighth of its width. If that panel is already within a tenth of
    the range's `length`, it is cut so six times over, to close in on a singularity faster.
    """
    parts: list[tuple[float, ...]] = []
    for a, b, *anchoring in panels.T:
        if a == lower:
            cuts = a + (b - a) * 0.125 ** np.arange(1, 2 if b - a > length / 10 else 7)
        else:
            cuts = [np.sqrt(a) * np.sqrt(b) if b > 16 * a > 0 else a + (b - a) / 2]
        parts += [(*ends, *anchoring) for ends in pairwise(piece_ends(a, b, cuts))]
    return np.transpose(parts)


def refine(
    work: Work, sums_of: Callable[[Floats], Floats], controlled: int, lower: float, panels: Floats
) -> tuple[Floats, Floats]:
    """Splits the worst panels until the tolerance is met. Returns all the panels and their sums.

    `sums_of` gives the result of `sum_panels` for some panels. Only the first `controlled`
    integrals must meet the tolerance. Splitting also stops at MOST_PANELS, at an integral that is
    not finite, or when the worst panels are too narrow.
    """
    sums, most, length = sums_of(panels), panels.shape[1] + MOST_PANELS, panels[1].max() - lower
    while panels.shape[1] < most:
        integral, error, rounding = sums[:, :controlled].sum(axis=-1)
        allowed = np.maximum(work.tolerance * abs(integral), 4 * rounding) + 1e-300
        if len(sums[0]) > controlled:  # more panels cannot remove the integrands' inherited errors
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
    """Integrates `count` functions from `start` to `end`, which must be finite.

    `integrand` takes x and log(x). Its first `controlled` outputs must meet the tolerance, and any
    further outputs are the errors of those. The range is first split at the `cuts`, and at the
    plug-ins' landmarks. `results` gets the `count` integrals, and then their errors.
    """
    work.require_scalars()
    if start == end or not np.isfinite(end - start):
        results[:] = np.full(2 * count, 0.0 if start == end else NAN)
        return

    def sample(x: Floats, _: Floats) -> Floats:
        return work.sample(integrand, count, x, np.log(x))

    lower = min(start, end)
    ends = piece_ends(lower, max(start, end), with_landmarks(work, start, end, cuts[:cut_count]))
    first_panels = np.array([ends[:-1], ends[1:]])
    _, sums = refine(work, lambda x: sum_panels(sample, lower, x), controlled, lower, first_panels)
    integral, error, rounding = sums.sum(axis=-1)
    results[:] = *(integral if start < end else -integral), *(error + rounding)
