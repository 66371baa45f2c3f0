"""Sort a book's parts into streams of claims, each of which has a rate of its own.

A stream is one part, or a pool of rare parts that have the same cover. A stream with few claims
takes its curve from the other streams, so pooling such parts saves time and changes little.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.months import months_of
from warrantykit.field.books.book import Book

from .axes import last_days
from .cells import ExposureCells

LEAST_CLAIMS, LEAST_SHARE = 8, 1 / 400  # of a part outside the pool
MOST_STREAMS = 200
MOST_NUMBERS = 10_000_000  # in the model's largest arrays
SUSPECT, MOST_SUSPECTS = 4.0, 20  # standard deviations in one batch; and such parts
POOL = "rare parts"


@dataclass(frozen=True)
class ClaimStreams:
    names: list[str]  # these three for each stream
    last_day: Indices  # of its own cover, or 0
    dispersion: Floats  # the variance of its counts over their mean, as claims cluster by unit
    is_pooled: Flags  # these two for each part
    of_part: Indices
    of_entry: Indices

    @classmethod
    def of(cls, book: Book, cells: ExposureCells) -> ClaimStreams:
        entries = book.entries
        claims = np.bincount(entries.part, entries.claims, len(book.parts))
        is_apart = _large_or_suspect(book, cells, claims)
        # Each pool has a negative number. A part without claims joins the largest part.
        pools = -1 - last_days(book.part_covers)
        keys = np.where(is_apart, np.arange(len(claims)), pools)
        keys[claims == 0] = keys[claims.argmax()]
        keys, of_part = np.unique(keys, return_inverse=True)
        members = np.bincount(of_part, claims > 0)
        named = np.empty(len(keys), np.intp)  # a part that stands for each stream
        named[of_part[claims > 0]] = np.flatnonzero(claims)
        return cls(
            names=[book.parts[k] if n == 1 else POOL for k, n in zip(named, members, strict=True)],
            last_day=last_days(book.part_covers[named]),
            dispersion=_dispersion(book, of_part[entries.part], len(keys)),
            is_pooled=(members[of_part] > 1) | (claims == 0),
            of_part=of_part,
            of_entry=of_part[entries.part],
        )

    def __len__(self) -> int:
        return len(self.names)

    def totals(self, of_entries: Floats) -> Floats:
        return np.bincount(self.of_entry, of_entries, len(self))

    def by_cell(self, cells: ExposureCells, of_entries: Floats) -> Floats:
        """Returns the sums of the entries' values, by cell of the past and stream."""
        places = cells.of_entry * len(self) + self.of_entry
        return np.bincount(places, of_entries, cells.past.stop * len(self)).reshape(-1, len(self))


def _large_or_suspect(book: Book, cells: ExposureCells, claims: Floats) -> Flags:
    """Returns the parts with many claims, and the rare ones whose claims crowd into one batch."""
    room = MOST_NUMBERS // max(len(cells), len(cells.axes) ** 2)
    largest = np.argsort(-claims, kind="stable")[: np.clip(room, 1, MOST_STREAMS)]
    is_apart = np.zeros(len(claims), bool)
    is_apart[largest] = claims[largest] >= max(LEAST_CLAIMS, LEAST_SHARE * claims.sum())
    builds = len(cells.axes.builds)
    places = book.entries.part * builds + cells.build[cells.of_entry]
    seen = np.bincount(places, book.entries.claims, len(claims) * builds).reshape(-1, builds)
    expected = np.outer(claims, seen.sum(axis=0) / claims.sum())
    excess = (2 * (np.sqrt(seen) - np.sqrt(expected))).max(axis=1) * ~is_apart
    worst = np.argsort(-excess, kind="stable")[: min(MOST_SUSPECTS, room)]
    is_apart[worst[excess[worst] > SUSPECT]] = True
    return is_apart


def _dispersion(book: Book, stream: Indices, streams: int) -> Floats:
    """Returns, for each stream, 1 + a claim's surplus of further claims on the same unit.

    The surplus is over the claims of an average unit that was sold in the same month.
    """
    if not book.has_units:
        return np.ones(streams)
    lots, entries = book.lots, book.entries
    of_lots, of_entries = (months_of(book.closing - x.present) for x in (lots, entries))
    size = max(of_lots.max(), of_entries.max()) + 1
    units = np.maximum(np.bincount(of_lots, lots.units, size), 1)
    by_chance = (np.bincount(of_entries, entries.claims, size) / units)[of_entries]
    others = np.bincount(entries.unit, entries.claims)[entries.unit] - 1
    surplus = np.bincount(stream, entries.claims * (others - by_chance), streams)
    return 1 + np.maximum(surplus, 0) / np.bincount(stream, entries.claims, streams)
