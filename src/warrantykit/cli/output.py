"""Print a result, and save its plot."""

import json
import sys
from pathlib import Path
from typing import TYPE_CHECKING

from warrantykit.common import canvas
from warrantykit.common.errors import InputError
from warrantykit.common.results import Drawable, Result

if TYPE_CHECKING:
    from warrantykit.analyses.sweep.catalogue_plots import HighestRows


def draw(result: "Drawable | HighestRows", file: Path | None, kind: str | None) -> None:
    if file:
        canvas.save(result.plot(canvas.new_axes(), kind=kind), file)
        print(f"Wrote {file}", file=sys.stderr)
    elif kind:
        raise InputError("--plot-kind needs a file to draw to; add --plot FILE")


def show(result: Result, as_json: bool) -> None:
    print(json.dumps(result.to_dict(), indent=2) if as_json else result)
