"""Forecasts the claims and costs of the next 12 months, on units sold and on planned sales.

The bounds on the totals are quantiles of a gamma mixture, as in `bounds.py`. The bounds for a
single part combine the uncertainty of its mean with the randomness of its claims, by the method of
variance estimates recovery (MOVER; Zou and Donner, 2008), which is much quicker.
"""

from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy import sparse
from scipy.special import gammaincinv

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import months_later, months_of

from .bounds import FEWEST_DRAWS, LARGEST_LOG, MOST_DRAWS, mixture_quantile
from .delay import Delay
from .model import ClaimsModel
from .parts import Parts
from .payments import Basis

MONTHS = 12
# Limits on rows x streams x draws: in all, and in memory at a time.
WORK, AT_ONCE = 30_000_000, 2_000_000
NEGLIGIBLE = 1e-6  # a row with less than this share of the largest exposure is not drawn


class MonthlyForecast(NamedTuple):
    """A forecast with bounds. The first axis of each array has the 12 months, and then
    their sum.
    """

    mean: Floats
    lower: Floats
    upper: Floats


@dataclass(frozen=True)
class Budget:
    """The forecast costs of the next 12 months, and the claims and costs of each part."""

    ends: Indices  # the last day of each month
    cost: MonthlyForecast
    on_planned_sales: float  # the part of the 12 months' cost that falls on units not yet sold
    claims_by_part: MonthlyForecast
    cost_by_part: MonthlyForecast


class _Rows(NamedTuple):
    """The cells, of units sold or planned, whose claims may be reported within the 12 months."""

    design: sparse.csr_array  # the features of each row
    factors: Floats  # by row and stream, like `ClaimsModel.factors`
    exposure: Floats  # by month of report and row
    inflated: Floats  # the exposure, weighted by the rise in prices


def budget_of(
    model: ClaimsModel, inflation: float, planned: Floats, level: float, extra_variance: float
) -> Budget:
    """Returns the undiscounted budget of the 12 months after the closing date.

    `planned` holds the units to be sold in each month. `extra_variance` is the variance of the
    pending claims and campaigns, which is added to the first month and to the total.
    """
    edges = months_later(model.book.closing, np.arange(MONTHS + 1)) - model.book.closing
    sold = _units_sold(model, edges, inflation)
    fleets = [sold, *([_planned_units(model, edges, inflation, planned)] if planned.any() else [])]
    rows = _Rows(
        sparse.vstack([x.design for x in fleets], format="csr"),
        np.vstack([x.factors for x in fleets]),
        *(_with_sum(np.hstack([x[k] for x in fleets])) for k in (2, 3)),
    )
    rates = rows.factors * np.exp(rows.design @ model.posterior.values())
    amounts = model.amounts.means * np.exp(rows.design @ model.amounts.posterior.values())
    claims, costs = rows.exposure @ rates, rows.inflated @ (rates * amounts)
    drawn_claims, drawn_costs = _draws(model, rows)
    # The variance of a stream's cost from randomness alone, over its mean cost and mean amount.
    dispersion = (1 + model.amounts.relative_variances) * model.streams.dispersion
    cost_scale = costs / np.maximum(claims, 1e-300) * dispersion
    variance = (costs * cost_scale).sum(axis=1)
    year = Basis(inflation, 0.0, edges[-1])
    sold_variance = model.chance_variance(year.worth(model.delay), year.worth(model.delay, 2))
    planned_costs = (rows.inflated[-1, :, None] * rates * amounts)[len(sold.factors) :].sum(axis=0)
    variance[-1] = sold_variance + planned_costs @ cost_scale[-1]
    variance[[0, -1]] += extra_variance
    parts = Parts(model)
    part_claims, part_costs = parts.divide_claims(claims), parts.divide(costs)
    stream = model.streams.of_part
    mean_amounts = part_costs / np.maximum(part_claims, 1e-300)
    observed_claims = np.bincount(model.book.entries.part, model.book.entries.claims, len(stream))
    # A pooled part's share of its pool is estimated from few claims, and has this relative
    # variance.
    share_variance = model.streams.is_pooled / np.maximum(observed_claims, 1)
    count, lower, upper = _by_part(
        part_claims,
        model.streams.dispersion[stream] + part_claims * share_variance,
        _relative_bounds(drawn_claims, level)[..., stream],
        level,
    )
    return Budget(
        model.book.closing + edges[1:],
        _in_all(costs.sum(axis=1), drawn_costs.sum(axis=1), variance, level),
        float(planned_costs.sum()),
        MonthlyForecast(
            count, np.floor(lower), np.maximum(np.round(upper), np.ceil(count - NEGLIGIBLE))
        ),
        _by_part(
            part_costs,
            mean_amounts * dispersion[stream] + part_costs * share_variance,
            _relative_bounds(drawn_costs, level)[..., stream],
            level,
        ),
    )


def _with_sum(by_month: Floats) -> Floats:
    """Returns a table of months with one more row, which holds the sum over the months."""
    return np.vstack([by_month, by_month.sum(axis=0)])


def _monthly_worth(delay: Delay, edges: Indices, inflation: float) -> list[Floats]:
    """Returns, for each month, the expected payment in that month for a repair that costs 1.

    Each array is by group and day of repair. `edges` holds the months' limits, in days after the
    closing date.
    """
    return [Basis(inflation, 0.0, end, start).worth(delay) for start, end in pairwise(edges)]


