"""Run blocks of sales on threads or an executor, which change neither their sizes nor order."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib.util import find_spec
from typing import TYPE_CHECKING, NamedTuple, TypeAlias

import numpy as np

from warrantykit.codegen.runtime.executors import Remote, Workers, run_as_tasks
from warrantykit.codegen.runtime.threads import ALIGNMENT, run_in_chunks
from warrantykit.common.errors import WarrantyError
from warrantykit.engine.terms import Terms

from .limits import MOST_STEPS_PER_SALE, Overrun, explain_overrun
from .moments import MODE_COLUMNS, QUANTITIES, SUMMARY, pool
from .rarity import forced_chances, stakes_of, with_clocks
from .tables import Replacing

if TYPE_CHECKING:
    from ._engine import Engine

STEPS_PER_BLOCK = 30_000  # about a millisecond, so that threads share evenly and Ctrl-C is heard
LARGEST_BLOCK = 4096
MOST_BLOCKS_AT_ONCE = 4096  # bounds the memory

# An engine's arguments.
Recipe = tuple[Terms, Replacing, list[int], int, dict[int, float], list[float]]


class Tallies(NamedTuple):
    """Each has an entry for each block."""

    summaries: np.ndarray
    by_mode: np.ndarray  # see payments.pxi

    @classmethod
    def empty(cls, blocks: int, terms: Terms) -> "Tallies":
        return cls(
            np.zeros(blocks, SUMMARY), np.zeros((blocks, len(terms.modes) + 1, MODE_COLUMNS))
        )


class Followed(NamedTuple):
    values: np.ndarray  # these two for each sale
    weights: np.ndarray
    spend: np.ndarray  # of all of them, in each period and after, if there are periods


Found: TypeAlias = Tallies | Overrun


class _GivenUpError(Exception):
    """Stops the other threads from taking more blocks."""


class Blocks:
    """A simulation in progress: `total` summarises all the sales so far."""

    def __init__(self, terms: Terms, replacing: Replacing, seed: int, threads: Workers) -> None:
        key = np.random.SeedSequence(seed).generate_state(4, np.uint64).tolist()
        self._recipe: Recipe = (
            terms,
            replacing,
            key,
            MOST_STEPS_PER_SALE,
            {},
            [0.0] * len(QUANTITIES),
        )
        self._engine = _new_engine(self._recipe)
        self._terms, self._threads, self._next_block = terms, threads, 0
        self.total: np.void = np.zeros(1, SUMMARY)[0]
        self.by_mode = Tallies.empty(1, terms).by_mode[0]
        self.stakes, trial = stakes_of(terms), self._trial()
        means = trial["means"].tolist()
        if forced := forced_chances(self.stakes, 1 + means[QUANTITIES.index("replacements")]):
            self._recipe = with_clocks(terms, forced), *self._recipe[1:4], forced, means
            self._engine = _new_engine(self._recipe)
            trial = self._trial()
        self.steps_per_unit = float(trial["steps"] / trial["units"])
        self._size = int(min(max(STEPS_PER_BLOCK / self.steps_per_unit, 1), LARGEST_BLOCK))

    @property
    def units(self) -> int:
        return int(self.total["units"])

    def add(self, units: int) -> None:
        """Simulates that many more sales, or as many as fit in memory at once."""
        summaries, by_mode = self._run(min(units, MOST_BLOCKS_AT_ONCE * self._size), self._size)
        self.total = pool(np.append(summaries, self.total))
        self.by_mode += by_mode.sum(axis=0)
        self.steps_per_unit = float(self.total["steps"]) / self.units

    def follow(
        self, units: int, period: float = 1.0, periods: int = 0, quantity: str = "expected_cost"
    ) -> Followed:
        """Sales outside `total`. They count in `by_mode`."""
        found = Followed(np.empty(units), np.empty(units), np.zeros(periods + 1))
        which = self._next_block, QUANTITIES.index(quantity), period
        if overrun := self._engine.follow(*which, *found, self.by_mode):
            raise explain_overrun(self._terms, Overrun(*overrun))
        self._next_block += 1
        return found

    def _trial(self) -> np.void:
        """These sales are not kept: stopping by their work would bias them."""
        total: np.void = np.zeros(1, SUMMARY)[0]
        while total["steps"] < STEPS_PER_BLOCK and total["units"] < LARGEST_BLOCK:
            more = max(int(total["units"]), 1)
            total = pool(np.append(self._run(more, more).summaries, total))
        return total

    def _run(self, units: int, size: int) -> Tallies:
        count, first, threads = -(-units // size), self._next_block, self._threads
        if isinstance(threads, Remote) and count > ALIGNMENT:
            tallies = self._ship(count, size, units, threads)
        else:
            local = 1 if isinstance(threads, Remote) else threads
            blocks = first, count, size, units, local
            tallies = self._checked(_run_blocks(self._engine, self._terms, *blocks))
        self._next_block += count
        return tallies

    def _ship(self, count: int, size: int, units: int, remote: Remote) -> Tallies:
        tallies = Tallies.empty(count, self._terms)

        def task_for(start: int, stop: int) -> Callable[[], Found]:
            blocks = self._next_block + start, stop - start, size, units - start * size
            return partial(_run_shipped, self._recipe, *blocks, remote.threads)

        def keep(start: int, stop: int, found: Found) -> None:
            tallies.summaries[start:stop], tallies.by_mode[start:stop] = self._checked(found)

        run_as_tasks(task_for, keep, count, remote.executor)
        return tallies

    def _checked(self, found: Found) -> Tallies:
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
    return _run_blocks(_new_engine(recipe), recipe[0], *blocks)


def _run_blocks(
    engine: "Engine",
    terms: Terms,
    first: int,
    count: int,
    size: int,
    units: int,
    threads: int | None,
) -> Found:
    tallies = Tallies.empty(count, terms)
    overruns: list[Overrun] = []

    def run_some(start: int, stop: int) -> None:
        own = (table[start:stop] for table in tallies)
        if overrun := engine.run(first + start, size, units - start * size, *own):
            overruns.append(Overrun(*overrun))
            raise _GivenUpError

    with suppress(_GivenUpError):
        run_in_chunks(run_some, count, threads)
    # Earlier blocks always finish, so the first overrun is the same on any threads.
    return min(overruns) if overruns else tallies
