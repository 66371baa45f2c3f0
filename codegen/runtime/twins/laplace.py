"""Laplace inversion by Euler summation (Abate and Whitt 1995), and resolvents to invert."""

import math
from collections.abc import Sequence

import numpy as np

from .lanes import INFINITY, Lanes
from .work import EPSILON, Buffer, Closure, Floats, Work, evaluate

DAMPINGS = (23.5, 26.5)  # a line aliases exp(-damping) f(3t) into f(t)
EULER_ORDER = 20
FIRST_TERMS = 24
MOST_TERMS = 200_000
MOST_MOVES = 12
NODES_AT_ONCE = 128  # a resolvent holds a matrix for each


def invert(
    work: Work,
    transform: Closure,
    count: int,
    time: float,
    radius: float,
    height: float,
    caution: float,
    results: Buffer,
) -> None:
    """Every singularity that counts is within `radius` of `-radius`, or below `height`.

    With any `caution` the lines may move, and the errors are multiplied by it.
    """
    work.require_scalars()
    if time <= 0:
        results[:] = _initial_values(transform, count) if time == 0 else np.zeros(2 * count)
        return
    # Go past each singularity whose term has not yet decayed to exp(-25).
    least = (1.1 * height * time or min(radius * time, np.sqrt(50 * radius * time))) / np.pi
    terms = FIRST_TERMS + (int(least) if 0 < least <= MOST_TERMS else 0)

    def exactly(x: Sequence[Lanes], out: Buffer) -> None:
        """The sum magnifies a transform's error, so an integral inside it must be exact."""
        tolerance, work.tolerance = work.tolerance, 0
        try:
            transform(x, out)
        finally:
            work.tolerance = tolerance

    def along_both(extra: float) -> tuple[Floats, Floats]:
        (check, _), (values, errors) = (
            _sum_line(work, exactly, count, time, damping + extra, terms, caution > 1)
            for damping in DAMPINGS
        )
        return values, errors + abs(values - check) * (2 if height * time > 300 else 1)

    values, errors = along_both(0)
    # Lines farther left magnify rounding less. Those farther right alias less of a steep rise.
    moves = [-5, *(DAMPINGS[1] * (1.3 ** np.arange(1, MOST_MOVES) - 1))]
    for extra in moves if caution else []:
        if not (errors > work.tolerance * abs(values)).any():
            break
        is_better = (moved := along_both(extra))[1] < errors
        values, errors = np.where(is_better, moved, (values, errors))
        if extra > 0 and not is_better.any():
            break
    results[:] = *values, *(errors * max(caution, 1) + (0 if least <= MOST_TERMS else INFINITY))


def _sum_line(
    work: Work,
    transform: Closure,
    count: int,
    time: float,
    damping: float,
    terms: int,
    has_kinks: bool,
) -> tuple[Floats, Floats]:
    """The Bromwich integral along one vertical line, with more terms until it settles."""
    binomial = np.array([math.comb(EULER_ORDER, j) for j in range(EULER_ORDER + 1)])
    weights, series = binomial / binomial.sum(), np.empty((count, 0))
    before = np.full(count, INFINITY)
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
        if has_kinks:  # the terms do not alternate there, so only a longer series shows the rest
            shorter = np.cumsum(series, axis=1)[:, 2 * terms // 3 :][:, : len(weights)] @ weights
            truncation += 0.15 * abs(value - shorter)
        rounding = 2 * EPSILON * abs(series[:, :terms]).sum(axis=1)
        unsettled = truncation > np.maximum(0.1 * work.tolerance * abs(value), rounding)
        # A transform that cancels within itself has a noise that more terms only add to.
        is_noise = unsettled & (truncation < 1e-6 * abs(value)) & (truncation > before / 2)
        unsettled, before = unsettled & ~is_noise, truncation
        if not unsettled.any() or terms > MOST_TERMS:
            return value, np.where(is_noise, 8, 1) * truncation + rounding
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
