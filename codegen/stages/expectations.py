"""Turn the expectations and probabilities of `sympy.stats` into integrals, or into closed forms."""

import sys
from typing import Any

import sympy as sp

from ..declare.symbols import IntegralOver, when
from ..errors import CannotCompile


def as_integrals(expr: sp.Expr) -> sp.Expr:
    if "sympy.stats" not in sys.modules:  # it is slow to import
        return expr
    from sympy import stats
    from sympy.stats.rv import RandomSymbol

    kinds = stats.Expectation, stats.Probability, stats.Variance, stats.Covariance
    moments = stats.Moment, stats.CentralMoment
    expr = expr.replace(lambda x: isinstance(x, kinds + moments), _written_out)
    if found := expr.atoms(RandomSymbol):
        name = min(map(str, found))
        raise CannotCompile(f"{name} is random; take its Expectation, Probability or density")
    return expr


def _written_out(question: sp.Expr) -> sp.Expr:
    from sympy import stats
    from sympy.stats.crv import SingleContinuousPSpace

    is_chance = isinstance(question, stats.Probability)
    if not (is_chance or isinstance(question, stats.Expectation)):
        return as_integrals(question.rewrite(stats.Expectation))
    asked, *given = question.args
    variables = sorted(stats.random_symbols(sp.Tuple(asked, *given)), key=str)
    if all(isinstance(x.pspace, SingleContinuousPSpace) for x in variables):
        value = when(sp.And(*given), when(asked) if is_chance else asked)
        return _mean(value, variables) / (_mean(when(*given), variables) if given else 1)
    # A sum over all the whole numbers cannot be compiled, so SymPy is asked for its value.
    answer = (stats.P if is_chance else stats.E)(asked, *given)
    if answer.has(stats.Probability, stats.Expectation):
        raise CannotCompile(f"SymPy cannot write {question} as a formula or an integral")
    return answer


def _mean(value: sp.Expr, variables: list[Any]) -> sp.Expr:
    """Over independent variables with densities."""
    own = {x: sp.Symbol(f"{x} drawn", real=True) for x in variables}
    value = value.xreplace(own)
    for x, symbol in own.items():
        density, support = x.pspace.distribution(symbol), x.pspace.set
        value = IntegralOver(value * density, (symbol, support.start, support.end))
    return value
