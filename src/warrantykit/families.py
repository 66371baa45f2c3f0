"""The built-in lifetimes as SymPy expressions, for a model of your own.

Each function takes a family's parameters, as symbols or numbers, under the names that scenarios and
fits give them. It returns a `SymbolicLifetime`, whose methods give the cumulative hazard, the
hazard, the survival function and the density. The built-in kernels are generated from the same
expressions. Ages and parameters may be in any one unit of time.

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
    """A lifetime distribution whose parameters are numbers or SymPy expressions.

    Get one from a function of this module, such as `weibull`. Each method takes an age and returns
    a SymPy expression. It raises an `InputError` if the age or a parameter is not a number or an
    expression: text is never parsed.

    Attributes
    ----------
    family
        The family's name, as a scenario spells it, such as "weibull" or "gamma-process".
    parameters
        The values of the parameters, in the order of the arguments of the family's function. For a
        gamma process the order is shape, power, scale, threshold.
    """

    family: str
    parameters: tuple[Any, ...]

    def cumulative_hazard(self, age: Any) -> sp.Expr:
        """Returns the cumulative hazard H at an age.

        Parameters
        ----------
        age
            The age, as a number or a SymPy expression, in the lifetime's unit of time.

        Returns
        -------
        sympy.Expr
            H(age), which is also the expected number of minimal repairs by that age.

        Examples
        --------
        >>> import sympy as sp
        >>> from warrantykit import families
        >>> families.weibull(shape=2, scale=3).cumulative_hazard(sp.Symbol("t"))
        t**2/9
        """
        return self._at("cumulative_hazard", age)

    def hazard(self, age: Any) -> sp.Expr:
        """Returns the hazard, or failure rate, at an age.

        Parameters
        ----------
        age
            The age, as a number or a SymPy expression, in the lifetime's unit of time.

        Returns
        -------
        sympy.Expr
            The derivative of the cumulative hazard, in failures per unit of time.

        Examples
        --------
        >>> import sympy as sp
        >>> from warrantykit import families
        >>> families.weibull(shape=2, scale=3).hazard(sp.Symbol("t"))
        2*t/9
        """
        return self._at("hazard", age)

    def survival(self, age: Any) -> sp.Expr:
        """Returns the chance of no failure by an age.

        Parameters
        ----------
        age
            The age, as a number or a SymPy expression, in the lifetime's unit of time.

        Returns
        -------
        sympy.Expr
            The survival function exp(-H(age)), where H is the cumulative hazard.

        Examples
        --------
        >>> import sympy as sp
        >>> from warrantykit import families
        >>> families.weibull(shape=2, scale=3).survival(sp.Symbol("t"))
        exp(-t**2/9)
        """
        return self._at("survival", age)

    def density(self, age: Any) -> sp.Expr:
        """Returns the probability density of the age at the first failure.

        Parameters
        ----------
        age
            The age, as a number or a SymPy expression, in the lifetime's unit of time.

        Returns
        -------
        sympy.Expr
            The hazard times the survival function, per unit of time.

        Examples
        --------
        >>> import sympy as sp
        >>> from warrantykit import families
        >>> families.weibull(shape=2, scale=3).density(sp.Symbol("t"))
        2*t*exp(-t**2/9)/9
        """
        return self._at("density", age)

    def _at(self, function: str, age: Any) -> sp.Expr:
        """Returns one of the family's `textbook_forms`, at these parameters and an age."""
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
    """Returns the exponential lifetime, whose hazard is the constant 1 / mean.

    Parameters
    ----------
    mean
        The mean life, in units of time.

    Returns
    -------
    SymbolicLifetime
        The exponential lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> import sympy as sp
    >>> from warrantykit import families
    >>> families.exponential(mean=5).survival(sp.Symbol("t"))
    exp(-t/5)
    """
    return SymbolicLifetime("exponential", (mean,))


def weibull(shape: Any, scale: Any) -> SymbolicLifetime:
    """Returns the Weibull lifetime, whose cumulative hazard is ``(t / scale)**shape``.

    Parameters
    ----------
    shape
        The shape, a positive number. The hazard rises with age if it is above 1, and falls if it is
        below 1.
    scale
        The characteristic life, by which 63.2% of the units have failed, in units of time.

    Returns
    -------
    SymbolicLifetime
        The Weibull lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> import sympy as sp
    >>> from warrantykit import families
    >>> families.weibull(shape=3, scale=2).cumulative_hazard(sp.Symbol("t"))
    t**3/8
    """
    return SymbolicLifetime("weibull", (shape, scale))


