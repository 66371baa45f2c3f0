"""The commands. Each reads its options, calls the function of the same name, and prints."""

import csv
import json
import tomllib
from importlib import metadata, resources
from pathlib import Path
from typing import Annotated, Any

import typer

import warrantykit

from ..data.records import Reading
from ..errors import InputError, suggest
from ..methods.choice import DESCRIPTIONS
from ..scenario.loading import naming, parse
from . import cache, explain, fit, forecast, options, printing, risk
from .options import File, Json, Overrides, Threads

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)

Method = Annotated[str | None, typer.Option(help=f"Force a method: {', '.join(DESCRIPTIONS)}.")]


def _show(as_json: bool, result: Any, text: str) -> None:
    print(json.dumps(result.to_dict(), indent=2) if as_json else text)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"warrantykit {metadata.version('warrantykit')}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    """What a warranty will cost. Start with: warrantykit example"""


@app.command()
def cost(
    file: File,
    overrides: Overrides = None,
    method: Method = None,
    sensitivity: Annotated[
        bool, typer.Option("--sensitivity", help="Rank the keys by their effect on the cost.")
    ] = False,
    level: Annotated[float, typer.Option(help="Of the interval, for a fit to data.")] = 0.95,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """The expected cost for each unit sold, with its parts."""
    scenario = parse(file, options.read_overrides(overrides))
    with naming(file):
        result = warrantykit.cost(
            scenario, method=method, sensitivity=sensitivity, level=level, threads=threads
        )
    _show(as_json, result, printing.cost_text(result, scenario))


@app.command()
def sweep(
    file: File,
    vary: Annotated[
        list[str] | None,
        typer.Option(metavar="PATH=LOW:HIGH:COUNT", help="Or PATH=a,b,c. Repeat for a grid."),
    ] = None,
    table: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="CSV, Excel or Parquet; a column per path."),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save every row, to .csv, .parquet or .json."),
    ] = None,
    decimal: Annotated[str | None, typer.Option(help="The table's mark: point or comma.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The table's, such as cp1252.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The table's sheet in a workbook.")] = None,
    overrides: Overrides = None,
    method: Method = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """The cost over a grid of values, or for each row of a table."""
    if vary and table:
        raise InputError("--table and --vary do not go together; add a column, or use --set")
    if not (vary or table):
        raise InputError("sweep needs --vary PATH=LOW:HIGH:COUNT, or --table FILE")
    from . import catalogue, tables, writers  # Polars would slow the start of other commands

    if out:
        writers.check_destination(out)
    scenario = parse(file, options.read_overrides(overrides))
    if table:
        reading = Reading(decimal=decimal, encoding=encoding, sheet=sheet)
        catalogue.price_table(scenario, table, out, as_json, method, threads, reading)
        return
    grid = options.read_grid(vary, scenario.time_unit)
    with naming(file):
        result = warrantykit.sweep(scenario, grid, method=method, threads=threads)
    writers.deliver(tables.grid_frames(result), out, as_json)


@app.command()
def optimize(
    file: File,
    vary: Annotated[list[str], typer.Option(metavar="PATH=LOW:HIGH", help="Or PATH=a,b,c.")],
    minimize: Annotated[
        str | None, typer.Option(metavar="KEY", help="Default: expected_cost.")
    ] = None,
    maximize: Annotated[
        str | None, typer.Option(metavar="KEY", help="A cost key or a path.")
    ] = None,
    subject_to: Annotated[
        list[str] | None, typer.Option(metavar="KEY<=X", help="Or KEY>=X.")
    ] = None,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """The best terms, under constraints."""
    scenario = parse(file, options.read_overrides(overrides))
    ranges = options.read_ranges(vary)
    with naming(file):
        optimum = warrantykit.optimize(
            scenario,
            ranges,
            minimize=minimize,
            maximize=maximize,
            subject_to=subject_to or (),
            threads=threads,
        )
    _show(as_json, optimum, printing.optimum_text(optimum, scenario))


@app.command()
def simulate(
    file: File,
    units: Annotated[int | None, typer.Option(help="Default: enough for an error of 0.1%.")] = None,
    seed: Annotated[int, typer.Option(help="The same seed gives the same result.")] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """The cost by Monte Carlo simulation, with standard errors."""
    scenario = parse(file, options.read_overrides(overrides))
    with naming(file):
        result = warrantykit.simulate(scenario, units=units, seed=seed, threads=threads)
    _show(as_json, result, printing.cost_text(result, scenario))


app.command()(risk.risk)
app.command()(fit.fit)
app.command()(forecast.forecast)
app.command()(cache.cache)
app.command()(explain.explain)


@app.command()
def example(
    name: Annotated[str | None, typer.Argument(help="Leave it out for the list.")] = None,
    as_json: Json = False,
) -> None:
    """List the bundled scenarios and data, or print one to start from."""
    files = sorted(resources.files("warrantykit.examples").iterdir(), key=lambda file: file.name)
    texts = {f.name[:-5]: f.read_text("utf-8") for f in files if f.name.endswith(".toml")}
    data = {f.name[:-4]: f for f in files if f.name.endswith(".csv")}
    if name is None:
        titles = {key: tomllib.loads(text)["title"] for key, text in texts.items()}
        lines = [*printing.aligned(list(titles.items()), left=2), ""]
        lines.append("Save one with: warrantykit example NAME > my.toml")
        lines.append(f"Synthetic field data, as CSV: warrantykit example {' or '.join(data)}")
        print(json.dumps(titles, indent=2) if as_json else "\n".join(lines))
    elif table := data.get(name.lower().removesuffix(".csv")):
        rows = table.read_text("utf-8").splitlines()
        print(json.dumps({"rows": [*csv.DictReader(rows)]}) if as_json else "\n".join(rows))
    elif (text := texts.get(name.lower().removesuffix(".toml"))) is None:
        raise InputError(f"there is no example {name!r}; {suggest(name, [*texts, *data])}")
    else:
        print(json.dumps(tomllib.loads(text), indent=2) if as_json else text.rstrip())
