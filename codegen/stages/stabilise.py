"""Rewrites expressions into forms that avoid cancellation, and that lowering has rules for.

Each rewrite is narrow. It applies only to an exact pattern, and never multiplies a large factor by
a small one where the original did not.
"""

from functools import lru_cache

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.functions import DEFINITIONS
from ..declare.special import gamma_tail_log_moment, log_gamma_tail
from ..declare.symbols import Entry, Size


@lru_cache(maxsize=1 << 16)
def stabilise(expr: sp.Basic) -> sp.Basic:
    """Returns an equal expression that uses stable forms, such as `expm1` and `log1p`.

    It also evaluates derivatives, and replaces functions that kernels lack by their definitions.
    """
    if not expr.args:
        return expr
    parts = [stabilise(part) for part in expr.args]
    if parts != list(expr.args):
        expr = expr.func(*parts)
    if isinstance(expr, sp.Add):
        return _pair_cancelling_terms(expr)
    if isinstance(expr, sp.log):
        return _logarithm(expr.args[0])
    if isinstance(expr, gamma_tail_log_moment):
        return stabilise(expr.as_integral())
    if isinstance(expr, sp.uppergamma | sp.lowergamma):
        tail = log_gamma_tail(*expr.args)
        share = sp.exp(tail) if isinstance(expr, sp.uppergamma) else -expm1(tail)
        return sp.gamma(expr.args[0]) * share
    if type(expr) in DEFINITIONS and (defined := DEFINITIONS[type(expr)](*expr.args)) is not None:
        return stabilise(defined)
    if isinstance(expr, sp.Derivative):
        evaluated = expr.doit(deep=False)
        return expr if isinstance(evaluated, sp.Derivative) else stabilise(evaluated)
    return expr


def exponential_series(reduction: sp.Sum | sp.Product) -> sp.Expr | None:
    """Returns x if the reduction is Sum(x**n / n!, (n, 0, last)), and otherwise None.

    Horner's rule can sum that series without computing a power.
    """
    (index, first, _), *others = reduction.limits
    base, exponent = (reduction.function * sp.factorial(index)).as_base_exp()
    fits = isinstance(reduction, sp.Sum) and not others and first == 0 and exponent == index
    return base if fits and index not in base.free_symbols else None


def may_run_backwards(first: sp.Expr, last: sp.Expr) -> bool:
    """Returns whether the limits of a sum or a product could be out of order.

    In SymPy a sum from 5 to 2 is minus the sum from 3 to 4, and such a product is the reciprocal.
    Limits that hold a size or an entry come from a model, which must keep them in order.
    """
    count = last - first + 1
    return not (count.is_nonnegative or count.has(Size, Entry))


def _logarithm(argument: sp.Expr) -> sp.Expr:
    """Returns log(argument), written as log1p(x) if the argument is 1 + x."""
    if isinstance(argument, sp.Add) and sp.S.One in argument.args:
        return log1p(argument - 1)
    return sp.log(argument)


def _pair_cancelling_terms(total: sp.Add) -> sp.Expr:
    """Returns a sum with each pair c*f - c as c*(f - 1), where f - 1 has an accurate form."""
    terms = list(total.args)
    for term in total.args:
        for factor in sp.Mul.make_args(term):
            less_one = _less_one(factor)
            if less_one is None:
                continue
            coefficient = sp.Mul(*(part for part in sp.Mul.make_args(term) if part is not factor))
            if term in terms and -coefficient in terms:
                terms.remove(term)
                terms.remove(-coefficient)
                terms.append(coefficient * less_one)
    return sp.Add(*terms) if len(terms) < len(total.args) else total


def _less_one(factor: sp.Expr) -> sp.Expr | None:
    """Returns a form of `factor` - 1 that does not cancel, or None if none is known."""
    if isinstance(factor, sp.exp):
        return expm1(factor.args[0])
    if isinstance(factor, sp.cos):
        return -2 * sp.sin(factor.args[0] / 2) ** 2
    if isinstance(factor, sp.cosh):
        return 2 * sp.sinh(factor.args[0] / 2) ** 2
    if isinstance(factor, sp.erf):
        return -sp.erfc(factor.args[0])
    if isinstance(factor, sp.Pow) and not factor.exp.is_integer and factor.base.is_nonnegative:
        return expm1(factor.exp * _logarithm(factor.base))
    return None
