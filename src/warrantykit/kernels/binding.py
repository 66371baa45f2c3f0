"""Prices a scenario in which some numbers are a function's arguments, and may be arrays."""

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from warrantykit.analyses.sweep.function import sweep
from warrantykit.analyses.sweep.result import Sweep
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError


@dataclass(frozen=True)
class NamedArgument:
    """A number or an array, with the name by which an error message should call it."""

    name: str
    values: Any


def entries(name: str, values: Any, count: int | None = None) -> list[NamedArgument]:
    """Returns the entries along the first axis of an argument, such as one for each state.

    Raises an `InputError` unless there are `count` entries, or at least one if `count` is None.
    """
    rows = values.tolist() if hasattr(values, "is_Matrix") else values
    if not hasattr(rows, "__len__") or not len(rows) or count not in (None, len(rows)):
        raise InputError(
            f"{name} must be a list of {count or 'one or more'} entries, not {rows!r:.60}"
        )
    return [NamedArgument(f"{name}[{k}]", entry) for k, entry in enumerate(rows)]


def matrix(
    name: str, values: Any, rows: int | None = None, columns: int | None = None
) -> list[list[NamedArgument]]:
    """Returns the entries along the first two axes of an argument, row by row."""
    listed = entries(name, values, rows)
    columns = columns or len(entries(listed[0].name, listed[0].values))
    return [entries(row.name, row.values, columns) for row in listed]


def priced(scenario: Json, threads: int | None) -> Sweep:
    """Returns the cost keys of a scenario that has a `NamedArgument` in place of some values.

    The arguments that are arrays are swept together. An `InputError` names the caller's argument in
    place of the scenario's key.
    """
    names: dict[str, str] = {}
    varied: dict[str, Any] = {}

    def plain(item: Any, path: str) -> Any:
        """Returns a part of the scenario with each argument's first value in its place.

        Also records each argument's name, and each array to sweep, under its dotted path.
        """
        if isinstance(item, dict):
            return {key: plain(x, f"{path}.{key}".lstrip(".")) for key, x in item.items()}
        if isinstance(item, list):
            return [plain(x, f"{path}.{k}") for k, x in enumerate(item)]
        if not isinstance(item, NamedArgument):
            return item
        names[path], values = item.name, np.asarray(item.values)
        if values.ndim:
            varied[path] = values
        return values.item(0) if values.size else 1

    try:
        return sweep(plain(scenario | {"time_unit": "unit of time"}, ""), varied, threads=threads)
    except InputError as error:
        message = re.sub(r"\w+(\.\w+)+", lambda path: names.get(path[0], path[0]), str(error))
        raise InputError(message) from None
