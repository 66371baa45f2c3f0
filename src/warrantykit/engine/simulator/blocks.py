"""Runs blocks of sales on threads or on an executor, and pools their results.

The blocks' sizes and order do not depend on the workers, so neither do the results.
"""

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
LARGEST_BLOCK = 4096  # sales
MOST_BLOCKS_AT_ONCE = 4096  # bounds the memory that the blocks' summaries take

# The arguments of `Engine`, which _engine.pyi describes. Unlike an engine, they can be pickled.
Recipe = tuple[Terms, Replacing, list[int], int, dict[int, float], list[float]]


class Tallies(NamedTuple):
    """The results of some blocks. The first axis of each array runs over the blocks."""

    summaries: np.ndarray  # records of the type `moments.SUMMARY`
    by_mode: np.ndarray  # a row for each mode and one for lemons, as payments.pxi describes

    @classmethod
    def empty(cls, blocks: int, terms: Terms) -> "Tallies":
        """Returns tallies of zeros for this many blocks."""
        return cls(
            np.zeros(blocks, SUMMARY), np.zeros((blocks, len(terms.modes) + 1, MODE_COLUMNS))
        )


class Followed(NamedTuple):
    """The outcomes of single sales, for a distribution or a schedule of spending."""

    values: np.ndarray  # the requested quantity, for each sale
    weights: np.ndarray  # each sale's weight from importance sampling
    # The weighted cost of all the sales in each period, and then after the last period. It stays 0
    # if no periods were asked for.
    spend: np.ndarray


BlockResults: TypeAlias = Tallies | Overrun


class _GivenUpError(Exception):
    """Raised when a sale takes too many steps, to stop the threads from taking more blocks."""


class Blocks:
    """A simulation in progress, to which more sales can be added.

    `total` summarises the sales that `add` has simulated, and `by_mode` holds the sums by failure
    mode. Creating the object runs a short trial, from which it chooses the size of a block and how
    often to force the rare modes (see rarity.py).
    """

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
        """The number of sales in `total`."""
        return int(self.total["units"])

    def add(self, units: int) -> None:
        """Adds `units` more sales to `total`, or as many as MOST_BLOCKS_AT_ONCE blocks hold."""
        summaries, by_mode = self._run(min(units, MOST_BLOCKS_AT_ONCE * self._size), self._size)
        self.total = pool(np.append(summaries, self.total))
        self.by_mode += by_mode.sum(axis=0)
        self.steps_per_unit = float(self.total["steps"]) / self.units

    def follow(
        self, units: int, period: float = 1.0, periods: int = 0, quantity: str = "expected_cost"
    ) -> Followed:
        """Simulates `units` sales, and returns the `quantity` of each, and their spend by period.

        The spend is split over `periods` periods, each of the length `period` in the scenario's
        time unit. These sales count in `by_mode`, but not in `total`.
        """
        followed = Followed(np.empty(units), np.empty(units), np.zeros(periods + 1))
        request = self._next_block, QUANTITIES.index(quantity), period
        if overrun := self._engine.follow(*request, *followed, self.by_mode):
            raise explain_overrun(self._terms, Overrun(*overrun))
        self._next_block += 1
        return followed

    def _trial(self) -> np.void:
        """Returns the summary of a trial run of about one block's work.

        The trial's sales do not count in the answer, since stopping by their work would bias them.
        """
        total: np.void = np.zeros(1, SUMMARY)[0]
        while total["steps"] < STEPS_PER_BLOCK and total["units"] < LARGEST_BLOCK:
            units = max(int(total["units"]), 1)
            total = pool(np.append(self._run(units, units).summaries, total))
        return total

    def _run(self, units: int, size: int) -> Tallies:
        """Simulates `units` sales in new blocks of `size` sales, and returns their tallies."""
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
        """Runs the next `count` blocks as tasks on an executor, and returns their tallies."""
        tallies = Tallies.empty(count, self._terms)

        def task_for(start: int, stop: int) -> Callable[[], BlockResults]:
            blocks = self._next_block + start, stop - start, size, units - start * size
            return partial(_run_shipped, self._recipe, *blocks, remote.threads)

        def keep(start: int, stop: int, results: BlockResults) -> None:
            tallies.summaries[start:stop], tallies.by_mode[start:stop] = self._checked(results)

        run_as_tasks(task_for, keep, count, remote.executor)
        return tallies

    def _checked(self, results: BlockResults) -> Tallies:
        """Returns the tallies, or raises a `NoAnswerError` if a sale took too many steps."""
        if isinstance(results, Overrun):
            raise explain_overrun(self._terms, results)
        return results


def _new_engine(recipe: Recipe) -> "Engine":
    """Returns a compiled engine, or raises a `WarrantyError` if the simulator was not compiled."""
    if find_spec(f"{__package__}._engine") is None:
        raise WarrantyError(
            "this needs the simulator, but warrantykit was installed without a C compiler; "
            "install a compiler, then reinstall warrantykit"
        )
    from ._engine import Engine

    return Engine(*recipe)


def _run_shipped(recipe: Recipe, *blocks: int) -> BlockResults:
    """Runs some blocks as an executor's task. `blocks` holds the last arguments of `_run_blocks`.

    An engine holds memory addresses and cannot be pickled, so each task builds a new one.
    """
    return _run_blocks(_new_engine(recipe), recipe[0], *blocks)


def _run_blocks(
    engine: "Engine",
    terms: Terms,
    first: int,
    count: int,
    size: int,
    units: int,
    threads: int | None,
) -> BlockResults:
    """Runs `count` blocks of `size` sales on threads, starting with the block number `first`.

    The last block is short if the `units` run out. Returns the blocks' tallies, or the first
    overrun if a sale took too many steps.
    """
    tallies = Tallies.empty(count, terms)
    overruns: list[Overrun] = []

    def run_some(start: int, stop: int) -> None:
        rows = (table[start:stop] for table in tallies)
        if overrun := engine.run(first + start, size, units - start * size, *rows):
            overruns.append(Overrun(*overrun))
            raise _GivenUpError

    with suppress(_GivenUpError):
        run_in_chunks(run_some, count, threads)
    # Earlier blocks always finish, so the first overrun is the same for any number of threads.
    return min(overruns) if overruns else tallies
