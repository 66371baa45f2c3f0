"""Find a Nevada chart in a table, whether it is wide, transposed or in long form."""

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

MOST_PERIODS = 10_000


def find_chart(table: DataTable, given: Roles) -> Chart | None:
    """None if the table has another shape."""
    if len(table.columns) < 2:
        return None
    is_wide = not given.keys() - {"count"} and len(table) <= MOST_PERIODS
    is_wide &= all(getattr(table.reading, role) is None for role in ("status", "unit"))
    axis = read_axis(table, list(table.columns)) if is_wide else None
    if (
        axis
        and len(axis.which) > 1
        and (chart := _transposed(table, axis) or _wide(table, given, axis))
    ):
        return chart
    return long_chart(table, given) or (_wide(table, given, None) if is_wide else None)


def _labels(table: DataTable, name: str) -> list[str]:
    words, places = table.distinct(name)
    return [words[at] for at in places]


def _cells(table: DataTable, names: list[str]) -> Floats:
    return np.column_stack([table.counts(name, empty=np.nan) for name in names])


def _wide(table: DataTable, given: Roles, axis: ChartAxis | None) -> Chart | None:
    names = list(table.columns)
    if axis:
        periods = [names[at] for at in axis.which]
        before = names[: axis.which[0]]
    else:
        periods, before = [], names[:3]
    known = [name for name in before if is_headed(name, SHIPPED)]
    if axis and not known:
        known = [name for name in names if name not in periods and is_headed(name, SOLD)][:1]
    guesses = [name for name in before[1:] if not mentions(name, MONEY)]
    sales = given.get("count") or next(reversed(known or guesses[:1]), None)
    if sales is None or sales in periods:
        return None
    if not axis:
        periods = [x for x in names[names.index(sales) + 1 :] if not _is_total(x)]
    others = [name for name in names if name not in (sales, *periods)]
    if len(periods) < 2 or (not axis and any(map(usual_role, periods))):
        return None
    has_ages = {usual_role(name) for name in others} & {"time", "status", "returned", "by", "gap"}
    is_headed_as_chart = (known or "count" in given) and not has_ages
    is_labelled = axis and axis.kind != NUMBERED and _sale_labels(table, others)[1]
    if not (is_headed_as_chart or is_labelled or _is_triangle(table, periods)):
        return None
    table.notes["count"] = sales
    rivals = [x for x in guesses[1:] if x in others and table.as_counts(x) is not None]
    if axis and rivals and not known and "count" not in given:
        table.cautions.append(
            f"{sales!r:.60} is read as the units shipped, but {listed(rivals)} may be; "
            f"set {option('count')} to that column"
        )
    _leave_out_sums(table, sales, periods)
    returns = _cells(table, periods)
    if not axis and len(periods) > 2 and (at := _column_of_sums(returns)) is not None:
        others.append(periods.pop(at))
        returns = np.delete(returns, at, axis=1)
    read, sold = _sale_labels(table, others)
    lots = _labels(table, next(iter(read or others or [sales])))
    _warn_of_unread(table, name_unread(table, [sales, *periods, *read]), returns, axis)
    shipped = table.counts(sales, empty=np.nan)
    table.refuse(np.isnan(shipped) & (returns > 0).any(axis=1), sales, "must hold a count")
    by_age = True if axis and mentions(axis.words, f"{AGE}|^mi$|^cum") else None
    return Chart(np.nan_to_num(shipped), returns, sold, axis, lots, periods, True, by_age)


def _is_total(name: str) -> bool:
    return mentions(name, "^(grand)?total|^ytd|^sum") or bool(re.search(TOTAL, name))


def _sale_labels(table: DataTable, names: list[str]) -> tuple[list[str], ChartAxis | None]:
    """The columns that give each row's period of sale, and those periods."""
    years = [name for name in names if is_headed(name, "year|jahr")]
    found = []
    for name in sorted(names, key=lambda x: (not mentions(x, OF_SALE), x in years)):
        read, labels = [name], _labels(table, name)
        if years and name not in years and mentions(name, "month|monat|quarter|week"):
            unit, year, read = header_key(name)[-7:], "", [years[0], name]
            for at, written in enumerate(_labels(table, years[0])):  # it may stand only once
                year = written or year
                labels[at] = f"{year} {unit} {labels[at]}"
        axis = whole_axis(table, labels)
        if axis and (axis.kind != NUMBERED or axis.unit or mentions(name, PERIOD)):
            if axis.kind == NUMBERED and not axis.unit and (own := read_axis(table, [f"{name} 1"])):
                axis = axis._replace(unit=own.unit)
            found.append((read, axis))
    return next(iter(found), ([], None))


