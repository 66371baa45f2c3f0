"""Reads the claims table: what each row means, what it cost, and the claim to which it belongs.

A claim may have several rows, or *lines*, under one claim number. One line, the claim's *head*,
stands for the whole claim. A row with a negative amount is a *credit*.
"""

from dataclasses import dataclass

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.wording import counted
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import option, tidy

from .amounts import read_costs
from .cells import Names, Periods, read_groups, read_names, read_periods, unread_columns
from .currencies import in_one_currency
from .kinds import find_recoveries, read_campaigns
from .lines import ClaimRows, gather_lines
from .options import Exports, Request
from .quantities import claims_in_each_row
from .serials import numbered, read_keys, without_zeros
from .statuses import read_statuses
from .vocabulary import NO_PART, says

ALL_PARTS = "all"  # the name of the only part, if the table has no column of parts
MOST_PARTS = 20_000
TOLERATED_COPIES = 0.005  # the share of the rows that may copy another row without a warning


@dataclass(frozen=True)
class ClaimsTable:
    """The claims table once it has been read, as arrays with an item for each row.

    A date, an amount or a mileage is NaN where the row gives none.
    """

    serials: pl.Series | None
    unit: Indices  # equal for the rows of one unit, as far as the table shows
    number: Indices  # equal for the rows with one claim number
    head: Indices  # the index of the head of this row's claim
    count: Floats  # how many claims the row stands for; 0 for a credit or a further line
    sold: Periods | None  # the date of sale, if the claims table has such a column
    repaired: Floats  # the day of the repair
    reported: Floats  # the day of the report
    booked: Floats  # the day on which the row reached the file: the later of repair and report
    parts: Names
    groups: Names | None
    campaigns: Names  # the recall of each row; its index is NOT_RECALLED for an ordinary claim
    amount: Floats  # converted to `currency`; negative for a credit
    currency: str
    mileage: Floats
    repeated: Flags  # the row is a copy of another row with the same claim number
    rejected: Flags
    pending: Flags
    is_recovery: Flags  # the row is a repayment from a supplier
    is_open: Flags  # the claim has yet to be reported or paid, so it is part of the liability


def read_claims(table: DataTable, roles: Roles, exports: Exports, request: Request) -> ClaimsTable:
    """Returns the parsed claims table, with its rows gathered into claims.

    Each further line or credit takes its unit, part and date of repair from the head of its claim.
    Columns that are recognised by their cells, such as statuses, are added to `roles`.
    """
    rows = np.arange(len(table))
    sold, repaired, reported = _dates(table, roles, request.closing)
    booked = np.fmax(repaired, reported)
    serials = read_keys(table, roles["serial"]) if "serial" in roles else None
    number = numbered(read_keys(table, roles["claim"])) if "claim" in roles else rows
    unit = number if serials is None else numbered(without_zeros(serials))
    count, parts = claims_in_each_row(table, roles, exports), _parts(table, roles)
    groups = read_groups(table, roles)
    amount, currency = _amounts(table, roles, exports, request, number)
    is_recovery = find_recoveries(table, roles, exports, amount)
    campaigns = read_campaigns(table, roles, exports)
    rejected, pending = read_statuses(table, roles, exports, of_sales=False)
    head, repeated = gather_lines(
        ClaimRows(
            number=number,
            unit=unit if serials is None else np.where(serials.is_null().to_numpy(), -1, unit),
            part=parts.places,
            names_a_part=np.array([not says(tidy(x), NO_PART) for x in parts.names])[parts.places],
            amount=amount,
            booked=booked,
            details=_details(table, roles) if len(np.unique(number)) < len(table) else rows,
            is_counted=~(rejected | is_recovery),
        )
    )
    if serials is not None:
        is_single = (np.bincount(head)[head] == 1) & ~(rejected | is_recovery)
        _warn_of_copies(table, (unit, repaired, booked, parts.places, amount), is_single)
    if request.cost is not None or "amount" not in roles:
        usual = count * (1.0 if request.cost is None else request.cost) * (head == rows)
        amount = np.where(np.isnan(amount), usual, amount)
    return ClaimsTable(
        serials=None if serials is None else serials[head],
        unit=unit[head],
        number=number,
        head=head,
        count=count * ((head == rows) & ~(amount < 0)),
        sold=sold and sold._replace(first=sold.first[head], last=sold.last[head]),
        repaired=repaired[head],
        reported=reported,
        booked=np.fmax(booked, booked[head]),
        parts=parts._replace(places=parts.places[head]),
        groups=groups and groups._replace(places=groups.places[head]),
        campaigns=campaigns._replace(places=np.maximum(campaigns.places, campaigns.places[head])),
        amount=amount,
        currency=currency,
        mileage=_mileage(table, roles, request.usage_limit is not None)[head],
        repeated=repeated,
        rejected=rejected,
        pending=pending,
        is_recovery=is_recovery,
        is_open=_open_claims(repaired, reported, amount)[head],
    )


