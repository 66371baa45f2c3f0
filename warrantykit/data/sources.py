"""Turn a file, a frame or plain arrays into a table. Arrays of numbers need only NumPy."""

import os
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from .records import Reading
from .table import Table

ORIGIN = "the data"
FORMS = "a path, a frame, a mapping of names to arrays, an array of times, or (times, status)"


def open_table(source: Any, reading: Reading) -> Table:
    if isinstance(source, str | os.PathLike):
        return _from_file(Path(source), reading)
    pairs = [(str(name).strip(), _column(cells, name)) for name, cells in _named_columns(source)]
    for name, count in Counter(name for name, _ in pairs).items():
        if count > 1:
            raise InputError(f"{ORIGIN}: has {count} columns named {name!r:.60}; keep one")
    if len({len(cells) for _, cells in pairs}) > 1:
        lengths = ", ".join(f"{name} has {len(cells):,}" for name, cells in pairs)
        raise InputError(f"{ORIGIN}: the columns must be of one length, but {lengths}")
    if not pairs or not len(pairs[0][1]):
        raise InputError(f"{ORIGIN}: has no rows; give a row for each unit")
    return Table(ORIGIN, dict(pairs), reading)


def _from_file(path: Path, reading: Reading) -> Table:
    import polars as pl

    from .batches import read_batches

    cells = pl.concat(batch.cells for batch in read_batches(path))
    columns = {x.name.strip(): _column(x, x.name) for x in cells}
    return Table(str(path), columns, reading, np.arange(len(cells)) + 2, ",")


def _named_columns(source: Any) -> list[tuple[Any, Any]]:
    if _library(source) == "polars":
        source = source.collect() if hasattr(source, "collect") else source
        if hasattr(source, "columns"):
            return [(column.name, column) for column in source]
    if _library(source) == "pandas" and source.ndim == 2:
        index = source.index  # a named index is a column that was set aside
        named = [name for name in index.names if name is not None and name not in source]
        return [*((name, index.get_level_values(name)) for name in named), *source.items()]
    if isinstance(source, Mapping):
        return list(source.items())
    if isinstance(source, np.ndarray) and source.dtype.names:
        return [(name, source[name]) for name in source.dtype.names]
    if isinstance(source, tuple) and source and hasattr(source[0], "__len__"):
        if len(source) > 3:
            raise InputError(
                f"{ORIGIN}: a tuple must be (times, status) or (times, status, counts)"
            )
        return list(zip(("time", "status", "count"), source, strict=False))
    if not hasattr(source, "__len__"):
        raise InputError(f"{ORIGIN} must be {FORMS}, not {type(source).__name__}")
    return [("time", source)]


def _library(value: Any) -> str:
    """Found without importing either, and for subclasses too."""
    homes = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    return next(iter(homes & {"pandas", "polars"}), "")


def _column(cells: Any, name: Any) -> Any:
    if _library(cells) == "polars":
        return _from_polars(cells)
    if _library(cells) == "pandas" and not isinstance(cells.dtype, np.dtype):
        if cells.dtype.kind in "biuf":
            return cells.to_numpy(dtype=np.float64, na_value=np.nan)
        cells = cells.to_numpy(dtype=object, na_value=None)
    if isinstance(cells, np.ma.MaskedArray):
        cells = cells.tolist()
    try:
        values = np.asarray(cells)
    except ValueError:
        values = np.empty(())
    if values.ndim != 1:
        raise InputError(f"{ORIGIN}: {name!r:.60} must be a flat array; give {FORMS}")
    if values.dtype.kind in "biuf":
        return values
    if values.dtype.kind == "m":
        raise InputError(f"{ORIGIN}: {name!r:.60} holds durations; divide them by a unit of time")
    import polars as pl

    if values.dtype.kind == "O":
        return pl.Series([None if x is None else str(x) for x in values], dtype=pl.String)
    if values.dtype.kind == "M":
        values = values.astype("datetime64[D]")
    return pl.Series(values.astype(str))


def _from_polars(cells: Any) -> Any:
    import polars as pl

    if cells.dtype.is_integer() or cells.dtype.is_float():
        return cells.to_numpy()
    if cells.dtype == pl.Boolean or cells.dtype.is_numeric():
        whole = cells.dtype == pl.Boolean and not cells.has_nulls()
        return (cells if whole else cells.cast(pl.Float64)).to_numpy()
    try:
        return cells.cast(pl.String)
    except pl.exceptions.PolarsError:  # harmless unless the column is read
        return pl.Series([None if x is None else str(x) for x in cells.to_list()], dtype=pl.String)
