"""Lists the alarms: the bad batches and recent surges in claims, each with its excess cost."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.checks import Json
from warrantykit.common.months import month_name
from warrantykit.field.estimation.layout import SHARED

from .changes import BATCH, JUMP, Change
from .model import ClaimsModel

ALL_PARTS = "all parts"


def part_name(model: ClaimsModel, change: Change) -> str:
    """Returns the name of the stream that a sudden change affects, or "all parts"."""
    return ALL_PARTS if change.stream == SHARED else model.streams.names[change.stream]


def alarms_of(model: ClaimsModel) -> list[Json]:
    """Returns an alarm for each bad month of build and each surge, costliest first."""
    lines = (x for change in model.changes if change.kind != JUMP for x in _lines(model, change))
    # Where two changes overlap, the later change only corrects the earlier, and adds no alarm.
    distinct: dict[tuple[str, ...], Json] = {}
    for line in lines:
        distinct.setdefault((line["part"], line["batch"], line["kind"]), line)
    return sorted(distinct.values(), key=lambda line: -line["excess_cost"])


def _lines(model: ClaimsModel, change: Change) -> Iterator[Json]:
    """Yields an alarm for each month of build in a run of bad batches, or one alarm for a surge.

    The expected claims and the excess cost are measured against the model without any change of
    this kind in this stream. A month that has no more claims than expected gives no alarm.
    """
    cells, entries = model.cells, model.book.entries
    similar_changes = [
        x.name for x in model.changes if (x.kind, x.stream) == (change.kind, change.stream)
    ]
    streams = np.arange(len(model.streams))
    streams = streams if change.stream == SHARED else streams[[change.stream]]
    healthy_rates, healthy_amounts = (
        np.exp(model.design @ fit.values(similar_changes)[:, streams])
        for fit in (model.posterior, model.amounts.posterior)
    )
    healthy_rates *= model.factors[:, streams]
    daily_excess = (
        model.costs[:, streams] - healthy_rates * healthy_amounts * model.amounts.means[streams]
    )
    stream_claims = entries.claims * np.isin(model.streams.of_entry, streams)
    observed = np.bincount(cells.of_entry, stream_claims, len(cells))
    expected, cost = (
        model.seen_exposure * healthy_rates.sum(axis=1),
        cells.exposure(1.0) * daily_excess.sum(axis=1),
    )
    if change.kind == BATCH:
        months = range(change.first, change.last + 1)
        places = [(cells.axes.builds.starts[k], cells.build == k) for k in months]
    else:
        places = [(cells.axes.calendar.starts[change.first], cells.period >= change.first)]
    for month, in_alarm in places:
        if observed[in_alarm].sum() > expected[in_alarm].sum():
            yield {
                "part": part_name(model, change),
                "batch": month_name(int(month)),
                "observed": int(observed[in_alarm].sum()),
                "expected": float(expected[in_alarm].sum()),
                "excess_cost": float(cost[in_alarm].sum()),
                "kind": change.kind,
            }
