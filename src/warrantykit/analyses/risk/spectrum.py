"""The transform of a fleet's cost, at the frequencies where it is not negligible."""

import math

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine import UnitCost

LOG_NEGLIGIBLE = -36.0
FIRST_SAMPLES = 32


def log_no_cost(unit: UnitCost, units: int) -> float:
    if unit.chance > 1 - 1e-12:  # what is left is rounding
        return -math.inf if units else 0.0
    return units * math.log1p(-unit.chance)


def _shortfall(cf_minus_one: Floats) -> Floats:
    """1 - |transform|**2, for one unit."""
    return np.clip(-2 * cf_minus_one.real - abs(cf_minus_one) ** 2, 0, 1)


def _search(
    unit: UnitCost, units: int, step: float, last: int, most: int
) -> tuple[Floats, Floats, int]:
    """Multiples of `step`, their cf_minus_one, and the multiple up to which no other matters.

    The root of the shortfall changes no faster than the unit's standard deviation times the
    frequency does. So where it is large, the fleet's transform is negligible for some way around.
    """
    enough = math.sqrt(-math.expm1(2 * LOG_NEGLIGIBLE / units))
    slope = math.sqrt(unit.variance) * step
    multiples, cf_minus_one = np.zeros(1, np.int64), np.zeros(1, complex)
    # Where nothing can be skipped, all is asked for at once.
    wanted = np.arange(1, min(last, most if enough > 0.99 else FIRST_SAMPLES) + 1)
    while True:
        multiples = np.append(multiples, wanted)
        cf_minus_one = np.append(cf_minus_one, unit.cf_minus_one(step * wanted))
        order = np.argsort(multiples)
        multiples, cf_minus_one = multiples[order], cf_minus_one[order]
        spare = np.sqrt(_shortfall(cf_minus_one)) - enough
        radius = np.clip(spare / max(slope, 1e-300), 0, last).astype(np.int64)
        left = multiples + radius + 1
        right = np.append((multiples - radius)[1:] - 1, last)
        left, right = left[left <= right], right[left <= right]
        if not len(left):
            return multiples[1:], cf_minus_one[1:], last
        if (room := most + 1 - len(multiples)) <= 0:
            return multiples[1:], cf_minus_one[1:], int(left[0]) - 1
        # Halve the gaps that are left, and go further only when few are.
        inner = right < last
        wanted = (left[inner] + right[inner]) // 2
        if not inner.all() and len(wanted) < FIRST_SAMPLES:
            stride = max(int(np.median(radius[len(radius) // 2 :])), 1)
            ahead = left[-1] + stride * np.arange(max(FIRST_SAMPLES, len(multiples) // 4))
            wanted = np.append(wanted, np.unique(np.minimum(ahead, last)))
        wanted = wanted[:room]


def sample(
    unit: UnitCost, units: int, step: float, last: int, most: int
) -> tuple[Floats, Floats, int]:
    """Frequencies, E[exp(i w total); some cost] at each, and the last multiple that is covered."""
    if (nothing := log_no_cost(unit, units)) > LOG_NEGLIGIBLE:
        last = min(last, most)  # what is left without that atom is negligible nowhere
    multiples, cf_minus_one, covered = _search(unit, units, step, last, most)
    with np.errstate(divide="ignore"):
        size = units * np.log1p(-_shortfall(cf_minus_one)) / 2
        small = abs(1 + cf_minus_one) < 0.5  # where the shortfall has lost the digits
        size[small] = units * np.log(abs(1 + cf_minus_one[small]))
    kept = (multiples <= covered) & (size > LOG_NEGLIGIBLE)
    logarithm = (size + 1j * units * np.angle(1 + cf_minus_one))[kept]
    if nothing <= LOG_NEGLIGIBLE:
        return step * multiples[kept], np.exp(logarithm), covered
    # The chance of no cost is taken out, so that it is never blurred.
    values = np.full(covered, -math.exp(nothing), complex)
    values[multiples[kept] - 1] = math.exp(nothing) * np.expm1(logarithm - nothing)
    return step * np.arange(1, covered + 1), values, covered
