"""Find a transform's singularities, so that the contour passes to their right, and above them.

One that is left on the right loses its growth without a sign. One that is not reached loses its
oscillation. Both lie where a denominator, or what stands under a root or a logarithm, is zero.
"""

from collections.abc import Callable
from typing import NamedTuple

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.equations import ComplexIntegral
from ..declare.polynomials import coefficients
from ..declare.scaled import HighestOver
from ..declare.symbols import free_symbols, greater, lesser, symbols_in, when
from .split_delays import has_delay

HIGHEST_DEGREE = 40  # beyond it, rounding in the coefficients can move a root across the axis
FADED = 30  # an oscillation that has decayed by exp of this no longer counts
UNDERFLOWN = 800
LEAST_SEARCHED, FARTHEST = 100, sp.Float(1e60)  # heights of the search for zeros, over the time
# A delay that could not be split off leaves kinks, near which the series settles slowly.
ROUGH_HEIGHT, ROUGH_CAUTION = 12_000, 20


class _Found(sp.Expr):
    """By drivers/poles.h."""

    is_commutative = True
    is_number = False
    is_extended_real = True


class RightmostRoot(_Found):
    """`RightmostRoot(coefficients)`: its real part."""


class HighestRoot(_Found):
    """`HighestRoot(coefficients, beyond)`: the imaginary part, among roots right of `beyond`."""


class Zeros(_Found):
    """`Zeros(function, s, time, beyond, top)`: a function's zeros, up to the height `top`.

    The function has no singularity past `beyond`.
    """

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        function, s, *rest = self.args
        return (function.free_symbols - {s}) | symbols_in(rest)


class ZerosPart(_Found):
    """Part 0 of `Zeros` is a real part that none passes, and part 1 the height of those near it."""


class positive_time(sp.Function):
    """The time, or 1 where there is nothing to invert."""

    is_positive = True


class Singular(NamedTuple):
    rightmost: sp.Expr
    height: Callable[[sp.Expr], sp.Expr] = lambda _: sp.S.Zero  # of those right of a given line


def find_contour(
    transform: sp.Expr, s: sp.Symbol, time: sp.Expr, plane: sp.Expr | None
) -> tuple[sp.Expr, sp.Expr, int]:
    """The shift, the height and the caution of an `Inversion`. A given `plane` is trusted."""
    time = positive_time(time)
    plain = transform.replace(expm1, lambda z: sp.exp(z) - 1).replace(
        log1p, lambda z: sp.log(1 + z)
    )
    found = _singular(plain, s, time)
    is_rough = has_delay(plain, s)
    # Following a decay to the left keeps the digits of a small value.
    leftmost = -UNDERFLOWN / time if found and not is_rough else sp.S.Zero
    shift = _greatest([leftmost, *(x.rightmost for x in found)]) if plane is None else plane
    heights = [x.height(shift - FADED / time) for x in found] + [ROUGH_HEIGHT / time] * is_rough
    return shift, _greatest([sp.S.Zero, *heights]), ROUGH_CAUTION if is_rough else 1


def is_analytic_to_the_right(function: sp.Expr, s: sp.Symbol) -> bool:
    """Returns whether the function's singularities are known to be real, and not positive."""
    singularities = _singular(function, s, sp.S.One)
    return all(x.rightmost.is_nonpositive and x.height(sp.S.Zero) == 0 for x in singularities)


def _greatest(values: list[sp.Expr]) -> sp.Expr:
    kept = set(values)
    if sp.S.Zero in kept:
        kept = {x for x in kept if not x.is_negative}
    return greater(*sorted(kept, key=sp.default_sort_key)) if len(kept) > 1 else kept.pop()


