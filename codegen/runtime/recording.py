"""Records which kernels some code calls, and with what arguments."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from .signature import Arguments


class RecordedCall(NamedTuple):
    """One call of a kernel: the kernel's module and name, and the arguments."""

    module: str
    name: str
    arguments: Arguments


# The list to which kernels add their calls, or None while nothing is being recorded.
CALLS: ContextVar[list[RecordedCall] | None] = ContextVar("calls", default=None)


@contextmanager
def recording() -> Iterator[list[RecordedCall]]:
    """Yields a list that collects this thread's kernel calls, in order, within the `with` block."""
    calls: list[RecordedCall] = []
    token = CALLS.set(calls)
    try:
        yield calls
    finally:
        CALLS.reset(token)
