"""Reads and matches *keys*: the serial numbers and claim numbers in the sales and the claims.

A key is text, and matches another key despite case, spaces and leading zeros.
"""

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import MISSING

# What is removed from a key: spaces, invisible characters, and the marks with which spreadsheets
# keep digits as text, as in '007 and ="007". `read_keys` also turns 7.0 into 7.
CLUTTER = r"""[\s\p{Cf}]|^'|^="|"$"""
NOTHING = [word.upper() for word in MISSING]
ROUNDED = (
    "has lost its last digits, as long numbers do in Excel or as floats; export the column again "
    "as text, and do not save the file from Excel"
)


def read_keys(table: DataTable, name: str) -> pl.Series:
    """Returns a column of serial or claim numbers as tidied text in capitals, with null if empty.

    Raises an `InputError` if the numbers have lost their last digits, as long numbers do in Excel.
    """
    cells = table.columns[name]
    if table.is_numeric(name):
        if cells.dtype.kind == "f":
            table.refuse(abs(cells) >= 2**53, name, ROUNDED)
        cells = pl.Series(cells, nan_to_null=True).cast(pl.String)
    if cells.str.contains("+", literal=True).any():
        is_rounded = cells.str.contains(r"^\s*\d([.,]\d+)?[eE]\+\d+\s*$")
        table.refuse(is_rounded.fill_null(False).to_numpy(), name, ROUNDED)
    if (
        len(cells) > 20
        and cells.head(SAMPLE).str.contains(r"^\d{15}0+$").fill_null(False).all()
        and cells.n_unique() < len(cells)
    ):
        table.refuse(np.ones(len(cells), bool), name, ROUNDED)
    if cells.str.contains("[^0-9A-Z]").any():
        cells = cells.str.replace_all(CLUTTER, "").str.replace(r"^(\d+)\.0$", "${1}")
        cells = cells.str.to_uppercase()
    if (empty := cells.is_in(NOTHING).fill_null(False)).any():
        cells = cells.set(empty, None)
    return cells.alias("key")


def without_zeros(keys: pl.Series) -> pl.Series:
    """Returns the keys without their leading zeros."""
    return keys.str.strip_chars_start("0")


def numbered(keys: pl.Series) -> Indices:
    """Returns a whole number for each key, which is the same for equal keys.

    The numbers of the keys do not depend on the order of the rows. Each empty cell gets a number
    that no other row has.
    """
    ranks = keys.rank("dense").cast(pl.Int64).fill_null(-1).to_numpy()
    return np.where(ranks < 0, len(keys) + 1 + np.arange(len(keys)), ranks)


def later_repeats(keys: pl.Series, dates: Floats, is_counted: Flags) -> Flags:
    """Returns whether each row repeats the key of a row with an earlier date.

    Only the rows that `is_counted` marks are compared. Among equal dates, the first row is the
    original.
    """
    repeats = np.zeros(len(keys), bool)
    if keys.hash().n_unique() < len(keys):  # the hashes take far less memory than the keys
        rows = np.flatnonzero(
            (keys.hash().is_duplicated() & keys.is_not_null()).to_numpy() & is_counted
        )
        rows = rows[np.argsort(dates[rows], kind="stable")]
        repeats[rows] = ~keys[rows].is_first_distinct().to_numpy()
    return repeats


def returned_units(keys: pl.Series, dates: Floats, units: Floats, is_counted: Flags) -> Flags:
    """Returns whether each row is the return of a serial number, or the sale that a return undoes.

    A return has negative `units`, and undoes the earliest remaining sale of its serial number. Only
    the rows that `is_counted` marks take part.
    """
    returned = is_counted & (units < 0) & keys.is_not_null().to_numpy()
    if returned.any():
        rows = np.flatnonzero(
            keys.is_in(keys.filter(returned).implode()).fill_null(False).to_numpy() & is_counted
        )
        rows = rows[np.argsort(dates[rows], kind="stable")]
        frame = pl.DataFrame({"key": keys[rows], "back": returned[rows]})
        is_undone = ((~pl.col("back")).cum_sum() <= pl.col("back").sum()).over("key")
        returned[rows] |= frame.select(is_undone).to_series().to_numpy()
    return returned


def find_rows(wanted: pl.Series, keys: pl.Series, usable: Flags) -> Indices:
    """Returns, for each wanted key, the index of the one usable row of `keys` that holds it, or -1.

    A key with no exact match is tried again without leading zeros. A key that matches several rows
    counts as unmatched.
    """

    def exactly(wanted: pl.Series, keys: pl.Series) -> Indices:
        rows = np.flatnonzero(keys.is_in(wanted.implode()).fill_null(False).to_numpy() & usable)
        known = pl.DataFrame({"key": keys[rows], "row": rows}).unique("key", keep="none")
        matches = wanted.to_frame().join(known, "key", "left", maintain_order="left")
        return matches["row"].fill_null(-1).to_numpy(writable=True)

    rows = exactly(wanted, keys)
    if len(missed := np.flatnonzero(rows < 0)):
        rows[missed] = exactly(without_zeros(wanted[missed]), without_zeros(keys))
    return rows
