"""The distribution of the total cost of independent units, as a Fourier series in a window.

On the costs' lattice the series is finite and exact. It is summed in closed form at single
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

TRIAL_FREQUENCIES = 128
# A series cut off at the frequency w is smoothed by a Gaussian whose deviation is this / w.
SMOOTHING = 7.0
FINEST_SMOOTHING = 1 / 80  # of the total's deviation, for a few claims whose costs slide with time
MARGIN = 1 / 12  # of a window, at each end. It holds the smoothing of the trials
MOST_WIDENINGS = 60
NARROWING = 16
MOST_ON_A_GRID = 10**7  # units, past which a power of the transform loses too many digits
SMOOTH_TOTAL = 5  # its deviation, over the dearest unit's cost
MOST_DROPPED = 1e-3  # of the chance of the tail: what a narrowed window may leave out


@dataclass(frozen=True)
class TotalCost:
    """The series holds the totals with some cost. `nothing` is the chance of the rest."""

    start: float
    width: float
    nothing: float
    something: float
    frequencies: Floats
    terms: Floats  # the transform, about `start`
    lattice: float = 0.0  # if so, `start` is halfway between two of its points
    smoothing: float = 0.0
    truncation_error: float = (
        0.0  # in the mean excess over any amount, from what the window leaves out
    )
    # A rare tail may be left out on purpose: its chance, and what the mean loses by that.
    dropped_chance: float = 0.0
    lost: float = 0.0
    resolution = 0.0  # see `Listed`

    def smoothed(self, smoothing: float) -> "TotalCost":
        fading = np.exp(-(self.frequencies**2) * (smoothing**2 - self.smoothing**2) / 2)
        return replace(self, terms=self.terms * fading, smoothing=smoothing)

    def _place(self, amount: float) -> tuple[float, Floats]:
        """The distance of an amount from the start, and what summing divides each term by."""
        if not (step := self.lattice):
            return amount - self.start, 1j * self.frequencies
        points = math.floor((amount - self.start) / step + 0.5 + 1e-6)
        return points * step, 2j * np.sin(self.frequencies * step / 2) / step

    def beyond(self, amount: float) -> float:
        """The chance that the total is more than an amount."""
        place, divisor = self._place(amount)
        place = min(max(place, 0.0), self.width)
        waves = self.terms * np.expm1(-1j * self.frequencies * place) / divisor
        inside = (self.something * (self.width - place) + 2 * waves.real.sum()) / self.width
        return float(inside) + self.nothing * (amount < 0)

    def excess(self, amount: float) -> float:
        """The mean of the total's excess over an amount."""
        half = self.lattice / 2
        place, divisor = self._place(amount)
        place = min(max(place, 0.0), self.width)
        left = self.width - place
        turns = np.exp(-1j * self.frequencies * (place - half))
        turns -= np.exp(-1j * self.frequencies * half)
        waves = self.terms * (turns / divisor - (left + 2 * half)) / divisor
        inside = (self.something * left * (left / 2 + half) + 2 * waves.real.sum()) / self.width
        below = max(self.start - half - amount, 0.0)
        return float(inside) + self.something * below + self.nothing * max(-amount, 0.0) + self.lost

    @property
    def mean(self) -> float:
        floor = self.start - self.lattice / 2
        return self.excess(floor) + floor * (1 - self.nothing * (floor > 0))


