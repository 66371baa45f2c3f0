"""Records what is needed to repeat a close: its settings, its command, and its files' hashes.

Files are named without their folders, so that a close can be sent on.
"""

import json
import os
import re
import shlex
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, Self

from warrantykit.common.checks import Json
from warrantykit.common.pages import digest
from warrantykit.common.results import plain
from warrantykit.field.books.doubts import as_toml
from warrantykit.field.books.options import Prior
from warrantykit.field.tables.archives import files_of, names_files

TABLES = "sales", "claims"
# An option that has its default value is left out of the command.
DEFAULTS = {"discount_rate": 0, "inflation": 0, "level": 0.95, "history": True}


class Provenance(NamedTuple):
    """The settings and the input files of a close, from which it can be repeated."""

    settings: Json  # with the keys of a settings file
    files: list[Json]  # each with its role, its name and its SHA-256

    @classmethod
    def of(cls, sources: tuple[object, object], options: dict[str, Any]) -> Self:
        """Returns the provenance of a close, from its sales, its claims and all its options.

        A table that was passed as a data frame has no name and no hash.
        """
        paths = dict(zip(TABLES, sources, strict=True)) | {"previous": options["previous"]}
        files = [
            {"role": role, "name": file.name, "sha256": digest(str(file))}
            for role, source in paths.items()
            for file in files_of(source)
        ]
        names = {role: _names(source) for role, source in paths.items()}
        settings = names | options | names | {"out": [*map(os.path.basename, options["out"])]}
        settings = {key: as_plain(x) for key, x in settings.items()}
        return cls({key: x for key, x in settings.items() if x not in (None, [])}, files)

    @property
    def command(self) -> str:
        """The command that repeats the close."""
        tables = [x for key in TABLES for x in _listed(self.settings.get(key, []))]
        options = {
            k: x for k, x in self.settings.items() if k not in TABLES and x != DEFAULTS.get(k)
        }
        flags = (word for option in options.items() for word in _flags(*option))
        words = "warrantykit", "accrue", *(tables or ["SALES", "CLAIMS"]), *flags
        return " ".join(f'"{x}"' if _takes_double_quotes(x) else shlex.quote(x) for x in words)


def as_plain(value: object) -> Any:
    """Returns an option's value as it would be after writing it to JSON and reading it back."""

    def converted(other: Any) -> object:
        if isinstance(other, Mapping):
            return dict(other)
        return sorted(map(str, other)) if isinstance(other, set) else str(other)

    return json.loads(json.dumps(plain(value), default=converted))


def _names(source: object) -> str | list[str] | None:
    """Returns the name or names of a source's files without their folders, or None for a frame."""
    if not names_files(source):
        return None
    names = [os.path.basename(os.path.normpath(x)) for x in _listed(source)]
    return names if isinstance(source, list) else names[0]


def _listed(value: Any) -> list[Any]:
    """Returns a list unchanged, and any other value as a list of one item."""
    return value if isinstance(value, list) else [value]


def _flags(name: str, value: Any) -> Iterator[str]:
    """Yields the words of the command line that give one option."""
    flag = f"--{name.replace('_', '-')}"
    if name == "history":
        yield "--no-history"
    elif name in ("adjustments", "fixes"):
        for table in value:
            yield from (flag, as_toml({key: x for key, x in table.items() if x is not None}))
    elif name == "out":
        yield from (word for path in value for word in (flag, path))
    elif name == "planned_sales":
        # A single number would stand for all 12 months, so a plan of one month gets a 0 after it.
        yield from (flag, ",".join(f"{x:.15g}" for x in value + [0] * (len(value) == 1)))
    else:
        yield from (flag, _as_text(value))


def _as_text(value: object) -> str:
    """Returns an option's value as the command line takes it."""
    if isinstance(value, Mapping) and {"low", "high"} <= value.keys():  # a prior
        value = [value[key] for key in Prior._fields if key in value]
    if isinstance(value, Mapping):
        is_nested = any(isinstance(x, Mapping) for x in value.values())
        return as_toml(value)[2:-2] if is_nested else ",".join(f"{k}={x}" for k, x in value.items())
    return ",".join(map(str, value)) if isinstance(value, list | tuple) else str(value)


def _takes_double_quotes(word: str) -> bool:
    """Returns whether a word needs quotes, and is safe within double ones.

    Only double quotes work on Windows, but a shell expands some characters within them.
    """
    return shlex.quote(word) != word and not re.search(r'[$`"\\!%]', word)
