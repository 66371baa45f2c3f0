"""The `simulate` command, which estimates the cost by following simulated units."""

from typing import Annotated

import typer

import warrantykit

from .options import Json, Overrides, Plot, PlotKind, ScenarioFile, Threads, open_scenario
from .output import draw, show
from .values import read_value


def simulate(
    file: ScenarioFile,
    units: Annotated[
        str | None,
        typer.Option(
            metavar="N",
            help="The number of units to simulate, such as 1e6. Default: enough for a standard "
            "error of 0.1% of the cost.",
        ),
    ] = None,
    seed: Annotated[
        int, typer.Option(help="The random seed. The same seed gives the same result.")
    ] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """Estimate the cost by Monte Carlo simulation.

    Each figure comes with its standard error.
    """
    scenario = open_scenario(file, overrides)
    result = warrantykit.simulate(scenario, units=read_value(units), seed=seed, threads=threads)
    draw(result, plot, plot_kind)
    show(result, as_json)
