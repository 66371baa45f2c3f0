"""`sweep --table`: stream a catalogue through, with its progress and a summary of its problems."""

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

MOST_KINDS = 10
TAKEN = (*RESULTS, "breakdown", "problem")


class _Summary:
    def __init__(self) -> None:
        self.rows = self.priced = self.troubled = 0
        self.labels: list[str] = []
        self.examples: dict[str, str] = {}  # by reason
        self.counts: Counter[str] = Counter()

    def add(self, frame: pl.DataFrame, kinds: Iterator[tuple[str, int, int]]) -> None:
        self.rows += len(frame)
        self.priced += frame.get_column("error").count()
        for reason, first, count in kinds:
            self.troubled += count
            if reason in self.examples or len(self.examples) < MOST_KINDS:
                self.examples.setdefault(reason, frame.get_column("problem")[first])
                self.counts[reason] += count

    def lines(self) -> Iterator[str]:
        if self.labels:  # so that a column meant as a path, such as "price", is noticed
            yield f"Carried through as text: {', '.join(self.labels)}"
        if self.troubled:
            yield f"warning: {self.troubled:,} of {self.rows:,} rows have a problem"
        for reason, example in self.examples.items():
            more = self.counts[reason] - 1
            yield f"  {example}" + (f" (and {more:,} more like it)" if more else "")
        if others := self.troubled - self.counts.total():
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
    method, threads = check_method(method), check_threads(threads)
    file = TableFile(table, reading, resembles_path, after_header=True)
    batches, summary = file.batches(), _Summary()
    first = next(batches)
    with naming(table):
        for name, count in file.repeated.items():
            raise InputError(f"has {count} columns named {name!r:.60}; keep one")
        numerals = Numerals(reading.decimal, file.separator)
        if taken := [
            name for name in first.cells.columns if name in TAKEN or name.startswith(OUTPUTS)
        ]:
            raise InputError(f"the column {taken[0]!r} has the name of a result; rename it")
        catalogue = Catalogue(statement, first.cells.columns, method, threads, by_mode, keys)
    summary.labels = catalogue.labels
    statement.warn_for_sweep(first.cells.columns)
    currencies: set[str] = set()

    def frames() -> Generator[pl.DataFrame, None, None]:
        # Rows of JSON on the same terminal would tear the bar.
        with _progress(sys.stderr.isatty() and not (as_json and sys.stdout.isatty())) as show:
            for batch in chain([first], batches):
                numbers = numerals.already_plain(map(batch.cells.get_column, catalogue.numeric))
                with naming(table):
                    cells = with_plain_numbers(batch, catalogue, numerals, currencies, numbers)
                given, result, problems = catalogue.price(cells, numbers)
                problem = {"problem": problems.as_column(summary.rows + 1)}
                frame = pl.DataFrame(
                    given.to_dict() | columns_of(result, slice(None)).to_dict() | problem
                )
                summary.add(frame, problems.kinds())
                if watch:
                    watch(frame, next(iter(catalogue.labels), None))
                show(batch.done, summary.rows)
                yield frame
        if not summary.priced:  # before an earlier --out is replaced
            first_problem = next(iter(summary.examples.values()))
            raise NoAnswerError(f"{table}: no row has a cost; {first_problem}")

    with closing(frames()) as rows:  # Ctrl-C must bring back the cursor
        deliver(rows, out, as_json)
    notes = (f"{subject.capitalize()}: {note}" for subject, note in file.notes.items())
    for line in chain(notes, summary.lines()):
        print(printable(line), file=sys.stderr)


@contextmanager
def _progress(visible: bool) -> Iterator[Callable[[float, int], None]]:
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
