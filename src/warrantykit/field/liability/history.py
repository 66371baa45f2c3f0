"""Test the model on the fleet's own past: earlier closes, beside what was really paid since."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np
from scipy.special import bdtrc

from warrantykit.common.checks import Json
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.months import day_name, months_of
from warrantykit.common.wording import percent
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request

from .axes import month_ends
from .bounds import MOST_DRAWS, bounds_on
from .model import ClaimsModel
from .payments import Basis, Payments
from .valuation import value_on

QUARTERS = 8
LEAST_DAYS = 28  # from an earlier close to this one
LEAST_CLAIMS = 10  # in the file at an earlier close
DRAWS = 300
TOO_UNLIKELY = 0.02  # the binomial chance of so many misses


def backtest(
    then: ClaimsModel, now: ClaimsModel, inflation: float, level: float, draws: int = MOST_DRAWS
) -> Json:
    """Returns an earlier model's prediction of the payments since, on its units, and what came.

    A claim that has no amount yet counts at the usual amount.
    """
    days, entries = now.book.closing - then.book.closing, now.book.entries
    amounts = np.where(np.isnan(entries.amount), now.usual_amounts * entries.claims, entries.amount)
    actual = float(amounts[(entries.booked > then.book.closing) & (entries.issued >= days)].sum())
    payments = Payments(then, Basis(inflation, 0.0, days))
    lower, upper = bounds_on(payments, level, most_draws=draws)
    prediction = {"predicted": payments.total, "lower": lower, "upper": upper}
    return prediction | {"actual": actual, "within_bounds": lower <= actual <= upper}


def history_of(
    ledger: Ledger, request: Request, now: ClaimsModel, inflation: float, level: float
) -> list[Json]:
    """Returns the backtest of each earlier quarter-end with enough claims, from the oldest."""
    entries, rows = now.book.entries, []
    latest = int(months_of(request.closing - LEAST_DAYS + 1)) // 3 * 3 - 1
    for day in month_ends(latest - 3 * np.arange(QUARTERS)[::-1]).tolist():
        if entries.claims[entries.booked <= day].sum() >= LEAST_CLAIMS:
            with suppress(NoAnswerError):  # such a close could not have been made then either
                then, _ = value_on(ledger, request._replace(closing=day))
                if (row := backtest(then, now, inflation, level, DRAWS))["predicted"]:
                    rows.append({"as_of": day_name(day)} | row)
    return rows


def of_misses(history: list[Json], level: float) -> Iterator[str]:
    """Yields a caution if the earlier closes missed more often than their bounds allow."""
    above = sum(row["actual"] > row["upper"] for row in history)
    below = sum(row["actual"] < row["lower"] for row in history)
    if (misses := above + below) and bdtrc(misses - 1, len(history), 1 - level) < TOO_UNLIKELY:
        yield (
            f"at {misses} of the {len(history)} earlier quarter-ends, the model's "
            f"{percent(level)} bounds missed the payments that followed ({above} too low, "
            f"{below} too high). This fleet changes in ways that its past did not show, so "
            "today's bounds may be too narrow too; look at the plot 'history'"
        )
