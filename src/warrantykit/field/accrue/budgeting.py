"""When the liability falls due, and the budget of the next twelve months, as plain tables.

Pending claims and campaigns fall due in the first month. An adjustment is spread over time in
proportion to the modelled payments.
"""

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.months import day_name, month_name, months_later, months_of
from warrantykit.field.liability.budget import MONTHS, MonthlyForecast, budget_of
from warrantykit.field.liability.payments import Payments
from warrantykit.field.liability.provisions import Provisions

from .finance import NO_PART
from .judgement import Judgement

AT_ONCE = np.r_[1.0, np.zeros(MONTHS - 1), 1.0]  # by month, and then in all
NEGLIGIBLE = 1e-9  # of the budget


def current_liability(payments: Payments, provisions: float, adjusted: float) -> float:
    """Returns the part of the liability that falls due within twelve months."""
    closing = payments.model.book.closing
    days = int(months_later(closing, np.array(MONTHS))) - closing
    due = Payments(payments.model, payments.basis._replace(horizon=days)).total
    return due + provisions + adjusted * (due / payments.total if payments.total else 1)


def budget(payments: Payments, provisions: Provisions, judgement: Judgement, level: float) -> Json:
    """Returns the key `budget` of the result."""
    model, planned = payments.model, judgement.planned(MONTHS)
    ahead = budget_of(model, payments.basis.inflation, planned, level, provisions.variance)
    months = [month_name(x) for x in months_of(ahead.ends).tolist()]
    names = [*model.book.parts, NO_PART]
    adjusted = judgement.adjusted_by_part()
    others = np.outer(AT_ONCE, np.append(provisions.pending_by_part, provisions.campaigns))
    if adjusted:
        others += np.outer(_timing(payments, ahead.ends), [adjusted.get(x, 0) for x in names])
    claims, costs = (
        np.pad(x, [(0, 0), (0, 0), (0, 1)]) for x in (ahead.claims_by_part, ahead.cost_by_part)
    )
    costs, total = _shifted(costs, others), _shifted(np.array(ahead.cost), others.sum(axis=1))
    keys = [f"{name}{side}" for name in ("claims", "cost") for side in ("", "_lower", "_upper")]

    def table(keys: list[str], figures: Floats) -> Json:
        *rows, in_all = (dict(zip(keys, row, strict=True)) for row in figures.T.tolist())
        return in_all | {"by_month": [{"month": m} | x for m, x in zip(months, rows, strict=True)]}

    by_part = np.concatenate([claims, costs])
    least = NEGLIGIBLE * np.array([claims[0, -1].sum(), abs(total[0, -1])])
    return table(["cost", *MonthlyForecast._fields[1:]], total) | {
        "until": day_name(ahead.ends[-1]),
        "planned_sales": planned.tolist(),
        "on_units_sold": float(total[0, -1]) - ahead.on_planned_sales,
        "on_planned_sales": ahead.on_planned_sales,
        "by_part": {
            names[k]: table(keys, by_part[..., k])
            for k in np.argsort(-costs[0, -1], kind="stable").tolist()
            if (abs(by_part[[0, 3], -1, k]) > least).any()
        },
    }


def _timing(payments: Payments, ends: Floats) -> Floats:
    """Returns what is paid in each month, and in all twelve, for each 1 of the liability."""
    if not payments.total:
        return AT_ONCE
    days, amounts = Payments(payments.model, payments.basis._replace(discount_rate=0.0)).by_payday()
    month = np.searchsorted(ends, payments.model.book.closing + days)
    shares = np.bincount(month, amounts, MONTHS)[:MONTHS] / payments.total
    return np.append(shares, shares.sum())


def _shifted(forecast: Floats, amounts: Floats) -> Floats:
    """Returns a mean and its bounds, with some amounts added. The lower bound stops at 0."""
    mean, lower, upper = forecast + amounts
    return np.array([mean, np.maximum(lower, np.minimum(mean, 0)), upper])
