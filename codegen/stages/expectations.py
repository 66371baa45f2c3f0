"""Turn the expectations and probabilities of `sympy.stats` into integrals, or into closed forms."""

import sys

import sympy as sp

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
    """A sum over all the whole numbers cannot be compiled, so SymPy is asked for its value."""
    from sympy import stats

    if isinstance(question, stats.Probability):
        answer = stats.P(*question.args, evaluate=True, numsamples=None)
    elif isinstance(question, stats.Expectation):
        answer = question.rewrite(sp.Integral)
    else:
        return as_integrals(question.rewrite(stats.Expectation))
    if answer.has(stats.Probability, stats.Expectation):
        raise CannotCompile(f"SymPy cannot write {question} as an integral")
    return answer.replace(lambda x: isinstance(x, sp.Sum) and x.has(sp.oo), lambda x: x.doit())
