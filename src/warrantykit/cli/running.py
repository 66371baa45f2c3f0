"""Runs a command, and turns its errors and warnings into messages on standard error."""

import errno
import io
import os
import sys
import warnings

from warrantykit.common.errors import WarrantyError
from warrantykit.common.wording import printable

from .commands import app
from .output import is_closed_pipe
from .progress import showing_progress


def _show_warning(message: object, *details: object, **keywords: object) -> None:
    """Prints a warning to standard error, without the file and line that Python would add."""
    print(f"warning: {printable(str(message))}", file=sys.stderr)


def run() -> None:
    """Runs the command that the arguments name, and exits with its status."""
    warnings.showwarning = _show_warning
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows would give a file or a pipe its local code page, which lacks most letters.
            is_chosen = stream.isatty() or os.environ.get("PYTHONIOENCODING")
            stream.reconfigure(encoding=None if is_chosen else "utf-8", errors="replace")
    try:
        try:
            with showing_progress():
                app(prog_name="warrantykit")
        finally:
            if sys.stdout:
                sys.stdout.flush()
    except WarrantyError as error:
        print(f"error: {printable(str(error))}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        is_full = error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
        if not (is_full or is_closed_pipe(error)):
            raise
        # Otherwise Python would flush standard output again at exit, and fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if is_full:
            cure = "make room, or write to another disk"
            print(f"error: cannot write the answer: {error.strerror}; {cure}", file=sys.stderr)
            sys.exit(2)
