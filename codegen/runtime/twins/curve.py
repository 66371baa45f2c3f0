"""Functions on [0, horizon] as Chebyshev polynomials on panels that adapt to them."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from .lanes import NAN, Lanes
from .work import EPSILON, Floats

DEGREE = 16
MOST_ATTEMPTS = 2000

# Takes a panel's ends. Gives its terms, and its error as a share of what is allowed.
Attempt = Callable[[float, float], tuple[Floats, float]]


@dataclass
class ChebyshevCurve:
    edges: Floats
    terms: Floats  # by panel, then by degree, and by function if there are several
    error: Lanes = 0.0  # one, or one for each panel; in addition to what its last terms show

    def panel_at(self, x: Lanes) -> Lanes:
        return np.searchsorted(self.edges[1:-1], x)

    def place(self, panel: Lanes, x: Lanes) -> Lanes:
        """Where x lies in the panel, from -1 to 1."""
        return 2 * (x - self.edges[panel]) / (self.edges[panel + 1] - self.edges[panel]) - 1

    def __call__(self, x: Lanes) -> Lanes:
        panel = self.panel_at(x)
        terms = np.moveaxis(self.terms[panel], -1, 0)
        return np.polynomial.chebyshev.chebval(self.place(panel, x), terms, tensor=False)


def curve_value(curves: Sequence[ChebyshevCurve], k: int, x: Lanes) -> Lanes:
    return curves[k](x)


def curve_error(curves: Sequence[ChebyshevCurve], k: int, x: Lanes) -> Lanes:
    return (curves[k].error + tail_size(curves[k].terms.T))[curves[k].panel_at(x)]


def curve_convolution(curves: Sequence[ChebyshevCurve], a: int, b: int, x: Lanes) -> Lanes:
    """The integral of curve a at x - u against curve b at u. Both must have their slopes."""
    slope = ChebyshevCurve(curves[-1 - b].edges, curves[-1 - b].terms[:, :DEGREE, None])
    spread = convolve(curves[a], slope, np.ravel(x)).reshape(np.shape(x))
    return spread + curves[a](x) * curves[b](0.0)


def convolution_error(curves: Sequence[ChebyshevCurve], a: int, b: int) -> Lanes:
    def variation(curve: ChebyshevCurve) -> Lanes:
        return abs(curve(0.0)) + 2 * (abs(curve.terms) @ np.arange(DEGREE + 1)).sum()

    return curves[a].error * variation(curves[b]) + curves[b].error * variation(curves[a])


def unknown_curve() -> ChebyshevCurve:
    return ChebyshevCurve(np.array([0.0, 1.0]), np.full((1, DEGREE + 1), NAN), NAN)


def tail_size(terms: Floats) -> Lanes:
    """The error of a polynomial, from its last terms."""
    return 2 * abs(terms[-2:]).sum(axis=0)


def influence(width: Lanes, time_scale: float) -> Lanes:
    """An error confined to a narrow panel matters less: it is averaged over about `time_scale`."""
    return np.sqrt(np.minimum(1, width / time_scale))


def nodes(left: float, right: float) -> Floats:
    return left + (right - left) * np.sin(np.linspace(0, np.pi / 2, DEGREE + 1)) ** 2


@cache
def _values_to_terms() -> Floats:
    return np.linalg.inv(np.polynomial.chebyshev.chebvander(nodes(-1, 1), DEGREE))


def to_terms(values: Floats) -> Floats:
    return _values_to_terms() @ values


@cache
def _gauss_rule() -> tuple[Floats, Floats]:
    places, weights = np.polynomial.legendre.leggauss(DEGREE)
    return (places + 1) / 2, weights / 2


def walk(
    attempt: Attempt, horizon: float, time_scale: float, cuts: Sequence[float] = ()
) -> Iterator[tuple[float, Floats]]:
    """The right end and the terms of each panel, in order. Panels are cut until they pass."""
    doublings = int(np.log2(horizon) - np.log2(time_scale))
    edges = [0, *np.ldexp(horizon, np.arange(min(0, 1 - doublings), 1))]
    for cut in cuts:
        if 0 < cut < horizon and not np.isclose(cut, edges, 1e-9, 0).any():
            edges = sorted([*edges, cut])
    waiting, attempts, widest = list(pairwise(edges))[::-1], 0, 8 * time_scale
    while waiting:
        left, right = waiting.pop()
        # Panels widen by degrees: the nodes of a sudden wide one could all lie past an oscillation.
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
    """Fits a function, which `sample` gives at a panel's `nodes`, to an absolute tolerance."""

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
    """The integrals of curve(t - x) density(x) over the densities' panels, up to each t.

    The Gauss rule is exact on each stretch where both are single polynomials.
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
    lagged, own = curve.panel_at(times[row] - (left + width / 2)), densities.panel_at(left + width)
    lag_place = np.clip(curve.place(lagged, times[row] - x), -1, 1)
    weighted = chebyshev.chebval(lag_place, curve.terms[lagged].T, tensor=False)
    basis = chebyshev.chebvander(densities.place(own, x), DEGREE - 1)
    moments = np.einsum("ns,nsj->sj", weighted * weights[:, None] * width, basis)
    integrals = np.zeros((len(times), densities.terms.shape[-1]))
    np.add.at(integrals, row, np.einsum("sj,sjk->sk", moments, densities.terms[own]))
    return integrals
