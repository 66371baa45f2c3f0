"""What the model has found along each axis, beside the claims themselves."""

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

DRAWS = 200
LEAST_EXPECTED = 3  # claims, for a dot


class FittedCurve(NamedTuple):
    x: Floats
    line: Floats  # the best estimate
    draws: Floats  # of the line, with a column for each
    dots: Floats  # from the claims alone; NaN where there are too few
    weights: Floats  # the number of claims behind each dot


@dataclass(frozen=True)
class Curves:
    """Each curve is for all the parts together."""

    model: ClaimsModel

    @cached_property
    def ages(self) -> FittedCurve:
        """A new unit's claims in a month, by its age in months."""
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
        """The rate of each month of build, over the fleet's. The line leaves out bad batches."""
        model, builds = self.model, self.model.cells.axes.builds
        jumps, bad = ([x.name for x in model.changes if x.kind == kind] for kind in (JUMP, BATCH))
        lasting = [*OF_BUILDS, *jumps]
        observed = self._observed(model.cells.build, builds.ahead, [*lasting, *bad, "batch"])
        return _relative(builds.starts[:-1], self._factors(Axis.BUILD, lasting)[:-1], *observed)

    @cached_property
    def build_drift(self) -> FittedCurve:
        """The line of `builds` without its jumps."""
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
        """The level of the amounts in each past calendar month."""
        calendar, posterior = self.model.cells.axes.calendar, self.model.amounts.posterior
        draws = posterior.draw(DRAWS, np.random.default_rng(0))
        factors = self._factors(Axis.CALENDAR, ["price trend", "price walk"], posterior, draws)
        ratios, weights = self._observed(self.model.cells.period, calendar.ahead, [])
        past = slice(calendar.ahead)
        return _relative(calendar.starts[past], factors[past], np.nan * ratios, weights)

    @cached_property
    def _draws(self) -> Floats:
        return self.model.posterior.draw(DRAWS, np.random.default_rng(0))

    def _factors(
        self,
        axis: Axis,
        names: Collection[str],
        posterior: Posterior | None = None,
        draws: Floats | None = None,
    ) -> Floats:
        """Returns the factor that some effects give along an axis: the estimate, and then draws."""
        model, posterior = self.model, posterior or self.model.posterior
        sets = np.column_stack([posterior.mode, self._draws if draws is None else draws])
        logs = posterior.only(names, sets)[model.cells.axes.rows(axis)]
        claims = model.streams.totals(model.book.entries.claims)
        return claims / claims.sum() @ np.exp(logs - logs.mean(axis=0))

    def _observed(
        self, of_cell: Indices, count: int, without: Collection[str]
    ) -> tuple[Floats, Floats]:
        """Returns the claims over those expected without some effects, and the claims."""
        model = self.model
        rates = model.rates_without(without).sum(axis=1)
        expected = np.bincount(of_cell, model.seen * rates, count)[:count]
        claims = np.bincount(of_cell[model.cells.of_entry], model.book.entries.claims, count)[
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
