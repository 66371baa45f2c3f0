"""What repeated repairs show without any model: a trend, and the mean number by each age."""

import math
from statistics import NormalDist

import numpy as np

from warrantykit.field.estimation.statistics import MeanCumulative, Trend
from warrantykit.field.tables.records import Repairs

MOST_AGES = 200


def trend(data: Repairs) -> Trend:
    is_last = np.append(np.diff(data.unit) != 0, True)
    free = ~(is_last & data.ends_with_repair[data.unit])
    start, end = data.start[data.unit[free]], data.end[data.unit[free]]
    variance = ((end - start) ** 2).sum() / 12
    if variance == 0:
        return Trend(None, None)
    laplace = float((data.age[free] - (start + end) / 2).sum() / math.sqrt(variance))
    return Trend(laplace, math.erfc(abs(laplace) / math.sqrt(2)))


def mean_cumulative(data: Repairs, level: float) -> MeanCumulative:
    """Nelson's estimate. Lawless and Nadeau's variance lets the units differ in their rates."""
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
        if units == 1:  # no spread between units to go by, so that of a Poisson process
            return expected[k + 1]
        so_far = place <= k
        own = np.bincount(data.unit[so_far], 1 / watched[place[so_far]], minlength=units)
        due = expected[np.minimum(last, k + 1)] - expected[np.minimum(first, k + 1)]
        return ((own - due) ** 2).sum()

    mean = np.cumsum(repairs / watched)[shown]
    errors = np.sqrt([variance(k) for k in shown])
    factor = np.exp(NormalDist().inv_cdf((1 + level) / 2) * errors / mean)
    columns = ages[shown], mean, mean / factor, mean * factor
    return MeanCumulative(*(tuple(column.tolist()) for column in columns))
