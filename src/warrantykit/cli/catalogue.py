"""Runs `sweep --table`, which prices a *catalogue*: a table with one case in each row.

The table is read, priced and written in batches, so it need not fit in memory. A terminal shows the
progress, and the problems in the rows are summarised at the end.
"""

import sys
from collections import Counter
from collections.abc import Callable, Generator, Iterator
from contextlib import closing, contextmanager
from itertools import chain
from pathlib import Path

import polars as pl

from warrantykit.analyses.sweep.catalogue import Catalogue
from warrantykit.analyses.sweep.headers import resembles_path
from warrantykit.analyses.sweep.rows import RESULTS, columns_of
from warrantykit.analyses.sweep.written_numbers import with_plain_numbers
from warrantykit.common.checks import check_method, check_threads
from warrantykit.common.errors import InputError, NoAnswerError, naming
from warrantykit.common.keys import OUTPUTS, Keys
from warrantykit.common.wording import printable
from warrantykit.field.tables.batches import TableFile
from warrantykit.field.tables.numerals import Numerals
from warrantykit.field.tables.records import Reading
from warrantykit.statements import Statement

from .writers import deliver

MOST_KINDS = 10  # the most kinds of problem for which the summary shows an example
RESERVED_HEADERS = (*RESULTS, "breakdown", "problem")  # the names of the output's columns


class _Summary:
    """A running count of the rows that were priced and of their problems, for standard error."""

    def __init__(self) -> None:
        self.rows = self.priced = self.with_problems = 0
        self.labels: list[str] = []  # the columns that set no key, and are carried through
        self.examples: dict[str, str] = {}  # the first message for each kind of problem
        self.counts: Counter[str] = Counter()

    def add(self, frame: pl.DataFrame, kinds: Iterator[tuple[str, int, int]]) -> None:
        """Counts the rows and the problems of one priced batch.

        `kinds` yields each kind of problem, the index of its first row, and its number of rows.
        """
        self.rows += len(frame)
        self.priced += frame.get_column("error").count()
        for reason, first, count in kinds:
            self.with_problems += count
            if reason in self.examples or len(self.examples) < MOST_KINDS:
                self.examples.setdefault(reason, frame.get_column("problem")[first])
                self.counts[reason] += count

    def lines(self) -> Iterator[str]:
        """Yields the summary's lines: the columns carried through, and examples of problems."""
        # Listing these shows up a column that was meant to set a key, such as "price".
        if self.labels:
            yield f"Carried through as text: {', '.join(self.labels)}"
        if self.with_problems:
            yield f"warning: {self.with_problems:,} of {self.rows:,} rows have a problem"
        for reason, example in self.examples.items():
            similar = self.counts[reason] - 1
            yield f"  {example}" + (f" (and {similar:,} more like it)" if similar else "")
        if others := self.with_problems - self.counts.total():
            yield f"  and {others:,} with other problems; see the column 'problem'"


def price_table(
    statement: Statement,
    table: Path,
    out: Path | None,
    as_json: bool,
    method: str | None,
    threads: int | None,
    reading: Reading,
    watch: Callable[[pl.DataFrame, str | None], None] | None,
    by_mode: bool,
    keys: Keys,
) -> None:
    """Prices each row of a table, writes the rows with their costs, and summarises any problems.

    The rows go where `deliver` sends them. `watch`, if given, is called with each priced batch and
    the name of the first column of labels, so that a plot can collect its rows. Raises a
    `NoAnswerError` if no row has a cost.
    """
    method, threads = check_method(method), check_threads(threads)
    file = TableFile(table, reading, resembles_path, after_header=True)
    batches, summary = file.batches(), _Summary()
    first = next(batches)
    with naming(table):
        for name, count in file.repeated.items():
            raise InputError(f"has {count} columns named {name!r:.60}; keep one")
        numerals = Numerals(reading.decimal, file.separator)
        if reserved := [
            name
            for name in first.cells.columns
            if name in RESERVED_HEADERS or name.startswith(OUTPUTS)
        ]:
            raise InputError(f"the column {reserved[0]!r} has the name of a result; rename it")
        catalogue = Catalogue(statement, first.cells.columns, method, threads, by_mode, keys)
    summary.labels = catalogue.labels
    statement.warn_for_sweep(first.cells.columns)
    currencies: set[str] = set()

    def frames() -> Generator[pl.DataFrame, None, None]:
        """Yields each batch of the table with its costs and its column of problems."""
        # Rows of JSON on the same terminal would garble the progress bar.
        with _progress(sys.stderr.isatty() and not (as_json and sys.stdout.isatty())) as show:
            for batch in chain([first], batches):
                numbers = numerals.already_plain(map(batch.cells.get_column, catalogue.numeric))
                with naming(table):
                    cells = with_plain_numbers(batch, catalogue, numerals, currencies, numbers)
                inputs, result, problems = catalogue.price(cells, numbers)
                problem = {"problem": problems.as_column(summary.rows + 1)}
                frame = pl.DataFrame(
                    inputs.to_dict() | columns_of(result, slice(None)).to_dict() | problem
                )
                summary.add(frame, problems.kinds())
                if watch:
                    watch(frame, next(iter(catalogue.labels), None))
                show(batch.done, summary.rows)
                yield frame
        if not summary.priced:  # raised here, so that an existing --out file is not replaced
            first_problem = next(iter(summary.examples.values()))
            raise NoAnswerError(f"{table}: no row has a cost; {first_problem}")

    with closing(frames()) as rows:  # after Ctrl-C, closing ends the bar and restores the cursor
        deliver(rows, out, as_json)
    notes = (f"{subject.capitalize()}: {note}" for subject, note in file.notes.items())
    for line in chain(notes, summary.lines()):
        print(printable(line), file=sys.stderr)


@contextmanager
def _progress(visible: bool) -> Iterator[Callable[[float, int], None]]:
    """Shows a progress bar on standard error if `visible`, and yields the function that updates it.

    That function takes the share of the table that is done, and the number of rows so far.
    """
    if not visible:
        yield lambda done, rows: None
        return
    from rich.console import Console
    from rich.progress import Progress, TimeElapsedColumn

    columns = *Progress.get_default_columns(), TimeElapsedColumn()
    console = Console(stderr=True)
    with Progress(*columns, console=console, transient=True, redirect_stdout=False) as bar:
        task = bar.add_task("0 rows", total=1)
        yield lambda done, rows: bar.update(task, completed=done, description=f"{rows:,} rows")
