"""The `report` command, which writes a warranty's cost as one HTML page."""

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
        Path | None,
        typer.Option(
            metavar="FILE",
            help="The HTML file to write. Default: NAME-report.html in the current folder, "
            "named after the scenario.",
        ),
    ] = None,
    units: Annotated[
        str | None,
        typer.Option(metavar="N", help="Add the reserve that is needed for this many units sold."),
    ] = None,
    level: Annotated[
        float,
        typer.Option(
            help="The chance that the reserve suffices, and the confidence level of the "
            "interval from a fit to data."
        ),
    ] = 0.95,
    sensitivity: Annotated[
        bool | None,
        typer.Option(
            help="Rank the scenario's numbers by their effect on the cost. Default: on for a "
            "single scenario, unless its model is slow or large."
        ),
    ] = None,
    seed: Annotated[
        int,
        typer.Option(
            help="The random seed of the check against the simulator, and of a simulated reserve."
        ),
    ] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """Write a report on the cost, as one self-contained HTML page.

    The page has the answer, the terms in words, plots, and a check against the simulator. Several
    scenarios are compared side by side.
    """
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
