"""Print a result, and save its plot."""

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
    if file:
        pictures.save(result.plot(canvas.new_axes(), kind=kind), file)
        print(f"Wrote {file}", file=sys.stderr)
    elif kind:
        raise InputError("--plot-kind needs a file to draw to; add --plot FILE")


def show(result: Result, as_json: bool) -> None:
    print(json.dumps(result.to_dict(), indent=2) if as_json else result)


def is_closed_pipe(error: OSError) -> bool:
    """The reader, such as `head`, has seen enough. Windows calls that an invalid argument."""
    if sys.platform == "win32" and error.errno == errno.EINVAL:
        try:  # another fault can have that number, so try the pipe itself
            os.write(sys.stdout.fileno(), b"\n")
        except OSError:
            return True
    return isinstance(error, BrokenPipeError)
