"""What a model expects to be paid after the closing date. A claim is paid when it is reported."""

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
    """How payments count. The rates are continuous, per year."""

    inflation: float = 0.0
    discount_rate: float = 0.0
    horizon: float = math.inf  # payments count for this many days after the closing date
    start: float = 0  # and only those that come more than this many days after it

    def weights(self, days: Indices) -> Floats:
        """Returns the worth of a payment of 1 at today's prices, on each day after the close."""
        is_counted = (days > self.start) & (days <= self.horizon)
        worth = claims.present_value(
            inflation=self.inflation,
            discount_rate=self.discount_rate,
            years=days * is_counted / DAYS["year"],
            threads=1,
        )
        return is_counted * worth.values["value"]

    def worth(self, delay: Delay, power: int = 1) -> Floats:
        """Returns what is still to pay for a repair that costs 1, by group and day of repair."""
        return delay.expected_weight(self.weights(delay.paydays) ** power)


@dataclass(frozen=True)
class Payments:
    model: ClaimsModel
    basis: Basis

    @cached_property
    def worth(self) -> Floats:
        return self.basis.worth(self.model.delay)

    @cached_property
    def exposure(self) -> Floats:
        """Each cell's days of units under cover, weighed by what is still to pay for a repair."""
        return self.model.cells.exposure(self.worth)

    @cached_property
    def by_cell(self) -> Floats:
        return self.exposure * self._daily_costs

    @cached_property
    def total(self) -> float:
        return float(self.by_cell.sum())

    def share(self, cells: Flags) -> float:
        """Returns the share of the total that lies in some cells."""
        return float(self.by_cell[cells].sum() / (self.total or 1))

    def by_stream(self) -> Floats:
        return self.exposure @ self.model.costs

    def by_lot(self) -> Floats:
        each = self.model.cells.per_unit(self._daily_costs, self.worth)
        return each * self.model.book.lots.units

    def by_payday(self) -> tuple[Indices, Floats]:
        """Returns the days after the closing date on which something is paid, and the amounts."""
        delay = self.model.delay
        reported = delay.by_payday(self.model.cells.by_day(self._daily_costs))
        paid = reported * self.basis.weights(delay.paydays)
        return delay.paydays[paid > 0], paid[paid > 0]

    @cached_property
    def of_a_new_unit(self) -> Floats:
        """The cost of a unit that is sold today, by group and stream."""
        model, bands = self.model, self.model.cells.axes.bands
        values = model.posterior.values() + model.amounts.posterior.values()
        daily = self.worth[:, model.cells.days > 0][:, : bands.edges[-1]]
        by_band = np.add.reduceat(daily, bands.edges[:-1], axis=1) / bands.widths
        return np.einsum("gbs,gb->gs", model.new_unit.claims(values), by_band) * model.amounts.means

    @cached_property
    def _daily_costs(self) -> Floats:
        return self.model.costs.sum(axis=1)
