"""Give a name to each long part that the equations repeat."""

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from functools import cache

import sympy as sp

from .notation import Line, Ref, variables_in

SHORTEST = 9  # names and operations, in a part that is worth a name


def _shortest(expr: sp.Basic) -> float:
    if isinstance(expr, Ref):
        return 3 if expr.name in ("min", "max") else math.inf
    return SHORTEST if isinstance(expr, sp.Expr) and not expr.is_Pow else math.inf


def name_repeats(lines: list[Line], hints: Mapping[sp.Expr, str]) -> list[Line]:
    """A part's definition follows the first line that uses it. `hints` suggests names."""
    uses: Counter[sp.Basic] = Counter()
    numbers: Counter[str] = Counter()
    names: dict[sp.Basic, Ref] = {}
    named: list[Line] = []

    @cache
    def size(expr: sp.Basic) -> int:
        parts = (*expr.args[1], *expr.args[2]) if isinstance(expr, Ref) else expr.args
        return sum(size(part) for part in parts if not part.is_Number) + 1

    def count(expr: sp.Basic) -> None:
        uses[expr] += 1
        if uses[expr] == 1 or expr.is_Pow:  # a power gets no name, so its base is seen again
            for part in expr.args:
                count(part)

    def shorten(expr: sp.Basic, new: list[Line], whole: bool = False) -> sp.Basic:
        if not whole and expr in names:
            return names[expr]
        if not whole and uses[expr] > 1 and size(expr) >= _shortest(expr):
            numbers[stem := hints.get(expr, "capped" if isinstance(expr, Ref) else "part")] += 1
            names[expr] = Ref(f"{stem}{numbers[stem]}", (), sorted(variables_in(expr), key=str))
            new.append(Line(names[expr], expr))
            return names[expr]
        parts = tuple(shorten(part, new) for part in expr.args)
        return expr if parts == expr.args else expr.func(*parts)

    def add(line: Line, whole: bool) -> None:
        new: list[Line] = []
        named.append(replace(line, right=shorten(line.right, new, whole)))
        for definition in new:
            add(definition, whole=True)

    for line in lines:
        count(line.right)
    seen = set()
    for line in lines:
        if not line.adds and (line.left, line.right) in seen:
            continue
        seen.add((line.left, line.right))
        # A quantity that has a name of its own lends it to later lines.
        lends = isinstance(line.left, Ref) and not (line.adds or variables_in(line.left))
        lends = lends and line.right not in names and size(line.right) >= SHORTEST
        add(line, whole=lends)
        if lends:
            names[line.right] = line.left
    return named