def gamma(shape: Any, scale: Any) -> SymbolicLifetime:
    """Returns the gamma lifetime, whose mean is ``shape * scale``.

    Parameters
    ----------
    shape
        The shape, a positive number. A shape of 1 gives the exponential lifetime.
    scale
        The scale, in units of time. It is the inverse of the rate parameter.

    Returns
    -------
    SymbolicLifetime
        The gamma lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> from warrantykit import families
    >>> round(float(families.gamma(shape=2, scale=3).survival(3)), 4)
    0.7358
    """
    return SymbolicLifetime("gamma", (shape, scale))


def loglogistic(shape: Any, scale: Any) -> SymbolicLifetime:
    """Returns the log-logistic lifetime, whose odds of having failed are ``(t / scale)**shape``.

    Parameters
    ----------
    shape
        The shape, a positive number. A larger shape gives a narrower distribution.
    scale
        The median life, in units of time.

    Returns
    -------
    SymbolicLifetime
        The log-logistic lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> import sympy as sp
    >>> from warrantykit import families
    >>> families.loglogistic(shape=2, scale=1).survival(sp.Symbol("t"))
    1/(t**2 + 1)
    """
    return SymbolicLifetime("loglogistic", (shape, scale))


def lognormal(mu: Any, sigma: Any) -> SymbolicLifetime:
    """Returns the lognormal lifetime, whose logarithm has a normal distribution.

    Parameters
    ----------
    mu
        The mean of the natural logarithm of the life. The median life is exp(mu).
    sigma
        The standard deviation of the natural logarithm of the life.

    Returns
    -------
    SymbolicLifetime
        The lognormal lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> from warrantykit import families
    >>> families.lognormal(mu=0, sigma=2).survival(1)
    1/2
    """
    return SymbolicLifetime("lognormal", (mu, sigma))


def normal(mean: Any, sd: Any) -> SymbolicLifetime:
    """Returns the normal lifetime, truncated at 0 so that no life is negative.

    Parameters
    ----------
    mean
        The mean before the truncation, in units of time.
    sd
        The standard deviation before the truncation, in units of time.

    Returns
    -------
    SymbolicLifetime
        The truncated normal lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> from warrantykit import families
    >>> round(float(families.normal(mean=10, sd=2).survival(12)), 4)
    0.1587
    """
    return SymbolicLifetime("normal", (mean, sd))


def uniform(low: Any, high: Any) -> SymbolicLifetime:
    """Returns the uniform lifetime, which is spread evenly between two ages.

    Parameters
    ----------
    low
        The earliest age at which a unit can fail, which is 0 or more.
    high
        The age by which every unit has failed, which is above `low`.

    Returns
    -------
    SymbolicLifetime
        The uniform lifetime, whose methods return SymPy expressions.

    Examples
    --------
    >>> from warrantykit import families
    >>> families.uniform(low=2, high=6).survival(3)
    3/4
    """
    return SymbolicLifetime("uniform", (low, high))


def gamma_process(shape: Any, scale: Any, threshold: Any, power: Any = 1) -> SymbolicLifetime:
    """Returns the lifetime that ends when a gamma process of gradual loss passes a threshold.

    The loss only rises. By the age t it has a gamma distribution with the shape ``shape *
    t**power`` and the scale `scale`.

    Parameters
    ----------
    shape
        The shape of the loss's gamma distribution at the age 1.
    scale
        The scale of the loss's gamma distribution, in the unit of the loss.
    threshold
        The loss at which the unit fails.
    power
        The power of the age by which the mean loss grows. The default, 1, gives a steady loss.

    Returns
    -------
    SymbolicLifetime
        The time of first passage, whose methods return SymPy expressions.

    Examples
    --------
    >>> from warrantykit import families
    >>> life = families.gamma_process(shape=1, scale=1, threshold=2)
    >>> round(float(life.survival(1)), 4)
    0.8647
    """
    return SymbolicLifetime("gamma-process", (shape, power, scale, threshold))


def wiener_process(drift: Any, sd: Any, threshold: Any) -> SymbolicLifetime:
    """Returns the lifetime that ends when a Wiener process of gradual loss passes a threshold.

    The loss is Brownian motion with drift, so the lifetime is inverse Gaussian, with the mean
    ``threshold / drift``.

    Parameters
    ----------
    drift
        The mean loss per unit of time, which is positive.
    sd
        The standard deviation of the loss over one unit of time.
    threshold
        The loss at which the unit fails.

    Returns
    -------
    SymbolicLifetime
        The time of first passage, whose methods return SymPy expressions.

    Examples
    --------
    >>> from warrantykit import families
    >>> life = families.wiener_process(drift=1, sd=1, threshold=1)
    >>> round(float(life.survival(1)), 4)
    0.3319
    """
    return SymbolicLifetime("wiener-process", (drift, sd, threshold))


def __dir__() -> list[str]:
    return __all__
