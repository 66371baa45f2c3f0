"""Fits a hierarchical Poisson model, whose log rates are sums of normal random effects.

    counts[cell, stream] ~ Poisson(exposure[cell, stream] x exp(features[cell] . values[stream]))
    values[stream] = the sum over the effects of basis @ coefficients
    coefficients ~ Normal(0, size^2)

A cell is one row of the data, and a stream is one series of counts, such as the claims on one part.
An effect's size is the standard deviation of its coefficients.

For given sizes, the posterior is taken as normal around its mode (Laplace's approximation). The
sizes maximise the marginal likelihood, or evidence, by MacKay's (1992) fixed-point iteration. Each
size has a weak gamma prior, which keeps the size at its typical value where the data say nothing,
and keeps it from reaching exactly 0.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache, cached_property, partial
from typing import NamedTuple, cast

import numpy as np
from scipy import sparse
from threadpoolctl import ThreadpoolController

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.errors import NoAnswerError
from warrantykit.generated import claims

from .curvature import Curvature
from .draws import student_scores
from .layout import CoefficientLayout, Effect
from .newton import Point, newton_maximum

PRIOR_WEIGHT = 0.2  # the shape of the gamma prior on each size
MOST_ROUNDS = 30  # the most rounds of an iteration
SETTLED = 0.04  # the sizes have converged once no logarithm of a size would change by this much
ROUGHLY = 2.0  # the log-likelihood that may be left to gain, while the sizes still change
CORRECTIONS = 5  # the Newton steps that correct each draw for a quantity that is not linear
FREEDOM = 6  # degrees of freedom of the draws' Student's t, whose tails allow for uncertain sizes


@contextmanager
def on_one_thread() -> Iterator[None]:
    """Keeps BLAS to one thread. On matrices this small, more threads are several times slower."""
    with _libraries().limit(limits=1, user_api="blas"):
        yield


_libraries = cache(ThreadpoolController)


class Features(NamedTuple):
    """A sparse design matrix, in which every cell has the same number of features.

    Both arrays have a row for each cell.
    """

    places: Indices  # the index of each of the cell's features
    weights: Floats  # the weight of each of those features in the cell's log rate
    width: int  # the number of features in all

    def matrix(self) -> sparse.csr_array:
        """Returns the design matrix, with a row for each cell and a column for each feature."""
        cells, per_cell = self.places.shape
        content = self.weights.ravel(), self.places.ravel(), per_cell * np.arange(cells + 1)
        return sparse.csr_array(content, shape=(cells, self.width))

    def pairs(self) -> Features:
        """Returns the products of each cell's features, two at a time."""
        places = self.places[:, :, None] * self.width + self.places[:, None]
        weights = self.weights[:, :, None] * self.weights[:, None]
        shape = len(places), -1
        return Features(places.reshape(shape), weights.reshape(shape), self.width**2)


@dataclass(frozen=True)
class CellCounts:
    """The data of a hierarchical model: each cell's features, counts and exposure.

    `counts` and `exposure` have a row for each cell, and a column for each stream.
    """

    features: Features
    counts: Floats
    exposure: Floats

    @cached_property
    def design(self) -> sparse.csr_array:
        return self.features.matrix()

    @cached_property
    def _pairs(self) -> sparse.csc_array:
        return self.features.pairs().matrix().T

    def terms(self, values: Floats) -> dict[str, Floats]:
        """Returns each cell's log-likelihood, and its first two derivatives in the log rate.

        `values` is the sum of the effects, by feature and stream.
        """
        return claims.cell_likelihood(
            log_rate=self.design @ values,
            exposure=self.exposure,
            counts=self.counts,
            threads=1,
            kept_errors=0,
        ).values

    def log_posterior(self, layout: CoefficientLayout, sizes: Floats, x: Floats) -> Point:
        """Returns the log posterior density at the coefficients `x`, with its derivatives.

        The effects' `sizes` are held fixed, and constant terms are left out. The value is minus
        infinity where it or its curvature cannot be computed.
        """
        precision = np.append(sizes, 1)[layout.effect_of] ** -2.0
        terms, unused = self.terms(layout.values(x)), np.empty((0, 0))
        value = terms["value"].sum() - precision @ x**2 / 2
        gradient = layout.gradient(self.design.T @ terms["gradient_0"]) - precision * x
        by_pair = np.ascontiguousarray((self._pairs @ -terms["hessian_0_0"]).T)
        by_feature = by_pair.reshape(len(by_pair), self.features.width, -1)
        if np.isfinite(value):
            try:
                return Point(x, value, gradient, unused, Curvature(layout, by_feature, precision))
            except np.linalg.LinAlgError:  # a trial step made some rates enormous
                pass
        return Point(x, -np.inf, gradient, unused)


