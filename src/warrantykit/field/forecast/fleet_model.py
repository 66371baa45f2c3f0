"""Forecast dated returns with the model behind `accrue`, of age, month of sale and calendar time.

A unit comes back at most once. So the model's rate at each age is per unit sold, and not per
survivor. The counts are taken as Poisson, which overstates their spread a little.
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
    model: ClaimsModel

    @classmethod
    @on_one_thread()
    def of(cls, history: History, fleet: Fleet) -> FleetModel:
        return cls(fit_model(_book(history, fleet)))

    def returns_within(self, times: Floats) -> Floats:
        """Returns the mean number of returns by each of these times from now, in days."""
        cells = self.model.cells
        by_day = cells.by_day(self.model.rates[:, 0])[0, cells.days > 0]
        return np.interp(times, np.arange(len(by_day) + 1), np.append(0, by_day.cumsum()))

    @on_one_thread()
    def predict(self, fleet: Fleet, level: float) -> tuple[Floats, Floats, Floats]:
        """Returns the mean and the two bounds, for each period and up to each period's end."""
        cells, ends = self.model.cells, fleet.period_length * np.arange(len(fleet.sales) + 1)
        so_far = np.array([cells.exposure(np.clip(end + 1 - cells.days, 0, 1)) for end in ends])
        exposure = np.vstack([np.diff(so_far, axis=0), so_far[1:] - so_far[0]]).clip(0)
        draws, _ = drawn_totals(self.model, exposure, with_amounts=False)
        mean = (exposure @ self.model.rates[:, 0]).reshape(2, -1)
        return mean, *count_bounds(draws, 0 * draws, level)


def _book(history: History, fleet: Fleet) -> Book:
    """Returns the units and returns as a book, with the planned sales as lots of the future."""
    assert history.sales
    closing, sales = history.as_of, history.sales
    planned = -np.round(fleet.period_length * np.arange(len(fleet.sales)))
    present = np.append(closing - sales.days, planned).astype(np.intp)
    units = np.append(sales.units, fleet.sales)
    present, units = present[units > 0], units[units > 0]
    horizon = math.ceil(fleet.period_length * len(fleet.sales))
    cover = min(fleet.warranty, float(present.max() + horizon))

    def described(present: Indices) -> tuple[Indices, Indices, Indices, Indices, Floats]:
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
