"""Backtests the model, by comparing earlier closes with what has really been paid since."""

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

QUARTERS = 8  # the most earlier quarter-ends that are tested
LEAST_DAYS = 28  # the shortest time from an earlier close to the present one
LEAST_CLAIMS = 10  # claims that must have been in the file at an earlier close
DRAWS = 300  # the most draws from the posterior, for an earlier close's bounds
TOO_UNLIKELY = 0.02  # a warning comes if the binomial chance of so many misses is below this


def backtest(
    then: ClaimsModel, now: ClaimsModel, inflation: float, level: float, draws: int = MOST_DRAWS
) -> Json:
    """Returns the payments that the model `then` predicted, with bounds, and the actual payments.

    Both cover the time up to the closing date of `now`, on the units that were issued by the
    earlier close. A claim that has no amount yet counts at the model's mean amount.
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
    """Returns the backtest of each earlier quarter-end that had enough claims, oldest first."""
    entries, rows = now.book.entries, []
    latest = int(months_of(request.closing - LEAST_DAYS + 1)) // 3 * 3 - 1
    for day in month_ends(latest - 3 * np.arange(QUARTERS)[::-1]).tolist():
        if entries.claims[entries.booked <= day].sum() >= LEAST_CLAIMS:
            with suppress(NoAnswerError):  # such a close could not have been made then either
                then, _ = value_on(ledger, request._replace(closing=day))
                if (row := backtest(then, now, inflation, level, DRAWS))["predicted"]:
                    rows.append({"as_of": day_name(day)} | row)
    return rows


def backtest_warnings(history: list[Json], level: float) -> Iterator[str]:
    """Yields a warning if the earlier closes' bounds missed more often than `level` allows."""
    above = sum(row["actual"] > row["upper"] for row in history)
    below = sum(row["actual"] < row["lower"] for row in history)
    if (misses := above + below) and bdtrc(misses - 1, len(history), 1 - level) < TOO_UNLIKELY:
        yield (
            f"at {misses} of the {len(history)} earlier quarter-ends, the model's "
            f"{percent(level)} bounds missed the payments that followed (they were too low at "
            f"{above}, and too high at {below}). This fleet changes in ways that its past did not "
            "show, so today's bounds may also be too narrow; look at the plot 'history'"
        )
