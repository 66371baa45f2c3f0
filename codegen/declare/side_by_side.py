"""Computes integrals that differ only in an index together, in one pass over the variable."""

from collections.abc import Iterator, Sequence

import sympy as sp

from .equations import Quadrature
from .symbols import Scalar
from .tables import tabulate


def side_by_side(index: sp.Symbol, count: Scalar, expressions: Sequence[sp.Expr]) -> list[sp.Expr]:
    """Returns the expressions, with each integral computed at once for `index` in range(count).

    What the integrands share is then computed once at each node, and not once for each index. The
    limits of the integrals must not depend on the index.
    """
    by_limits: dict[sp.Tuple, list[sp.Integral]] = {}
    for integral in dict.fromkeys(x for expr in expressions for x in _outermost(expr)):
        by_limits.setdefault(integral.limits[0], []).append(integral)
    entries: dict[sp.Integral, sp.Expr] = {}
    for limits, integrals in by_limits.items():
        integrands = side_by_side(index, count, [x.function for x in integrals])
        tables = [tabulate("integrands", [(index, count)], f) for f in integrands]
        quadrature = Quadrature("quadrature", limits, tables)
        entries |= {x: quadrature[k * count + index] for k, x in enumerate(integrals)}
    return [expr.xreplace(entries) for expr in expressions]


def _outermost(expr: sp.Basic) -> Iterator[sp.Integral]:
    """Yields the integrals in an expression that are not inside another integral."""
    if isinstance(expr, sp.Integral):
        yield expr
    else:
        for part in expr.args:
            yield from _outermost(part)
