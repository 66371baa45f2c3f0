"""Computes the current liability and the budget of the next 12 months, as plain figures.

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

# The timing of an amount that is paid at once: its share in each month, and then in all 12.
IN_FIRST_MONTH = np.r_[1.0, np.zeros(MONTHS - 1), 1.0]
NEGLIGIBLE = 1e-9  # a part is not listed if it has less than this share of the claims and costs


def current_liability(payments: Payments, provisions: float, adjusted: float) -> float:
    """Returns the part of the liability that falls due within 12 months of the closing date.

    `provisions` is the amount for pending claims and campaigns, and `adjusted` is the sum of the
    user's adjustments.
    """
    closing = payments.model.book.closing
    days = int(months_later(closing, np.array(MONTHS))) - closing
    due = Payments(payments.model, payments.basis._replace(horizon=days)).total
    return due + provisions + adjusted * (due / payments.total if payments.total else 1)


def budget(payments: Payments, provisions: Provisions, judgement: Judgement, level: float) -> Json:
    """Returns the result's `budget`: the next 12 months' claims and costs, by month and by part.

    The pending claims, the campaigns and the adjustments are added to the model's forecast.
    """
    model, planned = payments.model, judgement.planned(MONTHS)
    forecast = budget_of(model, payments.basis.inflation, planned, level, provisions.variance)
    months = [month_name(x) for x in months_of(forecast.ends).tolist()]
    names = [*model.book.parts, NO_PART]
    adjusted = judgement.adjusted_by_part()
    unmodelled = np.outer(
        IN_FIRST_MONTH, np.append(provisions.pending_by_part, provisions.campaigns)
    )
    if adjusted:
        unmodelled += np.outer(
            _timing(payments, forecast.ends), [adjusted.get(x, 0) for x in names]
        )
    claims, costs = (
        np.pad(x, [(0, 0), (0, 0), (0, 1)])
        for x in (forecast.claims_by_part, forecast.cost_by_part)
    )
    costs, total = (
        _shifted(costs, unmodelled),
        _shifted(np.array(forecast.cost), unmodelled.sum(axis=1)),
    )
    keys = [f"{name}{side}" for name in ("claims", "cost") for side in ("", "_lower", "_upper")]

    def table(keys: list[str], figures: Floats) -> Json:
        """Returns the 12 months' totals by key, and each month's figures under `by_month`."""
        *rows, in_all = (dict(zip(keys, row, strict=True)) for row in figures.T.tolist())
        return in_all | {"by_month": [{"month": m} | x for m, x in zip(months, rows, strict=True)]}

    by_part = np.concatenate([claims, costs])
    thresholds = NEGLIGIBLE * np.array([claims[0, -1].sum(), abs(total[0, -1])])
    return table(["cost", *MonthlyForecast._fields[1:]], total) | {
        "until": day_name(forecast.ends[-1]),
        "planned_sales": planned.tolist(),
        "on_units_sold": float(total[0, -1]) - forecast.on_planned_sales,
        "on_planned_sales": forecast.on_planned_sales,
        "by_part": {
            names[k]: table(keys, by_part[..., k])
            for k in np.argsort(-costs[0, -1], kind="stable").tolist()
            if (abs(by_part[[0, 3], -1, k]) > thresholds).any()
        },
    }


def _timing(payments: Payments, ends: Floats) -> Floats:
    """Returns the undiscounted payments of each month, and of all 12, per unit of the liability.

    `ends` holds the last day of each month.
    """
    if not payments.total:
        return IN_FIRST_MONTH
    days, amounts = Payments(payments.model, payments.basis._replace(discount_rate=0.0)).by_payday()
    month = np.searchsorted(ends, payments.model.book.closing + days)
    shares = np.bincount(month, amounts, MONTHS)[:MONTHS] / payments.total
    return np.append(shares, shares.sum())


def _shifted(forecast: Floats, amounts: Floats) -> Floats:
    """Returns a forecast's mean, lower bound and upper bound, each with `amounts` added.

    The lower bound stops at 0, or at the mean if the mean is negative.
    """
    mean, lower, upper = forecast + amounts
    return np.array([mean, np.maximum(lower, np.minimum(mean, 0)), upper])
