"""Renders HTML pages from Jinja templates.

The templates escape all text. Tables and plots are inserted as markup that is already escaped.
"""

import hashlib
from datetime import date
from importlib import metadata
from itertools import count

import jinja2
from markupsafe import Markup

from . import canvas, pictures
from .results import Drawable
from .summary import as_html
from .wording import counted, percent, printable


def digest(path: str) -> str:
    """Returns the SHA-256 hash of a file, in hexadecimal."""
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def fill(package: str, template: str, **values: object) -> str:
    """Returns the HTML page that a template gives when it is filled with `values`.

    The template lies in the `templates` folder of `package`, and extends page.html.j2.
    """
    numbers = count()

    def plot(result: Drawable, kind: str | None = None) -> Markup:
        ax = result.plot(canvas.new_axes(), kind=kind)
        return Markup(pictures.inline_svg(ax, f"plot-{next(numbers)}"))

    environment = jinja2.Environment(
        loader=jinja2.ChoiceLoader([*map(jinja2.PackageLoader, (package, "warrantykit.common"))]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        finalize=_as_text,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.globals |= {
        "version": metadata.version("warrantykit"),
        "today": date.today().isoformat(),
        "plot": plot,
        "show": lambda *blocks: Markup(as_html(blocks)),
        "counted": counted,
        "percent": percent,
    }
    return environment.get_template(template).render(values)


def _as_text(value: object) -> object:
    """Returns a value that a template prints, with spaces in place of control characters.

    Line breaks are kept. Markup, and values that are not strings, are returned unchanged.
    """
    if isinstance(value, Markup) or not isinstance(value, str):
        return value
    return "\n".join(map(printable, value.split("\n")))
