"""Breaks the liability down by part, group, month and cohort, as plain tables for the result.

A cohort is the units that were sold in one month.
"""

import math

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.checks import Json
from warrantykit.common.months import month_name, months_of
from warrantykit.common.times import DAYS
from warrantykit.field.books.reconciliation import RowOutcomes
from warrantykit.field.liability.groups import relative_rates, split_by_label
from warrantykit.field.liability.model import ClaimsModel
from warrantykit.field.liability.parts import Parts
from warrantykit.field.liability.payments import Basis, Payments

FEW_IN_GROUP = 50  # claims; a group with fewer takes most of its rates from the other groups


def by_part(payments: Payments, adjusted: dict[str, float]) -> dict[str, Json]:
    """Returns each part's liability, claims, payments and Weibull, from the highest liability down.

    `adjusted` holds the sum of the user's adjustments, by the name of the part.
    """
    model, book, parts = payments.model, payments.model.book, Parts(payments.model)
    entries, count = book.entries, len(book.parts)
    modelled = parts.divide(payments.by_stream())
    liability = modelled + [adjusted.get(name, 0) for name in book.parts]
    per_unit = parts.divide(model.new_unit.mix @ payments.of_a_new_unit)
    claims, priced, paid = (
        np.bincount(entries.part, x, count)
        for x in (entries.approved, entries.priced, np.nan_to_num(entries.amount))
    )
    shape, scale, _ = (x[:, 0] for x in parts.best_weibulls())
    return {
        book.parts[k]: {
            "liability": float(liability[k]),
            "claims": int(claims[k]),
            "paid": float(paid[k]),
            "mean_cost": float(paid[k] / priced[k]) if priced[k] else None,
            "parameters": {"shape": float(shape[k]), "scale": float(scale[k])},
            "pooled": bool(model.streams.is_pooled[k]),
            "cost_per_unit": float(per_unit[k]),
            "modelled": float(modelled[k]),
        }
        for k in np.argsort(-liability, kind="stable").tolist()
        if claims[k] or paid[k] or book.parts[k] in adjusted
    }


def by_group(payments: Payments, level: float) -> dict[str, Json]:
    """Returns the liability, claims and relative rate of each group, highest liability first.

    A group without units is left out. If the only grouping is by a column of the claims, such as
    the supplier, the figures that need a number of units are None.
    """
    book = payments.model.book
    if not any(book.groups):
        unknown = dict.fromkeys(("units", "pooled", "unseen_share", "ratio", "lower", "upper"))
        split = split_by_label(payments, 0) if book.labels else {}
        return {name: line | unknown for name, line in split.items()}
    ratio, lower, upper = relative_rates(payments.model, level)
    paid = np.bincount(book.entries.group, np.nan_to_num(book.entries.amount), len(book.groups))
    cells, count = payments.model.cells, len(book.groups)
    units = np.bincount(book.lots.group, book.lots.units, count)
    claims = np.bincount(book.entries.group, book.entries.approved, count)
    liability = np.bincount(cells.group, payments.by_cell, count)
    reached = np.zeros(count, np.intp)
    np.maximum.at(reached, book.lots.group, book.lots.present)
    is_unseen = cells.axes.bands.middles[cells.band] > reached[cells.group]
    unseen = np.bincount(cells.group, payments.by_cell * is_unseen, count)
    return {
        book.groups[k]: {
            "units": round(float(units[k]), 4),
            "claims": int(claims[k]),
            "liability": float(liability[k]),
            "cost_per_unit": float(payments.of_a_new_unit[k].sum()),
            "pooled": bool(claims[k] < FEW_IN_GROUP),
            "unseen_share": float(unseen[k] / (liability[k] or 1)),
            "paid": float(paid[k]),
            "ratio": float(ratio[k]),
            "lower": float(lower[k]),
            "upper": float(upper[k]),
        }
        | ({"split": split_by_label(payments, k)} if book.labels else {})
        for k in np.argsort(-liability, kind="stable").tolist()
        if units[k]
    }


def by_month(payments: Payments, provisions: float, adjusted: float) -> list[Json]:
    """Returns each calendar month's past payments, expected payments and their present value.

    The present values add up to the liability, and `expected` includes inflation. `provisions`, the
    amount for pending claims and campaigns, falls in the first month to come. `adjusted`, the sum
    of the adjustments, is spread in proportion to the modelled payments.
    """
    book, basis = payments.model.book, payments.basis
    factor = 1 + adjusted / payments.total if payments.total else 1
    provisions += 0 if payments.total else adjusted

    def coming(basis: Basis) -> tuple[Indices, Floats]:
        """Returns the month and the amount of each future payment, valued on a basis."""
        days, amounts = Payments(payments.model, basis).by_payday()
        amounts = amounts * factor
        if provisions:
            days, amounts = np.append(1, days), np.append(provisions, amounts)
        return months_of(book.closing + days), amounts

    return _by_months(
        {
            "paid": (months_of(book.entries.booked), np.nan_to_num(book.entries.amount)),
            "expected": coming(basis._replace(discount_rate=0.0)),
            "present_value": coming(basis),
        }
    )


def by_cohort(payments: Payments) -> list[Json]:
    """Returns the units, claims, payments and liability of each month of sale.

    Units in stock are placed in the future months in which they are expected to be sold.
    """
    book, entries = payments.model.book, payments.model.book.entries
    lot_months, entry_months = (months_of(book.closing - x.present) for x in (book.lots, entries))
    rows = _by_months(
        {
            "units": (lot_months, book.lots.units),
            "claims": (entry_months, entries.approved),
            "paid": (entry_months, np.nan_to_num(entries.amount)),
            "liability": (lot_months, payments.by_lot()),
        }
    )
    return [x | {"units": round(x["units"], 4), "claims": int(x["claims"])} for x in rows]


def _by_months(columns: dict[str, tuple[Indices, Floats]]) -> list[Json]:
    """Returns a row for every month from the first to the last, with each column's sum in it.

    `columns` maps each column's name to the months of its values, and the values.
    """
    all_months = np.concatenate([months for months, _ in columns.values()])
    first, count = int(all_months.min()), int(np.ptp(all_months)) + 1
    sums = {name: np.bincount(at - first, x, count) for name, (at, x) in columns.items()}
    return [
        {"month": month_name(first + k), **{name: float(x[k]) for name, x in sums.items()}}
        for k in range(count)
    ]


def usage(model: ClaimsModel) -> Json | None:
    """Returns the customers' fitted rates of use, or None if there is no limit on usage."""
    if not model.usage:
        return None
    return {
        "median_per_year": math.exp(model.usage.mu) * DAYS["year"],
        "sigma": model.usage.sigma,
        "share_ended_by_usage": 1 - float(model.usage.still_covered(model.book.cover)),
    }


def set_aside(
    row_outcomes: dict[str, RowOutcomes], rows: dict[str, Indices]
) -> list[tuple[str, str, Indices]]:
    """Returns each table and reason, with the numbers of the rows that were set aside for it."""
    return [
        (table, reason, rows[table][outcomes.set_aside_for(reason)])
        for table, outcomes in row_outcomes.items()
        for reason in outcomes.reasons
    ]
