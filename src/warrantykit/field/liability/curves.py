"""Computes the fitted curves by age, build, season and price, for the plots and the findings."""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.times import DAYS
from warrantykit.field.estimation.hierarchy import Posterior

from .axes import Axis
from .changes import BATCH, JUMP
from .effects import OF_BUILDS, OF_ONE_MONTH
from .model import ClaimsModel

DRAWS = 200  # draws from the posterior, for the bounds on a curve
LEAST_EXPECTED = 3  # claims that must be expected at a point, for it to get a dot


class FittedCurve(NamedTuple):
    """A fitted curve with its posterior draws, and the observed values to plot beside it."""

    x: Floats  # the age in months, or the number of a month
    line: Floats  # the best estimate
    draws: Floats  # posterior draws of the line, with a column for each draw
    dots: Floats  # the values from the claims alone; NaN where too few claims are expected
    weights: Floats  # the number of claims behind each dot


@dataclass(frozen=True)
class Curves:
    """The fitted curves of a model of claims, each for all the parts together."""

    model: ClaimsModel

    @cached_property
    def ages(self) -> FittedCurve:
        """The claims per month of a newly sold unit, by its age in months."""
        model, bands = self.model, self.model.cells.axes.bands
        sets = np.column_stack([model.posterior.mode, self._draws])
        values = model.posterior.layout.values(sets, OF_ONE_MONTH)
        claims = (model.new_unit.mixed(x).sum(axis=1) for x in np.array_split(values, 8, axis=2))
        rates = np.hstack([*claims]) * DAYS["month"] / bands.widths[:, None]
        ratios, weights = self._observed(model.cells.band, len(bands), ["band"])
        x = bands.middles / DAYS["month"]
        return FittedCurve(x, rates[:, 0], rates[:, 1:], rates[:, 0] * ratios, weights)

    @cached_property
    def builds(self) -> FittedCurve:
        """Each month of build's rate of claims, over the fleet's. The line leaves out bad
        batches.
        """
        model, builds = self.model, self.model.cells.axes.builds
        jumps, bad = ([x.name for x in model.changes if x.kind == kind] for kind in (JUMP, BATCH))
        lasting = [*OF_BUILDS, *jumps]
        observed = self._observed(model.cells.build, builds.ahead, [*lasting, *bad, "batch"])
        return _relative(builds.starts[:-1], self._factors(Axis.BUILD, lasting)[:-1], *observed)

    @cached_property
    def build_drift(self) -> FittedCurve:
        """The curve `builds`, with the confirmed jumps left out of its line and its draws."""
        factors = self._factors(Axis.BUILD, OF_BUILDS)[:-1]
        return _relative(self.builds.x, factors, self.builds.dots, self.builds.weights)

    @cached_property
    def season(self) -> FittedCurve:
        """The rate in each month of the year, over the year's mean."""
        ratios, weights = self._observed(self.model.cells.month % 12, 12, ["season", "month"])
        factors = self._factors(Axis.SEASON, ["season"])
        return _relative(np.arange(12), factors, ratios, np.ones(12))._replace(weights=weights)

    @cached_property
    def prices(self) -> FittedCurve:
        """The relative level of the claims' amounts in each past calendar period. It has no
        dots.
        """
        calendar, posterior = self.model.cells.axes.calendar, self.model.amounts.posterior
        draws = posterior.draw(DRAWS, np.random.default_rng(0))
        factors = self._factors(Axis.CALENDAR, ["price trend", "price walk"], posterior, draws)
        ratios, weights = self._observed(self.model.cells.period, calendar.ahead, [])
        past = slice(calendar.ahead)
        return _relative(calendar.starts[past], factors[past], np.nan * ratios, weights)

    @cached_property
    def _draws(self) -> Floats:
        """Seeded draws of the coefficients of the rate of claims, with a column for each draw."""
        return self.model.posterior.draw(DRAWS, np.random.default_rng(0))

    def _factors(
        self,
        axis: Axis,
        names: Collection[str],
        posterior: Posterior | None = None,
        draws: Floats | None = None,
    ) -> Floats:
        """Returns the factor that the named effects give at each feature of an axis.

        The first column is the best estimate, and the others are the draws. The streams are
        averaged, weighted by their claims. `posterior` and `draws` default to the model of the rate
        of claims.
        """
        model, posterior = self.model, posterior or self.model.posterior
        sets = np.column_stack([posterior.mode, self._draws if draws is None else draws])
        logs = posterior.only(names, sets)[model.cells.axes.rows(axis)]
        claims = model.streams.totals(model.book.entries.claims)
        return claims / claims.sum() @ np.exp(logs - logs.mean(axis=0))

    def _observed(
        self, bin_of_cell: Indices, count: int, without: Collection[str]
    ) -> tuple[Floats, Floats]:
        """Returns the ratio of observed to expected claims in `count` bins, and the observed
        claims.

        `bin_of_cell` gives each cell's bin. The expected claims leave out the effects in `without`.
        The ratio is NaN where too few claims are expected.
        """
        model = self.model
        rates = model.rates_without(without).sum(axis=1)
        expected = np.bincount(bin_of_cell, model.seen_exposure * rates, count)[:count]
        claims = np.bincount(bin_of_cell[model.cells.of_entry], model.book.entries.claims, count)[
            :count
        ]
        return claims / np.where(expected >= LEAST_EXPECTED, expected, np.nan), claims


def _relative(x: Indices, factors: Floats, ratios: Floats, weights: Floats) -> FittedCurve:
    """Returns a curve whose line has a weighted mean of 1, with its dots scaled to match."""
    factors = factors / np.average(factors, axis=0, weights=weights)
    if (is_shown := np.isfinite(ratios) & (ratios > 0)).any():
        logs = np.log(factors[is_shown, 0] / ratios[is_shown])
        ratios = ratios * np.exp(np.median(logs))
    return FittedCurve(x, factors[:, 0], factors[:, 1:], ratios, weights)
