"""Finds the poles of a Laplace transform, as the zeros of its denominators.

A polynomial's roots are computed directly. Any other function's zeros are located by the argument
principle. The *height* of a zero is the absolute value of its imaginary part. This is the twin of
drivers/poles.h.
"""

from typing import Any, NamedTuple

import numpy as np

from .lanes import INFINITY, NAN, Lanes, splat
from .work import Buffer, Closure, NeedsScalars, Work

# The range of Re s * time that is searched. A pole below the first value does not harm the
# inversion. That value is not round, so that a simple zero is unlikely to fall on it.
HARMLESS_GROWTH, MOST_GROWTH = 0.9713, 2048.0
NEAR_THE_LINE = 50  # a step shorter than this / time that must be halved is passing a nearby zero
MOST_NODES = 40_000  # on one path, after which the path is given up


def _roots(coefficients: Buffer, count: int) -> Any:
    """Returns a polynomial's complex roots, or one NaN if a coefficient is not finite.

    The `count` coefficients run from the constant term up.
    """
    if any(map(np.ndim, coefficients[:count])):
        raise NeedsScalars
    is_finite = np.isfinite(coefficients[:count]).all()
    return np.roots(coefficients[:count][::-1]) if is_finite else np.array([NAN])


def rightmost_root(coefficients: Buffer, count: int) -> Lanes:
    """Returns the largest real part among a polynomial's roots, or -infinity if it has none."""
    return splat(_roots(coefficients, count).real.max(initial=-INFINITY))


def highest_root(coefficients: Buffer, count: int, beyond: float) -> Lanes:
    """Returns the greatest height of a polynomial's roots with a real part above `beyond`, or 0."""
    roots = _roots(coefficients, count)
    return splat(abs(roots[roots.real > beyond].imag).max(initial=0))


class Path(NamedTuple):
    """What was learnt from following a function along a path in the complex plane."""

    has_zeros: bool  # whether the path and its mirror image enclose a zero
    height: float  # of the highest zero near the line; infinite if the path could not be followed


def find_zeros(
    work: Work, function: Closure, time: float, beyond: float, top: float, results: Buffer
) -> None:
    """Bounds the zeros of a complex function by bisection, for a Laplace inversion at `time`.

    The function must have no singularity to the right of `beyond`, and is searched up to the height
    `top`. `results[0]` gets a real part that no zero exceeds by more than 1 / time. `results[1]`
    gets the greatest height of the zeros near that real part, which is infinite if it is unknown.
    """
    work.require_scalars()
    low, high = HARMLESS_GROWTH, 0.0
    path = _path_around(work, function, beyond + low / time, top, time)
    if path.has_zeros:
        high = MOST_GROWTH
        while high - low > 0.5:
            middle = np.sqrt(low * high)
            has_zeros = _path_around(work, function, beyond + middle / time, top, time).has_zeros
            low, high = (middle, high) if has_zeros else (low, middle)
        path = _path_around(work, function, beyond + (high + HARMLESS_GROWTH) / time, top, time)
    results[:] = splat(beyond + high / time), splat(INFINITY if path.has_zeros else path.height)


def _path_around(work: Work, function: Closure, line: float, top: float, time: float) -> Path:
    """Looks for a function's zeros to the right of Re s = `line`, by the argument principle.

    The path goes up the line, to about the height `top` at most, and round a quarter circle back to
    the real axis. Each zero within the path and its mirror image turns the function's argument by
    pi. Steps are halved until the function's logarithm changes little in each.
    """

    def at(s: Any) -> Any:
        re, im = work.sample(function, 2, s.real, s.imag)
        return np.log(re + 1j * im)

    s = (
        line
        + 1j
        * np.append(
            0, np.geomspace(0.1, top * time, int(8 * np.log10(np.fmax(top * time, 10)) + 20))
        )
        / time
    )
    size = at(s).real
    s = s[: max(2, np.argmin([*(abs(size - size[0]) < 230), False]))]
    s = np.append(s, line + s[-1].imag * np.exp(1j * np.linspace(np.pi / 2, 0, 17)[1:]))
    logs, height = at(s), 0.0
    while len(s) < MOST_NODES:
        turns = (np.diff(logs.imag) + np.pi) % (2 * np.pi) - np.pi
        coarse = np.flatnonzero(~((abs(turns) < 0.7) & (abs(np.diff(logs.real)) < 0.7)))
        if not len(coarse):
            return Path(turns.sum() < -1.5, height)
        steps, middles = abs(s[coarse + 1] - s[coarse]), (s[coarse] + s[coarse + 1]) / 2
        if not (steps > 1e-13 * abs(middles)).all():
            break
        is_near = (steps * time < NEAR_THE_LINE) & (middles.real == line)
        height = middles[is_near].imag.max(initial=height)
        s, logs = np.insert(s, coarse + 1, middles), np.insert(logs, coarse + 1, at(middles))
    return Path(False, INFINITY)
