"""Open a table of any length, and read it in batches of columns."""

import csv
import io
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO, NamedTuple

import polars as pl

from ..errors import InputError

BATCH_ROWS = 32_768
BLOCK_BYTES = 2**21
LONGEST_ROW = 2**23
CLEAN = "save it as UTF-8 CSV, with commas between the cells and quotes in pairs"


class Batch(NamedTuple):
    cells: pl.DataFrame  # each column holds text or numbers, and an empty cell is null
    done: float  # the share of the file that has been read


def read_batches(path: Path) -> Iterator[Batch]:
    """At least one batch, and none that is empty."""
    if (reader := READERS.get(path.suffix.lower())) is None:
        raise InputError(f"{path}: a table's name must end in {' or '.join(READERS)}")
    empty = True
    try:
        with path.open("rb") as file:
            for cells, done in reader(file, path):
                for part in cells.iter_slices(BATCH_ROWS):
                    empty = False
                    yield Batch(part, done)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}); check the path") from None
    if empty:
        raise InputError(f"{path}: has no rows; give a header, and then a row for each case")


def _check_names(names: list[str], path: Path) -> None:
    for name, count in Counter(name.strip() for name in names).items():
        if count > 1:
            raise InputError(f"{path}: has {count} columns named {name!r:.60}; keep one")


def _csv(file: BinaryIO, path: Path) -> Iterator[Batch]:
    """Polars parses one block at a time, since its own scan reads hundreds of megabytes ahead."""
    size, rows = path.stat().st_size or 1, 0
    header = file.readline(LONGEST_ROW)
    try:
        names = next(csv.reader([header.decode("utf-8-sig")], strict=True))
    except (UnicodeDecodeError, csv.Error):
        raise InputError(f"{path}: its header cannot be read; {CLEAN}") from None
    _check_names(names, path)
    # A plain header keeps Polars from renaming columns, or from taking a first row's width.
    plain = ",".join(f"c{k}" for k in range(len(names))).encode() + b"\n"
    read = len(header)
    for block in _blocks(file, path):
        try:
            cells = pl.read_csv(plain + block, infer_schema=False)
        except pl.exceptions.PolarsError:
            raise InputError(f"{path}: {_fault(block, len(names), rows)}; {CLEAN}") from None
        cells.columns = names or cells.columns
        rows, read = rows + len(cells), read + len(block)
        yield Batch(cells, min(read / size, 1))


def _blocks(file: BinaryIO, path: Path) -> Iterator[bytes]:
    """Whole rows, without the blank lines that end the file."""
    held = b""
    while len(more := file.read(BLOCK_BYTES)) == BLOCK_BYTES:
        held += more
        end = len(held.rstrip(b"\r\n"))
        quotes = held.count(b'"', 0, end)
        while (cut := held.rfind(b"\n", 0, end)) >= 0:
            quotes, end = quotes - held.count(b'"', cut, end), cut
            if quotes % 2 == 0:  # otherwise this line end is within a cell
                yield held[: cut + 1]
                held = held[cut + 1 :]
                break
        if len(held) > LONGEST_ROW:
            raise InputError(f"{path}: has a row or a quote that never ends; {CLEAN}")
    if last := (held + more).rstrip(b"\r\n"):
        yield last + b"\n"


def _fault(block: bytes, width: int, row: int) -> str:
    """Where a block went wrong, given the number of rows before it."""
    first = row + 1
    text = io.StringIO(block.decode(errors="replace"), newline="")
    try:
        for cells in csv.reader(text, strict=True):
            row += 1
            if len(cells) > width:
                return f"row {row} has {len(cells)} cells, but the header has {width}"
            if any("\ufffd" in cell for cell in cells):
                return f"row {row} is not UTF-8 text"
    except csv.Error:
        return f"row {row + 1} has a stray quote"
    return f"a row from {first} to {row} cannot be read"


def _parquet(file: BinaryIO, path: Path) -> Iterator[Batch]:
    """Arrow reads a page at a time. Polars holds whole row groups, which may be of any size."""
    import pyarrow as pa
    import pyarrow.parquet as pq

    try:
        table, rows = pq.ParquetFile(file, buffer_size=2**20, pre_buffer=False), 0
        _check_names(names := table.schema_arrow.names, path)
        for batch in table.iter_batches(BATCH_ROWS, use_threads=False):
            rows += len(batch)
            columns = zip(names, map(pl.Series, batch.columns), strict=True)
            cells = pl.DataFrame({name: _plain(column, name, path) for name, column in columns})
            yield Batch(cells, rows / table.metadata.num_rows)
    except (pa.ArrowException, OSError):
        raise InputError(f"{path}: is not a whole Parquet file; export it again") from None


def _plain(column: pl.Series, name: str, path: Path) -> pl.Series:
    try:
        return column if column.dtype.is_numeric() else column.cast(pl.String)
    except pl.exceptions.PolarsError:
        raise InputError(
            f"{path}: the column {name!r:.60} holds neither text nor numbers; leave it out"
        ) from None


READERS = {".csv": _csv, ".parquet": _parquet}
