"""How far the work in hand has come, for whoever shows it."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(slots=True, eq=False)
class Task:
    total: float
    done: float = 0.0


_open: list[Task] = []


@contextmanager
def task(total: float) -> Iterator[Task]:
    _open.append(own := Task(total))
    try:
        yield own
    finally:
        _open.remove(own)


def counted(items: Collection[Item]) -> Iterator[Item]:
    """The items, as the steps of a task."""
    with task(len(items)) as own:
        for item in items:
            yield item
            own.done += 1


def outermost_task() -> Task | None:
    return next(iter(_open[:1]), None)
