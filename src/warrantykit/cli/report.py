"""`report`: a page to send on."""

from pathlib import Path
from typing import Annotated

import typer

import warrantykit
from warrantykit.statements import statement_of

from .options import Files, Json, Overrides, Threads, open_scenario
from .output import show
from .values import read_value


def report(
    files: Files,
    out: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Default: NAME-report.html, in this folder.")
    ] = None,
    units: Annotated[
        str | None, typer.Option(metavar="N", help="Add the reserve for so many units sold.")
    ] = None,
    level: Annotated[float, typer.Option(help="Of the reserve, and of a fit's interval.")] = 0.95,
    sensitivity: Annotated[
        bool | None, typer.Option(help="Default: for one scenario, where that is quick.")
    ] = None,
    seed: Annotated[int, typer.Option(help="For the check against the simulator.")] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """One HTML page to send on. Several scenarios are set side by side."""
    scenarios = [open_scenario(file, overrides) for file in files]
    result = warrantykit.report(
        scenarios,
        out=out or f"{'comparison' if files[1:] else statement_of(scenarios[0]).stem}-report.html",
        units=read_value(units),
        level=level,
        sensitivity=sensitivity,
        seed=seed,
        threads=threads,
    )
    show(result, as_json)
