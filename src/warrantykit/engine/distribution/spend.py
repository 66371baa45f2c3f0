"""The expected spend in each period after a sale, and for a schedule of sales."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.keys import SIMULATION
from warrantykit.engine.features import COLUMNS, features_of
from warrantykit.engine.simulator.sampling import Running
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import cut_short
from warrantykit.generated import reserves

from . import sampled
from .question import exact_mean

BATCHES = 32
STEPS_PER_BATCH = 2**19


def _can_cut_short(terms: Terms) -> bool:
    """Returns whether the spend until some time is the cost of a cover that ends then."""
    has_own_end = terms.usage and (terms.extension or terms.free_period < terms.length)
    return COLUMNS["spend"].admits(features_of(terms)) and not has_own_end


def _spent_by(terms: Terms, times: Floats, workers: Workers) -> tuple[Real, Real, str] | None:
    """The spend until each time, its error, and the method."""
    whole = cut_short(terms, times)
    if not (outcome := exact_mean(whole, workers)):
        return None
    spent, error = outcome.values["expected_cost"], outcome.error
    if (free := terms.free_period) < terms.length:
        if not (
            falling := exact_mean(
                replace(whole, free_period=np.minimum(free, whole.length)), workers
            )
        ):
            return None
        spent = reserves.blend(
            time=times,
            length=terms.length,
            free_period=free,
            without_pro_rata=spent,
            with_pro_rata=falling.values["expected_cost"],
        ).values["spend"]
        error = error + falling.error
    return spent, error, str(np.ravel(outcome.method)[-1])


def _for_sales(one: Floats, sales: Sequence[int]) -> Floats:
    """The last entry of both `one` and the result is all that comes after the periods."""
    spend = np.convolve(one, sales)
    return np.append(spend[: len(one) - 1], spend[len(one) - 1 :].sum())


def spend_by_period(
    terms: Terms,
    sales: Sequence[int],
    period: float,
    periods: int,
    mean: float,
    seed: int,
    workers: Workers,
) -> tuple[Floats, Floats, str]:
    """The spend in each period and then after them all, its errors, and the method."""
    end = terms.length + terms.extension
    times = np.minimum(np.append(period * np.arange(1, periods + 1), end), end)
    distinct, places = np.unique(times, return_inverse=True)
    if _can_cut_short(terms) and (found := _spent_by(terms, distinct, workers)):
        spent, error = (np.append(0.0, np.asarray(x)[places]) for x in found[:2])
        errors = (error[1:] + error[:-1]) * (np.diff(times, prepend=0.0) > 0)
        return _for_sales(np.diff(spent), sales), _for_sales(errors, sales), found[2]
    return simulated_spend(sampled.start(terms, seed), sales, period, periods, mean)


def simulated_spend(
    blocks: Running, sales: Sequence[int], period: float, periods: int, mean: float
) -> tuple[Floats, Floats, str]:
    """Returns what `spend_by_period` does, from a simulation that is held to the mean cost."""
    units = max(int(STEPS_PER_BATCH / blocks.steps_per_unit), 1)
    batches = np.array(
        [
            _for_sales(blocks.follow(units, period, periods).spend / units, sales)
            for _ in range(BATCHES)
        ]
    )
    # What the sample misses of the known total is shared out in proportion.
    sizes = abs(batches.mean(axis=0))
    shares = sizes / sizes.sum() if sizes.any() else np.eye(len(sizes))[-1]
    batches += np.outer(mean * sum(sales) - batches.sum(axis=1), shares)
    errors = batches.std(axis=0, ddof=1) / BATCHES**0.5
    return (
        batches.mean(axis=0),
        errors if sizes.any() else errors + abs(mean) * sum(sales),
        SIMULATION,
    )
