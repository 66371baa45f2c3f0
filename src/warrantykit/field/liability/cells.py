"""Sort the days that units spend under cover, and their claims, into cells.

A cell is one group and month of build, in one band of age and one calendar month. A span is the
run of days that one lot spends in one cell. Every sum over the fleet is a sum over the spans.
Days count from the closing date, which is day 0.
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
MOST_DAYS_MERGED = 32
MOST_STORAGE = 6  # months, more or less than usual
ROUNDING = 1e-12  # of a running sum, as a share of its largest value


class Spans(NamedTuple):
    lot: Indices  # among the merged lots
    cell: Indices
    start: Indices  # the places of its first day and of the day after its last, in a table with
    stop: Indices  # a row for each group, and a column for each day and one more


@dataclass(frozen=True)
class ExposureCells:
    """The cells of the past come first."""

    axes: Axes
    days: Indices  # all the days on which a repair can be covered, on a unit sold today too
    group: Indices  # these six for each cell
    batch: Indices
    band: Indices
    month: Indices
    is_future: Flags
    in_unit_cover: Flags  # if not, only the parts with a longer cover count there
    of_entry: Indices
    _spans: Spans
    _units: Floats  # of each merged lot
    _merged: Indices  # for each of the book's lots, the merged lot that holds it

    @classmethod
    def of(cls, book: Book) -> ExposureCells:
        bands = Bands.of(np.append(book.covers, book.part_covers), book.oldest)
        lots, entries = _with_batches(book)
        lots, merged = _merge(lots, len(bands) + bands.edges[-1] // 28)
        oldest = max(book.oldest, entries.present.max())
        days = np.arange(1 - oldest, bands.edges[-1] - min(lots.present.min(), 0) + 1)
        months = months_of(book.closing + days)
        lot, younger, older = _cut(lots, bands, book)
        # The rows are the spans, and then the entries.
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
        described = group, batch, band, month, is_future > 0, in_unit_cover > 0
        return cls(axes, days, *described, cell[len(lot) :], spans, lots.units, merged)

    def __len__(self) -> int:
        return len(self.band)

    @cached_property
    def past(self) -> slice:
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
        """Returns the features of some cells, or of all."""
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
        """The months from build to sale, less their mean."""
        months = self.month - self.batch - self.axes.bands.middles[self.band] / DAYS["month"]
        usual = np.average(months, weights=self.exposure(1.0))
        return np.clip(months - usual, -MOST_STORAGE, MOST_STORAGE)

    def exposure(self, weights: Real, units: Floats | None = None) -> Floats:
        """Returns each cell's days of units under cover, weighed by group and day.

        `units` may give other numbers of units, for each of the book's lots.
        """
        spans = self._spans
        units = self._units if units is None else np.bincount(self._merged, units)
        return np.bincount(spans.cell, units[spans.lot] * self._summed(weights), len(self))

    def per_unit(self, rates: Floats, weights: Real) -> Floats:
        """Returns, for a unit of each of the book's lots, the sum of daily rates over its cover."""
        spans = self._spans
        return np.bincount(spans.lot, rates[spans.cell] * self._summed(weights))[self._merged]

    def by_day(self, rates: Floats) -> Floats:
        """Returns the sum of daily rates over all the units, by group and day."""
        spans, size = self._spans, self.axes.groups * (len(self.days) + 1)
        each = self._units[spans.lot] * rates[spans.cell]
        changes = np.bincount(spans.start, each, size) - np.bincount(spans.stop, each, size)
        sums = changes.reshape(self.axes.groups, -1).cumsum(axis=1)[:, :-1]
        return np.where(sums > ROUNDING * sums.max(), sums, 0)

    def _summed(self, weights: Real) -> Floats:
        table = np.zeros((self.axes.groups, len(self.days) + 1))
        table[:, 1:] = weights
        so_far = table.cumsum(axis=1).ravel()
        return so_far[self._spans.stop] - so_far[self._spans.start]


def _with_batches(book: Book) -> tuple[Lots, Entries]:
    """Returns the lots and entries. A missing month of build is the usual time before the sale."""
    lots, entries = book.lots, book.entries
    is_known = lots.batch != NO_BATCH
    storage = (months_of(book.closing - lots.present) - lots.batch)[is_known]
    usual = round(np.average(storage, weights=lots.units[is_known])) if len(storage) else 0

    def batches(rows: Lots | Entries) -> Indices:
        sold = months_of(book.closing - rows.present)
        return np.minimum(np.where(rows.batch == NO_BATCH, sold - usual, rows.batch), sold)

    return lots._replace(batch=batches(lots)), entries._replace(batch=batches(entries))


def _merge(lots: Lots, spans_of_a_lot: int) -> tuple[Lots, Indices]:
    """Returns fewer lots that hold the same units, and the place of each old lot among them."""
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
    """Returns each span's lot, its age on the day before the span, and its age on the last day."""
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
    """Returns the place of each row among the distinct rows, and those rows' columns, sorted."""
    lowest = [int(column.min()) for column in columns]
    offsets = [column - low for column, low in zip(columns, lowest, strict=True)]
    shape = [int(column.max()) + 1 for column in offsets]
    keys, places = np.unique(np.ravel_multi_index(offsets, shape), return_inverse=True)
    return places, [x + low for x, low in zip(np.unravel_index(keys, shape), lowest, strict=True)]
