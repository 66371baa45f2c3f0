"""Lists the effects that add up to the logarithm of a rate of claims, or of a mean amount.

An effect is a basis on the features, with coefficients that are normal around 0. Its size is their
standard deviation. Most effects come twice: one that all the parts share, and a smaller one by
which each part may differ. The sizes here are only the usual ones, since they are estimated again
for each fleet. A size of 0.1 means about 10%: in a year for a trend or a random walk, and from one
month to the next for noise.
"""

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.times import DAYS
from warrantykit.field.estimation.layout import EACH, SHARED, Effect

from .axes import Axes, Axis, Bands, Timeline

FREE = 10.0  # the size of an effect that only the data determine
# The knots of the shared curve by age, the knots of each stream's curve, and the most past steps in
# each stream's random walk.
BENDS, STREAM_BENDS, STREAM_STEPS = 16, 8, 10
UNSEEN = 0.5  # the size of the drift in a Weibull's shape, by e times the greatest age seen
UNSURE_MONTHS = 3  # the latest months that may lack claims, if the file has no dates of report

# The names of effects that other modules select or leave out.
POSSIBLE_JUMP = "possible jump"  # a jump that is likely but not significant; see changes.py
OF_BUILDS = "build trend", "build walk", POSSIBLE_JUMP  # the lasting differences among builds
OF_ONE_MONTH = "batch", "month"  # noise in one month, which says nothing of the other months
OF_TIME = "build trend", "build walk", "calendar walk", *OF_ONE_MONTH


def rate_effects(axes: Axes, streams: int, delay_error: float | None) -> list[Effect]:
    """Returns the effects on the logarithm of the rate of claims, for a number of `streams`.

    `delay_error` is the standard error of the reporting delay's log scale. It is None if the claims
    have no dates of report, and the latest months then get an effect for their missing claims.
    """
    bands, builds, calendar = axes.bands, axes.builds, axes.calendar
    one, each_group = np.ones(1), np.eye(axes.groups) if axes.groups > 1 else np.zeros((1, 0))
    table = [  # the name, axis and basis; the shared size, and the size by which streams differ
        ("shape", Axis.AGE, bands.log_ages, 1.0, 0.5),
        ("wear", Axis.AGE, _root_ages(bands), 0.5, 0.5),
        ("bends", Axis.AGE, _bends(bands, BENDS), 1.0, None),
        ("bends", Axis.AGE, _bends(bands, STREAM_BENDS), None, 2.0),
        ("band", Axis.AGE, np.eye(len(bands)), 0.1, None),
        ("band", Axis.AGE, np.eye(len(bands))[:, _ends_of_cover(bands)], None, 0.2),
        ("build trend", Axis.BUILD, np.minimum(builds.years, 0), 0.1, 0.1),
        ("build walk", Axis.BUILD, _walk(builds.years, builds.years), 0.2, None),
        ("build walk", Axis.BUILD, _coarse_walk(builds), None, 0.1),
        ("batch", Axis.BUILD, np.eye(len(builds)), 0.1, None),
        ("season", Axis.SEASON, _harmonics(), 0.15, 0.1),
        ("calendar walk", Axis.CALENDAR, _walk(calendar.years, calendar.years), 0.2, None),
        ("calendar walk", Axis.CALENDAR, _coarse_walk(calendar), None, 0.1),
        ("month", Axis.CALENDAR, np.eye(len(calendar)), 0.1, None),
        ("group", Axis.GROUP, each_group, 0.5, 0.3),
        ("group shape", Axis.GROUP_AGE, each_group, 0.15, 0.1),
        # Within a cell, age and calendar time are tied to the day of sale, which biases the other
        # effects. The effect of the time from build to sale absorbs that bias.
        ("storage", Axis.STORAGE, one, 0.03, 0.03),
    ]
    fixed = [Effect("unseen ages", axes.on(Axis.AGE, _beyond_seen(bands)), UNSEEN)]
    if delay_error is None:
        latest = np.eye(len(calendar))[:, : calendar.ahead][:, -UNSURE_MONTHS:]
        shares = 0.4 ** np.arange(latest.shape[1])[::-1]
        fixed.append(Effect("late claims", axes.on(Axis.CALENDAR, latest * shares), 0.7))
    else:
        fixed.append(Effect("delay", axes.on(Axis.DELAY, one), delay_error))
    return [*_effects(axes, streams, table), *(x._replace(is_estimated=False) for x in fixed)]


