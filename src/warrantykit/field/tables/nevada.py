"""Turns a Nevada chart into interval-censored lifetimes.

A Nevada chart has a row for each lot, which is the units sold in one period, and a column for each
period of return. Each cell counts the units of its lot that were returned in that period.
"""

from dataclasses import replace

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats
from warrantykit.common.wording import counted

from .chart_ages import ages_of, lot_error
from .headers import mentions
from .periods import NUMBERED, Chart, coarsened
from .records import LifetimeRecords
from .statuses import NO, YES
from .table import DataTable
from .words import option, tidy

CUMULATIVE = "(?<!non)(?<!not)[ck]umul|^cum|runningtotal"
# This many rises from one cell to the next, with no fall, suggest running totals. Chance gives as
# many in about 1 chart in 30, or fewer.
SUSPICIOUS_RISES = 5


def read_nevada(table: DataTable, chart: Chart) -> LifetimeRecords:
    """Returns the lifetimes in a Nevada chart.

    Each cell with returns gives failures within an interval of ages. The units of a lot that were
    not returned are survivors at the lot's present age.
    """
    chart = _without_short_period(table, _in_order(table, chart))
    ages = ages_of(table, chart)
    watched = (ages.after >= 0) & (ages.by <= ages.present[:, None])
    returns = _returns_per_period(table, chart, watched)
    survivors = chart.shipped - returns.sum(axis=1)
    if (survivors < 0).any():
        at = int((survivors < 0).argmax())
        message = f"has more returns ({returns[at].sum():,.0f}) than units shipped"
        cure = f"correct it, or set {option('cumulative')} to yes if the cells are running totals"
        raise lot_error(table, chart, at, f"{message} ({chart.shipped[at]:,.0f}); {cure}")
    if unsold := int(chart.shipped[ages.present < 0].sum()):
        table.remarks.append(f"set aside: {counted(unsold, 'unit')} sold after the last period")
    has_survivors, (row, column) = (survivors > 0) & (ages.present >= 0), np.nonzero(returns)
    if not has_survivors.any() and not len(row):
        raise table.error("the chart has no units; check the numbers shipped")
    table.notes["layout"] = (
        f"a Nevada chart with returns from {chart.names[0]} to {chart.names[-1]}"
    )
    if blanks := np.count_nonzero((watched & np.isnan(chart.returns))[chart.shipped > 0]):
        table.notes["layout"] += f" (empty cells read as no returns: {blanks:,})"
    return LifetimeRecords(
        after=np.concatenate([ages.after[row, column], ages.present[has_survivors]], dtype=float),
        by=np.concatenate([ages.by[row, column], np.full(has_survivors.sum(), np.inf)]),
        counts=np.concatenate([returns[row, column], survivors[has_survivors]]),
        entry=None
        if ages.entry is None
        else np.concatenate([ages.entry[row], ages.entry[has_survivors]]),
        time_unit=ages.unit,
        **table.findings(),
    )


def _without_short_period(table: DataTable, chart: Chart) -> Chart:
    """Returns the chart without its last column, if that column ends in the middle of a period."""
    if not (periods := chart.periods) or len(chart.names) < 4 or coarsened(periods).unit != "day":
        return chart
    earlier_periods = periods._replace(places=periods.places[:-1])
    steps = np.diff(periods.places)
    if (unit := coarsened(earlier_periods).unit) == "day" or steps[-1] >= steps[:-1].min():
        return chart
    returns = counted(int(np.nansum(chart.returns[:, -1])), "return")
    table.remarks.append(
        f"set aside: {returns} in {chart.names[-1]!r:.40}, which covers only part of a {unit}"
    )
    return replace(
        chart, returns=chart.returns[:, :-1], periods=earlier_periods, names=chart.names[:-1]
    )


def _in_order(table: DataTable, chart: Chart) -> Chart:
    """Returns the chart with its columns in order of time, and without empty columns at the end.

    Those empty columns are periods that are still to come.
    """
    order, periods = np.arange(len(chart.names)), chart.periods
    if periods and len(set(periods.places)) == len(order):
        order = np.argsort(periods.places)
    elif periods and periods.kind == NUMBERED:  # the numbers repeat, as Q1 to Q4 do each year
        periods = periods._replace(places=order + 1)
    elif periods:
        raise table.error(
            "the chart has two columns for one period of return; keep one, or correct its label"
        )
    if len(filled := np.flatnonzero(~np.isnan(chart.returns[:, order]).all(axis=0))):
        if future := [chart.names[at] for at in order[filled[-1] + 1 :]]:
            table.notes["empty periods"] = f"still to come: {', '.join(future)}"
        order = order[: filled[-1] + 1]
    return replace(
        chart,
        returns=chart.returns[:, order],
        periods=periods and periods._replace(places=periods.places[order]),
        names=[chart.names[at] for at in order],
    )


def _returns_per_period(table: DataTable, chart: Chart, watched: NDArray[np.bool_]) -> Floats:
    """Returns the number of returns in each cell's period alone, with 0 where `watched` is false.

    Running totals are differenced if the option `cumulative`, or else the chart's title, headers or
    sheet name, says that it holds them. If only the numbers suggest running totals, the cells are
    left as they are, with a caution.
    """
    cells, cumulative = np.where(watched, chart.returns, np.nan), table.reading.cumulative
    if cumulative is not None and tidy(str(cumulative)) not in YES | NO:
        raise table.error(f"{option('cumulative')} must be yes or no, not {cumulative!r:.40}")
    texts = (
        table.titles,
        chart.names[0],
        table.notes.get("returns", ""),
        table.notes.get("sheet", ""),
    )
    is_labelled_cumulative = any(mentions(text, CUMULATIVE) for text in texts)
    running_maximum = np.fmax.accumulate(np.nan_to_num(cells), axis=1)
    falls = (cells < running_maximum).any(axis=1)
    if tidy(str(cumulative)) in YES or (cumulative is None and is_labelled_cumulative):
        if falls.any():
            message = (
                "has a running total that falls; correct it or, if the cells are no totals, set"
            )
            raise lot_error(
                table, chart, int(falls.argmax()), f"{message} {option('cumulative')} to no"
            )
        table.notes["cumulative"] = "yes, so each period's returns are the rise in its cell"
        return np.diff(running_maximum, axis=1, prepend=0)
    if (
        cumulative is None
        and not falls.any()
        and (np.diff(cells, axis=1) > 0).sum() >= SUSPICIOUS_RISES
    ):
        table.cautions.append(
            "each cell is read as the returns of its own period, but no row ever falls, as if they "
            "were running totals. If they are, returns are counted several times over. Set "
            f"{option('cumulative')} to yes or no"
        )
    return np.nan_to_num(cells)
