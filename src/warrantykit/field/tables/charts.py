"""Recognises a Nevada chart in a table, whether it is wide, transposed or in long form.

A wide chart has a row for each lot sold, a column with the lot's size (the number of units
shipped), and a column for each period of return. A transposed chart has a column for each lot.
`long_charts` reads the long form.
"""

import re

import numpy as np

from warrantykit.common.arrays import Floats

from .headers import AGE, MONEY, OF_SALE, PERIOD, SHIPPED, SOLD, is_headed, mentions, usual_role
from .long_charts import long_chart
from .periods import NUMBERED, Chart, ChartAxis, read_axis, whole_axis
from .roles import Roles
from .table import DataTable
from .unread import name_unread
from .words import TOTAL, header_key, listed, option

MOST_PERIODS = 10_000  # a table with more rows is not tried as a wide or transposed chart


def find_chart(table: DataTable, named_roles: Roles) -> Chart | None:
    """Returns the Nevada chart in a table, or None if the table has another layout.

    `named_roles` holds the columns that the user's options name.
    """
    if len(table.columns) < 2:
        return None
    is_wide = not named_roles.keys() - {"count"} and len(table) <= MOST_PERIODS
    is_wide &= all(getattr(table.reading, role) is None for role in ("status", "unit"))
    axis = read_axis(table, list(table.columns)) if is_wide else None
    if (
        axis
        and len(axis.which) > 1
        and (chart := _transposed(table, axis) or _wide(table, named_roles, axis))
    ):
        return chart
    return long_chart(table, named_roles) or (_wide(table, named_roles, None) if is_wide else None)


def _labels(table: DataTable, name: str) -> list[str]:
    """Returns the tidied text of each row's cell in the column `name`."""
    words, places = table.distinct(name)
    return [words[at] for at in places]


def _cells(table: DataTable, names: list[str]) -> Floats:
    """Returns the counts in the columns `names` as a matrix, with NaN for an empty cell."""
    return np.column_stack([table.counts(name, empty=np.nan) for name in names])


def _wide(table: DataTable, named_roles: Roles, axis: ChartAxis | None) -> Chart | None:
    """Returns the table as a chart with a row for each lot, or None if it does not look like one.

    `axis` holds the headers that are periods of return. If it is None, the columns to the right of
    the units shipped are taken as the periods.
    """
    names = list(table.columns)
    if axis:
        periods = [names[at] for at in axis.which]
        leading = names[: axis.which[0]]
    else:
        periods, leading = [], names[:3]
    size_headers = [name for name in leading if is_headed(name, SHIPPED)]
    if axis and not size_headers:
        size_headers = [name for name in names if name not in periods and is_headed(name, SOLD)][:1]
    guesses = [name for name in leading[1:] if not mentions(name, MONEY)]
    size_column = named_roles.get("count") or next(reversed(size_headers or guesses[:1]), None)
    if size_column is None or size_column in periods:
        return None
    if not axis:
        periods = [x for x in names[names.index(size_column) + 1 :] if not _is_total(x)]
    others = [name for name in names if name not in (size_column, *periods)]
    if len(periods) < 2 or (not axis and any(map(usual_role, periods))):
        return None
    has_ages = {usual_role(name) for name in others} & {"time", "status", "returned", "by", "gap"}
    is_headed_as_chart = (size_headers or "count" in named_roles) and not has_ages
    is_labelled = axis and axis.kind != NUMBERED and _sale_labels(table, others)[1]
    if not (is_headed_as_chart or is_labelled or _is_triangle(table, periods)):
        return None
    table.notes["count"] = size_column
    rivals = [x for x in guesses[1:] if x in others and table.as_counts(x) is not None]
    if axis and rivals and not size_headers and "count" not in named_roles:
        table.cautions.append(
            f"{size_column!r:.60} is read as the units shipped, but {listed(rivals)} may be "
            f"that number instead; set {option('count')} to the column of the units shipped"
        )
    _leave_out_sums(table, size_column, periods)
    returns = _cells(table, periods)
    if not axis and len(periods) > 2 and (at := _column_of_sums(returns)) is not None:
        others.append(periods.pop(at))
        returns = np.delete(returns, at, axis=1)
    sale_columns, sold = _sale_labels(table, others)
    lots = _labels(table, next(iter(sale_columns or others or [size_column])))
    _warn_of_unread(
        table, name_unread(table, [size_column, *periods, *sale_columns]), returns, axis
    )
    shipped = table.counts(size_column, empty=np.nan)
    table.refuse(
        np.isnan(shipped) & (returns > 0).any(axis=1),
        size_column,
        "must hold a count of the units shipped, since the lot has returns; fill it in",
    )
    by_age = True if axis and mentions(axis.words, f"{AGE}|^mi$|^cum") else None
    return Chart(np.nan_to_num(shipped), returns, sold, axis, lots, periods, True, by_age)


def _is_total(name: str) -> bool:
    """Returns whether a header, such as Total or YTD, marks a column of sums."""
    return mentions(name, "^(grand)?total|^ytd|^sum") or bool(re.search(TOTAL, name))


