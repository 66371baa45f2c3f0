"""Profile-likelihood intervals: how far a parameter can move, with the others refitted.

Each end is sought along an axis that is 0 at the estimate, and a distance is a signed position on
that axis. The axis is logarithmic for most parameters, in log odds for a share, and linear for a
lognormal's mu and a normal's mean.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from statistics import NormalDist

import numpy as np

from .coordinates import SHARES
from .maximum import Maximum
from .newton import newton_maximum
from .statistics import Interval

# The greatest distance at which an end is sought. An end beyond that distance counts as open.
FURTHEST = {"scale": 250.0, "mu": 1e4, "mean": 250.0, "frailty": 25.0}
LEAST_FRAILTY = 1e-8  # stands for a frailty of 0, which a logarithmic axis cannot reach
FURTHEST_SHAPE = 12.0
FURTHEST_SHARE = 30.0


def profile_interval(estimate: Maximum, name: str, level: float) -> Interval:
    """Returns the profile-likelihood confidence interval of the parameter `name`."""
    limit = NormalDist().inv_cdf((1 + level) / 2)
    return _Profile(estimate, name).end(-1, limit), _Profile(estimate, name).end(1, limit)


def _axis(estimate: Maximum, name: str) -> tuple[Callable[[float], float], float]:
    """Returns a function from a distance to the parameter's value, and a standard error.

    The standard error is expressed as a distance too, and is 1 for a parameter on an edge.
    """
    value, error = estimate.parameters[name], estimate.standard_errors[name]
    if name in SHARES:
        inside = min(max(value, 1e-12), 1 - 1e-9)
        odds = inside / (1 - inside)
        spread = error / inside / (1 - inside) if error else 1
        return lambda u: 1 / (1 + math.exp(-u) / odds), spread
    if name == "frailty" and not value:
        return lambda u: LEAST_FRAILTY * math.exp(u), 1.0
    assert error
    if name == "mu":
        return lambda u: value + u, error
    if name == "mean" and estimate.coordinates.family == "normal":
        return lambda u: value + u * error, 1.0
    sign = math.copysign(1, value)  # a formula's parameter may be negative
    return lambda u: value * math.exp(sign * u), error / abs(value)


class _Profile:
    """The profile likelihood of one parameter, with the points that have been computed so far."""

    def __init__(self, estimate: Maximum, name: str) -> None:
        self.estimate, self.name = estimate, name
        self.parameter, self.error = _axis(estimate, name)
        self.places = {0.0: estimate.place}  # the other parameters' best coordinates, by distance
        self.falls = {0.0: 0.0}  # the results of `_fall`, by distance

    def end(self, side: int, limit: float) -> float | None:
        """Returns the lower end of the interval if `side` is -1, or the upper end if it is 1.

        The end is where `_fall` reaches `limit`, a quantile of the normal distribution. If it never
        does, the end is 0 or 1 for a share, and otherwise None.
        """
        if self.name == "frailty" and side < 0 and self._fall_at_no_frailty() < limit:
            return 0.0
        is_share = self.name in SHARES
        furthest = FURTHEST.get(self.name, FURTHEST_SHARE if is_share else FURTHEST_SHAPE)
        inside, step = 0.0, side * min(limit * self.error, 1.0)
        shortest = abs(step) / 1000
        while abs(inside) < furthest and abs(step) > shortest:
            fall = self._fall(inside + step)
            if fall == math.inf:
                step /= 4
            elif fall < limit:
                inside, step = inside + step, step * 1.5
            else:
                return self.parameter(self._crossing(inside, inside + step, limit))
        return float(side > 0) if is_share else None

    def _fall_at_no_frailty(self) -> float:
        """Returns `_fall` for a frailty that is practically 0."""
        return self._fall(math.log(LEAST_FRAILTY / self.parameter(0.0)))

    def _crossing(self, a: float, b: float, limit: float) -> float:
        """Returns the distance between `a` and `b` at which `_fall` equals `limit`.

        It uses the Illinois method, since SciPy's root finders take longer to import than this
        takes to run.
        """
        at_a, at_b = (min(self._fall(u), 1e3) - limit for u in (a, b))
        tolerance = 1e-7 * abs(b - a)
        while abs(b - a) > tolerance and abs(at_b) > 1e-8:
            c = b - at_b * (b - a) / (at_b - at_a)
            at_c = min(self._fall(c), 1e3) - limit
            a, at_a = (a, at_a / 2) if at_c * at_b > 0 else (b, at_b)
            b, at_b = c, at_c
        return b

    def _fall(self, distance: float) -> float:
        """Returns the square root of the likelihood-ratio statistic at a distance.

        The statistic is twice the fall in log-likelihood. Its root is nearly linear in the
        distance.
        """
        if distance not in self.falls:
            loss = self.estimate.log_likelihood - self._best(distance)
            self.falls[distance] = math.sqrt(2 * max(loss, 0))
        return self.falls[distance]

    def _best(self, distance: float) -> float:
        """Returns the highest log-likelihood with the parameter held at a distance from its
        estimate.
        """
        likelihood = self.estimate.likelihood
        held = self.estimate.coordinates.holding({self.name: self.parameter(distance)})
        nearest = max((u for u in self.places if abs(u) <= abs(distance)), key=abs)
        starts = [self.places[nearest]]
        for share in set(SHARES) & set(held.free):
            # On an edge a share's coordinate has no slope, so Newton's method could not leave it.
            least = -math.inf if share == "fraction" else -4
            starts.append(starts[0] | {share: min(max(starts[0][share], least), 4)})
        if "frailty" in held.free:  # the frailty's coordinate has no slope near 0 either
            starts.append(starts[0] | {"frailty": max(starts[0]["frailty"], -3)})
        if "fraction" in held.names:  # the likelihood may have several local maxima
            starts.append(self.places[0.0])
        points = dict.fromkeys(tuple(held.point(start)) for start in starts)
        tops = [
            newton_maximum(lambda x: likelihood(held.at(x)), np.array(x), enough=1e-9)
            for x in points
        ]
        top = max(tops, key=lambda point: point.value)
        if top.value > -math.inf:
            self.places[distance] = dict(zip(held.free, top.x, strict=True))
        return top.value
