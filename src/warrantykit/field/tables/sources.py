"""Turns a file, a frame or plain arrays into a `DataTable`.

Arrays of numbers need only NumPy, so Polars is imported only where it is used.
"""

import math
import os
from collections import Counter
from collections.abc import Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.errors import InputError, WarrantyError

from .archives import names_files
from .headers import (
    FAILURE_LIST,
    SHIPPED,
    SURVIVOR_LIST,
    USUAL_HEADERS,
    further_roles,
    is_headed,
    usual_role,
)
from .layout import HeaderTest
from .records import Reading
from .table import Column, DataTable
from .words import header_key

ORIGIN = "the data"  # what messages call a table that is no file
FORMS = "a path, a frame, a mapping of names to arrays, an array of times, or (times, status)"
_polars_process: dict[str, int] = {}  # the first process in which a table went through Polars


class TableKind(NamedTuple):
    """What a caller expects of a table: the headers that it reads, and the most rows that
    it takes.
    """

    origin: str  # what messages call the table, if it is no file
    knows: HeaderTest  # whether a cell is a header that the caller reads
    most_rows: float = math.inf
    hints: HeaderTest = lambda cell: False  # other headers, which help to find the row of headers


def open_table(source: object, reading: Reading, wanted: TableKind | None = None) -> DataTable:
    """Returns the table in `source`, which may be files, a frame, a mapping, a tuple or an array.

    `wanted` describes the table that the caller expects. By default, that is a table of ages.
    """
    wanted = wanted or _wanted_for_ages(reading)
    if names_files(source):
        _before_polars()
        from .files import read_files

        origin = source[0] if isinstance(source, list) else source
        check_size = partial(_check_size, origin, wanted=wanted)
        return read_files(source, reading, wanted.knows, wanted.hints, check_size)
    try:
        table = _from_memory(source, reading)
    except InputError as error:
        raise InputError(str(error).replace(ORIGIN, wanted.origin, 1)) from None
    table.origin = wanted.origin
    _check_size(table.origin, len(table), wanted)
    return table


def _wanted_for_ages(reading: Reading) -> TableKind:
    """Returns the description of a table of ages, with the usual headers and any that
    options name.
    """
    named_keys = {header_key(str(x)) for role in USUAL_HEADERS if (x := getattr(reading, role))}

    def is_read(cell: str) -> bool:
        return bool(header_key(cell) in named_keys or usual_role(cell) or is_headed(cell, SHIPPED))

    return TableKind(ORIGIN, is_read, hints=lambda cell: bool(further_roles(cell)))


def _check_size(origin: object, rows: int, wanted: TableKind) -> None:
    """Raises an `InputError` if a table has more rows than the caller takes."""
    if rows > wanted.most_rows:
        raise InputError(
            f"{origin}: has over {wanted.most_rows:,} rows, which is the limit; "
            "split it by product, or give the sales as totals by month"
        )


def _from_memory(source: object, reading: Reading) -> DataTable:
    """Returns the table in a frame, a mapping, a tuple or an array, without empty rows or
    totals.
    """
    pairs = [(str(name).strip(), _column(cells, name)) for name, cells in _named_columns(source)]
    for name, count in Counter(name for name, _ in pairs).items():
        if count > 1:
            raise InputError(f"{ORIGIN}: has {count} columns named {name!r:.60}; keep one")
    pairs = _padded_if_two_lists(pairs)
    if len({len(cells) for _, cells in pairs}) > 1:
        lengths = ", ".join(f"{name} has {len(cells):,}" for name, cells in pairs)
        raise InputError(f"{ORIGIN}: the columns must be of one length, but {lengths}")
    if not pairs or not len(pairs[0][1]):
        raise InputError(f"{ORIGIN}: has no rows; give a row for each unit")
    table = DataTable(ORIGIN, dict(pairs), reading)
    has_text = not all(map(table.is_numeric, table.columns))
    if has_text or (len(pairs) > 1 and all(np.isnan(cells.min()) for _, cells in pairs)):
        _leave_out_totals(table)
    return table


