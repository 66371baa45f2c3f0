"""Estimates the share of units that have failed by each age, without assuming any family.

The estimate is Turnbull's self-consistent one. If no failure is interval-censored, it equals the
Kaplan-Meier estimate.
"""

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.field.estimation.rows import LikelihoodRows

MOST_POINTS = 300  # the most points on a probability plot
ENOUGH_UNITS = 10  # with late entry, the estimate starts once this many units are watched
MOST_ROUNDS = 2000  # the most rounds of Turnbull's iteration


def _from_each_age_on(places: Indices, weights: Floats, size: int) -> Floats:
    """Returns, for each index from 0 to `size`, the total weight whose place is that or later."""
    return np.bincount(places, weights, size + 1)[::-1].cumsum()[::-1]


def survival_curve(rows: LikelihoodRows, start: float = 0.0) -> tuple[Floats, Floats]:
    """Returns the ages at which the estimated survival may fall, and its value just after each.

    Only ages past `start` are returned, and the survival is conditional on reaching `start`.
    """
    (age, failed, weight), (after, by, interval_weight) = rows.points, rows.intervals
    # A late entry is a row of negative weight. A failure within an interval may come just before.
    entries = age[weight < 0] if len(by) else ()
    ages = np.unique(np.concatenate([age[failed], by, entries]))
    size, first, last = len(ages), ages.searchsorted(after, "right"), ages.searchsorted(by, "right")
    exact = np.bincount(ages.searchsorted(age[failed]), weight[failed], size)
    running = _from_each_age_on(ages.searchsorted(age[~failed], "right"), weight[~failed], size)[1:]
    chances: Floats = np.full(size, 1 / (size + 1))
    for _ in range(MOST_ROUNDS):
        # Each interval's units are shared among the ages within it, by their chances.
        cumulative = np.append(0, chances.cumsum())
        per_chance = interval_weight / np.maximum(cumulative[last] - cumulative[first], 1e-12)
        changes = np.bincount(first, per_chance, size + 1) - np.bincount(last, per_chance, size + 1)
        failures = exact + chances * np.maximum(changes.cumsum()[:-1], 0)
        at_risk = running + failures[::-1].cumsum()[::-1]
        survives_step = 1 - failures / np.maximum(np.maximum(at_risk, failures), 1e-300)
        chances, previous = -np.diff(survives_step.cumprod(), prepend=1), chances
        if not len(by) or abs(chances - previous).max() <= 1e-9 * chances.sum():
            break
    later = (ages > start) | (start == 0)
    return ages[later], survives_step[later].cumprod()


def first_sound_age(rows: LikelihoodRows) -> float:
    """Returns the age from which enough units are watched for the estimate to be reliable.

    It is 0 unless most units were first seen later than new.
    """
    ages = np.concatenate([[0], rows.points.age, rows.intervals.by])
    leaving = np.concatenate([[0], rows.points.weight, rows.intervals.weight])
    distinct, places = np.unique(ages, return_inverse=True)
    watched = leaving.sum() - np.bincount(places, leaving).cumsum()  # just after each age
    too_few = np.flatnonzero(watched[: watched.argmax()] < min(ENOUGH_UNITS, watched.max() / 2))
    return float(distinct[too_few[-1] + 1]) if len(too_few) else 0.0


def shares_failed(
    rows: LikelihoodRows, start: float, failed_by_start: float
) -> tuple[Floats, Floats]:
    """Returns the points of a probability plot: ages past `start`, and the share failed by each.

    The curve starts from the share `failed_by_start`. If all the failures are exact, each is
    plotted halfway up its step.
    """
    ages, survival = survival_curve(rows, start)
    survival = (1 - failed_by_start) * survival
    steps = -np.diff(survival, prepend=1 - failed_by_start)
    shares = 1 - survival - (0 if len(rows.intervals.by) else steps / 2)
    shown = np.flatnonzero((steps > 1e-6 * shares) & (ages > 0) & (shares < 1 - 1e-9))
    if len(shown) > MOST_POINTS:  # thin out the late points most, as they crowd together
        shown = shown[np.unique(np.geomspace(1, len(shown), MOST_POINTS).round()).astype(int) - 1]
    return ages[shown], shares[shown]
