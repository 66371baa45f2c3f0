"""The delay from a repair to its report.

A recent repair is in the file only if its delay was short. So each delay is compared only with
the claims that could have shown it: the product-limit estimate in reversed time, of Kalbfleisch,
Lawless and Robinson (1991).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.field.books.book import UNKNOWN, Entries

BORROWED = 30  # claims' worth of the whole fleet's delays, which give a young group its long ones
USUAL, LEAST_COMPARED = 0.95, 0.25  # longer delays are compared with this share of all, at least
LEAST_SURPLUS = 0.01  # claims; keeps every chance above 0


@dataclass(frozen=True)
class Delay:
    steps: Floats  # for each number of days: the share of the delays up to it that are just that

    @cached_property
    def within(self) -> Floats:
        """The chance of a report within each number of days."""
        return np.append(np.cumprod(1 - self.steps[:0:-1])[::-1], 1.0)

    @cached_property
    def chances(self) -> Floats:
        return np.diff(self.within, prepend=0.0)

    @property
    def mean(self) -> float:
        return float((1 - self.within).sum())

    def quantile(self, share: float) -> int:
        return int(np.searchsorted(self.within, share))

    def reported(self, days: Indices) -> Floats:
        """The chance that a repair on each day, counted from the closing date, is in the file."""
        return np.where(days > 0, 0.0, self.within[np.clip(-days, 0, len(self.within) - 1)])

    @classmethod
    def exponential(cls, mean: float) -> Delay:
        within = -np.expm1(-(np.arange(round(20 * mean)) + 0.5) / mean)
        return cls(np.diff(within, prepend=0.0) / within)


@dataclass(frozen=True)
class Delays:
    """The claims whose delay is known."""

    rows: Indices
    delay: Indices
    longest: Indices  # that could have been seen

    @classmethod
    def of(cls, entries: Entries) -> Delays:
        rows = np.flatnonzero(entries.delay != UNKNOWN)
        return cls(rows, entries.delay[rows], (entries.present - entries.age)[rows])

    def estimate(self, weights: Floats, overall: Delay | None = None) -> Delay:
        """`weights` are those of all the entries. A group's estimate leans on the `overall` one."""
        size = int(self.delay.max(initial=0)) + 1 if overall is None else len(overall.steps)
        weights = weights[self.rows]
        exactly = np.bincount(self.delay, weights, size)
        could_show = np.cumsum(exactly - np.bincount(self.longest + 1, weights, size)[:size])
        if overall is not None:
            return Delay((exactly + BORROWED * overall.steps) / (could_show + BORROWED))
        # A lone long delay among the few oldest repairs would otherwise halve every chance.
        least = np.where(np.arange(size) > self._usual, LEAST_COMPARED * weights.sum(), 0)
        return Delay(exactly / (np.maximum(could_show, least) + LEAST_SURPLUS))

    @cached_property
    def _usual(self) -> float:
        """The delays up to here are too common to be such slips."""
        return float(np.quantile(self.delay, USUAL, method="lower")) if len(self.delay) else 0.0
