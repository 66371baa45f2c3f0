"""Writes a scenario back out as TOML, laid out as a person would write it."""

from typing import Any

import tomlkit

from warrantykit.common.checks import Json
from warrantykit.common.files import named_from

from .paths import file_keys
from .schema import SHORTHANDS, Labelled
from .sections import as_table


def _inline(key: str, value: Any) -> object:
    """Returns a key's value in its shortest TOML form, such as a shorthand or an inline table."""
    if key in SHORTHANDS:
        value = next((word for word, x in SHORTHANDS[key].meanings.items() if x == value), value)
    if isinstance(value, dict):
        (table := tomlkit.inline_table()).update({k: _inline("", x) for k, x in value.items()})
        return table
    if isinstance(value, list):
        (rows := tomlkit.array()).extend(_inline("", x) for x in value)
        return rows.multiline(any(isinstance(x, list | dict) for x in value))
    is_whole = isinstance(value, float) and value.is_integer() and abs(value) < 1e15
    return int(value) if is_whole else value


def _section(table: Json) -> Json:
    """Returns a table for TOML, with a section for each mode or event, and the rest inline."""
    return {
        key: {name: _section(mode) for name, mode in x.items()}
        if key in ("failures", "events") and isinstance(x, dict)
        else _inline(key, x)
        for key, x in table.items()
    }


def as_toml(scenario: Labelled, folder: str) -> str:
    """Returns a scenario as the text of a TOML file that is to be saved in `folder`.

    Data files are named relative to `folder`.
    """
    table = as_table(scenario)
    for inner, key in file_keys(table):
        inner[key] = named_from(folder, inner[key])
    sections = {key: _section(x) if isinstance(x, dict) else x for key, x in table.items()}
    return tomlkit.dumps(sections).strip()
