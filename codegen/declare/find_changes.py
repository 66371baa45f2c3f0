"""Find where an expression changes its form, so that a driver can put a break there."""

from collections.abc import Iterable

import sympy as sp
from sympy.core.relational import Relational


def find_changes(
    expressions: Iterable[sp.Basic], variable: sp.Symbol, known: set[sp.Symbol]
) -> list[sp.Expr]:
    """The roots of the conditions that are linear in `variable` and hold only `known` symbols."""
    roots = set()
    for expr in expressions:
        for node in expr.atoms(Relational, sp.Min, sp.Max, sp.Abs):
            gap = node.args[0] - node.args[1] if len(node.args) > 1 else node.args[0]
            if variable not in gap.free_symbols or not gap.free_symbols <= known | {variable}:
                continue
            slope = gap.diff(variable)
            if slope != 0 and variable not in slope.free_symbols:
                roots.add(-gap.xreplace({variable: 0}) / slope)
    return sorted(roots, key=sp.default_sort_key)
