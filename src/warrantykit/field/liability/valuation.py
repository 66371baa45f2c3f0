"""Fit a book, group by group, and put bounds on what it will cost."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.months import day_name
from warrantykit.field.books.book import Book
from warrantykit.field.books.closing import close
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import Fates

from .alarms import find_alarms
from .delay import Delays
from .model import Model, fit_model, resampled
from .payments import Basis, Payments
from .streams import Streams

LEAST_IN_GROUP = 50  # claims
MOST_RESAMPLES, LEAST_RESAMPLES = 200, 50
RESAMPLED_CLAIMS = 25_000_000  # in all, where that leaves enough resamples
CLAIMS_LIKE_A_GROUP = 60_000  # that take as long as a group's own fit
SCORES = 256
NOTHING = 1e-3  # of the mean: a lower bound so low says that there may be no claim


@dataclass(frozen=True)
class Fitted:
    groups: list[int]
    streams: Streams
    model: Model

    def payments(self, basis: Basis) -> Payments:
        return Payments(self.streams, self.model, basis)


@dataclass(frozen=True)
class Valuation:
    whole: Fitted  # all the groups as one
    apart: list[Fitted]  # what the answer rests on

    @classmethod
    def of(cls, book: Book) -> Valuation:
        sets = _sets_of_groups(book)
        books = [book.of_groups(groups) for groups in sets] if sets[1:] else [book]
        overall = Delays.of(book.entries).estimate(np.ones(len(book.entries.age)))
        delays = [
            Delays.of(x.entries).estimate(np.ones(len(x.entries.age)), overall)
            if sets[1:]
            else overall
            for x in books
        ]
        alarms = find_alarms(books, delays)
        streams = Streams.of(book, alarms)
        whole = Fitted(
            sorted(x for each in sets for x in each), streams, fit_model(streams, overall)
        )
        if not sets[1:]:
            return cls(whole, [whole])
        each = (Streams.of(x, alarms) for x in books)
        fits = zip(sets, each, delays, strict=True)
        return cls(whole, [Fitted(groups, x, fit_model(x, delay)) for groups, x, delay in fits])

    @property
    def book(self) -> Book:
        return self.whole.streams.book

    @cached_property
    def frailty(self) -> float | None:
        """From how much more often than by chance two claims are on one unit."""
        pairs, by_chance = self._pairs
        return max(pairs / by_chance - 1, 0.0) if self.book.has_units else None

    @property
    def clear_frailty(self) -> float:
        """0 unless it lies two standard errors above that. Each pair counts in both orders."""
        pairs, by_chance = self._pairs
        return (self.frailty or 0.0) * (pairs - by_chance > 2 * (2 * by_chance) ** 0.5)

    @cached_property
    def _pairs(self) -> tuple[float, float]:
        each = np.bincount(self.book.entries.unit, self.book.entries.claims)
        return float(each @ (each - 1)), sum(x.expected_pairs() for x in self.payments(Basis()))

    def payments(self, basis: Basis) -> list[Payments]:
        return [fit.payments(basis) for fit in self.apart]

    def total(self, basis: Basis) -> float:
        return float(sum(x.by_stream().sum() for x in self.payments(basis)))

    def resampled(self, fit: Fitted) -> Iterator[Model]:
        work = self.book.claims + CLAIMS_LIKE_A_GROUP * len(self.apart)
        count = min(max(RESAMPLED_CLAIMS // work, LEAST_RESAMPLES), MOST_RESAMPLES)
        overall = None if fit is self.whole else self.whole.model.delay
        return resampled(fit.streams, fit.model, overall, count, seed=fit.groups[0])

    def bounds(self, basis: Basis, level: float, more_variance: float = 0) -> tuple[float, float]:
        """Returns bounds on what will be paid, which is taken as gamma with a lognormal mean."""
        from scipy.special import ndtri

        if not (mean := self.total(basis)) > 0:
            return 0.0, 0.0
        totals = np.sum(
            [
                [Payments(fit.streams, x, basis).by_stream().sum() for x in self.resampled(fit)]
                for fit in self.apart
            ],
            axis=0,
        )
        spread = np.log(np.maximum(totals / mean, 1e-3)).std(ddof=1)
        means = mean * np.exp(spread * ndtri((np.arange(SCORES) + 0.5) / SCORES))
        variance = sum(x.variance(self.frailty or 0.0) for x in self.payments(basis))
        scale = (variance + more_variance) / mean
        lower, upper = (scale * _quantile(means / scale, (1 + x * level) / 2) for x in (-1, 1))
        return (float(lower) if lower > NOTHING * mean else 0.0), float(upper)


def _quantile(shapes: Floats, share: float) -> float:
    """Of an even mixture of gamma distributions with a scale of 1."""
    from scipy.special import gammainc, gammaincinv

    low, high = gammaincinv(shapes[[0, -1]], share)
    for _ in range(45):
        middle = (low + high) / 2
        low, high = (middle, high) if gammainc(shapes, middle).mean() < share else (low, middle)
    return float(high)


def value_on(ledger: Ledger, request: Request) -> tuple[Valuation, dict[str, Fates]]:
    """With only what was known on the closing date. Also the fate of each row, by table."""
    book, fates = close(ledger, request)
    date = day_name(book.closing)
    if not len(book.lots.units) or not book.oldest:
        raise NoAnswerError(f"no unit was sold before {date}; check that date, and the sales")
    if not book.claims:
        raise NoAnswerError(
            f"no claim counts by {date}, so no rate can be found ({fates['claims'].in_words()})"
        )
    if not book.entries.priced.any():
        raise NoAnswerError(f"no claim by {date} has an amount; set cost to that of one claim")
    return Valuation.of(book), fates


def _sets_of_groups(book: Book) -> list[list[int]]:
    """The groups with too few claims are fitted as one, or else with the smallest of the others."""
    lots, entries = book.lots, book.entries
    present = np.unique(lots.group)
    claims = np.bincount(entries.group, entries.priced, present[-1] + 1)
    sets = [[int(group)] for group in present if claims[group] >= LEAST_IN_GROUP]
    few = [int(group) for group in present if claims[group] < LEAST_IN_GROUP]
    if sets and claims[few].sum() < LEAST_IN_GROUP:
        min(sets, key=lambda groups: claims[groups[0]]).extend(few)
        return sets
    return [*sets, few]
