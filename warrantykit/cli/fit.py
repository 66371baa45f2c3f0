"""`fit`, and the options that `forecast` shares with it."""

import inspect
import json
import math
from collections.abc import Callable, Iterator
from dataclasses import fields
from pathlib import Path
from typing import Annotated, Any

import typer

import warrantykit

from ..data.records import Reading
from ..fitting.options import FITTED_FAMILIES, REPAIRS
from ..fitting.results import Fit
from .options import read_start
from .printing import aligned, figure, note_lines, reading_lines

MOST_AGES_SHOWN = 6
Command = Callable[..., None]
Data = Annotated[
    Path, typer.Argument(metavar="DATA", help="Field data: CSV, TSV, Excel or Parquet.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, at full precision.")]
MODEL_OPTIONS = (  # the name, type, default and help of each
    ("family", str | None, None, f"{', '.join(FITTED_FAMILIES)}. Default: the best by AIC."),
    ("cumulative_hazard", str | None, None, "A formula in the age t, in place of a family."),
    ("start", list[str] | None, None, "NAME=VALUE: a rough value, for each of its parameters."),
    ("defective", bool, False, "Only a fraction of the units can fail."),
    ("shape", float | None, None, "Fix the shape, or a lognormal's sigma."),
    ("after_repair", str | None, None, f"{', '.join(REPAIRS)} or rank. Default: as-old."),
    ("method", str, "likelihood", "likelihood, or regression for a gap ratio."),
    ("level", float, 0.95, "The chance that an interval holds."),
    ("threads", int | None, None, "Default: every core that may be used."),
)


def with_fit_options(command: Command) -> Command:
    """Shows Typer an option for each keyword of `fit`, in place of the command's **options."""
    reading = [(x.name, str | None, x.default, x.metadata["help"]) for x in fields(Reading)]
    added = [
        inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=default,
            annotation=Annotated[kind, typer.Option(f"--{name.replace('_', '-')}", help=text)],
        )
        for name, kind, default, text in (*MODEL_OPTIONS, *reading)
    ]
    *own, _ = inspect.signature(command).parameters.values()
    command.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
    return command


def as_keywords(options: dict[str, Any]) -> dict[str, Any]:
    words = ("family", "after_repair", "method")
    options = options | {"start": read_start(options["start"])}
    return options | {name: options[name].strip().lower() for name in words if options[name]}


@with_fit_options
def fit(data: Data, as_json: Json = False, **options: Any) -> None:
    """A lifetime, or a model of repeated repairs, from field data."""
    result = warrantykit.fit(data, **as_keywords(options))
    print(json.dumps(result.to_dict(), indent=2) if as_json else fit_text(result))


def model_name(result: Fit) -> str:
    name = f"{result.family}, {result.after_repair}" if result.after_repair else result.family
    return name + f" (the best of {len(result.ranking)} by AIC)" * (len(result.ranking) > 1)


def data_lines(result: Fit) -> list[str]:
    events = "repairs" if result.after_repair else "failures"
    oldest = figure(result.oldest) + f" {result.time_unit}s" * bool(result.time_unit)
    summary = f"{result.failures:,} {events} among {result.units:,} units; the oldest is {oldest}"
    return [f"Data: {summary}", *reading_lines(result.read_as)]


def fit_text(result: Fit) -> str:
    lines = [f"Fitted: {model_name(result)}", *_estimates(result), "", *data_lines(result), ""]
    lines += _ranking(result)
    lines += _history(result)
    if result.time_unit:
        lines += ["", f'In a scenario with time_unit = "{result.time_unit}", under [product]:']
    else:
        lines += ["", "In a scenario whose time_unit is that of the ages, under [product]:"]
    return "\n".join([*lines, result.scenario_lines, *note_lines(result.notes)])


def _estimates(result: Fit) -> Iterator[str]:
    rows = [("", "estimate", "standard error", f"{100 * result.level:g}% interval")]
    for name, value in result.parameters.items():
        error, ends = result.standard_errors.get(name), result.intervals.get(name)
        span = " to ".join("no limit" if x is None else figure(x) for x in ends or ()) or "fixed"
        rows.append((f"  {name}", figure(value, 5), "-" if error is None else figure(error), span))
    return aligned(rows, left=1)


def _ranking(result: Fit) -> list[str]:
    if result.aic is None:
        return ["No failures, so this is a bound"]
    if len(result.ranking) == 1:
        return [f"Log-likelihood {result.log_likelihood:,.2f}, AIC {result.aic:,.2f}"]
    rows = [["Ranking", "log-likelihood", "AIC", "above the best"]]
    for x in result.ranking:
        if x.aic is not None:
            figures = (f"{y:,.2f}" for y in (x.log_likelihood, x.aic, x.aic - result.aic))
            rows.append([f"  {x.family} {x.after_repair or ''}", *figures])
    return [*aligned(rows, left=1)]


def _history(result: Fit) -> Iterator[str]:
    """What repeated repairs show, with the tests of the model."""
    if (trend := result.trend) and trend.laplace is not None:
        way = "more" if trend.laplace > 0 else "less"
        yield (
            f"Trend: Laplace's statistic is {figure(trend.laplace)} "
            f"(p = {figure(trend.p_value, 2)}), towards {way} frequent repairs with age"
        )
    if test := result.ratio_test:
        yield (
            f"Against a gap ratio of 1: t = {figure(test.t)} with {test.degrees_of_freedom} "
            f"degrees of freedom (p = {figure(test.p_value, 2)})"
        )
    if check := result.goodness_of_fit:
        yield f"Kolmogorov-Smirnov: D = {figure(check.statistic)} (p = {figure(check.p_value, 2)})"
    if curve := result.mean_cumulative:
        points = [*zip(curve.age, curve.repairs, curve.lower, curve.upper, strict=True)]
        shown = points[:: -math.ceil(len(points) / MOST_AGES_SHOWN)][::-1]
        rows = [(figure(a), figure(n), f"{figure(x)} to {figure(y)}") for a, n, x, y in shown]
        yield ""
        yield from aligned([("By age", "repairs per unit", "interval"), *rows])
