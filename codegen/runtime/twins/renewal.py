"""Renewal equations g = h + g * dF, several with one F, by collocation on an adaptive mesh.

With S = 1 - F the equation reads h(t) = integral of S(t - x) dg(x), which has no density in it.
On each panel g' is a polynomial. SciPy has no solver for such equations.
"""

from functools import cache

import numpy as np

from .curve import (
    DEGREE,
    ChebyshevCurve,
    convolve,
    fit,
    influence,
    nodes,
    tail_size,
    unknown_curve,
    walk,
)
from .lanes import NAN, Lanes
from .work import EPSILON, Buffer, Closure, Floats, Work, evaluate


def solve_renewal(
    work: Work, terms: Closure, count: int, horizon: float, cuts: Buffer, cut_count: int
) -> list[ChebyshevCurve]:
    """`terms` gives S, each h, and then the errors of all these. Curve -1 - k is a slope."""
    work.require_scalars()
    if not 0 <= horizon < np.inf:
        return [unknown_curve()] * 2 * count
    horizon, seen = max(horizon, 1e-200), np.zeros(2 * count + 2)
    largest, noise = seen.reshape(2, -1)  # of S and each h, over all the ages so far

    @cache  # S and g are fitted on many of the same panels
    def sample(left: float, right: float) -> Floats:
        samples = work.sample(terms, len(seen), nodes(left, right))
        np.fmax(seen, abs(samples).max(axis=1), out=seen)
        return samples[: count + 1]

    time_scale = _memory_length(terms, len(seen), horizon)
    for cut in (cut for cut in cuts[:cut_count] if 0 < cut < horizon):
        # The mesh cannot follow a jump, and may step over a pair, so a jump counts as noise.
        # Unlike a steep slope, it does not shrink with the distance across the cut.
        around = work.sample(terms, len(seen), cut * (1 + np.outer([-1, 1], [1e-12, 1e-8])))
        narrow, wide = abs(around[: count + 1, 1] - around[: count + 1, 0]).T
        np.fmax(seen, np.tile(np.where(narrow > wide / 2, narrow, 0), 2), out=seen)
    survival = fit(lambda *ends: sample(*ends)[0], horizon, time_scale, work.tolerance / 64)
    first = evaluate(terms, len(seen), 0)
    at_zero = at_left = first[1 : count + 1] / first[0]
    slopes = ChebyshevCurve(np.zeros(1), np.empty((0, DEGREE, count)))

    def weight(width: Lanes) -> Lanes:
        """A wide panel can alias a fading oscillation, of which its last terms show little."""
        return influence(width, time_scale) * np.clip(width / time_scale / 4, 1, 8)

    def integrated(slope: Floats, width: float) -> Floats:
        values = np.polynomial.chebyshev.chebint(slope, lbnd=-1, scl=width / 2)
        values[0] += at_left
        return values

    def attempt(left: float, right: float) -> tuple[Floats, float]:
        times, samples = nodes(left, right)[1:], sample(left, right)[:, 1:]
        known = np.outer(samples[0], at_zero) + convolve(survival, slopes, times)
        basis = ChebyshevCurve(np.array([left, right]), np.eye(DEGREE)[None])
        try:
            slope = np.linalg.solve(convolve(survival, basis, times), samples[1:].T - known)
        except np.linalg.LinAlgError:
            slope = np.full((DEGREE, count), NAN)
        error = tail_size(integrated(slope, right - left)) * weight(right - left)
        allowed = work.tolerance / 32 * np.maximum(largest[1:], abs(at_left)) + 1e-290
        return slope, np.max(error / allowed)

    panels = []
    for right, slope in walk(attempt, horizon, time_scale, cuts[:cut_count]):
        panels.append(integrated(slope, right - slopes.edges[-1]))
        slopes = ChebyshevCurve(
            np.append(slopes.edges, right), np.concatenate([slopes.terms, [slope]])
        )
        at_left = panels[-1].sum(axis=0)
    relative = survival.error + noise[0] + noise[1:] / (largest[1:] + 1e-300)
    relative += EPSILON * (256 + horizon / time_scale / 8)  # late lags lose digits
    errors = relative * np.maximum(largest[1:], abs(at_left))
    errors += weight(np.diff(slopes.edges)) @ [tail_size(panel) for panel in panels]
    # Rounding in the nodes matters only where g all but jumps.
    errors += EPSILON * slopes.edges[1:] @ abs(slopes.terms).sum(axis=1)
    edges, of_slopes = slopes.edges, np.outer(errors, DEGREE / np.diff(slopes.edges))
    return [
        *(ChebyshevCurve(edges, np.array(panels)[..., k], errors[k]) for k in range(count)),
        *(
            ChebyshevCurve(edges, slopes.terms[..., k], of_slopes[k])
            for k in reversed(range(count))
        ),
    ]


def _memory_length(terms: Closure, count: int, horizon: float) -> float:
    """A lower bound on the mean of min(gap, horizon): how long the equation remembers."""
    time_scale, age = 0.0, horizon
    while age > max(time_scale, 1e-200):
        survival = evaluate(terms, count, age)[0]
        if not 0 <= survival < np.inf:
            break
        time_scale, age = max(time_scale, age * min(survival, 1)), age / 2
    return time_scale or horizon
