"""Put one call's sizes, flags and zeros into a declaration, so that its dead branches vanish."""

import itertools
import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

import sympy as sp
from sympy.core.relational import Relational

from ..declare.equations import BoundedInverseLaplace
from ..declare.symbols import (
    Array,
    Entry,
    Named,
    Place,
    Plugins,
    Range,
    Scalar,
    bounds,
    free_symbols,
)
from ..declare.tables import Table
from ..runtime import Arguments
from .algebra import chosen, exponential, integrated, product
from .notation import Index, Inverted, Line, Multiplied, Ref, Span, State, Summed, variables_in
from .values import Values

Scope = dict[sp.Symbol, sp.Expr]
Definition = Callable[[], list[Line]]
MOST_TERMS = 6  # of a sum that is written out
MOST_CELLS = 200  # of a table whose entries are written out


class Cell(NamedTuple):
    place: list[sp.Expr]
    value: sp.Expr
    over: list[Span]


class Specialiser:
    """`solution` gives the notation for the entries of tables and equations, and `curves` names
    the outputs of each plug-in, such as H and h. The names `in_words` get no equation of their own.
    With `in_general`, no sum or table of several entries is written out.
    """

    def __init__(
        self,
        arguments: Arguments,
        solution: Callable[[sp.Dummy, "Specialiser", list[sp.Expr], Scope], sp.Expr],
        curves: Mapping[str, Sequence[str]],
        factors: Collection[str],
        in_words: Collection[str],
        in_general: bool = False,
    ) -> None:
        self.in_general = in_general
        self.most_terms, self.most_cells = (1, 1) if in_general else (MOST_TERMS, MOST_CELLS)
        self.values, self.solution = Values(arguments, factors), solution
        self.curves, self.in_words = curves, in_words
        self.known: dict[object, sp.Expr] = {}
        self.contents: dict[object, dict[object, list[tuple[Scalar, Scope]]] | None] = {}
        self.definitions: dict[str, dict[object, Definition]] = {}
        self.named: dict[Ref, sp.Expr] = {}
        self.varying: dict[sp.Symbol, set[sp.Expr]] = {}  # the values that each index has taken
        self.ranges: dict[Index, range] = {}

    def lines(self, outputs: Mapping[str, sp.Expr], times: Sequence[sp.Symbol] = ()) -> list[Line]:
        """The first output, the others that are not zero, then all that they refer to.

        A table that depends on one of the arguments `times` is shown as a function of it.
        """
        scope = {time: self.of(time, {}) for time in times}
        lines: list[Line] = []
        for name, output in outputs.items():
            if isinstance(output, Table):
                cells = self.cells(output, [None] * len(output.shape), {})
                lines += [Line(Ref(name, at), value, over) for at, value, over in cells]
            elif (value := self.of(output, scope)) != 0 or not lines:
                is_own_name = value in self.named and value.name == name
                lines.append(Line(Ref(name), self.named[value] if is_own_name else value))
        done: set[object] = {line.left for line in lines}
        waiting: list[Definition] = []
        for line in lines:  # it grows: named parts at once, and the systems of equations after them
            parts = sp.Tuple(line.right, line.target or 0, *([line.left] if line.flow else []))
            for ref in (x for x in sp.preorder_traversal(parts) if isinstance(x, Ref)):
                if ref in self.named and ref not in done and ref.name not in self.in_words:
                    done.add(ref)
                    lines.append(Line(ref, self.named[ref]))
                defined = {} if ref.name in self.in_words else self.definitions
                for key, define in defined.get(ref.name.rstrip("'"), {}).items():
                    if define not in done and (
                        not isinstance(key, sp.Symbol) or key in ref.args[1]
                    ):
                        done.add(define)
                        waiting.append(define)
            while waiting and line is lines[-1]:
                lines += waiting.pop(0)()
        # A table that is read both at a fixed place and in general gives its lines twice.
        unique = {(x.left, x.right, tuple(x.over), x.flow, x.target): x for x in lines}
        return _without_instances([*unique.values()] if self.in_general else lines)

    def name(
        self, name: str, index: Sequence[sp.Expr], at: Sequence[sp.Expr], value: sp.Expr
    ) -> sp.Expr:
        """A reference to a value, which gets a line if it is used."""
        stem, _, label = name.rstrip("]").partition("[")
        ref = Ref(stem, [sp.Symbol(label)] if label else index, at)
        # Another value under this name, such as the same part of another equation, goes unnamed.
        return ref if self.named.setdefault(ref, value) == value else value

    def define(self, name: str, key: object, lines: Definition) -> None:
        """For when `name` is used. A symbol as the key must be among its indices, too."""
        self.definitions.setdefault(name, {}).setdefault(key, lines)

    def of(self, expr: Scalar, scope: Scope) -> sp.Expr:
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
            self.varying.setdefault(index, set()).update(start + k for k in range(count))
            for k in range(count):
                yield from self.each(over[1:], scope | {index: start + k}, most)
            return
        own = self.values.index(index.name)
        self.ranges[own] = range(start, stop) if start.is_Integer and stop.is_Integer else range(0)
        for inner, spans in self.each(over[1:], scope | {index: own}, most):
            yield inner, [(own, start, stop - 1), *spans]

    def written_out(self, over: Sequence[Range], scope: Scope) -> list[Scope] | None:
        found = list(itertools.islice(self.each(over, scope, self.most_cells), MOST_CELLS + 1))
        too_many = len(found) > MOST_CELLS or any(spans for _, spans in found)
        return None if too_many else [inner for inner, _ in found]

    def total(self, term: Scalar, over: Sequence[Range], scope: Scope, most: int) -> sp.Expr:
        terms = []
        for inner, spans in self.each(over, scope, most):
            value = self.of(term, inner)
            for span in reversed(spans):
                value = Summed(value, *span) if value != 0 else value
            terms.append(value)
        return sp.Add(*terms)

    def _rewrite(self, expr: sp.Expr, scope: Scope) -> sp.Expr:
        if isinstance(expr, Entry):
            is_table = isinstance(expr.container, Table)
            if is_table and (constant := self._same_throughout(expr, scope)) is not None:
                return constant
            return self._entry(expr.container, [self.of(x, scope) for x in expr.position], scope)
        if isinstance(expr, Named):
            return self._named(expr, scope)
        if isinstance(expr, Place):
            return self._place(expr, scope)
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
            kind = sp.Min if isinstance(expr, sp.Min) else sp.Max
            return kind(*parts) if plain else Ref(kind.__name__.lower(), (), parts)
        if isinstance(expr, sp.exp):
            return exponential(*parts)
        if expr.is_Mul:
            return product(parts)
        return expr.func(*parts) if parts else expr

    def _named(self, expr: Named, scope: Scope) -> sp.Expr:
        value = self.of(expr.expr, scope)
        free = variables_in(value)
        if value.is_Number or (is_short(value) and not (expr.name in self.in_words and free)):
            return value
        if (constant := self._same_throughout(expr.expr, scope)) is not None:
            return constant
        index = []
        for x in sorted(free_symbols(expr.expr) & scope.keys(), key=str):
            own = scope[x]
            if own in free if isinstance(own, Index) else len(self.varying.get(x, ())) > 1:
                index.append(own)
        times = sorted((x for x in free if not isinstance(x, Index)), key=str)
        at = [self.of(x, scope) for x in expr.at] or times
        return self.name(expr.name, index, at, value)

    def _same_throughout(self, expr: sp.Expr, scope: Scope) -> sp.Expr | None:
        """The number that it is for every value of the indices that were not written out."""
        used = {x: scope[x] for x in free_symbols(expr) if x in scope}
        indices = list(sp.Tuple(*used.values()).atoms(Index))
        ranges = [self.ranges.get(index, ()) for index in indices]
        if not indices or not 0 < math.prod(map(len, ranges)) <= MOST_CELLS:
            return None
        found = set()
        for values in itertools.product(*ranges):
            at = dict(zip(indices, map(sp.Integer, values), strict=True))
            found.add(value := self.of(expr, {x: own.xreplace(at) for x, own in used.items()}))
            if len(found) > 1 or not value.is_Number:
                return None
        return found.pop()

    def _place(self, place: Place, scope: Scope) -> sp.Expr:
        if (flat := self.of(place.flat, scope)).is_Integer and not self._is_general(scope):
            return flat
        shape, *position = (self.of(x, scope) for x in place.args)
        return State(*(at for size, at in zip(shape, position, strict=True) if size != 1))

    def _is_general(self, scope: Scope) -> bool:
        """Whether it lies within a sum or a range that was not written out."""
        return any(isinstance(own, Index) for own in scope.values())

    def _choice(self, pieces: Sequence[sp.Tuple], scope: Scope) -> sp.Expr:
        (value, condition), *rest = pieces
        if (condition := self.of(condition, scope)) == sp.false:
            return self._choice(rest, scope)
        value = self.of(value, scope)
        if condition == sp.true or value == (otherwise := self._choice(rest, scope)):
            return value
        return chosen(condition, value, otherwise)

    def _reduction(self, expr: sp.Sum | sp.Product, scope: Scope) -> sp.Expr:
        over = [(index, first, last + 1) for index, first, last in reversed(expr.limits)]
        used = {x: own for x, own in scope.items() if x in free_symbols(expr)}
        most = 1 if self._is_general(used) or expr.function.has(Place) else self.most_terms
        if isinstance(expr, sp.Sum):
            written = self.written_out(over, scope)
            is_few = written is not None and len(written) <= self.most_terms
            return self.total(expr.function, over, scope, self.most_terms if is_few else most)
        factors = []
        for inner, spans in self.each(over, scope, most):
            value = self.of(expr.function, inner)
            for span in reversed(spans):
                value = Multiplied(value, *span) if value != 1 else value
            factors.append(value)
        return sp.Mul(*factors)

    def _entry(self, container: sp.Dummy, position: list[sp.Expr], scope: Scope) -> sp.Expr:
        if container in scope:  # the unknowns of an equation
            return Ref(scope[container].name, position, scope[container].args[2])
        if isinstance(container, Plugins):
            which, output, at, *_ = position
            several = self.of(container.shape[0], scope) != 1
            return Ref(self.curves[container.name][output], ([which] if several else []), [at])
        if isinstance(container, Array):
            shape = [int(self.of(size, scope)) for size in container.shape]
            return self.values.entry(container, shape, position)
        scope = {x: value for x, value in scope.items() if x in free_symbols(container)}
        return self.solution(container, self, position, scope)

    def cells(self, table: Table, pattern: Sequence[sp.Expr | None], scope: Scope) -> list[Cell]:
        """Each cell that can fall where the pattern says."""
        found = []
        for cells in table.cells:
            for inner, spans in self.each(cells.over, scope, 1):
                for place, value in cells.values.items():
                    at = [self.of(x, inner) for x in place]
                    pairs = zip(at, pattern, strict=True)
                    if not any(x.is_Integer and y not in (None, x) for x, y in pairs):
                        found.append(Cell(at, self.of(value, inner), spans))
        return found


def is_short(expr: sp.Expr) -> bool:
    """Whether it is at most one quantity, with numbers. It then stands in place of its name."""
    if expr.is_Add or expr.is_Mul:
        others = [part for part in expr.args if not part.is_Number]
        return len(others) == 1 and is_short(*others)
    return expr.is_Atom or (isinstance(expr, Ref) and expr.name not in ("min", "max"))


def _without_instances(lines: list[Line]) -> list[Line]:
    """f(length) needs no line where f(t) has one."""
    refs = [line.left for line in lines if isinstance(line.left, Ref) and not line.flow]
    general = {ref.args[:2] for ref in refs if any(x.is_Dummy for x in ref.args[2])}

    def is_instance(line: Line) -> bool:
        at = line.left.args[2] if line.left in refs else ()
        return (
            bool(at) and not any(x.is_Dummy or x == 0 for x in at) and line.left.args[:2] in general
        )

    return [line for line in lines if not is_instance(line)]
