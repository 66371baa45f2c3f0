"""The table that all the readers work on, whatever its source."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError

from .records import History, Reading
from .words import MISSING, UNCOMPUTED, tidy

if TYPE_CHECKING:
    from .numerals import Numerals

FILL_IN = "fill it in, or remove the row"
RECALCULATE = (
    "is a formula with no stored value; open the workbook in a spreadsheet program, and save it"
)
Column = Any  # a NumPy array of numbers, or a Polars series of text
ROWS_AT_ONCE = 2**18  # Polars is slow to give back the memory of a larger step
SAMPLE = 1000  # the number of rows that are examined to see what a column holds


@dataclass
class DataTable:
    """Named columns of cells, with methods that parse them and raise errors that name the row.

    The table also collects what the user should be told: `notes` on how it was read, `remarks` on
    data that were left out, and `cautions` about guesses that may be wrong.
    """

    origin: str  # what messages call the table: the file's name, or a phrase such as "the data"
    columns: dict[str, Column]
    reading: Reading  # the user's options
    rows: NDArray[np.int64] | None = None  # row numbers, as in a spreadsheet; by default from 1
    first_rows: dict[str, int] = field(default_factory=dict)  # where each of several files starts
    separator: str | None = None  # between the cells, if the source is delimited text
    notes: dict[str, str] = field(default_factory=dict)  # becomes `read_as`
    titles: str = ""  # the text above the header
    merged: frozenset[str] = frozenset()  # the columns in which a cell spans several rows
    counts_from_1904: bool = False  # whether a workbook's serial dates count from 1904
    history: History | None = None
    cautions: list[str] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    used: set[str] = field(default_factory=set)  # columns that are accounted for, but have no role

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def findings(self) -> dict[str, Any]:
        """Returns the notes, history, cautions and remarks, as keyword arguments for `Records`."""
        remarks = {"cautions": tuple(self.cautions), "remarks": tuple(self.remarks)}
        return {"read_as": self.notes, "history": self.history, **remarks}

    def keep(self, mask: NDArray[np.bool_]) -> None:
        """Removes the rows where `mask` is false. The rows that stay keep their numbers."""
        places = np.flatnonzero(mask)
        self.columns = {name: cells[places] for name, cells in self.columns.items()}
        self.rows = places + 1 if self.rows is None else self.rows[places]
        self.first_rows = {name: int(mask[:at].sum()) for name, at in self.first_rows.items()}

    def error(self, message: str, at: int | None = None) -> InputError:
        """Returns an `InputError` that names the file and, if `at` is given, the row at
        that index.
        """
        origin = self.origin
        if at is not None:
            message = f"row {at + 1 if self.rows is None else self.rows[at]}: {message}"
            origin = next(
                (x for x, first in reversed(self.first_rows.items()) if first <= at), origin
            )
        return InputError(f"{origin}: {message}")

    def refuse(self, wrong: NDArray[np.bool_], name: str, complaint: str) -> None:
        """Raises an `InputError` about the first cell of the column `name` that `wrong` marks, if
        any.

        `complaint` continues a sentence whose subject is the cell, as in "must be a number".
        """
        if wrong.any():
            at, other_count = int(wrong.argmax()), np.count_nonzero(wrong) - 1
            others = f" (and {other_count:,} more like it)" if other_count else ""
            cell = self.cell(name, at)
            if cell == repr(UNCOMPUTED):
                cell, complaint = "the cell", RECALCULATE
            raise self.error(f"{cell} in {name!r:.60}{others} {complaint}", at)

    def cell(self, name: str, at: int) -> str:
        """Returns the cell at the index `at` of the column `name`, as a message shows it."""
        value = self.columns[name][at]
        if isinstance(value, str):
            return f"{value.strip()!r:.60}"
        return "the empty cell" if value is None or np.isnan(value) else f"{float(value):.15g}"

    def is_numeric(self, name: str) -> bool:
        """Returns whether a column is stored as numbers, and not as text."""
        return isinstance(self.columns[name], np.ndarray)

    def empty_cells(self, name: str) -> NDArray[np.bool_]:
        """Returns a mask of a column's cells that are empty, or hold a word for nothing such as
        N/A.
        """
        cells = self.columns[name]
        if self.is_numeric(name):
            return cells != cells
        # Only a short cell can be one of the words for nothing, and most columns have none.
        if cells.null_count() == 0 and cells.str.len_bytes().min() > max(map(len, MISSING)) + 2:
            return np.zeros(len(cells), dtype=bool)
        words = cells.fill_null("").str.strip_chars().str.to_lowercase()
        return words.is_in(MISSING).to_numpy()

    def numbers(self, name: str, whole: bool = False) -> Floats:
        """Returns a column as floats, with NaN for an empty cell.

        Raises an `InputError` if a cell is no number, or if its decimal mark is in doubt. `whole`
        says that the column holds whole numbers, so that 1.200 can only mean 1200.
        """
        if self.is_numeric(name):
            return np.ascontiguousarray(self.columns[name], dtype=np.float64)
        from .numerals import ambiguity, without_thousands

        cells = self.columns[name]
        if whole and self.reading.decimal is None and (bare := without_thousands(cells)):
            cells, example = bare
            self.notes["thousands"] = f"in counts, {example} is {example[:-4]}{example[-3:]}"
        text_columns = (x for other, x in self.columns.items() if not self.is_numeric(other))
        if self.separator == ";":  # there, 2.1 in another column may be a version or a size
            text_columns = (x for x in text_columns if x.str.contains(",", literal=True).any())
        plain = self._numerals.plain(cells, text_columns)
        if (at := self._numerals.ambiguous(cells)) is not None:
            raise self.error(f"in {name!r:.60}, {ambiguity(cells[at])}", at)
        if self._numerals.mark == ",":
            self.notes["decimal"] = "comma"
        values = plain.cast(float, strict=False)
        if values.null_count() > cells.null_count():
            written = ~plain.fill_null("").str.to_lowercase().is_in(MISSING)
            self.refuse((values.is_null() & written).to_numpy(), name, "must be a number")
        return values.to_numpy(writable=True)

    def amounts(
        self, name: str, what: str, empty: float | None = None, cure: str = FILL_IN
    ) -> Floats:
        """Returns a column as finite numbers of 0 or more, and refuses any other cell.

        `what` names a value in messages, as in "an age". An empty cell becomes `empty`. If that is
        None, the cell is refused, with `cure` as the advice.
        """
        return self._checked(self.numbers(name), name, what, empty, cure)

    def _checked(
        self, values: Floats, name: str, what: str, empty: float | None, cure: str
    ) -> Floats:
        """Returns the parsed `values` of the column `name`, after the checks that `amounts`
        describes.
        """
        if values.min() >= 0 and values.max() < np.inf:  # NaN fails both
            return values
        if empty is None:
            self.refuse(np.isnan(values), name, f"must hold {what}; {cure}")
        else:
            values = np.where(np.isnan(values), empty, values)
        self.refuse(values < 0, name, f"is negative; {what} must be zero or more")
        self.refuse(np.isinf(values), name, "must be finite")
        return values

    def counts(self, name: str, empty: float | None = None) -> Floats:
        """Returns a column as whole numbers of 0 or more, held as floats, and refuses any other
        cell.

        An empty cell becomes `empty`, or is refused if that is None.
        """
        values = self._checked(self.numbers(name, whole=True), name, "a count", empty, FILL_IN)
        if not (self.is_numeric(name) and self.columns[name].dtype.kind in "biu"):
            self.refuse(values > np.floor(values), name, "must be a whole number of units")
        return values

    def as_counts(self, name: str) -> Floats | None:
        """Returns a column as counts, with NaN for an empty cell, or None if it holds anything
        else.
        """
        return self._tried(name, lambda table: table.counts(name, empty=np.nan))

    def as_numbers(self, name: str) -> Floats | None:
        """Returns a column as floats, with NaN for an empty cell, or None if it holds anything
        else.
        """
        return self._tried(name, lambda table: table.numbers(name))

    def _tried(self, name: str, read: Callable[["DataTable"], Floats]) -> Floats | None:
        """Returns what `read` makes of the column `name`, or None if it raises an `InputError`.

        `read` gets a copy of the table, so that a column which stays unread leaves no notes, and
        does not settle the decimal mark for the other columns. A sample is tried first, to fail
        early.
        """
        cells = self.columns[name]
        try:
            if len(cells) > SAMPLE:
                read(replace(self, columns={name: cells[:SAMPLE]}, notes={}))
            return read(replace(self, notes={}))
        except InputError:
            return None

    def distinct(self, name: str) -> tuple[list[str], NDArray[np.intp]]:
        """Returns a column's distinct cells as tidied text, and the index of each row's text.

        Cells that differ only in case or spacing count as one, and an empty cell is ''.
        """
        cells = self.columns[name]
        if self.is_numeric(name):
            values, places = np.unique(cells, return_inverse=True)
            return [_word(value) for value in values.tolist()], places
        import polars as pl

        words: dict[str, int] = {}
        places = np.empty(len(cells), np.intp)
        for at in range(0, len(cells), ROWS_AT_ONCE):
            part = cells.slice(at, ROWS_AT_ONCE).fill_null("")
            spellings = part.unique(maintain_order=True)
            merged = np.array([words.setdefault(tidy(x), len(words)) for x in spellings])
            places[at : at + len(part)] = merged[part.cast(pl.Enum(spellings)).to_physical()]
        return list(words), places

    @cached_property
    def _numerals(self) -> "Numerals":
        """The parser of numbers, which remembers the table's decimal mark from column to column."""
        from .numerals import Numerals

        return Numerals(self.reading.decimal, self.separator)


def _word(number: float) -> str:
    """Returns a number as text without a trailing ".0", or '' for NaN."""
    return "" if number != number else str(number + 0).removesuffix(".0")
