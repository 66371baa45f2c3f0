"""Time in stock: the wait from a unit's shipment to its sale, when the cover starts.

The waits are known for the units that have claimed. They give the days of sale of the others.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.field.estimation.truncation import cumulative_chances

LEAST_WAITS = 10  # claims with both dates
MOST_POINTS, FEWEST_POINTS, MOST_LOTS = 32, 4, 2_000_000  # waits that stand for all the others
QUARTER = 91  # days
MOST_DATED = 0.98  # as a share of the units sold in a quarter


class Stock(NamedTuple):
    within: Floats  # the chance that a unit is sold within 0, 1, 2, ... days of its shipment
    longest: float  # days; the wait that only the oldest 5% of the claims could have shown

    @classmethod
    def of(cls, shipped: Floats, sold: Floats, booked: Floats, closing: int) -> Stock | None:
        """Returns the estimate from some claims' days, or None if too few have all three.

        A claim would be missing from the file, had its unit waited longer by more than the time
        from the claim to the closing date. So the waits are truncated on the right.
        """
        if (known := ~np.isnan(shipped + sold + booked)).sum() < LEAST_WAITS:
            return None
        waits = np.maximum(sold - shipped, 0)[known].astype(np.intp)
        longest = waits + (closing - booked[known]).astype(np.intp)
        return cls(cumulative_chances(waits, longest), float(np.quantile(longest, 0.95)))

    @property
    def mean(self) -> float:
        return float((1 - self.within).sum())

    def quantile(self, share: float) -> int:
        return int(np.searchsorted(self.within, share))

    def sales(
        self, shipped: Indices, sold: Indices, units: Floats, is_undated: Flags
    ) -> tuple[Indices, Indices, Floats]:
        """Returns lots that all have a day of sale: each one's old lot, its day, and its units.

        Days count back from the closing date, so those of future sales are negative. An undated
        lot is spread over the waits. Where most sales do get a date, a unit without one has
        probably not been sold yet, so its days in the past count for less (Bayes' rule).
        """
        points = int(np.clip(MOST_LOTS // len(units), FEWEST_POINTS, MOST_POINTS))
        waits, chances = self._typical_waits(points)
        days = shipped[:, None] - waits
        quarter = np.maximum(days // QUARTER + 1, 0)  # 0 is the future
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
        """Returns the mean waits within slices of equal chance, and their chances."""
        so_far = np.cumsum(np.diff(self.within, prepend=0) * np.arange(len(self.within)))
        at_edges = np.interp(np.linspace(0, 1, points + 1), [0, *self.within], [0, *so_far])
        waits, slices = np.unique((points * np.diff(at_edges)).round(), return_counts=True)
        return waits.astype(np.intp), slices / points
