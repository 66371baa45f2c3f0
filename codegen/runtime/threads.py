"""Share a range of parameter sets among threads.

The threads live only as long as one call, so a forked child inherits no pool that could hang.
"""

import os
import threading
import time
from collections.abc import Callable

from .progress import Task, task

ALIGNMENT = 8  # the widest vector: each set keeps its lane and neighbours on any thread count
CHUNK_SECONDS = 0.02  # short enough for Ctrl-C, long enough to hide the cost of a call

_own = threading.local()


def checkpoint() -> None:
    """Kernels call this now and then. It raises what has stopped another thread of their call."""
    if errors := getattr(_own, "errors", None):
        raise errors[0]


def usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def check_threads(threads: int | None) -> None:
    if threads is not None and threads < 1:
        raise ValueError(f"threads must be 1 or more, not {threads}")


def run_in_chunks(run: Callable[[int, int], None], count: int, threads: int | None) -> None:
    """Calls `run(start, stop)`, which must release the GIL, until [0, count) is covered."""
    check_threads(threads)
    if count <= ALIGNMENT:
        run(0, count)
        return
    threads = min(threads or usable_cores(), usable_cores(), -(-count // ALIGNMENT))
    with task(count) as progress:
        _share(run, count, threads, progress)


def _share(run: Callable[[int, int], None], count: int, threads: int, progress: Task) -> None:
    lock = threading.Lock()
    errors: list[BaseException] = []
    taken = 0

    def work() -> None:
        nonlocal taken
        size = ALIGNMENT
        try:
            while not errors:
                with lock:
                    start, taken = taken, taken + size
                if start >= count:
                    return
                began = time.perf_counter()
                run(start, min(start + size, count))
                progress.done = max(progress.done, min(start + size, count))
                growth = min(16, CHUNK_SECONDS / (time.perf_counter() - began + 1e-9))
                fair_share = max((count - taken) / threads / 2, size / 4) if threads > 1 else count
                size = ALIGNMENT * max(1, int(min(size * growth, fair_share)) // ALIGNMENT)
        except BaseException as error:  # Ctrl-C too: the other threads must stop
            errors.append(error)

    def assist() -> None:
        _own.errors = errors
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
