"""The files that a plot becomes."""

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
    import matplotlib as mpl

    undated: Style = {
        "svg": dict.fromkeys(("Creator", "Date", "Format", "Type")),
        "pdf": {"CreationDate": None},
    }
    settings: Any = {"svg.fonttype": "none", "svg.hashsalt": salt, "svg.image_inline": True}
    with mpl.rc_context(settings), warnings.catch_warnings():
        if kind == "svg":  # its text stays text, which the viewer finds a font for
            warnings.filterwarnings("ignore", "Glyph .* missing|.* does not support .* natively")
        figure_of(ax).savefig(
            file := io.BytesIO(), format=kind, dpi=160, metadata=undated.get(kind)
        )
    return file.getvalue()


def save(ax: Axes, path: Path) -> None:
    check_destination(path, FORMATS)
    with replacing(path) as temporary:
        temporary.write_bytes(_render(ax, path.suffix[1:].lower()))


def inline_svg(ax: Axes, name: str) -> str:
    """For a page that holds several, each under its own name, so that no two ids are the same."""
    text = _render(ax, "svg", name).decode()
    opening = re.search(r'<svg [^>]*(viewBox="[^"]*")[^>]*>', text)
    assert opening
    body = re.sub(r'<(g|image)( [^>]*?)? id="[^"]*"', r"<\1\2", text[opening.end() :])
    return f"<svg {opening[1]}>{body}"