class OutsideEstimate(NamedTuple):
    """An outside estimate of some quantity, on which `Posterior.conditioned_on` has conditioned."""

    quantity: Callable[[Floats], Floats]  # returns the quantity for each column of coefficients
    slope: Floats  # the quantity's gradient in the coefficients
    gain: Floats  # the Kalman gain: how far each coefficient moves for an innovation of 1
    error: float  # the standard error of the outside estimate

    def applied(self, mode: Floats, steps: Floats, scores: Floats) -> Floats:
        """Returns the draws' `steps` from the mode, conditioned on the opinion by Matheron's rule.

        `scores` holds each draw's standardised error in the outside estimate. The rule is exact
        only for a linear quantity. So each draw is then moved on, until the real quantity has the
        value that the linearised quantity had.
        """
        steps = steps + np.outer(self.gain, self.error * scores - self.slope @ steps)
        wanted = self.quantity(mode[:, None]) + self.slope @ steps
        direction = (self.gain / (self.slope @ self.gain))[:, None]
        for _ in range(CORRECTIONS):
            here, near = (self.quantity(mode[:, None] + steps + x * direction) for x in (0, 0.01))
            steps += direction * (wanted - here) / np.maximum(100 * (near - here), 0.3)
        return steps


@dataclass(frozen=True)
class Posterior:
    """Laplace's approximation to the posterior of the coefficients, for given sizes of the
    effects.
    """

    data: CellCounts
    layout: CoefficientLayout
    sizes: Floats  # the standard deviation of each effect's coefficients
    mode: Floats  # the most probable coefficients
    curvature: Curvature
    doubts: Floats | None = None  # further directions in which the draws spread, as columns
    opinion: OutsideEstimate | None = None

    def values(self, without: Collection[str] = ()) -> Floats:
        """Returns the sum of the effects at the best estimate, by feature and stream."""
        return self.layout.values(self.mode, without)

    def only(self, names: Collection[str], x: Floats | None = None) -> Floats:
        """Returns the sum of the named effects, at the best estimate or for the draws `x`."""
        others = {effect.name for effect in self.layout.effects} - set(names)
        return self.layout.values(self.mode if x is None else x, others)

    def draw(self, count: int, generator: np.random.Generator) -> Floats:
        """Returns sets of coefficients drawn from the posterior, with a column for each set.

        `count` is rounded down to an even number, since the draws come in antithetic pairs.
        """
        scores = student_scores(count, len(self.layout) + 1, FREEDOM, generator).T
        steps = self.curvature.correlate(scores[1:])
        if self.doubts is not None:
            steps += self.doubts @ student_scores(count, self.doubts.shape[1], FREEDOM, generator).T
        if self.opinion:
            steps = self.opinion.applied(self.mode, steps, scores[0])
        return self.mode[:, None] + steps

    def with_extra_spread(self, deviations: Sequence[float]) -> Posterior:
        """Returns the posterior with further spread in the draws of its last effects.

        `deviations` holds the standard deviation to add for each of those effects, which must each
        have a single coefficient. The other coefficients move along, as their covariances imply.
        """
        columns = []
        for effect, deviation in enumerate(deviations, len(self.layout.effects) - len(deviations)):
            is_chosen = self.layout.effect_of == effect
            covariance = self.curvature.solve(1.0 * is_chosen)
            columns.append(covariance * deviation / covariance[is_chosen])
        return replace(self, doubts=np.column_stack(columns)) if columns else self

    def conditioned_on(
        self,
        quantity: Callable[[Floats], Floats],
        gradient: Callable[[Floats], Floats],
        expected: float,
        error: float,
    ) -> Posterior:
        """Returns the posterior conditioned on an outside estimate of some quantity.

        The estimate is `expected`, with the standard error `error`. `quantity` and `gradient` are
        functions of the coefficients. The update is that of the iterated extended Kalman filter.
        """
        x = self.mode
        for _ in range(MOST_ROUNDS):
            covariance = self.curvature.solve(slope := gradient(x))
            gain = covariance / (slope @ covariance + error**2)
            innovation = expected - quantity(x[:, None])[0] - slope @ (self.mode - x)
            x = (x + self.mode + gain * innovation) / 2
        return replace(self, mode=x, opinion=OutsideEstimate(quantity, slope, gain, error))

    def at_sizes(self, sizes: Floats) -> Posterior:
        """Returns the posterior refitted with other sizes of the effects."""
        return _at_mode(self.data, self.layout, sizes, self.mode)

    def score_tests(self, columns: Floats) -> tuple[Floats, Floats]:
        """Returns the scores and the information for Rao's score tests of effects that might be
        added.

        `Curvature.information_on` describes `columns` and the shape of both results.
        """
        scores = columns.T @ (self.data.design.T @ self.data.terms(self.values())["gradient_0"])
        return np.column_stack([scores, scores.sum(axis=1)]), self.curvature.information_on(columns)


