"""Bounds an expression and its slope over a stretch of its variable, by interval arithmetic.

The bounds are SymPy expressions in the parameters, so a kernel computes them once for each
parameter set. They are rounded to nearest and not outwards, since they serve only to tell smooth
functions from rough ones.
"""

from __future__ import annotations

import operator
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, reduce

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.scaled import greatest, if_below, least, settled, size_of
from ..declare.special import log_gamma_tail, log_normal_tail
from ..declare.symbols import free_symbols
from .stabilise import exponential_series

# For each function that levels off on both sides: its derivative, whose size is greatest at 0.
SIGMOIDS: dict[type, Callable[[sp.Expr], sp.Expr]] = {
    sp.erf: lambda z: 2 / sp.sqrt(sp.pi) * sp.exp(-(z**2)),
    sp.erfc: lambda z: -2 / sp.sqrt(sp.pi) * sp.exp(-(z**2)),
    sp.tanh: lambda z: 1 / sp.cosh(z) ** 2,
    sp.atan: lambda z: 1 / (1 + z**2),
}
MONOTONE = *SIGMOIDS, sp.exp, expm1, sp.log, log1p, log_gamma_tail, log_normal_tail


class Unbounded(Exception):
    """Raised when no rule can bound this kind of expression."""


@dataclass(frozen=True)
class Interval:
    """All the numbers between two ends in either order, or a single point.

    An end of NaN means that no bound is known.
    """

    ends: tuple[sp.Expr, ...]

    @property
    def low(self) -> sp.Expr:
        return least(*self.ends)

    @property
    def high(self) -> sp.Expr:
        return greatest(*self.ends)

    @property
    def size(self) -> sp.Expr:
        """The greatest magnitude of a number in the interval."""
        return greatest(*map(size_of, self.ends))

    @property
    def nearest_to_zero(self) -> sp.Expr:
        """The number in the interval that is nearest to 0."""
        return greatest(self.low, least(self.high, 0))

    def __add__(self, other: Interval) -> Interval:
        if len(self.ends) == len(other.ends) == 2:
            return hull([self.low + other.low, self.high + other.high])
        return hull(a + b for a in self.ends for b in other.ends)

    def __mul__(self, other: Interval) -> Interval:
        return hull(a * b for a in self.ends for b in other.ends)

    def __truediv__(self, other: Interval) -> Interval:
        return self * other.without_zero().mapped(lambda end: 1 / end)

    def without_zero(self) -> Interval:
        """Returns the interval if it does not hold 0, and otherwise one with no bounds."""
        distance = size_of(self.nearest_to_zero)
        return self.mapped(lambda end: if_below(0, distance, end, sp.nan))

    def mapped(self, monotone: Callable[[sp.Expr], sp.Expr]) -> Interval:
        """Returns the image of the interval under a monotone function."""
        return hull(map(monotone, self.ends))

    def power(self, exponent: sp.Expr) -> Interval:
        """Returns bounds on the interval's numbers raised to a constant exponent."""
        if exponent == 0:
            return point(1)
        base = self.without_zero() if exponent.is_negative else self
        turning_point = [base.nearest_to_zero] if exponent.is_even and exponent > 0 else []
        return hull(end**exponent for end in [*base.ends, *turning_point])


UP_TO_ONE = Interval((sp.S.NegativeOne, sp.S.One))


def point(value: sp.Expr | int) -> Interval:
    """Returns the interval that holds only one value."""
    return Interval((sp.S(value),))


def hull(values: Iterable[sp.Expr]) -> Interval:
    """Returns the shortest interval that holds all the values. A complex value counts as NaN."""
    ends = tuple(dict.fromkeys(sp.nan if x.has(sp.I, sp.zoo) else x for x in values))
    return Interval(ends if len(ends) <= 2 else (least(*ends), greatest(*ends)))


def _union(intervals: Iterable[Interval]) -> Interval:
    """Returns the shortest interval that holds all the intervals."""
    return hull(end for interval in intervals for end in interval.ends)


def branches(expr: sp.Basic) -> list[sp.Expr]:
    """Returns the alternatives among which a `Piecewise`, `Abs`, `Min` or `Max` chooses.

    A `settled` expression has one alternative, and any other expression has none.
    """
    if isinstance(expr, sp.Piecewise):
        return [value for value, _ in expr.args]
    if isinstance(expr, sp.Abs):
        return [expr.args[0], -expr.args[0]]
    return list(expr.args) if isinstance(expr, sp.Min | sp.Max | settled) else []


