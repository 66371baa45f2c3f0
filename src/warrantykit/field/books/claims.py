"""The table of claims, with its credits and its repeated rows told from the claims themselves."""

from dataclasses import dataclass

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.wording import counted, money
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import Table
from warrantykit.field.tables.words import option

from .cells import Names, Periods, read_amounts, read_names, read_periods
from .serials import numbered, read_keys, without_zeros

ALL_PARTS = "all"
MOST_PARTS = 20_000
COPIES = 0.005  # the share of the rows that may be alike without a warning


@dataclass(frozen=True)
class Claims:
    """Each array has an entry for each row, and NaN where the row does not say."""

    serials: pl.Series | None
    unit: Indices  # equal for the rows of one unit, as far as the table shows
    sold: Periods | None
    repaired: Floats
    reported: Floats
    booked: Floats  # when the row reached the file: the later of those two
    parts: Names
    groups: Names | None
    amount: Floats
    currency: str
    mileage: Floats
    is_claim: Flags  # otherwise it is a credit, or corrects a claim that was credited
    repeated: Flags
    is_open: Flags  # it has yet to be reported or paid, so it is part of the liability


def read_claims(table: Table, roles: Roles, cost: float | None, needs_mileage: bool) -> Claims:
    """A credit takes its unit, its part and its date of repair from the claim of its number."""
    blank = np.full(len(table), np.nan)
    dated: list[str] = [role for role in ("repaired", "reported", "sold") if role in roles]
    dates = dict(zip(dated, read_periods(table, [roles[x] for x in dated]), strict=True))
    for role in {"repaired", "reported"} & dates.keys():
        table.refuse(dates[role].first < dates[role].last, roles[role], "must give the day too")
    repaired = dates["repaired"].first
    reported = dates["reported"].first if "reported" in dates else blank
    booked = np.fmax(repaired, reported)
    amount, currency = read_amounts(table, roles["amount"]) if "amount" in roles else (blank, "")
    if cost is not None or "amount" not in roles:
        amount = np.where(np.isnan(amount), 1.0 if cost is None else cost, amount)
    serials = read_keys(table, roles["serial"]) if "serial" in roles else None
    rows = np.arange(len(table))
    number = numbered(read_keys(table, roles["claim"])) if "claim" in roles else rows
    unit = number if serials is None else numbered(without_zeros(serials))
    parts = _parts(table, roles)
    source, repeated = _origins(number, unit, parts.places, amount, booked)
    if differing := int((repeated & (abs(amount - amount[source]) > 0)).sum()):
        table.cautions.append(
            f"the {money(float(np.nansum(amount[repeated])))} in rows that repeat a claim number "
            f"is set aside, but {counted(differing, 'row')} of them had another amount; if these "
            f"are lines of one claim, add them up, or set {option('claim')} to none"
        )
    sold, groups = dates.get("sold"), None
    if serials is not None:
        _warn_of_copies(table, (unit, repaired, booked, parts.places, amount), ~repeated)
    if "group" in roles:
        groups = read_names(table, roles["group"])
    return Claims(
        serials=None if serials is None else serials[source],
        unit=unit[source],
        sold=sold and sold._replace(first=sold.first[source], last=sold.last[source]),
        repaired=repaired[source],
        reported=reported,
        booked=np.fmax(booked, booked[source]),
        parts=parts._replace(places=parts.places[source]),
        groups=groups and groups._replace(places=groups.places[source]),
        amount=amount,
        currency=currency,
        mileage=_mileage(table, roles, needs_mileage)[source],
        is_claim=(source == rows) & ~(amount < 0),
        repeated=repeated,
        is_open=_open(repaired, reported, amount),
    )


def _warn_of_copies(table: Table, columns: tuple[Floats, ...], rows: Flags) -> None:
    """Overlapping exports repeat rows, which may have no claim number to show it."""
    frame = pl.DataFrame({f"c{k}": x[rows] for k, x in enumerate(columns)})
    if (copies := len(frame) - frame.n_unique()) > COPIES * len(frame):
        table.cautions.append(
            f"the unit, part, dates and amount of an earlier row recur in {counted(copies, 'row')} "
            "with no claim number to match; they all count, so remove any that are copies"
        )


def _open(repaired: Floats, reported: Floats, amount: Floats) -> Flags:
    """A blank date of report is an open claim if the blanks are recent, and otherwise a gap."""
    blank = np.isnan(reported) & ~np.isnan(repaired) & ~(amount < 0)
    if not blank.any() or not len(delays := (reported - repaired)[reported >= repaired]):
        return np.zeros(len(blank), bool)
    recent = repaired > np.nanmax(reported) - np.quantile(delays, 0.99)
    return blank & recent if recent[blank].mean() > (1 + recent.mean()) / 2 else blank & False


def _parts(table: Table, roles: Roles) -> Names:
    if "part" not in roles:
        return Names([ALL_PARTS], np.zeros(len(table), np.intp))
    if len((parts := read_names(table, roles["part"])).names) > MOST_PARTS:
        raise table.error(
            f"{roles['part']!r:.60} names {len(parts.names):,} parts, and the limit is "
            f"{MOST_PARTS:,}; set {option('part')} to a column of assemblies, or to none"
        )
    return parts


def _mileage(table: Table, roles: Roles, is_needed: bool) -> Floats:
    """Without a limit on usage, a column that cannot be read is no error."""
    mileage = None
    if name := roles.get("mileage"):
        mileage = table.numbers(name, whole=True) if is_needed else table.as_numbers(name)
    return np.full(len(table), np.nan) if mileage is None else mileage


def _origins(
    number: Indices, unit: Indices, part: Indices, amount: Floats, booked: Floats
) -> tuple[Indices, Flags]:
    """For each row, that of the claim to which it belongs; and whether it only repeats another.

    One number may cover several parts of a unit. After a credit, it may be charged again.
    """
    source, repeated = np.arange(len(number)), np.zeros(len(number), bool)
    shared = np.flatnonzero(np.bincount(number)[number] > 1)
    is_credit = amount < 0
    # Charges come first within a day, so that each credit finds its claim.
    shared = shared[np.lexsort((is_credit[shared], booked[shared], number[shared]))]
    for rows in np.split(shared, np.flatnonzero(np.diff(number[shared])) + 1):
        lines: dict[int, int] = {}  # by part
        credits: set[tuple[float, ...]] = set()
        to_charge_again = 0
        for row in rows.tolist():
            origin = lines.get(part[row], rows[0])
            if is_credit[row]:
                entry = part[row], amount[row], booked[row]
                source[row], repeated[row] = origin, entry in credits
                to_charge_again += entry not in credits
                credits.add(entry)
            elif part[row] not in lines and (not lines or unit[row] == unit[rows[0]]):
                lines[part[row]] = row
            else:
                source[row], repeated[row] = origin, not to_charge_again
                to_charge_again = max(to_charge_again - 1, 0)
    return source, repeated
