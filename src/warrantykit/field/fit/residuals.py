"""Compare the failures seen with those that a fit expects, by age.

The ages are cut into bands with about as many failures in each. The test is on the bands' Poisson
deviance, which is at most chi-squared if the model is right, for any pattern of censoring.
"""

from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.field.estimation.guesses import Family, Guess
from warrantykit.field.estimation.jets import constant
from warrantykit.field.estimation.likelihoods import ages_after_repair
from warrantykit.field.estimation.rows import Gaps, LikelihoodRows, Points, blocks
from warrantykit.generated import residuals as kernels
from warrantykit.lifetimes.families import OF_THE_MODE
from warrantykit.lifetimes.kernels import kernels_of

FALSE_ALARMS = 0.004
MOST_BANDS, LEAST_IN_A_BAND = 20, 5
# Millions of rows show up any model, and the rounding of their ages too.
LEAST_DIFFERENCE = 0.05


class AgeBand(NamedTuple):
    after: float
    by: float  # infinite for the last
    seen: float
    expected: float


class Residuals:
    """Of one fitted model. Where a repair changes the age, ages are as the lifetime sees them."""

    def __init__(
        self, family: Family, parameters: dict[str, float], data: LikelihoodRows | Gaps
    ) -> None:
        rows = data if isinstance(data, LikelihoodRows) else _as_rows(data, parameters)
        self._points, self._intervals = rows.condensed.points, rows.intervals
        own = {name: x for name, x in parameters.items() if name not in OF_THE_MODE}
        hazards = kernels_of(family.formula if isinstance(family, Guess) else family).hazards
        self._life, self._fraction = (hazards, own), parameters.get("fraction", 1.0)
        self._at_points = self._hazard(self._points.age)

    def worst_band(self) -> AgeBand | None:
        """Where the model is furthest from the data, if they disagree beyond chance."""
        edges = self._edges()
        seen, expected = np.diff(self._by_each(edges), prepend=0)
        if len(edges) < 2 or not (np.isfinite(expected).all() and (seen > 0).all()):
            return None
        deviances = 2 * (seen * np.log(seen / np.maximum(expected, 1e-300)) - seen + expected)
        matters = abs(seen - expected) > LEAST_DIFFERENCE * expected
        if deviances.sum() < _chi_squared_limit(len(edges) - 1) or not matters.any():
            return None
        at = int((deviances * matters).argmax())
        return AgeBand(*map(float, (edges[at - 1] if at else 0, edges[at], seen[at], expected[at])))

    def expected_beyond(self, age: float) -> float:
        """An age that no failure has passed."""
        beyond = np.maximum(self._at_points - self._hazard(np.array([age])), 0)
        return float((beyond * self._points.weight).sum())

    def _edges(self) -> Floats:
        (age, failed, weight), intervals = self._points, self._intervals
        ages, place = np.unique(np.append(age[failed], intervals.by), return_inverse=True)
        so_far = np.bincount(place, np.append(weight[failed], intervals.weight)).cumsum()
        bands = int(min(so_far[-1] / LEAST_IN_A_BAND, so_far[-1] ** 0.5, MOST_BANDS))
        ends = np.unique(so_far.searchsorted(so_far[-1] * np.arange(1, bands) / max(bands, 1)))
        ends = ends[ends < len(ages) - 1]
        # Between two failures, so that ages which were rounded fall on the right side.
        edges = ages[ends] if len(intervals.by) else (ages[ends] + ages[ends + 1]) / 2
        return np.append(edges, np.inf)

    def _by_each(self, edges: Floats) -> Floats:
        """The failures seen and those expected, up to each edge."""
        age, failed, weight = self._points
        at_edges = np.append(self._hazard(edges[:-1]), np.inf)[:, None]
        seen = ((age[failed] <= edges[:, None]) * weight[failed]).sum(axis=1)
        expected = (np.minimum(self._at_points, at_edges) * weight).sum(axis=1)
        for after, by, counts in blocks(self._intervals, 2**14):
            found = kernels.interval_residual(
                at_start=self._hazard(after),
                at_end=self._hazard(by),
                at_age=np.minimum(at_edges, 1e300),
                threads=1,
                kept_errors=0,
            ).values
            seen += (found["seen"] * counts).sum(axis=1)
            expected += (found["expected"] * counts).sum(axis=1)
        return np.array([seen, expected])

    def _hazard(self, ages: Floats) -> Floats:
        found = kernels.population_hazard(
            age=ages, lifetime=[self._life], fraction=self._fraction, threads=1, kept_errors=0
        )
        return found.values["cumulative_hazard"]


def _as_rows(gaps: Gaps, parameters: dict[str, float]) -> LikelihoodRows:
    ones = np.ones(len(gaps))
    if "gap_ratio" in parameters:
        fresh = gaps.length / parameters["gap_ratio"] ** gaps.repairs_before
        return LikelihoodRows(Points(fresh, gaps.failed, ones))
    start = ages_after_repair(constant(parameters["age_kept"]), gaps).value.ravel()
    ages = np.append(start + gaps.length, start)
    return LikelihoodRows(Points(ages, np.append(gaps.failed, ones < 0), np.append(ones, -ones)))


def _chi_squared_limit(freedom: int) -> float:
    """By Wilson and Hilferty's approximation, since SciPy is slow to import."""
    spread = 2 / (9 * freedom)
    return freedom * (1 - spread + NormalDist().inv_cdf(1 - FALSE_ALARMS) * spread**0.5) ** 3
