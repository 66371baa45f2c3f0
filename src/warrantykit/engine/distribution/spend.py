"""The expected spend in each period after a sale, and in each period of a schedule of sales."""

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

BATCHES = 32  # a simulation's standard errors come from the spread of this many batch means
STEPS_PER_BATCH = 2**19


def _can_cut_short(terms: Terms) -> bool:
    """Returns whether the spend up to any time equals the cost of a cover that ends then."""
    depends_on_customers_end = terms.usage and (terms.extension or terms.free_period < terms.length)
    return COLUMNS["spend"].admits(features_of(terms)) and not depends_on_customers_end


def _spent_by(terms: Terms, times: Floats, workers: Workers) -> tuple[Real, Real, str] | None:
    """Returns one unit's expected spend up to each time, its error, and the name of the method.

    The result is None if the spend would have to be simulated. Under pro rata, it is a blend of the
    costs with and without pro rata: see models_symbolic/spend.py.
    """
    shortened = cut_short(terms, times)
    if not (outcome := exact_mean(shortened, workers)):
        return None
    spent, error = outcome.values["expected_cost"], outcome.error
    if (free := terms.free_period) < terms.length:
        if not (
            pro_rata := exact_mean(
                replace(shortened, free_period=np.minimum(free, shortened.length)), workers
            )
        ):
            return None
        spent = reserves.blend(
            time=times,
            length=terms.length,
            free_period=free,
            without_pro_rata=spent,
            with_pro_rata=pro_rata.values["expected_cost"],
        ).values["spend"]
        error = error + pro_rata.error
    return spent, error, str(np.ravel(outcome.method)[-1])


def _for_sales(unit_spend: Floats, sales: Sequence[int]) -> Floats:
    """Returns the spend by period for a schedule of sales, by convolving it with one unit's spend.

    In both `unit_spend` and the result, the last entry is all the spend after the listed periods.
    """
    spend = np.convolve(unit_spend, sales)
    return np.append(spend[: len(unit_spend) - 1], spend[len(unit_spend) - 1 :].sum())


def spend_by_period(
    terms: Terms,
    sales: Sequence[int],
    period: float,
    periods: int,
    mean: float,
    seed: int,
    workers: Workers,
) -> tuple[Floats, Floats, str]:
    """Returns the expected spend in each period, its errors, and the name of the method.

    `sales` holds the units sold at the start of each period, and `period` is a period's length.
    Both arrays have `periods` entries, and one more for all later spend. If the spend must be
    simulated, it is adjusted to `mean`, the expected cost of one unit.
    """
    end = terms.length + terms.extension
    times = np.minimum(np.append(period * np.arange(1, periods + 1), end), end)
    distinct, places = np.unique(times, return_inverse=True)
    if _can_cut_short(terms) and (exact := _spent_by(terms, distinct, workers)):
        spent, error = (np.append(0.0, np.asarray(x)[places]) for x in exact[:2])
        errors = (error[1:] + error[:-1]) * (np.diff(times, prepend=0.0) > 0)
        return _for_sales(np.diff(spent), sales), _for_sales(errors, sales), exact[2]
    return simulated_spend(sampled.start(terms, seed), sales, period, periods, mean)


def simulated_spend(
    blocks: Running, sales: Sequence[int], period: float, periods: int, mean: float
) -> tuple[Floats, Floats, str]:
    """Returns the simulated spend in each period, its standard errors, and the name of the method.

    The arguments and the arrays are as in `spend_by_period`. The spend is adjusted so that its
    total is `mean` for each unit sold.
    """
    units = max(int(STEPS_PER_BATCH / blocks.steps_per_unit), 1)
    batches = np.array(
        [
            _for_sales(blocks.follow(units, period, periods).spend / units, sales)
            for _ in range(BATCHES)
        ]
    )
    # Each batch's difference from the known total is spread over the periods, in proportion to
    # size.
    sizes = abs(batches.mean(axis=0))
    shares = sizes / sizes.sum() if sizes.any() else np.eye(len(sizes))[-1]
    batches += np.outer(mean * sum(sales) - batches.sum(axis=1), shares)
    errors = batches.std(axis=0, ddof=1) / BATCHES**0.5
    return (
        batches.mean(axis=0),
        errors if sizes.any() else errors + abs(mean) * sum(sales),
        SIMULATION,
    )
