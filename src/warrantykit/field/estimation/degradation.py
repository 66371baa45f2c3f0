"""Estimates a gamma or a Wiener process by maximum likelihood, from the increments of a loss.

The increments are independent. The one between the ages s and t is

    Gamma(shape (t^power - s^power), scale)        or        Normal(drift (t - s), sd^2 (t - s))

A gamma process never stands still, so an increment of 0 counts as one below half the smallest that
was read. The search runs on the logarithms of the loss's mean and variance at the oldest age, and
of the power. Draws come from a Student's t around the maximum, with the observed information.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import NoAnswerError
from warrantykit.field.tables.readings import Increments

from .newton import Point, newton_maximum
from .statistics import Interval

GAMMA = "gamma-process"
STEP = 1e-3  # the step of the central differences, in the search's logarithmic coordinates
INTERVAL_DRAWS = 200_000  # the number of draws whose percentiles give the intervals
FEWEST_SPARE = 3  # a fit needs at least this many more increments than parameters


@dataclass(frozen=True)
class Process:
    """The likelihood of a gamma or a Wiener process, for the increments of some readings.

    A `power` of None is estimated. In the methods, `x` is a point of the search: the logarithms of
    the loss's mean and variance at the oldest age, and of the power if that is estimated.
    """

    family: str
    data: Increments
    power: float | None

    @cached_property
    def oldest(self) -> float:
        return float(self.data.end.max())

    def parameters_at(self, x: Floats) -> dict[str, Real]:
        """Returns the parameters at a point of the search, or at each column of points."""
        mean, variance = np.exp(x[0]), np.exp(x[1])
        if self.family != GAMMA:
            return {"drift": mean / self.oldest, "sd": np.sqrt(variance / self.oldest)}
        power = np.exp(x[2]) if self.power is None else self.power + 0 * mean
        shape = mean**2 / variance / self.oldest**power
        return {"shape": shape, "power": power, "scale": variance / mean}

    def moments(self, x: Floats, start: Real, end: Floats) -> tuple[Floats, Floats]:
        """Returns the mean and the variance of the increment between two ages."""
        power = np.exp(x[2]) if self.power is None else self.power
        share = (end / self.oldest) ** power - (start / self.oldest) ** power
        return np.exp(x[0]) * share, np.exp(x[1]) * share

    def log_likelihood(self, x: Floats) -> float:
        """Returns the log-likelihood of all the increments at a point of the search."""
        from scipy import special

        gain = self.data.gain
        mean, variance = self.moments(x, self.data.start, self.data.end)
        if self.family != GAMMA:
            return float(-((gain - mean) ** 2 / variance + np.log(2 * np.pi * variance)).sum() / 2)
        scale, rose = np.exp(x[1] - x[0]), gain > 0
        shape, size = mean[rose] / scale, gain[rose] / scale
        densities = (shape - 1) * np.log(size) - size - special.gammaln(shape) - np.log(scale)
        unseen = np.log(special.gammainc(mean[~rose] / scale, size.min() / 2))
        return float(densities.sum() + unseen.sum())

    def _point(self, x: Floats) -> Point:
        """Returns the log-likelihood with its gradient and information, by central differences."""
        f, steps = self.log_likelihood, STEP * np.eye(len(x))
        value, up, down = f(x), *(np.array([f(x + s * h) for h in steps]) for s in (1, -1))
        gradient = np.array([f(x + h / 100) - f(x - h / 100) for h in steps]) * 50 / STEP
        hessian = np.diag(up + down - 2 * value)
        for i, j in combinations(range(len(x)), 2):
            both = f(x + steps[i] + steps[j]) + f(x - steps[i] - steps[j]) - 2 * value
            hessian[i, j] = hessian[j, i] = (both - hessian[i, i] - hessian[j, j]) / 2
        is_finite = np.isfinite(hessian).all()
        return Point(x, value if is_finite else -np.inf, gradient, -hessian / STEP**2)

    def maximise(self) -> "Degradation":
        """Returns the maximum-likelihood estimate, by Newton's method from a fit of the moments.

        Raises a `NoAnswerError` if the readings are too few, or the likelihood has no maximum.
        """
        data, count = self.data, 2 + (self.power is None)
        if len(data.gain) < count + FEWEST_SPARE:
            raise NoAnswerError(
                f"a {self.family} needs at least {count + FEWEST_SPARE} readings after age 0, and "
                f"there are {len(data.gain)}; add units or ages"
            )
        share, _ = self.moments(np.zeros(count), data.start, data.end)
        mean = data.gain.sum() / share.sum()
        variance = np.mean((data.gain - mean * share) ** 2 / share)
        start = np.log([mean, max(variance, 1e-300), 1.0][:count])
        top = newton_maximum(self._point, start, 1e-7)
        if not top.is_maximum or np.exp(top.x[1] / 2 - top.x[0]) < 1e-6:
            raise NoAnswerError(
                f"the {self.family} likelihood has no maximum for these readings, as when they "
                "lie on one smooth curve; give the losses as they were measured"
            )
        return Degradation(self, top)


@dataclass(frozen=True)
class Degradation:
    """The maximum-likelihood estimate of a process, with its uncertainty.

    `threshold` is the loss at which a unit has failed. The user gives it, and it is None if
    unknown.
    """

    process: Process
    top: Point
    threshold: float | None = None

    @property
    def log_likelihood(self) -> float:
        return self.top.value

    @property
    def aic(self) -> float:
        return 2 * len(self.top.x) - 2 * self.top.value

    @property
    def parameters(self) -> dict[str, float]:
        """The process's parameters, with the threshold if it is known."""
        fitted = {name: float(x) for name, x in self.process.parameters_at(self.top.x).items()}
        return fitted | ({} if self.threshold is None else {"threshold": self.threshold})

    @property
    def _estimated(self) -> list[str]:
        """The names of the parameters that were estimated, and not given."""
        fixed = "threshold", *([] if self.process.power is None else ["power"])
        return [name for name in self.parameters if name not in fixed]

    @property
    def standard_errors(self) -> dict[str, float | None]:
        """Each estimate's standard error, by the delta method."""
        axes = 1e-4 * np.linalg.cholesky(np.linalg.inv(self.top.information))
        up, down = (self.process.parameters_at(self.top.x[:, None] + s * axes) for s in (1, -1))
        errors = {x: float(np.linalg.norm(up[x] - down[x]) / 2e-4) for x in self._estimated}
        return {name: errors.get(name) for name in self.parameters}

    def intervals(self, level: float) -> dict[str, Interval]:
        """Returns the central interval that holds the share `level` of each estimate's draws."""
        drawn, ends = self.draw(INTERVAL_DRAWS, 0), ((1 - level) / 2, (1 + level) / 2)
        return {name: tuple(np.quantile(drawn[name], ends).tolist()) for name in self._estimated}

    def draw(self, count: int, seed: int) -> dict[str, Floats]:
        """Returns `count` parameter sets, from a Student's t in the search's coordinates."""
        generator, size = np.random.default_rng(seed), len(self.top.x)
        freedom = (increments := len(self.process.data.gain)) - size
        axes = np.linalg.cholesky(np.linalg.inv(self.top.information))
        widths = np.sqrt(increments / generator.chisquare(freedom, count))
        points = self.top.x[:, None] + axes @ generator.standard_normal((size, count)) * widths
        points[1] += np.log(increments / freedom)  # corrects the fitted variance's downward bias
        drawn = self.parameters | self.process.parameters_at(points)
        return {name: np.broadcast_to(x, count).copy() for name, x in drawn.items()}