def _singular(expr: sp.Basic, s: sp.Symbol, time: sp.Expr) -> list[Singular]:
    if s not in free_symbols(expr):
        return []
    if isinstance(expr, ComplexIntegral):  # left of the axis, it may diverge
        return [Singular(sp.S.Zero)]
    if isinstance(expr, sp.Piecewise):
        pieces = [(_joined(_singular(value, s, time)), test) for value, test in expr.args]
        return [
            Singular(
                sp.Piecewise(*((x.rightmost, test) for x, test in pieces)),
                lambda line: sp.Piecewise(*((x.height(line), test) for x, test in pieces)),
            )
        ]
    if isinstance(expr, sp.Sum):
        term, limits = _joined(_singular(expr.function, s, time)), expr.limits
        rightmost = HighestOver(term.rightmost, *limits)
        return [Singular(rightmost, lambda line: HighestOver(term.height(line), *limits))]
    found = [x for part in expr.args for x in _singular(part, s, time)]
    is_whole_power = expr.is_Pow and expr.exp.is_integer and expr.exp.is_nonnegative
    if isinstance(expr, sp.log) or (expr.is_Pow and not is_whole_power):
        factors = _upper_factors(expr.args[0])
        found += [x for factor in factors for x in _zeros(factor, s, time, found)]
    return found


def _upper_factors(expr: sp.Expr) -> tuple[sp.Expr, ...]:
    """Of its numerator. exp(-s) and s**-a stay as they are, since their inverses could overflow."""
    powers = (x for x in expr.atoms(sp.Pow) if not x.exp.is_Number and x != expr)
    held = {x: sp.Dummy() for x in (*expr.atoms(sp.exp, ComplexIntegral), *powers)}
    numerator = expr.xreplace(held).as_numer_denom()[0]
    return sp.Mul.make_args(numerator.xreplace({mask: x for x, mask in held.items()}))


def _joined(found: list[Singular]) -> Singular:
    if not found:
        return Singular(sp.S.Zero)
    rightmost = _greatest([x.rightmost for x in found])
    return Singular(rightmost, lambda line: _greatest([x.height(line) for x in found]))


def _zeros(factor: sp.Expr, s: sp.Symbol, time: sp.Expr, inner: list[Singular]) -> list[Singular]:
    if s not in free_symbols(factor) or isinstance(factor, sp.exp):
        return []
    if factor.is_Pow:
        return [x for part in _upper_factors(factor.base) for x in _zeros(part, s, time, inner)]
    if factor.has(sp.I):  # the conjugate's zeros have the same real parts
        factor *= factor.xreplace({sp.I: -sp.I})
    if terms := coefficients(factor, s, HIGHEST_DEGREE):
        if len(terms) == 2 and terms[1].is_Number:
            return [Singular(-terms[0] / terms[1])]
        listed = sp.Tuple(*terms)
        return [Singular(RightmostRoot(listed), lambda line: HighestRoot(listed, line))]
    if on_circle := _on_circle(factor, s):
        return [on_circle]
    beyond = _greatest([sp.S.Zero, *(x.rightmost for x in inner)])
    # An integral that oscillates cannot be followed far up.
    widths = {x.bandwidth(beyond + 1 / time) for x in factor.atoms(ComplexIntegral)} - {sp.oo}
    top = LEAST_SEARCHED / time + sp.Add(*widths) if widths else FARTHEST / time
    zeros = Zeros(factor, s, time, beyond, top)
    return [Singular(ZerosPart(zeros, sp.S.Zero), lambda _: ZerosPart(zeros, sp.S.One))]


def _on_circle(factor: sp.Expr, s: sp.Symbol) -> Singular | None:
    """The zeros of (a + b s)**power - c, as in the renewals of a gamma life, need no search."""
    fixed, moving = factor.as_independent(s, as_Add=True)
    scale, moving = moving.as_independent(s, as_Add=False)
    base, power = moving.as_base_exp()
    if isinstance(moving, sp.exp):
        power, logarithm = moving.exp.as_independent(s, as_Add=False)
        base = logarithm.args[0] if isinstance(logarithm, sp.log) else sp.S.One
    line, level = coefficients(base, s, 1) or [], -fixed / scale
    if s in free_symbols(power) or not (line[1:] and line[1].is_positive and level.is_positive):
        return None
    radius = level ** (1 / power) / line[1]
    rightmost = radius - line[0] / line[1]

    def height(beyond: sp.Expr) -> sp.Expr:
        depth = greater(rightmost - beyond, 0)
        next_depth = radius * (1 - sp.cos(2 * sp.pi / power))
        is_reached = (abs(power) > 2) & (next_depth < depth)
        return when(is_reached, lesser(radius, sp.sqrt(2 * radius * depth)))

    return Singular(rightmost, height)
