"""The maximum of one model's likelihood, with the estimates and standard errors that it gives."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .coordinates import Coordinates
from .likelihoods import Likelihood
from .newton import Point


@dataclass(frozen=True)
class Maximum:
    """The point at which a likelihood is highest, which may lie on an edge of a parameter's
    range.
    """

    likelihood: Likelihood
    coordinates: Coordinates
    edge: dict[str, float]  # any parameter whose estimate is an end of its range, with that end
    top: Point  # the maximum, in the coordinates of the parameters that are not fixed or on an edge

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
        """Each parameter's standard error, from the observed information by the delta method.

        It is None for a parameter that is fixed or on an edge.
        """
        errors: dict[str, float | None] = dict.fromkeys(self.coordinates.names)
        covariance, jets = np.linalg.inv(self.top.information), self._inner.at(self.top.x)
        for name in self._inner.free:
            slopes = jets[name].gradient.ravel()
            errors[name] = math.sqrt(slopes @ covariance @ slopes)
        return errors

    @property
    def _inner(self) -> Coordinates:
        """The coordinates, with any parameter that is on an edge held fixed there."""
        return self.coordinates.holding(self.edge)

    @property
    def place(self) -> dict[str, float]:
        """The maximum's coordinates by name, as a start for further searches.

        An edge has no finite coordinate, so a parameter on an edge is put a little inside its
        range.
        """
        inside = {name: 3.0 if value else -3.0 for name, value in self.edge.items()}
        return dict(zip(self._inner.free, self.top.x, strict=True)) | inside
