"""Each batch's claims by month in service, against those of the whole fleet."""

import math
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.times import DAYS
from warrantykit.field.books.book import NO_BATCH

from .bands import sliding_sums
from .valuation import Fitted

LEAST_SEEN = 0.1  # the share of a batch that must have shown a month
LEAST_EXPECTED = 3  # claims


class BatchMap(NamedTuple):
    first: int  # the month of the first row
    ratios: Floats  # claims up to each age, over the fleet's; NaN where too little has been seen


def batch_map(fit: Fitted) -> BatchMap:
    bands, book = fit.streams.bands, fit.streams.book
    lots, entries = book.lots, book.entries
    in_lots, in_entries = lots.batch != NO_BATCH, entries.batch != NO_BATCH
    if not len(batches := np.append(lots.batch[in_lots], entries.batch[in_entries])):
        return BatchMap(0, np.full((1, 1), np.nan))
    first, count = int(batches.min()), int(np.ptp(batches)) + 1
    units = np.zeros((count, book.oldest + 1))
    np.add.at(units, (lots.batch[in_lots] - first, lots.present[in_lots]), lots.units[in_lots])
    months = math.ceil(min(book.cover, book.oldest) / DAYS["month"] - 1e-9)
    starts = (np.arange(months) * DAYS["month"]).astype(np.intp)
    by_age = sliding_sums(fit.model.delay.reported(bands.days), units[:, ::-1])
    exposure = np.add.reduceat(by_age, starts, axis=1) / DAYS["month"]
    claims = np.zeros((count, months))
    at = entries.batch[in_entries] - first, np.searchsorted(starts[1:], entries.age[in_entries])
    np.add.at(claims, at, entries.claims[in_entries])
    expected = (exposure * claims.sum(axis=0) / (exposure.sum(axis=0) + 1e-300)).cumsum(axis=1)
    is_seen = (exposure > LEAST_SEEN * units.sum(axis=1)[:, None]) & (expected >= LEAST_EXPECTED)
    return BatchMap(first, claims.cumsum(axis=1) / np.where(is_seen, expected, np.nan))
