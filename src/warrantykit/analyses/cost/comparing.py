"""Name several scenarios, and say which is the cheapest, if their costs can be compared."""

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

SURE = 3  # standard errors


class NamedStatement(NamedTuple):
    name: str
    origin: str  # for messages
    statement: Statement


def entries_of(sources: Sequence[Source]) -> list[NamedStatement]:
    if not 0 < len(sources) <= len(LETTERS):
        raise InputError(
            f"compare from 1 to {len(LETTERS)} scenarios, not {len(sources):,}; sweep takes more"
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
    return result.error * SURE if result.method == SIMULATION else result.error


def _overlaps(first: Cost, second: Cost) -> bool:
    """Whether the fits leave room for the second to cost less."""
    highest = (first.interval or [first.expected_cost])[-1]
    lowest = (second.interval or [second.expected_cost])[0]
    return highest is None or lowest is None or highest > lowest


def _daily_discounts(entries: list[NamedStatement]) -> set[str]:
    """Returns the different discount rates, rounded. A user's model does not state one."""
    rates = set()
    for statement in (entry.statement for entry in entries):
        if (rate := statement.discount_rate()) is not None:
            days = DAYS.get(calendar_unit(statement.labels.time_unit) or "", 1)
            rates.add(f"{rate / days:.9g}")
    return rates


def compare(entries: list[NamedStatement], results: list[Cost]) -> Comparison:
    names, notes = [entry.name for entry in entries], []
    (best, letter), *rest = sorted(
        zip(results, LETTERS, strict=False), key=lambda pair: pair[0].expected_cost
    )
    cheapest: str | None = names[LETTERS.index(letter)]
    tied = [
        k for x, k in rest if x.expected_cost - best.expected_cost <= _margin(x) + _margin(best)
    ]
    if len(currencies := sorted({x.statement.labels.currency for x in entries} - {""})) > 1:
        cheapest = None
        notes.append(f"the currencies differ ({in_a_list(currencies)}), and are not converted")
    elif tied:
        cheapest = None
        notes.append(f"{in_a_list(sorted([letter, *tied]))} cost the least, within their errors")
    elif unsure := [k for x, k in rest if _overlaps(best, x)]:
        which = in_a_list(sorted([letter, *unsure]))
        notes.append(f"the intervals of {which} overlap, so more data could change their order")
    if len(_daily_discounts(entries)) > 1:
        notes.append("the discount rates differ, which alone changes the costs")
    notes += [f"{k}: {note}" for k, x in zip(LETTERS, results, strict=False) for note in x.notes]
    comparison = Comparison(names=names, results=results, cheapest=cheapest, notes=notes)
    return replace(comparison, _plots=plots_of([entry.statement for entry in entries], comparison))
