"""Turns a SymPy expression into nested Python functions of mpmath's numbers."""

import operator
from collections.abc import Mapping
from functools import cache, reduce
from typing import Any

import mpmath as mp
import sympy as sp
from sympy.core.relational import Relational

from ..declare.expectations import without_randomness
from ..declare.explicit import EquationAtom, Solved
from ..declare.scaled import provided_zero
from ..stages.mend_derivatives import mend_derivatives
from . import equations, quadrature
from .effort import EvaluationBudget, Function, GivenUp, Values

DIGITS = 20, 40  # the working precision in decimal digits, at levels 0 and 1
MOST_OPERATIONS = 3_000_000  # the budget of one evaluation, which lasts about 10 seconds
LARGEST_EXPONENT = 1e18  # the largest argument, in magnitude, for which `exp` is computed
COMPARISONS = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne},
}
# The binary operator that combines the arguments of each of these SymPy classes.
FOLDS: dict[type, Any] = {
    **{sp.Add: operator.add, sp.Mul: operator.mul, sp.Min: min, sp.Max: max},
    **{sp.And: operator.and_, sp.Or: operator.or_, sp.Xor: operator.xor},
}


class Reference:
    """An expression that mpmath can evaluate at any point, at either of two levels of accuracy."""

    def __init__(self, expr: sp.Expr) -> None:
        self.effort = EvaluationBudget()
        self.function = cache(self._function)
        self._expr = mend_derivatives(without_randomness(sp.S(expr)))
        self.operations = 0  # the total spent by all the evaluations so far

    def __call__(self, point: Mapping[sp.Symbol, float], level: int) -> float:
        """Returns the expression's value at a point, at `level` 0 or the more accurate level 1.

        The result is NaN if the value is undefined or complex, or if the evaluation gave up.
        """
        self.effort.level, self.effort.operations_left = level, MOST_OPERATIONS
        try:
            with mp.workdps(DIGITS[level]):
                value = self.function(self._expr)({x: mp.mpf(float(y)) for x, y in point.items()})
                is_real = abs(mp.im(value)) <= 1e-12 * abs(value)
                return float(mp.re(value)) if is_real else float("nan")
        except (GivenUp, ArithmeticError, ValueError, TypeError, mp.libmp.NoConvergence):
            return float("nan")
        finally:
            self.operations += int(MOST_OPERATIONS - self.effort.operations_left)

    def _function(self, expr: sp.Basic) -> Function:
        """Returns a function that evaluates `expr` from the values of its symbols."""
        if isinstance(expr, sp.Symbol):
            return operator.itemgetter(expr)
        if expr in (sp.true, sp.false):
            return lambda values: bool(expr)
        if isinstance(expr, sp.Number | sp.NumberSymbol) or expr is sp.I:
            with mp.workprec(400):
                number = expr._to_mpmath(400, allow_ints=False)
            return lambda values: number
        if isinstance(expr, sp.Piecewise):
            return self._piecewise(expr)
        if isinstance(expr, provided_zero):
            return self.function(expr.args[0])
        if isinstance(expr, sp.LaplaceTransform):
            return self.function(expr.as_integral)
        if isinstance(expr, sp.Integral):
            return quadrature.integral(expr, self.function, self.effort)
        if isinstance(expr, sp.Sum | sp.Product):
            return self._series(expr)
        if isinstance(expr, sp.InverseLaplaceTransform):
            return self._inversion(expr)
        if isinstance(expr, sp.Derivative):
            return self._derivative(expr)
        if isinstance(expr, Solved):
            return self._solution(expr)
        if isinstance(expr, EquationAtom):
            return equations.solver(expr, self.function, self.effort)
        return self._operation(expr)

    def _operation(self, expr: sp.Basic) -> Function:
        """Returns a function that evaluates an operation which needs only its operands' values."""
        parts, spend = [self.function(x) for x in expr.args], self.effort.spend
        if fold := next((x for kind, x in FOLDS.items() if isinstance(expr, kind)), None):

            def folded(values: Values) -> Any:
                spend(len(parts))
                return reduce(fold, [part(values) for part in parts])

            return folded
        if isinstance(expr, Relational):
            apply = COMPARISONS[expr.rel_op]
        elif isinstance(expr, sp.Tuple):
            apply = lambda *entries: entries  # noqa: E731
        else:
            apply = _mpmath_function(expr.func)
        weight = 1 if expr.is_Boolean or (expr.is_Pow and expr.exp.is_Integer) else 4
        weight = weight if not expr.is_Function or expr.func in (sp.exp, sp.log) else 40

        def applied(values: Values) -> Any:
            spend(weight)
            return apply(*[part(values) for part in parts])

        return applied

    def _piecewise(self, expr: sp.Piecewise) -> Function:
        """Returns a function that evaluates the first piece whose condition holds, or gives NaN."""
        pieces = [(self.function(x), self.function(test)) for x, test in expr.args]
        return lambda values: next((x(values) for x, holds in pieces if holds(values)), mp.nan)

    def _series(self, expr: sp.Sum | sp.Product) -> Function:
        """Returns a function that evaluates a finite sum or product, term by term."""
        *inner, (index, *limits) = expr.limits
        term = self.function(expr.func(expr.function, *inner) if inner else expr.function)
        first, last = map(self.function, limits)
        combine = mp.fsum if isinstance(expr, sp.Sum) else mp.fprod

        def total(values: Values) -> Any:
            low, high = first(values), last(values)
            if high < low - 1:
                raise GivenUp("the limits are out of order")
            self.effort.spend(count := int(high - low + 1))
            return combine(term(values | {index: low + k}) for k in range(count))

        return total

    def _inversion(self, expr: sp.InverseLaplaceTransform) -> Function:
        """Returns a function that inverts a Laplace transform by Cohen's method.

        That method needs the transform only to the right of its abscissa of convergence, which is
        taken as the user's plane if that is positive, and otherwise as 0.
        """
        transform, (s, time) = self.function(expr.function), expr.args[1:3]
        abscissa = self.function(sp.Max(expr.fundamental_plane or 0, 0))
        spend = self.effort.spend
        digits = (10, 13) if expr.function.has(sp.Integral, sp.LaplaceTransform) else DIGITS

        def inverse(values: Values) -> Any:
            shift, at = abscissa(values), self.function(time)(values)
            spend(1000)
            with mp.workdps(digits[self.effort.level]):
                shifted = mp.invertlaplace(
                    lambda z: transform(values | {s: z + shift}), at, method="cohen"
                )
            return mp.exp(shift * at) * shifted

        return inverse

    def _derivative(self, expr: sp.Derivative) -> Function:
        """Returns a function that estimates a derivative by fourth-order central differences.

        Differences do not rely on Leibniz's rule, so they check the generator's use of that rule.
        """
        *inner, x = expr.variables
        function = self.function(sp.Derivative(expr.expr, *inner) if inner else expr.expr)

        def slope(values: Values) -> Any:
            step = (abs(values[x]) or 1) * mp.mpf(1e-3) / 3**self.effort.level
            low, below, above, high = (
                function(values | {x: values[x] + k * step}) for k in (-2, -1, 1, 2)
            )
            return (8 * (above - below) - (high - low)) / (12 * step)

        return slope

    def _solution(self, expr: Solved) -> Function:
        """Returns a function that evaluates one result of a Kolmogorov or renewal equation."""
        problem, result_index, inputs = expr.args
        results, input_values = self.function(problem), self.function(inputs)
        return lambda values: results(input_values(values))[int(result_index)]


