"""Open a table of any length, however it was saved, and read it in batches of columns."""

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
from .layout import NO_ROWS, Header, Knows, find_dialect
from .records import Reading
from .totals import Sieve
from .words import option, visible

BATCH_ROWS = 65_536
BLOCK_BYTES = 2**21
SAMPLE_BYTES = 2**17
WORKBOOK_OPENINGS = (b"PK\3\4", b"\xd0\xcf\x11\xe0")


class RowBatch(NamedTuple):
    cells: pl.DataFrame  # each column holds text or numbers, and an empty cell is null
    rows: NDArray[np.int64]  # the number of each
    done: float  # the share of the file that has been read


class TableFile:
    """Rows are numbered as a spreadsheet shows them, or else from 1 after the header."""

    def __init__(
        self,
        path: Path,
        reading: Reading,
        knows: Knows,
        after_header: bool = False,
        name: str | None = None,
    ) -> None:
        self._path, self._reading, self._knows = path, reading, knows
        self._after_header, self._name = after_header, name or str(path)
        self.separator: str | None = None
        self.repeated: dict[str, int] = {}  # headers that several columns share
        self.notes: dict[str, str] = {}  # what was guessed or left out
        self.titles = ""
        self.merged: frozenset[str] = frozenset()
        self.counts_from_1904 = False

    def batches(self) -> Iterator[RowBatch]:
        """At least one batch, and none that is empty. Empty rows and totals are left out."""
        sieve, empty = Sieve(), True
        try:
            for (cells, rows, done), is_last in _with_last(self._all_rows()):
                if not (kept := sieve.keep(cells, rows, is_last) & ~self._is_header(cells)).all():
                    cells, rows = cells.filter(pl.Series(kept)), rows[kept]
                for at in range(0, len(cells), BATCH_ROWS):
                    empty = False
                    yield RowBatch(cells.slice(at, BATCH_ROWS), rows[at : at + BATCH_ROWS], done)
            if empty:
                raise InputError(NO_ROWS)
        except OSError as error:
            message = f"cannot be read ({error.strerror}); check the path"
            raise InputError(f"{self._name}: {message}") from None
        except InputError as error:
            raise InputError(f"{self._name}: {error}") from None
        self.notes |= sieve.notes()

    def _is_header(self, cells: pl.DataFrame) -> NDArray[np.bool_]:
        """Returns the rows that repeat the header, as they do where exports were joined."""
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
        encoding, guessed = find_encoding(file, self._reading.encoding)
        if guessed:
            self.notes["encoding"] = f"{encoding}, a guess; {option('encoding')} sets another"
        blocks, sample = whole_rows(utf8_blocks(file, encoding, BLOCK_BYTES)), b""
        while len(sample) < SAMPLE_BYTES and (more := next(blocks, b"")):
            sample += more
        self.separator, header = find_dialect(text := sample.decode(), self._knows)
        if header is None:
            return
        size, row = self._path.stat().st_size, self._row_before(header)
        for block in chain([without_rows(text, self.separator, header.row).encode()], blocks):
            cells = parse_block(block, self.separator, len(header.names), row)
            yield self._batch(cells, header.names, row, file.tell() / size)
            row += len(cells)

    def _workbook(self) -> Iterator[RowBatch]:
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
        """Arrow reads a page at a time. Polars holds whole row groups, which may be of any size."""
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
            raise InputError("is not a whole Parquet file; export it again") from None

    def _row_before(self, header: Header) -> int:
        self.titles = header.titles
        if header.titles:
            self.notes["header"] = f"row {header.row}; the text above it was left out"
        return 0 if self._after_header else header.row

    def _batch(
        self, cells: pl.DataFrame, names: Sequence[str | None], row: int, done: float
    ) -> RowBatch:
        columns: dict[str, pl.Series] = {}
        for at, (name, column) in enumerate(zip(names, cells, strict=False)):
            if name is not None:  # a long Nevada chart has each month's name more than once
                columns[f"{name} (column {at + 1})".strip() if name in columns else name] = column
            elif (filled := column.str.strip_chars() != "").any():
                raise InputError(too_wide(row + filled.arg_true()[0] + 1))
        self.repeated = {name: n for name, n in Counter(names).items() if name and n > 1}
        return RowBatch(pl.DataFrame(columns), np.arange(row + 1, row + 1 + len(cells)), done)


def is_workbook(path: Path) -> bool:
    if path.suffix.lower() in COMPRESSED or not (os.path.isfile(path) and os.access(path, os.R_OK)):
        return False  # reading it will say why
    with path.open("rb") as file:
        return file.read(4) in WORKBOOK_OPENINGS


def _with_last(batches: Iterator[RowBatch]) -> Iterator[tuple[RowBatch, bool]]:
    held = None
    for batch in batches:
        if any(column.count() for column in batch.cells):
            if held is not None:
                yield held, False
            held = batch
    if held is not None:
        yield held, True
