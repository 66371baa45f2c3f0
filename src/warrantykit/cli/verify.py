"""`verify`: whether other ways to the figures agree with the usual one."""

from pathlib import Path
from typing import Annotated, Any

import typer

import warrantykit
from warrantykit.common.errors import InputError
from warrantykit.user_models.files import split_reference, variables_of

from .options import File, Json, Overrides, Threads, open_scenario
from .output import show


def verify(
    file: File,
    identities: Annotated[
        str | None, typer.Option(metavar="NAME", help="A list of sympy.Eq in the model's file.")
    ] = None,
    points: Annotated[int, typer.Option(metavar="N", help="Near a model's defaults.")] = 10,
    seed: Annotated[int, typer.Option(help="For those points, or the simulation.")] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """Check a model against mpmath, or a scenario by every solver. A failure gives status 1."""
    model = open_scenario(file, overrides)
    listed = _variable(file, identities) if identities else ()
    result = warrantykit.verify(model, listed, points=points, seed=seed, threads=threads)
    show(result, as_json)
    if not result.agrees:
        raise typer.Exit(1)


def _variable(file: Path, name: str) -> Any:
    if not (reference := split_reference(file)):
        raise InputError("--identities is for a model in a Python file; a scenario has none")
    if name not in (variables := variables_of(reference[0])):
        raise InputError(f"{reference[0]}: has no variable {name!r}; make it a list of sympy.Eq")
    return variables[name]
