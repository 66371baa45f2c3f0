"""Differentiates an integral whose integrand jumps at a place that moves with the parameter.

SymPy differentiates each piece of the integrand, and so drops a term of Leibniz's rule. For a jump
at c(p), that term is (f(c-) - f(c+)) c'(p).
"""

import sympy as sp
from sympy.core.relational import Relational

from ..errors import CannotCompile
from .find_changes import locate
from .functions import DEFINITIONS
from .symbols import IntegralOver, free_symbols, when

# The relative and the absolute distance from a jump at which its conditions are tested. They cannot
# be tested at the jump itself, whose place is known only to within rounding.
BESIDE, BESIDE_ZERO = sp.Float(1e-11), sp.Float(1e-150)


class IntegralWithJumps(IntegralOver):
    """An integral whose derivative includes the terms of its jumps."""

    def _eval_derivative(self, parameter: sp.Symbol) -> sp.Expr:
        """Returns the derivative by Leibniz's rule, with a term for each moving limit and jump.

        Jumps that coincide share one term, so that it is not counted twice.
        """
        *inner, (x, lower, upper) = self.limits
        integrand = IntegralWithJumps(self.function, *inner) if inner else self.function
        integrand = integrand.replace(
            lambda part: isinstance(part, sp.Heaviside | sp.sign),
            lambda step: DEFINITIONS[type(step)](*step.args),
        )
        direction = when(upper < lower, -1, 1)
        total = sp.S.Zero
        for limit, sign in ((upper, 1), (lower, -1)):
            if (speed := limit.diff(parameter)) != 0:
                total += sign * speed * _beside(integrand, x, limit, -sign * direction)
        if parameter == x:
            return total
        if (slope := integrand.diff(parameter)) != 0:
            total += IntegralWithJumps(slope, (x, lower, upper))
        places = _moving_jumps(integrand, x, parameter)
        for place in places:
            fall = _beside(integrand, x, place, -1) - _beside(integrand, x, place, 1)
            copies = sum(when(sp.Le(abs(other - place), _step(place))) for other in places)
            ends = (
                sp.Lt(0, direction * gap, evaluate=False) for gap in (place - lower, upper - place)
            )
            term = direction * fall * place.diff(parameter) / copies
            total += sp.Piecewise((term, sp.And(*ends)), (0, True), evaluate=False)
        return total


def with_jumps(expr: sp.Basic) -> sp.Basic:
    """Returns the expression with each definite `Integral` replaced by an `IntegralWithJumps`."""
    return expr.replace(
        lambda part: type(part) is sp.Integral and all(len(x) == 3 for x in part.limits),
        lambda integral: IntegralWithJumps(*integral.args),
    )


def differentiate_integrals(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with each unevaluated derivative of an integral or a sum evaluated."""
    return expr.replace(
        lambda part: isinstance(part, sp.Derivative) and part.has(sp.Integral, sp.Sum),
        lambda derivative: with_jumps(derivative.expr).diff(*derivative.variable_count),
    )


def _moving_jumps(integrand: sp.Expr, x: sp.Symbol, parameter: sp.Symbol) -> list[sp.Expr]:
    """Returns the values of x at which the integrand may jump, if they depend on the parameter.

    Raises `CannotCompile` if such a place has no closed form.
    """
    known = set(free_symbols(integrand))
    places: set[sp.Expr] = set()
    integrated = {y for inner in integrand.atoms(sp.Integral) for y in inner.variables} - known
    for node in integrand.atoms(Relational, sp.floor, sp.ceiling, sp.Mod, sp.frac):
        symbols = free_symbols(node)
        if not {x, parameter} <= symbols or symbols & integrated:
            continue
        roots = locate(node.lhs - node.rhs, x, known) if isinstance(node, Relational) else None
        if roots is None:
            raise CannotCompile(
                f"{parameter} moves the jump of {node}, whose place has no closed form; "
                f"split the integral there, or take a finite difference in {parameter}"
            )
        places.update(root for root in roots if parameter in free_symbols(root))
    return sorted(places, key=sp.default_sort_key)


def _step(place: sp.Expr) -> sp.Expr:
    """Returns the small distance from a jump at which the conditions on either side are tested."""
    return BESIDE * abs(place) + BESIDE_ZERO


def _beside(integrand: sp.Expr, x: sp.Symbol, place: sp.Expr, side: sp.Expr | int) -> sp.Expr:
    """Returns the integrand's limit as x nears a place from above (side 1) or from below (-1)."""
    near = sp.Dummy("near", real=True)
    tests = {test: test.xreplace({x: near}) for test in integrand.atoms(Relational)}
    return integrand.xreplace(tests).xreplace({x: place, near: place + side * _step(place)})
