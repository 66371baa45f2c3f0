"""Chukova and Hayakawa's fit of a gap ratio: a line through the logarithms of the gaps."""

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

DRAWS = 20_000  # behind the lifetime's intervals


class Regression:
    """For a normal or lognormal lifetime, from the gaps that a repair ended."""

    def __init__(self, family: str, gaps: Gaps) -> None:
        self.family, self.gaps = family, gaps
        self.number, self.length = gaps.repairs_before[gaps.failed], gaps.length[gaps.failed]
        self.freedom = len(self.length) - 2
        if self.freedom < 1 or not self.number.any():
            raise NoAnswerError(
                "the regression needs three gaps or more, and a unit with two repairs; "
                "use --after-repair as-old with --method likelihood"
            )
        centred, logs = self.number - self.number.mean(), np.log(self.length)
        self.slope = float(centred @ logs / (centred @ centred))
        residuals = logs - logs.mean() - self.slope * centred
        if abs(residuals).max() < 1e-12:
            raise NoAnswerError(
                "the gaps grow by exactly one ratio, so their spread has no estimate; "
                "give the parameters"
            )
        self.slope_error = math.sqrt(residuals @ residuals / self.freedom / (centred @ centred))
        fresh = self._fresh(self.slope)
        self.parameters = self._named(
            float(fresh.mean()), float(fresh.std(ddof=1)), math.exp(self.slope)
        )

    @cached_property
    def log_likelihood(self) -> float:
        jets = {name: constant(value) for name, value in self.parameters.items()}
        return Likelihood(self.family, self.gaps)(jets).value.item()

    @property
    def aic(self) -> float:
        return 2 * len(self.parameters) - 2 * self.log_likelihood

    @property
    def standard_errors(self) -> dict[str, float | None]:
        """For the lifetime, half the width of the interval that one deviation would cover."""
        spans = self._spans(2 * NormalDist().cdf(1) - 1)
        errors = {name: (high - low) / 2 for name, (low, high) in spans.items()}
        return {**errors, "gap_ratio": self.parameters["gap_ratio"] * self.slope_error}

    def intervals(self, level: float) -> dict[str, Interval]:
        from scipy.special import stdtrit

        half_width = stdtrit(self.freedom, (1 + level) / 2) * self.slope_error
        ratio = math.exp(self.slope - half_width), math.exp(self.slope + half_width)
        return {**self._spans(level), "gap_ratio": ratio}

    def draw(self, count: int, seed: int) -> dict[str, Floats]:
        """A ratio from its t distribution, and then the lifetime given that ratio."""
        generator, size = np.random.default_rng(seed), len(self.length)
        steps = generator.standard_t(self.freedom, count) * self.slope_error
        slopes = self.slope + steps.clip(*np.array([-100, 100]) / self.number.max())
        knots = np.quantile(slopes, np.linspace(0, 1, 257))
        moments = np.array([(z.mean(), z.std(ddof=1)) for z in map(self._fresh, knots)])
        mean, deviation = (np.interp(slopes, knots, column) for column in moments.T)
        deviation *= np.sqrt((size - 1) / generator.chisquare(size - 1, count))
        mean += deviation * generator.standard_normal(count) / math.sqrt(size)
        return self._named(mean, deviation, np.exp(slopes))

    def ratio_test(self) -> RatioTest:
        from scipy.special import stdtr

        t = self.slope / self.slope_error
        return RatioTest(t, self.freedom, float(2 * stdtr(self.freedom, -abs(t))))

    def goodness_of_fit(self) -> GoodnessOfFit:
        from scipy.stats import kstest, kstwobign

        fresh = self._fresh(self.slope)
        test = kstest((fresh - fresh.mean()) / fresh.std(ddof=1), "norm")
        asymptotic = kstwobign.sf(test.statistic * math.sqrt(len(fresh)))
        return GoodnessOfFit(float(test.statistic), float(test.pvalue), float(asymptotic))

    def _fresh(self, slope: float) -> Floats:
        """Each gap as a first lifetime, on the scale where that is normal."""
        logs = np.log(self.length) - slope * self.number
        return logs if self.family == "lognormal" else np.exp(logs)

    def _named(self, *values: Number) -> dict[str, Number]:
        return dict(zip((*FAMILIES[self.family], "gap_ratio"), values, strict=True))

    def _spans(self, level: float) -> dict[str, tuple[float, float]]:
        ends = (1 - level) / 2, (1 + level) / 2
        drawn = self.draw(DRAWS, 0)
        return {name: tuple(np.quantile(sets, ends).tolist()) for name, sets in drawn.items()}
