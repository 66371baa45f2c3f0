"""The axes along which a fleet's rates may vary, and the model's features on those axes."""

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

FEWEST_BANDS, MOST_BANDS, MOST_LATER_BANDS = 12, 40, 24
MONTHS_APART = 72  # older months count by the year
MONTHS_AHEAD = np.r_[1:6, 6:36:3, 36:1500:12]  # at which the periods of the future start


class Axis(IntEnum):
    """A cell has one feature on each axis."""

    AGE = 0
    BUILD = 1
    CALENDAR = 2
    SEASON = 3  # the month of the year
    GROUP = 4
    GROUP_AGE = 5  # the group again, weighed by the logarithm of the age
    STORAGE = 6  # one feature, weighed by the months from build to sale
    DELAY = 7  # one feature, weighed by how much a slower delay would change the claims seen


def last_days(covers: Real) -> Indices:
    """Returns the last day of each cover, where the day after the sale is day 1."""
    return np.ceil(np.asarray(covers) * (1 - 1e-12)).astype(np.intp)


@dataclass(frozen=True)
class Bands:
    """Bands of age, within each of which the rate of claims is constant."""

    edges: Indices  # in days. Every length of cover ends on an edge
    reached: int  # the greatest age at which a claim could be in the file

    @classmethod
    def of(cls, covers: Floats, oldest: int) -> Bands:
        ends = last_days(covers)
        reached = min(oldest, last := int(ends.max()))
        count = int(np.clip(round(reached / DAYS["month"]), FEWEST_BANDS, MOST_BANDS))
        width = reached / count
        later = min(math.ceil((last - reached) / width), MOST_LATER_BANDS)
        edges = np.r_[
            width / 4, width / 2, width * np.arange(count), np.geomspace(reached, last, later + 1)
        ]
        return cls(np.union1d(edges.round().astype(np.intp), ends), reached)

    def __len__(self) -> int:
        return len(self.edges) - 1

    @cached_property
    def widths(self) -> Indices:
        return np.diff(self.edges)

    @cached_property
    def middles(self) -> Floats:
        return self.edges[1:] - self.widths / 2

    @cached_property
    def log_ages(self) -> Floats:
        """Each band's mean logarithm of age, as a share of half the age reached.

        A Weibull's log rate is a straight line in these.
        """
        integrals = self.edges * (np.log(2 * np.maximum(self.edges, 1) / self.reached) - 1)
        return np.diff(integrals) / self.widths

    @cached_property
    def seen(self) -> int:
        """The number of bands that some unit has reached."""
        return int(np.searchsorted(self.edges, self.reached))

    def at(self, ages: Indices) -> Indices:
        return np.searchsorted(self.edges[1:], ages)


@dataclass(frozen=True)
class Timeline:
    """Periods of whole months. Those before `ahead` are past, and the others are yet to come."""

    starts: Indices  # the first month of each period
    ahead: int

    @classmethod
    def of(cls, first: int, last: int, future: Indices) -> Timeline:
        """Returns the periods from the month `first` to `last`, and those of the `future`."""
        recent = max(first, last + 1 - MONTHS_APART)
        past = np.r_[np.arange(recent - 12, first - 12, -12)[::-1], recent : last + 1]
        return cls(np.append(past, future), len(past))

    def __len__(self) -> int:
        return len(self.starts)

    @cached_property
    def years(self) -> Floats:
        """The middle of each period, in years from that of the last past one."""
        widths = np.diff(self.starts, append=self.starts[-1] + 1)
        return (self.starts + np.maximum(widths - 1, 0) / 2 - self.starts[self.ahead - 1]) / 12

    def at(self, months: Indices, is_future: Indices | bool = False) -> Indices:
        """Returns the period of each month. A month may have a past part and a future part."""
        past, future = (
            np.maximum(np.searchsorted(starts, months, "right") - 1, 0)
            for starts in np.split(self.starts, [self.ahead])
        )
        return np.where(is_future, self.ahead + future, past)


@dataclass(frozen=True)
class Axes:
    bands: Bands
    builds: Timeline  # its one future period stands for all the units that are yet to be built
    calendar: Timeline
    groups: int

    @classmethod
    def of(
        cls, bands: Bands, batches: tuple[int, int], days: Indices, closing: int, groups: int
    ) -> Axes:
        """`batches` are the first and last month of build, and `days` those of repair."""
        first, now, next_, last = months_of(closing + np.array([days[0], 0, 1, days[-1]])).tolist()
        future = next_ + np.append(0, MONTHS_AHEAD[next_ + MONTHS_AHEAD <= last])
        builds = Timeline.of(*batches, np.array([batches[1] + 1]))
        return cls(bands, builds, Timeline.of(first, now, future), groups)

    @cached_property
    def _starts(self) -> Indices:
        lengths = len(self.bands), len(self.builds), len(self.calendar), 12
        return np.cumsum([0, *lengths, self.groups, self.groups, 1, 1])

    def __len__(self) -> int:
        return int(self._starts[-1])

    def rows(self, axis: Axis) -> slice:
        """Returns the places of one axis's features, among all the features."""
        return slice(*self._starts[axis : axis + 2])

    def on(self, axis: Axis, basis: Floats) -> Floats:
        """Returns a basis on one axis as a basis on all the features."""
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
        places = np.broadcast_arrays(band, build, period, month % 12, group, group, 0, 0)
        weights = np.broadcast_arrays(1, 1, 1, 1, 1, self.bands.log_ages[band], storage, delay)
        return Features(
            np.column_stack(places) + self._starts[:-1], np.column_stack(weights), len(self)
        )


def month_ends(months: Indices) -> Indices:
    return first_days(months + 1) - 1
