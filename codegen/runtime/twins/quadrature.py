"""Integrals: adaptive Clenshaw-Curtis quadrature, many panels at a time.

SciPy's rules have no nodes at the ends of a panel, where a step could then hide, and they hold
several integrands to one norm instead of each to its own size.
"""

from functools import cache
from itertools import pairwise

import numpy as np

from .lanes import NAN
from .work import EPSILON, Buffer, Closure, Floats, Work, piece_ends

DEGREE = 32
MOST_PANELS = 3000
SINGULAR_SAFETY = 40  # beside a strong singularity the coefficients understate the error


@cache
def _rule() -> tuple[Floats, Floats, Floats]:
    """Nodes on [0, 1], their weights, and the weights that give the last Chebyshev terms."""
    nodes = np.sin(np.linspace(0, np.pi / 2, DEGREE + 1)) ** 2
    to_terms = np.linalg.inv(np.polynomial.chebyshev.chebvander(2 * nodes - 1, DEGREE))
    return nodes, 1 / (1 - np.arange(0, DEGREE + 1, 2) ** 2) @ to_terms[::2], to_terms[-4:].T


def _integrate_panels(
    work: Work, integrand: Closure, count: int, lower: float, panels: Floats
) -> Floats:
    """The integrals, their errors and their rounding: each by integrand, then by panel."""
    nodes, weights, last_terms = _rule()
    left, right = panels[:, :, None]
    width, graded = right - left, left == lower  # u**3 smooths t**(shape - 1) at the lower limit
    x = left + width * np.where(graded, nodes**3, nodes)
    # The end nodes move just inside, to the panel's own side of a jump.
    inset = np.minimum(4 * EPSILON * abs(panels.T) + 1e-30 * width, width)
    x[:, [0, -1]] = panels.T + inset * [1, -1]
    samples = work.sample(integrand, count, x, np.log(x))
    ends = samples[..., ::DEGREE]
    ends[~np.isfinite(ends)] = 0  # a singular end is left to the subdivision
    f = samples * (width * np.where(graded, 3 * nodes**2, 1))
    size = abs(f) @ weights
    # All of an integral may lie before the first inner node.
    error = np.where(size == 0, abs(ends[..., 0]) * width.T, abs(f @ last_terms).sum(axis=-1))
    error *= np.where(graded.T, SINGULAR_SAFETY, 1)
    return np.array([f @ weights, error, 32 * EPSILON * size])


def _divide(left: Floats, right: Floats, lower: float, length: float) -> Floats:
    """Halves each panel. One that keeps failing at the lower limit closes in on it faster."""
    parts: list[tuple[float, float]] = []
    for a, b in zip(left, right, strict=True):
        shares = [0.5] if a > lower else 0.125 ** np.arange(1, 2 if b - a > length / 10 else 7)
        parts += pairwise(piece_ends(a, b, [a + (b - a) * share for share in shares]))
    return np.transpose(parts)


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
    lower = min(start, end)
    ends = piece_ends(lower, max(start, end), cuts[:cut_count])
    panels = np.array([ends[:-1], ends[1:]])
    sums = _integrate_panels(work, integrand, count, lower, panels)
    while panels.shape[1] < MOST_PANELS:
        integral, error, rounding = sums[:, :controlled].sum(axis=-1)
        allowed = np.maximum(work.tolerance * abs(integral), 4 * rounding) + 1e-300
        if count > controlled:  # what an integrand inherits is noise, which panels cannot remove
            allowed = np.fmax(allowed, abs(sums[0, controlled:].sum(axis=-1)) / 2)
        if not np.isfinite(integral).all() or (error <= allowed).all():
            break
        excess = (sums[1, :controlled] / allowed[:, None]).max(axis=0)
        left, right = panels
        wide = right - left > 64 * EPSILON * abs(left) + 1e-290
        split = wide & (excess >= 0.1 * excess.max())
        if not split.any():
            break
        left, right = panels[:, split]
        parts = _divide(left, right, lower, abs(end - start))
        panels = np.hstack([panels[:, ~split], parts])
        added = _integrate_panels(work, integrand, count, lower, parts)
        sums = np.concatenate([sums[..., ~split], added], axis=-1)
    integral, error, rounding = sums.sum(axis=-1)
    results[:] = *(integral if start < end else -integral), *(error + rounding)
