"""The `example` and `schema` commands, which help a user to write a scenario."""

import csv
import json
import tomllib
from typing import Annotated

import typer

import warrantykit
from warrantykit.common.summary import SummaryTable, as_text
from warrantykit.common.wording import in_a_list
from warrantykit.scenario.examples import examples

from .options import Json


def example(
    name: Annotated[
        str | None, typer.Argument(help="The example to print. Leave it out to list the examples.")
    ] = None,
    as_json: Json = False,
) -> None:
    """List the bundled examples, or print one to start from.

    The examples are scenarios, synthetic field data, the settings of a close, and a file of models.
    """
    if name is None:
        _list_examples(as_json)
        return
    text = (file := warrantykit.example(name)).read_text("utf-8")
    if not as_json:
        print(text.rstrip())
    elif file.suffix == ".py":
        print(json.dumps({"text": text}))
    elif file.suffix == ".csv":
        print(json.dumps({"rows": [*csv.DictReader(text.splitlines())]}))
    else:
        print(json.dumps(tomllib.loads(text), indent=2, default=str))


def _list_examples(as_json: bool) -> None:
    """Prints the name and title of each bundled scenario, and how to get the other examples."""
    scenarios = {
        name: file
        for name, file in examples().items()
        if file.suffix == ".toml" and name != "close"
    }
    titles = {name: tomllib.loads(x.read_text("utf-8"))["title"] for name, x in scenarios.items()}
    data = in_a_list([name for name, x in examples().items() if x.suffix == ".csv"], "or")
    advice = (
        "Save one with: warrantykit example NAME > my.toml",
        f"Synthetic field data, as CSV: warrantykit example {data}",
        "The settings of a monthly close: warrantykit example close",
        "A model of your own, in SymPy: warrantykit example models > models.py",
    )
    listing = as_text([SummaryTable([*titles.items()], left=2), "", *advice])
    print(json.dumps(titles, indent=2) if as_json else listing)


def schema(
    kind: Annotated[
        str,
        typer.Argument(
            help="Which schema to print: scenario (the default), or close for the settings "
            "file of accrue."
        ),
    ] = "scenario",
    as_json: Json = False,
) -> None:
    """Print the JSON Schema of a scenario or a settings file.

    An editor can use the schema to complete and check the keys as you type.
    """
    print(json.dumps(warrantykit.schema(kind), indent=2))
