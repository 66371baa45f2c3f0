"""Builds the run-off triangle of payments, and its chain-ladder and Bornhuetter-Ferguson estimates.

Neither estimate knows the cover, so both assume that nothing is paid beyond the oldest age seen.
"""

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.months import month_name, months_later, months_of
from warrantykit.field.books.book import Book

NOTHING = 1e-9  # a smaller amount is rounding error, left by a claim that was credited in full


def triangle_of(book: Book) -> list[Json]:
    """Returns a row for each month of sale, with its payments 0, 1, 2, ... months later.

    The months end on the closing date's day of the month, so that the latest one is whole.
    """
    lots, entries = book.lots, book.entries
    first = book.closing - max(book.oldest, int(entries.present.max()))
    ends = months_later(book.closing, np.arange(int(months_of(first) - months_of(book.closing)), 1))
    ends = ends[ends >= first]
    count, sold = len(ends), np.searchsorted(ends, book.closing - entries.present)
    age = np.maximum(np.searchsorted(ends, entries.booked) - sold, 0)
    ages = int(age.max()) + 1
    paid = np.bincount(sold * ages + age, np.nan_to_num(entries.amount), count * ages)
    units = np.bincount(np.searchsorted(ends, book.closing - lots.present), lots.units, count)
    return [
        {
            "month": month_name(int(months_of(ends[k]))),
            "units": round(float(units[k]), 4),
            "paid": row[: count - k].tolist(),
        }
        for k, row in enumerate(paid.reshape(count, ages))
    ]


def cross_check(triangle: list[Json]) -> Json:
    """Returns the payments to come by the chain ladder and by Bornhuetter and Ferguson's method.

    With C the cumulative payments, and the first two sums over the months of sale that have
    reached j + 1 and had paid something by j:

        factor[j] = sum C[i, j + 1] / sum C[i, j]
        developed[i] = 1 / the product of the factors beyond the present age of the month i
        chain ladder = sum C[i, now] (1 / developed[i] - 1)
        Bornhuetter-Ferguson = cost per unit x sum units[i] (1 - developed[i])

    The cost per unit is the Cape Cod estimate: all the payments, over sum units[i] developed[i].
    """
    units, ages = np.array([[row["units"], len(row["paid"])] for row in triangle]).T
    cumulative = np.full((len(triangle), int(ages.max())), np.nan)
    for sums, row in zip(cumulative, triangle, strict=True):
        sums[: len(row["paid"])] = np.cumsum(row["paid"])
    factors = _development_factors(cumulative)
    now = ages.astype(np.intp) - 1
    developed = 1 / np.append(np.cumprod(factors[::-1])[::-1], 1)[now]
    latest = cumulative[np.arange(len(now)), now]
    per_unit = latest.sum() / max(units @ developed, NOTHING)
    return {
        "chain_ladder": float(latest @ (1 / developed - 1)),
        "bornhuetter_ferguson": float(per_unit * units @ (1 - developed)),
        "cost_per_unit": float(per_unit),
        "factors": factors.tolist(),
    }


def _development_factors(cumulative: Floats) -> Floats:
    """Returns the volume-weighted means of the link ratios, or 1 at an age that has none.

    `cumulative` holds the cumulative payments by month of sale and age. A month that had paid
    nothing has no ratio, and is left out, as in the package chainladder.
    """
    pairs = cumulative[:, :-1], cumulative[:, 1:]
    has_ratio = (abs(pairs[0]) > NOTHING) & (abs(pairs[1]) > NOTHING)
    before, after = (np.where(has_ratio, x, 0).sum(axis=0) for x in pairs)
    return np.divide(after, before, out=np.ones(len(before)), where=(before > 0) & (after > 0))
