"""Run blocks of sales on threads. Their sizes and their order never depend on the threads."""

from contextlib import suppress
from importlib.util import find_spec

import numpy as np

from ..codegen.runtime.threads import run_in_chunks
from ..errors import WarrantyError
from ..scenario.terms import Terms
from .limits import MOST_STEPS_PER_SALE, Overrun, explain_overrun
from .moments import SUMMARY, pool
from .tables import Replacing

STEPS_PER_BLOCK = 30_000  # about a millisecond, so that threads share evenly and Ctrl-C is heard
LARGEST_BLOCK = 4096
MOST_BLOCKS_AT_ONCE = 4096  # bounds the memory


class _GivenUpError(Exception):
    """Stops the other threads from taking more blocks."""


class Blocks:
    """A simulation in progress: `total` summarises all the sales so far."""

    def __init__(self, terms: Terms, replacing: Replacing, seed: int, threads: int | None) -> None:
        if find_spec(f"{__package__}._engine") is None:
            raise WarrantyError(
                "this needs the simulator, but warrantykit was installed without a C compiler; "
                "install a compiler, then reinstall warrantykit"
            )
        from ._engine import Engine

        key = np.random.SeedSequence(seed).generate_state(4, np.uint64).tolist()
        self._engine = Engine(terms, replacing, key, MOST_STEPS_PER_SALE)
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

    def _trial(self) -> float:
        """The steps per unit. These sales are not kept: stopping by their work would bias them."""
        units, steps = 0, 0.0
        while steps < STEPS_PER_BLOCK and units < LARGEST_BLOCK:
            more = max(units, 1)
            steps += float(self._run(more, more)["steps"][0])
            units += more
        return steps / units

    def _run(self, units: int, size: int) -> np.ndarray:
        summaries = np.zeros(-(-units // size), SUMMARY)
        overruns: list[Overrun] = []

        def run_some(start: int, stop: int) -> None:
            first, left = self._next_block + start, units - start * size
            if overrun := self._engine.run(first, size, left, summaries[start:stop]):
                overruns.append(Overrun(*overrun))
                raise _GivenUpError

        with suppress(_GivenUpError):
            run_in_chunks(run_some, len(summaries), self._threads)
        if overruns:  # earlier blocks always finish, so the first is the same on any threads
            raise explain_overrun(self._terms, min(overruns))
        self._next_block += len(summaries)
        return summaries
