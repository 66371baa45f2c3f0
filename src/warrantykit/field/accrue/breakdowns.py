"""The liability by part, group, month and cohort, and the findings beside it, as plain tables."""

import math
from collections.abc import Sequence

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.checks import Json
from warrantykit.common.months import month_name, months_of
from warrantykit.common.times import DAYS
from warrantykit.field.books.book import Book
from warrantykit.field.books.reconciliation import Fates
from warrantykit.field.liability.parts import Parts, weibulls
from warrantykit.field.liability.payments import Basis, Payments
from warrantykit.field.liability.valuation import Fitted, Valuation


def cost_per_unit(payments: Sequence[Payments]) -> float:
    """The groups count as in the last year of sales."""
    lots = [x.streams.book.lots for x in payments]
    newest = min(x.present.min() for x in lots)
    sold = [x.units[x.present < newest + DAYS["year"]].sum() for x in lots]
    return float(np.average([x.of_a_new_unit() for x in payments], weights=sold))


def by_part(valuation: Valuation, payments: Sequence[Payments]) -> dict[str, Json]:
    """From the highest liability down. The parameters are those of all the groups as one."""
    book, whole = valuation.book, valuation.whole
    entries, count = book.entries, len(book.parts)
    liability = np.sum([Parts(x.streams).divide(x.by_stream()) for x in payments], axis=0)
    claims, priced, paid = (
        np.bincount(entries.part, x, count)
        for x in (entries.approved, entries.priced, np.nan_to_num(entries.amount))
    )
    log_level, log_shape, _ = Parts(whole.streams).logs(whole.model)
    shape, scale = weibulls(log_level, log_shape, whole.streams.bands.reached)
    return {
        book.parts[k]: {
            "liability": float(liability[k]),
            "claims": int(claims[k]),
            "paid": float(paid[k]),
            "mean_cost": float(paid[k] / priced[k]) if priced[k] else None,
            "parameters": {"shape": float(shape[k]), "scale": float(scale[k])},
            "pooled": bool(whole.streams.rare[k]),
        }
        for k in np.argsort(-liability, kind="stable").tolist()
        if claims[k] or paid[k]
    }


def by_group(valuation: Valuation, payments: Sequence[Payments]) -> dict[str, Json]:
    found = {}
    for fit, paying in zip(valuation.apart, payments, strict=True):
        book, owed = fit.streams.book, paying.by_lot()
        for group in fit.groups:
            found[book.groups[group]] = {
                "units": round(float(book.lots.units[book.lots.group == group].sum()), 4),
                "claims": int(book.entries.approved[book.entries.group == group].sum()),
                "liability": float(owed[book.lots.group == group].sum()),
                "cost_per_unit": paying.of_a_new_unit(),
                "pooled": len(fit.groups) > 1,
            }
    return dict(sorted(found.items(), key=lambda item: -item[1]["liability"]))


def by_month(valuation: Valuation, basis: Basis, provisions: float) -> list[Json]:
    """Returns the payments of each month. The present values add up to the liability.

    `expected` includes inflation. Pending claims and campaigns stand in the first month to come.
    """
    book = valuation.book

    def coming(basis: Basis) -> tuple[Indices, Floats]:
        each = [np.array([provisions]), *(x.by_day() for x in valuation.payments(basis))]
        days = np.concatenate([book.closing + 1 + np.flatnonzero(x) for x in each])
        return months_of(days), np.concatenate([x[x != 0] for x in each])

    return _by_months(
        {
            "paid": (months_of(book.entries.booked), np.nan_to_num(book.entries.amount)),
            "expected": coming(basis._replace(discount_rate=0.0)),
            "present_value": coming(basis),
        }
    )


def by_cohort(book: Book, payments: Sequence[Payments]) -> list[Json]:
    entries = book.entries
    ages = np.concatenate([x.streams.book.lots.present for x in payments])
    of_entries = months_of(book.closing - entries.present)
    rows = _by_months(
        {
            "units": (months_of(book.closing - book.lots.present), book.lots.units),
            "claims": (of_entries, entries.approved),
            "paid": (of_entries, np.nan_to_num(entries.amount)),
            "liability": (
                months_of(book.closing - ages),
                np.concatenate([x.by_lot() for x in payments]),
            ),
        }
    )
    return [x | {"units": round(x["units"], 4), "claims": int(x["claims"])} for x in rows]


def _by_months(columns: dict[str, tuple[Indices, Floats]]) -> list[Json]:
    """A row for every month from the first to the last, from each column's months and values."""
    every = np.concatenate([months for months, _ in columns.values()])
    first, count = int(every.min()), int(np.ptp(every)) + 1
    sums = {name: np.bincount(at - first, x, count) for name, (at, x) in columns.items()}
    return [
        {"month": month_name(first + k), **{name: float(x[k]) for name, x in sums.items()}}
        for k in range(count)
    ]


def alarms(valuation: Valuation) -> list[Json]:
    """From the highest excess cost down. That is over the whole cover, paid or not."""
    observed, expected, excess = np.sum([_of_alarms(fit) for fit in valuation.apart], axis=0)
    found = [
        {
            "part": valuation.book.parts[part],
            "batch": month_name(batch),
            "observed": int(observed[k]),
            "expected": float(expected[k]),
            "excess_cost": float(excess[k]),
        }
        for k, (part, batch) in enumerate(valuation.whole.streams.alarms)
    ]
    return sorted(found, key=lambda alarm: -alarm["excess_cost"])


def _of_alarms(fit: Fitted) -> Floats:
    streams, model, bands = fit.streams, fit.model, fit.streams.bands
    bad = np.arange(len(streams) - len(streams.alarms), len(streams))
    healthy = streams.of_part[[alarm.part for alarm in streams.alarms]]
    so_far = streams.exposure(model.delay.reported(bands.days))[bad]
    in_all = streams.exposure(np.ones(len(bands.days)))[bad]
    costs = model.claims * model.amount[:, None]
    return np.array(
        [
            streams.totals(streams.book.entries.claims)[bad],
            (so_far * model.claims[healthy]).sum(axis=1),
            (in_all * (costs[bad] - costs[healthy])).sum(axis=1),
        ]
    )


def delay(valuation: Valuation) -> Json:
    found = valuation.whole.model.delay
    days = {"median_days": found.quantile(0.5), "days_for_95_percent": found.quantile(0.95)}
    return {"mean_days": found.mean, **days}


def usage(valuation: Valuation) -> Json | None:
    found, book = valuation.whole.model.usage, valuation.book
    if not found or not book.usage_limit:
        return None
    return {
        "median_per_year": math.exp(found.mu) * DAYS["year"],
        "sigma": found.sigma,
        "share_ended_by_usage": 1 - float(found.still_covered(book.usage_limit, book.cover)),
    }


def set_aside(fates: dict[str, Fates], rows: dict[str, Indices]) -> list[tuple[str, str, Indices]]:
    """The table, the reason, and the rows' numbers."""
    return [
        (table, reason, rows[table][own.set_aside_for(reason)])
        for table, own in fates.items()
        for reason in own.reasons
    ]
