"""Read the text of --set and --vary."""

import math
import tomllib
from pathlib import Path
from typing import Annotated, Any

import numpy as np
import typer

from ..analyses.sweep import check_size
from ..errors import InputError
from ..scenario.units import Units

File = Annotated[Path, typer.Argument(metavar="SCENARIO", help="A scenario file, in TOML.")]
Overrides = Annotated[
    list[str] | None, typer.Option("--set", metavar="PATH=VALUE", help="Override a scenario key.")
]
Json = Annotated[bool, typer.Option("--json", help="Print one JSON object, at full precision.")]
Threads = Annotated[int | None, typer.Option(help="Default: every core that may be used.")]


def read_value(text: str) -> Any:
    """As TOML reads it, so that numbers, lists and tables work; anything else is plain text."""
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        try:
            return float(text)  # TOML has no .5
        except ValueError:
            return text.strip()


def _assignments(option: str, items: list[str] | None, example: str) -> dict[str, str]:
    found = {}
    for item in items or ():
        path, equals, text = (part.strip() for part in item.partition("="))
        if not (path and equals and text):
            raise InputError(f"{option} {item!r} must read like {example}")
        if path in found and option != "--set":
            raise InputError(f"{option} names {path} twice; keep one")
        found[path] = text
    return found


def read_overrides(items: list[str] | None) -> dict[str, Any]:
    texts = _assignments("--set", items, "warranty.length=3")
    return {path: read_value(text) for path, text in texts.items()}


def read_start(items: list[str] | None) -> dict[str, Any] | None:
    texts = _assignments("--start", items, "a=400")
    return {name: read_value(text) for name, text in texts.items()} or None


def _choices(text: str) -> list[Any]:
    return [read_value(choice) for choice in text.split(",")]


def read_ranges(items: list[str] | None) -> dict[str, Any]:
    """For optimize: LOW:HIGH becomes a pair, and a,b,c a list."""
    return {
        path: tuple(map(read_value, text.split(":"))) if ":" in text else _choices(text)
        for path, text in _assignments("--vary", items, "warranty.length=1:5").items()
    }


def read_grid(items: list[str] | None, time_unit: str) -> dict[str, Any]:
    """For sweep: an axis for each path."""
    axes = {
        path: _axis(path, text, time_unit)
        for path, text in _assignments("--vary", items, "warranty.length=1:5:9").items()
    }
    check_size(math.prod(map(len, axes.values())))
    return {
        path: axis.reshape(-1, *[1] * (len(axes) - 1 - k))
        for k, (path, axis) in enumerate(axes.items())
    }


def _axis(path: str, text: str, time_unit: str) -> Any:
    if ":" not in text:
        choices = _choices(text)
        numeric = all(type(choice) in (int, float) for choice in choices)
        return np.array(choices) if numeric else np.fromiter(choices, object)
    try:
        *ends, count = map(read_value, text.split(":"))
        low, high = (float(Units(time_unit, ()).time(end, path)) for end in ends)
        if type(count) is not int or count < 1 or not math.isfinite(high - low):
            raise ValueError(count)
    except InputError:
        raise
    except (TypeError, ValueError):
        raise InputError(f"--vary {path}={text} must be LOW:HIGH:COUNT, such as 1:5:9") from None
    check_size(count)
    return np.linspace(low, high, count)
