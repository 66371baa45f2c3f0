"""A model's parameters: the values that each may take, and a default that comes from a fit."""

import math
from dataclasses import dataclass
from numbers import Real as RealNumber
from typing import Any

import numpy as np

from warrantykit.common.arrays import Real
from warrantykit.common.errors import InputError, refuse, suggest
from warrantykit.common.keys import PARAMETERS
from warrantykit.common.times import DAYS, as_fraction, calendar_unit, in_unit

TIMES_OF_A_FIT = ("scale", "mean", "sd")


@dataclass(frozen=True)
class Parameter:
    """A parameter's name, and the values that its symbol's assumptions allow.

    SymPy simplifies under those assumptions, so another value could give a wrong answer. A
    positive symbol may be 0, which gives the limit from above.
    """

    name: str
    low: float = -math.inf
    high: float = math.inf
    is_whole: bool = False

    @property
    def path(self) -> str:
        return PARAMETERS + self.name

    def number(self, given: Any, time_unit: str) -> float:
        """Returns one checked value. A time such as "24 months" comes in the time unit."""
        if isinstance(given := as_fraction(given), str):
            try:
                given = in_unit(given, time_unit, self.path)
            except InputError:
                raise
            except ValueError as error:
                raise InputError(f"{self.path} {error}") from None
        is_sympy_number = getattr(given, "is_number", False) and given.is_extended_real
        if isinstance(given, bool) or not (isinstance(given, RealNumber) or is_sympy_number):
            raise InputError(
                f'{self.path} must be one number, or a time such as "30 days", not {given!r:.60}'
            )
        self._check(np.asarray(float(given)))
        return float(given)

    def numbers(self, given: Any, time_unit: str) -> Real:
        """Returns a checked value, or an array of them."""
        try:
            array = np.asarray(given)
        except ValueError:
            raise InputError(f"the values for {self.path} must form a regular array") from None
        if array.dtype.kind not in "iuf":
            entries = np.array(given, object)
            return np.reshape([self.number(x, time_unit) for x in entries.flat], entries.shape)
        self._check(array := array.astype(float, copy=False))
        return array

    def _check(self, values: Any) -> None:
        highest = values.max(initial=-math.inf) if self.high < math.inf else -math.inf
        is_in_range = values.min(initial=math.inf) >= self.low and highest <= self.high
        if is_in_range and not self.is_whole:
            return
        is_bad = ~((values >= self.low) & (values <= self.high))
        if (is_bad := is_bad | (self.is_whole & (values != np.floor(values)))).any():
            refuse(is_bad, f"{self.path} must be {self.allowed}, not {values[is_bad].flat[0]:g}")

    @property
    def allowed(self) -> str:
        """The values that it may take, in words."""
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
    """One parameter of a `Fit`, as the default of one of a model's parameters."""

    fit: Any
    name: str  # in the fit

    @classmethod
    def read(cls, given: Any, parameter: Parameter) -> "Fitted | None":
        """Returns what `fit` or `(fit, name)` stands for, and None for any other value."""
        if isinstance(given, Fitted):
            return given
        fit, name = (
            given if isinstance(given, tuple) and len(given) == 2 else (given, parameter.name)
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
        return self.name in TIMES_OF_A_FIT and not self.fit.cumulative_hazard

    def units_per_age(self, time_unit: str) -> float:
        """Returns the length of the fit's unit of age in a model's time unit."""
        theirs, ours = calendar_unit(self.fit.time_unit or ""), calendar_unit(time_unit)
        if theirs in (None, ours):
            return 1.0
        if theirs and ours and not self.fit.cumulative_hazard:
            return DAYS[theirs] / DAYS[ours]
        raise InputError(
            f"the fit's ages are in {theirs}s, and its parameters cannot be converted to the "
            f'time_unit {time_unit!r}; give the model time_unit="{theirs}"'
        )

    def converted(self, values: Real, time_unit: str) -> Real:
        """Returns the fit's estimate, or draws of it, in a model's time unit."""
        factor = self.units_per_age(time_unit)
        if self.name == "mu":  # the mean of the logarithm of a time
            return values + math.log(factor)
        return values * factor if self.is_time else values
