"""Finds the distribution of the sum of the first n gaps, for n = 1, 2, ..., by convolution.

A *gap* is the time between two failures. Each sum's distribution function is fitted to a tolerance
relative to its value at the horizon, so the tiny chance of very many gaps keeps its digits. This is
the twin of drivers/convolution.h.
"""

from functools import partial

import numpy as np

from .curve import ChebyshevCurve, convolve, fit, nodes, unknown_curve
from .work import EPSILON, Closure, Floats, Work, evaluate

TINY = 1e-300  # keeps a tolerance or a divisor above 0


def convolve_gaps(
    work: Work, gap: Closure, most: int, negligible: float, horizon: float
) -> list[ChebyshevCurve]:
    """Returns a list whose curve n is the distribution function of the sum of the first n gaps.

    `gap` gives the distribution function of gap number x[1] at the time x[0]. Curve 0 is only a
    placeholder. The list ends after `most` gaps, or with the first sum whose chance of lying within
    the horizon is at most `negligible` times the first gap's chance.
    """
    work.require_scalars()
    sums = [unknown_curve()]
    if not np.isfinite(horizon):
        return sums * 2
    horizon, tolerance = max(horizon, 1e-200), max(work.tolerance / 200, 1e-14)
    relative_error = 0.0

    def sample_gap(number: int, left: float, right: float) -> Floats:
        x = nodes(left, right)
        return np.where(x > 0, work.sample(gap, 1, x, np.full_like(x, number))[0], 0)

    def sample_sum(density: ChebyshevCurve, left: float, right: float) -> Floats:
        return convolve(sums[-1], density, nodes(left, right))[:, 0]

    for number in range(1, most + 1):
        chance = evaluate(gap, 1, horizon, number)[0]
        curve = fit(partial(sample_gap, number), horizon, horizon, tolerance * chance + TINY)
        relative_error += curve.error / (chance + TINY) + 64 * EPSILON
        scale = chance
        if number > 1:
            slopes = np.polynomial.chebyshev.chebder(curve.terms.T) * 2 / np.diff(curve.edges)
            density = ChebyshevCurve(curve.edges, slopes.T[..., None])
            # A chance far below the previous sum's is only as accurate as that sum's lower tail.
            floor = 1e-3 * abs(sums[-1](horizon)) * chance
            chance = abs(convolve(sums[-1], density, np.array([horizon]))[0, 0])
            scale = max(chance, floor)
            curve = fit(partial(sample_sum, density), horizon, horizon, tolerance * scale + TINY)
            relative_error += curve.error / (scale + TINY)
        sums.append(ChebyshevCurve(curve.edges, curve.terms, relative_error * scale))
        if not chance > negligible * sums[1](horizon):
            break
    return sums


def sum_count(sums: list[ChebyshevCurve]) -> int:
    """Returns the number of sums in a result of `convolve_gaps`."""
    return len(sums) - 1
