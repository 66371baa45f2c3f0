"""Closes the ledger on a date: rows that count go into the book, and the others are set aside."""

import math

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.months import months_of
from warrantykit.common.wording import HALF_A_CENT

from . import reconciliation as reasons
from .book import UNKNOWN, Book, Entries, Lots, batches_of, kept_entries
from .cells import MOST_GROUPS
from .claims import ClaimsTable
from .kinds import NOT_RECALLED
from .ledger import NO_GROUP, Ledger
from .options import Request
from .reconciliation import RowOutcomes
from .stock import Stock

NO_LOTS = Lots(*np.zeros((6, 0), np.intp))


def close(ledger: Ledger, request: Request) -> tuple[Book, dict[str, RowOutcomes]]:
    """Returns the book on the request's closing date, and what became of each row of each table.

    The row outcomes have the keys "sales" and "claims". Each says whether a row was used, or why it
    was set aside.
    """
    closing, claims, sale = request.closing, ledger.claims, ledger.traced
    stock = sale.stock(claims.booked, closing)
    lots, of_sales = _lots(ledger, closing, stock)
    latest = sale.last + (2 * stock.quantile(0.5) * sale.is_undated if stock else 0)
    is_from_stock = ~np.isnan(sale.shipped) & bool(stock)
    # If only the period of a sale is known, the sale is put midway between the start of that period
    # and its end, or the repair if that comes first.
    sold = np.floor((sale.first + np.minimum(latest, claims.repaired)) / 2)
    cover = np.maximum(sale.cover, ledger.part_covers[claims.parts.places])
    last_day = np.ceil(cover * (1 - 1e-12))
    is_late = claims.booked > closing
    faults = {
        reasons.NOT_REPORTED: claims.is_open,
        "no date of repair": np.isnan(claims.repaired),
        reasons.NO_SUCH_SERIAL: sale.unknown_serial,
        "before the sale": sale.unsold | (claims.repaired < sale.first),
        reasons.NO_SALE_DATE: np.isnan(sale.first),
        "no such group": sale.group == NO_GROUP,
        "no sales at that time": ~(is_from_stock | _within_sales(lots, closing, sold, sale.group)),
        reasons.PAST_COVER: claims.repaired - latest > last_day,
        "past the usage limit": claims.mileage > (request.usage_limit or math.inf),
    }
    meanings = {
        reasons.AFTER_CLOSING: is_late,
        reasons.REPEATED_CLAIM: claims.repeated,
        reasons.RECOVERY: claims.is_recovery,
        reasons.REJECTED: claims.rejected,
        reasons.CAMPAIGN: claims.campaigns.places != NOT_RECALLED,
    }
    of_claims = RowOutcomes.first_of(
        meanings | faults | {reasons.PENDING: claims.pending}, claims.amount
    )
    is_pending = of_claims.set_aside_for(reasons.PENDING)
    count, amount, is_merged = _whole_claims(claims, of_claims.used)
    approval = _rate_of_approval(claims, of_claims, count, ~np.any([*faults.values()], axis=0))
    # The pending claims count at the usual rate of approval, or else the latest months would look
    # too good. Rounding the running total keeps each row's count a whole number.
    waiting = np.where(is_pending, claims.count, 0)
    count += np.diff(np.round(approval * np.cumsum(waiting)), prepend=0)
    is_entry = (of_claims.used & ~is_merged) | (is_pending & (count > 0))
    sold = np.where(is_entry, sold, closing).astype(np.intp)
    repaired = np.where(is_entry, claims.repaired, closing).astype(np.intp)
    delay = np.maximum(claims.reported - repaired, 0)
    entries = Entries(
        present=closing - sold,
        issued=closing - np.fmin(sold, np.where(is_from_stock, sale.shipped, sold)).astype(np.intp),
        batch=batches_of(sale.built) if ledger.has_batches else months_of(sold),
        group=sale.group,
        cover=sale.cover,
        unit=claims.unit,
        part=claims.parts.places,
        claims=count,
        pending=is_pending,
        age=np.minimum(repaired - sold, last_day).astype(np.intp),
        delay=np.where(np.isnan(delay) | (count == 0), UNKNOWN, delay).astype(np.intp),
        booked=np.nan_to_num(claims.booked).astype(np.intp),
        amount=np.where(is_pending, np.nan, amount),
        mileage=claims.mileage,
        label=ledger.labels.places[claims.head] if ledger.labels else np.zeros_like(claims.head),
    )
    book = Book(
        closing=closing,
        covers=np.unique(np.append(lots.cover, sale.cover[is_entry])),
        part_covers=ledger.part_covers,
        usage_limit=request.usage_limit if "mileage" in ledger.columns else None,
        has_units=claims.serials is not None,
        approval=approval,
        parts=claims.parts.names,
        groups=ledger.sales.groups.names,
        labels=ledger.labels.names if ledger.labels else [],
        lots=lots,
        entries=_one_claim_each(kept_entries(entries, is_entry)),
        stock=stock,
    )
    return book, {"sales": of_sales, "claims": of_claims}


