"""Writes SymPy expressions as plain data, and reads them back without evaluating any text.

The data are a list of nodes. A node is a list of its kind and then its contents, and it refers to
its arguments by their indices in the list of nodes. Generated packages hold such lists, so every
later release must be able to read them.
"""

from collections.abc import Sequence
from importlib import import_module
from typing import Any

import sympy as sp
from sympy.core.singleton import Singleton
from sympy.core.symbol import Str

from .declare.expectations import Series
from .declare.explicit import EquationAtom, Kolmogorov, Renewal, RenewalChange, Solved
from .declare.leibniz import IntegralWithJumps
from .declare.scaled import provided_zero
from .declare.special import gamma_head_slope, log_gamma_head, log_normal_tail
from .declare.symbols import SumOver, greater, lesser
from .errors import CannotCompile

Node = list[Any]  # the node's kind, and then its contents
# What SymPy stores in an inverse Laplace transform whose `plane` is None.
NO_PLANE = sp.InverseLaplaceTransform._none_sentinel
# The generator's classes, under stored names that stay the same if a class is moved or renamed.
OURS: dict[str, type] = {
    "solved": Solved,
    "kolmogorov": Kolmogorov,
    "renewal": Renewal,
    "renewal change": RenewalChange,
    "integral with jumps": IntegralWithJumps,
    "series": Series,
    "sum": SumOver,
    "greater": greater,
    "lesser": lesser,
    "provided zero": provided_zero,
    "log normal tail": log_normal_tail,
    "log gamma head": log_gamma_head,
    "gamma head slope": gamma_head_slope,
}


def as_nodes(expressions: Sequence[sp.Basic]) -> list[Node]:
    """Returns SymPy expressions as a list of nodes, whose last node is the tuple of them all.

    A subexpression that occurs several times is stored once.
    """
    nodes: list[Node] = []
    node_indices: dict[tuple[type, sp.Basic], int] = {}

    def store(expr: sp.Basic) -> int:
        if (key := (type(expr), expr)) not in node_indices:
            parts = (expr.time, expr.parts) if isinstance(expr, EquationAtom) else expr.args
            nodes.append(_leaf(expr) or [_kind(expr), *map(store, parts)])
            node_indices[key] = len(nodes) - 1
        return node_indices[key]

    nodes.append([_kind(sp.Tuple()), *map(store, expressions)])
    return nodes


def from_nodes(nodes: Sequence[Node]) -> list[sp.Basic]:
    """Returns the SymPy expressions that `as_nodes` turned into these nodes."""
    built: list[Any] = []
    for kind, *contents in nodes:
        if kind in LEAVES:
            built.append(LEAVES[kind](*contents))
        else:
            module, _, name = kind.rpartition(".")
            function = OURS.get(kind) or getattr(import_module(f"sympy.{module}"), name)
            built.append(function(*(built[index] for index in contents)))
    return list(built[-1])


# For each kind of node that has no arguments, the function that rebuilds it from its contents.
LEAVES: dict[str, Any] = {
    "no plane": lambda: NO_PLANE,
    "constant": lambda name: getattr(sp.S, name),
    "symbol": lambda name, assumptions: sp.Symbol(name, **assumptions),
    "dummy": lambda name, assumptions: sp.Dummy(name, **assumptions),
    "rational": sp.Rational,
    "float": lambda parts, bits: sp.Float(tuple(parts), precision=bits),
    "text": Str,
}


def _leaf(expr: sp.Basic) -> Node | None:
    """Returns the node of a symbol, number, constant or text, or None for any other expression."""
    if expr == NO_PLANE:
        return ["no plane"]
    if isinstance(expr, sp.Symbol):
        assumptions = dict(sorted(expr._assumptions_orig.items()))
        return ["dummy" if expr.is_Dummy else "symbol", expr.name, assumptions]
    if isinstance(expr, sp.Rational):
        return ["rational", int(expr.p), int(expr.q)]
    if isinstance(expr, sp.Float):
        return ["float", [int(x) for x in expr._mpf_], expr._prec]
    if isinstance(expr, Str):
        return ["text", expr.name]
    return ["constant", type(expr).__name__] if isinstance(type(expr), Singleton) else None


def _kind(expr: sp.Basic) -> str:
    """Returns the stored name of an expression's class: its key in `OURS`, or its path in SymPy."""
    kind = type(expr)
    if name := next((name for name, ours in OURS.items() if kind is ours), None):
        return name
    if not str(kind.__module__).startswith("sympy."):
        raise CannotCompile(
            f"{kind.__name__} is not one of SymPy's functions, so it cannot be stored in a "
            "generated package; write it in terms of SymPy's functions"
        )
    return f"{kind.__module__.removeprefix('sympy.')}.{kind.__name__}"
