"""Defines the functions that the rewriting stages put into an expression.

Most of them handle a number that is kept as a mantissa times exp(exponent), so that it cannot
overflow (see stages/widen.py). They are separate SymPy functions, because SymPy would simplify
exp(log(x)) back to x.
"""

import sympy as sp

from .symbols import _AsWritten, free_symbols


class Rewritten(sp.Function):
    """A base for the real functions that the rewriting stages introduce."""

    is_extended_real = True
    is_number = False

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        """The free symbols, from a cache. SymPy would visit a shared part once per path to it."""
        return set().union(*map(free_symbols, self.args))


class if_below(Rewritten):
    """`if_below(x, y, value, otherwise)`: `value` if x < y, and else `otherwise`, also for NaN.

    Unlike `Piecewise`, it is quick to build and to nest.
    """

    @classmethod
    def eval(cls, x: sp.Expr, y: sp.Expr, value: sp.Expr, otherwise: sp.Expr) -> sp.Expr | None:
        """Returns the branch to take if that is already known, and otherwise None."""
        if x.is_Number and y.is_Number:
            return value if sp.nan not in (x, y) and x < y else otherwise
        return value if value == otherwise else None


class _Extreme(Rewritten):
    """The least or greatest of some numbers, or NaN if any is NaN. `Min` is slower to build."""

    is_least: bool

    @classmethod
    def eval(cls, *values: sp.Expr) -> sp.Expr | None:
        """Returns the function without repeated arguments, or numbers that cannot win."""
        if sp.nan in values:
            return sp.nan
        numbers = sorted((x for x in values if x.is_Number), reverse=not cls.is_least)
        candidates = (*numbers[:1], *dict.fromkeys(x for x in values if not x.is_Number))
        return candidates[0] if len(candidates) == 1 else cls(*candidates, evaluate=False)


class least(_Extreme):
    """The least of the arguments, or NaN if any is NaN."""

    is_least = True


class greatest(_Extreme):
    """The greatest of the arguments, or NaN if any is NaN."""

    is_least = False


def size_of(x: sp.Expr) -> sp.Expr:
    """Returns the absolute value of x, without SymPy's attempts to simplify it."""
    return abs(x) if x.is_Number else sp.Abs(x, evaluate=False)


def if_zero(x: sp.Expr, value: sp.Expr) -> sp.Expr:
    """Returns an expression that is `value` where x is 0 or NaN, and 0 elsewhere."""
    return if_below(0, size_of(x), 0, value)


class scaled(Rewritten):
    """`scaled(mantissa, exponent)`: mantissa * exp(exponent), and always 0 if the mantissa is 0."""

    @classmethod
    def eval(cls, mantissa: sp.Expr, exponent: sp.Expr) -> sp.Expr | None:
        return mantissa if exponent == 0 or mantissa == 0 else None


class unit(Rewritten):
    """`unit(x)`: the sign of x, which is -1, 0 or 1."""


class log_size(Rewritten):
    """`log_size(x)`: log(abs(x)), but 0 where x is 0."""


class balancing(Rewritten):
    """`balancing(x)`: an exponent e for which x * exp(-e) is near 1 in size.

    Any exponent would give the same final value, so this one counts as having no error.
    """


class highest_exponent(Rewritten):
    """The highest exponent among the arguments, which are mantissas and exponents in turn.

    An exponent whose mantissa is 0 is skipped. Like `balancing`, the result counts as having no
    error.
    """


class HighestOver(_AsWritten, sp.Sum):
    """The greatest value of a `highest_exponent` over a range of indices."""


class capped(Rewritten):
    """`capped(x)`: the exponent x with a finite upper limit, so that x - x cannot be NaN."""


class if_finite(Rewritten):
    """`if_finite(x)`: x, or NaN if x has overflowed. Dividing by x would hide the overflow."""


class may_underflow(Rewritten):
    """`may_underflow(x, least)`: x, with an absolute error of at least `least` for underflow."""


class settled(Rewritten):
    """`settled(x)`: x, marked so that no later stage rewrites it."""


class provided_zero(Rewritten):
    """`provided_zero(x, gap)`: x if the gap is 0 to within the tolerance, and otherwise NaN."""

    def _eval_derivative(self, variable: sp.Symbol) -> sp.Expr:
        return provided_zero(self.args[0].diff(variable), self.args[1])
