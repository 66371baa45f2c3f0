"""Puts one call's sizes, flags and zeros into a declaration, so that its dead branches vanish.

A scope maps each bound symbol of the declaration, such as an index or a time, to what is printed
for it. A short range is written out: its index takes each value in turn. A longer range is kept as
a span, with an `Index` symbol.
"""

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
Definition = Callable[[], list[Line]]  # returns the lines that define a quantity
MOST_TERMS = 6  # the most terms for which a sum or product is written out
MOST_CELLS = 200  # the most cells for which a table's entries are written out


class Cell(NamedTuple):
    """A table's cell in printed notation: `value` goes to `place`, for each index in `over`."""

    place: list[sp.Expr]
    value: sp.Expr
    over: list[Span]


class Specialiser:
    """Turns a kernel's outputs into lines of equations, simplified for the arguments of one call.

    Parameters
    ----------
    arguments
        The call's arguments, by name.
    solution
        The function that gives the notation for an entry of a table or an equation.
    curves
        The printed names of each plug-in's outputs, such as H and h.
    factors
        The names of the arguments that are replaced by their value where that is 1.
    in_words
        The names of the quantities that the caller explains in words, and that get no equation.
    in_general
        If true, no sum or table with several entries is written out.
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
        self.known: dict[object, sp.Expr] = {}  # the cached results of `of`
        # The terms at each position of each table, or None for a table that is too large.
        self.contents: dict[object, dict[object, list[tuple[Scalar, Scope]]] | None] = {}
        self.definitions: dict[str, dict[object, Definition]] = {}
        self.named: dict[Ref, sp.Expr] = {}  # the value that each reference stands for
        self.varying: dict[sp.Symbol, set[sp.Expr]] = {}  # the values that each index has taken
        self.ranges: dict[Index, range] = {}  # the values of each symbolic index, if known

    def lines(self, outputs: Mapping[str, sp.Expr], times: Sequence[sp.Symbol] = ()) -> list[Line]:
        """Returns the lines for the outputs, and then the lines for everything that they refer to.

        A scalar output that is 0 is left out, unless it comes first. A table that depends on one of
        the arguments `times` is shown as a function of that argument.
        """
        scope = {time: self.of(time, {}) for time in times}
        lines: list[Line] = []
        for name, output in outputs.items():
            if isinstance(output, Table):
                cells = self.cells(output, [None] * len(output.shape), {})
                lines += [Line(Ref(name, at), value, over) for at, value, over in cells]
            elif (value := self.of(output, scope)) != 0 or not lines:
                has_output_name = value in self.named and value.name == name
                lines.append(Line(Ref(name), self.named[value] if has_output_name else value))
        done: set[object] = {line.left for line in lines}
        waiting: list[Definition] = []
        # The list grows during the loop. A named part is added at once, while the definitions of
        # tables and equations wait until the end of the list is reached.
        for line in lines:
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
        """Returns the reference `name[index](at)` to a value, which gets a line if it is used.

        The value itself is returned if that reference already stands for another value.
        """
        stem, _, label = name.rstrip("]").partition("[")
        ref = Ref(stem, [sp.Symbol(label)] if label else index, at)
        # Another value under this name, such as the same part of another equation, goes unnamed.
        return ref if self.named.setdefault(ref, value) == value else value

    def define(self, name: str, key: object, lines: Definition) -> None:
        """Registers a function that returns the lines to print if the quantity `name` is used.

        Only the first definition for each name and `key` counts. If the key is a symbol, the lines
        are printed only if that symbol is among the indices of a reference to the name.
        """
        self.definitions.setdefault(name, {}).setdefault(key, lines)

    def of(self, expr: Scalar, scope: Scope) -> sp.Expr:
        """Returns an expression in printed notation, simplified for this call. It is cached."""
        expr = sp.S(expr)
        key = expr, frozenset((x, scope[x]) for x in free_symbols(expr) if x in scope)
        if key not in self.known:
            self.known[key] = self._rewrite(expr, scope)
        return self.known[key]

    def unroll(
        self, over: Sequence[Range], scope: Scope, most: int
    ) -> Iterator[tuple[Scope, list[Span]]]:
        """Yields a scope for each combination of indices in nested ranges, with the spans left.

        A range of up to `most` values is written out. A longer range is left as a span, and the
        scope maps its index to an `Index`.
        """
        if not over:
            yield scope, []
            return
        index, *ends = bounds(over[0])
        start, stop = (self.of(end, scope) for end in ends)
        if (count := stop - start).is_Integer and count <= most:
            self.varying.setdefault(index, set()).update(start + k for k in range(count))
            for k in range(count):
                yield from self.unroll(over[1:], scope | {index: start + k}, most)
            return
        symbol = self.values.index(index.name)
        self.ranges[symbol] = (
            range(start, stop) if start.is_Integer and stop.is_Integer else range(0)
        )
        for inner, spans in self.unroll(over[1:], scope | {index: symbol}, most):
            yield inner, [(symbol, start, stop - 1), *spans]

    def written_out(self, over: Sequence[Range], scope: Scope) -> list[Scope] | None:
        """Returns a scope for each combination of indices, or None if there are too many."""
        combinations = list(
            itertools.islice(self.unroll(over, scope, self.most_cells), MOST_CELLS + 1)
        )
        too_many = len(combinations) > MOST_CELLS or any(spans for _, spans in combinations)
        return None if too_many else [inner for inner, _ in combinations]

    def total(self, term: Scalar, over: Sequence[Range], scope: Scope, most: int) -> sp.Expr:
        """Returns a term's sum over nested ranges. Ranges of up to `most` are written out."""
        terms = []
        for inner, spans in self.unroll(over, scope, most):
            value = self.of(term, inner)
            for span in reversed(spans):
                value = Summed(value, *span) if value != 0 else value
            terms.append(value)
        return sp.Add(*terms)

    def _rewrite(self, expr: sp.Expr, scope: Scope) -> sp.Expr:
        """Returns an expression in printed notation, by the rule for the expression's type."""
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
            variable = self.values.variable(x.name, low, high)
            return integrated(self.of(expr.function, scope | {x: variable}), variable, low, high)
        if isinstance(expr, BoundedInverseLaplace):
            transform, s, time = expr.args[:3]
            inner = self.of(transform, scope | {s: (variable := self.values.variable(s.name))})
            return Inverted(inner, variable, self.of(time, scope)) if inner != 0 else inner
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
        """Returns a reference to a named expression, or its value if that is short or constant.

        The reference carries the indices and the times on which the value depends.
        """
        value = self.of(expr.expr, scope)
        free = variables_in(value)
        if value.is_Number or (is_short(value) and not (expr.name in self.in_words and free)):
            return value
        if (constant := self._same_throughout(expr.expr, scope)) is not None:
            return constant
        index = []
        for x in sorted(free_symbols(expr.expr) & scope.keys(), key=str):
            printed = scope[x]
            if printed in free if isinstance(printed, Index) else len(self.varying.get(x, ())) > 1:
                index.append(printed)
        times = sorted((x for x in free if not isinstance(x, Index)), key=str)
        at = [self.of(x, scope) for x in expr.at] or times
        return self.name(expr.name, index, at, value)

    def _same_throughout(self, expr: sp.Expr, scope: Scope) -> sp.Expr | None:
        """Returns the one number that an expression equals for all values of its symbolic indices.

        Returns None if there is no such number, no symbolic index, or too many values to try.
        """
        used = {x: scope[x] for x in free_symbols(expr) if x in scope}
        indices = list(sp.Tuple(*used.values()).atoms(Index))
        ranges = [self.ranges.get(index, ()) for index in indices]
        if not indices or not 0 < math.prod(map(len, ranges)) <= MOST_CELLS:
            return None
        results = set()
        for values in itertools.product(*ranges):
            at = dict(zip(indices, map(sp.Integer, values), strict=True))
            results.add(
                value := self.of(expr, {x: printed.xreplace(at) for x, printed in used.items()})
            )
            if len(results) > 1 or not value.is_Number:
                return None
        return results.pop()

    def _place(self, place: Place, scope: Scope) -> sp.Expr:
        """Returns a `Place` as a flat index where that is a fixed number, or else as a `State`."""
        if (flat := self.of(place.flat, scope)).is_Integer and not self._is_general(scope):
            return flat
        shape, *position = (self.of(x, scope) for x in place.args)
        return State(*(at for size, at in zip(shape, position, strict=True) if size != 1))

    def _is_general(self, scope: Scope) -> bool:
        """Returns whether the scope lies within a sum or a range that was not written out."""
        return any(isinstance(printed, Index) for printed in scope.values())

    def _choice(self, pieces: Sequence[sp.Tuple], scope: Scope) -> sp.Expr:
        """Returns the pieces of a `Piecewise` as choices, without those that the call rules out."""
        (value, condition), *later_pieces = pieces
        if (condition := self.of(condition, scope)) == sp.false:
            return self._choice(later_pieces, scope)
        value = self.of(value, scope)
        if condition == sp.true or value == (otherwise := self._choice(later_pieces, scope)):
            return value
        return chosen(condition, value, otherwise)

    def _reduction(self, expr: sp.Sum | sp.Product, scope: Scope) -> sp.Expr:
        """Returns a sum or product in printed notation, written out if it has few terms."""
        over = [(index, first, last + 1) for index, first, last in reversed(expr.limits)]
        used = {x: printed for x, printed in scope.items() if x in free_symbols(expr)}
        most = 1 if self._is_general(used) or expr.function.has(Place) else self.most_terms
        if isinstance(expr, sp.Sum):
            written = self.written_out(over, scope)
            is_few = written is not None and len(written) <= self.most_terms
            return self.total(expr.function, over, scope, self.most_terms if is_few else most)
        factors = []
        for inner, spans in self.unroll(over, scope, most):
            value = self.of(expr.function, inner)
            for span in reversed(spans):
                value = Multiplied(value, *span) if value != 1 else value
            factors.append(value)
        return sp.Mul(*factors)

    def _entry(self, container: sp.Dummy, position: list[sp.Expr], scope: Scope) -> sp.Expr:
        """Returns the notation for an entry of a plug-in, an array, a table or an equation."""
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
        """Returns the cells of a table whose positions can match a pattern.

        The pattern has a whole number for each axis that is fixed, and None for each other axis.
        """
        matches = []
        for cells in table.cells:
            for inner, spans in self.unroll(cells.over, scope, 1):
                for place, value in cells.values.items():
                    at = [self.of(x, inner) for x in place]
                    pairs = zip(at, pattern, strict=True)
                    if not any(x.is_Integer and y not in (None, x) for x, y in pairs):
                        matches.append(Cell(at, self.of(value, inner), spans))
        return matches


def is_short(expr: sp.Expr) -> bool:
    """Returns whether an expression holds at most one quantity, combined with numbers.

    Such an expression is printed in place of its name.
    """
    if expr.is_Add or expr.is_Mul:
        others = [part for part in expr.args if not part.is_Number]
        return len(others) == 1 and is_short(*others)
    return expr.is_Atom or (isinstance(expr, Ref) and expr.name not in ("min", "max"))


def _without_instances(lines: list[Line]) -> list[Line]:
    """Returns the lines without special cases: f(length) needs no line if f(t) has one."""
    refs = [line.left for line in lines if isinstance(line.left, Ref) and not line.flow]
    general = {ref.args[:2] for ref in refs if any(x.is_Dummy for x in ref.args[2])}

    def is_instance(line: Line) -> bool:
        at = line.left.args[2] if line.left in refs else ()
        return (
            bool(at) and not any(x.is_Dummy or x == 0 for x in at) and line.left.args[:2] in general
        )

    return [line for line in lines if not is_instance(line)]
