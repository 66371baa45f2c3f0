"""Simplifies expressions for display, undoing forms that were chosen for numerical reasons."""

from itertools import permutations

import sympy as sp

from .notation import Choice, Integrated, variables_in


def chosen(condition: sp.Basic, value: sp.Expr, otherwise: sp.Expr) -> sp.Expr:
    """Returns an expression that is `value` where the condition holds, and `otherwise` elsewhere.

    A choice between two rational numbers is written with an indicator, so that the arithmetic
    around it can cancel.
    """
    if value.is_Rational and otherwise.is_Rational:
        return otherwise + (value - otherwise) * Choice(condition, sp.S.One, sp.S.Zero)
    return Choice(condition, value, otherwise)


def product(factors: list[sp.Expr]) -> sp.Expr:
    """Returns the product of the factors, with denominators cancelled where that is easy.

    If one factor is a sum that divides by another factor, also a sum, the latter is multiplied into
    each term of the former.
    """
    parts = list(sp.Mul.make_args(sp.Mul(*factors)))
    for total, factor in permutations([part for part in parts if part.is_Add], 2):
        if total.has(1 / factor):
            other_factors = [part for part in parts if part not in (total, factor)]
            return product(
                [*other_factors, sp.Add(*(product([term, factor]) for term in total.args))]
            )
    return sp.Mul(*parts)


def exponential(power: sp.Expr) -> sp.Expr:
    """Returns exp(power), with exp(a * log(x)) written as x**a, also for a sum of logarithms."""
    for factor in sp.Mul.make_args(power):
        terms = [term.as_coeff_Mul() for term in sp.Add.make_args(factor)]
        if all(isinstance(term, sp.log) for _, term in terms):
            base = sp.Mul(*(term.args[0] ** count for count, term in terms))
            return base if power == factor else sp.Pow(base, power / factor, evaluate=False)
    return sp.exp(power)


def integrated(integrand: sp.Expr, x: sp.Symbol, low: sp.Expr, high: sp.Expr) -> sp.Expr:
    """Returns the integral over x from `low` to `high`, with its constant factors in front.

    Integrals that differ only by such factors can then be recognised and combined.
    """
    if low == high or x not in variables_in(integrand):
        return integrand * (high - low)
    factors = sp.Mul.make_args(integrand)
    constant = sp.Mul(*(part for part in factors if x not in variables_in(part)))
    moving = sp.Mul(*(part for part in factors if x in variables_in(part)))
    return constant * Integrated(moving, x, low, high)
