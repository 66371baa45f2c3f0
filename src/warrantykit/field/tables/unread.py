"""Lists the columns that were not read, and cautions about those that seem to matter.

Each `warn_of_...` function adds to `table.cautions`, and stays silent if the user's options have
already settled the question. `unread` holds the headers of the columns that were not read.
"""

from collections.abc import Collection, Iterable

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Flags, Floats
from warrantykit.common.wording import counted

from .dates import holds_dates
from .headers import BEFORE_SERVICE, INTO_SERVICE, MONEY, further_roles, mentions, usual_role
from .roles import TELLING_ROWS, Roles, numbers_the_rows
from .table import SAMPLE, DataTable
from .words import FAILED_LOOKUP, listed, option

# Words within headers that suggest counts, times between repairs, and ages at entry.
COUNTS = (
    "qty|quant|count(?!r|y)|freq|^units|units$|pcs|pieces|weight$|^(num|number|nb|wt?)$|^numberof"
)
GAPS = "gap|between|since(last|prev)|interarrival|tbf"
ENTRIES = "entry|entered|trunc|^tl$|firstseen|enrol|(start|initial|begin)(age|hours|miles|km)"
USUAL_CLAIM = 20  # the largest median number of units that is plausible in a row of failures


def name_unread(table: DataTable, read_columns: Collection[str]) -> list[str]:
    """Returns the headers that are not in `read_columns`, and lists them in the table's notes.

    Also adds a caution for #N/A in a column that was read, and for merged cells among the counts.
    """
    for name in read_columns:
        cells = table.columns[name]
        if not table.is_numeric(name) and (lookups := int((cells == FAILED_LOOKUP).sum())):
            table.cautions.append(
                f"{FAILED_LOOKUP} in {counted(lookups, 'cell')} of {name!r:.60} is read as an "
                "empty cell, and so as no failure. If a spreadsheet's lookup broke, failures may "
                "be missing; correct those cells, or empty them if there was no failure"
            )
    if (count := table.reading.count or table.notes.get("count")) in table.merged:
        table.cautions.append(
            f"a merged cell in {count!r:.60} counts once for each row that it spans; "
            "unmerge it, and give each row its own count"
        )
    unread = [name for name in table.columns if name not in read_columns]
    if unread:
        table.notes["not read"] = ", ".join(name or "a column with no header" for name in unread)
    return unread


def warn_of_later_start(table: DataTable, roles: Roles) -> None:
    """Adds a caution if ages count from shipment, but an unread column may date the start of
    service.

    Time in a warehouse should not count towards a unit's age.
    """
    if table.reading.sold is not None or not mentions(roles["sold"], BEFORE_SERVICE):
        return
    unread = [x for x in table.columns if x not in roles.values() and mentions(x, INTO_SERVICE)]
    if names := [name for name in unread if holds_dates(table, name)]:
        table.cautions.append(
            f"ages are counted from {roles['sold']!r:.60}, but {listed(names)} may be when each "
            f"unit went into service; set {option('sold')} to the date from which units age"
        )


def warn_of_unread_count(
    table: DataTable, roles: Roles, unread: Iterable[str], failed: Flags
) -> None:
    """Adds a caution if an unread column may hold the number of units in each row.

    `failed` marks the rows that are failures.
    """
    if "count" in roles or table.reading.count is not None:
        return
    if names := [name for name in unread if _looks_like_counts(table, name, failed)]:
        table.cautions.append(
            f"each row is read as one unit, but {listed(names)} may give the number of units in "
            f"each row; set {option('count')} to that column, or to none if each row is one unit"
        )


