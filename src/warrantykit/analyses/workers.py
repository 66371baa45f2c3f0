"""The choice of where an analysis runs: on threads of this process, or on a user's executor."""

from concurrent.futures import Executor

from warrantykit.codegen.runtime import Remote, Workers
from warrantykit.common.checks import check_threads
from warrantykit.common.errors import InputError


def choose_workers(threads: int | None, executor: Executor | None) -> Workers:
    """Checks the options `threads` and `executor`, and returns the workers that they describe.

    With an executor, `threads` is the number of threads in each task, and defaults to 1.
    """
    threads = check_threads(threads)
    if executor is None:
        return threads
    if not isinstance(executor, Executor):
        raise InputError(
            f"executor must be a concurrent.futures.Executor, not {executor!r:.60}; "
            "for Dask, pass client.get_executor()"
        )
    return Remote(executor, threads or 1)
