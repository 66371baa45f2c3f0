"""Chukova and Hayakawa's fit of a gap ratio: a least-squares line through the log gaps.

log(gap) = log(first lifetime) + (number of earlier repairs) * log(gap_ratio)
"""

from __future__ import annotations

import math
from functools import cached_property
from statistics import NormalDist
from typing import TypeVar

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.lifetimes.families import FAMILIES

from .jets import constant
from .likelihoods import Likelihood
from .rows import Gaps
from .statistics import GoodnessOfFit, Interval, RatioTest

Number = TypeVar("Number", float, Floats)

DRAWS = 20_000  # the number of draws whose percentiles give the lifetime's intervals


class Regression:
    """The estimate of a gap ratio and of a normal or lognormal lifetime, by regression.

    Only the gaps that a repair ended are used.
    """

    def __init__(self, family: str, gaps: Gaps) -> None:
        self.family, self.gaps = family, gaps
        self.number, self.length = gaps.repairs_before[gaps.failed], gaps.length[gaps.failed]
        self.freedom = len(self.length) - 2
        if self.freedom < 1 or not self.number.any():
            raise NoAnswerError(
                "the regression needs 3 gaps or more, and a unit with 2 repairs; "
                "use --after-repair as-old with --method likelihood"
            )
        centred, logs = self.number - self.number.mean(), np.log(self.length)
        self.slope = float(centred @ logs / (centred @ centred))
        residuals = logs - logs.mean() - self.slope * centred
        if abs(residuals).max() < 1e-12:
            raise NoAnswerError(
                "the gaps grow by exactly one ratio, so their spread has no estimate; "
                "write the lifetime and the gap ratio into a scenario, instead of fitting them"
            )
        self.slope_error = math.sqrt(residuals @ residuals / self.freedom / (centred @ centred))
        lifetimes = self._first_lifetimes(self.slope)
        self.parameters = self._named(
            float(lifetimes.mean()), float(lifetimes.std(ddof=1)), math.exp(self.slope)
        )

    @cached_property
    def log_likelihood(self) -> float:
        """The log-likelihood of all the gaps, open ones included, at the regression's estimates."""
        jets = {name: constant(value) for name, value in self.parameters.items()}
        return Likelihood(self.family, self.gaps)(jets).value.item()

    @property
    def aic(self) -> float:
        return 2 * len(self.parameters) - 2 * self.log_likelihood

    @property
    def standard_errors(self) -> dict[str, float | None]:
        """Each parameter's standard error.

        For the lifetime's parameters it is half the width of the central 68.3% of the draws. For
        the gap ratio it follows from the slope's standard error.
        """
        spans = self._spans(2 * NormalDist().cdf(1) - 1)
        errors = {name: (high - low) / 2 for name, (low, high) in spans.items()}
        return {**errors, "gap_ratio": self.parameters["gap_ratio"] * self.slope_error}

    def intervals(self, level: float) -> dict[str, Interval]:
        """Returns Student's t interval for the gap ratio, and percentile intervals for the rest."""
        from scipy.special import stdtrit

        half_width = stdtrit(self.freedom, (1 + level) / 2) * self.slope_error
        ratio = math.exp(self.slope - half_width), math.exp(self.slope + half_width)
        return {**self._spans(level), "gap_ratio": ratio}

    def draw(self, count: int, seed: int) -> dict[str, Floats]:
        """Returns `count` parameter sets, as an array for each parameter.

        The log of the gap ratio is drawn from its t distribution, and then the lifetime's
        parameters are drawn given that ratio.
        """
        generator, size = np.random.default_rng(seed), len(self.length)
        steps = generator.standard_t(self.freedom, count) * self.slope_error
        slopes = self.slope + steps.clip(*np.array([-100, 100]) / self.number.max())
        knots = np.quantile(slopes, np.linspace(0, 1, 257))
        moments = np.array([(z.mean(), z.std(ddof=1)) for z in map(self._first_lifetimes, knots)])
        mean, deviation = (np.interp(slopes, knots, column) for column in moments.T)
        deviation *= np.sqrt((size - 1) / generator.chisquare(size - 1, count))
        mean += deviation * generator.standard_normal(count) / math.sqrt(size)
        return self._named(mean, deviation, np.exp(slopes))

    def ratio_test(self) -> RatioTest:
        """Returns Student's t test of a gap ratio of 1."""
        from scipy.special import stdtr

        t = self.slope / self.slope_error
        return RatioTest(t, self.freedom, float(2 * stdtr(self.freedom, -abs(t))))

    def goodness_of_fit(self) -> GoodnessOfFit:
        """Returns the Kolmogorov-Smirnov test of the rescaled gaps against the fitted lifetime."""
        from scipy.stats import kstest, kstwobign

        lifetimes = self._first_lifetimes(self.slope)
        test = kstest((lifetimes - lifetimes.mean()) / lifetimes.std(ddof=1), "norm")
        asymptotic = kstwobign.sf(test.statistic * math.sqrt(len(lifetimes)))
        return GoodnessOfFit(float(test.statistic), float(test.pvalue), float(asymptotic))

    def _first_lifetimes(self, slope: float) -> Floats:
        """Returns each gap rescaled to a first lifetime, for a gap ratio of exp(`slope`).

        For a lognormal lifetime it returns the logarithms, so that the results are normal in either
        case.
        """
        logs = np.log(self.length) - slope * self.number
        return logs if self.family == "lognormal" else np.exp(logs)

    def _named(self, *values: Number) -> dict[str, Number]:
        """Returns the lifetime's two parameters and the gap ratio, under their names."""
        return dict(zip((*FAMILIES[self.family], "gap_ratio"), values, strict=True))

    def _spans(self, level: float) -> dict[str, tuple[float, float]]:
        """Returns the central interval that holds the share `level` of each parameter's draws."""
        ends = (1 - level) / 2, (1 + level) / 2
        drawn = self.draw(DRAWS, 0)
        return {name: tuple(np.quantile(sets, ends).tolist()) for name, sets in drawn.items()}
