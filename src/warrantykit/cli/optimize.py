"""`optimize`: the best terms."""

from typing import Annotated

import typer

import warrantykit

from .options import File, Json, Overrides, Plot, PlotKind, Threads, open_scenario
from .output import draw, show
from .values import read_ranges


def optimize(
    file: File,
    vary: Annotated[list[str], typer.Option(metavar="PATH=LOW:HIGH", help="Or PATH=a,b,c.")],
    minimize: Annotated[
        str | None, typer.Option(metavar="FORMULA", help="Default: expected_cost.")
    ] = None,
    maximize: Annotated[
        str | None,
        typer.Option(
            metavar="FORMULA", help='Of cost keys and varied paths: "revenue - expected_cost".'
        ),
    ] = None,
    subject_to: Annotated[
        list[str] | None, typer.Option(metavar="A<=B", help="Or A>=B, where each is a formula.")
    ] = None,
    overrides: Overrides = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """The best terms, under constraints."""
    scenario = open_scenario(file, overrides)
    ranges = read_ranges(vary)
    result = warrantykit.optimize(
        scenario,
        ranges,
        minimize=minimize,
        maximize=maximize,
        subject_to=subject_to or (),
        threads=threads,
    )
    draw(result, plot, plot_kind)
    show(result, as_json)
