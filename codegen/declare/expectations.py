"""Write the expectations and probabilities of `sympy.stats` as integrals, sums or closed forms."""

import sys
from contextlib import suppress
from typing import Any

import sympy as sp
from sympy.core.relational import Relational

from ..errors import CannotCompile
from .leibniz import IntegralWithJumps
from .scaled import provided_zero, size_of
from .symbols import SumOver, greater, when

TERMS_OF_UNKNOWN_TAIL = 10_000
NOT_SMOOTH = Relational, sp.Min, sp.Max, sp.Abs, sp.Heaviside, sp.sign, sp.floor, sp.ceiling, sp.Mod


class Series(SumOver):
    """A sum whose limits only cut off negligible terms, so that they play no part in its slope."""

    def _eval_derivative(self, x: sp.Symbol) -> sp.Expr:
        return Series(self.function.diff(x), *self.limits)


def without_randomness(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each expectation, probability and moment written out."""
    if "sympy.stats" not in sys.modules:  # it is slow to import
        return expr
    from sympy import stats
    from sympy.stats.rv import RandomSymbol

    kinds = stats.Expectation, stats.Probability, stats.Variance, stats.Covariance
    moments = stats.Moment, stats.CentralMoment
    expr = expr.replace(lambda x: isinstance(x, kinds + moments), _written_out)
    if variables := expr.atoms(RandomSymbol):
        name = min(map(str, variables))
        raise CannotCompile(f"{name} is random; take its Expectation, Probability or density")
    return expr


def _written_out(question: sp.Expr) -> sp.Expr:
    from sympy import stats
    from sympy.stats.crv import SingleContinuousPSpace
    from sympy.stats.drv import SingleDiscretePSpace
    from sympy.stats.frv import SingleFinitePSpace

    is_chance = isinstance(question, stats.Probability)
    if not (is_chance or isinstance(question, stats.Expectation)):
        return without_randomness(question.rewrite(stats.Expectation))
    asked, *given = question.args
    variables = sorted(stats.random_symbols(sp.Tuple(asked, *given)), key=str)
    densities = [x for x in variables if isinstance(x.pspace, SingleContinuousPSpace)]
    counts = [
        x for x in variables if isinstance(x.pspace, SingleDiscretePSpace | SingleFinitePSpace)
    ]
    is_plain = len(densities) + len(counts) == len(variables)
    # SymPy's own sums can be trusted for smooth functions, and they need no loop.
    if not is_plain or not (densities or question.has(*NOT_SMOOTH)):
        with suppress(Exception):
            answer = (stats.P if is_chance else stats.E)(asked, *given)
            is_endless = any(x.has(sp.oo, -sp.oo) for x in answer.atoms(sp.Sum))
            if not (is_endless or answer.has(stats.Probability, stats.Expectation)):
                return answer
    if not is_plain:
        raise CannotCompile(
            f"SymPy cannot write {question} as a formula; write it as an Integral or a Sum"
        )
    value = when(sp.And(*given), when(asked) if is_chance else asked)
    mean = _mean(value, densities, counts)
    if given:
        mean /= _mean(when(sp.And(*given)), densities, counts)
    # SymPy declares some supports wrongly, and a sum may have been cut off too soon.
    masses = [_mean(sp.S.One, [x], []) for x in densities]
    masses += [
        _mean(sp.S.One, [], [x]) for x in counts if isinstance(x.pspace, SingleDiscretePSpace)
    ]
    for mass in masses:
        mean = provided_zero(mean, mass - 1)
    return mean


def _mean(value: sp.Expr, densities: list[Any], counts: list[Any]) -> sp.Expr:
    """Returns the mean of a value over independent variables, continuous and discrete."""
    drawn = {x: sp.Symbol(f"{x} drawn", real=True) for x in densities}
    drawn |= {x: sp.Symbol(f"{x} drawn", integer=True) for x in counts}
    value = value.xreplace(drawn)
    for x in densities:
        density, support = x.pspace.distribution(drawn[x]), x.pspace.set
        value = IntegralWithJumps(value * density, (drawn[x], support.start, support.end))
    for x in counts:
        value = _discrete_mean(value, drawn[x], x.pspace.distribution)
    return value


def _discrete_mean(value: sp.Expr, k: sp.Symbol, distribution: Any) -> sp.Expr:
    if getattr(distribution, "is_symbolic", False):
        chance = distribution.pmf(k).replace(sp.Contains, lambda *_: sp.true)
        return SumOver(value * chance, (k, distribution.low, distribution.high))
    if hasattr(distribution, "pmf"):
        return sp.Add(*(value.xreplace({k: x}) * p for x, p in distribution.dict.items()))
    term, (first, last) = value * distribution.pdf(k), _likely_range(distribution)
    total = Series(term, (k, first, last))
    if last == distribution.set.sup:
        return total
    # The value may grow as fast as the chances fall.
    tail = size_of(term.xreplace({k: last})) * last
    return provided_zero(total, tail / (size_of(total) + sp.Float(1e-280)))


def _likely_range(distribution: Any) -> tuple[sp.Expr, sp.Expr]:
    """Returns the first and last counts whose chances could be within the range of a double."""
    from sympy.stats import drv_types

    support = distribution.set
    if not (
        support in (sp.S.Integers, sp.S.Naturals, sp.S.Naturals0)
        or getattr(support, "step", 0) == 1
    ):
        raise CannotCompile(f"the values of {distribution} must be consecutive whole numbers")
    first = support.inf if support.inf.is_finite else sp.Integer(-TERMS_OF_UNKNOWN_TAIL)
    match distribution:
        case drv_types.PoissonDistribution(args=(mean,)):
            spread = 40 * sp.sqrt(mean)
            least = (sp.Max if mean.is_number else greater)(sp.floor(mean - spread), 0)
            return least, sp.ceiling(mean + spread) + 200
        case drv_types.GeometricDistribution(args=(p,)):
            return first, sp.ceiling(750 / p)
        case drv_types.NegativeBinomialDistribution(args=(r, p)):
            return first, sp.ceiling((r + 40 * sp.sqrt(r) + 750) / p)
    return first, support.sup if support.sup.is_finite else max(first, 0) + TERMS_OF_UNKNOWN_TAIL
