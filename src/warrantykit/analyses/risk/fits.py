"""The uncertainty of fitted lifetimes, as a mixture over parameter sets drawn from the fits.

All units share the error of a fit, so it does not average out over a fleet. A distribution for each
of thousands of draws would take too long. The draws are therefore sorted by their mean cost and cut
into *strata*, and one draw represents each stratum.
"""

from dataclasses import dataclass

import numpy as np

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import ClaimProcess, Quantity, UnitCost

DRAWS = 8192  # the most parameter sets to draw from the fits
SIMULATED_DRAWS = 64  # the number that are used if each mean cost must be simulated
STRATA = 24  # strata of equal chance, which are cut further around the level and in the tail
EFFORT = 1 / 32  # the share of the usual work that the distribution of each stratum gets


@dataclass(frozen=True)
class Strata:
    """The draws from the fits, sorted by mean cost and grouped into strata."""

    chances: Floats  # the share of the draws in each stratum
    units: list[UnitCost]  # one unit's cost, under the draw that represents each stratum
    means: Floats  # one unit's mean cost under every draw, in rising order

    def errors(self, level: float) -> dict[str, float]:
        """Returns the Monte Carlo standard errors that the finite number of draws causes, per unit.

        They are the errors of the mean, the standard deviation, the reserve and the expected
        shortfall, in a fleet so large that the fit is its only risk. The shortfall's error is taken
        to be at least the reserve's.
        """
        means, count = self.means, len(self.means)
        spread = np.sqrt(level * (1 - level) / count) + 1 / count
        low, quantile, high = np.quantile(
            means, np.clip([level - spread, level, level + spread], 0, 1)
        )
        squares = (means - means.mean()) ** 2
        errors = {
            "mean": means.std() / count**0.5,
            "std": squares.std() / (2 * means.std() or 1.0) / count**0.5,
            "reserve": (high - low) / 2,
            "expected_shortfall": np.maximum(means - quantile, 0).std() / (1 - level) / count**0.5,
        }
        return {
            key: float(max(x, errors["reserve"] * ("short" in key))) for key, x in errors.items()
        }


def _edges(level: float, count: int) -> Floats:
    """Returns the ranks, from 0 to `count`, at which the sorted draws are cut into strata.

    The strata are narrowest around the quantile `level`, and in the upper tail.
    """
    nearest = min(level, 1 - level) * 0.5 ** np.arange(5)
    tail = 1 - (1 - level) * 2.0 ** np.arange(-6, 6, 0.5)
    cuts = [np.linspace(0, 1, STRATA + 1), level - nearest, level + nearest, tail]
    return np.unique(np.round(np.clip(np.concatenate(cuts), 0, 1) * count).astype(int))


def stratify(
    draws: ClaimProcess, count: int, level: float, seed: int, workers: Workers, quantity: Quantity
) -> Strata:
    """Groups `count` draws from the fits into strata, and returns a cost distribution for each.

    A stratum is represented by the draw whose mean cost is nearest to the stratum's average. If the
    means have to be simulated, only `SIMULATED_DRAWS` draws are used, and each is a stratum by
    itself.
    """
    try:
        exact_means = draws.exact_mean(quantity, workers)
    except NoAnswerError:
        raise NoAnswerError(
            "the data allow lifetimes under which the cost is infinite; "
            "use more data, or leave out the uncertainty of the fit with --no-fit-uncertainty"
        ) from None
    if exact_means is None:
        cases = range(SIMULATED_DRAWS)
        units = [draws.case(k).unit_cost(seed + k, workers, EFFORT, quantity) for k in cases]
        return Strata(np.full(len(units), 1 / len(units)), units, np.sort([u.mean for u in units]))
    means = np.broadcast_to(exact_means - draws.offset(quantity), count)
    strata = np.split(np.argsort(means), _edges(level, count)[1:-1])
    representatives = [
        int(stratum[np.argmin(abs(means[stratum] - means[stratum].mean()))]) for stratum in strata
    ]
    units = [draws.case(k).unit_cost(seed + k, workers, EFFORT, quantity) for k in representatives]
    return Strata(np.array([len(stratum) for stratum in strata]) / count, units, np.sort(means))
