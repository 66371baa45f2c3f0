"""Writes the expectations and probabilities of `sympy.stats` as integrals, sums or closed forms."""

import sys
from contextlib import suppress
from typing import Any

import sympy as sp
from sympy.core.relational import Relational

from ..errors import CannotCompile
from .leibniz import IntegralWithJumps
from .scaled import provided_zero, size_of
from .symbols import SumOver, greater, when

TERMS_OF_UNKNOWN_TAIL = 10_000  # where an infinite sum stops, if nothing is known about its tail
NOT_SMOOTH = Relational, sp.Min, sp.Max, sp.Abs, sp.Heaviside, sp.sign, sp.floor, sp.ceiling, sp.Mod


class Series(SumOver):
    """A truncated infinite sum, whose limits `diff` ignores: they cut off negligible terms."""

    def _eval_derivative(self, x: sp.Symbol) -> sp.Expr:
        return Series(self.function.diff(x), *self.limits)


def without_randomness(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each expectation, probability and moment written out.

    Each becomes an integral, a sum or a closed form. Raises `CannotCompile` if a random variable
    remains outside them.
    """
    if "sympy.stats" not in sys.modules:  # then nothing is random, so skip the slow import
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


def _written_out(statistic: sp.Expr) -> sp.Expr:
    """Returns one expectation, probability or moment as an integral, a sum or a closed form.

    An integral or sum is NaN if the total probability of one of its variables does not come to 1.
    """
    from sympy import stats
    from sympy.stats.crv import SingleContinuousPSpace
    from sympy.stats.drv import SingleDiscretePSpace
    from sympy.stats.frv import SingleFinitePSpace

    is_chance = isinstance(statistic, stats.Probability)
    if not (is_chance or isinstance(statistic, stats.Expectation)):
        return without_randomness(statistic.rewrite(stats.Expectation))
    quantity, *conditions = statistic.args
    variables = sorted(stats.random_symbols(sp.Tuple(quantity, *conditions)), key=str)
    densities = [x for x in variables if isinstance(x.pspace, SingleContinuousPSpace)]
    counts = [
        x for x in variables if isinstance(x.pspace, SingleDiscretePSpace | SingleFinitePSpace)
    ]
    is_plain = len(densities) + len(counts) == len(variables)
    # SymPy's closed form is tried for compound variables, and for a smooth function of discrete
    # variables, where it can be trusted and needs no loop.
    if not is_plain or not (densities or statistic.has(*NOT_SMOOTH)):
        with suppress(Exception):
            answer = (stats.P if is_chance else stats.E)(quantity, *conditions)
            is_endless = any(x.has(sp.oo, -sp.oo) for x in answer.atoms(sp.Sum))
            if not (is_endless or answer.has(stats.Probability, stats.Expectation)):
                return answer
    if not is_plain:
        raise CannotCompile(
            f"SymPy cannot write {statistic} as a formula; write it as an Integral or a Sum"
        )
    value = when(sp.And(*conditions), when(quantity) if is_chance else quantity)
    mean = _mean(value, densities, counts)
    if conditions:
        mean /= _mean(when(sp.And(*conditions)), densities, counts)
    # SymPy declares some supports wrongly, and a sum may have been cut off too soon.
    masses = [_mean(sp.S.One, [x], []) for x in densities]
    masses += [
        _mean(sp.S.One, [], [x]) for x in counts if isinstance(x.pspace, SingleDiscretePSpace)
    ]
    for mass in masses:
        mean = provided_zero(mean, mass - 1)
    return mean


def _mean(value: sp.Expr, densities: list[Any], counts: list[Any]) -> sp.Expr:
    """Returns the expectation of `value` over independent random variables, as integrals and sums.

    `densities` lists the continuous variables, and `counts` the discrete variables.
    """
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
    """Returns the expectation of `value` as a sum over k, which has a discrete distribution.

    An infinite sum is truncated, and is NaN unless its last term shows that the tail is negligible.
    """
    if getattr(distribution, "is_symbolic", False):
        chance = distribution.pmf(k).replace(sp.Contains, lambda *_: sp.true)
        return SumOver(value * chance, (k, distribution.low, distribution.high))
    if hasattr(distribution, "pmf"):
        return sp.Add(*(value.xreplace({k: x}) * p for x, p in distribution.dict.items()))
    term, (first, last) = value * distribution.pdf(k), _likely_range(distribution)
    total = Series(term, (k, first, last))
    if last == distribution.set.sup:
        return total
    # The tail is checked on the whole term, since the value may grow as fast as the chances fall.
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
