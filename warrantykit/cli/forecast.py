"""`forecast`: the returns to come, period by period."""

import json
from typing import Annotated, Any

import typer

import warrantykit

from ..analyses.forecast import MOST_PERIODS, Forecast
from .fit import Data, Json, as_keywords, data_lines, model_name, with_fit_options
from .options import read_value
from .printing import aligned, figure, money, note_lines


@with_fit_options
def forecast(
    data: Data,
    periods: Annotated[int, typer.Option(help=f"How many, up to {MOST_PERIODS}.")] = 12,
    period_length: Annotated[
        str, typer.Option(metavar="TIME", help='In the unit of the ages; for dates, "1 month" too.')
    ] = "1",
    new_units: Annotated[
        str, typer.Option(metavar="N", help="Sold at the start of each period; or a,b,c for each.")
    ] = "0",
    warranty: Annotated[
        str | None, typer.Option(metavar="TIME", help="The age past which returns do not count.")
    ] = None,
    cost: Annotated[float | None, typer.Option(help="Of one return.")] = None,
    as_json: Json = False,
    **options: Any,
) -> None:
    """The returns to come, and their cost, from field data."""
    sales = [read_value(text) for text in new_units.split(",")]
    result = warrantykit.forecast(
        data,
        periods=periods,
        period_length=read_value(period_length),
        new_units=sales if len(sales) > 1 else sales[0],
        warranty=None if warranty is None else read_value(warranty),
        cost=cost,
        **as_keywords(options),
    )
    print(json.dumps(result.to_dict(), indent=2) if as_json else forecast_text(result))


def forecast_text(result: Forecast) -> str:
    fit, periods = result.fit, len(result.returns)
    unit = f" {fit.time_unit}s" if fit.time_unit else ""
    span = f"{periods} period{'s' * (periods > 1)} of {figure(result.period_length)}{unit}"
    events, bounds = "repairs" if fit.after_repair else "returns", f"{100 * result.level:g}% bounds"
    total, within = _texts(result, "cumulative_returns")
    lines = [f"Expected {events} in {span}: {total[-1]} ({bounds}: {within[-1]})"]
    header = ["period", events, bounds, "cumulative", bounds]
    columns = [[str(k + 1) for k in range(periods)], *_texts(result, "returns"), total, within]
    if result.costs is not None:
        total, within = _texts(result, "cumulative_costs")
        lines.append(f"Expected cost: {total[-1]} ({bounds}: {within[-1]})")
        header += ["cost", "cumulative"]
        columns += [_texts(result, "costs")[0], total]
    lines += ["", *aligned([header, *zip(*columns, strict=True)]), ""]
    sales = f", and {figure(float(result.new_units.sum()))} yet to be sold" * any(result.new_units)
    cover = f"up to an age of {figure(result.warranty)}{unit}"
    cover = cover if result.warranty else "at any age (--warranty sets a limit)"
    parameters = ", ".join(f"{name} {figure(x)}" for name, x in fit.parameters.items())
    lines += [
        f"At risk: {figure(result.at_risk)} units in service{sales}, {cover}",
        f"Fitted: {model_name(fit)}, {parameters}",
        *data_lines(fit),
    ]
    cautions = [note for note in fit.notes if "not ranked" not in note]
    return "\n".join([*lines, *note_lines([*result.notes, *cautions])])


def _texts(result: Forecast, key: str) -> tuple[list[str], list[str]]:
    """A column of means, and one of their bounds."""
    means, lower, upper = (getattr(result, key + end) for end in ("", "_lower", "_upper"))
    bound = money if key.endswith("costs") else "{:,.0f}".format
    spans = [f"{bound(low)} to {bound(high)}" for low, high in zip(lower, upper, strict=True)]
    return [money(mean) for mean in means], spans