def _dates(table: DataTable, roles: Roles, closing: int) -> tuple[Periods | None, Floats, Floats]:
    """Returns each row's period of sale (or None without that column), day of repair and of report.

    A repair or report that is dated only by its month or week is put at the end of that period, or
    on the closing date if the period includes that date.
    """
    dated: list[str] = [role for role in ("repaired", "reported", "sold") if role in roles]
    dates = dict(zip(dated, read_periods(table, [roles[x] for x in dated]), strict=True))
    days = {"reported": np.full(len(table), np.nan)}
    for role in {"repaired", "reported"} & dates.keys():
        first, last, unit = dates[role]
        table.refuse(last - first > 31, roles[role], "must give the day or the month too")
        days[role] = np.where(first <= closing, np.minimum(last, closing), last)
        if unit != "day":
            table.cautions.append(
                f"{roles[role]!r:.60} gives only the {unit}, so each claim is put at its end, and "
                "seems a little older than it was; export the day too"
            )
            if role == "repaired" and "reported" in dates:
                days[role] = np.maximum(np.fmin(days[role], dates["reported"].last), first)
    return dates.get("sold"), days["repaired"], days["reported"]


def _amounts(
    table: DataTable, roles: Roles, exports: Exports, request: Request, number: Indices
) -> tuple[Floats, str]:
    """Returns the amount of each row in one currency, and the name of that currency.

    All the amounts are NaN if no column holds costs.
    """
    if amounts := read_costs(table, roles, exports.amount, number):
        return in_one_currency(table, roles, amounts, exports, request.currency)
    return np.full(len(table), np.nan), request.currency or ""


def _details(table: DataTable, roles: Roles) -> Indices:
    """Returns a hash of each row's unread cells and line type, which tells a line from a copy.

    Those cells may hold the line's number or its description, for example.
    """
    names = [*unread_columns(table, roles), *filter(None, [roles.get("line_type")])]
    if not names:
        return np.zeros(len(table), np.intp)
    frame = pl.DataFrame({f"c{k}": table.columns[name] for k, name in enumerate(names)})
    return frame.hash_rows().to_numpy()


def _warn_of_copies(table: DataTable, columns: tuple[Floats, ...], is_compared: Flags) -> None:
    """Warns if over 0.5% of the rows equal an earlier row in all of `columns`.

    Exports that overlap repeat rows, and there may be no claim number to show that. Only the rows
    that `is_compared` marks are looked at.
    """
    frame = pl.DataFrame({f"c{k}": x[is_compared] for k, x in enumerate(columns)})
    if (copies := len(frame) - frame.n_unique()) > TOLERATED_COPIES * len(table):
        table.cautions.append(
            f"the unit, part, dates and amount of an earlier row recur in {counted(copies, 'row')} "
            "with no claim number to match; they all count, so remove any that are copies"
        )


def _open_claims(repaired: Floats, reported: Floats, amount: Floats) -> Flags:
    """Returns whether each row is an open claim: repaired, but not yet reported or paid.

    Rows with no date of report are open claims only if such rows are concentrated among the recent
    repairs, and then only the recent ones are. Otherwise the empty cells are just gaps in the data.
    A repair is recent if it precedes the latest report by less than the 99th percentile of the
    delays.
    """
    blank = np.isnan(reported) & ~np.isnan(repaired) & ~(amount < 0)
    if not blank.any() or not len(delays := (reported - repaired)[reported >= repaired]):
        return np.zeros(len(blank), bool)
    recent = repaired > np.nanmax(reported) - np.quantile(delays, 0.99)
    return blank & recent if recent[blank].mean() > (1 + recent.mean()) / 2 else blank & False


def _parts(table: DataTable, roles: Roles) -> Names:
    """Returns the part of each row. Without a column of parts, every row has the part "all"."""
    if "part" not in roles:
        return Names([ALL_PARTS], np.zeros(len(table), np.intp))
    if len((parts := read_names(table, roles["part"])).names) > MOST_PARTS:
        raise table.error(
            f"{roles['part']!r:.60} names {len(parts.names):,} parts, and the limit is "
            f"{MOST_PARTS:,}; set {option('part')} to a column of assemblies, or to none"
        )
    return parts


def _mileage(table: DataTable, roles: Roles, is_needed: bool) -> Floats:
    """Returns the mileage at each repair, or NaN where it is not known.

    A column that cannot be read is an error only if `is_needed`, as it is under a usage limit.
    """
    mileage = None
    if name := roles.get("mileage"):
        mileage = table.numbers(name, whole=True) if is_needed else table.as_numbers(name)
    return np.full(len(table), np.nan) if mileage is None else mileage
