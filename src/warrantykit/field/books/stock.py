"""Estimates the time in stock: the wait from a unit's shipment to its sale, when the cover starts.

The waits are known for some units that have made a claim. Their distribution gives the likely days
of sale of the units that have only a date of shipment.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.field.estimation.truncation import cumulative_chances

LEAST_WAITS = 10  # the fewest claims with dates of both shipment and sale that give an estimate
# The distribution of the wait is replaced by 4 to 32 typical waits: as many as keep the number of
# lots within MOST_LOTS.
MOST_POINTS, FEWEST_POINTS, MOST_LOTS = 32, 4, 2_000_000
QUARTER = 91  # days
MOST_DATED = 0.98  # the cap on the estimated share of a quarter's sales that get a date


class Stock(NamedTuple):
    """The estimated distribution of the days from a unit's shipment to its sale."""

    within: Floats  # the chance that a unit is sold within 0, 1, 2, ... days of its shipment
    # In days: a wait so long that only the oldest 5% of the claims could have shown it.
    longest: float

    @classmethod
    def of(cls, shipped: Floats, sold: Floats, booked: Floats, closing: int) -> Stock | None:
        """Returns the distribution estimated from the claims, or None if too few have all 3 days.

        The arrays hold each claim's days of shipment, of sale and of reaching the file, or NaN. A
        claim would be missing from the file, had its unit waited longer by more than the time from
        the claim to the closing date. So the waits are truncated on the right, and the estimate is
        Lynden-Bell's.
        """
        if (known := ~np.isnan(shipped + sold + booked)).sum() < LEAST_WAITS:
            return None
        waits = np.maximum(sold - shipped, 0)[known].astype(np.intp)
        longest = waits + (closing - booked[known]).astype(np.intp)
        return cls(cumulative_chances(waits, longest), float(np.quantile(longest, 0.95)))

    @property
    def mean(self) -> float:
        """The mean time in stock, in days."""
        return float((1 - self.within).sum())

    def quantile(self, share: float) -> int:
        """Returns the number of days within which this share of the units is sold."""
        return int(np.searchsorted(self.within, share))

    def sales(
        self, shipped: Indices, sold: Indices, units: Floats, is_undated: Flags
    ) -> tuple[Indices, Indices, Floats]:
        """Splits each lot with no date of sale into several lots, one for each likely day of sale.

        Returns 3 arrays, with an item for each new lot: the index of the lot that it came from, its
        day of sale, and its units. Lots with a date stay whole. Here all days count back from the
        closing date, so future sales have negative days.

        In a quarter where most sales do get a date, a unit without a date has probably not been
        sold. So each past day of sale is weighted by the share of its quarter's sales that have no
        date (Bayes' rule).
        """
        points = int(np.clip(MOST_LOTS // len(units), FEWEST_POINTS, MOST_POINTS))
        waits, chances = self._typical_waits(points)
        days = shipped[:, None] - waits
        # Quarters back from the close; 0 is the future.
        quarter = np.maximum(days // QUARTER + 1, 0)
        size = max(quarter.max(), sold.max() // QUARTER + 1) + 1
        expected = np.bincount(quarter.ravel(), np.outer(units, chances).ravel(), size)
        dated = np.bincount(sold // QUARTER + 1, units * ~is_undated, size)
        share_dated = np.minimum(dated / np.maximum(expected, 1e-9), MOST_DATED)
        weights = chances * (1 - share_dated[quarter[is_undated]])
        weights *= (units[is_undated] / weights.sum(axis=1))[:, None]
        return (
            np.append(np.flatnonzero(~is_undated), np.flatnonzero(is_undated).repeat(len(waits))),
            np.append(sold[~is_undated], days[is_undated]),
            np.append(units[~is_undated], weights),
        )

    def _typical_waits(self, points: int) -> tuple[Indices, Floats]:
        """Returns up to `points` waits that stand for the whole distribution, and their chances.

        The distribution is cut into `points` slices of equal chance, and each gives its mean wait
        in whole days. Slices with equal waits are merged.
        """
        partial_means = np.cumsum(np.diff(self.within, prepend=0) * np.arange(len(self.within)))
        at_edges = np.interp(np.linspace(0, 1, points + 1), [0, *self.within], [0, *partial_means])
        waits, slices = np.unique((points * np.diff(at_edges)).round(), return_counts=True)
        return waits.astype(np.intp), slices / points