def _looks_like_counts(table: DataTable, name: str, failed: Flags) -> bool:
    """Returns whether a column seems to hold the number of units in each row.

    Either its header says so, or its cells do: a few units in each row of failures, and over 3
    times as many, on average, in the rows of survivors.
    """
    has_role = usual_role(name) not in (None, "sold")  # Sold may be a date, or a count
    if has_role or (not table.is_numeric(name) and not _opens_with_digits(table, name)):
        return "count" in further_roles(name) and table.cell(name, 0).startswith("'#")
    is_hinted = mentions(name, COUNTS) or "count" in further_roles(name)
    if not is_hinted and not _are_few_in_failures(table, name, failed):
        return False
    if (counts := table.as_counts(name)) is None or not (counts > 1).any():
        return False
    if numbers_the_rows(table, name):
        return False
    survivors = np.nan_to_num(counts[~failed])
    return is_hinted or survivors.mean() > 3 * np.nan_to_num(counts[failed], nan=1).mean()


def _opens_with_digits(table: DataTable, name: str) -> bool:
    """Returns whether any of the first cells in a column of text starts with a digit."""
    return bool(table.columns[name].head(SAMPLE).str.contains(r"^\s*\d").any())


def _are_few_in_failures(table: DataTable, name: str, failed: Flags) -> bool:
    """Returns whether a column holds small counts, by the median, in the rows of failures.

    The result is false unless the table has both failures and survivors.
    """
    if failed.all() or not failed.any():
        return False
    cells = table.columns[name][np.flatnonzero(failed)[:SAMPLE]]
    counts = DataTable(table.origin, {name: cells}, table.reading).as_counts(name)
    return counts is not None and 1 <= float(np.median(np.nan_to_num(counts, nan=1))) <= USUAL_CLAIM


def warn_of_unread_entry(
    table: DataTable, roles: Roles, unread: Iterable[str], ages: Floats
) -> None:
    """Adds a caution if an unread column may hold the age at which each unit was first seen."""
    if "entry" in roles or "sold" in roles or table.reading.entry is not None:
        return
    if names := [name for name in unread if _looks_like_entries(table, name, ages)]:
        table.cautions.append(
            f"every unit is read as watched since it was new, but {listed(names)} may give the age "
            f"at which each was first seen; set {option('entry')} to that column, or to none if "
            "every unit was watched from new"
        )


def _looks_like_entries(table: DataTable, name: str, ages: Floats) -> bool:
    """Returns whether a column seems to hold the age at which each unit was first seen.

    Its values must lie between 0 and the rows' `ages`. Either its header must suggest entries, or
    its values must vary as shares of the ages and often exceed half of them.
    """
    if usual_role(name) or mentions(name, f"{COUNTS}|{MONEY}"):
        return False
    sample = DataTable(table.origin, {name: table.columns[name][:SAMPLE]}, table.reading)
    if (numbers := sample.as_numbers(name)) is None:
        return False
    entries, ages = np.nan_to_num(numbers), ages[:SAMPLE]
    if not ((entries >= 0) & (entries <= ages)).all() or not entries.any():
        return False
    shares = entries[entries > 0] / ages[entries > 0]
    # An age in another unit is always the same share, and a code or a stress has few values.
    is_spread = len(np.unique(entries)) >= TELLING_ROWS and shares.std() > 0.1
    is_close = np.quantile(shares, 0.9) > 0.5 and (shares == 1).mean() < 0.5
    return mentions(name, ENTRIES) or bool(is_spread and is_close)


def warn_of_unread_ends(table: DataTable, roles: Roles, unread: Iterable[str], ends: Flags) -> None:
    """Adds a caution if an unread column may mix the costs of repairs with counts of units.

    Minitab and JMP keep histories that way, with the counts in the rows that end an observation.
    `ends` marks those rows.
    """
    if "count" in roles or table.reading.count is not None or ends.all() or not ends.any():
        return
    for name in unread:
        numbers = None if usual_role(name) else table.as_numbers(name)
        if numbers is None or table.as_counts(name) is not None:
            continue
        at_ends = np.nan_to_num(numbers[ends])
        if (at_ends % 1 == 0).all() and (at_ends > 1).any():
            table.cautions.append(
                f"each end of observation is read as one unit, but {name!r:.60} has whole numbers "
                "in those rows, beside costs in the others. If they count units, move them to a "
                f"column of their own, and set {option('count')} to it; otherwise set count to none"
            )


