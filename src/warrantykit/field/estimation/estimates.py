"""Finds the highest maximum of one model's likelihood, or says why it has none."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError

from .coordinates import SHAPES, Coordinates
from .draws import draw_by_importance
from .guesses import Guess
from .likelihoods import Likelihood
from .maximum import Maximum
from .newton import Objective, Point, newton_maximum
from .profiles import profile_interval
from .rows import LARGE, SAMPLE, Gaps, LikelihoodRows, Points
from .statistics import Interval

# The ends of each parameter's range at which the maximum may lie. Each is searched separately.
EDGES = {"fraction": (1.0,), "age_kept": (1.0, 0.0), "frailty": (0.0,)}
SAME_HEIGHT = 1e-6  # log-likelihoods that differ by less than this count as equal


class LikelihoodEstimate(Maximum):
    """A maximum-likelihood estimate, with confidence intervals and posterior draws."""

    def intervals(self, level: float) -> dict[str, Interval]:
        """Returns the profile-likelihood interval of each parameter that is not fixed."""
        return {name: profile_interval(self, name, level) for name in self.coordinates.free}

    def draw(self, count: int, seed: int) -> dict[str, Floats]:
        """Returns `count` parameter sets from the posterior, as an array for each parameter."""
        return draw_by_importance(self, count, seed)


def objective(likelihood: Likelihood, coordinates: Coordinates) -> Objective:
    """Returns the log-likelihood as a function of the search's coordinates."""
    return lambda x: likelihood(coordinates.at(x))


def maximise(
    likelihood: Likelihood, names: tuple[str, ...], fixed: dict[str, float]
) -> LikelihoodEstimate:
    """Returns the maximum-likelihood estimate of the parameters `names`, with some held `fixed`.

    Newton's method runs from each start, and also on each edge of a parameter's range. For large
    data it runs on fewer rows first. Raises a `NoAnswerError` if the highest point reached is not a
    maximum.
    """
    data = likelihood.data
    is_large = len(data) > LARGE
    condensed = likelihood
    tolerance = 1e-5 if is_large else 1e-9  # the last step is taken too, which squares its error
    if is_large:
        sample = data.condensed if isinstance(data, LikelihoodRows) else next(data.blocks(SAMPLE))
        condensed = replace(likelihood, data=sample)
    coordinates, starts = _starts(condensed, names, fixed)
    edges = [{name: end} for name in names for end in EDGES.get(name, ())]
    estimates = []
    for edge in [*edges, {}]:
        inner = coordinates.holding(edge)
        points = [inner.point(start) for start in (starts[:1] if edge else starts)]
        top = _highest([newton_maximum(objective(condensed, inner), x, tolerance) for x in points])
        if is_large:
            start = top.x if top.is_maximum else points[0]
            top = newton_maximum(objective(likelihood, inner), start, tolerance)
        estimates.append(LikelihoodEstimate(likelihood, coordinates, edge, top))
    best = _highest([estimate.top for estimate in estimates])
    if not best.is_maximum:
        raise NoAnswerError(_why_none(coordinates))
    return next(estimate for estimate in estimates if estimate.top is best)


def _highest(points: list[Point]) -> Point:
    """Returns the first true maximum that is as high as any other point, or else the
    highest point.
    """
    highest = max(points, key=lambda point: point.value)
    least = highest.value - SAME_HEIGHT - 1e-12 * abs(highest.value)
    return next((p for p in points if p.is_maximum and p.value >= least), highest)


def _why_none(coordinates: Coordinates) -> str:
    """Returns the error message for a likelihood with no maximum, with advice that suits
    the model.
    """
    family = coordinates.family
    cures = ["try another family"]
    if isinstance(family, Guess):
        cures = ["try other start values (each keeps its sign)", "drop a parameter"]
    if SHAPES.get(family) in coordinates.free:
        cures.append("fix the shape with --shape")
    if "fraction" in coordinates.free:
        cures.append("leave out --defective")
    return (
        f"the {family} likelihood has no maximum for these data: it rises or stays level as the "
        f"parameters move towards 0 or infinity; {', or '.join(cures)}"
    )


def _starts(
    likelihood: Likelihood, names: tuple[str, ...], fixed: dict[str, float]
) -> tuple[Coordinates, list[dict[str, float]]]:
    """Returns the coordinates for a search, and the points to start from, as coordinates by name.

    The first start comes from an exponential fit. Models that may have several local maxima get
    further starts.
    """
    age, failed, weight = _as_points(likelihood.data)
    failures, watched = weight[failed].sum(), (weight > 0) & (age > 0)
    exposure = max(float((weight * age).sum()), 1e-3 * age.max())
    # The typical age is a weighted geometric mean. Old units weigh most, since they carry most of
    # the hazard. With a defective fraction most units may never fail, so only failures count.
    age_weights = weight * failed if "fraction" in names and failed[watched].any() else weight * age
    typical = float(np.exp(np.average(np.log(age[watched]), weights=age_weights[watched])))
    coordinates = Coordinates(likelihood.family, names, typical, fixed)
    location, score = coordinates.location, math.log(failures * typical / exposure)
    if likelihood.family in ("normal", "lognormal"):
        score = math.copysign(math.sqrt(abs(score)), score)
    first = {location: score}
    if "shape" in fixed:  # a steep hazard must not overflow at the oldest age
        first[location] = min(score, 20 - fixed["shape"] * math.log(age.max() / typical))
    starts = [first]
    if "fraction" in names:
        share = min(failures / weight[weight > 0].sum(), 0.9)
        odds = math.log(share / (1 - share))
        starts += [{"fraction": odds + shift, location: -shift} for shift in (0, 1.5)]
        starts.append({"fraction": odds, "shape": 1.5, "sigma": -1.5, "sd": -1.5})
    if "age_kept" in names:
        starts += [
            first | {"age_kept": odds, "shape": steep, "sigma": -steep, "sd": -steep}
            for odds in (-3, 0, 3)
            for steep in (-0.5, 0.7)
        ]
    if "gap_ratio" in names and isinstance(likelihood.data, Gaps):
        starts.append({"gap_ratio": _trend_of_gaps(likelihood.data)})
    if "fraction" not in names and weight.min() < 0:  # late entry spoils the concavity
        starts.append(first | {"shape": 1.5, "sigma": -1.5, "sd": -1.5})
    return coordinates, starts


def _as_points(data: LikelihoodRows | Gaps) -> Points:
    """Returns the data as exact ages, from which to compute rough start values.

    A gap counts as a lifetime. An interval counts as a failure at the geometric mean of its ends,
    or at its middle if it starts at 0.
    """
    if isinstance(data, Gaps):
        return Points(data.length, data.failed, np.ones(len(data)))
    after, by, weight = data.intervals
    middles = np.where(after > 0, np.sqrt(after) * np.sqrt(by), by / 2)
    spans = middles, np.ones(len(by), bool), weight
    return Points(*map(np.concatenate, zip(data.points, spans, strict=True)))


def _trend_of_gaps(gaps: Gaps) -> float:
    """Returns a rough logarithm of the gap ratio: the slope of a line through the log gaps."""
    closed = gaps.failed & (gaps.length > 0)
    number = gaps.repairs_before[closed]
    return np.polyfit(number, np.log(gaps.length[closed]), 1)[0] if len(set(number)) > 1 else 0.0
