"""Gather integrals with the same limits into one pass, and transforms onto one contour."""

from collections.abc import Sequence
from functools import cache, lru_cache

import sympy as sp

from ..declare.equations import BoundedInverseLaplace, Inversion, Quadrature
from ..declare.explicit import Problem, Solved
from ..declare.symbols import Named, named
from ..errors import CannotCompile
from .find_poles import contour_shift
from .stabilise import stabilise

# The equation's class, its limits or contour, and the enclosing sums' indices that it depends on.
Group = tuple[type, sp.Tuple, frozenset[sp.Symbol]]


def gather(expressions: Sequence[sp.Expr]) -> list[sp.Expr]:
    """Replaces each outermost integral or inverse transform by an entry of a shared equation.

    The results of a user's `Problem` become the entries of its equation.
    """
    groups: dict[Group, dict[sp.Expr, sp.Expr]] = {}
    entries: dict[sp.Expr, sp.Expr] = {}
    names: dict[sp.Expr, str] = {}

    @cache
    def visit(expr: sp.Basic, bound: frozenset[sp.Symbol]) -> None:
        if isinstance(expr, Solved):
            problem, k, inputs = expr.args
            entries[expr] = _entries(problem, inputs)[int(k)]
            return
        if isinstance(expr, Named):
            names.setdefault(expr.expr, expr.name)
        if found := _as_equation(expr):
            kind, setting, body = found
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
def _entries(problem: Problem, inputs: sp.Tuple) -> list[sp.Expr]:
    """Remembered, so that the results share one equation wherever they stand."""
    return problem.entries(*gather(inputs))


def _as_equation(expr: sp.Basic) -> tuple[type, sp.Tuple, sp.Expr] | None:
    if isinstance(expr, sp.Integral):
        *inner, limits = expr.limits
        if len(limits) != 3:
            raise CannotCompile(f"{expr} needs both of its limits")
        integrand = sp.Integral(expr.function, *inner) if inner else expr.function
        return (Quadrature, *_on_finite_range(integrand, *limits))
    if isinstance(expr, BoundedInverseLaplace):
        return Inversion, sp.Tuple(*expr.args[1:], 0), expr.args[0]
    if isinstance(expr, sp.InverseLaplaceTransform):
        transform, s, time = expr.args[:3]
        return Inversion, sp.Tuple(s, time, sp.oo, contour_shift(expr)), transform
    return None


def _on_finite_range(
    integrand: sp.Expr, x: sp.Symbol, lower: sp.Expr, upper: sp.Expr
) -> tuple[sp.Tuple, sp.Expr]:
    """Folds an infinite range onto (0, 1], with infinity at 0, where the nodes are finest."""
    if not (lower.is_infinite or upper.is_infinite):
        return sp.Tuple(x, lower, upper), integrand
    if any(x in solved.horizon.free_symbols for solved in integrand.atoms(Solved)):
        raise CannotCompile(f"{x} is the horizon of an equation, so its limits must be finite")
    u = sp.Symbol(f"{x.name}_folded", positive=True)
    origin = next((limit for limit in (lower, upper) if not limit.is_infinite), sp.S.Zero)
    folded = sp.S.Zero
    for limit, orientation in ((upper, 1), (lower, -1)):
        if limit.is_infinite:
            side = sp.sign(limit)
            near, far = (integrand.subs(x, origin + side * step) for step in (u, 1 / u))
            folded += orientation * side * (near + far / u**2)
    return sp.Tuple(u, 0, 1), stabilise(folded)