def _is_triangle(table: DataTable, periods: list[str]) -> bool:
    """Where the headers leave doubt, the shape must not."""
    columns = [table.as_numbers(name) for name in periods]
    if any(column is None for column in columns):
        return False
    filled = ~np.isnan(np.array(columns).T)
    steps = np.arange(len(table))[:, None] <= np.arange(len(periods))
    shapes = steps, steps[::-1], steps[:, ::-1], steps[::-1, ::-1]
    return not filled.all() and any((filled == x).all() for x in shapes)


def _leave_out_sums(table: DataTable, sales: str, periods: list[str]) -> None:
    cells, label = np.nan_to_num(_cells(table, [sales, *periods])), next(iter(table.columns))
    is_labelled = label != sales and not table.empty_cells(label)[-1]
    if len(table) > 2 + is_labelled and (cells[-1] == cells[:-1].sum(axis=0)).all():
        table.notes["totals"] = "left out: the last row, which holds the sums of the others"
        table.keep(np.arange(len(table)) < len(table) - 1)


def _column_of_sums(returns: Floats) -> int | None:
    """The first or the last, if it holds each row's total."""
    cells = np.nan_to_num(returns)
    for at in (cells.shape[1] - 1, 0):
        if cells[:, at].any() and (2 * cells[:, at] == cells.sum(axis=1)).all() and len(cells) > 1:
            return at
    return None


def _warn_of_unread(
    table: DataTable, unread: list[str], returns: Floats, axis: ChartAxis | None
) -> None:
    """Counts among the periods may be a period with a misspelt label."""
    if axis is None:
        return
    names = list(table.columns)
    sums = np.nancumsum(np.column_stack([np.zeros(len(returns)), returns]), axis=1)
    ambiguous = []
    for name in unread:
        at, counts = names.index(name), table.as_counts(name)
        if at < axis.which[0] - 1 or counts is None or _is_total(name) or not (counts > 0).any():
            continue
        counts, so_far = np.nan_to_num(counts)[:, None], sums[:, [np.searchsorted(axis.which, at)]]
        is_sum = (so_far - sums == counts).all(axis=0).any() or (sums[:, -1:] == counts).all()
        if not is_sum and counts.sum() <= sums[:, -1].sum() and at > axis.which[0]:
            ambiguous.append(name)
    if ambiguous:
        table.cautions.append(
            f"{listed(ambiguous)} is left out, since it is not labelled like the chart's periods; "
            "if it holds returns, label it as the others are"
        )


def _transposed(table: DataTable, axis: ChartAxis) -> Chart | None:
    """A column for each lot. One row holds the units shipped: the first, unless a label says."""
    names = list(table.columns)
    lots, labels = [names[at] for at in axis.which], [""] * len(table)
    if axis.which[0] > 0:
        labels = _labels(table, names[0])
    rows = [at for at, label in enumerate(labels) if is_headed(label, SHIPPED)]
    if len(rows) > 1 or len(table) < 3 or not (rows or is_headed(axis.words, SOLD)):
        return None
    if any(is_headed(name, SHIPPED) for name in names[1:] if name not in lots):
        return None
    cells, sales = _cells(table, lots).T, next(iter(rows), 0)
    kept = [at for at in range(len(table)) if at != sales]
    periods = read_axis(table, [labels[at] for at in kept])
    if periods:
        kept = [kept[at] for at in periods.which]
    elif len(kept) > 2 and (at := _column_of_sums(cells[:, kept])) is not None:
        del kept[at]
    if others := [labels[at] for at in range(len(table)) if at not in (sales, *kept)]:
        table.notes["rows not read"] = ", ".join(label or "a row of sums" for label in others)
    table.notes["count"] = f"the row {labels[sales]!r}" if rows else "the first row"
    name_unread(table, [*lots, *names[: min(axis.which[0], 1)]])
    if np.isnan(shipped := cells[:, sales]).any():
        raise table.error("must hold the units shipped in every column; fill it in", sales)
    sold = axis if axis.kind != NUMBERED or axis.unit else None
    named = [labels[at] or f"period {k + 1}" for k, at in enumerate(kept)]
    return Chart(shipped, cells[:, kept], sold, periods, lots, named)
