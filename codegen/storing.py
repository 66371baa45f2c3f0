"""Write SymPy expressions as plain data, and read them back without evaluating any text.

The data are a list of nodes, in which a node names its arguments by their places in the list.
Generated packages hold such lists, so every later release must be able to read them.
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

Node = list[Any]  # its kind, and then its contents
NO_PLANE = sp.InverseLaplaceTransform._none_sentinel
# The generator's own classes, under names that stay if the classes move.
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
    """Returns the nodes of some expressions. The last node is the tuple of them all."""
    nodes: list[Node] = []
    places: dict[tuple[type, sp.Basic], int] = {}

    def place(expr: sp.Basic) -> int:
        if (key := (type(expr), expr)) not in places:
            parts = (expr.time, expr.parts) if isinstance(expr, EquationAtom) else expr.args
            nodes.append(_leaf(expr) or [_kind(expr), *map(place, parts)])
            places[key] = len(nodes) - 1
        return places[key]

    nodes.append([_kind(sp.Tuple()), *map(place, expressions)])
    return nodes


def from_nodes(nodes: Sequence[Node]) -> list[sp.Basic]:
    """Returns the expressions that `as_nodes` wrote."""
    built: list[Any] = []
    for kind, *contents in nodes:
        if kind in LEAVES:
            built.append(LEAVES[kind](*contents))
        else:
            module, _, name = kind.rpartition(".")
            function = OURS.get(kind) or getattr(import_module(f"sympy.{module}"), name)
            built.append(function(*(built[place] for place in contents)))
    return list(built[-1])


LEAVES: dict[str, Any] = {
    "no plane": lambda: NO_PLANE,
    "constant": lambda name: getattr(sp.S, name),
    "symbol": lambda name, facts: sp.Symbol(name, **facts),
    "dummy": lambda name, facts: sp.Dummy(name, **facts),
    "rational": sp.Rational,
    "float": lambda parts, bits: sp.Float(tuple(parts), precision=bits),
    "text": Str,
}


def _leaf(expr: sp.Basic) -> Node | None:
    if expr == NO_PLANE:
        return ["no plane"]
    if isinstance(expr, sp.Symbol):
        facts = dict(sorted(expr._assumptions_orig.items()))
        return ["dummy" if expr.is_Dummy else "symbol", expr.name, facts]
    if isinstance(expr, sp.Rational):
        return ["rational", int(expr.p), int(expr.q)]
    if isinstance(expr, sp.Float):
        return ["float", [int(x) for x in expr._mpf_], expr._prec]
    if isinstance(expr, Str):
        return ["text", expr.name]
    return ["constant", type(expr).__name__] if isinstance(type(expr), Singleton) else None


def _kind(expr: sp.Basic) -> str:
    """Returns the name of an expression's class: ours, or its path within SymPy."""
    kind = type(expr)
    if name := next((name for name, ours in OURS.items() if kind is ours), None):
        return name
    if not str(kind.__module__).startswith("sympy."):
        raise CannotCompile(f"{kind.__name__} is not one of SymPy's functions; write it with those")
    return f"{kind.__module__.removeprefix('sympy.')}.{kind.__name__}"
