"""`accrue`: the monthly close."""

import re
import sys
from itertools import groupby
from pathlib import Path
from typing import Annotated, Any

import typer

import warrantykit
from warrantykit.common.errors import InputError
from warrantykit.common.wording import printable
from warrantykit.field.accrue.result import settings_lines
from warrantykit.field.accrue.settings import is_settings, read_settings
from warrantykit.field.books.options import Exports

from .options import Json, Plot, PlotKind, argument, check_plot_file, with_options
from .output import draw, show
from .values import read_number


def _text(name: str, text: str) -> Any:
    return typer.Option(metavar=name, help=text, show_default=False)


@with_options(reading=Exports)
def accrue(
    files: Annotated[
        list[Path],
        argument(
            "SALES CLAIMS", "The two tables, one workbook with both, or a settings file (.toml)."
        ),
    ],
    warranty: Annotated[
        str | None, _text("TIME", 'The length of the cover, such as "24 months".')
    ] = None,
    as_of: Annotated[str | None, _text("DATE", "The closing date, such as 2025-06-30.")] = None,
    since: Annotated[
        str | None, _text("DATE", "The previous closing date, for a roll-forward and a backtest.")
    ] = None,
    usage_limit: Annotated[
        float | None, _text("N", "The mileage that also ends the cover.")
    ] = None,
    group: Annotated[
        str | None, _text("COLUMNS", "Give their values rates of their own, as Model,Plant.")
    ] = None,
    cost: Annotated[float | None, _text("AMOUNT", "Of a claim that has no amount.")] = None,
    discount_rate: Annotated[str | None, _text("RATE", "Per year, continuous; 5% is 0.05.")] = None,
    inflation: Annotated[str | None, _text("RATE", "Of future payments, likewise.")] = None,
    level: Annotated[float | None, _text("CHANCE", "That the bounds hold. Default: 0.95.")] = None,
    currency: Annotated[str | None, typer.Option(help="The currency of the answer.")] = None,
    history: Annotated[
        bool | None,
        typer.Option(
            help="Test the model on earlier quarter-ends. Default: on.", show_default=False
        ),
    ] = None,
    previous: Annotated[
        Path | None,
        _text("FILE", "The saved close (.json) of the last period, in place of --since."),
    ] = None,
    adjustments: Annotated[
        list[str] | None, _text("KEYS", 'Add judgement, as amount=5000,reason="A new fault".')
    ] = None,
    fixes: Annotated[
        list[str] | None, _text("KEYS", 'Measure a fix, as part="Seal",built_from=2025-01-01.')
    ] = None,
    planned_sales: Annotated[
        str | None,
        _text("UNITS", "For the budget: a number for each coming month, or one for all."),
    ] = None,
    out: Annotated[
        list[Path] | None,
        _text(
            "FILE", "A page (.html), a workbook (.xlsx) or a saved close (.json). Repeat for more."
        ),
    ] = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
    **reading: Any,
) -> None:
    """The monthly close: the liability and the alarms, from sales and claims."""
    rates = {"discount_rate": discount_rate, "inflation": inflation}
    numbers: dict[str, Any] = {key: read_number(x) for key, x in rates.items() if x is not None}
    numbers |= {} if level is None else {"level": level}
    if is_settings(files[0]):
        settings = read_settings(files[0])
        plot = plot or check_plot_file(settings.get("plot"))
        plot_kind = plot_kind or settings.get("plot_kind")
    sales, *claims = _two_tables(files)
    result = warrantykit.accrue(
        sales,
        next(iter(claims), None),
        warranty=warranty,
        as_of=as_of,
        since=since,
        usage_limit=usage_limit,
        group=group,
        cost=cost,
        currency=currency,
        history=history,
        previous=previous,
        adjustments=adjustments or None,
        fixes=fixes or None,
        planned_sales=planned_sales,
        out=out or None,
        **numbers,
        **{key: value for key, value in reading.items() if value},
    )
    draw(result, plot, plot_kind)
    show(result, as_json)
    for line in settings_lines(result) if as_json else ():  # the summary has them otherwise
        print(printable(line), file=sys.stderr)


def _two_tables(files: list[Path]) -> list[Path | list[Path]]:
    """Returns the sales and the claims. A shell turns claims-*.csv into many similar names."""
    if len(files) <= 2:
        return [*files]
    tables = [[*alike] for _, alike in groupby(files, lambda x: re.split(r"\d", x.name)[0])]
    if len(tables) != 2:
        raise InputError(
            f"cannot tell the sales from the claims among {len(files)} files; "
            'put each pattern in quotes, as in "claims-*.csv"'
        )
    return [*tables]
