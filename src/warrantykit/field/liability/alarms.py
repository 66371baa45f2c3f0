"""The alarms: the bad batches and the surges that the model has found, with their excess cost."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.checks import Json
from warrantykit.common.months import month_name
from warrantykit.field.estimation.layout import SHARED

from .changes import BATCH, JUMP, Change
from .model import ClaimsModel

ALL_PARTS = "all parts"


def part_name(model: ClaimsModel, change: Change) -> str:
    return ALL_PARTS if change.stream == SHARED else model.streams.names[change.stream]


def alarms_of(model: ClaimsModel) -> list[Json]:
    """Returns a line for each bad month of build and each surge, from the highest excess cost."""
    lines = (x for change in model.changes if change.kind != JUMP for x in _lines(model, change))
    # Two changes may overlap. The later one, which only corrects the other, has no line there.
    distinct: dict[tuple[str, ...], Json] = {}
    for line in lines:
        distinct.setdefault((line["part"], line["batch"], line["kind"]), line)
    return sorted(distinct.values(), key=lambda line: -line["excess_cost"])


def _lines(model: ClaimsModel, change: Change) -> Iterator[Json]:
    cells, entries = model.cells, model.book.entries
    alike = [x.name for x in model.changes if (x.kind, x.stream) == (change.kind, change.stream)]
    streams = np.arange(len(model.streams))
    streams = streams if change.stream == SHARED else streams[[change.stream]]
    healthy, amounts = (
        np.exp(model.design @ fit.values(alike)[:, streams])
        for fit in (model.posterior, model.amounts.posterior)
    )
    healthy *= model.factors[:, streams]
    excess = model.costs[:, streams] - healthy * amounts * model.amounts.means[streams]
    in_streams = entries.claims * np.isin(model.streams.of_entry, streams)
    observed = np.bincount(cells.of_entry, in_streams, len(cells))
    expected, cost = model.seen * healthy.sum(axis=1), cells.exposure(1.0) * excess.sum(axis=1)
    if change.kind == BATCH:
        months = range(change.first, change.last + 1)
        places = [(cells.axes.builds.starts[k], cells.build == k) for k in months]
    else:
        places = [(cells.axes.calendar.starts[change.first], cells.period >= change.first)]
    for month, chosen in places:
        if observed[chosen].sum() > expected[chosen].sum():
            yield {
                "part": part_name(model, change),
                "batch": month_name(int(month)),
                "observed": int(observed[chosen].sum()),
                "expected": float(expected[chosen].sum()),
                "excess_cost": float(cost[chosen].sum()),
                "kind": change.kind,
            }
