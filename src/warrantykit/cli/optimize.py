"""The `optimize` command, which finds the best terms for a warranty."""

from typing import Annotated

import typer

import warrantykit

from .options import File, Json, Overrides, Plot, PlotKind, Threads, open_scenario
from .output import draw, show
from .values import read_ranges


def optimize(
    file: File,
    vary: Annotated[
        list[str],
        typer.Option(
            metavar="PATH=LOW:HIGH",
            help="A key to vary and its range, such as warranty.length=1:5, or its choices, as "
            "PATH=a,b,c. Repeat for more keys.",
        ),
    ],
    minimize: Annotated[
        str | None,
        typer.Option(
            metavar="FORMULA",
            help="The goal to minimise: a formula in the cost keys and the varied paths. "
            "Default: expected_cost.",
        ),
    ] = None,
    maximize: Annotated[
        str | None,
        typer.Option(
            metavar="FORMULA",
            help="A goal to maximise instead: a formula in the cost keys and the varied paths, "
            'such as "revenue - expected_cost".',
        ),
    ] = None,
    subject_to: Annotated[
        list[str] | None,
        typer.Option(
            metavar="A<=B",
            help="A constraint that compares two formulas by <= or >=, such as "
            '"expected_cost<=50". Repeat for more.',
        ),
    ] = None,
    overrides: Overrides = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """Find the best warranty terms, under any constraints.

    The keys named by --vary are searched for the lowest expected cost, or for the best value of a
    goal of your own.
    """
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
