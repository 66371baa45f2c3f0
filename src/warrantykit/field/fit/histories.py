"""What repeated repairs show without any model: a trend, and the mean number by each age."""

import math
from statistics import NormalDist

import numpy as np

from warrantykit.field.estimation.statistics import MeanCumulative, Trend
from warrantykit.field.tables.records import Repairs

MOST_AGES = 200  # the most ages at which the mean number of repairs is reported


def trend(data: Repairs) -> Trend:
    """Returns Laplace's test for a trend with age in the rate of repairs, pooled over the units.

    A repair that ended its unit's observation is left out, since its age is not random within that
    period.
    """
    is_last = np.append(np.diff(data.unit) != 0, True)
    is_counted = ~(is_last & data.ends_with_repair[data.unit])
    start, end = data.start[data.unit[is_counted]], data.end[data.unit[is_counted]]
    variance = ((end - start) ** 2).sum() / 12
    if variance == 0:
        return Trend(None, None)
    laplace = float((data.age[is_counted] - (start + end) / 2).sum() / math.sqrt(variance))
    return Trend(laplace, math.erfc(abs(laplace) / math.sqrt(2)))


def mean_cumulative(data: Repairs, level: float) -> MeanCumulative:
    """Returns Nelson's estimate of the mean number of repairs per unit by age, with bounds.

    The bounds are symmetric on a logarithmic scale. They use Lawless and Nadeau's variance, which
    lets the units differ in their rates.
    """
    ages, place, repairs = np.unique(data.age, return_inverse=True, return_counts=True)
    # Each unit is watched at the ages from `first` up to, but not including, `last`.
    first = np.searchsorted(ages, data.start, side="right")
    first[data.start == 0] = 0
    np.minimum.at(first, data.unit, place)
    last = np.searchsorted(ages, data.end, side="right")
    size, units = len(ages) + 1, len(data.end)
    watched = np.cumsum(np.bincount(first, minlength=size) - np.bincount(last, minlength=size))[:-1]
    expected = np.append(0, np.cumsum(repairs / watched**2))
    shown = np.linspace(0, len(ages) - 1, min(len(ages), MOST_AGES)).round().astype(int)

    def variance(k: int) -> float:
        if units == 1:  # with no spread between units to go by, use a Poisson process's variance
            return expected[k + 1]
        is_included = place <= k
        weighted_repairs = np.bincount(
            data.unit[is_included], 1 / watched[place[is_included]], minlength=units
        )
        weighted_expected = expected[np.minimum(last, k + 1)] - expected[np.minimum(first, k + 1)]
        return ((weighted_repairs - weighted_expected) ** 2).sum()

    mean = np.cumsum(repairs / watched)[shown]
    errors = np.sqrt([variance(k) for k in shown])
    factor = np.exp(NormalDist().inv_cdf((1 + level) / 2) * errors / mean)
    columns = ages[shown], mean, mean / factor, mean * factor
    return MeanCumulative(*(tuple(column.tolist()) for column in columns))
