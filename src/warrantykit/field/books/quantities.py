"""Reads how many units or claims each row stands for, and finds subtotals and repeated periods."""

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.wording import counted
from warrantykit.field.tables.headers import DESCRIPTIVE, PRICE, QUANTITY, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import MISSING, TOTAL, listed, option

from .cells import Periods, few_words, unread_columns
from .doubts import Doubt
from .options import Exports
from .vocabulary import says

MOST_CLAIMS = 5_000_000  # the most claims that a column of quantities may add up to
TELLING_PERIODS = 12  # the fewest periods of rising sales that suggest running totals
MOST_LABELS = 200  # a column with more distinct cells is not searched for labels of subtotals


def claims_in_each_row(table: DataTable, roles: Roles, exports: Exports) -> Floats:
    """Returns the number of claims that each row of the claims table stands for.

    In a table with serial or claim numbers, each row is 1 claim. A column of quantities there
    counts spare parts, so its role is removed.
    """
    if roles.keys() & {"serial", "claim"}:
        table.used.update(filter(None, [roles.pop("count", None)]))  # a quantity of spare parts
    elif "count" in roles:
        counts = abs(_whole_numbers(table, roles["count"], empty=1))
        table.refuse(
            np.cumsum(counts) > MOST_CLAIMS,
            roles["count"],
            f"takes the total over {MOST_CLAIMS:,} claims, which is the limit; check the counts",
        )
        return counts
    elif exports.count is None:
        _warn_of_unread(table, roles, "claim")
    return np.ones(len(table))


def units_in_each_row(table: DataTable, roles: Roles, exports: Exports) -> Floats:
    """Returns the number of units in each row of the sales, which is negative for a return.

    A row with a serial number is 1 unit, or -1 if its quantity is negative, or 0 if that is 0. The
    quantity counts in full only if the option `count` names its column.
    """
    if "count" not in roles:
        if exports.count is None and "serial" not in roles:
            _warn_of_unread(table, roles, "unit")
        return np.ones(len(table))
    if "serial" not in roles or exports.count is not None:
        return _whole_numbers(table, roles["count"])
    name = roles.pop("count")
    if not mentions(name, QUANTITY) or (numbers := table.as_numbers(name)) is None:
        return np.ones(len(table))  # beside serial numbers, a column such as Sales is a price
    roles["count"] = name
    if several := int((abs(numbers) > 1).sum()):
        message = (
            f"each serial number counts as one unit, but {name!r:.60} is above 1 in "
            f"{counted(several, 'row')}; if those numbers stand for lots, set {option('count')} to "
            "that column. If it is the quantity of the whole invoice, set count to none"
        )
        table.cautions.append(Doubt(message, count="none"))
    return np.sign(np.nan_to_num(numbers, nan=1))


def _whole_numbers(table: DataTable, name: str, empty: float = np.nan) -> Floats:
    """Returns a column of counts, and raises an `InputError` for a cell that is no whole number.

    An empty cell counts as `empty`. By default, an empty cell is an error too.
    """
    cells = table.columns[name]
    # SAP writes -3 as 3-.
    if not table.is_numeric(name) and cells.str.contains(r"\d\s*-\s*$").any():
        table.columns[name] = cells.str.replace(r"^\s*(.*\d)\s*-\s*$", "-${1}")
    numbers = np.nan_to_num(
        table.numbers(name, whole=True), nan=empty, posinf=np.inf, neginf=np.inf
    )
    table.refuse(np.isnan(numbers), name, "must hold a count; fill it in, or remove the row")
    table.refuse(
        ~(abs(numbers) < 1e15) | (numbers != np.floor(numbers)),
        name,
        "must be a whole number of units",
    )
    return numbers


def _warn_of_unread(table: DataTable, roles: Roles, noun: str) -> None:
    """Warns of any unread column that may hold quantities, judging by its header and its cells.

    `noun` is what each row is being counted as: "unit" or "claim".
    """

    def may_count(name: str) -> bool:
        if mentions(name, f"{PRICE}|{DESCRIPTIVE}") and not mentions(name, QUANTITY):
            return False
        first = DataTable(table.origin, {name: table.columns[name][:SAMPLE]}, table.reading)
        if (numbers := first.as_numbers(name)) is None or not (numbers > 1).any():
            return False
        is_whole = (np.nan_to_num(numbers) % 1 == 0).all() and not (np.diff(numbers) == 1).all()
        is_small = noun == "unit" or np.nanmedian(numbers) <= 10
        return bool(is_whole and (is_small or mentions(name, QUANTITY)))

    if names := [name for name in unread_columns(table, roles) if may_count(name)]:
        message = (
            f"each row counts as one {noun}, but {listed(names)} may give the number in each; "
            f"set {option('count')} to that column, or to none"
        )
        table.cautions.append(Doubt(message, count=names[0]))