def _series(unit: UnitCost, units: int, start: float, width: float, most: int) -> TotalCost:
    lattice, last = unit.lattice, 2**60
    if lattice and max(width, abs(start)) < 1e14 * lattice:
        last = math.ceil(width / lattice / 2)
        start, width = (math.floor(start / lattice) - 0.5) * lattice, (2 * last + 1) * lattice
    else:
        lattice = 0.0
    step = 2 * math.pi / width
    nothing, highest = spectrum.log_no_cost(unit, units), unit.highest_frequency
    if highest < math.inf and nothing > spectrum.LOG_NEGLIGIBLE and unit.variance:
        # No frequency can be skipped then, and each takes work in proportion to its size.
        highest = min(highest, SMOOTHING / (FINEST_SMOOTHING * math.sqrt(units * unit.variance)))
    allowed = int(min(last, max(highest / step, TRIAL_FREQUENCIES)))
    frequencies, values, covered = spectrum.sample(unit, units, step, allowed, most)
    terms = values * np.exp(-1j * frequencies * start)
    if not np.isfinite(terms).all():
        raise NoAnswerError("the cost's transform is not finite; use larger units of money or time")
    total = TotalCost(start, width, math.exp(nothing), -math.expm1(nothing), frequencies, terms)
    if covered == last:
        return replace(total, lattice=lattice)
    return total.smoothed(SMOOTHING / (step * covered))


def invert(unit: UnitCost, units: int, tail: float, effort: float = 1.0) -> TotalCost | Listed:
    """The window grows until what it leaves out is negligible beside the chance `tail`."""
    mean, deviation = units * unit.mean, math.sqrt(units * unit.variance)
    if not unit.chance:
        return TotalCost(0.0, 1.0, 1.0, 0.0, np.zeros(0), np.zeros(0))
    if unit.atoms and units == 1:
        return of_one_unit(unit)
    # How far one costly unit lies from the mean, which with rare claims is many deviations.
    apart = math.sqrt((unit.variance + (1 - unit.chance) * unit.mean**2) / unit.chance)
    half_width = 8 * deviation + 2 * (apart + unit.lattice) + 1e-3 * abs(unit.mean)
    # The error of the mean is one of phase in every term.
    noise = 1e-13 + 10 * unit.error * abs(mean) / half_width
    for _ in range(MOST_WIDENINGS):
        low = mean - half_width if unit.signed else max(mean - half_width, 0.0)
        width = (mean + half_width - low) / (1 - 3 * MARGIN)
        start = low - 2 * MARGIN * width
        trial = _series(unit, units, start, width, TRIAL_FREQUENCIES)
        # What lies outside wraps around, into the margins or to where it changes the mean.
        ends = start + MARGIN * width, start + (1 - MARGIN) * width
        outside = trial.something - trial.beyond(ends[0]) + trial.nothing * (ends[0] < 0)
        outside = abs(outside) + abs(trial.beyond(ends[1]))
        missed = abs(trial.mean - mean)
        if outside + missed / width <= max(1e-8 * tail, noise + 1e-10 * trial.something):
            break
        half_width *= 1.6
    most = max(int(effort * unit.most_frequencies), TRIAL_FREQUENCIES)
    total = trial if trial.lattice else _series(unit, units, start, width, most)
    total = replace(total, truncation_error=missed)
    # Very rare, very dear claims must not stretch the window until the common ones are blurred.
    end = total.width / NARROWING
    while total.smoothing and not low and total.something > tail:
        if (
            dropped_chance := total.dropped_chance + abs(total.beyond(end / 2))
        ) > MOST_DROPPED * tail:
            break
        total = _series(unit, units, -MARGIN * end, end, most)
        total = replace(
            total,
            dropped_chance=dropped_chance,
            lost=mean - total.mean,
            truncation_error=missed + dropped_chance * end,
        )
        end /= NARROWING
    if total.smoothing and effort == 1 and units <= MOST_ON_A_GRID and _is_lumpy(unit, deviation):
        listed = replace(
            on_a_grid(unit, units, start, width, total.nothing), truncation_error=missed
        )
        return listed if listed.resolution < total.smoothing else total
    return total


def _is_lumpy(unit: UnitCost, deviation: float) -> bool:
    """Whether single amounts may still stand out in a total with this deviation."""
    if not unit.atoms:
        return False
    return bool(unit.lattice or deviation < SMOOTH_TOTAL * np.abs(unit.atoms[0]).max())
