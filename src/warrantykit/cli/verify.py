"""The `verify` command, which checks the figures by computing them in other ways."""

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
        str | None,
        typer.Option(
            metavar="NAME",
            help="The name of a list of sympy.Eq in the model's file. Each equation is proved, "
            "or else tested at the points.",
        ),
    ] = None,
    points: Annotated[
        int,
        typer.Option(
            metavar="N",
            help="The number of sets of parameters at which to check a model: its defaults, "
            "and random points near them.",
        ),
    ] = 10,
    seed: Annotated[
        int,
        typer.Option(help="The random seed of a model's points, or of a scenario's simulation."),
    ] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """Check the figures by computing them in other ways.

    A model of your own is compared with its NumPy version and with mpmath. A scenario is priced by
    every solver that applies, and by the simulator. The exit status is 1 if a check fails.
    """
    model = open_scenario(file, overrides)
    listed = _variable(file, identities) if identities else ()
    result = warrantykit.verify(model, listed, points=points, seed=seed, threads=threads)
    show(result, as_json)
    if not result.agrees:
        raise typer.Exit(1)


def _variable(file: Path, name: str) -> Any:
    """Returns the variable that `--identities` names, from the Python file of the model."""
    if not (reference := split_reference(file)):
        raise InputError("--identities is for a model in a Python file; a scenario has none")
    if name not in (variables := variables_of(reference[0])):
        raise InputError(f"{reference[0]}: has no variable {name!r}; make it a list of sympy.Eq")
    return variables[name]
