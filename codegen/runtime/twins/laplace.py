"""Inverts Laplace transforms by Euler summation (Abate and Whitt 1995), and computes resolvents.

The Bromwich integral is summed along two vertical *lines* in the complex plane, which check each
other. A line's *damping* places it at Re s = damping / (2 t). This is the twin of drivers/laplace.h
and drivers/resolvent.h.
"""

import math
from collections.abc import Sequence

import numpy as np

from .lanes import INFINITY, Lanes
from .work import EPSILON, Buffer, Closure, Floats, Work, evaluate

DAMPINGS = (23.5, 26.5)  # of the two lines. Aliasing adds about exp(-damping) f(3t) to f(t)
EULER_ORDER = 20  # Euler summation averages this many partial sums, and one more
FIRST_TERMS = 24  # the fewest terms of a series that come before the averaged sums
MOST_TERMS = 200_000  # a series stops growing once it has more terms than this
MOST_MOVES = 12  # the most other positions at which the pair of lines is tried
NODES_AT_ONCE = 128  # bounds the memory, since a resolvent holds a matrix for each node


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
    """Inverts `count` Laplace transforms at `time`. `results` gets the values, then their errors.

    `transform` takes s as x[0] + i x[1], and gives all the real parts and then all the imaginary
    parts. Every singularity that matters must lie within `radius` of the point -radius, or have an
    imaginary part below `height`. These bounds set the least number of terms. The inverse at a
    negative time is 0.

    If `caution` is not 0, the lines are moved where the tolerance is missed. A `caution` above 1
    also multiplies the errors, and allows for kinks in the inverse.
    """
    work.require_scalars()
    if time <= 0:
        results[:] = _initial_values(transform, count) if time == 0 else np.zeros(2 * count)
        return
    # Go past each singularity whose term has not yet decayed to exp(-25).
    extra_terms = (1.1 * height * time or min(radius * time, np.sqrt(50 * radius * time))) / np.pi
    terms = FIRST_TERMS + (int(extra_terms) if 0 < extra_terms <= MOST_TERMS else 0)

    def exactly(x: Sequence[Lanes], out: Buffer) -> None:
        """Evaluates the transform with a tolerance of 0 for any integral inside it.

        The sum along a line greatly magnifies any error in the transform.
        """
        tolerance, work.tolerance = work.tolerance, 0
        try:
            transform(x, out)
        finally:
            work.tolerance = tolerance

    def along_both(extra: float) -> tuple[Floats, Floats]:
        """Returns the values and errors from both lines, with `extra` added to their dampings."""
        (check, _), (values, errors) = (
            _sum_line(work, exactly, count, time, damping + extra, terms, caution > 1)
            for damping in DAMPINGS
        )
        return values, errors + abs(values - check) * (2 if height * time > 300 else 1)

    values, errors = along_both(0)
    # Moving the lines left magnifies rounding less. Moving them right aliases less of a steep rise.
    moves = [-5, *(DAMPINGS[1] * (1.3 ** np.arange(1, MOST_MOVES) - 1))]
    for extra in moves if caution else []:
        if not (errors > work.tolerance * abs(values)).any():
            break
        is_better = (moved := along_both(extra))[1] < errors
        values, errors = np.where(is_better, moved, (values, errors))
        if extra > 0 and not is_better.any():
            break
    results[:] = (
        *values,
        *(errors * max(caution, 1) + (0 if extra_terms <= MOST_TERMS else INFINITY)),
    )


def _sum_line(
    work: Work,
    transform: Closure,
    count: int,
    time: float,
    damping: float,
    terms: int,
    has_kinks: bool,
) -> tuple[Floats, Floats]:
    """Returns the Bromwich integrals along one vertical line, and their errors.

    The series starts with `terms` terms, and grows by half until its Euler sum settles. The errors
    cover truncation and rounding, but not aliasing.
    """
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
        # At a kink the terms do not alternate, so the truncation shows only against a shorter sum.
        if has_kinks:
            shorter = np.cumsum(series, axis=1)[:, 2 * terms // 3 :][:, : len(weights)] @ weights
            truncation += 0.15 * abs(value - shorter)
        rounding = 2 * EPSILON * abs(series[:, :terms]).sum(axis=1)
        unsettled = truncation > np.maximum(0.1 * work.tolerance * abs(value), rounding)
        # Cancellation inside a transform leaves noise, which further terms would only increase.
        is_noise = unsettled & (truncation < 1e-6 * abs(value)) & (truncation > before / 2)
        unsettled, before = unsettled & ~is_noise, truncation
        if not unsettled.any() or terms > MOST_TERMS:
            return value, np.where(is_noise, 8, 1) * truncation + rounding
        terms += terms // 2


def _initial_values(transform: Closure, count: int) -> Floats:
    """Returns each inverse at time 0, and then the errors, by the initial value theorem.

    f(0) is the limit of s F(s) as s grows, which is estimated at two very large values of s.
    """
    before, limit = (s * evaluate(transform, 2 * count, s, 0)[:count] for s in (1e100, 1e150))
    vanishes = abs(limit) <= 0.1 * abs(before)
    return np.where(vanishes, 0, [limit, abs(limit - before)]).ravel()


def resolve(
    work: Work, n: int, matrix: Buffer, start: Buffer, s_re: Lanes, s_im: Lanes, out: Buffer
) -> None:
    """Computes the row vector start (s I - Q)**-1, for the n by n `matrix` Q and a complex s.

    `out` gets the real and imaginary part of each entry, side by side. LAPACK would lose the slow
    rates of a stiff generator. So this uses the elimination of Grassmann, Taksar and Heyman (1985),
    in which each pivot comes from its row's sum, with no subtraction.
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
