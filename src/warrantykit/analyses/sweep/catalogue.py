"""Price a catalogue batch by batch. A row that fails is reported, and the others are kept."""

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
    given: pl.DataFrame  # the paths as they were read, and the labels as text
    result: Sweep  # NaN where a row has no cost
    problems: Problems


class CatalogueBatch(NamedTuple):
    warranty: BoundWarranty | None  # None if the rows are refused
    obstacle: str  # why they are, or that they must be simulated; empty if a model takes them
    suspects: Iterable[Cases]  # sets of rows that the obstacle may be due to


class Catalogue:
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
        """`numbers` has those numeric columns that are plain throughout, as floats."""
        count, problems = len(cells), Problems(len(cells))
        units = [cells.get_column(n) for n, c in self._columns.items() if c.path == "time_unit"]
        unit = units[0].cast(pl.String) if units else pl.Series([self._base.labels.time_unit])
        given = {
            x.name: self._columns[x.name].read(x, unit, problems, numbers.get(x.name))
            if x.name in self._columns
            else x.cast(pl.String)
            for x in cells
        }
        reals = {c.path: given[name].to_numpy() for name, c in self._columns.items() if c.is_real}
        solved, causes = [], CausesByCase(self._base, count) if self._by_mode else None
        for group, fixed in self._groups(given, problems.sound):
            for rows, warranty, found in self._solve(group, fixed, reals, problems):
                solved.append((rows, found))
                if causes:
                    causes.add(rows, warranty, found, self._threads)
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
        return PricedCatalogue(pl.DataFrame(given), result, problems)

    def _groups(self, given: dict[str, pl.Series], sound: Flags) -> Iterator[tuple[Indices, Json]]:
        """Rows that share their names and whole numbers, and so their model's structure."""
        named = {name: column for name, column in self._columns.items() if not column.is_real}
        if not named:
            yield from ([(np.flatnonzero(sound), {})] if sound.any() else [])
            return
        keys = pl.DataFrame({name: given[name] for name in named}).with_row_index()
        groups = keys.filter(pl.Series(sound)).group_by(*named, maintain_order=True).agg("index")
        for *cells, rows in groups.iter_rows():
            pairs = zip(named.values(), cells, strict=True)
            yield np.array(rows), {column.path: column.value(cell) for column, cell in pairs}

    def _solve(
        self, rows: Indices, fixed: Json, reals: Columns, problems: Problems
    ) -> Iterator[tuple[Indices, BoundWarranty, Outcome]]:
        """Splits the rows until none is refused, or simulated, on account of another."""
        waiting = [rows]
        while waiting:
            rows = waiting.pop()
            columns = {path: column[rows] for path, column in reals.items()}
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
        """Parts that may fare differently, or none if the obstacle is every row's own."""
        for cases in map(np.asarray, suspects):
            if cases.any() and not cases.all():
                return [cases, ~cases]
        # A model's size goes by a batch's extremes, which no condition shows.
        for column in columns.values():
            for row in (column.argmin(), column.argmax()):
                alone = {path: x[row : row + 1] for path, x in columns.items()}
                if self._batch(fixed, alone).obstacle != obstacle:
                    widest = max(columns.values(), key=_spread)
                    return np.array_split(np.argsort(widest, kind="stable"), 2)
        return []


def _spread(column: Floats) -> float:
    return float(np.ptp(column)) / (float(np.median(abs(column))) or 1.0)
