"""Compares the failures seen with the failures that a fit expects, by age.

The ages are cut into bands with about as many failures in each. The test statistic is the bands'
Poisson deviance. If the model is right, it tends to be no larger than a chi-squared variable, for
any pattern of censoring.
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
from warrantykit.lifetimes.families import MODE_PARAMETERS
from warrantykit.lifetimes.kernels import kernels_of

FALSE_ALARMS = 0.004  # the significance level of the test
MOST_BANDS, LEAST_IN_A_BAND = 20, 5  # the most bands, and the fewest failures for each band
# Some band must also be off by more than this share of its expected failures. With millions of rows
# the test alone would reject any model, if only because the ages are rounded.
LEAST_DIFFERENCE = 0.05


class AgeBand(NamedTuple):
    """The ages in (after, by], with the numbers of failures seen and expected at those ages."""

    after: float
    by: float  # infinite for the last band
    seen: float
    expected: float


class Residuals:
    """The failures seen and expected by age, under one fitted model.

    Where repairs change a unit's age, the ages here are those at which the lifetime distribution is
    evaluated: virtual ages, or rescaled gaps.
    """

    def __init__(
        self, family: Family, parameters: dict[str, float], data: LikelihoodRows | Gaps
    ) -> None:
        rows = data if isinstance(data, LikelihoodRows) else _as_rows(data, parameters)
        self._points, self._intervals = rows.condensed.points, rows.intervals
        lifetime_parameters = {
            name: x for name, x in parameters.items() if name not in MODE_PARAMETERS
        }
        hazards = kernels_of(family.formula if isinstance(family, Guess) else family).hazards
        self._life, self._fraction = (hazards, lifetime_parameters), parameters.get("fraction", 1.0)
        self._at_points = self._hazard(self._points.age)

    def worst_band(self) -> AgeBand | None:
        """Returns the band of ages in which the model disagrees most with the data.

        Returns None if chance could explain the disagreement, if it is too small to matter, or if
        the data allow no test.
        """
        edges = self._edges()
        seen, expected = np.diff(self._cumulative_failures(edges), prepend=0)
        if len(edges) < 2 or not (np.isfinite(expected).all() and (seen > 0).all()):
            return None
        deviances = 2 * (seen * np.log(seen / np.maximum(expected, 1e-300)) - seen + expected)
        matters = abs(seen - expected) > LEAST_DIFFERENCE * expected
        if deviances.sum() < _chi_squared_limit(len(edges) - 1) or not matters.any():
            return None
        at = int((deviances * matters).argmax())
        return AgeBand(*map(float, (edges[at - 1] if at else 0, edges[at], seen[at], expected[at])))

    def expected_beyond(self, age: float) -> float:
        """Returns the number of failures that the model expects past `age`, among the units
        watched.

        `age` must be no lower than the age of the last failure.
        """
        beyond = np.maximum(self._at_points - self._hazard(np.array([age])), 0)
        return float((beyond * self._points.weight).sum())

    def _edges(self) -> Floats:
        """Returns the upper end of each band of ages. The last end is infinite."""
        (age, failed, weight), intervals = self._points, self._intervals
        ages, place = np.unique(np.append(age[failed], intervals.by), return_inverse=True)
        cumulative = np.bincount(place, np.append(weight[failed], intervals.weight)).cumsum()
        bands = int(min(cumulative[-1] / LEAST_IN_A_BAND, cumulative[-1] ** 0.5, MOST_BANDS))
        ends = np.unique(
            cumulative.searchsorted(cumulative[-1] * np.arange(1, bands) / max(bands, 1))
        )
        ends = ends[ends < len(ages) - 1]
        # An edge lies midway between two failures, so that rounded ages fall in the right band.
        edges = ages[ends] if len(intervals.by) else (ages[ends] + ages[ends + 1]) / 2
        return np.append(edges, np.inf)

    def _cumulative_failures(self, edges: Floats) -> Floats:
        """Returns two rows: the failures seen up to each edge, and the failures expected."""
        age, failed, weight = self._points
        at_edges = np.append(self._hazard(edges[:-1]), np.inf)[:, None]
        seen = ((age[failed] <= edges[:, None]) * weight[failed]).sum(axis=1)
        expected = (np.minimum(self._at_points, at_edges) * weight).sum(axis=1)
        for after, by, counts in blocks(self._intervals, 2**14):
            residuals = kernels.interval_residual(
                at_start=self._hazard(after),
                at_end=self._hazard(by),
                at_age=np.minimum(at_edges, 1e300),
                threads=1,
                kept_errors=0,
            ).values
            seen += (residuals["seen"] * counts).sum(axis=1)
            expected += (residuals["expected"] * counts).sum(axis=1)
        return np.array([seen, expected])

    def _hazard(self, ages: Floats) -> Floats:
        """Returns the population's cumulative hazard at each age, with any defective fraction."""
        result = kernels.population_hazard(
            age=ages, lifetime=[self._life], fraction=self._fraction, threads=1, kept_errors=0
        )
        return result.values["cumulative_hazard"]


def _as_rows(gaps: Gaps, parameters: dict[str, float]) -> LikelihoodRows:
    """Returns gaps as rows of lifetimes, under a fitted `gap_ratio` or `age_kept`.

    A gap is either rescaled to a first lifetime, or becomes a unit that enters at its virtual age.
    """
    ones = np.ones(len(gaps))
    if "gap_ratio" in parameters:
        first_lifetimes = gaps.length / parameters["gap_ratio"] ** gaps.repairs_before
        return LikelihoodRows(Points(first_lifetimes, gaps.failed, ones))
    start = ages_after_repair(constant(parameters["age_kept"]), gaps).value.ravel()
    ages = np.append(start + gaps.length, start)
    return LikelihoodRows(Points(ages, np.append(gaps.failed, ones < 0), np.append(ones, -ones)))


def _chi_squared_limit(freedom: int) -> float:
    """Returns the value that a chi-squared variable exceeds with the chance `FALSE_ALARMS`.

    It uses Wilson and Hilferty's approximation, since SciPy is slow to import.
    """
    spread = 2 / (9 * freedom)
    return freedom * (1 - spread + NormalDist().inv_cdf(1 - FALSE_ALARMS) * spread**0.5) ** 3
