"""The distribution of the total cost of independent units, as a Fourier series in a window.

The *window* is a range of amounts that holds all but a negligible part of the distribution. If the
costs lie on a lattice, the series is finite and exact. It is summed in closed form at single
amounts, so a window may hold any number of the lattice's points.
"""

import math
from dataclasses import dataclass, replace

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import UnitCost

from . import spectrum
from .listed import Listed, of_one_unit, on_a_grid

TRIAL_FREQUENCIES = 128  # the length of the short series with which a window is tried out
# A series that is cut off at the frequency w is smoothed by a Gaussian, whose standard deviation is
# SMOOTHING / w. That prevents ringing (the Gibbs phenomenon).
SMOOTHING = 7.0
# The least smoothing worth computing, as a share of the total's standard deviation, for a fleet
# with few claims whose costs vary continuously with time.
FINEST_SMOOTHING = 1 / 80
# The share of a window, at each end, that must be empty. It leaves room for a trial's smoothing.
MARGIN = 1 / 12
MOST_WIDENINGS = 60  # the most windows to try
NARROWING = 16  # the factor by which a window shrinks when a rare tail is dropped
MOST_ON_A_GRID = 10**7  # units; a higher power of the discrete transform loses too many digits
# A total counts as smooth if its standard deviation is this many times the highest cost of a unit.
SMOOTH_TOTAL = 5
# The chance that a narrowed window may leave out, as a share of the chance of the tail.
MOST_DROPPED = 1e-3


@dataclass(frozen=True)
class TotalCost:
    """The distribution of a fleet's total cost, as a Fourier series in a window.

    The series holds only the outcomes in which some unit has a cost. The atom at 0 is kept
    separately, so that it is never blurred.
    """

    start: float  # the lower end of the window
    width: float  # the width of the window, which is the period of the series
    nothing: float  # the chance that no unit has a cost
    something: float  # the chance that some unit has a cost
    frequencies: Floats  # angular frequencies, which are multiples of 2 pi / width
    terms: Floats  # the transform at each frequency, with amounts measured from `start`
    # The step of the totals' lattice, or 0. `start` is halfway between two points of a lattice.
    lattice: float = 0.0
    smoothing: float = 0.0  # the standard deviation of the Gaussian that blurs the distribution
    # The error in the mean excess over any amount, from the totals that lie outside the window.
    truncation_error: float = 0.0
    # A rare tail may be left out on purpose. These are its chance, and its part of the mean.
    dropped_chance: float = 0.0
    dropped_mean: float = 0.0
    resolution = 0.0  # unlike `Listed`, a series moves no amount onto a grid

    def smoothed(self, smoothing: float) -> "TotalCost":
        """Returns the distribution smoothed by a Gaussian, to this standard deviation in all."""
        fading = np.exp(-(self.frequencies**2) * (smoothing**2 - self.smoothing**2) / 2)
        return replace(self, terms=self.terms * fading, smoothing=smoothing)

    def _place(self, amount: float) -> tuple[float, Floats]:
        """Returns an amount's distance from the window's start, and a divisor for each term.

        Integrating a term over the amounts divides it by i times its frequency. On a lattice the
        integral is a geometric sum, with another divisor, and the distance is rounded to whole
        steps.
        """
        if not (step := self.lattice):
            return amount - self.start, 1j * self.frequencies
        points = math.floor((amount - self.start) / step + 0.5 + 1e-6)
        return points * step, 2j * np.sin(self.frequencies * step / 2) / step

    def beyond(self, amount: float) -> float:
        """Returns the chance that the total is more than an amount."""
        place, divisor = self._place(amount)
        place = min(max(place, 0.0), self.width)
        waves = self.terms * np.expm1(-1j * self.frequencies * place) / divisor
        inside = (self.something * (self.width - place) + 2 * waves.real.sum()) / self.width
        return float(inside) + self.nothing * (amount < 0)

    def excess(self, amount: float) -> float:
        """Returns the stop-loss transform at an amount: E[max(total - amount, 0)]."""
        half = self.lattice / 2
        place, divisor = self._place(amount)
        place = min(max(place, 0.0), self.width)
        left = self.width - place
        turns = np.exp(-1j * self.frequencies * (place - half))
        turns -= np.exp(-1j * self.frequencies * half)
        waves = self.terms * (turns / divisor - (left + 2 * half)) / divisor
        inside = (self.something * left * (left / 2 + half) + 2 * waves.real.sum()) / self.width
        below = max(self.start - half - amount, 0.0)
        return (
            float(inside)
            + self.something * below
            + self.nothing * max(-amount, 0.0)
            + self.dropped_mean
        )

    @property
    def mean(self) -> float:
        """The mean of the total, as the series gives it."""
        floor = self.start - self.lattice / 2
        return self.excess(floor) + floor * (1 - self.nothing * (floor > 0))


