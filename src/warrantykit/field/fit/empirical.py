"""The share of units that have failed by each age, without any family.

Turnbull's self-consistent estimate, which is Kaplan and Meier's where no failure is an interval.
"""

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.field.estimation.rows import LikelihoodRows

MOST_POINTS = 300
ENOUGH_UNITS = 10
MOST_ROUNDS = 2000


def _from_each_age_on(places: Indices, weights: Floats, size: int) -> Floats:
    return np.bincount(places, weights, size + 1)[::-1].cumsum()[::-1]


def survival_curve(rows: LikelihoodRows, start: float = 0.0) -> tuple[Floats, Floats]:
    """The ages past `start` at which it may fall, and its value just after each, given `start`."""
    (age, failed, weight), (after, by, spanned) = rows.points, rows.intervals
    # A late entry is a row of negative weight. A failure within an interval may come just before.
    entries = age[weight < 0] if len(by) else ()
    ages = np.unique(np.concatenate([age[failed], by, entries]))
    size, first, last = len(ages), ages.searchsorted(after, "right"), ages.searchsorted(by, "right")
    exact = np.bincount(ages.searchsorted(age[failed]), weight[failed], size)
    running = _from_each_age_on(ages.searchsorted(age[~failed], "right"), weight[~failed], size)[1:]
    chances: Floats = np.full(size, 1 / (size + 1))
    for _ in range(MOST_ROUNDS):
        # Each interval's units are shared among the ages within it, by their chances.
        so_far = np.append(0, chances.cumsum())
        pull = spanned / np.maximum(so_far[last] - so_far[first], 1e-12)
        pulls = np.bincount(first, pull, size + 1) - np.bincount(last, pull, size + 1)
        failures = exact + chances * np.maximum(pulls.cumsum()[:-1], 0)
        at_risk = running + failures[::-1].cumsum()[::-1]
        lasts = 1 - failures / np.maximum(np.maximum(at_risk, failures), 1e-300)
        chances, before = -np.diff(lasts.cumprod(), prepend=1), chances
        if not len(by) or abs(chances - before).max() <= 1e-9 * chances.sum():
            break
    later = (ages > start) | (start == 0)
    return ages[later], lasts[later].cumprod()


def first_sound_age(rows: LikelihoodRows) -> float:
    """From which enough units are watched. It is 0 unless most were first seen later than new."""
    ages = np.concatenate([[0], rows.points.age, rows.intervals.by])
    leaving = np.concatenate([[0], rows.points.weight, rows.intervals.weight])
    distinct, places = np.unique(ages, return_inverse=True)
    watched = leaving.sum() - np.bincount(places, leaving).cumsum()  # just after each age
    too_few = np.flatnonzero(watched[: watched.argmax()] < min(ENOUGH_UNITS, watched.max() / 2))
    return float(distinct[too_few[-1] + 1]) if len(too_few) else 0.0


def shares_failed(rows: LikelihoodRows, start: float, by_then: float) -> tuple[Floats, Floats]:
    """Points to plot, from the share failed by `start`. A failure stands halfway up its step."""
    ages, survival = survival_curve(rows, start)
    survival = (1 - by_then) * survival
    steps = -np.diff(survival, prepend=1 - by_then)
    shares = 1 - survival - (0 if len(rows.intervals.by) else steps / 2)
    telling = np.flatnonzero((steps > 1e-6 * shares) & (ages > 0) & (shares < 1 - 1e-9))
    if len(telling) > MOST_POINTS:  # the earliest lie furthest apart on the paper
        telling = telling[
            np.unique(np.geomspace(1, len(telling), MOST_POINTS).round()).astype(int) - 1
        ]
    return ages[telling], shares[telling]
