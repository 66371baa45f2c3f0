"""The reserve and the expected shortfall of a fleet's total cost, and their numerical errors.

The total's distribution is a *mixture*: a weighted list of distributions, with one for each stratum
of the draws from a fit, or just one if nothing was fitted. The reserve is a quantile of the total
(the value at risk).
"""

import math
from collections.abc import Sequence
from statistics import NormalDist
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats

from .listed import Listed
from .total import TotalCost

Mixture = Sequence[tuple[float, TotalCost | Listed]]  # pairs of a weight and a distribution
MOST_COUNTS = 10**5  # the highest count whose chance is listed
NEGLIGIBLE = 1e-14  # the list of counts ends at the last one with a greater chance than this


class Tail(NamedTuple):
    """The reserve and the expected shortfall, or the errors of those two figures."""

    reserve: float
    expected_shortfall: float


def beyond(mixture: Mixture, amount: float) -> float:
    """Returns the chance that the total is more than an amount."""
    return sum(chance * total.beyond(amount) for chance, total in mixture)


def shared_lattice(mixture: Mixture) -> float:
    """Returns the step of the lattice that the mixture's distributions share, or else 0."""
    steps = {total.lattice for _, total in mixture if total.something}
    return steps.pop() if len(steps) == 1 else 0.0


def quantile(mixture: Mixture, level: float) -> float:
    """Returns the smallest amount that covers the total with the chance `level`, by bisection.

    If the totals lie on a lattice, the amount is a point of that lattice.
    """

    def suffices(amount: float) -> bool:
        # The factor keeps rounding from rejecting an amount whose chance is exactly `level`.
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
    """Returns the reserve and the expected shortfall at `level`.

    The expected shortfall is the mean of the worst `1 - level` of outcomes. If there is an atom at
    the reserve, the part of it that falls in that share is included.
    """
    reserve = quantile(mixture, level)
    excess = sum(chance * total.excess(reserve) for chance, total in mixture)
    return Tail(reserve, reserve + max(excess, 0.0) / (1 - level))


def tail_errors(mixture: Mixture, level: float, estimate: Tail, continuous: bool) -> Tail:
    """Returns the numerical errors of the reserve and the expected shortfall in `estimate`.

    They come from what the windows leave out, from amounts that were moved onto a grid, and from
    smoothing. The error from smoothing is judged by how the figures change when it is doubled.
    `continuous` says that the cost has no atom except at 0.
    """
    truncation_error = sum(chance * total.truncation_error for chance, total in mixture) / (
        1 - level
    )
    # A reserve of 0 is exact only if the chance of no cost is itself enough.
    is_uncertain = (
        bool(estimate.reserve) or sum(chance * x.nothing for chance, x in mixture) < level
    )
    reserve_shift = 0.0
    if dropped_chance := sum(chance * total.dropped_chance for chance, total in mixture):
        reserve_shift = quantile(mixture, level + dropped_chance) - estimate.reserve
    if resolution := max(total.resolution for _, total in mixture):
        reserve_shift, truncation_error = (
            reserve_shift + resolution * is_uncertain,
            truncation_error + resolution,
        )
    if not (smoothing := math.fsum(chance * total.smoothing for chance, total in mixture)):
        return Tail(reserve_shift, truncation_error)
    twice, fourfold = (
        tail([(chance, total.smoothed(k * total.smoothing)) for chance, total in mixture], level)
        for k in (2, 4)
    )
    reserve_error, shortfall_error = (2 * abs(a - b) for a, b in zip(estimate, twice, strict=True))
    # Where the density is smooth, the change is small, and grows as the square of the smoothing.
    first, second = twice.reserve - estimate.reserve, fourfold.reserve - twice.reserve
    is_smooth = (
        abs(first) < smoothing / 10 and abs(second - 4 * first) < abs(first) + smoothing / 1e3
    )
    # Atoms closer together than the smoothing look the same under all three smoothings, so the
    # comparison cannot reveal their error. The smoothing may also hide small claims near 0.
    hidden_error = 0.0 if continuous else smoothing
    if not is_smooth or (is_uncertain and abs(estimate.reserve) < smoothing):
        hidden_error = smoothing * (1 + abs(NormalDist().inv_cdf(level)))
        shortfall_error = max(shortfall_error, hidden_error)
    return Tail(
        reserve_error + hidden_error * is_uncertain + reserve_shift,
        shortfall_error + truncation_error,
    )


def chances_of_counts(mixture: Mixture) -> Floats | None:
    """Returns the chance of a total count of 0, 1, 2, and so on, until the rest is negligible.

    Returns None if the list could pass `MOST_COUNTS`.
    """
    low = max(math.floor(min(total.start for _, total in mixture)), 0)
    high = math.ceil(max(total.start + total.width for _, total in mixture))
    if high > MOST_COUNTS:
        return None
    survival = np.array(
        [*[1.0] * low, *(beyond(mixture, count + 0.5) for count in range(low, high))]
    )
    chances = np.maximum(-np.diff(survival, prepend=1.0), 0.0)
    return chances[: np.flatnonzero(chances > NEGLIGIBLE).max(initial=0) + 1]
