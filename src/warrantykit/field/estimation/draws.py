"""Draws parameter sets from a fit's posterior, by sampling importance resampling.

The prior is flat in the search's coordinates, with three exceptions. A share is uniform between 0
and 1, and so is frailty / (1 + frailty). A normal lifetime's mean is unlikely to lie many standard
deviations below zero.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.generated import likelihood_parts

from .coordinates import SHARES, Coordinates
from .jets import Jet, log, logistic, through
from .likelihoods import Likelihood
from .maximum import Maximum
from .newton import Point, evaluate, newton_maximum
from .rows import BINS, LikelihoodRows

FREEDOM = 4  # degrees of freedom of the proposal, whose tails must be heavier than the posterior's
PILOT = 1024  # the number of proposals in each round that only tunes the proposal distribution
MOST_PROPOSALS = 32768
MOST_GAPS = 2000  # with more gaps between repairs than this, the posterior is taken as normal
FINITE = 1e150  # a parameter beyond this size would overflow in the kernels, so it is not drawn


def student_scores(count: int, size: int, freedom: float, generator: np.random.Generator) -> Floats:
    """Returns draws from a standard multivariate Student's t in `size` dimensions, one in each row.

    The draws come in antithetic pairs, so `count` is rounded down to an even number.
    """
    scores = generator.standard_normal((count // 2, size))
    scores /= np.sqrt(generator.chisquare(freedom, (count // 2, 1)) / freedom)
    return np.concatenate([scores, -scores])


def draw_by_importance(estimate: Maximum, count: int, seed: int) -> dict[str, Floats]:
    """Returns `count` parameter sets drawn from the posterior, as an array for each parameter."""
    coordinates, likelihood = estimate.coordinates, estimate.likelihood
    generator = np.random.default_rng(seed)
    mode = estimate.top
    if {*SHARES, "frailty"} & set(coordinates.free):
        start = coordinates.point(estimate.place)
        mode = newton_maximum(
            lambda x: _posterior(likelihood, coordinates.at(x)), start, tolerance=1e-5
        )
    curvatures, axes = np.linalg.eigh(mode.information)
    centre, root = mode.x, axes / np.sqrt(np.maximum(curvatures, 0.01))
    with np.errstate(all="ignore"):
        if not isinstance(likelihood.data, LikelihoodRows) and len(likelihood.data) > MOST_GAPS:
            points = centre + generator.standard_normal((count, len(centre))) @ root.T
        else:
            density = _log_density(likelihood, coordinates, mode)
            points = _resample(density, centre, root, count, generator)
        sets = coordinates.at_each(points)
    return {name: np.broadcast_to(jet.value[:, 0], count).copy() for name, jet in sets.items()}


def _posterior(likelihood: Likelihood, parameters: dict[str, Jet]) -> Jet:
    """Returns the log-likelihood plus the log priors of any shares and any frailty."""
    total = likelihood(parameters)
    for name in parameters.keys() & SHARES:
        total += through(likelihood_parts.uniform_prior, {"share": parameters[name]})
    if "frailty" in parameters:
        share = logistic(log(parameters["frailty"]))
        total += through(likelihood_parts.uniform_prior, {"share": share})
    return total


def _log_density(
    likelihood: Likelihood, coordinates: Coordinates, mode: Point
) -> Callable[[Floats], Floats]:
    """Returns a function that gives the log posterior density at each row of coordinates.

    For speed, large data are replaced by their summary. A linear term is then added, so that the
    density still peaks at `mode`.
    """
    tilt: Floats = np.zeros(len(mode.x))
    if isinstance(likelihood.data, LikelihoodRows) and len(likelihood.data) > 3 * BINS:
        likelihood = replace(likelihood, data=likelihood.data.summary())
        tilt = -evaluate(lambda x: _posterior(likelihood, coordinates.at(x)), mode.x).gradient

    def density(points: Floats) -> Floats:
        sets = coordinates.at_each(points)
        values = _posterior(likelihood, sets).value[:, 0] + (points - mode.x) @ tilt
        if coordinates.family == "normal":
            # As the mean falls below zero the family tends to the exponential, and its likelihood
            # levels off. A flat prior would put every draw on that endless plateau.
            below_zero = np.minimum(sets["mean"].value / sets["sd"].value, 0)[:, 0]
            values -= 2 * np.log1p(below_zero**2)
        for jet in sets.values():
            values = np.where(abs(jet.value[:, 0]) < FINITE, values, -np.inf)
        return np.where(np.isfinite(values), values, -np.inf)

    return density


def _resample(
    density: Callable[[Floats], Floats],
    centre: Floats,
    root: Floats,
    count: int,
    generator: np.random.Generator,
) -> Floats:
    """Returns `count` points drawn from a log density, by adaptive importance sampling.

    The proposal is a Student's t around `centre`, whose scale matrix is `root @ root.T`. Up to 4
    pilot rounds adapt it, until the effective sample size is over 70%. Systematic resampling then
    picks the points.
    """

    def propose(size: int) -> tuple[Floats, Floats]:
        steps = student_scores(size, len(centre), FREEDOM, generator)
        points = centre + steps @ root.T
        minus_log_proposal = (
            (FREEDOM + len(centre)) / 2 * np.log1p((steps**2).sum(axis=1) / FREEDOM)
        )
        log_weights = density(points) + minus_log_proposal
        weights = np.exp(log_weights - log_weights.max())
        return points, weights / weights.sum()

    for _ in range(4):
        points, weights = propose(PILOT)
        if 1 / (weights**2).sum() > 0.7 * PILOT:
            break
        centre = weights @ points
        spread = np.cov(points.T, aweights=weights, ddof=0) + 0.1 * root @ root.T
        root = np.linalg.cholesky(spread).astype(np.float64)
    points, weights = propose(min(max(2 * count, 2 * PILOT), MOST_PROPOSALS))
    marks = (np.arange(count) + generator.random()) / count
    chosen = np.searchsorted(np.cumsum(weights), marks).clip(max=len(points) - 1)
    return points[generator.permutation(chosen)]