def fit_counts(
    data: CellCounts, effects: Sequence[Effect], near: Posterior | None = None
) -> Posterior:
    """Returns the posterior of the effects' coefficients, with the sizes estimated from the data.

    The search starts from the earlier posterior `near`, if one is given.
    """
    layout = CoefficientLayout(effects, data.counts.shape[1])
    usual = np.array([effect.size for effect in effects])
    is_estimated = np.array([effect.is_estimated for effect in effects])
    x, sizes = _start(layout, near)
    pace, last_step = np.ones(len(effects)), np.zeros(len(effects))
    for _ in range(MOST_ROUNDS):
        rough = _at_mode(data, layout, sizes, x, ROUGHLY)
        x, curvature = rough.mode, rough.curvature
        variance = np.append(sizes, 1)[layout.effect_of] ** 2
        # The number of each effect's coefficients that the data determine.
        determined = np.maximum(layout.totals(1 - curvature.variances() / variance), 0)
        wanted = layout.totals(x**2 / variance) + PRIOR_WEIGHT
        step = is_estimated * np.log(wanted / (determined + PRIOR_WEIGHT * sizes / usual)) / 2
        if abs(step).max() < SETTLED:
            break
        # The iteration converges slowly, so a size that keeps its direction takes longer steps.
        pace, last_step = np.where(step * last_step > 0, np.minimum(2 * pace, 4), 1), step
        sizes = sizes * np.exp(np.clip(pace * step, -1, 1))
    return _at_mode(data, layout, sizes, x)


def _start(layout: CoefficientLayout, near: Posterior | None) -> tuple[Floats, Floats]:
    """Returns the coefficients and the sizes from which a search starts.

    An effect that `near` has too starts from its values there. Any other effect starts with
    coefficients of 0 and its typical size.
    """
    x, sizes = np.zeros(len(layout)), np.array([effect.size for effect in layout.effects])
    if near:
        places = {(x.name, x.stream): k for k, x in enumerate(near.layout.effects)}
        for k, effect in enumerate(layout.effects):
            if (before := places.get((effect.name, effect.stream))) is not None:
                x[layout.effect_of == k] = near.mode[near.layout.effect_of == before]
                sizes[k] = near.sizes[before]
    return x, sizes


def _at_mode(
    data: CellCounts, layout: CoefficientLayout, sizes: Floats, start: Floats, enough: float = 1e-3
) -> Posterior:
    """Returns the posterior for fixed sizes, whose mode Newton's method finds from `start`.

    The search stops once a step would gain less than `enough` in log density. Raises a
    `NoAnswerError` if it does not come near the mode.
    """
    top = newton_maximum(partial(data.log_posterior, layout, sizes), start, 0.0, enough)
    if not top.solver or (step := top.solver.solve(top.gradient)) @ top.gradient > 10 * ROUGHLY:
        raise NoAnswerError(
            "the fit of the claim rates did not converge, so there is no estimate; "
            "check the dates of sale and repair"
        )
    return Posterior(data, layout, sizes, top.x + step, cast(Curvature, top.solver))
