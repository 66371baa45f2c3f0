"""Turns the model's results by stream into results by part, and fits a Weibull to each part.

A part in a pool gets its share of the pool's claims and costs. A part's curve is the expected
claims of a newly sold unit in each band of age.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.generated import claims

from .model import ClaimsModel
from .usage import UsageDistribution

TINY = 1e-12  # floor that avoids a logarithm of 0, or a division by 0
LONGEST = 1e60  # cap in days on a Weibull scale, which a part without claims reaches
LOG_SHAPES = np.linspace(-3, 3, 201)  # the grid of log Weibull shapes that are tried
SLICES = 3  # slices of each band, for summing the claims under a limit on usage
LEAST_PRICED = 20  # claims with amounts that a part needs for a separate variance of amounts


class Weibulls(NamedTuple):
    """The parts' Weibulls and mean amounts, with a row for each part and a column for each set."""

    shape: Floats
    scale: Floats  # in days
    amount: Floats  # the mean amount of a claim within the cover, at today's prices


@dataclass(frozen=True)
class Parts:
    """A view of a model of claims by part, where the model itself works by stream."""

    model: ClaimsModel

    def divide(self, costs: Floats) -> Floats:
        """Returns costs by stream as costs by part. The streams are on the last axis."""
        return costs[..., self.model.streams.of_part] * self._shares[1]

    def divide_claims(self, counts: Floats) -> Floats:
        """Returns numbers of claims by stream as numbers by part, like `divide`."""
        return counts[..., self.model.streams.of_part] * self._shares[0]

    def best_weibulls(self) -> Weibulls:
        """Returns each part's closest Weibull and mean amount, at the model's best estimate."""
        fits = self.model.posterior, self.model.amounts.posterior
        rates, amounts = (fit.values()[..., None] for fit in fits)
        return self.weibulls(rates, amounts, self.model.usage)

    def weibulls(self, rates: Floats, amounts: Floats, usage: UsageDistribution | None) -> Weibulls:
        """Returns the Weibull that is closest to each part's curve, for a unit that is sold now.

        `rates` and `amounts` are the sums of the effects by feature, stream and set. The Weibull
        has the maximum likelihood for claims that follow the part's curve by age, so the Weibull
        and the curve give the same number of claims within the cover.
        """
        model, bands = self.model, self.model.cells.axes.bands
        curves = model.new_unit.mixed(rates)  # by band, stream and set
        total = np.maximum(curves.sum(axis=0), TINY)
        amount = model.new_unit.mixed(rates + amounts).sum(axis=0) / total
        covered, grid_hazards = self._covered(usage), self._hazards(LOG_SHAPES[:, None])
        likelihood = np.tensordot(np.log(grid_hazards), curves / total, 1)
        log_shape = _peaks(likelihood - np.log(np.tensordot(grid_hazards, covered, 1)))
        by_slice = self._hazards(log_shape[..., None], SLICES), self._covered(usage, SLICES)
        in_cover = (by_slice[0] * np.moveaxis(by_slice[1], 0, 2)).sum(axis=2)
        stream, (claim_shares, cost_shares) = model.streams.of_part, self._shares[..., None]
        scale = claims.weibull_scale(
            log_level=np.log((total / in_cover)[stream] * claim_shares),
            log_shape=log_shape[stream],
            threads=1,
        )
        return Weibulls(
            np.exp(log_shape[stream]),
            np.minimum(scale.values["value"], LONGEST) * bands.reached,
            (amount * model.amounts.means[:, None])[stream] * cost_shares / claim_shares,
        )

    def misfits(self) -> Floats:
        """Returns, for each stream, the Kolmogorov distance between its curve and its Weibull."""
        model, bands = self.model, self.model.cells.axes.bands
        shapes = np.empty((len(model.streams), 1))
        shapes[model.streams.of_part] = self.best_weibulls().shape
        weibulls = self._hazards(np.log(shapes)).T * self._covered(model.usage)[..., 0]
        curves = model.new_unit.mixed(model.posterior.values())
        weibull_shares, curve_shares = (
            x.cumsum(axis=0) / np.maximum(x.sum(axis=0), TINY) for x in (weibulls, curves)
        )
        return abs(weibull_shares - curve_shares)[: bands.seen].max(axis=0)

    def relative_variances(self) -> Floats:
        """Returns the variance of each part's amounts, over their squared mean.

        A part with few claims gets the median of the parts that have enough, if there are any.
        """
        entries, count = self.model.book.entries, len(self.model.book.parts)
        amounts = np.nan_to_num(entries.amount) * entries.claims
        priced, sums, squares = (
            np.bincount(entries.part, x, count) for x in (entries.priced, amounts, amounts**2)
        )
        variances = np.maximum(priced * squares / np.maximum(sums**2, TINY) - 1, 0)
        if (is_known := priced >= LEAST_PRICED).any():
            return np.where(is_known, variances, np.median(variances[is_known]))
        return variances

    def _edges(self, slices: int) -> Floats:
        """Returns the edges of the bands of age in days, with each band cut into equal slices."""
        edges = np.minimum(self.model.cells.axes.bands.edges, self.model.book.cover)
        return np.interp(np.arange(0, len(edges) - 0.999, 1 / slices), range(len(edges)), edges)

    def _covered(self, usage: UsageDistribution | None, slices: int = 1) -> Floats:
        """Returns the share of new units that is still under cover, by band, stream and set.

        Each band is cut into `slices`. With `usage`, units also leave at the limit on usage.
        """
        new_unit, edges = self.model.new_unit, self._edges(slices)[:, None]
        covered = np.tensordot(new_unit.mix, new_unit.covered, 1).repeat(slices, axis=0)[..., None]
        if usage:
            return covered * usage.still_covered((edges[1:] + edges[:-1]) / 2)[:, None]
        return covered

    def _hazards(self, log_shape: Floats, slices: int = 1) -> Floats:
        """Returns the rise in a Weibull's cumulative hazard over each band, or each slice of a
        band.

        The Weibull is scaled to give 1 claim by the greatest age that the fleet has reached.
        """
        ages = self._edges(slices) / self.model.cells.axes.bands.reached
        return claims.claims_of_one_unit(
            log_level=0.0, log_shape=log_shape, start=ages[:-1], end=ages[1:], threads=1
        ).values["value"]

    @cached_property
    def _shares(self) -> Floats:
        """Two rows: each part's share of its stream's claims, and of its stream's costs."""
        streams, entries = self.model.streams, self.model.book.entries
        modelled = self.model.usual_amounts * entries.claims
        costs = np.where(np.isnan(entries.amount), modelled, entries.amount)
        sums = (np.bincount(entries.part, x, len(streams.of_part)) for x in (entries.claims, costs))
        totals = [np.maximum(x, TINY) for x in sums]
        return np.array([x / np.bincount(streams.of_part, x)[streams.of_part] for x in totals])


def _peaks(likelihood: Floats) -> Floats:
    """Returns the log shapes that maximise a log-likelihood whose first axis is `LOG_SHAPES`.

    Each maximum is refined by a parabola through the best point of the grid and its two neighbours.
    """
    best = np.clip(likelihood.argmax(axis=0), 1, len(LOG_SHAPES) - 2)
    left, top, right = (np.take_along_axis(likelihood, best[None] + k, 0)[0] for k in (-1, 0, 1))
    shift = np.clip((right - left) / np.maximum(4 * top - 2 * left - 2 * right, TINY), -1, 1)
    return LOG_SHAPES[best] + shift * (LOG_SHAPES[1] - LOG_SHAPES[0])