def _sale_labels(table: DataTable, names: list[str]) -> tuple[list[str], ChartAxis | None]:
    """Returns the columns among `names` that give each row's period of sale, and those periods.

    If no column holds periods, the result is ([], None). A column of years is combined with a
    column of months, quarters or weeks.
    """
    years = [name for name in names if is_headed(name, "year|jahr")]
    candidates = []
    for name in sorted(names, key=lambda x: (not mentions(x, OF_SALE), x in years)):
        columns, labels = [name], _labels(table, name)
        if years and name not in years and mentions(name, "month|monat|quarter|week"):
            unit, year, columns = header_key(name)[-7:], "", [years[0], name]
            for at, written in enumerate(_labels(table, years[0])):
                year = written or year  # an empty cell repeats the year above it
                labels[at] = f"{year} {unit} {labels[at]}"
        axis = whole_axis(table, labels)
        if axis and (axis.kind != NUMBERED or axis.unit or mentions(name, PERIOD)):
            if (
                axis.kind == NUMBERED
                and not axis.unit
                and (by_header := read_axis(table, [f"{name} 1"]))
            ):
                axis = axis._replace(unit=by_header.unit)
            candidates.append((columns, axis))
    return next(iter(candidates), ([], None))


def _is_triangle(table: DataTable, periods: list[str]) -> bool:
    """Returns whether the columns `periods` hold numbers whose filled cells form a triangle.

    That shape, in any of its 4 orientations, identifies a chart whose headers leave doubt.
    """
    columns = [table.as_numbers(name) for name in periods]
    if any(column is None for column in columns):
        return False
    filled = ~np.isnan(np.array(columns).T)
    triangle = np.arange(len(table))[:, None] <= np.arange(len(periods))
    shapes = triangle, triangle[::-1], triangle[:, ::-1], triangle[::-1, ::-1]
    return not filled.all() and any((filled == x).all() for x in shapes)


def _leave_out_sums(table: DataTable, size_column: str, periods: list[str]) -> None:
    """Removes the table's last row if it holds the sums of the shipments and returns above it."""
    cells, label = (
        np.nan_to_num(_cells(table, [size_column, *periods])),
        next(iter(table.columns)),
    )
    is_labelled = label != size_column and not table.empty_cells(label)[-1]
    if len(table) > 2 + is_labelled and (cells[-1] == cells[:-1].sum(axis=0)).all():
        table.notes["totals"] = "left out: the last row, which holds the sums of the others"
        table.keep(np.arange(len(table)) < len(table) - 1)


def _column_of_sums(returns: Floats) -> int | None:
    """Returns the index of the last or first column if it holds each row's total, or else None."""
    cells = np.nan_to_num(returns)
    for at in (cells.shape[1] - 1, 0):
        if cells[:, at].any() and (2 * cells[:, at] == cells.sum(axis=1)).all() and len(cells) > 1:
            return at
    return None


def _warn_of_unread(
    table: DataTable, unread: list[str], returns: Floats, axis: ChartAxis | None
) -> None:
    """Adds a caution if an unread column of counts may be a period with a misspelt label.

    Columns that hold sums of the returns, or more than all the returns together, bring no caution.
    """
    if axis is None:
        return
    names = list(table.columns)
    sums = np.nancumsum(np.column_stack([np.zeros(len(returns)), returns]), axis=1)
    ambiguous = []
    for name in unread:
        at, counts = names.index(name), table.as_counts(name)
        if at < axis.which[0] - 1 or counts is None or _is_total(name) or not (counts > 0).any():
            continue
        counts, subtotal = (
            np.nan_to_num(counts)[:, None],
            sums[:, [np.searchsorted(axis.which, at)]],
        )
        is_sum = (subtotal - sums == counts).all(axis=0).any() or (sums[:, -1:] == counts).all()
        if not is_sum and counts.sum() <= sums[:, -1].sum() and at > axis.which[0]:
            ambiguous.append(name)
    if ambiguous:
        table.cautions.append(
            f"{listed(ambiguous)} is left out, since it is not labelled like the chart's periods; "
            "if it holds returns, label it like the other periods"
        )


def _transposed(table: DataTable, axis: ChartAxis) -> Chart | None:
    """Returns the table as a chart with a column for each lot, or None if it is no such chart.

    `axis` holds the headers that are periods of sale. The units shipped are in the row with a label
    such as Shipped, or else in the first row.
    """
    names = list(table.columns)
    lots, labels = [names[at] for at in axis.which], [""] * len(table)
    if axis.which[0] > 0:
        labels = _labels(table, names[0])
    size_rows = [at for at, label in enumerate(labels) if is_headed(label, SHIPPED)]
    if len(size_rows) > 1 or len(table) < 3 or not (size_rows or is_headed(axis.words, SOLD)):
        return None
    if any(is_headed(name, SHIPPED) for name in names[1:] if name not in lots):
        return None
    cells, size_row = _cells(table, lots).T, next(iter(size_rows), 0)
    period_rows = [at for at in range(len(table)) if at != size_row]
    periods = read_axis(table, [labels[at] for at in period_rows])
    if periods:
        period_rows = [period_rows[at] for at in periods.which]
    elif len(period_rows) > 2 and (at := _column_of_sums(cells[:, period_rows])) is not None:
        del period_rows[at]
    if unread_rows := [
        labels[at] for at in range(len(table)) if at not in (size_row, *period_rows)
    ]:
        table.notes["rows not read"] = ", ".join(label or "a row of sums" for label in unread_rows)
    table.notes["count"] = f"the row {labels[size_row]!r}" if size_rows else "the first row"
    name_unread(table, [*lots, *names[: min(axis.which[0], 1)]])
    if np.isnan(shipped := cells[:, size_row]).any():
        raise table.error(
            "this row must hold the units shipped in every column; fill in its empty cells",
            size_row,
        )
    sold = axis if axis.kind != NUMBERED or axis.unit else None
    period_names = [labels[at] or f"period {k + 1}" for k, at in enumerate(period_rows)]
    return Chart(shipped, cells[:, period_rows], sold, periods, lots, period_names)
