"""Finds a Laplace transform's singularities, so that the contour passes right of and above them.

A singularity to the right of the contour would silently drop a growing term from the inverse. One
that is higher than the contour reaches would drop an oscillation. Singularities lie where a
denominator, or the argument of a root or a logarithm, is zero. A height is an imaginary part of s.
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

# The highest degree that is solved as a polynomial. Beyond it, rounding in the coefficients can
# move a root across the imaginary axis.
HIGHEST_DEGREE = 40
FADED = 30  # an oscillation that has decayed by the factor exp(-FADED) is ignored
UNDERFLOWN = 800  # exp(-800) underflows, so the shift need never be below -800 / time
# The least and the greatest height up to which zeros are sought, in units of 1 / time.
LEAST_SEARCHED, FARTHEST = 100, sp.Float(1e60)
# A delay that could not be split off leaves kinks, near which the inversion converges slowly.
# Such a transform gets this least height, in units of 1 / time, and this factor on its error.
ROUGH_HEIGHT, ROUGH_CAUTION = 12_000, 20


class _PoleQuantity(sp.Expr):
    """A base for the quantities that drivers/poles.h computes at run time."""

    is_commutative = True
    is_number = False
    is_extended_real = True


class RightmostRoot(_PoleQuantity):
    """`RightmostRoot(coefficients)`: the greatest real part of a polynomial's roots."""


class HighestRoot(_PoleQuantity):
    """`HighestRoot(coefficients, beyond)`: the greatest imaginary part of a polynomial's roots.

    Only the roots whose real part exceeds `beyond` count.
    """


class Zeros(_PoleQuantity):
    """`Zeros(function, s, time, beyond, top)`: a search for a function's zeros up to height `top`.

    The function must have no singularity whose real part exceeds `beyond`.
    """

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        function, s, *other_args = self.args
        return (function.free_symbols - {s}) | symbols_in(other_args)


class ZerosPart(_PoleQuantity):
    """`ZerosPart(zeros, k)`: one of the two results of a `Zeros` search.

    Result 0 is a real part that no zero exceeds by more than 1 / time. Result 1 is the height of
    the zeros near that real part.
    """


class positive_time(sp.Function):
    """`positive_time(t)`: t if it is positive, and otherwise 1, as there is nothing to invert."""

    is_positive = True


class Singular(NamedTuple):
    """Bounds on a group of singularities.

    `rightmost` is their greatest real part. `height(line)` returns the greatest imaginary part
    among the singularities whose real part exceeds `line`.
    """

    rightmost: sp.Expr
    height: Callable[[sp.Expr], sp.Expr] = lambda _: sp.S.Zero


def find_contour(
    transform: sp.Expr, s: sp.Symbol, time: sp.Expr, plane: sp.Expr | None
) -> tuple[sp.Expr, sp.Expr, int]:
    """Returns the shift, the height and the caution of the `Inversion` for a transform.

    A `plane` that the user gave is trusted, and becomes the shift.
    """
    time = positive_time(time)
    plain = transform.replace(expm1, lambda z: sp.exp(z) - 1).replace(
        log1p, lambda z: sp.log(1 + z)
    )
    singularities = _singular(plain, s, time)
    is_rough = has_delay(plain, s)
    # If the inverse decays, moving the contour to the left keeps the digits of its small value.
    leftmost = -UNDERFLOWN / time if singularities and not is_rough else sp.S.Zero
    shift = _greatest([leftmost, *(x.rightmost for x in singularities)]) if plane is None else plane
    heights = [x.height(shift - FADED / time) for x in singularities] + [
        ROUGH_HEIGHT / time
    ] * is_rough
    return shift, _greatest([sp.S.Zero, *heights]), ROUGH_CAUTION if is_rough else 1


def is_analytic_to_the_right(function: sp.Expr, s: sp.Symbol) -> bool:
    """Returns whether the function's singularities are known to be real, and not positive."""
    singularities = _singular(function, s, sp.S.One)
    return all(x.rightmost.is_nonpositive and x.height(sp.S.Zero) == 0 for x in singularities)


def _greatest(values: list[sp.Expr]) -> sp.Expr:
    """Returns the maximum of the values, without repeats, or negative values if 0 is among them."""
    candidates = set(values)
    if sp.S.Zero in candidates:
        candidates = {x for x in candidates if not x.is_negative}
    return (
        greater(*sorted(candidates, key=sp.default_sort_key))
        if len(candidates) > 1
        else candidates.pop()
    )


