"""Works out the interval of ages that each cell of a Nevada chart covers.

A chart's columns may be calendar periods, or ages such as months in service. The labels of its rows
and columns decide where they can, and otherwise the positions of the filled cells do. A lot is one
row of the chart: the units that were sold in one period.
"""

from datetime import date
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.common.wording import counted

from .dates import date_orders, read_as_of
from .periods import DATED, NUMBERED, YEARLESS, Chart, ChartAxis, Indices, coarsened, in_periods
from .table import DataTable
from .words import listed, option


class Ages(NamedTuple):
    """The ages that a chart's cells and lots have, counted in periods of length `unit`.

    A cell holds the failures in (after, by]. A lot was watched only during (entry, present], so its
    cells outside that interval hold no information.
    """

    after: Floats  # for each cell
    by: Floats  # for each cell
    present: Floats  # each lot's present age; negative if the lot is not yet sold
    unit: str | None
    entry: Floats | None = None  # the age from which each lot was watched; None if from new


def lot_error(table: DataTable, chart: Chart, at: int, message: str) -> InputError:
    """Returns an error about the lot with index `at`, which names its row or else its label.

    `message` continues a sentence whose subject is the lot, as in "has more returns than ...".
    """
    if chart.in_table_order:
        return table.error(f"this lot {message}", at)
    return table.error(f"the lot {chart.lots[at]!r:.40} {message}")


def ages_of(table: DataTable, chart: Chart) -> Ages:
    """Returns the ages of a chart's cells, after deciding whether its columns are periods
    or ages.
    """
    sales, periods = chart.sales, chart.periods
    if periods and periods.kind != NUMBERED:
        periods = coarsened(periods)
        if sales and (sales := _in_same_unit(sales, periods)):
            return _by_calendar(table, chart, *_aligned(chart, sales, periods))
        return _by_position(table, chart)._replace(unit=periods.unit)
    sales = sales and coarsened(sales)
    first, last = _filled_spans(chart)
    starts_together = not first[last > 0].any() and len(set(last[last > 0])) > 1
    if chart.by_age or (chart.by_age is None and starts_together):
        return _by_age(table, chart, sales)
    if sales is None or (chart.by_age is None and _is_staircase(chart, sales)):
        ages = _by_position(table, chart)
        return ages._replace(unit=_unit(chart, sales, -ages.present))
    # The columns are only numbered, and the empty cells do not show whether they are ages or
    # calendar periods. The places of the returns must decide.
    places = periods.places if periods else np.arange(len(chart.names))
    if sales.kind != NUMBERED or places[0] < sales.places.min():
        places = places - places[0] + sales.places.min() + 1
    row, column = np.nonzero(chart.returns > 0)
    if (
        chart.by_age is None
        and (places[column] < sales.places[row] + (sales.kind != NUMBERED)).any()
    ):
        return _by_age(table, chart, sales)
    if chart.by_age is None and (sales.places[row] + column + 1 <= places[-1]).all():
        raise table.error(
            "the chart's columns may be ages or calendar periods, and the two give different "
            "answers; label the columns as MIS 1, MIS 2 for months in service, or as Feb, Mar for "
            "calendar months"
        )
    unit = (periods and periods.unit) or sales.unit
    return _by_calendar(table, chart, sales, ChartAxis(NUMBERED, unit, "", places, []))


def _in_same_unit(sales: ChartAxis, periods: ChartAxis) -> ChartAxis | None:
    """Returns the axis of sales in the unit of the periods of return, or None if that cannot be
    done.
    """
    if sales.kind == NUMBERED:  # lots numbered 1 to 12, beside columns with months' names
        is_month = periods.unit == "month" == sales.unit and sales.places.max() <= 12
        return sales._replace(kind=YEARLESS, places=sales.places - 1) if is_month else None
    if sales.unit == "day" and periods.unit:
        return sales._replace(unit=periods.unit, places=in_periods(sales.places, periods.unit))
    return sales if sales.unit == periods.unit else None


