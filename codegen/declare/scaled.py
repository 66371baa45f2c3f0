"""The parts of a number that is kept as a mantissa times exp(exponent), so as not to overflow.

SymPy would turn exp(log(x)) back into x, so these are functions of their own.
"""

import sympy as sp

from .symbols import _AsWritten, free_symbols


class Rewritten(sp.Function):
    is_extended_real = True
    is_number = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        """SymPy would visit a shared part once for each path to it."""
        return set().union(*map(free_symbols, self.args))


class if_below(Rewritten):
    """`if_below(x, y, value, otherwise)`. Unlike `Piecewise`, it is quick to build and to nest."""

    @classmethod
    def eval(cls, x: sp.Expr, y: sp.Expr, value: sp.Expr, otherwise: sp.Expr) -> sp.Expr | None:
        if x.is_Number and y.is_Number:
            return value if sp.nan not in (x, y) and x < y else otherwise
        return value if value == otherwise else None


class _Extreme(Rewritten):
    """The least or greatest of some numbers, or NaN if one is. `Min` is slower to build."""

    is_least: bool

    @classmethod
    def eval(cls, *values: sp.Expr) -> sp.Expr | None:
        if sp.nan in values:
            return sp.nan
        numbers = sorted((x for x in values if x.is_Number), reverse=not cls.is_least)
        kept = (*numbers[:1], *dict.fromkeys(x for x in values if not x.is_Number))
        return kept[0] if len(kept) == 1 else cls(*kept, evaluate=False)


class least(_Extreme):
    is_least = True


class greatest(_Extreme):
    is_least = False


def size_of(x: sp.Expr) -> sp.Expr:
    return abs(x) if x.is_Number else sp.Abs(x, evaluate=False)


def if_zero(x: sp.Expr, value: sp.Expr) -> sp.Expr:
    return if_below(0, size_of(x), 0, value)


class scaled(Rewritten):
    """mantissa * exp(exponent), and 0 if the mantissa is."""

    @classmethod
    def eval(cls, mantissa: sp.Expr, exponent: sp.Expr) -> sp.Expr | None:
        return mantissa if exponent == 0 or mantissa == 0 else None


class unit(Rewritten):
    """The sign: -1, 0 or 1."""


class log_size(Rewritten):
    """log(abs(x)), but 0 at 0."""


class balancing(Rewritten):
    """An exponent that brings x near 1. Any would do, so it has no error."""


class highest_exponent(Rewritten):
    """Of some pairs of mantissa and exponent, passing over the zeros. It has no error either."""


class HighestOver(_AsWritten, sp.Sum):
    """The greatest term of a range, as a `highest_exponent`."""


class capped(Rewritten):
    """An exponent, kept finite so that it can be subtracted from itself."""


class if_finite(Rewritten):
    """NaN if x has overflowed, which dividing by it would hide."""


class may_underflow(Rewritten):
    """`may_underflow(x, least)`: x, whose error is at least that."""


class settled(Rewritten):
    """x, which no later stage rewrites."""


class provided_zero(Rewritten):
    """`provided_zero(x, gap)`: x if the gap is 0 to within the tolerance, and otherwise NaN."""

    def _eval_derivative(self, variable: sp.Symbol) -> sp.Expr:
        return provided_zero(self.args[0].diff(variable), self.args[1])