def _singular(expr: sp.Basic, s: sp.Symbol, time: sp.Expr) -> list[Singular]:
    """Returns bounds on each group of singularities that an expression has in s."""
    if s not in free_symbols(expr):
        return []
    if isinstance(expr, ComplexIntegral):  # It may diverge left of the imaginary axis.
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
    singularities = [x for part in expr.args for x in _singular(part, s, time)]
    is_whole_power = expr.is_Pow and expr.exp.is_integer and expr.exp.is_nonnegative
    if isinstance(expr, sp.log) or (expr.is_Pow and not is_whole_power):
        factors = _upper_factors(expr.args[0])
        singularities += [x for factor in factors for x in _zeros(factor, s, time, singularities)]
    return singularities


def _upper_factors(expr: sp.Expr) -> tuple[sp.Expr, ...]:
    """Returns the factors of an expression's numerator.

    exp(-s) and s**-a are not moved to the denominator, since their reciprocals could overflow.
    """
    powers = (x for x in expr.atoms(sp.Pow) if not x.exp.is_Number and x != expr)
    held = {x: sp.Dummy() for x in (*expr.atoms(sp.exp, ComplexIntegral), *powers)}
    numerator = expr.xreplace(held).as_numer_denom()[0]
    return sp.Mul.make_args(numerator.xreplace({mask: x for x, mask in held.items()}))


def _joined(singularities: list[Singular]) -> Singular:
    """Returns one `Singular` that bounds all the groups. With no group, its bounds are 0."""
    if not singularities:
        return Singular(sp.S.Zero)
    rightmost = _greatest([x.rightmost for x in singularities])
    return Singular(rightmost, lambda line: _greatest([x.height(line) for x in singularities]))


def _zeros(factor: sp.Expr, s: sp.Symbol, time: sp.Expr, inner: list[Singular]) -> list[Singular]:
    """Returns bounds on the zeros of a factor in s. `inner` bounds the factor's singularities.

    The bounds come from a closed form, from the roots of a polynomial, or else from a search at run
    time.
    """
    if s not in free_symbols(factor) or isinstance(factor, sp.exp):
        return []
    if factor.is_Pow:
        return [x for part in _upper_factors(factor.base) for x in _zeros(part, s, time, inner)]
    if factor.has(sp.I):  # the conjugate's zeros have the same real parts
        factor *= factor.xreplace({sp.I: -sp.I})
    if terms := coefficients(factor, s, HIGHEST_DEGREE):
        if len(terms) == 2 and terms[1].is_Number:
            return [Singular(-terms[0] / terms[1])]
        polynomial = sp.Tuple(*terms)
        return [Singular(RightmostRoot(polynomial), lambda line: HighestRoot(polynomial, line))]
    if on_circle := _on_circle(factor, s):
        return [on_circle]
    beyond = _greatest([sp.S.Zero, *(x.rightmost for x in inner)])
    # An integral oscillates too fast at a great height, so the search stops at its bandwidth.
    widths = {x.bandwidth(beyond + 1 / time) for x in factor.atoms(ComplexIntegral)} - {sp.oo}
    top = LEAST_SEARCHED / time + sp.Add(*widths) if widths else FARTHEST / time
    zeros = Zeros(factor, s, time, beyond, top)
    return [Singular(ZerosPart(zeros, sp.S.Zero), lambda _: ZerosPart(zeros, sp.S.One))]


def _on_circle(factor: sp.Expr, s: sp.Symbol) -> Singular | None:
    """Returns bounds on the zeros of (a + b s)**power - c, or None if the factor has another form.

    Those zeros lie on a circle, so they need no search. They arise in the renewals of a gamma
    lifetime.
    """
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
        """Returns a bound on the height of the zeros whose real part exceeds `beyond`."""
        depth = greater(rightmost - beyond, 0)
        next_depth = radius * (1 - sp.cos(2 * sp.pi / power))
        is_reached = (abs(power) > 2) & (next_depth < depth)
        return when(is_reached, lesser(radius, sp.sqrt(2 * radius * depth)))

    return Singular(rightmost, height)
