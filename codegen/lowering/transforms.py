"""Defines the lowering rules for inverse Laplace transforms and the search for their poles."""

import sympy as sp

from ..declare.equations import ComplexIntegral, Inversion
from ..declare.scaled import if_below
from ..declare.symbols import when
from ..stages.bound_errors import error_bound
from ..stages.find_poles import HighestRoot, RightmostRoot, Zeros, ZerosPart, positive_time
from . import complex_numbers as numbers
from .containers import Solution, refuse_inexact, solve
from .program import Type, Value
from .scope import Complex, Scope, lowers

# The largest error allowed in an integral inside a transform, relative to the integral of its
# integrand's modulus. The actual error is usually far less.
LARGEST_INNER_ERROR = 1e-8


def _complex_callback(
    scope: Scope, name: str, s: sp.Symbol, shift: sp.Expr, functions: list[sp.Expr]
) -> Value:
    """Returns the closure of a callback that evaluates complex functions of `s`.

    The callback reads the real and imaginary parts of s - shift. It writes the real parts of all
    the functions, followed by their imaginary parts.
    """
    builder, moved = scope.builder, scope.real(shift)
    with builder.callback(name, takes_blocks=True) as (closure, x, out):
        at = Complex(builder.add(builder.load(x, 0, "s_re"), moved), builder.load(x, 1, "s_im"))
        inner = scope.binding({s: at})
        for k, function in enumerate(functions):
            value = numbers.as_complex(builder, inner.lower(function))
            builder.store(out, k, value.re)
            builder.store(out, len(functions) + k, value.im)
    return closure


@lowers(Inversion)
def _inversion(scope: Scope, inversion: Inversion) -> Solution:
    """Lowers transforms that share a contour to a call of `invert`, and returns the solution."""
    builder, transforms = scope.builder, list(inversion.transforms)
    count, shift = len(transforms), inversion.shift
    refuse_inexact([*transforms, inversion.time], "a Laplace transform")
    closure = _complex_callback(scope, "transforms", inversion.variable, shift, transforms)
    time, radius, height = map(scope.lanes, (inversion.time, inversion.radius, inversion.height))
    operands = closure, count, time, radius, height, float(inversion.caution)
    solution = solve(scope, "invert", builder.literal(count), *operands, label="inverses")
    if shift != 0:  # F(s + shift) is the transform of exp(-shift t) f(t)
        since = builder.function("maximum", time, 0.0)
        growth = builder.function("exp", builder.multiply(scope.real(shift), since))
        for k in range(2 * count):
            builder.store(solution.buffer, k, growth, "*")
    return solution


@lowers(ComplexIntegral)
def _complex_integral(scope: Scope, integral: ComplexIntegral) -> Complex:
    """Lowers an integral inside a transform to its real and imaginary parts.

    `invert` takes a transform to be exact but for rounding. So both parts are NaN if their error
    exceeds `LARGEST_INNER_ERROR`.
    """
    s, x, y, *parts, magnitude = integral.args[:6]
    at = numbers.as_complex(scope.builder, scope.lower(s))
    inner = scope.binding({x: at.re, y: at.im})
    error = sum(error_bound(part, rounding=False) for part in parts)
    checked = (if_below(error, LARGEST_INNER_ERROR * magnitude + 1e-280, x, sp.nan) for x in parts)
    return Complex(*map(inner.lanes, checked))


@lowers(RightmostRoot, HighestRoot)
def _roots(scope: Scope, root: RightmostRoot | HighestRoot) -> Value:
    """Lowers `RightmostRoot` or `HighestRoot` to the driver that finds a polynomial's roots."""
    builder, (terms, *beyond) = scope.builder, root.args
    coefficients = builder.buffer(len(terms), "coefficients")
    for k, term in enumerate(terms):  # The coefficients are real, even if written with I.
        builder.store(coefficients, k, numbers.parts(scope.lower(term))[0])
    name = "highest_root" if beyond else "rightmost_root"
    operands = builder.ready(coefficients), len(terms)
    return builder.operation(name, Type.LANES, *operands, *map(scope.lanes, beyond), label="root")


@lowers(Zeros)
def _zeros(scope: Scope, zeros: Zeros) -> Value:
    """Calls `find_zeros`, and returns the buffer with the two results that `ZerosPart` reads."""
    builder, (function, s, *lengths) = scope.builder, zeros.args
    closure = _complex_callback(scope, "denominator", s, sp.S.Zero, [function])
    results = builder.buffer(2, "zeros")
    operands = builder.work, closure, *map(scope.lanes, lengths), results
    builder.call("find_zeros", *operands, writes=results)
    return builder.ready(results)


@lowers(ZerosPart)
def _zeros_part(scope: Scope, part: ZerosPart) -> Value:
    """Lowers one of the two results of a search for zeros."""
    return scope.builder.load(scope.lower(part.args[0]), int(part.args[1]))


@lowers(positive_time)
def _positive_time(scope: Scope, call: positive_time) -> Value:
    """Lowers `positive_time(t)` to t where t is positive, and to 1 elsewhere."""
    return scope.real(when(sp.Gt(call.args[0], 0, evaluate=False), call.args[0], 1))
