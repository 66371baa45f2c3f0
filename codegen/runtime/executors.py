"""Shares a range of parameter sets among the workers of a `concurrent.futures.Executor`."""

from __future__ import annotations

import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING, TypeAlias, TypeVar

from .threads import ALIGNMENT

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

TASK_SECONDS = 0.1  # long enough to hide a round trip, short enough to share the work evenly
LARGEST_TASK = 32_768  # parameter sets
# The number of tasks that may be submitted and not yet collected. It starts low, since the first
# tasks are too small to be worth their round trip.
FIRST_IN_FLIGHT = 8
MOST_IN_FLIGHT = 128  # together with LARGEST_TASK, this bounds the memory in use

Result = TypeVar("Result")


@dataclass(frozen=True, slots=True)
class Remote:
    """An executor, and the number of threads that each of its tasks may use."""

    executor: Executor
    threads: int = 1


# Who does the work: a number of local threads, an executor, or None for a thread on every core.
Workers: TypeAlias = int | Remote | None


def run_as_tasks(
    task_for: Callable[[int, int], Callable[[], Result]],
    keep: Callable[[int, int, Result], None],
    count: int,
    executor: Executor,
) -> None:
    """Splits `count` parameter sets into tasks, and runs the tasks on the executor.

    `task_for(start, stop)` returns the task for one range of sets. The ranges are sized so that a
    task takes about `TASK_SECONDS`. Each result is passed to `keep(start, stop, result)` in order,
    so an exception always comes from the earliest range that failed.
    """
    in_flight: deque[tuple[int, int, Future[tuple[Result, float]]]] = deque()
    next_set, size, in_flight_limit = 0, ALIGNMENT, FIRST_IN_FLIGHT
    try:
        while in_flight or next_set < count:
            while next_set < count and len(in_flight) < in_flight_limit:
                start, next_set = next_set, min(next_set + size, count)
                # The task is submitted as one callable, because Dask would search separate
                # arguments for Dask objects.
                task = partial(_timed, task_for(start, next_set))
                in_flight.append((start, next_set, executor.submit(task)))
            start, stop, future = in_flight[0]
            result, seconds = future.result()
            in_flight.popleft()
            keep(start, stop, result)
            ideal_size = (stop - start) * min(64, TASK_SECONDS / (seconds + 1e-9))
            size = ALIGNMENT * max(1, int(min(ideal_size, LARGEST_TASK)) // ALIGNMENT)
            in_flight_limit = min(in_flight_limit + 1, MOST_IN_FLIGHT)
    finally:  # after an error or Ctrl-C, this frees the executor for its owner's other work
        for _, _, future in in_flight:
            future.cancel()


def _timed(task: Callable[[], Result]) -> tuple[Result, float]:
    """Runs a task, and returns its result and the seconds that it took."""
    began = time.perf_counter()
    return task(), time.perf_counter() - began
