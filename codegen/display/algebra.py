"""Small identities that undo what was written for the machine's sake."""

from itertools import permutations

import sympy as sp

from .notation import Choice, Integrated, variables_in


def chosen(condition: sp.Basic, value: sp.Expr, otherwise: sp.Expr) -> sp.Expr:
    """Between two numbers, by an indicator, so that the arithmetic around it can cancel."""
    if value.is_Rational and otherwise.is_Rational:
        return otherwise + (value - otherwise) * Choice(condition, sp.S.One, sp.S.Zero)
    return Choice(condition, value, otherwise)


def product(factors: list[sp.Expr]) -> sp.Expr:
    """A factor goes into a sum beside it, where it cancels a denominator."""
    parts = list(sp.Mul.make_args(sp.Mul(*factors)))
    for total, factor in permutations([part for part in parts if part.is_Add], 2):
        if total.has(1 / factor):
            rest = [part for part in parts if part not in (total, factor)]
            return product([*rest, sp.Add(*(product([term, factor]) for term in total.args))])
    return sp.Mul(*parts)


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
