"""The uncertainty of fitted lifetimes, which all units share, as a mixture of parameter sets."""

from dataclasses import dataclass

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import ClaimProcess, Quantity, UnitCost

DRAWS = 8192
SIMULATED_DRAWS = 64
STRATA = 24  # of equal chance; more are cut around the level, and in the tail
EFFORT = 1 / 32  # for each


@dataclass(frozen=True)
class Strata:
    """Draws in the order of their mean cost. One stands for each run of them."""

    chances: Floats
    units: list[UnitCost]
    means: Floats  # of all the draws, in order

    def errors(self, level: float) -> dict[str, float]:
        """For one unit: the standard errors that the draws leave, where the fit is all the risk."""
        means, count = self.means, len(self.means)
        spread = np.sqrt(level * (1 - level) / count) + 1 / count
        low, at, high = np.quantile(means, np.clip([level - spread, level, level + spread], 0, 1))
        squares = (means - means.mean()) ** 2
        errors = {
            "mean": means.std() / count**0.5,
            "std": squares.std() / (2 * means.std() or 1.0) / count**0.5,
            "reserve": (high - low) / 2,
            "expected_shortfall": np.maximum(means - at, 0).std() / (1 - level) / count**0.5,
        }
        return {
            key: float(max(x, errors["reserve"] * ("short" in key))) for key, x in errors.items()
        }


def _edges(level: float, count: int) -> Floats:
    nearest = min(level, 1 - level) * 0.5 ** np.arange(5)
    tail = 1 - (1 - level) * 2.0 ** np.arange(-6, 6, 0.5)
    cuts = [np.linspace(0, 1, STRATA + 1), level - nearest, level + nearest, tail]
    return np.unique(np.round(np.clip(np.concatenate(cuts), 0, 1) * count).astype(int))


def stratify(
    draws: ClaimProcess, count: int, level: float, seed: int, workers: Workers, quantity: Quantity
) -> Strata:
    """Returns the distributions for a few of `count` draws from the fits, which stand for all."""
    try:
        exact = draws.exact_mean(quantity, workers)
    except NoAnswerError:
        raise NoAnswerError(
            "the data allow lifetimes under which the cost is infinite; "
            "use more data, or leave out the uncertainty of the fit"
        ) from None
    if exact is None:
        cases = range(SIMULATED_DRAWS)
        units = [draws.case(k).unit_cost(seed + k, workers, EFFORT, quantity) for k in cases]
        return Strata(np.full(len(units), 1 / len(units)), units, np.sort([u.mean for u in units]))
    means = np.broadcast_to(exact - draws.offset(quantity), count)
    runs = np.split(np.argsort(means), _edges(level, count)[1:-1])
    chosen = [int(run[np.argmin(abs(means[run] - means[run].mean()))]) for run in runs]
    units = [draws.case(k).unit_cost(seed + k, workers, EFFORT, quantity) for k in chosen]
    return Strata(np.array([len(run) for run in runs]) / count, units, np.sort(means))
