"""The ages that a chart's cells cover: by its labels, and by position only where it has none."""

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
    """A cell holds the failures in (after, by]. Those outside (entry, present] were not watched."""

    after: Floats  # these two for each cell
    by: Floats
    present: Floats  # for each row; below 0 for one that is not yet sold
    unit: str | None
    entry: Floats | None = None


def lot_error(table: DataTable, chart: Chart, at: int, message: str) -> InputError:
    if chart.in_table_order:
        return table.error(message, at)
    return table.error(f"the lot {chart.lots[at]!r:.40} {message}")


def ages_of(table: DataTable, chart: Chart) -> Ages:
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
    # Numbered periods, beside empty cells or zeros that may mean either: the returns must tell.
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
            "its columns may be ages or calendar periods; label them as MIS 1, MIS 2 for months in "
            "service, or else as Feb, Mar"
        )
    unit = (periods and periods.unit) or sales.unit
    return _by_calendar(table, chart, sales, ChartAxis(NUMBERED, unit, "", places, []))


def _in_same_unit(sales: ChartAxis, periods: ChartAxis) -> ChartAxis | None:
    if sales.kind == NUMBERED:  # as 1 to 12, beside the months' names
        is_month = periods.unit == "month" == sales.unit and sales.places.max() <= 12
        return sales._replace(kind=YEARLESS, places=sales.places - 1) if is_month else None
    if sales.unit == "day" and periods.unit:
        return sales._replace(unit=periods.unit, places=in_periods(sales.places, periods.unit))
    return sales if sales.unit == periods.unit else None


