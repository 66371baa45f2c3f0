"""The spread of the customers' rates of use, from the mileage in their claims."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import NoAnswerError
from warrantykit.field.books.book import Entries
from warrantykit.field.estimation.draws import student_scores
from warrantykit.field.estimation.hierarchy import FREEDOM
from warrantykit.field.estimation.jets import Jet, exp, through, variables
from warrantykit.field.estimation.newton import newton_maximum
from warrantykit.generated import claims

YOUNGEST = 30  # days; before that, delivery mileage and whole days blur a rate
LEAST_READINGS = 10
PLACEHOLDER = 5  # deviations below the median rate, as for a mileage of 1
LEAST_SIGMA = 0.05  # in that test


class UsageDistribution(NamedTuple):
    """The lognormal distribution of the use per day, under a limit on usage."""

    mu: Real
    sigma: Real
    limit: float
    covariance: Floats  # of the estimates of mu and log(sigma)

    def still_covered(self, ages: Real) -> Floats:
        """Returns the share of the customers who are within the limit at each age."""
        shares = claims.still_covered(
            mu=self.mu, sigma=self.sigma, limit=self.limit, age=ages, threads=1
        )
        return shares.values["value"]

    def draw(self, count: int, generator: np.random.Generator) -> UsageDistribution:
        """Returns an even number of draws from the posterior of mu and sigma, as arrays."""
        scores = student_scores(count, 2, FREEDOM, generator)
        of_mu, of_sigma = np.linalg.cholesky(self.covariance) @ scores.T
        return self._replace(mu=self.mu + of_mu, sigma=self.sigma * np.exp(of_sigma))


def fit_usage(entries: Entries, limit: float) -> UsageDistribution:
    """Returns the most likely distribution, given that heavy users leave the cover early."""
    ages, logs = _log_rates(entries)
    distinct, places = np.unique(ages, return_inverse=True)
    sums = {
        name: np.bincount(places, logs**power)
        for power, name in enumerate(("claims", "logs", "squared_logs"))
    }

    def likelihood(x: Floats) -> Jet:
        mu, log_sigma = variables(x)
        given: dict[str, Jet | Real] = {"mu": mu, "sigma": exp(log_sigma), "limit": limit}
        return through(
            claims.usage_likelihood, given | sums | {"age": distinct}, np.ones(len(distinct))
        )

    start = np.array([logs.mean(), math.log(max(logs.std(), LEAST_SIGMA))])
    if not (top := newton_maximum(likelihood, start, tolerance=1e-4)).is_maximum:
        raise NoAnswerError(
            "the claims' mileage does not settle the spread of usage; check that it is in the "
            "unit of usage_limit, or leave that option out"
        )
    return UsageDistribution(
        float(top.x[0]), math.exp(top.x[1]), limit, np.linalg.inv(top.information)
    )


def _log_rates(entries: Entries) -> tuple[Floats, Floats]:
    """Returns the age and the logarithm of the use per day, for the claims that tell it well."""
    usable = (entries.claims > 0) & (entries.mileage > 0) & (entries.age > 0)
    if (older := usable & (entries.age >= YOUNGEST)).sum() > usable.sum() / 2:
        usable = older
    if usable.sum() < LEAST_READINGS:
        raise NoAnswerError(
            f"only {usable.sum()} claims give a mileage, and the spread of usage needs "
            f"{LEAST_READINGS}; add the mileage, or leave out usage_limit"
        )
    ages = entries.age[usable].astype(float)
    logs = np.log(entries.mileage[usable] / ages)
    low, middle, high = np.quantile(logs, [0.16, 0.5, 0.84])
    is_kept = logs > middle - PLACEHOLDER * max((high - low) / 2, LEAST_SIGMA)
    return ages[is_kept], logs[is_kept]
