"""`generate`: write the kernels of a user's models into a package."""

from pathlib import Path
from typing import Annotated

import typer

import warrantykit

from .options import Json, argument
from .output import show


def generate(
    file: Annotated[
        Path, argument("MODELS", "A Python file of models, or FILE.py:NAME. This runs that file.")
    ],
    out: Annotated[Path, typer.Option(metavar="FOLDER", help="The package to write.")],
    build: Annotated[
        bool, typer.Option("--build", help="Compile in place. It needs warrantykit[build].")
    ] = False,
    check: Annotated[
        bool, typer.Option("--check", help="Write nothing, and give status 1 if a file is stale.")
    ] = False,
    as_json: Json = False,
) -> None:
    """Write each model's Cython module, NumPy twin and type stub, to import without SymPy."""
    result = warrantykit.generate(file, out, build=build, check=check)
    show(result, as_json)
    if check and result.stale:
        raise typer.Exit(1)