def _series(unit: UnitCost, units: int, start: float, width: float, most: int) -> TotalCost:
    """Returns the Fourier series of the total cost of `units` units, in a given window.

    The unit's transform is evaluated at no more than `most` frequencies. If they cover all the
    frequencies of the costs' lattice, the series is exact. Otherwise it is cut off and smoothed.
    """
    lattice, last = unit.lattice, 2**60
    if lattice and max(width, abs(start)) < 1e14 * lattice:
        last = math.ceil(width / lattice / 2)
        start, width = (math.floor(start / lattice) - 0.5) * lattice, (2 * last + 1) * lattice
    else:
        lattice = 0.0
    step = 2 * math.pi / width
    log_chance_of_no_cost, highest = spectrum.log_no_cost(unit, units), unit.highest_frequency
    if highest < math.inf and log_chance_of_no_cost > spectrum.LOG_NEGLIGIBLE and unit.variance:
        # When no cost at all is a likely outcome, no frequency can be skipped. Each takes work in
        # proportion to its size, so the highest frequency is capped.
        highest = min(highest, SMOOTHING / (FINEST_SMOOTHING * math.sqrt(units * unit.variance)))
    allowed = int(min(last, max(highest / step, TRIAL_FREQUENCIES)))
    frequencies, values, covered = spectrum.sample(unit, units, step, allowed, most)
    terms = values * np.exp(-1j * frequencies * start)
    if not np.isfinite(terms).all():
        raise NoAnswerError(
            "the distribution cannot be computed, because the Fourier transform of the cost is not "
            "finite; use larger units of money or time"
        )
    total = TotalCost(
        start,
        width,
        math.exp(log_chance_of_no_cost),
        -math.expm1(log_chance_of_no_cost),
        frequencies,
        terms,
    )
    if covered == last:
        return replace(total, lattice=lattice)
    return total.smoothed(SMOOTHING / (step * covered))


def invert(unit: UnitCost, units: int, tail: float, effort: float = 1.0) -> TotalCost | Listed:
    """Returns the distribution of the total cost of independent units, by Fourier inversion.

    The window grows until the chance outside it is negligible beside `tail`, the chance of
    exceeding the reserve. `effort` scales the number of frequencies. The result is a list of
    amounts instead of a series where the unit's atoms are known and a list is the more accurate.
    """
    mean, deviation = units * unit.mean, math.sqrt(units * unit.variance)
    if not unit.chance:
        return TotalCost(0.0, 1.0, 1.0, 0.0, np.zeros(0), np.zeros(0))
    if unit.atoms and units == 1:
        return of_one_unit(unit)
    # Roughly how far a unit with a cost lies from the mean. If claims are rare, that is many
    # standard deviations.
    claim_distance = math.sqrt((unit.variance + (1 - unit.chance) * unit.mean**2) / unit.chance)
    half_width = 8 * deviation + 2 * (claim_distance + unit.lattice) + 1e-3 * abs(unit.mean)
    # An error in the unit's mean shifts the phase of every term, which limits the accuracy.
    noise = 1e-13 + 10 * unit.error * abs(mean) / half_width
    for _ in range(MOST_WIDENINGS):
        low = mean - half_width if unit.signed else max(mean - half_width, 0.0)
        width = (mean + half_width - low) / (1 - 3 * MARGIN)
        start = low - 2 * MARGIN * width
        trial = _series(unit, units, start, width, TRIAL_FREQUENCIES)
        # The series is periodic, so totals outside the window wrap around (aliasing). They then
        # either show up in the margins, or change the mean.
        ends = start + MARGIN * width, start + (1 - MARGIN) * width
        outside = trial.something - trial.beyond(ends[0]) + trial.nothing * (ends[0] < 0)
        outside = abs(outside) + abs(trial.beyond(ends[1]))
        mean_error = abs(trial.mean - mean)
        if outside + mean_error / width <= max(1e-8 * tail, noise + 1e-10 * trial.something):
            break
        half_width *= 1.6
    most = max(int(effort * unit.most_frequencies), TRIAL_FREQUENCIES)
    total = trial if trial.lattice else _series(unit, units, start, width, most)
    total = replace(total, truncation_error=mean_error)
    # Very rare, very costly claims must not stretch the window until the common ones are blurred.
    # So narrow the window for as long as the tail that it drops is negligible.
    narrow_width = total.width / NARROWING
    while total.smoothing and not low and total.something > tail:
        if (
            dropped_chance := total.dropped_chance + abs(total.beyond(narrow_width / 2))
        ) > MOST_DROPPED * tail:
            break
        total = _series(unit, units, -MARGIN * narrow_width, narrow_width, most)
        total = replace(
            total,
            dropped_chance=dropped_chance,
            dropped_mean=mean - total.mean,
            truncation_error=mean_error + dropped_chance * narrow_width,
        )
        narrow_width /= NARROWING
    if total.smoothing and effort == 1 and units <= MOST_ON_A_GRID and _is_lumpy(unit, deviation):
        listed = replace(
            on_a_grid(unit, units, start, width, total.nothing), truncation_error=mean_error
        )
        return listed if listed.resolution < total.smoothing else total
    return total


def _is_lumpy(unit: UnitCost, deviation: float) -> bool:
    """Returns whether atoms may still stand out in a total with this standard deviation."""
    if not unit.atoms:
        return False
    return bool(unit.lattice or deviation < SMOOTH_TOTAL * np.abs(unit.atoms[0]).max())
