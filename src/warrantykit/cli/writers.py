"""Writes the rows of a sweep as CSV, Parquet or JSON, one data frame after another.

Each format has a context manager, which takes a binary file and yields a function that appends one
frame to it.
"""

import io
import json
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any, BinaryIO

import polars as pl

from warrantykit.analyses.sweep.rows import RESULTS, Preview, nested, without_objects
from warrantykit.common.files import replacing
from warrantykit.common.summary import as_text

from .output import is_closed_pipe

MOST_SHOWN = 200  # the most rows that are printed as a table
FORMULA = r"^(\s*[=+\-@]|[\t\r])"  # a spreadsheet would run text that starts like this
# Text that needs quotes or defusing in CSV. If a frame has none, Polars can skip its own check of
# every cell.
AWKWARD = rf'{FORMULA}|^$|[,"\n\r]'

Write = Callable[[pl.DataFrame], None]


def _defused(column: pl.Series) -> pl.Series:
    """Returns a column with an apostrophe before any text that a spreadsheet would run."""
    if column.dtype == pl.String and column.str.contains(FORMULA).any():
        return column.str.replace(FORMULA, "'${1}")
    return column


@contextmanager
def _csv(file: BinaryIO) -> Iterator[Write]:
    """Yields a function that appends a frame to a CSV file, after a header the first time."""
    # Polars writes to this buffer and Python writes to the file, so that an error such as a full
    # disk is an `OSError` with its reason.
    text = io.BytesIO()

    def write(frame: pl.DataFrame) -> None:
        text.seek(0)  # the buffer is reused for each frame
        if not file.tell():
            names = _defused(pl.Series(frame.columns))
            pl.DataFrame([names.to_list()], orient="row").write_csv(text, include_header=False)
        columns = without_objects(frame)
        texts = (key for key, x in columns.items() if x.dtype == pl.String and key not in RESULTS)
        awkward = {key for key in texts if columns[key].str.contains(AWKWARD).any()}
        cells = (_defused(x) if key in awkward else x for key, x in columns.items())
        pl.DataFrame({f"c{k}": x for k, x in enumerate(cells)}).write_csv(
            text, include_header=False, quote_style="necessary" if awkward else "never"
        )
        file.write(text.getbuffer()[: text.tell()])

    yield write


@contextmanager
def _parquet(file: BinaryIO) -> Iterator[Write]:
    """Yields a function that appends a frame to a Parquet file, and finishes the file on exit."""
    import pyarrow.parquet as pq

    writer = None
    with ExitStack() as stack:

        def write(frame: pl.DataFrame) -> None:
            nonlocal writer
            table = pl.DataFrame(without_objects(frame)).to_arrow()
            if writer is None:  # dictionary encoding would only waste time on columns of floats
                texts = [x.name for x in frame if x.dtype != pl.Float64]
                writer = pq.ParquetWriter(file, table.schema, use_dictionary=texts)
                stack.enter_context(writer)
            writer.write_table(table)

        yield write


@contextmanager
def _json(file: BinaryIO) -> Iterator[Write]:
    """Yields a function that appends a frame to the list `rows` of a JSON object in a file."""
    opening = b'{"rows": [\n'

    def write(frame: pl.DataFrame) -> None:
        nonlocal opening
        frame = nested(frame)
        if pl.Object in frame.dtypes:
            rows = frame.iter_rows(named=True)  # a date is written as its text
            lines = "\n".join(json.dumps(row, default=str) for row in rows).encode()
        else:
            frame.write_ndjson(text := io.BytesIO())
            lines = text.getvalue().rstrip()
        file.write(opening)
        file.write(lines.replace(b"\n", b",\n"))
        opening = b",\n"

    yield write
    file.write(b"\n]}\n")


WRITERS = {".csv": _csv, ".parquet": _parquet, ".json": _json}


class _Echo:
    """A writer to standard output that ignores a closed pipe.

    It is used when the rows also go to a file, which must be finished even if the reader of the
    pipe leaves early.
    """

    def write(self, content: bytes) -> None:
        try:
            sys.stdout.buffer.write(content)
            sys.stdout.buffer.flush()
        except OSError as error:
            if not is_closed_pipe(error):
                raise


def deliver(frames: Iterable[pl.DataFrame], out: Path | None, as_json: bool) -> None:
    """Writes the rows to the file `out`, to standard output as JSON, or to both.

    With neither, the first rows are printed as a table. An existing file is replaced only once
    every row has been written.
    """
    preview, count = Preview(MOST_SHOWN), 0
    with ExitStack() as stack:
        writers = []
        if out:
            file = stack.enter_context(stack.enter_context(replacing(out)).open("wb"))
            writers.append(stack.enter_context(WRITERS[out.suffix.lower()](file)))
        if as_json:
            stdout: Any = _Echo() if out else sys.stdout.buffer
            writers.append(stack.enter_context(_json(stdout)))

        def write_all(frame: pl.DataFrame) -> None:
            for write in writers or [preview.add]:
                write(frame)

        # One frame is written while the next is worked out.
        background = stack.enter_context(ThreadPoolExecutor(1))
        writing = background.submit(lambda: None)
        for frame in frames:
            count += len(frame)
            writing.result()
            writing = background.submit(write_all, frame)
        writing.result()
    if out:
        print(f"Wrote {count:,} rows to {out}", file=sys.stderr)
    elif not as_json:
        print(as_text(preview.summary(count, "--out FILE saves them all")))
