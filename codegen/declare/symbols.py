"""Sizes, arrays and tables, so that one kernel serves a model of any size."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any, Self

import sympy as sp

# (index, count) runs from 0, and (index, start, stop) from `start`. Neither reaches its end.
Range = tuple[sp.Symbol, Any] | tuple[sp.Symbol, Any, Any]


def indices(names: str) -> Any:
    """Whole-number symbols for sums and ranges, named as in `sympy.symbols`."""
    return sp.symbols(names, integer=True)


def when(condition: Any, value: Any = 1, otherwise: Any = 0) -> sp.Expr:
    """`value` where the condition holds, else `otherwise`."""
    return sp.Piecewise((value, condition), (otherwise, True))


def bounds(span: Range) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    start, stop = (0, *span[1:])[-2:]
    return span[0], sp.S(start), sp.S(stop)


@lru_cache(maxsize=1 << 16)
def free_symbols(expr: sp.Basic) -> frozenset[sp.Symbol]:
    """As SymPy's, but remembered, for the passes that ask at every node."""
    if type(expr).free_symbols is sp.Basic.free_symbols:
        return frozenset().union(*map(free_symbols, expr.args))
    return frozenset(expr.free_symbols)


def symbols_in(expressions: Iterable[Any], over: Sequence[Range] = ()) -> set[sp.Symbol]:
    """The free symbols of expressions that stand inside the ranges `over`."""
    found: set[sp.Symbol] = set().union(*(sp.S(item).free_symbols for item in expressions))
    for index, start, stop in map(bounds, reversed(over)):
        found = (found - {index}) | start.free_symbols | stop.free_symbols
    return found


class Size(sp.Symbol):
    """A whole-number argument that all the parameter sets of one call share."""

    def __new__(cls, name: str) -> Self:
        return super().__new__(cls, name, integer=True)


class Container(sp.Dummy):
    """A leaf of an expression that is not a number itself. Its entries are."""

    _iterable = False
    holds_integers = False

    def __new__(cls, *args: Any, **kwargs: Any) -> Self:
        return super().__new__(cls, args[0] if args else cls.__name__.lower())

    def __getitem__(self, position: Any) -> sp.Expr:
        return Entry(self, *(position if isinstance(position, tuple) else (position,)))


class Entry(sp.Expr):
    """One number of a container: `Entry(container, *position)`."""

    is_commutative = True
    is_number = False
    is_extended_real = True

    def __new__(cls, container: Container, *position: Any) -> Self:
        return super().__new__(cls, container, *map(sp.S, position))

    @property
    def container(self) -> Any:
        return self.args[0]

    @property
    def position(self) -> tuple[sp.Expr, ...]:
        return self.args[1:]

    def _eval_is_integer(self) -> bool | None:
        return self.container.holds_integers or None

    def _sympystr(self, printer: Any) -> str:
        return f"{self.container.name}[{', '.join(map(printer.doprint, self.position))}]"


class Array(Container):
    """A real argument with a shape. Any of its entries may differ between parameter sets."""

    def __init__(self, name: str, *shape: Any) -> None:
        self.shape = tuple(map(sp.S, shape))

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        return {self, *symbols_in(self.shape)}


class IndexArray(Array):
    """An array of whole numbers that all the parameter sets of one call share."""

    holds_integers = True


class Plugins(Array):
    """An argument that is a list of `Curve` kernels, each with its own parameters.

    `plugins[i, k, *variables]` is output `k` of curve `i`.
    """

    def __init__(self, name: str, count: Any, outputs: int) -> None:
        super().__init__(name, count)
        self.outputs = outputs


@dataclass(frozen=True)
class Cells:
    """Values to add to a table, by position, for every index in `over`."""

    over: Sequence[Range]
    values: dict[tuple[Any, ...], Any]

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        positions = [part for position in self.values for part in position]
        return symbols_in([*positions, *self.values.values()], self.over)


class Table(Container):
    """An array that the kernel computes once and reads often: the sum of its `cells`.

    With `dense`, the cells name each position that is read exactly once.
    """

    def __init__(
        self, name: str, shape: Sequence[Any], cells: Sequence[Cells], dense: bool = False
    ) -> None:
        self.shape = tuple(map(sp.S, shape))
        self.cells = cells
        self.dense = dense

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        return symbols_in(self.shape).union(*(part.free_symbols for part in self.cells))

    def mapped(self, name: str, function: Callable[[sp.Expr], sp.Expr]) -> Table:
        """The table whose cells hold a function of these cells' values."""
        cells = [
            Cells(part.over, {at: function(sp.S(value)) for at, value in part.values.items()})
            for part in self.cells
        ]
        return Table(name, self.shape, cells, self.dense)


def tabulate(name: str, over: Sequence[tuple[sp.Symbol, Any]], *columns: Any) -> Table:
    """The table of an expression over some indices. Several expressions add a last axis."""
    position, shape = zip(*over, strict=True)
    if len(columns) == 1:
        return Table(name, shape, [Cells(over, {position: columns[0]})], dense=True)
    values = {(*position, k): column for k, column in enumerate(columns)}
    return Table(name, (*shape, len(columns)), [Cells(over, values)], dense=True)
