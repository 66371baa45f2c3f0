"""The reserve and the expected shortfall of a mixture of totals."""

import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats

from .listed import Listed
from .total import TotalCost

Mixture = Sequence[tuple[float, TotalCost | Listed]]  # each with its chance
MOST_COUNTS = 10**5  # whose chances are listed
NEGLIGIBLE = 1e-14


class Tail(NamedTuple):
    reserve: float
    expected_shortfall: float


def beyond(mixture: Mixture, amount: float) -> float:
    return sum(chance * total.beyond(amount) for chance, total in mixture)


def shared_lattice(mixture: Mixture) -> float:
    steps = {total.lattice for _, total in mixture if total.something}
    return steps.pop() if len(steps) == 1 else 0.0


def quantile(mixture: Mixture, level: float) -> float:
    def suffices(amount: float) -> bool:
        # A tie must not be lost to rounding.
        return beyond(mixture, amount) <= (1 - level) * (1 + 1e-9)

    low = min(min(total.start for _, total in mixture), 0.0) - 1e-300
    high = max(max(total.start + total.width for _, total in mixture), 0.0)
    if suffices(0.0) and not suffices(-1e-300):
        return 0.0
    step = shared_lattice(mixture)
    finest = step / 4 or 1e-14 * (high - low)
    while high - low > finest:
        middle = (low + high) / 2
        low, high = (low, middle) if suffices(middle) else (middle, high)
    return float(f"{round(high / step) * step:.15g}") if step else float(f"{high:.12g}")


def tail(mixture: Mixture, level: float) -> Tail:
    """The shortfall is the mean of the worst 1 - level of outcomes, with part of any atom."""
    reserve = quantile(mixture, level)
    excess = sum(chance * total.excess(reserve) for chance, total in mixture)
    return Tail(reserve, reserve + max(excess, 0.0) / (1 - level))


def tail_errors(mixture: Mixture, level: float, found: Tail, continuous: bool) -> Tail:
    """From the windows, and from any smoothing, by what doubling it changes."""
    truncation_error = sum(chance * total.truncation_error for chance, total in mixture) / (
        1 - level
    )
    # A reserve of 0 is exact only if the chance of no cost is itself enough.
    is_open = bool(found.reserve) or sum(chance * x.nothing for chance, x in mixture) < level
    moved = 0.0
    if dropped_chance := sum(chance * total.dropped_chance for chance, total in mixture):
        moved = quantile(mixture, level + dropped_chance) - found.reserve
    if resolution := max(total.resolution for _, total in mixture):
        moved, truncation_error = (
            moved + resolution * is_open,
            truncation_error + resolution,
        )
    if not (smoothing := math.fsum(chance * total.smoothing for chance, total in mixture)):
        return Tail(moved, truncation_error)
    twice, fourfold = (
        tail([(chance, total.smoothed(k * total.smoothing)) for chance, total in mixture], level)
        for k in (2, 4)
    )
    reserve, shortfall = (2 * abs(a - b) for a, b in zip(found, twice, strict=True))
    # Where the density is smooth, the change is small, and grows as the square of the smoothing.
    first, second = twice.reserve - found.reserve, fourfold.reserve - twice.reserve
    is_smooth = (
        abs(first) < smoothing / 10 and abs(second - 4 * first) < abs(first) + smoothing / 1e3
    )
    # Atoms closer together than the smoothing look the same under all three.
    hidden = 0.0 if continuous else smoothing
    if not is_smooth or (is_open and abs(found.reserve) < smoothing):  # or it may hide small claims
        hidden = smoothing * (1 + abs(NormalDist().inv_cdf(level)))
        shortfall = max(shortfall, hidden)
    return Tail(reserve + hidden * is_open + moved, shortfall + truncation_error)


def chances_of_counts(mixture: Mixture) -> Floats | None:
    """From 0 until the rest is negligible. None if the list would be too long."""
    low = max(math.floor(min(total.start for _, total in mixture)), 0)
    high = math.ceil(max(total.start + total.width for _, total in mixture))
    if high > MOST_COUNTS:
        return None
    more = np.array([*[1.0] * low, *(beyond(mixture, count + 0.5) for count in range(low, high))])
    chances = np.maximum(-np.diff(more, prepend=1.0), 0.0)
    return chances[: np.flatnonzero(chances > NEGLIGIBLE).max(initial=0) + 1]
