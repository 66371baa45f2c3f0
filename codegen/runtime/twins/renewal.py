"""Solves renewal equations g = h + g * dF by collocation on an adaptive mesh.

Several equations, each with a forcing h, share one distribution F. With the survival function S = 1
- F, an equation reads h(t) = integral of S(t - x) dg(x), which needs no density. On each panel, g'
is a polynomial. SciPy has no solver for such equations. This is the twin of drivers/renewal.h.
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
    """Returns the solutions of `count` renewal equations on [0, horizon], as curves.

    Curve k is solution k, and curve -1 - k is its derivative. At an age, `terms` gives S, each h,
    and then the errors of all these. `cuts` are the ages at which S or an h may have a kink or
    jump.
    """
    work.require_scalars()
    if not 0 <= horizon < np.inf:
        return [unknown_curve()] * 2 * count
    horizon, maxima = max(horizon, 1e-200), np.zeros(2 * count + 2)
    # Two views of `maxima`: the largest value and the largest error yet sampled, of S and each h.
    largest, noise = maxima.reshape(2, -1)

    @cache  # S and g are fitted on many of the same panels
    def sample(left: float, right: float) -> Floats:
        """Returns S and each h at a panel's nodes, and updates `maxima`."""
        samples = work.sample(terms, len(maxima), nodes(left, right))
        np.fmax(maxima, abs(samples).max(axis=1), out=maxima)
        return samples[: count + 1]

    time_scale = _memory_length(terms, len(maxima), horizon)
    for cut in (cut for cut in cuts[:cut_count] if 0 < cut < horizon):
        # The mesh cannot follow a jump, and may step over two jumps, so a jump counts as error.
        # It is told from a steep slope by not shrinking as the samples close in on the cut.
        around = work.sample(terms, len(maxima), cut * (1 + np.outer([-1, 1], [1e-12, 1e-8])))
        narrow, wide = abs(around[: count + 1, 1] - around[: count + 1, 0]).T
        np.fmax(maxima, np.tile(np.where(narrow > wide / 2, narrow, 0), 2), out=maxima)
    survival = fit(lambda *ends: sample(*ends)[0], horizon, time_scale, work.tolerance / 64)
    first = evaluate(terms, len(maxima), 0)
    at_zero = at_left = first[1 : count + 1] / first[0]
    slopes = ChebyshevCurve(np.zeros(1), np.empty((0, DEGREE, count)))

    def weight(width: Lanes) -> Lanes:
        """Returns the weight of a panel's error, which is raised for a wide panel.

        A wide panel can alias a fading oscillation, of which its last terms show little.
        """
        return influence(width, time_scale) * np.clip(width / time_scale / 4, 1, 8)

    def integrated(slope: Floats, width: float) -> Floats:
        """Returns the Chebyshev terms of each g on the next panel, from the terms of g'."""
        values = np.polynomial.chebyshev.chebint(slope, lbnd=-1, scl=width / 2)
        values[0] += at_left
        return values

    def attempt(left: float, right: float) -> tuple[Floats, float]:
        """Returns the terms of each g' on a panel, and the worst error over what is allowed."""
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
    relative += EPSILON * (256 + horizon / time_scale / 8)  # t - x loses digits at a large t
    errors = relative * np.maximum(largest[1:], abs(at_left))
    errors += weight(np.diff(slopes.edges)) @ [tail_size(panel) for panel in panels]
    # Rounding in the nodes matters only where g is so steep that it almost jumps.
    errors += EPSILON * slopes.edges[1:] @ abs(slopes.terms).sum(axis=1)
    edges, slope_errors = slopes.edges, np.outer(errors, DEGREE / np.diff(slopes.edges))
    return [
        *(ChebyshevCurve(edges, np.array(panels)[..., k], errors[k]) for k in range(count)),
        *(
            ChebyshevCurve(edges, slopes.terms[..., k], slope_errors[k])
            for k in reversed(range(count))
        ),
    ]


def _memory_length(terms: Closure, count: int, horizon: float) -> float:
    """Returns a lower bound on the mean of min(gap, horizon), where a gap has the distribution F.

    This is the time scale over which the solution depends on its past. The bound is the largest age
    * S(age) among the halvings of the horizon. If none is positive, the horizon is returned.
    """
    time_scale, age = 0.0, horizon
    while age > max(time_scale, 1e-200):
        survival = evaluate(terms, count, age)[0]
        if not 0 <= survival < np.inf:
            break
        time_scale, age = max(time_scale, age * min(survival, 1)), age / 2
    return time_scale or horizon
