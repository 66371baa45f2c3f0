"""Columns of cells from any source, which know their rows' numbers for the sake of messages."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from ..errors import InputError
from .records import Reading, Vector
from .words import MISSING, tidy

if TYPE_CHECKING:
    from .numerals import Numerals

FILL_IN = "fill it in, or remove the row"


@dataclass
class Table:
    origin: str  # the file's name, or what else opens a message
    columns: dict[str, Any]  # each is a NumPy array of numbers, or a Polars series of text
    reading: Reading
    rows: NDArray[np.int64] | None = None  # as a spreadsheet numbers them; by default from 1
    separator: str | None = None
    notes: dict[str, str] = field(default_factory=dict)  # becomes `read_as`

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def error(self, message: str, at: int | None = None) -> InputError:
        if at is not None:
            message = f"row {at + 1 if self.rows is None else self.rows[at]}: {message}"
        return InputError(f"{self.origin}: {message}")

    def refuse(self, wrong: NDArray[np.bool_], name: str, complaint: str) -> None:
        """Stops at the first wrong cell of a column, if there is one."""
        if wrong.any():
            at, more = int(wrong.argmax()), np.count_nonzero(wrong) - 1
            others = f" (and {more:,} more like it)" if more else ""
            raise self.error(f"{self.cell(name, at)} in {name!r:.60}{others} {complaint}", at)

    def cell(self, name: str, at: int) -> str:
        value = self.columns[name][at]
        if isinstance(value, str):
            return f"{value.strip()!r:.60}"
        return "the empty cell" if value is None or np.isnan(value) else f"{float(value):.15g}"

    def is_numeric(self, name: str) -> bool:
        return isinstance(self.columns[name], np.ndarray)

    def numbers(self, name: str) -> Vector:
        """NaN where a cell is empty."""
        if self.is_numeric(name):
            return np.ascontiguousarray(self.columns[name], dtype=np.float64)
        from .numerals import doubt

        cells = self.columns[name]
        others = (x for other, x in self.columns.items() if not self.is_numeric(other))
        if self.separator == ";":  # there, 2.1 in another column may be a version or a size
            others = (x for x in others if x.str.contains(",", literal=True).any())
        plain = self._numerals.plain(cells, others)
        if (at := self._numerals.doubtful(cells)) is not None:
            raise self.error(f"in {name!r:.60}, {doubt(cells[at])}", at)
        if self._numerals.mark == ",":
            self.notes["decimal"] = "comma"
        values = plain.cast(float, strict=False)
        if values.null_count() > cells.null_count():
            written = ~plain.fill_null("").str.to_lowercase().is_in(MISSING)
            self.refuse((values.is_null() & written).to_numpy(), name, "must be a number")
        return values.to_numpy(writable=True)

    def amounts(
        self, name: str, what: str, empty: float | None = None, cure: str = FILL_IN
    ) -> Vector:
        """Numbers from zero up. `empty` stands for an empty cell, where one is allowed."""
        values = self.numbers(name)
        if values.min() >= 0 and values.max() < np.inf:  # NaN fails both
            return values
        if empty is None:
            self.refuse(np.isnan(values), name, f"must hold {what}; {cure}")
        else:
            values = np.where(np.isnan(values), empty, values)
        self.refuse(values < 0, name, f"is negative; {what} must be zero or more")
        if empty != np.inf:
            self.refuse(np.isinf(values), name, "must be finite")
        return values

    def counts(self, name: str, empty: float | None = None) -> Vector:
        values = self.amounts(name, "a count", empty)
        if not (self.is_numeric(name) and self.columns[name].dtype.kind in "biu"):
            self.refuse(values != np.floor(values), name, "must be a whole number of units")
        return values

    def distinct(self, name: str) -> tuple[list[str], NDArray[np.intp]]:
        """The tidy words of a column, and each row's place among them. An empty cell is ''."""
        cells = self.columns[name]
        if self.is_numeric(name):
            values, places = np.unique(cells, return_inverse=True)
            return [_word(value) for value in values.tolist()], places
        cells = cells.fill_null("")
        spellings = cells.unique(maintain_order=True)
        words: dict[str, int] = {}
        merged = [words.setdefault(tidy(spelling), len(words)) for spelling in spellings]
        return list(words), cells.replace_strict(spellings, merged).to_numpy().astype(np.intp)

    @cached_property
    def _numerals(self) -> "Numerals":
        from .numerals import Numerals

        return Numerals(self.reading.decimal, self.separator)


def _word(number: float) -> str:
    return "" if number != number else str(number + 0).removesuffix(".0")