def _whole_claims(claims: ClaimsTable, used: Flags) -> tuple[Floats, Floats, Flags]:
    """Returns each row's number of claims, its amount, and whether it was merged into its head.

    A further line that was booked on the same day as the head of its claim is merged: its amount is
    added to the head's amount. Credits and later lines keep their amounts and dates. A claim that
    has been credited in full counts as 0 claims.
    """
    head, count = claims.head, np.where(used, claims.count, 0)
    amount = np.where(used, np.nan_to_num(claims.amount), 0)

    def by_claim(values: Floats | Flags) -> Floats:
        return np.bincount(head, values, len(head))

    count[(by_claim(amount < 0) > 0) & (by_claim(amount) < HALF_A_CENT)] = 0
    is_line = used & used[head] & (head != np.arange(len(head)))
    is_merged = is_line & (claims.booked == claims.booked[head]) & ~(amount < 0)
    added = by_claim(amount * is_merged)
    return count, np.where(added > 0, amount + added, claims.amount), is_merged


def _rate_of_approval(
    claims: ClaimsTable, row_outcomes: RowOutcomes, approved: Floats, is_covered: Flags
) -> float:
    """Returns the share of the decided claims that were approved, or 1 if none has been decided.

    `approved` is the number of approved claims in each row. A rejected claim counts only if
    `is_covered` marks it and it is not part of a recall.
    """
    rejected = row_outcomes.set_aside_for(reasons.REJECTED) & is_covered
    rejected &= claims.campaigns.places == NOT_RECALLED
    # A claim of which only some lines were rejected has been approved.
    rejected &= ~np.isin(claims.number, claims.number[approved > 0])
    rows = np.flatnonzero(rejected)[np.unique(claims.number[rejected], return_index=True)[1]]
    decided = approved.sum() + claims.count[rows].sum()
    return float(approved.sum() / decided) if decided else 1.0


def _one_claim_each(entries: Entries) -> Entries:
    """Returns the entries, with each entry that stands for several claims split into single claims.

    The claims share the amount equally. If any entry is split, every entry gets a separate unit,
    since a table with such counts has no serial numbers.
    """
    if not (entries.claims > 1).any():
        return entries
    copies = np.maximum(entries.claims, 1).astype(np.intp)
    shared = entries._replace(claims=entries.claims / copies, amount=entries.amount / copies)
    single = Entries(*(np.repeat(column, copies) for column in shared))
    return single._replace(unit=np.arange(copies.sum()))


