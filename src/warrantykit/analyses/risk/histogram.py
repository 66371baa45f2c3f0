"""The distribution of a fleet's cost, as bars."""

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

BARS = 50


class Histogram(NamedTuple):
    centres: Floats
    width: float
    chances: Floats
    are_atoms: bool  # whether each bar is a single amount


def _whole_steps(amounts: Real, step: float, rounding: Callable[[Real], Real]) -> Real:
    """On a lattice, so that every bar holds as many of its points."""
    return step * rounding(amounts / step) if step else amounts


@dataclass(frozen=True)
class ShiftedTotal:
    """A total that stands for a run of draws from a fit, moved to the mean of each in turn.

    A few dozen totals give the reserve, but would show as so many spikes.
    """

    total: TotalCost | Listed
    shifts: Floats
    something = 1.0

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
        stride = _whole_steps(self.total.width / 256, self.lattice, np.ceil)
        amounts = self.total.start + stride * np.arange(257)
        return amounts, np.array([*map(self.total.beyond, amounts.tolist())])

    def beyond(self, amount: float) -> float:
        return float(
            np.interp(
                amount - _whole_steps(self.shifts, self.lattice, np.round), *self._curve
            ).mean()
        )


def spread_out(mixture: Mixture, shifts: list[Floats]) -> Mixture:
    """Not where no cost at all is likely, since that amount does not move with the fit."""
    if any(total.nothing > 1e-3 for _, total in mixture):
        return mixture
    return [
        (chance, cast(TotalCost, ShiftedTotal(total, own)))
        for (chance, total), own in zip(mixture, shifts, strict=True)
    ]


def histogram(mixture: Mixture, reserve: float, level: float) -> Histogram:
    """One of the bars ends at the reserve."""
    something = sum(chance * total.something for chance, total in mixture)
    if not something:
        return Histogram(np.zeros(1), 1.0, np.ones(1), are_atoms=True)
    rare = max(min(1e-3 * something, (1 - level) / 10), 1e-10)
    low, high = min(quantile(mixture, 1e-3), reserve), max(quantile(mixture, 1 - rare), reserve)
    step, rough = shared_lattice(mixture), (high - low) / BARS or 1.0
    width = float(_whole_steps(rough, step, np.ceil) if step else f"{rough:.1g}")
    first = math.floor((low - reserve - step / 2) / width - 1e-9)
    edges = reserve + step / 2 + width * np.arange(first, math.ceil((high - reserve) / width) + 1)
    chances = -np.diff([beyond(mixture, edge) for edge in edges.tolist()])
    return Histogram(edges[1:] - width / 2, width, np.maximum(chances, 0), width == step)
