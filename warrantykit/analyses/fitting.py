"""Fit a lifetime to right-censored data, by Newton's method on the generated likelihood."""

from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize

from ..data.lifetimes import Lifetimes, read_lifetimes
from ..errors import InputError, NoAnswerError
from ..methods.arguments import generated
from ..scenario.schema import FAMILIES
from ..scenario.terms import Fitted, Life

Columns = tuple[tuple[str, str | None], ...]
Vector = NDArray[np.float64]


def fit_file(path: Path, family: str, columns: Columns, failed: str | None) -> Life:
    try:
        details = path.stat()
        version = details.st_mtime_ns, details.st_size
    except (OSError, ValueError):
        version = 0, 0  # the reader says what is wrong
    return _fit_file(path, version, family, columns, failed)


@lru_cache(maxsize=64)
def _fit_file(
    path: Path, version: object, family: str, columns: Columns, failed: str | None
) -> Life:
    if family == "uniform":
        raise InputError("a uniform lifetime cannot be fitted to data; give its low and high")
    data = read_lifetimes(path, dict(columns), failed)
    try:
        parameters, log_likelihood = fit(family, data)
    except NoAnswerError as error:
        raise NoAnswerError(f"{path}: {error}") from None
    units, failures = int(data.counts.sum()), int(data.counts[data.failed].sum())
    return Life(family, parameters, Fitted(data.columns, units, failures, log_likelihood))


class _Likelihood:
    """In coordinates that are free of the time's unit and of bounds, and 0 at a first guess."""

    def __init__(self, family: str, times: Vector, failed: Any, counts: Vector) -> None:
        self.kernel, self.names = generated(family).likelihood, FAMILIES[family]
        self.rows, self.counts = {"t": times, "failed": failed.astype(float)}, counts
        self.failures = counts[failed].sum()
        typical = float(counts @ times / self.failures)  # the mean of an exponential fit
        if family in ("normal", "lognormal"):
            typical = min(typical, float(times.max()))
        guesses = {"shape": 1.0, "sigma": 1.0, "mu": np.log(typical)}
        self.guess = np.array([guesses.get(name, typical) for name in self.names])
        self.is_location = np.array([family.endswith("normal"), False])[: len(self.names)]
        self.unit = np.where([name == "mu" for name in self.names], 1.0, self.guess)
        self.evaluate = lru_cache(maxsize=4)(self._evaluate)

    def parameters(self, x: Any) -> Vector:
        return np.where(self.is_location, self.guess + self.unit * x, self.guess * np.exp(x))

    def _evaluate(self, x: tuple[float, ...]) -> tuple[float, Vector, Vector]:
        """Minus the log-likelihood for each failure, with its gradient and Hessian."""
        parameters, size = self.parameters(np.array(x)), range(len(x))
        arguments = self.rows | dict(zip(self.names, parameters, strict=True))
        rows = self.kernel(arguments, kept_errors=1).values
        total = {key: -float(self.counts @ row) / self.failures for key, row in rows.items()}
        if not np.isfinite(list(total.values())).all():
            return np.inf, np.zeros(len(x)), np.eye(len(x))
        stretch = np.where(self.is_location, self.unit, parameters)
        gradient = stretch * [total[f"gradient_{i}"] for i in size]
        hessian = [[total[f"hessian_{max(i, j)}_{min(i, j)}"] for j in size] for i in size]
        bend = np.diag(np.where(self.is_location, 0, gradient))
        return total["value"], gradient, np.outer(stretch, stretch) * hessian + bend


def fit(family: str, data: Lifetimes) -> tuple[dict[str, float], float]:
    """The parameters of the highest likelihood, and its logarithm."""
    telling = (data.counts > 0) & (data.failed | (data.times > 0))
    times, failed, counts = data.times[telling], data.failed[telling], data.counts[telling]
    _check_estimable(family, times, failed)
    likelihood = _Likelihood(family, times, failed, counts)
    with np.errstate(all="ignore"):
        x = minimize(
            lambda x: likelihood.evaluate(tuple(x))[:2],
            np.zeros(len(likelihood.names)),
            jac=True,
            hess=lambda x: likelihood.evaluate(tuple(x))[2],
            method="trust-exact",
            options={"gtol": 1e-9, "maxiter": 500},
        ).x
        for _ in range(10):  # near the top the value is too flat to judge a step; the slope is not
            value, gradient, hessian = likelihood.evaluate(tuple(x))
            if not np.isfinite(value) or np.linalg.eigvalsh(hessian).min() <= 0:
                break
            step = np.linalg.solve(hessian, gradient)
            x = x - step
            if abs(step).max() < 1e-8:
                parameters = dict(
                    zip(likelihood.names, likelihood.parameters(x).tolist(), strict=True)
                )
                return parameters, float(-value * likelihood.failures)
    raise NoAnswerError(
        f"the {family} likelihood has no maximum for these data; try another family"
    )


def _check_estimable(family: str, times: Vector, failed: Any) -> None:
    if not failed.any():
        raise NoAnswerError(
            "there is no failure to fit; check the status column, or give parameters"
        )
    if family != "exponential" and times[failed].min() == times.max():
        raise NoAnswerError(
            "all the failures come at one time, after every survivor, so the shape has no finite "
            'estimate; use family = "exponential", or give parameters'
        )
    if times.max() == 0 or (family not in ("exponential", "normal") and times[failed].min() == 0):
        raise NoAnswerError(
            f"a failure at time 0 has no {family} likelihood; give it a small positive time"
        )