def leave_out_labelled_totals(table: DataTable, name: str) -> None:
    """Removes the rows whose cell in the date column `name` is a label such as "Total 2024"."""
    if table.is_numeric(name):
        return
    is_total = table.columns[name].str.contains(r"(?i)total|summe|gesamt|result|ergebnis")
    if (is_total := is_total.fill_null(False).to_numpy()).any() and not is_total.all():
        table.keep(~is_total)
        table.notes["subtotals"] = f"left out: {counted(int(is_total.sum()), 'row')}"


def find_subtotals(table: DataTable, roles: Roles, sold: Periods, units: Floats) -> Flags:
    """Returns whether each row of the sales is a subtotal of the other rows of its period.

    Each label of each column is tried in turn, such as "Total" or an empty cell in a column of
    models.
    """
    period = np.unique(np.nan_to_num(sold.first), return_inverse=True)[1]
    is_subtotal = np.zeros(len(table), bool)
    for name in _label_columns(table, roles):
        words, places = table.distinct(name)
        for k, word in enumerate(words):
            has_label, other_rows = (places == k) & ~is_subtotal, (places != k) & ~is_subtotal
            is_marked = word in MISSING or says(
                word, f"{TOTAL}|total|summe|gesamt|result|ergebnis|^all"
            )
            if has_label.any() and _are_subtotals(period, units, has_label, other_rows, is_marked):
                is_subtotal |= has_label
    return is_subtotal


def _are_subtotals(
    period: Indices, units: Floats, has_label: Flags, other_rows: Flags, is_marked: bool
) -> bool:
    """Returns whether the rows with a label equal the sum of the other rows, period by period.

    `is_marked` says that the label is empty or reads like a total. Any other label might match by
    chance, so it must match the sum of several rows in at least 3 periods.
    """
    present = np.bincount(period, has_label) > 0
    sums, parts, rows = (
        np.bincount(period, x)[present] for x in (units * has_label, units * other_rows, other_rows)
    )
    return bool((sums == parts).all() and sums.any() and (is_marked or (rows > 1).sum() >= 3))


def _label_columns(table: DataTable, roles: Roles) -> list[str]:
    """Returns the headers of the columns with few distinct cells, which might label subtotals."""
    read = roles.get("sold"), roles.get("count"), roles.get("built")
    return [x for x in table.columns if x not in read and few_words(table, x, MOST_LABELS)]


def warn_of_odd_totals(
    table: DataTable, roles: Roles, sold: Periods, units: Floats, is_counted: Flags
) -> None:
    """Warns if the sales by period look like running totals, or if periods were exported twice."""
    in_order = units[is_counted][np.argsort(sold.first[is_counted])]
    if len(in_order) >= TELLING_PERIODS and (np.diff(in_order) > 0).all():
        table.cautions.append(
            f"{roles['count']!r:.60} rises in every period; if these are running totals, give the "
            "units sold within each period instead"
        )
    others = (x for x in table.columns if x != roles["count"] and not mentions(x, PRICE))
    keys = pl.DataFrame({f"c{k}": table.columns[x] for k, x in enumerate(others)})
    if sold.unit == "day":  # a day may have several invoices, but seldom a run of equal ones
        keys = keys.with_columns(
            units=pl.Series(units), before=pl.Series(units).shift(), date=keys[:, 0].shift()
        )
    keys = keys.filter(pl.Series(is_counted & (units > 0)))
    repeats = ~keys.select(pl.struct(pl.all()).is_first_distinct()).to_series().to_numpy()
    if repeats.any() and (0.05 * (sold.unit == "day") < repeats.mean() <= 0.5):
        extra = units[is_counted & (units > 0)][repeats].sum()
        table.cautions.append(
            f"{counted(int(repeats.sum()), 'row')} of the sales, with {extra:,.0f} units, repeat "
            "the period and the labels of an earlier row. They all count; if two exports overlap, "
            "remove one copy"
        )
