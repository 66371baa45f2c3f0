"""Nevada charts: a row for each period of sale, and a column for each period of return."""

import re

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from .records import Lifetimes
from .roles import USUAL_HEADERS, usual_role
from .table import Table
from .words import TOTAL, header_key

SHIPPED = (
    "(total|units?|qty|quantity|number|no)?(shipments?|shipped|ship|sold|sales|inservice|produced)"
    "(units|qty|quantity)?|units|quantity|qty|volume"
)
MOST_PERIODS = 10_000


def read_nevada(table: Table) -> Lifetimes | None:
    """None if the table has another shape."""
    named = any(
        getattr(table.reading, role) is not None for role in USUAL_HEADERS if role != "count"
    )
    if named or len(table) > MOST_PERIODS or (found := _columns(table)) is None:
        return None
    sales, periods = found
    filled = np.column_stack([~np.isnan(table.numbers(name)) for name in periods])
    shipped = table.counts(sales)
    returns = np.column_stack([table.counts(name, empty=0) for name in periods])
    if len(table) > 2 and _ends_with_sums(table, sales, np.column_stack([shipped, returns])):
        table.notes["totals"] = "left out: the last row, which holds the sums of the others"
        shipped, returns, filled = shipped[:-1], returns[:-1], filled[:-1]
    first, present = _spans(table, filled, shipped)
    survivors = shipped - returns.sum(axis=1)
    if (survivors < 0).any():
        at = int((survivors < 0).argmax())
        raise table.error(
            f"has more returns ({returns[at].sum():,.0f}) than units shipped ({shipped[at]:,.0f}); "
            "each cell must hold the returns of its own period only",
            at,
        )
    if not shipped.any():
        raise table.error(f"every count in {sales!r:.60} is 0, so it has no units")
    row, period = np.nonzero(returns)
    after, left = (period - first[row]).astype(np.float64), survivors > 0
    table.notes["layout"] = f"a Nevada chart with returns from {periods[0]} to {periods[-1]}"
    table.notes["count"] = sales
    if blanks := int((present - filled.sum(axis=1))[shipped > 0].sum()):
        table.notes["layout"] += f" (empty cells read as no returns: {blanks:,})"
    return Lifetimes(
        after=np.concatenate([after, present[left]]),
        by=np.concatenate([after + 1, np.full(left.sum(), np.inf)]),
        counts=np.concatenate([returns[row, period], survivors[left]]),
        read_as=table.notes,
    )


def _columns(table: Table) -> tuple[str, list[str]] | None:
    """The column of units shipped, and those of the periods of return."""
    names, given = list(table.columns), table.reading.count
    usual = SHIPPED if given is None else re.escape(header_key(given))
    known = [at for at, name in enumerate(names[:3]) if re.fullmatch(usual, header_key(name))]
    if given is not None and not known:
        return None
    at = known[-1] if known else 1
    totals = [name for name in names[at + 1 :] if re.search(TOTAL, name)]
    periods = [name for name in names[at + 1 :] if name not in totals]
    if len(periods) < 2 or any(map(usual_role, periods)):
        return None
    if not known or {usual_role(name) for name in names[:at]} & {"time", "status"}:
        try:  # the headers leave doubt, so the shape must not
            filled = np.column_stack([~np.isnan(table.numbers(name)) for name in periods])
        except InputError:
            return None
        steps = np.arange(len(table))[:, None] <= np.arange(len(periods))
        shapes = steps, steps[::-1], steps[:, ::-1]
        if filled.all() or not any((filled == x).all() for x in shapes):
            return None
    if totals:
        table.notes["totals column"] = f"left out: {', '.join(totals)}"
    return names[at], periods


def _ends_with_sums(table: Table, sales: str, cells: NDArray[np.float64]) -> bool:
    label = next(iter(table.columns))
    is_labelled = label != sales and table.cell(label, len(table) - 1) != "the empty cell"
    return (len(table) > 3 or not is_labelled) and bool((cells[-1] == cells[:-1].sum(axis=0)).all())


def _spans(
    table: Table, filled: NDArray[np.bool_], shipped: NDArray[np.float64]
) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each row's first column, and its present age."""
    width, some = filled.shape[1], filled.sum(axis=1) > 0
    first = np.where(some, filled.argmax(axis=1), width)
    last = np.where(some, width - filled[:, ::-1].argmax(axis=1), 0)
    if not first[some].any() and len(set(last[some])) > 1:  # the columns are ages
        return first, last
    rows = np.flatnonzero(some | (shipped > 0))
    if len(rows) > 1 and first[rows[0]] > first[rows[-1]]:  # the latest sales come first
        rows = rows[::-1]
    labels = table.distinct(next(iter(table.columns)))[1][rows]
    steps = np.diff(first[rows])
    # An empty cell that means no returns, or a 0 before the sale, would shift a row's ages.
    wrong = (steps < 0) | ((steps == 0) & (np.diff(labels) != 0))
    wrong |= ~some[rows[1:]] & (steps > 1)
    if wrong.any():
        raise table.error(
            "in a Nevada chart, each row's returns must start a period later than those of the "
            "sales before it; write 0 for a period without returns, and leave the cells before a "
            "sale empty",
            int(rows[wrong.argmax() + 1]),
        )
    return first, width - first
