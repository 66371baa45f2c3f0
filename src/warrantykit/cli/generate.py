"""The `generate` command, which writes the kernels of a user's models into a package."""

from pathlib import Path
from typing import Annotated

import typer

import warrantykit

from .options import Json, argument
from .output import show


def generate(
    file: Annotated[
        Path,
        argument(
            "MODELS",
            "A Python file of models, or FILE.py:NAME for one of them. The command runs that file.",
        ),
    ],
    out: Annotated[
        Path, typer.Option(metavar="FOLDER", help="The folder of the package to write.")
    ],
    build: Annotated[
        bool,
        typer.Option(
            "--build",
            help="Also compile the kernels in that folder. This needs a C compiler and "
            "warrantykit[build].",
        ),
    ] = False,
    check: Annotated[
        bool,
        typer.Option(
            "--check",
            help="Write nothing, and exit with status 1 if a generated file is missing, out of "
            "date or left over.",
        ),
    ] = False,
    as_json: Json = False,
) -> None:
    """Write your own models into a package that needs no SymPy.

    Each model gets a Python module, a kernel in Cython, the same kernel in NumPy, and a type stub.
    """
    result = warrantykit.generate(file, out, build=build, check=check)
    show(result, as_json)
    if check and result.stale:
        raise typer.Exit(1)
