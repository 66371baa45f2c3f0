"""The arguments and options that several commands share, and the opening of a scenario argument."""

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
Option = tuple[str, object, object, str]  # an option's name, type, default and help


def check_plot_file(path: Path | None) -> Path | None:
    """Returns the path of `--plot`, or raises an `InputError` if no plot can be saved there."""
    if path:
        check_destination(path, FORMATS)
    return path


def argument(placeholder: str, help_text: str) -> Any:
    """Returns a positional argument for Typer, with its placeholder and its help."""
    return typer.Argument(metavar=placeholder, help=help_text, show_default=False)


OR_A_MODEL = "For a model of your own, give FILE.py:NAME, which runs that Python file."
File = Annotated[Path, argument("SCENARIO", f"A scenario file, in TOML. {OR_A_MODEL}")]
ScenarioFile = Annotated[Path, argument("SCENARIO", "A scenario file, in TOML.")]
Files = Annotated[
    list[Path],
    argument("SCENARIO", f"A scenario file in TOML, or several to compare. {OR_A_MODEL}"),
]
Data = Annotated[Path, argument("DATA", "A file of field data: CSV, TSV, Excel or Parquet.")]
Overrides = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="PATH=VALUE",
        help="Override a key of the scenario, such as warranty.length=3. Repeat for more.",
    ),
]
Method = Annotated[
    str | None,
    typer.Option(
        help=f"Compute the cost by this method: {', '.join(DESCRIPTIONS)}. "
        "By default, one that applies is chosen."
    ),
]
Json = Annotated[
    bool, typer.Option("--json", help="Print the result as one JSON object, at full precision.")
]
Threads = Annotated[
    int | None,
    typer.Option(
        help="The number of threads, which never changes a result. Default: one for each "
        "usable core."
    ),
]
Plot = Annotated[
    Path | None,
    typer.Option(
        metavar="FILE",
        callback=check_plot_file,
        help="Save a plot of the result to this file, which ends in .png, .svg or .pdf.",
    ),
]
PlotKind = Annotated[
    str | None,
    typer.Option(
        metavar="KIND",
        help="Which of the result's plots --plot draws. An unknown kind gives an error "
        "that lists the kinds.",
    ),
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
    """Returns a decorator that gives a command further options, which arrive in its `**` parameter.

    The options are `others`, and one for each field of the dataclass `reading`. Typer reads a
    command's signature, so the decorator lists them there in place of the `**` parameter.
    """
    reading_options = [  # an option that takes a list or a table may be repeated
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
        for name, kind, default, text in (*others, *reading_options)
    ]

    def extend(command: Command) -> Command:
        *declared, _ = inspect.signature(command).parameters.values()
        command.__signature__ = inspect.Signature([*declared, *added])  # type: ignore[attr-defined]
        return command

    return extend
