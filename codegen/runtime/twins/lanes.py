"""Comparisons, choices and small functions on lanes, which here are NumPy scalars or arrays.

These are the twins of functions in drivers/lanes.h, series.h and scaled.h.
"""

import math
import operator
import sys
from typing import Any

import numpy as np

Lanes = Any

INFINITY = float("inf")
NAN = float("nan")
MOST_TERMS = 1e7  # the largest absolute value that a limit of a sum may have

splat = np.float64
mask_of = np.bool_
magnitude = abs
unit = np.sign
less = operator.lt
at_most = operator.le
equal = operator.eq
negate = np.logical_not


def choose(mask: Lanes, chosen: Lanes, otherwise: Lanes) -> Lanes:
    """Returns `chosen` in the lanes where the mask is true, and `otherwise` in the rest."""
    if isinstance(mask, np.ndarray):
        return np.where(mask, chosen, otherwise)
    return chosen if mask else otherwise


def carry(slope: Lanes, error: Lanes) -> Lanes:
    """Returns the error that an operand passes on to a result, which is abs(slope) * error.

    A product that is NaN, such as zero times infinity, counts as no error.
    """
    product = abs(slope) * error
    return choose(product == product, product, splat(0))


def countable(first: Lanes, last: Lanes) -> Lanes:
    """Returns where a sum can run from `first` to `last`.

    The limits must be whole numbers within MOST_TERMS of zero, and in order. An empty sum, with
    `last` equal to `first` - 1, is allowed.
    """
    whole = (np.floor(first) == first) & (np.floor(last) == last)
    return whole & (last >= first - 1) & (abs(first) <= MOST_TERMS) & (abs(last) <= MOST_TERMS)


def highest(x: Lanes) -> int:
    """Returns the largest value in any lane, as an integer."""
    return int(np.max(x))


def factorial(n: int) -> Lanes:
    """Returns n!, or infinity if n is negative or the factorial overflows."""
    return noted(splat(float(math.factorial(n)) if 0 <= n <= 170 else INFINITY))


def whole_power(base: Lanes, exponent: int) -> Lanes:
    """Returns the base raised to a whole exponent, which may be negative."""
    return base ** float(exponent)


def exp_series(x: Lanes, last: int) -> Lanes:
    """Returns the sum of x**n / n! for n from 0 to `last`, by Horner's rule."""
    total = splat(last >= 0)
    for n in range(last, 0, -1):
        total = 1 + total * (x / n)
    return total


def in_every_lane(condition: Lanes) -> bool:
    """Returns whether the condition holds in all the lanes."""
    return bool(np.all(condition))


def log_modulus(re: Lanes, im: Lanes) -> Lanes:
    """Returns the logarithm of the modulus of the complex number re + i im."""
    return np.log(np.hypot(re, im))


def rough_inverse(x: Lanes) -> Lanes:
    """Returns 1 / x, for use as a scale. The compiled version is right only to a factor of 2."""
    return np.divide(1.0, x)


def scaled(mantissa: Lanes, exponent: Lanes) -> Lanes:
    """Returns mantissa * exp(exponent), and 0 for a mantissa of 0 whatever the exponent."""
    return choose(mantissa != 0, mantissa * np.exp(exponent), splat(0))


def log_size(x: Lanes) -> Lanes:
    """Returns log(abs(x)), or 0 where x is 0."""
    return np.log(choose(x == 0, splat(1), abs(x)))


def balancing(x: Lanes) -> Lanes:
    """Returns an exponent e, from -700 to 700, for which x * exp(-e) is near 1 in size."""
    return np.fmax(np.fmin(log_size(x), 700), -700)


def if_finite(x: Lanes) -> Lanes:
    """Returns x where it is finite, and NaN elsewhere."""
    return choose(np.isfinite(x), x, splat(NAN))


def noted(x: Lanes) -> Lanes:
    """Returns x, after signalling an overflow to NumPy if any lane is 0, subnormal or infinite.

    A library's function may overflow or underflow without telling NumPy. A kernel that watches for
    numbers out of range would then miss it.
    """
    if np.any((abs(x) < sys.float_info.min) | np.isinf(x)):
        np.multiply(sys.float_info.max, 2.0)
    return x
