"""The book: the sales and claims that count on a closing date. All times are whole days.

The sales are held as *lots* of like units, and the claims and credits as *entries*. A *batch* is
the month in which a unit was built, or else sold.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.months import months_of

from .stock import Stock

UNKNOWN = -1  # the delay of an entry that has no date of report, or that is not a claim
NO_BATCH = -1  # the batch of a unit whose date of build is not known


def batches_of(built: Floats) -> Indices:
    """Returns the month of each day of build, or `NO_BATCH` where the day is NaN."""
    return np.where(np.isnan(built), NO_BATCH, months_of(np.nan_to_num(built, nan=1)))


class Lots(NamedTuple):
    """The units sold, as arrays with an item for each lot.

    A lot holds the units of one group, batch and cover that were sold on one day.
    """

    present: Indices  # the units' age on the closing date; negative if they are still in stock
    issued: Indices  # the days since the units entered the liability, by shipment or by sale
    batch: Indices  # the month in which the units were built, or else sold
    group: Indices  # an index into `Book.groups`
    cover: Floats  # in days
    units: Floats  # how many; a fraction where a total was spread over several days


class Entries(NamedTuple):
    """The claims and credits that count, as arrays with an item for each.

    The first 5 fields describe the unit that made the claim, and mean the same as in `Lots`.
    """

    present: Indices
    issued: Indices
    batch: Indices
    group: Indices
    cover: Floats
    unit: Indices  # equal for the entries of one unit, and numbered from 0
    part: Indices  # an index into `Book.parts`
    claims: Floats  # 1 for a claim; 0 for a credit, a later line, or a claim credited in full
    pending: Flags  # the entry is a pending claim that is expected to be approved; it has no amount
    age: Indices  # the unit's age at the repair
    delay: Indices  # the days from the repair until the report, or UNKNOWN
    booked: Indices  # the day on which the entry reached the claims file
    amount: Floats  # or NaN where the file gives none
    mileage: Floats  # at the repair, or NaN where the file gives none
    label: Indices  # an index into `Book.labels`

    @property
    def approved(self) -> Floats:
        """An indicator of the entries that are approved claims: 1 for those, and 0 for others."""
        return self.claims * ~self.pending

    @property
    def priced(self) -> Floats:
        """An indicator of the entries that are claims with an amount: 1 for those, else 0."""
        return self.claims * ~np.isnan(self.amount)


@dataclass(frozen=True)
class Book:
    """The units sold and the claims made by a closing date, from which a liability is estimated."""

    closing: int  # the day of the closing date
    covers: Floats  # the distinct covers of the units, in days, from the shortest
    part_covers: Floats  # the days of cover of each part, or 0 if it has only its unit's cover
    usage_limit: float | None  # the mileage that ends the cover, if the claims have mileages
    has_units: bool  # whether the claims name their units by serial numbers
    approval: float  # the share of the decided claims that were approved
    parts: list[str]
    groups: list[str]
    labels: list[str]  # the values of the columns of `group` that only the claims have, if any
    lots: Lots
    entries: Entries
    stock: Stock | None = None  # if some days of sale are estimated from the days of shipment

    @property
    def cover(self) -> float:
        """The longest cover of any unit or part, in days."""
        return float(max(self.covers[-1], self.part_covers.max()))

    @property
    def has_one_cover(self) -> bool:
        """Whether every unit and every part is covered for the same time."""
        return bool(self.cover == self.covers[0])

    @property
    def oldest(self) -> int:
        """The age of the oldest unit on the closing date, in days."""
        return int(self.lots.present.max())

    @property
    def claims(self) -> int:
        """The number of claims, with the pending claims that are expected to be approved."""
        return int(self.entries.claims.sum())


def kept_entries(entries: Entries, is_kept: Flags) -> Entries:
    """Returns the entries that `is_kept` marks, with their units numbered from 0 again."""
    remaining = Entries(*(column[is_kept] for column in entries))
    return remaining._replace(unit=np.unique(remaining.unit, return_inverse=True)[1])
