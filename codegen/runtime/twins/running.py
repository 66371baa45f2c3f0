"""Running integrals: for each integrand, the curve of its integral from zero."""

import numpy as np

from .curve import DEGREE, ChebyshevCurve, nodes, tail_size, to_terms, unknown_curve, walk
from .quadrature import integrate
from .survey import with_landmarks
from .work import EPSILON, Closure, Floats, Work, buffer

ROUGH_TOLERANCE = 1e-3


def accumulate(
    work: Work, integrands: Closure, count: int, horizon: float, typical: float
) -> list[ChebyshevCurve]:
    """Curve k is an integral, and curve -1 - k its integrand."""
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
        """The last row of the terms is their error."""
        x = nodes(left, right)
        x[[0, -1]] = left * (1 + 4 * EPSILON) + 1e-30 * (right - left), right * (1 - 4 * EPSILON)
        values = work.sample(integrands, count, x, np.log(x)).T
        first, second = abs(values[:2])
        # No polynomial follows a singularity, so all that lies beside one counts as error.
        is_singular = (left == 0) & ~(first <= 4 * second)
        values[0] = np.where(is_singular, values[1], values[0])
        terms = to_terms(values)
        error = tail_size(terms) + np.where(is_singular, np.where(second, 20 * second, first), 0)
        scale = np.maximum(np.abs(rough[:count]), size + (right - left) * abs(terms[0]))
        excess = (right - left) * error / (tolerance / 32 * scale + 1e-290)
        return np.vstack([terms, error]), excess.max()

    edges, slopes, integrals = [0.0], [], []
    for right, found in walk(attempt, horizon, typical, with_landmarks(work, 0, horizon, [])):
        width = right - edges[-1]
        integral = np.polynomial.chebyshev.chebint(found[:-1], lbnd=-1, scl=width / 2)
        integral[0] += total
        total, size = integral.sum(axis=0), size + width * abs(found[0])
        edges.append(right)
        slopes.append(found)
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
