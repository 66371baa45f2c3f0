"""Saves a plot as a PNG, SVG or PDF file, or turns it into SVG for an HTML page."""

from __future__ import annotations

import io
import re
import warnings
from pathlib import Path
from typing import TYPE_CHECKING, Any

from .canvas import Style, figure_of
from .files import check_destination, replacing

if TYPE_CHECKING:
    from matplotlib.axes import Axes

FORMATS = (".png", ".svg", ".pdf")


def _render(ax: Axes, kind: str, salt: str = "") -> bytes:
    """Returns the figure that holds `ax` as the bytes of a file in the format `kind`.

    The file carries no date, so the same plot gives the same bytes. `salt` seeds the ids in an SVG.
    """
    import matplotlib as mpl

    undated: Style = {
        "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
        "pdf": {"CreationDate": None},
    }
    settings: Any = {"svg.fonttype": "none", "svg.hashsalt": salt, "svg.image_inline": True}
    with mpl.rc_context(settings), warnings.catch_warnings():
        if kind == "svg":  # SVG keeps text as text, so the viewer's fonts supply the glyphs
            warnings.filterwarnings("ignore", "Glyph .* missing|.* does not support .* natively")
        figure_of(ax).savefig(
            file := io.BytesIO(), format=kind, dpi=160, metadata=undated.get(kind)
        )
    return file.getvalue()


def save(ax: Axes, path: Path) -> None:
    """Writes the figure that holds `ax` to a file, in the format that the file's suffix names."""
    check_destination(path, FORMATS)
    with replacing(path) as temporary:
        temporary.write_bytes(_render(ax, path.suffix[1:].lower()))


def inline_svg(ax: Axes, name: str) -> str:
    """Returns the figure that holds `ax` as an <svg> element to embed in an HTML page.

    Give each plot on a page a different `name`, so that no two of their elements share an id.
    """
    text = _render(ax, "svg", name).decode()
    opening = re.search(r'<svg [^>]*(viewBox="[^"]*")[^>]*>', text)
    assert opening
    body = re.sub(r'<(g|image)( [^>]*?)? id="[^"]*"', r"<\1\2", text[opening.end() :])
    return f"<svg {opening[1]}>{body}"
