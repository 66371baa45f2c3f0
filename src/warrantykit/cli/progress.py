"""Shows on a terminal that a command is still at work, and how far it has come."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TextIO

from warrantykit.codegen.runtime.progress import outermost_task

QUIET_SECONDS = 2.0  # the time without any output after which the progress is shown
TICK_SECONDS = 0.25  # the time between updates
WIDTH = 40  # the characters to which the line is padded, so that it covers the previous one


class _Line:
    """The line of progress on a terminal, such as "working: 12 s, 40% of this step".

    The line is wiped before anything else is written, so it never mixes with other output.
    """

    def __init__(self, terminal: TextIO) -> None:
        self.terminal, self.lock = terminal, threading.RLock()
        self.is_shown, self.last_output = False, time.monotonic()

    def tick(self, started: float, ended: threading.Event) -> None:
        """Redraws the line from a thread while the command is silent, until `ended` is set."""
        while not ended.wait(TICK_SECONDS):
            task, now = outermost_task(), time.monotonic()
            share = f", {task.done / task.total:.0%} of this step" if task and task.done else ""
            with self.lock:
                if now - self.last_output > QUIET_SECONDS:
                    self._write(f"\rworking: {now - started:.0f} s{share}".ljust(WIDTH))
                    self.is_shown = True

    def wipe(self) -> None:
        """Erases the line if it is shown, and starts a new wait before it is shown again."""
        if self.is_shown:
            self._write("\r".ljust(WIDTH) + "\r")
        self.is_shown, self.last_output = False, time.monotonic()

    def _write(self, text: str) -> None:
        self.terminal.write(text)
        self.terminal.flush()


class _Wiping:
    """A wrapper for standard output or error that wipes the line of progress before each write."""

    def __init__(self, stream: TextIO, line: _Line) -> None:
        self._stream, self._line = stream, line

    def write(self, text: str) -> int:
        with self._line.lock:
            self._line.wipe()
            return self._stream.write(text)

    def __getattr__(self, name: str) -> object:
        if name == "buffer":  # bytes written to the buffer would bypass `write`
            with self._line.lock:
                self._line.wipe()
        return getattr(self._stream, name)


@contextmanager
def showing_progress() -> Iterator[None]:
    """Shows a line of progress while the block runs, if standard error is a terminal."""
    if not (sys.stdout and sys.stderr and sys.stderr.isatty()):  # either stream may be closed
        yield
        return
    streams = {name: getattr(sys, name) for name in ("stdout", "stderr")}
    line, ended = _Line(sys.stderr), threading.Event()
    ticker = threading.Thread(target=line.tick, args=(time.monotonic(), ended), daemon=True)
    for name, stream in streams.items():
        setattr(sys, name, _Wiping(stream, line) if stream.isatty() else stream)
    ticker.start()
    try:
        yield
    finally:
        ended.set()
        ticker.join()
        line.wipe()
        for name, stream in streams.items():
            setattr(sys, name, stream)
