"""The returns of a fleet in each coming period: their mean, and prediction bounds on their number.

Given the parameters, a number of returns is a sum of independent Bernoulli or Poisson counts. It is
approximated by a binomial with the same mean and variance. The bounds are quantiles of the mixture
of those binomials over draws from the fit.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.field.fit.chances import as_sets, returns_by_period
from warrantykit.lifetimes.parsing import Formula

BLOCK = 2**18  # about how many chances of a return are computed at once, to limit memory
KNOTS = 48  # a condensed fleet has up to this many ages at quantiles, and as many evenly spaced
ENDLESS = 1e30  # the number of repairs of one unit that stands for infinitely many
POISSON_BELOW = 1e-7  # a binomial whose chance per trial is below this is taken as a Poisson


class Moments(NamedTuple):
    """The mean number of returns, and the amount by which their variance is less than the mean.

    Each array has the shape (2, periods, parameter sets). Its first layer is for the returns in
    each period, and its second for the returns up to each period's end.
    """

    mean: Floats
    squares: Floats  # the sum of the squared chances, by which the variance falls below the mean


@dataclass(frozen=True)
class Fleet:
    """The units that can still come back: those in service, and those yet to be sold."""

    ages: Floats  # the distinct ages of the units that are still covered, in rising order
    counts: Floats  # the number of units at each of those ages
    sales: Floats  # the number of units sold at the start of each period
    period_length: float
    warranty: float  # the age past which returns do not count; it may be infinite
    repaired: bool  # whether a unit stays at risk after it has come back

    def moments(
        self, family: str | Formula, parameters: Mapping[str, Real], threads: int | None = None
    ) -> Moments:
        """Returns the moments of the fleet's returns in each period, for each parameter set."""
        sets = as_sets(parameters)
        periods, count = len(self.sales), max(map(len, sets.values()))
        totals = Moments(np.zeros((2, periods, count)), np.zeros((2, periods, count)))
        step = max(1, BLOCK // (periods * count))
        for first in range(0, len(self.ages), step):
            block = slice(first, first + step)
            chances = self._chances(family, sets, self.ages[block], threads)
            # BLAS would start threads of its own, which cost more than these sums.
            totals.mean[:] += np.einsum("lpsa,a->lps", chances, self.counts[block])
            totals.squares[:] += np.einsum("lpsa,lpsa,a->lps", chances, chances, self.counts[block])
        if self.sales.any():
            chances = self._chances(family, sets, np.zeros(1), threads)[..., 0]
            sold_in = np.arange(periods)[:, None] - np.arange(periods)  # by period and by age
            sales = np.where(sold_in >= 0, self.sales[sold_in], 0.0)
            totals.mean[:] += sales @ chances
            totals.squares[:] += sales @ chances**2
        if self.repaired:
            totals.squares[:] = 0  # repairs are Poisson counts, whose variance equals their mean
        return totals

    def returns_within(
        self,
        times: Floats,
        family: str | Formula,
        parameters: Mapping[str, Real],
        threads: int | None,
    ) -> Floats:
        """Returns the expected number of returns within each time from now, for one
        parameter set.
        """
        ages = np.append(self.ages, np.zeros(len(self.sales)))
        starts = np.append(0 * self.ages, self.period_length * np.arange(len(self.sales)))
        counts, expected = np.append(self.counts, self.sales), np.zeros(len(times))
        for at in np.flatnonzero(times):
            sold = starts < times[at]
            lengths = times[at] - starts[sold]
            one_period = replace(self, sales=np.zeros(1), period_length=lengths)
            chances = one_period._chances(family, as_sets(parameters), ages[sold], threads)
            expected[at] = (chances[0, 0, 0] * counts[sold]).sum()
        return expected

    def _chances(
        self, family: str | Formula, sets: dict[str, Floats], ages: Floats, threads: int | None
    ) -> Floats:
        """Returns the chance of a return, or the mean number of repairs, for one unit of each age.

        The result has the shape (2, periods, parameter sets, ages), with the two layers of
        `Moments`.
        """
        by_period = returns_by_period(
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
        by_period[~(by_period < ENDLESS)] = ENDLESS if self.repaired else 0
        layers = np.empty((2, *by_period.shape))
        layers[1] = np.maximum(by_period, 0, out=layers[0])
        for period in range(1, len(by_period)):  # cumsum is slow along a first axis
            layers[1, period] += layers[1, period - 1]
        return layers

    def condensed(self) -> "Fleet":
        """Returns a fleet with at most 2 * `KNOTS` distinct ages, which approximates this fleet.

        Each unit is shared between the two nearest of those ages, by linear interpolation.
        """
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
    """Returns the expected returns at the `estimate`, and their lower and upper prediction bounds.

    `draws` holds parameter sets drawn from the fit. Each result has two rows: the returns in each
    period, and the returns up to each period's end.
    """
    exact, condensed = fleet.moments(family, estimate, threads).mean, fleet.condensed()
    mean, squares = condensed.moments(family, draws, threads)
    if condensed is not fleet:  # correct each draw by condensing's error at the estimate
        rough = condensed.moments(family, estimate, threads).mean
        ratio = np.divide(exact, rough, out=np.ones_like(exact), where=rough > 0)
        mean, squares = mean * ratio, squares * ratio
    rows = mean.reshape(-1, mean.shape[-1]), squares.reshape(-1, mean.shape[-1])
    return exact[..., 0], *count_bounds(*rows, level)


def count_bounds(mean: Floats, squares: Floats, level: float) -> tuple[Floats, Floats]:
    """Returns the lower and upper prediction bounds on the numbers of returns, at `level`.

    `mean` and `squares` are as in `Moments`, but with a row for each layer and period, and a column
    for each draw. Each bound has a row for each layer, and a column for each period.
    """
    lower, upper = (_quantile(mean, squares, (1 + x * level) / 2).reshape(2, -1) for x in (-1, 1))
    return lower, upper


def _quantile(mean: Floats, squares: Floats, share: float) -> Floats:
    """Returns, for each row, the quantile at `share` of the mixture of the draws' binomials.

    That is the least count whose cumulative probability, averaged over the draws, reaches `share`.
    """
    from scipy.special import ndtri

    chance = np.minimum(np.divide(squares, mean, out=np.zeros_like(mean), where=mean > 0), 1)
    scores = ndtri((np.arange(mean.shape[1]) + 0.5) / mean.shape[1])
    probe = np.quantile(mean + scores * np.sqrt(mean * (1 - chance)), share, axis=1).round().clip(0)
    # From that normal approximation, widen the steps until the answer is bracketed, then bisect.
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
    """Returns the probability that a binomial is at most `count`.

    The binomial is given by its `mean` and its `chance` per trial, so its number of trials need not
    be whole.
    """
    from scipy.special import betainc, pdtr

    count, probability = np.broadcast_to(count, mean.shape), np.ones(mean.shape)
    rare = chance < POISSON_BELOW
    probability[rare] = pdtr(count[rare], mean[rare])
    spare = mean / np.maximum(chance, POISSON_BELOW) * (1 - 1e-12) - count  # trials, less the count
    is_binomial = ~rare & (spare > 0)
    probability[is_binomial] = 1 - betainc(
        count[is_binomial] + 1, spare[is_binomial], chance[is_binomial]
    )
    return probability
