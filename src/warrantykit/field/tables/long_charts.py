"""Reads a Nevada chart in long form, with a row for each period of sale and period of return."""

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

MOST_CELLS = 10**7  # the limit on the number of lots times the number of periods


def long_chart(table: DataTable, named_roles: Roles) -> Chart | None:
    """Returns the chart in a table in long form, or None if the table has another layout.

    `named_roles` holds the columns that the user's options name. Raises an `InputError` if the
    table has only each period's totals of sales and returns, which do not give the ages.
    """
    names = list(table.columns)
    returns = [x for x in names if is_headed(x, f"(cum(ulative)?)?({RETURNS})")]
    returns = [x for x in returns if table.as_counts(x) is not None]
    returns.sort(key=lambda x: not is_headed(x, RETURNS))
    has_dates = {"sold", "returned"} <= set(map(usual_role, names))
    size_names = (
        [x for x in names if is_headed(x, SOLD if has_dates else SHIPPED)] if returns else []
    )
    size_names = [x for x in size_names if (n := table.as_counts(x)) is not None and (n > 1).any()]
    if not size_names or table.reading.status is not None or "unit" in named_roles:
        return None
    size_name, count_name = size_names[-1], returns[0]
    if usual_role(count_name) == "status" and np.nanmax(table.counts(count_name, empty=0)) <= 1:
        return None
    labels = [x for x in names if x not in (size_name, count_name) and _may_be_period(table, x)]
    ages = [x for x in labels if mentions(x, AGE) or "time" in (usual_role(x), *further_roles(x))]
    return_periods = [x for x in labels if mentions(x, OF_RETURN) and x not in ages]
    sales = sorted(
        (x for x in labels if x not in (*ages, *return_periods)),
        key=lambda x: not mentions(x, OF_SALE),
    )
    return_periods = return_periods or ages or sales[1:]
    if sales and return_periods:
        return _pivoted(
            table, sales[0], return_periods[0], size_name, count_name, return_periods[0] in ages
        )
    if (
        labels and is_headed(size_name, SOLD) and not any(mentions(x, AGE) for x in labels)
    ) or sales:
        raise table.error(
            "the table has only each period's totals, but a fit needs to know when the returned "
            "units were sold. Make a Nevada chart, with a row for each period of sale and a column "
            f"for each period of return. Or, if {count_name!r:.60} counts the returns so far "
            "among the units sold in the same row, replace the period with a column Age that holds "
            "the present age of those units"
        )
    return None


def _may_be_period(table: DataTable, name: str) -> bool:
    """Returns whether a column's header, or its first distinct cells, suggest periods or ages."""
    if mentions(name, f"{PERIOD}|{AGE}"):
        return True
    labels = [x for x in table.distinct(name)[0][:20] if x]
    axis = whole_axis(table, labels) if labels else None
    return axis is not None and axis.kind != NUMBERED and axis.unit != "year"


def _pivoted(
    table: DataTable,
    sale_name: str,
    period_name: str,
    size_name: str,
    count_name: str,
    by_age: bool,
) -> Chart:
    """Returns the chart that results from pivoting the rows into lots and periods of return.

    The 4 names are the headers of the period of sale, the period of return, the number sold and the
    number returned. `by_age` says that the periods of return are ages, and not calendar periods.
    """
    counts, sizes = (table.counts(count_name, empty=np.nan), table.counts(size_name, empty=np.nan))
    has_period = ~table.empty_cells(period_name)
    table.refuse((counts > 0) & ~has_period, period_name, "must give the period of these returns")
    labels, column = table.distinct(period_name)
    periods = read_axis(table, labels)
    on_axis = np.isin(column, periods.which if periods else [])
    table.refuse(
        has_period & ~on_axis,
        period_name,
        "cannot be read as a period; write it like the other periods, or in the form 2025-02",
    )
    if periods is None:
        raise table.error(
            f"the chart has no returns, since {period_name!r:.60} is empty; "
            "fill in the periods of return"
        )
    read_names, lot = _lots(
        table, sale_name, column, sizes, [sale_name, period_name, size_name, count_name]
    )
    if (lot.max() + 1) * len(labels) > MOST_CELLS:
        raise table.error(
            f"the table makes a chart of over {MOST_CELLS:,} cells, which is the limit; "
            "give longer periods, such as months in place of days"
        )
    shipped = np.full(lot.max() + 1, np.nan)
    np.fmax.at(shipped, lot, sizes)
    table.refuse(
        np.isnan(shipped)[lot],
        size_name,
        "must hold the number sold, since no other row of its lot does; fill it in",
    )
    totals, is_given = np.zeros((2, len(shipped), len(labels)))
    np.add.at(totals, (lot, column), np.nan_to_num(counts))
    is_given[lot, column] = 1
    words, places = table.distinct(sale_name)
    lots = [words[at] for at in places[np.unique(lot, return_index=True)[1]]]
    if (sold := whole_axis(table, lots)) is None:
        raise table.error(f"each cell of {sale_name!r:.60} must be a period, such as 2025-02")
    table.notes |= {
        "sales": sale_name,
        "periods": period_name,
        "count": size_name,
        "returns": count_name,
    }
    name_unread(table, read_names)
    if by_age and (header_axis := read_axis(table, [f"{period_name} 1"])):
        periods = periods._replace(unit=periods.unit or header_axis.unit)
    returns = np.where(is_given, totals, np.nan)[:, periods.which]
    names = [labels[at] for at in periods.which]
    return Chart(shipped, returns, sold, periods, lots, names, by_age=by_age)


def _lots(
    table: DataTable, sale_name: str, column: Indices, sizes: Floats, read_names: list[str]
) -> tuple[list[str], Indices]:
    """Returns the columns that count as read, and the index of each row's lot.

    A lot is a period of sale, unless another column, such as a model, is needed to split the period
    into lots of different sizes. For each row, `column` holds the index of its period of return,
    and `sizes` its number sold.
    """
    period = table.distinct(sale_name)[1]
    for name in (None, *(x for x in table.columns if x not in read_names)):
        pairs = period if name is None else period * len(table) + table.distinct(name)[1]
        lot = np.unique(pairs, return_inverse=True)[1]
        if len(np.unique(lot * len(table) + column)) == len(table) and _sizes_agree(sizes, lot):
            if name is None:
                return read_names, lot
            if not _sizes_agree(sizes, period):
                return [*read_names, name], lot
            table.cautions.append(
                f"rows that differ only in {name!r:.60} are read as returns of the same units, "
                "since their numbers sold agree; if they are separate lots, too few units are "
                "counted, so add up their numbers sold and their returns"
            )
            return read_names, period
    raise table.error(
        f"rows with the same value of {sale_name!r:.60} are one lot, so they must agree on the "
        "number sold, and differ in the period of return; add such rows together, or add a column "
        "that names each lot"
    )


def _sizes_agree(sizes: Floats, lot: Indices) -> bool:
    """Returns whether the rows of each lot agree on the number sold, ignoring empty cells."""
    largest = np.zeros(lot.max() + 1)
    np.fmax.at(largest, lot, sizes)
    return not (sizes < largest[lot]).any()
