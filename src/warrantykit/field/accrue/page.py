"""The close as one page, which needs nothing but a browser."""

import os
import re
import shlex
from collections.abc import Mapping
from typing import Any

from warrantykit.common import pages
from warrantykit.field.books.doubts import as_toml
from warrantykit.field.books.options import Prior
from warrantykit.field.fit.result import reading_table
from warrantykit.field.tables.archives import files_of, names_files

from . import result as words
from . import sentences
from .result import Accrual

MOST_LISTED = 40  # parts, groups or alarms


def as_page(result: Accrual, sources: tuple[object, ...], options: dict[str, Any]) -> str:
    """Returns the page. `sources` are the two tables, and `options` the other arguments."""
    files = [str(file) for source in sources for file in files_of(source)]
    return pages.fill(
        "warrantykit.field.accrue",
        "close.html.j2",
        title=f"Warranty liability on {result.as_of}",
        result=result,
        labels=result._labels,
        words=words,
        sentences=sentences,
        most=MOST_LISTED,
        reading_table=reading_table,
        command=_command(result, sources, options),
        digests={os.path.basename(file): pages.digest(file) for file in files},
    )


def _command(result: Accrual, sources: tuple[object, ...], options: dict[str, Any]) -> str:
    """Returns the command that repeats the close. It names the files without their folders."""
    given = options | {"as_of": result.as_of}
    given |= {name: getattr(result, name) or None for name in ("discount_rate", "inflation")}
    given |= {"level": None if result.level == 0.95 else result.level, "out": "close.html"}
    without_history = ["--no-history"] * (given.pop("history") is False)
    flags = [
        (f"--{name.replace('_', '-')}", _as_text(x)) for name, x in given.items() if x is not None
    ]
    paths = (
        x
        for source in filter(names_files, sources)
        for x in (source if isinstance(source, list) else [source])
    )
    names = [os.path.basename(str(path)) for path in paths] or ["SALES", "CLAIMS"]
    words = (
        "warrantykit",
        "accrue",
        *names,
        *(word for flag in flags for word in flag),
        *without_history,
    )
    return " ".join(f'"{x}"' if _takes_double_quotes(x) else shlex.quote(x) for x in words)


def _as_text(value: object) -> str:
    """Returns an option's value as the command line takes it."""
    if isinstance(value, Mapping) and {"low", "high"} <= value.keys():  # a prior
        value = [value[key] for key in Prior._fields if key in value]
    if isinstance(value, Mapping):
        is_nested = any(isinstance(x, Mapping) for x in value.values())
        return as_toml(value)[2:-2] if is_nested else ",".join(f"{k}={x}" for k, x in value.items())
    return ",".join(map(str, value)) if isinstance(value, list | tuple) else str(value)


def _takes_double_quotes(word: str) -> bool:
    """Only those work on Windows, but a shell would expand some signs within them."""
    return shlex.quote(word) != word and not re.search(r'[$`"\\!%]', word)
