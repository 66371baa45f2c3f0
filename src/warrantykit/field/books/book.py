"""The sales and claims that count on a closing date. All times are whole days."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices

UNKNOWN = -1  # a delay


class Lots(NamedTuple):
    """Each entry is the units of one group and batch that were sold on one day."""

    present: Indices  # their age on the closing date
    batch: Indices  # the month in which they were built, or else sold
    group: Indices
    units: Floats


class Entries(NamedTuple):
    """Claims and credits. The first three are those of the unit's lot."""

    present: Indices
    batch: Indices
    group: Indices
    unit: Indices
    part: Indices
    claims: Floats  # 1 for a claim, and 0 for a credit
    age: Indices  # at the repair
    delay: Indices  # from then until the report, or UNKNOWN
    booked: Indices  # the day on which it reached the file
    amount: Floats  # NaN where the file does not say; so is the mileage
    mileage: Floats

    @property
    def priced(self) -> Floats:
        """1 for a claim with an amount."""
        return self.claims * ~np.isnan(self.amount)


@dataclass(frozen=True)
class Book:
    closing: int
    cover: float
    usage_limit: float | None
    has_units: bool  # whether the claims name their units
    parts: list[str]
    groups: list[str]
    lots: Lots
    entries: Entries

    @property
    def oldest(self) -> int:
        return int(self.lots.present.max())

    @property
    def claims(self) -> int:
        return int(self.entries.claims.sum())

    def of_groups(self, groups: list[int]) -> Book:
        in_lots, in_entries = (np.isin(x.group, groups) for x in (self.lots, self.entries))
        return replace(
            self,
            lots=Lots(*(column[in_lots] for column in self.lots)),
            entries=kept_entries(self.entries, in_entries),
        )


def kept_entries(entries: Entries, kept: Flags) -> Entries:
    """With their units numbered from 0 again."""
    left = Entries(*(column[kept] for column in entries))
    return left._replace(unit=np.unique(left.unit, return_inverse=True)[1])
