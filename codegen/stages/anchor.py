"""Measure an integrand from the nearest landmark, so that a singular point there is resolved.

Near x = 1 the variable cannot get closer than 1e-16, yet (1 - x)**-0.9 has 3% of its integral
there. So the driver also gives the landmark, and the exact offset from it. A part that vanishes
at the landmark is then taken from its slope.
"""

from functools import cache, partial

import sympy as sp
from sympy.codegen.cfunctions import log1p
from sympy.core.relational import Relational

from ..declare.equations import Better
from ..declare.kernels import Guard
from ..declare.scaled import if_below, if_finite, settled, size_of
from ..declare.symbols import Entry, free_symbols
from .bound_errors import ROUNDING, error_bound
from .find_landmarks import slope_of
from .widen import widen

UNDERFLOWN = sp.Float(1e-280)


def anchored(
    integrand: sp.Expr,
    x: sp.Symbol,
    anchor: sp.Symbol,
    offset: sp.Symbol,
    guard: Guard,
) -> sp.Expr:
    """The same integrand, where x is `anchor + offset` but for rounding."""
    guarded = partial(widen, guard=guard)

    def noise(part: sp.Expr, slope: sp.Expr, at: sp.Symbol) -> sp.Expr:
        rounding = error_bound(guarded(part.xreplace({x: at})), True, True)
        shift = size_of(guarded(anchor * slope.xreplace({x: anchor})))
        # What has underflowed there, slope and all, has not vanished.
        return if_below(UNDERFLOWN, shift, 2 * rounding + 4 * ROUNDING * shift, 0)

    def from_slope(part: sp.Expr, slope: sp.Expr) -> sp.Expr:
        there, allowed = guarded(part.xreplace({x: anchor})), noise(part, slope, anchor)
        start = settled(_if_within(there, allowed, sp.S.Zero, there))
        return start + offset * slope.xreplace({x: anchor + offset / 2})

    @cache
    def vanishing(part: sp.Expr) -> sp.Expr:
        if x not in free_symbols(part) or part == x or part.is_Pow:
            return visit(part)
        if isinstance(part, Better):
            return Better(*map(vanishing, part.args))
        if isinstance(part, sp.Mul | sp.Abs):
            return part.func(*map(vanishing, part.args), evaluate=part.is_Mul)
        direct = visit(part)
        if x not in free_symbols(direct) or part.is_positive or not _is_smooth(part, x):
            return direct
        if (slope := slope_of(part, x)) is None:
            return direct
        close = from_slope(part, slope)
        return _if_within(
            guarded(close) - guarded(direct), 2 * noise(part, slope, x), close, direct
        )

    @cache
    def visit(part: sp.Basic) -> sp.Basic:
        if x not in free_symbols(part) or not part.args or isinstance(part, Entry):
            return part
        if part.is_Add and (slope := slope_of(part, x)) is not None:
            is_line = x not in free_symbols(slope) and not part.has(sp.Function, sp.Sum)
            if is_line:
                return from_slope(part, slope)
        if isinstance(part, Relational):
            return part.func(vanishing(part.lhs - part.rhs), 0, evaluate=False)
        if part.is_Pow and not (part.exp.is_integer and part.exp.is_positive):
            return vanishing(part.base) ** visit(part.exp)
        if isinstance(part, sp.log):
            return sp.log(vanishing(part.args[0]), evaluate=False)
        if isinstance(part, log1p) and not part.args[0].is_nonnegative:
            near = sp.log(vanishing(1 + part.args[0]), evaluate=False)
            far = log1p(visit(part.args[0]))
            return if_below(part.args[0], -sp.S.Half, near, far)
        if isinstance(part, sp.tan):
            return vanishing(sp.sin(*part.args)) / vanishing(sp.cos(*part.args))
        if isinstance(part, sp.Piecewise):
            return sp.Piecewise(*(tuple(map(visit, piece)) for piece in part.args), evaluate=False)
        return part.func(*map(visit, part.args))

    return guarded(visit(integrand))


def _if_within(gap: sp.Expr, allowed: sp.Expr, value: sp.Expr, otherwise: sp.Expr) -> sp.Expr:
    """Nothing is within an allowance that is not finite."""
    return if_below(settled(size_of(gap)), settled(if_finite(allowed)), value, otherwise)


def _is_smooth(part: sp.Expr, x: sp.Symbol) -> bool:
    """Beside a pole too, a value is small against its slope."""
    divisors = (power.base for power in part.atoms(sp.Pow) if not power.exp.is_positive)
    has_pole = any(x in free_symbols(base) and base.has(sp.Add, sp.Function) for base in divisors)
    return not (has_pole or part.has(sp.tan, sp.Piecewise, sp.Sum, sp.floor, sp.ceiling, sp.Mod))
