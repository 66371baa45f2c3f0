"""A sweep as frames of rows, and those as text for a person."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import polars as pl

from ..analyses.results import Sweep
from ..methods.outcome import COST_KEYS, PARTS
from .printing import aligned, figure, printable

MOST_SHOWN = 200
BLOCK = 32_768
SHOWN = ("cost_rate", "repairs", "replacements", "refunds", "lemon_probability", "customer_cost")
BREAKDOWN = {f"breakdown.{name}": name for name in PARTS.values()}
RESULTS = (*COST_KEYS, *BREAKDOWN, "error", "method", "converged", "backend")


def result_columns(result: Sweep, rows: slice = slice(None)) -> dict[str, pl.Series]:
    figures = {key: getattr(result, key) for key in COST_KEYS}
    figures |= {key: result.breakdown[name] for key, name in BREAKDOWN.items()}
    figures["error"] = result.error
    columns = {
        key: pl.Series(_flat(x, rows) + 0.0, dtype=pl.Float64, nan_to_null=True)  # never -0.0
        for key, x in figures.items()
    }
    methods = _flat(result.method, rows).tolist()
    return columns | {
        "method": pl.Series(methods, dtype=pl.String),
        "converged": pl.Series(_flat(result.converged, rows)),
        "backend": pl.repeat(result.backend, len(methods), eager=True),
    }


def _flat(array: Any, rows: slice) -> Any:
    return np.ascontiguousarray(array[rows]) if array.ndim == 1 else array.flat[rows]


def grid_frames(result: Sweep) -> Iterator[pl.DataFrame]:
    kinds = {path: _kind(column) for path, column in result.varied.items()}
    for start in range(0, result.error.size, BLOCK):
        rows, varied = slice(start, start + BLOCK), {}
        for path, column in result.varied.items():
            cells = _flat(column, rows)
            varied[path] = pl.Series(cells.tolist() if kinds[path] else cells, dtype=kinds[path])
        yield pl.DataFrame(varied | result_columns(result, rows))


def _kind(column: Any) -> Any:
    """For a whole column of choices, so that every block agrees. None for NumPy's own type."""
    if column.dtype != object:
        return None
    types = set(map(type, column.flat))
    return pl.String if types == {str} else pl.Boolean if types == {bool} else pl.Object


class Preview:
    """The first rows, with the figures that are not zero throughout."""

    def __init__(self) -> None:
        self._rows: list[dict[str, Any]] = []
        self._used: set[str] = set()
        self._count = 0

    def add(self, frame: pl.DataFrame) -> None:
        self._rows += frame.head(MOST_SHOWN - len(self._rows)).to_dicts()
        self._used.update(key for key in SHOWN if (frame.get_column(key) > 0).any())
        self._count += len(frame)

    def text(self) -> str:
        given = [key for key in self._rows[0] if key not in (*RESULTS, "problem")]
        keys = [*given, "expected_cost", *(key for key in SHOWN if key in self._used)]
        table = [[*map(printable, keys)]]
        table += [["-" if x[k] is None else figure(x[k], 6) for k in keys] for x in self._rows]
        remarks = ["", *map(_remark, self._rows)]
        lines = [f"{a}  {b}".rstrip() for a, b in zip(aligned(table), remarks, strict=True)]
        if self._count > MOST_SHOWN:
            lines.append(f"... and {self._count - MOST_SHOWN:,} more; --out FILE saves them all")
        return "\n".join(lines)


def _remark(row: dict[str, Any]) -> str:
    if "problem" in row:
        return printable(row["problem"] or "")
    return "no finite cost" if row["error"] is None else "" if row["converged"] else "inexact"
