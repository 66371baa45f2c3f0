"""Writes elementary functions on lanes inline, since a call would take longer than they do.

Each function does the same arithmetic as its namesake in drivers/lanes.h, exponential.h,
trigonometric.h or scaled.h, which explain the methods. The polynomials' coefficients are read from
those headers. Arguments outside the ordinary range are passed to the driver library.
"""

import math
import re
import sys
from collections.abc import Callable
from functools import cache

from ..library import HEADERS
from .calls import call_library
from .instructions import LANES, MASK, NUMBER, Register

ROUNDER = 1.5 * 2**52  # adding this rounds a double to a whole number, held in the lowest bits
SIGN = -(2**63)  # the sign bit of a double
ONE_BITS = 0x3FF0000000000000  # the bit pattern of 1.0
# log(2) and pi / 2 as sums of parts, for Cody-Waite argument reduction. The leading parts end in
# zero bits, so that their products with small whole numbers are exact.
LOG_2_PARTS = float.fromhex("0x1.62e42fee00000p-1"), float.fromhex("0x1.a39ef35793c76p-33")
HALF_PI_PARTS = [
    float.fromhex(part) for part in ("0x1.921fb544p0", "0x1.0b4611a6p-34", "0x1.3198a2e037073p-69")
]


@cache
def _fits() -> dict[str, list[float]]:
    """Returns the coefficients of the headers' polynomials, by name, from the constant term up."""
    text = "".join((HEADERS / name).read_text() for name in ("exponential.h", "trigonometric.h"))
    tables = re.findall(r"(\w+)_FIT\[\] = \{(.*?)\}", text, re.DOTALL)
    return {name: list(map(float, numbers.split(","))) for name, numbers in tables}


def _polynomial(name: str, z: Register) -> Register:
    """Returns the named polynomial of `_fits` at z, by Estrin's scheme."""
    terms = [z.function.constant(coefficient, LANES) for coefficient in _fits()[name]]
    while True:
        pairs = [low + z * high for low, high in zip(terms[::2], terms[1::2], strict=False)]
        terms = pairs + terms[2 * len(pairs) :]
        if len(terms) == 1:
            return terms[0]
        z = z * z


def _unless(is_unusual: Register, value: Register, name: str, *operands: Register) -> Register:
    """Returns `value`, but in the unusual lanes the result of the library's function `name`.

    The library is called only if `is_unusual` is set in some lane.
    """
    function = value.function
    result = function.spilled(value)
    with function.branch(is_unusual.any(), is_rare=True):
        result.store(is_unusual.choose(call_library(function, name, *operands), value))
    return result.load(LANES)


def _smaller(a: Register, b: Register | float) -> Register:
    """Returns the smaller of a and b in each lane, or b if either is NaN."""
    return (a < b).choose(a, b)


def _larger(a: Register, b: Register | float) -> Register:
    """Returns the larger of a and b in each lane, or b if either is NaN."""
    return (a > b).choose(a, b)


def _exp_parts(x: Register) -> tuple[Register, Register]:
    """Returns `power`, a power of 2, and `excess`, such that exp(x) = power * (1 + excess)."""
    shifted = x * (1 / math.log(2)) + (ROUNDER + 1023)
    doublings = shifted - (ROUNDER + 1023)
    r = x - doublings * LOG_2_PARTS[0] - doublings * LOG_2_PARTS[1]
    return (shifted.bits << 52).as_lanes, r + r * r * _polynomial("EXP", r)


def _exp(x: Register) -> Register:
    """Returns exp(x)."""
    power, excess = _exp_parts(x)
    return _unless(abs(x) > 700, power + power * excess, "exp", x)


def _expm1(x: Register) -> Register:
    """Returns exp(x) - 1, without cancellation near 0."""
    power, excess = _exp_parts(x)
    return _unless(abs(x) > 700, (power - 1) + power * excess, "expm1", x)


def log_of_normal(x: Register, lost: Register | None = None) -> Register:
    """Returns log(x + lost), for a positive x that is finite and not subnormal.

    `lost` is an optional correction below the last digit of x, such as the rounding error of a sum.
    """
    exponent = (x.bits + (ONE_BITS - 0x3FE6A09E667F3BCD)) >> 52
    doublings = (exponent - 1023) << 52
    k = (exponent | 0x4330000000000000).as_lanes - (2**52 + 1023)
    f = (x.bits - doublings).as_lanes - 1
    if lost:
        f = f + lost * (ONE_BITS - doublings).as_lanes
    s = f / (2 + f)
    z = s * s
    return k * LOG_2_PARTS[0] + (f + (s * (z * _polynomial("LOG", z) - f) + k * LOG_2_PARTS[1]))


