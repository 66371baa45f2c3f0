"""Writes the warnings and notes on what may make a liability mislead, and what to do about it."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.times import DAYS
from warrantykit.common.wording import counted, money, percent
from warrantykit.field.books import reconciliation as reasons
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import RowOutcomes
from warrantykit.field.fit.cautions import FAR
from warrantykit.field.tables.words import listed, option

from .export_checks import FEW_CLAIMS, signs_of_faulty_exports
from .findings import present_delay, unseen_share
from .model import ClaimsModel, has_delays
from .parts import Parts
from .payments import Basis, Payments

MOST_UNSEEN = 0.1  # the share of the liability that may be extrapolated without a warning
# The largest Kolmogorov distance between a part's curve and its Weibull that brings no warning.
MISFIT = 0.05
TRIED_DELAY = 30  # days; the mean delay whose cost is quoted if there are no dates of report
# Rows set aside for these reasons bring no warning, since the result has a figure for each reason.
SHOWN_SEPARATELY = reasons.PENDING, reasons.RECOVERY, reasons.CAMPAIGN, reasons.NOT_REPORTED
CURES = {  # what the user can do about rows that were set aside, by reason
    reasons.NO_SUCH_SERIAL: (
        "Check that the sales are complete, and that both tables spell the serial numbers alike"
    ),
    reasons.PAST_COVER: (
        "Check the warranty's length, and that ages count from the start of cover; for longer "
        f"covers, see {option('part_warranty')} and {option('warranty_column')}"
    ),
    reasons.REPEATED_SERIAL: f"If they are different units, set {option('serial')} to none",
    reasons.REPEATED_CLAIM: f"If they are separate claims, set {option('claim')} to none",
    reasons.NO_SALE_DATE: (
        f"If those units have left the factory, set {option('shipped')} to their dates of shipment"
    ),
    reasons.AFTER_CLOSING: "Check the closing date",
    **dict.fromkeys(
        (reasons.REJECTED, reasons.CANCELLED), "Check that their status was read correctly"
    ),
}


def data_warnings(
    ledger: Ledger, request: Request, row_outcomes: dict[str, RowOutcomes], model: ClaimsModel
) -> list[str]:
    """Returns the warnings on missing columns, rows set aside, faulty exports and scant data."""
    return [
        *_missing_column_warnings(ledger, request, model),
        *_set_aside_warnings(row_outcomes, ledger.claims.currency),
        *signs_of_faulty_exports(model),
        *fit_warnings(model),
    ]


def _missing_column_warnings(ledger: Ledger, request: Request, model: ClaimsModel) -> Iterator[str]:
    """Yields a warning if the claims lack usable dates of report, amounts or mileage.

    The mileage is needed only under a limit on usage.
    """
    if not has_delays(model.book):
        late_exposure = model.cells.exposure(Basis().worth(model.delay.exponential(TRIED_DELAY)))
        late_cost = (late_exposure @ model.costs).sum() - Payments(model, Basis()).total
        yield (
            "the claims have no dates of report, so every repair counts as reported at once, and "
            f"nothing is held for late claims. A mean delay of {TRIED_DELAY} days would add about "
            f"{money(late_cost)} to the liability; set {option('reported')} to the column of those "
            "dates"
        )
    elif (early := ledger.claims.reported < ledger.claims.repaired).mean() > 0.25:
        yield (
            f"{counted(int(early.sum()), 'claim')} were reported before their repair, and count as "
            f"having no delay; set {option('reported')} to the date on which each reached the file"
        )
    if "amount" not in ledger.columns and request.cost is None:
        yield (
            "the claims have no amounts, so each counts as 1, and the figures are numbers of "
            f"claims, not money; set {option('amount')} to the column of amounts, or "
            f"{option('cost')} to the cost of one claim"
        )
    if request.usage_limit and "mileage" not in ledger.columns:
        yield (
            "the claims have no mileage, so the limit of usage cannot be applied. It counts only "
            "as far as the claims already thin out with age, and the liability may be too high; "
            f"set {option('mileage')} to the column of mileage"
        )


def _set_aside_warnings(row_outcomes: dict[str, RowOutcomes], currency: str) -> Iterator[str]:
    """Yields warnings if over 2% of a table's rows, units or money was set aside.

    Each warning names one reason, starting with the largest, until at most 2% is left unexplained.
    """
    for table, outcomes in row_outcomes.items():
        sizes = abs(np.nan_to_num(outcomes.sizes))
        totals = np.array([len(sizes), sizes.sum() or 1])
        by_reason = np.array(
            [np.bincount(outcomes.codes, x, len(outcomes.reasons) + 1)[1:] for x in (None, sizes)]
        ).T
        by_reason[np.isin(outcomes.reasons, SHOWN_SEPARATELY)] = 0
        shares = (by_reason / totals).max(axis=1)
        for at in np.argsort(-shares, kind="stable"):
            if (by_reason.sum(axis=0) / totals).max() <= reasons.TOLERATED:
                break
            reason, (rows, size) = outcomes.reasons[at], by_reason[at]
            amount = (
                f"{size:,.0f} units" if table == "sales" else f"{money(size)} {currency}".strip()
            )
            yield (
                f"{rows:,.0f} of {counted(len(sizes), 'row')} of the {table} "
                f"({percent(rows / totals[0], 2)}, with {amount}) were set aside for the reason "
                f"{reason!r}, so the liability leaves them out. "
                f"{CURES.get(reason, 'Check those rows')}"
            )
            by_reason[at] = 0


def fit_warnings(model: ClaimsModel) -> Iterator[str]:
    """Yields warnings if there are few claims, or if the data span too short a time.

    The span is too short if it may hide long reporting delays, or long waits in stock.
    """
    book = model.book
    if book.claims < FEW_CLAIMS:
        yield f"with only {counted(book.claims, 'claim')}, the bounds are rough"
    longest = np.quantile(book.entries.present - book.entries.age, 0.95)
    if present_delay(model)["days_for_95_percent"] > longest / 2:
        yield (
            f"few repairs are over {longest:.0f} days old, and some reports take over half that "
            "time. Longer delays cannot have shown in the data yet, so the liability may be too low"
        )
    if book.stock and book.stock.quantile(0.95) > 0.75 * book.stock.longest:
        yield (
            f"few units were shipped over {book.stock.longest:.0f} days ago, and some wait in "
            "stock nearly that long. Longer waits cannot have shown in the data yet, so the "
            "liability may be too low"
        )


def unseen_age_warnings(payments: Payments) -> list[str]:
    """Returns a warning if much of the liability lies at ages far beyond the oldest unit's age."""
    book, share = payments.model.book, unseen_share(payments)
    if share <= MOST_UNSEEN or book.cover <= FAR * book.oldest:
        return []
    cure = f". If you know how many claims per unit to expect, give that in {option('prior')}"
    cure *= not payments.model.posterior.opinion
    return [
        f"no unit is older than {_in_months(book.oldest)}, but the cover lasts "
        f"{_in_months(book.cover)}. {percent(share, 2)} of the liability is extrapolated beyond "
        f"the ages seen, and the bounds are widened to allow for that{cure}"
    ]


