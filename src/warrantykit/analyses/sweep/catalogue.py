"""Prices a table of cases batch by batch. A row that fails is reported, and the others are kept."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import polars as pl

from warrantykit.analyses.causes import CausesByCase
from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Cases, Flags, Floats, Indices
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, WarrantyError
from warrantykit.common.keys import SIMULATION, Keys
from warrantykit.engine import MOST_SIMULATED_CASES, BoundWarranty, Outcome, merge
from warrantykit.scenario.keys import is_money
from warrantykit.statements import Statement

from .cells import CatalogueColumn
from .grids import Columns, as_sweep
from .headers import find_paths
from .problems import Problems
from .result import Sweep
from .selection import needs_cost_alone

NO_FINITE_COST = "no finite cost; `warrantykit cost` with this row's values says why"
INEXACT = "the tolerance was not met; see the column 'error'"


class PricedCatalogue(NamedTuple):
    """Some rows of a catalogue, with their costs and the problem of each row that has one."""

    inputs: pl.DataFrame  # the parsed columns of the paths, and the label columns as text
    result: Sweep  # NaN where a row has no cost
    problems: Problems


class CatalogueBatch(NamedTuple):
    """The outcome of trying to bind some rows of a catalogue into one batch for the engine."""

    warranty: BoundWarranty | None  # None if the rows are refused
    obstacle: str  # the reason for a refusal, or SIMULATION, or "" if an exact model applies
    suspects: Iterable[Cases]  # masks, each of which may separate the rows that cause the obstacle


class Catalogue:
    """Prices the rows of a table whose columns set paths of the `base` statement.

    `names` are the names of the table's columns. The attributes list them by kind: `labels` set no
    path and are carried through, `numeric` hold numbers, and `money` are the numeric columns that
    hold amounts of money.
    """

    def __init__(
        self,
        base: Statement,
        names: Sequence[str],
        method: str | None,
        threads: int | None,
        by_mode: bool = False,
        keys: Keys | None = None,
    ) -> None:
        self._base, self._threads = base, threads
        self._method, self._by_mode, self._keys = method, by_mode, keys or base.figures
        self._columns = {
            name: CatalogueColumn(base, path)
            for name, path in find_paths(names, base.paths()).items()
        }
        self.labels = [name for name in names if name not in self._columns]
        self.numeric = [name for name, column in self._columns.items() if column.is_numeric]
        self.money = [name for name in self.numeric if is_money(self._columns[name].path)]

    def price(self, cells: pl.DataFrame, numbers: Mapping[str, pl.Series]) -> PricedCatalogue:
        """Parses, checks and prices some rows of the table.

        `numbers` holds the numeric columns that have already been parsed as floats, because all
        their cells are plain numbers.
        """
        count, problems = len(cells), Problems(len(cells))
        units = [cells.get_column(n) for n, c in self._columns.items() if c.path == "time_unit"]
        unit = units[0].cast(pl.String) if units else pl.Series([self._base.labels.time_unit])
        parsed = {
            x.name: self._columns[x.name].read(x, unit, problems, numbers.get(x.name))
            if x.name in self._columns
            else x.cast(pl.String)
            for x in cells
        }
        real_columns = {
            c.path: parsed[name].to_numpy() for name, c in self._columns.items() if c.is_real
        }
        solved, causes = [], CausesByCase(self._base, count) if self._by_mode else None
        for group, fixed in self._groups(parsed, problems.sound):
            for rows, warranty, batch_outcome in self._solve(group, fixed, real_columns, problems):
                solved.append((rows, batch_outcome))
                if causes:
                    causes.add(rows, warranty, batch_outcome, self._threads)
        if len(solved) == 1 and len(solved[0][0]) == count:
            outcome = solved[0][1]
        else:
            unpriced = Outcome({}, np.nan, Status.NOT_FINITE, "compiled", np.array(None))
            outcome = merge([(~problems.sound, unpriced), *solved], count)
        status = np.broadcast_to(outcome.status, count)
        problems.add(status == Status.NOT_FINITE, NO_FINITE_COST)
        problems.add(status == Status.INEXACT, INEXACT)
        result = as_sweep(self._base, outcome, (count,), {}, self._keys)
        result = replace(result, **causes.keys((count,))) if causes else result
        return PricedCatalogue(pl.DataFrame(parsed), result, problems)

    def _groups(self, parsed: dict[str, pl.Series], sound: Flags) -> Iterator[tuple[Indices, Json]]:
        """Yields the groups of sound rows that agree in every column of names or whole numbers.

        The rows of a group share the structure of their model. Each group comes as its row indices,
        and the values that its rows share, by path.
        """
        discrete_columns = {
            name: column for name, column in self._columns.items() if not column.is_real
        }
        if not discrete_columns:
            yield from ([(np.flatnonzero(sound), {})] if sound.any() else [])
            return
        keys = pl.DataFrame({name: parsed[name] for name in discrete_columns}).with_row_index()
        groups = (
            keys.filter(pl.Series(sound))
            .group_by(*discrete_columns, maintain_order=True)
            .agg("index")
        )
        for *cells, rows in groups.iter_rows():
            pairs = zip(discrete_columns.values(), cells, strict=True)
            yield np.array(rows), {column.path: column.value(cell) for column, cell in pairs}

    def _solve(
        self, rows: Indices, fixed: Json, real_columns: Columns, problems: Problems
    ) -> Iterator[tuple[Indices, BoundWarranty, Outcome]]:
        """Prices a group of rows, and yields the rows, the warranty and the outcome of each batch.

        The group is split until no row is refused, or simulated, merely because of another row.
        Rows that cannot be priced are added to `problems`.
        """
        waiting = [rows]
        while waiting:
            rows = waiting.pop()
            columns = {path: column[rows] for path, column in real_columns.items()}
            warranty, obstacle, suspects = self._batch(fixed, columns)
            varies = bool(columns) and len(rows) > 1
            if varies and obstacle and (parts := self._split(fixed, columns, obstacle, suspects)):
                waiting += [rows[part] for part in parts]
            elif warranty is None:
                problems.add(rows, obstacle)
            elif varies and len(rows) > MOST_SIMULATED_CASES and obstacle:
                waiting += np.array_split(rows, -(-len(rows) // MOST_SIMULATED_CASES))
            else:
                try:
                    cost_alone = needs_cost_alone(self._keys, self._by_mode)
                    yield rows, warranty, warranty.solve(self._method, self._threads, cost_alone)
                except WarrantyError as error:
                    problems.add(rows, str(error))

    def _batch(self, fixed: Json, columns: Columns) -> CatalogueBatch:
        """Binds some rows into one batch, and returns it with any obstacle to an exact answer.

        The rows share the `fixed` values, and differ in the `columns`.
        """
        try:
            warranty = self._base.batch(fixed, columns)
        except WarrantyError as error:
            return CatalogueBatch(
                None, str(error), [error.cases] if isinstance(error, InputError) else []
            )
        try:
            usable = warranty.methods() if self._method else []
            is_simulated = self._method == SIMULATION if self._method else warranty.is_simulated
            if self._method and self._method not in usable:
                raise InputError(
                    f"the method {self._method!r} does not apply; use {', '.join(usable)}"
                )
        except WarrantyError as error:
            return CatalogueBatch(None, str(error), warranty.simpler_cases())
        return CatalogueBatch(
            warranty, SIMULATION if is_simulated else "", warranty.simpler_cases()
        )

    def _split(
        self, fixed: Json, columns: Columns, obstacle: str, suspects: Iterable[Cases]
    ) -> list[Indices]:
        """Returns two parts of a batch that may not both meet its obstacle, as masks or indices.

        Returns an empty list if every row seems to meet the obstacle by itself.
        """
        for cases in map(np.asarray, suspects):
            if cases.any() and not cases.all():
                return [cases, ~cases]
        # A model's size depends on the extreme values in its batch, which no mask shows. So try
        # each extreme row alone, and halve the batch if any of them fares differently.
        for column in columns.values():
            for row in (column.argmin(), column.argmax()):
                alone = {path: x[row : row + 1] for path, x in columns.items()}
                if self._batch(fixed, alone).obstacle != obstacle:
                    widest = max(columns.values(), key=_spread)
                    return np.array_split(np.argsort(widest, kind="stable"), 2)
        return []


def _spread(column: Floats) -> float:
    """Returns the range of a column's values, relative to their median size."""
    return float(np.ptp(column)) / (float(np.median(abs(column))) or 1.0)
