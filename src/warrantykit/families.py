"""The built-in lifetimes as SymPy expressions, for a model of your own.

Each function takes a family's parameters, as symbols or numbers, under the names that scenarios and
fits give them. The expressions are those from which the built-in kernels are generated.

Examples
--------
>>> import sympy as sp
>>> from warrantykit import families
>>> t, shape, scale = sp.symbols("t shape scale", positive=True)
>>> families.weibull(shape, scale).cumulative_hazard(t)
(t/scale)**shape
"""

from dataclasses import dataclass
from typing import Any

import sympy as sp

from warrantykit.common.errors import InputError
from warrantykit.models_symbolic import lifetimes
from warrantykit.models_symbolic.processes import PROCESSES

__all__ = [
    "SymbolicLifetime",
    "exponential",
    "gamma",
    "gamma_process",
    "loglogistic",
    "lognormal",
    "normal",
    "uniform",
    "weibull",
    "wiener_process",
]


@dataclass(frozen=True)
class SymbolicLifetime:
    """A family with values for its parameters. Each method takes an age, and returns an expression.

    Attributes
    ----------
    family
        The family's name.
    parameters
        Its parameters, in the order of its function.
    """

    family: str
    parameters: tuple[Any, ...]

    def cumulative_hazard(self, age: Any) -> sp.Expr:
        """Returns H(age), which is also the expected number of minimal repairs by that age."""
        return self._at("cumulative_hazard", age)

    def hazard(self, age: Any) -> sp.Expr:
        """Returns the failure rate at an age, which is the slope of H."""
        return self._at("hazard", age)

    def survival(self, age: Any) -> sp.Expr:
        """Returns the chance of no failure by an age, exp(-H)."""
        return self._at("survival", age)

    def density(self, age: Any) -> sp.Expr:
        """Returns the density of the age at the first failure."""
        return self._at("density", age)

    def _at(self, function: str, age: Any) -> sp.Expr:
        family = (lifetimes.FAMILIES | PROCESSES)[self.family]
        values = dict(zip((lifetimes.t, *family.parameters), (age, *self.parameters), strict=True))
        for symbol, value in values.items():
            if isinstance(value, str) or not isinstance(sp.S(value), sp.Expr):
                name = "the age" if symbol is lifetimes.t else symbol.name
                raise InputError(
                    f"{name} must be a number or a SymPy expression, not {value!r:.60}"
                )
        return family.textbook_forms[function].xreplace({x: sp.S(y) for x, y in values.items()})


def exponential(mean: Any) -> SymbolicLifetime:
    """Returns the lifetime with the constant hazard 1 / mean."""
    return SymbolicLifetime("exponential", (mean,))


def weibull(shape: Any, scale: Any) -> SymbolicLifetime:
    """Returns the lifetime with the cumulative hazard (t / scale)**shape."""
    return SymbolicLifetime("weibull", (shape, scale))


def gamma(shape: Any, scale: Any) -> SymbolicLifetime:
    """Returns the gamma lifetime, whose mean is shape * scale."""
    return SymbolicLifetime("gamma", (shape, scale))


def loglogistic(shape: Any, scale: Any) -> SymbolicLifetime:
    """Returns the lifetime whose odds of having failed are (t / scale)**shape."""
    return SymbolicLifetime("loglogistic", (shape, scale))


def lognormal(mu: Any, sigma: Any) -> SymbolicLifetime:
    """Returns the lifetime whose logarithm has the mean mu and the standard deviation sigma."""
    return SymbolicLifetime("lognormal", (mu, sigma))


def normal(mean: Any, sd: Any) -> SymbolicLifetime:
    """Returns the normal lifetime, cut off below 0 and rescaled."""
    return SymbolicLifetime("normal", (mean, sd))


def uniform(low: Any, high: Any) -> SymbolicLifetime:
    """Returns the lifetime that is spread evenly between two ages."""
    return SymbolicLifetime("uniform", (low, high))


def gamma_process(shape: Any, scale: Any, threshold: Any, power: Any = 1) -> SymbolicLifetime:
    """Returns the time at which a loss that is Gamma(shape t**power, scale) passes a threshold."""
    return SymbolicLifetime("gamma-process", (shape, power, scale, threshold))


def wiener_process(drift: Any, sd: Any, threshold: Any) -> SymbolicLifetime:
    """Returns the time at which Brownian motion with drift first passes a threshold."""
    return SymbolicLifetime("wiener-process", (drift, sd, threshold))


def __dir__() -> list[str]:
    return __all__
