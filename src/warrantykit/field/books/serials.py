"""Serial numbers and claim numbers: text that matches despite case, spaces and leading zeros."""

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import MISSING

# Spaces, and what spreadsheets put around digits: '007, ="007" and 7.0.
CLUTTER = r"""[\s\p{Cf}]|^'|^="|"$"""
NOTHING = [word.upper() for word in MISSING]
ROUNDED = (
    "has lost its last digits, as long numbers do in Excel or as floats; export the column again "
    "as text, and do not save the file from Excel"
)


def read_keys(table: DataTable, name: str) -> pl.Series:
    """Returns a column of serial or claim numbers as tidy text, with null for an empty cell."""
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
    return keys.str.strip_chars_start("0")


def numbered(keys: pl.Series) -> Indices:
    """Equal keys get equal numbers, whatever the order of the rows. An empty cell gets its own."""
    ranks = keys.rank("dense").cast(pl.Int64).fill_null(-1).to_numpy()
    return np.where(ranks < 0, len(keys) + 1 + np.arange(len(keys)), ranks)


def later_repeats(keys: pl.Series, dates: Floats, counts: Flags) -> Flags:
    """Returns the rows that count, but whose key stands in such a row with an earlier date."""
    repeats = np.zeros(len(keys), bool)
    if keys.hash().n_unique() < len(keys):  # the hashes take far less memory than the keys
        rows = np.flatnonzero(
            (keys.hash().is_duplicated() & keys.is_not_null()).to_numpy() & counts
        )
        rows = rows[np.argsort(dates[rows], kind="stable")]
        repeats[rows] = ~keys[rows].is_first_distinct().to_numpy()
    return repeats


def returned_units(keys: pl.Series, dates: Floats, units: Floats, counts: Flags) -> Flags:
    """Returns the rows that take a serial back, and that serial's earliest sale for each."""
    returned = counts & (units < 0) & keys.is_not_null().to_numpy()
    if returned.any():
        rows = np.flatnonzero(
            keys.is_in(keys.filter(returned).implode()).fill_null(False).to_numpy() & counts
        )
        rows = rows[np.argsort(dates[rows], kind="stable")]
        frame = pl.DataFrame({"key": keys[rows], "back": returned[rows]})
        is_undone = ((~pl.col("back")).cum_sum() <= pl.col("back").sum()).over("key")
        returned[rows] |= frame.select(is_undone).to_series().to_numpy()
    return returned


def find_rows(wanted: pl.Series, keys: pl.Series, usable: Flags) -> Indices:
    """For each wanted key, the usable row that holds it, or -1.

    Leading zeros are ignored only where there is no exact match, and only one such row.
    """

    def exactly(wanted: pl.Series, keys: pl.Series) -> Indices:
        rows = np.flatnonzero(keys.is_in(wanted.implode()).fill_null(False).to_numpy() & usable)
        known = pl.DataFrame({"key": keys[rows], "row": rows}).unique("key", keep="none")
        found = wanted.to_frame().join(known, "key", "left", maintain_order="left")
        return found["row"].fill_null(-1).to_numpy(writable=True)

    rows = exactly(wanted, keys)
    if len(missed := np.flatnonzero(rows < 0)):
        rows[missed] = exactly(without_zeros(wanted[missed]), without_zeros(keys))
    return rows
