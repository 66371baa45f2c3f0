"""Estimates the distribution of the customers' rates of use, from the mileage in their claims."""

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

YOUNGEST = 30  # days; at younger ages, delivery mileage and rounded ages distort a rate of use
LEAST_READINGS = 10  # claims with a mileage that the fit needs
# A log rate this many standard deviations below the median is a placeholder, such as a mileage of
# 1.
PLACEHOLDER = 5
LEAST_SIGMA = 0.05  # floor on sigma, in the test for placeholders and at the start of the fit


class UsageDistribution(NamedTuple):
    """The lognormal distribution of the use per day, under a limit on usage."""

    mu: Real  # the mean of the logarithm of the use per day
    sigma: Real  # the standard deviation of that logarithm
    limit: float  # the usage at which the cover ends, in the unit of the claims' mileage
    covariance: Floats  # of the estimates of mu and log(sigma)

    def still_covered(self, ages: Real) -> Floats:
        """Returns the share of the customers who are within the limit at each age in days."""
        shares = claims.still_covered(
            mu=self.mu, sigma=self.sigma, limit=self.limit, age=ages, threads=1
        )
        return shares.values["value"]

    def draw(self, count: int, generator: np.random.Generator) -> UsageDistribution:
        """Returns a copy whose mu and sigma are arrays of `count` draws from their posterior.

        `count` must be even. The draws of mu and log(sigma) follow a Student's t distribution.
        """
        scores = student_scores(count, 2, FREEDOM, generator)
        mu_errors, log_sigma_errors = np.linalg.cholesky(self.covariance) @ scores.T
        return self._replace(mu=self.mu + mu_errors, sigma=self.sigma * np.exp(log_sigma_errors))


def fit_usage(entries: Entries, limit: float) -> UsageDistribution:
    """Returns the maximum-likelihood lognormal distribution of the use per day.

    Heavy users leave the cover early, so each claim's mileage is taken as truncated at `limit`.
    Raises a `NoAnswerError` if there are too few readings, or if Newton's method finds no maximum.
    """
    ages, logs = _log_rates(entries)
    distinct, places = np.unique(ages, return_inverse=True)
    sums = {
        name: np.bincount(places, logs**power)
        for power, name in enumerate(("claims", "logs", "squared_logs"))
    }

    def likelihood(x: Floats) -> Jet:
        """Returns the log-likelihood and its derivatives, at the point (mu, log(sigma))."""
        mu, log_sigma = variables(x)
        arguments: dict[str, Jet | Real] = {"mu": mu, "sigma": exp(log_sigma), "limit": limit}
        return through(
            claims.usage_likelihood, arguments | sums | {"age": distinct}, np.ones(len(distinct))
        )

    start = np.array([logs.mean(), math.log(max(logs.std(), LEAST_SIGMA))])
    if not (maximum := newton_maximum(likelihood, start, tolerance=1e-4)).is_maximum:
        raise NoAnswerError(
            "the spread of usage cannot be estimated from the claims' mileage; check that the "
            "mileage is in the unit of usage_limit, or leave that option out"
        )
    return UsageDistribution(
        float(maximum.x[0]), math.exp(maximum.x[1]), limit, np.linalg.inv(maximum.information)
    )


def _log_rates(entries: Entries) -> tuple[Floats, Floats]:
    """Returns the age in days and the logarithm of the use per day, for each usable claim.

    Placeholder readings are left out. So are claims younger than `YOUNGEST` days, if most are
    older.
    """
    usable = (entries.claims > 0) & (entries.mileage > 0) & (entries.age > 0)
    if (older := usable & (entries.age >= YOUNGEST)).sum() > usable.sum() / 2:
        usable = older
    if usable.sum() < LEAST_READINGS:
        raise NoAnswerError(
            f"only {usable.sum()} claims give a mileage, and the spread of usage needs "
            f"at least {LEAST_READINGS}; add the mileage, or leave out usage_limit"
        )
    ages = entries.age[usable].astype(float)
    logs = np.log(entries.mileage[usable] / ages)
    low, middle, high = np.quantile(logs, [0.16, 0.5, 0.84])
    is_plausible = logs > middle - PLACEHOLDER * max((high - low) / 2, LEAST_SIGMA)
    return ages[is_plausible], logs[is_plausible]
