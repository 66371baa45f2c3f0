"""The `cost` command, which gives what a warranty costs, or which of several costs least."""

from typing import Annotated

import typer

import warrantykit

from .options import Files, Json, Method, Overrides, Plot, PlotKind, Threads, open_scenario
from .output import draw, show


def cost(
    files: Files,
    overrides: Overrides = None,
    method: Method = None,
    sensitivity: Annotated[
        bool,
        typer.Option(
            "--sensitivity", help="Rank the scenario's numbers by their effect on the cost."
        ),
    ] = False,
    level: Annotated[
        float,
        typer.Option(
            help="The confidence level of the interval on the cost, if a lifetime is fitted to "
            "data."
        ),
    ] = 0.95,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """Compute the expected warranty cost of each unit sold.

    The cost is split into its parts, such as repairs and replacements. Several scenarios are
    compared side by side.
    """
    scenarios = [open_scenario(file, overrides) for file in files]
    result = warrantykit.cost(
        scenarios if files[1:] else scenarios[0],
        method=method,
        sensitivity=sensitivity,
        level=level,
        threads=threads,
    )
    draw(result, plot, plot_kind)
    show(result, as_json)
