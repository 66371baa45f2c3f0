"""From the previous close to this one: the roll-forward of ASC 460-10-50-8, and the backtest."""

import numpy as np

from warrantykit.common.checks import Json
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.months import day_name
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import Fates
from warrantykit.field.liability import cautions
from warrantykit.field.liability.payments import Basis
from warrantykit.field.liability.provisions import provide
from warrantykit.field.liability.valuation import Valuation, value_on


def roll_forward(
    ledger: Ledger,
    request: Request,
    valued: tuple[Valuation, dict[str, Fates]],
    basis: Basis,
    level: float,
    opening: int,
) -> tuple[Json, list[str]]:
    """Returns the keys `roll_forward` and `backtest` of the result, and notes on them."""
    now, fates = valued
    days, entries = request.closing - opening, now.book.entries
    paid = np.nan_to_num(entries.amount) * (entries.booked > opening)
    on_new = float(paid[entries.present < days].sum())
    owed = [(x.by_lot(), x.streams.book.lots.present < days) for x in now.payments(basis)]
    provisions = provide(ledger, now.book, fates)
    closing = float(sum(lots.sum() for lots, _ in owed)) + provisions.total
    on_recalls = sum(line["paid"] for line in provisions.by_campaign.values())
    issued = on_new + float(sum(lots[is_new].sum() for lots, is_new in owed))
    before, backtest, notes = 0.0, None, []
    if days < now.book.oldest:
        try:
            then, earlier_fates = value_on(ledger, request._replace(closing=opening))
        except NoAnswerError as error:
            raise NoAnswerError(
                f"the opening balance: {error}; set since to a later date"
            ) from None
        earlier = provide(ledger, then.book, earlier_fates)
        before = then.total(basis) + earlier.total
        on_recalls -= sum(line["paid"] for line in earlier.by_campaign.values())
        backtest = _backtest(then, Basis(basis.inflation, 0.0, days), level, paid.sum() - on_new)
        doubts = cautions.of_young_units(then) + cautions.of_fit(then)
        notes = [f"the opening balance: {doubt}" for doubt in doubts]
    rolled = {
        "since": day_name(opening),
        "opening": before,
        "paid": float(paid.sum() + on_recalls),
        "issued": issued,
        "adjusted": float(closing - before + paid.sum() + on_recalls - issued),
        "closing": closing,
    }
    return {"roll_forward": rolled, "backtest": backtest}, notes


def _backtest(then: Valuation, period: Basis, level: float, actual: float) -> Json:
    """For the units that had been sold by then."""
    lower, upper = then.bounds(period, level)
    found = {"predicted": then.total(period), "lower": lower, "upper": upper}
    return found | {"actual": float(actual), "within_bounds": bool(lower <= actual <= upper)}
