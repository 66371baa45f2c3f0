"""The reserve and the expected shortfall of a mixture of totals."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from .total import Total

Mixture = Sequence[tuple[float, Total]]  # each with its chance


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
    return float(f"{round(high / step) * step:.15g}") if step else high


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
    moved = 0.0
    if dropped_chance := sum(chance * total.dropped_chance for chance, total in mixture):
        moved = quantile(mixture, level + dropped_chance) - found.reserve
    if not (smoothing := math.fsum(chance * total.smoothing for chance, total in mixture)):
        return Tail(moved, truncation_error)
    coarser = tail(
        [(chance, total.smoothed(2 * total.smoothing)) for chance, total in mixture], level
    )
    reserve, shortfall = (2 * abs(a - b) for a, b in zip(found, coarser, strict=True))
    # Atoms closer together than the smoothing look the same under both.
    hidden = 0.0 if continuous or not found.reserve else smoothing
    return Tail(reserve + hidden + moved, shortfall + truncation_error)