def _in_months(days: float) -> str:
    """Returns a time as text: in whole months, or in days if it is under 2 months."""
    if days < 2 * DAYS["month"]:
        return counted(round(days), "day")
    return f"{days / DAYS['month']:.0f} months"


def weibull_warnings(parts: Parts) -> list[str]:
    """Returns a warning that names the parts whose claims by age are far from any Weibull."""
    streams = parts.model.streams
    if not (names := [streams.names[k] for k in np.flatnonzero(parts.misfits() > MISFIT)]):
        return []
    return [
        f"no Weibull describes the ages of the claims of {listed(names)}. The closest Weibull is "
        "used, which gives the right number of claims for the cover in the data, but may not for "
        "other lengths of cover"
    ]


def remarks(ledger: Ledger, request: Request, model: ClaimsModel) -> Iterator[str]:
    """Yields the notes on the data and the model that are not serious enough to be warnings."""
    book, entries = model.book, model.book.entries
    if not book.has_units:
        yield (
            "the claims have no serial numbers, so the bounds cannot allow for claims that cluster "
            "by unit, and may be too narrow"
        )
    if not ledger.has_batches:
        yield (
            "claims cannot be traced to build dates, so a batch is a month of sale; a bad build "
            "month then spreads over several batches, and is harder to see"
        )
    if "part" not in ledger.columns:
        yield "the claims name no parts, so a fault in one part is harder to see"
    if (unpriced := entries.approved - entries.priced).any():
        yield (
            f"the file has {counted(int(unpriced.sum()), 'claim')} without an amount, worth about "
            f"{money(model.usual_amounts @ unpriced)}, which is in neither the payments nor the "
            "liability"
        )
    if rare := int(model.streams.is_pooled[np.unique(entries.part)].sum()):
        yield (
            f"a pooled curve of claims by age is used for {counted(rare, 'part')} with too few "
            "claims to be fitted separately"
        )
    if prior := request.prior:
        total = model.new_unit.mixed(model.posterior.values()).sum()
        yield (
            f"the prior expects {prior.expected:.3g} claims per unit within the cover "
            f"({prior.low:.3g} to {prior.high:.3g}); updated with the claims so far, the "
            f"estimate is {total:.3g} claims per unit"
        )