def _aligned(chart: Chart, sales: ChartAxis, periods: ChartAxis) -> tuple[ChartAxis, ChartAxis]:
    """Months without a year: the sales lie as late as they can, with no return before its sale."""
    if sales.kind == periods.kind == DATED:
        return sales, periods
    row, column = np.nonzero(chart.returns > 0)
    nearest = (periods.places[0] + 6 - sales.places.min()) // 12
    possible = ((periods.places[column] - sales.places[row]) // 12).min(initial=nearest)
    # Moving by a year must not excuse a stray return before its sale.
    excused = (periods.places[column] < sales.places[row] + 12 * nearest).mean() if len(row) else 0
    years = (
        possible
        if excused > 0.5 or sales.places.min() + 12 * nearest > periods.places[0]
        else nearest
    )
    if periods.kind == DATED:
        return sales._replace(places=sales.places + 12 * years), periods
    return sales, periods._replace(kind=sales.kind, places=periods.places - 12 * years)


def _by_calendar(table: DataTable, chart: Chart, sales: ChartAxis, periods: ChartAxis) -> Ages:
    lags, returns = periods.places - sales.places[:, None], chart.returns
    if (early := (lags < 0) & (returns > 0)).any():
        row, column = (int(x[0]) for x in np.nonzero(early))
        message = f"has returns in {chart.names[column]!r:.40}, before its sale; correct either"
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
            "the period before that; to count from the sale, add the missing periods, with zeros"
        )
    elif delay > 1 and filled[lags >= 1].all() and periods.unit != "day":
        entry = np.maximum(lags[:, 0] - lag, 0).astype(float)
        table.remarks.append(
            f"returns before {chart.names[0]} are taken as unknown, so older lots count from then"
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
    """That of the last column, or the last that is over on the date `as_of`."""
    as_of, unit = read_as_of(table, date_orders(table)), periods.unit
    if as_of is None or periods.kind != DATED or unit is None:
        if unit == "day" and periods.kind == DATED:
            raise table.error(f"set {option('as_of')} to the date until which units were watched")
        totals = np.nansum(chart.returns, axis=0)
        if totals[-1] == 0 and totals.any() and totals[totals > 0][-1] >= 5:
            empty = chart.names[np.flatnonzero(totals)[-1] + 1 :]
            table.cautions.append(
                f"no returns came in {listed(empty)}, as the chart is read; leave a period's "
                "cells empty if it is still to come"
            )
        return int(periods.places[-1])
    end = int(in_periods(np.array([int(as_of) + 1]), unit)[0]) - 1
    table.notes["as_of"] = closing = str(date.fromordinal(int(as_of)))
    if later := int(np.nansum(chart.returns[:, periods.places > end])):
        table.remarks.append(
            f"set aside: {counted(later, 'return')} in periods that were not over on {closing}"
        )
    if end > periods.places[-1] and unit != "day":
        table.remarks.append(f"the chart ends with {chart.names[-1]}, before {closing}")
        return int(periods.places[-1])
    return end


def _filled_spans(chart: Chart) -> tuple[Indices, Indices]:
    """Each row's first filled column, and the one after its last."""
    filled = ~np.isnan(chart.returns)
    width, some = filled.shape[1], filled.any(axis=1)
    first = np.where(some, filled.argmax(axis=1), width)
    return first, np.where(some, width - filled[:, ::-1].argmax(axis=1), 0)


def _slope(places: Indices, values: Floats | Indices) -> float | None:
    """None unless the points lie on one line."""
    if len(set(places)) < 2:
        return None
    slope, intercept = np.polyfit(places - places.min(), values, 1)
    is_line = np.allclose(intercept + slope * (places - places.min()), values)
    return round(float(slope), 6) if is_line else None


def _is_staircase(chart: Chart, sales: ChartAxis) -> bool:
    first, last = _filled_spans(chart)
    return (_slope(sales.places[last > 0], first[last > 0]) or 0) > 0


def _unit(chart: Chart, sales: ChartAxis | None, starts: Floats) -> str | None:
    """That of the columns, or that of the sales if each lot is one column younger."""
    if chart.periods and chart.periods.unit:
        return chart.periods.unit
    if sales is None:
        return None
    telling = (starts > starts.min()) | (np.arange(len(starts)) == sales.places.argmin())
    return sales.unit if _slope(sales.places[telling], starts[telling]) == 1 else None


def _by_age(table: DataTable, chart: Chart, sales: ChartAxis | None) -> Ages:
    """The columns are ages. A row's last cell gives its present age, unless it may be a blank 0."""
    ends = np.arange(1.0, len(chart.names) + 1)
    if chart.periods:
        ends = chart.periods.places + float(chart.periods.places[0] == 0)
    starts = np.append(0, ends[:-1])
    returns, last = chart.returns, _filled_spans(chart)[1]
    present = np.append(0, ends)[last]
    unit = chart.periods.unit if chart.periods else None
    young = present < ends[-1]
    steps = np.diff(ends) == 1  # a long table may skip an age with no returns
    if sales and unit in (None, sales.unit) and (steps.all() or steps.mean() > 0.6):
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
        telling = young if young.sum() > 1 else np.ones(len(young), bool)
        unit = sales.unit if _slope(sales.places[telling], present[telling]) == -1 else None
    return Ages(np.broadcast_to(starts, shape), np.broadcast_to(ends, shape), present, unit)


def _present_by_labels(
    table: DataTable, chart: Chart, sales: ChartAxis, ends: Floats, has_blanks: bool
) -> Floats:
    """All the lots are watched until the latest period in which the chart shows anything."""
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
    """With no labels to go by, each row's first filled cell is its first period."""
    first, last = _filled_spans(chart)
    some, width = last > 0, len(chart.names)
    rows = np.flatnonzero(some | (chart.shipped > 0))
    if len(rows) > 1 and first[rows[0]] > first[rows[-1]]:  # the latest sales come first
        rows = rows[::-1]
    lots, steps = np.array(chart.lots)[rows], np.diff(first[rows])
    # An empty cell that means no returns, or a 0 before the sale, would shift a row's ages.
    wrong = (steps < 0) | ((steps == 0) & (lots[1:] != lots[:-1])) | (~some[rows[1:]] & (steps > 1))
    if wrong.any():
        raise lot_error(
            table,
            chart,
            int(rows[wrong.argmax() + 1]),
            "does not start a period later than the sales before it, as a Nevada chart without "
            "labels must; label its rows and columns with their months, or write 0 for a period "
            "without returns, and leave the cells before a sale empty",
        )
    after = np.arange(width, dtype=float) - first[:, None]
    return Ages(after, after + 1.0, (width - first).astype(float), None)
