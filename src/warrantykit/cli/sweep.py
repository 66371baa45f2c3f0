"""`sweep`: the cost of many cases."""

from pathlib import Path
from typing import Annotated

import typer

import warrantykit
from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.files import check_destination
from warrantykit.field.tables.records import Reading
from warrantykit.statements import statement_of

from .options import File, Json, Method, Overrides, Plot, PlotKind, Threads, open_scenario
from .output import draw
from .values import read_grid


def sweep(
    file: File,
    vary: Annotated[
        list[str] | None,
        typer.Option(metavar="PATH=LOW:HIGH:COUNT", help="Or PATH=a,b,c. Repeat for a grid."),
    ] = None,
    table: Annotated[
        Path | None, typer.Option(metavar="FILE", help="CSV, Excel or Parquet; a column per path.")
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="Save every row, to .csv, .parquet or .json."),
    ] = None,
    keys: Annotated[
        list[str] | None,
        typer.Option(metavar="KEY,KEY", help="Compute only these, such as expected_cost."),
    ] = None,
    by_mode: Annotated[
        bool, typer.Option("--by-mode", help="Add each mode's cost, and the causes of lemons.")
    ] = False,
    decimal: Annotated[str | None, typer.Option(help="The table's mark: point or comma.")] = None,
    encoding: Annotated[str | None, typer.Option(help="The table's, such as cp1252.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The table's sheet in a workbook.")] = None,
    overrides: Overrides = None,
    method: Method = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """The cost over a grid of values, or for each row of a table."""
    if vary and table:
        raise InputError("--table and --vary do not go together; add a column, or use --set")
    if not (vary or table):
        raise InputError("sweep needs --vary PATH=LOW:HIGH:COUNT, or --table FILE")
    # Polars would slow the start of other commands.
    from warrantykit.analyses.sweep.catalogue_plots import HighestRows
    from warrantykit.analyses.sweep.rows import frames_of
    from warrantykit.analyses.sweep.selection import check_keys, figure_names

    from . import catalogue, writers

    statement = statement_of(scenario := open_scenario(file, overrides))
    chosen = check_keys(statement, ",".join(keys).split(",") if keys else None, "--keys")
    names = figure_names(statement, chosen)
    key = names[checks.option("--plot-kind", checks.word(*names), plot_kind or chosen[0])]
    if out:
        check_destination(out, writers.WRITERS, [table or file, *statement.files()])
    if table:
        reading = Reading(decimal=decimal, encoding=encoding, sheet=sheet)
        highest = HighestRows(key, statement.labels)
        watch = highest.add if plot else None
        catalogue.price_table(
            statement, table, out, as_json, method, threads, reading, watch, by_mode, chosen
        )
        draw(highest, plot, plot_kind)
        return
    grid = read_grid(vary, statement)
    result = warrantykit.sweep(
        scenario, grid, method=method, keys=chosen, by_mode=by_mode, threads=threads
    )
    writers.deliver(frames_of(result), out, as_json)
    draw(result, plot, plot_kind)
