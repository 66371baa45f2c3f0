"""From the previous close to this one: the roll-forward of ASC 460-10-50-8, and the backtest."""

import numpy as np

from warrantykit.common.checks import Json
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.months import day_name
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.liability import cautions
from warrantykit.field.liability.history import backtest
from warrantykit.field.liability.payments import Payments
from warrantykit.field.liability.provisions import Provisions, provide
from warrantykit.field.liability.valuation import value_on


def roll_forward(
    ledger: Ledger,
    request: Request,
    payments: Payments,
    provisions: Provisions,
    level: float,
    opening: int,
) -> tuple[Json, list[str]]:
    """Returns the keys `roll_forward` and `backtest` of the result, and notes on them."""
    now, basis = payments.model, payments.basis
    days, entries = request.closing - opening, now.book.entries
    paid = np.nan_to_num(entries.amount) * (entries.booked > opening)
    closing = payments.total + provisions.total
    on_recalls = sum(line["paid"] for line in provisions.by_campaign.values())
    owed_on_new = payments.by_lot()[now.book.lots.issued < days].sum()
    issued = float(paid[entries.issued < days].sum() + owed_on_new)
    before, test, notes = 0.0, None, []
    if days < now.book.lots.issued.max():
        try:
            then, earlier_fates = value_on(ledger, request._replace(closing=opening))
        except NoAnswerError as error:
            raise NoAnswerError(
                f"the opening balance: {error}; set since to a later date"
            ) from None
        earlier = provide(ledger, then.book, earlier_fates)
        before = Payments(then, basis).total + earlier.total
        on_recalls -= sum(line["paid"] for line in earlier.by_campaign.values())
        test = backtest(then, now, basis.inflation, level)
        doubts = *cautions.of_unseen_ages(Payments(then, basis)), *cautions.of_fit(then)
        notes = [f"the opening balance: {doubt}" for doubt in doubts]
    rolled = {
        "since": day_name(opening),
        "opening": before,
        "paid": float(paid.sum() + on_recalls),
        "issued": issued,
        "adjusted": float(closing - before + paid.sum() + on_recalls - issued),
        "closing": closing,
    }
    return {"roll_forward": rolled, "backtest": test}, notes
