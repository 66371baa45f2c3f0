"""Closes a ledger on a date, and fits the model to the rows that were known by then."""

from warrantykit.common.errors import NoAnswerError
from warrantykit.common.months import day_name
from warrantykit.field.books.closing import close
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import RowOutcomes

from .model import ClaimsModel, fit_model


def value_on(ledger: Ledger, request: Request) -> tuple[ClaimsModel, dict[str, RowOutcomes]]:
    """Returns the model on the request's closing date, and each table's rows used or set aside.

    Raises a `NoAnswerError` if by that date there is no sale, no claim, or no claim with an amount.
    """
    book, row_outcomes = close(ledger, request)
    date = day_name(book.closing)
    if not len(book.lots.units) or book.oldest <= 0:
        raise NoAnswerError(f"no unit was sold before {date}; check that date, and the sales")
    if not book.claims:
        raise NoAnswerError(
            f"no claim counts by {date}, so no rate of claims can be estimated "
            f"({row_outcomes['claims'].in_words()})"
        )
    if not book.entries.priced.any():
        raise NoAnswerError(f"no claim by {date} has an amount; set cost to the cost of one claim")
    return fit_model(book, request.prior), row_outcomes
