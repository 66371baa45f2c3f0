"""From streams back to parts. A part in a pool gets its share of the pool's claims and costs."""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.generated import claims

from .model import ClaimsModel
from .usage import UsageDistribution

TINY = 1e-12  # keeps a share, or a level, from a logarithm of 0
LONGEST = 1e60  # days, for the scale of a part without claims
LOG_SHAPES = np.linspace(-3, 3, 201)
SLICES = 3  # of each band, for the total under a limit on usage
LEAST_PRICED = 20  # claims, for a part's own spread of amounts


class Weibulls(NamedTuple):
    """Each array has a row for each part, and a column for each set of parameters."""

    shape: Floats
    scale: Floats  # in days
    amount: Floats  # of a mean claim within the cover, at today's prices


@dataclass(frozen=True)
class Parts:
    model: ClaimsModel

    def divide(self, costs: Floats) -> Floats:
        """Returns costs by stream as costs by part. The streams are on the last axis."""
        return costs[..., self.model.streams.of_part] * self._shares[1]

    def divide_claims(self, counts: Floats) -> Floats:
        """Returns numbers of claims by stream as numbers by part, like `divide`."""
        return counts[..., self.model.streams.of_part] * self._shares[0]

    def best_weibulls(self) -> Weibulls:
        """Returns `weibulls` at the best estimate."""
        fits = self.model.posterior, self.model.amounts.posterior
        rates, amounts = (fit.values()[..., None] for fit in fits)
        return self.weibulls(rates, amounts, self.model.usage)

    def weibulls(self, rates: Floats, amounts: Floats, usage: UsageDistribution | None) -> Weibulls:
        """Returns the Weibull that is closest to each part's curve, for a unit that is sold now.

        `rates` and `amounts` are the model's values by feature, stream and set. The Weibull is the
        most likely one for claims that follow the curve, so both have the same total in the cover.
        """
        model, bands = self.model, self.model.cells.axes.bands
        curves = model.new_unit.mixed(rates)  # by band, stream and set
        total = np.maximum(curves.sum(axis=0), TINY)
        amount = model.new_unit.mixed(rates + amounts).sum(axis=0) / total
        covered, tried = self._covered(usage), self._hazards(LOG_SHAPES[:, None])
        likelihood = np.tensordot(np.log(tried), curves / total, 1)
        log_shape = _peaks(likelihood - np.log(np.tensordot(tried, covered, 1)))
        finely = self._hazards(log_shape[..., None], SLICES), self._covered(usage, SLICES)
        in_cover = (finely[0] * np.moveaxis(finely[1], 0, 2)).sum(axis=2)
        stream, (of_claims, of_costs) = model.streams.of_part, self._shares[..., None]
        scale = claims.weibull_scale(
            log_level=np.log((total / in_cover)[stream] * of_claims),
            log_shape=log_shape[stream],
            threads=1,
        )
        return Weibulls(
            np.exp(log_shape[stream]),
            np.minimum(scale.values["value"], LONGEST) * bands.reached,
            (amount * model.amounts.means[:, None])[stream] * of_costs / of_claims,
        )

    def misfits(self) -> Floats:
        """Returns, for each stream, the Kolmogorov distance between its curve and its Weibull."""
        model, bands = self.model, self.model.cells.axes.bands
        shapes = np.empty((len(model.streams), 1))
        shapes[model.streams.of_part] = self.best_weibulls().shape
        weibulls = self._hazards(np.log(shapes)).T * self._covered(model.usage)[..., 0]
        curves = model.new_unit.mixed(model.posterior.values())
        first, second = (
            x.cumsum(axis=0) / np.maximum(x.sum(axis=0), TINY) for x in (weibulls, curves)
        )
        return abs(first - second)[: bands.seen].max(axis=0)

    def relative_variances(self) -> Floats:
        """Returns the variance of each part's amounts, over their squared mean.

        A part with few claims gets the median of the other parts.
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
        """Returns the edges of the bands of age, with each band cut into equal slices."""
        edges = np.minimum(self.model.cells.axes.bands.edges, self.model.book.cover)
        return np.interp(np.arange(0, len(edges) - 0.999, 1 / slices), range(len(edges)), edges)

    def _covered(self, usage: UsageDistribution | None, slices: int = 1) -> Floats:
        """Returns the share of the new units that is under cover, by band, stream and set."""
        new_unit, edges = self.model.new_unit, self._edges(slices)[:, None]
        covered = np.tensordot(new_unit.mix, new_unit.covered, 1).repeat(slices, axis=0)[..., None]
        if usage:
            return covered * usage.still_covered((edges[1:] + edges[:-1]) / 2)[:, None]
        return covered

    def _hazards(self, log_shape: Floats, slices: int = 1) -> Floats:
        """Returns a Weibull's claims in each band, if a unit has one claim by the age reached."""
        ages = self._edges(slices) / self.model.cells.axes.bands.reached
        return claims.claims_of_one_unit(
            log_level=0.0, log_shape=log_shape, start=ages[:-1], end=ages[1:], threads=1
        ).values["value"]

    @cached_property
    def _shares(self) -> Floats:
        """Each part's share of its stream's claims, and of its stream's costs."""
        streams, entries = self.model.streams, self.model.book.entries
        usual = self.model.usual_amounts * entries.claims
        costs = np.where(np.isnan(entries.amount), usual, entries.amount)
        sums = (np.bincount(entries.part, x, len(streams.of_part)) for x in (entries.claims, costs))
        totals = [np.maximum(x, TINY) for x in sums]
        return np.array([x / np.bincount(streams.of_part, x)[streams.of_part] for x in totals])


def _peaks(likelihood: Floats) -> Floats:
    """Returns the log shapes at the top of a parabola through the three best of those tried."""
    best = np.clip(likelihood.argmax(axis=0), 1, len(LOG_SHAPES) - 2)
    left, top, right = (np.take_along_axis(likelihood, best[None] + k, 0)[0] for k in (-1, 0, 1))
    shift = np.clip((right - left) / np.maximum(4 * top - 2 * left - 2 * right, TINY), -1, 1)
    return LOG_SHAPES[best] + shift * (LOG_SHAPES[1] - LOG_SHAPES[0])
