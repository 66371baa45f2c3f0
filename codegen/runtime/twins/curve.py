"""Represents functions on [0, horizon] as Chebyshev polynomials on adaptive panels.

Such a function is a *curve*, and the Chebyshev coefficients of one panel are its *terms*. Where a
driver returns curves with their derivatives, curve -1 - k is the derivative of curve k. This is the
twin of drivers/curve.h.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from .lanes import NAN, Lanes
from .work import EPSILON, Floats

DEGREE = 16  # of the polynomial on each panel
MOST_ATTEMPTS = 2000  # after so many fits for one curve, panels are accepted whatever their error

# Fits one panel, given its ends. Returns the terms, and their error as a share of what is allowed.
Attempt = Callable[[float, float], tuple[Floats, float]]


@dataclass
class ChebyshevCurve:
    """A piecewise polynomial, with one Chebyshev series between each two neighbouring `edges`.

    Calling the curve returns its values.
    """

    edges: Floats
    terms: Floats  # by panel, then by degree, and by function if there are several
    # An absolute error, for the whole curve or by panel, beyond what the last terms show.
    error: Lanes = 0.0

    def panel_at(self, x: Lanes) -> Lanes:
        """Returns the index of the panel that holds x, or of the nearest panel."""
        return np.searchsorted(self.edges[1:-1], x)

    def place(self, panel: Lanes, x: Lanes) -> Lanes:
        """Returns the position of x within the panel, on a scale from -1 to 1."""
        return 2 * (x - self.edges[panel]) / (self.edges[panel + 1] - self.edges[panel]) - 1

    def __call__(self, x: Lanes) -> Lanes:
        panel = self.panel_at(x)
        terms = np.moveaxis(self.terms[panel], -1, 0)
        return np.polynomial.chebyshev.chebval(self.place(panel, x), terms, tensor=False)


def curve_value(curves: Sequence[ChebyshevCurve], k: int, x: Lanes) -> Lanes:
    """Returns the value of curve k at x."""
    return curves[k](x)


def curve_error(curves: Sequence[ChebyshevCurve], k: int, x: Lanes) -> Lanes:
    """Returns the estimated absolute error of curve k at x."""
    return (curves[k].error + tail_size(curves[k].terms.T))[curves[k].panel_at(x)]


def curve_convolution(curves: Sequence[ChebyshevCurve], a: int, b: int, x: Lanes) -> Lanes:
    """Returns the Stieltjes convolution of curves a and b: the integral of a(x - u) db(u) up to x.

    The value of curve b at 0 counts as a jump there. `curves` must include the derivatives.
    """
    slope = ChebyshevCurve(curves[-1 - b].edges, curves[-1 - b].terms[:, :DEGREE, None])
    spread = convolve(curves[a], slope, np.ravel(x)).reshape(np.shape(x))
    return spread + curves[a](x) * curves[b](0.0)


def convolution_error(curves: Sequence[ChebyshevCurve], a: int, b: int) -> Lanes:
    """Returns a bound on the error that `curve_convolution` inherits from curves a and b.

    Each curve's error is multiplied by a bound on the total variation of the other curve.
    """

    def variation(curve: ChebyshevCurve) -> Lanes:
        return abs(curve(0.0)) + 2 * (abs(curve.terms) @ np.arange(DEGREE + 1)).sum()

    return curves[a].error * variation(curves[b]) + curves[b].error * variation(curves[a])


def unknown_curve() -> ChebyshevCurve:
    """Returns a curve whose value and error are NaN everywhere."""
    return ChebyshevCurve(np.array([0.0, 1.0]), np.full((1, DEGREE + 1), NAN), NAN)


def tail_size(terms: Floats) -> Lanes:
    """Returns an estimate of a Chebyshev series' truncation error, from its last two terms."""
    return 2 * abs(terms[-2:]).sum(axis=0)


def influence(width: Lanes, time_scale: float) -> Lanes:
    """Returns the weight, at most 1, with which the error of a panel of this width counts.

    An error that is confined to a narrow panel matters less, since a convolution averages it over
    about `time_scale`.
    """
    return np.sqrt(np.minimum(1, width / time_scale))


def nodes(left: float, right: float) -> Floats:
    """Returns the DEGREE + 1 Chebyshev points of a panel, which include both its ends."""
    return left + (right - left) * np.sin(np.linspace(0, np.pi / 2, DEGREE + 1)) ** 2


@cache
def _values_to_terms() -> Floats:
    """Returns the matrix that turns the values at a panel's `nodes` into Chebyshev terms."""
    return np.linalg.inv(np.polynomial.chebyshev.chebvander(nodes(-1, 1), DEGREE))


