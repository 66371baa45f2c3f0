"""Where `sweep` and `simulate` do their work."""

from concurrent.futures import Executor

from ..codegen.runtime import Remote, Workers
from ..errors import InputError
from .cost import check_threads


def choose_workers(threads: int | None, executor: Executor | None) -> Workers:
    check_threads(threads)
    if executor is None:
        return threads
    if not isinstance(executor, Executor):
        raise InputError(
            f"executor must be a concurrent.futures.Executor, not {executor!r:.60}; "
            "for Dask, pass client.get_executor()"
        )
    return Remote(executor, threads or 1)
