"""The `explain` command, which shows the model behind a cost, and its equations."""

from typing import Annotated

import typer

import warrantykit

from .options import File, Json, Overrides, open_scenario
from .output import show


def explain(
    file: File,
    latex: Annotated[
        bool, typer.Option("--latex", help="Print the explanation as a LaTeX document.")
    ] = False,
    method: Annotated[
        str | None,
        typer.Option(
            help="Explain another method that applies, in place of the one that is chosen by "
            "default."
        ),
    ] = None,
    overrides: Overrides = None,
    as_json: Json = False,
) -> None:
    """Show which model prices a scenario, why, and its equations."""
    scenario = open_scenario(file, overrides)
    result = warrantykit.explain(scenario, method=method, latex=latex)
    show(result, as_json)
