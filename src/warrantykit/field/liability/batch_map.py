"""Computes the heat maps that compare each batch's claims, by age, with an average batch's."""

import math
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.times import DAYS

from .changes import BATCH, SURGE
from .effects import OF_BUILDS
from .model import ClaimsModel

# A month in service is shown only if its exposure is over this share of the batch's fullest
# month's.
LEAST_SEEN = 0.1
LEAST_EXPECTED = 3  # claims that must be expected by an age, for that age to be shown
MOST_BATCHES = 120  # the latest batches that a map shows
# The most parts that get a separate map. A part counts as large if it has the share LARGE of the
# costs, and LEAST_CLAIMS claims.
MOST_PARTS, LARGE, LEAST_CLAIMS = 6, 0.1, 100


class BatchMap(NamedTuple):
    """The data of one heat map, with a row for each batch and a column for each month of age."""

    first: int  # the month of build of the first row
    ratios: Floats  # claims up to each age, over an average batch's; NaN if too little is seen
    part: str | None = None  # None for all the parts together


def batch_maps(model: ClaimsModel) -> list[BatchMap]:
    """Returns a heat map for all the parts together, and for each large or changed part.

    A part has changed if the model holds a bad batch or a jump for it. Such parts come first.
    """
    cells, streams = model.cells, model.streams
    changes = [change for change in model.changes if change.kind != SURGE]
    average_rates = model.rates_without([*OF_BUILDS, "batch", *(change.name for change in changes)])
    expected = (model.seen_exposure[:, None] * average_rates)[cells.past]
    claims = streams.by_cell(cells, model.book.entries.claims)
    healthy_claims = model.seen_exposure @ model.rates_without(
        [x.name for x in changes if x.kind == BATCH]
    )
    expected *= healthy_claims / np.maximum(expected.sum(axis=0), 1e-300)
    costs = claims.sum(axis=0) * model.amounts.means
    is_large = (costs >= LARGE * costs.sum()) & (claims.sum(axis=0) >= LEAST_CLAIMS)
    has_changed = np.isin(np.arange(len(streams)), [change.stream for change in changes])
    shown = [k for k in np.lexsort((-costs, ~has_changed)) if is_large[k] or has_changed[k]]
    return [
        _map(model, claims.sum(axis=1), expected.sum(axis=1), None),
        *(
            _map(model, claims[:, k], expected[:, k], streams.names[k])
            for k in shown[: MOST_PARTS * (len(streams) > 1)]
        ),
    ]


def _map(model: ClaimsModel, claims: Floats, expected: Floats, part: str | None) -> BatchMap:
    """Returns one heat map, from the observed and the expected claims of each past cell."""
    cells, bands = model.cells, model.cells.axes.bands
    batch, band = cells.batch[cells.past], cells.band[cells.past]
    first = max(int(batch.min()), int(batch.max()) - MOST_BATCHES + 1)
    months = math.ceil(min(model.book.cover, bands.reached) / DAYS["month"] - 1e-9)
    ends = np.minimum(DAYS["month"] * np.arange(months + 1), bands.reached)

    def up_to_each_month(cell_values: Floats) -> Floats:
        """Returns each batch's cumulative sum of the cells' values, at each month of age."""
        table = np.zeros((batch.max() + 1 - first, len(bands) + 1))
        np.add.at(table, (np.maximum(batch - first, 0), band + 1), cell_values * (batch >= first))
        return np.array([np.interp(ends, bands.edges, row) for row in table.cumsum(axis=1)])

    exposure = np.diff(up_to_each_month(model.seen_exposure[cells.past]))
    observed_by_age, expected_by_age = (up_to_each_month(x)[:, 1:] for x in (claims, expected))
    is_shown = (exposure > LEAST_SEEN * exposure.max(axis=1, keepdims=True)) & (
        expected_by_age >= LEAST_EXPECTED
    )
    return BatchMap(first, observed_by_age / np.where(is_shown, expected_by_age, np.nan), part)
