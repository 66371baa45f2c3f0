"""Bands of age, and the sums that join units of each present age to claims at each age.

An array over present ages runs from 0 to the oldest unit's. One over days of repair runs from the
oldest unit's first day to the last day of the newest one's cover.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats, Indices

SEEN_BANDS, LATER_BANDS = 100, 50
FIRST_WEEK = 7  # dates give whole days, which is too coarse to tell the first few apart
NOISE = 1e-13  # of a Fourier transform, as a share of its largest result


@dataclass(frozen=True)
class Bands:
    """Within a band, each day has the same share of its claims."""

    cover: float
    oldest: int

    @cached_property
    def last(self) -> int:
        """The last day of the cover."""
        return math.ceil(self.cover * (1 - 1e-12))

    @cached_property
    def reached(self) -> int:
        """The greatest age at which a claim could be in the file."""
        return min(self.oldest, self.last)

    @cached_property
    def edges(self) -> Indices:
        seen = np.linspace(0, self.reached, SEEN_BANDS + 1)
        edges = np.append(seen, np.geomspace(self.reached, self.last, LATER_BANDS)).round()
        return np.union1d([0], edges[edges >= min(FIRST_WEEK, self.reached / 4)]).astype(np.intp)

    @cached_property
    def widths(self) -> Indices:
        return np.diff(self.edges)

    @cached_property
    def seen(self) -> int:
        """The number of bands that some unit has reached."""
        return int(np.searchsorted(self.edges, self.reached))

    @cached_property
    def ends(self) -> tuple[Floats, Floats]:
        """Each band's two ages, as multiples of `reached`."""
        ages = np.minimum(self.edges, self.cover) / self.reached
        return ages[:-1], ages[1:]

    @property
    def days(self) -> Indices:
        """The days of repair, counted from the closing date."""
        return np.arange(1 - self.oldest, self.last + 1)

    def within(self, covers: Floats) -> Floats:
        """Returns the share of each band within each cover. The bands are the last axis."""
        last_days = np.ceil(covers * (1 - 1e-12))[..., None]
        return np.clip((last_days - self.edges[:-1]) / self.widths, 0, 1)

    def of(self, ages: Indices) -> Indices:
        return np.searchsorted(self.edges[1:], ages)

    def exposure(self, units: Floats, by_day: Floats) -> Floats:
        """By band: the units, each weighed by `by_day` on the days that it spends there."""
        by_age = sliding_sums(by_day, units[..., ::-1])
        return np.add.reduceat(by_age, self.edges[:-1], axis=-1) / self.widths

    def per_unit(self, by_band: Floats, by_day: Floats) -> Floats:
        """By present age: a unit's claims in all the bands, each weighed by its day of repair."""
        return sliding_sums(by_day, self._by_age(by_band))[..., ::-1]

    def by_day(self, units: Floats, by_band: Floats) -> Floats:
        """All the units' claims on each day of repair."""
        return convolve(units[..., ::-1], self._by_age(by_band))

    def _by_age(self, by_band: Floats) -> Floats:
        return np.repeat(by_band / self.widths, self.widths, axis=-1)


def convolve(first: Floats, second: Floats) -> Floats:
    """Along the last axis, of numbers from 0 up. What should be 0 is exactly so."""
    length = first.shape[-1] + second.shape[-1] - 1
    size = 1 << length.bit_length()
    found = np.fft.irfft(np.fft.rfft(first, size) * np.fft.rfft(second, size), size)[..., :length]
    return np.where(found > NOISE * found.max(axis=-1, keepdims=True), found, 0.0)


def sliding_sums(values: Floats, weights: Floats) -> Floats:
    """The weighted sum of each run of the values."""
    return convolve(values, weights[..., ::-1])[..., weights.shape[-1] - 1 : values.shape[-1]]
