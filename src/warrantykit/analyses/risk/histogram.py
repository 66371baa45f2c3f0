"""The distribution of a fleet's cost, as the bars of a histogram."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple, cast

import numpy as np

from warrantykit.common.arrays import Floats, Real

from .listed import Listed
from .tails import Mixture, beyond, quantile, shared_lattice
from .total import TotalCost

BARS = 50  # roughly the number of bars in a histogram


class Histogram(NamedTuple):
    """Bars of equal width, each with the chance that the total falls within it."""

    centres: Floats
    width: float
    chances: Floats
    are_atoms: bool  # whether each bar is a single amount


def _whole_steps(amounts: Real, step: float, rounding: Callable[[Real], Real]) -> Real:
    """Returns the amounts rounded to multiples of `step`, or unchanged if `step` is 0.

    On a lattice, this makes every bar hold the same number of the lattice's points.
    """
    return step * rounding(amounts / step) if step else amounts


@dataclass(frozen=True)
class ShiftedTotal:
    """The distribution of one stratum of draws from a fit, averaged over a shift for each draw.

    A few dozen strata are enough for the reserve, but a histogram would show them as so many
    spikes. This class has only the part of `TotalCost` that a histogram needs.
    """

    total: TotalCost | Listed
    shifts: Floats  # for each draw: the fleet's mean cost, less the average over the stratum
    something = 1.0  # the chance of some cost, which `spread_out` requires to be nearly 1

    @property
    def lattice(self) -> float:
        return self.total.lattice

    @property
    def start(self) -> float:
        return self.total.start + float(self.shifts.min())

    @property
    def width(self) -> float:
        return self.total.width + float(np.ptp(self.shifts))

    @cached_property
    def _curve(self) -> tuple[Floats, Floats]:
        """257 amounts across the window, and the chance that the unshifted total exceeds each."""
        stride = _whole_steps(self.total.width / 256, self.lattice, np.ceil)
        amounts = self.total.start + stride * np.arange(257)
        return amounts, np.array([*map(self.total.beyond, amounts.tolist())])

    def beyond(self, amount: float) -> float:
        """Returns the chance that the total is more than an amount, averaged over the shifts."""
        return float(
            np.interp(
                amount - _whole_steps(self.shifts, self.lattice, np.round), *self._curve
            ).mean()
        )


def spread_out(mixture: Mixture, shifts: list[Floats]) -> Mixture:
    """Returns the mixture with each stratum spread over the means of its draws, for a histogram.

    `shifts` has an array for each stratum. The mixture is returned unchanged if a total of 0 has a
    chance above 0.1% in any stratum, since that amount does not move with the fit.
    """
    if any(total.nothing > 1e-3 for _, total in mixture):
        return mixture
    return [
        (chance, cast(TotalCost, ShiftedTotal(total, stratum_shifts)))
        for (chance, total), stratum_shifts in zip(mixture, shifts, strict=True)
    ]


def histogram(mixture: Mixture, reserve: float, level: float) -> Histogram:
    """Returns about `BARS` bars that show the total's distribution. One bar ends at the reserve."""
    chance_of_cost = sum(chance * total.something for chance, total in mixture)
    if not chance_of_cost:
        return Histogram(np.zeros(1), 1.0, np.ones(1), are_atoms=True)
    undrawn_tail = max(min(1e-3 * chance_of_cost, (1 - level) / 10), 1e-10)
    low, high = (
        min(quantile(mixture, 1e-3), reserve),
        max(quantile(mixture, 1 - undrawn_tail), reserve),
    )
    step, rough_width = shared_lattice(mixture), (high - low) / BARS or 1.0
    width = float(_whole_steps(rough_width, step, np.ceil) if step else f"{rough_width:.1g}")
    first = math.floor((low - reserve - step / 2) / width - 1e-9)
    edges = reserve + step / 2 + width * np.arange(first, math.ceil((high - reserve) / width) + 1)
    chances = -np.diff([beyond(mixture, edge) for edge in edges.tolist()])
    return Histogram(edges[1:] - width / 2, width, np.maximum(chances, 0), width == step)
