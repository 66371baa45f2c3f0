"""The figures that engineers quote from a fit: the share failed by round ages, and the B10 life."""

import math

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.times import DAYS
from warrantykit.field.estimation.statistics import B10, FailedBy

from .chances import failed_by
from .result import Fit

DRAWS = 4000  # the number of parameter sets behind the bounds
B10_SHARE = 0.1
MOST_AGES = 4  # the most round ages that are reported
SEARCHED = 70.0  # the B10 life is sought within a factor of e**70 of the oldest age, either way


def landmarks(fit: Fit) -> tuple[FailedBy, B10]:
    """Returns the share failed by round ages and the B10 life, with bounds from the fit's draws."""
    if fit._lacks_threshold:
        return FailedBy((), (), (), ()), B10(None, None, None)
    sets = {x: np.append(fit.parameters[x], drawn) for x, drawn in fit.draw(DRAWS).items()}
    lives, reach = _age_at_share(fit, sets), fit.oldest
    if fit.readings and math.isfinite(lives[0]):  # readings usually end before any unit fails
        reach = max(reach, 2 * lives[0])
    shares = failed_by(fit, sets, ages := _round_ages(reach, fit.time_unit))
    if fit.aic is None:  # with no failures, the parameters are a bound already
        bounds = tuple(shares[0].tolist())
        life = _finite(lives[0])
        return FailedBy(tuple(ages.tolist()), bounds, (0.0,) * len(ages), bounds), B10(
            life, life, None
        )
    ends = (1 - fit.level) / 2, (1 + fit.level) / 2
    columns = ages, shares[0], *np.quantile(shares[1:], ends, axis=0)
    life_ends = np.quantile(lives[1:], ends, method="inverted_cdf")
    return FailedBy(*(tuple(x.tolist()) for x in columns)), B10(
        *map(_finite, (lives[0], *life_ends))
    )


def _finite(age: float) -> float | None:
    """Returns an age as a float, or None if it is not finite."""
    return float(age) if math.isfinite(age) else None


def _round_ages(oldest: float, unit: str | None) -> Floats:
    """Returns the greatest few round ages that do not exceed `oldest` by more than 1%.

    They are usual numbers of months if the ages are in days, months or years and reach 180 days.
    Otherwise they are 1, 2 or 5 times a power of 10.
    """
    power = 10.0 ** math.floor(math.log10(oldest))
    ages = np.outer(power / np.array([100, 10, 1]), (1, 2, 5)).ravel()
    if unit in ("day", "month", "year") and oldest * DAYS[unit] >= 180:
        ages = np.array([1, 3, 6, 12, 24, 36, 60, 120, 240]) * DAYS["month"] / DAYS[unit]
        ages = ages.round() if unit == "day" else ages.round(12)
    return ages[ages <= oldest * 1.01][-MOST_AGES:]


def _age_at_share(fit: Fit, sets: dict[str, Floats]) -> Floats:
    """Returns the B10 life for each parameter set, by bisection on the logarithm of the age.

    The life is infinite for a set under which fewer than 10% of the units ever fail.
    """
    count = len(next(iter(sets.values())))
    log_age, step = np.full((count, 1), math.log(fit.oldest)), SEARCHED
    for _ in range(46):
        step /= 2
        log_age += np.where(failed_by(fit, sets, np.exp(log_age)) < B10_SHARE, step, -step)
    never = log_age[:, 0] > math.log(fit.oldest) + SEARCHED - 1
    return np.where(never, np.inf, np.exp(log_age[:, 0]))
