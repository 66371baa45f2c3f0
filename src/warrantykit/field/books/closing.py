"""Close the ledger on a date: what counts goes into the book, and the rest is accounted for."""

import math

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.months import months_of

from .book import UNKNOWN, Book, Entries, Lots, kept_entries
from .ledger import NO_GROUP, Ledger
from .options import Request
from .reconciliation import (
    AFTER_CLOSING,
    NO_SALE_DATE,
    NO_SUCH_SERIAL,
    NOT_REPORTED,
    PAST_COVER,
    REPEATED_SERIAL,
    Fates,
)
from .sales import MOST_GROUPS

NO_LOTS = Lots(*np.zeros((4, 0), np.intp))


def close(ledger: Ledger, request: Request) -> tuple[Book, dict[str, Fates]]:
    """Also the fate of each row, by table."""
    closing, cover, usage_limit = request.closing, request.cover, request.usage_limit
    lots, of_sales = _lots(ledger, closing)
    claims, sale = ledger.claims, ledger.traced
    # A sale that is known only by its period is put midway through the part before the repair.
    sold = np.floor((sale.first + np.minimum(sale.last, claims.repaired)) / 2)
    last_day = math.ceil(cover * (1 - 1e-12))
    of_claims = Fates.first_of(
        {
            AFTER_CLOSING: claims.booked > closing,
            "a repeated claim number": claims.repeated,
            NOT_REPORTED: claims.is_open,
            "no date of repair": np.isnan(claims.repaired),
            NO_SUCH_SERIAL: sale.unknown_serial,
            "before the sale": sale.unsold | (claims.repaired < sale.first),
            NO_SALE_DATE: np.isnan(sale.first),
            "no such group": sale.group == NO_GROUP,
            "no sales at that time": ~_within_sales(lots, closing, sold, sale.group),
            PAST_COVER: claims.repaired - sale.last > last_day,
            "past the usage limit": claims.mileage > (usage_limit or math.inf),
        },
        claims.amount,
    )
    sold = np.where(of_claims.used, sold, closing).astype(np.intp)
    repaired = np.where(of_claims.used, claims.repaired, closing).astype(np.intp)
    delay = np.maximum(claims.reported - repaired, 0)
    entries = Entries(
        present=closing - sold,
        batch=sale.built if ledger.has_batches else months_of(sold),
        group=sale.group,
        unit=claims.unit,
        part=claims.parts.places,
        claims=claims.is_claim.astype(float),
        age=np.minimum(repaired - sold, last_day),
        delay=np.where(np.isnan(delay) | ~claims.is_claim, UNKNOWN, delay).astype(np.intp),
        booked=np.nan_to_num(claims.booked).astype(np.intp),
        amount=claims.amount,
        mileage=claims.mileage,
    )
    entries = kept_entries(entries, of_claims.used)
    limit = usage_limit if "mileage" in ledger.columns else None
    has_units = claims.serials is not None
    names = claims.parts.names, ledger.sales.groups.names
    book = Book(closing, cover, limit, has_units, *names, lots, entries)
    return book, {"sales": of_sales, "claims": of_claims}


def _lots(ledger: Ledger, closing: int) -> tuple[Lots, Fates]:
    sales = ledger.sales
    first, last, _ = sales.sold
    reasons = {NO_SALE_DATE: np.isnan(first), REPEATED_SERIAL: sales.repeated}
    fates = Fates.first_of(reasons | {AFTER_CLOSING: first > closing}, sales.units)
    if not (used := fates.used & (sales.units > 0)).any():
        return NO_LOTS, fates
    columns = {"first": first, "last": last, "group": sales.groups.places, "units": sales.units}
    if ledger.has_batches and sales.built is not None:
        columns["built"] = sales.built
    alike = [name for name in columns if name != "units"]
    totals = pl.LazyFrame(columns).filter(pl.Series(used)).group_by(alike).sum().sort(alike)
    found = {x.name: x.to_numpy() for x in totals.collect()}
    first, last = found["first"].astype(np.intp), found["last"].astype(np.intp)
    if not (sales.sold.first > ledger.as_of).any():  # the last total is of the sales so far
        last = np.minimum(last, ledger.as_of)
    days = last - first + 1
    row = np.repeat(np.arange(len(days)), days)
    sold = first[row] + np.arange(len(row)) - (np.cumsum(days) - days)[row]
    row, sold = row[sold <= closing], sold[sold <= closing]
    batch = found["built"][row] if "built" in found else months_of(sold)
    units = (found["units"] / days)[row]
    lots = Lots(closing - sold, batch, found["group"][row].astype(np.intp), units)
    return lots, fates.with_part_unused(fates.total(fates.used) - float(units.sum()))


def _within_sales(lots: Lots, closing: int, sold: Floats, group: Indices) -> Flags:
    """Whether the group had sales in the month of each of these days, and had begun by then."""
    months = months_of(np.nan_to_num(sold, nan=closing)) * MOST_GROUPS + group
    had_sales = np.isin(months, months_of(closing - lots.present) * MOST_GROUPS + lots.group)
    oldest = np.full(MOST_GROUPS, -1)
    np.maximum.at(oldest, lots.group, lots.present)
    return had_sales & (closing - sold <= oldest[group])
