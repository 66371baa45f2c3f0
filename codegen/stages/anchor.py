"""Rewrites an integrand in the distance from a landmark, to resolve a singular point there.

Near x = 1 the variable cannot get closer than 1e-16, yet (1 - x)**-0.9 has 3% of its integral
within that distance. So with each node the driver also gives the anchor, which is the nearest
landmark, and the node's exact offset from the anchor. A part of the integrand that vanishes at the
anchor is then computed as the offset times the part's slope.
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

UNDERFLOWN = sp.Float(1e-280)  # a smaller magnitude is taken to have underflowed


def anchored(
    integrand: sp.Expr,
    x: sp.Symbol,
    anchor: sp.Symbol,
    offset: sp.Symbol,
    guard: Guard,
) -> sp.Expr:
    """Returns the integrand, rewritten to keep its digits near a singular point at the anchor.

    `x` equals `anchor + offset` but for rounding. The result is also widened as `guard` requires.
    """
    guarded = partial(widen, guard=guard)

    def noise(part: sp.Expr, slope: sp.Expr, at: sp.Symbol) -> sp.Expr:
        """Returns how far rounding can move `part` at the point `at`, counting the anchor's too."""
        rounding = error_bound(guarded(part.xreplace({x: at})), True, True)
        shift = size_of(guarded(anchor * slope.xreplace({x: anchor})))
        # A part whose slope has underflowed too is merely tiny at the anchor, and has no root.
        return if_below(UNDERFLOWN, shift, 2 * rounding + 4 * ROUNDING * shift, 0)

    def from_slope(part: sp.Expr, slope: sp.Expr) -> sp.Expr:
        """Returns `part` as its value at the anchor, plus the offset times the slope halfway.

        A value at the anchor that is within rounding of 0 is taken as exactly 0.
        """
        at_anchor, allowed = guarded(part.xreplace({x: anchor})), noise(part, slope, anchor)
        start = settled(_if_within(at_anchor, allowed, sp.S.Zero, at_anchor))
        return start + offset * slope.xreplace({x: anchor + offset / 2})

    @cache
    def vanishing(part: sp.Expr) -> sp.Expr:
        """Returns a form of `part` that stays accurate if `part` has a root at the anchor.

        The form from the slope is used wherever it agrees with the direct form to within rounding.
        """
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
        """Rewrites the linear sums in `part`, and the operands whose roots are singular points."""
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
    """Returns an expression that is `value` where |gap| < `allowed`, and `otherwise` elsewhere.

    An allowance that is not finite gives `otherwise`.
    """
    return if_below(settled(size_of(gap)), settled(if_finite(allowed)), value, otherwise)


def _is_smooth(part: sp.Expr, x: sp.Symbol) -> bool:
    """Returns whether `part` has no sum, jump or pole that rules out computing it from its slope.

    A pole would be mistaken for a root, since beside either the value is small against the slope.
    """
    divisors = (power.base for power in part.atoms(sp.Pow) if not power.exp.is_positive)
    has_pole = any(x in free_symbols(base) and base.has(sp.Add, sp.Function) for base in divisors)
    return not (has_pole or part.has(sp.tan, sp.Piecewise, sp.Sum, sp.floor, sp.ceiling, sp.Mod))