def _exp(x: Any) -> Any:
    """Returns exp(x), capped if the real part of x is vast, or 0 if it is vastly negative.

    mpmath never overflows, so it would work for ever on the exponential of a vast number.
    """
    if abs(x.real) < LARGEST_EXPONENT:
        return mp.exp(x)
    return mp.exp(LARGEST_EXPONENT) if x.real > 0 else mp.mpf(0) if x.real < 0 else mp.nan


@cache
def _mpmath_function(function: Any) -> Any:
    """Returns mpmath's function for one of SymPy's, or else one that calls SymPy's `evalf`."""
    if function is sp.Pow:
        return mp.power
    if function is sp.hyper:
        return mp.hyper

    def by_evalf(*numbers: Any) -> Any:
        value = function(*map(sp.sympify, numbers))
        return bool(value) if value in (sp.true, sp.false) else value._to_mpmath(mp.mp.prec)

    same_in_mpmath = {sp.exp: _exp, sp.log: mp.log, sp.Abs: abs, sp.floor: mp.floor}
    same_in_mpmath |= {sp.ceiling: mp.ceil, sp.Not: operator.not_, sp.uppergamma: mp.gammainc}
    for name in [
        "sin",
        "cos",
        "tan",
        "atan",
        "sinh",
        "cosh",
        "tanh",
        "erf",
        "erfc",
        "gamma",
        "factorial",
        "binomial",
        "besseli",
    ]:
        same_in_mpmath[getattr(sp, name)] = getattr(mp, name)
    return same_in_mpmath.get(function, by_evalf)
