"""Runs the compiled simulator of some rules, and summarises the simulated sales.

The sales are simulated in *blocks* of a fixed size, and each block is reduced to a row of
statistics, its *summary*. The blocks may run on threads or on an executor, which does not change
the result.
"""

import ctypes
import json
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Any

import numpy as np

from warrantykit.codegen import cache
from warrantykit.codegen.runtime import Workers, default_target
from warrantykit.codegen.runtime.executors import Remote, run_as_tasks
from warrantykit.codegen.runtime.targets import TWIN, available_targets
from warrantykit.codegen.runtime.threads import ALIGNMENT, run_in_chunks
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError, NoAnswerError, WarrantyError
from warrantykit.engine import Followed
from warrantykit.rules.checks import check_start
from warrantykit.rules.contract import Rules, Values
from warrantykit.rules.equations import recipe_for
from warrantykit.rules.states import MOST_EVENTS

from .layout import ENDLESS, FAULTS, MOST_LANES, Job

# A block of this many steps takes 1 or 2 ms, so threads share the work evenly and Ctrl-C acts soon.
STEPS_PER_BLOCK = 2**16
MOST_BLOCKS_AT_ONCE = 4096  # the most blocks in one call of `RuleSimulation.add`
# The number of lanes on each instruction set. The simulator works on two vectors at once.
LANE_COUNTS = {"avx512": 16, "avx2": 8, "baseline": 2}
LANE_NUMBERS = np.arange(MOST_LANES, dtype=np.int64)
# The first columns of a summary: the number of sales, the number with a cost, the mean cost and
# length, the sums of their squared deviations and of the deviations' products, the largest
# deviation of a cost from its block's mean, and the number of steps. Each case's count and cost
# follow.
UNITS, COSTLY, COST, LENGTH, COST_SQUARES, LENGTH_SQUARES, PRODUCTS, LARGEST, STEPS = range(9)


