"""The coordinates in which a fit searches. They have no bounds or units.

The log-likelihood is nearly quadratic in them. A positive parameter's coordinate is its logarithm,
and a share's is its log odds. Under heavy censoring, shape and scale are strongly correlated. So
the scale's coordinate is the standardised log of a typical age, which the data determine whatever
the shape is.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from warrantykit.common.arrays import Floats

from .guesses import Family, Guess
from .jets import Jet, constant, exp, logistic, variables

SHAPES: dict[Family, str] = {  # each family that has a shape, and the name of that parameter
    **dict.fromkeys(("weibull", "gamma", "loglogistic"), "shape"),
    "lognormal": "sigma",
}
SHARES = ("fraction", "age_kept")  # the parameters that lie between 0 and 1


@dataclass(frozen=True)
class Coordinates:
    """The map from a search's coordinates to a model's parameters.

    `names` lists all the parameters, and `fixed` gives the values of those that are not searched.
    Each other parameter has one coordinate.
    """

    family: Family
    names: tuple[str, ...]
    typical_age: float
    fixed: dict[str, float] = field(default_factory=dict)

    @property
    def free(self) -> list[str]:
        """The names of the parameters that are not fixed, in the order of their coordinates."""
        return [name for name in self.names if name not in self.fixed]

    @property
    def location(self) -> str:
        """The name of the parameter that sets the time scale, or "" for a user's formula."""
        return next((name for name in self.names if name in ("scale", "mu", "mean")), "")

    def holding(self, fixed: Mapping[str, float]) -> Coordinates:
        """Returns these coordinates with further parameters fixed at the given values."""
        return replace(self, fixed=self.fixed | dict(fixed))

    def point(self, named: Mapping[str, float]) -> Floats:
        """Returns coordinates that are given by name as a vector, with 0 for any that is
        missing.
        """
        return np.array([named.get(name, 0.0) for name in self.free])

    def at(self, x: Floats) -> dict[str, Jet]:
        """Returns the parameters at the point `x`, with their derivatives in the coordinates."""
        return self._parameters(variables(x), len(x))

    def at_each(self, points: Floats) -> dict[str, Jet]:
        """Returns the parameters at each row of `points`, as jets without derivatives."""
        return self._parameters([constant(column[:, None]) for column in points.T], 0)

    def values(self, x: Floats) -> dict[str, float]:
        """Returns the parameters at the point `x`, as plain numbers."""
        return {name: jet.value.item() for name, jet in self.at(x).items()} | self.fixed

    def _parameters(self, coordinates: Sequence[Jet], size: int) -> dict[str, Jet]:
        """Returns all the parameters, from a jet in `size` variables for each coordinate."""
        x = dict(zip(self.free, coordinates, strict=True))
        parameters = {name: constant(value, size) for name, value in self.fixed.items()}
        for name in x.keys() - {self.location}:
            parameters[name] = logistic(x[name]) if name in SHARES else exp(x[name])
        units = self.family.start if isinstance(self.family, Guess) else {"sd": self.typical_age}
        for name in x.keys() & units:
            parameters[name] *= units[name]
        if self.location in x:
            parameters[self.location] = self._location(x, parameters)
        return {name: parameters[name] for name in self.names}

    def _location(self, x: dict[str, Jet], parameters: dict[str, Jet]) -> Jet:
        """Returns the parameter that sets the time scale, given the other parameters.

        Its coordinate is the typical age, standardised. For a Weibull, that is shape *
        log(typical_age / scale).
        """
        score, age = x[self.location], self.typical_age
        if self.family == "exponential":
            return exp(-score) * age
        if self.family == "lognormal":
            return -score * parameters["sigma"] + math.log(age)
        if self.family == "normal":
            return -score * parameters["sd"] + age
        spread: Jet | float = exp(-x["shape"]) if "shape" in x else 1 / self.fixed.get("shape", 1)
        return exp(-score * spread) * (spread * age if self.family == "gamma" else age)
