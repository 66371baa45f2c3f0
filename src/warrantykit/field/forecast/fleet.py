"""The returns of a fleet in each coming period: their mean, and bounds on their number.

Given the parameters, a number of returns is a sum of independent Bernoulli or Poisson counts.
A binomial with the same mean and variance stands for it, and is mixed over draws from the fit.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.field.fit.chances import as_sets, returns_by_period
from warrantykit.lifetimes.parsing import Formula

BLOCK = 2**18  # chances held at once
KNOTS = 48  # of each of two kinds, which stand for all the ages under the draws
ENDLESS = 1e30  # repairs of one unit
POISSON_BELOW = 1e-7  # a binomial's chance


class Moments(NamedTuple):
    """Each has two layers (in a period, and up to its end), of periods by parameter sets."""

    mean: Floats
    squares: Floats  # the sum of the squared chances, by which the variance falls below the mean


@dataclass(frozen=True)
class Fleet:
    ages: Floats  # distinct and rising, of the units that are still covered
    counts: Floats
    sales: Floats  # at the start of each period
    period_length: float
    warranty: float
    repaired: bool  # whether a unit stays at risk after it has come back

    def moments(
        self, family: str | Formula, parameters: Mapping[str, Real], threads: int | None = None
    ) -> Moments:
        sets = as_sets(parameters)
        periods, count = len(self.sales), max(map(len, sets.values()))
        found = Moments(np.zeros((2, periods, count)), np.zeros((2, periods, count)))
        step = max(1, BLOCK // (periods * count))
        for first in range(0, len(self.ages), step):
            block = slice(first, first + step)
            chances = self._chances(family, sets, self.ages[block], threads)
            # BLAS would start threads of its own, which cost more than these sums.
            found.mean[:] += np.einsum("lpsa,a->lps", chances, self.counts[block])
            found.squares[:] += np.einsum("lpsa,lpsa,a->lps", chances, chances, self.counts[block])
        if self.sales.any():
            chances = self._chances(family, sets, np.zeros(1), threads)[..., 0]
            sold_in = np.arange(periods)[:, None] - np.arange(periods)  # by period and by age
            sales = np.where(sold_in >= 0, self.sales[sold_in], 0.0)
            found.mean[:] += sales @ chances
            found.squares[:] += sales @ chances**2
        if self.repaired:
            found.squares[:] = 0  # Poisson
        return found

    def returns_within(
        self,
        times: Floats,
        family: str | Formula,
        parameters: Mapping[str, Real],
        threads: int | None,
    ) -> Floats:
        """The mean number by each of these times from now, for one set of parameters."""
        ages = np.append(self.ages, np.zeros(len(self.sales)))
        starts = np.append(0 * self.ages, self.period_length * np.arange(len(self.sales)))
        counts, found = np.append(self.counts, self.sales), np.zeros(len(times))
        for at in np.flatnonzero(times):
            sold = starts < times[at]
            lengths = times[at] - starts[sold]
            once = replace(self, sales=np.zeros(1), period_length=lengths)
            chances = once._chances(family, as_sets(parameters), ages[sold], threads)
            found[at] = (chances[0, 0, 0] * counts[sold]).sum()
        return found

    def _chances(
        self, family: str | Formula, sets: dict[str, Floats], ages: Floats, threads: int | None
    ) -> Floats:
        each = returns_by_period(
            family,
            sets,
            age=ages,
            period_length=self.period_length,
            periods=len(self.sales),
            warranty=self.warranty,
            repaired=self.repaired,
            threads=threads,
        )
        # A hazard that overflowed leaves NaN: no unit lasts until then, or repairs never end.
        each[~(each < ENDLESS)] = ENDLESS if self.repaired else 0
        layers = np.empty((2, *each.shape))
        layers[1] = np.maximum(each, 0, out=layers[0])
        for period in range(1, len(each)):  # cumsum is slow along a first axis
            layers[1, period] += layers[1, period - 1]
        return layers

    def condensed(self) -> "Fleet":
        """With each unit shared between the two nearest of a few ages."""
        if len(self.ages) <= 2 * KNOTS:
            return self
        total = self.counts.cumsum()
        by_number = self.ages[total.searchsorted(np.linspace(0, total[-1], KNOTS)[1:-1])]
        knots = np.union1d(by_number, np.linspace(self.ages[0], self.ages[-1], KNOTS))
        place = np.interp(self.ages, knots, np.arange(len(knots)))
        below = np.minimum(place.astype(np.intp), len(knots) - 2)
        upper = self.counts * (place - below)
        counts: Floats = np.bincount(below, self.counts - upper, len(knots))
        return replace(self, ages=knots, counts=counts + np.bincount(below + 1, upper, len(knots)))


def predict(
    fleet: Fleet,
    family: str | Formula,
    estimate: Mapping[str, Real],
    draws: Mapping[str, Real],
    level: float,
    threads: int | None,
) -> tuple[Floats, Floats, Floats]:
    """The mean at the estimate, and the two bounds. Each has the layers of `Moments`."""
    exact, few = fleet.moments(family, estimate, threads).mean, fleet.condensed()
    mean, squares = few.moments(family, draws, threads)
    if few is not fleet:  # what condensing changes at the estimate, it changes for each draw
        rough = few.moments(family, estimate, threads).mean
        ratio = np.divide(exact, rough, out=np.ones_like(exact), where=rough > 0)
        mean, squares = mean * ratio, squares * ratio
    rows = mean.reshape(-1, mean.shape[-1]), squares.reshape(-1, mean.shape[-1])
    return exact[..., 0], *count_bounds(*rows, level)


def count_bounds(mean: Floats, squares: Floats, level: float) -> tuple[Floats, Floats]:
    """Returns bounds in the layers of `Moments`, from a row of draws for each layer and period."""
    lower, upper = (_quantile(mean, squares, (1 + x * level) / 2).reshape(2, -1) for x in (-1, 1))
    return lower, upper


def _quantile(mean: Floats, squares: Floats, share: float) -> Floats:
    """For each row, the least count whose chance, averaged over the draws, reaches `share`."""
    from scipy.special import ndtri

    chance = np.minimum(np.divide(squares, mean, out=np.zeros_like(mean), where=mean > 0), 1)
    scores = ndtri((np.arange(mean.shape[1]) + 0.5) / mean.shape[1])
    probe = np.quantile(mean + scores * np.sqrt(mean * (1 - chance)), share, axis=1).round().clip(0)
    # From that guess, widen until the answer is bracketed, and then halve.
    short, enough = np.full(len(mean), -1.0), np.full(len(mean), np.inf)
    rows, step = np.arange(len(mean)), np.maximum(1, (1e-4 * probe).round())
    while len(rows):
        met = _at_most(probe[rows, None], mean[rows], chance[rows]).mean(axis=1) >= share
        enough[rows[met]], short[rows[~met]] = probe[rows[met]], probe[rows[~met]]
        middle = np.floor((short + enough) / 2)
        probe = np.where(short < 0, np.maximum(middle, enough - step), middle).clip(0)
        probe, step = np.where(np.isinf(enough), short + step, probe), 2 * step
        rows = np.flatnonzero(enough - short > np.maximum(1, 1e-9 * short))
    return enough


def _at_most(count: Floats, mean: Floats, chance: Floats) -> Floats:
    from scipy.special import betainc, pdtr

    count, found = np.broadcast_to(count, mean.shape), np.ones(mean.shape)
    rare = chance < POISSON_BELOW
    found[rare] = pdtr(count[rare], mean[rare])
    spare = mean / np.maximum(chance, POISSON_BELOW) * (1 - 1e-12) - count  # trials, less the count
    some = ~rare & (spare > 0)
    found[some] = 1 - betainc(count[some] + 1, spare[some], chance[some])
    return found
