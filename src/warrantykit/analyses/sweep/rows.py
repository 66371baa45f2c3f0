"""A sweep's cases as frames of rows, and the first of those for a person."""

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

BLOCK = 32_768
MOST_MODES = 6  # whose costs a preview shows
SHOWN = (
    *("cost_rate", "repairs", "replacements", "refunds", "lemon_probability"),
    *("customer_cost", "customer_cost_rate"),
)
CAUSES = "by_mode.", "lemon_causes."
RESULTS = (*FIGURES, "error", "method", "converged", "backend")


def _flat(array: Floats, rows: slice) -> Floats:
    return np.ascontiguousarray(array[rows]) if array.ndim == 1 else array.flat[rows]


def _kinds(sweep: CaseKeys) -> Json:
    """For each whole column of choices, so that every block agrees. None for NumPy's own type."""
    kinds: Json = dict.fromkeys(sweep.varied)
    for path, column in sweep.varied.items():
        if column.dtype == object:
            types = set(map(type, column.flat))
            kinds[path] = (
                pl.String if types == {str} else pl.Boolean if types == {bool} else pl.Object
            )
    return kinds


def columns_of(sweep: CaseKeys, rows: slice, kinds: Json | None = None) -> pl.DataFrame:
    columns = {}
    for path, kind in (kinds or _kinds(sweep)).items():
        cells = _flat(sweep.varied[path], rows)
        columns[path] = pl.Series(cells.tolist() if kind else cells, dtype=kind)
    count = len(range(sweep.error.size)[rows])
    zeros = pl.repeat(0.0, count, eager=True)
    causes: Json = dotted("lemon_causes", sweep.lemon_causes)
    for name, own in sweep.by_mode.items():
        causes |= dotted(f"by_mode.{name}", own)
    for key, x in (figures(sweep) | causes).items():  # never -0.0
        if count and not any(x.strides) and x.flat[0] == 0:  # a key that the model leaves out
            columns[key] = zeros
        else:
            columns[key] = pl.Series(_flat(x, rows) + 0.0, dtype=pl.Float64, nan_to_null=True)
    if any(sweep.method.strides) or not count:
        columns["method"] = pl.Series(_flat(sweep.method, rows).tolist(), dtype=pl.String)
    else:  # one for all the cases
        columns["method"] = pl.repeat(sweep.method.item(0), count, dtype=pl.String, eager=True)
    columns["converged"] = pl.Series(_flat(sweep.converged, rows))
    return pl.DataFrame(columns | {"backend": pl.repeat(sweep.backend, count, eager=True)})


def frames_of(sweep: CaseKeys) -> Iterator[pl.DataFrame]:
    kinds = _kinds(sweep)
    for start in range(0, sweep.error.size, BLOCK):
        yield columns_of(sweep, slice(start, start + BLOCK), kinds)


def without_objects(frame: pl.DataFrame) -> dict[str, pl.Series]:
    """Choices of mixed kinds, such as 1 and "18 months", become text."""
    return {
        x.name: pl.Series(list(map(str, x.to_list()))) if x.dtype == pl.Object else x for x in frame
    }


def nested(frame: pl.DataFrame) -> pl.DataFrame:
    """Returns the frame with the breakdown and a model's outputs as one column each, as in JSON."""
    for lead in ("breakdown.", OUTPUTS):
        if keys := [key for key in frame.columns if key.startswith(lead)]:
            table = pl.DataFrame({key.removeprefix(lead): frame[key] for key in keys})
            frame = frame.drop(keys).with_columns(table.to_struct(lead[:-1]))
    if not (paths := [key for key in frame.columns if key.startswith(CAUSES)]):
        return frame
    by_mode: dict[str, dict[str, pl.Series]] = {}
    for path in paths:
        if path.startswith("by_mode."):
            name, _, key = path.removeprefix("by_mode.").rpartition(".")
            by_mode.setdefault(name, {})[key] = frame[path]
    tables = {
        "by_mode": {name: pl.DataFrame(own).to_struct() for name, own in by_mode.items()},
        "lemon_causes": {key: frame[f"lemon_causes.{key}"] for key in LEMON_CAUSES},
    }
    structs = (pl.DataFrame(table).to_struct(name) for name, table in tables.items())
    return frame.drop(paths).with_columns(*structs)


class Preview:
    """The first rows, with the figures that are not zero throughout."""

    def __init__(self, most: int) -> None:
        self._most = most
        self._rows: list[Json] = []
        self._given: list[str] = []
        self._modes: list[str] = []
        self._figures = ["expected_cost"]

    def add(self, frame: pl.DataFrame) -> None:
        self._rows += frame.head(self._most - len(self._rows)).to_dicts()
        own = [key for key in frame.columns if key not in (*RESULTS, "problem")]
        self._given = [key for key in own if not key.startswith((*CAUSES, OUTPUTS))]
        self._modes = [key for key in own if key.startswith("by_mode.") and key.endswith(".cost")]
        present = [key for key in frame.columns if key in FIGURES or key.startswith(OUTPUTS)]
        if present != list(FIGURES):  # the user chose them, or the model did
            self._figures = present
        else:
            used = {*self._figures, *(key for key in SHOWN if (frame.get_column(key) > 0).any())}
            self._figures = ["expected_cost", *(key for key in SHOWN if key in used)]

    def summary(self, count: int, advice: str) -> Summary:
        columns = []
        for key in self._given:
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
    if "problem" in row:
        return row["problem"] or ""
    return "no finite cost" if row["error"] is None else "" if row["converged"] else "inexact"
