"""Computes prediction bounds on the future payments, or on the future number of claims.

Each draw from the posterior gives one expected total, and includes a future path for the model's
random walks. The outcome is taken to have a gamma distribution around that total. The bounds are
the quantiles of the mixture of these gamma distributions over the draws.
"""

import numpy as np
from scipy.special import gammainc, gammaincinv

from warrantykit.common.arrays import Floats, Real

from .axes import Axis
from .model import NUDGE, ClaimsModel
from .payments import Payments

MOST_DRAWS, FEWEST_DRAWS = 1000, 200
# The limit on cells x streams x draws, which sets the number of draws within the two limits above.
WORK = 100_000_000
AT_ONCE = 2_000_000  # rates (cells x streams x draws) that are held in memory at a time
# A lower bound under this share of the mean is given as 0, since there may be no claim at all.
NOTHING = 1e-3
LARGEST_LOG = 50.0  # cap on a drawn log rate, to avoid overflow in single precision


def drawn_totals(
    model: ClaimsModel, exposure: Floats, with_amounts: bool, most_draws: int = MOST_DRAWS
) -> tuple[Floats, Floats]:
    """Returns posterior draws of some expected totals, and each draw's error in the delay.

    The totals are costs if `with_amounts` is true, and otherwise numbers of claims. `exposure` has
    a row for each total and a column for each cell, and the draws have a row for each total too.
    The error is in the logarithm of the reporting delay's scale, and has a mean of 0.
    """
    rows = np.flatnonzero(exposure.any(axis=0))
    design = model.design[rows].astype(np.float32)
    factors = model.factors[rows] * (model.amounts.means if with_amounts else 1)
    count = 2 * int(np.clip(WORK // max(factors.size, 1), FEWEST_DRAWS, most_draws) // 2)
    generator = np.random.default_rng(0)
    fits = [model.posterior, *([model.amounts.posterior] if with_amounts else [])]
    draws = [fit.draw(count, generator) for fit in fits]
    totals, delay_errors = np.empty((len(exposure), count)), np.empty(count)
    delay_rows, step = model.cells.axes.rows(Axis.DELAY), AT_ONCE // max(factors.size, 1) + 1
    for chunk in (slice(k, k + step) for k in range(0, count, step)):
        values = np.sum([f.layout.values(x[:, chunk]) for f, x in zip(fits, draws, strict=True)], 0)
        logs = design @ values.reshape(len(values), -1).astype(np.float32)
        rates = np.exp(np.minimum(logs, LARGEST_LOG, out=logs), out=logs)
        rates = rates.reshape(len(rows), *values.shape[1:])
        totals[:, chunk] = exposure[:, rows] @ (factors[:, None].astype(np.float32) @ rates)[:, 0]
        delay_errors[chunk] = values[delay_rows][0, 0]
    # A sum of lognormal terms drifts upwards, so the draws are centred on the estimate again.
    estimate = exposure @ (model.costs if with_amounts else model.rates).sum(axis=1)
    totals *= (estimate / np.maximum(np.median(totals, axis=1), 1e-300))[:, None]
    return totals, delay_errors - delay_errors.mean()


def bounds_on(
    payments: Payments, level: float, extra_variance: float = 0.0, most_draws: int = MOST_DRAWS
) -> tuple[float, float]:
    """Returns the lower and upper bounds that hold the actual payments with the chance `level`.

    The bounds allow for the uncertainty of the model and the reporting delay, and for the
    randomness of future claims. `extra_variance` is added to the variance of that randomness.
    """
    model, basis, mean = payments.model, payments.basis, payments.total
    if not mean > 0:
        return 0.0, 0.0
    totals, delay_errors = drawn_totals(model, payments.exposure[None], True, most_draws)
    costs_if_slower = model.cells.exposure(basis.worth(model.delay.slower(NUDGE))) @ model.costs
    totals *= np.exp(delay_errors * min(np.log(costs_if_slower.sum() / mean) / NUDGE, 1))
    variance = model.chance_variance(payments.worth, basis.worth(model.delay, 2)) + extra_variance
    lower, upper = (
        mixture_quantile(totals, variance / mean, (1 + side * level) / 2).item() for side in (-1, 1)
    )
    return (lower if lower > NOTHING * mean else 0.0), upper


def mixture_quantile(means: Floats, scale: Real, share: float) -> Floats:
    """Returns, for each row of `means`, the `share` quantile of a mixture of gamma distributions.

    The mixture has an equally weighted component for each mean in the row, and all the components
    have the same `scale`. The quantile is found by bisection on its logarithm.
    """
    shapes = np.maximum(means / scale, 1e-9)
    ends = gammaincinv(np.quantile(shapes, [0, 1], axis=1), share)
    low, high = np.log(np.maximum(ends, 1e-30))
    for _ in range(22):  # bisection
        middle = (low + high) / 2
        is_below = gammainc(shapes, np.exp(middle)[:, None]).mean(axis=1) < share
        low, high = np.where(is_below, middle, low), np.where(is_below, high, middle)
    return scale * np.exp(high)
