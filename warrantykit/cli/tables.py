"""A sweep as rows: for a person, as JSON, or as CSV."""

import csv
import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TextIO

from ..analyses.results import Sweep
from ..data.text import replacing
from ..errors import InputError
from ..methods.outcome import COST_KEYS
from .printing import aligned, figure, printable

MOST_SHOWN = 200
BLOCK = 10_000
SHOWN = ("cost_rate", "repairs", "replacements", "refunds", "lemon_probability", "customer_cost")


def _rows(result: Sweep) -> Iterator[dict[str, Any]]:
    columns = result.varied | {key: getattr(result, key) for key in COST_KEYS}
    columns |= {f"breakdown.{name}": part for name, part in result.breakdown.items()}
    columns |= {key: getattr(result, key) for key in ("error", "method", "converged")}
    for start in range(0, result.error.size, BLOCK):
        block = (column.flat[start : start + BLOCK].tolist() for column in columns.values())
        for cells in zip(*block, strict=True):
            known = (None if isinstance(x, float) and math.isnan(x) else x for x in cells)
            yield dict(zip(columns, known, strict=True)) | {"backend": result.backend}


def sweep_text(result: Sweep) -> str:
    keys = [*result.varied, "expected_cost", *(k for k in SHOWN if (getattr(result, k) > 0).any())]
    table = [[*map(printable, keys), ""]]
    for row, _ in zip(_rows(result), range(MOST_SHOWN), strict=False):
        remark = "no finite cost" if row["error"] is None else "" if row["converged"] else "inexact"
        table.append([*("-" if row[k] is None else figure(row[k], 6) for k in keys), remark])
    lines = list(aligned(table))
    if result.error.size > MOST_SHOWN:
        lines.append(f"... and {result.error.size - MOST_SHOWN:,} more; --out FILE saves them all")
    return "\n".join(lines)


def write_json(result: Sweep, file: TextIO) -> None:
    file.write('{"rows": [')
    for at, row in enumerate(_rows(result)):
        row["breakdown"] = {name: row.pop(f"breakdown.{name}") for name in result.breakdown}
        file.write(("," if at else "") + "\n" + json.dumps(row))
    file.write("\n]}\n")


def _as_text(cell: Any) -> Any:
    """A spreadsheet would run text that starts like a formula."""
    risky = isinstance(cell, str) and cell.lstrip().startswith(("=", "+", "-", "@"))
    return f"'{cell}" if risky else cell


def _write_csv(result: Sweep, file: TextIO) -> None:
    writer = csv.writer(file)
    for at, row in enumerate(_rows(result)):
        if not at:
            writer.writerow(map(_as_text, row))
        writer.writerow(map(_as_text, row.values()))


WRITERS = {".csv": _write_csv, ".json": write_json}


def check_destination(path: Path) -> None:
    if path.suffix.lower() not in WRITERS:
        raise InputError(f"--out {path} must end in {' or '.join(WRITERS)}")


def save(result: Sweep, path: Path) -> None:
    with replacing(path) as temporary, temporary.open("w", encoding="utf-8", newline="") as file:
        WRITERS[path.suffix.lower()](result, file)
