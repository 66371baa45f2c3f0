"""Warnings that the sales or claims may have been misread, and the settings that answer them."""

import json
import re
from collections.abc import Iterable, Mapping
from typing import Any, Self


class Doubt(str):
    """The text of a warning, together with the settings that would answer the warning.

    `settings` holds a likely value for each key of a settings file. The value "..." stands for
    something that only the user knows.
    """

    settings: Mapping[str, object]

    def __new__(cls, message: str, /, **settings: object) -> Self:
        doubt = super().__new__(cls, message)
        doubt.settings = settings
        return doubt


def answers(warnings: Iterable[str]) -> list[str]:
    """Returns the lines of TOML that would answer some warnings, one for each key of the settings.

    A `Doubt` brings its suggested values. Any other warning is searched for the options that it
    names, which get the value "..." for the user to fill in.
    """
    settings: dict[str, object] = {}
    for warning in warnings:
        named = dict.fromkeys(re.findall(r"the option (\w+) \(--", warning), "...")
        for key, value in (warning.settings if isinstance(warning, Doubt) else named).items():
            if settings.get(key, "...") == "...":
                settings[key] = value
    return [f"{key} = {as_toml(value)}" for key, value in settings.items()]


def as_toml(value: Any) -> str:
    """Returns a value written as TOML on one line, with a mapping as an inline table."""
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{as_toml(str(k))} = {as_toml(x)}' for k, x in value.items())} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(as_toml, value))}]"
    return json.dumps(value, ensure_ascii=False, default=str)
