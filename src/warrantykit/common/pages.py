"""Fill a page's template. It escapes all text; tables and plots come escaped already."""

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
    with open(path, "rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def fill(package: str, template: str, **values: object) -> str:
    """The template is in the package's `templates` folder, and extends page.html.j2."""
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
    """All that the template prints, less control characters."""
    if isinstance(value, Markup) or not isinstance(value, str):
        return value
    return "\n".join(map(printable, value.split("\n")))
