"""Dotted paths into a scenario, such as `product.lifetime.shape` or `product.rate.2`."""

import os
from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, suggest

from .keys import is_per_state
from .sections import as_table


def _step(container: Any, keys: list[str]) -> tuple[str, list[str]]:
    """The next key and the rest. The name of a mode may itself hold dots."""
    for end in range(len(keys), 1, -1):
        if isinstance(container, dict) and (key := ".".join(keys[:end])) in container:
            return key, keys[end:]
    return keys[0], keys[1:]


def set_in_table(table: Json, path: str, value: object) -> None:
    """Sets one key of a scenario that is not yet validated, and makes the tables above it."""
    product = table["product"] if isinstance(table.get("product"), dict) else {}
    states = product.get("states")
    modes: Any = None if "field" in table else product.get("failures")  # the claims name more
    inner: Any = table
    key: Any
    rest = path.split(".")
    while True:
        key, rest = _step(inner, rest)
        if isinstance(inner, list):
            if not (key.isdecimal() and int(key) < len(inner)):
                raise InputError(f"{path}: the index must be from 0 to {len(inner) - 1}")
            key = int(key)
        if rest and inner is modes and key not in inner:
            raise InputError(f"{path} names no failure mode; {suggest(key, inner)}")
        if not rest:
            inner[key] = as_table(value)
            return
        below = inner[key] if isinstance(inner, list) else inner.get(key)
        if not isinstance(below, dict | list):
            if rest[0].isdecimal() and is_per_state(path):
                if below is None and key not in ("salvage", "min_remaining"):
                    raise InputError(f"{path}: give {key} for all states before changing one")
                inner[key] = [below or 0] * (len(states) if isinstance(states, list) else 1)
            else:
                inner[key] = {}
        inner = inner[key]


def with_column(item: Any, path: str, column: object) -> Any:
    """A validated scenario with an array in place of one number that it already holds."""
    if not path:
        return column
    key, rest = _step(item, path.split("."))
    below = ".".join(rest)
    if isinstance(item, tuple):
        at = int(key)
        return (*item[:at], with_column(item[at], below, column), *item[at + 1 :])
    if isinstance(item, dict):
        return {**item, key: with_column(item[key], below, column)}
    return item.model_copy(update={key: with_column(dict(item)[key], below, column)})


def holds_a_number(item: Any, path: str) -> bool:
    """Whether a validated scenario has a real number at the path, which can then vary smoothly."""
    if not path:
        return isinstance(item, float)
    key, rest = _step(item, path.split("."))
    if isinstance(item, tuple):
        return holds_a_number(item[int(key)], ".".join(rest))
    return holds_a_number(dict(item)[key], ".".join(rest))


def file_keys(table: Json) -> list[tuple[Json, str]]:
    """Each key that names a file of data, with the table that holds it."""

    def within(table: Json) -> Iterator[tuple[Json, str]]:
        yield table, "data"
        for key, inner in table.items():
            is_users = key in ("parameters", "variables", "clocks", "set") and "lifetime" not in (
                inner if isinstance(inner, dict) else ()
            )
            yield from within(inner) if isinstance(inner, dict) and not is_users else ()

    field = table["field"] if isinstance(table.get("field"), dict) else {}
    places = (*within(table), (field, "sales"), (field, "claims"))
    return [(x, key) for x, key in places if isinstance(x.get(key), str | os.PathLike)]


def data_files(scenario: BaseModel) -> list[str]:
    return [os.path.abspath(table[key]) for table, key in file_keys(as_table(scenario))]