def _log(x: Register) -> Register:
    """Returns the natural logarithm of any x."""
    is_normal = (x >= sys.float_info.min) & (x <= sys.float_info.max)
    return _unless(~is_normal, log_of_normal(x), "log", x)


def _log1p(x: Register) -> Register:
    """Returns log(1 + x), without losing the digits of a small x."""
    total = 1 + x
    return _unless(~((x > -1) & (x < 1e300)), log_of_normal(total, x - (total - 1)), "log1p", x)


def _log_modulus(re: Register, im: Register) -> Register:
    """Returns the logarithm of the modulus of the complex number re + i im."""
    square = re * re + im * im
    is_usual = (square > 1e-290) & (square < 1e290)
    return _unless(~is_usual, 0.5 * log_of_normal(square), "log_modulus", re, im)


def _turned_sine(name: str, x: Register, quarters: int) -> Register:
    """Returns sin(x + quarters * pi / 2): the sine for 0 quarters, and the cosine for 1.

    `name` is the library's function that computes the same for a large x.
    """
    shifted = x * (2 / math.pi) + ROUNDER
    turns, r = shifted - ROUNDER, x
    for part in HALF_PI_PARTS:
        r = r - turns * part
    z, quadrant = r * r, shifted.bits + quarters
    sine = r + r * z * _polynomial("SINE", z)
    cosine = 1 + z * (z * _polynomial("COSINE", z) - 0.5)
    size = (quadrant & 1).equals(0).choose(sine, cosine)
    return _unless(abs(x) > 1e5, (size.bits ^ ((quadrant << 62) & SIGN)).as_lanes, name, x)


def _arctan2(y: Register, x: Register) -> Register:
    """Returns the angle of the point (x, y), from -pi to pi."""
    a, b = abs(x), abs(y)
    least, most = _smaller(a, b), _larger(a, b)
    is_diagonal = least > math.tan(math.pi / 8) * most
    t = (least - is_diagonal.choose(most, 0)) / (most + is_diagonal.choose(least, 0))
    z = t * t
    angle = is_diagonal.choose(math.pi / 4, 0) + (t + t * z * _polynomial("ARCTANGENT", z))
    angle = (b > a).choose(math.pi / 2 - angle, angle)
    angle = (x < 0).choose(math.pi - angle, angle)
    is_usual = (a + b > 1e-290) & (a + b < 1e290)
    return _unless(~is_usual, (angle.bits | (y.bits & SIGN)).as_lanes, "arctan2", y, x)


def _log_size(x: Register) -> Register:
    """Returns log(abs(x)), or 0 where x is 0."""
    return _log(x.equals(0).choose(1, abs(x)))


# For each operation that is written inline, the function that writes its instructions.
INLINE: dict[str, Callable[..., Register]] = {
    "splat": lambda x: x.function.convert(x, LANES),
    "float": lambda x: x.function.convert(x, NUMBER),
    "mask_of": lambda x: x.function.convert(x, MASK),
    "negative": lambda x: -x,
    "not": lambda x: ~x,
    "negate": lambda x: ~x,
    "in_every_lane": lambda x: ~(~x).any(),
    "choose": Register.choose,
    "magnitude": abs,
    "sqrt": lambda x: x.function.intrinsic("sqrt", x),
    "rough_inverse": lambda x: (0x7FE0000000000000 - x.bits).as_lanes,
    "minimum": lambda a, b: a.equals(a).choose(_smaller(a, b), a),
    "maximum": lambda a, b: a.equals(a).choose(_larger(a, b), a),
    "carry": lambda slope, error: _larger(abs(slope) * error, 0),
    "exp": _exp,
    "expm1": _expm1,
    "log": _log,
    "log1p": _log1p,
    "log_modulus": _log_modulus,
    "sin": lambda x: _turned_sine("sin", x, 0),
    "cos": lambda x: _turned_sine("cos", x, 1),
    "arctan2": _arctan2,
    "scaled": lambda x, exponent: x.equals(0).choose(0, x * _exp(exponent)),
    "unit": lambda x: (x > 0).choose(1, (x < 0).choose(-1, x)),
    "log_size": _log_size,
    "balancing": lambda x: _larger(_smaller(_log_size(x), 700), -700),
    "if_finite": lambda x: (abs(x) <= sys.float_info.max).choose(x, math.nan),
}
