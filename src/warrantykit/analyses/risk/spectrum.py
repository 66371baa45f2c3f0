"""The characteristic function of a fleet's cost, at the frequencies where it is not negligible.

It is one unit's characteristic function, raised to the power of the number of units. The unit's
function is held as `cf_minus_one`, its value less 1, so that rare claims are not rounded away.
"""

import math

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine import UnitCost

LOG_NEGLIGIBLE = -36.0  # a term below exp(-36), or about 2e-16, is lost in rounding
FIRST_SAMPLES = 32  # the number of frequencies that the search evaluates first


def log_no_cost(unit: UnitCost, units: int) -> float:
    """Returns the logarithm of the chance that none of `units` independent units has a cost."""
    if unit.chance > 1 - 1e-12:  # the remaining chance of no cost is only rounding error
        return -math.inf if units else 0.0
    return units * math.log1p(-unit.chance)


def _modulus_deficit(cf_minus_one: Floats) -> Floats:
    """Returns 1 - |cf|**2 for one unit's characteristic function cf, without cancellation."""
    return np.clip(-2 * cf_minus_one.real - abs(cf_minus_one) ** 2, 0, 1)


def _search(
    unit: UnitCost, units: int, step: float, last: int, most: int
) -> tuple[Floats, Floats, int]:
    """Evaluates one unit's transform at the multiples of `step` where the fleet's may matter.

    Returns the multiples that were evaluated, `cf_minus_one` at each, and the multiple up to which
    all the others are known to be negligible. That is `last`, unless the budget of `most`
    evaluations ran out.

    Frequencies are skipped by a Lipschitz bound: the slope of sqrt(1 - |cf|**2) in the frequency is
    at most the unit's standard deviation. So where that root is large, the fleet's transform is
    negligible for some way around.
    """
    threshold = math.sqrt(-math.expm1(2 * LOG_NEGLIGIBLE / units))
    slope = math.sqrt(unit.variance) * step
    multiples, cf_minus_one = np.zeros(1, np.int64), np.zeros(1, complex)
    # If the fleet is so small that no frequency can be skipped, evaluate them all at once.
    next_multiples = np.arange(1, min(last, most if threshold > 0.99 else FIRST_SAMPLES) + 1)
    while True:
        multiples = np.append(multiples, next_multiples)
        cf_minus_one = np.append(cf_minus_one, unit.cf_minus_one(step * next_multiples))
        order = np.argsort(multiples)
        multiples, cf_minus_one = multiples[order], cf_minus_one[order]
        headroom = np.sqrt(_modulus_deficit(cf_minus_one)) - threshold
        radius = np.clip(headroom / max(slope, 1e-300), 0, last).astype(np.int64)
        # Each gap, from `left` to `right`, holds multiples that are not yet evaluated or ruled out.
        left = multiples + radius + 1
        right = np.append((multiples - radius)[1:] - 1, last)
        left, right = left[left <= right], right[left <= right]
        if not len(left):
            return multiples[1:], cf_minus_one[1:], last
        if (budget := most + 1 - len(multiples)) <= 0:
            return multiples[1:], cf_minus_one[1:], int(left[0]) - 1
        # Bisect the inner gaps. Move on to higher frequencies only when few inner gaps remain.
        inner = right < last
        next_multiples = (left[inner] + right[inner]) // 2
        if not inner.all() and len(next_multiples) < FIRST_SAMPLES:
            stride = max(int(np.median(radius[len(radius) // 2 :])), 1)
            ahead = left[-1] + stride * np.arange(max(FIRST_SAMPLES, len(multiples) // 4))
            next_multiples = np.append(next_multiples, np.unique(np.minimum(ahead, last)))
        next_multiples = next_multiples[:budget]


def sample(
    unit: UnitCost, units: int, step: float, last: int, most: int
) -> tuple[Floats, Floats, int]:
    """Returns frequencies, the fleet's transform at each, and the last multiple of `step` covered.

    The frequencies are multiples of `step`, up to `last` times it, and at most `most` are
    evaluated. The transform at the frequency w is E[exp(i w total); some unit has a cost], so it
    leaves out the atom at 0. Frequencies at which it is negligible are omitted.
    """
    if (log_chance_of_no_cost := log_no_cost(unit, units)) > LOG_NEGLIGIBLE:
        # Once the atom at 0 is subtracted, the transform is negligible at no frequency.
        last = min(last, most)
    multiples, cf_minus_one, covered = _search(unit, units, step, last, most)
    with np.errstate(divide="ignore"):
        log_modulus = units * np.log1p(-_modulus_deficit(cf_minus_one)) / 2
        is_small = abs(1 + cf_minus_one) < 0.5  # here the deficit is too close to 1 to be accurate
        log_modulus[is_small] = units * np.log(abs(1 + cf_minus_one[is_small]))
    is_significant = (multiples <= covered) & (log_modulus > LOG_NEGLIGIBLE)
    logarithm = (log_modulus + 1j * units * np.angle(1 + cf_minus_one))[is_significant]
    if log_chance_of_no_cost <= LOG_NEGLIGIBLE:
        return step * multiples[is_significant], np.exp(logarithm), covered
    # The chance of no cost is taken out, so that it is never blurred.
    values = np.full(covered, -math.exp(log_chance_of_no_cost), complex)
    values[multiples[is_significant] - 1] = math.exp(log_chance_of_no_cost) * np.expm1(
        logarithm - log_chance_of_no_cost
    )
    return step * np.arange(1, covered + 1), values, covered
