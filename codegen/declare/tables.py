"""Arrays that a kernel computes from its arguments, once, and then reads often."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Self

import sympy as sp

from .symbols import Array, Container, Range, Scalar, free_symbols, symbols_in


@dataclass(frozen=True)
class Cells:
    """Values to add to a table, by position, for every index in `over`."""

    over: Sequence[Range]
    values: Mapping[Any, Scalar]  # each position is a tuple

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        positions = [part for position in self.values for part in position]
        return symbols_in([*positions, *self.values.values()], self.over)


class Table(Container):
    """An array that the kernel computes once and reads often: the sum of its `cells`.

    With `dense`, the cells name each position that is read exactly once. With `columns`, the last
    axis runs over these names, and is read only at fixed places.
    """

    def __init__(
        self,
        name: str,
        shape: Sequence[Scalar],
        cells: Sequence[Cells],
        dense: bool = False,
        columns: Sequence[str] = (),
    ) -> None:
        self.shape = tuple(map(sp.S, shape))
        self.cells, self.dense, self.columns = cells, dense, columns

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        return symbols_in(self.shape).union(*(part.free_symbols for part in self.cells))

    def mapped(self, naming: str, function: Callable[[sp.Expr], sp.Expr]) -> Table:
        """The table whose cells hold a function of these. `naming` is a format for its names."""
        columns = [naming.format(column) for column in self.columns]
        cells = self._mapped_cells(function)
        return Table(naming.format(self.name), self.shape, cells, self.dense, columns)

    def _mapped_cells(self, function: Callable[[sp.Expr], sp.Expr]) -> list[Cells]:
        return [
            Cells(part.over, {at: function(sp.S(value)) for at, value in part.values.items()})
            for part in self.cells
        ]


class Recurrence(Table):
    """A table whose cells may read those that are complete, as entries of the array `earlier`."""

    def __new__(cls, earlier: Array, cells: Sequence[Cells]) -> Self:
        return super().__new__(cls, earlier.name)

    def __init__(self, earlier: Array, cells: Sequence[Cells]) -> None:
        super().__init__(earlier.name, earlier.shape, cells)
        self.earlier = earlier

    @cached_property
    def free_symbols(self) -> set[sp.Symbol]:
        return super().free_symbols - {self.earlier}

    def mapped(self, naming: str, function: Callable[[sp.Expr], sp.Expr]) -> Table:
        return Recurrence(self.earlier, self._mapped_cells(function))


def substituted(expr: sp.Expr, values: Mapping[sp.Symbol, sp.Expr]) -> sp.Expr:
    """`xreplace`, within tables too, but not within equations."""

    @cache
    def visit(part: sp.Basic) -> sp.Basic:
        if free_symbols(part).isdisjoint(values):
            return part
        if isinstance(part, Table):
            return part.mapped("{}", visit)
        return part.func(*map(visit, part.args)) if part.args else values.get(part, part)

    return visit(expr)


@dataclass(frozen=True)
class Column:
    table: Table
    number: int

    def __getitem__(self, position: Scalar | tuple[Scalar, ...]) -> sp.Expr:
        return self.table[*(position if isinstance(position, tuple) else [position]), self.number]


def tabulate(name: str, over: Sequence[tuple[sp.Symbol, Scalar]], value: Scalar) -> Table:
    """The table of an expression over some indices."""
    position, shape = zip(*over, strict=True)
    return Table(name, shape, [Cells(over, {position: value})], dense=True)


def tabulate_together(over: Sequence[tuple[sp.Symbol, Scalar]], **columns: Scalar) -> list[Column]:
    """Several tables from one loop, which computes what they share only once."""
    position, shape = zip(*over, strict=True)
    values = {(*position, k): column for k, column in enumerate(columns.values())}
    table = Table(
        ", ".join(columns), (*shape, len(columns)), [Cells(over, values)], True, [*columns]
    )
    return [Column(table, k) for k in range(len(columns))]
