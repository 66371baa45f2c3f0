"""The mean amount of a claim, by stream, age, calendar month and group.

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

BORROWED = 3  # claims' worth of the fleet's spread of amounts, which steadies a stream's own
LEAST_VARIANCE = 1e-3
OF_A_CHANGE = 0.1  # the usual change in the amounts of a bad batch, or after a jump


@dataclass(frozen=True)
class AmountModel:
    means: Floats  # these two by stream. The posterior's values are the logs of factors on these
    relative_variances: Floats
    posterior: Posterior

    @classmethod
    def of(
        cls,
        entries: Entries,
        cells: ExposureCells,
        streams: ClaimStreams,
        changes: Iterable[Change],
    ) -> AmountModel:
        """Credits count against the claims. A stream without amounts gets the mean of all."""
        amounts = np.nan_to_num(entries.amount)
        priced, sums, squares = map(streams.totals, (entries.priced, amounts, _squares(entries)))
        overall = np.full(len(streams), sums.sum() / priced.sum())
        means = np.maximum(np.divide(sums, priced, out=overall, where=priced > 0), 0)
        inverse = np.divide(1, means, out=np.zeros(len(means)), where=(means > 0) & (priced > 0))
        scatter = np.maximum(squares * inverse**2 - priced, 0)
        usual = scatter.sum() / priced.sum()
        variances = (scatter + BORROWED * usual) / (priced + BORROWED)
        weights = (inverse > 0) / np.maximum(variances, LEAST_VARIANCE)
        paid, claims = (streams.by_cell(cells, x) for x in (amounts, entries.priced))
        rows = np.flatnonzero((claims + abs(paid)).any(axis=1))
        data = CellCounts(
            cells.features(rows), paid[rows] * inverse * weights, claims[rows] * weights
        )
        of_changes = [
            change.effect(cells.axes)._replace(size=OF_A_CHANGE, is_estimated=True)
            for change in changes
            if change.kind != SURGE
        ]
        effects = amount_effects(cells.axes, len(streams)) + of_changes
        return cls(means, variances, fit_counts(data, effects))


def _squares(entries: Entries) -> Floats:
    """Returns each entry's share of the squared net amount of its repair, with any credits."""
    columns = entries.unit, entries.part, entries.age
    keys = np.ravel_multi_index(columns, [int(column.max()) + 1 for column in columns])
    repair, amounts = np.unique(keys, return_inverse=True)[1], np.nan_to_num(entries.amount)
    net = np.bincount(repair, amounts) / np.maximum(np.bincount(repair, entries.priced), 1)
    return amounts * net[repair]
