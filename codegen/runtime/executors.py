"""Share a range of parameter sets among the workers of a `concurrent.futures.Executor`."""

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
LARGEST_TASK = 32_768
FIRST_IN_FLIGHT = 8  # few, since the first tasks are too small to be worth their trip
MOST_IN_FLIGHT = 128  # with LARGEST_TASK, this bounds the memory

Result = TypeVar("Result")


@dataclass(frozen=True, slots=True)
class Remote:
    """An executor, and the threads that each of its tasks may use."""

    executor: Executor
    threads: int = 1


Workers: TypeAlias = int | Remote | None  # a number is of local threads, and None is every core


def run_as_tasks(
    task_for: Callable[[int, int], Callable[[], Result]],
    keep: Callable[[int, int, Result], None],
    count: int,
    executor: Executor,
) -> None:
    """Runs `task_for(start, stop)` on the executor, until [0, count) is covered.

    Results go to `keep(start, stop, result)` in order, so an error is always the earliest one.
    """
    flying: deque[tuple[int, int, Future[tuple[Result, float]]]] = deque()
    taken, size, room = 0, ALIGNMENT, FIRST_IN_FLIGHT
    try:
        while flying or taken < count:
            while taken < count and len(flying) < room:
                start, taken = taken, min(taken + size, count)
                # As one callable, since Dask would search separate arguments for its own objects.
                task = partial(_timed, task_for(start, taken))
                flying.append((start, taken, executor.submit(task)))
            start, stop, future = flying[0]
            result, seconds = future.result()
            flying.popleft()
            keep(start, stop, result)
            wanted = (stop - start) * min(64, TASK_SECONDS / (seconds + 1e-9))
            size = ALIGNMENT * max(1, int(min(wanted, LARGEST_TASK)) // ALIGNMENT)
            room = min(room + 1, MOST_IN_FLIGHT)
    finally:  # after an error or Ctrl-C, the executor is free for its owner's other work
        for _, _, future in flying:
            future.cancel()


def _timed(task: Callable[[], Result]) -> tuple[Result, float]:
    began = time.perf_counter()
    return task(), time.perf_counter() - began
