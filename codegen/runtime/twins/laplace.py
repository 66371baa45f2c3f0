"""Laplace inversion by Euler summation (Abate and Whitt 1995), and resolvents to invert."""

import math
from typing import Any

import numpy as np

from .lanes import INFINITY, Lanes, splat
from .work import EPSILON, Buffer, Closure, Floats, Work, evaluate

DAMPINGS = (23.5, 26.5)  # a line aliases exp(-damping) f(3t) into f(t)
EULER_ORDER = 20
FIRST_TERMS = 24
MOST_TERMS = 200_000
NODES_AT_ONCE = 128  # a resolvent holds a matrix for each


def invert(
    work: Work, transform: Closure, count: int, time: float, radius: float, results: Buffer
) -> None:
    """Every singularity is within `radius` of `-radius`. `results`: values, then errors."""
    work.require_scalars()
    if time <= 0:
        results[:] = _initial_values(transform, count) if time == 0 else np.zeros(2 * count)
        return
    # Go past each singularity whose term has not yet decayed to exp(-25).
    least = min(radius * time, np.sqrt(50 * radius * time)) / np.pi
    least = _probe_for_poles(work, transform, count, time) if radius == INFINITY else least
    terms = FIRST_TERMS + (int(least) if 0 < least <= MOST_TERMS else 0)
    (check, _), (values, errors) = (
        _sum_line(work, transform, count, time, damping, terms) for damping in DAMPINGS
    )
    errors += abs(values - check) + (INFINITY if least > MOST_TERMS else 0)
    results[:] = *values, *errors


def root_shift(work: Work, coefficients: Buffer, count: int, time: float) -> Lanes:
    """The real part of a polynomial's rightmost root, or 0 if it does no harm to `invert`."""
    work.require_scalars()
    try:
        rightmost = np.roots(coefficients[:count][::-1]).real.max(initial=0)
    except np.linalg.LinAlgError:  # a coefficient is not finite, which the transform will show
        rightmost = 0
    return splat(rightmost if rightmost * time > 1 else 0)


def _probe_for_poles(work: Work, transform: Closure, count: int, time: float) -> float:
    """The number of terms that goes beyond the last place where the transform rises again."""
    k = np.geomspace(20, 4096, 60)
    parts = work.sample(
        transform, 2 * count, np.full(len(k), DAMPINGS[1] / 2 / time), np.pi * k / time
    )
    power = k * (parts[:count] ** 2 + parts[count:] ** 2)
    rises: Any = (power[:, 1:] > 1.01 * power[:, :-1]).any(axis=0)
    return INFINITY if rises[-1] else 1.5 * k[1:][rises].max(initial=0)


def _sum_line(
    work: Work, transform: Closure, count: int, time: float, damping: float, terms: int
) -> tuple[Floats, Floats]:
    """The Bromwich integral along one vertical line, with more terms until it settles."""
    binomial = np.array([math.comb(EULER_ORDER, j) for j in range(EULER_ORDER + 1)])
    weights, series = binomial / binomial.sum(), np.empty((count, 0))
    while True:
        wanted = np.arange(series.shape[1], terms + EULER_ORDER + 2)
        parts = [series]
        for k in np.array_split(wanted, len(wanted) // NODES_AT_ONCE + 1):
            s = np.full(len(k), damping / 2 / time), np.pi * k / time
            signs = np.where(k == 0, 0.5, (-1.0) ** k) * (np.exp(damping / 2) / time)
            parts.append(signs * work.sample(transform, 2 * count, *s)[:count])
        series = np.hstack(parts)
        partial = np.cumsum(series, axis=1)[:, terms:]
        value = partial[:, 1:] @ weights
        truncation = 4 * abs(series[:, terms + 1 :] @ weights)
        rounding = 2 * EPSILON * abs(series[:, :terms]).sum(axis=1)
        unsettled = truncation > np.maximum(0.1 * work.tolerance * abs(value), rounding)
        if not unsettled.any() or terms > MOST_TERMS:
            return value, truncation + rounding
        terms += terms // 2


def _initial_values(transform: Closure, count: int) -> Floats:
    """f(0) is the limit of s F(s)."""
    before, limit = (s * evaluate(transform, 2 * count, s, 0)[:count] for s in (1e100, 1e150))
    vanishes = abs(limit) <= 0.1 * abs(before)
    return np.where(vanishes, 0, [limit, abs(limit - before)]).ravel()


def resolve(
    work: Work, n: int, matrix: Buffer, start: Buffer, s_re: Lanes, s_im: Lanes, out: Buffer
) -> None:
    """The row vector start (s I - Q)**-1: each entry's real and imaginary part, side by side.

    LAPACK would lose the slow rates of a stiff generator. Here each pivot comes from its row's
    sum, with no subtraction (Grassmann, Taksar and Heyman 1985).
    """
    *entries, s = np.broadcast_arrays(*matrix[: n * n], *start[:n], s_re + 1j * s_im)
    # The start is one more row, and what leaks from each state is one more column.
    q = np.zeros((n + 1, n + 1, s.size), complex)
    q[:, :n] = np.reshape(entries, (n + 1, n, s.size))
    q[:n, n] = s.ravel() - q[:n, :n].sum(axis=1)
    pivots = np.empty((n, s.size), complex)
    for k in range(n):
        pivots[k] = q[k, k + 1 :].sum(axis=0)
        rows = k + 1 + np.flatnonzero(q[k + 1 :, k].any(axis=-1))
        q[rows, k + 1 :] += (q[rows, k] / pivots[k])[:, None] * q[k, k + 1 :]
    x = q[n, :n]
    for k in reversed(range(n)):
        x[k] /= pivots[k]
        x[:k] += x[k] * q[k, :k]
    out[0::2], out[1::2] = x.real.reshape(n, *s.shape), x.imag.reshape(n, *s.shape)
