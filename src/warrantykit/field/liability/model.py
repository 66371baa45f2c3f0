"""Fits the hierarchical Poisson model of a fleet's claims to the book of one closing date.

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

NUDGE = 0.05  # the step in the delay's log scale, for derivatives by finite differences


@dataclass(frozen=True)
class ClaimsModel:
    """The fitted model of a fleet's claims: their rates, amounts and reporting delay."""

    book: Book
    cells: ExposureCells
    streams: ClaimStreams
    delay: Delay
    usage: UsageDistribution | None  # the customers' rates of use, if there is a limit on usage
    factors: Floats  # the claims per unit-day if all the effects were 0, by cell and stream
    posterior: Posterior  # of the effects on the rates
    changes: dict[Change, float]  # each sudden change, with the log of its factor on the rate
    new_unit: NewUnit

    @cached_property
    def design(self) -> sparse.csr_array:
        """The design matrix, with a row for each cell and a column for each feature."""
        return self.cells.features().matrix()

    @cached_property
    def amounts(self) -> AmountModel:
        """The model of the claims' amounts, which is fitted when it is first needed."""
        return AmountModel.of(self.book.entries, self.cells, self.streams, self.changes)

    @cached_property
    def rates(self) -> Floats:
        """The expected claims per unit-day, by cell and stream."""
        return self.rates_without(())

    @cached_property
    def mean_amounts(self) -> Floats:
        """The mean amount of a claim, by cell and stream. Future cells have today's prices."""
        return self.amounts.means * np.exp(self.design @ self.amounts.posterior.values())

    @cached_property
    def costs(self) -> Floats:
        """The expected cost per unit-day, by cell and stream."""
        return self.rates * self.mean_amounts

    @cached_property
    def seen_exposure(self) -> Floats:
        """Each cell's unit-days under cover, weighted by the chance of a report by the close."""
        return self.cells.exposure(self.delay.reported)

    @cached_property
    def usual_amounts(self) -> Floats:
        """The model's mean amount for each claim or credit in the book, by its cell and stream."""
        return self.mean_amounts[self.cells.of_entry, self.streams.of_entry]

    def rates_without(self, effects: Collection[str]) -> Floats:
        """Returns the claims per unit-day, by cell and stream, with the named effects left out."""
        return self.factors * np.exp(self.design @ self.posterior.values(effects))

    @cached_property
    def frailty(self) -> float | None:
        """The variance of the units' relative rates of claims, or None without serial numbers.

        It is a moment estimate, from how much more often than by chance two claims share a unit.
        """
        pairs, by_chance = self._pairs
        return max(pairs / by_chance - 1, 0.0) if self.book.has_units else None

    @property
    def clear_frailty(self) -> float:
        """The estimated frailty, or 0 if it is within two standard errors of 0."""
        pairs, by_chance = self._pairs
        return (self.frailty or 0.0) * (pairs - by_chance > 2 * (2 * by_chance) ** 0.5)

    @cached_property
    def _pairs(self) -> tuple[float, float]:
        """The number of ordered pairs of claims on one unit, and the number expected by chance."""
        by_unit = np.bincount(self.book.entries.unit, self.book.entries.claims)
        expected = self.cells.per_unit(self.rates.sum(axis=1), self.delay.reported)
        return float(by_unit @ (by_unit - 1)), float(expected**2 @ self.book.lots.units)

    def chance_variance(self, weights: Floats, squared_weights: Floats) -> float:
        """Returns the variance of the fleet's cost that comes from the randomness of the claims.

        The model's parameters are taken as known. `weights` holds the mean payment for a repair
        that costs 1, and `squared_weights` its mean square, both by group and day of repair.
        """
        squares = self.costs * self.mean_amounts @ (1 + self.amounts.relative_variances)
        unit_variances = kernels.unit_variance(
            mean=self.cells.per_unit(self.costs.sum(axis=1), weights),
            squares=self.cells.per_unit(squares, squared_weights),
            frailty=self.frailty or 0.0,
            threads=1,
        )
        return float(unit_variances.values["value"] @ self.book.lots.units)


def has_delays(book: Book) -> bool:
    """Returns whether any of the book's claims has a known delay from repair to report."""
    return bool((book.entries.delay != UNKNOWN).any())


def fit_model(book: Book, prior: Prior | None = None) -> ClaimsModel:
    """Fits the delay, the usage and the rates of claims to a book, and returns the model.

    The book must have units and claims. `prior` is what the user expects of a new unit's claims.
    """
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
    seen_exposure = cells.exposure(delay.reported)
    seen_exposure = np.where(
        has_entries & (seen_exposure == 0), axes.bands.widths[cells.band], seen_exposure
    )
    claims = streams.by_cell(cells, book.entries.claims)
    crude_rates = claims.sum(axis=0) / np.maximum(
        (seen_exposure * within_limit[cells.band]) @ is_covered, 1
    )
    by_band = np.outer(within_limit, crude_rates)
    factors = by_band[cells.band] * is_covered
    slower, quicker = (cells.exposure(delay.slower(x).reported) for x in (NUDGE, -NUDGE))
    delay_slopes = (slower - quicker) / (NUDGE * np.maximum(slower + quicker, 1e-300))
    data = CellCounts(
        cells.features(past, delay_slopes[past]),
        claims / streams.dispersion,
        (factors * seen_exposure[:, None])[past] / streams.dispersion,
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