def to_terms(values: Floats) -> Floats:
    """Returns the Chebyshev terms of the polynomial that has these values at a panel's `nodes`."""
    return _values_to_terms() @ values


@cache
def _gauss_rule() -> tuple[Floats, Floats]:
    """Returns the nodes and weights of the Gauss-Legendre rule with DEGREE nodes on [0, 1]."""
    places, weights = np.polynomial.legendre.leggauss(DEGREE)
    return (places + 1) / 2, weights / 2


def walk(
    attempt: Attempt, horizon: float, time_scale: float, cuts: Sequence[float] = ()
) -> Iterator[tuple[float, Floats]]:
    """Yields the right end and the terms of each panel of [0, horizon], from left to right.

    The panels start at a few times `time_scale` and double in width, and also end at the `cuts`.
    Each panel is then split until `attempt` finds its error small enough, or it is too narrow to
    split, or MOST_ATTEMPTS is reached.
    """
    doublings = int(np.log2(horizon) - np.log2(time_scale))
    edges = [0, *np.ldexp(horizon, np.arange(min(0, 1 - doublings), 1))]
    for cut in cuts:
        if 0 < cut < horizon and not np.isclose(cut, edges, 1e-9, 0).any():
            edges = sorted([*edges, cut])
    waiting, attempts, widest = list(pairwise(edges))[::-1], 0, 8 * time_scale
    while waiting:
        left, right = waiting.pop()
        # Panels widen gradually, since the nodes of a suddenly wide one could miss an oscillation.
        if right - left > widest and attempts < MOST_ATTEMPTS:
            waiting += ((left + right) / 2, right), (left, (left + right) / 2)
            continue
        terms, excess = attempt(left, right)
        attempts += 1
        if excess > 1 and right - left > 1e-13 * left + 1e-200 and attempts < MOST_ATTEMPTS:
            cut = (left + right) / 2 if left else right / 4
            waiting += (cut, right), (left, cut)
        else:
            widest = max(8 * time_scale, 2.5 * (right - left))
            yield right, terms


def fit(
    sample: Callable[[float, float], Floats], horizon: float, time_scale: float, tolerance: float
) -> ChebyshevCurve:
    """Returns a curve that fits a function on [0, horizon] to an absolute tolerance.

    `sample(left, right)` gives the function's values at the `nodes` of a panel. Each panel's error
    is weighted by the panel's width relative to `time_scale`.
    """

    def weight(width: Lanes) -> Lanes:
        return np.maximum(influence(width, time_scale), width / time_scale)

    def attempt(left: float, right: float) -> tuple[Floats, float]:
        values = sample(left, right)
        terms = to_terms(values)
        resolved = tail_size(terms) <= 32 * EPSILON * abs(values).max()
        return terms, 0 if resolved else tail_size(terms) * weight(right - left) / tolerance

    rights, terms = map(np.array, zip(*walk(attempt, horizon, time_scale), strict=True))
    edges = np.append(0, rights)
    return ChebyshevCurve(edges, terms, tail_size(terms.T) @ weight(np.diff(edges)))


def convolve(curve: ChebyshevCurve, densities: ChebyshevCurve, times: Floats) -> Floats:
    """Returns the integral of curve(t - x) density(x) dx, by time t and then by density.

    x runs over the densities' panels, but not past t. That range is cut into stretches on which
    both factors are single polynomials, so that Gauss-Legendre quadrature is exact on each.
    """
    chebyshev, (places, weights) = np.polynomial.chebyshev, _gauss_rule()
    t = times[:, None]
    cuts = np.hstack(
        [t - curve.edges, np.broadcast_to(densities.edges, (len(t), len(densities.edges)))]
    )
    cuts = np.sort(np.clip(cuts, densities.edges[0], np.minimum(t, densities.edges[-1])))
    row, column = np.nonzero(np.diff(cuts) > 0)
    left, width = cuts[row, column], cuts[row, column + 1] - cuts[row, column]
    x = left + width * places[:, None]
    curve_panel, density_panel = (
        curve.panel_at(times[row] - (left + width / 2)),
        densities.panel_at(left + width),
    )
    lag_place = np.clip(curve.place(curve_panel, times[row] - x), -1, 1)
    weighted = chebyshev.chebval(lag_place, curve.terms[curve_panel].T, tensor=False)
    basis = chebyshev.chebvander(densities.place(density_panel, x), DEGREE - 1)
    moments = np.einsum("ns,nsj->sj", weighted * weights[:, None] * width, basis)
    integrals = np.zeros((len(times), densities.terms.shape[-1]))
    np.add.at(integrals, row, np.einsum("sj,sjk->sk", moments, densities.terms[density_panel]))
    return integrals
