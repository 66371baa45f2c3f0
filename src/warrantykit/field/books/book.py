"""The sales and claims that count on a closing date. All times are whole days."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.months import months_of

from .stock import Stock

UNKNOWN = -1  # a delay
NO_BATCH = -1


def batches_of(built: Floats) -> Indices:
    """Returns the month of each day of build, or NO_BATCH where that is NaN."""
    return np.where(np.isnan(built), NO_BATCH, months_of(np.nan_to_num(built, nan=1)))


class Lots(NamedTuple):
    """Each entry is the units of one group, batch and cover that were sold on one day."""

    present: Indices  # their age on the closing date; negative if they are still in stock
    issued: Indices  # the days since they entered the liability, by their shipment or their sale
    batch: Indices  # the month in which they were built, or else sold
    group: Indices
    cover: Floats  # in days
    units: Floats


class Entries(NamedTuple):
    """Claims and credits. The first five are those of the unit's lot."""

    present: Indices
    issued: Indices
    batch: Indices
    group: Indices
    cover: Floats
    unit: Indices
    part: Indices
    claims: Floats  # 1 for a claim, and 0 for a credit
    pending: Flags  # it stands for the pending claims that will be approved, and has no amount
    age: Indices  # at the repair
    delay: Indices  # from then until the report, or UNKNOWN
    booked: Indices  # the day on which it reached the file
    amount: Floats  # NaN where the file does not say; so is the mileage
    mileage: Floats
    label: Indices  # its place among the book's labels

    @property
    def approved(self) -> Floats:
        """1 for a claim that has been approved."""
        return self.claims * ~self.pending

    @property
    def priced(self) -> Floats:
        """1 for a claim with an amount."""
        return self.claims * ~np.isnan(self.amount)


@dataclass(frozen=True)
class Book:
    closing: int
    covers: Floats  # the lengths that the units have, from the shortest
    part_covers: Floats  # for each part: its own length, or 0
    usage_limit: float | None
    has_units: bool  # whether the claims name their units
    approval: float  # the share of the decided claims that were approved
    parts: list[str]
    groups: list[str]
    labels: list[str]  # the values of the columns of `group` that only the claims have, if any
    lots: Lots
    entries: Entries
    stock: Stock | None = None  # if some days of sale are estimated from the days of shipment

    @property
    def cover(self) -> float:
        """The longest cover of any unit or part."""
        return float(max(self.covers[-1], self.part_covers.max()))

    @property
    def has_one_cover(self) -> bool:
        return bool(self.cover == self.covers[0])

    @property
    def oldest(self) -> int:
        return int(self.lots.present.max())

    @property
    def claims(self) -> int:
        return int(self.entries.claims.sum())


def kept_entries(entries: Entries, kept: Flags) -> Entries:
    """Returns the entries that are kept, with their units numbered from 0 again."""
    left = Entries(*(column[kept] for column in entries))
    return left._replace(unit=np.unique(left.unit, return_inverse=True)[1])
