"""The `warrantykit` command."""

import os
import sys
import warnings

from warrantykit.common.errors import WarrantyError
from warrantykit.common.wording import printable

from .commands import app
from .progress import showing_progress


def _show_warning(message: object, *details: object, **more: object) -> None:
    print(f"warning: {printable(str(message))}", file=sys.stderr)


def main() -> None:
    warnings.showwarning = _show_warning
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):  # a title need not fit the console's code page
            stream.reconfigure(errors="replace")
    try:
        with showing_progress():
            app(prog_name="warrantykit")
    except WarrantyError as error:
        print(f"error: {printable(str(error))}", file=sys.stderr)
        sys.exit(2)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
