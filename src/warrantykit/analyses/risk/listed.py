"""The distribution of a total, as a list of amounts with their chances.

Unlike a smoothed Fourier series, a list blurs no atom.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine import UnitCost, lattice_of

MOST_POINTS = 2**20  # the most points of a grid
LIKELIEST = 4  # if possible, the grid passes exactly through this many of the likeliest atoms
NOISE = 1e-16  # the relative rounding error of the FFT, for one unit


@dataclass(frozen=True)
class Listed:
    """A discrete distribution of a fleet's total cost. It has the same interface as `TotalCost`."""

    amounts: Floats  # in rising order
    chances: Floats  # the chance of each amount
    nothing: float  # the chance that no unit has a cost
    lattice: float  # the step of which every amount is exactly a multiple, or 0
    resolution: float  # how far an amount may have been moved from its true value
    truncation_error: float = 0.0  # in the mean excess, from totals outside the grid's window
    smoothing = dropped_chance = 0.0  # a list is never smoothed, and drops no tail

    @property
    def something(self) -> float:
        """The chance that some unit has a cost."""
        return 1 - self.nothing

    @property
    def start(self) -> float:
        """The lower end of a window that holds all the amounts."""
        return float(self.amounts[0]) - (self.lattice / 2 or 1e-9 * self._span)

    @property
    def width(self) -> float:
        """The width of a window that holds all the amounts."""
        return self._span * (1 + 2e-9) + self.lattice

    @property
    def _span(self) -> float:
        """The distance from the lowest amount to the highest, replaced if it would be 0."""
        return float(np.ptp(self.amounts)) or abs(float(self.amounts[0])) or 1.0

    @cached_property
    def _tails(self) -> tuple[Floats, Floats]:
        """The upper tail from each listed amount: its chance, and its contribution to the mean."""
        parts = self.chances, self.chances * self.amounts
        chance, mean = (np.append(np.cumsum(x[::-1])[::-1], 0.0) for x in parts)
        return chance, mean

    def beyond(self, amount: float) -> float:
        """Returns the chance that the total is more than an amount."""
        return float(self._tails[0][self._above(amount)])

    def excess(self, amount: float) -> float:
        """Returns the mean excess over an amount, E[max(total - amount, 0)]."""
        chance, mean = (x[self._above(amount)] for x in self._tails)
        return float(mean - chance * amount)

    def smoothed(self, smoothing: float) -> "Listed":
        return self

    def _above(self, amount: float) -> int:
        """Returns the index of the first listed amount above `amount`, ignoring rounding."""
        return int(self.amounts.searchsorted(amount + 1e-13 * abs(amount), "right"))


def of_one_unit(unit: UnitCost) -> Listed:
    """Returns the distribution of one unit's cost, from its atoms and its chance of no cost."""
    assert unit.atoms
    costs, chances = np.append(unit.atoms[0], 0.0), np.append(unit.atoms[1], 1 - unit.chance)
    order = np.argsort(costs)
    return Listed(costs[order], chances[order], 1 - unit.chance, unit.lattice, unit.resolution)


def on_a_grid(unit: UnitCost, units: int, start: float, width: float, nothing: float) -> Listed:
    """Returns the distribution of the total of `units` units, by FFT convolution on a regular grid.

    The window from `start`, of this `width`, must hold the total. `nothing` is the chance that no
    unit has a cost. The chance of each of the unit's atoms is shared between the two neighbouring
    grid points, so that the mean is preserved.
    """
    assert unit.atoms
    costs, chances = unit.atoms
    points = min(MOST_POINTS, 1 << (256 * unit.most_frequencies).bit_length() - 1)
    step = width / (points - 2)
    for lattice in (
        unit.lattice,
        *(lattice_of(costs[np.argsort(-chances)[:k]]) for k in (LIKELIEST, 1)),
    ):
        if lattice >= step:
            step = lattice if lattice == unit.lattice else lattice / math.floor(lattice / step)
            break
    points = 1 << math.ceil(width / step + 1).bit_length() if step == unit.lattice else points
    below = np.floor(costs / step + 1e-7)
    upper_share = np.where((fraction := costs / step - below) > 1e-7, fraction, 0.0)
    places = np.append(below, below + 1).astype(np.int64) % points
    unit_chances = np.bincount(
        places, np.append(chances * (1 - upper_share), chances * upper_share), points
    )
    unit_chances[0] += 1 - unit.chance
    first = math.floor(start / step)
    total = np.roll(np.fft.irfft(np.fft.rfft(unit_chances) ** units, points), -first)
    significant = np.flatnonzero(total > NOISE * math.sqrt(units) * total.max())
    grid_error = math.sqrt(1 + units * (chances @ (upper_share > 0))) * step * upper_share.any()
    resolution = grid_error + unit.resolution * min(1, 1 / math.sqrt(units * unit.chance))
    exact_lattice = unit.lattice * (step == unit.lattice)
    return Listed(
        (first + significant) * step, total[significant], nothing, exact_lattice, resolution
    )
