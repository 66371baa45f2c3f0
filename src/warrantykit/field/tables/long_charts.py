"""A Nevada chart in long form, with a row for each pair of periods."""

import numpy as np

from warrantykit.common.arrays import Floats

from .headers import (
    AGE,
    OF_RETURN,
    OF_SALE,
    PERIOD,
    RETURNS,
    SHIPPED,
    SOLD,
    further_roles,
    is_headed,
    mentions,
    usual_role,
)
from .periods import NUMBERED, Chart, Indices, read_axis, whole_axis
from .roles import Roles
from .table import DataTable
from .unread import name_unread

MOST_CELLS = 10**7


def long_chart(table: DataTable, given: Roles) -> Chart | None:
    """None if the table has another shape."""
    names = list(table.columns)
    returns = [x for x in names if is_headed(x, f"(cum(ulative)?)?({RETURNS})")]
    returns = [x for x in returns if table.as_counts(x) is not None]
    returns.sort(key=lambda x: not is_headed(x, RETURNS))
    has_dates = {"sold", "returned"} <= set(map(usual_role, names))
    sizes = [x for x in names if is_headed(x, SOLD if has_dates else SHIPPED)] if returns else []
    sizes = [x for x in sizes if (n := table.as_counts(x)) is not None and (n > 1).any()]
    if not sizes or table.reading.status is not None or "unit" in given:
        return None
    size, count = sizes[-1], returns[0]
    if usual_role(count) == "status" and np.nanmax(table.counts(count, empty=0)) <= 1:
        return None
    labels = [x for x in names if x not in (size, count) and _may_be_period(table, x)]
    ages = [x for x in labels if mentions(x, AGE) or "time" in (usual_role(x), *further_roles(x))]
    later = [x for x in labels if mentions(x, OF_RETURN) and x not in ages]
    sales = sorted(
        (x for x in labels if x not in (*ages, *later)), key=lambda x: not mentions(x, OF_SALE)
    )
    later = later or ages or sales[1:]
    if sales and later:
        return _pivoted(table, sales[0], later[0], size, count, later[0] in ages)
    if (labels and is_headed(size, SOLD) and not any(mentions(x, AGE) for x in labels)) or sales:
        raise table.error(
            f"has only each period's totals, and a fit needs to know when the units returned were "
            "sold. Make a Nevada chart, with a row for each period of sale and a column for each "
            f"period of return. Or, if {count!r:.60} counts the returns so far among that row's "
            "own units, put a column Age, with their present age, in place of the period"
        )
    return None


def _may_be_period(table: DataTable, name: str) -> bool:
    if mentions(name, f"{PERIOD}|{AGE}"):
        return True
    labels = [x for x in table.distinct(name)[0][:20] if x]
    axis = whole_axis(table, labels) if labels else None
    return axis is not None and axis.kind != NUMBERED and axis.unit != "year"


def _pivoted(
    table: DataTable, sale: str, period: str, size: str, count: str, by_age: bool
) -> Chart:
    counts, sizes = table.counts(count, empty=np.nan), table.counts(size, empty=np.nan)
    has_period = ~table.empty_cells(period)
    table.refuse((counts > 0) & ~has_period, period, "must give the period of these returns")
    labels, column = table.distinct(period)
    periods = read_axis(table, labels)
    on_axis = np.isin(column, periods.which if periods else [])
    table.refuse(
        has_period & ~on_axis, period, "is no period; write it as the others, or as 2025-02"
    )
    if periods is None:
        raise table.error(f"has no returns, since {period!r:.60} is empty")
    read, lot = _lots(table, sale, column, sizes, [sale, period, size, count])
    if (lot.max() + 1) * len(labels) > MOST_CELLS:
        raise table.error(f"makes a chart of over {MOST_CELLS:,} cells; give months, not days")
    shipped = np.full(lot.max() + 1, np.nan)
    np.fmax.at(shipped, lot, sizes)
    table.refuse(np.isnan(shipped)[lot], size, "must hold the number sold, in a row of each lot")
    totals, is_given = np.zeros((2, len(shipped), len(labels)))
    np.add.at(totals, (lot, column), np.nan_to_num(counts))
    is_given[lot, column] = 1
    words, places = table.distinct(sale)
    lots = [words[at] for at in places[np.unique(lot, return_index=True)[1]]]
    if (sold := whole_axis(table, lots)) is None:
        raise table.error(f"each cell of {sale!r:.60} must be a period, such as 2025-02")
    table.notes |= {"sales": sale, "periods": period, "count": size, "returns": count}
    name_unread(table, read)
    if by_age and (own := read_axis(table, [f"{period} 1"])):
        periods = periods._replace(unit=periods.unit or own.unit)
    returns = np.where(is_given, totals, np.nan)[:, periods.which]
    names = [labels[at] for at in periods.which]
    return Chart(shipped, returns, sold, periods, lots, names, by_age=by_age)


def _lots(
    table: DataTable, sale: str, column: Indices, sizes: Floats, read: list[str]
) -> tuple[list[str], Indices]:
    """The columns read, and each row's lot. Another column, such as a model, may split a period."""
    period = table.distinct(sale)[1]
    for name in (None, *(x for x in table.columns if x not in read)):
        pairs = period if name is None else period * len(table) + table.distinct(name)[1]
        lot = np.unique(pairs, return_inverse=True)[1]
        if len(np.unique(lot * len(table) + column)) == len(table) and _are_even(sizes, lot):
            if name is None:
                return read, lot
            if not _are_even(sizes, period):
                return [*read, name], lot
            table.cautions.append(
                f"rows that differ only in {name!r:.60} are read as returns of the same units, "
                "since their numbers sold agree; if they are separate lots, add them up"
            )
            return read, period
    raise table.error(
        f"rows with one value of {sale!r:.60} must agree on the number sold, and differ in the "
        "period of return; add them up, or add a column that names each lot"
    )


def _are_even(sizes: Floats, lot: Indices) -> bool:
    largest = np.zeros(lot.max() + 1)
    np.fmax.at(largest, lot, sizes)
    return not (sizes < largest[lot]).any()
