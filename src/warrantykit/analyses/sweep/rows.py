"""Converts a sweep to Polars frames with a row for each case, and previews the first rows."""

from collections.abc import Iterator

import numpy as np
import polars as pl

from warrantykit.analyses.cost_keys import CaseKeys, figures
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.keys import FIGURES, LEMON_CAUSES, OUTPUTS
from warrantykit.common.results import dotted
from warrantykit.common.summary import Summary, SummaryTable
from warrantykit.common.wording import enough_digits, figure, in_a_column

BLOCK = 32_768  # the most rows in one frame, when a sweep is converted piece by piece
MOST_MODES = 6  # the most failure modes whose costs a preview shows
SHOWN = (  # the figures that a preview shows beside the cost, unless they are 0 throughout
    *("cost_rate", "repairs", "replacements", "refunds", "lemon_probability"),
    *("customer_cost", "customer_cost_rate"),
)
CAUSES = "by_mode.", "lemon_causes."  # the prefixes of the columns that split a figure by cause
RESULTS = (*FIGURES, "error", "method", "converged", "backend")


def _flat(array: Floats, rows: slice) -> Floats:
    """Returns a slice of the flattened array, without flattening the whole of it."""
    return np.ascontiguousarray(array[rows]) if array.ndim == 1 else array.flat[rows]


def _kinds(sweep: CaseKeys) -> Json:
    """Returns the Polars type of each varied path's column, or None where NumPy's type serves.

    The type is chosen from the whole column, so that every block of rows gets the same one.
    """
    kinds: Json = dict.fromkeys(sweep.varied)
    for path, column in sweep.varied.items():
        if column.dtype == object:
            types = set(map(type, column.flat))
            kinds[path] = (
                pl.String if types == {str} else pl.Boolean if types == {bool} else pl.Object
            )
    return kinds


def columns_of(sweep: CaseKeys, rows: slice, kinds: Json | None = None) -> pl.DataFrame:
    """Returns a slice of the sweep's cases as a frame, with dotted column names and null for NaN.

    `kinds` is the result of `_kinds`, which a caller may compute once for many slices.
    """
    columns = {}
    for path, kind in (kinds or _kinds(sweep)).items():
        cells = _flat(sweep.varied[path], rows)
        columns[path] = pl.Series(cells.tolist() if kind else cells, dtype=kind)
    count = len(range(sweep.error.size)[rows])
    zeros = pl.repeat(0.0, count, eager=True)
    causes: Json = dotted("lemon_causes", sweep.lemon_causes)
    for name, mode_figures in sweep.by_mode.items():
        causes |= dotted(f"by_mode.{name}", mode_figures)
    for key, x in (figures(sweep) | causes).items():  # adding 0.0 below turns -0.0 into 0.0
        if (
            count and not any(x.strides) and x.flat[0] == 0
        ):  # a broadcast 0: the model has no such key
            columns[key] = zeros
        else:
            columns[key] = pl.Series(_flat(x, rows) + 0.0, dtype=pl.Float64, nan_to_null=True)
    if any(sweep.method.strides) or not count:
        columns["method"] = pl.Series(_flat(sweep.method, rows).tolist(), dtype=pl.String)
    else:  # a single method, broadcast over all the cases
        columns["method"] = pl.repeat(sweep.method.item(0), count, dtype=pl.String, eager=True)
    columns["converged"] = pl.Series(_flat(sweep.converged, rows))
    return pl.DataFrame(columns | {"backend": pl.repeat(sweep.backend, count, eager=True)})


def frames_of(sweep: CaseKeys) -> Iterator[pl.DataFrame]:
    """Yields all the cases of a sweep, as frames of up to `BLOCK` rows."""
    kinds = _kinds(sweep)
    for start in range(0, sweep.error.size, BLOCK):
        yield columns_of(sweep, slice(start, start + BLOCK), kinds)


