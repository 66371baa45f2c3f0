"""Writes the researcher's tutorial as a Jupyter notebook. `make docs` runs this."""

import re
from pathlib import Path

import nbformat
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

PAGE = Path(__file__).parent / "tutorials" / "researcher.md"
NOTEBOOK = PAGE.with_suffix(".ipynb")
KERNEL = {"name": "python3", "display_name": "Python 3", "language": "python"}


def notebook() -> str:
    """Returns the notebook as JSON, with a code cell for each block of Python in the page."""
    text = PAGE.read_text(encoding="utf-8")
    text = re.sub(r"<!-- printed -->\n```text\n.*?```\n", "", text, flags=re.DOTALL)
    text = re.sub(r"```math\n(.*?)```", r"$$\n\1$$", text, flags=re.DOTALL)
    text = re.sub(r"The tutorial is also a Jupyter notebook, \S+ ", "", text)
    pieces = re.split(r"```python\n(.*?)```", text, flags=re.DOTALL)  # prose and code alternate
    cells = [
        (new_code_cell if number % 2 else new_markdown_cell)(piece.strip(), id=f"cell-{number}")
        for number, piece in enumerate(pieces)
        if piece.strip()
    ]
    return nbformat.writes(new_notebook(cells=cells, metadata={"kernelspec": KERNEL})) + "\n"


if __name__ == "__main__":
    NOTEBOOK.write_text(notebook(), encoding="utf-8")
