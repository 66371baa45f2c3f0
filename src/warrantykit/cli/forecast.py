"""The `forecast` command, which predicts the returns to come, period by period."""

from typing import Annotated, Any

import typer

import warrantykit
from warrantykit.field.forecast.function import MOST_PERIODS

from .fit import as_keywords, with_fit_options
from .options import Data, Json, Plot, PlotKind
from .output import draw, show
from .values import read_list, read_number


@with_fit_options
def forecast(
    data: Data,
    periods: Annotated[
        int, typer.Option(help=f"The number of periods to forecast, up to {MOST_PERIODS}.")
    ] = 12,
    period_length: Annotated[
        str,
        typer.Option(
            metavar="TIME",
            help="The length of each period, in the unit of the ages, which is a day for data "
            'with dates. If that unit is known, a time such as "1 month" works too.',
        ),
    ] = "1",
    new_units: Annotated[
        str,
        typer.Option(
            metavar="N",
            help="The units sold at the start of each coming period: one number for every "
            "period, or a number for each, as a,b,c.",
        ),
    ] = "0",
    warranty: Annotated[
        str | None,
        typer.Option(
            metavar="TIME",
            help='The length of the warranty, such as "24 months". Returns past this age do '
            "not count.",
        ),
    ] = None,
    cost: Annotated[
        float | None,
        typer.Option(help="The cost of one return. Without it, no costs are forecast."),
    ] = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
    **options: Any,
) -> None:
    """Forecast the returns to come, and their cost, from field data."""
    sales = read_list(new_units)
    result = warrantykit.forecast(
        data,
        periods=periods,
        period_length=read_number(period_length),
        new_units=sales if len(sales) > 1 else sales[0],
        warranty=read_number(warranty),
        cost=cost,
        **as_keywords(options),
    )
    draw(result, plot, plot_kind)
    show(result, as_json)
