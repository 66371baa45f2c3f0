"""Coordinates without bounds or units, in which a likelihood is nearly a paraboloid.

Under heavy censoring, shape and scale are strongly correlated. So the scale's coordinate is the
standardised log of a typical age, which the data settle whatever the shape is.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from warrantykit.common.arrays import Floats

from .guesses import Family, Guess
from .jets import Jet, constant, exp, logistic, variables

SHAPES: dict[Family, str] = {
    **dict.fromkeys(("weibull", "gamma", "loglogistic"), "shape"),
    "lognormal": "sigma",
}
SHARES = ("fraction", "age_kept")  # between 0 and 1


@dataclass(frozen=True)
class Coordinates:
    family: Family
    names: tuple[str, ...]
    typical_age: float
    fixed: dict[str, float] = field(default_factory=dict)

    @property
    def free(self) -> list[str]:
        return [name for name in self.names if name not in self.fixed]

    @property
    def location(self) -> str:
        """The parameter that sets the time scale. A formula has none that is known."""
        return next((name for name in self.names if name in ("scale", "mu", "mean")), "")

    def holding(self, fixed: Mapping[str, float]) -> Coordinates:
        return replace(self, fixed=self.fixed | dict(fixed))

    def point(self, named: Mapping[str, float]) -> Floats:
        return np.array([named.get(name, 0.0) for name in self.free])

    def at(self, x: Floats) -> dict[str, Jet]:
        """The parameters, with their derivatives in the coordinates."""
        return self._parameters(variables(x), len(x))

    def at_each(self, points: Floats) -> dict[str, Jet]:
        """The parameters for each row of `points`, without derivatives."""
        return self._parameters([constant(column[:, None]) for column in points.T], 0)

    def values(self, x: Floats) -> dict[str, float]:
        return {name: jet.value.item() for name, jet in self.at(x).items()} | self.fixed

    def _parameters(self, coordinates: Sequence[Jet], size: int) -> dict[str, Jet]:
        x = dict(zip(self.free, coordinates, strict=True))
        found = {name: constant(value, size) for name, value in self.fixed.items()}
        for name in x.keys() - {self.location}:
            found[name] = logistic(x[name]) if name in SHARES else exp(x[name])
        units = self.family.start if isinstance(self.family, Guess) else {"sd": self.typical_age}
        for name in x.keys() & units:
            found[name] *= units[name]
        if self.location in x:
            found[self.location] = self._location(x, found)
        return {name: found[name] for name in self.names}

    def _location(self, x: dict[str, Jet], found: dict[str, Jet]) -> Jet:
        score, age = x[self.location], self.typical_age
        if self.family == "exponential":
            return exp(-score) * age
        if self.family == "lognormal":
            return -score * found["sigma"] + math.log(age)
        if self.family == "normal":
            return -score * found["sd"] + age
        spread: Jet | float = exp(-x["shape"]) if "shape" in x else 1 / self.fixed.get("shape", 1)
        return exp(-score * spread) * (spread * age if self.family == "gamma" else age)
