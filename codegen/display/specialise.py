"""Put one call's sizes, flags and zeros into a declaration, so that its dead branches vanish."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from itertools import islice
from typing import Any

import sympy as sp
from sympy.core.relational import Relational

from ..declare.equations import BoundedInverseLaplace
from ..declare.symbols import Array, Entry, Plugins, Range, Table, bounds, free_symbols
from .algebra import chosen, exponential, integrated, product
from .notation import Inverted, Line, Multiplied, Ref, Span, Summed, variables_in
from .solutions import solution
from .values import Values

Scope = dict[sp.Symbol, Any]
MOST_TERMS = 6  # of a sum that is written out
MOST_CELLS = 200  # of a table whose entries are written out


class Specialiser:
    """`curves` names the outputs of each plug-in argument, such as H and h."""

    def __init__(
        self,
        arguments: Mapping[str, Any],
        curves: Mapping[str, Sequence[str]],
        factors: Collection[str] = (),
    ) -> None:
        self.values, self.curves = Values(arguments, factors), curves
        self.known: dict[Any, Any] = {}
        self.definitions: dict[str, dict[Any, Callable[[], list[Line]]]] = {}
        self.hints: dict[sp.Expr, str] = {}  # the tables that written-out parts came from

    def lines(self, outputs: Mapping[str, Any]) -> list[Line]:
        """The first output, the others that are not zero, then all that they refer to."""
        lines: list[Line] = []
        for name, output in outputs.items():
            if isinstance(output, Table):
                cells = self._cells(output, [None] * len(output.shape), {})
                lines += [Line(Ref(name, at), value, over) for at, value, over in cells]
            elif (value := self.of(output, {})) != 0 or not lines:
                lines.append(Line(Ref(name), value))
        done: set[Any] = set()
        waiting: list[Callable[[], list[Line]]] = []
        for line in lines:  # it grows: labelled totals at once, and what they share after them
            for ref in (x for x in sp.preorder_traversal(line.right) if isinstance(x, Ref)):
                for key, define in list(self.definitions.get(ref.name.rstrip("'"), {}).items()):
                    labelled = isinstance(key, sp.Symbol)
                    if define not in done and (not labelled or key in ref.args[1]):
                        done.add(define)
                        lines += define() if labelled else []
                        waiting += [] if labelled else [define]
            while waiting and line is lines[-1]:
                lines += waiting.pop(0)()
        return lines

    def define(self, name: str, key: Any, lines: Callable[[], list[Line]]) -> None:
        """For when `name` is used. A symbol as the key must be among its indices, too."""
        self.definitions.setdefault(name, {}).setdefault(key, lines)

    def of(self, expr: Any, scope: Scope) -> Any:
        expr = sp.S(expr)
        key = expr, frozenset((x, scope[x]) for x in free_symbols(expr) if x in scope)
        if key not in self.known:
            self.known[key] = self._rewrite(expr, scope)
        return self.known[key]

    def each(
        self, over: Sequence[Range], scope: Scope, most: int
    ) -> Iterator[tuple[Scope, list[Span]]]:
        """Writes out the ranges of up to `most` values, and leaves the others as spans."""
        if not over:
            yield scope, []
            return
        index, *ends = bounds(over[0])
        start, stop = (self.of(end, scope) for end in ends)
        if (count := stop - start).is_Integer and count <= most:
            for k in range(count):
                yield from self.each(over[1:], scope | {index: start + k}, most)
            return
        own = self.values.variable(index.name)
        for inner, spans in self.each(over[1:], scope | {index: own}, most):
            yield inner, [(own, start, stop - 1), *spans]

    def written_out(self, over: Sequence[Range], scope: Scope) -> list[Scope] | None:
        found = list(islice(self.each(over, scope, MOST_CELLS), MOST_CELLS + 1))
        too_many = len(found) > MOST_CELLS or any(spans for _, spans in found)
        return None if too_many else [inner for inner, _ in found]

    def total(self, term: Any, over: Sequence[Range], scope: Scope, most: int) -> sp.Expr:
        terms = []
        for inner, spans in self.each(over, scope, most):
            value = self.of(term, inner)
            for span in reversed(spans):
                value = Summed(value, *span) if value != 0 else value
            terms.append(value)
        return sp.Add(*terms)

    def _rewrite(self, expr: Any, scope: Scope) -> Any:
        if isinstance(expr, Entry):
            return self._entry(expr.container, [self.of(x, scope) for x in expr.position], scope)
        if expr in scope:
            return scope[expr]
        if isinstance(expr, sp.Symbol):
            return self.values.scalar(expr.name, self.values.arguments[expr.name], expr.is_integer)
        if isinstance(expr, sp.Piecewise):
            return self._choice(expr.args, scope)
        if isinstance(expr, sp.Sum | sp.Product):
            return self._reduction(expr, scope)
        if isinstance(expr, sp.Integral):
            ((x, *ends),) = expr.limits
            low, high = (self.of(end, scope) for end in ends)
            own = self.values.variable(x.name, low, high)
            return integrated(self.of(expr.function, scope | {x: own}), own, low, high)
        if isinstance(expr, BoundedInverseLaplace):
            transform, s, time = expr.args[:3]
            inner = self.of(transform, scope | {s: (own := self.values.variable(s.name))})
            return Inverted(inner, own, self.of(time, scope)) if inner != 0 else inner
        parts = []
        for part in expr.args:
            parts.append(self.of(part, scope))
            if expr.is_Mul and parts[-1] == 0:
                return sp.S.Zero
        if isinstance(expr, Relational):
            return self.values.settle(expr.func, *parts)
        if isinstance(expr, sp.Min | sp.Max):
            parts = [x for x in dict.fromkeys(parts) if x != expr.identity] or [expr.identity]
            plain = len(parts) == 1 or all(x.is_Number for x in parts)
            return expr.func(*parts) if plain else Ref(expr.func.__name__.lower(), (), parts)
        if isinstance(expr, sp.exp):
            return exponential(*parts)
        if expr.is_Mul:
            return product(parts)
        return expr.func(*parts) if parts else expr

    def _choice(self, pieces: Sequence[Any], scope: Scope) -> sp.Expr:
        (value, condition), *rest = pieces
        if (condition := self.of(condition, scope)) == sp.false:
            return self._choice(rest, scope)
        value = self.of(value, scope)
        if condition == sp.true or value == (otherwise := self._choice(rest, scope)):
            return value
        return chosen(condition, value, otherwise)

    def _reduction(self, expr: Any, scope: Scope) -> sp.Expr:
        over = [(index, first, last + 1) for index, first, last in reversed(expr.limits)]
        if isinstance(expr, sp.Sum):
            return self.total(expr.function, over, scope, MOST_TERMS)
        factors = []
        for inner, spans in self.each(over, scope, MOST_TERMS):
            value = self.of(expr.function, inner)
            for span in reversed(spans):
                value = Multiplied(value, *span) if value != 1 else value
            factors.append(value)
        return sp.Mul(*factors)

    def _entry(self, container: Any, position: list[sp.Expr], scope: Scope) -> sp.Expr:
        if container in scope:  # the unknowns of an equation
            return Ref(scope[container].name, position, scope[container].args[2])
        if isinstance(container, Plugins):
            which, output, at, *_ = position
            several = self.of(container.shape[0], scope) != 1
            return Ref(self.curves[container.name][output], [which] * several, [at])
        if isinstance(container, Array):
            shape = [int(self.of(size, scope)) for size in container.shape]
            return self.values.entry(container, shape, position)
        scope = {x: value for x, value in scope.items() if x in free_symbols(container)}
        if isinstance(container, Table):
            return self._table(container, position, scope)
        return solution(container, self, position, scope)

    def _table(self, table: Table, position: list[sp.Expr], scope: Scope) -> sp.Expr:
        key = table, frozenset(scope.items())
        if all(at.is_Integer for at in position):
            if key not in self.known:
                self.known[key] = self._contents(table, scope)
            if (contents := self.known[key]) is not None:
                value = sp.Add(*(self.of(*term) for term in contents.get(tuple(position), ())))
                self.hints.setdefault(value, table.name)
                return value
        pattern = [at if at.is_Integer else None for at in position]
        cells = self._cells(table, pattern, scope)
        found = {value for _, value, _ in cells} or {sp.S.Zero}
        if found == {0} or (table.dense and len(found) == 1 and not variables_in(*found)):
            return found.pop()
        at = sorted(scope.values(), key=str)
        at = [x for x in at if not isinstance(x, Ref) or x.args[1:] == ((), ())]
        lines = [
            Line(Ref(table.name, place, at), value, over, adds=not table.dense)
            for place, value, over in cells
            if table.dense or value != 0
        ]
        self.define(table.name, key + tuple(pattern), lambda: lines)
        return Ref(table.name, position, at)

    def _contents(self, table: Table, scope: Scope) -> dict[Any, list[Any]] | None:
        """By position, the terms with their scopes. None if there are too many."""
        contents: dict[Any, list[Any]] = {}
        for cells in table.cells:
            if (scopes := self.written_out(cells.over, scope)) is None:
                return None
            for inner in scopes:
                for place, value in cells.values.items():
                    at = tuple(self.of(x, inner) for x in place)
                    contents.setdefault(at, []).append((value, inner))
        return contents

    def _cells(self, table: Table, pattern: Sequence[Any], scope: Scope) -> list[Any]:
        """The place, value and spans of each cell that can fall where the pattern says."""
        found = []
        for cells in table.cells:
            for inner, spans in self.each(cells.over, scope, 1):
                for place, value in cells.values.items():
                    at = [self.of(x, inner) for x in place]
                    pairs = zip(at, pattern, strict=True)
                    if not any(x.is_Integer and y not in (None, x) for x, y in pairs):
                        found.append((at, self.of(value, inner), spans))
        return found
