"""A total as a list of amounts with their chances. Unlike a Fourier series, it blurs no atom."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine import UnitCost, lattice_of

MOST_POINTS = 2**20
LIKELIEST = 4  # atoms, on whose lattice a grid is laid if it can be
NOISE = 1e-16  # of a transform, for each unit


@dataclass(frozen=True)
class Listed:
    amounts: Floats  # rising
    chances: Floats
    nothing: float
    lattice: float
    resolution: float  # how far an amount may have been moved
    truncation_error: float = 0.0
    smoothing = dropped_chance = 0.0

    @property
    def something(self) -> float:
        return 1 - self.nothing

    @property
    def start(self) -> float:
        return float(self.amounts[0]) - (self.lattice / 2 or 1e-9 * self._span)

    @property
    def width(self) -> float:
        return self._span * (1 + 2e-9) + self.lattice

    @property
    def _span(self) -> float:
        return float(np.ptp(self.amounts)) or abs(float(self.amounts[0])) or 1.0

    @cached_property
    def _tails(self) -> tuple[Floats, Floats]:
        parts = self.chances, self.chances * self.amounts
        chance, mean = (np.append(np.cumsum(x[::-1])[::-1], 0.0) for x in parts)
        return chance, mean

    def beyond(self, amount: float) -> float:
        return float(self._tails[0][self._above(amount)])

    def excess(self, amount: float) -> float:
        chance, mean = (x[self._above(amount)] for x in self._tails)
        return float(mean - chance * amount)

    def smoothed(self, smoothing: float) -> "Listed":
        return self

    def _above(self, amount: float) -> int:
        return int(self.amounts.searchsorted(amount + 1e-13 * abs(amount), "right"))


def of_one_unit(unit: UnitCost) -> Listed:
    assert unit.atoms
    costs, chances = np.append(unit.atoms[0], 0.0), np.append(unit.atoms[1], 1 - unit.chance)
    order = np.argsort(costs)
    return Listed(costs[order], chances[order], 1 - unit.chance, unit.lattice, unit.resolution)


def on_a_grid(unit: UnitCost, units: int, start: float, width: float, nothing: float) -> Listed:
    """Within a window that holds the total. Each cost is shared between its two neighbours."""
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
    upper = np.where((rest := costs / step - below) > 1e-7, rest, 0.0)
    places = np.append(below, below + 1).astype(np.int64) % points
    one = np.bincount(places, np.append(chances * (1 - upper), chances * upper), points)
    one[0] += 1 - unit.chance
    first = math.floor(start / step)
    total = np.roll(np.fft.irfft(np.fft.rfft(one) ** units, points), -first)
    kept = np.flatnonzero(total > NOISE * math.sqrt(units) * total.max())
    moved = math.sqrt(1 + units * (chances @ (upper > 0))) * step * upper.any()
    resolution = moved + unit.resolution * min(1, 1 / math.sqrt(units * unit.chance))
    exact = unit.lattice * (step == unit.lattice)
    return Listed((first + kept) * step, total[kept], nothing, exact, resolution)
