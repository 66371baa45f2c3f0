"""The `risk` command, which gives how much to set aside, and when it will be spent."""

from typing import Annotated

import typer

import warrantykit

from .options import Json, Overrides, Plot, PlotKind, ScenarioFile, Threads, open_scenario
from .output import draw, show
from .values import read_list, read_number, read_value


def risk(
    file: ScenarioFile,
    of: Annotated[
        str,
        typer.Option(
            metavar="WHAT",
            help="The total whose distribution is wanted: cost, repairs, replacements, or "
            "length (of cover).",
        ),
    ] = "cost",
    units: Annotated[
        str | None,
        typer.Option(
            metavar="N", help="The number of units sold. Default: the sum of --sales, or else 1."
        ),
    ] = None,
    level: Annotated[float, typer.Option(help="The chance that the reserve suffices.")] = 0.95,
    sales: Annotated[
        str | None,
        typer.Option(
            metavar="a,b,c",
            help="The units sold at the start of each period. This adds the expected spend by "
            "period.",
        ),
    ] = None,
    period_length: Annotated[
        str | None,
        typer.Option(
            metavar="TIME",
            help="The length of each period of the spend: a number in the time unit of the "
            'scenario, or a time such as "1 month". Default: 1.',
        ),
    ] = None,
    periods: Annotated[
        int | None,
        typer.Option(
            help="The number of periods of spend to show. Default: until the cover runs out."
        ),
    ] = None,
    fit_uncertainty: Annotated[
        bool, typer.Option(help="Allow for the uncertainty in any lifetime that is fitted to data.")
    ] = True,
    seed: Annotated[
        int,
        typer.Option(
            help="The random seed of any simulation, and of the draws of fitted parameters."
        ),
    ] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """Compute the reserve for all units sold, and the spend by period.

    The reserve is the smallest amount that covers the total cost with the chance --level.
    """
    scenario = open_scenario(file, overrides)
    result = warrantykit.risk(
        scenario,
        of=of,
        units=read_value(units),
        level=level,
        sales=None if sales is None else read_list(sales),
        period_length=read_number(period_length),
        periods=periods,
        fit_uncertainty=fit_uncertainty,
        seed=seed,
        threads=threads,
    )
    draw(result, plot, plot_kind)
    show(result, as_json)
