"""Shares a range of parameter sets among threads.

The threads live only as long as one call, so a forked child inherits no pool that could hang.
"""

import os
import threading
import time
from collections.abc import Callable

from .progress import Task, task

# Chunks start at multiples of this many sets, the width of the widest vector. Each set then has the
# same lane and neighbours, and so the same result, for any number of threads.
ALIGNMENT = 8
CHUNK_SECONDS = 0.02  # short enough for Ctrl-C, long enough to hide the cost of a call

_this_thread = threading.local()  # in a helper thread, `errors` lists the exceptions of its call


def checkpoint() -> None:
    """Raises the exception, if any, that has stopped another thread of the same call.

    A running kernel calls this now and then, which also lets Python handle Ctrl-C.
    """
    if errors := getattr(_this_thread, "errors", None):
        raise errors[0]


def usable_cores() -> int:
    """Returns the number of cores that this process may run on."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def check_threads(threads: int | None) -> None:
    """Raises a `ValueError` if the number of threads is less than 1."""
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be 1 or more, not {threads}")


def run_in_chunks(run: Callable[[int, int], None], count: int, threads: int | None) -> None:
    """Calls `run(start, stop)` on chunks of `count` parameter sets, until all the sets are done.

    The chunks run on up to `threads` threads, or on every core if that is None, so `run` must
    release the GIL.
    """
    check_threads(threads)
    if count <= ALIGNMENT:
        run(0, count)
        return
    threads = min(threads or usable_cores(), usable_cores(), -(-count // ALIGNMENT))
    with task(count) as progress:
        _share(run, count, threads, progress)


def _share(run: Callable[[int, int], None], count: int, threads: int, progress: Task) -> None:
    """Runs all the chunks on this thread and `threads - 1` others, and raises the first exception.

    Each thread takes the next sets as it becomes free. Its chunks grow until they take about
    `CHUNK_SECONDS`, and shrink near the end so that the threads finish together.
    """
    lock = threading.Lock()
    errors: list[BaseException] = []
    cursor = 0

    def work() -> None:
        nonlocal cursor
        size = ALIGNMENT
        try:
            while not errors:
                with lock:
                    start, cursor = cursor, cursor + size
                if start >= count:
                    return
                began = time.perf_counter()
                run(start, min(start + size, count))
                progress.done = max(progress.done, min(start + size, count))
                growth = min(16, CHUNK_SECONDS / (time.perf_counter() - began + 1e-9))
                fair_share = max((count - cursor) / threads / 2, size / 4) if threads > 1 else count
                size = ALIGNMENT * max(1, int(min(size * growth, fair_share)) // ALIGNMENT)
        except BaseException as error:  # Ctrl-C too: the other threads must stop
            errors.append(error)

    def assist() -> None:
        _this_thread.errors = errors
        work()

    helpers = [threading.Thread(target=assist) for _ in range(threads - 1)]
    try:
        for helper in helpers:
            helper.start()
        work()
        for helper in helpers:
            helper.join()
    except BaseException as error:  # Ctrl-C, while this thread only waits
        errors.append(error)
    if errors:
        raise errors[0]
