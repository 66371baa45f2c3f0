"""The model of a fleet's claims, fitted to one book.

    claims[cell, stream] ~ Poisson(days under cover x chance of a report by now x rate)
    log rate = level + by age + by month of build + by calendar month + by group

`effects.py` lists the smooth effects, and `changes.py` finds the sudden ones.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse

from warrantykit.common.arrays import Floats, Indices
from warrantykit.field.books.book import UNKNOWN, Book
from warrantykit.field.books.options import Prior
from warrantykit.field.estimation.hierarchy import CellCounts, Posterior
from warrantykit.generated import claims as kernels

from .amounts import AmountModel
from .cells import ExposureCells
from .changes import Change, ClaimsByFeature, fit_with_changes
from .delay import Delay
from .effects import rate_effects
from .new_unit import NewUnit
from .streams import ClaimStreams
from .usage import UsageDistribution, fit_usage

NUDGE = 0.05  # of the delay's log scale, for a derivative by central differences


@dataclass(frozen=True)
class ClaimsModel:
    book: Book
    cells: ExposureCells
    streams: ClaimStreams
    delay: Delay
    usage: UsageDistribution | None
    factors: Floats  # by cell and stream: the claims in a day where the effects are 0
    posterior: Posterior  # of the effects on the rates
    changes: dict[Change, float]  # each with the logarithm of its ratio
    new_unit: NewUnit

    @cached_property
    def design(self) -> sparse.csr_array:
        """The features of all the cells."""
        return self.cells.features().matrix()

    @cached_property
    def amounts(self) -> AmountModel:
        return AmountModel.of(self.book.entries, self.cells, self.streams, self.changes)

    @cached_property
    def rates(self) -> Floats:
        """The claims of one unit in a day, by cell and stream."""
        return self.rates_without(())

    @cached_property
    def mean_amounts(self) -> Floats:
        """The mean amount of a claim, by cell and stream. Future cells have today's prices."""
        return self.amounts.means * np.exp(self.design @ self.amounts.posterior.values())

    @cached_property
    def costs(self) -> Floats:
        """The cost of one unit in a day, by cell and stream."""
        return self.rates * self.mean_amounts

    @cached_property
    def seen(self) -> Floats:
        """Each cell's days of units under cover, weighed by the chance of a report by now."""
        return self.cells.exposure(self.delay.reported)

    @cached_property
    def usual_amounts(self) -> Floats:
        """The mean amount of a claim like each entry."""
        return self.mean_amounts[self.cells.of_entry, self.streams.of_entry]

    def rates_without(self, effects: Collection[str]) -> Floats:
        """Returns the rates that the fleet would have without the named effects."""
        return self.factors * np.exp(self.design @ self.posterior.values(effects))

    @cached_property
    def frailty(self) -> float | None:
        """The variance among the units' rates, from how often two claims are on one unit."""
        pairs, by_chance = self._pairs
        return max(pairs / by_chance - 1, 0.0) if self.book.has_units else None

    @property
    def clear_frailty(self) -> float:
        """The estimated frailty, or 0 if it is within two standard errors of 0."""
        pairs, by_chance = self._pairs
        return (self.frailty or 0.0) * (pairs - by_chance > 2 * (2 * by_chance) ** 0.5)

    @cached_property
    def _pairs(self) -> tuple[float, float]:
        """The ordered pairs of claims that share a unit, and the number expected by chance."""
        by_unit = np.bincount(self.book.entries.unit, self.book.entries.claims)
        expected = self.cells.per_unit(self.rates.sum(axis=1), self.delay.reported)
        return float(by_unit @ (by_unit - 1)), float(expected**2 @ self.book.lots.units)

    def chance_variance(self, weights: Floats, squared_weights: Floats) -> float:
        """Returns the variance that chance alone gives the cost, with days weighed by `weights`."""
        squares = self.costs * self.mean_amounts @ (1 + self.amounts.relative_variances)
        of_a_unit = kernels.unit_variance(
            mean=self.cells.per_unit(self.costs.sum(axis=1), weights),
            squares=self.cells.per_unit(squares, squared_weights),
            frailty=self.frailty or 0.0,
            threads=1,
        )
        return float(of_a_unit.values["value"] @ self.book.lots.units)


def has_delays(book: Book) -> bool:
    return bool((book.entries.delay != UNKNOWN).any())


def fit_model(book: Book, prior: Prior | None = None) -> ClaimsModel:
    """Returns the model of a book that has units and claims."""
    cells = ExposureCells.of(book)
    streams, delay, axes, past = (
        ClaimStreams.of(book, cells),
        Delay.of(book, cells.days),
        cells.axes,
        cells.past,
    )
    usage = fit_usage(book.entries, book.usage_limit) if book.usage_limit else None
    within_limit = usage.still_covered(axes.bands.middles) if usage else np.ones(len(axes.bands))
    is_covered = cells.in_unit_cover[:, None] | (
        axes.bands.edges[1:][cells.band, None] <= streams.last_day
    )
    # Where days of sale are estimated, a claim may lie in a cell that seems to have no units.
    has_entries = np.bincount(cells.of_entry, book.entries.claims, len(cells)) > 0
    seen = cells.exposure(delay.reported)
    seen = np.where(has_entries & (seen == 0), axes.bands.widths[cells.band], seen)
    claims = streams.by_cell(cells, book.entries.claims)
    crude_rates = claims.sum(axis=0) / np.maximum((seen * within_limit[cells.band]) @ is_covered, 1)
    by_band = np.outer(within_limit, crude_rates)
    factors = by_band[cells.band] * is_covered
    slower, quicker = (cells.exposure(delay.slower(x).reported) for x in (NUDGE, -NUDGE))
    by_delay = (slower - quicker) / (NUDGE * np.maximum(slower + quicker, 1e-300))
    data = CellCounts(
        cells.features(past, by_delay[past]),
        claims / streams.dispersion,
        (factors * seen[:, None])[past] / streams.dispersion,
    )
    effects = rate_effects(axes, len(streams), delay.error if has_delays(book) else None)
    repeats = streams.by_cell(cells, book.entries.claims * _repeats(book, streams))
    tally = ClaimsByFeature(
        *(data.design.T @ np.column_stack([x, x.sum(axis=1)]) for x in (claims, repeats))
    )
    posterior, changes = fit_with_changes(data, effects, axes, tally)
    new_unit = NewUnit.of(book, axes, streams, by_band)
    if prior:
        posterior = new_unit.with_prior(posterior, prior)
    return ClaimsModel(book, cells, streams, delay, usage, factors, posterior, changes, new_unit)


def _repeats(book: Book, streams: ClaimStreams) -> Indices:
    """Returns, for each entry, the number of claims that its unit has had in its stream."""
    pairs = np.unique(book.entries.unit * len(streams) + streams.of_entry, return_inverse=True)[1]
    return np.bincount(pairs, book.entries.claims)[pairs]
