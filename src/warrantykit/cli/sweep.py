"""The `sweep` command, which gives the cost of many cases."""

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
        typer.Option(
            metavar="PATH=LOW:HIGH:COUNT",
            help="A key to vary over COUNT evenly spaced values, such as "
            "warranty.length=1:5:9, or over a list, as PATH=a,b,c. Repeat for a grid.",
        ),
    ] = None,
    table: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Price each row of this CSV, Excel or Parquet file. A column whose header is "
            "a path, such as warranty.length, sets that key.",
        ),
    ] = None,
    out: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE",
            help="Save every row to this file, which ends in .csv, .parquet or .json. Without "
            "it, the first 200 rows are printed.",
        ),
    ] = None,
    keys: Annotated[
        list[str] | None,
        typer.Option(
            metavar="KEY,KEY", help="Compute only these figures, such as expected_cost,repairs."
        ),
    ] = None,
    by_mode: Annotated[
        bool,
        typer.Option(
            "--by-mode",
            help="Add the cost of each failure mode, and the causes of lemons. This takes longer.",
        ),
    ] = False,
    decimal: Annotated[
        str | None, typer.Option(help="The decimal mark in the file of --table: point or comma.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(help="The text encoding of the file of --table, such as cp1252.")
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(help="The sheet to read, if the file of --table is a workbook.")
    ] = None,
    overrides: Overrides = None,
    method: Method = None,
    threads: Threads = None,
    plot: Plot = None,
    plot_kind: PlotKind = None,
    as_json: Json = False,
) -> None:
    """Compute the cost over a grid, or for each row of a table.

    Give either --vary or --table. Each case is the scenario with some of its keys changed.
    """
    if vary and table:
        raise InputError("--table and --vary do not go together; add a column, or use --set")
    if not (vary or table):
        raise InputError("sweep needs --vary PATH=LOW:HIGH:COUNT, or --table FILE")
    # These modules import Polars, which would slow the start of the other commands.
    from warrantykit.analyses.sweep.catalogue_plots import HighestRows
    from warrantykit.analyses.sweep.rows import frames_of
    from warrantykit.analyses.sweep.selection import check_keys, figure_names

    from . import catalogue, writers

    statement = statement_of(scenario := open_scenario(file, overrides))
    chosen_keys = check_keys(statement, ",".join(keys).split(",") if keys else None, "--keys")
    names = figure_names(statement, chosen_keys)
    key = names[checks.option("--plot-kind", checks.word(*names), plot_kind or chosen_keys[0])]
    if out:
        check_destination(out, writers.WRITERS, [table or file, *statement.files()])
    if table:
        reading = Reading(decimal=decimal, encoding=encoding, sheet=sheet)
        highest = HighestRows(key, statement.labels)
        watch = highest.add if plot else None
        catalogue.price_table(
            statement, table, out, as_json, method, threads, reading, watch, by_mode, chosen_keys
        )
        draw(highest, plot, plot_kind)
        return
    grid = read_grid(vary, statement)
    result = warrantykit.sweep(
        scenario, grid, method=method, keys=chosen_keys, by_mode=by_mode, threads=threads
    )
    writers.deliver(frames_of(result), out, as_json)
    draw(result, plot, plot_kind)
