"""The spread of the customers' rates of use, from the mileage in their claims."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Indices, Real
from warrantykit.common.errors import NoAnswerError
from warrantykit.field.books.book import Entries
from warrantykit.field.estimation.jets import Jet, exp, through, variables
from warrantykit.field.estimation.newton import newton_maximum
from warrantykit.generated import claims

YOUNGEST = 30  # days; before that, delivery mileage and whole days blur a rate
LEAST_READINGS = 10
PLACEHOLDER = 5  # deviations below the median rate, as for a mileage of 1
LEAST_SIGMA = 0.05  # in that test


class Usage(NamedTuple):
    """The lognormal of the rates, per day."""

    mu: float
    sigma: float

    def still_covered(self, limit: float, ages: Real) -> Floats:
        found = claims.still_covered(mu=self.mu, sigma=self.sigma, limit=limit, age=ages, threads=1)
        return found.values["value"]


@dataclass(frozen=True)
class Readings:
    limit: float
    rows: Indices
    ages: Floats  # the distinct ones, and each reading's place among them
    places: Indices
    logs: Floats  # of the rates

    @classmethod
    def of(cls, entries: Entries, limit: float) -> Readings:
        usable = (entries.claims > 0) & (entries.mileage > 0) & (entries.age > 0)
        if (older := usable & (entries.age >= YOUNGEST)).sum() > usable.sum() / 2:
            usable = older
        if len(rows := np.flatnonzero(usable)) < LEAST_READINGS:
            raise NoAnswerError(
                f"only {len(rows)} claims give a mileage, and the spread of usage needs "
                f"{LEAST_READINGS}; add the mileage, or leave out usage_limit"
            )
        logs = np.log(entries.mileage[rows] / entries.age[rows])
        low, middle, high = np.quantile(logs, [0.16, 0.5, 0.84])
        kept = logs > middle - PLACEHOLDER * max((high - low) / 2, LEAST_SIGMA)
        ages, places = np.unique(entries.age[rows[kept]], return_inverse=True)
        return cls(limit, rows[kept], ages.astype(float), places, logs[kept])

    def estimate(self, weights: Floats, start: Usage | None = None) -> Usage:
        """`weights` are those of all the entries."""
        weights = weights[self.rows]
        sums = {
            name: np.bincount(self.places, weights * self.logs**power)
            for power, name in enumerate(("claims", "logs", "squared_logs"))
        }

        def likelihood(x: Floats) -> Jet:
            mu, log_sigma = variables(x)
            given: dict[str, Jet | Real] = {"mu": mu, "sigma": exp(log_sigma), "limit": self.limit}
            return through(
                claims.usage_likelihood, given | sums | {"age": self.ages}, np.ones(len(self.ages))
            )

        mu, sigma = start or (self.logs.mean(), max(self.logs.std(), LEAST_SIGMA))
        top = newton_maximum(likelihood, np.array([mu, math.log(sigma)]), tolerance=1e-4)
        if not top.is_maximum and start is None:
            raise NoAnswerError(
                "the claims' mileage does not settle the spread of usage; check that it is in the "
                "unit of usage_limit, or leave that option out"
            )
        return Usage(float(top.x[0]), math.exp(top.x[1]))