class Stretch:
    """Bounds on functions of x, where x = start + w and the distance w lies in `distances`.

    A *slope* is the derivative in log(w), so a power of w has a finite slope even near w = 0. An
    *elasticity* is the slope divided by the value: it is the exponent, for a power of w. `values`,
    `slopes` and `elasticities` each return an `Interval` for an expression, or raise `Unbounded`.
    """

    def __init__(self, x: sp.Symbol, start: sp.Expr, distances: Interval) -> None:
        self.x, self.start, self.distances = x, start, distances
        self.values, self.slopes = cache(self._values), cache(self._slopes)
        self.elasticities = cache(self._elasticities)

    def varies(self, expr: sp.Basic) -> bool:
        return self.x in free_symbols(expr)

    def _values(self, expr: sp.Expr) -> Interval:
        """Returns bounds on the values of an expression over the stretch."""
        if not self.varies(expr):
            return point(expr)
        if expr == self.x:
            return point(self.start) + self.distances
        if choices := branches(expr):
            return _union(map(self.values, choices))
        if expr.is_Add or expr.is_Mul:
            constant, moving = self._split(expr)
            combine = operator.add if expr.is_Add else operator.mul
            return reduce(combine, map(self.values, moving), point(constant))
        if expr.is_Pow and expr.exp.is_Number:
            return self.values(expr.base).power(expr.exp)
        if isinstance(expr, sp.sin | sp.cos):
            return UP_TO_ONE
        if isinstance(expr, sp.Sum):
            return hull([sp.S.One, sp.exp(self.values(self.operand(expr)).high)])
        return self.values(self.operand(expr)).mapped(
            lambda end: expr.func(*expr.args[:-1], end, evaluate=end.is_Float and not expr.args[1:])
        )

    def _slopes(self, expr: sp.Expr) -> Interval:
        """Returns bounds on the derivative of an expression in log(w), over the stretch."""
        if not self.varies(expr):
            return point(0)
        if expr == self.x:
            return self.distances
        if choices := branches(expr):
            return _union(map(self.slopes, choices))
        if expr.is_Add:
            return reduce(operator.add, map(self.slopes, expr.args))
        if expr.is_Mul:
            constant, (first, *others) = self._split(expr)
            cofactor = sp.Mul(*others)
            slopes = self.slopes(first) * self.values(cofactor) + self.values(first) * self.slopes(
                cofactor
            )
            return point(constant) * slopes
        if expr.is_Pow and expr.exp.is_Number:
            if expr.exp < 1:
                return self.values(expr) * self.elasticities(expr)
            lower_power = self.values(expr.base).power(expr.exp - 1)
            return point(expr.exp) * lower_power * self.slopes(expr.base)
        z = self.operand(expr)
        if isinstance(expr, sp.log | log1p):
            return self.elasticities(z + int(isinstance(expr, log1p)))
        if isinstance(expr, log_gamma_tail):  # z times the gamma's hazard rises with z
            scaled_hazard = self.values(z).mapped(
                lambda end: end * expr.func(expr.args[0], end).fdiff(2)
            )
            return scaled_hazard * self.elasticities(z)
        return self._derivatives(expr, self.values(z)) * self.slopes(z)

    def _derivatives(self, call: sp.Expr, z: Interval) -> Interval:
        """Returns bounds on a function's derivative in its argument, which lies within `z`."""
        if derivative := SIGMOIDS.get(type(call)):
            return hull([sp.S.Zero, derivative(z.nearest_to_zero)])
        if isinstance(call, sp.exp | expm1):
            return self.values(call) + point(int(isinstance(call, expm1)))
        if isinstance(call, log_normal_tail):
            return z.mapped(lambda end: log_normal_tail(end).fdiff())
        # For a sine, a cosine or a partial sum of the exponential series, the bound on the size of
        # the values also bounds the derivative.
        return self.values(call) * UP_TO_ONE

    def _elasticities(self, expr: sp.Expr) -> Interval:
        """Returns bounds on an expression's slope divided by its value, over the stretch."""
        if not self.varies(expr):
            return point(0)
        if expr == self.x and self.start == 0:
            return point(1)
        if expr == self.x:
            distance = size_of(self.values(expr).nearest_to_zero)
            return self.distances.mapped(
                lambda w: if_below(0, distance, w / (self.start + w), sp.nan)
            )
        if isinstance(expr, settled):
            return self.elasticities(expr.args[0])
        if expr.is_Mul:
            return reduce(operator.add, map(self.elasticities, expr.args))
        if expr.is_Pow and expr.exp.is_Number:
            return point(expr.exp) * self.elasticities(expr.base)
        if isinstance(expr, sp.exp):
            return self.slopes(expr.exp)
        if isinstance(expr, sp.Sum):
            return self.slopes(self.operand(expr)) * hull([sp.S.Zero, sp.S.One])
        if isinstance(expr, sp.erfc):  # erfc is log-concave, so erfc' / erfc is monotone.
            z = self.operand(expr)
            rates = self.values(z).mapped(lambda end: SIGMOIDS[sp.erfc](end) / sp.erfc(end))
            return rates * self.slopes(z)
        return self.slopes(expr) / self.values(expr)

    def _split(self, expr: sp.Add | sp.Mul) -> tuple[sp.Expr, list[sp.Expr]]:
        """Returns the constant part of a sum or a product, and the parts that vary."""
        constants = (part for part in expr.args if not self.varies(part))
        return expr.func(*constants), list(filter(self.varies, expr.args))

    def operand(self, call: sp.Expr) -> sp.Expr:
        """Returns the one argument of a function that varies, or raises `Unbounded` if no rule
        fits.

        A partial sum of the exponential series counts as a function, whose argument must not be
        negative.
        """
        if isinstance(call, sp.Sum) and not self.varies(call.limits[0]):
            mean = exponential_series(call)
            if mean is not None and call.limits[0][2].is_nonnegative:
                return mean
        if type(call) in (*MONOTONE, sp.sin, sp.cos) and not any(map(self.varies, call.args[:-1])):
            return call.args[-1]
        raise Unbounded(call)
