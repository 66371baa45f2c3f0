"""Learn which kernels some code runs, and with what."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .signature import Arguments


class RecordedCall(NamedTuple):
    module: str
    name: str
    arguments: Arguments


CALLS: ContextVar[list[RecordedCall] | None] = ContextVar("calls", default=None)


@contextmanager
def recording() -> Iterator[list[RecordedCall]]:
    """The list fills with this thread's calls, in order."""
    calls: list[RecordedCall] = []
    token = CALLS.set(calls)
    try:
        yield calls
    finally:
        CALLS.reset(token)
