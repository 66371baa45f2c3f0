"""Sorts a book's parts into streams, each of which has a separate rate of claims.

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

# A part is a separate stream if it has this many claims, and this share of all the claims.
LEAST_CLAIMS, LEAST_SHARE = 8, 1 / 400
MOST_STREAMS = 200
MOST_NUMBERS = 10_000_000  # limit on the size of the model's largest arrays
# A rare part is also a separate stream if its claims in one batch are SUSPECT standard deviations
# above those expected. At most MOST_SUSPECTS parts are kept out of the pools for that reason.
SUSPECT, MOST_SUSPECTS = 4.0, 20
POOL = "rare parts"


@dataclass(frozen=True)
class ClaimStreams:
    """The streams of a book's claims. A stream is one part, or a pool of rare parts."""

    names: list[str]  # each stream's name
    last_day: Indices  # the last day of each stream's `part_warranty`, or 0 if it has none
    dispersion: Floats  # each stream's variance of counts over their mean, from repeat claims
    is_pooled: Flags  # whether each part shares its stream with other parts
    of_part: Indices  # each part's stream
    of_entry: Indices  # the stream of each claim or credit

    @classmethod
    def of(cls, book: Book, cells: ExposureCells) -> ClaimStreams:
        """Returns a book's streams: one for each large or suspect part, and pools of the others.

        Rare parts share a pool if their cover has the same length.
        """
        entries = book.entries
        claims = np.bincount(entries.part, entries.claims, len(book.parts))
        is_separate = _large_or_suspect(book, cells, claims)
        # A pool's key is negative. A part without claims joins the stream of the largest part.
        pools = -1 - last_days(book.part_covers)
        keys = np.where(is_separate, np.arange(len(claims)), pools)
        keys[claims == 0] = keys[claims.argmax()]
        keys, of_part = np.unique(keys, return_inverse=True)
        members = np.bincount(of_part, claims > 0)
        representative = np.empty(len(keys), np.intp)  # a part that stands for each stream
        representative[of_part[claims > 0]] = np.flatnonzero(claims)
        return cls(
            names=[
                book.parts[k] if n == 1 else POOL
                for k, n in zip(representative, members, strict=True)
            ],
            last_day=last_days(book.part_covers[representative]),
            dispersion=_dispersion(book, of_part[entries.part], len(keys)),
            is_pooled=(members[of_part] > 1) | (claims == 0),
            of_part=of_part,
            of_entry=of_part[entries.part],
        )

    def __len__(self) -> int:
        return len(self.names)

    def totals(self, entry_values: Floats) -> Floats:
        """Returns the sum for each stream of some values, given for each claim or credit."""
        return np.bincount(self.of_entry, entry_values, len(self))

    def by_cell(self, cells: ExposureCells, entry_values: Floats) -> Floats:
        """Returns the sums by past cell and stream of some values, given for each claim or
        credit.
        """
        places = cells.of_entry * len(self) + self.of_entry
        return np.bincount(places, entry_values, cells.past.stop * len(self)).reshape(-1, len(self))


def _large_or_suspect(book: Book, cells: ExposureCells, claims: Floats) -> Flags:
    """Returns a mask of the parts that get a separate stream, given each part's `claims`.

    These are the parts with many claims, and the rare parts whose claims crowd into one batch.
    """
    streams_allowed = MOST_NUMBERS // max(len(cells), len(cells.axes) ** 2)
    largest = np.argsort(-claims, kind="stable")[: np.clip(streams_allowed, 1, MOST_STREAMS)]
    is_separate = np.zeros(len(claims), bool)
    is_separate[largest] = claims[largest] >= max(LEAST_CLAIMS, LEAST_SHARE * claims.sum())
    builds = len(cells.axes.builds)
    places = book.entries.part * builds + cells.build[cells.of_entry]
    observed = np.bincount(places, book.entries.claims, len(claims) * builds).reshape(-1, builds)
    expected = np.outer(claims, observed.sum(axis=0) / claims.sum())
    excess = (2 * (np.sqrt(observed) - np.sqrt(expected))).max(axis=1) * ~is_separate
    worst = np.argsort(-excess, kind="stable")[: min(MOST_SUSPECTS, streams_allowed)]
    is_separate[worst[excess[worst] > SUSPECT]] = True
    return is_separate


def _dispersion(book: Book, stream: Indices, streams: int) -> Floats:
    """Returns each stream's variance of counts over their mean, as claims cluster by unit.

    The estimate is 1 + the mean surplus of further claims on a claim's unit, over the claims of an
    average unit that was sold in the same month. `stream` holds the stream of each claim or credit.
    """
    if not book.has_units:
        return np.ones(streams)
    lots, entries = book.lots, book.entries
    lot_months, entry_months = (months_of(book.closing - x.present) for x in (lots, entries))
    size = max(lot_months.max(), entry_months.max()) + 1
    units = np.maximum(np.bincount(lot_months, lots.units, size), 1)
    by_chance = (np.bincount(entry_months, entries.claims, size) / units)[entry_months]
    others = np.bincount(entries.unit, entries.claims)[entries.unit] - 1
    surplus = np.bincount(stream, entries.claims * (others - by_chance), streams)
    return 1 + np.maximum(surplus, 0) / np.bincount(stream, entries.claims, streams)
