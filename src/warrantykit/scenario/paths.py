"""Reads and changes a scenario by dotted paths, such as `product.lifetime.shape`.

A number in a path is an index into a list, from 0, as in `product.rate.2`.
"""

import os
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, suggest

from .keys import is_per_state
from .sections import as_table


def _step(container: Any, keys: list[str]) -> tuple[str, list[str]]:
    """Splits the words of a path into the next key of `container` and the words that remain.

    A mode's name may itself hold dots, so the longest run of words that is a key wins.
    """
    for end in range(len(keys), 1, -1):
        if isinstance(container, dict) and (key := ".".join(keys[:end])) in container:
            return key, keys[end:]
    return keys[0], keys[1:]


def set_in_table(table: Json, path: str, value: object) -> None:
    """Sets the value at a dotted path in a scenario's raw dict, in place.

    Missing tables on the way are created. If the path picks one state of a value that is given for
    all states, the value is first expanded into a list.
    """
    product = table["product"] if isinstance(table.get("product"), dict) else {}
    states = product.get("states")
    # With [field], the claims name further modes, so an unknown mode cannot be refused here.
    modes: Any = None if "field" in table else product.get("failures")
    inner: Any = table
    key: Any
    remaining_keys = path.split(".")
    while True:
        key, remaining_keys = _step(inner, remaining_keys)
        if isinstance(inner, list):
            if not (key.isdecimal() and int(key) < len(inner)):
                raise InputError(f"{path}: the index must be from 0 to {len(inner) - 1}")
            key = int(key)
        if remaining_keys and inner is modes and key not in inner:
            raise InputError(f"{path} names no failure mode; {suggest(key, inner)}")
        if not remaining_keys:
            inner[key] = as_table(value)
            return
        child = inner[key] if isinstance(inner, list) else inner.get(key)
        if not isinstance(child, dict | list):
            if remaining_keys[0].isdecimal() and is_per_state(path):
                if child is None and key not in ("salvage", "min_remaining"):
                    raise InputError(f"{path}: give {key} for all states before changing one")
                inner[key] = [child or 0] * (len(states) if isinstance(states, list) else 1)
            else:
                inner[key] = {}
        inner = inner[key]


def with_column(item: Any, path: str, column: object) -> Any:
    """Returns a copy of a validated scenario with the array `column` at a dotted path.

    The path must already hold a number. `item` may also be any table, dict or tuple within a
    scenario. The array is not validated.
    """
    if not path:
        return column
    key, remaining_keys = _step(item, path.split("."))
    remaining_path = ".".join(remaining_keys)
    if isinstance(item, tuple):
        index = int(key)
        return (*item[:index], with_column(item[index], remaining_path, column), *item[index + 1 :])
    if isinstance(item, dict):
        return {**item, key: with_column(item[key], remaining_path, column)}
    return item.model_copy(update={key: with_column(dict(item)[key], remaining_path, column)})


def holds_a_number(item: Any, path: str) -> bool:
    """Returns whether a validated scenario holds a float at a dotted path, so that it can vary."""
    if not path:
        return isinstance(item, float)
    key, remaining_keys = _step(item, path.split("."))
    if isinstance(item, tuple):
        return holds_a_number(item[int(key)], ".".join(remaining_keys))
    return holds_a_number(dict(item)[key], ".".join(remaining_keys))


def file_keys(table: Json) -> list[tuple[Json, str]]:
    """Returns the table and the key of each data file's name in a scenario's raw dict."""

    def within(table: Json) -> Iterator[tuple[Json, str]]:
        """Yields this table and every table inside it, each paired with the key "data"."""
        yield table, "data"
        for key, inner in table.items():
            # In these tables the user chooses the names, so "data" is not a file there. A table
            # with a lifetime is a mode or an event that merely has such a name.
            holds_user_names = key in (
                "parameters",
                "variables",
                "clocks",
                "set",
            ) and "lifetime" not in (inner if isinstance(inner, dict) else ())
            yield from within(inner) if isinstance(inner, dict) and not holds_user_names else ()

    field = table["field"] if isinstance(table.get("field"), dict) else {}
    places = (*within(table), (field, "sales"), (field, "claims"))
    return [(x, key) for x, key in places if isinstance(x.get(key), str | os.PathLike)]


def data_files(scenario: BaseModel) -> list[str]:
    """Returns the absolute paths of the data files that a scenario names."""
    return [os.path.abspath(table[key]) for table, key in file_keys(as_table(scenario))]
