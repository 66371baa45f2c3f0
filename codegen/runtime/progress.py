"""Tracks how far the running tasks have come, so that a progress display can show it."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(slots=True, eq=False)
class Task:
    """A piece of work with `total` steps, of which `done` are finished."""

    total: float
    done: float = 0.0


_running: list[Task] = []


@contextmanager
def task(total: float) -> Iterator[Task]:
    """Yields a new `Task` of `total` steps, which counts as running within the `with` block."""
    _running.append(new_task := Task(total))
    try:
        yield new_task
    finally:
        _running.remove(new_task)


def counted(items: Collection[Item]) -> Iterator[Item]:
    """Yields the items, and counts each as one finished step of a task once it has been handled."""
    with task(len(items)) as progress:
        for item in items:
            yield item
            progress.done += 1


def outermost_task() -> Task | None:
    """Returns the running task that started first, or None if no task is running."""
    return next(iter(_running[:1]), None)
