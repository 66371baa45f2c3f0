"""Derives conditions under which no peak can hide between the nodes of a user's integral or system.

The careful form of a user's expression searches for peaks and works in logarithms, which takes
hundreds of times as long as the integral itself. Most expressions need none of that for most
parameters. This stage gives their *quick form*, and a *roughness* that is cheap to compute. Where
the roughness is at most 1, each part of the expression stays in the range of a double, changes
little from one node to the next, and has no pole at the lower limit that the rule cannot integrate.

The range is examined in two stretches. The inner one, next to the lower limit, holds few nodes.
Slopes and elasticities are as `Stretch` defines them, in the logarithm of the distance w from the
lower limit.
"""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations
from typing import NamedTuple

import sympy as sp
from sympy.codegen.cfunctions import expm1
from sympy.core.relational import Relational
from sympy.logic.boolalg import Boolean

from ..declare.find_changes import locate
from ..declare.kernels import Guard
from ..declare.scaled import greatest, if_below, least, log_size, settled, size_of
from ..declare.symbols import Entry, SumOver, free_symbols, unnamed
from .bound_errors import error_bound
from .cancel_constants import with_second_forms
from .intervals import SIGMOIDS, Interval, Stretch, Unbounded, branches
from .widen import is_wide, widen

# The ends of the inner stretch, as fractions of the range. See drivers/rule.h for the nodes.
INNERMOST, INNER = sp.Float(1e-30), sp.Float(1e-3)
# The greatest slope of an exponent. A bell curve is then as wide as the gap between two nodes.
STEEPEST = 150
STEEPEST_STEP = 40  # the greatest slope of the argument of a sigmoid or a sine
STEEPEST_INNER_FALL = 4  # in the inner stretch, no factor may fall faster than w**-4
STRONGEST_POLE = sp.Rational(9, 10)  # the rule's error estimate covers x**-0.9
LARGEST_LOGARITHM = 100  # the limit on |log(factor)|, which keeps a short product in range
# The largest lower limit, in lengths of the range. Farther from 0, the nodes lose their digits.
FARTHEST_START = 1000
# The highest power that is computed by multiplying, and the longest sum that is written out.
HIGHEST_WRITTEN_POWER, MOST_WRITTEN_TERMS = 8, 16
CONSTANTS_ROUNDING = sp.Float(1e-13)  # the largest relative error allowed in a constant part
SMOOTH_ROUNDING = 2e-11  # the limits above bound the relative rounding error, if nothing cancels


class QuickForms(NamedTuple):
    """The quick forms of some expressions, with the roughness that says where they may be used."""

    forms: dict[sp.Expr, sp.Expr]  # the quick form of each original expression
    roughness: sp.Expr  # the forms may be used where this is at most 1, and so not where it is NaN
    may_cancel: bool  # if not, their relative rounding error is below SMOOTH_ROUNDING


def quick_forms(
    expressions: Sequence[sp.Expr], x: sp.Symbol, lower: sp.Expr, upper: sp.Expr
) -> QuickForms | None:
    """Returns the quick forms of some functions of x on the range from `lower` to `upper`.

    Returns None if a limit is infinite, or if no rule covers one of the functions.
    """
    if lower.is_infinite or upper.is_infinite:
        return None
    proof = _Proof(x, lower, upper)
    try:
        forms = {expr: proof.rewritten(unnamed(expr)) for expr in expressions}
        for form in forms.values():
            proof.examine(form)
            proof.require(-proof.lowest_power(form), STRONGEST_POLE)
    except Unbounded:
        return None
    may_cancel = any(proof.may_cancel(unnamed(expr)) for expr in expressions)
    if not may_cancel:
        for constant in proof.constants:
            error = error_bound(constant, True, True)
            proof.require(error / (size_of(constant) + sp.Float(1e-300)), CONSTANTS_ROUNDING)
    return QuickForms(forms, greatest(*proof.ratios), may_cancel)


