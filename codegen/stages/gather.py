"""Gathers integrals with the same limits into one pass, and transforms onto one contour."""

from collections.abc import Sequence
from functools import cache, lru_cache

import sympy as sp
from sympy.codegen.cfunctions import expm1, log1p

from ..declare.equations import (
    BoundedInverseLaplace,
    ComplexIntegral,
    InverseAt,
    Inversion,
    Quadrature,
)
from ..declare.explicit import EquationAtom, Solved
from ..declare.symbols import Named, named
from ..errors import CannotCompile
from .find_poles import find_contour
from .split_delays import in_exponentials, plane_of
from .stabilise import stabilise

# The equation's class, its limits or contour, and the enclosing sums' indices that it depends on.
Group = tuple[type, sp.Tuple, frozenset[sp.Symbol]]


def gather(expressions: Sequence[sp.Expr]) -> list[sp.Expr]:
    """Returns the expressions with each integral or inverse transform as an entry of an equation.

    Integrals with the same limits share a `Quadrature`, and transforms with the same contour share
    an `Inversion`. Nested integrals are gathered in turn. The results of a user's `EquationAtom`
    become the entries of its equation.
    """
    groups: dict[Group, dict[sp.Expr, sp.Expr]] = {}
    entries: dict[sp.Expr, sp.Expr] = {}
    names: dict[sp.Expr, str] = {}

    @cache
    def visit(expr: sp.Basic, bound: frozenset[sp.Symbol]) -> None:
        """Adds the outermost integrals and inverse transforms in `expr` to their groups.

        `bound` holds the variables that the enclosing sums, products and complex integrals bind.
        """
        if isinstance(expr, Solved):
            problem, k, inputs = expr.args
            entries[expr] = _entries(problem, inputs)[int(k)]
            return
        if isinstance(expr, ComplexIntegral):  # its bandwidth is gathered where it is used
            for part in expr.args[3:6]:
                visit(part, bound | frozenset(expr.args[1:3]))
            return
        if isinstance(expr, Named):
            names.setdefault(expr.expr, expr.name)
        if equation_parts := _as_equation(expr):
            kind, setting, body = equation_parts
            if expr in names:
                body = named(
                    f"{names[expr]}_{'integrand' if kind is Quadrature else 'transform'}", body
                )
            groups.setdefault((kind, setting, bound & expr.free_symbols), {})[expr] = body
            return
        if isinstance(expr, sp.Sum | sp.Product):
            bound |= frozenset(expr.variables)
        for part in expr.args:
            visit(part, bound)

    for expr in expressions:
        visit(expr, frozenset())
    for (kind, setting, _), members in groups.items():
        setting = sp.Tuple(*gather(setting))
        equation = kind(kind.__name__.lower(), setting, gather(list(members.values())))
        entries |= {member: equation[k] for k, member in enumerate(members)}
    return [expr.xreplace(entries) for expr in expressions] if entries else list(expressions)


@lru_cache(maxsize=256)
def _entries(problem: EquationAtom, inputs: sp.Tuple) -> list[sp.Expr]:
    """Returns the entries of the equation that solves a user's problem for the given inputs.

    They are cached, so that the problem's results share one equation wherever they stand.
    """
    return problem.entries(*gather(inputs))


def _as_equation(expr: sp.Basic) -> tuple[type, sp.Tuple, sp.Expr] | None:
    """Returns the class that computes an integral or an inverse Laplace transform, and its inputs.

    The result is (`Quadrature`, limits, integrand) or (`Inversion`, contour, transform), or None
    for any other expression.
    """
    if isinstance(expr, sp.Integral):
        *inner, limits = expr.limits
        if len(limits) != 3:
            raise CannotCompile(f"{expr} needs both of its limits")
        integrand = sp.Integral(expr.function, *inner) if inner else expr.function
        x, *ends = limits
        is_horizon = any(x in solved.horizon.free_symbols for solved in integrand.atoms(Solved))
        if is_horizon and any(end.is_infinite for end in ends):
            raise CannotCompile(f"{x} is the horizon of an equation, so its limits must be finite")
        return Quadrature, sp.Tuple(*limits), integrand
    if isinstance(expr, BoundedInverseLaplace):
        return Inversion, sp.Tuple(*expr.args[1:], 0, 0, 0), expr.args[0]
    if isinstance(expr, sp.InverseLaplaceTransform | InverseAt):
        transform, s, time = expr.args[:3]
        transform = in_exponentials(transform, s)
        contour = find_contour(transform, s, time, plane_of(expr))
        return (
            Inversion,
            sp.Tuple(s, time, 0, *contour),
            stabilise(_without_cancelling(transform, s)),
        )
    return None


def _without_cancelling(transform: sp.Expr, s: sp.Symbol) -> sp.Expr:
    """Returns (s + a)**p - (s + b)**p or log(s + a) - log(s + b) in a form that does not cancel.

    As written, those differences lose their digits far up the contour. A constant factor is
    allowed, and any other transform is returned unchanged.
    """
    if not (transform.is_Add and len(transform.args) == 2):
        return transform
    (scale, first), (second_scale, second) = (
        x.as_independent(s, as_Add=False) for x in transform.args
    )
    is_pair = (
        first.func == second.func and first.args[1:] == second.args[1:] and scale == -second_scale
    )
    if not (is_pair and isinstance(first, sp.Pow | sp.log)):
        return transform
    gap, base = first.args[0] - second.args[0], second.args[0]
    if s in gap.free_symbols or s in (base - s).free_symbols:
        return transform
    ratio = log1p(gap / base)
    return scale * (second * expm1(first.exp * ratio) if first.is_Pow else ratio)
