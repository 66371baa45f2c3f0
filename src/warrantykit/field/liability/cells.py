"""Sorts the days that units spend under cover, and the units' claims, into cells.

A cell is one group and month of build, in one band of age and one calendar month. A lot is a set of
like units that were sold on one day, and a span is the run of days that one lot spends in one cell.
Every sum over the fleet is a sum over the spans. Days count from the closing date, which is day 0.
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices, Real
from warrantykit.common.months import months_of
from warrantykit.common.times import DAYS
from warrantykit.field.books.book import NO_BATCH, Book, Entries, Lots
from warrantykit.field.estimation.hierarchy import Features

from .axes import Axes, Bands, last_days, month_ends

MOST_SPANS = 3_000_000  # with more, lots that were sold a few days apart are merged
MOST_DAYS_MERGED = 32  # the widest range of days of sale that one merged lot may hold
MOST_STORAGE = 6  # cap on how far the months from build to sale may differ from their mean
ROUNDING = 1e-12  # a running sum below this share of its largest value is rounding error


class Spans(NamedTuple):
    """The runs of days that each lot spends in each cell. Each array has an item for each span.

    `start` and `stop` index a flattened table of cumulative sums, which has a row for each group,
    and a column for each day and one more.
    """

    lot: Indices  # the index of the span's lot, among the merged lots
    cell: Indices
    start: Indices  # the index of the span's first day
    stop: Indices  # the index of the day after its last


@dataclass(frozen=True)
class ExposureCells:
    """The cells of a fleet, and the means to sum any daily quantity over the units in each cell.

    The cells up to the closing date come first, and the future cells follow.
    """

    axes: Axes
    days: Indices  # all the days on which a repair can be covered, on a unit sold today too
    # Each of the next six arrays has an item for each cell.
    group: Indices
    batch: Indices  # the month of build
    band: Indices
    month: Indices  # the calendar month
    is_future: Flags
    in_unit_cover: Flags  # false beyond the unit's cover, where only longer-covered parts count
    of_entry: Indices  # the cell of each claim or credit
    _spans: Spans
    _units: Floats  # the number of units in each merged lot
    _merged: Indices  # for each of the book's lots, the merged lot that holds it

    @classmethod
    def of(cls, book: Book) -> ExposureCells:
        """Returns the cells that a book's units pass through, from their sale to the end of
        cover.
        """
        bands = Bands.of(np.append(book.covers, book.part_covers), book.oldest)
        lots, entries = _with_batches(book)
        lots, merged = _merge(lots, len(bands) + bands.edges[-1] // 28)
        oldest = max(book.oldest, entries.present.max())
        days = np.arange(1 - oldest, bands.edges[-1] - min(lots.present.min(), 0) + 1)
        months = months_of(book.closing + days)
        lot, younger, older = _cut(lots, bands, book)
        # Each array below has an item for each span, followed by an item for each claim or credit.
        group, batch, cover, present = (
            np.append(getattr(lots, name)[lot], getattr(entries, name))
            for name in ("group", "batch", "cover", "present")
        )
        age = np.append(older, entries.age)
        day = np.maximum(age - present, days[0])
        keys = day > 0, group, batch, bands.at(age), months[day - days[0]], age <= last_days(cover)
        cell, (is_future, *columns, in_unit_cover) = _distinct(*keys)
        batches = np.append(lots.batch[lots.present >= 0], entries.batch)
        first, last = int(batches.min()), int(batches.max())
        axes = Axes.of(bands, (first, last), days, book.closing, len(book.groups))
        day_of_sale = (lots.group * (len(days) + 1) + oldest - lots.present)[lot]
        spans = Spans(lot, cell[: len(lot)], day_of_sale + younger, day_of_sale + older)
        group, batch, band, month = columns
        cell_columns = group, batch, band, month, is_future > 0, in_unit_cover > 0
        return cls(axes, days, *cell_columns, cell[len(lot) :], spans, lots.units, merged)

    def __len__(self) -> int:
        return len(self.band)

    @cached_property
    def past(self) -> slice:
        """The slice of the cells that lie on or before the closing date."""
        return slice(int((~self.is_future).sum()))

    @cached_property
    def build(self) -> Indices:
        """Each cell's period on the axis of builds."""
        builds = self.axes.builds
        return builds.at(self.batch, self.batch >= builds.starts[-1])

    @cached_property
    def period(self) -> Indices:
        """Each cell's period on the calendar."""
        return self.axes.calendar.at(self.month, self.is_future)

    def features(self, rows: slice | Indices = slice(None), delay: Real = 0.0) -> Features:
        """Returns the design matrix's rows for the cells `rows`, by default for all the cells.

        `delay` holds each of those cells' weight on the axis of the reporting delay.
        """
        return self.axes.features(
            band=self.band[rows],
            build=self.build[rows],
            period=self.period[rows],
            month=self.month[rows],
            group=self.group[rows],
            storage=self._storage[rows],
            delay=delay,
        )

    @cached_property
    def _storage(self) -> Floats:
        """Each cell's months from build to sale, less the fleet's mean."""
        months = self.month - self.batch - self.axes.bands.middles[self.band] / DAYS["month"]
        mean_months = np.average(months, weights=self.exposure(1.0))
        return np.clip(months - mean_months, -MOST_STORAGE, MOST_STORAGE)

    def exposure(self, weights: Real, units: Floats | None = None) -> Floats:
        """Returns each cell's unit-days under cover, with each day multiplied by its weight.

        `weights` is one number, or an array by group and day. `units` may replace the number of
        units in each of the book's lots.
        """
        spans = self._spans
        units = self._units if units is None else np.bincount(self._merged, units)
        return np.bincount(spans.cell, units[spans.lot] * self._summed(weights), len(self))

    def per_unit(self, rates: Floats, weights: Real) -> Floats:
        """Returns, for one unit of each of the book's lots, the sum of a daily rate over its cover.

        `rates` has an item for each cell. Each day counts by its weight, as in `exposure`.
        """
        spans = self._spans
        return np.bincount(spans.lot, rates[spans.cell] * self._summed(weights))[self._merged]

    def by_day(self, rates: Floats) -> Floats:
        """Returns the sum of the cells' daily `rates` over all covered units, by group and day."""
        spans, size = self._spans, self.axes.groups * (len(self.days) + 1)
        span_rates = self._units[spans.lot] * rates[spans.cell]
        changes = np.bincount(spans.start, span_rates, size) - np.bincount(
            spans.stop, span_rates, size
        )
        sums = changes.reshape(self.axes.groups, -1).cumsum(axis=1)[:, :-1]
        return np.where(sums > ROUNDING * sums.max(), sums, 0)

    def _summed(self, weights: Real) -> Floats:
        """Returns the sum of the daily weights over each span. `weights` is by group and day."""
        table = np.zeros((self.axes.groups, len(self.days) + 1))
        table[:, 1:] = weights
        cumulative = table.cumsum(axis=1).ravel()
        return cumulative[self._spans.stop] - cumulative[self._spans.start]


