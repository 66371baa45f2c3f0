"""Declares tables: arrays that a kernel computes once from its arguments, and then reads often."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any, Self

import sympy as sp

from .symbols import Array, Container, Range, Scalar, free_symbols, symbols_in


@dataclass(frozen=True)
class Cells:
    """Values to add to a table, for every index in the ranges `over`.

    `values` maps a position, which is a tuple of index expressions, to the amount added there.
    """

    over: Sequence[Range]
    values: Mapping[Any, Scalar]

    @property
    def free_symbols(self) -> set[sp.Symbol]:
        positions = [part for position in self.values for part in position]
        return symbols_in([*positions, *self.values.values()], self.over)


class Table(Container):
    """An array that the kernel computes once and reads often, by adding up its `cells`.

    `dense` promises that the cells give exactly one value for each position that is read. `columns`
    names the places on the last axis, which may then be read only at constant indices.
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
        """Returns a copy of the table, with `function` applied to the value of each cell.

        `naming` is a format such as "d_{}", which makes the new names of the table and its columns.
        """
        columns = [naming.format(column) for column in self.columns]
        cells = self._mapped_cells(function)
        return Table(naming.format(self.name), self.shape, cells, self.dense, columns)

    def _mapped_cells(self, function: Callable[[sp.Expr], sp.Expr]) -> list[Cells]:
        """Returns the table's cells, with `function` applied to each value."""
        return [
            Cells(part.over, {at: function(sp.S(value)) for at, value in part.values.items()})
            for part in self.cells
        ]


class Recurrence(Table):
    """A table whose cells may read the table's own finished entries.

    The cells refer to those entries through the array `earlier`, which also gives the table its
    name and shape.
    """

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
    """Returns the expression with `values` in place of its symbols, as `xreplace` does.

    The symbols are also replaced inside tables, but not inside equations.
    """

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
    """One column of a table from `tabulate_together`, which is indexed like a table itself."""

    table: Table
    number: int

    def __getitem__(self, position: Scalar | tuple[Scalar, ...]) -> sp.Expr:
        return self.table[*(position if isinstance(position, tuple) else [position]), self.number]


def tabulate(name: str, over: Sequence[tuple[sp.Symbol, Scalar]], value: Scalar) -> Table:
    """Returns the table of `value`, with an axis for each pair (index, count) in `over`."""
    position, shape = zip(*over, strict=True)
    return Table(name, shape, [Cells(over, {position: value})], dense=True)


def tabulate_together(over: Sequence[tuple[sp.Symbol, Scalar]], **columns: Scalar) -> list[Column]:
    """Returns a `Column` for each keyword's expression, tabulated over the (index, count) pairs.

    One loop fills all the columns, so what the expressions share is computed only once.
    """
    position, shape = zip(*over, strict=True)
    values = {(*position, k): column for k, column in enumerate(columns.values())}
    table = Table(
        ", ".join(columns), (*shape, len(columns)), [Cells(over, values)], True, [*columns]
    )
    return [Column(table, k) for k in range(len(columns))]
