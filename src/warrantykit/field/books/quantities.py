"""How many units or claims each row stands for, with returns, subtotals and repeated periods."""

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

MOST_CLAIMS = 5_000_000
TELLING_PERIODS = 12
MOST_LABELS = 200


def claims_in_each_row(table: DataTable, roles: Roles, exports: Exports) -> Floats:
    """Returns the number of claims in each row. Beside a serial or a claim number, that is 1."""
    if roles.keys() & {"serial", "claim"}:
        table.used.update(filter(None, [roles.pop("count", None)]))  # it counts spare parts
    elif "count" in roles:
        counts = abs(_whole_numbers(table, roles["count"], empty=1))
        table.refuse(
            np.cumsum(counts) > MOST_CLAIMS, roles["count"], f"makes over {MOST_CLAIMS:,} claims"
        )
        return counts
    elif exports.count is None:
        _warn_of_unread(table, roles, "claim")
    return np.ones(len(table))


def units_in_each_row(table: DataTable, roles: Roles, exports: Exports) -> Floats:
    """Returns the number of units in each row of the sales. A return is negative."""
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
    cells = table.columns[name]
    if not table.is_numeric(name) and cells.str.contains(r"\d\s*-\s*$").any():  # as SAP writes -3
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
    """Warns of the unread columns that may hold quantities, by their headers or their cells."""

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
    """Leaves out the rows whose date is a label such as "Total 2024"."""
    if table.is_numeric(name):
        return
    is_total = table.columns[name].str.contains(r"(?i)total|summe|gesamt|result|ergebnis")
    if (is_total := is_total.fill_null(False).to_numpy()).any() and not is_total.all():
        table.keep(~is_total)
        table.notes["subtotals"] = f"left out: {counted(int(is_total.sum()), 'row')}"


def find_subtotals(table: DataTable, roles: Roles, sold: Periods, units: Floats) -> Flags:
    """Returns the rows whose label marks, in every period, the sum of that period's other rows."""
    period = np.unique(np.nan_to_num(sold.first), return_inverse=True)[1]
    is_subtotal = np.zeros(len(table), bool)
    for name in _labels(table, roles):
        words, places = table.distinct(name)
        for k, word in enumerate(words):
            own, others = (places == k) & ~is_subtotal, (places != k) & ~is_subtotal
            is_marked = word in MISSING or says(
                word, f"{TOTAL}|total|summe|gesamt|result|ergebnis|^all"
            )
            if own.any() and _add_up(period, units, own, others, is_marked):
                is_subtotal |= own
    return is_subtotal


def _add_up(period: Indices, units: Floats, own: Flags, others: Flags, is_marked: bool) -> bool:
    present = np.bincount(period, own) > 0
    sums, parts, rows = (
        np.bincount(period, x)[present] for x in (units * own, units * others, others)
    )
    return bool((sums == parts).all() and sums.any() and (is_marked or (rows > 1).sum() >= 3))


def _labels(table: DataTable, roles: Roles) -> list[str]:
    read = roles.get("sold"), roles.get("count"), roles.get("built")
    return [x for x in table.columns if x not in read and few_words(table, x, MOST_LABELS)]


def warn_of_odd_totals(
    table: DataTable, roles: Roles, sold: Periods, units: Floats, kept: Flags
) -> None:
    """Warns of running totals, and of periods that were exported twice."""
    in_order = units[kept][np.argsort(sold.first[kept])]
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
    keys = keys.filter(pl.Series(kept & (units > 0)))
    repeats = ~keys.select(pl.struct(pl.all()).is_first_distinct()).to_series().to_numpy()
    if repeats.any() and (0.05 * (sold.unit == "day") < repeats.mean() <= 0.5):
        extra = units[kept & (units > 0)][repeats].sum()
        table.cautions.append(
            f"{counted(int(repeats.sum()), 'row')} of the sales, with {extra:,.0f} units, repeat "
            "the period and the labels of an earlier row. They all count; if two exports overlap, "
            "remove one copy"
        )
