"""What `cost` returns for several scenarios."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_uppercase as LETTERS

from warrantykit.common.keys import OUTPUTS, PARTS
from warrantykit.common.results import Drawable, Row
from warrantykit.common.summary import Summary, SummaryTable, note_lines
from warrantykit.common.wording import enough_digits, figure, in_a_column, money, percent

from .result import Cost, interval, part_name, rule_table, sensitivity_table, with_spread


@dataclass(frozen=True, kw_only=True)
class Comparison(Drawable):
    """The costs of several scenarios, in the order in which they were given."""

    names: list[str]  # their titles, or else their files' names
    results: list[Cost]
    cheapest: str | None  # None if their currencies or their errors leave that open
    notes: list[str]

    def _for_frame(self) -> list[Row]:
        return [
            {"name": name, "currency": x._labels.currency, "time_unit": x._labels.time_unit}
            | x._for_frame()[0]
            for name, x in zip(self.names, self.results, strict=True)
        ]

    def _summary(self) -> Summary:
        yield from (verdict(self), "", key_table(self), "", side_by_side(self.results))
        for letter, result in zip(LETTERS, self.results, strict=False):
            if result.switching_times:
                yield from ("", f"Best rule for {letter}, by state:", rule_table(result))
            if result.sensitivity:
                yield from ("", f"For {letter}:", sensitivity_table(result))
        yield from note_lines(self.notes)


def verdict(result: Comparison) -> str:
    if result.cheapest is None:
        return "No scenario is clearly the cheapest."
    best = result.results[result.names.index(result.cheapest)]
    return f"Cheapest: {result.cheapest}, at {best._labels.priced(with_spread(best))} per unit sold"


def key_table(result: Comparison) -> SummaryTable:
    return SummaryTable([*zip(LETTERS, result.names, strict=False)], left=2)


def side_by_side(results: Sequence[Cost]) -> SummaryTable:
    rows = [["Per unit sold", *LETTERS[: len(results)]]]

    def add(name: str, cells: Sequence[str]) -> None:
        if any(cells):
            rows.append([name, *(cell or "-" for cell in cells)])

    def add_amounts(name: str, unit: str, values: Sequence[float], say: Callable[..., str]) -> None:
        """A unit that all share goes beside the name."""
        units = [x._labels.with_units(unit, "").strip() for x in results]
        if len(set(units)) == 1:
            name, units = name + (f" ({units[0]})" if units[0] else ""), [""] * len(units)
        cells = zip(values, units, strict=True)
        add(name, [f"{say(value)} {own}".strip() if value else "" for value, own in cells])

    def each(key: str) -> list[float]:
        return [getattr(x, key) for x in results]

    add("Expected cost", [x._labels.priced(with_spread(x)) for x in results])
    for part in PARTS.values():
        add_amounts(f"  {part_name(part)}", "", [x.breakdown.get(part, 0) for x in results], money)
    if len({x._labels.currency for x in results} - {""}) < 2:
        least = min(each("expected_cost"))
        above = [cost - least for cost in each("expected_cost")]
        add_amounts("Above the lowest", "", above, money)
        add("  as a share", [percent(x / least, 3) if x and least > 0 else "" for x in above])
    if level := next((x.level for x in results if x.level), None):
        add(f"{percent(level)} interval, from the fit", [*map(interval, results)])
    digits = enough_digits(lengths := each("expected_length"), 4)
    add_amounts("Cover lasts", "{times}", lengths, lambda x: figure(x, digits))
    add_amounts("Cost rate", "{money} per {time}", each("cost_rate"), money)
    for key in ("repairs", "replacements", "refunds"):
        if any(each(key)):
            add(key.capitalize(), in_a_column([x or None for x in each(key)]))
    add_amounts("Lemons", "", each("lemon_probability"), percent)
    add_amounts("Ended by usage", "", each("share_ended_by_usage"), percent)
    add_amounts("Customer pays", "{money}", each("customer_cost"), money)
    add_amounts("Extension earns", "{money}", each("revenue"), money)
    for key in dict.fromkeys(key for x in results for key in x._other_figures):
        add(key.removeprefix(OUTPUTS), in_a_column([x._other_figures.get(key) for x in results]))
    add("Method", [x.method for x in results])
    add(
        "Error of the cost",
        [f"{figure(x.error, 2)}" + (" (inexact)" if not x.converged else "") for x in results],
    )
    return SummaryTable(rows, header=True)
