"""`simulate`: the cost, by following simulated units."""

from typing import Annotated

import typer

import warrantykit

from .options import File, Json, Overrides, Plot, PlotKind, Threads, open_scenario
from .output import draw, show
from .values import read_value


def simulate(
    file: File,
    units: Annotated[
        str | None, typer.Option(metavar="N", help="Default: enough for an error of 0.1%.")
    ] = None,
    seed: Annotated[int, typer.Option(help="The same seed gives the same result.")] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """The cost by Monte Carlo simulation, with standard errors."""
    scenario = open_scenario(file, overrides)
    result = warrantykit.simulate(scenario, units=read_value(units), seed=seed, threads=threads)
    draw(result, plot, plot_kind)
    show(result, as_json)
