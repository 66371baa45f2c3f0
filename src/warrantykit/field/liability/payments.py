"""Computes the payments that a model expects after the closing date.

A claim counts as paid on the day on which it is reported.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.times import DAYS
from warrantykit.generated import claims

from .delay import Delay
from .model import ClaimsModel


class Basis(NamedTuple):
    """The basis of a valuation: the rates of inflation and discount, and which days count.

    Both rates are continuous, per year.
    """

    inflation: float = 0.0
    discount_rate: float = 0.0
    horizon: float = math.inf  # payments count up to this many days after the closing date
    start: float = 0  # payments count only if they come more than this many days after the close

    def weights(self, days: Indices) -> Floats:
        """Returns the present value of a payment of 1 at today's prices, made on each of `days`.

        The days count from the closing date. A day outside the basis's window has the weight 0.
        """
        is_counted = (days > self.start) & (days <= self.horizon)
        worth = claims.present_value(
            inflation=self.inflation,
            discount_rate=self.discount_rate,
            years=days * is_counted / DAYS["year"],
            threads=1,
        )
        return is_counted * worth.values["value"]

    def worth(self, delay: Delay, power: int = 1) -> Floats:
        """Returns the expected present value still to be paid for a repair that costs 1.

        The result is by group and day of repair. With a `power` of 2, it is the expected square.
        """
        return delay.expected_weight(self.weights(delay.paydays) ** power)


@dataclass(frozen=True)
class Payments:
    """The expected payments on the units sold, valued on one basis, with their breakdowns."""

    model: ClaimsModel
    basis: Basis

    @cached_property
    def worth(self) -> Floats:
        """The present value still to be paid for a repair that costs 1, by group and day of
        repair.
        """
        return self.basis.worth(self.model.delay)

    @cached_property
    def exposure(self) -> Floats:
        """Each cell's unit-days under cover, weighted by `worth`."""
        return self.model.cells.exposure(self.worth)

    @cached_property
    def by_cell(self) -> Floats:
        """The value of the expected payments for the repairs in each cell."""
        return self.exposure * self._daily_costs

    @cached_property
    def total(self) -> float:
        """The value of all the expected payments."""
        return float(self.by_cell.sum())

    def share(self, cells: Flags) -> float:
        """Returns the share of the total that lies in the cells that a mask selects."""
        return float(self.by_cell[cells].sum() / (self.total or 1))

    def by_stream(self) -> Floats:
        """Returns the value of each stream's expected payments."""
        return self.exposure @ self.model.costs

    def by_lot(self) -> Floats:
        """Returns the value of the expected payments on each of the book's lots."""
        per_unit = self.model.cells.per_unit(self._daily_costs, self.worth)
        return per_unit * self.model.book.lots.units

    def by_payday(self) -> tuple[Indices, Floats]:
        """Returns the days after the closing date on which something is paid, and the amounts."""
        delay = self.model.delay
        reported = delay.by_payday(self.model.cells.by_day(self._daily_costs))
        paid = reported * self.basis.weights(delay.paydays)
        return delay.paydays[paid > 0], paid[paid > 0]

    @cached_property
    def of_a_new_unit(self) -> Floats:
        """The expected cost of a unit that is sold on the closing date, by group and stream."""
        model, bands = self.model, self.model.cells.axes.bands
        values = model.posterior.values() + model.amounts.posterior.values()
        daily = self.worth[:, model.cells.days > 0][:, : bands.edges[-1]]
        by_band = np.add.reduceat(daily, bands.edges[:-1], axis=1) / bands.widths
        return np.einsum("gbs,gb->gs", model.new_unit.claims(values), by_band) * model.amounts.means

    @cached_property
    def _daily_costs(self) -> Floats:
        """Each cell's expected cost per unit-day, for all the streams together."""
        return self.model.costs.sum(axis=1)
