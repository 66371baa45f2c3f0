"""Put into words what may make a liability mislead, and what the user can do about it."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.wording import counted, money, percent
from warrantykit.field.books import reconciliation as reasons
from warrantykit.field.books.book import UNKNOWN, Book
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import Fates
from warrantykit.field.fit.cautions import FAR
from warrantykit.field.tables.words import listed, option

from .delay import Delay
from .model import fit_model
from .payments import Basis, Payments
from .streams import LEAST_CLAIMS
from .surprises import FEW_CLAIMS, surprises
from .valuation import LEAST_IN_GROUP, Valuation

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


def has_delays(book: Book) -> bool:
    return bool((book.entries.delay != UNKNOWN).any())


def of_data(
    ledger: Ledger, request: Request, fates: dict[str, Fates], valuation: Valuation
) -> list[str]:
    return [
        *_of_missing_columns(ledger, request, valuation),
        *_of_rows_set_aside(fates, ledger.claims.currency),
        *surprises(valuation),
        *of_fit(valuation),
    ]


def _of_missing_columns(ledger: Ledger, request: Request, valuation: Valuation) -> Iterator[str]:
    if not has_delays(valuation.book):
        streams = valuation.whole.streams
        late = Payments(streams, fit_model(streams, Delay.exponential(TRIED_DELAY)), Basis())
        more = late.by_stream().sum() - valuation.whole.payments(Basis()).by_stream().sum()
        yield (
            "the claims have no dates of report, so every repair counts as reported at once: the "
            f"latest months look too good, and nothing is held for late claims. A mean delay of "
            f"{TRIED_DELAY} days would add {money(more)}; set {option('reported')} to such a column"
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


def _of_rows_set_aside(fates: dict[str, Fates], currency: str) -> Iterator[str]:
    """Yields a warning for each main reason, if over 2% of a table's rows or size is set aside."""
    for table, own in fates.items():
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


def of_fit(valuation: Valuation) -> list[str]:
    book, found = valuation.book, []
    if book.claims < FEW_CLAIMS:
        found.append(f"with only {counted(book.claims, 'claim')}, the bounds are rough")
    longest = np.quantile(book.entries.present - book.entries.age, 0.95)
    if valuation.whole.model.delay.quantile(0.95) > longest / 2:
        found.append(
            f"few repairs are over {longest:.0f} days old, and reports take nearly that long; "
            "longer delays cannot have shown yet, so the liability may be too low"
        )
    return found


def of_young_units(valuation: Valuation) -> list[str]:
    """Where the cover reaches ages at which no unit has been seen."""
    found = []
    for fit in valuation.apart:
        book = fit.streams.book
        if book.cover > book.oldest * (1.1 if fit.model.misfits else FAR):
            among = f" of {listed([book.groups[k] for k in fit.groups])}" * (
                len(valuation.apart) > 1
            )
            found.append(
                f"the oldest unit{among} is {counted(book.oldest, 'day')} old, and the cover lasts "
                f"{book.cover:,.0f}; beyond that age the answer rests on the Weibull's shape, "
                "which the bounds do not question"
            )
    return found


def misfit_parts(valuation: Valuation) -> list[str]:
    found = np.zeros(len(valuation.book.parts), bool)
    for fit in valuation.apart:
        streams = fit.streams
        found |= np.isin(streams.shape[streams.of_part], [*fit.model.misfits]) & ~streams.rare
    return [valuation.book.parts[k] for k in np.flatnonzero(found)]


def remarks(ledger: Ledger, valuation: Valuation) -> list[str]:
    book, streams, found = valuation.book, valuation.whole.streams, []
    entries = book.entries
    if not book.has_units:
        found.append(
            "the claims have no serial numbers, so the bounds cannot allow for claims that cluster "
            "by unit, and may be too narrow"
        )
    if not ledger.has_batches:
        found.append(
            "claims cannot be traced to build dates, so a batch is a month of sale; a bad build "
            "month then spreads over several, and is harder to see"
        )
    if "part" not in ledger.columns:
        found.append("the claims name no parts, so a fault in one part is harder to see")
    if unpriced := int((entries.approved - entries.priced).sum()):
        usual = valuation.whole.model.amount[streams.of_entry] @ (entries.approved - entries.priced)
        found.append(
            f"the file has {counted(unpriced, 'claim')} without an amount, worth about "
            f"{money(usual)}, which is in neither the payments nor the liability"
        )
    if rare := int(streams.rare[np.unique(entries.part)].sum()):
        found.append(f"pooled: {counted(rare, 'part')} with fewer than {LEAST_CLAIMS} claims")
    for fit in (x for x in valuation.apart if x.groups[1:]):
        names = listed([book.groups[k] for k in fit.groups])
        found.append(f"fitted as one, since a group needs {LEAST_IN_GROUP} claims: {names}")
    if misfits := misfit_parts(valuation):
        found.append(
            f"no Weibull describes the ages of the claims of {listed(misfits)}, so the liability "
            "follows those claims age by age"
        )
    return found
