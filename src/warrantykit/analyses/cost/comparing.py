"""Names several scenarios, and decides which is the cheapest, if their costs can be compared."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from warrantykit.common.errors import InputError, naming
from warrantykit.common.keys import SIMULATION
from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.common.wording import in_a_list
from warrantykit.scenario.loading import file_of
from warrantykit.statements import Source, Statement, statement_of

from .comparison import LETTERS, Comparison
from .comparison_plots import plots_of
from .result import Cost

# The true cost is taken to lie within this many standard errors of a simulated cost.
MARGIN_IN_STANDARD_ERRORS = 3


class NamedStatement(NamedTuple):
    """One of the scenarios in a comparison, with the names by which it is shown."""

    name: str  # unique within the comparison
    origin: str  # what a message calls the scenario: its file, or a phrase such as "scenario B"
    statement: Statement


def entries_of(sources: Sequence[Source]) -> list[NamedStatement]:
    """Loads the scenarios to compare, and returns each with a unique name.

    The names are the scenarios' titles. If those repeat, they are the names of the files, and if
    those repeat too, the titles with the letters A, B, and so on.
    """
    if not 0 < len(sources) <= len(LETTERS):
        raise InputError(
            f"a comparison takes from 1 to {len(LETTERS)} scenarios, not {len(sources):,}; "
            "for more variants of one scenario, use sweep"
        )
    statements, origins, stems = [], [], []
    for letter, source in zip(LETTERS, sources, strict=False):
        unnamed = f"scenario {letter}" if sources[1:] else "the scenario"
        with naming(file_of(source) or unnamed):
            statements.append(statement := statement_of(source))
        origins.append(statement.origin or unnamed)
        stems.append(statement.stem or unnamed)
    titles = [x.labels.title or stem for x, stem in zip(statements, stems, strict=True)]
    lettered = [f"{title} ({letter})" for title, letter in zip(titles, LETTERS, strict=False)]
    names = next(x for x in (titles, stems, lettered) if len(set(x)) == len(x))
    return [*map(NamedStatement, names, origins, statements)]


def _margin(result: Cost) -> float:
    """Returns how far the true cost may lie from the computed or simulated cost."""
    return result.error * MARGIN_IN_STANDARD_ERRORS if result.method == SIMULATION else result.error


def _overlaps(first: Cost, second: Cost) -> bool:
    """Returns whether the cost interval of `first` reaches above the lower end of that of `second`.

    If so, `second` may really cost less. A cost that rests on no fit counts as a single point.
    """
    highest = (first.interval or [first.expected_cost])[-1]
    lowest = (second.interval or [second.expected_cost])[0]
    return highest is None or lowest is None or highest > lowest


def _daily_discounts(entries: list[NamedStatement]) -> set[str]:
    """Returns the distinct discount rates of the scenarios, as text rounded to 9 digits.

    A rate is converted to a daily rate if the time unit is a calendar unit. A user's model states
    no rate, and is left out.
    """
    rates = set()
    for statement in (entry.statement for entry in entries):
        if (rate := statement.discount_rate()) is not None:
            days = DAYS.get(calendar_unit(statement.labels.time_unit) or "", 1)
            rates.add(f"{rate / days:.9g}")
    return rates


def compare(entries: list[NamedStatement], results: list[Cost]) -> Comparison:
    """Returns the `Comparison` of some priced scenarios, with its notes and plots.

    No scenario is named the cheapest if the currencies differ, or if the lowest costs are equal
    within their errors.
    """
    names, notes = [entry.name for entry in entries], []
    (best, letter), *costlier = sorted(
        zip(results, LETTERS, strict=False), key=lambda pair: pair[0].expected_cost
    )
    cheapest: str | None = names[LETTERS.index(letter)]
    tied = [
        k for x, k in costlier if x.expected_cost - best.expected_cost <= _margin(x) + _margin(best)
    ]
    if len(currencies := sorted({x.statement.labels.currency for x in entries} - {""})) > 1:
        cheapest = None
        notes.append(
            f"the currencies differ ({in_a_list(currencies)}) and are not converted, so the costs "
            "cannot be ranked"
        )
    elif tied:
        cheapest = None
        notes.append(
            f"{in_a_list(sorted([letter, *tied]))} cost the least, and the difference between them "
            "is within the errors of the computation"
        )
    elif overlapping := [k for x, k in costlier if _overlaps(best, x)]:
        letters = in_a_list(sorted([letter, *overlapping]))
        notes.append(f"the intervals of {letters} overlap, so more data could change their order")
    if len(_daily_discounts(entries)) > 1:
        notes.append(
            "the discount rates differ, so even identical terms would have different costs"
        )
    notes += [f"{k}: {note}" for k, x in zip(LETTERS, results, strict=False) for note in x.notes]
    comparison = Comparison(names=names, results=results, cheapest=cheapest, notes=notes)
    return replace(comparison, _plots=plots_of([entry.statement for entry in entries], comparison))
