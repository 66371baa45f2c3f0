"""Summarises the season, trends, jumps, stock and delay of a fleet as plain figures.

A finding that is too small, or is not statistically significant, is None.
"""

import math

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.months import month_name, months_of

from .alarms import part_name
from .changes import JUMP
from .curves import Curves, FittedCurve
from .model import ClaimsModel, has_delays
from .payments import Payments

CLEAR = 2.5  # the standard errors by which a finding must differ from 0
# The smallest seasonal peak, and the smallest yearly trend, that are reported. 0.05 is 5%.
LEAST_SEASON, LEAST_TREND = 0.05, 0.02
LATEST_DAYS = 28  # the present delay is averaged over the repairs of this many latest days


def findings_of(payments: Payments, curves: Curves) -> Json:
    """Returns the `findings` of a close: its season, trends, jumps, stock, delay and unseen
    ages.
    """
    model = payments.model
    return {
        "season": _season(curves.season),
        "build_trend": _trend(curves.build_drift),
        "price_trend": _trend(curves.prices),
        "jumps": _jumps(model),
        "stock": _stock(model),
        "reporting": _reporting(model) if has_delays(model.book) else None,
        "unseen_share": unseen_share(payments),
    }


def unseen_share(payments: Payments) -> float:
    """Returns the share of the payments that lies at ages which no unit has reached."""
    cells = payments.model.cells
    return payments.share(cells.band >= cells.axes.bands.seen)


def _season(curve: FittedCurve) -> Json | None:
    """Returns the season's peak month (1 to 12) and its size, or None if there is no clear season.

    The size is the share by which the peak's rate exceeds the year's mean.
    """
    size = float(curve.line.max() - 1)
    if size < LEAST_SEASON or curve.line.std() < CLEAR * curve.draws.std(axis=1).mean():
        return None
    return {"peak": int(curve.line.argmax()) + 1, "size": size}


def _trend(curve: FittedCurve) -> float | None:
    """Returns a curve's relative change per year, or None if the curve has no clear trend.

    The trend is the slope of a weighted least-squares line through the curve's logarithms.
    """
    years = (curve.x - np.average(curve.x, weights=curve.weights)) / 12
    if not (spread := curve.weights @ years**2):
        return None
    slope, draws = (curve.weights * years / spread @ np.log(x) for x in (curve.line, curve.draws))
    return math.expm1(slope) if abs(slope) > max(LEAST_TREND, CLEAR * draws.std()) else None


def _jumps(model: ClaimsModel) -> list[Json]:
    """Returns the part, the first batch and the factor on the rate of each confirmed jump."""
    starts = model.cells.axes.builds.starts
    return [
        {"part": part_name(model, x), "batch": month_name(starts[x.first]), "ratio": math.exp(log)}
        for x, log in model.changes.items()
        if x.kind == JUMP
    ]


def _stock(model: ClaimsModel) -> Json | None:
    """Returns the wait from shipment to sale and the units still in stock, or None if unknown."""
    if not (stock := model.book.stock):
        return None
    lots = model.book.lots
    return {
        "mean_days": stock.mean,
        "days_for_95_percent": stock.quantile(0.95),
        "units": float(lots.units[lots.present < 0].sum()),
    }


def mean_delays(model: ClaimsModel) -> tuple[Floats, Floats]:
    """Returns each past month, and the mean delay in days of the repairs in that month."""
    days, entries = model.cells.days, model.book.entries
    months, firsts = np.unique(months_of(model.book.closing + days[days <= 0]), return_index=True)
    claims = np.bincount(entries.group, entries.claims, len(model.book.groups))
    return months, claims / claims.sum() @ model.delay.mean_days[:, firsts]


def _reporting(model: ClaimsModel) -> Json | None:
    """Returns the latest change in the mean reporting delay, or None if it has never changed."""
    months, means = mean_delays(model)
    if not len(changes := np.flatnonzero(abs(np.diff(means)) > 1e-6)):
        return None
    last = changes[-1]
    return {
        "since": month_name(int(months[last + 1])),
        "mean_days_before": float(means[last]),
        "mean_days": float(means[-1]),
    }


def present_delay(model: ClaimsModel) -> Json:
    """Returns the mean, median and 95th percentile of the latest repairs' delay, in days."""
    days, entries = model.cells.days, model.book.entries
    claims = np.bincount(entries.group, entries.claims, len(model.book.groups))
    within = model.delay.in_days(np.outer(claims, (days <= 0) & (days > -LATEST_DAYS)))
    median, percentile_95 = np.searchsorted(within, [0.5, 0.95]).tolist()
    return {
        "mean_days": float((1 - within).sum()),
        "median_days": median,
        "days_for_95_percent": percentile_95,
    }
