"""A lower confidence bound on the scale, for data with no failures and a known shape.

For a Weibull lifetime, this is known as Weibayes analysis.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats

from .coordinates import Coordinates
from .likelihoods import Likelihood
from .statistics import Interval


@dataclass(frozen=True)
class ScaleBound:
    """The scale at which all the units would have survived with a chance of 1 - `level`.

    It offers the same attributes and methods as an estimate, so that it can take an estimate's
    place.
    """

    likelihood: Likelihood
    coordinates: Coordinates
    level: float
    aic = None

    @property
    def log_likelihood(self) -> float:
        return math.log1p(-self.level)

    @cached_property
    def parameters(self) -> dict[str, float]:
        return self.coordinates.values(np.array([self._score(-self.log_likelihood)]))

    @property
    def standard_errors(self) -> dict[str, float | None]:
        return dict.fromkeys(self.coordinates.names)

    def intervals(self, level: float) -> dict[str, Interval]:
        """Returns the scale's one-sided interval at `self.level`. The argument is not used."""
        location = self.coordinates.location
        return {location: (self.parameters[location], None)}

    def draw(self, count: int, seed: int) -> dict[str, Floats]:
        """Returns `count` parameter sets, each the bound at a level drawn uniformly from 0 to 1."""
        from scipy.interpolate import PchipInterpolator

        hazards = np.geomspace(1e-6, 20, 24)
        score = PchipInterpolator(np.log(hazards), [self._score(hazard) for hazard in hazards])
        drawn = np.random.default_rng(seed).exponential(size=(count, 1)).clip(*hazards[[0, -1]])
        sets = self.coordinates.at_each(score(np.log(drawn)))
        return {name: np.broadcast_to(jet.value[:, 0], count).copy() for name, jet in sets.items()}

    def _score(self, hazard: float) -> float:
        """Returns the scale's coordinate at which the units' cumulative hazards add up to
        `hazard`.
        """
        from scipy.optimize import brentq

        def excess(score: float) -> float:
            with np.errstate(all="ignore"):
                total = -self.likelihood(self.coordinates.at_each(np.array([[score]]))).value.item()
            return math.log(max(total, 1e-300) / hazard)

        low, high = -1.0, 1.0
        while excess(low) > 0:
            low *= 2
        while excess(high) < 0 and high < 500:
            high *= 2
        return brentq(excess, low, high, xtol=1e-13)
