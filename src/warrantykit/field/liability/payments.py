"""What a model expects to be paid after the closing date. A claim is paid when it is reported."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.times import DAYS
from warrantykit.generated import claims

from .bands import convolve, sliding_sums
from .model import Model, mean_amounts
from .streams import HEALTHY, Streams


class Basis(NamedTuple):
    """How payments count. The rates are continuous, per year."""

    inflation: float = 0.0
    discount_rate: float = 0.0
    horizon: float = math.inf  # the days after the closing date, past which they do not

    def weights(self, days: Indices) -> Floats:
        counted = (days > 0) & (days <= self.horizon)
        if self.inflation == self.discount_rate:
            return counted.astype(float)
        found = claims.present_value(
            inflation=self.inflation,
            discount_rate=self.discount_rate,
            years=np.maximum(days, 0) / DAYS["year"],
            threads=1,
        )
        return counted * found.values["value"]


@dataclass(frozen=True)
class Payments:
    streams: Streams
    model: Model
    basis: Basis

    def by_stream(self, repaired: bool | None = None) -> Floats:
        """For the repairs that are done already, or for the others, or by default for both."""
        bands, worth = self.streams.bands, self.worth()
        if repaired is not None:
            worth = worth * ((bands.days <= 0) == repaired)
        exposure = self.streams.exposure(worth)
        return (exposure * self.model.claims).sum(axis=1) * self.model.amount

    def by_lot(self) -> Floats:
        streams, lots = self.streams, self.streams.book.lots
        each = self._per_unit(self.model.amount, self.worth())
        return each[streams.kind_of_lot, lots.present] * lots.units

    def by_day(self) -> Floats:
        """From the day after the closing date."""
        paid = self._by_day_of_report(self.model.amount)[self.streams.bands.oldest :]
        return paid * self.basis.weights(np.arange(1, len(paid) + 1))

    def claims_by_day(self) -> Floats:
        """The reports, from the day after the first sale."""
        return self._by_day_of_report(np.ones(len(self.streams)))

    def of_a_new_unit(self) -> float:
        """Returns the cost of a unit in no bad batch, valued at its sale.

        The lengths of cover count as in the last year of sales.
        """
        covers, lots = self.streams.book.covers, self.streams.book.lots
        recent = lots.units * (lots.present < lots.present.min() + DAYS["year"])
        shares = np.bincount(np.searchsorted(covers, lots.cover), recent, len(covers))
        by_cover = self._per_unit(self.model.amount, self.worth())[:, 0].reshape(-1, len(covers))
        return float(np.average(by_cover[HEALTHY], weights=shares))

    def variance(self, frailty: float) -> float:
        """Of the total, if the model is right."""
        squares = mean_amounts(self.streams, np.ones(len(self.streams.of_entry)), power=2)
        each = claims.unit_variance(
            mean=self._per_unit(self.model.amount, self.worth()),
            squares=self._per_unit(squares, self.worth(power=2)),
            frailty=frailty,
            threads=1,
        )
        return float((each.values["value"] * self.streams.units).sum())

    def claims_by_lot(self) -> Floats:
        """Those that should be in the file."""
        lots, reported = self.streams.book.lots, self.model.delay.reported(self.streams.bands.days)
        each = self._per_unit(np.ones(len(self.streams)), reported)
        return each[self.streams.kind_of_lot, lots.present] * lots.units

    def expected_pairs(self) -> float:
        """Of claims in the file that are on one unit, if claims do not cluster."""
        return float((self.claims_by_lot() ** 2 / self.streams.book.lots.units).sum())

    def worth(self, power: int = 1) -> Floats:
        """By day of repair: what is still to pay for it, for each unit of money."""
        days, chances = self.streams.bands.days, self.model.delay.chances
        paid_on = np.arange(days[0], days[-1] + len(chances))
        return sliding_sums(self.basis.weights(paid_on) ** power, chances)

    def _by_day_of_report(self, of_claim: Floats) -> Floats:
        repairs = self.streams.bands.by_day(self.streams.units, self._by_kind(of_claim))
        return convolve(repairs.sum(axis=0), self.model.delay.chances)

    def _by_kind(self, of_claim: Floats) -> Floats:
        return self.streams.by_kind(self.model.claims * of_claim[:, None])

    def _per_unit(self, of_claim: Floats, by_day: Floats) -> Floats:
        return self.streams.bands.per_unit(self._by_kind(of_claim), by_day)