@dataclass(frozen=True)
class Machine:
    """The compiled simulator with its parameters' values, which can be sent to another process.

    `recipe` identifies the simulator in the cache, and `target` names the instruction set.
    `parameters` holds all the values in one flat array, and `key` seeds the random streams.
    """

    rules: Rules
    recipe: str
    target: str
    parameters: Floats
    key: int

    def _load(self) -> tuple[Callable[..., int], list[str]]:
        """Returns the compiled function and the messages of its faults, compiling it if necessary.

        Raises a `WarrantyError` if this process cannot run compiled code for the target.
        """
        if self.target == TWIN or self.target not in available_targets():
            raise WarrantyError(
                f"the simulator of rules needs the compiled library for {self.target}, which this "
                "process lacks; install warrantykit from a wheel, or with a C compiler"
            )
        if (loaded := _loaded.get((self.recipe, self.target))) is None:
            module = cache.load(self.recipe, self._generate)
            address = module.compiled_addresses(self.target)["simulate"]
            function = ctypes.CFUNCTYPE(ctypes.c_int64, ctypes.POINTER(Job))(address)
            loaded = _loaded[self.recipe, self.target] = (
                function,
                json.loads(module.sources[FAULTS]),
            )
        return loaded

    def _generate(self) -> dict[str, str]:
        """Returns the source files of the simulator's module."""
        from .program import sources  # SymPy is slow to import

        return sources(self.rules)

    def follow(
        self, first: int, count: int, period: float = 1.0, periods: int = 0
    ) -> tuple[Floats, ...]:
        """Simulates `count` sales, numbered from `first`, and returns four arrays.

        They are each sale's cost, each sale's length of cover, the tallies (the number of steps,
        then each case's count and cost), and the spend in each of `periods` periods and after them.
        A fault is raised as an error.
        """
        function, faults = self._load()
        costs, lengths = np.empty((2, count + MOST_LANES))
        tallies = np.zeros((1 + 2 * len(self.rules.cases), LANE_COUNTS[self.target]))
        spend = np.zeros(periods + 1)
        arrays = LANE_NUMBERS, self.parameters, costs, lengths, tallies, spend
        job = Job(self.key, first, count, periods, period, *(x.ctypes.data for x in arrays))
        if fault := function(job):
            raise self._error(faults[fault - 1], tallies.sum(axis=1)[1::2])
        return costs[:count], lengths[:count], tallies.sum(axis=1), spend

    def _error(self, message: str, counts: Floats) -> WarrantyError:
        """Returns the exception for a fault's message. `counts` says how often each case applied.

        It is a `NoAnswerError` if a sale's events never end, and otherwise an `InputError`.
        """
        if not message.startswith(ENDLESS):
            return InputError(message)
        event, case = self.rules.cases[int(counts.argmax())]
        cure = f"check the time unit of {event.key}, or end the cover sooner"
        if any(
            x.then == "renew" and n > counts.max() / 100
            for (_, x), n in zip(self.rules.cases, counts, strict=True)
        ):
            cure = "the warranty renews almost surely, so let some case stop it, or shorten it"
        return NoAnswerError(
            message.removeprefix(ENDLESS)
            or f"one sale was still covered after {MOST_EVENTS:,} events, which is the limit, and "
            f"most of them were {case.key}; {cure}"
        )

    def summaries(self, first: int, size: int, units: int, threads: int | None) -> Floats:
        """Simulates `units` sales, numbered from `first`, and returns a summary row for each block.

        Each block has `size` sales, except perhaps the last. Its sums of squares are taken about
        its own means.
        """
        table = np.zeros((-(-units // size), STEPS + 1 + 2 * len(self.rules.cases)))
        self._load()

        def run(start: int, stop: int) -> None:
            """Simulates the blocks from `start` up to `stop`, and fills in their rows."""
            for block in range(start, stop):
                count = min(size, units - block * size)
                costs, lengths, tallies, _ = self.follow(first + block * size, count)
                means = costs.sum() / count, lengths.sum() / count
                head: tuple[Any, ...] = count, np.count_nonzero(costs), *means
                costs -= means[0]
                lengths -= means[1]
                pairs = (costs, costs), (lengths, lengths), (costs, lengths)
                table[block] = (
                    *head,
                    *(np.einsum("n,n", *x) for x in pairs),
                    max(costs.max(), -costs.min()),
                    *tallies,
                )

        with np.errstate(all="ignore"):
            run_in_chunks(run, len(table), threads)
        return table


# The results of `Machine._load` in this process, by recipe and target.
_loaded: dict[tuple[str, str], tuple[Callable[..., int], list[str]]] = {}


def pool(summaries: Floats) -> Floats:
    """Returns one summary that pools the summaries of several blocks.

    Each pooled sum of squares is the sum within the blocks, plus the sum between their means.
    """
    pooled, units = summaries.sum(axis=0), summaries[:, UNITS]
    means = summaries[:, [COST, LENGTH]]
    pooled[[COST, LENGTH]] = means[0] + units @ (means - means[0]) / pooled[UNITS]
    cost, length = (means - pooled[[COST, LENGTH]]).T
    pooled[COST_SQUARES:LARGEST] += np.array([cost * cost, length * length, cost * length]) @ units
    pooled[LARGEST] = summaries[:, LARGEST].max()
    return pooled


def _flat(entries: Any, shape: tuple[int, ...]) -> list[float]:
    """Returns a parameter's numbers as a flat list, with NaN to fill the short rows of a list."""
    if not shape:
        return [float(entries)]
    numbers = [x for entry in entries for x in _flat(entry, shape[1:])]
    return numbers + [math.nan] * (math.prod(shape) - len(numbers))


class RuleSimulation:
    """A simulation in progress, whose `total` is the summary of all the sales added so far.

    Creating it runs a few trial sales, to measure `steps_per_unit` and so choose the size of a
    block.
    """

    def __init__(self, rules: Rules, values: Values, seed: int, workers: Workers) -> None:
        with np.errstate(all="ignore"):
            check_start(rules, values)
        parameters = np.array(
            [x for name, shape in rules.shapes.items() for x in _flat(values[name], shape)] + [0.0]
        )
        key = int(np.random.SeedSequence(seed).generate_state(1, np.uint64)[0])
        self._machine = Machine(rules, recipe_for(rules), default_target(), parameters, key)
        self._workers, self._next = workers, 0
        steps, trial = 0.0, MOST_LANES
        # The trial sales are discarded. Their number depends on their results, so keeping them
        # would bias the estimates.
        while steps < STEPS_PER_BLOCK / 8:
            steps += self._machine.follow(self._next, trial)[2][0]
            self._next, trial = self._next + trial, 4 * trial
        self.steps_per_unit = steps / self._next
        self._size = MOST_LANES * math.ceil(STEPS_PER_BLOCK / self.steps_per_unit / MOST_LANES)
        self.total = np.zeros(STEPS + 1 + 2 * len(rules.cases))

    @property
    def units(self) -> int:
        return int(self.total[UNITS])

    def add(self, units: int) -> None:
        """Simulates `units` more sales and pools them into `total`.

        One call simulates at most MOST_BLOCKS_AT_ONCE blocks, so it may add fewer sales.
        """
        units, size, first = min(units, MOST_BLOCKS_AT_ONCE * self._size), self._size, self._next
        workers, parts = self._workers, list[Floats]()
        if isinstance(workers, Remote) and units > ALIGNMENT * size:

            def task_for(start: int, stop: int) -> Callable[[], Floats]:
                """Returns the task that simulates the blocks from `start` up to `stop`."""
                count = min(stop * size, units) - start * size
                return partial(
                    self._machine.summaries, first + start * size, size, count, workers.threads
                )

            run_as_tasks(
                task_for, lambda *done: parts.append(done[2]), -(-units // size), workers.executor
            )
        else:
            parts.append(
                self._machine.summaries(
                    first, size, units, 1 if isinstance(workers, Remote) else workers
                )
            )
        with np.errstate(all="ignore"):
            self.total, self._next = pool(np.vstack([*parts, self.total])), first + units
        self.steps_per_unit = self.total[STEPS] / self.units

    def follow(
        self, units: int, period: float = 1.0, periods: int = 0, quantity: str = "expected_cost"
    ) -> Followed:
        """Simulates `units` more sales, and returns each one's cost or length, and their spend.

        `quantity` chooses between the cost and the length. These sales are not added to `total`.
        """
        costs, lengths, _, spend = self._machine.follow(self._next, units, period, periods)
        self._next += units
        return Followed(costs if quantity == "expected_cost" else lengths, np.ones(units), spend)
