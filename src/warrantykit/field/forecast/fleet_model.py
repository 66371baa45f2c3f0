"""Forecasts dated returns with the claims model behind `accrue`.

That model's rate of returns depends on the age, the month of sale and the calendar month. A unit
comes back at most once, so the rate at each age is per unit sold, and not per survivor. The counts
are taken as Poisson, which overstates their spread a little.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import months_of
from warrantykit.field.books.book import Book, Entries, Lots
from warrantykit.field.estimation.hierarchy import on_one_thread
from warrantykit.field.liability.bounds import drawn_totals
from warrantykit.field.liability.model import ClaimsModel, fit_model
from warrantykit.field.tables.records import History

from .fleet import Fleet, count_bounds


@dataclass(frozen=True)
class FleetModel:
    """The claims model behind `accrue`, fitted to a fleet's dated sales and returns."""

    model: ClaimsModel

    @classmethod
    @on_one_thread()
    def of(cls, history: History, fleet: Fleet) -> FleetModel:
        """Returns the model fitted to a history of returns, with the fleet's planned sales
        added.
        """
        return cls(fit_model(_book(history, fleet)))

    def returns_within(self, times: Floats) -> Floats:
        """Returns the mean number of returns by each of these times from now, in days."""
        cells = self.model.cells
        by_day = cells.by_day(self.model.rates[:, 0])[0, cells.days > 0]
        return np.interp(times, np.arange(len(by_day) + 1), np.append(0, by_day.cumsum()))

    @on_one_thread()
    def predict(self, fleet: Fleet, level: float) -> tuple[Floats, Floats, Floats]:
        """Returns the expected returns, and their lower and upper prediction bounds at `level`.

        Each array has two rows: the returns in each period, and the returns up to each period's
        end.
        """
        cells, ends = self.model.cells, fleet.period_length * np.arange(len(fleet.sales) + 1)
        by_end = np.array([cells.exposure(np.clip(end + 1 - cells.days, 0, 1)) for end in ends])
        exposure = np.vstack([np.diff(by_end, axis=0), by_end[1:] - by_end[0]]).clip(0)
        draws, _ = drawn_totals(self.model, exposure, with_amounts=False)
        mean = (exposure @ self.model.rates[:, 0]).reshape(2, -1)
        return mean, *count_bounds(draws, 0 * draws, level)


def _book(history: History, fleet: Fleet) -> Book:
    """Returns the sales and returns as the `Book` that the claims model takes.

    The planned sales become lots with a negative present age, which are yet to be sold.
    """
    assert history.sales
    closing, sales = history.as_of, history.sales
    planned = -np.round(fleet.period_length * np.arange(len(fleet.sales)))
    present = np.append(closing - sales.days, planned).astype(np.intp)
    units = np.append(sales.units, fleet.sales)
    present, units = present[units > 0], units[units > 0]
    horizon = math.ceil(fleet.period_length * len(fleet.sales))
    cover = min(fleet.warranty, float(present.max() + horizon))

    def described(present: Indices) -> tuple[Indices, Indices, Indices, Indices, Floats]:
        """Returns the columns that lots and entries share, for units of these present ages."""
        batch = months_of(closing - present)
        return present, present, batch, 0 * present, np.full(len(present), cover)

    is_covered = sales.ages <= cover
    ages, days = (x[is_covered].astype(np.intp) for x in (sales.ages, history.days))
    blank = np.full(len(ages), np.nan)
    entries = Entries(
        *described(closing - days + ages),
        unit=np.arange(len(ages)),
        part=0 * ages,
        claims=history.counts[is_covered],
        pending=np.zeros(len(ages), bool),
        age=ages,
        delay=0 * ages,
        booked=days,
        amount=blank,
        mileage=blank,
        label=0 * ages,
    )
    return Book(
        closing=closing,
        covers=np.array([cover]),
        part_covers=np.zeros(1),
        usage_limit=None,
        has_units=False,
        approval=1.0,
        parts=["all"],
        groups=[""],
        labels=[],
        lots=Lots(*described(present), units),
        entries=entries,
    )
