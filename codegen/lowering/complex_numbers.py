"""Builds arithmetic on numbers that may be complex, out of real operations.

Logarithms are on the principal branch. Throughout, `b` is the builder that receives the operations.
"""

from .builder import Builder
from .program import Value
from .scope import Complex

Number = Value | Complex
COMPLEX_FUNCTIONS = ("exp", "expm1", "log", "log1p")


def parts(number: Number) -> tuple[Value, ...]:
    """Returns the real and imaginary parts of a complex number, or a real number alone."""
    return number if isinstance(number, Complex) else (number,)


def as_complex(b: Builder, number: Number) -> Complex:
    """Returns the number as a `Complex`, with an imaginary part of 0 if it is real."""
    return number if isinstance(number, Complex) else Complex(number, b.literal(0))


def depth(b: Builder, number: Number) -> int:
    """Returns the nesting depth of the outermost block in which the number is available."""
    return b.innermost(parts(number)).depth


def add(b: Builder, x: Number, y: Number, operator: str = "+") -> Number:
    """Returns x + y, or x - y if `operator` is "-"."""
    if isinstance(x, Value) and isinstance(y, Value):
        return b.arithmetic(operator, x, y)
    x, y = as_complex(b, x), as_complex(b, y)
    return Complex(b.arithmetic(operator, x.re, y.re), b.arithmetic(operator, x.im, y.im))


def negative(b: Builder, x: Number) -> Number:
    """Returns -x."""
    return Complex(*map(b.negative, x)) if isinstance(x, Complex) else b.negative(x)


def multiply(b: Builder, x: Number, y: Number) -> Number:
    """Returns x * y, which is real if both factors are real."""
    if isinstance(x, Value):
        if isinstance(y, Value):
            return b.multiply(x, y)
        return Complex(b.multiply(x, y.re), b.multiply(x, y.im))
    if isinstance(y, Value):
        return multiply(b, y, x)
    return Complex(
        b.subtract(b.multiply(x.re, y.re), b.multiply(x.im, y.im)),
        b.add(b.multiply(x.re, y.im), b.multiply(x.im, y.re)),
    )


def reciprocal(b: Builder, x: Number) -> Number:
    """Returns 1 / x."""
    if isinstance(x, Value):
        return b.divide(1.0, x)
    # The number is scaled first, since the square of a large modulus would overflow.
    size = b.add(b.function("magnitude", x.re), b.function("magnitude", x.im))
    scale = b.function("rough_inverse", size)
    re, im = b.multiply(x.re, scale), b.multiply(x.im, scale)
    factor = b.divide(scale, b.add(b.multiply(re, re), b.multiply(im, im)))
    return Complex(b.multiply(re, factor), b.negative(b.multiply(im, factor)))


def divide(b: Builder, x: Number, y: Number) -> Number:
    """Returns x / y."""
    if isinstance(x, Value) and isinstance(y, Value):
        return b.divide(x, y)
    return multiply(b, x, reciprocal(b, y))


def whole_power(b: Builder, x: Number, exponent: int) -> Number:
    """Returns x to a constant integer power other than 0, by repeated squaring."""
    if exponent < 0:
        return reciprocal(b, whole_power(b, x, -exponent))
    if exponent == 1:
        return b.real(x) if isinstance(x, Value) else x
    half = whole_power(b, x, exponent // 2)
    square = multiply(b, half, half)
    return multiply(b, square, x) if exponent % 2 else square


def apply(b: Builder, name: str, z: Number) -> Number:
    """Returns the function `name`, one of `COMPLEX_FUNCTIONS`, of a real or complex number."""
    if isinstance(z, Value):
        return b.function(name, z)
    if name == "log":
        return Complex(b.function("log_modulus", *z), b.function("arctan2", z.im, z.re))
    if name == "log1p":  # `growth` is |1 + z|^2 - 1, written so that the 1 need not cancel.
        growth = b.add(b.multiply(z.re, b.add(z.re, 2.0)), b.multiply(z.im, z.im))
        angle = b.function("arctan2", z.im, b.add(z.re, 1.0))
        return Complex(b.multiply(0.5, b.function("log1p", growth)), angle)
    if name == "exp":
        turn = Complex(b.function("cos", z.im), b.function("sin", z.im))
        return multiply(b, b.function("exp", z.re), turn)
    # This is expm1. It uses cos(y) - 1 = -2 sin(y/2)**2, which keeps its digits for a small y.
    half, growth = b.multiply(0.5, z.im), b.function("expm1", z.re)
    sine = b.function("sin", half)
    twice = b.multiply(b.multiply(2.0, b.add(growth, 1.0)), sine)
    re = b.subtract(growth, b.multiply(twice, sine))
    return Complex(re, b.multiply(twice, b.function("cos", half)))
