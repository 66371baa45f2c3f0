"""A scenario as TOML again, as a person would write it, and without the paths of its data."""

import os
from typing import Any

import tomlkit

from .paths import as_table
from .schema import SHORTHANDS, Scenario


def _data_tables(table: dict[str, Any]) -> list[dict[str, Any]]:
    inner = [found for x in table.values() if isinstance(x, dict) for found in _data_tables(x)]
    return [table, *inner] if isinstance(table.get("data"), str) else inner


def _inline(key: str, value: Any) -> Any:
    if key in SHORTHANDS:
        value = next((word for word, x in SHORTHANDS[key].meanings.items() if x == value), value)
    if isinstance(value, dict):
        (table := tomlkit.inline_table()).update({k: _inline("", x) for k, x in value.items()})
        return table
    if isinstance(value, list):
        rows = tomlkit.item([_inline("", x) for x in value])
        return rows.multiline(any(isinstance(x, list) for x in value))
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
    return int(value) if is_whole else value


def _section(table: dict[str, Any]) -> dict[str, Any]:
    return {
        key: {name: _section(mode) for name, mode in x.items()}
        if key == "failures"
        else _inline(key, x)
        for key, x in table.items()
    }


def as_toml(scenario: Scenario) -> tuple[str, dict[str, str]]:
    """The text, and the file behind each name of data in it."""
    table, files = as_table(scenario), {}
    paths = [os.path.abspath(lifetime["data"]) for lifetime in _data_tables(table)]
    for lifetime, path in zip(_data_tables(table), paths, strict=True):
        lifetime["data"] = os.path.relpath(path, os.path.commonpath([*map(os.path.dirname, paths)]))
        files[lifetime["data"]] = path
    sections = {key: _section(x) if isinstance(x, dict) else x for key, x in table.items()}
    return tomlkit.dumps(sections).strip(), files
