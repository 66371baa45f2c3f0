"""The list of commands. Each has a file, in which it reads its options, calls, and prints."""

from typing import Annotated

import typer

import warrantykit

from .accrue import accrue
from .cache import cache
from .cost import cost
from .example import example, schema
from .explain import explain
from .fit import fit
from .forecast import forecast
from .generate import generate
from .help import Command
from .optimize import optimize
from .report import report
from .risk import risk
from .simulate import simulate
from .sweep import sweep
from .verify import verify

COMMANDS = (
    example,
    cost,
    report,
    sweep,
    optimize,
    risk,
    simulate,
    accrue,
    fit,
    forecast,
    explain,
    verify,
    generate,
    schema,
    cache,
)

app = typer.Typer(
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"warrantykit {warrantykit.__version__}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    """What a warranty will cost. Start with: warrantykit example"""


for command in COMMANDS:
    app.command(cls=Command)(command)
