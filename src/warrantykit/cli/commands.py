"""The Typer application, and its list of commands.

Each command is a function that reads its options, calls the library and prints the result. Its
docstring is what `--help` shows to the user.
"""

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
    """Prints the version and exits, if `--version` was given."""
    if wanted:
        print(f"warrantykit {warrantykit.__version__}")
        raise typer.Exit


@app.callback()
def about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Print the version.")
    ] = False,
) -> None:
    """Work out what a warranty will cost. Start with: warrantykit example"""


for command in COMMANDS:
    app.command(cls=Command)(command)
