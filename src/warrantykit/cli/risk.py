"""`risk`: how much to set aside, and when it will be spent."""

from typing import Annotated

import typer

import warrantykit

from .options import File, Json, Overrides, Plot, PlotKind, Threads, open_scenario
from .output import draw, show
from .values import read_list, read_number, read_value


def risk(
    file: File,
    of: Annotated[
        str, typer.Option(metavar="WHAT", help="cost, repairs, replacements or length.")
    ] = "cost",
    units: Annotated[
        str | None, typer.Option(metavar="N", help="How many are sold. Default: 1, or the sales.")
    ] = None,
    level: Annotated[float, typer.Option(help="The chance that the reserve suffices.")] = 0.95,
    sales: Annotated[
        str | None, typer.Option(metavar="a,b,c", help="Units sold at the start of each period.")
    ] = None,
    period_length: Annotated[
        str | None, typer.Option(metavar="TIME", help='For the spend by period; "1 month" works.')
    ] = None,
    periods: Annotated[int | None, typer.Option(help="Default: until the cover runs out.")] = None,
    fit_uncertainty: Annotated[
        bool, typer.Option(help="Count the uncertainty of fitted lifetimes.")
    ] = True,
    seed: Annotated[int, typer.Option(help="For a simulation, and a fit's draws.")] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """The reserve for all units sold, and the spend in each period."""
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
