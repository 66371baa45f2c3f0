"""A warning about the two tables, with the lines of settings that would answer it."""

import json
import re
from collections.abc import Iterable, Mapping
from typing import Any, Self


class Doubt(str):
    """The text of a warning. `settings` holds a likely value for each key that would answer it."""

    settings: Mapping[str, object]

    def __new__(cls, message: str, /, **settings: object) -> Self:
        doubt = super().__new__(cls, message)
        doubt.settings = settings
        return doubt


def answers(warnings: Iterable[str]) -> list[str]:
    """Returns a line of TOML for each key that the warnings name. The user fills in any dots."""
    settings: dict[str, object] = {}
    for warning in warnings:
        named = dict.fromkeys(re.findall(r"the option (\w+) \(--", warning), "...")
        for key, value in (warning.settings if isinstance(warning, Doubt) else named).items():
            if settings.get(key, "...") == "...":
                settings[key] = value
    return [f"{key} = {as_toml(value)}" for key, value in settings.items()]


def as_toml(value: Any) -> str:
    """Returns a value as it stands in one line of a TOML file."""
    if isinstance(value, Mapping):
        return f"{{ {', '.join(f'{as_toml(str(k))} = {as_toml(x)}' for k, x in value.items())} }}"
    if isinstance(value, list | tuple):
        return f"[{', '.join(map(as_toml, value))}]"
    return json.dumps(value, ensure_ascii=False, default=str)
