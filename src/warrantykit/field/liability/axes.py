"""Defines the axes along which a fleet's rate of claims may vary, and the features on them.

A feature is one column of the model's design matrix, such as one band of age, one month of build or
one group. The features of all the axes are numbered in one sequence, in the order of `Axis`.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from enum import IntEnum
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats, Indices, Real
from warrantykit.common.months import first_days, months_of
from warrantykit.common.times import DAYS
from warrantykit.field.estimation.hierarchy import Features

# Limits on the number of equal bands over the ages seen, and on the number of bands beyond them.
FEWEST_BANDS, MOST_BANDS, MOST_LATER_BANDS = 12, 40, 24
# This many of the latest months are each a period. Older months are grouped into years.
SINGLE_MONTHS = 72
# The starts of the future periods, in months after the first: monthly, quarterly, then yearly.
MONTHS_AHEAD = np.r_[1:6, 6:36:3, 36:1500:12]


class Axis(IntEnum):
    """The axes along which the rate of claims may vary. A cell has one feature on each axis."""

    AGE = 0
    BUILD = 1
    CALENDAR = 2
    SEASON = 3  # the month of the year
    GROUP = 4
    GROUP_AGE = 5  # the group again, weighted by the logarithm of the age
    STORAGE = 6  # a single feature, weighted by the months from build to sale
    DELAY = 7  # a single feature, weighted by how much a slower delay changes the claims seen


def last_days(covers: Real) -> Indices:
    """Returns the last covered day for each length of cover in days. Day 1 follows the sale."""
    return np.ceil(np.asarray(covers) * (1 - 1e-12)).astype(np.intp)


@dataclass(frozen=True)
class Bands:
    """Bands of age, within each of which the rate of claims is constant."""

    edges: Indices  # ages in days. Every length of cover ends on an edge
    reached: int  # the greatest age, in days, at which a claim could be in the file

    @classmethod
    def of(cls, covers: Floats, oldest: int) -> Bands:
        """Returns the bands for some lengths of cover and the oldest unit's age, both in days.

        Up to the age reached, the bands are equal and about a month wide, unless that would make
        too few or too many. The first band is cut into three. Later bands widen geometrically.
        """
        ends = last_days(covers)
        reached = min(oldest, last := int(ends.max()))
        count = int(np.clip(round(reached / DAYS["month"]), FEWEST_BANDS, MOST_BANDS))
        width = reached / count
        later_count = min(math.ceil((last - reached) / width), MOST_LATER_BANDS)
        edges = np.r_[
            width / 4,
            width / 2,
            width * np.arange(count),
            np.geomspace(reached, last, later_count + 1),
        ]
        return cls(np.union1d(edges.round().astype(np.intp), ends), reached)

    def __len__(self) -> int:
        return len(self.edges) - 1

    @cached_property
    def widths(self) -> Indices:
        """The width of each band, in days."""
        return np.diff(self.edges)

    @cached_property
    def middles(self) -> Floats:
        """The age at the middle of each band, in days."""
        return self.edges[1:] - self.widths / 2

    @cached_property
    def log_ages(self) -> Floats:
        """The mean of log(age / half the age reached) over each band.

        The logarithm of a Weibull's hazard rate is linear in these values.
        """
        integrals = self.edges * (np.log(2 * np.maximum(self.edges, 1) / self.reached) - 1)
        return np.diff(integrals) / self.widths

    @cached_property
    def seen(self) -> int:
        """The number of bands that some unit has reached."""
        return int(np.searchsorted(self.edges, self.reached))

    def at(self, ages: Indices) -> Indices:
        """Returns the index of the band that holds each age. A band includes its upper edge."""
        return np.searchsorted(self.edges[1:], ages)


@dataclass(frozen=True)
class Timeline:
    """A sequence of periods of whole months: first the past periods, and then the future ones."""

    starts: Indices  # the first month of each period
    ahead: int  # the index of the first future period, and so the number of past periods

    @classmethod
    def of(cls, first: int, last: int, future: Indices) -> Timeline:
        """Returns a timeline whose past runs from the month `first` to the month `last`.

        `future` holds the first month of each future period.
        """
        recent = max(first, last + 1 - SINGLE_MONTHS)
        past = np.r_[np.arange(recent - 12, first - 12, -12)[::-1], recent : last + 1]
        return cls(np.append(past, future), len(past))

    def __len__(self) -> int:
        return len(self.starts)

    @cached_property
    def years(self) -> Floats:
        """The middle of each period, in years after the middle of the last past period."""
        widths = np.diff(self.starts, append=self.starts[-1] + 1)
        return (self.starts + np.maximum(widths - 1, 0) / 2 - self.starts[self.ahead - 1]) / 12

    def at(self, months: Indices, is_future: Indices | bool = False) -> Indices:
        """Returns the index of the period that holds each month.

        The closing date may divide a month, so `is_future` says which side of it is meant.
        """
        past, future = (
            np.maximum(np.searchsorted(starts, months, "right") - 1, 0)
            for starts in np.split(self.starts, [self.ahead])
        )
        return np.where(is_future, self.ahead + future, past)


@dataclass(frozen=True)
class Axes:
    """The bands of age, the timelines and the groups of a fleet, which define its features."""

    bands: Bands
    builds: Timeline  # its one future period stands for all the units that are yet to be built
    calendar: Timeline  # the periods in which repairs fall
    groups: int  # the number of groups

    @classmethod
    def of(
        cls, bands: Bands, batches: tuple[int, int], days: Indices, closing: int, groups: int
    ) -> Axes:
        """Returns the axes of a fleet whose books close on the day `closing`.

        `batches` holds the first and the last month of build. `days` holds all the possible days of
        repair, counted from the closing date.
        """
        first, now, next_, last = months_of(closing + np.array([days[0], 0, 1, days[-1]])).tolist()
        future = next_ + np.append(0, MONTHS_AHEAD[next_ + MONTHS_AHEAD <= last])
        builds = Timeline.of(*batches, np.array([batches[1] + 1]))
        return cls(bands, builds, Timeline.of(first, now, future), groups)

    @cached_property
    def _starts(self) -> Indices:
        """The index of each axis's first feature, followed by the number of features in all."""
        lengths = len(self.bands), len(self.builds), len(self.calendar), 12
        return np.cumsum([0, *lengths, self.groups, self.groups, 1, 1])

    def __len__(self) -> int:
        return int(self._starts[-1])

    def rows(self, axis: Axis) -> slice:
        """Returns the slice of all the features that belongs to one axis."""
        return slice(*self._starts[axis : axis + 2])

    def on(self, axis: Axis, basis: Floats) -> Floats:
        """Returns a basis on one axis's features, padded with rows of 0 for all other features."""
        padded = np.zeros((len(self), basis.shape[1] if basis.ndim > 1 else 1))
        padded[self.rows(axis)] = basis.reshape(len(basis), padded.shape[1])
        return padded

    def features(
        self,
        *,
        band: Indices,
        build: Indices | int,
        period: Indices | int,
        month: Indices,
        group: Indices,
        storage: Real = 0.0,
        delay: Real = 0.0,
    ) -> Features:
        """Returns the rows of the design matrix for some cells, given their indices on each axis.

        `build` and `period` are indices into the two timelines, and `month` is the calendar month,
        which sets the season. `storage` and `delay` are the weights on those two axes.
        """
        places = np.broadcast_arrays(band, build, period, month % 12, group, group, 0, 0)
        weights = np.broadcast_arrays(1, 1, 1, 1, 1, self.bands.log_ages[band], storage, delay)
        return Features(
            np.column_stack(places) + self._starts[:-1], np.column_stack(weights), len(self)
        )


def month_ends(months: Indices) -> Indices:
    """Returns the last day of each month, as an ordinal day."""
    return first_days(months + 1) - 1
