"""Read the text of options such as --set and --vary."""

import math
import re
import tomllib
from collections.abc import Callable
from typing import Any

import numpy as np

from warrantykit.analyses.sweep.grids import as_choices, check_size
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.times import as_fraction, in_unit
from warrantykit.scenario.keys import takes_names
from warrantykit.statements import Statement


def read_value(text: str | None) -> Any:
    """As TOML reads it, so that numbers, lists and tables work; anything else is plain text."""
    if text is None:
        return None
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        try:
            return float(text)  # TOML has no .5
        except ValueError:
            return text.strip()


def read_number(text: str | None) -> Any:
    """As `read_value`, for where a number is meant, so that 1/12 is one."""
    return as_fraction(read_value(text))


def _reader_for(path: str) -> Callable[[str], Any]:
    return read_value if takes_names(path) else read_number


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


def read_overrides(items: list[str] | None) -> Json:
    texts = _assignments("--set", items, "warranty.length=3")
    return {path: read_value(text) for path, text in texts.items()}


def read_start(items: list[str] | None) -> Json | None:
    texts = _assignments("--start", items, "a=400")
    return {name: read_number(text) for name, text in texts.items()} or None


def read_list(text: str, read: Callable[[str], Any] = read_number) -> list[Any]:
    return [read(choice) for choice in text.split(",")]


def _is_range(text: str) -> bool:
    """The colon of a drive on Windows makes none."""
    return bool(re.search(r":(?![\\/])", text))


def read_ranges(items: list[str] | None) -> Json:
    """For optimize: LOW:HIGH becomes a pair, and a,b,c a list."""
    return {
        path: tuple(map(read_number, text.split(":")))
        if _is_range(text)
        else read_list(text, _reader_for(path))
        for path, text in _assignments("--vary", items, "warranty.length=1:5").items()
    }


def read_grid(items: list[str] | None, statement: Statement) -> Json:
    """For sweep: an axis for each path."""
    axes = {
        path: _axis(path, text, statement)
        for path, text in _assignments("--vary", items, "warranty.length=1:5:9").items()
    }
    check_size(math.prod(map(len, axes.values())))
    return {
        path: axis.reshape(-1, *[1] * (len(axes) - 1 - k))
        for k, (path, axis) in enumerate(axes.items())
    }


def _axis(path: str, text: str, statement: Statement) -> Floats:
    time_unit = statement.labels.time_unit
    if not _is_range(text):
        return as_choices(read_list(text, _reader_for(path)))
    try:
        *ends, count = map(read_number, text.split(":"))
        if (
            statement.takes_whole_numbers(path) and len(ends) == 1
        ):  # each one, unless a count follows
            ends, count = [ends[0], count], abs(count - ends[0]) + 1
        low, high = (float(in_unit(end, time_unit, path)) for end in ends)
        if type(count) is not int or count < 1 or not math.isfinite(high - low):
            raise ValueError(count)
    except InputError:
        raise
    except (TypeError, ValueError):
        raise InputError(f"--vary {path}={text} must be LOW:HIGH:COUNT, such as 1:5:9") from None
    check_size(count)
    return np.linspace(low, high, count)
