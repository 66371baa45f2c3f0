"""`accrue`: the monthly close."""

from pathlib import Path
from typing import Annotated, Any

import typer

import warrantykit
from warrantykit.field.books.options import Exports

from .options import Json, Plot, PlotKind, argument, with_options
from .output import draw, show
from .values import read_number


def _text(name: str, text: str) -> Any:
    return typer.Option(metavar=name, help=text, show_default=False)


@with_options(reading=Exports)
def accrue(
    sales: Annotated[Path, argument("SALES", "A row for each unit, or totals by period.")],
    warranty: Annotated[str, _text("TIME", 'The length of the cover, such as "24 months".')],
    as_of: Annotated[str, _text("DATE", "The closing date, such as 2025-06-30.")],
    claims: Annotated[
        Path | None, argument("CLAIMS", "Leave it out if one workbook holds both.")
    ] = None,
    since: Annotated[
        str | None, _text("DATE", "The previous closing date, for a roll-forward and a backtest.")
    ] = None,
    usage_limit: Annotated[
        float | None, _text("N", "The mileage that also ends the cover.")
    ] = None,
    group: Annotated[str | None, _text("COLUMN", "Fit its models or regions apart.")] = None,
    cost: Annotated[float | None, _text("AMOUNT", "Of a claim that has no amount.")] = None,
    discount_rate: Annotated[str, _text("RATE", "Per year, continuous; 5% is 0.05.")] = "0",
    inflation: Annotated[str, _text("RATE", "Of future payments, likewise.")] = "0",
    level: Annotated[float, typer.Option(help="The chance that the bounds hold.")] = 0.95,
    currency: Annotated[str | None, typer.Option(help="A label for amounts.")] = None,
    out: Annotated[Path | None, _text("FILE", "A page (.html) or a workbook (.xlsx).")] = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
    **reading: Any,
) -> None:
    """The monthly close: the liability and the alarms, from sales and claims."""
    result = warrantykit.accrue(
        sales,
        claims,
        warranty=warranty,
        as_of=as_of,
        since=since,
        usage_limit=usage_limit,
        group=group,
        cost=cost,
        discount_rate=read_number(discount_rate),
        inflation=read_number(inflation),
        level=level,
        currency=currency,
        out=out,
        **reading,
    )
    draw(result, plot, plot_kind)
    show(result, as_json)
