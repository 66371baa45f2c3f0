"""Each batch's claims by month in service, against what an average batch would have had."""

import math
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.times import DAYS

from .changes import BATCH, SURGE
from .effects import OF_BUILDS
from .model import ClaimsModel

LEAST_SEEN = 0.1  # the share of a batch that must have shown a month
LEAST_EXPECTED = 3  # claims
MOST_BATCHES = 120
MOST_PARTS, LARGE, LEAST_CLAIMS = 6, 0.1, 100  # a part with a map has this share of the costs


class BatchMap(NamedTuple):
    first: int  # the month of the first row
    ratios: Floats  # claims up to each age, over the average; NaN where too little has been seen
    part: str | None = None  # None for all the parts together


def batch_maps(model: ClaimsModel) -> list[BatchMap]:
    """Returns a map of all the parts, and one for each part that is large or has changed."""
    cells, streams = model.cells, model.streams
    changes = [change for change in model.changes if change.kind != SURGE]
    average = model.rates_without([*OF_BUILDS, "batch", *(change.name for change in changes)])
    expected = (model.seen[:, None] * average)[cells.past]
    claims = streams.by_cell(cells, model.book.entries.claims)
    healthy = model.seen @ model.rates_without([x.name for x in changes if x.kind == BATCH])
    expected *= healthy / np.maximum(expected.sum(axis=0), 1e-300)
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
    cells, bands = model.cells, model.cells.axes.bands
    batch, band = cells.batch[cells.past], cells.band[cells.past]
    first = max(int(batch.min()), int(batch.max()) - MOST_BATCHES + 1)
    months = math.ceil(min(model.book.cover, bands.reached) / DAYS["month"] - 1e-9)
    ends = np.minimum(DAYS["month"] * np.arange(months + 1), bands.reached)

    def up_to_each_month(of_cells: Floats) -> Floats:
        table = np.zeros((batch.max() + 1 - first, len(bands) + 1))
        np.add.at(table, (np.maximum(batch - first, 0), band + 1), of_cells * (batch >= first))
        return np.array([np.interp(ends, bands.edges, row) for row in table.cumsum(axis=1)])

    seen = np.diff(up_to_each_month(model.seen[cells.past]))
    so_far, usual = (up_to_each_month(x)[:, 1:] for x in (claims, expected))
    is_shown = (seen > LEAST_SEEN * seen.max(axis=1, keepdims=True)) & (usual >= LEAST_EXPECTED)
    return BatchMap(first, so_far / np.where(is_shown, usual, np.nan), part)
