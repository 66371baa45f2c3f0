"""Computes the provisions that need no model of failures: for pending claims, and for recalls.

A recall is also called a campaign.
"""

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

RUNNING = 180  # a recall with a claim within this many days is taken to be still running
LEAST_PRICED = 5  # claims with amounts that a part needs for a separate mean amount


@dataclass(frozen=True)
class Provisions:
    """The amounts held for pending claims and for the rest of the declared recalls."""

    pending_by_part: Floats  # the pending amounts, times the chance of approval
    campaigns: float  # the cost still to come of the declared recalls
    by_campaign: dict[str, Json]  # each recall's claims, payments and liability, by its code
    variance: float  # the variance of what the pending claims and the recalls will cost
    cautions: list[str]  # warnings of recalls that are running, but were not declared

    @property
    def pending(self) -> float:
        """The provision for all the pending claims."""
        return float(self.pending_by_part.sum())

    @property
    def paid_on_campaigns(self) -> float:
        """The amount paid so far on all the recalls."""
        return float(sum(line["paid"] for line in self.by_campaign.values()))

    @property
    def total(self) -> float:
        """The provision for the pending claims and the recalls together."""
        return self.pending + self.campaigns


def provide(ledger: Ledger, book: Book, row_outcomes: dict[str, RowOutcomes]) -> Provisions:
    """Returns the provisions for pending claims and declared recalls, on the book's closing
    date.
    """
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
                f"({money(line['paid'])}), which are left out of the rates of failure. The "
                "liability holds nothing for the rest of the campaign; declare its dates of build "
                f"and its take-up in {option('campaigns')}"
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
    claimed = np.bincount(claim, np.nan_to_num(claims.amount[rows]), len(heads))
    paid, priced = (
        np.bincount(entries.part, x, len(book.parts))
        for x in (np.nan_to_num(entries.amount), entries.priced)
    )
    mean_amounts = np.where(
        priced >= LEAST_PRICED, paid / np.maximum(priced, 1), paid.sum() / priced.sum()
    )
    is_blank = (claimed == 0) & claims.pending[heads]
    parts = claims.parts.places[heads]
    return np.where(is_blank, claims.count[heads] * mean_amounts[parts], claimed), parts


def _campaign(
    ledger: Ledger, code: str, closing: int, row_outcomes: dict[str, RowOutcomes]
) -> tuple[Json, float]:
    """Returns one recall's claims, payments and liability, and the days since its last claim.

    Only a declared recall has a liability. The days are infinite if the recall has had no claim.
    """
    claims, declared = ledger.claims, ledger.campaigns.get(code)
    in_campaign = np.isin(
        claims.campaigns.places, [k for k, x in enumerate(claims.campaigns.names) if x == code]
    )
    in_campaign &= row_outcomes["claims"].set_aside_for(reasons.CAMPAIGN) & ~(
        claims.pending | claims.is_open
    )
    count, paid = claims.count[in_campaign].sum(), float(np.nansum(claims.amount[in_campaign]))
    priced = claims.count[in_campaign & ~np.isnan(claims.amount)].sum()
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
    return line, closing - np.nanmax(claims.booked[in_campaign], initial=-np.inf)


def _units_built(ledger: Ledger, code: str, campaign: Campaign, row_outcomes: RowOutcomes) -> float:
    """Returns the number of units sold that were built between a recall's two dates.

    Raises an `InputError` if the sales have no dates of build, or if no unit was built then.
    """
    if (built := ledger.sales.built) is None:
        raise InputError(f"campaigns.{code} needs the sales' dates of build; set {option('built')}")
    is_within = (built >= campaign.first_built) & (built <= campaign.last_built)
    if not is_within.any():
        raise InputError(f"campaigns.{code}.built: no unit was built then; check the two dates")
    return row_outcomes.total(row_outcomes.used & is_within)
