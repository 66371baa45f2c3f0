"""From streams back to parts. A part in the pool gets its share of the pool's claims and costs."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.generated import claims

from .model import Model, mean_amounts
from .streams import LEAST_CLAIMS, Streams

TINY = 1e-12  # keeps a share, or an amount, from a logarithm of 0
LONGEST = 1e60  # days, for the scale of a part without claims


@dataclass(frozen=True)
class Parts:
    streams: Streams

    def divide(self, costs: Floats) -> Floats:
        """Costs by stream, as costs by part."""
        streams = self.streams
        by_part = costs[streams.of_part] * self._shares[1]
        in_bad_batches = costs[len(costs) - len(streams.alarms) :]
        np.add.at(by_part, np.array([x.part for x in streams.alarms], np.intp), in_bad_batches)
        return by_part

    def logs(self, model: Model) -> Floats:
        """Of each part's level, shape and mean amount, outside its bad batches."""
        own, (of_claims, of_costs) = self.streams.of_part, self._shares
        amount = model.amount[own] * of_costs / of_claims + TINY
        log_shape = model.log_shapes[self.streams.shape[own]]
        return np.array([np.log(model.level[own] * of_claims), log_shape, np.log(amount)])

    def relative_variances(self) -> Floats:
        """Of each part's amounts, over their squared mean. A rare part's is a typical part's."""
        entries, count = self.streams.book.entries, len(self.streams.rare)
        amounts = np.nan_to_num(entries.amount) * entries.claims
        claims, sums, squares = (
            np.bincount(entries.part, x, count) for x in (entries.priced, amounts, amounts**2)
        )
        own = np.maximum(claims * squares / np.maximum(sums**2, TINY) - 1, 0)
        is_told = claims >= LEAST_CLAIMS
        return np.where(is_told, own, np.median(own[is_told])) if is_told.any() else own

    @cached_property
    def _shares(self) -> list[Floats]:
        """Each part's, of its stream's claims and of its costs."""
        streams, entries = self.streams, self.streams.book.entries
        usual = mean_amounts(streams, np.ones(len(entries.age)))[streams.of_entry]
        costs = np.where(np.isnan(entries.amount), usual * entries.claims, entries.amount)
        own = [np.bincount(entries.part, x, len(streams.rare)) for x in (entries.claims, costs)]
        own = [np.maximum(x, TINY) for x in own]
        return [x / np.bincount(streams.of_part, x)[streams.of_part] for x in own]


def weibulls(log_level: Floats, log_shape: Floats, reached: int) -> tuple[Floats, Floats]:
    """The shape, and the scale in days. Levels are those at the age `reached`."""
    scale = claims.weibull_scale(log_level=log_level, log_shape=log_shape, threads=1)
    return np.exp(log_shape), np.minimum(scale.values["value"], LONGEST) * reached
