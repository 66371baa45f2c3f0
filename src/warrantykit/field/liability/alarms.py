"""Find the batches in which a part has more claims than their ages and the delay explain.

A batch is compared with the same part's claims at the same ages in the same group, so no family
of lifetime is assumed.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.field.books.book import NO_BATCH, Book

from .bands import Bands
from .delay import Delay

FALSE_ALARMS = 0.05  # the chance of any in a healthy fleet, at most
LEAST_CLAIMS = 5
LEAST_RATIO = 1.2  # in a large fleet, smaller differences are real too, but no news
MEDIAN_SQUARE = 0.455  # of a standard normal


class Alarm(NamedTuple):
    part: int
    batch: int


class _Group(NamedTuple):
    exposure: Floats  # by length of a part's own cover, batch and band
    cover: Indices  # for each part, the place of its own cover among those lengths
    part: Indices  # these three for each claim
    batch: Indices
    band: Indices

    def expected(self, flagged: Flags) -> Floats:
        """By part and batch, at the rates by age of the batches that are not flagged."""
        parts, bands = len(flagged), self.exposure.shape[-1]
        healthy = ~flagged[self.part, self.batch]
        seen = np.bincount(self.part * bands + self.band, healthy, parts * bands).reshape(parts, -1)
        expected = np.empty(flagged.shape)
        for k, by_batch in enumerate(self.exposure):
            rows = self.cover == k
            exposure = ~flagged[rows] @ by_batch
            rates = np.divide(seen[rows], exposure, out=0 * exposure, where=exposure > 0)
            expected[rows] = rates @ by_batch.T
        return expected


def find_alarms(books: Sequence[Book], delays: Sequence[Delay]) -> list[Alarm]:
    """Each round flags a part's worst batch, and leaves it out of the comparison."""
    part, batch, unit = (
        np.concatenate([getattr(x.entries, name)[x.entries.claims > 0] for x in books])
        for name in ("part", "batch", "unit")
    )
    batches = np.union1d(batch, np.concatenate([book.lots.batch for book in books]))
    if not len(parts := np.flatnonzero(np.bincount(part) >= LEAST_CLAIMS)):
        return []
    groups = [_group(*pair, parts, batches) for pair in zip(books, delays, strict=True)]
    # Each group numbers its own units.
    unit = unit * len(books) + np.repeat(np.arange(len(books)), [book.claims for book in books])
    tested = np.isin(part, parts)
    cell = (np.searchsorted(parts, part) * len(batches) + np.searchsorted(batches, batch))[tested]
    flagged = np.zeros((len(parts), len(batches)), bool)
    observed = np.bincount(cell, minlength=flagged.size).reshape(flagged.shape)
    dispersion = _from_repeats(cell, unit[tested], observed)
    while True:
        expected = np.sum([group.expected(flagged) for group in groups], axis=0)
        spread = np.maximum(dispersion, 1 if books[0].has_units else _scatter(observed, expected))
        suspect = (observed >= np.maximum(LEAST_CLAIMS, LEAST_RATIO * expected)) & (expected > 0)
        suspect &= ~flagged & (batches != NO_BATCH)
        chance = np.ones(flagged.shape)
        chance[suspect] = _at_least(observed[suspect], expected[suspect], spread[suspect])
        excess = np.where(chance < FALSE_ALARMS / flagged.size, observed - expected, 0)
        if not len(found := np.flatnonzero(excess.any(axis=1))):
            return [Alarm(int(parts[i]), int(batches[j])) for i, j in np.argwhere(flagged)]
        flagged[found, excess[found].argmax(axis=1)] = True


def _group(book: Book, delay: Delay, parts: Indices, batches: Indices) -> _Group:
    bands, lots, entries = Bands(book.cover, book.oldest), book.lots, book.entries
    units = np.zeros((len(book.covers), len(batches), book.oldest + 1))
    places = np.searchsorted(book.covers, lots.cover), np.searchsorted(batches, lots.batch)
    np.add.at(units, (*places, lots.present), lots.units)
    rows = (entries.claims > 0) & np.isin(entries.part, parts)
    lengths, cover = np.unique(book.part_covers[parts], return_inverse=True)
    covered = bands.within(np.maximum.outer(lengths, book.covers))
    return _Group(
        exposure=np.einsum(
            "pcb,cnb->pnb", covered, bands.exposure(units, delay.reported(bands.days))
        ),
        cover=cover,
        part=np.searchsorted(parts, entries.part[rows]),
        batch=np.searchsorted(batches, entries.batch[rows]),
        band=bands.of(entries.age[rows]),
    )


def _from_repeats(cell: Indices, unit: Indices, observed: Indices) -> Floats:
    """A count's variance over its mean, from the units that claim a part more than once."""
    pairs, repeats = np.unique(unit * observed.size + cell, return_counts=True)
    squares = np.bincount(pairs % observed.size, repeats**2, observed.size).reshape(observed.shape)
    of_part = squares.sum(axis=1, keepdims=True) / observed.sum(axis=1, keepdims=True)
    return np.maximum(squares / np.maximum(observed, 1), of_part)


def _scatter(observed: Indices, expected: Floats) -> Floats:
    """The same ratio from the scatter among the batches, for claims that name no unit."""
    telling = expected >= LEAST_CLAIMS
    squares = 4 * (np.sqrt(observed[telling]) - np.sqrt(expected[telling])) ** 2
    if not len(squares):
        return np.ones(1)
    # Two standard errors are added, since a median of so few is rough.
    return np.median(squares, keepdims=True) / MEDIAN_SQUARE * (1 + 4.7 / len(squares) ** 0.5)


def _at_least(count: Floats, mean: Floats, dispersion: Floats) -> Floats:
    """The tail of a negative binomial, which is a Poisson's for a dispersion of 1."""
    from scipy.special import betainc

    extra = np.maximum(dispersion - 1, 1e-6)
    return betainc(count, mean / extra, extra / (1 + extra))
