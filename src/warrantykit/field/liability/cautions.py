"""Put into words what may make a liability mislead, and what the user can do about it."""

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

MOST_UNSEEN = 0.1  # of the liability, without a warning
MISFIT = 0.05  # of a part's claims in the cover: how far its Weibull may stray from its curve
TRIED_DELAY = 30  # days
# The answer has a line for each of these.
OWN_LINES = reasons.PENDING, reasons.RECOVERY, reasons.CAMPAIGN, reasons.NOT_REPORTED
CURES = {
    reasons.NO_SUCH_SERIAL: "check that the sales are complete, and spell serials as the claims do",
    reasons.PAST_COVER: (
        "check the warranty's length, and that ages count from the start of cover; for longer "
        f"covers, see {option('part_warranty')} and {option('warranty_column')}"
    ),
    reasons.REPEATED_SERIAL: f"if they are different units, set {option('serial')} to none",
    reasons.REPEATED_CLAIM: f"if they are claims of their own, set {option('claim')} to none",
    reasons.NO_SALE_DATE: (
        f"if those units have left the factory, set {option('shipped')} to their dates of shipment"
    ),
    reasons.AFTER_CLOSING: "check the closing date",
    **dict.fromkeys((reasons.REJECTED, reasons.CANCELLED), "check that their status means that"),
}


def of_data(
    ledger: Ledger, request: Request, row_outcomes: dict[str, RowOutcomes], model: ClaimsModel
) -> list[str]:
    """Returns the warnings about the two tables."""
    return [
        *_of_missing_columns(ledger, request, model),
        *_of_rows_set_aside(row_outcomes, ledger.claims.currency),
        *signs_of_faulty_exports(model),
        *of_fit(model),
    ]


def _of_missing_columns(ledger: Ledger, request: Request, model: ClaimsModel) -> Iterator[str]:
    if not has_delays(model.book):
        late = model.cells.exposure(Basis().worth(model.delay.exponential(TRIED_DELAY)))
        more = (late @ model.costs).sum() - Payments(model, Basis()).total
        yield (
            "the claims have no dates of report, so every repair counts as reported at once, and "
            f"nothing is held for late claims. A mean delay of {TRIED_DELAY} days would add about "
            f"{money(more)}; set {option('reported')} to such a column"
        )
    elif (early := ledger.claims.reported < ledger.claims.repaired).mean() > 0.25:
        yield (
            f"{counted(int(early.sum()), 'claim')} were reported before their repair, and count as "
            f"having no delay; set {option('reported')} to the date on which each reached the file"
        )
    if "amount" not in ledger.columns and request.cost is None:
        yield (
            "the claims have no amounts, so each counts as 1, and the figures are of claims; "
            f"set {option('amount')} to their column, or {option('cost')} to the cost of one"
        )
    if request.usage_limit and "mileage" not in ledger.columns:
        yield (
            "the claims have no mileage, so the limit of usage shows only as far as claims thin "
            f"out with age, and the liability may be too high; set {option('mileage')} to a column"
        )


def _of_rows_set_aside(row_outcomes: dict[str, RowOutcomes], currency: str) -> Iterator[str]:
    """Yields a warning for each main reason, if over 2% of a table's rows or size is set aside."""
    for table, own in row_outcomes.items():
        sizes = abs(np.nan_to_num(own.sizes))
        totals = np.array([len(sizes), sizes.sum() or 1])
        lines = np.array(
            [np.bincount(own.codes, x, len(own.reasons) + 1)[1:] for x in (None, sizes)]
        ).T
        lines[np.isin(own.reasons, OWN_LINES)] = 0
        shares = (lines / totals).max(axis=1)
        for at in np.argsort(-shares, kind="stable"):
            if (lines.sum(axis=0) / totals).max() <= reasons.TOLERATED:
                break
            reason, (rows, size) = own.reasons[at], lines[at]
            amount = (
                f"{size:,.0f} units" if table == "sales" else f"{money(size)} {currency}".strip()
            )
            yield (
                f"{percent(rows / totals[0], 2)} of the {table} were set aside for {reason!r} "
                f"({rows:,.0f} of {counted(len(sizes), 'row')}, with {amount}), and the liability "
                f"leaves out such rows; {CURES.get(reason, 'check those rows')}"
            )
            lines[at] = 0


def of_fit(model: ClaimsModel) -> Iterator[str]:
    """Yields the warnings that the data are too few, or too young, for some part of the model."""
    book = model.book
    if book.claims < FEW_CLAIMS:
        yield f"with only {counted(book.claims, 'claim')}, the bounds are rough"
    longest = np.quantile(book.entries.present - book.entries.age, 0.95)
    if present_delay(model)["days_for_95_percent"] > longest / 2:
        yield (
            f"few repairs are over {longest:.0f} days old, and reports take nearly that long; "
            "longer delays cannot have shown yet, so the liability may be too low"
        )
    if book.stock and book.stock.quantile(0.95) > 0.75 * book.stock.longest:
        yield (
            f"few units were shipped over {book.stock.longest:.0f} days ago, and some wait in "
            "stock nearly that long; longer waits cannot have shown yet, so the liability may be "
            "too low"
        )


def of_unseen_ages(payments: Payments) -> list[str]:
    """Returns a warning if the cover reaches far beyond the ages that have been seen."""
    book, share = payments.model.book, unseen_share(payments)
    if share <= MOST_UNSEEN or book.cover <= FAR * book.oldest:
        return []
    cure = f"; if you know what to expect of this product, give it in {option('prior')}"
    cure *= not payments.model.posterior.opinion
    return [
        f"no unit is older than {_in_months(book.oldest)}, but the cover lasts "
        f"{_in_months(book.cover)}. {percent(share, 2)} of the liability is extrapolated beyond "
        f"the ages seen, and the bounds are wider for that{cure}"
    ]


def _in_months(days: float) -> str:
    if days < 2 * DAYS["month"]:
        return counted(round(days), "day")
    return f"{days / DAYS['month']:.0f} months"


def of_weibulls(parts: Parts) -> list[str]:
    """Returns a warning that names the parts whose curves are far from any Weibull."""
    streams = parts.model.streams
    if not (names := [streams.names[k] for k in np.flatnonzero(parts.misfits() > MISFIT)]):
        return []
    return [
        f"no Weibull describes the ages of the claims of {listed(names)}; the one that is "
        "used has the right total within the cover of the data, but not for other lengths"
    ]


def remarks(ledger: Ledger, request: Request, model: ClaimsModel) -> Iterator[str]:
    """Yields the notes that are not warnings."""
    book, entries = model.book, model.book.entries
    if not book.has_units:
        yield (
            "the claims have no serial numbers, so the bounds cannot allow for claims that cluster "
            "by unit, and may be too narrow"
        )
    if not ledger.has_batches:
        yield (
            "claims cannot be traced to build dates, so a batch is a month of sale; a bad build "
            "month then spreads over several, and is harder to see"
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
        yield f"pooled: {counted(rare, 'part')} with too few claims for a curve of their own"
    if prior := request.prior:
        total = model.new_unit.mixed(model.posterior.values()).sum()
        yield (
            f"the prior expects {prior.expected:.3g} claims per unit within the cover "
            f"({prior.low:.3g} to {prior.high:.3g}); with the claims so far, that is {total:.3g}"
        )