def without_objects(frame: pl.DataFrame) -> dict[str, pl.Series]:
    """Returns the frame's columns by name, with any column of Python objects turned into text.

    Such a column holds choices of mixed types, such as 1 and "18 months".
    """
    return {
        x.name: pl.Series(list(map(str, x.to_list()))) if x.dtype == pl.Object else x for x in frame
    }


def nested(frame: pl.DataFrame) -> pl.DataFrame:
    """Returns the frame with its dotted result columns gathered into structs, as in the JSON.

    This applies to `breakdown`, `outputs`, `by_mode` and `lemon_causes`.
    """
    for prefix in ("breakdown.", OUTPUTS):
        if keys := [key for key in frame.columns if key.startswith(prefix)]:
            table = pl.DataFrame({key.removeprefix(prefix): frame[key] for key in keys})
            frame = frame.drop(keys).with_columns(table.to_struct(prefix[:-1]))
    if not (paths := [key for key in frame.columns if key.startswith(CAUSES)]):
        return frame
    by_mode: dict[str, dict[str, pl.Series]] = {}
    for path in paths:
        if path.startswith("by_mode."):
            name, _, key = path.removeprefix("by_mode.").rpartition(".")
            by_mode.setdefault(name, {})[key] = frame[path]
    tables = {
        "by_mode": {
            name: pl.DataFrame(mode_columns).to_struct() for name, mode_columns in by_mode.items()
        },
        "lemon_causes": {key: frame[f"lemon_causes.{key}"] for key in LEMON_CAUSES},
    }
    structs = (pl.DataFrame(table).to_struct(name) for name, table in tables.items())
    return frame.drop(paths).with_columns(*structs)


class Preview:
    """Collects the first `most` rows of a sweep for printing, and chooses the columns to show.

    By default it shows the cost, and the main figures that are not 0 in every row that was added.
    """

    def __init__(self, most: int) -> None:
        self._most = most
        self._rows: list[Json] = []
        self._inputs: list[str] = []
        self._modes: list[str] = []
        self._figures = ["expected_cost"]

    def add(self, frame: pl.DataFrame) -> None:
        """Takes rows from the next frame while there is room, and updates the choice of columns."""
        self._rows += frame.head(self._most - len(self._rows)).to_dicts()
        other_columns = [key for key in frame.columns if key not in (*RESULTS, "problem")]
        self._inputs = [key for key in other_columns if not key.startswith((*CAUSES, OUTPUTS))]
        self._modes = [
            key for key in other_columns if key.startswith("by_mode.") and key.endswith(".cost")
        ]
        present = [key for key in frame.columns if key in FIGURES or key.startswith(OUTPUTS)]
        if present != list(FIGURES):  # the option `keys` or a user's model selected the figures
            self._figures = present
        else:
            used = {*self._figures, *(key for key in SHOWN if (frame.get_column(key) > 0).any())}
            self._figures = ["expected_cost", *(key for key in SHOWN if key in used)]

    def summary(self, count: int, advice: str) -> Summary:
        """Yields the table of the first rows, and a line on how many of `count` are left out.

        `advice` ends that line, and says how to see the other rows.
        """
        columns = []
        for key in self._inputs:
            digits = enough_digits(cells := [row[key] for row in self._rows], 6)
            columns.append([key, *("-" if x is None else figure(x, digits) for x in cells)])
        for key in (*self._figures, *self._modes[:MOST_MODES]):
            columns.append([key, *in_a_column([row[key] for row in self._rows], 5)])
        if any(remarks := [*map(_remark, self._rows)]):
            width = max(map(len, remarks))
            columns.append([remark.ljust(width) for remark in ("", *remarks)])
        yield SummaryTable([*zip(*columns, strict=True)], left=0, header=True)
        if count > self._most:
            yield f"... and {count - self._most:,} more; {advice}"


def _remark(row: Json) -> str:
    """Returns the remark to print beside a row that has a problem, or "" for any other row."""
    if "problem" in row:
        return row["problem"] or ""
    return "no finite cost" if row["error"] is None else "" if row["converged"] else "inexact"
