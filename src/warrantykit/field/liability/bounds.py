"""Bounds on what will really be paid, or on the number of claims that will really come.

Each draw from the posterior gives one expected total, with its own future for the walks. Around
that total, chance spreads the outcome as a gamma distribution. The bounds are the quantiles of the
mixture over the draws.
"""

import numpy as np
from scipy.special import gammainc, gammaincinv

from warrantykit.common.arrays import Floats, Real

from .axes import Axis
from .model import NUDGE, ClaimsModel
from .payments import Payments

MOST_DRAWS, FEWEST_DRAWS = 1000, 200
WORK = 100_000_000  # cells times streams times draws, where that leaves enough draws
AT_ONCE = 2_000_000
NOTHING = 1e-3  # of the mean: a lower bound so low says that there may be no claim at all
LARGEST_LOG = 50.0


def drawn_totals(
    model: ClaimsModel, exposure: Floats, with_amounts: bool, most_draws: int = MOST_DRAWS
) -> tuple[Floats, Floats]:
    """Returns the expected claims or costs by total and draw, and each draw's error in the delay.

    `exposure` has a row for each total, and a column for each cell.
    """
    rows = np.flatnonzero(exposure.any(axis=0))
    design = model.design[rows].astype(np.float32)
    factors = model.factors[rows] * (model.amounts.means if with_amounts else 1)
    count = 2 * int(np.clip(WORK // max(factors.size, 1), FEWEST_DRAWS, most_draws) // 2)
    generator = np.random.default_rng(0)
    fits = [model.posterior, *([model.amounts.posterior] if with_amounts else [])]
    draws = [fit.draw(count, generator) for fit in fits]
    totals, errors = np.empty((len(exposure), count)), np.empty(count)
    of_delay, step = model.cells.axes.rows(Axis.DELAY), AT_ONCE // max(factors.size, 1) + 1
    for chosen in (slice(k, k + step) for k in range(0, count, step)):
        values = np.sum(
            [f.layout.values(x[:, chosen]) for f, x in zip(fits, draws, strict=True)], 0
        )
        logs = design @ values.reshape(len(values), -1).astype(np.float32)
        rates = np.exp(np.minimum(logs, LARGEST_LOG, out=logs), out=logs)
        rates = rates.reshape(len(rows), *values.shape[1:])
        totals[:, chosen] = exposure[:, rows] @ (factors[:, None].astype(np.float32) @ rates)[:, 0]
        errors[chosen] = values[of_delay][0, 0]
    # A sum of lognormal terms drifts upwards, so the draws are centred on the estimate again.
    best = exposure @ (model.costs if with_amounts else model.rates).sum(axis=1)
    totals *= (best / np.maximum(np.median(totals, axis=1), 1e-300))[:, None]
    return totals, errors - errors.mean()


def bounds_on(
    payments: Payments, level: float, more_variance: float = 0.0, most_draws: int = MOST_DRAWS
) -> tuple[float, float]:
    """Returns the bounds that hold the payments with a chance of `level`."""
    model, basis, mean = payments.model, payments.basis, payments.total
    if not mean > 0:
        return 0.0, 0.0
    totals, errors = drawn_totals(model, payments.exposure[None], True, most_draws)
    if_slower = model.cells.exposure(basis.worth(model.delay.slower(NUDGE))) @ model.costs
    totals *= np.exp(errors * min(np.log(if_slower.sum() / mean) / NUDGE, 1))
    variance = model.chance_variance(payments.worth, basis.worth(model.delay, 2)) + more_variance
    lower, upper = (
        mixture_quantile(totals, variance / mean, (1 + side * level) / 2).item() for side in (-1, 1)
    )
    return (lower if lower > NOTHING * mean else 0.0), upper


def mixture_quantile(means: Floats, scale: Real, share: float) -> Floats:
    """Returns, for each row of means, a quantile of the even mixture of gammas with that scale."""
    shapes = np.maximum(means / scale, 1e-9)
    ends = gammaincinv(np.quantile(shapes, [0, 1], axis=1), share)
    low, high = np.log(np.maximum(ends, 1e-30))
    for _ in range(22):  # bisection
        middle = (low + high) / 2
        is_below = gammainc(shapes, np.exp(middle)[:, None]).mean(axis=1) < share
        low, high = np.where(is_below, middle, low), np.where(is_below, high, middle)
    return scale * np.exp(high)