def amount_effects(axes: Axes, streams: int) -> list[Effect]:
    """Returns the effects on the logarithm of the mean amount, for a number of `streams`.

    The trend in prices stops at the closing date, from which the option `inflation` applies.
    """
    bands, calendar = axes.bands, axes.calendar
    each_group = np.eye(axes.groups) if axes.groups > 1 else np.zeros((1, 0))
    table = [
        ("wear", Axis.AGE, _root_ages(bands), 0.2, 0.2),
        ("bends", Axis.AGE, _bends(bands, STREAM_BENDS), 0.3, 0.3),
        ("price trend", Axis.CALENDAR, np.minimum(calendar.years, 0), 0.05, 0.03),
        ("price walk", Axis.CALENDAR, _walk(calendar.years, calendar.years), 0.03, None),
        ("price walk", Axis.CALENDAR, _coarse_walk(calendar), None, 0.03),
        ("group", Axis.GROUP, each_group, 0.2, 0.1),
    ]
    return _effects(axes, streams, table)


def _effects(
    axes: Axes, streams: int, table: list[tuple[str, Axis, Floats, float | None, float | None]]
) -> list[Effect]:
    """Returns a free level for each stream, followed by the effects that a table describes.

    Each row has a name, an axis, a basis on that axis, the size of the shared effect, and the size
    by which the streams differ. A size of None leaves that effect out.
    """
    level = axes.on(Axis.AGE, np.ones(len(axes.bands)))
    effects = [Effect("level", level, FREE, EACH, is_estimated=False)]
    for name, axis, basis, shared, by_stream in table:
        for size, stream in ((shared, SHARED), (by_stream if streams > 1 else None, EACH)):
            if size and basis.size:
                effects.append(Effect(name, axes.on(axis, basis), size, stream))
    return effects


def _root_ages(bands: Bands) -> Floats:
    """Returns the square root of each band's middle age in years.

    Curves are drawn on this scale because the rate of claims bends most at young ages.
    """
    return np.sqrt(bands.middles / DAYS["year"])


def _bends(bands: Bands, count: int) -> Floats:
    """Returns a linear spline basis by age, whose slope takes a random step at `count` knots.

    The knots are evenly spaced in the square root of age, over the ages seen.
    """
    ages = _root_ages(bands)
    knots = np.linspace(0, ages[bands.seen - 1], count + 2)
    return np.maximum(ages[:, None] - knots[1:-1], 0) * knots[1] ** 0.5


def _beyond_seen(bands: Bands) -> Floats:
    """Returns a basis by age that lets the Weibull shape drift beyond the greatest age seen.

    The last column is for a new kind of failure, such as wear-out, that sets in at that age.
    """
    ages = np.maximum(np.log(bands.middles / bands.reached), 0)
    knots = np.linspace(0, ages[-1], 5)
    wandering = np.maximum(ages[:, None] - knots[:-1], 0) * knots[1] ** 0.5
    return np.column_stack([wandering, np.tanh(2 * ages)])


def _ends_of_cover(bands: Bands) -> list[int]:
    """Returns the indices of the first and the last band of age.

    Faults on delivery may raise the first band's rate, and a rush before the cover ends the last's.
    """
    return sorted({0, len(bands) - 1})


def _walk(years: Floats, knots: Floats) -> Floats:
    """Returns the basis of a random walk at the times `years`, with a step between adjacent knots.

    The walk is linear between knots, and is 0 at the year 0. A step's variance is its length.
    """
    knots = np.unique(knots)
    steps = np.diff(knots)
    return (np.clip((years[:, None] - knots[:-1]) / steps, 0, 1) - (knots[1:] <= 0)) * steps**0.5


def _coarse_walk(timeline: Timeline) -> Floats:
    """Returns the basis of a random walk with at most `STREAM_STEPS` past steps and 3
    future ones.
    """
    years = timeline.years
    past = np.linspace(years[0], 0, min(timeline.ahead, STREAM_STEPS + 1))
    return _walk(years, np.append(past, years[-1] * np.array([0.1, 0.4, 1])))


def _harmonics() -> Floats:
    """Returns a Fourier basis on the months of the year, with periods of 12, 6 and 4 months.

    Each harmonic has half the amplitude of the one before.
    """
    angles = 2 * np.pi * np.outer(np.arange(12) / 12, [1, 2, 3])
    return np.hstack([np.cos(angles), np.sin(angles)]) * np.tile([1, 0.5, 0.25], 2)
