"""The highest point of one model's likelihood, and the curvature there."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .coordinates import Coordinates
from .likelihoods import Likelihood
from .newton import Point


@dataclass(frozen=True)
class Maximum:
    likelihood: Likelihood
    coordinates: Coordinates
    edge: dict[str, float]  # a share whose estimate is an end of its range
    top: Point  # in the coordinates that are left

    @property
    def log_likelihood(self) -> float:
        return self.top.value

    @property
    def aic(self) -> float:
        return 2 * len(self.coordinates.free) - 2 * self.log_likelihood

    @cached_property
    def parameters(self) -> dict[str, float]:
        return self._inner.values(self.top.x)

    @cached_property
    def standard_errors(self) -> dict[str, float | None]:
        """From the observed information. A parameter that is fixed or on an edge has none."""
        errors: dict[str, float | None] = dict.fromkeys(self.coordinates.names)
        covariance, jets = np.linalg.inv(self.top.information), self._inner.at(self.top.x)
        for name in self._inner.free:
            slopes = jets[name].gradient.ravel()
            errors[name] = math.sqrt(slopes @ covariance @ slopes)
        return errors

    @property
    def _inner(self) -> Coordinates:
        return self.coordinates.holding(self.edge)

    @property
    def place(self) -> dict[str, float]:
        """The coordinates by name, with a share on an edge put a little inside it."""
        inside = {name: 3.0 if value else -3.0 for name, value in self.edge.items()}
        return dict(zip(self._inner.free, self.top.x, strict=True)) | inside