def warn_of_histories(
    table: DataTable, roles: Roles, unread: list[str], ages: Floats, failed: Flags, counts: Floats
) -> None:
    """Adds cautions if rows that were read as separate lifetimes may be something else.

    An unread column may name units with repeated repairs, hold the times between repairs, or hold
    the start of an interval.
    """
    if table.reading.unit is not None or "by" in roles:
        return
    if names := [x for x in unread if _looks_like_units(table, roles, x, ages, failed, counts)]:
        table.cautions.append(
            f"each row is read as a unit of its own, but the rows that share a value of "
            f"{listed(names)} look like one unit's repairs; set {option('unit')} to that column, "
            "or to none if the rows are separate units"
        )
    elif names := [name for name in unread if mentions(name, GAPS) and failed.any()]:
        table.cautions.append(
            f"each row is read as a unit of its own, but {listed(names)} may hold the times "
            f"between repairs; set {option('gap')} to that column, or {option('unit')} to none"
        )
    if "time" in roles and (starts := [x for x in unread if usual_role(x) == "after"]):
        table.cautions.append(
            f"each failure is read at the age in {roles['time']!r:.60}, but {listed(starts)} may "
            f"be the start of an interval; set {option('after')} and {option('by')} if failures "
            f"lie within that interval, or {option('entry')} if units were first seen at its start"
        )


def _looks_like_units(
    table: DataTable, roles: Roles, name: str, ages: Floats, failed: Flags, counts: Floats
) -> bool:
    """Returns whether a column's values repeat, and each value's rows could be one unit's history.

    With dates, the rows of each value must share one date of sale. With ages, each value needs one
    survivor's row as its oldest. If every row is a failure, the header must suggest units, or the
    ages must rise within each value.
    """
    if usual_role(name) or not failed.any() or len(np.unique(_sample(table, name))) < 2:
        return False
    if "sold" in roles:  # only the returns repeat, and they are few
        table = _returns_only(table, failed, [name, roles["sold"]])
    words, unit = table.distinct(name)
    is_named = ~table.empty_cells(name)
    rows = np.bincount(unit[is_named], minlength=len(words))
    if rows.max() < 2:
        return False
    if "sold" in roles:
        sales = np.unique(
            np.column_stack([unit, table.distinct(roles["sold"])[1]])[is_named], axis=0
        )
        sold_once = len(sales) == np.count_nonzero(rows)
        return sold_once and len(sales) > len(np.unique(sales[:, 1])) - (rows.mean() < 1.5)
    if failed.all():
        return "unit" in further_roles(name) or _rise_within(unit, ages)
    ends, end = np.bincount(unit[~failed], minlength=len(words)), np.zeros(len(words))
    end[unit[~failed]] = ages[~failed]
    is_lot = (counts[~failed] > 1) & (rows[unit[~failed]] > 1)
    ended = (ends == 1)[rows > 0].all() and (ages <= end[unit])[is_named].all()
    return bool(is_named.all() and ended and not is_lot.any())


def _sample(table: DataTable, name: str) -> NDArray[np.intp]:
    """Returns about `SAMPLE` evenly spaced cells of a column, as indices of their distinct
    values.
    """
    cells = table.columns[name]
    spread = cells[:: max(len(cells) // SAMPLE, 1)]
    return DataTable(table.origin, {name: spread}, table.reading).distinct(name)[1]


def _returns_only(table: DataTable, failed: Flags, names: list[str]) -> DataTable:
    """Returns a new table with only the columns `names`, and only the rows that are failures."""
    returns = DataTable(table.origin, {name: table.columns[name] for name in names}, table.reading)
    returns.keep(failed)
    return returns


def _rise_within(unit: NDArray[np.intp], ages: Floats) -> bool:
    """Returns whether the ages rise within each unit's rows, and start again with some next unit.

    There must be at least 3 units, and each unit's rows must be adjacent.
    """
    same, rises = np.diff(unit) == 0, np.diff(ages) >= 0
    runs = np.count_nonzero(~same) + 1
    return bool(runs == unit.max() + 1 > 2 and rises[same].all() and not rises[~same].all())
