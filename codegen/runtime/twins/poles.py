"""Where a transform's denominators vanish: a polynomial's roots, or any other function's zeros."""

from typing import Any, NamedTuple

import numpy as np

from .lanes import INFINITY, NAN, Lanes, splat
from .work import Buffer, Closure, NeedsScalars, Work

HARMLESS_GROWTH, MOST_GROWTH = 0.9713, 2048.0  # Re s times t
NEAR_THE_LINE = 50  # over the time: a step that must be shorter is passing a zero that counts
MOST_NODES = 40_000


def _roots(coefficients: Buffer, count: int) -> Any:
    if any(map(np.ndim, coefficients[:count])):
        raise NeedsScalars
    is_finite = np.isfinite(coefficients[:count]).all()
    return np.roots(coefficients[:count][::-1]) if is_finite else np.array([NAN])


def rightmost_root(coefficients: Buffer, count: int) -> Lanes:
    return splat(_roots(coefficients, count).real.max(initial=-INFINITY))


def highest_root(coefficients: Buffer, count: int, beyond: float) -> Lanes:
    roots = _roots(coefficients, count)
    return splat(abs(roots[roots.real > beyond].imag).max(initial=0))


class Path(NamedTuple):
    has_zeros: bool
    height: float  # infinite if the path could not be followed


def find_zeros(
    work: Work, function: Closure, time: float, beyond: float, top: float, results: Buffer
) -> None:
    """`results`: a real part that no zero passes by 1 / time, and the height of those near it."""
    work.require_scalars()
    low, high = HARMLESS_GROWTH, 0.0
    path = _path_around(work, function, beyond + low / time, top, time)
    if path.has_zeros:
        high = MOST_GROWTH
        while high - low > 0.5:
            middle = np.sqrt(low * high)
            is_short = _path_around(work, function, beyond + middle / time, top, time).has_zeros
            low, high = (middle, high) if is_short else (low, middle)
        path = _path_around(work, function, beyond + (high + HARMLESS_GROWTH) / time, top, time)
    results[:] = splat(beyond + high / time), splat(INFINITY if path.has_zeros else path.height)


def _path_around(work: Work, function: Closure, line: float, top: float, time: float) -> Path:
    """Up the line, and round to the real axis. Each zero turns the argument by pi."""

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