def _with_batches(book: Book) -> tuple[Lots, Entries]:
    """Returns the book's lots and entries, with every missing month of build filled in.

    Such a unit is taken to have been built the fleet's mean number of months before its sale. No
    month of build is left later than the month of sale.
    """
    lots, entries = book.lots, book.entries
    is_known = lots.batch != NO_BATCH
    storage = (months_of(book.closing - lots.present) - lots.batch)[is_known]
    mean_storage = round(np.average(storage, weights=lots.units[is_known])) if len(storage) else 0

    def batches(rows: Lots | Entries) -> Indices:
        sold = months_of(book.closing - rows.present)
        return np.minimum(np.where(rows.batch == NO_BATCH, sold - mean_storage, rows.batch), sold)

    return lots._replace(batch=batches(lots)), entries._replace(batch=batches(entries))


def _merge(lots: Lots, spans_of_a_lot: int) -> tuple[Lots, Indices]:
    """Returns the lots merged by date of sale, and the index of the merged lot for each old lot.

    Only lots with the same group, batch and cover are merged. The range of days in a merged lot is
    doubled until there are at most `MOST_SPANS` spans, or the range reaches `MOST_DAYS_MERGED`.
    """
    covers, cover = np.unique(lots.cover, return_inverse=True)
    days = 1
    while True:
        merged, (group, batch, lengths, _) = _distinct(
            lots.group, lots.batch, cover, lots.present // days
        )
        if len(group) * spans_of_a_lot <= MOST_SPANS or days >= MOST_DAYS_MERGED:
            break
        days *= 2
    units = np.bincount(merged, lots.units)
    present = (np.bincount(merged, lots.units * lots.present) / units).round().astype(np.intp)
    return Lots(present, present, batch, group, covers[lengths], units), merged


def _cut(lots: Lots, bands: Bands, book: Book) -> tuple[Indices, Indices, Indices]:
    """Returns each span's lot, the lot's age on the day before the span, and on its last day.

    A lot's cover is cut into spans at the bands' edges, at month ends and at the closing date.
    """
    sold, last = book.closing - lots.present, bands.edges[-1]
    months = months_of(sold)
    ends = month_ends(np.arange(months.min(), months.max() + last // 28 + 2))
    at_month_ends = ends[(months - months.min())[:, None] + np.arange(last // 28 + 2)]
    at_edges = np.broadcast_to(bands.edges, (len(sold), len(bands.edges)))
    ages = np.column_stack([at_edges, at_month_ends - sold[:, None], lots.present])
    covered = last_days(np.maximum(lots.cover, book.part_covers.max()))
    ages = np.sort(np.clip(ages, 0, covered[:, None]), axis=1)
    lot, column = np.nonzero(np.diff(ages))
    return lot, ages[lot, column], ages[lot, column + 1]


def _distinct(*columns: Indices | Flags) -> tuple[Indices, list[Indices]]:
    """Returns each row's index among the sorted distinct rows, and the distinct rows' columns."""
    lowest = [int(column.min()) for column in columns]
    offsets = [column - low for column, low in zip(columns, lowest, strict=True)]
    shape = [int(column.max()) + 1 for column in offsets]
    keys, places = np.unique(np.ravel_multi_index(offsets, shape), return_inverse=True)
    return places, [x + low for x, low in zip(np.unravel_index(keys, shape), lowest, strict=True)]
