"""`example` and `schema`: help with writing a scenario."""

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
    name: Annotated[str | None, typer.Argument(help="Leave it out for the list.")] = None,
    as_json: Json = False,
) -> None:
    """List the bundled scenarios and data, or print one to start from."""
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
        str, typer.Argument(help="scenario, or close for accrue's settings.")
    ] = "scenario",
    as_json: Json = False,
) -> None:
    """Print the JSON Schema of a scenario file or a settings file, for your editor."""
    print(json.dumps(warrantykit.schema(kind), indent=2))