class _Proof:
    """Builds quick forms on one range, and collects the conditions under which they are smooth.

    Each condition is a ratio in `ratios` that must be at most 1. `constants` collects the parts of
    the forms that do not depend on x.
    """

    def __init__(self, x: sp.Symbol, lower: sp.Expr, upper: sp.Expr) -> None:
        length = upper - lower
        self.x = x
        self.inner = Stretch(x, lower, Interval((INNERMOST * length, INNER * length)))
        self.outer = Stretch(x, lower, Interval((INNER * length, sp.Float(1) * length)))
        self.varies = self.outer.varies
        self.ratios: list[sp.Expr] = []
        self.constants: dict[sp.Expr, None] = {}
        self.rewritten, self.examine = cache(self._rewritten), cache(self._examine)
        self.lowest_power, self.may_cancel = cache(self._lowest_power), cache(self._may_cancel)
        self.require(size_of(sp.log(length, evaluate=False)), LARGEST_LOGARITHM)
        if length != 0:
            self.require(size_of(lower / length), FARTHEST_START)

    def require(self, quantity: sp.Expr, limit: sp.Expr | int) -> None:
        """Adds the condition that `quantity` is at most `limit`."""
        self.ratios.append(quantity * (1 / sp.S(limit)))

    def _rewritten(self, expr: sp.Basic) -> sp.Basic:
        """Returns the quick form, in which every power but a small whole one is an exponential."""
        if not self.varies(expr):
            return self._constant(expr)
        self._check_changes(expr)
        if isinstance(expr, Relational):
            for side in expr.args:
                self.examine(self.rewritten(side))
            return expr
        if expr == self.x:
            return expr
        if isinstance(expr, Entry):
            raise Unbounded(expr)
        if expr.is_Mul or expr.is_Add:
            constant = expr.func(*(part for part in expr.args if not self.varies(part)))
            moving = map(self.rewritten, filter(self.varies, expr.args))
            return expr.func(self._constant(constant), *moving)
        if expr.is_Pow and not _is_written_out(expr.exp):
            return self._exponential(*expr.args)
        if isinstance(expr, sp.log):
            return self._logarithm(expr.args[0])
        if isinstance(expr, sp.Sum):
            return self._series(expr)
        is_choice = isinstance(expr, sp.Piecewise | sp.Abs | sp.Min | sp.Max)
        return expr.func(
            *map(self.rewritten, expr.args), **({"evaluate": False} if is_choice else {})
        )

    def _constant(self, expr: sp.Basic) -> sp.Basic:
        """Returns the careful form of a part without x, which is computed once for each set."""
        if not expr.args:
            return expr
        careful = widen(with_second_forms(expr), Guard.LOGARITHMS)
        if not isinstance(expr, sp.Expr):
            return careful
        self.constants[careful] = None
        if is_wide(expr, Guard.LOGARITHMS):
            self.require(size_of(sp.log(size_of(careful), evaluate=False)), LARGEST_LOGARITHM)
        return careful

    def _check_changes(self, expr: sp.Basic) -> None:
        """Raises `Unbounded` unless the places of a jump or a kink have a closed form."""
        if isinstance(expr, Relational | sp.Min | sp.Max | sp.Abs):
            sides = (*expr.args, sp.S.Zero) if isinstance(expr, sp.Abs) else expr.args
            for left, right in combinations(sides, 2):
                if locate(left - right, self.x, set(free_symbols(expr))) is None:
                    raise Unbounded(expr)

    def _exponential(self, base: sp.Expr, exponent: sp.Expr) -> sp.Expr:
        """Returns base**exponent as exp(exponent * log(base)).

        SymPy turns (x**k)**3 into x**(3*k). That is undone, so that both powers share one
        exponential.
        """
        count, single = exponent.as_coeff_Mul()
        if not (count.is_Integer and 1 < count <= HIGHEST_WRITTEN_POWER and single != 1):
            count, single = 1, exponent
        product = self.rewritten(single) * self._logarithm(base)
        return settled(sp.exp(product, evaluate=False)) ** count

    def _logarithm(self, argument: sp.Expr) -> sp.Expr:
        """Returns the quick form of log(argument).

        log(c * x) becomes log(x) + log(c), since the driver provides log(x).
        """
        constant, moving = argument.as_independent(self.x, as_Add=False)
        if constant == 1 or moving != self.x or constant.could_extract_minus_sign():
            return sp.log(self.rewritten(argument), evaluate=False)
        return sp.log(self.x) + sp.log(self.rewritten(constant), evaluate=False)

    def _series(self, series: sp.Sum) -> sp.Expr:
        """Returns the quick form of a sum, which is written out term by term if it is short.

        Any other sum must be a multiple of a partial sum of the exponential series, or `Unbounded`
        is raised.
        """
        (index, first, last), *others = series.limits
        if not others and (last - first).is_Integer and 0 <= last - first < MOST_WRITTEN_TERMS:
            terms = (series.function.xreplace({index: first + k}) for k in range(last - first + 1))
            return self.rewritten(sp.Add(*terms))
        factor, power = (series.function * sp.factorial(index)).as_independent(index, as_Add=False)
        base, exponent = power.as_base_exp()
        if others or first != 0 or index in free_symbols(sp.Tuple(base, exponent / index)):
            raise Unbounded(series)
        mean = self.rewritten(base ** (exponent / index))
        for stretch in (self.inner, self.outer):  # with no negative term, nothing cancels
            self.require(if_below(stretch.values(mean).low, 0, sp.nan, 0), 1)
        partial_sum = SumOver(mean**index / sp.factorial(index), *series.limits)
        return self.rewritten(factor) * partial_sum

    def _examine(self, expr: sp.Basic) -> None:
        """Adds the conditions for smoothness of each function and power in a quick form."""
        if not self.varies(expr) or expr == self.x or isinstance(expr, Boolean):
            return
        parts = branches(expr) or expr.args
        if expr.is_Pow and not (expr.exp.is_Integer and expr.exp > 0):
            self.require(self.outer.elasticities(expr).size, STEEPEST)
            self.require(-self.inner.elasticities(expr).low, STEEPEST_INNER_FALL)
            self.require(size_of(log_size(self.outer.values(expr).size)), 2 * LARGEST_LOGARITHM)
        elif not (expr.is_Add or expr.is_Mul or expr.is_Pow or branches(expr)):
            parts = [argument := self.outer.operand(expr)]
            for quantity, limit in self._limits(expr, argument):
                self.require(quantity, limit)
        for part in parts:
            self.examine(part)

    def _limits(self, call: sp.Expr, argument: sp.Expr) -> Iterator[tuple[sp.Expr, int]]:
        """Yields each quantity that says how rough a function is, with its limit."""
        inner, outer = self.inner, self.outer
        if isinstance(call, sp.exp | expm1 | sp.Sum):
            yield outer.slopes(argument).size, STEEPEST
            yield size_of(outer.values(argument).high), LARGEST_LOGARITHM
            yield -inner.slopes(argument).low, STEEPEST_INNER_FALL
        elif isinstance(call, (*SIGMOIDS, sp.sin, sp.cos)):
            yield outer.slopes(argument).size, STEEPEST_STEP
            yield inner.slopes(call).size, 1
            if not isinstance(call, sp.atan):  # a tail could underflow, or a phase lose its digits
                yield size_of(outer.values(argument).nearest_to_zero), 10
        else:
            yield outer.slopes(call).size, STEEPEST
            yield inner.slopes(call).size, STEEPEST_INNER_FALL

    def _lowest_power(self, expr: sp.Expr) -> sp.Expr:
        """Returns a power p such that `expr` grows no faster than w**p towards the lower limit.

        w is the distance from that limit, and the bound holds in the inner stretch.
        """
        inner = self.inner
        if not self.varies(expr) or isinstance(expr, (*SIGMOIDS, sp.sin, sp.cos)):
            return sp.S.Zero
        if expr == self.x:
            return sp.S.One if inner.start == 0 else sp.S.Zero
        if expr.is_Add or branches(expr):
            return least(*map(self.lowest_power, branches(expr) or expr.args))
        if expr.is_Mul:
            return sp.Add(*map(self.lowest_power, expr.args))
        if expr.is_Pow and expr.exp > 0:
            return expr.exp * self.lowest_power(expr.base)
        if expr.is_Pow or isinstance(expr, sp.exp | sp.Sum):
            return inner.elasticities(expr).low
        if isinstance(expr, expm1):
            return least(inner.slopes(expr.args[0]).low, 0)
        return inner.slopes(expr).size / sp.log(INNER)  # a logarithm grows slowly

    def _may_cancel(self, expr: sp.Expr) -> bool:
        """Returns whether cancellation could make the rounding error large beside the value.

        False means that it cannot, whatever the parameters.
        """
        if not self.varies(expr) or expr == self.x:
            return expr.has(Entry)
        if expr.is_Add:
            signs = {term.is_nonnegative or (term.is_nonpositive and -1) for term in expr.args}
            if signs not in ({1}, {-1}):
                return True
        elif not (expr.is_Mul or expr.is_Pow or isinstance(expr, sp.exp | expm1)):
            return not isinstance(expr, sp.Piecewise) or any(map(self.may_cancel, branches(expr)))
        return any(map(self.may_cancel, expr.args))


def _is_written_out(exponent: sp.Expr) -> bool:
    """Returns whether a power is computed by a few products, and perhaps a square root."""
    is_simple = exponent.is_Rational and exponent.q <= 2
    return bool(is_simple and abs(exponent) <= HIGHEST_WRITTEN_POWER)
