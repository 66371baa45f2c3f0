"""Reads one table from one file, or from several files whose rows follow one another."""

import math
import re
from collections.abc import Callable
from pathlib import Path

import numpy as np
import polars as pl

from warrantykit.common.errors import InputError

from .archives import Part, files_of, unpacked
from .batches import TableFile
from .layout import HeaderTest
from .records import Reading
from .table import Column, DataTable
from .words import header_key

EXACT_WHOLE = 2**53  # a float holds every whole number up to here


def read_files(
    source: object,
    reading: Reading,
    knows: HeaderTest,
    hints: HeaderTest,
    check_size: Callable[[int], None],
) -> DataTable:
    """Returns the table in the files that `source` stands for, with their rows joined in order.

    `knows` tells whether the caller reads a header, and `hints` whether a cell is another header
    that helps to find the row of headers. `check_size` is called with the number of rows read so
    far, and may raise an error.
    """
    frames: list[pl.DataFrame] = []
    rows, first_rows, files = [], {}, []
    for path in files_of(source):
        with unpacked(path) as parts:
            for part in parts:
                file = TableFile(part.path, reading, lambda x: knows(x) or hints(x), name=part.name)
                first_rows[part.name], batches = sum(map(len, frames)), []
                for batch in file.batches():
                    batches.append(batch.cells)
                    rows.append(batch.rows)
                    check_size(sum(map(len, rows)))
                for name, count in file.repeated.items():
                    if knows(name):
                        raise InputError(
                            f"{part.name}: has {count} columns named {name!r:.60}; keep one"
                        )
                frame = _with_partitions(pl.concat(batches), path, source)
                frames.append(_aligned(frame, frames[0], part, knows) if frames else frame)
                files.append(file)
    notes = {key: note for file in files for key, note in file.notes.items()}
    if files[1:]:
        notes["files"] = f"{len(files):,}; each file's rows are numbered separately"
    return DataTable(
        origin=str(source[0] if isinstance(source, list) else source),
        columns={x.name: from_polars(x) for x in pl.concat(frames, how="diagonal_relaxed")},
        reading=reading,
        rows=np.concatenate(rows),
        first_rows=first_rows if files[1:] else {},
        separator=files[0].separator,
        notes=notes,
        titles=files[0].titles,
        merged=frozenset().union(*(file.merged for file in files)),
        counts_from_1904=files[0].counts_from_1904,
    )


def _with_partitions(frame: pl.DataFrame, path: Path, source: object) -> pl.DataFrame:
    """Returns the frame with a column for each folder such as Model=Pro, as Spark writes them."""
    if isinstance(source, list) or not path.is_relative_to(str(source)):
        return frame
    pairs = (re.fullmatch("(.+)=(.*)", x) for x in path.relative_to(str(source)).parts[:-1])
    return frame.with_columns(pl.lit(x[2]).alias(x[1]) for x in pairs if x and x[1] not in frame)


def _aligned(
    frame: pl.DataFrame, first: pl.DataFrame, part: Part, knows: HeaderTest
) -> pl.DataFrame:
    """Returns the frame with its headers spelt as in `first`, the frame of the first file.

    Raises an `InputError` if only one of the two frames has a column that the caller reads.
    """
    spellings = {header_key(name): name for name in first.columns if name not in frame}
    added = (name for name in frame.columns if name not in first)
    frame = frame.rename({name: spellings.pop(header_key(name), name) for name in added})
    for name in {*first.columns} ^ {*frame.columns}:
        if knows(name):
            has = "has a column" if name in frame else "lacks the column"
            raise InputError(
                f"{part.name}: {has} {name!r:.60}, unlike the first file; give all the files "
                "the same headers"
            )
    return frame


def from_polars(cells: pl.Series) -> Column:
    """Returns a Polars series as a `Column`: a NumPy array for numbers and flags, or else text.

    Whole numbers that are too long for a float, such as serial numbers, become text too.
    """
    cells = cells.alias("")  # Polars takes a name such as "*" for a pattern
    is_whole = cells.dtype.is_integer() or getattr(cells.dtype, "scale", None) == 0
    if is_whole and math.fabs(cells.cast(pl.Float64).abs().max() or 0) >= EXACT_WHOLE:  # type: ignore[arg-type]
        return cells.cast(pl.String)
    if cells.dtype.is_integer() or cells.dtype.is_float():
        return cells.to_numpy()
    if cells.dtype == pl.Boolean or cells.dtype.is_numeric():
        is_full = cells.dtype == pl.Boolean and not cells.has_nulls()
        return (cells if is_full else cells.cast(pl.Float64)).to_numpy()
    try:
        return cells.cast(pl.String)
    except pl.exceptions.PolarsError:  # harmless unless the column is read
        return pl.Series([None if x is None else str(x) for x in cells.to_list()], dtype=pl.String)
