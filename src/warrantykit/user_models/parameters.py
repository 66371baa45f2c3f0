"""A model's parameters: the values that each may take, and defaults that come from a fit."""

import math
from dataclasses import dataclass
from numbers import Real as RealNumber
from typing import Any

import numpy as np

from warrantykit.common.arrays import Real
from warrantykit.common.errors import InputError, refuse, suggest
from warrantykit.common.keys import PARAMETERS
from warrantykit.common.times import DAYS, as_fraction, calendar_unit, in_unit

TIMES_OF_A_FIT = ("scale", "mean", "sd")  # the parameters of the built-in families that are times


@dataclass(frozen=True)
class Parameter:
    """A parameter's name, and the values that its symbol's assumptions allow.

    SymPy simplifies under those assumptions, so any other value could give a wrong answer. The
    limits `low` and `high` are inclusive. A positive symbol may be 0, which gives the limit from
    above.
    """

    name: str
    low: float = -math.inf
    high: float = math.inf
    is_whole: bool = False

    @property
    def path(self) -> str:
        """The parameter's name in analyses and in `--set`, such as `parameters.length`."""
        return PARAMETERS + self.name

    def number(self, value: Any, time_unit: str) -> float:
        """Checks one value of the parameter, and returns it as a float.

        A time such as "24 months" is converted to `time_unit`.
        """
        if isinstance(value := as_fraction(value), str):
            try:
                value = in_unit(value, time_unit, self.path)
            except InputError:
                raise
            except ValueError as error:
                raise InputError(f"{self.path} {error}") from None
        is_sympy_number = getattr(value, "is_number", False) and value.is_extended_real
        if isinstance(value, bool) or not (isinstance(value, RealNumber) or is_sympy_number):
            raise InputError(
                f'{self.path} must be one number, or a time such as "30 days", not {value!r:.60}'
            )
        self._check(np.asarray(float(value)))
        return float(value)

    def numbers(self, values: Any, time_unit: str) -> Real:
        """Checks a value or an array of values, and returns them as an array of floats."""
        try:
            array = np.asarray(values)
        except ValueError:
            raise InputError(f"the values for {self.path} must form a regular array") from None
        if array.dtype.kind not in "iuf":
            entries = np.array(values, object)
            return np.reshape([self.number(x, time_unit) for x in entries.flat], entries.shape)
        self._check(array := array.astype(float, copy=False))
        return array

    def _check(self, values: Any) -> None:
        """Raises an `InputError` if an array holds NaN, or a value that is not allowed."""
        highest = values.max(initial=-math.inf) if self.high < math.inf else -math.inf
        is_in_range = values.min(initial=math.inf) >= self.low and highest <= self.high
        if is_in_range and not self.is_whole:
            return
        is_bad = ~((values >= self.low) & (values <= self.high))
        if (is_bad := is_bad | (self.is_whole & (values != np.floor(values)))).any():
            refuse(is_bad, f"{self.path} must be {self.allowed}, not {values[is_bad].flat[0]:g}")

    @property
    def allowed(self) -> str:
        """The values that the parameter may take, in words for a message."""
        kind = "a whole number" if self.is_whole else "a number"
        if self.low > -math.inf:
            return f"{kind}, {self.low:g} or more, as its symbol is declared"
        return (
            f"{kind}, {self.high:g} or less, as its symbol is declared"
            if self.high < math.inf
            else kind
        )


@dataclass(frozen=True)
class Fitted:
    """One parameter of a `Fit`, used as the default of one of a model's parameters."""

    fit: Any
    name: str  # the parameter's name in the fit

    @classmethod
    def read(cls, default: Any, parameter: Parameter) -> "Fitted | None":
        """Returns a default as a `Fitted` if it is a fit or a pair `(fit, name)`, or else None.

        A fit alone stands for its estimate with the same name as `parameter`.
        """
        if isinstance(default, Fitted):
            return default
        fit, name = (
            default
            if isinstance(default, tuple) and len(default) == 2
            else (default, parameter.name)
        )
        if not hasattr(fit, "scenario_lines"):
            return None
        if (name := str(name)) not in fit.parameters:
            raise InputError(
                f"{parameter.path}: the {fit.family} fit has no parameter {name!r}; "
                f"{suggest(name, fit.parameters)}, by writing (fit, NAME) as the value"
            )
        return cls(fit, name)

    @property
    def is_time(self) -> bool:
        """Whether the fitted parameter is a time. That is never assumed for a fitted formula."""
        return self.name in TIMES_OF_A_FIT and not self.fit.cumulative_hazard

    def units_per_age(self, time_unit: str) -> float:
        """Returns the fit's unit of age in a model's time unit, such as 1/12 for months in years.

        Ages that the fit read as bare numbers are taken to be in the model's unit. Raises an
        `InputError` if the units differ and cannot be converted, as for a fitted formula.
        """
        fit_unit, model_unit = calendar_unit(self.fit.time_unit or ""), calendar_unit(time_unit)
        if fit_unit in (None, model_unit):
            return 1.0
        if fit_unit and model_unit and not self.fit.cumulative_hazard:
            return DAYS[fit_unit] / DAYS[model_unit]
        raise InputError(
            f"the fit's ages are in {fit_unit}s, and its parameters cannot be converted to the "
            f'time_unit {time_unit!r}; give the model time_unit="{fit_unit}"'
        )

    def converted(self, values: Real, time_unit: str) -> Real:
        """Returns the parameter's estimate, or draws of it, converted to a model's time unit."""
        factor = self.units_per_age(time_unit)
        if self.name == "mu":  # the mean of the logarithm of a time
            return values + math.log(factor)
        return values * factor if self.is_time else values