def _lots(ledger: Ledger, closing: int, stock: Stock | None) -> tuple[Lots, RowOutcomes]:
    """Returns the lots of units that count on the closing date, and what became of each sales row.

    A period's total is spread evenly over its days. With `stock`, units that were shipped but have
    no date of sale by the closing date are spread over their likely days of sale.
    """
    sales, stock_columns = ledger.sales, {}
    first, last, _ = sales.sold
    if stock and sales.shipments:
        shipped = sales.shipments.periods
        is_undated = (sales.shipments.is_undated | (first > closing)) & (shipped.first <= closing)
        first, last = np.where(is_undated, shipped[:2], (first, last))
        waited = np.where(is_undated, 0, np.fmax(first - (shipped.first + shipped.last) // 2, 0))
        stock_columns = {"is_undated": is_undated, "waited": waited.astype(np.intp)}
    row_outcomes = RowOutcomes.first_of(
        {
            reasons.SUBTOTAL: sales.is_subtotal,
            reasons.CANCELLED: sales.cancelled,
            reasons.RETURNED: sales.returned,
            reasons.NO_SALE_DATE: np.isnan(first),
            reasons.REPEATED_SERIAL: sales.repeated,
            reasons.AFTER_CLOSING: first > closing,
        },
        sales.units,
    )
    if not (row_outcomes.used & (sales.units > 0)).any():
        return NO_LOTS, row_outcomes
    columns = {"first": first, "last": last, "group": sales.groups.places, "units": sales.units}
    columns |= stock_columns
    if ledger.has_batches and sales.built is not None:
        columns["built"] = batches_of(sales.built)
    if isinstance(sales.cover, np.ndarray):
        columns["cover"] = sales.cover
    lot_keys = [name for name in columns if name != "units"]
    totals = (
        pl.LazyFrame(columns)
        .filter(pl.Series(row_outcomes.used))
        .group_by(lot_keys)
        .sum()
        .sort(lot_keys)
    )
    lots = {x.name: x.to_numpy() for x in _net_of_returns(totals.collect())}
    first, last = lots["first"].astype(np.intp), lots["last"].astype(np.intp)
    if not (sales.sold.first > ledger.as_of).any():  # the last total holds sales up to `as_of`
        last = np.minimum(last, ledger.as_of)
    days = last - first + 1
    row = np.repeat(np.arange(len(days)), days)
    sold = first[row] + np.arange(len(row)) - (np.cumsum(days) - days)[row]
    row, sold = row[sold <= closing], sold[sold <= closing]
    units, present = (lots["units"] / days)[row], closing - sold
    issued = present + (lots["waited"][row] if stock_columns else 0)
    if stock:
        lot, present, units = stock.sales(issued, present, units, lots["is_undated"][row])
        row, issued = row[lot], issued[lot]
    by_day = Lots(
        present=present,
        issued=issued,
        batch=lots["built"][row] if "built" in lots else months_of(closing - present),
        group=lots["group"][row].astype(np.intp),
        cover=lots["cover"][row] if "cover" in lots else np.full(len(row), sales.cover),
        units=units,
    )
    return by_day, row_outcomes.with_part_unused(
        row_outcomes.total(row_outcomes.used) - float(units.sum())
    )


def _net_of_returns(totals: pl.DataFrame) -> pl.DataFrame:
    """Returns the totals of sales with no negative number of units, and without the empty totals.

    Where returns exceed sales, the surplus is taken off the latest earlier sales of the same group.
    The totals must be in order of date.
    """
    if (totals["units"] < 0).any():
        standing = pl.col("units").cum_sum().cum_min(reverse=True).clip(0)
        totals = totals.with_columns((standing - standing.shift(fill_value=0)).over("group"))
    return totals.filter(pl.col("units") > 0)


def _within_sales(lots: Lots, closing: int, sold: Floats, group: Indices) -> Flags:
    """Returns, for each claim, whether the sales could hold a unit of `group` sold on day `sold`.

    The group must have had sales in that month, and its first sale must be no later than that day.
    """
    months = months_of(np.nan_to_num(sold, nan=closing)) * MOST_GROUPS + group
    had_sales = np.isin(months, months_of(closing - lots.present) * MOST_GROUPS + lots.group)
    oldest = np.full(MOST_GROUPS, -1)
    np.maximum.at(oldest, lots.group, lots.present)
    return had_sales & (closing - sold <= oldest[group])
