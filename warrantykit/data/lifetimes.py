"""Read right-censored lifetimes from a CSV file."""

import csv
import io
import math
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError, suggest
from .text import read_text

MOST_BYTES = 500 * 2**20
USUAL_HEADERS = {
    "time": ("time", "age", "hours", "days", "months", "miles", "km", "cycles"),
    "status": ("status", "event", "state"),
    "count": ("count", "quantity", "qty", "frequency", "n"),
}
FAILED = ("1", "f", "failed", "failure", "repair")
RUNNING = ("0", "s", "c", "censored", "suspended", "running", "end")


@dataclass(frozen=True)
class Lifetimes:
    times: NDArray[np.float64]
    failed: NDArray[np.bool_]
    counts: NDArray[np.float64]
    columns: dict[str, str]  # the header that was read for each role


def read_lifetimes(path: Path, columns: dict[str, str | None], failed: str | None) -> Lifetimes:
    """`columns` may name the time, status and count columns. `failed` is a word for failure."""
    reader = csv.reader(io.StringIO(read_text(path, MOST_BYTES)), skipinitialspace=True)
    try:
        rows = [(reader.line_num, row) for row in reader if any(cell.strip() for cell in row)]
    except csv.Error as error:
        raise InputError(f"{path}: row {reader.line_num} is not CSV ({error})") from None
    if len(rows) < 2:
        raise InputError(f"{path}: needs a header, and a row for each unit")
    header = [name.strip() for name in rows[0][1]]
    places = _find_columns(path, header, columns)
    statuses = dict.fromkeys(FAILED, True) | dict.fromkeys(RUNNING, False)
    if failed is not None:
        statuses[failed.strip().lower()] = True
        if failed.strip() == "0":
            statuses["1"] = False
    parsed = []
    for line, row in rows[1:]:
        where = f"{path}: row {line}"
        if len(row) != len(header):
            raise InputError(f"{where} has {len(row)} cells, but the header has {len(header)}")
        cells = {"status": "", "count": "1"} | {
            role: row[at].strip() for role, at in places.items()
        }
        status = statuses.get(cells["status"].lower()) if "status" in places else True
        if status is None:
            raise InputError(
                f"{where}: the status {cells['status']!r} is not known. Use 1 for a failure and 0 "
                "for a unit still running, or name your word for failure with failed = ..."
            )
        count = _number(cells["count"], where, "count")
        if not count.is_integer():
            raise InputError(f"{where}: the count {cells['count']!r} must be a whole number")
        parsed.append((_number(cells["time"], where, "time"), status, count))
    times, failures, counts = map(np.array, zip(*parsed, strict=True))
    return Lifetimes(times, failures, counts, {role: header[at] for role, at in places.items()})


def _find_columns(path: Path, header: list[str], named: dict[str, str | None]) -> dict[str, int]:
    names, places = [name.lower() for name in header], {}
    for role, usual in USUAL_HEADERS.items():
        given = named.get(role)
        found = [at for at, n in enumerate(names) if n in ((given.lower(),) if given else usual)]
        if given and not found:
            raise InputError(
                f"{path}: has no column {given!r} for {role}; {suggest(given, header)}"
            )
        if len(found) > 1 or (role == "time" and not found):
            raise InputError(f"{path}: name the {role} column with {role} = ..., one of {header}")
        if found:
            places[role] = found[0]
    unread = [name for at, name in enumerate(header) if at not in places.values()]
    if "status" not in places and unread:
        # Taking survivors for failures would give a wrong cost without a sign.
        raise InputError(
            f"{path}: name the column that tells failures from survivors with status = ..., one "
            f"of {unread}. If every row is a failure, keep only the time and count columns"
        )
    return places


def _number(cell: str, where: str, role: str) -> float:
    try:
        number = float(cell)
    except ValueError:
        number = math.nan
    if not 0 <= number < math.inf:
        raise InputError(f"{where}: the {role} {cell!r} must be a number, zero or more")
    return number
