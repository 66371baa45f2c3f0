"""Models the mean amount of a claim, by stream, age, calendar month and group.

The amounts are fitted by quasi-likelihood, with the same kind of model as the claims. For a stream
whose amounts have the mean m and the variance v m^2,

    the sum of a cell's amounts / (v m) ~ Poisson(its claims / v x exp(effects))
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.field.books.book import Entries
from warrantykit.field.estimation.hierarchy import CellCounts, Posterior, fit_counts

from .cells import ExposureCells
from .changes import SURGE, Change
from .effects import amount_effects
from .streams import ClaimStreams

# Each stream's relative variance of amounts is shrunk towards the fleet's, which counts as this
# many claims.
BORROWED = 3
LEAST_VARIANCE = 1e-3  # floor on a relative variance, so that the weights stay finite
# The usual change in the log amount for a bad batch, or after a jump in the rate of claims.
CHANGE_SIZE = 0.1


@dataclass(frozen=True)
class AmountModel:
    """The fitted model of the claims' amounts: a mean for each stream, times exp(effects)."""

    means: Floats  # each stream's mean amount of a claim
    relative_variances: Floats  # each stream's variance of amounts, over its squared mean
    posterior: Posterior  # of the effects, which are logarithms of factors on `means`

    @classmethod
    def of(
        cls,
        entries: Entries,
        cells: ExposureCells,
        streams: ClaimStreams,
        changes: Iterable[Change],
    ) -> AmountModel:
        """Returns the model of the amounts, fitted to the claims and credits in `entries`.

        Credits are netted against the claims. A stream with no amounts gets the mean of all
        streams. Each bad batch and jump in `changes` may have its own effect on the amounts.
        """
        amounts = np.nan_to_num(entries.amount)
        priced, sums, squares = map(streams.totals, (entries.priced, amounts, _squares(entries)))
        overall = np.full(len(streams), sums.sum() / priced.sum())
        means = np.maximum(np.divide(sums, priced, out=overall, where=priced > 0), 0)
        inverse_means = np.divide(
            1, means, out=np.zeros(len(means)), where=(means > 0) & (priced > 0)
        )
        scatter = np.maximum(squares * inverse_means**2 - priced, 0)
        fleet_variance = scatter.sum() / priced.sum()
        variances = (scatter + BORROWED * fleet_variance) / (priced + BORROWED)
        weights = (inverse_means > 0) / np.maximum(variances, LEAST_VARIANCE)
        paid, claims = (streams.by_cell(cells, x) for x in (amounts, entries.priced))
        rows = np.flatnonzero((claims + abs(paid)).any(axis=1))
        data = CellCounts(
            cells.features(rows), paid[rows] * inverse_means * weights, claims[rows] * weights
        )
        change_effects = [
            change.effect(cells.axes)._replace(size=CHANGE_SIZE, is_estimated=True)
            for change in changes
            if change.kind != SURGE
        ]
        effects = amount_effects(cells.axes, len(streams)) + change_effects
        return cls(means, variances, fit_counts(data, effects))


def _squares(entries: Entries) -> Floats:
    """Returns each entry's share of the squared amount of its repair, net of any credits.

    Entries with the same unit, part and age belong to one repair.
    """
    columns = entries.unit, entries.part, entries.age
    keys = np.ravel_multi_index(columns, [int(column.max()) + 1 for column in columns])
    repair, amounts = np.unique(keys, return_inverse=True)[1], np.nan_to_num(entries.amount)
    net = np.bincount(repair, amounts) / np.maximum(np.bincount(repair, entries.priced), 1)
    return amounts * net[repair]
