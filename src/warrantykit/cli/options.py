"""The options that several commands share."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import fields
from pathlib import Path
from typing import Annotated, Any

import typer

from warrantykit.common.errors import InputError
from warrantykit.common.files import check_destination
from warrantykit.common.keys import DESCRIPTIONS
from warrantykit.common.pictures import FORMATS
from warrantykit.scenario.examples import examples
from warrantykit.scenario.schema import Scenario
from warrantykit.statements import statement_of
from warrantykit.user_models.files import open_model, split_reference
from warrantykit.user_models.model import Model

from .values import read_overrides

Command = Callable[..., None]
Option = tuple[str, object, object, str]  # its name, type, default and help


def check_plot_file(path: Path | None) -> Path | None:
    if path:
        check_destination(path, FORMATS)
    return path


def argument(name: str, text: str) -> Any:
    return typer.Argument(metavar=name, help=text, show_default=False)


OR_A_MODEL = "FILE.py:NAME takes a model instead, and runs that Python file."
File = Annotated[Path, argument("SCENARIO", f"A scenario file, in TOML. {OR_A_MODEL}")]
Files = Annotated[
    list[Path], argument("SCENARIO", f"One in TOML, or several to compare. {OR_A_MODEL}")
]
Data = Annotated[Path, argument("DATA", "Field data: CSV, TSV, Excel or Parquet.")]
Overrides = Annotated[
    list[str] | None, typer.Option("--set", metavar="PATH=VALUE", help="Override a scenario key.")
]
Method = Annotated[str | None, typer.Option(help=f"Force a method: {', '.join(DESCRIPTIONS)}.")]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, at full precision.")]
Threads = Annotated[int | None, typer.Option(help="Default: every core that may be used.")]
Plot = Annotated[
    Path | None,
    typer.Option(metavar="FILE", callback=check_plot_file, help="Draw it, to .png, .svg or .pdf."),
]
PlotKind = Annotated[
    str | None, typer.Option(metavar="KIND", help="Another of its plots; a wrong one lists them.")
]


def open_scenario(file: Path, overrides: list[str] | None) -> Scenario | Model:
    """Returns the scenario or the model that a command's argument names, with --set applied."""
    is_missing = not (split_reference(file) or file.parent.name or file.exists())
    if is_missing and file.stem in examples():
        raise InputError(
            f"{file}: there is no such file. To use the bundled example, save it first: "
            f"warrantykit example {file.stem} > {file.stem}.toml"
        )
    source = open_model(file) if split_reference(file) else file
    return statement_of(source, read_overrides(overrides)).source


def with_options(reading: type, others: Sequence[Option] = ()) -> Callable[[Command], Command]:
    """Shows Typer these options, and one for each field of `reading`, in place of **options."""
    read = [  # an option that takes a list or a table may be repeated
        (
            x.name,
            list[str] | None if x.metadata.get("schema") else str | None,
            x.default,
            x.metadata["help"],
        )
        for x in fields(reading)
    ]
    added = [
        inspect.Parameter(
            name,
            inspect.Parameter.KEYWORD_ONLY,
            default=default,
            annotation=Annotated[kind, typer.Option(f"--{name.replace('_', '-')}", help=text)],
        )
        for name, kind, default, text in (*others, *read)
    ]

    def extend(command: Command) -> Command:
        *own, _ = inspect.signature(command).parameters.values()
        command.__signature__ = inspect.Signature([*own, *added])  # type: ignore[attr-defined]
        return command

    return extend
