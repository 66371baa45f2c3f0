"""Price a catalogue batch by batch. A row that fails is reported, and the others are kept."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from ..codegen.runtime import Status
from ..common.keys import SIMULATION
from ..common.labels import is_money
from ..errors import InputError, WarrantyError
from ..methods import best_rule, choice, simulation
from ..methods.outcome import Outcome, merge
from ..results.sweep import Sweep
from ..scenario.loading import labels_of
from ..scenario.schema import Scenario
from ..scenario.terms import Terms
from .cells import Column
from .forks import last_fork
from .grids import Columns, as_sweep, group_terms
from .headers import find_paths
from .problems import Problems

NO_FINITE_COST = "no finite cost; `warrantykit cost` with this row's values says why"
INEXACT = "the tolerance was not met; see the column 'error'"


class Priced(NamedTuple):
    given: pl.DataFrame  # the paths as they were read, and the labels as text
    result: Sweep  # NaN where a row has no cost
    problems: Problems


class Catalogue:
    def __init__(
        self, base: Scenario, names: Sequence[str], method: str | None, threads: int | None
    ) -> None:
        self._base, self._threads = base, threads
        self._method = method
        self._columns = {name: Column(base, path) for name, path in find_paths(names, base).items()}
        self.labels = [name for name in names if name not in self._columns]
        self.numeric = [name for name, column in self._columns.items() if column.is_numeric]
        self.money = [name for name in self.numeric if is_money(self._columns[name].path)]

    def price(self, cells: pl.DataFrame) -> Priced:
        count, problems = len(cells), Problems(len(cells))
        units = [cells.get_column(n) for n, c in self._columns.items() if c.path == "time_unit"]
        unit = units[0].cast(pl.String) if units else pl.Series([self._base.time_unit])
        given = {
            x.name: self._columns[x.name].read(x, unit, problems)
            if x.name in self._columns
            else x.cast(pl.String)
            for x in cells
        }
        reals = {c.path: given[name].to_numpy() for name, c in self._columns.items() if c.is_real}
        solved = [
            part
            for rows, fixed in self._groups(given, problems.sound)
            for part in self._solve(rows, fixed, reals, problems)
        ]
        unpriced = Outcome({}, np.nan, Status.NOT_FINITE, "compiled", None)
        outcome = merge([(~problems.sound, unpriced), *solved], count)
        problems.add(outcome.status == Status.NOT_FINITE, NO_FINITE_COST)
        problems.add(outcome.status == Status.INEXACT, INEXACT)
        return Priced(
            pl.DataFrame(given), as_sweep(outcome, (count,), {}, labels_of(self._base)), problems
        )

    def _groups(
        self, given: dict[str, pl.Series], sound: Any
    ) -> Iterator[tuple[Any, dict[str, Any]]]:
        """Rows that share their names and whole numbers, and so their model's structure."""
        named = {name: column for name, column in self._columns.items() if not column.is_real}
        if not named:
            yield from [(np.flatnonzero(sound), {})] * bool(sound.any())
            return
        keys = pl.DataFrame({name: given[name] for name in named}).with_row_index()
        groups = keys.filter(pl.Series(sound)).group_by(*named, maintain_order=True).agg("index")
        for *cells, rows in groups.iter_rows():
            pairs = zip(named.values(), cells, strict=True)
            yield np.array(rows), {column.path: column.value(cell) for column, cell in pairs}

    def _solve(
        self, rows: Any, fixed: dict[str, Any], reals: Columns, problems: Problems
    ) -> Iterator[tuple[Any, Outcome]]:
        """Splits the rows until none is refused, or simulated, on account of another."""
        waiting = [rows]
        while waiting:
            rows = waiting.pop()
            columns = {path: column[rows] for path, column in reals.items()}
            terms = self._plan(fixed, columns)
            varies = bool(columns) and len(rows) > 1
            if varies and self._obstacle(terms) and (parts := self._split(fixed, columns, terms)):
                waiting += [rows[part] for part in parts]
            elif isinstance(terms, str):
                problems.add(rows, terms)
            elif varies and len(rows) > simulation.MOST_CASES and self._obstacle(terms):
                waiting += np.array_split(rows, -(-len(rows) // simulation.MOST_CASES))
            else:
                try:
                    yield rows, choice.solve(terms, self._method, self._threads)
                except WarrantyError as error:
                    problems.add(rows, str(error))

    def _plan(self, fixed: dict[str, Any], columns: Columns) -> Terms | str:
        """The terms, or why there are none."""
        try:
            terms = group_terms(self._base, fixed, columns)
            if terms.best_rule:
                best_rule.check(terms)
            if self._method and self._method not in (usable := choice.methods_for(terms)):
                raise InputError(
                    f"the method {self._method!r} does not apply; use {', '.join(usable)}"
                )
        except WarrantyError as error:
            return str(error)
        return terms

    def _obstacle(self, terms: Terms | str) -> str | None:
        if isinstance(terms, str):
            return terms
        with np.errstate(all="ignore"):
            method = self._method or choice.methods_for(terms)[0]
        return method if method == SIMULATION else None

    def _obstacle_to(self, fixed: dict[str, Any], columns: Columns) -> str | None:
        return self._obstacle(self._plan(fixed, columns))

    def _split(self, fixed: dict[str, Any], columns: Columns, terms: Terms | str) -> list[Any]:
        """Parts that may fare differently, or none if the obstacle is every row's own."""
        if (fork := last_fork(partial(self._obstacle_to, fixed), columns)) is not None:
            return [fork, ~fork]
        # A model's size goes by a batch's extremes, which no condition shows.
        obstacle = self._obstacle(terms)
        for column in columns.values():
            for row in (column.argmin(), column.argmax()):
                alone = {path: x[row : row + 1] for path, x in columns.items()}
                if self._obstacle_to(fixed, alone) != obstacle:
                    widest = max(columns.values(), key=_spread)
                    return np.array_split(np.argsort(widest, kind="stable"), 2)
        return []


def _spread(column: Any) -> float:
    return float(np.ptp(column)) / (float(np.median(abs(column))) or 1.0)
