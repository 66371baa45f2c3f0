"""The settings with which Sphinx builds the manual. `make site` runs it."""

from typing import Any

from pydantic import BaseModel
from sphinx.application import Sphinx

import warrantykit

project = "warrantykit"
copyright = "2026 The warrantykit authors"
release = warrantykit.__version__

extensions = ["myst_parser", "sphinx.ext.autodoc", "sphinx.ext.napoleon", "sphinxcontrib.katex"]

# The pages are Markdown that GitHub can show too.
myst_enable_extensions = ["dollarmath"]
myst_fence_as_directive = ["math"]
myst_heading_anchors = 3
smartquotes_action = "D"  # dashes only, so that quotation marks can be copied into TOML

# KaTeX writes MathML, which browsers typeset by themselves. So the site loads nothing from the web.
katex_options = 'output: "mathml"'
katex_css_path = "manual.css"

autodoc_default_options = {
    "members": True,
    "member-order": "bysource",
    "exclude-members": "model_config",
}
autodoc_typehints = "none"  # the docstrings describe the types in words
default_role = "literal"
napoleon_custom_sections = [("Attributes", "params_style")]
napoleon_google_docstring = False
napoleon_use_rtype = False

html_theme = "furo"
html_title = f"warrantykit {release}"
html_static_path = ["static"]
html_show_sourcelink = False


def list_keys(
    _app: Sphinx, _kind: str, _name: str, item: Any, _options: Any, lines: list[str]
) -> None:
    """Adds the description of each key of a scenario's table to the docstring of its class."""
    if isinstance(item, type) and issubclass(item, BaseModel):
        keys = item.model_fields.items()
        lines += ["", *(f":keyword {key}: {field.description or ''}" for key, field in keys), ""]


def setup(app: Sphinx) -> None:
    app.connect("autodoc-process-docstring", list_keys)
