"""The `accrue` command, which makes the monthly close from tables of sales and claims."""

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


def _text(placeholder: str, help_text: str) -> Any:
    """Returns a Typer option whose help shows a placeholder for its value, and no default."""
    return typer.Option(metavar=placeholder, help=help_text, show_default=False)


@with_options(reading=Exports)
def accrue(
    files: Annotated[
        list[Path],
        argument(
            "SALES CLAIMS",
            "The file of sales and then the file of claims, or one workbook that holds "
            "both, or a settings file (.toml).",
        ),
    ],
    warranty: Annotated[
        str | None, _text("TIME", 'The length of the cover, such as "24 months".')
    ] = None,
    as_of: Annotated[str | None, _text("DATE", "The closing date, such as 2025-06-30.")] = None,
    since: Annotated[
        str | None,
        _text(
            "DATE",
            "The previous closing date. It adds a roll-forward of the liability, and a "
            "backtest of the forecast made on that date.",
        ),
    ] = None,
    usage_limit: Annotated[
        float | None,
        _text("N", "The mileage at which the cover also ends, in the unit of the claims' mileage."),
    ] = None,
    group: Annotated[
        str | None,
        _text(
            "COLUMNS",
            "Estimate separate failure rates for each value in these columns of the "
            "sales, such as Model,Plant.",
        ),
    ] = None,
    cost: Annotated[
        float | None, _text("AMOUNT", "The cost to assume for a claim that has no amount.")
    ] = None,
    discount_rate: Annotated[
        str | None,
        _text(
            "RATE",
            "The continuous rate per year at which future payments are discounted; 5% is "
            "0.05. Default: 0.",
        ),
    ] = None,
    inflation: Annotated[
        str | None,
        _text(
            "RATE",
            "The continuous rate per year at which the cost of future claims rises; 3% is "
            "0.03. Default: 0.",
        ),
    ] = None,
    level: Annotated[
        float | None,
        _text("CHANCE", "The chance that the true cost lies within the bounds. Default: 0.95."),
    ] = None,
    currency: Annotated[
        str | None,
        typer.Option(
            help="The currency of the answer, such as EUR. Default: the currency of the claims."
        ),
    ] = None,
    history: Annotated[
        bool | None,
        typer.Option(
            help="Test the model's forecasts from up to 8 earlier quarter-ends. This takes "
            "most of the time. Default: on.",
            show_default=False,
        ),
    ] = None,
    previous: Annotated[
        Path | None,
        _text(
            "FILE",
            "The saved close (.json) of the previous period, in place of --since. The "
            "roll-forward then opens with the figure that was booked.",
        ),
    ] = None,
    adjustments: Annotated[
        list[str] | None,
        _text(
            "KEYS",
            "Add an amount to the liability by your own judgement, such as "
            'amount=5000,reason="A new fault". Repeat for more.',
        ),
    ] = None,
    fixes: Annotated[
        list[str] | None,
        _text(
            "KEYS",
            "Measure how a change of design altered the failure rate of a part, such as "
            'part="Seal",built_from=2025-01-01. Repeat for more.',
        ),
    ] = None,
    planned_sales: Annotated[
        str | None,
        _text(
            "UNITS",
            "The units that you plan to sell, for the budget of the next 12 months: a "
            "number for each month, as a,b,c, or one number for every month.",
        ),
    ] = None,
    out: Annotated[
        list[Path] | None,
        _text(
            "FILE",
            "Write the result as a page (.html), a workbook (.xlsx) or a saved close "
            "(.json). Repeat for more.",
        ),
    ] = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
    **reading: Any,
) -> None:
    """Estimate the warranty liability from your sales and claims.

    This is the monthly close. It gives the expected cost of the claims that have yet to be paid on
    the units sold so far, with bounds, and it raises alarms for batches that fail too often.
    """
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
    # Without --json, the printed summary holds these lines.
    for line in settings_lines(result) if as_json else ():
        print(printable(line), file=sys.stderr)


def _two_tables(files: list[Path]) -> list[Path | list[Path]]:
    """Splits the files on the command line into those of the sales and those of the claims.

    One or two files are returned as they are. More files come from a shell that has expanded a
    pattern such as claims-*.csv, so neighbours whose names agree up to the first digit make one
    table.
    """
    if len(files) <= 2:
        return [*files]
    tables = [[*paths] for _, paths in groupby(files, lambda x: re.split(r"\d", x.name)[0])]
    if len(tables) != 2:
        raise InputError(
            f"cannot tell the sales from the claims among {len(files)} files; "
            'put each pattern in quotes, as in "claims-*.csv"'
        )
    return [*tables]
