"""Prints a command's result, and saves its plot."""

import errno
import json
import os
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from warrantykit.common import canvas, pictures
from warrantykit.common.errors import InputError
from warrantykit.common.results import Drawable, Result

if TYPE_CHECKING:
    from warrantykit.analyses.sweep.catalogue_plots import HighestRows


def draw(result: "Drawable | HighestRows", file: Path | None, kind: str | None) -> None:
    """Saves the result's plot of the given kind to `file`, if the user asked for a plot.

    Raises an `InputError` if a kind is given without a file.
    """
    if file:
        pictures.save(result.plot(canvas.new_axes(), kind=kind), file)
        print(f"Wrote {file}", file=sys.stderr)
    elif kind:
        raise InputError("--plot-kind needs a file to draw to; add --plot FILE")


def show(result: Result, as_json: bool) -> None:
    """Prints a result to standard output, as its summary or as one JSON object."""
    print(json.dumps(result.to_dict(), indent=2) if as_json else result)


def is_closed_pipe(error: OSError) -> bool:
    """Returns whether an error means that the reader of standard output, such as `head`, has left.

    Windows reports a closed pipe as an invalid argument.
    """
    if sys.platform == "win32" and error.errno == errno.EINVAL:
        try:  # other faults have the same error number, so test the pipe itself
            os.write(sys.stdout.fileno(), b"\n")
        except OSError:
            return True
    return isinstance(error, BrokenPipeError)
