"""Computes running integrals: the integral of a function from 0 to t, as a curve in t.

This is the twin of drivers/running.h.
"""

import numpy as np

from .curve import DEGREE, ChebyshevCurve, nodes, tail_size, to_terms, unknown_curve, walk
from .quadrature import integrate
from .survey import with_landmarks
from .work import EPSILON, Closure, Floats, Work, buffer

ROUGH_TOLERANCE = 1e-3  # relative, for the first quadrature, which only finds the integrals' sizes


def accumulate(
    work: Work, integrands: Closure, count: int, horizon: float, typical: float
) -> list[ChebyshevCurve]:
    """Returns the running integrals of `count` integrands, as curves on [0, horizon].

    Curve k is integral k, and curve -1 - k is its integrand. The tolerance is relative to an
    integral's size at the time `typical`, or at the time in question if it is larger there.
    """
    work.require_scalars()
    if not 0 <= horizon < np.inf:
        return [unknown_curve()] * 2 * count
    if horizon == 0:
        return [ChebyshevCurve(np.array([0.0, 1.0]), np.zeros((1, DEGREE + 1)))] * 2 * count
    typical = min(typical, horizon) if typical > 0 else horizon
    rough, tolerance = buffer(work, 2 * count), work.tolerance
    work.tolerance = ROUGH_TOLERANCE
    integrate(work, integrands, count, count, True, 0.0, typical, [], 0, rough)
    work.tolerance = tolerance
    total, size = np.zeros(count), np.zeros(count)

    def attempt(left: float, right: float) -> tuple[Floats, float]:
        """Fits the integrands on one panel, as an `Attempt` of curve.py.

        The returned terms have one extra row at the end, which holds their errors.
        """
        x = nodes(left, right)
        x[[0, -1]] = left * (1 + 4 * EPSILON) + 1e-30 * (right - left), right * (1 - 4 * EPSILON)
        values = work.sample(integrands, count, x, np.log(x)).T
        first, second = abs(values[:2])
        # No polynomial can follow a singularity at 0, so the whole area beside it counts as error.
        is_singular = (left == 0) & ~(first <= 4 * second)
        values[0] = np.where(is_singular, values[1], values[0])
        terms = to_terms(values)
        error = tail_size(terms) + np.where(is_singular, np.where(second, 20 * second, first), 0)
        scale = np.maximum(np.abs(rough[:count]), size + (right - left) * abs(terms[0]))
        excess = (right - left) * error / (tolerance / 32 * scale + 1e-290)
        return np.vstack([terms, error]), excess.max()

    edges, slopes, integrals = [0.0], [], []
    for right, panel_terms in walk(attempt, horizon, typical, with_landmarks(work, 0, horizon, [])):
        width = right - edges[-1]
        integral = np.polynomial.chebyshev.chebint(panel_terms[:-1], lbnd=-1, scl=width / 2)
        integral[0] += total
        total, size = integral.sum(axis=0), size + width * abs(panel_terms[0])
        edges.append(right)
        slopes.append(panel_terms)
        integrals.append(integral)
    ends, fitted, summed = np.array(edges), np.array(slopes), np.array(integrals)
    errors = np.diff(ends)[:, None] * (fitted[:, -1] + 64 * EPSILON * abs(fitted[:, 0]))
    return [
        *(ChebyshevCurve(ends, summed[..., k], errors[:, k].cumsum()) for k in range(count)),
        *(
            ChebyshevCurve(ends, fitted[:, :-1, k], 2 * fitted[:, -1, k])
            for k in reversed(range(count))
        ),
    ]
