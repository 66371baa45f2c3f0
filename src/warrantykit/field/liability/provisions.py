"""The parts of the liability that need no model of failures: pending claims, and recalls."""

from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.wording import counted, money
from warrantykit.field.books import reconciliation as reasons
from warrantykit.field.books.book import Book
from warrantykit.field.books.doubts import Doubt
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Campaign
from warrantykit.field.books.reconciliation import RowOutcomes
from warrantykit.field.tables.words import option

RUNNING = 180  # days since a recall's last claim, within which more are likely
LEAST_PRICED = 5  # claims, for a part's own mean amount


@dataclass(frozen=True)
class Provisions:
    pending_by_part: Floats
    campaigns: float
    by_campaign: dict[str, Json]
    variance: float  # of what both will cost
    cautions: list[str]

    @property
    def pending(self) -> float:
        return float(self.pending_by_part.sum())

    @property
    def paid_on_campaigns(self) -> float:
        return float(sum(line["paid"] for line in self.by_campaign.values()))

    @property
    def total(self) -> float:
        return self.pending + self.campaigns


def provide(ledger: Ledger, book: Book, row_outcomes: dict[str, RowOutcomes]) -> Provisions:
    """Returns the provisions on the book's closing date."""
    amounts, parts = _pending_amounts(ledger, book, row_outcomes["claims"])
    variance = book.approval * (1 - book.approval) * float(amounts @ amounts)
    lines: dict[str, Json] = {}
    cautions: list[str] = []
    for code in dict.fromkeys([*ledger.campaigns, *ledger.claims.campaigns.names]):
        line, days_since = _campaign(ledger, code, book.closing, row_outcomes)
        if line["claims"] or (code in ledger.campaigns and book.closing == ledger.as_of):
            lines[code] = line
            variance += line["liability"] * (line["mean_cost"] or 0)  # as for a Poisson count
        if code not in ledger.campaigns and days_since < RUNNING:
            message = (
                f"the campaign {code!r:.40} has had {counted(line['claims'], 'claim')} "
                f"({money(line['paid'])}), which stay out of the rates. Nothing is held for the "
                f"rest of it; declare its dates of build and its take-up in {option('campaigns')}"
            )
            cautions.append(
                Doubt(message, campaigns={code: {"built": ["...", "..."], "take_up": "..."}})
            )
    recalls = sum((line["liability"] for line in lines.values()), 0.0)
    pending = book.approval * np.bincount(parts, amounts, len(book.parts))
    return Provisions(pending, recalls, lines, variance, cautions)


def _pending_amounts(
    ledger: Ledger, book: Book, row_outcomes: RowOutcomes
) -> tuple[Floats, Indices]:
    """Returns each pending claim's amount and part. A claim with no amount gets its part's mean."""
    claims, entries = ledger.claims, book.entries
    rows = np.flatnonzero(row_outcomes.set_aside_for(reasons.PENDING))
    heads, claim = np.unique(claims.head[rows], return_inverse=True)
    asked = np.bincount(claim, np.nan_to_num(claims.amount[rows]), len(heads))
    paid, priced = (
        np.bincount(entries.part, x, len(book.parts))
        for x in (np.nan_to_num(entries.amount), entries.priced)
    )
    usual = np.where(
        priced >= LEAST_PRICED, paid / np.maximum(priced, 1), paid.sum() / priced.sum()
    )
    is_blank = (asked == 0) & claims.pending[heads]
    parts = claims.parts.places[heads]
    return np.where(is_blank, claims.count[heads] * usual[parts], asked), parts


def _campaign(
    ledger: Ledger, code: str, closing: int, row_outcomes: dict[str, RowOutcomes]
) -> tuple[Json, float]:
    """Returns a recall's line, and the number of days since its last claim."""
    claims, declared = ledger.claims, ledger.campaigns.get(code)
    own = np.isin(
        claims.campaigns.places, [k for k, x in enumerate(claims.campaigns.names) if x == code]
    )
    own &= row_outcomes["claims"].set_aside_for(reasons.CAMPAIGN) & ~(
        claims.pending | claims.is_open
    )
    count, paid = claims.count[own].sum(), float(np.nansum(claims.amount[own]))
    priced = claims.count[own & ~np.isnan(claims.amount)].sum()
    line: Json = {
        "claims": int(count),
        "paid": paid,
        "mean_cost": paid / priced if priced else None,
    }
    line |= {"units": None, "take_up": None, "liability": 0.0}
    if declared:
        line["mean_cost"] = line["mean_cost"] if declared.cost is None else declared.cost
        if line["mean_cost"] is None and closing == ledger.as_of:
            raise InputError(
                f"campaigns.{code}: no claim has this code and an amount; check the code, or "
                "give its cost"
            )
        units = _units_built(ledger, code, declared, row_outcomes["sales"])
        to_come = max(declared.take_up * units - count, 0) * (line["mean_cost"] or 0)
        line |= {"units": units, "take_up": declared.take_up, "liability": float(to_come)}
    return line, closing - np.nanmax(claims.booked[own], initial=-np.inf)


def _units_built(ledger: Ledger, code: str, campaign: Campaign, row_outcomes: RowOutcomes) -> float:
    if (built := ledger.sales.built) is None:
        raise InputError(f"campaigns.{code} needs the sales' dates of build; set {option('built')}")
    is_within = (built >= campaign.first_built) & (built <= campaign.last_built)
    if not is_within.any():
        raise InputError(f"campaigns.{code}.built: no unit was built then; check the two dates")
    return row_outcomes.total(row_outcomes.used & is_within)