def _units_sold(model: ClaimsModel, edges: Indices, inflation: float) -> _Rows:
    """Returns the model's cells for the units already sold, with their exposure in each month."""
    exposures = {
        price_rise: np.array(
            [*map(model.cells.exposure, _monthly_worth(model.delay, edges, price_rise))]
        )
        for price_rise in {0.0, inflation}
    }
    return _Rows(model.design, model.factors, exposures[0.0], exposures[inflation])


def _planned_units(model: ClaimsModel, edges: Indices, inflation: float, planned: Floats) -> _Rows:
    """Returns a row for each group, band of age and calendar month of the units to be sold.

    Each month's sales are spread evenly over its days, in the recent mix of groups and covers.
    """
    axes, new_unit, days = model.cells.axes, model.new_unit, np.arange(1, edges[-1] + 1)
    units_older = np.interp(
        days[:, None] - 1 - axes.bands.edges, edges, np.append(0, planned.cumsum())
    )
    units = -np.diff(units_older, axis=1)  # by day and band
    months, month_of_day = np.unique(months_of(model.book.closing + days), return_inverse=True)
    in_month = np.eye(len(months))[month_of_day]

    def exposure(price_rise: float) -> Floats:
        """Returns the exposure by month of report and row, with prices rising at a yearly rate."""
        worth = np.array(_monthly_worth(model.delay.ahead(len(days)), edges, price_rise))
        by_cell = np.einsum(
            "kgd,db,dm,g->kgbm", worth, units, in_month, new_unit.mix, optimize=True
        )
        return by_cell.reshape(MONTHS, -1)

    group, band, month = np.indices((axes.groups, len(axes.bands), len(months))).reshape(3, -1)
    features = axes.features(
        band=band,
        build=axes.builds.ahead,
        period=axes.calendar.at(months[month], True),
        month=months[month],
        group=group,
    )
    factors = (new_unit.exposure / axes.bands.widths[:, None])[group, band]
    return _Rows(features.matrix(), factors, exposure(0.0), exposure(inflation))


def _draws(model: ClaimsModel, rows: _Rows) -> Floats:
    """Returns posterior draws of the expected claims and of the expected costs, stacked.

    Each of the two arrays is by month, stream and draw.
    """
    exposed = np.flatnonzero(rows.exposure[-1] > NEGLIGIBLE * rows.exposure[-1].max())
    design, factors = (
        rows.design[exposed].astype(np.float32),
        rows.factors[exposed].astype(np.float32),
    )
    count = 2 * int(np.clip(WORK // max(factors.size, 1), FEWEST_DRAWS, MOST_DRAWS) // 2)
    generator, fits = np.random.default_rng(0), (model.posterior, model.amounts.posterior)
    draws, step = [fit.draw(count, generator) for fit in fits], AT_ONCE // max(factors.size, 1) + 1
    totals = np.zeros((2, MONTHS + 1, len(model.streams), count))
    for chunk in (slice(k, k + step) for k in range(0, count, step) if len(exposed)):
        rates = factors[..., None]
        for k, exposure in enumerate((rows.exposure, rows.inflated)):
            values = fits[k].layout.values(draws[k][:, chunk]).astype(np.float32)
            logs = np.minimum(design @ values.reshape(len(values), -1), LARGEST_LOG / 2)
            rates = rates * np.exp(logs, out=logs).reshape(len(exposed), *values.shape[1:])
            totals[k, ..., chunk] = np.tensordot(exposure[:, exposed].astype(np.float32), rates, 1)
    totals[1] *= model.amounts.means[:, None]
    return totals + 1e-300


def _relative_bounds(draws: Floats, level: float) -> Floats:
    """Returns the lower and upper quantiles of the draws on the last axis, over their median."""
    lower, middle, upper = np.quantile(draws, [(1 - level) / 2, 0.5, (1 + level) / 2], axis=-1)
    return np.array([lower, upper]) / middle


def _in_all(mean: Floats, draws: Floats, variance: Floats, level: float) -> MonthlyForecast:
    """Returns the forecast of the total cost, with bounds from a mixture of gamma distributions.

    `draws` holds the posterior draws of each month's `mean`, and `variance` is the variance that
    the randomness of the claims adds.
    """
    centred = draws * (mean / np.median(draws, axis=1))[:, None]
    scale = np.maximum(variance, 1e-200) / np.maximum(mean, 1e-100)
    lower, upper = (
        mixture_quantile(centred / scale[:, None], 1.0, (1 + side * level) / 2) * scale * (mean > 0)
        for side in (-1, 1)
    )
    return MonthlyForecast(mean, np.minimum(lower, mean), np.maximum(upper, mean))


def _by_part(mean: Floats, scale: Floats, mean_bounds: Floats, level: float) -> MonthlyForecast:
    """Returns the forecast for each part, with bounds by the method of variance estimates recovery.

    Each outcome has a gamma distribution with the given `mean` and `scale`. `mean_bounds` holds the
    lower and upper bounds on the mean itself, as ratios to the mean.
    """
    shape = np.maximum(mean / np.maximum(scale, 1e-300), 1e-9)
    low, high = (gammaincinv(shape, (1 + side * level) / 2) / shape for side in (-1, 1))
    below = np.hypot(np.log(np.clip(low, 1e-30, 1)), np.log(np.maximum(mean_bounds[0], 1e-30)))
    above = np.hypot(np.maximum(high - 1, 0), mean_bounds[1] - 1)
    return MonthlyForecast(mean, mean * np.exp(-below), mean * (1 + above))
