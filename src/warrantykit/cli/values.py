"""Parses the text of options such as `--set` and `--vary` into Python values."""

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
    """Returns an option's text parsed as a TOML value, such as a number, a list or a table.

    Any other text is returned as a string, and None stays None.
    """
    if text is None:
        return None
    try:
        return tomllib.loads(f"value = {text}")["value"]
    except (ValueError, RecursionError):
        try:
            # TOML does not accept a number such as .5.
            return float(text)
        except ValueError:
            return text.strip()


def read_number(text: str | None) -> Any:
    """Returns a value as `read_value` does, but takes a fraction such as 1/12 for a number."""
    return as_fraction(read_value(text))


def _reader_for(path: str) -> Callable[[str], Any]:
    """Returns the parser for a scenario key's values. Where names are meant, 1/2 stays text."""
    return read_value if takes_names(path) else read_number


def _assignments(option: str, items: list[str] | None, example: str) -> dict[str, str]:
    """Splits each PATH=TEXT of a repeated option, and returns the texts by path.

    Only `--set` may name a path twice, and its last value counts. `example` is a valid item, to
    show in the error message.
    """
    texts = {}
    for item in items or ():
        path, equals, text = (part.strip() for part in item.partition("="))
        if not (path and equals and text):
            raise InputError(f"{option} {item!r} must read like {example}")
        if path in texts and option != "--set":
            raise InputError(f"{option} names {path} twice; keep one")
        texts[path] = text
    return texts


def read_overrides(items: list[str] | None) -> Json:
    """Returns the value that `--set` gives to each path."""
    texts = _assignments("--set", items, "warranty.length=3")
    return {path: read_value(text) for path, text in texts.items()}


def read_start(items: list[str] | None) -> Json | None:
    """Returns the value that `--start` gives to each parameter, or None without that option."""
    texts = _assignments("--start", items, "a=400")
    return {name: read_number(text) for name, text in texts.items()} or None


def read_list(text: str, read: Callable[[str], Any] = read_number) -> list[Any]:
    """Returns the values in a text such as a,b,c, each parsed by `read`."""
    return [read(choice) for choice in text.split(",")]


def _is_range(text: str) -> bool:
    """Returns whether a text is a range such as 1:5, and not a Windows path with a drive."""
    return bool(re.search(r":(?![\\/])", text))


def read_ranges(items: list[str] | None) -> Json:
    """Returns the `--vary` of `optimize` by path: a tuple for LOW:HIGH, or a list for a,b,c."""
    return {
        path: tuple(map(read_number, text.split(":")))
        if _is_range(text)
        else read_list(text, _reader_for(path))
        for path, text in _assignments("--vary", items, "warranty.length=1:5").items()
    }


def read_grid(items: list[str] | None, statement: Statement) -> Json:
    """Returns the `--vary` options of `sweep` by path, as arrays that broadcast to a grid."""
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
    """Returns the values of one `--vary` of `sweep`, from LOW:HIGH:COUNT or from a list a,b,c."""
    time_unit = statement.labels.time_unit
    if not _is_range(text):
        return as_choices(read_list(text, _reader_for(path)))
    try:
        *ends, count = map(read_number, text.split(":"))
        # For a key that takes whole numbers, LOW:HIGH without a count means each of them.
        if statement.takes_whole_numbers(path) and len(ends) == 1:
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