def _aligned(chart: Chart, sales: ChartAxis, periods: ChartAxis) -> tuple[ChartAxis, ChartAxis]:
    """Returns the axes of sales and of returns, shifted by whole years to count from one origin.

    This matters where months are labelled without a year. The sales are put as late as they can be
    with no return before its sale. A few stray returns before their sale do not move the sales back
    a year, so that they are reported as errors.
    """
    if sales.kind == periods.kind == DATED:
        return sales, periods
    row, column = np.nonzero(chart.returns > 0)
    nearest_shift = (periods.places[0] + 6 - sales.places.min()) // 12
    feasible_shift = ((periods.places[column] - sales.places[row]) // 12).min(initial=nearest_shift)
    # The share of the cells with returns that the nearest shift would put before their sale.
    early_share = (
        (periods.places[column] < sales.places[row] + 12 * nearest_shift).mean() if len(row) else 0
    )
    years = (
        feasible_shift
        if early_share > 0.5 or sales.places.min() + 12 * nearest_shift > periods.places[0]
        else nearest_shift
    )
    if periods.kind == DATED:
        return sales._replace(places=sales.places + 12 * years), periods
    return sales, periods._replace(kind=sales.kind, places=periods.places - 12 * years)


def _by_calendar(table: DataTable, chart: Chart, sales: ChartAxis, periods: ChartAxis) -> Ages:
    """Returns the ages of a chart whose rows and columns are calendar periods on one scale.

    A cell's age follows from the number of periods between its lot's sale and its column. Raises an
    `InputError` if a lot has returns before its sale.
    """
    lags, returns = periods.places - sales.places[:, None], chart.returns
    if (early := (lags < 0) & (returns > 0)).any():
        row, column = (int(x[0]) for x in np.nonzero(early))
        message = (
            f"has returns in {chart.names[column]!r:.40}, which is before its sale; "
            "correct the returns, or the period of sale"
        )
        raise lot_error(table, chart, row, message)
    # Most charts start in the period after the sale, which then covers the ages from 0 to 1.
    filled, delay = ~np.isnan(returns), int(periods.places[0] - sales.places.min())
    starts_with_sale = (returns[lags == 0] > 0).any() or (
        filled[lags == 0].any() and not filled[lags < 0].any()
    )
    lag, entry = 0 if starts_with_sale else 1, None
    if delay > 1 and (filled == (lags >= delay)).all() and len(returns) > 1:
        lag = delay
        table.cautions.append(
            f"every lot's returns start {delay} periods after its sale, so ages are counted from "
            "the start of that later period, and not from the sale; to count from the sale, add "
            "the missing periods to the chart, with zeros in their cells"
        )
    elif delay > 1 and filled[lags >= 1].all() and periods.unit != "day":
        entry = np.maximum(lags[:, 0] - lag, 0).astype(float)
        table.remarks.append(
            f"returns before {chart.names[0]} are taken as unknown, so the lots that were sold "
            "earlier count as watched only from that period on"
        )
    end = _last_period(table, chart, periods)
    return Ages(
        lags - lag,
        lags - lag + 1.0,
        (end - sales.places - lag + 1).astype(float),
        periods.unit,
        entry,
    )


def _last_period(table: DataTable, chart: Chart, periods: ChartAxis) -> int:
    """Returns the place, on the axis `periods`, of the last period in which the lots were watched.

    That is the chart's last column, or the last period that is over on the date `as_of` if that is
    earlier. A chart of days needs `as_of`, and is watched until that date even if it ends sooner.
    """
    as_of, unit = read_as_of(table, date_orders(table)), periods.unit
    if as_of is None or periods.kind != DATED or unit is None:
        if unit == "day" and periods.kind == DATED:
            raise table.error(
                "the chart's columns are single dates, so it does not show how long the units were "
                f"watched; set {option('as_of')} to the date up to which returns are known"
            )
        totals = np.nansum(chart.returns, axis=0)
        if totals[-1] == 0 and totals.any() and totals[totals > 0][-1] >= 5:
            empty = chart.names[np.flatnonzero(totals)[-1] + 1 :]
            table.cautions.append(
                f"the zeros in {listed(empty)} are read as periods in which no returns came, which "
                "lowers the estimated rate of failure; if a period is still to come, leave its "
                "cells empty"
            )
        return int(periods.places[-1])
    end = int(in_periods(np.array([int(as_of) + 1]), unit)[0]) - 1
    table.notes["as_of"] = as_of_text = str(date.fromordinal(int(as_of)))
    if later_returns := int(np.nansum(chart.returns[:, periods.places > end])):
        table.remarks.append(
            f"set aside: {counted(later_returns, 'return')} in periods that were not over "
            f"on {as_of_text}"
        )
    if end > periods.places[-1] and unit != "day":
        table.remarks.append(
            f"the chart ends with {chart.names[-1]}, before {as_of_text}, so the units count as "
            "watched only until the end of the chart"
        )
        return int(periods.places[-1])
    return end


def _filled_spans(chart: Chart) -> tuple[Indices, Indices]:
    """Returns the index of each row's first filled column, and the index after its last one.

    For an empty row, these are the chart's width and 0.
    """
    filled = ~np.isnan(chart.returns)
    width, has_cells = filled.shape[1], filled.any(axis=1)
    first = np.where(has_cells, filled.argmax(axis=1), width)
    return first, np.where(has_cells, width - filled[:, ::-1].argmax(axis=1), 0)


def _slope(places: Indices, values: Floats | Indices) -> float | None:
    """Returns the slope of `values` against `places`, or None unless they define one
    straight line.
    """
    if len(set(places)) < 2:
        return None
    slope, intercept = np.polyfit(places - places.min(), values, 1)
    is_line = np.allclose(intercept + slope * (places - places.min()), values)
    return round(float(slope), 6) if is_line else None


def _is_staircase(chart: Chart, sales: ChartAxis) -> bool:
    """Returns whether later lots start in later columns at a steady rate, as in a calendar
    chart.
    """
    first, last = _filled_spans(chart)
    return (_slope(sales.places[last > 0], first[last > 0]) or 0) > 0


def _unit(chart: Chart, sales: ChartAxis | None, starts: Floats) -> str | None:
    """Returns the unit of time of a chart that is read by position, or None if it is unknown.

    The columns' labels give the unit if they can. Otherwise it is the unit of the sales, provided
    that a lot sold 1 period later starts 1 column later. `starts` gives the column in which each
    lot starts, apart from a constant.
    """
    if chart.periods and chart.periods.unit:
        return chart.periods.unit
    if sales is None:
        return None
    is_informative = (starts > starts.min()) | (np.arange(len(starts)) == sales.places.argmin())
    return sales.unit if _slope(sales.places[is_informative], starts[is_informative]) == 1 else None


def _by_age(table: DataTable, chart: Chart, sales: ChartAxis | None) -> Ages:
    """Returns the ages of a chart whose columns are ages, such as months in service.

    A lot's last filled cell gives its present age. Where empty cells may stand for no returns, or
    zeros for ages not yet reached, the lot's period of sale gives its present age instead.
    """
    ends = np.arange(1.0, len(chart.names) + 1)
    if chart.periods:
        ends = chart.periods.places + float(chart.periods.places[0] == 0)
    starts = np.append(0, ends[:-1])
    returns, last = chart.returns, _filled_spans(chart)[1]
    present = np.append(0, ends)[last]
    unit = chart.periods.unit if chart.periods else None
    young = present < ends[-1]
    is_single_step = np.diff(ends) == 1  # a chart in long form may skip an age with no returns
    if (
        sales
        and unit in (None, sales.unit)
        and (is_single_step.all() or is_single_step.mean() > 0.6)
    ):
        has_holes = (np.isnan(returns) & (ends < present[:, None])).any() or not (
            returns == 0
        ).any()
        is_regular = young.sum() > 1 and _slope(sales.places[young], present[young]) is not None
        if not young.any() or (has_holes and not (is_regular and last.all())):
            present = _present_by_labels(table, chart, sales, ends, young.any())
            starts = ends - 1
    shape = returns.shape
    if sales and not unit:
        young = present < ends[-1]
        is_informative = young if young.sum() > 1 else np.ones(len(young), bool)
        unit = (
            sales.unit
            if _slope(sales.places[is_informative], present[is_informative]) == -1
            else None
        )
    return Ages(np.broadcast_to(starts, shape), np.broadcast_to(ends, shape), present, unit)


def _present_by_labels(
    table: DataTable, chart: Chart, sales: ChartAxis, ends: Floats, has_blanks: bool
) -> Floats:
    """Returns each lot's present age from its period of sale, in a chart whose columns are ages.

    All the lots count as watched until the latest calendar period in which the chart shows
    anything. `ends` holds the age at the end of each column. `has_blanks` says whether some row
    ends in empty cells; if none does, zeros show nothing, since they may be ages not yet reached.
    """
    row, column = np.nonzero(~np.isnan(chart.returns) if has_blanks else chart.returns > 0)
    end = (sales.places[row] + ends[column]).max(initial=sales.places.max() + (not has_blanks))
    present = np.minimum(end - sales.places, ends[-1])
    if not has_blanks and (present < ends[-1]).any():
        table.cautions.append(
            "the zeros at the end of the latest lots are read as ages that they have not reached; "
            "leave such cells empty, or give the calendar periods as the chart's headers"
        )
    return present


def _by_position(table: DataTable, chart: Chart) -> Ages:
    """Returns the ages of a chart without usable labels: a row's first filled cell covers (0, 1].

    Raises an `InputError` unless each lot starts in a later column than the lot sold before it.
    """
    first, last = _filled_spans(chart)
    has_cells, width = last > 0, len(chart.names)
    rows = np.flatnonzero(has_cells | (chart.shipped > 0))
    if len(rows) > 1 and first[rows[0]] > first[rows[-1]]:  # the latest sales come first
        rows = rows[::-1]
    lots, steps = np.array(chart.lots)[rows], np.diff(first[rows])
    # An empty cell that means no returns, or a 0 before the sale, would shift a row's ages.
    wrong = (
        (steps < 0)
        | ((steps == 0) & (lots[1:] != lots[:-1]))
        | (~has_cells[rows[1:]] & (steps > 1))
    )
    if wrong.any():
        raise lot_error(
            table,
            chart,
            int(rows[wrong.argmax() + 1]),
            "does not start in a later column than the lot sold before it, so its ages are "
            "unclear: in a Nevada chart without labels, a row's first filled cell is its first "
            "period. Label the rows and columns with their months. Or write 0 for a period "
            "without returns, and leave the cells before a sale empty",
        )
    after = np.arange(width, dtype=float) - first[:, None]
    return Ages(after, after + 1.0, (width - first).astype(float), None)
