"""Sort a book's claims into streams, each of which has a rate of its own.

A stream is a part outside its bad batches, a part in one bad batch, or the pool of the rare parts.
The streams of one part share a shape. A kind of unit is one length of cover, within a bad
batch or within all the other batches.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.field.books.book import Book, Entries, Lots

from .alarms import Alarm
from .bands import Bands
from .delay import Delays
from .usage import Readings

LEAST_CLAIMS = 20  # for a shape of a part's own
OTHER_AMOUNTS = 3  # standard errors
HEALTHY = 0  # the place of the other batches, which come before the bad ones


@dataclass(frozen=True)
class Streams:
    book: Book
    bands: Bands
    delays: Delays
    readings: Readings | None
    alarms: Sequence[Alarm]  # their streams come last, in this order
    rare: Flags  # these two for each part
    of_part: Indices  # its stream outside the bad batches
    shape: Indices  # for each stream, the one of the shapes that it has
    affects: Floats  # by stream and batch: 1 if the batch's units have that stream
    covered: Floats  # by stream, length of a unit's cover, and band: the share that is covered
    units: Floats  # by kind and present age. The lengths of cover run within each batch
    kind_of_lot: Indices
    of_entry: Indices  # these two for each entry: its stream, and its band
    band: Indices
    cell_of_unit: Indices  # for each unit with an entry, its place in `units`, flattened

    @classmethod
    def of(cls, book: Book, alarms: Sequence[Alarm]) -> Streams:
        lots, entries, bands = book.lots, book.entries, Bands(book.cover, book.oldest)
        parts, batches = np.array(alarms, np.intp).reshape(-1, 2).T
        rare = np.bincount(entries.part, entries.claims, len(book.parts)) < LEAST_CLAIMS
        named = np.arange(len(rare))
        # The rare parts form one pool for each length of cover, with a negative number.
        lengths, length_of = np.unique(book.part_covers, return_inverse=True)
        is_pooled = rare & ~np.isin(named, parts)
        own, of_part = np.unique(np.where(is_pooled, -1 - length_of, named), return_inverse=True)
        part = np.append(own, parts)
        shape = np.unique(
            np.where(rare[np.maximum(part, 0)] | (part < 0), -1, part), return_inverse=True
        )[1]
        own_cover = lengths[np.where(part < 0, -1 - part, length_of[np.maximum(part, 0)])]

        bad = np.unique(batches)

        def place_of(batch: Indices) -> Indices:
            return np.where(np.isin(batch, bad), np.searchsorted(bad, batch) + 1, HEALTHY)

        def kind_of(rows: Lots | Entries) -> Indices:
            return place_of(rows.batch) * len(book.covers) + np.searchsorted(
                book.covers, rows.cover
            )

        stream = np.repeat(np.arange(len(own))[:, None], len(bad) + 1, axis=1)
        stream[of_part[parts], place_of(batches)] = len(own) + np.arange(len(parts))
        affects = np.zeros((len(part), len(bad) + 1))
        affects[stream, np.arange(len(bad) + 1)] = 1
        units = np.zeros(((len(bad) + 1) * len(book.covers), book.oldest + 1))
        np.add.at(units, (kind_of(lots), lots.present), lots.units)
        cell_of_unit = np.zeros(entries.unit.max() + 1, np.intp)
        cell_of_unit[entries.unit] = kind_of(entries) * units.shape[1] + entries.present
        return cls(
            book=book,
            bands=bands,
            delays=Delays.of(entries),
            readings=Readings.of(entries, book.usage_limit) if book.usage_limit else None,
            alarms=alarms,
            rare=rare,
            of_part=of_part,
            shape=shape,
            affects=affects,
            covered=bands.within(np.maximum.outer(own_cover, book.covers)),
            units=units,
            kind_of_lot=kind_of(lots),
            of_entry=stream[of_part[entries.part], place_of(entries.batch)],
            band=bands.of(entries.age),
            cell_of_unit=cell_of_unit,
        )

    def __len__(self) -> int:
        return len(self.shape)

    @cached_property
    def priced_as(self) -> Indices:
        """The stream whose amounts each shares. A bad batch's are its own if they differ."""
        entries, alike = self.book.entries, np.arange(len(self))
        amounts = np.nan_to_num(entries.amount)
        counts, sums, squares = map(self.totals, (entries.priced, amounts, amounts**2))
        for own, alarm in enumerate(self.alarms, len(self) - len(self.alarms)):
            both = [own, self.of_part[alarm.part]]
            count = max(counts[both].sum(), 1)
            mean = sums[both].sum() / count
            variance = (squares[both].sum() / count - mean**2) * counts[both].prod() / count
            if (sums[own] - counts[own] * mean) ** 2 <= OTHER_AMOUNTS**2 * variance:
                alike[own] = both[1]
        return alike

    def exposure(self, by_day: Floats, units: Floats | None = None) -> Floats:
        """Returns, by stream and band, the units under cover, weighed by their days of repair."""
        by_kind = self.bands.exposure(self.units if units is None else units, by_day)
        by_cover = self.affects @ by_kind.reshape(self.affects.shape[1], -1)
        return (by_cover.reshape(self.covered.shape) * self.covered).sum(axis=1)

    def by_kind(self, rates: Floats) -> Floats:
        """Returns, by kind of unit and band, the sum of the streams' rates within the cover."""
        within = (rates[:, None] * self.covered).reshape(len(self), -1)
        return (self.affects.T @ within).reshape(len(self.units), -1)

    def totals(self, of_entries: Floats) -> Floats:
        return np.bincount(self.of_entry, of_entries, len(self))

    def by_band(self, of_entries: Floats) -> Floats:
        bands = len(self.bands.widths)
        cells = np.bincount(self.of_entry * bands + self.band, of_entries, len(self) * bands)
        return cells.reshape(-1, bands)

    def by_shape(self, of_streams: Floats) -> Floats:
        sums = np.zeros((self.shape.max() + 1, *of_streams.shape[1:]))
        np.add.at(sums, self.shape, of_streams)
        return sums

    def dispersion(self) -> Floats:
        """For each shape: the variance of a count of its claims over its mean, or a little more."""
        entries, shapes = self.book.entries, self.shape.max() + 1
        keys = (entries.unit * shapes + self.shape[self.of_entry])[entries.claims > 0]
        keys, repeats = np.unique(keys, return_counts=True)
        squares, claims = (np.bincount(keys % shapes, repeats**k, shapes) for k in (2, 1))
        return np.maximum(squares, 1) / np.maximum(claims, 1)
