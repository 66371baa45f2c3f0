"""Run blocks of sales on threads or an executor, which change neither their sizes nor order."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from typing import TYPE_CHECKING, TypeAlias

import numpy as np

from warrantykit.codegen.runtime.executors import Remote, Workers, run_as_tasks
from warrantykit.codegen.runtime.threads import ALIGNMENT, run_in_chunks
from warrantykit.common.errors import WarrantyError
from warrantykit.engine.terms import Terms

from .limits import MOST_STEPS_PER_SALE, Overrun, explain_overrun
from .moments import SUMMARY, pool
from .tables import Replacing

if TYPE_CHECKING:
    from ._engine import Engine

STEPS_PER_BLOCK = 30_000  # about a millisecond, so that threads share evenly and Ctrl-C is heard
LARGEST_BLOCK = 4096
MOST_BLOCKS_AT_ONCE = 4096  # bounds the memory

Recipe = tuple[Terms, Replacing, list[int], int]  # an engine's arguments
Found: TypeAlias = np.ndarray | Overrun


class _GivenUpError(Exception):
    """Stops the other threads from taking more blocks."""


class Blocks:
    """A simulation in progress: `total` summarises all the sales so far."""

    def __init__(self, terms: Terms, replacing: Replacing, seed: int, threads: Workers) -> None:
        key = np.random.SeedSequence(seed).generate_state(4, np.uint64).tolist()
        self._recipe = terms, replacing, key, MOST_STEPS_PER_SALE
        self._engine = _new_engine(self._recipe)
        self._terms, self._threads, self._next_block = terms, threads, 0
        self.total: np.void = np.zeros(1, SUMMARY)[0]
        self.steps_per_unit = self._trial()
        self._size = int(min(max(STEPS_PER_BLOCK / self.steps_per_unit, 1), LARGEST_BLOCK))

    @property
    def units(self) -> int:
        return int(self.total["units"])

    def add(self, units: int) -> None:
        """Simulates that many more sales, or as many as fit in memory at once."""
        summaries = self._run(min(units, MOST_BLOCKS_AT_ONCE * self._size), self._size)
        self.total = pool(np.append(summaries, self.total))
        self.steps_per_unit = float(self.total["steps"]) / self.units

    def follow(
        self, units: int, period: float = 1.0, periods: int = 0
    ) -> tuple[np.ndarray, np.ndarray]:
        """Sales outside `total`: each one's cost, and their spend in each period and after."""
        costs, spend = np.empty(units), np.zeros(periods + 1)
        if overrun := self._engine.follow(self._next_block, period, costs, spend):
            raise explain_overrun(self._terms, Overrun(*overrun))
        self._next_block += 1
        return costs, spend

    def _trial(self) -> float:
        """The steps per unit. These sales are not kept: stopping by their work would bias them."""
        units, steps = 0, 0.0
        while steps < STEPS_PER_BLOCK and units < LARGEST_BLOCK:
            more = max(units, 1)
            steps += float(self._run(more, more)["steps"][0])
            units += more
        return steps / units

    def _run(self, units: int, size: int) -> np.ndarray:
        count, first, threads = -(-units // size), self._next_block, self._threads
        if isinstance(threads, Remote) and count > ALIGNMENT:
            summaries = self._ship(count, size, units, threads)
        else:
            local = 1 if isinstance(threads, Remote) else threads
            summaries = self._checked(_run_blocks(self._engine, first, count, size, units, local))
        self._next_block += count
        return summaries

    def _ship(self, count: int, size: int, units: int, remote: Remote) -> np.ndarray:
        summaries = np.zeros(count, SUMMARY)

        def task_for(start: int, stop: int) -> Callable[[], Found]:
            blocks = self._next_block + start, stop - start, size, units - start * size
            return partial(_run_shipped, self._recipe, *blocks, remote.threads)

        def keep(start: int, stop: int, found: Found) -> None:
            summaries[start:stop] = self._checked(found)

        run_as_tasks(task_for, keep, count, remote.executor)
        return summaries

    def _checked(self, found: Found) -> np.ndarray:
        if isinstance(found, Overrun):
            raise explain_overrun(self._terms, found)
        return found


def _new_engine(recipe: Recipe) -> "Engine":
    if find_spec(f"{__package__}._engine") is None:
        raise WarrantyError(
            "this needs the simulator, but warrantykit was installed without a C compiler; "
            "install a compiler, then reinstall warrantykit"
        )
    from ._engine import Engine

    return Engine(*recipe)


def _run_shipped(recipe: Recipe, *blocks: int) -> Found:
    """An engine holds addresses, so each task builds its own."""
    return _run_blocks(_new_engine(recipe), *blocks)


def _run_blocks(
    engine: "Engine", first: int, count: int, size: int, units: int, threads: int | None
) -> Found:
    summaries = np.zeros(count, SUMMARY)
    overruns: list[Overrun] = []

    def run_some(start: int, stop: int) -> None:
        if overrun := engine.run(first + start, size, units - start * size, summaries[start:stop]):
            overruns.append(Overrun(*overrun))
            raise _GivenUpError

    with suppress(_GivenUpError):
        run_in_chunks(run_some, count, threads)
    # Earlier blocks always finish, so the first overrun is the same on any threads.
    return min(overruns) if overruns else summaries