def _padded_if_two_lists(pairs: list[tuple[str, Column]]) -> list[tuple[str, Column]]:
    """Returns the named columns, padded with NaN to one length if they are 2 lists of ages.

    A list of the ages of failures and a list of the ages of survivors need not be equally long. Any
    other columns are returned unchanged.
    """
    lists = {x for x in (FAILURE_LIST, SURVIVOR_LIST) for name, _ in pairs if is_headed(name, x)}
    if not len(pairs) == len(lists) == 2 or not all(isinstance(x, np.ndarray) for _, x in pairs):
        return pairs
    longest = max(len(cells) for _, cells in pairs)
    return [(name, np.append(x, np.full(longest - len(x), np.nan))) for name, x in pairs]


def _leave_out_totals(table: DataTable) -> None:
    """Removes the empty rows and the rows of totals, which a frame from a spreadsheet still has."""
    _before_polars()
    import polars as pl

    from .totals import Sieve

    sieve, rows = Sieve(), np.arange(1, len(table) + 1)
    if not (is_data := sieve.keep(pl.DataFrame(table.columns), rows, is_last=True)).any():
        raise table.error("has no rows; give a row for each unit")
    if not is_data.all():
        table.keep(is_data)
        table.notes = sieve.notes()


def _before_polars() -> None:
    """Raises a `WarrantyError` if this process was forked after its parent had read a table.

    Call this before using Polars, which would hang in such a process, since its threads do not
    survive a fork. The first call records the process's id.
    """
    if _polars_process.setdefault("id", os.getpid()) != os.getpid():
        raise WarrantyError(
            "this process was forked after its parent had read a table, and reading another would "
            'hang; start the workers with multiprocessing.get_context("spawn") or "forkserver"'
        )


def _named_columns(source: Any) -> list[tuple[object, object]]:
    """Returns the (name, cells) pairs of data in memory.

    A tuple's members are named time, status and count, and a bare array is named time.
    """
    if _library(source) == "polars":
        source = source.collect() if hasattr(source, "collect") else source
        if hasattr(source, "columns"):
            return [(column.name, column) for column in source]
    if _library(source) == "pandas" and source.ndim == 2:
        index = source.index  # a named index counts as a column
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


def _library(value: object) -> str:
    """Returns "pandas" or "polars" if a value's class or a base class is from there, or else ''.

    Neither library is imported to find out.
    """
    packages = {kind.__module__.partition(".")[0] for kind in type(value).__mro__}
    return next(iter(packages & {"pandas", "polars"}), "")


def _column(cells: Any, name: object) -> Column:
    """Returns any one-dimensional sequence as a `Column`: an array of numbers, or a series of text.

    `name` is the column's header. Durations are refused under a header that has a role, since their
    unit would be lost.
    """
    if _library(cells) == "polars":
        _before_polars()
        from .files import from_polars

        return from_polars(cells)
    if _library(cells) == "pandas" and not isinstance(cells.dtype, np.dtype):
        if cells.dtype.kind in "biuf":
            numbers = cells.to_numpy(dtype=np.float64, na_value=np.nan)
            # Whole numbers too long for a float, such as serial numbers, go on to become text.
            if cells.dtype.kind == "f" or not (abs(numbers) >= 2**53).any():
                return numbers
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
    if values.dtype.kind == "m" and (
        name == "time" or usual_role(str(name)) or further_roles(str(name))
    ):
        raise InputError(f"{ORIGIN}: {name!r:.60} holds durations; divide them by a unit of time")
    _before_polars()
    import polars as pl

    if values.dtype.kind == "O":
        return pl.Series([None if x is None else str(x) for x in values], dtype=pl.String)
    if values.dtype.kind == "M":
        values = values.astype("datetime64[D]")
    return pl.Series(values.astype(str))
