"""Writes and reads a saved close, which the next close takes as its opening balance.

A saved close is a JSON file with the settings, the input files' hashes, the result and the position
by part. Every later release must open it, so it holds plain figures and nothing of the fitted
model.
"""

import json
import math
import os
from datetime import date
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.files import read_text

from .position import Position

FORMAT = 1  # the version of the file's layout
MOST_BYTES = 500 * 2**20  # the largest saved close that is read
CURE = "give a file that accrue wrote, with --out NAME.json"


class SavedClose(NamedTuple):
    """The figures and settings of a saved close that the next close needs."""

    name: str  # the file's name, without its folder
    version: str  # the release of warrantykit that wrote the file
    settings: Json
    day: int  # the closing date, as an ordinal day
    liability: float
    currency: str
    inflation: float
    discount_rate: float
    position: Position


def as_saved(answer: Json, position: Json, settings: Json, files: list[Json]) -> str:
    """Returns the JSON text of a saved close. `answer` is the result as a dict."""
    saved = {"format": FORMAT, "version": metadata.version("warrantykit"), "settings": settings}
    saved |= {"files": files, "answer": answer, "position": position}
    return json.dumps(saved, indent=1, ensure_ascii=False, allow_nan=False) + "\n"


def read_saved(previous: object) -> SavedClose:
    """Reads and checks the saved close at the path that the option `previous` gives.

    Raises an `InputError` if the file is damaged, has another format, or has an edited liability.
    """
    if not isinstance(previous, str | os.PathLike):
        raise InputError(f"previous must be the path of a saved close, not {previous!r:.60}")
    text = read_text(path := Path(previous), MOST_BYTES)
    try:
        saved = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: is not valid JSON ({error}); {CURE}") from None
    if not (isinstance(saved, dict) and "format" in saved):
        raise InputError(f"{path}: is not a saved close; {CURE}")
    if type(saved["format"]) is not int:
        raise InputError(f"{path}: format must be a whole number, so the file is damaged; {CURE}")
    if saved["format"] != FORMAT:
        raise InputError(
            f"{path}: format is {saved['format']!r:.20}, but this release reads format {FORMAT}; "
            "upgrade warrantykit"
        )

    def at(kind: Any, *keys: str) -> Any:
        """Returns the value under nested `keys`, or raises an `InputError` if it is not a
        `kind`.
        """
        value: Any = saved
        for key in keys:
            value = value.get(key) if isinstance(value, dict) else None
        is_number = isinstance(value, int | float) and abs(value) < 1e300
        if not (is_number if kind is float else isinstance(value, kind)):
            raise InputError(f"{path}: {'.'.join(keys):.80} is missing or damaged; {CURE}")
        return value

    tables = (
        {x: at(float, "position", k, x) for x in at(dict, "position", k)} for k in Position._fields
    )
    position, liability = Position(*tables), at(float, "answer", "liability")
    amounts = [*position.modelled.values(), *position.adjustments.values()]
    if not math.isclose(sum(amounts), liability, abs_tol=1e-9 * sum(map(abs, amounts))):
        raise InputError(
            f"{path}: answer.liability is not the sum of its parts, so the file has been edited. "
            "To book another figure, make that close again with [[adjustments]]"
        )
    try:
        day = date.fromisoformat(at(str, "answer", "as_of")).toordinal()
    except ValueError:
        raise InputError(f"{path}: answer.as_of is missing or damaged; {CURE}") from None
    rates = (at(float, "answer", key) for key in ("inflation", "discount_rate"))
    first_fields = path.name, at(str, "version"), at(dict, "settings"), day, liability
    return SavedClose(
        *first_fields, at(str, "answer", "currency"), next(rates), next(rates), position
    )
