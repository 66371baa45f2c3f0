"""Small identities that undo what was written for the machine's sake."""

from typing import Any

import sympy as sp

from ..declare.symbols import when
from .notation import Integrated, variables_in


def only_where(condition: Any, value: Any) -> Any:
    return value if condition == sp.true else when(condition, value)


def exponential(power: sp.Expr) -> sp.Expr:
    """exp(a * log(x)) is x**a, and likewise for a difference of logarithms."""
    for factor in sp.Mul.make_args(power):
        terms = [term.as_coeff_Mul() for term in sp.Add.make_args(factor)]
        if all(isinstance(term, sp.log) for _, term in terms):
            base = sp.Mul(*(term.args[0] ** count for count, term in terms))
            return base if power == factor else sp.Pow(base, power / factor, evaluate=False)
    return sp.exp(power)


def integrated(integrand: sp.Expr, x: sp.Symbol, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    """With its constant factors in front, so that equal integrals are seen to be equal."""
    if low == high or x not in variables_in(integrand):
        return integrand * (high - low)
    factors = sp.Mul.make_args(integrand)
    constant = sp.Mul(*(part for part in factors if x not in variables_in(part)))
    moving = sp.Mul(*(part for part in factors if x in variables_in(part)))
    return constant * Integrated(moving, x, low, high)
