"""The close as one page, which needs nothing but a browser."""

import os
import re
import shlex
from typing import Any

from warrantykit.common import pages
from warrantykit.field.fit.result import reading_table

from . import result as words
from .result import Accrual

MOST_LISTED = 40  # parts, groups or alarms


def as_page(result: Accrual, files: list[str], options: dict[str, Any]) -> str:
    return pages.fill(
        "warrantykit.field.accrue",
        "close.html.j2",
        title=f"Warranty liability on {result.as_of}",
        result=result,
        labels=result._labels,
        words=words,
        most=MOST_LISTED,
        reading_table=reading_table,
        command=_command(result, files, options),
        digests={os.path.basename(file): pages.digest(file) for file in files},
    )


def _command(result: Accrual, files: list[str], options: dict[str, Any]) -> str:
    """With the files' names alone, since their folders are no business of a reader's."""
    given = {"warranty": result.warranty, "as_of": result.as_of} | options
    given |= {name: getattr(result, name) or None for name in ("discount_rate", "inflation")}
    given |= {"level": None if result.level == 0.95 else result.level, "out": "close.html"}
    flags = [(f"--{name.replace('_', '-')}", str(x)) for name, x in given.items() if x is not None]
    names = [*map(os.path.basename, files)] or ["SALES", "CLAIMS"]
    words = "warrantykit", "accrue", *names, *(word for flag in flags for word in flag)
    return " ".join(f'"{x}"' if _takes_double_quotes(x) else shlex.quote(x) for x in words)


def _takes_double_quotes(word: str) -> bool:
    """Only those work on Windows, but a shell would expand some signs within them."""
    return shlex.quote(word) != word and not re.search(r'[$`"\\!%]', word)
