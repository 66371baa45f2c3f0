"""The options that several functions share: where the work is done, and how data are read."""

from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import fields
from typing import Any

from ..codegen.runtime import Remote, Workers
from ..common.checks import check_threads
from ..data.records import Reading
from ..errors import InputError, suggest


def choose_workers(threads: int | None, executor: Executor | None) -> Workers:
    threads = check_threads(threads)
    if executor is None:
        return threads
    if not isinstance(executor, Executor):
        raise InputError(
            f"executor must be a concurrent.futures.Executor, not {executor!r:.60}; "
            "for Dask, pass client.get_executor()"
        )
    return Remote(executor, threads or 1)


def reading_for(function: Callable[..., Any], keywords: dict[str, Any]) -> Reading:
    known = [item.name for item in fields(Reading)]
    for name in keywords.keys() - known:
        options = [*known, *(function.__kwdefaults__ or ())]
        raise InputError(f"{function.__name__} has no option {name!r}; {suggest(name, options)}")
    return Reading(**keywords)
