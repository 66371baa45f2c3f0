"""The `warrantykit` command line, whose entry point is `main`. `commands.py` lists the commands."""

import gc
import os
import signal
import threading

INTERRUPTED = 130  # the status that a shell gives after Ctrl-C


def main() -> None:
    """Imports the commands and runs one. Ctrl-C during the imports ends the process quietly."""
    # NumPy and others would turn a KeyboardInterrupt in their imports into errors of their own.
    is_guarded = signal.getsignal(signal.SIGINT) is signal.default_int_handler
    if is_guarded := is_guarded and threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGINT, lambda *_: os._exit(INTERRUPTED))
    # Modules live until the process ends, so collecting garbage among them would waste 0.2 s.
    gc.disable()
    from warrantykit import _public  # noqa: F401

    from .running import run

    gc.freeze()
    gc.enable()
    if is_guarded:
        signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        run()
    except KeyboardInterrupt:
        raise SystemExit(INTERRUPTED) from None
    finally:
        gc.freeze()
