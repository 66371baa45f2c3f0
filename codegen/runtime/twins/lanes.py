"""Comparisons, choices and small loops on lanes, which are NumPy scalars or arrays."""

import math
import operator
import sys
from typing import Any

import numpy as np

Lanes = Any

INFINITY = float("inf")
NAN = float("nan")
MOST_TERMS = 1e7

splat = np.float64
mask_of = np.bool_
magnitude = abs
unit = np.sign
less = operator.lt
at_most = operator.le
equal = operator.eq
negate = np.logical_not


def choose(mask: Lanes, chosen: Lanes, otherwise: Lanes) -> Lanes:
    if isinstance(mask, np.ndarray):
        return np.where(mask, chosen, otherwise)
    return chosen if mask else otherwise


def carry(slope: Lanes, error: Lanes) -> Lanes:
    """A slope times an error. Zero times infinity is no error."""
    product = abs(slope) * error
    return choose(product == product, product, splat(0))


def countable(first: Lanes, last: Lanes) -> Lanes:
    whole = (np.floor(first) == first) & (np.floor(last) == last)
    return whole & (last >= first - 1) & (abs(first) <= MOST_TERMS) & (abs(last) <= MOST_TERMS)


def highest(x: Lanes) -> int:
    return int(np.max(x))


def factorial(n: int) -> Lanes:
    return noted(splat(float(math.factorial(n)) if 0 <= n <= 170 else INFINITY))


def whole_power(base: Lanes, exponent: int) -> Lanes:
    return base ** float(exponent)


def exp_series(x: Lanes, last: int) -> Lanes:
    """The sum of x**n / n! for n from 0 to `last`."""
    total = splat(last >= 0)
    for n in range(last, 0, -1):
        total = 1 + total * (x / n)
    return total


def in_every_lane(condition: Lanes) -> bool:
    return bool(np.all(condition))


def log_modulus(re: Lanes, im: Lanes) -> Lanes:
    return np.log(np.hypot(re, im))


def rough_inverse(x: Lanes) -> Lanes:
    return np.divide(1.0, x)


def scaled(mantissa: Lanes, exponent: Lanes) -> Lanes:
    return choose(mantissa != 0, mantissa * np.exp(exponent), splat(0))


def log_size(x: Lanes) -> Lanes:
    return np.log(choose(x == 0, splat(1), abs(x)))


def balancing(x: Lanes) -> Lanes:
    return np.fmax(np.fmin(log_size(x), 700), -700)


def if_finite(x: Lanes) -> Lanes:
    return choose(np.isfinite(x), x, splat(NAN))


def noted(x: Lanes) -> Lanes:
    """A library may return 0 or infinity without telling NumPy, which this overflow does."""
    if np.any((abs(x) < sys.float_info.min) | np.isinf(x)):
        np.multiply(sys.float_info.max, 2.0)
    return x
