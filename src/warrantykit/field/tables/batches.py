"""Opens a CSV, workbook or Parquet file of any length, and reads its table in batches of rows."""

import os
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import chain
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
import polars as pl
from numpy.typing import NDArray

from warrantykit.common.errors import InputError

from .archives import COMPRESSED, PARQUET, TEXT, WORKBOOKS
from .decoding import find_encoding, utf8_blocks
from .delimited import parse_block, too_wide, whole_rows, without_rows
from .layout import NO_ROWS, Header, HeaderTest, find_dialect
from .records import Reading
from .totals import Sieve
from .words import option, visible

BATCH_ROWS = 65_536
BLOCK_BYTES = 2**21  # how much of a text file is read at a time
SAMPLE_BYTES = 2**17  # the least text in which the header and the separator are sought
WORKBOOK_OPENINGS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")  # signatures of zip (.xlsx) and OLE (.xls)


class RowBatch(NamedTuple):
    """Consecutive rows of a table, with the row numbers that messages give them."""

    cells: pl.DataFrame  # each column holds text or numbers, and an empty cell is null
    rows: NDArray[np.int64]  # each row's number
    done: float  # the share of the file that has been read


class TableFile:
    """One file that holds a table, to be read in batches.

    `knows` tells whether a cell is a header that the caller looks for, which helps to find the row
    of headers. Rows are numbered as a spreadsheet shows them or, with `after_header`, from 1 after
    the header. `name` is what messages call the file. The public attributes describe the file, and
    are complete only once `batches` has been run through.
    """

    def __init__(
        self,
        path: Path,
        reading: Reading,
        knows: HeaderTest,
        after_header: bool = False,
        name: str | None = None,
    ) -> None:
        self._path, self._reading, self._knows = path, reading, knows
        self._after_header, self._name = after_header, name or str(path)
        self.separator: str | None = None
        self.repeated: dict[str, int] = {}  # how many columns share each repeated header
        self.notes: dict[str, str] = {}  # what was guessed or left out
        self.titles = ""  # the text above the header
        self.merged: frozenset[str] = frozenset()  # the columns in which a cell spans several rows
        self.counts_from_1904 = False  # whether a workbook's serial dates count from 1904

    def batches(self) -> Iterator[RowBatch]:
        """Yields the rows of data in batches, without empty rows, totals or repeated headers.

        No batch is empty. Raises an `InputError` that names the file if it cannot be read, or has
        no rows.
        """
        sieve, is_empty = Sieve(), True
        try:
            for (cells, rows, done), is_last in _with_last(self._all_rows()):
                if not (
                    is_data := sieve.keep(cells, rows, is_last) & ~self._is_header(cells)
                ).all():
                    cells, rows = cells.filter(pl.Series(is_data)), rows[is_data]
                for at in range(0, len(cells), BATCH_ROWS):
                    is_empty = False
                    yield RowBatch(cells.slice(at, BATCH_ROWS), rows[at : at + BATCH_ROWS], done)
            if is_empty:
                raise InputError(NO_ROWS)
        except OSError as error:
            message = f"cannot be read ({error.strerror}); check the path"
            raise InputError(f"{self._name}: {message}") from None
        except InputError as error:
            raise InputError(f"{self._name}: {error}") from None
        self.notes |= sieve.notes()

    def _is_header(self, cells: pl.DataFrame) -> NDArray[np.bool_]:
        """Returns a mask of the rows that repeat the header, as where several exports were
        joined.
        """
        is_header = np.ones(len(cells), bool)
        for column in filter(lambda x: x.name and x.name not in self.repeated, cells):
            if (
                column.dtype != pl.String
                or not column.str.contains(column.name, literal=True).any()
            ):
                return np.zeros(len(cells), bool)
            is_header &= (
                (column.str.strip_chars(' \ufeff"') == column.name).fill_null(False).to_numpy()
            )
        if cells.width < 2:
            return np.zeros(len(cells), bool)
        if is_header.any():
            self.notes["repeated headers"] = "left out"
        return is_header

    def _all_rows(self) -> Iterator[RowBatch]:
        """Yields all the rows below the header, with the reader that suits the file's format."""
        with self._path.open("rb") as file:
            if (suffix := self._path.suffix.lower()) not in (*TEXT, *WORKBOOKS, *PARQUET):
                raise InputError("a table's name must end in .csv, .tsv, .txt, .xlsx or .parquet")
            if not file.seekable():
                raise InputError("is a pipe; save the table to a file")
            # Exports often bear another format's name, so the first bytes decide.
            opening = file.read(4)
            file.seek(0)
            if opening == b"PAR1" or suffix in PARQUET:
                yield from self._parquet(file)
            elif opening in WORKBOOK_OPENINGS:
                yield from self._workbook()
            else:
                yield from self._text(file)

    def _text(self, file: BinaryIO) -> Iterator[RowBatch]:
        """Yields the rows of a delimited text file, after finding its encoding, separator and
        header.
        """
        encoding, guessed = find_encoding(file, self._reading.encoding)
        if guessed:
            self.notes["encoding"] = f"{encoding}, a guess; {option('encoding')} sets another"
        blocks, sample = whole_rows(utf8_blocks(file, encoding, BLOCK_BYTES)), b""
        while len(sample) < SAMPLE_BYTES and (next_block := next(blocks, b"")):
            sample += next_block
        self.separator, header = find_dialect(text := sample.decode(), self._knows)
        if header is None:
            return
        size, row = self._path.stat().st_size, self._row_before(header)
        for block in chain([without_rows(text, self.separator, header.row).encode()], blocks):
            cells = parse_block(block, self.separator, len(header.names), row)
            yield self._batch(cells, header.names, row, file.tell() / size)
            row += len(cells)

    def _workbook(self) -> Iterator[RowBatch]:
        """Yields the rows of one sheet of a workbook. The sheet is loaded whole."""
        from .workbooks import read_sheet

        sheet = read_sheet(self._path, self._reading, self._knows)
        header, cells, self.counts_from_1904 = sheet.header, sheet.cells, sheet.counts_from_1904
        self.notes |= sheet.notes
        self.merged = frozenset(x for at, x in enumerate(header.names) if x and at in sheet.merged)
        row = self._row_before(header)
        names = header.names + [None] * (cells.width - len(header.names))
        for at in range(header.row, len(cells), BATCH_ROWS):
            done = min((at + BATCH_ROWS) / len(cells), 1)
            yield self._batch(cells.slice(at, BATCH_ROWS), names, row + at - header.row, done)

    def _parquet(self, file: BinaryIO) -> Iterator[RowBatch]:
        """Yields the rows of a Parquet file.

        Arrow is used because it reads a page at a time. Polars holds whole row groups, which may be
        of any size.
        """
        import pyarrow as pa
        import pyarrow.parquet as pq

        from .parquet import plain_column

        try:
            table, row = pq.ParquetFile(file, buffer_size=2**20, pre_buffer=False), 0
            names = [visible(name) for name in table.schema_arrow.names]
            for batch in table.iter_batches(BATCH_ROWS, use_threads=False):
                columns = map(plain_column, batch.columns, batch.schema)
                cells = pl.DataFrame({f"c{k}": column for k, column in enumerate(columns)})
                yield self._batch(cells, names, row, (row + len(batch)) / table.metadata.num_rows)
                row += len(batch)
        except (pa.ArrowException, OSError):
            raise InputError(
                "is not a whole Parquet file, and may be damaged or cut short; export it again"
            ) from None

    def _row_before(self, header: Header) -> int:
        """Returns the number of the row before the first row of data, and records any titles."""
        self.titles = header.titles
        if header.titles:
            self.notes["header"] = f"row {header.row}; the text above it was left out"
        return 0 if self._after_header else header.row

    def _batch(
        self, cells: pl.DataFrame, names: Sequence[str | None], row: int, done: float
    ) -> RowBatch:
        """Returns the cells as a batch under the headers `names`, with rows numbered from `row` +
        1.

        A repeated header gets its column's number as a suffix. A column whose name is None must be
        empty, and is dropped.
        """
        columns: dict[str, pl.Series] = {}
        for at, (name, column) in enumerate(zip(names, cells, strict=False)):
            if name is not None:  # a long Nevada chart has each month's name more than once
                columns[f"{name} (column {at + 1})".strip() if name in columns else name] = column
            elif (filled := column.str.strip_chars() != "").any():
                raise InputError(too_wide(row + filled.arg_true()[0] + 1))
        self.repeated = {name: n for name, n in Counter(names).items() if name and n > 1}
        return RowBatch(pl.DataFrame(columns), np.arange(row + 1, row + 1 + len(cells)), done)


def is_workbook(path: Path) -> bool:
    """Returns whether a path is a readable file whose first bytes are those of a workbook."""
    if path.suffix.lower() in COMPRESSED or not (os.path.isfile(path) and os.access(path, os.R_OK)):
        return False  # if the file cannot be read, the attempt to read it will say why
    with path.open("rb") as file:
        return file.read(4) in WORKBOOK_OPENINGS


def _with_last(batches: Iterator[RowBatch]) -> Iterator[tuple[RowBatch, bool]]:
    """Yields each batch that has a filled cell, with a flag that is true for the last such
    batch.
    """
    previous = None
    for batch in batches:
        if any(column.count() for column in batch.cells):
            if previous is not None:
                yield previous, False
            previous = batch
    if previous is not None:
        yield previous, True
