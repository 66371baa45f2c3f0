"""`explain`: the model behind a cost, and its equations."""

import json
import re
import textwrap
from collections.abc import Iterator
from typing import Annotated

import typer

import warrantykit

from ..analyses.explain import Equations, Explanation
from ..methods.choice import DESCRIPTIONS
from ..scenario.loading import naming, parse
from .options import File, Json, Overrides, read_overrides
from .printing import printable

WIDTH = 100
GLUE = "~"  # stands for a space at which a line may not break


def explain(
    file: File,
    latex: Annotated[bool, typer.Option("--latex", help="Print the equations as LaTeX.")] = False,
    method: Annotated[str | None, typer.Option(help="Explain this method instead.")] = None,
    overrides: Overrides = None,
    as_json: Json = False,
) -> None:
    """Which model prices the scenario, why, and its equations."""
    scenario = parse(file, read_overrides(overrides))
    with naming(file):
        result = warrantykit.explain(scenario, method=method, latex=latex)
    if as_json:
        print(json.dumps(result.to_dict(), indent=2))
        return
    title = [printable(scenario.title), ""] if scenario.title else []
    print("\n".join([*title, *_lines(result, latex)]))


def _wrapped(text: str, first: str = "", later: str = "") -> str:
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=later,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _equation(line: str) -> str:
    """It breaks between terms or before a range, and never inside an index."""
    glued = re.sub(r" (?![-+] |for |if |else |\w+ = )", GLUE, line)
    glued = re.sub(r"\[[^][]*\]", lambda found: found[0].replace(" ", GLUE), glued)
    glued = re.sub(r"(\([-\w]+) ", rf"\1{GLUE}", glued)
    return _wrapped(glued, "  ", "      ").replace(GLUE, " ")


def _lines(result: Explanation, latex: bool) -> Iterator[str]:
    yield f"Method: {result.method} ({DESCRIPTIONS[result.method]})"
    yield _wrapped(f"Why: {result.why}")
    yield f"Other methods that apply: {', '.join(result.other_methods) or 'none'}"
    yield "\nAssumptions"
    yield from (_wrapped(text, "  - ", "    ") for text in result.assumptions)
    for block in result.equations:
        yield from _block(block, latex)


def _block(block: Equations, latex: bool) -> Iterator[str]:
    yield f"\n{block.title}{f' (kernel {block.kernel})' * bool(block.kernel)}\n"
    for line in block.lines:
        yield rf"\[ {line} \]" if latex else _equation(line)
    if block.given:
        given = "; ".join(f"{name} = {value}" for name, value in block.given.items())
        yield "\n" + _wrapped(f"Given: {given}", "  ", "      ")
    yield from (_wrapped(note, "  ", "      ") for note in block.notes)
